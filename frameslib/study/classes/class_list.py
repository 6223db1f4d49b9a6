"""The names in a class list, which may have a title, a header and other columns, or none."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from frameslib.errors import FrameError, listing
from frameslib.study.classes.names import (
    asked_columns,
    folded,
    is_remark,
    known_headings,
    name_columns,
    name_in,
    tidied,
)
from frameslib.study.classes.spreadsheets import TOP, Note, SavedRow, SavedTable, read_table

LONGEST_NAME = 120
_TITLE = re.compile(
    r".*:|(?=.*\s).*\b(class|list|roster|register|students|semester|term|week|module|course|report|export\w*|20\d\d)\b.*",
    re.I,
)


def class_list(path: Path, column: str | None, note: Note) -> list[str]:
    table = read_table(path, lambda rows: _fit(rows, column), note)
    header = _header(table.rows, column)
    rows = [row for row in table.rows if row.number > header.number] if header else _untitled(table, note)
    rows = [row for row in rows if not header or row.cells != header.cells]
    columns = _columns(table, header, rows, column)
    names: dict[str, tuple[str, int]] = {}
    for row in rows:
        name = tidied(name_in(row, columns)).rstrip(" ,;")
        if not name or is_remark(name) or (is_remark(row[row.filled[0]]) and not any(map(str.isalpha, name))):
            note(f"{table.place(row)} was passed over, since it has no student's name: {row[row.filled[0]][:60]!r}.")
            continue
        if len(name) > LONGEST_NAME or (header and row.filled[-1] >= len(header.cells)):
            raise FrameError(
                f"{table.place(row)} is too long for a name, or has more cells than the header. Give each student a "
                f"row, and put quotes round a name that holds {table.delimiter!r}."
            )
        other, first = names.setdefault(folded(name), (name, row.number))
        if first != row.number:
            raise FrameError(
                f"{path}, rows {first} and {row.number}: {other!r} and {name!r} cannot be told apart. Delete one "
                "row if they are one student. If they are two, choose a column of IDs with --column."
            )
    listed = [name for name, _ in names.values()]
    if not listed:
        raise FrameError(f"{path} has no names. Give each student a row.")
    if header and header is not table.rows[0]:
        note(f"{table.place(header)} was taken for the header, and what is above it for a title.")
    if column is None and any(len(row.filled) > 1 for row in rows):
        where = listing(repr(header[place]) if header else f"column {place + 1}" for place in columns)
        note(f"The names in {path} were taken from {where}. --column chooses another.")
    return listed


def _fit(rows: Sequence[SavedRow], column: str | None) -> float:
    """A header settles the delimiter. Without one, it is a mark that divides most of the rows."""
    if header := _header(rows, column):
        return 1 + known_headings(header, column) + (len(header.cells) > 1) / 2
    return sum(len(row.cells) > 1 for row in rows) > len(rows) / 2


def _header(rows: Sequence[SavedRow], column: str | None) -> SavedRow | None:
    """A title may hold a heading's word too, but it has fewer cells."""
    found = [row for row in rows[:TOP] if known_headings(row, column) and (column or name_columns(row))]
    return max(found, key=lambda row: (known_headings(row, column), len(row.filled)), default=None)


def _untitled(table: SavedTable, note: Note) -> Sequence[SavedRow]:
    """With no header to mark where the names start, a title is known by its words."""
    rows = table.rows
    titles = [bool(_TITLE.fullmatch(" ".join(row[place] for place in row.filled)[:500])) for row in rows]
    start = titles.index(False) if not all(titles) and not any(titles[titles.index(False) :]) else 0
    for row in rows[:start]:
        note(f"{table.place(row)} was taken for a title: {row[row.filled[0]][:60]!r}.")
    return rows[start:]


def _columns(table: SavedTable, header: SavedRow | None, rows: Sequence[SavedRow], column: str | None) -> Sequence[int]:
    width = max(len(row.cells) for row in table.rows)
    if column is not None:
        try:
            return asked_columns(column, header, width)
        except FrameError as error:
            raise FrameError(f"{table.path}: {error}") from None
    if header:
        choices = name_columns(header)
        return next((each for each in choices if any(name_in(row, each) for row in rows)), choices[0])
    filled = {place for row in rows for place in row.filled}
    in_words = Counter(place for row in rows for place in row.filled if not re.search(r"[\d@]", row[place]))
    choices_of_one = [place for place in filled if len(filled) == 1 or in_words[place] > len(rows) / 2]
    if len(choices_of_one) != 1:
        raise FrameError(
            f"{table.place(rows[0])} has several columns, and none is headed Name or Student. Say which has the names, "
            "as in --column 1, or join two with --column 1+2. If the row is a header, give its heading instead."
        )
    return choices_of_one
