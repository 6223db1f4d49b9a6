"""Limits that turn a calculation of minutes into a quick refusal, and the way past them."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from frameslib.errors import FrameError

_lifted = ContextVar("lifted", default=False)
_spent: ContextVar[list[int] | None] = ContextVar("spent", default=None)


class PastLimit(FrameError):
    """A refusal that `unlimited` lifts."""


@contextmanager
def unlimited() -> Iterator[None]:
    """Lift the limits on size and on symbols, for a reader who can wait: `with fl.unlimited(): ...`."""
    token = _lifted.set(True)
    try:
        yield
    finally:
        _lifted.reset(token)


def limit(amount: float, most: float, refusal: str) -> None:
    """Refuse an amount of work that is past its limit. `refusal` says what is too large, and what to do."""
    if amount > most and not _lifted.get():
        raise PastLimit(f"{refusal} To try it anyway, which may take minutes, work inside `with fl.unlimited():`.")


MOST_SHOWN = 3000
"""The most members to write working for, to draw, or to find a critical load for."""
MOST_WORK = 30_000_000
"""The most work in symbols for one solution, working or result. The unit is a product of two terms."""
TOO_MANY_SYMBOLS = (
    "The formulas for this frame would be too long to find or to read. Give numbers for some of the symbols (each "
    "different sloping length counts as one), look the shape up in fl.catalogue, or give only ints and floats."
)


@contextmanager
def budget() -> Iterator[None]:
    """Count the work in symbols from here, unless it is being counted already. Unlike time, it is the same anywhere."""
    token = _spent.set(_spent.get() or [0])
    try:
        yield
    finally:
        _spent.reset(token)


def spend(work: int) -> None:
    if spent := _spent.get():
        spent[0] += work
        limit(spent[0], MOST_WORK, TOO_MANY_SYMBOLS)
