"""The question bank, read by the rules of Moodle's own importer.

They come from its page "Moodle XML format", and from its source: question/format/xml/format.php for the elements,
question/format.php for a category's path, and question/type/multianswer/questiontype.php for an embedded answer.
"""

import base64
import html
import re
from collections import defaultdict
from pathlib import Path
from types import SimpleNamespace
from xml.etree.ElementTree import fromstring

import pytest

import frameslib as fl

NUMBER = r"-?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?"


def imported(path):
    """Each category's path, with its questions. An answer is (mark, value, tolerance)."""
    data = Path(path).read_bytes()
    quiz = fromstring(data.decode())
    assert data.startswith(b"<?xml") and quiz.tag == "quiz"
    bank, category = defaultdict(list), None
    for node in quiz:
        assert node.tag == "question"
        if node.get("type") == "category":
            names = re.split("(?<!/)/(?!/)", node.findtext("category/text"))
            category = tuple(html.unescape(name.replace("//", "/").strip()) for name in names)
            continue
        text, files = node.findtext("questiontext/text"), {}
        assert node.findtext("name/text") and node.find("questiontext").get("format") == "html"
        for file in node.findall("questiontext/file"):
            assert file.get("encoding") == "base64"
            files[file.get("path") + file.get("name")] = base64.b64decode(file.text, validate=True)
        assert re.findall('src="@@PLUGINFILE@@(.*?)"', text) == list(files) and text.count("src=") == len(files)
        if node.get("type") == "cloze":  # the weight is whole, and the question's own defaultgrade is not read
            boxes = re.findall(r"\{(\d*):([A-Z_]+):(.*?)\}", text)
            assert {kind for _, kind, _ in boxes} == {"NUMERICAL"}
            answers = [(weight, *re.fullmatch(f"=({NUMBER}):({NUMBER})", right).groups()) for weight, _, right in boxes]
        else:
            [answer] = node.findall("answer")
            assert node.get("type") == "numerical" and answer.get("fraction") == "100"
            answers = [(node.findtext("defaultgrade"), answer.findtext("text"), answer.findtext("tolerance"))]
        answers, feedback = [tuple(map(float, each)) for each in answers], node.findtext("generalfeedback/text")
        bank[category].append(SimpleNamespace(text=text, files=files, answers=answers, feedback=feedback))
    return bank


def test_each_questions_variants_are_in_one_category(run):
    bank = imported(run("problems", "mine.py", "out", "--format", "moodle").out.strip())
    start = ("$course$", "top", "Week 4")
    assert list(bank) == [(*start, "Question 1: A simple span"), (*start, "Question 2: A cantilever")]
    spans, cantilevers = bank.values()
    assert len({each.text for each in spans}) == len(spans) == len(cantilevers) == 30
    for each in spans:
        span, w = map(float, re.search(r"span of (\S+) m carries (\S+)", each.text).groups())
        moment, reaction = w * span**2 / 8, w * span / 2
        assert each.answers == [
            pytest.approx(row) for row in ((2, moment, moment / 100), (1, reaction, reaction / 100))
        ]
        assert r"\(M_{mid}\)" in each.text and r"\(wL^2/8\)" in each.feedback and "$" not in each.text
    assert any(re.search(r"span of \d+\.25", each.text) for each in spans), "Moodle takes the longer lists"
    for each in cantilevers:
        a, P = map(float, re.search(r"of (\S+) ft has (\S+)", each.text).groups())
        assert each.answers == [pytest.approx((1, -P * a, P * a / 100))]


def test_a_figure_is_embedded_and_no_name_is(run):
    path = run("problems", "3.1,3.6", "out", "Ottoline", "Barnaby", "--format", "moodle").out.strip()
    portals, [settlement] = imported(path).values()  # 3.6 has one set of numbers, and its answer is zero
    assert portals[0].answers[0][1] == pytest.approx(fl.exercise(3, 1, seed="Ottoline").answer)
    assert all(each.files["/figure-1.png"].startswith(b"\x89PNG") for each in (*portals, settlement))
    [(_, zero, tolerance)] = settlement.answers
    assert zero == 0 and fl.exercise(3, 6).check(0.99 * tolerance) and not fl.exercise(3, 6).check(1.01 * tolerance)
    assert "Ottoline" not in Path(path).read_text(encoding="utf-8")


def test_the_format_changes_nobodys_numbers(run):
    run("problems", "mine.py", "out", "Ana", "Ben", "--format", "md")
    key = Path("out/key.csv").read_bytes()
    run("problems", "mine.py", "out", "Ana", "Ben", "--format", "moodle")
    assert Path("out/key.csv").read_bytes() == key


def test_displayed_mathematics(run):
    Path("one.py").write_text(
        "import frameslib as fl\nf = fl.question(lambda: fl.Task('If $$2x=6$$ find $x$.', answer=3))"
    )
    [[question]] = imported(run("problems", "one.py", "out", "--format", "moodle").out.strip()).values()
    assert question.text == r"<p>If</p><p>\[2x=6\]</p><p>find \(x\).</p>"


def test_a_writers_words_stay_text(run):
    words = "Is a<b & <script> ]]> {1:SA:=x} {#1} \x0b so?"
    Path("odd.py").write_text(
        f"import frameslib as fl\ntitle = '/A/B <i>/'\n@fl.question\ndef f():\n    return fl.Task({words!r}, parts=["
        "fl.Task('$a<b$', answer=-2e-7, marks=0.5), fl.Task('Next.', answer=3e12, marks=1)])"
    )
    [(category, [question])] = imported(run("problems", "odd.py", "out", "--format", "moodle").out.strip()).items()
    assert category[2:] == ("A/B <i>", "Question 1: F") and question.answers == [(1, -2e-7, 2e-9), (2, 3e12, 3e10)]
    assert set(re.findall(r"</?(\w+)", question.text)) == {"p"} and "{#" not in question.text
    assert words.replace("\x0b", " ") in html.unescape(question.text)
