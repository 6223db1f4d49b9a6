"""The tables of results."""

from collections.abc import Iterator
from typing import Any

from frameslib.methods.result import Result
from frameslib.model.problem import Problem
from frameslib.text.blocks import say
from frameslib.text.notation import titled
from frameslib.text.steps import Block, Step
from frameslib.text.tables import Table
from frameslib.working.writer import Writer

UNBALANCED = (
    "The reactions do not balance the loads. That is a fault in frameslib, not in your frame: do not use this answer, "
    "and please report the problem."
)


def end_moment_table(write: Writer) -> Table:
    rows = [[str(element), *map(write.end_moment, element.ends())] for element in write.problem.beams]
    return Table(
        ["member", *(titled(at, write.frame, "moment") for at in ("at its first joint", "at its second"))], rows
    )


def reaction_table(write: Writer) -> Table:
    frame, kinds = write.frame, ("force", "force", "moment")
    rows = [[str(j), *map(write.of, write.result.state.reactions[j], kinds)] for j in frame.supports]
    header = [titled("to the right", frame, "force"), titled("upward", frame, "force")]
    return Table(["support", *header, titled(write.sense, frame, "moment")], rows)


def tie_table(write: Writer) -> Table:
    rows = [[tie, write.tension(tie), "slack" if tie in write.problem.slack else "taut"] for tie in write.problem.ties]
    return Table(["tie", titled("tension", write.frame, "force"), ""], rows, words=(0, 2))


def displacement_table(write: Writer) -> Table:
    frame, moves, kinds = write.frame, write.result.state.displacements, ("length", "length", "rotation")
    carried = not write.knows_EI if write.EI is not None else write.problem.is_relative
    rows = [
        [str(joint), *(write.of(move, kind, carried=carried) for move, kind in zip(moves[joint], kinds, strict=True))]
        for joint in frame.joints
    ]
    if carried:
        return Table(["joint", "EI × displacement to the right", "upward", f"EI × {write.sense} rotation"], rows)
    header = [titled("to the right", frame, "length"), titled("upward", frame, "length")]
    return Table(["joint", *header, f"{write.sense} (radians)"], rows)


def end_moment_step(write: Writer, *words: Block, of: str = "") -> Step:
    title = f"End moments{of}, {{}} positive"
    return Step(title.format(write.sense), [*words, end_moment_table(write)], title.format("clockwise"))


def doubts(problem: Problem) -> list[Block]:
    """A line for each warning about the input."""
    return [say(f"Warning: {doubt}") for doubt in problem.doubts]


def stiffness_note(problem: Problem) -> Iterator[Block]:
    """Forces from an imposed displacement alone are right as multiples of EI, if the reader knows that."""
    imposed = any(r.displacement != 0 for r in problem.restraints) or any(
        element.has_free_strain or element.slips for element in problem.elements
    )
    if imposed and all(element.E == 1 and element.EI == 1 for element in problem.beams):
        yield say(
            "E and I are both 1. The forces from a settlement, heat, a lack of fit or a slip depend on their true "
            "values."
        )


def summary(method: str, result: Result[Any], sign: int = 1) -> list[Step]:
    """What a Solution shows when it ends a cell."""
    write, problem = Writer(result, sign), result.problem
    return [
        Step(f"End moments by {method}, {write.sense} positive", [end_moment_table(write)]),
        Step("Reactions", [reaction_table(write), *(doubts(problem) or stiffness_note(problem))]),
        *([Step("Ties", [tie_table(write)])] if problem.ties else []),
    ]
