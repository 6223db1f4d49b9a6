"""A frame and its loads as every method reads them: in one arithmetic, with each load in its member's own axes."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from frameslib.algebra.arithmetic import FLOATS, Arithmetic, Num
from frameslib.algebra.piecewise import Piece
from frameslib.algebra.polynomials import Polynomial, derivative, plus, scaled, shifted, value_of
from frameslib.model.frame import Structure
from frameslib.model.geometry import Geometry, Intensity
from frameslib.model.loads import DistributedLoad, Load, Temperature
from frameslib.model.members import Member, Tie
from frameslib.model.values import FrozenDict, Joint
from frameslib.tolerances import GEOMETRY

X, Y, ROTATION = 0, 1, 2
"""The three ways in which a joint can move, as indices."""

NONE: Mapping[int, Num] = FrozenDict()

_NO_MEMO: dict[str, Any] = FrozenDict()
RELATIVE = 20
"""An I of no more than this, with E left out, is taken for a mere ratio."""


class LocalPointLoad(NamedTuple):
    """A point load: `along` points to the member's end, `normal` to its left."""

    at: Num
    along: Num
    normal: Num
    moment: Num
    source: Any  # the PointLoad, if the reader gave one


class LoadPiece(NamedTuple):
    """A length of a load, over which its intensities are polynomials in the distance from this `start`."""

    start: Num
    stop: Num
    along: Polynomial
    normal: Polynomial

    def at(self, x: Num) -> tuple[Num, Num]:
        return value_of(self.along, x - self.start), value_of(self.normal, x - self.start)

    def beyond(self, x: Num) -> tuple[Polynomial, Polynomial]:
        """The same two polynomials, in the distance from x."""
        return shifted(self.along, x - self.start), shifted(self.normal, x - self.start)


class LoadFunction(NamedTuple):
    """A load that the reader gave as a function. `given` has its wx, wy and normal over the same lengths as `pieces`.

    They run from the member's start. If it `is_fitted` they only match the function to rounding; if not, they are it.
    """

    pieces: Sequence[LoadPiece]
    given: Sequence[Sequence[Piece]]
    is_fitted: bool


class LocalDistributedLoad(NamedTuple):
    """A load per length of the member, with its intensities at `start` and at `stop`.

    They vary linearly unless it has a `function`, and `pieces` serves either way. On a bowed member only `curved` gives
    them, and the pieces say no more than where it is smooth.
    """

    start: Num
    stop: Num
    along: tuple[Num, Num]
    normal: tuple[Num, Num]
    source: DistributedLoad
    curved: Intensity | None = None
    function: LoadFunction | None = None

    @property
    def pieces(self) -> Sequence[LoadPiece]:
        if self.function:
            return self.function.pieces
        if (run := self.stop - self.start) == 0:
            return ()
        return [LoadPiece(self.start, self.stop, *([a, (b - a) / run] for a, b in (self.along, self.normal)))]

    def tilted(self, psi: Num) -> "LocalDistributedLoad":
        normal, function = (self.normal[0] + self.along[0] * psi, self.normal[1] + self.along[1] * psi), self.function
        if function:
            pieces = [piece._replace(normal=plus(piece.normal, scaled(piece.along, psi))) for piece in function.pieces]
            function = function._replace(pieces=pieces)
        return self._replace(normal=normal, function=function)


class LocalTemperature(NamedTuple):
    """The strain that the member would take if it were free, and its sagging curvature at its start and at its end."""

    strain: Num
    curvatures: tuple[Num, Num]
    source: Temperature


class Variation(NamedTuple):
    """Over one length of a member: its axial force less the mean, as a polynomial in the distance from `start`."""

    start: float
    stop: float
    change: Polynomial

    @property
    def peaks(self) -> list[float]:
        """The change at each end, and where it turns between them."""
        run = self.stop - self.start
        return [value_of(self.change, x) for x in (0.0, *FLOATS.roots(derivative(self.change), run), run)]


@dataclass(slots=True, eq=False)
class Element:
    """A member in place, with its loads. `EA` is None if its axis cannot strain.

    `geometry` is None if it is straight and of constant section; otherwise, or if it `is_rigid`, `EI` is only a typical
    value. `springs` and `slips` are by end, 0 for the start. `N` is the tension that affects its bending, which
    first-order theory takes as 0; where that varies along the member, `N` is the mean and `variation` the rest. `memo`
    keeps what is costly to work out and depends on neither.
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
    point_loads: tuple[LocalPointLoad, ...] = ()
    distributed_loads: tuple[LocalDistributedLoad, ...] = ()
    temperatures: tuple[LocalTemperature, ...] = ()
    geometry: Geometry | None = None
    GAs: Num | None = None
    springs: Mapping[int, Num] = NONE
    slips: Mapping[int, Num] = NONE
    N: Num = 0
    variation: Sequence[Variation] = ()
    memo: dict[str, Any] = _NO_MEMO
    is_rigid: bool = False
    lack_of_fit: Num = 0

    def __str__(self) -> str:
        return f"{self.start}-{self.end}"

    @property
    def is_tie(self) -> bool:
        return isinstance(self.member, Tie)

    @property
    def is_bowed(self) -> bool:
        return self.geometry is not None and self.geometry.rise != 0

    @property
    def keeps_length(self) -> bool:
        """Whether no force can change the distance between its ends."""
        return self.EA is None and not self.is_bowed

    @property
    def is_plain(self) -> bool:
        """Whether it is straight, of constant EI, rigidly joined or hinged, and free of shear strain."""
        return self.geometry is None and self.GAs is None and not self.springs

    @property
    def is_bar(self) -> bool:
        """Whether it has only an axial force: straight, hinged at both ends, and with no load along it."""
        return len(self.member.hinges) == 2 and not (self.point_loads or self.distributed_loads or self.is_bowed)

    @property
    def is_ordinary(self) -> bool:
        """Whether the textbook's constants, 4EI/L and the rest, apply to it."""
        is_special = self.springs or self.variation or self.is_rigid
        return self.geometry is None and self.GAs is None and self.N == 0 and not is_special

    @property
    def is_stressed(self) -> bool:
        """Whether an axial force affects its bending."""
        return self.N != 0 or bool(self.variation)

    @property
    def axial_range(self) -> tuple[Num, Num]:
        """The least and the greatest tension that affects its bending."""
        changes = [change for part in self.variation for change in part.peaks] or [0]
        return self.N + min(changes), self.N + max(changes)

    def times(self, factor: float) -> "Element":
        """The member with its axial force so many times as large."""
        variation = [part._replace(change=scaled(part.change, factor)) for part in self.variation]
        return replace(self, N=self.N * factor, variation=variation)

    def tilted(self, psi: Num) -> "Element":
        """A rigid member once its chord has rotated. In second order, a load along it then has a part across it."""
        if not self.variation:
            return self
        points = tuple(load._replace(normal=load.normal + load.along * psi) for load in self.point_loads)
        return replace(self, point_loads=points, distributed_loads=tuple(w.tilted(psi) for w in self.distributed_loads))

    @property
    def peculiarity(self) -> str:
        """What keeps it from being plain, in words."""
        if self.geometry is not None:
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
        """The lengthening that heat and a lack of fit ask for."""
        return sum(heat.strain for heat in self.temperatures) * self.length + self.lack_of_fit

    @property
    def has_free_strain(self) -> bool:
        """Whether it is heated, or does not fit."""
        return bool(self.temperatures) or self.lack_of_fit != 0

    @property
    def free_curvatures(self) -> tuple[Num, Num]:
        """The sagging curvature that heat asks for, at the start and at the end. It varies linearly between them."""
        first, last = (sum(heat.curvatures[end] for heat in self.temperatures) for end in (0, 1))
        return first, last

    def free_curvature_beyond(self, x: Num) -> Polynomial:
        """As a polynomial in the distance from x."""
        first, last = self.free_curvatures if self.temperatures else (0, 0)
        return [first] if first == last else shifted([first, (last - first) / self.length], x)

    def unloaded(self) -> "Element":
        return replace(self, point_loads=(), distributed_loads=(), temperatures=(), lack_of_fit=0, slips=NONE, memo={})


def _is_light_cable(element: Element, N: Num, variation: Sequence[Variation]) -> bool:
    """With L/j over 1,000 the true force is slow to follow. Within 0.5% of the mean, that is good to under 0.1%."""
    changes = [abs(change) for part in variation for change in part.peaks]
    return bool(changes) and N * element.length**2 > 1e6 * element.EI and max(changes) <= 0.005 * N


class Restraint(NamedTuple):
    """One direction of one support. `stiffness` is None if it is rigid; `displacement` is its settlement that way."""

    joint: Joint
    axis: int
    direction: tuple[Num, Num, Num]
    stiffness: Num | None
    displacement: Num


@dataclass(frozen=True, eq=False)
class Problem:
    """Everything that a method needs. `joint_loads` holds (fx, fy, moment) for the joints that carry any.

    `doubts` are the reader's likely slips, in words.
    """

    frame: Structure
    loads: tuple[Load, ...]
    arithmetic: Arithmetic
    joints: dict[Joint, tuple[Num, Num]]
    elements: list[Element]
    restraints: list[Restraint] = field(default_factory=list)
    joint_loads: dict[Joint, tuple[Num, Num, Num]] = field(default_factory=dict)
    slack: frozenset[Element] = frozenset()
    axial_is_given: bool = False
    doubts: tuple[str, ...] = ()

    @cached_property
    def beams(self) -> list[Element]:
        """The members that can carry a moment: all but the ties."""
        return [element for element in self.elements if not element.is_tie] if self.ties else self.elements

    @cached_property
    def ties(self) -> list[Element]:
        return [element for element in self.elements if isinstance(element.member, Tie)] if self.frame.unusual else []

    @cached_property
    def rigid(self) -> list[Element]:
        """The members that cannot bend."""
        return [element for element in self.elements if element.is_rigid] if self.frame.unusual else []

    @cached_property
    def stressed(self) -> list[Element]:
        """The members whose axial force affects bending or sway."""
        return [
            element for element in self.elements if (element.N != 0 or element.variation) and element not in self.slack
        ]

    def under(self, forces: list[Num], variations: Sequence[Sequence[Variation]] = ()) -> "Problem":
        """The problem with these mean tensions, in the order of the elements, affecting the bending."""
        each = zip(self.elements, forces, variations or [()] * len(forces), strict=True)
        return self.with_elements(
            replace(
                element, N=N if N != 0 else 0, variation=() if _is_light_cable(element, N, variation) else variation
            )
            for element, N, variation in each
        )

    def with_elements(self, elements: Iterable[Element]) -> "Problem":
        """The problem with another element in the place of each, and the same ties slack."""
        changed = dict(zip(self.elements, elements, strict=True))
        return replace(self, elements=list(changed.values()), slack=frozenset(changed[tie] for tie in self.slack))

    def find(self, near: Any, far: Any, owner: object, *, tie: bool = False) -> tuple[int, bool]:
        """The place of a member in `elements`, and whether it was named from its end to its start.

        Where a bowed member has a tie along its chord, the member is meant unless `tie` says otherwise.
        """
        try:
            places = self.frame.places
            if tie and {(near, far), (far, near)} & self.frame.chord_ties.keys():
                places = self.frame.chord_ties
            return (places[far, near], True) if (index := places.get((near, far))) is None else (index, False)
        except (KeyError, TypeError):  # what cannot be a key is no name
            raise self.frame.lacks(near, far, owner) from None

    def require(self, joint: Any, owner: object) -> Joint:
        """The joint, once it is known to be in the frame."""
        return joint if type(joint) in (str, int) and joint in self.joints else self.frame.require(joint, owner)

    @cached_property
    def meeting(self) -> dict[Joint, list[Element]]:
        """The members at each joint."""
        elements: dict[Joint, list[Element]] = {joint: [] for joint in self.joints}
        for element in self.elements:
            elements[element.start].append(element)
            elements[element.end].append(element)
        return elements

    def reached_from(self, joint: Joint) -> set[Joint]:
        """The joints of the part of the frame that a joint belongs to."""
        reached, seen, meeting = [joint], {joint}, self.meeting
        for each in reached:
            onward = {element.other(each) for element in meeting[each]} - seen
            reached += onward
            seen |= onward
        return seen

    def runs(
        self, elements: Iterable[Element], carries_on: Callable[[Element, Element], bool] = lambda *_: True
    ) -> Iterator[dict[Element, Element]]:
        """Some members in runs, end to end, with no support or branch inside. Each maps to the one that led to it."""
        waiting = dict.fromkeys(elements)
        while waiting:
            first = waiting.popitem()[0]
            run, reached = {first: first}, [first]
            for element in reached:
                for joint in (element.start, element.end):
                    for other in self.meeting[joint] if joint not in self.frame.supports else ():
                        if len(self.meeting[joint]) == 2 and other in waiting and carries_on(element, other):
                            del waiting[other]
                            run[other] = element
                            reached.append(other)
            yield run

    def plain(self, value: Num) -> float | None:
        """A value as a float, or None if it has symbols."""
        if type(value) is float:
            return value
        return None if getattr(value, "free_symbols", None) else self.arithmetic.sample(value) + 0.0

    def couple(self, joint: Joint) -> Num:
        """The couple applied to a joint."""
        return self.joint_loads[joint][ROTATION] if joint in self.joint_loads else self.arithmetic.zero

    def ends(self) -> Iterator[tuple[Joint, Joint]]:
        """Every end that can carry a moment, as (near, far)."""
        return (end for element in self.beams for end in element.ends())

    @property
    def is_relative(self) -> bool:
        """Whether the stiffnesses seem to be mere ratios: E is left out, some I is small, and only forces act."""
        imposed = any(r.stiffness is not None or r.displacement != 0 for r in self.restraints)
        left_out = all(
            element.E == 1
            and (element.EA, element.GAs) == (None, None)
            and not (element.has_free_strain or element.springs or element.slips or element.is_stressed)
            for element in self.elements
        )
        return (
            left_out
            and not imposed
            and not self.arithmetic.symbols
            and any(element.EI <= RELATIVE for element in self.beams)
        )

    def stiffnesses(self) -> list[float]:
        """That of everything elastic, as a force for each unit of displacement. It works in floats."""
        length = self.elements[0].length
        found = [12.0 * e.EI / (e.length * e.length * e.length) for e in self.beams if not e.is_rigid]
        found += [element.EA / element.length for element in self.elements if element.EA]
        return found + [r.stiffness / (length**2 if r.axis == ROTATION else 1) for r in self.restraints if r.stiffness]

    def misfit_tolerance(self) -> float:
        """The largest imposed change of length, or of a rigid member's line, that is only rounding."""
        size = self.arithmetic.size
        displacements = [size(restraint.displacement) for restraint in self.restraints if restraint.axis != ROTATION]
        if self.rigid:
            longest = max(size(element.length) for element in self.rigid)
            displacements += [size(r.displacement) * longest for r in self.restraints if r.axis == ROTATION]
        return GEOMETRY * max(
            [0.0, *displacements, *(size(element.free_stretch) for element in self.elements if element.has_free_strain)]
        )
