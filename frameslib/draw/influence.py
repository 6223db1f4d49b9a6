"""An influence line, drawn on the members of its path."""

from functools import partial
from itertools import pairwise
from typing import Any

import numpy as np

from frameslib.api.influence import InfluenceLine
from frameslib.draw import diagrams, glyphs
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.drawing import Drawing
from frameslib.draw.loading import FORCE
from frameslib.draw.scene import BLUE, ORANGE, RED, SHADED, UNSEEN, Label, Scene, Style
from frameslib.draw.structure import Canvas, caption
from frameslib.member.pieces import Piece
from frameslib.model.problem import Element
from frameslib.tolerances import GEOMETRY


def influence_drawing(line: InfluenceLine, mark: float | None, name: str) -> Drawing:
    title = f"Influence line: {name}" if name else "Influence line of a unit downward load"
    arrangement, scene, pieces = Arrangement(), Scene(title), line._numeric("plot")
    canvas = arrangement.canvas(line._problem)
    peak, starts = max(map(abs, line.extremes()[:2])), [*map(canvas.sample, line._starts)]
    gain = 1.4 * diagrams.ordinate(canvas) / peak if peak > line._tolerance else 0.0
    peaks = _peaks(pieces) if gain else []
    ordinate = None if mark is None else float(line(mark))
    for leg, (first, last) in enumerate(pairwise(starts)):
        element, own = line._elements[leg], [piece for piece in pieces if first < (piece.start + piece.stop) / 2 < last]
        side = diagrams.positive_side(canvas, element, "shear", "")
        place = partial(_place, canvas, element, first, line.path[leg] == element.start)
        x = [np.linspace(piece.start, piece.stop, 25) for piece in own]
        base = place(np.concatenate(x))
        values = np.concatenate([piece.at(at) for piece, at in zip(own, x, strict=True)])
        for part, colour in ((values.clip(0), BLUE), (values.clip(None, 0), ORANGE)):
            if gain * abs(part).max() > UNSEEN:
                scene.line([*(base + side * gain * part), *base[::-1]], diagrams.FILLED[colour])
        scene.line(base + side * gain * values / 2, SHADED)
        for at, value in peaks:
            if first <= at <= last and abs(value) > 0.01 * peak:
                text, colour = diagrams.value_label(value, "shear"), diagrams.colour_of(value, "shear")
                diagrams.label_once(scene, Label(text, place(at) + side * gain * value, side * value, colour, 2))
        if mark is not None and ordinate is not None and first <= mark <= last:
            foot, text = place(mark), f"here: {caption(ordinate * (abs(ordinate) > line._tolerance), 3)}"
            top = foot + 1j * max(0.0, (side * gain * ordinate).imag)
            scene.line([foot, foot + side * gain * ordinate], Style(RED, 1.2))
            glyphs.arrow(scene, top + 30j, top + 2j, FORCE)
            scene.label(Label(text, top + 30j, 1j, RED, 5))
            mark = None
    canvas.under(scene, supports=True)
    return arrangement.compose(canvas, [scene])


def _place(canvas: Canvas, element: Element, first: float, forward: bool, x: Any) -> Any:
    """The point at a distance along the path, on a member that the path enters at the distance `first`."""
    return canvas.on(element, x - first if forward else canvas.length(element) - x + first)


def _peaks(pieces: list[Piece]) -> list[tuple[float, float]]:
    """The stations that are farther from zero than their neighbours."""
    stations = [(x, piece.at(x)) for piece in pieces for x in piece.stations()]
    peaks, gap = [], GEOMETRY * pieces[-1].stop
    for x, value in stations:
        neighbours = [v for at, v in stations if at < x - gap][-1:] + [v for at, v in stations if at > x + gap][:1]
        if all((value - other) * value >= 0 for other in neighbours):
            peaks.append((x, value))
    return peaks
