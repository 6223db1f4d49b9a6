import pytest

import frameslib as fl
from frameslib.book.lab import copy_book
from frameslib.cli import main


def test_a_second_copy_keeps_the_readers_edits(tmp_path):
    copied, kept = copy_book(tmp_path)
    (tmp_path / "02_girders.ipynb").write_text("mine")
    (tmp_path / "03_bents.ipynb").unlink()
    assert kept == 0 and copy_book(tmp_path) == (1, copied - 1)
    assert (tmp_path / "02_girders.ipynb").read_text() == "mine"
    with pytest.raises(fl.FrameError, match="is a file"):
        copy_book(tmp_path / "02_girders.ipynb")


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
    assert repr(fl.problem_set(0, 17).questions) == repr(fl.problem_set(0, "17").questions)
    assert main(["problems", "0", str(tmp_path), "a b", "A-B"]) == main(["problems", "12", str(tmp_path), "a"]) == 2
