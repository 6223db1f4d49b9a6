"""Polynomials in many variables, with whole coefficients: one interface to python-flint's and to SymPy's.

Work is charged before it is done and by size alone, so that both refuse the same problems.
"""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Sequence
from functools import cached_property, lru_cache
from math import prod
from typing import Any, Self, TypeAlias

from frameslib.limits import spend

Monomial: TypeAlias = tuple[int, ...]
"""The power of each variable."""


class Multinomial(ABC):
    """A polynomial in numbered variables. `native` is the library's own, and is never changed."""

    def __init__(self, native: Any) -> None:
        self.native = native

    @classmethod
    @abstractmethod
    def of(cls, terms: dict[Monomial, int]) -> Self:
        """The polynomial with these terms, of which there is at least one."""

    @abstractmethod
    def quotient(self, divisor: Self) -> Self | None:
        """The exact quotient, if there is one."""

    @abstractmethod
    def parted(self, monomial: Monomial) -> tuple[Self, Self]:
        """The quotient by a product of variables, and the terms that it does not divide."""

    @abstractmethod
    def irreducibles(self) -> Counter[Self]:
        """The factors and their powers. Each has no numerical factor, and its greatest term is positive."""

    def __len__(self) -> int:
        return len(self.native)

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self.terms == other.terms

    def __add__(self, other: Self) -> Self:
        return type(self)(self.native + other.native)

    def __mul__(self, other: Self | int) -> Self:
        if isinstance(other, int):
            return self if other == 1 else type(self)(self.native * other)
        spend((len(self) + 3) * (len(other) + 3))
        return type(self)(self.native * other.native)

    def __pow__(self, power: int) -> Self:
        """By repeated products, so that each is charged."""
        return prod([self] * (power - 1), start=self) if power else type(self)(self.native * 0 + 1)

    @cached_property
    def _hash(self) -> int:
        return hash(frozenset(self.terms.items()))

    @cached_property
    def terms(self) -> dict[Monomial, int]:
        return {tuple(map(int, monomial)): int(coefficient) for monomial, coefficient in self.native.terms()}

    @cached_property
    def degrees(self) -> Monomial:
        return tuple(int(max(degree, 0)) for degree in self.native.degrees())

    def content(self) -> int:
        return abs(int(self.native.content()))

    def factors(self) -> tuple[int, Counter[Self]]:
        """The numerical factor, and the others with their powers, in an order that both libraries share."""
        if not self:
            return 0, Counter()
        spend(100 * len(self) + max(self.degrees) ** 3 // 10)
        found = sorted(remembered(self).items(), key=lambda item: sorted(item[0].terms.items()), reverse=True)
        leading = prod(factor.terms[max(factor.terms)] ** power for factor, power in found)
        return self.terms[max(self.terms)] // leading, Counter(dict(found))


@lru_cache(maxsize=4096)
def remembered(polynomial: Multinomial) -> Counter[Any]:
    """Its factors. Every result of one solution has the same denominator, which is thus factored only once."""
    return polynomial.irreducibles()


def shared_monomial(polynomials: Sequence[Multinomial]) -> Monomial:
    """The highest product of variables that divides every term."""
    return tuple(map(min, zip(*(monomial for each in polynomials for monomial in each.terms), strict=True)))


def sum_of(polynomials: Sequence[Multinomial]) -> Multinomial:
    """By halves: adding them in turn would copy the total each time."""
    half = len(polynomials) // 2
    return sum_of(polynomials[:half]) + sum_of(polynomials[half:]) if half else polynomials[0]
