"""What a frame is free to do: its rotations and sways, its locks and props, and its numbering."""

from collections.abc import Mapping, Sequence

import numpy as np

from frameslib.algebra.linear import Variable
from frameslib.draw import glyphs
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.drawing import Drawing
from frameslib.draw.letters import subscripted
from frameslib.draw.loading import loaded_frame
from frameslib.draw.scene import BLUE, GREEN, GREY, ORANGE, UNSEEN, Label, Scene, Style
from frameslib.draw.structure import COMPASS, UNMOVED, Canvas
from frameslib.draw.sways import MOST_DRAWN, shifts_of
from frameslib.methods.equilibrium import DegreesOfFreedom, rotation_of
from frameslib.methods.stiffness_matrices import Freedom
from frameslib.methods.sway import Sway
from frameslib.model.problem import ROTATION, Element, Problem, X
from frameslib.model.values import Joint
from frameslib.text.notation import subscripts

BENT, CHORD, TURN, SLIDE = Style(BLUE, 1.8), Style(GREY, 0.6), Style(ORANGE, 1.1), Style(GREEN, 1.1)
PROP = Style(GREEN, 1.8)
ROOMY = 125.0
"""In points: a member so long has room for its labels."""
ANGLE = 0.42
"""In radians: how far a joint is shown to rotate."""
_ALONG = np.linspace(0, 1, 25)


def freedoms_drawing(dofs: DegreesOfFreedom, names: Mapping[Variable, str], sign: int) -> Drawing:
    """The storeys of a building sway together, in one scene. Any other sway, and a settlement, has its own."""
    sways, sample = dofs.kinematics.sways, dofs.problem.arithmetic.sample
    are_storeys = all(sway.base is not None for sway in sways) and all(
        abs(sample(e.cos * e.sin)) < UNSEEN for e in dofs.chords
    )
    groups: list[Sequence[Sway] | None] = (
        [sways] if are_storeys or not sways else [[sway] for sway in sways[:MOST_DRAWN]]
    )
    groups = groups * bool(dofs.unknowns) + [None] * any(chord.constant != 0 for chord in dofs.chords.values())
    (arrangement, canvas), scenes = _roomy(dofs.problem, len(groups)), []
    for index, group in enumerate(groups):
        title = (
            "Imposed displacements" if group is None else f"Sway {index + 1}" if len(group) < len(sways) else "Unknowns"
        )
        scenes.append(scene := Scene(title * (len(groups) > 1)))
        turned = dofs.rotating if index == 0 and group is not None else []
        shifts = _displaced(scene, canvas, dofs, group, dict.fromkeys(turned, sign * ANGLE))
        for joint in turned:
            at, facing = canvas.at(joint) + shifts[joint], _free_side(canvas, joint)
            crown = glyphs.couple(scene, at, sign > 0, facing, TURN, 13)
            scene.label(Label(names[rotation_of(joint)], crown, facing, ORANGE, 6))
        for sway in group or ():
            _sway_arrow(scene, canvas, sway, shifts, names[sway.unknown])
    return arrangement.compose(canvas, scenes)


def _roomy(problem: Problem, count: int = 1) -> tuple[Arrangement, Canvas]:
    """A scene by itself is enlarged, as far as a page allows, until its members have room for their labels."""
    arrangement = Arrangement()
    canvas = arrangement.canvas(problem, count)
    zoom = (
        min(ROOMY / canvas.typical_length, 520 / (canvas.size.real or 1), 480 / (canvas.size.imag or 1)) / canvas.scale
    )
    if count == 1 and zoom > 1:
        arrangement = Arrangement(fixed=(1, canvas.size * canvas.scale * zoom + UNSEEN * (1 + 1j)))
        canvas = arrangement.canvas(problem)
    return arrangement, canvas


def _free_side(canvas: Canvas, joint: Joint) -> complex:
    grounds = canvas.grounds[joint]
    return -grounds[0] if grounds else glyphs.freest([1j, *COMPASS], canvas.arms[joint])


def _displaced(
    scene: Scene, canvas: Canvas, dofs: DegreesOfFreedom, sways: Sequence[Sway] | None, turns: Mapping[Joint, float]
) -> dict[Joint, complex]:
    """Draw the frame with a unit of each sway or, for None, with its imposed displacements. Gives the shifts."""
    keys = [None] if sways is None else [sway.unknown for sway in sways]
    each = [shifts_of(dofs, key) for key in keys]
    reach = min(30.0, 0.2 * canvas.typical_length * canvas.scale)
    gain = reach / (max((abs(shift) for shifts in each for shift in shifts.values()), default=0) or 1)
    shifts = {joint: gain * sum(own[joint] for own in each) + 0j for joint in canvas.true}
    angles = {
        joint: turns.get(joint, np.arctan(gain / canvas.scale * sum(canvas.sample(theta.get(key, 0)) for key in keys)))
        for joint, theta in dofs.rotations.items()
    }

    def chord(element: Element) -> tuple[complex, complex, float]:
        first, last = (canvas.at(joint) + shifts[joint] for joint in (element.start, element.end))
        return first, last, -float(np.angle((last - first) / canvas.way(element.start, element.end)))

    canvas.draw(scene, UNMOVED)
    canvas.supports(scene, shifts)
    for element in (each for each in dofs.problem.elements if each not in dofs.known.overhangs):
        first, last, psi = chord(element)
        ends = [None if element.is_tie or end in dofs.known.moments else angles[end[0]] - psi for end in element.ends()]
        a, b = (-(other or 0) / 2 if own is None else own for own, other in (ends, ends[::-1]))
        a, b = (0.0, 0.0) if element.is_rigid else (a, b)
        angles |= {
            j: psi + turn for j, turn in ((element.start, a), (element.end, b)) if dofs.known.pinned.get(j) is element
        }
        t, run = _ALONG, last - first
        bow = canvas.on(element, t * canvas.length(element)) - np.interp(t, [0, 1], canvas.axis(element)[[0, -1]])
        curve = first + run * (t - 1j * t * (1 - t) * (a * (1 - t) - b * t)) + bow
        scene.line(curve, BENT._replace(width=0.7) if element.is_tie else BENT)
        if abs(psi) > UNSEEN and any(key in dofs.chords.get(element, ()) for key in keys):
            _chord_rotation(scene, canvas, element, first, last, shifts)
    for element, tip in reversed(dofs.known.overhangs.items()):  # it swings with its root
        root = element.other(tip)
        angles[tip] = angles.get(root, 0.0)
        shifts[tip] = shifts[root] + (canvas.at(tip) - canvas.at(root)) * (np.exp(-1j * angles[tip]) - 1)
        scene.line(chord(element)[:2], BENT)
    canvas.hinges(scene, shifts=shifts)
    return shifts


def _chord_rotation(
    scene: Scene, canvas: Canvas, element: Element, first: complex, last: complex, shifts: Mapping[Joint, complex]
) -> None:
    """The chord, and its angle from where it was, at the end that has moved less."""
    way = canvas.way(element.start, element.end)
    if abs(shifts[element.end]) < abs(shifts[element.start]) - UNSEEN:
        first, last, way = last, first, -way
    angle, radius = float(np.angle((last - first) / way)), 0.62 * abs(last - first)
    arc = first + radius * way * np.exp(1j * np.linspace(0, angle, 8))
    scene.line([last, first, first + 1.08 * radius * way], CHORD)
    scene.line(arc, Style(GREY, 1.0))
    name = subscripted("ψ", subscripts(element.start, element.end).text)
    scene.label(Label(name, arc[0], -1j * way * np.sign(angle), GREY, 4))


def _sway_arrow(scene: Scene, canvas: Canvas, sway: Sway, shifts: Mapping[Joint, complex], name: str) -> None:
    """A dimension from where the joint was, or from where its base has carried it."""
    way, at = 1 if sway.axis == X else -1j, canvas.at(sway.joint)
    side = glyphs.freest([1j * way, -1j * way], canvas.occupied(sway.joint))
    start, stop = ((shifts[joint] / way).real * way if joint is not None else 0 for joint in (sway.base, sway.joint))
    for mark in (start, stop):
        scene.line([at + mark + 17 * side, at + mark + 32 * side], Style(GREEN, 0.5))
    glyphs.arrow(scene, at + start + 28 * side, at + stop + 28 * side, SLIDE, 5.5)
    scene.label(Label(name, at + (start + stop) / 2 + 29 * side, side, GREEN, 7))


def sway_case_drawing(dofs: DegreesOfFreedom, unknown: Variable, name: str) -> Drawing:
    (arrangement, canvas), scene = _roomy(dofs.problem), Scene("")
    [sway] = [s for s in dofs.kinematics.sways if s.unknown == unknown]
    shifts = _displaced(scene, canvas, dofs, [sway], {})
    _sway_arrow(scene, canvas, sway, shifts, name)
    for joint in dofs.rotating:
        glyphs.lock(scene, canvas.at(joint) + shifts[joint])
    return arrangement.compose(canvas, [scene])


def locked_drawing(dofs: DegreesOfFreedom, props: Mapping[Variable, str]) -> Drawing:
    """The loaded frame, with a lock on each joint that can rotate, and a prop against each sway."""
    arrangement, canvas = _roomy(dofs.problem)
    scene = loaded_frame(canvas, dimensions=False)
    for sway in dofs.kinematics.sways:
        _prop(scene, canvas, dofs, sway, props[sway.unknown])
    for joint in dofs.rotating:
        glyphs.lock(scene, canvas.at(joint))
    return arrangement.compose(canvas, [scene])


def _prop(scene: Scene, canvas: Canvas, dofs: DegreesOfFreedom, sway: Sway, name: str) -> None:
    """A link, with the positive sense of its force. That of an upper storey goes to a post on the floor below."""
    way = 1 if sway.axis == X else -1j
    moves = {
        j: np.array([canvas.sample(pair[sway.axis].get(u, 0)) for u in dofs.sways])
        for j, pair in dofs.kinematics.translations.items()
    }

    def moving_with(joint: Joint) -> list[Joint]:
        return [other for other, move in moves.items() if abs(move - moves[joint]).max() < UNSEEN]

    def crowding(joint: Joint, side: complex) -> tuple[bool, ...]:
        is_blocked = any((side / other).real > 0.8 for other in canvas.occupied(joint))
        return is_blocked, joint in dofs.problem.joint_loads, side != way

    joint, side = min(((j, side) for j in moving_with(sway.joint) for side in (way, -way)), key=lambda c: crowding(*c))
    at, reach = canvas.at(joint), 26 * side
    scene.line([at, at + reach], PROP)
    if sway.base is not None and moves[sway.base].any():
        foot = min(map(canvas.at, moving_with(sway.base)), key=lambda point: round(abs(point - at), 3))
        scene.line(
            [at + reach, foot + reach + 14j, foot + 0.25 * reach + 6j, at + reach],
            PROP._replace(width=1.0, fill="#d9eee3"),
        )
        scene.line([foot, foot + 0.25 * reach + 6j], PROP)
    else:
        glyphs.rigid_support(scene, at + reach, side, is_fixed=False, slides=False)
    glyphs.circle(scene, at + reach, 2.4)
    middle = at + 56 * side
    glyphs.arrow(scene, middle - 10 * way, middle + 10 * way, SLIDE, 5.5)
    scene.label(Label(name, middle, 1j * way, GREEN, 7))


def numbered_drawing(problem: Problem, unknowns: Sequence[Freedom], sign: int) -> Drawing:
    """The stiffness method's unknowns, each as an arrow in its positive sense."""
    (arrangement, canvas), scene = _roomy(problem), Scene("")
    canvas.under(scene, supports=True)
    for number, (joint, axis, element) in enumerate(unknowns, 1):
        at, name = canvas.at(joint), subscripted("d", str(number))
        if axis == ROTATION:
            facing = (
                canvas.leaving(element, joint)
                if element
                else glyphs.freest(COMPASS[2::-1] + COMPASS[3:4], [*canvas.occupied(joint), 1, 1j])
            )
            crown = glyphs.couple(scene, at + 10 * facing * bool(element), sign > 0, facing, TURN, 12)
            scene.label(Label(name, crown, facing * (1 + 1j * bool(element)), ORANGE, 6))
        else:
            way = 1 if axis == X else 1j
            glyphs.arrow(scene, at + 3 * way, at + 34 * way, Style(GREEN, 1.8), 8)
            scene.label(Label(name, at + 32 * way, 1 + 1j, GREEN, 6))
    return arrangement.compose(canvas, [scene])
