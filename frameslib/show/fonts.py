"""The book's lettering, and a font for each character that it lacks, so that a reader's names keep their glyphs."""

from functools import lru_cache
from typing import Any

from matplotlib import rcParams
from matplotlib.font_manager import FontProperties, findfont, fontManager, get_font
from matplotlib.textpath import text_to_path

OWN, FONT_SIZE = ("STIXGeneral", "DejaVu Sans"), 10.0


def families(text: str) -> list[str]:
    """The book's own fonts; then, if needed, those in matplotlib's settings; then any other that it knows."""
    lacking = [] if text.isascii() else [c for c in dict.fromkeys(text) if not any(_has(own, c) for own in OWN)]
    if not lacking:
        return list(OWN)
    settings: Any = rcParams
    chosen = [name for family in settings["font.family"] for name in settings.get(f"font.{family}", [family])]
    known = {entry.name for entry in fontManager.ttflist if not entry.name.startswith("Last Resort")}
    choices = [*(name for name in chosen if name in known), *sorted(known)]
    found = (next((name for name in choices if _has(name, character)), None) for character in lacking)
    return [*OWN, *dict.fromkeys(filter(None, found))]


@lru_cache(maxsize=4096)
def _has(family: str, character: str) -> bool:
    try:
        return character.isspace() or bool(
            get_font(findfont(FontProperties(family=[family]))).get_char_index(ord(character))
        )
    except (OSError, RuntimeError):  # a font that cannot be opened or scaled, as some of emoji are
        return False


def runs(line: str) -> list[str]:
    """The parts of a line that can be drawn apart: its letters, unless its script may join or reorder them."""
    return (
        list(line)
        if all(c < "\u0300" or "\u0370" <= c < "\u0483" or "\u2010" <= c < "\u2c00" for c in line)
        else [line]
    )


def font(names: tuple[str, ...], bold: bool) -> FontProperties:
    return FontProperties(family=list(names), size=FONT_SIZE, weight="bold" if bold else "normal")


def advance(run: str, bold: bool) -> float:
    """The width that a run takes on its line, in points."""
    return _advance(run, bold, OWN if run.isascii() else tuple(families(run)))


@lru_cache(maxsize=4096)
def _advance(run: str, bold: bool, names: tuple[str, ...]) -> float:
    padded, bare = (
        text_to_path.get_text_width_height_descent(f"|{r}|", font(names, bold), False)[0] for r in (run, "")
    )
    return float(padded - bare)
