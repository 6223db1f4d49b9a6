"""Solving for unknowns that are tied to their equations through forces, without losing digits."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any, NamedTuple

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.algebra.linear import Linear
from frameslib.algebra.matrices import TOO_FEW_DIGITS
from frameslib.errors import FrameError


class Solved(NamedTuple):
    """The equations in terms of the unknowns, the values of those, and the forces that they give."""

    system: list[Linear]
    values: dict[Any, Num]
    forces: dict[Any, Num]


def solve_through(
    arithmetic: Arithmetic, unknowns: Sequence[Hashable], relations: Mapping[Any, Linear], equations: Sequence[Linear]
) -> Solved:
    """`relations` give each force in terms of the unknowns, and `equations` are in the forces, one for each unknown."""
    system = [equation.substitute(relations) for equation in equations]
    values = arithmetic.solve(system, unknowns)
    forces = {name: relation.at(values) for name, relation in relations.items()}
    if arithmetic.exact or not unknowns:
        return Solved(system, values, forces)
    # With very unequal stiffnesses a force is a small difference of large terms. Solving again for the rounding
    # that the equations have left over, and adding only the change, restores the digits.
    weights = [abs(row[unknown]) ** 0.5 for row, unknown in zip(system, unknowns, strict=True)]
    terms = [sum(abs(c * relations[key].constant) for key, c in row.items() if key is not None) for row in equations]
    size = max(max(abs(values[u]) * w, term / w) for u, w, term in zip(unknowns, weights, terms, strict=True))
    for _ in range(6):
        left_over = [{**row, None: equation.at(forces)} for row, equation in zip(system, equations, strict=True)]
        change = arithmetic.solve(left_over, unknowns)
        values = {unknown: values[unknown] + change[unknown] for unknown in unknowns}
        forces = {name: forces[name] + relation.change(change) for name, relation in relations.items()}
        step = max(abs(change[unknown]) * weight for unknown, weight in zip(unknowns, weights, strict=True))
        if step <= 1e-13 * size:
            break
    if not step <= 1e-8 * size:
        raise FrameError(TOO_FEW_DIGITS)
    return Solved(system, values, forces)
