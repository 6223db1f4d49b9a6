"""How far right work can stray when every number in it is rounded to three figures."""

import numpy as np

from frameslib.algebra.linear import Variable
from frameslib.study.marking.subject import Subject

STRAY = 3 * 0.0015
"""Three standard deviations of one rounding, as a fraction of the number."""
AT_MOST = 0.03
"""Of the largest value of a kind. Work that is further out needed more figures."""
MOST_UNKNOWNS = 60


def strays(subject: Subject) -> dict[Variable, float]:
    """For each unknown and each end moment, which may be a small difference of large terms.

    A term of an equation is rounded twice: in its member's equation, and once it is collected. A term of an end moment
    is rounded three times: the coefficient, the unknown, and their product.
    """
    found, unknowns = subject.found, subject.dofs.unknowns
    if not 0 < len(unknowns) <= MOST_UNKNOWNS:
        return {}
    keys, values = (*unknowns, None), np.array([*(found.values[unknown] for unknown in unknowns), 1.0])
    system, forces = (
        np.array([[row.get(key, 0.0) for key in keys] for row in rows])
        for rows in (found.system, found.forces.values())
    )
    moved = np.linalg.inv(system[:, :-1]) * np.sqrt(2 * ((system * values) ** 2).sum(axis=1))
    of_forces = ((forces[:, :-1] @ moved) ** 2).sum(axis=1) + 3 * ((forces * values) ** 2).sum(axis=1)
    variances = zip([*unknowns, *found.forces], [*(moved**2).sum(axis=1), *of_forces], strict=True)
    largest = {kind: subject.largest(kind) for kind in ("rotation", "length", "moment", "force")}
    return {name: min(STRAY * float(each) ** 0.5, AT_MOST * largest[subject.kind(name)]) for name, each in variances}
