"""The steps with which every method's working ends: end moments, reactions, and a check on equilibrium."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from frameslib.member.statics import end_shares
from frameslib.methods.resultants import resultants
from frameslib.model.frame import Frame
from frameslib.model.problem import Problem
from frameslib.text.notation import PRODUCT, Math, symbol, written
from frameslib.text.steps import Block, Equations, Sheet, Step, Table, say

if TYPE_CHECKING:
    from frameslib.api.solution import Solution


def unit(frame: Frame, kind: str) -> str:
    """The label for a "force", a "length", a "moment" or an "intensity", or "" if the frame names no units."""
    if frame.units is None:
        return ""
    force, length = frame.units
    return {"force": force, "length": length, "moment": f"{force}·{length}", "intensity": f"{force}/{length}"}[kind]


def titled(words: str, frame: Frame, kind: str) -> str:
    """A heading with its unit in brackets, if there is one."""
    return f"{words} ({unit(frame, kind)})" if frame.units else words


def end_moment_table(solution: "Solution") -> Table:
    tolerance, frame = solution._tolerance.moment, solution.frame
    rows = [
        [str(element), *(written(solution.end_moment(*end), tolerance) for end in element.ends())]
        for element in solution._problem.beams
    ]
    return Table(
        ["member", titled("at its first joint", frame, "moment"), titled("at its second", frame, "moment")], rows
    )


def reaction_table(solution: "Solution") -> Table:
    tolerance, frame = solution._tolerance, solution.frame
    limits = tolerance.force, tolerance.force, tolerance.moment
    rows = [[str(joint), *map(written, solution.reaction(joint), limits)] for joint in frame.supports]
    header = [titled("to the right", frame, "force"), titled("upward", frame, "force")]
    return Table(["support", *header, titled("clockwise", frame, "moment")], rows)


def tie_table(solution: "Solution") -> Table:
    problem, tolerance = solution._problem, solution._tolerance.force
    rows = [
        [tie, written(solution.tie_force(tie.start, tie.end), tolerance), "slack" if tie in problem.slack else "taut"]
        for tie in problem.ties
    ]
    return Table(["tie", titled("pull", solution.frame, "force"), ""], rows, words=(0, 2))


def displacement_table(solution: "Solution") -> Table:
    tolerance, frame = solution._tolerance, solution.frame
    limits = tolerance.displacement, tolerance.displacement, tolerance.rotation
    rows = [[str(joint), *map(written, solution.displacement(joint), limits)] for joint in frame.joints]
    header = [titled("to the right", frame, "length"), titled("upward", frame, "length")]
    if solution._problem.is_relative:
        return Table(["joint", "EI × movement to the right", "upward", "EI × clockwise turn"], rows)
    return Table(["joint", *header, "clockwise (radians)"], rows)


def doubts(problem: Problem) -> list[Block]:
    """A line for each warning about the input."""
    return [say(f"Warning: {doubt}") for doubt in problem.doubts]


def stiffness_note(problem: Problem) -> Iterator[Block]:
    """Forces from an imposed movement alone are right as multiples of EI, if the reader knows that they are such."""
    imposed = any(r.displacement != 0 for r in problem.restraints) or any(
        element.temperatures or element.slips for element in problem.elements
    )
    if imposed and all(element.E == 1 and element.EI == 1 for element in problem.beams):
        yield say("E and I are both 1. The forces from a settlement, heat or a slip depend on their true values.")


def summary(solution: "Solution") -> Sheet:
    """What a Solution shows when it ends a cell."""
    steps = (
        Step(f"End moments by {solution.method}, clockwise positive", [end_moment_table(solution)]),
        Step(
            "Reactions", [reaction_table(solution), *(doubts(solution._problem) or stiffness_note(solution._problem))]
        ),
    )
    return Sheet([*steps, Step("Ties", [tie_table(solution)])] if solution._problem.ties else steps)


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


def closing_steps(solution: "Solution", thrust_is_open: bool) -> Iterator[Step]:
    """End forces and reactions from the end moments, then the equilibrium of the whole frame."""
    blocks: list[Block] = [
        say(
            "The shear at each end of a member is that of a simple span under its loads, less the sum of its end "
            "moments over its length. The balance of forces at the joints then gives the axial forces, tension "
            "positive, and what is left at each support is its reaction."
        ),
        *[SECOND_ORDER_SHEAR] * bool(solution._problem.stressed),
        *[CHORD_FORCES] * any(element.is_bowed for element in solution._problem.elements),
        _end_force_table(solution),
        *[INDETERMINATE_THRUST] * thrust_is_open,
        reaction_table(solution),
        *stiffness_note(solution._problem),
    ]
    yield Step("Shears, axial forces and reactions", blocks)
    yield equilibrium_check(solution)


def _end_force_table(solution: "Solution") -> Table:
    tidy, tolerance, state = solution._arithmetic.tidy, solution._tolerance.force, solution._state
    rows = []
    for element, moments, tension in zip(solution._problem.elements, state.moments, state.tensions, strict=True):
        (first, last), couple = end_shares(element), (sum(moments) + solution._sway_couple(element)) / element.length
        forces = -first.normal - couple, last.normal - couple, tension + first.along, tension - last.along
        rows.append(
            [
                f"tie {element}" if element.is_tie else str(element),
                *(written(tidy(force), tolerance) for force in forces),
            ]
        )
    header = [titled("shear, first end", solution.frame, "force"), "second end", "axial, first end", "second end"]
    return Table(["member", *header], rows)


UNBALANCED = (
    "The reactions do not balance the loads. That is a fault in frameslib, not in your frame: do not use this answer, "
    "and please report the problem."
)


def equilibrium_check(solution: "Solution") -> Step:
    problem, tolerance, arithmetic = solution._problem, solution._tolerance, solution._arithmetic
    pivot, loads, reactions = resultants(solution)
    names = symbol("ΣF", "x"), symbol("ΣF", "y"), symbol("ΣM", pivot)
    limits = [len(problem.elements) * limit for limit in (tolerance.force, tolerance.force, tolerance.moment)]
    rows: list[list[Math]] = []
    balances = True
    for name, load, reaction, limit in zip(names, loads, reactions, limits, strict=True):
        first, second, left_over = (written(arithmetic.tidy(v), limit) for v in (load, reaction, load + reaction))
        rows.append([name, first + second.bracketed(PRODUCT), left_over])
        balances &= arithmetic.is_zero(load + reaction, 1e4 * limit)  # an answer in floats is promised to six digits
    words = f"For the whole frame, loads plus reactions must come to nothing. Moments are taken about {pivot}."
    if problem.stressed:
        words += " The loads include the couple of each axial force on its swayed member."
    return Step("Check on equilibrium", [say(words), Equations(rows), *[say(UNBALANCED)] * (not balances)])
