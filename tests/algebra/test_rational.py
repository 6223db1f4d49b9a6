from math import prod

import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from frameslib.algebra.exact import Exact
from frameslib.algebra.factoring import factors, ring_of
from frameslib.algebra.minors import cramer
from frameslib.algebra.packed import divided, times
from frameslib.algebra.rational import for_print, normal_form

a, b, c = sp.symbols("a b c", positive=True)
s = sp.sqrt(a**2 + b**2)
LEAVES = st.sampled_from([a, b, c, s, sp.sqrt(2), sp.sqrt(6), sp.sin(c), sp.cos(c), sp.S(3), sp.S(2) / 7])
EXPRESSIONS = st.recursive(
    LEAVES,
    lambda inner: st.builds(
        lambda x, y, op: op(x, y), inner, inner, st.sampled_from([sp.Add, sp.Mul, lambda x, y: x / y])
    ),
    max_leaves=7,
)


@given(EXPRESSIONS, EXPRESSIONS)
def test_the_normal_form_has_the_same_value(x, y):
    point = {a: 1.3, b: 0.7, c: 0.4}
    assert float(for_print(normal_form(x - y, loads={b})).subs(point)) == pytest.approx(
        float((x - y).subs(point)), abs=1e-9
    )


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ((s - a) * (s + a) / b, b),
        (sp.expand((s + a) * (s + c)) / (s + a), s + c),
        (sp.sqrt(6) * (1 + sp.sqrt(2)) - 2 * sp.sqrt(3), sp.sqrt(6)),
        (a * sp.sin(c) ** 2 + a * sp.cos(c) ** 2, a),
        (sp.sqrt(a**2 / 4 + b**2 / 4) - s / 2, 0),
    ],
)
def test_identities_among_roots_are_used(given, expected):
    assert for_print(normal_form(given)) == expected


def test_assumed_orders_decide_signs():
    exact = Exact({a, b, c}, set())
    exact.assume_positive(a - b)
    exact.assume_positive(b - c)
    assert [exact.sign(value) for value in (a - c, c**2 - a**2, 2 * b - a, a - a)] == [1, -1, None, 0]
    assert exact.sample(a) > exact.sample(b) > exact.sample(c) > 0


x_, y_, z_ = sp.symbols("x y z")
terms = st.tuples(st.integers(-9, 9), st.integers(1, 4), *[st.integers(0, 2)] * 3)
polynomials = (
    st.lists(terms, min_size=1, max_size=6)
    .map(
        lambda listed: ring_of((x_, y_, z_))(sum(sp.Rational(c, d) * x_**i * y_**j * z_**k for c, d, i, j, k in listed))
    )
    .filter(bool)
)


@given(polynomials, polynomials, polynomials)
def test_packed_arithmetic_and_factoring_agree_with_sympys_own(a, b, c):
    assert times(a, b) == a * b and divided(a * b, b) == a
    assert (divided(a * b + c, b) is None) == bool((a * b + c).rem(b))
    content, found = factors(a * b)
    assert content * prod(factor**power for factor, power in found) == a * b
    assert dict(found) == dict((a * b).factor_list()[1])


@given(
    st.integers(1, 4).flatmap(
        lambda n: st.lists(st.lists(polynomials | st.just(0), min_size=n + 1, max_size=n + 1), min_size=n, max_size=n)
    )
)
def test_cramers_rule_satisfies_its_equations(cells):
    ring = ring_of((x_, y_, z_))
    rows = [[ring(cell) + 1000 * ring.gens[0] * (i == j) for j, cell in enumerate(row)] for i, row in enumerate(cells)]
    numerators, determinant = cramer(rows, {})
    assert determinant and all(
        sum(a * x for a, x in zip(row, numerators, strict=False)) == row[-1] * determinant for row in rows
    )


def test_equal_radicals_written_differently():
    a = sp.Symbol("a", positive=True)
    is_zero = Exact([a], []).is_zero
    assert is_zero(sp.sqrt(1 - 1 / (1 + a)) - sp.sqrt(a / (1 + a))) and is_zero(
        sp.sqrt(1 + (a + 1) ** 2) - sp.sqrt(a**2 + 2 * a + 2)
    )
    assert not is_zero(sp.sqrt(a / (1 + a)) - sp.sqrt(a / (2 + a)))
