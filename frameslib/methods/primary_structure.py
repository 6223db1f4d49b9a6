"""The statics of a primary structure: every force in terms of the loads and of the forces that have been released.

Least work, the string polygon and the catalogue all start from this.
"""

from collections.abc import Collection, Hashable, Sequence
from typing import Any

from frameslib.algebra.arithmetic import Arithmetic, Num, Terms
from frameslib.algebra.linear import Elimination, Linear, Variable
from frameslib.methods.statics import end_moment, force_in, joint_equilibrium
from frameslib.model.problem import ROTATION, Problem
from frameslib.model.values import Joint
from frameslib.tolerances import GEOMETRY


def unit_load(joint: Joint, axis: int) -> Variable:
    """An extra unit load at a joint. What it does to each force gives the joint's displacement, by virtual work."""
    return Variable("P", (joint, axis))


class PrimaryStructure:
    """The equations of equilibrium, solved as far as they go. Each `release` then gives one more, until all is known.

    `member_forces` and `reactions` name the unknown forces. In floats, moments are counted in units of the longest
    member, so that every coefficient is of order one and rank can be judged.
    """

    def __init__(
        self,
        problem: Problem,
        *,
        with_unit_loads: bool = True,
        last: Collection[Variable] = (),
        arithmetic: Arithmetic | None = None,
    ) -> None:
        """The forces in `last` are solved for last. With those at one end of a chain, the work is a walk along it.

        `arithmetic` is the one to solve in, if that is not the problem's own.
        """
        self.problem, self.arithmetic = problem, arithmetic or problem.arithmetic
        one = self.arithmetic.one
        self._size = size = one if self.arithmetic.exact else max(element.length for element in problem.elements)
        moments = [end_moment(*end) for e in problem.elements for end in e.ends() if not e.hinged(end[0])]
        self.member_forces = [*(force_in(e) for e in problem.elements if e not in problem.slack), *moments]
        self.reactions = [force_in(support) for support in problem.restraints]
        self._scales: dict[Any, Num] = dict.fromkeys([*self.member_forces, *self.reactions, None], one)
        self._scales |= dict.fromkeys(
            [*moments, *(force_in(r) for r in problem.restraints if r.axis == ROTATION)], size
        )

        self.equations: dict[Variable, Linear] = {}
        for (joint, axis), sum_of in joint_equilibrium(problem).items():
            equation = self._scaled(sum_of.mapped(arithmetic.of) if arithmetic else sum_of, axis == ROTATION)
            if equation.unknowns:  # a bare pin has no moments to balance
                self._scales[load := unit_load(joint, axis)] = size if axis == ROTATION else one
                self.equations[load] = equation + {load: one} if with_unit_loads else equation
        self._given: set[Hashable] = set(self.equations)
        self._statics = Elimination(self.arithmetic)
        self._statics.impose(list(self.equations.values()), keep={*self._given, *last})

    def _scaled(self, force: Terms, is_moment: bool) -> Linear:
        """In the scaled forces, and without any that a hinge or a slack tie makes zero."""
        unit = self._size if is_moment else 1
        scale_of = self._scales.get
        return Linear({name: c * scale / unit for name, c in force.items() if c != 0 and (scale := scale_of(name))})

    def release(self, name: Hashable, force: Terms, is_moment: bool, least: float = GEOMETRY) -> bool:
        """Take a force as a redundant, under this name, unless statics gives it already."""
        equation = {**self._scaled(force, is_moment), name: -self.arithmetic.one}
        if not self._statics.eliminate(equation, least, keep={*self._given, name}):
            return False
        self._given.add(name)
        self._scales[name] = self._size if is_moment else self.arithmetic.one
        return True

    def forces(self) -> dict[Variable, Linear]:
        """Every force, in terms of the redundants and the unit loads, with the loads' effect as its constant."""
        scales, forces = self._scales, {name: self._statics[name] for name in (*self.member_forces, *self.reactions)}
        for name, force in () if self.arithmetic.exact else forces.items():  # exact ones were not scaled
            scale = scales[name]
            for key in force:
                force[key] *= scale / scales[key]
        return forces

    def loads_resisted_by(self, force: Terms, is_moment: bool) -> list[Variable]:
        """The unit loads to which a force answers. They are those that would move the frame if it were released."""
        scaled = self._scaled(force, is_moment)
        effect = scaled.substitute({name: self._statics[name] for name in scaled.unknowns})
        return [load for load in self.equations if not self.arithmetic.is_zero(effect.get(load, 0), GEOMETRY)]

    def self_stress_states(
        self, redundants: Collection[Variable], flexible: Sequence[Variable]
    ) -> dict[Variable, dict[Variable, Num]]:
        """The combinations of redundants that put no force in anything flexible, each under one redundant in it."""
        elimination, scales = Elimination(self.arithmetic), self._scales
        elimination.impose([{x: c for x, c in self._statics[name].items() if x in redundants} for name in flexible])
        return {
            free: {x: elimination[x].get(free, 0) * scales[x] / scales[free] for x in redundants}
            for free in redundants
            if free not in elimination.solved
        }
