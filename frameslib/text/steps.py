"""Working as data: steps made of paragraphs, equations and tables, each of which can be set in three ways."""

import math
import re
import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias

from frameslib.text.notation import Math

Form: TypeAlias = Literal["text", "markdown", "latex"]
Inline: TypeAlias = str | Math

FOLD_ABOVE = 24
"""A notebook folds away a step with more rows than this."""
CUT_ABOVE = 150
"""A notebook shows no more rows of one block than this."""
ROOM = 160_000
"""A notebook shows no more characters than this in all, nor more than a quarter of them in one step."""

_LATEX = {
    **{c: "\\" + c for c in "_$%&#{}"},
    **{c: "{" + c + "}" for c in "[]"},
    **{"\\": r"\textbackslash{}", "^": r"\^{}", "~": r"\~{}", "<": "$<$", ">": "$>$", "|": "$|$", "·": r"$\cdot$"},
    **{"κ": r"$\kappa$", "φ": r"$\varphi$", "−": "$-$", "×": r"$\times$"},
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


@dataclass(frozen=True)
class Equations:
    """Each row is a chain of equal things: (name, formula, substitution, result)."""

    rows: Sequence[Sequence[Math]]

    def set(self, form: Form) -> str:
        if form == "text":
            return "\n".join("    " + " = ".join(map(str, row)) for row in self.rows)
        return _aligned((line for row in self.rows for line in _lines(row)), form)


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
            label, length = self.labels.get(index), sum(_printed_width(side.text) + 2 for side in row) + 3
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


def _printed_width(text: str) -> int:
    """Roughly, in letters: subscripts are small, and the two parts of a fraction share their room."""
    return round(len(re.sub(r"[_*^]|(?<=[a-z])[a-z]+", "", text)) * (0.75 if "/" in text else 1))


def _aligned(lines: Iterable[str], form: Form, gap: float = 0.4) -> str:
    body = f" \\\\[{gap}em]\n".join(lines)
    if form == "latex":
        return f"\\begin{{align*}}\n{body}\n\\end{{align*}}"
    return f"$$\n\\begin{{aligned}}\n{body}\n\\end{{aligned}}\n$$"


def _lines(row: Sequence[Math]) -> Iterator[str]:
    """A chain, broken before an equals sign wherever a line would grow too long."""
    line, width = f"{row[0].tex} &", len(row[0].text)
    for index, side in enumerate(row[1:]):
        if index and width + len(side.text) > 72:
            yield line
            line, width = "&", len(row[0].text)
        line, width = f"{line}= {side.tex} ", width + len(side.text) + 3
    yield line


@dataclass(frozen=True)
class Table:
    """A header and rows of cells. The columns in `words` are set to the left, and the others to the right."""

    header: Sequence[object]
    rows: Sequence[Sequence[object]]
    words: Sequence[int] = (0,)

    def set(self, form: Form) -> str:
        cells = [[inline(cell, form) for cell in row] for row in (self.header, *self.rows)]
        left = [column in self.words for column in range(len(self.header))]
        if form == "text":
            widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
            layout = [f"{'<' if flush else '>'}{width}" for flush, width in zip(left, widths, strict=True)]
            return "\n".join("    " + "  ".join(map(format, row, layout)).rstrip() for row in cells)
        if form == "markdown":
            cells.insert(1, [":--" if flush else "--:" for flush in left])
            return "\n".join("| " + " | ".join(row) + " |" for row in cells)
        head, *body = [" & ".join(row) + r" \\" for row in cells]
        columns = "".join("l" if flush else "r" for flush in left)
        table = "\n".join([rf"\begin{{longtable}}{{{columns}}}", head, r"\hline", *body, r"\end{longtable}"])
        width = sum(
            2 + max(_printed_width(str(cell)) for cell in column)
            for column in zip(self.header, *self.rows, strict=True)
        )
        return table if width < 100 else f"{{\\{'footnotesize' if width < 120 else 'scriptsize'}\n{table}}}"


Block: TypeAlias = Paragraph | Equations | Table


@dataclass(frozen=True)
class Step:
    """One stage of the working."""

    title: str
    blocks: Sequence[Block]

    @property
    def row_count(self) -> int:
        return sum(len(block.rows) for block in self.blocks if not isinstance(block, Paragraph))

    def abridged(self) -> "Step":
        """The step with its very long blocks cut short."""
        blocks: list[Block] = []
        for block in self.blocks:
            if isinstance(block, Paragraph) or len(block.rows) <= CUT_ABOVE:
                blocks.append(block)
            else:
                blocks.append(replace(block, rows=block.rows[:CUT_ABOVE]))  # type: ignore[arg-type]
                blocks.append(say(f"{len(block.rows) - CUT_ABOVE} more rows are left out here; print() gives all."))
        return Step(self.title, blocks)


def _within(blocks: Sequence[Block], form: Form, room: float = math.inf) -> str:
    """As many of the blocks as there is room for."""
    texts = []
    for block in blocks:
        texts.append(block.set(form))
        if (room := room - len(texts[-1])) < 0:
            texts[-1] = say("The rest of this step is too long to show here. print() and save() give all.").set(form)
            break
    return "\n\n".join(texts)


def typeset(steps: Iterable[Step], form: Form, *, cuts: bool = False, folds: bool = False) -> str:
    """Steps under their titles. For a screen, very long ones may be cut short, and long ones folded away."""
    parts: list[str] = []
    room = ROOM
    for step in steps:
        title = inline(step.title, form)
        heading = {"text": title, "markdown": f"**{title}**", "latex": rf"\subsection*{{{title}}}"}[form]
        body = _within(step.abridged().blocks, form, min(room, ROOM // 4)) if cuts else _within(step.blocks, form)
        room -= len(body)
        if folds and (step.row_count > FOLD_ABOVE or len(body) > 12_000):
            heading = f"<details><summary><b>{title}</b> ({step.row_count} rows: click to open)</summary>"
            body += "\n\n</details>"
        parts += [heading, body] if title else [body]
    return "\n\n".join(parts)
