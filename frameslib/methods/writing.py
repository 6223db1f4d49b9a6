"""The parts of the working that the classical methods have in common."""

from collections.abc import Iterator, Sequence

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear
from frameslib.errors import listing
from frameslib.member.load_terms import fixed_end_moments, load_terms, span_terms
from frameslib.methods.equilibrium import Freedoms, end_moment
from frameslib.model.problem import Bar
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


def virtual_work(freedoms: Freedoms, sway: Quantity, equation: Linear, write: Writer) -> Math:
    """A sway equation, with the two end moments of each member kept together."""
    terms = [
        times(write.value(chord[sway]), add_up(end_moment(*end).math for end in bar.ends()))
        for bar, chord in freedoms.chords.items()
        if sway in chord
    ]
    rest = Linear({key: c for key, c in equation.items() if key is None or key.letter != "M"})
    return add_up([*terms, write.linear(rest, write.noise.force)])


def fixed_end_step(freedoms: Freedoms, write: Writer) -> Step:
    bars = [bar for bar in freedoms.chords if bar not in freedoms.known.overhangs]
    meaning = "These are the end moments that the loads would cause if no joint could move."
    blocks = _formulas(bars, write, "moments", meaning, "fixed-end moment")
    return Step(titled("Fixed-end moments", write.solution.frame, "moment"), blocks)


def span_term_step(bars: Sequence[Bar], write: Writer) -> Step:
    meaning = (
        "A load term T is 6EI times the slope that the loads would give that end of a simple span. It equals 6/L times "
        "the moment, about the far end, of the area of the simple span's bending-moment diagram."
    )
    return Step("Load terms", _formulas(bars, write, "slopes", meaning, "load term"))


def _formulas(bars: Sequence[Bar], write: Writer, kind: str, meaning: str, name: str) -> list[Block]:
    """Each formula of one kind, "moments" or "slopes", with its substitution and its value."""
    blocks: list[Block] = []
    letters: set[str] = set()
    for bar in bars:
        terms = list(load_terms(bar, write.arithmetic))
        names = [symbol("M", *end, mark="F") if kind == "moments" else symbol("T", *end) for end in bar.ends()]
        noise = write.noise.moment * (1 if kind == "moments" else write.arithmetic.size(bar.length))
        results = [[write.value(value, noise) for value in getattr(term, kind)] for term in terms]
        for term, result in zip(terms, results, strict=True):
            formula = getattr(term.formula, kind)
            bare = formula(**{letter: symbol(letter.replace("kappa", "κ")) for letter in term.values})
            filled = formula(**{letter: write.value(value) for letter, value in term.values.items()})
            blocks.append(say(f"{bar}, {term.formula.case}:"))
            blocks.append(Equations([write.chain(*row) for row in zip(names, bare, filled, result, strict=True)]))
            letters |= set(term.values)
        if len(terms) > 1:
            sums = [add_up(column) for column in zip(*results, strict=True)]
            totals = (fixed_end_moments if kind == "moments" else span_terms)(bar, write.arithmetic)
            rows = [write.chain(n, s, write.value(t, noise)) for n, s, t in zip(names, sums, totals, strict=True)]
            blocks += [say(f"{bar}, in all:"), Equations(rows)]
    if not blocks:
        return [say(f"No span is loaded across its length, so every {name} is zero.")]
    signs = (
        "A load counts as positive towards the right-hand side of its member: downward, on a girder named from "
        "left to right."
    )
    places = " It lies a from the first joint and b from the second." if "a" in letters else ""
    return [say(f"{meaning} {signs}{places}"), *blocks]
