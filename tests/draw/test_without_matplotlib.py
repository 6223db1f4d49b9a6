"""A browser has numpy, and no matplotlib, Pillow, SciPy or flint. Every picture is then SVG."""

import subprocess
import sys

PROBLEM = """
import sys
from xml.etree.ElementTree import fromstring
sys.modules.update(dict.fromkeys(sys.argv[1:]))  # None makes an import fail
import frameslib as fl

def portal(span=6):
    return fl.bent(span, 4, names=["<b>&", "B", "C", "基础"]), [fl.JointLoad("B", fx=5)]

def graph(n=2):
    return fl.chart([1, 10], {"a": [1, n]}, x_label="x", y_label="y", log=True, points={"b": [(2, 1)]}, mark=1)

def tags(svg):
    return {element.tag.partition("}")[2] for element in fromstring(svg).iter()}

def texts(svg):
    return {element.text for element in fromstring(svg).findall(".//{*}text")}
"""

EVERYTHING = """
import base64, re
from IPython.core.formatters import DisplayFormatter
from frameslib.api.display import as_outputs

def shown(thing):
    data, about = DisplayFormatter().format(thing)
    assert "image/png" not in data and about["image/svg+xml"]["alt"], thing
    assert {"polyline", "use"} <= tags(data["image/svg+xml"]), thing
    return data["image/svg+xml"]

frame, loads = portal()
solution, sketch = fl.solve(frame, loads), fl.exercise(3, 1).question.parts[1]
line = fl.influence_line(frame, ["B", "C"], lambda each: each.end_moment("B", "C"))
for thing in (solution.plot(), graph(), fl.envelope(frame, loads).plot(), line, sketch):
    shown(thing)
assert texts(shown(frame)) == {"基础"} and "b" not in tags(shown(frame))
assert tags(as_outputs([sketch])[0]["data"]["image/svg+xml"])

for panel in (fl.explore(portal, span=(4, 12)), fl.explore(graph, n=(1, 12))):
    [control], before = panel.controls.values(), panel.image.value
    control.value = 9
    assert not panel.message and panel.image.format == "svg+xml" and panel.image.value != before
    data, _ = panel._repr_mimebundle_()
    assert data["image/svg+xml"] == bytes(panel.image.value).decode() == shown(panel.figure)

pictures = re.findall('"data:image/svg.xml;base64,(.*?)"', solution.save("a.html").read_text(encoding="utf-8"))
assert len(pictures) == 4 and all(tags(base64.b64decode(picture)) for picture in pictures)
solution.working.save("working.tex")
for needy in (lambda: graph().savefig("a.png"), lambda: solution.save("a.md"), lambda: solution.save("a.tex")):
    try:
        needy()
    except fl.FrameError as error:
        assert "matplotlib" in str(error)
    else:
        raise AssertionError("It was not refused.")
"""


def run(script, folder, *blocked):
    (folder / "script.py").write_text(PROBLEM + script, encoding="utf-8")
    done = subprocess.run([sys.executable, "script.py", *blocked], cwd=folder, capture_output=True, errors="replace")
    assert done.returncode == 0, done.stderr[-2000:]


def test_every_kind_of_picture_and_panel(tmp_path):
    run(EVERYTHING, tmp_path, "matplotlib", "PIL", "scipy", "flint")
    assert {path.name for path in tmp_path.iterdir()} == {"script.py", "a.html", "working.tex"}


def test_the_teaching_path_needs_only_numpy(tmp_path):
    """A fixed portal with equal members has 2Ph/7 at each base (Kleinlogel 1958, Frame 41, with k = 1)."""
    script = """
frame, loads = portal(4)
for method in (fl.slope_deflection, fl.moment_distribution, fl.least_work, fl.string_polygon, fl.stiffness):
    solution = method(frame, loads)
    assert abs(solution.end_moment("<b>&", "B") + 2 * 5 * 4 / 7) < 1e-9 and "Check on" in str(solution.working)
    assert "polyline" in tags(solution.plot()._repr_svg_()[0]) and "svg+xml" in solution.working.to_markdown()
assert "polyline" in tags(graph()._repr_svg_()[0])
assert fl.check_working(frame, loads, end_moments={("B", "C"): 3 * 5 * 4 / 14})
assert not fl.check_working(frame, loads, end_moments={("B", "C"): 9})
assert fl.exercise(3, 1).question.parts
assert fl.check_working(frame, loads, equations=["M_BC + M_CB = 60/7"], sways={"B": 5 * 4**3 * 5 / 84})
for method in ("slope deflection", "moment distribution", "force method"):
    assert all(each.check(each.answer) for each in fl.tutor(frame, loads, method=method).questions)

tall, push = fl.grid([6] * 5, [4] * 12, I_columns=1e4, I_girders=1e4), [fl.JointLoad("A12", fx=1, fy=-1)]
assert fl.compare(tall, push, second_order=True).difference < 1e-9 < fl.critical_load(tall, push).factor
"""
    others = "matplotlib PIL scipy flint sympy fontTools ziamath ziafont ipywidgets IPython latex2mathml"
    run(script, tmp_path, *others.split())


def test_a_large_frame_with_scipy_and_no_threadpoolctl(tmp_path):
    script = """
solution = fl.solve(fl.grid([6] * 5, [4] * 16, A=10), fl.JointLoad("A16", fx=1))
assert abs(sum(solution.reaction(line + "0").fx for line in "ABCDEF") + 1) < 1e-9
"""
    run(script, tmp_path, "threadpoolctl")


def test_with_no_font_at_all_names_are_text(tmp_path):
    script = 'assert {"<b>&", "基础", "6"} <= texts(portal()[0]._repr_svg_()[0])'
    run(script, tmp_path, "matplotlib", "ziamath", "ziafont")


def test_a_frame_under_a_slider_leaves_an_installed_matplotlib_alone(tmp_path):
    script = """
panel = fl.explore(lambda span: (fl.bent(span, 4, units=("kN", "m")), portal()[1]), span=(4, 12))
panel.controls["span"].value = 9
assert "use" in tags(panel.image.value) and "matplotlib" not in sys.modules
"""
    run(script, tmp_path)
