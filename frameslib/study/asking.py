"""An exercise that answers back."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from frameslib.api.display import Document, Sheet
from frameslib.errors import FrameError
from frameslib.model.values import is_sequence
from frameslib.study import wording
from frameslib.study.tasks import Task, as_float, lettered, rounded
from frameslib.study.typed_answers import BY_HAND, Expected, amount_and_unit, conversion, expected
from frameslib.text.blocks import say
from frameslib.text.steps import Step


@dataclass(frozen=True)
class Verdict:
    """True if the answer is right. It shows itself as a sentence."""

    is_right: bool
    message: str

    def __bool__(self) -> bool:
        return self.is_right

    def __repr__(self) -> str:
        return self.message


@dataclass(frozen=True, repr=False)
class ModelAnswer(Document):
    """A notebook shows it under its question. A file has nothing above it, so there the question comes first."""

    question: Sequence[Any]

    def save(self, path: str | PathLike[str]) -> Path:
        return Document(self.title, [*self.question, *self.parts]).save(path)


class Exercise:
    """A question, a `check` on any answer, a `hint`, and the worked `solution`."""

    def __init__(self, title: str, task: Task) -> None:
        self.title, self._task = title, task

    @property
    def parts(self) -> dict[str, "Exercise"]:
        """Each part as an exercise, under its letter. Most questions have none."""
        return {key: Exercise(f"{self.title} ({key})", part) for key, part in lettered(self._task).items() if key}

    @property
    def marks(self) -> float:
        return self._task.marks

    @property
    def question(self) -> Document:
        return Document(self.title, wording.question_parts(self.title, self._task))

    @property
    def hint(self) -> Sheet:
        return Sheet([Step("Hint", wording.hints(self._task) or [say("This question has no hint.")])])

    @property
    def answer(self) -> Any:
        """The right number, or a tuple with one for each part."""
        return tuple(part.answer for part in self.parts.values()) or expected(self._task).answer

    @property
    def solution(self) -> Document:
        title = f"Solution to {self.title[:1].lower()}{self.title[1:]}"
        words = Sheet([Step(title, wording.explanation(self._task, with_units=False))])
        question = wording.question_parts("Question", self._task)
        return ModelAnswer(self.title, [words, *wording.working(self._task)], question)

    def check(self, answer: float | str | Sequence[float | str]) -> Verdict:
        """Whether an answer is right, to the accuracy of a hand calculation.

        Text may hold arithmetic and a unit: "40/3 kN". A question with parts takes a list, with an answer to each.
        """
        if parts := self.parts:
            return _on_each(parts, answer)
        right = expected(self._task)
        value, unit = amount_and_unit(answer, right.unit) if isinstance(answer, str) else (answer, "")
        value, factor = as_float(value, "check", "the answer"), conversion(unit, right.unit)
        if factor is not None:
            return _verdict(value * factor, right)
        if right.unit:
            raise FrameError(f"{unit} cannot be converted to {right.unit}. Type the number in {right.unit}.")
        verdict = _verdict(value, right)
        return Verdict(verdict.is_right, f"{verdict} The question names no unit, so yours was not checked.")

    def __repr__(self) -> str:
        return repr(self.question)

    def _ipython_display_(self) -> None:
        from IPython.display import display

        from frameslib.study.answer_box import AnswerBox

        display(*self.question.parts, AnswerBox(self))


def _on_each(parts: dict[str, Exercise], answers: Any) -> Verdict:
    if not is_sequence(answers) or len(answers) != len(parts):
        raise FrameError(
            f"This question has {wording.counted(len(parts), 'part')}. Give a list with a number for each, or check "
            'one alone with .parts["a"].check(12.5).'
        )
    verdicts = {letter: part.check(answer) for (letter, part), answer in zip(parts.items(), answers, strict=True)}
    return Verdict(all(verdicts.values()), "\n".join(f"({letter}) {verdict}" for letter, verdict in verdicts.items()))


def _verdict(value: float, wanted: Expected) -> Verdict:
    right = wanted.answer
    if wanted.admits(value):
        return Verdict(True, f"Right: it is {rounded(right)}.")
    if wanted.admits(-value):
        return Verdict(False, "The size is right, but not the sign. Check which way counts as positive.")
    if value * right > 0 and (power := round(math.log10(value / right))):
        shifted = right * 10.0**power
        if abs(value - shifted) <= BY_HAND * abs(shifted):
            return Verdict(False, "The figures are right, but not the decimal point. Check the units.")
    if abs(value - right) < 0.05 * abs(right):
        return Verdict(False, "Close, but more than 1% out. Carry more figures, or look for a small term.")
    return Verdict(False, "Not yet. Try again, or ask for the hint.")
