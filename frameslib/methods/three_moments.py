"""The equation of three moments, for straight girders (Wilson, Richart and Weiss 1918, §15-21)."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import pairwise

from frameslib.algebra.linear import Linear, total
from frameslib.api.solution import Solution
from frameslib.errors import FrameError
from frameslib.member.relations import END, START, TILT, flexibility_relation
from frameslib.methods.equilibrium import DegreesOfFreedom, end_moment, sway_couple
from frameslib.methods.second_order import with_axial
from frameslib.methods.standing import standing
from frameslib.methods.statics import End
from frameslib.model.doubts import questioned
from frameslib.model.frame import Frame
from frameslib.model.loads import Loads
from frameslib.model.posing import Axial, pose
from frameslib.model.problem import ROTATION, Element, Problem
from frameslib.model.values import Joint
from frameslib.text.notation import Variable
from frameslib.tolerances import GEOMETRY
from frameslib.working.three_moments import Continuity, Record, Slope, steps


def three_moments(frame: Frame, loads: Loads, *, axial: Axial = None, second_order: bool = False) -> Solution:
    """Take the bending moments over the supports as unknowns, and ask that the girder have no kink at any of them.

    The frame must be one straight girder. It may have fixed ends, overhangs, hinges, springs and settlements.
    `axial={("A", "B"): -500}` gives the extended equation, in which axial forces affect the bending.
    """
    problem = questioned(pose(frame, loads, axial=axial))

    return with_axial(problem, lambda posed: _solve(posed, _spans(posed)), second_order)


def _solve(problem: Problem, spans: Sequence[End]) -> Solution:
    dofs = standing(problem)
    moments = support_moments(dofs, spans)
    slopes = {end: slope for element in dofs.chords for end, slope in end_slopes(dofs, element, moments).items()}
    continuity = list(continuity_equations(dofs, moments, slopes))
    relations = {end_moment(*end): moment for end, moment in moments.items()} | dofs.spring_equations()
    for element in (
        element for element in problem.stressed if element.variation
    ):  # its couple, in the unknowns of this method
        causes = {
            START: moments[element.start, element.end],
            END: moments[element.end, element.start],
            TILT: dofs.chords[element],
        }
        relations[sway_couple(element)] = (
            flexibility_relation(element, problem.arithmetic)[TILT].substitute(causes) * -1
        )
    balance = [equation.substitute(relations) for equation in dofs.sway_equations()]

    unknowns = [*dict.fromkeys(u for moment in moments.values() for u in moment.unknowns), *dofs.sways]
    equations = [*(each.equation for each in continuity), *balance]
    values = problem.arithmetic.solve(equations, unknowns, definite=not (dofs.sways or problem.stressed))
    rotations = {Variable("θ", (joint,)): _rotation(dofs, joint, moments, slopes).at(values) for joint in dofs.rotating}
    state, closing = dofs.finish(
        values | rotations, {name: relation.at(values | rotations) for name, relation in relations.items()}
    )
    record = Record(dofs, spans, moments, continuity, balance, values)
    return Solution("three moments", problem, state, partial(steps, record), closing)


def _spans(problem: Problem) -> list[End]:
    """Each member as (left, right), from left to right."""
    arithmetic, first = problem.arithmetic, problem.elements[0]
    sense = -1 if (arithmetic.sample(first.cos), arithmetic.sample(first.sin)) < (0, 0) else 1

    def station(joint: Joint) -> float:
        x, y = problem.joints[joint]
        return sense * arithmetic.sample(x * first.cos + y * first.sin)

    spans = sorted(
        ((min(element.ends(), key=lambda end: station(end[0]))) for element in problem.elements),
        key=lambda s: station(s[0]),
    )
    for element in problem.elements:
        if element.is_bowed:
            raise _not_a_girder(f"{element.member} has a rise")
        if element.is_tie or not arithmetic.is_zero(element.cos * first.sin - element.sin * first.cos, GEOMETRY):
            raise _not_a_girder(f"{element.member} is {'no beam' if element.is_tie else f'not in line with {first}'}")
    for (_, right), (left, far) in pairwise(spans):
        if right != left:
            raise _not_a_girder(f"member {left}-{far} does not carry on from joint {right}")
    return spans


def _not_a_girder(why: str) -> FrameError:
    return FrameError(f"Three moments is for one straight girder, and {why}. Use slope_deflection.")


def support_moments(dofs: DegreesOfFreedom, spans: Sequence[End]) -> dict[End, Linear]:
    """Each clockwise end moment in terms of the sagging moments at the supports."""
    problem, known = dofs.problem, dofs.known.moments
    held = {restraint.joint for restraint in problem.restraints if restraint.axis == ROTATION}
    moments = {}
    for left, right in spans:
        for (near, far), sign in (((left, right), 1), ((right, left), -1)):
            # A support that resists turning lets the moments on its two sides differ, so each is named in full.
            two_sided = near in held and len(dofs.meeting[near]) > 1
            unknown = Variable("M", (near, "left" if sign < 0 else "right") if two_sided else (near,))
            moment = Linear({unknown: sign * problem.arithmetic.one})
            if (near, far) in known:
                moment = Linear({None: known[near, far]})
            elif sign > 0 and near not in held:
                moment += problem.couple(near)
            moments[near, far] = moment
    return moments


def end_slopes(dofs: DegreesOfFreedom, element: Element, moments: Mapping[End, Linear]) -> dict[End, Slope]:
    """The clockwise rotation of each end: that of a simple span, under its loads and its end moments."""
    arithmetic = dofs.problem.arithmetic
    if element.is_stressed:
        held = dofs.relations(element)[0]
        near, far, across = held[START][START], held[END][END], held[START][END]
        gap = near * far / across - across if element.variation else near - across
        if arithmetic.is_zero(gap, 1e-6 * arithmetic.size(element.EI / element.length)):
            force = "the load" if element.variation else "L/j = π,"
            raise FrameError(
                f"{element.member} is at {force} where a simple span buckles and the coefficients of the extended "
                "equation of three moments are infinite. Use slope_deflection."
            )
    relation = flexibility_relation(element, arithmetic)
    return {
        (near, far): Slope(
            element,
            relation[i][i],
            -relation[i][1 - i],
            moments[near, far],
            moments[far, near],
            relation[i].constant,
            dofs.chords[element] * (1 + relation[i].get(TILT, 0)),
        )
        for i, (near, far) in enumerate(element.ends())
    }


def _open_ends(dofs: DegreesOfFreedom, joint: Joint, moments: Mapping[End, Linear]) -> list[End]:
    """The ends at a joint whose moments are unknown, the left span's first."""
    ends = [(joint, element.other(joint)) for element in dofs.meeting[joint]]
    return sorted(
        (end for end in ends if moments[end].unknowns), key=lambda end: moments[end][moments[end].unknowns[0]]
    )


def _support_rotation(dofs: DegreesOfFreedom, joint: Joint, moments: Mapping[End, Linear]) -> Linear | None:
    """The rotation of a support that resists turning: its settlement, and the yield of any spring."""
    for support in dofs.problem.restraints:
        if support.joint == joint and support.axis == ROTATION:
            if support.stiffness is None:
                return Linear({None: support.displacement})
            reaction = total(moments[joint, element.other(joint)] for element in dofs.meeting[joint])
            return (reaction - dofs.problem.couple(joint)) / -support.stiffness + support.displacement
    return None


def _rotation(
    dofs: DegreesOfFreedom, joint: Joint, moments: Mapping[End, Linear], slopes: Mapping[End, Slope]
) -> Linear:
    return _support_rotation(dofs, joint, moments) or slopes[_open_ends(dofs, joint, moments)[0]].sixfold / 6


def continuity_equations(
    dofs: DegreesOfFreedom, moments: Mapping[End, Linear], slopes: Mapping[End, Slope]
) -> Iterator[Continuity]:
    """At each support, the spans have the same slope as each other, or as a support that holds them."""
    for joint in dict.fromkeys(near for near, _ in moments):
        ends, support = _open_ends(dofs, joint, moments), _support_rotation(dofs, joint, moments)
        if support is not None:
            for end in ends:
                sign = int(moments[end][moments[end].unknowns[0]])
                yield Continuity(joint, [(slopes[end], sign)], support * sign)
        elif ends:
            yield Continuity(joint, [(slopes[ends[0]], -1), (slopes[ends[1]], 1)], Linear())
