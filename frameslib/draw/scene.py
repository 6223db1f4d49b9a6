"""One picture as plain shapes and labels, with the labels placed so that none collides.

Positions are complex numbers, in printer's points: adding moves a shape, and multiplying turns it.
"""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from frameslib.draw.letters import FONT_SIZE, LINE, text_width

CELL = 2.0
"""The side of a square of the map on which ink is recorded."""
UNSEEN = 0.001
"""In points: a distance that no eye could see."""

# Blue and orange stay apart in the common kinds of colour blindness, and differ in lightness for grey print.
INK, GREY, BLUE, ORANGE, RED, GREEN = "#1a1a1a", "#707070", "#0b5394", "#a85400", "#a8261c", "#1b6e4a"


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
    """Text that belongs beside `anchor`, best in the direction `towards`. Higher `priority` is placed first.

    A `note` goes under the text if there is room for it, and is broken at its newline only if it must be.
    """

    text: str
    anchor: complex
    towards: complex
    colour: str = INK
    priority: float = 1.0
    bold: bool = False
    note: str = ""

    def rank(self) -> float:
        """The order of placing. Between equal values, the last bits must not decide it."""
        return -round(self.priority, 6)


def half_size(label: Label) -> complex:
    """From the centre of a label to its corner, with a little air."""
    text = f"{label.text}\n{label.note}" if label.note else label.text
    lines = text.count("\n") + 1
    return complex(0.52 * text_width(text, label.bold) + 1, FONT_SIZE * (0.6 * lines - 0.07))


_TURNS = np.radians([0, 25, -25, 50, -50, 90, -90, 135, -135, 180])
_GAPS = np.array([2.5, 6, 11, 19, 30, 44])
_TURN, _GAP = (grid.ravel() for grid in np.meshgrid(_TURNS, _GAPS))
_WAY, _DETOUR = np.exp(1j * _TURN), _GAP + 7 * abs(_TURN)
_LEADER_BEYOND = 15
_AIR = 0.6 + 0.6j
_ALONG = np.linspace(0.1, 1, 12)
_LED = _GAP > _LEADER_BEYOND
_CLEAR_OF_LEADER = 3 + 3j
"""A label any nearer to another's leader would seem to share it."""
_BROKEN_NOTE, _NO_NOTE = 6, 26
"""What these cost a label, as if it stood so many points farther from its anchor."""


class _Spot(NamedTuple):
    """A place for a label, and the end of its `leader` if it is far enough from its anchor to need one."""

    cost: float
    label: Label
    centre: complex
    leader: complex | None


class _Page:
    """What a label must keep off: the ink, the labels already placed, and their leaders."""

    def __init__(self, ink: np.ndarray, origin: complex) -> None:
        self._ink, self._origin = ink, origin
        self.taken = np.empty((0, 2), dtype=complex)
        self._leaders = np.empty(0, dtype=complex)

    def take(self, spot: _Spot) -> None:
        self.taken = np.concatenate([self.taken, [[spot.centre, half_size(spot.label)]]])
        if spot.leader is not None:
            self._leaders = np.append(self._leaders, spot.label.anchor + (spot.leader - spot.label.anchor) * _ALONG)

    def best_form(self, label: Label) -> _Spot:
        """The best place, with any note on one line, or broken, or left out."""
        if not label.note:
            return self._best(label)
        best = self._best(label._replace(note=label.note.replace("\n", " ")))
        for note, penalty in ((label.note, _BROKEN_NOTE), ("", _NO_NOTE)):
            if best.cost > penalty:
                spot = self._best(label._replace(note=note))
                best = min(best, spot._replace(cost=spot.cost + penalty), key=lambda each: round(each.cost, 6))
        return best

    def _best(self, label: Label) -> _Spot:
        half, ink, taken = half_size(label), self._ink, self.taken
        way = _WAY * (label.towards / abs(label.towards) if label.towards else 1)
        # A label that lies off at a slant turns its corner to the anchor, which keeps it off a sloping line.
        reach = (1.8 * way.real).clip(-1, 1) * half.real + 1j * (1.8 * way.imag).clip(-1, 1) * half.imag
        ends = label.anchor + way * _GAP
        centres = ends + reach
        (x0, x1), (y0, y1) = _cells(centres + np.array([[-half - _AIR], [half + _AIR]]) - self._origin, ink.shape)
        cost = _DETOUR + 0.6 * (ink[x1, y1] - ink[x0, y1] - ink[x1, y0] + ink[x0, y0])
        # Two values side by side must not read as one. Dimensions have their ticks between them.
        needed = half + taken[:, 1] + (1 if label.colour == GREY else 5)
        cost[_within(centres[:, None] - taken[:, 0], needed).any(axis=1)] = np.inf
        if len(self._leaders):
            cost += _shared(centres[:, None, None] - self._leaders, half)
        if _LED[cost.round(6).argmin()]:  # a leader must keep clear of every other label, and of every other leader
            dots = (label.anchor + np.outer((way * _GAP)[_LED], _ALONG))[:, :, None]
            cost[_LED] += _shared(dots - taken[:, 0], taken[:, 1]) + _shared(dots - self._leaders, 1 + 1j)
        best = int(cost.round(6).argmin())
        return _Spot(float(cost[best]), label, complex(centres[best]), complex(ends[best]) if _LED[best] else None)


def _within(apart: np.ndarray, half: np.ndarray | complex) -> np.ndarray:
    return np.asarray((abs(apart.real) < half.real) & (abs(apart.imag) < half.imag))


def _shared(apart: np.ndarray, half: np.ndarray | complex) -> np.ndarray:
    """For each place, the cost of a leader that passes close by a box, and the greater one if it passes through."""
    close, through = (_within(apart, half + air).any(axis=(1, 2)) for air in (_CLEAR_OF_LEADER, _AIR))
    return np.asarray(60 * close + 400 * through)


def _parts(spot: _Spot) -> list[tuple[Label, complex]]:
    """A label and its centre. A note becomes a quieter label of its own."""
    label, centre = spot.label, spot.centre
    if not label.note:
        return [(label, centre)]
    above, below = (0.56j * LINE * (words.count("\n") + 1) for words in (label.note, label.text))
    note = label._replace(text=label.note, colour=GREY, note="")
    return [(label._replace(note=""), centre + above), (note, centre - below)]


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
        page = _Page(self._ink(points, origin, self.high - origin + margin * (1 + 1j)), origin)
        for label in sorted(self.labels, key=Label.rank):
            spot = page.best_form(label)
            if spot.cost < (np.inf if label.priority >= 1 else 22):
                page.take(spot)
                self.placed += _parts(spot)
                if spot.leader is not None:
                    self.line([label.anchor, spot.leader], Style(label.colour, 0.4))
        taken = page.taken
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
