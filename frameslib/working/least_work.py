"""The force method, or least work, written out as a model answer; and one displacement by a unit load."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import combinations_with_replacement

from frameslib.algebra.linear import Linear, Variable
from frameslib.draw.primary_structure import MOST_DRAWN, primary_structure_drawing, unit_load_drawing
from frameslib.methods.least_work import ForceMethod
from frameslib.methods.numeric import force_power
from frameslib.methods.primary_structure import unit_load
from frameslib.methods.statics import end_moment, force_in
from frameslib.model.problem import ROTATION
from frameslib.model.values import Joint
from frameslib.text.blocks import Equation, Equations, Inline, say, when
from frameslib.text.notation import Math, add_up, equality, symbol, times, titled, written
from frameslib.text.steps import Block, Step
from frameslib.text.tables import Table
from frameslib.tolerances import ROUNDING
from frameslib.working.cases import Forces, case_of, is_truss, statics_of
from frameslib.working.figures import figure
from frameslib.working.fixed_ends import span_term_steps
from frameslib.working.freedoms import conventions
from frameslib.working.integrals import integral, product_table
from frameslib.working.solving import solution
from frameslib.working.writer import BY_HAND, EI, ZERO, Writer, signed

ITEMISED = 6
"""With more redundants than this, the integrals are given as totals only."""
WORK = {
    "M": Math(r"\sum \int \frac{m\,M}{EI}\,dx", "Σ ∫ m M/EI dx"),
    "N": Math(r"\sum \frac{n\,N\,L}{EA}", "Σ n N L/EA"),
}
FORCE = {"M": "bending moment", "N": "tension"}


def _letter(write: Writer) -> str:
    """That of the force which does the work: M, or in a truss, N."""
    return "N" if is_truss(write.problem) else "M"


def for_redundants(write: Writer) -> Writer:
    found: ForceMethod = write.result.calculation
    kinds = {name: "moment" if each.kind == "moment" else "force" for name, each in found.redundants.items()}
    moments = [force for name, force in found.statics.items() if name.letter == "M"]
    terms = [moment.get(x, 0) * value for moment in moments for x, value in [(None, 1), *found.values.items()]]
    write = write.keeping(terms)
    # Several equations of compatibility are nearly alike, and lose a figure as they are solved.
    return replace(
        write, unknowns=list(found.values), kinds=kinds, digits=max(write.digits, BY_HAND + (len(found.values) > 1))
    )


def cases_of(write: Writer) -> dict[Variable | None, Forces]:
    """The primary structure under the loads, and under a unit value of each redundant."""
    found: ForceMethod = write.result.calculation
    cases: dict[Variable | None, Forces] = {None: case_of(found, None, symbol(_letter(write), 0), "the loads", "(0)")}
    for x in found.values:
        cause = equality(write.name(x), written(1))
        cases[x] = case_of(
            found, x, symbol(_letter(write).lower(), *x.names), cause, f"({x.names[0]})", write.turn(write.kind(x))
        )
    return cases


def least_work_steps(write: Writer) -> Iterator[Step]:
    found: ForceMethod = write.result.calculation
    write = for_redundants(write)
    cases = cases_of(write)
    yield _degree(found, write)
    yield _primary_structure(found, list(cases.values()), write)
    if found.compatibility:
        yield from span_term_steps(found.primary.problem.beams, write)
        yield _integrals(found, cases, write)
        yield _compatibility(found, write)
    yield _superposition(found, write)


def _degree(found: ForceMethod, write: Writer) -> Step:
    (total, external, internal), primary = found.degree, found.primary
    forces, reactions, equations = len(primary.member_forces), len(primary.reactions), len(primary.equations)
    words = (
        f"The members have {forces} unknown forces: one axial force each, and a moment at each end that is not "
        f"hinged. The supports add {reactions} reactions. The joints give {equations} equations of equilibrium. "
        f"That leaves {forces} + {reactions} − {equations} = {total}: "
    )
    words += f"{external} external and {internal} internal." if total else "the frame is statically determinate."
    words += " A slack tie carries nothing, and is not counted." * bool(primary.problem.slack)
    blocks: list[Block] = [*conventions(write), say(words)]
    if total:
        rows = [[write.name(x), each.meaning.replace("clockwise", write.sense)] for x, each in found.redundants.items()]
        words = "The force method takes that many forces as its unknowns, the redundants:"
        blocks += [say(words), Table(["redundant", "meaning"], rows, words=(0, 1))]
    return Step("Degree of indeterminacy", blocks)


def _primary_structure(found: ForceMethod, cases: list[Forces], write: Writer) -> Step:
    force = FORCE[_letter(write)]
    words: list[Inline] = [f"Statics alone solves this frame. Its {force} is ", cases[0].name, "."]
    if found.values:
        words = [
            "Remove the restraint that goes with each redundant. What is left, the primary structure, is stable and "
            f"statically determinate. Solve it once under the loads, for the {force} ",
            cases[0].name,
            ", and once under a unit value of each redundant ",
            symbol("X", "i"),
            f", for the unit-load {force} ",
            symbol(_letter(write).lower(), "i"),
            ".",
        ]
    blocks: list[Block] = [say(*words)]
    if len(found.values) <= MOST_DRAWN:
        shows = ", with its bending moments drawn on the tension side" * (not is_truss(write.problem))
        shows += ", and the force in each bar" * any(element.is_bar for element in write.problem.elements)
        caption = "The primary structure" + shows * write.has_numbers
        blocks += figure(write.problem, partial(primary_structure_drawing, write.result, write.sign), caption + ".")
    return Step("The primary structure", [*blocks, *statics_of(found, cases, write)], "The released frame")


def _delta(i: Variable, j: Variable | None) -> Math:
    return symbol("δ", *i.names, *(j.names if j else (0,)))


def _tolerance(found: ForceMethod, i: Variable, j: Variable | None, write: Writer) -> float:
    if j is None:
        return write.tolerance.rotation if write.kind(i) == "moment" else write.tolerance.displacement
    size = write.arithmetic.size
    return 10 * ROUNDING * (size(found.compatibility[i][i]) * size(found.compatibility[j][j])) ** 0.5


def _coefficient(found: ForceMethod, i: Variable, j: Variable | None, write: Writer) -> Math:
    """Times EI, where that is carried."""
    sign, scale = write.turn(write.kind(i)) * (write.turn(write.kind(j)) if j else 1), write.EI or 1
    value = found.compatibility[i].get(j, 0) * sign * scale
    return write.value(value, _tolerance(found, i, j, write) * write.arithmetic.size(scale))


def _integrals(found: ForceMethod, cases: dict[Variable | None, Forces], write: Writer) -> Step:
    small = _letter(write).lower()
    blocks: list[Block] = [
        say(
            "By virtual work, the displacement of the primary structure along redundant i is ",
            WORK[_letter(write)],
            f", with {small} for ",
            symbol(small, "i"),
            ". With ",
            cases[None].name,
            f" for {_letter(write)}, it is the displacement ",
            symbol("δ", "i", 0),
            " that the loads cause, to which any settlement, heat or lack of fit adds. With ",
            symbol(small, "j"),
            ", it is the flexibility coefficient ",
            symbol("δ", "i", "j"),
            ", caused by a unit of redundant j.",
            *when(
                len(found.compatibility) > 1,
                " By Maxwell's theorem ",
                equality(symbol("δ", "j", "i"), symbol("δ", "i", "j")),
                ".",
            ),
            " Each line below is multiplied through by EI." * (write.EI is not None),
        ),
        *product_table(found, write),
    ]
    pairs = [(i, None) for i in found.compatibility] + list(combinations_with_replacement(found.compatibility, 2))
    if len(found.compatibility) > ITEMISED:
        pairs = []
        blocks.append(say("Their totals over the frame are the coefficients of the equations that follow."))
    for i, j in pairs:
        total, tolerance = _coefficient(found, i, j, write), _tolerance(found, i, j, write)
        blocks.append(say(_delta(i, j), ", from ", cases[i].name, " and ", cases[j].name, ":"))
        blocks.append(integral(_delta(i, j), found, cases[i], cases[j], total, tolerance, write))
    return Step("Flexibility integrals", blocks)


def _compatibility(found: ForceMethod, write: Writer) -> Step:
    unknowns, first = list(found.compatibility), next(iter(found.compatibility))
    values = {
        x: found.values[x] - sum(mix[x] * found.values[free] for free, mix in found.idle.items()) for x in unknowns
    }
    final, is_particular = (
        write,
        any(write.shown(x, value) != write.shown(x, found.values[x]) for x, value in values.items()),
    )
    write = replace(write, mark="(p)" * is_particular)
    general = add_up([_delta(first, None), *(_delta(first, j) * write.name(j) for j in unknowns[:3])])
    problem = found.primary.problem
    is_strained = any(r.displacement != 0 for r in problem.restraints) or any(
        e.free_stretch != 0 or e.slips or any(c != 0 for c in e.free_curvatures) for e in problem.elements
    )
    gives = any(r.stiffness is not None or r.displacement != 0 for r in problem.restraints)
    blocks: list[Block] = [
        say(
            "Each δ is measured from the support, and so includes what that support moves or gives. " * gives,
            "The real frame is still held where each restraint was removed, so along each redundant the "
            "displacements add up to zero: ",
            equality(general + Math(r"\dots", "…") if unknowns[3:] else general, ZERO),
            ", and likewise for the others" * (len(unknowns) > 1),
            ".",
            " Equally, each redundant takes the value that makes the strain energy least, which gives the method its "
            "older name, least work." * (not is_strained),
        )
    ]
    rows = []
    for i in unknowns:
        terms = [times(_coefficient(found, i, j, write), write.name(j)) for j in unknowns]
        rows.append(write.equation(add_up([_coefficient(found, i, None, write), *terms]), ZERO, key=i))
    division = signed(-1, _coefficient(found, first, None, write)), _coefficient(found, first, first, write)
    blocks.append(Equations(rows))
    blocks += solution(values, division, write)
    if found.idle:
        words = (
            " strains nothing, since it can be balanced through members that do not give. Those equations take it as "
            f"zero{', and give a particular solution, (p)' * is_particular}. In the limit as such members are given "
            "equal and ever larger sections, the redundants are"
        )
        blocks += [say("A value of ", *[part for x in found.idle for part in (" or ", final.name(x))][1:], words)]
        blocks.append(Equations([final.solved(x, value) for x, value in found.values.items()]))
    return Step("Compatibility", blocks)


def _superposition(found: ForceMethod, write: Writer) -> Step:
    problem, values, letter = (
        found.primary.problem,
        {x: write.shown(x, value) for x, value in found.values.items()},
        _letter(write),
    )

    def added(name: Variable, final: Math) -> Equation:
        force, kind = found.statics.get(name, Linear()), write.kind(name)
        terms = write.substituted(Linear({x: force[x] for x in values if x in force}), kind, values)
        numbers = write.if_numbers(add_up([write.of(force.constant, kind), terms]))
        return write.equation(write.name(name), numbers, final, unit=write.unit(kind))

    rule = equality(symbol(letter), symbol(letter, 0) + symbol("Σ") * symbol(letter.lower(), "i") * symbol("X", "i"))
    blocks: list[Block] = [say("Add each unit case, times its redundant, to the loaded one: ", rule, ".")] * bool(
        values
    )
    bars = [element for element in problem.elements if len(element.member.hinges) == 2 and element not in problem.slack]
    if ends := [end for element in problem.beams if element not in bars for end in element.ends()]:
        where = "second" if write.sign > 0 else "first"
        blocks.append(
            say(f"As {write.sense} end moments, the bending moments change sign at the {where} joint of each member:")
        )
        blocks.append(Equations([added(end_moment(*end), write.end_moment(end)) for end in ends]))
    if bars:
        blocks += [
            say("The tensions in the bars and ties are"),
            Equations([added(force_in(bar), write.tension(bar)) for bar in bars]),
        ]
    return Step("Superposition", blocks, titled("Superposition", write.frame, "moment"))


def unit_load_steps(write: Writer, joint: Joint, axis: int) -> Iterator[Step]:
    found: ForceMethod = write.result.calculation
    if found.compatibility:
        first, *others = least_work_steps(write)
        plan = "The real forces are needed first. This frame is indeterminate, so the force method finds them."
        yield from (replace(first, blocks=[say(plan), *first.blocks]), *others)
    write, state = for_redundants(write), write.result.state
    values = {name: force.at(defaultdict(int, found.values)) for name, force in found.statics.items()}
    real = Forces(symbol(_letter(write)), "the loads", "", values, True)
    unit = case_of(
        found,
        unit_load(joint, axis),
        symbol(_letter(write).lower()),
        "the unit load",
        "(u)",
        write.sign if axis == ROTATION else 1,
    )
    action = ("force at {}, to the right", "force at {}, upward", "couple at {}, {}")[axis].format(joint, write.sense)
    words = f"Take the loads off, and apply a unit {action}. It causes the {FORCE[_letter(write)]} {unit.name}, "
    words += f"where the loads cause {real.name}."
    if found.values:
        words += " Any forces that balance the unit load will serve, so it is put on the primary structure."
    caption = "The real forces, and those from the unit load."
    caption += " Bending moments are drawn on the tension side." * (not is_truss(write.problem))
    drawn = figure(write.problem, partial(unit_load_drawing, write.result, joint, axis, write.sign), caption)
    blocks = [
        *([] if found.compatibility else conventions(write)),
        say(words),
        *(drawn if force_power(write.result) is not None else ()),
    ]
    yield Step("The unit load", [*blocks, *statics_of(found, [real, unit], write)])
    if not found.compatibility:
        yield from span_term_steps(write.problem.beams, write)
    kind, name = ("rotation", symbol("θ", joint)) if axis == ROTATION else ("length", symbol("uv"[axis], joint))
    value, tolerance = (
        state.displacements[joint][axis],
        write.tolerance.of("rotation" if axis == ROTATION else "deflection"),
    )
    total = write.of(value, kind, carried=True)
    blocks = [
        say(
            "The work of the unit load through the real displacement equals the work of its internal forces through "
            "the real deformations: ",
            equality(name, WORK[_letter(write)]),
            "." + " Each line below is multiplied through by EI." * (write.EI is not None),
        ),
        *([] if found.compatibility else product_table(found, write)),
        integral(name, found, unit, real, total, tolerance, write),
    ]
    quotient = (
        None if write.EI is None or total.text == "0" else total / (write.value(write.EI) if write.knows_EI else EI)
    )
    is_true = write.EI is None or write.knows_EI or quotient is None
    answer = write.equation(name, quotient, write.of(value, kind) if is_true else None, unit=write.unit(kind) * is_true)
    yield Step(
        "Virtual work", [*blocks, say("A positive answer is in the direction of the unit load:"), Equations([answer])]
    )
