"""Factoring polynomials in many variables. Most that a frame gives are irreducible, and one evaluation shows it."""

import random
from functools import lru_cache
from math import gcd, prod
from typing import Any

import sympy as sp
from sympy.polys.rings import PolyElement, PolyRing

from frameslib.algebra.packed import divided
from frameslib.limits import spend

LONGEST = 80
"""A polynomial with more terms than this loses its contents, but is not searched for other factors."""


@lru_cache(maxsize=256)
def ring_of(variables: tuple[sp.Expr, ...]) -> PolyRing:
    return PolyRing(variables, sp.QQ)


def quotient(above: PolyElement, below: PolyElement) -> PolyElement | None:
    """The exact quotient, or None."""
    if len(below) == 1:
        divides = all(n >= m for monomial in above for n, m in zip(monomial, below.LM, strict=True))
        return above.quo_term(below.LT) if divides else None
    return divided(above, below)


@lru_cache(maxsize=64)
def _point(count: int) -> list[int]:
    draw = random.Random(count).randrange
    return [draw(2**30, 2**31) for _ in range(count)]


def _along(polynomial: PolyElement, variable: int) -> list[int]:
    """Its whole coefficients in one variable, from the constant up, with every other set to a large number."""
    point = [1 if index == variable else value for index, value in enumerate(_point(polynomial.ring.ngens))]
    sums = [0] * (polynomial.degree(variable) + 1)
    spend(40 * len(polynomial))
    for monomial, coefficient in polynomial.items():
        sums[monomial[variable]] += int(coefficient) * prod(map(pow, point, monomial))
    return sums


@lru_cache(maxsize=4096)
def factors(polynomial: PolyElement) -> tuple[Any, tuple[tuple[PolyElement, int], ...]]:
    """The numerical content, and the factors with their powers. Each has whole coefficients, the first positive."""
    ring = polynomial.ring
    lowest = tuple(map(min, zip(*polynomial, strict=True)))
    found = {generator: power for generator, power in zip(ring.gens, lowest, strict=True) if power}
    content, rest = polynomial.quo_term((lowest, ring.domain.one)).primitive()
    if rest.LC < 0:
        content, rest = -content, -rest
    for factor, power in () if rest.is_ground else _split(rest):
        found[factor] = found.get(factor, 0) + power
    return content, tuple(found.items())


def _split(polynomial: PolyElement) -> list[tuple[PolyElement, int]]:
    """A missed factor would only leave a formula longer, so a test that is almost sure will do."""
    ring, degrees = polynomial.ring, polynomial.degrees()
    degree, variable = min((degree, index) for index, degree in enumerate(degrees) if degree)
    coefficients = _along(polynomial, variable)
    if gcd(*coefficients) > 2**20:  # some factor is free of this variable
        parts = sorted(filter(None, (polynomial.coeff_wrt(variable, n) for n in range(degree + 1))), key=len)
        # It is a factor of the shortest part too, which has a variable fewer and so factors sooner.
        for shared, _ in factors(parts[0])[1]:
            if (rest := quotient(polynomial, shared)) is not None:
                return [(shared, 1), *factors(rest)[1]]
    if degree == 1 or len(polynomial) > LONGEST or sp.Poly(coefficients[::-1], sp.Dummy()).is_irreducible:
        return [(polynomial, 1)]
    spend(50_000 * len(polynomial))
    # SymPy factors in a dense form whose cost grows with every variable of the ring, used or not.
    used = ring_of(tuple(symbol for symbol, degree in zip(ring.symbols, degrees, strict=True) if degree))
    return [(factor.set_ring(ring), power) for factor, power in polynomial.set_ring(used).factor_list()[1]]
