"""Which drawing goes with which result, and the checks on what a reader asks to see."""

from collections.abc import Sequence

from frameslib.draw import diagrams
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.conjugate import conjugate_frame
from frameslib.draw.drawing import Drawing
from frameslib.draw.free_bodies import free_bodies
from frameslib.draw.loading import loaded_frame
from frameslib.errors import FrameError, suggest
from frameslib.methods.buckling import CriticalLoad
from frameslib.methods.end_forces import end_forces
from frameslib.methods.moment_distribution import MomentDistribution
from frameslib.methods.numeric import force_power, has_one_shape, in_numbers
from frameslib.methods.result import Result
from frameslib.model.problem import ROTATION, Problem
from frameslib.model.rigidity import only_EI
from frameslib.model.values import Joint

FORCES = ("moment", "shear", "axial")
DIAGRAMS = ("loads", *FORCES, "deflection", "reactions")
FREE_BODIES = "free bodies"


def checked(names: Sequence[str], moment_side: str = "tension") -> None:
    for name in names:
        if name not in (*DIAGRAMS, "conjugate", FREE_BODIES):
            raise FrameError(f"There is no diagram called {name!r}. {suggest(name, (*DIAGRAMS, FREE_BODIES))}")
    if moment_side not in ("tension", "compression"):
        raise FrameError(f'moment_side is {moment_side!r}. Give "tension" or "compression".')


def diagrams_of(
    result: Result,
    names: Sequence[str],
    moment_side: str = "tension",
    arrangement: Arrangement | None = None,
    scales: diagrams.Scales | None = None,
    *,
    rotations: bool = False,
    inflections: bool = False,
) -> Drawing:
    """A panel gives the `arrangement` and the `scales` that it keeps from move to move."""
    checked(names, moment_side)
    if (rotations or inflections) and names and "deflection" not in names:
        option = "rotations" if rotations else "inflections"
        raise FrameError(f'plot: {option} are shown on the deflected shape. Add "deflection" to the diagrams.')
    is_default = not names
    names, arrangement, scales = names or DIAGRAMS, arrangement or Arrangement(), scales or diagrams.Scales()
    if FREE_BODIES in names:
        if len(names) > 1:
            raise FrameError(f'plot: "{FREE_BODIES}" fills a figure by itself. Ask for the other diagrams in another.')
        return free_bodies(result, arrangement)
    if is_default and not has_one_shape(result):
        names = [name for name in names if name != "deflection"]
    locks = locked_joints(result)
    canvas = arrangement.canvas(result.problem, len(names), locks)
    numeric, scenes = in_numbers(result), []
    float_canvas = canvas if numeric is result else arrangement.canvas(numeric.problem, len(names), locks)
    symbol = only_EI(result.problem)
    is_times_EI = symbol is not None and force_power(result) == 1
    float_canvas.per_EI |= symbol is not None and not is_times_EI
    for name in names:
        if name == "deflection" and not has_one_shape(result):
            raise FrameError(f"The deflected shape depends on the value of {symbol}. Give numbers for E and I.")
        if name == "loads":
            scenes.append(loaded_frame(canvas, "Loads"))
        elif name == "deflection":
            scenes.append(
                diagrams.deflected_shape(float_canvas, numeric, scales, rotations=rotations, inflections=inflections)
            )
        elif name == "conjugate":
            scenes.append(conjugate_frame(float_canvas, result))
        elif name == "reactions":
            scenes.append(diagrams.reactions(float_canvas, numeric))
        else:
            scenes.append(diagrams.force_diagram(float_canvas, numeric, name, scales, moment_side))
        if is_times_EI and name in (*FORCES, "reactions"):
            scenes[-1].title += f", in multiples of {symbol}"
    return arrangement.compose(canvas, scenes)


def working_diagrams(result: Result) -> Drawing:
    """Those that end a working."""
    numeric = in_numbers(result)
    has_axial = any(abs(forces.axial) > numeric.tolerance.force for forces in end_forces(numeric).values())
    has_shape = has_one_shape(result)
    return diagrams_of(
        result, ["shear", "moment", *["axial"] * has_axial, *["deflection"] * has_shape], inflections=has_shape
    )


def locked_joints(result: Result) -> list[Joint]:
    """Part-way through moment distribution: the joints that are held against rotation only for the time being."""
    calculation = result.calculation
    if not isinstance(calculation, MomentDistribution):
        return []
    held = {r.joint for r in result.problem.restraints if r.axis == ROTATION and r.stiffness is None}
    return [joint for joint in calculation.dofs.rotating if joint in held]


def loads_of(problem: Problem, arrangement: Arrangement) -> Drawing:
    """The loaded frame by itself, in a given arrangement."""
    canvas = arrangement.canvas(problem)
    return arrangement.compose(canvas, [loaded_frame(canvas)])


def mode_of(buckling: CriticalLoad, with_loads: bool = True, arrangement: Arrangement | None = None) -> Drawing:
    arrangement = arrangement or Arrangement()
    canvas = arrangement.canvas(buckling.problem, 1 + with_loads)
    loads = [loaded_frame(canvas, "Loads")] if with_loads else []
    return arrangement.compose(canvas, [*loads, diagrams.buckled_shape(canvas, buckling)])
