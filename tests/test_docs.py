"""The reference is whole and true: its examples run, its signatures are the library's, and its links lead somewhere."""

import doctest
import inspect
import re
from pathlib import Path

import pytest

import frameslib as fl

ROOT = Path(__file__).parents[1]
REFERENCE = sorted(ROOT.glob("docs/interface/*.md"))
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md")), *sorted(ROOT.glob("data/**/*.md"))]


def read(path):
    return path.read_text(encoding="utf-8")


def prose(path):
    return re.sub(r"^```.*?^```", "", read(path), flags=re.M | re.S)


def anchors(path):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", prose(path), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("path", [path for path in PAGES if ">>> " in read(path)], ids=lambda path: path.stem)
def test_the_examples(path, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = re.sub(r"^```.*", "", read(path), flags=re.M)  # or a fence would be taken for output
    examples = doctest.DocTestParser().get_doctest(text, {"fl": fl}, path.name, str(path), 0)
    failed, tried = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert tried and not failed


@pytest.mark.parametrize("name", fl.__all__)
def test_a_name_has_a_heading_an_example_and_its_true_signature(name):
    pattern = rf"^## `{name}`\n(.*?)(?=^#|\Z)"
    [(path, section)] = [(path, text) for path in REFERENCE for text in re.findall(pattern, read(path), re.M | re.S)]
    assert f"[`{name}`](interface/{path.name}#{name.lower()})" in read(ROOT / "docs/interface.md")
    assert ">>> " in section
    if name in ("FrameError", "FrameWarning", "Solution", "catalogue"):  # a reader never calls these
        return
    [signature] = re.findall(rf"^{name}\(.*\)$", section, re.M)
    names = {}
    exec(f"def {signature}: pass", names)
    true = inspect.signature(getattr(fl, name)).parameters
    for written in inspect.signature(names[name]).parameters.values():
        assert written.kind == true[written.name].kind
        assert written.default is written.empty or written.default == true[written.name].default


def test_links_and_their_anchors_lead_somewhere():
    links = [(path, link) for path in PAGES for link in re.findall(r"\]\((?!\w+:)([^)\s]+)\)", prose(path))]
    broken = []
    for path, link in links:
        file, _, anchor = link.partition("#")
        target = path.parent / file if file else path
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append((path.name, link))
    assert links and broken == []
