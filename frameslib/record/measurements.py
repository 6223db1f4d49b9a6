"""Abe's tests of eight concrete frames, as tables. data/abe-1918/README.md describes the columns."""

import csv

from frameslib.errors import FrameError, listing
from frameslib.files import shipped

FOLDER = shipped("data") / "abe-1918"

Cell = float | str | None


def measurements(name: str) -> tuple[dict[str, Cell], ...]:
    """The rows of one table of Abe's tests (1918), each a dict by column: `measurements("frames")[0]["height_in"]`.

    A number is a float, an empty cell is None, and any other cell is text. A column's name ends in its unit.
    """
    names = sorted(path.stem for path in FOLDER.glob("*.csv"))
    if name not in names:
        choices = listing(map(repr, names), most=len(names))
        raise FrameError(f"There is no table of measurements named {name!r}. Choose from {choices}.")
    with (FOLDER / f"{name}.csv").open(encoding="utf-8-sig", newline="") as file:
        return tuple({column: _cell(text) for column, text in row.items()} for row in csv.DictReader(file))


def _cell(text: str) -> Cell:
    try:
        return float(text)
    except ValueError:
        return text or None
