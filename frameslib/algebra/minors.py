"""Cramer's rule for a sparse system whose entries are short polynomials.

Expanding by minors never divides, and only ever multiplies by an entry, so with many symbols it beats elimination.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from sympy.polys.matrices import DomainMatrix
from sympy.polys.rings import PolyElement

from frameslib.algebra.packed import Packed, add_product, denominator, pack, reduced, unpack
from frameslib.algebra.rehearsal import Rehearsal
from frameslib.limits import TOO_MANY_SYMBOLS, foresee, is_lifted, limit

MOST_TERMS = 12_000
"""The most terms that the solution may have in all."""


def cramer(rows: Sequence[Sequence[PolyElement]], surds: Mapping[int, int]) -> tuple[list[PolyElement], PolyElement]:
    """The numerators of the x of A x = b, and their denominator, from the rows of [A | b].

    `surds` gives the square of each variable that is the root of a whole number.
    """
    ring, count = rows[0][0].ring, len(rows)
    if all(entry.is_ground for row in rows for entry in row[:-1]):
        return _with_numbers(rows), ring.one
    _refuse_early(rows, surds)
    # A minor of the rows so far is kept under the set of its columns, as the bits of an int.
    minors = {0: {0: 1}}
    for row, finished, most in _stages(rows):
        whole = denominator(*row)
        entries = {j: pack(entry, whole) for j, entry in enumerate(row) if entry}
        larger: dict[int, Packed] = defaultdict(lambda: defaultdict(int))
        for columns, minor in minors.items():
            for j, sign in _extensions(columns, entries, finished):
                add_product(larger[columns | 1 << j], entries[j], minor, sign)
        minors = {columns: kept for columns, terms in larger.items() if (kept := reduced(terms, surds, ring.ngens))}
        limit(sum(map(len, minors.values())), most, TOO_MANY_SYMBOLS)
    without = [minors.get((2 << count) - 1 - (1 << j), {}) for j in range(count + 1)]
    return [unpack(without[j], ring, (-1) ** (count - 1 - j)) for j in range(count)], unpack(without[count], ring)


def _stages(rows: Sequence[Sequence[PolyElement]]) -> Iterator[tuple[Sequence[PolyElement], int, int]]:
    """Each row, with the columns that no later row has, and the most terms that the minors may then have in all."""
    last_use = {j: i for i, row in enumerate(rows) for j, entry in enumerate(row) if entry}
    for i, row in enumerate(rows):
        finished = sum(1 << j for j in range(len(row)) if last_use.get(j, 0) <= i)
        yield row, finished, MOST_TERMS * (1 if i == len(rows) - 1 else 40)


def _extensions(columns: int, entries: Iterable[int], finished: int) -> list[tuple[int, int]]:
    """The columns that a minor can take from the next row, with their signs. In the end it leaves out just one."""
    missing = finished & ~columns
    return [
        (j, -1 if (columns >> j).bit_count() % 2 else 1)
        for j in entries
        if not columns >> j & 1 and (missing & ~(1 << j)).bit_count() <= 1
    ]


def _refuse_early(rows: Sequence[Sequence[PolyElement]], surds: Mapping[int, int]) -> None:
    """Rehearse the expansion, which is many times quicker than doing it, and refuse now what would be refused later."""
    if len(rows) < 3 or is_lifted():
        return
    rehearsal, sets, work = Rehearsal(rows[0][0].ring.ngens, surds), [0], 0
    for row, finished, most in _stages(rows):
        entries = {j: entry for j, entry in enumerate(row) if entry}
        products: dict[int, list[int]] = {j: [] for j in entries}
        larger: dict[int, int] = {}
        for source, (columns, size) in enumerate(zip(sets, rehearsal.sizes.tolist(), strict=True)):
            for j, sign in _extensions(columns, entries, finished) if size else ():
                products[j] += source, larger.setdefault(columns | 1 << j, len(larger)), sign
                work += 10 + size * len(entries[j])
        foresee(work)
        rehearsal.combine(entries, denominator(*row), products, len(sets := list(larger)))
        limit(int(rehearsal.sizes.sum()), most, TOO_MANY_SYMBOLS)


def _with_numbers(rows: Sequence[Sequence[PolyElement]]) -> list[PolyElement]:
    """Only the right-hand side has symbols, so solve once for each of its terms."""
    ring, count = rows[0][0].ring, len(rows)
    terms = list({monomial: None for row in rows for monomial in row[-1]})
    cells = [
        [*(entry.LC for entry in row[:-1]), *(row[-1].get(term, ring.domain.zero) for term in terms)] for row in rows
    ]
    solved = DomainMatrix(cells, (count, count + len(terms)), ring.domain).to_sparse().rref()[0].to_list()
    return [ring(dict(zip(terms, row[count:], strict=True))) for row in solved]
