"""How far right work can stray when every number in it is rounded to three figures."""

from dataclasses import replace

import numpy as np

from frameslib.algebra.linear import Linear, Variable
from frameslib.methods.equilibrium import DegreesOfFreedom, rotation_of
from frameslib.model.problem import X, Y
from frameslib.study.marking.premises import premises_of
from frameslib.study.marking.subject import Subject
from frameslib.tolerances import NEARLY

STRAY = 3 * 0.002
"""Three standard deviations of one rounding, as a fraction of the number."""
AT_MOST = 0.03
"""Of the largest value of a kind. Work that is further out needed more figures."""
MOST_UNKNOWNS = 60


def strays(subject: Subject) -> dict[Variable, float]:
    """For each unknown and each end moment, with or without the rotations of the pins among the unknowns."""
    dofs = subject.dofs
    pins = {joint: each for joint, each in dofs.known.pinned.items() if not each.is_rigid and joint not in dofs.tied}
    moments = {
        end: moment for end, moment in dofs.known.moments.items() if pins.get(end[0]) is not subject.member_at(end)
    }
    rotations = {**dofs.rotations, **{joint: Linear({rotation_of(joint): 1.0}) for joint in pins}}
    ways = [dofs, *[replace(dofs, known=replace(dofs.known, moments=moments), rotations=rotations)] * bool(pins)]
    found = [_strays(subject, each) for each in ways if 0 < len(each.unknowns) <= MOST_UNKNOWNS]
    return {name: max(each.get(name, 0.0) for each in found) for way in found for name in way}


def _at_joints(dofs: DegreesOfFreedom, rows: np.ndarray, values: np.ndarray) -> np.ndarray:
    """The sum of the squares of each row's terms, with the sways measured at joints, and not as drifts."""
    moves, first = dofs.kinematics.translations.values(), len(dofs.rotating)
    measures = np.empty((0, len(dofs.sways)))
    for move in (pair[axis] for axis in (X, Y) for pair in moves if pair[axis].unknowns):
        more = np.vstack([measures, [move.get(sway, 0.0) for sway in dofs.sways]])
        measures = (
            more if len(more) <= len(dofs.sways) and np.linalg.matrix_rank(more, NEARLY) == len(more) else measures
        )
    change = np.eye(len(values))
    if len(measures) == len(dofs.sways):
        change[first:-1, first:-1] = measures
    return np.asarray(((rows @ np.linalg.inv(change) * (change @ values)) ** 2).sum(axis=1))


def _strays(subject: Subject, dofs: DegreesOfFreedom) -> dict[Variable, float]:
    """An end moment may be a small difference of large terms.

    A term of an equation is rounded twice: in its member's equation, and once it is collected. A term of an end moment
    is rounded three times: the coefficient, the unknown, and their product.
    """
    found, unknowns = premises_of(dofs), dofs.unknowns
    keys, values = (*unknowns, None), np.array([*(subject.values[unknown] for unknown in unknowns), 1.0])
    system, forces = (
        np.array([[row.get(key, 0.0) for key in keys] for row in rows])
        for rows in (found.system, found.forces.values())
    )
    squares = [
        np.maximum(((rows * values) ** 2).sum(axis=1), _at_joints(dofs, rows, values)) for rows in (system, forces)
    ]
    moved = np.linalg.inv(system[:, :-1]) * np.sqrt(2 * squares[0])
    of_forces = ((forces[:, :-1] @ moved) ** 2).sum(axis=1) + 3 * squares[1]
    variances = zip([*unknowns, *found.forces], [*(moved**2).sum(axis=1), *of_forces], strict=True)
    largest = {kind: subject.largest(kind) for kind in ("rotation", "length", "moment", "force")}
    return {name: min(STRAY * float(each) ** 0.5, AT_MOST * largest[subject.kind(name)]) for name, each in variances}
