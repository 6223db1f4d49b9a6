"""`frameslib problems`: the files that it writes, and those that it leaves alone."""

import csv
import hmac
import re
from pathlib import Path

import pytest

import frameslib as fl

MD = ("--format", "md")


def table(path):
    with open(path, encoding="utf-8-sig", newline="") as stream:
        return list(csv.reader(stream))


def files(folder):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


@pytest.mark.parametrize("options", [(), ("--varied",), ("--secret", "oak beam")])
def test_the_key_has_the_answers_to_the_sheets(worked_by_hand, options):
    answers = worked_by_hand("Ana", "Zoë", "17", options=options)
    rows = table("sheets/key.csv")[1:]
    assert Path("sheets/key.csv").read_bytes().startswith(b"seed,question,answer,"), "a script reads it as plain UTF-8"
    assert [row[:2] for row in rows] == [[name, label] for name in answers for label in ("1a", "1b", "2")]
    assert [float(row[2]) for row in rows] == pytest.approx([a for each in answers.values() for a in each], rel=1e-9)
    assert [row[4:6] for row in rows[:3]] == [["2", "kN·m"], ["1", "kN"], ["1", "lb·ft"]]
    assert table("sheets/answers.csv") == [["student", "1a", "1b", "2"], *([name, "", "", ""] for name in answers)]


def test_one_name_is_one_seed_wherever_the_options_stand(run):
    Path("class.csv").write_text("Name\nAna\nBen\n")
    run("problems", "mine.py", "a", "Ana", "Ben", *MD)
    run("problems", "mine.py", "b", "--class", "class.csv", *MD)
    run("problems", *MD, "mine.py", "--solutions", "short", "c", "Ana", "--solutions", "none", "Ben")
    assert table("a/key.csv") == table("b/key.csv") == table("c/key.csv") and not Path("c/solutions").exists()
    assert float(table("a/key.csv")[3][2]) == fl.exercise("mine.py", 2, seed="Ana").answer


def test_a_secret_leaves_no_trace_and_no_call(run, worked_by_hand):
    found = [worked_by_hand("Ana", options=options)["Ana"] for options in ([], ["--varied"], ["--secret", "elm"])]
    found.append(worked_by_hand("Ana", options=["--secret", "oak beam"])["Ana"])
    assert len({each[2] for each in found}) == 4
    seed = hmac.new(b"oak beam", b"Ana", "sha256").hexdigest()
    assert fl.exercise("mine.py", 2, seed=seed, varied=True).answer == pytest.approx(found[-1][2])
    for path, data in files("sheets").items():
        assert not re.search(f"oak|{seed[:12]}|fl\\.|seed=", f"{path} {data.decode()}")
    assert run("problems", "mine.py", "out", "Ana", "--secret", " ").status == 2


def test_a_secret_sheet_does_not_say_where_the_book_works_it():
    assert "Exercise 3.1" in repr(fl.problem_set("3.1", "Ana").questions)
    assert "Exercise" not in repr(fl.problem_set("3.1", "Ana", secret="oak").questions)


def test_nothing_is_written_if_one_students_numbers_fail(run):
    Path("bad.py").write_text(
        "import frameslib as fl\n@fl.question(x=[1, 2, 3, 0])\ndef f(x):\n    return fl.Task('Which?', answer=1 / x)"
    )
    done = run("problems", "bad.py", "out", *map(str, range(40)), *MD)
    assert done.status == 2 and re.search(r"bad.py, line 4, with the numbers for '\d+': ZeroDivisionError", done.err)
    assert not Path("out").exists()


def test_a_failure_in_writing_leaves_the_folder_as_it_was(run):
    run("problems", "mine.py", "out", "Ana", *MD)
    before = files("out")
    assert run("problems", "mine.py", "out", "Ana", "x" * 300, "--varied", *MD).status == 2
    assert files("out") == before and not any(Path("out").glob(".*"))


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("fl.Task('Which?', answer=2 ** next(calls))", "two answers for the same choices"),
        ("fl.Task('Stem.', parts=[fl.Task('Which?', answer=1)] * x)", "the same parts"),
    ],
)
def test_a_question_that_could_not_be_marked(run, body, message):
    start = (
        "import itertools, frameslib as fl\ncalls = itertools.count()\n@fl.question(x=[1, 2])\ndef f(x):\n    return "
    )
    Path("bad.py").write_text(start + body)
    assert message in run("problems", "bad.py", "out", *"abcdefgh", *MD).err and not Path("out").exists()


def test_a_late_student_joins_the_key_and_nothing_is_lost(run):
    run("problems", "mine.py", "out", "Ana", *MD)
    run("problems", "mine.py", "out", "Ben", *MD)
    assert [row[0] for row in table("out/answers.csv")] == ["student", "Ana", "Ben"]
    key, filled = table("out/key.csv"), "student,1a,1b,2\nAna,4,,\n"
    assert [row[0] for row in key[1:]] == ["Ana"] * 3 + ["Ben"] * 3
    Path("out/answers.csv").write_text(filled)
    said = run("problems", "mine.py:a_cantilever", "out", "Ben", *MD).err
    assert Path("out/answers.csv").read_text() == filled and table("out/key-old.csv") == key
    assert "left as it is" in said and "key-old.csv" in said and len(table("out/key.csv")) == 2


def test_names_that_differ_only_in_signs_each_keep_a_sheet(run):
    Path("class.csv").write_text("Name\nO'Neil\nO Neil\n")
    run("problems", "mine.py", "out", "--class", "class.csv", *MD)
    run("problems", "mine.py", "out", "O.Neil", "O Neil", *MD)
    titles = {path.name: path.read_text("utf-8").split(":")[0] for path in Path("out/questions").iterdir()}
    names = {"mine-O-Neil.md": "O'Neil", "mine-O-Neil+2.md": "O Neil", "mine-O-Neil+3.md": "O.Neil"}
    assert titles == {file: f"# Week 4, sheet {name}" for file, name in names.items()}
    assert [row[0] for row in table("out/key.csv")[1::3]] == list(names.values())


def test_a_new_spelling_replaces_the_old_and_keeps_its_answers(run):
    run("problems", "mine.py", "out", "ana", "Ben", *MD)
    key = table("out/key.csv")
    run("problems", "mine.py", "out", "Ana", *MD)
    assert [row[0] for row in table("out/key.csv")[1::3]] == ["Ana", "Ben"] and table("out/key-old.csv") == key


def test_sheets_that_no_longer_go_with_the_key_are_named(run):
    run("problems", "mine.py", "out", "Ana", "Ben", *MD)
    said = run("problems", "mine.py", "out", "Ana", "--secret", "oak", "--solutions", "none", *MD).err
    stale = re.findall(r"(\w+)\Wmine-(\w+)", said)
    assert stale == [("questions", "Ben"), ("solutions", "Ana"), ("solutions", "Ben")]


def test_names_stay_text_and_come_back_whole(run):
    names = ["=1+1", "+44", "@sum", "007", "Mar 3", 'A "B", C', " padded", "'t Hooft"]
    run("problems", "mine.py:a_cantilever", "out", *names, *MD)
    rows = table("out/key.csv")[1:]
    assert [row[0] for row in rows] == ["'=1+1", "'+44", "'@sum", "'007", "'Mar 3", *names[5:]]
    with open("out/answers.csv", "w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows([["student", "1"], *([row[0], row[2]] for row in rows)])
    assert run("mark", "mine.py:a_cantilever", "out/answers.csv").rows[1:] == [[row[0], "1", "1"] for row in rows]


def test_a_shared_answer_is_reported_with_its_remedy(run):
    start = "import frameslib as fl\n@fl.question(x=[1, 90]{})\ndef f(x):\n    return fl.Task('Which?', answer=x)"
    arguments = ("problems", "few.py", "out", *map(str, range(20)), *MD, "--solutions", "none")
    Path("few.py").write_text(start.format(""))
    said = run(*arguments).err
    most = max([row[2] for row in table("out/key.csv")].count(answer) for answer in ("1", "90"))
    assert said.startswith(f"{most} of 20 students share one answer to question 1.") and "give f longer lists" in said
    Path("few.py").write_text(start.format(", varied={'x': 0.1}"))
    assert "add --varied" in run(*arguments).err and "share" not in run(*arguments, "--varied").err


@pytest.mark.parametrize(
    ("seeds", "message"),
    [((), "No student is named"), (("class.csv",), "Put --class before"), (("Zo\udceb",), "PYTHONUTF8")],
)
def test_seeds_that_will_not_do(run, seeds, message):
    assert message in run("problems", "mine.py", "out", *seeds).err
