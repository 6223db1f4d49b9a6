"""The table of moment distribution, with its ends grouped by joint, and its first balance spelled out."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import total
from frameslib.algebra.rounding import Shown
from frameslib.errors import listing
from frameslib.methods.distribution import DistributionTable
from frameslib.methods.moment_distribution import MomentDistribution
from frameslib.model.values import End
from frameslib.text.blocks import Equations, Inline, say
from frameslib.text.notation import Math, add_up, enclosed, subscripts, symbol
from frameslib.text.steps import Block
from frameslib.text.tables import RuledTable
from frameslib.working.writer import Writer, in_a_sentence

SHOWN_ROWS = 12
"""Unless the reader has said when to stop, the balances beyond so many rows are added into one."""
WIDEST = 12
"""A table with more columns of moments than this is continued underneath."""


class TableRow(NamedTuple):
    name: str
    moments: Mapping[End, Num]
    is_carried: bool = False


def end_name(end: End) -> Inline:
    return "spring" if end[0] == end[1] else subscripts(*end)


def first_balance(found: MomentDistribution, table: DistributionTable, write: Writer) -> Iterator[Block]:
    """How to read the table."""
    if pins := _pins(found, table, write):
        yield say(
            f"First unlock {listing(dict.fromkeys(near for near, _ in pins))}, where the moment is known. Add "
            "whatever makes the moment there equal that value, and carry over to the far end. Such a joint is "
            "never locked again, and nothing is carried over to it."
        )
    if couples := [
        [symbol("M", joint, mark="ext"), write.moment(M)]
        for joint, M in table.couples.items()
        if write.moment(M).text != "0"
    ]:
        yield say("Where a couple is applied, the moments at the joint add up to that: ", *in_a_sentence(couples))
    acting = [(each, joint) for each in table.balancings[:1] for joint, turn in each.rotations.items() if turn != 0]
    if not acting:
        return
    (balancing, joint), factors = acting[0], found.factors
    moments = [moment for row in (table.fixed, table.freed) for end, moment in row.items() if end[0] == joint]
    name, unbalanced = symbol("M", joint, mark="U"), write.moment(-balancing.rotations[joint] * factors.total[joint])
    terms = add_up(map(write.moment, [*moments, -table.couples.get(joint, 0)]))
    rows = [write.equation(name, terms, unbalanced, lead=["Unbalanced:"])]
    for end in factors.stiffness[joint]:
        share, moment = write.value(factors.distribution[end]), write.moment(balancing.balance[end])
        letters = -(symbol("DF", *dict.fromkeys(end)) * name)
        rows.append(
            write.equation(letters, -(share * enclosed(unbalanced)), moment, lead=["Balance ", end_name(end), ":"])
        )
        if end[::-1] in balancing.carried:
            carried = (
                write.value(factors.carry_over[end]) * enclosed(moment),
                write.moment(balancing.carried[end[::-1]]),
            )
            rows.append(write.equation(*carried, lead=["Carry over to ", end_name(end[::-1]), ":"]))
    yield say(
        f"To balance joint {joint}, add up the moments there, less any couple applied to it. That is the unbalanced "
        "moment, which the lock holds. Unlock the joint: an equal and opposite moment is shared out by the "
        "distribution factors, and a part of each share is carried over to the far end. Then lock it again."
    )
    yield Equations(rows)
    if factors.are_coupled:
        yield say(
            "What is carried over unbalances the next joint, so repeat until the moments are too small to matter."
        )


def _pins(found: MomentDistribution, table: DistributionTable, write: Writer) -> dict[End, Num]:
    known = found.dofs.known.moments
    return {end: change for end, change in table.freed.items() if end in known and write.moment(change).text != "0"}


def _rows(found: MomentDistribution, table: DistributionTable, write: Writer) -> Iterator[TableRow]:
    schedule, shown = found.schedule, len(table.balancings)
    yield TableRow("FEM", table.fixed)
    if pins := _pins(found, table, write):
        yield TableRow(f"Balance {listing(dict.fromkeys(near for near, _ in pins), 3)}", pins)
        if carried := {end: change for end, change in table.freed.items() if end[::-1] in pins and end not in pins}:
            yield TableRow("Carry over", carried, True)
    if schedule.cycles is None and schedule.tolerance is None and 2 * shown > SHOWN_ROWS + 2:
        shown = SHOWN_ROWS // 2
    for balancing in table.balancings[:shown]:
        joints = list(balancing.rotations)
        name = f"Balance {listing(joints)}" if len(joints) <= 3 else f"Balance, cycle {balancing.cycle}"
        if len(joints) == 1 and write.has_numbers:
            unbalanced = -balancing.rotations[joints[0]] * found.factors.total[joints[0]]
            name += f" (unbalanced: {_cell(unbalanced, table, write)})".replace("-", "−")
        yield TableRow(name if balancing.cycle else "Last balance", balancing.balance)
        if balancing.carried:
            yield TableRow("Carry over", balancing.carried, True)
    if tail := table.balancings[shown:]:
        yield TableRow("All further cycles", total(row for each in tail for row in (each.balance, each.carried)))
    yield TableRow("Total", table.moments)


def _cell(value: Num, table: DistributionTable, write: Writer) -> Math:
    """Every moment in a table has the same decimals, so that its column can be added up."""
    tolerance, plain = 0.0 if table.sway else write.tolerance.moment, write.problem.plain(value)
    if plain is None or not write.is_rounded:
        return write.moment(value)
    places = max(0, write.digits - 1 - math.floor(math.log10(table.scale / 2.5))) if table.scale > tolerance else 0
    text = f"{Shown(write.sign * plain):,.{places}f}"
    return Math(text.replace(",", "{,}"), text)


def _factor(found: MomentDistribution, end: End, write: Writer) -> Math:
    """A fixed support takes all of a moment and an overhang none. A pin gives all of it to its member."""
    known = found.dofs.known
    is_pin = end in known.moments and not any(end in element.ends() for element in known.overhangs)
    return write.value(found.factors.distribution.get(end, int(is_pin)))


def tables_of(
    found: MomentDistribution, table: DistributionTable, write: Writer, *, is_open: bool = False
) -> Iterator[RuledTable]:
    """One that `is_open` has no totals yet."""
    rank = {joint: place for place, joint in enumerate(found.dofs.problem.joints)}
    columns, rows = (
        sorted(table.moments, key=lambda end: (rank[end[0]], rank[end[1]])),
        list(_rows(found, table, write)),
    )
    rows[-1] = TableRow("…", {}) if is_open else rows[-1]
    for part in _parts(columns):
        cells: list[list[Inline]] = [["DF", *(_factor(found, end, write) for end in part)]]
        cells += [
            [name, *(_cell(row[end], table, write) if end in row else "" for end in part)] for name, row, _ in rows
        ]
        arrows = {
            (r, c): "←" if rank[far] > rank[near] else "→"
            for r, row in enumerate(rows, 1)
            for c, (near, far) in enumerate(part, 1)
            if row.is_carried and (near, far) in row.moments
        }
        groups = [("Joint", 1), *((str(joint), len(list(ends))) for joint, ends in groupby(part, lambda end: end[0]))]
        yield RuledTable(["End", *map(end_name, part)], cells, groups=groups, ruled=[0], arrows=arrows)


def _parts(columns: Sequence[End]) -> Iterator[list[End]]:
    """As many whole joints as fit across a page."""
    part: list[End] = []
    for _, group in groupby(columns, lambda end: end[0]):
        if len(ends := list(group)) + len(part) > WIDEST and part:
            yield part
            part = []
        part += ends
    yield from [part] * bool(part)
