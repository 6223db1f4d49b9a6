"""A new joint wherever a point load changes the axial force inside a member, since each piece bends under its own."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import Any

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.methods.result import Calculation, Cuts, Result
from frameslib.model.function_loads import Rescaled
from frameslib.model.loads import (
    MAGNITUDES,
    DistributedLoad,
    JointLoad,
    LackOfFit,
    Load,
    PointLoad,
    Settlement,
    Slip,
    Temperature,
)
from frameslib.model.members import Member, Tie
from frameslib.model.posing import restated
from frameslib.model.problem import Element, LocalDistributedLoad, Problem
from frameslib.model.values import Joint, is_function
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
        loads += _shared_out(element, stations, whole.arithmetic)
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


def _shared_out(element: Element, stations: dict[Joint, Num], arithmetic: Arithmetic) -> Iterator[Load]:
    """The loads on a member, each given to the piece or the new joint on which it falls."""
    way, names = complex(element.cos, element.sin), list(stations)
    for end, slip in element.slips.items():
        yield Slip(*(names[::-1] if end else names)[:2], rotation=slip)
    for (near, start), (far, stop) in pairwise(stations.items()):
        for heat in element.temperatures:
            gradient = _between(heat.curvatures, (0.0, element.length), (start, stop))
            yield Temperature(near, far, expansion=1, change=heat.strain, gradient=gradient)
        if element.lack_of_fit:
            yield LackOfFit(near, far, length=element.lack_of_fit * (stop - start) / element.length)
        for point in element.point_loads:
            force = way * complex(point.along, point.normal)
            if point.at == stop and far != element.end:
                yield JointLoad(far, fx=force.real, fy=force.imag, moment=point.moment)
            elif start < point.at <= stop or point.at == start == 0:
                yield PointLoad(near, far, at=point.at - start, fx=force.real, fy=force.imag, moment=point.moment)
        for load in element.distributed_loads:
            if min(stop, load.stop) > max(start, load.start):
                yield _part_of(load, element, {near: start, far: stop}, arithmetic)


def _part_of(
    load: LocalDistributedLoad, element: Element, piece: dict[Joint, Num], arithmetic: Arithmetic
) -> DistributedLoad:
    """As much of the reader's load as lies on one piece, which it names in the same direction as it did the member."""
    source, (near, far), distances = load.source, piece, [*piece.values(), load.start, load.stop]
    if source.start != element.start:
        near, far, distances = far, near, [element.length - x for x in distances]
    (origin, end), (first, last) = sorted(distances[:2]), sorted(distances[2:])
    low, high = max(origin, first), min(end, last)
    sizes: dict[str, Any] = {name: getattr(source, name) for name in MAGNITUDES[DistributedLoad]}
    for name, size in sizes.items():
        if is_function(size):
            sizes[name] = Rescaled(size, origin=origin)
        elif isinstance(size, tuple):
            sizes[name] = _between([*map(arithmetic.of, size)], (first, last), (low, high))
    return replace(source, start=near, end=far, between=(low - origin, high - origin), **sizes)


def _between(values: Sequence[Num], places: tuple[Num, Num], others: tuple[Num, Num]) -> tuple[Num, Num]:
    """What varies linearly, and has these values at two places, at two others."""
    (first, last), (start, stop) = values, places
    a, b = (first + (last - first) * (x - start) / (stop - start) for x in others)
    return a, b
