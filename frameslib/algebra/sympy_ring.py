"""Polynomials by SymPy's rings, for where there is no python-flint.

SymPy takes minutes to factor a frame's determinant in ten variables, so it is given one variable at a time.
"""

import random
from collections import Counter
from fractions import Fraction
from functools import cache, cached_property
from heapq import heapify, heappop, heappush
from math import gcd, lcm, prod
from operator import neg
from typing import Self

import sympy as sp
from sympy.polys.rings import PolyRing

from frameslib.algebra.rings import Monomial, Multinomial, remembered, shared_monomial

MOST_FOR_SYMPY = 300
"""If the quick ways fail on more terms than this, the polynomial is left whole: SymPy's own could take hours."""

CHANCE = 2**20
"""A greater common divisor than this, of values at the point, is taken as the sign of a common factor."""


@cache
def _ring(count: int) -> PolyRing:
    return PolyRing(sp.symbols(f"x:{count}"), sp.ZZ)


@cache
def _point(count: int) -> list[int]:
    """A large prime for each variable."""
    draw = random.Random(count).randrange
    return [int(sp.nextprime(draw(CHANCE**2, 2 * CHANCE**2))) for _ in range(count)]


class SympyMultinomial(Multinomial):
    @classmethod
    def of(cls, terms: dict[Monomial, int]) -> Self:
        return cls(_ring(len(next(iter(terms)))).from_dict(terms))

    @cached_property
    def at_point(self) -> int:
        point = _point(self.native.ring.ngens)
        return sum(int(c) * prod(map(pow, point, monomial)) for monomial, c in self.native.items())

    def quotient(self, divisor: Self) -> Self | None:
        if len(divisor) == 1 and divisor.native.LC == 1:
            quotient, remainder = self.parted(divisor.native.LM)
            return None if remainder else quotient
        if divisor.at_point and self.at_point % divisor.at_point:  # SymPy is slow to find that it does not divide
            return None
        # SymPy's own division searches the whole remainder for each leading term, which a heap finds at once.
        ring, left, found = self.native.ring, dict(self.native), {}
        (leading, coefficient), *others = divisor.native.terms()
        heapify(waiting := [(tuple(map(neg, monomial)), monomial) for monomial in left])
        while waiting:
            if c := left.pop(monomial := heappop(waiting)[1]):
                if c % coefficient or (power := ring.monomial_div(monomial, leading)) is None:
                    return None
                found[power] = c = c // coefficient
                for other, factor in others:
                    if (lower := ring.monomial_mul(power, other)) not in left:
                        heappush(waiting, (tuple(map(neg, lower)), lower))
                    left[lower] = left.get(lower, 0) - c * factor
        return type(self)(ring.from_dict(found))

    def parted(self, monomial: Monomial) -> tuple[Self, Self]:
        quotient = self.native.quo_term((monomial, 1))
        return type(self)(quotient), type(self)(self.native - quotient.mul_monom(monomial))

    def irreducibles(self) -> Counter[Self]:
        ring, lowest = self.native.ring, shared_monomial([self])
        found = Counter({type(self)(x): power for x, power in zip(ring.gens, lowest, strict=True) if power})
        rest = self.native.quo_term((lowest, 1)).primitive()[1]
        return found + type(self)(rest if rest.LC > 0 else -rest).split() if len(self) > 1 else found

    def split(self) -> Counter[Self]:
        """The factors, given that no number or variable is one. They show in its image in the simplest variable."""
        ring, used = self.native.ring, [(degree, x) for x, degree in enumerate(self.degrees) if degree]
        (degree, x), (_, y) = min(used), max(used)
        if degree > 1 and len({sum(monomial) for monomial in self.terms}) == 1:  # so y can be taken as the unit
            return Counter(
                factor.homogeneous(y) for factor in remembered(type(self)(self.native.subs(y, 1))).elements()
            )
        parts = [type(self)(self.native.coeff_wrt(x, n)) for n in range(degree, -1, -1)]
        image = [part.at_point for part in parts]
        if gcd(*image) > CHANCE:  # a factor that is free of x divides every part
            for factor in remembered(min(filter(None, parts), key=len)):
                if (rest := self.quotient(factor)) is not None:
                    return remembered(factor) + remembered(rest)
        if degree == 1:
            return Counter([self])
        if len(used) > 1:
            piece = sp.Poly(image, ring.symbols[x]).factor_list()[1][0][0]
            if piece.degree() == degree:
                return Counter([self])
            if (rest := self.quotient(factor := self.lifted(piece, x))) is not None:
                return remembered(factor) + remembered(rest)
            if len(self) > MOST_FOR_SYMPY:
                return Counter([self])
        smaller = ring.clone(symbols=tuple(ring.symbols[x] for _, x in used))
        return Counter({type(self)(f.set_ring(ring)): n for f, n in self.native.set_ring(smaller).factor_list()[1]})

    def homogeneous(self, y: int) -> Self:
        """With powers of y that give every term the same degree, and with its greatest term positive."""
        top = max(map(sum, self.terms))
        whole = self.of({(*m[:y], top - sum(m), *m[y + 1 :]): c for m, c in self.terms.items()})
        return whole if whole.native.LC > 0 else whole * -1

    def lifted(self, piece: sp.Poly, x: int) -> Self:
        """The factor whose image is `piece`, by Kronecker's method: from its top coefficient and values at 0, 1, ..."""
        ring, nodes = self.native.ring, range(piece.degree())
        terms = []
        for node in [None, *nodes]:
            others = [k for k in nodes if k != node]
            whole = self.native.coeff_wrt(x, self.degrees[x]) if node is None else self.native.subs(x, node)
            left = int(piece.LC() if node is None else piece.eval(node))
            weight = Fraction(left, 1 if node is None else prod(node - k for k in others))
            term = prod((ring.gens[x] - k for k in others), start=ring.one)
            for factor in remembered(type(self)(whole)).elements():
                if (shared := gcd(factor.at_point, left)) ** 2 > abs(factor.at_point) > 0:
                    left, weight, term = left // shared, weight / factor.at_point, term * factor.native
            terms.append((weight, term))
        scale = lcm(*(weight.denominator for weight, _ in terms))
        return type(self)(sum((int(weight * scale) * term for weight, term in terms), ring.zero).primitive()[1])
