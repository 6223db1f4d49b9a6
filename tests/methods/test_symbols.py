"""The same code in exact arithmetic, against textbook closed forms."""

from dataclasses import fields, replace
from fractions import Fraction

import numpy as np
import pytest
import sympy as sp
from random_frames import bent, end_moments, girder, problem, storeys

import frameslib as fl

L, h, f, w, P, a, b, k, x, E, I = sp.symbols("L h f w P a b k x E I", positive=True)
UNIFORM = [fl.DistributedLoad("A", "B", wy=-w)]


def test_results_come_out_as_a_person_would_print_them():
    """Wilson, Richart and Weiss (1918), equations 93 and 159. The comparison is of form, not only of value."""
    loads = [fl.DistributedLoad("B", "C", wy=-w), fl.JointLoad("B", fx=P)]
    moment = fl.solve(fl.bent(L, h, I_girder=k * L / h), loads).end_moment("A", "B")
    assert str(moment) == "L**2*w/(12*(k + 2)) - P*h*(3*k + 1)/(2*(6*k + 1))"


def test_propped_cantilever():
    solution = fl.solve(fl.girder(L, E=E, I=I, left="fixed"), UNIFORM)
    assert solution.extremes("A", "B") == (-w * L**2 / 8, 9 * w * L**2 / 128, 0, 5 * L / 8)
    assert solution.contraflexure("B", "A") == (3 * L / 4,)
    assert sp.expand(solution.deflection("A", "B", x) + w * x**2 * (3 * L - 2 * x) * (L - x) / (48 * E * I)) == 0
    assert sp.expand(solution.extremes("A", "B", "deflection").at_min - L * (15 - sp.sqrt(33)) / 16) == 0


def test_a_symbolic_position_lies_on_its_member():
    solution = fl.solve(fl.girder(L), [fl.PointLoad("A", "B", at=a, fy=-P)])
    assert solution.extremes("A", "B").max == P * a * (L - a) / L
    curve = solution.moment("A", "B", x).subs({L: 10, a: 4, P: 5})
    assert [curve.subs(x, at) for at in (2, 4, 9)] == [6, 12, 2]
    with pytest.raises(fl.FrameError, match="do not decide"):
        solution.moment("A", "B", L / 2)


def test_an_open_order_of_loads_matters_only_along_the_member():
    solution = fl.solve(fl.girder(L), [fl.PointLoad("A", "B", at=at, fy=-P) for at in (a, b)])
    assert solution.reaction("B").fy == P * (a + b) / L
    with pytest.raises(fl.FrameError, match=r"A-B.*comes first"):
        solution.moment("A", "B", x)


def test_symbols_with_no_assumptions():
    span, load = sp.symbols("span load")
    solution = fl.solve(fl.girder(span, left="fixed", right="fixed"), [fl.DistributedLoad("A", "B", wy=-load)])
    assert solution.end_moment("B", "A") == load * span**2 / 12
    with pytest.raises(fl.FrameError, match="positive=True"):
        solution.extremes("A", "B")


@pytest.mark.parametrize("second", ["BC", "CB"])
def test_members_in_line_settle_the_order_of_their_joints(second):
    joints = {"A": (0, 0), "B": (a, 0), "C": (L, 0)}
    frame = fl.Frame(joints, [fl.Member("A", "B"), fl.Member(*second)], {"A": "pinned", "C": "roller"})
    assert fl.solve(frame, [fl.JointLoad("B", fy=-P)]).end_moment("B", "C") == P * a * (L - a) / L


def test_a_length_of_unknown_sign_is_asked_for():
    frame = fl.Frame({"A": (0, a), "B": (0, h)}, [fl.Member("A", "B")], {"A": "fixed"})
    with pytest.raises(fl.FrameError, match=r"Member A-B: its length is"):
        fl.solve(frame, [])


def test_gable_with_a_radical_length():
    """The two-hinged gable under snow: Kleinlogel (1958), Frame 89."""
    joints = {"A": (0, 0), "B": (0, h), "C": (L / 2, h + f), "D": (L, h), "E": (L, 0)}
    frame = fl.Frame(joints, [fl.Member(*ends) for ends in ("AB", "BC", "CD", "DE")], {"A": "pinned", "E": "pinned"})
    solution = fl.solve(frame, [fl.DistributedLoad(*ends, wy=-w, projected=True) for ends in ("BC", "CD")])
    ratio, m = h / sp.sqrt(L**2 / 4 + f**2), 1 + f / h
    expected = w * L**2 * (3 + 5 * m) / (16 * (2 * (ratio + 1) + m + m * (1 + 2 * m)))
    assert sp.simplify(solution.end_moment("B", "A") - expected) == 0
    assert solution.reaction("A").fy == w * L / 2
    assert sp.count_ops(solution.end_moment("B", "A")) < 40


def test_a_height_written_as_a_square_root():
    rafter = fl.Frame(
        {"A": (0, 0), "B": (a, sp.sqrt(L**2 - a**2))}, [fl.Member("A", "B")], {"A": "fixed", "B": "pinned"}
    )
    comparison = fl.compare(rafter, UNIFORM)
    assert comparison.solutions["slope_deflection"].end_moment("A", "B") == -w * L * a / 8
    assert comparison.difference < 1e-9


def test_a_symbolic_slope():
    angle = sp.Symbol("alpha", positive=True)
    joints = {"A": (0, 0), "B": (L * sp.cos(angle), L * sp.sin(angle))}
    solution = fl.solve(fl.Frame(joints, [fl.Member("A", "B")], {"A": "fixed", "B": "fixed"}), UNIFORM)
    assert solution.end_moment("B", "A") == w * L**2 * sp.cos(angle) / 12
    assert solution.reaction("A")[:2] == (0, w * L / 2)


def test_fractions_and_floats_among_symbols_stay_exact():
    assert fl.solve(fl.girder(Fraction(1, 3)), [fl.DistributedLoad("A", "B", wy=-1)]).reaction("A").fy == sp.S(1) / 6
    assert fl.solve(fl.girder(0.1), UNIFORM).reaction("A").fy == w / 20


def test_ints_and_numpy_scalars_give_floats():
    solution = fl.slope_deflection(fl.girder(np.int64(4)), [fl.DistributedLoad("A", "B", wy=np.float32(-2))])
    assert {
        type(v) for v in (*solution.reaction("A"), solution.end_moment("A", "B"), solution.moment("A", "B", 1))
    } == {float}


def test_stiffness_refuses_symbols_and_names_a_method_that_takes_them():
    with pytest.raises(fl.FrameError, match="slope_deflection"):
        fl.stiffness(fl.girder(L), [])


def _rounded(thing):
    """The same member, support or load with every float as a short fraction."""
    if isinstance(thing, float):
        return Fraction(int(thing * 4), 4) or Fraction(1, 4)
    if isinstance(thing, tuple):
        return tuple(map(_rounded, thing))
    if hasattr(thing, "__dataclass_fields__"):
        return replace(thing, **{field.name: _rounded(getattr(thing, field.name)) for field in fields(thing)})
    return thing


@pytest.mark.parametrize("family", [girder, bent, storeys], ids=lambda family: family.__name__)
def test_exact_arithmetic_agrees_with_the_stiffness_method(family):
    for seed in range(6):
        frame, loads = problem(family, seed)
        joints = {name: tuple(Fraction(round(2 * c), 2) for c in point) for name, point in frame.joints.items()}
        frame = fl.Frame(joints, [_rounded(m) for m in frame.members], dict.fromkeys(frame.supports, "fixed"))
        loads = [_rounded(load) for load in loads]
        check = fl.stiffness(frame, loads)
        exact = end_moments(fl.slope_deflection(frame, loads))
        assert all(moment.is_Rational for moment in exact)
        assert [float(moment) for moment in exact] == pytest.approx(end_moments(check), abs=1e-9)


def test_decimals_that_were_added_up_are_read_as_decimals():
    """Three moments gives 2(1.1 + 2.2)M_B + 2.2M_C = 2.2M_B + 2(2.2 + 3.3)M_C = 2.2³w/4."""
    loads = [fl.DistributedLoad("B", "C", wy=-w), fl.PointLoad("C", "D", at=3.3, fy=-1)]
    assert fl.solve(fl.girder([1.1, 2.2, 3.3]), loads).end_moment("B", "A") == 121 * w / 350


def test_a_float_length_reaches_the_end_of_an_exact_member():
    rafter = fl.Frame({"A": (0, 0), "B": (1, 1)}, [fl.Member("A", "B")], {"A": "pinned", "B": "roller"})
    assert fl.solve(rafter, [fl.PointLoad("A", "B", at=2**0.5, fy=-P)]).reaction("B").fy == P


def test_a_taper_with_a_symbol_is_refused():
    with pytest.raises(fl.FrameError, match="integrated numerically"):
        fl.solve(fl.girder(4, I=lambda at: 1 + k * at), [])


def test_a_peak_whose_sign_hangs_on_a_surd():
    """A propped span under a load that rises to w at the prop: the reactions are 9wL/40 and 11wL/40."""
    span, load = sp.symbols("L w", positive=True)
    solution = fl.solve(fl.girder([span], left="fixed"), [fl.DistributedLoad("A", "B", wy=(0, -load))])
    extremes, x = solution.extremes("A", "B"), 3 * span / sp.sqrt(20)
    assert extremes.at_max == x and extremes.min == -7 * load * span**2 / 120
    assert sp.expand(extremes.max - extremes.min - 9 * load * span * x / 40 + load * x**3 / (6 * span)) == 0


@pytest.mark.parametrize("span", [sp.Symbol("L", positive=True), sp.Integer(10)])
def test_a_root_is_written_alike_by_every_method_and_on_both_sides_of_a_joint(span):
    joints = {"A": (0, 0), "B": (0, 4), "C": (span / 2, 6), "D": (span, 4), "E": (span, 0)}
    frame = fl.Frame(joints, [fl.Member(*ends) for ends in ("AB", "BC", "CD", "DE")], {"A": "fixed", "E": "fixed"})
    load = fl.DistributedLoad("B", "C", wy=-sp.Symbol("w", positive=True)) if span == 10 else fl.JointLoad("C", fy=-1)
    first, second = (method(frame, load) for method in (fl.slope_deflection, fl.least_work))
    assert first.end_moment("A", "B") == second.end_moment("A", "B") != 0
    assert first.end_moment("B", "A") == -first.end_moment("B", "C") == second.end_moment("B", "A")
