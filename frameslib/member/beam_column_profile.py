"""Moment and deflection inside a beam-column.

The moment obeys M'' - z M = q + N κ, with z = N/EI. Wherever the moment of a simple span or one of its
derivatives jumps, the solution gains the Stumpff function of that order. Two more make it meet the end moments.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import pairwise

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.algebra.piecewise import Piece, piece_of
from frameslib.algebra.polynomials import integral, plus, scaled, shifted, value_of
from frameslib.member.profile import Profile, segments
from frameslib.member.statics import Segment
from frameslib.member.stumpff import ORDERS, Stumpff
from frameslib.model.problem import Element
from frameslib.tolerances import NEARLY

SHEAR, MOMENT, SLOPE, DEFLECTION = range(4)
"""Places in the list of the moment's derivative, the moment, and its two integrals."""


class _Moment:
    """The bending moment as a sum of terms. A term is a place, the segment that begins there, and its jumps."""

    def __init__(self, element: Element, arithmetic: Arithmetic, parts: Sequence[Segment]) -> None:
        self.parts, self.length, self.zero = parts, element.length, arithmetic.zero
        self.family = Stumpff(element.N / element.EI, arithmetic)
        # In high tension, functions that grow along the member would swamp the answer.
        self.dies = not arithmetic.exact and self.family.sign > 0 and self.family.k * element.length > 4
        heat = scaled(element.free_curvature_beyond(self.zero), element.N)
        self.terms: list[tuple[Num, int, Sequence[Num]]] = [(self.zero, 0, [0, 0, *heat])]
        before: Sequence[Num] = []
        for index, part in enumerate(parts):
            jumps = plus(part.moment, [-c for c in before])
            self.terms.append((part.start, index, [c * math.factorial(n) for n, c in enumerate(jumps)]))
            before = shifted(part.moment, part.stop - part.start)

    def of(self, terms: Sequence[tuple[Num, int, Sequence[Num]]], x: Num, segment: int) -> list[Num]:
        sums = [self.zero] * 4
        for place, index, jumps in terms:
            if (self.dies or index <= segment) and any(jump != 0 for jump in jumps):
                reach, orders = x - place, max(ORDERS, len(jumps) + 2)
                values = self.family.dying(reach, index <= segment) if self.dies else self.family(reach, orders=orders)
                values = [self.family.z * values[1], *values]
                sums = [total + sum(j * values[n + i] for n, j in enumerate(jumps)) for i, total in enumerate(sums)]
        return sums

    def at_end(self, terms: Sequence[tuple[Num, int, Sequence[Num]]], end: int) -> list[Num]:
        return self.of(terms, self.length, len(self.parts) - 1) if end else self.of(terms, self.zero, 0)

    def meet(self, conditions: Sequence[tuple[int, int, Num]]) -> None:
        """Add the two free solutions, so that (end, SHEAR or MOMENT, value) holds for two conditions."""
        other = (self.length, len(self.parts), [0, 1]) if self.dies else (self.zero, 0, [1])
        free = [(self.zero, 0, [0, 1]), other]
        (a, b), (c, d) = ([self.at_end([term], end)[kind] for term in free] for end, kind, _ in conditions)
        first, last = (value - self.at_end(self.terms, end)[kind] for end, kind, value in conditions)
        sizes = (first * d - b * last) / (a * d - b * c), (a * last - c * first) / (a * d - b * c)
        self.terms += [(x, i, [size * j for j in jumps]) for (x, i, jumps), size in zip(free, sizes, strict=True)]

    def cuts(self, part: Segment) -> Iterator[tuple[Num, Num]]:
        """Lengths short enough for one polynomial each. Far from any break, a taut member has no curve to follow."""
        run, k = part.stop - part.start, self.family.k
        if self.family.exact:
            return pairwise(part[:2])
        if self.dies and k * run > 80:
            near = [reach / k for reach in (3, 6, 10, 15, 21, 28, 38)]
            inner = [*(part.start + x for x in near), *(part.stop - x for x in reversed(near))]
        else:
            count = math.ceil(k * run / 3)
            inner = [part.start + run * i / count for i in range(1, count)]
        return pairwise([part.start, *inner, part.stop])


def beam_column_profile(
    element: Element,
    arithmetic: Arithmetic,
    forces: Sequence[Num],
    deflections: tuple[Num, Num],
    rotations: Sequence[Num | None],
) -> Profile:
    """As `profile`. `rotations` are the clockwise rotations of the member's ends, where they are known."""
    parts, L, zero = segments(element, arithmetic, forces), element.length, arithmetic.zero
    free_slope = integral([zero + c for c in element.free_curvature_beyond(zero)], zero)
    free_deflection = integral(free_slope, zero)
    moment, chord = _Moment(element, arithmetic, parts), (deflections[1] - deflections[0]) / L
    simple = [Piece(part.start, part.stop, part.moment) for part in (parts[0], parts[-1])]
    conditions = [(0, MOMENT, simple[0].at(arithmetic.zero)), (1, MOMENT, simple[1].at(L))]
    known = [(end, rotation) for end, rotation in enumerate(rotations) if rotation is not None]
    if known and moment.family.sign < 0 and _is_half_wave(moment.family, L, arithmetic):
        # At Euler's load any amount of sine wave fits between the end moments. The slope of an end says how much.
        end, rotation = known[0]
        shear = Piece(parts[-end].start, parts[-end].stop, parts[-end].shear).at(L * end)
        conditions[1] = end, SHEAR, shear - element.N * (rotation + chord)
        conditions[0] = end, MOMENT, simple[end].at(L * end)
    moment.meet(conditions)
    first, last = (moment.at_end(moment.terms, end)[DEFLECTION] / element.EI for end in (0, 1))
    tilt = chord - (last - first) / L - value_of(free_deflection, L) / L

    def functions(segment: int) -> dict[str, Callable[[Num], Num]]:
        sums = cache(lambda x: moment.of(moment.terms, x, segment))
        return {
            "moment": lambda x: sums(x)[MOMENT],
            "shear": lambda x: sums(x)[SHEAR],
            "rotation": lambda x: -(sums(x)[SLOPE] / element.EI + value_of(free_slope, x) + tilt),
            "deflection": lambda x: (
                sums(x)[DEFLECTION] / element.EI - first + value_of(free_deflection, x) + tilt * x + deflections[0]
            ),
        }

    pieces: dict[str, list[Piece]] = defaultdict(list)
    for index, part in enumerate(parts):
        pieces["axial"].append(Piece(part.start, part.stop, part.axial))
        for quantity, function in functions(index).items():
            pieces[quantity] += [piece_of(function, start, stop, arithmetic) for start, stop in moment.cuts(part)]
    return Profile(element, arithmetic, dict(pieces))


def _is_half_wave(family: Stumpff, length: Num, arithmetic: Arithmetic) -> bool:
    if arithmetic.exact:
        return arithmetic.is_zero(family(length)[1])
    return bool(abs(family.k * length - math.pi) < NEARLY or family.k * length > 2 * math.pi - NEARLY)
