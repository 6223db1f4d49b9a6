"""Scenes of a frame set out in rows and columns."""

from collections.abc import Sequence

import numpy as np

from frameslib.draw.drawing import Cell, Drawing, Text
from frameslib.draw.letters import LINE, SMALL, pieces, text_width
from frameslib.draw.scene import Label, Scene, bounds
from frameslib.draw.structure import Canvas
from frameslib.errors import listing
from frameslib.model.problem import Problem
from frameslib.model.values import Joint

WIDTH, TITLE, PADDING = 660.0, 17.0, 7.0
"""In points: the usual width of a drawing, the strip that holds a title, and the air around a scene."""


class Arrangement:
    """The cells of a drawing. A panel keeps one from move to move, so that its picture holds still.

    `slack` leaves room for the frame to grow. `fixed` is the number of columns and the box that the frame fills in
    each cell; if it is not given, the first frame decides.
    """

    def __init__(self, slack: float = 1.0, fixed: tuple[int, complex] | None = None) -> None:
        self._slack, self._fixed = slack, fixed
        self._reach: dict[int, tuple[complex, complex]] = {}

    def canvas(self, problem: Problem, count: int = 1, locks: Sequence[Joint] = ()) -> Canvas:
        """The problem at the scale of a drawing of `count` scenes, with a lock on each of the joints in `locks`."""
        canvas = Canvas(problem, locks)
        self._fixed = self._fixed or _columns_and_box(canvas, count, self._slack)
        canvas.fit(self._fixed[1])
        return canvas

    def alone(self, canvas: Canvas, scene: Scene) -> Drawing:
        """One scene that has laid itself out, and is not to the frame's scale."""
        self._fixed = 1, 0j
        return self.compose(canvas, [scene])

    def compose(self, canvas: Canvas, scenes: Sequence[Scene]) -> Drawing:
        assert self._fixed is not None
        columns, box = self._fixed
        corner = complex(box.real / 2 + 30, box.imag / 2 if canvas.size.imag else 0)
        for index, scene in enumerate(scenes):
            scene.finish()
            before = self._reach.get(index, (-corner, corner))  # a cell never shrinks
            self._reach[index] = bounds(np.array([*before, scene.low, scene.high]))
        lows, highs = np.array([self._reach[index] for index in range(len(scenes))]).T
        air = PADDING * (1 + 1j)
        more = [LINE * scene.title.count("\n") for scene in scenes]
        lows, highs = lows - air, highs + air + 1j * (TITLE * bool(scenes[0].title) + np.array(more))
        rows = [slice(first, first + columns) for first in range(0, len(scenes), columns)]
        spans = [(lows[c::columns].real.min(), highs[c::columns].real.max()) for c in range(min(columns, len(scenes)))]
        rises = [(lows[row].imag.min(), highs[row].imag.max()) for row in rows]
        xs, ys = (np.cumsum([0, *(high - low for low, high in cells)]) for cells in (spans, rises))
        cells = []
        for index, scene in enumerate(scenes):
            row, column = divmod(index, columns)
            low, high = (complex(spans[column][side], rises[row][side]) for side in (0, 1))
            shapes = [(points, style) for points, style in scene.shapes if style.colour != "none"]
            texts = [text for label, centre in scene.placed for text in _texts(label, centre)]
            start = complex(low.real + PADDING, high.imag - PADDING - 4 - more[index] / 2)
            title = Text(scene.title, start, bold=True, align="left")
            cells.append(Cell(shapes, [*texts, title], low, high, complex(xs[column], ys[row])))
        titles = [scene.title.replace("\n", " ").split(",")[0].split(" (")[0] or "sketch" for scene in scenes]
        parts = [title[0].lower() + title[1:] for title in titles]
        description = f"{listing(parts)} of the frame with joints {listing(canvas.problem.joints, most=12)}"
        return Drawing(cells, complex(xs[-1], ys[-1]), description, canvas.centre, canvas.scale)


def _texts(label: Label, centre: complex) -> list[Text]:
    """A subscript is a smaller text of its own."""
    (letter, _), *below = pieces(label.text)
    if not below:
        return [Text(letter, centre, label.colour, label.bold)]
    join = centre - text_width(label.text) / 2 + text_width(letter)
    return [
        Text(letter, join + 0.8j, label.colour, align="right"),
        Text(below[0][0], join + 0.3 - 2j, label.colour, align="left", turn=SMALL),
    ]


def _columns_and_box(canvas: Canvas, count: int, slack: float) -> tuple[int, complex]:
    """The number of columns, and the box that the frame is to fill in each cell."""
    width, height = canvas.size.real, canvas.size.imag
    tallest = min(max(145, 55 * height / canvas.typical_length), 480)
    rooms = {columns: WIDTH / columns - margin for columns, margin in ((1, 140), (2, 115), (3, 105))}
    scales = {columns: 1 / max(width / room, height / tallest) for columns, room in rooms.items()}
    # Diagrams go side by side unless the frame is flat, or that would leave its members too short to label.
    roomy = scales[2] * canvas.typical_length >= 52 or scales[2] > 0.8 * scales[1]
    columns = 3 if scales[3] == scales[1] and count % 3 == 0 else 2 if roomy and width < 4.5 * height else 1
    columns = min(columns, count)
    room, scale = rooms[columns], scales[columns]
    return columns, complex(min(room, max(slack**2 * scale * width, 90)), min(tallest, max(slack * scale * height, 1)))
