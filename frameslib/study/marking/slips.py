"""The usual slips, each as a change to the premises, so that a frame can be solved with the slip made."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from frameslib.algebra.linear import Linear, Variable
from frameslib.member.load_terms import CENTRAL, UNIFORM, load_terms
from frameslib.methods.distribution import Factors
from frameslib.methods.equilibrium import DegreesOfFreedom, sway_equations
from frameslib.methods.statics import end_moment
from frameslib.model.problem import Element
from frameslib.model.values import End
from frameslib.study.marking.premises import Premises, at_pins, changed, fixed_by_loads, with_known
from frameslib.tolerances import GEOMETRY

OPPOSITE, AT_A_PIN, ONE_PSI = "opposite signs", "4EI/L at a pin", "one ψ"
IN_THE_SHEAR_EQUATION, INCOMPATIBLE = "wrong shear equation", "balanced but incompatible"

SLIPS = {
    OPPOSITE: "You seem to count {other} as positive. Here an end moment is positive when it turns its member {sense}.",
    "sagging signs": "You seem to give bending moments, with sagging positive. An end moment is positive {sense}, "
    "which is the opposite sign at the {hand} end of a beam.",
    "wrong end": "A fixed-end moment seems to have been taken for the wrong end. The larger one is at the end that is "
    "nearer to the load.",
    "I for I/L": "You seem to have used I for the stiffness. It is I/L that counts: a longer member is softer.",
    AT_A_PIN: "You seem to have used 4EI/L for a member whose far end is pinned. Once that end is unlocked, and "
    "nothing is carried over to it, the stiffness is 3EI/L.",
    "no carry-over": "The carry-over seems to have been left out. Half of each balancing moment goes to the far end "
    "of its member, unless that end is pinned.",
    "sway ignored": "You seem to have ignored sway. These are the moments with an imaginary prop holding the frame; "
    "there is no prop, so a correction for sway must be added.",
    "wL²/8 for wL²/12": "You seem to have used wL²/8 as a fixed-end moment. With both ends fixed, a uniform load gives "
    "wL²/12. The value wL²/8 belongs to a simple span, or to the fixed end of a propped cantilever.",
    "PL/4 for PL/8": "You seem to have used PL/4 as a fixed-end moment. That is the moment under the load on a simple "
    "span. With both ends fixed, a load at midspan gives PL/8.",
    "FEM signs": "A member's fixed-end moments seem to have the wrong signs. Each acts so as to stop its end rotating: "
    "under a downward load, anticlockwise at the left end and clockwise at the right.",
    "FEM left out": "A member's fixed-end moments seem to have been left out. Every member with a load across it has "
    "them, a column too.",
    "FEM not modified": "You seem to have used 3EI/L for a member with a pinned end, but the fixed-end moment for two "
    "fixed ends. Unlocking the pin carries half of the change there over to the other end.",
    "equal I": "You seem to have given every member the same EI. Each has its own, in its stiffness and its equations.",
    "overhang forgotten": "You seem to have forgotten the overhang. It has no stiffness, but statics gives a moment at "
    "its root, which the other members at that joint must balance.",
    "overhang reversed": "The moment of the overhang seems to have the wrong sign. The end moment at its root acts "
    "against the rotation that its loads would cause.",
    "couple forgotten": "You seem to have left out a couple that is applied at a joint. "
    "The end moments there add up to "
    "it, and not to zero.",
    "couple reversed": "A couple at a joint seems to have the wrong sign. The end moments there add up to the couple "
    "itself, taken with the same sense as positive.",
    "settlement reversed": "The chord rotation ψ from the settlement, or other imposed displacement, seems to have the "
    "wrong sign. A beam whose right-hand end sinks rotates clockwise, and its fixed-end moments, −6EIψ/L, act "
    "anticlockwise.",
    "settlement ignored": "You seem to have left out a chord rotation ψ that a settlement, or other imposed "
    "displacement, causes. It acts on every member that meets the joint which moves.",
    ONE_PSI: "You seem to have used one chord rotation ψ for members that do not share it. Columns of unequal height "
    "sway by the same Δ, so each has its own ψ = Δ/h.",
    "shear equation sign": "A sign in the shear equation seems to be wrong. "
    "The side loads and the horizontal forces at "
    "the bases, all taken as positive in the same direction, add up to zero.",
    "shear equation height": "A height in the shear equation seems to be wrong. "
    "The shear in a column is the sum of its "
    "end moments divided by its own height.",
    "shear equation load": "The load in the shear equation seems to be wrong. "
    "Each side load counts once, and a load on "
    "a column also changes the shear at its base, as it would in a simple span.",
    "stretch left out": "You seem to have left out the work of a tie, a bar or a spring. Each adds n N L/EA, or n N/k.",
    "curve left out": "You seem to have taken the diagram of a loaded member as straight between its ends. Add the "
    "integral for its simple-span diagram.",
    IN_THE_SHEAR_EQUATION: "The joints balance and the members fit together, so the fault is in the shear equation, or "
    "in the correction for sway. Check each sign, height and load in it.",
    INCOMPATIBLE: "Your moments balance, but balance is not enough: a table balances whatever numbers go into it. Look "
    "for a wrong fixed-end moment, stiffness, distribution factor or carry-over.",
}
OFTEN_TOGETHER = list(SLIPS)[:7]
"""These are tried in pairs. Among all the pairs of the others, one would fit almost anything."""
MOST_APART = 8
"""With more members than this to which a slip could happen, it is only tried on all of them at once."""


class Mistake(NamedTuple):
    """One form of one of SLIPS."""

    name: str
    make: Callable[[Premises], Premises]


def words_for(slip: str, sign: int) -> str:
    sense, other = ("clockwise", "anticlockwise")[::sign]
    return SLIPS[slip].format(sense=sense, other=other, hand="right-hand" if sign > 0 else "left-hand")


def candidates(dofs: DegreesOfFreedom) -> list[Mistake]:
    """The slips that could be made in this frame. Where two give the same numbers, the first is the likelier."""
    found = [*_of_signs(dofs), *_of_factors(dofs), *_of_loads(dofs), *_of_statics(dofs), *_of_chords(dofs)]
    found += _of_sway(dofs)
    return sorted(found, key=lambda mistake: list(SLIPS).index(mistake.name))


def _all_or_one(elements: Sequence[Element]) -> list[Sequence[Element]]:
    return [elements] * bool(elements) + [[element] for element in elements if 1 < len(elements) <= MOST_APART]


def _of_signs(dofs: DegreesOfFreedom) -> Iterator[Mistake]:
    problem = dofs.problem
    yield Mistake(OPPOSITE, lambda premises: replace(premises, sign=-1))
    from_the_left = {end: -1 for end in problem.ends() if problem.joints[end[0]] > problem.joints[end[1]]}
    for senses in (from_the_left, {element.ends()[1]: -1 for element in problem.beams}):
        yield Mistake("sagging signs", partial(replace, senses=senses))


def _of_factors(dofs: DegreesOfFreedom) -> Iterator[Mistake]:
    def stiffnesses(premises: Premises, new: Callable[[Element, int, float], float]) -> Premises:
        factors = premises.factors
        ends = {
            end: new(element, index, factors.stiffness[end[0]][end])
            for element in dofs.chords
            for index, end in enumerate(element.ends())
            if end in factors.distribution
        }
        return replace(premises, factors=Factors(changed(factors, ends), factors.carry_over))

    def uncarried(premises: Premises) -> Premises:
        return replace(premises, factors=Factors(premises.factors.stiffness, {}))

    def held(element: Element, index: int, K: float) -> float:
        return K * dofs.relations(element)[0][index][index] / dofs.relations(element)[1][index][index] if K else K

    yield Mistake("I for I/L", partial(stiffnesses, new=lambda element, _, K: K * element.length))
    yield Mistake(AT_A_PIN, partial(stiffnesses, new=held))
    yield Mistake("no carry-over", uncarried)
    yield Mistake("no carry-over", lambda premises: replace(uncarried(premises), carries_from_pins=False))
    yield Mistake("FEM not modified", partial(replace, carries_from_pins=False))
    if len({element.EI for element in dofs.chords}) > 1:
        times = {element: min(each.EI for each in dofs.chords) / element.EI for element in dofs.chords}
        yield Mistake("equal I", lambda each: stiffnesses(replace(each, rigidity=times), lambda e, _, K: K * times[e]))


def _of_loads(dofs: DegreesOfFreedom) -> Iterator[Mistake]:
    fixed = fixed_by_loads(dofs)
    loaded = [e for e in dofs.spans if (e.point_loads or e.distributed_loads)]

    def adding(name: str, changes: Mapping[Element, Sequence[float]]) -> Iterator[Mistake]:
        for elements in _all_or_one([element for element, pair in changes.items() if any(pair)]):
            added = {end: change for e in elements for end, change in zip(e.ends(), changes[e], strict=True)}
            yield Mistake(name, partial(replace, added=added))

    yield from adding("wrong end", {e: [-sum(fixed[end] for end in e.ends())] * 2 for e in loaded})
    for name, formula, more in (("wL²/8 for wL²/12", UNIFORM, 0.5), ("PL/4 for PL/8", CENTRAL, 1)):
        terms = {e: [t for t in load_terms(e, dofs.problem.arithmetic) if t.formula is formula] for e in loaded}
        yield from adding(name, {e: [more * sum(t.moments[i] for t in terms[e]) for i in (0, 1)] for e in loaded})
    for name, more in (("FEM signs", -2), ("FEM left out", -1)):
        yield from adding(name, {e: [more * fixed[end] for end in e.ends()] for e in loaded})


def _of_statics(dofs: DegreesOfFreedom) -> Iterator[Mistake]:
    def make(premises: Premises, overhang: int = 1, couple: int = 1) -> Premises:
        own = with_known(premises.dofs, {end: overhang * moment for end, moment in hanging.items()})
        couples = {joint: couple * moment for joint, moment in premises.couples.items()}
        return replace(premises, dofs=with_known(own, at_pins(own, couples)), couples=couples)

    hanging = {end: dofs.known.moments[end] for element in dofs.known.overhangs for end in element.ends()}
    for word, times in (("forgotten", 0), ("reversed", -1)):
        if any(hanging.values()):
            yield Mistake(f"overhang {word}", partial(make, overhang=times))
        if any(map(dofs.problem.couple, dofs.problem.joints)):
            yield Mistake(f"couple {word}", partial(make, couple=times))


def _of_chords(dofs: DegreesOfFreedom) -> Iterator[Mistake]:
    def make(premises: Premises, chords: Mapping[Element, Linear], throughout: bool = False) -> Premises:
        own = replace(premises.dofs, chords={**dofs.chords, **chords})
        return replace(
            premises, dofs=own, sway_equations=sway_equations(own) if throughout else premises.sway_equations
        )

    chords = {element: chord for element, chord in dofs.chords.items() if element not in dofs.known.overhangs}
    for word, times in (("reversed", -1), ("ignored", 0)):
        for elements in _all_or_one([element for element, chord in chords.items() if chord.constant]):
            slipped = {e: Linear({**chords[e], None: times * chords[e].constant}) for e in elements}
            yield Mistake(f"settlement {word}", partial(make, chords=slipped))
    for sway in dofs.sways if len(dofs.sways) <= 3 else ():
        rotated = [element for element, chord in chords.items() if chord.get(sway)]
        sizes = list({f"{chords[e][sway]:.9g}": chords[e][sway] for e in rotated}.values())
        for size in sizes if 1 < len(sizes) <= MOST_APART else ():
            slipped = {
                e: Linear({**chords[e], sway: size}) if size * chords[e][sway] > 0 else chords[e] for e in rotated
            }
            yield from (Mistake(ONE_PSI, partial(make, chords=slipped, throughout=each)) for each in (False, True))


def _of_sway(dofs: DegreesOfFreedom) -> Iterator[Mistake]:
    if dofs.sways:
        yield Mistake("sway ignored", partial(replace, sway_equations=[Linear({sway: 1.0}) for sway in dofs.sways]))
    equations = sway_equations(dofs)
    for name, index, equation in wrong_shear_equations(dofs):
        slipped = [*equations[:index], equation, *equations[index + 1 :]]
        yield Mistake(f"shear equation {name}", partial(replace, sway_equations=slipped))
    for name, times in (("sign", -1), ("load", 0)) if len(equations) > 1 else ():
        slipped = [Linear({**equation, None: times * equation.constant}) for equation in equations]
        yield Mistake(f"shear equation {name}", partial(replace, sway_equations=slipped))


def wrong_shear_equations(dofs: DegreesOfFreedom) -> Iterator[tuple[str, int, Linear]]:
    """What is wrong in each, and which sway's it is."""
    for index, (sway, equation) in enumerate(
        zip(dofs.sways, sway_equations(dofs), strict=True) if len(dofs.sways) <= 3 else ()
    ):
        yield from ((name, index, slipped) for name, slipped in _shear_equations(dofs, sway, equation))


def _shear_equations(dofs: DegreesOfFreedom, sway: Variable, equation: Linear) -> Iterator[tuple[str, Linear]]:
    def scaled(times: Mapping[Element, float]) -> Linear:
        ends: Mapping[End, float] = {end: factor for element, factor in times.items() for end in element.ends()}
        return Linear({u: c * ends.get(u.names, 1) if u and u.letter == "M" else c for u, c in equation.items()})

    problem, load = dofs.problem, equation.constant
    columns = [element for element in dofs.chords if equation.get(end_moment(*element.ends()[0]))]
    moves = dofs.kinematics.translations
    at_joints = sum(f[axis] * moves[j][axis].get(sway, 0) for j, f in problem.joint_loads.items() for axis in (0, 1))
    yield "sign", Linear({**equation, None: -load})
    for wrong in dict.fromkeys([0.0, at_joints, 2 * load - at_joints, 2 * at_joints - load]):
        if abs(wrong - load) > GEOMETRY * abs(load):
            yield "load", Linear({**equation, None: wrong})
    for elements in _all_or_one(columns)[1:]:
        yield "sign", scaled(dict.fromkeys(elements, -1))
    heights = list(dict.fromkeys([*(e.length for e in columns), *(e.length for e in dofs.chords)]))[:4]
    for elements in _all_or_one(columns):
        for height in [*heights, 1.0] if elements is columns else heights:
            if any(element.length != height for element in elements):
                yield "height", scaled({element: element.length / height for element in elements})
    if len(columns) == 2:
        yield "height", scaled({near: near.length / far.length for near, far in (columns, columns[::-1])})
