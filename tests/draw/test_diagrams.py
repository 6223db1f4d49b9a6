import math
from collections import Counter
from fractions import Fraction
from itertools import combinations

import numpy as np
import pytest
import sympy as sp
from matplotlib.figure import Figure
from random_frames import FAMILIES, problem

import frameslib as fl
from frameslib.draw import glyphs
from frameslib.draw.annotations import ROTATES
from frameslib.draw.letters import ITALIC_I
from frameslib.draw.scene import Label, Scene, Style, half_size

SPAN = fl.solve(fl.girder(8, left="fixed", units=("kN", "m")), [fl.DistributedLoad("A", "B", wy=-10)])


def words(axes):
    return {text.get_text() for text in axes.texts}


def assert_legible(figure):
    figure.canvas.draw()
    boxes = [(t.get_text(), t.get_window_extent()) for axes in figure.axes for t in axes.texts if t.get_text()]
    assert boxes
    for (first, a), (second, b) in combinations(boxes, 2):
        assert not a.overlaps(b), f"{first!r} collides with {second!r}"
    for text, box in boxes:
        assert figure.bbox.contains(*box.min) and figure.bbox.contains(*box.max), f"{text!r} is cut off"


@pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.__name__)
def test_no_labels_collide(family):
    for seed in range(3):
        assert_legible(fl.solve(*problem(family, seed)).plot())


def test_peaks_are_labelled():
    """A propped cantilever: wL²/8 and 9wL²/128; reactions of 5wL/8 and 3wL/8; a deflection of wL⁴/184.6EI."""
    figure = SPAN.plot()
    loads, moment, shear, _, deflection, reactions = map(words, figure.axes)
    assert isinstance(figure, Figure)
    assert {"10 kN/m", "8 m"} <= loads and {"80", "45"} <= moment and {"+50", "−30"} <= shear
    assert "222" in deflection and {"50 kN", "30 kN", "80 kN·m"} <= reactions


@pytest.mark.parametrize(("side", "sign"), [("tension", 1), ("compression", -1)])
@pytest.mark.parametrize("ends", ["AB", "BA"])
def test_a_hogging_moment_is_drawn_above_unless_switched(side, sign, ends):
    frame = fl.Frame({"A": (0, 0), "B": (4, 0)}, [fl.Member(*ends)], {"A": "fixed"})
    figure = fl.solve(frame, [fl.JointLoad("B", fy=-1)]).plot("moment", moment_side=side)
    x, y = np.concatenate([path.vertices for path in figure.axes[0].collections[0].get_paths()]).T
    assert (sign * y).min() > -1e-9 and x[(sign * y).argmax()] == pytest.approx(0, abs=1e-9)


def test_a_frame_draws_itself_even_in_symbols():
    L, a, P = sp.symbols("L a P")
    assert fl.bent(L, 4)._repr_png_()[0].startswith(b"\x89PNG")
    assert {"a", "L − a", "P"} <= words(fl.girder(L).plot([fl.PointLoad("A", "B", at=a, fy=-P)]).axes[0])


def test_fractions_are_drawn_and_symbols_are_refused():
    assert "1.5" in words(
        fl.solve(fl.girder(Fraction(2)), [fl.DistributedLoad("A", "B", wy=-3)]).plot("moment").axes[0]
    )
    with pytest.raises(fl.FrameError, match="needs numbers"):
        fl.solve(fl.girder(sp.Symbol("L")), []).plot()


def test_names_stay_text():
    names = ["$x^$", "a_b", "é<1>", "\\frac"]
    figure = fl.solve(fl.bent(6, 4, names=names), [fl.JointLoad("a_b", fx=1)]).plot("loads")
    assert_legible(figure)
    assert set(names) <= words(figure.axes[0])


def test_unloaded_upright_and_large_frames():
    mast = fl.Frame({"A": (0, 0), "B": (0, 5)}, [fl.Member("A", "B")], {"A": "fixed"})
    building = fl.grid([6] * 5, [3] * 8)
    for frame, loads in ((mast, []), (mast, [fl.JointLoad("B", fx=1)]), (building, [fl.JointLoad("A8", fx=1)])):
        assert_legible(fl.solve(frame, loads).plot())


def test_a_wrong_name_is_refused():
    with pytest.raises(fl.FrameError, match="Did you mean 'moment'"):
        SPAN.plot("moments")
    with pytest.raises(fl.FrameError, match="moment_side"):
        SPAN.plot(moment_side="top")


def test_chart_and_table():
    figure = fl.chart([1, 10], {"$a^": [2, 3]}, x_label="ratio", y_label="moment", log=True)
    assert figure.axes[0].lines[0].get_xydata().tolist() == [[1, 2], [10, 3]] and figure._repr_png_()[0]
    assert str(fl.table(["a", "b"], [("x", 2 / 3), ("y", -1e-15)])).split() == ["a", "b", "x", "0.66667", "y", "0"]
    with pytest.raises(fl.FrameError, match="'short' has 1 values"):
        fl.chart([1, 2], {"short": [1]}, x_label="", y_label="")
    with pytest.raises(fl.FrameError, match="row 1 has 1 cells"):
        fl.table(["a", "b"], [[1]])


@pytest.mark.parametrize("family", FAMILIES[:7], ids=lambda family: family.__name__)
def test_the_pictures_of_the_other_methods(family):
    frame, loads = problem(family, 0)
    assert_legible(fl.least_work(frame, loads).plot_released())
    assert_legible(fl.moment_distribution(frame, loads).after(1).plot())
    forces = [load for load in loads if not isinstance(load, fl.Settlement | fl.Temperature)]
    assert_legible(fl.envelope(frame, patterned=dict(enumerate(forces))).plot("moment", "shear", "axial"))


def test_displacement_diagram():
    """Legs at 3 across to 4 up: a unit sway moves each top by 5/4, and turns the girder back by (3/4 + 3/4)/6."""
    joints = {"A": (0, 0), "B": (3, 4), "C": (9, 4), "D": (12, 0)}
    frame = fl.Frame(joints, [fl.Member(*ends) for ends in ("AB", "BC", "CD")], {"A": "fixed", "D": "fixed"})
    figure = fl.displacement_diagram(frame)
    assert_legible(figure)
    assert {"ψ = 0.25", "ψ = −0.25"} <= words(figure.axes[0])
    assert {"across AB: 1.25", "across BC: 1.5"} <= words(figure.axes[1])
    with pytest.raises(fl.FrameError, match="this frame has 0"):
        fl.displacement_diagram(fl.girder(4))


def test_a_weight_with_a_couple_on_a_leg_is_drawn_as_a_bracket():
    """20 kN at 0.6 m makes 12 kN·m."""
    figure = fl.bent(6, 4, units=("kN", "m")).plot([fl.PointLoad("A", "B", at=3, fy=-20, moment=12)])
    assert {"20 kN", "arm 0.6 m"} <= words(figure.axes[0])
    assert_legible(figure)


def test_an_upward_load_on_a_girder_keeps_clear_of_its_supports():
    [axes] = fl.girder(6).plot([fl.DistributedLoad("A", "B", wy=8)]).axes
    assert [text.get_position()[1] > 0 for text in axes.texts if text.get_text() == "8"] == [True]


def test_equal_storeys_share_one_dimension():
    assert "20 × 3.5" in words(fl.grid([6], [3.5] * 20).plot().axes[0])


def test_a_moment_that_runs_unchanged_round_a_frame_is_labelled_once():
    """Unit pushes on the feet of a bent 4 high, on a pin and a roller, give 4 all along the girder."""
    frame = fl.bent(6, 4, feet=["pinned", "roller"])
    [axes] = fl.solve(frame, [fl.JointLoad("D", fx=-1)]).plot("moment").axes
    assert [text.get_text() for text in axes.texts].count("4") == 1


def portal(columns, beam, **options):
    """The columns are 4 and 3 high, and the beam is 6 long."""
    members = [fl.Member("A", "B", **columns), fl.Member("B", "C", **beam), fl.Member("C", "D", **columns)]
    joints = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 1)}
    return fl.Frame(joints, members, {"A": "fixed", "D": "pinned"}, **options)


def said(picture):
    return [text.words.replace("\n", " ") for cell in picture.drawing.cells for text in cell.texts]


def test_a_span_peak_has_its_position():
    """A propped cantilever's shear is zero 5L/8 from its fixed end."""
    assert [text for text in said(SPAN.plot("moment", "shear")) if "from" in text] == ["at 5 m from A"]


def test_a_peak_under_a_load_a_level_moment_and_a_large_frame_have_no_positions():
    one, two = (fl.PointLoad("A", "B", at=at, fy=-1) for at in (2, 4))
    building = fl.grid([6] * 4, [3] * 4)
    floors = [fl.DistributedLoad(f"A{floor}", f"B{floor}", wy=-10) for floor in range(1, 5)]
    for frame, loads in ((fl.girder(6), [one]), (fl.girder(6), [one, two]), (building, floors)):
        assert not [text for text in said(fl.solve(frame, loads).plot("moment")) if "from" in text]


def test_rotations_and_points_of_inflection():
    """A propped cantilever: wL³/48EI at the prop, and no moment at L/4."""
    asked = {"EIθ = 107", "2 m from A"}
    assert asked <= set(said(SPAN.plot("deflection", rotations=True, inflections=True)))
    assert not asked & set(said(SPAN.plot("deflection")))
    with pytest.raises(fl.FrameError, match='Add "deflection"'):
        SPAN.plot("moment", rotations=True)


@pytest.mark.parametrize("sense", [1, -1])
def test_a_rotation_is_drawn_in_its_sense(sense):
    """A clockwise couple on the tip of a cantilever rotates it clockwise, by ML/EI."""
    frame = fl.Frame({"A": (0, 0), "B": (4, 0)}, [fl.Member("A", "B", E=1000)], {"A": "fixed"})
    picture = fl.solve(frame, [fl.JointLoad("B", moment=3 * sense)]).plot("deflection", rotations=True)
    [arc] = [points for points, style in picture.drawing.cells[0].shapes if style == ROTATES]
    assert "θ = 0.012 rad" in said(picture) and np.sign(((arc[2] - arc[1]) / (arc[1] - arc[0])).imag) == -sense


def test_each_side_of_a_hinge_has_its_own_rotation():
    """A cantilever of 3 under a unit load: PL²/2EI at its tip, whose drop of PL³/3EI tilts a link of 4."""
    members = [fl.Member("A", "B"), fl.Member("B", "C", hinges=["B"])]
    frame = fl.Frame({"A": (0, 0), "B": (3, 0), "C": (7, 0)}, members, {"A": "fixed", "C": "roller"})
    texts = said(fl.solve(frame, [fl.JointLoad("B", fy=-1)]).plot("deflection", rotations=True))
    assert sorted(text for text in texts if "θ" in text) == ["EIθ = 2.25", "EIθ = 2.25", "EIθ = 4.5"]


@pytest.mark.parametrize(
    ("columns", "beam", "labels"),
    [
        ({}, {"I": 2}, {"EI", "2EI"}),
        ({"E": sp.Symbol("EI")}, {"E": sp.Symbol("EI"), "I": 1.5}, {"EI", "1.5EI"}),
        ({"E": sp.Symbol("EI")}, {"E": 2 * sp.Symbol("EI")}, {"EI", "2EI"}),
        ({}, {"I": lambda x: 1 + x / 3}, {"EI", "EI to 3EI"}),
        ({"E": 2e8, "I": 0.001}, {"E": 2e8, "I": 0.002}, {f"{ITALIC_I} = 0.001 m⁴", f"{ITALIC_I} = 0.002 m⁴"}),
        ({"I": sp.Symbol("I")}, {"I": 2 * sp.Symbol("I")}, {ITALIC_I, f"2 {ITALIC_I}"}),
        ({"E": 2e4}, {"E": 2e4, "I": 2}, {f"{ITALIC_I} = 1", f"{ITALIC_I} = 2"}),
        ({"I": 0.0002}, {"I": 0.0003}, {f"{ITALIC_I} = 0.0002", f"{ITALIC_I} = 0.0003"}),
        ({}, {"I": math.inf}, {"EI", "rigid"}),
        ({"E": 2e8, "I": 0.001}, {"I": math.inf}, {f"{ITALIC_I} = 0.001 m⁴", "rigid"}),
        ({"I": math.inf}, {"I": math.inf}, {"rigid"}),
    ],
)
def test_sections_are_labelled_as_in_a_textbook(columns, beam, labels):
    texts = set(said(portal(columns, beam, units=("kN", "m")).plot()))
    assert texts - {"", *"ABCD", "6 m", "3 m", "1 m"} == labels


def test_a_rigid_member_is_heavier():
    [cell] = portal({}, {"I": math.inf}).plot().drawing.cells
    column, beam, _ = (style.width for points, style in cell.shapes if style.weight == 2)
    assert beam > 2 * column


@pytest.mark.parametrize("one", [1, Fraction(1)])
def test_a_lock_stands_on_the_true_support(one):
    frame = fl.girder([4 * one, 6], left="fixed", right="fixed")
    solution, lock = fl.moment_distribution(frame, [fl.DistributedLoad("A", "B", wy=-3)]), Scene("")
    glyphs.lock(lock, 0)
    free, locked = (
        Counter(style for _, style in each.plot("loads").drawing.cells[0].shapes)
        for each in (solution, solution.after(0))
    )
    assert locked - free == Counter(style for _, style in lock.shapes) and not free - locked


@pytest.mark.parametrize("count", [4, 5, 6])
@pytest.mark.parametrize("angle", range(0, 180, 20))
def test_labels_at_one_knee_do_not_share_a_leader(count, angle):
    scene = Scene("")
    scene.line([-60j, 0, 60], Style(weight=2))
    for index in range(count):
        way = np.exp(1j * np.radians(angle))
        scene.label(Label(f"1{index}.5", 3 * way * 1j**index, way))
    scene.finish()
    assert len(scene.placed) == count
    for (start, stop), _ in scene.shapes[1:]:
        dots = np.linspace(start, stop, 60)[6:]
        gaps = [(dots - centre, half_size(label)) for label, centre in scene.placed]
        assert (
            sum(((abs(gap.real) < half.real + 0.3) & (abs(gap.imag) < half.imag + 0.3)).any() for gap, half in gaps)
            == 1
        )
