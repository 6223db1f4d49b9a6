"""The engineer's symbols: arrows, couples, hinges, supports and springs."""

from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from frameslib.draw.scene import INK, SHADED, Scene, Style

PLAIN, HATCH, HOLLOW = Style(), Style(width=0.6), Style(fill="white")
CIRCLE = np.exp(2j * np.pi * np.linspace(0, 1, 17))
SQUARE = np.array([1 + 1j, 1 - 1j, -1 - 1j, -1 + 1j, 1 + 1j])


def circle(scene: Scene, centre: complex, radius: float, style: Style = HOLLOW) -> None:
    scene.line(centre + radius * CIRCLE, style)


def arrow(scene: Scene, tail: complex, tip: complex, style: Style, head: float = 7.0) -> None:
    length = abs(tip - tail)
    if length > 0.6 * head:
        way = (tip - tail) / length * min(head, length)
        scene.line([tail, tip - 0.8 * way], style)
        _head(scene, tip, way, style)


def _head(scene: Scene, tip: complex, way: complex, style: Style) -> None:
    fill = "white" if style.dashed else style.colour
    scene.line([tip, tip - way * (1 + 0.33j), tip - way * (1 - 0.33j), tip], Style(style.colour, 0.6, fill))


def couple(
    scene: Scene,
    centre: complex,
    clockwise: bool,
    facing: complex,
    style: Style,
    radius: float = 15,
    sweep: float = 1.9,
) -> complex:
    """A curved arrow about a point. Returns the middle of its arc, which lies in the direction `facing`."""
    arc = centre + radius * facing * np.exp(1j * np.linspace(sweep, -sweep, 20) * (1 if clockwise else -1))
    scene.line(arc[:-1], style)
    if radius < 16:  # too small to hold a label
        circle(scene, centre, radius / 2, SHADED._replace(weight=1))
    _head(scene, arc[-1], (arc[-1] - arc[-3]) / abs(arc[-1] - arc[-3]) * 7, style)
    return centre + radius * facing


def freest(choices: Iterable[complex], occupied: Iterable[complex]) -> complex:
    """The first of the directions that keeps farthest from those in use."""
    return _freest(tuple(choices), tuple(occupied))


@lru_cache(maxsize=256)
def _freest(choices: tuple[complex, ...], used: tuple[complex, ...]) -> complex:
    return min(choices, key=lambda way: round(max(((way / other).real for other in used), default=0), 2))


def _ground(scene: Scene, at: complex, down: complex, half_width: float = 11) -> None:
    across = down * 1j
    scene.line([at - across * half_width, at + across * half_width], Style(width=1.2))
    for offset in np.arange(-half_width + 4, half_width + 0.1, 3.6):
        scene.line([at + across * offset, at + across * (offset - 4) + down * 4.5], HATCH)


def soil(scene: Scene, left: complex, right: complex) -> None:
    """Level ground between two points."""
    _ground(scene, (left + right) / 2 - 2j, -1j, abs(right - left) / 2 + 6)


def rigid_support(scene: Scene, at: complex, down: complex, *, is_fixed: bool, slides: bool) -> None:
    """A pin or a fixed base, on rollers if it slides, with the ground in the direction `down`."""
    across, depth = down * 1j, 0.0 if is_fixed else 11.0
    if not is_fixed:
        scene.line([at, at + down * depth + across * 7, at + down * depth - across * 7, at], HOLLOW)
    elif slides:
        scene.line([at - across * 9, at + across * 9], Style(width=2))
    if slides:
        for side in (-4, 4):
            circle(scene, at + down * (depth + 2.8) + across * side, 2.2, Style(width=0.7, fill="white"))
    _ground(scene, at + down * (depth + 5.6 * slides), down)


def lock(scene: Scene, at: complex) -> None:
    """A padlock: the joint is held against rotation. Draw it last, on top of the members and of any true support."""
    bow = np.exp(1j * np.linspace(0, np.pi, 9))
    shackle = at + np.array([3.1 + 3j, *(3.1 * bow + 6j), -3.1 + 3j])
    scene.line(shackle, Style("white", 3.4, "white"))  # a clear edge, since load arrows end here too
    scene.line(shackle, Style(width=1.3, weight=2))
    scene.line(at + 5.2 * SQUARE.real + 3.8j * SQUARE.imag, Style(width=0.9, fill="#f2c14e", weight=2))
    circle(scene, at + 0.8j, 0.9, Style(width=0.5, fill=INK))
    scene.line([at, at - 1.9j], Style(width=1.0))


def spring(scene: Scene, at: complex, down: complex) -> complex:
    """A coil from a joint to the ground. Returns its far end."""
    zigzag = np.array([0, 5, 6.5 + 4j, 9.5 - 4j, 12.5 + 4j, 15.5 - 4j, 18.5 + 4j, 20, 24])
    scene.line(at + down * zigzag, PLAIN)
    _ground(scene, at + down * 24, down, 7.5)
    return at + down * 29


def coil(scene: Scene, centre: complex) -> None:
    """A connection that yields."""
    turn = np.linspace(0, 1, 36)
    circle(scene, centre, 5, Style("white", 0.1, "white"))
    scene.line(centre + 5 * turn * np.exp(4.5j * np.pi * turn), PLAIN)


def spiral(scene: Scene, at: complex, outward: complex) -> complex:
    """A rotational spring. Returns its anchored end."""
    turn = np.linspace(0, 1, 44)
    scene.line([*(at + outward * (2 + 9 * turn) * np.exp(4j * np.pi * turn)), at + outward * 18], Style(width=0.7))
    _ground(scene, at + outward * 18, outward, 6)
    return at + outward * 23
