"""From the forces in one member to its strains, and from those to its deflected shape."""

from collections import defaultdict
from collections.abc import Sequence

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.algebra.polynomials import Polynomial, integral, plus, product, scaled, value_of
from frameslib.member.pieces import Piece, Profile, piece_of
from frameslib.member.statics import Stretch, stretches
from frameslib.model.problem import Bar
from frameslib.model.shape import Shape


def deformation(bar: Bar, arithmetic: Arithmetic, forces: Sequence[Num]) -> tuple[Num, Num, Num]:
    """The clockwise turn of each end from the chord, and the stretch of a bowed member's chord, under these forces."""
    _, (turn, deflection, slide) = _bend(bar, arithmetic, stretches(bar, arithmetic, forces))
    return deflection / bar.length, deflection / bar.length - turn, slide


def profile(bar: Bar, arithmetic: Arithmetic, forces: Sequence[Num], deflections: tuple[Num, Num]) -> Profile:
    """The member under its two end moments and its mean tension, with its ends deflected by so much."""
    parts = stretches(bar, arithmetic, forces)
    curves, (_, deflection, _) = _bend(bar, arithmetic, parts)
    # The march set out level. Turn the whole curve until it meets the far end.
    turn = (deflections[1] - deflections[0] - deflection) / bar.length
    pieces: dict[str, list[Piece]] = defaultdict(list)
    for part, (turns, across, along) in zip(parts, curves, strict=True):
        start, stop = part[:2]
        pieces["moment"].append(Piece(start, stop, part.moment))
        pieces["deflection"].append(Piece(start, stop, plus(across, [deflections[0] + turn * start, turn])))
        pieces["rotation"].append(Piece(start, stop, scaled(plus(turns, [turn]), -1)))
        if (shape := bar.shape) is not None and bar.is_bowed:
            heights = integral(shape.slopes(start), shape.height(start))
            pieces["slide"].append(Piece(start, stop, plus(along, scaled(heights, -turn))))
            for quantity, force in zip(("axial", "shear"), _resolved(shape, part), strict=True):
                pieces[quantity].append(_per_arc(shape, force, start, stop))
        else:
            pieces["axial"].append(Piece(start, stop, part.pull))
            pieces["shear"].append(Piece(start, stop, part.across))
    return Profile(bar, arithmetic, dict(pieces))


def _resolved(shape: Shape, part: Stretch) -> tuple[Polynomial, Polynomial]:
    """The axial force and the shear on a section square to a bowed axis, each times ds/dx."""
    slopes = shape.slopes(part.start)
    return plus(part.pull, scaled(product(part.across, slopes), -1)), plus(part.across, product(part.pull, slopes))


def _per_arc(shape: Shape, force: Polynomial, start: Num, stop: Num) -> Piece:
    return piece_of(lambda x: value_of(force, x - start) / shape.arc(x), start, stop, shape.arithmetic)


def _bend(bar: Bar, arithmetic: Arithmetic, parts: Sequence[Stretch]) -> tuple[list[list[Polynomial]], list[Num]]:
    """With the start held: the anticlockwise turn, the deflection and the slide in each stretch, and at the end."""
    curves, reached = [], [arithmetic.zero] * 3
    for part in parts:
        curvature, shearing, strain = _strains(bar, part)
        turns = integral(curvature, reached[0])
        across, along = plus(turns, shearing), strain
        if bar.shape is not None and bar.is_bowed:
            slopes = bar.shape.slopes(part.start)
            across, along = plus(across, product(along, slopes)), plus(along, scaled(product(across, slopes), -1))
        curves.append([turns, integral(across, reached[1]), integral(along, reached[2])])
        reached = [value_of(curve, part.stop - part.start) for curve in curves[-1]]
    return curves, reached


def _strains(bar: Bar, part: Stretch) -> tuple[Polynomial, Polynomial, Polynomial]:
    """The change of angle per length of chord, the shear strain, and the axial strain of a bowed member."""
    shape, (start, stop) = bar.shape, part[:2]
    shear, strain = part.across, []
    if shape is None:
        curvature = plus([m / bar.EI for m in part.moment], [bar.free_curvature])
    else:
        curvature = shape.weighted(part.moment, lambda x, at: shape.bending_arc(x) / shape.section(x, at), start, stop)
        curvature = scaled(curvature, 1 / bar.E)
        if bar.free_curvature != 0:
            heat = shape.weighted([bar.free_curvature], lambda x, _: shape.bending_arc(x), start, stop)
            curvature = plus(curvature, heat)
        if bar.is_bowed:
            strain = [bar.free_stretch / bar.length]
        if bar.is_bowed and (bar.EA is not None or bar.GAs is not None):
            axial, shear = (
                shape.weighted(f, lambda x, _: 1 / shape.arc(x), start, stop) for f in _resolved(shape, part)
            )
            strain = strain if bar.EA is None else list(plus(strain, scaled(axial, 1 / bar.EA)))
    return curvature, [] if bar.GAs is None else scaled(shear, -1 / bar.GAs), strain
