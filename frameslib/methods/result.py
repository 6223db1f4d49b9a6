"""What every method returns. It is never changed: the driver says what else it did by making a new one."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Generic, NamedTuple, TypeAlias, TypeVar

from frameslib.algebra.arithmetic import Num
from frameslib.member.beam_column_profile import beam_column_profile
from frameslib.member.load_terms import simple_span_reactions
from frameslib.member.profile import Profile, end_to_end, profile
from frameslib.member.varying_column import VaryingColumn
from frameslib.methods.polygon import Polygon
from frameslib.model.members import Member, Tie
from frameslib.model.posing import in_floats
from frameslib.model.problem import ROTATION, Element, Problem
from frameslib.model.values import FrozenDict, Joint
from frameslib.tolerances import NEARLY, NEGLIGIBLE

Calculation = TypeVar("Calculation", covariant=True)


class State(NamedTuple):
    """What a method must find. End `moments` and mean `tensions` are in the order of the problem's elements."""

    moments: Sequence[Sequence[Num]]
    tensions: Sequence[Num]
    displacements: Mapping[Joint, Sequence[Num]]
    reactions: Mapping[Joint, Sequence[Num]]
    couples: Mapping[Member | Tie, Num] = FrozenDict()
    """The clockwise couple of the axial force on each swayed member along which that force varies."""
    thrust_is_open: bool = False
    """Whether members that cannot stretch are held at both ends, so that statics cannot fix their axial forces."""
    bending_is_open: bool = False
    """Whether rigid members are held in more ways than they need, so that statics cannot fix their moments."""


class Cuts(NamedTuple):
    """The new `joints` under point loads, the result for the frame in `parts`, and where each member's parts are."""

    joints: Sequence[Joint]
    parts: "Result[Any]"
    places: Sequence[range]


class Condensed(NamedTuple):
    """The bent members, and the result for the `reduced` frame, whose last elements stand in for them."""

    chains: Sequence[Polygon]
    reduced: "Result[Any]"


class Tolerances(NamedTuple):
    """The size below which a float result of each kind is only rounding."""

    force: float
    moment: float
    displacement: float
    rotation: float

    def of(self, quantity: str) -> float:
        kinds = {"moment": self.moment, "deflection": self.displacement, "rotation": self.rotation}
        return kinds.get(quantity, self.force)


@dataclass(frozen=True, eq=False)
class Result(Generic[Calculation]):
    """The `state` of a solved problem, and the method's own `calculation` of it."""

    problem: Problem
    state: State
    calculation: Calculation
    all_taut: "Result[Calculation] | None" = None
    """If there are ties, the first trial, in which every one was taut. The slack ones are in `problem.slack`."""
    passes: int | None = None
    """How many solutions it took to find the axial forces that affect the bending: 0 if they were given."""
    cuts: Cuts | None = None
    condensed: Condensed | None = None
    _profiles: dict[int, Profile] = field(default_factory=dict, init=False, repr=False)

    def sampled(self) -> "Result[None]":
        """An exact result in floats, with a sample value for each symbol."""
        sample, state = self.problem.arithmetic.sample, self.state
        moments, tensions = [[*map(sample, ends)] for ends in state.moments], [*map(sample, state.tensions)]
        displacements, reactions = ({j: [*map(sample, v)] for j, v in each.items()} for each in state[2:4])
        return Result(in_floats(self.problem), State(moments, tensions, displacements, reactions), None)

    def deflections(self, element: Element) -> tuple[Num, Num]:
        """How far each end moves to the left of the chord."""
        (ax, ay, _), (bx, by, _) = self.state.displacements[element.start], self.state.displacements[element.end]
        return ay * element.cos - ax * element.sin, by * element.cos - bx * element.sin

    def sway_couple(self, element: Element) -> Num:
        """The clockwise couple that a member's axial force gains as its ends move across it."""
        if self.state.couples and element.member in self.state.couples:
            return self.state.couples[element.member]
        if element.N == 0 or element in self.problem.slack:
            return 0
        first, last = self.deflections(element)
        return element.N * (last - first)

    def profile(self, index: int) -> Profile:
        """The forces and the deflection along one element, which are worked out when first asked for."""
        if index not in self._profiles:
            self._profiles[index] = self._profile(index)
        return self._profiles[index]

    def _profile(self, index: int) -> Profile:
        element, state, arithmetic = self.problem.elements[index], self.state, self.problem.arithmetic
        if self.cuts:
            return end_to_end(element, [self.cuts.parts.profile(part) for part in self.cuts.places[index]])
        forces, deflections = (*state.moments[index], state.tensions[index]), self.deflections(element)
        if element.is_rigid:
            psi = (deflections[0] - deflections[1]) / element.length
            return replace(profile(element.tilted(psi), arithmetic, forces, deflections), element=element)
        if not element.is_stressed or element.is_tie:
            return profile(element, arithmetic, forces, deflections)
        rotations = [
            None if element.hinged(joint) else state.displacements[joint][ROTATION] + element.slips.get(end, 0)
            for end, joint in enumerate((element.start, element.end))
        ]
        # The closed form carries each piece of a load on to the far end, where a fitted one would swamp the answer.
        if element.variation or (not arithmetic.exact and any(load.function for load in element.distributed_loads)):
            return VaryingColumn(element).profile(forces, deflections, rotations)
        return beam_column_profile(element, arithmetic, forces, deflections, rotations)

    @cached_property
    def tolerance(self) -> Tolerances:
        if (arithmetic := self.problem.arithmetic).exact:
            return self.sampled().tolerance if arithmetic.is_approximate else Tolerances(0.0, 0.0, 0.0, 0.0)
        elements, state = self.problem.elements, self.state
        span = max(element.length for element in elements)
        forces = [*(moment / span for ends in state.moments for moment in ends), *state.tensions]
        forces += [force for element in elements for end in simple_span_reactions(element) for force in end]
        forces += [force for reaction in state.reactions.values() for force in reaction[:2]]
        moves = [move for dx, dy, rotation in state.displacements.values() for move in (dx, dy, rotation * span)]
        moves += [kappa * e.length**2 for e in elements if e.temperatures for kappa in e.free_curvatures]
        # Where nothing is strained, or nothing moves, the results of that kind are all rounding: borrow a scale.
        stiffnesses, move = [element.EI / element.length**3 for element in elements], max(map(abs, moves))
        if len(self.problem.rigid) == len(self.problem.beams):  # no EI is real, so only areas and springs give one
            stiffnesses = self.problem.stiffnesses() or stiffnesses
        force = max(*map(abs, forces), NEARLY * move * min(stiffnesses))
        move = max(move, NEARLY * force / max(stiffnesses))
        return Tolerances(*(NEGLIGIBLE * size for size in (force, force * span, move, move / span)))

    def __getstate__(self) -> dict[str, Any]:
        """Curves in symbols may be functions, which cannot be pickled, so they are left to be worked out again."""
        return {**vars(self), "_profiles": {}}


Method: TypeAlias = Callable[[Problem], Result[Calculation]]
"""It takes the slack ties and the axial forces of its problem as given."""
