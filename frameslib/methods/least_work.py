"""Least work, or the method of redundant forces (Abe 1918, §5-8)."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from frameslib.algebra.arithmetic import TOLERANCE, Num
from frameslib.algebra.linear import Linear, total
from frameslib.algebra.systems import solve_through
from frameslib.limits import limit
from frameslib.member.flexibility import CHORD, flexibility_law
from frameslib.methods.equilibrium import end_moment, spring_force
from frameslib.methods.least_work_working import Record, steps
from frameslib.methods.redundants import Released, movement_along, probe
from frameslib.methods.second_order import require_first_order
from frameslib.methods.ties import with_ties
from frameslib.model.doubts import questioned
from frameslib.model.frame import Frame
from frameslib.model.loads import Loads
from frameslib.model.posing import Axial, pose
from frameslib.model.problem import TURN, Bar, Problem, Restraint, X, Y
from frameslib.model.stability import cannot_stretch, require_stable
from frameslib.model.values import is_sequence
from frameslib.results.notation import Quantity
from frameslib.results.solution import Explanation, Solution, State
from frameslib.results.summary import closing_steps

if TYPE_CHECKING:
    from frameslib.show.figure import Picture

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
    count = len(problem.bars)
    limit(count, MOST_MEMBERS, f"least_work takes up to {MOST_MEMBERS} members, and this has {count}. Use stiffness.")
    several = is_sequence(redundants) and (not len(redundants) or any(map(is_sequence, redundants)))
    return with_ties(problem, lambda posed: _solve(posed, redundants if several else [redundants]))


def _solve(problem: Problem, chosen: Sequence[Any]) -> "LeastWork":
    require_stable(problem)
    released = Released(problem, chosen)
    released.release()
    statics, deformations = released.forces(), _deformations(problem)
    strains = {name: strain for of_part in deformations.values() for name, strain in of_part.items()}
    idle = released.unstraining([name for name, strain in strains.items() if strain.unknowns])
    unknowns = [name for name in released.redundants if name not in idle]

    laws = {name: Linear({k: force[k] for k in (*unknowns, None) if k in force}) for name, force in statics.items()}
    gaps = [movement_along(strains, statics, unknown) for unknown in unknowns]
    system, values, forces = solve_through(problem.arithmetic, unknowns, laws, gaps)
    values = dict.fromkeys(released.redundants, problem.arithmetic.zero) | values
    values, forces = _share_thrust(problem, statics, idle, values, forces)

    strained = {name: Linear({None: strain.at(forces)}) for name, strain in strains.items()}
    movements = {
        joint: [movement_along(strained, statics, probe(joint, axis)).constant for axis in (X, Y, TURN)]
        for joint in problem.joints
    }
    record = Record(released, statics, laws, deformations, unknowns, system, values)
    state = state_of(problem, forces, movements)
    return LeastWork(problem, state, record, partial(closing_steps, thrust_is_open=bool(idle)))


def _deformations(problem: Problem) -> dict[Bar | Restraint, dict[Quantity, Linear]]:
    """For each force of each part, the slope of the strain energy: the deformation that the force works through."""
    deformations: dict[Bar | Restraint, dict[Quantity, Linear]] = {}
    for bar in problem.bars:
        if bar in problem.slack:
            continue
        names = {CHORD: spring_force(bar)} | {
            i: end_moment(*end) for i, end in enumerate(bar.ends()) if not bar.hinged(end[0])
        }
        law = {CHORD: Linear({} if bar.EA is None else {CHORD: bar.length / bar.EA}) + bar.free_stretch}
        law |= flexibility_law(bar, problem.arithmetic)
        deformations[bar] = {
            name: Linear({names[j]: c for j, c in law[i].items() if j in names}) + law[i].constant
            for i, name in names.items()
        }
    for support in problem.restraints:
        name = spring_force(support)
        give = Linear({} if support.stiffness is None else {name: 1 / support.stiffness})
        deformations[support] = {name: give - support.movement}
    return deformations


def _share_thrust(
    problem: Problem,
    statics: Mapping[Quantity, Linear],
    idle: Mapping[Quantity, Mapping[Quantity, Num]],
    values: dict[Quantity, Num],
    forces: dict[Quantity, Num],
) -> tuple[dict[Quantity, Num], dict[Quantity, Num]]:
    """Settle the redundants that only load inextensible members, as equal and ever larger areas would."""
    arithmetic = problem.arithmetic
    rigid = sorted((bar for bar in problem.bars if bar.keeps_length), key=lambda bar: not bar.heats)
    effects = {
        name: Linear({free: sum(force.get(x, 0) * c for x, c in mix.items()) for free, mix in idle.items()})
        for name, force in statics.items()
    }
    energy_slopes = []
    for free in idle:
        thrusts = {bar: effects[spring_force(bar)][free] for bar in rigid}
        largest = max(map(arithmetic.size, thrusts.values()))
        misfit = sum(thrust * bar.free_stretch for bar, thrust in thrusts.items())
        misfit -= sum(effects[spring_force(r)][free] * r.movement for r in problem.restraints if r.axis != TURN)
        if not arithmetic.is_zero(misfit, problem.misfit_noise() * largest):
            raise cannot_stretch(
                problem, next(b for b in rigid if not arithmetic.is_zero(thrusts[b], TOLERANCE * largest))
            )
        tensions = {bar: effects[spring_force(bar)] + forces[spring_force(bar)] for bar in rigid}
        energy_slopes.append(total(tensions[bar] * (thrusts[bar] * bar.length / bar.E) for bar in rigid))
    amounts = arithmetic.solve(energy_slopes, list(idle))
    values = {x: value + sum(idle[free][x] * amounts[free] for free in idle) for x, value in values.items()}
    return values, {name: force + effects[name].at(amounts) for name, force in forces.items()}


def state_of(problem: Problem, forces: Mapping[Quantity, Num], movements: Mapping[Any, Sequence[Num]]) -> State:
    """The forces of the force method, as a Solution keeps them."""
    zero = problem.arithmetic.zero
    reactions = {joint: [zero] * 3 for joint in problem.frame.supports}
    for r in problem.restraints:
        reactions[r.joint] = [
            f + forces[spring_force(r)] * c for f, c in zip(reactions[r.joint], r.direction, strict=True)
        ]
    moments = [
        [zero if bar.is_tie else forces.get(end_moment(*end), zero) for end in bar.ends()] for bar in problem.bars
    ]
    return State(moments, [forces.get(spring_force(bar), zero) for bar in problem.bars], movements, reactions)


class LeastWork(Solution):
    """A Solution with its `degree` of indeterminacy, and the values of its `redundants` in the order of the working."""

    def __init__(self, problem: Problem, state: State, record: Record, closing: Explanation) -> None:
        super().__init__("least work", problem, state, partial(steps, record), closing)
        self._record = record
        self.degree = record.released.degree

    @property
    def redundants(self) -> tuple[Num, ...]:
        return tuple(map(self._arithmetic.tidy, self._record.values.values()))

    def plot_released(self) -> "Picture":
        """The released frame, its bending moments under the loads, and those from a unit value of each redundant."""
        from frameslib.show.released import released_frame

        return released_frame(self)
