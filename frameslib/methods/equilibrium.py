"""The frame as slope deflection, moment distribution and three moments see it: its
 unknown movements, and the equations that its forces must meet.

Nothing here says how a member's moments follow from movements.
"""

from collections.abc import Callable, Iterable, Mapping
from functools import cached_property

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, total
from frameslib.member.load_terms import end_rotations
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
        return Quantity("N", (spring.start, spring.end))
    return Quantity("R", (spring.joint, "xym"[spring.axis]))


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
            if bar.EA is not None and bar not in self.problem.slack
        }
        for r in self.problem.restraints:
            if r.stiffness is not None:
                movements[r] = self.rotations[r.joint] if r.axis == TURN else self.kinematics.yielding(r)
        return movements

    def spring_equations(self) -> dict[Quantity, Linear]:
        """The force of each spring in terms of the unknowns."""
        return {
            spring_force(spring): (movement - spring.free_stretch) * (spring.EA / spring.length)
            if isinstance(spring, Bar)
            else (movement - spring.movement) * -spring.stiffness
            for spring, movement in self.spring_movements.items()
        }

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
        moments = {end: forces.get(end_moment(*end), zero) for bar in problem.bars for end in bar.ends()}
        springs = {spring: forces[spring_force(spring)] for spring in self.spring_movements}
        tensions, reactions, is_open = balance(problem, moments, springs | dict.fromkeys(problem.slack, zero))
        by_bar = {bar: (moments[bar.start, bar.end], moments[bar.end, bar.start]) for bar in problem.bars}
        state = State(list(by_bar.values()), tensions, self._displacements(values, by_bar), reactions)
        return state, lambda solution: closing_steps(solution, is_open)

    def _displacements(
        self, values: Mapping[Quantity, Num], moments: Mapping[Bar, tuple[Num, Num]]
    ) -> dict[Joint, list[Num]]:
        """Every joint's movement, with those put back that the short cuts for pinned ends and overhangs left out."""
        problem, zero = self.problem, self.problem.arithmetic.zero

        def bending(bar: Bar, joint: Joint) -> Num:
            return end_rotations(bar, moments[bar], problem.arithmetic)[joint == bar.end]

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
