import pytest
import sympy as sp
from pytest import approx
from random_frames import FAMILIES, end_moments, out_of_balance, problem

import frameslib as fl
from frameslib.text.tables import Table

# Three equal spans with fixed ends, so every factor is one half. The first span has fixed-end moments of 64.
GIRDER, LOADS = fl.girder([8, 8, 8], left="fixed", right="fixed"), [fl.DistributedLoad("A", "B", wy=-12)]


def rows(solution):
    [step] = [step for step in solution.working.steps if step.title.startswith("Distribution")]
    [table] = [block for block in step.blocks if isinstance(block, Table)]
    return [(row[0], [float(cell.text) if cell else 0 for cell in row[1:]]) for row in table.rows]


def test_the_table_is_the_one_done_by_hand():
    assert rows(fl.moment_distribution(GIRDER, LOADS, cycles=2)) == [
        ("DF", [0, 0.5, 0.5, 0.5, 0.5, 0]),
        ("FEM", [-64, 64, 0, 0, 0, 0]),
        ("Balance B and C", [0, -32, -32, 0, 0, 0]),
        ("Carry over", [-16, 0, 0, -16, 0, 0]),
        ("Balance B and C", [0, 0, 0, 8, 8, 0]),
        ("Carry over", [0, 0, 4, 0, 0, 4]),
        ("Last balance", [0, -2, -2, 0, 0, 0]),
        ("Carry over", [-1, 0, 0, 0, 0, 0]),
        ("Total", [-81, 30, -30, -8, 8, 4]),
    ]


def test_by_default_the_tail_is_folded_and_the_columns_still_add_up():
    _, *middle, (_, total) = rows(fl.moment_distribution(GIRDER, LOADS))
    assert middle[-1][0] == "All further cycles" and len(middle) < 16
    for column, shown in zip(zip(*(row for _, row in middle), strict=True), total, strict=True):
        assert sum(column) == approx(shown, abs=0.005 * (1 + sum(map(bool, column))))  # each has two decimals


def test_the_order_is_followed():
    loads = [*LOADS, fl.JointLoad("C", moment=100)]
    for order, first in (("largest", "C"), (["B", "C"], "B"), (["A", "C", "B"], "C")):
        assert rows(fl.moment_distribution(GIRDER, loads, order=order))[2][0].startswith(
            f"Balance {first} (unbalanced: "
        )


@pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.__name__)
def test_every_order_converges_and_every_stage_is_in_equilibrium(family):
    frame, loads = problem(family, 2)
    exact = end_moments(fl.stiffness(frame, loads))
    for order in ("together", "largest", list(frame.joints)[::-1]):
        solution = fl.moment_distribution(frame, loads, order=order)
        assert end_moments(solution) == approx(exact, abs=1e-8)
        assert end_moments(solution.after(10**6)) == approx(exact, abs=1e-8)
        stages = [solution.after(0), solution.after(1), fl.moment_distribution(frame, loads, order=order, cycles=1)]
        assert max(map(out_of_balance, stages)) < 1e-10


def test_more_cycles_or_a_finer_tolerance_come_closer():
    exact = fl.stiffness(GIRDER, LOADS).end_moment("A", "B")
    for options in ([{"cycles": n} for n in (1, 3, 6)], [{"tolerance": t} for t in (0.1, 0.005, 1e-5)]):
        errors = [abs(fl.moment_distribution(GIRDER, LOADS, **each).end_moment("A", "B") - exact) for each in options]
        assert errors[0] > errors[1] > errors[2] > 0


def test_the_clamps_hold_what_is_out_of_balance():
    solution = fl.moment_distribution(GIRDER, LOADS)
    assert [[solution.after(n).reaction(joint).moment for joint in "BC"] for n in range(3)] == [
        [64, 0],
        [0, -16],
        [4, 0],
    ]


def test_symbols_where_the_table_ends():
    L, w = sp.symbols("L w", positive=True)
    load = fl.DistributedLoad("A", "B", wy=-w)
    assert fl.moment_distribution(fl.girder([L, L]), load).end_moment("B", "A") == w * L**2 / 16
    three = fl.girder([L] * 3, left="fixed", right="fixed")
    assert fl.moment_distribution(three, load, cycles=2).end_moment("A", "B") == -w * L**2 / 12 * 81 / 64
    with pytest.raises(fl.FrameError, match="slope_deflection"):
        fl.moment_distribution(three, load)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"order": "larges"}, "Did you mean 'largest'"),
        ({"order": ["B"]}, "leaves out C"),
        ({"order": ["B", "Z"]}, "joint 'Z'"),
        ({"cycles": 2.5}, "cycles is 2.5"),
        ({"cycles": 10**9}, "cycles is"),
        ({"tolerance": 0}, "tolerance is 0"),
    ],
)
def test_bad_options(options, message):
    with pytest.raises(fl.FrameError, match=message):
        fl.moment_distribution(GIRDER, LOADS, **options)


def test_a_very_large_frame_is_sent_to_the_stiffness_method():
    with pytest.raises(fl.FrameError, match="Use stiffness"):
        fl.moment_distribution(fl.grid([6] * 8, [3] * 40), [])


def test_a_prop_that_symmetry_leaves_idle_shows_no_rounding():
    """Two condensed halves of a symmetrical gable: a sway to the side puts no force on a prop under the ridge."""
    joints = {"A": (0, 0), "B": (0, 4), "C": (5, 7), "D": (10, 4), "E": (10, 0)}
    frame = fl.Frame(joints, [fl.Member(*ends) for ends in ("AB", "BC", "CD", "DE")], {"A": "fixed", "E": "fixed"})
    solution = fl.moment_distribution(frame, fl.JointLoad("B", fx=3), condense=[[*"ABC"], [*"CDE"]])
    [line] = [line for line in str(solution.working).splitlines() if "F(1)_2 =" in line]
    assert line.endswith("= 0")
