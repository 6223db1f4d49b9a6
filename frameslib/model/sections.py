"""Ready forms of a section that varies. Each is a function of the distance from the start of its member."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import ClassVar, Literal

from frameslib.algebra.arithmetic import Num
from frameslib.errors import FrameError, suggest
from frameslib.model.converting import holds_quantity
from frameslib.model.quantities import Measure
from frameslib.model.units import LENGTH, SECOND_MOMENT
from frameslib.model.values import is_sequence, is_symbolic, number, pair, positive
from frameslib.tolerances import GEOMETRY


@dataclass(frozen=True)
class Stepped:
    """An `I` that changes suddenly: `Stepped([4, 1], at=[3])` is 4 for the first 3 of the member, and 1 beyond.

    The numbers may have units: `Stepped(["800e6 mm^4", "200e6 mm^4"], at=["3 m"])`.
    """

    I: Sequence[Num]
    _: KW_ONLY
    at: Sequence[Num]
    dimensions: ClassVar = {"I": SECOND_MOMENT, "at": LENGTH}

    def __post_init__(self) -> None:
        places = tuple(self.at) if is_sequence(self.at) else (self.at,)
        if not is_sequence(self.I) or len(self.I) != len(places) + 1:
            raise FrameError(f"Stepped: I is {self.I!r}. Give a list with one more value than there are steps in at.")
        object.__setattr__(self, "I", tuple(positive(value, "Stepped", "I", SECOND_MOMENT) for value in self.I))
        object.__setattr__(self, "at", tuple(number(place, "Stepped", "at", LENGTH) for place in places))

    def __call__(self, x: Num) -> Num:
        _require_numbers(self, self.at)
        return self.I[sum(bool(x >= place) for place in self.at)]


@dataclass(frozen=True)
class Haunched:
    """The `I` of a rectangular member that deepens towards its ends: `Haunched(10, start=(2, 1.5))`.

    `length` is the member's, and `I` that of its shallow part. `start` and `end` each give a haunch's length, and
    its depth at that end as a multiple of the shallow depth. I goes as the cube of the depth. A "parabolic" haunch
    leaves the shallow part smoothly. The lengths and `I` may have units.
    """

    length: Num
    _: KW_ONLY
    I: Num = 1
    start: tuple[Num, Num] = (0, 1)
    end: tuple[Num, Num] = (0, 1)
    shape: Literal["straight", "parabolic"] = "straight"
    dimensions: ClassVar = {"length": LENGTH, "I": SECOND_MOMENT, "start": LENGTH, "end": LENGTH}

    def __post_init__(self) -> None:
        for name in ("length", "I"):
            object.__setattr__(self, name, positive(getattr(self, name), "Haunched", name, self.dimensions[name]))
        for name in ("start", "end"):
            run, depth = pair(getattr(self, name), "Haunched", name, "(length of the haunch, depth ratio)", LENGTH)
            object.__setattr__(self, name, (run, positive(depth, "Haunched", f"the depth ratio of {name}")))
        if self.shape not in (shapes := ("straight", "parabolic")):
            raise FrameError(f"Haunched: shape is {self.shape!r}. {suggest(self.shape, shapes)}")
        if holds_quantity(self):  # the rest is checked when a frame converts it
            return
        if any(is_symbolic(v) and v.free_symbols for v in (self.length, self.I, *self.start, *self.end)):
            raise FrameError("Haunched takes numbers: its integrals are worked numerically. Stepped takes symbols.")
        if min(self.start[0], self.end[0]) < 0 or self.start[0] + self.end[0] > self.length * (1 + GEOMETRY):
            raise FrameError(
                f"Haunched: the haunches are {self.start[0]} and {self.end[0]} long. Give lengths of 0 or more that "
                f"together fit in the member's {self.length}."
            )

    def __call__(self, x: Num) -> Num:
        _require_numbers(self, (self.length, self.I, self.start[0], self.end[0]))
        for (run, depth), distance in ((self.start, x), (self.end, self.length - x)):
            if run and distance < run:
                return self.I * (1 + (depth - 1) * (1 - distance / run) ** (1 if self.shape == "straight" else 2)) ** 3
        return self.I


def _require_numbers(section: Stepped | Haunched, values: Sequence[Num]) -> None:
    if Measure in map(type, values):
        raise FrameError(
            f"{type(section).__name__} has quantities, which only a frame converts. Call frame.members[i].I instead."
        )
