"""All that a reader has handed in, read and marked step by step."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from frameslib.algebra.linear import Linear, Variable
from frameslib.errors import FrameError, listing
from frameslib.methods.rigid import open_ends
from frameslib.methods.statics import end_moment
from frameslib.model.values import End
from frameslib.study.marking import entries
from frameslib.study.marking.conditions import Diagnosis, diagnose
from frameslib.study.marking.equivalence import DISPLACEMENTS, true_value
from frameslib.study.marking.habits import Habits
from frameslib.study.marking.later_steps import Judgement, TypedFormulas, TypedNumbers, values_of
from frameslib.study.marking.marks import BY_HAND, Marks, marked
from frameslib.study.marking.premises import STEPS, Worked, solved
from frameslib.study.marking.rounding import strays
from frameslib.study.marking.slips import IN_THE_SHEAR_EQUATION, INCOMPATIBLE
from frameslib.study.marking.subject import Subject, as_text
from frameslib.study.marking.table import Fault, first_fault, starting_rows
from frameslib.study.marking.table_rows import TOTAL, TypedRow, read_table
from frameslib.text.blocks import Inline
from frameslib.text.notation import subscripts, written
from frameslib.tolerances import SIX_DIGITS

NAMES = {step: name for step, name in STEPS.items() if step != "end_moments"} | {
    "table": "row of the table",
    "member_equations": "member equation",
    "equations": "equation",
    "rotations": "rotation",
    "sways": "sway",
    "redundants": "redundant",
    "end_moments": "end moment",
    "reactions": "reaction",
}
"""Every step, in the order in which they are marked."""
MOMENTS = ("fixed_end_moments", "end_moments")
NEAR = 0.2
"""Equations whose solution is further than this from the truth, as a share of the largest value, do not fix it."""


@dataclass(frozen=True, eq=False)
class Script:
    """`theirs` has the numbers at the ends, clockwise. The steps `in_table` were given as rows, above the `lines`."""

    subject: Subject
    habits: Habits
    theirs: Worked
    marks: Marks
    later: Mapping[str, TypedFormulas | TypedNumbers]
    lines: Sequence[TypedRow]
    in_table: Sequence[str]

    @cached_property
    def fault(self) -> Fault | None:
        return first_fault(self.habits, self.marks, self.theirs, self.lines) if self.lines else None

    @cached_property
    def outcomes(self) -> dict[str, Judgement]:
        found = {step: Judgement(ends) for step, ends in self.marks.wrong.items()}
        if self.lines:
            found["table"] = (
                Judgement(self.fault.ends, "")
                if self.fault and not self.fault.is_slight
                else Judgement((), self.fault.words if self.fault else "")
            )
        own: list[tuple[float, float]] = []
        for step, typed in self.later.items():
            found[step] = (
                replace(typed, own=own, strays=self._strays) if isinstance(typed, TypedNumbers) else typed
            ).marked(self.subject)
            if step == "equations" and isinstance(typed, TypedFormulas) and not found[step].wrong:
                own = self._solution_of(typed, found[step])
        if "end_moments" in found and not any(each.wrong for step, each in found.items() if step != "end_moments"):
            found["end_moments"] = Judgement(
                [end for end in found["end_moments"].wrong if not self._follows(end, found)]
            )
        return {step: found[step] for step in NAMES if step in found}

    @cached_property
    def _strays(self) -> dict[Any, float]:
        """By variable, and by kind for the reactions and for the displacements that are no unknown of ours."""
        found: dict[Any, float] = dict(strays(self.subject).items())
        pairs = [
            (sum(found.get(end_moment(*end), 0.0) for end in e.ends()), e.length) for e in self.subject.dofs.chords
        ]
        return found | {
            "length": sum(found.get(sway, 0.0) for sway in self.subject.dofs.sways),
            "force": max((M / L for M, L in pairs), default=0.0),
            "moment": max((M / 2 for M, _ in pairs), default=0.0),
        }

    def _solution_of(self, equations: TypedFormulas, judged: Judgement) -> list[tuple[float, float]]:
        """Equations that are nearly alike magnify their rounding, so their own solution is as right as the true one."""
        subject = self.subject
        rigidity, meanings = judged.reading or (subject.EI, {})
        typed = [next(equations.read(subject, key, rigidity)) for key in equations.entries]
        typed = [each for each in typed if all(name.letter in (*DISPLACEMENTS, "X") for name in each.unknowns)]
        values = solved(typed, list(dict.fromkeys(name for each in typed for name in each.unknowns))) or {}
        true = {name: true_value(subject, name, meanings) for name in values}
        is_near = all(abs(v - true[u]) <= NEAR * subject.largest(subject.kind(u)) for u, v in values.items())
        return [(true[name], value) for name, value in values.items() if is_near]

    def _follows(self, end: End, judged: Mapping[str, Judgement]) -> bool:
        """Whether an end moment is only out by rounding, or is what the reader's own right steps give."""
        subject, name = self.subject, end_moment(*end)
        moment, stray = self.theirs["end_moments"][end], self._strays.get(name, 0.0)

        def is_near(due: float) -> bool:
            return abs(moment - due) <= max(BY_HAND * max(abs(due), subject.largest("moment") / 3), stray)

        totals = self.lines[-1].values if self.lines and self.lines[-1].kind == TOTAL and not self.habits.sways else {}
        if is_near(subject.solution.end_moment(*end)) or (end in totals and is_near(totals[end])):
            return True
        given = [
            each for step in ("rotations", "sways") if step in self.later for each in self.later[step].entries.values()
        ]
        formula, (rigidity, meanings) = subject.found.forces.get(name), (subject.EI, dict[Variable, Linear]())
        if isinstance(typed := self.later.get("member_equations"), TypedFormulas) and end in typed.entries:
            rigidity, own = judged["member_equations"].reading or (rigidity, meanings)
            formula, meanings = next(typed.read(subject, end, rigidity)), dict(own)
        if not given or formula is None:
            return False

        def as_given(unknown: Variable) -> float:
            true = true_value(subject, unknown, meanings, subject.member_at(end))
            alike = [
                each for each in given if any(math.isclose(true, v, rel_tol=SIX_DIGITS) for v in each.sound(subject))
            ]
            return min(
                (v for each in alike for v in values_of(subject, each, rigidity)),
                key=lambda v: abs(v - true),
                default=true,
            )

        return is_near(formula.at({unknown: as_given(unknown) for unknown in formula.unknowns}))

    @property
    def right_steps(self) -> list[str]:
        """Those before the first wrong one."""
        steps = list(self.outcomes)
        return steps[: steps.index(self.first)] if self.first else steps

    @property
    def first(self) -> str | None:
        return next((step for step, outcome in self.outcomes.items() if outcome.wrong), None)

    @property
    def keyword(self) -> str | None:
        return "table" if self.first in self.in_table else self.first

    @property
    def wrong(self) -> Sequence[Any]:
        return self.outcomes[self.first].wrong if self.first else ()

    @property
    def reach(self) -> tuple[int, int]:
        """How far the working is right. It is greater for better work."""
        is_table = self.first == "table" and self.fault
        return len(self.right_steps), self.fault.line.number if is_table and self.fault else 0

    @property
    def miss(self) -> float:
        """How far out the first wrong step is, in a measure of its own."""
        if self.first not in MOMENTS:
            return self.outcomes[self.first].miss if self.first else 0.0
        held, solution = self.habits.held.fixed, self.subject.solution
        return sum(
            abs(value - (solution.end_moment(*end) if self.first == "end_moments" else held.get(end, 0.0)))
            for end, value in self.theirs[self.first].items()
        )

    @property
    def notes(self) -> list[str]:
        """What the right steps commit the reader to."""
        notes = self.marks.commitments * (self.first not in STEPS or self.first == "end_moments")
        notes += dict.fromkeys(self.outcomes[step].note for step in self.right_steps if self.outcomes[step].note)
        if (
            "table" in self.right_steps
            and self.habits.sways
            and "end_moments" not in self.theirs
            and not self.marks.commitments
        ):
            notes.append("That table has the sway prevented. The frame does sway, so a correction must still be added.")
        return notes

    @property
    def entries(self) -> dict[Any, tuple[Inline, Inline]]:
        """The name of each entry of the first wrong step, and its value as the reader gave it."""
        if self.first in self.later:
            given = self.later[self.first or ""].entries.items()
            return {
                key: (each.name, written(each.value) if isinstance(each.value, float | int) else as_text(each.value))
                for key, each in given
            }
        sign = self.subject.sign if self.first in MOMENTS else 1
        return {end: (subscripts(*end), written(sign * value)) for end, value in self.theirs[self.first or ""].items()}

    @cached_property
    def diagnosis(self) -> Diagnosis | None:
        """Of wrong end moments; or failing those, of the totals of a wrong table that should have been the answer."""
        if "end_moments" in self.outcomes:
            return diagnose(self.subject, self.theirs["end_moments"]) if self.outcomes["end_moments"].wrong else None
        if self.keyword != "table" or not self.lines or self.lines[-1].kind != TOTAL or self.habits.sways:
            return None
        totals = self.lines[-1].values
        is_wrong = marked(self.habits, {"end_moments": totals}, ()).first
        return diagnose(self.subject, totals) if is_wrong else None

    @staticmethod
    def is_named(slips: Sequence[str]) -> bool:
        """Whether they give the very numbers, and do not just say where to look."""
        return bool(slips) and slips[0] not in (IN_THE_SHEAR_EQUATION, INCOMPATIBLE)


def script_of(subject: Subject, given: Mapping[str, Any], habits: Habits | None = None) -> Script:
    habits = habits or Habits(subject.solution)
    given = {step: _plain(given[step]) for step in NAMES if given.get(step) is not None and not _is_empty(given[step])}
    if not given:
        raise FrameError('check_working: give some of your values, such as end_moments={"BC": -42.1}.')
    theirs = {step: _at_ends(subject, step, values) for step, values in given.items() if step in STEPS}
    if len(theirs.get("stiffnesses", ())) == 1:
        raise FrameError("check_working: stiffnesses are marked by their ratios, so give at least two of them.")
    rows, lines = (
        starting_rows(habits, read_table(subject, given["table"], "check_working: table"))
        if "table" in given
        else ({}, [])
    )
    in_table = [step for step in rows if step not in theirs]
    theirs = {
        step: {**theirs.get(step, {}), **rows.get(step, {})} for step in STEPS if theirs.get(step) or rows.get(step)
    }
    if (shares := theirs.get("distribution_factors")) and max(shares.values()) <= 0:  # as German books write them
        theirs["distribution_factors"] = {end: abs(share) for end, share in shares.items()}
    if subject.problem.rigid:
        _require_markable(habits, theirs | {"stiffnesses": {}} if lines and "stiffnesses" not in theirs else theirs)
    later: dict[str, TypedFormulas | TypedNumbers] = {}
    if "redundants" in given or re.search(r"(?i)(?<![A-Z_])X", str(given.get("equations"))):
        subject, later["redundants"] = entries.with_redundants(subject, given.get("redundants", {}))
    later |= {step: read(subject, given[step]) for step, read in entries.READERS.items() if step in given}
    later = {step: later[step] for step in NAMES if step in later and later[step].entries}
    if not (theirs or later or lines):
        raise FrameError('check_working: give some of your values, such as end_moments={"BC": -42.1}.')
    # 4EI/L at a pin is sound only if the pin is balanced in every cycle. The later steps show whether it was.
    freed_once = {end for end, factor in theirs.get("carry_over_factors", {}).items() if not factor}
    return Script(subject, habits, theirs, marked(habits, theirs, freed_once), later, lines, in_table)


def _plain(values: Any) -> Any:
    """A pandas Series as a dict, and a DataFrame as a list of rows."""
    if hasattr(values, "iterrows"):
        return [(name if isinstance(name, str) else "", row.to_dict()) for name, row in values.iterrows()]
    return values.to_dict() if hasattr(values, "to_dict") else values


def _is_empty(values: Any) -> bool:
    return isinstance(values, Mapping | list | tuple | str) and not values


def _at_ends(subject: Subject, step: str, values: Any) -> dict[End, float]:
    owner = f"check_working: {step}"
    if not isinstance(values, Mapping):
        raise FrameError(f'check_working: give {step} as a dict from each end to a number, such as {{"BC": 0.4}}.')
    ends = [subject.end(key, owner) for key in values]
    if twice := [end for index, end in enumerate(ends) if end in ends[:index]] if len(set(ends)) < len(ends) else []:
        raise FrameError(f"{owner} has the end {twice[0][0]}-{twice[0][1]} twice, under two names. Keep one.")
    sign = subject.sign if step in MOMENTS else 1
    return {end: sign * subject.at_end(end, value, owner) for end, value in zip(ends, values.values(), strict=True)}


def _require_markable(habits: Habits, theirs: Worked) -> None:
    """Refuse the values for which a frame with rigid members has no one right answer."""
    dofs = habits.dofs
    rigid = {end: element for element in dofs.rigid for end in element.ends()}
    turning = [element for joint, element in dofs.tied.items() if dofs.rotations[joint].unknowns]
    for step, values in theirs.items():
        if step == "end_moments":
            if ends := [end for end in open_ends(dofs.problem) if end in values]:
                raise FrameError(
                    f"check_working: {rigid[ends[0]].member} is rigid, and statics does not fix its end moment at "
                    f"{ends[0][0]}, so more than one value is sound. Leave out {listing(f'{a}-{b}' for a, b in ends)}."
                )
        elif turning:
            raise FrameError(
                f"check_working: {turning[0].member} is rigid and can rotate, and books set out such a table in many "
                f"ways, so a {STEPS[step]} cannot be marked. Give only end_moments."
            )
        elif step != "fixed_end_moments" and not dofs.rotating:
            raise FrameError(
                f"check_working: {next(iter(dofs.rigid)).member} is rigid and no joint is left to balance, so there is "
                f"no {STEPS[step]} to mark. Give fixed_end_moments or end_moments."
            )
        for end in (end for end in values if end in rigid and step != "end_moments"):
            if step != "fixed_end_moments" or rigid[end] not in dofs.known.overhangs:
                raise FrameError(
                    f"check_working: {rigid[end].member} is rigid, so it has no {STEPS[step]}. Leave it out."
                )
