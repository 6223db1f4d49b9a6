"""A straight, uniform member under a constant axial force: its stability functions and fixed-end moments.

Every constant comes from two shapes of the unloaded member: a symmetrical bow, and an antisymmetrical S. By the
reciprocal theorem, a fixed-end moment is the work that the loads do through the shape of a unit rotation of that end.
"""

import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.algebra.polynomials import derivative, value_of
from frameslib.errors import FrameError
from frameslib.member.stumpff import ORDERS, Stumpff
from frameslib.model.problem import Element, LoadPiece, LocalDistributedLoad
from frameslib.model.values import is_symbolic, number

_PLACES, _WEIGHTS = (part.tolist() for part in np.polynomial.legendre.leggauss(12))


class ShapeFunctions:
    """The two shapes, each with a unit slope at the start, as functions of the distance from the middle."""

    def __init__(self, length: Num, z: Num, arithmetic: Arithmetic) -> None:
        self.half, self.family = length / 2, Stumpff(z, arithmetic)
        self.shrink = self.family.k * self.half if self.family.sign > 0 and not arithmetic.exact else 0.0
        self.end = self.family(self.half, self.shrink)
        self.divisors = self.end[1], self.half * self.end[2] - self.end[3]

    @property
    def stiffnesses(self) -> tuple[Num, Num]:
        """The moments at the near and at the far end, over EI, when the near end is rotated through one radian."""
        bow, wave = self.end[0] / self.divisors[0], self.half * self.end[1] / self.divisors[1]
        return (wave + bow) / 2, (wave - bow) / 2

    def of_each_end(self, x: Num, order: int) -> tuple[Num, Num]:
        """The deflection at x for a unit anticlockwise rotation of the start, and of the end.

        Order -1 gives the slope in place of the deflection, and orders from 1 up its integrals.
        """
        x = x - self.half
        here = self.family(x, self.shrink, max(ORDERS, order + 4))
        powers = [0, 1, x, *(x**n / math.factorial(n) for n in range(2, order + 2))]
        bow = (self.end[2] * powers[order + 1] - here[order + 2]) / self.divisors[0]
        wave = (self.half * here[order + 3] - self.end[3] * powers[order + 2]) / self.divisors[1]
        return (wave + bow) / 2, (wave - bow) / 2

    def work(self, load: LocalDistributedLoad) -> tuple[Num, Num]:
        """The work of a distributed load through each shape."""
        rule = self._by_parts if self.family.exact else self._by_gauss
        terms = [term for piece in load.pieces for term in rule(piece)]
        return sum(size * shapes[0] for size, shapes in terms), sum(size * shapes[1] for size, shapes in terms)

    def _by_parts(self, piece: LoadPiece) -> Iterator[tuple[Num, tuple[Num, Num]]]:
        start, stop, _, w = piece
        for order in range(1, len(w) + 1):
            yield value_of(w, stop - start), self.of_each_end(stop, order)
            yield -w[0], self.of_each_end(start, order)
            w = [-c for c in derivative(w)]

    def _by_gauss(self, piece: LoadPiece) -> Iterator[tuple[Num, tuple[Num, Num]]]:
        """Floats by parts would subtract nearly equal values, and Gauss's rule is exact to rounding over 4j.

        In tension the shapes are straight beyond 40j from each end.
        """
        k, count = self.family.k, int(self.family.k * self.half / 4)
        reaches = [4 * (n + 1) / k for n in range(min(count, 10) if self.family.sign > 0 else count)]
        cuts = [x for reach in reaches for x in (reach, 2 * self.half - reach) if piece.start < x < piece.stop]
        for start, stop in pairwise([piece.start, *sorted(cuts), piece.stop]):
            for t, weight in zip(_PLACES, _WEIGHTS, strict=True):
                x = start + (stop - start) * (1 + t) / 2
                yield value_of(piece.normal, x - piece.start) * weight * (stop - start) / 2, self.of_each_end(x, 0)


def shapes_of(element: Element, arithmetic: Arithmetic) -> ShapeFunctions:
    return ShapeFunctions(element.length, element.N / element.EI, arithmetic)


def column_stiffnesses(element: Element, arithmetic: Arithmetic) -> tuple[Num, Num]:
    """The moments at the near and at the far end when the near end is rotated through one radian."""
    near, far = shapes_of(element, arithmetic).stiffnesses
    return arithmetic.reduced(element.EI * near), arithmetic.reduced(element.EI * far)


def load_moments(element: Element, arithmetic: Arithmetic) -> Iterator[tuple[str, Num, Num]]:
    """Each load in words, with its clockwise fixed-end moments at the start and at the end."""
    if not (element.point_loads or element.distributed_loads or element.temperatures or element.slips):
        return
    shapes = shapes_of(element, arithmetic)
    for point in element.point_loads:
        for words, size, order in (("point load", point.normal, 0), ("couple", -point.moment, -1)):
            if size != 0:
                first, last = shapes.of_each_end(point.at, order)
                yield words, size * first, size * last
    for load in element.distributed_loads:
        if not arithmetic.is_zero(load.stop - load.start) and any(c != 0 for w in load.pieces for c in w.normal):
            yield "distributed load", *shapes.work(load)
    first, last = element.free_curvatures
    if first != 0 or last != 0:  # held at both ends it stays straight, so the axial force has no lever arm
        yield "temperature gradient", -element.EI * first, element.EI * last
    for end, slip in element.slips.items():
        first, last = shapes.stiffnesses[:: -1 if end else 1]
        yield "slip", element.EI * slip * first, element.EI * slip * last


def column_fixed_end_moments(element: Element, arithmetic: Arithmetic) -> tuple[Num, Num]:
    """The clockwise moments at the start and the end when neither end can move."""
    terms = list(load_moments(element, arithmetic))
    return sum((term[1] for term in terms), arithmetic.zero), sum((term[2] for term in terms), arithmetic.zero)


class StabilityFunctions(NamedTuple):
    """With no axial force these are 4, 3, 1/2, 6 and 12."""

    stiffness: Num
    """The moment that rotates one end through a radian, the far end being fixed, over EI/L."""
    stiffness_pinned: Num
    """The same with the far end pinned."""
    carry_over: Num
    sway_moment: Num
    """The moment at each fixed end when one moves a unit distance across the member, over EI/L²."""
    sway_force: Num
    """The force that causes that displacement, with the axial force's own push counted, over EI/L³."""


def stability_functions(L_over_j: Num, *, tension: bool = False) -> StabilityFunctions:
    """The constants of a member under an axial force P, where j = √(EI/P). Give a number or a SymPy expression.

    The force is a compression unless `tension` is True: `stability_functions(2.5).carry_over`.
    """
    u, arithmetic = number(L_over_j, "stability_functions", "L/j"), Arithmetic()
    if is_symbolic(u) or isinstance(u, Fraction):
        from frameslib.algebra.exact import Exact

        arithmetic = Exact(getattr(u, "free_symbols", ()), ())
    if arithmetic.sign(u := arithmetic.of(u)) == -1:
        raise FrameError(f"stability_functions: L/j is {L_over_j}. Give 0 or more, and tension=True for a pull.")
    z = u**2 if tension else -(u**2)
    near, far = ShapeFunctions(arithmetic.one, z, arithmetic).stiffnesses
    pinned = (near - far) * (near + far) / near
    if arithmetic.exact:  # the same, in the whole angle that textbooks print
        _, C1, C2, C3, C4, _ = Stumpff(z, arithmetic)(arithmetic.one)
        near, far, pinned = (C2 - C3) / (C3 - 2 * C4), C3 / (C3 - 2 * C4), C1 / (C2 - C3)
    values = near, pinned, far / near, near + far, 2 * (near + far) + z
    return StabilityFunctions(*map(arithmetic.tidy, values))
