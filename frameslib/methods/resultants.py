"""The balance of a whole frame, from its loads as the reader gave them.

Nothing here reads the loads as the methods have them, resolved and placed on their members. A fault in that step would
reach every method alike, and this is the one check that could see it.
"""

from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import cache, reduce
from itertools import chain, pairwise
from typing import Any, NamedTuple

import numpy as np

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.piecewise import Piece
from frameslib.algebra.polynomials import integral, product
from frameslib.methods.result import Result
from frameslib.model.function_loads import pieces_of
from frameslib.model.loads import DistributedLoad, JointLoad, PointLoad
from frameslib.model.problem import Problem
from frameslib.model.values import Joint, is_function

# Each rule is (place, weight) over a whole number. Simpson's is exact on a straight member, and Boole's for the loads
# that are polynomials on a parabola. A load per length of arc is not one, and takes Gauss's rule many times over.
_SIMPSON = [(0, 1), (3, 4), (6, 1)], 6
_BOOLE = [(0, 14), (45, 64), (90, 24), (135, 64), (180, 14)], 180
_NODES = list(zip(*(part.tolist() for part in np.polynomial.legendre.leggauss(12)), strict=True))
_GAUSS = [(2 * panel + 1 + place, weight) for panel in range(32) for place, weight in _NODES], 64
_ONE_PANEL = [(1 + place, weight) for place, weight in _NODES], 2


@cache
def _newton_cotes(degree: int) -> tuple[list[tuple[Any, Any]], int]:
    """The rule of Simpson's kind that is exact for a polynomial of any degree."""
    places, rule = [Fraction(i, degree) for i in range(degree + 1)], []
    for place in places:
        factors = ([-other / (place - other), 1 / (place - other)] for other in places if other != place)
        rule.append((place, sum(integral(reduce(product, factors, [Fraction(1)]), 0))))
    return rule, 1


class Action(NamedTuple):
    """A force at a point, and a clockwise couple."""

    x: Num
    y: Num
    fx: Num
    fy: Num
    couple: Num = 0


class Resultants(NamedTuple):
    """Each is the force to the right, the force upward, and the clockwise moment about the `pivot`."""

    pivot: Joint
    loads: list[Num]
    reactions: list[Num]


def resultants(result: Result[Any]) -> Resultants:
    problem = result.problem
    of, joints, pivot = problem.arithmetic.of, problem.frame.joints, next(iter(problem.frame.supports))
    x0, y0 = map(of, joints[pivot])

    def total(actions: list[Action]) -> list[Num]:
        parts = [(a.fx, a.fy, a.couple + a.fx * (a.y - y0) - a.fy * (a.x - x0)) for a in actions]
        return [sum((part[i] for part in parts), problem.arithmetic.zero) for i in range(3)]

    swayed = [Action(x0, y0, 0, 0, result.sway_couple(element)) for element in problem.elements]
    held = [Action(*map(of, joints[joint]), *forces) for joint, forces in result.state.reactions.items()]
    return Resultants(pivot, total([*chain.from_iterable(actions_by_load(problem)), *swayed]), total(held))


def actions_by_load(problem: Problem) -> Iterator[list[Action]]:
    of = problem.arithmetic.of
    for load in problem.loads:
        if isinstance(load, JointLoad):
            yield [Action(*map(of, (*problem.frame.joints[load.joint], load.fx, load.fy, load.moment)))]
        elif isinstance(load, PointLoad):
            axis = _Axis(problem, load)
            x, y, dx, dy = axis.at(axis.within(load.at))
            normal = of(load.normal) / axis.arc(dx, dy) if load.normal != 0 else 0
            yield [Action(x, y, of(load.fx) - normal * dy, of(load.fy) + normal * dx, of(load.moment))]
        elif isinstance(load, DistributedLoad):
            yield list(_sampled(load, _Axis(problem, load)))


class _Axis:
    """A member, walked from the joint that a load names first."""

    def __init__(self, problem: Problem, load: PointLoad | DistributedLoad) -> None:
        index, backwards = problem.find(load.start, load.end, load)
        self.arithmetic, element = problem.arithmetic, problem.elements[index]
        (self.x, self.y), (x, y) = (map(self.arithmetic.of, problem.frame.joints[j]) for j in (load.start, load.end))
        self.length = element.length
        self.cos, self.sin = (x - self.x) / element.length, (y - self.y) / element.length
        self.rise = (
            self.arithmetic.of(getattr(element.member, "rise", 0)) * (-1 if backwards else 1) * int(element.is_bowed)
        )

    def within(self, distance: Num) -> Num:
        """A distance just past the end is the length, as the reader rounded it."""
        distance = self.arithmetic.of(distance)
        return self.length if self.arithmetic.sign(distance - self.length) == 1 else distance

    def at(self, distance: Num) -> tuple[Num, Num, Num, Num]:
        """x and y at a distance along the chord, and the rate at which each grows with that distance."""
        share = distance / self.length
        height, slope = 4 * self.rise * share * (1 - share), 4 * self.rise * (1 - 2 * share) / self.length
        x, y = self.x + distance * self.cos - height * self.sin, self.y + distance * self.sin + height * self.cos
        return x, y, self.cos - slope * self.sin, self.sin + slope * self.cos

    def arc(self, dx: Num, dy: Num) -> Num:
        """The length of the axis for each length of the chord."""
        if self.rise == 0:
            return self.arithmetic.one
        return self.arithmetic.hypot(self.arithmetic.one, self.arithmetic.reduced(dy * self.cos - dx * self.sin))


def _sampled(load: DistributedLoad, axis: _Axis) -> Iterator[Action]:
    """Forces at a few points that have the same resultant and moment as a distributed load."""
    arithmetic = axis.arithmetic
    first, last = map(axis.within, load.between) if load.between else (arithmetic.zero, axis.length)
    if arithmetic.is_zero(last - first):
        return
    # With each force: which of x and y its length is measured along, if it is projected.
    for name, (right, up), along in (("wx", (1, 0), 3), ("wy", (0, 1), 2), ("normal", (0, 0), None)):
        for cuts, intensity, (rule, whole) in _smooth_parts(load, name, first, last, axis):
            if load.projected and along:
                before, after = (axis.at(distance)[along] for distance in cuts)
                if arithmetic.decided(before) * arithmetic.decided(after) < 0:  # the axis turns back on itself
                    cuts.insert(1, cuts[0] + (cuts[1] - cuts[0]) * before / (before - after))
            for start, stop in pairwise(cuts):
                sign = arithmetic.decided(axis.at((start + stop) / 2)[along]) if load.projected and along else 0
                for place, weight in rule:
                    distance = start + (stop - start) * place / whole
                    x, y, dx, dy = point = axis.at(distance)
                    size = intensity(distance) * (stop - start) * weight / whole
                    if along is None:
                        yield Action(x, y, -size * dy, size * dx)
                    else:
                        size *= sign * point[along] if load.projected else axis.arc(dx, dy)
                        yield Action(x, y, size * right, size * up)


def _smooth_parts(
    load: DistributedLoad, name: str, first: Num, last: Num, axis: _Axis
) -> Iterator[tuple[list[Num], Callable[[Num], Num], Any]]:
    """Each length over which one intensity is smooth, the intensity there, and a rule that can integrate it."""
    given, arithmetic, is_straight = getattr(load, name), axis.arithmetic, axis.rise == 0
    if not is_function(given):
        near, far = map(arithmetic.of, given if isinstance(given, tuple) else (given, given))
        if near != 0 or far != 0:
            rule = _SIMPSON if is_straight else _BOOLE if arithmetic.exact else _GAUSS
            yield [first, last], Piece(first, last, [near, (far - near) / (last - first)]).at, rule
        return
    for piece in pieces_of(load, name, first, last, arithmetic)[0]:
        if arithmetic.exact:
            yield [first, last], piece.at, _newton_cotes(len(piece.polynomial) + (0 if is_straight else 2))
        else:  # the pieces say only where to cut: the values are the function's own, so a bad fit would show
            yield [piece.start, piece.stop], lambda x: arithmetic.of(given(x)), _ONE_PANEL if is_straight else _GAUSS
