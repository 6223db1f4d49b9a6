"""The chapters as a reader uses them. nbval checks the stored outputs; this drives what nbval cannot."""

import json
import re
from pathlib import Path

import pytest

import frameslib as fl
from frameslib.api.explore import Panel
from frameslib.study.exercise import questions

ROOT = Path(__file__).parents[1]
every_chapter = pytest.mark.parametrize("path", sorted(ROOT.glob("notebooks/*.ipynb")), ids=lambda path: path.stem)


def cells(path, kind):
    return [cell for cell in json.loads(path.read_text(encoding="utf-8"))["cells"] if cell["cell_type"] == kind]


def sources(path, kind):
    return ["".join(cell["source"]) for cell in cells(path, kind)]


def settings(control):
    """Both ends of a slider, or every choice."""
    if hasattr(control, "options"):  # the catalogue's long menus have tests of their own
        options = [*control.options[: -1 : 1 + len(control.options) // 20], control.options[-1]]
        return [option[1] if isinstance(option, tuple) else option for option in options]
    return [False, True] if isinstance(control.value, bool) else [control.min, control.max]


def drive(panel):
    for name, control in panel.controls.items():
        start, pictures = control.value, {(bytes(panel.image.value), str(panel.text))}
        for value in settings(control):
            control.value = value
            assert panel.solution is not None, f"{name} = {value}: {panel.message}"
            pictures.add((bytes(panel.image.value), str(panel.text)))
        assert len(pictures) > 1, f"{name} changes nothing"
        control.value = start


@every_chapter
@pytest.mark.usefixtures("shared_verdicts")
def test_every_slider_and_every_exercise(path, monkeypatch):
    panels, create, names = [], Panel.__init__, {}
    monkeypatch.setattr(Panel, "__init__", lambda panel, *given: create(panel, *given) or panels.append(panel))
    comparisons, compare = [], fl.compare
    monkeypatch.setattr(fl, "compare", lambda *a, **k: comparisons.append(compare(*a, **k)) or comparisons[-1])
    for source in sources(path, "code"):
        exec(source, names)
    # The stiffness method would agree with itself.
    assert [each for each in comparisons if not each.solutions.keys() - {"stiffness"}] == []
    # The sliders move only now, so one that reads a variable which a later cell changes is caught.
    assert len(panels) >= (1 if path.stem.startswith("00") else 2)
    for panel in panels:
        drive(panel)
    chapter = int(path.stem[:2])
    shown = re.findall(r"^fl\.exercise\((\d+), (\d+)\)$", "\n".join(sources(path, "code")), re.M)
    assert shown == [(str(chapter), str(n)) for n in range(1, len(questions(chapter)) + 1)] and len(shown) >= 5


@every_chapter
def test_a_chapter_is_stored_run_and_reads_without_a_kernel(path):
    text, code = path.read_text(encoding="utf-8"), cells(path, "code")
    assert [cell["execution_count"] for cell in code] == list(range(1, len(code) + 1)), "run `make notebooks`"
    assert "jupyter.widget" not in text and '"stderr"' not in text and len(text) < 1_500_000
    assert any("assert " in source for source in sources(path, "code"))
    for cell in code:
        assert len(cell["source"]) <= 15
        if "fl.explore(" in "".join(cell["source"]):
            assert any(out.get("metadata", {}).get("image/png", {}).get("alt") for out in cell["outputs"][-2:])


def test_links_lead_somewhere():
    pages = {path: "\n".join(sources(path, "markdown")) for path in ROOT.glob("notebooks/*.ipynb")}
    for pattern in ("*.md", "docs/*.md", "data/*.md"):
        pages |= {path: path.read_text(encoding="utf-8") for path in ROOT.glob(pattern)}
    links = [(path, link) for path, text in pages.items() for link in re.findall(r"\]\(([\w./-]+)(?:#.*?)?\)", text)]
    assert links and [(path.name, link) for path, link in links if not (path.parent / link).exists()] == []
