"""A reader's own table of numbers or formulas."""

from collections.abc import Iterable, Sequence
from typing import Any

from frameslib.api.display import Sheet
from frameslib.errors import FrameError
from frameslib.model.values import is_symbolic, number
from frameslib.text.blocks import Inline
from frameslib.text.notation import written
from frameslib.text.steps import Step
from frameslib.text.tables import Table
from frameslib.tolerances import NEGLIGIBLE


def table(header: Sequence[Any], rows: Iterable[Iterable[Any]]) -> Sheet:
    """Words, numbers and SymPy expressions, typeset: `table(["span", "moment"], [(4, 20.0), (6, 45.0)])`.

    Numbers show five figures, and one below 1e-10 of the largest in its column shows as 0.
    """
    cells = [[cell if isinstance(cell, str) else number(cell, "table", "a cell") for cell in row] for row in rows]
    for index, row in enumerate(cells, 1):
        if len(row) != len(header):
            raise FrameError(f"table: row {index} has {len(row)} cells. Give one for each of {len(header)} headings.")
    columns = [[row[i] for row in cells] for i in range(len(header))]
    tolerance = [NEGLIGIBLE * max((abs(c) for c in column if isinstance(c, float)), default=0) for column in columns]

    def shown(cell: Any, limit: float = 0.0) -> Inline:
        return cell if isinstance(cell, str) else written(cell if is_symbolic(cell) else float(cell), limit)

    words = [i for i, column in enumerate(columns) if all(isinstance(cell, str) for cell in column)]
    return Sheet([Step("", [Table([*map(shown, header)], [[*map(shown, row, tolerance)] for row in cells], words)])])
