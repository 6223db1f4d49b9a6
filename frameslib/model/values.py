"""Checks on the single values that a reader types."""

import math
import numbers
import sys
from collections.abc import Collection, Mapping, Set
from decimal import Decimal
from fractions import Fraction
from typing import Any, NoReturn, TypeAlias, TypeGuard, TypeVar, cast

import numpy as np

from frameslib.algebra.arithmetic import Num
from frameslib.errors import FrameError
from frameslib.model.quantities import Converted, Measure, from_pint, from_text, is_pint, is_quantity, naming, require
from frameslib.model.units import Dimensionality

Joint: TypeAlias = str | int
"""The name of a joint."""

End: TypeAlias = tuple[Joint, Joint]
"""One end of a member, as (near, far)."""

K = TypeVar("K")
V = TypeVar("V")

LARGEST = 1e60
SMALLEST = 1 / LARGEST
"""No input may be larger, nor a property smaller: products would leave the range of floats."""


PLAIN = frozenset({int, float, Converted})
"""The usual types. Checks pass these first and at once, since a large frame has many thousands of values."""

_LISTS = tuple, list, range
_USUAL = *_LISTS, float, int, str, bytes


class FrozenDict(dict[K, V]):
    """A dict that cannot be changed. Unlike a mapping proxy it can be hashed, copied and pickled."""

    def _refuse(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise TypeError("A frame cannot be changed. Build a new Frame with the values that you want.")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(frozenset(self.items()))

    def __reduce__(self) -> tuple[Any, ...]:
        return FrozenDict, (dict(self),)


def is_symbolic(value: object) -> TypeGuard[Any]:
    """Whether the value is a SymPy expression. It never imports SymPy."""
    return (sympy := sys.modules.get("sympy")) is not None and isinstance(value, sympy.Expr)


def is_function(value: object) -> bool:
    """Some SymPy expressions can be called too, but only a Lambda is a function."""
    return callable(value) and (not is_symbolic(value) or type(value).__name__ == "Lambda")


def is_whole(value: Any) -> bool:
    return isinstance(value, numbers.Integral) and not isinstance(value, bool)


def is_sequence(value: object) -> bool:
    """Whether it holds values in order: a list, a tuple, an array, a pandas Series. Index it only once it is a list."""
    if isinstance(value, _USUAL):
        return isinstance(value, _LISTS)
    if isinstance(value, np.ndarray):
        return value.ndim > 0
    if is_pint(value):
        return is_sequence(cast(Any, value).magnitude)
    return getattr(value, "ndim", 1) == 1 and isinstance(value, Collection) and not isinstance(value, Mapping | Set)


def number(value: Any, owner: object, name: str, kind: Dimensionality | None = None) -> Num:
    """The value, once it is known to be a finite real number or an expression for one.

    If `kind` is given, it may also be a quantity of that kind, which comes back as a Measure.
    """
    if type(value) in PLAIN and -LARGEST < value < LARGEST:
        return value
    if is_symbolic(value):
        return _expression(value, owner, name)
    if isinstance(value, np.generic | np.ndarray) and value.ndim == 0:
        value = value.item()
    if kind is not None and is_quantity(value):
        return cast(Num, _quantity(value, owner, name, kind))
    if isinstance(value, Decimal):
        value = float(value)
    if isinstance(value, bool) or not isinstance(value, int | float | Fraction):
        hint = "Give a number, a Fraction or a SymPy expression."
        if is_quantity(value):
            hint = "Units are not taken here: give a plain number, without quotes, in the frame's units."
        elif isinstance(value, str):
            hint = "Write a number without quotes, with a point for decimals; make a symbol with sympy.Symbol."
            hint += f' Text needs a unit, as in "{kind.example}".' if kind else ""
        elif isinstance(value, tuple):
            hint = "Give one number, with a point for decimals: 2.5, not 2,5."
        raise FrameError(f"{owner}: {name} is {value!r}, which is not a number. {hint}")
    if not -LARGEST < value < LARGEST:
        finite = value == value and abs(value) != math.inf
        hint = f"Choose units that keep it below {LARGEST:g}." if finite else "Give a finite number."
        raise FrameError(f"{owner}: {name} is {value}. {hint}")
    return cast(Num, value)


def _quantity(value: Any, owner: object, name: str, kind: Dimensionality) -> Measure:
    with naming(owner, name, value):
        if is_pint(value):
            value = from_pint(value, number(value.magnitude, owner, name))
        return require(value if isinstance(value, Measure) else from_text(str(value), kind), kind)


def amount_of(value: Any) -> Any:
    """A checked value without any unit, which is enough to tell its sign."""
    return value.amount if isinstance(value, Measure) else value


def _expression(value: Any, owner: object, name: str) -> Num:
    import sympy as sp

    for constant, meaning in ((sp.I, "the square root of -1"), (sp.E, "the base of natural logarithms")):
        if value.has(constant):
            raise FrameError(
                f"{owner}: {name} contains SymPy's own {constant}, which is {meaning}. "
                f'Make a symbol with {constant} = sympy.Symbol("{constant}", positive=True).'
            )
    if value.has(sp.nan, sp.oo, -sp.oo, sp.zoo) or value.is_real is False:
        raise FrameError(f"{owner}: {name} is {value}. Give a finite, real value.")
    return value


def positive(value: Any, owner: object, name: str, kind: Dimensionality | None = None) -> Num:
    """The value, once it is known not to be zero or negative. Symbols of no declared sign count as positive."""
    if type(value) in PLAIN and SMALLEST < value < LARGEST:
        return value
    value = number(value, owner, name, kind)
    if is_symbolic(amount := amount_of(value)):
        import sympy as sp

        refused = sp.posify(amount)[0].is_nonpositive
    else:
        refused = amount <= SMALLEST
    if refused:
        raise FrameError(f"{owner}: {name} is {value}. Give a positive value.")
    return value


def is_plain_pair(value: Any) -> bool:
    if type(value) is not tuple or len(value) != 2:
        return False
    x, y = value
    return type(x) in PLAIN and type(y) in PLAIN and -LARGEST < x < LARGEST and -LARGEST < y < LARGEST


def pair(value: Any, owner: object, name: str, form: str, kind: Dimensionality | None = None) -> tuple[Num, Num]:
    """Two numbers."""
    if (type(value) is not tuple and not is_sequence(value)) or len(value) != 2:
        raise FrameError(f"{owner}: {name} is {value!r}. Give two numbers, {form}, with points for decimals.")
    first, last = value
    return number(first, owner, name, kind), number(last, owner, name, kind)


def joint_name(name: Any, owner: object) -> None:
    if name == "" if type(name) is str else type(name) is not int and not isinstance(name, str | numbers.Integral):
        raise FrameError(f'{owner}: {name!r} cannot name a joint. Use a string such as "A".')


def mapping(value: Any, name: str, example: str) -> Mapping[Any, Any]:
    if not isinstance(value, Mapping):
        raise FrameError(f"Frame: {name} must be a dict, such as {example}, not a {type(value).__name__}.")
    return value
