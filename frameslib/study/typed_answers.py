"""What an answer should be, and the number that a student's text stands for."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from frameslib.errors import FrameError
from frameslib.model.quantities import Unreadable, from_text
from frameslib.model.units import LENGTH, Unit
from frameslib.study.tasks import Task, as_float
from frameslib.text.expressions import evaluate
from frameslib.tolerances import GEOMETRY, NEGLIGIBLE

BY_HAND = 0.01
"""An answer is right within this fraction, which three-figure arithmetic meets."""
LONGEST_ANSWER = 500


@dataclass(frozen=True, slots=True)
class Expected:
    """All that marking needs of a task, or of one part of it. The tolerance is in the answer's unit."""

    answer: float
    tolerance: float
    marks: float
    unit: str

    def admits(self, value: float) -> bool:
        return abs(value - self.answer) <= self.tolerance


def expected(task: Task) -> Expected:
    value = as_float(task.answer, "Task", "answer")
    answer = 0.0 if abs(value) < GEOMETRY * task.scale else value
    tolerance = BY_HAND * max(abs(answer), 0.1 * task.scale)
    if not task.scale and abs(answer) < NEGLIGIBLE:  # with no scale to tell by, it may be what is left of a zero
        tolerance = abs(answer)
    return Expected(answer, tolerance, task.marks, task.unit.strip() or named_unit(task.question))


_FORCE, _LENGTH = "(?:[kM]?N|kips?|lbf?)", "(?:[cm]?m|ft|in)"
_IN_A_UNIT = re.compile(
    rf"\b(?:in|[Hh]ow many) ((?:{_FORCE}[·/ -]?{_LENGTH}|{_FORCE}|{_LENGTH})[²³⁴]?|[kMG]Pa|[pk]si|m?rad|radians|degrees"
    r"|thousandths of a radian)(?=[,.?:;)]|\s*$| (?:with|as|and|must|does)\b)|\b[Ww]hat (percentage)\b"
)
_IN_WORDS = {"thousandths of a radian": "mrad", "percentage": "%"}


def named_unit(question: str) -> str:
    """The unit in words such as "Find the moment, in kN·m.", or "" unless they name just one."""
    named = {found[1] or found[2] for found in _IN_A_UNIT.finditer(question)}
    return _IN_WORDS.get(unit := named.pop(), unit) if len(named) == 1 else ""


_PLAINER = str.maketrans({**dict.fromkeys("−–—‐‑‒－", "-"), **dict.fromkeys("×·⋅", "*")})
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_AMOUNT = re.compile(r"(?:[\d\s.+*/^()-]|(?<=[\d.])[eE](?=[+-]?\d)|sqrt|pi\b)+", re.A)


def amount_and_unit(text: str, own: str) -> tuple[float, str]:
    """The value of a number or of arithmetic, and the unit that follows it, or "" if that is the question's `own`."""
    text = " ".join(text.split())
    text = re.sub(rf"(?<=[\d.)]) ?{re.escape(own) if own else '(times|x)'}$", "", text)
    plain = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda power: "^" + power[0].translate(_RAISED), text.translate(_PLAINER))
    plain = re.sub(r"(?<=\d) ?[xX] ?(?=10\^)", "*", plain)
    if len(text) <= LONGEST_ANSWER and (found := _AMOUNT.match(plain)):
        unit = plain[found.end() :].replace("*", "·")
        arithmetic = re.sub(r"(?<![\d.])0+(?=\d)", "", found[0])  # Python's grammar has no 007
        try:
            value = evaluate(arithmetic.strip(), {"sqrt": math.sqrt, "pi": math.pi}.__getitem__, float)
        except (ArithmeticError, KeyError, TypeError, ValueError, RecursionError):
            value = None
        if isinstance(value, float) and math.isfinite(value) and (unit in ("", "%") or _unit(unit)):
            return value, unit
    raise FrameError("Type a number, such as -12.5 or 40/3, with no commas. A unit may follow it.")


def conversion(given: str, wanted: str) -> float | None:
    """The factor from one unit to another, or None if they do not measure the same thing."""
    if not given or given == wanted:
        return 1.0
    old, new = _unit(given), _unit(wanted)
    return float(old.size / new.size) if old and new and old.powers == new.powers else None


@lru_cache(maxsize=1024)
def _unit(text: str) -> Unit | None:
    try:
        return from_text(f"1 {text}", LENGTH).unit if text[:1].isalpha() or text[:1] == "°" else None
    except Unreadable:
        return None
