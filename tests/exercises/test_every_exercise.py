"""Each exercise on the book's numbers and on those of some problem sheets. The files beside this one check answers."""

import math
import re

import pytest

import frameslib as fl
from frameslib.study.exercise import CHAPTERS, Exercise, questions


@pytest.mark.parametrize("chapter", CHAPTERS, ids="{:02d}".format)
def test_each_can_be_answered_and_each_sheet_differs(chapter):
    listed = questions(chapter)
    assert sum(bool(question.choices) for question in listed) >= 4
    for number, question in enumerate(listed, 1):
        asked = set()
        for seed in (None, *range(5 if question.choices else 0)):
            task = question.task(seed)
            exercise = Exercise("", task)
            right, scale = exercise.answer, task.scale
            assert math.isfinite(right) and (scale or abs(right) > 1e-9), "an answer of zero needs a scale"
            assert exercise.check(f"{right:.3g}") and not exercise.check(
                1.1 * right + 0.2 * math.copysign(scale, right)
            )
            words = " ".join([task.question, task.hint, task.explanation])
            assert words.count("$") % 2 == 0 and not re.search(r"\d\.\d{7}|-0\.0+\b|\*\*|`", words)
            asked.add(task.question)
        assert len(asked) > 1 or not question.choices
        assert fl.exercise(chapter, number).solution.parts
