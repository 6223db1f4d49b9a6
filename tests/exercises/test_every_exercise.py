"""Each exercise on the book's numbers and on those of some problem sheets. The files beside this one check answers."""

import math
import re

import pytest

import frameslib as fl
from frameslib.study.tasks import CHAPTERS, templates


@pytest.mark.parametrize("chapter", CHAPTERS, ids="{:02d}".format)
def test_each_can_be_answered_and_each_sheet_differs(chapter):
    listed = templates(chapter)
    assert sum(bool(template.choices) for template in listed) >= 4
    for number, template in enumerate(listed, 1):
        questions = set()
        for seed in (None, *range(5 if template.choices else 0)):
            exercise = fl.exercise(chapter, number, seed=seed)
            right, scale = exercise.answer, exercise._task.scale
            assert math.isfinite(right) and (scale or abs(right) > 1e-9), "an answer of zero needs a scale"
            assert exercise.check(f"{right:.3g}") and not exercise.check(
                1.1 * right + 0.2 * math.copysign(scale, right)
            )
            words = " ".join([exercise._task.question, exercise._task.hint, exercise._task.explanation])
            assert words.count("$") % 2 == 0 and not re.search(r"\d\.\d{7}|-0\.0+\b|\*\*|`", words)
            questions.add(exercise._task.question)
        assert len(questions) > 1 or not template.choices
        assert fl.exercise(chapter, number).solution.parts
