"""The tutor's step for the factors of moment distribution, and the factors as the reader has them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, partial

from frameslib.algebra.arithmetic import FLOATS
from frameslib.errors import listing
from frameslib.methods.distribution import DistributionTable, Factors, Schedule, distribute
from frameslib.model.problem import Element
from frameslib.model.values import End
from frameslib.study.marking.habits import BALANCED, Habits, Treatment
from frameslib.study.marking.premises import changed
from frameslib.study.tutoring.answers import Amount
from frameslib.study.tutoring.ledger import Due, Ledger
from frameslib.study.tutoring.lesson import Ask, Habit, Lesson
from frameslib.text.notation import symbol
from frameslib.tolerances import NEARLY, SIX_DIGITS

BY_HAND_CYCLES = Schedule("together", 40, SIX_DIGITS)
"""Wrong factors may never converge."""


@dataclass(frozen=True)
class OwnFactors(Factors):
    """Factors whose `shares` at a joint need not follow from the stiffnesses, or add up to one."""

    shares: dict[End, float]

    @property
    def distribution(self) -> dict[End, float]:
        return self.shares


def balanced_pins(treatments: Mapping[Element, Treatment]) -> list[End]:
    """The pinned ends that are balanced in every cycle."""
    return [end[::-1] for each in treatments.values() if each.commitment == BALANCED for end in each.stiffness]


def treated(lesson: Lesson, treatments: Mapping[Element, Treatment]) -> Factors:
    """The true factors, with some members taken in other sound ways."""
    found = lesson.result.calculation
    stiffness = changed(found.factors, {end: K for each in treatments.values() for end, K in each.stiffness.items()})
    carry_over = {end: factor for each in treatments.values() for end, factor in each.carry_over.items() if factor}
    carry_over |= {
        end: c for end, c in found.factors.carry_over.items() if lesson.subject.member_at(end) not in treatments
    }
    for pin in balanced_pins(treatments):
        element = lesson.subject.member_at(pin)
        relation, near = found.dofs.relations(element)[0], int(pin[0] == element.end)
        stiffness[pin[0]], carry_over[pin] = (
            {pin: relation[near][near]},
            relation[1 - near][near] / relation[near][near],
        )
    return Factors(stiffness, carry_over)


def with_pins_locked(
    lesson: Lesson, table: DistributionTable, treatments: Mapping[Element, Treatment]
) -> DistributionTable:
    """A table in which those pins are joints like any other."""
    pins, problem = balanced_pins(treatments), lesson.subject.problem
    freed = {end: change for end, change in table.freed.items() if end not in pins and end[::-1] not in pins}
    couples = {**table.couples, **{joint: problem.couple(joint) * (not table.sway) for joint, _ in pins}}
    return DistributionTable(table.fixed, freed, couples, table.sway)


def serves(lesson: Lesson, table: DistributionTable, treatments: Mapping[Element, Treatment]) -> bool:
    """Whether a whole table, worked with the members taken so, comes to the true totals."""
    factors = treated(lesson, treatments)
    if not treatments or not all(factors.total.values()):
        return not treatments
    totals = distribute(with_pins_locked(lesson, table, treatments), factors, BY_HAND_CYCLES, FLOATS).moments
    return all(abs(totals[end] - moment) <= NEARLY * table.scale for end, moment in table.moments.items())


def factors_stage(lesson: Lesson) -> None:
    """It leaves the cells "kept", with the reader's habits, and "factors"."""
    subject, dofs, found = lesson.subject, lesson.subject.dofs, lesson.result.calculation
    true: Factors = found.factors
    habits = cache(partial(Habits, subject.solution))
    lesson.cells |= {("treatment", element): lambda _: None for element in dofs.chords}
    lesson.cells["treatments"] = lambda ledger: {e: each for e in dofs.chords if (each := ledger["treatment", e])}
    lesson.cells["treated"] = lambda ledger: treated(lesson, ledger["treatments"])

    def other_stiffnesses(ledger: Ledger, end: End) -> Iterator[Habit]:
        relative = "That is I/L, times 3/4 for a pinned end. It serves if every stiffness is written so."
        yield Habit(Due(ledger.due(("K", end)).value / 4), relative)
        element = subject.member_at(end) if end[0] != end[1] else None
        for treatment in habits().treatments(element, of_a_part=False) if element else ():
            if element and end in treatment.stiffness:
                can_follow = treatment.commitment != BALANCED or end[1] in dofs.known.pinned
                can_follow = (
                    can_follow
                    and -1 not in treatment.carry_over.values()
                    and not treatment.commitment.startswith("let")
                )
                can_follow = can_follow and serves(lesson, found.tables[0], {element: treatment})
                note = f"Your factors then {treatment.commitment.format(element)}."
                if not can_follow:
                    note = (
                        "That is sound, and no mark is lost. "
                        f"{note} This table takes the member in the ordinary way, so give that stiffness."
                    )
                yield Habit(Due(treatment.stiffness[end]), note, {("treatment", element): treatment}, can_follow)

    def share(ledger: Ledger, end: End) -> Due:
        whole = sum(ledger["K", each] for each in true.stiffness[end[0]])
        return Due(ledger["K", end] / whole if whole else true.distribution[end], 0.0051)  # two decimals will do

    def asks(joint: object, ends: Mapping[End, float]) -> Iterator[Ask]:
        scale, per_EI = min(map(abs, ends.values())), ", as a multiple of EI" * (lesson.write.EI is not None)
        for end in ends:
            name = symbol("K", *dict.fromkeys(end))
            yield lesson.ask(
                ("K", end),
                name,
                f"Find the stiffness {name}{' of the spring' * (end[0] == end[1])}{per_EI}.",
                Amount(subject, scale, times=1 / subject.EI),
                lambda ledger, end=end: Due(ledger["treated"].stiffness[joint][end]),
                habits=partial(other_stiffnesses, end=end),
                slipped=lambda premises, end=end: Due(premises.factors.stiffness[joint][end]),
            )
        for end in ends:
            name = symbol("DF", *dict.fromkeys(end))
            yield lesson.ask(
                ("DF", end), name, f"Find the distribution factor {name}.", Amount(subject, 1), partial(share, end=end)
            )
        for end in (each for each in ends if each[0] != each[1]):
            yield lesson.ask(
                ("COF", end),
                symbol("COF", *end),
                f"Give the carry-over factor {symbol('COF', *end)}, from {end[0]} to {end[1]}.",
                Amount(subject, 1),
                lambda ledger, end=end: Due(ledger["treated"].carry_over.get(end, 0.0)),
                slipped=lambda premises, end=end: Due(premises.factors.carry_over.get(end, 0.0)),
            )

    def kept(ledger: Ledger) -> dict[Element, Treatment]:
        """Whoever carries nothing over to a pin has unlocked it once, whatever stiffness they used."""
        return {
            element: each
            for element, each in ledger["treatments"].items()
            if each.commitment != BALANCED or all(ledger["COF", end] for end in each.stiffness)
        }

    def own(ledger: Ledger) -> OwnFactors:
        factors = treated(lesson, ledger["kept"])
        carry_over = {end: ledger.get(("COF", end), factors.carry_over.get(end, 0.0)) for end in factors.distribution}
        shares = {end: ledger.get(("DF", end), each) for end, each in factors.distribution.items()}
        return OwnFactors(factors.stiffness, {end: factor for end, factor in carry_over.items() if factor}, shares)

    lesson.stage(
        "Stiffness, distribution and carry-over factors",
        [
            f"Lock {listing(dofs.rotating, 30)}. At each end there, find the stiffness K as a multiple of EI, the "
            "distribution factor DF, and the carry-over factor COF to the far end."
        ],
        "K is 4EI/L, with that member's own EI, and COF is 0.5. If the far end is pinned, K is 3EI/L and COF is 0. An "
        "overhang has no stiffness. DF is K over the sum of all the K at the joint.",
        [ask for joint, ends in true.stiffness.items() for ask in asks(joint, ends)],
        partial(lesson.blocks, "Stiffness, distribution"),
    )
    lesson.cells |= {"kept": kept, "factors": own}
