"""The check on equilibrium sees a fault in the code that every method shares."""

import re

import pytest
import sympy as sp

import frameslib as fl
from frameslib.api.compare import METHODS
from frameslib.model import posing

PORTAL = fl.bent(6, 4, E=1000)
ROOF, CRANE = fl.DistributedLoad("B", "C", wy=-10), fl.PointLoad("A", "B", at=3, fx=1, fy=-5)


def check(solution):
    return " ".join(str(solution.working["Check on equilibrium"]).split())


@pytest.fixture
def doubled(monkeypatch):
    true = posing.LocalDistributedLoad
    monkeypatch.setattr(
        posing,
        "LocalDistributedLoad",
        lambda a, b, along, normal, load: true(a, b, along, (2 * normal[0], 2 * normal[1]), load),
    )


@pytest.mark.parametrize("name", sorted(METHODS.keys() - {"three_moments"}))
def test_a_load_doubled_on_its_way_to_the_methods(name, request):
    assert "ΣF_y = -60 + 30 + 30 = 0 ✓" in (sound := check(METHODS[name](PORTAL, ROOF))) and "fault" not in sound
    request.getfixturevalue("doubled")
    assert (
        "ΣF_y = -60 + 60 + 60 = 60 ΣM" in (faulty := check(METHODS[name](PORTAL, ROOF))) and "do not balance" in faulty
    )


def test_compare_sees_it(doubled):
    comparison = fl.compare(PORTAL, ROOF)
    assert comparison.difference > 0.1 and "do not balance" in " ".join(str(comparison).split())


def test_in_symbols_and_through_every_driver(doubled):
    w = sp.Symbol("w")
    assert "ΣF_y = -6*w + 6*w + 6*w = 6*w" in check(fl.solve(PORTAL, fl.DistributedLoad("B", "C", wy=-w)))
    assert re.search("ΣF_y = -60 - 5 [^=]* = 60 ", check(fl.slope_deflection(PORTAL, [ROOF, CRANE], second_order=True)))
    assert "ΣF_y = -60 + 60 + 60 = 60" in check(fl.slope_deflection(PORTAL, ROOF, condense=["A", "B", "C"]))


def test_a_load_put_in_the_wrong_place(monkeypatch):
    """1 to the right at a height of 3 has a moment of 3 about A."""
    true = posing.LocalPointLoad
    monkeypatch.setattr(posing, "LocalPointLoad", lambda at, *rest: true(4 - at, *rest))
    assert re.search("ΣM_A = 1 × 3 [^=]* = 2 ", check(fl.solve(PORTAL, CRANE)))


def test_loads_on_an_arc():
    """A parabola of span 8 and rise 2 is 4 (√2 + asinh 1) = 9.1823 long. Wind meets a height of 2 twice."""
    arch = fl.Frame({"A": (0, 0), "B": (8, 0)}, [fl.Member("A", "B", rise=2)], {"A": "fixed", "B": "pinned"})
    loads = [fl.DistributedLoad("B", "A", wy=-1), fl.DistributedLoad("A", "B", wx=1, projected=True)]
    sums = "ΣF_x = 4 [^=]* = 0 ✓ ΣF_y = -9.182 [^=]* = 0 ✓ ΣM_A = 9.182 × 4 \\+ 4 × 1 [^=]* = 0 ✓"
    assert re.search(sums, check(fl.solve(arch, loads)))


def test_compare_does_not_pass_over_a_method_that_gives_no_number(monkeypatch):
    def spoilt(*given, **options):
        solution = fl.least_work(*given, **options)
        solution._state.displacements["C"][0] = float("nan")
        return solution

    monkeypatch.setitem(METHODS, "least_work", spoilt)
    assert fl.compare(PORTAL, ROOF).difference == float("inf")


def test_compare_says_when_there_was_nothing_to_compare(monkeypatch):
    for name in METHODS.keys() - {"stiffness"}:
        monkeypatch.delitem(METHODS, name)
    assert "Only the stiffness method" in str(fl.compare(PORTAL, ROOF))
