"""What the names in an entry mean: its symbols, the library's vocabulary, and the results of its problem."""

import math
import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import sympy as sp

from frameslib.algebra.exact import exactly
from frameslib.api import builders
from frameslib.api.frame import Frame
from frameslib.api.solution import Solution
from frameslib.api.solving import slope_deflection, stiffness
from frameslib.catalogue.layouts import layouts
from frameslib.errors import FrameError, suggest
from frameslib.methods.driver import drive
from frameslib.methods.slope_deflection import by_slope_deflection
from frameslib.model import loads, sections
from frameslib.model.members import Member, Support, Tie
from frameslib.model.posing import pose
from frameslib.record.entries import Entry
from frameslib.record.fractions import Fractions, fraction, square_root
from frameslib.text.expressions import evaluate

_MAKERS: tuple[Any, ...] = (
    builders.girder,
    builders.bent,
    builders.grid,
    Frame,
    Member,
    Tie,
    Support,
)
_VOCABULARY: dict[str, Any] = {
    maker.__name__: maker for maker in (*_MAKERS, sections.Stepped, sections.Haunched, *loads.Load.__args__)
}
_FUNCTIONS = ("sqrt", "sin", "cos", "tan", "sinh", "cosh", "tanh", "pi")
_QUERIES = ("end_moment", "moment", "shear", "axial", "deflection", "rotation", "tie_force")


def _in_fractions(structure: Frame, loading: loads.Loads, axial: Any, second_order: bool) -> Solution:
    if axial or second_order:
        raise FrameError('check = "points" does not take axial effects. Use "identity".')
    return Solution("slope deflection", drive(pose(structure, loading, Fractions()), by_slope_deflection))


class Route(NamedTuple):
    """One way to compute an entry: a method, a kind of number, and the functions for that kind."""

    method: Callable[..., Solution]
    number: Callable[[Any], Any]
    functions: Mapping[str, Any]


_IN_FLOATS = {name: getattr(math, name) for name in _FUNCTIONS}
CLASSICAL = Route(slope_deflection, float, _IN_FLOATS)
INDEPENDENT = Route(stiffness, float, _IN_FLOATS)
SYMBOLIC = Route(slope_deflection, exactly, {name: getattr(sp, name) for name in _FUNCTIONS})
RATIONAL = Route(_in_fractions, fraction, {"sqrt": square_root})


class Scope:
    """The names of one entry, with a value for each of its symbols. `solved` keeps solutions for later entries."""

    def __init__(self, entry: Entry, route: Route, values: Mapping[str, Any], solved: dict[Any, Solution]) -> None:
        self.entry, self.route, self.solved = entry, route, solved
        self.symbols = {name: route.number(value) for name, value in values.items()}
        self._known: dict[str, Any] = {}
        self._pending: set[str] = set()
        self._solution: Solution | None = None

    def __call__(self, text: str) -> Any:
        return evaluate(text, self.look_up, self.route.number)

    def look_up(self, name: str) -> Any:
        if name in self.symbols:
            return self.symbols[name]
        if name in self.entry.let:
            if name not in self._known:
                if name in self._pending:
                    raise FrameError(f"let defines {name} in terms of itself. Define it from other names.")
                self._pending.add(name)
                try:
                    self._known[name] = self(self.entry.let[name])
                finally:
                    self._pending.remove(name)
            return self._known[name]
        known = {**_VOCABULARY, **self.route.functions, "integral": self.integral, "shape": self.shape}
        if name in known:
            return known[name]
        if name in _QUERIES:
            return getattr(self.solution(), name)
        match re.fullmatch(r"(M)_(\w)(\w)|(theta|dx|dy|Rx|Ry)_(\w+)", name), name.partition("_"):
            case None, _:
                choices = [*self.symbols, *self.entry.let, *known, *_QUERIES]
                raise FrameError(f"the name {name!r} is not defined. {suggest(name, choices)}")
            case _, ("M", _, joints):
                return self.solution().end_moment(joints[0], joints[1])
            case _, ("Rx" | "Ry" as part, _, joint):
                return self.solution().reaction(joint)[part == "Ry"]
            case _, (part, _, joint):
                return self.solution().displacement(joint)[("dx", "dy", "theta").index(part)]

    def shape(self, number: Any, variant: str = "", **given: Any) -> Frame:
        """A frame of the catalogue. A dimension that is not given is the entry's own name for it."""
        if variant not in (variants := layouts().get(int(number), {})):
            raise FrameError(f"the catalogue has no shape {int(number)} {variant}. {suggest(variant, variants)}")
        layout = variants[variant]
        for name in given.keys() - layout.names:
            raise FrameError(f"shape {int(number)} has no dimension {name}. {suggest(name, layout.names)}")
        return layout.frame(
            lambda name: given[name] if name in given else self.look_up(name), self.route.number, ties_push=True
        )

    def integral(self, integrand: str, variable: str, low: Any, high: Any) -> Any:
        x = sp.Dummy()
        inner = Scope(self.entry, self.route, {}, self.solved)
        inner.symbols = {**self.symbols, variable: x}
        value = sp.integrate(sp.expand(inner(integrand)), (x, low, high))
        return fraction(str(value)) if self.route is RATIONAL else value

    def solution(self) -> Solution:
        if self._solution is None:
            entry = self.entry
            problem, axial = (self(entry.frame), tuple(map(self, entry.loads))), self(entry.axial or "{}")
            key = self.route.method, self.route.number, problem, tuple(axial.items()), entry.second_order
            if key not in self.solved:
                self.solved[key] = self.route.method(*problem, axial=axial, second_order=entry.second_order)
            self._solution = self.solved[key]
        return self._solution
