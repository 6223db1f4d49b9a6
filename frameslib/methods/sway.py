"""How the joints of a frame can translate when its members keep their lengths: the sway modes."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Elimination, Linear
from frameslib.model.chains import MOST_WITH_SWAYS, require_short_chains
from frameslib.model.problem import ROTATION, Element, Problem, Restraint, X, Y
from frameslib.model.stability import cannot_stretch
from frameslib.model.values import Joint
from frameslib.text.notation import Variable
from frameslib.tolerances import GEOMETRY


class Sway(NamedTuple):
    """One independent translation, and its meaning in words."""

    unknown: Variable
    meaning: str


@dataclass(frozen=True)
class Kinematics:
    """Every translation of every joint, as a linear expression in the sways."""

    problem: Problem
    sways: list[Sway]
    translations: dict[Joint, tuple[Linear, Linear]]

    def along(self, joint: Joint, cos: Num, sin: Num) -> Linear:
        """The movement of a joint in one direction."""
        dx, dy = self.translations[joint]
        return dx * cos + dy * sin

    def _relative(self, element: Element, cos: Num, sin: Num) -> Linear:
        return Linear(
            self.problem.arithmetic.clean(self.along(element.end, cos, sin) - self.along(element.start, cos, sin))
        )

    def chord_rotation(self, element: Element) -> Linear:
        """The clockwise turn of the straight line between a member's ends."""
        return self._relative(element, element.sin, -element.cos) / element.length

    def stretch(self, element: Element) -> Linear:
        return self._relative(element, element.cos, element.sin)

    def yielding(self, restraint: Restraint) -> Linear:
        """The movement of a joint along one of its support's springs."""
        return Linear(self.problem.arithmetic.clean(self.along(restraint.joint, *restraint.direction[:2])))


def _separation(element: Element, cos: Num, sin: Num) -> Linear:
    return Linear({(element.end, X): cos, (element.end, Y): sin, (element.start, X): -cos, (element.start, Y): -sin})


def sway_modes(problem: Problem, overhangs: Collection[Element] = ()) -> Kinematics:
    """Find the sways. Overhangs are carried along without turning: statics deals with them."""
    arithmetic = problem.arithmetic
    held = [r for r in problem.restraints if r.axis != ROTATION and r.stiffness is None]
    constraints = [{(r.joint, X): r.direction[X], (r.joint, Y): r.direction[Y], None: -r.displacement} for r in held]
    constraints += [_separation(element, -element.sin, element.cos) for element in overhangs]
    # Heated members go last, so that a member which cannot expand is the one that gets named.
    rigid = sorted(
        (element for element in problem.elements if element.keeps_length),
        key=lambda element: bool(element.temperatures),
    )
    first_length = len(constraints)
    constraints += [_separation(element, element.cos, element.sin) - element.free_stretch for element in rigid]
    # The drops of a chain's joints will measure its sways. Solving for one now would mean undoing that in every row.
    is_long = require_short_chains(problem, MOST_WITH_SWAYS, overhangs) > 50
    elimination = Elimination(arithmetic, {(joint, Y) for joint in problem.joints} if is_long else ())
    tolerance = problem.misfit_tolerance()
    for index, misfit in elimination.impose(constraints).items():
        if not arithmetic.is_zero(misfit, tolerance):
            raise cannot_stretch(problem, rigid[index - first_length])

    sways: dict[Variable, str] = {}
    count = 2 * len(problem.joints) - len(elimination.solved)
    for least in (1e-2, 1e-5, GEOMETRY):
        for measure, meaning in _measures(problem, overhangs) if len(sways) < count else ():
            unknown = Variable("Δ", (len(sways) + 1,))
            if elimination.eliminate({**measure, unknown: -arithmetic.one}, least, keep={*sways, unknown}):
                sways[unknown] = meaning
            if len(sways) == count:
                break
    translations = {joint: (elimination[joint, X], elimination[joint, Y]) for joint in problem.joints}
    return Kinematics(problem, [Sway(*sway) for sway in sways.items()], translations)


def _measures(problem: Problem, overhangs: Collection[Element]) -> Iterator[tuple[Linear, str]]:
    """The movements by which a person would measure sway, best first: storey drifts, then drops, then any."""
    arithmetic, one = problem.arithmetic, problem.arithmetic.one
    grounded = {restraint.joint for restraint in problem.restraints if restraint.axis == X}
    storeys: dict[float, tuple[Joint, Joint]] = {}
    for element in problem.elements:
        foot, head = (
            (element.end, element.start) if arithmetic.sample(element.sin) < 0 else (element.start, element.end)
        )
        is_leg = arithmetic.is_zero(element.cos, GEOMETRY) or foot in grounded
        if is_leg and not arithmetic.is_zero(element.sin, GEOMETRY) and element not in overhangs:
            storeys.setdefault(arithmetic.sample(problem.joints[head][Y]), (foot, head))
    for _, (foot, head) in sorted(storeys.items()):
        yield Linear({(head, X): one, (foot, X): -one}), f"the sway of {head} to the right, relative to {foot}"
    meeting = problem.meeting()
    joints = sorted(problem.joints, key=lambda joint: all(element in overhangs for element in meeting[joint]))
    yield from ((Linear({(joint, Y): -one}), f"the drop of {joint}") for joint in joints)
    yield from ((Linear({(joint, X): one}), f"the movement of {joint} to the right") for joint in joints)
