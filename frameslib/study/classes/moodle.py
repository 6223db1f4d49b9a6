"""A question bank in Moodle XML. Each question has a category, from which a quiz draws one variant at random."""

import base64
import html
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import islice
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from frameslib.algebra.rounding import Shown
from frameslib.study import wording
from frameslib.study.classes.spreadsheets import Note
from frameslib.study.problem_sheets import Seeding
from frameslib.study.prose import DisplayedFormula
from frameslib.study.question_sets import QuestionSet, SetQuestion
from frameslib.study.tasks import Task, lettered
from frameslib.study.typed_answers import expected
from frameslib.text.blocks import Paragraph
from frameslib.text.notation import Math

VARIANTS = 30
"""How many each question gets if no students are named."""


def question_bank(chosen: QuestionSet, seeding: Seeding, students: Sequence[str], note: Note) -> Iterator[str]:
    """The text of the file, a question at a time."""
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n'
    counts = []
    for number, item in enumerate(chosen.items, 1):
        name = f"Question {number}: {item.source}"
        yield _written(_category(chosen.title, name))
        seeds = students or [f"variant {each}" for each in range(20 * VARIANTS)]
        for count, task in enumerate(islice(_variants(item, seeding, seeds), len(students) or VARIANTS), 1):
            yield _written(_question(f"{name}, variant {count}", task))
        counts.append(f"{count} of question {number}")
    yield "</quiz>\n"
    note(f"Variants: {', '.join(counts)}.")


def _variants(item: SetQuestion, seeding: Seeding, seeds: Iterable[str]) -> Iterator[Task]:
    """Each different task once. Two sets of choices may come to the same words and answers."""
    by_picks = {tuple(item.question.picks(seeding.seed(seed), seeding.varied).values()): seed for seed in seeds}
    seen = set()
    for task in (seeding.task(item, seed) for seed in by_picks.values()):
        asked = (task.question, *((part.question, _number(expected(part).answer)) for part in lettered(task).values()))
        if asked not in seen:
            seen.add(asked)
            yield task


def _written(question: Element) -> str:
    indent(question)
    return re.sub("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", " ", tostring(question, encoding="unicode")) + "\n"


def _with_text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = text
    return element


def _category(*names: str) -> Element:
    """In the path, a slash that is part of a name is doubled."""
    question = Element("question", type="category")
    path = (_name(name).strip("/ ").replace("/", "//") or "Problems" for name in names)
    _with_text(question, "category", "/".join(["$course$", "top", *path]))
    return question


def _name(words: str) -> str:
    """Moodle shows a name as HTML, and deletes whatever looks like a tag."""
    return html.escape(" ".join(words.split()), quote=False)


def _question(name: str, task: Task) -> Element:
    question = Element("question", type="cloze" if task.parts else "numerical")
    _with_text(question, "name", _name(name))
    figures: list[bytes] = []
    body = _html(wording.prompt(task)) + _images(task, figures)
    for (letter, part), weight in zip(lettered(task).items(), _weights(task.parts), strict=False):
        right = expected(part)
        box = f"{{{weight}:NUMERICAL:={_number(right.answer)}:{_number(right.tolerance)}}}"
        body += f"{_html(wording.prompt(part, letter))}{_images(part, figures)}<p>{box} {_text(right.unit)}</p>"
    text = _with_text(question, "questiontext", body, format="html")
    for count, figure in enumerate(figures, 1):
        file = SubElement(text, "file", name=f"figure-{count}.png", path="/", encoding="base64")
        file.text = base64.b64encode(figure).decode()
    _with_text(question, "generalfeedback", _html(wording.explanation(task, with_units=True)), format="html")
    SubElement(question, "defaultgrade").text = _number(sum(_weights(task.parts)) or task.marks)
    if not task.parts:
        right = expected(task)
        answer = _with_text(question, "answer", _number(right.answer), fraction="100")
        SubElement(answer, "tolerance").text = _number(right.tolerance)
    if hints := wording.hints(task):
        _with_text(question, "hint", _html(hints), format="html")
    return question


def _weights(parts: Sequence[Task]) -> list[int]:
    """A weight must be a whole number, so marks of 0.5 and 1 become 1 and 2."""
    marks = [Fraction(f"{part.marks:.4g}") for part in parts]
    return [int(each * math.lcm(*(mark.denominator for mark in marks))) for each in marks]


def _images(task: Task, figures: list[bytes]) -> str:
    """The markup for the task's picture, whose file is added to the figures."""
    tags = ""
    for picture in wording.pictures(task):
        figures.append(picture.png())
        source = f"@@PLUGINFILE@@/figure-{len(figures)}.png"
        about = f'alt="{_text(picture.description)}" width="{picture.screen_width}" class="img-fluid"'
        tags += f'<p><img src="{source}" {about}></p>'
    return tags


def _html(paragraphs: Iterable[Paragraph]) -> str:
    text = ""
    for paragraph in paragraphs:
        formula = r"\[{}\]" if isinstance(paragraph, DisplayedFormula) else r"\({}\)"
        parts = (formula.format(_text(part.tex)) if isinstance(part, Math) else _text(part) for part in paragraph.parts)
        text += f"<p>{''.join(parts)}</p>"
    return text


def _text(words: str) -> str:
    """Moodle would take a writer's {1:... for an answer box, and {#1} for the place of one."""
    return re.sub(r"\{(?=\d*:|#)", "&#123;", html.escape(words))


def _number(value: float) -> str:
    return f"{Shown(value):.10g}"
