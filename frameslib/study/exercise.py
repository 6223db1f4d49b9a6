"""Exercises that answer back, and seeded sheets of them for a class."""

import math
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from frameslib.algebra.rounding import figures
from frameslib.api.display import Sheet
from frameslib.api.documents import Document, worked_example
from frameslib.api.solution import Solution
from frameslib.errors import FrameError
from frameslib.model.values import is_whole, number
from frameslib.record.expressions import evaluate
from frameslib.study.tasks import Task, paragraphs, templates
from frameslib.text.steps import Step, say

BY_HAND = 0.01
"""An answer is right within this fraction, which three-figure arithmetic meets."""


@dataclass(frozen=True)
class Verdict:
    """True if the answer is right. It shows itself as a sentence."""

    is_right: bool
    message: str

    def __bool__(self) -> bool:
        return self.is_right

    def __repr__(self) -> str:
        return self.message


def exercise(chapter: int, number: int, *, seed: int | str | None = None) -> "Exercise":
    """One of a chapter's exercises. It shows its question and a box for the answer; `check(12.5)` does the same.

    A `seed` changes its numbers to those of the problem sheet with that seed.
    """
    listed = templates(chapter)
    if not is_whole(number) or not 1 <= number <= len(listed):
        raise FrameError(f"Chapter {chapter} has no exercise {number!r}. Give a whole number from 1 to {len(listed)}.")
    return Exercise(
        f"Exercise {chapter}.{number}", listed[int(number) - 1].task(None if seed is None else _checked(seed))
    )


def _checked(seed: int | str) -> int | str:
    if not (is_whole(seed) or isinstance(seed, str)):
        raise FrameError(f"seed is {seed!r}. Give a whole number or a name.")
    return seed


class Exercise:
    """A question, a `check` on any answer, a `hint`, and the worked `solution`."""

    def __init__(self, title: str, task: Task) -> None:
        self.title, self._task = title, task

    @property
    def question(self) -> Document:
        sketch = self._task.sketch
        pictures = [] if sketch is None else [sketch[0].plot(sketch[1]) if isinstance(sketch, tuple) else sketch]
        return Document(self.title, [Sheet([Step(self.title, paragraphs(self._task.question))]), *pictures])

    @property
    def hint(self) -> Sheet:
        return Sheet([Step("Hint", paragraphs(self._task.hint))])

    @property
    def answer(self) -> float:
        value = float(self._task.answer)
        return 0.0 if abs(value) < 1e-9 * self._task.scale else value

    @property
    def solution(self) -> Document:
        words = [say(f"The answer is {figures(self.answer, 4)}."), *paragraphs(self._task.explanation)]
        parts: list[Any] = [Sheet([Step(f"Solution to {self.title.lower()}", words)])]
        for part in self._task.worked:
            parts += worked_example(part, "").parts[1:] if isinstance(part, Solution) else [part]
        return Document(self.title, parts)

    def check(self, answer: float | str) -> Verdict:
        """Whether an answer is right, to the accuracy of a hand calculation. Text may hold arithmetic: "40/3"."""
        value, right = _typed(answer), self.answer

        def is_near(expected: float) -> bool:
            return abs(value - expected) <= BY_HAND * max(abs(expected), 0.1 * self._task.scale)

        if is_near(right):
            return Verdict(True, f"Right: it is {figures(right, 4)}.")
        if is_near(-right):
            return Verdict(False, "The size is right, but not the sign. Check which way counts as positive.")
        if value * right > 0 and (power := round(math.log10(value / right))) and is_near(right * 10.0**power):
            return Verdict(False, "The figures are right, but not the decimal point. Check the units.")
        if abs(value - right) < 0.05 * abs(right):
            return Verdict(False, "Close, but more than 1% out. Carry more figures, or look for a small term.")
        return Verdict(False, "Not yet. Try again, or ask for the hint.")

    def __repr__(self) -> str:
        return repr(self.question)

    def _ipython_display_(self) -> None:
        from IPython.display import display

        from frameslib.study.answer_box import AnswerBox

        display(*self.question.parts, AnswerBox(self))


def _typed(answer: Any) -> float:
    if isinstance(answer, str):
        try:
            answer = evaluate(answer.strip(), {"sqrt": math.sqrt, "pi": math.pi}.__getitem__, float)
            if not isinstance(answer, float):
                raise FrameError(answer)
        except (ArithmeticError, KeyError, TypeError, ValueError, RecursionError):
            raise FrameError("Type a number, such as -12.5 or 40/3, with no unit and no commas.") from None
    try:
        return float(number(answer, "check", "the answer"))
    except TypeError:
        raise FrameError(f"check: the answer is {answer}. Give a number.") from None


class ProblemSet(NamedTuple):
    """Two documents, each of which can be shown or saved."""

    questions: Document
    solutions: Document


def problem_set(chapter: int, seed: int | str) -> ProblemSet:
    """A chapter's problems with tidy numbers chosen by a seed, such as a student's name or number.

    A seed gives the same sheet on every machine.
    """
    numbers = [n for n, template in enumerate(templates(chapter), 1) if template.choices]
    chosen = [exercise(chapter, n, seed=_checked(seed)) for n in numbers]
    questions = [part for each in chosen for part in each.question.parts]
    solutions = [part for each in chosen for part in (*each.question.parts, *each.solution.parts)]
    title = f"Chapter {chapter}, sheet {seed}"
    return ProblemSet(Document(f"{title}: questions", questions), Document(f"{title}: solutions", solutions))


def _file_name(seed: str) -> str:
    """Its letters and digits in any script, with the marks that many scripts write their vowels in."""
    kept = (c if unicodedata.category(c)[0] in "LMN" or c in "_-" else " " for c in unicodedata.normalize("NFC", seed))
    return "-".join("".join(kept).split()).strip("-") or "sheet"


def save_sheets(chapter: int, folder: str, seeds: Sequence[str], ending: str) -> Iterator[Path]:
    """Questions and solutions go into separate folders, so that one can be handed out whole."""
    names = {seed: _file_name(seed) for seed in seeds}
    taken: dict[str, str] = {}
    for seed, name in names.items():
        if (other := taken.setdefault(name.casefold(), seed)) != seed:  # some disks ignore case
            raise FrameError(
                f"The seeds {other!r} and {seed!r} would share a file name. Make them differ in a letter or digit."
            )
    for seed, name in names.items():
        for kind, sheet in problem_set(chapter, seed)._asdict().items():
            yield sheet.save(Path(folder, kind, f"chapter-{chapter}-{name}.{ending}"))
