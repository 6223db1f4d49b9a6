"""Each student's answers, from the rows of an answers file."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from frameslib.errors import FrameError, listing
from frameslib.study.classes.answers_file import AnswersFile
from frameslib.study.classes.cells import CellReading, decimal_mark, is_blank, readings
from frameslib.study.classes.key import AnswerKey, SheetHeading
from frameslib.study.classes.names import Register, folded, is_remark, name_in, tidied
from frameslib.study.classes.spreadsheets import Note, SavedRow
from frameslib.study.typed_answers import Expected, conversion
from frameslib.study.wording import counted


@dataclass(frozen=True, slots=True)
class GivenAnswer:
    """A cell, with each reading that may earn its marks. The file's other cells may make one of them `usual`."""

    text: str
    readings: Sequence[CellReading]
    usual: CellReading | None


@dataclass(frozen=True, slots=True)
class AnswerRow:
    """One student's row. It has an answer under each heading, or None where there is none to mark."""

    student: str
    number: int
    answers: Sequence[GivenAnswer | None]


def is_right(reading: CellReading, right: Expected) -> bool:
    """A unit that cannot be converted leaves the number as it stands."""
    return right.admits(reading.value * (conversion(reading.unit, right.unit) or 1))


def ticks(key: AnswerKey, row: AnswerRow) -> list[bool]:
    """Whether each of its answers is right."""
    return [
        given is not None and any(is_right(reading, right) for reading in given.readings)
        for given, right in zip(row.answers, key.answers(row.student), strict=True)
    ]


def answer_rows(
    file: AnswersFile, headings: Sequence[SheetHeading], register: Register | None, note: Note
) -> list[AnswerRow]:
    rows = _rows_by_student(file, register, note)
    cells = {student: list(_cells(file, row, student, headings, note)) for student, row in rows.items()}
    mark = decimal_mark(found for each in cells.values() for _, found in each)
    return [AnswerRow(name, rows[name].number, [_given(*cell, mark) for cell in each]) for name, each in cells.items()]


def _rows_by_student(file: AnswersFile, register: Register | None, note: Note) -> dict[str, SavedRow]:
    rows: dict[str, SavedRow] = {}
    alike: dict[str, str] = {}
    present, unknown = set(), []
    for row in file.rows:
        name, place = name_in(row, file.names), file.table.place(row)
        found = register.find(name) if register else [name]
        if not name or (is_remark(name) and not (register and found)):
            note(f"{place} was passed over, since it has no student's name: {row[row.filled[0]][:60]!r}.")
        elif not found:
            unknown.append(f"{name!r} (row {row.number})")
        elif len(found) > 1:
            note(f"{place} was not marked: {name!r} may be {' or '.join(map(repr, found))}. Spell it as one of them.")
        elif file.is_shifted(row):
            present.add(found[0])
            note(
                f"{place} ({name!r}) was not marked: it has more cells than the header. Put quotes round any cell "
                f"that holds {file.table.delimiter!r}."
            )
        else:
            [student] = found
            other = alike.setdefault(folded(student), student)
            student = other if tidied(other) == tidied(student) and not register else student
            if folded(student) != folded(name):
                note(f"{place}: {name!r} was taken to be {student!r}.")
            if student in rows:
                note(f"{place}: {student!r} is in row {rows[student].number} too. Only the later row was marked.")
            elif other != student and not register:
                note(f"{place}: {student!r} is very like {other!r} in row {rows[other].number}. Both were marked.")
            rows[student] = row
    if unknown:
        note(f"Unknown, and not marked ({counted(len(unknown), 'row')}): {listing(unknown, len(unknown))}.")
    if missing := [
        repr(name) for name in (register.names if register else ()) if name not in rows and name not in present
    ]:
        note(f"Missing ({counted(len(missing), 'student')}): {listing(missing, len(missing))}.")
    return rows


def _cells(
    file: AnswersFile, row: SavedRow, student: str, headings: Sequence[SheetHeading], note: Note
) -> Iterator[tuple[str, list[CellReading]]]:
    for heading, unit in ((str(each), each.unit) for each in headings):
        text, found = row[file.columns[heading]] if heading in file.columns else "", []
        try:
            found = [] if is_blank(text) else readings(text, unit)
        except FrameError as error:
            place = f"{file.table.place(row)} ({student!r}), question {heading}"
            note(f"{place}: {text[:60]!r} cannot be read, since {error}. It scores 0 until you correct it.")
        yield text, [CellReading(each.mark, each.value, each.unit or file.units[heading]) for each in found]


def _given(text: str, found: list[CellReading], mark: str) -> GivenAnswer | None:
    """1,234 may be either number. But 1.234 may be a thousand and more only among decimal commas."""
    if len({each.value for each in found}) < 2 or ("," not in text and mark != ","):
        return GivenAnswer(text, found[:1], found[0]) if found else None
    return GivenAnswer(text, found, next((each for each in found if each.mark == mark), None))
