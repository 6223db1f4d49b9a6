"""The slope-deflection method, for any plane frame (Wilson, Richart and Weiss 1918, §6-8)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, Variable, solve_through
from frameslib.member.load_terms import fixed_end_moments
from frameslib.member.relations import END, START
from frameslib.methods.equilibrium import (
    DegreesOfFreedom,
    complete,
    degrees_of_freedom,
    joint_equations,
    other_forces,
    sway_equations,
)
from frameslib.methods.result import Result
from frameslib.methods.standing import require_standing
from frameslib.methods.statics import end_moment
from frameslib.model.problem import Element, Problem
from frameslib.model.values import Joint


@dataclass(frozen=True)
class SlopeDeflection:
    """What the method writes down on its way to the answer."""

    dofs: DegreesOfFreedom
    forces: Mapping[Variable, Linear]
    """Each end moment, and any other force, in terms of the unknowns."""
    equilibrium: Sequence[Linear]
    """The joint equations and then the sway equations, in terms of those forces."""
    system: Sequence[Linear]
    """The same equations in terms of the unknowns."""
    values: Mapping[Variable, Num]


def by_slope_deflection(problem: Problem) -> Result[SlopeDeflection]:
    # 1. The unknowns are the rotations θ of the joints, and the sways Δ.
    dofs = degrees_of_freedom(problem)
    if problem.stressed:
        require_standing(dofs)

    # 2. Write each end moment in terms of them. A rigid member has no such equation.
    ends = [(e, end) for e in problem.beams for end in e.ends() if not e.is_rigid or end in dofs.known.moments]
    moments = {end_moment(*end): member_equation(dofs, e, *end) for e, end in ends}
    forces = moments | other_forces(dofs)

    # 3. Write one equation of equilibrium for each unknown.
    equilibrium = joint_equations(dofs) + sway_equations(dofs)

    # 4. Solve those, and put the unknowns back into the member equations.
    system, values, solved = solve_through(problem.arithmetic, dofs.unknowns, forces, equilibrium)

    # 5. Statics gives the axial forces, the reactions, and the moments in any rigid member.
    return Result(problem, complete(dofs, values, solved), SlopeDeflection(dofs, forces, equilibrium, system, values))


def member_equation(dofs: DegreesOfFreedom, element: Element, near: Joint, far: Joint) -> Linear:
    """The slope-deflection equation: the clockwise moment on a member at its near end."""
    known = dofs.known.moments
    if (near, far) in known:  # a pin or an overhang
        return Linear({None: known[near, far]})
    if not element.is_ordinary:  # a haunch, a bow, a spring or an axial force gives it constants of its own
        return dofs.output(element, START if near == element.start else END)

    EI, L, theta, psi = element.EI, element.length, dofs.rotations, dofs.chords[element]
    FEM = dict(zip(element.ends(), fixed_end_moments(element, dofs.problem.arithmetic), strict=True))
    if (far, near) in known:  # the modified equation, for a far end that is pinned
        return 3 * EI / L * (theta[near] - psi) + FEM[near, far] + (known[far, near] - FEM[far, near]) / 2
    return 2 * EI / L * (2 * theta[near] + theta[far] - 3 * psi) + FEM[near, far]
