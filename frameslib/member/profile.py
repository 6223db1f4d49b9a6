"""From the forces in one member to its strains, and from those to its deflected shape."""

from collections import defaultdict
from collections.abc import Sequence

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.algebra.polynomials import Polynomial, integral, plus, product, scaled, value_of
from frameslib.member.pieces import Piece, Profile, piece_of
from frameslib.member.statics import Segment, segments
from frameslib.model.geometry import Geometry
from frameslib.model.problem import Element


def deformation(element: Element, arithmetic: Arithmetic, forces: Sequence[Num]) -> tuple[Num, Num, Num]:
    """The clockwise turn of each end from the chord, and the stretch of a bowed member's chord, under these forces."""
    _, (rotation, deflection, slide) = _bend(element, arithmetic, segments(element, arithmetic, forces))
    return deflection / element.length, deflection / element.length - rotation, slide


def profile(element: Element, arithmetic: Arithmetic, forces: Sequence[Num], deflections: tuple[Num, Num]) -> Profile:
    """The member under its two end moments and its mean tension, with its ends deflected by so much."""
    parts = segments(element, arithmetic, forces)
    curves, (_, deflection, _) = _bend(element, arithmetic, parts)
    # The march set out level. Turn the whole curve until it meets the far end.
    rotation = (deflections[1] - deflections[0] - deflection) / element.length
    pieces: dict[str, list[Piece]] = defaultdict(list)
    for part, (rotations, shear, along) in zip(parts, curves, strict=True):
        start, stop = part[:2]
        pieces["moment"].append(Piece(start, stop, part.moment))
        pieces["deflection"].append(Piece(start, stop, plus(shear, [deflections[0] + rotation * start, rotation])))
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
    """With the start held: the anticlockwise turn, the deflection and the slide in each stretch, and at the end."""
    curves, reached = [], [arithmetic.zero] * 3
    for part in parts:
        curvature, shearing, strain = _strains(element, part)
        rotations = integral(curvature, reached[0])
        shear, along = plus(rotations, shearing), strain
        if element.geometry is not None and element.is_bowed:
            slopes = element.geometry.slopes(part.start)
            shear, along = plus(shear, product(along, slopes)), plus(along, scaled(product(shear, slopes), -1))
        curves.append([rotations, integral(shear, reached[1]), integral(along, reached[2])])
        reached = [value_of(curve, part.stop - part.start) for curve in curves[-1]]
    return curves, reached


def _strains(element: Element, part: Segment) -> tuple[Polynomial, Polynomial, Polynomial]:
    """The change of angle per length of chord, the shear strain, and the axial strain of a bowed member."""
    geometry, (start, stop) = element.geometry, part[:2]
    shear, strain = part.shear, []
    if geometry is None:
        curvature = plus([m / element.EI for m in part.moment], [element.free_curvature])
    else:
        curvature = geometry.weighted(
            part.moment, lambda x, at: geometry.bending_arc(x) / geometry.section(x, at), start, stop
        )
        curvature = scaled(curvature, 1 / element.E)
        if element.free_curvature != 0:
            heat = geometry.weighted([element.free_curvature], lambda x, _: geometry.bending_arc(x), start, stop)
            curvature = plus(curvature, heat)
        if element.is_bowed:
            strain = [element.free_stretch / element.length]
        if element.is_bowed and (element.EA is not None or element.GAs is not None):
            axial, shear = (
                geometry.weighted(f, lambda x, _: 1 / geometry.arc(x), start, stop) for f in _resolved(geometry, part)
            )
            strain = strain if element.EA is None else list(plus(strain, scaled(axial, 1 / element.EA)))
    return curvature, [] if element.GAs is None else scaled(shear, -1 / element.GAs), strain
