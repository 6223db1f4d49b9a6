"""Writing the values of one solution."""

from collections.abc import Mapping, Sequence

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear
from frameslib.api.solution import Solution
from frameslib.text.notation import Math, Variable, add_up, times, written


class Writer:
    """Writes the values of one solution: tidied if they are symbols, and free of rounding noise if they are floats."""

    def __init__(self, solution: Solution, unknowns: Sequence[Variable] = ()) -> None:
        self.solution = solution
        self.arithmetic = solution._arithmetic
        self.tolerance = solution._tolerance
        self._span = max(self.arithmetic.size(element.length) for element in solution._problem.elements)
        self._rank = {unknown: rank for rank, unknown in enumerate(unknowns)}

    def value(self, value: Num, tolerance: float = 0.0) -> Math:
        return written(self.arithmetic.tidy(value), tolerance)

    def moment(self, value: Num) -> Math:
        return self.value(value, self.tolerance.moment)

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
        terms = [times(self.value(expression[u], 1e-13 * largest[u.letter]), u.math) for u in unknowns]
        return add_up([*terms, self.value(expression.constant, tolerance)])

    def without_rounding(self, expression: Linear, scales: Mapping[str, float]) -> Linear:
        """The expression without any coefficient that is mere rounding beside the scale for its unknown's letter."""
        is_zero = self.arithmetic.is_zero
        return Linear({u: c for u, c in expression.items() if not (u and is_zero(c, 1e-12 * scales.get(u.letter, 0)))})

    @staticmethod
    def chain(*sides: Math) -> list[Math]:
        """A row of an equation, without a side that only repeats the next."""
        return [side for side, after in zip(sides, [*sides[1:], None], strict=True) if str(side) != str(after)]
