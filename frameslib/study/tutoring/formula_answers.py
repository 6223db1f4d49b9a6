"""The answers that are formulas: an expression for one variable, or an equation."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from frameslib.algebra.linear import Linear, Variable, total
from frameslib.errors import FrameError, listing
from frameslib.study.marking import equivalence
from frameslib.study.marking.equivalence import ANY_CHORD, Sized, agree, as_equation, forms, multiples, sized
from frameslib.study.marking.marks import BY_HAND
from frameslib.study.marking.subject import Subject
from frameslib.study.tutoring.answers import Fit
from frameslib.study.tutoring.ledger import Ledger
from frameslib.text.notation import Math, equality
from frameslib.tolerances import GEOMETRY, NEGLIGIBLE
from frameslib.working.writer import Writer


@dataclass(frozen=True)
class _Typed:
    """`meaning` says what a variable is in the terms that are compared, from the reader's own earlier answers."""

    subject: Subject
    write: Writer
    kind: str
    meaning: Callable[[Variable, Ledger], Linear]

    def _expanded(self, typed: Sequence[Linear], ledger: Ledger) -> list[Sized]:
        """A bare ψ may be the member's own, or that of one member taken as the unknown."""
        chords = self._chords() if any(ANY_CHORD in formula for formula in typed) else [ANY_CHORD]
        return [
            sized(
                formula, {name: self.meaning(chord if name == ANY_CHORD else name, ledger) for name in formula.unknowns}
            )
            for chord in chords
            for formula in typed
        ]

    def _chords(self) -> list[Variable]:
        chords = self.subject.dofs.chords
        return [Variable("ψ", each.ends()[0]) for each, chord in chords.items() if any(chord.values())] or [ANY_CHORD]

    def _clean(self, value: Linear) -> Linear:
        """Without what is only rounding."""
        subject = self.subject
        sizes = {name: abs(c) * (subject.typical(subject.kind(name)) if name else 1) for name, c in value.items()}
        least = GEOMETRY * max([0.0, *sizes.values()])
        return Linear({name: c for name, c in value.items() if sizes[name] > least})

    def _as_typed(self, value: Linear) -> str:
        subject, has_EI = self.subject, self.write.EI is not None and self.kind != "rotation"
        terms = Linear()
        order = {unknown: rank for rank, unknown in enumerate(subject.dofs.unknowns)}
        for name, c in sorted(value.items(), key=lambda term: order.get(term[0], 0)):
            per = subject.EI if has_EI and name and name.letter in "θΔ" else 1
            terms[name] = c * subject.turn(self.kind) * (subject.turn(subject.kind(name)) if name else 1) / per
        return subject.vocabulary.typed(terms, dict.fromkeys("θΔ", "EI ") if has_EI else {})

    def _wrong_terms(self, theirs: Linear, due: Sized) -> str:
        def part(whole: Linear, name: Variable | None) -> Linear:
            return Linear({name: whole.get(name, 0.0)})

        wrong = [
            name
            for name in dict.fromkeys([*self._clean(due.value), *self._clean(theirs)])
            if not agree(self.subject, sized(part(theirs, name)), Sized(part(due.value, name), part(due.size, name)))
        ]
        words = [f"the term in {self.subject.vocabulary.spelled[name]}" if name else "the constant" for name in wrong]
        return f"Look again at {listing(words, 3)}." * bool(wrong)

    def carried(self, theirs: Sized) -> Linear:
        return theirs.value

    def spoilt(self, value: Linear) -> Iterator[tuple[Linear, str]]:
        for name in (terms := self._clean(value)):
            term = f"the term in {self.subject.vocabulary.spelled[name]}" if name else "the constant"
            yield Linear({**terms, name: -terms[name]}), f"The sign of {term} was reversed."


@dataclass(frozen=True)
class Expression(_Typed):
    """What one variable, its `name`, is in terms of the unknowns."""

    name: Variable
    length: float | None = None

    def _chords(self) -> list[Variable]:
        """Among the chord rotations themselves only the first may be called ψ, or any would be right."""
        return super()._chords()[:1] if self.kind == "rotation" else [ANY_CHORD] * bool(self.length) + super()._chords()

    def read(self, given: Any, ledger: Ledger) -> Sequence[Sized]:
        subject = self.subject
        typed = [
            equivalence.solved_for(subject, sides, self.name)
            for sides in forms(subject, given, subject.EI, self.length)
        ]
        for name in (name for formula in typed for name in formula.unknowns):
            if name == self.name or (self.kind == "rotation" and name.letter not in ("Δ", "Δ at", "ψ")):
                raise FrameError(f"Write it without {subject.vocabulary.spelled[name]}.")
        equivalence.require_displacements(subject, typed[0], None)
        return self._expanded(typed, ledger)

    def fit(self, theirs: Sized, due: Sized, ledger: Ledger) -> Fit | None:
        scale = self.subject.typical(self.kind)
        if agree(self.subject, theirs, due, scale):
            return Fit(typed=theirs.value)
        is_same = equivalence.same_formula(self.subject, theirs, due, scale)
        return Fit(note="You have used symmetry, which is sound here.") if is_same else None

    def remark(self, theirs: Sized, due: Sized) -> str:
        if agree(self.subject, Sized(-theirs.value, theirs.size), due):
            return f"Every sign is reversed. Moments and rotations are {self.subject.sense} positive."
        return self._wrong_terms(theirs.value, due)

    def answer(self, value: Linear) -> float | str:
        value = self._clean(value)
        if not value.unknowns and abs(value.constant) <= NEGLIGIBLE * self.subject.typical(self.kind):
            return 0.0
        return self._as_typed(value) if value.unknowns else float(self.subject.turn(self.kind) * value.constant)

    def shown(self, value: Linear) -> Math:
        return self.write.linear(self._clean(value), self.kind, carried=self.kind != "rotation")


@dataclass(frozen=True)
class Condition(_Typed):
    """An equation, which is right in any multiple and with any multiples of some `others` added.

    If it has a rotation or a sway where ours has none, it is compared once ours is `in_unknowns` too.
    """

    others: Callable[[Ledger], Sequence[Sized]] = lambda _: ()
    in_unknowns: Callable[[Linear, Ledger], Sized] | None = None
    barred: str = ""

    def read(self, given: Any, ledger: Ledger) -> Sequence[Sized]:
        typed = [as_equation(sides) for sides in forms(self.subject, given, self.subject.EI)]
        for name in typed[0].unknowns:
            if name.letter in self.barred:
                spelled = self.subject.vocabulary.spelled[name]
                raise FrameError(f"Put in the equation for {spelled} first, and collect the terms.")
        return self._expanded(typed, ledger)

    def _alike(self, theirs: Sized, equations: Sequence[Sized], ledger: Ledger) -> tuple[Sized, Sequence[Sized]]:
        if self.in_unknowns and any(name.letter in "θΔ" for name in theirs.value.unknowns):
            return self.in_unknowns(theirs.value, ledger), [self.in_unknowns(each.value, ledger) for each in equations]
        return theirs, equations

    def fit(self, theirs: Sized, due: Sized, ledger: Ledger) -> Fit | None:
        for equations in dict.fromkeys([0, len(others := self.others(ledger))]):
            ours = [due, *others[:equations]]
            typed, alike = self._alike(theirs, ours, ledger)
            if found := multiples(self.subject, typed, alike):
                exact = total(each.value * (c / found[0]) for each, c in zip(ours, found, strict=True))
                return Fit(theirs.value / found[0], exact if equations else None)
        return None

    def remark(self, theirs: Sized, due: Sized) -> str:
        ours = self._clean(due.value)
        ratios = [ours[name] / theirs.value[name] for name in ours if theirs.value.get(name)]
        if not ratios or not set(theirs.value.unknowns) & set(ours.unknowns):
            return ""
        # The multiple is the one on which most of the terms agree.
        ratio = max(ratios, key=lambda each: sum(math.isclose(r, each, rel_tol=2 * BY_HAND) for r in ratios))
        if len(ours) < 3 and len(ratios) == 2 and math.isclose(ratios[0], -ratios[1], rel_tol=2 * BY_HAND):
            return "One sign is wrong."
        return self._wrong_terms(theirs.value * ratio, due) * (len(ours) > 2)

    def answer(self, value: Linear) -> str:
        value = self._clean(value)
        left = Linear({name: value[name] for name in value.unknowns})
        return f"{self._as_typed(left)} = {self._as_typed(Linear({None: -value.constant}))}"

    def shown(self, value: Linear) -> Math:
        value = self._clean(value)
        left = self.write.linear(value - value.constant, self.kind, carried=True)
        return equality(left, self.write.of(-value.constant, self.kind))
