"""The picture that a reader holds: a matplotlib Figure wherever matplotlib is installed, and SVG elsewhere."""

import base64
import sys
from typing import Any

from frameslib.api.pictured import Pictured, has_matplotlib
from frameslib.draw.drawing import PIXELS, Drawing
from frameslib.draw.svg import svg
from frameslib.errors import FrameError

if has_matplotlib():
    from matplotlib import rc_context, rcParams
    from matplotlib.figure import Figure

    from frameslib.draw.figure import paint, png
else:
    Figure, rcParams = object, {}  # type: ignore[assignment,misc]

DPI = 128


class NeedsMatplotlib(FrameError, AttributeError):
    """A refusal that `hasattr` understands."""


class Picture(Pictured, Figure):
    """A matplotlib Figure with one Axes for each diagram. The Axes use the frame's own coordinates.

    A Figure takes longer to build than a slider can wait, so it is painted only when it is first used as one. Until
    then no reader can have altered it, and `drawing` is all that it shows.
    """

    drawing: Drawing
    is_painted = True  # as one is while it is being unpickled

    def __init__(self, drawing: Drawing) -> None:
        vars(self).update(
            drawing=drawing, description=drawing.description, is_painted=False, _settings=dict.copy(rcParams)
        )

    def __getattr__(self, name: str) -> Any:
        if not name.startswith(("__", "_repr_", "_ipython_")):  # Python and IPython ask these of everything
            self._paint(name)
        return object.__getattribute__(self, name)

    def __setattr__(self, name: str, value: Any) -> None:
        self._paint(name)
        super().__setattr__(name, value)

    def __getstate__(self) -> Any:
        self._paint("A copy of a picture")
        return super().__getstate__()

    def _paint(self, purpose: str) -> None:
        if self.is_painted:
            return
        if not has_matplotlib():
            raise NeedsMatplotlib(
                f"{purpose} needs matplotlib, which is not installed. Install it, or do without: a picture still "
                "shows itself in a notebook, and is saved in a file that ends in .html."
            )
        vars(self)["is_painted"] = True
        # A style that was in force when the picture was asked for still holds.
        settings = vars(self).pop("_settings")
        with rc_context({key: was for key, was in settings.items() if key != "backend" and was is not rcParams[key]}):
            Figure.__init__(self, dpi=DPI, facecolor="white")
            paint(self, self.drawing)

    def redraw(self, drawing: Drawing) -> None:
        """Show another drawing of a frame, on the same Axes."""
        vars(self).update(drawing=drawing, description=drawing.description)
        if self.is_painted:
            paint(self, drawing)

    @property
    def screen_width(self) -> int:
        """In pixels."""
        return round((72 * self.get_figwidth() if self.is_painted else self.drawing.size.real) * PIXELS)

    def png(self) -> bytes:
        self._paint("A PNG picture")
        return png(self)

    def still(self) -> tuple[str, dict[str, Any], str]:
        """As a notebook stores it: its data as text, its width and description, and its media type."""
        about = {"width": self.screen_width, "alt": self.description}
        if has_matplotlib():
            return base64.b64encode(self.png()).decode(), about, "image/png"
        return svg(self.drawing), about, "image/svg+xml"

    def _picture(self) -> "Picture":
        return self

    def __repr__(self) -> str:
        return f"<Figure: {self.description}>"

    def show(self, warn: bool = True) -> None:
        """Show the picture under the cell in a notebook, and anywhere else in one of pyplot's windows."""
        shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
        if hasattr(shell, "kernel") or (shell and not has_matplotlib()):
            from IPython.display import display

            display(self)
            return
        self._paint("A window")
        from matplotlib import pyplot

        if self.canvas.manager is None:
            pyplot.figure(FigureClass=lambda **_: self)  # type: ignore[arg-type]
        super().show(warn)
