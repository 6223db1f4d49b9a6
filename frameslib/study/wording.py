"""A task's question, hint and solution, as the parts of a document."""

from collections.abc import Iterable
from typing import Any

from frameslib.api.display import Sheet
from frameslib.api.solution import Solution, worked
from frameslib.study.prose import DisplayedFormula, paragraphs
from frameslib.study.tasks import Task, lettered, rounded
from frameslib.study.typed_answers import conversion, expected, named_unit
from frameslib.text.blocks import Paragraph, say
from frameslib.text.steps import Step


def counted(count: float, noun: str) -> str:
    return f"{count:,g} {noun}{'s' * (count != 1)}"


def prompt(task: Task, letter: str = "") -> list[Paragraph]:
    """What a task, a stem or a part asks. It names the unit if the words do not, and a part's letter and marks."""
    words = _led(letter, paragraphs(task.question))
    is_named = conversion(task.unit, named_unit(task.question)) == 1 or f"in {task.unit}" in task.question
    more = f" Give the answer in {task.unit}." * (not is_named) + f" ({counted(task.marks, 'mark')})" * bool(letter)
    if isinstance(words[-1], DisplayedFormula):
        return words + paragraphs(more)
    return [*words[:-1], say(*words[-1].parts, more)]


def _led(letter: str, words: list[Paragraph]) -> list[Paragraph]:
    if not (letter and words):
        return words
    if isinstance(words[0], DisplayedFormula):
        return [say(f"({letter})"), *words]
    return [say(f"({letter}) ", *words[0].parts), *words[1:]]


def _stem_and_parts(task: Task) -> Iterable[tuple[str, Task]]:
    return ({"": task} | lettered(task)).items()


def pictures(task: Task) -> list[Any]:
    sketch = task.sketch
    return [] if sketch is None else [sketch[0].plot(sketch[1]) if isinstance(sketch, tuple) else sketch]


def question_parts(title: str, task: Task) -> list[Any]:
    return [
        shown
        for letter, part in _stem_and_parts(task)
        for shown in (Sheet([Step("" if letter else title, prompt(part, letter))]), *pictures(part))
    ]


def hints(task: Task) -> list[Paragraph]:
    return [words for letter, part in _stem_and_parts(task) for words in _led(letter, paragraphs(part.hint))]


def explanation(task: Task, *, with_units: bool) -> list[Paragraph]:
    """Each answer and its reasons. A unit that the task states is always given, and one from its words if asked."""
    words = paragraphs(task.explanation) if task.parts else []
    for letter, part in lettered(task).items():
        right = expected(part)
        answer = f"{rounded(right.answer)} {right.unit if with_units else part.unit}".strip().replace(" %", "%")
        words += _led(letter, [say(f"The answer is {answer}."), *paragraphs(part.explanation)])
    return words


def working(task: Task) -> list[Any]:
    listed = [item for _, part in _stem_and_parts(task) for item in part.worked]
    once = {id(item): item for item in listed}.values()  # several parts may cite one solution
    return [shown for item in once for shown in (worked(item) if isinstance(item, Solution) else [item])]
