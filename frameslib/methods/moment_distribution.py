"""Moment distribution (Cross's method), with a held analysis and one correction for each sway."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import Literal

from frameslib.algebra.linear import Linear
from frameslib.algebra.matrices import TOO_FEW_DIGITS
from frameslib.errors import FrameError, listing, suggest
from frameslib.limits import limit
from frameslib.methods.condensing import Chains, with_condensed
from frameslib.methods.distribution import Case, Factors, Schedule, distribute, held_case, sway_case
from frameslib.methods.equilibrium import Freedoms, end_moment
from frameslib.methods.moment_distribution_working import Record, steps
from frameslib.methods.second_order import with_axial
from frameslib.methods.standing import standing
from frameslib.methods.statics import known_moments
from frameslib.model.doubts import questioned
from frameslib.model.frame import Frame, Support, as_support
from frameslib.model.loads import Loads
from frameslib.model.posing import Axial, in_floats, pose
from frameslib.model.problem import TURN, Problem, Restraint
from frameslib.model.values import Joint, is_sequence, is_whole, positive
from frameslib.results.notation import Quantity
from frameslib.results.solution import Explanation, Solution, State
from frameslib.results.working import Step

LARGEST_TABLES = 30_000
"""The most columns, over all its tables, that moment distribution will take on."""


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
) -> "Distribution":
    """Clamp every joint, then release each in turn and share out what its clamp was holding.

    `order` releases all joints "together", the "largest" out of balance first, or those in a list. By default it
    runs to convergence. It stops sooner after so many `cycles`, or when no joint is out of balance by more than
    `tolerance` times the largest starting moment. It always ends by balancing every joint once more.

    `axial`, `second_order` and `condense` are as for `slope_deflection`.
    """
    if cycles is not None and not (is_whole(cycles) and 0 <= cycles <= 1000):
        raise FrameError(f"moment_distribution: cycles is {cycles!r}. Give a whole number from 0 to 1000.")
    if tolerance is not None:
        tolerance = float(positive(tolerance, "moment_distribution", "tolerance"))
    problem = questioned(pose(frame, loads, axial=axial))

    if problem.arithmetic.symbols:
        limit(cycles or 0, 6, f"In symbols, {cycles} cycles would give pages of formulas. Ask for 6 or fewer.")

    def solve(part: Problem) -> Distribution:
        if part.arithmetic.exact and cycles is None and Factors(Freedoms(part)).are_coupled:
            raise _Endless
        return with_axial(
            part, lambda posed: _solve(posed, _extended(order, posed, frame), cycles, tolerance), second_order
        )

    try:
        return with_condensed(problem, condense, second_order, solve)
    except _Endless:
        if problem.arithmetic.symbols:
            raise FrameError(
                "Moment distribution only approaches its answer here, so it has no formula to give. Use "
                "slope_deflection for the symbols, or ask for a number of cycles, or give numbers."
            ) from None
        return with_condensed(in_floats(problem), condense, second_order, solve)


def _extended(order: str | Sequence[Joint], problem: Problem, frame: Frame) -> str | Sequence[Joint]:
    """The reader cannot know the joints that are added under point loads, so those come last in a list."""
    if not is_sequence(order):
        return order
    listed = list(order)
    return [*listed, *(joint for joint in problem.joints if joint not in frame.joints and joint not in listed)]


class _Endless(Exception):
    """The table never quite ends, so exact arithmetic cannot finish it."""


def _solve(
    problem: Problem, order: str | Sequence[Joint], cycles: int | None, tolerance: float | None
) -> "Distribution":
    too_wide = f"Moment distribution would need over {LARGEST_TABLES:,} columns here. Use stiffness."
    limit(2 * len(problem.beams) * (1 + _fewest_sways(problem)), LARGEST_TABLES, too_wide)
    limit(_columns(freedoms := standing(problem)), LARGEST_TABLES, too_wide)
    factors, schedule = Factors(freedoms), Schedule(_checked(order, freedoms), cycles, tolerance)
    if problem.stressed and schedule.order == "together" and factors.are_coupled and factors.overshoot:
        raise FrameError(
            "Moment distribution diverges here when all joints are released together: compression has raised the "
            "carry-over factors so far that, round a triangle of members, each cycle returns more than it balanced. "
            'The frame itself is stable. Release one joint at a time, with order="largest".'
        )
    cases = [held_case(freedoms), *(sway_case(freedoms, sway) for sway in freedoms.sways)]
    cases = [distribute(case, factors, schedule) for case in cases]
    record = combined(freedoms, factors, schedule, cases)
    if not problem.arithmetic.exact and freedoms.unknowns and cycles is None and tolerance is None:
        record = _refined(record)
    state, closing = freedoms.finish(record.values, record.forces)
    return Distribution(problem, state, record, closing)


def _fewest_sways(problem: Problem) -> int:
    """By counting, which is quicker than finding them: each rigid member, support or overhang stops one at most."""
    rigid = sum(bar.keeps_length for bar in problem.bars) + len(known_moments(problem).overhangs)
    held = sum(restraint.axis != TURN and restraint.stiffness is None for restraint in problem.restraints)
    return max(0, 2 * len(problem.joints) - rigid - held)


def _columns(freedoms: Freedoms) -> int:
    return 2 * len(freedoms.chords) * (1 + len(freedoms.sways))


def _checked(order: str | Sequence[Joint], freedoms: Freedoms) -> str | tuple[Joint, ...]:
    if not is_sequence(order):
        if order not in ("together", "largest"):
            raise FrameError(
                f"moment_distribution: order is {order!r}. {suggest(order, ['together', 'largest'])} "
                "Or give a list of joints."
            )
        return str(order)
    listed = [freedoms.problem.require(joint, "moment_distribution: order") for joint in order]
    if missing := [joint for joint in freedoms.turning if joint not in listed]:
        raise FrameError(f"moment_distribution: order leaves out {listing(missing)}, which must be released. Add it.")
    return tuple(joint for joint in listed if joint in freedoms.turning)


def combined(freedoms: Freedoms, factors: Factors, schedule: Schedule, cases: Sequence[Case]) -> Record:
    """Add to the held case so much of each sway case that no prop is needed."""
    laws, movements = _in_amounts(freedoms, cases)
    # What is left over in a sway equation is the force that the frame puts on the prop which holds that sway.
    props = [equation.substitute(laws) * -1 for equation in freedoms.sway_equations()]
    amounts = freedoms.problem.arithmetic.solve(props, [Quantity("k", sway.names) for sway in freedoms.sways])
    forces = {name: law.at(amounts) for name, law in laws.items()}
    values = {unknown: movement.at(amounts) for unknown, movement in movements.items()}
    return Record(freedoms, factors, schedule, cases, props, amounts, values, forces)


def _in_amounts(
    freedoms: Freedoms, cases: Sequence[Case], *, loaded: bool = True
) -> tuple[dict[Quantity, Linear], dict[Quantity, Linear]]:
    """Each force and each movement in terms of the amounts of the sway cases."""
    zero = freedoms.problem.arithmetic.zero
    keyed = list(zip([None, *(Quantity("k", sway.names) for sway in freedoms.sways)], cases, strict=True))
    movements = {u: Linear({k: case.movements.get(u, zero) for k, case in keyed}) for u in freedoms.unknowns}
    laws = {
        name: (law if loaded else law - law.constant).substitute(movements)
        for name, law in freedoms.spring_equations().items()
    }
    for end in freedoms.problem.ends():
        laws[end_moment(*end)] = Linear({k: case.moments.get(end, zero) for k, case in keyed})
    return laws, movements


def _refined(record: Record) -> Record:
    """With very unequal stiffnesses the answer is a small difference of large tables.

    Distributing what rounding has left out of balance, and adding only the change, restores the digits.
    """
    freedoms, factors, _, (held, *swayed), _, amounts, values, forces = record
    final, span = max(map(abs, forces.values()), default=0.0), max(bar.length for bar in freedoms.problem.bars)
    largest = max([held.scale, *(abs(k) * case.scale for k, case in zip(amounts.values(), swayed, strict=True))])
    if largest <= 1e3 * final and not freedoms.spring_movements:
        return record
    # Each force counts as a moment, so that the choice of units cannot hide an error.
    arms = {name: 1 if name.letter in "MC" or (name.letter, name.names[-1]) == ("R", "m") else span for name in forces}
    start = max([held.scale, *(abs(law.constant) * arms[name] for name, law in freedoms.spring_equations().items())])
    for _ in range(8):
        left_over = [equation.at(forces) for equation in freedoms.equilibrium]
        couples = {joint: -moment for joint, moment in zip(freedoms.turning, left_over, strict=False)}
        again = distribute(Case({}, {}, couples, {}), factors, Schedule("largest", None, None))
        laws, movements = _in_amounts(freedoms, [again, *swayed], loaded=False)
        equations = [
            (equation - equation.constant).substitute(laws) + force
            for equation, force in zip(freedoms.equilibrium[len(couples) :], left_over[len(couples) :], strict=True)
        ]
        more = freedoms.problem.arithmetic.solve(equations, list(amounts))
        forces = {name: forces[name] + law.at(more) for name, law in laws.items()}
        values = {unknown: values[unknown] + movement.at(more) for unknown, movement in movements.items()}
        amounts = {k: amount + more[k] for k, amount in amounts.items()}
        noise = 1e-10 * max(1e-6 * start, *(abs(force) * arms[name] for name, force in forces.items()))
        balances = all(
            abs(equation.at(forces)) <= noise * sum(abs(equation[name]) / arms[name] for name in equation.unknowns)
            for equation in freedoms.equilibrium
        )
        if balances and all(abs(law.at(more)) * arms[name] <= noise for name, law in laws.items()):
            return record._replace(amounts=amounts, values=values, forces=forces)
    raise FrameError(TOO_FEW_DIGITS)


class Distribution(Solution):
    """A Solution that remembers each release that led to it."""

    def __init__(self, problem: Problem, state: State, record: Record, closing: Explanation) -> None:
        super().__init__("moment distribution", problem, state, partial(steps, record), closing)
        self._record = record

    def after(self, releases: int) -> Solution:
        """The frame part-way through, with a clamp on each joint that can turn, and free to sway.

        The moment in its reaction at such a joint is what the clamp still holds. `after(0)` has the fixed-end moments.
        """
        if not is_whole(releases) or releases < 0:
            raise FrameError(f"after: releases is {releases!r}. Give a whole number, 0 or more.")
        freedoms, factors, schedule, cases, *_ = self._record
        record = combined(freedoms, factors, schedule, [case.first(releases) for case in cases])
        state, _ = freedoms.finish(record.values, record.forces, self._clamped)
        name = f"{releases} releases of moment distribution"
        part = Solution(name, self._clamped, state, self._steps)
        return Solution(name, *self._whole(part), self._steps) if self._whole else part

    def _steps(self, _: Solution) -> Sequence[Step]:
        return self.working.steps

    @cached_property
    def _clamped(self) -> Problem:
        problem, turning = self._record.freedoms.problem, self._record.freedoms.turning
        zero, one = problem.arithmetic.zero, problem.arithmetic.one
        others = [r for r in problem.restraints if r.axis != TURN or r.joint not in turning]
        clamps = [Restraint(joint, TURN, (zero, zero, one), None, zero) for joint in turning]
        supports = dict(self.frame.supports)
        supports |= {j: replace(as_support(supports.get(j, Support()), j), rotation=True) for j in turning}
        return replace(problem, frame=replace(problem.frame, supports=supports), restraints=others + clamps)
