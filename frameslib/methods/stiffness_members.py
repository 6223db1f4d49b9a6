"""The stiffness method's own treatment of members that its cubic element does not fit.

Each is described by three forces, the mean tension and the clockwise end moments, and the strains that go with them.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

import numpy as np

from frameslib.algebra.matrices import is_positive_definite
from frameslib.algebra.polynomials import integral, value_of
from frameslib.model.problem import Element, LocalDistributedLoad
from frameslib.tolerances import GEOMETRY, NEARLY

_PLACES, _WEIGHTS = np.polynomial.legendre.leggauss(14)


class FlexibleElement(NamedTuple):
    """`forces = stiffness @ (strains - imposed)`, and the six end loads in its own axes that stand for its loads."""

    stiffness: np.ndarray
    imposed: np.ndarray
    equivalent: np.ndarray
    stands: bool = True


def _gauss(cuts: Sequence[float] | np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Gauss points and weights, with one row for each interval between the cuts."""
    half = np.diff(cuts)[:, None] / 2
    return np.asarray(cuts)[:-1, None] + half * (1 + _PLACES), half * _WEIGHTS


def at_gauss_points(load: LocalDistributedLoad, cuts: Sequence[float] = ()) -> Iterator[tuple[float, ...]]:
    """Rows of distance, force along, force across and no couple, which stand for a distributed load."""
    for piece in load.pieces:
        start, stop = piece.start, piece.stop
        places, weights = _gauss(sorted({start, stop, *(cut for cut in cuts if start < cut < stop)}))
        for x, weight in zip(places.ravel().tolist(), weights.ravel().tolist(), strict=True):
            along, across = load.curved(x, x) if load.curved else piece.at(x)
            yield x, along * weight, across * weight, 0.0


def _held_straight(element: Element) -> np.ndarray:
    """The end couples that stand for a temperature gradient. One that varies linearly does no work in between."""
    return np.asarray(element.EI * np.array(element.free_curvatures) * [1, -1])


def _as_points(element: Element, cuts: Sequence[float]) -> np.ndarray:
    """Rows of distance, force along, force across and clockwise couple, with distributed loads at Gauss points."""
    rows = [row for load in element.distributed_loads for row in at_gauss_points(load, cuts)]
    rows = [*(point[:4] for point in element.point_loads), *rows]
    return np.array(rows, dtype=float).reshape(-1, 4).T


def flexible_element(element: Element) -> FlexibleElement:
    """A member of any shape and section, as a cantilever from its start, by virtual work and Gauss's rule.

    Forces are gathered as wrenches (along, across, anticlockwise moment about the start).
    """
    L, geometry = element.length, element.geometry
    rise, cuts = (geometry.rise, geometry.cuts) if geometry else (0.0, [])
    at, along, across, couple = _as_points(element, cuts)
    wrenches = np.array([along, across, at * across - 4 * rise * at * (L - at) / L**2 * along - couple]).T

    stations = np.unique([0, L, *cuts, *at])
    x, weight = _gauss(stations)
    y, slope, one = 4 * rise * x * (L - x) / L**2, 4 * rise * (L - 2 * x) / L**2, np.ones_like(x)
    arc = np.hypot(1, slope)
    bending = weight * (one if getattr(element.member, "ds", "") == "dx" else arc)
    EI = element.E * np.vectorize(geometry.section, otypes=[float])(x, x) if geometry else element.EI
    # A straight member's stretch is apart from its bending, so any area shares out its loads in the same way.
    stretchy = 1 / element.EA if element.EA is not None else 0.0 if rise else L**2 / element.EI
    moment, axial, shear = np.array([y, -x, one]), np.array([one, slope, 0 * x]), np.array([slope, -one, 0 * x])
    parts = (moment, bending / EI), (axial, stretchy * weight / arc), (shear, weight / arc / (element.GAs or math.inf))
    each = sum(np.einsum("isg,jsg,sg->sij", unit, unit, give) for unit, give in parts)
    up_to = np.concatenate([np.zeros((1, 3, 3)), np.cumsum(each, axis=0)])

    total = wrenches.sum(axis=0)
    pushed = np.array([-(along @ at) / L, -total[2] / L, -total[2]])  # by the far support of a simple span
    loaded = np.einsum("nij,nj->i", up_to[np.searchsorted(stations, at)], wrenches) + up_to[-1] @ pushed
    curvature = np.interp(x, [0, L], element.free_curvatures)
    heat = (moment * bending * curvature).sum(axis=(1, 2)) + np.array([element.free_stretch, 0, 0])
    units = np.array([[1, 0, 0], [0, 1 / L, 1], [0, 1 / L, 0]])  # the wrench at the tip for a unit of each force
    flexibility = units @ up_to[-1] @ units.T + np.diag(
        [0, *(1 / element.springs.get(end, math.inf) for end in (0, 1))]
    )
    scale = np.outer(*[flexibility.diagonal() ** -0.5] * 2)
    stiffness = np.linalg.inv(flexibility * scale) * scale
    imposed = units @ (loaded + heat)
    if not rise:
        stiffness[0, 0], imposed[0] = (element.EA or 0.0) / L, element.free_stretch
    return FlexibleElement(stiffness, imposed, np.array([*(total + pushed)[:2], 0, *-pushed[:2], 0]))


class BeamColumn:
    """A member under axial force, as very many cubic elements with their geometric stiffness.

    Two equal lengths are joined and their middle node condensed, again and again. Rotations are measured from each
    length's own chord, so that no digits are lost. `levels` keeps how the middle of each length moves.
    """

    def __init__(self, element: Element, factor: float = 1.0) -> None:
        self.element, N = element, element.N * factor
        self.k = math.sqrt(abs(N) / element.EI)
        doublings = math.ceil(math.log2(max(1, 1000 * self.k * element.length)))
        length = element.length / 2**doublings
        self.near, self.far = 4 * element.EI / length + 2 * N * length / 15, 2 * element.EI / length - N * length / 30
        self.levels: list[tuple[float, float]] = []
        self.stands = True
        for _ in range(doublings):
            near, far = self.near, self.far
            sideways = 2 * (near + far) + N * length
            self.stands &= min(near, sideways) > 0  # or it buckles even with both ends fixed
            if near * sideways == 0:
                return
            tilt = (near + far) / sideways
            bow, wave = near * (1 - tilt) - far * tilt, near - far**2 / near
            self.near, self.far, length = (wave + bow) / 2, (wave - bow) / 2, 2 * length
            self.levels.insert(0, (tilt, -far / near))

    @property
    def stiffness(self) -> np.ndarray:
        return np.array([[self.near, self.far], [self.far, self.near]])

    def shapes(self, x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The deflection and the clockwise slope at x: a row for a unit rotation of the start, and one for the end."""
        first, last = np.eye(2)[:, :, None] + 0 * x
        chord, deflection, length = 0 * first, 0 * first, self.element.length
        for tilt, middle in self.levels:
            length /= 2
            lean, rotation, beyond = tilt * (first - last) / 2, middle * (first + last) / 2, x > length
            deflection, x = deflection - beyond * (chord + lean) * length, x - beyond * length
            lean = np.where(beyond, -lean, lean)
            chord, first, last = (
                chord + lean,
                np.where(beyond, rotation, first) - lean,
                np.where(beyond, last, rotation) - lean,
            )
        t, u = x / length, 1 - x / length
        slope = chord + first * u * (1 - 3 * t) + last * t * (1 - 3 * u)
        return deflection - chord * x - length * t * u * (first * u - last * t), slope

    @property
    def equivalent(self) -> np.ndarray:
        """The six end loads in its own axes that do the same work as the loads on it."""
        element, L = self.element, self.element.length
        # The shapes change fastest within 1/k of each end.
        graded = [2**n / self.k for n in range(7) if 2**n / self.k < L / 2]
        at, _, across, couple = _as_points(element, [*graded, *(L - x for x in graded)])
        deflection, slope = self.shapes(at) if len(at) else np.zeros((2, 2, 0))
        moments = deflection @ across + slope @ couple + _held_straight(element)
        return _end_loads(element, moments, 0.0)


def _end_loads(element: Element, moments: np.ndarray, tilting: float) -> np.ndarray:
    """From the work that the loads do as each end rotates from the chord, and in the bending when the chord rotates."""
    at, along, across, couple = _as_points(element, [])
    carried = np.array([along @ at, across @ at - couple.sum()]) / element.length
    pair = (moments.sum() - tilting) / element.length
    ends = [along.sum() - carried[0], across.sum() - carried[1] - pair, moments[0]]
    return np.array([*ends, carried[0], carried[1] + pair, moments[1]])


class RitzColumn:
    """A member whose axial force varies, by Ritz's method: its curvature is a polynomial in each of a few cells.

    `stiffness` and `work` are for the rotation of each end from the chord, and for the rotation of the chord.
    """

    DEGREE = 11

    def __init__(self, element: Element, factor: float = 1.0) -> None:
        self.element = element = element.times(factor)
        self.cuts, L = self._cuts(), element.length
        x, weight = (part.ravel() for part in _gauss(self.cuts))
        # The shapes that are added to the cubics leave both ends where they were, and do not rotate them.
        ends = np.array([self._integrals(np.array([L]))[0], weight @ self._integrals(x) / L])
        self.inner = np.linalg.qr(ends.T, mode="complete")[0][:, 2:]
        slopes, (pull, shear) = self._slopes(x), self._loads_beyond(x)
        N = element.N + factor * (pull - weight @ pull / L)
        whole = slopes.T @ (slopes * (N * weight)[:, None])
        whole[:2, :2] += element.EI / L * np.array([[4, 2], [2, 4]])
        whole[3:, 3:] += element.EI * np.eye(len(whole) - 3)
        self.stands = is_positive_definite(whole[3:, 3:])
        follow = np.linalg.solve(whole[3:, 3:], whole[3:, :3]) if self.stands else 0 * whole[3:, :3]
        self.stiffness = whole[:3, :3] - whole[:3, 3:] @ follow

        work = -(weight * shear) @ slopes
        work += np.array([p.moment for p in element.point_loads]) @ self._slopes(
            np.array([p.at for p in element.point_loads])
        )
        work[:3] = *(work[:2] + _held_straight(element)), 0.0
        self.work = work[:3] - work[3:] @ follow

    def _cuts(self) -> np.ndarray:
        """The shape changes fastest within j of a load, an end, or a place where the force is least in size."""
        element = self.element
        stations = {
            0.0,
            element.length,
            *(p.at for p in element.point_loads),
            *(x for load in element.distributed_loads for piece in load.pieces for x in piece[:2]),
        }
        for start, stop, change in element.variation:
            force = np.polynomial.Polynomial([c * (stop - start) ** n for n, c in enumerate(change)]) + element.N
            force = force.trim(GEOMETRY * np.abs(force.coef).max())
            shares = [float(root.real) for root in (*force.roots(), *force.deriv().roots()) if abs(root.imag) < NEARLY]
            stations |= {start, *(start + share * (stop - start) for share in shares if 0 < share < 1)}
        j = math.sqrt(element.EI / max(map(abs, element.axial_range)))
        cuts = list(stations)
        for start, stop in pairwise(sorted(stations)):
            reaches = j * 2.0 ** np.arange(1, math.log2((stop - start) / j / 1.5))
            cuts += [*(start + reaches), *(stop - reaches)]
        return np.unique(cuts)

    def _integrals(self, x: np.ndarray) -> np.ndarray:
        """From 0 to each x: the integral of each Legendre polynomial in each cell, scaled so that its square has 1."""
        runs, orders = np.diff(self.cuts), np.arange(self.DEGREE + 1)
        values = np.polynomial.legendre.legvander(
            np.clip(2 * (x[:, None] - self.cuts[:-1]) / runs - 1, -1, 1), self.DEGREE + 1
        )
        before = np.concatenate([-values[..., :1], values[..., :-2]], axis=-1)
        integrals = (values[..., 1:] - before) * np.sqrt(runs[:, None] / (2 * orders + 1)) / 2
        return np.asarray(integrals.reshape(len(x), len(runs) * len(orders)))

    def _slopes(self, x: np.ndarray) -> np.ndarray:
        """The clockwise slope at each x, for a unit of each of the three rotations and of each inner shape."""
        t = x / self.element.length
        return np.column_stack([(1 - t) * (1 - 3 * t), t * (3 * t - 2), 1 + 0 * t, self._integrals(x) @ self.inner])

    def _loads_beyond(self, x: np.ndarray) -> np.ndarray:
        """The whole load past each x: a row along the member, and a row across it."""
        total = np.zeros((2, len(x)))
        for point in self.element.point_loads:
            total += np.outer([point.along, point.normal], x < point.at)
        for start, stop, *intensities in (piece for load in self.element.distributed_loads for piece in load.pieces):
            for row, up_to in zip(total, (integral(w, 0.0) for w in intensities), strict=True):
                row += value_of(up_to, stop - start) - value_of(up_to, np.clip(x, start, stop) - start)
        return total

    @property
    def equivalent(self) -> np.ndarray:
        return _end_loads(self.element, self.work[:2], self.work[2])


SpecialElement: TypeAlias = FlexibleElement | BeamColumn | RitzColumn
