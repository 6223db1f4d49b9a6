from fractions import Fraction
from itertools import combinations

import numpy as np
import pytest
import sympy as sp
from matplotlib.figure import Figure
from random_frames import FAMILIES, problem

import frameslib as fl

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
