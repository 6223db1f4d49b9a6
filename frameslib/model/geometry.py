"""A member that is bowed, or whose section varies: its axis, its stiffness and its loads as functions along its chord.

A function here takes the distance `x`, and also a point `within` the same smooth segment, which tells it the side of
a step when `x` is a symbol.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, TypeAlias

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.algebra.polynomials import Polynomial, smooth_segments
from frameslib.errors import FrameError
from frameslib.model.members import Member, varies
from frameslib.model.sections import Haunched, Stepped
from frameslib.model.values import LARGEST, SMALLEST, positive
from frameslib.tolerances import GEOMETRY, SIX_DIGITS

Along: TypeAlias = Callable[[Num, Num], Num]
Intensity: TypeAlias = Callable[[Num, Num], tuple[Num, Num]]
"""A load per length of the chord: along the chord, and to its left."""


@dataclass(eq=False)
class Geometry:
    """Between each of the `cuts` and the next, everything is smooth enough to be integrated as one polynomial."""

    member: Member
    arithmetic: Arithmetic
    length: Num
    rise: Num
    cuts: list[Num] = field(default_factory=list)

    def height(self, x: Num) -> Num:
        """How far the axis lies to the left of the chord."""
        return 4 * self.rise * x * (self.length - x) / self.length**2

    def slope(self, x: Num) -> Num:
        return 4 * self.rise * (self.length - 2 * x) / self.length**2

    def slopes(self, start: Num) -> Polynomial:
        """The slope, as a polynomial in the distance from `start`."""
        return [self.slope(start), -8 * self.rise / self.length**2]

    def arc(self, x: Num) -> Num:
        """ds/dx: the length of the axis for each length of the chord."""
        return self.arithmetic.hypot(self.arithmetic.one, self.slope(x)) if self.rise != 0 else self.arithmetic.one

    def bending_arc(self, x: Num) -> Num:
        """The ds/dx that the integrals of bending use."""
        return self.arithmetic.one if self.member.ds == "dx" else self.arc(x)

    def section(self, x: Num, within: Num) -> Num:
        """The second moment of area."""
        section: Any = self.member.I
        of = self.arithmetic.of
        if isinstance(section, Stepped):
            return of(section.I[sum(self.arithmetic.decided(within - of(place)) >= 0 for place in section.at)])
        if not varies(self.member):
            return of(section)
        try:
            value = section(x)
        except Exception as error:
            if self.arithmetic.exact:
                raise self.needs_numbers() from error
            raise FrameError(
                f"{self.member}: its I fails at a distance of {x:g} ({type(error).__name__}: {error}). Give a function "
                f"of one distance that works from 0 to {self.length:g}."
            ) from error
        if type(value) is float and SMALLEST < value < LARGEST:
            return value
        if not self.arithmetic.exact and getattr(value, "free_symbols", None):
            raise self.needs_numbers()
        return of(positive(value, self.member, f"I at a distance of {x}"))

    def weighted(self, polynomial: Polynomial, weight: Along, start: Num, stop: Num) -> Polynomial:
        """A polynomial in the distance from `start`, times a function, over a segment that no cut divides."""
        result = self.arithmetic.weighted(polynomial, lambda x: weight(x, (start + stop) / 2), start, stop)
        if result is None:
            raise self.needs_numbers()
        return result

    def needs_numbers(self) -> FrameError:
        return FrameError(
            f"{self.member} must be integrated numerically, so every input must be an int or a float. Symbols and "
            'Fractions serve a Stepped section, and a bowed member with ds="dx", no A or GAs, and projected loads.'
        )

    def cut_at_zero(self, constant: Num, per_slope: Num) -> None:
        """Cut where `constant + per_slope * slope` changes sign, if it does."""
        if not self.arithmetic.is_zero(per_slope):
            place = self.length / 2 + constant / per_slope * self.length**2 / (8 * self.rise)
            if self.arithmetic.decided(place) == self.arithmetic.decided(self.length - place) == 1:
                self.cuts.append(self.arithmetic.reduced(place))


def geometry_of(member: Member, length: Num, arithmetic: Arithmetic) -> Geometry | None:
    """None for a straight member of constant section."""
    section, rise = member.I, arithmetic.of(member.rise)
    if arithmetic.is_zero(rise, GEOMETRY * arithmetic.size(length)):
        if not varies(member):
            return None
        rise = 0
    geometry = Geometry(member, arithmetic, length, rise)
    if isinstance(section, Stepped):
        geometry.cuts = [arithmetic.of(place) for place in section.at]
        for before, after in pairwise([arithmetic.zero, *geometry.cuts, length]):
            if arithmetic.sign(after - before, GEOMETRY * arithmetic.size(length)) == -1:
                raise FrameError(
                    f"{member}: its section steps at {list(section.at)}. Give distances in rising order, from 0 to "
                    f"its length, {length}."
                )
            arithmetic.assume_positive(after - before)
    elif isinstance(section, Haunched):
        if arithmetic.exact:
            raise geometry.needs_numbers()
        if abs(section.length - length) > SIX_DIGITS * length:
            raise FrameError(
                f"{member} is {length} long, but its Haunched has length {section.length}. Make them equal."
            )
        geometry.cuts = [float(section.start[0]), float(section.length - section.end[0])]
    if not arithmetic.exact:
        _resolve(geometry)
    return geometry


def _resolve(geometry: Geometry) -> None:
    cuts = sorted({0.0, geometry.length, *(cut for cut in geometry.cuts if 0 < cut < geometry.length)})
    functions = [lambda x: 1 / geometry.arc(x)] if geometry.rise else []
    if varies(geometry.member) and not isinstance(geometry.member.I, Stepped):
        functions.append(lambda x: geometry.arc(x) / geometry.section(x, x))
    for function in functions:
        found = smooth_segments(function, cuts)
        if found is None:
            raise FrameError(f"{geometry.member}: its I is too rough to integrate. Use a smooth function, or Stepped.")
        cuts = found
    geometry.cuts = cuts[1:-1]
