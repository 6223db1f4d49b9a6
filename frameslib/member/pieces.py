"""A quantity along one member, as a polynomial between each break and the next."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.algebra.polynomials import Polynomial, derivative, interpolate, value_of
from frameslib.errors import FrameError
from frameslib.model.problem import Bar

QUANTITIES = ("moment", "shear", "axial", "deflection", "rotation")
FLOATS = Arithmetic()


@dataclass(slots=True)
class Piece:
    """One quantity over one stretch: a polynomial in the distance from its start, or a formula in that from 0."""

    start: Num
    stop: Num
    curve: Polynomial | Callable[[Num], Num]

    def at(self, x: Num) -> Num:
        return self.curve(x) if callable(self.curve) else value_of(self.curve, x - self.start)

    @property
    def polynomial(self) -> Polynomial:
        if callable(self.curve):
            raise FrameError(
                "This quantity is no polynomial here, so its peaks and zeros have no formula that can be found. Give "
                "every input as an int or a float, or ask for its value at a distance x."
            )
        return self.curve

    def zeros(self, arithmetic: Arithmetic = FLOATS) -> list[Num]:
        """The distances from its start at which it is zero."""
        return arithmetic.roots(self.polynomial, self.stop - self.start)

    def stations(self, arithmetic: Arithmetic = FLOATS) -> list[Num]:
        """Where a peak can be: its two ends, and each level point."""
        level = arithmetic.roots(derivative(self.polynomial), self.stop - self.start)
        return [self.start, *(self.start + t for t in level), self.stop]


def piece_of(function: Callable[[Num], Num], start: Num, stop: Num, arithmetic: Arithmetic) -> Piece:
    """A smooth function. In floats it becomes the polynomial that matches it to rounding."""
    return Piece(start, stop, function if arithmetic.exact else interpolate(function, start, stop))


@dataclass(frozen=True)
class Profile:
    """Every quantity along a member, walked from its start to its end.

    A bowed member also has a "slide": its movement along the chord, relative to its start.
    """

    bar: Bar
    arithmetic: Arithmetic
    pieces: dict[str, list[Piece]]

    def stations(self, quantity: str) -> list[tuple[Num, Num]]:
        """(distance, value), in order, wherever a peak can be: each side of each break, and each level point."""
        return [(x, piece.at(x)) for piece in self.pieces[quantity] for x in piece.stations(self.arithmetic)]

    def sign_changes(self, quantity: str, noise: float) -> list[Num]:
        """The distances at which the quantity passes or jumps from one sign to the other."""
        changes: list[Num] = []
        last_sign, last_stop = 0, None
        for piece in self.pieces[quantity]:
            roots = piece.zeros(self.arithmetic)
            for start, stop in pairwise([piece.start, *(piece.start + t for t in roots), piece.stop]):
                sign = self.arithmetic.decided(piece.at((start + stop) / 2), noise)
                if sign * last_sign < 0:
                    changes.append(last_stop)
                if sign:
                    last_sign, last_stop = sign, stop
        return changes
