"""The working is the calculation, and it reads as a model answer does."""

import re

import pytest
import sympy as sp
from random_frames import FAMILIES, problem, tree

import frameslib as fl
from frameslib.text.blocks import Equations


def text(frame, loads):
    return " ".join(str(fl.slope_deflection(frame, loads).working).split())


def test_the_steps_of_a_model_answer():
    loads = [fl.DistributedLoad("B", "C", wy=-10), fl.JointLoad("B", fx=5)]
    frame = fl.bent(6, 4, I_girder=3, feet=["fixed", "pinned"])
    assert [step.title for step in fl.slope_deflection(frame, loads).working.steps] == [
        *("Unknowns", "Fixed-end moments", "Member equations", "Joint equations", "Sway equations"),
        *("Solution of the equations", "End moments", "Shears, axial forces and reactions", "Check on equilibrium"),
    ]
    working = text(frame, loads)
    assert "MF_BC = -w L^2/12 = -10 × 6^2/12 = -30" in working
    assert "M_BC = 2 × 0.5 (2 θ_B + θ_C) - 30 = 2 θ_B + θ_C - 30" in working
    assert "M_CD = 3 × 0.25 (θ_C - 0.25 Δ_1) = 0.75 θ_C - 0.1875 Δ_1" in working  # the short form
    assert "θ_D" not in working
    assert "0 = 0.25 (M_AB + M_BA) + 0.25 (M_CD + M_DC) + 5" in working  # the storey shear


def test_sways_are_storey_drifts():
    working = text(fl.grid([6, 6], [4, 2]), [fl.JointLoad("A1", fx=3), fl.JointLoad("A2", fx=7)])
    assert "Δ_2 the sway of A2 to the right, relative to A1" in working
    assert "0.25 (M_C0,C1 + M_C1,C0) + 10" in working
    assert "0.5 (M_C1,C2 + M_C2,C1) + 7" in working


def test_a_gable_sways_and_its_ridge_drops():
    joints = {"A": (0, 0), "B": (0, 4), "C": (5, 6), "D": (10, 4), "E": (10, 0)}
    frame = fl.Frame(joints, [fl.Member(*ends) for ends in ("AB", "BC", "CD", "DE")], {"A": "fixed", "E": "fixed"})
    assert "Δ_1 the sway of B to the right, relative to A Δ_2 the drop of C" in text(frame, [])


def test_an_overhang_adds_no_unknown():
    working = text(fl.girder([6, 2], left="fixed", right="free"), [fl.JointLoad("C", fy=-3)])
    assert "There is no unknown" in working
    assert "M_BC = -6" in working


def _value(math, known):
    """Read back an equation's side as a student would, with a calculator."""
    source = re.sub(r"(?<=\d),(?=\d{3}\b)", "", math.text)
    source = re.sub(r"[A-Zθ-ωΔ]\w*_[\w,]+", lambda name: f"({known[name[0]]})", source)
    source = re.sub(r"(?<=[\d)]) (?=\()", "*", source).replace("×", "*").replace("^", "**")
    return float(sp.sympify(source))


@pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.__name__)
def test_every_printed_line_is_true(family):
    """Each substitution, put through a calculator, gives the result printed after it."""
    fixed_ends = equations = 0
    for seed in range(3):
        frame, loads = problem(family, seed)
        steps = {step.title: step for step in fl.slope_deflection(frame, loads).working.steps}
        rows = {t: [r for b in s.blocks if isinstance(b, Equations) for r in b.rows] for t, s in steps.items()}
        solved = rows.get("Solution of the equations", []) + rows["End moments"]
        known = {row[0].text: _value(row[-1], {}) for row in solved}
        scale = max([1, *map(abs, known.values())])
        for *_, filled, result in (row for row in rows["Fixed-end moments"] if len(row) > 2):
            assert _value(filled, {}) == pytest.approx(_value(result, {}), abs=0.03, rel=2e-3)
            fixed_ends += 1
        members = [row for row in rows["Member equations"] if row[0].text.startswith("M_") and row[0].text != "M_nf"]
        equations += len(members)
        for row in members:
            assert [_value(side, known) for side in row[1:]] == pytest.approx(
                [known[row[0].text]] * len(row[1:]), abs=3e-3 * scale
            )
        assert [row[-1].text for row in rows["Check on equilibrium"]] == ["0", "0", "0"]
    assert bool(fixed_ends) == bool(equations) == (family is not tree)  # a tree is all overhang, and statics solves it
