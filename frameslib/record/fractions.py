"""Arithmetic in plain fractions, for checking a formula at a rational point. It is far quicker than symbols.

It is exact until a square root is irrational. That root is taken to 80 digits, and a value below 1e-50 is zero.
"""

import math
from collections.abc import Hashable, Sequence
from fractions import Fraction
from typing import Any

from frameslib.algebra.arithmetic import Arithmetic, Terms
from frameslib.algebra.linear import Elimination
from frameslib.errors import FrameError

NOTHING = Fraction(1, 10**50)


def fraction(value: Any) -> Any:
    """A float becomes the decimal that was typed."""
    return Fraction(repr(value)) if isinstance(value, float) else Fraction(value)


def square_root(value: Fraction) -> Fraction:
    if value < 0:
        raise FrameError(f"{float(value):g} has no real square root")
    above, below = value.as_integer_ratio()
    root = math.isqrt(above * below)
    if root * root == above * below:
        return Fraction(root, below)
    return Fraction(math.isqrt(above * 10**160 // below), 10**80)


class Fractions(Arithmetic):
    """For straight members with no axial effects, on supports that are not inclined."""

    exact = True
    zero: Any = Fraction(0)
    one: Any = Fraction(1)

    def __init__(self) -> None:
        super().__init__(fraction)

    def tidy(self, value: Any) -> Any:
        return Fraction(value)

    def is_zero(self, value: Any, tolerance: float = 0.0) -> bool:
        return bool(abs(value) < NOTHING)

    def sign(self, value: Any, tolerance: float = 0.0) -> int | None:
        return 0 if self.is_zero(value) else 1 if value > 0 else -1

    def size(self, value: Any) -> float:
        return 0.0

    def hypot(self, dx: Any, dy: Any) -> Any:
        return square_root(Fraction(dx * dx + dy * dy))

    def direction(self, degrees: Any) -> tuple[Any, Any]:
        if degrees % 90:
            raise self._unsuited()
        cos, sin = super().direction(degrees)
        return Fraction(cos), Fraction(sin)

    def clean(self, terms: Terms) -> dict[Any, Any]:
        return {key: c for key, c in terms.items() if key is None or not self.is_zero(c)}

    def merit(self, coefficient: Any) -> float:
        return 1.0

    def solve(self, equations: Sequence[Terms], unknowns: Sequence[Hashable], definite: bool = True) -> dict[Any, Any]:
        elimination = Elimination(self)
        elimination.impose(equations)
        return {unknown: elimination.solved[unknown].get(None, self.zero) for unknown in unknowns}

    def weighted(self, *given: Any) -> None:
        raise self._unsuited()

    def _unsuited(self) -> FrameError:
        return FrameError('check = "points" is for straight, uniform members on level supports. Use "identity".')
