"""The tutor's steps for moment distribution."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import takewhile

from frameslib.algebra.linear import Linear, Variable
from frameslib.errors import listing
from frameslib.methods import moment_distribution as method
from frameslib.methods.distribution import DistributionTable, Schedule
from frameslib.methods.equilibrium import other_forces, sway_equations
from frameslib.model.problem import Element
from frameslib.model.values import End
from frameslib.study.marking.premises import Premises, solved
from frameslib.study.marking.subject import Subject
from frameslib.study.tutoring import shared_steps, tables
from frameslib.study.tutoring.answers import Amount, Count
from frameslib.study.tutoring.factors import factors_stage
from frameslib.study.tutoring.ledger import Due, Ledger, roughly, summed
from frameslib.study.tutoring.lesson import Ask, Habit, Lesson
from frameslib.text.notation import sway_meaning, symbol, written
from frameslib.text.steps import Block
from frameslib.text.tables import RuledTable
from frameslib.tolerances import GEOMETRY
from frameslib.working.freedoms import chord_notes
from frameslib.working.moment_distribution import prop_name


def by_moment_distribution(subject: Subject) -> Lesson:
    problem = subject.problem  # in which the ties that go slack are slack already
    lesson = Lesson(subject, method.by_moment_distribution(problem, Schedule("together")))
    found: method.MomentDistribution = lesson.result.calculation
    _locks(lesson)
    shared_steps.moments_by_statics(lesson)
    factors_stage(lesson)
    # A sway that the loads do not call for needs no table.
    is_swayed = not all(shared_steps.is_still(lesson, sway) for sway in subject.dofs.sways)
    is_spelled_out = False
    for case, table in enumerate(found.tables[: None if is_swayed else 1]):
        _fixed_end_moments(lesson, case, table)
        is_spelled_out |= tables.distribution(lesson, case, table, is_first=not is_spelled_out)
        _props(lesson, case, table, is_swayed)
    _correction(lesson, is_swayed)
    shared_steps.reactions(lesson)
    return lesson


def _locks(lesson: Lesson) -> None:
    subject, dofs = lesson.subject, lesson.subject.dofs
    count, pins = len(dofs.rotating), len(dofs.known.pinned)
    turning = {f"{abs(subject.values[u]):.7g}" for u in dofs.unknowns[:count] if not shared_steps.is_still(lesson, u)}
    others = {len(turning): f"That uses symmetry. The whole frame has {count}, and we keep them all."}
    others[count + pins] = "That counts a pinned end, which is unlocked once and never locked again."
    prompt = "How many joints must be locked against rotation, and then balanced in each cycle?"
    lesson.stage(
        "Locks and props",
        ["Can the frame sway? Give the number of independent sways, or 0. Then count the joints that must be locked."],
        f"{shared_steps.SWAY_HINT} Lock each joint that can rotate, unless statics gives the moments there.",
        [
            shared_steps.does_it_sway(lesson),
            lesson.ask("locks", "Joints to lock", prompt, Count(subject, others), lambda _: count),
        ],
        partial(shared_steps.set_up_blocks, lesson, "Locks"),
        is_set_up=True,
    )


def _case_blocks(lesson: Lesson, case: int) -> list[Block]:
    title = f"Sway case {case}"
    return (
        list(lesson.blocks("Distribution"))
        if not case
        else next(list(s.blocks) for s in lesson.working.steps if s.title == title)
    )


def _fixed_end_moments(lesson: Lesson, case: int, table: DistributionTable) -> None:
    subject, dofs = lesson.subject, lesson.subject.dofs
    [(sway, size)] = table.sway.items() or [(None, 1.0)]
    scale = max(map(abs, table.fixed.values()), default=0.0)

    def slipped(premises: Premises, end: End) -> Due:
        return Due(premises.locked[sway][end] * size)

    if sway:
        name, meaning = lesson.write.name(sway, carried=True), sway_meaning(dofs.kinematics.sways[case - 1])
        cause = f"{name} = {written(lesson.amount('length').answer(size) or size, digits=4)}, which is {meaning}"
        task = f"Take the loads off, lock the joints, and move the prop so that {cause}. Find the end moments"
        hint = (
            "A chord rotation ψ gives −6EIψ/L at both ends of a member. "
            "For a column that is 6EIΔ/L², with its own EI and L."
        )
    else:
        cause = "the loads and any imposed displacement"
        task = (
            f"With the joints locked{' and the sway propped' * bool(dofs.sways)}, find the fixed-end moments "
            f"from {cause}"
        )
        hint = f"{shared_steps.FEM_HINT} A settlement adds −6EIψ/L at both ends of each member whose chord it rotates."

    def due(ledger: Ledger, element: Element, end: End) -> Due:
        return roughly((ledger["propped", case, element] or table.fixed)[end], abs(subject.of_loads[end]) * (not case))

    def habits(ledger: Ledger, element: Element, end: End) -> Iterator[Habit]:
        return shared_steps.as_propped(
            ledger, ("propped", case, element), element, end, [table.fixed], is_loaded=not case
        )

    lesson.cells |= {("propped", case, element): lambda _: None for element in dofs.chords}
    asks = [
        lesson.ask(
            ("FEM", case, end),
            symbol("FEM", *end),
            f"With both ends fixed, find {symbol('FEM', *end)}{lesson.units('moment')}, from {cause}.",
            lesson.amount("moment", scale),
            partial(due, element=element, end=end),
            habits=partial(habits, element=element, end=end),
            slipped=partial(slipped, end=end),
        )
        for element in dofs.spans
        if any(
            abs(table.fixed[end]) > GEOMETRY * (scale + subject.largest("moment") * (not case))
            for end in element.ends()
        )
        for end in element.ends()
    ]

    def working() -> Iterator[Block]:
        if case == 1 or (not case and any(chord.constant for chord in dofs.chords.values())):
            yield from chord_notes(dofs, lesson.write)
        if case:
            yield from takewhile(lambda block: not isinstance(block, RuledTable), _case_blocks(lesson, case))
        else:
            yield from lesson.blocks("Member constants", "Fixed-end moments")

    lesson.stage(
        tables.titled("Fixed-end moments", lesson, case), [f"{task}{lesson.units('moment')}."], hint, asks, working
    )


def _forces(lesson: Lesson, ledger: Ledger, case: int) -> dict[Variable, float]:
    """The end moments of one table, and the force in each spring."""
    moved = defaultdict(float, ledger["table", case].displacements)
    others = {
        name: force.change(moved) + force.constant * (not case)
        for name, force in other_forces(lesson.subject.dofs).items()
    }
    return {
        name: others[name] if name in others else ledger["total", case, name.names]
        for name in lesson.subject.found.forces
    }


def _props(lesson: Lesson, case: int, table: DistributionTable, is_swayed: bool) -> None:
    subject, dofs = lesson.subject, lesson.subject.dofs
    lesson.cells["forces", case] = partial(_forces, lesson, case=case)
    equations, amounts = sway_equations(dofs), [None, *lesson.result.calculation.amounts]

    def due(ledger: Ledger, index: int) -> Due:
        forces = ledger["forces", case]
        return summed(-c * (forces[name] if name else not case) for name, c in equations[index].items())

    def ask(index: int) -> Ask:
        sway = dofs.kinematics.sways[index]
        name = prop_name(sway.unknown, lesson.write, case)
        scale = max(abs(prop.get(amounts[case], 0.0)) for prop in lesson.result.calculation.props)
        prompt = (
            f"Find the force {name} of the prop on the frame{lesson.units('force')}, positive along "
            f"{sway_meaning(sway)}."
        )
        kind = lesson.amount("force", scale if case else max(scale, subject.largest("force")))
        return lesson.ask(("prop", case, index), name, prompt, kind, partial(due, index=index))

    def working() -> list[Block]:
        return list(takewhile(lambda block: not isinstance(block, RuledTable), _case_blocks(lesson, case)[::-1]))[::-1]

    holds = listing(f"{prop_name(s.unknown, lesson.write)} along {sway_meaning(s)}" for s in dofs.kinematics.sways)
    lesson.stage(
        tables.titled(f"Force in {'each' if dofs.sways[1:] else 'the'} prop", lesson, case),
        [
            f"Find the force that each prop puts on the frame in this case{lesson.units('force')}. "
            f"It is positive so: {holds}."
        ],
        shared_steps.sway_hint(
            dofs, "the forces of the props and any springs" if case else "the loads and the forces of the props"
        ),
        map(ask, range(len(dofs.sways) * is_swayed)),
        working,
    )


def _correction(lesson: Lesson, is_swayed: bool) -> None:
    found: method.MomentDistribution = lesson.result.calculation
    amounts = list(found.amounts) * is_swayed
    write = replace(lesson.write, unknowns=[*found.dofs.unknowns, *amounts])

    def solution(ledger: Ledger) -> dict[Variable, float]:
        props = [
            Linear({k: ledger["prop", case, i] for case, k in enumerate([None, *amounts])}) for i in range(len(amounts))
        ]
        return solved(props, amounts) or dict(found.amounts)

    def due(ledger: Ledger, name: Variable) -> Due:
        shares = [1.0, *(ledger["amount", k] for k in amounts)]
        return summed(share * ledger["forces", case][name] for case, share in enumerate(shares))

    lesson.cells["amounts"] = solution
    kind = Amount(lesson.subject, max(map(abs, found.amounts.values()), default=0.0))
    asks = [
        lesson.ask(
            ("amount", k),
            write.name(k),
            f"Find {write.name(k)}, the multiple of sway case {k.names[0]} that leaves no force in any prop.",
            kind,
            lambda ledger, k=k: roughly(ledger["amounts"][k], max(map(abs, ledger["amounts"].values()))),
        )
        for k in amounts
    ]
    asks += shared_steps.final_asks(lesson, due)
    lesson.stage(
        "Correction for sway",
        [
            "In truth there is no prop. Find the multiple β of each sway case that cancels its force, and then the end "
            f"moments{lesson.units('moment')}."
        ],
        "For each prop, its force in case 0 plus β times its force in the sway case is zero. Each end moment is that "
        "of case 0 plus β times that of the sway case.",
        asks * is_swayed,
        partial(lesson.blocks, "Correction for sway"),
    )
