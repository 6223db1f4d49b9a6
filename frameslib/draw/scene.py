"""One picture as plain shapes and labels, with the labels placed so that none collides.

Positions are complex numbers, in printer's points: adding moves a shape, and multiplying turns it.
"""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from frameslib.draw.letters import FONT_SIZE, text_width

CELL = 2.0
"""The side of a square of the map on which ink is recorded."""
UNSEEN = 0.001
"""In points: a distance that no eye could see."""

# Blue and orange stay apart in the common kinds of colour blindness, and differ in lightness for grey print.
INK, GREY, BLUE, ORANGE, RED = "#1a1a1a", "#707070", "#0b5394", "#a85400", "#a8261c"


class Style(NamedTuple):
    """`weight` is how hard labels try to keep off the line. `dashes` are lengths on and off, in line widths."""

    colour: str = INK
    width: float = 0.9
    fill: str = "none"
    dashed: bool = False
    weight: float = 1.0
    dashes: tuple[float, ...] = (3, 2.5)


SHADED = Style("none", 0, weight=0.3)
"""An unseen line that keeps labels out of a shaded area."""


class Label(NamedTuple):
    """Text that belongs beside `anchor`, best in the direction `towards`. Higher `priority` is placed first."""

    text: str
    anchor: complex
    towards: complex
    colour: str = INK
    priority: float = 1.0
    bold: bool = False

    def rank(self) -> float:
        """The order of placing. Between equal values, the last bits must not decide it."""
        return -round(self.priority, 6)


def half_size(label: Label) -> complex:
    """From the centre of a label to its corner, with a little air."""
    lines = label.text.count("\n") + 1
    return complex(0.52 * text_width(label.text, label.bold) + 1, FONT_SIZE * (0.6 * lines - 0.07))


_TURNS = np.radians([0, 25, -25, 50, -50, 90, -90, 135, -135, 180])
_GAPS = np.array([2.5, 6, 11, 19, 30, 44])
_TURN, _GAP = (grid.ravel() for grid in np.meshgrid(_TURNS, _GAPS))
_WAY, _DETOUR = np.exp(1j * _TURN), _GAP + 7 * abs(_TURN)
_LEADER_BEYOND = 15
_AIR = 0.6 + 0.6j
_ALONG = np.linspace(0.1, 1, 6)


class Scene:
    """Add shapes and labels, then call `finish`."""

    def __init__(self, title: str) -> None:
        self.title = title
        self.shapes: list[tuple[np.ndarray, Style]] = []
        self.labels: list[Label] = []
        self.placed: list[tuple[Label, complex]] = []
        self.low = self.high = 0j

    def line(self, points: Iterable[complex] | np.ndarray, style: Style) -> None:
        self.shapes.append((np.asarray(points, dtype=complex), style))

    def label(self, label: Label) -> None:
        self.labels.append(label._replace(text=label.text.replace("-", "−") if not label.bold else label.text))

    def finish(self) -> None:
        """Give each label the nearest clear place, and find the bounds. One with no place is left out."""
        points = np.concatenate([shape for shape, _ in self.shapes])
        self.low, self.high = bounds(points)
        margin = _GAPS[-1] + 2 * CELL + 2 * max((abs(half_size(label)) for label in self.labels), default=0)
        origin = self.low - margin * (1 + 1j)
        ink = self._ink(points, origin, self.high - origin + margin * (1 + 1j))
        taken = np.empty((0, 2), dtype=complex)
        for label in sorted(self.labels, key=Label.rank):
            half = half_size(label)
            way = _WAY * (label.towards / abs(label.towards) if label.towards else 1)
            # A label that lies off at a slant turns its corner to the anchor, which keeps it off a sloping line.
            reach = (1.8 * way.real).clip(-1, 1) * half.real + 1j * (1.8 * way.imag).clip(-1, 1) * half.imag
            centres = label.anchor + way * _GAP + reach
            (x0, x1), (y0, y1) = _cells(centres + np.array([[-half - _AIR], [half + _AIR]]) - origin, ink.shape)
            cost = _DETOUR + 0.6 * (ink[x1, y1] - ink[x0, y1] - ink[x1, y0] + ink[x0, y0])
            # Two values side by side must not read as one. Dimensions have their ticks between them.
            apart, needed = centres[:, None] - taken[:, 0], half + taken[:, 1] + (1 if label.colour == GREY else 5)
            cost[((abs(apart.real) < needed.real) & (abs(apart.imag) < needed.imag)).any(axis=1)] = np.inf
            best = int(cost.round(6).argmin())
            if _GAP[best] > _LEADER_BEYOND:  # a leader must not strike through another label
                apart = (label.anchor + np.outer(way * _GAP, _ALONG))[:, :, None] - taken[:, 0]
                cost += 80 * ((abs(apart.real) < taken[:, 1].real) & (abs(apart.imag) < taken[:, 1].imag)).any((1, 2))
                best = int(cost.round(6).argmin())
            if cost[best] < (np.inf if label.priority >= 1 else 22):
                taken = np.concatenate([taken, [[centres[best], half]]])
                self.placed.append((label, complex(centres[best])))
                if _GAP[best] > _LEADER_BEYOND:
                    self.line([label.anchor, label.anchor + way[best] * _GAP[best]], Style(label.colour, 0.4))
        corners = [taken[:, 0] - taken[:, 1], taken[:, 0] + taken[:, 1], np.array([self.low, self.high])]
        self.low, self.high = bounds(np.concatenate(corners))
        spare = 2 * half_size(Label(self.title, 0, 0, bold=True)).real - (self.high - self.low).real
        self.low, self.high = self.low - max(spare, 0) / 2, self.high + max(spare, 0) / 2

    def _ink(self, points: np.ndarray, origin: complex, size: complex) -> np.ndarray:
        """The ink below and to the left of each cell, in tenths. Four look-ups then give the ink in any box."""
        weights = np.concatenate([[style.weight] * (len(shape) - 1) + [0] for shape, style in self.shapes])[:-1]
        steps = np.diff(points)
        counts = np.where(weights > 0, abs(steps) // CELL + 1, 0).astype(int)
        segment = np.repeat(np.arange(len(steps)), counts)
        fraction = (np.arange(len(segment)) - (np.cumsum(counts) - counts)[segment]) / counts[segment]
        ink = np.zeros((int(size.real / CELL) + 2, int(size.imag / CELL) + 2), dtype=np.int32)
        # The half cell makes a dot count as inside a box when its own cell's centre is.
        dots = points[segment] + steps[segment] * fraction - origin + CELL / 2 * (1 + 1j)
        np.maximum.at(ink, _cells(dots, ink.shape), np.rint(10 * weights).astype(np.int32)[segment])
        return ink.cumsum(axis=0, out=ink).cumsum(axis=1, out=ink)


def _cells(points: np.ndarray, shape: tuple[int, ...]) -> tuple[np.ndarray, np.ndarray]:
    x, y = (np.rint(part / CELL).astype(int) for part in (points.real, points.imag))
    return np.minimum(np.maximum(x, 0), shape[0] - 1), np.minimum(np.maximum(y, 0), shape[1] - 1)


def bounds(points: np.ndarray) -> tuple[complex, complex]:
    return complex(points.real.min(), points.imag.min()), complex(points.real.max(), points.imag.max())
