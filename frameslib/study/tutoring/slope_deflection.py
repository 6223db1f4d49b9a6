"""The tutor's steps for slope deflection."""

from collections.abc import Iterator
from functools import partial

from frameslib.algebra.linear import Linear, Variable
from frameslib.methods.moment_distribution import held_table
from frameslib.model.problem import Element
from frameslib.model.values import End
from frameslib.study.marking.equivalence import in_unknowns, sized
from frameslib.study.marking.premises import put_in, solved
from frameslib.study.marking.subject import Subject
from frameslib.study.tutoring import shared_steps
from frameslib.study.tutoring.answers import Count
from frameslib.study.tutoring.equations import equilibrium, member_equations, sways_in_words
from frameslib.study.tutoring.formula_answers import Expression
from frameslib.study.tutoring.ledger import Due, Ledger, roughly, summed
from frameslib.study.tutoring.lesson import Ask, Habit, Lesson
from frameslib.text.notation import symbol
from frameslib.tolerances import GEOMETRY
from frameslib.working.freedoms import chord_notes


def by_slope_deflection(subject: Subject) -> Lesson:
    lesson = Lesson(subject, subject.solution.result)
    _degrees_of_freedom(lesson)
    _chord_rotations(lesson)
    shared_steps.moments_by_statics(lesson)
    _fixed_end_moments(lesson)
    member_equations(lesson)
    equilibrium(lesson)
    _solution(lesson)
    _end_moments(lesson)
    shared_steps.reactions(lesson)
    return lesson


def _degrees_of_freedom(lesson: Lesson) -> None:
    subject, dofs = lesson.subject, lesson.subject.dofs
    count, pins = (
        len(dofs.unknowns),
        [end for e in dofs.chords for end in e.ends() if end in dofs.known.moments and e not in dofs.known.overhangs],
    )
    moving = {
        (u.letter, f"{abs(subject.values[u]):.7g}") for u in dofs.unknowns if not shared_steps.is_still(lesson, u)
    }
    with_pins = "That counts the rotation at a pinned end. The modified equation removes it"
    others = dict.fromkeys(
        [len(moving), len(moving) + len(pins) // 2] * (len(moving) < count),
        f"That uses symmetry. Without it there are {count}, and we keep them all.",
    )
    others |= dict.fromkeys([count + len(pins), count + len(dofs.known.pinned)], f"{with_pins}, which leaves {count}.")
    prompt = "How many unknown rotations and sways are there, in all?"
    lesson.stage(
        "Degrees of freedom",
        [
            "Can the frame sway? Give the number of independent sways, or 0. Then count the unknowns: "
            "the rotations and the sways."
        ],
        f"{shared_steps.SWAY_HINT} A joint has an unknown rotation unless it is fixed, or statics gives the "
        "moments there.",
        [
            shared_steps.does_it_sway(lesson),
            lesson.ask("unknowns", "Unknowns", prompt, Count(subject, others), lambda _: count),
        ],
        partial(shared_steps.set_up_blocks, lesson, "Degrees of freedom"),
        is_set_up=True,
    )


def _chord_rotations(lesson: Lesson) -> None:
    subject, dofs = lesson.subject, lesson.subject.dofs

    def meaning(name: Variable, ledger: Ledger) -> Linear:
        return in_unknowns(subject, name)

    def ask(element: Element) -> Ask:
        name, terms = symbol("ψ", element.start, element.end), " in terms of the sway" * bool(dofs.sways)
        kind = Expression(subject, lesson.write, "rotation", meaning, Variable("ψ", element.ends()[0]), element.length)
        prompt = f"Give the chord rotation {name}{terms}, {subject.sense} positive.{sways_in_words(lesson)}"
        return lesson.ask(
            ("ψ", element),
            name,
            prompt,
            kind,
            lambda _: sized(dofs.chords[element]),
            slipped=lambda p: sized(p.dofs.chords[element]),
        )

    bending = [element for element in dofs.spans if len(dofs.pins(element)) < 2]
    is_rotated = any(any(dofs.chords[element].values()) for element in bending)
    example = subject.vocabulary.spelled[dofs.sways[0]].replace("Δ", "Delta") if dofs.sways else ""
    lesson.stage(
        "Chord rotations",
        [
            f"Give the chord rotation of each member, {subject.sense} positive.",
            sways_in_words(lesson),
            f" Type a formula, such as {example}/5, or 0." * bool(example),
        ],
        "A chord rotation is the displacement of one end across the member, relative to the other end, divided by the "
        "length. Sketch the displaced frame with straight members, and see which way each one has rotated.",
        map(ask, bending * is_rotated),
        partial(chord_notes, dofs, lesson.write),
    )


def _fixed_end_moments(lesson: Lesson) -> None:
    subject, dofs = lesson.subject, lesson.subject.dofs
    fixed, held = subject.of_loads, held_table(dofs).fixed

    def habits(ledger: Ledger, element: Element, end: End) -> Iterator[Habit]:
        if held[end] != fixed[end]:
            yield Habit(Due(held[end]), "That includes the imposed displacement, so do not count it again through ψ.")
        yield from shared_steps.as_propped(ledger, ("propped", element), element, end, [{**held, **fixed}, held])

    lesson.cells |= {("propped", element): lambda _: None for element in dofs.chords}
    asks = [
        lesson.ask(
            ("FEM", end),
            symbol("FEM", *end),
            f"Find the fixed-end moment {symbol('FEM', *end)} of the loads{lesson.units('moment')}.",
            lesson.amount("moment", max(map(abs, fixed.values()))),
            lambda ledger, element=element, end=end: Due((ledger["propped", element] or fixed)[end]),
            habits=partial(habits, element=element, end=end),
            slipped=lambda premises, end=end: Due(premises.of_loads[end]),
        )
        for element in dofs.spans
        if any(abs(fixed[end]) > GEOMETRY * subject.largest("moment") for end in element.ends())
        for end in element.ends()
    ]
    lesson.stage(
        "Fixed-end moments",
        [f"Take each loaded member with both ends fixed, and find its end moments{lesson.units('moment')}."],
        shared_steps.FEM_HINT,
        asks,
        partial(lesson.blocks, "Member constants", "Fixed-end moments"),
    )


def _solution(lesson: Lesson) -> None:
    subject, unknowns = lesson.subject, lesson.subject.dofs.unknowns

    def solution(ledger: Ledger) -> dict[Variable, float]:
        """Equations so wrong that they have no solution cannot be carried forward."""
        equations = [put_in(ledger["collected", index], ledger["forces"]) for index in range(len(unknowns))]
        return solved(equations, unknowns) or dict(subject.found.values)

    def due(ledger: Ledger, unknown: Variable) -> Due:
        values = ledger["solution"]
        return roughly(
            values[unknown], max(abs(value) for name, value in values.items() if name.letter == unknown.letter)
        )

    def ask(unknown: Variable) -> Ask:
        name, kind = lesson.write.name(unknown, carried=True), subject.kind(unknown)
        return lesson.ask(
            ("value", unknown),
            name,
            f"Solve the equations for {name}{lesson.units(kind)}.",
            lesson.amount(kind),
            partial(due, unknown=unknown),
        )

    lesson.cells["solution"] = solution
    lesson.stage(
        "Solution of the equations",
        ["Solve your equations together."],
        "Use one equation to write one unknown in terms of the others, put that into the rest, and repeat. Then put "
        "your values back into every equation, as a check.",
        map(ask, unknowns),
        partial(lesson.blocks, "Solution of the equations"),
    )


def _end_moments(lesson: Lesson) -> None:
    def due(ledger: Ledger, name: Variable) -> Due:
        force = ledger["force", name]
        return summed(c * (ledger["value", unknown] if unknown else 1) for unknown, c in force.items())

    lesson.stage(
        "End moments",
        [f"Find the end moments{lesson.units('moment')}, and the tension in any bar."],
        "Put your rotations and sways back into your member equations. The moments at each joint should then balance.",
        shared_steps.final_asks(lesson, due),
        partial(lesson.blocks, "End moments"),
    )
