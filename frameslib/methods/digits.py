"""How far two solutions differ, and whether rounding has spoilt one."""

import math
import random
from collections.abc import Callable
from dataclasses import replace

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.matrices import TOO_FEW_DIGITS
from frameslib.errors import FrameError
from frameslib.model.problem import TURN, Problem
from frameslib.results.resultants import resultants
from frameslib.results.solution import Solution

WIDE = 1e7
"""The ratio of stiffnesses beyond which an answer is put to the test."""


def disagreement(solution: Solution, check: Solution) -> float:
    """The largest difference in any force or movement, as a fraction of the greatest of its kind in `check`."""
    span, sample = max(bar.length for bar in check._problem.bars), solution._arithmetic.sample

    def forces_and_movements(of: Solution) -> tuple[list[Num], list[Num]]:
        state = of._state
        forces = [*(moment / span for ends in state.moments for moment in ends), *state.tensions]
        forces += [part for fx, fy, moment in state.reactions.values() for part in (fx, fy, moment / span)]
        return forces, [part for dx, dy, turn in state.displacements.values() for part in (dx, dy, turn * span)]

    worst = 0.0
    floors = 1e10 * check._noise.force, 1e10 * check._noise.movement
    for ours, theirs, floor in zip(forces_and_movements(solution), forces_and_movements(check), floors, strict=True):
        gaps = [abs(sample(a) - b) for a, b in zip(ours, theirs, strict=True)]
        if not all(map(math.isfinite, gaps)):  # max would pass over a NaN
            return math.inf
        worst = max(worst, max(gaps) / (max(floor, *map(abs, theirs)) or 1.0))
    return worst


def imbalance(solution: Solution) -> float:
    """How far the reactions are from balancing the loads as they were given, as a fraction of the greatest force."""
    _, loads, reactions = resultants(solution)
    noise, count = solution._noise, len(solution._problem.bars)
    scales = noise.force, noise.force, noise.moment
    return max(abs(a + b) / (1e10 * count * scale or 1.0) for a, b, scale in zip(loads, reactions, scales, strict=True))


def require_six_digits(solution: Solution, method: Callable[[Problem], Solution]) -> None:
    """Where stiffnesses differ very widely, change them in the 13th digit and solve again."""
    problem = solution._problem
    if problem.arithmetic.exact or not _is_wide(problem):
        return
    draw = random.Random(0).uniform
    for _ in range(2):
        nudges = [(bar, 1 + draw(-1e-12, 1e-12)) for bar in problem.bars]
        nudged = problem.with_bars(replace(b, E=b.E * n, EI=b.EI * n, EA=b.EA and b.EA * n, memo={}) for b, n in nudges)
        if disagreement(method(nudged), solution) > 3e-7:
            raise FrameError(TOO_FEW_DIGITS)


def _is_wide(problem: Problem) -> bool:
    length = problem.bars[0].length
    stiffnesses = [12 * bar.EI / bar.length**3 for bar in problem.beams]
    stiffnesses += [bar.EA / bar.length for bar in problem.bars if bar.EA]
    stiffnesses += [r.stiffness / (length**2 if r.axis == TURN else 1) for r in problem.restraints if r.stiffness]
    return bool(max(stiffnesses) > WIDE * min(stiffnesses))
