"""A graph set out as shapes and text. Its ticks and spacing follow matplotlib's, so that both painters agree."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from frameslib.algebra.rounding import figures
from frameslib.draw.drawing import Cell, Chart, Drawing, Series, Text
from frameslib.draw.glyphs import CIRCLE, SQUARE
from frameslib.draw.letters import FONT_SIZE, text_width
from frameslib.draw.scene import BLUE, GREY, INK, ORANGE, RED, Style
from frameslib.tolerances import GEOMETRY, ROUNDING

SIZE, LABEL_SIZE, MARKER_SIZE = complex(6.4, 3.1) * 72, FONT_SIZE + 1, 5.0
AXIS, GRID, MARK = Style("black", 0.8), Style("#e4e4e4", 0.8), Style(RED, 0.9)
_DASHES = [(), (3.7, 1.6), (1, 1.65), (6.4, 1.6, 1, 1.6), (9, 2), (5, 1, 1, 1, 1, 1)]
CURVES = [
    Style(colour, 1.6, dashed=bool(dashes), dashes=dashes)
    for colour, dashes in zip((BLUE, ORANGE, INK, GREY, RED, BLUE), _DASHES, strict=True)
]
MARKERS = {"o": BLUE, "s": ORANGE, "^": INK, "x": RED, "D": GREY, "+": BLUE}
_CROSS = np.array([-1, 1, 0, 1j, -1j])
_OUTLINES = {"o": CIRCLE, "s": SQUARE, "^": np.array([1j, -1 - 1j, 1 - 1j, 1j]), "x": _CROSS * (1 + 1j), "+": _CROSS}
_OUTLINES["D"] = SQUARE * (1 + 1j) / math.sqrt(2)
_EDGE, _TICK, _GAP, _KEY, _ROW = 3.0, 3.5, 4.0, 20.0, 16.0
"""In points: the air round the graph, a tick, the gap beside a label, and the width and height of a legend's key."""

Shapes = list[tuple[np.ndarray, Style]]


def tick_label(value: float, _place: object = None) -> str:
    return figures(round(value, 14)).replace("-", "−")


def limits(values: np.ndarray, margin: float) -> tuple[float, float]:
    """The range of an axis, with a margin at each end as a share of it. One value alone is given some room."""
    low, high = (float(values.min()), float(values.max())) if len(values) else (0.0, 0.0)
    if high - low <= ROUNDING * max(abs(low), abs(high)):
        low, high = low - 0.05 * (abs(low) or 1), high + 0.05 * (abs(high) or 1)
    return low - margin * (high - low), high + margin * (high - low)


def finite(series: Sequence[Series]) -> np.ndarray:
    """Every x, and every y, of the points that can be drawn."""
    points = np.hstack([np.empty((2, 0)), *([each.x, each.y] for each in series)])
    return points[:, np.isfinite(points).all(axis=0)]


def _multiples(step: float, low: float, high: float) -> np.ndarray:
    return step * np.arange(math.ceil(low / step - GEOMETRY), math.floor(high / step + GEOMETRY) + 1)


def _ticks(low: float, high: float, room: float) -> dict[float, str]:
    """Labels at the least round step that needs no more spaces than there is room for."""
    least = abs(high - low) / min(max(int(room), 2), 9)
    steps = 10.0 ** math.floor(math.log10(least)) * np.array([1, 2, 2.5, 5, 10])
    return {at: tick_label(at) for at in _multiples(steps[steps >= least][0], *sorted((low, high))).tolist()}


def _log_ticks(low: float, high: float, room: float) -> tuple[dict[float, str], dict[float, str]]:
    """By their logarithms: the powers of ten, and the small ticks between, which a short axis labels too."""
    count = len(_multiples(1, low, high))
    stride = count // (min(max(int(room), 2), 9) + 1) + 1
    powers = range(math.floor(low), math.ceil(high)) if stride == 1 else ()
    labelled = range(10) if high - low <= 0.4 else (2, 3, 4, 6) if count <= 1 else ()
    small = {p + math.log10(n): tick_label(n * 10.0**p) * (n in labelled) for p in powers for n in range(2, 10)}
    small = {at: words for at, words in small.items() if low <= at <= high}
    if count + len(small) < 2:
        return {math.log10(at): words for at, words in _ticks(10**low, 10**high, room).items()}, {}
    return {at: tick_label(10.0**at) for at in _multiples(stride, low, high).tolist()}, small


def _depth(words: str) -> float:
    return LABEL_SIZE * len(words.split("\n")) * bool(words)


def _label(words: str, at: complex, way: complex = 1) -> Text:
    return Text(words, at, AXIS.colour, turn=way * LABEL_SIZE / FONT_SIZE)


def _traced(series: Series, points: np.ndarray) -> Iterator[tuple[np.ndarray, Style]]:
    """A marker at each point, or a line that breaks where a value is missing."""
    if series.marker:
        parts = [at + _OUTLINES[series.marker] * MARKER_SIZE / 2 for at in points]
    else:
        parts = np.split(points, np.flatnonzero(~np.isfinite(points)))
    return ((kept, series.style) for part in parts if len(kept := part[np.isfinite(part)]) > 1)


def _row(series: Series) -> float:
    return _ROW + LABEL_SIZE * series.name.count("\n")


def _legend(series: Sequence[Series], left: complex) -> tuple[Shapes, list[Text]]:
    """A key and a name for each series, in rows whose middle is level with `left`."""
    shapes, texts = Shapes(), []
    rows = np.array([*map(_row, series)])
    for each, at in zip(series, left + 1j * (rows.sum() / 2 - rows.cumsum() + rows / 2), strict=True):
        shapes += _traced(each, at + _KEY * np.array([0.5] if each.marker else [0, 1]))
        texts.append(_label(each.name, at + _KEY + 2 * _GAP)._replace(align="left"))
    return shapes, texts


def chart_drawing(chart: Chart, description: str) -> Drawing:
    """The corner of the axes is the origin. The drawing grows if its legend would leave the curves no room."""

    def along(x: np.ndarray) -> np.ndarray:
        return np.log10(np.where(x > 0, x, np.nan)) if chart.log else x

    marks = along(np.array([] if chart.mark is None else [chart.mark], dtype=float))
    xs = np.append(along(finite(chart.series)[0]), marks)
    (x0, x1), (y0, y1) = limits(xs[np.isfinite(xs)], chart.x_margin), chart.y_range
    below, above = _EDGE + _depth(chart.x_label) + _GAP + FONT_SIZE + 2 * _TICK, _EDGE + 1
    height = max(SIZE.imag - below - above, sum(map(_row, chart.series)))
    y_ticks = _ticks(y0, y1, height / (2 * FONT_SIZE))
    left = _EDGE + _depth(chart.y_label) + _GAP + max(map(text_width, y_ticks.values())) + 2 * _TICK
    names = max((text_width(each.name) for each in chart.series), default=0) * LABEL_SIZE / FONT_SIZE
    right = _KEY + names + 5 * _GAP + _EDGE + 1
    width = max(SIZE.real - left - right, SIZE.real / 4)
    room = width / (3 * FONT_SIZE)
    x_ticks, small = _log_ticks(x0, x1, room) if chart.log else (_ticks(x0, x1, room), {})
    across, up = width / (x1 - x0), height / (y1 - y0)

    shapes, texts = _legend(chart.series, complex(width + 2 * _GAP + 1, height / 2))
    shapes.append((np.array([1j * height, 0, width]), AXIS))
    grid = Shapes()
    for value, words in (x_ticks | small).items():
        at, is_small = (value - x0) * across + 0j, value in small
        grid += [] if is_small else [(at + np.array([0, 1j * height]), GRID)]
        shapes.append((at - np.array([0, 2j if is_small else 1j * _TICK]), AXIS._replace(width=0.8 - 0.2 * is_small)))
        texts.append(Text(words, at - 1j * (2 * _TICK + FONT_SIZE / 2), AXIS.colour))
    for value, words in y_ticks.items():
        at = 1j * (value - y0) * up
        grid.append((at + np.array([0, width]), GRID))
        shapes.append((at - np.array([0, _TICK]), AXIS))
        texts.append(Text(words, at - 2 * _TICK, AXIS.colour, align="right"))
    texts.append(_label(chart.x_label, complex(width / 2, _EDGE - below + _depth(chart.x_label) / 2)))
    texts.append(_label(chart.y_label, complex(_EDGE - left + _depth(chart.y_label) / 2, height / 2), 1j))

    curves = Shapes()
    for each in chart.series:
        curves += _traced(
            each, np.column_stack([(along(each.x) - x0) * across, (each.y - y0) * up]).view(complex)[:, 0]
        )
    curves += [((at - x0) * across + np.array([0, 1j * height]), MARK) for at in marks[np.isfinite(marks)]]
    low, high = complex(-left, -below), complex(width + right, height + above)
    inside = Cell([*grid, *curves], [], 0, complex(width, height), complex(left, above))
    return Drawing([inside, Cell(shapes, texts, low, high, 0)], high - low, description, chart=chart)
