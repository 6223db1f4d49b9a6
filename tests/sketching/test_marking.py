"""Sketches whose right and wrong features are known from a textbook, and what a reader is told of them."""

import json
import math
import subprocess
import sys

import numpy as np
import pytest
import sympy as sp

import frameslib as fl

UDL = [fl.DistributedLoad("B", "C", wy=-10)]
GRAVITY = {"AB": (0.5, -0.25, -1), "BC": (-1, 1, -1), "CD": (-1, -0.25, 0.5)}
SIDE = {"AB": (-1, -0.1, 0.8), "BC": (0.8, 0, -0.8), "CD": (-0.8, 0.1, 1)}


def found(marking):
    return [fault[:3] for fault in marking.faults]


@pytest.fixture(scope="module")
def portal():
    return fl.sketch(fl.bent(6, 4), UDL)


@pytest.fixture(scope="module")
def pushed():
    return fl.sketch(fl.bent(6, 4), [fl.JointLoad("B", fx=10)])


def test_a_right_sketch_in_any_spelling_and_rough_proportions(portal, pushed):
    assert portal.check(GRAVITY, "none") and pushed.check(SIDE, sway="right")
    assert portal.check({("B", "A"): [1, 0.25, -0.5], "C-B": np.array([1, -1, 1]), ("C", "D"): GRAVITY["CD"]})
    assert portal.check({"AB": (1, 0, -1), "BC": (-1, 2.5, -1), "CD": (-1, 0, 1)})
    assert str(portal.check(GRAVITY)).startswith("✓ Right.")


@pytest.mark.parametrize(
    ("change", "fault", "words"),
    [
        ({"BC": (1, 2, -1)}, ("statics", "joint", "joint B"), "round a corner"),
        ({"BC": (-0.5, 1, -1)}, ("statics", "joint", "joint B"), "same size"),
        ({"AB": (0.5, 0.4, -1)}, ("statics", "straight", "member AB"), "shear force is constant"),
        ({"BC": (-1, -2, -1)}, ("statics", "curve", "member BC"), "the way that its load pushes"),
        ({"AB": (-1, -1, -1)}, ("statics", "shear", "AB and CD"), "they must cancel"),
        ({"BC": (-1, -1, -1)}, ("statics", "curve", "member BC"), "as a string would"),
        ({"BC": (-1, -0.4, -1)}, ("solution", "face", "the middle of BC"), "top face is not"),
        ({"BC": (-1, 0, -1)}, ("solution", "missing", "the middle of BC"), "joint B rotates clockwise"),
        ({"AB": (2, 0.5, -1), "CD": (-1, 0.5, 2)}, ("solution", "greater", "end D of CD"), "carries over"),
    ],
)
def test_one_slip_gives_one_fault_with_its_reason(portal, change, fault, words):
    marking = portal.check(GRAVITY | change)
    assert not marking and found(marking) == [fault] and words in " ".join(str(marking).split())


def test_statics_comes_first_and_stops_the_marking(portal):
    bases = {"AB": (-0.5, -0.75, -1), "CD": (-1, -0.75, -0.5)}
    assert [fault.rule for fault in portal.check(GRAVITY | bases, "left").faults] == ["face", "face", "sway"]
    assert found(portal.check(GRAVITY | bases | {"BC": (-1, -2, -1)}, "left")) == [("statics", "curve", "member BC")]


def test_column_shears_oppose_a_side_load_and_the_other_convention_is_recognised(pushed):
    marking = pushed.check({name: [-value for value in values] for name, values in SIDE.items()})
    assert found(marking) == [("statics", "shear", "AB and CD")] and "compression side" in str(marking)
    assert "compression side" not in str(pushed.check(GRAVITY))


@pytest.mark.parametrize(
    ("frame", "loads", "right", "wrong", "fault"),
    [
        (fl.girder([4], left="fixed", right="free"), [fl.JointLoad("B", fy=-1)], (-2, -1, 0), (2, 1, 0), "overhang"),
        (fl.girder([4]), [fl.JointLoad("A", moment=5)], (2, 1, 0), (-2, -1, 0), "couple"),
        (fl.girder([4]), [fl.PointLoad("A", "B", at=4, moment=5)], (0, -1, -2), (0, 1, 2), "couple"),
        (fl.girder([4]), [fl.PointLoad("A", "B", at=1, moment=5)], (0, 1, 0), (0, -1, 0), "curve"),
        (fl.girder([4]), [fl.PointLoad("A", "B", at=1, fy=-5)], (0, 1, 0), (0, 1, 0.3), "pin"),
        (fl.girder([4]), [fl.PointLoad("A", "B", at=1, fy=-5)], (0, 1, 0), (0, 0, 0), "blank"),
    ],
)
def test_what_statics_says_of_one_beam(frame, loads, right, wrong, fault):
    beam = fl.sketch(frame, loads)
    assert beam.check({"AB": right}) and [each[:2] for each in beam.check({"AB": wrong}).faults] == [("statics", fault)]


def test_a_load_must_show_unless_it_is_slight():
    frame, spread = fl.girder([4], left="fixed", right="free"), fl.DistributedLoad("A", "B", wy=-1)
    for middle in (-0.5, -0.6, -0.9):
        assert found(fl.sketch(frame, [spread]).check({"AB": (-1, middle, 0)})) == [("statics", "curve", "member AB")]
    marking = fl.sketch(frame, [spread, fl.JointLoad("B", fy=-20)]).check({"AB": (-1, -0.5, 0)})
    assert marking and marking.unmarked == ("the curve of member AB",)


@pytest.mark.parametrize("name", ["AB", "BA"])
def test_a_middle_at_a_couple_is_either_side_of_the_jump_or_their_mean(name):
    couple, sense = fl.PointLoad("A", "B", at=2, moment=8), 1 if name == "AB" else -1
    beam = fl.sketch(fl.girder([4]), [couple])
    assert all(beam.check({name: (0, middle, 0)}) for middle in (-4, 0, 4)) and not beam.check({name: (2, 4, 0)})
    loaded = fl.sketch(fl.girder([4]), [couple, fl.DistributedLoad("A", "B", wy=-5)])  # wL²/8 = 10, less or more 4
    assert all(loaded.check({name: (0, sense * middle, 0)}) for middle in (6, 10, 14))
    assert found(loaded.check({name: (0, -sense * 6, 0)})) == [("statics", "curve", "member AB")]


def test_the_board_draws_the_jump_so_its_sense_is_marked_there():
    beam = fl.sketch(fl.girder([4]), [fl.PointLoad("A", "B", at=2, moment=8)])
    replies = [beam._reply({"button": "check", "values": [[0, middle, 0]], "asksSway": False}) for middle in (1, -1)]
    assert [reply["lines"][0][0] for reply in replies] == ["✓", "✗"]


def test_a_straight_line_in_whole_numbers_may_miss_by_a_half():
    beam, middle = fl.sketch(fl.girder([6, 6, 6], left="fixed", right="fixed"), UDL), {"BC": (-2, 3, -2)}
    assert beam.check(middle | {"AB": (1, -1, -2), "CD": (-2, 0, 1)})
    assert found(beam.check(middle | {"AB": (1, 1, -2), "CD": (-2, 0, 1)})) == [("statics", "straight", "member AB")]
    arm = fl.sketch(fl.girder([4], left="fixed", right="free"), [fl.JointLoad("B", fy=-1)])
    assert arm.check({"AB": (-3, -1, 0)}) and not arm.check({"AB": (-4, -1, 0)}) and not arm.check({"AB": (-1, -1, 0)})


def test_a_hint_points_to_the_column_shears(pushed):
    assert any("shear forces in AB and CD" in hint and "oppose the load" in hint for hint in pushed.hints)


def test_a_couple_at_a_joint_must_be_taken_in_its_own_sense():
    beam = fl.sketch(fl.girder([4, 4]), [fl.JointLoad("B", moment=5)])
    assert beam.check({"AB": (0, -1, -2), "BC": (2, 1, 0)})
    assert found(beam.check({"AB": (0, 1, 2), "BC": (-2, -1, 0)})) == [("statics", "joint", "joint B")]


def test_a_column_on_a_roller_has_no_shear_and_a_symmetric_frame_no_moment_on_its_axis():
    rolling = fl.sketch(fl.bent(6, 4, feet=["pinned", "roller"]), UDL)
    assert rolling.check({"AB": (0, 0, 0), "BC": (0, 1, 0), "CD": (0, 0, 0)}, "right")
    assert found(rolling.check({"AB": (0, -1, -2), "BC": (-2, 1, -2), "CD": (-2, -1, 0)})) == [
        ("statics", "shear", "CD")
    ]
    beam = fl.sketch(fl.girder([4, 4]), [*UDL, fl.DistributedLoad("A", "B", wy=10)])
    assert {fault.rule for fault in beam.check({"AB": (0, -2, -1), "BC": (-1, 2, 0)}).faults} == {"extra"}


def test_a_near_tie_is_not_marked_and_the_reply_says_so():
    # With pinned bases, 10 kN/m hogs each corner by 20.8 kN·m, and 10 kN at B takes 20 kN·m off that at B.
    frame = fl.sketch(fl.bent(6, 4, feet="pinned"), [*UDL, fl.JointLoad("B", fx=10)])
    for at_B in (-0.3, 0, 0.3):
        marking = frame.check({"AB": (0, at_B / 2, at_B), "BC": (at_B, 0.6, -1), "CD": (-1, -0.5, 0)})
        assert marking and marking.unmarked == ("end B of AB", "end B of BC") and "Not marked" in str(marking)
    nearly_central = fl.sketch(fl.bent(6, 4), [fl.PointLoad("B", "C", at=2.95, fy=-10)])
    assert all(nearly_central.check(GRAVITY, sway).unmarked == ("the sway",) for sway in ("left", "none", "right"))
    assert nearly_central.check(GRAVITY, "left")


def test_the_sway(portal, pushed):
    assert all(pushed.check(SIDE, sway) for sway in ("Right", " to the right ", "R", "→", "sways rightwards", None))
    assert all(portal.check(GRAVITY, sway) for sway in ("NONE", "no sway", "no-sway", "does not sway", 0, False))
    wrong = [pushed.check(SIDE, "left"), pushed.check(SIDE, "none"), portal.check(GRAVITY, "<-")]
    assert [found(marking) for marking in wrong] == [[("solution", "sway", "the frame")]] * 3
    off_centre = fl.sketch(fl.bent(6, 4), [fl.PointLoad("B", "C", at=1.5, fy=-10)])  # it sways away from the load
    assert off_centre.check(GRAVITY, "right") and not off_centre.check(GRAVITY, "left")


def test_EI_as_a_symbol_and_a_settlement():
    EI = sp.Symbol("EI", positive=True)
    assert fl.sketch(fl.bent(6, 4, E=EI), UDL).check(GRAVITY, "none")
    frame, sinks = fl.girder([4, 4], E=EI), [fl.Settlement("B", dy=-0.01)]
    beam = fl.sketch(frame, sinks)
    assert beam.check({"AB": (0, EI, 2 * EI), "BC": (2 * EI, EI, 0)})
    assert found(beam.check({"AB": (0, 0, 0), "BC": (0, 0, 0)})) == [("solution", "blank", "the frame")]
    assert {fault.rule for fault in beam.check({"AB": (0, -1, -2), "BC": (-2, -1, 0)}).faults} == {"face"}
    with pytest.raises(fl.FrameError, match="depend on the value of EI"):
        fl.sketch(frame, sinks + UDL)


def test_no_bending_at_all():
    frame = fl.sketch(fl.bent(6, 4), [fl.JointLoad("B", fy=-10)])
    assert frame.check(dict.fromkeys(GRAVITY, (0, 0, 0)), "none") and frame.check(dict.fromkeys(GRAVITY, (1e-15, 0, 0)))
    assert not frame.check(GRAVITY) and not frame.check({name: 1e-6 * np.array(row) for name, row in GRAVITY.items()})


def test_bars_and_ties_need_no_entry():
    plain = fl.bent(6, 4)
    extra = [fl.Tie("A", "C", E=1, A=1e-4), fl.Member("B", "D", A=1e-4, hinges=["B", "D"])]
    braced = fl.sketch(fl.Frame(plain.joints, [*plain.members, *extra], plain.supports), UDL)
    assert braced.check(GRAVITY) and braced.check(GRAVITY | {"CA": (0, 0, 0)})
    assert found(braced.check(GRAVITY | {"BD": (0, 1, 0)})) == [("statics", "straight", "member BD")]


@pytest.mark.parametrize(
    ("given", "sway", "words"),
    [
        ([1, 2, 3], None, "Give a dict of members"),
        ({"AB": (1, 2, 3)}, None, "no ordinates for BC and CD"),
        (GRAVITY | {"BC": (1, 2)}, None, "member BC has .* three ordinates"),
        (GRAVITY | {"BC": "123"}, None, "three ordinates"),
        (GRAVITY | {"BC": (1, math.nan, 1)}, None, "member BC is nan"),
        (GRAVITY | {"BC": (1, math.inf, 1)}, None, "member BC is inf"),
        (GRAVITY | {"BC": (1, None, 1)}, None, "not a number"),
        (GRAVITY | {"BC": (1, sp.Symbol("w"), 1)}, None, "Give a number"),
        (GRAVITY | {"AC": (1, 1, 1)}, None, "'AC' names no member"),
        (GRAVITY | {("A", "C"): (1, 1, 1)}, None, "A is joined to B"),
        (GRAVITY | {"CB": (1, 1, 1)}, None, "BC is given twice"),
        (GRAVITY, "up", "sway is 'up'"),
        (GRAVITY, "not left", "sway is 'not left'"),
    ],
)
def test_a_sketch_that_cannot_be_read(portal, given, sway, words):
    with pytest.raises(fl.FrameError, match=words):
        portal.check(given, sway)


def test_a_frame_that_cannot_be_sketched():
    with pytest.raises(fl.FrameError, match="up to 30 members, and this has 36"):
        fl.sketch(fl.grid([4] * 4, [3] * 4), [fl.JointLoad("A1", fx=1)])
    with pytest.raises(fl.FrameError, match="the symbols L"):
        fl.sketch(fl.bent(sp.Symbol("L", positive=True), 4), UDL)
    with pytest.raises(fl.FrameError, match="title is 3"):
        fl.sketch(fl.bent(6, 4), UDL, title=3)


def test_names_stay_text():
    frame = fl.Frame({"<b>*": (0, 0), "$x$": (4, 0)}, [fl.Member("<b>*", "$x$")], {"<b>*": "pinned", "$x$": "roller"})
    marking = fl.sketch(frame, [fl.DistributedLoad("<b>*", "$x$", wy=-1)]).check({("<b>*", "$x$"): (1, 2, 1)})
    assert "<b>*-$x$" in str(marking) and not any(mark in marking._repr_markdown_() for mark in ("<b>", "*", "$"))


def test_it_shows_a_board_and_a_still_picture_and_gives_nothing_away(monkeypatch):
    from frameslib.study.sketching.widget import SketchPad

    boards, create = [], SketchPad.__init__
    monkeypatch.setattr(SketchPad, "__init__", lambda pad, *given: boards.append(given[0]) or create(pad, *given))
    for force in (-10, 3):
        sketch = fl.sketch(fl.girder([4]), [fl.PointLoad("A", "B", at=1, fy=force)], title="Frame 1")
        data, about = sketch._repr_mimebundle_()
    assert data["text/plain"] == "Frame 1. Sketch the bending moments in AB. Run this cell to draw them on screen."
    assert "application/vnd.jupyter.widget-view+json" in data and about["image/png"]["alt"].startswith("Frame 1: ")
    [down], [up] = (json.loads(json.dumps(board, allow_nan=False))["members"] for board in boards)
    assert down == up and max(zip(up["form"], up["shares"], strict=True)) == (1.5, 0.25)  # 3PL/16 over PL/8
    assert "bending moment and deflected shape" in repr(sketch.solution)
    assert "zero at end A of AB and end B of AB" in sketch.hints[1] and "top face" in sketch.hints[-1]


def test_marking_needs_only_numpy():
    code = """
import sys
sys.modules.update(dict.fromkeys(["matplotlib", "scipy", "sympy", "anywidget", "ipywidgets", "IPython", "PIL"]))
import frameslib as fl
beam = fl.sketch(fl.girder([4]), [fl.DistributedLoad("A", "B", wy=-1)])
assert beam.check({"AB": (0, 1, 0)}) and "image/svg+xml" in beam._repr_mimebundle_()[0]
"""
    subprocess.run([sys.executable, "-c", code], check=True)
