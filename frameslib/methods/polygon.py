"""A chain of members as the string polygon sees it, and what follows once its end moments and its thrust are known."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, Variable
from frameslib.errors import FrameError
from frameslib.member.relations import CHORD, END, START, Relation, exchanged
from frameslib.member.statics import EndForce
from frameslib.methods.statics import end_moment, force_in
from frameslib.model.problem import Element, Problem
from frameslib.model.values import Joint
from frameslib.tolerances import GEOMETRY


class Side(NamedTuple):
    """A member as the chain walks it, with its angular constants F and G and its load functions τ.

    Pairs are for its near and its far end. The rest is linear in the chain's end moments and its pull at the roller.
    """

    element: Element
    near: Joint
    far: Joint
    F: tuple[Num, Num]
    G: Num
    tau: tuple[Num, Num]
    moments: tuple[Linear, Linear]  # sagging
    tension: Linear
    weights: tuple[Linear, Linear]
    stretch: Linear


class Constants(NamedTuple):
    """A bent member as one element. Pairs are for its first and its last joint; a thrust acts inward at the last.

    A straight member that cannot stretch has None for each thrust.
    """

    elastic_centre: tuple[Num, Num]
    stiffness: tuple[Num, Num]
    """The moment that rotates one end through a radian, the other being fixed."""
    carry_over: tuple[Num, Num]
    thrust_per_turn: tuple[Num, Num] | None
    thrust_per_spread: Num | None
    fixed_end_moments: tuple[Num, Num]
    fixed_end_thrust: Num | None


@dataclass(frozen=True, eq=False)
class Polygon:
    """A chain whose base line, from its first joint to its last, has the length `span` and the direction (cos, sin)."""

    problem: Problem
    span: Num
    cos: Num
    sin: Num
    places: Mapping[Joint, tuple[Num, Num]]
    """Each joint in order, with its distances along the base line and to the left of it."""
    sides: Sequence[Side]
    reactions: tuple[EndForce, EndForce]
    """Those of the simple bent member under its loads."""
    weights: Mapping[Joint, Linear]
    relation: Relation
    """The flexibility of the whole chain, as one member."""

    @cached_property
    def joints(self) -> list[Joint]:
        return list(self.places)

    @cached_property
    def is_straight(self) -> bool:
        arithmetic = self.problem.arithmetic
        return all(side.element.keeps_length for side in self.sides) and all(
            arithmetic.is_zero(height, GEOMETRY * arithmetic.size(self.span)) for _, height in self.places.values()
        )

    @cached_property
    def centre(self) -> tuple[Num, Num]:
        """The centroid of the elastic weights that a unit sagging moment throughout would cause."""
        first, last, spread = (
            self.relation[i].get(START, 0) - self.relation[i].get(END, 0) for i in (START, END, CHORD)
        )
        reduced = self.problem.arithmetic.reduced
        return reduced(-last * self.span / (first - last)), reduced(spread / (first - last))

    def require_unhinged(self) -> None:
        for member in (side.element.member for side in self.sides):
            for joint in (joint for joint in member.hinges if joint in self.joints[1:-1]):
                raise FrameError(f"{member} is hinged at {joint}, so the chain is not one bent member.")

    def constants(self) -> Constants:
        self.require_unhinged()
        arithmetic, (x0, y0), (x, height) = self.problem.arithmetic, self.problem.joints[self.joints[0]], self.centre

        def pair(first: Num, last: Num) -> tuple[Num, Num]:
            return arithmetic.tidy(first), arithmetic.tidy(last)

        if self.is_straight:  # it cannot stretch, so it has no thrust that bending decides
            K = exchanged({i: Linear({**row, CHORD: 0}) for i, row in self.relation.items()}, arithmetic, START, END)
        else:
            K = exchanged(self.relation, arithmetic, START, END, CHORD)
        return Constants(
            pair(x0 + x * self.cos - height * self.sin, y0 + x * self.sin + height * self.cos),
            pair(K[START][START], K[END][END]),
            pair(K[END][START] / K[START][START], K[START][END] / K[END][END]),
            None if self.is_straight else pair(-K[CHORD][START], -K[CHORD][END]),
            None if self.is_straight else arithmetic.tidy(-K[CHORD][CHORD]),
            pair(K[START].constant, K[END].constant),
            None if self.is_straight else arithmetic.tidy(-K[CHORD].constant),
        )

    def forces(self, values: Mapping[Any, Num]) -> dict[Variable, Num]:
        """Each member's clockwise end moments and mean tension, from the chain's end moments and pull."""
        found = {force_in(side.element): side.tension.at(values) for side in self.sides}
        for element, near, far, _, _, _, (first, last), *_ in self.sides:
            found[end_moment(near, far)] = first.at(values) * int(not element.hinged(near))
            found[end_moment(far, near)] = -last.at(values) * int(not element.hinged(far))
        return found

    def displacements(
        self, values: Mapping[Any, Num], first: Sequence[Num], last: Sequence[Num], kinks: Mapping[Joint, Num]
    ) -> dict[Joint, list[Num]]:
        """The shear of the conjugate frame is the slope, and its moment the displacement. `kinks` are at hinges."""
        (x, y), zero = first[:2], self.problem.arithmetic.zero
        base = ((last[0] - x) * self.sin - (last[1] - y) * self.cos) / self.span
        slope = (
            base
            + self.relation[START].at(values)
            + sum(k * (1 - self.places[j][0] / self.span) for j, k in kinks.items())
        )
        displacements = {self.joints[0]: [x, y, slope]}
        for element, near, far, *_, weights, stretch in self.sides:
            slope -= kinks.get(near, zero)
            if not element.hinged(near):
                displacements[near][2] = slope
            slope -= weights[0].at(values)
            dx, dy = (b - a for a, b in zip(self.problem.joints[near], self.problem.joints[far], strict=True))
            strain = stretch.at(values) / element.length
            x, y, slope = x + slope * dy + strain * dx, y - slope * dx + strain * dy, slope - weights[1].at(values)
            displacements[far] = [x, y, zero if element.hinged(far) else slope]
        return displacements
