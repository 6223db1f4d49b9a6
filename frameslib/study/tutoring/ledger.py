"""A calculation as a spreadsheet. Type over one cell, and all the later ones follow from it."""

import math
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any, NamedTuple, TypeAlias

from frameslib.algebra.rounding import Shown
from frameslib.study.marking.equivalence import THREE_FIGURES, Sized

Cells: TypeAlias = Mapping[Hashable, Callable[["Ledger"], Any]]
"""The formula of each cell, in order. Each reads only the cells before it."""


class Due(NamedTuple):
    """A number, and how far the rounding of the terms that went into it could move it."""

    value: float
    slack: float = 0.0
    rounded: float | None = None
    """For a sum: what it comes to with each term rounded."""


def summed(terms: Iterable[float]) -> Due:
    """Each term may be rounded to three figures."""
    listed = [term for term in terms if term]
    slack = sum(0.005 * 10.0 ** math.floor(math.log10(abs(term))) for term in listed)
    return Due(sum(listed), slack, sum(float(f"{Shown(term):.3g}") for term in listed))


def roughly(value: float, size: float) -> Due:
    """A number that comes out of terms whose sizes add up to about so much."""
    return Due(value, THREE_FIGURES * size)


class Ledger:
    def __init__(self, cells: Cells) -> None:
        self._cells, self._rank = cells, {key: rank for rank, key in enumerate(cells)}
        self.entered: dict[Hashable, Any] = {}
        self._found: dict[Hashable, Any] = {}

    def due(self, key: Hashable) -> Any:
        """What a cell's own formula gives, whatever has been typed over it."""
        if key not in self._found:
            self._found[key] = self._cells[key](self)
        return self._found[key]

    def __getitem__(self, key: Hashable) -> Any:
        if key in self.entered:
            return self.entered[key]
        return due.value if isinstance(due := self.due(key), Due | Sized) else due

    def get(self, key: Hashable, otherwise: Any) -> Any:
        return self[key] if key in self._cells else otherwise

    def enter(self, key: Hashable, value: Any) -> None:
        """None gives the cell back its formula."""
        if value is None and key not in self.entered:
            return
        self.entered.pop(key, None)
        if value is not None:
            self.entered[key] = value
        rank = self._rank[key]
        self._found = {each: found for each, found in self._found.items() if self._rank[each] <= rank}
