"""Python files of questions: the book's, one for each chapter, and a lecturer's own."""

import ast
import runpy
import sys
import traceback
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

from frameslib.errors import FrameError
from frameslib.files import shipped
from frameslib.model.values import is_whole
from frameslib.study.question import Question

_BOOK = {int(path.stem[-2:]): path for path in shipped("notebooks").glob("exercises/chapter_[0-9][0-9].py")}
CHAPTERS = tuple(sorted(_BOOK))


def questions(chapter: int) -> tuple[Question, ...]:
    """A chapter's questions, in the order in which its file defines them."""
    if not is_whole(chapter) or chapter not in CHAPTERS:
        raise FrameError(f"There is no chapter {chapter!r}. Give a whole number from 0 to {CHAPTERS[-1]}.")
    return _in_the_book(int(chapter))


@cache
def _in_the_book(chapter: int) -> tuple[Question, ...]:
    """The file is run by its path and never imported, so it cannot be confused with a reader's own `exercises`."""
    path = _BOOK[chapter]
    return tuple(defined(runpy.run_path(str(path), run_name=f"frameslib.notebooks.exercises.{path.stem}")).values())


def defined(names: Mapping[str, Any]) -> dict[str, Question]:
    return {name: value for name, value in names.items() if isinstance(value, Question)}


def run_file(path: Path) -> dict[str, Any]:
    """All that a lecturer's file defines. Like any script, it may import the modules that lie beside it."""
    if not path.is_file():
        raise FrameError(f"There is no file {path}. Give the path of a Python file of questions.")
    folder = str(path.resolve().parent)
    sys.path.insert(0, folder)
    try:
        with located(str(path)):
            names = runpy.run_path(str(path))
    finally:
        sys.path.remove(folder)
    lines: dict[str, int] = {}
    for node in (node for node in ast.parse(path.read_bytes()).body if isinstance(node, ast.FunctionDef)):
        if node.name in defined(names) and (first := lines.setdefault(node.name, node.lineno)) != node.lineno:
            raise FrameError(f"{path}, lines {first} and {node.lineno}: two questions have one name. Rename one.")
    return names


@contextmanager
def located(file: str, whose: str = "") -> Iterator[None]:
    """Turn any failure of the code in a file into a refusal that gives its line."""
    try:
        yield
    except (Exception, SystemExit) as error:
        failures = [error, *filter(None, [error.__cause__])]
        frames = [frame for failure in failures for frame in traceback.extract_tb(failure.__traceback__)]
        lines = [frame.lineno for frame in frames if frame.filename == file]
        cause = str(error) if isinstance(error, FrameError) else f"{type(error).__name__}: {error}"
        if isinstance(error, SyntaxError) and error.filename == file:
            lines, cause = [error.lineno], f"{type(error).__name__}: {error.msg}"
        raise FrameError(f"{file}{''.join(f', line {line}' for line in lines[-1:] if line)}{whose}: {cause}") from error
