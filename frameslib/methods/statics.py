"""Statics, for every classical method: the equilibrium of the joints, and what it gives before and after solving."""

from collections.abc import Mapping
from dataclasses import dataclass

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Elimination, Linear, Variable, total
from frameslib.member.load_terms import simple_span_reactions
from frameslib.model.problem import ROTATION, Element, Problem, Restraint, X, Y
from frameslib.model.values import End, Joint


def end_moment(near: Joint, far: Joint) -> Variable:
    return Variable("M", (near, far))


def force_in(part: Element | Restraint) -> Variable:
    """The mean tension along a member's chord, or the reaction of a support in one of its directions."""
    if isinstance(part, Element):
        return Variable("H" if part.is_bowed else "N", (part.start, part.end))
    return Variable("R", (part.joint, "xym"[part.axis]))


def sway_couple(element: Element) -> Variable:
    """The clockwise couple of a member's axial force, once its chord has rotated."""
    return Variable("C", (element.start, element.end))


def joint_forces(problem: Problem) -> dict[Joint, list[Num]]:
    """The force at each joint: its own load, and what each member would put on it as a simple span."""
    zero = problem.arithmetic.zero
    forces = {joint: list(problem.joint_loads.get(joint, (zero, zero))[:2]) for joint in problem.joints}
    for element in problem.elements:
        if element.point_loads or element.distributed_loads or element.is_bowed:
            for joint, (along, normal) in zip(
                (element.start, element.end), simple_span_reactions(element), strict=True
            ):
                forces[joint][X] -= along * element.cos - normal * element.sin
                forces[joint][Y] -= along * element.sin + normal * element.cos
    return forces


def joint_equilibrium(problem: Problem) -> dict[tuple[Joint, int], Linear]:
    """ΣFx, ΣFy and ΣM on each joint, in terms of the end moments, tensions and reactions. Each sum must be zero."""
    sums = {
        (joint, axis): Linear({None: load})
        for joint, forces in joint_forces(problem).items()
        for axis, load in enumerate((*forces, problem.couple(joint)))
    }
    for element in problem.elements:
        # The couples on a member are balanced by a shear at each end: their sum over its length.
        moments = [] if element.is_tie else [end_moment(*end) for end in element.ends()]
        couples = [*moments, sway_couple(element)] if element.is_stressed else moments
        tension, cos, sin, L = force_in(element), element.cos, element.sin, element.length
        for joint, sense in ((element.start, 1), (element.end, -1)):
            sums[joint, X][tension] = sense * cos
            sums[joint, Y][tension] = sense * sin
            sums[joint, X].update(dict.fromkeys(couples, -sense * sin / L))
            sums[joint, Y].update(dict.fromkeys(couples, sense * cos / L))
        for moment in moments:
            sums[moment.names[0], ROTATION][moment] = -problem.arithmetic.one
    for support in problem.restraints:
        for axis in (ROTATION,) if support.axis == ROTATION else (X, Y):
            sums[support.joint, axis][force_in(support)] = support.direction[axis]
    return sums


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
    zero, meeting, forces = (
        problem.arithmetic.zero,
        {j: [*each] for j, each in problem.meeting.items()},
        joint_forces(problem),
    )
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


def balance(problem: Problem, known: Mapping[Variable, Num]) -> tuple[dict[Variable, Num], bool]:
    """Every force, from the end moments and any others that are `known`; and whether statics left some open.

    Members that cannot stretch may do that. Then take the limit of equal, growing areas, in which the strain energy of
    those members is least.
    """
    elimination = Elimination(problem.arithmetic)
    elimination.impose([equation.given(known) for equation in joint_equilibrium(problem).values()])
    parts: list[Element | Restraint] = [*problem.elements, *problem.restraints]
    forces = {name: elimination[name] for name in map(force_in, parts) if name not in known}
    energy_slopes: dict[Variable, list[Linear]] = {name: [] for name in forces if name not in elimination.solved}
    for element in problem.elements if energy_slopes else ():
        tension = forces.get(force_in(element), Linear())
        for name in tension.unknowns:
            energy_slopes[name].append(tension * (tension[name] * element.length / element.E))
    values = problem.arithmetic.solve([total(terms) for terms in energy_slopes.values()], list(energy_slopes))
    return {**known, **{name: force.at(values) for name, force in forces.items()}}, bool(energy_slopes)


def by_member(problem: Problem, forces: Mapping[Variable, Num]) -> tuple[list[list[Num]], list[Num]]:
    """The end moments and the tension of each element, out of the named forces. One that is missing is zero."""
    zero = problem.arithmetic.zero
    moments = [[zero if e.is_tie else forces.get(end_moment(*end), zero) for end in e.ends()] for e in problem.elements]
    return moments, [forces.get(force_in(element), zero) for element in problem.elements]


def by_support(problem: Problem, forces: Mapping[Variable, Num]) -> dict[Joint, list[Num]]:
    """The reactions along the axes, out of the named forces."""
    reactions = {joint: [problem.arithmetic.zero] * 3 for joint in problem.frame.supports}
    for support in problem.restraints:
        for axis, share in enumerate(support.direction):
            if share != 0:
                reactions[support.joint][axis] += forces[force_in(support)] * share
    return reactions


def support_rotation(problem: Problem, joint: Joint, end_moments: Linear) -> Linear | None:
    """If a support resists rotation: its settlement, and the yield of any spring under the sum of the end moments."""
    for support in problem.restraints:
        if (support.joint, support.axis) == (joint, ROTATION):
            if support.stiffness is None:
                return Linear({None: support.displacement})
            return (end_moments - problem.couple(joint)) / -support.stiffness + support.displacement
    return None
