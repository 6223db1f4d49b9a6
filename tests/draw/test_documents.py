import csv
import re
import shutil
import subprocess
from html.parser import HTMLParser

import pytest
import sympy as sp

import frameslib as fl
from frameslib.study.exercise import CHAPTERS

NAMES = ["a_1 $x$", "<b>é&", "=1+1", "θ%#{中}\\"]
FRAME = fl.bent(6, 4, names=NAMES, units=("k$N", "<m>"), E=2e4)
LOADS = [fl.DistributedLoad(NAMES[1], NAMES[2], wy=-10_000), fl.JointLoad(NAMES[1], fx=500)]
TITLE = "Q1 <script> 50% of $P_1$ & ą"
needs_latex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")


def compiled(path):
    run = subprocess.run(
        ["pdflatex", "-halt-on-error", path.name], cwd=path.parent, capture_output=True, text=True, errors="replace"
    )
    assert run.returncode == 0, run.stdout[-1500:]
    return run.stdout


def solutions():
    for method in (fl.slope_deflection, fl.moment_distribution, fl.least_work, fl.string_polygon, fl.stiffness):
        yield method(FRAME, LOADS)
    yield fl.moment_distribution(FRAME, fl.combine((0.01, LOADS)), second_order=True)
    yield fl.slope_deflection(FRAME, LOADS, condense=NAMES[:3])
    yield fl.three_moments(fl.girder([sp.Symbol("L")] * 2), fl.DistributedLoad("A", "B", wy=-sp.Symbol("w")))
    yield fl.catalogue[104].cases["vertical point load on BD"].formulas()


@needs_latex
def test_latex_compiles_for_every_method(tmp_path):
    for solution in solutions():
        path = solution.save(tmp_path / "my work_1.tex", title=TITLE)
        assert "includegraphics" in path.read_text(encoding="utf-8")
        compiled(path)


@needs_latex
@pytest.mark.parametrize("chapter", [pytest.param(n, marks=[pytest.mark.long] * (n not in (3, 12))) for n in CHAPTERS])
def test_a_solution_sheet_compiles(tmp_path, chapter):
    path = fl.problem_set(chapter, 1).solutions.save(tmp_path / "sheet.tex")
    compiled(path)
    assert "[U+" not in path.read_text(encoding="utf-8")


def test_markdown_has_its_pictures_beside_it(tmp_path):
    text = fl.slope_deflection(FRAME, LOADS).save(tmp_path / "a (1).md", title=TITLE).read_text(encoding="utf-8")
    pictures = re.findall(r"!\[[^\]]+\]\((.+)\)", text)
    assert len(pictures) == 6 and all((tmp_path / name).read_bytes().startswith(b"\x89PNG") for name in pictures)
    assert "<script>" not in text and "Shear equation" in text


def test_html_is_one_file_in_which_names_stay_text(tmp_path):
    class Reader(HTMLParser):
        tags, sources, text = [], [], ""

        def handle_starttag(self, tag, attributes):
            self.tags.append(tag)
            self.sources += [value for name, value in attributes if name in ("src", "href")]

        def handle_data(self, data):
            self.text += data

    reader = Reader()
    reader.feed(fl.slope_deflection(FRAME, LOADS).save(tmp_path / "a.html", title=TITLE).read_text(encoding="utf-8"))
    assert [path.name for path in tmp_path.iterdir()] == ["a.html"]
    assert all(source.startswith("data:") for source in reader.sources) and reader.tags.count("img") == 6
    assert reader.tags.count("script") == 1 and "b" not in reader.tags and "math" in reader.tags
    assert all(name in reader.text for name in (TITLE, *NAMES))


def test_csv_has_plain_numbers_and_no_formulas(tmp_path):
    solution = fl.moment_distribution(FRAME, LOADS)
    with solution.save(tmp_path / "a.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.reader(file))
    *_, girder = [row for row in rows if row[:1] == [f"{NAMES[1]}-{NAMES[2]}"] and len(row) == 3]
    assert float(girder[1]) == pytest.approx(solution.end_moment(NAMES[1], NAMES[2]), rel=1e-4)
    assert any(row[:1] == ["Total"] for row in rows) and not any(cell.startswith("=") for row in rows for cell in row)
    assert "4.5" in fl.table(["x"], [[4.5]]).save(tmp_path / "t.CSV").read_text(encoding="utf-8")


def test_refusals(tmp_path):
    solution = fl.solve(FRAME, LOADS)
    with pytest.raises(fl.FrameError, match=r"\.md, \.tex"):
        solution.save(tmp_path / "a.docx")
    with pytest.raises(fl.FrameError, match="cannot be written"):
        solution.save(solution.save(tmp_path / "a.csv") / "b.csv")
