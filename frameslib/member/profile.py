"""Forces and deflection along one member, as a polynomial between each load and the next."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cmp_to_key
from itertools import pairwise
from math import factorial
from typing import NamedTuple, TypeAlias

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.errors import FrameError
from frameslib.member.load_terms import end_shares
from frameslib.model.problem import Bar

Polynomial: TypeAlias = Sequence[Num]
"""Coefficients from the constant up, in the distance from the start of a piece."""

QUANTITIES = ("moment", "shear", "axial", "deflection", "rotation")


def value_of(polynomial: Polynomial, x: Num) -> Num:
    result = 0 * x
    for coefficient in reversed(polynomial):
        result = result * x + coefficient
    return result


def derivative(polynomial: Polynomial) -> Polynomial:
    return [power * c for power, c in enumerate(polynomial)][1:]


def _integral(polynomial: Polynomial, constant: Num) -> list[Num]:
    return [constant, *(c / (power + 1) for power, c in enumerate(polynomial))]


class Piece(NamedTuple):
    """One quantity over a stretch in which the loading does not change."""

    start: Num
    stop: Num
    polynomial: Polynomial

    def at(self, x: Num) -> Num:
        return value_of(self.polynomial, x - self.start)


def shifted(piece: Piece, start: Num) -> Polynomial:
    """The same curve, with distances measured from another start."""
    polynomial, result = piece.polynomial, []
    for power in range(len(polynomial)):
        result.append(value_of(polynomial, start - piece.start) / factorial(power))
        polynomial = derivative(polynomial)
    return result


@dataclass(frozen=True)
class Profile:
    """Every quantity along a member, walked from its start to its end."""

    bar: Bar
    arithmetic: Arithmetic
    pieces: dict[str, list[Piece]]

    def stations(self, quantity: str) -> list[tuple[Num, Num]]:
        """(distance, value), in order, wherever a peak can be: each side of each break, and each level point."""
        found = []
        for piece in self.pieces[quantity]:
            level = self.arithmetic.roots(derivative(piece.polynomial), piece.stop - piece.start)
            found += [(x, piece.at(x)) for x in (piece.start, *(piece.start + t for t in level), piece.stop)]
        return found

    def sign_changes(self, quantity: str, noise: float) -> list[Num]:
        """The distances at which the quantity passes or jumps from one sign to the other."""
        changes: list[Num] = []
        last_sign, last_stop = 0, None
        for piece in self.pieces[quantity]:
            roots = self.arithmetic.roots(piece.polynomial, piece.stop - piece.start)
            for start, stop in pairwise([piece.start, *(piece.start + t for t in roots), piece.stop]):
                sign = decided_sign(self.arithmetic, piece.at((start + stop) / 2), noise)
                if sign * last_sign < 0:
                    changes.append(last_stop)
                if sign:
                    last_sign, last_stop = sign, stop
        return changes


def decided_sign(arithmetic: Arithmetic, value: Num, noise: float = 0.0) -> int:
    """The sign, or a refusal if the symbols leave it open."""
    sign = arithmetic.sign(value, noise)
    if sign is None:
        from frameslib.algebra.exact import undecided

        raise undecided(f"whether {arithmetic.tidy(value)} is positive or negative")
    return sign


def profile(
    bar: Bar, arithmetic: Arithmetic, moments: tuple[Num, Num], tension: Num, deflections: tuple[Num, Num]
) -> Profile:
    """March along the member from its end moments, its mean tension and the deflections of its ends."""
    share = end_shares(bar)[0]
    axial, shear, moment = tension + share.along, -share.normal - sum(moments) / bar.length, moments[0]
    slope, deflection = arithmetic.zero, deflections[0]
    breaks, place = _breaks(bar, arithmetic)
    pieces: dict[str, list[Piece]] = {quantity: [] for quantity in QUANTITIES}
    for index, (start, stop) in enumerate(pairwise(breaks)):
        for point in bar.points:
            if place[point.at] == index:
                axial, shear, moment = axial - point.along, shear + point.normal, moment + point.moment
        along, normal = [arithmetic.zero] * 2, [arithmetic.zero] * 2
        for spread in bar.spreads:
            if place[spread.start] <= index < place[spread.stop]:
                for total, (first, last) in ((along, spread.along), (normal, spread.normal)):
                    rate = (last - first) / (spread.stop - spread.start)
                    total[:] = total[0] + first + rate * (start - spread.start), total[1] + rate
        axials, shears = _integral([-c for c in along], axial), _integral(normal, shear)
        bending = _integral(shears, moment)
        slopes = _integral([bending[0] / bar.EI + bar.free_curvature, *(c / bar.EI for c in bending[1:])], slope)
        curves = [axials, shears, bending, slopes, _integral(slopes, deflection)]
        axial, shear, moment, slope, deflection = (value_of(curve, stop - start) for curve in curves)
        for quantity, polynomial in zip(
            ("axial", "shear", "moment", "deflection"), curves[:3] + curves[4:], strict=True
        ):
            pieces[quantity].append(Piece(start, stop, polynomial))
    # The march set out level. Turn the whole curve until it meets the far end.
    turn = (deflections[1] - deflection) / bar.length
    for index, (start, stop, curve) in enumerate(pieces["deflection"]):
        turned = [curve[0] + turn * start, curve[1] + turn, *curve[2:]]
        pieces["deflection"][index] = Piece(start, stop, turned)
        pieces["rotation"].append(Piece(start, stop, [-c for c in derivative(turned)]))
    return Profile(bar, arithmetic, pieces)


def _breaks(bar: Bar, arithmetic: Arithmetic) -> tuple[list[Num], dict[Num, int]]:
    """The distinct places where the loading changes, in order, and the rank among them of each given distance."""
    noise = 1e-13 * arithmetic.size(bar.length)

    def order(a: Num, b: Num) -> int:
        sign = arithmetic.sign(a - b, noise)
        if sign is None:
            raise FrameError(
                f"{bar.member}: the symbols do not say whether the load at {a} or the one at {b} comes first. "
                "Write the farther distance as the nearer plus a new symbol (a + b in place of c)."
            )
        return sign

    given = [arithmetic.zero, bar.length, *(point.at for point in bar.points)]
    given += [distance for spread in bar.spreads for distance in (spread.start, spread.stop)]
    breaks: list[Num] = []
    place = {}
    for distance in sorted(dict.fromkeys(given), key=cmp_to_key(order)):
        if not breaks or order(distance, breaks[-1]):
            breaks.append(distance)
        place[distance] = len(breaks) - 1
    return breaks, place
