"""Members that are bowed, vary in section, shear, or yield at their connections."""

import math
import random
from dataclasses import replace
from itertools import pairwise, product

import pytest
import sympy as sp
from random_frames import FAMILIES, end_moments, enriched, problem
from scipy.integrate import quad

import frameslib as fl

FOUR = [fl.slope_deflection, fl.moment_distribution, fl.least_work, fl.stiffness]
ALL = [*FOUR, fl.string_polygon]
CHAINS = [family for family in FAMILIES if family.__name__ in ("trapezoid", "gable", "arch")]


def span(L=10, left="fixed", right="fixed", **properties):
    return fl.Frame({"A": (0, 0), "B": (L, 0)}, [fl.Member("A", "B", **properties)], {"A": left, "B": right})


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("seed", range(4))
def test_the_methods_agree(family, seed):
    frame, loads = enriched(*problem(family, seed), random.Random(seed))
    comparison = fl.compare(frame, loads)
    assert comparison.difference < 1e-9
    assert {method.__name__ for method in FOUR} <= comparison.solutions.keys()
    for solution in comparison.solutions.values():
        check = solution.working["Check on equilibrium"].steps[0].blocks[1]
        assert [row[-1].text for row in check.rows] == ["0"] * 3
    for m, way in product(frame.members, (1, -1)):
        near, far = (m.start, m.end)[::way]
        if near not in m.hinges:
            slip = sum(
                each.rotation for each in loads if type(each) is fl.Slip and (each.start, each.end) == (near, far)
            )
            give = solution.end_moment(near, far) / dict(m.springs).get(near, math.inf)
            assert solution.rotation(near, far, 0) == pytest.approx(
                solution.displacement(near).rotation + slip - give, rel=1e-8, abs=1e-8
            )


def chain(family, seed):
    r = random.Random(seed)
    frame, loads = enriched(*problem(family, seed), r)
    kinds = ["fixed", "fixed", "pinned", fl.Support(x=True, y=True, rotation=2.0, angle=20)]
    supports = {joint: r.choice(kinds) for joint in frame.supports}
    loads = [load for load in loads if not isinstance(load, fl.Settlement)] + [fl.Settlement("A", dx=1, dy=-2)]
    return replace(frame, supports=supports), loads


@pytest.mark.parametrize("family", CHAINS)
@pytest.mark.parametrize("seed", range(12))
def test_the_string_polygon_solves_any_chain(family, seed):
    frame, loads = chain(family, seed)
    comparison = fl.compare(frame, loads)
    assert comparison.difference < 1e-9
    assert "Elastic weights" in str(comparison.solutions["string_polygon"].working)


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("method", FOUR[:2])
def test_a_condensed_chain_equals_its_members(seed, method):
    r = random.Random(seed)
    frame, loads = enriched(*problem(CHAINS[2], seed), r)
    members = [replace(m, hinges=[j for j in m.hinges if j in "BE"]) for m in frame.members]
    frame = replace(frame, members=[*members, fl.Tie("B", "E", E=1, A=0.3)], supports={"A": "fixed", "H": "fixed"})
    loads = [load for load in loads if not isinstance(load, fl.Settlement)]
    chains = [list("BCDE")[:: r.choice([1, -1])], list("EFGH")]
    whole, condensed = method(frame, loads), method(frame, loads, condense=chains)
    assert end_moments(condensed) == pytest.approx(end_moments(whole), rel=1e-9, abs=1e-9)
    assert condensed.tie_force("B", "E") == pytest.approx(whole.tie_force("B", "E"), abs=1e-9)
    for joint in frame.joints:
        assert condensed.displacement(joint) == pytest.approx(whole.displacement(joint), rel=1e-9, abs=1e-9)
    assert condensed.axial("C", "D", 0.3) == pytest.approx(whole.axial("C", "D", 0.3))
    assert "The bent member E-F-G-H" in str(condensed.working)
    if method is fl.moment_distribution:
        assert end_moments(condensed.after(10**6)) == pytest.approx(end_moments(whole), abs=1e-9)


@pytest.mark.parametrize(
    ("section", "breaks"),
    [
        (fl.Stepped([8, 1, 3], at=[2.5, 9]), [2.5, 9]),
        (fl.Haunched(10, start=(3, 2.5), end=(2, 1.5)), [3, 8]),
        (fl.Haunched(10, start=(5, 6), end=(5, 0.4), shape="parabolic"), [5]),
        (lambda x: 5 if x < math.e else 1, [math.e]),
        (lambda x: 40 if 6.1 < x < 6.2 else 1 + abs(x - math.pi), [math.pi, 6.1, 6.2]),
        (lambda x: 9 if x < 0.004 else 1 + math.sqrt(x), [0.004]),
    ],
)
@pytest.mark.parametrize("method", ALL)
def test_a_varying_section_against_quadrature(section, breaks, method):
    def integral(f):
        return sum(
            quad(lambda x: f(x) / section(x), a, b, epsabs=1e-13, epsrel=1e-13)[0]
            for a, b in pairwise([0, *breaks, 10])
        )

    Fa, Fb, G = (
        integral(f) for f in (lambda x: (1 - x / 10) ** 2, lambda x: (x / 10) ** 2, lambda x: x / 10 * (1 - x / 10))
    )
    turned = method(span(I=section), fl.Settlement("A", rotation=1))
    assert turned.end_moment("A", "B") == pytest.approx(Fb / (Fa * Fb - G**2), rel=1e-10)
    assert turned.end_moment("B", "A") / turned.end_moment("A", "B") == pytest.approx(G / Fb, rel=1e-10)
    ta, tb = integral(lambda x: x * (10 - x) / 2 * (1 - x / 10)), integral(lambda x: x * (10 - x) / 2 * x / 10)
    loaded = method(span(I=section), fl.DistributedLoad("A", "B", wy=-1))
    assert loaded.end_moment("A", "B") == pytest.approx(-(ta * Fb - tb * G) / (Fa * Fb - G**2), rel=1e-10)
    if method is not fl.string_polygon:
        cantilever = method(replace(span(I=section), supports={"A": "fixed"}), fl.JointLoad("B", fy=-1))
        assert cantilever.deflection("A", "B", 10) == pytest.approx(-integral(lambda x: (10 - x) ** 2), rel=1e-10)


def test_the_ready_forms():
    assert [fl.Haunched(10, I=2, start=(4, 3))(x) for x in (0, 2, 4, 10)] == [54, 16, 2, 2]
    assert [fl.Haunched(10, end=(4, 5), shape="parabolic")(x) for x in (0, 8, 10)] == [1, 8, 125]
    assert [fl.Stepped([4, 1], at=3)(x) for x in (0, 3.1)] == [4, 1]


@pytest.mark.parametrize("method", ALL)
@pytest.mark.parametrize("feet", ["fixed", "pinned"])
def test_a_parabola_carries_a_projected_load_without_bending(method, feet):
    solution = method(span(10, feet, feet, rise=4), fl.DistributedLoad("A", "B", wy=-2, projected=True))
    assert solution.reaction("A") == pytest.approx((2 * 100 / 32, 10, 0), abs=1e-10)
    assert solution.extremes("A", "B")[:2] == pytest.approx((0, 0), abs=1e-10)
    assert solution.axial("A", "B", [0, 5]) == pytest.approx([-math.hypot(6.25, 10), -6.25])


@pytest.mark.parametrize("method", ALL)
def test_a_two_hinged_arch_along_its_true_arc_and_with_ds_as_dx(method):
    def y(x):
        return 0.12 * x * (10 - x)

    def integral(f):
        return 2 * quad(lambda x: f(x) * math.hypot(1, 0.12 * (10 - 2 * x)), 0, 5, epsrel=1e-13)[0]

    load = fl.PointLoad("A", "B", at=5, fy=-1)
    true, flat = (method(span(10, "pinned", "pinned", rise=3, ds=ds), load).reaction("A").fx for ds in ("arc", "dx"))
    assert true == pytest.approx(integral(lambda x: x / 2 * y(x)) / integral(lambda x: y(x) ** 2), rel=1e-11)
    assert flat == pytest.approx(25 / 128 * 10 / 3, rel=1e-11)


def test_a_bowed_member_is_the_limit_of_many_straight_ones():
    """Extrapolated from 60 and 120 chords, which removes their error of second order."""
    way, properties = complex(0.8, 0.6), {"A": 3.0, "GAs": 2.0}
    spread = [{"wx": 1.0, "wy": -2.0}, {"normal": 0.7}, {"wx": -1.5, "wy": 0.5, "projected": True}]

    def loads(start, end):
        heat = fl.Temperature(start, end, expansion=1, change=2, gradient=0.5)
        return [heat, *(fl.DistributedLoad(start, end, **sizes) for sizes in spread)]

    def results(solution, last, middle):
        return [*solution.reaction(0), solution.displacement(last).rotation, middle]

    def chords(count):
        points = [way * complex(10 * t, 15 * t * (1 - t)) for t in (i / count for i in range(count + 1))]
        members = [fl.Member(i, i + 1, **properties) for i in range(count)]
        frame = fl.Frame({i: (p.real, p.imag) for i, p in enumerate(points)}, members, {0: "fixed", count: "pinned"})
        solution = fl.stiffness(frame, [load for m in members for load in loads(m.start, m.end)])
        return results(solution, count, (complex(*solution.displacement(count // 3)[:2]) / way).imag)

    frame = fl.Frame({0: (0, 0), 1: (8, 6)}, [fl.Member(0, 1, rise=3.75, **properties)], {0: "fixed", 1: "pinned"})
    solution = fl.slope_deflection(frame, loads(0, 1))
    limit = [(4 * fine - coarse) / 3 for coarse, fine in zip(chords(60), chords(120), strict=True)]
    assert results(solution, 1, solution.deflection(0, 1, 10 / 3)) == pytest.approx(limit, rel=2e-5)


@pytest.mark.parametrize("method", FOUR)
def test_a_tie_across_a_bowed_member(method):
    members = [fl.Tie("B", "A", E=1, A=0.5), fl.Member("A", "B", rise=2, ds="dx")]
    frame = fl.Frame({"A": (0, 0), "B": (10, 0)}, members, {"A": "pinned", "B": "roller"})
    give = 8 * 4 * 10 / 15 + 10 / 0.5
    solution = method(frame, fl.DistributedLoad("A", "B", wy=-3, projected=True))
    assert solution.tie_force("A", "B") == pytest.approx(3 * 1000 * 2 / 15 / give)
    assert solution.moment("A", "B", 5) == pytest.approx(300 / 8 - 2 * solution.tie_force("A", "B"))
    assert method(frame, fl.Temperature("A", "B", expansion=1, change=2)).tie_force("A", "B") == pytest.approx(
        20 / give
    )
    assert method(frame, fl.Temperature("A", "B", expansion=1, change=2, tie=True)).slack == (members[0],)


@pytest.mark.parametrize("method", [*ALL, fl.three_moments])
def test_shear_strain_springs_and_slip(method):
    uniform, phi = fl.DistributedLoad("A", "B", wy=-1), 12 / (0.4 * 100)
    turned = method(span(GAs=0.4), fl.Settlement("A", rotation=1))
    assert end_moments(turned) == pytest.approx([(4 + phi) / (10 + 10 * phi), (2 - phi) / (10 + 10 * phi)])
    simple = method(span(10, "pinned", "pinned", GAs=0.4), uniform)
    assert simple.deflection("A", "B", 5) == pytest.approx(-(5e4 / 384 + 100 / (8 * 0.4)))
    yielding = method(span(springs={"A": 0.5, "B": 0.5}), uniform)
    assert yielding.end_moment("B", "A") == pytest.approx(100 / 12 / (1 + 2 / (0.5 * 10)))
    assert yielding.rotation("A", "B", 0) == pytest.approx(yielding.end_moment("B", "A") / 0.5)
    slipped = method(span(), fl.Slip("B", "A", rotation=0.01))
    assert end_moments(slipped) == pytest.approx([0.002, 0.004])
    assert slipped.rotation("B", "A", 0) == pytest.approx(0.01)


@pytest.mark.parametrize("method", [fl.slope_deflection, fl.least_work, fl.string_polygon])
def test_in_symbols(method):
    L, f, P, a, b, n, k = sp.symbols("L f P a b n k", positive=True)
    arch = method(span(L, rise=f, ds="dx"), fl.PointLoad("A", "B", at=L / 2, fy=-P))
    assert (arch.reaction("A").fx, arch.end_moment("A", "B")) == (15 * P * L / (64 * f), P * L / 32)
    assert arch.axial("A", "B", L / 2) == -15 * P * L / (64 * f)
    stepped = method(span(a + b, "fixed", "pinned", I=fl.Stepped([n, 1], at=[a])), fl.JointLoad("B", moment=1))
    flexibility = (((a + b) ** 3 - b**3) / n + b**3) / 3
    assert sp.cancel(stepped.reaction("B").fy - (((a + b) ** 2 - b**2) / n + b**2) / 2 / flexibility) == 0
    yielding = method(span(L, springs={"A": k, "B": k}), fl.DistributedLoad("A", "B", wy=-P))
    assert sp.cancel(yielding.end_moment("B", "A") - P * L**3 * k / (12 * (k * L + 2))) == 0
    assert ("Elastic weights" if method is fl.string_polygon else "Member constants") in str(arch.working)


def test_the_constants_of_a_bent_member():
    """A square portal: its elastic centre is the centroid of its three sides, and it spreads by Σy²/EI."""
    constants = fl.string_polygon(fl.bent(3, 3), fl.DistributedLoad("B", "C", wy=-2)).constants
    assert constants.elastic_centre == pytest.approx((1.5, 2))
    assert constants.thrust_per_spread == pytest.approx(-1 / 9)
    assert constants.stiffness == pytest.approx([1 / 9 + 1.5**2 / 15.75 + 4 / 9] * 2)  # the column analogy
    assert constants.carry_over == pytest.approx([(-1 / 9 + 1.5**2 / 15.75 - 4 / 9) / constants.stiffness[0]] * 2)
    assert constants.thrust_per_turn == pytest.approx((2 / 9, -2 / 9))
    assert constants.fixed_end_moments == pytest.approx((0.5, -0.5))  # wL²/12(k + 2)
    assert constants.fixed_end_thrust == pytest.approx(0.5)


def test_the_constants_of_a_straight_member():
    constants = fl.string_polygon(span(), fl.DistributedLoad("A", "B", wy=-1.2)).constants
    assert [*constants.stiffness, *constants.carry_over] == pytest.approx([0.4, 0.4, 0.5, 0.5])
    assert (constants.fixed_end_moments, constants.fixed_end_thrust) == (pytest.approx((-10, 10)), None)


GABLE = fl.Frame(
    {"A": (0, 0), "B": (3, 2), "C": (6, 0)}, [fl.Member("A", "B"), fl.Member("B", "C")], {"A": "fixed", "C": "fixed"}
)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: fl.solve(span(rise=1), [], second_order=True), "A-B has a rise, which second_order"),
        (lambda: fl.solve(span(GAs=1), [], axial={("A", "B"): -1}), "shear strain"),
        (lambda: fl.critical_load(span(I=lambda x: 1 + x), axial={("A", "B"): -1}), "section that varies"),
        (lambda: fl.solve(span(springs={"A": 1}), [], second_order=True), "springs"),
        (lambda: fl.solve(span(I=lambda x: 5 - x), []), "I at a distance of 5.*positive"),
        (lambda: fl.solve(span(I=lambda x: math.sqrt(x - 1)), []), "its I fails"),
        (lambda: fl.solve(span(I=lambda x: "2"), []), "not a number"),
        (lambda: fl.solve(span(I=lambda x: 1 + random.random()), []), "too rough"),
        (lambda: fl.solve(span(I=fl.Stepped([1, 2], at=[11])), []), "rising order"),
        (lambda: fl.solve(span(I=fl.Haunched(8)), []), "Make them equal"),
        (lambda: fl.solve(span(sp.Symbol("L"), rise=1), []), 'ds="dx"'),
        (lambda: fl.solve(span(sp.Symbol("L"), I=lambda x: 1 + x), []), "integrated numerically"),
        (lambda: fl.Haunched(8, start=(5, 2), end=(5, 2)), "fit in"),
        (lambda: fl.Stepped([1, 2], at=[1, 2]), "one more value"),
        (lambda: span(springs={"C": 1}), "its own ends"),
        (lambda: span(springs={"A": 1}, hinges=["A"]), "both a hinge and a spring"),
        (lambda: span(springs={"A": -1}), "positive"),
        (lambda: span(GAs=0), "positive"),
        (lambda: span(ds="x"), '"arc" or "dx"'),
        (lambda: fl.solve(span(hinges=["A"]), fl.Slip("A", "B", rotation=1)), "hinged"),
        (lambda: fl.three_moments(span(rise=1), []), "has a rise"),
        (lambda: fl.string_polygon(fl.bent([4, 4], 3), []), "branches at C"),
        (lambda: fl.string_polygon(fl.girder(4), []), "end B is not held"),
        (lambda: fl.string_polygon(span(), fl.Temperature("A", "B", expansion=1, change=1)), "area"),
        (
            lambda: fl.slope_deflection(fl.girder([4, 4], right="free", left="fixed"), [], condense=list("ABC")),
            "a support",
        ),
        (lambda: fl.slope_deflection(fl.bent([4, 4], 3), [], condense=list("BCD")), "third member"),
        (lambda: fl.slope_deflection(GABLE, [], condense=["A", "B"]), "three or more"),
        (lambda: fl.slope_deflection(GABLE, [], condense=list("ABC"), second_order=True), "condense does not"),
        (lambda: fl.slope_deflection(fl.bent(4, 3), [], condense=[list("ABC"), list("BCD")]), "overlap"),
    ],
)
def test_refusals(call, words):
    with pytest.raises(fl.FrameError, match=words):
        call()
