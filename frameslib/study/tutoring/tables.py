"""The tutor's steps for one table of moment distribution: the pins, the first cycle, and the totals."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import combinations

from frameslib.algebra.arithmetic import FLOATS
from frameslib.methods.distribution import Balancing, DistributionTable, Factors, distribute
from frameslib.methods.moment_distribution import unlock_pins
from frameslib.model.values import LARGEST, End, Joint
from frameslib.study.tutoring.factors import BY_HAND_CYCLES, balanced_pins, serves, with_pins_locked
from frameslib.study.tutoring.ledger import Due, Ledger, roughly, summed
from frameslib.study.tutoring.lesson import Ask, Habit, Lesson
from frameslib.text.blocks import Equations
from frameslib.text.notation import subscripts, symbol
from frameslib.text.steps import Block
from frameslib.tolerances import GEOMETRY
from frameslib.working.distribution_table import first_balance, tables_of


def titled(title: str, lesson: Lesson, case: int) -> str:
    return f"Sway case {case}: {title[0].lower()}{title[1:]}" if case else title


def distribution(lesson: Lesson, case: int, table: DistributionTable, *, is_first: bool) -> bool:
    """It leaves the cells "table" and "total" of this case, and says whether it asked for the first cycle."""
    least = GEOMETRY * (table.scale + lesson.subject.largest("moment") * (not case))
    _pins(lesson, case, table, least)
    has_work = any(abs(moment) > least for each in table.balancings[:1] for moment in each.balance.values())
    if is_first and has_work:
        _first_cycle(lesson, case, table)
    _totals(lesson, case, table, is_first and has_work, is_asked=any(abs(M) > least for M in table.moments.values()))
    return is_first and has_work


def _pins(lesson: Lesson, case: int, table: DistributionTable, least: float) -> None:
    known = lesson.subject.dofs.known.moments

    def locked(ledger: Ledger) -> DistributionTable:
        dofs = ledger["dofs"]
        pins = dict.fromkeys(known, 0.0) if case else dofs.known.moments
        fixed = {end: ledger.get(("FEM", case, end), moment) for end, moment in table.fixed.items()}
        fixed |= {end: pins[end] for element in dofs.known.overhangs for end in element.ends()}
        return DistributionTable(fixed, unlock_pins(dofs, fixed, pins), table.couples, table.sway)

    def habits(ledger: Ledger, end: End) -> Iterator[Habit]:
        if end[::-1] in balanced_pins(ledger["kept"]):
            yield Habit(
                Due(ledger["locked", case].fixed[end]),
                "You balance that pin in every cycle, so nothing has changed yet.",
            )

    def start(ledger: Ledger) -> DistributionTable:
        own = ledger["locked", case]
        freed = {**own.freed, **{end: ledger["unlocked", case, end] - own.fixed[end] for end in asked}}
        return with_pins_locked(lesson, replace(own, freed=freed), ledger["serving", case])

    lesson.cells["locked", case] = locked
    lesson.cells["serving", case] = lambda ledger: ledger["kept"] if serves(lesson, table, ledger["kept"]) else {}
    asked = [end for end, change in table.freed.items() if end not in known and abs(change) > least]
    asks = [
        lesson.ask(
            ("unlocked", case, end),
            symbol("M", *end),
            f"Unlock the pinned end {end[1]} and carry over. "
            f"What is the moment at {subscripts(*end)} then{lesson.units('moment')}?",
            lesson.amount("moment", table.scale),
            lambda ledger, end=end: summed(
                row.get(end, 0.0) for row in (ledger["locked", case].fixed, ledger["locked", case].freed)
            ),
            habits=partial(habits, end=end),
            slipped=lambda premises, end=end: Due(
                premises.unlocked(next(iter(table.sway), None))[end] * sum(table.sway.values() or [1])
            ),
        )
        for end in asked
    ]
    lesson.stage(
        titled("Pinned ends", lesson, case),
        [
            "Unlock each pinned end, once and for all, and carry over. "
            "What is the moment then at the other end of its member?"
        ],
        "Add at the pin whatever brings its moment to the value that statics gives, which is usually zero. Carry half "
        "of that change over, and add it to the fixed-end moment at the other end.",
        asks,
        lambda: tables_of(lesson.result.calculation, table.first(0), lesson.write, is_open=True),
    )
    lesson.cells["start", case] = start
    lesson.cells["factors", case] = lambda ledger: (
        ledger["factors"] if ledger["serving", case] == ledger["kept"] else lesson.result.calculation.factors
    )


def _first_cycle(lesson: Lesson, case: int, table: DistributionTable) -> None:
    found, kind, units = lesson.result.calculation, lesson.amount("moment", table.scale), lesson.units("moment")
    true: Factors = found.factors
    lesson.cells["in turn"] = lambda _: False

    def unbalanced(ledger: Ledger, joint: Joint) -> Due:
        start = ledger["start", case]
        moments = [moment for row in (start.fixed, start.freed) for end, moment in row.items() if end[0] == joint]
        return summed([*moments, -start.couples.get(joint, 0.0)])

    def balance(ledger: Ledger, end: End) -> Due:
        whole = ledger.get(("unbalanced", end[0]), None)
        whole = unbalanced(ledger, end[0]).value if whole is None else whole
        return roughly(-whole * ledger["factors", case].distribution[end], abs(whole) / 3)

    def carried(ledger: Ledger, end: End) -> Due:
        factor = ledger["factors", case].carry_over.get(end[::-1], 0.0)
        return Due(factor and factor * ledger.get(("balance", end[::-1]), balance(ledger, end[::-1]).value))

    def in_turn(ledger: Ledger, joint: Joint) -> Iterator[Habit]:
        """Any of the joints beside it may have been balanced and carried over already."""
        own = ledger.due(("unbalanced", joint))
        received = [
            carried(ledger, end).value for end in true.stiffness[joint] if end[0] != end[1] and end[1] in true.stiffness
        ][:4]
        note = "That includes what has been carried over, as when the joints are unlocked one at a time."
        for some in (each for count in range(len(received)) for each in combinations(received, count + 1)):
            value = own.value + sum(some)
            yield Habit(Due(value, own.slack), note, {("unbalanced", joint): value, "in turn": True})

    def balances(joint: Joint) -> Iterator[Ask]:
        name = symbol("M", joint, mark="U")
        prompt = f"Find the unbalanced moment {name} at joint {joint}{units}."
        yield lesson.ask(
            ("unbalanced", joint),
            name,
            prompt,
            kind,
            partial(unbalanced, joint=joint),
            habits=partial(in_turn, joint=joint),
        )
        for end in true.stiffness[joint]:
            place = "the spring" if end[0] == end[1] else subscripts(*end)
            prompt = f"Unlock joint {joint}. Find the balancing moment at {place}{units}."
            yield lesson.ask(("balance", end), f"Balance {place}", prompt, kind, partial(balance, end=end))

    def working() -> Iterator[Block]:
        for block in first_balance(found, table, lesson.write):
            rows = [row for row in getattr(block, "rows", ()) if not row.lead[0].startswith("Carry")]
            yield Equations(rows) if rows else block
        yield from tables_of(found, _uncarried(table), lesson.write, is_open=True)

    def own(ledger: Ledger) -> DistributionTable:
        factors, start = ledger["factors", case], ledger["start", case]
        rotations = {
            joint: -ledger.get(("unbalanced", joint), unbalanced(ledger, joint).value) / whole
            for joint, whole in factors.total.items()
        }
        shares = {end: ledger.get(("balance", end), balance(ledger, end).value) for end in factors.distribution}
        ends = dict.fromkeys(near[::-1] for near in (*factors.carry_over, *true.carry_over))
        onward = {end: ledger.get(("carried", end), carried(ledger, end).value) for end in ends}
        return replace(start, balancings=[Balancing(1, rotations, shares, onward)])

    lesson.stage(
        titled("First balance", lesson, case),
        [
            f"At each locked joint, find the unbalanced moment, and then the balancing moment at each end{units}. "
            "Carry nothing over yet."
        ],
        "The unbalanced moment is the sum of the moments at the joint, any overhang's included, less any couple that "
        "is applied there. Each balancing moment is minus that, times the distribution factor.",
        [ask for joint in true.stiffness for ask in balances(joint)],
        working,
        so_far=lambda ledger: _as_it_stands(lesson, ledger, case, ledger["start", case]),
    )
    lesson.stage(
        titled("First carry-over", lesson, case),
        [f"Carry those balancing moments over. What does each of these ends receive{units}?"],
        "An end receives the carry-over factor times the balancing moment at the other end of its member, with "
        "the same sign.",
        [
            lesson.ask(
                ("carried", end),
                f"Carried to {subscripts(*end)}",
                f"Find the moment that is carried over to {subscripts(*end)}{units}.",
                kind,
                partial(carried, end=end),
            )
            for end in (near[::-1] for near in true.carry_over)
        ],
        lambda: tables_of(found, table.first(1), lesson.write, is_open=True),
        so_far=lambda ledger: _as_it_stands(lesson, ledger, case, _uncarried(ledger["first cycle"])),
    )
    lesson.cells["first cycle"] = own


def _uncarried(table: DistributionTable) -> DistributionTable:
    return replace(table, balancings=[table.balancings[0]._replace(carried={})])


def _as_it_stands(
    lesson: Lesson, ledger: Ledger, case: int, table: DistributionTable, *, is_open: bool = True
) -> Iterator[Block]:
    """The reader's own table, with their factors."""
    found = replace(lesson.result.calculation, factors=ledger["factors", case])
    return tables_of(found, replace(table, scale=found.tables[case].scale), lesson.write, is_open=is_open)


def _totals(lesson: Lesson, case: int, table: DistributionTable, has_cycle: bool, *, is_asked: bool) -> None:
    dofs, found = lesson.subject.dofs, lesson.result.calculation

    def finished(start: DistributionTable, ledger: Ledger, adds_afresh: bool = False) -> DistributionTable:
        factors = ledger["factors", case]
        if adds_afresh:  # what factors that do not add up to one leave over is then shared out in the next cycle
            shares = {
                joint: {end: factors.distribution[end] for end in ends} for joint, ends in factors.stiffness.items()
            }
            factors = (
                Factors(shares, factors.carry_over) if all(sum(each.values()) for each in shares.values()) else factors
            )
        filled = distribute(start, factors, BY_HAND_CYCLES, FLOATS)
        return filled if all(abs(moment) < LARGEST for moment in filled.moments.values()) else start

    def totals(ledger: Ledger, *, adds_afresh: bool) -> DistributionTable:
        """After the first cycle, a student balances what was carried over, or else adds up each joint afresh."""
        if not has_cycle:
            return finished(ledger["start", case], ledger, adds_afresh)
        own: DistributionTable = ledger["first cycle"]
        rest = DistributionTable(own.balancings[0].carried, {}, {}, {})
        if adds_afresh or ledger["in turn"]:
            rest = DistributionTable(own.moments, {}, own.couples, {})
        later = [
            each._replace(cycle=each.cycle and each.cycle + 1)
            for each in finished(rest, ledger, adds_afresh).balancings
        ]
        return replace(own, balancings=[*own.balancings, *later])

    def afresh(ledger: Ledger, end: End) -> Iterator[Habit]:
        yield Habit(Due(ledger["totals afresh", case].moments.get(end, 0.0), slack), is_kept=True)

    lesson.cells["table", case] = lambda ledger: finished(ledger["start", case], ledger)
    lesson.cells["totals", case] = partial(totals, adds_afresh=False)
    lesson.cells["totals afresh", case] = partial(totals, adds_afresh=True)
    slack, asks = 0.01 * table.scale, []  # a table is stopped when about 1% is left
    for end in dofs.ends:
        lesson.cells["total", case, end] = lambda ledger, end=end: Due(
            ledger["totals", case].moments.get(end, 0.0), slack
        )
        if is_asked and end not in dofs.known.moments:
            prompt = f"Finish the table. Find the total at {subscripts(*end)}{lesson.units('moment')}."
            asks.append(
                Ask(
                    ("total", case, end),
                    symbol("M", *end),
                    prompt,
                    lesson.amount("moment", table.scale),
                    partial(afresh, end=end),
                )
            )
    lesson.stage(
        titled("Totals", lesson, case),
        [
            (
                "Go on balancing and carrying over, until what is left is under 1% of the largest fixed-end moment. "
                "End with a balance. "
            )
            * bool(dofs.rotating),
            f"Add up each column{lesson.units('moment')}.",
        ],
        "Each carry-over unbalances the joint that it reaches, so balance that and carry over again. A total includes "
        "the fixed-end moment. At each joint the totals should balance.",
        asks,
        lambda: tables_of(found, table, lesson.write),
        so_far=lambda ledger: _as_it_stands(
            lesson, ledger, case, ledger["first cycle" if has_cycle else ("start", case)]
        ),
        made=lambda ledger: _as_it_stands(lesson, ledger, case, ledger["totals", case], is_open=False),
    )
