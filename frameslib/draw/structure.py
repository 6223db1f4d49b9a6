"""The frame on the page: members, hinges, supports, names and dimensions."""

import re
from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise
from operator import itemgetter
from typing import Any

import numpy as np

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.rounding import figures
from frameslib.draw import glyphs
from frameslib.draw.letters import ITALIC_I
from frameslib.draw.scene import GREY, INK, UNSEEN, Label, Scene, Style, half_size
from frameslib.limits import MOST_SHOWN, limit
from frameslib.member.statics import load_breaks
from frameslib.model.members import Member, varies
from frameslib.model.problem import RELATIVE, ROTATION, Element, Problem, X, Y
from frameslib.model.sections import Stepped
from frameslib.model.values import Joint, is_symbolic
from frameslib.text.notation import unit
from frameslib.tolerances import GEOMETRY

COMPASS = [np.exp(1j * np.radians(angle)) for angle in (135, 45, 225, 315, 90, 180, 0, 270)]
BELOW = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SIGNS = {"sqrt": "√", "delta": "δ", "theta": "θ", "alpha": "α", "l": "ℓ"}
_LONE_I = re.compile(r"(?<![A-Za-z])I(?![A-Za-z])")
_ALONG = np.linspace(0, 1, 41)
MOST_DIMENSIONS = 15
CROWDED = 60
"""A frame with more members than this is drawn without names, and with only its largest values."""
OUTLINE, UNMOVED = Style(INK, 1.4, weight=2), Style("#a0a0a0", 0.9, dashed=True, weight=0.5)
"""The frame under a diagram, and where it stood before it moved."""


def caption(value: Num, digits: int = 4) -> str:
    """A value as a short label."""
    if is_symbolic(value) and (value.free_symbols or len(str(value)) < 5):
        text = re.sub(r"_(\d+)", lambda below: below[1].translate(BELOW), str(value))
        text = re.sub("|".join(rf"\b{word}(?![A-Za-z_])" for word in _SIGNS), lambda word: _SIGNS[word[0]], text)
        return text.replace("**2", "²").replace("**3", "³").replace("**", "^").replace("*", " ")
    return figures(float(value), digits)


def _varies(element: Element) -> bool:
    return isinstance(element.member, Member) and varies(element.member)


def _property(element: Element, name: str) -> Any:
    """An I that varies is like no other, so its element stands for it."""
    return element if name == "I" and _varies(element) else getattr(element.member, name)


def _is_named_EI(E: Any) -> bool:
    return is_symbolic(E) and [*map(str, E.free_symbols)] == ["EI"]


def _times_EI(stiffness: Any) -> str:
    """Such as "EI" or "1.5EI", from a ratio or from a multiple of the symbol EI."""
    ratio, rest = stiffness.as_coeff_Mul() if is_symbolic(stiffness) else (stiffness, 1)
    if str(rest) not in ("1", "EI"):
        return caption(stiffness)
    number = caption(float(ratio))
    return "EI" if number == "1" else number + " " * ("e" in number) + "EI"


def _far_edge(label: Label) -> complex:
    """Roughly how far out a label will reach."""
    half, way = half_size(label), label.towards / abs(label.towards)
    return label.anchor + 1.7 * complex(way.real * half.real, way.imag * half.imag)


class Canvas:
    """Where each joint of a problem falls on the page, and what is drawn around it.

    The joints in `locks` are drawn with a lock, in place of their restraint against rotation.
    """

    def __init__(self, problem: Problem, locks: Sequence[Joint] = ()) -> None:
        limit(len(problem.elements), MOST_SHOWN, f"A picture of {len(problem.elements):,} members would be solid ink.")
        self.problem, self.locks = problem, frozenset(locks)
        self.sample = problem.arithmetic.sample
        self.true = {joint: complex(self.sample(x), self.sample(y)) for joint, (x, y) in problem.joints.items()}
        arcs = [self._true(element, self.length(element) * _ALONG) for element in problem.elements if element.is_bowed]
        points = np.concatenate([list(self.true.values()), *arcs])
        self.size = complex(np.ptp(points.real), np.ptp(points.imag))
        self.centre = complex(points.real.min(), points.imag.min()) + self.size / 2
        self.typical_length = float(np.median([self.length(element) for element in problem.elements]))
        self.scale, self.tallest_ordinate = 1.0, 32.0
        self.per_EI = problem.is_relative  # whether displacements are known only times EI
        self.meeting = problem.meeting
        self.arms = {
            joint: [self.leaving(element, joint) for element in elements] for joint, elements in self.meeting.items()
        }
        self.grounds: dict[Joint, list[complex]] = {joint: [] for joint in problem.joints}
        self._supports = {joint: Scene("") for joint in problem.frame.supports}

    def fit(self, box: complex) -> None:
        """Choose the scale at which the frame fills a box, and lay out its supports."""
        self.scale = 1 / max(self.size.real / box.real, self.size.imag / box.imag)
        for joint in self.problem.frame.supports:
            self._lay_out_support(joint)

    def at(self, joint: Joint) -> complex:
        return (self.true[joint] - self.centre) * self.scale

    def way(self, near: Joint, far: Joint) -> complex:
        """The unit vector from one joint to another."""
        return (self.true[far] - self.true[near]) / abs(self.true[far] - self.true[near])

    def length(self, element: Element) -> float:
        return abs(self.true[element.end] - self.true[element.start])

    def rise(self, element: Element) -> float:
        return self.sample(element.geometry.rise) if element.geometry else 0.0

    def _true(self, element: Element, x: Any) -> Any:
        height = 4 * self.rise(element) * x * (self.length(element) - x) / self.length(element) ** 2
        return self.true[element.start] + self.way(element.start, element.end) * (x + 1j * height)

    def on(self, element: Element, distance: Num | np.ndarray) -> Any:
        """The point of a member's axis at a distance along its chord, or the points at an array of them."""
        x = distance if isinstance(distance, np.ndarray) else self.sample(distance)
        return (self._true(element, x) - self.centre) * self.scale

    def bend(self, element: Element, x: Any) -> Any:
        """The factor that turns the direction of a member's chord into that of its axis at x."""
        if not element.is_bowed:
            return 1
        length = self.length(element)
        return np.exp(1j * np.arctan(4 * self.rise(element) * (length - 2 * x) / length**2))

    def leaving(self, element: Element, joint: Joint) -> complex:
        """The direction in which a member leaves one of its joints."""
        distance = self.length(element) * (joint == element.end)
        return complex(self.way(joint, element.other(joint)) * self.bend(element, distance))

    def axis(self, element: Element) -> np.ndarray:
        if element.is_bowed:
            return np.asarray(self.on(element, self.length(element) * _ALONG))
        return np.array([self.at(element.start), self.at(element.end)])

    def outside(self, element: Element) -> complex:
        """The normal to a member that points away from the middle of the frame, or else upward."""
        normal = self.way(element.start, element.end) * 1j
        if element.is_bowed:
            return normal if self.rise(element) > 0 else -normal
        outward = (self.at(element.start) + self.at(element.end)) / 2 + UNSEEN * (1j - 0.1)
        return normal if (outward / normal).real > 0 else -normal

    def occupied(self, joint: Joint) -> list[complex]:
        return self.arms[joint] + self.grounds[joint]

    def measure(self, value: Num, kind: str) -> str:
        """A value with its unit."""
        return f"{caption(self.problem.arithmetic.tidy(value))} {unit(self.problem.frame, kind)}".strip()

    def _lay_out_support(self, joint: Joint) -> None:
        scene, at, grounds = self._supports[joint], self.at(joint), self.grounds[joint]
        own = {r.axis: r for r in self.problem.restraints if r.joint == joint}
        if joint in self.locks:
            own.pop(ROTATION, None)
        ways = {axis: complex(*map(self.sample, r.direction[:2])) for axis, r in own.items() if axis != ROTATION}
        held = [axis for axis in (Y, X) if axis in own and own[axis].stiffness is None]
        is_fixed = ROTATION in own and own[ROTATION].stiffness is None
        if held:
            choices = [sense * ways[axis] for axis in held for sense in (-1, 1)]
            # A pin stands on the ground if it can. So does a fixed base under its members; any other faces them.
            clear = all((choices[0] / arm).real < 0.8 for arm in self.arms[joint])
            stands = not is_fixed or all((choices[0] / arm).real < -0.35 for arm in self.arms[joint])
            grounds.append(choices[0] if clear and stands else glyphs.freest(choices, self.arms[joint]))
            glyphs.rigid_support(scene, at, grounds[0], is_fixed=is_fixed, slides=len(held) == 1)
        elif is_fixed:  # held against rotation and from nothing else
            scene.line(at + 4 * glyphs.SQUARE, Style(fill=INK))
        for axis, restraint in own.items():
            if restraint.stiffness is not None:
                choices = [-1, 1, 1j, -1j] if axis == ROTATION else [-ways[axis], ways[axis]]
                grounds.append(glyphs.freest(choices, self.occupied(joint)))
                end = (glyphs.spiral if axis == ROTATION else glyphs.spring)(scene, at, grounds[-1])
                scene.label(Label(self._spring(restraint.stiffness, axis), end, grounds[-1], GREY))

    def _spring(self, stiffness: Num, axis: int) -> str:
        name = unit(self.problem.frame, "moment" if axis == ROTATION else "intensity")
        return f"k = {caption(stiffness)} {name}{'/rad' * (axis == ROTATION and bool(name))}".strip()

    def supports(
        self,
        scene: Scene,
        shifts: Mapping[Joint, complex] | None = None,
        rotations: Mapping[Joint, float] | None = None,
    ) -> None:
        """The supports, each carried along by any shift of its joint, and by any clockwise rotation given."""
        for joint, drawn in self._supports.items():
            at, rotation = self.at(joint), np.exp(-1j * (rotations or {}).get(joint, 0))
            moved = at + (shifts[joint] if shifts else 0)
            scene.shapes += [(moved + (shape - at) * rotation, style) for shape, style in drawn.shapes]

    def draw(self, scene: Scene, style: Style | None = None) -> None:
        """The frame itself. A `style` means a diagram, in which names would crowd a frame of many members."""
        crowded = len(self.problem.elements) > (CROWDED // 3 if style else CROWDED)
        style = style or Style(INK, 1.0 if crowded else 2.0, weight=2)
        for element in self.problem.elements:
            thin = style._replace(width=0.7, dashed=style.dashed or element in self.problem.slack, weight=0.6)
            heavy = style._replace(width=2.2 * style.width) if element.is_rigid and not style.dashed else style
            scene.line(self.axis(element), thin if element.is_tie else heavy)
        for joint in () if crowded else self.meeting:
            towards = glyphs.freest(COMPASS, self.occupied(joint))
            scene.label(Label(" ".join(str(joint).split()), self.at(joint) + 2 * towards, towards, bold=True))

    def _sections(self, element: Element) -> tuple[np.ndarray, np.ndarray]:
        """Distances along a member whose section varies, with one on each side of each step, and its I there."""
        section: Any = getattr(element.member, "I", None)
        if isinstance(section, Stepped):
            stops = [0, *map(self.sample, section.at), self.length(element)]
            x = np.concatenate([np.linspace(start, stop, 9) for start, stop in pairwise(stops)])
            return x, np.repeat([*map(self.sample, section.I)], 9)
        length = self.length(element)
        x = np.linspace(0, length, 121).clip(GEOMETRY * length, (1 - GEOMETRY) * length)
        return x, np.array([self.sample(section(at)) for at in x.tolist()])

    def depths(self, scene: Scene) -> None:
        """The outline of each member whose section varies, as deep as a rectangle of its I would be."""
        sections = {element: self._sections(element) for element in self.problem.beams if _varies(element)}
        deepest = max((I.max() for _, I in sections.values()), default=1)
        for element, (x, I) in sections.items():
            depth = self.outside(element) * self.bend(element, x) * 11 * (I / deepest) ** (1 / 3)
            axis = self.on(element, x)
            scene.line([*axis, *(axis - depth)[::-1], axis[0]], Style(GREY, 0.6, "#e2e2e2"))

    def hinges(self, scene: Scene, *, supports: bool = True, shifts: Mapping[Joint, complex] | None = None) -> None:
        rotations_held = {restraint.joint for restraint in self.problem.restraints if restraint.axis == ROTATION}
        for joint, elements in self.meeting.items():
            at = self.at(joint) + (shifts[joint] if shifts else 0)
            elements = [element for element in elements if not element.is_tie] or elements
            hinged = [element for element in elements if element.hinged(joint)]
            # One circle on the joint says that nothing there is rigidly joined to anything else.
            if len(elements) - len(hinged) + (joint in rotations_held) > 1:
                for element in hinged:
                    glyphs.circle(scene, at + 4.2 * self.leaving(element, joint), 2.8)
            elif hinged or (supports and self.grounds[joint] and joint not in rotations_held):
                glyphs.circle(scene, at, 2.8)
            for element in elements:
                if int(joint == element.end) in element.springs:
                    glyphs.coil(scene, at + 7 * self.leaving(element, joint))
            if supports and joint in self.locks:
                glyphs.lock(scene, at)

    def under(self, scene: Scene, *, supports: bool = False) -> None:
        """The frame as the base line of a diagram."""
        if supports:
            self.supports(scene)
        self.draw(scene, OUTLINE)
        self.hinges(scene, supports=supports)

    def describe(self, scene: Scene) -> None:
        """Label the springs, and the sections if they differ."""
        scene.labels += [label for drawn in self._supports.values() for label in drawn.labels]
        # A member that is hinged at both ends and carries no load does not bend, so its section is no matter.
        elements = [
            b
            for b in self.problem.beams
            if len(b.member.hinges) < 2 or b.point_loads or b.distributed_loads or b.EA is not None
        ]
        for tie in self.problem.ties if len(elements) <= CROWDED else ():
            words = "slack tie" if tie in self.problem.slack else "tie"
            scene.label(Label(words, self.on(tie, tie.length * 3 / 10), -1j, GREY, 0.9))
        is_few = len(elements) <= CROWDED // 4
        for element in elements if is_few else ():
            for end, stiffness in element.springs.items():
                joint = element.end if end else element.start
                way, words = self.leaving(element, joint), self._spring(stiffness, ROTATION)
                scene.label(Label(words, self.at(joint) + 8 * way, way - self.outside(element), GREY))
        flexible = [element for element in elements if not element.is_rigid]  # the E of the others is no matter
        compared = {"E": flexible, "I": elements, "A": elements, "GAs": elements}
        differing = [name for name, among in compared.items() if len({_property(b, name) for b in among}) > 1]
        moments = [self.problem.plain(element.EI / element.E) or 1 for element in flexible]
        are_ratios = 1 / RELATIVE <= min(moments, default=1) <= RELATIVE
        if not is_few:  # one label for each kind of member
            kinds = {(*(getattr(b.member, n) for n in differing), abs(b.sin) == 1): b for b in elements[::-1]}
            elements = list(kinds.values())
        for element in elements if len(elements) <= CROWDED // 4 else ():
            values = self._section(element, differing, are_ratios)
            if values and not self._only_continues(element, differing):
                inside = -self.outside(element)
                middle = self.on(element, element.length / 2) + inside * (8 * _varies(element) + 2 * element.is_rigid)
                scene.label(Label("\n".join(values), middle, inside, GREY, 1 if len(elements) < 9 else 0.9))

    def _section(self, element: Element, differing: Sequence[str], are_ratios: bool) -> list[str]:
        """The lines of a member's label. A stiffness that is only relative is a multiple of EI, as in a textbook.

        If the frame's second moments are of the size of ratios, they get no unit: E may be standing for EI.
        """
        given = {name: _property(element, name) for name in differing}
        values, between = self._second_moments(element)
        E, bending, is_relative = element.member.E, [], are_ratios and self.problem.is_relative
        if element.is_rigid:
            given["E"], bending = None, ["rigid"]
        elif (is_relative or _is_named_EI(E)) and ("E" in given or "I" in given or _varies(element)):
            given["E"], bending = None, [between.join(_times_EI(E * I) for I in values)]
        elif "I" in given or _varies(element):
            words, length = between.join(map(caption, values)), unit(self.problem.frame, "length")
            has_symbols = any(is_symbolic(I) and I.free_symbols for I in values)
            has_unit = length and E != 1 and not (are_ratios or has_symbols)
            words = words if _LONE_I.search(words) else f"I = {words}" + f" {length}⁴" * bool(has_unit)
            bending = [_LONE_I.sub(ITALIC_I, words)]  # upright, it reads as the l of a length
        lines = {
            name: [f"{name} = {caption(value)}".replace(f"{name} = {name}", name)]
            for name, value in given.items()
            if value is not None and name != "I"
        }
        return [*lines.get("E", []), *bending, *lines.get("A", []), *lines.get("GAs", [])]

    def _only_continues(self, element: Element, properties: Sequence[str]) -> bool:
        """Whether a member is a short piece, in line with a longer one of the same section."""
        return any(
            self.length(element) < min(self.length(other), 50 / self.scale)
            and (self.leaving(element, joint) / self.leaving(other, joint)).real < -0.999
            and all(getattr(element.member, name) == getattr(other.member, name, None) for name in properties)
            for joint in (element.start, element.end)
            for other in self.meeting[joint]
        )

    def _second_moments(self, element: Element) -> tuple[Sequence[Any], str]:
        """A member's I, or that of each step, or its least and its greatest; and the words that go between them."""
        if isinstance(section := getattr(element.member, "I", None), Stepped):
            return section.I, ", "
        if not _varies(element):
            return [section], ""
        I = self._sections(element)[1]
        return [float(f"{end:.3g}") for end in (I.min(), I.max())], " to "

    def dimension(self, scene: Scene) -> None:
        """A chain of dimensions below the drawing and another to its right, through joints and load points."""
        beside = [label for label in scene.labels if label.priority > 1]
        points = np.concatenate([shape for shape, _ in scene.shapes] + [[_far_edge(label) for label in beside]])
        everywhere = list(self.problem.joints)
        self._chain(scene, X, 1j * (points.imag.min() - 16), everywhere)
        if not any("-" in text for text in self._lengths(self._stations(Y, everywhere, loads=False))):
            self._chain(scene, Y, points.real.max() + 18, everywhere)
            return
        # In symbols, heights on the two sides may have no simple difference. Each side then gets its own chain.
        top = everywhere.index(max(everywhere, key=lambda joint: self.true[joint].imag))
        self._chain(scene, Y, points.real.min() - 18, everywhere[: top + 1])
        self._chain(scene, Y, points.real.max() + 18, everywhere[top:])

    def _stations(self, axis: int, joints: Sequence[Joint], *, loads: bool) -> dict[float, Num]:
        """The coordinates to dimension along one axis, by their places on the page."""
        stations = [self.problem.joints[joint][axis] for joint in joints]
        among = set(joints)
        for element in (element for element in self.problem.elements if {element.start, element.end} <= among):
            slope, origin = (element.cos, element.sin)[axis], self.problem.joints[element.start][axis]
            if element.geometry and element.is_bowed and abs(self.sample(slope)) < GEOMETRY:
                stations.append(origin + element.geometry.rise * (-element.sin, element.cos)[axis])
            if loads and abs(self.sample(slope)) > (1 - GEOMETRY if element.is_bowed else 0.7):
                is_stepped = isinstance(getattr(element.member, "I", 1), Stepped)
                steps = element.geometry.cuts if element.geometry and is_stepped else []
                stations += [origin + slope * distance for distance in (*load_breaks(element), *steps)]
        centre = (self.centre.real, self.centre.imag)[axis]
        spots = {round((self.sample(value) - centre) * self.scale, 3): value for value in reversed(stations)}
        return dict(sorted(spots.items()))

    def _lengths(self, spots: Mapping[float, Num]) -> list[str]:
        return [self.measure(last - first, "length") for first, last in pairwise(spots.values())]

    def _chain(self, scene: Scene, axis: int, edge: complex, joints: Sequence[Joint]) -> None:
        spots, way, thin = self._stations(axis, joints, loads=True), (1, 1j)[axis], Style(GREY, 0.5)
        if self.problem.arithmetic.symbols and any(len(text) > 7 for text in self._lengths(spots)):
            spots = self._stations(axis, joints, loads=False)
        texts, spans = self._lengths(spots), list(pairwise(spots))
        if len(texts) > MOST_DIMENSIONS:  # each run of equal lengths is given once
            runs = [
                (text, [span for _, span in run])
                for text, run in groupby(zip(texts, spans, strict=True), itemgetter(0))
            ]
            texts = [f"{len(run)} × " * (len(run) > 1) + text for text, run in runs]
            spans = [(run[0][0], run[-1][1]) for _, run in runs]
        if not 0 < len(texts) <= MOST_DIMENSIONS:
            return
        scene.line([edge + way * min(spots), edge + way * max(spots)], thin)
        for spot in spots:
            scene.line([edge + way * (spot - 4j), edge + way * (spot + 4j)], thin)
            scene.line([edge + way * (spot - 2 - 2j), edge + way * (spot + 2 + 2j)], Style(GREY, 0.9))
        for text, (first, last) in zip(texts, spans, strict=True):
            scene.label(Label(text, edge + way * (first + last) / 2, edge / abs(edge), GREY, 1.5))
