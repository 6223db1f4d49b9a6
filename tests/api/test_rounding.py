"""Nothing that a reader sees hangs on the last bits of a float, which differ between machines and Pythons."""

import builtins
import math
import random
import re

import pytest

import frameslib as fl
from frameslib.algebra.arithmetic import Arithmetic
from frameslib.algebra.rounding import Shown
from frameslib.study.exercise import CHAPTERS, questions


@pytest.fixture
def jostle(monkeypatch):
    """Moves every sum of floats, and every result, by a few units in its last place."""
    true_sum, true_tidy = builtins.sum, Arithmetic.tidy

    def start(seed):
        draw = random.Random(seed).uniform

        def moved(value):
            return value * (1 + draw(-1e-15, 1e-15)) if type(value) is float and math.isfinite(value) else value

        monkeypatch.setattr(builtins, "sum", lambda *given, **more: moved(true_sum(*given, **more)))
        monkeypatch.setattr(Arithmetic, "tidy", lambda self, value: moved(true_tidy(self, value)))

    return start


@pytest.mark.parametrize("noise", [-4e-15, 0, 4e-15])
def test_a_half_goes_away_from_zero_and_zero_has_no_sign(noise):
    shown = [f"{Shown(-28.125 + noise):.2f}", f"{Shown(noise):+.1f}", f"{Shown(noise):,.0f}", f"{Shown(0.0125):.1%}"]
    assert shown == ["-28.13", "+0.0", "0", "1.3%"] and round(Shown(0.25 + noise), 1) == 0.3


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_the_words_of_the_exercises(chapter, jostle):
    def words():
        return [(task.question, task.explanation) for task in (each.task() for each in questions(chapter))]

    plain = words()
    jostle(chapter)
    assert words() == plain


@pytest.mark.parametrize("options", [{}, {"order": "largest"}, {"order": "largest", "cycles": 2}, {"tolerance": 0.25}])
def test_the_rows_of_a_distribution_table(options, jostle):
    """Symmetry makes joints balance by themselves, or be equally out of balance, but for rounding."""
    frames = [fl.girder([0.1 * n, 0.7, 0.7, 0.1 * n]) for n in (3, 7, 11)] + [
        fl.girder([1.1] * 5),
        fl.grid([0.7] * 2, [0.3] * 2),
    ]

    def tables():
        loaded = ((f, [fl.DistributedLoad(m.start, m.end, wy=-1.3) for m in f.members]) for f in frames)
        return [str(fl.moment_distribution(*each, **options).working) for each in loaded]

    plain = tables()
    assert "Last balance" not in plain[0]  # B and D leave C in balance
    for seed in range(3):
        jostle(seed)
        assert tables() == plain


@pytest.mark.parametrize("method", [fl.slope_deflection, fl.least_work, fl.string_polygon, fl.stiffness])
def test_the_workings_of_the_other_methods(method, jostle):
    joints = {"A": (0, 0), "B": (0, 2.4), "C": (3, 4.4), "D": (6, 2.4), "E": (6, 0)}
    gable = fl.Frame(
        joints, [fl.Member(*ends, E=5000) for ends in ("AB", "BC", "CD", "DE")], dict.fromkeys("AE", "fixed")
    )
    problems = [
        (gable, [fl.DistributedLoad(*ends, wy=-1.3) for ends in ("BC", "CD")]),
        (fl.bent(7.5, 2.4), [fl.DistributedLoad(*ends, wy=-1.3) for ends in ("AB", "BC", "CD")]),
    ]
    plain = [str(method(*problem).working) for problem in problems]
    assert not any(re.search(r"e-1\d", text) for text in plain)
    for seed in range(3):
        jostle(seed)
        assert [str(method(*problem).working) for problem in problems] == plain
