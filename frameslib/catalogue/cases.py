"""One load on one shape: its example, and its formulas."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, cast

import sympy as sp

from frameslib.algebra.exact import Exact, Undecided
from frameslib.api.display import Working
from frameslib.api.frame import Frame
from frameslib.api.solution import Extremes, Solution
from frameslib.api.solving import solve
from frameslib.catalogue.coefficients import coefficients_of
from frameslib.catalogue.derivation import Derivation
from frameslib.catalogue.examples import Example, carried
from frameslib.catalogue.layouts import Layout
from frameslib.catalogue.lines import Heading, Lines
from frameslib.catalogue.loadings import Loading, u
from frameslib.catalogue.pages import Page, Signs, in_convention, matters, page, python_source
from frameslib.catalogue.spans import span_moments
from frameslib.errors import FrameError, hushed
from frameslib.limits import PastLimit
from frameslib.methods.result import Result
from frameslib.model.loads import Load
from frameslib.model.posing import pose
from frameslib.model.values import Joint

if TYPE_CHECKING:
    from frameslib.api.explore import Panel
    from frameslib.api.picture import Picture


_TAUT = "The tie stays taut, and these formulas hold, while Z is not negative, all loads together."
_SOIL = (
    "The soil pressure p is upward, and varies along a straight line. Soil cannot pull, so with all loads together p "
    "may not be negative."
)


class Case:
    """A shape under one load. `example` gives each symbol a sensible number, in kN and m."""

    def __init__(
        self, title: str, layout: Layout, loading: Callable[[], Loading], look_up: Callable[[], "Case"]
    ) -> None:
        """`look_up` finds the case in the catalogue again, which is all that a pickle of it need hold."""
        self.title, self.layout, self._loading, self._look_up = title, layout, loading, look_up

    def __reduce__(self) -> tuple[Callable[[], "Case"], tuple[()]]:
        return self._look_up, ()

    def __repr__(self) -> str:
        return f"<{self.title}>"

    @cached_property
    def _example(self) -> Example:
        return carried(self.title, self.layout, self._loading())

    @property
    def example(self) -> dict[sp.Symbol, float]:
        return dict(self._example.numbers)

    def problem(self, *, units: tuple[str, str] | None = None, **numbers: float) -> tuple[Frame, list[Load]]:
        """The frame and its loads at the example's numbers, or at any that are given: `case.problem(l=10, q=4)`."""
        frame, loads = self._example.in_numbers(values := self._example.numbers_with(numbers))
        # Sections count only by their ratios, so one of the reader's beside one of the example's means nothing.
        if any(name.startswith("I_") for name in numbers):
            borrowed = {s: value for s, value in values.items() if s.name.startswith("I_") and s.name not in numbers}
            self._example.warn_of(borrowed)
        return frame if units is None else replace(frame, units=units), loads

    def formulas(self) -> "Formulas":
        """Derive the solution in symbols."""
        return self._formulas

    @cached_property
    def _formulas(self) -> "Formulas":
        return Formulas(self, self._example)

    def plot(self) -> "Picture":
        """The dimensioned sketch, in symbols, as a matplotlib Figure."""
        from frameslib.api.picture import Picture
        from frameslib.draw.loading import sketch

        problem, loading = self._example.in_symbols, self._example.loading
        if loading.is_sample:  # two of its parts are enough to say "any load"
            problem = pose(problem.frame, [loading.loads[0], loading.loads[3]], problem.arithmetic)
        return Picture(sketch(problem, label_loads=not loading.is_sample, supports=self.layout.is_supported))

    def explore(self) -> "Panel":
        """Sliders for the dimensions and sections, with the diagrams and the filled-in formulas."""
        from frameslib.catalogue.pictures import case_panel

        @hushed()  # the load has no slider, and the page says that it is the example's
        def build(**numbers: Any) -> tuple[Solution, Page]:
            return solve(*self.problem(units=("kN", "m"), **numbers)), self.formulas().evaluate(**numbers)

        return case_panel(self.example, self.layout.names, build)


class Formulas(Solution):
    """A Solution in the symbols of its case. It shows itself as a page of a handbook.

    `signs="inside"` counts a moment as positive with tension on the inner face, as Kleinlogel does. `"clockwise"`
    gives the end moments of the rest of this book, as `end_moment` always does.
    """

    def __init__(self, case: Case, example: Example) -> None:
        layout, loading, problem = example.layout, example.loading, example.in_symbols
        loads = [symbol for symbol in example.numbers if symbol.name not in layout.names]
        derivation = Derivation(coefficients_of(layout), problem, loads)
        lines, note = span_moments(derivation, loading.runs, is_sample=loading.is_sample)
        self._notes = {Heading.SOIL: _SOIL, Heading.TIES: _TAUT * bool(layout.ties), Heading.SPANS: note}
        self._lines = Lines(lines, Heading.SOIL)
        if layout.ground:
            for joint, pressure in zip(layout.ground, getattr(loading.loads[-1], "wy", ()), strict=True):
                self._lines.define(f"p_{joint}", pressure)
        self.case, self._example, self._derivation = case, example, derivation
        self._meaning = f"{layout.title}. {loading.meaning}".strip()
        unexpanded = replace(problem, arithmetic=cast(Exact, problem.arithmetic).unexpanded())
        super().__init__("the catalogue", Result(unexpanded, derivation.state(), derivation))

    def _signed(self, signs: Signs) -> Lines:
        return in_convention(self._derivation, self._lines, signs)

    def page(self, *, signs: Signs = "inside") -> Page:
        """The formulas, which can be copied out with `to_latex()` or `to_markdown()`."""
        return page(self.case.title, self._signed(signs), self._meaning, self._notes, signs, None)

    def evaluate(self, *, signs: Signs = "inside", **numbers: float) -> Page:
        """The formulas with numbers put in: `evaluate(l=10, h=4, I_1=1, I_2=2, q=4).values["M_B"]`.

        A symbol that is left out takes the example's value, and is marked on the page. If others were given and it
        changes a result, there is a FrameWarning too.
        """
        values = self._example.numbers_with(numbers)
        elements = pose(*self._example.in_numbers(values)).elements  # which refuses a load that is off its member
        bowed = [e for e in elements if e.is_bowed and (e.point_loads or e.distributed_loads)]
        if any(values.get(u, 0) > element.length / 2 for element in bowed):
            raise FrameError(f"{self.case.title}: u is past the crown. Measure it from the other end, as in a mirror.")
        lines, borrowed = self._signed(signs), [s for s in values if s.name not in numbers]
        if numbers:
            self._example.warn_of({symbol: values[symbol] for symbol in borrowed if matters(symbol, lines, values)})
        return page(self.case.title, lines, self._meaning, self._notes, signs, values, borrowed)

    def to_latex(self, *, signs: Signs = "inside") -> str:
        return self.page(signs=signs).to_latex()

    def to_python(self, *, signs: Signs = "inside") -> str:
        """The source of a function, `formulas`, that takes the symbols as keywords and returns a dict of results."""
        return python_source(self.case.title, self._signed(signs), list(self.case.example), signs)

    def extremes(self, near: Joint, far: Joint, quantity: str = "moment") -> Extremes:
        try:
            return super().extremes(near, far, quantity)
        except (PastLimit, Undecided):
            raise FrameError(
                f"{self.case.title}: the extremes along {near}-{far} have no one formula that can be found. The page "
                "gives any peak inside a loaded member; for the rest, use numbers: fl.solve(*case.problem())."
            ) from None

    def _sketch(self) -> "Picture":
        return self.case.plot()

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
