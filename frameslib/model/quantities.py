"""Reading a number with its unit, from text or from a pint Quantity.

Text is matched against patterns and never evaluated. pint takes a second to start, so it is asked only for a unit
that `units.py` lacks, and it is given only that one name.
"""

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction
from functools import lru_cache
from typing import Any

from frameslib.errors import FrameError, suggest
from frameslib.model.units import (
    AMBIGUOUS,
    DIMENSIONALITIES,
    FORCE,
    LENGTH,
    ONE,
    UNITS,
    Dimensionality,
    Powers,
    Unit,
    symbol_of,
)
from frameslib.tolerances import LAST_BIT

LONGEST = 80
HIGHEST_POWER = 9


class Measure(str):
    """A quantity that waits for a frame. It is the reader's text, which stands for `amount` of `unit`.

    The amount is a Fraction, or a SymPy expression.
    """

    amount: Any
    unit: Unit

    def __mul__(self, factor: Any) -> "Measure":
        return measure(f"{factor} × {self}", self.amount * as_typed(factor), self.unit)

    __rmul__ = __mul__


class Converted(float):
    """A quantity in its frame's units. It keeps the exact `fraction`, for a problem in symbols.

    If the conversion changed its number, it keeps the reader's `text` too, and the name of its new `unit`.
    """

    fraction: Fraction
    text = unit = ""


class Unreadable(Exception):
    """What is wrong with a quantity, and the remedy. `naming` makes it a FrameError."""


@contextmanager
def naming(owner: object, name: str, value: Any) -> Iterator[None]:
    try:
        yield
    except Unreadable as fault:
        shown = _text_of(value) if is_pint(value) else str(value)
        raise FrameError(f"{owner}: {name} is {shown[:LONGEST] + '...' * (len(shown) > LONGEST)!r}, {fault}") from None


def measure(text: str, amount: Any, unit: Unit) -> Measure:
    made = Measure(text)
    made.amount, made.unit = amount, unit
    return made


def rounded_once(fraction: Fraction) -> Converted:
    made = Converted(fraction)
    made.fraction = fraction
    return made


def as_typed(value: Any) -> Any:
    """A number as the Fraction that was meant, such as 1/10 or 1/3. An expression stays as it is."""
    if isinstance(value, Converted):
        return value.fraction
    if not isinstance(value, float):
        return Fraction(value) if isinstance(value, int) else value
    meant = Fraction(f"{value:.10g}"), Fraction(value).limit_denominator(10_000)
    return next((each for each in meant if abs(each - value) <= LAST_BIT * abs(value)), Fraction(repr(value)))


def is_pint(value: object) -> bool:
    """Whether the value is a Quantity of any registry. It never imports pint."""
    return (pint := sys.modules.get("pint")) is not None and isinstance(value, pint.Quantity)


def is_quantity(value: object) -> bool:
    """Whether the value is meant as a number with a unit. A number in quotes is not, nor is a word."""
    if not isinstance(value, str):
        return is_pint(value)
    return isinstance(value, Measure) or len(value) > LONGEST or not (_BARE.fullmatch(value) or _WORD.fullmatch(value))


def require(given: Measure, kind: Dimensionality) -> Measure:
    """The quantity, once it is known to have the right dimension."""
    if not kind.admits(given.unit.powers):
        found = "".join(f"{other.name}, " for other in DIMENSIONALITIES if other.powers == given.unit.powers)
        hint = f'Give one such as "{kind.example}".'
        if given.unit.powers == Powers(force=1, length=2):
            hint = "Give E and I apart, or give EI as a plain number in the frame's units."
        raise Unreadable(f"which is {found}not {kind.name}. {hint}")
    return given


_BARE = re.compile(r"[\s\d.,+−-]*(\d[eE][+−-]?\d+\s*)?")
_WORD = re.compile(r"\s*[^\W\d].*", re.S)
_RAISED, _LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+"
_PLAINER = str.maketrans(
    {
        **dict.fromkeys("−–‐‑", "-"),
        **dict.fromkeys("·⋅∙•×", "*"),
        **dict.fromkeys("′’", "'"),
        **dict.fromkeys("″”", '"'),
        **dict.fromkeys("º˚", "°"),
        **{"℃": "°C", "℉": "°F"},
        **dict(zip(_RAISED, _LOWERED, strict=True)),
    }
)
_DECIMAL = r"(?:\d+\.?\d*|\.\d+)"
_TEN = r"10\^\(?([+-]?\d{1,3})\)?"
_NUMBER = re.compile(
    rf"([+-]?) ?(?:{_TEN}|({_DECIMAL})(?:[eE]([+-]?\d{{1,3}})| ?[*xX] ?{_TEN}| ?\({_TEN}\))?)(?![\d.]) ?(.*)", re.A
)
# Spaces can only mark thousands. So can commas, if there are two, or if a point follows.
_THOUSANDS = re.compile(r"(?<![\d.,^])[1-9]\d{0,2}(?:(?: \d{3})+|(?:,\d{3}){2,}|,\d{3}(?=\.\d))(?![\d,])", re.A)
_FEET_AND_INCHES = re.compile(rf"([+-]?) ?(\d+) ?(?:ft\.?|feet|foot) ?-? ?({_DECIMAL}) ?(?:in\.?|inch|inches)", re.A)
_FACTOR = re.compile(r"(°?[A-Za-z_µμ]+|°)\.?(?:\^?(-?[1-9])|\^\((-?[1-9])\))?(?: ?[*.-] ?(?=\D)| (?=\D)|(?!\d))")


def _plainer(text: str) -> str:
    """The text with one spelling for each mark."""
    text = re.sub(f"[{_RAISED}]+", r"^\g<0>", text).replace("**", "^").translate(_PLAINER)
    text = " ".join(text.replace("''", '"').replace("'", " ft ").replace('"', " in ").split())
    text = re.sub(r"(?i)(?:°|(?<![a-z_])deg(?:rees?)?) ?(c|f)(?:elsius|ahrenheit)?(?![a-z])", r"°\1", text)
    return re.sub(r" ?([/^]) ?", r"\1", text.replace(" per ", "/").replace("°K", "K"))


@lru_cache(maxsize=1024)
def from_text(text: str, kind: Dimensionality) -> Measure:
    form = f'Write one number and then its unit, such as "{kind.example}", with no arithmetic.'
    if len(text) > LONGEST:
        raise Unreadable(f"which is too long. {form}")
    plain = _THOUSANDS.sub(lambda digits: re.sub("[ ,]", "", digits[0]), _plainer(text))
    if "," in plain:
        raise Unreadable(
            "in which the comma could mark decimals or thousands. Write a point for decimals, and nothing between "
            "thousands: 2.5 or 1500."
        )
    if both := _FEET_AND_INCHES.fullmatch(plain):
        sign, feet, inches = both.groups()
        return measure(text, Fraction(f"{sign}1") * (12 * int(feet) + Fraction(inches)), UNITS["in"])
    if not (found := _NUMBER.fullmatch(plain)) or not (unit := _unit_of(found[7], kind)):
        raise Unreadable(f"which cannot be read. {form}")
    power = found[2] or found[4] or found[5] or found[6] or 0
    return measure(text, Fraction(f"{found[1]}{found[3] or 1}e{power}"), unit)


def _unit_of(text: str, kind: Dimensionality) -> Unit | None:
    """A product of powers, over any others. None for kN/m·m, which has two readings, and for what is no unit."""
    above, *below = text.split("/")
    if not below and not above:
        return None
    unit = ONE
    for part, sense in [(above, 1)] * (above not in ("", "1")) + [(part, -1) for part in below]:
        is_bracketed = part.startswith("(") and part.endswith(")")
        factors = list(_FACTOR.finditer(part := part[1:-1] if is_bracketed else part))
        if not factors or "".join(each[0] for each in factors) != part or part[-1] in "*-":
            return None
        if sense < 0 and len(factors) > 1 and not is_bracketed:
            return None
        for factor in factors:
            *first, last = _split(factor[1], kind)
            for name, power in (*((name, 1) for name in first), (last, int(factor[2] or factor[3] or 1))):
                unit = unit.times(unit_named(name, kind), sense * power)
    return unit


def _split(name: str, kind: Dimensionality) -> list[str]:
    """A force and a length that are written as one word, as in kNm and ftlb. Any other name is left whole."""
    for cut in range(1, len(name)) if not symbol_of(name, kind) and name not in AMBIGUOUS else ():
        first, last = (symbol_of(part, kind) for part in (name[:cut], name[cut:]))
        force, length = (last, first) if first in ("ft", "in") else (first, last)
        if force and length and (UNITS[force].powers, UNITS[length].powers) == (FORCE.powers, LENGTH.powers):
            return [name[:cut], name[cut:]]
    return [name]


def unit_named(name: str, kind: Dimensionality) -> Unit:
    if symbol := symbol_of(name, kind):
        return UNITS[symbol]
    if name in AMBIGUOUS:
        raise Unreadable(f"in which {name} could be misread. {AMBIGUOUS[name]}")
    hint = f'{suggest(name, UNITS).partition("Choose")[0]} Give {kind.name} such as "{kind.example}".'.strip()
    try:
        import pint
    except ImportError:
        raise Unreadable(
            f"and {name!r} is none of the common units. Any other needs pint, which is not installed: run "
            f"`pip install pint`. {hint}"
        ) from None
    registry = pint.get_application_registry()
    known = registry.parse_unit_name(name) if name.isidentifier() and len(name) <= LONGEST else ()
    if not known:
        raise Unreadable(f"and {name!r} is not a known unit. {hint}")
    prefix, stem, _ = known[0]
    return _pint_unit(prefix + stem, registry.Quantity)


_PINT_ROOTS = {
    "meter": UNITS["m"],
    "gram": Unit(Fraction(1, 1000), Powers(force=1, length=-1, time=2)),
    "second": Unit(Fraction(1), Powers(time=1)),
    "kelvin": Unit(Fraction(1), Powers(temperature=1)),
    "radian": UNITS["rad"],
}


def _pint_unit(name: str, Quantity: Any) -> Unit:
    """A unit by pint's own name for it. A temperature is a difference, so the zero of its scale is taken away."""
    if symbol := symbol_of(name, FORCE):
        return UNITS[symbol]
    one, zero = (Quantity(amount, name).to_root_units() for amount in (1, 0))
    unit = Unit(as_typed(float(one.magnitude - zero.magnitude)))
    for root, power in one.unit_items():
        if root not in _PINT_ROOTS or power != int(power):
            raise Unreadable(f"and {name} measures nothing in a frame. Use units of force and length.")
        unit = unit.times(_PINT_ROOTS[root], int(power))
    return unit._replace(degrees=frozenset([unit.size] * (unit.powers == Powers(temperature=1))))


def from_pint(quantity: Any, amount: Any) -> Measure:
    """`amount` is its magnitude, checked."""
    unit = ONE
    for name, power in quantity.unit_items():
        if not (abs(power) <= HIGHEST_POWER and power == int(power)):
            raise Unreadable(f"in which {name} has the power {power}. Give small, whole powers.")
        unit = unit.times(_pint_unit(name, type(quantity)), int(power))
    return measure(_text_of(quantity), as_typed(amount), unit)


def _text_of(quantity: Any) -> str:
    """pint's own text depends on the registry's format, which may round."""
    units = (name if power == 1 else f"{name}^{float(power):g}" for name, power in quantity.unit_items())
    return " ".join([str(quantity.magnitude), *units])
