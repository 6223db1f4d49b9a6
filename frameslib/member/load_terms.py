"""What the loads on a member do at its ends: fixed-end moments, and the slopes and reactions of a simple span.

Each formula is for a straight member of constant EI, and is a plain function of its letters. Called with numbers it
gives the moment; called with notation it writes itself out. The working therefore shows the very calculation made.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.member.statics import EndForce, bowed_reactions
from frameslib.model.function_loads import load_integral
from frameslib.model.problem import Element, LocalDistributedLoad, LocalPointLoad
from frameslib.tolerances import ROUNDING


class Formula(NamedTuple):
    """What one kind of load, acting towards the right-hand side, does at the start and at the end of a member.

    `moments` are the clockwise moments with both ends built in. `slopes` are the load terms T of a simple span: 6EI
    times the rotation of each end, in the sense of sagging.
    """

    case: str
    moments: Callable[..., tuple[Num, Num]]
    slopes: Callable[..., tuple[Num, Num]]


CENTRAL = Formula(
    "point load at midspan",
    lambda P, L: (-P * L / 8, P * L / 8),
    lambda P, L: (3 * P * L**2 / 8, 3 * P * L**2 / 8),
)
POINT = Formula(
    "point load",
    lambda P, a, b, L: (-P * a * b**2 / L**2, P * a**2 * b / L**2),
    lambda P, a, b, L: (P * a * b * (L + b) / L, P * a * b * (L + a) / L),
)
COUPLE = Formula(
    "couple",
    lambda M, a, b, L: (M * b * (2 * a - b) / L**2, M * a * (2 * b - a) / L**2),
    lambda M, a, b, L: (M * (3 * b**2 - L**2) / L, M * (L**2 - 3 * a**2) / L),
)
UNIFORM = Formula(
    "uniform load",
    lambda w, L: (-w * L**2 / 12, w * L**2 / 12),
    lambda w, L: (w * L**3 / 4, w * L**3 / 4),
)
RISING = Formula(
    "triangular load, rising from zero",
    lambda w, L: (-w * L**2 / 30, w * L**2 / 20),
    lambda w, L: (7 * w * L**3 / 60, 2 * w * L**3 / 15),
)
FALLING = Formula(
    "triangular load, falling to zero",
    lambda w, L: (-w * L**2 / 20, w * L**2 / 30),
    lambda w, L: (2 * w * L**3 / 15, 7 * w * L**3 / 60),
)
PATCH = Formula(
    "load of mean intensity w over a length c, centred at a",
    lambda w, c, a, b, L: (
        -w * c * (12 * a * b**2 + c**2 * (L - 3 * b)) / (12 * L**2),
        w * c * (12 * a**2 * b + c**2 * (L - 3 * a)) / (12 * L**2),
    ),
    lambda w, c, a, b, L: (
        w * c * b * (4 * a * (L + b) - c**2) / (4 * L),
        w * c * a * (4 * b * (L + a) - c**2) / (4 * L),
    ),
)
WEDGE = Formula(
    "the variation of that load, which grows by u over the length c",
    lambda u, c, a, b, L: (
        -u * c**2 * (20 * b * (b - 2 * a) + 3 * c**2) / (240 * L**2),
        u * c**2 * (20 * a * (2 * b - a) - 3 * c**2) / (240 * L**2),
    ),
    lambda u, c, a, b, L: (
        u * c**2 * (20 * (3 * b**2 - L**2) + 3 * c**2) / (240 * L),
        u * c**2 * (20 * (L**2 - 3 * a**2) - 3 * c**2) / (240 * L),
    ),
)
# The formulas of a point load, summed over each w dx. Multiplied out, they need only Qn = ∫ w xⁿ dx:
#     moments  -∫ w x (L - x)² / L² dx   and  ∫ w x² (L - x) / L² dx
#     slopes    ∫ w x (L - x)(2L - x) / L dx   and  ∫ w x (L - x)(L + x) / L dx
CURVE = Formula(
    "load that follows a curve",
    lambda Q1, Q2, Q3, L: (-(Q1 * L**2 - 2 * Q2 * L + Q3) / L**2, (Q2 * L - Q3) / L**2),
    lambda Q1, Q2, Q3, L: ((2 * Q1 * L**2 - 3 * Q2 * L + Q3) / L, (Q1 * L**2 - Q3) / L),
)
GRADIENT = Formula(
    "temperature gradient, with free curvature κ",
    lambda EI, kappa, L: (-EI * kappa, EI * kappa),
    lambda EI, kappa, L: (3 * EI * kappa * L, 3 * EI * kappa * L),
)
VARYING_GRADIENT = Formula(
    "temperature gradient, with a free curvature that varies linearly from κ₁ to κ₂",
    lambda EI, kappa1, kappa2, L: (-EI * kappa1, EI * kappa2),
    lambda EI, kappa1, kappa2, L: (EI * L * (2 * kappa1 + kappa2), EI * L * (kappa1 + 2 * kappa2)),
)
SLIPS = (
    Formula(
        "slip of the first connection, clockwise by φ",
        lambda EI, phi, L: (4 * EI * phi / L, 2 * EI * phi / L),
        lambda EI, phi, L: (-6 * EI * phi, 0 * phi),
    ),
    Formula(
        "slip of the second connection, clockwise by φ",
        lambda EI, phi, L: (2 * EI * phi / L, 4 * EI * phi / L),
        lambda EI, phi, L: (0 * phi, 6 * EI * phi),
    ),
)


class LoadTerm(NamedTuple):
    """A formula, and the value of each of its letters. If those are integrals, `load` is what was integrated."""

    formula: Formula
    values: dict[str, Num]
    load: LocalDistributedLoad | None = None

    @property
    def moments(self) -> tuple[Num, Num]:
        return self.formula.moments(**self.values)

    @property
    def slopes(self) -> tuple[Num, Num]:
        return self.formula.slopes(**self.values)


def load_terms(element: Element, arithmetic: Arithmetic) -> Iterator[LoadTerm]:
    """The formulas that apply to the loads on a member."""
    for point in element.point_loads:
        yield from _point_terms(point, element.length, arithmetic)
    for load in element.distributed_loads:
        yield from (_curve_terms if load.function else _distributed_terms)(load, element.length, arithmetic)
    if element.temperatures:
        yield from _gradient_terms(element, arithmetic)
    for end, slip in element.slips.items():
        yield LoadTerm(SLIPS[end], {"EI": element.EI, "phi": slip, "L": element.length})


def _point_terms(point: LocalPointLoad, L: Num, arithmetic: Arithmetic) -> Iterator[LoadTerm]:
    place = {"a": point.at, "b": L - point.at, "L": L}
    if not arithmetic.is_zero(point.normal, ROUNDING * arithmetic.size(point.along)):
        central = arithmetic.is_zero(2 * point.at - L)
        yield LoadTerm(CENTRAL if central else POINT, {"P": -point.normal, **({"L": L} if central else place)})
    if not arithmetic.is_zero(point.moment):
        yield LoadTerm(COUPLE, {"M": point.moment, **place})


def _distributed_terms(load: LocalDistributedLoad, L: Num, arithmetic: Arithmetic) -> Iterator[LoadTerm]:
    first, last = -load.normal[0], -load.normal[1]
    tolerance = ROUNDING * max(map(arithmetic.size, load.along + load.normal))
    c, a = load.stop - load.start, (load.start + load.stop) / 2
    if arithmetic.is_zero(c - L):
        parts = (
            [(UNIFORM, first)] if arithmetic.is_zero(last - first, tolerance) else [(FALLING, first), (RISING, last)]
        )
        yield from (LoadTerm(formula, {"w": w, "L": L}) for formula, w in parts if not arithmetic.is_zero(w, tolerance))
        return
    for formula, letter, value in ((PATCH, "w", (first + last) / 2), (WEDGE, "u", last - first)):
        if not arithmetic.is_zero(value, tolerance):
            yield LoadTerm(formula, {letter: value, "c": c, "a": a, "b": L - a, "L": L})


def _curve_terms(load: LocalDistributedLoad, L: Num, arithmetic: Arithmetic) -> Iterator[LoadTerm]:
    integrals = {f"Q{power}": load_integral(load, power) for power in (1, 2, 3)}
    if not all(arithmetic.is_zero(normal, ROUNDING * arithmetic.size(along)) for along, normal in integrals.values()):
        yield LoadTerm(CURVE, {**{name: arithmetic.reduced(-Q.normal) for name, Q in integrals.items()}, "L": L}, load)


def _gradient_terms(element: Element, arithmetic: Arithmetic) -> Iterator[LoadTerm]:
    (first, last), EI, L = element.free_curvatures, element.EI, element.length
    if not arithmetic.is_zero(last - first):
        yield LoadTerm(VARYING_GRADIENT, {"EI": EI, "kappa1": first, "kappa2": last, "L": L})
    elif not arithmetic.is_zero(first):
        yield LoadTerm(GRADIENT, {"EI": EI, "kappa": first, "L": L})


def fixed_end_moments(element: Element, arithmetic: Arithmetic) -> tuple[Num, Num]:
    """The clockwise moments on the member at its start and its end when neither end can move."""
    return _sums([term.moments for term in load_terms(element, arithmetic)], arithmetic)


def span_terms(element: Element, arithmetic: Arithmetic) -> tuple[Num, Num]:
    """The load terms at the start and the end: 6EI times the sagging rotation of each, in a simple span."""
    return _sums([term.slopes for term in load_terms(element, arithmetic)], arithmetic)


def _sums(pairs: list[tuple[Num, Num]], arithmetic: Arithmetic) -> tuple[Num, Num]:
    return sum((pair[0] for pair in pairs), arithmetic.zero), sum((pair[1] for pair in pairs), arithmetic.zero)


def simple_span_reactions(element: Element) -> tuple[EndForce, EndForce]:
    """What holds the member's loads at its start and at its end, by the lever rule."""
    if element.is_bowed:
        return element.memo.get("reactions") or element.memo.setdefault("reactions", bowed_reactions(element))
    forces = [(load.at, load.along, load.normal) for load in element.point_loads]
    L = element.length
    for load in element.distributed_loads:
        start, stop = load.start, load.stop
        if load.function:  # it may be a pure couple, with no centroid, so give each end its share
            (along, normal), (far_along, far_normal) = load_integral(load, 0), (m / L for m in load_integral(load, 1))
            forces += [(0, along - far_along, normal - far_normal), (L, far_along, far_normal)]
            continue
        # A trapezoid is two triangles, each acting a third of the way from its tall side.
        for along, normal, tall in zip(load.along, load.normal, (start, stop), strict=True):
            forces.append(((start + stop + tall) / 3, along * (stop - start) / 2, normal * (stop - start) / 2))
    couple = sum(load.moment for load in element.point_loads)
    last = EndForce(-sum(x * f for x, f, _ in forces) / L, (couple - sum(x * f for x, _, f in forces)) / L)
    return EndForce(-sum(f for _, f, _ in forces) - last.along, -sum(f for *_, f in forces) - last.normal), last
