"""Each sway of a frame as a linkage, beside its displacement diagram."""

import numpy as np

from frameslib.errors import FrameError
from frameslib.methods.equilibrium import Freedoms
from frameslib.model.frame import Frame
from frameslib.model.posing import pose
from frameslib.results.notation import Quantity, subscripts
from frameslib.show import diagrams, glyphs
from frameslib.show.figure import Picture
from frameslib.show.scene import BLUE, INK, ORANGE, Label, Scene, Style
from frameslib.show.structure import Page, caption

MOST_DRAWN = 6


def displacement_diagram(frame: Frame) -> Picture:
    """Draw a unit value of each sway: the members as straight links, and the movements of all joints from one point.

    In the second picture, the line between two joints is square to the member that joins them, and its length
    divided by the member's is the chord rotation.
    """
    freedoms = Freedoms(pose(frame, ()))
    sways = freedoms.kinematics.sways
    if not 0 < len(sways) <= MOST_DRAWN:
        raise FrameError(f"displacement_diagram draws from 1 to {MOST_DRAWN} sways, and this frame has {len(sways)}.")
    picture, scenes = Picture(), []
    page = picture._page(freedoms.problem, 2 * len(sways))
    for sway in sways:
        shifts = {
            joint: complex(page.sample(dx.get(sway.unknown, 0)), page.sample(dy.get(sway.unknown, 0)))
            for joint, (dx, dy) in freedoms.kinematics.translations.items()
        }
        title = f"A unit of {sway.meaning.removeprefix('the ').partition(',')[0]}"
        scenes += [
            _linkage(Scene(title), page, freedoms, sway.unknown, shifts),
            _pole(page, freedoms, sway.unknown, shifts),
        ]
    picture._compose(page, scenes)
    return picture


def _linkage(scene: Scene, page: Page, freedoms: Freedoms, sway: Quantity, shifts: dict[str | int, complex]) -> Scene:
    gain = 0.8 * diagrams.ordinate(page) / max(map(abs, shifts.values()))
    page.supports(scene)
    page.draw(scene, Style("#a0a0a0", 0.9, dashed=True, weight=0.5))
    for bar, chord in freedoms.chords.items():
        ends = [page.at(joint) + gain * shifts[joint] for joint in (bar.start, bar.end)]
        scene.line(ends, Style(BLUE, 1.8))
        if sway in chord:
            text = f"ψ = {caption(page.problem.arithmetic.tidy(chord[sway]), 3)}"
            scene.label(Label(text, sum(ends) / 2, -page.outside(bar), BLUE, 2))
    for joint, shift in shifts.items():
        glyphs.circle(scene, page.at(joint) + gain * shift, 2.8)
    return scene


def _pole(page: Page, freedoms: Freedoms, sway: Quantity, shifts: dict[str | int, complex]) -> Scene:
    scene, points = Scene("Displacement diagram"), np.array([0, *shifts.values()])
    box = complex(max(0.6 * page.size.real * page.scale, 90), max(0.9 * page.size.imag * page.scale, 70))
    gain = 1 / max(np.ptp(points.real) / box.real, np.ptp(points.imag) / box.imag)
    middle = complex(points.real.min() + points.real.max(), points.imag.min() + points.imag.max()) / 2
    spots = {joint: complex(np.round(gain * (shift - middle), 6)) for joint, shift in shifts.items()}
    for bar, chord in freedoms.chords.items():
        first, last = spots[bar.start], spots[bar.end]
        if sway in chord:
            across = page.problem.arithmetic.tidy(
                chord[sway] * bar.length * (1 if page.sample(chord[sway]) > 0 else -1)
            )
            scene.line([first, last], Style(ORANGE, 1.3))
            outward = (last - first) * 1j * (1 if ((first + last) / ((last - first) * 1j)).real >= 0 else -1)
            scene.label(
                Label(
                    f"across {subscripts(bar.start, bar.end)}: {caption(across, 3)}",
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
