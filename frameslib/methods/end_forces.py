"""The forces on the ends of a member, which make it a free body."""

from typing import Any, NamedTuple

from frameslib.algebra.arithmetic import Num
from frameslib.member.load_terms import simple_span_reactions
from frameslib.methods.result import Result
from frameslib.model.problem import Element
from frameslib.model.values import Joint


class EndForces(NamedTuple):
    """A tension along the chord, a shear that turns the member clockwise, and a clockwise moment."""

    axial: Num
    shear: Num
    moment: Num


def end_forces(result: Result[Any]) -> dict[tuple[Element, Joint], EndForces]:
    """For each member, at each of its joints."""
    state, found = result.state, {}
    for element, moments, tension in zip(result.problem.elements, state.moments, state.tensions, strict=True):
        first, last = simple_span_reactions(element)
        pair = (sum(moments) + result.sway_couple(element)) / element.length
        found[element, element.start] = EndForces(tension - first.along, first.normal - pair, moments[0])
        found[element, element.end] = EndForces(tension + last.along, -last.normal - pair, moments[1])
    return found


def simple_shear(element: Element, near: Joint) -> Num:
    """The shear at one end if the member were a simple span."""
    first, last = simple_span_reactions(element)
    return first.normal if near == element.start else -last.normal
