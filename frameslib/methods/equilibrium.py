"""The frame as slope deflection, moment distribution and three moments see it.

That is: its unknown movements, the forces that they cause, and the equations that those forces must meet.
"""

from collections.abc import Callable, Iterable, Mapping
from copy import copy
from dataclasses import replace
from functools import cached_property, partial

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, total
from frameslib.member.flexibility import CHORD, END, START, TILT, Law, exchanged, stiffness_law
from frameslib.methods.kinematics import sway_modes
from frameslib.methods.statics import balance, joint_forces, known_moments
from frameslib.model.problem import TURN, Bar, Problem, Restraint, X, Y
from frameslib.model.stability import require_stable
from frameslib.model.values import Joint
from frameslib.results.notation import Quantity
from frameslib.results.solution import Solution, State
from frameslib.results.summary import closing_steps
from frameslib.results.working import Step


def end_moment(near: Joint, far: Joint) -> Quantity:
    return Quantity("M", (near, far))


def spring_force(spring: Bar | Restraint) -> Quantity:
    """The tension of an elastic member, or the reaction of an elastic support."""
    if isinstance(spring, Bar):
        return Quantity("H" if spring.is_bowed else "N", (spring.start, spring.end))
    return Quantity("R", (spring.joint, "xym"[spring.axis]))


def sway_couple(bar: Bar) -> Quantity:
    """The clockwise couple of a member's axial force, once its chord has turned."""
    return Quantity("C", (bar.start, bar.end))


class Freedoms:
    """The rotations and sways of one problem, and one equation of equilibrium for each."""

    def __init__(self, problem: Problem) -> None:
        require_stable(problem)
        self.problem = problem
        self.known = known_moments(problem)
        self.kinematics = sway_modes(problem, self.known.overhangs)
        self.chords = {bar: self.kinematics.chord_rotation(bar) for bar in problem.beams}
        self.meeting = {joint: [b for b in bars if not b.is_tie] for joint, bars in problem.meeting().items()}
        self.rotations = self._joint_rotations()
        self.turning = [joint for joint, rotation in self.rotations.items() if rotation.unknowns]
        self.sways = [sway.unknown for sway in self.kinematics.sways]
        self.unknowns = [*(Quantity("θ", (joint,)) for joint in self.turning), *self.sways]
        self.factor: Num = 1
        self._laws: dict[Bar, tuple[Law, Law]] = {}

    def scaled(self, factor: float) -> "Freedoms":
        """The frame with each axial force so many times as large. It is for judging stiffness, and drops loads."""
        other = copy(self)
        other.factor, other._laws = factor, {}
        return other

    def pins(self, bar: Bar) -> list[int]:
        """The ends of a member whose moments are known."""
        return [index for index, end in enumerate(bar.ends()) if end in self.known.moments]

    def laws(self, bar: Bar) -> tuple[Law, Law]:
        """A member's stiffness with both ends held, and as it acts: taking the moment at a pin and giving its turn."""
        if bar not in self._laws:
            acting = bar
            if self.factor != 1 and bar.is_stressed:
                acting = replace(bar.times(self.factor), points=[], spreads=[])
            held = stiffness_law(acting, self.problem.arithmetic)
            self._laws[bar] = held, exchanged(held, self.problem.arithmetic, *self.pins(bar))
        return self._laws[bar]

    def inputs(self, bar: Bar) -> dict[int, Linear]:
        """What a member's acting law takes: each end's turn from the chord or its known moment, and the rest."""
        known, chord = self.known.moments, self.chords[bar]
        inputs = {
            index: Linear({None: known[end]}) if end in known else self.rotations[end[0]] - chord
            for index, end in enumerate(bar.ends())
        }
        if bar.variation:
            return inputs | {TILT: chord}
        return inputs | {CHORD: self.spring_movements[bar]} if bar.is_bowed else inputs

    def member_equations(self) -> dict[Quantity, Linear]:
        """Each end moment in terms of the unknowns: the slope-deflection equations."""
        equations = {}
        for bar in self.chords:
            law, inputs, pins = self.laws(bar)[1], self.inputs(bar), self.pins(bar)
            for index, end in enumerate(bar.ends()):
                equations[end_moment(*end)] = inputs[index] if index in pins else law[index].substitute(inputs)
        return equations

    def _joint_rotations(self) -> dict[Joint, Linear]:
        """Each rotation that enters a member equation: an unknown, or the given turn of a fixed support."""
        held = {restraint.joint: restraint for restraint in self.problem.restraints if restraint.axis == TURN}
        rotations = {}
        for joint, bars in self.meeting.items():
            if joint in held and held[joint].stiffness is None:
                rotations[joint] = Linear({None: held[joint].movement})
            elif joint in held or any((joint, bar.other(joint)) not in self.known.moments for bar in bars):
                rotations[joint] = Linear({Quantity("θ", (joint,)): self.problem.arithmetic.one})
        return rotations

    @cached_property
    def spring_movements(self) -> dict[Bar | Restraint, Linear]:
        """The stretch of each elastic member, and the movement of the joint along each spring of a support."""
        movements: dict[Bar | Restraint, Linear] = {
            bar: self.kinematics.stretch(bar)
            for bar in self.problem.bars
            if not bar.keeps_length and bar not in self.problem.slack
        }
        for r in self.problem.restraints:
            if r.stiffness is not None:
                movements[r] = self.rotations[r.joint] if r.axis == TURN else self.kinematics.yielding(r)
        return movements

    def spring_equations(self) -> dict[Quantity, Linear]:
        """The force of each spring, and the sway couple of each axial force, in terms of the unknowns."""
        equations = {}
        for spring, movement in self.spring_movements.items():
            if isinstance(spring, Restraint):
                force = (movement - spring.movement) * -spring.stiffness
            elif spring.is_bowed:
                force = self.laws(spring)[1][CHORD].substitute(self.inputs(spring))
            else:
                force = (movement - spring.free_stretch) * (spring.EA / spring.length)
            equations[spring_force(spring)] = force
        for bar in self.problem.stressed:
            if bar.variation:
                couple = self.laws(bar)[1][TILT].substitute(self.inputs(bar)) * -1
            else:
                couple = self.kinematics.chord_rotation(bar) * (-bar.N * self.factor * bar.length)
            equations[sway_couple(bar)] = couple
        return equations

    @cached_property
    def equilibrium(self) -> list[Linear]:
        """One equation in the forces for each unknown, in their order."""
        return self.joint_equations() + self.sway_equations()

    def joint_equations(self) -> list[Linear]:
        """At each joint that can turn, the end moments balance the applied couple and any spring."""
        one = self.problem.arithmetic.one
        equations = {
            joint: Linear({end_moment(joint, bar.other(joint)): one for bar in self.meeting[joint]})
            - self.problem.couple(joint)
            for joint in self.turning
        }
        for spring in self.spring_movements:
            if isinstance(spring, Restraint) and spring.axis == TURN:
                equations[spring.joint][spring_force(spring)] = -one
        return list(equations.values())

    def sway_equations(self) -> list[Linear]:
        """By virtual work: give one sway a unit value with no joint turning, and the work of all forces is zero."""
        work: dict[Quantity, list[dict[Quantity | None, Num]]] = {sway: [] for sway in self.sways}

        def add(force: Quantity | None, movement: Linear, factor: Num = 1) -> None:
            for sway in movement.unknowns:
                work[sway].append({force: movement[sway] * factor})

        for bar, chord in self.chords.items():
            for end in bar.ends():
                add(end_moment(*end), chord)
        for bar in self.problem.stressed:
            add(sway_couple(bar), self.kinematics.chord_rotation(bar))
        for spring, movement in self.spring_movements.items():
            if isinstance(spring, Bar) or spring.axis != TURN:
                add(spring_force(spring), movement, -1 if isinstance(spring, Bar) else 1)
        for joint, forces in joint_forces(self.problem).items():
            for movement, force in zip(self.kinematics.translations[joint], forces, strict=True):
                add(None, movement, force)
        return [total(terms) for terms in work.values()]

    def finish(
        self, values: Mapping[Quantity, Num], forces: Mapping[Quantity, Num], supported_as: Problem | None = None
    ) -> tuple[State, Callable[[Solution], Iterable[Step]]]:
        """The rest by statics, from the unknowns, end moments and spring forces; and the working for that."""
        problem = supported_as or self.problem
        zero = problem.arithmetic.zero
        moments = {end: forces[end_moment(*end)] for end in problem.ends()}
        springs = {spring: forces[spring_force(spring)] for spring in self.spring_movements}
        couples = {bar: forces[sway_couple(bar)] for bar in problem.stressed}
        tensions, reactions, is_open = balance(problem, moments, springs | dict.fromkeys(problem.slack, zero), couples)
        by_bar = [[zero if bar.is_tie else moments[end] for end in bar.ends()] for bar in problem.bars]
        uneven = {bar.member: couple for bar, couple in couples.items() if bar.variation}
        state = State(by_bar, tensions, self._displacements(values), reactions, uneven)
        return state, partial(closing_steps, thrust_is_open=is_open)

    def _displacements(self, values: Mapping[Quantity, Num]) -> dict[Joint, list[Num]]:
        """Every joint's movement, with those put back that the short cuts for pinned ends and overhangs left out."""
        problem, zero = self.problem, self.problem.arithmetic.zero

        def bending(bar: Bar, joint: Joint) -> Num:
            return self.laws(bar)[1][END if joint == bar.end else START].substitute(self.inputs(bar)).at(values)

        turns = {joint: rotation.at(values) for joint, rotation in self.rotations.items()}
        turns |= {joint: self.chords[bar].at(values) + bending(bar, joint) for joint, bar in self.known.pinned.items()}
        swing = dict.fromkeys(problem.joints, (zero, zero))
        for bar, tip in reversed(self.known.overhangs.items()):
            root = bar.other(tip)
            chord = turns[root] - bending(bar, root)
            (x, y), (x0, y0) = problem.joints[tip], problem.joints[root]
            swing[tip] = swing[root][X] + chord * (y - y0), swing[root][Y] - chord * (x - x0)
            turns[tip] = zero if bar.hinged(tip) else chord + bending(bar, tip)
        return {
            joint: [dx.at(values) + swing[joint][X], dy.at(values) + swing[joint][Y], turns.get(joint, zero)]
            for joint, (dx, dy) in self.kinematics.translations.items()
        }
