"""One table of moment distribution, and the balancing and carrying over that fill it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count
from typing import NamedTuple

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.algebra.linear import Variable, total
from frameslib.algebra.matrices import from_cells, is_positive_definite
from frameslib.errors import FrameError
from frameslib.methods.equilibrium import rotation_of
from frameslib.model.values import End, Joint
from frameslib.tolerances import GEOMETRY, LAST_BIT, NEARLY, ROUNDING

MOST_CYCLES = 5000


@dataclass(frozen=True)
class Factors:
    """The stiffness of each member end at each joint that can rotate, and its carry-over factor if it has one.

    A rotational spring is one more end, named (joint, joint).
    """

    stiffness: Mapping[Joint, Mapping[End, Num]]
    carry_over: Mapping[End, Num]

    @cached_property
    def total(self) -> dict[Joint, Num]:
        return {joint: sum(ends.values()) for joint, ends in self.stiffness.items()}

    @cached_property
    def distribution(self) -> dict[End, Num]:
        """DF = K / ΣK."""
        return {end: K / self.total[joint] for joint, ends in self.stiffness.items() for end, K in ends.items()}

    @property
    def are_coupled(self) -> bool:
        """Whether balancing one joint unbalances another, so that the table never quite ends."""
        return any(far in self.stiffness for _, far in self.carry_over)


class Schedule(NamedTuple):
    """The order in which joints are unlocked, and when to stop."""

    order: str | Sequence[Joint]
    cycles: int | None = None
    tolerance: float | None = None


class Balancing(NamedTuple):
    """Joints unlocked at one time: how far each rotates, the moments that balance them, and those carried over."""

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
    balancings: Sequence[Balancing] = ()
    scale: float = 0.0

    def first(self, balancings: int) -> "DistributionTable":
        return replace(self, balancings=self.balancings[:balancings])

    @cached_property
    def moments(self) -> dict[End, Num]:
        """The sum of each column."""
        rows = (row for balancing in self.balancings for row in (balancing.balance, balancing.carried))
        return total([self.fixed, self.freed, *rows])

    @cached_property
    def displacements(self) -> dict[Variable, Num]:
        rotations = total(balancing.rotations for balancing in self.balancings)
        return {**self.sway, **{rotation_of(joint): rotation for joint, rotation in rotations.items()}}


def distribute(
    table: DistributionTable, factors: Factors, schedule: Schedule, arithmetic: Arithmetic
) -> DistributionTable:
    """The table, filled in: unlock a joint, share out its unbalanced moment, carry over, lock it again, and repeat."""
    unbalanced = {joint: -table.couples.get(joint, arithmetic.zero) for joint in factors.stiffness}
    rounding = dict.fromkeys(unbalanced, 0.0)

    def add(joint: Joint, moment: Num) -> None:
        if joint in unbalanced:
            unbalanced[joint] += moment
            rounding[joint] += ROUNDING * arithmetic.size(moment)  # which must not add a row to the table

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

    def balancing(joints: Sequence[Joint], cycle: int | None) -> Balancing:
        held = {joint: arithmetic.rounded(unbalanced[joint]) if size(joint) else arithmetic.zero for joint in joints}
        balance = {
            end: -held[joint] * factors.distribution[end] for joint in joints for end in factors.stiffness[joint]
        }
        carried = {}
        unbalanced.update(dict.fromkeys(joints, arithmetic.zero))
        rounding.update(dict.fromkeys(joints, 0.0))
        for (near, far), moment in balance.items():
            # The closing balance carries over only to fixed ends, which leaves every joint in equilibrium.
            if (near, far) in factors.carry_over and (cycle or far not in unbalanced):
                carried[far, near] = moment * factors.carry_over[near, far]
                add(far, carried[far, near])
        return Balancing(cycle, {joint: -held[joint] / factors.total[joint] for joint in joints}, balance, carried)

    def one_cycle() -> Iterator[Sequence[Joint]]:
        if schedule.order == "together":
            yield list(unbalanced)
        else:
            joints = (largest() for _ in unbalanced) if schedule.order == "largest" else schedule.order
            yield from ([joint] for joint in joints if size(joint))

    balancings, enough = [], (schedule.tolerance or _converged(factors, arithmetic)) * scale * (1 + GEOMETRY)
    for cycle in count(1):
        worst = max(map(size, unbalanced), default=0.0)
        if worst <= enough or (schedule.cycles is not None and cycle > schedule.cycles):
            break
        if cycle > MOST_CYCLES:
            raise FrameError(
                f"Moment distribution has not converged in {MOST_CYCLES} cycles: each release undoes nearly all of the "
                "last, as it does close to the critical load. Use slope_deflection."
            )
        balancings += [balancing(joints, cycle) for joints in one_cycle()]
    if worst:
        balancings.append(balancing([joint for joint in unbalanced if size(joint)], None))
    return replace(table, balancings=balancings, scale=scale)


def _converged(factors: Factors, arithmetic: Arithmetic) -> float:
    """The share of the starting moments that may be left. It must be nothing even to the most flexible member."""
    sizes = [abs(arithmetic.sample(K)) for ends in factors.stiffness.values() for K in ends.values()] or [1.0]
    return LAST_BIT * max(LAST_BIT, min(1, min(sizes) / max(sizes) / NEARLY))


def overshoots(factors: Factors, arithmetic: Arithmetic) -> bool:
    """Whether unlocking every joint at once would make the unbalanced moments grow from cycle to cycle.

    It does when twice the diagonal of the joints' stiffness matrix, less the matrix, is not positive definite.
    """
    place, sample = {joint: i for i, joint in enumerate(factors.total)}, arithmetic.sample
    cells = [(i, i, sample(factors.total[joint])) for joint, i in place.items()]
    cells += [
        (place[near], place[far], -sample(factor * factors.stiffness[near][near, far]))
        for (near, far), factor in factors.carry_over.items()
        if far in place
    ]
    return not is_positive_definite(from_cells(cells, len(place)))
