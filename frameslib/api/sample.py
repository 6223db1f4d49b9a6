"""The forces and the deflection at evenly spaced places along members, as columns."""

import csv
import io
from collections.abc import Callable, Sequence
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from frameslib.algebra.arithmetic import Num
from frameslib.api.display import Typeset
from frameslib.errors import FrameError
from frameslib.files import expanded
from frameslib.limits import limit
from frameslib.member.profile import Profile
from frameslib.methods.result import Result
from frameslib.model.problem import Problem
from frameslib.model.values import Joint, is_symbolic, is_whole
from frameslib.text.documents import csv_cell
from frameslib.text.notation import titled, written
from frameslib.text.steps import Step
from frameslib.text.tables import Table

SAMPLED = ("axial", "shear", "moment", "deflection")
MOST_ROWS, MOST_EXACT_ROWS = 100_000, 2_000


class Sample(Typeset, dict[str, Any]):
    """The columns "member", "x", "axial", "shear", "moment" and "deflection". The first is a list, the rest arrays.

    `pandas.DataFrame(sample)` takes it as it is.
    """

    _folds = False

    def __init__(self, columns: dict[str, Any], shown: dict[str, tuple[str, float]]) -> None:
        """`shown` has a column's heading on the page, and the size below which its values are only rounding."""
        super().__init__(columns)
        self._shown = shown

    @property
    def steps(self) -> Sequence[Step]:  # type: ignore[override]
        shown = [self._shown.get(name, (name, 0.0)) for name in self]
        columns = [
            [cell if isinstance(cell, str) else written(cell, tolerance) for cell in column]
            for column, (_, tolerance) in zip(self.values(), shown, strict=True)
        ]
        return [Step("", [Table([heading for heading, _ in shown], list(zip(*columns, strict=True)))])]

    def save(self, path: str | PathLike[str], *, title: str = "") -> Path:
        """Write the table to a file, and return its path: `solution.sample().save("forces.csv")`.

        A `path` that ends in ".csv" gets the columns' names and then the rows, with every digit, as `pandas.read_csv`
        expects. One that ends in ".md", ".tex" or ".html" gets the table as it is shown, under the `title`.
        """
        if Path(path).suffix.lower() != ".csv":
            return super().save(path, title=title)
        path, stream = expanded(path), io.StringIO()
        csv.writer(stream).writerows([list(self), *zip(*(map(_field, c) for c in self.values()), strict=True)])
        text = stream.getvalue()
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            # A spreadsheet needs the mark to read UTF-8. Some other readers trip on it, so plain text goes without.
            path.write_bytes(text.encode("utf-8" if text.isascii() else "utf-8-sig"))
        except OSError as error:
            raise FrameError(f"save: {path} cannot be written ({error.strerror}). Name another place.") from None
        return path


def _field(value: Any) -> str | float:
    is_text = isinstance(value, str) or (is_symbolic(value) and value.free_symbols)
    return csv_cell(value) if is_text else float(value)


def sample_of(
    result: Result,
    near: Joint | None,
    far: Joint | None,
    points: int,
    value_at: Callable[[Profile, bool, str, Num], Num],
) -> Sample:
    """`value_at(profile, backwards, quantity, x)` is the solution's own query, so that the two cannot differ."""
    problem, arithmetic = result.problem, result.problem.arithmetic
    if not is_whole(points) or points < 2:
        raise FrameError(f"sample: points is {points!r}. Give a whole number, 2 or more: both ends are among them.")
    walks, points = _walks(problem, near, far), int(points)
    most = MOST_EXACT_ROWS if arithmetic.exact else MOST_ROWS
    limit(points * len(walks), most, f"sample: the table would have over {most:,} rows. Give fewer points or members.")
    names: list[str] = []
    numbers: dict[str, list[Num]] = {name: [] for name in ("x", *SAMPLED)}
    for index, backwards in walks:
        profile, length = result.profile(index), problem.elements[index].length
        places = [arithmetic.tidy(x) for x in (*(length * k / (points - 1) for k in range(points - 1)), length)]
        names += [_name(problem, index, backwards)] * points
        numbers["x"] += places
        for quantity in SAMPLED:
            numbers[quantity] += [value_at(profile, backwards, quantity, arithmetic.of(x)) for x in places]
    arrays = {name: np.array(column, dtype=object if arithmetic.exact else float) for name, column in numbers.items()}
    return Sample({"member": names, **arrays}, _shown(result))


def _walks(problem: Problem, near: Joint | None, far: Joint | None) -> list[tuple[int, bool]]:
    """The place of each member among the elements, and whether it is walked from its end."""
    if near is None and far is None:
        return [(index, False) for index in range(len(problem.elements))]
    if near is None or far is None:
        raise FrameError('sample: name both ends of a member, as in sample("B", "C"), or neither for every member.')
    return [problem.find(near, far, "sample")]


def _name(problem: Problem, index: int, backwards: bool) -> str:
    """A tie along the chord of a bowed member has the same two joints, and must be told from it."""
    near, far = problem.elements[index].ends()[backwards]
    return f"{near}-{far}" + " tie" * (problem.find(near, far, "sample")[0] != index)


def _shown(result: Result) -> dict[str, tuple[str, float]]:
    frame, kinds = result.problem.frame, {"axial": "force", "shear": "force", "moment": "moment"}
    headings = {name: titled(name, frame, kinds.get(name, "length")) for name in ("x", *SAMPLED)}
    if result.problem.is_relative:
        headings["deflection"] = "deflection times EI"
    return {name: (heading, result.tolerance.of(name) * (name != "x")) for name, heading in headings.items()}
