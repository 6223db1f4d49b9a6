"""A problem as it is marked: solved in floats, with the reader's signs, and with EI as a number."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, partial, reduce
from typing import Any

import numpy as np

from frameslib.algebra.linear import Linear, Variable
from frameslib.api.frame import Frame
from frameslib.api.solution import Solution, sign_of
from frameslib.errors import FrameError
from frameslib.methods.driver import drive
from frameslib.methods.end_forces import end_forces
from frameslib.methods.equilibrium import DegreesOfFreedom, rotation_of
from frameslib.methods.numeric import with_EI_of
from frameslib.methods.redundants import Redundant, force_of
from frameslib.methods.slope_deflection import SlopeDeflection, by_slope_deflection
from frameslib.methods.statics import end_moment, force_in
from frameslib.model.doubts import questioned
from frameslib.model.loads import Loads
from frameslib.model.posing import in_floats, pose
from frameslib.model.problem import RELATIVE, Element, Problem
from frameslib.model.rigidity import only_EI, reference_EI
from frameslib.model.values import End, is_symbolic, number
from frameslib.study.marking.formulas import plain, readings_of
from frameslib.study.marking.premises import fixed_by_loads
from frameslib.study.marking.vocabulary import EI, ONE, Vocabulary
from frameslib.text.notation import Math, unit, written
from frameslib.tolerances import GEOMETRY, NEGLIGIBLE, SIX_DIGITS

KINDS = {"θ": "rotation", "ψ": "rotation", "Δ": "length", "Δ at": "length", "M": "moment", "FEM": "moment"}
"""Any other letter is a force, but for the moment from a support, and a redundant."""


@dataclass(frozen=True, eq=False)
class Subject:
    """`sign` is -1 if the reader counts anticlockwise as positive. `EI` is what those letters stand for."""

    posed: Problem
    solution: Solution
    sign: int
    EI: float
    names: Callable[[int], Vocabulary]
    """For a number of redundants. A large frame's are not listed unless a formula is typed."""
    redundants: tuple[Redundant, ...] = ()

    @property
    def found(self) -> SlopeDeflection:
        calculation: SlopeDeflection = self.solution.result.calculation
        return calculation

    @property
    def dofs(self) -> DegreesOfFreedom:
        return self.found.dofs

    @property
    def problem(self) -> Problem:
        return self.dofs.problem

    @property
    def sense(self) -> str:
        return "clockwise" if self.sign > 0 else "anticlockwise"

    @property
    def vocabulary(self) -> Vocabulary:
        return self.names(len(self.redundants))

    @cached_property
    def values(self) -> dict[Variable, float]:
        """The value of each variable that a formula may name."""
        result, dofs, values = self.solution.result, self.dofs, dict(self.found.values)
        values |= dict(zip(map(force_in, self.problem.elements), result.state.tensions, strict=True))
        for (element, joint), forces in end_forces(result).items():
            if not element.is_tie:
                end = joint, element.other(joint)
                values |= {end_moment(*end): forces.moment, Variable("V", end): forces.shear}
                values[Variable("FEM", end)] = self.of_loads.get(end, 0.0)
        for support in self.problem.restraints:
            values[force_in(support)] = float(np.dot(result.state.reactions[support.joint], support.direction))
        for element, chord in {**dofs.chords, **dofs.rigid}.items():
            values[Variable("ψ", element.ends()[0])] = chord.at(values)
        for joint, (*_, rotation) in result.state.displacements.items():
            values[rotation_of(joint)] = rotation
        for count, redundant in enumerate(self.redundants, 1):
            values[Variable("X", (count,))] = force_of(redundant).at(values)
        return values

    @cached_property
    def of_loads(self) -> dict[End, float]:
        return fixed_by_loads(self.dofs)

    def largest(self, kind: str) -> float:
        """The greatest end moment, reaction, rotation or displacement."""
        return self._largest[kind]

    @cached_property
    def _largest(self) -> dict[str, float]:
        state = self.solution.result.state
        rows = {"moment": state.moments, "force": [forces[:2] for forces in state.reactions.values()]}
        rows |= {"length": [moves[:2] for moves in state.displacements.values()]}
        rows |= {"rotation": [moves[2:] for moves in state.displacements.values()]}
        return {
            kind: max(SIX_DIGITS * self.typical(kind), *(abs(value) for row in own for value in row))
            for kind, own in rows.items()
        }

    @cached_property
    def rigidities(self) -> list[float]:
        """What a reader may mean by EI. Where it has a true value, that may be any member's."""
        others = (element.EI for element in self.dofs.chords if self.EI > RELATIVE)
        return list(dict.fromkeys([self.EI, *(() if self.posed.arithmetic.symbols else others)]))[:6]

    @property
    def hides_EI(self) -> bool:
        """Whether EIθ is so unlike θ that a reader who gives one for the other cannot be misread."""
        return self.EI > RELATIVE or bool(self.posed.arithmetic.symbols)

    def kind(self, variable: Variable) -> str:
        if variable.letter == "X":
            return "moment" if self.redundants[variable.names[0] - 1].kind == "moment" else "force"
        return (
            "moment" if (variable.letter, variable.names[-1:]) == ("R", ("m",)) else KINDS.get(variable.letter, "force")
        )

    def turn(self, kind: str) -> int:
        """What takes a value between the library's signs and the reader's."""
        return self.sign if kind in ("moment", "rotation") else 1

    def typical(self, kind: str) -> float:
        """The size of the largest values of a kind."""
        tolerance = self.solution.result.tolerance
        return tolerance.of({"length": "deflection", "bending": "moment"}.get(kind, kind)) / NEGLIGIBLE or 1.0

    def amount(self, value: float, kind: str) -> str:
        """A value that is in the reader's signs, to three figures and with its unit."""
        return f"{self.rounded(value, kind)} {unit(self.problem.frame, kind)}".strip()

    def rounded(self, value: float, kind: str) -> Math:
        return written(value, NEGLIGIBLE * self.typical(kind.removeprefix("EI ")), 3)

    def readings(self, given: Any, rigidity: float, length: float | None = None) -> list[list[Linear]]:
        """The sides of a typed formula, in each way that it can be read, with its variables in the library's signs.

        A bare L is this `length`.
        """

        def name_at(text: str, place: int) -> tuple[Linear, int]:
            variable, stop = self.vocabulary.variable_at(text, place)
            if variable in (EI, ONE):
                return Linear({None: rigidity if variable == EI else 1.0}), stop
            if variable.letter != "L":
                return Linear({variable: self.turn(self.kind(variable))}), stop
            if not (variable.names or length):
                raise FrameError("L could be any member's length. Put in the number.")
            own = self.member_at(variable.names).length if variable.names else length
            return Linear({None: own or 0.0}), stop

        return readings_of(as_text(given), name_at)

    def numbers(self, given: Any, labels: Sequence[str] = (), rigidity: float | None = None) -> list[float]:
        """A number, or each reading of some arithmetic. A unit with one of these `labels` may follow it."""
        text = reduce(_without_unit, labels, as_text(given))
        values = [sides[-1] for sides in self.readings(text, rigidity or self.EI)]
        if any(value.unknowns for value in values):
            raise FrameError(f"{text.strip()[:80]!r} still has an unknown in it. Give a number.")
        return list(dict.fromkeys(float(value.constant) for value in values))

    def end(self, key: Any, owner: str) -> End:
        """The end of a member, from (near, far), "AB" or "A-B"."""
        if isinstance(key, str):
            ends = self._ends.get(key.strip()) or self._ends.get(key.strip().removeprefix("M").lstrip("_"))
            if ends and len(ends) == 1:
                return next(iter(ends))
            near, far = next(iter(ends or [self.problem.elements[0].ends()[0]]))
            fault = "could be more than one end" if ends else "is no end of a member"
            raise FrameError(
                f"{owner}: {key!r} {fault}. Name the near joint and then the far one, as in {(near, far)!r}."
            )
        if not isinstance(key, tuple) or len(key) != 2:
            raise FrameError(f'{owner}: {key!r} is no end of a member. Name one as ("B", "C") or as "BC".')
        self.problem.find(key[0], key[1], owner)
        return key[0], key[1]

    def member_at(self, end: tuple[Any, ...]) -> Element:
        return self.problem.elements[self.problem.find(end[0], end[1], "check")[0]]

    def at_end(self, end: End, value: Any, owner: str) -> float:
        """A moment or a factor at the end of a member, as a float."""
        if self.member_at(end).is_tie:
            raise FrameError(f"{owner}: {end[0]}-{end[1]} is a tie, which has no moment. Leave it out.")
        value = number(value, owner, f"the value at {end[0]}-{end[1]}")
        if is_symbolic(value) and value.free_symbols - {*self.posed.arithmetic.symbols}:
            raise FrameError(f"{owner}: the value at {end[0]}-{end[1]} is {value}. Give a number.")
        return float(self.posed.arithmetic.sample(value))

    @cached_property
    def _ends(self) -> Mapping[str, Mapping[End, None]]:
        names: dict[str, dict[End, None]] = {}
        for near, far in (end for element in self.problem.elements for end in element.ends()):
            for mark in ("", "-", ",", ", ", " "):
                names.setdefault(f"{near}{mark}{far}", {})[near, far] = None
        return names


def subject_of(frame: Frame, loads: Loads, signs: str, owner: str) -> Subject:
    sign, posed = sign_of(signs, owner), questioned(pose(frame, loads))
    if posed.arithmetic.symbols and only_EI(posed) is None:
        raise FrameError(f"{owner} marks numbers. Give numbers for the symbols, or compare formulas with against.")
    if posed.arithmetic.symbols:
        posed = with_EI_of(posed, _telling_EI(posed))
    result = drive(in_floats(posed) if posed.arithmetic.exact else posed, by_slope_deflection)
    names = cache(partial(Vocabulary, result.calculation.dofs, "".join(map(str, posed.arithmetic.symbols))))
    rigidity = posed.arithmetic.sample(reference_EI(posed) or 1)
    return Subject(posed, Solution("slope deflection", result), sign, rigidity, names)


def _telling_EI(problem: Problem) -> float:
    """A value of EI to mark at. Moments such as 30 - 0.002 EI need one at which neither part hides the other."""
    first, second = (drive(in_floats(with_EI_of(problem, EI)), by_slope_deflection).state.moments for EI in (1, 2))
    per_EI = np.subtract(second, first)
    loads, imposed = abs(first - per_EI).max(), abs(per_EI).max()
    return float(loads / imposed) if min(loads, imposed) > GEOMETRY * max(loads, imposed) else 1.0


def as_text(given: Any) -> str:
    """What was typed, from text, a number, or a SymPy expression or equation."""
    if isinstance(given, str):
        return given
    if hasattr(given, "lhs") and hasattr(given, "rhs"):
        return f"{given.lhs} = {given.rhs}"
    return (
        str(given) if is_symbolic(given) and given.free_symbols else repr(float(number(given, "marking", "the value")))
    )


def has_EI(given: Any) -> bool:
    return bool(re.search(r"E\W*I", as_text(given), re.IGNORECASE))


def _without_unit(text: str, label: str) -> str:
    letters = re.sub(r"[\W_]", "", plain(label))
    pattern = r"(?<=[\d.)\s])" + r"[\s*.^(-]*".join(map(re.escape, letters)) + r"\)?\s*$"
    return re.sub(pattern, "", plain(text), flags=re.IGNORECASE) if letters else text
