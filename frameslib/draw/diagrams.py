"""The diagrams of a solution. Curves are sampled for drawing; every labelled value is an exact end, break or peak."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from frameslib.draw import glyphs
from frameslib.draw.annotations import has_room, joint_rotations, position
from frameslib.draw.loading import at_joint
from frameslib.draw.scene import BLUE, GREY, INK, ORANGE, SHADED, Label, Scene, Style
from frameslib.draw.structure import CROWDED, UNMOVED, Canvas, caption
from frameslib.member.profile import Profile
from frameslib.member.statics import load_breaks
from frameslib.methods.buckling import CriticalLoad
from frameslib.methods.result import Result
from frameslib.model.frame import Structure
from frameslib.model.problem import ROTATION, Element
from frameslib.text.notation import titled, unit
from frameslib.tolerances import SIX_DIGITS

FILLED = {BLUE: Style(BLUE, 0.9, "#c3d9eeb0"), ORANGE: Style(ORANGE, 0.9, "#fdebd3b0")}
_TITLES = {"shear": "Shear force", "axial": "Axial force, tension +"}
_ALONG = np.linspace(0, 1, 25)
UNLABELLED = 0.02
"""A displacement below this share of the greatest gets no label."""


class Scales:
    """The value that a full ordinate stands for in each diagram.

    A panel keeps one of these, so that a diagram visibly shrinks when its values do.
    """

    def __init__(self) -> None:
        self._first: dict[str, float] = {}

    def full(self, quantity: str, peak: float) -> float:
        return min(max(self._first.setdefault(quantity, peak), peak), 4 * peak)


class _Mark(NamedTuple):
    """A value to label. The label `lean`s along the member, towards the segment that the value belongs to."""

    distance: float
    value: float
    lean: int
    is_span_peak: bool
    """Whether the curve turns smoothly here, at a place that no joint or point load gives away."""


def _profiles(result: Result) -> list[Profile]:
    return [result.profile(index) for index in range(len(result.problem.elements))]


def ordinate(canvas: Canvas) -> float:
    """The tallest ordinate, in points."""
    return min(canvas.tallest_ordinate, 0.3 * canvas.typical_length * canvas.scale)


def _curve(profile: Profile, quantity: str) -> tuple[np.ndarray, np.ndarray]:
    """Distances along a member, and the values there."""
    spans = [(piece, piece.start + (piece.stop - piece.start) * _ALONG) for piece in profile.pieces[quantity]]
    return np.concatenate([x for _, x in spans]), np.concatenate([piece.at(x) for piece, x in spans])


def positive_side(canvas: Canvas, element: Element, quantity: str, moment_side: str) -> complex:
    """The direction in which positive values are drawn."""
    way = canvas.way(element.start, element.end)
    if quantity == "axial":  # most members of a frame are pushed, and there is more room outside it
        return canvas.outside(element) * (-1 if canvas.size.imag else 1)
    if quantity == "moment":
        return way * (-1j if moment_side == "tension" else 1j)
    # These signs do not depend on the way that a member is walked, so neither should the picture.
    return way * (1j if way.real + SIX_DIGITS * way.imag > 0 else -1j)


def heading(words: str, peak: float, frame: Structure, quantity: str) -> tuple[Scene, float]:
    """An empty diagram with its title, and the multiple in which its values are to be labelled."""
    times, multiple = (10**6, "millions") if peak >= 10**8 else (1000, "thousands") if peak >= 10**5 else (1, "")
    measure = " of ".join(filter(None, [multiple, unit(frame, "moment" if quantity == "moment" else "force")]))
    return Scene(words + f" ({measure})" * bool(measure) + ": none" * (not peak)), times


def title_of(quantity: str, moment_side: str) -> str:
    return _TITLES.get(quantity, f"Bending moment, on the {moment_side} side")


def value_label(value: float, quantity: str) -> str:
    """A moment is labelled by its size, since the side shows its sense. Other forces carry their signs."""
    return caption(abs(value), 3) if quantity == "moment" else "+" * bool(value > 0) + caption(value, 3)


def colour_of(value: float, quantity: str) -> str:
    return ORANGE if value < 0 and quantity != "moment" else BLUE


def force_diagram(canvas: Canvas, result: Result, quantity: str, scales: Scales, moment_side: str) -> Scene:
    tolerance = result.tolerance.of(quantity)
    marks = {index: list(_marks(profile, quantity, tolerance)) for index, profile in enumerate(_profiles(result))}
    peak = max((abs(mark.value) for listed in marks.values() for mark in listed), default=0.0)
    scene, times = heading(title_of(quantity, moment_side), peak, result.problem.frame, quantity)
    knees = _knees(canvas, marks) if quantity == "moment" else set()
    gives_positions = quantity == "moment" and has_room(canvas)
    for index, listed in marks.items():
        if not listed:
            continue
        profile = result.profile(index)
        element, way = profile.element, canvas.way(profile.element.start, profile.element.end)
        side = positive_side(canvas, element, quantity, moment_side)
        gain = side * ordinate(canvas) / scales.full(quantity, peak)
        x, values = _curve(profile, quantity)
        base, across = canvas.on(element, x), gain * canvas.bend(element, x)
        parts = [(values, BLUE)] if quantity == "moment" else [(values.clip(0), BLUE), (values.clip(None, 0), ORANGE)]
        for part, colour in parts:
            if abs(part).max() > tolerance:
                outline = [base[0], *(base + across * part), *canvas.axis(element)[:0:-1]]
                scene.line(outline, FILLED[colour])
        scene.shapes += [(base + across * values * share, SHADED) for share in (0.25, 0.5, 0.75)]
        for distance, value, lean, is_span_peak in listed:
            if (index, distance) in knees:
                continue
            anchor = canvas.on(element, distance) + gain * canvas.bend(element, distance) * value
            text, colour = value_label(value / times, quantity), colour_of(value, quantity)
            if is_span_peak:  # one that is near a joint leaves the room there to the end moments
                lean = int(distance < element.length / 4) - int(distance > 3 * element.length / 4)
            towards = side * np.sign(value) + 0.7 * lean * way
            note = f"at {position(canvas, element, distance)}" if is_span_peak and gives_positions else ""
            label_once(scene, Label(text, anchor, towards, colour, 1 + 9 * abs(value) / peak, note=note))
    thin_out(scene, canvas)
    if len(canvas.problem.elements) > CROWDED // 3:  # the supports stand in for the names, which there is no room for
        canvas.supports(scene)
    canvas.under(scene)
    return scene


def _marks(profile: Profile, quantity: str, tolerance: float) -> Iterator[_Mark]:
    stations = profile.stations(quantity)
    kinks = [p.at for p in profile.element.point_loads] if quantity == "moment" else load_breaks(profile.element)
    runs, near = [[stations[0]]], SIX_DIGITS * profile.element.length
    for before, station in pairwise(stations):
        if abs(station[1] - before[1]) <= tolerance:
            runs[-1].append(station)
        else:
            runs.append([station])
    for index, run in enumerate(runs):
        (first, value), last = run[0], run[-1][0]
        opens = index == 0 or runs[index - 1][-1][0] == first
        closes = index == len(runs) - 1 or runs[index + 1][0][0] == last
        if not opens and not closes and first == last:
            on_a_slope = (value - runs[index - 1][0][1]) * (runs[index + 1][0][1] - value) > 0
            if on_a_slope and first not in kinks:
                continue
        if abs(value) > tolerance:
            is_smooth = not (opens or closes) and all(abs(first - kink) > near for kink in kinks)
            lean = opens - closes if first == last else 0
            yield _Mark((first + last) / 2, value, lean, is_smooth and last - first <= near)


def _knees(canvas: Canvas, marks: dict[int, list[_Mark]]) -> set[tuple[int, float]]:
    """The marks that only repeat a moment which runs round a corner.

    A member whose moment is the same throughout keeps its one label, and otherwise the flatter member does.
    """
    at_joint = defaultdict(list)
    for index, listed in marks.items():
        element = canvas.problem.elements[index]
        is_loaded = element.point_loads or element.distributed_loads
        is_level = len(listed) == 1 and listed[0][0] == element.length / 2 and not is_loaded
        for distance, value, *_ in listed:
            for end, joint in ((0, element.start), (element.length, element.end)):
                if is_level or distance == end:
                    at_joint[joint].append((-1 if is_level else abs(element.sin), index, end, caption(abs(value))))
    repeats = set()
    for joint, ends in at_joint.items():
        arms = [canvas.leaving(element, joint) for element in canvas.meeting[joint] if not element.hinged(joint)]
        if len(ends) == len(arms) == 2 and abs(sum(arms)) > 0.1 and ends[0][3] == ends[1][3]:
            repeats.add(max(ends)[1:3])
    return repeats


def label_once(scene: Scene, label: Label) -> None:
    """Where two members have the same value at nearly one place, one label serves both."""
    for index, other in enumerate(scene.labels if len(scene.labels) < 4 * CROWDED else ()):
        if other.text == label.text.replace("-", "−") and (apart := abs(other.anchor - label.anchor)) < 24:
            if apart < 6:
                scene.labels[index] = other._replace(towards=other.towards + label.towards or other.towards)
            return
    scene.label(label)


def thin_out(scene: Scene, canvas: Canvas) -> None:
    """In a large frame keep the largest value, and those of the next that are clear of any larger one."""
    if len(canvas.problem.elements) > CROWDED // 3 and scene.labels:
        first, *rest = sorted(scene.labels, key=Label.rank)
        scene.labels = [first]
        for label in rest:
            if len(scene.labels) == CROWDED or label.priority < 1.25:  # about 3 per cent of the largest
                break
            spacing = 8 if label.priority > 3 and len(scene.labels) < 16 else 36  # the large ones matter most
            if all(abs(label.anchor - kept.anchor) > spacing for kept in scene.labels):
                scene.labels.append(label._replace(priority=label.priority / 11))


def deflected_shape(
    canvas: Canvas, result: Result, scales: Scales, *, rotations: bool = False, inflections: bool = False
) -> Scene:
    """The bent frame, much exaggerated, with a dot at each point of inflection.

    `rotations` adds the rotation of each joint, and `inflections` the position of each dot.
    """
    scene, tolerance = Scene(titled("Deflected shape, exaggerated", result.problem.frame, "length")), result.tolerance
    if canvas.per_EI:
        scene.title = "Deflected shape (values times EI)"
    moved = {joint: complex(*result.state.displacements[joint][:2]) for joint in result.problem.joints}

    def displacement(profile: Profile, x: np.ndarray | float, deflection: np.ndarray | float) -> np.ndarray:
        element, way = profile.element, canvas.way(profile.element.start, profile.element.end)
        slide = np.interp(x, [0, element.length], [(moved[joint] / way).real for joint in (element.start, element.end)])
        if element.is_bowed:
            slide = (moved[element.start] / way).real + np.interp(x, *_curve(profile, "slide"))
        return np.asarray((slide + 1j * deflection) * way)

    curves = [(profile, *_curve(profile, "deflection")) for profile in _profiles(result)]
    peak = max(float(abs(displacement(*curve)).max()) for curve in curves)
    canvas.draw(scene, UNMOVED)
    if peak <= tolerance.displacement:
        scene.title += ": none"
        canvas.supports(scene)
        return scene
    names, scene.labels = scene.labels, []
    gain = 0.7 * ordinate(canvas) / scales.full("deflection", peak)
    shifts = {joint: gain * shift for joint, shift in moved.items()}
    fixed = [restraint for restraint in canvas.problem.restraints if restraint.axis == ROTATION]
    tilts = {base.joint: np.arctan(gain / canvas.scale * base.displacement) for base in fixed}
    canvas.supports(scene, shifts, tilts)
    for profile, x, deflection in curves:
        element, way = profile.element, canvas.way(profile.element.start, profile.element.end)
        style = Style(BLUE, 0.7, dashed=element in canvas.problem.slack) if element.is_tie else Style(BLUE, 1.8)
        style = style._replace(width=2 * style.width) if element.is_rigid else style
        scene.line(canvas.on(element, x) + gain * displacement(profile, x, deflection), style)
        stations = profile.stations("deflection")
        at, greatest = max(stations, key=lambda station: abs(station[1]))
        at_ends = max(abs(stations[0][1]), abs(stations[-1][1]))
        if abs(greatest) > max(1.02 * at_ends, UNLABELLED * peak):
            anchor = canvas.on(element, at) + gain * complex(displacement(profile, at, greatest))
            text = "peak " * (at_ends > UNLABELLED * peak) + caption(abs(greatest), 3)  # not a joint's value
            scene.label(Label(text, anchor, 1j * way * greatest, BLUE, 1 + 9 * abs(greatest) / peak))
    positions = []
    for profile, x, deflection in curves if len(curves) <= CROWDED else ():
        for at in () if profile.element.is_rigid else profile.sign_changes("moment", tolerance.moment):
            shift = complex(displacement(profile, at, np.interp(at, x, deflection)))
            dot = canvas.on(profile.element, at) + gain * shift
            glyphs.circle(scene, dot, 1.7, Style(INK, 0.5, INK))
            if inflections and len(curves) <= CROWDED // 3:
                positions.append(Label(position(canvas, profile.element, at), dot, -canvas.outside(profile.element)))
    canvas.hinges(scene, shifts=shifts)
    shown = set()
    for joint, shift in moved.items():
        parts = ((shift.real, "←→"), (shift.imag, "↓↑"))
        lines = [f"{signs[v > 0]} {caption(abs(v), 3)}" for v, signs in parts if abs(v) > UNLABELLED * peak]
        # A floor sways as one, so its displacement sideways is given once.
        if text := "\n".join(
            line for line in lines if line not in shown or (line[0] in "↓↑" and lines[0] not in shown)
        ):
            shown.update(lines)
            towards = glyphs.freest([shift / abs(shift), 1j, -1j, 1, -1], canvas.occupied(joint))
            scene.label(Label(text, canvas.at(joint) + gain * shift, towards, BLUE, 1 + 9 * abs(shift) / peak))
    thin_out(scene, canvas)
    scene.labels += positions
    if rotations:
        joint_rotations(scene, canvas, result, shifts)
    scene.labels += [name._replace(colour=GREY, priority=0.01) for name in names]
    return scene


def buckled_shape(canvas: Canvas, buckling: CriticalLoad) -> Scene:
    """The mode, with the effective length of each member in compression as a multiple of its own."""
    scene = deflected_shape(canvas, buckling.mode, Scales())
    cause = "axial forces" if canvas.problem.axial_is_given else "loads"
    scene.title = f"Mode, at {caption(buckling.factor)} times the {cause}"
    scene.labels = [label for label in scene.labels if label.bold]
    struts = [element for element in canvas.problem.beams if element.N < 0]
    for element in sorted(struts, key=lambda strut: strut.N * strut.length**2 / strut.EI)[:8]:
        if (ratio := buckling.effective_length(element) / element.length) < 100:
            middle = canvas.on(element, element.length / 2)
            scene.label(Label(f"{caption(ratio, 3)} L", middle, -canvas.outside(element), ORANGE, 2))
    return scene


def reactions(canvas: Canvas, result: Result) -> Scene:
    """The frame set free, with what each support does to it."""
    scene, tolerance = Scene("Reactions"), result.tolerance
    for joint in result.problem.frame.supports:
        parts = zip(result.state.reactions[joint], (tolerance.force, tolerance.force, tolerance.moment), strict=True)
        fx, fy, moment = (value * (abs(value) > least) for value, least in parts)
        at_joint(scene, canvas, joint, (fx, fy, moment), Style(BLUE, 1.5), supports=False)
    canvas.under(scene)
    return scene
