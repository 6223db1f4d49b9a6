"""Axial forces that affect bending: the checks on given ones, and the search for those that the loads cause."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.rounding import figures
from frameslib.errors import FrameError
from frameslib.methods.critical import Buckled
from frameslib.methods.result import Calculation, Method, Result
from frameslib.model.posing import in_floats
from frameslib.model.problem import Element, Problem
from frameslib.model.variation import axial_variation
from frameslib.tolerances import NEARLY

MOST_PASSES, MOST_RETREATS = 200, 6


def require_plain(elements: Sequence[Element], what: str) -> None:
    for element in elements:
        if not element.is_plain:
            raise FrameError(
                f"{element.member} has {element.peculiarity}, which {what} does not support: the stability "
                "functions are for straight, uniform members, rigidly joined or hinged. Model it as several such "
                "members, or use a first-order analysis."
            )


def require_axial_effects(problem: Problem, second_order: bool) -> None:
    """Refuse axial effects, given or to be found, that cannot be worked out."""
    if second_order not in (True, False):
        raise FrameError(f"second_order is {second_order!r}. Give True or False.")
    if second_order and problem.stressed:
        raise FrameError("Give axial, which sets the axial forces, or second_order=True, which finds them: not both.")
    require_plain(*((problem.elements, "second_order") if second_order else (problem.stressed, "axial=")))
    if problem.ties and problem.arithmetic.symbols and (second_order or problem.stressed):
        tie = problem.ties[0].member
        raise FrameError(f"With axial effects, symbols cannot say whether {tie} is taut. Give numbers.")
    for element in problem.stressed:
        if (sign := problem.arithmetic.sign(element.N)) is None:
            raise FrameError(
                f"The axial force in {element.member} is {problem.arithmetic.tidy(element.N)}, and the symbols do not "
                "say whether it is a push or a pull. Declare them with positive=True, or give numbers."
            )
        if element.is_tie and sign < 0:
            raise FrameError(f"axial: {element.member} cannot push. Give it a tension, or leave it out.")


def in_floats_if_needed(problem: Problem, method: Method[Any]) -> Problem:
    """Exact arithmetic serves only if the first-order forces are constant along each member, and are the answer."""
    if not problem.arithmetic.exact:
        return problem
    numeric, symbols = in_floats(problem), problem.arithmetic.symbols
    if uneven := [element for element in numeric.elements if axial_variation(element)]:
        if not symbols:
            return numeric
        raise FrameError(
            f"second_order: a load along {uneven[0].member} changes the axial force inside it, which has no formula. "
            "Give ints and floats. For a point load, you can cut the member there and load the new joint."
        )
    try:  # a trial in floats, since algebra would be slow to say
        if settle_axial_forces(numeric, method).passes == 2:
            return problem
    except FrameError:
        return problem if symbols else numeric  # sample values may buckle a frame that the reader's would not
    if symbols:
        raise _needs_floats()
    return numeric


def _needs_floats() -> FrameError:
    return FrameError(
        "second_order: the axial forces depend on the deflections here, so only repeated solutions in floats can find "
        "them. Give ints and floats, or prescribe the forces with axial={...}."
    )


def tensions_of(result: Result[Any]) -> list[Num]:
    """The mean axial force of each member, with mere rounding made zero."""
    arithmetic, tolerance = result.problem.arithmetic, result.tolerance.force
    return [0 if arithmetic.is_zero(N, NEARLY * tolerance) else arithmetic.reduced(N) for N in result.state.tensions]


def settle_axial_forces(problem: Problem, method: Method[Calculation]) -> Result[Calculation]:
    """Start from the first-order forces, and solve again until the forces that come out are those that went in."""
    arithmetic = problem.arithmetic
    forces, share, before = tensions_of(method(problem)), 1.0, None
    retreats, variations = 0, [] if arithmetic.exact else [axial_variation(element) for element in problem.elements]
    for passes in range(2, MOST_PASSES):
        try:
            result = method(problem.under(forces, variations))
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
        found = tensions_of(result)
        if arithmetic.exact:
            if all(arithmetic.is_zero(a - b) for a, b in zip(found, forces, strict=True)):
                return replace(result, passes=passes)
            raise _needs_floats()
        change = np.subtract(found, forces)
        if abs(change).max() <= result.tolerance.force * (0.02 if passes < 30 else 10):
            return replace(result, passes=passes)
        if before is not None and (change != before).any():  # Aitken's rule shortens a step that would overshoot
            share = float(np.clip(-share * (before @ (change - before)) / np.square(change - before).sum(), 0.02, 1))
        forces, before = (forces + share * change).tolist(), change
    raise _unsettled(f"they have not settled in {MOST_PASSES} solutions")


def _unsettled(why: str) -> FrameError:
    return FrameError(
        f"The loads are too close to the critical load: the deflections change the axial forces, and {why}. Reduce "
        "the loads, or stiffen or brace the frame; critical_load gives the factor on the loads themselves."
    )
