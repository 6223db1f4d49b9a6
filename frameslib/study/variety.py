"""The longer lists of values from which a large class gets its numbers."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from numbers import Real
from typing import Any, TypeAlias

from frameslib.errors import FrameError
from frameslib.model.values import is_sequence

Steps: TypeAlias = Mapping[str, float | Sequence[Any]] | None

MOST_VALUES = 10_000


def widened(owner: str, choices: Mapping[str, Sequence[Any]], varied: Steps) -> dict[str, tuple[Any, ...]]:
    """For each name in `varied`: its own list, or every step from the least of its choices to the greatest."""
    if not isinstance(varied, Mapping | None):
        raise FrameError(f'{owner}: varied is {varied!r}. Give a step or a list for each name, as in {{"span": 0.25}}.')
    return {name: _values(owner, name, given, choices.get(name, ())) for name, given in (varied or {}).items()}


def _values(owner: str, name: str, given: Any, listed: Sequence[Any]) -> tuple[Any, ...]:
    if is_sequence(given) and len(given):
        return tuple(given)
    if not (isinstance(given, int | float) and 0 < given < float("inf")):
        raise FrameError(f"{owner}: varied has {given!r} for {name}. Give a step above zero, or a list of values.")
    if not len(listed) or not all(isinstance(value, Real) for value in listed):
        raise FrameError(f"{owner}: varied has a step for {name}, which has no list of numbers to fill. Give a list.")
    # In decimals, three steps of 0.1 make 0.3.
    least, greatest, step = (Decimal(str(float(value))) for value in (min(listed), max(listed), given))
    if (greatest - least) / step >= MOST_VALUES:
        raise FrameError(f"{owner}: steps of {given} give {name} over {MOST_VALUES:,} values. Take a larger step.")
    values = (least + count * step for count in range(int((greatest - least) / step) + 1))
    return tuple(int(value) if value == int(value) else float(value) for value in values)
