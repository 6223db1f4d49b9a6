"""Which questions a sheet has, how it numbers them, and the call that it prints."""

import html
import re
from pathlib import Path

import pytest

import frameslib as fl
from frameslib.study.question_sets import question_set

SPAN, CANTILEVER = "A simple span", "A cantilever"
AWKWARD = ["Ana", "ana", 17, "Zoë O'Neil", 'a  "b" \\ <i>&amp; $x$ `y` _z_ --中']


def sources(selection):
    return [item.source for item in question_set(selection).items]


@pytest.mark.usefixtures("run")
@pytest.mark.parametrize(
    ("selection", "listed"),
    [
        ("3.10, 3.1,5.4,", ["Exercise 3.10", "Exercise 3.1", "Exercise 5.4"]),
        ("mine.py", [SPAN, CANTILEVER]),
        (Path("mine.py"), [SPAN, CANTILEVER]),
        ("3.1,mine.py,5.4", ["Exercise 3.1", SPAN, CANTILEVER, "Exercise 5.4"]),
        (["mine.py:a_cantilever", "3.6"], [CANTILEVER, "Exercise 3.6"]),
    ],
)
def test_kinds_of_set(selection, listed):
    assert sources(selection) == listed


def test_a_chapter_is_numbered_without_the_gap_of_its_fixed_exercise():
    headings = re.findall(r"Question (\d+) \(1 mark\), from the book's Exercise (\S+)", repr(fl.problem_set(3, 1)[0]))
    assert [int(number) for number, _ in headings] == list(range(1, len(headings) + 1))
    assert headings[4:6] == [("5", "3.5"), ("6", "3.7")]


@pytest.mark.usefixtures("run")
def test_a_file_may_order_its_sheet_and_use_its_neighbours():
    Path("a, b").mkdir()
    Path("a, b/spans_of_week_4.py").write_text("SPANS = [6]")
    Path("mine.py").rename("a, b/mine.py")
    Path("a, b/exam.py").write_text(
        "import frameslib as fl\nfrom spans_of_week_4 import SPANS\n"
        "@fl.question(x=SPANS)\ndef last(x):\n    return fl.Task('Which?', answer=x)\n"
        "sheet = ['3.1', 'mine.py:a_cantilever', last]"
    )
    assert sources("a, b/exam.py") == ["Exercise 3.1", CANTILEVER, "Last"]
    assert fl.exercise("a, b/exam.py", 3).answer == 6
    assert fl.problem_set(["0.1", "a, b/mine.py"], "Ana").questions.title == "Week 4, sheet Ana: questions"


@pytest.mark.parametrize(
    ("source", "selection", "message"),
    [
        ("", "3.99", "Chapter 3 has no exercise 99"),
        ("", "3.1,3.1", "Questions 1 and 2 of the sheet are both 'Exercise 3.1'"),
        ("", "mine.py,mine.py:a_cantilever", "Questions 2 and 3 of the sheet are both"),
        ("", "3.1-3.4", "'3.1-3.4' names no questions"),
        ("", ",", "has no questions for a sheet"),
        ("", "absent.py", "There is no file absent.py"),
        ("", "mine.py:a_cantilevr", "Did you mean 'a_cantilever'"),
        ("x = 1", "bad.py", "bad.py has no questions. Put @fl.question"),
        ("x = 1\ndef f(:", "bad.py", "bad.py, line 2: SyntaxError"),
        ("x = 1\n\nfl.girder(6)", "bad.py", "bad.py, line 3: NameError: name 'fl'"),
        ("raise SystemExit(0)", "bad.py", "bad.py, line 1: SystemExit"),
        ("sheet = [3.10]", "bad.py", 'bad.py: 3.1 names no questions.* as text such as "3.10"'),
        ("def f(): pass\nsheet = [f]", "bad.py", "'f' names no questions. Put @fl.question"),
        ("sheet = ['bad.py']", "bad.py", "leads back to bad.py"),
        ("sheet = ['3.1']\ntitle = 4", "bad.py", "title is 4"),
        ("import frameslib as fl\n" + "@fl.question\ndef f(): pass\n" * 2, "bad.py", "lines 3 and 5: two questions"),
        ("import frameslib as fl\n@fl.question\ndef f():\n  fl.girder(-1)", "bad.py", r"line 4: f\(\): girder"),
    ],
)
def test_a_bad_set(run, source, selection, message):
    Path("bad.py").write_text(source)
    done = run("problems", selection, "out", "Ana")
    assert done.status == 2 and re.search(message, done.err) and not Path("out").exists()


@pytest.mark.usefixtures("run")
@pytest.mark.parametrize("seed", AWKWARD)
@pytest.mark.parametrize("varied", [False, True])
def test_the_printed_call_gives_the_question_that_is_above_it(seed, varied):
    sheet = fl.problem_set("0.2,mine.py", seed, varied=varied).questions
    steps = [part for part in sheet.parts if hasattr(part, "to_markdown")]
    markdown = "\n".join(part.to_markdown() for part in steps)
    latex = "\n".join(part.to_latex() for part in steps).replace(r"\textquotesingle{}", "'")
    typed = re.findall(r"\\texttt\{(fl.*)\}\\par", re.sub(r"\\symbol\{(\d+)\}", lambda code: chr(int(code[1])), latex))
    for calls in (re.findall("`(fl.*)`", markdown), typed):
        words = [eval(call).question.parts[0].to_markdown().split("\n\n")[1] for call in calls]
        assert len(words) == 3 and all(each in markdown for each in words)
        assert all(repr(str(seed)) == repr(eval(re.search("seed=(.*['\"])", call)[1])) for call in calls)


@pytest.mark.long
def test_the_call_survives_a_web_page(run):
    assert run("problems", "mine.py:a_cantilever", "out", AWKWARD[-1], "--solutions", "none").status == 0
    [page] = (path.read_text(encoding="utf-8") for path in Path("out").glob("*/*"))
    [call] = map(html.unescape, re.findall("<code>(fl.*?)</code>", page))
    assert "<i>" not in page and eval(call).answer == fl.exercise("mine.py", 2, seed=AWKWARD[-1]).answer


def test_a_notebooks_own_question_is_checked_by_its_name():
    @fl.question(x=range(1, 500))
    def pick(x):
        return fl.Task(f"Type {x} back.", answer=x)

    text = repr(fl.problem_set([pick, "0.1"], "Ana").questions)
    assert f"Type {eval(re.search(r'pick.seed.*', text)[0]).answer:g} back." in text


def test_short_solutions_have_the_answer_and_no_working():
    short, full = (fl.problem_set("3.2", "Ana", solutions=kind).solutions for kind in ("short", "full"))
    answer = f"The answer is {fl.rounded(fl.exercise(3, 2, seed='Ana').answer)} kN·m."
    assert answer in repr(short) and answer in repr(full) and "stiffness ratio" in repr(short)
    assert len(short.parts) == 1 and "Joint equilibrium" in repr(full)
