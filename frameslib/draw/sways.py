"""Each sway of a frame as a linkage, beside its displacement diagram."""

from collections.abc import Iterable

import numpy as np

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Variable
from frameslib.draw import diagrams, glyphs
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.drawing import Drawing
from frameslib.draw.scene import BLUE, GREEN, INK, ORANGE, UNSEEN, Label, Scene, Style
from frameslib.draw.structure import COMPASS, UNMOVED, Canvas, caption
from frameslib.errors import FrameError
from frameslib.methods.equilibrium import DegreesOfFreedom, degrees_of_freedom
from frameslib.model.problem import Element, Problem
from frameslib.model.values import Joint
from frameslib.text.notation import subscripts, sway_meaning
from frameslib.tolerances import GEOMETRY

MOST_DRAWN = 6


def shifts_of(dofs: DegreesOfFreedom, sway: Variable | None) -> dict[Joint, complex]:
    """How far each joint moves in a unit of one sway or, for None, in the displacements that are imposed."""
    sample, translations = dofs.problem.arithmetic.sample, dofs.kinematics.translations
    return {joint: complex(*(sample(each.get(sway, 0)) for each in pair)) for joint, pair in translations.items()}


def sway_drawing(problem: Problem, sign: int = 1) -> Drawing:
    """`sign` is -1 to give the chord rotations as anticlockwise."""
    dofs = degrees_of_freedom(problem)
    sways = dofs.kinematics.sways
    if not 0 < len(sways) <= MOST_DRAWN:
        raise FrameError(f"displacement_diagram draws from 1 to {MOST_DRAWN} sways, and this frame has {len(sways)}.")
    arrangement, scenes = Arrangement(), []
    canvas = arrangement.canvas(dofs.problem, 2 * len(sways))
    for sway in sways:
        title = f"A unit {sway_meaning(sway).removeprefix('the ').partition(',')[0]}"
        shifts, rotations = shifts_of(dofs, sway.unknown), _chord_rotations(dofs, sway.unknown, sign)
        scenes += [linkage(Scene(title), canvas, problem.beams, rotations, shifts), _pole(canvas, rotations, shifts)]
    return arrangement.compose(canvas, scenes)


def virtual_drawing(dofs: DegreesOfFreedom, sway: Variable, sign: int) -> Drawing:
    """A unit of one sway, with how far each joint moves."""
    arrangement, shifts = Arrangement(), shifts_of(dofs, sway)
    canvas = arrangement.canvas(dofs.problem)
    scene = linkage(Scene(""), canvas, dofs.problem.beams, _chord_rotations(dofs, sway, sign), shifts)
    for joint, pair in dofs.kinematics.translations.items():
        parts = zip(pair, (shifts[joint].real, shifts[joint].imag), ("←→", "↓↑"), strict=True)
        sizes = [(each[sway] * int(np.sign(v)), arrows[v > 0]) for each, v, arrows in parts if abs(v) > GEOMETRY]
        if text := "\n".join(f"{arrow} {_size(canvas, size)}" for size, arrow in sizes):
            at = canvas.at(joint) + _gain(canvas, shifts) * shifts[joint]
            scene.label(Label(text, at, glyphs.freest(COMPASS, canvas.occupied(joint)), GREEN, 3))
    return arrangement.compose(canvas, [scene])


def _chord_rotations(dofs: DegreesOfFreedom, sway: Variable, sign: int) -> dict[Element, Num]:
    return {element: sign * chord[sway] for element, chord in {**dofs.chords, **dofs.rigid}.items() if sway in chord}


def _gain(canvas: Canvas, shifts: dict[Joint, complex]) -> float:
    return 0.8 * diagrams.ordinate(canvas) / max(map(abs, shifts.values()))


def _size(canvas: Canvas, value: Num) -> str:
    plain = canvas.problem.plain(value)
    return caption(canvas.problem.arithmetic.tidy(value) if plain is None else plain)


def linkage(
    scene: Scene,
    canvas: Canvas,
    links: Iterable[Element],
    chord_rotations: dict[Element, Num],
    shifts: dict[Joint, complex],
    *,
    has_pins: bool = True,
) -> Scene:
    """The members as straight lines between the moved joints, over the frame at rest."""
    gain = _gain(canvas, shifts)
    canvas.supports(scene)
    canvas.draw(scene, UNMOVED)
    for element in links:
        ends = [canvas.at(joint) + gain * shifts[joint] for joint in (element.start, element.end)]
        scene.line(ends, Style(BLUE, 1.8))
        if element in chord_rotations:
            text = f"ψ = {_size(canvas, chord_rotations[element])}"
            scene.label(Label(text, sum(ends) / 2, -canvas.outside(element), BLUE, 2))
    for joint, shift in shifts.items() if has_pins else ():
        glyphs.circle(scene, canvas.at(joint) + gain * shift, 2.8)
    if not has_pins:
        canvas.hinges(scene, shifts={joint: gain * shift for joint, shift in shifts.items()})
    return scene


def _pole(canvas: Canvas, chord_rotations: dict[Element, Num], shifts: dict[Joint, complex]) -> Scene:
    scene, points = Scene("Displacement diagram"), np.array([0, *shifts.values()])
    box = complex(max(0.6 * canvas.size.real * canvas.scale, 90), max(0.9 * canvas.size.imag * canvas.scale, 70))
    gain = 1 / max(np.ptp(points.real) / box.real, np.ptp(points.imag) / box.imag)
    middle = complex(points.real.min() + points.real.max(), points.imag.min() + points.imag.max()) / 2
    spots = {joint: complex(np.round(gain * (shift - middle), 6)) for joint, shift in shifts.items()}
    for element, psi in chord_rotations.items():
        first, last = spots[element.start], spots[element.end]
        across = psi * element.length * (1 if canvas.sample(psi) > 0 else -1)
        scene.line([first, last], Style(ORANGE, 1.3))
        outward = (last - first) * 1j * (1 if ((first + last) / ((last - first) * 1j)).real >= 0 else -1)
        text = f"across {subscripts(element.start, element.end)}: {_size(canvas, across)}"
        scene.label(Label(text, (first + last) / 2, outward, ORANGE))
    for spot in dict.fromkeys(spots.values()):
        names = ", ".join(str(joint) for joint, other in spots.items() if other == spot)
        at_rest = bool(abs(spot + gain * middle) < UNSEEN)
        glyphs.circle(scene, spot, 2.2, Style(INK, 0.9, "white" if at_rest else INK))
        scene.label(Label(names + " (at rest)" * at_rest, spot, spot or 1j, INK, 3, bold=True))
    return scene
