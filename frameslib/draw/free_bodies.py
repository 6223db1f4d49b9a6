"""Free bodies: members, joints and parts of a frame, with the forces where they were cut."""

from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from itertools import combinations
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from frameslib.algebra.arithmetic import Num
from frameslib.draw import glyphs
from frameslib.draw.arrangement import WIDTH, Arrangement
from frameslib.draw.drawing import Drawing
from frameslib.draw.loading import FORCE, member_loads, sense
from frameslib.draw.scene import BLUE, GREEN, INK, ORANGE, Label, Scene, Style
from frameslib.draw.structure import COMPASS, Canvas, caption
from frameslib.errors import FrameError
from frameslib.methods.end_forces import end_forces
from frameslib.methods.numeric import force_power, in_numbers
from frameslib.methods.result import Result
from frameslib.model.problem import ROTATION, Element, Problem, Restraint
from frameslib.model.values import Joint
from frameslib.tolerances import GEOMETRY

MEMBER, REACTION = Style(INK, 2.0, weight=2), Style(GREEN, 1.5)
AXIAL, SHEAR, MOMENT = Style(INK, 1.0), Style(BLUE, 1.1), Style(ORANGE, 1.1)
STUB, SHORTEST, WIDEST = 26.0, 84.0, 900.0
"""In points: the piece of a member that stays on a joint, the shortest member, and the largest exploded frame."""
MOST_EXPLODED = 60


class Arrow(NamedTuple):
    """A force or a moment, in its positive `sense`, 1, or the other, with its label."""

    sense: int
    text: str


class Arrows(NamedTuple):
    """On one end of a member: the tension, the shear that turns it clockwise, and the clockwise moment."""

    axial: Arrow | None
    shear: Arrow | None
    moment: Arrow | None


Ends: TypeAlias = Mapping[tuple[Element, Joint], Arrows]
Reactions: TypeAlias = Sequence[tuple[Restraint, Arrow]]


def free_bodies(result: Result[Any], arrangement: Arrangement | None = None) -> Drawing:
    """The solved frame exploded, with each force drawn the way that it acts."""
    canvas, scene = free_body_scene(result)
    return (arrangement or Arrangement()).alone(canvas, scene)


def free_body_scene(result: Result[Any]) -> tuple[Canvas, Scene]:
    if (count := len(result.problem.elements)) > MOST_EXPLODED:
        raise FrameError(f"Free bodies are drawn for up to {MOST_EXPLODED} members, and this frame has {count}.")
    times, result = " EI" * bool(force_power(result)), in_numbers(result)
    force, moment, *_ = result.tolerance

    def arrow(value: Num, tolerance: float) -> Arrow | None:
        return Arrow(sense(value), caption(abs(value)) + times) if abs(value) > tolerance else None

    ends = {end: Arrows(*map(arrow, each, (force, force, moment))) for end, each in end_forces(result).items()}
    reactions = [
        (support, shown)
        for support in result.problem.restraints
        for size in [float(np.dot(result.state.reactions[support.joint], support.direction))]
        if (shown := arrow(size, moment if support.axis == ROTATION else force))
    ]
    couples = {element: arrow(result.sway_couple(element), moment) for element in result.problem.elements}
    return _exploded(result.problem, ends, reactions, couples)


def exploded(problem: Problem, ends: Ends, reactions: Reactions) -> Drawing:
    """The same, with any labels."""
    return Arrangement().alone(*_exploded(problem, ends, reactions, {}))


def _exploded(
    problem: Problem, ends: Ends, reactions: Reactions, couples: Mapping[Element, Arrow | None]
) -> tuple[Canvas, Scene]:
    """In the shape of the frame if that fits, and otherwise in rows."""
    canvas = _canvas(problem)
    elements = [element for element in problem.elements if element not in problem.slack]
    gap = 110.0 if any(arrows.axial for arrows in ends.values()) else 72.0
    # On a member that stands alone on its support, square to the axes, the end forces are the reactions.
    joints = [
        joint
        for joint, arms in canvas.arms.items()
        if len(arms) > 1 or joint in problem.joint_loads or abs(arms[0].real * arms[0].imag) > GEOMETRY
    ]
    places = _places(canvas, {e: SHORTEST + gap * sum(j in joints for j in (e.start, e.end)) for e in problem.elements})
    spread = np.array(list(places.values()))
    crosses = bool(problem.frame.chord_ties) or _any_cross([(places[e.start], places[e.end]) for e in elements])
    is_whole = max(np.ptp(spread.real), np.ptp(spread.imag)) <= WIDEST and not crosses
    bodies: list[tuple[Scene, complex]] = []
    for element in elements:
        way = canvas.way(element.start, element.end) * gap
        first, last = (places[j] + side * way * (j in joints) for j, side in ((element.start, 1), (element.end, -1)))
        middle, length = ((first + last) / 2, abs(last - first)) if is_whole else (0j, 1.3 * SHORTEST)
        bodies.append((_member(canvas, element, ends, middle, length, couples.get(element)), 0j))
    if is_whole:  # two axial forces that face each other are equal, and one label serves both
        ends = {end: each._replace(axial=each.axial and each.axial._replace(text="")) for end, each in ends.items()}
    bodies += [(_joint(canvas, joint, ends, reactions), places[joint] * is_whole) for joint in joints]
    return canvas, _merged(bodies) if is_whole else _in_rows([scene for scene, _ in bodies])


def joint_bodies(problem: Problem, ends: Ends, reactions: Reactions) -> Drawing:
    """The joints that have any of these ends, with only the moments on them."""
    canvas = _canvas(problem)
    joints = dict.fromkeys(joint for _, joint in ends)
    return Arrangement().alone(canvas, _in_rows([_joint(canvas, j, ends, reactions, forces=False) for j in joints]))


def member_bodies(problem: Problem, ends: Ends) -> Drawing:
    canvas = _canvas(problem)
    bodies = [_member(canvas, element, ends, 0j, 1.5 * SHORTEST) for element in dict.fromkeys(e for e, _ in ends)]
    return Arrangement().alone(canvas, _in_rows(bodies))


def cut_bodies(
    problem: Problem, inside: Sequence[Joint], columns: Sequence[Element], ends: Ends, reactions: Reactions
) -> Drawing:
    """Each column by itself, and then all that is joined to the joints `inside`, cut at the joints that are not."""
    canvas, part = Arrangement().canvas(problem, 2), Scene("")
    elements = [e for e in problem.elements if (e.start in inside or e.end in inside) and e not in problem.slack]
    member_loads(part, canvas, elements)
    for element in elements:
        part.line(canvas.axis(element), MEMBER._replace(width=0.7) if element.is_tie else MEMBER)
    outer = [(element, joint) for element, joint in ends if joint not in inside]
    for element, joint in outer:
        _cut_face(part, canvas.at(joint), -canvas.way(joint, element.other(joint)), ends[element, joint])
    for joint in dict.fromkeys([*inside, *(joint for _, joint in outer)]):
        arms = [canvas.leaving(element, joint) for element in canvas.meeting[joint] if element in elements]
        if joint in inside:
            _actions(part, canvas, joint, canvas.at(joint), arms, reactions)
        _name(part, joint, canvas.at(joint), [*arms, *(-arm for arm in arms if joint not in inside)])
    bodies = [_member(canvas, column, ends, 0j, SHORTEST) for column in columns]
    return Arrangement().alone(canvas, _in_rows([*bodies, part]))


def _canvas(problem: Problem) -> Canvas:
    return Arrangement().canvas(problem)


def _places(canvas: Canvas, least: Mapping[Element, float]) -> dict[Joint, complex]:
    """Where each joint goes, with those of a member at `least` so far apart. Upright frames are not to scale."""
    true = canvas.true
    if any(abs(arm.real * arm.imag) > GEOMETRY for arms in canvas.arms.values() for arm in arms):
        scale = max(room / canvas.length(element) for element, room in least.items())
        return {joint: (point - canvas.centre) * scale for joint, point in true.items()}
    axes, longest = [], max(map(canvas.length, least))
    for part in (np.real, np.imag):
        stations, spots = {j: round(float(part(point)) / longest, 8) for j, point in true.items()}, dict[float, float]()
        spans = [(*sorted((stations[e.start], stations[e.end])), room) for e, room in least.items()]
        for station in sorted(set(stations.values())):
            needs = [spots[low] + room + 50 * (high - low) ** 2 for low, high, room in spans if low < high == station]
            spots[station] = max([max(spots.values(), default=0) + 30, *needs])
        axes.append({joint: spots[station] - (30 + max(spots.values())) / 2 for joint, station in stations.items()})
    return {joint: complex(axes[0][joint], axes[1][joint]) for joint in true}


def _any_cross(lines: Sequence[tuple[complex, complex]]) -> bool:
    def parts(a: complex, b: complex, c: complex, d: complex) -> bool:
        return ((c - a) / (b - a)).imag * ((d - a) / (b - a)).imag < -GEOMETRY

    return any(parts(*first, *second) and parts(*second, *first) for first, second in combinations(lines, 2))


def _member(
    canvas: Canvas, element: Element, ends: Ends, middle: complex, length: float, couple: Arrow | None = None
) -> Scene:
    scene, own = Scene(""), copy(canvas)
    own.scale = length / canvas.length(element)
    own.centre = (canvas.true[element.start] + canvas.true[element.end]) / 2 - middle / own.scale
    own.typical_length = 110 / own.scale
    member_loads(scene, own, [element])
    scene.line(own.axis(element), MEMBER._replace(width=0.7) if element.is_tie else MEMBER)
    for near, far in element.ends():
        way = own.way(near, far)
        _cut_face(scene, own.at(near), -way, ends[element, near])
        side = glyphs.freest([-own.outside(element), own.outside(element)], [1j] * bool(element.distributed_loads))
        scene.label(Label(_words(near), own.at(near) + 7 * way, side, priority=6, bold=True))
    if couple:
        crown = glyphs.couple(scene, middle, couple.sense > 0, -own.outside(element), MOMENT, 11)
        scene.label(Label(f"C = {couple.text}", crown, -own.outside(element), ORANGE, 3))
    return scene


def _joint(canvas: Canvas, joint: Joint, ends: Ends, reactions: Reactions, *, forces: bool = True) -> Scene:
    """About the origin. Each member acts on it with the opposite of what acts on the member."""
    scene, arms, stub = Scene(""), [], STUB
    for element in (
        each for each in canvas.meeting[joint] if (each, joint) in ends and each not in canvas.problem.slack
    ):
        arms.append(way := canvas.way(joint, element.other(joint)))
        crowded = any((way / other).real > 0.7 for other in arms[:-1])
        reach, (axial, shear, moment) = stub + 40 * crowded, ends[element, joint]
        clear = glyphs.freest([1j * way, -1j * way], [arm for arm in canvas.arms[joint] if abs((arm / way).imag) > 0.3])
        scene.line([0, reach * way], MEMBER._replace(width=0.7) if element.is_tie else MEMBER)
        _cut_face(scene, reach * way, way, Arrows(axial, shear, moment and moment._replace(sense=-moment.sense)), clear)
    glyphs.circle(scene, 0, 2.0, Style(INK, 0.5, INK))
    _actions(scene, canvas, joint, 0j, arms, reactions, forces=forces)
    _name(scene, joint, 0j, arms)
    return scene


def _cut_face(scene: Scene, at: complex, out: complex, arrows: Arrows, clear: complex = 0) -> None:
    """The forces on a face that looks in the direction `out`. The shear's label goes on any side that is `clear`."""
    axial, shear, moment = arrows
    side = -1j * out * (shear.sense if shear else 1)
    if shear:
        glyphs.arrow(scene, at + 4.5 * out - 10 * side, at + 4.5 * out + 11 * side, SHEAR, 5.5)
        side = clear or side
        scene.label(Label(shear.text, at + 4.5 * out + 12 * side, side - 0.4 * out, BLUE, 6))
    if moment:
        glyphs.couple(scene, at + 3 * out, moment.sense > 0, out, MOMENT, 14, sweep=1.25)
        scene.label(Label(moment.text, at + 12 * out - 12 * side, -side + 0.9 * out, ORANGE, 5))
    if axial:
        near = at + out * (20 if moment else 9 if shear else 3)
        tail, tip = (near, near + 18 * out)[:: axial.sense]
        glyphs.arrow(scene, tail, tip, AXIAL, 5.5)
        scene.labels += [Label(axial.text, near + 11 * out, side, INK, 3)] * bool(axial.text)


def _actions(
    scene: Scene,
    canvas: Canvas,
    joint: Joint,
    at: complex,
    used: list[complex],
    reactions: Reactions,
    *,
    forces: bool = True,
) -> None:
    """The loads on a joint, and its reactions. Their directions are added to those that are `used`."""
    acting: list[tuple[complex, Arrow, Style]] = []
    loads = canvas.problem.joint_loads.get(joint, (0, 0, 0))
    for size, way, kind in zip(loads, (1, 1j, 0), ("force", "force", "moment"), strict=True):
        if sense(size):
            acting.append((way, Arrow(sense(size), canvas.measure(sense(size) * size, kind)), FORCE))
    acting += [
        (complex(*map(canvas.sample, r.direction[:2])), each, REACTION) for r, each in reactions if r.joint == joint
    ]
    radius = 8.0
    for axis, (sign, text), style in acting:
        if not axis:
            facing = glyphs.freest([*COMPASS[4:], *COMPASS[:4]], used)
            crown = glyphs.couple(scene, at, sign > 0, facing, style, radius := radius + 5)
            scene.label(Label(text, crown, facing * (1 + 0.6j), style.colour, 7))
        elif forces:
            side = glyphs.freest([-sign * axis, sign * axis], used)
            # Where a member is in the way on both sides, the arrow stands clear of its forces.
            beside = 30 * glyphs.freest([1j * side, -1j * side], used) * any((side / u).real > 0.9 for u in used)
            near, far = at + beside + 4 * side, at + beside + 34 * side
            glyphs.arrow(scene, *((near, far) if side == sign * axis else (far, near)), style)
            scene.line([at, at + beside], Style(style.colour, 0.5, dashed=True))
            scene.label(Label(text, far, side, style.colour, 7))
            used.append(side)


def _words(joint: Joint) -> str:
    return " ".join(str(joint).split())


def _name(scene: Scene, joint: Joint, at: complex, used: Sequence[complex]) -> None:
    towards = glyphs.freest(COMPASS, used)
    scene.label(Label(_words(joint), at + 2 * towards, towards, priority=8, bold=True))


def _merged(bodies: Iterable[tuple[Scene, complex]]) -> Scene:
    whole = Scene("")
    for scene, shift in bodies:
        whole.shapes += [(shape + shift, style) for shape, style in scene.shapes]
        whole.labels += [label._replace(anchor=label.anchor + shift) for label in scene.labels]
    return whole


def _in_rows(bodies: Sequence[Scene]) -> Scene:
    """From left to right, in as many rows as it takes, with the origins in each row level."""
    rows: list[list[tuple[Scene, float, Scene]]] = [[]]
    x = 0.0
    for scene in bodies:
        trial = _merged([(scene, 0j)])
        trial.finish()
        if rows[-1] and x + (trial.high - trial.low).real > WIDTH:
            rows, x = [*rows, []], 0.0
        rows[-1].append((scene, x - trial.low.real, trial))
        x += (trial.high - trial.low).real + 26
    placed, y = [], 0.0
    for row in rows:
        y -= max(trial.high.imag for *_, trial in row)
        placed += [(scene, complex(x, y)) for scene, x, _ in row]
        y += min(trial.low.imag for *_, trial in row) - 16
    return _merged(placed)
