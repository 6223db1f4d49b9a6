"""Working as data: steps under their titles, and how much of them a screen shows."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias, Union

from frameslib.text.blocks import Equations, Form, Illustration, Paragraph, inline, say
from frameslib.text.tables import Table

FOLD_ABOVE = 60
"""A notebook folds away a step with more rows than this."""
CUT_ABOVE = 150
"""A notebook shows no more rows of one block than this."""
ROOM = 160_000
"""A notebook shows no more characters than this in all, nor more than a quarter of them in one step."""

Block: TypeAlias = Union[Paragraph, Equations, Table, Illustration, "Step"]
Placer: TypeAlias = Callable[[Illustration], str]
"""It gives the markup for a drawing that it has put somewhere else, such as in a file."""


@dataclass(frozen=True)
class Step:
    """One stage of the working, which may have steps inside it. `formerly` is a title that it still answers to."""

    title: str
    blocks: Sequence[Block]
    formerly: str = ""

    def within(self) -> Iterator[Block]:
        """Its blocks, and those of the steps inside it."""
        for block in self.blocks:
            yield from block.within() if isinstance(block, Step) else [block]

    @property
    def row_count(self) -> int:
        return sum(len(block.rows) for block in self.blocks if isinstance(block, Equations | Table))


@dataclass
class _Typesetter:
    form: Form
    cuts: bool
    folds: bool
    place: Placer | None
    room: float

    def step(self, step: Step, is_inner: bool = False) -> str:
        form, title = self.form, inline(step.title, self.form)
        heading = {"text": title, "markdown": f"**{title}**", "latex": rf"\subsection*{{{title}}}"}[form]
        if is_inner:
            heading = {"text": f"{title}:", "markdown": f"***{title}***", "latex": rf"\subsubsection*{{{title}}}"}[form]
        texts, used = [], 0
        for block in self._shortened(step.blocks):
            if isinstance(block, Step | Illustration) and self.room > 0:
                texts.append(self.step(block, True) if isinstance(block, Step) else self._figure(block))
                continue
            text = "" if isinstance(block, Step | Illustration) else block.set(form)
            used, self.room = used + len(text), self.room - len(text)
            if self.cuts and (self.room <= 0 or used > ROOM // 4):
                self.room += len(text) * (self.room > 0)
                texts.append(
                    say("The rest of this step is too long to show here. print() and save() give all.").set(form)
                )
                break
            texts.append(text)
        if self.folds and (step.row_count > FOLD_ABOVE or used > 16_000):
            heading = f"<details><summary><b>{title}</b> ({step.row_count} rows: click to open)</summary>"
            texts.append("</details>")
        return "\n\n".join([heading, *texts] if title else texts)

    def _shortened(self, blocks: Iterable[Block]) -> Iterator[Block]:
        for block in blocks:
            if self.cuts and isinstance(block, Equations | Table) and len(block.rows) > CUT_ABOVE:
                yield replace(block, rows=block.rows[:CUT_ABOVE])  # type: ignore[arg-type]
                yield say(f"{len(block.rows) - CUT_ABOVE} more rows are left out here; print() gives all.")
            else:
                yield block

    def _figure(self, figure: Illustration) -> str:
        if self.form == "text":
            return say("[Figure: ", *figure.caption.parts, "]").set("text")
        drawn, caption = self.place(figure) if self.place else figure.embedded(self.form), figure.caption.set(self.form)
        if self.form == "markdown":
            return f"{drawn}\n\n<small>{caption}</small>"
        return rf"\begin{{center}}\parbox{{\linewidth}}{{\centering {drawn}\par\small {caption}}}\end{{center}}"


def typeset(
    steps: Iterable[Step], form: Form, *, cuts: bool = False, folds: bool = False, place: Placer | None = None
) -> str:
    """Steps under their titles. For a screen, very long ones may be cut short, and long ones folded away."""
    return "\n\n".join(map(_Typesetter(form, cuts, folds, place, ROOM if cuts else math.inf).step, steps))
