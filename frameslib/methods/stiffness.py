"""The direct stiffness method: the independent check on the classical ones.

It shares their model, their linear algebra and their searches for slack ties and axial forces, and none of their
mechanics. Its element matrices and equivalent loads are its own, and a hinged end gets a rotation of its own.
"""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from frameslib.algebra.linear import Elimination
from frameslib.algebra.matrices import TOO_FEW_DIGITS, Matrix, is_positive_definite, matrix, solver
from frameslib.api.solution import Solution, State
from frameslib.errors import FrameError, listing
from frameslib.methods.second_order import require_below_critical, with_axial
from frameslib.methods.stiffness_members import BeamColumn, RitzColumn, flexible_element
from frameslib.model.chains import MOST_IN_STIFFNESS, require_short_chains
from frameslib.model.doubts import questioned
from frameslib.model.frame import Frame
from frameslib.model.loads import Loads
from frameslib.model.posing import Axial, in_floats, pose
from frameslib.model.problem import ROTATION, Problem
from frameslib.model.stability import cannot_stretch, require_stable
from frameslib.text.steps import Step, say
from frameslib.working.summary import closing_steps, displacement_table, end_moment_table

# Three Gauss points integrate a linear load times a cubic shape function exactly.
GAUSS_POINTS = 0.5 + np.array([-1, 0, 1]) * np.sqrt(0.15)
GAUSS_WEIGHTS = np.array([5, 8, 5]) / 18


@contextmanager
def collector_paused() -> Iterator[None]:
    """A large frame makes many small objects and no cycles. Python's search for cycles would take half the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@collector_paused()
def stiffness(frame: Frame, loads: Loads, *, axial: Axial = None, second_order: bool = False) -> Solution:
    """Solve the frame by the stiffness method, in floats. It is the fastest method, and the one for large frames.

    `axial` and `second_order` are as for `slope_deflection`.
    """
    problem = questioned(pose(frame, loads, axial=axial))
    if problem.arithmetic.symbols:
        raise FrameError(
            f"The stiffness method works in numbers, and this problem has the symbols "
            f"{listing(problem.arithmetic.symbols)}. Use slope_deflection, or give numbers."
        )
    return with_axial(in_floats(problem) if problem.arithmetic.exact else problem, solve_as_tied, second_order)


def solve_as_tied(problem: Problem, *, past_critical: bool = False) -> Solution:
    """The stiffness method in floats, with the slack ties and the axial forces taken as given.

    `past_critical` is for checking a formula at sample values, where its numbers need not describe a stable frame.
    """
    require_short_chains(problem, MOST_IN_STIFFNESS)
    require_stable(problem)
    mesh = _Mesh(problem)
    free = _apply_constraints(mesh)
    if problem.stressed and not past_critical:
        require_below_critical(problem, lambda factor: _stands(_Mesh(problem, factor), free))
    equivalent = mesh.equivalent_loads()
    displacements, forces, left_over = _solve(mesh, free, mesh.load_vector(equivalent))
    forces[free.rigid] = _constraint_forces(mesh, free, left_over)

    count = len(problem.elements)
    moments = np.where(mesh.hinged, 0.0, forces[count : 3 * count].reshape(2, count).T - equivalent[:, [2, 5]])
    reactions = {joint: np.zeros(3) for joint in problem.frame.supports}
    for restraint, force in zip(problem.restraints, forces[3 * count :], strict=False):
        reactions[restraint.joint] -= force * np.array(restraint.direction)
    by_joint = dict(
        zip(problem.joints, displacements[: 3 * len(problem.joints)].reshape(-1, 3).tolist(), strict=True)
    )
    couples = {column.element.member: float(column.work[2] - forces[row]) for row, _, column in mesh.uneven}
    held = {joint: reaction.tolist() for joint, reaction in reactions.items()}
    state = State(moments.tolist(), forces[:count].tolist(), by_joint, held, couples)
    return Solution("the stiffness method", problem, state, partial(_steps, free))


class _Mesh:
    """The frame as arrays.

    Its strains are, in order: each member's stretch, the turn of each start from its chord, the turn of each end,
    the yield of each support, and the turn of each chord that an axial force acts on. `strains @ displacements` gives
    them, and `elasticity @ strains` their forces. A `factor` scales the axial forces.
    """

    def __init__(self, problem: Problem, factor: float = 1.0) -> None:
        self.problem, elements, count = problem, problem.elements, len(problem.elements)
        self.first = {joint: 3 * index for index, joint in enumerate(problem.joints)}
        table = np.array(
            [(b.length, b.cos, b.sin, b.EI, 0.0 if b in problem.slack else b.EA or 0.0, b.E) for b in elements]
        )
        self.length, self.cos, self.sin, self.EI, EA, self.E = table.T
        ends = np.array([(self.first[element.start], self.first[element.end]) for element in elements])
        self.hinged = np.zeros((count, 2), dtype=bool)
        for index, element in enumerate(elements):
            if element.member.hinges:
                self.hinged[index] = element.hinged(element.start), element.hinged(element.end)
        rotations = ends + ROTATION
        rotations[self.hinged] = 3 * len(self.first) + np.arange(self.hinged.sum())
        self.size = 3 * len(self.first) + int(self.hinged.sum())
        self.dofs = np.column_stack(
            [ends[:, 0], ends[:, 0] + 1, rotations[:, 0], ends[:, 1], ends[:, 1] + 1, rotations[:, 1]]
        )

        c, s, zero = self.cos, self.sin, np.zeros(count)
        across, up = s / self.length, c / self.length
        compatibility = np.array(
            [
                [-c, -s, zero, c, s, zero],
                [across, -up, zero + 1, -across, up, zero],
                [across, -up, zero, -across, up, zero + 1],
            ]
        ).transpose(0, 2, 1)
        supports, stressed = problem.restraints, set(problem.stressed)
        leaning = [index for index, element in enumerate(elements) if element in stressed] if stressed else []
        chords = np.array([-across, up, zero, across, -up, zero]).T[leaning]
        first_chord = 3 * count + len(supports)
        total = first_chord + len(leaning)
        widths = [6] * 3 * count + [3] * len(supports) + [6] * len(leaning)
        held = [self.first[r.joint] + i for r in supports for i in range(3)]
        self.strains = matrix(
            np.repeat(np.arange(total), widths),
            np.concatenate([np.tile(self.dofs.ravel(), 3), held, self.dofs[leaning].ravel()]),
            np.concatenate([compatibility.ravel(), [part for r in supports for part in r.direction], chords.ravel()]),
            (total, self.size),
        )

        blocks, imposed = self._element_stiffnesses(EA, factor)
        member, row, column = np.nonzero(blocks)
        others = np.arange(3 * count, total)
        direct = [r.stiffness or 0.0 for r in supports] + [elements[i].N * factor * elements[i].length for i in leaning]
        cells: list[Any] = [
            (row * count + member, column * count + member, blocks[member, row, column]),
            (others, others, direct),
        ]
        # Where the axial force varies, the turn of the chord is linked to the turns of the ends.
        columns = [(chord, index, self.columns.get(index)) for chord, index in enumerate(leaning, first_chord)]
        self.uneven = [(chord, index, each) for chord, index, each in columns if isinstance(each, RitzColumn)]
        for chord, index, each in self.uneven:
            direct[chord - 3 * count], turned = each.stiffness[2, 2], [count + index, 2 * count + index]
            cells += [([chord] * 2, turned, each.stiffness[2, :2]), (turned, [chord] * 2, each.stiffness[2, :2])]
        rows, places, entries = map(np.concatenate, zip(*cells, strict=True))
        self.elasticity = matrix(rows, places, entries, (total, total))
        self.imposed = np.concatenate([imposed.T.ravel(), [r.displacement for r in supports], np.zeros(len(leaning))])

    def _element_stiffnesses(self, EA: np.ndarray, factor: float) -> tuple[np.ndarray, np.ndarray]:
        """For each member, the stiffness that links its three strains, and the strains that it takes freely."""
        elements = self.problem.elements
        blocks = (self.EI / self.length)[:, None, None] * np.array([[0, 0, 0], [0, 4, 2], [0, 2, 4]])
        blocks[:, 0, 0], imposed = EA / self.length, np.zeros((len(elements), 3))
        self.flexible = {
            index: flexible_element(element) for index, element in enumerate(elements) if not element.is_plain
        }
        self.columns: dict[int, BeamColumn | RitzColumn] = {
            index: (RitzColumn if element.variation else BeamColumn)(element, factor)
            for index, element in enumerate(elements)
            if element.is_stressed and not element.is_tie
        }
        for index, element in enumerate(elements):
            if index in self.flexible:
                blocks[index], imposed[index], _ = self.flexible[index]
            elif column := self.columns.get(index):
                blocks[index, 1:, 1:] = column.stiffness[:2, :2]
                imposed[index, 0] = element.free_stretch
            elif element.temperatures:
                bow = element.free_curvature * element.length / 2
                imposed[index] = element.free_stretch, bow, -bow
            for end, slip in element.slips.items():
                imposed[index, 1 + end] -= slip
        return blocks, imposed

    def equivalent_loads(self) -> np.ndarray:
        """For each member, the six end loads in its own axes that do the same work as the loads on it."""
        elements = self.problem.elements
        points = np.array([(i, *p[:4]) for i, element in enumerate(elements) for p in element.point_loads]).reshape(
            -1, 5
        )
        loads = [
            (i, s.start, s.stop, *s.along, *s.normal)
            for i, element in enumerate(elements)
            for s in element.distributed_loads
        ]
        index, start, stop, p0, p1, q0, q1 = np.array(loads).reshape(-1, 7).T[:, :, None]
        g, weight = GAUSS_POINTS, GAUSS_WEIGHTS * (stop - start)
        sampled = [index + 0 * g, start + (stop - start) * g, (p0 + (p1 - p0) * g) * weight]
        sampled += [(q0 + (q1 - q0) * g) * weight, 0 * weight]
        index, at, along, normal, couple = np.hstack([points.T, np.reshape(sampled, (5, -1))])
        member = index.astype(int)
        L = self.length[member]
        t = at / L
        u = 1 - t
        work = [
            along * u,
            normal * u**2 * (1 + 2 * t) + couple * 6 * t * u / L,
            -normal * L * t * u**2 + couple * u * (1 - 3 * t),
            along * t,
            normal * t**2 * (1 + 2 * u) - couple * 6 * t * u / L,
            normal * L * t**2 * u + couple * t * (1 - 3 * u),
        ]
        equivalent = np.column_stack([np.bincount(member, part, len(elements)) for part in work]).astype(float)
        for row, flexible in self.flexible.items():
            equivalent[row] = flexible.equivalent
        for row, column in self.columns.items():
            equivalent[row] = column.equivalent_loads()
        return equivalent

    def load_vector(self, equivalent: np.ndarray) -> np.ndarray:
        turned = equivalent.astype(float)
        along, normal, c, s = equivalent[:, 0::3], equivalent[:, 1::3], self.cos[:, None], self.sin[:, None]
        turned[:, 0::3], turned[:, 1::3] = along * c - normal * s, along * s + normal * c
        vector = np.bincount(self.dofs.ravel(), turned.ravel(), self.size)
        for joint, load in self.problem.joint_loads.items():
            vector[self.first[joint] : self.first[joint] + 3] += load
        return vector


class _Constrained(NamedTuple):
    """Movements that obey every constraint: `basis @ unknowns + particular`."""

    basis: Matrix
    particular: np.ndarray
    rigid: np.ndarray  # the strains that are constrained
    constraints: list[dict[int | None, float]]
    dependent: list[int]  # the movements that the constraints fix

    @property
    def is_redundant(self) -> bool:
        return len(self.constraints) > len(self.dependent)


def _apply_constraints(mesh: _Mesh) -> _Constrained:
    """Hold the rigid supports and the lengths of members with no area exactly, by eliminating movements."""
    problem, count = mesh.problem, len(mesh.problem.elements)
    is_rigid = [element.keeps_length for element in problem.elements] + [False] * 2 * count
    is_rigid += [restraint.stiffness is None for restraint in problem.restraints]
    rigid = np.flatnonzero(is_rigid)[::-1]  # supports first, so that a misfit is laid to a member
    constraints: list[dict[int | None, float]] = []
    for strain, imposed in zip(rigid.tolist(), mesh.imposed[rigid].tolist(), strict=True):
        if strain < count:
            element = problem.elements[strain]
            a, b = mesh.first[element.start], mesh.first[element.end]
            terms = {a: -element.cos, a + 1: -element.sin, b: element.cos, b + 1: element.sin}
        else:
            support = problem.restraints[strain - 3 * count]
            terms = dict(enumerate(support.direction, mesh.first[support.joint]))
        constraints.append({**terms, None: -imposed})  # type: ignore[dict-item]
    elimination, tolerance = Elimination(problem.arithmetic), problem.misfit_tolerance()
    for index, misfit in elimination.impose(constraints).items():
        if abs(misfit) > tolerance:
            raise cannot_stretch(problem, problem.elements[rigid[index]])

    solved = elimination.solved
    is_free = np.zeros(mesh.size, dtype=bool)  # a bare pin's rotation belongs to no member, and stays out
    is_free[mesh.dofs] = is_free[[mesh.first[r.joint] + ROTATION for r in problem.restraints if r.axis == ROTATION]] = (
        True
    )
    is_free[list(solved)] = False
    unknown, column = np.flatnonzero(is_free), np.cumsum(is_free) - 1
    links = [(dof, key, c) for dof, terms in solved.items() for key, c in terms.items() if key is not None]
    dofs, masters, factors = np.array(links).reshape(-1, 3).T
    basis = matrix(
        np.concatenate([unknown, dofs]),
        column[np.concatenate([unknown, masters]).astype(int)],
        np.concatenate([np.ones(len(unknown)), factors]),
        (mesh.size, len(unknown)),
    )
    particular = np.zeros(mesh.size)
    particular[list(solved)] = [terms.get(None, 0.0) for terms in solved.values()]
    return _Constrained(basis, particular, rigid, constraints, list(solved))


def _stands(mesh: _Mesh, free: _Constrained) -> bool:
    strains = mesh.strains @ free.basis
    members_stand = all(column.stands for column in mesh.columns.values())
    return members_stand and (not strains.shape[1] or is_positive_definite(strains.T @ (mesh.elasticity @ strains)))


def _solve(mesh: _Mesh, free: _Constrained, loads: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The movements, the elastic forces, and the loads that are left for the constraints to carry."""
    displacements = free.particular
    forces = mesh.elasticity @ (mesh.strains @ displacements - mesh.imposed)
    if free.basis.shape[1]:
        strains = mesh.strains @ free.basis
        reduced = strains.T @ (mesh.elasticity @ strains)
        solve, reduced_loads = solver(reduced, definite=True), free.basis.T @ loads
        weights = np.sqrt(abs(reduced.diagonal()))
        size = abs(forces).max() / weights.max()
        # The first pass solves. The later ones solve for what rounding left out of balance and add only the change,
        # which restores the digits that a very stiff member loses.
        for _ in range(7):
            change = solve(reduced_loads - strains.T @ forces)
            displacements, forces = displacements + free.basis @ change, forces + mesh.elasticity @ (strains @ change)
            step = abs(change * weights).max()
            size = max(size, step)
            if step <= 1e-13 * size:
                break
        if not step <= 1e-8 * size:
            raise FrameError(TOO_FEW_DIGITS)
    return displacements, forces, loads - mesh.strains.T @ forces


def _constraint_forces(mesh: _Mesh, free: _Constrained, left_over: np.ndarray) -> np.ndarray:
    """The forces in the constraints. Redundant ones share as members of equal area would."""
    place = {dof: row for row, dof in enumerate(free.dependent)}
    cells = [(place[k], i, c) for i, terms in enumerate(free.constraints) for k, c in terms.items() if k in place]
    rows, columns, values = np.array(cells).reshape(-1, 3).T
    count, known = len(free.constraints), left_over[free.dependent]
    if not free.is_redundant:
        return solver(matrix(rows, columns, values, (count, count)))(known) if count else known
    flexibility = np.zeros(len(mesh.imposed))
    flexibility[: len(mesh.length)] = mesh.length / mesh.E
    weights, diagonal, size = flexibility[free.rigid], np.arange(count), count + len(place)
    saddle = matrix(
        np.concatenate([diagonal, columns, rows + count]),
        np.concatenate([diagonal, rows + count, columns]),
        np.concatenate([weights / weights.max(), values, values]),
        (size, size),
    )
    return solver(saddle)(np.concatenate([np.zeros(count), known]))[:count]


def _steps(free: _Constrained, solution: Solution) -> Iterator[Step]:
    words = (
        f"The joints and hinges have {free.basis.shape[0]} movements between them. The supports, and the members "
        f"that keep their lengths, leave {free.basis.shape[1]} unknown. The stiffness matrix of every member is "
        "added into one system of equations for these, and the system is solved. This is the computer's method: "
        "for working that a person can follow, use slope_deflection."
    )
    yield Step("Movements of the joints", [say(words), displacement_table(solution)])
    yield Step("End moments, clockwise positive", [end_moment_table(solution)])
    yield from closing_steps(solution, free.is_redundant)
