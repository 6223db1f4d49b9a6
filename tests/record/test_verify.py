"""The record passes, and the check on it can fail."""

import json
import re
import sys
from collections import Counter

import numpy as np
import pytest

import frameslib as fl
from frameslib.cli import main
from frameslib.member import load_terms
from frameslib.record.entries import FOLDER

ENTRY = """
source = "A handbook (1900)"
[problem.propped]
place = "§1"
precision = "last digit"
frame = "girder(4, left='fixed')"
loads = ["DistributedLoad('A', 'B', wy=-5.1)"]
"""
FORMULA = "symbols = { w = 2 }\nloads = [\"DistributedLoad('A', 'B', wy=-w)\"]\n"


def verdict(folder, lines):
    (folder / "book.toml").write_text(ENTRY + lines, encoding="utf-8")
    return fl.verify(folder=folder).results[0]


@pytest.mark.usefixtures("shared_verdicts")
def test_the_whole_record(capsys):
    assert main(["verify", "--json"]) == 0
    results = json.loads(capsys.readouterr().out)
    assert all(list(result) == ["source", "place", "printed", "computed", "status", "reason"] for result in results)
    places = {result["place"].split(",")[0] for result in results}
    assert {*(f"§{n}" for n in range(70, 77)), "Table 1", "Table 2", "Table 3"} <= places
    assert all(result["reason"] for result in results)
    checked = Counter(result["source"].split()[0].strip(",") for result in results if result["status"] != "unreadable")
    assert checked >= Counter(Wilson=600, Abe=150, James=300, Houser=25, Kleinlogel=300)
    wilson = " ".join(result["place"] + " " for result in results if result["source"].startswith("Wilson"))
    assert [n for n in range(1, 34) if not re.search(rf"Table {n}\b", wilson)] == []


@pytest.mark.parametrize(
    ("lines", "status"),
    [
        ('printed.M_AB = "-10.2"', "agrees"),
        ('printed.M_AB = "−10"', "agrees"),
        ('printed.M_AB = "-10.0"', "fails"),
        ('printed.M_AB = "10.2"', "fails"),
        ('printed.M_AB = { printed = "-10.24", precision = "slide rule" }', "agrees"),
        ('printed.M_AB = { printed = "-10.26", precision = "slide rule" }', "fails"),
        ('printed.M_AB = { printed = "-12.0", corrected = "-10.20", reason = "Swapped." }', "erratum"),
        ('printed.M_AB = { printed = "-12.0", corrected = "-10.21", reason = "Swapped." }', "fails"),
        ('printed.M_AB = { printed = "-10.2", corrected = "-10.20", reason = "None." }', "fails"),
        ('printed.M_AB = { printed = "?", unreadable = "A blot." }', "unreadable"),
        (f'[problem.propped.printed.M_AB]\n{FORMULA}printed = "-w*4^2/8"', "agrees"),
        (f'[problem.propped.printed.M_AB]\n{FORMULA}printed = "w*4^2/8"', "fails"),
        (f'[problem.propped.printed.M_AB]\n{FORMULA}printed = "-w^2"', "fails"),  # equal only at the sample
    ],
)
def test_the_rules(tmp_path, lines, status):
    assert verdict(tmp_path, lines).status == status
    assert main(["verify", "--folder", str(tmp_path)]) == (status == "fails")


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("wilson-1918/numerical-problems.toml", '"-826,300"', '"-836,300"'),
        ("kleinlogel-1958/tied-frames.toml", '"(LL + RR)/(2*h*N_z)"', '"(LL - RR)/(2*h*N_z)"'),
    ],
)
def test_a_changed_value_or_sign_in_the_real_record_turns_it_red(tmp_path, capsys, file, old, new):
    text = (FOLDER / file).read_text(encoding="utf-8")
    (tmp_path / "copy.toml").write_text(text.replace(old, new, 1), encoding="utf-8")
    assert old in text and main(["verify", "--folder", str(tmp_path)]) == 1
    said = capsys.readouterr()
    assert "Checked" in said.err
    assert said.out.count("copy.toml, problem.") == 1 and "differ" in said.out


def test_a_formula_that_is_right_only_at_its_sample_fails_at_the_other_points(tmp_path):
    lines = f'[problem.propped.printed.M_AB]\ncheck = "points"\n{FORMULA}printed = '
    assert [verdict(tmp_path, f'{lines}"{formula}"').status for formula in ("-2*w", "-w^2")] == ["agrees", "fails"]


def test_a_fault_in_the_stiffness_method_turns_it_red(monkeypatch):
    monkeypatch.setattr(sys.modules["frameslib.methods.stiffness"], "GAUSS_WEIGHTS", np.array([5, 8, 5.01]) / 18)
    assert not fl.verify("Kleinlogel", "Frame 41").passed


def test_a_fault_in_a_method_turns_it_red(monkeypatch):
    monkeypatch.setattr(load_terms, "POINT", load_terms.POINT._replace(moments=lambda P, a, b, L: (-P * a, P * b)))
    assert not fl.verify("Wilson", "§70").passed


@pytest.mark.parametrize(
    "lines",
    [
        'printed.M_AZ = "1"',
        'printed.M_AB = "10,2"',
        'printed."2 M_AB" = "1"',
        "printed.\"girder(4).joints\" = '1'",
        'printed."9^9^9" = "1"',
        'let.n = "n + 1"\nprinted.n = "1"',
    ],
)
def test_a_mistake_in_an_entry_fails_with_its_file_and_key(tmp_path, lines):
    result = verdict(tmp_path, lines)
    assert result.status == "fails" and result.reason.startswith("book.toml, problem.propped.printed.")


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ('lods = []\nprinted.M_AB = "1"', "Did you mean 'loads'"),
        ("printed.M_AB = 10.2", "printed must be text in quotes"),
        ('printed.M_AB = { printed = "1", corrected = "2" }', "has no reason"),
        ('like = ["propped"]\nprinted.M_AB = "1"', "no earlier problem"),
        ("printed.M_AB = ", "not valid TOML"),
    ],
)
def test_a_malformed_file_is_refused_by_name(tmp_path, lines, message):
    with pytest.raises(fl.FrameError, match=f"book.toml.*{message}"):
        verdict(tmp_path, lines)
    assert main(["verify", "--folder", str(tmp_path)]) == 2


def test_narrowing():
    assert {result.place.split(",")[0] for result in fl.verify("wilson", "Table 1").results} == {"Table 1"}
    with pytest.raises(fl.FrameError, match="No entry"):
        fl.verify("Wilson", "§7000")
