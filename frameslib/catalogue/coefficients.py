"""The coefficients of one shape: its lengths, ratios and stiffness ratios, and the solution of its equations.

A flexibility is counted in units of s/6EI of one reference member, which makes every coefficient a pure number.
"""

from collections.abc import Iterator
from functools import cache
from itertools import combinations, product
from typing import Any, NamedTuple

import sympy as sp
from sympy.polys.matrices import DomainMatrix

from frameslib.algebra.exact import exactly
from frameslib.algebra.linear import Linear
from frameslib.algebra.rational import for_print, normal_form
from frameslib.catalogue.layouts import Layout
from frameslib.catalogue.lines import Lines, size, tidied
from frameslib.catalogue.statics import Skeleton
from frameslib.member.relations import CHORD, END, START, flexibility_relation
from frameslib.model.posing import pose
from frameslib.model.problem import Element

GREEK = ("alpha", "beta", "gamma", "phi", "mu", "nu", "rho", "sigma", "eta", "zeta", "xi", "omega", "chi", "psi")


def positive(name: str) -> sp.Symbol:
    return sp.Symbol(name, positive=True)


class Part(NamedTuple):
    """A member or a tie as something flexible. Its `forces` are scaled to be moments, and `matrix` is numbers."""

    ends: tuple[str, str]
    is_tie: bool
    ratio: sp.Expr
    forces: dict[int, Linear]
    scales: dict[int, sp.Expr]
    matrix: dict[tuple[int, int], sp.Expr]


class Subsystem(NamedTuple):
    """Redundants that must be solved together. Each is minus its row of an inverse times the loadings.

    That inverse is given `whole`, if it is short enough to try, and in `named` cofactors.
    """

    redundants: list[int]
    whole: sp.Matrix | None
    named: sp.Matrix


class Coefficients:
    """Everything about a shape's formulas that does not depend on the load."""

    def __init__(self, layout: Layout) -> None:
        self.frame = layout.frame(positive, exactly)
        self.skeleton, self.lines = Skeleton(layout, self.frame), Lines()
        self._problem = problem = pose(self.frame, ())
        self._elements = problem.elements[: len(layout.members)]
        self.lengths = self._name_lengths()
        numbers = {positive(name): value for name, value in layout.numbers.items()}

        def prominence(element: Element) -> tuple[float, float]:
            (x0, y0), (x1, y1) = (sp.Tuple(*problem.joints[j]).xreplace(numbers) for j in (element.start, element.end))
            return round(y0 + y1, 9), abs(x1 - x0)

        reference = max(self._elements, key=prominence)
        self.unit = self.length(reference) / (6 * reference.EI)
        self.parts = [*self._members(), *self._ties(layout)]
        self._ratios: dict[sp.Expr, sp.Expr] = {}
        count = self.skeleton.degree
        raw = {force.get(i, sp.S.Zero) for part in self.parts for force in part.forces.values() for i in range(count)}
        for coefficient in sorted(raw, key=lambda c: (size(c), sp.default_sort_key(c))):
            self._name_ratio(coefficient)
        self.denominators: dict[sp.Expr, sp.Symbol] = {}
        self.blocks = list(self._blocks(sp.Matrix(count, count, self._flexibility)))

    def length(self, element: Element) -> sp.Expr:
        return self.lengths[for_print(element.length)]

    def named(self, coefficient: sp.Expr) -> sp.Expr:
        """A unit redundant's effect, in the named ratios."""
        return self._ratios[sp.sympify(coefficient)]

    def _name_lengths(self) -> dict[sp.Expr, sp.Expr]:
        runs: dict[sp.Expr, tuple[sp.Expr, sp.Expr]] = {}
        for element in self._problem.elements:
            (x0, y0), (x1, y1) = (self._problem.joints[joint] for joint in (element.start, element.end))
            runs.setdefault(for_print(element.length), (sp.factor(x1 - x0), sp.factor(y1 - y0)))
        sloping = [length for length, run in runs.items() if 0 not in run]
        names = ["s"] if len(sloping) == 1 else [f"s_{i}" for i in range(1, len(sloping) + 1)]
        lengths = {length: length for length in runs}
        for name, length in zip(names, sloping, strict=True):
            lengths[length] = self.lines.define(name, sp.sqrt(sum(part**2 for part in runs[length])))
        return lengths

    def _members(self) -> Iterator[Part]:
        ratios = [sp.factor(self.length(element) / (6 * element.EI) / self.unit) for element in self._elements]
        distinct = [ratio for ratio in dict.fromkeys(ratios) if not ratio.is_Rational]
        names = ["k"] if len(distinct) == 1 else [f"k_{i}" for i in range(1, len(distinct) + 1)]
        named = {ratio: self.lines.define(name, ratio) for name, ratio in zip(names, distinct, strict=True)}
        arithmetic = self._problem.arithmetic
        for element, ratio, (ends, inside) in zip(self._elements, ratios, self.skeleton.members.items(), strict=True):
            relation, scales = flexibility_relation(element, arithmetic), {START: sp.S.One, END: -sp.S.One}
            forces = {START: inside.start, END: inside.end}
            if element.geometry is not None:
                scales[CHORD] = element.geometry.rise
                forces[CHORD] = _times(inside.stretching, element.geometry.rise / element.length)
            matrix = {
                (i, j): arithmetic.tidy(relation[i][j] * 6 * element.EI / (element.length * scales[i] * scales[j]))
                for i, j in product(relation, repeat=2)
            }
            yield Part(ends, False, named.get(ratio, ratio), forces, scales, matrix)

    def _ties(self, layout: Layout) -> Iterator[Part]:
        for index, element in enumerate(self._problem.ties, 1):
            pull, length = self.skeleton.ties[str(element.start), str(element.end)], self.length(element)
            # Its force is counted times the lever arm that it has against one of the redundants.
            first = min((c for key, c in pull.items() if isinstance(key, int)), key=size)
            arm = 1 / sp.factor(first).as_coeff_Mul()[1]
            give = sp.factor(length**3 / (arm**2 * element.EA * self.unit))
            ratio = self.lines.define("L" if len(layout.ties) == 1 else f"L_{index}", give)
            ends = str(element.start), str(element.end)
            yield Part(ends, True, ratio, {CHORD: _times(pull, arm)}, {}, {(CHORD, CHORD): sp.S.One})

    def _name_ratio(self, coefficient: sp.Expr) -> sp.Expr:
        """Write a coefficient with the ratios already named if it is a simple sum of them, and else name it."""
        if coefficient not in self._ratios:
            terms = sp.Add.make_args(sp.expand(coefficient))
            if coefficient.is_Rational:
                written = coefficient
            elif (written := self._from_known(coefficient)) is not None:
                pass
            elif len(terms) == 2 and not sp.denom(sp.together(coefficient)).has(sp.Add):
                written = sp.Add(*map(self._name_ratio, terms))
            else:
                number, rest = sp.factor(coefficient).as_coeff_Mul()
                if rest.could_extract_minus_sign() or self._problem.arithmetic.sign(rest) == -1:
                    number, rest = -number, tidied(-rest)
                count = sum(line.name.name.partition("_")[0] in GREEK for line in self.lines)
                name = GREEK[count % len(GREEK)] + f"_{count // len(GREEK)}" * (count >= len(GREEK))
                written = number * self.lines.define(name, rest)
            self._ratios[coefficient] = written
        return self._ratios[coefficient]

    def _from_known(self, coefficient: sp.Expr) -> sp.Expr | None:
        """Guessed at a few points, then proved."""
        known = {line.name: line.formula for line in self.lines if line.name.name.partition("_")[0] in GREEK}
        symbols = sorted(sp.Tuple(coefficient, *known.values()).free_symbols, key=str)
        points = [{s: sp.Integer((7 * i + 3) ** n % 101 + 1) for i, s in enumerate(symbols)} for n in (1, 2, 3, 4)]
        values = {name: [formula.xreplace(point) for point in points] for name, formula in known.items()}
        values |= {a * b: [x * y for x, y in zip(values[a], values[b], strict=True)] for a, b in combinations(known, 2)}
        values |= {
            a + s * b: [x + s * y for x, y in zip(values[a], values[b], strict=True)]
            for a, b in combinations(known, 2)
            for s in (1, -1)
        }
        wanted = [coefficient.xreplace(point) for point in points]
        for guess, found in values.items():
            if found[0] != found[1]:
                slope = (wanted[1] - wanted[0]) / (found[1] - found[0])
                offset = wanted[0] - slope * found[0]
                fits = all(slope * x + offset == y for x, y in zip(found, wanted, strict=True))
                if fits and sp.cancel((slope * guess + offset).xreplace(known) - coefficient) == 0:
                    return slope * guess + offset
        return None

    def _flexibility(self, i: Any, j: Any) -> sp.Expr:
        """The gap at one redundant from a unit of another."""
        return sp.expand(
            sum(
                part.ratio * c * self.named(part.forces[p].get(int(i), 0)) * self.named(part.forces[q].get(int(j), 0))
                for part in self.parts
                for (p, q), c in part.matrix.items()
            )
        )

    def _blocks(self, flexibility: sp.Matrix) -> Iterator[Subsystem]:
        groups = sorted(map(sorted, flexibility.connected_components())) if flexibility.rows else []
        done = 0
        for group in groups:
            matrix, count = flexibility.extract(group, group), len(group)
            cells = [(i, j, f"{done + i + 1}{done + j + 1}") for i in range(count) for j in range(i, count)]
            done += count
            adjugate, determinant = _adjugate(matrix)
            if count == 1 or len(sp.Add.make_args(determinant)) <= 8:
                content = sp.gcd_list([*adjugate, determinant])
                adjugate, determinant = (adjugate / content).applyfunc(sp.cancel), sp.cancel(determinant / content)
                whole = adjugate / self._denominator(determinant)
            else:
                whole = None
                for i, j, place in cells:
                    matrix[i, j] = matrix[j, i] = self.lines.shorten(f"K_{place}", tidied(matrix[i, j]), 1)
                adjugate, determinant = _adjugate(matrix)
            for i, j, place in cells:
                adjugate[i, j] = adjugate[j, i] = self.lines.shorten(f"n_{place}", tidied(adjugate[i, j]), 3)
            if whole is None and count > 2:
                determinant = (matrix * adjugate)[0, 0]
            yield Subsystem(group, whole, adjugate / self._denominator(determinant))

    def _denominator(self, determinant: sp.Expr) -> sp.Expr:
        """The determinant as a product, with a name for each factor that is a sum."""
        result, factors = sp.factor_list(determinant)
        for factor, power in factors:
            if factor.is_Add and factor not in self.denominators:
                self.denominators[factor] = self.lines.define(f"N_{len(self.denominators) + 1}", tidied(factor))
            result *= self.denominators.get(factor, factor) ** power
        return result

    def with_ratios(self, expression: sp.Expr) -> sp.Expr:
        """A product, with any named ratio put in that shortens it."""
        for line in self.lines if size(expression) > 3 and not expression.is_Add else ():
            if line.name.name.partition("_")[0] in GREEK:
                expression = min(expression, line.name * normal_form(expression / line.formula), key=size)
        return expression

    def in_proportions(self, expression: sp.Expr) -> sp.Expr:
        """Where a ratio stands beside both of its lengths, the upper length is put in terms of it."""
        for line in self.lines:
            above, below = sp.fraction(line.formula)
            is_simple = above.is_Symbol and below.is_Symbol
            if is_simple and {line.name, above, below} <= expression.free_symbols:
                expression = expression.xreplace({above: line.name * below})
        return expression


def _times(force: Linear, factor: sp.Expr) -> Linear:
    return Linear({key: sp.cancel(c * factor) for key, c in force.items()})


def _adjugate(matrix: sp.Matrix) -> tuple[sp.Matrix, sp.Expr]:
    adjugate, determinant = (exact := DomainMatrix.from_Matrix(matrix)).adj_det()
    return adjugate.to_Matrix(), exact.domain.to_sympy(determinant)


coefficients_of = cache(Coefficients)
