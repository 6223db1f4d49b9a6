"""A reader with a calculator. It takes a working's plain text, as rounded, and works every line of it again.

Each number carries the doubt that its rounding leaves, so two sides agree only if the rounding can explain the gap.
"""

import math
import re
from dataclasses import dataclass

import numpy as np

from frameslib.text.blocks import Equations, Paragraph
from frameslib.text.notation import Math
from frameslib.text.tables import RuledTable

NAME = r"[A-Za-zΣθψΔδφκτ]+(?:\(\w+\))?(?:_\w+(?:,\w+)*)?"
TOKEN = re.compile(rf"\d+(?:,\d{{3}})*(?:\.\d+)?(?:e-?\d+)?|{NAME}|\S|\n")
PLAIN_LETTERS = {"x", "Δ", "k", "X", "Y", "Z", "EI", "F(0)", "F(1)"}
"""Any other letter with nothing below it belongs to a general formula."""
NO_EQUATION = re.compile(r"[∫…Σ]|^X_\d+ = 1$")
"""In a sentence: a general formula, or the name of a case."""
REUSED = re.compile(r"(FEM|T|Q|w|U|ΣF|ΣM|F|G|φ|e|W)_|x$|Δ$|[XYZ]$")
"""The names that may take a new value further down."""


class Unknown(Exception):
    pass


@dataclass(frozen=True)
class Rounded:
    value: float
    doubt: float = 0.0

    def __add__(self, other):
        return Rounded(self.value + other.value, self.doubt + other.doubt + 1e-12 * abs(self.value))

    def __neg__(self):
        return Rounded(-self.value, self.doubt)

    def __sub__(self, other):
        return self + -other

    def __mul__(self, other):
        doubt = abs(self.value) * other.doubt + (abs(other.value) + other.doubt) * self.doubt
        return Rounded(self.value * other.value, doubt)

    def __truediv__(self, other):
        return self * Rounded(1 / other.value, other.doubt / other.value**2)

    def agrees(self, other):
        return abs(self.value - other.value) <= 1.01 * (self.doubt + other.doubt)


def number(text):
    """It has four figures at least, of which any last zeros are not written."""
    value, figures = float(text.replace(",", "")), len(re.sub(r"e.*|\D", "", text).lstrip("0"))
    return Rounded(value, value and 0.5 * 10.0 ** (math.floor(math.log10(abs(value))) + 1 - max(4, figures)))


class Reader:
    """Products, whether written or implied, go from left to right."""

    def __init__(self, text, known):
        text = re.sub(r" \{[^}]*\}", "", text)  # where a term comes from
        self.tokens, self.known, self.at = [*TOKEN.findall(text), ""], known, 0

    def take(self, *expected):
        if expected and self.tokens[self.at] not in expected:
            return None
        self.at += 1
        return self.tokens[self.at - 1]

    def whole(self):
        value = self.sum()
        assert self.take() == "", self.tokens
        return value

    def sum(self):
        value = -self.product() if self.take("-") else self.product()
        while sign := self.take("+", "-"):
            value = value + self.product() if sign == "+" else value - self.product()
        return value

    def product(self):
        value = self.power()
        while self.tokens[self.at] not in ("", "+", "-", ")", "]", ",", "\n", "to", "dx"):
            sign, other = self.take("×", "/"), self.power()
            if isinstance(other, np.ndarray):
                value = value @ other if isinstance(value, np.ndarray) else other * value
            else:
                value = value / other if sign == "/" else value * other
        return value

    def power(self):
        value = self.atom()
        return math.prod([value] * int(self.take()), start=Rounded(1)) if self.take("^") else value

    def atom(self):
        token = self.take()
        if token == "(":
            return (self.sum(), self.take(")"))[0]
        if token == "[":
            rows = [[self.sum()]]
            while (mark := self.take()) != "]":
                rows += [[]] * (mark == "\n")
                rows[-1].append(self.sum())
            return np.array(rows, dtype=object)
        if token == "∫":
            return self.integral()
        if token[0].isdigit():
            return number(token)
        if token.startswith("EI") and token not in self.known and token[2:] in self.known:
            return self.known["EI"] * self.known[token[2:]]
        if token not in self.known:
            raise Unknown(token)
        return self.known[token]

    def integral(self):
        _, low, _, high, _ = self.take("["), self.sum(), self.take("to"), self.sum(), self.take("]")
        start, total, outer = self.at, Rounded(0), self.known
        for place, weight in zip(*np.polynomial.legendre.leggauss(5), strict=True):
            self.at, self.known = start, {**outer, "x": low + (high - low) * Rounded((1 + place) / 2)}
            total += self.product() * (high - low) * Rounded(weight / 2)
        self.known = outer
        assert self.take("dx")
        return total


def _value(text, known):
    try:
        return Reader(text, known).whole()
    except Unknown:
        return None


def _rows(working):
    """Each chain of equal things, in order: those that are displayed, those in sentences, and a table's totals."""
    for step in working.steps:
        for block in step.within():
            if isinstance(block, Equations):
                yield from ((step.title, [side.text for side in row], True) for row in block.rows)
            elif isinstance(block, Paragraph):
                parts = (part.text for part in block.parts if isinstance(part, Math) and " = " in part.text)
                yield from ((step.title, part.split(" = "), False) for part in parts if not NO_EQUATION.search(part))
            elif isinstance(block, RuledTable):
                case = {"Distribution, wi": "(0)", "Sway case": f"({step.title.split()[-1]})"}
                mark = next((mark for start, mark in case.items() if step.title.startswith(start)), "")
                for end, (_, *cells, total) in list(zip(block.header, zip(*block.rows, strict=True), strict=True))[1:]:
                    yield step.title, [f"M{mark}_{end}", [str(cell) for cell in cells if str(cell)], str(total)], True


def _column(cells, total, known):
    """A table's cells have fixed decimals, unless they are in terms of EI."""

    def cell(text):
        if "EI" in text:
            return _value(text, known)
        return Rounded(float(text.replace(",", "")), 0.5 * 10.0 ** -len(text.partition(".")[2]))

    return sum(map(cell, cells), Rounded(0)), cell(total)


def _defined(sides, known):
    """The name that a row gives a value to, and that value."""
    name, last = sides[0], sides[-1]
    if (
        "[" in last
        or not re.fullmatch(NAME, name)
        or name[0] == "κ"  # each member has its own, as it has its own w and L
        or ("_" not in name and name.removeprefix("EI") not in {"", *PLAIN_LETTERS})
    ):
        return None, None
    value = _column(*sides[1:], known)[1] if isinstance(sides[1], list) else _value(last, known)
    if value is not None and name.startswith("EI") and name != "EI":
        return name[2:], value / known["EI"]
    return name, value


def values_in(working, EI=1.0):
    """The last value that each name is given."""
    final = {"EI": Rounded(EI)}
    for _, sides, _ in _rows(working):
        name, value = _defined(sides, {"EI": final["EI"]})
        if value is not None and name != "x":
            final[name] = value
    return final


def recalculate(working, EI=1.0):
    """How many displayed equations could be tried, those that could not, and those that are false."""
    rows, tried, untried, false, known = list(_rows(working)), 0, [], [], values_in(working, EI)
    for index, (title, sides, is_displayed) in enumerate(rows):
        if sides[-1] == "0" and sides[0] in ("M", "V") and "x" in sides[1]:  # its root is on the next line
            known["x"] = _value(rows[index + 1][1][-1], known)
        name, value = _defined(sides, known)
        if name == "x" or (name and REUSED.match(name) and name not in ("Δ", "X", "Y", "Z")):
            known.pop(name, None)
        if isinstance(sides[1], list):
            values = list(_column(*sides[1:], known))
        else:
            values = [
                each
                for side in sides[sides[0] in "kKTf" and "[" in sides[-1] :]
                if (each := _value(side, known)) is not None
            ]
        pairs = [pair for other in values[:-1] for pair in zip(np.ravel(other), np.ravel(values[-1]), strict=True)]
        if not all(a.agrees(b) for a, b in pairs):
            false.append((title, sides, values))
        tried += bool(pairs) and is_displayed
        untried += [(title, sides)] * (not pairs and is_displayed)
        if value is not None and name not in known:
            known[name] = value
    return tried, untried, false
