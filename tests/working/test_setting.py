import shutil
import subprocess

import pytest
import sympy as sp
from random_frames import gable, girder, problem

import frameslib as fl
from frameslib.algebra.rounding import figures

NAMES = ["<b>x</b>", "a_1 & $5$", "é|%#{", "\\end*`^~[x](y)"]


def awkward():
    frame = fl.bent(6, 4, names=NAMES, units=("<i>$", "m_%"))
    return fl.slope_deflection(frame, [fl.DistributedLoad(*NAMES[1:3], wy=-1), fl.JointLoad(NAMES[1], fx=1)])


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (-0.0, "0"),
        (827065.4, "827,065"),
        (1234.56, "1234.6"),
        (0.000123456, "0.00012346"),
        (3e-7, "3e-7"),
        (2.5e12, "2.5e12"),
    ],
)
def test_figures(value, text):
    assert figures(value) == text


def test_noise_cannot_tip_a_rounding():
    assert figures(0.234375 + 1e-16) == figures(0.234375 - 1e-16)


def test_names_stay_text_in_markdown():
    markdown = awkward().working.to_markdown()
    assert not any(markup in markdown for markup in ("<b>", "<i>", "[x](y)", "`", "$5$"))
    tables = [block.splitlines() for block in markdown.split("\n\n") if block.startswith("|") and "é" in block]
    assert tables and all(len({line.count("|") for line in table}) == 1 for table in tables)
    assert all(name in str(awkward().working) for name in NAMES)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_latex_compiles(tmp_path):
    L, w = sp.symbols("L w_1")
    symbolic = fl.slope_deflection(fl.bent(L, 4), [fl.DistributedLoad("B", "C", wy=-w)])
    solutions = [awkward(), symbolic, *(fl.slope_deflection(*problem(gable, seed)) for seed in range(5))]
    for method in (fl.moment_distribution, fl.least_work):
        solutions += [method(*problem(gable, 0)), method(solutions[0].frame, solutions[0].loads)]
    solutions += [fl.three_moments(*problem(girder, seed)) for seed in range(3)]
    body = "\n".join(solution.working.to_latex() for solution in solutions)
    source = rf"\documentclass{{article}}\usepackage{{amsmath,longtable}}\begin{{document}}{body}\end{{document}}"
    (tmp_path / "working.tex").write_text(source, encoding="utf-8")
    run = subprocess.run(["pdflatex", "-halt-on-error", "-draftmode", "working"], cwd=tmp_path, capture_output=True)
    assert run.returncode == 0, run.stdout.decode(errors="replace")[-1500:]


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_a_distribution_table_of_twelve_ends_fits_the_page(tmp_path):
    fl.moment_distribution(fl.grid([6], [4, 3]), [fl.JointLoad("A1", fx=40)]).save(tmp_path / "storeys.tex")
    run = subprocess.run(["pdflatex", "-halt-on-error", "-draftmode", "storeys"], cwd=tmp_path, capture_output=True)
    assert run.returncode == 0 and b"Overfull" not in run.stdout


def test_long_working_is_folded_and_cut_on_screen_but_whole_in_export():
    working = fl.slope_deflection(fl.grid([6] * 6, [3] * 10), [fl.JointLoad("A10", fx=1)]).working
    assert "<details>" in working._repr_markdown_() and "more rows are left out" in working._repr_markdown_()
    assert "<details>" not in working.to_markdown() and "M_{G10,F10} &=" in working.to_markdown()
