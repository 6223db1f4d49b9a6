"""Chapter 2's answers against closed forms."""

import pytest
from exercise_files import chapter

book = chapter(2)


def test_half_of_the_moment_of_an_overhang_reaches_the_wall():
    assert book.a_load_on_an_overhang.make(span=7, overhang=3, P=5).answer == pytest.approx(5 * 3 / 2)


def test_three_equal_spans():
    assert book.three_equal_spans.make(span=7, w=3).answer == pytest.approx(-3 * 7**2 / 10)


def test_unequal_spans_by_three_moments():
    task = book.unequal_spans_by_three_moments.make(first=5, second=7, ratio=2, w=3)
    assert task.answer == pytest.approx(-3 * (5**3 + 7**3 / 2) / (8 * (5 + 7 / 2)))


def test_two_releases_by_hand():
    distributed = -3 * 7**2 / 12 * 7 / (7 + 5)
    returned = -distributed / 2 * 9 / (5 + 9) / 2
    assert book.two_releases.make(first=7, second=5, third=9, w=3).answer == pytest.approx(distributed + returned)


def test_a_settlement_that_cancels_the_load():
    task = book.a_settlement_that_cancels_the_load.make(span=7, w=3, EI=9000)
    assert task.answer == pytest.approx(1000 * 3 * 7**4 / (24 * 9000))


def test_less_load_and_more_moment():
    assert book.less_load_and_more_moment.make(span=7, w=3).answer == pytest.approx(49 * 3 * 7**2 / 512)


def test_the_ratio_of_an_endless_girder():
    assert book.how_fast_a_load_is_forgotten.task().answer == pytest.approx(3**0.5 - 2)
