"""Input that is almost surely a slip gets one FrameWarning and a line in the working. Sound input gets neither."""

import pytest
import sympy as sp

import frameslib as fl
from frameslib.api.compare import METHODS

x, y, w, L, EI = sp.symbols("x y w L EI", positive=True)
LOAD, SINKS = fl.DistributedLoad("A", "B", wy=-15), fl.Settlement("B", dy=-0.02)
HEAT = fl.Temperature("A", "B", expansion=1.2e-5, gradient=40)
KN_M, KIP_FT = ("kN", "m"), ("kip", "ft")


def girder(spans=(8, 8, 6), **given):
    return fl.girder(spans, **{"left": "fixed", **given})


def flat(text):
    return " ".join(str(text).split())


SLIPS = [
    (girder(), [LOAD, SINKS], "E and I seem to be left out"),
    (girder(), [LOAD, HEAT], "Temperature on A-B"),
    (girder(I=[2, 3, 1]), [LOAD, SINKS], "E and I seem to be left out"),
    (girder(I=700e-6), [LOAD, SINKS], "E and I seem to be left out"),
    (girder(), [fl.DistributedLoad("A", "B", wy=-w), SINKS], "E and I seem to be left out"),
    (girder(I=[400, 400, 300]), [LOAD, SINKS], "E and I seem to be left out"),
    (girder(E=200e6, units=KN_M), [LOAD, SINKS], "I seems to be left out"),
    (girder(E=200, I=700e-6), [LOAD], "200 GPa is E=200e6"),
    (girder(E=200e6, I=700e-6), [fl.Settlement("B", dy=-20)], "more than the longest span"),
    (girder([60, 60], E=29000, I=750), [LOAD], "other units"),
    (girder([12, 12], E=29000, I=18, units=KIP_FT), [LOAD], "for 29000 ksi"),
    (girder(E=200, I=700e6), [LOAD], "I=700e-6"),
    (girder(E=200e6, I=700e6, units=KN_M), [LOAD, SINKS], "write I=0.0007"),
    (girder(E=200, I=700e-6, units=KN_M), [LOAD], r"for 200 GPa, write E=2e\+08"),
    (girder(E=200e9, I=700e-6, units=KN_M), [LOAD], r"write E=2e\+08"),
    (girder([30, 40], E=29000, I=750), [LOAD], r"750 / 12\*\*4"),
    (girder([20, 24], E=29000 * 144, I=750, units=KIP_FT), [LOAD], "write I=0.036169"),
    (girder([80, 80], E=29000, I=750, units=KIP_FT), [LOAD], r"for 29000 ksi, write E=4.176e\+06"),
    (girder(left=fl.Support(x=1, y=1)), [LOAD], r"Support\(x=True, y=True\)"),
    (girder(right=fl.Support(x=0, y=1, rotation=0)), [LOAD], r"Support\(y=True\)"),
    (girder(), [fl.DistributedLoad("A", "B", wy=-(x**2))], "x is taken as a constant"),
    (fl.bent(6, 4), [fl.DistributedLoad("A", "B", wx=(0, w * y))], "y is taken as a constant"),
    (girder(6, I=1 + x / 6), [LOAD], "I=lambda x"),
]


@pytest.mark.parametrize(("frame", "loads", "words"), SLIPS)
def test_a_slip(frame, loads, words):
    with pytest.warns(fl.FrameWarning, match=words) as caught:
        solution = fl.solve(frame, loads)
    [warning] = caught
    assert warning.filename == __file__
    assert flat(solution.working).count(flat(warning.message)) == 1 and flat(warning.message) in flat(solution)


@pytest.mark.parametrize(
    ("frame", "loads"),
    [
        (girder(), [LOAD]),
        (girder(), [SINKS, HEAT]),  # every result is then a multiple of EI
        (girder(), [LOAD, fl.Settlement("B", dy=-2800)]),  # EI times the settlement
        (girder(), [LOAD, fl.Settlement("B", dy=0)]),
        (girder(), [LOAD, fl.Temperature("A", "B", expansion=1.2e-5, change=30)]),  # it rolls
        (fl.girder([4, 4]), [LOAD, SINKS, fl.Settlement("C", dy=-0.04)]),  # it tilts
        (fl.girder(8), [LOAD, HEAT, fl.Slip("A", "B", rotation=0.01)]),
        (fl.girder(8), [LOAD, SINKS]),  # statics gives the forces
        *((girder(**section), [LOAD, SINKS]) for section in ({"E": 140e3}, {"I": 140e3}, {"E": EI}, {"E": 1.0})),
        (girder(E=20_000, I=[1, 0.01, 1], units=KN_M), [LOAD]),
        (girder(E=10_000, I=[2, 3, 1], units=KN_M), [LOAD, SINKS]),
        (girder(E=200e6, I=700e-6, units=KN_M), [LOAD, SINKS]),
        (girder(E=200e6, I=[700e-6, 1e9, 700e-6], units=KN_M), [LOAD]),
        (girder(I=[300, 450, 200]), [LOAD]),
        (girder([2000], E=30e3, I=5.4e9), [LOAD]),
        (girder([8000, 6000], E=200, I=700e6, units=("kN", "mm")), [LOAD]),
        (girder([240, 72], E=29000, I=750), [LOAD]),
        (girder([36], E=29000, I=750, units=("kip", "in")), [LOAD]),
        (girder([20], E=29000 * 144, I=750 / 12**4, units=KIP_FT), [LOAD]),
        (girder([60, 80], E=34e6, I=25, units=KN_M), [LOAD]),
        (girder([300], E=3000, I=450, units=("N", "mm")), [LOAD]),
        (girder(right=fl.Support(y=1.0)), [LOAD]),
        (girder(left=fl.Support(x=True, y=True, rotation=1)), [LOAD]),
        (girder([x, L]), [fl.DistributedLoad("A", "B", wy=-w / x)]),
        (girder(6, I=x), [fl.PointLoad("A", "B", at=2, fy=-x)]),
    ],
)
def test_sound_input(frame, loads):
    """Any FrameWarning is an error in these tests."""
    assert "Warning" not in str(fl.solve(frame, loads).working)


def test_a_span_cut_into_many_members_is_still_one_span():
    frame = fl.Frame(
        {n: (4 * n, 0) for n in range(61)}, [fl.Member(n, n + 1, E=29000, I=750) for n in range(60)], {0: "fixed"}
    )
    assert "Warning" not in str(fl.solve(frame, fl.JointLoad(60, fy=-1)))


def test_the_warning_changes_no_number():
    with pytest.warns(fl.FrameWarning):
        assert fl.solve(girder(), [LOAD, SINKS]).end_moment("A", "B") == pytest.approx(-101.3, abs=0.05)
    assert fl.solve(girder(E=200e6, I=700e-6), [LOAD, SINKS]).end_moment("A", "B") == pytest.approx(-346.3, abs=0.05)


GABLE = fl.Frame(
    {"A": (0, 0), "B": (0, 4), "C": (4, 6), "D": (8, 4), "E": (8, 0)},
    [fl.Member(*ends, E=200, I=700e6) for ends in ("AB", "BC", "CD", "DE")],
    {"A": "fixed", "E": "fixed"},
)
CRANE = [fl.PointLoad("A", "B", at=3, fy=-10)]


@pytest.mark.parametrize(
    "call",
    [
        *(lambda m=m: m(GABLE, CRANE).working for name, m in METHODS.items() if name != "three_moments"),
        lambda: fl.three_moments(girder(), [LOAD, SINKS]).working,
        lambda: fl.slope_deflection(GABLE, CRANE, condense=["B", "C", "D"]).working,
        lambda: fl.stiffness(GABLE, CRANE, second_order=True).working,
        lambda: fl.compare(GABLE, CRANE),
        lambda: fl.critical_load(GABLE, CRANE),
        lambda: fl.envelope(girder(), [SINKS], patterned={"live": LOAD}),
        lambda: fl.check_working(girder(), [LOAD, SINKS], end_moments={("A", "B"): -346.3}),
        lambda: fl.explore(lambda q: (girder(), [fl.DistributedLoad("A", "B", wy=q), SINKS]), q=(1, 3)).notice.value,
    ],
)
def test_every_way_in_warns_once_and_says_so(call):
    with pytest.warns(fl.FrameWarning) as caught:
        assert str(call()).count("Warning:") == 1
    assert len(caught) == 1


def test_an_influence_line_warns_once():
    with pytest.warns(fl.FrameWarning) as caught:
        fl.influence_line(GABLE, ["B", "C"], lambda solution: solution.end_moment("A", "B")).worst([1, 1], [1])
    assert len(caught) == 1


def test_a_catalogue_page_marks_what_it_took_from_the_example():
    case = fl.catalogue[92].cases["uniform vertical load on the whole span"]
    sizes = {symbol.name: value for symbol, value in case.example.items() if symbol.name not in ("I_1", "I_2", "E")}
    with pytest.warns(fl.FrameWarning, match="depend on I_2, which you did not give"):
        page = case.formulas().evaluate(**sizes, I_1=33000)
    assert "taken from the example: I_2 = 0.0003 Shape" in flat(page)
    with pytest.warns(fl.FrameWarning, match="I_2"):
        case.problem(I_1=33000)
    assert "example" not in str(case.formulas().evaluate(**sizes, I_1=33000, I_2=33000))  # E does not matter
    assert "taken from the example" in flat(case.formulas().evaluate())
