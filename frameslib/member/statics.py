"""The forces inside one member, from its loads and its end forces, on its undeflected axis."""

from collections.abc import Iterator, Sequence
from functools import cmp_to_key
from itertools import pairwise
from typing import NamedTuple

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.algebra.polynomials import Polynomial, integral, plus, product, scaled, value_of
from frameslib.errors import FrameError
from frameslib.model.problem import Bar, Spread
from frameslib.model.shape import Along


class Share(NamedTuple):
    """A force in the axes of the member's chord."""

    along: Num
    normal: Num


class Stretch(NamedTuple):
    """A length over which the loading is smooth, with polynomials in the distance from its start.

    `pull` and `across` are the force on a section along and across the chord: the axial force and the shear, if the
    member is straight.
    """

    start: Num
    stop: Num
    pull: Polynomial
    across: Polynomial
    moment: Polynomial


def end_shares(bar: Bar) -> tuple[Share, Share]:
    """The member's loads passed to its start and its end by the lever rule, as a simple span passes them."""
    if bar.is_bowed:
        return bar.memo.get("shares") or bar.memo.setdefault("shares", _bowed_shares(bar))
    along = normal = along_moment = normal_moment = 0 * bar.length
    for point in bar.points:
        along, along_moment = along + point.along, along_moment + point.along * point.at
        normal, normal_moment = normal + point.normal, normal_moment + point.normal * point.at - point.moment
    for start, stop, along_ends, normal_ends, *_ in bar.spreads:
        # A trapezoid is two triangles, each acting a third of the way from its tall side.
        for w_along, w_normal, tall in zip(along_ends, normal_ends, (start, stop), strict=True):
            half, centroid = (stop - start) / 2, (start + stop + tall) / 3
            along, along_moment = along + w_along * half, along_moment + w_along * half * centroid
            normal, normal_moment = normal + w_normal * half, normal_moment + w_normal * half * centroid
    end = Share(along_moment / bar.length, normal_moment / bar.length)
    return Share(along - end.along, normal - end.normal), end


def _bowed_shares(bar: Bar) -> tuple[Share, Share]:
    """March from a free start. The shares there are what must be added to leave no mean pull and no end moment."""
    assert bar.shape is not None
    arithmetic = bar.shape.arithmetic
    *stretches, (_, _, [pull], [across], [moment]) = _march(bar, arithmetic, *[arithmetic.zero] * 3)
    mean = sum(value_of(integral(each.pull, 0), each.stop - each.start) for each in stretches) / bar.length
    first = Share(arithmetic.reduced(-mean), arithmetic.reduced(moment / bar.length))
    return first, Share(arithmetic.reduced(-pull - first.along), arithmetic.reduced(across - first.normal))


def stretches(bar: Bar, arithmetic: Arithmetic, forces: Sequence[Num]) -> list[Stretch]:
    """From the clockwise moments at the start and the end, and the mean tension along the chord."""
    first, last, tension = forces
    share = end_shares(bar)[0]
    return list(_march(bar, arithmetic, tension + share.along, -share.normal - (first + last) / bar.length, first))[:-1]


def _march(bar: Bar, arithmetic: Arithmetic, pull: Num, across: Num, moment: Num) -> Iterator[Stretch]:
    """Each stretch in turn, and then one of no length that holds the forces beyond all the loads."""
    breaks, place = _breaks(bar, arithmetic)
    for index, (start, stop) in enumerate(pairwise([*breaks, None])):
        for point in bar.points:
            if place[point.at] == index:
                pull, across, moment = pull - point.along, across + point.normal, moment + point.moment
        if stop is None:
            yield Stretch(start, start, [pull], [across], [moment])
            return
        acting = [spread for spread in bar.spreads if place[spread.start] <= index < place[spread.stop]]
        loads = [_intensities(bar, spread, start, stop) for spread in acting]
        pulls = integral(scaled(plus(*(along for along, _ in loads)), -1), pull)
        slope = shears = integral(plus(*(normal for _, normal in loads)), across)
        if bar.shape is not None and bar.is_bowed:
            slope = plus(shears, product(pulls, bar.shape.slopes(start)))
        stretch = Stretch(start, stop, pulls, shears, integral(slope, moment))
        yield stretch
        pull, across, moment = (value_of(curve, stop - start) for curve in stretch[2:])


def _intensities(bar: Bar, spread: Spread, start: Num, stop: Num) -> list[Polynomial]:
    """A load along and across the chord, over one stretch."""
    if (curved := spread.curved) is not None and bar.shape is not None:
        parts: list[Along] = [lambda x, within: curved(x, within)[0], lambda x, within: curved(x, within)[1]]
        return [bar.shape.weighted([1], part, start, stop) for part in parts]
    rates = [(first, (last - first) / (spread.stop - spread.start)) for first, last in (spread.along, spread.normal)]
    return [[first + rate * (start - spread.start), rate] for first, rate in rates]


def load_breaks(bar: Bar) -> list[Num]:
    """The distances at which a load acts, starts or stops."""
    return [*(point.at for point in bar.points), *(x for spread in bar.spreads for x in (spread.start, spread.stop))]


def _breaks(bar: Bar, arithmetic: Arithmetic) -> tuple[list[Num], dict[Num, int]]:
    """The distinct places where anything changes, in order, and the rank among them of each given distance."""
    noise = 1e-13 * arithmetic.size(bar.length)

    def order(a: Num, b: Num) -> int:
        sign = arithmetic.sign(a - b, noise)
        if sign is None:
            raise FrameError(
                f"{bar.member}: the symbols do not say whether the distance {a} or the distance {b} comes first. "
                "Write the farther distance as the nearer plus a new symbol (a + b in place of c)."
            )
        return sign

    given = [arithmetic.zero, bar.length, *load_breaks(bar), *(bar.shape.cuts if bar.shape else ())]
    breaks: list[Num] = []
    place = {}
    for distance in sorted(dict.fromkeys(given), key=cmp_to_key(order)):
        if not breaks or order(distance, breaks[-1]):
            breaks.append(distance)
        place[distance] = len(breaks) - 1
    return breaks, place
