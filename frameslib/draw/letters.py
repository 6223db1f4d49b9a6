"""The widths and outlines of letters, read from the font files that installed packages carry."""

import string
import unicodedata
from functools import cache, lru_cache
from typing import Any, NamedTuple

from frameslib.files import carried

FONT_SIZE = 10.0
LINE = 1.05 * FONT_SIZE
"""From one line of a label to the next."""
ITALIC_I = "\N{MATHEMATICAL ITALIC CAPITAL I}"
SMALL, _BELOW = 0.74, "\x0e"
"""The size of a subscript, and the control character that starts one."""
_MATH_BOLD = str.maketrans(
    string.ascii_uppercase + string.ascii_lowercase + string.digits,
    "".join(map(chr, [*range(0x1D400, 0x1D434), *range(0x1D7CE, 0x1D7D8)])),
)
"""A mathematical font has no bold face, but has bold letters at places of their own."""


class Run(NamedTuple):
    """Letters that are drawn together, their width in points, and their SVG path if any font has them."""

    text: str
    width: float
    outline: str | None


@lru_cache(maxsize=1024)
def runs(line: str, bold: bool = False) -> list[Run]:
    """A line letter by letter, unless the book's fonts lack one, or its script may join or reorder them."""
    letters = [_letter(character, bold) for character in line]
    if all(letters):
        return letters  # type: ignore[return-value]
    try:
        from frameslib.draw.fonts import shaped
    except ImportError:
        ems = (1 if unicodedata.east_asian_width(c) in "WF" else 0.5 * (unicodedata.category(c) != "Mn") for c in line)
        return [Run(line, FONT_SIZE * sum(ems) * (1.1 if bold else 1), None)]
    return [Run(line, *shaped(line, bold, FONT_SIZE))]


@lru_cache(maxsize=1024)
def text_width(text: str, bold: bool = False) -> float:
    """Of the longest line, in points."""
    if _BELOW in text:
        return sum(text_width(words, bold) * (SMALL if is_below else 1) for words, is_below in pieces(text))
    return max(sum(run.width for run in runs(line, bold)) for line in text.split("\n"))


def subscripted(letter: str, below: str) -> str:
    """Text for a label of one line, such as M with AB below it."""
    return letter + _BELOW + " ".join(below.split()) if below else letter


def pieces(text: str) -> list[tuple[str, bool]]:
    """Each run of a label, and whether it is a subscript."""
    letter, _, below = text.partition(_BELOW)
    return [(letter, False), *[(below.replace(_BELOW, ""), True)] * bool(below)]


def wrapped(text: str, width: float, bold: bool = False) -> str:
    """Broken between words into lines no wider than so many points."""
    lines = text.split(" ")[:1]
    for word in text.split(" ")[1:]:
        longer = f"{lines[-1]} {word}"
        lines[-1:] = [longer] if text_width(longer, bold) <= width else [lines[-1], word]
    return "\n".join(lines)


@lru_cache(maxsize=4096)
def _letter(character: str, bold: bool) -> Run | None:
    stands_alone = character < "\u0300" or "\u0370" <= character < "\u0483" or "\u2010" <= character < "\u2c00"
    if not (stands_alone or character == ITALIC_I):
        return None
    for font in _fonts(bold):
        names = font.getBestCmap()
        heavy = bold and "MATH" in font and names.get(_MATH_BOLD.get(ord(character)))
        if name := heavy or names.get(ord(character)):
            from fontTools.pens.svgPathPen import SVGPathPen
            from fontTools.pens.transformPen import TransformPen

            glyphs, em = font.getGlyphSet(), font["head"].unitsPerEm
            pen = SVGPathPen(glyphs, "{:.2f}".format)
            glyphs[name].draw(TransformPen(pen, (FONT_SIZE / em, 0, 0, FONT_SIZE / em, 0, 0)))
            # matplotlib measures a 100-point letter in 64ths. To round alike puts labels where it would.
            width = round(glyphs[name].width / em * 100 * 64) / 64 * (FONT_SIZE / 100)
            return Run(character, width, pen.getCommands())
    return None


@cache
def _fonts(bold: bool) -> list[Any]:
    """Those that matplotlib paints with, or else the nearest to them that install in a browser."""
    try:
        from fontTools.ttLib import TTFont
    except ImportError:
        return []
    names = ("STIXGeneralBol", "DejaVuSans-Bold") if bold else ("STIXGeneral", "DejaVuSans")
    files = [file for name in names for file in carried("matplotlib", f"mpl-data/fonts/ttf/{name}.ttf")]
    files = files or [*carried("ziamath", "fonts/STIXTwoMath*"), *carried("ziafont", "fonts/DejaVuSans.ttf")]
    return [TTFont(file) for file in files]
