"""A lecturer's own question, written with `question`, `Task` and `rounded`."""

import doctest
import re
from fractions import Fraction

import numpy as np
import pytest
import sympy as sp

import frameslib as fl
from frameslib.study.answer_box import AnswerBox


def simple_span(span, w=10):
    return fl.Task(f"A span of {span} m carries {w} kN/m. Find $M$ at midspan.", answer=w * span**2 / 8)


@pytest.mark.parametrize("name", ["question", "Task", "rounded"])
def test_the_example_in_the_docstring(name):
    [example] = doctest.DocTestFinder(recurse=False).find(getattr(fl, name))
    failed, tried = doctest.DocTestRunner().run(example)
    assert tried and not failed


def test_calling_it_gives_an_exercise():
    mine = fl.question(span=[6, 8], w=np.array([10, 12]))(simple_span)
    assert type(mine()) is type(fl.exercise(0, 1)) and mine().title == "Simple span"
    assert mine().check(45) and mine(span=4).answer == 20  # wL²/8
    assert {mine(seed=seed).answer for seed in range(30)} == {45, 54, 80, 96}
    assert {mine(seed=seed, w=8).answer for seed in range(30)} == {36, 64}
    assert "no hint" in str(mine().hint) and "The answer is 45." in str(mine().solution)
    assert 'simple_span(seed="Ana")' in repr(mine)


def test_a_seed_picks_the_same_numbers_everywhere():
    """The first eight bytes of the SHA-256 of "7/pick/x" are 200b459eed635932, by sha256sum."""

    @fl.question(x=range(256))
    def pick(x):
        return fl.Task("Which?", answer=x)

    assert (pick().answer, pick(seed=7).answer, pick(seed="7").answer) == (0, 0x32, 0x32)


@pytest.mark.parametrize("mark", [fl.question, fl.question()])
def test_with_no_choices_the_brackets_may_go(mark):
    assert mark(lambda: simple_span(6))(seed="Ana").answer == 45


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ({"span": []}, r"simple_span: span is \[\]. Give a list"),
        ({"span": 6}, "simple_span: span is 6. Give a list"),
        ({"span": "68"}, "simple_span: span is '68'. Give a list"),
        ({"span": {6, 8}}, "simple_span: span is .* Give a list"),  # a set has no first value
        ({"spam": [6]}, "simple_span has choices for 'spam'.*Did you mean 'span'"),
        ({"w": [6]}, "simple_span has no choices for 'span'. List them"),
        ({"span": [6], "seed": [1]}, "simple_span: seed .* another name"),
    ],
)
def test_bad_choices(choices, message):
    with pytest.raises(fl.FrameError, match=message):
        fl.question(**choices)(simple_span)


def test_bad_use():
    with pytest.raises(fl.FrameError, match=r"\[6, 8\] is not a function. Name each list"):
        fl.question([6, 8])
    mine = fl.question(span=[6])(simple_span)
    with pytest.raises(fl.FrameError, match="whole number or a name"):
        mine(seed=1.5)
    with pytest.raises(TypeError, match="Did you mean 'seed'"):
        mine(sed="Ana")


def test_a_failure_names_the_question_and_its_numbers():
    @fl.question(span=[6, -1])
    def forgetful(span):
        fl.girder(span)

    with pytest.raises(fl.FrameError, match=r"forgetful\(span=6\) returns nothing. End it with return fl.Task"):
        forgetful()
    with pytest.raises(fl.FrameError, match=r"forgetful\(span=-1\): girder"):
        forgetful(span=-1)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *(("answer", value) for value in ("45", None, True, float("nan"), (1, 2), 1j, sp.Symbol("L"))),
        ("question", " "),
        ("question", "It costs $5."),
        ("hint", ("One part, ", "and another.")),
        ("explanation", "$a\n\nb$"),
        ("scale", -1),
        ("sketch", fl.girder(6)),
        ("worked", fl.table(["a"], [[1]])),
        ("worked", ["Some words."]),
    ],
)
def test_a_bad_task(name, value):
    with pytest.raises(fl.FrameError, match=f"Task: {name} "):
        fl.Task(**{"question": "How much?", "answer": 1, name: value})


@pytest.mark.parametrize("answer", [Fraction(5, 2), sp.Rational(5, 2), np.float32(2.5)])
def test_an_answer_may_be_any_kind_of_number(answer):
    assert fl.question(lambda: fl.Task("How much?", answer=answer))().check("5/2")


@pytest.mark.parametrize("noise", [-4e-15, 0, 4e-15])
def test_the_last_bits_decide_no_digit(noise):
    shown = [fl.rounded(28.125 + noise), fl.rounded(-28.125 + noise, ".2f"), fl.rounded(noise, "+.1f")]
    assert shown == ["28.13", "-28.13", "+0.0"]


@pytest.mark.parametrize(("value", "spec", "culprit"), [(1.5, 2, "spec"), (1.5, "2f", "spec"), ("1.5", "", "value")])
def test_bad_rounding(value, spec, culprit):
    with pytest.raises(fl.FrameError, match=f"rounded: {culprit} is"):
        fl.rounded(value, spec)


def test_varied_fills_the_lists_and_leaves_each_seeds_own_numbers():
    plain = fl.question(span=[6, 7])(simple_span)
    wide = fl.question(span=[6, 7], varied={"span": 0.1, "w": [8, 16]})(simple_span)
    assert all(wide(seed=seed).answer == plain(seed=seed).answer for seed in range(30))
    assert wide(varied=True).answer == 45
    words = {re.search("of (.*) m carries (.*) kN", str(wide(seed=n, varied=True))).groups() for n in range(400)}
    assert words == {(span, w) for span in ("6", *(f"6.{n}" for n in range(1, 10)), "7") for w in ("8", "16")}


@pytest.mark.parametrize(
    ("varied", "message"),
    [
        (True, "varied is True"),
        ({"span": 0}, "a step above zero"),
        ({"span": []}, "a step above zero"),
        ({"w": 1}, "no list of numbers to fill"),
        ({"span": 1e-9}, "over 10,000 values"),
        ({"spam": [1]}, "Did you mean 'span'"),
    ],
)
def test_bad_variety(varied, message):
    with pytest.raises(fl.FrameError, match=message):
        fl.question(span=[6, 8], varied=varied)(simple_span)


@fl.question
def in_two_parts():
    moment = fl.Task("Find the moment.", answer=45, unit="kN·m", marks=2, explanation="It is $wL^2/8$.")
    return fl.Task("A span of 6 m has 10 kN/m.", parts=[moment, fl.Task("Find R, in kN.", answer=30, hint="Halve.")])


def test_parts():
    exercise = in_two_parts()
    assert (exercise.answer, exercise.marks, exercise.parts["b"].answer) == ((45, 30), 3, 30)
    assert "(a) Find the moment. Give the answer in kN·m. (2 marks)" in str(exercise)
    assert "(b) Halve." in str(exercise.hint) and "(a) The answer is 45 kN·m." in str(exercise.solution)
    assert exercise.check([45, "30000 N"]) and not (verdict := exercise.check([45, -30]))
    assert str(verdict).startswith("(a) Right: it is 45.\n(b) The size is right")
    with pytest.raises(fl.FrameError, match=r"has 2 parts\. Give a list"):
        exercise.check(45)


def test_each_part_has_a_box():
    box = AnswerBox(in_two_parts())
    first, second = box.fields
    second.text.value = "30 kN"
    box.check.click()
    assert "✓" in second.verdict.value and first.verdict.value == "" and "(a)" in first.text.description


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"parts": ["Which?"]}, "parts is not a list of Tasks"),
        ({"parts": [in_two_parts.task()]}, "no parts of their own"),
        ({"parts": [simple_span(6)], "answer": 0}, "answer is given beside parts"),
        ({"parts": [simple_span(6)], "marks": 5}, "marks is given beside parts"),
        ({"answer": 1, "marks": 0}, "marks is 0"),
        ({"answer": 1, "unit": None}, "unit is None"),
    ],
)
def test_bad_parts_marks_and_units(given, message):
    with pytest.raises(fl.FrameError, match=message):
        fl.Task("Stem.", **given)


@pytest.mark.parametrize(
    ("words", "unit", "typed", "verdict"),
    [
        ("How far, in mm?", "", "0.003 m", "Right"),
        ("How far, in in.?", "", "0.25 ft", "Right"),
        ("By what percentage?", "", "3%", "Right"),
        ("How many times?", "", "3 times", "Right"),
        ("How many?", "rivets", "3 rivets", "Right"),
        ("Lengths are in m. How far, in mm?", "", "3 mm", "yours was not checked"),
        ("How far, in mm?", "", "3 m", "Check the units"),
    ],
)
def test_the_unit_is_the_tasks_or_its_words(words, unit, typed, verdict):
    assert verdict in str(fl.question(lambda: fl.Task(words, answer=3, unit=unit))().check(typed))


def test_an_unforeseen_zero_is_right():
    assert fl.question(lambda: fl.Task("How far?", answer=0.1 + 0.2 - 0.3))().check(0)


def asked(words, **more):
    return fl.question(lambda: fl.Task(words, answer=1, **more))()


def test_mathematics_between_two_dollars_is_displayed():
    [words] = asked("With $a$$b$ and\n$$\nx_1 = 2 * y\n$$, find $x_1$.").question.parts
    assert words.to_markdown().endswith("\n\nWith $a$$b$ and\n\n$$\nx_1 = 2 * y,\n$$\n\nfind $x_1$.")
    assert r"\[x_1 = 2 * y,\]" in words.to_latex()
    part = fl.question(lambda: fl.Task("Solve.", parts=[fl.Task("$$x = 1$$", answer=1)]))().question.parts[1]
    assert part.to_markdown() == "(a)\n\n$$\nx = 1\n$$\n\n(1 mark)"


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("Find $\theta_B$.", r"lost the backslash of \theta"),
        ("Find $\frac{a}{b}$.", r"lost the backslash of \frac"),
        ("Take $\nu = 0.3$.", r"lost the backslash of \nu"),
        (r"Find $\frac{1}{2$.", "a brace with no partner"),
        ("Find $$x$.", "a $ with no partner"),
    ],
)
def test_mathematics_that_could_not_be_set(words, message):
    with pytest.raises(fl.FrameError, match=re.escape(message)):
        fl.Task(words, answer=1)


def test_mathematics_that_only_looks_wrong():
    assert asked("$$\nu = 1\n\t+ a$$ and " + r"$\left\{ x \right.$").answer == 1


@pytest.mark.parametrize("ending", [".slides.html", pytest.param(".html", marks=pytest.mark.long)])
def test_a_saved_solution_starts_with_its_question(tmp_path, ending):
    solution = asked("Which way is up?", sketch=(fl.girder(6), [])).solution
    page = solution.save(tmp_path / f"a{ending}").read_text(encoding="utf-8")
    assert page.index("Which way is up?") < page.index("sketch of the frame") < page.index("The answer is 1.")
    assert "Which way" not in repr(solution), "a notebook shows it under the question"
