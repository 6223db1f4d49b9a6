"""The handbook's primary structure for one shape. Its redundants are corner moments where they can be."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import sympy as sp

from frameslib.algebra.arithmetic import Arithmetic, Terms
from frameslib.algebra.exact import exactly
from frameslib.algebra.linear import Linear, Variable
from frameslib.catalogue.layouts import Layout
from frameslib.catalogue.lines import example_of
from frameslib.methods.primary_structure import PrimaryStructure
from frameslib.methods.statics import end_moment, force_in
from frameslib.model.problem import ROTATION, Element, Problem


class _Field(Arithmetic):
    """Ratios of polynomials in the dimensions. They stay in lowest terms, and are far quicker than expressions."""

    exact = True

    def __init__(self, dimensions: sp.Tuple) -> None:
        surds = {power for power in dimensions.atoms(sp.Pow) if power.is_number}
        field = sp.ZZ.frac_field(*sorted(dimensions.free_symbols | surds, key=str)).field
        super().__init__(field.from_expr)
        self.zero, self.one = field.zero, field.one

    def clean(self, terms: Terms) -> dict[Any, Any]:
        return {key: c for key, c in terms.items() if c}

    def merit(self, coefficient: Any) -> float:
        return 1.0  # any pivot is exact, so elimination is free to take the one that keeps it sparse


def unit_forces(layout: Layout, problem: Problem) -> tuple[int, dict[Variable, Linear], dict[Variable, sp.Expr]]:
    """The degree of indeterminacy, every force as the handbook counts it, and the scale that it is counted times.

    A force is in terms of the redundants 0, 1, 2... and of a unit load at each joint. Its scale makes a moment positive
    with tension inside, and makes a moment of a tension: by a member's length or rise, or by a tie's lever arm.
    """
    rises = {force_in(e): e.geometry.rise for e in problem.elements if e.geometry is not None}
    field = _Field(sp.Tuple(*problem.joints.values(), *rises.values()))
    rational, count = [_without_root(element, problem) for element in problem.elements], len(layout.members)
    primary = PrimaryStructure(problem.with_elements(rational), arithmetic=field)
    inside = {end_moment(*end): sign for ends in layout.members for end, sign in ((ends, 1), (ends[::-1], -1))}
    degree = 0
    for force in _candidates(layout, problem, inside):
        degree += primary.release(degree, force.mapped(field.of), is_moment=False)
    forces = primary.forces()

    scales = {force_in(e): e.length if i < count else 1 / e.length for i, e in enumerate(problem.elements)}
    scales |= inside | rises | dict.fromkeys(primary.reactions, 1)
    factors = {force_in(element): element.length for element in rational[:count]} | inside | rises
    forces |= {name: forces.get(name, Linear()) * field.of(factor) for name, factor in factors.items()}
    # A redundant becomes a moment too, by its lever arm: the simplest of the moments that a unit of it causes.
    moments: list[Mapping[Any, Any]] = [forces[name] for name in (*inside, *rises)]
    arms = {i: min(filter(None, (moment.get(i) for moment in moments)), key=_complexity) for i in range(degree)}
    for i, tie in enumerate(problem.ties):
        arm = sp.factor(arms[i].as_expr()).as_coeff_Mul()[1]
        forces[force_in(tie)], scales[force_in(tie)] = Linear({i: field.of(arm)}), arm / tie.length

    def written(force: Mapping[Any, Any]) -> Linear:
        return Linear({key: (c / arms[key] if key in arms else c).as_expr() for key, c in force.items() if c})

    return degree, {name: written(force) for name, force in forces.items()}, scales


def _without_root(element: Element, problem: Problem) -> Element:
    """A member whose tension is counted per length, as a tension coefficient, so that statics has no square roots.

    The equations of equilibrium keep their form, with the two projections for cos and sin, and L² for L.
    """
    if element.is_bowed:  # its chord is level
        return element
    (x0, y0), (x1, y1) = problem.joints[element.start], problem.joints[element.end]
    return replace(element, cos=x1 - x0, sin=y1 - y0, length=(x1 - x0) ** 2 + (y1 - y0) ** 2)


def _complexity(ratio: Any) -> tuple[int, bool]:
    return len(ratio.numer) + len(ratio.denom), ratio != 1


def _candidates(layout: Layout, problem: Problem, inside: Mapping[Variable, int]) -> Iterator[Linear]:
    """Elastic ties, then the moments at the corners, the bases and the ridge, then the other tensions.

    In a symmetrical frame the moments come as the mean and the half difference of each pair.
    """
    yield from (Linear({force_in(tie): 1}) for tie in problem.ties)
    # A couple on a joint gives its two sides different moments. Take that in the member which leaves it.
    ends = [*(ends[::-1] for ends in layout.members), *layout.members]
    moments = {near: Linear({end_moment(near, far): inside[end_moment(near, far)]}) for near, far in ends}
    mirrors, bases = _mirrors(layout, problem), () if layout.closed else layout.supports
    for joint in sorted(layout.path, key=lambda joint: (mirrors.get(joint) == joint, joint in bases)):
        if mirrors.get(joint, joint) == joint:
            yield moments[joint]
        else:
            yield from ((moments[joint] + moments[mirrors[joint]] * sign) * sp.S.Half for sign in (1, -1))
    links = problem.beams[len(layout.members) :]
    yield from (Linear({force_in(e): 1}) for e in problem.beams if e.is_bowed or e in links)


def _mirrors(layout: Layout, problem: Problem) -> dict[str, str]:
    """Each joint's mirror image if the frame is symmetrical about an upright line, and otherwise nothing."""
    at, numbers = {str(joint): point for joint, point in problem.joints.items()}, example_of(layout)
    places = sorted((exactly(x) for x, _ in at.values()), key=lambda x: x.xreplace(numbers))
    joint_at = {(sp.expand(x), sp.expand(y)): joint for joint, (x, y) in at.items()}
    mirrored = {joint: (sp.expand(places[0] + places[-1] - x), sp.expand(y)) for joint, (x, y) in at.items()}
    if set(mirrored.values()) != set(joint_at):
        return {}
    images = {joint: joint_at[point] for joint, point in mirrored.items()}
    parts = [(set(ends), section) for ends, section in zip(layout.members, layout.sections, strict=True)]
    parts += [(set(ends), "tie") for ends in (*layout.ties, *layout.links)]
    parts += [({joint}, "hinge") for joint in layout.hinges]
    parts += [({str(r.joint)}, "fixed") for r in problem.restraints if r.axis == ROTATION]
    return images if all(({images[j] for j in joints}, kind) in parts for joints, kind in parts) else {}
