"""Each slip is made here by hand, on a girder whose table ends after one release."""

import pytest
from random_frames import FAMILIES, problem

import frameslib as fl

# A is fixed and C pinned. Stiffnesses at B: 4·2/4 = 2 and 3·3/6 = 1.5. Fixed-end moments: -18 and 6; then -6 and 6.
GIRDER = fl.girder([4, 6], I=[2, 3], left="fixed")
LOADS = [fl.PointLoad("A", "B", at=1, fy=-32), fl.DistributedLoad("B", "C", wy=-2)]
AB, BA, BC, CB = ("A", "B"), ("B", "A"), ("B", "C"), ("C", "B")


def released(share=4 / 7, fixed=(-18, 6), carry=0.5, from_pin=0.5):
    held = -6 - 6 * from_pin
    balance = -(fixed[1] + held)
    moments = fixed[0] + carry * share * balance, fixed[1] + share * balance, held + (1 - share) * balance, 0
    return dict(zip((AB, BA, BC, CB), moments, strict=True))


def test_right_working_passes_in_each_sound_habit():
    assert fl.check_working(GIRDER, LOADS, end_moments={end: float(f"{m:.3g}") for end, m in released().items()})
    assert fl.check_working(
        GIRDER,
        LOADS,
        fixed_end_moments={AB: -18, BA: 6, BC: -9, CB: 0},
        stiffnesses={BA: 0.5, BC: 0.375},
        distribution_factors={AB: 0, BA: 0.571, BC: 0.429, CB: 1},
        carry_over_factors={BA: 0.5, BC: 0, CB: 0.5},
    )
    assert fl.check_working(GIRDER, LOADS, distribution_factors={BA: 0.5, BC: 0.5}, carry_over_factors={BC: 0.5})


@pytest.mark.parametrize(
    ("given", "slips"),
    [
        ({"end_moments": {end: -m for end, m in released().items()}}, ["opposite signs"]),
        ({"end_moments": {end: -m if end in (BA, CB) else m for end, m in released().items()}}, ["sagging signs"]),
        ({"end_moments": released(share=0.5)}, ["4EI/L at a pin"]),
        ({"end_moments": released(share=8 / 17)}, ["I for I/L"]),
        ({"end_moments": released(carry=0)}, ["no carry-over"]),
        ({"end_moments": released(carry=0, from_pin=0)}, ["no carry-over"]),
        ({"end_moments": released(fixed=(-6, 18))}, ["wrong end"]),
        ({"end_moments": {e: -m for e, m in released(fixed=(-6, 18)).items()}}, ["opposite signs", "wrong end"]),
        ({"fixed_end_moments": {AB: -6, BA: 18}}, ["wrong end"]),
        ({"fixed_end_moments": {BC: 9, CB: 0}}, ["opposite signs"]),
        ({"fixed_end_moments": {AB: 18, BA: -6, BC: 6}}, ["opposite signs"]),
        ({"distribution_factors": {BA: 0.4, BC: 0.6}}, ["I for I/L"]),
        ({"stiffnesses": {BA: 2, BC: 2.25}}, ["I for I/L"]),
        ({"carry_over_factors": {BA: 0}}, ["no carry-over"]),
        ({"end_moments": {AB: -40, BA: 3, BC: 1}}, []),
    ],
)
def test_each_slip_is_recognised(given, slips):
    marking = fl.check_working(GIRDER, LOADS, **given)
    assert (bool(marking), marking.step, list(marking.slips)) == (False, *given, slips)
    assert ("add up to 4" in " ".join(str(marking).split())) == (not slips)


@pytest.mark.parametrize(
    ("given", "step"),
    [
        ({"fixed_end_moments": {BC: -6, CB: 0}}, "fixed_end_moments"),
        ({"fixed_end_moments": {BC: -9, CB: 6}}, "fixed_end_moments"),
        ({"distribution_factors": {BA: 0.571, BC: 0.429}, "carry_over_factors": {BC: 0.5}}, "carry_over_factors"),
    ],
)
def test_two_habits_for_a_pinned_end_cannot_be_mixed(given, step):
    marking = fl.check_working(GIRDER, LOADS, **given)
    assert (marking.step, marking.slips) == (step, ()) and "unlocked once" in " ".join(str(marking).split())


def test_distribution_factors_may_have_two_decimals():
    bent = fl.bent(6, 4, I_girder=4.4)  # (1/4) / (1/4 + 4.4/6) = 0.2542
    assert fl.check_working(bent, [], distribution_factors={BA: 0.25, BC: 0.75})
    assert not fl.check_working(bent, [], distribution_factors={BA: 0.24, BC: 0.76})


def test_a_stiffness_at_a_support_is_marked_too():
    assert fl.check_working(GIRDER, LOADS, stiffnesses={AB: 2, BA: 2, BC: 1.5, CB: 2})
    assert fl.check_working(GIRDER, LOADS, stiffnesses={AB: 9, BA: 2, BC: 1.5}).ends == (AB,)


def test_sway_ignored():
    bent, loads = fl.bent(6, [4, 6]), [fl.DistributedLoad("B", "C", wy=-10)]
    propped = fl.solve(fl.Frame(bent.joints, bent.members, {**bent.supports, "C": fl.Support(x=True)}), loads)
    marking = fl.check_working(bent, loads, end_moments={end: propped.end_moment(*end) for end in (AB, BC, CB)})
    assert marking.slips == ("sway ignored",)


def test_the_first_wrong_step_is_the_one_named():
    marking = fl.check_working(
        GIRDER, LOADS, end_moments=released(share=0.5), distribution_factors={BA: 0.5}, fixed_end_moments={AB: -18}
    )
    assert (marking.step, marking.ends) == ("distribution_factors", (BA,))
    assert "Each fixed-end moment that you gave is right" in str(marking) and "0.571" not in str(marking)


@pytest.mark.parametrize("family", FAMILIES)
def test_any_frame(family):
    frame, loads = problem(family, 1)
    solution = fl.stiffness(frame, loads)
    right = {(m.start, m.end): solution.end_moment(m.start, m.end) for m in frame.members}
    assert fl.check_working(frame, loads, end_moments=right)
    marking = fl.check_working(frame, loads, end_moments={end: -moment for end, moment in right.items()})
    assert marking.slips == ("opposite signs",)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({}, "give some"),
        ({"end_moments": [1]}, "as a dict"),
        ({"stiffnesses": {("A", "C"): 1}}, "A-C"),
        ({"stiffnesses": {BA: 12345}}, "at least two"),
        ({"end_moments": {AB: "1"}}, "not a number"),
    ],
)
def test_refusals(given, words):
    with pytest.raises(fl.FrameError, match=words):
        fl.check_working(GIRDER, LOADS, **given)
