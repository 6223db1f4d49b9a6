"""What a step is made of: paragraphs, equations and figures. Each can be set as text, Markdown or LaTeX."""

import re
import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from frameslib.text.notation import GREEK, Math, upright

Form: TypeAlias = Literal["text", "markdown", "latex"]
Inline: TypeAlias = str | Math

LINE, LONGEST_NAME = 84, 9
"""The letters that fit on a line of displayed mathematics, and in a name on the left of an equation."""

_SIGNS = {"·": r"\cdot", "−": "-", "×": r"\times", "²": "^2", "³": "^3", "⁴": "^4", "°": r"^\circ"}
_SIGNS |= {"←": r"\leftarrow", "→": r"\rightarrow", "↑": r"\uparrow", "↓": r"\downarrow", "ℓ": r"\ell", "√": r"\surd"}
_SIGNS |= {"𝐼": "I"}
_SIGNS |= {below: f"_{digit}" for digit, below in enumerate("₀₁₂₃₄₅₆₇₈₉")}
_LATEX = {
    **{c: "\\" + c for c in "_$%&#{}"},
    **{c: "{" + c + "}" for c in "[]"},
    **{"\\": r"\textbackslash{}", "^": r"\^{}", "~": r"\~{}"},
    **{c: rf"\ensuremath{{{tex}}}" for c, tex in (_SIGNS | GREEK | {"<": "<", ">": ">", "|": "|"}).items()},
}


def inline(part: object, form: Form) -> str:
    """Mathematics or plain words in one form. Words are escaped, so a reader's names never become markup."""
    if form == "text":
        return str(part)
    if isinstance(part, Math):
        roomy = r"\displaystyle " if r"\frac" in part.tex else ""
        return f"${roomy}{part.tex.strip()}$"
    words = re.sub(r"\s+", " ", str(part))
    if form == "latex":
        return "".join(_LATEX.get(c, c) for c in words)
    # Jupyter looks for mathematics again after Markdown has been rendered, so a dollar needs its own element.
    return re.sub(r"[\\`*_\[\]<>&|~#]", lambda m: f"&#{ord(m[0])};", words).replace("$", "<span>&#36;</span>")


@dataclass(frozen=True)
class Paragraph:
    """Words and mathematics, run together."""

    parts: Sequence[Inline]

    def set(self, form: Form) -> str:
        text = "".join(inline(part, form) for part in self.parts)
        return textwrap.fill(text, 100, break_on_hyphens=False) if form == "text" else text


def say(*parts: Inline) -> Paragraph:
    return Paragraph(parts)


def when(condition: object, *parts: Inline) -> Sequence[Inline]:
    """A part of a sentence that only some frames need."""
    return parts if condition else ()


class Equation(list[Math]):
    """A chain of equal things, with any words that `lead` to it, the `unit` of its result, and its `number`."""

    def __init__(self, sides: Iterable[Math], lead: Sequence[Inline] = (), unit: str = "", number: int = 0) -> None:
        super().__init__(sides)
        self.lead, self.unit, self.number, self.is_ticked = lead, unit, number, False


@dataclass(frozen=True)
class Equations:
    """Each row is a chain of equal things: (name, formula, substitution, result)."""

    rows: Sequence[Sequence[Math]]

    def set(self, form: Form) -> str:
        rows = [row if isinstance(row, Equation) else Equation(row) for row in self.rows]
        if form == "text":
            return "\n".join(map(_as_text, rows))
        leads, lines = [_lead(row) for row in rows], []
        # Names line up on their equals signs. Rows that start with words, or with a sum, line up on the left.
        is_flush = any(leads) or any(_width(row[0].tex) > LONGEST_NAME for row in rows)
        indent = max(map(_width, leads)) if is_flush else max(_width(row[0].tex) for row in rows)
        for row, lead in zip(rows, leads, strict=True):
            own = list(_lines(row, max(LINE - indent, LINE // 2), is_flush))
            own[-1] += rf"\ {_in_math(row.unit)}" * bool(row.unit)
            own[-1] += (r"\quad\surd" if form == "latex" else r"\quad\text{✓}") * row.is_ticked
            if row.number:
                own[-1] += rf" \tag{{{row.number}}}" if form == "latex" else rf" &\qquad ({row.number})"
            lines += [f"&{lead * (not n)} & {line}" if any(leads) else line for n, line in enumerate(own)]
        return _aligned(lines, form)


def _as_text(row: Equation) -> str:
    start = "    " + "".join(map(str, row.lead)) + "  " * any(row.lead)
    lines = [""]
    for part in (start + " = ".join(map(str, row))).split("\n"):  # the rows of a matrix go under one another
        opened = lines[-1].rfind("[") + 1 or len(lines[-1]) - len(lines[-1].lstrip(" \0"))
        lines.append(("\0" * opened + part) if len(lines) > 1 else part)
    return (
        "\n".join(lines[1:]).replace("\0", " ")
        + f" {row.unit}".rstrip()
        + f"    ({row.number})" * bool(row.number)
        + " ✓" * row.is_ticked
    )


def _in_math(words: Inline) -> str:
    if isinstance(words, Math):
        return words.tex
    signs, parts = _SIGNS | {"·": r"{\cdot}", "²": "{}^2", "³": "{}^3"}, re.split(f"([{''.join(_SIGNS)}])", words)
    spaced = (r"\ " * part.startswith(" ") + upright(part).tex + r"\ " * part[1:].endswith(" ") for part in parts)
    return "".join(signs[part] + " " if part in signs else text for part, text in zip(parts, spaced, strict=True))


def _lead(row: Equation) -> str:
    return "".join(map(_in_math, row.lead)) + r"\quad" * any(row.lead)


def _width(tex: str) -> int:
    """Roughly, in letters. The two parts of a fraction share their room, and so do the rows of a matrix."""
    tex = re.sub(r"\\begin\{bmatrix\}(.*?)\\end\{bmatrix\}", lambda m: max(m[1].split(r"\\"), key=len) + "00", tex)
    tex = re.sub(r"[_^]\{([^{}]*)\}", lambda below: "0" * round(0.8 * len(below[1])), tex.replace("{,}", ""))
    tex = re.sub(r"\\(left|right|text|mathrm|mathbf|underset|,)", "", tex)
    while (shorter := re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", lambda m: max(m[1], m[2], key=len), tex)) != tex:
        tex = shorter
    return len(re.sub(r"[{}]", "", re.sub(r"\\[A-Za-z]+ ?", "0", tex)))


def _terms(tex: str) -> Iterator[str]:
    """A sum, cut before each sign that is inside no bracket. A reader's own brackets are always inside braces."""
    depth = brackets = start = 0
    for mark in re.finditer(r"\\left\(|\\right\)|\\begin|\\end|\\.|[{}()]| [+-] ", tex):
        depth += (mark[0] in (r"\left(", r"\begin", "{")) - (mark[0] in (r"\right)", r"\end", "}"))
        brackets += (depth == 0) * ((mark[0] == "(") - (mark[0] == ")"))
        if depth == brackets == 0 and mark[0][0] == " ":
            yield tex[start : mark.start()]
            start = mark.start()
    yield tex[start:]


def _lines(row: Sequence[Math], room: int, is_flush: bool) -> Iterator[str]:
    """A chain, broken before an equals sign, or failing that before a term, wherever a line would grow too long."""
    line, width, more = ("&", 0, r"&\qquad ") if is_flush else (f"{row[0].tex} &", 0, "&")
    for index, side in list(enumerate(row))[not is_flush :]:
        if width > LONGEST_NAME * is_flush and width + _width(side.tex) + 3 > room and side.text != "0":
            yield line
            line, width = more, 3 * is_flush
        line += "= " * bool(index)
        for count, term in enumerate(_terms(side.tex if index else re.sub("^-", "{-}", side.tex))):
            if count and width + _width(term) > room:
                yield line
                line, width = more + r"\quad {}", 5
            line, width = line + term, width + _width(term)
        line, width = line + " ", width + 3
    yield line


@dataclass(frozen=True)
class ShortEquations(Equations):
    """Short equations, several to a line. `labels` names the group that starts at each of some rows."""

    labels: Mapping[int, str] = field(default_factory=dict)

    def set(self, form: Form) -> str:
        if form == "latex":
            return self._flowing()
        lines: list[str] = []
        width = 0
        for index, row in enumerate(self.rows):
            label, length = self.labels.get(index), sum(printed_width(side.text) + 2 for side in row) + 3
            if form == "text":
                lines += [*[f"{label}:"] * bool(label), "    " + " = ".join(map(str, row))]
                continue
            if label or not lines or width + length > 76:
                lines, width = [*lines, (rf"&\text{{{label}}}\;" if label else "&") + " && "], 0
            lines[-1] += r" \qquad " * bool(width) + " = ".join(side.tex for side in row)
            width += length
        return "\n".join(lines) if form == "text" else _aligned(lines, form, gap=0.3)

    def _flowing(self) -> str:
        """A paragraph for each group, so that TeX, which knows the true widths, fills and breaks the lines."""
        lines = [r"\begin{list}{}{\leftmargin 2em \labelwidth 1em \labelsep 1em \itemsep 2pt \parsep 0pt}"]
        lines.append(r"\raggedright \lineskip 4pt \lineskiplimit 4pt")
        for index, row in enumerate(self.rows):
            label = self.labels.get(index, "")
            start = rf"\item[\bfseries {label}]" if label or not index else r"\qquad"
            lines.append(rf"{start} $\displaystyle {' = '.join(side.tex for side in row)}$%")
        return "\n".join([*lines, r"\end{list}"])


def printed_width(text: str) -> int:
    """Roughly, in letters: subscripts are small, and the two parts of a fraction share their room."""
    return round(len(re.sub(r"[_*^]|(?<=[a-z])[a-z]+", "", text)) * (0.75 if "/" in text else 1))


def _aligned(lines: Iterable[str], form: Form, gap: float = 0.4) -> str:
    body = f" \\\\[{gap}em]\n".join(lines)
    if form == "latex":
        return f"\\begin{{align*}}\n{body}\n\\end{{align*}}"
    return f"$$\n\\begin{{aligned}}\n{body}\n\\end{{aligned}}\n$$"


class Illustration:
    """A drawing with its `caption`. It is drawn only when it is to be seen."""

    caption: Paragraph

    def embedded(self, form: Form) -> str:
        """The drawing as Markdown or LaTeX that needs no other file."""
        raise NotImplementedError
