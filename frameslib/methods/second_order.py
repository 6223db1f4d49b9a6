"""Axial forces that affect bending: taking them as given, or finding them by repeated solutions with one method."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TypeVar

import numpy as np

from frameslib.algebra.arithmetic import Num
from frameslib.api.solution import Solution
from frameslib.errors import FrameError
from frameslib.methods.cutting import Cutting
from frameslib.methods.ties import with_ties
from frameslib.model.posing import in_floats
from frameslib.model.problem import Element, Problem
from frameslib.model.variation import axial_variation
from frameslib.text.notation import figures, symbol, written
from frameslib.text.steps import Block, Step, Table, say
from frameslib.working.summary import titled

Answer = TypeVar("Answer", bound=Solution)

MOST_PASSES, MOST_RETREATS = 200, 6


class Buckled(FrameError):
    """The axial forces are at or past those at which the frame buckles."""

    def __init__(self, factor: float) -> None:
        super().__init__(
            f"The loads are at or past the critical load: the frame buckles at a factor of {figures(factor, 6)} on its "
            "axial forces. There is no stable equilibrium to find, so a method would diverge or give meaningless "
            "numbers. Reduce the loads, or stiffen or brace the frame; critical_load draws the mode."
        )
        self.factor = factor

    def __reduce__(self) -> tuple[type, tuple[float]]:
        return Buckled, (self.factor,)


def first_unstable(problem: Problem, stands: Callable[[float], bool], most: float) -> float:
    """The least factor on the axial forces at which `stands` is false, or infinity if it holds up to the `most`.

    Halving cannot step over a double root.
    """
    # The work on a member whose force varies grows with that force, so the search comes up to it from below.
    pushes = [
        -element.axial_range[0] * element.length**2 / element.EI for element in problem.stressed if element.variation
    ]
    high = min([most, *(40 / push for push in pushes if push > 0)])
    while stands(high):
        if high == most:
            return math.inf
        high = min(most, 4 * high)
    low = high / 2
    while not stands(low):
        low, high = low / 16, low
        if low < 1e-200:
            return 0.0
    while high - low > 1e-13 * high:
        middle = (low + high) / 2
        low, high = (middle, high) if stands(middle) else (low, middle)
    return high


def require_below_critical(problem: Problem, stands: Callable[[float], bool]) -> None:
    """`stands` says whether the frame is stable with its axial forces so many times as large."""
    if (factor := first_unstable(problem, stands, 1 + 1e-9)) < math.inf:
        raise Buckled(factor)


def require_plain(elements: Sequence[Element], what: str) -> None:
    for element in elements:
        if not element.is_plain:
            raise FrameError(
                f"{element.member} has {element.peculiarity}, which {what} does not support: the stability functions are for "
                "straight, uniform members, rigidly joined or hinged. Model it as several such members, or use a "
                "first-order analysis."
            )


def require_first_order(method: str, axial: object, second_order: bool) -> None:
    if axial or second_order:
        raise FrameError(
            f"{method} does not support {'second_order' if second_order else 'axial='}: it takes equilibrium on the "
            "undeflected frame. Use slope_deflection, moment_distribution or stiffness, member by member."
        )


def with_axial(problem: Problem, method: Callable[[Problem], Answer], second_order: bool) -> Answer:
    """Solve with any axial forces that the problem gives or, in `second_order`, with those that the loads cause."""
    if second_order not in (True, False):
        raise FrameError(f"second_order is {second_order!r}. Give True or False.")
    if second_order and problem.stressed:
        raise FrameError("Give axial, which sets the axial forces, or second_order=True, which finds them: not both.")
    if not second_order and not problem.stressed:
        return with_ties(problem, method)
    require_plain(problem.elements if second_order else problem.stressed, "second_order" if second_order else "axial=")
    if problem.ties and problem.arithmetic.symbols:
        raise FrameError(
            f"With axial effects, symbols cannot say whether {problem.ties[0].member} is taut. Give numbers."
        )
    if not second_order:
        return _explained(with_ties(_checked(problem), method), 0)
    if problem.arithmetic.exact and (_forces_vary(problem) or _forces_change(problem, method)):
        if problem.arithmetic.symbols:
            raise _needs_floats()
        problem = in_floats(problem)
    cutting = Cutting(problem)
    return cutting.joined(_explained(*_iterate(cutting.parts, method)))


def _explained(solution: Answer, passes: int) -> Answer:
    solution._opening = (partial(_steps, passes), *solution._opening)
    return solution


def _forces_vary(problem: Problem) -> bool:
    """Whether a load changes the axial force along some member. In symbols there is no formula for that."""
    for element in in_floats(problem).elements:
        if axial_variation(element):
            if problem.arithmetic.symbols:
                raise FrameError(
                    f"second_order: a load along {element.member} changes the axial force inside it, which has no formula. "
                    "Give ints and floats. For a point load, you can cut the member there and load the new joint."
                )
            return True
    return False


def _forces_change(problem: Problem, method: Callable[[Problem], Answer]) -> bool:
    """Whether a trial in floats shows that the first-order forces are not the answer. Algebra would be slow to say."""
    try:
        return _iterate(in_floats(problem), method)[1] > 2
    except FrameError:
        return not problem.arithmetic.symbols  # sample values may buckle a frame that the reader's would not


def _needs_floats() -> FrameError:
    return FrameError(
        "second_order: the axial forces depend on the deflections here, so only repeated solutions in floats can find "
        "them. Give ints and floats, or prescribe the forces with axial={...}."
    )


def _checked(problem: Problem) -> Problem:
    for element in problem.stressed:
        sign = problem.arithmetic.sign(element.N)
        if sign is None:
            raise FrameError(
                f"The axial force in {element.member} is {problem.arithmetic.tidy(element.N)}, and the symbols do not say "
                "whether it is a push or a pull. Declare them with positive=True, or give numbers."
            )
        if element.is_tie and sign < 0:
            raise FrameError(f"axial: {element.member} cannot push. Give it a tension, or leave it out.")
    return problem


def tensions_of(solution: Solution) -> list[Num]:
    """The mean axial force of each member, with mere rounding made zero."""
    arithmetic, tolerance = solution._arithmetic, solution._tolerance.force
    return [0 if arithmetic.is_zero(N, 1e-3 * tolerance) else arithmetic.reduced(N) for N in solution._state.tensions]


def _iterate(problem: Problem, method: Callable[[Problem], Answer]) -> tuple[Answer, int]:
    """Start from the first-order forces, and solve again until the forces that come out are those that went in."""
    arithmetic = problem.arithmetic
    forces, share, before = tensions_of(with_ties(problem, method)), 1.0, None
    retreats, variations = 0, [] if arithmetic.exact else [axial_variation(element) for element in problem.elements]
    for passes in range(2, MOST_PASSES):
        try:
            solution = with_ties(_checked(problem.under(forces, variations)), method)
        except Buckled as error:
            if before is None:
                raise
            if (retreats := retreats + 1) > MOST_RETREATS:
                raise _unsettled(
                    f"the frame buckles at a factor of {figures(error.factor, 4)} on the new ones"
                ) from None
            share /= 2  # the step may only have overshot
            forces = (forces - share * before).tolist()
            continue
        found = tensions_of(solution)
        if arithmetic.exact:
            if all(arithmetic.is_zero(a - b) for a, b in zip(found, forces, strict=True)):
                return solution, passes
            raise _needs_floats()
        change = np.subtract(found, forces)
        if abs(change).max() <= solution._tolerance.force * (0.02 if passes < 30 else 10):
            return solution, passes
        if before is not None and (change != before).any():  # Aitken's rule shortens a step that would overshoot
            share = float(np.clip(-share * (before @ (change - before)) / np.square(change - before).sum(), 0.02, 1))
        forces, before = (forces + share * change).tolist(), change
    raise _unsettled(f"they have not settled in {MOST_PASSES} solutions")


def _unsettled(why: str) -> FrameError:
    return FrameError(
        f"The loads are too close to the critical load: the deflections change the axial forces, and {why}. Reduce "
        "the loads, or stiffen or brace the frame; critical_load gives the factor on the loads themselves."
    )


def _steps(passes: int, solution: Solution) -> Iterator[Step]:
    problem, tidy = solution._problem, solution._arithmetic.tidy
    words = "These axial forces are given, tension positive. They affect the bending, and are not loads on the frame."
    if passes:
        words = (
            "Equilibrium is written for the deflected frame. It was solved without axial effects, and then again with "
            "each member's mean axial force, until those forces stopped changing. They are, tension positive:"
        )
    rows = [[f"tie {element}" if element.is_tie else element, written(tidy(element.N))] for element in problem.stressed]
    blocks: list[Block] = [say(words), Table(["member", symbol("N")], rows)]
    if uneven := [element for element in problem.stressed if element.variation]:
        ranges = [
            [element, *(written(N, solution._tolerance.force) for N in element.axial_range)] for element in uneven
        ]
        blocks.append(say("In these members the loads make the force vary about its mean, and the true force is used:"))
        blocks.append(Table(["member", "least", "greatest"], ranges))
    if not rows:
        blocks = [say("No member has an axial force, so the first-order solution stands.")]
    elif problem.arithmetic.symbols:
        blocks.append(say("What follows holds only below the critical load, which the symbols leave open."))
    yield Step(titled("Axial forces", solution.frame, "force"), blocks)
