"""A frame and its loads as every method reads them: in one arithmetic, with each load in its member's own axes."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from frameslib.algebra.arithmetic import TOLERANCE, Arithmetic, Num
from frameslib.model.frame import Frame, Member, Tie
from frameslib.model.loads import DistributedLoad, Load, PointLoad, Temperature
from frameslib.model.values import Joint

X, Y, TURN = 0, 1, 2
"""The three ways in which a joint can move, as indices."""


class Point(NamedTuple):
    """A point load: `along` points to the member's end, `normal` to its left."""

    at: Num
    along: Num
    normal: Num
    moment: Num
    source: PointLoad


class Spread(NamedTuple):
    """A load per length of the member, with its intensities at `start` and at `stop`."""

    start: Num
    stop: Num
    along: tuple[Num, Num]
    normal: tuple[Num, Num]
    source: DistributedLoad


class Heat(NamedTuple):
    """The strain and the sagging curvature that the member would take if it were free."""

    strain: Num
    curvature: Num
    source: Temperature


@dataclass(slots=True, eq=False)
class Bar:
    """A member in place, with its loads. `EA` is None if it is inextensible."""

    member: Member | Tie
    start: Joint
    end: Joint
    length: Num
    cos: Num
    sin: Num
    E: Num
    EI: Num
    EA: Num | None
    points: list[Point] = field(default_factory=list)
    spreads: list[Spread] = field(default_factory=list)
    heats: list[Heat] = field(default_factory=list)

    def __str__(self) -> str:
        return f"{self.start}-{self.end}"

    @property
    def is_tie(self) -> bool:
        return isinstance(self.member, Tie)

    def other(self, joint: Joint) -> Joint:
        return self.end if joint == self.start else self.start

    def ends(self) -> tuple[tuple[Joint, Joint], tuple[Joint, Joint]]:
        """Each end as (near, far)."""
        return (self.start, self.end), (self.end, self.start)

    def hinged(self, joint: Joint) -> bool:
        return joint in self.member.hinges

    @property
    def free_stretch(self) -> Num:
        """The lengthening that heat asks for."""
        return sum(heat.strain for heat in self.heats) * self.length

    @property
    def free_curvature(self) -> Num:
        return sum(heat.curvature for heat in self.heats)


class Restraint(NamedTuple):
    """One direction of one support. `stiffness` is None if it is rigid; `movement` is its settlement that way."""

    joint: Joint
    axis: int
    direction: tuple[Num, Num, Num]
    stiffness: Num
    movement: Num


@dataclass(eq=False)
class Problem:
    """Everything that a method needs. `joint_loads` holds (fx, fy, moment) for the joints that carry any."""

    frame: Frame
    loads: tuple[Load, ...]
    arithmetic: Arithmetic
    joints: dict[Joint, tuple[Num, Num]]
    bars: list[Bar]
    restraints: list[Restraint] = field(default_factory=list)
    joint_loads: dict[Joint, tuple[Num, Num, Num]] = field(default_factory=dict)
    slack: frozenset[Bar] = frozenset()

    @cached_property
    def beams(self) -> list[Bar]:
        """The members that can bend: all but the ties."""
        return [bar for bar in self.bars if not bar.is_tie]

    @cached_property
    def ties(self) -> list[Bar]:
        return [bar for bar in self.bars if bar.is_tie]

    def find(self, near: Any, far: Any, owner: object) -> tuple[int, bool]:
        """The place of a member in `bars`, and whether it was named from its end to its start."""
        return self.frame._find(near, far, owner)

    def require(self, joint: Any, owner: object) -> Joint:
        """The joint, once it is known to be in the frame."""
        return self.frame._require(joint, owner)

    def meeting(self) -> dict[Joint, list[Bar]]:
        """The members at each joint."""
        bars: dict[Joint, list[Bar]] = {joint: [] for joint in self.joints}
        for bar in self.bars:
            bars[bar.start].append(bar)
            bars[bar.end].append(bar)
        return bars

    def couple(self, joint: Joint) -> Num:
        """The couple applied to a joint."""
        return self.joint_loads[joint][TURN] if joint in self.joint_loads else self.arithmetic.zero

    def ends(self) -> Iterator[tuple[Joint, Joint]]:
        """Every end that can carry a moment, as (near, far)."""
        return (end for bar in self.beams for end in bar.ends())

    @property
    def is_relative(self) -> bool:
        """Whether the stiffnesses seem to be mere ratios: E is left out, and only forces act."""
        imposed = any(r.stiffness is not None or r.movement != 0 for r in self.restraints)
        left_out = all(bar.E == 1 and bar.EA is None and not bar.heats for bar in self.bars)
        return left_out and any(bar.EI == 1 for bar in self.bars) and not imposed and not self.arithmetic.symbols

    def misfit_noise(self) -> float:
        """The largest imposed change of length that is only rounding."""
        size = self.arithmetic.size
        movements = [size(restraint.movement) for restraint in self.restraints if restraint.axis != TURN]
        return TOLERANCE * max([0.0, *movements, *(size(bar.free_stretch) for bar in self.bars if bar.heats)])
