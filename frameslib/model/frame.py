"""A plane frame: joints, the members between them, and supports."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from frameslib.algebra.arithmetic import Num
from frameslib.api.pictured import Pictured
from frameslib.errors import FrameError, listing, suggest
from frameslib.model.contacts import Contact, contacts
from frameslib.model.values import (
    FrozenDict,
    Joint,
    is_sequence,
    is_symbolic,
    joint_name,
    mapping,
    number,
    pair,
    positive,
)

if TYPE_CHECKING:
    from frameslib.api.picture import Picture
    from frameslib.model.loads import Loads

_NO_SPRINGS: Mapping[Joint, Num] = FrozenDict()


@dataclass(frozen=True, slots=True)
class Member:
    """A member between two joints: `Member("B", "C", I=2, hinges=["C"])`.

    With no area `A` its axis keeps its length exactly, and with no shear stiffness `GAs` it has no shear strain, as
    the classical methods assume. `I` may be a function of the distance from `start`. `hinges` names the ends that
    are free to rotation, and `springs` gives the moment per radian of a connection that yields: `springs={"B": 5e4}`.

    `rise` bows the axis into a parabola, to the left-hand side. Distances then run along the chord. Bending is
    integrated along the true arc, unless `ds="dx"` asks for the handbooks' approximation for a flat one.
    """

    start: Joint
    end: Joint
    _: KW_ONLY
    E: Num = 1
    I: Num | Callable[[Num], Num] = 1
    A: Num | None = None
    GAs: Num | None = None
    hinges: Sequence[Joint] = ()
    springs: Mapping[Joint, Num] = _NO_SPRINGS
    rise: Num = 0
    ds: Literal["arc", "dx"] = "arc"

    def __post_init__(self) -> None:
        _check_member(self, ("E", "A", "GAs") if self._varies else ("E", "I", "A", "GAs"))
        if (rise := number(self.rise, self, "rise")) is not self.rise:
            object.__setattr__(self, "rise", rise)
        if self.ds not in ("arc", "dx"):
            raise FrameError(f'{self}: ds is {self.ds!r}. Give "arc" or "dx".')
        if type(self.hinges) is not tuple:
            several = isinstance(self.hinges, Iterable) and not isinstance(self.hinges, str | Mapping)
            object.__setattr__(self, "hinges", tuple(self.hinges) if several else (self.hinges,))
        for hinge in self.hinges:
            if isinstance(hinge, bool) or hinge not in (self.start, self.end):
                raise FrameError(
                    f"{self}: hinges names {hinge!r}, which is not one of its ends. "
                    f"Write hinges=[{self.start!r}], [{self.end!r}] or [{self.start!r}, {self.end!r}]."
                )
        if self.springs is not _NO_SPRINGS:
            self._check_springs()

    def _check_springs(self) -> None:
        if not isinstance(self.springs, Mapping) or not set(self.springs) <= {self.start, self.end}:
            raise FrameError(
                f"{self}: springs is {self.springs!r}. Give a dict from its own ends to their stiffnesses, such as "
                f"{{{self.start!r}: 5000}}."
            )
        for joint, stiffness in self.springs.items():
            if joint in self.hinges:
                raise FrameError(f"{self}: the end at {joint} has both a hinge and a spring. Keep one.")
            if number(stiffness, self, f"the spring at {joint}") == 0:
                raise FrameError(
                    f"{self}: the spring at {joint} is 0. Write hinges=[{joint!r}] for an end that is free."
                )
        springs = {joint: positive(k, self, f"the spring at {joint}") for joint, k in self.springs.items()}
        object.__setattr__(self, "springs", FrozenDict(springs))

    @property
    def _varies(self) -> bool:
        """Whether I is a function. Some SymPy expressions can be called too, but only a Lambda is one."""
        return callable(self.I) and (not is_symbolic(self.I) or type(self.I).__name__ == "Lambda")

    def __str__(self) -> str:
        return f"Member {self.start}-{self.end}"


@dataclass(frozen=True, slots=True)
class Tie:
    """A pin-ended rod or cable that can only pull: `Tie("B", "D", E=200e6, A=5e-4)`. List it among the members.

    It goes slack where it would be compressed. For a rod that can also push, use a Member hinged at both ends.
    """

    start: Joint
    end: Joint
    _: KW_ONLY
    E: Num
    A: Num

    def __post_init__(self) -> None:
        _check_member(self, ("E", "A"))

    def __str__(self) -> str:
        return f"Tie {self.start}-{self.end}"

    @property
    def hinges(self) -> tuple[Joint, Joint]:
        return self.start, self.end


def _check_member(member: Member | Tie, properties: tuple[str, ...]) -> None:
    joint_name(member.start, member)
    joint_name(member.end, member)
    if member.start == member.end:
        raise FrameError(f"{member} has zero length: it starts and ends at one joint. Name two different joints.")
    for name in properties:
        given = getattr(member, name)
        if given is None and name in ("A", "GAs") and isinstance(member, Member):
            continue
        if (value := positive(given, member, name)) is not given:
            object.__setattr__(member, name, value)


@dataclass(frozen=True, slots=True, kw_only=True)
class Support:
    """What the ground does at a joint: True holds, a number is the stiffness of a spring, False or 0 leaves free.

    `angle`, in degrees, turns the support's x and y anticlockwise. `Support(y=True, angle=30)` is a roller on a
    slope that rises to the right.
    """

    x: bool | Num = False
    y: bool | Num = False
    rotation: bool | Num = False
    angle: Num = 0

    def __post_init__(self) -> None:
        object.__setattr__(self, "angle", number(self.angle, "Support", "angle"))
        for name in ("x", "y", "rotation"):
            value = getattr(self, name)
            if isinstance(value, bool | np.bool_):
                value = bool(value)
            elif number(value, "Support", f"the spring {name}") != 0:
                value = positive(value, "Support", f"the spring {name}")
            object.__setattr__(self, name, value)


SUPPORT_KINDS = {
    "fixed": Support(x=True, y=True, rotation=True),
    "pinned": Support(x=True, y=True),
    "roller": Support(y=True),
}


def as_support(kind: Any, joint: Joint) -> Support:
    """The Support that a word such as "fixed" stands for."""
    if isinstance(kind, Support):
        return kind
    word = str(kind).strip().lower()
    if word in ("none", "free"):
        raise FrameError(f"The support at joint {joint} is {kind!r}. Leave a joint that is free out of the supports.")
    if word not in SUPPORT_KINDS:
        raise FrameError(
            f"The support at joint {joint} is {kind!r}, which is not a kind of support. "
            f"{suggest(kind, SUPPORT_KINDS)} For any other, use Support(x=..., y=..., rotation=...)."
        )
    return SUPPORT_KINDS[word]


@dataclass(frozen=True, repr=False)
class Frame(Pictured):
    """Joints as {name: (x, y)}, a list of members, and supports as {joint: kind}.

    `units=("kN", "m")` names the force and the length in pictures and tables. It converts nothing.
    """

    joints: Mapping[Any, tuple[Num, Num]]
    members: Sequence[Member | Tie]
    supports: Mapping[Any, str | Support] = field(default_factory=dict)
    _: KW_ONLY
    units: tuple[str, str] | None = None
    _index: dict[tuple[Joint, Joint], int] = field(init=False, compare=False, default_factory=dict)
    _chord_ties: dict[tuple[Joint, Joint], int] = field(init=False, compare=False, default_factory=dict)

    def __post_init__(self) -> None:
        joints = {}
        for name, point in mapping(self.joints, "joints", '{"A": (0, 0), "B": (6, 0)}').items():
            joint_name(name, "Frame")
            joints[name] = pair(point, f"Joint {name}", "its position", "(x, y)")
        object.__setattr__(self, "joints", FrozenDict(joints))
        members = tuple(self.members) if isinstance(self.members, Iterable) else (self.members,)
        object.__setattr__(self, "members", members)
        object.__setattr__(self, "supports", FrozenDict(mapping(self.supports, "supports", '{"A": "fixed"}')))
        self._check_members()
        self._check_joints()
        for joint, kind in self.supports.items():
            self._require(joint, "A support")
            as_support(kind, joint)
        if self.units is not None:
            if not is_sequence(self.units) or len(self.units) != 2:
                raise FrameError(f'Frame: units is {self.units!r}. Name a force and a length, such as ("kN", "m").')
            object.__setattr__(self, "units", tuple(map(str, self.units)))

    def _check_members(self) -> None:
        if not self.members:
            raise FrameError('The frame has no members. Give at least one, such as [Member("A", "B")].')
        for index, member in enumerate(self.members):
            if not isinstance(member, (Member, Tie)):
                raise FrameError(f'Frame: {member!r} is not a member. Write each as Member("A", "B").')
            ends = self._require(member.start, member), self._require(member.end, member)
            if self.joints[member.start] == self.joints[member.end]:
                raise zero_length(member)
            if ends in self._index or ends[::-1] in self._index:
                self._pair_with_tie(index, self._index.pop(ends if ends in self._index else ends[::-1]))
            else:
                self._index[ends] = index

    def _pair_with_tie(self, index: int, earlier: int) -> None:
        """Two joints can have two things between them only if one is a bowed member and the other its tie."""
        first, second = sorted((index, earlier), key=lambda i: isinstance(self.members[i], Tie))
        member, tie = self.members[first], self.members[second]
        taken = {(tie.start, tie.end), (tie.end, tie.start)} & self._chord_ties.keys()
        if taken or not (isinstance(member, Member) and member.rise != 0 and isinstance(tie, Tie)):
            raise FrameError(
                f"{self.members[index]} is given twice. Two joints can have only one member or tie between them, or "
                "a bowed member and its tie: keep one."
            )
        self._index[member.start, member.end], self._chord_ties[tie.start, tie.end] = first, second

    def _check_joints(self) -> None:
        used = {joint for ends in self._index for joint in ends}
        if len(used) < len(self.joints):
            loose = [joint for joint in self.joints if joint not in used]
            for contact in self._contacts:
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

    @cached_property
    def _contacts(self) -> list[Contact]:
        """A tie is left out: it may pass a joint, as a rod passes through a sleeve."""
        return contacts(self.joints, [member for member in self.members if isinstance(member, Member)])

    def _require(self, joint: Any, owner: object) -> Joint:
        if type(joint) is not str and type(joint) is not int:
            joint_name(joint, owner)
        if joint not in self.joints:
            raise FrameError(f"{owner} names joint {joint!r}, which the frame lacks. {suggest(joint, self.joints)}")
        return joint

    def _find(self, near: Any, far: Any, owner: object, *, tie: bool = False) -> tuple[int, bool]:
        """The member's place in the list, and whether it was named from its end to its start.

        Where a bowed member has a tie along its chord, the member is meant unless `tie` says otherwise.
        """
        try:
            for index in (self._chord_ties, self._index) if tie else (self._index,):
                if (near, far) in index:
                    return index[near, far], False
                if (far, near) in index:
                    return index[far, near], True
        except TypeError:  # what cannot be a key is no name, as the next line says
            pass
        self._require(near, owner), self._require(far, owner)
        others = [b if a == near else a for a, b in self._index if near in (a, b)]
        raise FrameError(
            f"{owner} names member {near}-{far}, which the frame lacks. "
            f"Name a member by its own two ends: {near} is joined to {listing(others)}."
        )

    def plot(self, loads: "Loads" = ()) -> "Picture":
        """A dimensioned sketch of the frame with any loads on it, as a matplotlib Figure."""
        from frameslib.api.picture import Picture
        from frameslib.draw.loading import sketch
        from frameslib.model.posing import pose

        return Picture(sketch(pose(self, loads)))

    def __repr__(self) -> str:
        supports = listing(f"{j} {kind if isinstance(kind, str) else 'supported'}" for j, kind in self.supports.items())
        return f"<Frame: members {listing(f'{m.start}-{m.end}' for m in self.members)}; {supports or 'no supports'}>"


def zero_length(member: Member | Tie) -> FrameError:
    return FrameError(
        f"{member} has zero length: joints {member.start} and {member.end} are at one point. Move one of them."
    )
