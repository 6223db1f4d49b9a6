import random

import pytest
import sympy as sp
from pytest import approx
from random_frames import FAMILIES, end_moments, overhangs, problem, tree

import frameslib as fl

SQUARE = {"A": (0, 0), "B": (0, 4), "C": (4, 4), "D": (4, 0)}
SIDES = [fl.Member(*ends) for ends in ("AB", "BC", "CD", "DA")]


@pytest.mark.parametrize(
    ("frame", "degree"),
    [
        (fl.girder(4), (0, 0, 0)),
        (fl.girder([4, 4, 4]), (2, 2, 0)),
        (fl.bent(6, 4, feet="pinned"), (1, 1, 0)),
        (fl.bent(6, 4), (3, 3, 0)),
        (fl.Frame(SQUARE, SIDES, {"A": "pinned", "D": "roller"}), (3, 0, 3)),
        (fl.Frame(SQUARE, SIDES, {"A": "fixed", "D": "pinned"}), (5, 2, 3)),
        (fl.Frame(SQUARE, [*SIDES[:3], fl.Tie("A", "D", E=1, A=1)], {"A": "pinned", "D": "roller"}), (1, 0, 1)),
        (fl.grid([6, 6], [3, 3, 3]), (18, 6, 12)),  # three for each panel
    ],
)
def test_degree_of_indeterminacy(frame, degree):
    assert fl.least_work(frame, []).degree == degree


def test_the_two_hinged_portal_as_in_any_textbook():
    """δ11 = 2h³/3 + h²L, and δ10 = h wL³/12."""
    L, h, w = sp.symbols("L h w", positive=True)
    solution = fl.least_work(fl.bent(L, h, feet="pinned"), fl.DistributedLoad("B", "C", wy=-w))
    assert solution.redundants == (-(L**3) * w / (4 * h * (3 * L + 2 * h)),)
    working = str(solution.working)
    assert "the reaction at D, to the right" in working and "L^3*h*w/12 + h^2*(3*L + 2*h)/3 X_1 = 0" in working


def test_a_continuous_girder_is_released_to_a_simple_span():
    solution = fl.least_work(fl.girder([4, 4]), [fl.DistributedLoad(*ends, wy=-2) for ends in ("AB", "BC")])
    assert solution.redundants == approx((10,))  # 5wL/4 at the middle


@pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.__name__)
def test_any_stable_choice_gives_the_same_answer_and_is_the_force_named(family):
    solved = named = 0
    for seed in range(12):
        (frame, loads), r = problem(family, seed), random.Random(seed)
        check = fl.stiffness(frame, loads)
        member, kind = r.choice(frame.members), r.choice(["moment", "shear", "axial"])
        near, far = r.sample([member.start, member.end], 2)
        loads_at_ends = [
            load for load in loads if isinstance(load, fl.PointLoad) and {load.start, load.end} == {near, far}
        ]
        try:
            solution = fl.least_work(frame, loads, redundants=[(near, far, kind)])
        except fl.FrameError as error:
            assert "cannot release" in str(error)
            continue
        solved += 1
        assert end_moments(solution) == approx(end_moments(check), abs=1e-8)
        if not loads_at_ends:
            named += 1
            assert solution.redundants[0] == approx(getattr(check, kind)(near, far, 0), abs=1e-8)
    # A tree has no redundant, and nor has the overhanging half of a bent with overhangs.
    assert solved == 0 if family is tree else solved >= (5 if family is overhangs else 8) and named > solved / 2


@pytest.mark.parametrize(
    ("redundants", "message"),
    [
        ([("A", "fx"), ("D", "fx")], "reaction at D, to the right: statics gives it.*A, B, C and D can move"),
        ([("A", "moment"), ("D", "moment"), ("D", "fx"), ("D", "fy")], "only 3 redundants"),
        ([("A", "B", "moment"), ("A", "moment")], "moment at support A.*A can spin"),
        ([("B", "fx")], "no support at B"),
        ([("A", "Fx")], "Did you mean 'fx'"),
        (["D"], "Give a list of reactions"),
    ],
)
def test_a_bad_choice_is_explained(redundants, message):
    with pytest.raises(fl.FrameError, match=message):
        fl.least_work(fl.bent(6, 4), [], redundants=redundants)


def test_the_work_of_normal_force():
    """A prop of stiffness EA/h under the tip of a cantilever as stiff takes half the load."""
    members = [fl.Member("A", "B"), fl.Member("B", "C", A=3 / 8, hinges=["B", "C"])]
    frame = fl.Frame({"A": (0, 0), "B": (2, 0), "C": (2, -1)}, members, {"A": "fixed", "C": "pinned"})
    assert fl.least_work(frame, fl.JointLoad("B", fy=-6)).redundants == approx((-3,))


def test_a_large_frame_is_sent_to_the_stiffness_method():
    with pytest.raises(fl.FrameError, match="Use stiffness"):
        fl.least_work(fl.grid([6] * 5, [3] * 10), [])
