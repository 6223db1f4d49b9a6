"""Closed forms, and the inputs that have tripped other frame programs."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx
from random_frames import end_moments

import frameslib as fl

METHODS = [fl.slope_deflection, fl.moment_distribution, fl.least_work, fl.stiffness, fl.solve]
pytestmark = pytest.mark.parametrize("method", METHODS, ids=lambda m: m.__name__)


def line(*points, hinges=None, **supports):
    joints = dict(zip("ABCDE", points, strict=False))
    names = list(joints)
    members = [fl.Member(a, b, hinges=(hinges or {}).get(a + b, ())) for a, b in pairwise(names)]
    return fl.Frame(joints, members, supports)


@pytest.mark.parametrize("hinges", [{"AB": ["B"]}, {"BC": ["B"]}, {"AB": ["B"], "BC": ["B"]}])
def test_fixed_span_with_a_central_hinge_is_two_cantilevers(method, hinges):
    frame = line((0, 0), (5, 0), (10, 0), hinges=hinges, A="fixed", C="fixed")
    solution = method(frame, [fl.DistributedLoad("A", "B", wy=-9), fl.DistributedLoad("B", "C", wy=-9)])
    assert solution.reaction("A") == approx((0, 45, -112.5))
    assert solution.reaction("C") == approx((0, 45, 112.5))
    assert solution.displacement("B").dy == approx(-9 * 5**4 / 8)
    assert (solution.rotation("A", "B", 5), solution.rotation("B", "C", 0)) == approx((9 * 5**3 / 6, -9 * 5**3 / 6))


def test_tilting_the_member_equals_tilting_the_roller(method):
    side = 10 / math.sqrt(2)
    load, x = [fl.DistributedLoad("A", "B", normal=-1)], np.linspace(0, 10, 5)
    tilted = method(line((0, 0), (side, side), A="pinned", B="roller"), load)
    flat = method(line((0, 0), (10, 0), A="pinned", B=fl.Support(y=True, angle=-45)), load)
    for solution in (tilted, flat):
        assert solution.moment("A", "B", x) == approx(x * (10 - x) / 2)
        assert solution.shear("A", "B", x) == approx(5 - x)
        assert solution.axial("A", "B", x) == approx(np.full(5, 5.0))


def test_loads_on_one_rafter_add_up(method):
    rafter = line((0, 0), (4, 3), A="fixed", B="fixed")
    loads = [fl.DistributedLoad("A", "B", wy=-2), fl.DistributedLoad("B", "A", wy=-3, projected=True)]
    solution = method(rafter, loads)
    assert solution.reaction("A").fy == approx((2 * 5 + 3 * 4) / 2)
    assert solution.end_moment("B", "A") == approx((2 * 5 + 3 * 4) * 4 / 12)


def test_a_load_wholly_along_a_member_is_carried(method):
    loads = [fl.DistributedLoad("A", "B", wx=-0.8, wy=-0.6), fl.PointLoad("A", "B", at=1, fx=-8, fy=-6)]
    strut = method(line((0, 0), (4, 3), A="fixed"), loads)
    assert strut.reaction("A") == approx((12, 9, 0), abs=1e-12)
    assert strut.axial("A", "B", [0, 2, 5]) == approx([-15, -3, 0], abs=1e-12)
    held = method(line((0, 0), (4, 3), A="pinned", B="pinned"), loads)
    assert held.axial("A", "B", [0, 5]) == approx([-2.5 - 8, 2.5 + 2])


def test_a_couple_at_midspan(method):
    solution = method(fl.girder(5), [fl.PointLoad("A", "B", at=2.5, moment=10)])
    assert (solution.reaction("A").fy, solution.reaction("B").fy) == approx((-2, 2))
    assert solution.extremes("A", "B") == approx((-5, 5, 2.5, 2.5))
    assert solution.moment("A", "B", [2.5 - 1e-7, 2.5]) == approx([-5, 5])
    assert solution.contraflexure("A", "B") == approx((2.5,))


@pytest.mark.parametrize("loads", [[], [fl.JointLoad("B", fx=1)], [fl.JointLoad("B", fy=-1)]])
@pytest.mark.parametrize("far_end", ["roller", "pinned"])
@pytest.mark.parametrize("slope", [0, 0.3])
def test_three_hinges_in_line_are_a_mechanism_whatever_the_loads(method, loads, far_end, slope):
    frame = line((0, 0), (1, slope), (2, 2 * slope), hinges={"AB": "B"}, A="pinned", C=far_end)
    with pytest.raises(fl.FrameError, match=r"mechanism.*joint B can move"):
        method(frame, loads)


def test_solving_twice_gives_the_same_answer(method):
    frame, loads = fl.bent(6, 4), [fl.DistributedLoad("B", "C", wy=-10), fl.JointLoad("B", fx=5)]
    assert end_moments(method(frame, loads)) == end_moments(method(frame, iter(loads)))
    assert frame == fl.bent(6, 4)


def test_a_misspelt_keyword_is_an_error(method):
    with pytest.raises(TypeError):
        method(fl.girder(4), [], second_ordr=True)


def test_a_pin_jointed_truss_is_no_mechanism_unless_a_couple_acts_on_a_pin(method):
    members = [fl.Member(a, b, hinges=[a, b]) for a, b in ("AB", "BC", "CA")]
    truss = fl.Frame({"A": (0, 0), "B": (4, 3), "C": (8, 0)}, members, {"A": "pinned", "C": "roller"})
    solution = method(truss, [fl.JointLoad("B", fy=-6)])
    assert [solution.axial(*ends, 1) for ends in ("AB", "BC", "CA")] == approx([-5, -5, 4])
    with pytest.raises(fl.FrameError, match="joint B"):
        method(truss, [fl.JointLoad("B", moment=1)])


def test_three_hinged_arch(method):
    frame = line((0, 0), (5, 2), (10, 0), hinges={"AB": "B"}, A="pinned", C="pinned")
    snow = [fl.DistributedLoad(*ends, wy=-4, projected=True) for ends in ("AB", "BC")]
    assert method(frame, snow).reaction("A") == approx((4 * 10**2 / (8 * 2), 20, 0))


def test_overhang(method):
    """The tip of an overhang c beyond a span L drops by P c² (L + c) / 3EI."""
    solution = method(fl.girder([6, 2], right="free", I=5), [fl.JointLoad("C", fy=-3)])
    assert solution.end_moment("B", "A") == approx(6)
    assert solution.displacement("C").dy == approx(-3 * 4 * 8 / 15)


def test_springs(method):
    """A spring as stiff as the cantilever that it props takes half of a rigid prop's 3wL/8; likewise for a clamp."""
    load = [fl.DistributedLoad("A", "B", wy=-8)]
    assert method(fl.girder(2, left="fixed", right=fl.Support(y=3 / 8)), load).reaction("B").fy == approx(3)
    assert method(fl.girder(2, left=fl.Support(x=True, y=True, rotation=3 / 2)), load).end_moment("A", "B") == approx(
        -2
    )


def test_settlement_moves_the_foot_of_a_spring(method):
    solution = method(fl.girder(2, left="fixed", right=fl.Support(y=3 / 8)), [fl.Settlement("B", dy=-1)])
    assert solution.displacement("B").dy == approx(-0.5)


def test_temperature(method):
    """A gradient bends a free span into a circle; restraint gives EIκ, and EAαT if the member has an area."""
    heat = fl.Temperature("A", "B", expansion=1e-3, gradient=2)
    free = method(fl.girder(4, I=7), [heat])
    assert free.deflection("A", "B", 2) == approx(-2e-3 * 4**2 / 8)
    assert free.contraflexure("A", "B") == ()
    held = method(fl.girder(4, I=7, A=5, left="fixed", right="fixed"), [replace(heat, change=30)])
    assert (held.moment("A", "B", 1), held.axial("A", "B", 1)) == approx((-7 * 2e-3, -5 * 1e-3 * 30))


def test_a_heated_girder_spreads_its_legs(method):
    """Wilson, Richart and Weiss (1918), equation 192, with the feet moved in by the expansion."""
    solution = method(fl.bent(5, 5, feet="pinned"), [fl.Temperature("B", "C", expansion=0.01, change=2)])
    assert solution.end_moment("B", "C") == approx(-3 / 5 * (0.1 / 5) / 5)


@pytest.mark.parametrize("load", [fl.Temperature("B", "C", expansion=1e-5, change=20), fl.Settlement("C", dx=1e-9)])
def test_a_member_that_cannot_stretch_asks_for_an_area(method, load):
    with pytest.raises(fl.FrameError, match=r"Member [AB]-[BC] has no area.*Give the member its area A"):
        method(fl.girder([3, 4], right="pinned"), [load])


def test_open_axial_forces_are_the_limit_of_equal_growing_areas(method):
    members = [fl.Member("A", "B", E=3), fl.Member("B", "C")]
    frame = fl.Frame({"A": (0, 0), "B": (2, 0), "C": (6, 0)}, members, {"A": "fixed", "C": "fixed"})
    solution = method(frame, [fl.JointLoad("B", fx=7)])
    assert (solution.axial("A", "B", 1), solution.axial("B", "C", 1)) == approx((6, -1))  # in proportion to E/L
    assert "equal and ever larger areas" in " ".join(str(solution.working).split())


def test_axial_strain(method):
    column = fl.Frame({"A": (0, 0), "B": (0, 4)}, [fl.Member("A", "B", E=2, A=5)], {"A": "fixed"})
    solution = method(column, [fl.JointLoad("B", fy=-10), fl.DistributedLoad("A", "B", wy=-1)])
    assert solution.displacement("B").dy == approx(-(10 * 4 + 4**2 / 2) / 10)
