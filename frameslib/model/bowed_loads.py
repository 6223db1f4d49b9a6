"""A distributed load on a bowed member, per length of its chord. It does not vary linearly, so it is a function."""

from collections.abc import Sequence
from functools import partial
from typing import TypeAlias

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.piecewise import Piece, piece_at
from frameslib.model.geometry import Geometry, Intensity
from frameslib.model.problem import Element

Size: TypeAlias = Sequence[Piece]
Component: TypeAlias = tuple[Size, tuple[Num, Num], tuple[Num, Num]]
"""Its intensity; its direction in the chord's axes; and (a, b), where the axis covers |a + b × slope| of the
projection on which it is measured, for each length of the chord."""


def along_chord(element: Element, bow: Geometry, given: Sequence[Size], projected: bool, sense: int) -> Intensity:
    """`given` has wx, wy and the normal intensity. `sense` is -1 if the load names the member from its end."""
    (wx, wy, normal), cos, sin = given, element.cos, element.sin
    both = (wx, (cos, -sin), (sin, cos)), (wy, (sin, cos), (cos, -sin))
    components = [each for each in both if any(c != 0 for piece in each[0] for c in piece.polynomial)]
    for _, _, projection in components if projected else ():
        bow.cut_at_zero(*projection)
    return partial(_intensity, bow, normal, sense, components, projected)


def _intensity(
    bow: Geometry, normal: Size, sense: int, components: list[Component], projected: bool, x: Num, within: Num
) -> tuple[Num, Num]:
    across = sense * piece_at(normal, within).at(x)
    along = -across * bow.slope(x)
    for pieces, direction, (a, b) in components:
        per = (a + b * bow.slope(x)) * bow.arithmetic.decided(a + b * bow.slope(within)) if projected else bow.arc(x)
        size = piece_at(pieces, within).at(x) * per
        along, across = along + size * direction[0], across + size * direction[1]
    return along, across
