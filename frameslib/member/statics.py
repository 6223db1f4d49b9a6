"""The forces inside one member, from its loads and its end forces, on its undeflected axis."""

from collections.abc import Iterator, Sequence
from functools import cmp_to_key
from itertools import pairwise
from typing import NamedTuple

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.algebra.polynomials import Polynomial, integral, plus, product, scaled, value_of
from frameslib.errors import FrameError
from frameslib.model.geometry import Along
from frameslib.model.problem import Element, LocalDistributedLoad


class Share(NamedTuple):
    """A force in the axes of the member's chord."""

    along: Num
    normal: Num


class Segment(NamedTuple):
    """A length over which the loading is smooth, with polynomials in the distance from its start.

    `axial` and `shear` are the force on a section along and across the chord: the axial force and the shear, if the
    member is straight.
    """

    start: Num
    stop: Num
    axial: Polynomial
    shear: Polynomial
    moment: Polynomial


def end_shares(element: Element) -> tuple[Share, Share]:
    """The member's loads passed to its start and its end by the lever rule, as a simple span passes them."""
    if element.is_bowed:
        return element.memo.get("shares") or element.memo.setdefault("shares", _bowed_shares(element))
    along = normal = along_moment = normal_moment = 0 * element.length
    for point in element.point_loads:
        along, along_moment = along + point.along, along_moment + point.along * point.at
        normal, normal_moment = normal + point.normal, normal_moment + point.normal * point.at - point.moment
    for start, stop, along_ends, normal_ends, *_ in element.distributed_loads:
        # A trapezoid is two triangles, each acting a third of the way from its tall side.
        for w_along, w_normal, tall in zip(along_ends, normal_ends, (start, stop), strict=True):
            half, centroid = (stop - start) / 2, (start + stop + tall) / 3
            along, along_moment = along + w_along * half, along_moment + w_along * half * centroid
            normal, normal_moment = normal + w_normal * half, normal_moment + w_normal * half * centroid
    end = Share(along_moment / element.length, normal_moment / element.length)
    return Share(along - end.along, normal - end.normal), end


def _bowed_shares(element: Element) -> tuple[Share, Share]:
    """March from a free start. The shares there are what must be added to leave no mean pull and no end moment."""
    assert element.geometry is not None
    arithmetic = element.geometry.arithmetic
    *segments, (_, _, [axial], [shear], [moment]) = _march(element, arithmetic, *[arithmetic.zero] * 3)
    mean = sum(value_of(integral(each.axial, 0), each.stop - each.start) for each in segments) / element.length
    first = Share(arithmetic.reduced(-mean), arithmetic.reduced(moment / element.length))
    return first, Share(arithmetic.reduced(-axial - first.along), arithmetic.reduced(shear - first.normal))


def segments(element: Element, arithmetic: Arithmetic, forces: Sequence[Num]) -> list[Segment]:
    """From the clockwise moments at the start and the end, and the mean tension along the chord."""
    first, last, tension = forces
    share = end_shares(element)[0]
    return list(
        _march(element, arithmetic, tension + share.along, -share.normal - (first + last) / element.length, first)
    )[:-1]


def _march(element: Element, arithmetic: Arithmetic, axial: Num, shear: Num, moment: Num) -> Iterator[Segment]:
    """Each stretch in turn, and then one of no length that holds the forces beyond all the loads."""
    breaks, place = _breaks(element, arithmetic)
    for index, (start, stop) in enumerate(pairwise([*breaks, None])):
        for point in element.point_loads:
            if place[point.at] == index:
                axial, shear, moment = axial - point.along, shear + point.normal, moment + point.moment
        if stop is None:
            yield Segment(start, start, [axial], [shear], [moment])
            return
        acting = [
            distributed
            for distributed in element.distributed_loads
            if place[distributed.start] <= index < place[distributed.stop]
        ]
        loads = [_intensities(element, distributed, start, stop) for distributed in acting]
        pulls = integral(scaled(plus(*(along for along, _ in loads)), -1), axial)
        slope = shears = integral(plus(*(normal for _, normal in loads)), shear)
        if element.geometry is not None and element.is_bowed:
            slope = plus(shears, product(pulls, element.geometry.slopes(start)))
        segment = Segment(start, stop, pulls, shears, integral(slope, moment))
        yield segment
        axial, shear, moment = (value_of(curve, stop - start) for curve in segment[2:])


def _intensities(element: Element, distributed: LocalDistributedLoad, start: Num, stop: Num) -> list[Polynomial]:
    """A load along and across the chord, over one stretch."""
    if (curved := distributed.curved) is not None and element.geometry is not None:
        parts: list[Along] = [lambda x, within: curved(x, within)[0], lambda x, within: curved(x, within)[1]]
        return [element.geometry.weighted([1], part, start, stop) for part in parts]
    rates = [
        (first, (last - first) / (distributed.stop - distributed.start))
        for first, last in (distributed.along, distributed.normal)
    ]
    return [[first + rate * (start - distributed.start), rate] for first, rate in rates]


def load_breaks(element: Element) -> list[Num]:
    """The distances at which a load acts, starts or stops."""
    return [
        *(point.at for point in element.point_loads),
        *(x for distributed in element.distributed_loads for x in (distributed.start, distributed.stop)),
    ]


def _breaks(element: Element, arithmetic: Arithmetic) -> tuple[list[Num], dict[Num, int]]:
    """The distinct places where anything changes, in order, and the rank among them of each given distance."""
    tolerance = 1e-13 * arithmetic.size(element.length)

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
        *(element.geometry.cuts if element.geometry else ()),
    ]
    breaks: list[Num] = []
    place = {}
    for distance in sorted(dict.fromkeys(given), key=cmp_to_key(order)):
        if not breaks or order(distance, breaks[-1]):
            breaks.append(distance)
        place[distance] = len(breaks) - 1
    return breaks, place
