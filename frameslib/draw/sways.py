"""Each sway of a frame as a linkage, beside its displacement diagram."""

from collections.abc import Iterable

import numpy as np

from frameslib.algebra.arithmetic import Num
from frameslib.draw import diagrams, glyphs
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.drawing import Drawing
from frameslib.draw.scene import BLUE, INK, ORANGE, UNSEEN, Label, Scene, Style
from frameslib.draw.structure import UNMOVED, Canvas, caption
from frameslib.errors import FrameError
from frameslib.methods.equilibrium import degrees_of_freedom
from frameslib.model.problem import Element, Problem
from frameslib.model.values import Joint
from frameslib.text.notation import subscripts, sway_meaning

MOST_DRAWN = 6


def sway_drawing(problem: Problem) -> Drawing:
    dofs = degrees_of_freedom(problem)
    sways = dofs.kinematics.sways
    if not 0 < len(sways) <= MOST_DRAWN:
        raise FrameError(f"displacement_diagram draws from 1 to {MOST_DRAWN} sways, and this frame has {len(sways)}.")
    arrangement, scenes = Arrangement(), []
    canvas = arrangement.canvas(dofs.problem, 2 * len(sways))
    for sway in sways:
        shifts = {
            joint: complex(canvas.sample(dx.get(sway.unknown, 0)), canvas.sample(dy.get(sway.unknown, 0)))
            for joint, (dx, dy) in dofs.kinematics.translations.items()
        }
        title = f"A unit of {sway_meaning(sway).removeprefix('the ').partition(',')[0]}"
        chord_rotations = {
            element: chord[sway.unknown] for element, chord in dofs.chords.items() if sway.unknown in chord
        }
        scenes += [
            _linkage(Scene(title), canvas, dofs.chords, chord_rotations, shifts),
            _pole(canvas, chord_rotations, shifts),
        ]
    return arrangement.compose(canvas, scenes)


def _linkage(
    scene: Scene,
    canvas: Canvas,
    links: Iterable[Element],
    chord_rotations: dict[Element, Num],
    shifts: dict[Joint, complex],
) -> Scene:
    gain = 0.8 * diagrams.ordinate(canvas) / max(map(abs, shifts.values()))
    canvas.supports(scene)
    canvas.draw(scene, UNMOVED)
    for element in links:
        ends = [canvas.at(joint) + gain * shifts[joint] for joint in (element.start, element.end)]
        scene.line(ends, Style(BLUE, 1.8))
        if element in chord_rotations:
            text = f"ψ = {caption(canvas.problem.arithmetic.tidy(chord_rotations[element]), 3)}"
            scene.label(Label(text, sum(ends) / 2, -canvas.outside(element), BLUE, 2))
    for joint, shift in shifts.items():
        glyphs.circle(scene, canvas.at(joint) + gain * shift, 2.8)
    return scene


def _pole(canvas: Canvas, chord_rotations: dict[Element, Num], shifts: dict[Joint, complex]) -> Scene:
    scene, points = Scene("Displacement diagram"), np.array([0, *shifts.values()])
    box = complex(max(0.6 * canvas.size.real * canvas.scale, 90), max(0.9 * canvas.size.imag * canvas.scale, 70))
    gain = 1 / max(np.ptp(points.real) / box.real, np.ptp(points.imag) / box.imag)
    middle = complex(points.real.min() + points.real.max(), points.imag.min() + points.imag.max()) / 2
    spots = {joint: complex(np.round(gain * (shift - middle), 6)) for joint, shift in shifts.items()}
    for element, psi in chord_rotations.items():
        first, last = spots[element.start], spots[element.end]
        across = canvas.problem.arithmetic.tidy(psi * element.length * (1 if canvas.sample(psi) > 0 else -1))
        scene.line([first, last], Style(ORANGE, 1.3))
        outward = (last - first) * 1j * (1 if ((first + last) / ((last - first) * 1j)).real >= 0 else -1)
        text = f"across {subscripts(element.start, element.end)}: {caption(across, 3)}"
        scene.label(Label(text, (first + last) / 2, outward, ORANGE))
    for spot in dict.fromkeys(spots.values()):
        names = ", ".join(str(joint) for joint, other in spots.items() if other == spot)
        at_rest = bool(abs(spot + gain * middle) < UNSEEN)
        glyphs.circle(scene, spot, 2.2, Style(INK, 0.9, "white" if at_rest else INK))
        scene.label(Label(names + " (at rest)" * at_rest, spot, spot or 1j, INK, 3, bold=True))
    return scene
