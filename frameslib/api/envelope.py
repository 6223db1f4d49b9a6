"""The greatest and least effects over load combinations and patterns."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property, partial
from itertools import combinations as subsets
from itertools import pairwise
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from frameslib.algebra.piecewise import Piece, piece_at
from frameslib.algebra.polynomials import plus, shifted
from frameslib.api.display import Typeset
from frameslib.api.frame import Frame
from frameslib.api.solution import Reaction, Solution
from frameslib.api.solving import stiffness
from frameslib.errors import FrameError, hushed, listing, suggest
from frameslib.limits import limit
from frameslib.member.profile import QUANTITIES
from frameslib.model.doubts import questioned
from frameslib.model.loads import Load, Loads
from frameslib.model.members import Tie
from frameslib.model.posing import Axial, as_loads, pose
from frameslib.model.problem import Problem
from frameslib.model.values import Joint
from frameslib.text.notation import titled, written
from frameslib.text.steps import Step
from frameslib.text.tables import Table
from frameslib.tolerances import ROUNDING
from frameslib.working.summary import doubts

if TYPE_CHECKING:
    from frameslib.api.picture import Picture

MOST_SOLVED = 1024
"""Where superposition does not hold, every pattern is solved, up to this many."""


class Worst(NamedTuple):
    """A value, the distance `at` which it occurs if it is on a member, and the loading that gives it."""

    value: float
    at: float | None
    combination: str
    pattern: tuple[str, ...]
    loads: tuple[Load, ...]

    def __repr__(self) -> str:
        shown = ", ".join(f"{name}={value!r}" for name, value in zip(self._fields[:-1], self, strict=False))
        return f"Worst({shown}, loads=...)"


class Range(NamedTuple):
    min: Worst
    max: Worst


class _Base(NamedTuple):
    """A combination, solved together with the patterned loads that are named."""

    combination: str
    pattern: tuple[str, ...]
    solution: Solution


def envelope(
    frame: Frame,
    combinations: Mapping[str, Loads] | Loads = (),
    *,
    patterned: Mapping[str, Loads] | None = None,
    axial: Axial = None,
    second_order: bool = False,
) -> "Envelope":
    """The range of every force over some `combinations`, given as {name: loads} or as one list of loads.

    Each group in `patterned` may be present or absent on top of any combination, as the live load on each span may.
    `axial` and `second_order` are as for `slope_deflection`.

    `envelope(frame, dead, patterned={"AB": live_AB, "BC": live_BC}).end_moment("B", "A").max`
    """
    named = combinations if isinstance(combinations, Mapping) else {"loads": combinations}
    if not named or not isinstance(patterned, Mapping | None):
        raise FrameError('envelope: give combinations and patterned as dicts, such as {"dead and wind": loads}.')
    groups = {name: as_loads(loads) for name, loads in (patterned or {}).items()}
    every = [load for loads in (*named.values(), *groups.values()) for load in as_loads(loads)]
    problem = questioned(pose(frame, every, axial=axial))
    if symbols := problem.arithmetic.symbols:
        raise FrameError(
            f"envelope works in numbers, and this problem has the symbols {listing(symbols)}. Give numbers."
        )
    patterns: list[tuple[str, ...]] = [()]
    solve = hushed()(partial(stiffness, frame, axial=axial, second_order=second_order))
    if second_order or any(isinstance(member, Tie) for member in frame.members):
        count = len(named) * 2 ** len(groups)
        refusal = (
            f"envelope: with ties or in second order, each of the {count:,} patterns must be solved alone, and the "
            f"limit is {MOST_SOLVED}. Put the patterned loads into fewer groups."
        )
        limit(count, MOST_SOLVED, refusal)
        patterns = [chosen for size in range(len(groups) + 1) for chosen in subsets(groups, size)]
    bases = [
        _Base(name, pattern, solve([*loads, *(load for group in pattern for load in groups[group])]))
        for name, loads in ((name, as_loads(loads)) for name, loads in named.items())
        for pattern in patterns
    ]
    return Envelope(problem, bases, {name: solve(loads) for name, loads in groups.items() if len(patterns) == 1})


class Envelope(Typeset):
    """Each query gives a `min` and a `max`, with the combination and the pattern that cause each."""

    def __init__(self, problem: Problem, bases: Sequence[_Base], optional: Mapping[str, Solution]) -> None:
        self.frame = bases[0].solution.frame
        self._problem, self._bases, self._optional = problem, bases, optional

    def end_moment(self, near: Joint, far: Joint) -> Range:
        return self._range(lambda solution: solution.end_moment(near, far), "moment")

    def reaction(self, joint: Joint, component: Literal["fx", "fy", "moment"] = "fy") -> Range:
        if component not in Reaction._fields:
            raise FrameError(f"reaction: {component!r} is not a component. {suggest(component, Reaction._fields)}")
        return self._range(lambda solution: getattr(solution.reaction(joint), component), component)

    def at(self, near: Joint, far: Joint, x: float, quantity: str = "moment") -> Range:
        """The range at one point of a member. `x` may have its unit, such as "2500 mm"."""
        _require(quantity)
        if getattr(x := self.frame.distance(x, "at", "x"), "free_symbols", None):
            raise FrameError(f"at: x is {x}. An envelope works in numbers, so give one.")
        return self._range(lambda solution: getattr(solution, quantity)(near, far, float(x)), quantity, float(x))

    def extremes(self, near: Joint, far: Joint, quantity: str = "moment") -> Range:
        """The least and the greatest anywhere along a member, found from roots and breakpoints."""
        _require(quantity)
        problem = self._bases[0].solution.result.problem
        index, backwards = problem.find(near, far, "extremes")
        sign = -1 if backwards and quantity in ("moment", "deflection") else 1
        found = []
        for sense in (-1, 1):
            stations = [
                (problem.elements[index].length - x if backwards else x, sign * piece.at(x), base, pattern)
                for base, pattern, piece in self._pieces(index, quantity, sense * sign)
                for x in piece.stations()
            ]
            best = max(sense * value for _, value, _, _ in stations) - self._tolerance(quantity)
            at, value, base, pattern = min((s for s in stations if sense * s[1] >= best), key=lambda s: s[0])
            found.append(self._worst(value, at, base, pattern))
        return Range(*found)

    def plot(
        self,
        *quantities: str,
        moment_side: Literal["tension", "compression"] = "tension",
        ax: Any = None,
        figsize: tuple[float, float] | None = None,
    ) -> "Picture":
        """The band of "moment", "shear" or "axial" force on the frame. By default, moment and shear."""
        from frameslib.api.picture import plotted
        from frameslib.draw.envelopes import Band, Bound, envelope_drawing
        from frameslib.draw.plots import FORCES, checked

        checked((), moment_side)
        problem, bands = self._bases[0].solution.result.problem, []
        for quantity in quantities or ("moment", "shear"):
            if quantity not in FORCES:
                raise FrameError(f"There is no envelope diagram of {quantity!r}. {suggest(quantity, FORCES)}")
            bounds = [
                [
                    Bound(worst.value, worst.at or 0.0, [piece for *_, piece in self._pieces(index, quantity, sense)])
                    for sense, worst in zip((-1, 1), self.extremes(element.start, element.end, quantity), strict=True)
                ]
                for index, element in enumerate(problem.elements)
            ]
            bands.append(Band(quantity, self._tolerance(quantity), bounds))
        return plotted(partial(envelope_drawing, problem, bands, moment_side), ax, figsize)

    @cached_property
    def steps(self) -> Sequence[Step]:  # type: ignore[override]
        rows = []
        for element in self._bases[0].solution.result.problem.beams:
            for word, worst in zip(("least", "greatest"), self.extremes(element.start, element.end), strict=True):
                cause = [worst.combination] * (len(self._bases) > 1 or not worst.pattern) + list(worst.pattern)
                value = written(worst.value, self._tolerance("moment"))
                rows.append([element, word, value, written(worst.at or 0), listing(cause)])
        header = ["member", "", titled("moment", self.frame, "moment"), titled("at", self.frame, "length"), "caused by"]
        return [Step("Extreme bending moments", [Table(header, rows, words=(0, 1, 4)), *doubts(self._problem)])]

    def _tolerance(self, quantity: str) -> float:
        return max(
            s.result.tolerance.of(quantity)
            for s in (*(base.solution for base in self._bases), *self._optional.values())
        )

    def _worst(self, value: float, at: float | None, base: _Base, pattern: Sequence[str]) -> Worst:
        loads = (*base.solution.loads, *(load for name in pattern for load in self._optional[name].loads))
        return Worst(value + 0.0, at, base.combination, (*base.pattern, *pattern), loads)

    def _range(self, read: Callable[[Solution], float], quantity: str, at: float | None = None) -> Range:
        extras, tolerance = (
            {name: read(solution) for name, solution in self._optional.items()},
            self._tolerance(quantity),
        )
        values, found = [read(base.solution) for base in self._bases], []
        for sense in (-1, 1):
            pattern = [name for name, value in extras.items() if sense * value > tolerance]
            best = max(sense * value for value in values) - tolerance
            value, base = next(pair for pair in zip(values, self._bases, strict=True) if sense * pair[0] >= best)
            found.append(self._worst(value + sum(extras[name] for name in pattern), at, base, pattern))
        return Range(*found)

    def _pieces(self, index: int, quantity: str, sense: int) -> Iterator[tuple[_Base, list[str], Piece]]:
        """For each combination, its bound along a member, in segments over which the worst pattern stays the same."""
        extras = {name: solution.result.profile(index).pieces[quantity] for name, solution in self._optional.items()}
        tolerance = self._tolerance(quantity)
        cuts = {
            x
            for pieces in extras.values()
            for piece in pieces
            for x in (piece.start, *(piece.start + t for t in piece.zeros()))
        }
        for base in self._bases:
            own = base.solution.result.profile(index).pieces[quantity]
            for start, stop in pairwise(sorted({*cuts, *(piece.start for piece in own), own[-1].stop})):
                if stop - start < 10 * ROUNDING * own[-1].stop:
                    continue
                middle = (start + stop) / 2
                here = {name: piece_at(pieces, middle) for name, pieces in extras.items()}
                pattern = [name for name, piece in here.items() if sense * piece.at(middle) > tolerance]
                parts = [piece_at(own, middle), *(here[name] for name in pattern)]
                yield base, pattern, Piece(start, stop, plus(*(shifted(p.polynomial, start - p.start) for p in parts)))


def _require(quantity: str) -> None:
    if quantity not in QUANTITIES:
        raise FrameError(f"envelope: {quantity!r} is not a quantity. {suggest(quantity, QUANTITIES)}")
