"""The slope-deflection method, for any plane frame (Wilson, Richart and Weiss 1918, §6-8)."""

from collections.abc import Mapping, Sequence

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.algebra.linear import Linear
from frameslib.algebra.matrices import TOO_FEW_DIGITS
from frameslib.errors import FrameError
from frameslib.member.load_terms import fixed_end_moments
from frameslib.methods.equilibrium import Freedoms, end_moment
from frameslib.methods.slope_deflection_working import Record, steps
from frameslib.model.frame import Frame
from frameslib.model.loads import Loads
from frameslib.model.posing import pose
from frameslib.results.notation import Quantity
from frameslib.results.solution import Solution


def slope_deflection(frame: Frame, loads: Loads) -> Solution:
    """Write each end moment in terms of the joint rotations and sways, and solve the equations of equilibrium.

    It works in numbers or in symbols. `slope_deflection(frame, loads).working` shows every step.
    """
    problem = pose(frame, loads)
    freedoms = Freedoms(problem)
    laws = member_equations(freedoms) | freedoms.spring_equations()
    equilibrium = freedoms.joint_equations() + freedoms.sway_equations()
    system = [equation.substitute(laws) for equation in equilibrium]
    values, forces = _solve(problem.arithmetic, freedoms.unknowns, laws, equilibrium, system)
    record = Record(freedoms, laws, equilibrium, system, values)
    return freedoms.solution("slope deflection", values, forces, lambda solution: steps(record, solution))


def member_equations(freedoms: Freedoms) -> dict[Quantity, Linear]:
    """Each end moment in terms of the unknowns."""
    known, theta = freedoms.known.moments, freedoms.rotations
    equations = {}
    for bar, psi in freedoms.chords.items():
        K = bar.EI / bar.length
        fixed = dict(zip(bar.ends(), fixed_end_moments(bar, freedoms.problem.arithmetic), strict=True))
        for near, far in bar.ends():
            if (near, far) in known:
                moment = Linear({None: known[near, far]})
            elif (far, near) in known:
                moment = (theta[near] - psi) * (3 * K) + fixed[near, far] + (known[far, near] - fixed[far, near]) / 2
            else:
                moment = (theta[near] * 2 + theta[far] - psi * 3) * (2 * K) + fixed[near, far]
            equations[end_moment(near, far)] = moment
    return equations


def _solve(
    arithmetic: Arithmetic,
    unknowns: Sequence[Quantity],
    laws: Mapping[Quantity, Linear],
    equilibrium: Sequence[Linear],
    system: Sequence[Linear],
) -> tuple[dict[Quantity, Num], dict[Quantity, Num]]:
    """The unknowns, and the forces that they give."""
    values = arithmetic.solve(system, unknowns)
    forces = {name: law.at(values) for name, law in laws.items()}
    if arithmetic.exact or not unknowns:
        return values, forces
    # A stiff member's moment is a small difference of large terms. Solving again for the rounding that is left
    # out of balance, and adding only the change, restores the digits.
    weights = [abs(row[unknown]) ** 0.5 for row, unknown in zip(system, unknowns, strict=True)]
    for _ in range(6):
        left_over = [{**row, None: equation.at(forces)} for row, equation in zip(system, equilibrium, strict=True)]
        change = arithmetic.solve(left_over, unknowns)
        values = {unknown: values[unknown] + change[unknown] for unknown in unknowns}
        forces = {name: forces[name] + law.change(change) for name, law in laws.items()}
        step, size = (max(abs(v[u]) * w for u, w in zip(unknowns, weights, strict=True)) for v in (change, values))
        loading = max(abs(law.constant) for law in laws.values()) / max(weights)
        if step <= 1e-13 * (size + loading):
            return values, forces
    if not step <= 1e-8 * (size + loading):
        raise FrameError(TOO_FEW_DIGITS)
    return values, forces
