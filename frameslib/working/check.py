"""The check on equilibrium of the whole frame, term by term, with the loads as the reader gave them."""

from collections.abc import Iterator, Sequence

from frameslib.methods.resultants import Action, actions_by_load, resultants
from frameslib.text.blocks import Equations, say
from frameslib.text.notation import Math, add_up, symbol
from frameslib.text.steps import Step
from frameslib.tolerances import NEGLIGIBLE, SIX_DIGITS
from frameslib.working.loads import turning
from frameslib.working.peaks import MOST_IN_SYMBOLS
from frameslib.working.summary import UNBALANCED
from frameslib.working.writer import Writer

MOST_TERMS = 30
"""With more loads and supports than this, only their totals are given."""


def equilibrium_check(write: Writer) -> Step:
    problem, state = write.problem, write.result.state
    pivot, loads, reactions = resultants(write.result)
    names, (force, moment, *_) = (symbol("ΣF", "x"), symbol("ΣF", "y"), symbol("ΣM", pivot)), write.tolerance
    terms: list[Math | None] = [None] * 3
    is_short = write.has_numbers or len(problem.elements) <= MOST_IN_SYMBOLS
    if is_short and len(problem.loads) + len(state.reactions) <= MOST_TERMS:
        held = [[Action(*problem.joints[joint], *forces)] for joint, forces in state.reactions.items()]
        swayed = [[Action(0, 0, 0, 0, write.result.sway_couple(element))] for element in problem.elements]
        each = [
            list(_terms(actions, problem.joints[pivot], write))
            for actions in (*actions_by_load(problem), *swayed, *held)
        ]
        terms = [add_up(term for row in each for term in row[part]) for part in (slice(1), slice(1, 2), slice(2, 5))]
    rows, balances = [], True
    for name, term, load, reaction, kind in zip(
        names, terms, loads, reactions, ("force", "force", "moment"), strict=True
    ):
        tolerance, turn = len(problem.elements) * (force if kind == "force" else moment), write.turn(kind)
        first, second, left_over = (write.value(turn * value, tolerance) for value in (load, reaction, load + reaction))
        holds = write.arithmetic.is_zero(load + reaction, tolerance * SIX_DIGITS / NEGLIGIBLE)
        rows.append(write.equation(name, term or first + second, left_over))
        rows[-1].is_ticked = holds
        balances &= holds
    words = (
        "For the whole frame, the loads and then the reactions must add up to zero: to the right, upward, and "
        f"{write.sense} about {pivot}. A distributed load is taken as its resultant, at its centroid."
    )
    if problem.stressed:
        words += " The loads include the couple of each axial force on its swayed member."
    return Step("Check on equilibrium", [say(words), Equations(rows), *[say(UNBALANCED)] * (not balances)])


def _terms(actions: Sequence[Action], pivot: tuple[float, float], write: Writer) -> Iterator[Math]:
    """One load's force to the right and upward, the moment of each of those, and its couple."""
    fx, fy = sum(action.fx for action in actions), sum(action.fy for action in actions)
    yield from (write.force(fx), write.force(fy))
    for force, moment in (
        (fx, sum(action.fx * (action.y - pivot[1]) for action in actions)),
        (fy, sum(action.fy * (pivot[0] - action.x) for action in actions)),
    ):
        size = write.force(force)
        yield write.moment(moment) if size.text == "0" else turning(size, write.sign * moment / force, write)
    yield write.moment(sum(action.couple for action in actions))
