"""Bent members as single elements: each chain is condensed by the string polygon, and opened out again afterwards."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, TypeAlias, TypeVar

from frameslib.algebra.linear import Linear
from frameslib.api.solution import Solution, State
from frameslib.errors import FrameError
from frameslib.member.relations import CHORD, END, START
from frameslib.methods.polygon import Polygon
from frameslib.methods.second_order import require_first_order
from frameslib.model.frame import Member
from frameslib.model.geometry import Geometry
from frameslib.model.problem import Element, Problem
from frameslib.model.values import Joint, is_sequence
from frameslib.text.notation import Math, Variable
from frameslib.text.steps import Step, say
from frameslib.working.string_polygon import (
    angular_constants,
    basic_structure,
    conjugate_equations,
    elastic_centre,
    elastic_weights,
)
from frameslib.working.summary import end_moment_table, equilibrium_check
from frameslib.working.writer import Writer

Answer = TypeVar("Answer", bound=Solution)
Chains: TypeAlias = Sequence[Sequence[Joint]] | Sequence[Joint]
"""The joints of one bent member in order, or a list of such."""


def with_condensed(problem: Problem, chains: Chains, second_order: bool, method: Callable[[Problem], Answer]) -> Answer:
    """Solve with one element in place of each chain, then find what happens inside it."""
    if not is_sequence(chains):
        raise FrameError(f'condense is {chains!r}. List the joints of a bent member in order, such as ["B", "C", "D"].')
    if not len(chains):
        return method(problem)
    require_first_order("condense", None, second_order)
    listed: list[Any] = list(chains) if all(map(is_sequence, chains)) else [chains]
    polygons = [_polygon(problem, chain) for chain in listed]
    inner = [joint for polygon in polygons for joint in polygon.joints[1:-1]]
    for polygon in polygons:
        if shared := [joint for joint in polygon.joints if inner.count(joint) > (joint in polygon.joints[1:-1])]:
            raise FrameError(f"condense: two bent members overlap at {shared[0]}. They may share only their ends.")
    bowed = {polygon: _element(polygon) for polygon in polygons}
    elements = [element for element in problem.elements if not {element.start, element.end} & set(inner)] + list(
        bowed.values()
    )
    outer = {joint: point for joint, point in problem.frame.joints.items() if joint not in inner}
    try:
        frame = replace(problem.frame, joints=outer, members=[element.member for element in elements])
    except FrameError:
        raise FrameError(
            "condense: a bent member's ends are joined by another member too. Shorten the chain."
        ) from None
    joints = {joint: problem.joints[joint] for joint in outer}
    loads = {joint: load for joint, load in problem.joint_loads.items() if joint in outer}
    reduced = method(replace(problem, frame=frame, joints=joints, elements=elements, joint_loads=loads, loads=()))
    whole = reduced._recast(*_opened(problem, polygons, reduced), partial(_steps, polygons, reduced))
    whole._whole = partial(_opened, problem, polygons)
    return whole


def _polygon(problem: Problem, chain: Sequence[Joint]) -> Polygon:
    joints, meeting = [problem.require(joint, "condense") for joint in chain], problem.meeting()
    if len(joints) < 3 or len(set(joints)) < len(joints):
        raise FrameError(f"condense: {joints} is no bent member. List three or more different joints, in order.")
    for joint in joints[1:-1]:
        if len(meeting[joint]) > 2 or joint in problem.frame.supports:
            raise FrameError(f"condense: a support or a third member meets the chain at {joint}. End the chain there.")
    polygon = Polygon(problem, joints, "condense")
    for element in (side.element for side in polygon.sides):
        if element.is_tie or element.N != 0:
            raise FrameError(f"condense: {element.member} is a tie or has an axial effect. Leave it out of the chain.")
    if polygon.is_straight:
        raise FrameError(f"condense: the chain {joints} is straight, so it is no bent member. Leave it out.")
    polygon.constants()  # which refuses a chain with a hinge inside it
    return polygon


def _element(polygon: Polygon) -> Element:
    """A bowed member stands in for the chain, with the chain's own flexibility and shares of load."""
    ends, elements = (polygon.joints[0], polygon.joints[-1]), [polygon.sides[0].element, polygon.sides[-1].element]
    member = Member(
        *ends, rise=1, hinges=[joint for joint, element in zip(ends, elements, strict=True) if element.hinged(joint)]
    )
    geometry = Geometry(member, polygon.arithmetic, polygon.span, member.rise)
    memo = {"flexibility": polygon.relation, "shares": polygon.shares}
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


def _opened(problem: Problem, polygons: Sequence[Polygon], reduced: Solution) -> tuple[Problem, State]:
    part, state = reduced._problem, reduced._state
    forces = {element.member: pair for element, *pair in zip(part.elements, state.moments, state.tensions, strict=True)}
    displacements = dict(state.displacements)
    for polygon, (first, last), pull in zip(
        polygons, state.moments[-len(polygons) :], state.tensions[-len(polygons) :], strict=True
    ):
        values = {START: first, END: last, CHORD: pull}
        forces |= {element.member: list(pair) for element, pair in polygon.forces(values).items()}
        displacements = (
            polygon.displacements(values, displacements[polygon.joints[0]], displacements[polygon.joints[-1]], {})
            | displacements
        )
    frame = replace(problem.frame, supports=part.frame.supports)
    slack = frozenset(tie for tie in problem.ties if tie.member in reduced.slack)
    moments, tensions = zip(*(forces[element.member] for element in problem.elements), strict=True)
    whole = replace(problem, frame=frame, restraints=part.restraints, slack=slack)
    return whole, State(moments, tensions, {joint: displacements[joint] for joint in problem.joints}, state.reactions)


def _steps(polygons: Sequence[Polygon], reduced: Solution, solution: Solution) -> Iterator[Step]:
    names = [Variable(letter, ()) for letter in "XYZ"]
    write, one = Writer(solution, names), solution._arithmetic.one
    for polygon in polygons:
        x, y, z = (Linear({name: one}) for name in names)
        forces = {START: x + z * polygon.centre[1], END: y - z * polygon.centre[1], CHORD: z * -1}
        columns = {None: "loads"} | {name: Math(f"{name.letter} = 1", f"{name.letter} = 1") for name in names}
        blocks = [*basic_structure(polygon, write), *angular_constants(polygon, write), *elastic_centre(polygon, write)]
        blocks.append(say("X and Y are clockwise moments at the ends, and Z a thrust through the elastic centre."))
        blocks += elastic_weights(polygon, forces, columns, write)
        blocks += conjugate_equations(
            polygon, {i: row.substitute(forces) for i, row in polygon.relation.items()}, write
        )
        blocks.append(say("From here on the chain is one member, with these flexibilities."))
        yield Step(f"The bent member {'-'.join(map(str, polygon.joints))}", blocks)
    yield from reduced.working.steps[:-1]
    words = say("Statics gives the moments inside each bent member from its end moments, its thrust and its loads.")
    yield Step("End moments of every member, clockwise positive", [words, end_moment_table(solution)])
    yield equilibrium_check(solution)
