"""A reader's ordinates and sway, checked and put in the frame's own order."""

import re
import reprlib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from frameslib.errors import FrameError, listing
from frameslib.model.problem import Problem
from frameslib.model.values import is_sequence, is_symbolic
from frameslib.study.sketching.places import EITHER, END, MIDDLE, START, Sides, is_straight, name_of
from frameslib.study.tasks import as_float

SLACK, OWN_SLACK = 0.05, 0.08
"""A free hand may miss by the first share of the largest ordinate, and by the second of the ordinate itself too."""
FEWEST_STEPS = 3
"""A sketch in whole numbers must reach this high before half of one is too little to be meant."""

_SWAYS = {
    "left": ("left", "l", "leftward", "leftwards", "←", "<-"),
    "right": ("right", "r", "rightward", "rightwards", "→", "->"),
    "none": ("none", "n", "no", "not", "neither", "nil", "zero", "0", "false"),
}
_FILLERS = {"it", "to", "towards", "toward", "the", "does", "sway", "sways", "sidesway", "way"}


@dataclass(frozen=True)
class Drawn:
    """A row of ordinates for each member, walked from its start."""

    values: np.ndarray
    sway: str | None
    sides: Sides


def slack(values: np.ndarray) -> np.ndarray:
    """How far each ordinate may be from where it was meant to be, when the largest is 1."""
    return np.asarray(SLACK + OWN_SLACK * abs(values))


def read(problem: Problem, given: Any, sway: Any, symbols: Any = ()) -> Drawn:
    """`symbols` may multiply the ordinates, as EI does those of a settlement."""
    first = problem.elements[0]
    example = f"{{{(first.start, first.end)!r}: (0, 1, -0.5)}}"
    if not isinstance(given, Mapping):
        raise FrameError(f"check: the sketch is {reprlib.repr(given)}. Give a dict of members, such as {example}.")
    rows: dict[int, list[float]] = {}
    for key, three in given.items():
        index, is_backwards = _member(problem, key)
        name = name_of(problem.elements[index])
        if not is_sequence(three) or len(three) != 3:
            raise FrameError(
                f"check: member {name} has {reprlib.repr(three)}. Give three ordinates: at its near end, at its "
                "middle and at its far end."
            )
        plain = [value.subs(dict.fromkeys(symbols, 1)) if is_symbolic(value) else value for value in three]
        row = [as_float(value, "check", f"an ordinate of member {name}") for value in plain]
        row = [-value for value in reversed(row)] if is_backwards else row
        if not np.allclose(rows.setdefault(index, row), row, atol=SLACK * max(map(abs, row))):
            raise FrameError(f"check: member {name} is given twice, with different ordinates. Keep one.")
    if missing := [name_of(e) for index, e in enumerate(problem.elements) if index not in rows and not e.is_bar]:
        raise FrameError(
            f"check: the sketch has no ordinates for {listing(missing)}. Give every member, with (0, 0, 0) for one "
            "that does not bend."
        )
    values = np.array([rows.get(index, [0.0] * 3) for index in range(len(problem.elements))])
    return Drawn(_straightened(problem, values), _sway(sway), EITHER)


def _straightened(problem: Problem, values: np.ndarray) -> np.ndarray:
    """In whole numbers, (-3, -1, 0) is as near as a reader can come to a straight line, so it is read as one."""
    if (values % 1).any() or abs(values).max() < FEWEST_STEPS:
        return values
    line = (values[:, START] + values[:, END]) / 2
    is_meant = (abs(values[:, MIDDLE] - line) < 1) & np.array([is_straight(element) for element in problem.elements])
    return np.column_stack([values[:, START], np.where(is_meant, line, values[:, MIDDLE]), values[:, END]])


def _member(problem: Problem, key: Any) -> tuple[int, bool]:
    if isinstance(key, tuple) and len(key) == 2:
        return problem.find(key[0], key[1], "check")
    ends = [end for element in problem.elements for end in element.ends()]
    named = {(a, b) for a, b in ends if isinstance(key, str) and key.strip() in (f"{a}{b}", f"{a}-{b}", f"{a} {b}")}
    if len(named) != 1:
        raise FrameError(
            f"check: {reprlib.repr(key)} names {'more than one member' if named else 'no member of the frame'}. Name "
            f"a member by its two ends, such as {ends[0]!r}. The frame has {listing(map(name_of, problem.elements))}."
        )
    return problem.find(*named.pop(), "check")


def _sway(given: Any) -> str | None:
    if given is None:
        return None
    words = " ".join(word for word in re.split(r"[\s._]+|(?<=\w)-", str(given).lower()) if word not in _FILLERS)
    for sway, spellings in _SWAYS.items():
        if words.strip() in spellings:
            return sway
    raise FrameError(f'check: sway is {reprlib.repr(given)}. Give "left", "right" or "none", or leave it out.')
