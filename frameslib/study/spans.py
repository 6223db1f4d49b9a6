"""Members in line, with only a load or a change of section at the joints between, as the one span that they are."""

import math
from dataclasses import replace
from typing import NamedTuple

from frameslib.algebra.arithmetic import TOLERANCE
from frameslib.methods.equilibrium import Freedoms
from frameslib.methods.slope_deflection import solve_as_tied
from frameslib.methods.statics import End
from frameslib.model.frame import Frame, Member, Support
from frameslib.model.loads import JointLoad, Settlement
from frameslib.model.posing import restated
from frameslib.model.problem import Bar
from frameslib.model.values import Joint


class Span(NamedTuple):
    """The constants at one end."""

    stiffness: float
    carry_over: float
    fixed_end_moment: float


def spans_of_several_members(freedoms: Freedoms) -> dict[End, list[Span]]:
    """At each outer end: the constants with the far end fixed and then, if it is pinned, with it so."""
    found = {}
    for bar in freedoms.chords:
        for end in bar.ends():
            joints, bars = list(end), [bar]
            while _is_inside(freedoms, joints[-1]):
                bars += [other for other in freedoms.meeting[joints[-1]] if other is not bars[-1]]
                joints.append(bars[-1].other(joints[-1]))
            if len(bars) > 1 and not _is_inside(freedoms, end[0]) and bar not in freedoms.known.overhangs:
                is_pinned = (joints[-1], joints[-2]) in freedoms.known.moments
                found[end] = [_span(freedoms, joints, bars, is_held) for is_held in (True, False)[: 1 + is_pinned]]
    return found


def _is_inside(freedoms: Freedoms, joint: Joint) -> bool:
    bars = freedoms.meeting[joint]
    if (
        len(bars) != 2
        or joint in freedoms.problem.frame.supports
        or any(bar.hinged(joint) or bar.is_bowed for bar in bars)
    ):
        return False
    return bool(abs(bars[0].cos * bars[1].sin - bars[0].sin * bars[1].cos) < TOLERANCE)


def _span(freedoms: Freedoms, joints: list[Joint], bars: list[Bar], is_held: bool) -> Span:
    problem, angle = freedoms.problem, math.degrees(math.atan2(bars[0].sin, bars[0].cos))
    supports = {
        joints[0]: Support(x=True, y=True, rotation=True),
        joints[-1]: Support(y=True, rotation=is_held, angle=angle),
    }
    members = [replace(bar.member, hinges=()) for bar in bars if isinstance(bar.member, Member)]
    frame = Frame({joint: problem.joints[joint] for joint in joints}, members, supports)
    loads = [
        load
        for load in problem.loads
        if (
            load.joint in joints[1:-1]
            if isinstance(load, JointLoad | Settlement)
            else {load.start, load.end} <= set(joints)
        )
    ]
    loaded, turned = (
        solve_as_tied(restated(problem, frame, each, problem.arithmetic))
        for each in (loads, [Settlement(joints[0], rotation=1)])
    )
    stiffness = turned.end_moment(*joints[:2])
    return Span(stiffness, turned.end_moment(joints[-1], joints[-2]) / stiffness, loaded.end_moment(*joints[:2]))
