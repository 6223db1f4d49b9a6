import pytest
from exercise_files import chapter

book = chapter(4)


def test_the_girder_turns_as_the_linkage_does():
    task = book.the_turn_of_the_girder.make(left=2, right=1, top=7, height=5, sway=10)
    assert task.answer == pytest.approx(-10 / 5 * (2 + 1) / 7)


def test_a_push_at_the_ridge_by_statics():
    assert book.a_push_at_the_ridge.make(span=9, height=5, rise=2, push=11).answer == pytest.approx(11 * 7 / 9)


def test_pinned_feet_against_kleinlogel_73_11():
    task = book.a_footbridge_on_pins.make(lean=2, top=7, height=5, weight=33)
    assert task.answer == pytest.approx(33 * 2 * (7 / 11) / 2)


def test_fixed_feet_against_kleinlogel_75_13():
    k, beta = 1.5, 7 / 13
    K_2, N_2 = k * (1 + beta) + beta * (1 + k), 2 * (1 + beta + beta**2) * k + beta**2
    assert book.a_push_on_fixed_feet.make(top=7, k=k, push=10).answer == pytest.approx(-10 * 4 * beta / 2 * K_2 / N_2)


def test_the_resultant_points_down_the_leg():
    assert book.a_force_that_undoes_the_bending.make(lean=2, height=5, weight=35).answer == pytest.approx(-35 * 2 / 5)


def test_the_two_legs_have_the_same_thrust():
    assert 20 * book.the_shape_that_does_not_bend.make(left=1.2, at_B=50, at_C=20).answer == pytest.approx(50 * 1.2)


def test_half_the_snow_gives_half_of_kleinlogel_89_2():
    k, m = 4 / 5, 1 + 3 / 4
    N = 2 * (k + 1) + m + m * (1 + 2 * m)
    task = book.snow_on_one_side.make(span=8, rise=3, snow=7)
    assert task.answer == pytest.approx(-7 * 8**2 * (3 + 5 * m) / (16 * N) / 2)
