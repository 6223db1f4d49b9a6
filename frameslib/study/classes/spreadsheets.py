"""Rows of text from a file that someone saved, in whatever way they saved it, and CSV that any spreadsheet reads."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

from frameslib.algebra.rounding import Shown
from frameslib.errors import FrameError
from frameslib.text.documents import csv_cell

Note: TypeAlias = Callable[[str], None]
"""It tells the lecturer something that does not stop the work."""

LARGEST_FILE = 20_000_000
TOP = 30
"""A header is looked for in this many rows."""
UNDIVIDED = "\x1f"
"""As a delimiter, it leaves each line whole."""

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_OTHER_FILES = {
    b"PK\x03\x04": "a workbook, such as .xlsx or .ods",
    b"\xd0\xcf\x11\xe0": "an .xls workbook",
    b"%PDF": "a PDF",
    b"{\\rtf": "rich text",
}
_SAVE_AS = 'Open it in a spreadsheet, and save it as "CSV UTF-8".'


@dataclass(frozen=True, slots=True)
class SavedRow:
    """`number` is the one that a spreadsheet shows beside it."""

    number: int
    cells: Sequence[str]

    def __getitem__(self, column: int) -> str:
        return self.cells[column].strip() if column < len(self.cells) else ""

    @property
    def filled(self) -> list[int]:
        return [column for column, cell in enumerate(self.cells) if cell.strip()]


@dataclass(frozen=True)
class SavedTable:
    """The rows that are not blank."""

    path: Path
    delimiter: str
    rows: Sequence[SavedRow]

    def place(self, row: SavedRow) -> str:
        return f"{self.path}, row {row.number}"


def read_table(path: Path, fit: Callable[[Sequence[SavedRow]], float], note: Note) -> SavedTable:
    """The file, divided at whichever delimiter gives its first rows the best `fit`."""
    text = _decoded(path, note)
    delimiters = [UNDIVIDED, "\t", ";", ",", "|"]  # a tie goes to the first, since a name may hold a comma
    if stated := re.match(r'"?sep=(.)"?[,;\t]*\r?\n', text):  # Excel's own first line
        delimiters, text = [stated[1]], "\n" + text[stated.end() :]
    start = "\n".join(re.split(r"\r\n?|\n", text, maxsplit=10 * TOP)[: 10 * TOP])
    delimiter = max(delimiters, key=lambda each: fit(_rows(path, start, each)[:TOP]))
    rows = _rows(path, text, delimiter)
    if not rows:
        raise FrameError(f"{path} is empty. Give a file with a row for each student.")
    _check_quotes(path, rows, delimiter)
    return SavedTable(path, delimiter, rows)


def _check_quotes(path: Path, rows: Sequence[SavedRow], delimiter: str) -> None:
    """A quote that is never closed swallows the rows after it. A line of a comment has fewer delimiters than they."""
    width = max(2, *(len(row.filled) for row in rows[:TOP]))
    for row in rows:
        later_lines = [line for cell in row.cells for line in cell.splitlines()[1:] if line.strip()]
        if any(delimiter == UNDIVIDED or line.count(delimiter) >= width - 1 for line in later_lines):
            raise FrameError(f'{path}, row {row.number}: a cell runs on into the next rows. Delete its stray ".')


def _decoded(path: Path, note: Note) -> str:
    try:
        with path.open("rb") as stream:
            data = stream.read(LARGEST_FILE + 1)
    except OSError as error:
        raise FrameError(f"{path} cannot be read ({error.strerror}). Give the path of a CSV file.") from None
    for kind in (kind for start, kind in _OTHER_FILES.items() if data.startswith(start)):
        raise FrameError(f"{path} is {kind}, and not a CSV file. {_SAVE_AS}")
    if len(data) > LARGEST_FILE:
        raise FrameError(f"{path} is over {LARGEST_FILE // 10**6} MB. Keep only the names and answers, or split it.")
    data = data.removesuffix(b"\x1a") if b"\0" not in data else data  # how DOS ended a file
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), "utf-8")
    if encoding == "utf-8" and data.count(0) > len(data) / 10:  # UTF-16 with no mark
        encoding = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        text = "".join(_line_by_line(path, data, note)) if encoding == "utf-8" else "\0"
    if re.search(r"[\0-\x08\x0e-\x1f]", text):
        raise FrameError(f"{path} is not a text file, or is damaged. {_SAVE_AS}")
    return text.replace("\ufeff", "")


def _line_by_line(path: Path, data: bytes, note: Note) -> Iterable[str]:
    """A file that was added to on another computer may be in two encodings."""
    example = ""
    for number, line in enumerate(data.splitlines(keepends=True), 1):
        try:
            yield line.decode()
        except UnicodeDecodeError:
            yield (text := line.decode("cp1252", "replace"))
            example = example or f"Line {number} is then {text.strip()[:60]!r}."
    note(f'{path} is not in UTF-8, and was read as Windows-1252. {example} If that is wrong, save it as "CSV UTF-8".')


def _rows(path: Path, text: str, delimiter: str) -> list[SavedRow]:
    rows, number = [], 0
    try:
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
        for number, cells in enumerate(reader, 1):
            if any(map(str.strip, cells)):
                rows.append(SavedRow(number, [*map(_unguarded, cells)]))
    except csv.Error:
        raise FrameError(f"{path}, row {number + 1}: a cell is far too long. Look for an unclosed quote.") from None
    return rows


def _unguarded(cell: str) -> str:
    """Without the apostrophe, or the ="...", that keeps a spreadsheet from converting it."""
    if cell.startswith("'") and (csv_cell(cell[1:]) == cell or cell[1:].isdigit()):
        return cell[1:]
    return found[1] if (found := re.fullmatch(r'="([^"]*)"', cell)) else cell


def csv_line(cells: Sequence[str | float]) -> str:
    """Numbers have ten figures, and text stays text."""
    texts = [csv_cell(cell) if isinstance(cell, str) else f"{Shown(cell):.10g}" for cell in cells]
    stream = io.StringIO()
    is_padded = any(text != text.strip() for text in texts)
    csv.writer(stream, quoting=csv.QUOTE_ALL if is_padded else csv.QUOTE_MINIMAL).writerow(texts)
    return stream.getvalue().removesuffix("\r\n") + "\n"
