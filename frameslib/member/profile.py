"""From the forces in one member to its strains, and from those to its deflected shape."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.algebra.piecewise import Piece, piece_of
from frameslib.algebra.polynomials import Polynomial, integral, plus, product, scaled, value_of
from frameslib.member.load_terms import simple_span_reactions
from frameslib.member.statics import Segment, march
from frameslib.model.geometry import Geometry
from frameslib.model.problem import Element

QUANTITIES = ("moment", "shear", "axial", "deflection", "rotation")


@dataclass(frozen=True)
class Profile:
    """Every quantity along a member, walked from its start to its end.

    A bowed member also has a "slide": its displacement along the chord, relative to its start.
    """

    element: Element
    arithmetic: Arithmetic
    pieces: dict[str, list[Piece]]

    def stations(self, quantity: str) -> list[tuple[Num, Num]]:
        """(distance, value), in order, wherever a peak can be: each side of each break, and each level point."""
        return [(x, piece.at(x)) for piece in self.pieces[quantity] for x in piece.stations(self.arithmetic)]

    def sign_changes(self, quantity: str, tolerance: float) -> list[Num]:
        """The distances at which the quantity passes or jumps from one sign to the other."""
        changes: list[Num] = []
        last_sign, last_stop = 0, self.arithmetic.zero
        for piece in self.pieces[quantity]:
            roots = piece.zeros(self.arithmetic)
            for start, stop in pairwise([piece.start, *(piece.start + t for t in roots), piece.stop]):
                sign = self.arithmetic.decided(piece.at((start + stop) / 2), tolerance)
                if sign * last_sign < 0:
                    changes.append(last_stop)
                if sign:
                    last_sign, last_stop = sign, stop
        return changes


def segments(element: Element, arithmetic: Arithmetic, forces: Sequence[Num]) -> list[Segment]:
    """From the clockwise moments at the start and the end, and the mean tension along the chord."""
    (first, last, tension), reaction = forces, simple_span_reactions(element)[0]
    shear = reaction.normal - (first + last) / element.length
    return list(march(element, arithmetic, tension - reaction.along, shear, first))[:-1]


def deformation(element: Element, arithmetic: Arithmetic, forces: Sequence[Num]) -> tuple[Num, Num, Num]:
    """The clockwise rotation of each end from the chord, and the stretch of a bowed member's chord."""
    _, (rotation, deflection, slide) = _bend(element, arithmetic, segments(element, arithmetic, forces))
    return deflection / element.length, deflection / element.length - rotation, slide


def profile(element: Element, arithmetic: Arithmetic, forces: Sequence[Num], deflections: tuple[Num, Num]) -> Profile:
    """The member under its two end moments and its mean tension, with its ends deflected by so much."""
    parts = segments(element, arithmetic, forces)
    curves, (_, deflection, _) = _bend(element, arithmetic, parts)
    # The march set out level. Rotate the whole curve until it meets the far end.
    rotation = (deflections[1] - deflections[0] - deflection) / element.length
    pieces: dict[str, list[Piece]] = defaultdict(list)
    for part, (rotations, across, along) in zip(parts, curves, strict=True):
        start, stop = part[:2]
        pieces["moment"].append(Piece(start, stop, part.moment))
        pieces["deflection"].append(Piece(start, stop, plus(across, [deflections[0] + rotation * start, rotation])))
        pieces["rotation"].append(Piece(start, stop, scaled(plus(rotations, [rotation]), -1)))
        if (geometry := element.geometry) is not None and element.is_bowed:
            heights = integral(geometry.slopes(start), geometry.height(start))
            pieces["slide"].append(Piece(start, stop, plus(along, scaled(heights, -rotation))))
            for quantity, force in zip(("axial", "shear"), _resolved(geometry, part), strict=True):
                pieces[quantity].append(_per_arc(geometry, force, start, stop))
        else:
            pieces["axial"].append(Piece(start, stop, part.axial))
            pieces["shear"].append(Piece(start, stop, part.shear))
    return Profile(element, arithmetic, dict(pieces))


def _resolved(geometry: Geometry, part: Segment) -> tuple[Polynomial, Polynomial]:
    """The axial force and the shear on a section square to a bowed axis, each times ds/dx."""
    slopes = geometry.slopes(part.start)
    return plus(part.axial, scaled(product(part.shear, slopes), -1)), plus(part.shear, product(part.axial, slopes))


def _per_arc(geometry: Geometry, force: Polynomial, start: Num, stop: Num) -> Piece:
    return piece_of(lambda x: value_of(force, x - start) / geometry.arc(x), start, stop, geometry.arithmetic)


def _bend(
    element: Element, arithmetic: Arithmetic, parts: Sequence[Segment]
) -> tuple[list[list[Polynomial]], list[Num]]:
    """With the start held: the anticlockwise rotation, deflection and slide in each segment, and at the end."""
    curves, reached = [], [arithmetic.zero] * 3
    for part in parts:
        curvature, shear_strain, strain = _strains(element, part)
        rotations = integral(curvature, reached[0])
        across, along = plus(rotations, shear_strain), strain
        if element.geometry is not None and element.is_bowed:
            slopes = element.geometry.slopes(part.start)
            across, along = plus(across, product(along, slopes)), plus(along, scaled(product(across, slopes), -1))
        curves.append([rotations, integral(across, reached[1]), integral(along, reached[2])])
        reached = [value_of(curve, part.stop - part.start) for curve in curves[-1]]
    return curves, reached


def _strains(element: Element, part: Segment) -> tuple[Polynomial, Polynomial, Polynomial]:
    """The change of angle per length of chord, the shear strain, and the axial strain of a bowed member."""
    geometry, (start, stop) = element.geometry, part[:2]
    shear, strain = part.shear, []
    if element.is_rigid:
        return [], [], []
    if geometry is None:
        curvature = plus([m / element.EI for m in part.moment], element.free_curvature_beyond(start))
    else:
        curvature = geometry.weighted(
            part.moment, lambda x, at: geometry.bending_arc(x) / geometry.section(x, at), start, stop
        )
        curvature = scaled(curvature, 1 / element.E)
        if (heat := element.free_curvature_beyond(start)) != [0]:
            curvature = plus(curvature, geometry.weighted(heat, lambda x, _: geometry.bending_arc(x), start, stop))
        if element.is_bowed:
            strain = [element.free_stretch / element.length]
        if element.is_bowed and (element.EA is not None or element.GAs is not None):
            axial, shear = (
                geometry.weighted(f, lambda x, _: 1 / geometry.arc(x), start, stop) for f in _resolved(geometry, part)
            )
            strain = strain if element.EA is None else list(plus(strain, scaled(axial, 1 / element.EA)))
    return curvature, [] if element.GAs is None else scaled(shear, -1 / element.GAs), strain


def end_to_end(element: Element, profiles: list[Profile]) -> Profile:
    """The profile of a member from those of its parts."""
    if len(profiles) == 1:
        return replace(profiles[0], element=element)
    starts = list(accumulate((profile.element.length for profile in profiles[:-1]), initial=0.0))
    pieces = {}
    for quantity in QUANTITIES:
        own = [(x + p.start, p.curve) for x, each in zip(starts, profiles, strict=True) for p in each.pieces[quantity]]
        stops = [*(start for start, _ in own[1:]), element.length]
        pieces[quantity] = [Piece(start, stop, curve) for (start, curve), stop in zip(own, stops, strict=True)]
    return Profile(element, profiles[0].arithmetic, pieces)
