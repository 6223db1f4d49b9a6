"""The steps that more than one method has: the sways, the moments from statics, and the end moments and reactions."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from frameslib.algebra.linear import Variable
from frameslib.methods.equilibrium import DegreesOfFreedom
from frameslib.methods.rigid import rigid_moments
from frameslib.methods.statics import balance, end_moment, force_in
from frameslib.model.problem import ROTATION, Element, Problem, Restraint, X
from frameslib.model.values import End
from frameslib.study.marking.premises import at_pins, propped, with_known
from frameslib.study.tutoring.answers import Count
from frameslib.study.tutoring.ledger import Due, Ledger, roughly
from frameslib.study.tutoring.lesson import Ask, Habit, Lesson
from frameslib.text.notation import symbol
from frameslib.text.steps import Block
from frameslib.tolerances import SIX_DIGITS
from frameslib.working.freedoms import chord_notes, known_moment_notes
from frameslib.working.sway import cut_for

SWAY_HINT = (
    "Put a hinge at every joint, with the members as links that keep their lengths unless they have an area. The "
    "number of props that would hold that mechanism still is the number of sways. Leave out any overhang."
)
FEM_HINT = (
    "A uniform load gives wL²/12. A point load gives Pab²/L² at the end from which a is measured, and Pa²b/L² at the "
    "other. Under a downward load the moment acts anticlockwise at the left end, and clockwise at the right."
)
MOST_ROUTES = 12


def is_still(lesson: Lesson, unknown: Variable) -> bool:
    subject = lesson.subject
    return abs(subject.values[unknown]) <= SIX_DIGITS * subject.typical(subject.kind(unknown))


def does_it_sway(lesson: Lesson) -> Ask:
    sways = lesson.subject.dofs.sways
    note = "The joints could translate, but these loads do not make them. Only symmetry can tell you so beforehand."
    others = {0: note} if sways and all(is_still(lesson, sway) for sway in sways) else {}
    prompt = "Can the frame sway? Give the number of independent sways, or 0 if it has none."
    return lesson.ask("sways", "Sways", prompt, Count(lesson.subject, others, True), lambda _: len(sways))


def set_up_blocks(lesson: Lesson, title: str) -> list[Block]:
    """The working's first step, without the parts that later steps ask for."""
    dofs, blocks = lesson.subject.dofs, list(lesson.blocks(title))
    later = len(list(chord_notes(dofs, lesson.write)))
    is_asked = any(dofs.known.moments.values())
    known = [str(block) for block in known_moment_notes(dofs, lesson.write) if is_asked]
    return [block for block in blocks[: len(blocks) - later] if str(block) not in known]


def moments_by_statics(lesson: Lesson) -> None:
    """It leaves the cell "dofs", which has the reader's chord rotations and known moments."""
    subject = lesson.subject
    dofs, couples = subject.dofs, {joint: subject.problem.couple(joint) for joint in subject.problem.joints}
    roots = [(element.other(tip), tip) for element, tip in dofs.known.overhangs.items()]
    pins = [end for end in at_pins(dofs, couples) if couples[end[0]] or any(root == end[0] for root, _ in roots)]

    def own(ledger: Ledger, ends: Iterable[End]) -> DegreesOfFreedom:
        return with_known(dofs, {end: ledger["known", end] for end in ends})

    def due(ledger: Ledger, end: End) -> Due:
        return Due(dofs.known.moments[end] if end in roots else at_pins(own(ledger, roots), couples)[end])

    asks = [
        lesson.ask(
            ("known", end),
            symbol("M", *end),
            f"By statics alone, find the end moment {symbol('M', *end)}{lesson.units('moment')}.",
            lesson.amount("moment", max(map(abs, dofs.known.moments.values())) or None),
            partial(due, end=end),
            slipped=lambda premises, end=end: Due(premises.dofs.known.moments[end]),
        )
        for end in (*roots, *pins)
    ]
    lesson.stage(
        "Moments from statics",
        [f"Statics alone gives these end moments. Find them{lesson.units('moment')}."],
        "Cut an overhang at its root. The end moment there balances the moments of all the loads beyond, so it acts "
        "against them. At a pin, the end moments of the members add up to any couple that is applied there.",
        asks,
        partial(known_moment_notes, dofs, lesson.write),
    )
    lesson.cells["dofs"] = lambda ledger: replace(
        own(ledger, [*roots, *pins]), chords={e: ledger.get(("ψ", e), chord) for e, chord in dofs.chords.items()}
    )


def as_propped(
    ledger: Ledger,
    pair: Hashable,
    element: Element,
    end: End,
    tables: Sequence[Mapping[End, float]],
    *,
    is_loaded: bool = True,
) -> Iterator[Habit]:
    """A member with a pinned end, taken as a propped cantilever. Its first end settles that for both.

    The cell `pair` is then given its fixed-end moments so. The first of the `tables` is ours, and any other is sound.
    """
    dofs, note = ledger["dofs"], "That takes the pinned end as unlocked already, so do not unlock it again."
    if dofs.pins(element) and (end[0] == element.start or ledger[pair]):
        for pins in (dofs.known.moments, dict.fromkeys(dofs.known.moments, 0.0))[not is_loaded :]:
            ours, *others = (propped(dofs, fixed, pins) for fixed in tables)
            yield from (Habit(Due(each[end]), note, {pair: ours}) for each in (ours, *others))


def sway_hint(dofs: DegreesOfFreedom, forces: str) -> str:
    """How to find what the `forces` must balance."""
    sways = dofs.kinematics.sways
    if not all(cut_for(dofs, sway) for sway in sways):
        return (
            "Use virtual work, with a unit value of the sway and the members as straight links. Each member's two end "
            f"moments work through its chord rotation, and {forces} through the distances that they move. "
            "The total is zero."
        )
    member, way = ("column", "sideways") if all(sway.axis == X for sway in sways) else ("member", "in that direction")
    return (
        f"Cut each {member} that holds the part which moves. "
        "Moments about one end give the shear at the other, from its "
        f"two end moments, any load on it, and its own length. Those shears and {forces} must balance {way}."
    )


def final_asks(lesson: Lesson, due: Callable[..., Due]) -> list[Ask]:
    """Each end moment that needed analysis, and the tension in each bar. A spring's force is a cell too."""
    subject, asks = lesson.subject, []
    dofs = subject.dofs
    bars = {force_in(element) for element in subject.problem.elements if len(element.member.hinges) == 2}
    for name in subject.found.forces:
        kind, shown = subject.kind(name), lesson.write.name(name)
        lesson.cells["final", name] = partial(due, name=name)
        if name in bars or (name.letter == "M" and name.names not in dofs.known.moments):
            prompt = f"Find the {'tension' if name in bars else 'end moment'} {shown}{lesson.units(kind)}."
            asks.append(Ask(("final", name), shown, prompt, lesson.amount(kind)))
    return asks


def reactions(lesson: Lesson, habits: Callable[[Ledger, Variable], Iterable[Habit]] = lambda *_: ()) -> None:
    subject, problem = lesson.subject, lesson.subject.problem

    def by_statics(ledger: Ledger, order: Problem = problem) -> dict[Variable, float]:
        forces = dict.fromkeys(map(force_in, problem.slack), 0.0)
        forces |= {name: ledger["final", name] for name in subject.found.forces}
        return balance(order, {**(rigid_moments(problem, forces, {})[0] if problem.rigid else {}), **forces})[0]

    def due(ledger: Ledger, support: Restraint) -> Due:
        forces = ledger["statics"]
        pairs = [(sum(abs(forces[end_moment(*end)]) for end in e.ends()), e) for e in problem.beams]
        size = max(
            (M * (support.joint in e.ends()[0]) if support.axis == ROTATION else M / e.length for M, e in pairs),
            default=0.0,
        )
        return roughly(forces[force_in(support)], size)

    def other_routes(ledger: Ledger, support: Restraint) -> Iterator[Habit]:
        """End moments that are wrong may leave the frame out of balance, and then each route gives its own answer."""
        name, slack = force_in(support), ledger.due(("reaction", support)).slack
        yield from habits(ledger, name)
        if support.axis != ROTATION and all(abs(r.direction[r.axis]) == 1 for r in problem.restraints):
            alike = [r for r in asked if r.axis == support.axis and r is not support]
            rest = sum(subject.values[force_in(r)] - ledger["reaction", r] for r in alike)
            yield Habit(Due(subject.values[name] + rest, slack), is_kept=True)
        for joint in list(problem.joints)[:MOST_ROUTES]:
            last = {
                **{each: place for each, place in problem.joints.items() if each != joint},
                joint: problem.joints[joint],
            }
            yield Habit(Due(by_statics(ledger, replace(problem, joints=last))[name], slack), is_kept=True)

    is_level = len({y for _, y in problem.joints.values()}) == 1
    is_idle = is_level and all(is_still(lesson, force_in(r)) for r in problem.restraints if r.axis == X)
    asked, asks = [r for r in problem.restraints if not (is_idle and r.axis == X)], []
    lesson.cells["statics"] = by_statics
    for support in asked:
        kind, name = subject.kind(force_in(support)), lesson.write.name(force_in(support))
        way = ("to the right", "upward", "")[support.axis]
        way = way if support.direction[support.axis] == 1 else f"along the support's own {'xy'[support.axis]}"
        prompt = f"Find the reaction {name}{lesson.units(kind)}{f', positive {way}' * bool(way)}."
        own = partial(other_routes, support=support)
        asks.append(
            lesson.ask(
                ("reaction", support), name, prompt, lesson.amount(kind), partial(due, support=support), habits=own
            )
        )
    is_tilted = any(support.direction[support.axis] != 1 for support in asked)
    lesson.stage(
        "Reactions",
        [
            f"Find the reactions{lesson.units('force')}. "
            f"H is positive to the right, V upward, and a moment {subject.sense}.",
            " On a sloping support, R is along its own axes." * is_tilted,
        ],
        "Take each member as a free body. Moments about one end give the shear at the other: that of a simple span, "
        "changed by the sum of the end moments over the length. Then balance the joints, working towards the supports.",
        asks,
        partial(lesson.blocks, "Shears, axial"),
    )
