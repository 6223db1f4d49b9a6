"""The number in a cell of answers, whichever marks its writer uses for decimals and thousands."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial

from frameslib.errors import FrameError
from frameslib.study.typed_answers import LONGEST_ANSWER, amount_and_unit

_BLANK = re.compile(r"[-–—?]*|n/?a|none|null|nan", re.I)
_NUMERAL = re.compile(r"[.,]?\d+(?:[.,]\d+|[ '’\u00a0\u202f\u2009]\d{3}(?!\d))*", re.A)
_FULL_WIDTH = str.maketrans("０１２３４５６７８９．，＋", "0123456789.,+")
_SPOILED = {
    r"\d+([-/.])\d+\1\d{2,4}\b.*|\d+[- ](jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*": "it looks like a date",
    r"\(\s*[\d.,\s]+\).*": "brackets may or may not mean a minus sign",
    r"#.*": "it is a spreadsheet's error",
}


@dataclass(frozen=True)
class CellReading:
    """What a cell says if `mark` is the decimal mark."""

    mark: str
    value: float
    unit: str


def is_blank(cell: str) -> bool:
    return bool(_BLANK.fullmatch(cell))


def readings(cell: str, unit: str) -> list[CellReading]:
    """One for each decimal mark with which the cell makes sense: 2.5 has one, and 1,234 has two.

    `unit` is the question's own.
    """
    for pattern, cause in _SPOILED.items():
        if re.fullmatch(pattern, cell, re.I):
            raise FrameError(cause)
    found = []
    for mark in ".," if len(cell) <= LONGEST_ANSWER else ():
        try:
            plain = _NUMERAL.sub(partial(_plain, mark), cell.removeprefix("=").translate(_FULL_WIDTH))
            found.append(CellReading(mark, *amount_and_unit(plain, unit)))
        except FrameError:
            continue
    if not found:
        raise FrameError("it is not a number, with or without a unit")
    return found


def _plain(mark: str, numeral: re.Match[str]) -> str:
    whole, _, decimals = numeral[0].partition(mark)
    if not re.fullmatch(r"\d*|[1-9]\d{0,2}(\D)\d{3}(\1\d{3})*", whole) or re.search(r"[.,]", decimals):
        raise FrameError(numeral[0])
    return re.sub(r"\D", "", whole) + ("." + re.sub(r"\D", "", decimals)) * bool(decimals)


def decimal_mark(cells: Iterable[list[CellReading]]) -> str:
    """The one that the cells with a single reading show the file to use, or "" if they show both or neither."""
    shown = {cell[0].mark for cell in cells if len(cell) == 1}
    return shown.pop() if len(shown) == 1 else ""
