"""The one exception that frameslib raises for input it cannot work with."""

from collections.abc import Iterable
from difflib import get_close_matches


class FrameError(ValueError):
    """A refusal. The message names the joint, member or load at fault, and the remedy."""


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
