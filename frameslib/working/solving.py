"""The solution of a method's numbered equations."""

from collections.abc import Hashable, Iterable, Iterator, Mapping

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Variable
from frameslib.text.blocks import Equations, say
from frameslib.text.notation import Math
from frameslib.text.steps import Block
from frameslib.working.writer import Writer


def solution(
    values: Mapping[Variable, Num], division: tuple[Math, Math] | None, write: Writer, keys: Iterable[Hashable] = ()
) -> Iterator[Block]:
    """Each unknown, from the equation that has it for a key. A lone one is a `division` of two numbers."""
    used, rows, true = write.refer(keys or values), [], []
    for unknown, value in values.items():
        kind, shown = write.kind(unknown), write.shown(unknown, value, carried=True)
        name, is_carried = write.name(unknown, carried=True), write.name(unknown, carried=True) != write.name(unknown)
        quotient = write.if_numbers(division[0] / division[1]) if division and len(values) == 1 else None
        rows.append(write.equation(name, quotient, shown, unit=write.unit(kind, carried=is_carried)))
        if is_carried and write.knows_EI and write.EI != 1:
            true.append(write.solved(unknown, value, shown / write.value(write.EI or 1) if shown.text != "0" else None))
    yield say(f"Solving {'equation' if len(values) == 1 else 'equations'} {used}:" if used else "Solving them:")
    yield Equations(rows)
    if true:
        yield say("Divided by EI, those are the true displacements:")
        yield Equations(true)
