"""The answer to one problem, whichever method found it."""

from functools import cached_property, partial
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeAlias

import numpy as np

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.piecewise import Piece, peaks, piecewise
from frameslib.api.display import Document, Sheet, Working
from frameslib.api.matrices import Matrices
from frameslib.api.sample import Sample, sample_of
from frameslib.errors import FrameError, suggest
from frameslib.limits import budget
from frameslib.member.profile import QUANTITIES, Profile
from frameslib.methods.condensing import opened
from frameslib.methods.moment_distribution import part_way
from frameslib.methods.polygon import Constants
from frameslib.methods.redundants import Degree
from frameslib.methods.result import Result
from frameslib.model.members import Member, Tie
from frameslib.model.posing import position
from frameslib.model.values import Joint, is_sequence, is_symbolic, is_whole
from frameslib.tolerances import ROUNDING
from frameslib.working.statics import MOST_DERIVED
from frameslib.working.summary import summary
from frameslib.working.whole import working_of

if TYPE_CHECKING:
    from frameslib.api.picture import Picture


SignConvention: TypeAlias = Literal["clockwise", "anticlockwise", "counterclockwise"]
SIGNS = {"clockwise": 1, "anticlockwise": -1, "counterclockwise": -1}


def sign_of(signs: object, owner: str) -> int:
    """1 if clockwise is positive, and -1 if anticlockwise is."""
    word = str(signs).strip().lower().replace("-", "").replace(" ", "")
    if word not in SIGNS:
        raise FrameError(f'{owner}: signs is {signs!r}. Give "clockwise" or "anticlockwise".')
    return SIGNS[word]


class Reaction(NamedTuple):
    """What a support does to the frame, along the axes, with the moment clockwise positive."""

    fx: Num
    fy: Num
    moment: Num


class Displacement(NamedTuple):
    """The displacement of a joint, along the axes, with the rotation in radians, clockwise positive."""

    dx: Num
    dy: Num
    rotation: Num


class Extremes(NamedTuple):
    """The least and the greatest value along a member, and the first distance at which each occurs."""

    min: Num
    max: Num
    at_min: Num
    at_max: Num


class Solution:
    """The forces and displacements of a loaded frame.

    Queries along a member take `(near, far, x)`, where `x` runs from `near` and is a number, an array or a symbol.
    Exactly at a point load the value is the one just past it.

    `result` is what the method returned. It is there for reading the library by, and may change between releases.
    """

    def __init__(self, method: str, result: Result[Any]) -> None:
        self.method, self.result = method, result
        self.frame, self.loads = result.problem.frame, result.problem.loads
        self._problem, self._arithmetic, self._state = result.problem, result.problem.arithmetic, result.state

    def end_moment(self, near: Joint, far: Joint) -> Num:
        """The moment on the member at its `near` end, clockwise positive."""
        index, backwards = self._problem.find(near, far, "end_moment")
        moment = self._state.moments[index][backwards]
        return moment + 0.0 if type(moment) is float else self._arithmetic.tidy(moment)

    def reaction(self, joint: Joint) -> Reaction:
        """The force and the moment that the support puts on the frame."""
        if self._problem.require(joint, "reaction") not in self.frame.supports:
            raise FrameError(f"Joint {joint} has no support, so no reaction. {suggest('', self.frame.supports)}")
        return Reaction(*map(self._arithmetic.tidy, self._state.reactions[joint]))

    def displacement(self, joint: Joint) -> Displacement:
        """The displacement of a joint.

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
        """The displacement square to the chord, positive to the left-hand side, that of its ends included."""
        return self._along("deflection", near, far, x)

    def rotation(self, near: Joint, far: Joint, x: Any) -> Any:
        """The clockwise rotation of the member's cross-section. At a hinge it is this member's own."""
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
        return Extremes(*peaks(stations, self._arithmetic))

    @budget()
    def contraflexure(self, near: Joint, far: Joint) -> tuple[Num, ...]:
        """The distances from `near` at which the bending moment changes sign inside the member."""
        curves, backwards = self._walk(near, far, "contraflexure")
        places = curves.sign_changes("moment", self.result.tolerance.moment)
        return tuple(
            map(self._arithmetic.tidy, [curves.element.length - x for x in places[::-1]] if backwards else places)
        )

    def sample(self, near: Joint | None = None, far: Joint | None = None, *, points: int = 11) -> Sample:
        """A table of "member", "x", "axial", "shear", "moment" and "deflection", as a dict of columns.

        Parameters
        ----------
        near, far
            One member, with x measured from `near`. By default every member, each from its start.
        points
            How many evenly spaced places on each member, both ends included.

        The values and signs are those of `axial(near, far, x)` and the other queries. For example,
        `pandas.DataFrame(solution.sample())`, or `solution.sample("B", "C", points=5).save("beam.csv")`.
        """
        return sample_of(self.result, near, far, points, _value_at)

    @cached_property
    def working(self) -> Working:
        """The calculation, step by step. It is written out only when first asked for."""
        return self.explain()

    def explain(self, *, signs: SignConvention = "clockwise") -> Working:
        """The calculation, step by step, with its figures: `solution.explain(signs="anticlockwise")`.

        Parameters
        ----------
        signs
            Which way is shown as positive for end moments and rotations: "clockwise", or "anticlockwise", which may
            also be written "counterclockwise". The loads that you give, and every query, stay clockwise positive.
        """
        return Working(working_of(self.result, sign_of(signs, "explain")))

    def plot(
        self,
        *diagrams: str,
        moment_side: Literal["tension", "compression"] = "tension",
        rotations: bool = False,
        inflections: bool = False,
        ax: Any = None,
        figsize: tuple[float, float] | None = None,
    ) -> "Picture":
        """A matplotlib Figure of "loads", "moment", "shear", "axial", "deflection" and "reactions", or those named.

        Parameters
        ----------
        diagrams
            Which to draw. "free bodies", by itself, is the frame exploded into members and joints, with every end
            force. A solution by the string polygon also has a "conjugate" diagram.
        moment_side
            The side of each member on which its bending moment is drawn.
        rotations, inflections
            Whether the deflected shape gives each joint's rotation, and the position of each point of inflection.
        ax
            Your own matplotlib Axes to draw one diagram on, or a list with one for each. Their Figure is returned.
        figsize
            The width and the height of a new Figure, in inches.

        For example, `solution.plot("deflection", rotations=True)`, or `solution.plot("moment", ax=axes[0])`.
        """
        from frameslib.api.picture import plotted
        from frameslib.draw.plots import diagrams_of

        draw = partial(diagrams_of, self.result, diagrams, moment_side, rotations=rotations, inflections=inflections)
        return plotted(draw, ax, figsize)

    def save(self, path: str | PathLike[str], *, title: str = "", signs: SignConvention = "clockwise") -> Path:
        """Write the sketch, the working and the diagrams to a file that ends in ".md", ".tex" or ".html".

        One that ends in ".slides.html" gets them as slides, which reveal an equation at a time. One that ends in ".csv"
        gets the tables. `signs` is as for `explain`.
        """
        sign = sign_of(signs, "save")
        if Path(path).suffix.lower() == ".csv":
            return Document(title, [worked(self, sign)[0], Sheet(summary(self.method, self.result, sign))]).save(path)
        title = title or f"A frame worked by {self.method.replace('least work', 'the force method')}"
        return Document(title, [self._sketch(), *worked(self, sign)]).save(path)

    def _sketch(self) -> "Picture":
        from frameslib.api.picture import Picture
        from frameslib.draw.loading import sketch

        return Picture(sketch(self._problem))

    def _summary(self) -> Sheet:
        return Sheet(summary(self.method, self.result))

    def __repr__(self) -> str:
        return repr(self._summary())

    def _repr_markdown_(self) -> str:
        return self._summary()._repr_markdown_()

    def _walk(self, near: Joint, far: Joint, owner: str) -> tuple[Profile, bool]:
        index, backwards = self._problem.find(near, far, owner)
        return self.result.profile(index), backwards

    def _along(self, quantity: str, near: Joint, far: Joint, x: Any) -> Any:
        if is_sequence(x):
            values = [self._along(quantity, near, far, each) for each in x]
            return np.array(values, dtype=object if self._arithmetic.exact or any(map(is_symbolic, values)) else float)
        curves, backwards = self._walk(near, far, quantity)
        arithmetic, length = self._arithmetic, curves.element.length
        x = self.frame.distance(x, quantity, "x")
        if is_symbolic(x) and x.free_symbols - set(arithmetic.symbols):
            pieces, limits, sense = _as_walked(curves, backwards, quantity)
            formulas = [sense * piece.formula(length - x if backwards else x, arithmetic) for piece in pieces]
            return piecewise(formulas, x, limits, arithmetic)
        x = position(curves.element, arithmetic.of(x), arithmetic, quantity, "x")
        return _value_at(curves, backwards, quantity, x)


def _as_walked(curves: Profile, backwards: bool, quantity: str) -> tuple[list[Piece], list[Num], int]:
    """The pieces in the order met, the distances at which one gives way to the next, and the sign of their values."""
    pieces = curves.pieces[quantity][:: -1 if backwards else 1]
    limits = [curves.element.length - piece.start if backwards else piece.stop for piece in pieces[:-1]]
    return pieces, limits, _reversal(quantity) if backwards else 1


def _value_at(curves: Profile, backwards: bool, quantity: str, x: Num) -> Num:
    arithmetic, length = curves.arithmetic, curves.element.length
    pieces, limits, sense = _as_walked(curves, backwards, quantity)
    rounding = ROUNDING * arithmetic.size(length)
    passed = sum(arithmetic.decided(x - limit, rounding) >= 0 for limit in limits)
    return arithmetic.tidy(sense * pieces[passed].at(length - x if backwards else x))


def worked(solution: Solution, sign: int = 1) -> list["Working | Picture"]:
    """The working and, if it is in numbers but too large to end with them itself, the diagrams."""
    working = solution.working if sign > 0 else solution.explain(signs="anticlockwise")
    if len(solution.frame.members) <= MOST_DERIVED or solution.result.problem.arithmetic.symbols:
        return [working]
    return [working, solution.plot("moment", "shear", "axial", "deflection")]


def _reversal(quantity: str) -> int:
    """Left and right change places when a member is walked the other way."""
    return -1 if quantity in ("moment", "deflection") else 1


class Distribution(Solution):
    """A Solution by moment distribution, which remembers each balancing that led to it."""

    def after(self, releases: int) -> Solution:
        """The frame part-way through, with each joint that can rotate locked, and free to sway.

        The moment in its reaction at such a joint is what the lock still holds. `after(0)` has the fixed-end moments.
        """
        if not is_whole(releases) or releases < 0:
            raise FrameError(f"after: releases is {releases!r}. Give a whole number, 0 or more.")
        part = part_way(self.result.calculation, releases)
        if self.result.condensed:
            part = opened(self.result.problem, self.result.condensed.chains, part)
        return _PartWay(f"{releases} releases of moment distribution", part, self)


class _PartWay(Solution):
    def __init__(self, method: str, result: Result[Any], whole: Solution) -> None:
        super().__init__(method, result)
        self._whole = whole

    def explain(self, *, signs: SignConvention = "clockwise") -> Working:
        return self._whole.explain(signs=signs)


class LeastWork(Solution):
    """A Solution by the force method."""

    @property
    def degree(self) -> Degree:
        """The degree of indeterminacy: `total`, `external` and `internal`."""
        return self.result.calculation.degree

    @property
    def redundants(self) -> tuple[Num, ...]:
        """Their values, in the order of the working."""
        return tuple(map(self._arithmetic.tidy, self.result.calculation.values.values()))

    def plot_released(self, *, ax: Any = None, figsize: tuple[float, float] | None = None) -> "Picture":
        """The primary structure, its bending moments under the loads, and those from a unit value of each redundant."""
        from frameslib.api.picture import plotted
        from frameslib.draw.primary_structure import primary_structure_drawing

        return plotted(partial(primary_structure_drawing, self.result, 1), ax, figsize)


class Stiffness(Solution):
    """A Solution by the stiffness method."""

    @cached_property
    def matrices(self) -> Matrices:
        """`labels`, `K`, `P` and `d` for the free degrees of freedom. It shows itself as the working in matrices."""
        return Matrices(self.result)


class StringPolygon(Solution):
    """A Solution by the string polygon."""

    @property
    def constants(self) -> Constants:
        """Its elastic centre, stiffness, carry-over, thrusts and fixed-end forces, from its left end to its right."""
        return self.result.calculation.polygon.constants()

    @property
    def elastic_weights(self) -> dict[Joint, Num]:
        """The final kink at each joint, in radians, positive in the sense of sagging from left to right."""
        return {joint: self._arithmetic.tidy(P) for joint, P in self.result.calculation.final_weights.items()}
