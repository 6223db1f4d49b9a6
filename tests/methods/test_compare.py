import pytest
import sympy as sp

import frameslib as fl
from frameslib.methods import slope_deflection as classical

FRAME, LOADS = fl.bent(6, 4), [fl.DistributedLoad("B", "C", wy=-10), fl.JointLoad("B", fx=5)]


@pytest.mark.parametrize("span", [6, sp.Symbol("L")])
def test_a_fault_in_one_method_shows(monkeypatch, span):
    assert fl.compare(fl.bent(span, 4), LOADS).difference < 1e-12
    right = classical.fixed_end_moments
    monkeypatch.setattr(classical, "fixed_end_moments", lambda *given: [m * 101 / 100 for m in right(*given)])
    comparison = fl.compare(fl.bent(span, 4), LOADS)
    assert comparison.difference > 1e-4
    assert "less than" not in str(comparison)


def test_a_mechanism_is_refused():
    with pytest.raises(fl.FrameError, match="mechanism"):
        fl.compare(fl.bent(6, 4, feet="roller"), LOADS)


def test_against_a_printed_value():
    solution = fl.solve(fl.girder(4, left="fixed"), [fl.DistributedLoad("A", "B", wy=-5)])  # wL²/8 = 10
    assert fl.against(solution, {("A", "B"): -10, ("B", "A"): 0}).difference == 0
    assert fl.against(solution, {("A", "B"): -10.1}).difference == pytest.approx(0.01)
    assert fl.against(solution, {("B", "A"): 2}).difference == pytest.approx(0.2)
    assert "200.00%" in str(fl.against(solution, {("A", "B"): 10}))
    with pytest.raises(fl.FrameError, match="as a dict"):
        fl.against(solution, {"AB": 10})
