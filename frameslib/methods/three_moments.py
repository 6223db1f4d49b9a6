"""The equation of three moments, for straight girders (Wilson, Richart and Weiss 1918, §15-21)."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import pairwise

from frameslib.algebra.arithmetic import TOLERANCE
from frameslib.algebra.linear import Linear, total
from frameslib.errors import FrameError
from frameslib.member.flexibility import END, START, TILT, flexibility_law
from frameslib.methods.equilibrium import Freedoms, end_moment, sway_couple
from frameslib.methods.second_order import with_axial
from frameslib.methods.standing import standing
from frameslib.methods.statics import End
from frameslib.methods.three_moments_working import Continuity, Record, Slope, steps
from frameslib.model.doubts import questioned
from frameslib.model.frame import Frame
from frameslib.model.loads import Loads
from frameslib.model.posing import Axial, pose
from frameslib.model.problem import TURN, Bar, Problem
from frameslib.model.values import Joint
from frameslib.results.notation import Quantity
from frameslib.results.solution import Solution


def three_moments(frame: Frame, loads: Loads, *, axial: Axial = None, second_order: bool = False) -> Solution:
    """Take the bending moments over the supports as unknowns, and ask that the girder have no kink at any of them.

    The frame must be one straight girder. It may have fixed ends, overhangs, hinges, springs and settlements.
    `axial={("A", "B"): -500}` gives the extended equation, in which axial forces affect the bending.
    """
    problem = questioned(pose(frame, loads, axial=axial))

    return with_axial(problem, lambda posed: _solve(posed, _spans(posed)), second_order)


def _solve(problem: Problem, spans: Sequence[End]) -> Solution:
    freedoms = standing(problem)
    moments = support_moments(freedoms, spans)
    slopes = {end: slope for bar in freedoms.chords for end, slope in end_slopes(freedoms, bar, moments).items()}
    continuity = list(continuity_equations(freedoms, moments, slopes))
    laws = {end_moment(*end): moment for end, moment in moments.items()} | freedoms.spring_equations()
    for bar in (bar for bar in problem.stressed if bar.variation):  # its couple, in the unknowns of this method
        causes = {START: moments[bar.start, bar.end], END: moments[bar.end, bar.start], TILT: freedoms.chords[bar]}
        laws[sway_couple(bar)] = flexibility_law(bar, problem.arithmetic)[TILT].substitute(causes) * -1
    balance = [equation.substitute(laws) for equation in freedoms.sway_equations()]

    unknowns = [*dict.fromkeys(u for moment in moments.values() for u in moment.unknowns), *freedoms.sways]
    equations = [*(each.equation for each in continuity), *balance]
    values = problem.arithmetic.solve(equations, unknowns, definite=not (freedoms.sways or problem.stressed))
    turns = {
        Quantity("θ", (joint,)): _rotation(freedoms, joint, moments, slopes).at(values) for joint in freedoms.turning
    }
    state, closing = freedoms.finish(values | turns, {name: law.at(values | turns) for name, law in laws.items()})
    record = Record(freedoms, spans, moments, continuity, balance, values)
    return Solution("three moments", problem, state, partial(steps, record), closing)


def _spans(problem: Problem) -> list[End]:
    """Each member as (left, right), from left to right."""
    arithmetic, first = problem.arithmetic, problem.bars[0]
    sense = -1 if (arithmetic.sample(first.cos), arithmetic.sample(first.sin)) < (0, 0) else 1

    def station(joint: Joint) -> float:
        x, y = problem.joints[joint]
        return sense * arithmetic.sample(x * first.cos + y * first.sin)

    spans = sorted(
        ((min(bar.ends(), key=lambda end: station(end[0]))) for bar in problem.bars), key=lambda s: station(s[0])
    )
    for bar in problem.bars:
        if bar.is_bowed:
            raise _not_a_girder(f"{bar.member} has a rise")
        if bar.is_tie or not arithmetic.is_zero(bar.cos * first.sin - bar.sin * first.cos, TOLERANCE):
            raise _not_a_girder(f"{bar.member} is {'no beam' if bar.is_tie else f'not in line with {first}'}")
    for (_, right), (left, far) in pairwise(spans):
        if right != left:
            raise _not_a_girder(f"member {left}-{far} does not carry on from joint {right}")
    return spans


def _not_a_girder(why: str) -> FrameError:
    return FrameError(f"Three moments is for one straight girder, and {why}. Use slope_deflection.")


def support_moments(freedoms: Freedoms, spans: Sequence[End]) -> dict[End, Linear]:
    """Each clockwise end moment in terms of the sagging moments at the supports."""
    problem, known = freedoms.problem, freedoms.known.moments
    held = {restraint.joint for restraint in problem.restraints if restraint.axis == TURN}
    moments = {}
    for left, right in spans:
        for (near, far), sign in (((left, right), 1), ((right, left), -1)):
            # A support that resists turning lets the moments on its two sides differ, so each is named in full.
            two_sided = near in held and len(freedoms.meeting[near]) > 1
            unknown = Quantity("M", (near, "left" if sign < 0 else "right") if two_sided else (near,))
            moment = Linear({unknown: sign * problem.arithmetic.one})
            if (near, far) in known:
                moment = Linear({None: known[near, far]})
            elif sign > 0 and near not in held:
                moment += problem.couple(near)
            moments[near, far] = moment
    return moments


def end_slopes(freedoms: Freedoms, bar: Bar, moments: Mapping[End, Linear]) -> dict[End, Slope]:
    """The clockwise rotation of each end: that of a simple span, under its loads and its end moments."""
    arithmetic = freedoms.problem.arithmetic
    if bar.is_stressed:
        held = freedoms.laws(bar)[0]
        near, far, across = held[START][START], held[END][END], held[START][END]
        gap = near * far / across - across if bar.variation else near - across
        if arithmetic.is_zero(gap, 1e-6 * arithmetic.size(bar.EI / bar.length)):
            force = "the load" if bar.variation else "L/j = π,"
            raise FrameError(
                f"{bar.member} is at {force} where a simple span buckles and the coefficients of the extended "
                "equation of three moments are infinite. Use slope_deflection."
            )
    law = flexibility_law(bar, arithmetic)
    return {
        (near, far): Slope(
            bar,
            law[i][i],
            -law[i][1 - i],
            moments[near, far],
            moments[far, near],
            law[i].constant,
            freedoms.chords[bar] * (1 + law[i].get(TILT, 0)),
        )
        for i, (near, far) in enumerate(bar.ends())
    }


def _open_ends(freedoms: Freedoms, joint: Joint, moments: Mapping[End, Linear]) -> list[End]:
    """The ends at a joint whose moments are unknown, the left span's first."""
    ends = [(joint, bar.other(joint)) for bar in freedoms.meeting[joint]]
    return sorted(
        (end for end in ends if moments[end].unknowns), key=lambda end: moments[end][moments[end].unknowns[0]]
    )


def _support_rotation(freedoms: Freedoms, joint: Joint, moments: Mapping[End, Linear]) -> Linear | None:
    """The rotation of a support that resists turning: its settlement, and the yield of any spring."""
    for support in freedoms.problem.restraints:
        if support.joint == joint and support.axis == TURN:
            if support.stiffness is None:
                return Linear({None: support.movement})
            reaction = total(moments[joint, bar.other(joint)] for bar in freedoms.meeting[joint])
            return (reaction - freedoms.problem.couple(joint)) / -support.stiffness + support.movement
    return None


def _rotation(freedoms: Freedoms, joint: Joint, moments: Mapping[End, Linear], slopes: Mapping[End, Slope]) -> Linear:
    return _support_rotation(freedoms, joint, moments) or slopes[_open_ends(freedoms, joint, moments)[0]].sixfold / 6


def continuity_equations(
    freedoms: Freedoms, moments: Mapping[End, Linear], slopes: Mapping[End, Slope]
) -> Iterator[Continuity]:
    """At each support, the spans have the same slope as each other, or as a support that holds them."""
    for joint in dict.fromkeys(near for near, _ in moments):
        ends, support = _open_ends(freedoms, joint, moments), _support_rotation(freedoms, joint, moments)
        if support is not None:
            for end in ends:
                sign = int(moments[end][moments[end].unknowns[0]])
                yield Continuity(joint, [(slopes[end], sign)], support * sign)
        elif ends:
            yield Continuity(joint, [(slopes[ends[0]], -1), (slopes[ends[1]], 1)], Linear())
