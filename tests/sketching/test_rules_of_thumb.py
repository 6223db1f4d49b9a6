"""Chapter 15's rules for sharing a moment, for reactions and for settlement, over a range of frames."""

import itertools
import runpy
from pathlib import Path

import pytest

import frameslib as fl

RATIOS = [0.05, 1, 20]
ON_BC = [fl.DistributedLoad("B", "C", wy=-12)]


@pytest.mark.parametrize("I", RATIOS)
def test_a_loaded_member_keeps_the_share_that_its_neighbours_take(I):
    beam = fl.solve(fl.girder([4, 6], I=[I, 1], left="fixed"), ON_BC)
    assert -beam.moment("B", "C", 0) == pytest.approx(54 * I / (I + 3 / 6))
    portal = fl.solve(fl.bent(6, 4, I_legs=I), ON_BC)
    assert -portal.moment("B", "C", 0) == pytest.approx(36 * I / (I + 2 / 6))


@pytest.mark.parametrize("I", RATIOS)
def test_a_settlement_bends_a_beam_as_a_downward_force_there_would(I):
    settled = fl.solve(fl.girder([4, 6], I=[I, 1], left="fixed"), [fl.Settlement("C", dy=-0.01)])
    pulled = fl.solve(fl.girder([4, 6], I=[I, 1], left="fixed", right="free"), [fl.JointLoad("C", fy=-1)])
    ratios = settled.moment("A", "B", [0, 4]) / pulled.moment("A", "B", [0, 4])
    assert ratios[0] == pytest.approx(ratios[1]) and ratios[0] > 0


def test_a_gable_on_pins_has_tension_outside_its_eaves_and_a_steep_one_hogs_at_its_ridge():
    loads = [fl.DistributedLoad(*ends, wy=-10, projected=True) for ends in ("BC", "CD")]
    for rise, I in itertools.product([0.5, 2, 12], RATIOS):
        joints = {"A": (0, 0), "B": (0, 4), "C": (5, 4 + rise), "D": (10, 4), "E": (10, 0)}
        members = [fl.Member(*ends, I=I if "C" in ends else 1) for ends in ("AB", "BC", "CD", "DE")]
        gable = fl.solve(fl.Frame(joints, members, {"A": "pinned", "E": "pinned"}), loads)
        assert gable.reaction("A").fx > 0 > gable.moment("B", "C", 0)
        assert I != 1 or (gable.moment("C", "D", 0) < 0) == (rise == 12)


def test_the_exercise_on_a_tee():
    book = runpy.run_path(str(Path(__file__).parents[2] / "notebooks/exercises/chapter_15.py"))
    task = book["three_pictures_of_a_tee"].make(span=7, other=5, height=3, w=9)
    assert task.answer == pytest.approx(-9 * 7**2 / 8 * (3 / 5) / (3 / 7 + 3 / 5 + 4 / 3) / 5)
