"""Working beside the reader's other tools: pandas, pyplot, a spreadsheet, and fonts for other scripts."""

import csv
from fractions import Fraction

import matplotlib as mpl
import pandas as pd
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from IPython.core.interactiveshell import InteractiveShell
from matplotlib import pyplot
from matplotlib.font_manager import fontManager

import frameslib as fl
from frameslib.draw.svg import svg

PUSH = fl.JointLoad("B", fx=1)


def series(*values):
    """With labels that are not positions, as after a sort or a filter."""
    return pd.Series(values, index=range(len(values), 0, -1))


def test_a_series_serves_wherever_a_list_does():
    """Two equal spans under w have wL²/8 over the middle, and a simple span wx(L - x)/2."""
    frame = fl.girder(series(4, 4), I=series(2.0, 2.0))
    loads = [fl.DistributedLoad(*span, wy=series(-2, -2), between=series(0, 4)) for span in ("AB", "BC")]
    solution = fl.moment_distribution(frame, loads, order=series("B"))
    assert list(solution.moment("A", "B", series(4, 2))) == pytest.approx([-4, 2])
    line = fl.influence_line(fl.girder(4), series("A", "B"), lambda each: each.reaction("B").fy)
    assert list(line(pd.Index([1, 3]))) == pytest.approx([0.25, 0.75])
    assert fl.grid(series(6, 5), series(4, 3)) == fl.grid([6, 5], [4, 3])
    with pytest.raises(fl.FrameError, match="not a number"):
        fl.girder(pd.DataFrame({4: [1], 5: [2]}))


@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
def test_show_in_a_script():
    pyplot.switch_backend("agg")
    figure = fl.solve(fl.bent(6, 4), PUSH).plot("moment")
    figure.show()
    figure.show()
    assert [pyplot.figure(number) for number in pyplot.get_fignums()] == [figure]
    pyplot.close(figure)


def test_show_in_a_notebook(monkeypatch):
    shown, figure = [], fl.bent(6, 4).plot()
    monkeypatch.setattr("IPython.get_ipython", lambda: type("Shell", (InteractiveShell,), {"kernel": 1}))
    monkeypatch.setattr("IPython.display.display", shown.append)
    figure.show()
    assert shown == [figure]


def cells(result, folder):
    with result.save(folder / "table.csv").open(encoding="utf-8-sig", newline="") as file:
        return [cell for row in csv.reader(file) for cell in row]


def test_names_stay_names_in_a_spreadsheet(tmp_path):
    frame = fl.bent(6, 4, names=[1, 2, 10, 11])
    found = cells(fl.moment_distribution(frame, fl.JointLoad(2, fx=20_000)), tmp_path)
    assert {"'2,10", "'1-2", "'10-11", "10", "-24000"} <= set(found) and not {"210", "2,10", "1-2"} & set(found)
    changed = ["3/4", "MAR-1", "1 Dec", "007", "1E5", "2,100", "12:30", "TRUE", "1.10", "(5)", "=A1", " +1"]
    kept = ["A-B", "A0-A1", "E1", "March", "balance 1", "12", "1.5%"]
    assert (
        cells(fl.table(["name"], [[name] for name in changed + kept]), tmp_path)[2:]
        == [f"'{n}" for n in changed] + kept
    )
    assert cells(fl.table(["x"], [[-1234567.0], [2.5e9], [Fraction(3, 4)]]), tmp_path)[2:] == [
        "-1234567",
        "2.5e9",
        "0.75",
    ]


@pytest.mark.filterwarnings("error:Glyph")
def test_a_font_that_matplotlib_is_given(tmp_path, monkeypatch):
    """Its glyphs are triangles of a width that no other font has."""
    names, pen = ["基础", "रीमा", "C", "D"], TTGlyphPen(None)
    pen.moveTo((0, 0)), pen.lineTo((0, 700)), pen.lineTo((1230, 0)), pen.closePath()
    builder, glyphs = FontBuilder(1000, isTTF=True), [".notdef", "wedge"]
    builder.setupGlyphOrder(glyphs)
    builder.setupCharacterMap(dict.fromkeys(map(ord, names[0] + names[1]), "wedge"))
    builder.setupGlyf(dict.fromkeys(glyphs, pen.glyph()))
    builder.setupHorizontalMetrics(dict.fromkeys(glyphs, (1300, 0)))
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": "Wedges", "styleName": "Regular"})
    builder.setupOS2(), builder.setupPost(), builder.save(tmp_path / "wedges.ttf")
    monkeypatch.setattr(fontManager, "ttflist", list(fontManager.ttflist))
    fontManager.addfont(tmp_path / "wedges.ttf")
    with mpl.rc_context({"font.sans-serif": ["Wedges"]}):
        figure = fl.bent(6, 4, names=names).plot()
        graph = fl.chart([0, 1], {names[0]: [0, 1]}, x_label=names[1], y_label="y")
        assert figure.png() and graph.png() and "L12.30 0.00" in svg(figure.drawing)
    texts = [text for text in figure.axes[0].texts if text.get_text() in names[:2]]
    assert len(texts) == 2 and all("Wedges" in text.get_fontfamily() for text in texts)
