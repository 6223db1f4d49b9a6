"""Writing the values of one solution."""

from collections.abc import Mapping, Sequence

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear
from frameslib.results.notation import Math, Quantity, add_up, times, written
from frameslib.results.solution import Solution


class Writer:
    """Writes the values of one solution: tidied if they are symbols, and free of rounding noise if they are floats."""

    def __init__(self, solution: Solution, unknowns: Sequence[Quantity] = ()) -> None:
        self.solution = solution
        self.arithmetic = solution._arithmetic
        self.noise = solution._noise
        self._span = max(self.arithmetic.size(bar.length) for bar in solution._problem.bars)
        self._rank = {unknown: rank for rank, unknown in enumerate(unknowns)}

    def value(self, value: Num, noise: float = 0.0) -> Math:
        return written(self.arithmetic.tidy(value), noise)

    def moment(self, value: Num) -> Math:
        return self.value(value, self.noise.moment)

    def movement(self, unknown: Quantity, value: Num) -> Math:
        return self.value(value, self.noise.rotation if unknown.letter == "θ" else self.noise.movement)

    def in_order(self, unknowns: Sequence[Quantity]) -> list[Quantity]:
        return sorted(unknowns, key=lambda unknown: self._rank.get(unknown, 0))

    def linear(self, expression: Linear, noise: float = 0.0) -> Math:
        """The expression with its unknowns in order and its constant last. `noise` is that of the constant."""
        unknowns = self.in_order(expression.unknowns)
        largest: dict[str, float] = {}
        for unknown in unknowns:
            largest[unknown.letter] = max(largest.get(unknown.letter, 0.0), self.arithmetic.size(expression[unknown]))
        if "θ" in largest and "Δ" in largest:  # where one kind has cancelled, only the other shows the scale
            turn = max(largest["θ"], largest["Δ"] * self._span)
            largest |= {"θ": turn, "Δ": turn / (self._span or 1)}
        terms = [times(self.value(expression[u], 1e-13 * largest[u.letter]), u.math) for u in unknowns]
        return add_up([*terms, self.value(expression.constant, noise)])

    def without_rounding(self, expression: Linear, scales: Mapping[str, float]) -> Linear:
        """The expression without any coefficient that is mere rounding beside the scale for its unknown's letter."""
        is_zero = self.arithmetic.is_zero
        return Linear({u: c for u, c in expression.items() if not (u and is_zero(c, 1e-12 * scales.get(u.letter, 0)))})

    @staticmethod
    def chain(*sides: Math) -> list[Math]:
        """A row of an equation, without a side that only repeats the next."""
        return [side for side, after in zip(sides, [*sides[1:], None], strict=True) if str(side) != str(after)]
