import pytest
import sympy as sp
from random_frames import cut, end_moments, girder, problem, transformed

import frameslib as fl

L, w, d, EI = sp.symbols("L w d EI", positive=True)


def test_clapeyron_in_symbols():
    loads = [fl.DistributedLoad(*ends, wy=-w) for ends in ("AB", "BC")] + [fl.Settlement("B", dy=-d)]
    solution = fl.three_moments(fl.girder([L, L], I=EI), loads)
    assert solution.end_moment("B", "C") == 3 * EI * d / L**2 - w * L**2 / 8


def test_the_working_has_the_textbook_equation():
    """M_A L1 + 2 M_B (L1 + L2) + M_C L2 = -w L1³/4 - w L2³/4."""
    loads = [fl.DistributedLoad(*ends, wy=-4) for ends in ("AB", "BC", "CD")]
    working = str(fl.three_moments(fl.girder([3, 5, 4], left="fixed"), loads).working)
    assert "3 M_A + 16 M_B + 5 M_C = -152" in working


def test_a_girder_may_slope_be_cut_and_be_listed_in_any_order():
    for seed in range(25):
        frame, loads = problem(girder, seed)
        frame, loads, _ = transformed(*cut(frame, loads, frame.members[0], 0.4), [0, 90, 200][seed % 3])
        assert end_moments(fl.three_moments(frame, loads)) == pytest.approx(
            end_moments(fl.stiffness(frame, loads)), abs=1e-8
        )


def test_other_frames_are_sent_to_slope_deflection():
    joints = {"A": (0, 0), "B": (1, 0), "C": (2, 0), "D": (3, 0)}
    apart = fl.Frame(joints, [fl.Member("A", "B"), fl.Member("C", "D")], {"A": "fixed", "C": "fixed"})
    for frame, why in ((fl.bent(6, 4), "B-C is not in line"), (apart, "C-D does not carry on")):
        with pytest.raises(fl.FrameError, match=f"{why}.*slope_deflection"):
            fl.three_moments(frame, [])
