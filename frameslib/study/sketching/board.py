"""What the browser needs to draw a sketch: plain numbers and words, with none of the answer until it is asked for.

Positions are in points, to the right and down. A curve has a value at each of a member's stations.
"""

import base64
from typing import Any

import numpy as np

from frameslib.draw.arrangement import Arrangement
from frameslib.draw.drawing import Drawing
from frameslib.draw.plots import loads_of
from frameslib.draw.scene import SHADED, Scene
from frameslib.draw.structure import Canvas
from frameslib.draw.svg import svg
from frameslib.model.problem import Problem
from frameslib.study.sketching.places import (
    END,
    MIDDLE,
    START,
    face_of,
    free_diagram,
    is_straight,
    ordinates_of,
    place_of,
)
from frameslib.study.sketching.statics import StaticRule
from frameslib.study.sketching.truth import LARGE, TrueDiagram

SNAP = 0.08
"""A handle jumps to a value that is within this share of its reach."""
WIDE, NARROW = 470.0, 225.0
"""In points: the most that the board may take of a laptop's screen, and of a phone's."""
MEMBER, REACH, INSET = 150.0, 46.0, 14.0
"""In points, where there is room: a typical member, the tallest ordinate, and an end's handle from its joint."""


def board_of(truth: TrueDiagram, stated: Problem, rules: list[StaticRule]) -> dict[str, Any]:
    """`stated` is the problem as the reader gave it, with any symbol."""
    joints = [rule.weights for rule in rules if rule.name == "joint" and not rule.load]
    return {
        "members": [_member(truth, index) for index in range(len(truth.problem.elements))],
        "joints": [[[*ordinate, weight] for ordinate, weight in weights.items()] for weights in joints],
        "layouts": [_layout(truth, stated, width) for width in (WIDE, NARROW)],
        "asksSway": len({y for _, y in truth.problem.joints.values()}) > 1,
        "snap": SNAP,
    }


def _member(truth: TrueDiagram, index: int) -> dict[str, Any]:
    element = truth.problem.elements[index]
    shares = np.concatenate(truth.stations(index)) / element.length
    return {
        "shares": _listed(shares),
        "form": _listed(_form(truth, index, shares)),
        "places": [] if element.is_bar else [place_of(truth.problem, (index, k)) for k in (START, MIDDLE, END)],
        "faces": [face_of(element, -1), face_of(element, 1)],
    }


def _form(truth: TrueDiagram, index: int, shares: np.ndarray) -> np.ndarray:
    """The simple span's diagram, divided by its value at the middle, which hides its sense and its size.

    A parabola stands in where that value is too small to steer by, or where there is no load to give a form.
    """
    element = truth.problem.elements[index]
    if not (is_straight(element) or element.is_bowed):
        pieces = free_diagram(truth.problem, element)
        [[[start, middle, end]]] = ordinates_of([pieces])
        form, bulge = truth.curve(index, pieces) - start - (end - start) * shares, middle - (start + end) / 2
        if abs(bulge) > LARGE * abs(form).max():
            return np.asarray(form / bulge)
    return np.asarray(4 * shares * (1 - shares))


def _layout(truth: TrueDiagram, stated: Problem, width: float) -> dict[str, Any]:
    """The bare frame and the loaded one, as large as suits a screen of some width."""
    problem, bare = truth.problem, Canvas(truth.problem)
    reach = REACH if width == WIDE else 0.75 * REACH
    margin = 2 * (reach if bare.size.imag else INSET) + 2 * INSET
    sizes = [bare.typical_length / MEMBER, bare.size.real / (width - margin), bare.size.imag / (WIDE - 2 * reach)]
    scale = 1 / max(sizes if bare.size.imag else sizes[1:])
    box = bare.size * scale + (1 + 1j)
    arrangement, scene = Arrangement(fixed=(1, box)), Scene("")
    canvas = arrangement.canvas(problem)
    canvas.under(scene, supports=True)
    members = []
    for index, element in enumerate(problem.elements):
        inset = min(INSET / canvas.scale, element.length / 5)
        x = np.concatenate([[inset, element.length / 2, element.length - inset], *truth.stations(index)])
        axis, right = canvas.on(element, x), -1j * canvas.way(element.start, element.end) * canvas.bend(element, x)
        members.append((axis, right + 0 * x))
        for side in (-1, 1):  # room for the tallest ordinates, which the joints' names need not keep out of
            scene.line(axis + side * (reach + 4) * right, SHADED._replace(weight=0))
    drawing = arrangement.compose(canvas, [scene])
    corner = complex(drawing.cells[0].low.real, drawing.cells[0].high.imag)
    loaded = loads_of(stated, Arrangement(fixed=(1, box * (0.7 if bare.size.imag else 1))))
    return {
        "bare": _image(drawing),
        "loaded": _image(loaded),
        "reach": reach,
        # The first three are where the handles rest.
        "axes": [_pairs(axis - corner) for axis, _ in members],
        "rights": [_pairs(right) for _, right in members],
    }


def overlay_of(truth: TrueDiagram, drawn: np.ndarray) -> dict[str, Any]:
    """The true diagram, as tall as the sketch if there is one, and the deflected shape. Both are shares of a reach."""
    true = truth.ordinates().most.max()
    height = min(abs(drawn).max() / true, 1.15) if drawn.any() and true else 0.8
    gain = height / truth.peak if truth.peak > truth.result.tolerance.moment else 0.0
    shapes = [0.55 * curve / truth.largest_displacement for curve in truth.displacements]
    return {
        "moments": [_listed(gain * truth.curve(index, pieces)) for index, pieces in enumerate(truth.diagrams)],
        "shapes": [_pairs(shape) for shape in shapes] if truth.has_shape else [],
    }


def _image(drawing: Drawing) -> dict[str, Any]:
    source = "data:image/svg+xml;base64," + base64.b64encode(svg(drawing).encode()).decode()
    return {"source": source, "width": drawing.size.real, "height": drawing.size.imag, "words": drawing.description}


def _listed(values: np.ndarray) -> list[Any]:
    return list(values.round(3).tolist())


def _pairs(points: np.ndarray) -> list[Any]:
    return _listed(np.c_[points.real, -points.imag])
