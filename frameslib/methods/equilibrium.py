"""The frame as slope deflection, moment distribution and three moments see it.

That is: its unknown movements, the forces that they cause, and the equations that those forces must meet.
"""

from collections.abc import Callable, Iterable, Mapping
from copy import copy
from dataclasses import replace
from functools import cached_property, partial

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, total
from frameslib.api.solution import Solution, State
from frameslib.member.relations import CHORD, END, START, TILT, Relation, exchanged, stiffness_relation
from frameslib.methods.statics import balance, joint_forces, known_moments
from frameslib.methods.sway import sway_modes
from frameslib.model.problem import ROTATION, Element, Problem, Restraint, X, Y
from frameslib.model.stability import require_stable
from frameslib.model.values import Joint
from frameslib.text.notation import Variable
from frameslib.text.steps import Step
from frameslib.working.summary import closing_steps


def end_moment(near: Joint, far: Joint) -> Variable:
    return Variable("M", (near, far))


def spring_force(spring: Element | Restraint) -> Variable:
    """The tension of an elastic member, or the reaction of an elastic support."""
    if isinstance(spring, Element):
        return Variable("H" if spring.is_bowed else "N", (spring.start, spring.end))
    return Variable("R", (spring.joint, "xym"[spring.axis]))


def sway_couple(element: Element) -> Variable:
    """The clockwise couple of a member's axial force, once its chord has turned."""
    return Variable("C", (element.start, element.end))


class DegreesOfFreedom:
    """The rotations and sways of one problem, and one equation of equilibrium for each."""

    def __init__(self, problem: Problem) -> None:
        require_stable(problem)
        self.problem = problem
        self.known = known_moments(problem)
        self.kinematics = sway_modes(problem, self.known.overhangs)
        self.chords = {element: self.kinematics.chord_rotation(element) for element in problem.beams}
        self.meeting = {joint: [b for b in elements if not b.is_tie] for joint, elements in problem.meeting().items()}
        self.rotations = self._joint_rotations()
        self.rotating = [joint for joint, rotation in self.rotations.items() if rotation.unknowns]
        self.sways = [sway.unknown for sway in self.kinematics.sways]
        self.unknowns = [*(Variable("θ", (joint,)) for joint in self.rotating), *self.sways]
        self.factor: Num = 1
        self._relations: dict[Element, tuple[Relation, Relation]] = {}

    def scaled(self, factor: float) -> "DegreesOfFreedom":
        """The frame with each axial force so many times as large. It is for judging stiffness, and drops loads."""
        other = copy(self)
        other.factor, other._relations = factor, {}
        return other

    def pins(self, element: Element) -> list[int]:
        """The ends of a member whose moments are known."""
        return [index for index, end in enumerate(element.ends()) if end in self.known.moments]

    def relations(self, element: Element) -> tuple[Relation, Relation]:
        """A member's stiffness with both ends held, and as it acts: taking the moment at a pin and giving its turn."""
        if element not in self._relations:
            acting = element
            if self.factor != 1 and element.is_stressed:
                acting = replace(element.times(self.factor), point_loads=[], distributed_loads=[])
            held = stiffness_relation(acting, self.problem.arithmetic)
            self._relations[element] = held, exchanged(held, self.problem.arithmetic, *self.pins(element))
        return self._relations[element]

    def inputs(self, element: Element) -> dict[int, Linear]:
        """What a member's acting law takes: each end's turn from the chord or its known moment, and the rest."""
        known, chord = self.known.moments, self.chords[element]
        inputs = {
            index: Linear({None: known[end]}) if end in known else self.rotations[end[0]] - chord
            for index, end in enumerate(element.ends())
        }
        if element.variation:
            return inputs | {TILT: chord}
        return inputs | {CHORD: self.spring_displacements[element]} if element.is_bowed else inputs

    def member_equations(self) -> dict[Variable, Linear]:
        """Each end moment in terms of the unknowns: the slope-deflection equations."""
        equations = {}
        for element in self.chords:
            relation, inputs, pins = self.relations(element)[1], self.inputs(element), self.pins(element)
            for index, end in enumerate(element.ends()):
                equations[end_moment(*end)] = inputs[index] if index in pins else relation[index].substitute(inputs)
        return equations

    def _joint_rotations(self) -> dict[Joint, Linear]:
        """Each rotation that enters a member equation: an unknown, or the given turn of a fixed support."""
        held = {restraint.joint: restraint for restraint in self.problem.restraints if restraint.axis == ROTATION}
        rotations = {}
        for joint, elements in self.meeting.items():
            if joint in held and held[joint].stiffness is None:
                rotations[joint] = Linear({None: held[joint].displacement})
            elif joint in held or any((joint, element.other(joint)) not in self.known.moments for element in elements):
                rotations[joint] = Linear({Variable("θ", (joint,)): self.problem.arithmetic.one})
        return rotations

    @cached_property
    def spring_displacements(self) -> dict[Element | Restraint, Linear]:
        """The stretch of each elastic member, and the movement of the joint along each spring of a support."""
        displacements: dict[Element | Restraint, Linear] = {
            element: self.kinematics.stretch(element)
            for element in self.problem.elements
            if not element.keeps_length and element not in self.problem.slack
        }
        for r in self.problem.restraints:
            if r.stiffness is not None:
                displacements[r] = self.rotations[r.joint] if r.axis == ROTATION else self.kinematics.yielding(r)
        return displacements

    def spring_equations(self) -> dict[Variable, Linear]:
        """The force of each spring, and the sway couple of each axial force, in terms of the unknowns."""
        equations = {}
        for spring, displacement in self.spring_displacements.items():
            if isinstance(spring, Restraint):
                force = (displacement - spring.displacement) * -spring.stiffness
            elif spring.is_bowed:
                force = self.relations(spring)[1][CHORD].substitute(self.inputs(spring))
            else:
                force = (displacement - spring.free_stretch) * (spring.EA / spring.length)
            equations[spring_force(spring)] = force
        for element in self.problem.stressed:
            if element.variation:
                couple = self.relations(element)[1][TILT].substitute(self.inputs(element)) * -1
            else:
                couple = self.kinematics.chord_rotation(element) * (-element.N * self.factor * element.length)
            equations[sway_couple(element)] = couple
        return equations

    @cached_property
    def equilibrium(self) -> list[Linear]:
        """One equation in the forces for each unknown, in their order."""
        return self.joint_equations() + self.sway_equations()

    def joint_equations(self) -> list[Linear]:
        """At each joint that can turn, the end moments balance the applied couple and any spring."""
        one = self.problem.arithmetic.one
        equations = {
            joint: Linear({end_moment(joint, element.other(joint)): one for element in self.meeting[joint]})
            - self.problem.couple(joint)
            for joint in self.rotating
        }
        for spring in self.spring_displacements:
            if isinstance(spring, Restraint) and spring.axis == ROTATION:
                equations[spring.joint][spring_force(spring)] = -one
        return list(equations.values())

    def sway_equations(self) -> list[Linear]:
        """By virtual work: give one sway a unit value with no joint turning, and the work of all forces is zero."""
        work: dict[Variable, list[dict[Variable | None, Num]]] = {sway: [] for sway in self.sways}

        def add(force: Variable | None, displacement: Linear, factor: Num = 1) -> None:
            for sway in displacement.unknowns:
                work[sway].append({force: displacement[sway] * factor})

        for element, chord in self.chords.items():
            for end in element.ends():
                add(end_moment(*end), chord)
        for element in self.problem.stressed:
            add(sway_couple(element), self.kinematics.chord_rotation(element))
        for spring, displacement in self.spring_displacements.items():
            if isinstance(spring, Element) or spring.axis != ROTATION:
                add(spring_force(spring), displacement, -1 if isinstance(spring, Element) else 1)
        for joint, forces in joint_forces(self.problem).items():
            for displacement, force in zip(self.kinematics.translations[joint], forces, strict=True):
                add(None, displacement, force)
        return [total(terms) for terms in work.values()]

    def finish(
        self, values: Mapping[Variable, Num], forces: Mapping[Variable, Num], supported_as: Problem | None = None
    ) -> tuple[State, Callable[[Solution], Iterable[Step]]]:
        """The rest by statics, from the unknowns, end moments and spring forces; and the working for that."""
        problem = supported_as or self.problem
        zero = problem.arithmetic.zero
        moments = {end: forces[end_moment(*end)] for end in problem.ends()}
        springs = {spring: forces[spring_force(spring)] for spring in self.spring_displacements}
        couples = {element: forces[sway_couple(element)] for element in problem.stressed}
        tensions, reactions, is_open = balance(problem, moments, springs | dict.fromkeys(problem.slack, zero), couples)
        by_element = [
            [zero if element.is_tie else moments[end] for end in element.ends()] for element in problem.elements
        ]
        uneven = {element.member: couple for element, couple in couples.items() if element.variation}
        state = State(by_element, tensions, self._displacements(values), reactions, uneven)
        return state, partial(closing_steps, thrust_is_open=is_open)

    def _displacements(self, values: Mapping[Variable, Num]) -> dict[Joint, list[Num]]:
        """Every joint's movement, with those put back that the short cuts for pinned ends and overhangs left out."""
        problem, zero = self.problem, self.problem.arithmetic.zero

        def bending(element: Element, joint: Joint) -> Num:
            return (
                self.relations(element)[1][END if joint == element.end else START]
                .substitute(self.inputs(element))
                .at(values)
            )

        rotations = {joint: rotation.at(values) for joint, rotation in self.rotations.items()}
        rotations |= {
            joint: self.chords[element].at(values) + bending(element, joint)
            for joint, element in self.known.pinned.items()
        }
        swing = dict.fromkeys(problem.joints, (zero, zero))
        for element, tip in reversed(self.known.overhangs.items()):
            root = element.other(tip)
            chord = rotations[root] - bending(element, root)
            (x, y), (x0, y0) = problem.joints[tip], problem.joints[root]
            swing[tip] = swing[root][X] + chord * (y - y0), swing[root][Y] - chord * (x - x0)
            rotations[tip] = zero if element.hinged(tip) else chord + bending(element, tip)
        return {
            joint: [dx.at(values) + swing[joint][X], dy.at(values) + swing[joint][Y], rotations.get(joint, zero)]
            for joint, (dx, dy) in self.kinematics.translations.items()
        }
