"""`ax=` and `figsize=`."""

from itertools import combinations

import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

import frameslib as fl
from frameslib.api.picture import plotted
from frameslib.draw.plots import loads_of

PORTAL = fl.solve(fl.bent(6, 4, units=("kN", "m")), [fl.DistributedLoad("B", "C", wy=-10)])


def page(**options):
    return FigureCanvasAgg(Figure(**options)).figure


def assert_fits(axes, least_size=7):
    """Undistorted, with every label readable, inside the Axes, and clear of the others."""
    origin, corner = axes.transData.transform([(0, 0), (1, 1)])
    assert (corner - origin)[0] == pytest.approx((corner - origin)[1])
    boxes = [text.get_window_extent() for text in axes.texts if text.get_text()]
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))
    assert all(axes.bbox.contains(*box.min) and axes.bbox.contains(*box.max) for box in boxes)
    assert min(text.get_fontsize() for text in axes.texts) >= least_size


@pytest.mark.parametrize("layout", [None, "constrained", "tight"])
def test_a_diagram_on_one_of_a_grid_of_axes(layout):
    figure = page(layout=layout)
    other, mine, *_ = figure.subplots(2, 2).flat
    other.plot([1, 2])
    [note] = mine.plot([3], [1], "o")

    def state():
        places = [axes.get_position(original=True).bounds for axes in figure.axes]
        return figure.get_size_inches().tolist(), figure.get_layout_engine(), figure.canvas, places, other.get_xlim()

    before = state()
    assert PORTAL.plot("moment", ax=mine) is figure and state() == before
    figure.canvas.draw()
    assert_fits(mine)
    # Fixed bases and one EI: wL²/12 × 3/4 at each knee, and wL²/8 less that at midspan.
    assert {"22.5", "at 3 m from B"} <= {text.get_text() for text in mine.texts} and list(mine.lines) == [note]
    paths = [path.vertices for path in mine.collections[0].get_paths()]
    assert any(len(path) == 2 and np.allclose(path, [(0, 4), (6, 4)]) for path in paths)


def test_several_diagrams_on_as_many_axes_of_a_subfigure():
    figure = page(figsize=(9, 6), dpi=200)
    axes = figure.subfigures(2)[0].subplots(1, 2, width_ratios=[2, 3])
    assert PORTAL.plot("loads", "shear", ax=axes) is figure
    figure.canvas.draw()
    for each, title in zip(axes, ("Loads", "Shear force (kN)"), strict=True):
        assert_fits(each)
        assert each.texts[-1].get_text() == title


@pytest.mark.parametrize(("figsize", "rows"), [((7.3, 2.9), 1), ((3.1, 6.4), 2)])
def test_figsize_is_exact_and_decides_the_rows(figsize, rows):
    figure = PORTAL.plot("moment", "deflection", figsize=figsize)
    figure.canvas.draw()
    assert tuple(figure.get_size_inches()) == figsize
    assert len({round(axes.get_position().y0, 6) for axes in figure.axes}) == rows
    for axes in figure.axes:
        assert_fits(axes)
        assert 6 / np.ptp(axes.get_xlim()) > 0.5  # the frame fills its place


def test_a_figure_too_small_for_its_labels_shrinks_them():
    figure = plotted(lambda arrangement: loads_of(PORTAL.result.problem, arrangement), figsize=(1, 1))
    figure.canvas.draw()
    assert_fits(figure.axes[0], least_size=3)


def test_refusals_leave_the_axes_alone():
    figure = page()
    ax, polar = figure.add_subplot(121), figure.add_subplot(122, projection="polar")
    for diagrams, options, words in [
        (("moment", "shear"), {"ax": ax}, "2 diagrams to draw, and ax has 1"),
        ((), {"ax": ax}, "6 diagrams"),
        (("moment", "shear"), {"ax": [ax, ax]}, "twice"),
        (("moment",), {"ax": ax, "figsize": (4, 3)}, "not both"),
        *[(("moment",), {"ax": bad}, "ordinary matplotlib Axes") for bad in (figure, polar, [], "left")],
        *[((), {"figsize": bad}, "in inches") for bad in (4, (4,), (4, 0), (800, 600), (4, np.nan), "43")],
    ]:
        with pytest.raises(fl.FrameError, match=words):
            PORTAL.plot(*diagrams, **options)
    assert ax.axison and not ax.collections
