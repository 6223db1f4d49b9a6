"""The pictures of least work: the released frame, and its bending moments from the loads and from each redundant."""

from collections.abc import Callable
from dataclasses import replace

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.errors import FrameError
from frameslib.methods.least_work import LeastWork, state_of
from frameslib.methods.redundants import Redundant
from frameslib.model.posing import pose
from frameslib.model.problem import TURN, Problem, Restraint
from frameslib.results.notation import Quantity
from frameslib.results.solution import Solution
from frameslib.show import diagrams, glyphs
from frameslib.show.figure import Picture, as_floats
from frameslib.show.loading import loaded_frame
from frameslib.show.scene import ORANGE, Label, Scene, Style
from frameslib.show.structure import Page

MOST_DRAWN = 12
UNKNOWN = Style(ORANGE, 1.5)
_BELOW = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def released_frame(solution: LeastWork) -> Picture:
    record, sample = solution._record, solution._arithmetic.sample
    redundants = record.released.redundants
    if len(redundants) > MOST_DRAWN:
        raise FrameError(
            f"plot_released draws up to {MOST_DRAWN} redundants, and there are {len(redundants)}. See working."
        )
    loaded, unloaded = as_floats(solution)._problem, pose(solution.frame, (), Arithmetic())
    removed = {(r.joint, r.part.axis) for r in redundants.values() if isinstance(r.part, Restraint)}
    picture = Picture()

    def page_of(problem: Problem) -> Page:
        kept = [r for r in problem.restraints if (r.joint, r.axis) not in removed]
        return picture._page(replace(problem, restraints=kept), 2 + len(redundants))

    page = page_of(loaded)
    scenes = [loaded_frame(page, "The released frame", dimensions=False)]
    for name, redundant in redundants.items():
        _draw(scenes[0], page, redundant, _name(name), sample)
    for name in (None, *redundants):
        problem = loaded if name is None else unloaded
        forces = {key: sample(force.get(name, 0)) for key, force in record.statics.items()}
        state = state_of(problem, forces, dict.fromkeys(problem.joints, (0.0, 0.0, 0.0)))
        page, part = page_of(problem), Solution("statics", problem, state, lambda _: ())
        scenes.append(scene := diagrams.force_diagram(page, part, "moment", diagrams.Scales(), "tension"))
        page.supports(scene)
        cause = "the loads" if name is None else f"{_name(name)} = 1"
        scene.title = scene.title.replace("Bending moment, on the tension side", f"Moment from {cause}")
        if name is not None:
            scene.title = f"Moment from {cause}" + ": none" * scene.title.endswith("none")
            _draw(scene, page, redundants[name], "1", sample)
    picture._compose(page, scenes)
    return picture


def _name(redundant: Quantity) -> str:
    return f"X{redundant.names[0]}".translate(_BELOW)


def _draw(scene: Scene, page: Page, redundant: Redundant, text: str, sample: Callable[[Num], float]) -> None:
    """A reaction as one arrow. A force inside the frame as a pair, one on each face of a cut or a hinge."""
    part, joint, kind = redundant
    at = page.at(joint)
    if isinstance(part, Restraint):
        if part.axis == TURN:
            facing = glyphs.freest([-1j, 1j, 1, -1], page.arms[joint])
            anchor, towards = glyphs.couple(scene, at, True, facing, UNKNOWN, 13), facing * (1 + 1j)
        else:
            way = complex(*map(sample, part.direction[:2]))
            towards = glyphs.freest([-way, way], page.occupied(joint))
            near, anchor = at + 17 * towards, at + 45 * towards
            glyphs.arrow(scene, *((near, anchor) if towards == way else (anchor, near)), UNKNOWN)
    else:
        far = part.other(joint)
        way = page.way(joint, far)
        towards = way * 1j if ((at + page.at(far)) / (way * 1j)).real <= 0 else way * -1j
        cut = at + (page.at(far) - at) * 0.5 if part.is_tie else at + 13 * way
        anchor = cut + 12 * towards
        if kind == "moment":
            glyphs.circle(scene, cut, 2.8)
        else:
            scene.line([cut - 2 * way, cut + 2 * way], Style("white", 3))
        for face in (way, -way):
            if kind == "moment":
                glyphs.couple(scene, cut + 3 * face, face == way, face, Style(ORANGE, 1.1), 8)
            elif kind == "axial":
                glyphs.arrow(scene, cut + 20 * face + 6 * towards, cut + 2 * face + 6 * towards, UNKNOWN)
            else:
                glyphs.arrow(scene, cut + face * (4 - 11j), cut + face * (4 + 11j), UNKNOWN)
    scene.label(Label(text, anchor, towards, ORANGE, 20))
