"""Long polynomials multiplied and divided in plain ints, ten times faster than SymPy does it.

A term's exponents are packed into one int, so that multiplying two terms is an addition.
"""

from collections import defaultdict
from collections.abc import Mapping
from heapq import heapify, heappop, heappush
from math import lcm
from typing import TypeAlias

from sympy.polys.rings import PolyElement, PolyRing

from frameslib.limits import spend

Packed: TypeAlias = dict[int, int]
_BYTES = 2


def denominator(*polynomials: PolyElement) -> int:
    return lcm(*(int(c.denominator) for polynomial in polynomials for c in polynomial.values()))


def pack(polynomial: PolyElement, multiplier: int) -> Packed:
    """The polynomial times a number that makes its coefficients whole. Packed terms keep their order."""
    spend(20 * len(polynomial))
    return {
        sum(power << 8 * _BYTES * place for place, power in enumerate(reversed(monomial))): int(c.numerator)
        * (multiplier // int(c.denominator))
        for monomial, c in polynomial.items()
    }


def unpack(terms: Packed, ring: PolyRing, above: int = 1, below: int = 1) -> PolyElement:
    spend(20 * len(terms))
    shifts, mask, result = [8 * _BYTES * n for n in reversed(range(ring.ngens))], 256**_BYTES - 1, ring.zero
    for exponents, c in terms.items():
        if c:
            result[tuple(exponents >> shift & mask for shift in shifts)] = ring.domain(c * above, below)
    return result


def add_product(total: Packed, first: Packed, second: Packed, sign: int = 1) -> None:
    """`total` is a defaultdict."""
    spend(10 + len(first) * len(second))
    for exponents, coefficient in first.items():
        coefficient *= sign
        for others, factor in second.items():
            total[exponents + others] += coefficient * factor


def reduced(terms: Packed, squares: Mapping[int, int], variables: int) -> Packed:
    """Without its zeros, and with each square of some variables replaced by its number."""
    for place, square in squares.items():
        twice, before, terms = 2 << 8 * _BYTES * (variables - 1 - place), terms, defaultdict(int)
        spend(2 * len(before))
        for exponents, c in before.items():
            terms[exponents & ~twice] += c * square if exponents & twice else c
    return {exponents: c for exponents, c in terms.items() if c}


def times(first: PolyElement, second: PolyElement) -> PolyElement:
    if min(len(first), len(second)) < 4:
        spend(15 * len(first) * len(second))
        return first * second
    a, b = denominator(first), denominator(second)
    total: Packed = defaultdict(int)
    add_product(total, pack(first, a), pack(second, b))
    return unpack(total, first.ring, 1, a * b)


def divided(above: PolyElement, below: PolyElement) -> PolyElement | None:
    """The exact quotient, or None."""
    content, below = below.primitive()  # then a quotient of whole numbers is whole (Gauss)
    whole = denominator(above)
    left, divisor, result = defaultdict(int, pack(above, whole)), pack(below, 1), {}
    top = divisor.pop(lead := max(divisor))
    borrows = sum(256**_BYTES // 2 << 8 * _BYTES * place for place in range(above.ring.ngens))
    heapify(waiting := [-exponents for exponents in left])
    while waiting:
        exponents = -heappop(waiting)
        factor, remainder = divmod(left.pop(exponents), top)
        if remainder or (factor and ((exponents | borrows) - lead) & borrows != borrows):
            return None
        if factor:
            spend(2 * len(divisor))
            result[exponents - lead] = factor
            for others, c in divisor.items():
                if (term := exponents - lead + others) not in left:
                    heappush(waiting, -term)
                left[term] -= factor * c
    return unpack(result, above.ring, int(content.denominator), whole * int(content.numerator))
