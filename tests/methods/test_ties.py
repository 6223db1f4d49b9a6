import random
from dataclasses import replace
from itertools import combinations

import pytest
import sympy as sp
from pytest import approx
from random_frames import end_moments, length, out_of_balance, problem, storeys

import frameslib as fl

METHODS = [fl.slope_deflection, fl.moment_distribution, fl.least_work, fl.stiffness]
every_method = pytest.mark.parametrize("method", METHODS, ids=lambda method: method.__name__)


def stayed(L=2, k=1):
    """A cantilever whose tip hangs from a rod of stiffness k."""
    members = [fl.Member("A", "B"), fl.Tie("B", "C", E=k, A=1)]
    return fl.Frame({"A": (0, 0), "B": (L, 0), "C": (L, 1)}, members, {"A": "fixed", "C": "pinned"})


def braced_panel(*ties):
    struts = [fl.Member(a, b, hinges=[a, b], A=50) for a, b in ("AB", "BC", "CD")]
    joints = {"A": (0, 0), "B": (0, 3), "C": (4, 3), "D": (4, 0)}
    return fl.Frame(joints, [*struts, *(fl.Tie(*ends, E=1, A=2) for ends in ties)], {"A": "pinned", "D": "pinned"})


@every_method
def test_a_tie_pulls_like_a_spring_and_never_pushes(method):
    frame = stayed(k=3 / 8)  # as stiff as the cantilever, 3EI/L³
    taut, slack = (method(frame, fl.JointLoad("B", fy=fy)) for fy in (-10, 10))
    assert (taut.tie_force("C", "B"), taut.slack) == (approx(5), ())
    assert (slack.tie_force("B", "C"), slack.slack) == (0, (frame.members[1],))
    assert slack.end_moment("A", "B") == approx(20)
    assert "B-C slack" in " ".join(str(slack.working).split()) and "slack" in repr(slack)


@every_method
def test_a_cooled_tie_tightens_and_a_heated_one_goes_slack(method):
    cooled, heated = (method(stayed(k=3 / 8), fl.Temperature("B", "C", expansion=0.01, change=t)) for t in (-16, 16))
    assert cooled.tie_force("B", "C") == approx(0.16 * 3 / 16)
    assert heated.slack and heated.displacement("B").dy == approx(0)


@every_method
@pytest.mark.parametrize(("push", "working", "idle"), [(8, "AC", "BD"), (-8, "BD", "AC")])
def test_cross_bracing_under_wind_and_a_weight_that_slackens_both_at_first(method, push, working, idle):
    loads = [fl.JointLoad("B", fx=push, fy=-900), fl.JointLoad("C", fy=-900)]
    solution = method(braced_panel("AC", "BD"), loads)
    assert (solution.tie_force(*working), solution.tie_force(*idle)) == approx((10, 0))


@every_method
def test_a_frame_that_needs_a_tie_to_push_is_refused(method):
    with pytest.raises(fl.FrameError, match=r"Tie A-C would have to push.*mechanism"):
        method(braced_panel("AC"), fl.JointLoad("B", fx=-1))


def is_clear(frame, start, end):
    """Whether the line between two joints passes over no other."""
    others = frame.joints.keys() - {start, end}
    return all(length(frame, start, j) + length(frame, j, end) > length(frame, start, end) + 1e-9 for j in others)


def test_several_ties_settle_as_a_search_of_every_set_does():
    """The one right set: with those as struts and the rest removed, no strut pushes and no gap opens."""
    counts = set()
    for seed in range(12):
        frame, loads = problem(storeys, seed)
        r, joined = random.Random(seed), [{m.start, m.end} for m in frame.members]
        pairs = r.sample([p for p in combinations(frame.joints, 2) if set(p) not in joined and is_clear(frame, *p)], 3)
        ties = [fl.Tie(*pair, E=1, A=r.uniform(0.5, 9)) for pair in pairs]

        def is_right(taut, frame=frame, loads=loads, ties=ties):
            struts = [fl.Member(t.start, t.end, A=t.A, hinges=t.hinges) for t in taut]
            found = fl.stiffness(replace(frame, members=[*frame.members, *struts]), loads)
            for tie in ties:
                moves = [complex(*found.displacement(j)[:2]) for j in tie.hinges]
                way = complex(*frame.joints[tie.end]) - complex(*frame.joints[tie.start])
                if ((moves[1] - moves[0]) / way).real * (1 if tie in taut else -1) < -1e-9:
                    return None
            return found

        expected = next(filter(None, (is_right(taut) for size in range(4) for taut in combinations(ties, size))))
        for method in METHODS:
            solution = method(replace(frame, members=[*frame.members, *ties]), loads)
            assert end_moments(solution, frame) == approx(end_moments(expected, frame), abs=1e-8)
            assert out_of_balance(solution) < 1e-10
            counts.add(len(solution.slack))
    assert counts >= {1, 2}


@pytest.mark.parametrize("method", [fl.slope_deflection, fl.least_work])
def test_ties_in_symbols(method):
    L, k, P, Q = sp.symbols("L k P Q", positive=True)
    assert method(stayed(L, k), fl.JointLoad("B", fy=-P)).tie_force("B", "C") == L**3 * P * k / (L**3 * k + 3)
    assert method(stayed(L, k), fl.JointLoad("B", fy=P)).slack
    either = fl.JointLoad("B", fy=P - Q)
    assert "holds while" in " ".join(str(method(stayed(L, k), either).working).split())
    assert fl.compare(stayed(L, k), either).difference < 1e-9


def test_bad_input():
    with pytest.raises(fl.FrameError, match="Tie A-B: A is 0"):
        fl.Tie("A", "B", E=1, A=0)
    with pytest.raises(fl.FrameError, match="B-C is a tie"):
        fl.solve(stayed(), fl.DistributedLoad("B", "C", wx=1))
    with pytest.raises(fl.FrameError, match="not a Tie"):
        fl.solve(stayed(), []).tie_force("A", "B")
    with pytest.raises(fl.FrameError, match="Tie B-C is no beam"):
        fl.three_moments(stayed(), [])


def test_crossed_ties_need_the_sign_of_the_wind():
    portal = fl.bent(4, 3)
    frame = replace(portal, members=[*portal.members, fl.Tie("A", "C", E=1, A=1), fl.Tie("B", "D", E=1, A=1)])
    with pytest.raises(fl.FrameError, match="must go slack, and the symbols do not say which"):
        fl.solve(frame, [fl.JointLoad("B", fx=sp.Symbol("H"))])


@pytest.mark.parametrize("method", METHODS)
def test_a_tie_goes_slack_in_a_very_slender_frame(method):
    """The push is 1e-11 of the weight, but a tie that could push would stop nearly all of the sway."""
    portal, loads = fl.bent(4e5, 3e5), [fl.JointLoad("B", fx=-1e-11, fy=-1)]
    tied = replace(portal, members=[*portal.members, fl.Tie("A", "C", E=1, A=1e-6)])
    assert method(tied, loads).slack == tied.members[-1:]
