"""A primary structure, and its bending moments from the loads and from each redundant."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

from frameslib.algebra.arithmetic import Arithmetic
from frameslib.algebra.linear import Variable
from frameslib.draw import diagrams, glyphs
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.drawing import Drawing
from frameslib.draw.loading import at_joint, loaded_frame
from frameslib.draw.scene import GREY, ORANGE, Label, Scene, Style
from frameslib.draw.structure import BELOW, Canvas
from frameslib.draw.sways import linkage
from frameslib.errors import FrameError
from frameslib.methods.least_work import ForceMethod
from frameslib.methods.numeric import in_numbers
from frameslib.methods.polygon import Polygon
from frameslib.methods.primary_structure import unit_load
from frameslib.methods.redundants import Redundant
from frameslib.methods.result import Result, State
from frameslib.methods.statics import by_member, by_support
from frameslib.model.posing import restated
from frameslib.model.problem import ROTATION, Element, Problem, Restraint, Y
from frameslib.model.rigidity import only_EI
from frameslib.model.values import Joint
from frameslib.text.notation import titled
from frameslib.tolerances import GEOMETRY

MOST_DRAWN = 12
UNKNOWN = Style(ORANGE, 1.5)


def primary_structure_drawing(
    result: Result[ForceMethod], sign: int = 1, arrangement: Arrangement | None = None
) -> Drawing:
    """In symbols it has no diagrams. `sign` is -1 if a redundant moment is anticlockwise."""
    problem, redundants = result.problem, result.calculation.redundants
    if len(redundants) > MOST_DRAWN:
        raise FrameError(
            f"plot_released draws up to {MOST_DRAWN} redundants, and there are {len(redundants)}. See working."
        )
    has_numbers = not problem.arithmetic.symbols or only_EI(problem) is not None
    primary = _Primary(redundants, arrangement or Arrangement(), (2 + len(redundants)) if has_numbers else 1)
    canvas = primary.canvas(problem)
    scenes = [primary.loaded(canvas, sign)]
    if has_numbers:
        scenes.append(primary.moments(result, "M₀, from the loads", None)[0])
    for name, redundant in redundants.items() if has_numbers else ():
        title = f"m{_name(name)[1:]}, from {_name(name)} = 1"
        scene, own = primary.moments(result, title, name, sign if redundant.kind == "moment" else 1)
        _draw(scene, own, redundant, "1", sign)
        scenes.append(scene)
    return primary.arrangement.compose(canvas, scenes)


def unit_load_drawing(result: Result[ForceMethod], joint: Joint, axis: int, sign: int) -> Drawing:
    """The real bending moments, beside those of the primary structure under a unit load. `sign` turns a couple."""
    primary, numeric = _Primary(result.calculation.redundants, Arrangement(), 2), in_numbers(result)
    canvas = primary.arrangement.canvas(numeric.problem, 2)
    real = diagrams.force_diagram(canvas, numeric, "moment", diagrams.Scales(), "tension")
    canvas.supports(real)
    real.title = real.title.replace(diagrams.title_of("moment", "tension"), "M, from the loads")
    if _tensions(real, canvas, numeric) and real.title.endswith("none"):
        real.title = titled("N, from the loads, tension +", numeric.problem.frame, "force")
    unit, own = primary.moments(
        result, "m, from the unit load", unit_load(joint, axis), sign if axis == ROTATION else 1
    )
    fx, fy, couple = (size * (axis == each) for each, size in enumerate((1, 1, sign)))
    count = len(unit.labels)
    at_joint(unit, own, joint, (fx, fy, couple), UNKNOWN)
    unit.labels[count:] = [label._replace(text="1", priority=20) for label in unit.labels[count:]]
    return primary.arrangement.compose(canvas, [real, unit])


def released_drawing(
    problem: Problem,
    redundants: Mapping[Variable, Redundant],
    sign: int,
    mechanism: Mapping[Joint, complex] | None = None,
) -> Drawing:
    """The loaded frame with some forces released or, if that leaves a `mechanism`, the way that its joints can move."""
    primary = _Primary(redundants, Arrangement(), 1)
    canvas = primary.canvas(problem)
    if mechanism is None:
        return primary.arrangement.compose(canvas, [primary.loaded(canvas, sign)])
    scene = linkage(Scene("A mechanism"), canvas, problem.elements, {}, dict(mechanism), has_pins=False)
    primary.draw_cuts(scene, canvas)
    return primary.arrangement.compose(canvas, [scene])


class _Primary:
    """The frame with its redundants released, in a drawing of `count` scenes."""

    def __init__(self, redundants: Mapping[Variable, Redundant], arrangement: Arrangement, count: int) -> None:
        self.redundants, self.arrangement, self.count = redundants, arrangement, count
        self.cuts: dict[tuple[Element | Restraint, Joint], list[Variable]] = defaultdict(list)
        for unknown, redundant in redundants.items():
            self.cuts[redundant.part, redundant.joint].append(unknown)

    def canvas(self, problem: Problem) -> Canvas:
        removed = {(joint, part.axis) for part, joint in self.cuts if isinstance(part, Restraint)}
        kept = [restraint for restraint in problem.restraints if (restraint.joint, restraint.axis) not in removed]
        return self.arrangement.canvas(replace(problem, restraints=kept), self.count)

    def loaded(self, canvas: Canvas, sign: int) -> Scene:
        scene = loaded_frame(canvas, "The primary structure", dimensions=False)
        self.draw_cuts(scene, canvas)
        for names in self.cuts.values():
            _draw(scene, canvas, self.redundants[names[0]], ", ".join(map(_name, names)), sign, arrows=len(names) == 1)
        return scene

    def draw_cuts(self, scene: Scene, canvas: Canvas) -> None:
        for (part, joint), names in self.cuts.items():
            if isinstance(part, Element):
                cut, way = _place(canvas, part, joint), canvas.way(joint, part.other(joint))
                if [self.redundants[name].kind for name in names] == ["moment"]:
                    glyphs.circle(scene, cut, 2.8)
                else:
                    scene.line([cut - 1.5 * way, cut + 1.5 * way], Style("white", 3))

    def moments(
        self, result: Result[ForceMethod], title: str, cause: Variable | None, size: int = 1
    ) -> tuple[Scene, Canvas]:
        """The diagram for so much of a redundant, of a unit load or, under None, of the loads."""
        whole = result.problem
        sample = whole.arithmetic.sample
        problem = restated(whole, whole.frame, whole.loads if cause is None else (), Arithmetic(sample))
        forces = {key: size * sample(force.get(cause, 0)) for key, force in result.calculation.statics.items()}
        at_rest = dict.fromkeys(problem.joints, (0.0, 0.0, 0.0))
        part = Result(problem, State(*by_member(problem, forces), at_rest, by_support(problem, forces)), None)
        canvas = self.canvas(problem)
        scene = diagrams.force_diagram(canvas, part, "moment", diagrams.Scales(), "tension")
        canvas.supports(scene)
        self.draw_cuts(scene, canvas)
        rest = scene.title.removeprefix(diagrams.title_of("moment", "tension"))
        if _tensions(scene, canvas, part) and rest.endswith("none"):  # a truss
            title, rest = title.replace("M", "N", 1) if title[0] == "M" else "n" + title[1:], ", tension +"
        scene.title = title + (rest if cause is None or "tension" in rest else ": none" * rest.endswith("none"))
        return scene, canvas


def _tensions(scene: Scene, canvas: Canvas, result: Result[None]) -> bool:
    """Label the force in each bar and tie, and say whether there is any."""
    forces = zip(result.problem.elements, result.state.tensions, strict=True)
    bars = [
        (element, N) for element, N in forces if len(element.member.hinges) == 2 and abs(N) > result.tolerance.force
    ]
    for element, N in bars:
        text, colour = diagrams.value_label(N, "axial"), diagrams.colour_of(N, "axial")
        at = canvas.on(element, element.length * (0.7 if abs(element.cos * element.sin) > GEOMETRY else 0.5))
        scene.label(Label(text, at, canvas.outside(element), colour, 5))
    return bool(bars)


def _name(redundant: Variable) -> str:
    return f"X{redundant.names[0]}".translate(BELOW)


def _place(canvas: Canvas, element: Element, joint: Joint) -> complex:
    """Where to draw a cut: just inside the end of a member, or well along a bar, but clear of any that it crosses."""
    far = element.other(joint)
    return (
        0.7 * canvas.at(joint) + 0.3 * canvas.at(far)
        if len(element.member.hinges) == 2
        else canvas.at(joint) + 13 * canvas.way(joint, far)
    )


def _draw(scene: Scene, canvas: Canvas, redundant: Redundant, text: str, sign: int, *, arrows: bool = True) -> None:
    """A reaction as one arrow. A force inside the frame as a pair, one on each face of a cut or a hinge."""
    part, joint, kind = redundant
    at = canvas.at(joint)
    if isinstance(part, Restraint):
        if part.axis == ROTATION:
            facing = glyphs.freest([-1j, 1j, 1, -1], canvas.arms[joint])
            anchor, towards = glyphs.couple(scene, at, sign > 0, facing, UNKNOWN, 13), facing * (1 + 1j)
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
                glyphs.couple(scene, cut + 3 * face, (face == way) == (sign > 0), face, Style(ORANGE, 1.1), 8)
            elif kind == "axial":
                glyphs.arrow(scene, cut + 20 * face + 6 * towards, cut + 2 * face + 6 * towards, UNKNOWN)
            else:
                glyphs.arrow(scene, cut + face * (4 - 11j), cut + face * (4 + 11j), UNKNOWN)
    scene.label(Label(text, anchor, towards, ORANGE, 20))


def simple_bent_member_drawing(polygon: Polygon) -> Drawing:
    """A whole chain on a pin and a roller, with its loads and its base line."""
    (first, *_, last), across = polygon.joints, (-polygon.sin, polygon.cos, 0)
    pin = [Restraint(first, axis, direction, None, 0) for axis, direction in enumerate([(1, 0, 0), (0, 1, 0)])]
    arrangement = Arrangement()
    canvas = arrangement.canvas(replace(polygon.problem, restraints=[*pin, Restraint(last, Y, across, None, 0)]), 1)
    scene = loaded_frame(canvas, "", dimensions=False)
    scene.line([canvas.at(first), canvas.at(last)], Style(GREY, 0.7, dashed=True))
    return arrangement.compose(canvas, [scene])
