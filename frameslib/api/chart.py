"""A plain graph of results against one variable."""

from collections.abc import Iterable, Mapping
from itertools import cycle

import numpy as np

from frameslib.algebra.rounding import figures
from frameslib.api.picture import Picture
from frameslib.draw.chart import CURVES, MARKERS, chart_drawing, finite, limits
from frameslib.draw.drawing import Chart, Series
from frameslib.draw.scene import Style
from frameslib.errors import FrameError, listing
from frameslib.model.values import pair
from frameslib.tolerances import GEOMETRY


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

    `chart([4, 6, 8], {"wL²/8": [20, 45, 80]}, x_label="span", y_label="moment")`
    """
    xs, series = np.array([float(value) for value in x]), []
    span = None if y_range is None else np.array(pair(y_range, "chart", "y_range", "(low, high)"), dtype=float)
    for (name, values), style in zip(curves.items(), cycle(CURVES), strict=False):
        ys = np.array([float(value) for value in values])
        if len(ys) != len(xs):
            raise FrameError(f"chart: {name!r} has {len(ys)} values. Give one for each of the {len(xs)} values of x.")
        words = str(name) if mark is None else f"{name}: {_value_at(mark, xs, ys)}"
        if span is not None:
            ys[1:][abs(np.diff(ys)) > np.ptp(span)] = np.nan
        series.append(Series(words, xs, ys, style))
    for (name, pairs), (marker, colour) in zip((points or {}).items(), cycle(MARKERS.items()), strict=False):
        places = np.array([pair(each, "chart", f"a point of {name!r}", "(x, y)") for each in pairs], dtype=float)
        series.append(Series(str(name), places.ravel()[::2], places.ravel()[1::2], Style(colour, 1.0), marker))
    y_range = limits(finite(series)[1], 0.05) if span is None else tuple(span) if np.ptp(span) else limits(span, 0)
    graph = Chart(series, str(x_label), str(y_label), log, mark, 0.03 if points else 0, y_range)
    description = f"graph of {y_label} against {x_label}, for {listing([*curves, *(points or ())])}"
    return Picture(chart_drawing(graph, description))


def _value_at(mark: float, xs: np.ndarray, ys: np.ndarray) -> str:
    """Only a value that was computed is shown: one read between two could be far out."""
    nearest = int(abs(xs - mark).argmin())
    if abs(xs[nearest] - mark) > GEOMETRY * abs(xs).max():
        raise FrameError(f"chart: mark is {mark}. Give one of the values of x, such as {xs[nearest]:g}.")
    return figures(ys[nearest], 4).replace("-", "−") if np.isfinite(ys[nearest]) else "none"
