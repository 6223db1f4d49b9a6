"""Polynomials reduced to arrays of hashes, in which a long calculation can be rehearsed to learn its size.

A term is one integer: a hash of its exponents, above its coefficient modulo a prime. Hashes add when terms multiply.
Terms can merge or vanish here by chance, but can never appear, so a rehearsal never overstates the work.
"""

import random
from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np
import sympy as sp
from sympy.polys.rings import PolyElement

_LOW = np.uint64(2**20 - 1)
"""The bits of the coefficient."""


@cache
def _prime(squares: tuple[int, ...]) -> int:
    """The greatest that fits, modulo which each of these numbers has a square root."""
    prime = sp.prevprime(int(_LOW))
    while not all(sp.is_quad_residue(square, prime) for square in squares):
        prime = sp.prevprime(prime)
    return int(prime)


class Rehearsal:
    """Many polynomials at once, the first time just a 1. `sizes` has the number of terms in each."""

    def __init__(self, variables: int, surds: Mapping[int, int]) -> None:
        self._draw, self._prime = random.Random(0).getrandbits, _prime(tuple(surds.values()))
        self._roots = {place: int(sp.sqrt_mod(square, self._prime)) for place, square in surds.items()}
        self._hashes = [0 if place in surds else self._draw(44) << 20 for place in range(variables)]
        self._top = np.uint64(1)  # so many bits above the hash say which polynomial a term is in; none is given back
        self._terms, self.sizes = np.ones(1, dtype=np.uint64), np.ones(1, dtype=np.intp)

    def _hashed(self, polynomial: PolyElement, multiplier: int) -> list[tuple[int, int]]:
        terms = []
        for powers, coefficient in polynomial.items():
            whole = int(coefficient * multiplier)
            for place, root in self._roots.items():
                whole *= root ** powers[place]
            terms.append((sum(map(int.__mul__, powers, self._hashes)) % 2**64, whole % self._prime))
        return terms

    def combine(
        self, factors: Mapping[int, PolyElement], multiplier: int, products: Mapping[int, Sequence[int]], count: int
    ) -> None:
        """Replace the polynomials by `count` sums of their products with some factors, each times the multiplier.

        For each factor, `products` runs through a polynomial, the sum that their product goes into, and its sign.
        """
        starts, prime = np.cumsum(self.sizes) - self.sizes, np.uint64(self._prime)
        bits = self._top = max(self._top, np.uint64(count.bit_length()))
        parts = [np.zeros(0, dtype=np.uint64)]
        for key, listed in products.items():
            source, target, sign = np.array(listed, dtype=np.intp).reshape(-1, 3).T
            sizes = self.sizes[source]
            terms = self._terms[np.repeat(starts[source] - (np.cumsum(sizes) - sizes), sizes) + np.arange(sizes.sum())]
            values = np.where(np.repeat(sign, sizes) > 0, terms & _LOW, prime - (terms & _LOW))
            tops, hashes = np.repeat(target.astype(np.uint64), sizes) << (np.uint64(64) - bits), terms & ~_LOW
            for shift, coefficient in self._hashed(factors[key], multiplier):
                parts.append(
                    tops | (hashes + np.uint64(shift)) << bits >> bits | values * np.uint64(coefficient) % prime
                )
        terms = np.concatenate(parts)
        terms.sort()
        firsts = np.flatnonzero(np.concatenate([[True], (terms[1:] ^ terms[:-1]) > _LOW]))[: len(terms)]
        sums = np.add.reduceat(terms & _LOW, firsts) % prime
        self._terms = (terms[firsts] & ~_LOW | sums)[sums > 0]
        self.sizes = np.bincount((self._terms >> (np.uint64(64) - bits)).astype(np.intp), minlength=count)
