"""What a hand calculation starts from, and all that follows. With one premise changed, it is that of a slip."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeAlias

import numpy as np

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, Variable
from frameslib.api.solution import Solution
from frameslib.methods.distribution import Factors
from frameslib.methods.equilibrium import (
    DegreesOfFreedom,
    complete,
    joint_equations,
    other_forces,
    rotation_of,
    sway_equations,
)
from frameslib.methods.moment_distribution import factors_of, held_table, locked_moments, unlock_pins
from frameslib.methods.result import Result
from frameslib.methods.slope_deflection import SlopeDeflection
from frameslib.methods.statics import end_moment
from frameslib.model.problem import Element
from frameslib.model.values import End, FrozenDict, Joint
from frameslib.tolerances import NEGLIGIBLE

STEPS = {
    "fixed_end_moments": "fixed-end moment",
    "stiffnesses": "stiffness",
    "distribution_factors": "distribution factor",
    "carry_over_factors": "carry-over factor",
    "end_moments": "end moment",
}
"""The steps that have a number at each end of a member."""

Worked: TypeAlias = Mapping[str, Mapping[End, float]]
"""For each step, the value at each end."""

PROPPED = ("pins freed", "pins freed, their couples left for later")
"""Other sound sets of fixed-end moments, in which a member with a pinned end is a propped cantilever."""


@dataclass(frozen=True, eq=False)
class Premises:
    """`dofs` has the chord rotations and the moments that statics gives.

    `added` goes onto the fixed-end moments of the loads, and `rigidity` multiplies a member's EI. `sign` is -1 for
    the other sign convention, and `senses` for an end whose moment alone is given the other sign.
    """

    dofs: DegreesOfFreedom
    factors: Factors
    couples: Mapping[Joint, float]
    sway_equations: Sequence[Linear]
    added: Mapping[End, float] = FrozenDict()
    rigidity: Mapping[Element, float] = FrozenDict()
    carries_from_pins: bool = True
    sign: int = 1
    senses: Mapping[End, int] = FrozenDict()

    @cached_property
    def of_loads(self) -> dict[End, float]:
        return {end: moment + self.added.get(end, 0.0) for end, moment in fixed_by_loads(self.dofs).items()}

    @cached_property
    def locked(self) -> dict[Variable | None, dict[End, float]]:
        """The fixed-end moments of the table with sway prevented, under None, and those for a unit of each sway."""
        dofs, loads = self.dofs, fixed_by_loads(self.dofs)
        tables: dict[Variable | None, dict[End, float]] = {None: dict(held_table(dofs).fixed)}
        tables |= {sway: dict.fromkeys(tables[None], 0.0) for sway in dofs.sways}
        for element in dofs.spans:
            times = self.rigidity.get(element, 1)
            for end in element.ends():
                tables[None][end] = self.of_loads[end] + times * (tables[None][end] - loads[end])
            for sway in dofs.sways:
                tables[sway] |= {end: times * moment for end, moment in locked_moments(dofs, element, sway).items()}
        return tables

    def unlocked(self, sway: Variable | None) -> dict[End, float]:
        """Those of one table, once each pinned end has been brought to its moment."""
        known = self.dofs.known.moments
        changes = unlock_pins(self.dofs, self.locked[sway], dict.fromkeys(known, 0.0) if sway else known)
        changes = {end: change for end, change in changes.items() if self.carries_from_pins or end in known}
        return {end: moment + changes.get(end, 0.0) for end, moment in self.locked[sway].items()}

    @cached_property
    def forces(self) -> dict[Variable, Linear]:
        """In terms of the unknowns. Each end moment is what endless balancing and carrying over would leave there."""
        tables = {sway: self.unlocked(sway) for sway in self.locked}
        moments = {end: Linear({sway: table[end] for sway, table in tables.items()}) for end in self.dofs.ends}
        for joint, ends in self.factors.stiffness.items():
            for end, K in ((end, K) for end, K in ends.items() if end in moments):
                moments[end][rotation_of(joint)] = K
                if end in self.factors.carry_over:
                    moments[end[::-1]][rotation_of(joint)] = K * self.factors.carry_over[end]
        return {end_moment(*end): moment for end, moment in moments.items()} | other_forces(self.dofs)

    @cached_property
    def equilibrium(self) -> list[Linear]:
        joints = zip(self.dofs.rotating, joint_equations(self.dofs), strict=True)
        return [*(Linear({**equation, None: -self.couples[joint]}) for joint, equation in joints), *self.sway_equations]

    @cached_property
    def system(self) -> list[Linear]:
        return [put_in(equation, self.forces) for equation in self.equilibrium]

    @cached_property
    def solution(self) -> Solution | None:
        """None if, with these premises, the equations have no one answer."""
        if (values := solved(self.system, self.dofs.unknowns)) is None:
            return None
        state = complete(self.dofs, values, {name: force.at(values) for name, force in self.forces.items()})
        found = SlopeDeflection(self.dofs, self.forces, self.equilibrium, self.system, values)
        return Solution("slope deflection", Result(self.dofs.problem, state, found))

    def sign_at(self, end: End) -> int:
        return self.sign * self.senses.get(end, 1)


def premises_of(dofs: DegreesOfFreedom) -> Premises:
    couples = {joint: dofs.problem.couple(joint) for joint in dofs.problem.joints}
    return Premises(dofs, factors_of(dofs), couples, sway_equations(dofs))


def put_in(expression: Linear, meanings: Mapping[Variable, Linear]) -> Linear:
    """With each variable that has a meaning replaced by it."""
    return expression.substitute({name: meanings.get(name, Linear({name: 1.0})) for name in expression.unknowns})


def solved(equations: Sequence[Linear], unknowns: Sequence[Variable]) -> dict[Variable, float] | None:
    """The solution of equations that may be wrong in any way, if they have just one."""
    if len(equations) != len(unknowns) or not unknowns:
        return None if equations or unknowns else {}
    matrix = np.array([[equation.get(name, 0.0) for name in (*unknowns, None)] for equation in equations], float)
    columns = abs(matrix[:, :-1]).max(axis=0)
    if not columns.all() or not (rows := abs(matrix[:, :-1] / columns).max(axis=1)).all():
        return None
    scaled = matrix[:, :-1] / columns / rows[:, None]
    if np.linalg.svd(scaled, compute_uv=False)[-1] < NEGLIGIBLE:
        return None
    return dict(zip(unknowns, (np.linalg.solve(scaled, -matrix[:, -1] / rows) / columns).tolist(), strict=True))


def with_known(dofs: DegreesOfFreedom, moments: Mapping[End, float]) -> DegreesOfFreedom:
    """With other values for some of the moments that statics gives."""
    return replace(dofs, known=replace(dofs.known, moments={**dofs.known.moments, **moments}))


def at_pins(dofs: DegreesOfFreedom, couples: Mapping[Joint, float]) -> dict[End, float]:
    """The moment at each pinned joint, which balances the couple and any overhang there."""
    known = dofs.known
    return {
        (joint, element.other(joint)): couples[joint]
        - sum(known.moments[joint, each.other(joint)] for each in dofs.meeting[joint] if each in known.overhangs)
        for joint, element in known.pinned.items()
    }


def fixed_by_loads(dofs: DegreesOfFreedom) -> dict[End, float]:
    """The fixed-end moments as slope deflection has them, which leaves imposed displacements to θ and ψ."""
    return {
        end: dofs.relations(element)[0][index].constant
        for element in dofs.spans
        for index, end in enumerate(element.ends())
    }


def factor_steps(factors: Factors) -> dict[str, Mapping[End, float]]:
    return {
        "stiffnesses": {end: k for ends in factors.stiffness.values() for end, k in ends.items()},
        "distribution_factors": factors.distribution,
        "carry_over_factors": factors.carry_over,
    }


def fixed_end_steps(dofs: DegreesOfFreedom, fixed: Mapping[End, float]) -> dict[str, Mapping[End, float]]:
    pins = dofs.known.moments
    return {
        "fixed_end_moments": fixed,
        PROPPED[0]: propped(dofs, fixed, pins),
        PROPPED[1]: propped(dofs, fixed, dict.fromkeys(pins, 0.0)),
    }


def propped(dofs: DegreesOfFreedom, fixed: Mapping[End, float], pins: Mapping[End, float]) -> dict[End, float]:
    """Fixed-end moments, once each pinned end has been brought to its moment."""
    hanging = {end for element in dofs.known.overhangs for end in element.ends()}
    changes = unlock_pins(dofs, fixed, pins)
    return {end: moment + (0.0 if end in hanging else changes.get(end, 0.0)) for end, moment in fixed.items()}


def changed(factors: Factors, stiffness: Mapping[End, Num]) -> dict[Joint, dict[End, Num]]:
    """The stiffnesses at each joint, with these in place of their own."""
    return {j: {end: stiffness.get(end, K) for end, K in ends.items()} for j, ends in factors.stiffness.items()}
