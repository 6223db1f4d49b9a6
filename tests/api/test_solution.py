import math

import numpy as np
import pytest
import sympy as sp
from pytest import approx
from random_frames import FAMILIES, length, problem

import frameslib as fl

TRIANGLE = fl.solve(fl.girder(6), [fl.DistributedLoad("A", "B", wy=(0, -9))])


def test_extremes_are_exact():
    """A triangular load peaks at L/√3 with wL²/9√3, and deflects most at L√(1 - √(8/15))."""
    assert TRIANGLE.extremes("A", "B") == approx((0, 9 * 36 / (9 * math.sqrt(3)), 0, 6 / math.sqrt(3)), abs=1e-12)
    assert TRIANGLE.extremes("A", "B", "deflection").at_min == approx(6 * math.sqrt(1 - math.sqrt(8 / 15)), rel=1e-13)


def test_walking_the_other_way():
    for quantity, sign in (("moment", -1), ("shear", 1), ("axial", 1), ("deflection", -1), ("rotation", 1)):
        ask = getattr(TRIANGLE, quantity)
        assert ask("B", "A", 5) == approx(sign * ask("A", "B", 1))
    assert TRIANGLE.extremes("B", "A").at_min == approx(6 - 6 / math.sqrt(3))


def test_contraflexure_of_a_built_in_span():
    solution = fl.solve(fl.girder(6, left="fixed", right="fixed"), [fl.DistributedLoad("A", "B", wy=-1)])
    assert solution.contraflexure("A", "B") == approx((3 - math.sqrt(3), 3 + math.sqrt(3)), rel=1e-13)


def test_rounding_in_an_unbent_member_is_not_contraflexure():
    moved = fl.stiffness(fl.bent(6.1, 3.7, feet=["pinned", "roller"]), [fl.Settlement("D", dy=-0.3)])
    assert [moved.contraflexure(*ends) for ends in ("AB", "BC", "CD")] == [(), (), ()]
    assert "e-" not in repr(moved)


def test_at_a_load_the_value_is_the_one_just_past_it():
    solution = fl.solve(fl.girder(0.3), [fl.PointLoad("A", "B", at=0.1, fy=-3)])
    assert (solution.shear("A", "B", 0.1), solution.shear("B", "A", 0.2)) == approx((-1, 2))


def test_x_may_be_an_array_of_any_shape_or_a_symbol():
    grid, x = np.array([[0.0, 1.0], [2.0, 6.0]]), sp.Symbol("x")
    assert TRIANGLE.moment("A", "B", grid) == approx(9 * grid - grid**3 / 4)
    assert float(TRIANGLE.moment("A", "B", x).subs(x, 2)) == approx(16)


@pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.__name__)
def test_the_extremes_are_reached_and_never_beaten_and_contraflexure_is_every_crossing(family):
    frame, loads = problem(family, 1)
    solution = fl.solve(frame, loads)
    for m in frame.members:
        x = np.linspace(0, length(frame, m.start, m.end), 201)
        for quantity in ("shear", "deflection", "moment"):
            values, found = getattr(solution, quantity)(m.start, m.end, x), solution.extremes(m.start, m.end, quantity)
            assert found.min - 1e-8 <= values.min() and values.max() <= found.max + 1e-8
            for value, at in ((found.min, found.at_min), (found.max, found.at_max)):
                ask, sign = getattr(solution, quantity), 1 if quantity == "shear" else -1
                sides = ask(m.start, m.end, at), sign * ask(m.end, m.start, x[-1] - at)
                assert value in [approx(side, abs=1e-8) for side in sides]
        for i in np.flatnonzero(values[:-1] * values[1:] < -1e-12):
            assert any(x[i] <= at <= x[i + 1] for at in solution.contraflexure(m.start, m.end))
        for at in solution.contraflexure(m.start, m.end):
            assert np.prod(solution.moment(m.start, m.end, [at - 1e-6, at + 1e-6])) < 0


@pytest.mark.parametrize(
    ("ask", "message"),
    [
        (lambda s: s.moment("A", "B", 6.5), "x is 6.5, which is off member A-B"),
        (lambda s: s.shear("A", "B", [1, math.nan]), "x is nan"),
        (lambda s: s.end_moment("A", "Z"), "joint 'Z'"),
        (lambda s: s.displacement("a"), "Did you mean 'A'"),
        (lambda s: s.extremes("A", "B", "moments"), "Did you mean 'moment'"),
        (lambda _: fl.solve(fl.bent(6, 4), []).reaction("B"), "Joint B has no support"),
    ],
)
def test_a_bad_query_is_refused(ask, message):
    with pytest.raises(fl.FrameError, match=message):
        ask(TRIANGLE)


@pytest.mark.parametrize(
    ("section", "axial"), [(fl.Haunched(30, start=(3, 3), end=(3, 3)), None), (1, {("A", "B"): (5000 / 30) ** 2})]
)
def test_a_formula_in_x_keeps_the_digits_of_the_numbers(section, axial):
    frame, x = fl.girder(30, I=section, left="fixed", right="fixed"), sp.Symbol("x")
    solution = fl.solve(frame, [fl.DistributedLoad("A", "B", wy=-1)], axial=axial)
    line = fl.influence_line(frame, ["A", "B"], lambda s: s.end_moment("A", "B"))
    curves = [line, lambda at: solution.moment("A", "B", at), lambda at: solution.deflection("B", "A", at)]
    for curve in curves:
        formula, places = curve(x), [0.01, 2.5, 14, 27.5, 29.99]
        assert [float(formula.subs(x, at)) for at in places] == approx(
            curve(places), abs=1e-8 * max(abs(curve(places)))
        )
