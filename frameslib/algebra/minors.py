"""Cramer's rule for a sparse system whose entries are short polynomials.

Expanding by minors never divides, and only ever multiplies by an entry, so with many symbols it beats elimination.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from sympy.polys.matrices import DomainMatrix
from sympy.polys.rings import PolyElement

from frameslib.algebra.packed import Packed, add_product, denominator, pack, reduced, unpack
from frameslib.limits import TOO_MANY_SYMBOLS, limit

MOST_TERMS = 12_000
"""The most terms that the solution may have in all."""


def cramer(rows: Sequence[Sequence[PolyElement]], surds: Mapping[int, int]) -> tuple[list[PolyElement], PolyElement]:
    """The numerators of the x of A x = b, and their denominator, from the rows of [A | b].

    `surds` gives the square of each variable that is the root of a whole number.
    """
    ring, count = rows[0][0].ring, len(rows)
    if all(entry.is_ground for row in rows for entry in row[:-1]):
        return _with_numbers(rows), ring.one
    last_use = {j: i for i, row in enumerate(rows) for j, entry in enumerate(row) if entry}
    # A minor of the rows so far is kept under the set of its columns, as the bits of an int.
    minors = {0: {0: 1}}
    for i, row in enumerate(rows):
        whole = denominator(*row)
        entries = {j: pack(entry, whole) for j, entry in enumerate(row) if entry}
        finished = sum(1 << j for j in range(count + 1) if last_use.get(j, 0) <= i)
        larger: dict[int, Packed] = defaultdict(lambda: defaultdict(int))
        for columns, minor in minors.items():
            for j, entry in entries.items():
                # In the end each minor leaves out just one column.
                if not columns >> j & 1 and (finished & ~(columns | 1 << j)).bit_count() <= 1:
                    add_product(larger[columns | 1 << j], entry, minor, -1 if (columns >> j).bit_count() % 2 else 1)
        minors = {columns: kept for columns, terms in larger.items() if (kept := reduced(terms, surds, ring.ngens))}
        limit(sum(map(len, minors.values())), MOST_TERMS * (1 if i == count - 1 else 40), TOO_MANY_SYMBOLS)
    without = [minors.get((2 << count) - 1 - (1 << j), {}) for j in range(count + 1)]
    return [unpack(without[j], ring, (-1) ** (count - 1 - j)) for j in range(count)], unpack(without[count], ring)


def _with_numbers(rows: Sequence[Sequence[PolyElement]]) -> list[PolyElement]:
    """Only the right-hand side has symbols, so solve once for each of its terms."""
    ring, count = rows[0][0].ring, len(rows)
    terms = list({monomial: None for row in rows for monomial in row[-1]})
    cells = [
        [*(entry.LC for entry in row[:-1]), *(row[-1].get(term, ring.domain.zero) for term in terms)] for row in rows
    ]
    solved = DomainMatrix(cells, (count, count + len(terms)), ring.domain).to_sparse().rref()[0].to_list()
    return [ring(dict(zip(terms, row[count:], strict=True))) for row in solved]
