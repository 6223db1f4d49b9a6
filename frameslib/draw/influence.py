"""An influence line, drawn on the members of its path."""

from itertools import pairwise

import numpy as np

from frameslib.algebra.piecewise import Piece
from frameslib.api.influence import InfluenceLine
from frameslib.draw import diagrams, glyphs
from frameslib.draw.figure import Picture
from frameslib.draw.loading import FORCE
from frameslib.draw.scene import BLUE, INK, ORANGE, RED, SHADED, Label, Scene, Style
from frameslib.draw.structure import Canvas, caption


def influence_picture(line: InfluenceLine, mark: float | None, name: str) -> Picture:
    title = f"Influence line: {name}" if name else "Influence line of a unit downward load"
    picture, scene, pieces = Picture(), Scene(title), line._numeric("plot")
    canvas = picture._canvas(line._problem, 1)
    peak, starts = max(map(abs, line.extremes()[:2])), [*map(canvas.sample, line._starts)]
    gain = 1.4 * diagrams.ordinate(canvas) / peak if peak > line._tolerance else 0.0
    peaks = _peaks(pieces) if gain else []
    ordinate = None if mark is None else float(line(mark))
    for leg, (first, last) in enumerate(pairwise(starts)):
        element, own = line._elements[leg], [piece for piece in pieces if first < (piece.start + piece.stop) / 2 < last]
        side = diagrams.positive_side(canvas, element, "shear", "")

        def place(x: np.ndarray | float, canvas: Canvas = canvas, leg: int = leg, first: float = first) -> np.ndarray:
            element = line._elements[leg]
            return np.asarray(
                canvas.on(element, x - first if line.path[leg] == element.start else canvas.length(element) - x + first)
            )

        x = [np.linspace(piece.start, piece.stop, 25) for piece in own]
        base, values = (
            place(np.concatenate(x)),
            np.concatenate([piece.at(at) for piece, at in zip(own, x, strict=True)]),
        )
        for part, colour in ((values.clip(0), BLUE), (values.clip(None, 0), ORANGE)):
            if gain * abs(part).max() > 1e-6:
                scene.line(
                    [*(base + side * gain * part), *base[::-1]], Style(colour, 0.9, diagrams.FILL[colour] + "b0")
                )
        scene.line(base + side * gain * values / 2, SHADED)
        for at, value in peaks:
            if first <= at <= last and abs(value) > 0.01 * peak:
                text, colour = diagrams.value_label(value, "shear"), BLUE if value > 0 else ORANGE
                diagrams.label_once(
                    scene, Label(text, complex(place(at)) + side * gain * value, side * value, colour, 2)
                )
        if mark is not None and ordinate is not None and first <= mark <= last:
            foot = complex(place(mark))
            top = foot + 1j * max(0.0, (side * gain * ordinate).imag)
            scene.line([foot, foot + side * gain * ordinate], Style(RED, 1.2))
            glyphs.arrow(scene, top + 30j, top + 2j, FORCE)
            scene.label(
                Label(f"here: {caption(ordinate * (abs(ordinate) > line._tolerance), 3)}", top + 30j, 1j, RED, 5)
            )
            mark = None
    canvas.supports(scene)
    canvas.draw(scene, Style(INK, 1.4, weight=2))
    canvas.hinges(scene)
    picture._compose(canvas, [scene])
    return picture


def _peaks(pieces: list[Piece]) -> list[tuple[float, float]]:
    """The stations that are farther from zero than their neighbours."""
    stations = [(x, piece.at(x)) for piece in pieces for x in piece.stations()]
    peaks = []
    for x, value in stations:
        neighbours = [v for at, v in stations if at < x - 1e-9][-1:] + [v for at, v in stations if at > x + 1e-9][:1]
        if all((value - other) * value >= 0 for other in neighbours):
            peaks.append((x, value))
    return peaks
