"""A spreadsheet of answers: where its header is, and which question each column answers."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from frameslib.errors import FrameError, listing
from frameslib.study.classes.key import COLUMNS, SheetHeading
from frameslib.study.classes.names import Register, asked_columns, folded, name_columns, name_in
from frameslib.study.classes.spreadsheets import TOP, Note, SavedRow, SavedTable, read_table

_HEADING = re.compile(
    r"(?:(?:q|qn|question|problem|answer|response)|(?:ex|exercise)(?=\W*\d+[.,]\d))?[ ._#-]*"
    r"(?P<number>\d{1,4})(?:[.,](?P<decimals>\d{1,4}))?(?:e\+00)?[ ._]?(?:\(?(?P<letter>[a-z])\)?)?[.:]?"
    r"(?: ?[(\[](?P<unit>[^()\[\]]+)[)\]])?",
    re.I,
)


@dataclass(frozen=True)
class AnswersFile:
    """`columns` has the column of each heading that has one, and `units` any unit that the header gives it."""

    table: SavedTable
    rows: Sequence[SavedRow]
    names: Sequence[int]
    columns: Mapping[str, int]
    units: Mapping[str, str]
    width: int
    usual_length: int

    def is_shifted(self, row: SavedRow) -> bool:
        """Whether it has cells to spare, as it does when a decimal comma has been taken for a delimiter."""
        return row.filled[-1] >= self.width or len(row.cells) > max(self.width, self.usual_length)


def answers_file(
    path: Path, headings: Sequence[SheetHeading], register: Register | None, column: str | None, note: Note
) -> AnswersFile:
    labels = {str(heading): str(heading) for heading in headings}
    labels |= {each.item.book_number + each.letter: str(each) for each in headings if each.item.book_number}

    def likeness(row: SavedRow) -> int:
        """A row of answers may hold a 1 or a 2 by chance, but not a name's heading as well."""
        count = len({_label(cell, labels)[0] for cell in row.cells} & labels.keys())
        return count + len(labels) * bool(count and name_columns(row))

    table = read_table(path, lambda rows: max(map(likeness, rows), default=0), note)
    if table.rows[0].cells[:3] == list(COLUMNS[:3]):
        raise FrameError(f"{path} is a key. Give the students' answers, with a row for each, as in answers.csv.")
    header = max(table.rows[:TOP], key=likeness)
    remedy = f"Head its columns {', '.join(['student', *map(str, headings)])}, as the key does."
    if not likeness(header):
        raise FrameError(f"{table.place(table.rows[0])}: no header names a question of this sheet. {remedy}")
    try:
        columns, units = _question_columns(header, labels)
    except FrameError as error:
        raise FrameError(f"{table.place(header)}: {error} {remedy}") from None
    if absent := [heading for heading in headings if str(heading) not in columns]:
        note(f"{table.place(header)} has no column for question {listing(absent, 30)}, so nobody scores there.")
    rows = [row for row in table.rows if row.number > header.number and row.cells != header.cells]
    if not rows:
        raise FrameError(f"{path} has no rows under its header. Give each student a row.")
    names = _name_columns(table, header, rows, set(columns.values()), register, column)
    usual = Counter(len(row.cells) for row in rows).most_common(1)[0][0]
    return AnswersFile(table, rows, names, columns, units, len(header.cells), usual)


def _label(cell: str, labels: Mapping[str, str]) -> tuple[str, str]:
    """A heading such as "Q3 (b)" or "3,5 [kN]" as the sheet or the book would number it, or "", and any unit."""
    if not (found := _HEADING.fullmatch(" ".join(cell.split()))):
        return "", ""
    decimals = found["decimals"] if (found["decimals"] or "").strip("0") else ""
    number, letter = f"{int(found['number'])}{f'.{decimals}' * bool(decimals)}", folded(found["letter"] or "")
    if letter == "m" and number in labels and "(m)" in cell:
        return number, letter
    return number + letter, found["unit"] or ""


def _question_columns(header: SavedRow, labels: Mapping[str, str]) -> tuple[dict[str, int], dict[str, str]]:
    columns: dict[str, int] = {}
    units, written = {}, []
    for column in header.filled:
        label, unit = _label(header[column], labels)
        if not label:
            continue
        twins = [other for other in labels if other != label and _in_a_spreadsheet(other) == _in_a_spreadsheet(label)]
        warning = "".join(f" A spreadsheet writes {twin} and {label} alike." for twin in twins[:1])
        if label not in labels:
            raise FrameError(f"column {column + 1} is headed {header[column]!r}, which is not on this sheet.{warning}")
        if (first := columns.setdefault(labels[label], column)) != column:
            raise FrameError(f"columns {first + 1} and {column + 1} are both for question {labels[label]}.{warning}")
        units[labels[label]] = unit
        written += [(column, labels[twin], warning) for twin in twins]
    for column, twin, warning in written:
        if twin not in columns:
            raise FrameError(f"column {column + 1}, headed {header[column]!r}, may be for question {twin}.{warning}")
    return columns, units


def _in_a_spreadsheet(label: str) -> str:
    return label.rstrip("0") if "." in label else label


def _name_columns(
    table: SavedTable,
    header: SavedRow,
    rows: Sequence[SavedRow],
    taken: set[int],
    register: Register | None,
    column: str | None,
) -> Sequence[int]:
    """With a list of students, the column in which most of them are found. With none, the one that is headed so."""
    used = {place for row in rows for place in row.filled} - taken
    choices = [each for each in name_columns(header) if used >= {*each}]
    choices += [(place,) for place in sorted(used) if place < len(header.cells)]
    if not choices:
        raise FrameError(f"{table.place(header)}: no column has the students' names. Add one, headed student.")
    if register:
        return max(choices[:TOP], key=lambda each: len({n for row in rows for n in register.find(name_in(row, each))}))
    try:
        return choices[0] if column is None else asked_columns(column, header, len(header.cells))
    except FrameError as error:
        raise FrameError(f"{table.path}: {error}") from None
