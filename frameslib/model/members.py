"""What a frame is built from: members, ties and supports."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any, ClassVar, Literal

import numpy as np

from frameslib.algebra.arithmetic import Num
from frameslib.errors import FrameError, suggest
from frameslib.model.units import AREA, DEGREES, FORCE, LENGTH, PER_LENGTH, PER_RADIAN, SECOND_MOMENT, STRESS
from frameslib.model.values import (
    LARGEST,
    PLAIN,
    SMALLEST,
    FrozenDict,
    Joint,
    amount_of,
    is_function,
    is_symbolic,
    joint_name,
    number,
    positive,
)

_NAMES = frozenset({int, str})
_NO_HINGES: Sequence[Joint] = ()
_NO_SPRINGS: Mapping[Joint, Num] = FrozenDict()


@dataclass(frozen=True, init=False)
class Member:
    """A member between two joints: `Member("B", "C", I=2, hinges=["C"])`.

    With no area `A` its axis keeps its length exactly, and with no shear stiffness `GAs` it has no shear strain, as
    the classical methods assume. `I` may be a function of the distance from `start`. `hinges` names the ends that
    are free to rotate, and `springs` gives the moment per radian of a connection that yields: `springs={"B": 5e4}`.

    `rise` bows the axis into a parabola, to the left-hand side. Distances then run along the chord. Bending is
    integrated along the true arc, unless `ds="dx"` asks for the handbooks' approximation for a flat one.

    Any number may be given with its unit, if the frame has `units`: `Member("B", "C", E="200 GPa", I="700e6 mm^4")`.
    """

    start: Joint
    end: Joint
    _: KW_ONLY
    E: Num = 1
    I: Num | Callable[[Num], Num] = 1
    A: Num | None = None
    GAs: Num | None = None
    hinges: Sequence[Joint] = _NO_HINGES
    springs: Mapping[Joint, Num] = _NO_SPRINGS
    rise: Num = 0
    ds: Literal["arc", "dx"] = "arc"
    is_usual = False  # True if it has no more than an E, an I and an A, which are ints or floats
    dimensions: ClassVar = {
        "E": STRESS,
        "I": SECOND_MOMENT,
        "A": AREA,
        "GAs": FORCE,
        "springs": PER_RADIAN,
        "rise": LENGTH,
    }

    def __init__(
        self,
        start: Joint,
        end: Joint,
        *,
        E: Num = 1,
        I: Num | Callable[[Num], Num] = 1,
        A: Num | None = None,
        GAs: Num | None = None,
        hinges: Sequence[Joint] = _NO_HINGES,
        springs: Mapping[Joint, Num] = _NO_SPRINGS,
        rise: Num = 0,
        ds: Literal["arc", "dx"] = "arc",
    ) -> None:
        # A large frame has thousands of members, and a frozen dataclass's own __init__ takes three times as long.
        own, area = self.__dict__, 1 if A is None else A
        own["start"], own["end"], own["E"], own["I"], own["A"] = start, end, E, I, A
        if (
            (type(self) is Member and GAs is None and hinges is _NO_HINGES and springs is _NO_SPRINGS)
            and (ds == "arc" and type(start) is type(end) in _NAMES and "" != start != end != "")
            and (type(E) in PLAIN and type(I) in PLAIN and type(area) in PLAIN and type(rise) is int and not rise)
            and (SMALLEST < E < LARGEST and SMALLEST < I < LARGEST and SMALLEST < area < LARGEST)  # type: ignore[operator]
        ):
            own["is_usual"] = True
        else:
            own.update(GAs=GAs, hinges=hinges, springs=springs, rise=rise, ds=ds)
            self.__post_init__()

    def __post_init__(self) -> None:
        if self.is_rigid:
            object.__setattr__(self, "I", math.inf)
        _check_member(self, ("E", "A", "GAs") if self.is_rigid or varies(self) else ("E", "I", "A", "GAs"))
        object.__setattr__(self, "rise", number(self.rise, self, "rise", self.dimensions["rise"]))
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

    @property
    def is_rigid(self) -> bool:
        """Whether it cannot bend: `I=math.inf`."""
        return (isinstance(self.I, float) or is_symbolic(self.I)) and bool(math.inf == self.I)

    def _check_springs(self) -> None:
        if not isinstance(self.springs, Mapping) or not set(self.springs) <= {self.start, self.end}:
            raise FrameError(
                f"{self}: springs is {self.springs!r}. Give a dict from its own ends to their stiffnesses, such as "
                f"{{{self.start!r}: 5000}}."
            )
        kind = self.dimensions["springs"]
        for joint, stiffness in self.springs.items():
            if joint in self.hinges:
                raise FrameError(f"{self}: the end at {joint} has both a hinge and a spring. Keep one.")
            if amount_of(number(stiffness, self, f"the spring at {joint}", kind)) == 0:
                raise FrameError(
                    f"{self}: the spring at {joint} is 0. Write hinges=[{joint!r}] for an end that is free."
                )
        springs = {joint: positive(k, self, f"the spring at {joint}", kind) for joint, k in self.springs.items()}
        object.__setattr__(self, "springs", FrozenDict(springs))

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
    is_usual = False
    dimensions: ClassVar = {"E": STRESS, "A": AREA}

    def __post_init__(self) -> None:
        _check_member(self, ("E", "A"))

    def __str__(self) -> str:
        return f"Tie {self.start}-{self.end}"

    @property
    def hinges(self) -> tuple[Joint, Joint]:
        return self.start, self.end


def varies(member: Member) -> bool:
    """Whether its I is a function."""
    return is_function(member.I)


def _check_member(member: Member | Tie, properties: tuple[str, ...]) -> None:
    joint_name(member.start, member)
    joint_name(member.end, member)
    if member.start == member.end:
        raise FrameError(f"{member} has zero length: it starts and ends at one joint. Name two different joints.")
    for name in properties:
        given = getattr(member, name)
        if given is None and name in ("A", "GAs") and isinstance(member, Member):
            continue
        object.__setattr__(member, name, positive(given, member, name, member.dimensions[name]))


@dataclass(frozen=True, slots=True, kw_only=True)
class Support:
    """What the ground does at a joint: True holds, a number is the stiffness of a spring, False or 0 leaves free.

    `angle`, in degrees, turns the support's x and y anticlockwise. `Support(y=True, angle=30)` is a roller on a
    slope that rises to the right. A number may have its unit: `Support(y="5 kN/mm", rotation="8000 kN·m/rad")`.
    """

    x: bool | Num = False
    y: bool | Num = False
    rotation: bool | Num = False
    angle: Num = 0
    dimensions: ClassVar = {"x": PER_LENGTH, "y": PER_LENGTH, "rotation": PER_RADIAN, "angle": DEGREES}

    def __post_init__(self) -> None:
        object.__setattr__(self, "angle", number(self.angle, "Support", "angle", self.dimensions["angle"]))
        for name in ("x", "y", "rotation"):
            value, kind = getattr(self, name), self.dimensions[name]
            if isinstance(value, bool | np.bool_):
                value = bool(value)
            elif amount_of(value := number(value, "Support", f"the spring {name}", kind)) != 0:
                value = positive(value, "Support", f"the spring {name}", kind)
            elif isinstance(value, str):  # no stiffness is none in any units
                value = 0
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


def zero_length(member: Member | Tie) -> FrameError:
    return FrameError(
        f"{member} has zero length: joints {member.start} and {member.end} are at one point. Move one of them."
    )
