"""One student's way through a lesson: each answer marked, and each error carried forward."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from frameslib.api.display import Typeset
from frameslib.errors import FrameError
from frameslib.study.marking.premises import Premises, premises_of
from frameslib.study.marking.slips import OPPOSITE, candidates, words_for
from frameslib.study.tutoring.answers import Amount, Fit
from frameslib.study.tutoring.choice import Choice
from frameslib.study.tutoring.ledger import Ledger
from frameslib.study.tutoring.lesson import Ask, Lesson, Stage
from frameslib.text.blocks import Equation, Equations, say
from frameslib.text.notation import Math
from frameslib.text.steps import Block, Step


@dataclass(frozen=True, repr=False)
class Feedback(Typeset):
    """True if the answer is right, given the earlier ones. `slip` names a usual one, if that gives the answer.

    One that is not `marked` is not wrong either, but the tutor needs another.
    """

    is_right: bool
    message: str
    figures: Sequence[Block] = ()
    slip: str | None = None
    marked: bool = True

    @property
    def steps(self) -> Sequence[Step]:  # type: ignore[override]
        return [Step("", [say(self.message), *self.figures])]

    def __bool__(self) -> bool:
        return self.is_right


class Attempt:
    """It keeps three ledgers, and an answer may follow any of them.

    `exact` has the student's errors and nothing else of theirs. `typed` has every value as they rounded it. `true` has
    only their habits, since a student who sees a slip may put it right at the next step.
    """

    def __init__(self, lesson: Lesson, with_redundants: Callable[[Any], Lesson] | None = None) -> None:
        self._with_redundants = with_redundants
        self.first_tries: dict[Hashable, bool] = {}
        self.is_right: dict[Hashable, bool] = {}
        self._start(lesson)

    def _start(self, lesson: Lesson) -> None:
        self.lesson = lesson
        self.asks = {ask.key: ask for stage in lesson.stages for ask in stage.asks}
        self.exact, self.typed, self.true = self._ledgers = [Ledger(lesson.cells) for _ in range(3)]
        self._set_by: dict[Hashable, list[Hashable]] = {}

    def answer(self, ask: Ask) -> Any:
        return ask.kind.answer(self._due(ask))

    def _due(self, ask: Ask) -> Any:
        return getattr(due := self.exact.due(ask.key), "value", due)

    def forget(self, ask: Ask) -> None:
        """Take back an answer, and any habit that it showed."""
        for key in (ask.key, *self._set_by.pop(ask.key, ())):
            for ledger in self._ledgers:
                ledger.enter(key, None)
        self.is_right.pop(ask.key, None)

    def check(self, ask: Ask, given: Any) -> Feedback:
        readings = ask.kind.read(given, self.exact)  # what cannot be read is refused, and changes nothing
        self.forget(ask)
        feedback = self._right(ask, given)
        if feedback is None:
            feedback = self._wrong(ask, readings)
        if feedback.marked:
            self.is_right[ask.key] = feedback.is_right
            self.first_tries.setdefault(ask.key, feedback.is_right)
        return feedback

    def _fit(self, ask: Ask, given: Any, due: Any, ledger: Ledger) -> Fit | None:
        return next(filter(None, (ask.kind.fit(theirs, due, ledger) for theirs in ask.kind.read(given, ledger))), None)

    def _right(self, ask: Ask, given: Any) -> Feedback | None:
        fits = [self._fit(ask, given, ledger.due(ask.key), ledger) for ledger in self._ledgers]
        if fit := next(filter(None, fits), None):
            if isinstance(ask.kind, Choice):
                self._choose(fit.exact)
            else:
                is_mended = not (fits[0] or fits[1]) and bool(self.exact.entered)
                self.exact.enter(ask.key, self.true[ask.key] if is_mended and fit.exact is None else fit.exact)
                self.typed.enter(ask.key, fit.typed)
            is_carried = not fits[2] and not all(self.is_right.values())
            return Feedback(True, f"Right{', from your own earlier values' * is_carried}. {fit.note}".strip())
        for ledger in self._ledgers:
            for habit in ask.habits(ledger):
                if not (fit := self._fit(ask, given, habit.due, ledger)):
                    continue
                if not habit.is_followed:
                    return Feedback(False, habit.note, marked=False)
                if habit.is_kept:
                    self.exact.enter(ask.key, habit.due.value if ledger is self.exact else fit.typed)
                    self.typed.enter(ask.key, fit.typed)
                self._set_by[ask.key] = list(habit.sets or ())
                for key, value in (habit.sets or {}).items():
                    for each in self._ledgers:
                        each.enter(key, value)
                return Feedback(True, f"Right. {habit.note}".strip())
        return None

    def _choose(self, redundants: Any) -> None:
        """The later steps are those of the reader's own primary structure."""
        own = self.lesson.subject.redundants
        if self._with_redundants and tuple(redundants) != own[: len(redundants)]:
            kept = ("degree", "redundants")
            self.first_tries = {key: is_right for key, is_right in self.first_tries.items() if key in kept}
            self.is_right = {key: is_right for key, is_right in self.is_right.items() if key in kept}
            self._start(self._with_redundants(redundants))

    def _wrong(self, ask: Ask, readings: Sequence[Any]) -> Feedback:
        due, theirs = self.exact.due(ask.key), readings[0]
        if isinstance(ask.kind, Amount):  # whether EI was meant shows in the size
            theirs = min(
                readings, key=lambda value: abs(abs(value) - abs(due.value)) / (abs(value) + abs(due.value) or 1)
            )
            if any(abs(theirs - (each := ledger.due(ask.key)).value) <= each.slack for ledger in self._ledgers):
                words = "Its terms nearly cancel, so three figures are too few here. Keep more, and no mark is lost."
                return Feedback(False, words, marked=False)
        for ledger in (self.exact, self.typed):
            ledger.enter(ask.key, ask.kind.carried(theirs))
        slip = next(
            (name for name, value in self.slips_in(ask).values() if ask.kind.fit(theirs, value, self.true)), None
        )
        words = words_for(slip, self.lesson.subject.sign) if slip else ask.kind.remark(theirs, due)
        figures = list(ask.kind.mechanism(theirs)) if isinstance(ask.kind, Choice) else []
        return Feedback(False, f"Not yet. {words or 'Try again, or ask for the hint.'}", figures, slip)

    @cached_property
    def _premises(self) -> Premises:
        return premises_of(self.lesson.subject.dofs)

    @cached_property
    def slips(self) -> list[tuple[str, Premises]]:
        """The premises of each usual slip. A sign convention is the tutor's to set, so it is none."""
        dofs = self.lesson.subject.dofs
        true, apart = self._premises, (OPPOSITE, "sagging signs", "sway ignored")
        listed = sorted(candidates(dofs), key=lambda each: not each.name.startswith("shear"))  # as the nearer cause
        return [(each.name, each.make(true)) for each in listed if each.name not in apart]

    def slips_in(self, ask: Ask) -> dict[Hashable, tuple[str, Any]]:
        """Each slip that changes this answer, with what it would make of it. One slip has the same key in every box."""
        due = self.exact.due(ask.key)
        found: dict[Hashable, Any] = {
            name: (name, each) for name, each in ask.usual(self.exact) if each.value != due.value
        }
        if ask.slipped:
            true = ask.slipped(self._premises).value
            for index, (name, premises) in enumerate(self.slips):
                found |= {index: (name, each)} if (each := ask.slipped(premises)).value != true else {}
        return found

    def show(self, stage: Stage) -> list[Block]:
        """The step as the working has it. It costs the step's mark, unless that was won already."""
        for ask in stage.asks:
            if not self.is_right.get(ask.key):
                self.forget(ask)
                self.first_tries[ask.key] = False
        blocks = list(stage.working())
        is_carried = any(self.line(ask, self.exact) != self.line(ask, self.true) for ask in stage.asks)
        if is_carried and not all(self.is_right.values()):
            blocks += [
                say("That is the true working. From your own earlier values, this step gives:"),
                self.lines(stage),
            ]
        return blocks

    @staticmethod
    def line(ask: Ask, ledger: Ledger) -> tuple[Math, str]:
        """One answer as it stands in a ledger, and its unit."""
        return ask.kind.shown(ledger[ask.key]), getattr(ask.kind, "unit", "")

    def lines(self, stage: Stage, ledger: Ledger | None = None) -> Equations:
        rows = []
        for ask in stage.asks:
            value, unit = self.line(ask, ledger or self.exact)
            unit = unit * (value.text != "0") + "  (wrong)" * (
                self.is_right.get(ask.key) is False and ask.key in self.exact.entered
            )
            sides, lead = ([ask.name, value], []) if isinstance(ask.name, Math) else ([value], [f"{ask.name}:"])
            rows.append(Equation(sides, lead, unit, self.lesson.number_of(ask)))
        return Equations(rows)

    def has_won(self, stage: Stage) -> bool:
        return all(self.first_tries.get(ask.key, False) for ask in stage.asks)

    def ask_for(self, key: Hashable) -> Ask:
        if key not in self.asks:
            raise FrameError("That question was for other redundants. Take the new ones from the tutor's questions.")
        return self.asks[key]
