"""The LaTeX painter, for working that must carry its figures with no file beside it and no package."""

from collections.abc import Iterator

import numpy as np

from frameslib.draw.drawing import Drawing
from frameslib.draw.scene import Style
from frameslib.text.blocks import inline

WIDEST, TALLEST, LARGEST = 480.0, 560.0, 0.79
"""In points, the room on a page; and the scale at which a drawing's letters suit the page's own."""

# The three engines each have their own way to pass drawing commands to the PDF.
_LITERAL = (
    r"\providecommand{\framepath}[1]{\ifdefined\pdfliteral\pdfliteral{#1}\else"
    r"\ifdefined\pdfextension\pdfextension literal{#1}\else\special{pdf:content #1}\fi\fi}"
)


def latex(drawing: Drawing) -> str:
    """A `picture` environment."""
    scale = min(LARGEST, WIDEST / drawing.size.real, TALLEST / drawing.size.imag)
    size, paths, texts = drawing.size * scale, [], []
    for cell in drawing.cells:
        shift = complex(cell.corner.real - cell.low.real, drawing.size.imag - cell.corner.imag - cell.high.imag)
        paths += [" ".join(_path((shape + shift) * scale, style, scale)) for shape, style in cell.shapes]
        for text in (text for text in cell.texts if text.words):
            at, side = (text.at + shift) * scale, {"left": "[l]", "center": "", "right": "[r]"}[text.align]
            font = r"\scriptsize" if scale * abs(text.turn) > 0.65 else r"\tiny"
            lines = r"\\{}".join(inline(line, "latex") for line in text.words.split("\n"))
            words = font + r"\bfseries" * text.bold + rf"\shortstack{{{lines}}}"
            texts.append(rf"\put({at.real:.1f},{at.imag:.1f}){{\makebox(0,0){side}{{{words}}}}}")
    ink = "\n".join([r"\put(0,0){\framepath{q 1 J 1 j", *paths, "Q}}"])
    picture = [rf"\begin{{picture}}({size.real:.0f},{size.imag:.0f})", ink, *texts, r"\end{picture}}"]
    return "\n".join([rf"{{{_LITERAL}\setlength{{\unitlength}}{{1bp}}%", *picture])


def _path(points: np.ndarray, style: Style, scale: float) -> Iterator[str]:
    width, is_filled = style.width * scale, style.fill != "none"
    dashes = " ".join(f"{length * width:.2f}" for length in style.dashes) * style.dashed
    yield f"{_colour(style.colour)} RG {width:.2f} w [{dashes}] 0 d" + f" {_colour(style.fill)} rg" * is_filled
    yield from (f"{point.real:.1f} {point.imag:.1f} {'l' if n else 'm'}" for n, point in enumerate(points))
    yield "B" if is_filled else "S"


def _colour(name: str) -> str:
    code = name if name.startswith("#") else "#ffffff"
    return " ".join(f"{int(code[i : i + 2], 16) / 255:.2f}" for i in (1, 3, 5))
