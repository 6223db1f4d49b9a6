"""The two polynomial libraries, against SymPy's own algebra and against each other."""

import contextlib
import subprocess
import sys
from collections import Counter

import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import frameslib as fl
from frameslib import limits
from frameslib.algebra import rational
from frameslib.algebra.rational import for_print, normal_form, solve_linear
from frameslib.algebra.sympy_ring import SympyMultinomial

KINDS = [SympyMultinomial]
with contextlib.suppress(ImportError):
    from frameslib.algebra.flint_ring import FlintMultinomial

    KINDS.append(FlintMultinomial)

RING, *_ = sp.ring("x,y,z", sp.ZZ)
x, y, z = RING.symbols
POLYNOMIALS = st.dictionaries(
    st.tuples(*[st.integers(0, 2)] * 3), st.integers(-9, 9).filter(bool), min_size=1, max_size=4
).map(RING)
EXPRESSIONS = POLYNOMIALS.map(lambda polynomial: polynomial.as_expr())


def agreed(work):
    """The result, which each library must print alike, and reach with the same amount of work."""
    results = []
    for kind in KINDS:
        with pytest.MonkeyPatch.context() as patch:
            charges = []
            patch.setattr(rational, "multinomial", kind.of)
            patch.setattr(limits, "limit", lambda amount, *_, charges=charges: charges.append(amount))
            results.append((result := work(), str(result), max(charges, default=0)))
    assert all(other == results[0] for other in results)
    return result


def terms(polynomial):
    return {monomial: int(c) for monomial, c in polynomial.items()}


@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=30)
@given(POLYNOMIALS, POLYNOMIALS, POLYNOMIALS)
def test_quotients_and_factors_agree_with_sympys_own(kind, a, b, c):
    first, second, third = (kind.of(terms(each)) for each in (a, b, c))
    assert (first * second).quotient(second) == first
    assert ((first * second + third).quotient(second) is None) == bool((a * b + c).rem(b))
    number, expected = 1, Counter()
    for each in (a, b, c):
        content, found = each.factor_list()
        number, expected = number * content, expected + Counter({kind.of(terms(f)): n for f, n in found})
    assert (first * second * third).factors() == (number, expected)


@pytest.mark.parametrize(
    "product",
    [
        (10**30 * x + y) * (10**31 * x + y),
        (x**2 + y * z + y**2) * (x**2 - 2 * y**2 + 3 * z**2) ** 2,
        (x**2 * y**2 + z**2 + 1) * (x**2 + y**2 * z**2 + x) / 6,
    ],
)
def test_long_coefficients_and_factors_with_no_linear_variable(product):
    assert agreed(lambda: normal_form(sp.expand(product))) == product


@settings(max_examples=25)
@given(EXPRESSIONS, EXPRESSIONS, EXPRESSIONS)
def test_a_fraction_comes_to_lowest_terms(a, b, c):
    above, below = sp.fraction(agreed(lambda: normal_form(sp.expand(a * c) / sp.expand(b * c))))
    assert sp.expand(above * b - below * a) == 0 and sp.gcd(sp.expand(above), sp.expand(below)) == 1


@settings(max_examples=15)
@given(EXPRESSIONS, EXPRESSIONS)
def test_a_factor_with_a_root_cancels(a, b):
    factor = b + 2 * sp.sqrt(x**2 + y**2)
    assert sp.expand(agreed(lambda: for_print(normal_form(sp.expand(a * factor) / factor))) - a) == 0


@settings(max_examples=8)
@given(st.lists(st.lists(EXPRESSIONS | st.just(sp.S.Zero), min_size=4, max_size=4), min_size=3, max_size=3))
def test_a_solution_satisfies_its_equations(cells):
    rows = sp.Matrix(cells) + 1000 * x * sp.eye(3, 4) / 7
    point = {x: 2, y: sp.Rational(3, 5), z: sp.Rational(-7, 11)}
    values = sp.Matrix(agreed(lambda: solve_linear(rows.tolist())))
    assert (rows[:, :3] * values - rows[:, 3]).xreplace(point).is_zero_matrix


def test_three_storeys_are_in_lowest_terms():
    """Against SymPy's gcd, and the stiffness method at a point."""
    symbols = sp.symbols("L h1:4 I1:7", positive=True)
    numbers = [6, 4, 3, 5, 2, 7, 1, 9, 8, 11]

    def moment(method, v):
        frame = fl.grid(v[:1], v[1:4], I_girders=v[4:7], I_columns=v[7:])
        return method(frame, fl.JointLoad("A3", fx=1)).end_moment("A0", "A1")

    formula = agreed(lambda: moment(fl.slope_deflection, symbols))
    above, below = map(sp.ring(symbols, sp.ZZ)[0], sp.fraction(formula))
    assert above.gcd(below) == 1 and len(str(formula)) < 800
    value = formula.xreplace(dict(zip(symbols, numbers, strict=True)))
    assert float(value) == pytest.approx(moment(fl.stiffness, numbers), rel=1e-10)


@pytest.mark.parametrize("flint", ["None", "types.SimpleNamespace(__version__='0.5.0')"])
def test_a_missing_or_old_flint_is_passed_over_in_silence(flint):
    """A propped cantilever has wL²/8 at its fixed end."""
    script = (
        f"import sys, types; sys.modules['flint'] = {flint}; import sympy as sp, frameslib as fl;"
        "beam = fl.girder([sp.Symbol('L')], left='fixed');"
        "print(fl.solve(beam, fl.DistributedLoad('A', 'B', wy=-1)).end_moment('A', 'B'))"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert (run.stdout, run.stderr) == ("-L**2/8\n", "")
