"""The exercises with the wider numbers of a large class."""

import math
import re
from collections import Counter

import pytest
from exercise_files import chapter

import frameslib as fl

CLASS = [
    f"{given} {family}"
    for given in ("Ana", "Ben", "Chen", "Dara", "Eli", "Femi", "Gita", "Hugo", "Ines", "Jon", "Kai", "Lena")
    for family in ("Ali", "Brown", "Costa", "Diaz", "Evans")
]
FEW_BY_NATURE = {
    (0, "counting_redundants"),
    (1, "a_couple_between_walls"),
    (3, "the_greatest_lean"),
    (5, "counting_redundants"),
    (5, "a_stubby_frame"),
    (6, "a_restraint_factor"),
    (7, "a_push_and_a_pull"),
    (9, "nothing_carried_over"),
    (11, "a_tilted_portal"),
}
"""The answer is a count or zero, or hangs on just one or two numbers."""


def with_choices(number):
    return {name: each for name, each in vars(chapter(number)).items() if getattr(each, "choices", None)}


def test_each_has_a_thousand_sets_of_tidy_numbers_unless_its_nature_forbids():
    few = set()
    for number in range(15):
        for name, question in with_choices(number).items():
            assert question.wider, name
            assert all(float(f"{value:.4g}") == value for values in question.wider.values() for value in values), name
            if math.prod(map(len, question.wider.values())) < 1000:
                few.add((number, name))
    assert few == FEW_BY_NATURE


@pytest.mark.long
@pytest.mark.parametrize("number", range(15), ids="{:02d}".format)
def test_each_can_be_answered_and_reads_well(number):
    for name, question in with_choices(number).items():
        ends = [{key: values[end] for key, values in question.wider.items()} for end in (0, -1)]
        for task in [*(question.task(seed, True) for seed in CLASS[:2]), *(question.task(**each) for each in ends)]:
            assert math.isfinite(task.answer) and (task.scale or abs(task.answer) > 1e-3), name
            assert not re.search(r"\d\.\d{8}|\de[-+]\d|--\d", " ".join([task.question, task.hint, task.explanation]))


@pytest.mark.long
def test_no_more_than_three_of_a_class_share_an_answer_in_chapter_3():
    for name, question in with_choices(3).items():
        answers = Counter(f"{question.task(seed, True).answer:.3g}" for seed in CLASS)
        assert max(answers.values()) <= 3, name


def fixed_bases(L, h, ratio, P):
    k = ratio * h / L
    return (2 * k + 1) * (6 * k + 1) / (k * (3 * k + 2))


CLOSED_FORMS = {
    (0, 1): lambda L, w: w * L**2 / 8,
    (1, 1): lambda L, P, a: -P * a * (L - a) ** 2 / L**2,
    (1, 6): lambda L, couple: couple / 4,
    (2, 1): lambda L, overhang, P: P * overhang / 2,
    (2, 2): lambda L, w: -w * L**2 / 10,
    (3, 1): lambda L, h, w: w * L**2 / (4 * (2 * h / L + 3)) / h,
    (3, 3): lambda L, h, roof, side: -(roof * L**3 + side * h**3) / (12 * (L + h)),
    (3, 5): fixed_bases,
    (4, 2): lambda L, h, rise, P: P * (h + rise) / L,
    (5, 2): lambda L, h, EI, w: 1000 * w * L**3 * h / (12 * EI),
    (10, 1): lambda L, h, ratio, w: w * L**2 / (12 * (ratio * h / L + 2)),
    (13, 8): lambda L, rise, w: w * L**2 / 64,
}
"""The textbook's formulas, which take the numbers in the order in which the question states them."""


@pytest.mark.parametrize("which", CLOSED_FORMS, ids=str)
def test_the_numbers_that_a_student_reads_give_the_answer(which):
    for seed in CLASS[:2]:
        exercise = fl.exercise(*which, seed=seed, varied=True)
        words = str(exercise.question.parts[0]).partition("\n")[2]
        numbers = [float(found.replace(",", "")) for found in re.findall(r"\d+(?:[.,]\d+)*", words)]
        assert exercise.answer == pytest.approx(CLOSED_FORMS[which](*numbers))
