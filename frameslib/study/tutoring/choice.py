"""A reader's choice of redundants: whether it leaves a primary structure, and the mechanism if it does not."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from frameslib.algebra.linear import Variable
from frameslib.draw.primary_structure import released_drawing
from frameslib.errors import FrameError, listing
from frameslib.methods.least_work import by_least_work
from frameslib.methods.primary_structure import PrimaryStructure, unit_load
from frameslib.methods.redundants import Redundant, force_of, parsed_redundant
from frameslib.methods.statics import end_moment, force_in
from frameslib.model.problem import Restraint, X, Y
from frameslib.model.values import Joint, is_sequence
from frameslib.study.marking.entries import redundant_called
from frameslib.study.marking.formulas import LONGEST, plain
from frameslib.study.marking.premises import put_in
from frameslib.study.marking.subject import Subject
from frameslib.study.tutoring.answers import Fit
from frameslib.study.tutoring.ledger import Ledger
from frameslib.text.notation import Math, upright
from frameslib.tolerances import GEOMETRY
from frameslib.working.figures import StepFigure, figure

Chosen = tuple[Redundant, ...]


def as_given(redundant: Redundant) -> tuple[Any, ...]:
    """As `least_work` takes it."""
    part, joint, kind = redundant
    return (joint, kind) if isinstance(part, Restraint) else (joint, part.other(joint), "tie" if part.is_tie else kind)


@dataclass(frozen=True)
class Choice:
    subject: Subject

    def read(self, given: Any, ledger: Ledger) -> Sequence[Chosen]:
        subject = self.subject
        if isinstance(given, str):
            given = list(self._names(given))
        elif not is_sequence(given):
            raise FrameError(f"Name the redundants, as in {self.answer(subject.redundants[:1])}.")
        elif len(given) and isinstance(given[-1], str) and given[-1] in ("fx", "fy", "moment", "shear", "axial", "tie"):
            given = [given]
        chosen = tuple(
            parsed_redundant(subject.problem, redundant_called(subject, each), "A redundant") for each in given
        )
        for each in chosen:
            if each.part in subject.problem.slack:
                raise FrameError(f"Tie {each.part} is slack, and so is no part of this frame. Choose another force.")
            if chosen.count(each) > 1:
                raise FrameError(f"You have named {each.meaning} twice.")
        return [chosen]

    def _names(self, text: str) -> Iterator[str]:
        """A member by itself, as in AC, or the word tie, means its axial force."""
        subject, place = self.subject, 0
        text = re.sub(r"(?i)\bX_?\d*\s*=", " ", plain(text[:LONGEST]))
        if len(ties := [tie for tie in subject.problem.ties if tie not in subject.problem.slack]) == 1:
            text = re.sub(r"(?i)^\s*(the )?tie\s*$", subject.vocabulary.spelled[force_in(ties[0])], text)
        if text.strip().isalnum() and subject.vocabulary.variable_called(f"N_{text.strip()}"):
            text = f"N_{text.strip()}"
        while rest := re.sub(r"^(?:[\s,;&+]|and\b)*", "", text[place:]):
            start = len(text) - len(rest)
            try:
                place = subject.vocabulary.variable_at(text, start)[1]
            except FrameError:
                place = start + len(rest.split(",")[0])  # which is then refused as no force
            yield text[start:place]

    def _collapse(self, chosen: Chosen) -> tuple[int, dict[Joint, complex]] | None:
        """The first that cannot be released, and how the joints could then move."""
        problem = self.subject.problem
        primary = PrimaryStructure(problem)
        for count, redundant in enumerate(chosen):
            force = force_of(redundant)
            if not primary.release(Variable("X", (count + 1,)), force, redundant.kind == "moment"):
                # By virtual work, what a unit load does to the force is how far its joint moves once that is released.
                effect = put_in(force, primary.forces())
                return count, {
                    j: complex(*(effect.get(unit_load(j, axis), 0.0) for axis in (X, Y))) for j in problem.joints
                }
        return None

    def fit(self, theirs: Chosen, due: Chosen, ledger: Ledger) -> Fit | None:
        if self._collapse(theirs):
            return None
        if len(theirs) < len(due):
            found = by_least_work(self.subject.problem, [*map(as_given, theirs)]).calculation
            if len(theirs) < len(found.compatibility) or found.redundants.keys() - found.idle.keys() != set(
                list(found.redundants)[: len(theirs)]
            ):
                return None
            return Fit(theirs, theirs, "What is still indeterminate strains nothing.")
        return Fit(theirs, theirs)

    def remark(self, theirs: Chosen, due: Chosen) -> str:
        if not (collapse := self._collapse(theirs)):
            return f"The frame is then still indeterminate. Release {len(due) - len(theirs)} more."
        count, moves = collapse
        largest = max(map(abs, moves.values()))
        moving = listing(
            joint for joint, move in moves.items() if abs(move) > GEOMETRY * largest and largest > GEOMETRY
        )
        why = (
            f"a mechanism, in which {moving} can move"
            if moving
            else "a part that is free to move, since statics gives that force"
        )
        extra = f" The frame has only {len(due)} redundant{'s' * (len(due) > 1)}." * (count >= len(due))
        others = f" as well as {listing(each.meaning for each in theirs[:count])}," * bool(count)
        return f"Releasing {theirs[count].meaning}{',' * bool(count)}{others} leaves {why}.{extra}"

    def mechanism(self, theirs: Chosen) -> Iterator[StepFigure]:
        if (collapse := self._collapse(theirs)) and max(map(abs, collapse[1].values())) > GEOMETRY:
            released = {Variable("X", (count,)): each for count, each in enumerate(theirs[: collapse[0] + 1], 1)}
            draw = partial(released_drawing, self.subject.problem, released, self.subject.sign, collapse[1])
            yield from figure(self.subject.problem, draw, "With those releases, nothing stops this motion.")

    def carried(self, theirs: Chosen) -> None:
        return None

    def answer(self, value: Chosen) -> str:
        return ", ".join(map(self._name, value))

    def _name(self, redundant: Redundant) -> str:
        (part, joint, kind), vocabulary = redundant, self.subject.vocabulary
        if isinstance(part, Restraint):
            return vocabulary.spelled[force_in(part)].replace("MR_", "M_")
        end = joint, part.other(joint)
        if kind == "axial":
            return f"{force_in(part).letter}_{vocabulary.pair(*end)}"
        return vocabulary.spelled[end_moment(*end) if kind == "moment" else Variable("V", end)]

    def shown(self, value: Chosen) -> Math:
        return upright(listing((each.meaning.replace("clockwise", self.subject.sense) for each in value), 30))

    def spoilt(self, value: Chosen) -> Iterator[tuple[Any, str]]:
        return iter(())
