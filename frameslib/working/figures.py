"""A figure inside the working."""

import base64
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from frameslib.draw.drawing import Drawing
from frameslib.draw.latex import latex
from frameslib.draw.letters import subscripted
from frameslib.draw.svg import svg
from frameslib.model.problem import Problem
from frameslib.text.blocks import Form, Illustration, Inline, Paragraph, inline
from frameslib.text.notation import Math

MOST_IN_A_FIGURE = 24
"""With more members than this, a figure that labels each of them could not be read."""


@dataclass(frozen=True, eq=False)
class StepFigure(Illustration):
    """`draw` gives its Drawing, and can be pickled."""

    draw: Callable[[], Drawing]
    caption: Paragraph

    @cached_property
    def drawing(self) -> Drawing:
        return self.draw()._replace(description="".join(map(str, self.caption.parts)))

    def embedded(self, form: Form) -> str:
        if form == "latex":
            return latex(self.drawing)
        data = base64.b64encode(svg(self.drawing).encode()).decode()
        return f"![{inline(self.drawing.description, form)}](data:image/svg+xml;base64,{data})"


def figure(problem: Problem, draw: Callable[[], Drawing], *caption: Inline) -> Iterator[StepFigure]:
    """The figure, unless the frame is too large for one."""
    if len(problem.elements) <= MOST_IN_A_FIGURE:
        yield StepFigure(draw, Paragraph(caption))


def label(name: Math) -> str:
    """A name such as M_AB, for a drawing."""
    letter, _, below = name.text.partition("_")
    return subscripted(letter, below)
