"""SymPy expressions as ratios of polynomials, where cancelling, factoring and solving are fast.

Radicals and functions stand in as extra variables. `simplify` and `sympy.solve` are never called.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import cmp_to_key, lru_cache, reduce
from itertools import repeat
from math import lcm, prod
from operator import itemgetter, or_
from typing import Any, NamedTuple

import sympy as sp

from frameslib.algebra.minors import cramer
from frameslib.algebra.rings import Monomial, Multinomial, shared_monomial, sum_of
from frameslib.limits import budget, spend

multinomial: Callable[[dict[Monomial, int]], Multinomial]
try:
    from frameslib.algebra.flint_ring import FlintMultinomial

    multinomial = FlintMultinomial.of
except ImportError:
    from frameslib.algebra.sympy_ring import SympyMultinomial

    multinomial = SympyMultinomial.of


class Ratio(NamedTuple):
    """A polynomial over a number and some irreducible factors. Kept so, fractions add and cancel with no gcd."""

    above: Multinomial
    number: int
    below: Counter[Multinomial]


class Root(sp.Function):
    """A square root that SymPy leaves alone when it is squared, so that a sloping member's length acts as a symbol."""

    is_positive = True
    is_number = False  # or SymPy would evaluate whole expressions numerically at every question about them

    def _eval_evalf(self, precision: int) -> None:
        return None

    def _sympystr(self, printer: Any) -> str:
        return str(printer.doprint(sp.sqrt(self.args[0])))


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


@lru_cache(maxsize=256)
def written(polynomial: Multinomial, variables: tuple[sp.Expr, ...]) -> sp.Expr:
    """Remembered, since the results of a solution share a denominator, and SymPy is slow to build it."""
    terms, are_symbols = [], all(variable.is_Symbol for variable in variables)
    for powers, c in polynomial.terms.items():
        factors = [v**n for v, n in zip(variables, powers, strict=True) if n]
        if are_symbols:  # nothing can combine, so they need only be put in SymPy's own order
            terms.append(sp.Mul(*[c] * (c != 1), *sorted(factors, key=cmp_to_key(sp.Basic.compare)), evaluate=False))
        else:
            terms.append(sp.Mul(c, *factors))
    return sp.Add(*terms)


class Ring:
    """The polynomial ring in which some expressions can all be written."""

    def __init__(self, expressions: Iterable[sp.Expr]) -> None:
        found: set[sp.Expr] = set()
        seen: set[sp.Expr] = set()
        for expression in expressions:
            _variables(expression, found, seen)
        # The order decides which way round a difference is written.
        order = sorted(found, key=lambda v: (not isinstance(v, Root), _square(v) is None, sp.default_sort_key(v)))
        self.variables = tuple(order) or (sp.S.One,)
        self._places = {variable: x for x, variable in enumerate(order)}
        self._known: dict[sp.Expr, Ratio] = {}
        squares = {x: self.ratio(square) for x, v in enumerate(order) if (square := _square(v)) is not None}
        self._squares = {x: above for x, (above, number, below) in squares.items() if number == 1 and not below}

    def _monomial(self, powers: dict[int, int]) -> Monomial:
        return tuple(map(powers.get, range(len(self.variables)), repeat(0)))

    def ratio(self, expression: sp.Expr) -> Ratio:
        if expression not in self._known:
            self._known[expression] = self._convert(_unwrapped(expression))
        return self._known[expression]

    def _convert(self, expression: sp.Expr) -> Ratio:
        parts = sp.Add.make_args(expression)
        spend(0 if expression.is_Atom else 75 * len(parts))
        terms = dict(filter(None, map(self._term, parts)))
        if len(terms) == len(parts):  # it is multiplied out already, as most long sums are
            whole = lcm(*(number.q for number in terms.values()))
            above = multinomial({monomial: c.p * whole // c.q for monomial, c in terms.items()})
            return Ratio(above, whole, Counter())
        if expression.is_Add:
            numerators, number, below = self.common([self.ratio(term) for term in expression.args])
            return Ratio(sum_of(numerators), number, below)
        if expression.is_Mul:
            aboves, numbers, belows = zip(*map(self.ratio, expression.args), strict=True)
            return Ratio(prod(aboves[1:], start=aboves[0]), prod(numbers), sum(belows, Counter()))
        (above, number, below), power = self.ratio(expression.base), abs(expression.exp.p)
        if expression.exp.p < 0:
            above, (number, below) = prod(below.elements(), start=above**0 * number), above.factors()
        return Ratio(above**power, number**power, Counter({factor: n * power for factor, n in below.items()}))

    def _term(self, expression: sp.Expr) -> tuple[Monomial, sp.Rational] | None:
        """The powers and the coefficient, if the expression is a plain product."""
        number, powers = sp.S.One, Counter[int]()
        for part in sp.Mul.make_args(expression):
            if part.is_Rational:
                number *= part
            elif part in self._places:
                powers[self._places[part]] += 1
            elif part.is_Pow and part.base in self._places and part.exp.is_Integer and part.exp.p > 0:
                powers[self._places[part.base]] += part.exp.p
            else:
                return None
        return self._monomial(powers), number

    def common(self, ratios: Sequence[Ratio]) -> tuple[list[Multinomial], int, Counter[Multinomial]]:
        """The numerators over one denominator, and the two parts of that."""
        whole = lcm(*(ratio.number for ratio in ratios))
        shared: Counter[Multinomial] = reduce(or_, (ratio.below for ratio in ratios if ratio.below), Counter())
        numerators = []
        for above, number, below in ratios:
            lacking = list((shared - below).elements()) if shared and above else []
            numerators.append(above * (prod(lacking[1:], start=lacking[0]) if lacking else 1) * (whole // number))
        return numerators, whole, shared

    def expression(self, polynomial: Multinomial) -> sp.Expr:
        spend(800 * len(polynomial))
        return written(polynomial, self.variables)

    def reduced(self, polynomial: Multinomial, only_surds: bool = False) -> Multinomial:
        """The polynomial after (√a)² = a and sin² = 1 - cos²."""
        for x, square in self._squares.items():
            while polynomial.degrees[x] > 1 and not (only_surds and any(square.degrees)):
                squared, rest = polynomial.parted(self._monomial({x: 2}))
                polynomial = rest + squared * square
        return polynomial

    def _shorter(self, polynomial: Multinomial) -> Multinomial:
        return min(self.reduced(polynomial), polynomial, key=len)

    def _divide(self, above: Multinomial, factor: Multinomial) -> tuple[Multinomial, int] | None:
        """The exact quotient as a polynomial over a number, the identities being allowed for where that is quick."""
        if (exact := above.quotient(factor)) is not None:
            return exact, 1
        roots = [x for x in self._squares if factor.degrees[x]]
        if not self._squares or len(roots) > 2 or len(above) > 400 or len(above) * len(factor) > 6000:
            return None
        for x in roots:  # multiplying by conjugates clears the roots from the divisor
            odd, even = self.reduced(factor).parted(self._monomial({x: 1}))
            conjugate = even + odd * multinomial({self._monomial({x: 1}): -1})
            above, factor = self.reduced(above * conjugate), self.reduced(factor * conjugate)
        if not any(factor.degrees):  # every number divides, but dividing by one would only move its roots upstairs
            return None
        content = factor.content()
        exact = (self.reduced(above) * content).quotient(factor)
        return None if exact is None else (exact, content)

    def _with_root_outside(self, factor: Multinomial) -> Multinomial | None:
        """a x² + b x, in place of a s + b x where x is the root of s, so that x can cancel. None if that is no gain."""
        for x, square in self._squares.items():
            if factor.degrees[x] == 1:
                odd, even = factor.parted(lone := self._monomial({x: 1}))
                inner = even.quotient(square) if even else None
                if inner is not None and (len(inner) < len(even) or not any(square.degrees)):
                    return (odd + inner * multinomial({lone: 1})) * multinomial({lone: 1})
        return None

    def factored(self, ratio: Ratio, positive: Collection[sp.Expr]) -> sp.Expr:
        """The ratio in lowest terms, as a product. A factor is written the way round that is in `positive`."""
        above, number, powers = ratio.above, ratio.number, Counter[Multinomial]()
        if not self.reduced(above):
            return sp.S.Zero
        for factor, power in sorted(ratio.below.items(), key=lambda item: -len(item[0])):
            # With no identities, a lone variable is left to cancel against the numerator's factors.
            while power and (self._squares or len(factor) > 1) and (exact := self._divide(above, factor)):
                above, number, power = exact[0], number * exact[1], power - 1
            powers[factor] -= power
        content, found = self._shorter(above).factors()
        powers.update(found)
        for factor, power in list(powers.items()) if self._squares else ():
            if power and (product := self._with_root_outside(factor)):
                sign, found = product.factors()
                content *= sign ** abs(power)
                powers.update({factor: -power} | {part: n * power for part, n in found.items()})
        as_root = {square: self.variables[x] ** 2 for x, square in self._squares.items()}
        parts = [sp.Rational(content, number)]
        for factor, power in filter(itemgetter(1), powers.items()):
            base = as_root[factor] if factor in as_root else self.expression(self._shorter(factor))
            may_be_listed = any(len(each.args) == len(base.args) for each in positive)  # negating a long sum is slow
            flip = base.is_Add and (
                (may_be_listed and -base in positive) or (not base.free_symbols and for_print(base) < 0)
            )
            parts += [sp.S.NegativeOne**power, (-base) ** power] if flip else [base**power]
        return sp.Mul(*parts)


@budget()
def normal_form(expression: sp.Expr, loads: Collection[sp.Expr] = (), positive: Collection[sp.Expr] = ()) -> sp.Expr:
    """The expression as a person would print it: one factored fraction for each of the symbols in `loads`."""
    if expression.is_Atom:
        return expression
    ring = Ring([expression])
    above, number, below = ring.ratio(expression)
    places = [x for x, variable in enumerate(ring.variables) if variable in loads]
    groups: defaultdict[Monomial, dict[Monomial, int]] = defaultdict(dict)
    for monomial, coefficient in above.terms.items():
        groups[tuple(monomial[x] for x in places)][monomial] = coefficient
    return sp.Add(*(ring.factored(Ratio(multinomial(terms), number, below), positive) for terms in groups.values()))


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
    """The x of A x = b, from the rows of [A | b]."""
    augmented = [[normal_form(cell) for cell in row] for row in augmented]
    ring = Ring(cell for row in augmented for cell in row)
    rows = [ring.common([ring.ratio(cell) for cell in row])[0] for row in augmented]
    # Symbols that only scale a row or a column come out first, which may leave nothing but numbers.
    for row in rows:
        shared = shared_monomial(row)
        row[:] = [cell.parted(shared)[0] if cell else cell for cell in row]
    scales = [shared_monomial(column) for column in zip(*rows, strict=True)][:-1]
    for row in rows:
        row[:-1] = [cell.parted(scale)[0] if cell else cell for cell, scale in zip(row, scales, strict=False)]
    numerators, determinant = cramer(rows, lambda minor: ring.reduced(minor, only_surds=True))
    content, factors = determinant.factors()
    expressions = {factor: ring.expression(factor) for factor in factors}
    values = []
    for above, scale in zip(numerators, scales, strict=True):
        below = [content, ring.expression(multinomial({scale: 1}))]
        for factor in factors.elements():
            if (exact := above.quotient(factor)) is None:
                below.append(expressions[factor])
            else:
                above = exact
        values.append(ring.expression(above) / sp.Mul(*below))
    return values
