"""Reading the record: each printed value, with the problem that it answers. data/README.md gives the format."""

import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

from frameslib.errors import FrameError, suggest
from frameslib.files import shipped

FOLDER = shipped("data") / "record"


@dataclass(frozen=True)
class Entry:
    """One printed value. `origin` names its file and key."""

    origin: str
    name: str
    source: str
    place: str
    printed: str
    quantity: str
    frame: str = ""
    loads: list[str] = field(default_factory=list)
    axial: str = ""
    second_order: bool = False
    symbols: dict[str, float] = field(default_factory=dict)
    let: dict[str, str] = field(default_factory=dict)
    check: str = "identity"
    precision: str = ""
    rounded_to: str = ""
    corrected: str = ""
    reason: str = ""
    unreadable: str = ""
    note: str = ""


_KINDS: dict[str, Any] = {
    f.name: getattr(f.type, "__origin__", f.type) for f in fields(Entry) if f.name not in ("origin", "name")
}


def read(folder: Path) -> Iterator[Entry]:
    """Every entry of every TOML file under a folder."""
    paths = sorted(folder.rglob("*.toml"))
    if not paths:
        raise FrameError(f"There is no .toml file under {folder}. Name a folder that holds the record.")
    for path in paths:
        name = path.relative_to(folder).as_posix()
        try:
            content = tomllib.loads(path.read_text(encoding="utf-8-sig"))
        except UnicodeDecodeError:
            raise FrameError(f"{name} is not UTF-8 text. Save it as UTF-8.") from None
        except tomllib.TOMLDecodeError as error:
            raise FrameError(f"{name} is not valid TOML: {error}.") from None
        yield from _entries(name, content)


def _entries(file: str, content: dict[str, Any]) -> Iterator[Entry]:
    problems, meanings = (_table(content.pop(key, {}), f"{file}, {key}") for key in ("problem", "meaning"))
    if not problems:
        raise FrameError(f"{file} has no [problem.NAME] table. Add one, or remove the file.")
    common = _layered({}, content, file)
    settled: dict[str, dict[str, Any]] = {}
    for key, given in problems.items():
        origin = f"{file}, problem.{key}"
        own = dict(_table(given, origin))
        printed, like = _table(own.pop("printed", None), f"{origin}.printed"), own.pop("like", None)
        if like is not None and (not isinstance(like, str) or like not in settled):
            raise FrameError(
                f"{origin}: like names {like!r}, which is no earlier problem. {suggest(str(like), settled)}"
            )
        settled[key] = _layered(settled[like] if like else common, own, origin)
        for name, value in printed.items():
            where = f"{origin}.printed.{name}"
            entry = _layered({"quantity": name, **settled[key]}, meanings.get(name, {}), f"{file}, meaning.{name}")
            entry = _layered(entry, value if isinstance(value, dict) else {"printed": value}, where)
            needed = ["source", "place", "printed", *([] if "unreadable" in entry else ["frame"])]
            for missing in [*needed, *(["reason"] if "corrected" in entry else [])]:
                if not entry.get(missing):
                    raise FrameError(f"{where} has no {missing}. Add one.")
            yield Entry(origin=where, name=name, **entry)


def _table(value: Any, origin: str) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise FrameError(f"{origin} must be a table of keys and values.")
    return value


def _layered(below: Mapping[str, Any], above: Any, origin: str) -> dict[str, Any]:
    """The nearer setting wins, but `symbols` and `let` add to those already given."""
    merged = dict(below)
    for key, value in _table(above, origin).items():
        if key not in _KINDS:
            raise FrameError(f"{origin}: {key!r} is not a key of the record. {suggest(key, _KINDS)}")
        if not isinstance(value, _KINDS[key]):
            form = {str: "text in quotes", list: "a list", dict: "a table", bool: "true or false"}[_KINDS[key]]
            raise FrameError(f"{origin}: {key} must be {form}.")
        merged[key] = merged.get(key, {}) | value if isinstance(value, dict) else value
    return merged
