"""The sketch of a frame with its loads. An arrow shows the sense of each load, and its label the size."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.piecewise import Piece
from frameslib.draw import glyphs
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.drawing import Drawing
from frameslib.draw.scene import BLUE, GREY, INK, RED, SHADED, Label, Scene, Style
from frameslib.draw.structure import CROWDED, Canvas, caption
from frameslib.errors import FrameError
from frameslib.model.loads import JointLoad, Settlement, Slip
from frameslib.model.posing import ends_of
from frameslib.model.problem import Element, LocalDistributedLoad, LocalPointLoad, Problem
from frameslib.model.values import Joint, is_function, is_symbolic
from frameslib.text.notation import unit
from frameslib.tolerances import GEOMETRY, NEARLY, SIX_DIGITS, SLIVER

FORCE, THIN, DISPLACEMENT = Style(RED, 1.5), Style(RED, 0.7), Style(BLUE, 1.0, dashed=True)
ARROW, BAND, CLEAR = 30.0, 19.0, 2.5
"""In points: the length of a force, the height of the heaviest distributed load, and their gap from a member."""


def sense(value: Num) -> int:
    """The way to draw a load. One in symbols points the way that it would if they were positive."""
    if is_symbolic(value) and value.free_symbols:
        return -1 if value.could_extract_minus_sign() else 1
    return int(np.sign(float(value)))


def _sign(canvas: Canvas, value: Num) -> int:
    return int(np.sign(canvas.sample(value)))


def sketch(problem: Problem, title: str = "", **options: bool) -> Drawing:
    """The loaded frame by itself."""
    arrangement = Arrangement()
    canvas = arrangement.canvas(problem)
    return arrangement.compose(canvas, [loaded_frame(canvas, title, **options)])


def loaded_frame(
    canvas: Canvas, title: str = "", *, dimensions: bool = True, label_loads: bool = True, supports: bool = True
) -> Scene:
    scene = Scene(title)
    canvas.depths(scene)
    covered = member_loads(scene, canvas, canvas.problem.elements)
    for element in canvas.problem.elements:
        _heat(scene, canvas, element)
        _lack_of_fit(scene, canvas, element)
    for load in canvas.problem.loads:
        if isinstance(load, JointLoad):
            actions = load.fx, load.fy, load.moment
            at_joint(scene, canvas, load.joint, actions, FORCE, covered[load.joint])
        elif isinstance(load, Settlement):
            at_joint(scene, canvas, load.joint, (load.dx, load.dy, load.rotation), DISPLACEMENT)
        elif isinstance(load, Slip) and (couple := sense(load.rotation)):
            element = canvas.problem.elements[canvas.problem.find(load.start, load.end, load)[0]]
            way = canvas.leaving(element, load.start)
            crown = glyphs.couple(scene, canvas.at(load.start) + 9 * way, couple > 0, way, DISPLACEMENT, 9)
            scene.label(Label(f"slips {caption(couple * load.rotation)} rad", crown, way * (1 - 1j), BLUE, 2))
    shows_axial = len(canvas.problem.elements) <= CROWDED // 4 and canvas.problem.axial_is_given
    for element in canvas.problem.stressed if shows_axial else ():
        sign = sense(element.N)
        words = f"{'tension' if sign > 0 else 'compression'}\n{canvas.measure(sign * element.N, 'force')}"
        scene.label(Label(words, canvas.on(element, element.length / 2), -canvas.outside(element), RED, 1.2))
    if len(canvas.problem.elements) > CROWDED:
        scene.labels = list({label.text: label for label in scene.labels}.values())
    scene.labels *= label_loads
    if supports:
        canvas.supports(scene)
    canvas.draw(scene)
    canvas.hinges(scene, supports=supports)
    canvas.describe(scene)
    if dimensions:
        canvas.dimension(scene)
    return scene


def member_loads(scene: Scene, canvas: Canvas, elements: Sequence[Element]) -> dict[Joint, list[complex]]:
    """Draw the forces on some members. Gives how far their distributed loads reach out beside each joint."""
    bands = {
        element: [band for distributed in element.distributed_loads for band in _bands(canvas, element, distributed)]
        for element in elements
    }
    heaviest = max(
        (abs(canvas.sample(w)) for listed in bands.values() for band in listed for _, w in band.marks), default=1
    )
    covered: dict[Joint, list[complex]] = defaultdict(list)
    for element, listed in bands.items():
        drawn: list[_Drawn] = []
        for band in listed:
            drawn.append(_draw_band(scene, canvas, element, band, heaviest, drawn))
        _point_loads(scene, canvas, element, drawn)
        for joint in (element.start, element.end):
            covered[joint] += [each.side * each.top for each in drawn]
    return covered


def at_joint(
    scene: Scene,
    canvas: Canvas,
    joint: Joint,
    actions: tuple[Num, Num, Num],
    style: Style,
    bands: list[complex] | None = None,
    *,
    supports: bool = True,
) -> None:
    """Two arrows and a curved one at a joint. Each arrow pushes, unless a member is in the way and it can pull."""
    at, arms, (*forces, couple) = canvas.at(joint), canvas.arms[joint], actions
    verb, kind = ("displaced ", "length") if style is DISPLACEMENT else ("", "force")
    grounds = canvas.grounds[joint] if supports else []
    used, radius = list(arms), 26 if grounds else 12
    for value, axis in zip(forces, (1, 1j), strict=True):
        if way := sense(value) * axis:
            blocked = [any((side / arm).real > 0.9 for arm in arms) for side in (-way, way)]
            side = way if blocked[0] and not blocked[1] else -way
            gap = 24 if any((side / ground).real > 0.7 for ground in grounds) else 13 if grounds else 3.5
            gap = max(gap, radius + 4) if sense(couple) else gap
            reach = gap + max([ARROW, *((band / side).real + 14 for band in bands or ())])
            beside = at + 7 * glyphs.freest([1j * side, -1j * side], arms) * all(blocked)
            near, far = beside + side * gap, beside + side * reach
            glyphs.arrow(scene, *((near, far) if side == way else (far, near)), style)
            scene.label(Label(verb + canvas.measure(sense(value) * value, kind), far, side, style.colour, 2))
            used.append(side)
    if sense(couple):
        facing = glyphs.freest([-sum(arms) / abs(sum(arms))] if abs(sum(arms)) > 0.1 else [1j, -1j], used)
        glyphs.couple(scene, at, sense(couple) > 0, facing, style, radius)
        size = sense(couple) * couple
        towards = glyphs.freest([facing * np.exp(1j * angle) for angle in (0, 0.8, -0.8, 1.5, -1.5)], used)
        text = f"rotated {caption(size)} rad" if verb else canvas.measure(size, "moment")
        scene.label(Label(text, at + radius * towards, towards, style.colour, 2))


class _Band(NamedTuple):
    """One component of a distributed load. Places in it are shares of its length, in the order of the member.

    `outline` has a row of places and a row of intensities. `marks` are the (place, intensity) to label.
    """

    distributed: LocalDistributedLoad
    way: complex
    outline: np.ndarray
    marks: list[tuple[float, Num]]
    projected: bool
    follows: bool  # it stays square to a bowed axis


class _Drawn(NamedTuple):
    """The room that a band has taken."""

    start: float
    stop: float
    side: complex
    top: float


def _bands(canvas: Canvas, element: Element, distributed: LocalDistributedLoad) -> Iterator[_Band]:
    load = distributed.source
    left = canvas.way(load.start, load.end) * 1j
    components = (load.wx, 1, load.projected), (load.wy, 1j, load.projected), (load.normal, left, False)
    for index, (value, way, projected) in enumerate(components):
        if not is_function(value):
            first, last = ends_of(value, 1 if load.start == element.start else -1)
            outline = np.array([[0, 1], [canvas.sample(first), canvas.sample(last)]])
            marks = [(0.5, first)] if first == last else [(0, first), (1, last)]
        elif distributed.function:
            outline, marks = _curve(canvas, distributed.function.given[index])
        else:  # it has no length
            continue
        if marks := [(place, w) for place, w in marks if _sign(canvas, w)]:
            main = _sign(canvas, marks[0][1])
            marks = [(place, w * main) for place, w in marks]
            yield _Band(distributed, way * main, outline * [[1], [main]], marks, projected, way is left)


def _curve(canvas: Canvas, pieces: Sequence[Piece]) -> tuple[np.ndarray, list[tuple[float, Num]]]:
    """The outline of a load that is a function, and its least and its greatest intensity."""
    sample, arithmetic = canvas.sample, canvas.problem.arithmetic
    plain = [Piece(sample(p.start), sample(p.stop), [*map(sample, p.polynomial)]) for p in pieces]
    start, run = plain[0].start, plain[-1].stop - plain[0].start
    plain = [p for p in plain if p.stop - p.start > SLIVER * run]  # one that straddles a step overshoots it
    places = [np.linspace(p.start, p.stop, 3 + int(60 * (p.stop - p.start) / run)) for p in plain]
    outline = np.hstack([[(x - start) / run, p.at(x)] for p, x in zip(plain, places, strict=True)])
    stations = []
    for piece in plain:  # a level piece is labelled at its middle
        peaks = piece.stations() if len(piece.polynomial) > 1 else [(piece.start + piece.stop) / 2]
        stations += [(x, piece.at(x)) for x in peaks]
    if any(getattr(c, "free_symbols", None) for c in (*pieces[0].polynomial, pieces[0].start, pieces[0].stop)):
        try:
            peaks = pieces[0].stations(arithmetic)
        except FrameError:  # the symbols do not say where it peaks
            peaks = [pieces[0].start, (pieces[0].start + pieces[0].stop) / 2, pieces[0].stop]
        stations = [(sample(x), arithmetic.reduced(pieces[0].at(x))) for x in peaks]
    extremes = dict.fromkeys(pick(stations, key=lambda station: sample(station[1])) for pick in (min, max))
    faint = NEARLY * abs(outline[1]).max()
    marks = [((x - start) / run, w) for x, w in extremes if abs(sample(w)) > faint]
    return outline, sorted(marks, key=lambda mark: mark[0])


def _draw_band(
    scene: Scene, canvas: Canvas, element: Element, band: _Band, heaviest: float, earlier: list[_Drawn]
) -> _Drawn:
    start, stop = canvas.sample(band.distributed.start), canvas.sample(band.distributed.stop)
    ends, axis = np.array([canvas.on(element, start), canvas.on(element, stop)]), canvas.way(element.start, element.end)
    lengthwise, outside = abs((band.way / axis).imag) < 0.25, canvas.outside(element)
    # A load pushes from outside the frame, or from above. Suction on a roof or on an outer wall pulls instead.
    is_exposed = band.way.imag >= 0.5 or (band.way.imag > -0.5 and _is_outer(canvas, element))
    pulls = not lengthwise and (band.way / outside).real > 0 and is_exposed
    pulls = pulls and not (band.follows and len(canvas.problem.beams) >= len(canvas.true))  # pressure in a closed frame
    side = outside if lengthwise else band.way if pulls else -band.way
    overlapping = [d.top for d in earlier if d.start < stop and start < d.stop and (d.side / side).real > 0.3]
    base = max(overlapping, default=0) + CLEAR
    if band.projected and not lengthwise:
        highest = (np.append(ends, canvas.axis(element) if element.is_bowed else []) / side).real.max()
        ends += side * (highest - (ends / side).real)
    (places, sizes), tallest = band.outline, min(BAND, 0.17 * canvas.typical_length * canvas.scale)
    largest = abs(sizes).max()
    heights = sizes / largest * tallest * max(largest / heaviest, 0.55)

    def standing(along: np.ndarray, rises: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The foot and the top of the band at some places."""
        feet, out = np.interp(along, [0, 1], ends) + side * base, np.full(len(along), side)
        if element.is_bowed and (lengthwise or not band.projected):
            x = start + (stop - start) * along
            out = out * (canvas.bend(element, x) if band.follows or lengthwise else 1)
            feet = canvas.on(element, x) + out * base
        return feet, feet + (side * 5 if lengthwise else out * rises)

    along = np.linspace(0, 1, max(2, round(abs(ends[1] - ends[0]) / (16 if lengthwise else 12)) + 1))
    rises, is_curve = np.interp(along, places, heights), len(places) > 2
    feet, tops = standing(along, rises)
    if lengthwise:
        depth = 7.0
        for foot, rise in zip((feet[1:] + feet[:-1]) / 2 + side * 2, rises[1:] + rises[:-1], strict=True):
            glyphs.arrow(scene, foot - 6 * band.way * np.sign(rise), foot + 6 * band.way * np.sign(rise), THIN, 4.5)
    else:
        depth = float(abs(heights).max())
        edge = standing(places, heights)[1] if is_curve else tops if element.is_bowed else tops[[0, -1]]
        scene.line(
            [feet[0], *edge, feet[-1]],
            THIN._replace(fill="none" if element.is_bowed and not band.projected else "#fbeae8"),
        )
        for share in (0.2, 0.4, 0.6, 0.8):
            scene.line(feet + (tops - feet) * share, SHADED)
        if band.projected:
            scene.line(feet[[0, -1]], THIN)
        for foot, top in zip(feet, tops, strict=True):
            if not is_curve or abs(top - foot) > 3:  # a head alone would hide where a curve dies away
                glyphs.arrow(scene, *((foot, top) if pulls else (top, foot)), THIN, 4.5)
    slopes = element.is_bowed or abs(axis.real * axis.imag) > SIX_DIGITS
    for place, w in band.marks:
        [top] = standing(np.array([place]), np.array([canvas.sample(w) / largest * abs(heights).max()]))[1]
        text = canvas.measure(_sign(canvas, w) * w, "intensity") + " projected" * (band.projected and slopes)
        scene.label(Label(text, top, side * _sign(canvas, w), RED, 2))
    return _Drawn(start, stop, side, base + depth + (10 if len(element.distributed_loads) > 1 else 0))


def _is_outer(canvas: Canvas, element: Element) -> bool:
    return abs((canvas.at(element.start) + canvas.at(element.end)).real) > 0.9 * canvas.size.real * canvas.scale > 0


def _point_loads(scene: Scene, canvas: Canvas, element: Element, bands: list[_Drawn]) -> None:
    for point in element.point_loads:
        load, at, distance = point.source, canvas.on(element, point.at), canvas.sample(point.at)
        if _bracket(scene, canvas, element, point):
            continue
        for value, axis in (
            (load.fx, 1),
            (load.fy, 1j),
            (load.normal, canvas.way(load.start, load.end) * 1j * canvas.bend(element, distance)),
        ):
            if way := sense(value) * axis:
                under = [b.top for b in bands if b.start <= distance <= b.stop and (b.side / -way).real > 0.3]
                tip = at - way * 1.5
                if abs((way / canvas.way(element.start, element.end)).imag) < 0.25:
                    tip += canvas.outside(element) * 6
                    scene.line([at, tip], THIN)
                tail = tip - way * max([ARROW, *(top + 20 for top in under)])
                glyphs.arrow(scene, tail, tip, FORCE)
                scene.label(Label(canvas.measure(sense(value) * value, "force"), tail, -way, RED, 3))
        if couple := sense(load.moment):
            glyphs.circle(scene, at, 1.8, Style(RED, fill=RED))
            crown = glyphs.couple(scene, at, couple > 0, canvas.outside(element), FORCE)
            scene.label(Label(canvas.measure(couple * load.moment, "moment"), crown, canvas.outside(element), RED, 3))


def _bracket(scene: Scene, canvas: Canvas, element: Element, point: LocalPointLoad) -> bool:
    """Draw a weight and a couple at one point of an upright member as what they stand for, and say whether it did."""
    load = point.source
    upright = abs(canvas.way(element.start, element.end).real) < GEOMETRY and not element.is_bowed
    if not (upright and sense(load.fy) < 0 and sense(load.moment) and load.fx == 0 and load.normal == 0):
        return False
    at, side = canvas.on(element, point.at), sense(load.moment)
    tip, of = at + 16 * side, canvas.problem.arithmetic.of
    scene.line([at, tip + 3 * side, at - 9j], Style(INK, 1.2))
    glyphs.arrow(scene, tip + 1j * ARROW * 0.8, tip + 1.5j, FORCE)
    scene.label(Label(canvas.measure(-load.fy, "force"), tip + 0.6j * ARROW, side, RED, 3))
    reach = canvas.measure(-side * of(load.moment) / of(load.fy), "length")
    scene.label(Label(f"arm {reach}", tip - 5j, side - 0.6j, GREY, 2))
    return True


def _heat(scene: Scene, canvas: Canvas, element: Element) -> None:
    """A dashed line beside a heated member, on its warmer side if it has one."""
    for heat in element.temperatures:
        load = heat.source
        first, last = ends_of(load.gradient)
        warmer = sense(first) or sense(last)
        side = canvas.way(load.start, load.end) * -1j * warmer or -canvas.outside(element)
        words = [f"{'+' * (sense(load.change) > 0)}{caption(load.change)}°"] if sense(load.change) else []
        if warmer:
            per = f"°/{unit(canvas.problem.frame, 'length') or 'depth'}"
            a, b = caption(warmer * first), caption(warmer * last)
            varying = f"{a}{per} at {load.start} to {b}{per} at {load.end}"
            words.append(f"warmer side, {a}{per}" if first == last else f"warmer side,\n{varying}")
        if words:
            scene.line(canvas.axis(element) + side * 4.5, THIN._replace(dashed=True))
            scene.label(Label("\n".join(words), canvas.on(element, element.length / 2) + side * 4.5, side, RED, 2))


def _lack_of_fit(scene: Scene, canvas: Canvas, element: Element) -> None:
    """A dashed line beside a member that was made too long or too short."""
    if sign := sense(error := canvas.problem.arithmetic.tidy(element.lack_of_fit)):
        side, length = -canvas.outside(element), unit(canvas.problem.frame, "length")
        # Such errors are quoted in the small unit.
        small, per = {"m": ("mm", 1000), "ft": ("in", 12)}.get(length, (length, 1))
        if getattr(error, "free_symbols", None):
            small, per = length, 1
        size = f"{caption(sign * error * per)} {small}".strip()
        scene.line(canvas.axis(element) + side * 4.5, DISPLACEMENT)
        at = canvas.on(element, element.length / 3) + side * 4.5  # diagonals cross at their middles
        scene.label(Label(f"{size} too {'long' if sign > 0 else 'short'}", at, side, BLUE, 2))
