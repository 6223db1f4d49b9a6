"""Bent members as single elements: each chain is condensed by the string polygon, and opened out again afterwards."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from frameslib.errors import FrameError
from frameslib.member.relations import CHORD, END, START
from frameslib.methods.polygon import Polygon
from frameslib.methods.result import Calculation, Condensed, Result, State
from frameslib.methods.statics import by_member, end_moment, force_in
from frameslib.methods.string_polygon import polygon_of
from frameslib.model.geometry import Geometry
from frameslib.model.members import Member
from frameslib.model.problem import Element, Problem
from frameslib.model.stability import require_flexible
from frameslib.model.values import Joint


def condense(problem: Problem, chains: Sequence[Sequence[Joint]]) -> tuple[list[Polygon], Problem]:
    """Each chain as a polygon, and the problem with one element in place of each."""
    polygons = [_polygon(problem, chain) for chain in chains]
    inner = [joint for polygon in polygons for joint in polygon.joints[1:-1]]
    for polygon in polygons:
        if shared := [joint for joint in polygon.joints if inner.count(joint) > (joint in polygon.joints[1:-1])]:
            raise FrameError(f"condense: two bent members overlap at {shared[0]}. They may share only their ends.")
    elements = [e for e in problem.elements if not {e.start, e.end} & set(inner)] + [*map(_element, polygons)]
    outer = {joint: point for joint, point in problem.frame.joints.items() if joint not in inner}
    try:
        frame = replace(problem.frame, joints=outer, members=[element.member for element in elements])
    except FrameError:
        raise FrameError(
            "condense: a bent member's ends are joined by another member too. Shorten the chain."
        ) from None
    joints = {joint: problem.joints[joint] for joint in outer}
    loads = {joint: load for joint, load in problem.joint_loads.items() if joint in outer}
    return polygons, replace(problem, frame=frame, joints=joints, elements=elements, joint_loads=loads, loads=())


def opened(problem: Problem, polygons: Sequence[Polygon], reduced: Result[Calculation]) -> Result[Calculation]:
    """A result for the condensed frame, as that for the whole: statics finds what happens inside each chain."""
    part, state, count = reduced.problem, reduced.state, len(polygons)
    forces = {force_in(element): tension for element, tension in zip(part.elements, state.tensions, strict=True)}
    for element, moments in zip(part.elements, state.moments, strict=True):
        forces |= {end_moment(*end): M for end, M in zip(element.ends(), moments, strict=True) if not element.is_tie}
    moves = dict(state.displacements)
    for polygon, (first, last), pull in zip(polygons, state.moments[-count:], state.tensions[-count:], strict=True):
        values = {START: first, END: last, CHORD: pull}
        forces |= polygon.forces(values)
        moves = polygon.displacements(values, moves[polygon.joints[0]], moves[polygon.joints[-1]], {}) | moves
    frame, slack = replace(problem.frame, supports=part.frame.supports), {tie.member for tie in part.slack}
    whole = replace(problem, frame=frame, restraints=part.restraints)
    whole = replace(whole, slack=frozenset(tie for tie in problem.ties if tie.member in slack))
    state = State(*by_member(problem, forces), {joint: moves[joint] for joint in problem.joints}, state.reactions)
    state = state._replace(bending_is_open=reduced.state.bending_is_open)
    return replace(reduced, problem=whole, state=state, condensed=Condensed(polygons, reduced))


def _polygon(problem: Problem, chain: Sequence[Joint]) -> Polygon:
    joints, meeting = [problem.require(joint, "condense") for joint in chain], problem.meeting
    if len(joints) < 3 or len(set(joints)) < len(joints):
        raise FrameError(f"condense: {joints} is no bent member. List three or more different joints, in order.")
    for joint in joints[1:-1]:
        if len(meeting[joint]) > 2 or joint in problem.frame.supports:
            raise FrameError(f"condense: a support or a third member meets the chain at {joint}. End the chain there.")
    for element in [problem.elements[problem.find(*ends, "condense")[0]] for ends in pairwise(joints)]:
        require_flexible([element], "condense", "Leave it out of the chain, or use slope_deflection with no condense.")
        if element.is_tie or element.N != 0:
            raise FrameError(f"condense: {element.member} is a tie or has an axial effect. Leave it out of the chain.")
    if (polygon := polygon_of(problem, joints)).is_straight:
        raise FrameError(f"condense: the chain {joints} is straight, so it is no bent member. Leave it out.")
    polygon.require_unhinged()
    return polygon


def _element(polygon: Polygon) -> Element:
    """A bowed member stands in for the chain, with the chain's own flexibility and reactions."""
    ends, elements = (polygon.joints[0], polygon.joints[-1]), [polygon.sides[0].element, polygon.sides[-1].element]
    member = Member(
        *ends, rise=1, hinges=[joint for joint, element in zip(ends, elements, strict=True) if element.hinged(joint)]
    )
    geometry = Geometry(member, polygon.problem.arithmetic, polygon.span, member.rise)
    memo = {"flexibility": polygon.relation, "reactions": polygon.reactions}
    return Element(
        member,
        *ends,
        polygon.span,
        polygon.cos,
        polygon.sin,
        elements[0].E,
        elements[0].EI,
        None,
        geometry=geometry,
        memo=memo,
    )
