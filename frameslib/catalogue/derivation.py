"""The formulas for one load on one shape, by least work in the shape's own coefficients."""

from collections.abc import Mapping
from copy import copy
from dataclasses import replace
from typing import Any

import sympy as sp

from frameslib.algebra.linear import Linear
from frameslib.algebra.rational import for_print, normal_form
from frameslib.catalogue.coefficients import Coefficients, Part
from frameslib.catalogue.lines import Line, Lines, size, tidied
from frameslib.member.relations import CHORD, END, START, flexibility_relation
from frameslib.methods.result import State
from frameslib.methods.statics import joint_forces
from frameslib.model.problem import ROTATION, Element, Problem, X, Y

LOADING, MOMENTS, REACTIONS, TIES = "Load constants", "Moments", "Reactions", "Ties"
ZERO = sp.S.Zero


class Derivation:
    """`lines` are the formulas, with moments positive for tension inside and thrusts positive inward.

    `moments` names the moment at each (near, far) end, and `thrusts` gives the sign of each H along x.
    """

    def __init__(self, coefficients: Coefficients, problem: Problem, loads: list[sp.Symbol]) -> None:
        self.coefficients, self.skeleton, self.problem, self._symbols = (
            coefficients,
            coefficients.skeleton,
            problem,
            loads,
        )
        self.lines = Lines(coefficients.lines)
        self.lines.part = LOADING
        self._elements = dict(zip(self.skeleton.members, problem.elements, strict=False))
        self._joint_loads = self._gather_loads()
        self._terms = {part.ends: self._load_terms(part) for part in coefficients.parts if not part.is_tie}
        self._free = {
            (part.ends, part.is_tie, index): self._released(part, index)
            for part in coefficients.parts
            for index in part.forces
        }
        self.redundants = self._solve()
        self.moments: dict[tuple[str, str], sp.Expr] = {}
        self._renamed: dict[sp.Symbol, sp.Expr] = {}
        self.thrusts: dict[sp.Symbol, int] = {}
        self._results()

    def reduced(self, expression: sp.Expr) -> sp.Expr:
        """With each sloping length that has not cancelled given its name."""
        printed, lengths = self.problem.arithmetic.tidy(expression), self.coefficients.lengths
        roots = {
            root: name / length.subs(root, 1)
            for length, name in lengths.items()
            for root in length.atoms(sp.Pow)
            if root.exp == sp.S.Half
        }
        return printed.subs(roots) if printed.has(*(root.base for root in roots)) else printed

    def _gather_loads(self) -> dict[tuple[Any, int], sp.Expr]:
        problem = self.problem
        loads = {
            (j, axis): f
            for j, forces in joint_forces(problem).items()
            for axis, f in enumerate((*forces, problem.couple(j)))
        }
        return {key: problem.arithmetic.reduced(value) for key, value in loads.items() if value != 0}

    def from_loads(self, force: Linear) -> sp.Expr:
        """A force in the released frame."""
        return self.reduced(sum((force[key] * load for key, load in self._joint_loads.items() if key in force), ZERO))

    def _released(self, part: Part, index: int) -> sp.Expr:
        value = self.coefficients.with_ratios(self.from_loads(part.forces[index]))
        if index == CHORD:
            return self.lines.shorten(f"{'Z' if part.is_tie else 'H'}_{''.join(part.ends)}0", value, 9)
        name = f"M_{part.ends[index]}0"  # a couple gives the two sides of a corner different moments
        return self.lines.shorten(name + "r" * any(line.name.name == name for line in self.lines), value, 8)

    def _load_terms(self, part: Part) -> dict[int, sp.Expr]:
        """6EI/s times each movement of the member as a simple span."""
        element = self._elements[part.ends]
        if not (element.point_loads or element.distributed_loads or element.temperatures):
            return dict.fromkeys(part.forces, ZERO)
        relation, (near, far) = flexibility_relation(element, self.problem.arithmetic), part.ends
        names = {START: f"T_{near}{far}", END: f"T_{far}{near}", CHORD: "T_p"}
        return {
            i: self.lines.shorten(
                names[i], self.reduced(row.constant * 6 * element.EI / (element.length * part.scales[i])), 7
            )
            for i, row in relation.items()
        }

    def _imposed(self, unit: Any) -> sp.Expr:
        """The movement along a unit force that heat in straight members and the settlement of supports cause."""
        heat = sum(
            self.skeleton.members[ends].stretching.get(unit, 0) * heat.strain
            for ends, element in self._elements.items()
            for heat in (() if element.is_bowed else element.temperatures)
        )
        moved = sum(
            self.skeleton.reactions[r.joint, r.axis].get(unit, 0) * r.displacement for r in self.problem.restraints
        )
        return sp.sympify(heat - moved)

    def _strains(self, part: Part, forces: Mapping[int, sp.Expr]) -> dict[int, sp.Expr]:
        terms = {CHORD: ZERO} if part.is_tie else self._terms[part.ends]
        return {p: part.ratio * (terms[p] + sum(part.matrix[p, q] * forces[q] for q in forces)) for p in forces}

    def _loading(self, redundant: int, imposed: sp.Expr) -> sp.Expr:
        """The gap at a redundant in the released frame."""
        gap = imposed
        for part in self.coefficients.parts:
            strains = self._strains(part, {i: self._free[part.ends, part.is_tie, i] for i in part.forces})
            gap += sum(self.coefficients.named(part.forces[i].get(redundant, 0)) * strains[i] for i in strains)
        return self._tidied(gap)

    def _tidied(self, expression: sp.Expr) -> sp.Expr:
        first = [*self._symbols, *(line.name for line in self.lines if line.part != "Coefficients")]
        forms = dict.fromkeys([expression, self.coefficients.in_proportions(expression)])
        return min((tidied(form, first) for form in forms), key=size)

    def _solve(self) -> dict[int, sp.Expr]:
        imposed = [sp.factor(self._imposed(i)) for i in range(self.skeleton.degree)]
        if any(imposed):
            cause = sp.Mul(*(symbol for symbol in self._symbols if sp.Tuple(*imposed).has(symbol)))
            scale = self.lines.define("C", cause / self.coefficients.unit)
            imposed = [scale * sp.factor(gap / cause) for gap in imposed]
        gaps = [self._loading(i, imposed[i]) for i in range(self.skeleton.degree)]
        values: dict[int, sp.Expr] = {}
        order = [i for block in self.coefficients.blocks for i in block.redundants]
        for redundants, whole, named in self.coefficients.blocks:
            own = sp.Matrix([gaps[i] for i in redundants])
            found = [] if whole is None else [self._cancelled(-row) for row in whole * own]
            if not found or max(map(size, found)) > 30:
                own = sp.Matrix([self.lines.shorten(f"B_{order.index(i) + 1}", gaps[i], 1) for i in redundants])
                found = [self._cancelled(-row) for row in named * own]
            values |= dict(zip(redundants, found, strict=True))
        acting, redundant = [i for i in order if values[i] != 0], dict.fromkeys(order, ZERO)
        for n, i in enumerate(acting):
            ratios = {j: sp.factor_terms(values[i] / values[j]) for j in acting[:n] if size(values[i]) > 3}
            multiples = [ratio * redundant[j] for j, ratio in ratios.items() if ratio.is_number]
            redundant[i] = self.lines.define(f"X_{n + 1}", multiples[0] if multiples else values[i])
        return redundant

    def _cancelled(self, fraction: sp.Expr) -> sp.Expr:
        """A numerator over named denominators, less any of them that divides it."""
        names = {name: factor for factor, name in self.coefficients.denominators.items()}
        above, below = normal_form(fraction).as_independent(*names, as_Add=False)
        for name in below.free_symbols:
            if size(quotient := normal_form(above / names[name])) < size(above):
                above, below = quotient, below * name
        content, above = above.as_content_primitive()
        above = self._tidied(above)
        if above.is_Add and all(term.could_extract_minus_sign() for term in above.args):
            content, above = -content, -above
        return sp.Mul(content, above, below)

    def value(self, force: Linear) -> sp.Expr:
        """A force in the real frame."""
        parts = [sp.factor(force[i]) * x for i, x in self.redundants.items() if i in force and x != 0]
        loads, rest = self.from_loads(force), sp.Add(*parts)
        return min(loads + rest, loads + sp.factor_terms(rest), sp.factor_terms(sp.together(loads + rest)), key=size)

    def _results(self) -> None:
        self.lines.part, sides = MOMENTS, {}
        for part in (part for part in self.coefficients.parts if not part.is_tie):
            for index, end in ((START, part.ends), (END, part.ends[::-1])):
                unit = {i: self.coefficients.named(part.forces[index].get(i, 0)) for i in self.redundants}
                sides[end] = self._free[part.ends, False, index] + sum(unit[i] * x for i, x in self.redundants.items())
        for joint in self.skeleton.layout.path:
            here = {end: moment for end, moment in sides.items() if end[0] == joint}
            same = len(set(here.values())) == 1
            for end, moment in here.items():
                is_pin = moment == 0 and (joint, ROTATION) not in self.skeleton.reactions and self._is_pin(joint)
                name = f"M_{joint}" if same else f"M_{''.join(end)}"
                defined = any(line.name.name == name for line in self.lines)
                self.moments[end] = ZERO if is_pin else sp.Symbol(name) if defined else self._result(name, moment)
        self.lines.part = REACTIONS
        for (support, axis), force in self.skeleton.reactions.items():
            sign = -1 if axis == X and support != min(self.problem.frame.supports, key=self._order) else 1
            if axis != ROTATION and (self.skeleton.layout.is_supported or (axis == X and self.value(force) != 0)):
                name = self._result(f"{'HV'[axis]}_{support}", self.value(force * sign))
                self.thrusts |= {name: sign} if axis == X else {}
        self.lines.part = TIES
        for element, pull in zip(
            self.problem.elements[len(self._elements) :], self.skeleton.ties.values(), strict=True
        ):
            force = Linear({key: sp.factor(c * self.coefficients.length(element)) for key, c in pull.items()})
            self._result("Z" if len(self.skeleton.ties) == 1 else f"Z_{element.start}{element.end}", self.value(force))

    def _order(self, joint: Any) -> float:
        return self.problem.arithmetic.sample(self.problem.joints[joint][X])

    def _is_pin(self, joint: str) -> bool:
        layout = self.skeleton.layout
        return joint in layout.hinges or sum(joint in ends for ends in layout.members) == 1

    def _result(self, name: str, formula: sp.Expr) -> sp.Symbol:
        """A result that is only a redundant takes over that redundant's line, and one that repeats another says so."""
        formula, symbol = sp.sympify(formula), sp.Symbol(name)
        for sign in (1, -1):
            for index, line in enumerate(self.lines):
                if line.name.name[0] == "X" and formula.xreplace(self._renamed) == sign * line.name:
                    self.lines[index] = Line(symbol, sign * line.formula, self.lines.part)
                    self._renamed = {**self._renamed, line.name: sign * symbol}
                    self.lines.replace(self._renamed)
                    return symbol
        formula = formula.xreplace(self._renamed)
        for line in self.lines:
            for sign in (1, -1):
                if line.part == self.lines.part and size(formula) > 2 and formula == sign * line.formula:
                    return self.lines.define(name, sign * line.name)
        return self.lines.define(name, formula)

    def chord_pull(self, element: Element) -> sp.Expr:
        inside = self.skeleton.members[str(element.start), str(element.end)]
        return self.value(
            Linear({key: c / self.coefficients.length(element) for key, c in inside.stretching.items()})
        ).xreplace(self._renamed)

    def solved(self) -> tuple[Problem, State]:
        """The whole solution in the inputs alone, with the movements by unit loads. Nothing is multiplied out."""
        problem, skeleton, coefficients = self.problem, self.skeleton, self.coefficients
        values = self.lines.written_out()
        loads = {key: for_print(load) for key, load in self._joint_loads.items()}
        given = loads | {i: x.xreplace(self._renamed).xreplace(values) for i, x in self.redundants.items()}

        def real(force: Linear) -> sp.Expr:
            return sp.Add(*(c * given[key] for key, c in force.items() if key in given))

        moments = [
            [sp.sympify(self.moments[ends]).xreplace(values), -sp.sympify(self.moments[ends[::-1]]).xreplace(values)]
            for ends in self._elements
        ]
        tensions = [
            real(skeleton.members[ends].stretching) / element.length for ends, element in self._elements.items()
        ]
        for element, pull in zip(problem.elements[len(self._elements) :], skeleton.ties.values(), strict=True):
            moments.append([ZERO, ZERO])
            tensions.append(real(pull) * element.length)
        strains = [
            (part.forces[index], (strain * coefficients.unit).xreplace(values))
            for part in coefficients.parts
            for index, strain in self._strains(part, {i: real(force) for i, force in part.forces.items()}).items()
        ]
        displacements = {
            joint: [
                sp.Add(self._imposed((joint, axis)), *(f[joint, axis] * e for f, e in strains if (joint, axis) in f))
                for axis in (X, Y, ROTATION)
            ]
            for joint in problem.joints
        }
        for restraint in problem.restraints:
            displacements[restraint.joint][restraint.axis] = restraint.displacement
        reactions = {
            joint: [real(skeleton.reactions.get((joint, axis), Linear())) for axis in (X, Y, ROTATION)]
            for joint in problem.frame.supports
        }
        arithmetic: Any = copy(problem.arithmetic)
        arithmetic.multiplies_out = False
        return replace(problem, arithmetic=arithmetic), State(moments, tensions, displacements, reactions)
