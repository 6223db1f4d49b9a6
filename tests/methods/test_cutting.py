"""Point loads that change the axial force inside a member."""

import math

import pytest
import sympy as sp
from pytest import approx

import frameslib as fl

METHODS = [fl.slope_deflection, fl.moment_distribution, fl.stiffness]


def strut(head):
    return fl.Frame({"A": (0, 0), "B": (1, 0)}, [fl.Member("A", "B")], {"A": "fixed"} | head)


def crane(*, is_cut):
    """A shed with a weight on each leg, and one of every other load on the left leg, which is named from its top."""
    joints = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)} | ({"P": (0, 3), "Q": (6, 3)} if is_cut else {})
    pairs = ["BP", "PA", "BC", "CQ", "QD"] if is_cut else ["BA", "BC", "CD"]
    members = [fl.Member(*ends, E=2000, hinges=["D"] * ("D" in ends)) for ends in pairs]
    loads = [fl.JointLoad("B", fx=1), fl.DistributedLoad("B", "C", wy=-2), fl.Slip(*pairs[0], rotation=0.001)]
    loads += [fl.Temperature(*ends, expansion=1e-5, change=10, gradient=30) for ends in pairs[: 1 + is_cut]]
    if is_cut:
        loads += [fl.JointLoad("P", fy=-80, moment=8), fl.JointLoad("Q", fy=-80), fl.PointLoad("A", "P", at=1, fx=2)]
        loads += [fl.DistributedLoad("A", "P", wx=(1, 3), between=(1, 3)), fl.DistributedLoad("P", "B", wx=(3, 4))]
    else:
        loads += [fl.PointLoad("A", "B", at=3, fy=-80, moment=8), fl.PointLoad("C", "D", at=1, fy=-80)]
        loads += [fl.PointLoad("A", "B", at=1, fx=2), fl.DistributedLoad("A", "B", wx=(1, 4), between=(1, 4))]
    return fl.Frame(joints, members, {"A": "fixed", "D": "fixed"}), loads


def test_a_flagpole_buckles_as_the_part_below_its_load():
    buckling = fl.critical_load(strut({}), [fl.PointLoad("A", "B", at=0.4, fx=-1)])
    assert buckling.factor == approx((math.pi / 0.8) ** 2, rel=1e-9)
    assert buckling.effective_length("A", "B") == approx(0.8) and abs(buckling.deflection("A", "B", 1)) == approx(1)


@pytest.mark.parametrize("method", METHODS)
def test_the_answer_is_that_with_a_joint_under_each_load(method):
    whole, cut = method(*crane(is_cut=False), second_order=True), fl.stiffness(*crane(is_cut=True), second_order=True)
    assert whole.reaction("A") == approx(cut.reaction("A"), rel=1e-7)
    assert whole.end_moment("B", "A") == approx(cut.end_moment("B", "P"), rel=1e-7)
    for quantity in ("moment", "shear", "axial", "deflection", "rotation"):
        expected = getattr(cut, quantity)("A", "P", 2), getattr(cut, quantity)("P", "B", 0.5)
        assert getattr(whole, quantity)("A", "B", [2, 3.5]) == approx(expected, rel=1e-7)
    assert "P1 and P2" in str(whole.working["Extra joints"]) and whole.plot("moment").axes


def test_so_is_the_critical_load():
    assert fl.critical_load(*crane(is_cut=False)).factor == approx(fl.critical_load(*crane(is_cut=True)).factor)


def test_symbols_need_the_joint():
    with pytest.raises(fl.FrameError, match="cut the member there"):
        fl.solve(strut({}), [fl.PointLoad("A", "B", at=0.4, fx=-sp.Symbol("P", positive=True))], second_order=True)


def test_an_order_need_not_name_the_extra_joints():
    listed = fl.moment_distribution(*crane(is_cut=False), order=["C", "B"], second_order=True)
    assert listed.reaction("A") == approx(fl.stiffness(*crane(is_cut=True), second_order=True).reaction("A"), rel=1e-7)
