"""The catalogue: Kleinlogel's 114 frame shapes, by his numbers."""

from collections.abc import Iterator, Mapping
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, TypeVar

from frameslib.api.display import Sheet
from frameslib.api.pictured import Pictured
from frameslib.catalogue.cases import Case
from frameslib.catalogue.layouts import Layout, layouts
from frameslib.catalogue.loadings import load_term_rows, loadings
from frameslib.errors import FrameError, listing, suggest
from frameslib.text.blocks import say
from frameslib.text.notation import symbol, written
from frameslib.text.steps import Step
from frameslib.text.tables import Table

if TYPE_CHECKING:
    from frameslib.api.explore import Panel
    from frameslib.api.picture import Picture

Key = TypeVar("Key")
Value = TypeVar("Value")
SUPPORTS = ("fixed", "pinned", "fixed and pinned", "roller")


class Missing(FrameError, KeyError):
    """A FrameError that a mapping's `in` and `get` understand."""

    __str__ = FrameError.__str__


class _Index(Mapping[Key, Value]):
    """A mapping that offers the nearest key for a wrong one."""

    def __init__(self, owner: str, kind: str, items: Mapping[Key, Value]) -> None:
        self._owner, self._kind, self._items = owner, kind, items

    def __getitem__(self, key: Key) -> Value:
        if (not isinstance(key, str | int) and not hasattr(key, "__index__")) or key not in self._items:
            keys: list[Any] = list(self._items)
            remedy = f"Give a number from {keys[0]} to {keys[-1]}." if isinstance(keys[0], int) else suggest(key, keys)
            raise Missing(f"{self._owner} has no {self._kind} {key!r}. {remedy}")
        return self._items[key]

    def __iter__(self) -> Iterator[Key]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __repr__(self) -> str:
        return f"<{self._owner}: {len(self)} {self._kind}s, such as {listing(map(repr, self), most=6)}>"


class Shape(Pictured):
    """One frame shape. `reconstructed` says what had to be inferred about it, if anything."""

    def __init__(self, number: int, variants: Mapping[str, Layout]) -> None:
        self.number, self._variants = number, variants
        self.layout = layout = next(iter(variants.values()))
        self.family, self.title = layout.family, layout.heading or layout.title
        self.reconstructed = " ".join(filter(None, (each.reconstructed for each in variants.values())))
        self.has_tie = any(each.ties or each.links for each in variants.values())
        kinds = set(layout.supports.values())
        self.supports = "roller" if any("roller" in kind for kind in kinds) else " and ".join(sorted(kinds))

    @cached_property
    def cases(self) -> Mapping[str, Case]:
        """Each load case by name, such as "uniform vertical load on BC"."""
        found = {}
        for variant, layout in self._variants.items():
            for load, make in loadings(layout):
                name = ", ".join(filter(None, [load, variant]))
                found[name] = Case(f"Frame {self.number}, {name}", layout, make, partial(_case, self.number, name))
        return _Index(f"Frame {self.number}", "case", found)

    def plot(self) -> "Picture":
        """The dimensioned sketch, in symbols, as a matplotlib Figure."""
        from frameslib.catalogue.pictures import shape_sketch

        return shape_sketch(self.number, self.layout)

    def __repr__(self) -> str:
        return f"<Frame {self.number}: {self.title}{' (reconstructed)' * bool(self.reconstructed)}>"


class Catalogue(_Index[int, Shape]):
    """The 114 frame shapes of Kleinlogel (1958), by number: `catalogue[41].cases["temperature"].formulas()`."""

    def __init__(self) -> None:
        super().__init__("The catalogue", "shape", {n: Shape(n, variants) for n, variants in layouts().items()})

    def find(self, *, family: str | None = None, supports: str | None = None, tie: bool | None = None) -> list[Shape]:
        """The shapes that match. `supports` is "fixed", "pinned", "fixed and pinned" or "roller"."""
        families = list(dict.fromkeys(shape.family for shape in self.values()))
        for name, given, choices in (
            ("family", family, families),
            ("supports", supports, SUPPORTS),
            ("tie", tie, (True, False)),
        ):
            if given is not None and given not in choices:
                raise FrameError(f"catalogue: {name} is {given!r}. {suggest(given, choices)}")
        return [
            shape
            for shape in self.values()
            if family in (None, shape.family) and supports in (None, shape.supports) and tie in (None, shape.has_tie)
        ]

    def gallery(self, *, family: str | None = None, supports: str | None = None, tie: bool | None = None) -> "Picture":
        """A numbered sketch of each shape that `find` gives, as a matplotlib Figure."""
        from frameslib.catalogue.pictures import gallery

        return gallery({shape.number: shape.layout for shape in self.find(family=family, supports=supports, tie=tie)})

    def browse(self, number: int = 41) -> "Panel":
        """Menus for the shape, the load and the signs, above the sketch and the formulas."""
        from frameslib.catalogue.pictures import browser

        return browser(self, self[number].number)

    def load_terms(self) -> Sheet:
        """The table of load terms, derived."""
        header = [
            "load",
            symbol("T", "A", "B"),
            symbol("T", "B", "A"),
            symbol("S", "A"),
            symbol("S", "B"),
            symbol("T", "p"),
        ]
        words = (
            "The load acts downward on a simple span s from A to B. Each T is 6EI/s times the slope of that end. Each "
            "S is the load's moment about that end. The last column serves a parabolic girder."
        )
        rows = [[name, *map(written, terms)] for name, terms in load_term_rows()]
        return Sheet([Step("Load terms", [say(words), Table(header, rows)])])


def _case(number: int, name: str) -> Case:
    return catalogue[number].cases[name]


catalogue = Catalogue()
