"""What an exercise is: a function from its given numbers to a question, with the answer computed as it is asked."""

import hashlib
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from importlib import import_module
from typing import Any

from frameslib.errors import FrameError
from frameslib.model.values import is_whole
from frameslib.text.notation import Math
from frameslib.text.steps import Paragraph

CHAPTERS = range(12)


@dataclass(frozen=True)
class Task:
    """The words are plain text with `$mathematics$`, and a blank line starts a paragraph.

    `sketch` is a `(frame, loads)` or a picture to show with the question. `worked` is what follows the explanation:
    solutions, tables or pictures. Where the answer is or may be zero, `scale` is the size of a typical wrong one.
    """

    question: str
    _: KW_ONLY
    answer: float
    hint: str
    explanation: str
    sketch: Any = None
    worked: Sequence[Any] = ()
    scale: float = 0.0


@dataclass(frozen=True)
class Template:
    """The book uses the first of each of the `choices`, and a problem sheet any."""

    make: Callable[..., Task]
    choices: Mapping[str, Sequence[Any]]

    def task(self, seed: object = None) -> Task:
        if seed is None:
            return self.make(**{name: values[0] for name, values in self.choices.items()})

        def pick(name: str, values: Sequence[Any]) -> Any:
            # A digest, unlike a random generator, is the same in every version of Python.
            digest = hashlib.sha256(f"{seed}/{self.make.__name__}/{name}".encode()).digest()
            return values[int.from_bytes(digest[:8]) % len(values)]

        return self.make(**{name: pick(name, values) for name, values in self.choices.items()})


def given(**choices: Sequence[Any]) -> Callable[[Callable[..., Task]], Template]:
    """Mark a function as an exercise, with the tidy values that each of its arguments may take."""
    return lambda make: Template(make, choices)


def templates(chapter: int) -> list[Template]:
    """A chapter's exercises, in the order in which its module defines them."""
    if not is_whole(chapter) or chapter not in CHAPTERS:
        raise FrameError(f"There is no chapter {chapter!r}. Give a whole number from 0 to {CHAPTERS[-1]}.")
    module = import_module(f"frameslib.exercises.chapter_{int(chapter):02d}")
    return [value for value in vars(module).values() if isinstance(value, Template)]


def paragraphs(text: str) -> list[Paragraph]:
    return [
        Paragraph([Math(part, part) if index % 2 else part for index, part in enumerate(words.split("$"))])
        for words in re.split(r"\n\s*\n", text.strip())
    ]
