"""SymPy expressions as ratios of polynomials, where cancelling, factoring and solving are fast.

Radicals and functions stand in as extra variables. `simplify` and `sympy.solve` are never called.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from functools import reduce
from operator import or_
from typing import Any, TypeAlias

import sympy as sp
from sympy.polys.rings import PolyElement

from frameslib.algebra.factoring import factors, quotient, ring_of
from frameslib.algebra.minors import cramer
from frameslib.algebra.packed import times
from frameslib.limits import budget, spend

Ratio: TypeAlias = tuple[PolyElement, Counter[PolyElement]]
"""A numerator, and a denominator as {factor: power}. Kept factored, denominators add with no gcd to find."""

_NOTHING: Counter[PolyElement] = Counter()


class Root(sp.Function):
    """A square root that SymPy leaves alone when it is squared, so that a sloping member's length acts as a symbol."""

    is_positive = True
    is_number = False  # or SymPy would evaluate whole expressions numerically at every question about them

    def _eval_evalf(self, precision: int) -> None:
        return None

    def _sympystr(self, printer: Any) -> str:
        return str(printer._print(sp.sqrt(self.args[0])))


def _expanded(square: sp.Expr) -> sp.Expr:
    """One way to write a polynomial, so that equal lengths are seen to be equal."""
    return sp.expand(square) if square.is_polynomial() else square


def root(square: sp.Expr) -> sp.Expr:
    """The square root in terms of Root. Numbers come out prime by prime, so that √6 is known to be √2·√3."""
    number, rest = (square, sp.S.One) if square.is_Rational else _expanded(square).as_content_primitive()
    primes = sp.factorint(number.p * number.q, limit=10_000).items()
    result = sp.Mul(*(prime ** (n // 2) * Root(prime) ** (n % 2) for prime, n in primes)) / number.q
    return result if rest == 1 else result * Root(rest)


def _unwrapped(expression: sp.Expr) -> sp.Expr:
    """The expression, with SymPy's own half powers written as powers of Root."""
    if expression.is_Pow and expression.exp.is_Rational and expression.exp.q == 2:
        return root(expression.base) ** expression.exp.p
    return expression


def _variables(expression: sp.Expr, found: set[sp.Expr], seen: set[sp.Expr]) -> None:
    if expression in seen or expression.is_Rational:
        return
    seen.add(expression)
    expression = _unwrapped(expression)
    if expression.is_Add or expression.is_Mul or (expression.is_Pow and expression.exp.is_Integer):
        parts = expression.args
    else:
        found.add(expression)
        parts = () if (square := _square(expression)) is None else (square,)
    for part in parts:
        _variables(part, found, seen)


def _square(variable: sp.Expr) -> sp.Expr | None:
    """The square of a variable in terms of the others, if an identity gives it."""
    if isinstance(variable, Root):
        return variable.args[0]
    return 1 - sp.cos(*variable.args) ** 2 if isinstance(variable, sp.sin) else None


def _sum(polynomials: Sequence[PolyElement]) -> PolyElement:
    """In one pass: adding them in turn would copy the total each time."""
    result = polynomials[0].ring.zero
    for polynomial in polynomials:
        for monomial, coefficient in polynomial.items():
            result[monomial] = result[monomial] + coefficient if monomial in result else coefficient
    result.strip_zero()
    return result


class Polynomials:
    """The polynomial ring in which some expressions can all be written."""

    def __init__(self, expressions: Iterable[sp.Expr]) -> None:
        found: set[sp.Expr] = set()
        seen: set[sp.Expr] = set()
        for expression in expressions:
            _variables(expression, found, seen)
        # Roots and sines come first, so that division by their identities removes their squares.
        order = sorted(found, key=lambda v: (not isinstance(v, Root), _square(v) is None, sp.default_sort_key(v)))
        self.ring = ring_of(tuple(order) or (sp.Dummy(),))
        generators = dict(zip(order, self.ring.gens, strict=False))
        self._last_reduced: tuple[Any, Any] = None, None
        self._places = {variable: place for place, variable in enumerate(order)}
        self._known: dict[sp.Expr, Ratio] = {v: (g, Counter()) for v, g in generators.items()}
        squares = {g: self.ratio(square) for v, g in generators.items() if (square := _square(v)) is not None}
        self._squares = {g: square for g, (square, below) in squares.items() if not below}

    @property
    def surds(self) -> dict[int, int]:
        """The place of each variable that is the root of a whole number, and that number."""
        return {self.ring.index(root): int(square.LC) for root, square in self._squares.items() if square.is_ground}

    def ratio(self, expression: sp.Expr) -> Ratio:
        if expression not in self._known:
            self._known[expression] = self._convert(_unwrapped(expression))
        return self._known[expression]

    def _convert(self, expression: sp.Expr) -> Ratio:
        if expression in self._known:
            return self._known[expression]
        if expression.is_Rational:
            return self.ring(expression), Counter()
        spend(150)
        if expression.is_Add:
            numerators, below = self.common([self.ratio(term) for term in expression.args])
            return _sum(numerators), below
        if expression.is_Mul:
            number, rest = expression.as_coeff_Mul(rational=True)
            powers = dict(part.as_base_exp() for part in sp.Mul.make_args(rest))
            if all(base in self._places and power.is_Integer and power.p > 0 for base, power in powers.items()):
                exponents = [0] * self.ring.ngens  # a plain term, as most are, needs no multiplying
                for base, power in powers.items():
                    exponents[self._places[base]] = power.p
                return self.ring.term_new(tuple(exponents), sp.QQ(number.p, number.q)), _NOTHING
            return self._product([self.ratio(factor) for factor in expression.args])
        (above, below), power = self.ratio(expression.base), expression.exp
        if power < 0:
            content, found = factors(above)
            above, below = self._expand(below) / content, Counter(dict(found))
        return reduce(times, [above] * abs(int(power))), Counter(
            {factor: n * abs(int(power)) for factor, n in below.items()}
        )

    def _product(self, ratios: Sequence[Ratio]) -> Ratio:
        return reduce(times, (above for above, _ in ratios)), sum((below for _, below in ratios), Counter())

    def _expand(self, powers: Counter[PolyElement]) -> PolyElement:
        return reduce(times, (factor for factor, power in powers.items() for _ in range(power)), self.ring.one)

    def common(self, ratios: Sequence[Ratio]) -> tuple[list[PolyElement], Counter[PolyElement]]:
        """The numerators over one denominator, and that denominator."""
        shared: Counter[PolyElement] = reduce(or_, (below for _, below in ratios if below), _NOTHING)
        return [
            above if not shared or below == shared else times(above, self._expand(shared - below))
            for above, below in ratios
        ], shared

    def _reduce(self, polynomial: PolyElement) -> PolyElement:
        """The polynomial after (√a)² = a and sin² = 1 - cos²."""
        if self._last_reduced[0] is polynomial:
            return self._last_reduced[1]
        given = polynomial
        for generator, square in self._squares.items():
            if (degree := polynomial.degree(generator)) > 1:
                parts = (polynomial.coeff_wrt(generator, n) for n in range(degree + 1))
                polynomial = _sum([times(p * generator ** (n % 2), square ** (n // 2)) for n, p in enumerate(parts)])
        self._last_reduced = given, polynomial
        return polynomial

    def _shorter(self, polynomial: PolyElement) -> PolyElement:
        return min(self._reduce(polynomial), polynomial, key=len)

    def _divide(self, above: PolyElement, factor: PolyElement) -> PolyElement | None:
        """The exact quotient, if there is one, the identities being allowed for."""
        exact = quotient(above, factor)
        roots = [generator for generator in self._squares if factor.degree(generator) > 0]
        if (
            exact is not None
            or not self._squares
            or len(roots) > 2
            or len(above) > 400
            or len(above) * len(factor) > 6000
        ):
            return exact
        for generator in roots:  # multiplying by conjugates clears the roots from the divisor
            conjugate = factor.compose(generator, -generator)
            above, factor = times(above, conjugate), self._reduce(times(factor, conjugate))
        # Every number divides, but dividing by one would only move its roots upstairs.
        return None if factor.is_ground else quotient(self._reduce(above), factor)

    def factored(self, above: PolyElement, below: Counter[PolyElement], positive: Collection[sp.Expr]) -> sp.Expr:
        """The ratio in lowest terms, as a product. A factor is written the way round that is in `positive`."""
        if not self._reduce(above):
            return sp.S.Zero
        powers: Counter[PolyElement] = Counter()
        for factor, power in sorted(below.items(), key=lambda item: -len(item[0])):
            while power and (exact := self._divide(above, factor)) is not None:
                above, power = exact, power - 1
            powers[factor] -= power
        content, found = factors(self._shorter(above))
        powers.update(dict(found))
        as_root = {square: generator**2 for generator, square in self._squares.items()}
        parts = [self.ring.domain.to_sympy(content)]
        for factor, power in powers.items():
            spend(2000 * len(factor))  # building a SymPy expression is slow
            written = as_root.get(factor, self._shorter(factor)).as_expr()
            flip = written.is_Add and (-written in positive or (not written.free_symbols and for_print(written) < 0))
            parts += [sp.S.NegativeOne**power, (-written) ** power] if flip else [written**power]
        return sp.Mul(*parts)


@budget()
def normal_form(expression: sp.Expr, loads: Collection[sp.Expr] = (), positive: Collection[sp.Expr] = ()) -> sp.Expr:
    """The expression as a person would print it: one factored fraction for each of the symbols in `loads`."""
    if expression.is_Atom:
        return expression
    polynomials = Polynomials([expression])
    ring = polynomials.ring
    above, below = polynomials.ratio(expression)
    places = [i for i, variable in enumerate(ring.symbols) if variable in loads]
    groups: defaultdict[tuple[int, ...], dict[Any, Any]] = defaultdict(dict)
    for monomial, coefficient in above.items():
        groups[tuple(monomial[i] for i in places)][monomial] = coefficient
    return sp.Add(*(polynomials.factored(ring(terms), below, positive) for terms in groups.values()))


def for_print(expression: sp.Expr) -> sp.Expr:
    """A normal form with ordinary square roots. A number with one or two of them has them all upstairs."""
    roots = expression.atoms(Root)
    if not roots:
        return expression
    if expression.free_symbols:
        expression = expression.replace(lambda part: part.is_Add, lambda part: _gather(part, roots))
    printed = expression.replace(Root, sp.sqrt)
    if len(roots) <= 2 and printed.is_number and not printed.has(sp.Function):
        return sp.expand(sp.radsimp(printed))
    return printed


def _gather(polynomial: sp.Expr, roots: Collection[sp.Expr]) -> sp.Expr:
    """The sum with each root written once."""
    groups = defaultdict(list)
    for term in polynomial.args:
        rest, radical = term.as_independent(*roots, as_Add=False)
        groups[radical].append(rest)
    return sp.Add(*(radical * sp.Add(*terms) for radical, terms in groups.items()))


@budget()
def solve_linear(augmented: Sequence[Sequence[sp.Expr]]) -> list[sp.Expr]:
    """The x of A x = b, from the rows of [A | b], by fraction-free elimination."""
    augmented = [[normal_form(cell) for cell in row] for row in augmented]
    polynomials = Polynomials(cell for row in augmented for cell in row)
    rows = [polynomials.common([polynomials.ratio(cell) for cell in row])[0] for row in augmented]
    # Symbols that only scale a row or a column come out first, which may leave nothing but numbers.
    rows = [_without_shared(row, _shared_term(row)) for row in rows]
    scales = [_shared_term(column) for column in list(zip(*rows, strict=True))[:-1]]
    columns = [_without_shared(column, scale) for column, scale in zip(zip(*rows, strict=True), scales, strict=False)]
    numerators, determinant = cramer(list(zip(*columns, (row[-1] for row in rows), strict=True)), polynomials.surds)
    content, found = factors(determinant)
    powers = dict(found)
    for factor in sorted(powers, key=len):  # what clearing the rows of fractions put in comes out again
        while powers[factor] and (smaller := _all_divided(numerators, factor)):
            numerators, powers[factor] = smaller, powers[factor] - 1
    spend(800 * sum(map(len, numerators)))
    below = sp.Mul(polynomials.ring.domain.to_sympy(content), *(factor.as_expr() ** n for factor, n in powers.items()))
    return [above.as_expr() / below / scale.as_expr() for above, scale in zip(numerators, scales, strict=True)]


def _all_divided(polynomials: Sequence[PolyElement], factor: PolyElement) -> list[PolyElement]:
    """The quotients, or nothing if any has a remainder."""
    quotients = []
    for polynomial in polynomials:
        quotients.append(quotient(polynomial, factor) if polynomial else polynomial)
        if quotients[-1] is None:
            return []
    return quotients


def _shared_term(polynomials: Sequence[PolyElement]) -> PolyElement:
    """The highest product of variables that divides every polynomial."""
    lowest = tuple(map(min, zip(*(monomial for polynomial in polynomials for monomial in polynomial), strict=True)))
    return polynomials[0].ring({lowest: 1})


def _without_shared(polynomials: Sequence[PolyElement], term: PolyElement) -> list[PolyElement]:
    return [polynomial.quo_term(term.LT) for polynomial in polynomials]
