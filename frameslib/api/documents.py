"""Working and pictures together, to show in a notebook or to save as Markdown, LaTeX, HTML or CSV."""

import csv
import html
import io
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from frameslib.api.solution import Solution
from frameslib.errors import FrameError
from frameslib.files import expanded
from frameslib.text.notation import Math
from frameslib.text.steps import Table, Typeset, inline

if TYPE_CHECKING:
    from frameslib.api.picture import Picture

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


@dataclass(frozen=True, repr=False)
class Document:
    """A title, and parts that are each typeset working or a picture."""

    title: str
    parts: Sequence["Typeset | Picture"]

    def save(self, path: str | PathLike[str]) -> Path:
        """Write the file that its ending asks for: ".md", ".tex", ".html" or ".csv". One of that name is replaced.

        Markdown and LaTeX keep their pictures beside the file. HTML is one file, and CSV holds only the tables.
        """
        path = expanded(path)
        writers = {".md": self._markdown, ".tex": self._latex, ".html": self._html, ".csv": self._csv}
        if path.suffix.lower() not in writers:
            raise FrameError(f"save: {path.name!r} must end in .md, .tex, .html or .csv.")
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(writers[path.suffix.lower()](path).encode())
        except ModuleNotFoundError as error:
            raise FrameError(f"save: {path.name!r} needs the package {error.name}. Install it.") from None
        except OSError as error:
            raise FrameError(f"save: {path} cannot be written ({error.strerror}). Name another place.") from None
        return path

    def _beside(self, path: Path, picture: "Picture", ending: str) -> str:
        """Save a picture beside the file, under a name that Markdown and LaTeX both take as it is."""
        number = [part for part in self.parts if not isinstance(part, Typeset)].index(picture) + 1
        stem = re.sub(r"[^A-Za-z0-9-]", lambda character: f"-{ord(character[0]):x}", path.stem)
        name = f"{stem}-{number}.{ending}"
        if ending == "png":
            path.with_name(name).write_bytes(picture.png())
        else:
            picture.savefig(path.with_name(name), metadata={"CreationDate": None})
        return name

    def _markdown(self, path: Path) -> str:
        parts = [
            part.to_markdown()
            if isinstance(part, Typeset)
            else f"![{inline(part.description, 'markdown')}]({self._beside(path, part, 'png')})"
            for part in self.parts
        ]
        return "\n\n".join([f"# {inline(self.title, 'markdown')}", *parts]) + "\n"

    def _latex(self, path: Path) -> str:
        parts = [rf"\section*{{{inline(self.title, 'latex')}}}"]
        for part in self.parts:
            if isinstance(part, Typeset):
                parts.append(part.to_latex())
            else:
                name = self._beside(path, part, "pdf")
                size = rf"width={min(17, 2 * part.get_figwidth()):.1f}cm,height=22cm,keepaspectratio"
                parts.append(rf"\begin{{center}}\includegraphics[{size}]{{{name}}}\end{{center}}")
        body = "\n\n".join(parts)
        return f"{_PREAMBLE}{_declarations(body)}\\begin{{document}}\n{body}\n\\end{{document}}\n"

    def _html(self, path: Path) -> str:
        from frameslib.text.web import from_markdown, image, web_page

        body = "\n".join(
            from_markdown(part.to_markdown()) if isinstance(part, Typeset) else image(*part.still())
            for part in self.parts
        )
        return web_page(self.title, f"<main><h1>{html.escape(self.title)}</h1>{body}</main>")

    def _csv(self, path: Path) -> str:
        stream = io.StringIO()
        writer = csv.writer(stream)
        for step in (step for part in self.parts if isinstance(part, Typeset) for step in part.steps):
            for table in (block for block in step.blocks if isinstance(block, Table)):
                writer.writerows([*([*map(_cell, row)] for row in ([step.title], table.header, *table.rows)), []])
        return "\ufeff" + stream.getvalue()  # the mark tells a spreadsheet that the file is UTF-8

    def __repr__(self) -> str:
        return "\n\n".join(map(repr, self.parts))

    def _ipython_display_(self) -> None:
        from IPython.display import display

        display(*self.parts)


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


def worked_example(solution: Solution, title: str) -> Document:
    """The sketch, the working and, if the solution is in numbers, the diagrams."""
    diagrams = [] if solution._arithmetic.symbols else [solution.plot("moment", "shear", "axial", "deflection")]
    parts: list[Typeset | Picture] = [solution._sketch(), solution.working, *diagrams]
    return Document(title or f"A frame worked by {solution.method}", parts)


def as_outputs(parts: Iterable["Typeset | Picture"]) -> tuple[dict[str, Any], ...]:
    """Parts as the contents of an Output widget."""
    outputs = []
    for part in parts:
        data, about = {"text/plain": repr(part)}, {}
        if isinstance(part, Typeset):
            data["text/markdown"] = part._repr_markdown_()
        else:
            stored, details, kind = part.still()
            data[kind], about[kind] = stored, details
        outputs.append({"output_type": "display_data", "data": data, "metadata": about})
    return tuple(outputs)
