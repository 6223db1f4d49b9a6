"""The one driver. A method solves a linear problem; whatever needs more than that is a step here, around any method."""

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import replace
from functools import partial

from frameslib.limits import budget
from frameslib.methods.condensing import condense, opened
from frameslib.methods.cutting import cut_under_loads
from frameslib.methods.digits import require_six_digits
from frameslib.methods.result import Calculation, Method, Result
from frameslib.methods.second_order import in_floats_if_needed, require_axial_effects, settle_axial_forces
from frameslib.methods.ties import settle_ties
from frameslib.model.problem import Problem
from frameslib.model.values import Joint

WIDE = 1e7
"""The ratio of stiffnesses beyond which an answer in floats is put to the test."""


def drive(
    problem: Problem, method: Method[Calculation], *, second_order: bool = False, chains: Sequence[Sequence[Joint]] = ()
) -> Result[Calculation]:
    """For an ordinary frame this comes to `method(problem)`. Each other step hands a simpler problem back to it."""
    if chains:  # one element stands in for each bent member
        polygons, reduced = condense(problem, chains)
        return opened(problem, polygons, drive(reduced, method, second_order=second_order))

    if second_order is not False or problem.stressed:
        require_axial_effects(problem, second_order)
    if second_order:  # solve again and again, with the axial forces of the solution before
        with_given_forces = partial(drive, method=method)
        cutting = cut_under_loads(in_floats_if_needed(problem, with_given_forces))
        return cutting.joined(settle_axial_forces(cutting.parts, with_given_forces))

    with budget() if problem.arithmetic.exact else nullcontext():
        result = settle_ties(problem, method) if problem.ties else method(problem)
    if not problem.arithmetic.exact and _is_wide(problem):
        require_six_digits(result, method)
    return replace(result, passes=0) if problem.stressed else result


def _is_wide(problem: Problem) -> bool:
    stiffnesses = problem.stiffnesses()
    return bool(stiffnesses) and max(stiffnesses) > WIDE * min(stiffnesses)
