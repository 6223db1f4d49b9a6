"""Formulas as a list of lines, each of which names an expression in the inputs and in the lines before it."""

import re
from collections.abc import Collection, Iterable
from enum import Enum
from typing import NamedTuple

import sympy as sp

from frameslib.algebra.rational import Root, normal_form
from frameslib.catalogue.layouts import Layout


class Heading(Enum):
    """The parts of a page, in order."""

    COEFFICIENTS = "Shape"
    SOIL = "Soil"
    LOADING = "Load"
    MOMENTS = "Moments"
    REACTIONS = "Reactions"
    TIES = "Tension"
    SPANS = "Inside"


class Line(NamedTuple):
    """One named formula. A distance is valid only from 0 up to `within`.

    `is_root` marks a formula that is one square root, which SymPy may have split into several.
    """

    name: sp.Symbol
    formula: sp.Expr
    heading: Heading
    within: sp.Expr | None = None
    is_root: bool = False


def positive_symbol(name: str) -> sp.Symbol:
    return sp.Symbol(name, positive=True)


def example_of(layout: Layout) -> dict[sp.Symbol, float]:
    """A sensible number for the symbol of each dimension and property."""
    return {positive_symbol(name): float(value) for name, value in layout.numbers.items()}


def letter_count(expression: sp.Expr) -> int:
    """Roughly, how many letters and numbers it takes to write."""
    if expression.is_Atom:
        return 1
    if expression.is_Pow:
        return letter_count(expression.base) + 1
    return sum(letter_count(part) for part in expression.args if part != -1) + expression.is_Add


def tidied(expression: sp.Expr, first: Collection[sp.Symbol] = ()) -> sp.Expr:
    """The shortest of a few ways to write it: as it stands, factored, or gathered by some of its symbols."""
    expression = sp.sympify(expression)
    if letter_count(expression) < 3:
        return expression
    ratios = [symbol for symbol in expression.free_symbols if symbol.name[0] in "kL"]
    forms = [normal_form(expression)]
    for symbols in (first, ratios):
        if letter_count(forms[0]) > 5 and expression.free_symbols & set(symbols):
            forms.append(_gathered(expression, symbols))
    return min([*forms[1:], forms[0], expression], key=letter_count)


def _gathered(expression: sp.Expr, symbols: Collection[sp.Symbol]) -> sp.Expr:
    """One term for each product of the symbols, with any factor common to all of the terms taken outside."""
    terms = sp.Add.make_args(gathered := normal_form(expression, symbols))
    return min(gathered, sp.factor_terms(gathered), key=letter_count) if len(terms) > 1 else gathered


class Lines(list[Line]):
    """A copy of some lines. Those that it goes on to define stand under `heading`."""

    def __init__(self, lines: Iterable[Line] = (), heading: Heading = Heading.COEFFICIENTS) -> None:
        super().__init__(lines)
        self.heading = heading

    @property
    def load_names(self) -> list[sp.Symbol]:
        """The names whose values depend on the load."""
        return [line.name for line in self if line.heading != Heading.COEFFICIENTS]

    def has(self, name: str) -> bool:
        return any(line.name.name == name for line in self)

    def define(self, name: str, formula: sp.Expr, within: sp.Expr | None = None, *, root: bool = False) -> sp.Symbol:
        """Name a formula, or its square `root`."""
        formula = sp.sympify(formula).replace(Root, sp.sqrt)
        self.append(Line(sp.Symbol(name), sp.sqrt(formula) if root else formula, self.heading, within, root))
        return self[-1].name

    def shorten(self, name: str, formula: sp.Expr, longest: int) -> sp.Expr:
        """The formula itself if it is a number or no longer than `longest`, and otherwise a name for it."""
        if formula.is_number or letter_count(formula) <= longest:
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

    def needed_by(self, headings: Collection[Heading]) -> "Lines":
        """The lines under these headings, and those that they use."""
        wanted, kept = set(), Lines()
        for line in reversed(self):
            if line.heading in headings or line.name in wanted:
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
