"""The stiffness method's numbering of the displacements, and the constraints of rigid supports and members."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from frameslib.algebra.arithmetic import Num, Terms
from frameslib.algebra.linear import Elimination, Linear
from frameslib.algebra.matrices import Matrix, from_cells, from_rows, matrix, solver
from frameslib.model.problem import ROTATION, Problem, X, Y
from frameslib.model.stability import cannot_bend, cannot_stretch
from frameslib.model.values import Joint


class Mesh(NamedTuple):
    """The frame as arrays, with a row for each member. There are `size` displacements in all."""

    problem: Problem
    size: int
    first: Mapping[Joint, int]
    """The number of each joint's dx. Its dy and its rotation follow."""
    dofs: np.ndarray
    """The numbers of a member's six end displacements."""
    hinged: np.ndarray
    L: np.ndarray
    cos: np.ndarray
    sin: np.ndarray
    E: np.ndarray
    EI: np.ndarray
    EA: np.ndarray
    """EI is 0 for a rigid member, and EA for one with no area: constraints take their place."""
    unusual: list[int]
    """The members that are not ordinary, or that are heated, do not fit, or slip."""
    leaning: list[int]
    """Those whose axial force affects sway."""


class Constraints(NamedTuple):
    """The displacements that obey every constraint are `basis @ unknowns + particular`."""

    basis: Matrix
    particular: np.ndarray
    rigid: np.ndarray
    """The deformations that are held, each by one of the `equations`."""
    equations: list[dict[int | None, Num]]
    dependent: list[int]
    """The displacements that those fix."""
    implied: list[int]
    """The equations that follow from the others."""
    straight: int = 0
    """How many of the equations, the last ones, hold an end of a rigid member in line with its chord."""

    @property
    def is_redundant(self) -> bool:
        """Whether the supports and the lengths are held in more ways than they need."""
        return any(index < len(self.equations) - self.straight for index in self.implied)

    @property
    def bending_is_redundant(self) -> bool:
        return any(index >= len(self.equations) - self.straight for index in self.implied)


def mesh_of(problem: Problem) -> Mesh:
    elements, slack = problem.elements, problem.slack
    first = {joint: 3 * index for index, joint in enumerate(problem.joints)}
    ends = np.array([[first[e.start] for e in elements], [first[e.end] for e in elements]])
    dofs = ends.T.repeat(3, 1) + [0, 1, 2] * 2
    hinged = np.zeros((len(elements), 2), dtype=bool)
    for index in problem.frame.unusual:
        hinged[index] = [elements[index].hinged(near) for near, _ in elements[index].ends()]
    size = 3 * len(first) + int(hinged.sum())
    dofs[:, ROTATION::3][hinged] = np.arange(3 * len(first), size)
    table = ((e.length, e.cos, e.sin, e.E, e.EI, 0.0 if slack and e in slack else e.EA or 0.0) for e in elements)
    L, cos, sin, E, EI, EA = from_rows(table, 6).T
    if problem.rigid:
        EI[[element.is_rigid for element in elements]] = 0.0
    unusual = [
        index for index, e in enumerate(elements) if e.temperatures or e.lack_of_fit or e.slips or e.N or e.variation
    ]
    unusual = sorted({*unusual, *problem.frame.unusual})
    leaning = [index for index in unusual if elements[index].is_stressed and elements[index] not in slack]
    return Mesh(problem, size, first, dofs, hinged, L, cos, sin, E, EI, EA, unusual, leaning)


def constrain(mesh: Mesh, imposed: np.ndarray) -> Constraints:
    """Hold the rigid supports and members, and the lengths of members with no area, by eliminating displacements."""
    problem, count = mesh.problem, len(mesh.L)
    held: dict[int, dict[int | None, Num]] = {}
    for row in np.flatnonzero(mesh.EA == 0).tolist():
        if (e := problem.elements[row]).keeps_length:
            a, b = mesh.first[e.start], mesh.first[e.end]
            held[row] = {a: -e.cos, a + 1: -e.sin, b: e.cos, b + 1: e.sin}
    for row, support in enumerate(problem.restraints, 3 * count):
        if support.stiffness is None:
            held[row] = dict(enumerate(support.direction, mesh.first[support.joint]))
    rigid = np.array(list(held)[::-1], dtype=int)  # supports first, so that a misfit is laid to a member
    equations = [held[row] | {None: -value} for row, value in zip(rigid.tolist(), imposed[rigid].tolist(), strict=True)]
    elimination = Elimination(problem.arithmetic)
    misfits = elimination.impose(equations)
    tolerance = problem.misfit_tolerance() if misfits else 0.0
    for index in (index for index, misfit in misfits.items() if abs(misfit) > tolerance):
        raise cannot_stretch(problem, problem.elements[rigid[index]])
    implied, straight = list(misfits), _straightness(mesh) if problem.rigid else {}
    if straight:
        implied += [len(equations) + index for index in _hold_straight(mesh, elimination, straight)]
        rigid, equations = np.concatenate([rigid, list(straight)]), [*equations, *straight.values()]

    solved = elimination.solved
    is_free = np.zeros(mesh.size, dtype=bool)  # a bare pin's rotation belongs to no member, and stays out
    is_free[mesh.dofs] = True
    is_free[[mesh.first[r.joint] + ROTATION for r in problem.restraints if r.axis == ROTATION]] = True
    is_free[list(solved)] = False
    free, column = np.flatnonzero(is_free), np.cumsum(is_free) - 1
    links = [(dof, key, c) for dof, terms in solved.items() for key, c in terms.items() if key is not None]
    dofs, masters, factors = from_rows(links, 3).T
    basis = matrix(
        np.concatenate([free, dofs]),
        column[np.concatenate([free, masters]).astype(int)],
        np.concatenate([np.ones(len(free)), factors]),
        (mesh.size, len(free)),
    )
    particular = np.zeros(mesh.size)
    particular[list(solved)] = [terms.get(None, 0.0) for terms in solved.values()]
    return Constraints(basis, particular, rigid, equations, list(solved), implied, len(straight))


def _straightness(mesh: Mesh) -> dict[int, dict[int | None, Num]]:
    """θ − ψ = 0 for the start and then the end of each rigid member, under the number of that deformation."""
    rows: dict[int, dict[int | None, Num]] = {}
    for index in np.flatnonzero(mesh.EI == 0).tolist():
        e, (ax, ay, start, bx, by, end) = mesh.problem.elements[index], mesh.dofs[index].tolist()
        c, s = e.cos / e.length, e.sin / e.length
        for block, rotation in ((1, start), (2, end)):
            rows[block * len(mesh.L) + index] = {rotation: 1.0, ax: s, ay: -c, bx: -s, by: c}
    return rows


def _hold_straight(mesh: Mesh, elimination: Elimination, rows: Mapping[int, Terms]) -> list[int]:
    """Each equation fixes its end's rotation or, if that is fixed already, a translation. Returns those implied."""
    problem, count = mesh.problem, len(mesh.L)
    translations = {first + axis for first in mesh.first.values() for axis in (X, Y)}
    members = [problem.elements[row % count] for row in rows]
    # Times its length, an equation in translations has coefficients of order one.
    scaled = [Linear(terms) * member.length for terms, member in zip(rows.values(), members, strict=True)]
    left = [index for index, terms in enumerate(scaled) if not elimination.eliminate(terms, 0, keep=translations)]
    misfits, tolerance = elimination.impose([scaled[index] for index in left]), problem.misfit_tolerance()
    for place in (place for place, misfit in misfits.items() if abs(misfit) > tolerance):
        raise cannot_bend(problem, members[left[place]])
    return [left[place] for place in misfits]


def rigid_member_moments(mesh: Mesh, free: Constraints, left_over: np.ndarray, offsets: np.ndarray) -> np.ndarray:
    """The moments that hold rigid members straight. Redundant ones share as members of equal I would.

    So they make ½ (m + offsets)ᵀ f (m + offsets) least while the joints balance, where f is L/6E [[2, −1], [−1, 2]].
    """
    first, size = len(free.equations) - free.straight, mesh.L.max()
    # Lengths have no flexibility beside bending, so any that are redundant must be left out.
    kept = sorted(set(range(len(free.equations))) - {index for index in free.implied if index < first})
    place = {dof: row for row, dof in enumerate(free.dependent, len(kept))}
    arms = np.ones(mesh.size)  # moments are counted in units of the longest member
    arms[mesh.dofs[:, ROTATION::3]] = size
    cells = [
        (place[dof], column, c * (size / arms[dof] if index >= first else 1))
        for column, index in enumerate(kept)
        for dof, c in free.equations[index].items()
        if dof is not None and dof in place
    ]
    cells += [(column, row, c) for row, column, c in cells]
    own, f = np.arange(len(kept) - free.straight, len(kept)), (mesh.L / mesh.E)[free.rigid[first:] % len(mesh.L)]
    f, other = f / f.max(), np.arange(free.straight) ^ 1  # the two ends of a member are neighbours
    cells += zip(own.tolist(), own.tolist(), 2 * f, strict=True)
    cells += zip(own.tolist(), own[other].tolist(), -f, strict=True)
    known = np.concatenate([np.zeros(len(kept)), (left_over / arms)[free.dependent]])
    known[own] = f * (offsets[other] - 2 * offsets) / size
    return np.asarray(solver(from_cells(cells, len(known)))(known)[own] * size)


def without_straightness(free: Constraints) -> Constraints:
    """The equations for the supports and the lengths alone."""
    count = len(free.equations) - free.straight
    implied = [index for index in free.implied if index < count]
    dependent = free.dependent[: count - len(implied)]
    return Constraints(free.basis, free.particular, free.rigid[:count], free.equations[:count], dependent, implied)


def constraint_forces(mesh: Mesh, free: Constraints, left_over: np.ndarray) -> np.ndarray:
    """The forces in the supports and the lengths. Redundant ones share as members of equal area would."""
    place = {dof: row for row, dof in enumerate(free.dependent)}
    cells = [(place[k], i, c) for i, terms in enumerate(free.equations) for k, c in terms.items() if k in place]
    rows, columns, values = from_rows(cells, 3).T
    count, known = len(free.equations), left_over[free.dependent]
    if not free.is_redundant:
        return solver(matrix(rows, columns, values, (count, count)))(known) if count else known
    flexibility = np.pad(mesh.L / mesh.E, (0, 2 * len(mesh.L) + len(mesh.problem.restraints)))
    weights, diagonal, size = flexibility[free.rigid], np.arange(count), count + len(place)
    saddle = matrix(
        np.concatenate([diagonal, columns, rows + count]),
        np.concatenate([diagonal, rows + count, columns]),
        np.concatenate([weights / weights.max(), values, values]),
        (size, size),
    )
    return solver(saddle)(np.concatenate([np.zeros(count), known]))[:count]
