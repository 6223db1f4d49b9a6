"""Every fixed-end formula against the integral of the point-load influence line, P a b²/L²."""

import pytest
import sympy as sp

import frameslib as fl

a, c, b, p, q, M, x = sp.symbols("a c b p q M x", positive=True)
L = a + c + b
BUILT_IN = fl.girder(L, left="fixed", right="fixed")
INFLUENCE = -x * (L - x) ** 2 / L**2, x**2 * (L - x) / L**2


@pytest.mark.parametrize("ends", [(p, p), (0, q), (p, 0), (p, q)])
@pytest.mark.parametrize("between", [(0, L), (a, a + c)])
def test_distributed_loads(ends, between):
    solution = fl.solve(BUILT_IN, [fl.DistributedLoad("A", "B", wy=(-ends[0], -ends[1]), between=between)])
    intensity = ends[0] + (ends[1] - ends[0]) * (x - between[0]) / (between[1] - between[0])
    point = {a: 2, c: 3, b: 7, p: 11, q: 13}
    for near, far, line in zip("AB", "BA", INFLUENCE, strict=True):
        expected = sp.integrate((intensity * line).subs(point), (x, *(sp.S(end).subs(point) for end in between)))
        assert solution.end_moment(near, far).subs(point) == expected


@pytest.mark.parametrize("between", [(0, L), (a, a + c)])
def test_simple_span_terms_give_the_same_moments_as_the_fixed_end_formulas(between):
    loads = [
        fl.DistributedLoad("A", "B", wy=(-p, -q), between=between),
        fl.DistributedLoad("A", "B", wy=-M),
        fl.PointLoad("A", "B", at=a, fy=-p, moment=M),
        fl.PointLoad("A", "B", at=L / 2, fy=-q),
    ]
    by_slopes, by_moments = fl.three_moments(BUILT_IN, loads), fl.slope_deflection(BUILT_IN, loads)
    assert [by_slopes.end_moment(*end) for end in ("AB", "BA")] == [by_moments.end_moment(*end) for end in ("AB", "BA")]


def test_a_couple_is_two_close_forces():
    solution = fl.solve(BUILT_IN, [fl.PointLoad("A", "B", at=a, moment=M)])
    for near, far, line in zip("AB", "BA", INFLUENCE, strict=True):
        assert sp.cancel(solution.end_moment(near, far) - M * line.diff(x).subs(x, a)) == 0
