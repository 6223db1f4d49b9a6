"""An axial force that varies along a member, in buckling and in second order."""

import math
import random
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest
import sympy as sp
from pytest import approx
from random_frames import FAMILIES, cut, problem
from scipy.integrate import solve_bvp, solve_ivp
from scipy.optimize import brentq
from scipy.special import jv

import frameslib as fl

GUIDE, SLEEVE = fl.Support(x=True), fl.Support(x=True, rotation=True)
WEIGHT = [fl.DistributedLoad("A", "B", wy=-1)]


def column(base, head=None, **section):
    supports = {"A": base} | ({"B": head} if head else {})
    return fl.Frame({"A": (0, 0), "B": (0, 1)}, [fl.Member("A", "B", **section)], supports)


def test_a_flagpole_under_its_own_weight():
    """Greenhill: qL³/EI is 9/4 of the square of the first zero of the Bessel function of order -1/3."""
    buckling = fl.critical_load(column("fixed"), WEIGHT)
    assert buckling.factor == approx(9 / 4 * brentq(lambda x: jv(-1 / 3, x), 1, 3) ** 2, rel=1e-10)
    assert buckling.axial("A", "B") == approx(-7.837, abs=5e-4)
    assert buckling.effective_length("A", "B") == approx(math.pi / math.sqrt(7.837), abs=1e-4)
    assert abs(buckling.deflection("A", "B", 1)) == approx(1) and "force varies along A-B" in str(buckling)


@pytest.mark.parametrize(
    ("base", "head", "printed"),
    [("pinned", GUIDE, 18.57), ("fixed", GUIDE, 52.50), ("pinned", SLEEVE, 30.01), ("fixed", SLEEVE, 74.63)],
)
def test_heavy_columns_with_other_ends(base, head, printed):
    """The classical values of qL³/EI, each also found from the beam-column equation by shooting."""
    frame, factor = column(base, head), fl.critical_load(column(base, head), WEIGHT).factor

    def determinant(q):
        """Of the conditions at the top, for the two solutions of v"' = T - q (1 - x) v' that meet those at the base."""
        tops = [
            solve_ivp(lambda x, v: [v[1], v[2], v[3] - q * (1 - x) * v[1], 0], (0, 1), start, rtol=1e-11, atol=1e-13).y
            for start in np.eye(4)[[2 if base == "fixed" else 1, 3]]
        ]
        return np.linalg.det([top[[0, 1 if head is SLEEVE else 2], -1] for top in tops])

    assert factor == approx(printed, abs=0.005) and factor == approx(brentq(determinant, printed - 1, printed + 1))
    loads = [fl.DistributedLoad("A", "B", wx=1e-3), *fl.combine((0.999 * factor, WEIGHT))]
    assert fl.compare(frame, loads, second_order=True).difference < 1e-7
    for method in (fl.slope_deflection, fl.stiffness):
        with pytest.raises(fl.FrameError, match=r"buckles at a factor of 0\.5 "):
            method(frame, fl.combine((2 * factor, WEIGHT)), second_order=True)
        with pytest.raises(fl.FrameError, match="past the critical load"):
            method(frame, fl.combine((1e15, WEIGHT)), second_order=True)


def test_the_mean_force_may_be_zero():
    """Held at both ends, a heavy column is pushed below and pulled above. Sixty uniform pieces come within 0.1%."""
    joints = {n: (0, n / 60) for n in range(61)}
    pieces = fl.Frame(joints, [fl.Member(n, n + 1) for n in range(60)], {0: "fixed", 60: "fixed"})
    stepped = fl.critical_load(pieces, axial={(n, n + 1): (n + 0.5) / 60 - 0.5 for n in range(60)})
    buckling = fl.critical_load(column("fixed", "fixed"), WEIGHT)
    assert buckling.factor == approx(stepped.factor, rel=1e-3)
    assert buckling.deflection("A", "B", 0.5) == approx(stepped.deflection(30, 31, 0), rel=3e-3)


def test_a_load_too_near_an_end_for_a_joint_of_its_own():
    """Euler's flagpole, as long as the part below the load."""
    buckling = fl.critical_load(column("fixed"), fl.PointLoad("A", "B", at=0.9995, fy=-1))
    assert buckling.factor == approx((math.pi / 2 / 0.9995) ** 2, rel=1e-9)


@pytest.mark.parametrize("method", [fl.slope_deflection, fl.moment_distribution, fl.three_moments, fl.stiffness])
@pytest.mark.parametrize("q", [-7, -0.01, 400])
def test_a_flagpole_in_the_wind(method, q):
    """Against collocation on EI v''' = N v' - (the wind above), for a weight that falls to nothing at the top."""
    loads = [fl.DistributedLoad("A", "B", wx=1, wy=(2 * q, 0))]
    solution, x = method(column("fixed"), loads, second_order=True), np.linspace(0, 1, 11)
    true = solve_bvp(
        lambda x, v: np.array([v[1], v[2], q * (1 - x) ** 2 * v[1] - (1 - x)]),
        lambda base, top: [base[0], base[1], top[2]],
        x,
        np.zeros((3, 11)),
        tol=1e-9,
        max_nodes=10_000,
    )
    sway, slope, curvature = true.sol(x)
    assert -solution.deflection("A", "B", x) == approx(sway, abs=1e-8)
    assert solution.rotation("A", "B", x) == approx(slope, abs=1e-8)
    assert -solution.moment("A", "B", x) == approx(curvature, abs=1e-8)
    assert -solution.shear("A", "B", x) == approx(true.sol(x, 1)[2], abs=1e-7)
    assert solution.axial("A", "B", x) == approx(q * (1 - x) ** 2)
    assert "true force is used" in " ".join(str(solution.working).split())
    assert "do not balance" not in str(solution.working["Check on equilibrium"])


@pytest.mark.parametrize("I", [1e-3, 1e-7])
def test_a_hanging_chain(I):
    """With no stiffness, a chain in a wind as strong as its weight hangs at 45°."""
    frame = fl.Frame({"A": (0, 0), "B": (0, -1)}, [fl.Member("A", "B", I=I)], {"A": "pinned"})
    frame = replace(frame, supports={"A": fl.Support(x=True, y=True, rotation=1e-9)})
    comparison = fl.compare(frame, fl.DistributedLoad("A", "B", wx=1, wy=-1), second_order=True)
    assert comparison.difference < 1e-6
    assert comparison.solutions["slope_deflection"].displacement("B").dx == approx(1, rel=1e-6)


@pytest.mark.filterwarnings("ignore::frameslib.FrameWarning")
@pytest.mark.parametrize("family", FAMILIES)
def test_cutting_a_member_changes_nothing(family):
    """It did, when each member took its mean force. The methods must also agree, each by its own mechanics."""
    solved = 0
    for seed in range(2):
        frame, loads = problem(family, seed)
        member = random.Random(seed).choice(frame.members)
        loads = [*loads, fl.DistributedLoad(member.start, member.end, wx=(-3, 1), wy=(-2, -5))]
        halves = cut(frame, loads, member, 0.37)
        try:
            factor = fl.critical_load(frame, loads).factor
            whole = fl.compare(frame, fl.combine((0.2 * factor, loads)), second_order=True)
        except fl.FrameError as refusal:
            assert "critical load" in str(refusal)
            continue
        solved += 1
        assert fl.critical_load(*halves).factor == approx(factor, rel=1e-7) and whole.difference < 1e-7
        parts = fl.stiffness(halves[0], fl.combine((0.2 * factor, halves[1])), second_order=True)
        ours = [
            [*each.reaction(joint)] for each in (whole.solutions["slope_deflection"], parts) for joint in frame.supports
        ]
        assert np.array(ours[: len(frame.supports)]) == approx(
            np.array(ours[len(frame.supports) :]), abs=1e-7 * abs(np.array(ours)).max()
        )
    assert solved


def test_a_light_hanger_of_no_stiffness():
    """A pendulum of length 5 that carries 50 has a sideways stiffness of 10."""
    frame = fl.Frame({"A": (0, 0), "B": (0, -5)}, [fl.Member("A", "B", I=1e-12)], {"A": "fixed"})
    loads = [fl.JointLoad("B", fx=1, fy=-50), fl.DistributedLoad("A", "B", wy=-0.01)]
    assert fl.solve(frame, loads, second_order=True).displacement("B").dx == approx(math.log(1.001) / 0.01, rel=1e-6)
    with pytest.raises(fl.FrameError, match="make it a Tie"):
        fl.slope_deflection(frame, [*loads, fl.DistributedLoad("A", "B", wy=-1)], second_order=True)


def test_exact_input():
    loads = [fl.DistributedLoad("A", "B", wx=1, wy=-5)]
    in_fractions = fl.slope_deflection(column("fixed", I=Fraction(3, 2)), loads, second_order=True)
    assert in_fractions.reaction("A") == approx(
        fl.stiffness(column("fixed", I=1.5), loads, second_order=True).reaction("A")
    )
    with pytest.raises(fl.FrameError, match="a load along Member A-B changes the axial force"):
        fl.solve(column("fixed"), fl.DistributedLoad("A", "B", wy=-sp.Symbol("q", positive=True)), second_order=True)


def test_a_given_force_is_constant_whatever_the_loads():
    loads = [fl.JointLoad("B", fx=1), *WEIGHT]
    assert fl.solve(column("fixed"), loads, axial={("A", "B"): -1}).end_moment("A", "B") == approx(-math.tan(1))
