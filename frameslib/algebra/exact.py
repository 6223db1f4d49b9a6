"""Exact arithmetic, in SymPy expressions, with what may be assumed about the symbols of one problem."""

import random
from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from copy import copy
from fractions import Fraction
from functools import cached_property
from typing import Any

import sympy as sp

from frameslib.algebra.arithmetic import Arithmetic, Terms
from frameslib.algebra.polynomials import Polynomial, product
from frameslib.algebra.rational import Root, for_print, normal_form, root, solve_linear
from frameslib.algebra.waves import shortest
from frameslib.errors import FrameError, listing
from frameslib.limits import TOO_MANY_SYMBOLS, limit
from frameslib.tolerances import LAST_BIT, SIXTY_DIGITS

MOST_ROOTS = 8


def exactly(value: Any) -> sp.Expr:
    """The value as a SymPy expression. A float becomes the fraction that was meant: 1.1 + 2.2 is 33/10."""
    if isinstance(value, sp.Basic):
        floats = _floats_in(value)
        return value.xreplace({number: exactly(float(number)) for number in floats}) if floats else value
    if isinstance(value, int | Fraction):
        return sp.Rational(value)
    value = float(value)
    for meant, slack in (
        (Fraction(f"{value:.10g}"), 20 * LAST_BIT),
        (Fraction(value).limit_denominator(10_000), LAST_BIT / 2),
    ):
        if abs(meant - value) <= slack * abs(value):
            return sp.Rational(meant)
    return sp.Rational(Fraction(repr(value)))


def _floats_in(expression: sp.Basic) -> list[sp.Float]:
    """Unlike `atoms`, it enters a part only once, however often that is repeated."""
    parts, seen = [expression], {id(expression)}
    for part in parts:
        for inner in part.args:
            if id(inner) not in seen:
                seen.add(id(inner))
                parts.append(inner)
    return [part for part in parts if part.is_Float]


class Exact(Arithmetic):
    """Arithmetic with symbols.

    `sizes` are the symbols in coordinates, properties and positions: they are positive unless declared otherwise.
    `loads` are the other symbols: they have only the sign that they were declared with.
    """

    exact, is_approximate = True, False
    zero = sp.S.Zero
    one = sp.S.One
    seed = 0
    multiplies_out = True
    """If not, results are given as they were built, which is how a handbook's nested formulas stay short."""

    def __init__(self, sizes: Collection[sp.Symbol], loads: Collection[sp.Symbol]) -> None:
        super().__init__(exactly)
        self.symbols = sorted({*sizes, *loads}, key=sp.default_sort_key)
        self._loads = frozenset(loads) - frozenset(sizes)
        self._roots: set[sp.Expr] = set()
        self._positive: dict[sp.Expr, None] = {}
        self._reduced: dict[sp.Expr, sp.Expr] = {}
        # Each symbol of known sign in terms of new, positive ones, so chosen that every assumption holds by itself.
        self._rewritten = {
            symbol: sp.Dummy(positive=True) * (-1 if symbol.is_nonpositive else 1)
            for symbol in self.symbols
            if symbol in sizes or symbol.is_nonnegative or symbol.is_nonpositive
        }

    def reduced(self, value: sp.Expr) -> sp.Expr:
        if value not in self._reduced:
            self._reduced[value] = normal_form(exactly(value), self._loads, self._positive)
        return self._reduced[value]

    def tidy(self, value: sp.Expr) -> sp.Expr:
        if self.is_approximate:
            value = sp.nfloat(self.decimal(value).expand(), 15)
            return value if value.free_symbols else float(value)
        return shortest(self._printed(value)) if self.has_waves else self._printed(value)

    def _printed(self, value: sp.Expr) -> sp.Expr:
        return for_print(self.reduced(value)) if self.multiplies_out else exactly(value).replace(Root, sp.sqrt)

    @cached_property
    def example(self) -> dict[sp.Symbol, sp.Float]:
        """A number for each symbol: of some seeded trials, the one whose lengths are best proportioned."""
        draw = random.Random(self.seed).uniform

        def trial() -> dict[sp.Symbol, sp.Float]:
            free = set().union(*(value.free_symbols for value in self._rewritten.values()))
            values = {dummy: sp.Float(draw(0.5, 1.5)) for dummy in sorted(free, key=lambda dummy: dummy.dummy_index)}
            return {
                s: for_print(self._rewritten.get(s, sp.Float(draw(1, 2)))).xreplace(values).evalf(40)
                for s in self.symbols
            }

        def proportion(values: dict[sp.Symbol, sp.Float]) -> float:
            lengths = [complex(for_print(length).xreplace(values)).real for length in self._positive]
            return min(lengths, default=1) / max(map(abs, lengths), default=1)

        return max((trial() for _ in range(6)), key=proportion)

    def resampled(self) -> "Exact":
        other = copy(self)
        other.seed += 1
        vars(other).pop("example", None)
        return other

    def with_example(self, numbers: Mapping[sp.Symbol, float]) -> "Exact":
        """The same arithmetic, with these numbers standing in for the symbols."""
        other = copy(self)
        other.example = {symbol: sp.Float(number) for symbol, number in numbers.items()}
        return other

    def in_decimals(self) -> "Exact":
        """The same arithmetic, giving its results in decimals."""
        other = copy(self)
        other.is_approximate = True
        return other

    def unexpanded(self) -> "Exact":
        """The same arithmetic, giving its results as they were built."""
        other = copy(self)
        other.multiplies_out = False
        return other

    def sample(self, value: sp.Expr) -> float:
        return float((self.decimal(value) if self.multiplies_out else self._printed(value)).xreplace(self.example))

    def decimal(self, value: sp.Expr) -> sp.Expr:
        value = self.reduced(value)
        surds = {surd: sp.sqrt(surd.args[0]).evalf(50) for surd in value.atoms(Root) if surd.args[0].is_Rational}
        return value.xreplace(surds).replace(Root, sp.sqrt) if value.has(Root) else value

    def rounded(self, value: sp.Expr) -> sp.Expr:
        if not self.is_approximate:
            return self.reduced(value)
        terms = self.decimal(value).expand().as_coefficients_dict().items()
        return sp.Add(*(sp.Rational(f"{float(size):.16e}") * term for term, size in terms))

    def is_zero(self, value: sp.Expr, tolerance: float = 0.0) -> bool:
        if tolerance and self.is_approximate:
            return self.size(value) <= tolerance
        value = exactly(value)
        if _is_algebraic(value) and _is_algebraic(value := self.reduced(value)):
            return bool(value == 0)
        # Functions and nested roots obey identities that polynomials cannot see, so try an arbitrary point.
        point = {s: sp.Rational(100 + 7 * i, 151) for i, s in enumerate(sorted(value.free_symbols, key=str))}
        return bool((abs(value.replace(Root, sp.sqrt).xreplace(point).evalf(60)) - SIXTY_DIGITS).is_negative)

    def sign(self, value: sp.Expr, tolerance: float = 0.0) -> int | None:
        if self.is_zero(value, tolerance):
            return 0
        value = self._printed(value)
        if value.is_number:
            return 1 if value.evalf(30) > 0 else -1
        angles = [f for f in value.atoms(sp.sin, sp.cos, sp.tan) if f.free_symbols]
        acute = {function: sp.Dummy(positive=True) for function in angles}
        rewritten = normal_form(value.xreplace(acute).xreplace(self._rewritten))
        if not (rewritten.is_nonnegative or rewritten.is_nonpositive):
            rewritten = sp.Mul(*map(_with_surds_summed, sp.Mul.make_args(rewritten)))
        return 1 if rewritten.is_nonnegative else -1 if rewritten.is_nonpositive else None

    def decided(self, value: sp.Expr, tolerance: float = 0.0) -> int:
        sign = self.sign(value, tolerance)
        if sign is None:
            raise undecided(f"whether {_brief(self.tidy(value))} is positive or negative")
        return sign

    def size(self, value: sp.Expr) -> float:
        return abs(self.sample(value)) if self.is_approximate else 0.0

    def assume_real(self, value: sp.Expr) -> None:
        """Take it as given that whatever stands under a square root in the value is positive."""
        for power in sorted(value.atoms(sp.Pow), key=sp.default_sort_key):
            if not power.exp.is_Integer and power.base.free_symbols:
                self._order(power.base)

    def assume_positive(self, value: sp.Expr) -> None:
        if self.is_zero(value):
            return
        self._positive[self.reduced(value)] = None
        self._order(value)

    def _order(self, value: sp.Expr) -> None:
        """Rewrite the symbols so that the value is positive by itself, where one symbol can be solved for."""
        unsure = [factor for factor in sp.Mul.make_args(self.reduced(value)) if self.sign(factor) is None]
        if len(unsure) == 1:
            value = unsure[0] * (self.sign(value / unsure[0]) or 1)
        if self.sign(value) is not None:
            return
        excess = sp.expand(sp.numer(normal_form(value.xreplace(self._rewritten))))
        spare = sp.Dummy(positive=True)
        for symbol in sorted(excess.atoms(sp.Dummy), key=lambda dummy: dummy.dummy_index):
            slope, rest = excess.diff(symbol), excess.subs(symbol, 0)
            if slope.has(symbol) or not (slope * rest).is_negative:
                continue
            limit = -rest / slope  # the symbol lies above this if the slope is positive, and below it if not
            change = {symbol: limit + spare if slope.is_positive else limit / (1 + spare)}
            self._rewritten = {s: expression.xreplace(change) for s, expression in self._rewritten.items()}
            return

    def hypot(self, dx: sp.Expr, dy: sp.Expr) -> sp.Expr:
        if self.is_zero(dx) or self.is_zero(dy):
            return self.reduced(dx + dy)
        outside = inside = sp.S.One
        for factor in sp.Mul.make_args(normal_form(dx**2 + dy**2)):
            base, power = factor.as_base_exp()
            if factor.is_number or not power.is_Integer:
                outside *= root(factor)
            else:
                outside, inside = outside * base ** (power // 2), inside * base ** (power % 2)
        length = outside * root(inside)
        self._roots |= length.atoms(Root)
        limit(len(self._roots), MOST_ROOTS, TOO_MANY_SYMBOLS)
        return length

    def direction(self, degrees: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
        return sp.cos(sp.pi * degrees / 180), sp.sin(sp.pi * degrees / 180)

    def clean(self, terms: Terms) -> dict[Any, sp.Expr]:
        return {k: c if k is None else self.reduced(c) for k, c in terms.items() if k is None or not self.is_zero(c)}

    def merit(self, coefficient: sp.Expr) -> float:
        return 0.5 if coefficient.free_symbols else 1.0

    def solve(
        self, equations: Sequence[Terms], unknowns: Sequence[Hashable], definite: bool = True
    ) -> dict[Any, sp.Expr]:
        rows = [[*(exactly(row.get(u, 0)) for u in unknowns), -exactly(row.get(None, 0))] for row in equations]
        return dict(zip(unknowns, solve_linear(rows), strict=True)) if rows else {}

    def weighted(
        self, polynomial: Polynomial, weight: Callable[[sp.Expr], sp.Expr], start: sp.Expr, stop: sp.Expr
    ) -> Polynomial | None:
        t = sp.Dummy("t", positive=True)
        function = exactly(weight(start + t))
        if not (function.is_polynomial(t) or (function := normal_form(function)).is_polynomial(t)):
            return None
        return product(polynomial, [self.reduced(c) for c in sp.Poly(function, t).all_coeffs()[::-1]])

    def roots(self, coefficients: Sequence[sp.Expr], length: sp.Expr) -> list[sp.Expr]:
        t = sp.Dummy("t")
        polynomial = for_print(normal_form(sum((c * (length * t) ** n for n, c in enumerate(coefficients)), self.zero)))
        found = []
        for factor in sp.Mul.make_args(sp.numer(sp.together(polynomial))):
            if factor.has(t):
                found += self._real_roots(sp.Poly(factor.as_base_exp()[0], t))
        inside = [t for t in found if self._between_0_and_1(t)]
        return [self.reduced(t * length) for t in sorted(inside, key=self.sample)]

    def _real_roots(self, polynomial: sp.Poly) -> list[sp.Expr]:
        if polynomial.degree() == 1:
            return [-polynomial.nth(0) / polynomial.nth(1)]
        if polynomial.degree() == 2:
            a, b, c = polynomial.all_coeffs()
            discriminant = self.tidy(b * b - 4 * a * c)
            if self.sign(discriminant) is None:
                raise undecided(f"whether {_brief(discriminant)} is positive")
            spread = sp.sqrt(discriminant)
            return [] if self.sign(discriminant) == -1 else [(-b - spread) / (2 * a), (-b + spread) / (2 * a)]
        if polynomial.domain.is_ZZ or polynomial.domain.is_QQ:
            return list(polynomial.real_roots())
        raise Undecided(
            f"This needs the roots of a polynomial of degree {polynomial.degree()}, which have no short formula here. "
            "Give numbers, as ints and floats."
        )

    def _between_0_and_1(self, value: sp.Expr) -> bool:
        signs = self.sign(value), self.sign(1 - value)
        if None in signs and not {0, -1} & set(signs):
            raise undecided(f"whether {_brief(self.tidy(value))} lies between 0 and 1")
        return signs == (1, 1)


def _with_surds_summed(factor: sp.Expr) -> sp.Expr:
    """A factor with one float for each product of symbols, since the sign of 27√5 - 35 is not that of its terms."""
    base, power = factor.as_base_exp()
    surds = {surd: sp.sqrt(surd.args[0]).evalf(50) for surd in base.atoms(Root) if not surd.free_symbols}
    return base.xreplace(surds) ** power


def _is_algebraic(value: sp.Expr) -> bool:
    """Whether its only functions are square roots of polynomials, so that its normal form is zero if it is."""
    return all(isinstance(f, Root) and f.args[0].is_polynomial() for f in value.atoms(sp.Function))


def _brief(value: sp.Expr) -> str:
    text = str(value)
    return text if len(text) < 150 else f"a long formula in {listing(sorted(value.free_symbols, key=str))}"


class Undecided(FrameError):
    """A question that the symbols leave open."""


def undecided(question: str) -> Undecided:
    return Undecided(
        f"The symbols do not decide {question}. Declare each load with positive=True, write a longer distance "
        "as a shorter one plus a new symbol (a + b in place of c), or give numbers."
    )
