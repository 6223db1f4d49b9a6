"""The solution as a sketch would have it, and the comparison with its clear-cut features.

Every size here is a share of the largest moment in the frame, or of the largest displacement.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import permutations

import numpy as np

from frameslib.algebra.piecewise import Piece, piece_at
from frameslib.errors import listing
from frameslib.methods.result import Result
from frameslib.methods.statics import known_moments
from frameslib.model.problem import ROTATION, Problem, X
from frameslib.study.sketching.places import (
    END,
    MIDDLE,
    PAST,
    START,
    Ordinate,
    Sides,
    SketchFault,
    face_of,
    is_straight,
    name_of,
    nearest_zero,
    ordinates_of,
    place_of,
)
from frameslib.study.sketching.reading import SLACK, slack
from frameslib.tolerances import SIX_DIGITS

STAGE = "solution"
NOTHING, CLEAR, LARGE = 0.02, 0.15, 0.25
"""A moment from CLEAR up has its face marked. One from LARGE up may not be drawn as NOTHING, nor a zero as LARGE."""
FAR_GREATER, CARRIED_OVER = 3.0, 1.9
"""The ratio at which the order of two moments is marked: any two, and the two ends of a member with no load."""
CLEAR_SWAY = 0.1
_ALONG = np.linspace(0, 1, 13)


@dataclass(frozen=True, eq=False)
class TrueOrdinates:
    """A table for each side of a jump. Any value between the two is right, so each has a least and a most."""

    tables: np.ndarray

    @cached_property
    def least(self) -> np.ndarray:
        """With its sign."""
        return nearest_zero(self.tables)

    @cached_property
    def most(self) -> np.ndarray:
        """In size."""
        return np.asarray(abs(self.tables).max(axis=0))

    def is_zero(self, ordinate: Ordinate) -> bool:
        return bool(self.most[ordinate] <= NOTHING / 2 * abs(self.least).max())


@dataclass(frozen=True, eq=False)
class TrueDiagram:
    """A result in floats. It lacks a shape if its displacements change their proportions with the symbol EI."""

    result: Result
    has_shape: bool

    @property
    def problem(self) -> Problem:
        return self.result.problem

    @cached_property
    def diagrams(self) -> list[list[Piece]]:
        return [self.result.profile(index).pieces["moment"] for index in range(len(self.problem.elements))]

    def stations(self, index: int) -> list[np.ndarray]:
        """Distances along each piece of a member's diagram, close enough to draw it by."""
        return [piece.start + (piece.stop - piece.start) * _ALONG for piece in self.diagrams[index]]

    def curve(self, index: int, pieces: list[Piece]) -> np.ndarray:
        """The values of any diagram of a member at its stations, on both sides of each jump."""
        return np.concatenate([piece_at(pieces, x.mean()).at(x) + 0 * x for x in self.stations(index)])

    @cached_property
    def peak(self) -> float:
        return max(float(abs(self.curve(index, pieces)).max()) for index, pieces in enumerate(self.diagrams))

    def ordinates(self, sides: Sides = PAST) -> TrueOrdinates:
        values = ordinates_of(self.diagrams, sides)
        shares = np.divide(values, self.peak, out=0 * values, where=abs(values) > self.result.tolerance.moment)
        return TrueOrdinates(shares.round(9))  # no last bit decides a threshold

    @cached_property
    def displacements(self) -> list[np.ndarray]:
        """Of each member at its stations, as complex numbers."""
        curves = []
        for index, element in enumerate(self.problem.elements):
            pieces, way = self.result.profile(index).pieces, complex(element.cos, element.sin)
            ends = [(complex(*self.result.state.displacements[joint][:2]) / way).real for joint, _ in element.ends()]
            along = np.interp(np.concatenate(self.stations(index)), [0, element.length], ends)
            along = ends[0] + self.curve(index, pieces["slide"]) if element.is_bowed else along
            curves.append((along + 1j * self.curve(index, pieces["deflection"])) * way)
        return curves

    @cached_property
    def largest_displacement(self) -> float:
        """Infinite if nothing moves, so that rounding is no share of it."""
        largest = max(float(abs(curve).max()) for curve in self.displacements)
        return largest if largest > self.result.tolerance.displacement else np.inf

    @cached_property
    def sway(self) -> str | None:
        """Which way the joints go on average, or None if that is a near thing. An overhang's tip is a last resort."""
        problem, tips = self.problem, known_moments(self.problem).overhangs.values()
        held = {r.joint for r in problem.restraints if r.stiffness is None and abs(r.direction[X]) == 1}
        free = [joint for joint in problem.joints if joint not in held]
        joints = [joint for joint in free if joint not in tips] or free or list(problem.joints)
        moves = np.array([self.result.state.displacements[joint][X] for joint in joints]) / self.largest_displacement
        if not self.has_shape:
            return None
        if abs(mean := moves.mean()) < SIX_DIGITS:
            return "none"
        if abs(mean) < CLEAR_SWAY or (moves / mean).min() < -0.5:
            return None
        return "right" if mean > 0 else "left"

    @cached_property
    def features(self) -> list[Ordinate]:
        """The ordinates that say something of their own. The middle of a straight line only repeats its ends."""
        is_open = self.result.state.bending_is_open
        elements = [(i, e) for i, e in enumerate(self.problem.elements) if not (e.is_bar or (is_open and e.is_rigid))]
        return [(i, where) for i, e in elements for where in ((START, END) if is_straight(e) else (START, MIDDLE, END))]


def ordinate_faults(truth: TrueDiagram, true: TrueOrdinates, drawn: np.ndarray) -> Iterator[SketchFault]:
    for ordinate in truth.features:
        element, place = truth.problem.elements[ordinate[0]], place_of(truth.problem, ordinate)
        size, along = abs(true.least[ordinate]), drawn[ordinate] * np.sign(true.least[ordinate])
        if size >= CLEAR and along < -SLACK:
            rule, what = "face", f"At {place}, the {face_of(element, drawn[ordinate])} face is not the one in tension."
        elif size >= LARGE and along <= NOTHING:
            rule, what = "missing", f"There is a large moment at {place}, and you have drawn next to none."
        elif true.is_zero(ordinate) and abs(drawn[ordinate]) >= LARGE:
            rule, what = "extra", f"You have drawn a large moment at {place}, where there is next to none."
        else:
            continue
        yield SketchFault(STAGE, rule, place, f"{what} {_motion(truth, ordinate[0])}", (ordinate,))


def _motion(truth: TrueDiagram, index: int) -> str:
    """What a reader needs to draw one member's deflected shape, and so to find its tension faces."""
    element = truth.problem.elements[index]
    name = name_of(element)
    if element.is_rigid or not truth.has_shape:
        return f"Draw {name} as a free body, with what its neighbours do to it."
    if any(element.free_curvatures):
        return f"Heat alone would curve {name} with no moment. Which way must its ends be bent, to make it fit?"
    first, last = truth.result.deflections(element)
    joints = [joint for joint in (element.start, element.end) if not element.hinged(joint)]
    turns = {f"joint {joint}": truth.result.state.displacements[joint][ROTATION] for joint in joints}
    facts = []
    for subject, turn in [*turns.items(), (f"the chord of {name}", (first - last) / element.length)]:
        if abs(turn) * element.length > SIX_DIGITS * truth.largest_displacement:
            facts.append(f"{subject} rotates {'clockwise' if turn > 0 else 'anticlockwise'}")
        elif subject in turns:
            facts.append(f"{subject} does not rotate")
    given = f", given that {listing(facts)}" * bool(facts)
    return f"Draw how {name} bends{given}. Tension is on the outside of each curve."


def size_faults(truth: TrueDiagram, true: TrueOrdinates, drawn: np.ndarray) -> Iterator[SketchFault]:
    """The one pair that is most clearly drawn in the wrong order. To draw two alike is no fault."""
    problem, drawn, pairs = truth.problem, abs(drawn), []
    for greater, lesser in permutations(truth.features, 2):
        is_carried = greater[0] == lesser[0] and is_straight(problem.elements[greater[0]])
        least, ratio = (LARGE, CARRIED_OVER) if is_carried else (2 * LARGE, FAR_GREATER)
        excess = drawn[lesser] - drawn[greater] - slack(drawn[lesser])
        if abs(true.least[greater]) >= max(least, ratio * true.most[lesser]) and excess > 0:
            pairs.append((is_carried, round(float(excess), 6), greater, lesser))
    if pairs:
        is_carried, _, greater, lesser = max(pairs)
        why = "Moments die away from the load that causes them, and the stiffer parts attract more."
        if is_carried:
            why = "Only part of a moment carries over along a member. In a sway, the end held more firmly takes more."
        place = place_of(problem, lesser)
        what = f"You have drawn more at {place} than at {place_of(problem, greater)}, and it is much the smaller."
        yield SketchFault(STAGE, "greater", place, f"{what} {why}", (greater, lesser))


def sway_faults(truth: TrueDiagram, sway: str | None) -> Iterator[SketchFault]:
    if sway is None or truth.sway in (None, sway):
        return
    what = "The frame does sway." if sway == "none" else f"The frame does not sway to the {sway}."
    why = "Does a support, or symmetry, stop it? If not, imagine a prop that does. Take the prop away, and the frame "
    why += "moves the way that it was pushing."
    yield SketchFault(STAGE, "sway", "the frame", f"{what} {why}")
