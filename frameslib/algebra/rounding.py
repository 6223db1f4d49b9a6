"""Rounding a float for the reader, in the same way on every machine."""

import math
import re

from frameslib.algebra.arithmetic import Num
from frameslib.tolerances import ROUNDING


class Shown(float):
    """A result that is about to be rounded for the reader: `f"{Shown(moment):.2f}"` or `round(Shown(moment), 1)`.

    Its last bits differ between machines and versions of Python, and must not decide whether 28.125 is 28.12 or 28.13.
    So they are dropped, a half goes away from zero as it does by hand, and a zero has no sign.
    """

    def __new__(cls, value: Num) -> "Shown":
        return super().__new__(cls, float(f"{float(value):.10e}") * (1 + ROUNDING))

    def __format__(self, spec: str) -> str:
        return format(float(self), re.sub(r"^\+?", r"\g<0>z", spec))


def figures(value: float, digits: int = 5) -> str:
    """A float to so many significant figures, with whole numbers below a billion in full: 827,065 or 0.0012."""
    value = float(Shown(value))
    if value == 0:
        return "0"
    power = math.floor(math.log10(abs(value)))
    if not -5 < power < 9:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    text = f"{value:{',' if power > 3 else ''}.{max(digits - 1 - power, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
