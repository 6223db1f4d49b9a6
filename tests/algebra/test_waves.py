"""Formulas with axial load, against the closed forms of the beam-column equation."""

import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

import frameslib as fl
from frameslib.algebra.waves import shortest

L, P, W, EI, u = sp.symbols("L P W EI u", positive=True)
j = sp.sqrt(EI / P)


@pytest.mark.parametrize(("pull", "tan"), [(-P, sp.tan), (P, sp.tanh)])
def test_beam_columns_read_as_a_textbook_has_them(pull, tan):
    axial = {("A", "B"): pull}
    span = fl.solve(fl.girder([L], I=EI), [fl.PointLoad("A", "B", at=L / 2, fy=-W)], axial=axial)
    assert span.moment("A", "B", L / 2) == W * j * tan(L / (2 * j)) / 2
    arm = fl.solve(fl.girder([L], I=EI, left="fixed", right="free"), [fl.JointLoad("B", fy=-W)], axial=axial)
    assert arm.end_moment("A", "B") == -W * j * tan(L / j)


TERMS = st.lists(st.tuples(st.integers(-3, 3), st.booleans(), st.integers(0, 4)), min_size=1, max_size=3)


@given(TERMS, TERMS, st.sampled_from([(sp.sin, sp.cos), (sp.sinh, sp.cosh)]))
def test_the_value_is_kept_and_the_formula_never_grows(above, below, pair):
    top, bottom = (sum(n * pair[kind](m * u / 2) for n, kind, m in terms) for terms in (above, below))
    formula = top / (bottom + L * sp.sqrt(P))
    short, point = shortest(formula), {u: 0.7, L: 30.0, P: 2.0}
    assert float(short.subs(point)) == pytest.approx(float(formula.subs(point)), abs=1e-12)
    assert sp.count_ops(short) <= sp.count_ops(formula)
