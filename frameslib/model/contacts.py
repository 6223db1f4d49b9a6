"""Joints that lie on a member which is not cut there. Members meet only at their ends, so nothing would be joined."""

import math
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cache, reduce
from itertools import chain, product, starmap
from typing import Any, NamedTuple

import numpy as np

from frameslib.algebra.arithmetic import Num
from frameslib.model.members import Member
from frameslib.model.values import PLAIN, Joint
from frameslib.tolerances import GEOMETRY

Points = Mapping[Joint, tuple[Num, Num]]

NEAR = 0.02
"""Coordinates that were rounded can leave a joint this share of a member's length away from it."""
TRIALS = 64
"""How many sets of numbers stand in for the symbols."""
FIRST_TRIALS = 8
"""A joint that is off a member in all of these is not tried in the rest."""
PAIRS_TRIED_IN_TURN = 400
"""With more pairs of a joint and a member than this, sorting the joints is quicker."""


class Contact(NamedTuple):
    """A joint on the axis of a member, a `share` of the way along. A share in symbols may yet lie beyond an end."""

    joint: Joint
    member: Member
    share: Num

    @property
    def remedy(self) -> str:
        joint, member = self.joint, self.member
        parts = f"Member({member.start!r}, {joint!r}) and Member({joint!r}, {member.end!r})"
        each = "its section, its own rise" if member.rise != 0 else "its section"
        return f"In place of that member write {parts}, and give each {each} and its share of the loads."

    @property
    def refusal(self) -> str:
        return (
            f"Joint {self.joint} touches {self.member} but is not joined to it: members meet only at their ends. "
            f"{self.remedy} If the two are not meant to meet, move {self.joint} clear."
        )


def contacts_with(joints: Points, members: Sequence[Member]) -> list[Contact]:
    """Every joint that is, or with symbols may be, between the ends of one of these members."""
    rises = [member.rise for member in members if not member.is_usual]
    if PLAIN.issuperset(map(type, chain(rises, *joints.values()))):
        return list(_in_numbers(joints, members))
    numeric = {joint: point for joint, point in joints.items() if not _has_symbols(*point)}
    plain = [m for m in members if m.start in numeric and m.end in numeric and not _has_symbols(m.rise)]
    has_symbols = len(numeric) < len(joints) or len(plain) < len(members)
    return [*_in_numbers(numeric, plain), *(_in_symbols(joints, members) if has_symbols else ())]


def _has_symbols(first: Num, second: Num = 0) -> bool:
    return bool(getattr(first, "free_symbols", None) or getattr(second, "free_symbols", None))


def _in_numbers(joints: Points, members: Sequence[Member]) -> Iterator[Contact]:
    at = dict(zip(joints, starmap(complex, joints.values()), strict=True))
    rises = [0.0 if member.is_usual else float(member.rise) for member in members]
    for joint, index in _nearby(at, members, rises):
        member = members[index]
        start, chord = at[member.start], at[member.end] - at[member.start]
        share, gap = _place(at[joint], start, chord, rises[index]) if chord else (0, 0)
        if GEOMETRY < share < 1 - GEOMETRY and gap < NEAR:
            way = chord / abs(chord) * complex(1, 4 * rises[index] * (1 - 2 * share) / abs(chord))
            rounding = _rounding(at[joint].real) * abs(way.imag) + _rounding(at[joint].imag) * abs(way.real)
            # Close to an end, a joint that is near the member is only near that end.
            if gap <= max(GEOMETRY, min(rounding / abs(chord), share / 20, (1 - share) / 20)):
                yield Contact(joint, member, share)


def _place(point: Any, start: Any, chord: Any, rise: Any) -> tuple[Any, Any]:
    """How far a point is along a member, and how far off its axis, as shares of the chord. Arrays serve too."""
    place = (point - start) / chord
    return place.real, abs(place.imag - 4 * rise / abs(chord) * place.real * (1 - place.real))


def _rounding(coordinate: float) -> float:
    """How far a coordinate may have been moved by typing it as it stands, to three figures or more."""
    typed = Decimal(repr(coordinate))
    return 0.5 * 10.0 ** min(int(typed.as_tuple().exponent), typed.adjusted() - 2) if coordinate else 0.0


def _nearby(at: Mapping[Joint, complex], members: Sequence[Member], rises: list[float]) -> list[tuple[Joint, int]]:
    """Pairs of a joint and the index of a member, among which are all that touch.

    The joints are sorted into upright strips, and by height in each, so those in a member's box lie in a few runs.
    """
    if len(at) * len(members) <= PAIRS_TRIED_IN_TURN:
        return list(product(at, range(len(members))))
    names, points, bows = list(at), np.fromiter(at.values(), complex), np.array(rises)
    starts, ends = (
        np.fromiter([at[m.start] for m in members], complex),
        np.fromiter([at[m.end] for m in members], complex),
    )
    middles, chords = (starts + ends) / 2, ends - starts
    reach = (abs(chords.real) + 1j * abs(chords.imag)) / 2 + (1 + 1j) * (NEAR * abs(chords) + abs(bows))
    low, high = middles - reach, middles + reach
    edges = np.sort(points.real)[:: math.isqrt(len(points))]
    heights = np.sort(points.imag)
    keys = edges.searchsorted(points.real) * len(heights) + heights.searchsorted(points.imag)
    keys, levels = keys[order := keys.argsort()], (heights.searchsorted(low.imag), heights.searchsorted(high.imag))
    pairs: list[tuple[int, int]] = []
    batches = 1 + len(members) * len(at) // 5_000_000  # to keep the arrays short
    for some in np.array_split(np.arange(len(members)), batches):
        index, strip = _runs(some, edges.searchsorted(low.real[some]), edges.searchsorted(high.real[some]) + 1)
        index, rank = _runs(index, *(keys.searchsorted(strip * len(heights) + level[index]) for level in levels))
        with np.errstate(all="ignore"):  # a member of no length is refused elsewhere
            share, gap = _place(points[order[rank]], starts[index], chords[index], bows[index])
        touch = (abs(share - 0.5) < 0.5 - GEOMETRY / 2) & (gap < NEAR)
        pairs += zip(index[touch].tolist(), order[rank[touch]].tolist(), strict=True)
    return [(names[joint], index) for index, joint in sorted(pairs)]


def _runs(owners: np.ndarray, starts: np.ndarray, stops: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Every whole number from each start up to its stop, each beside its owner."""
    counts = stops - starts
    return owners.repeat(counts), np.arange(counts.sum()) + (stops - counts.cumsum()).repeat(counts)


def _in_symbols(joints: Points, members: Sequence[Member]) -> Iterator[Contact]:
    """Those that are on the axis when numbers are tried for the symbols, and between its ends in some trial."""
    import sympy as sp

    exact = {joint: (sp.sympify(x), sp.sympify(y)) for joint, (x, y) in joints.items()}
    # A symbol may be far smaller or far larger than any length that is given as a number.
    lengths = [abs(float(part.as_coeff_Add()[0])) or 1.0 for point in exact.values() for part in point]
    draw, low, high = np.random.default_rng(0).uniform, np.log(min(lengths)) - 3, np.log(max(lengths)) + 3

    @cache
    def tried(value: Any) -> np.ndarray:
        """It is complex where a symbol stands under a root. The algebra below holds for it all the same."""
        if value.is_Symbol:
            return np.exp(draw(low, high, TRIALS)) * (-1 if value.is_nonpositive else 1) + 0j
        if value.is_Atom:
            return np.full(TRIALS, complex(value))
        if value.is_Add or value.is_Mul or value.is_Pow:
            operation = np.add if value.is_Add else np.multiply if value.is_Mul else np.power
            return np.asarray(reduce(operation, map(tried, value.args)))
        trials = ({s: sp.Float(tried(s)[i].real) for s in sorted(value.free_symbols, key=str)} for i in range(TRIALS))
        return np.array([complex(value.xreplace(trial)) for trial in trials])

    at = {joint: (tried(x), tried(y)) for joint, (x, y) in exact.items()}
    every = tuple(np.array(axis) for axis in zip(*at.values(), strict=True))
    names = list(joints)

    def placed(member: Member, which: Any, trials: slice) -> tuple[np.ndarray, np.ndarray]:
        """For some joints in some trials: whether each is on the member's axis, and how far along it."""
        start, end = ([axis[trials] for axis in at[joint]] for joint in (member.start, member.end))
        with np.errstate(all="ignore"):  # a member of no length is refused elsewhere
            along, across, square = _products(start, end, [axis[which, trials] for axis in every])
            share, bow = along / square, 4 * tried(sp.sympify(member.rise))[trials] / square**0.5
            return abs(across / square - bow * share * (1 - share)) <= GEOMETRY * (1 + abs(share)), share.real

    for member in members:
        near = np.flatnonzero(placed(member, slice(None), slice(FIRST_TRIALS))[0].any(axis=1))
        is_on, share = placed(member, near, slice(None))
        is_between = (is_on.mean(axis=1) > 0.5) & (abs(share - 0.5) < 0.5 - GEOMETRY).any(axis=1)
        for joint in (names[index] for index in near[is_between]):
            if joint not in (member.start, member.end):
                along, _, square = _products(exact[member.start], exact[member.end], exact[joint])
                yield Contact(joint, member, along / square)


def _products(start: Sequence[Any], end: Sequence[Any], point: Sequence[Any]) -> tuple[Any, Any, Any]:
    """A chord's dot and cross products with the line from its start to a point, and its own square."""
    (x0, y0), (x1, y1), (x, y) = start, end, point
    dx, dy = x1 - x0, y1 - y0
    return dx * (x - x0) + dy * (y - y0), dx * (y - y0) - dy * (x - x0), dx * dx + dy * dy
