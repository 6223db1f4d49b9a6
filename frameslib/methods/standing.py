"""Whether a frame stands under its axial forces, as the classical methods judge it.

It does if no member has buckled between its joints and the joints' stiffness is positive definite. That is the count
of Wittrick and Williams, asked only whether it is zero.
"""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from frameslib.algebra.linear import Linear
from frameslib.algebra.matrices import from_cells, is_positive_definite
from frameslib.errors import FrameError
from frameslib.member.varying_column import VaryingColumn
from frameslib.methods.critical import Buckled, require_below_critical
from frameslib.methods.equilibrium import (
    DegreesOfFreedom,
    degrees_of_freedom,
    joint_equations,
    other_forces,
    sway_equations,
)
from frameslib.methods.statics import end_moment
from frameslib.model.posing import in_floats
from frameslib.model.problem import Element, Problem
from frameslib.tolerances import GEOMETRY

ALONE = (2 * math.pi, 4.493409457909064, math.pi)
"""The L/j at which a member buckles with no joint moving, if 0, 1 or 2 ends are pinned. The second has tan u = u."""


def member_limit(dofs: DegreesOfFreedom) -> float:
    """The least factor at which some member under a constant force would buckle even if every joint were held."""
    struts = [
        element for element in dofs.problem.stressed if element.N < 0 and not (element.variation or element.is_rigid)
    ]
    return min(((ALONE[len(dofs.pins(b))] / b.length) ** 2 * b.EI / -b.N for b in struts), default=math.inf)


def _stands_alone(element: Element, pins: list[int], factor: float) -> bool:
    """Whether a member whose force varies stands with every joint held. It does if its greatest push would."""
    if -element.axial_range[0] * factor < (ALONE[len(pins)] / element.length) ** 2 * element.EI:
        return True
    column = VaryingColumn(element.times(factor))
    return column.stands and (not pins or is_positive_definite(column.constants[np.ix_(pins, pins)]))


def stability_test(dofs: DegreesOfFreedom) -> Callable[[float], bool]:
    """A function that says whether the frame is stable with its axial forces so many times as large."""
    place, known = {unknown: i for i, unknown in enumerate(dofs.unknowns)}, dofs.known.moments
    equations = [*joint_equations(dofs), *(-equation for equation in sway_equations(dofs))]
    uneven, most = [element for element in dofs.chords if element.variation], member_limit(dofs)
    ends = [
        (end_moment(*end), end in known, e, i, dofs.inputs(e)) for e in dofs.chords for i, end in enumerate(e.ends())
    ]
    unchanged = {end_moment(*end): Linear() for element in dofs.rigid for end in element.ends()}

    def stands(factor: float) -> bool:
        if factor >= most or not all(_stands_alone(element, dofs.pins(element), factor) for element in uneven):
            return False
        scaled = replace(dofs, factor=factor)
        forces = (
            other_forces(scaled)
            | unchanged
            | {
                name: Linear() if is_known else scaled.relations(element)[1][index].substitute(inputs)
                for name, is_known, element, index, inputs in ends
            }
        )
        rows = [equation.substitute(forces) for equation in equations]
        cells = [(i, place[unknown], row[unknown]) for i, row in enumerate(rows) for unknown in row.unknowns]
        return not cells or is_positive_definite(from_cells(cells, len(place)))

    return stands


def require_standing(dofs: DegreesOfFreedom) -> None:
    """Refuse a frame that is at or past its critical load, unless symbols leave that open."""
    problem = dofs.problem
    if problem.arithmetic.symbols:
        _refuse_if_always_buckled(problem)
    else:
        numeric = degrees_of_freedom(in_floats(problem)) if problem.arithmetic.exact else dofs
        require_below_critical(numeric.problem, stability_test(numeric))


def _refuse_if_always_buckled(problem: Problem) -> None:
    """A critical factor that is the same at two unrelated sets of sample values does not depend on the symbols."""
    refusals = []
    for arithmetic in (problem.arithmetic, problem.arithmetic.resampled()):
        try:
            require_standing(degrees_of_freedom(in_floats(replace(problem, arithmetic=arithmetic))))
        except Buckled as refusal:
            refusals.append(refusal)
        except FrameError:
            return
    if len(refusals) == 2 and math.isclose(*(refusal.factor for refusal in refusals), rel_tol=GEOMETRY):
        raise refusals[0]
