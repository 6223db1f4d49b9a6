import pytest

import frameslib as fl


def portal(span=6, feet="fixed"):
    return fl.bent(span, 4, feet=feet), [fl.JointLoad("B", fx=5)]


def picture(panel):
    return panel._repr_mimebundle_()[0].get("image/png")


def test_setting_a_control_solves_and_redraws_the_same_figure():
    panel = fl.explore(portal, span=(4, 12), feet=["fixed", "pinned"])
    assert (panel.controls["span"].value, panel.controls["span"].max) == (6, 12)
    before, axes = picture(panel), list(panel.figure.axes)
    panel.controls["feet"].value = "pinned"
    assert panel.solution.end_moment("B", "C") == pytest.approx(5 * 4 / 2)
    assert picture(panel) != before and panel.figure.axes == axes
    assert "application/vnd.jupyter.widget-view+json" in panel._repr_mimebundle_()[0]


def test_an_impossible_setting_is_a_message_and_the_panel_recovers():
    panel = fl.explore(portal, "moment", span=(0, 12), feet=["fixed", "roller", "<b>"])
    for name, bad, good, why in (("feet", "roller", "fixed", "mechanism"), ("span", 0, 5, "a span is 0")):
        panel.controls[name].value = bad
        assert panel.solution is None and why in panel.message and picture(panel) is None
        panel.controls[name].value = good
        assert panel.solution is not None and panel.message == ""
    panel.controls["feet"].value = "<b>"
    assert "<b>" not in panel.notice.value and "&lt;b&gt;" in panel.notice.value


def test_a_fault_in_build_is_raised_at_first_and_shown_later():
    with pytest.raises(ZeroDivisionError):
        fl.explore(lambda n=0: portal(6 / n), n=(0, 3))
    panel = fl.explore(lambda n=1: portal(6 / n), "loads", n=(0, 3))
    panel.controls["n"].value = 0
    assert "ZeroDivisionError" in panel.message


def test_kinds_of_control():
    def build(ratio, gap, step, wind):
        return portal()

    controls = fl.explore(build, "loads", ratio=[0.1, 1, 10], gap=(0.0, 0.02), step=(0, 10, 5), wind=True).controls
    assert [type(c).__name__ for c in controls.values()] == ["SelectionSlider", "FloatSlider", "IntSlider", "Checkbox"]
    assert (controls["gap"].step, controls["gap"].value, controls["step"].step) == (0.001, 0.01, 5)


def test_mistakes_in_the_call():
    with pytest.raises(TypeError, match="spam"):
        fl.explore(portal, spam=(4, 12))
    with pytest.raises(fl.FrameError, match="span is"):
        fl.explore(portal, span=(12, 4))
    assert "return frame, loads" in fl.explore(lambda span: fl.girder(span), span=(4, 12)).message


def test_a_diagram_shrinks_with_its_values():
    panel = fl.explore(lambda w=10: (fl.girder(6), fl.DistributedLoad("A", "B", wy=-w)), "moment", w=(1, 10))

    def depth():
        return min(path.vertices[:, 1].min() for path in panel.figure.axes[0].collections[0].get_paths())

    full = depth()
    panel.controls["w"].value = 5
    assert depth() == pytest.approx(full / 2)


def test_a_saved_panel_keeps_the_table_under_its_picture(monkeypatch):
    shown = []
    monkeypatch.setattr("frameslib.api.explore.display", lambda data, **_: shown.append(data))
    panel = fl.explore(lambda span=6: (fl.solve(*portal(span)), fl.table(["span"], [[span]])), span=(4, 12))
    panel._ipython_display_()
    assert "image/png" in shown[0] and "6" in shown[1]["text/markdown"]
    assert all("application/vnd.jupyter.widget-view+json" in data for data in shown)


def test_an_envelope_or_an_influence_line_over_a_range():
    def line(span):
        return fl.influence_line(fl.bent(span, 4), ["B", "C"], lambda solution: solution.end_moment("B", "C"))

    for build in (line, lambda span: fl.envelope(*portal(span))):
        panel = fl.explore(build, span=range(4, 9))
        before, panel.controls["span"].value = picture(panel), 8
        assert panel.message == "" and picture(panel) != before
    with pytest.raises(fl.FrameError, match="span is"):
        fl.explore(portal, span=[])
