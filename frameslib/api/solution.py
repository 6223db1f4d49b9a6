"""The answer to one problem, whichever method found it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from copy import copy
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, Self, TypeAlias

import numpy as np

from frameslib.algebra.arithmetic import Num
from frameslib.errors import FrameError, suggest
from frameslib.limits import MOST_SHOWN, PastLimit, budget, limit
from frameslib.member.beam_column_profile import beam_column_profile
from frameslib.member.pieces import QUANTITIES, Profile, peaks, piecewise
from frameslib.member.profile import profile
from frameslib.member.statics import end_shares
from frameslib.member.varying_column import VaryingColumn
from frameslib.model.frame import Member, Tie
from frameslib.model.posing import position
from frameslib.model.problem import ROTATION, Element, Problem
from frameslib.model.values import FrozenDict, Joint, is_sequence, is_symbolic, number
from frameslib.text.steps import Step, Working, say
from frameslib.tolerances import GEOMETRY
from frameslib.working.summary import doubts, summary

if TYPE_CHECKING:
    from frameslib.api.picture import Picture


class Reaction(NamedTuple):
    """What a support does to the frame, along the axes, with the moment clockwise positive."""

    fx: Num
    fy: Num
    moment: Num


class Displacement(NamedTuple):
    """The movement of a joint, along the axes, with the rotation in radians, clockwise positive."""

    dx: Num
    dy: Num
    rotation: Num


class Extremes(NamedTuple):
    """The least and the greatest value along a member, and the first distance at which each occurs."""

    min: Num
    max: Num
    at_min: Num
    at_max: Num


class State(NamedTuple):
    """What a method must find. `moments` and mean `tensions` are in the order of the problem's bars.

    `couples` has the clockwise couple of the axial force on each swayed member along which that force varies.
    """

    moments: Sequence[Sequence[Num]]
    tensions: Sequence[Num]
    displacements: Mapping[Joint, Sequence[Num]]
    reactions: Mapping[Joint, Sequence[Num]]
    couples: Mapping[Member | Tie, Num] = FrozenDict()


Explanation: TypeAlias = Callable[["Solution"], Iterable[Step]]
"""What writes some of a working when it is asked for. It is never a lambda, which could not be pickled."""


class Tolerances(NamedTuple):
    """The size below which a float result of each kind is only rounding."""

    force: float
    moment: float
    displacement: float
    rotation: float

    def of(self, quantity: str) -> float:
        return {"moment": self.moment, "deflection": self.displacement, "rotation": self.rotation}.get(
            quantity, self.force
        )


class Solution:
    """The forces and movements of a loaded frame.

    Queries along a member take `(near, far, x)`, where `x` runs from `near` and is a number, an array or a symbol.
    Exactly at a point load the value is the one just past it.
    """

    def __init__(self, method: str, problem: Problem, state: State, *explain: Explanation) -> None:
        self.method = method
        self.frame = problem.frame
        self.loads = problem.loads
        self._problem = problem
        self._arithmetic = problem.arithmetic
        self._state = state
        self._explain = explain
        self._opening: Sequence[Explanation] = ()
        self._whole: Callable[[Solution], tuple[Problem, State]] | None = None  # how to open out what was condensed
        self._profiles: dict[int, Profile] = {}
        self._asked: list[tuple[Joint, Joint, Num]] | None = None  # an influence line's note of the sections read

    def end_moment(self, near: Joint, far: Joint) -> Num:
        """The moment on the member at its `near` end, clockwise positive."""
        index, backwards = self._problem.find(near, far, "end_moment")
        return self._arithmetic.tidy(self._state.moments[index][backwards])

    def reaction(self, joint: Joint) -> Reaction:
        """The force and the moment that the support puts on the frame."""
        if self._problem.require(joint, "reaction") not in self.frame.supports:
            raise FrameError(f"Joint {joint} has no support, so no reaction. {suggest('', self.frame.supports)}")
        return Reaction(*map(self._arithmetic.tidy, self._state.reactions.get(joint, (0, 0, 0))))

    def displacement(self, joint: Joint) -> Displacement:
        """The movement of a joint.

        Its rotation is that of the members rigidly joined there. A bare pin, at which every member is hinged, has
        none of its own and reads 0: ask `rotation` for each member.
        """
        displacement = self._state.displacements[self._problem.require(joint, "displacement")]
        return Displacement(*map(self._arithmetic.tidy, displacement))

    def tie_force(self, start: Joint, end: Joint) -> Num:
        """The pull in a tie, which is 0 if it is slack."""
        index, _ = self._problem.find(start, end, "tie_force", tie=True)
        if not self._problem.elements[index].is_tie:
            raise FrameError(f"tie_force: {start}-{end} is a Member, not a Tie. Ask for axial({start!r}, {end!r}, x).")
        return self._arithmetic.tidy(self._state.tensions[index])

    @property
    def slack(self) -> tuple[Member | Tie, ...]:
        """The ties that have gone slack."""
        return tuple(tie.member for tie in self._problem.ties if tie in self._problem.slack)

    def moment(self, near: Joint, far: Joint, x: Any) -> Any:
        """The bending moment, positive with tension on the right-hand side: sagging, walking left to right."""
        return self._along("moment", near, far, x)

    def shear(self, near: Joint, far: Joint, x: Any) -> Any:
        """The shear force, which is the slope of the bending moment along the member's axis."""
        return self._along("shear", near, far, x)

    def axial(self, near: Joint, far: Joint, x: Any) -> Any:
        """The force along the member, tension positive."""
        return self._along("axial", near, far, x)

    def deflection(self, near: Joint, far: Joint, x: Any) -> Any:
        """The movement square to the chord, positive to the left-hand side, that of its ends included."""
        return self._along("deflection", near, far, x)

    def rotation(self, near: Joint, far: Joint, x: Any) -> Any:
        """The clockwise turn of the member's cross-section. At a hinge it is this member's own."""
        return self._along("rotation", near, far, x)

    @budget()
    def extremes(self, near: Joint, far: Joint, quantity: str = "moment") -> Extremes:
        """The least and greatest "moment", "shear", "axial", "deflection" or "rotation" along a member."""
        if quantity not in QUANTITIES:
            raise FrameError(f"extremes: {quantity!r} is not a quantity. {suggest(quantity, QUANTITIES)}")
        curves, backwards = self._walk(near, far, "extremes")
        stations = curves.stations(quantity)
        if backwards:
            stations = [(curves.element.length - x, _reversal(quantity) * value) for x, value in reversed(stations)]
        return Extremes(*peaks(stations, self._arithmetic, 1e-12))

    @budget()
    def contraflexure(self, near: Joint, far: Joint) -> tuple[Num, ...]:
        """The distances from `near` at which the bending moment changes sign inside the member."""
        curves, backwards = self._walk(near, far, "contraflexure")
        places = curves.sign_changes("moment", self._tolerance.moment)
        return tuple(
            map(self._arithmetic.tidy, [curves.element.length - x for x in places[::-1]] if backwards else places)
        )

    @cached_property
    def working(self) -> Working:
        """The calculation, step by step. It is written out only when first asked for."""
        count = len(self._problem.elements)
        limit(
            count,
            MOST_SHOWN,
            f"The working for {count:,} members would fill a book. Ask for the results that you need.",
        )
        steps: list[Step] = []
        with budget():
            try:
                steps.extend(step for explain in (*self._opening, *self._explain) for step in explain(self))
            except PastLimit as refusal:
                steps.append(Step("The rest is left out", [say(str(refusal))]))
        if lines := doubts(self._problem):  # a working that holds another's steps must not say them twice
            steps = [Step(step.title, [block for block in step.blocks if block not in lines]) for step in steps]
            steps[:1] = [Step(first.title, [*lines, *first.blocks]) for first in steps[:1]]
        return Working(steps)

    def plot(self, *diagrams: str, moment_side: Literal["tension", "compression"] = "tension") -> "Picture":
        """A matplotlib Figure of "loads", "moment", "shear", "axial", "deflection" and "reactions", or those named.

        A solution by the string polygon also has a "conjugate" diagram.
        """
        from frameslib.api.picture import Picture
        from frameslib.api.plots import diagrams_of

        return Picture(diagrams_of(self, diagrams, moment_side))

    def save(self, path: str | PathLike[str], *, title: str = "") -> Path:
        """Write the sketch, the working and the diagrams to a file that ends in ".md", ".tex" or ".html".

        One that ends in ".csv" gets the tables.
        """
        from frameslib.api.documents import Document, worked_example

        if Path(path).suffix.lower() == ".csv":
            return Document(title, [self.working, summary(self)]).save(path)
        return worked_example(self, title).save(path)

    def _sketch(self) -> "Picture":
        from frameslib.api.picture import Picture
        from frameslib.draw.loading import sketch

        return Picture(sketch(self._problem))

    def __repr__(self) -> str:
        return repr(summary(self))

    def _repr_markdown_(self) -> str:
        return summary(self)._repr_markdown_()

    @cached_property
    def _tolerance(self) -> Tolerances:
        if self._arithmetic.exact:
            return Tolerances(0.0, 0.0, 0.0, 0.0)
        elements, state = self._problem.elements, self._state
        span = max(element.length for element in elements)
        forces = [abs(m) / span for ends in state.moments for m in ends] + [abs(t) for t in state.tensions]
        forces += [abs(f) for element in elements for share in end_shares(element) for f in share]
        forces += [abs(f) for reaction in state.reactions.values() for f in reaction[:2]]
        displacement = max(
            max(abs(dx), abs(dy), abs(rotation) * span) for dx, dy, rotation in state.displacements.values()
        )
        displacement = max(displacement, *(abs(element.free_curvature) * element.length**2 for element in elements))
        # Where nothing is strained, or nothing moves, the results of that kind are all rounding: borrow a scale.
        stiffnesses = [element.EI / element.length**3 for element in elements]
        force = max(*forces, 1e-3 * displacement * min(stiffnesses))
        displacement = max(displacement, 1e-3 * force / max(stiffnesses))
        return Tolerances(1e-10 * force, 1e-10 * force * span, 1e-10 * displacement, 1e-10 * displacement / span)

    def _recast(self, problem: Problem, state: State, explain: Explanation) -> Self:
        """This solution of a simpler frame, as the solution of the frame that it stands for."""
        other = copy(self)
        for cached in ("working", "_noise"):
            vars(other).pop(cached, None)
        Solution.__init__(other, self.method, problem, state, explain)
        return other

    def __getstate__(self) -> dict[str, Any]:
        """Curves in symbols may be functions, which cannot be pickled, so they are left to be worked out again."""
        return {**vars(self), "_profiles": {}} if self._arithmetic.exact else vars(self)

    def _deflections(self, element: Element) -> tuple[Num, Num]:
        (ax, ay, _), (bx, by, _) = self._state.displacements[element.start], self._state.displacements[element.end]
        return ay * element.cos - ax * element.sin, by * element.cos - bx * element.sin

    def _sway_couple(self, element: Element) -> Num:
        """The clockwise couple that a member's axial force gains as its ends move across it."""
        if self._state.couples and element.member in self._state.couples:
            return self._state.couples[element.member]
        if element.N == 0 or element in self._problem.slack:
            return 0
        first, last = self._deflections(element)
        return element.N * (last - first)

    def _profile(self, index: int) -> Profile:
        if index not in self._profiles:
            element, state = self._problem.elements[index], self._state
            forces = *state.moments[index], state.tensions[index]
            deflections = self._deflections(element)
            if not element.is_stressed or element.is_tie:
                self._profiles[index] = profile(element, self._arithmetic, forces, deflections)
            else:
                rotations = [
                    None if element.hinged(joint) else state.displacements[joint][ROTATION] + element.slips.get(end, 0)
                    for end, joint in enumerate((element.start, element.end))
                ]
                self._profiles[index] = (
                    VaryingColumn(element).profile(forces, deflections, rotations)
                    if element.variation
                    else beam_column_profile(element, self._arithmetic, forces, deflections, rotations)
                )
        return self._profiles[index]

    def _walk(self, near: Joint, far: Joint, owner: str) -> tuple[Profile, bool]:
        index, backwards = self._problem.find(near, far, owner)
        return self._profile(index), backwards

    def _along(self, quantity: str, near: Joint, far: Joint, x: Any) -> Any:
        if is_sequence(x):
            values = [self._along(quantity, near, far, each) for each in x]
            return np.array(values, dtype=object if self._arithmetic.exact or any(map(is_symbolic, values)) else float)
        curves, backwards = self._walk(near, far, quantity)
        arithmetic, length = self._arithmetic, curves.element.length
        x = number(x, quantity, "x")
        if self._asked is not None:
            self._asked.append((near, far, x))
        pieces = curves.pieces[quantity][:: -1 if backwards else 1]
        limits = [length - piece.start if backwards else piece.stop for piece in pieces[:-1]]

        sense = _reversal(quantity) if backwards else 1
        if is_symbolic(x) and x.free_symbols - set(arithmetic.symbols):
            formulas = [sense * piece.formula(length - x if backwards else x, arithmetic) for piece in pieces]
            return piecewise(formulas, x, limits, arithmetic)
        x = position(curves.element, arithmetic.of(x), arithmetic, quantity, "x")
        rounding = 1e-4 * GEOMETRY * arithmetic.size(length)
        passed = sum(arithmetic.decided(x - limit, rounding) >= 0 for limit in limits)
        return arithmetic.tidy(sense * pieces[passed].at(length - x if backwards else x))


def _reversal(quantity: str) -> int:
    """Left and right change places when a member is walked the other way."""
    return -1 if quantity in ("moment", "deflection") else 1
