"""The parts of the working that the classical methods have in common."""

from collections.abc import Iterator, Sequence

from frameslib.algebra.linear import Linear, Variable
from frameslib.errors import listing
from frameslib.member.load_terms import fixed_end_moments, load_terms, span_terms
from frameslib.methods.equilibrium import DegreesOfFreedom, other_forces
from frameslib.methods.statics import end_moment
from frameslib.model.problem import Element
from frameslib.text.notation import Math, add_up, named, symbol, times, titled
from frameslib.text.steps import Block, Equations, Step, Table, say
from frameslib.working.constants import (
    column_moments,
    flexibilities,
    shaped_moments,
    stability_step,
    stiffnesses,
)
from frameslib.working.writer import Writer


def known_moment_notes(dofs: DegreesOfFreedom, write: Writer) -> Iterator[Block]:
    """The supports that hold a rotation, and the end moments that statics gives at once."""
    known = dofs.known
    held = [
        [symbol("θ", j), write.value(rotation.constant)]
        for j, rotation in dofs.rotations.items()
        if not rotation.unknowns
    ]
    if held:
        yield say("A fixed end turns only if its support does: ", *_run(held))
    overhanging = [end for element in known.overhangs for end in element.ends()]
    for words, ends in (
        (f"The moments in the overhang ({listing(known.overhangs)}) follow from statics: ", overhanging),
        (
            "At a pinned or hinged end the moment is known, so the rotation there is not needed: ",
            [end for end in dofs.problem.ends() if end in known.moments and end not in overhanging],
        ),
    ):
        if ends:
            yield say(words, *_run([[named(end_moment(*end)), write.moment(known.moments[end])] for end in ends]))


def _run(equalities: Sequence[Sequence[Math]]) -> Iterator[str | Math]:
    """Short equations as the end of a sentence."""
    for index, (name, value) in enumerate(equalities, 1):
        yield Math(f"{name.tex} = {value.tex}", f"{name} = {value}")
        yield ", " if index < len(equalities) else "."


def sway_notes(dofs: DegreesOfFreedom, write: Writer) -> Iterator[Block]:
    """Each member's stiffness and chord rotation."""
    elements = [element for element in dofs.chords if element not in dofs.known.overhangs]
    chords = [write.linear(dofs.chords[element], write.tolerance.rotation) for element in elements]
    header: list[str | Math] = ["member", symbol("L"), symbol("EI"), symbol("EI") / symbol("L")]
    rows: list[list[str | Math]] = []
    for element in elements:
        section = ["", ""] if element.geometry else [write.value(element.EI), write.value(element.EI / element.length)]
        rows.append([str(element), write.value(element.length), *section])
    if any(chord.text != "0" for chord in chords):
        yield say(
            "The chord rotation ",
            symbol("ψ"),
            " of a member is the movement of one end across it, relative to the other end, divided by its length.",
        )
        yield Table([*header, symbol("ψ")], [[*row, chord] for row, chord in zip(rows, chords, strict=True)])
    elif elements:
        yield say("No member's chord turns, so ", symbol("ψ"), " is zero throughout.")
        yield Table(header, rows)


def spring_notes(dofs: DegreesOfFreedom, write: Writer) -> Iterator[Block]:
    """The forces, other than end moments, that follow from the displacements."""
    meanings = {
        "N": "A tie, or a member with an area A, is a spring of stiffness EA/L, with mean tension N.",
        "R": "An elastic support pushes back with a force or a moment R, its stiffness times its yield.",
        "H": "The tension H along the chord of a bowed or bent member follows from its constants. A thrust is "
        "negative.",
        "C": "Once a chord has turned, its axial force makes a clockwise couple C: minus the tension, times the "
        "length, times the chord rotation.",
    }
    relations = {
        name: relation for name, relation in other_forces(dofs).items() if name.letter != "C" or any(relation.values())
    }
    if any(element.variation for element in dofs.chords):
        meanings["C"] += " Where the force varies, the bending adds to this, as the member's constants give."
    if relations:
        yield say(
            " ".join(words for letter, words in meanings.items() if any(name.letter == letter for name in relations))
        )
        yield Equations([[named(name), write.linear(relation)] for name, relation in relations.items()])


def virtual_work(dofs: DegreesOfFreedom, sway: Variable, equation: Linear, write: Writer) -> Math:
    """A sway equation, with the two end moments of each member kept together."""
    terms = [
        times(write.value(chord[sway]), add_up(named(end_moment(*end)) for end in element.ends()))
        for element, chord in dofs.chords.items()
        if sway in chord
    ]
    rest = Linear({key: c for key, c in equation.items() if key is None or key.letter != "M"})
    return add_up([*terms, write.linear(rest, write.tolerance.force)])


def fixed_end_steps(dofs: DegreesOfFreedom, write: Writer) -> Iterator[Step]:
    """The constants of any members that are not ordinary, and the fixed-end moments of all."""
    elements = [element for element in dofs.chords if element not in dofs.known.overhangs]
    columns, shaped = (
        [element for element in elements if element.is_stressed],
        [element for element in dofs.chords if not element.is_plain],
    )
    if columns:
        yield stability_step(columns, write)
    if shaped:
        yield Step("Member constants", [*flexibilities(shaped, write), *stiffnesses(shaped, write)])
    meaning = "These are the end moments that the loads would cause if no joint could move."
    blocks = _formulas(
        [element for element in elements if element.is_ordinary], write, "moments", meaning, "fixed-end moment"
    )
    special = [*column_moments(columns, write), *shaped_moments(shaped, write)]
    blocks = [*(blocks if len(blocks) > 1 else [say(meaning)]), *special] if special else blocks
    yield Step(titled("Fixed-end moments", write.frame, "moment"), blocks)


def span_term_steps(elements: Sequence[Element], write: Writer) -> Iterator[Step]:
    meaning = (
        "A load term T is 6EI times the slope that the loads would give that end of a simple span. It equals 6/L times "
        "the moment, about the far end, of the area of the simple span's bending-moment diagram."
    )
    if special := [element for element in elements if not element.is_ordinary]:
        yield Step("Member constants", list(flexibilities(special, write)))
    blocks = _formulas([element for element in elements if element.is_ordinary], write, "slopes", meaning, "load term")
    if len(blocks) > 1 or not special:
        yield Step("Load terms", blocks)


def _formulas(elements: Sequence[Element], write: Writer, kind: str, meaning: str, name: str) -> list[Block]:
    """Each formula of one kind, "moments" or "slopes", with its substitution and its value."""
    blocks: list[Block] = []
    letters: set[str] = set()
    for element in elements:
        terms = list(load_terms(element, write.arithmetic))
        names = [symbol("M", *end, mark="F") if kind == "moments" else symbol("T", *end) for end in element.ends()]
        tolerance = write.tolerance.moment * (1 if kind == "moments" else write.arithmetic.size(element.length))
        results = [[write.value(value, tolerance) for value in getattr(term, kind)] for term in terms]
        for term, result in zip(terms, results, strict=True):
            formula = getattr(term.formula, kind)
            bare = formula(**{letter: symbol({"kappa": "κ", "phi": "φ"}.get(letter, letter)) for letter in term.values})
            filled = formula(**{letter: write.value(value) for letter, value in term.values.items()})
            blocks.append(say(f"{element}, {term.formula.case}:"))
            blocks.append(Equations([write.chain(*row) for row in zip(names, bare, filled, result, strict=True)]))
            letters |= set(term.values)
        if len(terms) > 1:
            sums = [add_up(column) for column in zip(*results, strict=True)]
            totals = (fixed_end_moments if kind == "moments" else span_terms)(element, write.arithmetic)
            rows = [write.chain(n, s, write.value(t, tolerance)) for n, s, t in zip(names, sums, totals, strict=True)]
            blocks += [say(f"{element}, in all:"), Equations(rows)]
    if not blocks:
        return [say(f"No span is loaded across its length, so every {name} is zero.")]
    signs = (
        "A load counts as positive towards the right-hand side of its member: downward, on a girder named from "
        "left to right."
    )
    places = " It lies a from the first joint and b from the second." if "a" in letters else ""
    return [say(f"{meaning} {signs}{places}"), *blocks]
