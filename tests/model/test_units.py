"""Quantities with units. Expected values come from the definitions: 1 in = 25.4 mm, 1 lb = 4.4482216152605 N."""

import copy
import dataclasses
import math
import pickle
import random
import re
import subprocess
import sys
import time
from fractions import Fraction

import numpy as np
import pint
import pytest
import sympy as sp

import frameslib as fl
from frameslib.model.loads import Load
from frameslib.model.quantities import unit_named
from frameslib.model.units import FORCE

IN, FT, LB, KIP = 0.0254, 0.3048, 4.4482216152605, 4448.2216152605
N_M, KN_M, KIP_FT = ("N", "m"), ("kN", "m"), ("kip", "ft")
LOAD = fl.DistributedLoad("A", "B", wy="-15 kN/m")


@pytest.fixture(scope="module")
def u():
    return pint.UnitRegistry()


def cantilever(units=N_M, **section):
    return fl.Frame({"A": (0, 0), "B": (6, 0)}, [fl.Member("A", "B", **section)], {"A": "fixed"}, units=units)


def applied(load, units=N_M):
    return fl.solve(cantilever(units), load).loads[0]


def read(name, value, units=N_M):
    """The number that an argument becomes."""
    if name in ("E", "I", "A"):
        return getattr(cantilever(units, **{name: value}).members[0], name)
    if name in ("fx", "moment"):
        return getattr(applied(fl.JointLoad("B", **{name: value}), units), name)
    if name in ("dy", "rotation"):
        return getattr(applied(fl.Settlement("A", **{name: value}), units), name)
    if name == "wy":
        return applied(fl.DistributedLoad("A", "B", wy=value), units).wy
    return getattr(applied(fl.Temperature("A", "B", **{"expansion": "1e-5/K", name: value}), units), name)


SPELLINGS = [
    ("I", 7e-4, "700e6 mm^4|700e6 mm4|700E+6 mm⁴|700e6mm**4|700×10^6 mm^4|700(10^6) mm^4|700 x 10⁶ mm⁴|70000 cm4"),
    ("I", 7e-4, "700*10**6 mm ^ 4|7×10⁻⁴ m⁴|700,000,000 mm4|700 000 000 MM4|.0007 m^(4)|700(10⁶)mm⁴"),
    ("I", 750 * IN**4, "750 in^4|750 in.4|750 in.⁴|750 inches^4"),
    ("A", 1, "10^6 mm2|1 m²|1 m·m"),
    ("E", 2e11, "200 GPa|200GPa|200 Gpa|200\u00a0GPa|200\u2009GPa| 200\u202fGPA |200000 mpa|2e5 N/mm2|2e5 N/mm²"),
    ("E", 2e11, "2e8 kN/m2|2e8 KN / m^2|2e8 kPa|2e5 N mm-2|2e5 N·mm⁻²|2e8 kN/m/m|2e8 kN/(m·m)|2e6 bar|2e5 MN/m2"),
    ("E", 29e6 * LB / IN**2, "29000 ksi|29 000 ksi|29e6 psi|29,000.0 KSI|29(10^3) k/in2|4176000 ksf|4176e6 psf"),
    ("moment", 45e3, "45 kNm|45 kN·m|45 kN.m|45 kN-m|45 kN m|45 KNM|45 kN*m|45000 Nm|45e6 Nmm|0.045 MNm|45 kN – m"),
    ("moment", 3 * KIP * FT, "3 kip-ft|3 k-ft|3 K-ft|3000 ft-lb|3 ft·kips|3 kipft|3000 ftlbs|36 kip-in.|3 k'"),
    ("wy", -2 * KIP / FT, "-2 k/ft|-2 klf|−2000 plf|–2 kips per foot|- 2000 lb/ft"),
    ("fx", 9806.65, "1 t|1 tonne|1000 kgf|+9.80665 kilonewtons|980.665 daN"),
    ("dy", -150 * IN, "-12.5'|-150\"|-12' 6\"|-12'-6\"|−12′6″|-12 ft 6 in|-12 ft. 6 in.|-12'6''|-3810 mm|-3810000 µm"),
    ("rotation", math.pi / 1800, "0.1 deg|0.1°|0.1 degrees|6 arcmin"),
    ("rotation", 0.002, "0.002 rad|2 mrad|0.002 radians"),
    ("change", 30, "30 degC|54 °F|54°F|30 K|30 ºC|30℃|54 deg F|30 degrees Celsius|30 C|54 delta_degF|54 degR"),
    ("expansion", 1.17e-5, "1.17e-5 /degC|6.5e-6/°F|1.17e-5 1/K|11.7e-6 K^-1|6.5e-6 in/in/°F|1.17e-5 per °C"),
    ("gradient", 50, "50 degC/m|0.05 K/mm|27.432 °F/ft"),
]


@pytest.mark.parametrize(
    ("name", "expected", "text"), [(name, value, text) for name, value, texts in SPELLINGS for text in texts.split("|")]
)
def test_a_spelling(name, expected, text):
    assert read(name, text) == pytest.approx(expected, rel=1e-14, abs=0)


@pytest.mark.parametrize(
    ("units", "newtons", "metres"),
    [
        (("k", "ft"), KIP, FT),
        (("kips", "in."), KIP, IN),
        (("lb", "inches"), LB, IN),
        (("kgf", "cm"), 9.80665, 0.01),
        (("t", "m"), 9806.65, 1),
        (("KN", "mm"), 1000, 0.001),
        (("daN", "dm"), 10, 0.1),
    ],
)
def test_a_frames_own_units(units, newtons, metres):
    assert read("moment", "1 N·m", units) == pytest.approx(1 / newtons / metres, rel=1e-14)
    assert cantilever(units).units == units


def test_names_that_are_no_units_are_labels():
    assert "apples" in str(fl.solve(cantilever(("apples", "paces")), fl.JointLoad("B", fy=-1)))


REFUSALS = [
    (lambda: read("E", "200 kN"), "Member A-B: E is '200 kN', which is a force, not a force per area"),
    (lambda: read("I", "5000 kNm2"), "Give E and I apart"),
    (lambda: read("rotation", "2 mm"), "Settlement at A: rotation.*not an angle"),
    (lambda: read("change", "30 deg"), "not a change of temperature"),
    (lambda: read("fx", "3 s"), "not a force"),
    (lambda: read("fx", "3 volt"), "measures nothing"),
    (lambda: read("fx", "3 kipz"), "JointLoad at B: fx.*'kipz' is not a known unit. Did you mean 'kip'"),
    *((lambda t=t: read("fx", t), "comma") for t in ("2,5 kN", "1,500 kN", "29,000 kip", "1.500,5 kN", "1,50,000 N")),
    *((lambda t=t: read("fx", t), "could be misread") for t in ("1 mn", "1 mN", "1 Mn", "1 kg", "1 ton", "1 mPa")),
    *(
        (lambda t=t: read("dy", t), "cannot be read")
        for t in ("1/2 in", "1 1/2 in", "6½ in", "2*3 m", "2 3 m", "1.2.3 m", "1 m2/m·m", "1 m/", "1 m-", "1 m 20 cm")
    ),
    (lambda: read("I", "700 x 106 mm4"), "I is '700 x 106 mm4'"),
    (lambda: read("E", "200"), "not a number.*without quotes"),
    (lambda: read("E", "GPa"), "not a number"),
    (lambda: read("E", "-200 GPa"), "E is -200 GPa. Give a positive"),
    (lambda: read("dy", "1e999 m"), "too large"),
    (lambda: read("E", "200 GPa", None), "Member A-B: E is '200 GPa', but the frame has no units.*units="),
    (lambda: read("wy", "2 kN/m", None), "DistributedLoad on A-B: wy.*no units"),
    (lambda: read("E", "200 GPa", ("apples", "m")), "E is '200 GPa'.*'apples' is not a known unit"),
    (lambda: read("E", "200 GPa", ("m", "kN")), "'m' is not a force"),
    (lambda: fl.bent(6, 4, I_legs="2 m", units=KN_M), "bent: I_legs is '2 m'"),
    (lambda: fl.girder("6 m"), "girder: a span is '6 m'.*no units"),
    (lambda: fl.girder(6, left=fl.Support(y="1 kN/m")), "support at joint A: y.*no units"),
    (lambda: cantilever(None, I=fl.Stepped([2, 1], at=["3 m"])), "Member A-B, its Stepped: at.*no units"),
    (lambda: cantilever(I=fl.Haunched("6 m", start=("7000 mm", 2))), "together fit"),
    (lambda: fl.Haunched(6, start=(1, "2 m")), "depth ratio.*Units are not taken here"),
    (lambda: fl.Stepped([2, 1], at=["3 m"])(1), "only a frame converts"),
    (lambda: fl.Member("A", "B", springs={"A": "0 kNm/rad"}), "hinges="),
    (lambda: fl.solve(cantilever(), [], axial={("A", "B"): "5 m"}), "axial: the force in A-B is '5 m'"),
]


@pytest.mark.parametrize(("act", "message"), REFUSALS, ids=[message for _, message in REFUSALS])
def test_a_refusal_names_the_argument(act, message):
    with pytest.raises(fl.FrameError, match=message):
        act()


@pytest.mark.parametrize(
    "text",
    ["9**9**9 m", "1 m^999999999", "1e999999999 m", "1 m^9^9^9", "9" * 10**6 + " m", "1 " + "(" * 70, "1 " + "m" * 75],
    ids=lambda text: text[:15],
)
def test_text_is_never_evaluated(text):
    start = time.process_time()
    with pytest.raises(fl.FrameError) as refusal:
        fl.Settlement("A", dy=text)
    assert time.process_time() - start < 3 and len(str(refusal.value)) < 400


def test_any_text_is_read_or_refused():
    draw = random.Random(1)
    marks = [*"0123456789.,-+e^*/() x×'\"°²⁻_", "m", "kN", "in", "ft", "10^", " per ", "deg", "C"]
    for _ in range(3000):
        text = draw.choice(["", "1", "2 "]) + "".join(draw.choices(marks, k=draw.randint(1, 7)))
        try:
            assert isinstance(fl.Settlement("A", dy=text).dy.amount, Fraction)
        except fl.FrameError as refusal:
            assert "Settlement at A: dy" in str(refusal)


def everything(q):
    """A problem with every argument. `q` writes a value that is given in kN and m, with its powers of those."""
    steel = {"E": q(2e8, 1, -2), "A": q(0.01, 0, 2)}
    stepped = fl.Stepped([q(4e-4, 0, 4), q(2e-4, 0, 4)], at=[q(1.5, 0, 1)])
    haunched = fl.Haunched(q(4, 0, 1), I=q(2e-4, 0, 4), start=(q(1, 0, 1), 1.5), end=(q(0.5, 0, 1), 2))
    members = [
        fl.Member("A", "B", **steel, I=stepped, GAs=q(5e5, 1, 0)),
        fl.Member("B", "C", **steel, I=q(3e-4, 0, 4), rise=q(0.5, 0, 1), springs={"C": q(5e4, 1, 1)}),
        fl.Member("C", "D", **steel, I=haunched),
        fl.Tie("A", "C", E=q(2e8, 1, -2), A=q(5e-4, 0, 2)),
    ]
    joints = {name: (q(x, 0, 1), q(y, 0, 1)) for name, x, y in zip("ABCD", (0, 0, 6, 6), (0, 4, 4, 0), strict=True)}
    sprung = fl.Support(x=q(2e4, 1, -1), y=q(9e4, 1, -1), rotation=q(8e3, 1, 1), angle=20)
    loads = [
        fl.JointLoad("B", fx=q(30, 1, 0), fy=q(-5, 1, 0), moment=q(7, 1, 1)),
        fl.PointLoad("C", "B", at=q(2, 0, 1), fx=q(1, 1, 0), fy=q(-9, 1, 0), normal=q(2, 1, 0), moment=q(3, 1, 1)),
        fl.DistributedLoad("A", "B", wx=(0, q(3, 1, -1)), normal=q(1, 1, -1), between=(q(1, 0, 1), q(3, 0, 1))),
        fl.DistributedLoad("B", "C", wy=q(-10, 1, -1)),
        fl.Settlement("A", dx=q(0.001, 0, 1), dy=q(-0.002, 0, 1)),
    ]
    return joints, members, {"A": "fixed", "D": sprung}, loads


@pytest.mark.parametrize("seed", range(8))
def test_the_answer_does_not_depend_on_the_units(seed, u):
    draw = random.Random(seed)
    forces = {"N": 1e-3, "kN": 1, "MN": 1e3, "lbf": LB / 1e3, "kip": KIP / 1e3, "kgf": 9.80665e-3}
    lengths = {"mm": 1e-3, "cm": 1e-2, "m": 1, "inch": IN, "ft": FT}

    def written(value, a, b):
        force, length = draw.choice(list(forces)), draw.choice(list(lengths))
        size = value / forces[force] ** a / lengths[length] ** b
        unit = "*".join(f"{name}^{power}" for name, power in ((force, a), (length, b)) if power)
        return f"{size!r} {unit}" if draw.random() < 0.7 else u.Quantity(size, unit)

    *plain, loads = everything(lambda value, a, b: value)
    expected = fl.solve(fl.Frame(*plain), loads)
    *parts, loads = everything(written)
    before = copy.deepcopy((parts[1:], loads))
    for force, length in zip(draw.sample(list(forces), 2), draw.sample(list(lengths), 2), strict=True):
        found = fl.slope_deflection(fl.Frame(*parts, units=(force, length)), loads)
        moment = found.end_moment("A", "B")
        assert type(moment) is float
        assert moment * forces[force] * lengths[length] == pytest.approx(expected.end_moment("A", "B"), rel=1e-8)
        assert found.displacement("C").dx * lengths[length] == pytest.approx(expected.displacement("C").dx, rel=1e-8)
    assert (parts[1:], loads) == before


@pytest.mark.parametrize("kind", [fl.Member, fl.Tie, fl.Support, fl.Stepped, fl.Haunched, *Load.__args__])
def test_every_numeric_argument_has_a_dimension(kind):
    assert set(kind.dimensions) == {field.name for field in dataclasses.fields(kind) if "float" in str(field.type)}


def test_the_working_is_that_of_the_plain_numbers():
    given = fl.girder(["8000 mm", "6 m"], E="200 GPa", I="700e6 mm^4", left="fixed", units=KN_M)
    plain = fl.girder([8, 6], E=200e6, I=700e-6, left="fixed", units=KN_M)
    first = fl.slope_deflection(given, [LOAD, fl.Settlement("B", dy="-20 mm")])
    second = fl.slope_deflection(plain, [fl.DistributedLoad("A", "B", wy=-15), fl.Settlement("B", dy=-0.02)])
    conversions = re.search(r"First put all the data.*?\n\n(.*?)\n\n", str(first.working), re.S)
    assert [" ".join(row.split()) for row in conversions[1].splitlines()[1:]] == [
        "200 GPa 200,000,000 kN/m²",
        "700e6 mm^4 0.0007 m⁴",
        "-20 mm -0.02 m",
    ]
    rest = str(first.working).replace(conversions[0], "")
    assert (given, first.loads, rest) == (plain, second.loads, str(second.working))
    assert fl.compare(given, LOAD).difference < 1e-9 and not given.unusual


def test_quantities_are_kept_and_can_be_copied():
    member = fl.Member("A", "B", E="200 GPa")
    member, load, frame = pickle.loads(pickle.dumps((member, LOAD, cantilever(E="200 GPa"))))
    assert (member.E, load.wy, applied(load).wy, frame.members[0].E) == ("200 GPa", "-15 kN/m", -15e3, 2e11)


def test_conversion_is_exact_beside_symbols():
    """A cantilever's tip deflects PL³/3EI."""
    P = sp.Symbol("P")
    frame = fl.girder(["100 in", "1 m"], E="200 GPa", I="751 in^4", left="fixed", right="free", units=KIP_FT)
    frame = dataclasses.replace(frame, supports={"A": "fixed"})  # without the roller at B
    foot, kip = sp.Rational("0.3048"), sp.Rational("4448.2216152605")
    length, EI = sp.Rational(100, 12) + 1 / foot, 200 * 10**9 * foot**2 / kip * sp.Rational(751, 12**4)
    solution = fl.solve(frame, [fl.JointLoad("C", fy=P), fl.Settlement("A", dy="-20 mm")])
    assert solution.displacement("C").dy == P * length**3 / (3 * EI) - sp.Rational(2, 100) / foot
    assert pickle.loads(pickle.dumps(solution)).reaction("A") == solution.reaction("A")
    load = fl.PointLoad("B", "A", at=P / P, normal="1 kN")
    assert fl.solve(frame, load).reaction("A").fy == 1000 / kip


def test_builders_and_supports():
    portal = fl.bent("20 ft", ["12'", "100 in"], I_legs=["144 in4", 1], A="144 in2", units=KIP_FT)
    assert portal.joints["D"] == (20, 11 / 3) and (portal.members[0].I, portal.members[0].A) == (1 / 144, 1)
    assert fl.grid(["100 mm", "200 mm"], "3 m", units=KN_M).joints["C1"] == (0.3, 3)
    L = sp.Symbol("L", positive=True)
    assert fl.girder([L, "100 in"], units=KIP_FT).joints["C"][0] == L + sp.Rational(25, 3)
    support = fl.Support(x="0 kN/m", y="5 kN/mm", rotation="1 kNm/deg", angle="30°")
    held = fl.girder(6, right=support, units=KN_M).supports["B"]
    assert (held.x, held.y, held.rotation, held.angle) == (0, 5000, pytest.approx(180 / math.pi), 30)
    assert applied(fl.Slip("A", "B", rotation="2 mrad")).rotation == 0.002


def test_combine():
    [load] = fl.combine((1.2, fl.DistributedLoad("A", "B", wy=("-1 kN/m", -3))))
    assert applied(load, KN_M).wy == (-1.2, pytest.approx(-3.6))
    k = sp.Symbol("k")
    assert applied(fl.combine((k, fl.combine((2, LOAD))))).wy == -30000 * k


def test_pint_quantities(u):
    assert fl.girder(np.array([600, 800]) * u.cm, units=(u.kN, u.m)).joints["C"] == (14, 0)
    assert read("change", u.Quantity(54, "degF")) == read("change", pint.Quantity(30, "degC")) == 30
    assert read("expansion", u.Quantity(6.5e-6, "1/degF")) == 1.17e-5
    assert read("fx", 2 * u.kg * u.m / u.s**2) == 2 and read("wy", 2 * u.lb / u.ft, ("lb", "ft")) == 2
    assert read("fx", u.Quantity(sp.Symbol("P"), "kN")) == 1000 * sp.Symbol("P")
    u.define("pace = 0.75 m")
    assert read("dy", 2 * u.pace) == 1.5
    for wrong in (2 * u.kg, u.Quantity(math.nan, "N"), u.N**0.5 * 1, np.ones(2) * u.N, u.Quantity(2)):
        with pytest.raises(fl.FrameError, match="JointLoad at B: fx"):
            read("fx", wrong)


@pytest.mark.parametrize(
    ("units", "expansion", "change", "strain"),
    [
        (KN_M, 1.2e-5, "30 degC", 3.6e-4),
        (KN_M, "1.2e-5/K", 30, 3.6e-4),
        (KIP_FT, 6.5e-6, "54 °F", 3.51e-4),
        (KIP_FT, "1.2e-5/degC", "54 °F", 3.6e-4),
        (KN_M, 1.2e-5, "54 °F", None),
        (KN_M, "6.5e-6/°F", 54, None),
        (KIP_FT, 6.5e-6, "30 °C", None),
    ],
)
def test_a_plain_temperature_beside_a_quantity(units, expansion, change, strain):
    heat = fl.Temperature("A", "B", expansion=expansion, change=change)
    if strain:
        assert fl.solve(cantilever(units), heat).displacement("B").dx == pytest.approx(6 * strain)
    else:
        with pytest.raises(fl.FrameError, match=r"Temperature on A-B.*has no unit"):
            applied(heat, units)


def test_queries():
    """A simple span: wL²/8, and the triangle of peak L/4."""
    beam = fl.girder(5, units=KN_M)
    assert fl.envelope(beam, LOAD).at("A", "B", "2500 mm").max[:2] == (pytest.approx(15 * 25 / 8), 2.5)
    line = fl.influence_line(beam, ["A", "B"], lambda solution: solution.moment("A", "B", "2500 mm"))
    assert list(line(["250 cm", 1])) == pytest.approx([1.25, 0.5])
    line = fl.influence_line(beam, ["A", "B"], lambda solution: solution.moment("A", "B", 2.5))
    assert line.worst(["10000 N", 10], "1000 mm").max.value == pytest.approx(20)
    assert fl.critical_load(beam, axial={("A", "B"): "-1000 N"}).factor == pytest.approx(math.pi**2 / 25)


def test_a_value_with_its_unit_is_not_doubted():
    """Each of these numbers, given plain, looks as if it were in other units. A FrameWarning would be an error."""
    fl.solve(fl.girder(8, E="200 kPa", I="700e6 mm4", units=KN_M), LOAD)
    fl.solve(fl.girder(8, E="200 GPa", I="700 m4", units=KN_M), LOAD)
    fl.solve(fl.girder(8, E="200 GPa", I=fl.Stepped(["700 m4", "800 m4"], at=4), units=KN_M), LOAD)
    fl.solve(fl.girder(8, E="200 GPa", I="700e6 mm4", units=KN_M), fl.Settlement("B", dy="-20 m"))
    fl.solve(fl.girder(8, right=fl.Support(y="1 kN/m"), units=KN_M), LOAD)


@pytest.mark.parametrize(
    ("section", "advice"), [({"E": 200, "I": "700e6 mm4"}, 'E="200 GPa"'), ({"E": "200 GPa", "I": 7e8}, "mm\\^4")]
)
def test_a_plain_value_beside_it_still_is(section, advice):
    with pytest.warns(fl.FrameWarning, match=advice):
        fl.solve(fl.girder(8, **section, units=KN_M), LOAD)


def test_pint_is_imported_only_for_an_uncommon_unit():
    script = """
import sys, frameslib as fl
fl.solve(fl.bent(6, 4, E=2e8, I_legs=1e-4, units=("apples", "m")), fl.JointLoad("B", fx=1))
fl.solve(fl.bent(6, 4, E="200 GPa", units=("kN", "m")), fl.JointLoad("B", fx="1 kip"))
assert not {"pint", "sympy"} & set(sys.modules)
sys.modules["pint"] = None
try:
    fl.JointLoad("B", fx="1 daN")
except fl.FrameError as refusal:
    print(refusal)
"""
    said = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert "needs pint, which is not installed" in said


@pytest.mark.parametrize(
    ("own", "pints"),
    [
        *((name, name) for name in ["mm", "cm", "km", "in", "ft", "yd", "kN", "MN", "lbf", "kip", "kgf"]),
        *((name, name) for name in ["kPa", "MPa", "GPa", "psi", "ksi"]),
        *[("lb", "lbf"), ("t", "force_metric_ton"), ("plf", "lbf/ft"), ("klf", "kip/ft"), ("psf", "lbf/ft**2")],
    ],
)
def test_the_common_units_have_the_sizes_that_pint_gives_them(u, own, pints):
    assert float(unit_named(own, FORCE).size) == pytest.approx(
        u.Quantity(1, pints).to_base_units().magnitude, rel=1e-14
    )
