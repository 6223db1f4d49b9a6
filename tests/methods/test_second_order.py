"""Frames whose axial forces affect their bending, and their critical loads."""

import math
import pickle
import random

import pytest
import sympy as sp
from random_frames import FAMILIES, cut, end_moments, problem
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

import frameslib as fl

THREE = [fl.slope_deflection, fl.moment_distribution, fl.stiffness]


def column(foot, head=None):
    supports = {"A": foot} | ({"B": head} if head else {})
    return fl.Frame({"A": (0, 0), "B": (0, 3)}, [fl.Member("A", "B", E=2, I=5)], supports)


def squashed(P=1):
    return [fl.JointLoad("B", fy=-P), fl.JointLoad("C", fy=-P)]


def below_critical(family, seed, share):
    """A share of the critical loads, or less if those would move the frame too far for the theory."""
    frame, loads = problem(family, seed)
    try:
        factor = fl.critical_load(frame, loads).factor
    except fl.FrameError as error:
        assert "No member is in compression" in str(error)
        factor = math.inf
    first_order = fl.solve(frame, loads)
    movement = max(abs(part) for joint in frame.joints for part in first_order.displacement(joint))
    return frame, fl.combine((min(share * factor, 0.5 / (movement or 1)), loads))


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("seed", range(4))
def test_the_methods_agree_with_given_forces(family, seed):
    frame, loads = problem(family, seed)
    r = random.Random(seed)
    forces = {(m.start, m.end): r.choice([0, -1, -2, 3]) * r.random() for m in frame.members}
    forces[frame.members[0].start, frame.members[0].end] = -1
    factor = 0.7 * fl.critical_load(frame, axial=forces).factor
    comparison = fl.compare(frame, loads, axial={ends: factor * force for ends, force in forces.items()})
    assert comparison.difference < 1e-8
    assert {method.__name__ for method in THREE} <= comparison.solutions.keys()
    assert ("three_moments" in comparison.solutions) == (family.__name__ == "girder")
    for solution in comparison.solutions.values():
        check = solution.working["Check on equilibrium"].steps[0].blocks[1]
        assert [row[-1].text for row in check.rows] == ["0"] * 3


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("seed", range(3))
def test_second_order_agrees_and_the_curve_meets_its_joints(family, seed):
    frame, loads = below_critical(family, seed, 0.5)
    comparison = fl.compare(frame, loads, second_order=True)
    assert comparison.difference < 1e-8
    assert {method.__name__ for method in THREE} <= comparison.solutions.keys()
    solution = comparison.solutions["slope_deflection"]
    assert end_moments(solution) != pytest.approx(end_moments(fl.stiffness(frame, loads)), abs=1e-5)
    largest = max(abs(solution.displacement(joint).rotation) for joint in frame.joints)
    assert largest > 1e-3
    for m in frame.members:
        for near, far in ((m.start, m.end), (m.end, m.start)):
            if near not in m.hinges:
                expected = solution.displacement(near).rotation
                assert solution.rotation(near, far, 0) == pytest.approx(expected, abs=1e-8 * largest)


@pytest.mark.parametrize("family", FAMILIES)
def test_cutting_a_member_changes_nothing(family):
    frame, loads = problem(family, 7)
    loads = [load for load in loads if not getattr(load, "projected", False)]
    member = frame.members[0]
    factor = fl.critical_load(frame, axial={(member.start, member.end): -1}).factor
    halves = {(member.start, "cut"): -1, ("cut", member.end): -1}
    parts, shared = cut(frame, loads, member, 0.37)
    assert fl.critical_load(parts, axial=halves).factor == pytest.approx(factor, rel=1e-9)
    whole = fl.slope_deflection(frame, loads, axial={(member.start, member.end): -0.8 * factor})
    divided = fl.slope_deflection(parts, shared, axial=dict.fromkeys(halves, -0.8 * factor))
    at = math.dist(parts.joints[member.start], parts.joints["cut"])
    scale = max(1, *map(abs, end_moments(whole)))
    assert whole.moment(member.start, member.end, at) == pytest.approx(
        divided.end_moment("cut", member.end), abs=1e-9 * scale
    )


@pytest.mark.parametrize("method", THREE)
def test_a_flagpole(method):
    """M = H tan(kL)/k, and the top sways by what the load's lever arm must be."""
    k = math.sqrt(2 / 10)
    solution = method(column("fixed"), fl.JointLoad("B", fx=1, fy=-2), second_order=True)
    assert solution.end_moment("A", "B") == pytest.approx(-math.tan(3 * k) / k, rel=1e-10)
    assert solution.displacement("B").dx == pytest.approx((math.tan(3 * k) / k - 3) / 2, rel=1e-10)
    assert solution.reaction("A")[:2] == pytest.approx((-1, 2))


@pytest.mark.parametrize(
    ("foot", "head", "ratio"),
    [
        ("pinned", fl.Support(x=True), 1),
        ("fixed", None, 2),
        ("fixed", fl.Support(x=True, rotation=True), 0.5),
        ("fixed", fl.Support(x=True), math.pi / brentq(lambda u: math.tan(u) - u, 4.4, 4.6, xtol=1e-14)),
        ("fixed", fl.Support(rotation=True), 1),
    ],
)
def test_eulers_columns(foot, head, ratio):
    euler = math.pi**2 * 10 / (3 * ratio) ** 2
    buckling = fl.critical_load(column(foot, head), fl.JointLoad("B", fy=-2))
    assert buckling.factor == pytest.approx(euler / 2, rel=1e-11)
    assert buckling.effective_length("B", "A") == pytest.approx(3 * ratio, rel=1e-11)
    assert buckling.axial("A", "B") == pytest.approx(-euler)
    assert max(abs(buckling.deflection("A", "B", [x / 100 for x in range(301)]))) == pytest.approx(1, rel=1e-4)
    for method in THREE:
        method(column(foot, head), fl.JointLoad("B", fy=-0.999 * euler), second_order=True)
        for excess in (1, 1.25, 5, 40):
            with pytest.raises(fl.FrameError, match=f"critical load.*factor of {1 / excess:g} ") as refusal:
                method(column(foot, head), fl.JointLoad("B", fy=-excess * euler), second_order=True)
    assert str(pickle.loads(pickle.dumps(refusal.value))) == str(refusal.value)


def test_the_mode_of_a_member_between_joints_that_do_not_move():
    buckling = fl.critical_load(column("fixed", fl.Support(x=True, rotation=True)), fl.JointLoad("B", fy=-1))
    for x in (0.5, 1.5, 2.2):
        assert abs(buckling.deflection("A", "B", x)) == pytest.approx(math.sin(math.pi * x / 3) ** 2, abs=1e-5)


@pytest.mark.parametrize("G", [0.05, 1, 20])
@pytest.mark.parametrize(
    ("feet", "braced", "equation", "bounds"),
    [
        ("pinned", False, lambda u, G: u * math.tan(u) - 6 / G, (0, 1 / 2)),
        ("fixed", False, lambda u, G: u / math.tan(u) + 6 / G, (1 / 2, 1)),
        ("pinned", True, lambda u, G: u**2 * math.sin(u) + 2 / G * (math.sin(u) - u * math.cos(u)), (1, 1.5)),
        (
            "fixed",
            True,
            lambda u, G: u * (math.sin(u) - u * math.cos(u)) + 2 / G * (2 - 2 * math.cos(u) - u * math.sin(u)),
            (1.4, 2),
        ),
    ],
)
def test_portals_against_their_transcendental_equations(G, feet, braced, equation, bounds):
    """G is the leg's I/L over the girder's. A swaying girder resists with 6EI/L, and a braced one with 2EI/L."""
    frame = fl.bent(6, 4, I_girder=1.5 / G, feet=feet)
    if braced:
        frame = fl.Frame(frame.joints, frame.members, {**frame.supports, "C": fl.Support(x=True)})
    u = brentq(equation, math.pi * bounds[0] + 1e-9, math.pi * bounds[1] - 1e-9, args=(G,), xtol=1e-14)
    assert fl.critical_load(frame, squashed()).factor == pytest.approx(u**2 / 16, rel=1e-10)


def test_a_double_root():
    """Two equal flagpoles buckle at once, so the determinant touches zero without changing sign."""
    joints = {"A": (0, 0), "B": (0, 3), "C": (6, 3), "D": (6, 0)}
    members = [fl.Member("A", "B"), fl.Member("D", "C"), fl.Member("A", "D")]
    frame = fl.Frame(joints, members, {"A": "fixed", "D": "fixed"})
    assert fl.critical_load(frame, squashed()).factor == pytest.approx(math.pi**2 / 36, rel=1e-11)


def test_a_large_frame_uses_sparse_pivots():
    frame = fl.grid([6] * 9, [3] * 13, I_girders=1e9)
    loads = [fl.JointLoad(f"{line}13", fy=-1) for line in "ABCDEFGHIJ"]
    assert fl.critical_load(frame, loads).factor == pytest.approx(math.pi**2 / 9, rel=1e-7)
    with pytest.raises(fl.FrameError, match=r"factor of 0\.548"):
        fl.stiffness(frame, fl.combine((2, loads)), second_order=True)


def test_a_leaning_column_and_a_tie():
    """A pinned strut held by a level tie of stiffness k buckles by leaning at P = k h."""
    joints = {"A": (0, 0), "B": (0, 3), "C": (-4, 3)}
    frame = fl.Frame(joints, [fl.Member("A", "B", I=100), fl.Tie("C", "B", E=8, A=1)], {"A": "pinned", "C": "pinned"})
    assert fl.critical_load(frame, fl.JointLoad("B", fx=1e-3, fy=-1)).factor == pytest.approx(6)
    for method in THREE:
        assert method(frame, fl.JointLoad("B", fx=1e-3, fy=-3), second_order=True).tie_force("B", "C") == pytest.approx(
            2e-3, rel=1e-3
        )
    with pytest.raises(fl.FrameError, match="no pull in the ties"):
        fl.critical_load(frame, fl.JointLoad("B", fy=-1))


def test_distribution_that_diverges_says_why():
    joints = {"A": (0, 0), "B": (1, 0), "C": (0.5, math.sqrt(0.75))}
    frame = fl.Frame(joints, [fl.Member(*ends) for ends in ("AB", "BC", "CA")], {"A": "pinned", "B": "roller"})
    axial, load = dict.fromkeys([("A", "B"), ("B", "C"), ("C", "A")], -(3.5**2)), fl.JointLoad("A", moment=1)
    with pytest.raises(fl.FrameError, match=r'diverges.*carry-over.*order="largest"'):
        fl.moment_distribution(frame, load, axial=axial)
    one_by_one = fl.moment_distribution(frame, load, axial=axial, order="largest")
    assert end_moments(one_by_one) == pytest.approx(end_moments(fl.stiffness(frame, load, axial=axial)), rel=1e-9)


def test_a_flagpole_under_its_own_weight():
    """With s measured down from the top, the slope obeys EI θ" + w s θ = -H, and is zero at the foot."""

    def slope_and_curvature(top, push):
        return solve_ivp(
            lambda s, y: (y[1], -(0.5 * s * y[0] + push) / 10), (0, 3), (top, 0), rtol=1e-11, atol=1e-13
        ).y[:, -1]

    free, pushed = slope_and_curvature(1, 0), slope_and_curvature(0, 1)
    loads = [fl.DistributedLoad("A", "B", wy=-0.5), fl.JointLoad("B", fx=1)]
    assert fl.slope_deflection(column("fixed"), loads, second_order=True).end_moment("A", "B") == pytest.approx(
        10 * (pushed[1] - free[1] * pushed[0] / free[0])
    )


def test_an_envelope_solves_each_pattern_in_second_order():
    patterned = {"weight": fl.JointLoad("B", fy=-2), "wind": fl.JointLoad("B", fx=1)}
    worst = fl.envelope(column("fixed"), patterned=patterned, second_order=True).extremes("A", "B").min
    assert (worst.value, worst.pattern) == (pytest.approx(-math.tan(3 * 0.2**0.5) / 0.2**0.5), ("weight", "wind"))


def test_secondary_moments_of_a_bracket():
    """Slender bars carry the pin-jointed forces, and their moments follow from the drop that those forces cause."""
    joints = {"A": (0, 0), "B": (4, 0), "C": (0, 3)}
    frame = fl.Frame(
        joints, [fl.Member("A", "B", A=1, I=1e-8), fl.Member("C", "B", A=1, I=1e-8)], {"A": "fixed", "C": "fixed"}
    )
    truss = fl.secondary_moments(frame, fl.JointLoad("B", fy=-3))
    assert [truss.pinned.axial(*ends, 0) for ends in ("AB", "CB")] == pytest.approx([-4, 5])
    dx, dy = -16, -(16 * 4 + 25 * 5) / 3
    turns = -dy / 4, -(0.6 * dx + 0.8 * dy) / 5
    theta = 1.5 * (turns[0] / 4 + turns[1] / 5) / (1 / 4 + 1 / 5)
    assert truss.rigid.end_moment("A", "B") == pytest.approx(2e-8 / 4 * (theta - 3 * turns[0]), rel=1e-6)
    assert "force, pinned" in str(truss)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda f: fl.critical_load(f, fl.JointLoad("B", fy=1)), "No member is in compression"),
        (lambda f: fl.critical_load(f, fl.JointLoad("B", fy=-sp.Symbol("P"))), "Give numbers"),
        (lambda f: fl.critical_load(f, squashed(), axial={("A", "B"): -1}), "not both"),
        (lambda f: fl.solve(f, squashed(), axial={("A", "B"): -1}, second_order=True), "not both"),
        (lambda f: fl.solve(f, [], axial={"AB": -1}), "dict of tensions"),
        (lambda f: fl.solve(f, [], axial={("A", "C"): -1}), "member A-C"),
        (lambda f: fl.solve(f, [], axial={("A", "B"): -1, ("B", "A"): -1}), "twice"),
        (lambda f: fl.solve(f, [], axial={("A", "B"): math.nan}), "finite"),
        (lambda f: fl.solve(f, [], axial={("A", "B"): sp.Symbol("P") - 1}), "push or a pull"),
        (lambda f: fl.least_work(f, [], second_order=True), "least_work does not support second_order"),
        (lambda f: fl.string_polygon(f, [], axial={("A", "B"): -1}), "string_polygon does not support axial"),
        (lambda f: fl.secondary_moments(f, squashed()), "Give each Member its A"),
        (lambda f: fl.secondary_moments(fl.bent(6, 4, A=1), squashed()), "no truss"),
        (lambda f: fl.three_moments(fl.girder([1, 1], left="fixed"), [], axial={("A", "B"): -(math.pi**2)}), "L/j = π"),
    ],
)
def test_refusals(call, words):
    with pytest.raises(fl.FrameError, match=words):
        call(fl.bent(6, 4))


def test_symbols_that_do_not_affect_buckling_do_not_hide_it():
    L, w = sp.symbols("L w", positive=True)
    for span, push, factor in ((6, 1, "0.274156"), (L, sp.pi**2 / L**2, "1")):  # Euler's load is π²/L²
        with pytest.raises(fl.FrameError, match=f"at a factor of {factor} "):
            fl.solve(fl.girder(span), [fl.DistributedLoad("A", "B", wy=-w)], axial={("A", "B"): -push})


def test_fractions_become_floats_where_the_forces_must_be_iterated():
    loads = [fl.JointLoad("B", fx=5, fy=-50)]
    exact, floats = (fl.solve(fl.bent(6, h, E=1000), loads, second_order=True) for h in (sp.Integer(4), 4))
    assert exact.end_moment("A", "B") == pytest.approx(floats.end_moment("A", "B"))
