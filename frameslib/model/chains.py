"""The limit on long chains of sloping members that cannot stretch. In one, each joint moves with every other."""

from collections.abc import Collection

from frameslib.algebra.arithmetic import TOLERANCE
from frameslib.limits import limit
from frameslib.model.problem import Bar, Problem

MOST_IN_STIFFNESS, MOST_WITH_SWAYS = 3200, 1000
"""The longest chain for the stiffness method, and for the methods that write an equation for each sway."""


def require_short_chains(problem: Problem, most: int, overhangs: Collection[Bar] = ()) -> float:
    """The length of one chain that would be as much work as all those in the frame: the work goes as its square."""
    if problem.arithmetic.exact or len(problem.bars) < 50:
        return 0.0
    sloping = {bar for bar in problem.bars if abs(bar.cos * bar.sin) > TOLERANCE}
    if not sloping:
        return 0.0
    links = dict.fromkeys(bar for bar in problem.bars if bar.keeps_length and bar not in overhangs)
    meeting, work = problem.meeting(), 0
    while links:
        chain, kinks = [links.popitem()[0]], 0
        for bar in chain:
            for joint in (bar.start, bar.end):
                if len(meeting[joint]) == 2 and joint not in problem.frame.supports:
                    for other in (other for other in meeting[joint] if other in links):
                        del links[other]
                        chain.append(other)
                        kinks += other in sloping and abs(bar.cos * other.sin - bar.sin * other.cos) > TOLERANCE
        work += (kinks + 1) ** 2 * bool(kinks)
    limit(
        work,
        most**2,
        f"This method takes a chain of up to {most:,} sloping members that cannot stretch, and the frame amounts to "
        f"one of {work**0.5:,.0f}. Give the members their areas, A, or use string_polygon.",
    )
    return float(work**0.5)
