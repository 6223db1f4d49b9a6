"""A distributed load on a bowed member, per length of its chord. It does not vary linearly, so it is a function."""

from collections.abc import Sequence
from functools import partial
from typing import TypeAlias

from frameslib.algebra.arithmetic import Num
from frameslib.model.geometry import Geometry, Intensity
from frameslib.model.problem import Element, LocalDistributedLoad

Component: TypeAlias = tuple[tuple[Num, Num], tuple[Num, Num], tuple[Num, Num]]
"""Its intensities at each end; its direction in the chord's axes; and (a, b), where the axis covers |a + b × slope| of
the projection on which it is measured, for each length of the chord."""


def along_chord(
    element: Element, bow: Geometry, load: LocalDistributedLoad, given: Sequence[tuple[Num, Num]], sense: int
) -> Intensity:
    """`given` has wx, wy and the normal intensity, each at the load's start and stop. `sense` is -1 if the load names
    the member from its end."""
    (wx, wy, normal), cos, sin = given, element.cos, element.sin
    components = [each for each in ((wx, (cos, -sin), (sin, cos)), (wy, (sin, cos), (cos, -sin))) if each[0] != (0, 0)]
    for _, _, projection in components if load.source.projected else ():
        bow.cut_at_zero(*projection)
    return partial(_intensity, bow, load, (sense * normal[0], sense * normal[1]), components)


def _intensity(
    bow: Geometry, load: LocalDistributedLoad, normal: tuple[Num, Num], components: list[Component], x: Num, within: Num
) -> tuple[Num, Num]:
    def size(ends: tuple[Num, Num]) -> Num:
        first, last = map(bow.arithmetic.of, ends)
        return first + (last - first) * (x - load.start) / (load.stop - load.start)

    along, across = -size(normal) * bow.slope(x), size(normal)
    for ends, direction, (a, b) in components:
        projected = load.source.projected
        per = (a + b * bow.slope(x)) * bow.arithmetic.decided(a + b * bow.slope(within)) if projected else bow.arc(x)
        along, across = along + size(ends) * per * direction[0], across + size(ends) * per * direction[1]
    return along, across
