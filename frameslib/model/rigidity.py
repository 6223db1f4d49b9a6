"""The flexural rigidity EI that a textbook carries through its working as a letter."""

from typing import Any

from frameslib.algebra.arithmetic import Num
from frameslib.model.problem import RELATIVE, Problem


def only_EI(problem: Problem) -> Any:
    """The problem's symbol, if it has just one and that is a factor of every member's EI. Otherwise None."""
    if len(problem.arithmetic.symbols) != 1 or problem.stressed:
        return None
    [symbol] = problem.arithmetic.symbols
    numbers = [element.EI / symbol for element in problem.beams if not element.is_rigid]
    numbers += [x for element in problem.elements for x in (element.length, element.cos, element.sin)]
    numbers += [load.at for element in problem.elements for load in element.point_loads]
    numbers += [x for element in problem.elements for load in element.distributed_loads for x in load[:2]]
    return None if any(problem.plain(number) is None for number in numbers) else symbol


def reference_EI(problem: Problem) -> Num | None:
    """What EI stands for: that of a member whose I is 1 if they are mere ratios, and else the least in the frame.

    It is None if nothing bends, or if the problem is in other symbols, whose formulas have their own EI.
    """
    arithmetic, symbol = problem.arithmetic, only_EI(problem)
    flexible = [element for element in problem.beams if not element.is_rigid]
    bending = [e for e in flexible if len(e.member.hinges) < 2 or e.distributed_loads + e.point_loads]
    if not bending or (arithmetic.symbols and symbol is None):
        return None
    unit = symbol or arithmetic.one
    least = min((element.EI for element in bending), key=lambda EI: float(EI / unit))
    are_ratios = symbol is not None or all(element.E == 1 for element in bending)
    return unit if are_ratios and 1 / RELATIVE <= float(least / unit) <= RELATIVE else least
