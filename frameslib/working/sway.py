"""The equation of equilibrium for a sway: from free bodies where a part slides as one, else by virtual work."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, Variable
from frameslib.draw.free_bodies import Arrow, cut_bodies
from frameslib.draw.sways import MOST_DRAWN, virtual_drawing
from frameslib.errors import listing
from frameslib.methods.end_forces import simple_shear
from frameslib.methods.equilibrium import DegreesOfFreedom
from frameslib.methods.statics import end_moment
from frameslib.methods.sway import Sway
from frameslib.model.problem import Element, Restraint, X, Y
from frameslib.model.values import Joint
from frameslib.text.blocks import Equations, Inline, say
from frameslib.text.notation import SUM, Math, add_up, enclosed, symbol
from frameslib.text.steps import Block
from frameslib.text.tables import Table
from frameslib.tolerances import GEOMETRY, ROUNDING
from frameslib.working.figures import figure, label
from frameslib.working.loads import resultants_on
from frameslib.working.statics import named_arrows, named_reactions, shear_at, shear_sides
from frameslib.working.writer import Writer, signed


class Cut(NamedTuple):
    """The joints that a sway carries along as one. Each member that is `cut` has its joint outside those."""

    inside: Sequence[Joint]
    cut: Mapping[Element, Joint]
    columns: Sequence[Element]
    """The cut members that lie across the sway. Any other is a link, with only its axial force in that direction."""


class Balance(NamedTuple):
    """What must add up to zero for one sway: in `letters`, in `numbers` where those are known, and the steps to it."""

    blocks: Sequence[Block]
    lead: Sequence[Inline]
    letters: Math
    numbers: Math | None


class LoadCase(NamedTuple):
    """The forces whose values are known, whether the loads act, and the label of any prop that holds the sway.

    A case with no loads follows one with them, so it is not explained again.
    """

    values: Mapping[Variable, Num]
    is_loaded: bool = True
    prop: str = ""


def cut_for(dofs: DegreesOfFreedom, sway: Sway) -> Cut | None:
    problem, is_zero, way = dofs.problem, dofs.problem.arithmetic.is_zero, (1, 0) if sway.axis == X else (0, -1)
    moves = {j: [each.get(sway.unknown, 0) for each in pair] for j, pair in dofs.kinematics.translations.items()}
    inside = [joint for joint, move in moves.items() if not all(is_zero(c, GEOMETRY) for c in move)]
    if problem.stressed or any(
        not is_zero(c - w, GEOMETRY) for j in inside for c, w in zip(moves[j], way, strict=True)
    ):
        return None
    members = [element for element in problem.elements if element not in problem.slack]
    cut = {e: far for e in members for near, far in e.ends() if near in inside and far not in inside}
    columns = [e for e in cut if is_zero((e.cos, e.sin)[sway.axis], GEOMETRY) and not e.is_tie]
    for element in cut:
        is_in_line = (
            is_zero((element.sin, element.cos)[sway.axis], GEOMETRY)
            and not element.distributed_loads + element.point_loads
        )
        if element.is_bowed or element.is_rigid or not (element in columns or element.is_bar or is_in_line):
            return None
    return Cut(inside, cut, columns) if columns else None


def balance_of(dofs: DegreesOfFreedom, sway: Sway, equation: Linear, write: Writer, case: LoadCase) -> Balance:
    """`equation` is the method's own, in terms of the end moments and any other forces."""
    zeros = {end_moment(*end): 0 for end, moment in dofs.known.moments.items() if write.moment(moment).text == "0"}
    case = case._replace(values={**case.values, **zeros})
    others = Linear({name: equation[name] for name in equation.unknowns if name.letter != "M"})
    if cut := cut_for(dofs, sway):
        return _by_free_bodies(dofs, sway, cut, others, write, case)
    return _by_virtual_work(dofs, sway, equation, others, write, case)


def _by_free_bodies(
    dofs: DegreesOfFreedom, sway: Sway, cut: Cut, others: Linear, write: Writer, case: LoadCase
) -> Balance:
    problem, axis, sense = dofs.problem, sway.axis, 1 if sway.axis == X else -1
    bases = [cut.cut[column] for column in cut.columns]
    # Where each column stands alone on its support, the force on its base is the reaction.
    are_reactions = axis == X and all(len(problem.meeting[j]) == 1 and j not in problem.joint_loads for j in bases)
    rows, forces, values, arrows, plain = [], Linear(), dict(case.values), {}, replace(write, mark="")
    for element in cut.cut:
        for near, far in element.ends():
            arrows[element, near] = named_arrows(element, near, plain)
            if (near, far) in dofs.known.moments and case.values.get(end_moment(near, far)) == 0:
                arrows[element, near] = arrows[element, near]._replace(moment=None)
    for column, base in zip(cut.columns, bases, strict=True):
        # A positive shear acts to the left of the member, as seen from the end on which it acts.
        share = (1 if base == column.start else -1) * (
            1 if write.arithmetic.sample(-(column.sin, column.cos)[axis]) > 0 else -1
        )
        name, sign = (Variable("H", (base,)), share) if are_reactions else (shear_at(column, base), 1)
        sides = shear_sides(column, base, write, case.values, sign=sign, loaded=case.is_loaded)
        lead: list[Inline] = [f"{column}, ", symbol("ΣM", column.other(base)), ":"]
        if all(end_moment(*end) in case.values for end in column.ends()):
            moments = sum(case.values[end_moment(*end)] for end in column.ends())
            values[name] = sign * (simple_shear(column, base) * int(case.is_loaded) - moments / column.length)
            rows.append(write.solved(name, values[name], *sides, lead=lead))
        else:
            rows.append(write.equation(write.name(name), sides[0], lead=lead))
        forces[name] = share * sign
        arrows[column, base] = arrows[column, base]._replace(shear=Arrow(sign, label(plain.name(name))))

    loads = [write.force(sense * problem.joint_loads[j][axis]) for j in cut.inside if j in problem.joint_loads]
    for element in (e for e in problem.elements if e.start in cut.inside or e.end in cut.inside):
        loads += [load.written(sense * load.components(element)[axis], write) for load in resultants_on(element, write)]
    loads, forces = loads * case.is_loaded, forces + others
    letters, numbers = add_up([*loads, write.linear(forces, "force")]), None
    if write.has_numbers and all(name in values for name in forces):
        shown = {name: write.shown(name, values[name]) for name in forces}
        numbers = add_up([*loads, write.substituted(forces, "force", shown)])

    kind, direction = ("column", "to the right") if axis == X else ("member", "downward")
    force = "horizontal force H at its base, positive to the right" if are_reactions else "shear V at the cut"
    words = (
        f"Cut the frame at {listing(cut.cut.values())}. Moments about the other end of each {kind} give the {force}."
        + " A shear is positive if it turns its member clockwise." * (not are_reactions)
        + f" The forces {direction} on all that is cut free{', the prop included,' * bool(case.prop)} must then add "
        "up to zero."
    )
    blocks: list[Block] = []
    if case.is_loaded:
        reactions = [each for joint in cut.inside for each in named_reactions(joint, plain)]
        level = [j for j in cut.inside if axis == X and problem.joints[j][Y] == problem.joints[sway.joint][Y]]
        prop = Restraint([sway.joint, *level][-1], axis, (1, 0, 0) if axis == X else (0, -1, 0), None, 0)
        reactions += [(prop, Arrow(1, case.prop))] * bool(case.prop)
        caption = (
            f"Free bodies of each {kind}, and of the part that is cut free. Unknowns are drawn in their positive sense."
        )
        drawn = figure(problem, partial(cut_bodies, problem, cut.inside, cut.columns, arrows, reactions), caption)
        blocks += [say(words), *(drawn if len(dofs.sways) <= MOST_DRAWN else ())]
    return Balance(
        [*blocks, Equations(rows)],
        [symbol("ΣF", "x"), ":"] if axis == X else [symbol("ΣF"), ", downward:"],
        letters,
        numbers,
    )


class _Work(NamedTuple):
    """A force or a moment, in letters and in numbers, and the distance or the angle through which it works."""

    what: str
    letters: Math
    numbers: Math | None
    through: Math


def _by_virtual_work(
    dofs: DegreesOfFreedom, sway: Sway, equation: Linear, others: Linear, write: Writer, case: LoadCase
) -> Balance:
    def term(what: str, names: Sequence[Variable]) -> _Work:
        known = [write.shown(name, case.values[name]) for name in names if name in case.values]
        through = write.value(equation[names[0]] * write.turn(write.kind(names[0])), ROUNDING / (write.span or 1))
        return _Work(what, add_up(map(write.name, names)), add_up(known) if len(known) == len(names) else None, through)

    terms = []
    for element in dofs.problem.beams:
        names = [
            name for end in element.ends() if (name := end_moment(*end)) in equation and case.values.get(name) != 0
        ]
        is_one = len(names) == 2 and write.value(equation[names[0]]) == write.value(equation[names[1]])
        terms += [term(f"end moments of {element}", group) for group in ([names] if is_one else [[n] for n in names])]
    meanings = {"C": "couple of the axial force in", "R": "spring at"}
    for name in others:
        place = name.names[0] if name.letter == "R" else "-".join(map(str, name.names))
        terms.append(term(f"{meanings.get(name.letter, 'tension in')} {place}", [name]))
    terms += _work_of_the_loads(dofs, sway.unknown, write) if case.is_loaded else ()
    terms = [each for each in terms if "0" not in (each.letters.text, each.through.text)]

    blocks: list[Block] = []
    if case.is_loaded:
        blocks.append(
            say(
                "Use virtual work. Give ",
                replace(write, mark="").name(sway.unknown),
                " the value 1, with the members as straight links and the joints kept from rotating. Each end moment "
                "works through its member's chord rotation, and each load through the distance that it moves. The "
                f"total{', with the work F × 1 of the prop,' * bool(case.prop)} must be zero."
                + " A tension works through the shortening of its member." * any(n.letter in "NH" for n in others)
                + " A joint of a rigid member rotates with it, and that angle is taken off." * bool(dofs.tied),
            )
        )
        caption = "The virtual displacement, with the rotation of each chord and the distance that each joint moves."
        if len(dofs.sways) <= MOST_DRAWN:
            blocks += figure(dofs.problem, partial(virtual_drawing, dofs, sway.unknown, write.sign), caption)
        rows = [[each.what, each.letters, each.through] for each in terms]
        blocks += [Table(["force or moment", "size", "works through"], rows)] * bool(rows)
    letters = add_up(each.letters * enclosed(each.through) for each in terms)
    numbers = None
    if write.has_numbers and all(each.numbers for each in terms):
        numbers = add_up(
            each.numbers * enclosed(each.through) for each in terms if each.numbers and each.numbers.text != "0"
        )
    return Balance(blocks, ["Work:"], letters, numbers)


def _work_of_the_loads(dofs: DegreesOfFreedom, sway: Variable, write: Writer) -> Iterator[_Work]:
    problem, kinematics = dofs.problem, dofs.kinematics
    moves = {joint: [each.get(sway, 0) for each in pair] for joint, pair in kinematics.translations.items()}

    def forces(where: str, sizes: Sequence[Math], move: Sequence[Num]) -> Iterator[_Work]:
        """Each component is taken the way that it acts, with the distance that it moves that way."""
        for size, distance, ways in zip(
            sizes, move, (("to the right", "to the left"), ("upward", "downward")), strict=True
        ):
            sign = -1 if size.text.startswith("-") and size.rank != SUM else 1
            size = signed(sign, size)
            yield _Work(f"load {where}, {ways[sign < 0]}", size, size, write.value(sign * distance, 10 * ROUNDING))

    def couple(where: str, size: Num, rotation: Linear) -> _Work:
        angle = write.value(write.sign * rotation.get(sway, 0), ROUNDING / (write.span or 1))
        return _Work(f"couple {where}", write.moment(size), write.moment(size), angle)

    for joint, (fx, fy, moment) in problem.joint_loads.items():
        yield from forces(f"at {joint}", [write.force(fx), write.force(fy)], moves[joint])
        yield couple(f"at {joint}", moment, dofs.rotations[joint] if joint in dofs.tied else Linear())
    for element in problem.beams:
        for load in resultants_on(element, write):
            share, ends = load.at / element.length, zip(moves[element.start], moves[element.end], strict=True)
            sizes = [load.written(height, write) for height in load.components(element)]
            yield from forces(f"on {element}", sizes, [a + (b - a) * share for a, b in ends])
            yield couple(f"on {element}", load.couple, kinematics.chord_rotation(element))
