"""The frame that a reader describes, which can draw itself."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any

from frameslib.api.pictured import Pictured
from frameslib.errors import listing
from frameslib.model.frame import Structure
from frameslib.model.loads import Loads
from frameslib.model.posing import pose

if TYPE_CHECKING:
    from frameslib.api.picture import Picture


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
class Frame(Structure, Pictured):
    """A plane frame: `Frame({"A": (0, 0), "B": (6, 0)}, [Member("A", "B")], {"A": "fixed", "B": "roller"})`.

    `joints` is {name: (x, y)}, with x to the right and y up. `members` is a list of Members and Ties. `supports` is
    {joint: kind}, where a kind is "fixed", "pinned", "roller" or a Support. `units=("kN", "m")` names the force and
    the length of every plain number and every result.

    With `units`, any number may be given with its own unit, as text such as "200 GPa" or as a pint Quantity. It is
    converted, and `joints`, `members` and `supports` hold the converted numbers.
    """

    def __post_init__(self) -> None:
        with collector_paused():
            super().__post_init__()

    def plot(self, loads: Loads = (), *, ax: Any = None, figsize: tuple[float, float] | None = None) -> "Picture":
        """A dimensioned sketch of the frame with any loads on it, as a matplotlib Figure."""
        from frameslib.api.picture import plotted
        from frameslib.draw.plots import loads_of

        return plotted(partial(loads_of, pose(self, loads)), ax, figsize)

    def __repr__(self) -> str:
        supports = listing(f"{j} {kind if isinstance(kind, str) else 'supported'}" for j, kind in self.supports.items())
        return f"<Frame: members {listing(f'{m.start}-{m.end}' for m in self.members)}; {supports or 'no supports'}>"


def displacement_diagram(frame: Frame) -> "Picture":
    """Draw a unit value of each sway: the members as straight links, and every joint's displacement from one point.

    In the second picture, the line between two joints is square to the member that joins them, and its length
    divided by the member's is the chord rotation. `displacement_diagram(bent(6, 4))` has one sway.
    """
    from frameslib.api.picture import Picture
    from frameslib.draw.sways import sway_drawing

    return Picture(sway_drawing(pose(frame, ())))
