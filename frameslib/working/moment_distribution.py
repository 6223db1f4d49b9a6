"""Moment distribution, written out with its familiar table."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, total
from frameslib.api.solution import Solution
from frameslib.errors import listing
from frameslib.methods.distribution import DistributionTable, Factors, Schedule
from frameslib.methods.equilibrium import DegreesOfFreedom, end_moment
from frameslib.methods.statics import End
from frameslib.text.notation import Math, Shown, Variable, add_up, subscripts, symbol, written
from frameslib.text.steps import Block, Equations, Inline, Step, Table, say
from frameslib.working.members import (
    fixed_end_steps,
    is_ordinary,
    known_moment_notes,
    spring_notes,
    sway_notes,
    virtual_work,
)
from frameslib.working.summary import titled
from frameslib.working.writer import Writer

SHOWN_ROWS = 12
"""Unless the reader has said when to stop, releases beyond so many rows are added into one."""
WIDEST = 12
"""A table with more columns of moments than this is continued underneath."""
OWN_CONSTANTS: Sequence[Inline] = [
    ", or if it has constants of its own, ",
    -((symbol("K") + symbol("CK")) * symbol("ψ")),
    " and any moment that the stretch of its chord causes",
]
OWN_TILT: Sequence[Inline] = [". Where its axial force varies, add ", symbol("R") * symbol("ψ")]


class Record(NamedTuple):
    """What the method wrote down. `props` gives the force in each prop in terms of the `amounts` of the sway cases."""

    dofs: DegreesOfFreedom
    factors: Factors
    schedule: Schedule
    tables: Sequence[DistributionTable]
    props: Sequence[Linear]
    amounts: Mapping[Variable, Num]
    values: Mapping[Variable, Num]
    forces: Mapping[Variable, Num]


def steps(record: Record, solution: Solution) -> Iterator[Step]:
    dofs, write = record.dofs, Writer(solution, [*record.dofs.unknowns, *record.amounts])
    yield _plan(record, write)
    *constants, fixed_end = fixed_end_steps(dofs, write)
    yield from constants
    if dofs.rotating:
        yield _factors(record.factors, write)
    yield fixed_end
    held, *swayed = record.tables
    title = "Distribution, with sway prevented" if swayed else "Distribution"
    blocks = [*_reading_the_table(record), *_table(record, held, write)]
    yield Step(titled(title, solution.frame, "moment"), [*blocks, *_props(record, None, write)])
    for multiplier, table in zip(record.amounts, swayed, strict=True):
        [(sway, size)] = table.sway.items()
        words = say(
            "With no load, and with the joints clamped, impose ",
            Math(f"{sway.math.tex} = {write.value(size).tex}", f"{sway.math} = {write.value(size)}"),
            ". Any size would do. Each member whose chord turns gets fixed-end moments of ",
            -(6 * symbol("EI") * symbol("ψ") / symbol("L")),
            *([] if all(map(is_ordinary, dofs.chords)) else OWN_CONSTANTS),
            *(OWN_TILT if any(element.variation for element in dofs.chords) else []),
            ". Distribute these as before.",
        )
        yield Step(
            f"Sway case {sway.names[0]}", [words, *_table(record, table, write), *_props(record, multiplier, write)]
        )
    if swayed:
        yield _correction(record, write)


def _plan(record: Record, write: Writer) -> Step:
    dofs = record.dofs
    words = f"Clamp {listing(dofs.rotating, 12)} against turning." if dofs.rotating else "No joint needs a clamp."
    blocks: list[Block] = [say(f"Moments are clockwise positive. {words}"), *known_moment_notes(dofs, write)]
    if dofs.sways:
        blocks.append(say("The frame can sway. An imaginary prop holds each of these movements at first:"))
        rows = [[sway.unknown.math, sway.meaning] for sway in dofs.kinematics.sways]
        blocks.append(Table(["sway", "meaning"], rows, words=(0, 1)))
    return Step("Clamps and props", [*blocks, *sway_notes(dofs, write)])


def _name(end: End) -> Inline:
    return f"spring at {end[0]}" if end[0] == end[1] else subscripts(*end)


def _factors(factors: Factors, write: Writer) -> Step:
    ordinary = [is_ordinary(element) for element in factors.dofs.chords if element not in factors.dofs.known.overhangs]
    words = (
        "The stiffness of a member end is the moment that turns it through one radian. Its distribution factor is its "
        "share of all the stiffness at its joint."
    )
    words += any(ordinary) * (
        " An ordinary member has the stiffness 4EI/L, and carries half of any moment over to its far end. If that end "
        "is pinned, it has 3EI/L and carries nothing over."
    )
    words += (not all(ordinary)) * (
        " A member with constants of its own has the stiffness K, and carries over CK/K. If its far end is pinned, it "
        "carries nothing over, and its stiffness is less by the square of CK over the far end's K."
    )
    rows = [
        [joint, _name(end), *map(write.value, (k, factors.share[end], factors.carry_over.get(end, 0)))]
        for joint, ends in factors.stiffness.items()
        for end, k in ends.items()
    ]
    header = ["joint", "end", "stiffness", "distribution factor", "carry-over factor"]
    return Step("Stiffness, distribution and carry-over factors", [say(words), Table(header, rows, words=(0, 1))])


def _reading_the_table(record: Record) -> Iterator[Block]:
    dofs = record.dofs
    if any(expression.constant != 0 for expression in (*dofs.chords.values(), *dofs.rotations.values())):
        ends = 2 * symbol("θ", "n") + symbol("θ", "f") - 3 * symbol("ψ")
        formula = 2 * symbol("EI") / symbol("L") * ends
        own = "" if all(map(is_ordinary, dofs.chords)) else ", or the like with its own constants"
        yield say("The fixed-end row includes ", formula, f" for the movements that are imposed on each member{own}.")
    if dofs.rotating:
        yield say(
            "To balance a joint, add up the moments there, less any couple applied to it, change the sign, and share "
            "the result by the distribution factors. What is carried over unbalances the next joint, so repeat."
        )


def _table(record: Record, table: DistributionTable, write: Writer) -> Iterator[Block]:
    rank = {joint: place for place, joint in enumerate(record.dofs.problem.joints)}
    columns = sorted(table.moments, key=lambda end: (rank[end[0]], rank[end[1]]))
    tolerance = 0.0 if table.sway else write.tolerance.moment
    places = max(0, 4 - math.floor(math.log10(table.scale) + 1e-9)) if table.scale > tolerance else 0

    def cell(value: Num) -> Math:
        if write.arithmetic.exact:
            return write.value(value)
        text = f"{Shown(value):,.{places}f}"
        return Math(text.replace(",", "{,}"), text)

    rows: list[list[Inline]] = []
    if record.factors.share:
        shares = record.factors.share
        rows.append(["factor", *(write.value(shares[end]) if end in shares else "" for end in columns)])
    for name, row in _rows(table, record.schedule, write):
        rows.append([name, *(cell(row[end]) if end in row else "" for end in columns)])
    for first in range(0, len(columns), WIDEST):
        part = [[row[0], *row[1 + first : 1 + first + WIDEST]] for row in rows]
        yield Table(["end", *map(_name, columns[first : first + WIDEST])], part)


def _rows(table: DistributionTable, schedule: Schedule, write: Writer) -> Iterator[tuple[str, Mapping[End, Num]]]:
    yield "fixed-end", table.fixed
    if not all(write.arithmetic.is_zero(change) for change in table.freed.values()):
        yield "free the pins", table.freed
    shown = len(table.releases)
    if schedule.cycles is None and schedule.tolerance is None and 2 * shown > SHOWN_ROWS + 2:
        shown = SHOWN_ROWS // 2
    for release in table.releases[:shown]:
        which = listing(release.rotations) if schedule.order != "together" else release.cycle
        yield f"balance {which}" if release.cycle else "last balance", release.balance
        if release.carried:
            yield "carry over", release.carried
    if tail := table.releases[shown:]:
        yield "all further cycles", total(row for release in tail for row in (release.balance, release.carried))
    yield "total", table.moments


def _props(record: Record, key: Variable | None, write: Writer) -> Iterator[Block]:
    """The force that each prop puts on the frame in one case."""
    if not record.props:
        return
    rows = []
    for sway, equation, prop in zip(record.dofs.sways, record.dofs.sway_equations(), record.props, strict=True):
        if key is not None:
            equation = Linear({name: c for name, c in equation.items() if name is not None})
        name = symbol("F", *sway.names, *(key.names if key else (0,)))
        force = write.value(prop.get(key, 0), 0.0 if key else write.tolerance.force)
        rows.append(write.chain(name, -virtual_work(record.dofs, sway, equation, write), force))
    if key is None:
        yield say(
            "Give one sway a unit value, with the members straight. The end moments work through the chord rotations, "
            "the loads through their movements, and the prop must make the total zero. Its force, along that sway, is"
        )
    yield Equations(rows)
    if key is None:
        yield from spring_notes(record.dofs, write)


def _correction(record: Record, write: Writer) -> Step:
    words = say("There are no props. So add to the held case as much of each sway case as cancels their forces:")
    equations = Equations([[written(0), write.linear(prop, write.tolerance.force)] for prop in record.props])
    held, *swayed = record.tables
    tolerances = [write.tolerance.moment / (table.scale or 1) for table in swayed]
    amounts = [
        [k.math, write.value(v, tolerance)]
        for (k, v), tolerance in zip(record.amounts.items(), tolerances, strict=True)
    ]
    rows = []
    for end in record.dofs.problem.ends():
        parts = [write.moment(held.moments[end])]
        parts += [
            write.moment(k * table.moments[end]) for k, table in zip(record.amounts.values(), swayed, strict=True)
        ]
        rows.append(write.chain(end_moment(*end).math, add_up(parts), write.moment(write.solution.end_moment(*end))))
    blocks: list[Block] = [words, equations, Equations(amounts), say("Each end moment is then"), Equations(rows)]
    return Step("Correction for sway", blocks)
