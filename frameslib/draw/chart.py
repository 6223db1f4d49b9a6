"""A plain graph of results against one variable."""

from collections.abc import Iterable, Mapping
from itertools import cycle

import numpy as np
from matplotlib.ticker import FuncFormatter

from frameslib.algebra.rounding import figures
from frameslib.draw.figure import Picture
from frameslib.draw.fonts import FONT_SIZE, OWN, face
from frameslib.draw.scene import BLUE, GREY, INK, ORANGE, RED
from frameslib.errors import FrameError, listing
from frameslib.model.values import pair

_LINES = [(BLUE, "-"), (ORANGE, "--"), (INK, ":"), (GREY, "-."), (RED, (0, (9, 2))), (BLUE, (0, (5, 1, 1, 1, 1, 1)))]
_MARKERS = [(BLUE, "o"), (ORANGE, "s"), (INK, "^"), (RED, "x"), (GREY, "D"), (BLUE, "+")]


def chart(
    x: Iterable[float],
    curves: Mapping[str, Iterable[float]],
    *,
    x_label: str,
    y_label: str,
    log: bool = False,
    points: Mapping[str, Iterable[tuple[float, float]]] | None = None,
    mark: float | None = None,
    y_range: tuple[float, float] | None = None,
) -> Picture:
    """Named curves over the same values of x, as a matplotlib Figure. `log` spaces x by ratios.

    `points` adds named sets of (x, y) as markers. `mark` draws a line at one x, and gives each curve's value there.
    With a `y_range`, a curve is broken where it leaves at the top and returns at the bottom, as it does at a pole.
    """
    picture, xs, names = Picture(), np.array([float(value) for value in x]), []
    picture.set_size_inches(6.4, 3.1)
    picture.set_layout_engine("constrained")
    picture.description = f"graph of {y_label} against {x_label}, for {listing([*curves, *(points or ())])}"
    axes = picture.add_subplot(xscale="log" if log else "linear")
    for (name, values), (colour, dashes) in zip(curves.items(), cycle(_LINES), strict=False):
        ys = np.array([float(value) for value in values])
        if len(ys) != len(xs):
            raise FrameError(f"chart: {name!r} has {len(ys)} values. Give one for each of the {len(xs)} values of x.")
        names.append(name if mark is None else f"{name}: {_value_at(mark, xs, ys)}")
        if y_range is not None:
            ys[1:][abs(np.diff(ys)) > y_range[1] - y_range[0]] = np.nan
        axes.plot(xs, ys, linestyle=dashes, color=colour, linewidth=1.6)
    for (name, pairs), (colour, marker) in zip((points or {}).items(), cycle(_MARKERS), strict=False):
        places = np.array([pair(each, "chart", f"a point of {name!r}", "(x, y)") for each in pairs], dtype=float)
        axes.plot(*places.reshape(-1, 2).T, marker, color=colour, markerfacecolor="none", markersize=5)
        names.append(name)
    legend = axes.legend(axes.lines, names, loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)
    if mark is not None:
        axes.axvline(mark, color=RED, linewidth=0.9)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda value, _: figures(round(value, 14)).replace("-", "−")))
    axes.margins(x=0.03 if points else 0)
    axes.set_ylim(y_range or axes.get_ylim())
    axes.grid(color="#e4e4e4")
    axes.spines[["top", "right"]].set_visible(False)
    axes.tick_params(labelfontfamily=OWN[0], labelsize=FONT_SIZE)
    for text in (axes.set_xlabel(x_label), axes.set_ylabel(y_label), *legend.get_texts()):
        text.set(family=list(face(text.get_text()).families), size=FONT_SIZE + 1, parse_math=False)
    return picture


def _value_at(mark: float, xs: np.ndarray, ys: np.ndarray) -> str:
    """Only a value that was computed is shown: one read between two could be far out."""
    nearest = int(abs(xs - mark).argmin())
    if abs(xs[nearest] - mark) > 1e-9 * abs(xs).max():
        raise FrameError(f"chart: mark is {mark}. Give one of the values of x, such as {xs[nearest]:g}.")
    return figures(ys[nearest], 4).replace("-", "−") if np.isfinite(ys[nearest]) else "none"
