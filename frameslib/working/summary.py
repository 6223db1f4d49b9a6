"""The tables of results, and the steps with which every working ends: reactions, and a check on equilibrium."""

from collections.abc import Iterator
from typing import Any

from frameslib.member.load_terms import simple_span_reactions
from frameslib.methods.result import Result
from frameslib.methods.resultants import resultants
from frameslib.model.problem import Problem
from frameslib.text.notation import PRODUCT, symbol, titled
from frameslib.text.steps import Block, Equations, Step, Table, say
from frameslib.tolerances import NEGLIGIBLE, SIX_DIGITS
from frameslib.working.writer import Writer

INDETERMINATE_THRUST = say(
    "Some members that cannot stretch are held at both ends, so statics alone does not fix the forces along them. "
    "The values given are the limit as those members are given equal and ever larger areas. The moments do not "
    "depend on this."
)


SECOND_ORDER_SHEAR = say(
    "Where an axial force affects bending, its couple on the swayed member is added to the two end moments, and the "
    "shear is given square to the member's first position."
)


CHORD_FORCES = say("For a bowed member these forces are across and along its chord.")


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
    frame, tolerances = write.frame, (write.tolerance.force, write.tolerance.force, write.tolerance.moment)
    rows = [[str(j), *map(write.value, write.result.state.reactions[j], tolerances)] for j in frame.supports]
    header = [titled("to the right", frame, "force"), titled("upward", frame, "force")]
    return Table(["support", *header, titled("clockwise", frame, "moment")], rows)


def tie_table(write: Writer) -> Table:
    rows = [[tie, write.tension(tie), "slack" if tie in write.problem.slack else "taut"] for tie in write.problem.ties]
    return Table(["tie", titled("pull", write.frame, "force"), ""], rows, words=(0, 2))


def displacement_table(write: Writer) -> Table:
    frame, (_, _, length, angle) = write.frame, write.tolerance
    moves = write.result.state.displacements
    rows = [[str(joint), *map(write.value, moves[joint], (length, length, angle))] for joint in frame.joints]
    if write.problem.is_relative:
        return Table(["joint", "EI × movement to the right", "upward", "EI × clockwise turn"], rows)
    header = [titled("to the right", frame, "length"), titled("upward", frame, "length")]
    return Table(["joint", *header, "clockwise (radians)"], rows)


def doubts(problem: Problem) -> list[Block]:
    """A line for each warning about the input."""
    return [say(f"Warning: {doubt}") for doubt in problem.doubts]


def stiffness_note(problem: Problem) -> Iterator[Block]:
    """Forces from an imposed displacement alone are right as multiples of EI, if the reader knows that."""
    imposed = any(r.displacement != 0 for r in problem.restraints) or any(
        element.temperatures or element.slips for element in problem.elements
    )
    if imposed and all(element.E == 1 and element.EI == 1 for element in problem.beams):
        yield say("E and I are both 1. The forces from a settlement, heat or a slip depend on their true values.")


def summary(method: str, result: Result[Any]) -> list[Step]:
    """What a Solution shows when it ends a cell."""
    write, problem = Writer(result), result.problem
    return [
        Step(f"End moments by {method}, clockwise positive", [end_moment_table(write)]),
        Step("Reactions", [reaction_table(write), *(doubts(problem) or stiffness_note(problem))]),
        *([Step("Ties", [tie_table(write)])] if problem.ties else []),
    ]


def forces_by_statics(write: Writer) -> Step:
    problem, state, rows = write.problem, write.result.state, []
    for element, moments, tension in zip(problem.elements, state.moments, state.tensions, strict=True):
        (first, last), couple = simple_span_reactions(element), sum(moments) + write.result.sway_couple(element)
        shears = first.normal - couple / element.length, -last.normal - couple / element.length
        forces = (write.value(f, write.tolerance.force) for f in (*shears, tension - first.along, tension + last.along))
        rows.append([f"tie {element}" if element.is_tie else str(element), *forces])
    header = [titled("shear, first end", write.frame, "force"), "second end", "axial, first end", "second end"]
    blocks: list[Block] = [
        say(
            "The shear at each end of a member is that of a simple span under its loads, less the sum of its end "
            "moments over its length. The balance of forces at the joints then gives the axial forces, tension "
            "positive, and what is left at each support is its reaction."
        ),
        *[SECOND_ORDER_SHEAR] * bool(problem.stressed),
        *[CHORD_FORCES] * any(element.is_bowed for element in problem.elements),
        Table(["member", *header], rows),
        *[INDETERMINATE_THRUST] * state.thrust_is_open,
        reaction_table(write),
        *stiffness_note(problem),
    ]
    return Step("Shears, axial forces and reactions", blocks)


def equilibrium_check(write: Writer) -> Step:
    pivot, loads, reactions = resultants(write.result)
    names, (force, moment, *_) = (symbol("ΣF", "x"), symbol("ΣF", "y"), symbol("ΣM", pivot)), write.tolerance
    rows, balances = [], True
    for name, load, reaction, each in zip(names, loads, reactions, (force, force, moment), strict=True):
        tolerance = len(write.problem.elements) * each
        first, second, left_over = (write.value(value, tolerance) for value in (load, reaction, load + reaction))
        rows.append([name, first + second.bracketed(PRODUCT), left_over])
        balances &= write.arithmetic.is_zero(load + reaction, tolerance * SIX_DIGITS / NEGLIGIBLE)
    words = f"For the whole frame, loads plus reactions must come to nothing. Moments are taken about {pivot}."
    if write.problem.stressed:
        words += " The loads include the couple of each axial force on its swayed member."
    return Step("Check on equilibrium", [say(words), Equations(rows), *[say(UNBALANCED)] * (not balances)])
