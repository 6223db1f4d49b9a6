"""Which questions a sheet has: a chapter's, some of the book's, a lecturer's own, or a mix."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from os import PathLike, fspath
from pathlib import Path
from typing import Any, TypeAlias

from frameslib.errors import FrameError, suggest
from frameslib.files import expanded
from frameslib.model.values import is_whole
from frameslib.study.question import Question, as_title
from frameslib.study.question_files import defined, questions, run_file

Selection: TypeAlias = int | str | PathLike[str] | Question | Sequence["Selection"]

A_FILE = re.compile(r"(.+\.py)(?::(\w+))?", re.I)


@dataclass(frozen=True)
class SetQuestion:
    """A question, with where it is from."""

    question: Question
    address: tuple[int | str, int] | None = None
    """The first two arguments with which `exercise` finds it. A question that is in no file has none."""

    @property
    def book_number(self) -> str:
        return "{}.{}".format(*self.address) if self.address and isinstance(self.address[0], int) else ""

    @property
    def source(self) -> str:
        """In words, which a spreadsheet leaves as they are."""
        return f"Exercise {self.book_number}" if self.book_number else self.question.title


@dataclass(frozen=True)
class QuestionSet:
    """The questions in order. `stem` starts the name of each sheet's file."""

    items: Sequence[SetQuestion]
    title: str = "Problems"
    stem: str = "sheet"
    names_a_mix: bool = False
    """Whether its title is a lecturer's own, and still serves when other questions are added."""


def question_set(selection: Selection) -> QuestionSet:
    chosen = _joined(selection, ())
    if not chosen.items:
        raise FrameError(f"{selection!r} has no questions for a sheet. Name some, as in 3.1,3.2 or mine.py.")
    places: dict[Any, int] = {}
    for number, item in enumerate(chosen.items, 1):
        # A file that is named twice is run twice. One def may make several questions, which differ in what they hold.
        make = item.question.make
        identity = id(make) if make.__closure__ or make.__defaults__ else make.__code__, repr(item.question.choices)
        if (first := places.setdefault(identity, number)) != number:
            raise FrameError(f"Questions {first} and {number} of the sheet are both {item.source!r}. Leave one out.")
    return chosen


def book_question(chapter: Any, number: Any) -> SetQuestion:
    listed = questions(chapter)
    if not is_whole(number) or not 1 <= number <= len(listed):
        raise FrameError(f"Chapter {chapter} has no exercise {number!r}. Give a whole number from 1 to {len(listed)}.")
    return SetQuestion(listed[int(number) - 1], (int(chapter), int(number)))


def _joined(selection: Any, within: tuple[Path, ...]) -> QuestionSet:
    """`within` has the files whose `sheet` is being read, the outermost first."""
    sets = [_one(each, within) for each in _terms(selection)]
    if len(sets) == 1:
        return sets[0]
    named = next((each for each in sets if each.names_a_mix), QuestionSet([]))
    return replace(named, items=[item for each in sets for item in each.items])


def _terms(selection: Any) -> Iterator[Any]:
    if isinstance(selection, list | tuple):
        for each in selection:
            yield from _terms(each)
    elif isinstance(selection, PathLike):
        yield fspath(selection)
    elif isinstance(selection, str) and not _is_one_file(selection):
        yield from filter(None, map(str.strip, selection.split(",")))
    else:
        yield selection


def _is_one_file(text: str) -> bool:
    """A path may have a comma of its own."""
    try:
        return bool((found := A_FILE.fullmatch(text)) and expanded(found[1]).is_file())
    except OSError:  # a long list is too long a name for a file
        return False


def _one(term: Any, within: tuple[Path, ...]) -> QuestionSet:
    text = term if isinstance(term, str) else ""
    if isinstance(term, Question):
        return QuestionSet([SetQuestion(term)])
    if is_whole(term) or re.fullmatch(r"[0-9]{1,9}", text):
        chapter = int(term)
        numbers = [number for number, each in enumerate(questions(chapter), 1) if each.choices]
        return QuestionSet([book_question(chapter, n) for n in numbers], f"Chapter {chapter}", f"chapter-{chapter}")
    if found := re.fullmatch(r"([0-9]{1,9})\.([0-9]{1,9})", text):
        return QuestionSet([book_question(int(found[1]), int(found[2]))])
    if found := A_FILE.fullmatch(text):
        return _from_file(found[1], found[2], within)
    remedy = 'Give a chapter as a whole number, an exercise as text such as "3.10", or a file such as "mine.py".'
    if callable(term):
        term, remedy = getattr(term, "__name__", term), "Put @fl.question just above its def."
    raise FrameError(f"{f'{within[-1]}: ' if within else ''}{term!r} names no questions. {remedy}")


def _from_file(file: str, name: str | None, within: tuple[Path, ...]) -> QuestionSet:
    path = within[-1].parent / expanded(file) if within else expanded(file)
    if path.resolve() in map(Path.resolve, within):
        raise FrameError(f"{within[-1]}: sheet leads back to {file}. List a file's own questions without quotes.")
    names = run_file(path)
    own = defined(names)
    if not own and "sheet" not in names:
        raise FrameError(f"{path} has no questions. Put @fl.question just above each def that returns a fl.Task.")
    if name and name not in own:
        raise FrameError(f"{path} has no question called {name!r}. {suggest(name, own)}")
    title = names.get("title", as_title(path.stem))
    if not isinstance(title, str):
        raise FrameError(f'{path}: title is {title!r}. Give text, as in title = "Week 4".')
    listed = own[name] if name else names.get("sheet", list(dict.fromkeys(own.values())))
    address = f"{file}:{name}" if name else file
    items = [
        item if item.book_number else replace(item, address=(address, number))
        for number, item in enumerate(_joined(listed, (*within, path)).items, 1)
    ]
    return QuestionSet(items, title, path.stem, "title" in names)
