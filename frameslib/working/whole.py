"""The whole working of a result: what the driver did, the method's own steps, and the closing statics and check."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import chain
from typing import Any

from frameslib.errors import listing
from frameslib.limits import MOST_SHOWN, PastLimit, budget, limit
from frameslib.methods.least_work import ForceMethod
from frameslib.methods.moment_distribution import MomentDistribution
from frameslib.methods.result import Result
from frameslib.methods.slope_deflection import SlopeDeflection
from frameslib.methods.stiffness import StiffnessMethod
from frameslib.methods.string_polygon import ConjugateFrame
from frameslib.methods.three_moments import ThreeMoments
from frameslib.methods.ties import wrong_ties
from frameslib.model.values import Joint
from frameslib.text.blocks import say
from frameslib.text.notation import symbol, titled, written
from frameslib.text.steps import Block, Step
from frameslib.text.tables import Table
from frameslib.working.check import equilibrium_check
from frameslib.working.least_work import least_work_steps, unit_load_steps
from frameslib.working.moment_distribution import moment_distribution_steps
from frameslib.working.peaks import diagram_steps
from frameslib.working.slope_deflection import slope_deflection_steps
from frameslib.working.statics import forces_by_statics
from frameslib.working.stiffness import stiffness_steps
from frameslib.working.string_polygon import bent_member_step, string_polygon_steps
from frameslib.working.summary import doubts, end_moment_step, tie_table
from frameslib.working.three_moments import three_moments_steps
from frameslib.working.writer import BY_HAND, Writer

WRITERS: Mapping[type, Callable[[Writer], Iterable[Step]]] = {
    SlopeDeflection: slope_deflection_steps,
    MomentDistribution: moment_distribution_steps,
    ThreeMoments: three_moments_steps,
    ForceMethod: least_work_steps,
    ConjugateFrame: string_polygon_steps,
    StiffnessMethod: stiffness_steps,
}


def writer_of(result: Result[Any], sign: int = 1) -> Writer:
    """`sign` is -1 to show anticlockwise as positive."""
    count = len(result.problem.elements)
    limit(count, MOST_SHOWN, f"The working for {count:,} members would fill a book. Ask for the results that you need.")
    return Writer(result, sign, BY_HAND, is_working=True)


def working_of(result: Result[Any], sign: int = 1) -> list[Step]:
    return working_by(writer_of(result, sign))


def working_by(write: Writer) -> list[Step]:
    """The writer is left with the number of each equation."""
    return _written(write, _whole)


def unit_load_working(result: Result[ForceMethod], joint: Joint, axis: int, sign: int) -> list[Step]:
    return _written(writer_of(result, sign), lambda write: chain(_before(write), unit_load_steps(write, joint, axis)))


def _written(write: Writer, steps_of: Callable[[Writer], Iterable[Step]]) -> list[Step]:
    steps: list[Step] = []
    with budget():
        try:
            steps.extend(steps_of(write))
        except PastLimit as refusal:
            steps.append(Step("The rest is left out", [say(str(refusal))]))
    return [replace(steps[0], blocks=[*doubts(write.problem), *steps[0].blocks]), *steps[1:]]


def _whole(write: Writer) -> Iterator[Step]:
    yield from _steps(write)
    yield equilibrium_check(write)
    yield from diagram_steps(write)


def _steps(write: Writer) -> Iterator[Step]:
    result = write.result
    if result.condensed:
        yield from (bent_member_step(polygon, write) for polygon in result.condensed.chains)
        yield from _steps(replace(write, result=result.condensed.reduced, reference=write.problem))
        words = "Statics gives the moments inside each bent member from its end moments, its thrust and its loads."
        yield end_moment_step(write, say(words), of=" of every member")
    elif result.cuts:
        words = (
            "A point load changes the axial force part of the way along a member, so the member is worked in pieces, "
            f"with a joint under each such load: {listing(result.cuts.joints)}."
        )
        yield Step("Extra joints", [say(words)])
        yield from _steps(replace(write, result=result.cuts.parts))
    else:
        yield from _before(write)
        yield from WRITERS[type(result.calculation)](write)
        yield forces_by_statics(write)


def _before(write: Writer) -> Iterator[Step]:
    """What the driver settled before the method's last solution."""
    if write.result.passes is not None:
        yield _axial_forces(write)
    if write.result.all_taut:
        yield _ties(replace(write, result=write.result.all_taut), write)


def _axial_forces(write: Writer) -> Step:
    problem = write.problem
    words = "These axial forces are given, tension positive. They affect the bending, and are not loads on the frame."
    if write.result.passes:
        words = (
            "Equilibrium is written for the deflected frame. It was solved without axial effects, and then again with "
            "each member's mean axial force, until those forces stopped changing. They are, tension positive:"
        )
    rows = [[f"tie {element}" if element.is_tie else element, write.value(element.N)] for element in problem.stressed]
    blocks: list[Block] = [say(words), Table(["member", symbol("N")], rows)]
    if uneven := [element for element in problem.stressed if element.variation]:
        ranges = [[element, *(written(N, write.tolerance.force) for N in element.axial_range)] for element in uneven]
        blocks.append(say("In these members the loads make the force vary about its mean, and the true force is used:"))
        blocks.append(Table(["member", "least", "greatest"], ranges))
    if not rows:
        blocks = [say("No member has an axial force, so the first-order solution stands.")]
    elif problem.arithmetic.symbols:
        blocks.append(say("What follows holds only below the critical load, which the symbols leave open."))
    return Step(titled("Axial forces", write.frame, "force"), blocks)


def _ties(first: Writer, final: Writer) -> Step:
    problem = final.problem
    tensions = dict(zip(problem.elements, first.result.state.tensions, strict=True))
    blocks: list[Block] = [say("A tie carries tension but no compression. Assume at first that every tie is taut.")]
    if problem.slack:
        for tie in wrong_ties(first.result):
            blocks.append(say(f"Tie {tie} would then carry ", first.value(tensions[tie]), ", which is a compression."))
        slack = listing(tie for tie in problem.ties if tie in problem.slack)
        blocks.append(
            say(
                f"With {slack} slack, no tie is in compression and no slack tie is stretched. The working below is "
                "for that frame."
            )
        )
    elif any(problem.arithmetic.sign(tensions[tie]) is None for tie in problem.ties):
        blocks.append(say("The symbols leave the sign open: what follows holds while no force below is negative."))
    else:
        blocks.append(say("The working below gives these forces. None is a compression, so the assumption holds."))
    return Step("Ties", [*blocks, tie_table(final)])
