"""A load whose intensity is a function of distance, as polynomial pieces. Every method can integrate those.

In symbols the function is called with a symbol, and must return a polynomial. In floats it is cut at its steps and
kinks, and wherever else it must be for a polynomial to match it to rounding.
"""

import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

from frameslib.algebra.arithmetic import FLOATS, Arithmetic, Num
from frameslib.algebra.piecewise import Piece, piece_at
from frameslib.algebra.polynomials import (
    Polynomial,
    fit,
    integral,
    plus,
    product,
    scaled,
    scan_of,
    shifted,
    smooth_segments,
    value_of,
)
from frameslib.errors import FrameError
from frameslib.model.loads import MAGNITUDES, DistributedLoad
from frameslib.model.problem import LoadFunction, LoadPiece, LocalDistributedLoad
from frameslib.model.values import is_function, is_symbolic, number
from frameslib.tolerances import ROUNDING

MOST_PIECES, MOST_TIDIED = 300, 12
SPIKE = 1e4
"""A value so many times the greatest of an even scan belongs to a pole, or to a peak that the scan all but missed."""


@dataclass(frozen=True)
class Rescaled:
    """A function times a factor, with distances counted from a new origin. Unlike a lambda it can be pickled."""

    function: Callable[[Num], Num]
    factor: Num = 1
    origin: Num = 0

    def __call__(self, x: Num) -> Num:
        return self.factor * self.function(x + self.origin)


def _formula(function: Callable[[Any], Any]) -> tuple[Any, Any]:
    """What it returns for a symbol, or None if it takes only numbers; and that symbol."""
    if (sympy := sys.modules.get("sympy")) is None:
        return None, None
    x = sympy.Dummy("x", positive=True)
    try:
        return number(function(x), "", ""), x
    except Exception:  # a true fault is reported when it is called with numbers
        return None, x


def symbols_of(function: Callable[[Any], Any]) -> set[Any]:
    """A function shows its symbols only in what it returns."""
    formula, x = _formula(function)
    return formula.free_symbols - {x} if is_symbolic(formula) else set()


def pieces_of(
    load: DistributedLoad, name: str, first: Num, last: Num, arithmetic: Arithmetic
) -> tuple[list[Piece], bool]:
    """One intensity, between two distances from the joint that the load names first; and whether it is only a fit."""
    given, of = getattr(load, name), arithmetic.of
    if isinstance(given, tuple):
        return [Piece(first, last, [of(given[0]), (of(given[1]) - of(given[0])) / (last - first)])], False
    if not is_function(given):
        return [Piece(first, last, [of(given)])], False
    if arithmetic.exact or symbols_of(given):
        return [Piece(first, last, shifted([of(c) for c in _coefficients(load, name)], first))], False
    return _fitted(load, name, first, last)


def _coefficients(load: DistributedLoad, name: str) -> Polynomial:
    from frameslib.algebra.exact import exactly

    formula, x = _formula(getattr(load, name))
    if formula is None or not (formula := exactly(formula)).is_polynomial(x):
        raise _needs_numbers(load, name)
    return list(formula.as_poly(x).all_coeffs()[::-1])


def _needs_numbers(load: DistributedLoad, name: str) -> FrameError:
    return FrameError(
        f"{load}: with symbols or Fractions, {name} must be a polynomial in the distance, such as lambda x: -w * x**2. "
        "For any other function, give every input as an int or a float. For a step, give each part its own load with "
        "between=(from, to)."
    )


def _fitted(load: DistributedLoad, name: str, first: float, last: float) -> tuple[list[Piece], bool]:
    function = getattr(load, name)

    @cache
    def checked(x: float) -> float:
        try:
            value = function(x)
        except Exception as error:
            raise FrameError(
                f"{load}: {name} fails at a distance of {x:g} ({type(error).__name__}: {error}). Give a function of "
                f"one distance that works from {first:g} to {last:g}."
            ) from error
        if getattr(value, "free_symbols", None):
            raise _needs_numbers(load, name)
        return float(number(value, load, f"{name} at a distance of {x:g}"))

    def bounded(x: float) -> float:
        if abs(value := checked(x)) > SPIKE * size:
            raise FrameError(
                f"{load}: {name} is not finite near a distance of {round(x, 6):g}, or has a spike there too narrow to "
                "follow. Give a finite function, and give a narrow load its own between=(from, to)."
            )
        return value

    size = max(abs(checked(x)) for x in scan_of(first, last).tolist())
    cuts = smooth_segments(bounded, [first, last], size)
    if cuts is None or len(cuts) > MOST_PIECES + 1:
        raise FrameError(
            f"{load}: {name} is too rough to integrate. Give a function that is smooth but for a few steps and kinks, "
            "or several loads, each with its own between=(from, to)."
        )
    # Bisection only closes in on a step or a kink, which most likely lies at a round number.
    for digits in range(2, 6) if 2 < len(cuts) <= MOST_TIDIED else ():
        rounded = sorted({first, last, *(x for cut in cuts[1:-1] if first < (x := float(f"{cut:.{digits}g}")) < last)})
        if smooth_segments(bounded, rounded, size) == rounded:
            cuts = rounded
            break
    fits = [fit(bounded, *ends, size) for ends in pairwise(cuts)]
    pieces = [Piece(*ends, polynomial) for ends, (polynomial, _) in zip(pairwise(cuts), fits, strict=True)]
    return pieces, not all(is_true for _, is_true in fits)


def _as_typed(polynomial: Polynomial, run: float) -> Polynomial:
    """Coefficients that are zero or short decimals but for rounding, made so."""
    tolerance = 10 * ROUNDING * value_of([*map(abs, polynomial)], run)
    return [
        next(meant for meant in (0.0, float(f"{c:.9g}"), c) if abs(meant - c) * run**power <= tolerance)
        for power, c in enumerate(polynomial)
    ]


def _trimmed(polynomial: Polynomial, arithmetic: Arithmetic) -> Polynomial:
    kept = [arithmetic.reduced(c) for c in polynomial]
    while len(kept) > 1 and kept[-1] == 0:
        kept.pop()
    return kept


def in_pieces(
    load: DistributedLoad,
    reach: tuple[Num, Num],
    far_end: Num | None,
    shares: Sequence[tuple[Num, Num]],
    arithmetic: Arithmetic,
) -> LocalDistributedLoad:
    """The load in its member's own axes, over a `reach` from the member's start.

    `far_end` is the member's length if the load names it from its end. `shares` are what a unit of wx, of wy and of
    the normal intensity each give along the member and across it.
    """
    (start, stop), zero, sense = reach, arithmetic.zero, 1 if far_end is None else -1
    if arithmetic.is_zero(stop - start, ROUNDING * arithmetic.size(stop)):
        return LocalDistributedLoad(start, stop, (zero, zero), (zero, zero), load)

    def mirrored(x: Num) -> Num:
        return x if far_end is None else far_end - x

    first, last = [mirrored(start), mirrored(stop)][::sense]
    read = [pieces_of(load, name, first, last, arithmetic) for name in MAGNITUDES[DistributedLoad]]
    inner = sorted({mirrored(piece.start) for pieces, _ in read for piece in pieces[1:]})
    spans = list(pairwise([start, *(x for x in inner if start < x < stop), stop]))

    def placed(pieces: list[Piece], is_fitted: bool, a: Num, b: Num) -> Piece:
        piece = piece_at(pieces, mirrored((a + b) / 2))
        own = [c * sense**power for power, c in enumerate(shifted(piece.polynomial, mirrored(a) - piece.start))]
        return Piece(a, b, _trimmed(own if arithmetic.exact or is_fitted else _as_typed(own, b - a), arithmetic))

    given = [[placed(*each, *span) for span in spans] for each in read]
    pieces = []
    for span, parts in zip(spans, zip(*given, strict=True), strict=True):
        along, normal = (
            plus(*(scaled(part.polynomial, share[way]) for part, share in zip(parts, shares, strict=True)))
            for way in (0, 1)
        )
        pieces.append(LoadPiece(*span, _trimmed(along, arithmetic), _trimmed(normal, arithmetic)))
    (p0, q0), (p1, q1) = pieces[0].at(start), pieces[-1].at(stop)
    function = LoadFunction(pieces, given, any(is_fitted for _, is_fitted in read))
    return LocalDistributedLoad(start, stop, (p0, p1), (q0, q1), load, function=function)


class Components(NamedTuple):
    """Along a member, towards its end; and across it, to its left."""

    along: Num
    normal: Num


def load_integral(
    load: LocalDistributedLoad, power: int, up_to: Num | None = None, arithmetic: Arithmetic = FLOATS
) -> Components:
    """∫ w xⁿ dx on a straight member, with x from its start: the resultant for n = 0, and its first moment for n = 1.

    It takes the whole load, or that before the section `up_to`, which the `arithmetic` must place.
    """
    totals = [0 * load.stop] * 2
    for start, stop, *intensities in load.pieces:
        if up_to is not None and arithmetic.decided(up_to - start) <= 0:
            break
        run = (stop if up_to is None or arithmetic.decided(up_to - stop) >= 0 else up_to) - start
        for _ in range(power):
            intensities = [product(w, [start, 1]) for w in intensities]
        totals = [total + value_of(integral(w, 0), run) for total, w in zip(totals, intensities, strict=True)]
    return Components(*totals)
