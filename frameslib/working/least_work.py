"""Least work, written out as a model answer."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations_with_replacement
from typing import NamedTuple

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear
from frameslib.api.solution import Solution
from frameslib.errors import listing
from frameslib.methods.equilibrium import end_moment, spring_force
from frameslib.methods.primary_structure import PrimaryStructure, displacement_along
from frameslib.model.problem import Element, Restraint
from frameslib.text.notation import Math, Variable, add_up, symbol, written
from frameslib.text.steps import Block, Equations, Step, Table, say
from frameslib.working.members import is_ordinary, span_term_steps
from frameslib.working.summary import titled
from frameslib.working.writer import Writer

ITEMISED = 3
"""With more redundants than this, the integrals are given as totals only."""


class Record(NamedTuple):
    """What the method wrote down. `relations` is `statics` with only the `unknowns` that strain something."""

    primary: PrimaryStructure
    statics: Mapping[Variable, Linear]
    relations: Mapping[Variable, Linear]
    deformations: Mapping[Element | Restraint, Mapping[Variable, Linear]]
    unknowns: Sequence[Variable]
    system: Sequence[Linear]
    values: Mapping[Variable, Num]


def steps(record: Record, solution: Solution) -> Iterator[Step]:
    write = Writer(solution, list(record.values))
    yield _degree(record.primary)
    yield _primary_structure(record, write)
    if record.unknowns:
        yield from span_term_steps(record.primary.problem.beams, write)
        yield _integrals(record, write)
        yield _compatibility(record, write)
    yield _superposition(record, write)


def _degree(primary: PrimaryStructure) -> Step:
    total, external, internal = primary.degree
    reactions = len(primary.names) - primary.member_forces
    words = (
        f"The members have {primary.member_forces} unknown forces: one axial force each, and a moment at each end "
        f"that is not hinged. The supports add {reactions} reactions. The joints give {len(primary.unit_loads)} equations "
        f"of equilibrium. That leaves {primary.member_forces} + {reactions} − {len(primary.unit_loads)} = {total}: "
    )
    words += f"{external} external and {internal} internal." if total else "the frame is statically determinate."
    words += " A slack tie carries nothing, and is not counted." * bool(primary.problem.slack)
    blocks: list[Block] = [say(words)]
    if total:
        rows = [[name.math, redundant.meaning] for name, redundant in primary.redundants.items()]
        blocks += [say("Release these, the redundants:"), Table(["redundant", "meaning"], rows, words=(0, 1))]
    return Step("Degree of indeterminacy", blocks)


def _primary_structure(record: Record, write: Writer) -> Step:
    keys = [None, *record.values]
    header = ["loads alone", *(Math(f"{x.math.tex} = 1", f"{x.math} = 1") for x in record.values)]

    def row(force: Linear, sign: int, tolerance: float) -> list[Math]:
        return [write.value(sign * force.get(key, 0), tolerance if key is None else 1e-11) for key in keys]

    rows = []
    for element in record.primary.problem.beams:
        for (near, far), sign in zip(element.ends(), (1, -1), strict=True):
            moment = record.statics.get(end_moment(near, far), Linear())
            rows.append([f"{element} at {near}", *row(moment, sign, write.tolerance.moment)])
    for part, strains in record.deformations.items():
        name = spring_force(part)
        if strains[name].unknowns or strains[name].constant != 0:
            words = f"tension {'along the chord of' if isinstance(part, Element) and part.is_bowed else 'in'} {part}"
            words = words if isinstance(part, Element) else _support(part)
            rows.append([words, *row(record.statics[name], 1, write.tolerance.force)])
    words = (
        "Statics solves the released frame: once for the loads, and once for a unit value of each redundant. These are "
        "the bending moments at the ends of each member, positive with tension on its right-hand side."
    )
    return Step("The released frame", [say(words), Table(["", *header], rows)])


def _support(restraint: Restraint) -> str:
    return f"{('x reaction', 'y reaction', 'moment')[restraint.axis]} at support {restraint.joint}"


def _integrals(record: Record, write: Writer) -> Step:
    a, b, c, d, L, EI = (symbol(letter) for letter in ("a", "b", "c", "d", "L", "EI"))
    integral = Math(r"\int \frac{m\,M}{EI}\,dx", "∫ m M/EI dx")
    straight = L / (6 * EI) * (2 * a * c + a * d + b * c + 2 * b * d)
    blocks: list[Block] = [
        say(
            "A unit redundant gives a moment m that runs straight from a to b along a member. The gap that it must "
            "close, when the member carries a moment M with end values c and d, is"
        ),
        Equations([[integral, straight + (a * symbol("T", "a") + b * symbol("T", "b")) / (6 * EI)]]),
        say(
            f"The load terms T enter only for the loads. {' '.join(_other_work(record))} Write ".replace("  ", " "),
            symbol("δ", "i", 0),
            " for the gap at redundant i from the loads, and ",
            symbol("δ", "i", "j"),
            " for that from a unit of redundant j. Each is positive in the direction in which redundant i acts.",
        ),
    ]
    if not all(map(is_ordinary, record.primary.problem.beams)):
        words = (
            "For a member that is not straight and uniform, the same work is that of its unit end forces through the "
            "turns and the stretch that its flexibilities give."
        )
        blocks.append(say(words))
    pairs = [(i, None) for i in record.unknowns] + list(combinations_with_replacement(record.unknowns, 2))
    gaps = dict(zip(record.unknowns, record.system, strict=True))
    if len(record.unknowns) <= ITEMISED:
        rows = []
        for part, strains in record.deformations.items():
            work = {
                i: displacement_along(strains, record.statics, i).substitute(record.relations) for i in record.unknowns
            }
            cells = [_coefficient(work[i], i, j, gaps, record, write) for i, j in pairs]
            if any(cell.text != "0" for cell in cells):
                rows.append([str(part) if isinstance(part, Element) else _support(part), *cells])
        rows.append(["total", *(_coefficient(gaps[i], i, j, gaps, record, write) for i, j in pairs)])
        names = [symbol("δ", *i.names, *(j.names if j else (0,))) for i, j in pairs]
        for first, last in ((0, len(gaps)), (len(gaps), None)) if len(gaps) > 2 else ((0, None),):
            blocks.append(Table(["", *names[first:last]], [[row[0], *row[1:][first:last]] for row in rows]))
    else:
        blocks.append(say("Their totals over the frame are the coefficients of the equations that follow."))
    return Step("Flexibility integrals", blocks)


def _other_work(record: Record) -> Iterator[str]:
    """A sentence for each thing, besides bending, that does work in this frame."""
    problem = record.primary.problem
    if any(element.EA is not None for element in problem.elements):
        yield "A tie, or a member with an area, adds the product of its two tensions times L/EA."
    if any(element.temperatures for element in problem.elements):
        yield "Heat adds the unit redundant's tension times the free expansion, and its moment times any free bending."
    if any(restraint.stiffness is not None for restraint in problem.restraints):
        yield "A spring adds the product of its two forces, over its stiffness."
    if any(restraint.displacement != 0 for restraint in problem.restraints):
        yield "A support that moves takes away the unit redundant's reaction there times the movement."


def _coefficient(
    work: Linear, i: Variable, j: Variable | None, gaps: Mapping[Variable, Linear], record: Record, write: Writer
) -> Math:
    size = write.arithmetic.size
    if j is not None:
        return write.value(work.get(j, 0), 1e-12 * (size(gaps[i][i]) * size(gaps[j][j])) ** 0.5)
    return write.value(work.constant, _gap_tolerance(record, i, write))


def _gap_tolerance(record: Record, redundant: Variable, write: Writer) -> float:
    return (
        write.tolerance.rotation
        if record.primary.redundants[redundant].kind == "moment"
        else write.tolerance.displacement
    )


def _value(record: Record, redundant: Variable, write: Writer) -> Math:
    is_moment = record.primary.redundants[redundant].kind == "moment"
    return write.value(record.values[redundant], write.tolerance.moment if is_moment else write.tolerance.force)


def _compatibility(record: Record, write: Writer) -> Step:
    words = (
        "In the real frame there is no gap at any release. Equally, each redundant takes the value that makes the work "
        "least, which gives the method its name."
    )
    pairs = zip(record.unknowns, record.system, strict=True)
    equations = [[written(0), write.linear(gap, _gap_tolerance(record, x, write))] for x, gap in pairs]
    blocks: list[Block] = [say(words), Equations(equations)]
    if idle := [x.math.text.replace("_", "") for x in record.values if x not in record.unknowns]:
        blocks.append(say(f"Bending cannot fix {listing(idle)}: see the note on axial forces below."))
    blocks += [say("Therefore"), Equations([[x.math, _value(record, x, write)] for x in record.values])]
    return Step("Compatibility", blocks)


def _superposition(record: Record, write: Writer) -> Step:
    rows = []
    for end in record.primary.problem.ends():
        force = record.statics.get(end_moment(*end), Linear())
        parts = [force.constant, *(force[x] * value for x, value in record.values.items() if x in force)]
        added = [] if write.arithmetic.symbols else [add_up(map(write.moment, parts))]
        rows.append(write.chain(end_moment(*end).math, *added, write.moment(write.solution.end_moment(*end))))
    words = (
        "Add each unit case, times its redundant, to the loaded one. As clockwise end moments, which change the sign "
        "at the second joint of each member:"
    )
    return Step(titled("Superposition", write.solution.frame, "moment"), [say(words), Equations(rows)])
