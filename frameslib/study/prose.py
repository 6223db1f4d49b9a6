"""A writer's words: plain text in paragraphs, with `$mathematics$` in the line and `$$mathematics$$` displayed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate

from frameslib.errors import FrameError
from frameslib.text.blocks import Form, Paragraph
from frameslib.text.notation import Math

_MATHEMATICS = re.compile(r"\$\$(?P<displayed>[^$]+)\$\$(?P<stop>[.,;]?)|\$(?P<inline>[^$]+)\$")
_SWALLOWED = re.compile(r"[\a\x08\f\v][a-z]+|[\t\r](?:heta|imes|au|an|ext|frac|ho|ight)|(?<!\$\$)\n(?:u|eq)\b")
"""What Python leaves of a command such as \\frac or \\theta, unless the string is raw."""
_ESCAPES = dict(zip("\a\b\f\v\t\r\n", "abfvtrn", strict=True))


@dataclass(frozen=True)
class DisplayedFormula(Paragraph):
    """Mathematics on a line of its own."""

    def set(self, form: Form) -> str:
        tex = "".join(map(str, self.parts))
        return {"text": f"    {tex}", "markdown": f"$$\n{tex}\n$$", "latex": rf"\[{tex}\]"}[form]


def check_words(words: object, owner: str, name: str) -> None:
    if not isinstance(words, str):
        raise FrameError(f"{owner}: {name} is a {type(words).__name__}. Give one string, with no commas between parts.")
    if any("$" in _MATHEMATICS.sub("", paragraph) for paragraph in _split(words)):
        raise FrameError(f"{owner}: {name} has a $ with no partner. Put mathematics between two, and spell out money.")
    for formula in (found[0] for found in _MATHEMATICS.finditer(words)):
        if lost := _SWALLOWED.search(formula):
            raise FrameError(
                f"{owner}: {name} has lost the backslash of \\{_ESCAPES[lost[0][0]]}{lost[0][1:]}. Put an r before the "
                'string, as in r"..." or rf"...".'
            )
        depths = [0, *accumulate((mark == "{") - (mark == "}") for mark in re.findall(r"\\.|[{}]", formula))]
        if depths[-1] or min(depths):
            raise FrameError(f"{owner}: {name} has a brace with no partner in {formula}. Add one, or delete it.")


def paragraphs(text: str) -> list[Paragraph]:
    return [each for words in _split(text) for each in _broken_at_displays(words) if any(map(str, each.parts))]


def _split(text: str) -> list[str]:
    return re.split(r"\n\s*\n", text.strip())


def _broken_at_displays(words: str) -> Iterator[Paragraph]:
    start = 0
    for found in _MATHEMATICS.finditer(words):
        if found["displayed"]:
            yield _run_together(words[start : found.start()])
            tex = " ".join(found["displayed"].split()) + found["stop"]
            yield DisplayedFormula([Math(tex, tex)])
            start = found.end()
    yield _run_together(words[start:])


def _run_together(words: str) -> Paragraph:
    return Paragraph([Math(part, part) if index % 2 else part for index, part in enumerate(words.strip().split("$"))])
