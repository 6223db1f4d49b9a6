"""One function for each method. It checks the input, hands the problem to the driver, and wraps the result."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any, Literal, TypeAlias

from frameslib.api.frame import Frame, collector_paused
from frameslib.api.solution import Distribution, LeastWork, Solution, Stiffness, StringPolygon
from frameslib.errors import FrameError, listing, suggest
from frameslib.limits import limit
from frameslib.methods.distribution import Schedule
from frameslib.methods.driver import drive
from frameslib.methods.least_work import by_least_work
from frameslib.methods.moment_distribution import Endless, MomentDistribution, by_moment_distribution
from frameslib.methods.result import Result
from frameslib.methods.slope_deflection import by_slope_deflection
from frameslib.methods.stiffness import by_stiffness
from frameslib.methods.string_polygon import by_string_polygon
from frameslib.methods.three_moments import by_three_moments
from frameslib.model.doubts import questioned
from frameslib.model.loads import Loads
from frameslib.model.posing import Axial, in_floats, pose
from frameslib.model.problem import Problem
from frameslib.model.rigidity import only_EI
from frameslib.model.values import Joint, is_sequence, is_whole, positive

Chains: TypeAlias = Sequence[Sequence[Joint]] | Sequence[Joint]
"""The joints of one bent member in order, or a list of such."""


MOST_IN_LEAST_WORK = 100


def slope_deflection(
    frame: Frame, loads: Loads, *, axial: Axial = None, second_order: bool = False, condense: Chains = ()
) -> Solution:
    """Write each end moment in terms of the joint rotations and sways, and solve the equations of equilibrium.

    It works in numbers or in symbols. `slope_deflection(frame, loads).working` shows every step.

    Parameters
    ----------
    loads : a list of loads. Forces follow the axes, so gravity is negative. Couples are clockwise positive.
    axial : tensions that are to affect the bending, such as `{("B", "C"): -500}`. They are not loads.
    second_order : write equilibrium for the deflected frame, with the axial forces that the loads cause.
    condense : a chain of joints, such as `["B", "C", "D"]`, or a list of chains. Each is taken as one bent member.
    """
    problem = questioned(pose(frame, loads, axial=axial))
    chains = _chains(condense, second_order)
    return Solution("slope deflection", drive(problem, by_slope_deflection, second_order=second_order, chains=chains))


def moment_distribution(
    frame: Frame,
    loads: Loads,
    *,
    order: Literal["together", "largest"] | Sequence[Joint] = "together",
    cycles: int | None = None,
    tolerance: float | None = None,
    axial: Axial = None,
    second_order: bool = False,
    condense: Chains = (),
) -> Distribution:
    """Lock every joint, then unlock each in turn and share out the moment that was holding it.

    By default it runs to convergence: `moment_distribution(frame, loads).working`. It always ends by balancing every
    joint once more. The other parameters are as for `slope_deflection`.

    Parameters
    ----------
    order : unlock all joints "together", the "largest" out of balance first, or those in a list in turn.
    cycles : stop after so many.
    tolerance : stop when no joint is out of balance by more than this fraction of the largest starting moment.
    """
    if cycles is not None and not (is_whole(cycles) and 0 <= cycles <= 1000):
        raise FrameError(f"moment_distribution: cycles is {cycles!r}. Give a whole number from 0 to 1000.")
    if tolerance is not None:
        tolerance = float(positive(tolerance, "moment_distribution", "tolerance"))
    problem = questioned(pose(frame, loads, axial=axial))
    if problem.arithmetic.symbols:
        limit(cycles or 0, 6, f"In symbols, {cycles} cycles would give pages of formulas. Ask for 6 or fewer.")
    if not is_sequence(order) and order not in (orders := ("together", "largest")):
        raise FrameError(f"moment_distribution: order is {order!r}. {suggest(order, orders)} Or give a list of joints.")

    def method(part: Problem) -> Result[MomentDistribution]:
        # The reader cannot know the joints that are added under point loads, so those come last in a list.
        added = (joint for joint in part.joints if joint not in frame.joints and joint not in list(order))
        return by_moment_distribution(
            part, Schedule(order if isinstance(order, str) else [*order, *added], cycles, tolerance)
        )

    solved = partial(drive, method=method, second_order=second_order, chains=_chains(condense, second_order))
    try:
        return Distribution("moment distribution", solved(problem))
    except Endless:
        if problem.arithmetic.symbols and only_EI(problem) is None:
            raise
        if problem.arithmetic.symbols:
            exact: Any = problem.arithmetic
            return Distribution("moment distribution", solved(replace(problem, arithmetic=exact.in_decimals())))
        return Distribution("moment distribution", solved(in_floats(problem)))


def three_moments(frame: Frame, loads: Loads, *, axial: Axial = None, second_order: bool = False) -> Solution:
    """Take the bending moments over the supports as unknowns, and ask that the beam have no kink at any of them.

    The frame must be one straight beam: `three_moments(girder([6, 8]), loads)`. It may have fixed ends, overhangs,
    hinges, springs and settlements. `axial` and `second_order`, as for `slope_deflection`, give the extended equation.
    """
    problem = questioned(pose(frame, loads, axial=axial))
    return Solution("three moments", drive(problem, by_three_moments, second_order=second_order))


def least_work(
    frame: Frame,
    loads: Loads,
    *,
    redundants: Sequence[tuple[Any, ...]] = (),
    axial: Axial = None,
    second_order: bool = False,
) -> LeastWork:
    """The force method: release forces until statics can solve the frame, then find them from compatibility.

    `least_work(frame, loads, redundants=[("D", "fx")])`. It is of first order: it refuses `axial` and `second_order`.

    Parameters
    ----------
    redundants : each is a reaction, `("D", "fx")`, `"fy"` or `"moment"`; or a force at the near end of a member,
        `("B", "C", "moment")`, `"shear"` or `"axial"`; or the pull in a tie, `("B", "D", "tie")`. Any that are not
        given are chosen.
    """
    _require_first_order("least_work", axial, second_order)
    return by_the_force_method("least_work", frame, loads, redundants)


def by_the_force_method(owner: str, frame: Frame, loads: Loads, redundants: Sequence[Any] = ()) -> LeastWork:
    problem = questioned(pose(frame, loads))
    count, most = len(problem.elements), MOST_IN_LEAST_WORK
    limit(count, most, f"{owner} takes up to {most} members, and this has {count}. Use stiffness.")
    several = is_sequence(redundants) and (not len(redundants) or any(map(is_sequence, redundants)))
    return LeastWork(
        "least work", drive(problem, partial(by_least_work, chosen=redundants if several else [redundants]))
    )


def string_polygon(frame: Frame, loads: Loads, *, axial: Axial = None, second_order: bool = False) -> StringPolygon:
    """Gather the bending of each member into elastic weights at the joints, and balance those on the conjugate frame.

    The frame must be one chain, with a fixed or pinned support at each end and none between. The method is of first
    order, so it refuses `axial` and `second_order`. `string_polygon(frame, loads).plot("conjugate")`.
    """
    _require_first_order("string_polygon", axial, second_order)
    return StringPolygon("the string polygon", by_string_polygon(questioned(pose(frame, loads))))


@collector_paused()
def stiffness(frame: Frame, loads: Loads, *, axial: Axial = None, second_order: bool = False) -> Stiffness:
    """Solve the frame by the stiffness method, in floats. It is the fastest method, and the one for large frames.

    `stiffness(frame, loads).matrices` shows the matrices. The parameters are as for `slope_deflection`.
    """
    problem = questioned(pose(frame, loads, axial=axial))
    if problem.arithmetic.symbols:
        raise FrameError(
            f"The stiffness method works in numbers, and this problem has the symbols "
            f"{listing(problem.arithmetic.symbols)}. Use slope_deflection, or give numbers."
        )
    problem = in_floats(problem) if problem.arithmetic.exact else problem
    return Stiffness("the stiffness method", drive(problem, by_stiffness, second_order=second_order))


def solve(frame: Frame, loads: Loads, *, axial: Axial = None, second_order: bool = False) -> Solution:
    """Solve by the stiffness method in numbers, and by slope deflection in symbols or fractions.

    `solve(frame, loads).plot()`. The parameters are as for `slope_deflection`.
    """
    with collector_paused():
        problem = questioned(pose(frame, loads, axial=axial))
        if not problem.arithmetic.exact:
            return Stiffness("the stiffness method", drive(problem, by_stiffness, second_order=second_order))
    return Solution("slope deflection", drive(problem, by_slope_deflection, second_order=second_order))


def _chains(condense: Chains, second_order: bool) -> list[Any]:
    if type(condense) is not tuple and not is_sequence(condense):
        raise FrameError(
            f'condense is {condense!r}. List the joints of a bent member in order, such as ["B", "C", "D"].'
        )
    if len(condense):
        _require_first_order("condense", None, second_order)
    return list(condense) if all(map(is_sequence, condense)) else [condense]


def _require_first_order(method: str, axial: object, second_order: bool) -> None:
    if axial or second_order:
        raise FrameError(
            f"{method} does not support {'second_order' if second_order else 'axial='}: it takes equilibrium on the "
            "undeflected frame. Use slope_deflection, moment_distribution or stiffness, member by member."
        )
