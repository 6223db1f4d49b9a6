"""The steps that are not a number at each end: equations, displacements, redundants and reactions."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

from frameslib.algebra.linear import Linear, Variable
from frameslib.errors import FrameError
from frameslib.methods.statics import end_moment
from frameslib.model.values import FrozenDict
from frameslib.study.marking import equivalence
from frameslib.study.marking.equivalence import Sized, as_equation, expanded, forms, sized
from frameslib.study.marking.marks import BY_HAND
from frameslib.study.marking.subject import Subject, has_EI
from frameslib.text.blocks import Inline
from frameslib.text.notation import unit
from frameslib.tolerances import SIX_DIGITS


class Judgement(NamedTuple):
    """The keys of the wrong entries, what the reader has been taken to mean, and how far out the numbers are."""

    wrong: Sequence[Any]
    note: str = ""
    miss: float = 0.0
    reading: tuple[float, Mapping[Variable, Linear]] | None = None
    """What EI and each Δ stand for in the formulas."""


class Given(NamedTuple):
    """One entry. A number has a `kind`, and the `sound` values that it may have in a solved problem."""

    name: Inline
    value: Any
    kind: str = ""
    sound: Callable[[Subject], Sequence[float]] = lambda _: ()
    variable: Variable | None = None


@dataclass(frozen=True)
class TypedFormulas:
    """Member equations, by their ends; or if they are not `of_members`, equations of equilibrium or compatibility."""

    entries: Mapping[Any, Given]
    of_members: bool
    slipped: Sequence[Linear] = ()
    """The shear equations that the usual slips give."""

    def marked(self, subject: Subject) -> Judgement:
        best = None
        for rigidity in subject.rigidities:
            typed = {key: list(self.read(subject, key, rigidity)) for key in self.entries}
            used = {name for formulas in typed.values() for formula in formulas for name in formula}
            for meanings, words in equivalence.measures(subject, used):
                is_right = partial(self._is_right, subject, meanings)
                faults = (key for key, formulas in typed.items() if not any(is_right(key, each) for each in formulas))
                wrong = list(islice(faults, len(best.wrong) if best else None))
                if not best or len(wrong) < len(best.wrong):
                    best = Judgement(wrong, f"Your equations take {words}." * bool(words), 0.0, (rigidity, meanings))
                if not wrong:
                    return best
        return best or Judgement(list(self.entries))

    def miss_under(self, slipped: Subject, true: Subject, judged: Judgement) -> float | None:
        """0 if a slip gives these very formulas. Many an equation would be true of its solution by chance."""
        rigidity, meanings = judged.reading or (true.EI, {})
        for key in self.entries if self.of_members else judged.wrong:
            typed = list(self.read(true, key, rigidity))
            if not any(
                self._is_ours(slipped, own, key, each)
                for each in typed
                for own in (meanings, {**meanings, **_as_we_measure(true)})
            ):
                return None
        return 0.0

    def read(self, subject: Subject, key: Any, rigidity: float) -> Iterator[Linear]:
        entry = self.entries[key]
        try:
            for sides in forms(
                subject, entry.value, rigidity, subject.member_at(key).length if self.of_members else None
            ):
                formula = (
                    equivalence.solved_for(subject, sides, end_moment(*key)) if self.of_members else as_equation(sides)
                )
                if self.of_members:
                    equivalence.require_displacements(subject, formula, key)
                yield formula
        except FrameError as error:
            raise FrameError(f"check_working: {'member ' * self.of_members}equation {entry.name}: {error}") from None

    def _is_ours(self, subject: Subject, meanings: Mapping[Variable, Linear], key: Any, formula: Linear) -> bool:
        found = subject.found
        if not self.of_members:
            return _is_one_of(subject, expanded(subject, formula, meanings), found.equilibrium)
        theirs, ours = expanded(subject, formula, meanings, subject.member_at(key)), found.forces[end_moment(*key)]
        due = equivalence.with_fixed_end(ours, subject.of_loads.get(key, 0.0))
        return equivalence.same_formula(subject, theirs, due, subject.typical("moment"))

    def _is_right(self, subject: Subject, meanings: Mapping[Variable, Linear], key: Any, formula: Linear) -> bool:
        if self.of_members or not equivalence.holds(subject, formula, meanings):
            return self._is_ours(subject, meanings, key, formula)
        # Among large terms that cancel, a usual slip can leave an equation nearly true.
        theirs = expanded(subject, formula, meanings)
        return self._is_ours(subject, meanings, key, formula) or not _is_one_of(subject, theirs, self.slipped)


def _is_one_of(subject: Subject, theirs: Sized, equations: Sequence[Linear]) -> bool:
    return any(equivalence.multiples(subject, theirs, [sized(each, subject.found.forces)]) for each in equations)


def _as_we_measure(subject: Subject) -> dict[Variable, Linear]:
    return {sway: Linear({sway: 1.0}) for sway in subject.dofs.sways}


@dataclass(frozen=True)
class TypedNumbers:
    """`own` pairs true values with those of the reader's rounded equations. `strays` is what rounding could do."""

    entries: Mapping[Any, Given]
    own: Sequence[tuple[float, float]] = ()
    strays: Mapping[Any, float] = FrozenDict()

    def marked(self, subject: Subject, true: Subject | None = None) -> Judgement:
        judgements = []
        for rigidity in subject.rigidities:
            misses = {
                key: min(self._misses(subject, true or subject, each, rigidity)) for key, each in self.entries.items()
            }
            judgements.append(Judgement([key for key, miss in misses.items() if miss > 1], miss=sum(misses.values())))
        return min(judgements, key=lambda judgement: len(judgement.wrong))

    def miss_under(self, slipped: Subject, true: Subject, judged: Judgement) -> float | None:
        """How far these are from what a slip gives, or None if that is too far."""
        judgement = self.marked(slipped, true)
        return None if judgement.wrong else round(judgement.miss, 6)

    def _misses(self, subject: Subject, true: Subject, entry: Given, rigidity: float) -> Iterator[float]:
        sound = entry.sound(subject)
        own = [mine for right, mine in self.own if any(math.isclose(right, each, rel_tol=SIX_DIGITS) for each in sound)]
        least = max(BY_HAND * true.largest(entry.kind) / 3, self.strays.get(entry.variable or entry.kind, 0.0))
        for value in values_of(subject, entry, rigidity):
            yield from (abs(value - right) / max(BY_HAND * abs(right), least) for right in (*sound, *own))


def values_of(subject: Subject, entry: Given, rigidity: float) -> Iterator[float]:
    """In the library's signs. A displacement may be given times EI, wherever that cannot mislead."""
    is_moved = entry.kind in ("rotation", "length")
    labels = [unit(subject.problem.frame, kind) for kind in (entry.kind, *[f"EI {entry.kind}"] * is_moved)]
    try:
        values = subject.numbers(entry.value, labels, rigidity)
    except FrameError as error:
        raise FrameError(f"check_working: {entry.name}: {error}") from None
    for value in values:
        if not (is_moved and subject.posed.arithmetic.symbols) or has_EI(entry.value):
            yield subject.turn(entry.kind) * value
        if is_moved and subject.hides_EI:
            yield subject.turn(entry.kind) * value / rigidity
