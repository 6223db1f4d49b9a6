import os
import sys

import pytest

import frameslib as fl
from frameslib.cli import main
from frameslib.publish.lab import lab_options


@pytest.mark.usefixtures("a_short_book")
def test_notes_without_chromium_say_so_and_replace_only_their_own_pages(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("FRAMESLIB_CHROMIUM", str(tmp_path / "no-such-browser"))
    (tmp_path / "index.html").write_text("my own page")
    assert main(["notes", str(tmp_path)]) == 2 and (tmp_path / "index.html").read_text() == "my own page"
    (tmp_path / "index.html").unlink()
    assert main(["notes", str(tmp_path)]) == main(["notes", str(tmp_path), "--no-pdf"]) == 0
    assert "Chromium was not found" in capsys.readouterr().out
    assert "<summary>Solution</summary>" in (tmp_path / "00_start_here.html").read_text(encoding="utf-8")


def test_sheets_for_a_class(tmp_path):
    assert main(["problems", "0", str(tmp_path), "Zoë O'Neil", "17", "--format", "md"]) == 0
    questions, solutions = (sorted((tmp_path / kind).glob("*.md")) for kind in ("questions", "solutions"))
    assert [path.name for path in questions] == ["chapter-0-17.md", "chapter-0-Zoë-O-Neil.md"]
    assert all("The answer is" not in path.read_text(encoding="utf-8") for path in questions)
    assert all("The answer is" in path.read_text(encoding="utf-8") for path in solutions)
    assert "fl.exercise(0, 1, seed='17')" in questions[0].read_text(encoding="utf-8")
    assert repr(fl.problem_set(0, 17).questions) == repr(fl.problem_set(0, "17").questions)
    assert main(["problems", "0", str(tmp_path), "a b", "A-B"]) == main(["problems", "99", str(tmp_path), "a"]) == 2


def test_a_home_folder_and_names_in_other_scripts(tmp_path, monkeypatch):
    (tmp_path / "here").mkdir()
    monkeypatch.chdir(tmp_path / "here")
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path))
    assert main(["problems", "0", "~/x", "राम", "रीमा", "--format", "md"]) == 0
    assert {path.name for path in tmp_path.glob("x/questions/*.md")} == {"chapter-0-राम.md", "chapter-0-रीमा.md"}
    assert fl.table(["a"], [[1]]).save("~/y.csv") == tmp_path / "y.csv" and not any((tmp_path / "here").iterdir())
    with pytest.raises(fl.FrameError, match="Name a folder") as refusal:
        fl.verify(folder="~/x")
    assert "~" not in str(refusal.value)
    assert fl.table(["a"], [[1]]).save("~no-such-user.csv").resolve().parent == tmp_path / "here"


@pytest.mark.parametrize(
    ("given", "passed"),
    [
        (["--ip=127.0.0.1"], "--ip=127.0.0.1"),
        (["--ip", "localhost", "--port", "8890"], "--port=8890"),
        (["--ServerApp.ip=::1", "--allow-root"], "--ServerApp.ip=::1"),
        (["--LabApp.default_url=/lab", "--notebook-dir=."], "--ip=127.0.0.1"),
    ],
)
def test_the_readers_options_take_the_place_of_ours(given, passed, tmp_path, monkeypatch):
    commands = []
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(os, "execv", lambda program, command: None)
    monkeypatch.setattr("subprocess.call", lambda command: commands.append(command) or 0)
    assert main(["lab", *given]) == 0 and [path.name for path in tmp_path.iterdir()] == ["frameslib-book"]
    names = [option.partition("=")[0].lstrip("-").rpartition(".")[2] for option in commands[0][3:]]
    assert passed in commands[0] and names.count("ip") == 1 and len(set(names)) == len(names)
    assert not {"root_dir", "notebook-dir"} <= set(names)


@pytest.mark.parametrize("option", ["--ip=0.0.0.0", "--ServerApp.ip=*", "--ip="])
def test_the_lab_stays_on_loopback(option, tmp_path):
    with pytest.raises(fl.FrameError, match="only this one"):
        lab_options(tmp_path, [option])


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in for a browser is a script")
@pytest.mark.parametrize(
    ("written", "status", "words"),
    [("%PDF-1.4 ...", 0, "cut short"), ("", 0, "wrote nothing"), ("%PDF-1.4 ... %%EOF", 139, "status 139")],
)
def test_a_browser_that_crashes_while_printing(written, status, words, tmp_path, monkeypatch, capsys):
    browser = tmp_path / "browser"
    printing = f'for a; do case $a in --print-to-pdf=*) printf %s "{written}" > "${{a#*=}}";; esac; done'
    browser.write_text(f"#!/bin/sh\n{printing}\nexit {status}\n")
    browser.chmod(0o700)
    monkeypatch.setenv("FRAMESLIB_CHROMIUM", str(browser))
    monkeypatch.setattr("frameslib.publish.notes.shipped", lambda name: tmp_path)  # a book of no chapters is quick
    (tmp_path / "frameslib.pdf").write_text("the last good one")
    assert main(["notes", str(tmp_path)]) == 2 and (tmp_path / "frameslib.pdf").read_text() == "the last good one"
    said = capsys.readouterr()
    assert words in said.err and "frameslib.pdf" not in said.out
