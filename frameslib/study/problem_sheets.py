"""One student's sheet of questions, and its solutions."""

import hmac
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from frameslib.api.display import Document, Sheet
from frameslib.errors import FrameError
from frameslib.study import wording
from frameslib.study.question import checked_seed
from frameslib.study.question_files import located
from frameslib.study.question_sets import QuestionSet, SetQuestion
from frameslib.study.tasks import Task
from frameslib.text.blocks import Form, Paragraph, inline, say
from frameslib.text.steps import Step


@dataclass(frozen=True)
class Seeding:
    """How a student's name becomes their numbers."""

    varied: bool = False
    secret: str | None = field(default=None, repr=False)

    def __post_init__(self) -> None:
        if self.secret is not None:
            if not isinstance(self.secret, str) or not self.secret.strip():
                raise FrameError("The secret is empty, or is not text. Give a few words that no student would guess.")
            object.__setattr__(self, "varied", True)

    @property
    def name(self) -> str:
        return "secret" if self.secret else "varied" if self.varied else "plain"

    def seed(self, student: int | str) -> int | str:
        if self.secret is None:
            return checked_seed(student)
        word = unicodedata.normalize("NFC", self.secret)
        return hmac.new(word.encode(), str(checked_seed(student)).encode(), "sha256").hexdigest()

    def task(self, item: SetQuestion, student: int | str) -> Task:
        seed = self.seed(student)
        with located(item.question.make.__code__.co_filename, f", with the numbers for {student!r}"):
            return item.question.task(seed, self.varied)


class ProblemSet(NamedTuple):
    """Two documents, each of which can be shown or saved."""

    questions: Document
    solutions: Document


@dataclass(frozen=True)
class CheckingCall(Paragraph):
    """Words, and then Python that must reach the student character for character."""

    code: str

    def set(self, form: Form) -> str:
        # What a page would merge, lose or take for markup is written as Python's own escape. Only strings hold any.
        unsafe = {"text": "(?!)", "markdown": r"[<>&`$]|(?<= ) ", "latex": r"[^ -~]|`|(?<= ) |(?<=-)-"}[form]
        code = re.sub(unsafe, lambda found: _escaped(found[0]), self.code)
        words = "".join(inline(part, form) for part in self.parts)
        if form == "latex":
            typed = "".join(_TYPED.get(character, character) for character in code)
            return rf"{{\small\raggedright {words} \texttt{{{typed}}}\par}}"
        return f"{words} `{code}`" if form == "markdown" else f"{words} {code}"


_TYPED = {c: rf"\symbol{{{ord(c)}}}" for c in '\\{}_^~#$%&"'} | {"'": r"\textquotesingle{}"}


def _escaped(character: str) -> str:
    return rf"\x{ord(character):02x}" if character.isascii() else ascii(character)[1:-1]


def checking_call(item: SetQuestion, student: int | str, varied: bool) -> str:
    seed = f"seed={str(student)!r}" + ", varied=True" * varied
    if item.address is None:
        return f"{item.question.make.__name__}({seed})"
    return "fl.exercise({!r}, {}, {})".format(*item.address, seed)


def sheets(chosen: QuestionSet, student: int | str, seeding: Seeding, tasks: Sequence[Task], full: bool) -> ProblemSet:
    """Full solutions repeat each question and give its working. Short ones have the answers and explanations."""
    marks = wording.counted(sum(task.marks for task in tasks), "mark")
    opening = [say(f"This sheet has {wording.counted(len(tasks), 'question')} and {marks}. Answer to within 1%.")]
    if not seeding.secret:
        opening += [CheckingCall(["To check your answers in a notebook, first run"], "import frameslib as fl")]
        if any(item.address and not item.book_number for item in chosen.items):
            opening += [say("A call that names a file needs that file, from your lecturer.")]
    asked: list[Any] = [Sheet([Step("", opening)])]
    solved: list[Any] = []
    for number, (item, task) in enumerate(zip(chosen.items, tasks, strict=True), 1):
        heading = f"Question {number} ({wording.counted(task.marks, 'mark')})"
        # The book would work a secret sheet's question for any numbers, so the sheet does not say where to look.
        heading += f", from the book's {item.source}" * bool(item.book_number and not seeding.secret)
        question = wording.question_parts(heading, task)
        call = CheckingCall(["Check it with"], checking_call(item, student, seeding.varied))
        asked += question if seeding.secret else [*question, Sheet([Step("", [call])])]
        words = wording.explanation(task, with_units=True)
        if full:
            solved += [*question, Sheet([Step(f"Solution to question {number}", words)]), *wording.working(task)]
        else:
            solved += [Sheet([Step(heading, words)])]
    title = f"{chosen.title}, sheet {student}"
    return ProblemSet(Document(f"{title}: questions", asked), Document(f"{title}: solutions", solved))
