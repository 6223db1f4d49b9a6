"""A reader keeps the notebooks that they first copied, so those of every release must run on today's library.

Each folder here holds one release's code cells, whose own `assert`s are the checks. Never edit them: mend the library.
To add a release, run `python tests/released/store.py COMMIT`.
"""

import ast
import warnings
from pathlib import Path

import pytest

import frameslib as fl

HERE = Path(__file__).parent
CHAPTERS = sorted(path.relative_to(HERE).with_suffix("").as_posix() for path in HERE.glob("*/*.txt"))

WARNED = {
    "04279b5/09_theory_and_test",  # a slip together with a force, with E left out
    "04279b5/10_formula_book",  # catalogue cases with only some of their symbols given
}


def cells(path):
    """Each cell's statements, with the numbers of their lines in the file, for a traceback to show."""
    text, lines_before = path.read_text(encoding="utf-8"), 0
    for source in text.split("# %%\n")[1:]:
        yield ast.increment_lineno(ast.parse(source), lines_before + 1).body
        lines_before += 1 + source.count("\n")


def run(path):
    """Run the cells in one namespace, as a kernel does, and return the text that each one ends by showing."""
    names, shown = {"__name__": "__main__"}, []
    for statements in cells(path):
        last = statements.pop().value if statements and isinstance(statements[-1], ast.Expr) else None
        exec(compile(ast.Module(statements, []), path, "exec"), names)
        value = eval(compile(ast.Expression(last), path, "eval"), names) if last else None
        if value is not None:
            # PNG is left out: it is slow, and today's notebooks render the same kinds of picture.
            forms = ("__repr__", "_repr_markdown_", "_repr_latex_", "_repr_html_", "_repr_svg_")
            shown.append([getattr(value, form)() for form in forms if hasattr(value, form)])
    return shown


def test_the_first_release_is_whole():
    first = sorted(HERE.glob("04279b5/*.txt"))
    assert len(first) == 12 and sum(len(list(cells(path))) for path in first) == 480  # counted in its notebooks
    assert set(CHAPTERS) >= WARNED


def test_a_failed_check_is_reported_at_its_line(tmp_path):
    (path := tmp_path / "chapter.txt").write_text("# %%\nx = 1\nx + 1\n# %%\nassert x == 2\n")
    with pytest.raises(AssertionError) as failure:
        run(path)
    assert str(failure.traceback[-1].statement) == "assert x == 2"


@pytest.mark.usefixtures("shared_verdicts")
@pytest.mark.parametrize("chapter", CHAPTERS)
def test_a_released_chapter_runs(chapter, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore" if chapter in WARNED else "error", fl.FrameWarning)
        shown = run(HERE / f"{chapter}.txt")
    assert shown and [text for text, *_ in shown if " object at 0x" in text] == []
