"""Moment distribution, written out with its familiar table."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, total
from frameslib.errors import listing
from frameslib.methods.distribution import Case, Factors, Schedule
from frameslib.methods.equilibrium import Freedoms, end_moment
from frameslib.methods.statics import End
from frameslib.methods.writing import (
    fixed_end_steps,
    is_ordinary,
    known_moment_notes,
    spring_notes,
    sway_notes,
    virtual_work,
)
from frameslib.results.notation import Math, Quantity, Shown, add_up, subscripts, symbol, written
from frameslib.results.solution import Solution
from frameslib.results.summary import titled
from frameslib.results.working import Block, Equations, Inline, Step, Table, say
from frameslib.results.writer import Writer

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

    freedoms: Freedoms
    factors: Factors
    schedule: Schedule
    cases: Sequence[Case]
    props: Sequence[Linear]
    amounts: Mapping[Quantity, Num]
    values: Mapping[Quantity, Num]
    forces: Mapping[Quantity, Num]


def steps(record: Record, solution: Solution) -> Iterator[Step]:
    freedoms, write = record.freedoms, Writer(solution, [*record.freedoms.unknowns, *record.amounts])
    yield _plan(record, write)
    *constants, fixed_end = fixed_end_steps(freedoms, write)
    yield from constants
    if freedoms.turning:
        yield _factors(record.factors, write)
    yield fixed_end
    held, *swayed = record.cases
    title = "Distribution, with sway prevented" if swayed else "Distribution"
    blocks = [*_reading_the_table(record), *_table(record, held, write)]
    yield Step(titled(title, solution.frame, "moment"), [*blocks, *_props(record, None, write)])
    for multiplier, case in zip(record.amounts, swayed, strict=True):
        [(sway, size)] = case.sway.items()
        words = say(
            "With no load, and with the joints clamped, impose ",
            Math(f"{sway.math.tex} = {write.value(size).tex}", f"{sway.math} = {write.value(size)}"),
            ". Any size would do. Each member whose chord turns gets fixed-end moments of ",
            -(6 * symbol("EI") * symbol("ψ") / symbol("L")),
            *([] if all(map(is_ordinary, freedoms.chords)) else OWN_CONSTANTS),
            *(OWN_TILT if any(bar.variation for bar in freedoms.chords) else []),
            ". Distribute these as before.",
        )
        yield Step(
            f"Sway case {sway.names[0]}", [words, *_table(record, case, write), *_props(record, multiplier, write)]
        )
    if swayed:
        yield _correction(record, write)


def _plan(record: Record, write: Writer) -> Step:
    freedoms = record.freedoms
    words = f"Clamp {listing(freedoms.turning, 12)} against turning." if freedoms.turning else "No joint needs a clamp."
    blocks: list[Block] = [say(f"Moments are clockwise positive. {words}"), *known_moment_notes(freedoms, write)]
    if freedoms.sways:
        blocks.append(say("The frame can sway. An imaginary prop holds each of these movements at first:"))
        rows = [[sway.unknown.math, sway.meaning] for sway in freedoms.kinematics.sways]
        blocks.append(Table(["sway", "meaning"], rows, words=(0, 1)))
    return Step("Clamps and props", [*blocks, *sway_notes(freedoms, write)])


def _name(end: End) -> Inline:
    return f"spring at {end[0]}" if end[0] == end[1] else subscripts(*end)


def _factors(factors: Factors, write: Writer) -> Step:
    ordinary = [is_ordinary(bar) for bar in factors.freedoms.chords if bar not in factors.freedoms.known.overhangs]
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
    freedoms = record.freedoms
    if any(expression.constant != 0 for expression in (*freedoms.chords.values(), *freedoms.rotations.values())):
        ends = 2 * symbol("θ", "n") + symbol("θ", "f") - 3 * symbol("ψ")
        formula = 2 * symbol("EI") / symbol("L") * ends
        own = "" if all(map(is_ordinary, freedoms.chords)) else ", or the like with its own constants"
        yield say("The fixed-end row includes ", formula, f" for the movements that are imposed on each member{own}.")
    if freedoms.turning:
        yield say(
            "To balance a joint, add up the moments there, less any couple applied to it, change the sign, and share "
            "the result by the distribution factors. What is carried over unbalances the next joint, so repeat."
        )


def _table(record: Record, case: Case, write: Writer) -> Iterator[Block]:
    rank = {joint: place for place, joint in enumerate(record.freedoms.problem.joints)}
    columns = sorted(case.moments, key=lambda end: (rank[end[0]], rank[end[1]]))
    noise = 0.0 if case.sway else write.noise.moment
    places = max(0, 4 - math.floor(math.log10(case.scale) + 1e-9)) if case.scale > noise else 0

    def cell(value: Num) -> Math:
        if write.arithmetic.exact:
            return write.value(value)
        text = f"{Shown(value):,.{places}f}"
        return Math(text.replace(",", "{,}"), text)

    rows: list[list[Inline]] = []
    if record.factors.share:
        shares = record.factors.share
        rows.append(["factor", *(write.value(shares[end]) if end in shares else "" for end in columns)])
    for name, row in _rows(case, record.schedule, write):
        rows.append([name, *(cell(row[end]) if end in row else "" for end in columns)])
    for first in range(0, len(columns), WIDEST):
        part = [[row[0], *row[1 + first : 1 + first + WIDEST]] for row in rows]
        yield Table(["end", *map(_name, columns[first : first + WIDEST])], part)


def _rows(case: Case, schedule: Schedule, write: Writer) -> Iterator[tuple[str, Mapping[End, Num]]]:
    yield "fixed-end", case.fixed
    if not all(write.arithmetic.is_zero(change) for change in case.freed.values()):
        yield "free the pins", case.freed
    shown = len(case.releases)
    if schedule.cycles is None and schedule.tolerance is None and 2 * shown > SHOWN_ROWS + 2:
        shown = SHOWN_ROWS // 2
    for release in case.releases[:shown]:
        which = listing(release.turns) if schedule.order != "together" else release.cycle
        yield f"balance {which}" if release.cycle else "last balance", release.balance
        if release.carried:
            yield "carry over", release.carried
    if tail := case.releases[shown:]:
        yield "all further cycles", total(row for release in tail for row in (release.balance, release.carried))
    yield "total", case.moments


def _props(record: Record, key: Quantity | None, write: Writer) -> Iterator[Block]:
    """The force that each prop puts on the frame in one case."""
    if not record.props:
        return
    rows = []
    for sway, equation, prop in zip(record.freedoms.sways, record.freedoms.sway_equations(), record.props, strict=True):
        if key is not None:
            equation = Linear({name: c for name, c in equation.items() if name is not None})
        name = symbol("F", *sway.names, *(key.names if key else (0,)))
        force = write.value(prop.get(key, 0), 0.0 if key else write.noise.force)
        rows.append(write.chain(name, -virtual_work(record.freedoms, sway, equation, write), force))
    if key is None:
        yield say(
            "Give one sway a unit value, with the members straight. The end moments work through the chord rotations, "
            "the loads through their movements, and the prop must make the total zero. Its force, along that sway, is"
        )
    yield Equations(rows)
    if key is None:
        yield from spring_notes(record.freedoms, write)


def _correction(record: Record, write: Writer) -> Step:
    words = say("There are no props. So add to the held case as much of each sway case as cancels their forces:")
    equations = Equations([[written(0), write.linear(prop, write.noise.force)] for prop in record.props])
    held, *swayed = record.cases
    noises = [write.noise.moment / (case.scale or 1) for case in swayed]
    amounts = [[k.math, write.value(v, noise)] for (k, v), noise in zip(record.amounts.items(), noises, strict=True)]
    rows = []
    for end in record.freedoms.problem.ends():
        parts = [write.moment(held.moments[end])]
        parts += [write.moment(k * case.moments[end]) for k, case in zip(record.amounts.values(), swayed, strict=True)]
        rows.append(write.chain(end_moment(*end).math, add_up(parts), write.moment(write.solution.end_moment(*end))))
    blocks: list[Block] = [words, equations, Equations(amounts), say("Each end moment is then"), Equations(rows)]
    return Step("Correction for sway", blocks)
