"""The right answers for a class, and key.csv, which lists them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from frameslib.errors import FrameError
from frameslib.study.classes.spreadsheets import Note, csv_line, read_table
from frameslib.study.problem_sheets import Seeding
from frameslib.study.question_files import located
from frameslib.study.question_sets import QuestionSet, SetQuestion
from frameslib.study.tasks import Task, lettered
from frameslib.study.typed_answers import Expected, expected

COLUMNS = ("seed", "question", "answer", "tolerance", "marks", "unit", "source", "numbers")


@dataclass(frozen=True)
class SheetHeading:
    """One answer on the sheet: a question, or a part of one."""

    number: int
    letter: str
    item: SetQuestion
    unit: str

    def __str__(self) -> str:
        return f"{self.number}{self.letter}"


def expected_of(task: Task) -> dict[str, Expected]:
    return {letter: expected(part) for letter, part in lettered(task).items()}


@dataclass(frozen=True)
class AnswerKey:
    """It solves each set of numbers once, and keeps only the answers."""

    chosen: QuestionSet
    seeding: Seeding
    _solved: dict[tuple[int, ...], dict[str, Expected]] = field(default_factory=dict, init=False)

    @cached_property
    def headings(self) -> list[SheetHeading]:
        headings = []
        for number, item in enumerate(self.chosen.items, 1):
            with located(item.question.make.__code__.co_filename):
                parts = expected_of(item.question.task())
            headings += [SheetHeading(number, letter, item, right.unit) for letter, right in parts.items()]
        return headings

    def answers(self, student: str) -> list[Expected]:
        """One for each heading."""
        found = [self._question(number, item, student) for number, item in enumerate(self.chosen.items, 1)]
        labels = {f"{number}{letter}" for number, parts in enumerate(found, 1) for letter in parts}
        for label in sorted(labels ^ set(map(str, self.headings))):
            raise FrameError(f"Only some sets of numbers have a question {label}. Give every student the same parts.")
        return [right for parts in found for right in parts.values()]

    def _question(self, number: int, item: SetQuestion, student: str) -> dict[str, Expected]:
        picks = (number, *item.question.picks(self.seeding.seed(student), self.seeding.varied).values())
        if picks not in self._solved:
            self._solved[picks] = expected_of(self.seeding.task(item, student))
        return self._solved[picks]

    def lines(self, students: Iterable[str]) -> Iterator[str]:
        yield csv_line(COLUMNS)
        for student in students:
            for heading, right in zip(self.headings, self.answers(student), strict=True):
                numbers = right.answer, float(f"{right.tolerance:.4g}"), right.marks
                yield csv_line([student, str(heading), *numbers, right.unit, heading.item.source, self.seeding.name])


@dataclass(frozen=True)
class SavedKey:
    """A key.csv as it was read back. `numbers` is the name of its Seeding."""

    path: Path
    numbers: str
    sources: Mapping[str, str]
    answers: Mapping[str, Mapping[str, str]]

    def has_the_questions_of(self, key: AnswerKey) -> bool:
        return self.sources == {str(heading): heading.item.source.strip() for heading in key.headings}

    def differences(self, key: AnswerKey, students: Iterable[str]) -> dict[str, list[str]]:
        """For each question, those of the students whose saved answer is not right today."""
        found = defaultdict(list)
        for student in filter(self.answers.__contains__, students):
            for heading, right in zip(map(str, key.headings), key.answers(student), strict=True):
                if not _agrees(self.answers[student].get(heading, ""), right):
                    found[heading].append(student)
        return dict(found)


def _agrees(saved: str, right: Expected) -> bool:
    """A spreadsheet may have saved it again, with a decimal comma or fewer figures."""
    try:
        return right.admits(float(saved.replace(",", ".")))
    except ValueError:
        return False


def saved_key(path: Path, note: Note) -> SavedKey:
    table = read_table(path, lambda rows: any({*row.cells} >= {*COLUMNS[:3]} for row in rows[:1]), note)
    header, *rows = table.rows
    if not {*header.cells} >= {"seed", "question", "answer", "source", "numbers"} or not rows:
        raise FrameError(f"{path} is not a key that `frameslib problems` wrote. For a list of names, use --class.")
    at = {name: column for column, name in enumerate(header.cells)}
    answers: dict[str, dict[str, str]] = defaultdict(dict)
    for row in rows:
        answers[_exactly(row.cells, at["seed"])][row[at["question"]]] = row[at["answer"]]
    sources = {row[at["question"]]: row[at["source"]] for row in rows}
    return SavedKey(path, rows[0][at["numbers"]], sources, dict(answers))


def _exactly(cells: Sequence[str], column: int) -> str:
    """Even a space is part of a seed."""
    return "".join(cells[column : column + 1])


def key_if_any(path: Path) -> SavedKey | None:
    try:
        return saved_key(path, lambda _: None)
    except FrameError:
        return None
