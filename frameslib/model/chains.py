"""The limit on long chains of sloping members that cannot stretch. In one, each joint moves with every other."""

import math
from collections.abc import Collection

from frameslib.limits import limit
from frameslib.model.problem import Element, Problem
from frameslib.tolerances import GEOMETRY

MOST_IN_STIFFNESS, MOST_WITH_SWAYS = 3200, 1000
"""The longest chain for the stiffness method, and for the methods that write an equation for each sway."""


LONG = 50
"""A frame with fewer members than this has no chain that needs any care."""


def require_short_chains(problem: Problem, most: int, overhangs: Collection[Element] = ()) -> float:
    """The length of one chain that would be as much work as all those in the frame: the work goes as its square."""
    if len(problem.elements) < LONG:
        return 0.0
    sloping = {element for element in problem.elements if abs(element.cos * element.sin) > GEOMETRY}
    if not sloping:
        return 0.0
    work = 0
    for run in problem.runs(
        element for element in problem.elements if element.keeps_length and element not in overhangs
    ):
        kinks = sum(b in sloping and abs(a.cos * b.sin - a.sin * b.cos) > GEOMETRY for b, a in run.items())
        work += (kinks + 1) ** 2 * bool(kinks)
    limit(
        work,
        most**2,
        f"This method takes a chain of up to {most:,} sloping members that cannot stretch, and the frame amounts to "
        f"one of {work**0.5:,.0f}. Give the members their areas, A, or use string_polygon.",
    )
    return math.sqrt(work)
