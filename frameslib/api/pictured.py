"""How a thing with a picture shows itself in a notebook. Importing this costs nothing."""

from functools import cache
from importlib import import_module
from typing import Any


@cache
def has_matplotlib() -> bool:
    try:
        import_module("matplotlib.figure")
    except ImportError:
        return False
    return True


class Pictured:
    """Shows its `plot()`: as PNG, which nbval does not compare, or without matplotlib as SVG."""

    def _picture(self) -> Any:
        """None if there is nothing to show."""
        return self.plot()  # type: ignore[attr-defined]

    def _repr_png_(self) -> tuple[bytes, dict[str, Any]] | None:
        if not has_matplotlib() or (picture := self._picture()) is None:
            return None
        return picture.png(), {"width": picture.screen_width, "alt": picture.description}

    def _repr_svg_(self) -> tuple[str, dict[str, Any]] | None:
        return None if has_matplotlib() or (picture := self._picture()) is None else picture.still()[:2]
