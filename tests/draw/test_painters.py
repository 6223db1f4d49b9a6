"""The SVG painter against matplotlib, and the Figure that is painted only when it is used."""

import pickle

import matplotlib as mpl
import numpy as np
import pytest
from matplotlib.figure import Figure
from matplotlib.textpath import text_to_path

import frameslib as fl
from frameslib.draw.fonts import face
from frameslib.draw.letters import FONT_SIZE, text_width


def graph(x=(0, 1, 2), y=(1, 4, 9), **options):
    return fl.chart(x, {"curve": y}, x_label="x", y_label="y", **options)


@pytest.mark.parametrize("bold", [False, True])
def test_letters_are_as_wide_as_matplotlib_makes_them(bold):
    for letter in "A7 −ψ→₀·":
        font = face(letter, bold, FONT_SIZE)
        padded, bare = (text_to_path.get_text_width_height_descent(s, font, False)[0] for s in (f"|{letter}|", "||"))
        assert text_width(letter, bold) == pytest.approx(padded - bare, abs=0.01)


@pytest.mark.parametrize(
    "options",
    [
        {"mark": 1},
        {"x": (0.001, 1, 1000), "y": (-300, 0.5, 45_000), "log": True, "points": {"seen": [(0.01, 50_000)]}},
        {"y": (1, np.inf, -3), "y_range": (-2, 2)},
        {"y": (5, 5, 5)},
    ],
)
def test_a_chart_has_the_ticks_that_matplotlib_gives_it(options):
    figure = graph(**options)
    figure.canvas.draw()
    [axes], (inside, around) = figure.axes, figure.drawing.cells
    expected = {}
    for axis, way in ((axes.xaxis, 0), (axes.yaxis, 1)):
        for at, label in zip(axis.get_ticklocs(), axis.get_ticklabels(), strict=True):
            share = (axes.transData - axes.transAxes).transform((at, at))[way]
            if 0 <= round(share, 6) <= 1:
                expected[way, label.get_text()] = share
    found = {}
    for text in (text for text in around.texts if text.words and text.turn == 1):
        way = int(text.align == "right")
        found[way, text.words] = text.at.imag / inside.high.imag if way else text.at.real / inside.high.real
    assert found == pytest.approx(expected, abs=1e-6)
    assert axes.bbox.size * 72 / figure.dpi == pytest.approx([inside.high.real, inside.high.imag], rel=0.04)


def test_a_curve_is_broken_at_a_pole():
    inside, _ = graph(range(6), (1, 2, 9, -9, -2, -1), y_range=(-4, 4)).drawing.cells
    assert [len(points) for points, style in inside.shapes if style.width > 1] == [3, 2]


def test_a_chart_under_a_slider_is_painted_only_if_the_reader_alters_it():
    def build(titled=False, top=9):
        figure = graph(y=(1, 4, top))
        if titled:
            figure.axes[0].set_title("mine")
        return figure

    panel = fl.explore(build, titled=False, top=(5, 12))
    panel.controls["top"].value = 10
    assert panel.image.format == "svg+xml" and isinstance(panel.figure, Figure) and not panel.figure.is_painted
    panel.controls["titled"].value = True
    assert panel.image.format == "png" and panel.figure.axes[0].get_title() == "mine"
    assert panel.image.value != graph(y=(1, 4, 10)).png()


def test_a_figure_keeps_what_was_set_before_it_was_painted():
    with mpl.rc_context({"axes.facecolor": "yellow"}):
        figure = graph()
    figure.suppressComposite = True
    assert figure.suppressComposite and figure.axes[0].get_facecolor() == (1, 1, 0, 1)
    assert pickle.loads(pickle.dumps(fl.bent(6, 4).plot())).png() == fl.bent(6, 4).plot().png()
