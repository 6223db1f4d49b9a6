"""Ties: finding which are taut, by solving with one method until no tie pushes and no slack one is stretched."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations
from typing import Any

from frameslib.errors import FrameError, listing
from frameslib.methods.result import Calculation, Method, Result
from frameslib.model.problem import Element, Problem
from frameslib.model.stability import require_stable
from frameslib.tolerances import NEARLY


def settle_ties(problem: Problem, method: Method[Calculation]) -> Result[Calculation]:
    """Start with every tie taut, and change those that are wrong.

    All change at once while that helps. Changing only the first is slower, but cannot go round in circles.
    """
    result = first = method(problem)
    fewest = len(problem.ties) + 1
    for _ in range(20 + 10 * len(problem.ties)):
        wrong, slack = list(wrong_ties(result)), result.problem.slack
        if not wrong:
            _require_one_sign(result)
            return replace(result, all_taut=first)
        if len(wrong) < fewest and can_stand(changed := replace(problem, slack=slack ^ set(wrong))):
            result, fewest = method(changed), len(wrong)
        else:
            result = _change_one(replace(problem, slack=slack ^ {wrong[0]}), wrong[0], method)
    raise FrameError(f"The ties {listing(problem.ties)} keep changing between taut and slack. Remove any idle one.")


def wrong_ties(result: Result[Any], least_stretch: float = 0.0) -> Iterator[Element]:
    """The taut ties that push, and the slack ones that are stretched. With symbols, only those that surely are."""
    problem, state, sign = result.problem, result.state, result.problem.arithmetic.sign
    for tie, tension in zip(problem.elements, state.tensions, strict=True):
        if tie in problem.slack:
            (ax, ay, _), (bx, by, _) = state.displacements[tie.start], state.displacements[tie.end]
            stretch = (bx - ax) * tie.cos + (by - ay) * tie.sin - tie.free_stretch
            if sign(stretch, least_stretch or result.tolerance.displacement) == 1:
                yield tie
        elif tie.is_tie and sign(tension, _least_push(result)) == -1:
            yield tie


def _least_push(result: Result[Any]) -> float:
    """A push that is nothing beside the other forces still counts if it would move a very slender frame."""
    tolerance, problem = result.tolerance, result.problem
    if problem.arithmetic.exact:
        return 0.0
    softest = min((element.EI / element.length**3 for element in problem.beams), default=math.inf)
    return float(min(tolerance.force, max(NEARLY * tolerance.force / 10, 10 * tolerance.displacement * softest)))


def _require_one_sign(result: Result[Any]) -> None:
    """Ties whose signs are open are taken as taut, which cannot be if one pushes whenever another pulls."""
    sign = result.problem.arithmetic.sign
    forces = zip(result.problem.elements, result.state.tensions, strict=True)
    unsure = [(element, tension) for element, tension in forces if element.is_tie and sign(tension) is None]
    for (first, pull), (second, other) in combinations(unsure, 2):
        if sign(pull / other) == -1:
            raise FrameError(
                f"One of the ties {first} and {second} must go slack, and the symbols do not say which. Declare each "
                "load with positive=True, or give numbers."
            )


def can_stand(problem: Problem) -> bool:
    try:
        require_stable(problem)
    except FrameError:
        return False
    return True


def _change_one(problem: Problem, tie: Element, method: Method[Calculation]) -> Result[Calculation]:
    """If the frame cannot stand without the tie, it moves until another takes up the load."""
    try:
        require_stable(problem)
    except FrameError as mechanism:
        for other in problem.ties:
            if other in problem.slack - {tie} and can_stand(
                exchanged := replace(problem, slack=problem.slack - {other})
            ):
                result = method(exchanged)
                if other not in wrong_ties(result):
                    return result
        raise FrameError(
            f"{tie.member} would have to push, so it goes slack. {mechanism} Or make the tie a strut: "
            f"Member({tie.start!r}, {tie.end!r}, hinges=[{tie.start!r}, {tie.end!r}])."
        ) from None
    return method(problem)
