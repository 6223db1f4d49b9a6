"""For a reader's names in any script: a font for each character that the book's own lack. It needs matplotlib."""

from functools import lru_cache
from typing import Any

from matplotlib import rcParams
from matplotlib.font_manager import FontProperties, fontManager, get_font
from matplotlib.path import Path
from matplotlib.textpath import TextPath, text_to_path

OWN = ("STIXGeneral", "DejaVu Sans")


def face(text: str, bold: bool, size: float) -> FontProperties:
    """The book's own fonts; then, if needed, those in matplotlib's settings; then any other that it knows."""
    if text.isascii():
        return FontProperties(family=list(OWN), size=size, weight="bold" if bold else "normal")
    settings: Any = rcParams
    chosen = tuple(name for family in settings["font.family"] for name in settings.get(f"font.{family}", [family]))
    found = [_family(character, chosen, len(fontManager.ttflist)) for character in text if not character.isspace()]
    families = tuple(dict.fromkeys([*OWN, *filter(None, found)]))
    heavy = {entry.name for entry in fontManager.ttflist if entry.weight == 700} if families != OWN else set(OWN)
    weight = "bold" if bold and heavy.issuperset(families) else "normal"
    return FontProperties(family=list(families), size=size, weight=weight)


@lru_cache(maxsize=4096)
def _family(character: str, chosen: tuple[str, ...], fonts_known: int) -> str | None:
    """The first that has a glyph for a character. The count of fonts renews the cache when the reader adds one."""
    rank = {name.lower(): place for place, name in enumerate(dict.fromkeys((*OWN, *chosen)))}
    upright = (entry for entry in fontManager.ttflist if entry.style == "normal" and "Last Resort" not in entry.name)
    for entry in sorted(upright, key=lambda e: (rank.get(e.name.lower(), len(rank)), e.weight != 400, e.name)):
        try:
            if get_font(entry.fname).get_char_index(ord(character)):
                return entry.name
        except (OSError, RuntimeError):  # a font that has gone, or cannot be scaled
            continue
    return None


def shaped(line: str, bold: bool, size: float) -> tuple[float, str]:
    """The width of a line in points, and its outline as an SVG path."""
    return _shaped(line, face(line, bold, size))


@lru_cache(maxsize=4096)
def _shaped(line: str, font: FontProperties) -> tuple[float, str]:
    padded, bare = (text_to_path.get_text_width_height_descent(f"|{r}|", font, False)[0] for r in (line, ""))
    if line.isspace():
        return float(padded - bare), ""
    commands = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}
    steps = TextPath((0, 0), line.replace("$", r"\$"), prop=font).iter_segments(simplify=False)
    return float(padded - bare), "".join(
        commands[code] + " ".join(f"{v:.2f}" for v in points) if code in commands else "Z" for points, code in steps
    )
