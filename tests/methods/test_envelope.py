from itertools import combinations

import pytest
import sympy as sp
from pytest import approx
from random_frames import bent, gable, girder, problem

import frameslib as fl


def test_three_equal_spans():
    """The classical coefficients of wL² for live load: 0.10125 and 0.075 sagging, and 7/60 hogging."""
    live = {span: fl.DistributedLoad(*span, wy=-1) for span in ("AB", "BC", "CD")}
    found = fl.envelope(fl.girder([1, 1, 1]), patterned=live)
    least, greatest = found.extremes("A", "B")
    assert (greatest.value, greatest.at, greatest.pattern) == (approx(0.10125), approx(0.45), ("AB", "CD"))
    assert (least.value, least.at, least.pattern) == (approx(-7 / 60), 1, ("AB", "BC"))
    assert found.at("B", "C", 0.5).max.value == approx(0.075)
    assert (found.reaction("B").max.value, found.reaction("A").min.value) == approx((1.2, -0.05))
    assert "AB and CD" in str(found)


@pytest.mark.parametrize("family", [girder, bent, gable], ids=lambda family: family.__name__)
def test_against_solving_every_pattern(family):
    for seed in range(6):
        frame, loads = problem(family, seed)
        cases, groups = {"one": loads[:1], "two": fl.combine((-0.5, loads[:2]))}, dict(enumerate(loads[1:5]))
        found = fl.envelope(frame, cases, patterned=groups)
        patterns = [chosen for size in range(5) for chosen in combinations(groups.values(), size)]
        every = [fl.solve(frame, [*case, *pattern]) for case in cases.values() for pattern in patterns]
        for m in frame.members:
            for quantity in ("moment", "shear", "deflection"):
                least, greatest = found.extremes(m.end, m.start, quantity)
                each = [solution.extremes(m.end, m.start, quantity) for solution in every]
                assert (least.value, greatest.value) == approx(
                    (min(e.min for e in each), max(e.max for e in each)), abs=1e-7
                )
                assert fl.solve(frame, greatest.loads).extremes(m.end, m.start, quantity).max == approx(
                    greatest.value, abs=1e-7
                )


def test_ties_forbid_superposition():
    """The tie takes half of a net downward load and none of a net upward one."""
    members = [fl.Member("A", "B"), fl.Tie("B", "C", E=3 / 8, A=1)]
    frame = fl.Frame({"A": (0, 0), "B": (2, 0), "C": (2, 1)}, members, {"A": "fixed", "C": "pinned"})
    found = fl.envelope(frame, fl.JointLoad("B", fy=-4), patterned={"uplift": fl.JointLoad("B", fy=10)})
    least, greatest = found.end_moment("A", "B")
    assert (least.value, greatest.value, greatest.pattern) == (approx(-4), approx(12), ("uplift",))
    with pytest.raises(fl.FrameError, match="fewer groups"):
        fl.envelope(frame, patterned={n: fl.JointLoad("B", fy=1) for n in range(30)})


def test_combine_scales_every_kind_of_load():
    frame, loads = problem(bent, 3)
    once, combined = fl.solve(frame, loads), fl.solve(frame, fl.combine((2, loads), (-0.5, loads)))
    assert combined.reaction("A") == approx([1.5 * part for part in once.reaction("A")])
    heat = fl.Temperature("A", "B", expansion=2, change=3, gradient=4)
    assert fl.combine((2, heat)) == (fl.Temperature("A", "B", expansion=2, change=6, gradient=8),)


def test_bad_input():
    with pytest.raises(fl.FrameError, match=r"Write \(1.2, dead\)"):
        fl.combine(1.2, [])
    with pytest.raises(fl.FrameError, match="works in numbers"):
        fl.envelope(fl.girder(sp.Symbol("L")))
    with pytest.raises(fl.FrameError, match="Did you mean 'shear'"):
        fl.envelope(fl.girder(4)).extremes("A", "B", "sheer")


@pytest.mark.parametrize("x", [[1, 2], sp.Symbol("x"), "1"])
def test_a_point_is_one_number(x):
    with pytest.raises(fl.FrameError, match="at: x is"):
        fl.envelope(fl.girder([6]), [fl.DistributedLoad("A", "B", wy=-1)]).at("A", "B", x)
