"""A lecturer's folder, with a small file of questions that draw nothing, and the command line."""

import csv
import io
from pathlib import Path
from types import SimpleNamespace

import pytest

from frameslib.cli import main

QUESTIONS = """
import frameslib as fl

title = "Week 4"


@fl.question(span=range(4, 13), w=range(5, 60), varied={"span": 0.25})
def a_simple_span(span, w):
    return fl.Task(
        f"A simple span of {span} m carries {w} kN/m.",
        parts=[
            fl.Task("Find $M_{mid}$.", answer=w * span**2 / 8, unit="kN·m", marks=2, explanation="It is $wL^2/8$."),
            fl.Task("Find a reaction, in kN.", answer=w * span / 2, hint="Each end takes half."),
        ],
    )


@fl.question(P=range(1000, 9000, 7), a=range(2, 40), varied={"a": 0.1})
def a_cantilever(P, a):
    return fl.Task(f"A cantilever of {a} ft has {P} lb at its tip. Find the moment, in lb·ft.", answer=-P * a)
"""


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Runs a command in a folder that has mine.py. It gives the status, the two streams, and the output as CSV."""
    monkeypatch.chdir(tmp_path)
    Path("mine.py").write_text(QUESTIONS, encoding="utf-8")

    def command(*arguments):
        status, said = main(arguments), capsys.readouterr()
        return SimpleNamespace(status=status, out=said.out, err=said.err, rows=[*csv.reader(io.StringIO(said.out))])

    return command


@pytest.fixture
def worked_by_hand(run):
    """Each student's three answers, from the numbers in the words of their own sheet."""

    def answers(*names, options=()):
        assert run("problems", "mine.py", "sheets", *names, "--format", "md", *options).status == 0
        found = {}
        for path in Path("sheets/questions").glob("*.md"):
            text = path.read_text(encoding="utf-8")
            span, w = (float(text.split(before)[1].split()[0]) for before in ("span of ", " m carries "))
            a, P = (float(text.split(before)[1].split()[0]) for before in ("cantilever of ", " ft has "))
            found[text.split("sheet ")[1].split(": questions")[0]] = [w * span**2 / 8, w * span / 2, -P * a]
        return {name: found[name] for name in names}

    return answers
