"""Linear expressions in named unknowns, and sparse elimination among them."""

from collections import defaultdict
from collections.abc import Callable, Container, Hashable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from frameslib.algebra.arithmetic import Arithmetic, Num, Terms
from frameslib.algebra.matrices import refined
from frameslib.limits import limit
from frameslib.tolerances import PIVOTS

MOST_TERMS = 6_000_000
_TOO_LINKED = "So many inextensible members tie every joint to every other. Give the members their areas, A."


class Variable(NamedTuple):
    """The name of an unknown or a force: a letter and its subscripts, such as ("θ", ("B",))."""

    letter: str
    names: tuple[Any, ...]


class Linear(dict[Any, Num]):
    """A linear expression as {unknown: coefficient}, with its constant under None."""

    _op_priority, __array_ufunc__ = 100, None  # so that SymPy and numpy leave `number * expression` to this class

    @property
    def constant(self) -> Num:
        return self.get(None, 0)

    @property
    def unknowns(self) -> list[Any]:
        return [key for key in self if key is not None]

    def __add__(self, other: "Terms | Num") -> "Linear":
        result = Linear(self)
        terms: Any = other if isinstance(other, dict) else {None: other}
        for key, c in terms.items():
            result[key] = result[key] + c if key in result else c
        return result

    def __sub__(self, other: "Linear | Num") -> "Linear":
        return self + other * -1

    def __mul__(self, factor: Num) -> "Linear":
        if factor == 0:  # SymPy would first ask, slowly, whether each coefficient is finite
            return Linear(dict.fromkeys(self, factor))
        return Linear({key: c * factor for key, c in self.items()})

    __rmul__ = __mul__

    def __neg__(self) -> "Linear":
        return self * -1

    def __truediv__(self, divisor: Num) -> "Linear":
        return Linear({key: c / divisor for key, c in self.items()})

    def change(self, values: Mapping[Any, Num]) -> Num:
        """What the unknowns contribute when they take these values."""
        return sum([c * values[key] for key, c in self.items() if key is not None and c != 0])

    def at(self, values: Mapping[Any, Num]) -> Num:
        """The value of the expression."""
        return self.change(values) + self.constant

    def mapped(self, function: Callable[[Num], Num]) -> "Linear":
        return Linear({key: function(c) for key, c in self.items()})

    def given(self, values: Mapping[Any, Num]) -> "Linear":
        """The expression with those of its unknowns put in whose values are known."""
        constant = sum([c * values[key] for key, c in self.items() if key in values and c != 0]) + self.constant
        return Linear({key: c for key, c in self.items() if key not in values} | {None: constant})

    def substitute(self, expressions: Mapping[Any, "Linear"]) -> "Linear":
        """The expression with each unknown replaced by its own expression."""
        return total([{None: c} if key is None else expressions[key] * c for key, c in self.items()])


def total(expressions: Iterable[Terms]) -> Linear:
    """The sum of linear expressions."""
    result = Linear()
    for expression in expressions:
        for key, c in expression.items():
            result[key] = result[key] + c if key in result else c
    return result


class Elimination:
    """Gauss-Jordan elimination, one equation at a time, for systems that may be redundant or leave freedom.

    Float coefficients must be of order one, as direction cosines are: rank is judged on that scale.
    """

    def __init__(self, arithmetic: Arithmetic, spared: Container[Any] = ()) -> None:
        """The `spared` unknowns are solved for only where the others would make very weak pivots."""
        self.arithmetic, self._spared, self._work = arithmetic, spared, 0
        self.solved: dict[Any, dict[Any, Num]] = {}
        self._used_by: defaultdict[Any, dict[Any, None]] = defaultdict(dict)

    def __getitem__(self, unknown: Hashable) -> Linear:
        """The unknown in terms of those that are still free."""
        return Linear(self.solved.get(unknown, {unknown: self.arithmetic.one}))

    def impose(self, equations: Sequence[Terms], keep: Container[Any] = ()) -> dict[int, Num]:
        """Set each expression to zero, solving for no unknown in `keep`.

        Returns {index: leftover constant} for the equations that the others imply.
        """
        waiting = list(range(len(equations)))
        # An equation with only weak pivots waits, in case a later one offers a strong pivot for the same unknown.
        for least in PIVOTS:
            waiting = [i for i in waiting if not self.eliminate(equations[i], least, keep)]
        return {i: self._reduce(equations[i]).get(None, self.arithmetic.zero) for i in waiting}

    def eliminate(self, equation: Terms, least: float, keep: Container[Any] = ()) -> bool:
        """Solve the equation for one of its unknowns outside `keep`, if any has a coefficient above `least`."""
        row = self._reduce(equation)
        merit, used_by = self.arithmetic.merit, self._used_by
        merits = {key: merit(c) for key, c in row.items() if key is not None and key not in keep}
        if not merits or (best := max(merits.values())) <= least:
            return False
        if self._spared:
            merits = {key: size / 100 if key in self._spared else size for key, size in merits.items()}
            best = max(merits.values())
        good = [key for key, size in merits.items() if size >= 0.7 * best]
        pivot = good[0] if len(good) == 1 else min(good, key=lambda key: len(used_by[key]))
        divisor = -row.pop(pivot)
        self.solved[pivot] = solved = {key: c / divisor for key, c in row.items()}
        self._note(pivot, solved)
        for user in used_by.pop(pivot, ()):
            terms = self.solved[user]
            if (factor := terms.pop(pivot, None)) is not None:  # only the terms that change are touched
                changed = self.arithmetic.clean({key: terms.pop(key, 0) + factor * c for key, c in solved.items()})
                terms |= changed
                self._note(user, changed)
        return True

    def _note(self, unknown: Hashable, terms: Terms) -> None:
        """Record what an unknown now depends on, and count the work."""
        self._work += len(terms)
        if self._work > MOST_TERMS:
            limit(self._work, MOST_TERMS, _TOO_LINKED)
        for key in terms:
            if key is not None:
                self._used_by[key][unknown] = None

    def _reduce(self, terms: Terms) -> dict[Any, Num]:
        row: dict[Any, Num] = {}
        for key, c in terms.items():
            if c == 0:
                continue
            if (known := self.solved.get(key)) is not None:
                for inner, factor in known.items():
                    row[inner] = row.get(inner, 0) + c * factor
            else:
                row[key] = row.get(key, 0) + c
        return self.arithmetic.clean(row)


class Solved(NamedTuple):
    """The equations in terms of the unknowns, the values of those, and the forces that they give."""

    system: list[Linear]
    values: dict[Variable, Num]
    forces: dict[Variable, Num]


def solve_through(
    arithmetic: Arithmetic, unknowns: Sequence[Variable], forces: Mapping[Variable, Linear], equations: Sequence[Linear]
) -> Solved:
    """Solve `equations` that are written in some `forces`, each of which is given in terms of the unknowns."""
    system = [equation.substitute(forces) for equation in equations]
    values = arithmetic.solve(system, unknowns)
    first = Solved(system, values, {name: force.at(values) for name, force in forces.items()})
    if arithmetic.exact or not unknowns:
        return first

    # Weighting each unknown by the root of its own coefficient makes rotations and sways comparable.
    weights = {unknown: abs(row[unknown]) ** 0.5 for row, unknown in zip(system, unknowns, strict=True)}
    terms = [sum(abs(row[name] * forces[name].constant) for name in row.unknowns) for row in equations]
    size = max(max(abs(values[u]) * w, term / w) for (u, w), term in zip(weights.items(), terms, strict=True))

    def correct(solved: Solved) -> tuple[Solved, float]:
        left_over = [{**row, None: equation.at(solved.forces)} for row, equation in zip(system, equations, strict=True)]
        change = arithmetic.solve(left_over, unknowns)
        better = Solved(
            system,
            {unknown: value + change[unknown] for unknown, value in solved.values.items()},
            {name: value + forces[name].change(change) for name, value in solved.forces.items()},
        )
        return better, max(abs(change[u]) * weight for u, weight in weights.items()) / (size or 1)

    return refined(first, correct)
