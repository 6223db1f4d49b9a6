"""A finished picture as plain data, for either painter. Sizes are in points."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np

from frameslib.draw.scene import INK, Style

PIXELS = 96 / 72
"""To a point, on a screen."""


class Text(NamedTuple):
    """Words whose middle is level with `at`. They are multiplied by `turn` about it, which can enlarge them too."""

    words: str
    at: complex
    colour: str = INK
    bold: bool = False
    align: Literal["left", "center", "right"] = "center"
    turn: complex = 1


class Cell(NamedTuple):
    """What is drawn between the corners `low` and `high`. Its top left goes to `corner`, measured right and down."""

    shapes: Sequence[tuple[np.ndarray, Style]]
    texts: Sequence[Text]
    low: complex
    high: complex
    corner: complex


class Series(NamedTuple):
    """A named curve, or with a `marker`, in matplotlib's code, a named set of points."""

    name: str
    x: np.ndarray
    y: np.ndarray
    style: Style
    marker: str = ""


class Chart(NamedTuple):
    """A graph in the reader's own numbers."""

    series: Sequence[Series]
    x_label: str
    y_label: str
    log: bool
    mark: float | None
    x_margin: float
    y_range: tuple[float, float]


class Drawing(NamedTuple):
    """A place z in a cell is the frame's point `z / scale + centre`. A graph keeps its `chart`, for real Axes."""

    cells: Sequence[Cell] = ()
    size: complex = 0
    description: str = ""
    centre: complex = 0
    scale: float = 1.0
    chart: Chart | None = None
