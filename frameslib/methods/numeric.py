"""An exact result in floats, for drawing and marking. If its only symbol is EI, that is taken as 1."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from frameslib.algebra.arithmetic import Num
from frameslib.errors import FrameError, listing
from frameslib.methods.result import Result
from frameslib.model.problem import Problem
from frameslib.model.rigidity import only_EI
from frameslib.tolerances import GEOMETRY


def with_EI_of(problem: Problem, value: float) -> Problem:
    """The problem with this number standing in for its one symbol."""
    arithmetic: Any = problem.arithmetic
    return replace(problem, arithmetic=arithmetic.with_example({only_EI(problem): value}))


def force_power(result: Result[Any]) -> int | None:
    """0 if the forces are plain numbers, 1 if all are multiples of EI, and None if they are formulas."""
    problem, state = result.problem, result.state
    if not problem.arithmetic.symbols:
        return 0
    if only_EI(problem) is None:
        return None
    forces = [*(M for ends in state.moments for M in ends), *state.tensions]
    forces += [force for each in (*state.reactions.values(), *problem.joint_loads.values()) for force in each]
    return next((power for power in (0, 1) if _go_as(forces, power, problem)), None)


def has_one_shape(result: Result[Any]) -> bool:
    """Whether the deflected shape is the same, but for its size, whatever EI is."""
    problem, power = result.problem, force_power(result)
    if power is None or not problem.arithmetic.symbols:
        return power is not None
    moves = [move for each in result.state.displacements.values() for move in each]
    moves += [curvature for element in problem.elements for curvature in element.free_curvatures]
    return _go_as(moves, power - 1, problem)


def _go_as(values: Iterable[Num], power: int, problem: Problem) -> bool:
    first, second = (with_EI_of(problem, EI).arithmetic.sample for EI in (1, 2))
    return all(math.isclose(first(value) * 2**power, second(value), rel_tol=GEOMETRY) for value in values)


def in_numbers(result: Result[Any]) -> Result[Any]:
    problem = result.problem
    if not problem.arithmetic.exact:
        return result
    if force_power(result) is None and only_EI(problem) is not None:
        raise FrameError(
            f"A diagram needs numbers, and here the forces depend on the value of {only_EI(problem)}, as they do with "
            "a settlement, heat, a spring or a tie. Solve the frame again with numbers for E and I."
        )
    if force_power(result) is None:
        raise FrameError(
            f"A diagram needs numbers, and this solution has the symbols {listing(problem.arithmetic.symbols)}. Solve "
            "the frame again with numbers for them. frame.plot(loads) sketches a frame in symbols."
        )
    return replace(result, problem=with_EI_of(problem, 1) if problem.arithmetic.symbols else problem).sampled()
