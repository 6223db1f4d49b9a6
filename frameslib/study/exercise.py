"""Exercises that answer back, and seeded sheets of them for a class."""

import hashlib
import inspect
import math
import unicodedata
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, overload

from frameslib.api.display import Document, Sheet
from frameslib.api.solution import Solution, worked
from frameslib.errors import FrameError, suggest
from frameslib.files import shipped
from frameslib.model.values import is_sequence, is_whole
from frameslib.study.tasks import Task, as_float, paragraphs, rounded
from frameslib.study.variety import Steps, widened
from frameslib.text.blocks import say
from frameslib.text.expressions import evaluate
from frameslib.text.steps import Step
from frameslib.tolerances import GEOMETRY

CHAPTERS = range(15)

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
        return Sheet([Step("Hint", paragraphs(self._task.hint) or [say("This question has no hint.")])])

    @property
    def answer(self) -> float:
        value = self._task.answer
        return 0.0 if abs(value) < GEOMETRY * self._task.scale else value

    @property
    def solution(self) -> Document:
        words = [say(f"The answer is {rounded(self.answer)}."), *paragraphs(self._task.explanation)]
        parts: list[Any] = [Sheet([Step(f"Solution to {self.title[:1].lower()}{self.title[1:]}", words)])]
        for part in self._task.worked:
            parts += worked(part) if isinstance(part, Solution) else [part]
        return Document(self.title, parts)

    def check(self, answer: float | str) -> Verdict:
        """Whether an answer is right, to the accuracy of a hand calculation. Text may hold arithmetic: "40/3"."""
        value, right = _typed(answer), self.answer

        def is_near(expected: float) -> bool:
            return abs(value - expected) <= BY_HAND * max(abs(expected), 0.1 * self._task.scale)

        if is_near(right):
            return Verdict(True, f"Right: it is {rounded(right)}.")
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
    return as_float(answer, "check", "the answer")


@dataclass(frozen=True, repr=False)
class Question:
    """A function that makes a `Task`, and the values that its arguments may take. Call it for an `Exercise`."""

    make: Callable[..., Task]
    choices: Mapping[str, Sequence[Any]]
    wider: Mapping[str, Sequence[Any]]
    """The longer lists from which a seed picks when it is asked to be `varied`."""

    def __call__(self, /, *, seed: int | str | None = None, varied: bool = False, **values: Any) -> Exercise:
        words = self.make.__name__.replace("_", " ").strip()
        return Exercise(words[:1].upper() + words[1:], self.task(seed, varied, **values))

    def task(self, /, seed: int | str | None = None, varied: bool = False, **values: Any) -> Task:
        """With the values that are given, and the others as the seed picks them."""
        seed = None if seed is None else _checked(seed)
        lists = {**self.choices, **self.wider} if varied and seed is not None else self.choices
        for name in values.keys() - self.choices.keys() - self.wider.keys():
            remedy = suggest(name, ["seed", *self.choices])
            raise TypeError(f"{self.make.__name__} has no choice called {name!r}. {remedy}")
        values = {name: self._pick(name, listed, seed) for name, listed in lists.items()} | values
        call = f"{self.make.__name__}({', '.join(f'{name}={value!r}' for name, value in values.items())})"
        try:
            task = self.make(**values)
        except FrameError as error:  # one student's numbers may fail where all the others' serve
            raise FrameError(f"{call}: {error}") from error
        if not isinstance(task, Task):
            returned = "nothing" if task is None else f"a {type(task).__name__}"
            raise FrameError(f'{call} returns {returned}. End it with return fl.Task("...", answer=...).')
        return task

    def _pick(self, name: str, values: Sequence[Any], seed: int | str | None) -> Any:
        if seed is None:
            return values[0]
        # A digest, unlike a random generator, is the same in every version of Python.
        digest = hashlib.sha256(f"{seed}/{self.make.__name__}/{name}".encode()).digest()
        return values[int.from_bytes(digest[:8]) % len(values)]

    def __repr__(self) -> str:
        return f'<Question: try it with {self.make.__name__}() or {self.make.__name__}(seed="Ana")>'


@overload
def question(make: Callable[..., Task], /, *, varied: Steps = None, **choices: Sequence[Any]) -> Question: ...
@overload
def question(*, varied: Steps = None, **choices: Sequence[Any]) -> Callable[[Callable[..., Task]], Question]: ...
def question(make: Callable[..., Task] | None = None, /, *, varied: Steps = None, **choices: Sequence[Any]) -> Any:
    """Mark a function that returns a `Task` as a question whose numbers can change from student to student.

    Calling it then gives an exercise, as `exercise` does. With no arguments it takes the first of each list, with
    `seed=` those that a student's name or number picks, and with `span=7` that very value. A seed picks by the names
    of the function and its arguments, so a new name or a changed list gives every student new numbers.

    Parameters
    ----------
    **choices
        For each argument of the function, a list of the values that it may take. With none, leave the brackets out.
    varied
        More values, for the sheets of a large class. `{"span": 0.25}` allows every step of 0.25 from the least span
        to the greatest, and `{"P": [10, 12, 15]}` gives a list, which may be for an argument that has a default.

    Examples
    --------
    >>> import frameslib as fl
    >>> @fl.question(span=[6, 8], w=[10, 12, 15])
    ... def a_simple_span(span, w):
    ...     words = f"A simple span of {span} m carries {w} kN/m. Find the moment at midspan, in kN·m."
    ...     return fl.Task(words, answer=w * span**2 / 8)
    >>> a_simple_span().check(45)
    Right: it is 45.
    >>> a_simple_span(span=4).answer
    20.0
    """
    if make is None:
        return lambda make: question(make, varied=varied, **choices)
    if not inspect.isfunction(make):
        raise FrameError(
            f"question: {make!r} is not a function. Name each list, as in @fl.question(span=[6, 8]), and put that "
            "line just above a def."
        )
    for name, values in choices.items():
        if not is_sequence(values) or len(values) == 0:
            raise FrameError(f"{make.__name__}: {name} is {values!r}. Give a list of one or more values.")
    wider = widened(make.__name__, choices, varied)
    _check_arguments(make, choices)
    _check_arguments(make, {*choices, *wider})
    return Question(make, {name: tuple(values) for name, values in choices.items()}, wider)


def _check_arguments(make: Callable[..., Task], choices: Collection[str]) -> None:
    owner, signature = make.__name__, inspect.signature(make)
    for name in {"seed", "varied"} & {*choices, *signature.parameters}:
        raise FrameError(f"{owner}: {name} is what picks the choices, and cannot be one of them. Use another name.")
    for name in choices:
        try:
            signature.bind_partial(**{name: None})
        except TypeError:
            remedy = suggest(name, signature.parameters) if signature.parameters else "Add it to the def."
            raise FrameError(f"{owner} has choices for {name!r}, but takes no such keyword. {remedy}") from None
    for name, argument in signature.parameters.items():
        is_starred = argument.kind in (argument.VAR_POSITIONAL, argument.VAR_KEYWORD)
        if name not in choices and argument.default is argument.empty and not is_starred:
            raise FrameError(f"{owner} has no choices for {name!r}. List them: @fl.question({name}=[...]).")


def _checked(seed: int | str) -> int | str:
    if not (is_whole(seed) or isinstance(seed, str)):
        raise FrameError(f"seed is {seed!r}. Give a whole number or a name.")
    return seed


def questions(chapter: int) -> tuple[Question, ...]:
    """A chapter's questions, in the order in which its file defines them."""
    if not is_whole(chapter) or chapter not in CHAPTERS:
        raise FrameError(f"There is no chapter {chapter!r}. Give a whole number from 0 to {CHAPTERS[-1]}.")
    return _questions_in(shipped("notebooks") / "exercises" / f"chapter_{int(chapter):02d}.py")


@cache
def _questions_in(path: Path) -> tuple[Question, ...]:
    """The file is run by its path and never imported, so it cannot be confused with a reader's own `exercises`."""
    names: dict[str, Any] = {"__name__": f"frameslib.notebooks.exercises.{path.stem}", "__file__": str(path)}
    exec(compile(path.read_bytes(), path, "exec"), names)
    return tuple(value for value in names.values() if isinstance(value, Question))


def exercise(chapter: int, number: int, *, seed: int | str | None = None, varied: bool = False) -> Exercise:
    """One of a chapter's exercises. It shows its question and a box for the answer; `check(12.5)` does the same.

    A `seed` changes its numbers to those of the problem sheet with that seed, and `varied` to those of a sheet
    that was made with `--varied`.

    `exercise(3, 1)` is the first of chapter 3.
    """
    listed = questions(chapter)
    if not is_whole(number) or not 1 <= number <= len(listed):
        raise FrameError(f"Chapter {chapter} has no exercise {number!r}. Give a whole number from 1 to {len(listed)}.")
    return Exercise(f"Exercise {chapter}.{number}", listed[int(number) - 1].task(seed, varied))


class ProblemSet(NamedTuple):
    """Two documents, each of which can be shown or saved."""

    questions: Document
    solutions: Document


def problem_set(chapter: int, seed: int | str) -> ProblemSet:
    """A chapter's problems with tidy numbers chosen by a seed, such as a student's name or number.

    A seed gives the same sheet on every machine.

    `problem_set(3, seed="1042").questions`
    """
    numbers = [n for n, each in enumerate(questions(chapter), 1) if each.choices]
    chosen = [exercise(chapter, n, seed=_checked(seed)) for n in numbers]
    asked = [part for each in chosen for part in each.question.parts]
    solutions = [part for each in chosen for part in (*each.question.parts, *each.solution.parts)]
    title = f"Chapter {chapter}, sheet {seed}"
    return ProblemSet(Document(f"{title}: questions", asked), Document(f"{title}: solutions", solutions))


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
