"""Moment distribution, written out: the factors, a table for each case, and the correction for sway."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Variable
from frameslib.draw.freedoms import locked_drawing, sway_case_drawing
from frameslib.errors import listing
from frameslib.member.load_terms import fixed_end_moments
from frameslib.methods.distribution import DistributionTable, Factors
from frameslib.methods.equilibrium import DegreesOfFreedom, other_forces, sway_equations
from frameslib.methods.moment_distribution import MomentDistribution
from frameslib.methods.statics import end_moment
from frameslib.model.problem import X
from frameslib.model.values import End
from frameslib.text.blocks import Equation, Equations, say, when
from frameslib.text.notation import Math, add_up, enclosed, equality, sway_meaning, symbol, times, titled, written
from frameslib.text.steps import Block, Step
from frameslib.text.tables import Table
from frameslib.tolerances import NEGLIGIBLE
from frameslib.working.distribution_table import end_name, first_balance, tables_of
from frameslib.working.figures import figure, label
from frameslib.working.fixed_ends import fixed_end_steps
from frameslib.working.freedoms import chord_notes, conventions, known_moment_notes, rigid_moments, spring_notes
from frameslib.working.solving import solution
from frameslib.working.sway import LoadCase, balance_of
from frameslib.working.writer import EI, ZERO, Writer, in_a_sentence, multiple, signed


def moment_distribution_steps(write: Writer) -> Iterator[Step]:
    found: MomentDistribution = write.result.calculation
    dofs, (held, *swayed) = found.dofs, found.tables
    terms = [
        k * M
        for k, table in zip([1, *found.amounts.values()], found.tables, strict=True)
        for M in table.moments.values()
    ]
    write = write.keeping(terms)
    write = replace(write, unknowns=[*dofs.unknowns, *found.amounts])
    yield _plan(dofs, write)
    *constants, fixed_end = fixed_end_steps(dofs, write, *_imposed(dofs, held, write))
    yield from constants
    if dofs.rotating:
        yield _factors(dofs, found.factors, write)
    yield fixed_end
    title = "Distribution, with sway prevented" if swayed else "Distribution"
    blocks = [*first_balance(found, held, write), *tables_of(found, held, write), *_props(found, held, None, write)]
    blocks += [] if swayed else rigid_moments(dofs, write)
    yield Step(titled(title, write.frame, "moment"), blocks)
    for amount, table in zip(found.amounts, swayed, strict=True):
        blocks = [
            *_sway_case(dofs, table, write),
            *tables_of(found, table, write),
            *_props(found, table, amount, write),
        ]
        yield Step(f"Sway case {amount.names[0]}", blocks)
    if swayed:
        yield _correction(found, write)


def prop_name(sway: Variable, write: Writer, case: object = None) -> Math:
    """The force in one prop, in one case."""
    return symbol("F", *sway.names * (len([u for u in write.unknowns if u.letter == "Δ"]) > 1), mark=_mark(case))


def _mark(case: object) -> str:
    return "" if case is None else f"({case})"


def _plan(dofs: DegreesOfFreedom, write: Writer) -> Step:
    words = f"Lock {listing(dofs.rotating, 12)} against rotation." if dofs.rotating else "No joint needs to be locked."
    blocks: list[Block] = [*conventions(write), say(words), *known_moment_notes(dofs, write)]
    if dofs.sways:
        blocks.append(
            say(
                "The frame can sway. At first an imaginary prop holds each sway, with a force F. That is case 0. "
                "Each sway then has a case of its own, and enough of those is added to leave no force in any prop."
            )
        )
        if any(s.base is not None and dofs.kinematics.translations[s.base][X].unknowns for s in dofs.kinematics.sways):
            words = "A storey's sway is measured from the floor below, so its prop stands on that floor."
            blocks.append(say(f"{words} Its force is the sum of those in props to the ground at every floor above."))
        rows = [[write.name(s.unknown), prop_name(s.unknown, write), sway_meaning(s)] for s in dofs.kinematics.sways]
        blocks.append(Table(["sway", "prop", "meaning"], rows, words=(0, 1, 2)))
    props = {sway: label(prop_name(sway, write)) for sway in dofs.sways}
    caption = "The frame at the start." + " A padlock holds a joint against rotation." * bool(dofs.rotating)
    caption += " A link to the ground is a prop." * bool(props)
    blocks += figure(dofs.problem, partial(locked_drawing, dofs, props), caption) if dofs.unknowns else ()
    return Step("Locks and props" if props else "Locks", [*blocks, *chord_notes(dofs, write)], "Clamps and props")


def _factors(dofs: DegreesOfFreedom, factors: Factors, write: Writer) -> Step:
    ordinary = [element.is_ordinary for element in dofs.spans]
    words = (
        "The stiffness K of a member end is the moment that rotates it through one radian. Its distribution factor is "
        "its share of all the stiffness at its joint: DF = K/ΣK."
    )
    words += any(ordinary) * (
        " With the far end fixed or locked, K = 4EI/L, and half of any moment is carried over to that end: the "
        "carry-over factor, COF, is 0.5. With the far end pinned, K = 3EI/L and nothing is carried over."
    )
    words += (not all(ordinary)) * (
        " A member with constants of its own has the stiffness K, and carries over CK/K. If its far end is pinned, it "
        "carries nothing over, and its stiffness is less by the square of CK over the far end's K."
    )
    words += " An overhang has no stiffness." * any(
        e.other(tip) in dofs.rotating for e, tip in dofs.known.overhangs.items()
    )
    rows: list[Equation] = []
    for joint, ends in factors.stiffness.items():
        for n, (end, K) in enumerate(ends.items()):
            name = symbol("K", *dict.fromkeys(end))
            why = f"(the far end {end[1]} is pinned)" * (end[::-1] in dofs.known.moments)
            lead = [f"Joint {joint}:" * (not n)]
            rows.append(write.equation(name, _stiffness(dofs, end, write), write.in_EI(K), unit=why, lead=lead))
        total = add_up(map(write.per_EI, ends.values()))
        for end, K in ends.items():
            share = write.if_numbers(write.per_EI(K) / total)
            rows.append(
                write.equation(symbol("DF", *dict.fromkeys(end)), share, write.value(factors.distribution[end]))
            )
    cells = [
        [
            joint,
            end_name(end),
            write.in_EI(K),
            *map(write.value, (factors.distribution[end], factors.carry_over.get(end, 0))),
        ]
        for joint, ends in factors.stiffness.items()
        for end, K in ends.items()
    ]
    table = Table(["joint", "end", symbol("K"), "DF", "COF"], cells, words=(0, 1))
    return Step("Stiffness, distribution and carry-over factors", [say(words), Equations(rows), table])


def _stiffness(dofs: DegreesOfFreedom, end: End, write: Writer) -> Math | None:
    if end[0] == end[1] or not (element := dofs.problem.elements[dofs.problem.find(*end, "")[0]]).is_ordinary:
        return None
    return (3 if end[::-1] in dofs.known.moments else 4) * write.rigidity(element) / write.value(element.length)


def _locked(dofs: DegreesOfFreedom, table: DistributionTable, write: Writer) -> Iterator[Equation]:
    """The fixed-end moments from the displacements that one table imposes."""
    [(sway, size)] = table.sway.items() or [(None, 1)]
    amount = _size(size, write)
    for element in dofs.spans:
        L, psi = write.value(element.length), dofs.chords[element].get(sway, 0)
        theta = {a: 0 if (a, b) in dofs.known.moments else dofs.rotations[a].get(sway, 0) for a, b in element.ends()}
        for index, (near, far) in enumerate(element.ends()):
            angles = [write.of(angle, "rotation") for angle in (theta[near], theta[far], psi)]
            if sway is not None:
                angles = [write.value(write.sign * c) for c in (theta[near], theta[far], psi)]
                angles = [angle if angle.text == "0" else angle * amount for angle in angles]
            if all(angle.text == "0" for angle in angles) and not (sway and element.is_bowed):
                continue
            rigidity = write.value(element.EI) if sway is None and write.knows_EI else write.rigidity(element)
            bending = 2 * rigidity / L * enclosed(add_up(map(multiple, map(written, (2, 1, -3)), angles)))
            if angles[0].text == angles[1].text == "0":
                bending = -(6 * rigidity * enclosed(angles[2]) / L)
            loads = (
                []
                if sway or not element.is_ordinary
                else [write.moment(fixed_end_moments(element, write.arithmetic)[index])]
            )
            sum_of = add_up([*loads, bending]) if element.is_ordinary else None
            yield write.equation(
                symbol("FEM", near, far), sum_of, write.moment(table.fixed[near, far]), unit=write.unit("moment")
            )


def _size(size: Num, write: Writer) -> Math:
    return write.value(size) if write.EI is None else write.value(size * write.EI) / EI


def _imposed(dofs: DegreesOfFreedom, held: DistributionTable, write: Writer) -> Iterator[Block]:
    if rows := list(_locked(dofs, held, write)):
        formula = 2 * EI / symbol("L") * (2 * symbol("θ", "n") + symbol("θ", "f") - 3 * symbol("ψ"))
        own = "" if all(element.is_ordinary for element in dofs.chords) else ", or the like with its own constants"
        yield say(
            "With the joints locked, a displacement that is imposed on a member bends it too. That adds ",
            formula,
            f" at the near end n, with f the far end{own}. For a chord rotation alone that is ",
            -(6 * EI * symbol("ψ") / symbol("L")),
            ". With this added to any from the loads, the fixed-end moments for the table are",
        )
        yield Equations(rows)


def _sway_case(dofs: DegreesOfFreedom, table: DistributionTable, write: Writer) -> Iterator[Block]:
    [(sway, size)] = table.sway.items()
    yield say(
        f"Take the loads off{', lock the joints again,' * bool(dofs.rotating)} and move the prop by ",
        equality(replace(write, mark=_mark(sway.names[0])).name(sway), _size(size, write)),
        ". Any size would do: this one makes the largest moment 100." if table.scale else ". Any size would do.",
        " Each member whose chord rotates gets fixed-end moments of ",
        -(6 * EI * symbol("ψ") / symbol("L")),
        *when(
            not all(element.is_ordinary for element in dofs.chords),
            ", or if it has constants of its own, ",
            -((symbol("K") + symbol("CK")) * symbol("ψ")),
        ),
        " and any moment that the stretch of its chord causes" * any(element.is_bowed for element in dofs.chords),
        *when(
            any(element.variation for element in dofs.chords),
            ". Where its axial force varies, add ",
            symbol("R") * symbol("ψ"),
        ),
        ". Distribute these as before.",
    )
    caption = "The sway, much exaggerated, with the joints locked."
    yield from figure(dofs.problem, partial(sway_case_drawing, dofs, sway, label(write.name(sway))), caption)
    if rows := list(_locked(dofs, table, write)):
        yield Equations(rows)


def _prop_force(found: MomentDistribution, index: int, amount: Variable | None, write: Writer) -> Math:
    largest = max(write.arithmetic.size(prop.get(amount, 0)) for prop in found.props)
    return write.value(found.props[index].get(amount, 0), NEGLIGIBLE * largest if amount else write.tolerance.force)


def _props(
    found: MomentDistribution, table: DistributionTable, amount: Variable | None, write: Writer
) -> Iterator[Block]:
    """The force that each prop puts on the frame in one case."""
    dofs, case = found.dofs, amount.names[0] if amount else 0
    if not found.props:
        return
    if amount is None:
        yield from spring_notes(dofs, write)
        yield say("Now find the force in each prop, positive in the direction of its sway.")
    moved, write = defaultdict(int, table.displacements), replace(write, mark=_mark(case))
    others = {name: f.change(moved) + (0 if amount else f.constant) for name, f in other_forces(dofs).items()}
    if shown := [[write.name(name), write.shown(name, value)] for name, value in others.items()]:
        yield say("With the rotations and the sway of this table, ", *in_a_sentence(shown))
    values = {end_moment(*end): table.moments.get(end, 0) for end in dofs.ends} | others
    for index, (sway, equation) in enumerate(zip(dofs.kinematics.sways, sway_equations(dofs), strict=True)):
        balance = balance_of(
            dofs, sway, equation, write, LoadCase(values, amount is None, label(prop_name(sway.unknown, write)))
        )
        name, force = prop_name(sway.unknown, write, case), _prop_force(found, index, amount, write)
        sides = [None if side is None else signed(-1, side) for side in (balance.letters, balance.numbers)]
        yield from balance.blocks
        yield Equations([write.equation(name, *sides, force, unit=write.unit("force"), lead=balance.lead)])


def _correction(found: MomentDistribution, write: Writer) -> Step:
    dofs, (held, *swayed), amounts = found.dofs, found.tables, list(found.amounts)
    words = "In truth there is no prop. So add to case 0 a multiple β of each sway case, such that the forces cancel:"
    equations = []
    for index, (sway, amount) in enumerate(zip(dofs.sways, amounts, strict=True)):
        letters = add_up(
            [prop_name(sway, write, 0), *(write.name(k) * prop_name(sway, write, k.names[0]) for k in amounts)]
        )
        terms = (times(_prop_force(found, index, k, write), write.name(k)) for k in amounts)
        equations.append(
            write.equation(letters, add_up([_prop_force(found, index, None, write), *terms]), ZERO, key=amount)
        )
    division = signed(-1, _prop_force(found, 0, None, write)), _prop_force(found, 0, amounts[0], write)
    values = {
        k: 0 if write.moment(value * (table.scale or 1)).text == "0" else value
        for (k, value), table in zip(found.amounts.items(), swayed, strict=True)
    }
    rows = []
    for end in dofs.ends:
        terms = (
            multiple(write.value(k), write.moment(t.moments.get(end, 0)))
            for k, t in zip(values.values(), swayed, strict=True)
        )
        numbers = write.if_numbers(add_up([write.moment(held.moments.get(end, 0)), *terms]))
        rows.append(
            write.equation(write.name(end_moment(*end)), numbers, write.end_moment(end), unit=write.unit("moment"))
        )
    blocks: list[Block] = [say(words), Equations(equations), *solution(values, division, write)]
    if not any(value != 0 for value in values.values()):
        blocks.append(say("No prop carried any force, so the frame does not sway, and case 0 is the answer."))
    blocks += [
        say("Each end moment is that of case 0, plus β times that of each sway case:"),
        Equations(rows),
    ] * bool(rows)
    sways = [
        write.equation(
            write.name(sway, carried=True),
            write.if_numbers(multiple(write.value(k), write.value(table.sway[sway] * (write.EI or 1)))),
            write.shown(sway, found.values[sway], carried=True),
            unit=write.unit("length", carried=True),
        )
        for sway, k, table in zip(dofs.sways, values.values(), swayed, strict=True)
    ]
    blocks += [say("The true sway is β times the one that was tried:"), Equations(sways)]
    return Step("Correction for sway", [*blocks, *rigid_moments(dofs, write)])
