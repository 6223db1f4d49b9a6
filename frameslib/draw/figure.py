"""The matplotlib painter."""

import io
import reprlib
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from PIL import Image

from frameslib.draw.chart import GRID, LABEL_SIZE, MARK, MARKER_SIZE, SIZE, tick_label
from frameslib.draw.drawing import Cell, Chart, Drawing
from frameslib.draw.fitting import centred
from frameslib.draw.fonts import OWN, face
from frameslib.draw.letters import FONT_SIZE
from frameslib.draw.scene import Style
from frameslib.errors import FrameError


def paint(figure: Figure, drawing: Drawing) -> None:
    """Give each cell an Axes in the frame's own coordinates. Those of an earlier drawing are used again."""
    if not figure.axes:
        FigureCanvasAgg(figure)
    figure.set_layout_engine("constrained" if drawing.chart else "none")
    if drawing.chart:
        figure.set_size_inches(SIZE.real / 72, SIZE.imag / 72)
        _chart(figure.add_subplot(), drawing.chart)
    elif drawing.cells:
        width, height = drawing.size.real, drawing.size.imag
        figure.set_size_inches(round(width / 72, 12), round(height / 72, 12))  # a figsize comes back as it was given
        for index, cell in enumerate(drawing.cells):
            axes, size = figure.axes[index] if index < len(figure.axes) else _new_axes(figure), cell.high - cell.low
            left, bottom = cell.corner.real / width, 1 - (cell.corner.imag + size.imag) / height
            axes.set_position((left, bottom, size.real / width, size.imag / height))
            _cell(axes, axes.collections[0], list(axes.texts), cell, drawing)


def own_axes(given: Any) -> list[Axes]:
    """A reader's `ax` as a list: it is one Axes, or several, as `pyplot.subplots` returns them."""
    axes = (
        list(given.flat)
        if isinstance(given, np.ndarray)
        else list(given)
        if isinstance(given, list | tuple)
        else [given]
    )
    if not axes or not all(isinstance(each, Axes) and each.name == "rectilinear" for each in axes):
        raise FrameError(
            f"plot: ax is {reprlib.repr(given)}. Give ordinary matplotlib Axes, as from fig, ax = pyplot.subplots()."
        )
    if len(set(axes)) < len(axes):
        raise FrameError("plot: ax has the same Axes twice. Give each diagram its own.")
    return axes


def size_of(axes: Axes) -> complex:
    """In points, of the place that it has in its figure."""
    figure: Any = axes.figure
    width, height = axes.get_position(original=True).size * figure.bbox.size * 72 / figure.dpi
    return complex(max(width, 1), max(height, 1))


def paint_on(axes: Sequence[Axes], drawing: Drawing) -> Any:
    """Add a cell to each of a reader's Axes, and return the Figure of the first. What they hold already stays."""
    for each, cell in zip(axes, drawing.cells, strict=True):
        _cell(each, _prepare(each), [], centred(cell, size_of(each)), drawing)
        each.set_aspect("equal", adjustable="box")
    return axes[0].figure.figure  # a subfigure's own `figure` is the whole one


def png(figure: Figure) -> bytes:
    canvas = figure.canvas if isinstance(figure.canvas, FigureCanvasAgg) else FigureCanvasAgg(figure)
    canvas.draw()
    stream = io.BytesIO()
    Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB").save(stream, "png", compress_level=3)
    return stream.getvalue()


def _new_axes(figure: Figure) -> Axes:
    axes = figure.add_axes((0, 0, 1, 1))
    axes.set_aspect("equal")
    _prepare(axes)
    return axes


def _prepare(axes: Axes) -> PolyCollection:
    """Clear away the ticks and the box, and add the collection that will hold the shapes."""
    axes.set_axis_off()
    collection = PolyCollection([], closed=False, joinstyle="round", capstyle="round")
    axes.add_collection(collection, autolim=False)
    return collection


def _dashes(style: Style) -> Any:
    return (0, style.dashes) if style.dashed else "solid"


def _cell(axes: Axes, collection: Any, texts: list[Any], cell: Cell, drawing: Drawing) -> None:
    """Update the artists of one Axes, making only those that it lacks."""

    def true(points: Any) -> Any:
        return points / drawing.scale + drawing.centre

    low, high = true(cell.low), true(cell.high)
    axes.set_xlim(low.real, high.real)
    axes.set_ylim(low.imag, high.imag)
    shapes, styles = zip(*cell.shapes, strict=True)
    collection.set_verts([true(shape).view(float).reshape(-1, 2) for shape in shapes], closed=False)
    collection.set_edgecolor([style.colour for style in styles])
    collection.set_facecolor([style.fill for style in styles])
    collection.set_linestyle("solid")  # matplotlib would otherwise repeat the old list to match the new widths
    collection.set_linewidth([style.width for style in styles])
    collection.set_linestyle([_dashes(style) for style in styles])
    while len(texts) < len(cell.texts):
        texts.append(axes.text(0, 0, "", va="center", linespacing=1.05, parse_math=False, usetex=False))
    for spare in texts[len(cell.texts) :]:
        spare.remove()
    for artist, text in zip(texts, cell.texts, strict=False):
        artist.set_text(text.words)
        artist.set_fontproperties(face(text.words, text.bold, FONT_SIZE * abs(text.turn)))
        artist.set_position((true(text.at).real, true(text.at).imag))
        artist.set_color(text.colour)
        artist.set_horizontalalignment(text.align)


def _chart(axes: Axes, chart: Chart) -> None:
    """Ordinary Axes, whose ticks and margins follow whatever a reader then does to them."""
    axes.set_xscale("log" if chart.log else "linear")
    for _, x, y, style, marker in chart.series:
        if marker:
            axes.plot(x, y, marker, color=style.colour, markerfacecolor="none", markersize=MARKER_SIZE)
        else:
            axes.plot(x, y, linestyle=_dashes(style), color=style.colour, linewidth=style.width)
    names = [series.name for series in chart.series]
    legend = axes.legend(axes.lines, names, loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)
    if chart.mark is not None:
        axes.axvline(chart.mark, color=MARK.colour, linewidth=MARK.width)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(tick_label)
    axes.margins(x=chart.x_margin)
    axes.set_ylim(chart.y_range)
    axes.grid(color=GRID.colour)
    axes.spines[["top", "right"]].set_visible(False)
    axes.tick_params(labelfontfamily=OWN[0], labelsize=FONT_SIZE)
    for text in (axes.set_xlabel(chart.x_label), axes.set_ylabel(chart.y_label), *legend.get_texts()):
        text.set(family=face(text.get_text(), False, LABEL_SIZE).get_family(), size=LABEL_SIZE, parse_math=False)
