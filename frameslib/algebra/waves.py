"""The shortest way to write a formula in the sines and cosines, circular or hyperbolic, of one angle's multiples.

In the tangent of half an angle such a formula is a plain fraction, so every identity cancels by itself.
"""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

import sympy as sp

from frameslib.algebra.rational import for_print, normal_form

LONGEST = 250
"""A formula of more operations than this, outside its angles, is left as it is."""


class _Family(NamedTuple):
    """cos² + sign·sin² = 1."""

    sin: Any
    cos: Any
    tan: Any
    sign: int


_FAMILIES = _Family(sp.sin, sp.cos, sp.tan, 1), _Family(sp.sinh, sp.cosh, sp.tanh, -1)
_T, _S, _C = sp.symbols("t s c", cls=sp.Dummy)


@lru_cache(maxsize=512)
def shortest(formula: sp.Expr) -> sp.Expr:
    """Each term is taken alone, so a sum over loads stays one."""
    if formula.is_Add:
        return sp.Add(*map(shortest, formula.args))
    for family in _FAMILIES:
        functions = formula.atoms(family.sin, family.cos)
        multiples = {function: function.args[0].as_coeff_Mul(rational=True) for function in functions}
        is_long = functions and sp.count_ops(formula.xreplace({f: sp.Dummy() for f in functions})) > LONGEST
        if is_long or len({angle for _, angle in multiples.values()}) != 1:
            continue
        counts, (angle, *_) = zip(*multiples.values(), strict=True)
        unit = sp.Rational(math.gcd(*(n.p for n in counts)), math.lcm(*(n.q for n in counts)))
        if min(counts) < 0 or max(counts) > 4 * unit:
            continue
        # A symbol under a root becomes a square, or a factor that is written in two ways would not cancel.
        rooted = {power.base for power in formula.atoms(sp.Pow) if power.base.is_Symbol and not power.exp.is_Integer}
        roots = {symbol: sp.Dummy(symbol.name, positive=True) for symbol in sorted(rooted, key=str)}
        in_t = formula.xreplace({f: _in_half_tangent(f, n / unit, family) for f, (n, _) in multiples.items()})
        in_t = normal_form(in_t.xreplace({symbol: root**2 for symbol, root in roots.items()}))
        back = {root: sp.sqrt(symbol) for symbol, root in roots.items()}
        forms = (for_print(form).xreplace(back) for form in _forms(in_t, unit * angle, family))
        formula = min([formula, *forms], key=sp.count_ops)
    return formula


def _in_half_tangent(function: sp.Expr, multiple: int, family: _Family) -> sp.Expr:
    below = 1 + family.sign * _T**2
    sin, cos = sp.S.Zero, sp.S.One
    for _ in range(multiple):
        sin, cos = (sin * (2 - below) + cos * 2 * _T) / below, (cos * (2 - below) - family.sign * sin * 2 * _T) / below
    return sin if isinstance(function, family.sin) else cos


def _forms(in_t: sp.Expr, angle: sp.Expr, family: _Family) -> Iterator[sp.Expr]:
    """From the formula in t, the tangent of half the angle: its forms in that, in the angle, and in its doubles."""
    yield in_t.xreplace({_T: family.tan(angle / 2)})
    if not in_t.has(_T):
        return
    above, below = (sp.Poly(part, _T) for part in sp.fraction(in_t))
    degree = max(above.degree(), below.degree())
    for shift in range(1 + degree % 2):
        parts = [_in_sin_and_cos(part * _T**shift, degree + degree % 2, family.sign) for part in (above, below)]
        yield normal_form(parts[0] / parts[1]).xreplace({_S: family.sin(angle), _C: family.cos(angle)})
    # The formula may repeat twice as often as the angle. It is then a fraction in the angle's own tangent.
    square = _C**2 * (1 + family.sign * _T**2) - 1
    top, bottom = (sp.rem(part.xreplace({_S: _T * _C}), square, _C) for part in parts)
    if not (doubled := normal_form(top / bottom)).has(_C):
        yield from _forms(doubled, 2 * angle, family)


def _in_sin_and_cos(polynomial: sp.Poly, degree: int, sign: int) -> sp.Expr:
    """The polynomial in t, times an even power of twice the half angle's squared cosine."""
    return sp.Add(
        *(
            coefficient * _S ** (n % 2) * (sign * (1 - _C)) ** (n // 2) * (1 + _C) ** ((degree - n) // 2)
            for (n,), coefficient in polynomial.terms()
        )
    )
