"""Which drawing goes with which result, and the checks on what a reader asks to see."""

from collections.abc import Sequence

from frameslib.draw import diagrams
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.conjugate import conjugate_frame
from frameslib.draw.drawing import Drawing
from frameslib.draw.loading import loaded_frame
from frameslib.errors import FrameError, listing, suggest
from frameslib.methods.buckling import CriticalLoad
from frameslib.methods.moment_distribution import MomentDistribution
from frameslib.methods.result import Result, State
from frameslib.model.posing import in_floats
from frameslib.model.problem import ROTATION, Problem
from frameslib.model.values import Joint

FORCES = ("moment", "shear", "axial")
DIAGRAMS = ("loads", *FORCES, "deflection", "reactions")


def checked(names: Sequence[str], moment_side: str = "tension") -> None:
    for name in names:
        if name not in (*DIAGRAMS, "conjugate"):
            raise FrameError(f"There is no diagram called {name!r}. {suggest(name, DIAGRAMS)}")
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
    names, arrangement, scales = names or DIAGRAMS, arrangement or Arrangement(), scales or diagrams.Scales()
    locks = locked_joints(result)
    canvas = arrangement.canvas(result.problem, len(names), locks)
    numeric, scenes = in_numbers(result), []
    float_canvas = canvas if numeric is result else arrangement.canvas(numeric.problem, len(names), locks)
    for name in names:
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
    return arrangement.compose(canvas, scenes)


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


def in_numbers(result: Result) -> Result:
    """The same result in floats, for drawing."""
    arithmetic, state = result.problem.arithmetic, result.state
    if not arithmetic.exact:
        return result
    if arithmetic.symbols:
        raise FrameError(
            f"A diagram needs numbers, and this solution has the symbols {listing(arithmetic.symbols)}. Solve the "
            "frame again with numbers for them. frame.plot(loads) sketches a frame in symbols."
        )
    moments, tensions = [[*map(arithmetic.sample, ends)] for ends in state.moments], state.tensions
    displacements, reactions = ({j: [*map(arithmetic.sample, v)] for j, v in each.items()} for each in state[2:4])
    state = State(moments, [*map(arithmetic.sample, tensions)], displacements, reactions)
    return Result(in_floats(result.problem), state, None)
