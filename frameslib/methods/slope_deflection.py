"""The slope-deflection method, for any plane frame (Wilson, Richart and Weiss 1918, §6-8)."""

from functools import partial

from frameslib.algebra.systems import solve_through
from frameslib.api.solution import Solution
from frameslib.methods.condensing import Chains, with_condensed
from frameslib.methods.second_order import with_axial
from frameslib.methods.standing import standing
from frameslib.model.doubts import questioned
from frameslib.model.frame import Frame
from frameslib.model.loads import Loads
from frameslib.model.posing import Axial, pose
from frameslib.model.problem import Problem
from frameslib.working.slope_deflection import Record, steps


def slope_deflection(
    frame: Frame, loads: Loads, *, axial: Axial = None, second_order: bool = False, condense: Chains = ()
) -> Solution:
    """Write each end moment in terms of the joint rotations and sways, and solve the equations of equilibrium.

    It works in numbers or in symbols. `slope_deflection(frame, loads).working` shows every step.

    `axial={("B", "C"): -500}` lets given axial forces affect the bending, and `second_order=True` those that the
    loads cause. `condense=["B", "C", "D"]` treats a chain of members as one bent member.
    """
    problem = questioned(pose(frame, loads, axial=axial))
    return with_condensed(problem, condense, second_order, lambda part: with_axial(part, solve_as_tied, second_order))


def solve_as_tied(problem: Problem) -> Solution:
    """Slope deflection with the slack ties and the axial forces taken as given."""
    dofs = standing(problem)
    relations = dofs.member_equations() | dofs.spring_equations()
    system, values, forces = solve_through(problem.arithmetic, dofs.unknowns, relations, dofs.equilibrium)
    state, closing = dofs.finish(values, forces)
    record = Record(dofs, relations, dofs.equilibrium, system, values)
    return Solution("slope deflection", problem, state, partial(steps, record), closing)
