"""The formulas for one load on one shape, by least work in the shape's own coefficients."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import sympy as sp

from frameslib.algebra.linear import Linear, Variable
from frameslib.algebra.rational import for_print, normal_form
from frameslib.catalogue.coefficients import Coefficients, bending_forces
from frameslib.catalogue.lines import Heading, Line, Lines, letter_count, tidied
from frameslib.methods.least_work import displacement_along
from frameslib.methods.primary_structure import unit_load
from frameslib.methods.result import State
from frameslib.methods.statics import by_member, end_moment, force_in, joint_equilibrium
from frameslib.model.problem import ROTATION, Element, Problem, X, Y

ZERO = sp.S.Zero


class Derivation:
    """`lines` are the formulas, with moments positive for tension inside and thrusts positive inward.

    `moments` names the moment at each (near, far) end, and `thrusts` gives the sign of each H along x.
    """

    def __init__(self, coefficients: Coefficients, problem: Problem, loads: list[sp.Symbol]) -> None:
        self.coefficients, self.layout, self.problem, self._symbols = coefficients, coefficients.layout, problem, loads
        self.members = problem.elements[: len(self.layout.members)]
        self.lines = Lines(coefficients.lines, Heading.LOADING)
        self._joint_loads = unit_load_multiples(problem)
        loaded = [e for e in self.members if e.point_loads or e.distributed_loads or e.has_free_strain]
        deformations = coefficients.deformations(replace(problem, elements=loaded))
        self._load_terms = {
            name: self._load_term(element, name, deformations[name].constant)
            for element in loaded
            for name in bending_forces(element)
        }
        # What is left is the heat in straight members, and the settlement of supports.
        self._imposed = {
            name: Linear({None: deformation.constant})
            for name, deformation in deformations.items()
            if name not in self._load_terms and deformation.constant != 0
        }
        primary = {name: self._primary(name) for name in coefficients.flexibilities}
        self._redundants = self._solve(primary)
        self.moments: dict[tuple[str, str], sp.Expr] = {}
        self.thrusts: dict[sp.Symbol, int] = {}
        self._renamed: dict[sp.Symbol, sp.Expr] = {}
        self._write_moments(primary)
        self._write_reactions_and_ties()

    def with_lengths(self, expression: sp.Expr) -> sp.Expr:
        return self.coefficients.with_lengths(expression, self.problem.arithmetic)

    def _from_loads(self, force: Linear) -> sp.Expr:
        return self.with_lengths(force.given(self._joint_loads).constant)

    def _primary(self, force: Variable) -> sp.Expr:
        """A force in the primary structure, under a name if it is long."""
        value = self.coefficients.with_ratios(self._from_loads(self.coefficients.forces[force]))
        near, far = force.names
        if force != end_moment(near, far):
            return self.lines.shorten(f"{'H' if force.letter == 'H' else 'Z'}_{near}{far}0", value, 9)
        name = f"M_{near}0"  # a couple gives the two sides of a corner different moments
        return self.lines.shorten(name + "r" * self.lines.has(name), value, 8)

    def _load_term(self, element: Element, force: Variable, deformation: sp.Expr) -> sp.Expr:
        """6EI/s times a deformation of the member as a simple span."""
        name = "T_p" if force == force_in(element) else f"T_{''.join(force.names)}"
        return self.lines.shorten(name, self.with_lengths(deformation * 6 * element.EI / element.length), 7)

    def _deformations(self, forces: Mapping[Variable, sp.Expr]) -> dict[Variable, Linear]:
        """Those that these forces and the load terms cause, in the shape's unit."""
        return {
            name: Linear({None: ratio * (self._load_terms.get(name, ZERO) + row.change(forces))})
            for name, (ratio, row) in self.coefficients.flexibilities.items()
        }

    def _tidied(self, expression: sp.Expr) -> sp.Expr:
        first = [*self._symbols, *self.lines.load_names]
        forms = dict.fromkeys([expression, self.coefficients.in_proportions(expression)])
        return min((tidied(form, first) for form in forms), key=letter_count)

    def _load_constants(self, primary: Mapping[Variable, sp.Expr]) -> list[sp.Expr]:
        """The displacement of the primary structure along each redundant."""
        coefficients, redundants = self.coefficients, range(self.coefficients.degree)
        imposed = [sp.factor(displacement_along(i, coefficients.forces, self._imposed).constant) for i in redundants]
        if any(imposed):
            cause = sp.Mul(*(symbol for symbol in self._symbols if sp.Tuple(*imposed).has(symbol)))
            scale = self.lines.define("C", cause / coefficients.unit)
            imposed = [scale * sp.factor(displacement / cause) for displacement in imposed]
        deformations = self._deformations(primary)
        return [
            self._tidied(imposed[i] + displacement_along(i, coefficients.named, deformations).constant)
            for i in redundants
        ]

    def _solve(self, primary: Mapping[Variable, sp.Expr]) -> dict[int, sp.Expr]:
        """The redundants that make each of those displacements zero."""
        constants = self._load_constants(primary)
        values: dict[int, sp.Expr] = {}
        order = [i for subsystem in self.coefficients.subsystems for i in subsystem.redundants]
        for redundants, whole, named in self.coefficients.subsystems:
            own = sp.Matrix([constants[i] for i in redundants])
            found = [] if whole is None else [self._cancelled(-row) for row in whole * own]
            if not found or max(map(letter_count, found)) > 30:
                own = sp.Matrix([self.lines.shorten(f"B_{order.index(i) + 1}", constants[i], 1) for i in redundants])
                found = [self._cancelled(-row) for row in named * own]
            values |= dict(zip(redundants, found, strict=True))
        acting, redundant = [i for i in order if values[i] != 0], dict.fromkeys(order, ZERO)
        for n, i in enumerate(acting):
            ratios = {j: sp.factor_terms(values[i] / values[j]) for j in acting[:n] if letter_count(values[i]) > 3}
            multiples = [ratio * redundant[j] for j, ratio in ratios.items() if ratio.is_number]
            redundant[i] = self.lines.define(f"X_{n + 1}", multiples[0] if multiples else values[i])
        return redundant

    def _cancelled(self, fraction: sp.Expr) -> sp.Expr:
        """A numerator over named denominators, less any of them that divides it."""
        names = {name: factor for factor, name in self.coefficients.denominators.items()}
        above, below = normal_form(fraction).as_independent(*names, as_Add=False)
        for name in below.free_symbols:
            if letter_count(quotient := normal_form(above / names[name])) < letter_count(above):
                above, below = quotient, below * name
        content, above = above.as_content_primitive()
        above = self._tidied(above)
        if above.is_Add and all(term.could_extract_minus_sign() for term in above.args):
            content, above = -content, -above
        return sp.Mul(content, above, below)

    def _final(self, force: Linear) -> sp.Expr:
        """A force in the real frame."""
        parts = [sp.factor(force[i]) * x for i, x in self._redundants.items() if i in force and x != 0]
        loads, rest = self._from_loads(force), sp.Add(*parts)
        forms = loads + rest, loads + sp.factor_terms(rest), sp.factor_terms(sp.together(loads + rest))
        return min(forms, key=letter_count)

    def tension(self, element: Element) -> sp.Expr:
        """That in a tie or a link, or along the chord of a bowed member."""
        force, scale = self.coefficients.forces[force_in(element)], self.coefficients.scales[force_in(element)]
        return self._final(force.mapped(lambda c: sp.factor(self.with_lengths(c / scale)))).xreplace(self._renamed)

    def _write_moments(self, primary: Mapping[Variable, sp.Expr]) -> None:
        self.lines, layout = Lines(self.lines, Heading.MOMENTS), self.layout
        sides = {
            end: primary[end_moment(*end)] + self.coefficients.named[end_moment(*end)].change(self._redundants)
            for ends in layout.members
            for end in (ends, ends[::-1])
        }
        fixed = {support.joint for support in self.problem.restraints if support.axis == ROTATION}
        for joint in layout.path:
            here = {end: moment for end, moment in sides.items() if end[0] == joint}
            is_pin = joint not in fixed and (joint in layout.hinges or len(here) == 1)
            for end, moment in here.items():
                name = f"M_{joint}" if len(set(here.values())) == 1 else f"M_{''.join(end)}"
                if is_pin and moment == 0:
                    self.moments[end] = ZERO
                else:
                    self.moments[end] = sp.Symbol(name) if self.lines.has(name) else self._result(name, moment)

    def _write_reactions_and_ties(self) -> None:
        self.lines, problem = Lines(self.lines, Heading.REACTIONS), self.problem
        leftmost = min(problem.frame.supports, key=lambda joint: problem.arithmetic.sample(problem.joints[joint][X]))
        for support in problem.restraints:
            force, axis = self.coefficients.forces[force_in(support)], support.axis
            sign = -1 if axis == X and support.joint != leftmost else 1
            if axis != ROTATION and (self.layout.is_supported or (axis == X and self._final(force) != 0)):
                name = self._result(f"{'HV'[axis]}_{support.joint}", self._final(force * sign))
                self.thrusts |= {name: sign} if axis == X else {}
        self.lines, ties = Lines(self.lines, Heading.TIES), problem.elements[len(self.members) :]
        for tie in ties:
            self._result("Z" if len(ties) == 1 else f"Z_{tie.start}{tie.end}", self.tension(tie))

    def _result(self, name: str, formula: sp.Expr) -> sp.Symbol:
        """A result that is only a redundant takes over that redundant's line, and one that repeats another says so."""
        formula, symbol = sp.sympify(formula), sp.Symbol(name)
        for sign in (1, -1):
            for index, line in enumerate(self.lines):
                if line.name.name[0] == "X" and formula.xreplace(self._renamed) == sign * line.name:
                    self.lines[index] = Line(symbol, sign * line.formula, self.lines.heading)
                    self._renamed = {**self._renamed, line.name: sign * symbol}
                    self.lines.replace(self._renamed)
                    return symbol
        formula = formula.xreplace(self._renamed)
        for line in self.lines:
            for sign in (1, -1):
                if line.heading == self.lines.heading and letter_count(formula) > 2 and formula == sign * line.formula:
                    return self.lines.define(name, sign * line.name)
        return self.lines.define(name, formula)

    def state(self) -> State:
        """The whole solution in the inputs alone, with the displacements by unit loads. Nothing is multiplied out."""
        problem, coefficients, values = self.problem, self.coefficients, self.lines.written_out()
        given: dict[Any, sp.Expr] = {load: for_print(multiple) for load, multiple in self._joint_loads.items()}
        given |= {i: x.xreplace(self._renamed).xreplace(values) for i, x in self._redundants.items()}
        counted = {
            name: sp.Add(*(c * given[key] for key, c in force.items() if key in given))
            for name, force in coefficients.forces.items()
        }
        deformations = self._imposed | {
            name: Linear({None: (each.constant * coefficients.unit).xreplace(values)})
            for name, each in self._deformations(counted).items()
        }
        along = partial(displacement_along, statics=coefficients.forces, deformations=deformations)
        displacements = {j: [along(unit_load(j, axis)).constant for axis in (X, Y, ROTATION)] for j in problem.joints}
        counted |= {end_moment(*end): moment.xreplace(values) for end, moment in self.moments.items()}
        forces = {name: force / coefficients.scales[name] for name, force in counted.items()}
        held = {(support.joint, support.axis): forces[force_in(support)] for support in problem.restraints}
        reactions = {j: [held.get((j, axis), ZERO) for axis in (X, Y, ROTATION)] for j in problem.frame.supports}
        return State(*by_member(problem, forces), displacements, reactions)


def unit_load_multiples(problem: Problem) -> dict[Variable, sp.Expr]:
    """The loads, once passed to the joints, as so many of each unit load."""
    loads = {unit_load(*place): equation.constant for place, equation in joint_equilibrium(problem).items()}
    return {name: problem.arithmetic.reduced(load) for name, load in loads.items() if load != 0}
