"""A case as a problem to solve: its loads in symbols, and numbers for those symbols."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, cast

import sympy as sp

from frameslib.algebra.exact import Exact, exactly
from frameslib.api.builders import combine
from frameslib.api.frame import Frame
from frameslib.api.solving import solve
from frameslib.catalogue.coefficients import coefficients_of
from frameslib.catalogue.derivation import unit_load_multiples
from frameslib.catalogue.layouts import Layout
from frameslib.catalogue.lines import example_of, positive_symbol
from frameslib.catalogue.loadings import USUAL_LOADS, Loading, u
from frameslib.errors import FrameError, listing, suggest, warn
from frameslib.methods.statics import force_in
from frameslib.model.loads import MAGNITUDES, DistributedLoad, Load
from frameslib.model.posing import pose
from frameslib.model.problem import Problem, X, Y
from frameslib.model.values import number, positive


@dataclass(frozen=True, eq=False)
class Example:
    """A shape under a `loading` that it can carry, with sensible `numbers` in kN and m."""

    title: str
    layout: Layout
    loading: Loading

    @cached_property
    def numbers(self) -> dict[sp.Symbol, float]:
        numbers = example_of(self.layout)
        values = [value for load in self.loading.loads for value in _values(load).values()]
        used = sp.Tuple(*values).free_symbols
        own = {name: _four_figures(value.xreplace(numbers)) for name, value in self.loading.example.items()}
        return numbers | {name: value for name, value in (USUAL_LOADS | own).items() if name in used}

    def numbers_with(self, given: Mapping[str, float]) -> dict[sp.Symbol, float]:
        """With the reader's own in the place of some."""
        numbers = dict(self.numbers)
        by_name = {symbol.name: symbol for symbol in numbers}
        for name, value in given.items():
            if name not in by_name:
                raise FrameError(f"{self.title} has no symbol {name}. {suggest(name, by_name)}")
            check = positive if name in self.layout.names else number
            try:
                numbers[by_name[name]] = float(check(value, self.title, name))
            except TypeError:
                raise FrameError(f"{self.title}: {name} is {value}. Give a number.") from None
        if u in numbers and "u" not in given:  # a position that is not given keeps its place along the member
            numbers[u] = _four_figures(self.loading.example[u].xreplace(numbers))
        return numbers

    def in_numbers(self, numbers: Mapping[sp.Symbol, float]) -> tuple[Frame, list[Load]]:
        frame = self.layout.frame(lambda name: numbers[positive_symbol(name)], float)
        loads = [_mapped(load, lambda value: float(exactly(value).xreplace(numbers))) for load in self.loading.loads]
        return frame, loads

    @cached_property
    def in_symbols(self) -> Problem:
        problem = pose(coefficients_of(self.layout).frame, self.loading.loads)
        for element in (element for element in problem.elements if element.is_bowed and u in self.numbers):
            problem.arithmetic.assume_positive(element.length / 2 - u)
        return replace(problem, arithmetic=cast(Exact, problem.arithmetic).with_example(self.numbers))

    def warn_of(self, borrowed: Mapping[sp.Symbol, float]) -> None:
        if borrowed:
            values = ", ".join(f"{symbol}={value:g}" for symbol, value in borrowed.items())
            warn(
                f"{self.title}: the results depend on {listing(borrowed, most=20)}, which you did not give, so the "
                f"example's {'is' if len(borrowed) == 1 else 'are'} used. Add your own, in the form {values}."
            )


def carried(title: str, layout: Layout, loading: Loading) -> Example:
    """With any soil pressure that balances the load, and with the load reversed if it would slacken a tie."""
    if layout.ground:
        loading = replace(loading, loads=[*loading.loads, _soil_pressure(layout, loading)])
    example = Example(title, layout, loading)
    try:
        if not (layout.ties and solve(*example.in_numbers(example.numbers)).slack):
            return example
    except FrameError:  # without its tie, the frame may be a mechanism
        pass
    meaning = f"{loading.meaning} The load is reversed here, as sketched, so that it pulls the tie.".strip()
    return Example(title, layout, replace(loading, loads=combine((-1, loading.loads)), meaning=meaning))


def _soil_pressure(layout: Layout, loading: Loading) -> Load:
    """The straight line of pressure that takes the place of the two vertical reactions."""
    coefficients = coefficients_of(layout)
    problem, (start, end) = pose(coefficients.frame, loading.loads), tuple(layout.ground)
    loads, upward = unit_load_multiples(problem), {r.joint: force_in(r) for r in problem.restraints if r.axis == Y}
    first, last = (problem.arithmetic.tidy(coefficients.forces[upward[j]].given(loads).constant) for j in (start, end))
    width = abs(problem.joints[end][X] - problem.joints[start][X])
    pressures = sp.factor((4 * first - 2 * last) / width), sp.factor((4 * last - 2 * first) / width)
    return DistributedLoad(start, end, wy=pressures)


def _values(load: Load) -> dict[str, Any]:
    """Its magnitudes and distances."""
    names = *MAGNITUDES[type(load)], "at", "between", "expansion"
    return {name: getattr(load, name) for name in names if getattr(load, name, None)}


def _mapped(load: Load, change: Callable[[Any], Any]) -> Load:
    changed: Any = {n: tuple(map(change, v)) if isinstance(v, tuple) else change(v) for n, v in _values(load).items()}
    return replace(load, **changed)


def _four_figures(value: sp.Expr) -> float:
    return float(f"{float(value):.4g}")
