"""The band between the least and the greatest value along each member."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from frameslib.algebra.piecewise import Piece
from frameslib.draw import diagrams
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.drawing import Drawing
from frameslib.draw.scene import SHADED, Label, Scene, Style
from frameslib.draw.structure import Canvas
from frameslib.model.problem import Element, Problem
from frameslib.tolerances import SLIVER


class Bound(NamedTuple):
    """The least or the greatest `value` along a member, where it is, and the curves of every combination."""

    value: float
    at: float
    pieces: Sequence[Piece]


class Band(NamedTuple):
    quantity: str
    tolerance: float
    bounds: Sequence[Sequence[Bound]]
    """For each element, the lower and the upper."""


def envelope_drawing(
    problem: Problem, bands: Sequence[Band], moment_side: str, arrangement: Arrangement | None = None
) -> Drawing:
    arrangement = arrangement or Arrangement()
    canvas = arrangement.canvas(replace(problem, slack=frozenset()), len(bands))
    return arrangement.compose(canvas, [_band(canvas, band, moment_side) for band in bands])


def _sampled(pieces: Sequence[Piece], element: Element, sense: int) -> tuple[np.ndarray, np.ndarray]:
    """Distances, with one just each side of every break, and the bound at each."""
    breaks = np.array(list({x for piece in pieces for x in (piece.start, piece.stop)}))
    margin = 10 * SLIVER * element.length
    x = np.unique(np.concatenate([np.linspace(0, element.length, 41), breaks - margin, breaks + margin]))
    x = x.clip(margin, element.length - margin)
    inside = [
        np.where((piece.start <= x + margin / 2) & (x - margin / 2 <= piece.stop), sense * piece.at(x), -np.inf)
        for piece in pieces
    ]
    return x, sense * np.max(inside, axis=0)


def _band(canvas: Canvas, band: Band, moment_side: str) -> Scene:
    quantity, tolerance, bounds = band
    peak = max(abs(worst.value) for both in bounds for worst in both)
    words = "Envelope of " + diagrams.title_of(quantity, moment_side).lower()
    scene, times = diagrams.heading(words, peak * (peak > tolerance), canvas.problem.frame, quantity)
    for element, both in zip(canvas.problem.elements, bounds, strict=True) if peak > tolerance else ():
        way = canvas.way(element.start, element.end)
        side = diagrams.positive_side(canvas, element, quantity, moment_side)
        across = side * 1.3 * diagrams.ordinate(canvas) / peak
        for sense, worst in zip((-1, 1), both, strict=True):
            colour = diagrams.colour_of(sense, quantity)
            x, values = _sampled(worst.pieces, element, sense)
            base, bend, outer = canvas.on(element, x), canvas.bend(element, x), (sense * values).clip(0) * sense
            if abs(outer).max() > tolerance:
                outline = [base[0], *(base + across * bend * outer), *canvas.axis(element)[:0:-1]]
                scene.line(outline, diagrams.FILLED[colour])
                scene.line(base + across * bend * outer / 2, SHADED)
            if (sense * values).min() < -tolerance:  # where even this bound has the other sign
                scene.line(base + across * bend * values, Style(colour, 0.5))
            for at, value in ((worst.at, worst.value), (0, values[0]), (element.length, values[-1])):
                if sense * value > max(tolerance, 0.03 * peak):
                    text, lean = diagrams.value_label(value / times, quantity), (at == 0) - (at == element.length)
                    anchor = canvas.on(element, at) + across * canvas.bend(element, at) * value
                    towards = side * sense + 0.7 * lean * way
                    diagrams.label_once(scene, Label(text, anchor, towards, colour, 1 + 9 * abs(value) / peak))
    diagrams.thin_out(scene, canvas)
    canvas.under(scene)
    return scene
