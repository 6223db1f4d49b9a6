"""Frames that have no answer: mechanisms, and members that must stretch or bend but cannot.

A mechanism is found from the geometry alone, so no choice of units or stiffnesses can hide or fake one.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Elimination, Linear
from frameslib.errors import FrameError, listing
from frameslib.model.problem import ROTATION, Element, Problem, X, Y
from frameslib.model.values import Joint
from frameslib.tolerances import GEOMETRY


def require_stable(problem: Problem) -> None:
    """Refuse a frame that can move without straining any member or spring, whatever its loads."""
    for element in problem.rigid:
        _require_straight(element)
    bodies = _RigidBodies(problem)
    rotations_held = {restraint.joint for restraint in problem.restraints if restraint.axis == ROTATION}
    has_a_fixed_base = 3 in Counter(restraint.joint for restraint in problem.restraints).values()
    if not (has_a_fixed_base and bodies.are_one):  # which is the usual case, and plainly stable
        elimination = Elimination(problem.arithmetic)
        elimination.impose(list(bodies.constraints()))
        if free := [unknown for unknown in bodies.unknowns() if unknown not in elimination.solved]:
            raise _mechanism(problem, bodies, elimination, free[0])
    for joint, load in problem.joint_loads.items():
        if (
            joint not in bodies.body_at
            and joint not in rotations_held
            and not problem.arithmetic.is_zero(load[ROTATION])
        ):
            raise FrameError(
                f"Every member is hinged at joint {joint}, so the couple there spins the pin: a mechanism. Remove "
                "one hinge, or put the couple on a member with a PointLoad at that end."
            )


class _RigidBodies:
    """The frame with no strain. Rigidly joined members make one body; a member hinged at both ends is a link."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        neighbours: dict[Joint, list[Joint]] = defaultdict(list)
        for element in problem.elements:
            if not element.member.hinges:
                neighbours[element.start].append(element.end)
                neighbours[element.end].append(element.start)
            elif not (element.hinged(element.start) and element.hinged(element.end)):
                neighbours.setdefault(element.other(element.member.hinges[0]), [])
        # A body is named by its first joint, and its unknowns are that joint's displacements.
        self.body_at: dict[Joint, Joint] = {}
        for first in (joint for joint in neighbours if joint not in self.body_at):
            reached, self.body_at[first] = [first], first
            for joint in reached:
                for other in neighbours[joint]:
                    if other not in self.body_at:
                        self.body_at[other] = first
                        reached.append(other)
        self.are_one = bool(neighbours) and len(reached) == len(problem.joints)
        xs, ys = zip(*problem.joints.values(), strict=True)
        self.size = 1 if problem.arithmetic.exact else max(max(xs) - min(xs), max(ys) - min(ys))

    def unknowns(self) -> Iterator[tuple[Joint, int]]:
        for joint in self.problem.joints:
            if self.body_at.get(joint, joint) == joint:
                yield from ((joint, axis) for axis in ((X, Y, ROTATION) if joint in self.body_at else (X, Y)))

    def displacement(self, joint: Joint, cos: Num, sin: Num, carried_by: Joint | None = None) -> Linear:
        """How far the point at a joint moves in one direction. Rotations count times the size of the frame."""
        body = self.body_at.get(joint if carried_by is None else carried_by)
        if body is None:
            return Linear({(joint, X): cos, (joint, Y): sin})
        (x, y), (x0, y0) = self.problem.joints[joint], self.problem.joints[body]
        return Linear({(body, X): cos, (body, Y): sin, (body, ROTATION): (cos * (y - y0) - sin * (x - x0)) / self.size})

    def constraints(self) -> Iterator[Linear]:
        one, zero = self.problem.arithmetic.one, self.problem.arithmetic.zero
        for restraint in self.problem.restraints:
            if restraint.axis != ROTATION:
                yield self.displacement(restraint.joint, *restraint.direction[:2])
            elif restraint.joint in self.body_at:
                yield Linear({(self.body_at[restraint.joint], ROTATION): one})
        for element in self.problem.elements:
            if not element.member.hinges or element in self.problem.slack:
                continue
            if element.hinged(element.start) and element.hinged(element.end):
                yield self.displacement(element.end, element.cos, element.sin) - self.displacement(
                    element.start, element.cos, element.sin
                )
            else:
                pin = element.member.hinges[0]
                for cos, sin in ((one, zero), (zero, one)):
                    yield self.displacement(pin, cos, sin, carried_by=element.other(pin)) - self.displacement(
                        pin, cos, sin
                    )


def _mechanism(problem: Problem, bodies: _RigidBodies, elimination: Elimination, free: tuple[Joint, int]) -> FrameError:
    arithmetic = problem.arithmetic
    mode = {unknown: elimination[unknown].get(free, 0) for unknown in bodies.unknowns()}
    moving = {
        way: [
            j for j in problem.joints if not arithmetic.is_zero(bodies.displacement(j, *direction).at(mode), GEOMETRY)
        ]
        for way, direction in (("sideways", (1, 0)), ("up or down", (0, 1)))
    }
    motions = [f"joint{'s' * (len(js) > 1)} {listing(js)} can move {way}" for way, js in moving.items() if js]
    remedy = "Add a support that stops this"
    if any(element.member.hinges for element in problem.elements):
        remedy += ", add a brace, or remove a hinge"
    if len(problem.reached_from(next(joint for joints in moving.values() for joint in joints))) < len(problem.joints):
        remedy = f"No member joins that part to the rest of the frame. Add one, or {remedy[0].lower()}{remedy[1:]}"
    return FrameError(f"The frame is a mechanism: {', and '.join(motions)} with no member bending. {remedy}.")


def _require_straight(element: Element) -> None:
    """Every method takes a rigid member to stay straight, and its joints to rotate with it."""
    others = {
        "a rise": element.is_bowed,
        "shear strain (GAs)": element.GAs is not None,
        "springs at its ends": bool(element.springs),
        "a Slip": bool(element.slips),
        "a temperature gradient": any(heat.curvatures != (0, 0) for heat in element.temperatures),
    }
    if found := [what for what, has in others.items() if has]:
        raise FrameError(
            f"{element.member} is rigid (I=inf), so it is straight and its joints rotate with it. It cannot also have "
            f"{listing(found)}. Leave that out, or give the member a finite I."
        )


def require_flexible(elements: Iterable[Element], method: str, remedy: str) -> None:
    """The refusal of a method that works from the flexibility of every member."""
    for element in elements:
        if element.is_rigid:
            raise FrameError(f"{element.member} is rigid (I=inf), which {method} does not support. {remedy}")


def _free_stretches(problem: Problem) -> Iterator[str]:
    for element in (element for element in problem.elements if element.free_stretch != 0):
        if any(heat.strain != 0 for heat in element.temperatures):
            yield f"the temperature change of {element}"
        if element.lack_of_fit != 0:
            yield f"the lack of fit of {element}"


def cannot_bend(problem: Problem, element: Element) -> FrameError:
    """The refusal for a rigid member whose ends are forced out of line."""
    causes = list(_free_stretches(problem))
    moved = dict.fromkeys(r.joint for r in problem.restraints if r.displacement != 0)
    causes += [f"the settlement at {joint}" for joint in moved]
    return FrameError(
        f"{element.member} is rigid (I=inf), so it cannot bend, and the supports and members at its ends leave no "
        f"room for {listing(causes, most=4)}. The moment would be infinite. Give the member a finite I, or add a hinge."
    )


def cannot_stretch(problem: Problem, element: Element) -> FrameError:
    """The refusal for an inextensible member whose ends are forced apart or together."""
    causes = list(_free_stretches(problem))
    moved = dict.fromkeys(r.joint for r in problem.restraints if r.axis != ROTATION and r.displacement != 0)
    causes += [f"the settlement at {joint}" for joint in moved]
    return FrameError(
        f"{element.member} has no area, so it cannot strain along its length, and the supports and members at its ends "
        f"leave no room for {listing(causes, most=4)}. The force would be infinite. Give the member its area A, "
        "or free a support so that it can slide."
    )
