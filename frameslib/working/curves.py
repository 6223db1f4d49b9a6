"""Polynomials in x, their integrals, and the loads that follow them."""

from collections.abc import Iterable, Iterator

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.polynomials import Polynomial, scaled, shifted
from frameslib.model.function_loads import load_integral
from frameslib.model.problem import Element, LocalDistributedLoad
from frameslib.text.blocks import Equation
from frameslib.text.notation import PRODUCT, Math, add_up, enclosed, symbol, times, written
from frameslib.tolerances import NEGLIGIBLE
from frameslib.working.writer import Writer

MOST_POWERS = 7
"""A curve with more powers of x than this is only a fit, and is not written out."""
MOST_PIECES = 4
DISTANCE = symbol("x")


def polynomial(
    coefficients: Polynomial, reach: Num, write: Writer, letter: Math = DISTANCE, tolerance: float = 0.0
) -> Math:
    """In rising powers, without any term that is only rounding as far as x reaches."""
    size = write.arithmetic.size
    largest = max((size(c) * size(reach) ** n for n, c in enumerate(coefficients)), default=0.0)
    shown = [
        write.value(c, (NEGLIGIBLE * largest + tolerance) / (size(reach) ** n or 1)) for n, c in enumerate(coefficients)
    ]
    return add_up(c if n == 0 else times(c, letter if n == 1 else letter**n) for n, c in enumerate(shown))


def definite_integral(start: Math, stop: Math, integrand: Math) -> Math:
    return Math(
        rf"\int_{{{start.tex}}}^{{{stop.tex}}} {integrand.tex}\,dx", f"∫[{start} to {stop}] {integrand} dx", PRODUCT
    )


def load_integrals(
    element: Element, load: LocalDistributedLoad, powers: Iterable[int], write: Writer
) -> Iterator[Equation]:
    """Q = ∫ w xⁿ dx for a load that follows a curve, with w towards the right-hand side and x from the start."""
    assert load.function is not None
    pieces = [(start, stop, scaled(shifted(normal, -start), -1)) for start, stop, _, normal in load.pieces]
    curves = [
        (start, stop, polynomial(curve, stop, write)) for start, stop, curve in pieces if len(curve) <= MOST_POWERS
    ]
    if load.function.is_fitted or len(pieces) > min(MOST_PIECES, len(curves)):
        curves = [(load.start, load.stop, symbol("w"))]
    for n in powers:
        arm = [written(1), DISTANCE, DISTANCE**n][min(n, 2)]
        terms = (
            definite_integral(write.value(a), write.value(b), enclosed(w) * arm if n else w.bracketed(PRODUCT))
            for a, b, w in curves
            if w.text != "0"
        )
        tolerance = write.tolerance.force * write.arithmetic.size(element.length) ** n
        yield write.equation(
            symbol("Q", n), add_up(terms), write.value(-load_integral(load, n).normal, tolerance), lead=[f"{element}:"]
        )
