"""Cramer's rule for a sparse system whose entries are short polynomials.

Expanding by minors never divides, and only ever multiplies by an entry, so with many symbols it beats elimination.
A set of columns is kept as the bits of an int.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeAlias

from sympy import QQ
from sympy.polys.matrices import DomainMatrix

from frameslib.algebra.rings import Multinomial, sum_of
from frameslib.limits import TOO_MANY_SYMBOLS, limit

MOST_TERMS = 12_000
"""The most terms that the solution may have in all."""
MOST_MINORS = 150_000

Row: TypeAlias = Sequence[Multinomial]


def cramer(rows: Sequence[Row], reduce: Callable[[Multinomial], Multinomial]) -> tuple[Row, Multinomial]:
    """The numerators of the x of A x = b, and their denominator, from the rows of [A | b]."""
    count, one = len(rows), rows[0][0] ** 0
    if not any(any(entry.degrees) for row in rows for entry in row[:-1] if entry):
        return _with_numbers(rows, one)
    minors = {0: one}
    for row, sets in list(_stages(rows)):  # planned first, so that too many minors are refused before any is found
        entries = [(j, (entry, entry * -1)) for j, entry in enumerate(row) if entry]
        smaller, minors, total = minors, {}, 0
        for columns in sets:
            products = [
                signed[(rest >> j).bit_count() % 2] * smaller[rest]
                for j, signed in entries
                if (rest := columns ^ 1 << j) in smaller
            ]
            if products and (minor := reduce(sum_of(products))):
                minors[columns], total = minor, total + len(minor)
                # A minor goes on into the solution, so one that is too long now would be too long then.
                limit(max(len(minor), total / 40), MOST_TERMS, TOO_MANY_SYMBOLS)
    limit(sum(map(len, minors.values())), MOST_TERMS, TOO_MANY_SYMBOLS)
    without = [minors.get((2 << count) - 1 - (1 << j), one * 0) for j in range(count + 1)]
    return [without[j] * (-1) ** (count - 1 - j) for j in range(count)], without[count]


def _stages(rows: Sequence[Row]) -> Iterator[tuple[Row, set[int]]]:
    """The rows, next the one that brings in fewest new columns, each with the minors needed of the rows so far."""
    waiting = [(sum(1 << j for j, entry in enumerate(row) if entry), row) for row in rows]
    sets, met, count = {0}, 1 << len(rows), 0
    while waiting:
        waiting.sort(key=lambda item: (item[0] & ~met).bit_count())
        (used, row), *waiting = waiting
        met, finished = met | used, (2 << len(rows)) - 1
        for later, _ in waiting:
            finished &= ~later
        bits = [1 << j for j, entry in enumerate(row) if entry]
        sets = {columns | bit for columns in sets for bit in bits if not columns & bit}
        sets = {columns for columns in sets if (finished & ~columns).bit_count() <= 1}  # in the end one is left out
        limit(count := count + len(sets), MOST_MINORS, TOO_MANY_SYMBOLS)
        yield row, sets


def _with_numbers(rows: Sequence[Row], one: Multinomial) -> tuple[Row, Multinomial]:
    """Only the right-hand side has symbols, so solve once for each of its terms."""
    count, terms = len(rows), list(one.terms | {monomial: 0 for row in rows for monomial in row[-1].terms})
    cells = [[*(e.terms.get(terms[0], 0) for e in row[:-1]), *(row[-1].terms.get(t, 0) for t in terms)] for row in rows]
    below, solved = DomainMatrix.from_list(cells, QQ).to_sparse().rref()[0].clear_denoms(convert=True)
    numerators = [one.of(dict(zip(terms, map(int, row[count:]), strict=True))) for row in solved.to_list()]
    return numerators, one * int(below.element)
