"""The equations of three moments, written out as a model answer."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from frameslib.draw.free_bodies import Arrow, Arrows, member_bodies
from frameslib.methods.equilibrium import sway_equations
from frameslib.methods.three_moments import Continuity, ThreeMoments
from frameslib.model.problem import ROTATION
from frameslib.text.blocks import Equation, Equations, say
from frameslib.text.notation import add_up, sway_meaning, symbol, titled, written
from frameslib.text.steps import Block, Step
from frameslib.working.figures import figure, label
from frameslib.working.fixed_ends import span_term_steps
from frameslib.working.freedoms import chord_notes, conventions, known_moment_notes, spring_notes
from frameslib.working.solving import solution
from frameslib.working.summary import end_moment_step
from frameslib.working.sway import LoadCase, balance_of
from frameslib.working.writer import EI, ZERO, Writer, in_a_sentence, multiple, signed


def three_moments_steps(write: Writer) -> Iterator[Step]:
    found: ThreeMoments = write.result.calculation
    dofs, kinds = found.dofs, {unknown: "bending" for unknown in found.values if unknown.letter == "M"}
    write = replace(write, unknowns=list(found.values), kinds=kinds)
    yield _unknowns(found, write)
    yield from span_term_steps(dofs.spans, write)
    if found.values:
        yield _equations(found, write)
        division = None
        if len(found.values) == len(found.continuity) == 1:
            [equation], [unknown] = (each.equation for each in found.continuity), found.values
            division = (
                write.of(-equation.constant, "kink", carried=True),
                write.value(equation[unknown] * (write.EI or 1)),
            )
        blocks = list(solution(found.values, division, write))
        yield Step("Solution of the equations", blocks, titled("Solution of the equations", write.frame, "moment"))
    same, other = ("left", "right")[:: write.sign]
    words = f"An end moment, {write.sense} positive, is the sagging moment at the {same} end of a span, "
    words += f"and minus it at the {other}."
    yield end_moment_step(write, say(words))


def _unknowns(found: ThreeMoments, write: Writer) -> Step:
    dofs, problem, arrows, given = found.dofs, write.problem, {}, []
    for left, right in found.spans:
        element = problem.elements[problem.find(left, right, "")[0]]
        for end, sign in (((left, right), 1), ((right, left), -1)):
            moment = write.linear(found.moments[end] * sign, "bending")
            name = label(moment) if found.moments[end].unknowns else label(symbol("M", end[0]))
            arrows[element, end[0]] = Arrows(None, None, None if moment.text == "0" else Arrow(sign, name))
            if end[0] in dofs.known.pinned and dofs.known.pinned[end[0]] is element:
                given.append([symbol("M", end[0]), moment])
    blocks: list[Block] = [
        *conventions(write),
        say(
            "Cut the beam over each support, which leaves simple spans. The unknowns are the bending moments at those "
            "cuts, each named after its support. For these, sagging is positive."
        ),
        *figure(
            problem, partial(member_bodies, problem, arrows), "The spans, with each support moment drawn as sagging."
        ),
        *known_moment_notes(dofs, write),
        *[say("As bending moments, those are ", *in_a_sentence(given))] * bool(given),
    ]
    for sway in dofs.kinematics.sways:
        blocks.append(
            say("Nothing fixes ", write.name(sway.unknown), f", {sway_meaning(sway)}, so that is unknown too.")
        )
    return Step("Unknowns", [*blocks, *chord_notes(dofs, write)])


def _equations(found: ThreeMoments, write: Writer) -> Step:
    dofs, (f1, f2) = found.dofs, (symbol("L", span) / symbol("EI", span) for span in (1, 2))
    three = f1 * symbol("M", "l") + 2 * (f1 + f2) * symbol("M") + f2 * symbol("M", "r")
    loading = -(symbol("T", 1) / symbol("EI", 1)) - symbol("T", 2) / symbol("EI", 2)
    first, second = (symbol("ψ", 1), symbol("ψ", 2))[:: write.sign]
    blocks: list[Block] = [
        say(
            "At a support between span 1 on its left and span 2 on its right, the two slopes are equal. With l and r "
            "for the supports on each side, that is",
        ),
        Equations([[three, loading + 6 * (first - second)]]),
        *[say("Each equation below is multiplied through by EI.")] * (write.EI is not None),
    ]
    if not all(element.is_ordinary for element in dofs.chords):
        blocks.append(
            say(
                "That is for uniform spans with no axial force. In any other span, the factor 2 on the near moment "
                "becomes 6EIf/L, the factor 1 on the far one 6EIg/L, and T/EI becomes 6τ. Under axial force the two "
                "factors are known as Berry's functions."
            )
        )
    if any(element.variation for element in dofs.chords):
        blocks.append(
            say(
                "Where the axial force varies, rotating the chord bends the span, so each end has its own "
                "multiple of ψ."
            )
        )
    keys = iter(found.values)
    for continuity in found.continuity:
        alone = ", the support's rotation takes the place of ψ for the missing span, which has no length and no load"
        springs = [
            r for r in dofs.problem.restraints if r.joint == continuity.joint and r.axis == ROTATION and r.stiffness
        ]
        alone += ". The spring lets it rotate by the moment over the stiffness" * bool(springs)
        equation = continuity.equation
        gathered = (
            write.times_EI(equation - equation.constant, "kink"),
            write.of(-equation.constant, "kink", carried=True),
        )
        blocks.append(say(f"At {continuity.joint}{alone * (len(continuity.sides) == 1)}:"))
        blocks.append(Equations([_continuity(continuity, write), write.equation(*gathered, key=next(keys))]))
    if found.balance:
        blocks += [
            say("Each unknown displacement brings an equation of equilibrium."),
            *spring_notes(dofs, write, rotating=False),
        ]
    for sway, equation, row in zip(dofs.kinematics.sways, sway_equations(dofs), found.balance, strict=True):
        balance = balance_of(dofs, sway, equation, write, LoadCase({}))
        gathered = write.linear(row - row.constant, "force", carried=True), write.force(-row.constant)
        blocks += [*balance.blocks, Equations([write.equation(balance.letters, ZERO, lead=balance.lead)])]
        blocks += [say("In terms of the unknowns, that is"), Equations([write.equation(*gathered, key=next(keys))])]
    return Step("The equations of three moments", blocks)


def _continuity(continuity: Continuity, write: Writer) -> Equation:
    left, right, scale = [], [], write.EI or 1
    for slope, sign in continuity.sides:
        element = slope.element
        f, n = element.length / element.EI, write.per_EI(element.EI)
        near = multiple(write.value(6 * slope.flexibility / f), write.linear(slope.near * sign, "bending"))
        far = multiple(write.value(6 * slope.carry_over / f), write.linear(slope.far * -sign, "bending"))
        T = write.value(
            6 * sign * slope.load * element.EI, write.tolerance.moment * write.arithmetic.size(element.length)
        )
        length, T = (
            each if n.text == "1" or each.text == "0" else each / n for each in (write.value(element.length), T)
        )
        left.append(multiple(length, add_up([far, near] if sign < 0 else [near, far])))
        right.append(signed(-1, T))
    rotations = [slope.chord * -sign for slope, sign in continuity.sides] + [continuity.support]
    angles = add_up(write.linear(rotation, "kink") for rotation in rotations)
    factor = written(6) if write.EI is None else 6 * (write.value(scale) if write.knows_EI else EI)
    return write.equation(add_up(left), add_up([*right, multiple(factor, angles)]))
