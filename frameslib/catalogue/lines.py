"""Formulas as a list of lines, each of which names an expression in the inputs and in the lines before it."""

import re
from collections.abc import Collection, Iterable
from typing import NamedTuple

import sympy as sp

from frameslib.algebra.rational import Root, normal_form


class Line(NamedTuple):
    """`part` is the heading that it stands under. A distance is valid only from 0 up to `within`.

    `is_root` marks a formula that is one square root, which SymPy may have split into several.
    """

    name: sp.Symbol
    formula: sp.Expr
    part: str
    within: sp.Expr | None = None
    is_root: bool = False


def size(expression: sp.Expr) -> int:
    """Roughly, how many letters and numbers it takes to write."""
    if expression.is_Atom:
        return 1
    if expression.is_Pow:
        return size(expression.base) + 1
    return sum(size(part) for part in expression.args if part != -1) + expression.is_Add


def tidied(expression: sp.Expr, first: Collection[sp.Symbol] = ()) -> sp.Expr:
    """The shortest of a few ways to write it: as it stands, factored, or gathered by some of its symbols."""
    expression = sp.sympify(expression)
    if size(expression) < 3:
        return expression
    ratios = [symbol for symbol in expression.free_symbols if symbol.name[0] in "kL"]
    forms = [normal_form(expression)]
    for symbols in (first, ratios):
        if size(forms[0]) > 5 and expression.free_symbols & set(symbols):
            forms.append(_gathered(expression, symbols))
    return min([*forms[1:], forms[0], expression], key=size)


def _gathered(expression: sp.Expr, symbols: Collection[sp.Symbol]) -> sp.Expr:
    """One term for each product of the symbols, with any factor common to all of the terms taken outside."""
    terms = sp.Add.make_args(gathered := normal_form(expression, symbols))
    return min(gathered, sp.factor_terms(gathered), key=size) if len(terms) > 1 else gathered


class Lines(list[Line]):
    """`part` is the heading for the lines that are added next."""

    part = "Coefficients"

    def define(self, name: str, formula: sp.Expr, within: sp.Expr | None = None, *, root: bool = False) -> sp.Symbol:
        """Name a formula, or its square `root`."""
        formula = sp.sympify(formula).replace(Root, sp.sqrt)
        self.append(Line(sp.Symbol(name), sp.sqrt(formula) if root else formula, self.part, within, root))
        return self[-1].name

    def shorten(self, name: str, formula: sp.Expr, longest: int) -> sp.Expr:
        """The formula itself if it is a number or no longer than `longest`, and otherwise a name for it."""
        if formula.is_number or size(formula) <= longest:
            return formula
        known = [sign * line.name for line in self for sign in (1, -1) if sign * line.formula == formula]
        return known[0] if known else self.define(name, formula)

    def replace(self, changes: dict[sp.Symbol, sp.Expr]) -> None:
        self[:] = [line._replace(formula=line.formula.xreplace(changes)) for line in self]

    def unaliased(self, expression: sp.Expr) -> sp.Expr:
        """With each name that only repeats another replaced by that other."""
        for line in reversed(self):
            if line.formula.as_coeff_Mul()[1].is_Atom:
                expression = expression.xreplace({line.name: line.formula})
        return expression

    def needed_by(self, parts: Iterable[str]) -> "Lines":
        """The lines of these parts, and those that they use."""
        wanted, kept, parts = set(), Lines(), set(parts)
        for line in reversed(self):
            if line.part in parts or line.name in wanted:
                wanted |= line.formula.free_symbols
                kept.insert(0, line)
        return kept

    def renumbered(self, *letters: str) -> "Lines":
        """With the numbered names of some letters counted afresh. One that is alone needs no number."""
        new: dict[sp.Symbol, sp.Symbol] = {}
        for letter in letters:
            old = [line.name for line in self if re.fullmatch(letter + r"_\d+", line.name.name)]
            new |= {name: sp.Symbol(letter + f"_{n}" * (len(old) > 1)) for n, name in enumerate(old, 1)}
        return Lines(line._replace(name=line.name.xreplace(new), formula=line.formula.xreplace(new)) for line in self)

    def written_out(self) -> dict[sp.Symbol, sp.Expr]:
        """Each name in terms of the inputs alone. Nothing is multiplied out."""
        values: dict[sp.Symbol, sp.Expr] = {}
        for line in self:
            values[line.name] = line.formula.xreplace(values)
        return values
