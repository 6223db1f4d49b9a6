"""The forces inside one member, from its loads and its end forces, on its undeflected axis."""

from collections.abc import Iterator
from functools import cmp_to_key
from typing import NamedTuple

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.algebra.piecewise import piece_at
from frameslib.algebra.polynomials import Polynomial, integral, plus, product, scaled, value_of
from frameslib.errors import FrameError
from frameslib.model.geometry import Along
from frameslib.model.problem import Element, LocalDistributedLoad
from frameslib.tolerances import ROUNDING


class EndForce(NamedTuple):
    """A force on one end of a member: along its chord from start to end, and to the left of that."""

    along: Num
    normal: Num


class Segment(NamedTuple):
    """A length over which the loading is smooth, with polynomials in the distance from its start.

    `axial` and `shear` are the force on a section along and across the chord, even if the member is bowed.
    """

    start: Num
    stop: Num
    axial: Polynomial
    shear: Polynomial
    moment: Polynomial


def bowed_reactions(element: Element) -> tuple[EndForce, EndForce]:
    """March from a free start. The reaction there is what leaves no mean tension, and no moment at the end."""
    assert element.geometry is not None
    arithmetic, L = element.geometry.arithmetic, element.length
    *parts, (_, _, [axial], [shear], [moment]) = march(element, arithmetic, *[arithmetic.zero] * 3)
    mean = sum(value_of(integral(part.axial, 0), part.stop - part.start) for part in parts) / L
    first = EndForce(arithmetic.reduced(mean), arithmetic.reduced(-moment / L))
    return first, EndForce(arithmetic.reduced(axial - first.along), arithmetic.reduced(-shear - first.normal))


def march(element: Element, arithmetic: Arithmetic, axial: Num, shear: Num, moment: Num) -> Iterator[Segment]:
    """From the forces at the start: each segment in turn, and then one of no length with those beyond all the loads."""
    breaks, place = _breaks(element, arithmetic)
    for index, start in enumerate(breaks):
        for load in (load for load in element.point_loads if place[load.at] == index):
            axial, shear, moment = axial - load.along, shear + load.normal, moment + load.moment
        if index == len(breaks) - 1:
            break
        acting = [load for load in element.distributed_loads if place[load.start] <= index < place[load.stop]]
        loads = [_intensities(element, load, start, breaks[index + 1]) for load in acting]
        N = integral(scaled(plus(*(along for along, _ in loads)), -1), axial)
        slope = V = integral(plus(*(normal for _, normal in loads)), shear)
        if element.geometry is not None and element.is_bowed:
            slope = plus(V, product(N, element.geometry.slopes(start)))
        yield (segment := Segment(start, breaks[index + 1], N, V, integral(slope, moment)))
        axial, shear, moment = (value_of(curve, segment.stop - start) for curve in segment[2:])
    yield Segment(start, start, [axial], [shear], [moment])


def _intensities(element: Element, load: LocalDistributedLoad, start: Num, stop: Num) -> list[Polynomial]:
    """A load along and across the chord, over one segment."""
    if (curved := load.curved) is not None and element.geometry is not None:
        parts: list[Along] = [lambda x, within: curved(x, within)[0], lambda x, within: curved(x, within)[1]]
        return [element.geometry.weighted([1], part, start, stop) for part in parts]
    return list(piece_at(load.pieces, (start + stop) / 2).beyond(start))


def load_breaks(element: Element) -> list[Num]:
    """The distances at which a load acts, starts or stops."""
    return [
        *(point.at for point in element.point_loads),
        *(x for load in element.distributed_loads for x in (load.start, load.stop)),
    ]


def _breaks(element: Element, arithmetic: Arithmetic) -> tuple[list[Num], dict[Num, int]]:
    """The distinct places where anything changes, in order, and the rank among them of each given distance."""
    tolerance = ROUNDING * arithmetic.size(element.length)

    def order(a: Num, b: Num) -> int:
        sign = arithmetic.sign(a - b, tolerance)
        if sign is None:
            raise FrameError(
                f"{element.member}: the symbols do not say whether the distance {a} or the distance {b} comes first. "
                "Write the farther distance as the nearer plus a new symbol (a + b in place of c)."
            )
        return sign

    given = [
        arithmetic.zero,
        element.length,
        *load_breaks(element),
        *(piece.start for load in element.distributed_loads if load.function for piece in load.pieces),
        *(element.geometry.cuts if element.geometry else ()),
    ]
    breaks: list[Num] = []
    place = {}
    for distance in sorted(dict.fromkeys(given), key=cmp_to_key(order)):
        if not breaks or order(distance, breaks[-1]):
            breaks.append(distance)
        place[distance] = len(breaks) - 1
    return breaks, place
