"""Chapter 15's answers against closed forms, its general claims over a range, and its twenty frames."""

import itertools
import json
import runpy
from pathlib import Path

import numpy as np
import pytest
from exercise_files import chapter

import frameslib as fl

ROOT = Path(__file__).parents[2]
book = chapter(15)
RATIOS = [0.001, 0.3, 3, 1000]


def test_a_corner_moment_is_the_free_moment_less_that_at_midspan():
    task = book.a_corner_moment_from_points_of_inflection.make(span=7, w=9, a=0.9)
    assert task.answer == pytest.approx(9 * 7**2 / 8 - 9 * 5.2**2 / 8)


def test_uplift_is_exact_for_the_beam_that_puts_the_inflection_there():
    # (3k + 1)/(6k + 1) = 0.6 for k = 2/3.
    exact = fl.solve(fl.bent(7, 3, I_girder=2 / 3 * 7 / 3), [fl.JointLoad("B", fx=9)]).axial("A", "B", 0)
    assert book.uplift_from_points_of_inflection.make(span=7, height=3, P=9).answer == pytest.approx(exact)


def test_the_least_that_a_span_can_sag():
    assert book.the_least_that_a_span_can_sag.make(span=7, P=9).answer == pytest.approx(5 * 9 * 7 / 32)


def test_the_missing_ordinate_is_the_true_one_but_for_rounding():
    exact = fl.slope_deflection(fl.bent(8, [7, 3], I_girder=3), [fl.JointLoad("B", fx=25)]).end_moment("D", "C")
    assert book.the_missing_ordinate.make(left=7, right=3, P=25).answer == pytest.approx(-exact, abs=0.1)


def test_two_storeys_by_eye_is_exact_for_rigid_beams():
    loads = [fl.JointLoad("A1", fx=9), fl.JointLoad("A2", fx=5)]
    exact = fl.solve(fl.grid([6], [7, 3], I_girders=1e5), loads).end_moment("A1", "B1")
    assert book.two_storeys_by_eye.make(lower=7, upper=3, floor=9, roof=5).answer == pytest.approx(exact, rel=1e-4)


def test_stiffness_that_attracts_nothing():
    assert book.stiffness_that_attracts_nothing.make(height=7, P=9, times=3).answer == pytest.approx(9 * 7 / 2)


def test_the_bounds_on_a_loaded_span_and_on_carry_over():
    for left, right in itertools.product(RATIOS, RATIOS):
        beam = fl.solve(fl.girder([1] * 4, I=[left, 1, right, 1], left="fixed"), [fl.DistributedLoad("B", "C", wy=-1)])
        hogging, most = -beam.moment("B", "C", 0), 1 / 8
        assert 0 < hogging < most and 1 / 24 < beam.moment("B", "C", 0.5) < most
        assert beam.contraflexure("B", "C")[0] < 0.25
        assert -0.5 < beam.moment("C", "D", 1) / beam.moment("C", "D", 0) < 0


@pytest.mark.parametrize("k", RATIOS)
def test_the_claims_about_sway(k):
    pushed = fl.solve(fl.bent(1, 1, I_girder=k), [fl.JointLoad("B", fx=1)])
    assert pushed.contraflexure("A", "B") == pytest.approx([(3 * k + 1) / (6 * k + 1)])
    for feet, at in (("fixed", 0.25), ("pinned", 0.25), (["fixed", "pinned"], 0.5)):
        frame = fl.bent(1, 1, I_girder=k, feet=feet)
        assert fl.solve(frame, [fl.PointLoad("B", "C", at=at, fy=-1)]).displacement("B").dx > 0


# What each frame's reasoning says, drawn roughly. A member with two ordinates is straight.
SKETCHES = [
    ({"AB": (-4, -1, 0)}, "none"),
    ({"AB": (0, 1, 0)}, "none"),
    ({"AB": (0, 1, -1), "BC": (-1, 0)}, "none"),
    ({"AB": (-1, -1), "BC": (-1, 0)}, "right"),
    ({"AB": (0, 1, -1), "BC": (-1, 0)}, "none"),
    ({"AB": (1, -2), "BC": (-2, 2, -2), "CD": (-2, 1)}, "none"),
    ({"AB": (1, -2), "BC": (-2, 0)}, "none"),
    ({"AB": (1, -2), "BC": (-2, 3, 0)}, "none"),
    ({"AB": (0, 2, -2), "BC": (-2, 1)}, "none"),
    ({"AB": (1, -2), "BC": (2, 0), "BD": (2, -1)}, "none"),
    ({"AB": (0, -1), "BC": (-1, 1, -1), "CD": (-1, 0)}, "none"),
    ({"AB": (0, 1), "BC": (1, -1), "CD": (-1, 0)}, "right"),
    ({"AB": (0, 1), "BC": (1, 0), "CD": (0, 0)}, "right"),
    ({"AB": (-1, 1), "BC": (1, -2), "CD": (-2, 2)}, "right"),
    ({"AB": (1, -2), "BC": (-2, 3, -3), "CD": (-3, 0)}, "right"),
    ({"AB": (-1, 0), "BC": (0, 1, 0)}, "none"),
    ({"AB": (0, -1), "BC": (-1, 1, 0), "CD": (0, 1)}, "right"),
    ({"AB": (-1, 1), "BC": (1, -1)}, "none"),
    ({"AB": (0, -2), "BC": (-2, 1, 1), "CD": (1, 1, -2), "DE": (-2, 0)}, "none"),
    (
        {"A0A1": (-2, 2), "B0B1": (-2, 2), "A1A2": (-1, 1), "B1B2": (-1, 1), "A1B1": (3, -3), "A2B2": (1, -1)},
        "right",
    ),
]


def test_each_frame_is_the_one_in_its_figure_and_accepts_the_sketch_that_its_reasoning_gives():
    cells = json.loads((ROOT / "notebooks/15_sketch_first.ipynb").read_bytes())["cells"]
    sources = [source for cell in cells if 'title="Frame' in (source := "".join(cell["source"]))]
    figures = runpy.run_path(str(ROOT / "drawings/chapter_15.py"))["FRAMES"].values()
    for source, (frame, loads), (rough, sway) in zip(sources, figures, SKETCHES, strict=True):
        *statements, last = source.splitlines()
        exec("\n".join(statements), names := {"fl": fl, "UNITS": ("kN", "m")})
        sketch = eval(last, names)
        assert (sketch.frame, list(sketch.loads)) == (frame, loads), sketch.title
        drawn = {name: np.array(row) if len(row) == 3 else np.linspace(*row, 3) for name, row in rough.items()}
        marking = sketch.check(drawn, sway)
        assert marking and marking.unmarked == ("end A of AB",) * (sketch.title == "Frame 15"), sketch.title
        assert not sketch.check({name: -row for name, row in drawn.items()})
        assert not sketch.check(drawn, "left")
        for name in (name for name, row in rough.items() if len(row) == 3):
            assert not sketch.check(drawn | {name: np.linspace(*drawn[name][::2], 3)}), (sketch.title, name)
