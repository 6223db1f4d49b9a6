"""Recomputing the record, and judging each entry by one rule for its kind."""

import random
import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any, NamedTuple

import sympy as sp

from frameslib.algebra.exact import Exact, exactly
from frameslib.algebra.rounding import figures
from frameslib.api.solution import Solution
from frameslib.errors import FrameError, hushed, suggest
from frameslib.files import expanded
from frameslib.record.entries import FOLDER, Entry, read
from frameslib.record.fractions import Fractions, fraction
from frameslib.record.report import Outcome, Report
from frameslib.record.scope import CLASSICAL, INDEPENDENT, RATIONAL, SYMBOLIC, Scope
from frameslib.tolerances import ROUNDING, SLIVER

PRECISION = {"last digit": 0.0, "slide rule": 0.005}
"""A printed number agrees within half a unit of its last digit, or within this fraction of the true value."""

POINTS = 3


def _numeral(text: str) -> Decimal:
    """A number as printed, such as "-826,300" or "+.003"."""
    bare = text.replace("−", "-").replace(" ", "")
    if not re.fullmatch(r"[+-]?(\d{1,3}(,\d{3})+|\d*)(\.\d+)?", bare) or not re.search(r"\d", bare):
        raise FrameError(f"{text!r} is not a number. Use a point for decimals; a formula needs a symbols table.")
    return Decimal(bare.replace(",", ""))


def _within(text: str, value: float, share: float = 0.0, rounded_to: str = "") -> bool:
    printed = _numeral(text)
    half_unit = 0.5 * (float(_numeral(rounded_to)) if rounded_to else 10.0 ** int(printed.as_tuple().exponent))
    return abs(float(printed) - value) <= max(half_unit, share * abs(value))


class _Finding(NamedTuple):
    """What slope deflection gives, written out and at the sample values, and whether the print or its fix matches."""

    computed: str
    sample: float
    rule: str
    agrees: bool
    pinned: bool


def _as_identity(entry: Entry, solved: dict[Any, Solution]) -> _Finding:
    scope = Scope(entry, SYMBOLIC, {name: sp.Symbol(name, positive=True) for name in entry.symbols}, solved)
    value = exactly(scope(entry.quantity))
    sample = float(value.xreplace({scope.symbols[name]: sp.Float(v) for name, v in entry.symbols.items()}))
    agrees, pinned = (bool(t) and Exact((), ()).is_zero(scope(t) - value) for t in (entry.printed, entry.corrected))
    return _Finding(
        entry.corrected if pinned else str(value).replace("**", "^"),
        sample,
        "the formulas are identical",
        agrees,
        pinned,
    )


def _at_points(entry: Entry, solved: dict[Any, Solution]) -> _Finding:
    """The sample values, and others at which each symbol is moved by up to 3 per cent, by seeded fractions."""

    def moved(name: str, point: int) -> Fraction:
        return 1 + Fraction(random.Random(f"{name} {point}").randint(-30, 30), 997) * bool(point)

    scopes = [
        Scope(entry, RATIONAL, {name: fraction(v) * moved(name, point) for name, v in entry.symbols.items()}, solved)
        for point in range(POINTS)
    ]
    values = [scope(entry.quantity) for scope in scopes]
    agrees, pinned = (
        bool(text)
        and all(Fractions().is_zero(scope(text) - value) for scope, value in zip(scopes, values, strict=True))
        for text in (entry.printed, entry.corrected)
    )
    computed = entry.corrected if pinned else f"{figures(float(values[0]), 6)} at the sample values"
    return _Finding(computed, float(values[0]), f"the formulas are equal at {POINTS} rational points", agrees, pinned)


def _as_number(entry: Entry, solved: dict[Any, Solution]) -> _Finding:
    if entry.precision not in PRECISION:
        raise FrameError(f"precision is {entry.precision!r}. {suggest(entry.precision, PRECISION)}")
    value, share = float(Scope(entry, CLASSICAL, {}, solved)(entry.quantity)), PRECISION[entry.precision]
    rule = f"within {share:.1%} or the last digit" if share else "to the last digit"
    agrees = _within(entry.printed, value, share, entry.rounded_to)
    return _Finding(
        figures(value * (abs(value) > 10 * ROUNDING), 6),
        value,
        rule,
        agrees,
        bool(entry.corrected) and _within(entry.corrected, value),
    )


_CHECKS = {"identity": _as_identity, "points": _at_points}


@hushed()  # an entry restates a printed problem, often with arbitrary numbers for its symbols
def _judge(entry: Entry, solved: dict[Any, Solution]) -> tuple[str, str, str]:
    """(computed, status, reason)."""
    if entry.unreadable:
        return "", "unreadable", entry.unreadable
    if entry.check not in _CHECKS:
        raise FrameError(f"check is {entry.check!r}. {suggest(entry.check, _CHECKS)}")
    computed, sample, rule, agrees, pinned = (_CHECKS[entry.check] if entry.symbols else _as_number)(entry, solved)
    check = float(Scope(entry, INDEPENDENT, entry.symbols, solved)(entry.quantity))
    if not abs(sample - check) <= SLIVER * abs(check) + 10 * ROUNDING:
        return computed, "fails", f"slope deflection gives {sample:.9g} and the stiffness method {check:.9g}"
    if not entry.corrected:
        return (computed, "agrees", rule) if agrees else (computed, "fails", "the print differs from both methods")
    if agrees:
        return computed, "fails", "it is listed as an erratum, but the print agrees"
    if not pinned:
        return computed, "fails", f"both methods differ from the correction, {entry.corrected}"
    return computed, "erratum", entry.reason


def chosen(source: str = "", place: str = "", folder: str | Path | None = None) -> list[Entry]:
    entries = [
        entry
        for entry in read(expanded(folder or FOLDER))
        if source.lower() in entry.source.lower()
        and (not place or re.search(rf"{re.escape(place)}(?!\d)", entry.place, re.IGNORECASE))
    ]
    if not entries:
        raise FrameError(f'No entry has source {source!r} and place {place!r}. Try "Wilson" and "§70" or "Table 2".')
    return entries


def results(entries: Sequence[Entry]) -> Iterator[Outcome]:
    """The verdicts one at a time. A mistake in an entry is a failure that names its file and key."""
    solved: dict[Any, Solution] = {}
    for entry in entries:
        try:
            computed, status, reason = _judge(entry, solved)
        except (ArithmeticError, AttributeError, RecursionError, TypeError, ValueError) as error:
            computed, status, reason = "", "fails", str(error)
        reason = f"{entry.origin}: {reason}" if status == "fails" else " ".join(reason.split())
        yield Outcome(entry.source, f"{entry.place}, {entry.name}", entry.printed, computed, status, reason)


def verify(source: str = "", place: str = "", *, folder: str | Path | None = None) -> Report:
    """Recompute the printed record, or the part of it at one source and place: `verify("Wilson", "§70")`."""
    return Report(tuple(results(chosen(source, place, folder))))
