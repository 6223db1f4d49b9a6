"""Writing the values of a result."""

from collections.abc import Mapping, Sequence
from typing import Any

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, Variable
from frameslib.methods.result import Result
from frameslib.model.problem import Element
from frameslib.model.values import End
from frameslib.text.notation import Math, add_up, named, times, written
from frameslib.tolerances import ROUNDING


class Writer:
    """Writes the values of one result: tidied if they are symbols, and free of rounding noise if they are floats."""

    def __init__(self, result: Result[Any], unknowns: Sequence[Variable] = ()) -> None:
        self.result, self.problem, self.frame = result, result.problem, result.problem.frame
        self.arithmetic = result.problem.arithmetic
        self.tolerance = result.tolerance
        self._span = max(self.arithmetic.size(element.length) for element in result.problem.elements)
        self._rank = {unknown: rank for rank, unknown in enumerate(unknowns)}

    def value(self, value: Num, tolerance: float = 0.0) -> Math:
        return written(self.arithmetic.tidy(value), tolerance)

    def moment(self, value: Num) -> Math:
        return self.value(value, self.tolerance.moment)

    def end_moment(self, end: End) -> Math:
        index, backwards = self.problem.find(*end, "end_moment")
        return self.moment(self.result.state.moments[index][backwards])

    def tension(self, element: Element) -> Math:
        return self.value(self.result.state.tensions[self.problem.elements.index(element)], self.tolerance.force)

    def displacement(self, unknown: Variable, value: Num) -> Math:
        return self.value(value, self.tolerance.rotation if unknown.letter == "θ" else self.tolerance.displacement)

    def in_order(self, unknowns: Sequence[Variable]) -> list[Variable]:
        return sorted(unknowns, key=lambda unknown: self._rank.get(unknown, 0))

    def linear(self, expression: Linear, tolerance: float = 0.0) -> Math:
        """The expression with its unknowns in order and its constant last. `tolerance` is that of the constant."""
        unknowns = self.in_order(expression.unknowns)
        largest: dict[str, float] = {}
        for unknown in unknowns:
            largest[unknown.letter] = max(largest.get(unknown.letter, 0.0), self.arithmetic.size(expression[unknown]))
        if "θ" in largest and "Δ" in largest:  # where one kind has cancelled, only the other shows the scale
            rotation = max(largest["θ"], largest["Δ"] * self._span)
            largest |= {"θ": rotation, "Δ": rotation / (self._span or 1)}
        terms = [times(self.value(expression[u], ROUNDING * largest[u.letter]), named(u)) for u in unknowns]
        return add_up([*terms, self.value(expression.constant, tolerance)])

    def without_rounding(self, expression: Linear, scales: Mapping[str, float]) -> Linear:
        """The expression without any coefficient that is mere rounding beside the scale for its unknown's letter."""
        is_zero = self.arithmetic.is_zero
        return Linear(
            {u: c for u, c in expression.items() if not (u and is_zero(c, 10 * ROUNDING * scales.get(u.letter, 0)))}
        )

    @staticmethod
    def chain(*sides: Math) -> list[Math]:
        """A row of an equation, without a side that only repeats the next."""
        return [side for side, after in zip(sides, [*sides[1:], None], strict=True) if str(side) != str(after)]
