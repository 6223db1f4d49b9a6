"""From the end moments to the shears, axial forces and reactions, by free bodies of the members and the joints."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import TypeAlias

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear, Variable
from frameslib.draw.free_bodies import Arrow, Arrows, exploded, free_bodies
from frameslib.methods.end_forces import EndForces, end_forces
from frameslib.methods.numeric import force_power
from frameslib.methods.statics import end_moment, force_in, sway_couple
from frameslib.model.problem import ROTATION, Element, Restraint, X, Y
from frameslib.model.values import Joint
from frameslib.text.blocks import Equation, Equations, say
from frameslib.text.notation import Math, add_up, symbol, titled
from frameslib.text.steps import Block, Step
from frameslib.text.tables import Table
from frameslib.tolerances import GEOMETRY
from frameslib.working.figures import figure, label
from frameslib.working.in_turn import Led, in_turn
from frameslib.working.loads import resolved, resultants_on, turning
from frameslib.working.summary import reaction_table, stiffness_note
from frameslib.working.writer import ZERO, Writer, in_a_sentence, signed

MOST_DERIVED = 80
"""In a frame with more members than this, the forces are only listed."""

OPEN_THRUST = (
    "Some members that cannot stretch are held at both ends, so statics alone does not fix the forces along them. "
    "The values given are the limit as those members are given equal and ever larger areas. The moments do not "
    "depend on this."
)
SECOND_ORDER = (
    "Where an axial force affects bending, its couple C on the swayed member is added to the two end moments, and the "
    "shear is given square to the member's first position."
)
EveryEnd: TypeAlias = Mapping[tuple[Element, Joint], EndForces]


def shear_at(element: Element, near: Joint) -> Variable:
    return Variable("V", (near, element.other(near)))


def axial_at(element: Element, near: Joint) -> Variable:
    return Variable(f"{force_in(element).letter} at", (near, element.other(near)))


def shear_sides(
    element: Element, near: Joint, write: Writer, values: Mapping[Variable, Num], *, sign: int = 1, loaded: bool = True
) -> list[Math]:
    """The shear at one end, from moments about the other: in letters, and with any `values` there are for those."""
    L, way = write.value(element.length), sign * (1 if near == element.start else -1)
    loads = []
    for load in resultants_on(element, write) if loaded else ():
        arm = element.length - load.at if near == element.start else load.at
        loads += [turning(load.written(-way * load.normal, write), arm, write), write.value(-sign * load.couple)]
    shares = [] if (moment := add_up(loads)).text == "0" else [moment / L]
    couples = [end_moment(*end) for end in element.ends() if not element.hinged(end[0]) or end_moment(*end) in values]
    couples = [name for name in [*couples, *[sway_couple(element)] * element.is_stressed] if values.get(name) != 0]
    pairs = [add_up(map(write.name, couples))]
    if write.has_numbers and all(name in values for name in couples):
        pairs.append(add_up(write.shown(name, values[name]) for name in couples))
    return [add_up([*shares, signed(-sign * write.sign, pair / L) if pair.text != "0" else ZERO]) for pair in pairs]


def forces_by_statics(write: Writer) -> Step:
    problem, forces = write.problem, end_forces(write.result)
    blocks: list[Block] = [
        say(
            "Cut the frame into members and joints. At the near end n of a member whose far end is f, the shear ",
            symbol("V", "n", "f"),
            " is positive if it turns the member clockwise, and the axial force ",
            symbol("N", "n", "f"),
            " if it is a tension.",
        ),
        *[say(SECOND_ORDER)] * bool(problem.stressed),
        *[say("For a bowed member these forces are across and along its chord, and the tension is called H.")]
        * any(e.is_bowed for e in problem.elements),
    ]
    if len(problem.elements) <= MOST_DERIVED:
        blocks += [*_free_bodies(write), *_shears(forces, write), *_joints(forces, write)]
    else:
        blocks += [
            say("Moments about one end of each member give its shears. The balance of the joints gives the rest.")
        ]
        blocks += [say(OPEN_THRUST)] * write.result.state.thrust_is_open
    rows = [
        [f"tie {e}" if e.is_tie else str(e), *(write.force(forces[e, j][i]) for i in (1, 0) for j in (e.start, e.end))]
        for e in problem.elements
    ]
    header = [titled("shear, first end", write.frame, "force"), "second end", "axial, first end", "second end"]
    blocks += [say("In all:"), Table(["member", *header], rows), reaction_table(write), *stiffness_note(problem)]
    return Step("Shears, axial forces and reactions", blocks)


def named_arrows(element: Element, near: Joint, write: Writer) -> Arrows:
    """The forces at one end while they are unknown, each drawn in its positive sense."""
    end = near, element.other(near)
    moment = None if element.hinged(near) else Arrow(write.sign, label(write.name(end_moment(*end))))
    shear = None if element.is_tie else Arrow(1, label(write.name(shear_at(element, near))))
    return Arrows(Arrow(1, label(write.name(axial_at(element, near)))), shear, moment)


def named_reactions(joint: Joint, write: Writer) -> list[tuple[Restraint, Arrow]]:
    return [
        (support, Arrow(write.sign if support.axis == ROTATION else 1, label(write.name(force_in(support)))))
        for support in write.problem.restraints
        if support.joint == joint
    ]


def _free_bodies(write: Writer) -> Iterator[Block]:
    problem = write.problem
    if force_power(write.result) is not None:
        units = f", in {write.unit('force')} and {write.unit('moment')}" * bool(write.frame.units)
        caption = f"Free bodies of the members and joints{units}. Each arrow points the way that it acts."
        yield from figure(problem, partial(free_bodies, write.result), caption)
    else:
        arrows = {(e, j): named_arrows(e, j, write) for e in problem.elements for j in (e.start, e.end)}
        reactions = [each for joint in problem.frame.supports for each in named_reactions(joint, write)]
        caption = "Free bodies of the members and joints, with each force drawn in its positive sense."
        yield from figure(problem, partial(exploded, problem, arrows, reactions), caption)


def _shears(forces: EveryEnd, write: Writer) -> Iterator[Block]:
    rows: list[Equation] = []
    for element in write.problem.beams:
        if element.is_bar and not element.is_stressed:
            continue  # it has no shear
        first, last = forces[element, element.start], forces[element, element.end]
        values = dict(zip((end_moment(*end) for end in element.ends()), (first.moment, last.moment), strict=True))
        values = {name: 0 if write.moment(M).text == "0" else M for name, M in values.items()}
        values[sway_couple(element)] = write.result.sway_couple(element)
        near, far = shear_at(element, element.start), shear_at(element, element.end)
        loads = [load.written(load.normal, write) for load in resultants_on(element, write)]
        rows += resolved(element, write, "across")
        if element.is_stressed:
            rows.append(write.solved(sway_couple(element), values[sway_couple(element)], lead=[f"{element}:"]))
        sides = shear_sides(element, element.start, write, values)
        rows.append(write.solved(near, first.shear, *sides, lead=[f"{element}, ", symbol("ΣM", element.end), ":"]))
        letters, numbers = (add_up([start, *loads]) for start in (write.name(near), write.force(first.shear)))
        rows.append(
            write.solved(
                far, last.shear, letters, write.if_numbers(numbers), lead=[f"{element}, ", symbol("ΣF"), " across it:"]
            )
        )
    if rows:
        yield say(
            "Take each member by itself. Moments about its second joint give the shear at its first: each load times "
            "its distance from that joint, and the two end moments, over the length. The balance of forces across "
            "the member then gives the other shear."
        )
        yield Equations(rows)


def _joints(forces: EveryEnd, write: Writer) -> Iterator[Block]:
    problem, arithmetic = write.problem, write.arithmetic
    values: dict[Variable, Math] = {}
    equations: list[Led] = []
    sums = {
        (j, axis): Linear({None: problem.joint_loads.get(j, (0, 0))[axis]}) for j in problem.joints for axis in (X, Y)
    }
    axials: dict[Element, list[Variable]] = {}
    along_loads = [row for element in problem.beams for row in resolved(element, write, "along")]
    for element in (each for each in problem.elements if each not in problem.slack):
        along = sum(load.size(load.along) for load in resultants_on(element, write))
        is_even = write.force(along).text == "0"
        axials[element] = [axial_at(element, near) for near, _ in element.ends()[: 2 - is_even]]
        if not is_even:
            lead, terms = (
                [f"Along {element}:"],
                add_up(r.written(r.along, write) for r in resultants_on(element, write)),
            )
            if terms != write.force(along):
                along_loads.append(
                    write.equation(symbol("ΣP"), terms, write.force(along), unit=write.unit("force"), lead=lead)
                )
            equations.append((lead, Linear({axials[element][1]: 1, axials[element][0]: -1, None: along})))
        for joint, N, way in ((element.start, axials[element][0], 1), (element.end, axials[element][-1], -1)):
            V, cos, sin = shear_at(element, joint), way * element.cos, way * element.sin
            values[N] = write.force(forces[element, joint].axial)
            sums[joint, X][N], sums[joint, Y][N] = cos, sin
            if (shear := write.force(forces[element, joint].shear)).text != "0":
                values[V], sums[joint, X][V], sums[joint, Y][V] = shear, sin, -cos
    supports = {force_in(r): r for r in problem.restraints if r.axis != ROTATION}
    for name, support in supports.items():
        reaction = write.result.state.reactions[support.joint]
        values[name] = write.force(sum(R * c for R, c in zip(reaction, support.direction, strict=True)))
        sums[support.joint, X][name], sums[support.joint, Y][name] = support.direction[:2]
    for joint in sorted(problem.joints, key=lambda joint: joint in problem.frame.supports):
        equations += [([f"Joint {joint}, ", symbol("ΣF", "xy"[axis]), ":"], sums[joint, axis]) for axis in (X, Y)]

    unknowns = [*(name for names in axials.values() for name in names), *supports]
    # Where nothing acts along a beam, lines that say 0 = 0 would only be in the way.
    active = [e for _, e in equations if any(_acts(c, values[u] if u else None, write) for u, c in e.items())]
    idle = [u for u in unknowns if not any(not arithmetic.is_zero(e.get(u, 0), GEOMETRY) for e in active)]
    equations = [(lead, e) for lead, e in equations if any(e is each for each in active)]
    elastic = [names[0] for element, names in axials.items() if not element.keeps_length]
    elastic += [name for name, support in supports.items() if support.stiffness is not None]
    together = "No joint gives the next force by itself. Solved together, the equations that are left give"
    last = [(OPEN_THRUST, [name]) for name in unknowns] if write.result.state.thrust_is_open else []
    otherwise = [("The solution has given these already, from the strains:", elastic), *last]
    otherwise += [(together, list(supports)), *((together, [name]) for name in unknowns)]
    yield say(
        "Each member end acts on its joint with equal and opposite forces. Take the joints in turn, with x to the "
        "right and y upward. That gives the axial forces, and at each support its reactions: H to the right and "
        "V upward."
        + " R is along a support's own axis."
        * any(write.name(name).text.startswith("R") for name in supports)
    )
    if along_loads:
        yield Equations(along_loads)
    if idle:
        yield say("No force acts along these: ", *in_a_sentence([write.name(u), values[u]] for u in idle))
    yield from in_turn(equations, [u for u in unknowns if u not in idle], values, write, otherwise)
    yield from _reaction_moments(forces, write)


def _acts(coefficient: Num, value: Math | None, write: Writer) -> bool:
    if value is None:
        return write.force(coefficient).text != "0"
    return value.text != "0" and not write.arithmetic.is_zero(coefficient, GEOMETRY)


def _reaction_moments(forces: EveryEnd, write: Writer) -> Iterator[Block]:
    problem, rows = write.problem, []
    for support in (each for each in problem.restraints if each.axis == ROTATION):
        joint = support.joint
        ends = {
            end_moment(joint, e.other(joint)): forces[e, joint].moment
            for e in problem.meeting[joint]
            if not e.hinged(joint)
        }
        total = Linear(dict.fromkeys(ends, 1)) - problem.couple(joint)
        numbers = write.substituted(total, "moment", {name: write.moment(M) for name, M in ends.items()})
        sides = write.linear(total, "moment"), write.if_numbers(numbers)
        value = write.result.state.reactions[joint][ROTATION]
        rows.append(write.solved(force_in(support), value, *sides, lead=[f"Joint {joint}, ", symbol("ΣM"), ":"]))
    if rows:
        yield say(f"The moment from a support, {write.sense} positive, is what its joint passes on to the members:")
        yield Equations(rows)
