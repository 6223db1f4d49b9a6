"""Moment distribution (Cross's method), with a held analysis and one correction for each sway."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import Literal

from frameslib.algebra.linear import Linear
from frameslib.algebra.matrices import TOO_FEW_DIGITS
from frameslib.api.solution import Explanation, Solution, State
from frameslib.errors import FrameError, listing, suggest
from frameslib.limits import limit
from frameslib.methods.condensing import Chains, with_condensed
from frameslib.methods.distribution import DistributionTable, Factors, Schedule, distribute, held_table, sway_table
from frameslib.methods.equilibrium import DegreesOfFreedom, end_moment
from frameslib.methods.second_order import with_axial
from frameslib.methods.standing import standing
from frameslib.methods.statics import known_moments
from frameslib.model.doubts import questioned
from frameslib.model.frame import Frame, Support, as_support
from frameslib.model.loads import Loads
from frameslib.model.posing import Axial, in_floats, pose
from frameslib.model.problem import ROTATION, Problem, Restraint
from frameslib.model.values import Joint, is_sequence, is_whole, positive
from frameslib.text.notation import Variable
from frameslib.text.steps import Step
from frameslib.working.moment_distribution import Record, steps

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
        if part.arithmetic.exact and cycles is None and Factors(DegreesOfFreedom(part)).are_coupled:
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
    limit(_columns(dofs := standing(problem)), LARGEST_TABLES, too_wide)
    factors, schedule = Factors(dofs), Schedule(_checked(order, dofs), cycles, tolerance)
    if problem.stressed and schedule.order == "together" and factors.are_coupled and factors.overshoot:
        raise FrameError(
            "Moment distribution diverges here when all joints are released together: compression has raised the "
            "carry-over factors so far that, round a triangle of members, each cycle returns more than it balanced. "
            'The frame itself is stable. Release one joint at a time, with order="largest".'
        )
    tables = [held_table(dofs), *(sway_table(dofs, sway) for sway in dofs.sways)]
    tables = [distribute(table, factors, schedule) for table in tables]
    record = combined(dofs, factors, schedule, tables)
    if not problem.arithmetic.exact and dofs.unknowns and cycles is None and tolerance is None:
        record = _refined(record)
    state, closing = dofs.finish(record.values, record.forces)
    return Distribution(problem, state, record, closing)


def _fewest_sways(problem: Problem) -> int:
    """By counting, which is quicker than finding them: each rigid member, support or overhang stops one at most."""
    rigid = sum(element.keeps_length for element in problem.elements) + len(known_moments(problem).overhangs)
    held = sum(restraint.axis != ROTATION and restraint.stiffness is None for restraint in problem.restraints)
    return max(0, 2 * len(problem.joints) - rigid - held)


def _columns(dofs: DegreesOfFreedom) -> int:
    return 2 * len(dofs.chords) * (1 + len(dofs.sways))


def _checked(order: str | Sequence[Joint], dofs: DegreesOfFreedom) -> str | tuple[Joint, ...]:
    if not is_sequence(order):
        if order not in ("together", "largest"):
            raise FrameError(
                f"moment_distribution: order is {order!r}. {suggest(order, ['together', 'largest'])} "
                "Or give a list of joints."
            )
        return str(order)
    listed = [dofs.problem.require(joint, "moment_distribution: order") for joint in order]
    if missing := [joint for joint in dofs.rotating if joint not in listed]:
        raise FrameError(f"moment_distribution: order leaves out {listing(missing)}, which must be released. Add it.")
    return tuple(joint for joint in listed if joint in dofs.rotating)


def combined(
    dofs: DegreesOfFreedom, factors: Factors, schedule: Schedule, tables: Sequence[DistributionTable]
) -> Record:
    """Add to the held case so much of each sway case that no prop is needed."""
    relations, displacements = _in_amounts(dofs, tables)
    # What is left over in a sway equation is the force that the frame puts on the prop which holds that sway.
    props = [equation.substitute(relations) * -1 for equation in dofs.sway_equations()]
    amounts = dofs.problem.arithmetic.solve(props, [Variable("k", sway.names) for sway in dofs.sways])
    forces = {name: relation.at(amounts) for name, relation in relations.items()}
    values = {unknown: displacement.at(amounts) for unknown, displacement in displacements.items()}
    return Record(dofs, factors, schedule, tables, props, amounts, values, forces)


def _in_amounts(
    dofs: DegreesOfFreedom, tables: Sequence[DistributionTable], *, loaded: bool = True
) -> tuple[dict[Variable, Linear], dict[Variable, Linear]]:
    """Each force and each movement in terms of the amounts of the sway cases."""
    zero = dofs.problem.arithmetic.zero
    keyed = list(zip([None, *(Variable("k", sway.names) for sway in dofs.sways)], tables, strict=True))
    displacements = {u: Linear({k: table.displacements.get(u, zero) for k, table in keyed}) for u in dofs.unknowns}
    relations = {
        name: (relation if loaded else relation - relation.constant).substitute(displacements)
        for name, relation in dofs.spring_equations().items()
    }
    for end in dofs.problem.ends():
        relations[end_moment(*end)] = Linear({k: table.moments.get(end, zero) for k, table in keyed})
    return relations, displacements


def _refined(record: Record) -> Record:
    """With very unequal stiffnesses the answer is a small difference of large tables.

    Distributing what rounding has left out of balance, and adding only the change, restores the digits.
    """
    dofs, factors, _, (held, *swayed), _, amounts, values, forces = record
    final, span = max(map(abs, forces.values()), default=0.0), max(element.length for element in dofs.problem.elements)
    largest = max([held.scale, *(abs(k) * table.scale for k, table in zip(amounts.values(), swayed, strict=True))])
    if largest <= 1e3 * final and not dofs.spring_displacements:
        return record
    # Each force counts as a moment, so that the choice of units cannot hide an error.
    arms = {name: 1 if name.letter in "MC" or (name.letter, name.names[-1]) == ("R", "m") else span for name in forces}
    start = max(
        [held.scale, *(abs(relation.constant) * arms[name] for name, relation in dofs.spring_equations().items())]
    )
    for _ in range(8):
        left_over = [equation.at(forces) for equation in dofs.equilibrium]
        couples = {joint: -moment for joint, moment in zip(dofs.rotating, left_over, strict=False)}
        again = distribute(DistributionTable({}, {}, couples, {}), factors, Schedule("largest", None, None))
        relations, displacements = _in_amounts(dofs, [again, *swayed], loaded=False)
        equations = [
            (equation - equation.constant).substitute(relations) + force
            for equation, force in zip(dofs.equilibrium[len(couples) :], left_over[len(couples) :], strict=True)
        ]
        more = dofs.problem.arithmetic.solve(equations, list(amounts))
        forces = {name: forces[name] + relation.at(more) for name, relation in relations.items()}
        values = {unknown: values[unknown] + displacement.at(more) for unknown, displacement in displacements.items()}
        amounts = {k: amount + more[k] for k, amount in amounts.items()}
        tolerance = 1e-10 * max(1e-6 * start, *(abs(force) * arms[name] for name, force in forces.items()))
        balances = all(
            abs(equation.at(forces)) <= tolerance * sum(abs(equation[name]) / arms[name] for name in equation.unknowns)
            for equation in dofs.equilibrium
        )
        if balances and all(abs(relation.at(more)) * arms[name] <= tolerance for name, relation in relations.items()):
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
        dofs, factors, schedule, tables, *_ = self._record
        record = combined(dofs, factors, schedule, [table.first(releases) for table in tables])
        state, _ = dofs.finish(record.values, record.forces, self._clamped)
        name = f"{releases} releases of moment distribution"
        part = Solution(name, self._clamped, state, self._steps)
        return Solution(name, *self._whole(part), self._steps) if self._whole else part

    def _steps(self, _: Solution) -> Sequence[Step]:
        return self.working.steps

    @cached_property
    def _clamped(self) -> Problem:
        problem, rotating = self._record.dofs.problem, self._record.dofs.rotating
        zero, one = problem.arithmetic.zero, problem.arithmetic.one
        others = [r for r in problem.restraints if r.axis != ROTATION or r.joint not in rotating]
        clamps = [Restraint(joint, ROTATION, (zero, zero, one), None, zero) for joint in rotating]
        supports = dict(self.frame.supports)
        supports |= {j: replace(as_support(supports.get(j, Support()), j), rotation=True) for j in rotating}
        return replace(problem, frame=replace(problem.frame, supports=supports), restraints=others + clamps)
