"""The direct stiffness method, in floats: the independent check on the classical ones.

It shares their model, their linear algebra and their driver, and none of their mechanics. Its element matrices and
equivalent loads are its own, and a hinged end gets a rotation of its own.

A member has three deformations: its stretch, and the rotation of each end from its chord. With B to give them from
its six end displacements, and k to give its tension and end moments from them, its stiffness matrix is Bᵀ k B.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.matrices import (
    Matrix,
    from_rows,
    is_positive_definite,
    matrix,
    refined,
    stiffness_solver,
)
from frameslib.methods.critical import require_below_critical
from frameslib.methods.result import Result, State
from frameslib.methods.stiffness_members import (
    BeamColumn,
    RitzColumn,
    SpecialElement,
    at_gauss_points,
    flexible_element,
)
from frameslib.methods.stiffness_mesh import (
    Constraints,
    Mesh,
    constrain,
    constraint_forces,
    mesh_of,
    rigid_member_moments,
    without_straightness,
)
from frameslib.model.chains import MOST_IN_STIFFNESS, require_short_chains
from frameslib.model.problem import Problem
from frameslib.model.stability import require_stable
from frameslib.model.values import Joint

# Three Gauss points integrate a linear load times a cubic shape function exactly.
GAUSS_POINTS = 0.5 + np.array([-1, 0, 1]) * np.sqrt(0.15)
GAUSS_WEIGHTS = np.array([5, 8, 5]) / 18


class Assembly(NamedTuple):
    """The whole frame: `B @ d` are its deformations, and `k @ (B @ d - imposed)` their forces.

    They are, in order: each member's stretch, the rotation of each start, that of each end, the yield of each support,
    and the rotation of each chord that an axial force acts on.
    """

    B: Matrix
    k: Matrix
    imposed: np.ndarray
    special: Mapping[int, SpecialElement]


class StiffnessMethod(NamedTuple):
    """What the method writes down on its way to the answer. `P` and `d` are for every displacement, held or free."""

    mesh: Mesh
    frame: Assembly
    equivalent: np.ndarray
    P: np.ndarray
    free: Constraints
    d: np.ndarray
    forces: np.ndarray


def by_stiffness(problem: Problem, *, past_critical: bool = False) -> Result[StiffnessMethod]:
    """`past_critical` is for checking a formula at sample values, which need not describe a stable frame."""
    require_short_chains(problem, MOST_IN_STIFFNESS)
    require_stable(problem)

    # 1. Number the displacements of the joints.
    mesh = mesh_of(problem)

    # 2. Write each member's matrices, and assemble them.
    frame = assemble(mesh)

    # 3. Replace the loads on the members by loads at their ends.
    equivalent = equivalent_loads(mesh, frame)
    P = load_vector(mesh, equivalent)

    # 4. Hold the supports, the lengths of members with no area, and rigid members straight.
    free = constrain(mesh, frame.imposed)
    if problem.stressed and not past_critical:
        require_below_critical(problem, lambda factor: _stands(assemble(mesh, factor), free))

    # 5. Solve K d = P for the displacements that are left, and find the forces that they cause.
    d, forces = solve_displacements(frame, free, P)

    # 6. What those leave out of balance is carried by the constraints.
    held = without_straightness(free) if free.straight else free
    if free.straight:
        offsets = _tilting_moments(mesh, frame, d, equivalent)
        forces[free.rigid[-free.straight :]] = rigid_member_moments(mesh, free, P - frame.B.T @ forces, offsets)
    forces[held.rigid] = constraint_forces(mesh, held, P - frame.B.T @ forces)
    state = _state(mesh, frame, d, forces, equivalent)
    state = state._replace(thrust_is_open=free.is_redundant, bending_is_open=free.bending_is_redundant)
    return Result(problem, state, StiffnessMethod(mesh, frame, equivalent, P, free, d, forces))


def member_stiffness(EA: np.ndarray, EI: np.ndarray, L: np.ndarray) -> np.ndarray:
    """k, for every member at once. The last index is the member's."""
    O = np.zeros_like(L)
    # fmt: off
    return np.array([
        [EA / L, O,          O         ],
        [O,      4 * EI / L, 2 * EI / L],
        [O,      2 * EI / L, 4 * EI / L],
    ])
    # fmt: on


def member_compatibility(c: np.ndarray, s: np.ndarray, L: np.ndarray) -> np.ndarray:
    """B, which acts on dx, dy and the rotation of the start, and then of the end. A fourth row gives ψ."""
    O, I = np.zeros_like(L), np.ones_like(L)
    # fmt: off
    return np.array([
        [-c,     -s,     O, c,      s,      O],
        [s / L,  -c / L, I, -s / L, c / L,  O],
        [s / L,  -c / L, O, -s / L, c / L,  I],
        [-s / L, c / L,  O, s / L,  -c / L, O],
    ])
    # fmt: on


def assemble(mesh: Mesh, factor: float = 1.0) -> Assembly:
    """A `factor` scales the axial forces that affect bending."""
    elements, supports, count = mesh.problem.elements, mesh.problem.restraints, len(mesh.L)
    k, imposed = member_stiffness(mesh.EA, mesh.EI, mesh.L), np.zeros((3, count))
    special: dict[int, SpecialElement] = {}
    for index in mesh.unusual:
        element = elements[index]
        (first, last), sixth = element.free_curvatures, element.length / 6
        imposed[:, index] = element.free_stretch, (2 * first + last) * sixth, -(first + 2 * last) * sixth
        if not element.is_plain:
            special[index] = own = flexible_element(element)
            k[..., index], imposed[:, index] = own.stiffness, own.imposed
        elif element.is_stressed and not (element.is_tie or element.is_rigid):
            special[index] = column = (RitzColumn if element.variation else BeamColumn)(element, factor)
            k[1:, 1:, index], imposed[1:, index] = column.stiffness[:2, :2], 0
        for end, slip in element.slips.items():
            imposed[1 + end, index] -= slip

    first_chord = 3 * count + len(supports)
    total, leaning = first_chord + len(mesh.leaning), mesh.leaning
    rows = member_compatibility(mesh.cos, mesh.sin, mesh.L).transpose(0, 2, 1)
    held = [mesh.first[support.joint] + axis for support in supports for axis in range(3)]
    B = matrix(
        np.repeat(np.arange(total), np.repeat([6, 3, 6], [3 * count, len(supports), len(leaning)])),
        np.concatenate([np.tile(mesh.dofs.ravel(), 3), held, mesh.dofs[leaning].ravel()]),
        np.concatenate([rows[:3].ravel(), [c for r in supports for c in r.direction], rows[3, leaning].ravel()]),
        (total, mesh.size),
    )

    row, column_, member = np.nonzero(k)
    others = np.arange(3 * count, total)
    direct = [r.stiffness or 0.0 for r in supports] + [elements[i].N * factor * elements[i].length for i in leaning]
    cells: list[Any] = [
        (row * count + member, column_ * count + member, k[row, column_, member]),
        (others, others, direct),
    ]
    for chord, index in enumerate(leaning, first_chord):
        if isinstance(ritz := special.get(index), RitzColumn):  # its chord's rotation is linked to those of its ends
            direct[chord - 3 * count], ends = ritz.stiffness[2, 2], [count + index, 2 * count + index]
            cells += [([chord] * 2, ends, ritz.stiffness[2, :2]), (ends, [chord] * 2, ritz.stiffness[2, :2])]
    down, across, entries = map(np.concatenate, zip(*cells, strict=True))
    settlements = [support.displacement for support in supports]
    imposed = np.concatenate([imposed.ravel(), settlements, np.zeros(len(leaning))])
    return Assembly(B, matrix(down, across, entries, (total, total)), imposed, special)


def equivalent_loads(mesh: Mesh, frame: Assembly) -> np.ndarray:
    """For each member, the six end loads in its own axes that do the same work as the loads on it."""
    elements = mesh.problem.elements
    spread = [(i, w) for i, e in enumerate(elements) for w in e.distributed_loads]
    forces = [(i, *load[:4]) for i, e in enumerate(elements) for load in e.point_loads]
    points = from_rows(forces + [(i, *row) for i, w in spread if w.function for row in at_gauss_points(w)], 5)
    loads = [(i, w.start, w.stop, *w.along, *w.normal) for i, w in spread if not w.function]
    index, start, stop, p0, p1, q0, q1 = from_rows(loads, 7).T[:, :, None]
    g, weight = GAUSS_POINTS, GAUSS_WEIGHTS * (stop - start)
    sampled = [index + 0 * g, start + (stop - start) * g, (p0 + (p1 - p0) * g) * weight]
    sampled += [(q0 + (q1 - q0) * g) * weight, 0 * weight]
    index, at, along, normal, couple = np.hstack([points.T, np.reshape(sampled, (5, -1))])
    L = mesh.L[member := index.astype(int)]
    t, u = at / L, 1 - at / L
    work = [  # through each of the cubic shape functions
        along * u,
        normal * u**2 * (1 + 2 * t) + couple * 6 * t * u / L,
        -normal * L * t * u**2 + couple * u * (1 - 3 * t),
        along * t,
        normal * t**2 * (1 + 2 * u) - couple * 6 * t * u / L,
        normal * L * t**2 * u + couple * t * (1 - 3 * u),
    ]
    equivalent = np.column_stack([np.bincount(member, part, len(elements)) for part in work]).astype(float)
    for row, own in frame.special.items():
        equivalent[row] = own.equivalent
    return equivalent


def load_vector(mesh: Mesh, equivalent: np.ndarray) -> np.ndarray:
    """P: the equivalent loads resolved along the frame's axes, and the loads at the joints."""
    resolved = equivalent.copy()
    along, normal, c, s = equivalent[:, 0::3], equivalent[:, 1::3], mesh.cos[:, None], mesh.sin[:, None]
    resolved[:, 0::3], resolved[:, 1::3] = along * c - normal * s, along * s + normal * c
    P = np.bincount(mesh.dofs.ravel(), resolved.ravel(), mesh.size)
    for joint, load in mesh.problem.joint_loads.items():
        P[mesh.first[joint] : mesh.first[joint] + 3] += np.array(load)
    return P


def solve_displacements(frame: Assembly, free: Constraints, P: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The displacements, and the elastic forces."""
    start = free.particular, frame.k @ (frame.B @ free.particular - frame.imposed)
    if not free.basis.shape[1]:
        return start
    B = frame.B @ free.basis
    K = B.T @ (frame.k @ B)
    solve, loads, weights = stiffness_solver(K), free.basis.T @ P, np.sqrt(abs(K.diagonal()))
    size = abs(start[1]).max() / weights.max()

    def correct(found: tuple[np.ndarray, np.ndarray]) -> tuple[tuple[np.ndarray, np.ndarray], float]:
        nonlocal size
        change = solve(loads - B.T @ found[1])
        size = max(size, step := abs(change * weights).max())
        return (found[0] + free.basis @ change, found[1] + frame.k @ (B @ change)), step / (size or 1)

    return refined(start, correct)


def _tilting_moments(mesh: Mesh, frame: Assembly, d: np.ndarray, equivalent: np.ndarray) -> np.ndarray:
    """What the rotation of each rigid member adds to the equivalent moments at its ends. In first order, nothing."""
    turned = zip(mesh.problem.elements, d[mesh.dofs[:, 2]].tolist(), strict=True)
    tilted = mesh.problem.with_elements(e.tilted(psi) if e.is_rigid else e for e, psi in turned)
    return np.ravel((equivalent_loads(mesh._replace(problem=tilted), frame) - equivalent)[mesh.EI == 0][:, [2, 5]])


def _stands(frame: Assembly, free: Constraints) -> bool:
    B = frame.B @ free.basis
    members_stand = all(own.stands for own in frame.special.values())
    return members_stand and (not B.shape[1] or is_positive_definite(B.T @ (frame.k @ B)))


def _state(mesh: Mesh, frame: Assembly, d: np.ndarray, forces: np.ndarray, equivalent: np.ndarray) -> State:
    problem, count = mesh.problem, len(mesh.L)
    moments = np.where(mesh.hinged, 0.0, forces[count : 3 * count].reshape(2, count).T - equivalent[:, [2, 5]])
    reactions: dict[Joint, list[Num]] = {joint: [0.0] * 3 for joint in problem.frame.supports}
    for support, force in zip(problem.restraints, forces[3 * count :].tolist(), strict=False):
        reactions[support.joint] = [
            R - force * c for R, c in zip(reactions[support.joint], support.direction, strict=True)
        ]
    couples = {
        problem.elements[index].member: float(ritz.work[2] - forces[chord])
        for chord, index in enumerate(mesh.leaning, 3 * count + len(problem.restraints))
        if isinstance(ritz := frame.special.get(index), RitzColumn)
    }
    displacements = dict(zip(problem.joints, _rows(d[: 3 * len(problem.joints)].reshape(-1, 3)), strict=True))
    return State(_rows(moments), forces[:count].tolist(), displacements, reactions, couples)


def _rows(table: np.ndarray) -> list[tuple[float, ...]]:
    return list(zip(*table.T.tolist(), strict=True))
