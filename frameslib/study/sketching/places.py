"""The three places on each member at which a sketch has an ordinate, and the words for them."""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from frameslib.algebra.piecewise import Piece, piece_at
from frameslib.member.profile import segments
from frameslib.model.problem import ROTATION, Element, Problem
from frameslib.model.values import Joint
from frameslib.tolerances import GEOMETRY, ROUNDING

START, MIDDLE, END = range(3)

Ordinate: TypeAlias = tuple[int, int]
"""A member's index, and START, MIDDLE or END. It indexes an array that has a row for each member."""

Sides: TypeAlias = tuple[int, ...]
PAST: Sides = (1,)
EITHER: Sides = (-1, 1)
"""Which side of a jump a middle ordinate stands for. The board draws it just PAST. A typed one does not say."""


class SketchFault(NamedTuple):
    """What is wrong. `stage` is "statics" or "solution", and `ordinates` are those to mark on the drawing."""

    stage: str
    rule: str
    place: str
    reason: str
    ordinates: tuple[Ordinate, ...] = ()


def ordinates_of(diagrams: Sequence[Sequence[Piece]], sides: Sides = PAST) -> np.ndarray:
    """For each side of any jump at a middle, a table with a row for each member's diagram."""

    def row(pieces: Sequence[Piece], side: int) -> list[float]:
        length = pieces[-1].stop
        middle = piece_at(pieces, length * (0.5 + side * ROUNDING))
        return [pieces[0].at(0.0), middle.at(length / 2), pieces[-1].at(length)]

    return np.array([[row(pieces, side) for pieces in diagrams] for side in sides], dtype=float)


def nearest_zero(tables: np.ndarray) -> np.ndarray:
    """The least that can be asked of a value which may be anywhere between those on the two sides of a jump."""
    return np.asarray(np.clip(0, tables.min(axis=0), tables.max(axis=0)))


def free_diagram(problem: Problem, element: Element) -> list[Piece]:
    """The moments from a member's own loads, as if it were a simple span."""
    return [Piece(part.start, part.stop, part.moment) for part in segments(element, problem.arithmetic, (0, 0, 0))]


def is_straight(element: Element) -> bool:
    """Whether its diagram is one straight line: it is not bowed, and no load acts across it between its ends."""
    inside = [load for load in element.point_loads if GEOMETRY < load.at / element.length < 1 - GEOMETRY]
    across = [(load.normal, load.along) for load in inside]
    for piece in (piece for load in element.distributed_loads for piece in load.pieces):
        across.append((sum(map(abs, piece.normal)), sum(map(abs, piece.along))))
    is_loaded = any(abs(normal) > GEOMETRY * abs(along) for normal, along in across)
    return not (is_loaded or element.is_bowed or any(load.moment for load in inside))


def rigid_ends(problem: Problem, joint: Joint) -> list[Ordinate]:
    """The ends that can pass a moment to a joint."""
    elements = [element for element in problem.meeting[joint] if not element.hinged(joint)]
    return [(problem.elements.index(element), END if element.end == joint else START) for element in elements]


def resists_rotation(problem: Problem, joint: Joint) -> bool:
    return any(restraint.joint == joint and restraint.axis == ROTATION for restraint in problem.restraints)


def name_of(element: Element) -> str:
    """Such as "BC", or "A1-B1"."""
    is_short = all(len(name := str(joint)) == 1 and name.isalpha() for joint in (element.start, element.end))
    return f"{element.start}{element.end}" if is_short else str(element)


def place_of(problem: Problem, ordinate: Ordinate) -> str:
    """Such as "the middle of BC", or "end B of BC"."""
    element, where = problem.elements[ordinate[0]], ordinate[1]
    if where == MIDDLE:
        return f"the middle of {name_of(element)}"
    return f"end {element.start if where == START else element.end} of {name_of(element)}"


def face_of(element: Element, moment: float) -> str:
    """The face that a moment puts in tension: "top", "bottom", "left" or "right"."""
    right = complex(element.sin, -element.cos) * (1 if moment > 0 else -1)
    if abs(right.real) > abs(right.imag) + GEOMETRY:
        return "right" if right.real > 0 else "left"
    return "top" if right.imag > 0 else "bottom"
