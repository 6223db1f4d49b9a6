"""A chain of segments as a simple bent member, and its conjugate frame (Houser 1962, chapters II to V).

The chain is pinned at its first joint, and rests at its last on a roller that runs along the line between them. A
segment's bending is gathered into two elastic weights at its ends: kinks, positive in the sense of sagging.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, total
from frameslib.errors import FrameError
from frameslib.member.relations import CHORD, END, START, Relation, exchanged, flexibility_relation
from frameslib.member.statics import Share, end_shares
from frameslib.model.problem import Element, Problem
from frameslib.model.values import Joint
from frameslib.tolerances import GEOMETRY


class Side(NamedTuple):
    """A member as the chain walks it. Each is linear in the chain's end moments and its pull at the roller."""

    element: Element
    near: Joint
    far: Joint
    relation: Relation
    moments: tuple[Linear, Linear]  # sagging, at each end
    tension: Linear
    weights: tuple[Linear, Linear]
    stretch: Linear


class Constants(NamedTuple):
    """A bent member as one element. Pairs are for its first and its last joint; a thrust acts inward at the last.

    A straight member that cannot stretch has None for each thrust.
    """

    elastic_centre: tuple[Num, Num]
    stiffness: tuple[Num, Num]
    """The moment that turns one end through a radian, the other being fixed."""
    carry_over: tuple[Num, Num]
    thrust_per_turn: tuple[Num, Num] | None
    thrust_per_spread: Num
    fixed_end_moments: tuple[Num, Num]
    fixed_end_thrust: Num


class Polygon:
    """`places` gives each joint along the base line and to its left. `relation` is the whole chain's flexibility."""

    def __init__(self, problem: Problem, joints: Sequence[Joint], owner: str) -> None:
        self.problem, self.joints, arithmetic = problem, list(joints), problem.arithmetic
        self.arithmetic = arithmetic
        (x0, y0), (x1, y1) = problem.joints[joints[0]], problem.joints[joints[-1]]
        self.span = arithmetic.hypot(x1 - x0, y1 - y0)
        self.span *= -1 if arithmetic.sample(self.span) < 0 else 1
        self.cos, self.sin = arithmetic.reduced((x1 - x0) / self.span), arithmetic.reduced((y1 - y0) / self.span)
        self.places = {j: self._resolved(problem.joints[j][0] - x0, problem.joints[j][1] - y0) for j in joints}
        elements = [problem.elements[problem.find(near, far, owner)[0]] for near, far in pairwise(joints)]
        self.is_straight = all(element.keeps_length for element in elements) and all(
            arithmetic.is_zero(height, GEOMETRY * arithmetic.size(self.span)) for _, height in self.places.values()
        )
        self.sides, self.shares = self._statics(elements)
        self.weights = self.joint_weights([side.weights for side in self.sides])
        self.relation = self.conjugate(self.weights, [side.stretch for side in self.sides])

    def _resolved(self, x: Num, y: Num) -> tuple[Num, Num]:
        return self.arithmetic.reduced(x * self.cos + y * self.sin), self.arithmetic.reduced(
            y * self.cos - x * self.sin
        )

    def _reduced(self, expression: Linear) -> Linear:
        return Linear({key: self.arithmetic.reduced(c) for key, c in expression.items()})

    def _statics(self, elements: Sequence[Element]) -> tuple[list[Side], tuple[Share, Share]]:
        """The forces in each segment, and the loads that the simple bent member passes to its two ends."""
        problem, one, zero, (first, *inner, last) = self.problem, self.arithmetic.one, self.arithmetic.zero, self.joints
        forces = {j: self._resolved(*problem.joint_loads.get(j, (zero, zero))[:2]) for j in inner}
        for element in elements:
            for joint, (along, normal) in zip((element.start, element.end), end_shares(element), strict=True):
                share = self._resolved(
                    along * element.cos - normal * element.sin, along * element.sin + normal * element.cos
                )
                before = forces.get(joint, (zero, zero))
                forces[joint] = before[0] + share[0], before[1] + share[1]
        pushed = sum((forces[joint][0] for joint in inner), zero)
        overturning = sum(
            (self.span - self.places[j][0]) * forces[j][1] + self.places[j][1] * forces[j][0] + problem.couple(j)
            for j in inner
        )
        pull = Linear({CHORD: one, None: pushed})
        across = Linear({START: one, END: one, None: overturning}) / -self.span
        shares = Share(forces[first][0] + pushed, forces[first][1] + overturning / self.span)
        moment, sides = Linear({START: one}), []
        for element, (near, far) in zip(elements, pairwise(self.joints), strict=True):
            if near != first:
                pull, across, moment = pull - forces[near][0], across + forces[near][1], moment + problem.couple(near)
            dx, dy = (b - a for a, b in zip(self.places[near], self.places[far], strict=True))
            moments = moment, self._reduced(moment + across * dx + pull * dy)
            sides.append(self._side(element, near, moments, self._reduced((pull * dx - across * dy) / element.length)))
            moment = moments[1]
        return sides, (shares, Share(forces[last][0], forces[last][1] + across.constant))

    def _side(self, element: Element, near: Joint, moments: tuple[Linear, Linear], tension: Linear) -> Side:
        relation = flexibility_relation(element, self.arithmetic)
        if CHORD not in relation:
            relation[CHORD] = (
                Linear({} if element.EA is None else {CHORD: element.length / element.EA}) + element.free_stretch
            )
        if near != element.start:
            swap: dict[Any, Any] = {START: END, END: START, CHORD: CHORD, None: None}
            relation = {swap[i]: Linear({swap[key]: c for key, c in row.items()}) for i, row in relation.items()}
        forces = {START: moments[0], END: moments[1] * -1, CHORD: tension}
        first, last, stretch = (self._reduced(relation[i].substitute(forces)) for i in (START, END, CHORD))
        return Side(element, near, element.other(near), relation, moments, tension, (first, last * -1), stretch)

    def joint_weights(self, weights: Sequence[tuple[Linear, Linear]]) -> dict[Joint, Linear]:
        pairs = zip([Linear(), *(far for _, far in weights)], [*(near for near, _ in weights), Linear()], strict=True)
        return {joint: before + after for joint, (before, after) in zip(self.joints, pairs, strict=True)}

    def conjugate(self, weights: Mapping[Joint, Linear], stretches: Sequence[Linear] = ()) -> Relation:
        """The conjugate frame's two reactions, and the moment of its weights about the base line.

        They are the clockwise turn of each end from that line, and the spread of the ends.
        """
        terms: dict[int, list[Linear]] = {START: [], END: [], CHORD: []}
        for joint, weight in weights.items():
            x, height = self.places[joint]
            for index, arm in ((START, 1 - x / self.span), (END, -x / self.span), (CHORD, height)):
                terms[index].append(weight * arm)
        for side, stretch in zip(self.sides, stretches, strict=False):
            for index in terms:
                terms[index].append(stretch * side.tension.get(index, 0))
        return {index: self._reduced(total(parts)) for index, parts in terms.items()}

    @cached_property
    def centre(self) -> tuple[Num, Num]:
        """The centroid of the elastic weights that a unit sagging moment throughout would cause."""
        first, last, spread = (
            self.relation[i].get(START, 0) - self.relation[i].get(END, 0) for i in (START, END, CHORD)
        )
        reduced = self.arithmetic.reduced
        return reduced(-last * self.span / (first - last)), reduced(spread / (first - last))

    def constants(self) -> Constants:
        if hinged := [
            (s.element, joint) for s in self.sides for joint in s.element.member.hinges if joint in self.joints[1:-1]
        ]:
            raise FrameError(f"{hinged[0][0].member} is hinged at {hinged[0][1]}, so the chain is not one bent member.")
        # A straight chain that cannot stretch has no thrust that bending decides.
        relation = (
            {i: Linear({**row, CHORD: 0}) for i, row in self.relation.items()} if self.is_straight else self.relation
        )
        tidy, relation = (
            self.arithmetic.tidy,
            exchanged(relation, self.arithmetic, *(START, END, CHORD)[: 3 - self.is_straight]),
        )
        (x0, y0), (x, height) = self.problem.joints[self.joints[0]], self.centre
        pairs = [
            (x0 + x * self.cos - height * self.sin, y0 + x * self.sin + height * self.cos),
            (relation[START][START], relation[END][END]),
            (relation[END][START] / relation[START][START], relation[START][END] / relation[END][END]),
            (-relation[CHORD][START], -relation[CHORD][END]),
            (relation[START].constant, relation[END].constant),
        ]
        centre, stiffness, carry_over, thrust, fixed = ((tidy(first), tidy(last)) for first, last in pairs)
        if self.is_straight:
            return Constants(centre, stiffness, carry_over, None, None, fixed, None)
        return Constants(
            centre, stiffness, carry_over, thrust, tidy(-relation[CHORD][CHORD]), fixed, tidy(-relation[CHORD].constant)
        )

    def forces(self, values: Mapping[Any, Num]) -> dict[Element, tuple[list[Num], Num]]:
        """Each member's clockwise end moments and mean tension, from the chain's end moments and pull."""
        found = {}
        for element, near, _, _, (first, last), tension, *_ in self.sides:
            moments = [first.at(values), -last.at(values)][:: 1 if near == element.start else -1]
            hinged = element.hinged(element.start), element.hinged(element.end)
            found[element] = [0 * m if free else m for m, free in zip(moments, hinged, strict=True)], tension.at(values)
        return found

    def displacements(
        self, values: Mapping[Any, Num], first: Sequence[Num], last: Sequence[Num], kinks: Mapping[Joint, Num]
    ) -> dict[Joint, list[Num]]:
        """The shear of the conjugate frame is the slope, and its moment the movement. `kinks` are those at hinges."""
        (x, y), zero = first[:2], self.arithmetic.zero
        base = ((last[0] - x) * self.sin - (last[1] - y) * self.cos) / self.span
        slope = (
            base
            + self.relation[START].at(values)
            + sum(k * (1 - self.places[j][0] / self.span) for j, k in kinks.items())
        )
        displacements = {self.joints[0]: [x, y, slope]}
        for element, near, far, _, _, _, weights, stretch in self.sides:
            slope -= kinks.get(near, zero)
            if not element.hinged(near):
                displacements[near][2] = slope
            slope -= weights[0].at(values)
            dx, dy = (b - a for a, b in zip(self.problem.joints[near], self.problem.joints[far], strict=True))
            strain = stretch.at(values) / element.length
            x, y, slope = x + slope * dy + strain * dx, y - slope * dx + strain * dy, slope - weights[1].at(values)
            displacements[far] = [x, y, zero if element.hinged(far) else slope]
        return displacements
