"""A function of distance, as a polynomial between each break and the next."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any, TypeVar

from frameslib.algebra.arithmetic import FLOATS, Arithmetic, Num
from frameslib.algebra.polynomials import Polynomial, derivative, interpolate, value_of
from frameslib.errors import FrameError
from frameslib.tolerances import ROUNDING, SIX_DIGITS


@dataclass(slots=True)
class Piece:
    """One quantity over one segment: a polynomial in the distance from its start, or a formula in that from 0."""

    start: Num
    stop: Num
    curve: Polynomial | Callable[[Num], Num]

    def at(self, x: Any) -> Any:
        """Its value at a distance, or at each of an array of them."""
        return self.curve(x) if callable(self.curve) else value_of(self.curve, x - self.start)

    def formula(self, x: Any, arithmetic: Arithmetic) -> Num:
        """Its value at a symbol. Floats are multiplied out only where the terms would not then cancel."""
        if arithmetic.exact:
            return arithmetic.tidy(self.at(x))
        reach = self.stop + abs(float(x.as_coeff_Add()[0]))
        near, far = (value_of([*map(abs, self.polynomial)], t) for t in (self.stop - self.start, self.start + reach))
        value: Any = sum((c * (x - self.start) ** power for power, c in enumerate(self.polynomial)), 0 * x)
        return value.expand() if far * 10 * SIX_DIGITS <= near else value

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


Part = TypeVar("Part", bound=Any)


def piece_at(pieces: Sequence[Part], x: Num) -> Part:
    """Of some pieces in order, the one that holds a distance. If there is only one, the distance may be in symbols."""
    return next((piece for piece in pieces[:-1] if x < piece.stop), pieces[-1])


def piece_of(function: Callable[[Num], Num], start: Num, stop: Num, arithmetic: Arithmetic) -> Piece:
    """A smooth function. In floats it becomes the polynomial that matches it to rounding."""
    return Piece(start, stop, function if arithmetic.exact else interpolate(function, start, stop))


def piecewise(formulas: Sequence[Num], x: Num, limits: Sequence[Num], arithmetic: Arithmetic) -> Num:
    """A SymPy expression that takes each formula in turn, changing at each of the limits of x."""
    import sympy as sp

    return sp.Piecewise(*zip(formulas, [*(x < arithmetic.tidy(limit) for limit in limits), True], strict=True))


def peaks(stations: Sequence[tuple[Num, Num]], arithmetic: Arithmetic, rounding: float = 10 * ROUNDING) -> list[Num]:
    """Of some (distance, value): the least value, the greatest, and the first distance of each."""

    def first_beyond_all(sense: int) -> tuple[Num, Num]:
        for x, value in stations:
            if all(arithmetic.sign(sense * (value - other), tolerance) in (0, 1) for _, other in stations):
                return x, value
        # No station is known to beat all others at once. Comparing in turn finds one, or names what is open.
        return reduce(lambda a, b: b if sense * arithmetic.decided(b[1] - a[1]) > 0 else a, stations)

    tolerance = rounding * max(arithmetic.size(value) for _, value in stations)
    (at_min, least), (at_max, greatest) = first_beyond_all(-1), first_beyond_all(1)
    return [*map(arithmetic.tidy, (least, greatest, at_min, at_max))]
