"""What statics alone gives: the moments known from the start, and the forces that follow from the end moments."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Elimination, Linear, total
from frameslib.member.statics import end_shares
from frameslib.model.problem import ROTATION, Element, Problem, Restraint, X, Y
from frameslib.model.values import Joint

End: TypeAlias = tuple[Joint, Joint]
"""One end of a member, as (near, far)."""


def joint_forces(problem: Problem) -> dict[Joint, list[Num]]:
    """The force at each joint: its own load, and the share that simple spans would pass to it."""
    zero = problem.arithmetic.zero
    forces = {joint: list(problem.joint_loads.get(joint, (zero, zero))[:2]) for joint in problem.joints}
    for element in problem.elements:
        for joint, (along, normal) in zip((element.start, element.end), end_shares(element), strict=True):
            forces[joint][X] += along * element.cos - normal * element.sin
            forces[joint][Y] += along * element.sin + normal * element.cos
    return forces


@dataclass(frozen=True)
class KnownMoments:
    """The end moments that need no analysis.

    `overhangs` maps each member that hangs free to its outer joint, outermost first. `pinned` are the joints at
    which just one other member is rigidly held, by nothing: its moment there balances the joint.
    """

    moments: dict[End, Num]
    overhangs: dict[Element, Joint]
    pinned: dict[Joint, Element]


def known_moments(problem: Problem) -> KnownMoments:
    zero, meeting, forces = problem.arithmetic.zero, problem.meeting(), joint_forces(problem)
    couples = {joint: problem.couple(joint) for joint in problem.joints}
    supported = {restraint.joint for restraint in problem.restraints}
    moments = {end: zero for element in problem.beams for end in element.ends() if element.hinged(end[0])}
    overhangs = {}
    tips = list(problem.joints)
    for tip in tips:  # the list grows: cutting off an overhang may leave its root as a new tip
        # An axial force that affects bending makes the moment in an overhang depend on how far it deflects.
        if len(meeting[tip]) == 1 and tip not in supported and not meeting[tip][0].is_stressed:
            element = meeting[tip].pop()
            root = element.other(tip)
            (x, y), (x0, y0), (fx, fy) = problem.joints[tip], problem.joints[root], forces[tip]
            carried = couples[tip] + fx * (y - y0) - fy * (x - x0)
            moments[tip, root], moments[root, tip] = couples[tip], -carried
            couples[root] += carried
            forces[root] = [forces[root][X] + fx, forces[root][Y] + fy]
            meeting[root].remove(element)
            overhangs[element] = tip
            tips.append(root)
    rotations_held = {restraint.joint for restraint in problem.restraints if restraint.axis == ROTATION}
    pinned = {}
    for joint, elements in meeting.items():
        rigid = [element for element in elements if not element.hinged(joint)]
        if len(rigid) == 1 and joint not in rotations_held:
            pinned[joint] = rigid[0]
            moments[joint, rigid[0].other(joint)] = couples[joint]
    return KnownMoments(moments, overhangs, pinned)


class Balance(NamedTuple):
    """Mean tensions and reactions, and whether statics left some of them open."""

    tensions: list[Num]
    reactions: dict[Joint, list[Num]]
    is_open: bool


def balance(
    problem: Problem,
    moments: Mapping[End, Num],
    springs: Mapping[Element | Restraint, Num],
    couples: Mapping[Element, Num],
) -> Balance:
    """Balance every joint, given the end moments, the forces in elastic members and supports, and any sway couples.

    Where inextensible members leave forces open, take the limit of equal, growing areas, in which the strain
    energy of those members is least.
    """
    arithmetic = problem.arithmetic
    one = arithmetic.one
    parts: list[Element | Restraint] = [*problem.elements, *(r for r in problem.restraints if r.axis != ROTATION)]
    force = {part: Linear({None: springs[part]} if part in springs else {part: one}) for part in parts}
    terms = {(j, axis): [Linear({None: f[axis]})] for j, f in joint_forces(problem).items() for axis in (X, Y)}
    for part in parts:
        if isinstance(part, Restraint):
            for axis in (X, Y):
                terms[part.joint, axis].append(force[part] * part.direction[axis])
            continue
        couple = (couples.get(part, 0) + sum(moments[end] for end in part.ends() if not part.is_tie)) / part.length
        across = Linear({None: couple})
        for joint, sense in ((part.start, 1), (part.end, -1)):
            terms[joint, X].append((force[part] * part.cos - across * part.sin) * sense)
            terms[joint, Y].append((force[part] * part.sin + across * part.cos) * sense)
    elimination = Elimination(arithmetic)
    elimination.impose([total(equation) for equation in terms.values()])
    force |= {part: elimination[part] for part in parts if part not in springs}

    open_forces = [part for part in parts if part not in springs and part not in elimination.solved]
    energy_slopes = defaultdict(list)
    for element in problem.elements:
        for unknown in force[element].unknowns:
            energy_slopes[unknown].append(force[element] * (force[element][unknown] * element.length / element.E))
    values = arithmetic.solve([total(energy_slopes[unknown]) for unknown in open_forces], open_forces)

    reactions = {joint: [arithmetic.zero] * 3 for joint in problem.frame.supports}
    meeting = problem.meeting()
    for restraint in problem.restraints:
        joint = restraint.joint
        if restraint.axis == ROTATION:
            held = sum(moments[joint, element.other(joint)] for element in meeting[joint] if not element.is_tie)
            reactions[joint][ROTATION] = held - problem.couple(joint)
        else:
            for axis in (X, Y):
                reactions[joint][axis] += force[restraint].at(values) * restraint.direction[axis]
    return Balance([force[element].at(values) for element in problem.elements], reactions, bool(open_forces))
