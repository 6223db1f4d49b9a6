"""The shapes as data: a path of joints, with its sections, supports, hinges and ties. data/README.md has the format."""

import ast
import tomllib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from functools import cache, cached_property
from itertools import pairwise
from typing import Any

from frameslib.algebra.arithmetic import Num
from frameslib.api.frame import Frame
from frameslib.errors import FrameError, suggest
from frameslib.files import shipped
from frameslib.model.members import Member, Support, Tie
from frameslib.text.expressions import evaluate

SHAPES = shipped("data") / "shapes"
USUAL_PROPERTIES = {"E": 200e6, "E_t": 200e6, "A_t": 1e-3, "I": 2e-4}
USUAL_PROPERTIES |= {"I_1": 2e-4, "I_2": 3e-4, "I_3": 2.5e-4, "I_4": 4e-4, "I_5": 3.5e-4}
"""Example values for steel, in kN and m."""


@dataclass(frozen=True, eq=False)
class Layout:
    """One frame. Joints are single letters, and the path runs clockwise, so that the inside is on the right."""

    family: str
    title: str
    path: Mapping[str, str]
    sections: Sequence[str]
    supports: Mapping[str, str]
    example: Mapping[str, float] = field(default_factory=dict)
    where: Mapping[str, str] = field(default_factory=dict)
    closed: bool = False
    hinges: Sequence[str] = ()
    ties: Sequence[str] = ()
    links: Sequence[str] = ()
    rise: Mapping[str, str] = field(default_factory=dict)
    ground: str = ""
    pressure: bool = False
    reconstructed: str = ""
    heading: str = ""  # the title of the number, where this is one of its variants

    @property
    def members(self) -> list[tuple[str, str]]:
        joints = list(self.path)
        return list(pairwise(joints + joints[:1] * self.closed))

    @property
    def is_supported(self) -> bool:
        """A cell, or a frame on the soil, has supports only to keep it in place."""
        return not (self.ground or self.pressure)

    @cached_property
    def names(self) -> list[str]:
        """Its dimensions and properties."""

        def inside(text: str) -> list[str]:
            found = [node.id for node in ast.walk(ast.parse(text.replace("^", "**"))) if isinstance(node, ast.Name)]
            return [name for each in found for name in (inside(self.where[each]) if each in self.where else [each])]

        texts = [*self.path.values(), *self.rise.values(), *self.sections, "E", *["E_t, A_t"] * bool(self.ties)]
        return list(dict.fromkeys(name for text in texts for name in inside(text)))

    @property
    def numbers(self) -> dict[str, float]:
        return {name: (USUAL_PROPERTIES | dict(self.example))[name] for name in self.names}

    def frame(self, value: Callable[[str], Num], number: Callable[[Any], Num], *, ties_push: bool = False) -> Frame:
        """`value` gives each name's value, and `number` converts a numeral. With `ties_push`, a tie is a link."""

        def of(text: str) -> Any:
            return evaluate(text, lambda name: of(self.where[name]) if name in self.where else value(name), number)

        members: list[Member | Tie] = []
        for (start, end), section in zip(self.members, self.sections, strict=True):
            bow: dict[str, Any] = {"rise": of(self.rise[start + end]), "ds": "dx"} if start + end in self.rise else {}
            # One hinged end makes a hinge: that of the member which leaves the joint.
            hinges = [start] * (start in self.hinges)
            members.append(Member(start, end, E=of("E"), I=of(section), hinges=hinges, **bow))
        for start, end in map(tuple, self.ties):
            if ties_push and (start + end) not in self.rise:
                members.append(
                    Member(start, end, E=of("E_t"), I=of(self.sections[0]), A=of("A_t"), hinges=[start, end])
                )
            else:
                members.append(Tie(start, end, E=of("E_t"), A=of("A_t")))
        members += [Member(a, b, E=of("E"), I=of(self.sections[0]), hinges=[a, b]) for a, b in map(tuple, self.links)]
        supports: dict[Any, Any] = {
            joint: Support(x=True) if kind == "wall roller" else kind for joint, kind in self.supports.items()
        }
        return Frame({joint: of(point) for joint, point in self.path.items()}, members, supports)


@cache
def layouts() -> dict[int, dict[str, Layout]]:
    """For each number, its layout under the name "", or its several variants under their own names."""
    found: dict[int, dict[str, Layout]] = {}
    for path in sorted(SHAPES.glob("*.toml")):
        content = tomllib.loads(path.read_text(encoding="utf-8"))
        common = {key: value for key, value in content.items() if not key.isdigit()}
        settled: dict[int, dict[str, Any]] = {}
        for key in filter(str.isdigit, content):
            own = dict(content[key])
            variants, like = own.pop("variant", {"": {}}), own.pop("like", None)
            settled[int(key)] = _over(settled[like] | {"reconstructed": ""} if like else common, own, path.name)
            settled[int(key)]["heading"] = own["title"] if "" not in variants else ""
            found[int(key)] = {name: Layout(**_over(settled[int(key)], v, path.name)) for name, v in variants.items()}
    return dict(sorted(found.items()))


def _over(below: Mapping[str, Any], above: Mapping[str, Any], file: str) -> dict[str, Any]:
    keys = [each.name for each in fields(Layout)]
    for key in {*below, *above} - set(keys):
        raise FrameError(f"{file}: {key!r} is not a key of a shape. {suggest(key, keys)}")
    return {**below, **above, "example": {**below.get("example", {}), **above.get("example", {})}}
