"""Fixed-end moments, and the load terms of a simple span: each formula, its substitution and its value."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from frameslib.member.load_terms import LoadTerm, fixed_end_moments, load_terms, span_terms
from frameslib.methods.end_forces import simple_shear
from frameslib.methods.equilibrium import DegreesOfFreedom
from frameslib.methods.statics import end_moment
from frameslib.model.problem import Element
from frameslib.text.blocks import Equation, Equations, say, when
from frameslib.text.notation import ATOM, Math, add_up, equality, symbol, titled
from frameslib.text.steps import Block, Step
from frameslib.working.constants import column_moments, flexibilities, shaped_moments, stability_step, stiffnesses
from frameslib.working.curves import load_integrals
from frameslib.working.loads import resolved
from frameslib.working.statics import shear_at, shear_sides
from frameslib.working.writer import Writer, multiple, signed

LETTERS = {"kappa": symbol("κ"), "phi": symbol("φ")}
LETTERS |= {f"kappa{n}": symbol("κ", n) for n in (1, 2)} | {f"Q{n}": symbol("Q", n) for n in (1, 2, 3)}
TURNING = ("M", "phi")
"""The letters of the formulas whose signs follow the reader's convention."""


def fixed_end_steps(dofs: DegreesOfFreedom, write: Writer, *more: Block) -> Iterator[Step]:
    """The constants of any members that are not ordinary, and the fixed-end moments of all."""
    elements = dofs.spans
    columns = [element for element in elements if element.is_stressed]
    shaped = [element for element in dofs.chords if not element.is_plain]
    if columns:
        yield stability_step(columns, write)
    if shaped:
        yield Step("Member constants", [*flexibilities(shaped, write), *stiffnesses(shaped, write)])
    meaning = "The fixed-end moments, FEM, are the end moments that the loads would cause if no joint could move."
    blocks = _formulas([e for e in elements if e.is_ordinary], write, "moments", meaning, "fixed-end moment")
    special = [*column_moments(columns, write), *shaped_moments(shaped, write)]
    blocks = [*(blocks if len(blocks) > 1 else [say(meaning)]), *special] if special else blocks
    yield Step("Fixed-end moments", [*blocks, *more], titled("Fixed-end moments", write.frame, "moment"))


def fixed_end_forces(elements: Sequence[Element], write: Writer) -> Iterator[Block]:
    """For the stiffness method: the moments and the shears that hold ordinary members with both ends fixed."""
    meaning = "With both ends of a member fixed, its loads cause the fixed-end moments, FEM."
    if len(blocks := _formulas(elements, write, "moments", meaning, "")) == 1:
        return
    write, rows = replace(write, mark="F"), []
    for element in (each for each in elements if any(load_terms(each, write.arithmetic))):
        moments = fixed_end_moments(element, write.arithmetic)
        values = {end_moment(*end): moment for end, moment in zip(element.ends(), moments, strict=True)}
        for joint in (element.start, element.end):
            shear = simple_shear(element, joint) - sum(moments) / element.length
            rows.append(write.solved(shear_at(element, joint), shear, shear_sides(element, joint, write, values)[-1]))
    yield from blocks
    yield say("Moments about the other end give each fixed-end shear, positive if it turns the member clockwise:")
    yield Equations(rows)


def span_term_steps(elements: Sequence[Element], write: Writer) -> Iterator[Step]:
    meaning = (
        "Take each loaded member as a simple span. The load term T at one end is 6/L times the moment, about the far "
        "end, of the area of its bending-moment diagram. That is 6EI times the slope which the loads give that end."
    )
    elements = [element for element in elements if not element.is_rigid]
    if special := [element for element in elements if not element.is_ordinary]:
        yield Step("Member constants", list(flexibilities(special, write)))
    blocks = _formulas([element for element in elements if element.is_ordinary], write, "slopes", meaning, "load term")
    if len(blocks) > 1 or not special:
        yield Step("Load terms", blocks)


def _formulas(elements: Sequence[Element], write: Writer, kind: str, meaning: str, name: str) -> list[Block]:
    """Those of one kind, "moments" or "slopes"."""
    blocks: list[Block] = []
    letters: set[str] = set()
    unit, sign = (write.unit("moment"), write.sign) if kind == "moments" else (write.unit("EI"), 1)
    for element in elements:
        terms = list(load_terms(element, write.arithmetic))
        names = [symbol("FEM" if kind == "moments" else "T", *end) for end in element.ends()]
        tolerance = write.tolerance.moment * (1 if kind == "moments" else write.arithmetic.size(element.length))
        results = [[write.value(sign * value, tolerance) for value in getattr(term, kind)] for term in terms]
        if terms and (parts := [*resolved(element, write, "across"), *_curvature(element, write)]):
            blocks.append(Equations(parts))
        for term, result in zip(terms, results, strict=True):
            rows = zip(names, *_written(term, kind, sign, write), result, strict=True)
            couple = [equality(symbol("M"), write.moment(term.values["M"]))] if "M" in term.values else []
            blocks.append(
                say(
                    f"{element}, {term.formula.case.replace('clockwise', write.sense)}",
                    *when(bool(couple), ", with ", *couple),
                    ":",
                )
            )
            if term.load and term.load.function:
                blocks.append(Equations(list(load_integrals(element, term.load, (1, 2, 3), write))))
            blocks.append(Equations([write.equation(*row, unit=unit) for row in rows]))
            letters |= set(term.values)
        if len(terms) > 1:
            sums = [add_up(column) for column in zip(*results, strict=True)]
            totals = (fixed_end_moments if kind == "moments" else span_terms)(element, write.arithmetic)
            rows = zip(names, sums, (write.value(sign * total, tolerance) for total in totals), strict=True)
            blocks += [say(f"{element}, in all:"), Equations([write.equation(*row, unit=unit) for row in rows])]
    if not blocks:
        return [say(f"No span is loaded across its length, so every {name} from the loads is zero.")]
    signs = (
        "A load counts as positive towards the right-hand side of its member: downward, on a beam named from left to "
        f"right.{' It lies a from the first joint and b from the second.' * ('a' in letters)}"
        f"{' Each Q is the integral of w times a power of x, the distance from the first joint.' * ('Q1' in letters)}"
        f"{f' A couple M is {write.sense}.' * ('M' in letters)}"
    )
    return [say(f"{meaning} {signs}"), *blocks]


def _written(term: LoadTerm, kind: str, sign: int, write: Writer) -> list[list[Math]]:
    """The formula for each end: in letters, and with their values."""
    formula, turns = getattr(term.formula, kind), {c: write.sign if c in TURNING else 1 for c in term.values}
    own = {"EI": write.in_EI(term.values["EI"]).bracketed(ATOM)} if write.EI is not None and "EI" in term.values else {}
    bare = formula(**{letter: (LETTERS | own).get(letter) or symbol(letter) for letter in term.values})
    filled = formula(**{letter: write.value(turns[letter] * value) for letter, value in term.values.items()})
    return [[signed(sign * min(turns.values()), side) for side in pair] for pair in (bare, filled)]


def _curvature(element: Element, write: Writer) -> Iterator[Equation]:
    """The expansion times the gradient: throughout, or at each end."""
    heats = [
        (write.arithmetic.of(heat.source.expansion), heat.curvatures)
        for heat in element.temperatures
        if any(c != 0 for c in heat.curvatures)
    ]
    totals = element.free_curvatures
    names = [symbol("κ")] if write.arithmetic.is_zero(totals[0] - totals[1]) else [symbol("κ", 1), symbol("κ", 2)]
    for end, name in enumerate(names if heats else ()):
        terms = (multiple(write.value(expansion), write.value(ends[end] / expansion)) for expansion, ends in heats)
        yield write.equation(name, add_up(terms), write.value(totals[end]), lead=[f"{element}, expansion × gradient:"])
