"""The search for the factor on the axial forces at which a frame stops standing, by any test of that."""

import math
from collections.abc import Callable

from frameslib.algebra.rounding import figures
from frameslib.errors import FrameError
from frameslib.model.problem import Problem
from frameslib.model.values import SMALLEST
from frameslib.tolerances import GEOMETRY, ROUNDING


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
    # It does for a rigid member too, which has no limit of its own to start from.
    struts = [element for element in problem.stressed if element.variation or element.is_rigid]
    pushes = [-element.axial_range[0] * element.length**2 / element.EI for element in struts]
    high = min([most, *(40 / push for push in pushes if push > 0)])
    while stands(high):
        if high == most:
            return math.inf
        high = min(most, 4 * high)
    low = high / 2
    while not stands(low):
        low, high = low / 16, low
        if low < SMALLEST**3:
            return 0.0
    while high - low > ROUNDING * high:
        middle = (low + high) / 2
        low, high = (middle, high) if stands(middle) else (low, middle)
    return high


def require_below_critical(problem: Problem, stands: Callable[[float], bool]) -> None:
    """`stands` says whether the frame is stable with its axial forces so many times as large."""
    if (factor := first_unstable(problem, stands, 1 + GEOMETRY)) < math.inf:
        raise Buckled(factor)
