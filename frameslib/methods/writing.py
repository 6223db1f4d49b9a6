"""The parts of the working that the classical methods have in common."""

from collections.abc import Iterator, Sequence

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear
from frameslib.errors import listing
from frameslib.member.load_terms import fixed_end_moments, load_terms
from frameslib.methods.equilibrium import Freedoms, end_moment
from frameslib.results.notation import Math, Quantity, add_up, symbol, times, written
from frameslib.results.solution import Solution
from frameslib.results.summary import titled
from frameslib.results.working import Block, Equations, Step, Table, say


class Writer:
    """Writes the values of one solution: tidied if they are symbols, and free of rounding noise if they are floats."""

    def __init__(self, solution: Solution, unknowns: Sequence[Quantity] = ()) -> None:
        self.solution = solution
        self.arithmetic = solution._arithmetic
        self.noise = solution._noise
        self._rank = {unknown: rank for rank, unknown in enumerate(unknowns)}

    def value(self, value: Num, noise: float = 0.0) -> Math:
        return written(self.arithmetic.tidy(value), noise)

    def moment(self, value: Num) -> Math:
        return self.value(value, self.noise.moment)

    def movement(self, unknown: Quantity, value: Num) -> Math:
        return self.value(value, self.noise.rotation if unknown.letter == "θ" else self.noise.movement)

    def linear(self, expression: Linear, noise: float = 0.0) -> Math:
        """The expression with its unknowns in order and its constant last. `noise` is that of the constant."""
        unknowns = sorted(expression.unknowns, key=lambda unknown: self._rank.get(unknown, 0))
        largest: dict[str, float] = {}
        for unknown in unknowns:
            largest[unknown.letter] = max(largest.get(unknown.letter, 0.0), self.arithmetic.size(expression[unknown]))
        terms = [times(self.value(expression[u], 1e-13 * largest[u.letter]), u.math) for u in unknowns]
        return add_up([*terms, self.value(expression.constant, noise)])

    @staticmethod
    def chain(*sides: Math) -> list[Math]:
        """A row of an equation, without a side that only repeats the next."""
        return [side for side, after in zip(sides, [*sides[1:], None], strict=True) if str(side) != str(after)]


def known_moment_notes(freedoms: Freedoms, write: Writer) -> Iterator[Block]:
    """The supports that hold a rotation, and the end moments that statics gives at once."""
    known = freedoms.known
    held = [[symbol("θ", j), write.value(turn.constant)] for j, turn in freedoms.rotations.items() if not turn.unknowns]
    if held:
        yield say("A fixed end turns only if its support does: ", *_run(held))
    overhanging = [end for bar in known.overhangs for end in bar.ends()]
    for words, ends in (
        (f"The moments in the overhang ({listing(known.overhangs)}) follow from statics: ", overhanging),
        (
            "At a pinned or hinged end the moment is known, so the rotation there is not needed: ",
            [end for end in freedoms.problem.ends() if end in known.moments and end not in overhanging],
        ),
    ):
        if ends:
            yield say(words, *_run([[end_moment(*end).math, write.moment(known.moments[end])] for end in ends]))


def _run(equalities: Sequence[Sequence[Math]]) -> Iterator[str | Math]:
    """Short equations as the end of a sentence."""
    for index, (name, value) in enumerate(equalities, 1):
        yield Math(f"{name.tex} = {value.tex}", f"{name} = {value}")
        yield ", " if index < len(equalities) else "."


def sway_notes(freedoms: Freedoms, write: Writer) -> Iterator[Block]:
    """Each member's stiffness and chord rotation."""
    bars = [bar for bar in freedoms.chords if bar not in freedoms.known.overhangs]
    chords = [write.linear(freedoms.chords[bar], write.noise.rotation) for bar in bars]
    header: list[str | Math] = ["member", symbol("L"), symbol("EI"), symbol("EI") / symbol("L")]
    rows = [[str(bar), *map(write.value, (bar.length, bar.EI, bar.EI / bar.length))] for bar in bars]
    if any(chord.text != "0" for chord in chords):
        yield say(
            "The chord rotation ",
            symbol("ψ"),
            " of a member is the movement of one end across it, relative to the other end, divided by its length.",
        )
        yield Table([*header, symbol("ψ")], [[*row, chord] for row, chord in zip(rows, chords, strict=True)])
    elif bars:
        yield say("No member's chord turns, so ", symbol("ψ"), " is zero throughout.")
        yield Table(header, rows)


def fixed_end_step(freedoms: Freedoms, write: Writer) -> Step:
    """Each formula, its substitution and its value."""
    blocks: list[Block] = []
    letters = set()
    for bar in freedoms.chords:
        terms = [] if bar in freedoms.known.overhangs else list(load_terms(bar, write.arithmetic))
        names = [symbol("M", *end, mark="F") for end in bar.ends()]
        for term in terms:
            formulas = term.formula.moments(**{name: symbol(name.replace("kappa", "κ")) for name in term.values})
            filled = term.formula.moments(**{name: write.value(value) for name, value in term.values.items()})
            results = map(write.moment, term.moments)
            blocks.append(say(f"{bar}, {term.formula.case}:"))
            blocks.append(Equations([write.chain(*row) for row in zip(names, formulas, filled, results, strict=True)]))
            letters |= set(term.values)
        if len(terms) > 1:
            sums = [add_up(write.moment(term.moments[side]) for term in terms) for side in (0, 1)]
            totals = map(write.moment, fixed_end_moments(bar, write.arithmetic))
            blocks.append(say(f"{bar}, in all:"))
            blocks.append(Equations([write.chain(*row) for row in zip(names, sums, totals, strict=True)]))
    words = "No span is loaded across its length, so every fixed-end moment is zero."
    if blocks:
        words = (
            "These are the end moments that the loads would cause if no joint could move. A load counts as positive "
            "towards the right-hand side of its member: downward, on a girder named from left to right."
        )
        words += " It lies a from the first joint and b from the second." if "a" in letters else ""
    return Step(titled("Fixed-end moments", write.solution.frame, "moment"), [say(words), *blocks])
