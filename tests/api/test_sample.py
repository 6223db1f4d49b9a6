"""The table of values along the members."""

import pickle
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
import sympy as sp
from random_frames import FAMILIES, problem

import frameslib as fl

COLUMNS = ["member", "x", "axial", "shear", "moment", "deflection"]


def simple_span(L=7, w=3, names="AB", **options):
    a, b = names
    frame = fl.Frame({a: (0, 0), b: (L, 0)}, [fl.Member(a, b)], {a: "pinned", b: "roller"}, **options)
    return fl.solve(frame, [fl.DistributedLoad(a, b, wy=-w)])


def test_a_simple_span():
    """V = w(L/2 - x), M = wx(L - x)/2, and EIy = -wx(L³ - 2Lx² + x³)/24."""
    table, x = pd.DataFrame(simple_span().sample()), np.linspace(0, 7, 11)
    assert list(table) == COLUMNS and list(table.member) == ["A-B"] * 11
    expected = [x, 0 * x, 3 * (3.5 - x), 1.5 * x * (7 - x), -x * (343 - 14 * x**2 + x**3) / 8]
    assert pytest.approx(np.array(expected), abs=1e-9) == table[COLUMNS[1:]].to_numpy().T


@pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.__name__)
def test_it_agrees_with_the_queries_either_way(family):
    solution = fl.solve(*problem(family, 0))
    members = solution.frame.members
    assert {len(column) for column in solution.sample(points=3).values()} == {3 * len(members)}
    for ends in [(member.start, member.end)[::way] for member in members for way in (1, -1)]:
        table = solution.sample(*ends, points=5)
        assert table["member"][0] == "{}-{}".format(*ends)
        for quantity in COLUMNS[2:]:
            assert table[quantity] == pytest.approx(getattr(solution, quantity)(*ends, table["x"]), abs=1e-9)


def test_at_a_point_load_the_value_is_the_one_just_past_it():
    solution = fl.solve(fl.girder(6), [fl.PointLoad("A", "B", at=3, fy=-10)])
    assert solution.sample(points=3)["shear"] == pytest.approx([5, -5, -5])
    assert solution.sample("B", "A", points=3)["shear"] == pytest.approx([-5, 5, 5])


def test_a_tie_is_told_from_its_arch():
    """A parabolic arch on a tie that hardly stretches has a thrust of wL²/8f."""
    members = [fl.Member("A", "B", rise=2), fl.Tie("A", "B", E=1e9, A=1)]
    frame = fl.Frame({"A": (0, 0), "B": (8, 0)}, members, {"A": "pinned", "B": "roller"})
    table = fl.solve(frame, [fl.DistributedLoad("A", "B", wy=-1, projected=True)]).sample(points=3)
    assert table["member"][2:4] == ["A-B", "A-B tie"] and table["axial"][[1, 4]] == pytest.approx([-4, 4])


def test_symbols_stay_exact(tmp_path):
    L, w = sp.symbols("L w", positive=True)
    table = simple_span(L, w).sample(points=3)
    assert list(table["x"]) == [0, L / 2, L] and table["moment"][1] == w * L**2 / 8 and "L^2*w/8" in str(table)
    assert pd.read_csv(table.save(tmp_path / "a.csv")).deflection[1] == "'-5*L**4*w/384"
    assert pd.read_csv(simple_span(Fraction(1), 1).sample(points=3).save(tmp_path / "b.csv")).moment[1] == 1 / 8


@pytest.mark.parametrize(
    ("names", "member"), [("AB", "A-B"), ((1, 2), "'1-2"), (("=A1", "B"), "'=A1-B"), (("é,", '"'), 'é,-"')]
)
def test_one_clean_csv(names, member, tmp_path):
    table = simple_span(names=names, units=("kN", "m")).sample(points=4)
    read = pd.read_csv(table.save(tmp_path / "new" / "span.CSV", title="unused"))
    assert list(read) == COLUMNS and list(read.member) == [member] * 4
    assert all(read[name].dtype == float and np.allclose(read[name], table[name], 1e-14, 0) for name in COLUMNS[1:])


def test_it_shows_and_saves_as_a_table(tmp_path):
    table = pickle.loads(pickle.dumps(simple_span(units=("kN", "m")).sample(points=41)))
    shown = table._repr_markdown_()
    assert shown.startswith("| member | x (m) |") and "$18.375$" in shown and "details" not in shown
    assert shown in table.save(tmp_path / "span.md").read_text("utf-8")
    with pytest.raises(fl.FrameError, match="cannot be written"):
        table.save(tmp_path / "span.md" / "inside.csv")


@pytest.mark.parametrize(
    ("ends", "points", "words"),
    [
        *[((), points, "whole number, 2 or more") for points in (1, -3, 2.5, "5", True, None)],
        ((), 10**12, "over 100,000 rows"),
        (("A",), 11, "both ends"),
        (("A", "Z"), 11, "Z"),
    ],
)
def test_refusals(ends, points, words):
    with pytest.raises(fl.FrameError, match=words):
        simple_span().sample(*ends, points=points)
