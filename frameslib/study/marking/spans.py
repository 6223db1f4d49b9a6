"""Members in line, with only a load or a change of section at the joints between, as the one span that they are."""

import math
from dataclasses import replace
from typing import NamedTuple

from frameslib.api.frame import Frame
from frameslib.api.solution import Solution
from frameslib.methods.equilibrium import DegreesOfFreedom
from frameslib.methods.slope_deflection import by_slope_deflection
from frameslib.model.loads import JointLoad, Settlement
from frameslib.model.members import Member, Support
from frameslib.model.posing import restated
from frameslib.model.problem import Element
from frameslib.model.values import End, Joint
from frameslib.tolerances import GEOMETRY


class Span(NamedTuple):
    """The constants at one end."""

    stiffness: float
    carry_over: float
    fixed_end_moment: float


def spans_of_several_members(dofs: DegreesOfFreedom) -> dict[End, list[Span]]:
    """At each outer end: the constants with the far end fixed and then, if it is pinned, with it so."""
    found = {}
    for element in dofs.chords:
        for end in element.ends():
            joints, elements = list(end), [element]
            while _is_inside(dofs, joints[-1]):
                elements += [other for other in dofs.meeting[joints[-1]] if other is not elements[-1]]
                joints.append(elements[-1].other(joints[-1]))
            if len(elements) > 1 and not _is_inside(dofs, end[0]) and element not in dofs.known.overhangs:
                is_pinned = (joints[-1], joints[-2]) in dofs.known.moments
                found[end] = [_span(dofs, joints, elements, is_held) for is_held in (True, False)[: 1 + is_pinned]]
    return found


def _is_inside(dofs: DegreesOfFreedom, joint: Joint) -> bool:
    elements = dofs.meeting[joint]
    if (
        len(elements) != 2
        or joint in dofs.problem.frame.supports
        or any(element.hinged(joint) or element.is_bowed for element in elements)
    ):
        return False
    return bool(abs(elements[0].cos * elements[1].sin - elements[0].sin * elements[1].cos) < GEOMETRY)


def _span(dofs: DegreesOfFreedom, joints: list[Joint], elements: list[Element], is_held: bool) -> Span:
    problem, angle = dofs.problem, math.degrees(math.atan2(elements[0].sin, elements[0].cos))
    supports = {
        joints[0]: Support(x=True, y=True, rotation=True),
        joints[-1]: Support(y=True, rotation=is_held, angle=angle),
    }
    members = [replace(element.member, hinges=()) for element in elements if isinstance(element.member, Member)]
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
        Solution("slope deflection", by_slope_deflection(restated(problem, frame, each, problem.arithmetic)))
        for each in (loads, [Settlement(joints[0], rotation=1)])
    )
    stiffness = turned.end_moment(*joints[:2])
    return Span(stiffness, turned.end_moment(joints[-1], joints[-2]) / stiffness, loaded.end_moment(*joints[:2]))
