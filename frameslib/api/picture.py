"""The picture that a reader holds: a matplotlib Figure wherever matplotlib is installed, and SVG elsewhere."""

import base64
import numbers
import reprlib
import sys
from collections.abc import Callable
from typing import Any

from frameslib.api.pictured import Pictured, has_matplotlib
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.drawing import PIXELS, Drawing
from frameslib.draw.fitting import fitted
from frameslib.draw.svg import svg
from frameslib.errors import FrameError
from frameslib.model.values import is_sequence

if has_matplotlib():
    from matplotlib import rc_context, rcParams
    from matplotlib.figure import Figure

    from frameslib.draw.figure import own_axes, paint, paint_on, png, size_of
else:
    Figure, rcParams = object, {}  # type: ignore[assignment,misc]

DPI = 128
LEAST_INCHES, MOST_INCHES = 0.5, 100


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


def plotted(draw: Callable[[Arrangement], Drawing], ax: Any = None, figsize: Any = None) -> Picture:
    """What a `plot` returns: a Picture of its natural size or of `figsize` inches, or the Figure that `ax` is in.

    `draw` makes the drawing in the arrangement that it is given. To fit a size, it is called several times.
    """
    if ax is None:
        return Picture(draw(Arrangement()) if figsize is None else fitted(draw, _in_points(figsize)))
    if figsize is not None:
        raise FrameError("plot: give ax or figsize, not both. An Axes takes its size from its own Figure.")
    if not has_matplotlib():
        raise FrameError("plot: ax needs matplotlib, which is not installed. Install it, or leave ax out.")
    axes = own_axes(ax)
    sizes = [size_of(each) for each in axes]
    drawing = fitted(draw, complex(min(s.real for s in sizes), min(s.imag for s in sizes)), is_page=False)
    if (count := len(drawing.cells)) != len(axes):
        raise FrameError(
            f"plot: there {'is 1 diagram' if count == 1 else f'are {count} diagrams'} to draw, and ax has {len(axes)} "
            'Axes. Give one Axes for each diagram, as in plot("moment", ax=ax) or plot("moment", "shear", ax=[a, b]).'
        )
    return paint_on(axes, drawing)


def _in_points(figsize: Any) -> complex:
    inches = list(figsize) if is_sequence(figsize) else []
    if len(inches) != 2 or not all(
        isinstance(n, numbers.Real) and LEAST_INCHES <= float(n) <= MOST_INCHES for n in inches
    ):
        raise FrameError(
            f"plot: figsize is {reprlib.repr(figsize)}. Give the width and the height in inches, each from "
            f"{LEAST_INCHES} to {MOST_INCHES}, such as (6, 4)."
        )
    return 72 * complex(*map(float, inches))
