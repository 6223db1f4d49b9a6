"""Results pass between processes, working included."""

import multiprocessing
import pickle
from fractions import Fraction

import pytest
import sympy as sp

import frameslib as fl
from frameslib.api.compare import METHODS

L, P = sp.symbols("L P", positive=True)
PORTAL, BEAM = fl.bent(6, 4, E=1000), fl.girder([4, 6], E=1000)
LOADS = [fl.DistributedLoad("B", "C", wy=-10), fl.JointLoad("B", fx=5)]
CRANE = [*LOADS, fl.PointLoad("A", "B", at=3, fy=-5), fl.DistributedLoad("C", "D", wy=-1)]
TIED = fl.Frame(
    PORTAL.joints,
    [
        fl.Member("A", "B", I=fl.Haunched(4, end=(1, 2))),
        fl.Member("B", "C", rise=1),
        fl.Member("C", "D"),
        fl.Tie("B", "D", E=1, A=1),
    ],
    PORTAL.supports,
)
SOLUTIONS = {
    **{name: lambda m=m: m(BEAM if m is fl.three_moments else PORTAL, LOADS) for name, m in METHODS.items()},
    "bowed and tied": lambda: fl.moment_distribution(TIED, LOADS),
    "second order": lambda: fl.slope_deflection(PORTAL, CRANE, second_order=True),
    "condensed": lambda: fl.moment_distribution(PORTAL, LOADS, condense=["A", "B", "C"]).after(1),
    "part way": lambda: fl.moment_distribution(PORTAL, LOADS).after(2),
    "fractions": lambda: fl.stiffness(fl.bent(Fraction(6), 4), LOADS),
    "symbols": lambda: fl.least_work(fl.bent(L, 4), LOADS),
    "beam-column": lambda: fl.solve(fl.girder([4, 6], left="fixed"), LOADS[0], axial={("A", "B"): -P}),
    "catalogue": lambda: fl.catalogue[39].cases["uniform vertical load on BC"].formulas(),
}


@pytest.mark.parametrize("name", SOLUTIONS)
def test_a_solution(name):
    solution = SOLUTIONS[name]()
    before = pickle.loads(pickle.dumps(solution))
    seen = solution.moment("A", "B", 1), str(solution.working)
    for copy in (before, pickle.loads(pickle.dumps(solution))):
        assert type(copy) is type(solution) and (copy.moment("A", "B", 1), str(copy.working)) == seen


@pytest.mark.parametrize(
    "make",
    [
        lambda: fl.compare(PORTAL, LOADS),
        lambda: fl.against(fl.solve(PORTAL, LOADS), {("A", "B"): 5}),
        lambda: fl.envelope(PORTAL, LOADS, patterned={"crane": CRANE}),
        lambda: fl.critical_load(PORTAL, CRANE),
        lambda: fl.check_working(PORTAL, LOADS, end_moments={("A", "B"): 1}),
    ],
)
def test_other_results(make):
    assert str(pickle.loads(pickle.dumps(make()))) == str(make())


def test_a_pool_of_new_processes():
    """A propped cantilever has wL²/8 at its fixed end."""
    problems = [(fl.girder(span, left="fixed"), fl.DistributedLoad("A", "B", wy=-8)) for span in (2, L)]
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        first, second = pool.starmap(fl.slope_deflection, problems)
    assert (first.end_moment("A", "B"), second.end_moment("A", "B")) == (pytest.approx(-4), -(L**2))
    assert "M_AB" in str(second.working) and first.plot("moment").axes
