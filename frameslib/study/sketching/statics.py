"""What statics says of a sketch, with no use of the solution.

Each equation of equilibrium is: a weighted sum of the ordinates = a load term. A sketch has no scale, so only the sign
of the load term is of use. If it is zero the sum must be zero, and otherwise the sum must have its sign.
"""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from frameslib.errors import listing
from frameslib.methods.statics import joint_forces, known_moments
from frameslib.model.problem import Element, Problem
from frameslib.model.values import Joint
from frameslib.study.sketching.places import (
    END,
    MIDDLE,
    START,
    Ordinate,
    Sides,
    SketchFault,
    free_diagram,
    is_straight,
    name_of,
    nearest_zero,
    ordinates_of,
    place_of,
    resists_rotation,
    rigid_ends,
)
from frameslib.study.sketching.reading import slack
from frameslib.tolerances import GEOMETRY


@dataclass(frozen=True)
class StaticRule:
    """One equation. `reason` is what a reader is told if a sketch breaks it."""

    name: str
    place: str
    weights: Mapping[Ordinate, float]
    load: float
    reason: str

    def total(self, values: np.ndarray) -> float:
        return float(sum(weight * values[ordinate] for ordinate, weight in self.weights.items()))

    def slack(self, values: np.ndarray) -> float:
        return float(sum(abs(weight) * slack(values[ordinate]) for ordinate, weight in self.weights.items()))

    def is_broken(self, values: np.ndarray) -> bool:
        total = self.total(values)
        return abs(total) > self.slack(values) and total * self.load <= 0

    def fault(self) -> SketchFault:
        marked = [each for each in self.weights if each[1] == MIDDLE] or list(self.weights)
        return SketchFault("statics", self.name, self.place, self.reason, tuple(marked))


def static_rules(problem: Problem, sides: Sides) -> list[StaticRule]:
    """Those of the joints, the members, the overhangs, and the parts that only shear forces hold."""
    return list(_Statics(problem, sides).rules())


class _Statics:
    def __init__(self, problem: Problem, sides: Sides) -> None:
        self.problem, self.forces = problem, joint_forces(problem)
        self.free = ordinates_of([free_diagram(problem, element) for element in problem.elements], sides)
        longest = max(element.length for element in problem.elements)
        moments = [longest * force for forces in self.forces.values() for force in forces]
        self.rounding = GEOMETRY * max(map(abs, [*moments, *self.free.flat, *map(problem.couple, problem.joints)]))

    def rules(self) -> Iterator[StaticRule]:
        for joint in self.problem.joints:
            yield from self.at_joint(joint)
        for index, element in enumerate(self.problem.elements):
            if not element.is_bowed:  # the thrust bends a bowed member, and statics may not give that
                yield from self.along(index, element)
        yield from self.overhangs()
        yield from {frozenset(rule.weights): rule for rule in self.shears()}.values()

    def equation(self, ends: Mapping[Ordinate, float], load: float) -> tuple[dict[Ordinate, float], float]:
        """From a weighted sum of clockwise end moments, to the same in ordinates.

        A couple on the very end of a member lies between its end moment and its ordinate, so it joins the load.
        """
        weights = {end: weight if end[1] == START else -weight for end, weight in ends.items()}
        return weights, self.tidy(load + sum(weight * self.free[0][end] for end, weight in weights.items()))

    def tidy(self, load: float) -> float:
        return float(load) if abs(load) > self.rounding else 0.0

    def at_joint(self, joint: Joint) -> Iterator[StaticRule]:
        problem, ends = self.problem, rigid_ends(self.problem, joint)
        for element in (element for element in problem.meeting[joint] if element.hinged(joint)):
            yield self.lone_end((problem.elements.index(element), END if element.end == joint else START), "hinge", 0)
        if resists_rotation(problem, joint) or not ends:
            return
        if len(ends) == 1:
            held = sum(restraint.joint == joint for restraint in problem.restraints)
            kind = "hinge" if len(problem.meeting[joint]) > 1 else ("free end", "roller", "pin")[held]
            yield self.lone_end(ends[0], kind, problem.couple(joint))
            return
        weights, load = self.equation(dict.fromkeys(ends, 1.0), problem.couple(joint))
        first, second, *others = (problem.elements[index] for index, _ in ends)
        if load:
            why = f"Between them, the members must take the {_sense(load)} couple. So their end moments must add up "
            why += "to a moment in that sense."
        elif others:
            why = "The moments that would rotate it clockwise must add up to those that would rotate it anticlockwise. "
            why += "To tell which is which, think of each tension face as a rope that pulls on that side of the joint."
        elif abs(first.cos * second.sin - first.sin * second.cos) > GEOMETRY:
            why = "A moment goes round a corner at the same size and on the same face, outside or inside."
        else:
            why = "With no couple there, the moment is the same size on each side, and on the same face."
        yield StaticRule("joint", f"joint {joint}", weights, load, f"Joint {joint} does not balance. {why}")

    def lone_end(self, end: Ordinate, kind: str, couple: float) -> StaticRule:
        """An end that nothing holds against rotation."""
        (weights, load), place = self.equation({end: 1.0}, couple), place_of(self.problem, end)
        if load:
            why = f"The moment at {place} is the {_sense(load)} couple there, since a {kind} takes none of it. Which "
            return StaticRule("couple", place, weights, load, why + "face does that couple stretch?")
        why = f"There can be no moment at {place}. Nothing resists rotation at a {kind}."
        return StaticRule("pin", place, weights, load, why)

    def along(self, index: int, element: Element) -> Iterator[StaticRule]:
        """The middle stands off the line between the ends by the simple span's moment there."""
        weights, name = {(index, START): -0.5, (index, MIDDLE): 1.0, (index, END): -0.5}, name_of(element)
        if is_straight(element):
            why = f"The diagram of {name} must be straight. No load acts across it, so its shear force is constant."
            yield StaticRule("straight", f"member {name}", weights, 0.0, why)
            return
        bulges = np.array([self.tidy(bulge) for bulge in self.free[:, index] @ list(weights.values())])
        load = float(nearest_zero(bulges))
        if bulges.any() and not load:  # it jumps across the line, so the middle may be on either side
            return
        if not load:
            why = f"The middle of {name} must lie on the line between its ends. On a simple span, its loads would "
            why += "cause no moment there."
        elif any(point.moment for point in element.point_loads):
            why = f"The diagram of {name} does not follow its loads. Add the simple span's diagram to the line between "
            why += "its ends. Walking from left to right along a beam, it jumps down at a clockwise couple."
        else:
            shape = "curve" if element.distributed_loads else "kink"
            why = f"The diagram of {name} must {shape} the way that its load pushes. On the tension side, it hangs "
            why += "from the line between its ends as a string would under that load."
        yield StaticRule("curve", f"member {name}", weights, load, why)

    def overhangs(self) -> Iterator[StaticRule]:
        known = known_moments(self.problem)
        for element, tip in known.overhangs.items():
            root = element.other(tip)
            end = self.problem.elements.index(element), START if tip == element.end else END
            weights, load = self.equation({end: 1.0}, known.moments[root, tip])
            place = place_of(self.problem, end)
            ask = "Which face do they stretch?" if load else "They have no moment about the cut."
            why = f"Cut at {place}, and look towards {tip}. No support lies that way, so the loads on that side give "
            yield StaticRule("overhang", place, weights, load, f"{why}the moment by themselves. {ask}")

    def shears(self) -> Iterator[StaticRule]:
        """Cut the parallel members at one level, or all of them. Resolve across them for each part that comes free."""
        problem = self.problem
        straight = [element for element in problem.elements if not element.is_bowed]
        for first in straight:
            way = complex(first.cos, first.sin)
            parallel = [e for e in straight if abs((complex(e.cos, e.sin) / way).imag) < GEOMETRY]
            level = {joint: (complex(*point) / way).real for joint, point in problem.joints.items()}
            height = level[first.end] - GEOMETRY * first.length
            storey = [e for e in parallel if (level[e.start] < height) != (level[e.end] < height)]
            for cut in (parallel, storey):
                rest = replace(problem, elements=[element for element in problem.elements if element not in cut])
                for joint in (first.start, first.end):
                    yield from self.resolved(rest.reached_from(joint), cut, way * 1j)

    def resolved(self, part: Collection[Joint], cut: Collection[Element], across: complex) -> Iterator[StaticRule]:
        problem = self.problem
        holding = [e for e in cut if (e.start in part) != (e.end in part) and not e.is_bar]
        supports = [complex(*restraint.direction[:2]) for restraint in problem.restraints if restraint.joint in part]
        if not holding or any(abs((direction / across).real) > GEOMETRY for direction in supports):
            return
        shortest, ends = min(element.length for element in holding), dict[Ordinate, float]()
        for element in holding:
            # Its end moments push the joint at its start to its left, and that at its end to its right.
            left = (complex(-element.sin, element.cos) / across).real * (1 if element.start in part else -1)
            index = problem.elements.index(element)
            ends |= dict.fromkeys([(index, START), (index, END)], left * shortest / element.length)
        force = sum((complex(*self.forces[joint]) / across).real for joint in problem.joints if joint in part)
        weights, load = self.equation(ends, -force * shortest)
        names, joints = listing(map(name_of, holding)), listing(joint for joint in problem.joints if joint in part)
        noun, they = ("shear force", "it") if len(holding) == 1 else ("shear forces", "together they")
        if load:
            duty = f"{they} must oppose the load"
        else:
            duty = "it must be zero" if len(holding) == 1 else "they must cancel"
            duty = f"with no net load that way, {duty}"
        direction = "sideways" if abs(across.real) > abs(across.imag) else "up or down"
        why = f"Only the {noun} in {names} can stop {joints} from moving {direction}, so {duty}. "
        slope = "the diagram" if all(map(is_straight, holding)) else "the line between a member's end ordinates"
        yield StaticRule("shear", names, weights, load, f"{why}Look at the slope of {slope}.")


def _sense(couple: float) -> str:
    return "clockwise" if couple > 0 else "anticlockwise"
