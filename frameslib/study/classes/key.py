"""The right answers for a class, and key.csv, which lists them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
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
    """It solves each set of numbers once, and keeps only the answers. Those that are `known` need no solving."""

    chosen: QuestionSet
    seeding: Seeding
    known: Mapping[str, list[Expected]] = field(default_factory=dict)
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
        if student in self.known:
            return self.known[student]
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
    answers: Mapping[str, Mapping[str, Expected]]

    def has_the_questions_of(self, key: AnswerKey) -> bool:
        return self.sources == {str(heading): heading.item.source.strip() for heading in key.headings}

    def is_continued_by(self, key: AnswerKey) -> bool:
        is_alike = self.has_the_questions_of(key) and self.numbers == key.seeding.name
        return is_alike and not self.differences(key, self.answers)

    def differences(self, key: AnswerKey, students: Iterable[str]) -> dict[str, list[str]]:
        """For each question, those of the students whose saved answer is not right today."""
        found = defaultdict(list)
        for student in filter(self.answers.__contains__, students):
            for heading, right in zip(map(str, key.headings), key.answers(student), strict=True):
                if not ((saved := self.answers[student].get(heading)) and right.admits(saved.answer)):
                    found[heading].append(student)
        return dict(found)

    def in_place_of(self, key: AnswerKey) -> AnswerKey:
        """A key that gives the saved answers."""
        for student in (student for student, saved in self.answers.items() if saved.keys() != self.sources.keys()):
            raise FrameError(f"{self.path} lacks some of the answers for {student!r}. Give the sheets' --secret.")
        known = {student: [saved[str(each)] for each in key.headings] for student, saved in self.answers.items()}
        return replace(key, known=known)


def saved_key(path: Path, note: Note) -> SavedKey:
    table = read_table(path, lambda rows: any({*row.cells} >= {*COLUMNS[:3]} for row in rows[:1]), note)
    header, *rows = table.rows
    if not {*header.cells} >= {*COLUMNS} or not rows:
        raise FrameError(f"{path} is not a key that `frameslib problems` wrote. For a list of names, use --class.")
    at = {name: column for column, name in enumerate(header.cells)}
    answers: dict[str, dict[str, Expected]] = defaultdict(dict)
    for row in rows:
        saved = answers["".join(row.cells[at["seed"] :][:1])]  # even a space is part of a seed
        with suppress(ValueError):  # a cell that has been spoilt is an answer that the key lacks
            # A spreadsheet may have saved it again, with decimal commas.
            answer, tolerance, marks = (float(row[at[name]].replace(",", ".")) for name in COLUMNS[2:5])
            saved[row[at["question"]]] = Expected(answer, tolerance, marks, row[at["unit"]])
    sources = {row[at["question"]]: row[at["source"]] for row in rows}
    return SavedKey(path, rows[0][at["numbers"]], sources, dict(answers))


def key_if_any(path: Path) -> SavedKey | None:
    try:
        return saved_key(path, lambda _: None)
    except FrameError:
        return None
