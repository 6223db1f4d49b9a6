"""One member under axial force, against the closed forms of the beam-column equation in 60-digit arithmetic."""

import math

import mpmath as mp
import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

import frameslib as fl

CLAMPED = fl.girder(1, left="fixed", right="fixed")
SIZES = [1e-9, 1e-5, 0.01, 0.3, 1, 2.5, math.pi, 3.9, 4.1, 5.5, 6.2]
CASES = [(u, False) for u in SIZES] + [(u, True) for u in [*SIZES, 12, 79, 81, 700, 1500, 5000]]


@pytest.fixture(autouse=True)
def many_digits():
    with mp.workdps(60):
        yield


def textbook(u, tension):
    """s and sc (Timoshenko's beam-column), with u made imaginary for tension."""
    u = mp.mpc(0, u) if tension else mp.mpf(u)
    below = 2 - 2 * mp.cos(u) - u * mp.sin(u)
    return mp.re(u * (mp.sin(u) - u * mp.cos(u)) / below), mp.re(u * (u - mp.sin(u)) / below)


@pytest.mark.parametrize(("u", "tension"), [*CASES, (7.5, False), (40, False)])
def test_stability_functions(u, tension):
    s, sc = textbook(u, tension)
    expected = s, s - sc**2 / s, sc / s, s + sc, 2 * (s + sc) + (u**2 if tension else -(u**2))
    assert fl.stability_functions(u, tension=tension) == pytest.approx([*map(float, expected)], rel=1e-11, abs=1e-13)


def test_stability_functions_with_no_force_and_in_symbols():
    assert fl.stability_functions(0) == pytest.approx((4, 3, 0.5, 6, 12), rel=1e-15)
    u = sp.Symbol("u", positive=True)
    for tension in (False, True):
        formulas = fl.stability_functions(u, tension=tension)
        s, sc = textbook(2.5, tension)
        assert float(formulas.stiffness.subs(u, 2.5)) == pytest.approx(float(s))
        assert float(formulas.carry_over.subs(u, 2.5)) == pytest.approx(float(sc / s))
    with pytest.raises(fl.FrameError, match="tension=True"):
        fl.stability_functions(-1)


def influence(u, tension):
    """The deflection of a unit clamped beam whose left end is turned, from the four boundary conditions."""
    k = mp.mpf(u)
    if tension:
        basis = [lambda x: 1, lambda x: x, lambda x: mp.exp(-k * x), lambda x: mp.exp(k * (x - 1))]
    else:
        basis = [lambda x: 1, lambda x: x, lambda x: mp.cos(k * x), lambda x: mp.sin(k * x)]
    rows = [[mp.diff(f, x, n) for f in basis] for x, n in ((0, 0), (0, 1), (1, 0), (1, 1))]
    sizes = mp.lu_solve(mp.matrix(rows), mp.matrix([0, 1, 0, 0]))
    return lambda x: sum(size * f(mp.mpf(x)) for size, f in zip(sizes, basis, strict=True))


@pytest.mark.parametrize(("u", "tension"), CASES)
def test_fixed_end_moments_of_every_load(u, tension):
    shape, axial = influence(u, tension), {("A", "B"): u**2 if tension else -(u**2)}

    def spread(a, b, first, last):
        cuts = sorted({a, b, *(x for x in (1 / u, 8 / u, 64 / u, 1 - 1 / u, 1 - 8 / u, 1 - 64 / u) if a < x < b)})
        work = mp.quad(lambda x: shape(x) * (first + (last - first) * (x - a) / (b - a)), cuts)
        return fl.DistributedLoad("A", "B", wy=(first, last), between=(a, b)), work

    cases = [
        spread(0, 1, 1, 1),
        spread(0, 1, 0, 1),
        spread(0, 0.4, 2, 2),
        spread(0.3, 0.8, 1, 3),
        spread(0.5, 0.501, 1, 4),
    ]
    cases += [(fl.PointLoad("A", "B", at=a, fy=1), shape(a)) for a in (0.01, 0.5, 0.8)]
    cases += [(fl.PointLoad("A", "B", at=0.2, moment=1), -mp.diff(shape, 0.2))]
    cases += [(fl.Temperature("A", "B", expansion=1, gradient=1), -1)]
    for load, expected in cases:
        for method, tolerance in ((fl.slope_deflection, 1e-10), (fl.stiffness, 1e-8)):
            assert method(CLAMPED, load, axial=axial).end_moment("A", "B") == pytest.approx(
                float(expected), rel=tolerance
            )


@pytest.mark.parametrize(("u", "tension"), [case for case in CASES if case[1] or case[0] < 3])
@pytest.mark.parametrize("method", [fl.slope_deflection, fl.stiffness])
def test_a_simple_span_under_uniform_load(u, tension, method):
    k = mp.mpc(0, u) if tension else mp.mpf(u)
    solution = method(fl.girder(1), fl.DistributedLoad("A", "B", wy=-1), axial={("A", "B"): -float(mp.re(k**2))})
    for x in map(mp.mpf, (0.0003, 0.21, 0.5)):
        moment = (mp.cos(k * (x - 0.5)) / mp.cos(k / 2) - 1) / k**2
        deflection = -(moment - x * (1 - x) / 2) / k**2
        assert solution.moment("A", "B", float(x)) == pytest.approx(float(mp.re(moment)), rel=1e-9)
        assert solution.deflection("A", "B", float(x)) == pytest.approx(float(mp.re(deflection)), rel=1e-8, abs=0)
    assert solution.extremes("A", "B").max == pytest.approx(float(mp.re((1 / mp.cos(k / 2) - 1) / k**2)), rel=1e-9)


@pytest.mark.parametrize("u", [math.pi, math.pi + 1e-7, 2, 6.28])
def test_inside_a_clamped_strut_even_at_eulers_load(u):
    solution = fl.slope_deflection(CLAMPED, fl.DistributedLoad("A", "B", wy=-1), axial={("A", "B"): -(u**2)})
    for x in (0.1, 0.5, 0.85):
        expected = (u / 2 * math.cos(u * (x - 0.5)) / math.sin(u / 2) - 1) / u**2
        assert solution.moment("A", "B", x) == pytest.approx(expected, rel=1e-9)


@given(st.floats(2.2, 3.1), st.floats(0.1, 1))
def test_the_peak_between_two_end_moments(u, ratio):
    """With no load across it, the moment in a strut is a sine wave, whose crest is beyond either end moment."""
    loads = [fl.JointLoad("A", moment=1), fl.JointLoad("B", moment=-ratio, fx=-(u**2))]
    peak = fl.slope_deflection(fl.girder(1), loads, second_order=True).extremes("A", "B")
    assert peak.max == pytest.approx(math.sqrt(1 - 2 * ratio * math.cos(u) + ratio**2) / math.sin(u), rel=1e-10)
    assert peak.at_max == pytest.approx(math.atan2(ratio - math.cos(u), math.sin(u)) / u, rel=1e-8)


def test_a_strut_in_symbols():
    P, w, L, EI, x = sp.symbols("P w L EI x", positive=True)
    values, u = {P: 3, w: 2, L: 1.5, EI: 1.2, x: 0.4}, 1.5 * math.sqrt(3 / 1.2)
    load = fl.DistributedLoad("A", "B", wy=-w)
    clamped = fl.slope_deflection(fl.girder(L, I=EI, left="fixed", right="fixed"), load, axial={("A", "B"): -P})
    assert float(clamped.end_moment("B", "A").subs(values)) == pytest.approx(4.5 * (1 - u / 2 / math.tan(u / 2)) / u**2)
    simple = fl.slope_deflection(fl.girder(L, I=EI), [load, fl.JointLoad("B", fx=-P)], second_order=True)
    expected = 4.5 / u**2 * (math.cos(u * (0.4 / 1.5 - 0.5)) / math.cos(u / 2) - 1)
    assert float(simple.moment("A", "B", x).subs(values)) == pytest.approx(expected)
    assert "below the critical load" in str(simple.working)
    with pytest.raises(fl.FrameError, match="int or a float"):
        simple.extremes("A", "B")
