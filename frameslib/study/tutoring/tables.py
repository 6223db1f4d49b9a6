"""The tutor's steps for one table of moment distribution: the pins, the first cycle, and the totals."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from frameslib.algebra.arithmetic import FLOATS
from frameslib.algebra.linear import total
from frameslib.methods.distribution import DistributionTable, Factors, distribute
from frameslib.methods.moment_distribution import unlock_pins
from frameslib.model.values import LARGEST, End, Joint
from frameslib.study.tutoring.factors import BY_HAND_CYCLES, balanced_pins, serves, with_pins_locked
from frameslib.study.tutoring.ledger import Due, Ledger, roughly, summed
from frameslib.study.tutoring.lesson import Ask, Habit, Lesson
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
        lambda: tables_of(lesson.result.calculation, table.first(0), lesson.write),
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
        """The joints before it may have been balanced and carried over already."""
        earlier = list(true.stiffness)[: list(true.stiffness).index(joint)]
        own = ledger.due(("unbalanced", joint))
        value = own.value + sum(carried(ledger, end).value for end in true.stiffness[joint] if end[1] in earlier)
        note = "That includes the carry-over from the joint before, as when joints are unlocked one at a time."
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
        yield from first_balance(found, table, lesson.write)
        yield from tables_of(found, table.first(1), lesson.write)

    lesson.stage(
        titled("First balance", lesson, case),
        [
            f"At each locked joint, find the unbalanced moment, and then the balancing moment at each end{units}. "
            "Carry nothing over yet."
        ],
        "The unbalanced moment is the sum of the moments at the joint, any overhang's included, less any "
        "couple that is "
        "applied there. Each balancing moment is minus that, times the distribution factor.",
        [ask for joint in true.stiffness for ask in balances(joint)],
        working,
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
        working,
    )

    def rows(ledger: Ledger) -> tuple[dict[End, float], dict[End, float]]:
        factors = ledger["factors", case]
        return (
            {end: ledger.get(("balance", end), balance(ledger, end).value) for end in factors.distribution},
            {
                end: ledger.get(("carried", end), carried(ledger, end).value)
                for end in dict.fromkeys(e[::-1] for e in (*factors.carry_over, *true.carry_over))
            },
        )

    lesson.cells["first cycle"] = rows


def _totals(lesson: Lesson, case: int, table: DistributionTable, has_cycle: bool, *, is_asked: bool) -> None:
    dofs, found = lesson.subject.dofs, lesson.result.calculation

    def finished(start: DistributionTable, ledger: Ledger) -> DistributionTable:
        filled = distribute(start, ledger["factors", case], BY_HAND_CYCLES, FLOATS)
        return filled if all(abs(moment) < LARGEST for moment in filled.moments.values()) else table

    def totals(ledger: Ledger, *, adds_afresh: bool) -> dict[End, float]:
        """After the first cycle, a student balances what was carried over, or else adds up each joint afresh."""
        if not has_cycle:
            return dict(ledger["table", case].moments)
        start, (balance, carried) = ledger["start", case], ledger["first cycle"]
        if adds_afresh or ledger["in turn"]:
            return finished(replace(start, freed=total([start.freed, balance, carried])), ledger).moments
        return total(
            [start.fixed, start.freed, balance, finished(DistributionTable(carried, {}, {}, {}), ledger).moments]
        )

    def afresh(ledger: Ledger, end: End) -> Iterator[Habit]:
        yield Habit(Due(ledger["totals afresh", case].get(end, 0.0), slack))

    lesson.cells["table", case] = lambda ledger: finished(ledger["start", case], ledger)
    lesson.cells["totals", case] = partial(totals, adds_afresh=False)
    lesson.cells["totals afresh", case] = partial(totals, adds_afresh=True)
    slack, asks = 0.01 * table.scale, []  # a table is stopped when about 1% is left
    for end in dofs.ends:
        lesson.cells["total", case, end] = lambda ledger, end=end: Due(ledger["totals", case].get(end, 0.0), slack)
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
    )
