"""The limit on long chains of sloping members that cannot stretch. In one, each joint moves with every other."""

from collections.abc import Collection

from frameslib.limits import limit
from frameslib.model.problem import Element, Problem
from frameslib.tolerances import GEOMETRY

MOST_IN_STIFFNESS, MOST_WITH_SWAYS = 3200, 1000
"""The longest chain for the stiffness method, and for the methods that write an equation for each sway."""


def require_short_chains(problem: Problem, most: int, overhangs: Collection[Element] = ()) -> float:
    """The length of one chain that would be as much work as all those in the frame: the work goes as its square."""
    if problem.arithmetic.exact or len(problem.elements) < 50:
        return 0.0
    sloping = {element for element in problem.elements if abs(element.cos * element.sin) > GEOMETRY}
    if not sloping:
        return 0.0
    links = dict.fromkeys(element for element in problem.elements if element.keeps_length and element not in overhangs)
    meeting, work = problem.meeting(), 0
    while links:
        chain, kinks = [links.popitem()[0]], 0
        for element in chain:
            for joint in (element.start, element.end):
                if len(meeting[joint]) == 2 and joint not in problem.frame.supports:
                    for other in (other for other in meeting[joint] if other in links):
                        del links[other]
                        chain.append(other)
                        kinks += other in sloping and abs(element.cos * other.sin - element.sin * other.cos) > GEOMETRY
        work += (kinks + 1) ** 2 * bool(kinks)
    limit(
        work,
        most**2,
        f"This method takes a chain of up to {most:,} sloping members that cannot stretch, and the frame amounts to "
        f"one of {work**0.5:,.0f}. Give the members their areas, A, or use string_polygon.",
    )
    return float(work**0.5)
