"""Mathematics as it is written, in LaTeX and in plain text at once.

`Math` has the arithmetic operators, so a formula called with `Math` for its letters writes itself out.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Variable
from frameslib.algebra.rounding import figures
from frameslib.methods.sway import Sway
from frameslib.model.frame import Structure
from frameslib.model.problem import X
from frameslib.model.values import is_symbolic

SUM, NEGATIVE, PRODUCT, ATOM = range(4)
"""How tightly a piece of mathematics holds together, which decides where it needs brackets."""

GREEK = {"θ": r"\theta", "ψ": r"\psi", "Δ": r"\Delta", "κ": r"\kappa", "δ": r"\delta", "Σ": r"\Sigma"}
GREEK |= {"φ": r"\varphi", "τ": r"\tau", "α": r"\alpha", "β": r"\beta", "ε": r"\epsilon"}
ABBREVIATIONS = ("FEM", "DF", "COF")
# MathJax and LaTeX disagree about escapes inside \text, so these stay outside it, where both read them alike.
_SPECIAL = {
    **{c: "\\" + c for c in "_$%&#{}"},
    **{c: "{" + c + "}" for c in "<>[]"},
    **{"\\": r"\backslash ", "^": r"\hat{\ }", "~": r"{\sim}", "|": r"\vert ", "`": r"\grave{\ }", "*": r"{\ast}"},
}


@dataclass(frozen=True)
class Math:
    """A piece of mathematics. `str()` gives the plain text."""

    tex: str
    text: str
    rank: int = ATOM

    def __str__(self) -> str:
        return self.text

    def bracketed(self, least: int) -> "Math":
        """In brackets, unless it holds together at least this tightly."""
        if self.rank >= least:
            return self
        is_tall = any(command in self.tex for command in (r"\frac", r"\int", r"\begin", r"\left"))
        return Math(rf"\left({self.tex}\right)" if is_tall else f"({self.tex})", f"({self.text})")

    def __neg__(self) -> "Math":
        inner = self.bracketed(PRODUCT)
        return Math(f"-{inner.tex}", f"-{inner.text}", NEGATIVE)

    def __add__(self, other: "Math") -> "Math":
        if other.text.startswith("-") and other.tex.startswith("-"):
            return Math(f"{self.tex} - {other.tex[1:].lstrip()}", f"{self.text} - {other.text[1:]}", SUM)
        return Math(f"{self.tex} + {other.tex}", f"{self.text} + {other.text}", SUM)

    def __sub__(self, other: "Math") -> "Math":
        other = other.bracketed(PRODUCT)
        return Math(f"{self.tex} - {other.tex}", f"{self.text} - {other.text}", SUM)

    def __mul__(self, other: "Math") -> "Math":
        left, right = self.bracketed(NEGATIVE), other.bracketed(PRODUCT)
        if right.text[0].isdigit() or right.tex.startswith(r"\frac"):
            tex, text = r" \times ", " × "
        else:
            tex, text = "" if right.tex[0] == "(" else r"\,", " "
        return Math(left.tex + tex + right.tex, left.text + text + right.text, min(left.rank, PRODUCT))

    def __rmul__(self, other: int) -> "Math":
        return written(other) * self if other else written(0)

    def __truediv__(self, other: "Math | int") -> "Math":
        below = other if isinstance(other, Math) else written(other)
        if self.rank == NEGATIVE:
            return -(Math(self.tex[1:], self.text[1:], PRODUCT) / below)
        text = f"{self.bracketed(PRODUCT)}/{below.bracketed(ATOM)}"
        return Math(rf"\frac{{{self.tex}}}{{{below.tex}}}", text, PRODUCT)

    def __pow__(self, power: int) -> "Math":
        base = self.bracketed(ATOM)
        return Math(f"{base.tex}^{{{power}}}", f"{base.text}^{power}")


def add_up(terms: Iterable[Math]) -> Math:
    """The terms as a sum, without any that is zero."""
    first, *rest = [term for term in terms if term.text != "0"] or [written(0)]
    return sum(rest, first)


def times(coefficient: Math, unknown: Math) -> Math:
    """A term of an equation, with a coefficient of one left out."""
    if unknown.text == "0":
        return unknown
    return {"1": unknown, "-1": -unknown, "0": coefficient}.get(coefficient.text) or coefficient * unknown


def upright(words: object) -> Math:
    """A reader's own text inside mathematics. No character in it is taken as markup."""
    text = " ".join(str(words).split())
    parts = re.split("([" + re.escape("".join(_SPECIAL)) + "])", text)
    return Math("".join(_SPECIAL.get(part) or rf"\text{{{part}}}" for part in parts if part), text)


def subscripts(*names: object) -> Math:
    """Joint names side by side: AB, or "foot,eave" when any is longer than one character."""
    words = [str(name) for name in names]
    comma = "," if any(len(word) > 1 for word in words) else ""
    plain = [word if re.fullmatch("[A-Za-z]?[0-9]*", word) else upright(word).tex for word in words]
    return Math(comma.join(plain), comma.join(words))


@lru_cache(maxsize=1024, typed=True)
def symbol(letter: str, *names: object, mark: str = "") -> Math:
    """A letter with joint names below it: `symbol("M", "A", "B")`. A `mark` goes above."""
    tex = "".join(GREEK[c] + " " if c in GREEK else c for c in letter).strip()
    tex = rf"\mathrm{{{letter}}}" if letter in ABBREVIATIONS else tex
    tex, text = (rf"{tex}^\mathrm{{{mark}}}", letter + mark) if mark else (tex, letter)
    below = subscripts(*names)
    return Math(f"{tex}_{{{below.tex}}}", f"{text}_{below.text}") if names else Math(tex, text)


def written(value: Num, tolerance: float = 0.0, digits: int = 5) -> Math:
    """A number or a SymPy expression. A float no larger than `tolerance` is written 0."""
    if is_symbolic(value) and not value.is_Integer:
        import sympy as sp

        tex, text = sp.latex(value), str(value).replace("**", "^")
        if value.is_Add:
            return Math(tex, text, SUM)
        return Math(tex, text, NEGATIVE if tex.startswith("-") else ATOM if value.is_Symbol else PRODUCT)
    text = str(value) if is_symbolic(value) else figures(0.0 if abs(value) <= tolerance else value, digits)
    mantissa, _, exponent = text.replace(",", "{,}").partition("e")
    tex = rf"{mantissa} \times 10^{{{exponent}}}" if exponent else mantissa
    return Math(tex, text, NEGATIVE if text.startswith("-") else PRODUCT if exponent else ATOM)


def in_decimals(value: Any, tolerance: float, digits: int) -> Math:
    """A ratio of polynomials in one symbol, with decimals for its fractions and surds."""
    import sympy as sp

    if not value.free_symbols:
        return written(float(value), tolerance, digits)
    [letter] = value.free_symbols
    above, below = (sp.Poly(part.evalf(30), letter).terms() for part in sp.fraction(sp.together(value)))
    (power,), lead = below[-1]

    def term(order: int, size: Any) -> Math:
        number, base = written(float(size / lead), tolerance * (len(below) == 1), digits), written(letter)
        base = base if abs(order) == 1 else base ** abs(order)
        return number if order == 0 or number.text == "0" else times(number, base) if order > 0 else number / base

    top, bottom = (add_up(term(n - power, size) for (n,), size in terms[::-1]) for terms in (above, below))
    return top if len(below) == 1 else top / bottom


def negated(term: Math) -> Math:
    """With the other sign, and not with two."""
    if term.rank == NEGATIVE:
        return Math(term.tex[1:].lstrip(), term.text[1:], PRODUCT)
    return term if term.text == "0" else -term


def enclosed(value: Math) -> Math:
    """In brackets, as a value is when it takes the place of a letter."""
    return value.bracketed(ATOM + 1)


def equality(*sides: Math) -> Math:
    """An equation inside a sentence."""
    return Math(" = ".join(side.tex for side in sides), " = ".join(map(str, sides)), SUM)


def matrix_of(cells: Sequence[Sequence[Math]]) -> Math:
    widths = [max(len(cell.text) for cell in column) for column in zip(*cells, strict=True)]
    text = "\n".join(", ".join(cell.text.rjust(n) for cell, n in zip(row, widths, strict=True)) for row in cells)
    gap = r" \\[0.4em] " if any(r"\frac" in cell.tex for row in cells for cell in row) else r" \\ "
    tex = gap.join(" & ".join(cell.tex for cell in row) for row in cells)
    return Math(rf"\begin{{bmatrix}} {tex} \end{{bmatrix}}", f"[{text}]")


def named(variable: Variable) -> Math:
    return symbol(variable.letter, *variable.names)


def sway_meaning(sway: Sway) -> str:
    if sway.base is not None:
        return f"the sway of {sway.joint} to the right, relative to {sway.base}"
    return f"the displacement of {sway.joint} {'to the right' if sway.axis == X else 'downward'}"


def unit(frame: Structure, kind: str) -> str:
    """The label for one kind of quantity, or "" if the frame names no units. "EI length" is EI times a length."""
    if frame.units is None:
        return ""
    force, length = frame.units
    moment = f"{force}·{length}"
    kinds = {"force": force, "length": length, "moment": moment, "intensity": f"{force}/{length}", "rotation": "rad"}
    return (kinds | {"EI": f"{moment}²", "EI rotation": f"{moment}²", "EI length": f"{moment}³"})[kind]


def titled(words: str, frame: Structure, kind: str) -> str:
    """A heading with its unit in brackets, if there is one."""
    return f"{words} ({unit(frame, kind)})" if frame.units else words
