"""A joint on a member that is not cut there is refused, with the two members to write."""

import math
import random
from fractions import Fraction

import pytest
import sympy as sp

import frameslib as fl
from frameslib.api.compare import METHODS

L, a, b, w = sp.symbols("L a b w", positive=True)
WRITE = r"Member\('A', 'C'\) and Member\('C', 'B'\)"


def propped(span=8, at=4, legs=("CD", "CE"), beam=("AB",), **section):
    joints = {"A": (0, 0), "B": (span, 0), "C": (at, 0), "D": (at - 2, -3), "E": (at + 2, -3)}
    joints = {name: point for name, point in joints.items() if name in "ABC" + "".join(legs)}
    members = [*(fl.Member(*ends, **section) for ends in beam), *(fl.Member(*ends) for ends in legs)]
    return fl.Frame(joints, members, {"A": "pinned", "B": "roller"} | {ends[1]: "pinned" for ends in legs})


@pytest.mark.parametrize("method", [*METHODS.values(), fl.solve, fl.compare, fl.critical_load, fl.envelope])
def test_a_beam_on_a_v(method):
    with pytest.raises(fl.FrameError, match=WRITE):
        method(propped(), [fl.DistributedLoad("A", "B", wy=-1)])


def test_the_members_that_it_asks_for_give_what_was_meant():
    """Two spans of 4 under 1 per length: wL²/8 = 2 over the prop."""
    loads = [fl.DistributedLoad(*ends, wy=-1) for ends in ("AC", "CB")]
    assert fl.solve(propped(beam=("AC", "CB")), loads).moment("A", "C", 4) == pytest.approx(-2)


@pytest.mark.parametrize("legs", [("CD",), ("CD", "CE"), ()])
@pytest.mark.parametrize(
    ("span", "at", "load"),
    [
        (8, 4, 1),
        (8, 4, w),
        (8, Fraction(8, 3), 1),
        (0.9, 0.1 + 0.2, 1),
        (L, L / 3, w),
        (a + b, a, 1),
        (L, a, w),
        (L, 24, 1),
        (L, L - 3000, 1),
    ],
)
def test_in_any_arithmetic_and_under_a_lone_support(span, at, load, legs):
    with pytest.raises(fl.FrameError, match=WRITE):
        fl.solve(propped(span, at, legs), fl.DistributedLoad("A", "B", wy=-load))


@pytest.mark.parametrize(
    ("end", "point", "rise"),
    [
        ((6, 2), (2, 2 / 3), 0),
        ((6, 2), (2, 0.667), 0),
        ((6, 14), (2, 4.67), 0),
        ((6, 32), (2, 10.7), 0),
        ((8, 0), (2, 1.5), 2),
        ((L, 0), (L / 2, a), a),
    ],
)
def test_on_a_slope_as_a_reader_rounds_it_and_on_an_arc(end, point, rise):
    members = [fl.Member("A", "B", rise=rise, ds="dx"), fl.Tie("C", "D", E=1, A=1)]
    frame = fl.Frame({"A": (0, 0), "B": end, "C": point, "D": (0, -3)}, members, {"A": "fixed", "D": "pinned"})
    with pytest.raises(fl.FrameError, match=WRITE):
        fl.solve(frame, [])


@pytest.mark.parametrize("seed", range(5))
def test_in_a_large_frame_at_any_angle(seed):
    r, grid = random.Random(seed), fl.grid([6] * 8, [3] * 8)
    member, turn, share = r.choice(grid.members), r.uniform(0, 6), r.uniform(0.01, 0.99)
    at = {name: complex(*point) * complex(math.cos(turn), math.sin(turn)) for name, point in grid.joints.items()}
    at |= {"on": at[member.start] * (1 - share) + at[member.end] * share, "off": 99 + 1j}
    joints = {name: (point.real, point.imag) for name, point in at.items()}
    with pytest.raises(fl.FrameError, match=f"Joint on touches {member}"):
        fl.solve(fl.Frame(joints, [*grid.members, fl.Member("on", "off")], {**grid.supports, "on": "pinned"}), [])


def test_what_stays_legal():
    push, bent = fl.JointLoad("B", fx=1), fl.bent([4, 4], 3)
    tied = fl.Frame(bent.joints, [*bent.members, fl.Tie("B", "D", E=1, A=1)], bent.supports)  # it passes C
    assert fl.solve(tied, push).end_moment("A", "B") == pytest.approx(fl.solve(bent, push).end_moment("A", "B"))
    portal = fl.bent(4, 3, A=50)
    crossed = fl.Frame(portal.joints, [*portal.members, fl.Member("A", "C"), fl.Member("B", "D")], portal.supports)
    at_the_crossing = fl.PointLoad("A", "C", at=2.5, fx=-0.1)  # second order puts a joint of its own there
    assert fl.compare(crossed, at_the_crossing, second_order=True).difference < 1e-9
    load = fl.DistributedLoad("A", "B", wy=-1, projected=True)
    assert fl.solve(propped(rise=1), load).moment("A", "B", 4) == pytest.approx(8)  # C is on the chord, not the arc
    near = fl.Frame({**propped().joints, "C": (4, -0.001)}, propped().members, propped().supports)
    assert fl.solve(near, load).moment("A", "B", 4) == pytest.approx(8)
    assert fl.solve(propped(L, L + a), load).moment("A", "B", L / 2) == L**2 / 8


@pytest.mark.parametrize("depth", [-3, -a])
def test_under_a_level_member_at_a_rounded_height_whatever_else_is_a_symbol(depth):
    joints = {"A": (0, 10 / 3), "B": (8, 10 / 3), "C": (4, 3.33), "D": (4, depth)}
    frame = fl.Frame(joints, [fl.Member("A", "B"), fl.Member("C", "D")], {"A": "fixed", "D": "fixed"})
    with pytest.raises(fl.FrameError, match=WRITE):
        fl.solve(frame, [])


@pytest.mark.parametrize("brackets", [["BG"], ["BG", "EH"]])
def test_brackets_in_symbols_stop_short(brackets):
    joints = {
        "A": (0, 0),
        "B": (0, 3),
        "C": (0, 4),
        "D": (L, 4),
        "E": (L, 3),
        "F": (L, 0),
        "G": (a, 3),
        "H": (L - a, 3),
    }
    members = [fl.Member(*ends) for ends in ("AB", "BC", "CD", "DE", "EF", *brackets)]
    frame = fl.Frame(dict(list(joints.items())[: len(members) + 1]), members, {"A": "pinned", "F": "pinned"})
    assert fl.solve(frame, fl.JointLoad("G", fy=-w)).reaction("F").fy == w * a / L


def test_symbols_that_leave_it_open_in_a_frame_that_holds_together():
    open_ended = propped(L, a)
    frame = fl.Frame(open_ended.joints, [*open_ended.members, fl.Member("A", "D")], open_ended.supports)
    with pytest.warns(fl.FrameWarning, match="do not say whether it lies on it"):
        fl.solve(frame, [])
