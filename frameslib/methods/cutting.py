"""A new joint wherever a point load changes the axial force inside a member, since each piece bends under its own."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import accumulate, pairwise
from typing import Any, TypeVar

from frameslib.api.solution import Solution, State
from frameslib.errors import listing
from frameslib.member.pieces import QUANTITIES, Piece, Profile
from frameslib.model.frame import Member
from frameslib.model.loads import DistributedLoad, JointLoad, Load, PointLoad, Settlement, Slip, Temperature
from frameslib.model.posing import restated
from frameslib.model.problem import Element, Problem
from frameslib.model.values import Joint
from frameslib.text.steps import Step, say
from frameslib.tolerances import GEOMETRY
from frameslib.working.summary import equilibrium_check

Answer = TypeVar("Answer", bound=Solution)

SHORTEST = 1e-3
"""No piece is a smaller share of its member: it would cost digits. A nearer load stays inside its piece."""


class Cutting:
    """The `whole` problem as one of `parts`. `places` has, for each member, the places of its pieces in those."""

    def __init__(self, whole: Problem) -> None:
        self.whole, self.parts, self.new_joints = whole, whole, list[Joint]()
        self.places = [range(index, index + 1) for index in range(len(whole.elements))]
        cuts = [_cuts(element, whole) for element in whole.elements]
        if not any(cuts):
            return
        joints, members = dict(whole.joints), [*whole.frame.members[:0]]
        loads: list[Load] = [load for load in whole.loads if isinstance(load, JointLoad | Settlement)]
        for index, (element, distances) in enumerate(zip(whole.elements, cuts, strict=True)):
            (x, y), stations = joints[element.start], {element.start: 0.0}
            for distance in distances:
                name = _unused(joints)
                joints[name], stations[name] = (x + distance * element.cos, y + distance * element.sin), distance
                self.new_joints.append(name)
            stations[element.end] = element.length
            self.places[index] = range(len(members), len(members) + len(distances) + 1)
            members += [_piece(element.member, *ends) for ends in pairwise(stations)] if distances else [element.member]
            if distances:
                loads += _shared_out(element, stations)
            else:
                loads += [load for load in whole.loads if _acts_on(load, index, whole)]
        self.parts = restated(whole, replace(whole.frame, joints=joints, members=members), loads, whole.arithmetic)

    def whole_under(self, forces: list[float], parts: Problem) -> Problem:
        """The whole problem with these axial forces, and with the ties slack that are so in the parts."""
        slack = [
            element
            for element, place in zip(self.whole.elements, self.places, strict=True)
            if parts.elements[place[0]] in parts.slack
        ]
        return replace(self.whole, slack=frozenset(slack)).under(forces)

    def joined(self, solution: Answer) -> Answer:
        """A solution of the parts, as that of the whole."""
        if not self.new_joints:
            return solution
        state, elements = solution._state, solution._problem.elements
        moments = [[state.moments[place[0]][0], state.moments[place[-1]][1]] for place in self.places]
        tensions = [
            sum(state.tensions[i] * elements[i].length for i in place) / element.length
            for element, place in zip(self.whole.elements, self.places, strict=True)
        ]
        displacements = {joint: state.displacements[joint] for joint in self.whole.joints}
        problem = self.whole_under(tensions, solution._problem)
        couples = {
            element.member: sum(solution._sway_couple(elements[i]) for i in place)
            for element, place in zip(self.whole.elements, self.places, strict=True)
        }
        joined = State(moments, tensions, displacements, state.reactions, couples)
        whole = solution._recast(problem, joined, partial(_steps, self.new_joints, solution))
        for index, place in enumerate(self.places):
            whole._profiles[index] = _end_to_end(problem.elements[index], [solution._profile(i) for i in place])
        return whole


def _steps(new_joints: list[Joint], parts: Solution, whole: Solution) -> list[Step]:
    words = (
        "A point load changes the axial force part of the way along a member, so the member is worked in pieces, "
        f"with a joint under each such load: {listing(new_joints)}."
    )
    return [Step("Extra joints", [say(words)]), *parts.working.steps[:-1], equilibrium_check(whole)]


def _cuts(element: Element, problem: Problem) -> list[float]:
    if problem.arithmetic.exact or not element.is_plain:  # then no axial force that counts can change inside it
        return []
    cuts, pushes = [0.0], [point.at for point in element.point_loads if abs(point.along) > GEOMETRY * abs(point.normal)]
    for at in sorted(pushes):
        if min(at - cuts[-1], element.length - at) > SHORTEST * element.length:
            cuts.append(at)
    return cuts[1:]


def _unused(joints: dict[Joint, Any]) -> str:
    return next(name for n in range(1, len(joints) + 2) if (name := f"P{n}") not in joints)


def _piece(member: Any, start: Joint, end: Joint) -> Member:
    piece: Member = replace(member, start=start, end=end, hinges=[j for j in (start, end) if j in member.hinges])
    return piece


def _acts_on(load: Load, index: int, problem: Problem) -> bool:
    if isinstance(load, JointLoad | Settlement):
        return False
    return problem.find(load.start, load.end, load, tie=getattr(load, "tie", False))[0] == index


def _shared_out(element: Element, stations: dict[Joint, float]) -> Iterator[Load]:
    """The loads on a member, each given to the piece or the new joint on which it falls."""
    way, names = complex(element.cos, element.sin), list(stations)
    for end, slip in element.slips.items():
        yield Slip(*(names[::-1] if end else names)[:2], rotation=slip)
    for (near, start), (far, stop) in pairwise(stations.items()):
        for heat in element.temperatures:
            yield Temperature(near, far, expansion=1, change=heat.strain, gradient=heat.curvature)
        for point in element.point_loads:
            force = way * complex(point.along, point.normal)
            if point.at == stop and far != element.end:
                yield JointLoad(far, fx=force.real, fy=force.imag, moment=point.moment)
            elif start < point.at <= stop or point.at == start == 0:
                yield PointLoad(near, far, at=point.at - start, fx=force.real, fy=force.imag, moment=point.moment)
        for distributed in element.distributed_loads:
            low, high = max(start, distributed.start), min(stop, distributed.stop)
            if high > low:
                first, last = (
                    way * complex(*parts) for parts in zip(distributed.along, distributed.normal, strict=True)
                )
                a, b = (
                    first + (last - first) * (x - distributed.start) / (distributed.stop - distributed.start)
                    for x in (low, high)
                )
                yield DistributedLoad(
                    near, far, wx=(a.real, b.real), wy=(a.imag, b.imag), between=(low - start, high - start)
                )


def _end_to_end(element: Element, profiles: list[Profile]) -> Profile:
    if len(profiles) == 1:
        return replace(profiles[0], element=element)
    starts = list(accumulate((profile.element.length for profile in profiles[:-1]), initial=0.0))
    pieces = {}
    for quantity in QUANTITIES:
        own = [(x + p.start, p.curve) for x, each in zip(starts, profiles, strict=True) for p in each.pieces[quantity]]
        stops = [*(start for start, _ in own[1:]), element.length]
        pieces[quantity] = [Piece(start, stop, curve) for (start, curve), stop in zip(own, stops, strict=True)]
    return Profile(element, profiles[0].arithmetic, pieces)
