"""The SVG painter. It needs no matplotlib, and is quick enough for a slider to keep up with the hand."""

import html
import re
import zlib
from collections.abc import Iterator
from functools import cache

import numpy as np

from frameslib.draw.drawing import PIXELS, Cell, Drawing, Text
from frameslib.draw.letters import FONT_SIZE, runs
from frameslib.draw.scene import UNSEEN, Style

_ALIGNED = {"left": (0, "start"), "center": (0.5, "middle"), "right": (1, "end")}
_NUDGE = UNSEEN / np.pi * (1 + 1j)
"""It takes round coordinates off the halves, where their last bits would decide how they are written."""
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def svg(drawing: Drawing) -> str:
    size, outlines = drawing.size + _NUDGE, dict[str, str]()
    body = "".join(part for cell in drawing.cells for part in _cell(cell, outlines, drawing.chart is not None))
    letters = "".join(f'<path id="{name}" d="{outline}"/>' for outline, name in outlines.items())
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {size.real:.1f} {size.imag:.1f}" '
        f'width="{round(size.real * PIXELS)}" role="img" aria-label="{_escaped(drawing.description)}" '
        f'stroke-linejoin="round" stroke-linecap="round"><defs>{letters}</defs>'
        f'<rect width="100%" height="100%" fill="white"/>{body}</svg>'
    )


def _cell(cell: Cell, outlines: dict[str, str], is_clipped: bool) -> Iterator[str]:
    """A chart's cells are clipped, since its curves may leave their range."""
    size, corner = cell.high - cell.low, (0j if is_clipped else cell.corner) + _NUDGE
    if is_clipped:
        x, y = cell.corner.real, cell.corner.imag
        yield f'<svg x="{x:.2f}" y="{y:.2f}" width="{size.real:.2f}" height="{size.imag:.2f}" stroke-linecap="butt">'
    yield f'<g transform="matrix(1 0 0 -1 {corner.real - cell.low.real:.2f} {corner.imag + cell.high.imag:.2f})">'
    for shape, style in cell.shapes:
        points = ("%.1f " * (2 * len(shape))) % tuple((shape + _NUDGE).view(float).tolist())
        yield f'<polyline points="{points}" {_stroke(style)}/>'
    for text in cell.texts:
        yield from _text(text._replace(at=text.at + _NUDGE), outlines)
    yield "</g>" + "</svg>" * is_clipped


@cache
def _stroke(style: Style) -> str:
    lengths = " ".join(f"{length * style.width:g}" for length in style.dashes)
    dashes = f' stroke-dasharray="{lengths}"' * style.dashed
    return f'stroke="{style.colour}" stroke-width="{style.width:g}" fill="{style.fill}"{dashes}'


def _text(text: Text, outlines: dict[str, str]) -> Iterator[str]:
    """Letters are drawn as shapes wherever a font has them, so that they look the same in every browser."""
    lines, (share, anchor) = text.words.split("\n"), _ALIGNED[text.align]
    columns = () if text.turn == 1 else (text.turn, 1j * text.turn, text.at * (1 - text.turn))
    matrix = " ".join(f"{z.real:.2f} {z.imag:.2f}" for z in columns)
    yield f'<g fill="{text.colour}"' + f' transform="matrix({matrix})"' * bool(matrix) + ">"
    for index, line in enumerate(lines):
        parts = runs(line, text.bold)
        x = text.at.real - share * sum(run.width for run in parts)
        y = text.at.imag + FONT_SIZE * (1.05 * ((len(lines) - 1) / 2 - index) - 0.3)
        for words, width, outline in parts:
            if outline is None:
                yield (
                    f'<text transform="matrix(1 0 0 -1 {text.at.real:.1f} {y:.1f})" text-anchor="{anchor}" '
                    f'style="font: {"bold " * text.bold}{FONT_SIZE:g}px Times, serif">{_escaped(words)}</text>'
                )
            elif outline:
                if outline not in outlines:  # named by its shape, since pictures on one page share their names
                    outlines[outline] = f"t{zlib.crc32(outline.encode()):x}"
                yield f'<use href="#{outlines[outline]}" x="{x:.1f}" y="{y:.1f}"/>'
            x += width
    yield "</g>"


def _escaped(words: str) -> str:
    return html.escape(_NOT_XML.sub(" ", words))
