"""The steps that are not a number at each end: equations, displacements, redundants and reactions."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from frameslib.algebra.linear import Linear, Variable
from frameslib.errors import FrameError
from frameslib.methods.statics import end_moment
from frameslib.study.marking import equivalence
from frameslib.study.marking.equivalence import as_equation, expanded, forms, sized
from frameslib.study.marking.marks import BY_HAND
from frameslib.study.marking.subject import Subject, has_EI
from frameslib.text.blocks import Inline
from frameslib.text.notation import unit


class Judgement(NamedTuple):
    """The keys of the wrong entries, what the reader has been taken to mean, and how far out the numbers are."""

    wrong: Sequence[Any]
    note: str = ""
    miss: float = 0.0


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

    def marked(self, subject: Subject, *, is_slip: bool = False) -> Judgement:
        """Against a slip's solution an equation must be the very one, since many would be true of it by chance."""
        best = Judgement(list(self.entries))
        for rigidity in subject.rigidities:
            typed = {key: list(self.read(subject, key, rigidity)) for key in self.entries}
            for meanings, words in equivalence.measures(
                subject, {u for each in typed.values() for f in each for u in f}
            ):
                wrong = [
                    key
                    for key, each in typed.items()
                    if not any(self._is_right(subject, key, f, meanings, is_slip) for f in each)
                ]
                if len(wrong) < len(best.wrong):
                    best = Judgement(wrong, f"Your equations take {words}." * bool(words))
                if not wrong:
                    return best
        return best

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

    def _is_right(
        self, subject: Subject, key: Any, formula: Linear, meanings: Mapping[Variable, Linear], is_slip: bool
    ) -> bool:
        found, theirs = (
            subject.found,
            expanded(subject, formula, meanings, subject.member_at(key) if self.of_members else None),
        )
        if self.of_members:
            return equivalence.same_formula(
                subject, theirs, sized(found.forces[end_moment(*key)]), subject.typical("moment")
            )
        if not is_slip and equivalence.holds(subject, formula, meanings):
            return True
        return any(equivalence.multiples(subject, theirs, [sized(each, found.forces)]) for each in found.equilibrium)


@dataclass(frozen=True)
class TypedNumbers:
    """`own` has the values that follow from the reader's rounded equations, which are right too."""

    entries: Mapping[Any, Given]
    own: Mapping[Variable, float] | None = None

    def marked(self, subject: Subject, *, is_slip: bool = False) -> Judgement:
        outcomes = []
        for rigidity in subject.rigidities:
            misses = {key: min(self._misses(subject, entry, rigidity)) for key, entry in self.entries.items()}
            outcomes.append(Judgement([key for key, miss in misses.items() if miss > 1], miss=sum(misses.values())))
        return min(outcomes, key=lambda outcome: len(outcome.wrong))

    def _misses(self, subject: Subject, entry: Given, rigidity: float) -> Iterator[float]:
        own = [self.own[entry.variable]] if self.own and entry.variable and entry.variable in self.own else []
        for value in values_of(subject, entry, rigidity):
            for right in (*entry.sound(subject), *own):
                yield abs(value - right) / (BY_HAND * max(abs(right), subject.largest(entry.kind) / 3))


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
