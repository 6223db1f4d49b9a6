"""The degrees of freedom, the end moments that statics gives at once, and each member's chord rotation."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from frameslib.algebra.linear import Linear, Variable
from frameslib.draw.sways import MOST_DRAWN, sway_drawing
from frameslib.errors import listing
from frameslib.methods.equilibrium import DegreesOfFreedom, other_forces
from frameslib.methods.statics import end_moment, force_in, sway_couple
from frameslib.model.converting import conversions
from frameslib.model.members import Member, varies
from frameslib.model.problem import ROTATION, Element, Restraint, X, Y
from frameslib.model.values import Joint
from frameslib.text.blocks import Equation, Equations, Inline, say
from frameslib.text.notation import Math, add_up, equality, symbol, titled
from frameslib.text.steps import Block
from frameslib.text.tables import Table
from frameslib.tolerances import GEOMETRY
from frameslib.working.figures import figure
from frameslib.working.in_turn import Led, in_turn
from frameslib.working.loads import centroids, moments_about, spread, stretch_of
from frameslib.working.statics import MOST_DERIVED
from frameslib.working.writer import EI, Writer, in_a_sentence, multiple, signed


def conventions(write: Writer, what: str = "End moments and rotations") -> Iterator[Block]:
    """The signs, the rounding, what EI stands for, and the data as the working takes them."""
    problem, parts = write.problem, list[Inline]([f"{what} are {write.sense} positive."])
    if write.EI is not None and not write.knows_EI and write.value(write.EI).text in ("1", "EI"):
        parts.append(" Only the ratios of the members' rigidities matter to the forces, so EI is carried as a letter.")
        parts = parts if problem.is_relative else parts[:1]
    elif write.EI is not None:
        element = next((e for e in problem.beams if e.EI == write.EI and not e.is_rigid and e.E not in (1, e.EI)), None)
        product = [write.value(element.E) * write.value(element.EI / element.E)] * write.knows_EI if element else []
        parts += [" Each rigidity is written as a multiple of ", equality(EI, *product, write.value(write.EI))]
        parts.append(f" {write.unit('EI') * write.knows_EI}".rstrip() + ".")
    if write.is_rounded:
        parts.append(" Numbers are rounded only as they are shown, so a last figure may differ from yours.")
    yield say(*parts)
    frame = (write.reference or problem).frame
    data = conversions(dict(frame.joints), *frame.members, dict(frame.supports), *(write.reference or problem).loads)
    if 0 < len(data) <= MOST_DERIVED:
        rows = [[each.text, write.value(write.arithmetic.of(each)), each.unit] for each in data]
        yield say("First put all the data in one set of units:")
        yield Table(["given", "becomes", "in"], rows, words=(0, 2))
    elements = problem.elements if len(problem.elements) <= MOST_DERIVED else []
    if spreads := [row for element in elements for row in spread(element, write)]:
        yield say("A load that is given per unit of projected length is spread along its member, which is longer:")
        yield Equations(spreads)
    if curves := [row for element in elements for row in centroids(element, write)]:
        yield say("For statics, a load w that follows a curve acts as its resultant, at its centroid:")
        yield Equations(curves)


def known_moment_notes(dofs: DegreesOfFreedom, write: Writer) -> Iterator[Block]:
    """The supports and rigid members that set a rotation, and the end moments that statics gives at once."""
    known, problem = dofs.known, dofs.problem
    given = {j: [symbol("θ", j), write.linear(theta, "rotation")] for j, theta in dofs.rotations.items()}
    if held := [sides for joint, sides in given.items() if joint not in dofs.rotating and joint not in dofs.tied]:
        yield say("A fixed end rotates only if its support does: ", *in_a_sentence(held))
    if dofs.tied:
        words = f"A rigid member ({listing(dofs.rigid)}) stays straight, so its joints rotate with its chord: "
        yield say(words, *in_a_sentence(given[joint] for joint in dofs.tied))
    if known.overhangs:
        yield say(
            f"An overhang ({listing(known.overhangs)}) is statically determinate. The moment at its root balances the "
            "moments of the loads beyond:"
        )
        yield Equations([row for element in known.overhangs for row in _overhang(dofs, element, write)])
    hanging = {end for element in known.overhangs for end in element.ends()}
    pins = [end for end in problem.ends() if end in known.moments and end not in hanging]
    if pins:
        yield say(
            "At a pinned or hinged end the moment is known, so the rotation there is not needed: ",
            *in_a_sentence(_pin(dofs, *end, write) for end in pins),
        )


def _overhang(dofs: DegreesOfFreedom, element: Element, write: Writer) -> Iterator[Equation]:
    overhangs, problem = dofs.known.overhangs, dofs.problem
    tip, beyond = overhangs[element], [element]
    for each in beyond:  # the list grows
        beyond += [other for other in problem.meeting[overhangs[each]] if other is not each]
    for near, far in element.ends()[:: 1 if element.start == tip else -1]:
        members = beyond[near == tip :]
        loaded = [overhangs[each] for each in beyond if overhangs[each] in problem.joint_loads]
        terms = list(moments_about(near, members, loaded, write)) if len(beyond) <= MOST_DERIVED else []
        total = add_up(terms if near == tip else (signed(-1, term) for term in terms))
        yield write.solved(end_moment(near, far), dofs.known.moments[near, far], total if terms else None)


def _pin(dofs: DegreesOfFreedom, near: Joint, far: Joint, write: Writer) -> Sequence[Math]:
    name, value = write.name(end_moment(near, far)), write.moment(dofs.known.moments[near, far])
    if near not in dofs.known.pinned or dofs.known.pinned[near].other(near) != far:
        return name, value
    others = {end_moment(near, e.other(near)): -1 for e in dofs.meeting[near] if e in dofs.known.overhangs}
    balance = write.linear(Linear(others) + dofs.problem.couple(near), "moment")
    return (name, balance, value) if others else (name, value)


def chord_notes(dofs: DegreesOfFreedom, write: Writer) -> Iterator[Block]:
    """How each chord rotation follows from the displacements of the joints, and a table of the members."""
    problem, arithmetic = dofs.problem, write.arithmetic
    elements = dofs.spans
    chords = {element: write.linear(dofs.chords[element], "rotation") for element in elements}
    rotated = [element for element in elements if chords[element].text != "0"]
    slopes = any(not arithmetic.is_zero(e.cos * e.sin, GEOMETRY) and e.keeps_length for e in [*elements, *dofs.rigid])
    is_derived = (slopes or any(e.free_stretch != 0 for e in problem.elements)) and len(elements) <= MOST_DERIVED
    if rotated and is_derived:
        yield from _displacements(dofs, write, slopes)
    if rotated:
        yield say(
            "The chord rotation ",
            symbol("ψ"),
            f" of a member, {write.sense} positive, is the displacement of one end across it, relative to the other "
            "end, divided by its length.",
            *_ACROSS[write.sign] * is_derived,
        )
        yield Equations([_chord_rotation(dofs, element, write, is_derived) for element in rotated])
    elif elements:
        yield say("No member's chord rotates, so ", symbol("ψ"), " is zero throughout.")
    varying = [e for e in elements if isinstance(e.member, Member) and varies(e.member)]
    rows = [
        [str(e), write.value(e.length), "varies" if e in varying else write.in_EI(e.EI), chords[e]] for e in elements
    ]
    header: list[Inline] = ["member", titled("length", write.frame, "length"), "rigidity", symbol("ψ")]
    yield from [Table(header[: 4 if rotated else 3], [row[: 4 if rotated else 3] for row in rows])] * bool(rows)


def _across(sign: int) -> list[Inline]:
    u, v = (symbol(letter, "f") - symbol(letter, "n") for letter in "uv")
    first, second = (u * Math(r"\sin\alpha", "sin α"), v * Math(r"\cos\alpha", "cos α"))[::sign]
    return [" For a member from n to f, rising at the angle α, that displacement is ", first - second, "."]


_ACROSS = {sign: _across(sign) for sign in (1, -1)}


def _chord_rotation(dofs: DegreesOfFreedom, element: Element, write: Writer, is_derived: bool) -> Equation:
    psi, L, translations = dofs.chords[element], write.value(element.length), dofs.kinematics.translations
    sides = [write.linear(psi * (element.length * write.sign), "length") / L]
    if is_derived and write.has_numbers:
        terms = [
            multiple(write.value(write.sign * share, GEOMETRY), write.linear(apart, "length"))
            for axis, share in ((X, element.sin), (Y, -element.cos))
            for apart in [
                Linear(write.arithmetic.clean(translations[element.end][axis] - translations[element.start][axis]))
            ]
        ]
        sides.insert(0, add_up(terms) / L)
    return write.equation(
        symbol("ψ", element.start, element.end), *sides, write.if_numbers(write.linear(psi, "rotation"))
    )


def _displacements(dofs: DegreesOfFreedom, write: Writer, slopes: bool) -> Iterator[Block]:
    """Each joint's u and v, from the supports, the sways and the lengths of the members."""
    problem, kinematics = dofs.problem, dofs.kinematics
    joints = [joint for joint in problem.joints if joint not in dofs.known.overhangs.values()]
    names = {joint: (Variable("u", (joint,)), Variable("v", (joint,))) for joint in joints}
    values = {
        u: write.linear(each, "length")
        for j in joints
        for u, each in zip(names[j], kinematics.translations[j], strict=True)
    }
    equations: list[Led] = []
    at_rest = []
    for support in (r for r in problem.restraints if r.axis != ROTATION and r.stiffness is None):
        held = Linear(write.arithmetic.clean(dict(zip(names[support.joint], support.direction, strict=False))))
        if len(held) == 1 and support.displacement == 0:
            at_rest += held.unknowns
        else:
            equations.append(([f"Support {support.joint}:"], held - support.displacement))
    values |= {sway: write.name(sway) for sway in dofs.sways}
    for unknown, joint, axis, base in (sway for sway in kinematics.sways if sway.joint in names):
        measure = Linear({names[joint][axis]: 1 if axis == X else -1, unknown: -1})
        equations.append((["By definition:"], measure if base is None else measure + {names[base][axis]: -1}))
    kept = [e for e in problem.elements if e.keeps_length and e not in dofs.known.overhangs]
    for element in kept:
        (ua, va), (ub, vb), cos, sin = names[element.start], names[element.end], element.cos, element.sin
        equations.append(([f"Along {element}:"], Linear({ub: cos, ua: -cos, vb: sin, va: -sin}) - element.free_stretch))
    yield say(
        "Let each joint move u to the right and v upward. A member keeps its length, so its two ends move equally "
        "along it, apart from any stretch ΔL that is imposed on it. Across it, they can differ."
        if any(element.free_stretch != 0 for element in kept)
        else "Let each joint move u to the right and v upward. A member keeps its length, so its two ends move equally "
        "along it: one end can move relative to the other only at right angles to the member."
    )
    if slopes and 0 < len(dofs.sways) <= MOST_DRAWN:
        caption = (
            "A unit sway with the members as straight links, and its displacement diagram: every joint's displacement "
            "is drawn from one point, so the line between two joints is at right angles to the member that joins them."
        )
        yield from figure(problem, partial(sway_drawing, problem, write.sign), caption)
    if stretches := [stretch_of(element, write) for element in kept if element.free_stretch != 0]:
        yield Equations(stretches)
    if at_rest:
        yield say("The supports give ", equality(*map(write.name, at_rest), write.value(0)), ". Then, in turn:")
    equations = [(lead, Linear({u: c for u, c in e.items() if u not in at_rest})) for lead, e in equations]
    unknowns = [u for pair in names.values() for u in pair if u not in at_rest]
    otherwise = [("Solved together, these conditions give", [unknown]) for unknown in unknowns]
    yield from in_turn(equations, unknowns, values, write, otherwise)


MEANINGS = {
    "N": "A tie, or a member with an area A, is a spring of stiffness EA/L, with mean tension N.",
    "R": "An elastic support pushes back with a force or a moment, its stiffness times its displacement.",
    "H": "The tension H along the chord of a bowed or bent member follows from its constants. A thrust is negative.",
    "C": "Once a chord has rotated, its axial force makes a couple C: minus the tension, times the length, times the "
    "chord rotation.",
}


def spring_notes(dofs: DegreesOfFreedom, write: Writer, rotating: bool = True) -> Iterator[Block]:
    """The forces, other than end moments, that follow from the displacements: if `rotating`, from rotations too."""
    write = replace(write, mark="")
    relations = {name: each for name, each in other_forces(dofs).items() if name.letter != "C" or any(each.values())}
    relations = {
        name: each for name, each in relations.items() if rotating or name.letter != "R" or name.names[-1] != "m"
    }
    if not relations:
        return
    words = " ".join(words for letter, words in MEANINGS.items() if any(name.letter == letter for name in relations))
    if any(element.variation for element in dofs.chords):
        words += " Where the force varies, the bending adds to this, as the member's constants give."
    steps: dict[Variable, Math] = {}
    for part, stretch in dofs.springs.items():
        name = force_in(part)
        if isinstance(part, Restraint):
            give = write.linear(stretch - part.displacement, "rotation" if part.axis == ROTATION else "length")
            steps[name] = multiple(write.value(-(part.stiffness or 0)), give)
        elif not part.is_bowed:
            stiffness = write.value(part.E) * write.value((part.EA or 0) / part.E) / write.value(part.length)
            steps[name] = multiple(stiffness, write.linear(stretch - part.free_stretch, "length"))
    for element in (each for each in dofs.problem.stressed if not each.variation):
        psi = write.linear(dofs.kinematics.chord_rotation(element), "rotation")
        steps[sway_couple(element)] = multiple(write.value(-element.N) * write.value(element.length), psi)
    yield say(words)
    yield Equations(
        [
            write.equation(
                write.name(name), steps.get(name), write.linear(each, write.kind(name), carried=True), key=name
            )
            for name, each in relations.items()
        ]
    )


def rigid_moments(dofs: DegreesOfFreedom, write: Writer) -> Iterator[Block]:
    """The end moments of the rigid members, from the balance of their joints."""
    later = [end for end in dofs.problem.ends() if end not in set(dofs.ends)] if dofs.rigid else []
    if not later:
        return
    values = {end_moment(*end): write.end_moment(end) for end in dofs.problem.ends()}
    held = {restraint.joint for restraint in dofs.problem.restraints if restraint.axis == ROTATION}
    equations: list[Led] = [
        (
            [f"Joint {j}:"],
            Linear({end_moment(j, e.other(j)): 1 for e in dofs.meeting[j] if not e.hinged(j)}) - dofs.problem.couple(j),
        )
        for j in dict.fromkeys(near for near, _ in later)
        if j not in held
    ]
    words = "The balance of forces on the rigid part of the frame gives"
    if write.result.state.bending_is_open:
        words = (
            "Statics alone does not fix the moments in a rigid member that is held in more places than it needs. They "
            "do not affect the other members' moments. In the limit of equal and ever larger I,"
        )
    unknowns = [end_moment(*end) for end in later]
    yield say("A rigid member has no equation of its own. It takes whatever moments keep its joints in balance:")
    yield from in_turn(equations, unknowns, values, write, [(words, [unknown]) for unknown in unknowns])
