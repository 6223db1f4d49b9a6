"""A lecturer's own question, written with `question`, `Task` and `rounded`."""

import doctest
from fractions import Fraction

import numpy as np
import pytest
import sympy as sp

import frameslib as fl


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
