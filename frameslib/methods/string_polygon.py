"""The string polygon, for one chain of members between two supports (Houser 1962)."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, total
from frameslib.api.solution import Explanation, Solution, State
from frameslib.errors import FrameError, listing
from frameslib.limits import budget
from frameslib.member.relations import CHORD, END, START
from frameslib.methods.polygon import Constants, Polygon
from frameslib.methods.second_order import require_first_order
from frameslib.methods.statics import balance
from frameslib.model.doubts import questioned
from frameslib.model.frame import Frame
from frameslib.model.loads import Loads
from frameslib.model.posing import Axial, pose
from frameslib.model.problem import ROTATION, Problem, Restraint, X, Y
from frameslib.model.stability import cannot_stretch, require_stable
from frameslib.model.values import Joint
from frameslib.text.notation import Variable
from frameslib.working.string_polygon import Record, steps
from frameslib.working.summary import closing_steps


@budget()
def string_polygon(frame: Frame, loads: Loads, *, axial: Axial = None, second_order: bool = False) -> "StringPolygon":
    """Gather the bending of each segment into elastic weights at the joints, and balance those on the conjugate frame.

    The frame must be one chain, with a fixed or pinned support at each end and none between.
    """
    require_first_order("string_polygon", axial, second_order)
    problem = questioned(pose(frame, loads))
    polygon = Polygon(problem, _chain(problem), "string_polygon")
    require_stable(problem)
    ends = polygon.joints[0], polygon.joints[-1]
    forces, lever = _redundants(polygon)
    kinks = _hinges(polygon)
    weights = {joint: Linear({Variable("P", (joint,)): problem.arithmetic.one}) for joint in kinks}
    opened = polygon.conjugate(weights)
    deformations = {index: row.substitute(forces) + opened[index] for index, row in polygon.relation.items()}
    equations = _compatibility(polygon, forces, deformations)
    equations |= {Variable("P", (joint,)): moment.substitute(forces) for joint, moment in kinks.items()}
    solved = problem.arithmetic.solve(list(equations.values()), list(equations), definite=not kinks)
    values = {index: force.at(solved) for index, force in forces.items()}

    members = polygon.forces(values)
    moments = {end: m for element, (pair, _) in members.items() for end, m in zip(element.ends(), pair, strict=True)}
    known: dict[Any, Num] = (
        {} if polygon.is_straight else {element: tension for element, (_, tension) in members.items()}
    )
    tensions, reactions, is_open = balance(problem, moments, known, {})
    first, last = (_settlement(problem, joint) for joint in ends)
    displacements = polygon.displacements(values, first, last, {joint: weights[joint].at(solved) for joint in kinks})
    for index, joint in enumerate(ends):
        if polygon.sides[-index].element.hinged(joint):
            displacements[joint][ROTATION] = _support_rotation(problem, joint, Linear()).constant
    state = State(
        [members[element][0] for element in problem.elements],
        tensions,
        {j: displacements[j] for j in problem.joints},
        reactions,
    )
    record = Record(polygon, forces, lever, deformations, equations, solved)
    return StringPolygon(problem, state, record, partial(closing_steps, thrust_is_open=is_open))


def _chain(problem: Problem) -> list[Joint]:
    """The joints in order, from the end that is farther to the left."""
    meeting = problem.meeting()
    tips = [joint for joint, elements in meeting.items() if len(elements) == 1]
    held = [(r.joint, r.axis) for r in problem.restraints if r.axis != ROTATION and r.stiffness is None]
    faults = [f"{tie.member} is a tie" for tie in problem.ties]
    faults += [f"it branches at {joint}" for joint, elements in meeting.items() if len(elements) > 2]
    faults += ["it is a closed ring"] * (not tips)
    faults += [f"its end {j} is not held in place" for j in tips if not {(j, X), (j, Y)} <= set(held)]
    faults += [f"it has a support at {r.joint}, between its ends" for r in problem.restraints if r.joint not in tips]
    joints = sorted(tips, key=lambda joint: [*map(problem.arithmetic.sample, problem.joints[joint])])[:1]
    while not faults and (
        onward := [b.other(joints[-1]) for b in meeting[joints[-1]] if b.other(joints[-1]) not in joints[-2:]]
    ):
        joints += onward
    if faults or len(joints) < len(problem.joints):
        raise FrameError(
            "The string polygon is for one chain between two fixed or pinned supports, and "
            f"{listing(faults[:1]) or 'this frame is in several parts'}. Use slope_deflection or least_work."
        )
    return joints


def _rotation_held(problem: Problem, joint: Joint) -> Restraint | None:
    return next((r for r in problem.restraints if r.joint == joint and r.axis == ROTATION), None)


def _settlement(problem: Problem, joint: Joint) -> list[Num]:
    own = [r for r in problem.restraints if r.joint == joint]
    return [sum(r.displacement * r.direction[axis] for r in own) for axis in (X, Y)]


def _support_rotation(problem: Problem, joint: Joint, moment: Linear) -> Linear:
    """The rotation of a support, given the end moment of its member."""
    support = _rotation_held(problem, joint)
    if support is None or support.stiffness is None:
        return Linear({None: support.displacement if support else problem.arithmetic.zero})
    return (moment - problem.couple(joint)) / -support.stiffness + support.displacement


def _redundants(polygon: Polygon) -> tuple[dict[int, Linear], Num]:
    """The end moments and the pull in terms of the redundants X, Y and Z, and the height at which Z acts."""
    problem, one, zero = polygon.problem, polygon.arithmetic.one, polygon.arithmetic.zero
    thrust = Linear({} if polygon.is_straight else {Variable("Z", ()): one})
    forces = {CHORD: thrust * -1}
    for index, letter in ((START, "X"), (END, "Y")):
        joint = polygon.joints[-index]
        if polygon.sides[-index].element.hinged(joint):
            forces[index] = Linear({None: zero})
        else:
            is_held = _rotation_held(problem, joint) is not None
            forces[index] = Linear({Variable(letter, ()): one} if is_held else {None: problem.couple(joint)})
    if not (thrust and forces[START].unknowns and forces[END].unknowns):
        return forces, zero
    lever = polygon.centre[1]
    return forces | {START: forces[START] + thrust * lever, END: forces[END] - thrust * lever}, lever


def _hinges(polygon: Polygon) -> dict[Joint, Linear]:
    """For each hinge inside the chain, the moment that must vanish there."""
    return {
        joint: moment
        for side in polygon.sides
        for joint, moment in zip((side.near, side.far), side.moments, strict=True)
        if side.element.hinged(joint) and joint not in (polygon.joints[0], polygon.joints[-1])
    }


def _compatibility(
    polygon: Polygon, forces: Mapping[int, Linear], deformations: Mapping[int, Linear]
) -> dict[Variable, Linear]:
    """For each redundant, the gap along it between the chain and its supports."""
    problem, ends = polygon.problem, (polygon.joints[0], polygon.joints[-1])
    (x0, y0), (x1, y1) = (_settlement(problem, joint) for joint in ends)
    base = ((x1 - x0) * polygon.sin - (y1 - y0) * polygon.cos) / polygon.span
    gaps = {i: deformations[i] + base - _support_rotation(problem, ends[i], forces[i]) for i in (START, END)}
    gaps[CHORD] = deformations[CHORD] - ((x1 - x0) * polygon.cos + (y1 - y0) * polygon.sin)
    if polygon.is_straight:
        misfit = (
            sum(s.stretch.constant * s.tension[CHORD] for s in polygon.sides)
            + (gaps[CHORD] - deformations[CHORD]).constant
        )
        if not polygon.arithmetic.is_zero(misfit, problem.misfit_tolerance()):
            raise cannot_stretch(problem, min(problem.elements, key=lambda element: not element.temperatures))
    redundants = dict.fromkeys(unknown for i in (START, END, CHORD) for unknown in forces[i].unknowns)
    return {
        name: total(gaps[i] * force[name] for i, force in forces.items() if name in force)
        for name in sorted(redundants)
    }


class StringPolygon(Solution):
    """A Solution with the chain's `elastic_weights`, and its `constants` as one bent member."""

    def __init__(self, problem: Problem, state: State, record: Record, closing: Explanation) -> None:
        super().__init__("the string polygon", problem, state, partial(steps, record), closing)
        self._record = record

    @property
    def constants(self) -> Constants:
        """Its elastic centre, stiffness, carry-over, thrusts and fixed-end forces, from its left end to its right."""
        return self._record.polygon.constants()

    @property
    def elastic_weights(self) -> dict[Joint, Num]:
        """The final kink at each joint, in radians, positive in the sense of sagging from left to right."""
        return {joint: self._arithmetic.tidy(weight) for joint, weight in self._record.final_weights.items()}
