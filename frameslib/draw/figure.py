"""Scenes laid out in a matplotlib Figure that shows itself in a notebook."""

import io
import sys
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from PIL import Image

from frameslib.api.buckling import Buckling
from frameslib.api.solution import Solution
from frameslib.draw import diagrams
from frameslib.draw.conjugate import conjugate_frame
from frameslib.draw.fonts import face
from frameslib.draw.loading import loaded_frame
from frameslib.draw.scene import Scene
from frameslib.draw.structure import Canvas
from frameslib.draw.svg import PADDING, TITLE, Cell, svg
from frameslib.errors import FrameError, listing, suggest
from frameslib.methods.result import State
from frameslib.model.frame import Structure
from frameslib.model.loads import Loads
from frameslib.model.posing import in_floats, pose
from frameslib.model.problem import Problem

DIAGRAMS = ("loads", "moment", "shear", "axial", "deflection", "reactions")
WIDTH = 660.0
"""The usual width of a figure, in points."""
DPI, SCREEN_DPI = 128, 96


class Picture(Figure):
    """A matplotlib Figure with one Axes for each diagram. The Axes use the frame's own coordinates."""

    def __init__(self, *, live: bool = False) -> None:
        """A `live` picture is redrawn as SVG, and leaves its artists as they were until `_paint` is called."""
        super().__init__(dpi=DPI, facecolor="white")
        self.set_layout_engine("none")
        FigureCanvasAgg(self)
        self.description = ""
        self._scales = diagrams.Scales()
        self._layout: tuple[int, complex] | None = None
        self._reach: list[tuple[complex, complex]] = []
        self._is_live, self._size = live, 0j
        self._cells: list[Cell] = []

    def __repr__(self) -> str:
        return f"<Figure: {self.description}>"

    def show(self, warn: bool = True) -> None:
        """Show the picture under the cell in a notebook, and anywhere else in one of pyplot's windows."""
        shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
        if hasattr(shell, "kernel"):
            from IPython.display import display

            display(self)
            return
        from matplotlib import pyplot

        if self.canvas.manager is None:
            pyplot.figure(FigureClass=lambda **_: self)  # type: ignore[arg-type]
        super().show(warn)

    def _png(self) -> bytes:
        canvas = self.canvas if isinstance(self.canvas, FigureCanvasAgg) else FigureCanvasAgg(self)
        canvas.draw()
        stream = io.BytesIO()
        Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB").save(stream, "png", compress_level=3)
        return stream.getvalue()

    def _svg(self) -> bytes:
        return svg(self._cells, self._size)

    def _screen_width(self) -> int:
        return round((self._size.real / 72 or self.get_figwidth()) * SCREEN_DPI)

    def _repr_png_(self) -> tuple[bytes, dict[str, Any]]:
        return self._png(), {"width": self._screen_width(), "alt": self.description}

    def _canvas(self, problem: Problem, count: int, slack: float = 1.0) -> Canvas:
        """The problem at the scale of this picture, whose layout is set for `count` scenes the first time."""
        canvas = Canvas(problem)
        self._layout = self._layout or _layout(canvas, count, slack)
        canvas.fit(self._layout[1])
        return canvas

    def _show_solution(
        self, solution: Solution | Buckling, names: Sequence[str], moment_side: str, slack: float = 1.0
    ) -> None:
        """Draw, or redraw in the same layout. `slack` leaves room for the frame to grow taller."""
        if isinstance(solution, Buckling):
            alone = list(names) == ["mode"]
            canvas = self._canvas(solution._problem, 2 - alone, slack)
            self._compose(
                canvas, [*([] if alone else [loaded_frame(canvas, "Loads")]), diagrams.buckled_shape(canvas, solution)]
            )
            return
        canvas = self._canvas(solution._problem, len(names), slack)
        numeric, scenes = as_floats(solution), []
        float_canvas = canvas if numeric is solution else self._canvas(numeric._problem, len(names))
        for name in names:
            if name == "loads":
                scenes.append(loaded_frame(canvas, "Loads"))
            elif name == "deflection":
                scenes.append(diagrams.deflected_shape(float_canvas, numeric, self._scales))
            elif name == "conjugate":
                scenes.append(conjugate_frame(float_canvas, solution))
            elif name == "reactions":
                scenes.append(diagrams.reactions(float_canvas, numeric))
            else:
                scenes.append(diagrams.force_diagram(float_canvas, numeric, name, self._scales, moment_side))
        self._compose(canvas, scenes)

    def _compose(self, canvas: Canvas, scenes: Sequence[Scene]) -> None:
        assert self._layout is not None
        columns, box = self._layout
        for scene in scenes:
            scene.finish()
        # A cell never shrinks, so a picture under a slider keeps still.
        flat = canvas.size.imag == 0
        corner = complex(box.real / 2 + 30, 0 if flat else box.imag / 2)
        before = self._reach or [(-corner, corner)] * len(scenes)
        self._reach = [
            (
                complex(min(a.real, s.low.real), min(a.imag, s.low.imag)),
                complex(max(b.real, s.high.real), max(b.imag, s.high.imag)),
            )
            for (a, b), s in zip(before, scenes, strict=True)
        ]
        lows, highs = np.array(self._reach).T
        air = PADDING * (1 + 1j)
        lows, highs = lows - air, highs + air + 1j * TITLE * bool(scenes[0].title)
        rows = -(-len(scenes) // columns)
        spans = [(lows[c::columns].real.min(), highs[c::columns].real.max()) for c in range(columns)]
        rises = [
            (lows[r * columns :][:columns].imag.min(), highs[r * columns :][:columns].imag.max()) for r in range(rows)
        ]
        xs, ys = (np.cumsum([0, *(high - low for low, high in cells)]) for cells in (spans, rises))
        self._size, self._drawn_on, self._cells = complex(xs[-1], ys[-1]), canvas, []
        for index, scene in enumerate(scenes):
            row, column = divmod(index, columns)
            low, high = (complex(spans[column][side], rises[row][side]) for side in (0, 1))
            self._cells.append(Cell(scene, low, high, complex(xs[column], ys[row])))
        if not self._is_live:
            self._paint()
        titles = [scene.title.split(",")[0].split(" (")[0] or "sketch" for scene in scenes]
        parts = [title[0].lower() + title[1:] for title in titles]
        self.description = f"{listing(parts)} of the frame with joints {listing(canvas.problem.joints, most=12)}"

    def _paint(self) -> None:
        width, height = self._size.real, self._size.imag
        if self._cells:
            self.set_size_inches(width / 72, height / 72)
        for index, cell in enumerate(self._cells):
            axes, size = self.axes[index] if index < len(self.axes) else self._new_axes(), cell.high - cell.low
            left, bottom = cell.corner.real / width, 1 - (cell.corner.imag + size.imag) / height
            axes.set_position((left, bottom, size.real / width, size.imag / height))
            _paint(axes, cell, self._drawn_on)

    def _new_axes(self) -> Axes:
        axes = self.add_axes((0, 0, 1, 1))
        axes.set_axis_off()
        axes.add_collection(PolyCollection([], closed=False, joinstyle="round", capstyle="round"), autolim=False)
        return axes


def _paint(axes: Axes, cell: Cell, canvas: Canvas) -> None:
    """Update the artists of one Axes, making only those that it lacks."""
    scene, low, high, _ = cell

    def true(points: Any) -> Any:
        return points / canvas.scale + canvas.centre

    axes.set(xlim=(true(low).real, true(high).real), ylim=(true(low).imag, true(high).imag))
    shapes, styles = zip(*(shape for shape in scene.shapes if shape[1].colour != "none"), strict=True)
    collection: Any = axes.collections[0]
    collection.set_verts([true(shape).view(float).reshape(-1, 2) for shape in shapes], closed=False)
    collection.set_edgecolor([style.colour for style in styles])
    collection.set_facecolor([style.fill for style in styles])
    collection.set_linestyle("solid")  # matplotlib would otherwise repeat the old list to match the new widths
    collection.set_linewidth([style.width for style in styles])
    collection.set_linestyle([(0, (3, 2.5)) if style.dashed else "solid" for style in styles])
    texts = cell.texts()
    while len(axes.texts) < len(texts):
        axes.text(0, 0, "", va="center", linespacing=1.05, parse_math=False, usetex=False)
    for spare in axes.texts[len(texts) :]:
        spare.remove()
    for artist, (text, at, colour, bold, align) in zip(axes.texts, texts, strict=True):
        artist.set_text(text)
        artist.set_fontproperties(face(text, bold).properties)
        artist.set_position((true(at).real, true(at).imag))
        artist.set_color(colour)
        artist.set_horizontalalignment(align)  # type: ignore[arg-type]


def _layout(canvas: Canvas, count: int, slack: float = 1.0) -> tuple[int, complex]:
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


def as_floats(solution: Solution) -> Solution:
    """The same solution in floats, for drawing."""
    arithmetic, state = solution._arithmetic, solution._state
    if not arithmetic.exact:
        return solution
    if arithmetic.symbols:
        raise FrameError(
            f"A diagram needs numbers, and this solution has the symbols {listing(arithmetic.symbols)}. Solve the "
            "frame again with numbers for them. frame.plot(loads) sketches a frame in symbols."
        )
    each = np.vectorize(arithmetic.sample, otypes=[float])
    moments, tensions = (each(np.array(values, dtype=object)).tolist() for values in state[:2])
    displacements, reactions = (
        {j: [*map(arithmetic.sample, v)] for j, v in by_joint.items()} for by_joint in state[2:4]
    )
    state = State(moments, tensions, displacements, reactions)
    return Solution(solution.method, in_floats(solution._problem), state, *solution._explain)


def checked(names: Sequence[str], moment_side: str = "tension") -> None:
    for name in names:
        if name not in (*DIAGRAMS, "conjugate"):
            raise FrameError(f"There is no diagram called {name!r}. {suggest(name, DIAGRAMS)}")
    if moment_side not in ("tension", "compression"):
        raise FrameError(f'moment_side is {moment_side!r}. Give "tension" or "compression".')


def diagrams_of(solution: Solution, names: Sequence[str], moment_side: str) -> Picture:
    checked(names, moment_side)
    picture = Picture()
    picture._show_solution(solution, names or DIAGRAMS, moment_side)
    return picture


def mode_of(buckling: Buckling, *, with_loads: bool) -> Picture:
    picture = Picture()
    picture._show_solution(buckling, ["loads"] * with_loads + ["mode"], "tension")
    return picture


def sketch(frame: Structure, loads: Loads) -> Picture:
    return sketch_of(pose(frame, loads))


def sketch_of(problem: Problem, title: str = "", **options: bool) -> Picture:
    picture = Picture()
    canvas = picture._canvas(problem, 1)
    picture._compose(canvas, [loaded_frame(canvas, title, **options)])
    return picture
