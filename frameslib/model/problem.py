"""A frame and its loads as every method reads them: in one arithmetic, with each load in its member's own axes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from frameslib.algebra.arithmetic import TOLERANCE, Arithmetic, Num
from frameslib.model.frame import Frame, Member, Tie
from frameslib.model.loads import DistributedLoad, Load, Temperature
from frameslib.model.shape import Intensity, Shape
from frameslib.model.values import FrozenDict, Joint

X, Y, TURN = 0, 1, 2
"""The three ways in which a joint can move, as indices."""

NONE: Mapping[int, Num] = FrozenDict()


class Point(NamedTuple):
    """A point load: `along` points to the member's end, `normal` to its left."""

    at: Num
    along: Num
    normal: Num
    moment: Num
    source: Any  # the PointLoad, if the reader gave one


class Spread(NamedTuple):
    """A load per length of the member, with its intensities at `start` and at `stop`.

    On a bowed member they do not vary linearly, and `curved` gives them.
    """

    start: Num
    stop: Num
    along: tuple[Num, Num]
    normal: tuple[Num, Num]
    source: DistributedLoad
    curved: Intensity | None = None


class Heat(NamedTuple):
    """The strain and the sagging curvature that the member would take if it were free."""

    strain: Num
    curvature: Num
    source: Temperature


@dataclass(slots=True, eq=False)
class Bar:
    """A member in place, with its loads. `EA` is None if its axis cannot strain.

    `shape` is None if it is straight and of constant section; otherwise `EI` is only a typical value. `springs` and
    `slips` are by end, 0 for the start. `N` is the tension that affects its bending, which first-order theory takes
    as 0. `memo` keeps what is costly to work out and does not depend on `N`.
    """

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
    shape: Shape | None = None
    GAs: Num | None = None
    springs: Mapping[int, Num] = NONE
    slips: Mapping[int, Num] = NONE
    N: Num = 0
    memo: dict[str, Any] = field(default_factory=dict)

    def __str__(self) -> str:
        return f"{self.start}-{self.end}"

    @property
    def is_tie(self) -> bool:
        return isinstance(self.member, Tie)

    @property
    def is_bowed(self) -> bool:
        return self.shape is not None and self.shape.rise != 0

    @property
    def keeps_length(self) -> bool:
        """Whether no force can change the distance between its ends."""
        return self.EA is None and not self.is_bowed

    @property
    def is_plain(self) -> bool:
        """Whether it is the member of the textbooks: straight, uniform, and flexible in nothing new."""
        return self.shape is None and self.GAs is None and not self.springs

    @property
    def peculiarity(self) -> str:
        """What keeps it from being plain, in words."""
        if self.shape is not None:
            return "a rise" if self.is_bowed else "a section that varies"
        return "springs" if self.springs else "shear strain (GAs)"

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
    axial_is_given: bool = False

    @cached_property
    def beams(self) -> list[Bar]:
        """The members that can bend: all but the ties."""
        return [bar for bar in self.bars if not bar.is_tie]

    @cached_property
    def ties(self) -> list[Bar]:
        return [bar for bar in self.bars if bar.is_tie]

    @cached_property
    def stressed(self) -> list[Bar]:
        """The members whose axial force affects bending or sway."""
        return [bar for bar in self.bars if bar.N != 0 and bar not in self.slack]

    def under(self, forces: list[Num]) -> "Problem":
        """The problem with these tensions, in the order of the bars, affecting the bending."""
        bars = {bar: replace(bar, N=N if N != 0 else 0) for bar, N in zip(self.bars, forces, strict=True)}
        return replace(self, bars=list(bars.values()), slack=frozenset(bars[tie] for tie in self.slack))

    def find(self, near: Any, far: Any, owner: object, *, tie: bool = False) -> tuple[int, bool]:
        """The place of a member in `bars`, and whether it was named from its end to its start."""
        return self.frame._find(near, far, owner, tie=tie)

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
        """Whether the stiffnesses seem to be mere ratios: E is left out, some I is small, and only forces act."""
        imposed = any(r.stiffness is not None or r.movement != 0 for r in self.restraints)
        left_out = all(
            bar.E == 1 and bar.EA is None and bar.GAs is None and not (bar.heats or bar.springs or bar.slips or bar.N)
            for bar in self.bars
        )
        return left_out and not imposed and not self.arithmetic.symbols and any(bar.EI <= 20 for bar in self.beams)

    def misfit_noise(self) -> float:
        """The largest imposed change of length that is only rounding."""
        size = self.arithmetic.size
        movements = [size(restraint.movement) for restraint in self.restraints if restraint.axis != TURN]
        return TOLERANCE * max([0.0, *movements, *(size(bar.free_stretch) for bar in self.bars if bar.heats)])
