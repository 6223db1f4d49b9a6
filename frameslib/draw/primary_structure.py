"""The pictures of least work: the primary structure, and its bending moments from the loads and from each redundant."""

from collections import defaultdict
from dataclasses import replace

from frameslib.algebra.arithmetic import Arithmetic
from frameslib.algebra.linear import Variable
from frameslib.draw import diagrams, glyphs
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.drawing import Drawing
from frameslib.draw.loading import loaded_frame
from frameslib.draw.plots import in_numbers
from frameslib.draw.scene import ORANGE, Label, Scene, Style
from frameslib.draw.structure import BELOW, Canvas
from frameslib.errors import FrameError
from frameslib.methods.least_work import ForceMethod
from frameslib.methods.redundants import Redundant
from frameslib.methods.result import Result, State
from frameslib.methods.statics import by_member, by_support
from frameslib.model.posing import pose
from frameslib.model.problem import ROTATION, Element, Problem, Restraint
from frameslib.model.values import Joint

MOST_DRAWN = 12
UNKNOWN = Style(ORANGE, 1.5)


def primary_structure_drawing(result: Result[ForceMethod]) -> Drawing:
    redundants, statics, sample = (
        result.calculation.redundants,
        result.calculation.statics,
        result.problem.arithmetic.sample,
    )
    if len(redundants) > MOST_DRAWN:
        raise FrameError(
            f"plot_released draws up to {MOST_DRAWN} redundants, and there are {len(redundants)}. See working."
        )
    loaded, unloaded = in_numbers(result).problem, pose(result.problem.frame, (), Arithmetic())
    removed = {(r.joint, r.part.axis) for r in redundants.values() if isinstance(r.part, Restraint)}
    arrangement = Arrangement()

    def canvas_of(problem: Problem) -> Canvas:
        kept = [r for r in problem.restraints if (r.joint, r.axis) not in removed]
        return arrangement.canvas(replace(problem, restraints=kept), 2 + len(redundants))

    canvas = canvas_of(loaded)
    scenes = [loaded_frame(canvas, "The released frame", dimensions=False)]
    cuts = defaultdict(list)
    for unknown, redundant in redundants.items():
        cuts[redundant.part, redundant.joint].append(unknown)

    def draw_cuts(scene: Scene, canvas: Canvas) -> None:
        for (part, joint), names in cuts.items():
            if isinstance(part, Element):
                cut, way = _place(canvas, part, joint), canvas.way(joint, part.other(joint))
                if [redundants[name].kind for name in names] == ["moment"]:
                    glyphs.circle(scene, cut, 2.8)
                else:
                    scene.line([cut - 1.5 * way, cut + 1.5 * way], Style("white", 3))

    draw_cuts(scenes[0], canvas)
    for names in cuts.values():
        _draw(scenes[0], canvas, redundants[names[0]], ", ".join(map(_name, names)), arrows=len(names) == 1)
    for name in (None, *redundants):
        problem = loaded if name is None else unloaded
        forces = {key: sample(force.get(name, 0)) for key, force in statics.items()}
        state = State(
            *by_member(problem, forces), dict.fromkeys(problem.joints, (0.0, 0.0, 0.0)), by_support(problem, forces)
        )
        canvas, part = canvas_of(problem), Result(problem, state, None)
        scenes.append(scene := diagrams.force_diagram(canvas, part, "moment", diagrams.Scales(), "tension"))
        canvas.supports(scene)
        draw_cuts(scene, canvas)
        if name is None:
            scene.title = scene.title.replace(diagrams.title_of("moment", "tension"), "Moment from the loads")
        else:
            scene.title = f"Moment from {_name(name)} = 1" + ": none" * scene.title.endswith("none")
            _draw(scene, canvas, redundants[name], "1")
    return arrangement.compose(canvas, scenes)


def _name(redundant: Variable) -> str:
    return f"X{redundant.names[0]}".translate(BELOW)


def _place(canvas: Canvas, element: Element, joint: Joint) -> complex:
    """Where to draw a cut: just inside the end of a member, or at the middle of a tie."""
    far = element.other(joint)
    return (canvas.at(joint) + canvas.at(far)) / 2 if element.is_tie else canvas.at(joint) + 13 * canvas.way(joint, far)


def _draw(scene: Scene, canvas: Canvas, redundant: Redundant, text: str, *, arrows: bool = True) -> None:
    """A reaction as one arrow. A force inside the frame as a pair, one on each face of a cut or a hinge."""
    part, joint, kind = redundant
    at = canvas.at(joint)
    if isinstance(part, Restraint):
        if part.axis == ROTATION:
            facing = glyphs.freest([-1j, 1j, 1, -1], canvas.arms[joint])
            anchor, towards = glyphs.couple(scene, at, True, facing, UNKNOWN, 13), facing * (1 + 1j)
        else:
            way = complex(*map(canvas.sample, part.direction[:2]))
            towards = glyphs.freest([-way, way], canvas.occupied(joint))
            near, anchor = at + 17 * towards, at + 45 * towards
            glyphs.arrow(scene, *((near, anchor) if towards == way else (anchor, near)), UNKNOWN)
    else:
        far = part.other(joint)
        way = canvas.way(joint, far)
        towards = way * 1j if ((at + canvas.at(far)) / (way * 1j)).real <= 0 else way * -1j
        cut = _place(canvas, part, joint)
        anchor = cut + 12 * towards
        for face in (way, -way) if arrows else ():
            if kind == "moment":
                glyphs.couple(scene, cut + 3 * face, face == way, face, Style(ORANGE, 1.1), 8)
            elif kind == "axial":
                glyphs.arrow(scene, cut + 20 * face + 6 * towards, cut + 2 * face + 6 * towards, UNKNOWN)
            else:
                glyphs.arrow(scene, cut + face * (4 - 11j), cut + face * (4 + 11j), UNKNOWN)
    scene.label(Label(text, anchor, towards, ORANGE, 20))
