"""A check that a reader sees: one line, with a tick or a cross."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from frameslib.algebra.rounding import figures
from frameslib.api.display import Typeset
from frameslib.errors import FrameError
from frameslib.model.values import is_sequence, is_symbolic, number
from frameslib.study.prose import check_words, paragraphs
from frameslib.study.tasks import as_float
from frameslib.text.blocks import Inline, say
from frameslib.text.notation import written
from frameslib.text.steps import Step
from frameslib.tolerances import SIX_DIGITS


@dataclass(frozen=True, repr=False)
class Check(Typeset):
    """True if its claim holds."""

    holds: bool
    steps: Sequence[Step]

    def __bool__(self) -> bool:
        return self.holds


def check(claim: str, value: Any, expected: Any = None, *, within: float = SIX_DIGITS) -> Check:
    """A claim with a tick if it holds, and a cross if it does not. Unlike `assert`, a cross never stops a notebook.

    Parameters
    ----------
    claim
        The words, with any `$mathematics$` in LaTeX.
    value
        True or False. Or a number or a formula, or a list of them, to be compared with `expected`.
    expected
        What `value` should be. Formulas must be identical.
    within
        How far a number may be out, as a fraction of the expected one. Where that is zero, it is a fraction of the
        largest in the list, or of 1 if all are zero.

    Examples
    --------
    >>> import frameslib as fl
    >>> fl.check("The moment is 45 kN·m", 10 * 6**2 / 8, 45)
    ✓ The moment is 45 kN·m.
    >>> fl.check("The moment is 45 kN·m", 12 * 6**2 / 8, 45)
    ✗ The moment is 45 kN·m. Not so with these data: found 54, expected 45.
    """
    check_words(claim, "check", "claim")
    if not claim.strip():
        raise FrameError("check: claim is empty. Write what is checked.")
    if (within := as_float(within, "check", "within")) < 0:
        raise FrameError(f"check: within is {within:g}. Give a fraction with no sign, such as 0.01 for 1%.")
    if expected is None:
        if not (isinstance(value, bool | np.bool_) or type(value).__name__ in ("BooleanTrue", "BooleanFalse")):
            raise FrameError("check: value is neither True nor False. Give what it should be too, as expected.")
        holds, detail = bool(value), list[Inline](["."])
    else:
        wrong = _first_wrong(_listed(value, "value"), _listed(expected, "expected"), within)
        holds, detail = not wrong, [": ", *wrong, "."]
    words = claim.strip() + "." * (claim.strip()[-1] not in ".?!")
    parts = [part for each in paragraphs(" ".join(words.split())) for part in each.parts]
    line = say("✓ ", *parts) if holds else say("✗ ", *parts, " Not so with these data", *detail)
    return Check(holds, [Step("", [line])])


def _listed(given: Any, name: str) -> list[Any]:
    """Floats, and formulas that have symbols. A value that is not finite is let through, to get its cross."""
    listed = []
    for each in given if is_sequence(given) else [given]:
        is_found = name == "value" and isinstance(each, float)
        value = each if is_found else number(each, "check", name)
        listed.append(value if is_found or getattr(value, "free_symbols", None) else as_float(value, "check", name))
    return listed


def _first_wrong(values: Sequence[Any], expected: Sequence[Any], within: float) -> list[Inline]:
    """Words for the first pair that differs, or none if all agree."""
    if not expected:
        raise FrameError("check: expected is empty, so nothing would be checked. Give one or more values.")
    if len(values) != len(expected):
        return [f"found {len(values)} values, expected {len(expected)}"]
    largest = max((abs(each) for each in expected if not is_symbolic(each)), default=0) or 1
    for found, wanted in zip(values, expected, strict=True):
        if not is_symbolic(found) and not math.isfinite(found):
            return [f"found {found}, expected ", written(wanted)]
        if is_symbolic(found) or is_symbolic(wanted):
            import sympy

            difference = sympy.nsimplify(found, rational=True) - sympy.nsimplify(wanted, rational=True)
            if sympy.cancel(difference) != 0 and sympy.simplify(difference) != 0:
                return ["found ", written(found), ", expected ", written(wanted)]
        elif abs(found - wanted) > within * (abs(wanted) or largest):
            digits = next((n for n in range(4, 16) if figures(found, n) != figures(wanted, n)), 16)
            return [f"found {figures(found, digits)}, expected {figures(wanted, digits)}"]
    return []
