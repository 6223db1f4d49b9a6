"""A formula as a student types it, such as 2EI/4(θB − 3Δ/4) − 36. It is read here, and never run."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import TypeAlias

from frameslib.algebra.linear import Linear
from frameslib.errors import FrameError
from frameslib.model.values import LARGEST

NameAt: TypeAlias = Callable[[str, int], tuple[Linear, int]]
"""It gives the meaning of the name that starts at a place in a text, and the place where that name ends."""
Token: TypeAlias = str | float | Linear

LONGEST, DEEPEST = 4000, 40
"""The most characters in a formula, and the most brackets that may be open at once."""

_NUMBER = re.compile(r"(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"(?<![\w.,{])\d+(,\d+)+(\.\d+)?")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?")
_PLAINER = str.maketrans("−–—‐×·⋅∙÷⁄[]∆", "----****//()Δ", "$\\")


def plain(text: str) -> str:
    """With one spelling for each mark. It takes what is copied from the working, or from its LaTeX."""
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", r"^(\g<0>)", text)
    text = re.sub(r"\\(left|right|mathrm|text|,|;)", "", re.sub(r"\\(times|cdot)", "*", text))
    text = re.sub(r"\^\{?R\b\}?", "", text)  # the mark on the moment from a support
    return unicodedata.normalize("NFKC", text).translate(_PLAINER).replace("**", "^").replace("==", "=")


def readings_of(text: str, name_at: NameAt) -> list[list[Linear]]:
    """Each side of an equation, or the one value of an expression; and the same again for each other reading.

    In the first, a product with no sign is worked from left to right, as 2EI/4(θ) is meant. In the second it is worked
    before a division, as 20/3EI is. The comma in 1,333 may mark thousands or decimals.
    """
    if len(text) > LONGEST:
        raise FrameError(f"A formula may have {LONGEST:,} characters, and this has {len(text):,}. Collect its terms.")
    plainer, readings = plain(text), list[list[Linear]]()
    for numbers in dict.fromkeys(
        _GROUPED.sub(partial(_without_commas, thousands=each), plainer) for each in (True, False)
    ):
        try:
            tokens = list(_tokens(numbers, name_at))
            readings.append(_Parser(tokens, is_tight=False).sides())
        except FrameError as error:
            raise FrameError(f"{text.strip()[:80]!r} cannot be read: {error}") from None
        except (ArithmeticError, ValueError):
            raise FrameError(f"{text.strip()[:80]!r} has no finite value. Look for a division by zero.") from None
        with suppress(ArithmeticError, ValueError):
            if "/" in tokens and (second := _Parser(tokens, is_tight=True).sides()) not in readings:
                readings.append(second)
    return readings


def _without_commas(number: re.Match[str], thousands: bool) -> str:
    may_group, may_be_decimal = _THOUSANDS.fullmatch(number[0]), re.fullmatch(r"\d+,\d+", number[0])
    if may_group and (thousands or not may_be_decimal):
        return number[0].replace(",", "")
    return number[0].replace(",", ".") if may_be_decimal else number[0]


def _tokens(text: str, name_at: NameAt) -> Iterator[Token]:
    place = 0
    while place < len(text):
        if found := _NUMBER.match(text, place):
            yield float(found[0])
            place = found.end()
        elif text[place] == ",":
            raise FrameError("it has a comma that marks neither decimals nor thousands.")
        elif text[place] in "+-*/^()=" or text[place].isspace():
            yield from text[place].strip()
            place += 1
        else:
            meaning, place = name_at(text, place)
            yield meaning


class _Parser:
    def __init__(self, tokens: list[Token], is_tight: bool) -> None:
        self._waiting, self._is_tight, self._depth = tokens[::-1], is_tight, 0

    def _take(self, marks: str) -> str:
        """The next token, if it is one of these marks."""
        is_one = self._waiting and isinstance(self._waiting[-1], str) and self._waiting[-1] in marks
        return str(self._waiting.pop()) if is_one else ""

    def _has_factor(self) -> bool:
        """Whether a name or a bracket comes next. A bare number does not multiply: 1 200 is not 200."""
        return bool(self._waiting) and (isinstance(self._waiting[-1], Linear) or self._waiting[-1] == "(")

    def sides(self) -> list[Linear]:
        sides = [self._sum()]
        while self._take("="):
            sides.append(self._sum())
        if self._waiting:
            is_bracket = self._waiting[-1] == ")"
            raise FrameError(
                "a bracket is closed that was not opened." if is_bracket else "put a sign or * before each number."
            )
        if not all(abs(c) < LARGEST for side in sides for c in side.values()):
            raise OverflowError
        return sides

    def _sum(self) -> Linear:
        value = self._product()
        while mark := self._take("+-"):
            value += self._product() * (1 if mark == "+" else -1)
        return value

    def _product(self) -> Linear:
        value = self._run()
        while (mark := self._take("*/")) or self._has_factor():
            value = value / _plain_number(self._run(), "divides by") if mark == "/" else _times(value, self._run())
        return value

    def _run(self) -> Linear:
        value = self._signed()
        while self._is_tight and self._has_factor():
            value = _times(value, self._signed())
        return value

    def _signed(self) -> Linear:
        self._depth += 1
        if self._depth > DEEPEST:
            raise FrameError("it has too many brackets or signs in a row.")
        if mark := self._take("+-"):
            value = self._signed() * (1 if mark == "+" else -1)
        else:
            value = self._atom()
            if self._take("^"):
                base, power = (_plain_number(each, "has a power of") for each in (value, self._signed()))
                value = Linear({None: math.pow(base, power)})
        self._depth -= 1
        return value

    def _atom(self) -> Linear:
        if self._take("("):
            value = self._sum()
            if not self._take(")"):
                raise FrameError("a bracket is not closed, or a sign is missing before a number.")
            return value
        if not self._waiting or isinstance(token := self._waiting.pop(), str):
            raise FrameError("a number or a name is missing.")
        return token if isinstance(token, Linear) else Linear({None: token})


def _plain_number(value: Linear, action: str) -> float:
    if value.unknowns:
        raise FrameError(f"it {action} an unknown, and these equations are linear. Check the brackets.")
    return float(value.constant)


def _times(first: Linear, second: Linear) -> Linear:
    return second * first.constant if not first.unknowns else first * _plain_number(second, "multiplies an unknown by")
