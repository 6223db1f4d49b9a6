"""Chapter 1's answers against closed forms."""

import pytest
from exercise_files import chapter

book = chapter(1)


def test_a_point_load_between_walls():
    assert book.a_point_load_between_walls.make(span=7, a=2, P=9).answer == pytest.approx(-9 * 2 * 5**2 / 7**2)


def test_ends_that_are_moved():
    task = book.ends_that_are_moved.make(span=7, EI=900, turn=0.003, drop=11)
    assert task.answer == pytest.approx(2 * 900 * 0.003 / 7 - 6 * 900 * 0.011 / 7**2)


def test_a_propped_cantilever():
    assert book.a_propped_cantilever.make(span=7, w=3).answer == pytest.approx(-3 * 7**2 / 8)


def test_the_moment_at_a_joint_is_a_weighted_mean_of_the_two_load_terms():
    left, right = 4 / 7, 3 / 5
    mean = (right * 3 * 7**2 / 12 + left * 3 * 11 * 5 / 16) / (left + right)
    assert book.another_floor_beam.make(first=7, second=5, w=3, P=11).answer == pytest.approx(mean)


def test_a_joint_does_not_turn_when_its_load_terms_cancel():
    P = book.a_joint_that_does_not_turn.make(first=7, second=5, w=3).answer
    assert pytest.approx(3 * 7**2 / 12) == 3 * P * 5 / 16


def test_a_couple_between_walls():
    assert book.a_couple_between_walls.make(span=7, couple=9).answer == pytest.approx(9 / 4)


def test_a_beam_in_the_sun():
    assert book.a_beam_in_the_sun.make(span=7, EI=900, curvature=0.002).answer == pytest.approx(900 * 0.002)
