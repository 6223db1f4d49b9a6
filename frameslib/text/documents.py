"""Working and pictures together, saved as Markdown, LaTeX, HTML or CSV."""

import csv
import html
import io
import re
import unicodedata
from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import Any, Protocol, TypeAlias, runtime_checkable

from frameslib.errors import FrameError
from frameslib.files import expanded
from frameslib.text.notation import Math
from frameslib.text.steps import Step, Table, inline

_PREAMBLE = r"""\documentclass[a4paper]{article}
\usepackage{amsmath,graphicx,longtable}
\usepackage[margin=2cm]{geometry}
\allowdisplaybreaks
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6em}
\setlength{\tabcolsep}{4pt}
"""
_SIGNS = {
    "°": r"^\circ",
    "²": "^2",
    "³": "^3",
    "⁴": "^4",
    "·": r"\cdot",
    "×": r"\times",
    "−": "-",
    "±": r"\pm",
    "′": "'",
}
_SIGNS |= {"≈": r"\approx", "≤": r"\le", "≥": r"\ge", "√": r"\surd", "∞": r"\infty", "→": r"\to", "½": r"\frac12"}
_SIGNS |= {"§": r"\mathsection", "µ": r"\mu", "λ": r"\lambda", "Λ": r"\Lambda", "ς": r"\varsigma", "ο": "o"}
_ACCENTS = set("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327")


@runtime_checkable
class Passage(Protocol):
    """Typeset steps."""

    @property
    def steps(self) -> Sequence[Step]: ...

    def to_markdown(self) -> str: ...

    def to_latex(self) -> str: ...


Illustration: TypeAlias = Any
"""An `api.picture.Picture`, which is a matplotlib Figure where there is one."""
Parts: TypeAlias = Sequence[Passage | Illustration]


def save(title: str, parts: Parts, path: str | PathLike[str]) -> Path:
    path = expanded(path)
    writers = {".md": _markdown, ".tex": _latex, ".html": _html, ".csv": _csv}
    if path.suffix.lower() not in writers:
        raise FrameError(f"save: {path.name!r} must end in .md, .tex, .html or .csv.")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(writers[path.suffix.lower()](title, parts, path).encode())
    except ModuleNotFoundError as error:
        raise FrameError(f"save: {path.name!r} needs the package {error.name}. Install it.") from None
    except OSError as error:
        raise FrameError(f"save: {path} cannot be written ({error.strerror}). Name another place.") from None
    return path


def _beside(path: Path, parts: Parts, picture: Illustration, ending: str) -> str:
    """Save a picture beside the file, under a name that Markdown and LaTeX both take as it is."""
    number = [part for part in parts if not isinstance(part, Passage)].index(picture) + 1
    stem = re.sub(r"[^A-Za-z0-9-]", lambda character: f"-{ord(character[0]):x}", path.stem)
    name = f"{stem}-{number}.{ending}"
    if ending == "png":
        path.with_name(name).write_bytes(picture.png())
    else:
        picture.savefig(path.with_name(name), metadata={"CreationDate": None})
    return name


def _markdown(title: str, parts: Parts, path: Path) -> str:
    lines = [
        part.to_markdown()
        if isinstance(part, Passage)
        else f"![{inline(part.description, 'markdown')}]({_beside(path, parts, part, 'png')})"
        for part in parts
    ]
    return "\n\n".join([f"# {inline(title, 'markdown')}", *lines]) + "\n"


def _latex(title: str, parts: Parts, path: Path) -> str:
    lines = [rf"\section*{{{inline(title, 'latex')}}}"]
    for part in parts:
        if isinstance(part, Passage):
            lines.append(part.to_latex())
        else:
            name = _beside(path, parts, part, "pdf")
            size = rf"width={min(17, 2 * part.get_figwidth()):.1f}cm,height=22cm,keepaspectratio"
            lines.append(rf"\begin{{center}}\includegraphics[{size}]{{{name}}}\end{{center}}")
    body = "\n\n".join(lines)
    return f"{_PREAMBLE}{_declarations(body)}\\begin{{document}}\n{body}\n\\end{{document}}\n"


def _html(title: str, parts: Parts, path: Path) -> str:
    from frameslib.text.web import from_markdown, image, web_page

    body = "\n".join(
        from_markdown(part.to_markdown()) if isinstance(part, Passage) else image(*part.still()) for part in parts
    )
    return web_page(title, f"<main><h1>{html.escape(title)}</h1>{body}</main>")


def _csv(title: str, parts: Parts, path: Path) -> str:
    stream = io.StringIO()
    writer = csv.writer(stream)
    for step in (step for part in parts if isinstance(part, Passage) for step in part.steps):
        for table in (block for block in step.blocks if isinstance(block, Table)):
            writer.writerows([*([*map(_cell, row)] for row in ([step.title], table.header, *table.rows)), []])
    return "\ufeff" + stream.getvalue()  # the mark tells a spreadsheet that the file is UTF-8


def _declarations(text: str) -> str:
    """What pdfLaTeX should print for each character that it lacks: at worst, its number."""
    lines = []
    for character in sorted({c for c in text if not c.isascii()} - set("ßæÆøØœŒłŁ–—‘’“”")):
        base, *marks = list(unicodedata.normalize("NFD", character))
        greek = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(character, ""))
        if character in _SIGNS:
            printed = rf"\ensuremath{{{_SIGNS[character]}}}"
        elif greek and (greek[1] == "SMALL" or character in "ΓΔΘΞΠΣΥΦΨΩ") and ord(character) < 0x3CA:
            printed = rf"\ensuremath{{\{greek[2].lower() if greek[1] == 'SMALL' else greek[2].title()}}}"
        elif (
            base.isascii() and len(marks) == 1 and marks[0] in _ACCENTS and ord(character) < 0x180 and base not in "Gg"
        ):
            continue
        else:
            printed = base if base.isascii() and base.isalpha() else f"[U+{ord(character):04X}]"
        lines.append(rf"\DeclareUnicodeCharacter{{{ord(character):04X}}}{{{printed}}}")
    return "\n".join([r"\ifdefined\DeclareUnicodeCharacter", *lines, "\\fi\n"]) if lines else ""


_NUMBER = re.compile(r"-?(0|[1-9]\d*(\{,\}\d{3})*)(\.\d+)?( \\times 10\^\{-?\d+\})?")
"""A number as it is typeset. Its thousands are marked off otherwise than two joints' names are."""
_AS_TYPED = re.compile(r"0|[1-9]\d{0,10}")
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_CONVERTED = re.compile(
    rf"(?:[=+\-@].*|true|false|(?=.*\d)(?:[\d\s.,:/()$€£-]|(?<=\d)e\+?(?=-?\d)|{_MONTH}|[ap]m$)+)", re.I | re.S
)
"""What a spreadsheet would take for a formula, a truth value, a number, a date or a time."""


def _cell(value: object) -> str:
    """A number as a spreadsheet reads one, and anything else so that it stays the text that it is."""
    text = str(value)
    if isinstance(value, Math) and _NUMBER.fullmatch(value.tex):
        return text.replace(",", "")
    return "'" + text if _CONVERTED.fullmatch(text.strip()) and not _AS_TYPED.fullmatch(text) else text
