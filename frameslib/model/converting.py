"""From quantities to numbers in a frame's units.

Each kind of member, section, support and load has a table, `dimensions`, of what its arguments measure. It checks its
quantities against that when it is made, and keeps them. A frame takes a copy with numbers in their place.
"""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from typing import Any, TypeVar

from frameslib.algebra.arithmetic import Num
from frameslib.errors import FrameError
from frameslib.model.quantities import (
    Converted,
    Measure,
    Unreadable,
    as_typed,
    naming,
    rounded_once,
    unit_named,
)
from frameslib.model.units import CELSIUS, FAHRENHEIT, FORCE, INCH, LENGTH, Dimensionality
from frameslib.model.values import LARGEST, PLAIN, is_sequence, is_symbolic, number

Units = tuple[str, str] | None
T = TypeVar("T")


def unit_names(units: Any) -> Units:
    if units is None:
        return None
    if not is_sequence(units) or len(units) != 2:
        raise FrameError(f'Frame: units is {units!r}. Name a force and a length, such as ("kN", "m").')
    force, length = map(str, units)
    return force, length


def measured(value: Any, kind: Dimensionality, units: Units, owner: object, name: str) -> Num:
    """A number or a quantity, checked, and in the frame's units."""
    return in_units(number(value, owner, name, kind), kind, units, owner, name)


def converted(item: T, units: Units, owner: object = None) -> T:
    """A member, section, support or load in numbers. It is the same object if it had no quantities."""
    changes, dimensions = {}, getattr(item, "dimensions", {})
    for name, kind in dimensions.items():
        if type(value := getattr(item, name)) not in PLAIN and value is not None and holds_quantity(value):
            changes[name] = in_units(value, kind, units, owner or item, name)
    if not changes:
        return item
    _require_one_degree(item, [name for name, kind in dimensions.items() if kind.powers.temperature], units)
    return replace(item, **changes)  # type: ignore[type-var]


def in_units(value: Any, kind: Dimensionality, units: Units, owner: object, name: str) -> Any:
    """A checked argument, with a number for each quantity in it."""
    if isinstance(value, tuple):
        return tuple(in_units(part, kind, units, owner, name) for part in value)
    if isinstance(value, dict):
        return {key: in_units(part, kind, units, owner, name) for key, part in value.items()}
    if not isinstance(value, Measure):
        return (
            converted(value, units, f"{owner}, its {type(value).__name__}") if hasattr(value, "dimensions") else value
        )
    with naming(owner, name, value):
        exact = value.amount * (value.unit.size / _size(kind, units))
        if is_symbolic(exact):
            return exact
        if abs(exact) >= LARGEST:
            raise Unreadable(f"which is too large. Keep it below {LARGEST:g} in the frame's units.")
    # Between degrees and radians there is no exact fraction, so the float's own decimal serves.
    result = rounded_once(as_typed(float(exact)) if kind.powers.angle and exact.denominator > 10**12 else exact)
    if units and exact != value.amount:
        result.text, result.unit = str(value), _unit_name(kind, units)
    return result


def _unit_name(kind: Dimensionality, units: tuple[str, str]) -> str:
    """Such as kN/m²."""
    names = *units, "°C" if _bases(units)[2] == CELSIUS else "°F", "rad" if kind.size == 1 else "deg"
    above, below = (
        "·".join(name + " ²³⁴"[way * n - 1].strip() for name, n in zip(names, kind.powers, strict=False) if way * n > 0)
        for way in (1, -1)
    )
    return f"{above}/{below}" if below else above


def conversions(*items: Any) -> list[Converted]:
    """The quantities in some members, supports, loads or places that came in other units, each once."""
    return list({part.text: part for part in _parts(items) if isinstance(part, Converted) and part.text}.values())


def plus(first: Num, second: Num, sense: int = 1) -> Num:
    """A sum or a difference that keeps a converted length exact."""
    if Converted not in (type(first), type(second)):
        return first + second if sense > 0 else first - second
    total = as_typed(first) + sense * as_typed(second)
    return total if is_symbolic(total) or Fraction in (type(first), type(second)) else rounded_once(total)


def times(first: Num, second: Num) -> Num:
    """A product that keeps a converted quantity exact."""
    if Converted not in (type(first), type(second)):
        return first * second
    total = as_typed(first) * as_typed(second)
    return total if is_symbolic(total) or Fraction in (type(first), type(second)) else rounded_once(total)


def _parts(value: Any) -> Iterator[Any]:
    """The single values in an argument."""
    if hasattr(value, "dimensions") and not is_symbolic(value):
        value = tuple(getattr(value, name) for name in value.dimensions)
    if isinstance(value, tuple | dict):
        for part in value.values() if isinstance(value, dict) else value:
            yield from _parts(part)
    else:
        yield value


def holds_quantity(value: Any) -> bool:
    return Measure in map(type, _parts(value))


def had_unit(value: Any) -> bool:
    """Whether some of an argument was given with its unit."""
    return Converted in map(type, _parts(value))


@lru_cache(maxsize=256)
def _size(kind: Dimensionality, units: Units) -> Fraction:
    """What a plain 1 stands for."""
    force, length, degree = _bases(units)
    return kind.size * force**kind.powers.force * length**kind.powers.length * degree**kind.powers.temperature


def _bases(units: Units) -> tuple[Fraction, Fraction, Fraction]:
    """The sizes of a frame's force, length and degree. The degree goes with the length: Fahrenheit with feet."""
    remedy = 'Give the frame a force and a length to convert it to, such as units=("kN", "m").'
    if units is None:
        raise Unreadable(f"but the frame has no units. {remedy}")
    sizes = []
    for name, kind in zip(units, (FORCE, LENGTH), strict=True):
        try:
            unit = unit_named(name.strip(" ."), kind)
        except Unreadable as fault:
            raise Unreadable(f"but the frame has units={units}, {fault}") from None
        if unit.powers != kind.powers:
            raise Unreadable(f"but the frame has units={units}, and {name!r} is not {kind.name}. {remedy}")
        sizes.append(unit.size)
    return sizes[0], sizes[1], FAHRENHEIT if sizes[1] % INCH == 0 else CELSIUS


def _require_one_degree(item: object, thermal: list[str], units: Units) -> None:
    """A plain number beside a quantity might be in its degree or in the frame's, so those two must be the same."""
    parts = [(name, part) for name in thermal for part in _parts(getattr(item, name))]
    plain = [name for name, part in parts if not isinstance(part, Measure) and part != 0]
    for name, part in parts if plain else ():
        if isinstance(part, Measure) and part.unit.degrees != {degree := _bases(units)[2]}:
            raise FrameError(
                f"{item}: {name} is {part!r}, but {plain[0]} has no unit, and this frame's own degree is "
                f"{'°C' if degree == CELSIUS else '°F'}. Give {plain[0]} its unit too, such as "
                f'"{item.dimensions[plain[0]].example}".'  # type: ignore[attr-defined]
            )
