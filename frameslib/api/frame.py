"""The frame that a reader describes, which can draw itself."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from frameslib.errors import listing
from frameslib.model.frame import Structure
from frameslib.model.loads import Loads

if TYPE_CHECKING:
    from frameslib.draw.figure import Picture


@contextmanager
def collector_paused() -> Iterator[None]:
    """A large frame makes many small objects and no cycles. Python's search for cycles would take half the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@dataclass(frozen=True, repr=False)
class Frame(Structure):
    """A plane frame: `Frame({"A": (0, 0), "B": (6, 0)}, [Member("A", "B")], {"A": "fixed", "B": "roller"})`.

    `joints` is {name: (x, y)}, with x to the right and y up. `members` is a list of Members and Ties. `supports` is
    {joint: kind}, where a kind is "fixed", "pinned", "roller" or a Support. `units=("kN", "m")` names the force and
    the length in pictures and tables, and converts nothing.
    """

    def __post_init__(self) -> None:
        with collector_paused():
            super().__post_init__()

    def plot(self, loads: Loads = ()) -> "Picture":
        """A dimensioned sketch of the frame with any loads on it, as a matplotlib Figure."""
        from frameslib.draw.figure import sketch

        return sketch(self, loads)

    def __repr__(self) -> str:
        supports = listing(f"{j} {kind if isinstance(kind, str) else 'supported'}" for j, kind in self.supports.items())
        return f"<Frame: members {listing(f'{m.start}-{m.end}' for m in self.members)}; {supports or 'no supports'}>"

    def _repr_png_(self) -> tuple[bytes, dict[str, Any]]:
        return self.plot()._repr_png_()
