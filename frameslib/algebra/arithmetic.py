"""The few operations that differ between floats and symbols, so that each method is written once for both."""

import math
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from functools import cmp_to_key
from typing import Any, TypeAlias

import numpy as np

from frameslib.algebra.matrices import from_cells, solver
from frameslib.algebra.polynomials import Polynomial, interpolate, value_of
from frameslib.tolerances import GEOMETRY, ROUNDING, SIX_DIGITS, SLIVER

Num: TypeAlias = float
"""A value in the mechanics, which is written, and type-checked, as if for floats.

An exact problem puts SymPy expressions in their place. They take the same operators but cannot be ordered, so where
there may be symbols, ask the Arithmetic for a `sign` or a `sample`.
"""

Terms: TypeAlias = Mapping[Any, Num]
"""A linear expression as {unknown: coefficient}. Its constant is under the key None."""


class Arithmetic:
    """Floating-point arithmetic. `exact.Exact` overrides it for symbols and fractions."""

    exact = False
    is_approximate = True
    """Whether results are decimals, so that an iteration may stop once it has converged."""
    symbols: Sequence[Num] = ()
    has_waves = False
    """Whether a member bends in sines and cosines, under an axial force."""
    zero: Num = 0.0
    one: Num = 1.0

    def __init__(self, convert: Callable[[Any], Num] = float) -> None:
        self.of = convert

    def reduced(self, value: Num) -> Num:
        """The value in its simplest form for further calculation."""
        return value

    def tidy(self, value: Num) -> Num:
        """The value as the reader should get it."""
        return float(value) + 0.0  # the sum turns -0.0 into 0.0

    def sample(self, value: Num) -> float:
        """A float for the value, with a plausible number standing in for each symbol."""
        return float(value)

    def decimal(self, value: Num) -> Num:
        """The value with a decimal for each surd."""
        return value

    def rounded(self, value: Num) -> Num:
        """The value as an iteration carries it on. An approximate one must not grow from step to step."""
        return value

    def resampled(self) -> "Arithmetic":
        """The same arithmetic, with other numbers standing in for the symbols."""
        return self

    def is_zero(self, value: Num, tolerance: float = 0.0) -> bool:
        """Whether the value is zero, counting a float no larger than `tolerance` as zero."""
        return bool(abs(value) <= tolerance)

    def sign(self, value: Num, tolerance: float = 0.0) -> int | None:
        """-1, 0 or 1; None if the symbols leave it open."""
        return 0 if abs(value) <= tolerance else 1 if value > 0 else -1

    def decided(self, value: Num, tolerance: float = 0.0) -> int:
        """The sign, or a refusal if the symbols leave it open."""
        return self.sign(value, tolerance) or 0

    def in_order(self, values: Iterable[Num]) -> list[Num]:
        def order(a: Num, b: Num) -> int:
            return self.decided(a - b)

        return sorted(values, key=cmp_to_key(order))

    def size(self, value: Num) -> float:
        """The magnitude against which rounding is judged. Exact values have no rounding, so none."""
        return abs(value)

    def assume_positive(self, value: Num) -> None:
        """Take it as given that the value is not negative."""

    def hypot(self, dx: Num, dy: Num) -> Num:
        """The length of a vector. With symbols it may come out negated: check its sign."""
        return math.hypot(dx, dy)

    def direction(self, degrees: Num) -> tuple[Num, Num]:
        """The cosine and sine, exact at right angles."""
        if degrees % 90 == 0:
            return ((1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0))[int(degrees // 90) % 4]
        return math.cos(math.radians(degrees)), math.sin(math.radians(degrees))

    def clean(self, terms: Terms) -> dict[Any, Num]:
        """The expression without its vanished terms. Coefficients are expected to be of order one."""
        return {key: c for key, c in terms.items() if key is None or abs(c) > ROUNDING}

    def merit(self, coefficient: Num) -> float:
        """How good a pivot the coefficient would make."""
        return abs(coefficient)

    def solve(self, equations: Sequence[Terms], unknowns: Sequence[Hashable], definite: bool = True) -> dict[Any, Num]:
        """The values that make every expression zero. `definite` is as for `matrices.solver`."""
        column = {unknown: j for j, unknown in enumerate(unknowns)}
        cells = [(i, column[key], c) for i, row in enumerate(equations) for key, c in row.items() if key is not None]
        if not cells:
            return {}
        solve = solver(from_cells(cells, len(column)), definite=definite)
        return dict(zip(unknowns, solve(np.array([-row.get(None, 0.0) for row in equations])).tolist(), strict=True))

    def weighted(
        self, polynomial: Polynomial, weight: Callable[[Num], Num], start: Num, stop: Num
    ) -> Polynomial | None:
        """A polynomial in the distance from `start`, times a smooth function of the distance from 0.

        Floats match it to rounding. Exact arithmetic gives None unless the function is a polynomial.
        """
        return interpolate(lambda x: value_of(polynomial, x - start) * weight(x), start, stop)

    def roots(self, coefficients: Sequence[Num], length: Num) -> list[Num]:
        """The real roots strictly between 0 and `length` of a polynomial, given from its constant up."""
        scaled = [c * length**power for power, c in enumerate(coefficients)]
        largest = max(map(abs, scaled), default=0.0)
        while scaled and abs(scaled[-1]) <= ROUNDING * largest:
            scaled.pop()
        if len(scaled) < 2:
            return []
        found = [-scaled[0] / scaled[1]] if len(scaled) == 2 else _polished_roots(np.array(scaled[::-1]))
        return sorted(t * length for t in found if GEOMETRY < t < 1 - GEOMETRY)


def _polished_roots(polynomial: np.ndarray) -> list[float]:
    """Real roots, each given a Newton step: a tiny leading coefficient costs the eigenvalues some digits."""
    roots = np.roots(polynomial)
    real = roots.real[(abs(roots.imag) < 10 * SLIVER) & (abs(roots) < 2)]
    slope = np.polyval(np.polyder(polynomial), real)
    simple = abs(slope) > SIX_DIGITS * abs(polynomial).max()
    real[simple] -= np.polyval(polynomial, real[simple]) / slope[simple]
    return list(real.tolist())


FLOATS = Arithmetic()
