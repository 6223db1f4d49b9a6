import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from frameslib.algebra.exact import Exact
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


def test_equal_radicals_written_differently():
    a = sp.Symbol("a", positive=True)
    is_zero = Exact([a], []).is_zero
    assert is_zero(sp.sqrt(1 - 1 / (1 + a)) - sp.sqrt(a / (1 + a))) and is_zero(
        sp.sqrt(1 + (a + 1) ** 2) - sp.sqrt(a**2 + 2 * a + 2)
    )
    assert not is_zero(sp.sqrt(a / (1 + a)) - sp.sqrt(a / (2 + a)))
