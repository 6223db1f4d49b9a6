"""Virtual work, member by member: each integral of m M/EI with its moment expressions and its product-table value."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, Variable
from frameslib.algebra.polynomials import shifted
from frameslib.errors import FrameError
from frameslib.member.load_terms import span_terms
from frameslib.member.profile import segments
from frameslib.member.statics import load_breaks
from frameslib.methods.least_work import ForceMethod
from frameslib.methods.statics import end_moment, force_in
from frameslib.model.problem import ROTATION, Element, Restraint, X, Y
from frameslib.text.blocks import Equations, Inline, say
from frameslib.text.notation import ATOM, PRODUCT, Math, add_up, enclosed, symbol, titled, written
from frameslib.text.steps import Block
from frameslib.text.tables import Table
from frameslib.tolerances import NEGLIGIBLE, ROUNDING
from frameslib.working.curves import MOST_POWERS, definite_integral, polynomial
from frameslib.working.in_turn import Led, in_turn
from frameslib.working.loads import moments_about, resultants_on, stretch_of
from frameslib.working.statics import MOST_DERIVED, reaction_of
from frameslib.working.writer import ZERO, Writer, multiple, signed

MOST_BALANCED = 4
"""With more cases than this, their reactions are only listed."""


class Forces(NamedTuple):
    """The forces in the primary structure in one case, under the `name` of its bending moment, and of its `cause`.

    The `mark` goes on its reactions.
    """

    name: Math
    cause: Inline
    mark: str
    values: Mapping[Variable, Num]
    is_loaded: bool = False

    def shown(self, name: Variable, write: Writer, sign: int = 1) -> Math:
        """In the method's own signs. A unit case has its own scale, against which rounding is judged."""
        largest = max(map(write.arithmetic.size, self.values.values()))
        tolerance = NEGLIGIBLE * largest + (write.tolerance.force if self.is_loaded else 100 * ROUNDING)
        return write.value(sign * self.values.get(name, 0), tolerance)

    def bending(self, element: Element, write: Writer) -> list[Math]:
        """The bending moment at each end of a member."""
        return [self.shown(end_moment(*end), write, sign) for end, sign in zip(element.ends(), (1, -1), strict=True)]


def case_of(found: ForceMethod, key: Variable | None, name: Math, cause: Inline, mark: str, sign: int = 1) -> Forces:
    return Forces(
        name, cause, mark, {force: sign * each.get(key, 0) for force, each in found.statics.items()}, key is None
    )


def support_name(restraint: Restraint) -> str:
    return f"{('x reaction', 'y reaction', 'moment')[restraint.axis]} at support {restraint.joint}"


def expressions(element: Element, case: Forces, write: Writer) -> list[tuple[Num, Num, Math]]:
    """(from, to, the bending moment in x) for each stretch of a straight member. Empty where that would be too long."""
    values, L = case.values, element.length
    first, last = (values.get(end_moment(*end), 0) for end in element.ends())
    first, last = (
        0 if shown.text == "0" else M for M, shown in zip((first, last), case.bending(element, write), strict=True)
    )
    if not (case.is_loaded and (element.point_loads or element.distributed_loads)):
        return [] if element.is_bowed else [(0, L, polynomial([first, -(first + last) / L], L, write))]
    if element.is_bowed or (not write.has_numbers and len(load_breaks(element)) > 3):
        return []
    try:
        parts = segments(replace(element, geometry=None), write.arithmetic, (first, last, 0))
    except FrameError:  # the symbols do not say which load comes first
        return []
    curves = [(part.start, part.stop, shifted(part.moment, -part.start)) for part in parts]
    return (
        []
        if any(len(c) > MOST_POWERS for *_, c in curves)
        else [(a, b, polynomial(c, b, write, tolerance=write.tolerance.moment)) for a, b, c in curves]
    )


def statics_of(found: ForceMethod, cases: Sequence[Forces], write: Writer) -> Iterator[Block]:
    """The reactions in each case, and from those the forces in the members."""
    problem, header = found.primary.problem, [case.name for case in cases]
    causes, rows = [case.cause for case in cases], list[list[Inline]]()
    for support in problem.restraints:
        kind = "moment" if support.axis == ROTATION else "force"
        rows.append(
            [
                write.name(reaction_of(support, write)),
                *(c.shown(force_in(support), write, write.turn(kind)) for c in cases),
            ]
        )
    yield say(f"Equilibrium of the whole gives the reactions: H to the right, V upward, and a moment {write.sense}.")
    if write.has_numbers and len(cases) <= MOST_BALANCED and len(problem.loads) <= MOST_DERIVED:
        yield from (block for case in cases for block in _reactions(found, case, write))
    yield from _in_parts(["reaction", *causes], rows, 1)
    bent = [
        e
        for e in problem.beams
        if any(M != ZERO for c in cases for M in c.bending(e, write)) or e.point_loads or e.distributed_loads
    ]
    if bent:
        yield say(
            "Cut each member at a distance x from its first joint, and take moments of all that acts on one side. A "
            "bending moment is positive with tension on the right-hand side: sagging, in a beam named from left to right."
        )
        rows = [
            [f"{e} at {j}", *(c.bending(e, write)[i] for c in cases)]
            for e in bent
            for i, j in enumerate((e.start, e.end))
        ]
        yield from _in_parts([titled("end values", write.frame, "moment"), *header], rows, 1)
        rows = [
            [
                f"{element}, from {element.start}",
                _range(start, stop, write),
                curve,
                *(expressions(element, c, write)[0][2] for c in cases[1:]),
            ]
            for element in bent
            for start, stop, curve in expressions(element, cases[0], write)
        ]
        yield from _in_parts(["member", symbol("x"), *header], rows, 2, 4)
    axial = [e for e in problem.elements if e in found.deformations and (not e.keeps_length or e.free_stretch != 0)]
    if axial:
        yield say("These members also change their lengths, so their tensions are needed:")
        yield from _in_parts(
            ["tension in", *causes], [[str(e), *(c.shown(force_in(e), write) for c in cases)] for e in axial], 1
        )


def _reactions(found: ForceMethod, case: Forces, write: Writer) -> Iterator[Block]:
    """From ΣFx, ΣFy and ΣM. The loads that they balance are whatever those sums leave."""
    problem, released = found.primary.problem, {each.part for each in found.redundants.values()}
    pivot = max(
        problem.frame.supports, key=lambda j: sum(r.joint == j and r not in released for r in problem.restraints)
    )
    sums, values, (x0, y0) = [Linear(), Linear(), Linear()], {}, problem.joints[pivot]
    for support in problem.restraints:
        name, (x, y), (cx, cy, couple) = reaction_of(support, write), problem.joints[support.joint], support.direction
        shown = case.shown(force_in(support), write, write.turn(write.kind(name)))
        if support not in released or shown.text != "0":
            values[name] = shown
            for each, c in zip(sums, (cx, cy, couple + cx * (y - y0) - cy * (x - x0)), strict=True):
                each[name], each[None] = c, each.constant - c * case.values[force_in(support)]
    if all(value.text == "0" for value in values.values()):
        return
    names = symbol("ΣF", "x"), symbol("ΣF", "y"), symbol("ΣM", pivot)
    for each in sums:
        rounding = NEGLIGIBLE * max(map(write.arithmetic.size, case.values.values())) * max(1, write.span)
        each[None] = 0 if write.arithmetic.is_zero(each.constant, rounding) else each.constant
    yield say("Under the loads:") if case.is_loaded else say("Under ", case.cause, ":")
    if case.is_loaded:
        parts = [(e, load) for e in problem.elements for load in resultants_on(e, write)]
        forces = [
            [
                *(write.force(load[axis]) for load in problem.joint_loads.values()),
                *(load.written(load.components(e)[axis], write) for e, load in parts),
            ]
            for axis in (X, Y)
        ]
        terms = [*forces, moments_about(pivot, problem.elements, problem.joint_loads, write)]
        leads = "Loads to the right:", "Loads upward:", f"Their moment about {pivot}:"
        rows = zip(terms, sums, ("force", "force", "moment"), leads, strict=True)
        totals = [
            write.equation(add_up(t), write.of(each.constant, kind), unit=write.unit(kind), lead=[lead])
            for t, each, kind, lead in rows
        ]
        yield from [Equations(worked)] if (worked := [row for row in totals if row[0] != row[-1]]) else []
    unknowns = [reaction_of(support, write) for support in problem.restraints if support not in released]
    otherwise = [("With the balance of the parts between the hinges and the cuts,", [name]) for name in unknowns]
    equations: list[Led] = [([name, ":"], each) for name, each in zip(names, sums, strict=True)]
    yield from in_turn(equations, unknowns, values, replace(write, mark=case.mark), otherwise)


def _range(start: Num, stop: Num, write: Writer) -> Math:
    first, last = write.value(start), write.value(stop)
    return Math(rf"{first.tex}\text{{ to }}{last.tex}", f"{first} to {last}")


def _in_parts(
    header: Sequence[Inline], rows: Sequence[Sequence[Inline]], kept: int, widest: int = 8
) -> Iterator[Table]:
    """A table of many cases, continued underneath with its first columns `kept`."""
    for first in range(kept, len(header) if rows else 0, widest):
        part = [[*row[:kept], *row[first : first + widest]] for row in (header, *rows)]
        yield Table(part[0], part[1:], words=range(kept))


def product_table(found: ForceMethod, write: Writer) -> Iterator[Block]:
    """The formulas that the integrals use."""
    problem, (a, b, c, d, L) = found.primary.problem, map(symbol, "abcdL")
    if any(element.is_ordinary and len(element.member.hinges) < 2 for element in problem.beams) or write.EI is not None:
        yield say(
            "Along each member m is straight, from a to b. If M runs straight from c to d, a table of product "
            "integrals gives the first formula below, of which the rectangle and the triangles are special cases. "
            "Loads on the member add their simple-span diagram to M, and that adds the second."
        )
        rows = [
            ["trapezium × trapezium", L / 6 * (2 * a * c + a * d + b * c + 2 * b * d)],
            ["trapezium × simple-span diagram", (a * symbol("T", "a") + b * symbol("T", "b")) / 6],
            ["rectangle × rectangle", L * a * c],
            ["rectangle × triangle", L / 2 * a * c],
            ["triangles, tall at the same end", L / 3 * a * c],
            ["triangles, tall at opposite ends", L / 6 * a * d],
        ]
        yield Table(["shapes", Math(r"\int m\,M\,dx", "∫ m M dx")], rows, words=(0, 1))
    sentences = {
        "A tie, or a member with an area, adds the product of its two tensions times L/EA.": any(
            element.EA is not None for element in problem.elements
        ),
        "A member that is too long, or heated, adds its unit tension times its free stretch e.": any(
            element.free_stretch != 0 for element in problem.elements
        ),
        "A spring adds the product of its two forces, over its stiffness.": any(
            restraint.stiffness is not None for restraint in problem.restraints
        ),
        "A support that settles takes away its unit reaction times the settlement.": any(
            restraint.displacement != 0 for restraint in problem.restraints
        ),
        "A rigid member does not bend, and adds nothing.": bool(problem.rigid),
        "For a member that is not straight and uniform, the work is each of its unit end forces times the rotation or "
        "the stretch that its flexibilities give.": not all(element.is_ordinary for element in problem.beams),
    }
    if words := " ".join(sentence for sentence, applies in sentences.items() if applies):
        yield say(words)
    if stretches := [stretch_of(element, write) for element in problem.elements if element.free_stretch != 0]:
        yield Equations(stretches)


def integral(
    name: Math, found: ForceMethod, unit: Forces, real: Forces, total: Math, tolerance: float, write: Writer
) -> Equations:
    """The work of the `unit` forces through the deformations of the `real` ones: a line for each part, and their sum."""
    rows, values = [], []
    for part, deformations in found.deformations.items():
        moves = {
            force: each.at(real.values) if real.is_loaded else each.change(real.values)
            for force, each in deformations.items()
        }
        work = sum(unit.values[force] * move for force, move in moves.items()) * (write.EI or 1)
        if isinstance(part, Restraint):
            lead, sides = (
                support_name(part).capitalize()[:1] + support_name(part)[1:],
                [_of_a_support(part, unit, real, write)],
            )
        else:
            lead, sides = str(part), _of_a_member(part, moves, unit, real, write)
        if sides[-1].text != "0":
            values.append(write.value(work, tolerance * write.arithmetic.size(write.EI or 1)))
            rows.append(
                write.equation(
                    *sides[:-1], write.if_numbers(sides[-1]) if sides[:-1] else sides[-1], values[-1], lead=[f"{lead}:"]
                )
            )
    rows.append(
        write.equation(write.with_EI(name), write.if_numbers(add_up(values)), total, lead=["In all:"] * bool(rows))
    )
    return Equations(rows)


def _carried(term: Math, write: Writer) -> Math:
    """A term with no EI in it, multiplied through."""
    if write.EI is None or term.text == "0":
        return term
    return (
        term
        if write.value(write.EI).text == "1"
        else write.value(write.EI) * term.bracketed(ATOM if term.rank < PRODUCT else PRODUCT)
    )


def _of_a_support(support: Restraint, unit: Forces, real: Forces, write: Writer) -> Math:
    sign = write.sign if support.axis == ROTATION else 1
    r, R = (case.shown(force_in(support), write, sign) for case in (unit, real))
    spring = [] if support.stiffness is None or R.text == "0" else [_product(r, R) / write.value(support.stiffness)]
    settlement = [signed(-1, _product(r, write.value(sign * support.displacement)))] * real.is_loaded
    return ZERO if r.text == "0" else _carried(add_up([*spring, *settlement]), write)


def _product(first: Math, second: Math) -> Math:
    return ZERO if "0" in (first.text, second.text) else enclosed(first) * enclosed(second)


def _of_a_member(
    element: Element, moves: Mapping[Variable, Num], unit: Forces, real: Forces, write: Writer
) -> list[Math]:
    """The integral as it is written, if it can be, and then its arithmetic."""
    if not (element.is_ordinary or element.is_rigid):
        scale, size = write.EI or 1, write.arithmetic.size
        rotation = NEGLIGIBLE * max(
            size(move) / (1 if force.letter == "M" else write.span or 1) for force, move in moves.items()
        )
        rotation = size(scale) * (rotation + write.tolerance.rotation * real.is_loaded)
        terms = [
            _product(
                unit.shown(force, write),
                write.value(move * scale, rotation * (1 if force.letter == "M" else write.span)),
            )
            for force, move in moves.items()
        ]
        return [add_up(terms)]
    n, N = (case.shown(force_in(element), write) for case in (unit, real))
    L, axial = write.value(element.length), []
    if element.EA is not None and _product(n, N).text != "0":
        axial.append(_product(n, N) * L / (write.value(element.E) * write.value(element.EA / element.E)))
    axial += [_product(n, write.value(element.free_stretch))] * real.is_loaded
    stretching = _carried(add_up(axial), write)
    if element.is_tie or element.is_rigid:
        return [stretching]
    rigidity = write.per_EI(element.EI)

    def over(top: Math, divisor: int) -> Math:
        below = [each for each in (written(divisor), rigidity) if each.text != "1"]
        return top / (below[0] * below[1] if len(below) == 2 else below[0]) if below else top

    (a, b), (c, d) = unit.bending(element, write), real.bending(element, write)
    divisor, ordinates = _shapes(a, b, c, d)
    terms = [ZERO if ordinates.text == "0" else over(L, divisor) * ordinates]
    if real.is_loaded:
        tolerance = write.tolerance.moment * write.arithmetic.size(element.length)
        first, last = (write.value(T, tolerance) for T in span_terms(element, write.arithmetic))
        terms.append(ZERO if (loads := add_up([_product(a, first), _product(b, last)])).text == "0" else over(loads, 6))
    arithmetic = add_up([*terms, stretching])
    has_more = stretching.text != "0" or (
        real.is_loaded and (element.slips or any(c != 0 for c in element.free_curvatures))
    )
    if has_more or arithmetic.text == "0" or not (pieces := expressions(element, real, write)):
        return [arithmetic]
    [(_, _, m)] = expressions(element, unit, write)
    integrals = [
        definite_integral(write.value(start), write.value(stop), over(_product(m, M), 1))
        for start, stop, M in pieces
        if M.text != "0"
    ]
    return [add_up(integrals), arithmetic]


def _shapes(a: Math, b: Math, c: Math, d: Math) -> tuple[int, Math]:
    """The product table's entry for two straight diagrams, a to b and c to d: the divisor of L, and the ordinates."""
    if a != b and (c == d or (ZERO in (c, d) and ZERO not in (a, b))):
        a, b, c, d = c, d, a, b
    if a == b:
        return (1, _product(a, c)) if c == d else (2, _product(a, add_up([c, d])))
    if a == ZERO:
        a, b, c, d = b, a, d, c
    two = written(2)
    if b == ZERO:
        return (3, _product(a, c)) if d == ZERO else (6, _product(a, add_up([multiple(two, c), d])))
    return 6, enclosed(add_up([two * _product(a, c), _product(a, d), _product(b, c), two * _product(b, d)]))
