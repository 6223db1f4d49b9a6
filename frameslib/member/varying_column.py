"""A straight, uniform member whose axial force varies along it, as a column's does under its own weight.

Let w be the deflection from the chord, φ its slope, and m the bending moment less that of a simple span, M₀. Then

    w' = φ        φ' = (m + M₀)/EI + κ        m' = T + N φ + (N − mean N) × the slope of the chord

where T is a constant force. N and M₀ are polynomials between the loads, so a power series solves this to rounding. The
last term is the new effect: tilting the member turns a part of the load along it into a load across it.

It also gives the curves along a member under a constant force, if its load is a function in floats.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from frameslib.algebra.arithmetic import FLOATS
from frameslib.algebra.piecewise import Piece, piece_of
from frameslib.algebra.polynomials import Polynomial, derivative, plus, shifted, value_of
from frameslib.limits import limit
from frameslib.member.profile import Profile, segments
from frameslib.model.problem import Element, Variation
from frameslib.tolerances import LAST_BIT, NEARLY

DEFLECTION, SLOPE, MOMENT, FORCE, CHORD_SLOPE, LOADS = range(6)
"""Places in the state at a section: w, φ, m, T, the slope of the chord, and a 1 that carries the loads."""

PANEL, TERMS = 1.5, 44
"""The greatest L/j of one panel, and the terms of the series that such a length needs. No panel can buckle alone."""
MOST_L_OVER_J = 10_000


class _Cell(NamedTuple):
    """A length within one panel over which N less its mean, and M₀, are polynomials in the distance from its start."""

    panel: int
    start: float
    stop: float
    change: Polynomial
    moment: Polynomial


class VaryingColumn:
    """`constants` has a row for each end moment and one for minus the sway couple, all clockwise.

    Its columns are per unit rotation of each end from the chord, per unit rotation of the chord, and for the loads.
    `stands` says whether the member is below the load at which it would buckle with both ends fixed.
    """

    def __init__(self, element: Element) -> None:
        self.element, self.cells = element, _cells(element)
        self.series = _series(element, self.cells)
        self.transfers = self.series.sum(axis=0)
        self.states, self.stands = self._sweep()
        first, last, force = self.states[0][MOMENT], -self.states[-1][MOMENT], self.states[0][FORCE]
        tilt = first + last + (force + np.array([0, 0, element.N, 0])) * element.length
        tilt[:2] = first[2], last[2]  # the same by the reciprocal theorem, and with no digits lost
        self.constants = np.array([first, last, tilt])

    def _sweep(self) -> tuple[list[np.ndarray], bool]:
        """The state at each end of each panel, with a column for each column of `constants`.

        Marching from one end would magnify rounding by exp(L/j). So after each panel the two unknowns are exchanged
        for w and φ there. The stiffness of that section, with the next panel fixed beyond it, is then at hand too, and
        the member stands if every such stiffness is positive.
        """
        panels = [np.eye(6)] * (self.cells[-1].panel + 1)
        for cell, transfer in zip(self.cells, self.transfers, strict=True):
            panels[cell.panel] = transfer @ panels[cell.panel]
        state = np.eye(6)[:, [MOMENT, FORCE, SLOPE, CHORD_SLOPE, LOADS]]
        steps: list[tuple[np.ndarray, np.ndarray]] = []
        stands = True
        for panel in panels:
            reached, exchange = panel @ state, np.eye(5)
            if steps:
                moment, force = _inverse(panel[:2, 2:4]) @ reached[:2, :2]
                stands &= bool(moment[1] > 0 and force[1] * moment[0] > force[0] * moment[1])
            exchange[:2, :2] = _inverse(reached[:2, :2])
            exchange[:2, 2:] = -exchange[:2, :2] @ reached[:2, 2:]
            steps.append((state, exchange))
            state = reached @ exchange
        known = np.array([[0, 0, 0, 0], [0, -1, 0, 0], [-1, 0, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1.0]])
        states = [state @ known]
        for state, exchange in reversed(steps):
            known = exchange @ known
            states.append(state @ known)
        return states[::-1], stands

    def profile(
        self, forces: Sequence[float], deflections: Sequence[float], rotations: Sequence[float | None]
    ) -> Profile:
        """As `beam_column_profile`."""
        element, tilt = self.element, (deflections[0] - deflections[1]) / self.element.length
        causes = np.array([*self._end_rotations(forces[:2], tilt, rotations), tilt, 1])
        pieces: dict[str, list[Piece]] = defaultdict(list)
        state, panel = causes, -1
        for index, cell in enumerate(self.cells):
            state, panel = self.states[cell.panel] @ causes if cell.panel > panel else state, cell.panel
            w, slope, m = (self.series[:, index, :3] @ state).T.tolist()
            state, run = self.transfers[index] @ state, cell.stop - cell.start
            moment = plus(m, [c * run**power for power, c in enumerate(cell.moment)])
            curves = {
                "moment": moment,
                "shear": [c / run for c in derivative(moment)],
                "rotation": plus([tilt], [-c for c in slope]),
                "deflection": plus(w, [deflections[0] - tilt * cell.start, -tilt * run]),
            }
            for quantity, curve in curves.items():
                pieces[quantity].append(_piece(curve, cell))
        pieces["axial"] = [Piece(part.start, part.stop, part.axial) for part in segments(element, FLOATS, forces)]
        return Profile(element, FLOATS, dict(pieces))

    def _end_rotations(self, moments: Sequence[float], tilt: float, rotations: Sequence[float | None]) -> np.ndarray:
        """From the chord. The end moments give them, unless the member is about to buckle as a simple span."""
        stiffness, bending = self.constants[:2, :2], moments - self.constants[:2, 2:] @ [tilt, 1]
        (near, across), (_, far) = stiffness
        for end, rotation in enumerate(rotations):
            if rotation is not None and abs(near * far - across**2) < NEARLY * across**2:
                other = (bending[end] - stiffness[end, end] * (rotation - tilt)) / across
                return np.array([rotation - tilt, other][:: -1 if end else 1])
        return np.asarray(_inverse(stiffness) @ bending)


def _inverse(square: np.ndarray) -> np.ndarray:
    """Of a 2 by 2 matrix, whose rows and columns may be in any units. A singular one counts as just past singular."""
    (a, b), (c, d) = square.tolist()
    return np.array([[d, -b], [-c, a]]) / (a * d - b * c or -LAST_BIT * abs(a * d))


def _piece(curve: Polynomial, cell: _Cell) -> Piece:
    """From a polynomial in the share of the way through a cell."""
    start, run = cell.start, cell.stop - cell.start
    return piece_of(lambda x: value_of(curve, (x - start) / run), start, cell.stop, FLOATS)


def _cells(element: Element) -> list[_Cell]:
    L_over_j = element.length * math.sqrt(max(map(abs, element.axial_range)) / element.EI)
    refusal = (
        f"The {'axial force' if element.variation else 'load'} varies along {element.member}, and its L/j is over "
        f"{MOST_L_OVER_J:,}, so it is a cable and no beam. Give it its true I, or make it a Tie."
    )
    limit(L_over_j, MOST_L_OVER_J, refusal)
    count = max(1, math.ceil(L_over_j / PANEL))
    edges = np.linspace(0, element.length, count + 1)
    spans = segments(element, FLOATS, (0.0, 0.0, 0.0))
    variation = element.variation or [Variation(0.0, element.length, [0.0])]
    breaks = sorted({*edges.tolist(), *(part.start for part in spans), *(part.start for part in variation)})
    starts = breaks[:-1]
    owners = (
        (np.searchsorted(places, starts, side="right") - 1).tolist()
        for places in (edges, [part.start for part in variation], [part.start for part in spans])
    )
    return [
        _Cell(
            panel,
            start,
            stop,
            shifted(variation[i].change, start - variation[i].start),
            shifted(spans[j].moment, start - spans[j].start),
        )
        for (start, stop), panel, i, j in zip(pairwise(breaks), *owners, strict=True)
    ]


def _series(element: Element, cells: Sequence[_Cell]) -> np.ndarray:
    """For each power of the share of the way through each cell, the matrix that acts on the state at its start."""
    width = max(4, *(max(len(cell.change), len(cell.moment)) for cell in cells))
    rates = np.zeros((len(cells), 6, width, 6))  # the equations above: [cell, derivative of, power of x, times]
    for rate, cell in zip(rates, cells, strict=True):
        curvature = plus([m / element.EI for m in cell.moment], element.free_curvature_beyond(cell.start))
        rate[MOMENT, : len(cell.change), SLOPE] = rate[MOMENT, : len(cell.change), CHORD_SLOPE] = cell.change
        rate[SLOPE, : len(curvature), LOADS] = curvature
    rates[:, DEFLECTION, 0, SLOPE] = rates[:, MOMENT, 0, FORCE] = 1
    rates[:, SLOPE, 0, MOMENT] = 1 / element.EI
    rates[:, MOMENT, 0, SLOPE] += element.N
    runs = np.array([cell.stop - cell.start for cell in cells])
    rates *= (runs[:, None] ** np.arange(1, width + 1))[:, None, :, None]
    highest_first = rates[:, :, ::-1].reshape(-1, 6, 6 * width)
    count, first = TERMS + 2 * (width - 4), width - 1  # higher powers in the equations slow the series down
    terms = np.zeros((len(cells), first + count, 6, 6))
    terms[:, first] = np.eye(6)
    for power in range(1, count):
        before = terms[:, power - 1 : power + first].reshape(-1, 6 * width, 6)
        terms[:, power + first] = highest_first @ before / power
    return terms[:, first:].swapaxes(0, 1)
