"""The parts of the working that the classical methods have in common."""

from collections.abc import Iterator, Sequence

from frameslib.algebra.linear import Linear
from frameslib.errors import listing
from frameslib.member.load_terms import fixed_end_moments, load_terms, span_terms
from frameslib.methods.constants_working import (
    column_moments,
    flexibilities,
    shaped_moments,
    stability_step,
    stiffnesses,
)
from frameslib.methods.equilibrium import Freedoms, end_moment
from frameslib.model.problem import Bar
from frameslib.results.notation import Math, Quantity, add_up, symbol, times
from frameslib.results.summary import titled
from frameslib.results.working import Block, Equations, Step, Table, say
from frameslib.results.writer import Writer


def is_ordinary(bar: Bar) -> bool:
    """Whether the textbook's constants, 4EI/L and the rest, apply to a member."""
    return bar.is_plain and not bar.is_stressed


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
    rows: list[list[str | Math]] = []
    for bar in bars:
        section = ["", ""] if bar.shape else [write.value(bar.EI), write.value(bar.EI / bar.length)]
        rows.append([str(bar), write.value(bar.length), *section])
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


def spring_notes(freedoms: Freedoms, write: Writer) -> Iterator[Block]:
    """The forces, other than end moments, that follow from the movements."""
    meanings = {
        "N": "A tie, or a member with an area A, is a spring of stiffness EA/L, with mean tension N.",
        "R": "An elastic support pushes back with a force or a moment R, its stiffness times its yield.",
        "H": "The tension H along the chord of a bowed or bent member follows from its constants. A thrust is "
        "negative.",
        "C": "Once a chord has turned, its axial force makes a clockwise couple C: minus the tension, times the "
        "length, times the chord rotation.",
    }
    laws = {name: law for name, law in freedoms.spring_equations().items() if name.letter != "C" or any(law.values())}
    if any(bar.variation for bar in freedoms.chords):
        meanings["C"] += " Where the force varies, the bending adds to this, as the member's constants give."
    if laws:
        yield say(" ".join(words for letter, words in meanings.items() if any(name.letter == letter for name in laws)))
        yield Equations([[name.math, write.linear(law)] for name, law in laws.items()])


def virtual_work(freedoms: Freedoms, sway: Quantity, equation: Linear, write: Writer) -> Math:
    """A sway equation, with the two end moments of each member kept together."""
    terms = [
        times(write.value(chord[sway]), add_up(end_moment(*end).math for end in bar.ends()))
        for bar, chord in freedoms.chords.items()
        if sway in chord
    ]
    rest = Linear({key: c for key, c in equation.items() if key is None or key.letter != "M"})
    return add_up([*terms, write.linear(rest, write.noise.force)])


def fixed_end_steps(freedoms: Freedoms, write: Writer) -> Iterator[Step]:
    """The constants of any members that are not ordinary, and the fixed-end moments of all."""
    bars = [bar for bar in freedoms.chords if bar not in freedoms.known.overhangs]
    columns, shaped = [bar for bar in bars if bar.is_stressed], [bar for bar in freedoms.chords if not bar.is_plain]
    if columns:
        yield stability_step(columns, write)
    if shaped:
        yield Step("Member constants", [*flexibilities(shaped, write), *stiffnesses(shaped, write)])
    meaning = "These are the end moments that the loads would cause if no joint could move."
    blocks = _formulas([bar for bar in bars if is_ordinary(bar)], write, "moments", meaning, "fixed-end moment")
    special = [*column_moments(columns, write), *shaped_moments(shaped, write)]
    blocks = [*(blocks if len(blocks) > 1 else [say(meaning)]), *special] if special else blocks
    yield Step(titled("Fixed-end moments", write.solution.frame, "moment"), blocks)


def span_term_steps(bars: Sequence[Bar], write: Writer) -> Iterator[Step]:
    meaning = (
        "A load term T is 6EI times the slope that the loads would give that end of a simple span. It equals 6/L times "
        "the moment, about the far end, of the area of the simple span's bending-moment diagram."
    )
    if special := [bar for bar in bars if not is_ordinary(bar)]:
        yield Step("Member constants", list(flexibilities(special, write)))
    blocks = _formulas([bar for bar in bars if is_ordinary(bar)], write, "slopes", meaning, "load term")
    if len(blocks) > 1 or not special:
        yield Step("Load terms", blocks)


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
            bare = formula(**{letter: symbol({"kappa": "κ", "phi": "φ"}.get(letter, letter)) for letter in term.values})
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
