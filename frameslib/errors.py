"""What frameslib says of bad input: one exception for what it cannot work with, and one warning for what it doubts."""

import inspect
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from difflib import get_close_matches

_is_hushed = ContextVar("is_hushed", default=False)


class FrameError(ValueError):
    """A refusal. The message names the joint, member or load at fault, and the remedy."""


class FrameWarning(UserWarning):
    """Input that is legal, and is solved as it stands, but is almost surely a slip. The message says what to write."""


def warn(message: str) -> None:
    """Give a FrameWarning, from the reader's own line."""
    if _is_hushed.get():
        return
    caller, level = inspect.currentframe(), 1
    while caller and caller.f_globals.get("__name__", "").partition(".")[0] in ("frameslib", "contextlib"):
        caller, level = caller.f_back, level + 1
    warnings.warn(message, FrameWarning, stacklevel=level)


@contextmanager
def hushed() -> Iterator[None]:
    """For solving again a problem about which the reader has been warned once."""
    token = _is_hushed.set(True)
    try:
        yield
    finally:
        _is_hushed.reset(token)


def listing(items: Iterable[object], most: int = 8) -> str:
    """Items as a phrase, such as "A, B and C", cut short after `most`."""
    words = [str(item) for item in items]
    if len(words) > most:
        words = [*words[:most], f"{len(words) - most} more"]
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def suggest(given: object, choices: Iterable[object]) -> str:
    """A sentence that offers the nearest of `choices`, or else lists them."""
    by_word = {str(choice).lower(): choice for choice in choices}
    near = get_close_matches(str(given).lower(), by_word, n=1)
    if near:
        return f"Did you mean {by_word[near[0]]!r}?"
    return f"Choose from {listing(map(repr, by_word.values()), most=12)}."
