"""What slope deflection, moment distribution and three moments share.

That is: the degrees of freedom, one equation of equilibrium for each, and the way from their solution to the answer.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, Variable, total
from frameslib.member.load_terms import fixed_end_moments
from frameslib.member.relations import CHORD, END, START, TILT, Relation, exchanged, stiffness_relation
from frameslib.methods.result import State
from frameslib.methods.rigid import rigid_moments, tied_joints
from frameslib.methods.statics import (
    KnownMoments,
    balance,
    by_member,
    by_support,
    end_moment,
    force_in,
    joint_forces,
    known_moments,
    sway_couple,
)
from frameslib.methods.sway import Kinematics, sway_modes
from frameslib.model.problem import ROTATION, Element, Problem, Restraint, X, Y
from frameslib.model.stability import require_stable
from frameslib.model.values import Joint


def rotation_of(joint: Joint) -> Variable:
    return Variable("θ", (joint,))


@dataclass(frozen=True, eq=False)
class DegreesOfFreedom:
    """The unknown rotations and sways of a frame. Every displacement here is a linear expression in them."""

    problem: Problem
    known: KnownMoments
    kinematics: Kinematics
    rotations: Mapping[Joint, Linear]
    """Each θ that enters a member equation: an unknown, that of a fixed support, or the ψ of a rigid member."""
    chords: Mapping[Element, Linear]
    """The chord rotation ψ of each member that can bend."""
    springs: Mapping[Element | Restraint, Linear]
    """The stretch of each elastic member, and the displacement of the joint along each spring of a support."""
    rigid: Mapping[Element, Linear]
    """The chord rotation ψ of each member that cannot bend."""
    tied: Mapping[Joint, Element]
    """The joints that rotate with a rigid member, and so have no θ of their own."""
    factor: float = 1
    """For judging stability: each axial force is taken so many times as large, and the loads are dropped."""
    _relations: dict[Element, tuple[Relation, Relation]] = field(default_factory=dict, init=False)

    @cached_property
    def rotating(self) -> list[Joint]:
        return [joint for joint, rotation in self.rotations.items() if rotation.unknowns and joint not in self.tied]

    @cached_property
    def sways(self) -> list[Variable]:
        return [sway.unknown for sway in self.kinematics.sways]

    @cached_property
    def unknowns(self) -> list[Variable]:
        return [*map(rotation_of, self.rotating), *self.sways]

    @cached_property
    def spans(self) -> list[Element]:
        """The members that bend and that statics alone cannot solve: all but the rigid ones and the overhangs."""
        return [element for element in self.chords if element not in self.known.overhangs]

    @cached_property
    def meeting(self) -> dict[Joint, list[Element]]:
        """The members at each joint that can carry a moment."""
        return {joint: [e for e in elements if not e.is_tie] for joint, elements in self.problem.meeting.items()}

    @cached_property
    def ends(self) -> list[tuple[Joint, Joint]]:
        """The ends whose moments enter the equations: all but those of rigid members that statics must find later."""
        later = {end for element in self.rigid for end in element.ends()} - self.known.moments.keys()
        return [end for end in self.problem.ends() if end not in later]

    def swing(self, element: Element, near: Joint) -> Linear:
        """How far the sways rotate a member's chord from the joint at one end: ψ, less the θ of a tied joint."""
        psi = self.rigid[element] if element.is_rigid else self.chords[element]
        if near not in self.tied or element.hinged(near):
            return psi
        return Linear(self.problem.arithmetic.clean((psi - self.rotations[near]) * element.length)) / element.length

    def pins(self, element: Element) -> list[int]:
        """The ends of a member whose moments are known."""
        return [index for index, end in enumerate(element.ends()) if end in self.known.moments]

    def relations(self, element: Element) -> tuple[Relation, Relation]:
        """Any member's stiffness relation with both ends held; and as it acts, taking the moment at each pin."""
        if element not in self._relations:
            acting = element
            if self.factor != 1 and element.is_stressed:
                acting = element.times(self.factor)
                acting.point_loads = acting.distributed_loads = ()
            held = stiffness_relation(acting, self.problem.arithmetic)
            self._relations[element] = held, exchanged(held, self.problem.arithmetic, *self.pins(element))
        return self._relations[element]

    def inputs(self, element: Element) -> dict[int, Linear]:
        """What its acting relation takes: each end's rotation from the chord or its known moment, and the rest."""
        known, chord = self.known.moments, self.chords[element]
        inputs = {
            index: Linear({None: known[end]}) if end in known else self.rotations[end[0]] - chord
            for index, end in enumerate(element.ends())
        }
        if element.variation:
            return inputs | {TILT: chord}
        return inputs | {CHORD: self.springs[element]} if element.is_bowed else inputs

    def output(self, element: Element, index: int) -> Linear:
        """What its acting relation gives: a force or, at a pin, the rotation from the chord."""
        return self.relations(element)[1][index].substitute(self.inputs(element))


def degrees_of_freedom(problem: Problem) -> DegreesOfFreedom:
    """A joint's rotation is unknown unless a support or a rigid member sets it, or every moment there is known.

    Geometry gives the sways.
    """
    require_stable(problem)
    known = known_moments(problem)
    kinematics = sway_modes(problem, known.overhangs)
    held = {restraint.joint: restraint for restraint in problem.restraints if restraint.axis == ROTATION}
    unknown = {near for near, far in problem.ends() if (near, far) not in known.moments}
    chords = {element: kinematics.chord_rotation(element) for element in problem.beams}
    rigid = {element: chords.pop(element) for element in problem.rigid}
    tied = tied_joints(problem, known.overhangs) if rigid else {}
    rotations = {}
    for joint in problem.joints:
        if joint in tied:
            rotations[joint] = rigid[tied[joint]]
        elif joint in held and held[joint].stiffness is None:
            rotations[joint] = Linear({None: held[joint].displacement})
        elif joint in held or joint in unknown:
            rotations[joint] = Linear({rotation_of(joint): problem.arithmetic.one})
    springs: dict[Element | Restraint, Linear] = {
        e: kinematics.stretch(e) for e in problem.elements if not e.keeps_length and e not in problem.slack
    }
    for spring in (restraint for restraint in problem.restraints if restraint.stiffness is not None):
        springs[spring] = rotations[spring.joint] if spring.axis == ROTATION else kinematics.yielding(spring)
    return DegreesOfFreedom(problem, known, kinematics, rotations, chords, springs, rigid, tied)


def other_forces(dofs: DegreesOfFreedom) -> dict[Variable, Linear]:
    """The force of each spring, and the sway couple of each axial force, in terms of the unknowns."""
    forces = {}
    for part, stretch in dofs.springs.items():
        if isinstance(part, Restraint):
            forces[force_in(part)] = -(stretch - part.displacement) * (part.stiffness or 0)
        elif part.is_bowed:
            forces[force_in(part)] = dofs.output(part, CHORD)
        else:
            forces[force_in(part)] = (part.EA or 0) / part.length * (stretch - part.free_stretch)
    for element in dofs.problem.stressed:
        N, psi = (
            element.N * dofs.factor,
            dofs.chords[element] if element in dofs.chords else dofs.kinematics.chord_rotation(element),
        )
        is_curved = element.variation and not element.is_rigid  # on a straight member only the mean force counts
        forces[sway_couple(element)] = -dofs.output(element, TILT) if is_curved else -N * element.length * psi
    return forces


def joint_equations(dofs: DegreesOfFreedom) -> list[Linear]:
    """At each joint that can rotate, the end moments balance the applied couple and any spring."""
    one = dofs.problem.arithmetic.one
    equations = {
        joint: Linear({end_moment(joint, element.other(joint)): one for element in dofs.meeting[joint]})
        - dofs.problem.couple(joint)
        for joint in dofs.rotating
    }
    for spring in dofs.springs:
        if isinstance(spring, Restraint) and spring.axis == ROTATION and spring.joint not in dofs.tied:
            equations[spring.joint][force_in(spring)] = -one
    return list(equations.values())


def sway_equations(dofs: DegreesOfFreedom) -> list[Linear]:
    """By virtual work: give one sway a unit value with no joint rotating, and the work of all forces is zero.

    A tied joint must rotate with its rigid member. The moments on that joint then work, and the member's own do not.
    """
    work: dict[Variable, list[dict[Variable | None, Num]]] = {sway: [] for sway in dofs.sways}

    def add(force: Variable | None, displacement: Linear, factor: Num = 1) -> None:
        for sway in displacement.unknowns:
            work[sway].append({force: displacement[sway] * factor})

    for element in dofs.problem.beams:
        for near, far in element.ends() if not element.is_rigid or element in dofs.known.overhangs else ():
            add(end_moment(near, far), dofs.swing(element, near))
    for joint in dofs.tied:
        add(None, dofs.rotations[joint], dofs.problem.couple(joint))
    for element in dofs.problem.stressed:
        add(sway_couple(element), dofs.kinematics.chord_rotation(element))
    for spring, displacement in dofs.springs.items():
        if isinstance(spring, Element) or spring.axis != ROTATION or spring.joint in dofs.tied:
            add(force_in(spring), displacement, -1 if isinstance(spring, Element) else 1)
    for joint, forces in joint_forces(dofs.problem).items():
        for displacement, force in zip(dofs.kinematics.translations[joint], forces, strict=True):
            add(None, displacement, force)
    return [total(terms) for terms in work.values()]


def complete(dofs: DegreesOfFreedom, values: Mapping[Variable, Num], forces: Mapping[Variable, Num]) -> State:
    """From the unknowns and the forces that they give: the axial forces and reactions, and every displacement."""
    problem = dofs.problem
    idle = {name(tie): problem.arithmetic.zero for tie in problem.slack for name in (force_in, sway_couple)}
    is_bending_open = False
    if dofs.rigid:
        moments, is_bending_open = rigid_moments(problem, forces, {e: psi.at(values) for e, psi in dofs.rigid.items()})
        forces = {**moments, **forces}
    forces, is_open = balance(problem, {**forces, **idle})
    couples = {element.member: forces[sway_couple(element)] for element in problem.stressed if element.variation}
    displacements = _displacements(dofs, values, forces)
    reactions = by_support(problem, forces)
    return State(*by_member(problem, forces), displacements, reactions, couples, is_open, is_bending_open)


def _displacements(
    dofs: DegreesOfFreedom, values: Mapping[Variable, Num], forces: Mapping[Variable, Num]
) -> dict[Joint, list[Num]]:
    """With those put back that the short cuts for pinned ends and overhangs left out."""
    problem, zero = dofs.problem, dofs.problem.arithmetic.zero

    def from_chord(element: Element, near: Joint) -> Num:
        if element.is_rigid:
            return zero
        if not element.is_ordinary:
            return dofs.output(element, END if near == element.end else START).at(values)
        fixed = zip(element.ends(), fixed_end_moments(element, problem.arithmetic), strict=True)
        bending = {end[0]: forces[end_moment(*end)] - moment for end, moment in fixed}
        return element.length / (6 * element.EI) * (2 * bending[near] - bending[element.other(near)])

    rotations = {joint: rotation.at(values) for joint, rotation in dofs.rotations.items()}
    for joint, element in dofs.known.pinned.items():
        if joint not in dofs.tied:
            rotations[joint] = dofs.chords[element].at(values) + from_chord(element, joint)
    swing = dict.fromkeys(problem.joints, (zero, zero))
    for element, tip in reversed(dofs.known.overhangs.items()):
        root = element.other(tip)
        chord = rotations[root] - from_chord(element, root)
        (x, y), (x0, y0) = problem.joints[tip], problem.joints[root]
        swing[tip] = swing[root][X] + chord * (y - y0), swing[root][Y] - chord * (x - x0)
        rotations[tip] = zero if element.hinged(tip) else chord + from_chord(element, tip)
    return {
        joint: [dx.at(values) + swing[joint][X], dy.at(values) + swing[joint][Y], rotations.get(joint, zero)]
        for joint, (dx, dy) in dofs.kinematics.translations.items()
    }
