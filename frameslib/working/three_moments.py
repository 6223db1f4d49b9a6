"""The equations of three moments as they are kept, and as they are written out."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, total
from frameslib.api.solution import Solution
from frameslib.methods.equilibrium import DegreesOfFreedom
from frameslib.methods.statics import End
from frameslib.model.problem import Element
from frameslib.model.values import Joint
from frameslib.text.notation import Variable, add_up, symbol, times, written
from frameslib.text.steps import Block, Equations, Step, say
from frameslib.working.members import is_ordinary, span_term_steps, sway_notes
from frameslib.working.summary import end_moment_table, titled
from frameslib.working.writer import Writer


class Slope(NamedTuple):
    """The parts of the rotation of one end of a span. `near` and `far` are its clockwise end moments."""

    element: Element
    flexibility: Num
    carry_over: Num
    near: Linear
    far: Linear
    load: Num
    chord: Linear

    @property
    def sixfold(self) -> Linear:
        return (self.near * self.flexibility - self.far * self.carry_over + self.load + self.chord) * 6


class Continuity(NamedTuple):
    """The slopes that must match at a joint, each with its sign, and the rotation of a support that holds them."""

    joint: Joint
    sides: Sequence[tuple[Slope, int]]
    support: Linear

    @property
    def equation(self) -> Linear:
        return total(slope.sixfold * sign for slope, sign in self.sides) - self.support * 6


class Record(NamedTuple):
    """What the method wrote down on its way to the answer."""

    dofs: DegreesOfFreedom
    spans: Sequence[End]
    moments: Mapping[End, Linear]
    continuity: Sequence[Continuity]
    balance: Sequence[Linear]
    values: Mapping[Variable, Num]


def steps(record: Record, solution: Solution) -> Iterator[Step]:
    dofs, write = record.dofs, Writer(solution, list(record.values))
    blocks: list[Block] = [
        say("The unknowns are the bending moments at the supports. In this method sagging is positive.")
    ]
    pinned = [(joint, element.other(joint)) for joint, element in dofs.known.pinned.items()]
    for left, right in record.spans:
        for end, sign in (((left, right), 1), ((right, left), -1)):
            if end in pinned and not write.arithmetic.is_zero(record.moments[end].constant):
                moment = write.moment(sign * record.moments[end].constant)
                blocks.append(say(f"Statics gives the moment at {end[0]} in span {left}-{right}: ", moment, "."))
    if any(write.arithmetic.is_zero(moment) for moment in dofs.known.moments.values()):
        blocks.append(say("At a free, pinned or hinged end with no couple on it, the moment is zero."))
    for sway in dofs.kinematics.sways:
        blocks.append(say("Nothing fixes ", sway.unknown.math, f", {sway.meaning}, so that is unknown too."))
    yield Step("Unknowns", [*blocks, *sway_notes(dofs, write)])
    yield from span_term_steps([element for element in dofs.chords if element not in dofs.known.overhangs], write)
    if record.values:
        yield _equations(record, write)
        rows = [
            [u.math, write.moment(v) if u.letter == "M" else write.displacement(u, v)] for u, v in record.values.items()
        ]
        yield Step(titled("Solution of the equations", solution.frame, "moment"), [Equations(rows)])
    words = say(
        "A clockwise end moment equals the sagging moment at the left end of a span, and minus it at the right."
    )
    yield Step("End moments, clockwise positive", [words, end_moment_table(solution)])


def _equations(record: Record, write: Writer) -> Step:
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
    if not all(map(is_ordinary, record.dofs.chords)):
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
    if any(element.variation for element in record.dofs.chords):
        words = "Where the axial force varies, turning the chord bends the span, so each end has its own multiple of "
        blocks.append(say(words, symbol("ψ"), "."))
    tolerance = write.tolerance
    for continuity in record.continuity:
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
    if record.balance:
        blocks.append(
            say("Each unknown movement brings an equation for the balance of the forces that work through it:")
        )
        blocks.append(Equations([[write.linear(row, write.tolerance.force), written(0)] for row in record.balance]))
    return Step("The equations of three moments", blocks)
