"""`frameslib mark`. The right answers are worked from the words of each sheet."""

import csv
import random
import subprocess
import sys
import unicodedata
from pathlib import Path

import pytest

import frameslib as fl

NAMES = ("Ana Silva", "Zoë", "ben")
HEADER = ["student", "1a", "1b", "2"]
FULL = ["2", "1", "1", "4"]


def save(rows, path="answers.csv", encoding="utf-8", **dialect):
    with open(path, "w", encoding=encoding, newline="") as stream:
        csv.writer(stream, **dialect).writerows(rows)
    return path


def right(answers):
    return [[name, *(f"{value:.3g}" for value in values)] for name, values in answers.items()]


@pytest.fixture
def rows(worked_by_hand):
    return right(worked_by_hand(*NAMES))


@pytest.fixture
def mark(run):
    return lambda rows, *options, **how: run("mark", "mine.py", save(rows, **how), *options)


def test_marks_with_the_missing_and_the_unknown(mark, rows):
    rows[0][1], rows[1][3], rows[2][0] = "", rows[1][3].lstrip("-"), "Nobody"
    Path("class.csv").write_text("\n".join(NAMES), encoding="utf-8")
    for source in (("--class", "class.csv"), ("--key", "sheets/key.csv")):
        done = mark([HEADER, *rows], *source)
        assert done.rows == [[*HEADER, "total"], ["Ana Silva", "0", "1", "1", "2"], ["Zoë", "2", "1", "0", "3"]]
        assert "Unknown, and not marked (1 row): 'Nobody' (row 4)" in done.err and done.status == 0
        assert "Missing (1 student): 'ben'" in done.err


def written(value, unit, chance, is_comma):
    """One of the ways in which a student might write a right answer."""
    size, unit = chance.choice([(1, ""), (1, f" {unit}"), (1, unit.replace("·", "")), *OTHER_UNITS[unit]])
    text = format(
        value * size, chance.choice([".3g", ".2f", ",.1f", ",.0f", ".3E"][: 5 if abs(value * size) > 99 else 1])
    )
    text = text.translate(str.maketrans(",.", chance.choice(". ") + ",")) if is_comma else text
    return text.replace("-", chance.choice("-−–"), 1) + unit


OTHER_UNITS = {"kN·m": [(1000, " N m")], "kN": [(1000, "N")], "lb·ft": [(12, " lb-in"), (0.001, " kip·ft")]}


@pytest.mark.parametrize("seed", [*range(12), *(pytest.param(seed, marks=pytest.mark.long) for seed in range(12, 100))])
def test_any_way_of_saving_gives_the_clean_files_marks(mark, worked_by_hand, seed):
    chance, answers = random.Random(seed), worked_by_hand(*NAMES)
    is_comma, order = chance.random() < 0.5, chance.sample(range(5), 5)
    header = [
        chance.choice(each) for each in (["Name", "student"], ["1a", "Q1(a)"], ["1 b", "1B"], ["2", "Question 2"])
    ]
    rows, wanted = [[*header, "Comments"]], []
    for name, values in answers.items():
        ticks = [chance.random() < 0.7 for _ in values]
        values = [
            value * (1 if tick else chance.choice([-1, 1.03, 10])) for value, tick in zip(values, ticks, strict=True)
        ]
        cells = [written(value, unit, chance, is_comma) for value, unit in zip(values, OTHER_UNITS, strict=True)]
        typed = chance.choice([name, name.upper(), f" {name} ", unicodedata.normalize("NFD", name)])
        rows.append([typed, *cells, chance.choice(["", "hard; long, too"])])
        marks = [worth * tick for worth, tick in zip((2, 1, 1), ticks, strict=True)]
        wanted.append([name, *map(str, marks), str(sum(marks))])
    rows = [[row[column] for column in order] for row in rows]
    rows.insert(chance.randrange(5), chance.choice([[], [""] * 5]))
    rows[:0] = chance.choice([[], [["Week", "2"], []]])
    how = {"delimiter": chance.choice(",;\t"), "encoding": chance.choice(["utf-8", "utf-8-sig", "utf-16"])}
    assert mark(rows, path="sheets/answers.csv", **how).rows[1:] == wanted


@pytest.mark.parametrize("form", [str.upper, str.swapcase, lambda name: unicodedata.normalize("NFD", f" {name}  ")])
def test_with_no_list_a_names_form_costs_nothing(mark, rows, form):
    done = mark([HEADER, *([form(name), *cells] for name, *cells in rows)])
    assert done.rows[1:] == [[name, *FULL] for name in NAMES]
    assert ("row 4: 'BEN' was marked as 'ben'" in done.err) == (form("b") == "B")


def test_a_misspelt_name_is_not_a_silent_zero(mark, rows):
    rows[0][0] = "Silva, Anna"
    assert "No right answer from: 'Silva, Anna' (row 2). A name may be misspelt" in mark([HEADER, *rows]).err
    rows[0][0], rows[1][0] = "Silva, Ana", "Zoe"
    done = mark([HEADER, *rows], "--key", "sheets/key.csv")
    assert done.rows[1:] == [[name, *FULL] for name in NAMES] and "row 3: 'Zoe' was taken to be 'Zoë'" in done.err


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        *((cell, "not a number") for cell in ("about 3", "4 or 5", "1,2,3", "inf", "__import__('os')", "9" * 600)),
        ("3/4/2025", "date"),
        ("(12.5)", "minus sign"),
        ("#DIV/0!", "error"),
    ],
)
def test_an_unreadable_cell_is_named_and_stops_nothing(mark, rows, cell, cause):
    rows[1][2] = cell
    done = mark([HEADER, *rows])
    assert [row[-1] for row in done.rows[1:]] == ["4", "3", "4"]
    assert "row 3 ('Zoë'), question 1b" in done.err and cause in done.err


def test_a_unit_that_does_not_fit_is_reported(mark, rows):
    rows[0][1] += " kN"
    assert "row 2, question 1a: the unit kN cannot be converted to kN·m" in mark([HEADER, *rows]).err
    in_newtons = [[name, a, str(1000 * float(b)), c] for name, a, b, c in rows]
    assert mark([["student", "1a", "1b [N]", "2"], *in_newtons]).rows[2] == ["Zoë", *FULL]


@pytest.mark.parametrize("answer", [1.234, 1234])
def test_a_comma_that_may_be_either(run, answer):
    Path("one.py").write_text(f"import frameslib as fl\nf = fl.question(lambda: fl.Task('Which?', answer={answer}))")

    def marked(*cells):
        done = run("mark", "one.py", save([["student", "1"], *zip("ab", cells, strict=False)]))
        return done.rows[1][1], "row 2 ('a'), question 1" in done.err

    assert marked("1,234") == ("1", True)
    assert marked("1,234", "2,5") == ("1", answer == 1234) and marked("1,234", "2.5") == ("1", answer != 1234)
    assert marked("1.234") == (str(int(answer != 1234)), False)


def test_rows_that_repeat_or_overflow(mark, rows):
    done = mark(
        [HEADER, ["BEN", "1", "1", "1"], *rows[::-1][:2], ["Ana Silva", "1", "5", "2", ""]], "--key", "sheets/key.csv"
    )
    assert done.rows[1:] == [["ben", *FULL], ["Zoë", *FULL]] and "Missing" not in done.err
    assert "row 3: 'ben' is in row 2 too" in done.err and "row 5 ('Ana Silva') was not marked: it has more" in done.err


@pytest.mark.parametrize(
    ("selection", "header", "message"),
    [
        ("3.1,3.10", "3.1,3.10", ""),
        ("3.1,3.10", "Exercise 3.1,2.0", ""),
        ("3.1,3.10", "3.1,3.1", "columns 2 and 3 are both for question 1. A spreadsheet writes 3.10 and 3.1 alike"),
        ("3.1,3.10", "note,3.1", "column 3, headed '3.1', may be for question 2"),
        ("3.2,3.10", "3.2,3.1", "'3.1', which is not on this sheet. A spreadsheet writes 3.10 and 3.1 alike"),
        ("3.1,3.10", "1,3", "'3', which is not on this sheet"),
        ("3.1,3.10", "first,second", "no header names a question"),
    ],
)
def test_one_questions_column_is_never_taken_for_anothers(run, selection, header, message):
    answers = [fl.exercise(3, number, seed="Ana").answer for number in (1, 10)]
    done = run("mark", selection, save([["student", *header.split(",")], ["Ana", *answers]]))
    assert (done.status, done.rows[1:]) == ((2, []) if message else (0, [["Ana", "1", "1", "2"]]))
    assert message in done.err


@pytest.mark.usefixtures("rows")
def test_the_key_or_the_blank_table_given_by_mistake(run):
    assert "is a key. Give the students' answers" in run("mark", "mine.py", "sheets/key.csv").err
    assert "missing or unreadable for: 'Ana Silva', 'Zoë' and 'ben'" in run("mark", "mine.py", "sheets/answers.csv").err


def test_a_column_that_is_missing(mark, rows):
    done = mark([row[:3] for row in (HEADER, *rows)])
    assert done.rows[1][1:] == ["2", "1", "0", "3"] and "no column for question 2" in done.err


@pytest.mark.parametrize(
    ("made", "marked", "alone", "with_the_key"),
    [
        ([], ["--varied"], "made with neither", "made with neither"),
        (["--secret", "oak"], ["--varied"], "Check that the sheets had no --secret", "were made with --secret"),
        (["--secret", "oak"], ["--secret", "Oak"], "Check that the secret is the same", "This secret does not give"),
    ],
)
def test_the_wrong_options_never_give_quiet_zeros(mark, worked_by_hand, made, marked, alone, with_the_key):
    rows = [HEADER, *right(worked_by_hand(*NAMES, options=made))]
    assert mark(rows, *made).rows[1:] == [[name, *FULL] for name in NAMES]
    assert alone in mark(rows, *marked).err
    done = mark(rows, *marked, path="sheets/answers.csv")
    assert (done.status, done.out) == (2, "") and with_the_key in done.err


def test_varied_sheets_are_marked_with_no_option(mark, worked_by_hand):
    rows = [HEADER, *right(worked_by_hand(*NAMES, options=["--varied"]))]
    for path in ("answers.csv", "sheets/answers.csv"):
        done = mark(rows, path=path)
        assert done.rows[1:] == [[name, *FULL] for name in NAMES] and "were made with --varied" in done.err


def test_the_key_marks_secret_sheets_whose_word_is_forgotten(mark, worked_by_hand):
    rows = [HEADER, *right(worked_by_hand(*NAMES, options=["--secret", "oak"]))]
    assert "Check that the sheets had no --secret" in mark(rows).err
    rows[1][0], rows[2][1] = "ANA SILVA", f"{1.02 * float(rows[2][1])}"
    wanted = [["Ana Silva", *FULL], ["Zoë", "0", "1", "1", "2"], ["ben", *FULL]]
    assert mark(rows, "--key", "sheets/key.csv").rows[1:] == mark(rows, path="sheets/answers.csv").rows[1:] == wanted
    Path("class.csv").write_text("ben\nChen")
    done = mark([*rows, ["Chen", 1, 2, 3]], "--class", "class.csv", path="sheets/answers.csv")
    assert done.status == 2 and "row 5: 'Chen' is not in the key" in done.err
    key = Path("sheets/key.csv")
    key.write_text(key.read_text("utf-8").replace("ben,2,", "ben,2,x"), "utf-8")
    assert "lacks some of the answers for 'ben'" in mark(rows, path="sheets/answers.csv").err


def test_a_question_that_was_corrected_after_the_sheets_went_out(mark, rows):
    Path("mine.py").write_text(Path("mine.py").read_text("utf-8").replace("-P * a", "P * a"), "utf-8")
    done = mark([HEADER, *rows], path="sheets/answers.csv")
    assert done.rows[1][3] == "0" and "Question 2 has changed since" in done.err


@pytest.mark.long
def test_only_the_marks_are_printed_in_utf_8_and_only_numpy_is_needed(rows):
    with open("mine.py", "a", encoding="utf-8") as stream:
        stream.write("print('hello')\nsheet = [a_simple_span, a_cantilever, '3.5']")
    blocked = ["matplotlib", "PIL", "scipy", "sympy", "pint", "IPython", "ipywidgets", "nbconvert"]
    script = f"import sys; sys.modules.update(dict.fromkeys({blocked})); sys.stdout.reconfigure(encoding='ascii')\n"
    script += "from frameslib.cli import main; sys.exit(main())"
    done = subprocess.run(
        [sys.executable, "-c", script, "mark", "mine.py", save([HEADER, rows[1]])], capture_output=True
    )
    assert done.stdout.decode().splitlines() == ["student,1a,1b,2,3,total", "Zoë,2,1,1,0,4"], done.stderr
