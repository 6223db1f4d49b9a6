"""Recomputing the record, and judging each entry by one rule for its kind."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

import sympy as sp

from frameslib.algebra.exact import Exact, exactly
from frameslib.errors import FrameError, suggest
from frameslib.methods.compare import METHODS
from frameslib.model import builders, frame, loads, sections
from frameslib.record.entries import FOLDER, Entry, read
from frameslib.record.expressions import evaluate
from frameslib.results.notation import figures
from frameslib.results.solution import Solution
from frameslib.results.working import Block, Step, Table, Typeset, say

STATUSES = ("agrees", "erratum", "unreadable", "fails")
PRECISION = {"last digit": 0.0, "slide rule": 0.005}
"""A printed number agrees within half a unit of its last digit, or within this fraction of the true value."""
METHODS_AGREE = 1e-8

_VOCABULARY: dict[str, Any] = {
    **{
        f.__name__: f
        for f in (builders.girder, builders.bent, builders.grid, frame.Frame, frame.Member, frame.Tie, frame.Support)
    },
    **{kind.__name__: kind for kind in loads.Load.__args__},
    **{kind.__name__: kind for kind in (sections.Stepped, sections.Haunched)},
}
_FUNCTIONS = ("sqrt", "sin", "cos", "tan", "sinh", "cosh", "tanh", "pi")
_QUERIES = ("end_moment", "moment", "shear", "axial", "deflection", "rotation", "tie_force")


class Result(NamedTuple):
    """The verdict on one printed value. `status` is "agrees", "erratum", "unreadable" or "fails"."""

    source: str
    place: str
    printed: str
    computed: str
    status: str
    reason: str


class _Scope:
    """The names of one entry, with its symbols either kept or replaced by their sample values."""

    def __init__(self, entry: Entry, method: str, solved: dict[Any, Solution], *, symbolic: bool) -> None:
        self.entry, self.method, self.solved = entry, method, solved
        self.number: Callable[[Any], Any] = exactly if symbolic else float
        self.symbols = {n: sp.Symbol(n, positive=True) if symbolic else float(v) for n, v in entry.symbols.items()}

    def __call__(self, text: str) -> Any:
        return evaluate(text, self.look_up, self.number)

    def look_up(self, name: str) -> Any:
        if name in self.symbols:
            return self.symbols[name]
        if name in self.entry.let:
            return self(self.entry.let[name])
        if name in _FUNCTIONS:
            return getattr(sp if self.number is exactly else math, name)
        if name in _VOCABULARY:
            return _VOCABULARY[name]
        if name == "integral":
            return self.integral
        if name in _QUERIES:
            return getattr(self.solution(), name)
        match re.fullmatch(r"(M)_(\w)(\w)|(theta|dx|dy|Rx|Ry)_(\w+)", name), name.partition("_"):
            case None, _:
                known = [*self.symbols, *self.entry.let, *_VOCABULARY, *_FUNCTIONS, *_QUERIES]
                raise FrameError(f"the name {name!r} is not defined. {suggest(name, known)}")
            case _, ("M", _, joints):
                return self.solution().end_moment(joints[0], joints[1])
            case _, ("Rx" | "Ry" as part, _, joint):
                return self.solution().reaction(joint)[part == "Ry"]
            case _, (part, _, joint):
                return self.solution().displacement(joint)[("dx", "dy", "theta").index(part)]

    def integral(self, integrand: str, variable: str, low: Any, high: Any) -> Any:
        x = sp.Dummy()
        inner = _Scope(self.entry, self.method, self.solved, symbolic=self.number is exactly)
        inner.symbols = {**self.symbols, variable: x}
        return sp.integrate(sp.expand(inner(integrand)), (x, low, high))

    def solution(self) -> Solution:
        entry = self.entry
        problem, axial = (self(entry.frame), tuple(map(self, entry.loads))), self(entry.axial or "{}")
        key = self.method, self.number, problem, tuple(axial.items()), entry.second_order
        if key not in self.solved:
            self.solved[key] = METHODS[self.method](*problem, axial=axial, second_order=entry.second_order)
        return self.solved[key]


def _numeral(text: str) -> Decimal:
    """A number as printed, such as "-826,300" or "+.003"."""
    bare = text.replace("−", "-").replace(" ", "")
    if not re.fullmatch(r"[+-]?(\d{1,3}(,\d{3})+|\d*)(\.\d+)?", bare) or not re.search(r"\d", bare):
        raise FrameError(f"{text!r} is not a number. Use a point for decimals; a formula needs a symbols table.")
    return Decimal(bare.replace(",", ""))


def _within(text: str, value: float, fraction: float = 0.0, rounded_to: str = "") -> bool:
    printed = _numeral(text)
    half_unit = 0.5 * (float(_numeral(rounded_to)) if rounded_to else 10.0 ** int(printed.as_tuple().exponent))
    return abs(float(printed) - value) <= max(half_unit, fraction * abs(value))


def _judge(entry: Entry, solved: dict[Any, Solution]) -> tuple[str, str, str]:
    """(computed, status, reason)."""
    if entry.unreadable:
        return "", "unreadable", entry.unreadable
    classical = _Scope(entry, "slope_deflection", solved, symbolic=bool(entry.symbols))
    independent = _Scope(entry, "stiffness", solved, symbolic=False)
    value, check = classical(entry.quantity), float(independent(entry.quantity))
    if entry.symbols:
        sample = float(exactly(value).subs({classical.symbols[name]: v for name, v in entry.symbols.items()}))
        computed, rule = str(value).replace("**", "^"), "the formulas are identical"
        agrees, pinned = (
            bool(t) and Exact((), ()).is_zero(classical(t) - value) for t in (entry.printed, entry.corrected)
        )
    else:
        if entry.precision not in PRECISION:
            raise FrameError(f"precision is {entry.precision!r}. {suggest(entry.precision, PRECISION)}")
        sample, fraction = float(value), PRECISION[entry.precision]
        computed, rule = (
            figures(sample, 6),
            f"within {fraction:.1%} or the last digit" if fraction else "to the last digit",
        )
        agrees = _within(entry.printed, sample, fraction, entry.rounded_to)
        pinned = bool(entry.corrected) and _within(entry.corrected, sample)
    if not abs(sample - check) <= METHODS_AGREE * abs(check) + 1e-12:
        return computed, "fails", f"slope deflection gives {sample:.9g} and the stiffness method {check:.9g}"
    if not entry.corrected:
        return (computed, "agrees", rule) if agrees else (computed, "fails", "the print differs from both methods")
    if agrees:
        return computed, "fails", "it is listed as an erratum, but the print agrees"
    if not pinned:
        return computed, "fails", f"both methods differ from the correction, {entry.corrected}"
    return computed, "erratum", entry.reason


def results(source: str = "", place: str = "", folder: str | Path | None = None) -> Iterator[Result]:
    """The verdicts one at a time. A mistake in an entry is a failure that names its file and key."""
    entries = [
        entry
        for entry in read(Path(folder or FOLDER))
        if source.lower() in entry.source.lower()
        and (not place or re.search(rf"{re.escape(place)}(?!\d)", entry.place))
    ]
    if not entries:
        raise FrameError(f'No entry has source {source!r} and place {place!r}. Try "Wilson" and "§70" or "Table 2".')
    solved: dict[Any, Solution] = {}
    for entry in entries:
        try:
            computed, status, reason = _judge(entry, solved)
        except (ArithmeticError, AttributeError, RecursionError, TypeError, ValueError) as error:
            computed, status, reason = "", "fails", str(error)
        reason = f"{entry.origin}: {reason}" if status == "fails" else " ".join(reason.split())
        yield Result(entry.source, f"{entry.place}, {entry.name}", entry.printed, computed, status, reason)


@dataclass(frozen=True, repr=False)
class Report(Typeset):
    """The verdicts on printed values. `passed` is true if none fails."""

    results: Sequence[Result]

    @property
    def passed(self) -> bool:
        return all(result.status != "fails" for result in self.results)

    @property
    def steps(self) -> Sequence[Step]:  # type: ignore[override]
        counts = Counter((result.source, result.status) for result in self.results)
        rows = [
            [s, *(str(counts[s, status]) for status in STATUSES)] for s in dict.fromkeys(r.source for r in self.results)
        ]
        steps = [Step("The printed record against the library", [Table(["source", *STATUSES], rows)])]
        for status, title in (("erratum", "Errata"), ("unreadable", "Unreadable"), ("fails", "Failures")):
            blocks: list[Block] = []
            listed = [result for result in self.results if result.status == status]
            for reason in dict.fromkeys(result.reason for result in listed):
                cells = [[r.place, r.printed, r.computed] for r in listed if r.reason == reason]
                if max(len("".join(row)) for row in cells) < 90:
                    blocks.append(Table(["place", "printed", "computed"], cells))
                else:
                    blocks += [say(f"{a}. Printed: {b}." + f" Computed: {c}." * bool(c)) for a, b, c in cells]
                blocks.append(say(reason))
            steps += [Step(title, blocks)] if blocks else []
        return steps


def verify(source: str = "", place: str = "", *, folder: str | Path | None = None) -> Report:
    """Recompute the printed record, or the part of it at one source and place: `verify("Wilson", "§70")`."""
    return Report(tuple(results(source, place, folder)))
