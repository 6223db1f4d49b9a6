"""The equations of three moments as they are kept, and as they are written out."""

from collections.abc import Iterator

from frameslib.methods.result import Result
from frameslib.methods.three_moments import ThreeMoments
from frameslib.text.notation import add_up, named, sway_meaning, symbol, times, titled, written
from frameslib.text.steps import Block, Equations, Step, say
from frameslib.working.members import span_term_steps, sway_notes
from frameslib.working.summary import end_moment_table
from frameslib.working.writer import Writer


def three_moments_steps(result: Result[ThreeMoments]) -> Iterator[Step]:
    found = result.calculation
    dofs, write = found.dofs, Writer(result, list(found.values))
    blocks: list[Block] = [
        say("The unknowns are the bending moments at the supports. In this method sagging is positive.")
    ]
    pinned = [(joint, element.other(joint)) for joint, element in dofs.known.pinned.items()]
    for left, right in found.spans:
        for end, sign in (((left, right), 1), ((right, left), -1)):
            if end in pinned and not write.arithmetic.is_zero(found.moments[end].constant):
                moment = write.moment(sign * found.moments[end].constant)
                blocks.append(say(f"Statics gives the moment at {end[0]} in span {left}-{right}: ", moment, "."))
    if any(write.arithmetic.is_zero(moment) for moment in dofs.known.moments.values()):
        blocks.append(say("At a free, pinned or hinged end with no couple on it, the moment is zero."))
    for sway in dofs.kinematics.sways:
        blocks.append(say("Nothing fixes ", named(sway.unknown), f", {sway_meaning(sway)}, so that is unknown too."))
    yield Step("Unknowns", [*blocks, *sway_notes(dofs, write)])
    yield from span_term_steps([element for element in dofs.chords if element not in dofs.known.overhangs], write)
    if found.values:
        yield _equations(found, write)
        rows = [
            [named(u), write.moment(v) if u.letter == "M" else write.displacement(u, v)]
            for u, v in found.values.items()
        ]
        yield Step(titled("Solution of the equations", write.frame, "moment"), [Equations(rows)])
    words = say(
        "A clockwise end moment equals the sagging moment at the left end of a span, and minus it at the right."
    )
    yield Step("End moments, clockwise positive", [words, end_moment_table(write)])


def _equations(found: ThreeMoments, write: Writer) -> Step:
    f1, f2, EI = symbol("f", 1), symbol("f", 2), symbol("EI")
    three = f1 * symbol("M", "l") + 2 * (f1 + f2) * symbol("M") + f2 * symbol("M", "r")
    loading = -(symbol("T", 1) / symbol("EI", 1)) - symbol("T", 2) / symbol("EI", 2)
    blocks: list[Block] = [
        say(
            "At a support between span 1 on its left and span 2 on its right, the two slopes must be "
            "equal. With f for ",
            symbol("L") / EI,
            ", and l and r for the supports on each side, that is",
        ),
        Equations([[three, loading + 6 * (symbol("ψ", 1) - symbol("ψ", 2))]]),
    ]
    if not all(element.is_ordinary for element in found.dofs.chords):
        blocks.append(
            say(
                "That is for uniform spans with no axial force. In any other span, the factor 2 on the near moment "
                "becomes 6F/f, the factor 1 on the far one 6G/f, and T/EI becomes 6",
                symbol("τ"),
                ". Under axial force the two factors are known as 2",
                symbol("β"),
                " and ",
                symbol("α"),
                ".",
            )
        )
    if any(element.variation for element in found.dofs.chords):
        words = "Where the axial force varies, turning the chord bends the span, so each end has its own multiple of "
        blocks.append(say(words, symbol("ψ"), "."))
    tolerance = write.tolerance
    for continuity in found.continuity:
        left, right = [], []
        for slope, sign in continuity.sides:
            near, far = (
                write.linear(slope.near * sign, tolerance.moment),
                write.linear(slope.far * -sign, tolerance.moment),
            )
            f = slope.element.length / slope.element.EI
            near = times(write.value(6 * slope.flexibility / f), near)
            far = times(write.value(6 * slope.carry_over / f), far)
            left.append(times(write.value(f), add_up([far, near] if sign < 0 else [near, far])))
            right.append(write.value(-6 * sign * slope.load, tolerance.rotation))
        rotations = [slope.chord * -sign for slope, sign in continuity.sides] + [continuity.support]
        right.append(times(written(6), add_up(write.linear(rotation, tolerance.rotation) for rotation in rotations)))
        equation = continuity.equation
        gathered = [
            write.linear(equation - equation.constant, tolerance.rotation),
            write.value(-equation.constant, tolerance.rotation),
        ]
        alone = ", where the support sets the slope, its rotation stands in for the chord of a rigid second span"
        blocks.append(say(f"At {continuity.joint}{alone * (len(continuity.sides) == 1)}:"))
        blocks.append(Equations([[add_up(left), add_up(right)], gathered]))
    if found.balance:
        blocks.append(
            say("Each unknown movement brings an equation for the balance of the forces that work through it:")
        )
        blocks.append(Equations([[write.linear(row, write.tolerance.force), written(0)] for row in found.balance]))
    return Step("The equations of three moments", blocks)
