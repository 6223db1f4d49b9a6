"""The string polygon, for one chain of members between two supports (Houser 1962, chapters II to V).

The chain is pinned at its first joint, and rests at its last on a roller that runs along the line between them. The
bending of each side is gathered into two elastic weights at its ends: kinks, positive in the sense of sagging.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.algebra.linear import Linear, Variable, total
from frameslib.errors import FrameError, listing
from frameslib.limits import budget
from frameslib.member.load_terms import span_terms
from frameslib.member.relations import CHORD, END, START, Relation, flexibility_relation, straight_stretch
from frameslib.member.statics import EndForce
from frameslib.methods.polygon import Polygon, Side
from frameslib.methods.primary_structure import PrimaryStructure
from frameslib.methods.result import Result, State
from frameslib.methods.statics import (
    balance,
    by_member,
    by_support,
    end_moment,
    force_in,
    joint_forces,
    support_rotation,
)
from frameslib.model.members import Member
from frameslib.model.problem import ROTATION, Element, Problem, Restraint, X, Y
from frameslib.model.stability import cannot_stretch, require_flexible, require_stable
from frameslib.model.values import Joint


@dataclass(frozen=True)
class ConjugateFrame:
    """What the method writes down on its way to the answer."""

    polygon: Polygon
    forces: Mapping[int, Linear]
    """The end moments and the pull, in terms of the redundants X, Y and Z. Z acts at the height `lever`."""
    lever: Num
    deformations: Mapping[int, Linear]
    equations: Mapping[Variable, Linear]
    solved: Mapping[Variable, Num]

    @property
    def final_weights(self) -> dict[Joint, Num]:
        return {
            joint: weight.substitute(self.forces).at(self.solved) + self.solved.get(_kink(joint), 0)
            for joint, weight in self.polygon.weights.items()
        }


@budget()
def by_string_polygon(problem: Problem) -> Result[ConjugateFrame]:
    # 1. Take the chain as a simple bent member, and find the elastic weights at its joints.
    chain = _chain(problem)
    require_flexible(problem.rigid, "string_polygon", "Use slope_deflection.")
    polygon = polygon_of(problem, chain)
    require_stable(problem)

    # 2. The redundants are its end moments, and a thrust through its elastic centre. A hinge adds an unknown kink.
    forces, lever = _redundants(polygon)
    hinges = _hinges(polygon)

    # 3. Load the conjugate frame with the weights. That gives the rotation of each end, and the spread of the two.
    kinks = conjugate(polygon.places, {joint: Linear({_kink(joint): problem.arithmetic.one}) for joint in hinges})
    deformations = {index: row.substitute(forces) + kinks[index] for index, row in polygon.relation.items()}

    # 4. The supports set those, and a hinge carries no moment.
    equations = _compatibility(polygon, forces, deformations)
    equations |= {_kink(joint): moment.substitute(forces) for joint, moment in hinges.items()}
    solved = problem.arithmetic.solve(list(equations.values()), list(equations), definite=not hinges)

    # 5. Statics gives the forces, and the shear and the moment of the conjugate frame give the displacements.
    values = {index: force.at(solved) for index, force in forces.items()}
    every, is_open = polygon.forces(values), False
    if polygon.is_straight:  # bending then says nothing of the axial forces
        every, is_open = balance(problem, {name: force for name, force in every.items() if name.letter == "M"})
    reactions = by_support(problem, every) if polygon.is_straight else _reactions(polygon, values)
    moves = _displacements(polygon, values, {joint: solved[_kink(joint)] for joint in hinges})
    state = State(*by_member(problem, every), moves, reactions, thrust_is_open=is_open)
    return Result(problem, state, ConjugateFrame(polygon, forces, lever, deformations, equations, solved))


def side_of(element: Element, near: Joint, forces: Mapping[Variable, Linear], arithmetic: Arithmetic) -> Side:
    """The elastic weight at each end of a member is its rotation as a simple span: P = F M + G M_far + τ."""
    far, i = element.other(near), int(near == element.end)
    M_near, M_far, tension = forces[end_moment(near, far)], -forces[end_moment(far, near)], forces[force_in(element)]
    if element.is_ordinary:
        EI, d, T = element.EI, element.length, span_terms(element, arithmetic)
        F, G, tau = (d / (3 * EI),) * 2, d / (6 * EI), (T[i] * (-1) ** i / (6 * EI), T[1 - i] * (-1) ** i / (6 * EI))
    else:
        own = flexibility_relation(element, arithmetic)
        F, G, tau = (own[i][i], own[1 - i][1 - i]), -own[i][1 - i], (own[i].constant, -own[1 - i].constant)
    weights = [M_near * F[0] + M_far * G + tau[0], M_far * F[1] + M_near * G + tau[1]]
    stretch = straight_stretch(element, tension)
    if element.is_bowed:  # its thrust bends it, and its bending spreads it
        weights = [weights[0] + own[i][CHORD] * tension, weights[1] - own[1 - i][CHORD] * tension]
        stretch = own[CHORD].substitute({i: M_near, 1 - i: -M_far, CHORD: tension})
    first, last, stretch = (
        each.mapped(arithmetic.reduced) if arithmetic.exact else each for each in (*weights, stretch)
    )
    return Side(element, near, far, F, G, tau, (M_near, M_far), tension, (first, last), stretch)


def conjugate(places: Mapping[Joint, tuple[Num, Num]], weights: Mapping[Joint, Linear]) -> Relation:
    """The conjugate frame's two reactions, and the moment of its weights about the base line.

    They are the clockwise rotation of each end from that line, and the spread of the ends.
    """
    L = list(places.values())[-1][0]
    loads = [(P, *places[joint]) for joint, P in weights.items()]
    return {
        START: total((1 - x / L) * P for P, x, _ in loads),
        END: total(-x / L * P for P, x, _ in loads),
        CHORD: total(c * P for P, _, c in loads),
    }


def polygon_of(problem: Problem, joints: Sequence[Joint]) -> Polygon:
    """The chain through these joints, in terms of its end moments at the START and the END, and its CHORD's pull."""
    arithmetic, reduced = problem.arithmetic, problem.arithmetic.reduced
    (x0, y0), (x1, y1) = problem.joints[joints[0]], problem.joints[joints[-1]]
    span = arithmetic.hypot(x1 - x0, y1 - y0)
    span *= -1 if arithmetic.sample(span) < 0 else 1
    cos, sin = reduced((x1 - x0) / span), reduced((y1 - y0) / span)
    points = {joint: (problem.joints[joint][X] - x0, problem.joints[joint][Y] - y0) for joint in joints}
    places = {j: (reduced(x * cos + y * sin), reduced(y * cos - x * sin)) for j, (x, y) in points.items()}
    elements = [problem.elements[problem.find(near, far, "the chain")[0]] for near, far in pairwise(joints)]

    forces, reactions = _simple_bent_member(problem, joints, elements, cos, sin)
    sides = [side_of(element, near, forces, arithmetic) for element, near in zip(elements, joints, strict=False)]
    weights = {joints[0]: Linear()}
    for side in sides:
        weights[side.near] += side.weights[0]
        weights[side.far] = side.weights[1]
    stretching = [side for side in sides if any(c != 0 for c in side.stretch.values())]
    relation = {  # a side that stretches adds the work of its tension
        index: total([row, *(side.tension[index] * side.stretch for side in stretching)]).mapped(reduced)
        for index, row in conjugate(places, weights).items()
    }
    return Polygon(problem, span, cos, sin, places, sides, reactions, weights, relation)


def _simple_bent_member(
    problem: Problem, joints: Sequence[Joint], elements: Sequence[Element], cos: Num, sin: Num
) -> tuple[dict[Variable, Linear], tuple[EndForce, EndForce]]:
    """The chain by itself, with no hinges, as a primary structure: its forces, and its reactions to the loads."""
    zero, one = problem.arithmetic.zero, problem.arithmetic.one
    ways = list(enumerate([(cos, sin, zero), (-sin, cos, zero), (zero, zero, one)]))
    first, last = ([Restraint(joints[end], axis, way, None, zero) for axis, way in ways] for end in (0, -1))
    alone = replace(
        problem,
        joints={joint: problem.joints[joint] for joint in joints},
        elements=[*map(_unhinged, elements)],
        restraints=first + last,
        joint_loads={joint: problem.joint_loads[joint] for joint in joints[1:-1] if joint in problem.joint_loads},
    )
    primary = PrimaryStructure(alone, with_unit_loads=False, last=[*map(force_in, first)])
    fx, fy = joint_forces(alone)[joints[-1]]
    primary.release(START, {force_in(first[ROTATION]): one}, is_moment=True)
    primary.release(CHORD, {force_in(last[X]): one, None: fx * cos + fy * sin}, is_moment=False)
    primary.release(END, {force_in(last[ROTATION]): one}, is_moment=True)
    none = Linear(dict.fromkeys((START, END, CHORD, None), zero))
    forces = {name: Linear(none | force) for name, force in primary.forces().items()}
    start, end = (EndForce(*(forces[force_in(support)].constant for support in held[:2])) for held in (first, last))
    return forces, (start, end)


def _kink(joint: Joint) -> Variable:
    return Variable("P", (joint,))


def _chain(problem: Problem) -> list[Joint]:
    """The joints in order, from the end that is farther to the left."""
    meeting = problem.meeting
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


def _reactions(polygon: Polygon, values: Mapping[int, Num]) -> dict[Joint, list[Num]]:
    """Those of the simple bent member, with the thrust and the shear from the end moments, less any load there."""
    problem, shear, found = polygon.problem, (values[START] + values[END]) / polygon.span, {}
    for index, sense in ((START, -1), (END, 1)):
        joint, simple = polygon.joints[-index], polygon.reactions[index]
        along, normal = simple.along + sense * values[CHORD], simple.normal + sense * shear
        forces = along * polygon.cos - normal * polygon.sin, along * polygon.sin + normal * polygon.cos, values[index]
        found[joint] = [a - b for a, b in zip(forces, problem.joint_loads.get(joint, (0, 0, 0)), strict=True)]
    return {joint: found.get(joint, [problem.arithmetic.zero] * 3) for joint in problem.frame.supports}


def _settlement(problem: Problem, joint: Joint) -> list[Num]:
    own = [r for r in problem.restraints if r.joint == joint]
    return [sum(r.displacement * r.direction[axis] for r in own) for axis in (X, Y)]


def _displacements(polygon: Polygon, values: Mapping[int, Num], kinks: Mapping[Joint, Num]) -> dict[Joint, list[Num]]:
    problem, ends = polygon.problem, (polygon.joints[0], polygon.joints[-1])
    found = polygon.displacements(values, _settlement(problem, ends[0]), _settlement(problem, ends[1]), kinks)
    for index, joint in enumerate(ends):
        if polygon.sides[-index].element.hinged(joint):
            found[joint][ROTATION] = (support_rotation(problem, joint, Linear()) or Linear()).constant
    return {joint: found[joint] for joint in problem.joints}


def _redundants(polygon: Polygon) -> tuple[dict[int, Linear], Num]:
    """The end moments and the pull in terms of the redundants X, Y and Z, and the height at which Z acts."""
    problem, one, zero = polygon.problem, polygon.problem.arithmetic.one, polygon.problem.arithmetic.zero
    thrust = Linear({} if polygon.is_straight else {Variable("Z", ()): one})
    forces = {CHORD: thrust * -1}
    for index, letter in ((START, "X"), (END, "Y")):
        joint = polygon.joints[-index]
        if polygon.sides[-index].element.hinged(joint):
            forces[index] = Linear({None: zero})
        else:
            is_held = support_rotation(problem, joint, Linear()) is not None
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
    """For each redundant, how far the chain is displaced along it from its supports."""
    problem, ends = polygon.problem, (polygon.joints[0], polygon.joints[-1])
    (x0, y0), (x1, y1) = (_settlement(problem, joint) for joint in ends)
    base = ((x1 - x0) * polygon.sin - (y1 - y0) * polygon.cos) / polygon.span
    misfits = {i: deformations[i] + base - (support_rotation(problem, ends[i], forces[i]) or 0) for i in (START, END)}
    misfits[CHORD] = deformations[CHORD] - ((x1 - x0) * polygon.cos + (y1 - y0) * polygon.sin)
    if polygon.is_straight:
        misfit = (
            sum(s.stretch.constant * s.tension[CHORD] for s in polygon.sides)
            + (misfits[CHORD] - deformations[CHORD]).constant
        )
        if not polygon.problem.arithmetic.is_zero(misfit, problem.misfit_tolerance()):
            raise cannot_stretch(problem, min(problem.elements, key=lambda element: not element.has_free_strain))
    redundants = dict.fromkeys(unknown for i in (START, END, CHORD) for unknown in forces[i].unknowns)
    return {
        name: total(misfits[i] * force[name] for i, force in forces.items() if name in force)
        for name in sorted(redundants)
    }


def _unhinged(element: Element) -> Element:
    member = element.member
    return (
        replace(element, member=replace(member, hinges=())) if isinstance(member, Member) and member.hinges else element
    )
