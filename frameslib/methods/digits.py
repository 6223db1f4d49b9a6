"""How far two solutions differ, and whether rounding has spoilt one."""

import math
import random
from collections.abc import Callable
from dataclasses import replace

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.matrices import TOO_FEW_DIGITS
from frameslib.api.solution import Solution
from frameslib.errors import FrameError
from frameslib.methods.resultants import resultants
from frameslib.model.problem import ROTATION, Problem

WIDE = 1e7
"""The ratio of stiffnesses beyond which an answer is put to the test."""


def disagreement(solution: Solution, check: Solution) -> float:
    """The largest difference in any force or movement, as a fraction of the greatest of its kind in `check`."""
    span, sample = max(element.length for element in check._problem.elements), solution._arithmetic.sample

    def forces_and_displacements(of: Solution) -> tuple[list[Num], list[Num]]:
        state = of._state
        forces = [*(moment / span for ends in state.moments for moment in ends), *state.tensions]
        forces += [part for fx, fy, moment in state.reactions.values() for part in (fx, fy, moment / span)]
        return forces, [part for dx, dy, rotation in state.displacements.values() for part in (dx, dy, rotation * span)]

    worst = 0.0
    floors = 1e10 * check._tolerance.force, 1e10 * check._tolerance.displacement
    for ours, theirs, floor in zip(
        forces_and_displacements(solution), forces_and_displacements(check), floors, strict=True
    ):
        gaps = [abs(sample(a) - b) for a, b in zip(ours, theirs, strict=True)]
        if not all(map(math.isfinite, gaps)):  # max would pass over a NaN
            return math.inf
        worst = max(worst, max(gaps) / (max(floor, *map(abs, theirs)) or 1.0))
    return worst


def imbalance(solution: Solution) -> float:
    """How far the reactions are from balancing the loads as they were given, as a fraction of the greatest force."""
    _, loads, reactions = resultants(solution)
    tolerance, count = solution._tolerance, len(solution._problem.elements)
    scales = tolerance.force, tolerance.force, tolerance.moment
    return max(abs(a + b) / (1e10 * count * scale or 1.0) for a, b, scale in zip(loads, reactions, scales, strict=True))


def require_six_digits(solution: Solution, method: Callable[[Problem], Solution]) -> None:
    """Where stiffnesses differ very widely, change them in the 13th digit and solve again."""
    problem = solution._problem
    if problem.arithmetic.exact or not _is_wide(problem):
        return
    draw = random.Random(0).uniform
    for _ in range(2):
        nudges = [(element, 1 + draw(-1e-12, 1e-12)) for element in problem.elements]
        nudged = problem.with_elements(
            replace(b, E=b.E * n, EI=b.EI * n, EA=b.EA and b.EA * n, memo={}) for b, n in nudges
        )
        if disagreement(method(nudged), solution) > 3e-7:
            raise FrameError(TOO_FEW_DIGITS)


def _is_wide(problem: Problem) -> bool:
    length = problem.elements[0].length
    stiffnesses = [12 * element.EI / element.length**3 for element in problem.beams]
    stiffnesses += [element.EA / element.length for element in problem.elements if element.EA]
    stiffnesses += [r.stiffness / (length**2 if r.axis == ROTATION else 1) for r in problem.restraints if r.stiffness]
    return bool(max(stiffnesses) > WIDE * min(stiffnesses))
