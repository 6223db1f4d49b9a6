"""The matplotlib painter."""

import io
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from PIL import Image

from frameslib.draw.chart import GRID, LABEL_SIZE, MARK, MARKER_SIZE, SIZE, tick_label
from frameslib.draw.drawing import Cell, Chart, Drawing
from frameslib.draw.fonts import OWN, face
from frameslib.draw.letters import FONT_SIZE
from frameslib.draw.scene import Style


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
        figure.set_size_inches(width / 72, height / 72)
        for index, cell in enumerate(drawing.cells):
            axes, size = figure.axes[index] if index < len(figure.axes) else _new_axes(figure), cell.high - cell.low
            left, bottom = cell.corner.real / width, 1 - (cell.corner.imag + size.imag) / height
            axes.set_position((left, bottom, size.real / width, size.imag / height))
            _cell(axes, cell, drawing)


def png(figure: Figure) -> bytes:
    canvas = figure.canvas if isinstance(figure.canvas, FigureCanvasAgg) else FigureCanvasAgg(figure)
    canvas.draw()
    stream = io.BytesIO()
    Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB").save(stream, "png", compress_level=3)
    return stream.getvalue()


def _new_axes(figure: Figure) -> Axes:
    axes = figure.add_axes((0, 0, 1, 1))
    axes.set_axis_off()
    axes.add_collection(PolyCollection([], closed=False, joinstyle="round", capstyle="round"), autolim=False)
    return axes


def _dashes(style: Style) -> Any:
    return (0, style.dashes) if style.dashed else "solid"


def _cell(axes: Axes, cell: Cell, drawing: Drawing) -> None:
    """Update the artists of one Axes, making only those that it lacks."""

    def true(points: Any) -> Any:
        return points / drawing.scale + drawing.centre

    low, high = true(cell.low), true(cell.high)
    axes.set_xlim(low.real, high.real)
    axes.set_ylim(low.imag, high.imag)
    shapes, styles = zip(*cell.shapes, strict=True)
    collection: Any = axes.collections[0]
    collection.set_verts([true(shape).view(float).reshape(-1, 2) for shape in shapes], closed=False)
    collection.set_edgecolor([style.colour for style in styles])
    collection.set_facecolor([style.fill for style in styles])
    collection.set_linestyle("solid")  # matplotlib would otherwise repeat the old list to match the new widths
    collection.set_linewidth([style.width for style in styles])
    collection.set_linestyle([_dashes(style) for style in styles])
    while len(axes.texts) < len(cell.texts):
        axes.text(0, 0, "", va="center", linespacing=1.05, parse_math=False, usetex=False)
    for spare in axes.texts[len(cell.texts) :]:
        spare.remove()
    for artist, text in zip(axes.texts, cell.texts, strict=True):
        artist.set_text(text.words)
        artist.set_fontproperties(face(text.words, text.bold, FONT_SIZE))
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
