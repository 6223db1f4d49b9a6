"""One table of moment distribution: its factors, its starting moments, and its releases."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count
from typing import NamedTuple

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.matrices import is_positive_definite, matrix
from frameslib.errors import FrameError
from frameslib.methods.equilibrium import DegreesOfFreedom
from frameslib.methods.statics import End
from frameslib.model.problem import ROTATION, Element
from frameslib.model.values import Joint
from frameslib.text.notation import Variable
from frameslib.tolerances import GEOMETRY

CONVERGED = 1e-15
MOST_CYCLES = 5000
SAME = 1e-13
"""Moments that cancel to this fraction are in balance but for rounding, which must not add a row to the table."""


class Factors:
    """At each joint that can turn: the stiffness, distribution factor and carry-over factor of each member end.

    A rotational spring is one more end, named (joint, joint), from which nothing carries over.
    """

    def __init__(self, dofs: DegreesOfFreedom) -> None:
        self.dofs, known = dofs, dofs.known.moments
        self.stiffness: dict[Joint, dict[End, Num]] = {joint: {} for joint in dofs.rotating}
        self.carry_over: dict[End, Num] = {}
        for element in dofs.chords:
            relation = dofs.relations(element)[1]
            for index, (near, far) in enumerate(element.ends()):
                if near in self.stiffness and (near, far) not in known:
                    self.stiffness[near][near, far] = relation[index][index]
                    if (far, near) not in known:
                        self.carry_over[near, far] = relation[1 - index][index] / relation[index][index]
        for spring in dofs.problem.restraints:
            if spring.axis == ROTATION and spring.stiffness is not None:
                self.stiffness[spring.joint][spring.joint, spring.joint] = spring.stiffness

    @cached_property
    def total(self) -> dict[Joint, Num]:
        return {joint: sum(ends.values()) for joint, ends in self.stiffness.items()}

    @cached_property
    def share(self) -> dict[End, Num]:
        return {end: k / self.total[joint] for joint, ends in self.stiffness.items() for end, k in ends.items()}

    @cached_property
    def converged(self) -> float:
        """The share of the starting moments that may be left. It must be nothing even to the most flexible member."""
        sample = self.dofs.problem.arithmetic.sample
        sizes = [abs(sample(k)) for ends in self.stiffness.values() for k in ends.values()] or [1.0]
        return CONVERGED * max(1e-15, min(1, 1e3 * min(sizes) / max(sizes)))

    @property
    def are_coupled(self) -> bool:
        """Whether releasing one joint unbalances another, so that the table never quite ends."""
        return any(far in self.stiffness for _, far in self.carry_over)

    @property
    def overshoot(self) -> bool:
        """Whether releasing every joint at once would make the unbalanced moments grow from cycle to cycle.

        It does when twice the diagonal of the joints' stiffness matrix, less the matrix, is not positive definite.
        """
        place, sample = {joint: i for i, joint in enumerate(self.total)}, self.dofs.problem.arithmetic.sample
        if self.dofs.problem.arithmetic.symbols:
            return False
        cells = [(i, i, sample(self.total[joint])) for joint, i in place.items()]
        cells += [
            (place[near], place[far], -sample(factor * self.stiffness[near][near, far]))
            for (near, far), factor in self.carry_over.items()
            if far in place
        ]
        rows, columns, values = zip(*cells, strict=True)
        return not is_positive_definite(matrix(rows, columns, values, (len(place), len(place))))


class Schedule(NamedTuple):
    """The order of release, and when to stop."""

    order: str | tuple[Joint, ...]
    cycles: int | None
    tolerance: float | None


class Release(NamedTuple):
    """Joints let go at one time: how far each turns, the moments that balance them, and those carried over."""

    cycle: int | None
    rotations: dict[Joint, Num]
    balance: dict[End, Num]
    carried: dict[End, Num]


@dataclass(frozen=True)
class DistributionTable:
    """One table. It starts from the `fixed`-end moments, then `freed`: the changes as pinned ends are let go."""

    fixed: Mapping[End, Num]
    freed: Mapping[End, Num]
    couples: Mapping[Joint, Num]
    sway: Mapping[Variable, Num]
    releases: Sequence[Release] = ()
    scale: float = 0.0

    def first(self, releases: int) -> "DistributionTable":
        return replace(self, releases=self.releases[:releases])

    @cached_property
    def moments(self) -> dict[End, Num]:
        """The sum of each column."""
        sums = dict(self.fixed)
        for row in (self.freed, *(row for release in self.releases for row in (release.balance, release.carried))):
            for end, moment in row.items():
                sums[end] = sums.get(end, 0) + moment
        return sums

    @cached_property
    def displacements(self) -> dict[Variable, Num]:
        sums = dict(self.sway)
        for release in self.releases:
            for joint, rotation in release.rotations.items():
                sums[Variable("θ", (joint,))] = sums.get(Variable("θ", (joint,)), 0) + rotation
        return sums


def held_table(dofs: DegreesOfFreedom) -> DistributionTable:
    """The loads and settlements, with every sway prevented."""
    problem, known = dofs.problem, dofs.known
    fixed: dict[End, Num] = {}
    for element in dofs.chords:
        moments = known.moments if element in known.overhangs else _held_moments(dofs, element, None)
        fixed |= {end: moments[end] for end in element.ends()}
    for spring in problem.restraints:
        if spring.axis == ROTATION and spring.stiffness is not None:
            fixed[spring.joint, spring.joint] = -spring.stiffness * spring.displacement
    couples = {joint: problem.couple(joint) for joint in dofs.rotating}
    return DistributionTable(fixed, freed(dofs, fixed, known.moments), couples, {})


def sway_table(dofs: DegreesOfFreedom, sway: Variable) -> DistributionTable:
    """One sway with no load, of the size that makes the largest fixed-end moment 100."""
    arithmetic = dofs.problem.arithmetic
    per_unit = {end: m for element in dofs.chords for end, m in _held_moments(dofs, element, sway).items()}
    per_unit |= {end: arithmetic.zero for element in dofs.known.overhangs for end in element.ends()}
    largest = max(per_unit.values(), key=lambda moment: abs(arithmetic.sample(moment)), default=arithmetic.zero)
    size = arithmetic.one
    if not arithmetic.is_zero(largest):
        size = 100 / largest * (1 if arithmetic.sample(largest) > 0 else -1)
    fixed = {end: arithmetic.reduced(moment * size) for end, moment in per_unit.items()}
    known = dict.fromkeys(dofs.known.moments, arithmetic.zero)
    return DistributionTable(fixed, freed(dofs, fixed, known), {}, {sway: size})


def _held_moments(dofs: DegreesOfFreedom, element: Element, sway: Variable | None) -> dict[End, Num]:
    """The fixed-end moments for a unit of one sway or, for None, for the loads and imposed movements."""
    pins, relation = dofs.pins(element), dofs.relations(element)[0]
    inputs = dofs.inputs(element) | dict.fromkeys(pins, dofs.chords[element] * -1)
    values = {index: displacement.get(sway, 0) for index, displacement in inputs.items()}
    return {
        end: relation[i].at(values) if sway is None else relation[i].change(values)
        for i, end in enumerate(element.ends())
    }


def freed(dofs: DegreesOfFreedom, fixed: Mapping[End, Num], known: Mapping[End, Num]) -> dict[End, Num]:
    """Bring each pinned end to its known moment, once and for all, and carry the change over."""
    changes = {}
    for element in dofs.chords:
        relation = dofs.relations(element)[0]
        for index, (near, far) in enumerate(element.ends()):
            if (near, far) in known and known[near, far] != fixed[near, far]:
                changes[near, far] = known[near, far] - fixed[near, far]
                if (far, near) not in known:
                    changes[far, near] = changes[near, far] * relation[1 - index][index] / relation[index][index]
    return changes


def distribute(table: DistributionTable, factors: Factors, schedule: Schedule) -> DistributionTable:
    """The case with its releases carried out."""
    arithmetic = factors.dofs.problem.arithmetic
    unbalanced = {joint: -table.couples.get(joint, arithmetic.zero) for joint in factors.stiffness}
    rounding = dict.fromkeys(unbalanced, 0.0)

    def add(joint: Joint, moment: Num) -> None:
        if joint in unbalanced:
            unbalanced[joint] += moment
            rounding[joint] += SAME * arithmetic.size(moment)

    for (near, _), moment in (*table.fixed.items(), *table.freed.items()):
        add(near, moment)
    scale = max((abs(arithmetic.sample(m)) for m in (*table.fixed.values(), *unbalanced.values())), default=0.0)

    def size(joint: Joint) -> float:
        moment = abs(arithmetic.sample(unbalanced[joint]))
        return moment if moment > rounding[joint] else 0.0

    def largest() -> Joint:
        sizes = {joint: size(joint) for joint in unbalanced}
        least = max(sizes.values()) * (1 - GEOMETRY)
        return next(joint for joint, moment in sizes.items() if moment >= least)

    def release(joints: Sequence[Joint], cycle: int | None) -> Release:
        held = {joint: arithmetic.reduced(unbalanced[joint]) if size(joint) else arithmetic.zero for joint in joints}
        balance = {end: -held[joint] * factors.share[end] for joint in joints for end in factors.stiffness[joint]}
        carried = {}
        unbalanced.update(dict.fromkeys(joints, arithmetic.zero))
        rounding.update(dict.fromkeys(joints, 0.0))
        for (near, far), moment in balance.items():
            # The closing balance carries over only to fixed ends, which leaves every joint in equilibrium.
            if (near, far) in factors.carry_over and (cycle or far not in unbalanced):
                carried[far, near] = moment * factors.carry_over[near, far]
                add(far, carried[far, near])
        return Release(cycle, {joint: -held[joint] / factors.total[joint] for joint in joints}, balance, carried)

    def one_cycle() -> Iterator[Sequence[Joint]]:
        if schedule.order == "together":
            yield list(unbalanced)
        else:
            rotations = (largest() for _ in unbalanced) if schedule.order == "largest" else schedule.order
            yield from ([joint] for joint in rotations if size(joint))

    releases, enough = [], (schedule.tolerance or factors.converged) * scale * (1 + GEOMETRY)
    for cycle in count(1):
        worst = max(map(size, unbalanced), default=0.0)
        if worst <= enough or (schedule.cycles is not None and cycle > schedule.cycles):
            break
        if cycle > MOST_CYCLES:
            raise FrameError(
                f"Moment distribution has not converged in {MOST_CYCLES} cycles: each release undoes nearly all of the "
                "last, as it does close to the critical load. Use slope_deflection."
            )
        releases += [release(joints, cycle) for joints in one_cycle()]
    if worst:
        releases.append(release([joint for joint in unbalanced if size(joint)], None))
    return replace(table, releases=releases, scale=scale)
