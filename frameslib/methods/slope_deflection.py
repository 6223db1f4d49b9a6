"""The slope-deflection method, for any plane frame (Wilson, Richart and Weiss 1918, §6-8)."""

from frameslib.algebra.linear import Linear
from frameslib.algebra.systems import solve_through
from frameslib.member.load_terms import fixed_end_moments
from frameslib.methods.equilibrium import Freedoms, end_moment
from frameslib.methods.slope_deflection_working import Record, steps
from frameslib.methods.ties import with_ties
from frameslib.model.frame import Frame
from frameslib.model.loads import Loads
from frameslib.model.posing import pose
from frameslib.model.problem import Problem
from frameslib.results.notation import Quantity
from frameslib.results.solution import Solution


def slope_deflection(frame: Frame, loads: Loads) -> Solution:
    """Write each end moment in terms of the joint rotations and sways, and solve the equations of equilibrium.

    It works in numbers or in symbols. `slope_deflection(frame, loads).working` shows every step.
    """
    return with_ties(pose(frame, loads), _solve)


def _solve(problem: Problem) -> Solution:
    freedoms = Freedoms(problem)
    laws = member_equations(freedoms) | freedoms.spring_equations()
    equilibrium = freedoms.joint_equations() + freedoms.sway_equations()
    system, values, forces = solve_through(problem.arithmetic, freedoms.unknowns, laws, equilibrium)
    state, closing = freedoms.finish(values, forces)
    record = Record(freedoms, laws, equilibrium, system, values)
    return Solution("slope deflection", problem, state, lambda done: (*steps(record, done), *closing(done)))


def member_equations(freedoms: Freedoms) -> dict[Quantity, Linear]:
    """Each end moment in terms of the unknowns."""
    known, theta = freedoms.known.moments, freedoms.rotations
    equations = {}
    for bar, psi in freedoms.chords.items():
        K = bar.EI / bar.length
        fixed = dict(zip(bar.ends(), fixed_end_moments(bar, freedoms.problem.arithmetic), strict=True))
        for near, far in bar.ends():
            if (near, far) in known:
                moment = Linear({None: known[near, far]})
            elif (far, near) in known:
                moment = (theta[near] - psi) * (3 * K) + fixed[near, far] + (known[far, near] - fixed[far, near]) / 2
            else:
                moment = (theta[near] * 2 + theta[far] - psi * 3) * (2 * K) + fixed[near, far]
            equations[end_moment(near, far)] = moment
    return equations
