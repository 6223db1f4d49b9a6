"""Loads that follow a curve, a gradient that varies, lack of fit and self-weight."""

import math
import pickle
import random
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

import numpy as np
import pytest
import sympy as sp
from pytest import approx

import frameslib as fl
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.loading import loaded_frame
from frameslib.member.load_terms import load_terms
from frameslib.methods.digits import disagreement, imbalance
from frameslib.methods.resultants import resultants
from frameslib.model.function_loads import load_integral
from frameslib.model.posing import pose

FOR_FRAMES = [fl.stiffness, fl.slope_deflection, fl.moment_distribution, fl.least_work]
FOR_BEAMS = [*FOR_FRAMES, fl.three_moments]
w, L, EI, P = sp.symbols("w L EI P", positive=True)


def parabola(x):
    return -(x**2)


def on_AB(**given):
    return [fl.DistributedLoad("A", "B", **given)]


def built_in(span, **section):
    return fl.girder(span, left="fixed", right="fixed", **section)


def cantilever(span, **section):
    return fl.girder(span, left="fixed", right="free", **section)


# The figures of these three follow from statics, the equation of three moments, and ∫ κ (L - x) dx.
@pytest.mark.parametrize("method", FOR_BEAMS)
def test_a_cantilever_under_a_parabola(method):
    assert method(cantilever(3), on_AB(wy=parabola)).reaction("A") == approx((0, 9, -20.25))


@pytest.mark.parametrize("method", FOR_BEAMS)
def test_a_parabola_that_runs_over_a_support(method):
    loads = [
        fl.DistributedLoad("B", "C", wy=lambda x: -((x - 6.25) ** 2), between=(6.25, 9)),
        fl.DistributedLoad("D", "C", wy=lambda x: -((11.75 - x) ** 2), between=(2.75, 9)),
    ]
    solution = method(fl.girder([9, 9, 9], right="free"), loads)
    assert [solution.reaction(j).fy for j in "ABC"] == approx([27.0025, -162.0049, 378.0025], abs=6e-5)


@pytest.mark.parametrize("method", FOR_BEAMS)
@pytest.mark.parametrize(("ends", "gradient"), [("AB", (0, -50)), ("BA", (50, 0))])
def test_a_gradient_that_varies(method, ends, gradient):
    solution = method(cantilever(6, E=200e6, I=1e-4), [fl.Temperature(*ends, expansion=1.2e-5, gradient=gradient)])
    assert solution.displacement("B").dy == approx(-0.0036)
    assert solution.deflection("A", "B", 3) == approx(-0.0036 / 8)


@pytest.mark.parametrize("method", FOR_BEAMS)
def test_a_sine_load(method):
    """Timoshenko: the fixed-end moments are 2wL²/π³."""
    solution = method(built_in(5), on_AB(wy=lambda x: -3 * math.sin(math.pi * x / 5)))
    assert solution.end_moment("B", "A") == approx(2 * 3 * 25 / math.pi**3, rel=1e-11)
    assert solution.moment("A", "B", 2.5) == approx(75 / math.pi**2 - 150 / math.pi**3, rel=1e-11)


@pytest.mark.parametrize("method", [fl.stiffness, fl.slope_deflection])
@pytest.mark.parametrize("N", [-0.3, 0.2, 900])
def test_a_sine_load_on_a_beam_column(method, N):
    """A sine load is magnified by exactly 1 / (1 - P/Pe)."""
    solution = method(fl.girder(5), on_AB(wy=lambda x: -math.sin(math.pi * x / 5)), axial={("A", "B"): N})
    k = math.pi / 5
    assert solution.moment("A", "B", 1) == approx(math.sin(k) / (k**2 + N), rel=1e-8)
    assert solution.displacement("A").rotation == approx(1 / k / (k**2 + N), rel=1e-8)


@pytest.mark.parametrize("method", [fl.slope_deflection, fl.least_work, fl.three_moments])
def test_polynomials_are_exact(method):
    """The handbooks' wL²/15 for a parabolic hump, and wL²/60 and wL²/30 for a spandrel."""
    x = sp.Symbol("x")
    hump = method(built_in(L, E=EI), on_AB(wy=lambda x: -4 * w * x * (L - x) / L**2))
    assert hump.end_moment("B", "A") == w * L**2 / 15
    spandrel = method(built_in(6), [fl.DistributedLoad("B", "A", wy=sp.Lambda(x, -w * x**2 / 36))])
    assert (spandrel.end_moment("A", "B"), spandrel.end_moment("B", "A")) == (-36 * w / 30, 36 * w / 60)
    assert method(built_in(Fraction(1)), on_AB(wy=parabola)).end_moment("B", "A") == Fraction(1, 30)
    _, loads, reactions = resultants(hump.result)
    assert [sp.simplify(a + b) for a, b in zip(loads, reactions, strict=True)] == [0, 0, 0]


def test_symbols_agree_with_floats_on_a_beam_column_and_on_an_arch():
    loads = [*on_AB(wy=parabola, projected=True), fl.Temperature("A", "B", expansion=0.5, gradient=(1, -2))]
    for rise, axial in ((0, {("A", "B"): -1}), (1, None)):
        member, supports = fl.Member("A", "B", rise=rise, ds="dx"), {"A": "fixed", "B": "pinned"}
        exact, floats = (
            fl.slope_deflection(fl.Frame({"A": (0, 0), "B": (span, 0)}, [member], supports), loads, axial=axial)
            for span in (Fraction(2), 2)
        )
        for quantity in ("moment", "deflection"):
            assert float(getattr(exact, quantity)("A", "B", 1)) == approx(getattr(floats, quantity)("A", "B", 1))
        assert [float(a + b) for a, b in zip(*resultants(exact.result)[1:], strict=True)] == approx([0, 0, 0])


@pytest.mark.parametrize("at", [2, 10 / 3])
@pytest.mark.parametrize("axial", [None, {("A", "B"): -0.5}])
def test_steps_and_kinks_are_found(at, axial):
    function = on_AB(wy=lambda x: -4 if x < at else at - x, normal=lambda x: abs(x - at))
    parts = on_AB(wy=-4, normal=(at, 0), between=(0, at))
    for method in (fl.stiffness, fl.slope_deflection):
        ours, theirs = (method(built_in(6), loads, axial=axial) for loads in (function, parts))
        assert ours.moment("A", "B", 4) == approx(theirs.moment("A", "B", 4), rel=1e-10)


def test_a_load_with_an_infinite_slope():
    solution = fl.solve(cantilever(4), on_AB(wy=lambda x: -math.sqrt(x)))
    assert solution.reaction("A") == approx((0, 16 / 3, -64 / 5), rel=1e-10)


@pytest.mark.parametrize(
    ("function", "words"),
    [
        (lambda x: math.sqrt(x - 1), "fails at a distance"),
        (lambda: 1, "function of one distance"),
        (lambda x: math.nan, "finite"),
        (lambda x: 1 / x, "not finite near a distance of 0"),
        (lambda x: 1 / (x - 1.3), "not finite near a distance of 1.3"),
        (lambda x: None, "not a number"),
        (lambda x: "2 kN/m", "Units are not taken here"),
        (lambda x: math.sin(1e7 * x), "too rough"),
        (lambda x: w * sp.sin(x), "must be a polynomial"),
        (lambda x: w if x < 1 else 0, "must be a polynomial"),
    ],
)
def test_a_bad_function_is_refused(function, words):
    with pytest.raises(fl.FrameError, match=f"DistributedLoad on A-B: .*{words}"):
        fl.solve(cantilever(3), on_AB(wy=function))


def test_the_data_for_the_working():
    loads = [*on_AB(wy=parabola), fl.DistributedLoad("B", "A", wy=parabola), *on_AB(wy=math.sin)]
    problem = pose(built_in(3), loads)
    [element] = problem.elements
    rising, falling, wave = element.distributed_loads
    assert rising.pieces == [(0, 3, [0], [0, 0, -1])] and falling.pieces == [(0, 3, [0], [-9, 6, -1])]
    assert [load.function.is_fitted for load in (rising, falling, wave)] == [False, False, True]
    assert [load_integral(rising, n, 2).normal for n in (0, 1)] == approx([-8 / 3, -4])
    [bracket] = pose(built_in(27), on_AB(wy=lambda x: -2 * max(0, x - 7) ** 2)).elements[0].distributed_loads
    assert bracket.pieces == [(0, 7, [0], [0]), (7, 27, [0], [0, 0, -2])] and not bracket.function.is_fitted
    term = next(load_terms(element, problem.arithmetic))
    assert term.load is rising and term.moments == approx((-81 / 60, 81 / 30))


def test_a_function_can_be_combined_pickled_and_enveloped():
    loads, frame = fl.combine((2, on_AB(wy=parabola))), cantilever(3)
    solution = pickle.loads(pickle.dumps(fl.solve(frame, loads)))
    assert solution.sample(points=3)["moment"][0] == approx(-40.5)
    assert fl.solve(frame, fl.combine((w, loads))).reaction("A").fy == 18 * w
    assert fl.envelope(frame, loads, patterned={"more": loads}).extremes("A", "B").min.value == approx(-81)


def random_case(seed):
    """A gable with members of every kind, and every new load named from either end."""
    draw = random.Random(seed)
    joints = {"A": (0, 0), "B": (draw.uniform(-1, 1), 4), "C": (3, draw.uniform(4, 6)), "D": (7, 4), "E": (7, 0)}
    kinds = [
        {},
        {"I": fl.Stepped([2e-4, 1e-4], at=[1.5])},
        {"I": lambda x: 1e-4 * (1 + x / 3) ** 3},
        {"rise": 0.4},
        {"GAs": 2e4},
        {"I": math.inf},
    ]
    kinds = [kinds[(seed // 2 + i) % 6] if seed % 2 else kinds[5 * (i == seed % 8 == 2)] for i in range(4)]
    members = [
        fl.Member(*ends, **{"E": 2e7, "I": 1e-4, "A": 0.01, **kind})
        for ends, kind in zip(pairwise(joints), kinds, strict=True)
    ]
    loads = [fl.PointLoad("B", "C", at=1.2, fy=-30)]
    for member in members:
        ends, size = draw.sample([member.start, member.end], 2), draw.uniform(2, 6)
        function = draw.choice([lambda x, a=size: a * math.cos(x) - 2, lambda x, a=size: -a * x**3 / 9])
        sizes = dict(zip(draw.sample(["wx", "wy", "normal"], 2), (function, (1, -size)), strict=True))
        loads.append(fl.DistributedLoad(*ends, **sizes, between=(0.25, 2), projected=draw.random() < 0.5))
        loads.append(fl.LackOfFit(*ends, length=draw.uniform(-0.005, 0.005)))
        if not member.is_rigid:
            loads.append(fl.Temperature(*ends, expansion=1e-5, change=10, gradient=(draw.uniform(-90, 90), 40)))
    return fl.Frame(joints, members, {"A": "fixed", "E": draw.choice(["fixed", "pinned"])}), loads


def in_straight_lines(load, count=14):
    """Each short line has the same resultant and moment as the curve, to the fourth order."""
    if not isinstance(load, fl.DistributedLoad):
        return [load]

    def line(size, a, b):
        at = size if callable(size) else lambda x: np.interp(x, load.between, np.broadcast_to(size, 2))
        low, high = (at((a + b) / 2 + way * (b - a) / math.sqrt(12)) for way in (-1, 1))
        return tuple((low + high) / 2 + way * (high - low) * math.sqrt(0.75) for way in (-1, 1))

    return [
        replace(load, between=ends, **{name: line(getattr(load, name), *ends) for name in ("wx", "wy", "normal")})
        for ends in pairwise(np.linspace(*load.between, count + 1).tolist())
    ]


def assert_alike(ours, theirs, tolerance):
    assert disagreement(ours.result, theirs.result) < tolerance
    for near, far in pairwise("ABCDE"):
        for quantity, size in (("moment", 30), ("shear", 30), ("axial", 30), ("deflection", 0.05)):
            first, second = (getattr(solution, quantity)(near, far, 1.5) for solution in (ours, theirs))
            assert first == approx(second, abs=size * tolerance)


@pytest.mark.parametrize("seed", range(12))
def test_the_methods_agree_with_each_other_and_with_short_straight_lines(seed):
    frame, loads = random_case(seed)
    lines = [line for load in loads for line in in_straight_lines(load)]
    is_plain, has_rigid = seed % 2 == 0, any(member.is_rigid for member in frame.members)
    for options in [
        {},
        *[{"second_order": True}, {"axial": {("A", "B"): -300, ("C", "D"): 4e4}}] * (seed in (0, 2, 4)),
    ]:
        check = fl.stiffness(frame, loads, **options)
        assert imbalance(check.result) < 1e-9
        assert_alike(fl.slope_deflection(frame, lines, **options), check, 1e-5)
        assert_alike(fl.slope_deflection(frame, loads, **options), check, 1e-8)
    check = fl.stiffness(frame, loads)
    assert_alike(fl.least_work(frame, loads), check, 1e-8)
    assert_alike(fl.moment_distribution(frame, loads), check, 1e-6)
    if not has_rigid:
        assert_alike(fl.string_polygon(frame, loads), check, 1e-8)
        assert_alike(fl.slope_deflection(frame, loads, condense=[["B", "C", "D"]]), check, 1e-8)
    if is_plain and seed < 4:
        assert fl.critical_load(frame, loads).factor == approx(fl.critical_load(frame, lines).factor, rel=1e-5)


def test_a_varying_gradient_on_a_beam_column_is_the_limit_of_short_members():
    count, push = 40, -0.2
    whole = fl.girder(6, left="fixed"), [fl.Temperature("A", "B", expansion=0.01, gradient=(1, -3))]
    frame = fl.Frame(
        {i: (6 * i / count, 0) for i in range(count + 1)},
        [fl.Member(i, i + 1) for i in range(count)],
        {0: "fixed", count: "roller"},
    )
    steps = [fl.Temperature(i, i + 1, expansion=0.01, gradient=1 - 4 * (i + 0.5) / count) for i in range(count)]
    parts = fl.stiffness(frame, steps, axial={(i, i + 1): push for i in range(count)})
    for method in (fl.stiffness, fl.slope_deflection):
        solution = method(*whole, axial={("A", "B"): push})
        assert solution.deflection("A", "B", 3) == approx(parts.displacement(count // 2).dy, rel=3e-3)


def braced_panel(diagonal, **supports):
    joints = {"A": (0, 0), "B": (0, 3), "C": (4, 3), "D": (4, 0)}
    bars = [fl.Member(*ends, E=200e6, I=1e-6, A=5e-4, hinges=list(ends)) for ends in ("AB", "BC", "CD", "DA", "BD")]
    return fl.Frame(joints, [*bars, diagonal], {"A": "pinned", "D": "roller"}, units=("kN", "m"))


@pytest.mark.parametrize("method", [fl.stiffness, fl.slope_deflection, fl.least_work])
def test_lack_of_fit_in_a_truss(method):
    """X = -λ / Σ (n² L / EA), where Σ n² L = 2 (0.6² × 3 + 0.8² × 4 + 5) = 17.28."""
    strut = braced_panel(fl.Member("A", "C", E=200e6, I=1e-6, A=5e-4, hinges=["A", "C"]))
    tie, force = braced_panel(fl.Tie("A", "C", E=200e6, A=5e-4)), 0.005 * 1e5 / 17.28
    long, short = (fl.LackOfFit("C", "A", length=length) for length in ("5 mm", -0.005))
    assert method(strut, long).axial("A", "C", 1) == approx(-force)
    assert method(tie, short).axial("A", "C", 1) == approx(force)
    assert method(tie, long).slack
    # The tie takes half of the shear in a panel, 5/8 of the push, until its pretension is used up.
    for push, is_slack in ((0.99, False), (1.01, True)):
        assert bool(method(tie, [short, fl.JointLoad("B", fx=-push * force / 0.625)]).slack) is is_slack


def test_lack_of_fit_in_a_bowed_member_or_in_its_tie():
    """A flat parabola's chord yields 8 f² L / 15 EI for each unit of thrust."""
    members = [fl.Member("A", "B", E=1e4, rise=2, ds="dx"), fl.Tie("A", "B", E=1e4, A=1)]
    arch = fl.Frame({"A": (0, 0), "B": (15, 0)}, members, {"A": "pinned", "B": "roller"})
    for load in (fl.LackOfFit("A", "B", length=0.01), fl.LackOfFit("A", "B", length=-0.01, tie=True)):
        for method in (fl.stiffness, fl.least_work):
            assert method(arch, load).moment("A", "B", 7.5) == approx(-2 * 100 / (32 + 15))


@pytest.mark.parametrize("method", FOR_BEAMS)
def test_a_refusal_names_the_lack_of_fit(method):
    with pytest.raises(fl.FrameError, match="no room for the lack of fit of A-B"):
        method(built_in(6), fl.LackOfFit("A", "B", length=0.01))


@pytest.mark.parametrize("method", [*FOR_FRAMES, fl.string_polygon])
def test_lack_of_fit_is_as_heat_on_members_that_keep_their_length(method):
    frame = fl.bent(6, 4, E=2e4)
    heated = fl.stiffness(frame, fl.Temperature("B", "C", expansion=1e-4, change=20))
    assert disagreement(method(frame, fl.LackOfFit("B", "C", length=0.012)).result, heated.result) < 1e-7


def test_other_refusals_and_warnings():
    with pytest.raises(fl.FrameError, match="cannot also have a temperature gradient"):
        fl.solve(cantilever(6, I=math.inf), fl.Temperature("A", "B", expansion=1, gradient=(-1, 1)))
    with pytest.raises(fl.FrameError, match="cannot be a function"):
        fl.Temperature("A", "B", expansion=1, gradient=parabola)
    with pytest.warns(fl.FrameWarning, match="LackOfFit on B-C"):
        fl.solve(fl.bent(6, 4), [fl.LackOfFit("B", "C", length=0.01), fl.JointLoad("B", fx=5)])
    with pytest.warns(fl.FrameWarning, match="wy=lambda x"):
        fl.solve(cantilever(3), on_AB(wy=-(sp.Symbol("x") ** 2)))


@pytest.mark.parametrize("weight", [0.15, "150 pcf", "150 lb/ft^3"])
def test_self_weight_with_units(weight):
    frame = fl.girder(20, A="288 in^2", units=("kip", "ft"))
    assert fl.solve(frame, fl.self_weight(frame, weight)).reaction("A").fy == approx(3)


def test_self_weight_of_ties_arches_and_symbols():
    panel = braced_panel(fl.Tie("A", "C", E=200e6, A=5e-4))
    loads = fl.self_weight(panel, "77 kN/m^3")
    assert [(load.joint, load.fy) for load in loads[-2:]] == [(j, approx(-77 * 5e-4 * 2.5)) for j in "AC"]
    assert fl.solve(panel, loads).reaction("D").fy == approx(77 * 5e-4 * 24 / 2)
    arch = fl.Frame({"A": (0, 0), "B": (4, 0)}, [fl.Member("A", "B", A=1, rise=1)], {"A": "pinned", "B": "pinned"})
    assert fl.solve(arch, fl.self_weight(arch, 1)).reaction("A").fy == approx(math.sqrt(2) + math.asinh(1))
    beam = fl.girder(L, A=P)
    assert fl.solve(beam, fl.self_weight(beam, w)).reaction("A").fy == w * P * L / 2
    with pytest.raises(fl.FrameError, match="no area is given for member A-B"):
        fl.self_weight(fl.girder(6), 77)
    with pytest.raises(fl.FrameError, match="not a weight per volume"):
        fl.self_weight(panel, "77 kN/m")


def test_the_labels_of_a_sketch():
    loads = [
        *on_AB(wy=lambda x: -5 * math.sin(x)),
        fl.Temperature("A", "B", expansion=1e-5, gradient=(0, -50)),
        fl.LackOfFit("A", "B", length="5 mm"),
    ]
    scene = loaded_frame(Arrangement().canvas(pose(cantilever(3, units=("kN", "m")), loads)))
    assert {"5 kN/m", "5 mm too long", "warmer side,\n0°/m at A to 50°/m at B"} <= {
        label.text for label in scene.labels
    }
