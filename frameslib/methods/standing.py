"""Whether a frame stands under its axial forces, as the classical methods judge it.

It does if no member has buckled between its joints and the joints' stiffness is positive definite. That is the count
of Wittrick and Williams, asked only whether it is zero.
"""

import math
from dataclasses import replace

import numpy as np

from frameslib.algebra.matrices import is_positive_definite, matrix
from frameslib.errors import FrameError
from frameslib.member.varying_column import VaryingColumn
from frameslib.methods.equilibrium import DegreesOfFreedom
from frameslib.methods.second_order import Buckled, require_below_critical
from frameslib.model.posing import in_floats
from frameslib.model.problem import Element, Problem

ALONE = (2 * math.pi, 4.493409457909064, math.pi)
"""The L/j at which a member buckles with no joint moving, if 0, 1 or 2 ends are pinned. The second has tan u = u."""


def member_limit(dofs: DegreesOfFreedom) -> float:
    """The least factor at which some member under a constant force would buckle even if every joint were held."""
    struts = [element for element in dofs.problem.stressed if element.N < 0 and not element.variation]
    return min(((ALONE[len(dofs.pins(b))] / b.length) ** 2 * b.EI / -b.N for b in struts), default=math.inf)


def _stands_alone(element: Element, pins: list[int], factor: float) -> bool:
    """Whether a member whose force varies stands with every joint held. It does if its greatest push would."""
    if -element.axial_range[0] * factor < (ALONE[len(pins)] / element.length) ** 2 * element.EI:
        return True
    column = VaryingColumn(element.times(factor))
    return column.stands and (not pins or is_positive_definite(column.constants[np.ix_(pins, pins)]))


def stands(dofs: DegreesOfFreedom, factor: float) -> bool:
    """Whether the frame is stable with its axial forces so many times as large."""
    uneven = (element for element in dofs.problem.stressed if element.variation)
    if factor >= member_limit(dofs) or not all(_stands_alone(b, dofs.pins(b), factor) for b in uneven):
        return False
    scaled, place = dofs.scaled(factor), {unknown: i for i, unknown in enumerate(dofs.unknowns)}
    relations = scaled.member_equations() | scaled.spring_equations()
    cells = [
        (row, place[unknown], c if row < len(dofs.rotating) else -c)
        for row, equation in enumerate(dofs.equilibrium)
        for unknown, c in equation.substitute(relations).items()
        if unknown is not None
    ]
    if not cells:
        return True
    rows, columns, values = zip(*cells, strict=True)
    return is_positive_definite(matrix(rows, columns, values, (len(place), len(place))))


def standing(problem: Problem) -> DegreesOfFreedom:
    """The freedoms of a frame that is no mechanism and, unless symbols leave that open, is below its critical load."""
    dofs = DegreesOfFreedom(problem)
    if problem.stressed and problem.arithmetic.symbols:
        _refuse_if_always_buckled(problem)
    elif problem.stressed:
        numeric = DegreesOfFreedom(in_floats(problem)) if problem.arithmetic.exact else dofs
        require_below_critical(numeric.problem, lambda factor: stands(numeric, factor))
    return dofs


def _refuse_if_always_buckled(problem: Problem) -> None:
    """A critical factor that is the same at two unrelated sets of sample values does not depend on the symbols."""
    refusals = []
    for arithmetic in (problem.arithmetic, problem.arithmetic.resampled()):
        try:
            standing(in_floats(replace(problem, arithmetic=arithmetic)))
        except Buckled as refusal:
            refusals.append(refusal)
        except FrameError:
            return
    if len(refusals) == 2 and math.isclose(*(refusal.factor for refusal in refusals), rel_tol=1e-9):
        raise refusals[0]
