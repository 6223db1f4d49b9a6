"""The sketch of a frame with its loads. An arrow shows the sense of each load, and its label the size."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from frameslib.algebra.arithmetic import Num
from frameslib.model.loads import JointLoad, Settlement, Slip, ends_of
from frameslib.model.problem import Bar, Point, Spread
from frameslib.model.values import Joint, is_symbolic
from frameslib.results.summary import unit
from frameslib.show import glyphs
from frameslib.show.scene import BLUE, GREY, INK, RED, SHADED, Label, Scene, Style
from frameslib.show.structure import CROWDED, Page, caption

FORCE, THIN, MOVEMENT = Style(RED, 1.5), Style(RED, 0.7), Style(BLUE, 1.0, dashed=True)
ARROW, BAND, CLEAR = 30.0, 19.0, 2.5
"""In points: the length of a force, the height of the heaviest distributed load, and their gap from a member."""


def sense(value: Num) -> int:
    """The way to draw a load. One in symbols points the way that it would if they were positive."""
    if is_symbolic(value) and value.free_symbols:
        return -1 if value.could_extract_minus_sign() else 1
    return int(np.sign(float(value)))


def _sign(page: Page, value: Num) -> int:
    return int(np.sign(page.sample(value)))


def loaded_frame(
    page: Page, title: str = "", *, dimensions: bool = True, label_loads: bool = True, supports: bool = True
) -> Scene:
    scene = Scene(title)
    page.depths(scene)
    bands = {bar: [band for spread in bar.spreads for band in _bands(page, bar, spread)] for bar in page.problem.bars}
    heaviest = max((abs(page.sample(w)) for listed in bands.values() for band in listed for w in band.ends), default=1)
    covered: dict[Joint, list[complex]] = defaultdict(list)
    for bar, listed in bands.items():
        drawn: list[_Drawn] = []
        for band in listed:
            drawn.append(_draw_band(scene, page, bar, band, heaviest, drawn))
        _point_loads(scene, page, bar, drawn)
        _heat(scene, page, bar)
        for joint in (bar.start, bar.end):
            covered[joint] += [each.side * each.top for each in drawn]
    for load in page.problem.loads:
        if isinstance(load, JointLoad):
            actions = load.fx, load.fy, load.moment
            at_joint(scene, page, load.joint, actions, FORCE, covered[load.joint])
        elif isinstance(load, Settlement):
            at_joint(scene, page, load.joint, (load.dx, load.dy, load.rotation), MOVEMENT)
        elif isinstance(load, Slip) and (turn := sense(load.rotation)):
            way = page.leaving(page.problem.bars[page.problem.find(load.start, load.end, load)[0]], load.start)
            crown = glyphs.couple(scene, page.at(load.start) + 9 * way, turn > 0, way, MOVEMENT, 9)
            scene.label(Label(f"slips {caption(turn * load.rotation)} rad", crown, way * (1 - 1j), BLUE, 2))
    for bar in page.problem.stressed if len(page.problem.bars) <= CROWDED // 4 and page.problem.axial_is_given else ():
        words = f"{'tension' if sense(bar.N) > 0 else 'compression'}\n{page.measure(sense(bar.N) * bar.N, 'force')}"
        scene.label(Label(words, page.on(bar, bar.length / 2), -page.outside(bar), RED, 1.2))
    if len(page.problem.bars) > CROWDED:
        scene.labels = list({label.text: label for label in scene.labels}.values())
    scene.labels *= label_loads
    if supports:
        page.supports(scene)
    page.draw(scene)
    page.hinges(scene, supports=supports)
    page.describe(scene)
    if dimensions:
        page.dimension(scene)
    return scene


def at_joint(
    scene: Scene,
    page: Page,
    joint: Joint,
    actions: tuple[Num, Num, Num],
    style: Style,
    bands: list[complex] | None = None,
    *,
    supports: bool = True,
) -> None:
    """Two arrows and a curved one at a joint. Each arrow pushes, unless a member is in the way and it can pull."""
    at, arms, (*forces, turn) = page.at(joint), page.arms[joint], actions
    verb, kind = ("moves ", "length") if style is MOVEMENT else ("", "force")
    grounds = page.grounds[joint] if supports else []
    used, radius = list(arms), 26 if grounds else 12
    for value, axis in zip(forces, (1, 1j), strict=True):
        if way := sense(value) * axis:
            blocked = [any((side / arm).real > 0.9 for arm in arms) for side in (-way, way)]
            side = way if blocked[0] and not blocked[1] else -way
            gap = 24 if any((side / ground).real > 0.7 for ground in grounds) else 13 if grounds else 3.5
            gap = max(gap, radius + 4) if sense(turn) else gap
            reach = gap + max([ARROW, *((band / side).real + 14 for band in bands or ())])
            beside = at + 7 * glyphs.freest([1j * side, -1j * side], arms) * all(blocked)
            near, far = beside + side * gap, beside + side * reach
            glyphs.arrow(scene, *((near, far) if side == way else (far, near)), style)
            scene.label(Label(verb + page.measure(sense(value) * value, kind), far, side, style.colour, 2))
            used.append(side)
    if sense(turn):
        facing = glyphs.freest([-sum(arms) / abs(sum(arms))] if abs(sum(arms)) > 0.1 else [1j, -1j], used)
        glyphs.couple(scene, at, sense(turn) > 0, facing, style, radius)
        size = sense(turn) * turn
        towards = glyphs.freest([facing * np.exp(1j * angle) for angle in (0, 0.8, -0.8, 1.5, -1.5)], used)
        text = f"turns {caption(size)} rad" if verb else page.measure(size, "moment")
        scene.label(Label(text, at + radius * towards, towards, style.colour, 2))


class _Band(NamedTuple):
    """One component of a distributed load, with its intensities in the order of the member."""

    spread: Spread
    way: complex
    ends: tuple[Num, Num]
    projected: bool
    follows: bool  # it stays square to a bowed axis


class _Drawn(NamedTuple):
    """The room that a band has taken."""

    start: float
    stop: float
    side: complex
    top: float


def _bands(page: Page, bar: Bar, spread: Spread) -> Iterator[_Band]:
    load = spread.source
    left = page.way(load.start, load.end) * 1j
    for value, way, projected in (
        (load.wx, 1, load.projected),
        (load.wy, 1j, load.projected),
        (load.normal, left, False),
    ):
        first, last = ends_of(value) if load.start == bar.start else ends_of(value)[::-1]
        if main := _sign(page, first) or _sign(page, last):
            yield _Band(spread, way * main, (first * main, last * main), projected, way is left)


def _draw_band(scene: Scene, page: Page, bar: Bar, band: _Band, heaviest: float, earlier: list[_Drawn]) -> _Drawn:
    start, stop, axis = page.sample(band.spread.start), page.sample(band.spread.stop), page.way(bar.start, bar.end)
    ends = np.array([page.on(bar, band.spread.start), page.on(bar, band.spread.stop)])
    lengthwise, outside = abs((band.way / axis).imag) < 0.25, page.outside(bar)
    # A load pushes from outside the frame, or from above. Suction on a roof or on an outer wall pulls instead.
    is_exposed = band.way.imag >= 0.5 or (band.way.imag > -0.5 and _is_outer(page, bar))
    pulls = not lengthwise and (band.way / outside).real > 0 and is_exposed
    pulls = pulls and not (band.follows and len(page.problem.beams) >= len(page.true))  # pressure in a closed frame
    side = outside if lengthwise else band.way if pulls else -band.way
    overlapping = [d.top for d in earlier if d.start < stop and start < d.stop and (d.side / side).real > 0.3]
    base = max(overlapping, default=0) + CLEAR
    if band.projected and not lengthwise:
        ends += side * (
            (np.append(ends, page.axis(bar) if bar.is_bowed else []) / side).real.max() - (ends / side).real
        )
    sizes = np.array([page.sample(w) for w in band.ends])
    heights = (
        sizes
        / abs(sizes).max()
        * min(BAND, 0.17 * page.typical_length * page.scale)
        * max(abs(sizes).max() / heaviest, 0.55)
    )
    along = np.linspace(0, 1, max(2, round(abs(ends[1] - ends[0]) / (16 if lengthwise else 12)) + 1))
    feet, rises = np.interp(along, [0, 1], ends) + side * base, np.interp(along, [0, 1], heights)
    out = np.full(len(along), side)
    if bar.is_bowed and (lengthwise or not band.projected):
        x = start + (stop - start) * along
        out = out * (page.bend(bar, x) if band.follows or lengthwise else 1)
        feet = page.on(bar, x) + out * base
    if lengthwise:
        tops, depth = feet + side * 5, 7.0
        for foot, rise in zip((feet[1:] + feet[:-1]) / 2 + side * 2, rises[1:] + rises[:-1], strict=True):
            glyphs.arrow(scene, foot - 6 * band.way * np.sign(rise), foot + 6 * band.way * np.sign(rise), THIN, 4.5)
    else:
        tops, depth = feet + out * rises, float(abs(heights).max())
        scene.line(
            [feet[0], *(tops if bar.is_bowed else tops[[0, -1]]), feet[-1]],
            THIN._replace(fill="none" if bar.is_bowed and not band.projected else "#fbeae8"),
        )
        for share in (0.2, 0.4, 0.6, 0.8):
            scene.line(feet + (tops - feet) * share, SHADED)
        if band.projected:
            scene.line(feet[[0, -1]], THIN)
        for foot, top in zip(feet, tops, strict=True):
            glyphs.arrow(scene, *((foot, top) if pulls else (top, foot)), THIN, 4.5)
    if band.ends[0] == band.ends[1]:
        marks = [(band.ends[0], (tops[len(tops) // 2] + tops[(len(tops) - 1) // 2]) / 2)]
    else:
        marks = [(w, top) for w, top in zip(band.ends, tops[[0, -1]], strict=True) if sense(w)]
    for w, top in marks:
        text = page.measure(_sign(page, w) * w, "intensity") + " projected" * (
            band.projected and (bar.is_bowed or abs(axis.real * axis.imag) > 1e-6)
        )
        scene.label(Label(text, top, side * _sign(page, w), RED, 2))
    return _Drawn(start, stop, side, base + depth + (10 if len(bar.spreads) > 1 else 0))


def _is_outer(page: Page, bar: Bar) -> bool:
    return abs((page.at(bar.start) + page.at(bar.end)).real) > 0.9 * page.size.real * page.scale > 0


def _point_loads(scene: Scene, page: Page, bar: Bar, bands: list[_Drawn]) -> None:
    for point in bar.points:
        load, at, distance = point.source, page.on(bar, point.at), page.sample(point.at)
        if _bracket(scene, page, bar, point):
            continue
        for value, axis in (
            (load.fx, 1),
            (load.fy, 1j),
            (load.normal, page.way(load.start, load.end) * 1j * page.bend(bar, distance)),
        ):
            if way := sense(value) * axis:
                under = [b.top for b in bands if b.start <= distance <= b.stop and (b.side / -way).real > 0.3]
                tip = at - way * 1.5
                if abs((way / page.way(bar.start, bar.end)).imag) < 0.25:
                    tip += page.outside(bar) * 6
                    scene.line([at, tip], THIN)
                tail = tip - way * max([ARROW, *(top + 20 for top in under)])
                glyphs.arrow(scene, tail, tip, FORCE)
                scene.label(Label(page.measure(sense(value) * value, "force"), tail, -way, RED, 3))
        if turn := sense(load.moment):
            glyphs.circle(scene, at, 1.8, Style(RED, fill=RED))
            crown = glyphs.couple(scene, at, turn > 0, page.outside(bar), FORCE)
            scene.label(Label(page.measure(turn * load.moment, "moment"), crown, page.outside(bar), RED, 3))


def _bracket(scene: Scene, page: Page, bar: Bar, point: Point) -> bool:
    """Draw a weight and a couple at one point of an upright member as what they stand for, and say whether it did."""
    load = point.source
    upright = abs(page.way(bar.start, bar.end).real) < 1e-9 and not bar.is_bowed
    if not (upright and sense(load.fy) < 0 and sense(load.moment) and load.fx == 0 and load.normal == 0):
        return False
    at, side = page.on(bar, point.at), sense(load.moment)
    tip, of = at + 16 * side, page.problem.arithmetic.of
    scene.line([at, tip + 3 * side, at - 9j], Style(INK, 1.2))
    glyphs.arrow(scene, tip + 1j * ARROW * 0.8, tip + 1.5j, FORCE)
    scene.label(Label(page.measure(-load.fy, "force"), tip + 0.6j * ARROW, side, RED, 3))
    reach = page.measure(-side * of(load.moment) / of(load.fy), "length")
    scene.label(Label(f"arm {reach}", tip - 5j, side - 0.6j, GREY, 2))
    return True


def _heat(scene: Scene, page: Page, bar: Bar) -> None:
    """A dashed line beside a heated member, on its warmer side if it has one."""
    for heat in bar.heats:
        load = heat.source
        side = page.way(load.start, load.end) * -1j * sense(load.gradient) or -page.outside(bar)
        words = [f"{'+' * (sense(load.change) > 0)}{caption(load.change)}°"] if sense(load.change) else []
        if sense(load.gradient):
            depth = unit(page.problem.frame, "length") or "depth"
            words.append(f"warmer side, {caption(sense(load.gradient) * load.gradient)}°/{depth}")
        if words:
            scene.line(page.axis(bar) + side * 4.5, THIN._replace(dashed=True))
            scene.label(Label("\n".join(words), page.on(bar, bar.length / 2) + side * 4.5, side, RED, 2))
