"""Which drawing goes with which result, and the checks on what a reader asks to see."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from frameslib.api.envelope import Envelope
from frameslib.api.solution import Solution
from frameslib.draw import diagrams
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.conjugate import conjugate_frame
from frameslib.draw.drawing import Drawing
from frameslib.draw.envelopes import envelope_drawing
from frameslib.draw.loading import loaded_frame
from frameslib.draw.sways import sway_drawing
from frameslib.errors import FrameError, suggest
from frameslib.methods.buckling import Buckling
from frameslib.model.frame import Frame
from frameslib.model.posing import pose

if TYPE_CHECKING:
    from frameslib.api.picture import Picture

FORCES = ("moment", "shear", "axial")
DIAGRAMS = ("loads", *FORCES, "deflection", "reactions")


def checked(names: Sequence[str], moment_side: str = "tension") -> None:
    for name in names:
        if name not in (*DIAGRAMS, "conjugate"):
            raise FrameError(f"There is no diagram called {name!r}. {suggest(name, DIAGRAMS)}")
    if moment_side not in ("tension", "compression"):
        raise FrameError(f'moment_side is {moment_side!r}. Give "tension" or "compression".')


def diagrams_of(
    solution: Solution,
    names: Sequence[str],
    moment_side: str = "tension",
    arrangement: Arrangement | None = None,
    scales: diagrams.Scales | None = None,
) -> Drawing:
    """A panel gives the `arrangement` and the `scales` that it keeps from move to move."""
    checked(names, moment_side)
    names, arrangement, scales = names or DIAGRAMS, arrangement or Arrangement(), scales or diagrams.Scales()
    canvas = arrangement.canvas(solution._problem, len(names))
    numeric, scenes = diagrams.as_floats(solution), []
    float_canvas = canvas if numeric is solution else arrangement.canvas(numeric._problem)
    for name in names:
        if name == "loads":
            scenes.append(loaded_frame(canvas, "Loads"))
        elif name == "deflection":
            scenes.append(diagrams.deflected_shape(float_canvas, numeric, scales))
        elif name == "conjugate":
            scenes.append(conjugate_frame(float_canvas, solution))
        elif name == "reactions":
            scenes.append(diagrams.reactions(float_canvas, numeric))
        else:
            scenes.append(diagrams.force_diagram(float_canvas, numeric, name, scales, moment_side))
    return arrangement.compose(canvas, scenes)


def mode_of(buckling: Buckling, with_loads: bool = True, arrangement: Arrangement | None = None) -> Drawing:
    arrangement = arrangement or Arrangement()
    canvas = arrangement.canvas(buckling._problem, 1 + with_loads)
    loads = [loaded_frame(canvas, "Loads")] if with_loads else []
    return arrangement.compose(canvas, [*loads, diagrams.buckled_shape(canvas, buckling)])


def envelope_of(envelope: Envelope, quantities: Sequence[str], moment_side: str) -> Drawing:
    checked((), moment_side)
    for quantity in quantities:
        if quantity not in FORCES:
            raise FrameError(f"There is no envelope diagram of {quantity!r}. {suggest(quantity, FORCES)}")
    return envelope_drawing(envelope, quantities, moment_side)


def displacement_diagram(frame: Frame) -> "Picture":
    """Draw a unit value of each sway: the members as straight links, and the movements of all joints from one point.

    In the second picture, the line between two joints is square to the member that joins them, and its length
    divided by the member's is the chord rotation.
    """
    from frameslib.api.picture import Picture

    return Picture(sway_drawing(pose(frame, ())))
