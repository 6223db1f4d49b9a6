"""Polynomials by python-flint. Importing this raises ImportError unless version 0.8 or later is installed."""

from collections import Counter
from functools import cache
from typing import Any, Self

from flint import __version__, fmpq_mpoly_ctx, fmpz_mpoly_ctx
from flint.utils.flint_exceptions import DomainError

from frameslib.algebra.rings import Monomial, Multinomial

if tuple(map(int, __version__.split(".")[:2])) < (0, 8):
    raise ImportError(f"python-flint {__version__} is too old.")


@cache
def _ring(count: int, kind: Any) -> Any:
    return kind.get(("x", count), "lex")


class FlintMultinomial(Multinomial):
    @classmethod
    def of(cls, terms: dict[Monomial, int]) -> Self:
        polynomial = cls(_ring(len(next(iter(terms))), fmpz_mpoly_ctx).from_dict(terms))
        polynomial.terms = {monomial: c for monomial, c in terms.items() if c}  # reading them back is slow
        return polynomial

    def quotient(self, divisor: Self) -> Self | None:
        try:
            return type(self)(self.native / divisor.native)
        except DomainError:
            return None

    def parted(self, monomial: Monomial) -> tuple[Self, Self]:
        quotient, remainder = divmod(self.native, self.of({monomial: 1}).native)
        return type(self)(quotient), type(self)(remainder)

    def irreducibles(self) -> Counter[Self]:
        # Over the rationals: over the integers, version 0.9 overflows as it sorts factors with long coefficients.
        _, found = _ring(len(self.degrees), fmpq_mpoly_ctx).from_dict(self.terms).factor()
        return Counter({self.of({m: int(c) for m, c in factor.terms()}): int(power) for factor, power in found})
