"""A picture's scenes written straight out as SVG, which is what lets a slider keep up with the hand."""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from matplotlib.path import Path
from matplotlib.textpath import TextPath

from frameslib.draw.fonts import FONT_SIZE, Face, advance, face, runs
from frameslib.draw.scene import INK, Scene, Style

TITLE, PADDING = 17.0, 7.0
"""In points: the strip that holds a title, and the air around a drawing."""


class Cell(NamedTuple):
    """A scene, the corners of the part that is shown, and where its top left corner goes, measured right and down."""

    scene: Scene
    low: complex
    high: complex
    corner: complex

    def texts(self) -> list[tuple[str, complex, str, bool, str]]:
        """(words, place, colour, bold, alignment) for each label, and for the title."""
        title = complex(self.low.real + PADDING, self.high.imag - PADDING - 4)
        labels = [(label.text, centre, label.colour, label.bold, "center") for label, centre in self.scene.placed]
        return [*labels, (self.scene.title, title, INK, True, "left")]


@lru_cache(maxsize=4096)
def _outline(run: str, font: Face) -> str:
    """Letters are drawn as shapes, so they need no font in the browser, and no name can become markup."""
    letters = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}
    literal = run.replace("$", r"\$")
    steps = TextPath((0, 0), literal, prop=font.properties).iter_segments(simplify=False)
    return "".join(
        letters[code] + " ".join(f"{v:.2f}" for v in points) if code in letters else "Z" for points, code in steps
    )


@cache
def _paint(style: Style) -> str:
    dashes = f' stroke-dasharray="{3 * style.width:g} {2.5 * style.width:g}"' * style.dashed
    return f'stroke="{style.colour}" stroke-width="{style.width:g}" fill="{style.fill}"{dashes}'


def _drawn(cell: Cell, used: dict[tuple[str, bool], int]) -> Iterator[str]:
    right, down = cell.corner.real - cell.low.real, cell.corner.imag + cell.high.imag
    yield f'<g transform="matrix(1 0 0 -1 {right:.2f} {down:.2f})">'
    for shape, style in cell.scene.shapes:
        if style.colour != "none":
            points = ("%.1f " * (2 * len(shape))) % tuple(shape.copy().view(float).tolist())
            yield f'<polyline points="{points}" {_paint(style)}/>'
    for words, place, colour, bold, alignment in cell.texts():
        lines = words.split("\n")
        for index, line in enumerate(lines):
            widths = [(run, advance(run, bold)) for run in runs(line)]
            x = place.real - sum(width for _, width in widths) / 2 * (alignment == "center")
            y = place.imag + FONT_SIZE * (1.05 * ((len(lines) - 1) / 2 - index) - 0.3)
            yield f'<g fill="{colour}">'
            for run, width in widths:
                if not run.isspace():
                    yield f'<use href="#t{used.setdefault((run, bold), len(used))}" x="{x:.1f}" y="{y:.1f}"/>'
                x += width
            yield "</g>"
    yield "</g>"


def svg(cells: Sequence[Cell], size: complex) -> bytes:
    used: dict[tuple[str, bool], int] = {}
    body = "".join(part for cell in cells for part in _drawn(cell, used))
    letters = "".join(
        f'<path id="t{number}" d="{_outline(run, face(run, bold))}"/>' for (run, bold), number in used.items()
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {size.real:.1f} {size.imag:.1f}" '
        f'stroke-linejoin="round" stroke-linecap="round"><defs>{letters}</defs>'
        f'<rect width="100%" height="100%" fill="white"/>{body}</svg>'
    ).encode()
