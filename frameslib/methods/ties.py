"""Ties: finding which are taut, by solving with one method until no tie pushes and no slack one is stretched."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import combinations
from typing import TypeVar

from frameslib.api.solution import Solution
from frameslib.errors import FrameError, listing
from frameslib.limits import budget
from frameslib.methods.digits import require_six_digits
from frameslib.model.problem import Element, Problem
from frameslib.model.stability import require_stable
from frameslib.text.notation import written
from frameslib.text.steps import Block, Step, say
from frameslib.working.summary import tie_table

Answer = TypeVar("Answer", bound=Solution)


@budget()
def with_ties(problem: Problem, method: Callable[[Problem], Answer]) -> Answer:
    """Start with every tie taut, and change those that are wrong.

    All change at once while that helps. Changing only the first is slower, but cannot go round in circles.
    """
    solution = method(problem)
    if not problem.ties:
        require_six_digits(solution, method)
        return solution
    first, fewest = solution, len(problem.ties) + 1
    for _ in range(20 + 10 * len(problem.ties)):
        wrong, slack = list(wrong_ties(solution)), solution._problem.slack
        if not wrong:
            _require_one_sign(solution)
            require_six_digits(solution, method)
            solution._opening = (partial(_steps, first),)
            return solution
        if len(wrong) < fewest and can_stand(changed := replace(problem, slack=slack ^ set(wrong))):
            solution, fewest = method(changed), len(wrong)
        else:
            solution = _change_one(replace(problem, slack=slack ^ {wrong[0]}), wrong[0], method)
    raise FrameError(f"The ties {listing(problem.ties)} keep changing between taut and slack. Remove any idle one.")


def wrong_ties(solution: Solution, stretch: float = 0.0) -> Iterator[Element]:
    """The taut ties that push, and the slack ones that are stretched. With symbols, only those that surely are."""
    problem, state, sign = solution._problem, solution._state, solution._arithmetic.sign
    for element, tension in zip(problem.elements, state.tensions, strict=True):
        if element in problem.slack:
            (ax, ay, _), (bx, by, _) = state.displacements[element.start], state.displacements[element.end]
            if (
                sign(
                    (bx - ax) * element.cos + (by - ay) * element.sin - element.free_stretch,
                    stretch or solution._tolerance.displacement,
                )
                == 1
            ):
                yield element
        elif element.is_tie and sign(tension, _least_push(solution)) == -1:
            yield element


def _least_push(solution: Solution) -> float:
    """A push that is nothing beside the other forces still counts if it would move a very slender frame."""
    tolerance, problem = solution._tolerance, solution._problem
    if problem.arithmetic.exact:
        return 0.0
    softest = min((element.EI / element.length**3 for element in problem.beams), default=math.inf)
    return float(min(tolerance.force, max(1e-4 * tolerance.force, 10 * tolerance.displacement * softest)))


def _require_one_sign(solution: Solution) -> None:
    """Ties whose signs are open are taken as taut, which cannot be if one pushes whenever another pulls."""
    sign = solution._arithmetic.sign
    forces = zip(solution._problem.elements, solution._state.tensions, strict=True)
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


def _change_one(problem: Problem, tie: Element, method: Callable[[Problem], Answer]) -> Answer:
    """If the frame cannot stand without the tie, it moves until another takes up the load."""
    try:
        require_stable(problem)
    except FrameError as mechanism:
        for other in problem.ties:
            if other in problem.slack - {tie} and can_stand(
                exchanged := replace(problem, slack=problem.slack - {other})
            ):
                solution = method(exchanged)
                if other not in wrong_ties(solution):
                    return solution
        raise FrameError(
            f"{tie.member} would have to push, so it goes slack. {mechanism} Or make the tie a strut: "
            f"Member({tie.start!r}, {tie.end!r}, hinges=[{tie.start!r}, {tie.end!r}])."
        ) from None
    return method(problem)


def _steps(first: Solution, final: Solution) -> Iterator[Step]:
    problem, arithmetic = final._problem, final._arithmetic
    blocks: list[Block] = [say("A tie can pull but cannot push, so the frame is first solved with every tie taut.")]
    if problem.slack:
        for tie in wrong_ties(first):
            force = written(first.tie_force(tie.start, tie.end))
            blocks.append(say(f"Tie {tie} would then carry ", force, ", which is a push."))
        slack = listing(tie for tie in problem.ties if tie in problem.slack)
        blocks.append(say(f"With {slack} slack, no tie pushes and no slack tie is stretched. That frame follows."))
    elif any(arithmetic.sign(final.tie_force(tie.start, tie.end)) is None for tie in problem.ties):
        blocks.append(say("The symbols leave the sign open: what follows holds while no force below is negative."))
    else:
        blocks.append(say("No tie then pushes, so that solution stands. It follows."))
    yield Step("Ties", [*blocks, tie_table(final)])
