"""The stiffness method's matrices, and one displacement by a unit load."""

import pickle

import numpy as np
import pytest
import sympy as sp
import working_cases as cases
from pytest import approx
from random_frames import FAMILIES, problem

import frameslib as fl


def test_members_that_keep_their_lengths_give_the_slope_deflection_equations():
    """Per EI: 4/h + 4/L and 2/L for the rotations, -6/h² between those and the sway, and 24/h³ for the sway."""
    matrices = fl.stiffness(fl.bent(6, 4), [fl.DistributedLoad("B", "C", wy=-12), fl.JointLoad("B", fx=20)]).matrices
    order = [matrices.labels.index(label) for label in ("B rotation", "C rotation", "C dx")]
    near, far, tilt = 1 + 4 / 6, 2 / 6, -6 / 16
    assert matrices.K[np.ix_(order, order)] == approx(
        np.array([[near, far, tilt], [far, near, tilt], [tilt, tilt, 24 / 64]])
    )
    assert matrices.P[order] == approx([36, -36, 20])
    text = " ".join(str(matrices).split())
    assert "these are the slope-deflection equations" in text and "K_11/EI = 1 {A-B} + 0.6667 {B-C} = 1.667" in text
    assert [step.title for step in matrices.steps][1:3] == ["Element matrices", "Assembly"] and matrices["Assembly"]


def test_a_truss_has_only_translations():
    """Two bars of EA/L = 20 at 3 in 4: each adds 20 c² and 20 s²."""
    bars = [fl.Member(a, "C", E=100, A=1, hinges=[a, "C"]) for a in "AB"]
    truss = fl.Frame({"A": (0, 0), "B": (8, 0), "C": (4, 3)}, bars, {"A": "pinned", "B": "pinned"})
    matrices = fl.solve(truss, fl.JointLoad("C", fy=-9)).matrices
    assert matrices.labels == ["C dx", "C dy"] and approx(np.diag([25.6, 14.4])) == matrices.K
    assert matrices.d == approx([0, -9 / 14.4]) and "slope-deflection" not in str(matrices)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("kind", [cases.anything, cases.shaped, cases.rigid, cases.second_order, cases.curved])
def test_K_d_is_P(kind, family):
    frame, loads, options = kind(family, 1)
    solution = fl.stiffness(frame, loads, **options)
    found = solution.matrices
    size = np.abs(found.K) @ np.abs(found.d) + np.abs(found.P)
    assert (np.abs(found.K @ found.d - found.P) <= 1e-9 * size.max(initial=0)).all() and approx(found.K.T) == found.K
    for (joint, component, *own), value in zip(map(str.split, found.labels), found.d, strict=True):
        assert own or joint not in frame.joints or getattr(solution.displacement(joint), component) == value


def test_a_saved_solution_has_the_matrices_and_a_large_frame_folds_them(tmp_path):
    solution = fl.stiffness(fl.bent(6, 4), fl.JointLoad("B", fx=1))
    assert "Assembly" in solution.save(tmp_path / "a.html").read_text(encoding="utf-8")
    assert "<details>" not in solution.matrices._repr_markdown_()
    assert str(pickle.loads(pickle.dumps(solution)).matrices) == str(solution.matrices)
    assert "<details>" in fl.stiffness(fl.grid([6] * 3, [3] * 4, A=50), []).matrices._repr_markdown_()
    tall = fl.stiffness(fl.grid([6] * 5, [3] * 12), fl.JointLoad("A12", fx=1)).matrices
    assert tall.K @ tall.d == approx(tall.P, abs=1e-9) and len(tall.labels) == 6 * 12 + 12 and "too large" in str(tall)


def test_a_unit_load_gives_the_textbook_deflections():
    L, w, EI = sp.symbols("L w EI", positive=True)
    cantilever, load = fl.girder(L, E=EI, left="fixed", right="free"), fl.DistributedLoad("A", "B", wy=-w)
    assert fl.unit_load(cantilever, load, "B", "dy").value == -w * L**4 / (8 * EI)
    assert fl.unit_load(cantilever, load, "B", "rotation").value == w * L**3 / (6 * EI)
    propped = fl.unit_load(fl.girder(L, E=EI, left="fixed"), load, "B", "rotation")
    assert propped.value == -w * L**3 / (48 * EI) and propped.working["Compatibility"]
    found = fl.unit_load(fl.girder(3, left="fixed", right="free"), fl.JointLoad("B", fy=-2), "B", "dy")
    assert "∫[0 to 3] (3 - x) (-6 + 2 x) dx" in str(found.working) and "v_B = -18/EI" in repr(found)


@pytest.mark.parametrize("family", FAMILIES)
def test_a_unit_load_agrees_with_the_stiffness_method(family):
    frame, loads = problem(family, 0)
    joint = list(frame.joints)[1]
    expected = fl.stiffness(frame, loads).displacement(joint)[:2]
    assert [fl.unit_load(frame, loads, joint, each).value for each in ("dx", "dy")] == approx(expected, abs=1e-7)


def test_what_a_unit_load_refuses():
    frame = fl.Frame({"A": (0, 0), "B": (4, 0)}, [fl.Member("A", "B", hinges="B")], {"A": "fixed", "B": "roller"})
    for joint, component, message in (
        ("B", "y", "component is 'y'"),
        ("Z", "dx", "joint 'Z'"),
        ("B", "rotation", "hinged at B"),
    ):
        with pytest.raises(fl.FrameError, match=message):
            fl.unit_load(frame, [], joint, component)
