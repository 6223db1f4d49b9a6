"""How far two results differ, and whether rounding has spoilt one."""

import math
import random
from dataclasses import replace
from typing import Any

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.matrices import TOO_FEW_DIGITS
from frameslib.errors import FrameError
from frameslib.methods.result import Method, Result
from frameslib.methods.resultants import resultants
from frameslib.tolerances import NEGLIGIBLE, ROUNDING, SIX_DIGITS


def disagreement(result: Result[Any], check: Result[Any]) -> float:
    """The largest difference in any force or displacement, as a fraction of the greatest of its kind in `check`."""
    span, sample = max(element.length for element in check.problem.elements), result.problem.arithmetic.sample

    def forces_and_displacements(of: Result[Any]) -> tuple[list[Num], list[Num]]:
        state = of.state
        forces = [*(moment / span for ends in state.moments for moment in ends), *state.tensions]
        forces += [part for fx, fy, moment in state.reactions.values() for part in (fx, fy, moment / span)]
        return forces, [part for dx, dy, rotation in state.displacements.values() for part in (dx, dy, rotation * span)]

    worst = 0.0
    floors = check.tolerance.force / NEGLIGIBLE, check.tolerance.displacement / NEGLIGIBLE
    for ours, theirs, floor in zip(
        forces_and_displacements(result), forces_and_displacements(check), floors, strict=True
    ):
        gaps = [abs(sample(a) - b) for a, b in zip(ours, theirs, strict=True)]
        if not all(map(math.isfinite, gaps)):  # max would pass over a NaN
            return math.inf
        worst = max(worst, max(gaps) / (max(floor, *map(abs, theirs)) or 1.0))
    return worst


def imbalance(result: Result[Any]) -> float:
    """How far the reactions are from balancing the loads as they were given, as a fraction of the greatest force."""
    _, loads, reactions = resultants(result)
    tolerance, count = result.tolerance, len(result.problem.elements)
    scales = tolerance.force, tolerance.force, tolerance.moment
    return max(
        abs(a + b) / (count * scale / NEGLIGIBLE or 1.0) for a, b, scale in zip(loads, reactions, scales, strict=True)
    )


def require_six_digits(result: Result[Any], method: Method[Any]) -> None:
    """Change the stiffnesses by a little more than rounding does, and solve again."""
    problem, draw = result.problem, random.Random(0).uniform
    for _ in range(2):
        nudges = [(element, 1 + 10 * draw(-ROUNDING, ROUNDING)) for element in problem.elements]
        nudged = (replace(e, E=e.E * n, EI=e.EI * n, EA=e.EA and e.EA * n, memo={}) for e, n in nudges)
        if disagreement(method(problem.with_elements(nudged)), result) > 0.3 * SIX_DIGITS:
            raise FrameError(TOO_FEW_DIGITS)
