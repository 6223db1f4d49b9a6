"""The stiffness method's calculation as a textbook sets it out: a 6 by 6 matrix for each member, and K d = P.

The method keeps Bᵀ k B in its factors. Here they are multiplied out. A bar, which is hinged at both ends, has the
rotations of those ends condensed out, so that a truss has only its joints' translations for unknowns.
"""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from frameslib.algebra.linear import Linear
from frameslib.methods.stiffness import StiffnessMethod, member_compatibility
from frameslib.model.problem import Element, Restraint
from frameslib.model.values import Joint
from frameslib.tolerances import ROUNDING

ENDS = [2, 5]
"""The places of the rotations among a member's six end displacements."""


class Freedom(NamedTuple):
    """A displacement of a joint, or with an `element`, the rotation of that member's hinged end there."""

    joint: Joint
    axis: int
    element: Element | None = None


class Part(NamedTuple):
    """A member or a spring. Its forces are `k @ T @ d - q`, where d is its `ends`, each in terms of the unknowns."""

    owner: Element | Restraint
    k: np.ndarray
    T: np.ndarray
    q: np.ndarray
    ends: Sequence[Linear]

    @property
    def K(self) -> np.ndarray:
        """Its stiffness matrix in the frame's axes."""
        return np.asarray(self.T.T @ self.k @ self.T)


@dataclass(frozen=True, eq=False)
class Assembled:
    """`links` has every displacement in terms of the unknowns, which are numbered from 0 and have the values `d`."""

    unknowns: Sequence[Freedom]
    links: Mapping[Freedom, Linear]
    parts: Sequence[Part]
    loads: Mapping[Joint, Sequence[float]]
    d: np.ndarray

    @cached_property
    def terms(self) -> dict[tuple[int, int | None], dict[Hashable, float]]:
        """What each part adds to K at (i, j). Under (i, None) are the forces that hold its imposed displacements."""
        found: dict[tuple[int, int | None], dict[Hashable, float]] = defaultdict(lambda: defaultdict(float))
        for part in self.parts:
            for row, stiffnesses in zip(part.ends, part.K.tolist(), strict=True):
                for column, k in zip(part.ends, stiffnesses, strict=True):
                    for i, j in ((i, j) for i in row.unknowns for j in column if k):
                        found[i, j][part.owner] += row[i] * k * column[j]
        return {place: dict(terms) for place, terms in found.items()}

    def load_terms(self, i: int) -> dict[Hashable, float]:
        """What each loaded joint and each part adds to P."""
        return self._load_terms.get(i, {})

    @cached_property
    def _load_terms(self) -> dict[int, dict[Hashable, float]]:
        found: dict[int, dict[Hashable, float]] = defaultdict(lambda: defaultdict(float))
        loads = [
            (j, [self.links.get(Freedom(j, a), Linear()) for a in range(3)], load) for j, load in self.loads.items()
        ]
        for owner, ends, forces in [*loads, *((p.owner, p.ends, (p.T.T @ p.q).tolist()) for p in self.parts)]:
            for end, force in zip(ends, forces, strict=True):
                for i in end.unknowns:
                    found[i][owner] += end[i] * force
        return {i: dict(terms) for i, terms in found.items()}

    @cached_property
    def K(self) -> np.ndarray:
        K = np.zeros((len(self.d), len(self.d)))
        for (i, j), terms in self.terms.items():
            if j is not None:
                K[i, j] = sum(terms.values())
        return K

    @cached_property
    def P(self) -> np.ndarray:
        held = (sum(self.terms.get((i, None), {}).values()) for i in range(len(self.d)))
        return np.array([sum(self.load_terms(i).values()) - force for i, force in enumerate(held)], dtype=float)


def assembled(found: StiffnessMethod) -> Assembled:
    mesh, free, problem = found.mesh, found.free, found.mesh.problem
    names = {first + axis: Freedom(joint, axis) for joint, first in mesh.first.items() for axis in range(3)}
    bars = [i for i, element in enumerate(problem.elements) if mesh.hinged[i].all() and not element.is_rigid]
    for i, end in zip(*np.nonzero(mesh.hinged), strict=True):
        element = problem.elements[i]
        names[int(mesh.dofs[i, ENDS[end]])] = Freedom(element.ends()[end][0], 2, element)
    rows, columns = free.basis.nonzero()
    cells = (
        list(zip(rows.tolist(), columns.tolist(), np.ravel(free.basis[rows, columns]).tolist(), strict=True))
        if len(rows)
        else []
    )
    skipped = {*free.dependent, *mesh.dofs[bars][:, ENDS].ravel().tolist()}
    masters = {column: row for row, column, _ in sorted(cells) if row not in skipped}
    number = {column: n for n, column in enumerate(masters)}
    links = {dof: Linear({None: value} if value else {}) for dof, value in enumerate(free.particular.tolist())}
    for row, column, factor in cells:
        if column in number:
            links[row][number[column]] = factor
    parts = [
        _member(found, i, [links[dof] for dof in mesh.dofs[i].tolist()], i in set(bars)) for i in range(len(mesh.L))
    ]
    for spring in (restraint for restraint in problem.restraints if restraint.stiffness is not None):
        k, ends = np.array([[spring.stiffness]]), [links[mesh.first[spring.joint] + axis] for axis in range(3)]
        parts.append(Part(spring, k, np.array([spring.direction]), k[0] * spring.displacement, ends))
    hidden = set(mesh.dofs[bars][:, ENDS].ravel().tolist())
    shown = {names[dof]: link for dof, link in links.items() if dof not in hidden}
    return Assembled(
        [names[dof] for dof in masters.values()], shown, parts, problem.joint_loads, found.d[list(masters.values())]
    )


def _member(found: StiffnessMethod, index: int, ends: Sequence[Linear], is_bar: bool) -> Part:
    mesh, frame, count = found.mesh, found.frame, len(found.mesh.L)
    rows = [index, count + index, 2 * count + index]
    if index in mesh.leaning:
        rows.append(3 * count + len(mesh.problem.restraints) + mesh.leaning.index(index))
    B = member_compatibility(np.ones(1), np.zeros(1), mesh.L[[index]])[: len(rows), :, 0]
    own = frame.k[rows][:, rows]
    own = own if isinstance(own, np.ndarray) else own.toarray()
    k, q = B.T @ own @ B, found.equivalent[index] + B.T @ own @ frame.imposed[rows]
    if is_bar:
        follow = k[:, ENDS] @ np.linalg.inv(k[np.ix_(ENDS, ENDS)])
        k, q, size = k - follow @ k[ENDS], q - follow @ q[ENDS], np.sqrt(abs(k.diagonal()))
        k[abs(k) <= 10 * ROUNDING * np.outer(size, size)], q[ENDS] = 0.0, 0.0
    c, s = mesh.cos[index], mesh.sin[index]
    return Part(mesh.problem.elements[index], k, np.kron(np.eye(2), [[c, s, 0], [-s, c, 0], [0, 0, 1]]), q, ends)
