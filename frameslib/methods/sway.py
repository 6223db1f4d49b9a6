"""How the joints of a frame can translate when its members keep their lengths: the sway modes."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Elimination, Linear, Variable
from frameslib.methods.rigid import alignments
from frameslib.model.chains import LONG, MOST_WITH_SWAYS, require_short_chains
from frameslib.model.problem import ROTATION, Element, Problem, Restraint, X, Y
from frameslib.model.stability import cannot_bend, cannot_stretch
from frameslib.model.values import Joint
from frameslib.tolerances import GEOMETRY, NEARLY, SIX_DIGITS


class Sway(NamedTuple):
    """One independent translation: that of a `joint` to the right (X) or downward (Y), relative to any `base`."""

    unknown: Variable
    joint: Joint
    axis: int
    base: Joint | None


@dataclass(frozen=True)
class Kinematics:
    """Every translation of every joint, as a linear expression in the sways."""

    problem: Problem
    sways: list[Sway]
    translations: dict[Joint, tuple[Linear, Linear]]

    def along(self, joint: Joint, cos: Num, sin: Num) -> Linear:
        """The displacement of a joint in one direction."""
        dx, dy = self.translations[joint]
        return dx * cos + dy * sin

    def _relative(self, element: Element, cos: Num, sin: Num) -> Linear:
        return Linear(
            self.problem.arithmetic.clean(self.along(element.end, cos, sin) - self.along(element.start, cos, sin))
        )

    def chord_rotation(self, element: Element) -> Linear:
        """The clockwise rotation of the straight line between a member's ends."""
        return self._relative(element, element.sin, -element.cos) / element.length

    def stretch(self, element: Element) -> Linear:
        return self._relative(element, element.cos, element.sin)

    def yielding(self, restraint: Restraint) -> Linear:
        """The displacement of a joint along one of its support's springs."""
        return Linear(self.problem.arithmetic.clean(self.along(restraint.joint, *restraint.direction[:2])))


def _separation(element: Element, cos: Num, sin: Num) -> Linear:
    return Linear({(element.end, X): cos, (element.end, Y): sin, (element.start, X): -cos, (element.start, Y): -sin})


def sway_modes(problem: Problem, overhangs: Collection[Element] = ()) -> Kinematics:
    """Find the sways. Overhangs are carried along without rotating: statics deals with them."""
    arithmetic = problem.arithmetic
    held = [r for r in problem.restraints if r.axis != ROTATION and r.stiffness is None]
    constraints = [{(r.joint, X): r.direction[X], (r.joint, Y): r.direction[Y], None: -r.displacement} for r in held]
    constraints += [_separation(element, -element.sin, element.cos) for element in overhangs]
    # Heated members go last, so that a member which cannot expand is the one that gets named.
    inextensible = sorted(
        (element for element in problem.elements if element.keeps_length),
        key=lambda element: element.has_free_strain,
    )
    first_length = len(constraints)
    constraints += [_separation(element, element.cos, element.sin) - element.free_stretch for element in inextensible]
    # The drops of a chain's joints will measure its sways. Solving for one now would mean undoing that in every row.
    is_large = len(problem.elements) >= LONG and not arithmetic.exact
    is_long = is_large and require_short_chains(problem, MOST_WITH_SWAYS, overhangs) > LONG
    elimination = Elimination(arithmetic, {(joint, Y) for joint in problem.joints} if is_long else ())
    tolerance = problem.misfit_tolerance()
    for index, misfit in elimination.impose(constraints).items():
        if not arithmetic.is_zero(misfit, tolerance):
            raise cannot_stretch(problem, inextensible[index - first_length])
    if problem.rigid:  # those that are joined to each other, or to a fixed support, cannot rotate apart
        aligned = list(alignments(problem, overhangs))
        for index, misfit in elimination.impose([constraint for _, constraint in aligned]).items():
            if not arithmetic.is_zero(misfit, tolerance):
                raise cannot_bend(problem, aligned[index][0])

    sways: dict[Variable, Sway] = {}
    count = 2 * len(problem.joints) - len(elimination.solved)
    for least in (10 * NEARLY, 10 * SIX_DIGITS, GEOMETRY):
        for joint, axis, base in _measures(problem, overhangs) if len(sways) < count else ():
            unknown, one = Variable("Δ", (len(sways) + 1,)), arithmetic.one
            measure = {(joint, axis): one if axis == X else -one} | ({} if base is None else {(base, axis): -one})
            if elimination.eliminate({**measure, unknown: -one}, least, keep={*sways, unknown}):
                sways[unknown] = Sway(unknown, joint, axis, base)
            if len(sways) == count:
                break
    translations = {joint: (elimination[joint, X], elimination[joint, Y]) for joint in problem.joints}
    return Kinematics(problem, list(sways.values()), translations)


def _measures(problem: Problem, overhangs: Collection[Element]) -> Iterator[tuple[Joint, int, Joint | None]]:
    """The displacements by which a person would measure sway, best first: storey drifts, then drops, then any."""
    arithmetic = problem.arithmetic
    grounded = {restraint.joint for restraint in problem.restraints if restraint.axis == X}
    storeys: dict[float, tuple[Joint, Joint]] = {}
    for element in problem.elements:
        base, top = element.ends()[arithmetic.sample(element.sin) < 0]
        is_column = arithmetic.is_zero(element.cos, GEOMETRY) or base in grounded
        if is_column and not arithmetic.is_zero(element.sin, GEOMETRY) and element not in overhangs:
            storeys.setdefault(arithmetic.sample(problem.joints[top][Y]), (base, top))
    yield from ((top, X, base) for _, (base, top) in sorted(storeys.items()))
    joints = sorted(problem.joints, key=lambda joint: all(element in overhangs for element in problem.meeting[joint]))
    yield from ((joint, axis, None) for axis in (Y, X) for joint in joints)
