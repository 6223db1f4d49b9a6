import random

import numpy as np
import pytest
import sympy as sp
from random_frames import FAMILIES, length, problem

import frameslib as fl


def test_a_simple_span():
    span = fl.girder(10)
    moment = fl.influence_line(span, ["A", "B"], lambda s: s.moment("B", "A", 7) * -1)
    assert moment([0, 1.5, 3, 8, 10]) == pytest.approx([0, 1.05, 2.1, 0.6, 0], abs=1e-12)
    assert moment.extremes()[1::2] == pytest.approx((2.1, 3))
    assert moment.areas() == pytest.approx((0, 10.5), abs=1e-9)
    shear = fl.influence_line(span, ["A", "B"], lambda s: s.shear("A", "B", 3))
    assert shear.extremes() == pytest.approx((-0.3, 0.7, 3, 3))
    assert shear(3) == pytest.approx(-0.3)
    assert shear.areas() == pytest.approx((-0.45, 2.45))


def test_two_spans_in_symbols():
    """The moment over the middle support is -x(L² - x²)/4L², and is least at L/√3."""
    L, x, a = sp.symbols("L x a", positive=True)
    line = fl.influence_line(fl.girder([L, L]), ["A", "B", "C"], lambda s: s.moment("B", "C", 0))
    assert sp.cancel(line(x).args[0].expr + x * (L**2 - x**2) / (4 * L**2)) == 0
    assert line(3 * L / 2) == -3 * L / 32
    inside = fl.influence_line(fl.girder(L), ["A", "B"], lambda s: s.moment("A", "B", a))
    assert sp.cancel(inside(a / 2) - a * (L - a) / (2 * L)) == 0
    numeric = fl.influence_line(fl.girder([6, 6]), ["A", "B", "C"], lambda s: s.moment("B", "C", 0))
    assert numeric.extremes()[::2] == pytest.approx((-1 / 3**0.5, 6 / 3**0.5))


@pytest.mark.parametrize("family", FAMILIES)
def test_reciprocity(family):
    """Maxwell: the line of a point's deflection is the drop of the path under a unit force across the member there."""
    frame, _ = problem(family, 3)
    member = random.Random(0).choice([m for m in frame.members if frame.joints[m.start][0] != frame.joints[m.end][0]])
    ends = member.end, member.start
    L = length(frame, *ends)
    line = fl.influence_line(frame, ends, lambda s: s.deflection(*ends, 0.6 * L))
    loaded = fl.slope_deflection(frame, fl.PointLoad(*ends, at=0.6 * L, normal=-1))
    assert line([0, L]) == pytest.approx([loaded.displacement(j).dy for j in ends], abs=1e-9)
    inside = fl.least_work(frame, fl.PointLoad(*ends, at=0.37 * L, fy=-1)).deflection(*ends, 0.6 * L)
    assert line(0.37 * L) == pytest.approx(inside, abs=1e-9) and abs(inside) > 1e-3


def test_an_arch_and_a_haunch():
    def arch(**properties):
        return fl.Frame({"A": (0, 0), "B": (10, 0)}, [fl.Member("A", "B", **properties)], dict.fromkeys("AB", "pinned"))

    thrust, t = fl.influence_line(arch(rise=2, ds="dx"), ["A", "B"], lambda s: s.reaction("A").fx), np.linspace(0, 1, 9)
    assert thrust(10 * t) == pytest.approx(5 / 8 * 5 * (t - 2 * t**3 + t**4), abs=1e-10)
    haunched = arch(I=fl.Haunched(10, start=(3, 2)))
    turn = fl.influence_line(haunched, ["A", "B"], lambda s: s.displacement("A").rotation)
    shape = fl.slope_deflection(haunched, fl.JointLoad("A", moment=1))
    assert turn(10 * t) == pytest.approx(-shape.deflection("A", "B", 10 * t), abs=1e-9)


def test_the_worst_position_of_a_train():
    span = fl.girder(10)
    worst = fl.influence_line(span, ["A", "B"], lambda s: s.moment("A", "B", 4)).worst([10, 30], [2])
    assert worst.max.value == pytest.approx(30 * 2.4 + 10 * 1.6)
    assert (worst.max.at, worst.max.is_reversed) == (pytest.approx(6), False)
    shear = fl.influence_line(span, ["A", "B"], lambda s: s.shear("A", "B", 4))
    assert shear.worst([10, 30], [2]).min.value == pytest.approx(-30 * 0.4 - 10 * 0.2)
    assert shear.worst([10, 30], [2], both_ways=False).min.value == pytest.approx(-10)
    line = fl.influence_line(fl.girder([6, 8, 5]), list("ABCD"), lambda s: s.end_moment("B", "C"))
    found = line.worst([5, 12, 12], [3, 1.5])
    tried = [
        sum(P * line(x) for P, x in zip((5, 12, 12), lead + way * np.array([0, 3, 4.5]), strict=True) if 0 <= x <= 19)
        for lead in np.arange(-5, 24, 0.02)
        for way in (1, -1)
    ]
    assert (found.min.value, found.max.value) == pytest.approx((min(tried), max(tried)), rel=1e-4)
    assert found.min.value <= min(tried) and found.max.value >= max(tried)
    assert line.plot(mark=7).axes


def test_a_response_that_is_not_linear():
    line = fl.influence_line(fl.girder(10), ["A", "B"], lambda s: s.extremes("A", "B").max)
    assert line(3.3) == pytest.approx(3.3 * 6.7 / 10)
    with pytest.raises(fl.FrameError, match="do not add up"):
        line.worst([1, 1], [3])


@pytest.mark.parametrize(
    ("path", "response", "words"),
    [
        (["A"], abs, "two or more"),
        (["A", "C"], abs, "member A-C"),
        (["A", "B"], 3, "must be a function"),
        (["A", "B"], lambda s: s.reaction("A"), "several values"),
        (["A", "B"], lambda s: s.reaction("A").fy, "off the path"),
    ],
)
def test_refusals(path, response, words):
    with pytest.raises(fl.FrameError, match=words):
        fl.influence_line(fl.girder([4, 4]), path, response)(4.1)


def test_a_train_that_just_reaches_both_tips():
    """Each load on an overhang of 2 gives half of its moment at the middle of the span between."""
    frame = fl.girder([2, 6, 2], left="free", right="free")
    line = fl.influence_line(frame, list("ABCD"), lambda s: s.moment("B", "C", 3))
    assert line.worst([10, 10], [10]).min.value == pytest.approx(-20)


def test_lines_in_symbols_for_stepped_and_bowed_members():
    L, f, x = sp.symbols("L f x", positive=True)
    arch = fl.Frame({"A": (0, 0), "B": (L, 0)}, [fl.Member("A", "B", rise=f, ds="dx")], {"A": "pinned", "B": "pinned"})
    thrust = fl.influence_line(arch, ["A", "B"], lambda s: s.reaction("A").fx)
    assert sp.expand(thrust(x) - 5 * L / (8 * f) * (x / L - 2 * (x / L) ** 3 + (x / L) ** 4)) == 0  # the textbook's
    stepped = fl.girder(L, I=fl.Stepped([2, 1], at=[L / 3]), left="fixed")
    line = fl.influence_line(stepped, ["B", "A"], lambda s: s.end_moment("A", "B"))
    for at in (L / 5, 4 * L / 5):
        assert line(at) == fl.solve(stepped, fl.PointLoad("B", "A", at=at, fy=-1)).end_moment("A", "B")


def test_peaks_and_areas_in_symbols():
    """Over the middle of two equal spans: a peak of L/6√3 at L/√3, and wL²/8 with both spans loaded."""
    L = sp.Symbol("L", positive=True)
    line = fl.influence_line(fl.girder([L, L]), list("ABC"), lambda s: s.end_moment("B", "A"))
    assert (line.extremes().max, line.extremes().at_max) == (L / (6 * sp.sqrt(3)), L / sp.sqrt(3))
    assert line.areas() == (0, L**2 / 8)


def test_a_response_may_bring_a_symbol():
    P = sp.Symbol("P")
    assert fl.influence_line(fl.girder(4), ["A", "B"], lambda s: P * s.reaction("B").fy)(1) == P / 4
