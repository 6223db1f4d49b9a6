"""The book's lettering, and a font for each character that it lacks, so that a reader's names keep their glyphs."""

from functools import lru_cache
from typing import Any, NamedTuple

from matplotlib import rcParams
from matplotlib.font_manager import FontProperties, fontManager, get_font
from matplotlib.textpath import text_to_path

OWN, FONT_SIZE = ("STIXGeneral", "DejaVu Sans"), 10.0


class Face(NamedTuple):
    """Families to try in turn for each character, and their weight."""

    families: tuple[str, ...]
    weight: str

    @property
    def properties(self) -> FontProperties:
        return FontProperties(family=list(self.families), size=FONT_SIZE, weight=self.weight)


def face(text: str, bold: bool = False) -> Face:
    """The book's own fonts; then, if needed, those in matplotlib's settings; then any other that it knows."""
    if text.isascii():
        return Face(OWN, "bold" if bold else "normal")
    settings: Any = rcParams
    chosen = tuple(name for family in settings["font.family"] for name in settings.get(f"font.{family}", [family]))
    found = [_family(character, chosen, len(fontManager.ttflist)) for character in text if not character.isspace()]
    families = tuple(dict.fromkeys([*OWN, *filter(None, found)]))
    heavy = {entry.name for entry in fontManager.ttflist if entry.weight == 700} if families != OWN else set(OWN)
    return Face(families, "bold" if bold and heavy.issuperset(families) else "normal")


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


def runs(line: str) -> list[str]:
    """The parts of a line that can be drawn apart: its letters, unless its script may join or reorder them."""
    is_simple = line.isascii() or all(
        c < "\u0300" or "\u0370" <= c < "\u0483" or "\u2010" <= c < "\u2c00" for c in line
    )
    return list(line) if is_simple else [line]


def advance(run: str, bold: bool) -> float:
    """The width that a run takes on its line, in points."""
    return _advance(run, bold, None if run.isascii() else face(run, bold))


@lru_cache(maxsize=4096)
def _advance(run: str, bold: bool, found: Face | None) -> float:
    font = (found or face(run, bold)).properties
    padded, bare = (text_to_path.get_text_width_height_descent(f"|{r}|", font, False)[0] for r in (run, ""))
    return float(padded - bare)
