"""Least work, or the method of redundant forces (Abe 1918, §5-8)."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, total
from frameslib.algebra.systems import solve_through
from frameslib.api.solution import Explanation, Solution, State
from frameslib.limits import limit
from frameslib.member.relations import CHORD, flexibility_relation
from frameslib.methods.equilibrium import end_moment, spring_force
from frameslib.methods.primary_structure import PrimaryStructure, displacement_along, unit_load
from frameslib.methods.second_order import require_first_order
from frameslib.methods.ties import with_ties
from frameslib.model.doubts import questioned
from frameslib.model.frame import Frame
from frameslib.model.loads import Loads
from frameslib.model.posing import Axial, pose
from frameslib.model.problem import ROTATION, Element, Problem, Restraint, X, Y
from frameslib.model.stability import cannot_stretch, require_stable
from frameslib.model.values import is_sequence
from frameslib.text.notation import Variable
from frameslib.tolerances import GEOMETRY
from frameslib.working.least_work import Record, steps
from frameslib.working.summary import closing_steps

if TYPE_CHECKING:
    from frameslib.api.picture import Picture

MOST_MEMBERS = 100


def least_work(
    frame: Frame,
    loads: Loads,
    *,
    redundants: Sequence[tuple[Any, ...]] = (),
    axial: Axial = None,
    second_order: bool = False,
) -> "LeastWork":
    """Release forces until statics can solve the frame, then give them the values that close the gaps again.

    A redundant is a reaction, `("D", "fx")`, `"fy"` or `"moment"`, or a force at the near end of a member,
    `("B", "C", "moment")`, `"shear"` or `"axial"`, or the pull in a tie, `("B", "D", "tie")`.
    Any that are not given are chosen.
    """
    require_first_order("least_work", axial, second_order)
    problem = questioned(pose(frame, loads))
    count = len(problem.elements)
    limit(count, MOST_MEMBERS, f"least_work takes up to {MOST_MEMBERS} members, and this has {count}. Use stiffness.")
    several = is_sequence(redundants) and (not len(redundants) or any(map(is_sequence, redundants)))
    return with_ties(problem, lambda posed: _solve(posed, redundants if several else [redundants]))


def _solve(problem: Problem, chosen: Sequence[Any]) -> "LeastWork":
    require_stable(problem)
    primary = PrimaryStructure(problem, chosen)
    primary.release()
    statics, deformations = primary.forces(), _deformations(problem)
    strains = {name: strain for of_part in deformations.values() for name, strain in of_part.items()}
    idle = primary.self_stress_states([name for name, strain in strains.items() if strain.unknowns])
    unknowns = [name for name in primary.redundants if name not in idle]

    relations = {
        name: Linear({k: force[k] for k in (*unknowns, None) if k in force}) for name, force in statics.items()
    }
    gaps = [displacement_along(strains, statics, unknown) for unknown in unknowns]
    system, values, forces = solve_through(problem.arithmetic, unknowns, relations, gaps)
    values = dict.fromkeys(primary.redundants, problem.arithmetic.zero) | values
    values, forces = _share_thrust(problem, statics, idle, values, forces)

    strained = {name: Linear({None: strain.at(forces)}) for name, strain in strains.items()}
    displacements = {
        joint: [displacement_along(strained, statics, unit_load(joint, axis)).constant for axis in (X, Y, ROTATION)]
        for joint in problem.joints
    }
    record = Record(primary, statics, relations, deformations, unknowns, system, values)
    state = state_of(problem, forces, displacements)
    return LeastWork(problem, state, record, partial(closing_steps, thrust_is_open=bool(idle)))


def _deformations(problem: Problem) -> dict[Element | Restraint, dict[Variable, Linear]]:
    """For each force of each part, the slope of the strain energy: the deformation that the force works through."""
    deformations: dict[Element | Restraint, dict[Variable, Linear]] = {}
    for element in problem.elements:
        if element in problem.slack:
            continue
        names = {CHORD: spring_force(element)} | {
            i: end_moment(*end) for i, end in enumerate(element.ends()) if not element.hinged(end[0])
        }
        relation = {
            CHORD: Linear({} if element.EA is None else {CHORD: element.length / element.EA}) + element.free_stretch
        }
        relation |= flexibility_relation(element, problem.arithmetic)
        deformations[element] = {
            name: Linear({names[j]: c for j, c in relation[i].items() if j in names}) + relation[i].constant
            for i, name in names.items()
        }
    for support in problem.restraints:
        name = spring_force(support)
        give = Linear({} if support.stiffness is None else {name: 1 / support.stiffness})
        deformations[support] = {name: give - support.displacement}
    return deformations


def _share_thrust(
    problem: Problem,
    statics: Mapping[Variable, Linear],
    idle: Mapping[Variable, Mapping[Variable, Num]],
    values: dict[Variable, Num],
    forces: dict[Variable, Num],
) -> tuple[dict[Variable, Num], dict[Variable, Num]]:
    """Settle the redundants that only load inextensible members, as equal and ever larger areas would."""
    arithmetic = problem.arithmetic
    rigid = sorted(
        (element for element in problem.elements if element.keeps_length), key=lambda element: not element.temperatures
    )
    effects = {
        name: Linear({free: sum(force.get(x, 0) * c for x, c in mix.items()) for free, mix in idle.items()})
        for name, force in statics.items()
    }
    energy_slopes = []
    for free in idle:
        thrusts = {element: effects[spring_force(element)][free] for element in rigid}
        largest = max(map(arithmetic.size, thrusts.values()))
        misfit = sum(thrust * element.free_stretch for element, thrust in thrusts.items())
        misfit -= sum(effects[spring_force(r)][free] * r.displacement for r in problem.restraints if r.axis != ROTATION)
        if not arithmetic.is_zero(misfit, problem.misfit_tolerance() * largest):
            raise cannot_stretch(
                problem, next(b for b in rigid if not arithmetic.is_zero(thrusts[b], GEOMETRY * largest))
            )
        tensions = {element: effects[spring_force(element)] + forces[spring_force(element)] for element in rigid}
        energy_slopes.append(
            total(tensions[element] * (thrusts[element] * element.length / element.E) for element in rigid)
        )
    amounts = arithmetic.solve(energy_slopes, list(idle))
    values = {x: value + sum(idle[free][x] * amounts[free] for free in idle) for x, value in values.items()}
    return values, {name: force + effects[name].at(amounts) for name, force in forces.items()}


def state_of(problem: Problem, forces: Mapping[Variable, Num], displacements: Mapping[Any, Sequence[Num]]) -> State:
    """The forces of the force method, as a Solution keeps them."""
    zero = problem.arithmetic.zero
    reactions = {joint: [zero] * 3 for joint in problem.frame.supports}
    for r in problem.restraints:
        reactions[r.joint] = [
            f + forces[spring_force(r)] * c for f, c in zip(reactions[r.joint], r.direction, strict=True)
        ]
    moments = [
        [zero if element.is_tie else forces.get(end_moment(*end), zero) for end in element.ends()]
        for element in problem.elements
    ]
    return State(
        moments, [forces.get(spring_force(element), zero) for element in problem.elements], displacements, reactions
    )


class LeastWork(Solution):
    """A Solution with its `degree` of indeterminacy, and the values of its `redundants` in the order of the working."""

    def __init__(self, problem: Problem, state: State, record: Record, closing: Explanation) -> None:
        super().__init__("least work", problem, state, partial(steps, record), closing)
        self._record = record
        self.degree = record.primary.degree

    @property
    def redundants(self) -> tuple[Num, ...]:
        return tuple(map(self._arithmetic.tidy, self._record.values.values()))

    def plot_released(self) -> "Picture":
        """The released frame, its bending moments under the loads, and those from a unit value of each redundant."""
        from frameslib.api.picture import Picture
        from frameslib.draw.primary_structure import released_frame

        return Picture(released_frame(self))
