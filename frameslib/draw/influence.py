"""An influence line, drawn on the members of its path."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from typing import Any

import numpy as np

from frameslib.algebra.piecewise import Piece
from frameslib.draw import diagrams, glyphs
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.drawing import Drawing
from frameslib.draw.loading import FORCE
from frameslib.draw.scene import BLUE, ORANGE, RED, SHADED, UNSEEN, Label, Scene, Style
from frameslib.draw.structure import Canvas, caption
from frameslib.model.problem import Element, Problem
from frameslib.model.values import Joint
from frameslib.tolerances import GEOMETRY


def influence_drawing(
    problem: Problem,
    path: Sequence[Joint],
    pieces: Sequence[Piece],
    tolerance: float,
    load: tuple[float, float] | None,
    name: str,
    arrangement: Arrangement | None = None,
) -> Drawing:
    """The `pieces` run along the whole path. `load` is a distance at which to show the load, and the ordinate there."""
    title = f"Influence line: {name}" if name else "Influence line of a unit downward load"
    arrangement, scene = arrangement or Arrangement(), Scene(title)
    canvas, peaks, last = arrangement.canvas(problem), _peaks(pieces), 0.0
    peak = max(abs(piece.at(x)) for piece in pieces for x in piece.stations())
    gain = 1.4 * diagrams.ordinate(canvas) / peak if peak > tolerance else 0.0
    gap = GEOMETRY * pieces[-1].stop
    for near, far in pairwise(path):
        element = problem.elements[problem.find(near, far, "plot")[0]]
        first, last = last, last + canvas.length(element)
        own = [piece for piece in pieces if first < (piece.start + piece.stop) / 2 < last]
        side = diagrams.positive_side(canvas, element, "shear", "")
        place = partial(_place, canvas, element, first, near == element.start)
        x = [np.linspace(piece.start, piece.stop, 25) for piece in own]
        base = place(np.concatenate(x))
        values = np.concatenate([piece.at(at) for piece, at in zip(own, x, strict=True)])
        for part, colour in ((values.clip(0), BLUE), (values.clip(None, 0), ORANGE)):
            if gain * abs(part).max() > UNSEEN:
                scene.line([*(base + side * gain * part), *base[::-1]], diagrams.FILLED[colour])
        scene.line(base + side * gain * values / 2, SHADED)
        for at, value in peaks if gain else ():
            if first - gap <= at <= last + gap and abs(value) > 0.01 * peak:
                text, colour = diagrams.value_label(value, "shear"), diagrams.colour_of(value, "shear")
                diagrams.label_once(scene, Label(text, place(at) + side * gain * value, side * value, colour, 2))
        if load and first <= load[0] <= last + gap:
            (mark, ordinate), load = load, None
            foot, text = place(mark), f"here: {caption(ordinate * (abs(ordinate) > tolerance), 3)}"
            top = foot + 1j * max(0.0, (side * gain * ordinate).imag)
            scene.line([foot, foot + side * gain * ordinate], Style(RED, 1.2))
            glyphs.arrow(scene, top + 30j, top + 2j, FORCE)
            scene.label(Label(text, top + 30j, 1j, RED, 5))
    canvas.under(scene, supports=True)
    return arrangement.compose(canvas, [scene])


def _place(canvas: Canvas, element: Element, first: float, forward: bool, x: Any) -> Any:
    """The point at a distance along the path, on a member that the path enters at the distance `first`."""
    return canvas.on(element, x - first if forward else canvas.length(element) - x + first)


def _peaks(pieces: Sequence[Piece]) -> list[tuple[float, float]]:
    """The stations that are farther from zero than their neighbours."""
    stations = [(x, piece.at(x)) for piece in pieces for x in piece.stations()]
    peaks, gap = [], GEOMETRY * pieces[-1].stop
    for x, value in stations:
        neighbours = [v for at, v in stations if at < x - gap][-1:] + [v for at, v in stations if at > x + gap][:1]
        if all((value - other) * value >= 0 for other in neighbours):
            peaks.append((x, value))
    return peaks
