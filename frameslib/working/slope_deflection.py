"""The slope-deflection calculation, written out as a model answer."""

from collections.abc import Iterator, Sequence

from frameslib.errors import listing
from frameslib.member.load_terms import fixed_end_moments
from frameslib.member.relations import CHORD, TILT
from frameslib.methods.equilibrium import DegreesOfFreedom
from frameslib.methods.result import Result
from frameslib.methods.slope_deflection import SlopeDeflection
from frameslib.methods.statics import end_moment
from frameslib.model.problem import Element
from frameslib.model.values import Joint
from frameslib.text.notation import SUM, Math, add_up, named, sway_meaning, symbol, times, titled, written
from frameslib.text.steps import Block, Equations, Step, Table, say
from frameslib.working.members import fixed_end_steps, known_moment_notes, spring_notes, sway_notes, virtual_work
from frameslib.working.writer import Writer


def slope_deflection_steps(result: Result[SlopeDeflection]) -> Iterator[Step]:
    found = result.calculation
    write = Writer(result, found.dofs.unknowns)
    yield _unknowns(found.dofs, write)
    yield from fixed_end_steps(found.dofs, write)
    yield _member_equations(found, write)
    if found.dofs.rotating:
        yield _joint_equations(found, write)
    if found.dofs.sways:
        yield _sway_equations(found, write)
    if found.values:
        yield _solution(found, write)
    yield _end_moments(found, write)


def _unknowns(dofs: DegreesOfFreedom, write: Writer) -> Step:
    blocks: list[Block] = [say("Moments and rotations are clockwise positive.")]
    rotations = [[symbol("θ", joint), f"the rotation of joint {joint}"] for joint in dofs.rotating]
    sways = [[named(sway.unknown), sway_meaning(sway)] for sway in dofs.kinematics.sways]
    if dofs.unknowns:
        blocks.append(Table(["unknown", "meaning"], [*rotations, *sways], words=(0, 1)))
    else:
        blocks.append(say("There is no unknown: every end moment follows from the loads and the supports."))
    blocks += known_moment_notes(dofs, write)
    return Step("Unknowns", [*blocks, *sway_notes(dofs, write)])


def _member_equations(found: SlopeDeflection, write: Writer) -> Step:
    dofs, known = found.dofs, found.dofs.known.moments
    EI, L, psi = symbol("EI"), symbol("L"), symbol("ψ")
    near, far, moment = symbol("θ", "n"), symbol("θ", "f"), symbol("M", "n", "f")
    fixed, fixed_far = symbol("M", "n", "f", mark="F"), symbol("M", "f", "n", mark="F")
    unknown_ends = [(element, end) for element in dofs.chords for end in element.ends() if end not in known]
    short = [(b, a) in known for element, (a, b) in unknown_ends if element.is_ordinary]
    blocks: list[Block] = []
    if not all(short):
        blocks.append(say("At the near end n of a member whose far end is f,"))
        blocks.append(Equations([[moment, 2 * EI / L * (2 * near + far - 3 * psi) + fixed]]))
    if any(short):
        blocks.append(
            say(
                "Where the far end f is pinned, its moment is known and its rotation drops out. This is the short form:"
            )
        )
        blocks.append(
            Equations([[moment, 3 * EI / L * (near - psi) + fixed + (symbol("M", "f", "n") - fixed_far) / 2]])
        )
    if len(short) < len(unknown_ends):
        blocks += _general_form(
            [element for element, _ in unknown_ends], any((b, a) in known for _, (a, b) in unknown_ends)
        )
    if unknown_ends:
        rows = [
            (_member_equation if element.is_ordinary else _general_equation)(found, write, element, *end)
            for element, end in unknown_ends
        ]
        blocks += [say("For this frame:"), Equations(rows)]
    blocks += spring_notes(dofs, write)
    return Step("Member equations", blocks or [say("None is needed: statics has given every end moment.")])


def _member_equation(found: SlopeDeflection, write: Writer, element: Element, near: Joint, far: Joint) -> list[Math]:
    dofs, known = found.dofs, found.dofs.known.moments
    moments = dict(zip(element.ends(), fixed_end_moments(element, write.arithmetic), strict=True))
    fixed, psi = write.moment(moments[near, far]), write.linear(dofs.chords[element])
    theta, K = write.linear(dofs.rotations[near]), write.value(element.EI / element.length)

    def multiple(factor: int, term: Math) -> Math:
        return times(written(factor), term)

    if (far, near) in known:
        factor, rotations = 3, [theta, multiple(-1, psi)]
        released = write.moment(known[far, near]), write.moment(moments[far, near])
        loads = [fixed] if released[0] == released[1] else [fixed, (released[0] - released[1]) / 2]
    else:
        factor, rotations = 2, [multiple(2, theta), write.linear(dofs.rotations[far]), multiple(-3, psi)]
        loads = [fixed]
    displacement = add_up(rotations)
    bending = [] if displacement.text == "0" else [(factor * K) * Math(displacement.tex, displacement.text, SUM)]
    name = end_moment(near, far)
    return write.chain(
        named(name), add_up([*bending, *loads]), write.linear(found.forces[name], write.tolerance.moment)
    )


def _general_form(elements: Sequence[Element], any_pinned: bool) -> Iterator[Block]:
    near, far, psi = symbol("θ", "n"), symbol("θ", "f"), symbol("ψ")
    terms = symbol("K", "n") * (near - psi) + symbol("CK") * (far - psi)
    yield say("For a member with constants of its own, at its near end n, whose far end is f,")
    if any(element.is_bowed for element in elements):
        terms += symbol("S", "n") * symbol("δ")
    if any(element.variation for element in elements):
        terms += symbol("R", "n") * psi
    yield Equations([[symbol("M", "n", "f"), terms + symbol("M", "n", "f", mark="F")]])
    if any_pinned:
        yield say(
            "Where f is pinned, its own equation removes its rotation. That lowers the stiffness by the square of CK "
            "over the far end's K, and carries over the change in the moment there."
        )


def _general_equation(found: SlopeDeflection, write: Writer, element: Element, near: Joint, far: Joint) -> list[Math]:
    dofs, index = found.dofs, int(near == element.end)
    relation, inputs, pins = dofs.relations(element)[1][index], dofs.inputs(element), dofs.pins(element)
    terms = [
        times(write.value(relation[i]), write.linear(inputs[i]))
        for i in (index, 1 - index, CHORD, TILT)
        if i in relation and i not in pins
    ]
    constant = relation.constant + sum(relation[i] * inputs[i].constant for i in pins)
    name = end_moment(near, far)
    return write.chain(
        named(name),
        add_up([*terms, write.moment(constant)]),
        write.linear(found.forces[name], write.tolerance.moment),
    )


def _joint_equations(found: SlopeDeflection, write: Writer) -> Step:
    blocks: list[Block] = [say("At each joint that can turn, the end moments must balance any couple applied there.")]
    rows = []
    for equation, expanded in zip(found.equilibrium[: len(found.dofs.rotating)], found.system, strict=False):
        rows.append(
            [write.linear(equation, write.tolerance.moment), write.linear(expanded, write.tolerance.moment), written(0)]
        )
    return Step("Joint equations", [*blocks, Equations(rows)])


def _sway_equations(found: SlopeDeflection, write: Writer) -> Step:
    dofs, first = found.dofs, len(found.dofs.rotating)
    is_upright = all(
        dofs.problem.arithmetic.is_zero(element.cos) for element, chord in dofs.chords.items() if chord.unknowns
    )
    blocks: list[Block] = [
        say(
            "Imagine one sway given a unit value, with the joints kept from turning and the members straight. Each "
            "member's two end moments do work through its chord rotation, the loads do work through the distances "
            "that they move, and the total must be zero (virtual work)."
            + " With upright legs, this says that their shears balance the load above them."
            * is_upright
        )
    ]
    if dofs.problem.stressed:
        blocks.append(say("The couple C of an axial force works through the chord rotation too."))
    for sway, equation, expanded in zip(dofs.sways, found.equilibrium[first:], found.system[first:], strict=True):
        rotated = [element for element, chord in dofs.chords.items() if sway in chord]
        blocks.append(say("A unit of ", named(sway), f" turns {listing(rotated)}:" if rotated else " turns no member:"))
        work = virtual_work(dofs, sway, equation, write)
        blocks.append(Equations([[written(0), work], [written(0), write.linear(expanded, write.tolerance.force)]]))
    return Step("Sway equations", blocks)


def _solution(found: SlopeDeflection, write: Writer) -> Step:
    rows = [[named(unknown), write.displacement(unknown, value)] for unknown, value in found.values.items()]
    count = len(rows)
    words = "The one equation gives" if count == 1 else f"Solved together, the {count} equations give"
    blocks: list[Block] = [say(words), Equations(rows)]
    if found.dofs.problem.is_relative:
        blocks.append(say("E and I were given as ratios, so divide these by the true EI of a member whose I is 1."))
    return Step("Solution of the equations", blocks)


def _end_moments(found: SlopeDeflection, write: Writer) -> Step:
    rows = []
    for end in found.dofs.problem.ends():
        relation = found.forces[end_moment(*end)]
        parts = (write.moment(relation[u] * found.values[u]) for u in write.in_order(relation.unknowns))
        substituted = [] if write.arithmetic.symbols else [add_up([*parts, write.moment(relation.constant)])]
        rows.append(write.chain(named(end_moment(*end)), *substituted, write.end_moment(end)))
    words = "Put the solution back into the member equations." if found.values else "Collected:"
    return Step(titled("End moments", write.frame, "moment"), [say(words), Equations(rows)])
