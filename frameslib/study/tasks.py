"""What the writer of a question hands over: its words, its answer and its pictures."""

import re
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from string import ascii_lowercase
from typing import Any

from frameslib.algebra.rounding import Shown, figures
from frameslib.api.display import Typeset
from frameslib.api.frame import Frame
from frameslib.api.picture import Picture
from frameslib.api.solution import Solution
from frameslib.errors import FrameError
from frameslib.model.values import number
from frameslib.study.prose import check_words


@dataclass(frozen=True)
class Task:
    """One question with its numbers put in. A function marked with `question` returns it.

    Its words are plain text with `$mathematics$` in LaTeX, or `$$mathematics$$` on a line of its own. A blank line
    starts a paragraph.

    Parameters
    ----------
    question
        What is asked. Name the unit of the answer, and which way is positive.
    answer
        One number. A student's is right within 1% of it.
    hint
        Shown on request.
    explanation
        The words of the solution. They follow "The answer is ...".
    sketch
        A `(frame, loads)` or one of the library's pictures, shown with the question.
    worked
        A list of solutions, steps of working, tables or pictures, shown after the explanation.
    scale
        The size of a typical wrong answer. Give it if the answer may be zero, since 1% of zero allows nothing.
    marks
        What a right answer earns on a problem sheet.
    unit
        That of the answer, such as "kN·m". An answer that is typed in another unit is converted to it. With none, it
        is the unit that the question names after the word "in".
    parts
        A list of Tasks, which become (a), (b) and so on. Each has its own answer, marks, unit and scale, and
        `question` is then the stem that they share.

    Examples
    --------
    >>> import frameslib as fl
    >>> fl.Task("A simple span of 6 m carries 10 kN/m. Find $M$ at midspan, in kN·m.", answer=10 * 6**2 / 8).answer
    45.0
    """

    question: str
    _: KW_ONLY
    answer: float | None = None
    hint: str = ""
    explanation: str = ""
    sketch: Any = None
    worked: Sequence[Any] = ()
    scale: float = 0.0
    marks: float = 1
    unit: str = ""
    parts: Sequence["Task"] = ()

    def __post_init__(self) -> None:
        for name in ("question", "hint", "explanation"):
            check_words(getattr(self, name), "Task", name)
        if not self.question.strip():
            raise FrameError("Task: question is empty. Write what is asked.")
        for name in ("scale", "marks", *["answer"] * (self.answer is not None)):
            object.__setattr__(self, name, as_float(getattr(self, name), "Task", name))
        if self.scale < 0:
            raise FrameError(f"Task: scale is {self.scale:g}. Give the size of a typical wrong answer, with no sign.")
        if self.marks <= 0:
            raise FrameError(f"Task: marks is {self.marks:g}. Give a number above zero.")
        if not isinstance(self.unit, str) or "$" in self.unit:
            raise FrameError(f'Task: unit is {self.unit!r}. Give plain text, such as "kN·m".')
        _check_sketch(self.sketch)
        _check_worked(self.worked)
        _check_parts(self)
        if self.parts:
            object.__setattr__(self, "marks", sum(part.marks for part in self.parts))


def _check_parts(task: Task) -> None:
    parts = task.parts
    if not isinstance(parts, list | tuple) or not all(isinstance(part, Task) for part in parts):
        raise FrameError('Task: parts is not a list of Tasks. Write parts=[fl.Task("...", answer=...), ...].')
    if not parts:
        if task.answer is None:
            raise FrameError("Task: answer is missing. Give a number, or give parts that each have one.")
        return
    if len(parts) > len(ascii_lowercase) or any(part.parts for part in parts):
        raise FrameError("Task: parts are lettered from a to z, and have no parts of their own. Make two questions.")
    has_marks = task.marks not in (1, sum(part.marks for part in parts))
    own = {"answer": task.answer is not None, "unit": task.unit, "scale": task.scale, "marks": has_marks}
    for name in filter(own.get, own):
        raise FrameError(f"Task: {name} is given beside parts. Give each part its own, and the stem none.")


def lettered(task: Task) -> dict[str, Task]:
    """Whatever has an answer: the parts under their letters, or else the task itself under ""."""
    return dict(zip(ascii_lowercase, task.parts, strict=False)) or {"": task}


def _check_sketch(sketch: object) -> None:
    is_problem = isinstance(sketch, tuple) and len(sketch) == 2 and isinstance(sketch[0], Frame)
    if not (sketch is None or is_problem or isinstance(sketch, Picture)):
        raise FrameError(
            f"Task: sketch is a {type(sketch).__name__} that cannot be drawn. Give (frame, loads), or a picture such "
            "as frame.plot()."
        )


def _check_worked(worked: object) -> None:
    if not isinstance(worked, list | tuple):
        raise FrameError(f"Task: worked is a {type(worked).__name__}. Give a list, such as worked=[solution].")
    for part in worked:
        if not isinstance(part, Solution | Typeset | Picture):
            raise FrameError(
                f"Task: worked holds a {type(part).__name__}. List only the library's solutions, working, tables and "
                "pictures, and put words in the explanation."
            )


def as_float(value: Any, owner: str, name: str) -> float:
    """A finite number of any kind. A formula is refused while it has symbols."""
    checked = number(value, owner, name)
    try:
        return float(checked)
    except TypeError:
        raise FrameError(f"{owner}: {name} is {value}. Give a number.") from None


def rounded(value: float, spec: str = "") -> str:
    """A computed number as text, with the same digits on every machine.

    Python rounds a float by its last bits, which differ between machines and versions, so that 28.125 may come out as
    28.12 or 28.13. Here a half always goes away from zero, as it does by hand, and a zero has no sign.

    Parameters
    ----------
    value
        The number.
    spec
        A format, as after the colon in an f-string: ".2f", ",.0f", ".3g" or ".1%". With none, it has four significant
        figures, and a whole number below a billion is written in full.

    Examples
    --------
    >>> import frameslib as fl
    >>> fl.rounded(100 / 3), fl.rounded(827065.2), fl.rounded(28.125, ".2f")
    ('33.33', '827,065', '28.13')
    """
    value = as_float(value, "rounded", "value")
    if spec == "":
        return figures(value, 4)
    if not (isinstance(spec, str) and re.fullmatch(r"\+?,?\.\d{1,2}[efg%]", spec)):
        raise FrameError(
            f'rounded: spec is {spec!r}. Give a format such as ".2f" for two decimals, ".3g" for three figures, '
            '",.0f" or "+.1%".'
        )
    return format(Shown(value), spec)
