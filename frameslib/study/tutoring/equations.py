"""The tutor's steps for the slope-deflection equations and the equations of equilibrium."""

from collections.abc import Iterator, Sequence
from functools import partial

from frameslib.algebra.linear import Linear, Variable
from frameslib.errors import FrameError, listing
from frameslib.methods.equilibrium import DegreesOfFreedom, other_forces, sway_equations
from frameslib.methods.slope_deflection import member_equation
from frameslib.methods.statics import end_moment
from frameslib.model.problem import Element
from frameslib.model.values import End
from frameslib.study.marking.equivalence import ANY_CHORD, Sized, in_unknowns, sized, with_fixed_end
from frameslib.study.marking.premises import propped
from frameslib.study.tutoring import shared_steps
from frameslib.study.tutoring.formula_answers import Condition, Expression
from frameslib.study.tutoring.ledger import Ledger
from frameslib.study.tutoring.lesson import Ask, Habit, Lesson
from frameslib.text.notation import sway_meaning
from frameslib.working.sway import cut_for


def sways_in_words(lesson: Lesson) -> str:
    spelled = lesson.subject.vocabulary.spelled
    return "".join(f" {spelled[s.unknown]} is {sway_meaning(s)}." for s in lesson.subject.dofs.kinematics.sways)


def _changes(lesson: Lesson, ledger: Ledger, element: Element) -> dict[End, float]:
    """How far the reader's fixed-end moments are from the true ones."""
    fixed = lesson.subject.of_loads
    return {end: ledger.get(("FEM", end), fixed[end]) - fixed[end] for end in element.ends() if end in fixed}


def _meaning(lesson: Lesson, name: Variable, ledger: Ledger, element: Element | None = None) -> Linear:
    """A variable in terms of the unknowns, from the reader's own earlier answers."""
    subject, dofs = lesson.subject, ledger["dofs"]
    if name.letter == "ψ" and (own := element if name == ANY_CHORD else subject.member_at(name.names)) in dofs.chords:
        return Linear(dofs.chords[own])
    if name.letter == "FEM":
        return Linear({None: ledger.get(("FEM", name.names), subject.values[name])})
    if name.letter == "M" and name.names in dofs.known.moments:
        return Linear({None: dofs.known.moments[name.names]})
    if name.letter == "θ":
        joint = name.names[0]
        element = element if element and joint in element.ends()[0] else dofs.known.pinned.get(joint)
        if element and element in dofs.spans and (end := (joint, element.other(joint))) in dofs.known.moments:
            index = int(joint == element.end)
            change = _changes(lesson, ledger, element)[end] / dofs.relations(element)[0][index][index]
            return Linear(dofs.chords[element] + dofs.output(element, index) - change)
    return in_unknowns(subject, name)


def member_equations(lesson: Lesson) -> None:
    subject, dofs = lesson.subject, lesson.subject.dofs
    unknowns = listing((subject.vocabulary.spelled[unknown] for unknown in dofs.unknowns), 30)

    def due(ledger: Ledger, name: Variable) -> Sized:
        own = ledger["dofs"]
        if name.letter != "M":
            return sized(other_forces(own)[name])
        element = subject.member_at(name.names)
        equation = member_equation(own, element, *name.names)
        if name.names in own.known.moments:
            return sized(equation)
        changes = dict.fromkeys(own.ends, 0.0) | _changes(lesson, ledger, element)
        equation += propped(own, changes, dict.fromkeys(own.known.moments, 0.0))[name.names]
        return with_fixed_end(equation, subject.of_loads[name.names])

    asks = []
    for name in subject.found.forces:
        lesson.cells["force", name] = partial(due, name=name)
        if name.letter != "M" or name.names not in dofs.known.moments:
            element = subject.member_at(name.names) if name.letter == "M" else None
            meaning, shown = partial(_meaning, lesson, element=element), lesson.write.name(name)
            kind = Expression(
                subject, lesson.write, subject.kind(name), meaning, name, element.length if element else None
            )
            prompt = (
                f"Write {shown} in terms of {unknowns or 'the data'}, with moments and rotations "
                f"{subject.sense} positive."
            )
            asks.append(
                Ask(
                    ("force", name),
                    shown,
                    prompt,
                    kind,
                    slipped=lambda p, name=name: sized(p.forces[name]),
                    number=name,
                )
            )
    example = (
        subject.vocabulary.spelled[dofs.unknowns[0]].replace("θ", "theta").replace("Δ", "Delta")
        if dofs.unknowns
        else ""
    )
    lesson.stage(
        "Slope-deflection equations",
        [
            f"The unknowns are {unknowns}. Write each of these in terms of them. Any form will do, such as "
            if example
            else "Find each of these.",
            f"2EI/5 (2 {example}) - 30, or 0.8 EI {example} - 30." * bool(example),
            " N is the tension in a member that stretches, and H, V or R the force from a spring." * bool(dofs.springs),
        ],
        "At the near end n of a member whose far end is f, M = (2EI/L)(2θn + θf − 3ψ) + FEM, with that member's own "
        "EI. If the far end is pinned, M = (3EI/L)(θn − ψ) + FEM + (the moment at the pin − the FEM there)/2."
        + (
            " A member's tension is EA/L times its stretch, and a spring pushes back with its stiffness times its "
            "displacement."
        )
        * bool(dofs.springs),
        asks if dofs.unknowns else (),
        partial(lesson.blocks, "Slope-deflection equations"),
    )


def equilibrium(lesson: Lesson) -> None:
    subject, dofs, found = lesson.subject, lesson.subject.dofs, lesson.subject.found
    lesson.cells["forces"] = lambda ledger: {name: ledger["force", name] for name in found.forces}

    is_shear = all(cut_for(dofs, sway) for sway in dofs.kinematics.sways)
    forces = "end moments" + " and the forces in the bars and springs" * bool(dofs.springs)

    def known(equation: Linear, own: DegreesOfFreedom) -> Sized:
        return sized(equation, {end_moment(*end): Linear({None: M}) for end, M in own.known.moments.items()})

    def meaning(name: Variable, ledger: Ledger) -> Linear:
        if name in found.forces and (name.letter != "M" or name.names not in dofs.known.moments):
            return Linear({name: 1.0})
        if name.letter not in ("M", "FEM", "θ", "Δ", "Δ at", "ψ"):
            raise FrameError(f"Write {subject.vocabulary.spelled[name]} in terms of the end moments, and put that in.")
        return _meaning(lesson, name, ledger)

    def collected(equation: Linear, ledger: Ledger) -> Sized:
        return sized(equation, ledger["forces"])

    def asks(index: int, label: str, place: str, kind: str) -> Iterator[Ask]:
        def others(ledger: Ledger) -> Sequence[Sized]:
            """Moments about some point give a sway's equation with the joints' equations added in."""
            rest = [each for count, each in enumerate(found.equilibrium) if count != index] * (kind == "force")
            return [known(equation, ledger["dofs"]) for equation in rest]

        def due(ledger: Ledger, *, is_by_work: bool) -> Sized:
            """Virtual work uses the reader's chord rotations. Free bodies do not."""
            own = ledger["dofs"]
            return known(
                sway_equations(own)[index - len(dofs.rotating)] if is_by_work else found.equilibrium[index], own
            )

        is_sway = kind == "force"
        yield lesson.ask(
            ("equation", index),
            label,
            f"Write the equation of equilibrium for {place}, in terms of the {forces}.",
            Condition(subject, lesson.write, kind, meaning, others, collected),
            partial(due, is_by_work=is_sway and not is_shear),
            habits=lambda ledger: [Habit(due(ledger, is_by_work=is_shear), is_kept=True)] if is_sway else [],
            slipped=lambda premises: known(premises.equilibrium[index], premises.dofs),
        )
        yield lesson.ask(
            ("collected", index),
            f"{label}, collected",
            f"Put the member equations into the equation for {place}, and collect the terms in each unknown.",
            Condition(subject, lesson.write, kind, meaning, barred="M N H R"),
            lambda ledger: collected(ledger["equation", index], ledger),
            number=dofs.unknowns[index],
        )

    twice = (
        "Write each equation twice: "
        f"in terms of the {forces}, and then with your member equations put in and the terms collected."
    )
    lesson.stage(
        "Joint equilibrium",
        [f"Balance the moments at each joint that can rotate. {twice} Type M_XY for the moment at end X of member XY."],
        "The end moments of the members at a joint add up to the couple that is applied there, which is usually zero.",
        [
            ask
            for index, joint in enumerate(dofs.rotating)
            for ask in asks(index, f"Joint {joint}", f"joint {joint}", "moment")
        ],
        partial(lesson.blocks, "Joint equilibrium"),
    )
    names = [subject.vocabulary.spelled[sway] for sway in dofs.sways]
    lesson.stage(
        f"{'Shear' if is_shear else 'Sway'} equation{'s' * (len(names) > 1)}",
        [f"Each sway needs an equation of its own.{sways_in_words(lesson)} {twice}"],
        shared_steps.sway_hint(dofs, "the loads" + " and the forces of the bars and springs" * bool(dofs.springs)),
        [
            ask
            for index, name in enumerate(names, len(dofs.rotating))
            for ask in asks(index, f"Sway {name}", f"the sway {name}", "force")
        ],
        partial(lesson.blocks, "Shear equation", "Sway equation"),
    )
