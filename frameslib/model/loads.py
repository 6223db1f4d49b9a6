"""Loads. Forces follow the axes, so gravity is negative; couples and rotations are clockwise positive.

A load may name its member from either end. Distances then run from the joint named first, and "left" and
"right" are as seen walking from that joint.

Any number may be given with its unit, such as "-2 kip/ft". `dimensions` says what each argument measures.
"""

from collections.abc import Callable, Iterable
from dataclasses import KW_ONLY, dataclass
from typing import Any, ClassVar, TypeAlias

from frameslib.algebra.arithmetic import Num
from frameslib.errors import FrameError
from frameslib.model.units import EXPANSION, FORCE, GRADIENT, LENGTH, MOMENT, PER_LENGTH, RADIANS, WARMING
from frameslib.model.values import LARGEST, PLAIN, Joint, is_function, is_sequence, number, pair

Linearly: TypeAlias = Num | tuple[Num, Num]
"""One value, or those at the first and the last point."""
Varying: TypeAlias = Linearly | Callable[[Num], Num]
"""The same, or a function of the distance from the joint named first."""


def _check(load: Any, *names: str) -> None:
    for name in names or load.dimensions:
        object.__setattr__(load, name, number(getattr(load, name), load, name, load.dimensions[name]))


def _check_tie(load: Any) -> None:
    if load.tie not in (True, False):
        raise FrameError(f"{load}: tie is {load.tie!r}. Give True or False.")


def _linearly(load: Any, name: str) -> Linearly:
    value, kind = getattr(load, name), load.dimensions[name]
    return pair(value, load, name, "(first, last)", kind) if is_sequence(value) else number(value, load, name, kind)


@dataclass(frozen=True, slots=True)
class _AtJoint:
    joint: Joint

    def __str__(self) -> str:
        return f"{type(self).__name__} at {self.joint}"


@dataclass(frozen=True)
class _OnMember:
    start: Joint
    end: Joint

    def __str__(self) -> str:
        return f"{type(self).__name__} on {self.start}-{self.end}"


@dataclass(frozen=True, slots=True)
class JointLoad(_AtJoint):
    """A force and a clockwise couple at a joint: `JointLoad("B", fx=5)`, or `fx="5 kN"`."""

    _: KW_ONLY
    fx: Num = 0
    fy: Num = 0
    moment: Num = 0
    dimensions: ClassVar = {"fx": FORCE, "fy": FORCE, "moment": MOMENT}

    def __post_init__(self) -> None:
        _check(self)


@dataclass(frozen=True, slots=True)
class Settlement(_AtJoint):
    """A displacement of a support, or of the base of its spring: `Settlement("D", dy=-0.01)`, or `dy="-10 mm"`."""

    _: KW_ONLY
    dx: Num = 0
    dy: Num = 0
    rotation: Num = 0
    dimensions: ClassVar = {"dx": LENGTH, "dy": LENGTH, "rotation": RADIANS}

    def __post_init__(self) -> None:
        _check(self)


@dataclass(frozen=True, slots=True)
class PointLoad(_OnMember):
    """A force and a clockwise couple on a member, a distance `at` along it: `PointLoad("B", "C", at=2, fy=-30)`.

    `normal` is square to the member, positive to the left. Numbers may have units: `at="8 ft", fy="-12 kip"`.
    """

    _: KW_ONLY
    at: Num
    fx: Num = 0
    fy: Num = 0
    normal: Num = 0
    moment: Num = 0
    dimensions: ClassVar = {"at": LENGTH, "fx": FORCE, "fy": FORCE, "normal": FORCE, "moment": MOMENT}

    def __post_init__(self) -> None:
        _check(self)


@dataclass(frozen=True, init=False)
class DistributedLoad(_OnMember):
    """A force per length of a member: `DistributedLoad("B", "C", wy=-10)`.

    Each intensity is a number, or a pair that varies linearly over `between=(from, to)`, by default the whole
    member. `normal` is square to the member, positive to the left. With `projected`, `wy` is per horizontal length,
    as snow is, and `wx` per vertical length. Numbers may have units: `wy=(0, "-2 kip/ft")`.

    An intensity may also be a function of the distance from `start`, even with `between`: `wy=lambda x: -x**2`. It
    takes and returns plain numbers in the frame's units. In floats it may have steps and kinks. With symbols or
    Fractions it must be a polynomial, and the answer is exact.
    """

    _: KW_ONLY
    wx: Varying = 0
    wy: Varying = 0
    normal: Varying = 0
    between: tuple[Num, Num] | None = None
    projected: bool = False
    dimensions: ClassVar = {"wx": PER_LENGTH, "wy": PER_LENGTH, "normal": PER_LENGTH, "between": LENGTH}

    def __init__(
        self,
        start: Joint,
        end: Joint,
        *,
        wx: Varying = 0,
        wy: Varying = 0,
        normal: Varying = 0,
        between: tuple[Num, Num] | None = None,
        projected: bool = False,
    ) -> None:
        own = self.__dict__  # written out for speed, as a Member's is
        own["start"], own["end"], own["wx"], own["wy"], own["normal"] = start, end, wx, wy, normal
        own["between"], own["projected"] = between, projected
        self.__post_init__()

    def __post_init__(self) -> None:
        for name in ("wx", "wy", "normal"):
            if type(value := getattr(self, name)) not in PLAIN or not -LARGEST < value < LARGEST:
                object.__setattr__(self, name, value if is_function(value) else _linearly(self, name))
        if self.between is not None:
            object.__setattr__(self, "between", pair(self.between, self, "between", "(from, to)", LENGTH))
        if self.projected not in (True, False):
            raise FrameError(f"{self}: projected is {self.projected!r}. Give True or False.")


@dataclass(frozen=True, slots=True)
class Temperature(_OnMember):
    """Heating of a member whose strain per degree is `expansion`.

    `change` is the rise at the axis. `gradient` is in degrees per unit depth, positive with the right-hand side
    warmer: `Temperature("B", "C", expansion=1.2e-5, change=30)`. A pair, `gradient=(0, 50)`, varies linearly from
    `start` to `end`. Where a bowed member and its tie join the same two joints, `tie=True` heats the tie.

    With units, write `expansion="1.2e-5 /degC", change="30 degC", gradient="50 degC/m"`. A plain number beside them is
    in °F in a frame of feet or inches, and otherwise in °C. Beside a quantity in the other degree it is refused.
    """

    _: KW_ONLY
    expansion: Num
    change: Num = 0
    gradient: Linearly = 0
    tie: bool = False
    dimensions: ClassVar = {"expansion": EXPANSION, "change": WARMING, "gradient": GRADIENT}

    def __post_init__(self) -> None:
        if is_function(self.change) or is_function(self.gradient):
            raise FrameError(
                f"{self}: a temperature cannot be a function. Give the mean change, and for a gradient that varies "
                "linearly its two end values, such as gradient=(0, 50)."
            )
        _check(self, "expansion", "change")
        object.__setattr__(self, "gradient", _linearly(self, "gradient"))
        _check_tie(self)


@dataclass(frozen=True, slots=True)
class LackOfFit(_OnMember):
    """A member or a tie that was made too long by `length`, and forced into place: `LackOfFit("A", "C", length=0.005)`.

    A negative `length` is too short, which is how a tie is pretensioned. It may have its unit: `length="-5 mm"`. For a
    bowed member it is the error in the chord. Where such a member and its tie join the same two joints, `tie=True`
    means the tie.
    """

    _: KW_ONLY
    length: Num
    tie: bool = False
    dimensions: ClassVar = {"length": LENGTH}

    def __post_init__(self) -> None:
        _check(self)
        _check_tie(self)


@dataclass(frozen=True, slots=True)
class Slip(_OnMember):
    """A connection that gives by a known angle: `Slip("B", "C", rotation=0.002)`.

    The end of the member at the joint named first rotates clockwise by `rotation`, in radians, relative to that joint.
    """

    _: KW_ONLY
    rotation: Num
    dimensions: ClassVar = {"rotation": RADIANS}

    def __post_init__(self) -> None:
        _check(self)


Load: TypeAlias = JointLoad | Settlement | PointLoad | DistributedLoad | Temperature | LackOfFit | Slip
Loads: TypeAlias = Iterable[Load] | Load


MAGNITUDES: dict[type, tuple[str, ...]] = {
    JointLoad: ("fx", "fy", "moment"),
    Settlement: ("dx", "dy", "rotation"),
    PointLoad: ("fx", "fy", "normal", "moment"),
    DistributedLoad: ("wx", "wy", "normal"),
    Temperature: ("change", "gradient"),
    LackOfFit: ("length",),
    Slip: ("rotation",),
}
"""The attributes to which the effect of each kind of load is proportional."""
