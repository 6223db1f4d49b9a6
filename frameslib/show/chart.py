"""A plain graph of results against one variable."""

from collections.abc import Iterable, Mapping
from itertools import cycle

from matplotlib.ticker import FuncFormatter

from frameslib.errors import FrameError, listing
from frameslib.show.figure import Picture
from frameslib.show.scene import BLUE, FONT, FONT_SIZE, GREY, INK, ORANGE

_LINES = [(BLUE, "-"), (ORANGE, "--"), (INK, ":"), (GREY, "-."), (ORANGE, "-"), (BLUE, "--")]


def chart(
    x: Iterable[float], curves: Mapping[str, Iterable[float]], *, x_label: str, y_label: str, log: bool = False
) -> Picture:
    """Named curves over the same values of x, as a matplotlib Figure. `log` spaces x by ratios."""
    picture, xs = Picture(), [float(value) for value in x]
    picture.set_size_inches(6.4, 3.1)
    picture.set_layout_engine("constrained")
    picture.description = f"graph of {y_label} against {x_label}, for {listing(curves)}"
    axes = picture.add_subplot(xscale="log" if log else "linear")
    for (name, values), (colour, dashes) in zip(curves.items(), cycle(_LINES), strict=False):
        ys = [float(value) for value in values]
        if len(ys) != len(xs):
            raise FrameError(f"chart: {name!r} has {len(ys)} values. Give one for each of the {len(xs)} values of x.")
        axes.plot(xs, ys, dashes, color=colour, linewidth=1.6)
    axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}".replace("-", "−")))
    axes.margins(x=0)
    axes.grid(color="#e4e4e4")
    axes.spines[["top", "right"]].set_visible(False)
    axes.tick_params(labelfontfamily=FONT[0], labelsize=FONT_SIZE)
    legend = axes.legend(axes.lines, list(curves), loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)
    for text in (axes.set_xlabel(x_label), axes.set_ylabel(y_label), *legend.get_texts()):
        text.set(family=FONT, size=FONT_SIZE + 1, parse_math=False)
    return picture
