"""The force method, or least work (Abe 1918, §5-8)."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.algebra.linear import Linear, Variable, solve_through, total
from frameslib.member.load_terms import span_terms
from frameslib.member.relations import CHORD, END, START, flexibility_relation, straight_stretch
from frameslib.methods.primary_structure import PrimaryStructure, unit_load
from frameslib.methods.redundants import Degree, Redundant, degree_of, force_of, release_redundants
from frameslib.methods.result import Result, State
from frameslib.methods.rigid import carried_by_statics, rigid_moments
from frameslib.methods.statics import balance, by_member, by_support, end_moment, force_in
from frameslib.model.problem import ROTATION, Element, Problem, Restraint, X, Y
from frameslib.model.stability import cannot_bend, cannot_stretch, require_stable
from frameslib.tolerances import GEOMETRY

Deformations: TypeAlias = Mapping[Variable, Linear]
"""For each force, the deformation through which it works, in terms of the forces."""


@dataclass(frozen=True)
class ForceMethod:
    """What the method writes down on its way to the answer."""

    primary: PrimaryStructure
    degree: Degree
    redundants: Mapping[Variable, Redundant]
    statics: Mapping[Variable, Linear]
    """Every force, in terms of the redundants and the unit loads."""
    deformations: Mapping[Element | Restraint, Deformations]
    compatibility: Mapping[Variable, Linear]
    """The displacement along each redundant that strains anything, in terms of those redundants."""
    values: Mapping[Variable, Num]
    idle: Mapping[Variable, Mapping[Variable, Num]]
    """The combinations of redundants that strain nothing, each under the one that `compatibility` takes as zero."""


def by_least_work(problem: Problem, chosen: Sequence[Any] = ()) -> Result[ForceMethod]:
    # 1. Release as many forces as statics leaves unknown. They are the redundants; the rest is the primary structure.
    require_stable(problem)
    primary = PrimaryStructure(problem)
    degree = degree_of(primary)
    redundants = release_redundants(primary, chosen, degree.total)

    # 2. Solve that by statics: for the loads, and for a unit value of each redundant.
    statics = primary.forces()

    # 3. The displacement along each redundant is the work of its unit forces through the deformations: ∫ m M/EI dx.
    parts = deformations_of(problem)
    deformations = {name: deformation for part in parts.values() for name, deformation in part.items()}
    flexible = [name for name, each in deformations.items() if each.unknowns]
    idle = thrusts = primary.self_stress_states(redundants, flexible)
    unknowns = [name for name in redundants if name not in idle]
    displacements = [displacement_along(unknown, statics, deformations) for unknown in unknowns]

    # 4. Compatibility: in the real frame each of those is zero.
    in_unknowns = {name: Linear({x: f[x] for x in (*unknowns, None) if x in f}) for name, f in statics.items()}
    system, values, forces = solve_through(problem.arithmetic, unknowns, in_unknowns, displacements)
    values = dict.fromkeys(redundants, problem.arithmetic.zero) | values
    if idle and problem.rigid:
        thrusts = primary.self_stress_states(redundants, [*flexible, *(name for name in statics if name.letter == "M")])
    if thrusts:
        values, forces = _settle_self_stress(problem, statics, thrusts, values, forces)
    if bending_is_open := len(idle) > len(thrusts):
        _require_no_bending(problem, statics, idle, deformations)
        forces = _settle_rigid_members(problem, forces)
        values = {name: force_of(redundant).at(forces) for name, redundant in redundants.items()}

    # 5. A unit load at a joint gives its displacement in the same way.
    final = {name: Linear({None: deformation.at(forces)}) for name, deformation in deformations.items()}
    moves = {
        joint: [displacement_along(unit_load(joint, axis), statics, final).constant for axis in (X, Y, ROTATION)]
        for joint in problem.joints
    }
    state = State(*by_member(problem, forces), moves, by_support(problem, forces), thrust_is_open=bool(thrusts))
    state = state._replace(bending_is_open=bending_is_open)
    compatibility = dict(zip(unknowns, system, strict=True))
    found = ForceMethod(primary, degree, redundants, statics, parts, compatibility, values, idle)
    return Result(problem, state, found)


def displacement_along(unit: Hashable, statics: Mapping[Variable, Linear], deformations: Deformations) -> Linear:
    """Virtual work: each force that a unit force causes, times the real deformation through which it works."""
    return total(statics[name][unit] * each for name, each in deformations.items() if unit in statics[name])


def member_deformations(element: Element, arithmetic: Arithmetic) -> Deformations:
    """The clockwise rotation of each end from the chord, and the stretch of the chord."""
    names = {CHORD: force_in(element)}
    names |= {index: end_moment(*end) for index, end in enumerate(element.ends()) if not element.hinged(end[0])}
    forces = {i: Linear({names[i]: arithmetic.one} if i in names else {}) for i in (START, END, CHORD)}
    if element.is_ordinary:
        EI, L, (T_start, T_end) = element.EI, element.length, span_terms(element, arithmetic)
        found = {
            START: L / (6 * EI) * (2 * forces[START] - forces[END]) + T_start / (6 * EI),
            END: L / (6 * EI) * (2 * forces[END] - forces[START]) - T_end / (6 * EI),
        }
    else:
        found = {index: row.substitute(forces) for index, row in flexibility_relation(element, arithmetic).items()}
    found.setdefault(CHORD, straight_stretch(element, forces[CHORD]))
    return {name: found[index] for index, name in names.items()}


def deformations_of(problem: Problem) -> dict[Element | Restraint, Deformations]:
    """Those of each member, and of each support: the yield of its spring, less its settlement."""
    acting = (element for element in problem.elements if element not in problem.slack)
    parts: dict[Element | Restraint, Deformations] = {e: member_deformations(e, problem.arithmetic) for e in acting}
    for support in problem.restraints:
        spring = Linear({} if support.stiffness is None else {force_in(support): 1 / support.stiffness})
        parts[support] = {force_in(support): spring - support.displacement}
    return parts


def _require_no_bending(
    problem: Problem,
    statics: Mapping[Variable, Linear],
    idle: Mapping[Variable, Mapping[Variable, Num]],
    deformations: Deformations,
) -> None:
    """Forces that strain nothing cannot close a gap, so heat and settlement must open none along them."""
    arithmetic, unstraining = problem.arithmetic, carried_by_statics(problem)
    for mix in idle.values():
        effects = {name: sum(force.get(x, 0) * c for x, c in mix.items()) for name, force in statics.items()}
        gap = sum(effects[name] * each.constant for name, each in deformations.items() if name in unstraining)
        shears = [(e, effects.get(end_moment(*end), 0) / e.length) for e in problem.rigid for end in e.ends()]
        thrusts = [effect for name, effect in effects.items() if name.letter == "N"]
        largest = max(map(arithmetic.size, [*thrusts, *(V for _, V in shears)]))
        if not arithmetic.is_zero(gap, problem.misfit_tolerance() * largest):
            raise cannot_bend(problem, next(e for e, V in shears if not arithmetic.is_zero(V, GEOMETRY * largest)))


def _settle_rigid_members(problem: Problem, forces: Mapping[Variable, Num]) -> dict[Variable, Num]:
    """Settle the redundants that only bend rigid members, as equal and ever larger values of I would."""
    unstraining, zero = carried_by_statics(problem), problem.arithmetic.zero
    absent = [*(end_moment(*end) for end in problem.ends()), *map(force_in, problem.slack)]  # at hinges, or slack
    elastic = dict.fromkeys(absent, zero) | {name: force for name, force in forces.items() if name not in unstraining}
    return balance(problem, elastic | rigid_moments(problem, elastic, {})[0])[0]


def _settle_self_stress(
    problem: Problem,
    statics: Mapping[Variable, Linear],
    idle: Mapping[Variable, Mapping[Variable, Num]],
    values: dict[Variable, Num],
    forces: dict[Variable, Num],
) -> tuple[dict[Variable, Num], dict[Variable, Num]]:
    """Settle the redundants that only load inextensible members, as equal and ever larger areas would."""
    arithmetic = problem.arithmetic
    rigid = sorted(
        (element for element in problem.elements if element.keeps_length),
        key=lambda element: not element.has_free_strain,
    )
    effects = {
        name: Linear({free: sum(force.get(x, 0) * c for x, c in mix.items()) for free, mix in idle.items()})
        for name, force in statics.items()
    }
    energy_slopes = []
    for free in idle:
        thrusts = {element: effects[force_in(element)][free] for element in rigid}
        largest = max(map(arithmetic.size, thrusts.values()))
        misfit = sum(thrust * element.free_stretch for element, thrust in thrusts.items())
        misfit -= sum(effects[force_in(r)][free] * r.displacement for r in problem.restraints if r.axis != ROTATION)
        if not arithmetic.is_zero(misfit, problem.misfit_tolerance() * largest):
            raise cannot_stretch(
                problem, next(b for b in rigid if not arithmetic.is_zero(thrusts[b], GEOMETRY * largest))
            )
        tensions = {element: effects[force_in(element)] + forces[force_in(element)] for element in rigid}
        energy_slopes.append(
            total(tensions[element] * (thrusts[element] * element.length / element.E) for element in rigid)
        )
    amounts = arithmetic.solve(energy_slopes, list(idle))
    values = {x: value + sum(idle[free][x] * amounts[free] for free in idle) for x, value in values.items()}
    return values, {name: force + effects[name].at(amounts) for name, force in forces.items()}
