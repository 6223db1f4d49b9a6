"""Least work, written out as a model answer."""

from collections.abc import Iterator
from itertools import combinations_with_replacement

from frameslib.algebra.linear import Linear, Variable
from frameslib.errors import listing
from frameslib.methods.least_work import ForceMethod, displacement_along
from frameslib.methods.result import Result
from frameslib.methods.statics import end_moment, force_in
from frameslib.model.problem import Element, Restraint
from frameslib.text.notation import Math, add_up, named, symbol, titled, written
from frameslib.text.steps import Block, Equations, Step, Table, say
from frameslib.tolerances import ROUNDING
from frameslib.working.members import span_term_steps
from frameslib.working.writer import Writer

ITEMISED = 3
"""With more redundants than this, the integrals are given as totals only."""


def least_work_steps(result: Result[ForceMethod]) -> Iterator[Step]:
    found = result.calculation
    write = Writer(result, list(found.values))
    yield _degree(found)
    yield _primary_structure(found, write)
    if found.compatibility:
        yield from span_term_steps(found.primary.problem.beams, write)
        yield _integrals(found, write)
        yield _compatibility(found, write)
    yield _superposition(found, write)


def _degree(found: ForceMethod) -> Step:
    (total, external, internal), primary = found.degree, found.primary
    forces, reactions, equations = len(primary.member_forces), len(primary.reactions), len(primary.equations)
    words = (
        f"The members have {forces} unknown forces: one axial force each, and a moment at each end that is not "
        f"hinged. The supports add {reactions} reactions. The joints give {equations} equations of equilibrium. "
        f"That leaves {forces} + {reactions} − {equations} = {total}: "
    )
    words += f"{external} external and {internal} internal." if total else "the frame is statically determinate."
    words += " A slack tie carries nothing, and is not counted." * bool(primary.problem.slack)
    blocks: list[Block] = [say(words)]
    if total:
        rows = [[named(name), redundant.meaning] for name, redundant in found.redundants.items()]
        blocks += [say("Release these, the redundants:"), Table(["redundant", "meaning"], rows, words=(0, 1))]
    return Step("Degree of indeterminacy", blocks)


def _primary_structure(found: ForceMethod, write: Writer) -> Step:
    keys = [None, *found.values]
    header = ["loads alone", *(Math(f"{named(x).tex} = 1", f"{named(x)} = 1") for x in found.values)]

    def row(force: Linear, sign: int, tolerance: float) -> list[Math]:
        return [write.value(sign * force.get(key, 0), tolerance if key is None else 100 * ROUNDING) for key in keys]

    rows = []
    for element in found.primary.problem.beams:
        for (near, far), sign in zip(element.ends(), (1, -1), strict=True):
            moment = found.statics.get(end_moment(near, far), Linear())
            rows.append([f"{element} at {near}", *row(moment, sign, write.tolerance.moment)])
    for part, deformations in found.deformations.items():
        name = force_in(part)
        if deformations[name].unknowns or deformations[name].constant != 0:
            words = f"tension {'along the chord of' if isinstance(part, Element) and part.is_bowed else 'in'} {part}"
            words = words if isinstance(part, Element) else _support(part)
            rows.append([words, *row(found.statics[name], 1, write.tolerance.force)])
    words = (
        "Statics solves the released frame: once for the loads, and once for a unit value of each redundant. These are "
        "the bending moments at the ends of each member, positive with tension on its right-hand side."
    )
    return Step("The released frame", [say(words), Table(["", *header], rows)])


def _support(restraint: Restraint) -> str:
    return f"{('x reaction', 'y reaction', 'moment')[restraint.axis]} at support {restraint.joint}"


def _integrals(found: ForceMethod, write: Writer) -> Step:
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
            f"The load terms T enter only for the loads. {' '.join(_other_work(found))} Write ".replace("  ", " "),
            symbol("δ", "i", 0),
            " for the gap at redundant i from the loads, and ",
            symbol("δ", "i", "j"),
            " for that from a unit of redundant j. Each is positive in the direction in which redundant i acts.",
        ),
    ]
    if not all(element.is_ordinary for element in found.primary.problem.beams):
        words = (
            "For a member that is not straight and uniform, the same work is that of its unit end forces through the "
            "turns and the stretch that its flexibilities give."
        )
        blocks.append(say(words))
    pairs = [(i, None) for i in found.compatibility] + list(combinations_with_replacement(found.compatibility, 2))
    if len(found.compatibility) <= ITEMISED:
        rows = []
        for part, deformations in found.deformations.items():
            work = {
                i: displacement_along(i, found.statics, deformations).substitute(found.statics)
                for i in found.compatibility
            }
            cells = [_coefficient(work[i], i, j, found, write) for i, j in pairs]
            if any(cell.text != "0" for cell in cells):
                rows.append([str(part) if isinstance(part, Element) else _support(part), *cells])
        rows.append(["total", *(_coefficient(found.compatibility[i], i, j, found, write) for i, j in pairs)])
        names = [symbol("δ", *i.names, *(j.names if j else (0,))) for i, j in pairs]
        for first, last in (
            ((0, len(found.compatibility)), (len(found.compatibility), None))
            if len(found.compatibility) > 2
            else ((0, None),)
        ):
            blocks.append(Table(["", *names[first:last]], [[row[0], *row[1:][first:last]] for row in rows]))
    else:
        blocks.append(say("Their totals over the frame are the coefficients of the equations that follow."))
    return Step("Flexibility integrals", blocks)


def _other_work(found: ForceMethod) -> Iterator[str]:
    """A sentence for each thing, besides bending, that does work in this frame."""
    problem = found.primary.problem
    if any(element.EA is not None for element in problem.elements):
        yield "A tie, or a member with an area, adds the product of its two tensions times L/EA."
    if any(element.temperatures for element in problem.elements):
        yield "Heat adds the unit redundant's tension times the free expansion, and its moment times any free bending."
    if any(restraint.stiffness is not None for restraint in problem.restraints):
        yield "A spring adds the product of its two forces, over its stiffness."
    if any(restraint.displacement != 0 for restraint in problem.restraints):
        yield "A support that moves takes away the unit redundant's reaction there times the movement."


def _coefficient(work: Linear, i: Variable, j: Variable | None, found: ForceMethod, write: Writer) -> Math:
    size = write.arithmetic.size
    if j is not None:
        return write.value(
            work.get(j, 0), 10 * ROUNDING * (size(found.compatibility[i][i]) * size(found.compatibility[j][j])) ** 0.5
        )
    return write.value(work.constant, _displacement_tolerance(found, i, write))


def _displacement_tolerance(found: ForceMethod, redundant: Variable, write: Writer) -> float:
    return write.tolerance.rotation if found.redundants[redundant].kind == "moment" else write.tolerance.displacement


def _value(found: ForceMethod, redundant: Variable, write: Writer) -> Math:
    is_moment = found.redundants[redundant].kind == "moment"
    return write.value(found.values[redundant], write.tolerance.moment if is_moment else write.tolerance.force)


def _compatibility(found: ForceMethod, write: Writer) -> Step:
    words = (
        "In the real frame there is no gap at any release. Equally, each redundant takes the value that makes the work "
        "least, which gives the method its name."
    )
    pairs = found.compatibility.items()
    equations = [[written(0), write.linear(gap, _displacement_tolerance(found, x, write))] for x, gap in pairs]
    blocks: list[Block] = [say(words), Equations(equations)]
    if idle := [named(x).text.replace("_", "") for x in found.values if x not in found.compatibility]:
        blocks.append(say(f"Bending cannot fix {listing(idle)}: see the note on axial forces below."))
    blocks += [say("Therefore"), Equations([[named(x), _value(found, x, write)] for x in found.values])]
    return Step("Compatibility", blocks)


def _superposition(found: ForceMethod, write: Writer) -> Step:
    rows = []
    for end in found.primary.problem.ends():
        force = found.statics.get(end_moment(*end), Linear())
        parts = [force.constant, *(force[x] * value for x, value in found.values.items() if x in force)]
        added = [] if write.arithmetic.symbols else [add_up(map(write.moment, parts))]
        rows.append(write.chain(named(end_moment(*end)), *added, write.end_moment(end)))
    words = (
        "Add each unit case, times its redundant, to the loaded one. As clockwise end moments, which change the sign "
        "at the second joint of each member:"
    )
    return Step(titled("Superposition", write.frame, "moment"), [say(words), Equations(rows)])
