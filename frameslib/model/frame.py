"""A plane frame: joints, the members between them, and supports."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from itertools import count
from typing import Any

from frameslib.algebra.arithmetic import Num
from frameslib.errors import FrameError, listing, suggest
from frameslib.model.contacts import Contact, contacts_with
from frameslib.model.converting import converted, in_units, measured, unit_names
from frameslib.model.members import Member, Support, Tie, as_support, zero_length
from frameslib.model.units import LENGTH, frame_symbols
from frameslib.model.values import (
    End,
    FrozenDict,
    Joint,
    is_plain_pair,
    joint_name,
    mapping,
    pair,
)


@dataclass(frozen=True, repr=False)
class Structure:
    """A frame as checked data. `api.frame.Frame`, which a reader holds, adds its picture.

    `places` and `chord_ties` give, from a member's (start, end), its index.
    `holds` has each support as a Support. `unusual` lists the members that need more than a plain E, I and A.
    `unit_symbols` has the standard spelling of each of `units`, or "" for one that is not a common unit.
    """

    joints: Mapping[Any, tuple[Num, Num]]
    members: Sequence[Member | Tie]
    supports: Mapping[Any, str | Support] = field(default_factory=dict)
    _: KW_ONLY
    units: tuple[str, str] | None = None
    places: dict[End, int] = field(init=False, compare=False, default_factory=dict)
    chord_ties: dict[End, int] = field(init=False, compare=False, default_factory=dict)
    holds: dict[Joint, Support] = field(init=False, compare=False, default_factory=dict)
    unusual: list[int] = field(init=False, compare=False, default_factory=list)
    contacts: list[Contact] = field(init=False, compare=False, default_factory=list)
    unit_symbols: tuple[str, str] = field(init=False, compare=False, default=("", ""))

    def __post_init__(self) -> None:
        object.__setattr__(self, "units", units := unit_names(self.units))
        object.__setattr__(self, "unit_symbols", frame_symbols(units) if units else ("", ""))
        joints = {}
        for name, point in mapping(self.joints, "joints", '{"A": (0, 0), "B": (6, 0)}').items():
            joint_name(name, "Frame")
            joints[name] = point if is_plain_pair(point) else self._position(point, f"Joint {name}")
        object.__setattr__(self, "joints", FrozenDict(joints))
        members = list(self.members) if isinstance(self.members, Iterable) else [self.members]
        for index in [i for i, member in enumerate(members) if not getattr(member, "is_usual", False)]:
            if isinstance(members[index], Member | Tie):
                members[index] = converted(members[index], units)
            if not getattr(members[index], "is_usual", False):
                self.unusual.append(index)
        object.__setattr__(self, "members", tuple(members))
        supports = {
            joint: converted(kind, units, f"The support at joint {joint}") if isinstance(kind, Support) else kind
            for joint, kind in mapping(self.supports, "supports", '{"A": "fixed"}').items()
        }
        object.__setattr__(self, "supports", FrozenDict(supports))
        is_sound = self._index_members()
        if not is_sound:
            self._check_members()
        # A tie may pass a joint, as a rod passes through a sleeve.
        self.contacts.extend(contacts_with(self.joints, [member for member in members if isinstance(member, Member)]))
        if not is_sound:
            self._check_joints()
        for joint, kind in self.supports.items():
            self.require(joint, "A support")
            self.holds[joint] = as_support(kind, joint)

    def _position(self, point: Any, owner: str) -> tuple[Num, Num]:
        return in_units(pair(point, owner, "its position", "(x, y)", LENGTH), LENGTH, self.units, owner, "its position")

    def distance(self, value: Any, owner: object, name: str) -> Num:
        """A distance that a reader asks about, checked, and in the frame's units."""
        return measured(value, LENGTH, self.units, owner, name)

    def _index_members(self) -> bool:
        """Fill `places` at one stroke if nothing is odd. Otherwise the checks go member by member, to name it."""
        if not (self.members and all(isinstance(self.members[i], Member | Tie) for i in self.unusual)):
            return False
        starts, ends = [member.start for member in self.members], [member.end for member in self.members]
        places = dict(zip(zip(starts, ends, strict=True), count()))
        are_distinct = len(places) == len(starts) and places.keys().isdisjoint(zip(ends, starts, strict=True))
        is_sound = are_distinct and {*starts, *ends} == self.joints.keys()
        if is_sound := is_sound and len(set(self.joints.values())) == len(self.joints):
            object.__setattr__(self, "places", places)
        return is_sound

    def _check_members(self) -> None:
        if not self.members:
            raise FrameError('The frame has no members. Give at least one, such as [Member("A", "B")].')
        joints, places = self.joints, self.places
        for index, member in enumerate(self.members):
            if not isinstance(member, (Member, Tie)):
                raise FrameError(f'Frame: {member!r} is not a member. Write each as Member("A", "B").')
            start, end = member.start, member.end
            if start not in joints or end not in joints:
                self.require(start, member), self.require(end, member)
            if joints[start] == joints[end]:
                raise zero_length(member)
            if (earlier := places.get((start, end), places.get((end, start)))) is not None:
                self._pair_with_tie(index, earlier)
            else:
                places[start, end] = index

    def _pair_with_tie(self, index: int, earlier: int) -> None:
        """Two joints can have two things between them only if one is a bowed member and the other its tie."""
        first, second = sorted((index, earlier), key=lambda i: isinstance(self.members[i], Tie))
        member, tie = self.members[first], self.members[second]
        if {(tie.start, tie.end), (tie.end, tie.start)} & self.chord_ties.keys() or not (
            isinstance(member, Member) and member.rise != 0 and isinstance(tie, Tie)
        ):
            raise FrameError(
                f"{self.members[index]} is given twice. Two joints can have only one member or tie between them, or "
                "a bowed member and its tie: keep one."
            )
        self.places.pop((member.end, member.start), None)  # if the tie came first, and ran the other way
        self.places[member.start, member.end], self.chord_ties[tie.start, tie.end] = first, second

    def _check_joints(self) -> None:
        used = {joint for ends in self.places for joint in ends}
        if len(used) < len(self.joints):
            loose = [joint for joint in self.joints if joint not in used]
            for contact in self.contacts:
                if contact.joint in loose:
                    raise FrameError(contact.refusal)
            raise FrameError(f"No member reaches joint {listing(loose)}. Add a member to it, or remove the joint.")
        first_at: dict[tuple[Num, Num], Joint] = {}
        for joint, point in self.joints.items():
            if first_at.setdefault(point, joint) != joint:
                raise FrameError(
                    f"Joints {first_at[point]} and {joint} are both at {point}. Use one joint there; "
                    "for a hinge, name it in the hinges of a member."
                )

    def require(self, joint: Any, owner: object) -> Joint:
        if type(joint) is not str and type(joint) is not int:
            joint_name(joint, owner)
        if joint not in self.joints:
            raise FrameError(f"{owner} names joint {joint!r}, which the frame lacks. {suggest(joint, self.joints)}")
        return joint

    def lacks(self, near: Any, far: Any, owner: object) -> FrameError:
        """The refusal for a member that is not in the frame."""
        self.require(near, owner), self.require(far, owner)
        others = [b if a == near else a for a, b in self.places if near in (a, b)]
        return FrameError(
            f"{owner} names member {near}-{far}, which the frame lacks. "
            f"Name a member by its own two ends: {near} is joined to {listing(others)}."
        )
