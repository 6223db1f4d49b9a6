"""The band between the least and the greatest value along each member."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from frameslib.api.envelope import Envelope
from frameslib.draw import diagrams
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.drawing import Drawing
from frameslib.draw.scene import SHADED, Label, Scene, Style
from frameslib.draw.structure import Canvas
from frameslib.model.problem import Element
from frameslib.tolerances import SLIVER


def envelope_drawing(envelope: Envelope, quantities: Sequence[str], moment_side: str) -> Drawing:
    arrangement = Arrangement()
    canvas = arrangement.canvas(envelope._bases[0].solution._problem, len(quantities))
    canvas.problem = replace(canvas.problem, slack=frozenset())
    return arrangement.compose(canvas, [_band(canvas, envelope, quantity, moment_side) for quantity in quantities])


def _bound(
    envelope: Envelope, index: int, element: Element, quantity: str, sense: int
) -> tuple[np.ndarray, np.ndarray]:
    """Distances, with one just each side of every break, and the bound at each."""
    pieces = [piece for _, _, piece in envelope._pieces(index, quantity, sense)]
    breaks = np.array(list({x for piece in pieces for x in (piece.start, piece.stop)}))
    margin = 10 * SLIVER * element.length
    x = np.unique(np.concatenate([np.linspace(0, element.length, 41), breaks - margin, breaks + margin]))
    x = x.clip(margin, element.length - margin)
    inside = [
        np.where((piece.start <= x + margin / 2) & (x - margin / 2 <= piece.stop), sense * piece.at(x), -np.inf)
        for piece in pieces
    ]
    return x, sense * np.max(inside, axis=0)


def _band(canvas: Canvas, envelope: Envelope, quantity: str, moment_side: str) -> Scene:
    elements, tolerance = canvas.problem.elements, envelope._tolerance(quantity)
    extremes = [envelope.extremes(element.start, element.end, quantity) for element in elements]
    peak = max(abs(worst.value) for both in extremes for worst in both)
    words = "Envelope of " + diagrams.title_of(quantity, moment_side).lower()
    scene, times = diagrams.heading(words, peak * (peak > tolerance), envelope.frame, quantity)
    for index, (element, both) in enumerate(zip(elements, extremes, strict=True) if peak > tolerance else ()):
        way = canvas.way(element.start, element.end)
        side = diagrams.positive_side(canvas, element, quantity, moment_side)
        across = side * 1.3 * diagrams.ordinate(canvas) / peak
        for sense, worst in zip((-1, 1), both, strict=True):
            colour = diagrams.colour_of(sense, quantity)
            x, values = _bound(envelope, index, element, quantity, sense)
            base, turn, outer = canvas.on(element, x), canvas.bend(element, x), (sense * values).clip(0) * sense
            if abs(outer).max() > tolerance:
                outline = [base[0], *(base + across * turn * outer), *canvas.axis(element)[:0:-1]]
                scene.line(outline, diagrams.FILLED[colour])
                scene.line(base + across * turn * outer / 2, SHADED)
            if (sense * values).min() < -tolerance:  # where even this bound has the other sign
                scene.line(base + across * turn * values, Style(colour, 0.5))
            for at, value in ((worst.at, worst.value), (0, values[0]), (element.length, values[-1])):
                if sense * value > max(tolerance, 0.03 * peak):
                    text, lean = diagrams.value_label(value / times, quantity), (at == 0) - (at == element.length)
                    anchor = canvas.on(element, at) + across * canvas.bend(element, at) * value
                    towards = side * sense + 0.7 * lean * way
                    diagrams.label_once(scene, Label(text, anchor, towards, colour, 1 + 9 * abs(value) / peak))
    diagrams.thin_out(scene, canvas)
    canvas.under(scene)
    return scene
