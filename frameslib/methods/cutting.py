"""A new joint wherever a point load changes the axial force inside a member, since each piece bends under its own."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import Any

from frameslib.algebra.arithmetic import Num
from frameslib.methods.result import Calculation, Cuts, Result
from frameslib.model.loads import DistributedLoad, JointLoad, Load, PointLoad, Settlement, Slip, Temperature
from frameslib.model.members import Member, Tie
from frameslib.model.posing import restated
from frameslib.model.problem import Element, Problem
from frameslib.model.values import Joint
from frameslib.tolerances import GEOMETRY, NEARLY


@dataclass(frozen=True)
class Cutting:
    """The `whole` problem as one of `parts`. `places` has, for each member, the places of its pieces in those."""

    whole: Problem
    parts: Problem
    new_joints: Sequence[Joint]
    places: Sequence[range]

    def whole_under(self, forces: list[Num], parts: Problem) -> Problem:
        """The whole problem with these axial forces, and with the ties slack that are so in the parts."""
        pairs = zip(self.whole.elements, self.places, strict=True)
        slack = frozenset(element for element, place in pairs if parts.elements[place[0]] in parts.slack)
        return replace(self.whole, slack=slack).under(forces)

    def joined(self, parts: Result[Calculation]) -> Result[Calculation]:
        """A result for the parts, as that for the whole."""
        if not self.new_joints:
            return parts
        state, pieces = parts.state, parts.problem.elements
        members = dict(zip(self.whole.elements, self.places, strict=True))
        tensions = [sum(state.tensions[i] * pieces[i].length for i in place) / e.length for e, place in members.items()]
        whole = state._replace(
            moments=[[state.moments[place[0]][0], state.moments[place[-1]][1]] for place in self.places],
            tensions=tensions,
            displacements={joint: state.displacements[joint] for joint in self.whole.joints},
            couples={e.member: sum(parts.sway_couple(pieces[i]) for i in place) for e, place in members.items()},
        )
        cuts = Cuts(self.new_joints, parts, self.places)
        return replace(parts, problem=self.whole_under(tensions, parts.problem), state=whole, cuts=cuts)


def cut_under_loads(whole: Problem) -> Cutting:
    cuts = [_cuts(element, whole) for element in whole.elements]
    places = [range(*ends) for ends in pairwise(accumulate((len(each) + 1 for each in cuts), initial=0))]
    if not any(cuts):
        return Cutting(whole, whole, (), places)
    joints, members = dict(whole.joints), list[Member | Tie]()
    loads: list[Load] = [load for load in whole.loads if isinstance(load, JointLoad | Settlement)]
    for index, (element, distances) in enumerate(zip(whole.elements, cuts, strict=True)):
        if not distances:
            members.append(element.member)
            loads += [load for load in whole.loads if _acts_on(load, index, whole)]
            continue
        (x, y), stations = joints[element.start], dict[Joint, Num]({element.start: 0.0})
        for distance in distances:
            name = _unused(joints)
            joints[name], stations[name] = (x + distance * element.cos, y + distance * element.sin), distance
        stations[element.end] = element.length
        members += [_piece(element.member, *ends) for ends in pairwise(stations)]
        loads += _shared_out(element, stations)
    parts = restated(whole, replace(whole.frame, joints=joints, members=members), loads, whole.arithmetic)
    return Cutting(whole, parts, list(joints)[len(whole.joints) :], places)


def _cuts(element: Element, problem: Problem) -> list[Num]:
    if problem.arithmetic.exact or not element.is_plain:  # then no axial force that counts can change inside it
        return []
    cuts, pushes = [0.0], [point.at for point in element.point_loads if abs(point.along) > GEOMETRY * abs(point.normal)]
    for at in sorted(pushes):
        if min(at - cuts[-1], element.length - at) > NEARLY * element.length:  # a shorter piece would cost digits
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


def _shared_out(element: Element, stations: dict[Joint, Num]) -> Iterator[Load]:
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
        for load in element.distributed_loads:
            low, high = max(start, load.start), min(stop, load.stop)
            if high > low:
                first, last = (way * complex(*parts) for parts in zip(load.along, load.normal, strict=True))
                a, b = (first + (last - first) * (x - load.start) / (load.stop - load.start) for x in (low, high))
                yield DistributedLoad(
                    near, far, wx=(a.real, b.real), wy=(a.imag, b.imag), between=(low - start, high - start)
                )
