"""Working and pictures together, saved as Markdown, LaTeX, HTML, slides or CSV."""

import csv
import html
import io
import re
import unicodedata
from collections.abc import Callable, Sequence
from itertools import count
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias, runtime_checkable

from frameslib.errors import FrameError
from frameslib.files import expanded
from frameslib.text.blocks import Form, inline
from frameslib.text.notation import Math
from frameslib.text.steps import Step, typeset
from frameslib.text.tables import Table

if TYPE_CHECKING:
    from frameslib.text.slides import Panels

SLIDES = ".slides.html"
"""The ending that nbconvert gives to slides."""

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

    def titled(self) -> Sequence[Step]: ...


Parts: TypeAlias = Sequence[Any]
"""Each is a Passage, or an `api.picture.Picture`, which is a matplotlib Figure where there is one."""
Painter: TypeAlias = Callable[[Any], Any] | None
"""It makes a Picture of a figure inside a step. Without one, such figures are written into the file itself."""


def ending_of(path: Path) -> str:
    return SLIDES if path.name.lower().endswith(SLIDES) else path.suffix.lower()


def save(title: str, parts: Parts, path: str | PathLike[str], paint: Painter, panels: "Panels") -> Path:
    path = expanded(path)
    writers: dict[str, Callable[[], str]] = {
        ".md": lambda: _markdown(title, parts, path, paint),
        ".tex": lambda: _latex(title, parts, path, paint),
        ".html": lambda: _html(title, parts),
        SLIDES: lambda: _slides(title, parts, panels),
        ".csv": lambda: _csv(parts),
    }
    if ending_of(path) not in writers:
        raise FrameError(f"save: {path.name!r} must end in .md, .tex, .html or .csv, or in {SLIDES} for slides.")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(writers[ending_of(path)]().encode())
    except ModuleNotFoundError as error:
        raise FrameError(f"save: {path.name!r} needs the package {error.name}. Install it.") from None
    except OSError as error:
        raise FrameError(f"save: {path} cannot be written ({error.strerror}). Name another place.") from None
    return path


def _body(parts: Parts, form: Form, path: Path, paint: Painter) -> str:
    """Each picture is saved beside the file, under a name that Markdown and LaTeX both take as it is."""
    stem, numbers = re.sub(r"[^A-Za-z0-9-]", lambda character: f"-{ord(character[0]):x}", path.stem), count(1)

    def beside(picture: Any) -> str:
        name = f"{stem}-{next(numbers)}.{'png' if form == 'markdown' else 'pdf'}"
        if form == "markdown":
            path.with_name(name).write_bytes(picture.png())
            return f"![{inline(picture.description, form)}]({name})"
        picture.savefig(path.with_name(name), metadata={"CreationDate": None})
        size = rf"width={min(17, 2 * picture.get_figwidth()):.1f}cm,height=20cm,keepaspectratio"
        return rf"\includegraphics[{size}]{{{name}}}"

    place = (lambda figure: beside(paint(figure))) if paint else None
    alone = "{}" if form == "markdown" else r"\begin{{center}}{}\end{{center}}"
    return "\n\n".join(
        typeset(part.titled(), form, place=place) if isinstance(part, Passage) else alone.format(beside(part))
        for part in parts
    )


def _markdown(title: str, parts: Parts, path: Path, paint: Painter) -> str:
    return f"# {inline(title, 'markdown')}\n\n{_body(parts, 'markdown', path, paint)}\n"


def _latex(title: str, parts: Parts, path: Path, paint: Painter) -> str:
    body = rf"\section*{{{inline(title, 'latex')}}}" + "\n\n" + _body(parts, "latex", path, paint)
    return f"{_PREAMBLE}{_declarations(body)}\\begin{{document}}\n{body}\n\\end{{document}}\n"


def _html(title: str, parts: Parts) -> str:
    from frameslib.text.web import from_markdown, image, web_page

    body = "\n".join(
        from_markdown(typeset(part.titled(), "markdown")) if isinstance(part, Passage) else image(*part.still())
        for part in parts
    )
    return web_page(title, f"<main><h1>{html.escape(title)}</h1>{body}</main>")


def _slides(title: str, parts: Parts, panels: "Panels") -> str:
    from frameslib.text.slides import slides

    return slides(title, [each for p in parts for each in (p.titled() if isinstance(p, Passage) else [p])], panels)


def _csv(parts: Parts) -> str:
    stream = io.StringIO()
    writer = csv.writer(stream)
    for step in (step for part in parts if isinstance(part, Passage) for step in part.steps):
        for table in (block for block in step.within() if isinstance(block, Table)):
            writer.writerows([*([*map(csv_cell, row)] for row in ([step.title], table.header, *table.rows)), []])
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


def csv_cell(value: object) -> str:
    """A number as a spreadsheet reads one, and anything else so that it stays the text that it is."""
    text = str(value)
    if isinstance(value, Math) and _NUMBER.fullmatch(value.tex):
        return text.replace(",", "")
    return "'" + text if _CONVERTED.fullmatch(text.strip()) and not _AS_TYPED.fullmatch(text) else text
