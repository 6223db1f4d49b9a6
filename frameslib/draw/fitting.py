"""A drawing laid out for a size that the reader chooses. The frame takes the room that its labels leave."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from frameslib.draw.arrangement import PADDING, Arrangement
from frameslib.draw.drawing import Cell, Drawing
from frameslib.draw.letters import wrapped
from frameslib.draw.scene import Scene
from frameslib.draw.structure import Canvas
from frameslib.model.problem import Problem
from frameslib.model.values import Joint

ROOMY = 70.0
"""In points: the length of a member that has room for its labels at their full size."""
SMALL_PRINT = 0.7
"""Labels shrink to this share of their size to give the frame room, and further only if nothing else will fit."""
LEAST_SHARE = 0.3
"""Of its cell, that the frame fills however many labels it has."""
_MARGINS = 90 + 80j


class _Trial(Arrangement):
    """Equal cells, of which the frame fills a `share`. `size` is that of one cell, or of all if they share a page."""

    def __init__(self, size: complex, is_page: bool, share: float) -> None:
        super().__init__()
        self._size, self._is_page, self._share = size, is_page, share
        self.columns, self.room, self.member_length = 1, size, 0.0

    def canvas(self, problem: Problem, count: int = 1, locks: Sequence[Joint] = ()) -> Canvas:
        canvas = Canvas(problem, locks)
        if self._is_page:
            width, height = self._size.real, self._size.imag
            rooms = {n: complex(width / n, height / math.ceil(count / n)) for n in range(1, count + 1)}
            self.columns = min(rooms, key=lambda n: _crowding(canvas, rooms[n]))
            self.room = rooms[self.columns]
        self._fixed = self.columns, 0j  # no cell is to be larger than what it holds
        canvas.fit(self._share * self.room)
        self.member_length = canvas.typical_length * canvas.scale
        # Ordinates grow with a large frame, and in a low room they give way so that a beam can have its length.
        grown = max(canvas.tallest_ordinate, 0.15 * self.member_length)
        canvas.tallest_ordinate = min(grown, max(min(0.2 * self.room.imag, (self.room.imag - 72) / 2), 12))
        return canvas

    def compose(self, canvas: Canvas, scenes: Sequence[Scene]) -> Drawing:
        width = (self.room.real - 2 * PADDING) / 1.15  # small print comes out wider, in whole pixels to a letter
        for scene in scenes:
            scene.title = wrapped(scene.title, width, bold=True)
        return super().compose(canvas, scenes)

    def spare(self, drawing: Drawing) -> float:
        """How many times the largest cell would go into its room."""
        sizes = np.array([cell.high - cell.low for cell in drawing.cells])
        return float(min(self.room.real / sizes.real.max(), self.room.imag / sizes.imag.max()))


def _crowding(canvas: Canvas, room: complex) -> float:
    """The share of a room that the frame, at a usual size, and its labels would need."""
    needed = canvas.size * 2 * ROOMY / canvas.typical_length + _MARGINS
    return round(max(needed.real / room.real, needed.imag / room.imag), 6)


def _largest(draw: Callable[[Arrangement], Drawing], size: complex, is_page: bool) -> tuple[_Trial, Drawing]:
    """By bisection, since the room that labels take is known only once they are placed."""
    low, high, best = LEAST_SHARE, 1.0, None
    for _ in range(5):
        share = (low + high) / 2
        drawing = draw(trial := _Trial(size, is_page, share))
        if trial.spare(drawing) >= 1:
            low, best = share, (trial, drawing)
        else:
            high = share
    return best or (trial, drawing)


def fitted(draw: Callable[[Arrangement], Drawing], size: complex, *, is_page: bool = True) -> Drawing:
    """What `draw` makes, at exactly `size` in points: the whole of it on a page, or else each of its cells."""
    trial, drawing = _largest(draw, size, is_page)
    zoom = max(min(1.0, math.sqrt(trial.member_length / ROOMY), trial.spare(drawing)), SMALL_PRINT)
    if zoom < 1:
        trial, drawing = _largest(draw, size / zoom, is_page)
    room = trial.room * zoom
    zoom = max(math.floor(100 * zoom * min(trial.spare(drawing), 1)), 1) / 100  # as many digits as SVG is given
    cells = []
    for index, cell in enumerate(drawing.cells):
        row, column = divmod(index, trial.columns)
        corner = complex(column * room.real, row * room.imag)
        cells.append(centred(_zoomed(cell, zoom), room)._replace(corner=corner))
    whole = size if is_page else complex(room.real, room.imag * len(cells))
    return drawing._replace(cells=cells, size=whole, scale=drawing.scale * zoom)


def centred(cell: Cell, room: complex) -> Cell:
    """The cell with as much space around it as makes it the size of a room."""
    middle = (cell.low + cell.high) / 2
    return cell._replace(low=middle - room / 2, high=middle + room / 2)


def _zoomed(cell: Cell, zoom: float) -> Cell:
    shapes = [(points * zoom, style._replace(width=style.width * zoom)) for points, style in cell.shapes]
    texts = [text._replace(at=text.at * zoom, turn=text.turn * zoom) for text in cell.texts]
    return Cell(shapes, texts, cell.low * zoom, cell.high * zoom, cell.corner)
