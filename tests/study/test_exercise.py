import pytest

import frameslib as fl
from frameslib.study.answer_box import AnswerBox


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (45, "Right"),
        (" 44.6 ", "Right"),
        ("10*6^2/8", "Right"),
        ("sqrt(2025)", "Right"),
        ("45 kN·m", "Right"),
        ("90/2 kNm", "Right"),
        ("4.5×10⁴ N m", "Right"),
        ("33.2 kip-ft", "Right"),
        ("45 N·m", "units"),
        (44.4, "Close"),
        ("−45", "sign"),
        (45e3, "units"),
        (0, "Not yet"),
    ],
)
def test_verdicts(answer, words):
    verdict = fl.exercise(0, 1).check(answer)  # wL²/8 = 45
    assert words in repr(verdict) and bool(verdict) == (words == "Right")


@pytest.mark.parametrize(
    "answer", ["", "45 kN", "4,5", "1/0", "9^9^9", "print(1)", "'45'", "(-1)^0.5", None, float("nan")]
)
def test_what_is_no_answer(answer):
    with pytest.raises(fl.FrameError, match="number"):
        fl.exercise(0, 1).check(answer)


def test_the_box_gives_a_verdict_then_a_hint_then_the_solution():
    box = AnswerBox(fl.exercise(0, 1))
    box.fields[0].text.value = "<b>"
    assert "Type a number" in box.fields[0].verdict.value and box.below.outputs == ()
    box.hint.click()
    assert box.below.outputs and "45" not in str(box.below.outputs)
    box.reveal.click()
    assert "The answer is 45" in str(box.below.outputs)


@pytest.mark.parametrize(
    "call",
    [
        lambda: fl.exercise(99, 1),
        lambda: fl.exercise(0, 0),
        lambda: fl.exercise(3.0, 1),
        lambda: fl.exercise(3, True),
        lambda: fl.exercise(3, 2, seed=[1]),
        lambda: fl.problem_set(0, None),
    ],
)
def test_refusals(call):
    with pytest.raises(fl.FrameError, match="whole number"):
        call()
