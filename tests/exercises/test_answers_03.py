"""Chapter 3's answers against closed forms."""

import pytest
from exercise_files import chapter

book = chapter(3)


def test_the_spread_of_a_pinned_bent():
    task = book.the_spread_of_a_pinned_bent.make(span=7, height=3, w=9)
    assert task.answer == pytest.approx(9 * 7**2 / (4 * (2 * 3 / 7 + 3)) / 3)


def test_a_push_on_a_fixed_bent():
    n = 2 * 3 / 7
    task = book.a_push_on_a_fixed_bent.make(span=7, height=3, girder_I=2, P=9)
    assert task.answer == pytest.approx(-9 * 3 / 2 * (3 * n + 1) / (6 * n + 1))


def test_the_corner_of_a_culvert():
    task = book.the_corner_of_a_culvert.make(span=7, height=3, roof=9, side=5)
    assert task.answer == pytest.approx(-(9 * 7**3 + 5 * 3**3) / (12 * (7 + 3)))


def test_the_prop_holds_the_antisymmetrical_part_of_the_fixed_end_moments():
    n, unbalanced = 2 * 3 / 7, 9 * 2 * 5 * (5 - 2) / 7**2
    task = book.a_real_prop.make(span=7, height=3, a=2, P=9)
    assert task.answer == pytest.approx(-1.5 * unbalanced * 4 / (4 + 6 * n) / 3)


def test_what_fixed_feet_are_worth():
    n = 2 * 3 / 7
    task = book.what_fixed_feet_are_worth.make(span=7, height=3, girder_I=2)
    assert task.answer == pytest.approx((2 * n + 1) * (6 * n + 1) / (n * (3 * n + 2)))


def test_a_rigid_tilt_bends_nothing():
    assert book.a_pinned_foot_sinks.task().answer == pytest.approx(0, abs=1e-9)


def test_the_greatest_lean():
    assert book.the_greatest_lean.make(span=7, height=3, girder_I=5).answer == pytest.approx(7 * (3 - 3**0.5) / 6)
