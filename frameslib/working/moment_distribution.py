"""Moment distribution, written out with its familiar table."""

import math
from collections.abc import Iterator, Mapping, Sequence

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, Variable, total
from frameslib.algebra.rounding import Shown
from frameslib.errors import listing
from frameslib.methods.distribution import DistributionTable, Factors, Schedule
from frameslib.methods.equilibrium import DegreesOfFreedom, sway_equations
from frameslib.methods.moment_distribution import MomentDistribution
from frameslib.methods.result import Result
from frameslib.methods.statics import end_moment
from frameslib.model.values import End
from frameslib.text.notation import Math, add_up, named, subscripts, sway_meaning, symbol, titled, written
from frameslib.text.steps import Block, Equations, Inline, Step, Table, say
from frameslib.tolerances import GEOMETRY, NEGLIGIBLE
from frameslib.working.members import fixed_end_steps, known_moment_notes, spring_notes, sway_notes, virtual_work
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


def moment_distribution_steps(result: Result[MomentDistribution]) -> Iterator[Step]:
    found = result.calculation
    dofs, write = found.dofs, Writer(result, [*found.dofs.unknowns, *found.amounts])
    yield _plan(found, write)
    *constants, fixed_end = fixed_end_steps(dofs, write)
    yield from constants
    if dofs.rotating:
        yield _factors(dofs, found.factors, write)
    yield fixed_end
    held, *swayed = found.tables
    title = "Distribution, with sway prevented" if swayed else "Distribution"
    blocks = [*_reading_the_table(found), *_table(found, held, write)]
    yield Step(titled(title, write.frame, "moment"), [*blocks, *_props(found, None, write)])
    for multiplier, table in zip(found.amounts, swayed, strict=True):
        [(sway, size)] = table.sway.items()
        words = say(
            "With no load, and with the joints clamped, impose ",
            Math(f"{named(sway).tex} = {write.value(size).tex}", f"{named(sway)} = {write.value(size)}"),
            ". Any size would do. Each member whose chord turns gets fixed-end moments of ",
            -(6 * symbol("EI") * symbol("ψ") / symbol("L")),
            *([] if all(element.is_ordinary for element in dofs.chords) else OWN_CONSTANTS),
            *(OWN_TILT if any(element.variation for element in dofs.chords) else []),
            ". Distribute these as before.",
        )
        yield Step(
            f"Sway case {sway.names[0]}", [words, *_table(found, table, write), *_props(found, multiplier, write)]
        )
    if swayed:
        yield _correction(found, write)


def _plan(found: MomentDistribution, write: Writer) -> Step:
    dofs = found.dofs
    words = f"Clamp {listing(dofs.rotating, 12)} against turning." if dofs.rotating else "No joint needs a clamp."
    blocks: list[Block] = [say(f"Moments are clockwise positive. {words}"), *known_moment_notes(dofs, write)]
    if dofs.sways:
        blocks.append(say("The frame can sway. An imaginary prop holds each of these movements at first:"))
        rows = [[named(sway.unknown), sway_meaning(sway)] for sway in dofs.kinematics.sways]
        blocks.append(Table(["sway", "meaning"], rows, words=(0, 1)))
    return Step("Clamps and props", [*blocks, *sway_notes(dofs, write)])


def _name(end: End) -> Inline:
    return f"spring at {end[0]}" if end[0] == end[1] else subscripts(*end)


def _factors(dofs: DegreesOfFreedom, factors: Factors, write: Writer) -> Step:
    ordinary = [element.is_ordinary for element in dofs.chords if element not in dofs.known.overhangs]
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
        [joint, _name(end), *map(write.value, (k, factors.distribution[end], factors.carry_over.get(end, 0)))]
        for joint, ends in factors.stiffness.items()
        for end, k in ends.items()
    ]
    header = ["joint", "end", "stiffness", "distribution factor", "carry-over factor"]
    return Step("Stiffness, distribution and carry-over factors", [say(words), Table(header, rows, words=(0, 1))])


def _reading_the_table(found: MomentDistribution) -> Iterator[Block]:
    dofs = found.dofs
    if any(expression.constant != 0 for expression in (*dofs.chords.values(), *dofs.rotations.values())):
        ends = 2 * symbol("θ", "n") + symbol("θ", "f") - 3 * symbol("ψ")
        formula = 2 * symbol("EI") / symbol("L") * ends
        own = "" if all(element.is_ordinary for element in dofs.chords) else ", or the like with its own constants"
        yield say("The fixed-end row includes ", formula, f" for the movements that are imposed on each member{own}.")
    if dofs.rotating:
        yield say(
            "To balance a joint, add up the moments there, less any couple applied to it, change the sign, and share "
            "the result by the distribution factors. What is carried over unbalances the next joint, so repeat."
        )


def _table(found: MomentDistribution, table: DistributionTable, write: Writer) -> Iterator[Block]:
    rank = {joint: place for place, joint in enumerate(found.dofs.problem.joints)}
    columns = sorted(table.moments, key=lambda end: (rank[end[0]], rank[end[1]]))
    tolerance = 0.0 if table.sway else write.tolerance.moment
    places = max(0, 4 - math.floor(math.log10(table.scale) + GEOMETRY)) if table.scale > tolerance else 0

    def cell(value: Num) -> Math:
        if write.arithmetic.exact:
            return write.value(value)
        text = f"{Shown(value):,.{places}f}"
        return Math(text.replace(",", "{,}"), text)

    rows: list[list[Inline]] = []
    if found.factors.distribution:
        shares = found.factors.distribution
        rows.append(["factor", *(write.value(shares[end]) if end in shares else "" for end in columns)])
    for name, row in _rows(table, found.schedule, write):
        rows.append([name, *(cell(row[end]) if end in row else "" for end in columns)])
    for first in range(0, len(columns), WIDEST):
        part = [[row[0], *row[1 + first : 1 + first + WIDEST]] for row in rows]
        yield Table(["end", *map(_name, columns[first : first + WIDEST])], part)


def _rows(table: DistributionTable, schedule: Schedule, write: Writer) -> Iterator[tuple[str, Mapping[End, Num]]]:
    yield "fixed-end", table.fixed
    if not all(write.arithmetic.is_zero(change) for change in table.freed.values()):
        yield "free the pins", table.freed
    shown = len(table.balancings)
    if schedule.cycles is None and schedule.tolerance is None and 2 * shown > SHOWN_ROWS + 2:
        shown = SHOWN_ROWS // 2
    for balancing in table.balancings[:shown]:
        which = listing(balancing.rotations) if schedule.order != "together" else balancing.cycle
        yield f"balance {which}" if balancing.cycle else "last balance", balancing.balance
        if balancing.carried:
            yield "carry over", balancing.carried
    if tail := table.balancings[shown:]:
        yield "all further cycles", total(row for balancing in tail for row in (balancing.balance, balancing.carried))
    yield "total", table.moments


def _props(found: MomentDistribution, key: Variable | None, write: Writer) -> Iterator[Block]:
    """The force that each prop puts on the frame in one case."""
    if not found.props:
        return
    rows, largest = [], max(write.arithmetic.size(prop.get(key, 0)) for prop in found.props)
    tolerance = NEGLIGIBLE * largest if key else write.tolerance.force
    for sway, equation, prop in zip(found.dofs.sways, sway_equations(found.dofs), found.props, strict=True):
        if key is not None:
            equation = Linear({name: c for name, c in equation.items() if name is not None})
        name = symbol("F", *sway.names, *(key.names if key else (0,)))
        force = write.value(prop.get(key, 0), tolerance)
        rows.append(write.chain(name, -virtual_work(found.dofs, sway, equation, write), force))
    if key is None:
        yield say(
            "Give one sway a unit value, with the members straight. The end moments work through the chord rotations, "
            "the loads through their movements, and the prop must make the total zero. Its force, along that sway, is"
        )
    yield Equations(rows)
    if key is None:
        yield from spring_notes(found.dofs, write)


def _correction(found: MomentDistribution, write: Writer) -> Step:
    words = say("There are no props. So add to the held case as much of each sway case as cancels their forces:")
    equations = Equations([[written(0), write.linear(prop, write.tolerance.force)] for prop in found.props])
    held, *swayed = found.tables
    tolerances = [write.tolerance.moment / (table.scale or 1) for table in swayed]
    amounts = [
        [named(k), write.value(v, tolerance)]
        for (k, v), tolerance in zip(found.amounts.items(), tolerances, strict=True)
    ]
    rows = []
    for end in found.dofs.problem.ends():
        parts = [write.moment(held.moments[end])]
        parts += [write.moment(k * table.moments[end]) for k, table in zip(found.amounts.values(), swayed, strict=True)]
        rows.append(write.chain(named(end_moment(*end)), add_up(parts), write.end_moment(end)))
    blocks: list[Block] = [words, equations, Equations(amounts), say("Each end moment is then"), Equations(rows)]
    return Step("Correction for sway", blocks)
