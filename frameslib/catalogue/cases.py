"""One load on one shape: its example, and its formulas."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import sympy as sp

from frameslib.algebra.exact import Undecided, exactly
from frameslib.api.compare import solve
from frameslib.api.solution import Extremes, Solution
from frameslib.catalogue.coefficients import coefficients_of, positive
from frameslib.catalogue.derivation import TIES, Derivation
from frameslib.catalogue.layouts import Layout
from frameslib.catalogue.loadings import USUAL, Loading, u
from frameslib.catalogue.sheet import SOIL, Page, Signs, in_convention, matters, page, python_source
from frameslib.catalogue.spans import SPANS, span_moments
from frameslib.errors import FrameError, listing, suggest, warn
from frameslib.limits import PastLimit
from frameslib.model.frame import Frame
from frameslib.model.loads import MAGNITUDES, DistributedLoad, Load, combine
from frameslib.model.posing import pose
from frameslib.model.values import Joint, number
from frameslib.model.values import positive as checked_positive
from frameslib.text.steps import Working

if TYPE_CHECKING:
    from frameslib.api.explore import Panel
    from frameslib.api.picture import Picture


def _mapped(load: Load, change: Callable[[Any], Any]) -> Load:
    """The load with a function applied to each of its sizes and distances."""
    names = [name for name in (*MAGNITUDES[type(load)], "at", "between", "expansion") if getattr(load, name, None)]
    given = {name: getattr(load, name) for name in names}
    changed: Any = {n: tuple(map(change, v)) if isinstance(v, tuple) else change(v) for n, v in given.items()}
    return replace(load, **changed)


def _four_figures(value: sp.Expr) -> float:
    return float(f"{float(value):.4g}")


def _looked_up(number: int, name: str) -> "Case":
    from frameslib.catalogue.catalogue import catalogue

    return catalogue[number].cases[name]


class Case:
    """A shape under one load. `example` gives each symbol a sensible number, in kN and m."""

    def __init__(self, number: int, name: str, layout: Layout, loading: Callable[[], Loading]) -> None:
        self.title, self._place, self._layout, self._make = f"Frame {number}, {name}", (number, name), layout, loading

    def __reduce__(self) -> tuple[Callable[[int, str], "Case"], tuple[int, str]]:
        return _looked_up, self._place

    def __repr__(self) -> str:
        return f"<{self.title}>"

    @cached_property
    def _loading(self) -> Loading:
        """The load, with any soil pressure that balances it, and turned round if it would slacken a tie."""
        loading, layout = self._make(), self._layout
        if layout.ground:
            loading = replace(loading, loads=[*loading.loads, self._soil(loading)])
        if layout.ties:
            frame, loads = self._numeric(loading, self._example(loading))
            try:
                is_slack = bool(solve(frame, loads).slack)
            except FrameError:
                is_slack = True
            if is_slack:
                words = "The load is reversed here, as sketched, so that it pulls the tie."
                loading = replace(
                    loading, loads=combine((-1, loading.loads)), meaning=f"{loading.meaning} {words}".strip()
                )
        return loading

    def _soil(self, loading: Loading) -> Load:
        """The straight line of pressure that takes the place of the two vertical reactions."""
        coefficients = coefficients_of(self._layout)
        derivation = Derivation(coefficients, pose(coefficients.frame, loading.loads), [])
        first, last = (
            derivation.from_loads(coefficients.skeleton.reactions[joint, 1]) for joint in self._layout.ground
        )
        start, end = (coefficients.frame.joints[joint][0] for joint in self._layout.ground)
        width = abs(exactly(end - start))
        pressures = sp.factor((4 * first - 2 * last) / width), sp.factor((4 * last - 2 * first) / width)
        return DistributedLoad(*tuple(self._layout.ground), wy=pressures)

    def _example(self, loading: Loading) -> dict[sp.Symbol, float]:
        numbers = {positive(name): float(value) for name, value in self._layout.numbers.items()}
        used: set[sp.Symbol] = set()
        for load in loading.loads:
            _mapped(load, lambda value: used.update(exactly(value).free_symbols) or value)  # type: ignore[func-returns-value]
        own = USUAL | {name: _four_figures(value.xreplace(numbers)) for name, value in loading.example.items()}
        return numbers | {name: value for name, value in own.items() if name in used}

    @property
    def example(self) -> dict[sp.Symbol, float]:
        return self._example(self._loading)

    def _numbers(self, given: Mapping[str, float]) -> dict[sp.Symbol, float]:
        numbers = self.example
        by_name = {symbol.name: symbol for symbol in numbers}
        for name, value in given.items():
            if name not in by_name:
                raise FrameError(f"{self.title} has no symbol {name}. {suggest(name, by_name)}")
            check = checked_positive if name in self._layout.names else number
            try:
                numbers[by_name[name]] = float(check(value, self.title, name))
            except TypeError:
                raise FrameError(f"{self.title}: {name} is {value}. Give a number.") from None
        if u in numbers and "u" not in given:  # a position that is not given keeps its place along the member
            numbers[u] = _four_figures(self._loading.example[u].xreplace(numbers))
        return numbers

    def _numeric(self, loading: Loading, numbers: Mapping[sp.Symbol, float]) -> tuple[Frame, list[Load]]:
        frame = self._layout.frame(lambda name: numbers[positive(name)], float)
        return frame, [_mapped(load, lambda value: float(exactly(value).xreplace(numbers))) for load in loading.loads]

    def problem(self, *, units: tuple[str, str] | None = None, **numbers: float) -> tuple[Frame, list[Load]]:
        """The frame and its loads at the example's numbers, or at any that are given: `case.problem(l=10, q=4)`."""
        frame, loads = self._numeric(self._loading, values := self._numbers(numbers))
        # Sections count only by their ratios, so one of the reader's beside one of the example's means nothing.
        if any(name.startswith("I_") for name in numbers):
            self._warn_of({s: v for s, v in values.items() if s.name.startswith("I_") and s.name not in numbers})
        return frame if units is None else replace(frame, units=units), loads

    def _warn_of(self, borrowed: Mapping[sp.Symbol, float]) -> None:
        if borrowed:
            values = ", ".join(f"{symbol}={value:g}" for symbol, value in borrowed.items())
            warn(
                f"{self.title}: the results depend on {listing(borrowed, most=20)}, which you did not give, so the "
                f"example's {'is' if len(borrowed) == 1 else 'are'} used. Add your own, in the form {values}."
            )

    def formulas(self) -> "Formulas":
        """Derive the solution in symbols."""
        return self._formulas

    @cached_property
    def _formulas(self) -> "Formulas":
        layout, loading, coefficients = self._layout, self._loading, coefficients_of(self._layout)
        problem = pose(coefficients.frame, loading.loads)
        problem.arithmetic.example = {name: sp.Float(value) for name, value in self.example.items()}  # type: ignore[attr-defined]
        for element in (element for element in problem.elements if element.is_bowed and u in self.example):
            problem.arithmetic.assume_positive(element.length / 2 - u)
        derivation = Derivation(coefficients, problem, [name for name in self.example if name.name not in layout.names])
        notes = {"": f"{layout.title}. {loading.meaning}".strip()}
        notes[SPANS] = span_moments(derivation, loading.runs, is_sample=loading.is_sample)
        if layout.ties:
            notes[TIES] = "The tie stays taut, and these formulas hold, while Z is not negative, all loads together."
        if layout.ground:
            derivation.lines.part = SOIL
            for joint, pressure in zip(layout.ground, getattr(loading.loads[-1], "wy", ()), strict=True):
                derivation.lines.define(f"p_{joint}", pressure)
            notes[SOIL] = (
                "The soil pressure p is upward, and varies along a straight line. Soil cannot pull, so with all loads "
                "together p may not be negative."
            )
        return Formulas(self, derivation, notes)

    def plot(self) -> "Picture":
        """The dimensioned sketch, in symbols, as a matplotlib Figure."""
        return self.formulas()._sketch()

    def explore(self) -> "Panel":
        """Sliders for the dimensions and sections, with the diagrams and the filled-in formulas."""
        from frameslib.catalogue.pictures import case_panel

        return case_panel(self, self._layout.names)


class Formulas(Solution):
    """A Solution in the symbols of its case. It shows itself as a page of a handbook.

    `signs="inside"` counts a moment as positive with tension on the inner face, as Kleinlogel does. `"clockwise"`
    gives the end moments of the rest of this book, as `end_moment` always does.
    """

    def __init__(self, case: Case, derivation: Derivation, notes: Mapping[str, str]) -> None:
        super().__init__("the catalogue", *derivation.solved())
        self.case, self._derivation, self._notes = case, derivation, notes

    def page(self, *, signs: Signs = "inside") -> Page:
        """The formulas, which can be copied out with `to_latex()` or `to_markdown()`."""
        return page(self.case.title, in_convention(self._derivation, signs), self._notes, signs, None)

    def evaluate(self, *, signs: Signs = "inside", **numbers: float) -> Page:
        """The formulas with numbers put in: `evaluate(l=10, h=4, I_1=1, I_2=2, q=4).values["M_B"]`.

        A symbol that is left out takes the example's value, and is marked on the page. If others were given and it
        changes a result, there is a FrameWarning too.
        """
        values = self.case._numbers(numbers)
        elements = pose(
            *self.case._numeric(self.case._loading, values)
        ).elements  # which refuses a load that is off its member
        if any(
            element.is_bowed
            and (element.point_loads or element.distributed_loads)
            and values.get(u, 0) > element.length / 2
            for element in elements
        ):
            raise FrameError(f"{self.case.title}: u is past the crown. Measure it from the other end, as in a mirror.")
        lines, borrowed = in_convention(self._derivation, signs), [s for s in values if s.name not in numbers]
        if numbers:
            self.case._warn_of({symbol: values[symbol] for symbol in borrowed if matters(symbol, lines, values)})
        return page(self.case.title, lines, self._notes, signs, values, borrowed)

    def to_latex(self, *, signs: Signs = "inside") -> str:
        return self.page(signs=signs).to_latex()

    def to_python(self, *, signs: Signs = "inside") -> str:
        """The source of a function, `formulas`, that takes the symbols as keywords and returns a dict of results."""
        return python_source(self.case.title, in_convention(self._derivation, signs), list(self.case.example), signs)

    def extremes(self, near: Joint, far: Joint, quantity: str = "moment") -> Extremes:
        try:
            return super().extremes(near, far, quantity)
        except (PastLimit, Undecided):
            raise FrameError(
                f"{self.case.title}: the extremes along {near}-{far} have no one formula that can be found. The page "
                "gives any peak inside a loaded member; for the rest, use numbers: fl.solve(*case.problem())."
            ) from None

    def _sketch(self) -> "Picture":
        from frameslib.api.picture import Picture
        from frameslib.draw.loading import sketch

        problem, loading = self._derivation.problem, self.case._loading
        if loading.is_sample:  # two of its parts are enough to say "any load"
            problem = pose(problem.frame, [loading.loads[0], loading.loads[3]], problem.arithmetic)
        return Picture(sketch(problem, label_loads=not loading.is_sample, supports=self.case._layout.is_supported))

    @cached_property
    def working(self) -> Working:
        return Working(self.page().steps)

    def __reduce__(self) -> tuple[Callable[[Case], "Formulas"], tuple[Case]]:
        return Case.formulas, (self.case,)

    def __repr__(self) -> str:
        return repr(self.page())

    def _repr_markdown_(self) -> str:
        return self.page()._repr_markdown_()

    def _ipython_display_(self) -> None:
        from IPython.display import display

        display(self.case.plot(), self.page())
