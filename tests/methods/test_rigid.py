"""Members that cannot bend: closed forms, the limit of a large I, and the refusals."""

import math
import random
import re
from dataclasses import replace
from fractions import Fraction

import pytest
import sympy as sp
from random_frames import FAMILIES, UNSOUND, end_moments, length, out_of_balance, some_rigid

import frameslib as fl
from frameslib.methods.digits import disagreement

METHODS = [fl.slope_deflection, fl.moment_distribution, fl.least_work, fl.stiffness]
DEFLECTED = [fl.slope_deflection, fl.moment_distribution, fl.stiffness]
PORTAL, PUSH = fl.bent(6, 4, I_girder=math.inf), [fl.JointLoad("B", fx=10)]


def rigid(start, end, **more):
    return fl.Member(start, end, I=math.inf, **more)


def with_I(frame, I):
    """The frame with a finite I in each rigid member."""
    members = [replace(m, I=I) if getattr(m, "is_rigid", False) else m for m in frame.members]
    return fl.Frame(frame.joints, members, frame.supports)


def shear_building(spans, storeys):
    grid = fl.grid(spans, storeys)
    level = [m for m in grid.members if grid.joints[m.start][1] == grid.joints[m.end][1]]
    return fl.Frame(grid.joints, [rigid(m.start, m.end) if m in level else m for m in grid.members], grid.supports)


def pole(height=4, spring=12):
    base = fl.Support(x=True, y=True, rotation=spring)
    return fl.Frame({"A": (0, 0), "B": (0, height)}, [rigid("A", "B")], {"A": base})


def inside(solution):
    """The moment and the deflection part-way along each member."""
    places = [(m.start, m.end, 0.37 * length(solution.frame, m.start, m.end)) for m in solution.frame.members]
    return [solution.moment(*place) for place in places], [solution.deflection(*place) for place in places]


def assert_close(ours, theirs, share):
    assert ours == pytest.approx(theirs, abs=share * max(1, *map(abs, theirs)))


@pytest.mark.parametrize("method", METHODS)
def test_a_portal_sways_as_two_columns_fixed_at_both_ends(method):
    solution = method(PORTAL, PUSH)  # Δ = P h³ / 24EI, and M = P h / 4
    assert solution.displacement("C") == pytest.approx((80 / 3, 0, 0))
    assert end_moments(solution) == pytest.approx([-10, -10, 10, 10, -10, -10])
    assert not solution.result.state.bending_is_open and not solution.result.state.thrust_is_open


def test_the_portal_has_one_unknown():
    found = fl.slope_deflection(PORTAL, PUSH).result.calculation
    assert found.dofs.unknowns == found.dofs.sways and len(found.system) == 1
    assert {joint: str(element) for joint, element in found.dofs.tied.items()} == {"B": "B-C", "C": "B-C"}
    assert len(found.dofs.chords) == 2 and len(found.forces) == 4


@pytest.mark.parametrize("method", METHODS[:3])
def test_symbols_and_fractions_are_exact(method):
    P, w, L, h, E = sp.symbols("P w L h E", positive=True)
    solution = method(
        fl.bent(L, h, E=E, I_girder=sp.oo), [fl.JointLoad("B", fx=P), fl.DistributedLoad("B", "C", wy=-w)]
    )
    assert solution.displacement("B") == (P * h**3 / (24 * E), 0, 0)
    assert (solution.moment("B", "C", L / 2), solution.deflection("B", "C", L / 2)) == (w * L**2 / 8, 0)
    assert method(PORTAL, fl.JointLoad("B", fx=Fraction(10))).displacement("B").dx == sp.Rational(80, 3)
    # Two equal spans on columns that do not shorten are a continuous beam: wL²/8 over the middle one.
    loads = [fl.DistributedLoad(*ends, wy=-w) for ends in (("A1", "B1"), ("B1", "C1"))]
    assert method(shear_building([L, L], [h]), loads).end_moment("B1", "A1") == w * L**2 / 8


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("unit", [1, 1e-4, 1e5])
def test_each_storey_of_a_shear_building_drifts_by_its_shear_over_its_stiffness(method, unit):
    frame = shear_building([6 * unit, 4 * unit, 5 * unit], [4 * unit, 3 * unit])
    loads = [fl.JointLoad("A1", fx=8), fl.JointLoad("A2", fx=4), fl.DistributedLoad("A1", "B1", wy=-3 / unit)]
    solution = method(frame, loads)
    assert solution.displacement("D2").dx == pytest.approx((12 * 4**3 + 4 * 3**3) / (4 * 12) * unit**3)
    assert solution.result.state.bending_is_open and not solution.result.state.thrust_is_open
    assert_close(
        *([M / unit for M in end_moments(s)] for s in (solution, fl.stiffness(with_I(frame, 1e9), loads))), 1e-7
    )


@pytest.mark.parametrize("method", METHODS)
def test_a_bar_on_springs_stays_straight(method):
    supports = {"A": fl.Support(x=True, y=2), "B": fl.Support(y=2), "C": fl.Support(y=2)}
    frame = fl.Frame({"A": (0, 0), "B": (3, 0), "C": (6, 0)}, [rigid("A", "B"), rigid("B", "C")], supports)
    solution = method(frame, fl.PointLoad("B", "C", at=1, fy=-18))  # R = P/3 + P e x / Σx²
    assert [solution.reaction(joint).fy for joint in "ABC"] == pytest.approx([3, 6, 9])
    assert (solution.deflection("B", "C", 1), solution.rotation("B", "C", 1)) == pytest.approx((-3.5, 0.5))
    turned = method(pole(), [fl.JointLoad("B", fx=3, moment=6), fl.JointLoad("A", moment=6)])  # θ = ΣM / k
    assert turned.displacement("B") == pytest.approx((8, 0, 2))


@pytest.mark.parametrize("method", METHODS)
def test_a_frame_that_is_all_rigid_has_the_moments_of_one_with_constant_EI(method):
    frame, loads = fl.bent(6, 4, I_legs=math.inf, I_girder=math.inf), [*PUSH, fl.PointLoad("B", "C", at=2, fy=-9)]
    solution = method(frame, loads)
    assert end_moments(solution) == pytest.approx(end_moments(fl.stiffness(fl.bent(6, 4), loads)))
    assert solution.displacement("B") == pytest.approx((0, 0, 0))


def outcome(method, *problem, **options):
    try:
        return method(*problem, **options)
    except fl.FrameError as error:
        return re.search(f"{UNSOUND}|cannot bend|$", str(error)).group() or pytest.fail(str(error))


@pytest.mark.filterwarnings("ignore::frameslib.FrameWarning")
@pytest.mark.parametrize("family", FAMILIES)
def test_the_methods_agree_with_each_other_and_with_a_large_I(family, seeds=12):
    solved = 0
    for seed in range(seeds):
        frame, loads = some_rigid(family, random.Random(f"rigid {family.__name__} {seed}"))
        if seed % 2:  # heat and settlement often ask the impossible
            loads = [load for load in loads if not isinstance(load, fl.Temperature | fl.Settlement)]
        if family.__name__ in ("tree", "girder"):  # so few supports seldom hold a frame
            base = {next(iter(frame.supports)): fl.Support(x=True, y=True, rotation=2.0)}
            frame = fl.Frame(frame.joints, frame.members, {**frame.supports, **base})
        *others, check = (outcome(method, frame, loads) for method in METHODS)
        if isinstance(check, str):
            assert others == [check] * 3
            continue
        solved += 1
        assert out_of_balance(check) < 1e-9
        for other in others:
            assert disagreement(other.result, check.result) < 1e-8
            assert other.result.state[-2:] == check.result.state[-2:]
        stiff = fl.stiffness(with_I(frame, 1e10), loads)
        for ours, theirs in zip(
            (end_moments(check), *inside(check)), (end_moments(stiff), *inside(stiff)), strict=True
        ):
            assert_close(ours, theirs, 1e-3)
    assert solved > seeds / 2


@pytest.mark.parametrize("method", METHODS)
def test_ties_go_slack_beside_rigid_members(method):
    building, loads = shear_building([6, 4], [4]), [fl.JointLoad("A1", fx=10)]
    ties = [fl.Tie("A0", "B1", E=1, A=2), fl.Tie("B0", "A1", E=1, A=2)]
    frame = fl.Frame(building.joints, [*building.members, *ties], building.supports)
    solution = method(frame, loads)
    assert solution.slack == (ties[1],)
    assert_close(end_moments(solution), end_moments(fl.stiffness(with_I(frame, 1e9), loads)), 1e-7)


def test_critical_loads():
    weights = [fl.JointLoad(joint, fy=-1) for joint in "BC"]
    fixed = fl.critical_load(PORTAL, weights)
    assert fixed.factor == pytest.approx(math.pi**2 / 4**2) and fixed.effective_length("A", "B") == pytest.approx(4)
    assert abs(fixed.displacement("B").dx) == pytest.approx(1, abs=1e-4)
    pinned = fl.bent(6, 4, I_girder=math.inf, feet="pinned")
    assert fl.critical_load(pinned, weights).factor == pytest.approx(math.pi**2 / 8**2)
    toppled = fl.critical_load(pole(), fl.JointLoad("B", fy=-1))  # P = k / L
    assert toppled.factor == pytest.approx(3) and toppled.effective_length("A", "B") == math.inf
    assert abs(toppled.deflection("A", "B", 1)) == pytest.approx(1 / 4)
    assert fl.critical_load(pole(), fl.DistributedLoad("A", "B", wy=-1)).factor == pytest.approx(2 * 12 / 4**2)
    with pytest.raises(fl.FrameError, match=r"no critical load: only rigid members \(A-B\)"):
        fl.critical_load(pole(spring=True), fl.JointLoad("B", fy=-1))


@pytest.mark.parametrize("method", DEFLECTED)
def test_second_order(method):
    solution = method(pole(), fl.JointLoad("B", fx=1, fy=-2), second_order=True)  # θ = H L / (k − P L)
    assert solution.displacement("B").rotation == pytest.approx(1)
    with pytest.raises(fl.FrameError, match=r"buckles at a factor of 0\.75"):
        method(pole(), fl.JointLoad("B", fx=1), axial={("A", "B"): -4})
    # A closed rigid triangle rocks on a column, with loads along its sides.
    joints = {"A": (0, 0), "B": (0, 3), "C": (2, 6), "D": (-1, 5)}
    frame = fl.Frame(
        joints, [fl.Member("A", "B", I=200), *(rigid(*ends) for ends in ("BC", "CD", "DB"))], {"A": "fixed"}
    )
    loads = [fl.DistributedLoad("B", "C", wy=-1), fl.PointLoad("D", "B", at=1, fy=-2), fl.JointLoad("C", fx=1)]
    ours, stiff = method(frame, loads, second_order=True), fl.stiffness(with_I(frame, 1e9), loads, second_order=True)
    assert_close(end_moments(ours) + inside(ours)[0], end_moments(stiff) + inside(stiff)[0], 1e-6)


def test_second_order_in_symbols():
    H, P, L, k = sp.symbols("H P L k", positive=True)
    solution = fl.slope_deflection(pole(L, k), fl.JointLoad("B", fx=H, fy=-P), second_order=True)
    assert sp.simplify(solution.displacement("B").rotation - H * L / (k - P * L)) == 0


def test_what_is_built_on_the_methods():
    comparison = fl.compare(PORTAL, PUSH)
    assert comparison.difference < 1e-9 and len(comparison.solutions) == 4
    line = fl.influence_line(PORTAL, ["B", "C"], lambda solution: solution.moment("B", "C", 3))
    assert line([1, 3]) == pytest.approx([0.5, 1.5])  # the columns stay straight, so it is a simple span
    worst = fl.envelope(PORTAL, PUSH, patterned={"gust": [fl.JointLoad("C", fx=5)]})
    assert worst.end_moment("B", "C").max.value == pytest.approx(15)
    assert fl.moment_distribution(PORTAL, PUSH).after(0).end_moment("B", "C") == pytest.approx(10)
    joints = {"A": (0, 0), "B": (0, 4), "C": (3, 6), "D": (6, 4), "E": (6, 0)}
    gable = fl.Frame(
        joints, [rigid("A", "B"), *(fl.Member(*e) for e in ("BC", "CD", "DE"))], {"A": "pinned", "E": "fixed"}
    )
    condensed = fl.slope_deflection(gable, PUSH, condense=["B", "C", "D"])
    assert disagreement(condensed.result, fl.stiffness(gable, PUSH).result) < 1e-9
    members = [rigid("A", "B", A=5), fl.Member("B", "C", A=5), fl.Member("C", "A", A=5)]
    truss = fl.Frame({"A": (0, 0), "B": (3, 4), "C": (6, 0)}, members, {"A": "pinned", "C": "roller"})
    assert_close(*(end_moments(fl.secondary_moments(f, PUSH).rigid) for f in (truss, with_I(truss, 1e9))), 1e-7)


def test_methods_that_cannot_take_it_say_so():
    beam = fl.Frame({"A": (0, 0), "B": (4, 0), "C": (9, 0)}, [fl.Member("A", "B"), rigid("B", "C")], {"A": "fixed"})
    for name, solve in {
        "three_moments": lambda: fl.three_moments(beam, PUSH),
        "string_polygon": lambda: fl.string_polygon(PORTAL, PUSH),
        "condense": lambda: fl.slope_deflection(PORTAL, PUSH, condense=["A", "B", "C"]),
    }.items():
        with pytest.raises(fl.FrameError, match=f"B.*C.* is rigid.*{name} does not.*slope_deflection"):
            solve()


@pytest.mark.parametrize("method", METHODS)
def test_what_would_bend_it_is_refused(method):
    with pytest.raises(fl.FrameError, match=r"is rigid.*cannot bend.*settlement at B0"):
        method(shear_building([6, 6], [4]), fl.Settlement("B0", dy=-1))
    tilted = method(shear_building([6, 6], [4]), [fl.Settlement("B0", dy=-0.03), fl.Settlement("C0", dy=-0.06)])
    assert tilted.displacement("A1").rotation == pytest.approx(0.005)
    for more, loads, words in [
        ({"rise": 1}, PUSH, "a rise"),
        ({"GAs": 5}, PUSH, "GAs"),
        ({"springs": {"B": 5}}, PUSH, "springs"),
        ({}, [fl.Slip("B", "C", rotation=0.01)], "Slip"),
        ({}, [fl.Temperature("B", "C", expansion=0.01, gradient=1)], "gradient"),
    ]:
        members = [rigid("B", "C", **more) if m.is_rigid else m for m in PORTAL.members]
        with pytest.raises(fl.FrameError, match=f"is rigid.*cannot also have.*{words}"):
            method(fl.Frame(PORTAL.joints, members, PORTAL.supports), loads)


def test_marking():
    right = {("A", "B"): -10, ("B", "A"): -10, ("B", "C"): 10}
    assert fl.check_working(PORTAL, PUSH, end_moments=right)
    assert fl.check_working(PORTAL, PUSH, fixed_end_moments={("A", "B"): -100, ("B", "A"): -100})
    assert fl.check_working(PORTAL, PUSH, end_moments={e: -M for e, M in right.items()}).slips == ("opposite signs",)
    wrong = fl.check_working(PORTAL, PUSH, end_moments=right | {("B", "C"): 7})
    assert (wrong.ends, wrong.slips) == ((("B", "C"),), ())
    building, push = shear_building([6, 6], [4]), fl.JointLoad("A1", fx=12)
    assert fl.check_working(building, push, end_moments={("A1", "B1"): 8})
    for frame, loads, given, words in [
        (building, push, {"end_moments": {("B1", "A1"): 3}}, "statics does not fix"),
        (PORTAL, PUSH, {"fixed_end_moments": {("B", "C"): 0}}, "has no fixed-end moment"),
        (PORTAL, PUSH, {"distribution_factors": {("B", "A"): 0.5}}, "no joint is left"),
        (fl.bent(6, 4, I_legs=math.inf, feet="pinned"), PUSH, {"fixed_end_moments": {("B", "C"): 0}}, "can rotate"),
    ]:
        with pytest.raises(fl.FrameError, match=f"is rigid.*{words}"):
            fl.check_working(frame, loads, **given)
