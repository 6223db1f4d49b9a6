"""Each sway of a frame as a linkage, beside its displacement diagram."""

import numpy as np

from frameslib.algebra.linear import Variable
from frameslib.draw import diagrams, glyphs
from frameslib.draw.figure import Picture
from frameslib.draw.scene import BLUE, INK, ORANGE, Label, Scene, Style
from frameslib.draw.structure import Canvas, caption
from frameslib.errors import FrameError
from frameslib.methods.equilibrium import DegreesOfFreedom, degrees_of_freedom
from frameslib.model.frame import Structure
from frameslib.model.posing import pose
from frameslib.text.notation import subscripts, sway_meaning

MOST_DRAWN = 6


def displacement_diagram(frame: Structure) -> Picture:
    """Draw a unit value of each sway: the members as straight links, and the movements of all joints from one point.

    In the second picture, the line between two joints is square to the member that joins them, and its length
    divided by the member's is the chord rotation.
    """
    dofs = degrees_of_freedom(pose(frame, ()))
    sways = dofs.kinematics.sways
    if not 0 < len(sways) <= MOST_DRAWN:
        raise FrameError(f"displacement_diagram draws from 1 to {MOST_DRAWN} sways, and this frame has {len(sways)}.")
    picture, scenes = Picture(), []
    canvas = picture._canvas(dofs.problem, 2 * len(sways))
    for sway in sways:
        shifts = {
            joint: complex(canvas.sample(dx.get(sway.unknown, 0)), canvas.sample(dy.get(sway.unknown, 0)))
            for joint, (dx, dy) in dofs.kinematics.translations.items()
        }
        title = f"A unit of {sway_meaning(sway).removeprefix('the ').partition(',')[0]}"
        scenes += [
            _linkage(Scene(title), canvas, dofs, sway.unknown, shifts),
            _pole(canvas, dofs, sway.unknown, shifts),
        ]
    picture._compose(canvas, scenes)
    return picture


def _linkage(
    scene: Scene, canvas: Canvas, dofs: DegreesOfFreedom, sway: Variable, shifts: dict[str | int, complex]
) -> Scene:
    gain = 0.8 * diagrams.ordinate(canvas) / max(map(abs, shifts.values()))
    canvas.supports(scene)
    canvas.draw(scene, Style("#a0a0a0", 0.9, dashed=True, weight=0.5))
    for element, chord in dofs.chords.items():
        ends = [canvas.at(joint) + gain * shifts[joint] for joint in (element.start, element.end)]
        scene.line(ends, Style(BLUE, 1.8))
        if sway in chord:
            text = f"ψ = {caption(canvas.problem.arithmetic.tidy(chord[sway]), 3)}"
            scene.label(Label(text, sum(ends) / 2, -canvas.outside(element), BLUE, 2))
    for joint, shift in shifts.items():
        glyphs.circle(scene, canvas.at(joint) + gain * shift, 2.8)
    return scene


def _pole(canvas: Canvas, dofs: DegreesOfFreedom, sway: Variable, shifts: dict[str | int, complex]) -> Scene:
    scene, points = Scene("Displacement diagram"), np.array([0, *shifts.values()])
    box = complex(max(0.6 * canvas.size.real * canvas.scale, 90), max(0.9 * canvas.size.imag * canvas.scale, 70))
    gain = 1 / max(np.ptp(points.real) / box.real, np.ptp(points.imag) / box.imag)
    middle = complex(points.real.min() + points.real.max(), points.imag.min() + points.imag.max()) / 2
    spots = {joint: complex(np.round(gain * (shift - middle), 6)) for joint, shift in shifts.items()}
    for element, chord in dofs.chords.items():
        first, last = spots[element.start], spots[element.end]
        if sway in chord:
            across = canvas.problem.arithmetic.tidy(
                chord[sway] * element.length * (1 if canvas.sample(chord[sway]) > 0 else -1)
            )
            scene.line([first, last], Style(ORANGE, 1.3))
            outward = (last - first) * 1j * (1 if ((first + last) / ((last - first) * 1j)).real >= 0 else -1)
            scene.label(
                Label(
                    f"across {subscripts(element.start, element.end)}: {caption(across, 3)}",
                    (first + last) / 2,
                    outward,
                    ORANGE,
                )
            )
    for spot in dict.fromkeys(spots.values()):
        names = ", ".join(str(joint) for joint, other in spots.items() if other == spot)
        at_rest = bool(abs(spot + gain * middle) < 1e-3)
        glyphs.circle(scene, spot, 2.2, Style(INK, 0.9, "white" if at_rest else INK))
        scene.label(Label(names + " (at rest)" * at_rest, spot, spot or 1j, INK, 3, bold=True))
    return scene
