"""What a diagram can say besides its values: where along a member a thing is, and how far each joint rotates."""

from collections.abc import Iterator, Mapping

from frameslib.draw import glyphs
from frameslib.draw.scene import ORANGE, Label, Scene, Style
from frameslib.draw.structure import CROWDED, Canvas, caption
from frameslib.methods.result import Result
from frameslib.model.problem import ROTATION, Element
from frameslib.model.values import Joint
from frameslib.text.notation import unit

ROTATES = Style(ORANGE, 1.0)


def has_room(canvas: Canvas) -> bool:
    """Whether positions can be given without clutter: the frame has few members, or they are long on the page."""
    count = len(canvas.problem.elements)
    return count <= 7 or (count <= CROWDED // 3 and canvas.typical_length * canvas.scale >= 110)


def position(canvas: Canvas, element: Element, distance: float) -> str:
    """Such as "2.36 m" over "from B", on two lines."""
    length = f"{caption(distance, 3)} {unit(canvas.problem.frame, 'length')}".strip()
    return f"{length}\nfrom {' '.join(str(element.start).split())}"


def joint_rotations(scene: Scene, canvas: Canvas, result: Result, shifts: Mapping[Joint, complex]) -> None:
    """A curved arrow for the sense of each rotation, and a label for its size. A large frame gets only the largest."""
    rotations = [each for each in _rotations(result) if abs(each[2]) > result.tolerance.rotation]
    rotations.sort(key=lambda each: -float(f"{abs(each[2]):.6g}"))
    for joint, element, rotation in rotations[: CROWDED // 5]:
        at = canvas.at(joint) + shifts[joint]
        if element is None:
            choices = [1j, *(corner / abs(corner) for corner in glyphs.SQUARE[:4].tolist()), -1j, 1, -1]
            grounds = canvas.grounds[joint]  # a member shows through the arrow, but a support would hide it
            facing = -grounds[0] if grounds else glyphs.freest(choices, canvas.arms[joint])
            crown = glyphs.couple(scene, at, rotation > 0, facing, ROTATES, 12)
        else:
            way, outside = canvas.leaving(element, joint), canvas.outside(element)
            glyphs.couple(scene, at + 9 * way, rotation > 0, way, ROTATES, 10)
            crown, facing = at + 14 * way + 10 * outside, outside + way
        size = caption(abs(rotation), 3)
        text = f"EIθ = {size}" if canvas.per_EI else f"θ = {size} rad"
        scene.label(Label(text, crown, facing, ORANGE, 11))


def _rotations(result: Result) -> Iterator[tuple[Joint, Element | None, float]]:
    """Clockwise: that of each joint, and that of each member's own end where the members at a hinge differ."""
    for joint, elements in result.problem.meeting.items():
        beams = [element for element in elements if not element.is_tie]
        joined = [beam for beam in beams if not beam.hinged(joint)]
        yield joint, joined[0] if len(joined) == 1 < len(beams) else None, result.state.displacements[joint][ROTATION]
    for index, element in enumerate(result.problem.elements):
        for joint in () if element.is_tie else element.member.hinges:
            pieces = result.profile(index).pieces["rotation"]
            yield joint, element, pieces[0].at(0.0) if joint == element.start else pieces[-1].at(element.length)
