"""Equations as a person solves them: one at a time wherever one has a single unknown left."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations

from frameslib.algebra.linear import Linear, Variable
from frameslib.text.blocks import Equation, Equations, Inline, say
from frameslib.text.notation import Math
from frameslib.text.steps import Block
from frameslib.tolerances import GEOMETRY, NEARLY
from frameslib.working.writer import ZERO, Writer

Led = tuple[Sequence[Inline], Linear]
"""An expression that is zero, and the words that say why."""


def in_turn(
    equations: Iterable[Led],
    unknowns: Iterable[Variable],
    values: Mapping[Variable, Math],
    write: Writer,
    otherwise: Sequence[tuple[str, Sequence[Variable]]],
) -> Iterator[Block]:
    """The lines that lead to each unknown. `values` has those and every other quantity.

    Where no equation or pair of them will serve, the next group in `otherwise` is given, after its words.
    """
    is_zero, left, rows = write.arithmetic.is_zero, dict.fromkeys(unknowns), list[Equation]()
    waiting = [
        (lead, Linear({u: c for u, c in e.items() if not (u and is_zero(c, GEOMETRY))})) for lead, e in equations
    ]

    def open_in(equation: Linear) -> list[Variable]:
        return [unknown for unknown in equation.unknowns if unknown in left]

    def result(unknown: Variable, *sides: Math | None, lead: Sequence[Inline] = ()) -> Equation:
        del left[unknown]
        unit = write.unit(write.kind(unknown)) * (write.kind(unknown) != "length")  # those are in terms of the sways
        return write.equation(write.name(unknown), *sides, values[unknown], unit=unit, lead=lead)

    def is_a_pair(first: Linear, second: Linear) -> bool:
        both = open_in(first)
        if len(both) != 2 or set(both) != set(open_in(second)):
            return False
        return not is_zero(first[both[0]] * second[both[1]] - first[both[1]] * second[both[0]], NEARLY)

    while left:
        if single := next((each for each in waiting if len(open_in(each[1])) == 1), None):
            (lead, equation), [unknown] = single, open_in(single[1])
            rows.append(result(unknown, *_solved_for(unknown, equation, values, write), lead=lead))
        elif pair := next(((a, b) for a, b in combinations(waiting, 2) if is_a_pair(a[1], b[1])), None):
            both, known = open_in(pair[0][1]), {**values, **{unknown: write.name(unknown) for unknown in left}}
            for lead, equation in pair:
                filled = write.if_numbers(write.substituted(equation, "", known))
                rows.append(write.equation(write.linear(equation), filled, ZERO, lead=lead))
            rows += [result(unknown, lead=["and" if n else "Together they give"]) for n, unknown in enumerate(both)]
        else:
            words, given = next(
                (words, found) for words, group in otherwise if (found := [u for u in group if u in left])
            )
            yield from [Equations(rows)] * bool(rows)
            yield say(words)
            rows = [*map(result, given)]
        waiting = [each for each in waiting if open_in(each[1])]
    yield from [Equations(rows)] * bool(rows)


def _solved_for(
    unknown: Variable, equation: Linear, values: Mapping[Variable, Math], write: Writer
) -> list[Math | None]:
    """The other side of an equation: in letters, and with their values."""
    kind, sign = write.kind(unknown), -1 if write.arithmetic.sample(equation[unknown]) > 0 else 1
    divisor, rest = (
        write.value(-sign * equation[unknown]),
        Linear({u: c for u, c in equation.items() if u != unknown}) * sign,
    )
    letters, numbers = write.linear(rest, kind), write.substituted(rest, kind, values)
    if divisor.text != "1":
        letters, numbers = (side if side.text == "0" else side / divisor for side in (letters, numbers))
    return [letters, write.if_numbers(numbers)]
