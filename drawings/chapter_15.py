"""Sketch first. Every diagram and deflected shape here is the library's own solution."""

from collections.abc import Sequence

import numpy as np
from kit import BLUE, GREY, ORANGE, RED, Board

import frameslib as fl
from frameslib import DistributedLoad, JointLoad, Member, PointLoad
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.diagrams import Scales, deflected_shape, force_diagram, ordinate
from frameslib.draw.letters import FONT_SIZE
from frameslib.draw.loading import loaded_frame
from frameslib.draw.scene import Label, Scene, Style

UNITS = ("kN", "m")
TITLES = {"loads": "Loads", "shape": "Deflected shape", "moments": "Moments (kN·m)"}
Problem = tuple[fl.Frame, list]


def _frame(joints: dict, members: str, supports: dict, hinged: str = "") -> fl.Frame:
    """The member named `hinged` has a hinge at its far end."""
    listed = [Member(*ends, hinges=[ends[1]] * (ends == hinged)) for ends in members.split()]
    return fl.Frame(joints, listed, supports, units=UNITS)


def _beam(spans: list, **options: object) -> fl.Frame:
    return fl.girder(spans, units=UNITS, **options)


def _portal(span: float = 6, height: object = 4, **options: object) -> fl.Frame:
    return fl.bent(span, height, units=UNITS, **options)


CORNER = {"A": (0, 0), "B": (0, 4), "C": (6, 4)}
TEE = {"A": (0, 4), "B": (4, 4), "C": (8, 4), "D": (4, 0)}
GABLE = {"A": (0, 0), "B": (0, 4), "C": (5, 6), "D": (10, 4), "E": (10, 0)}
ON_BC, PUSH, CENTRAL = DistributedLoad("B", "C", wy=-10), JointLoad("B", fx=20), PointLoad("B", "C", at=3, fy=-40)
MACHINE = _portal(8), [PointLoad("B", "C", at=2, fy=-40)]
FRAMES = {
    1: (_beam([4], left="fixed", right="free"), [DistributedLoad("A", "B", wy=-10)]),
    2: (_beam([6]), [PointLoad("A", "B", at=2, fy=-30)]),
    3: (_beam([6, 2], right="free"), [DistributedLoad("A", "B", wy=-10), JointLoad("C", fy=-10)]),
    4: (_frame(CORNER | {"C": (3, 4)}, "AB BC", {"A": "fixed"}), [JointLoad("C", fy=-10)]),
    5: (_beam([6, 6]), [PointLoad("A", "B", at=3, fy=-32)]),
    6: (_beam([6, 6, 6], left="fixed", right="fixed"), [DistributedLoad("B", "C", wy=-12)]),
    7: (_beam([6, 2], left="fixed", right="free"), [JointLoad("C", fy=-10)]),
    8: (_frame(CORNER, "AB BC", {"A": "fixed", "C": "pinned"}), [ON_BC]),
    9: (_frame(CORNER, "AB BC", {"A": "pinned", "C": "fixed"}), [DistributedLoad("A", "B", wx=17)]),
    10: (_frame(TEE, "AB BC BD", {"A": "fixed", "C": "roller", "D": "fixed"}), [JointLoad("B", moment=44)]),
    11: (_portal(feet="pinned"), [CENTRAL]),
    12: (_portal(feet="pinned"), [PUSH]),
    13: (_portal(feet=["pinned", "roller"]), [PUSH]),
    14: (_portal(6, [6, 3], I_girder=4), [PUSH]),
    15: (_portal(feet=["fixed", "pinned"]), [CENTRAL]),
    16: (_frame({"A": (0, 0), "B": (3, 0), "C": (9, 0)}, "AB BC", {"A": "fixed", "C": "roller"}, "AB"), [ON_BC]),
    17: (_frame(CORNER | {"D": (6, 0)}, "AB BC CD", {"A": "pinned", "D": "fixed"}, "BC"), [ON_BC]),
    18: (_beam([6, 6], E=20_000, left="fixed", right="fixed"), [fl.Settlement("B", dy=-0.012)]),
    19: (
        _frame(GABLE, "AB BC CD DE", {"A": "pinned", "E": "pinned"}),
        [DistributedLoad(*ends, wy=-10, projected=True) for ends in ("BC", "CD")],
    ),
    20: (fl.grid([6], [4, 4], I_girders=3, units=UNITS), [JointLoad("A1", fx=20), JointLoad("A2", fx=20)]),
}


class _Plate(Board):
    """A board that takes the library's own scenes, each of one problem, and sets them out in columns."""

    def __init__(self, columns: int, box: complex) -> None:
        super().__init__(scale=11.5 / FONT_SIZE)
        self._arrangement, self._scales, self._scenes = Arrangement(fixed=(columns, box)), Scales(), []

    def add(self, problem: Problem, kind: str, title: str = "", numbers: bool = True, chord: str = "") -> Scene:
        """The "loads", the "shape" or the "moments". All moments share a scale. `chord` names a closing line."""
        solution = fl.solve(*problem)
        self._canvas = canvas = self._arrangement.canvas(solution.result.problem)
        if kind == "loads":
            scene = loaded_frame(canvas, dimensions=numbers, label_loads=numbers)
        elif kind == "shape":
            scene = deflected_shape(canvas, solution.result, Scales())
        else:
            scene = force_diagram(canvas, solution.result, "moment", self._scales, "tension")
        if chord:
            peak = max(map(abs, solution.extremes(*chord)[:2]))
            gain = -1j * ordinate(canvas) / self._scales.full("moment", peak)
            ends = [
                canvas.at(a) + gain * sign * solution.end_moment(a, b)
                for (a, b), sign in ((chord, 1), (chord[::-1], -1))
            ]
            scene.line(ends, Style(ORANGE, 1.1, dashed=True))
        shown = [label for label in scene.labels if label.bold or (numbers and kind != "shape")]
        scene.title, scene.labels = title, [label._replace(note="", priority=max(label.priority, 1)) for label in shown]
        self._scenes.append(scene)
        return scene

    def note(self, words: str, at: complex, towards: complex) -> None:
        """Words beside a point of the last frame, in its own units."""
        canvas = self._canvas
        self._scenes[-1].label(Label(words, (at - canvas.centre) * canvas.scale, towards, ORANGE, 5))

    def finished(self) -> Board:
        for cell in self._arrangement.compose(self._canvas, self._scenes).cells:
            shift = cell.corner.conjugate() - complex(cell.low.real, cell.high.imag)
            self._scene.shapes += [((points + shift) * self._scale, style) for points, style in cell.shapes]
            for text in cell.texts:
                at, side = text.at + shift, "e" if text.align == "left" else None
                self.text((at.real, at.imag), text.words, side, text.colour, 0, text.bold)
        return self


def _answer(problem: Problem, kinds: Sequence[str] = ("shape", "moments")) -> Board:
    heights = [y for _, y in problem[0].joints.values()]
    is_flat, is_tall = max(heights) == min(heights), max(heights) > 6
    box = 330 + 1j if is_flat else 165 + 215j if is_tall else 175 + 105j if max(heights) > 4 else 145 + 95j
    plate = _Plate(1 if is_flat else len(kinds), box)
    for kind in kinds:
        plate.add(problem, kind, TITLES[kind])
    return plate.finished()


def machine() -> Board:
    """A portal frame with fixed bases, 8 m by 4 m, with 40 kN at 2 m from the left column."""
    plate = _Plate(1, 200 + 100j)
    plate.add(MACHINE, "loads")
    return plate.finished()


def curvature() -> Board:
    """A sagging length of beam is stretched along its bottom, and a hogging length along its top."""
    board, turn = Board(scale=30), np.linspace(-0.32, 0.32, 25)
    for left, sense, words in ((0, 1, "(a) Sagging"), (8.5, -1, "(b) Hogging")):
        with board.shifted(left):
            inner, outer = ([(r * np.sin(t), sense * (6.8 - r * np.cos(t))) for t in turn] for r in (6.6, 7.4))
            board.area(inner + outer[::-1], GREY)
            board.line(outer, ORANGE, 2.6)
            board.text(outer[12], "tension: longer", "s" if sense > 0 else "n", ORANGE)
            board.text(inner[12], "compression: shorter", "n" if sense > 0 else "s", GREY, 12)
            board.couple((-2.3, 0.15 * sense), sense > 0, "$M$", "w", BLUE, 20)
            board.couple((2.3, 0.15 * sense), sense < 0, "$M$", "e", BLUE, 20)
            board.text((0, -1.8), words)
    return board


def together() -> Board:
    """A propped cantilever under a uniform load: its deflected shape, and its moments on the outside of each curve."""
    problem, plate = (_beam([8], left="fixed"), [DistributedLoad("A", "B", wy=-10)]), _Plate(1, 330 + 1j)
    plate.add(problem, "loads", "Load", numbers=False)
    plate.add(problem, "shape", "Deflected shape")
    plate.note("hogging", 1 + 0.05j, 1j)
    plate.note("sagging", 5 - 0.6j, -1j)
    plate.add(problem, "moments", "Moments", numbers=False)
    plate.note("point of inflection", 2.1, 1 + 1j)
    return plate.finished()


def joints() -> Board:
    """A moment goes round a corner on the outside or on the inside. At three members, one balances the other two."""
    board = Board(scale=26)
    for left, sense, words in ((0, -1, "(a) Tension outside"), (6.8, 1, "(b) Tension inside")):
        with board.shifted(left):
            board.diagram((0, 0), (0, 3), lambda t, sense=sense: 0.8 * sense * (0.4 + 0.6 * t))
            board.diagram((0, 3), (3, 3), lambda t, sense=sense: 0.8 * sense * (1 - 0.6 * t))
            board.member((0, 0), (0, 3), (3, 3))
            board.text((-0.8, 3) if sense < 0 else (0, 2.2), "30", "w", BLUE)
            board.text((0, 3.8) if sense < 0 else (1.3, 2.35), "30", "n" if sense < 0 else "s", BLUE)
            board.text((1.3, -0.8), words)
    with board.shifted(15.5):
        board.diagram((-3, 3), (0, 3), lambda t: -1.3 * (0.3 + 0.7 * t))
        board.diagram((0, 3), (3, 3), lambda t: -0.8 * (1 - 0.6 * t))
        board.diagram((0, 0), (0, 3), lambda t: 0.5 * (0.3 + 0.7 * t))
        board.member((-3, 3), (3, 3))
        board.member((0, 0), (0, 3))
        board.text((0, 4.3), "50", "n", BLUE)
        board.text((0.6, 3.75), "30", "n", BLUE)
        board.text((0.5, 2.55), "20", "e", BLUE)
        board.text((0, -0.8), "(c) 50 = 30 + 20")
    return board


def shapes() -> Board:
    """Simple spans, with a kink under a point load, a parabola under a uniform load, and a jump at a couple."""
    loads = [PointLoad("A", "B", at=2, fy=-30), DistributedLoad("A", "B", wy=-8), PointLoad("A", "B", at=3, moment=70)]
    plate = _Plate(3, 108 + 1j)
    for load, title in zip(loads, ("(a) A kink", "(b) A parabola", "(c) A jump"), strict=True):
        plate.add((_beam([6]), [load]), "loads", title, numbers=False)
    for load in loads:
        plate.add((_beam([6]), [load]), "moments", numbers=False)
    return plate.finished()


def hanging() -> Board:
    """A span with hogging end moments: the simple span's parabola hangs from the line between them."""
    loads = [DistributedLoad("A", "B", wy=-10), JointLoad("A", moment=-30), JointLoad("B", moment=10)]
    plate = _Plate(2, 165 + 1j)
    plate.add((_beam([6]), loads), "loads", "Load and end moments")
    plate.add((_beam([6]), loads), "moments", "Moments (kN·m)", chord="AB")
    plate.note("closing line", 3.5 + 0.65j, 1j)
    return plate.finished()


def carry_over() -> Board:
    """A couple of 100 at the end of a member gives 50 at a fixed far end, and nothing at a pinned one."""
    cases = {"(a) Far end fixed": "fixed", "(b) Far end pinned": "roller"}
    problems = [(_beam([6], right=end), [JointLoad("A", moment=100)]) for end in cases.values()]
    plate = _Plate(2, 180 + 1j)
    for problem, title in zip(problems, cases, strict=True):
        plate.add(problem, "loads", title, numbers=False)
    for kind in ("shape", "moments"):
        for problem in problems:
            plate.add(problem, kind)
    return plate.finished()


def dying_away() -> Board:
    """A couple of 100 at the end of four equal spans: the moments over the supports alternate, and die away."""
    return _answer((_beam([6] * 4), [JointLoad("A", moment=100)]), ("loads", "shape", "moments"))


def stiffness() -> Board:
    """The same loaded portal with slender columns and with stout ones, which take far more of the moment."""
    plate = _Plate(2, 145 + 95j)
    for I, title in ((1 / 12, "(a) Columns with 1/12 of the beam's I"), (3, "(b) Columns with 3 times its I")):
        plate.add((_portal(I_legs=I), [ON_BC]), "moments", title)
    return plate.finished()


def settlement() -> Board:
    """The end support of two spans settles. The moments are those of an overhang with a force on its tip."""
    settled = _beam([6, 6], E=20_000), [fl.Settlement("C", dy=-0.012)]
    pulled = _beam([6, 6], right="free"), [JointLoad("C", fy=fl.solve(*settled).reaction("C").fy)]
    plate = _Plate(1, 300 + 1j)
    plate.add(settled, "shape", "Deflected shape")
    plate.add(pulled, "loads", "The support replaced by a force", numbers=False)
    plate.add(settled, "moments", "Moments", numbers=False)
    return plate.finished()


def reactions() -> Board:
    """Beside each pinned end of a beam and of a portal, the diagram is on the side from which the reaction comes."""
    board = Board(scale=24)
    beam = fl.solve(_beam([4, 4]), [DistributedLoad("A", "B", wy=-1)])
    for ends, left in (("AB", 0), ("BC", 4)):
        board.diagram((left, 2), (left + 4, 2), lambda t, ends=ends: 0.8 * beam.moment(*ends, 4 * t))
    board.member((0, 2), (8, 2))
    for x, name, way, side in ((0, "A", "n", "nw"), (4, "B", "n", "se"), (8, "C", "s", "se")):
        board.force((x, 2), way, colour=ORANGE, length=36)
        board.text((x, 2), name, side)
    board.text((4, -2), "(a) A continuous beam")
    portal, corners = fl.solve(_portal(5, 4, feet="pinned"), [ON_BC]), [(0, 0), (0, 4), (5, 4), (5, 0)]
    with board.shifted(12):
        for ends, start, end, length in zip(("AB", "BC", "CD"), corners, corners[1:], (4, 5, 4), strict=False):
            board.diagram(start, end, lambda t, ends=ends, length=length: 0.07 * portal.moment(*ends, length * t))
        board.member(*corners)
        for x, name, inward in ((0, "A", "e"), (5, "D", "w")):
            board.force((x, 0), inward, "$H$", ORANGE)
            board.force((x, 0), "n", colour=ORANGE)
            board.text((x, 0), name, "n" + inward)
        board.text((0, 4), "B", "nw")
        board.text((5, 4), "C", "ne")
        board.text((2.5, -2), "(b) A portal on pins")
    return board


def sway() -> Board:
    """A portal pushed to the right: each member bends into an S."""
    plate = _Plate(3, 100 + 70j)
    for kind, title in TITLES.items():
        plate.add((_portal(), [PUSH]), kind, title.removesuffix(" (kN·m)"), numbers=False)
    return plate.finished()


def column_shear() -> Board:
    """A loaded beam hogs at its corners. Each column then has a shear force, with which it pushes the beam inward."""
    board = Board(scale=27)
    board.member((1.2, 5.2), (7.8, 5.2))
    board.load((1.9, 5.2), (7.1, 5.2))
    for x, inward, outward, name in ((0, "e", "w", "AB"), (9, "w", "e", "CD")):
        is_left = x == 0
        board.member((x, 0), (x, 3.4))
        board.couple((x, 3.4), is_left, r"$M_{\mathrm{top}}$", "n", ORANGE, words_side="nw" if is_left else "ne")
        board.couple((x, 0), is_left, r"$M_{\mathrm{base}}$", "s", ORANGE)
        board.force((x, 3.2), outward, "$V$", BLUE, length=38)
        board.force((x, 0.2), inward, "$V$", BLUE, length=38)
        board.text((x, 1.7), name, inward)
        end = (1.2 if is_left else 7.8, 5.2)
        board.force(end, inward, "$V$", BLUE, length=42)
    board.text((4.5, 4.6), "the other forces on the beam are left out", colour=GREY)
    return board


def inflections() -> Board:
    """A loaded beam cut at its points of inflection is a simple span that rests on two cantilevers."""
    board = Board(scale=36)
    board.member((1.6, 1.5), (8.4, 1.5))
    board.load((1.6, 1.5), (8.4, 1.5), "$w$")
    for root, tip, side in ((-0.8, 0.8, "w"), (10.8, 9.2, "e")):
        board.member((root, 0), (tip, 0))
        board.load(*sorted([(root, 0), (tip + (0.25 if root > tip else -0.25), 0)]), "$w$")
        board.couple((root, 0), root > tip, r"$M_{\mathrm{end}}$", side, ORANGE, 22)
        board.force((tip, 0), "s", "$V$", BLUE, length=38)
        board.dimension(*sorted([(root, 0), (tip, 0)]), "$a$", 30)
    for x in (1.6, 8.4):
        board.force((x, 1.5), "n", "$V$", BLUE)
    board.dimension((1.6, 0), (8.4, 0), "$L - 2a$", 30)
    return board


def faults() -> Board:
    """A diagram with three faults: a moment at a pin, a change of face at a corner, and a curve with no load."""
    board = Board(scale=28)
    board.diagram((0, 0), (0, 4), lambda t: 0.6 - 1.5 * t)
    board.diagram((0, 4), (6, 4), lambda t: -0.9 + 7.2 * t * (1 - t))
    board.diagram((6, 4), (6, 0), lambda t: 0.9 * (1 - t) + 2.2 * t * (1 - t))
    board.member((0, 0), (0, 4), (6, 4), (6, 0))
    for x, name, side in ((0, "A", "w"), (6, "D", "e")):
        board.support((x, 0), "pinned")
        board.text((x, 0.2), name, side, gap=9)
    board.text((0, 4), "B", "nw")
    board.text((6, 4), "C", "ne")
    for words, tail, tip, side in (
        ("1. A moment at a pin", (1.6, -0.7), (0.7, -0.05), "e"),
        ("2. The face changes at a corner", (7.4, 3.5), (6.15, 3.9), "e"),
        ("3. A curve with no load", (7.4, 1.9), (5.1, 2.3), "e"),
    ):
        board.arrow(tail, tip, RED)
        board.text(tail, words, side, RED)
    return board


def two_spans() -> Board:
    """Example 15.1: a beam of two spans, pinned at A and fixed at C, with a uniform load on the first."""
    return _answer((_beam([6, 6], right="fixed"), [DistributedLoad("A", "B", wy=-14)]), ("loads", "shape", "moments"))


def cut_portal() -> Board:
    """The portal of Example 15.2, cut at the middle of each column, with the forces at the cuts."""
    board = Board(scale=28)
    board.member((0, 3.4), (0, 5.4), (6, 5.4), (6, 3.4))
    board.force((0, 5.4), "e", "20 kN", RED)
    for x, name, way in ((0, "A", "s"), (6, "D", "n")):
        board.force((x, 3.4), "w", "10 kN", BLUE)
        board.force((x, 3.4), way, "6.7 kN", BLUE, pulls=way == "s", length=24)
        board.member((x, -1), (x, 1))
        board.support((x, -1), "fixed")
        board.force((x, 1), "e", "10 kN", BLUE, pulls=True)
        board.text((x, -0.7), name, "w")
    board.text((0, 5.4), "B", "n")
    board.text((6, 5.4), "C", "n")
    board.dimension((6, 3.4), (6, 5.4), "2 m", 80)
    board.dimension((6, -1), (6, 1), "2 m", 80)
    board.dimension((6, 5.4), (0, 5.4), "6 m", 26)
    return board


def prop_and_release() -> Board:
    """The frame with a prop at C, plus the frame under the opposite of the prop's force, is the real frame."""
    frame, loads = MACHINE
    propped = fl.Frame(frame.joints, frame.members, {**frame.supports, "C": fl.Support(x=True)}, units=UNITS), loads
    released = frame, [JointLoad("C", fx=-fl.solve(*propped).reaction("C").fx)]
    plate = _Plate(3, 105 + 60j)
    for problem, title in ((propped, "(a) Propped"), (released, "(b) Released"), (MACHINE, "(c) The sum")):
        plate.add(problem, "shape", title)
    for problem in (propped, released, MACHINE):
        plate.add(problem, "moments")
    return plate.finished()


def _answer_to(number: int) -> object:
    def draw() -> Board:
        return _answer(FRAMES[number])

    draw.__doc__ = f"The true deflected shape and bending-moment diagram of Frame {number}."
    return draw


globals().update({f"frame_{number:02d}": _answer_to(number) for number in FRAMES})
