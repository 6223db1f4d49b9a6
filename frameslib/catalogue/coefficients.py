"""The coefficients of one shape: its lengths, ratios and stiffness ratios, and the solution of its equations.

A flexibility is counted in units of s/6EI of one reference member, which makes every coefficient a pure number.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import combinations
from typing import NamedTuple

import sympy as sp
from sympy.polys.matrices import DomainMatrix

from frameslib.algebra.arithmetic import Arithmetic
from frameslib.algebra.exact import exactly
from frameslib.algebra.linear import Linear, Variable
from frameslib.algebra.rational import for_print, normal_form
from frameslib.catalogue.layouts import Layout
from frameslib.catalogue.lines import Lines, example_of, letter_count, positive_symbol, tidied
from frameslib.catalogue.unit_forces import unit_forces
from frameslib.methods.least_work import Deformations, deformations_of, displacement_along
from frameslib.methods.statics import end_moment, force_in
from frameslib.model.members import Member
from frameslib.model.posing import pose
from frameslib.model.problem import Element, Problem, X, Y

GREEK = ("alpha", "beta", "gamma", "phi", "mu", "nu", "rho", "sigma", "eta", "zeta", "xi", "omega", "chi", "psi")


class Flexibility(NamedTuple):
    """The deformation through which one force works: a stiffness `ratio` times a sum of forces, each times a number."""

    ratio: sp.Expr
    forces: Linear


class Subsystem(NamedTuple):
    """Redundants that must be solved together. Each is minus its row of an inverse times the load constants.

    That inverse is given `whole`, if it is short enough to try, and in `named` cofactors.
    """

    redundants: list[int]
    whole: sp.Matrix | None
    named: sp.Matrix


class Coefficients:
    """Everything about a shape's formulas that does not depend on the load.

    `forces` and `scales` are from `unit_forces`. `flexibilities` are those of the forces that strain anything, and
    `named` has those forces again, in terms of the redundants alone and with the ratios named.
    """

    def __init__(self, layout: Layout) -> None:
        self.layout, self.frame, self.lines = layout, layout.frame(positive_symbol, exactly), Lines()
        self._problem = problem = pose(self.frame, ())
        self.degree, self.forces, self.scales = unit_forces(layout, problem)
        self.lengths = self._name_lengths()
        members, numbers = (
            problem.elements[: len(layout.members)],
            {s: exactly(x) for s, x in example_of(layout).items()},
        )
        at = {joint: sp.Tuple(*point).xreplace(numbers) for joint, point in problem.joints.items()}
        # The reference member is the highest, and of those the widest.
        reference = max(members, key=lambda e: (at[e.start][Y] + at[e.end][Y], abs(at[e.end][X] - at[e.start][X])))
        self.unit = self.length(reference) / (6 * reference.EI)
        deformations = self.deformations(replace(problem, elements=[*members, *problem.ties]))
        self.flexibilities = dict(self._of_members(members, deformations)) | dict(self._of_ties(deformations))
        self.named = self._name_ratios()
        self.denominators: dict[sp.Expr, sp.Symbol] = {}
        self.subsystems = list(self._subsystems(self._flexibility_matrix()))

    def length(self, element: Element) -> sp.Expr:
        return self.lengths[for_print(element.length)]

    def with_lengths(self, expression: sp.Expr, arithmetic: Arithmetic) -> sp.Expr:
        """Tidied, and with each sloping length that has not cancelled given its name."""
        printed: sp.Expr = arithmetic.tidy(expression)
        roots = {
            root: name / length.subs(root, 1)
            for length, name in self.lengths.items()
            for root in length.atoms(sp.Pow)
            if root.exp == sp.S.Half
        }
        return printed.subs(roots) if printed.has(*(root.base for root in roots)) else printed

    def deformations(self, problem: Problem) -> Deformations:
        """Those of least work, for the forces as the handbook counts them. It has a load term even at a hinge."""
        rigid = [
            replace(e, member=replace(m, hinges=())) if isinstance(m := e.member, Member) and m.hinges else e
            for e in problem.elements
        ]
        return {
            name: Linear({key: c / (self.scales[name] * self.scales.get(key, 1)) for key, c in deformation.items()})
            for part in deformations_of(replace(problem, elements=rigid)).values()
            for name, deformation in part.items()
        }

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

    def _of_members(
        self, members: Sequence[Element], deformations: Deformations
    ) -> Iterator[tuple[Variable, Flexibility]]:
        ratios = [sp.factor(self.length(element) / (6 * element.EI) / self.unit) for element in members]
        distinct = [ratio for ratio in dict.fromkeys(ratios) if not ratio.is_Rational]
        names = ["k"] if len(distinct) == 1 else [f"k_{i}" for i in range(1, len(distinct) + 1)]
        named = {ratio: self.lines.define(name, ratio) for name, ratio in zip(names, distinct, strict=True)}
        for element, ratio in zip(members, ratios, strict=True):
            for name in bending_forces(element):
                numbers = Linear({key: deformations[name][key] for key in deformations[name].unknowns})
                numbers = (numbers * (6 * element.EI / element.length)).mapped(self._problem.arithmetic.tidy)
                yield name, Flexibility(named.get(ratio, ratio), numbers)

    def _of_ties(self, deformations: Deformations) -> Iterator[tuple[Variable, Flexibility]]:
        for index, name in enumerate(map(force_in, self._problem.ties), 1):
            ratio = sp.factor(self.with_lengths(deformations[name][name], self._problem.arithmetic) / self.unit)
            letter = "L" if len(self._problem.ties) == 1 else f"L_{index}"
            yield name, Flexibility(self.lines.define(letter, ratio), Linear({name: sp.S.One}))

    def _name_ratios(self) -> dict[Variable, Linear]:
        """The shortest are named first, so that the longer can be written in them."""
        effects = {
            name: Linear({i: self.forces[name].get(i, sp.S.Zero) for i in range(self.degree)})
            for name in self.flexibilities
        }
        written: dict[sp.Expr, sp.Expr] = {}
        distinct = {c for effect in effects.values() for c in effect.values()}
        for coefficient in sorted(distinct, key=lambda c: (letter_count(c), sp.default_sort_key(c))):
            self._name_ratio(coefficient, written)
        return {name: effect.mapped(written.__getitem__) for name, effect in effects.items()}

    def _name_ratio(self, coefficient: sp.Expr, done: dict[sp.Expr, sp.Expr]) -> sp.Expr:
        """Write a coefficient with the ratios already named if it is a simple sum of them, and else name it."""
        if coefficient not in done:
            terms = sp.Add.make_args(sp.expand(coefficient))
            if coefficient.is_Rational:
                written = coefficient
            elif (written := self._from_known(coefficient)) is not None:
                pass
            elif len(terms) == 2 and not sp.denom(sp.together(coefficient)).has(sp.Add):
                written = sp.Add(*(self._name_ratio(term, done) for term in terms))
            else:
                number, rest = sp.factor(coefficient).as_coeff_Mul()
                if rest.could_extract_minus_sign() or self._problem.arithmetic.sign(rest) == -1:
                    number, rest = -number, tidied(-rest)
                count = len(self._ratios)
                name = GREEK[count % len(GREEK)] + f"_{count // len(GREEK)}" * (count >= len(GREEK))
                written = number * self.lines.define(name, rest)
            done[coefficient] = written
        return done[coefficient]

    @property
    def _ratios(self) -> dict[sp.Symbol, sp.Expr]:
        """The ratios of lengths that have been named."""
        return {line.name: line.formula for line in self.lines if line.name.name.partition("_")[0] in GREEK}

    def _from_known(self, coefficient: sp.Expr) -> sp.Expr | None:
        """Guessed at a few points, then proved."""
        known = self._ratios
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
                intercept = wanted[0] - slope * found[0]
                fits = all(slope * x + intercept == y for x, y in zip(found, wanted, strict=True))
                if fits and sp.cancel((slope * guess + intercept).xreplace(known) - coefficient) == 0:
                    return slope * guess + intercept
        return None

    def _flexibility_matrix(self) -> sp.Matrix:
        """The displacement along each redundant from a unit value of each."""
        deformations = {name: row.substitute(self.named) * ratio for name, (ratio, row) in self.flexibilities.items()}
        rows = [displacement_along(i, self.named, deformations) for i in range(self.degree)]
        return sp.Matrix(self.degree, self.degree, lambda i, j: sp.expand(rows[i][j]))

    def _subsystems(self, flexibility: sp.Matrix) -> Iterator[Subsystem]:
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
        for name, ratio in self._ratios.items() if letter_count(expression) > 3 and not expression.is_Add else ():
            expression = min(expression, name * normal_form(expression / ratio), key=letter_count)
        return expression

    def in_proportions(self, expression: sp.Expr) -> sp.Expr:
        """Where a ratio stands beside both of its lengths, the upper length is put in terms of it."""
        for line in self.lines:
            above, below = sp.fraction(line.formula)
            is_simple = above.is_Symbol and below.is_Symbol
            if is_simple and {line.name, above, below} <= expression.free_symbols:
                expression = expression.xreplace({above: line.name * below})
        return expression


def bending_forces(element: Element) -> list[Variable]:
    """The forces that bend a member: its end moments, and the tension along its chord if it is bowed."""
    return [*(end_moment(*end) for end in element.ends()), *[force_in(element)] * element.is_bowed]


def _adjugate(matrix: sp.Matrix) -> tuple[sp.Matrix, sp.Expr]:
    adjugate, determinant = (exact := DomainMatrix.from_Matrix(matrix)).adj_det()
    return adjugate.to_Matrix(), exact.domain.to_sympy(determinant)


coefficients_of = cache(Coefficients)
