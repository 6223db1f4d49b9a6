"""The tutor's steps for the force method, with the redundants that the reader chooses."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import combinations_with_replacement, takewhile
from typing import Any, TypeAlias

from frameslib.algebra.linear import Linear, Variable
from frameslib.draw.primary_structure import MOST_DRAWN, released_drawing
from frameslib.errors import FrameError
from frameslib.methods.least_work import ForceMethod, by_least_work, displacement_along
from frameslib.methods.redundants import Redundant
from frameslib.methods.statics import end_moment, force_in
from frameslib.model.problem import Element, Restraint
from frameslib.study.marking.equivalence import Sized, sized
from frameslib.study.marking.premises import solved
from frameslib.study.marking.subject import Subject
from frameslib.study.tutoring import shared_steps
from frameslib.study.tutoring.answers import Amount, Count
from frameslib.study.tutoring.choice import Choice, as_given
from frameslib.study.tutoring.formula_answers import Condition
from frameslib.study.tutoring.ledger import Due, Ledger, roughly, summed
from frameslib.study.tutoring.lesson import Ask, Habit, Lesson
from frameslib.text.blocks import say
from frameslib.text.notation import Math, symbol
from frameslib.text.steps import Block
from frameslib.text.tables import Table
from frameslib.tolerances import GEOMETRY
from frameslib.working.cases import statics_of
from frameslib.working.figures import figure
from frameslib.working.least_work import cases_of, for_redundants

Change: TypeAlias = Callable[[Element | Restraint, Variable, Linear], Linear]
"""It alters the deformation through which one force of one part works."""

SLIPS: Mapping[str, Callable[[Subject, Any, Variable, Linear], Linear]] = {
    "stretch left out": lambda subject, part, name, each: each if name.letter == "M" else Linear({None: each.constant}),
    "curve left out": lambda subject, part, name, each: each - each.constant * (name.letter == "M"),
    "equal I": lambda subject, part, name, each: each * (part.EI / subject.EI if name.letter == "M" else 1),
}


def by_the_force_method(subject: Subject, chosen: Sequence[Redundant] = ()) -> Lesson:
    result = by_least_work(subject.problem, [*map(as_given, chosen)])
    found = result.calculation
    lesson = Lesson(replace(subject, redundants=tuple(found.redundants.values())), result)
    lesson.write = for_redundants(lesson.write)
    _set_up(lesson, found)
    for case in (None, *found.compatibility):
        _statics(lesson, found, case)
    _integrals(lesson, found)
    _compatibility(lesson, found)
    _superposition(lesson, found)
    return lesson


def _set_up(lesson: Lesson, found: ForceMethod) -> None:
    subject, degree = lesson.subject, found.degree.total
    note = (
        f"That leaves out what only stretches members that are taken as inextensible. With it the degree is {degree}."
    )
    kind = Count(subject, {len(found.compatibility): note})
    lesson.stage(
        "Degree of indeterminacy",
        ["How many forces does statics leave unknown?"],
        "Count the reactions, add three for each closed ring and one for each tie or extra bar, and take off three for "
        "the equations of equilibrium and one for each moment that a hinge releases.",
        [lesson.ask("degree", "Degree", "What is the degree of static indeterminacy?", kind, lambda _: degree)],
        lambda: list(takewhile(lambda block: not isinstance(block, Table), lesson.blocks("Degree of")))[
            : -1 if degree else None
        ],
        is_set_up=True,
    )
    words = (
        f"Choose {degree} redundant{'s' * (degree > 1)}. Name a reaction as H_X, V_X or M_X, and the moment, shear or "
        "axial force at end X of member XY as M_XY, V_XY or N_XY."
    )
    lesson.stage(
        "Redundants",
        [words],
        "Release one restraint for each. What is left must be stable, so every part needs three restraints that are "
        "neither all parallel nor all through one point. A cantilever or a simple span is the easiest to solve.",
        [lesson.ask("redundants", "Redundants", words, Choice(subject), lambda _: subject.redundants)] * bool(degree),
        lambda: _primary(lesson, found),
        is_set_up=True,
    )


def _primary(lesson: Lesson, found: ForceMethod) -> Iterator[Block]:
    subject = lesson.subject
    rows = [
        [lesson.write.name(x), each.meaning.replace("clockwise", subject.sense)] for x, each in found.redundants.items()
    ]
    yield from [Table(["redundant", "meaning"], rows, words=(0, 1))] * bool(rows)
    if 0 < len(rows) <= MOST_DRAWN:
        draw = partial(released_drawing, subject.problem, found.redundants, subject.sign)
        yield from figure(subject.problem, draw, "The primary structure, with each redundant in its positive sense.")


def _statics(lesson: Lesson, found: ForceMethod, case: Variable | None) -> None:
    subject, problem, statics = lesson.subject, lesson.subject.problem, found.statics
    span = max(element.length for element in problem.elements)
    arm = {name: span if subject.kind(name) == "moment" else 1.0 for name in statics}
    keys = (None, *found.compatibility)
    largest = {key: max(abs(force.get(key, 0.0)) / arm[name] for name, force in statics.items()) for key in keys}
    turn, cause = (subject.turn(subject.kind(case)), f"{lesson.write.name(case)} = 1") if case else (1, "the loads")
    released = {force_in(each.part) for each in found.redundants.values() if isinstance(each.part, Restraint)}

    def ask(name: Variable, label: Math | str, words: str, sign: int) -> Iterator[Ask]:
        if any(abs(statics[name].get(key, 0.0)) > GEOMETRY * largest[key] * arm[name] for key in keys):
            unit = "" if case else lesson.amount(subject.kind(name)).unit
            kind = Amount(subject, largest[case] * arm[name], sign * turn, unit=unit)
            value = statics[name].get(case, 0.0)
            prompt = f"In the primary structure under {cause}, find {words}."
            yield lesson.ask(
                ("statics", case, name),
                label,
                prompt,
                kind,
                lambda _: roughly(value, min(kind.scale / 2, 5 * abs(value))),
            )

    asks: list[Ask] = []
    for name in (each for each in map(force_in, problem.restraints) if each not in released):
        way = {"H": "to the right", "V": "upward", "M": subject.sense}.get(
            str(label := lesson.write.name(name))[0], "along the support's own axis"
        )
        asks += ask(name, label, f"the reaction {label}, positive {way}", subject.turn(subject.kind(name)))
    for element in problem.beams:
        for end, sign in zip(element.ends(), (1, -1), strict=True):
            if end_moment(*end) in statics:
                side = f"positive with tension on the right, walking from {element.start} to {element.end}"
                asks += ask(
                    end_moment(*end),
                    f"{element} at {end[0]}",
                    f"the bending moment in {element} at {end[0]}, {side}",
                    sign,
                )
    for element in (e for e in problem.elements if e in found.deformations and (not e.keeps_length or e.free_stretch)):
        asks += ask(force_in(element), lesson.write.name(force_in(element)), f"the mean tension in {element}", 1)
    walks = "A member named X-Y has a positive bending moment if the tension is on your right as you walk from X to Y."
    lesson.stage(
        f"Unit case {case.names[0]}" if case else "The primary structure under the loads",
        [
            f"Take the loads off the primary structure, and apply {cause}."
            if case
            else f"Solve the {'primary structure' if found.redundants else 'frame'} under the loads.",
            " Find its reactions, its bending moments, and any tension N that does work. "
            f"H is positive to the right, V upward, and a support's moment {subject.sense}. {walks}",
        ],
        "Equilibrium of the whole gives the reactions. Then cut each member at that end, and take moments of all that "
        "acts on one side of the cut.",
        asks,
        lambda: statics_of(found, [cases_of(lesson.write)[case]], lesson.write),
        beside=_primary(lesson, found),
    )


def _own_statics(found: ForceMethod, ledger: Ledger) -> dict[Variable, Linear]:
    keys = (None, *found.compatibility)
    return {
        name: Linear({key: ledger.get(("statics", key, name), force.get(key, 0.0)) for key in keys})
        for name, force in found.statics.items()
    }


def _integrals(lesson: Lesson, found: ForceMethod) -> None:
    subject, unknowns = lesson.subject, list(found.compatibility)

    problem = subject.problem
    is_imposed = any(r.displacement for r in problem.restraints) or any(e.has_free_strain for e in problem.elements)

    def displacement(ledger: Ledger, x: Variable, change: Change = lambda part, name, each: each) -> Sized:
        statics = ledger["own statics"]
        parts = {
            name: change(part, name, each) for part, own in found.deformations.items() for name, each in own.items()
        }
        sizes = [{name: each.mapped(abs) for name, each in kind.items()} for kind in (statics, parts)]
        return Sized(
            displacement_along(x, statics, parts).substitute(statics),
            displacement_along(x, *sizes).substitute(sizes[0]),
        )

    def term(whole: Sized, j: Variable | None) -> Due:
        return roughly(whole.value.get(j, 0.0), whole.size.get(j, 0.0) / 2)

    def habits(ledger: Ledger, i: Variable, j: Variable | None) -> Iterator[Habit]:
        note = "That leaves out what the support itself moves, so put that on the other side of the equation."
        yield Habit(term(ledger.due(("apart", i)), j), note)

    def apart(ledger: Ledger, x: Variable) -> Sized:
        own = found.redundants[x].part
        return displacement(ledger, x, lambda part, _, each: each * (part != own or isinstance(own, Element)))

    def usual(ledger: Ledger, i: Variable, j: Variable | None) -> Iterator[tuple[str, Due]]:
        return ((name, term(displacement(ledger, i, partial(change, subject)), j)) for name, change in SLIPS.items())

    def ask(i: Variable, j: Variable | None) -> Ask:
        name, rows = lesson.write.with_EI(symbol("δ", *i.names, *(j.names if j else (0,)))), found.compatibility
        sign = subject.turn(subject.kind(i)) * (subject.turn(subject.kind(j)) if j else 1)
        scale = (
            (rows[i][i] * rows[j][j]) ** 0.5
            if j
            else subject.typical("rotation" if subject.kind(i) == "moment" else "length")
        )
        cause = f"{lesson.write.name(j)} = 1" if j else "the loads" + ", and any settlement or heat" * is_imposed
        return lesson.ask(
            ("δ", i, j),
            name,
            f"Find {name}, the displacement along {lesson.write.name(i)} from "
            f"{cause}{', times EI' * (lesson.write.EI is not None)}.",
            Amount(subject, scale / 100, sign, subject.EI),
            lambda ledger: term(ledger.due(("displacement", i)), j),
            habits=partial(habits, i=i, j=j),
            usual=partial(usual, i=i, j=j),
        )

    lesson.cells["own statics"] = partial(_own_statics, found)
    lesson.cells |= {("displacement", x): partial(displacement, x=x) for x in unknowns}
    lesson.cells |= {("apart", x): partial(apart, x=x) for x in unknowns}
    lesson.stage(
        "Flexibility integrals",
        [
            "Find the displacement of the primary structure along each redundant i: ",
            symbol("δ", "i", 0),
            " from the loads, and ",
            symbol("δ", "i", "j"),
            " from a unit value of redundant j.",
        ],
        "Add up ∫ m M dx/EI over the members, each with its own EI, and n N L/EA over those that stretch. For two "
        "straight diagrams with the end values a, b and c, d, the integral is L(2ac + ad + bc + 2bd)/6. Add what a "
        "load on the member gives: for a uniform one, (wL²/8)(c + d)L/3."
        + " A spring adds the product of its two forces over its stiffness."
        * any(r.stiffness for r in problem.restraints)
        + (
            " A member that is heated or too long adds n times its free stretch. "
            "A support that moves adds minus its unit reaction times its displacement."
        )
        * is_imposed,
        [*(ask(i, None) for i in unknowns), *(ask(i, j) for i, j in combinations_with_replacement(unknowns, 2))],
        partial(lesson.blocks, "Member constants", "Load terms", "Flexibility integrals"),
    )


def _compatibility(lesson: Lesson, found: ForceMethod) -> None:
    subject, unknowns = lesson.subject, list(found.compatibility)

    def meaning(name: Variable, ledger: Ledger) -> Linear:
        if name.letter != "X":
            raise FrameError("Write it in terms of the redundants X1, X2 and so on, with numbers for the rest.")
        return Linear({name: 1.0} if name in unknowns else {})

    def equation(ledger: Ledger, i: Variable) -> Sized:
        terms = {j: ledger["δ", *sorted([i, j])] for j in unknowns}
        return sized((Linear(terms) + ledger["δ", i, None]) * subject.EI)

    def with_support(ledger: Ledger, i: Variable) -> Iterator[Habit]:
        """Integrals that were wrong may also have left what the support moves for the other side."""
        moves = ledger["displacement", i] - ledger["apart", i]
        if any(("δ", i, j) in ledger.entered and moves.get(j) for j in (None, i)):
            yield Habit(sized(equation(ledger, i).value + moves * subject.EI), is_kept=True)

    def settled(_: Ledger, x: Variable) -> list[Habit]:
        """Where a redundant strains nothing, the others change when it is given its value."""
        return [Habit(Due(found.values[x]))] * bool(found.idle)

    def value(ledger: Ledger, x: Variable) -> Due:
        values = ledger["solution"]
        return roughly(
            values[x], max(abs(each) for name, each in values.items() if subject.kind(name) == subject.kind(x))
        )

    asks = [
        lesson.ask(
            ("compatibility", x),
            f"Equation {x.names[0]}",
            f"Write the equation of compatibility along {lesson.write.name(x)}, in terms of the redundants.",
            Condition(subject, lesson.write, "", meaning),
            partial(equation, i=x),
            number=x,
            habits=partial(with_support, i=x),
        )
        for x in unknowns
    ]
    true = solved(list(found.compatibility.values()), unknowns) or dict(found.values)
    lesson.cells["true solution"] = lambda _: true
    lesson.cells["solution"] = lambda ledger: solved([ledger["compatibility", x] for x in unknowns], unknowns) or true
    for x in unknowns:
        kind, name = subject.kind(x), lesson.write.name(x)
        habits = partial(settled, x=x)
        prompt = f"Solve for the redundant {name}{lesson.units(kind)}."
        asks.append(lesson.ask(("value", x), name, prompt, lesson.amount(kind), partial(value, x=x), habits=habits))
    lesson.stage(
        "Compatibility",
        [
            "Write the equation of compatibility for each redundant, in a form such as 120 + 30 X1 = 0, and solve.",
            " Take any other redundant as zero: it strains nothing." * bool(found.idle),
        ],
        "The real frame is still held where each restraint was removed. So along each redundant, the displacement "
        "from the loads and those from all the redundants add up to zero.",
        asks,
        partial(lesson.blocks, "Compatibility"),
    )


def _superposition(lesson: Lesson, found: ForceMethod) -> None:
    def due(ledger: Ledger, name: Variable) -> Due:
        if name not in found.statics:  # at a hinge
            return Due(0.0)
        true, own = found.statics[name], ledger["own statics"][name]
        idle = (
            lesson.subject.values[name]
            - true.constant
            - sum(true.get(x, 0) * X for x, X in ledger["true solution"].items())
        )
        return summed([idle, *(c * (ledger["value", x] if x else 1) for x, c in own.items())])

    lesson.stage(
        "Superposition",
        [f"Find the end moments{lesson.units('moment')}, and the tension in any bar."],
        "Each force is that from the loads, plus each unit case times its redundant. A bending moment is the clockwise "
        "end moment at the first joint of its member, and minus that at the second.",
        shared_steps.final_asks(lesson, due),
        lambda: [*lesson.blocks("Superposition")] or [say("Statics has given every force.")],
    )
    shared_steps.reactions(lesson, lambda ledger, name: [Habit(due(ledger, name), is_kept=True)])
