"""The statics of the primary structure in each case: under the loads, a unit redundant, or a unit load."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, Variable
from frameslib.algebra.polynomials import shifted
from frameslib.errors import FrameError, listing
from frameslib.member.profile import segments
from frameslib.member.statics import load_breaks
from frameslib.methods.least_work import ForceMethod
from frameslib.methods.statics import end_moment, force_in
from frameslib.model.problem import ROTATION, Element, Problem, Restraint, X, Y
from frameslib.model.values import Joint
from frameslib.text.blocks import Equations, Inline, say
from frameslib.text.notation import Math, add_up, symbol
from frameslib.text.steps import Block
from frameslib.text.tables import Table
from frameslib.tolerances import NEGLIGIBLE, ROUNDING
from frameslib.working.curves import MOST_POWERS, polynomial
from frameslib.working.in_turn import Led, in_turn
from frameslib.working.loads import moments_about, resultants_on
from frameslib.working.statics import MOST_DERIVED
from frameslib.working.writer import ZERO, Writer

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
                write.name(force_in(support)),
                *(c.shown(force_in(support), write, write.turn(kind)) for c in cases),
            ]
        )
    yield say(f"Equilibrium of the whole gives the reactions: H to the right, V upward, and a moment {write.sense}.")
    if write.has_numbers and len(cases) <= MOST_BALANCED and len(problem.loads) <= MOST_DERIVED:
        if len(marks := [case for case in cases if case.mark]):
            meanings = [part for case in marks for part in (", ", f"{case.mark} for ", case.cause)]
            yield say("A raised mark tells the cases apart: ", *meanings[1:], ".")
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
            "bending moment is positive with tension on the right-hand side: sagging, in a beam named from left to "
            "right."
        )
        rows = [
            [f"{e} at {j}", *(c.bending(e, write)[i] for c in cases)]
            for e in bent
            for i, j in enumerate((e.start, e.end))
        ]
        yield from _in_parts(["bending moment in", *header], rows, 1)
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
        yield say(
            "A member that changes its length does work too, so its tension is needed. The joints' balance gives it."
        )
        if is_truss(problem) and write.has_numbers and len(cases) <= MOST_BALANCED and len(axial) <= MOST_DERIVED:
            yield from (block for case in cases for block in _bar_forces(found, case, write))
        yield from _in_parts(
            ["tension in", *causes], [[str(e), *(c.shown(force_in(e), write) for c in cases)] for e in axial], 1
        )


def _reactions(found: ForceMethod, case: Forces, write: Writer) -> Iterator[Block]:
    """From ΣFx, ΣFy and ΣM. The loads that they balance are whatever those sums leave."""
    problem, released = found.primary.problem, {each.part for each in found.redundants.values()}
    pivot = max(
        problem.frame.supports, key=lambda j: sum(r.joint == j and r not in released for r in problem.restraints)
    )
    shown = {r: case.shown(force_in(r), write, write.turn(write.kind(force_in(r)))) for r in problem.restraints}
    acting = [support for support, value in shown.items() if support not in released or value.text != "0"]
    values = {force_in(support): shown[support] for support in acting}
    if all(value.text == "0" for value in values.values()):
        return
    names = symbol("ΣF", "x"), symbol("ΣF", "y"), symbol("ΣM", pivot)
    sums = _sums(acting, pivot, case, write)
    yield say("Under ", case.cause, ":")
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
        leads = "Loads to the right:", "Loads upward:", f"Loads about {pivot}:"
        rows = zip(terms, sums, ("force", "force", "moment"), leads, strict=True)
        totals = [
            write.equation(add_up(t), write.of(each.constant, kind), unit=write.unit(kind), lead=[lead])
            for t, each, kind, lead in rows
        ]
        yield from [Equations(worked)] if (worked := [row for row in totals if row[0] != row[-1]]) else []
    unknowns = [force_in(support) for support in problem.restraints if support not in released]
    otherwise = [("With the balance of the parts between the hinges and the cuts,", [name]) for name in unknowns]
    equations: list[Led] = [([name, ":"], each) for name, each in zip(names, sums, strict=True)]
    for hinge, elements, joints, is_free in _hinged_parts(found, case, pivot) if len(unknowns) > 3 else ():
        held = [support for support in acting if support.joint in joints]
        total, part = _sums(held, hinge, case, write)[ROTATION], f"the part on {listing({r.joint: 0 for r in held}, 3)}"
        equations.append(([symbol("ΣM", hinge), f" of {part}:"], total))
        loads = add_up(moments_about(hinge, elements, [j for j in problem.joint_loads if j in joints], write))
        if case.is_loaded and is_free and loads != write.moment(total.constant):
            lead = [f"Loads on {part}, about the hinge {hinge}:"]
            yield Equations([write.equation(loads, write.moment(total.constant), unit=write.unit("moment"), lead=lead)])
    yield from in_turn(equations, unknowns, values, replace(write, mark=case.mark), otherwise)


def _sums(supports: Sequence[Restraint], pivot: Joint, case: Forces, write: Writer) -> list[Linear]:
    """ΣFx, ΣFy and ΣM, in terms of some reactions."""
    sums, (x0, y0) = [Linear(), Linear(), Linear()], write.problem.joints[pivot]
    for support in supports:
        name, (x, y), (cx, cy, couple) = force_in(support), write.problem.joints[support.joint], support.direction
        for each, c in zip(sums, (cx, cy, couple + cx * (y - y0) - cy * (x - x0)), strict=True):
            each[name], each[None] = c, each.constant - c * case.values[name]
    return [_loads_left(each, case, write) for each in sums]


def _hinged_parts(
    found: ForceMethod, case: Forces, pivot: Joint
) -> Iterator[tuple[Joint, list[Element], set[Joint], bool]]:
    """Each hinge that parts the frame, the members and joints of its side away from the pivot, and whether
    it has no moment in this case.
    """
    problem, released = found.primary.problem, {each.part for each in found.redundants.values()}
    cuts = {(each.part, each.joint) for each in found.redundants.values() if each.kind == "moment"}
    for element, hinge in ((e, j) for e in problem.beams for j in (e.start, e.end) if e.hinged(j) or (e, j) in cuts):
        beyond = [element.other(hinge)]
        for each in beyond:  # the list grows
            beyond += {e.other(each) for e in problem.meeting[each] if e is not element} - set(beyond)
        joints = set(problem.joints) - set(beyond) if pivot in beyond else set(beyond)
        if hinge not in beyond and any(
            r.joint in joints and r.joint != hinge and r not in released for r in problem.restraints
        ):
            elements = [e for e in problem.elements if (e.other(hinge) if e is element else e.start) in joints]
            yield hinge, elements, joints, case.values.get(end_moment(hinge, element.other(hinge)), 0) == 0


def is_truss(problem: Problem) -> bool:
    """Whether nothing bends."""
    return all(element.is_bar for element in problem.elements)


def _bar_forces(found: ForceMethod, case: Forces, write: Writer) -> Iterator[Block]:
    """The method of joints."""
    problem, released = found.primary.problem, {each.part for each in found.redundants.values()}
    sums, values = {(joint, axis): Linear() for joint in problem.joints for axis in (X, Y)}, {}
    bars = [element for element in problem.elements if element not in problem.slack]
    acting: list[tuple[Variable, Element | Restraint, Joint, Sequence[Num]]] = [
        (force_in(e), e, j, (way * e.cos, way * e.sin)) for e in bars for j, way in ((e.start, 1), (e.end, -1))
    ]
    acting += [(force_in(r), r, r.joint, r.direction) for r in problem.restraints]
    for name, part, joint, direction in acting:
        values[name] = case.shown(force_in(part), write)
        if values[name] != ZERO or (isinstance(part, Element) and part not in released):
            for axis in (X, Y):
                sums[joint, axis] += {name: direction[axis], None: -direction[axis] * case.values[force_in(part)]}
    equations: list[Led] = [
        ([f"Joint {j}, ", symbol("ΣF", "xy"[axis]), ":"], _loads_left(each, case, write))
        for (j, axis), each in sums.items()
    ]
    unknowns = [force_in(bar) for bar in bars if bar not in released]
    otherwise = [("Solved together, the equations that are left give", [name]) for name in unknowns]
    yield say("Under ", case.cause, ":")
    yield from in_turn(equations, unknowns, values, replace(write, mark=case.mark), otherwise)


def _loads_left(equation: Linear, case: Forces, write: Writer) -> Linear:
    """Its constant is what the other forces leave, which is the load. Without one, that is only rounding."""
    rounding = NEGLIGIBLE * max(map(write.arithmetic.size, case.values.values())) * max(1, write.span)
    return equation - equation.constant if write.arithmetic.is_zero(equation.constant, rounding) else equation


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
