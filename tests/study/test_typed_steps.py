"""Formulas, tables, displacements and forces. The right values are those of a portal and a beam worked by hand."""

import pytest
import sympy as sp
from by_hand import OVERHUNG, PORTAL, SETTLED, said
from hypothesis import given
from hypothesis import strategies as st
from random_frames import FAMILIES, problem

import frameslib as fl

pytestmark = pytest.mark.filterwarnings("ignore::frameslib.FrameWarning")
EI, theta_B, Delta = sp.symbols("EI theta_B Delta")
EVEN = fl.bent(6, 4), [fl.DistributedLoad("B", "C", wy=-10)]
LEFTWARD = fl.bent(6, 4), [fl.JointLoad("B", fx=-10)]
STOREYS = fl.grid([6], [4, 3]), [fl.JointLoad("A2", fx=10)]


@pytest.mark.parametrize(
    ("given", "step", "right", "wrong"),
    [
        (PORTAL, "member_equations", {"AB": "(2EI/4)(θB − 3Δ/4)"}, {"AB": "(2EI/4)(θB + 3Δ/4)"}),
        (
            PORTAL,
            "member_equations",
            {"AB": "2*EI/4*(2*theta_A + theta_B - 3*psi_AB)"},
            {"AB": "2*EI/4*(2*theta_B - 3*psi_AB)"},
        ),
        (PORTAL, "member_equations", {"AB": EI * theta_B / 2 - 3 * EI * Delta / 8}, {"AB": EI * theta_B / 2}),
        (PORTAL, "member_equations", ["M_BC = 1.33 EIθ_B + .667 EIθ_C - 36"], ["M_BC = 1.33 EIθ_B + .667 EIθ_C + 36"]),
        (PORTAL, "member_equations", {"M_BC": "3 M_BC + 108 = 4tB + 2tC"}, {"M_BC": "3 M_BC + 36 = 4tB + 2tC"}),
        (
            PORTAL,
            "member_equations",
            {"BC": r"2(2EI)/L (2\theta_{B} + \theta_{C}) + FEM_BC"},
            {"BC": "2EI/L (2θB + θC) + FEM_BC"},
        ),
        (
            PORTAL,
            "member_equations",
            {"CD": "2EI/3 (2θC + θD - Δ)", "DC": "2EI/3 (2θD + θC - Δ)"},
            {"CD": "2EI/3 (2θC - Δ)"},
        ),
        (PORTAL, "member_equations", {"AB": "0.5(θB - 3ψ)", "CD": "θC - 4ψ/3"}, {"AB": "0.5(θB - 3ψ)", "CD": "θC - ψ"}),
        (EVEN, "member_equations", {"BC": "2EI/6 θB - 30", "BA": "EI θB"}, {"BC": "6EI/6 θB - 30"}),
        (
            LEFTWARD,
            "member_equations",
            {"AB": "0.5 θB + 0.375 Δ", "CD": "θC + 0.375 Δ"},
            {"AB": "0.5 θB + 0.375 Δ", "CD": "θC - 0.375 Δ"},
        ),
        (STOREYS, "member_equations", {"A1-A2": "2/3 (2θA1 + θA2 - Δ2)"}, {"A1-A2": "2/3 (2θA1 + θA2 - 3Δ2/4)"}),
        (
            STOREYS,
            "member_equations",
            {"A1-A2": "2/3 (2θA1 + θA2 - (Δ2 - Δ1))"},
            {"A1-A2": "2/3 (2θA1 + θA2 - (Δ2 + Δ1))"},
        ),
        (SETTLED, "member_equations", {"BA": "2EI/8 (2θB - 3×0.02/8) + 80"}, {"BA": "2EI/8 (2θB + 3×0.02/8) + 80"}),
        (SETTLED, "member_equations", {"BA": "10000 θB + 42.5"}, {"BA": "10000 θB + 80"}),
        (SETTLED, "member_equations", {"BA": "0.5 θB + 42.5"}, {"BA": "0.25 θB + 42.5"}),
        (PORTAL, "equations", {"B": "M_BA + M_BC = 0"}, {"B": "M_BA - M_BC = 0"}),
        (PORTAL, "equations", ["7θB + 2θC - 1.125Δ = 108"], ["7θB + 2θC - 1.125Δ = -108"]),
        (PORTAL, "equations", "3(MAB + MBA) + 4MCD = -240", "3(MAB + MBA) + 3MCD = -240"),
        (PORTAL, "equations", ["20 + H_A + H_D = 0", "V_A + D_y = 72"], ["20 = H_A + H_D"]),
        (
            PORTAL,
            "equations",
            [sp.Eq(3 * theta_B + 8 * sp.Symbol("theta_C") / 3 + 160, 2.389 * Delta)],
            ["0.375θB + 0.333θC - 0.299Δ = 20"],
        ),
        (PORTAL, "rotations", {"B": 34.3, "C": -11.3, "A": 0}, {"B": 34.3, "C": 11.3}),
        (PORTAL, "rotations", {"θB": "34.3/EI", "C": "-11.3 kN·m²"}, {"θB": "36/EI"}),
        (SETTLED, "rotations", {"B": -0.00468}, {"B": -0.0049}),  # −109.17 / (EI/2 + 2EI/3)
        (SETTLED, "rotations", {"B": -93.6}, {"B": 93.6}),
        (PORTAL, "sways", {"B": 97.5, "C": 97.4}, {"B": -97.5}),
        (PORTAL, "reactions", {"A": (-5.4, 28.3, -19.4), "D": (-14.6, 43.7)}, {"A": (5.4, 28.3, -19.4)}),
        (PORTAL, "reactions", {"H_A": -5.4, ("D", "fy"): "43.7 kN", "A": {"moment": -19.4}}, {"V_D": 36}),
        (OVERHUNG, "reactions", {"C": 73}, {"C": 58}),
        (PORTAL, "redundants", {("D", "fx"): -14.6, ("A", "moment"): -19.4}, {("D", "fx"): 14.6}),
        (PORTAL, "redundants", {"M_CB": 43.8, "V_A": 28.3}, {"M_CB": -43.8, "V_A": 28.3}),
        (PORTAL, "redundants", [-14.6, 43.7], [-14.6, 40]),
    ],
)
def test_right_in_any_form_and_wrong_in_the_same(given, step, right, wrong):
    assert fl.check_working(*given, **{step: right})
    assert fl.check_working(*given, **{step: wrong}).step == step


def test_every_step_anticlockwise():
    steps = {
        "fixed_end_moments": {"BC": 36, "CB": -36},
        "member_equations": {"AB": "0.5 EIθB + 0.375 EIΔ", "BC": "1.333 EIθB + 0.667 EIθC + 36"},
        "equations": ["(M_AB + M_BA)/4 + M_CD/3 = 20"],
        "rotations": {"B": -34.3, "C": 11.3},
        "sways": {"B": 97.5},
        "redundants": {("A", "moment"): 19.4},
        "end_moments": {"AB": 19.4, "CB": -43.8},
        "reactions": {"A": (-5.4, 28.3, 19.4)},
    }
    assert fl.check_working(*PORTAL, **steps, signs="counterclockwise")
    for step in steps.keys() - {"sways"}:
        marking = fl.check_working(*PORTAL, **{step: steps[step]})
        assert (marking.step, marking.slips) == (step, ("opposite signs",))


@pytest.mark.parametrize(
    ("steps", "slip"),
    [
        (
            {
                "equations": ["(M_AB + M_BA)/4 + M_CD/3 = 20"],
                "end_moments": {"AB": -19.4},
                "fixed_end_moments": {"BC": -36},
            },
            "shear equation sign",
        ),
        ({"equations": ["(M_AB + M_BA + M_CD)/4 + 20 = 0"]}, "shear equation height"),
        ({"member_equations": {"AB": "0.5θB - 0.375Δ", "CD": "θC - Δ/4"}}, "one ψ"),
        ({"member_equations": {"BC": "(2θB + θC)/3 - 36"}}, "equal I"),
        ({"fixed_end_moments": {"BC": -54, "CB": 54}}, "wL²/8 for wL²/12"),
        ({"fixed_end_moments": {"AB": -56.3, "BA": -56.3, "CD": -75, "DC": -75}}, "one ψ"),
        ({"rotations": {"B": 21.6, "C": -21.6}, "sways": {"B": 0}}, "sway ignored"),
    ],
)
def test_a_slip_is_named_at_its_own_step(steps, slip):
    marking = fl.check_working(*PORTAL, **steps)
    assert (marking.step, marking.slips) == (next(iter(steps)), (slip,))


def test_compatibility_in_the_readers_own_redundants():
    """A propped cantilever: wL⁴/8 = 1620 and L³/3 = 72. With the moment as the redundant, wL³/24 = 90 and L/3 = 2."""
    beam = fl.girder(6, left="fixed"), [fl.DistributedLoad("A", "B", wy=-10)]
    assert fl.check_working(*beam, redundants={"V_B": 22.5}, equations=["-1620/EI + 72 X1/EI = 0"])
    assert fl.check_working(*beam, redundants={"M_A": -45}, equations=["90 + 2X = 0"])
    assert fl.check_working(*beam, redundants={"M_A": -45}, equations=["90 + 3X = 0"]).step == "equations"


def test_values_that_solve_rounded_equations_are_right():
    """Both equations are true of 34.32 and -11.31 to three figures, and nearly alike."""
    equations = ["θB + θC = 23.0", "1.02θB + θC = 23.7"]
    assert fl.check_working(*PORTAL, equations=equations, rotations={"B": 35, "C": -12})
    assert not fl.check_working(*PORTAL, rotations={"B": 35, "C": -12})


TABLE = [
    ["End", "AB", "BA", "BC", "CB", "CD"],
    ["DF", 0, 0.4, 0.6, 1, 0],
    ["FEM", -20, 20, -60, 60, -30],
    ["Balance C", None, None, None, -30, None],
    ["Carry over", None, None, -15, None, None],
    ["Balance B", None, 22, 33, None, None],
    ["Carry over", 11, None, None, None, None],
    ["Total", -9, 42, -42, 30, -30],
]
AS_DICTS = [{end: M for end, M in zip(TABLE[0][1:], row[1:], strict=True) if M is not None} for row in TABLE[1:]]


@pytest.mark.parametrize(
    "table",
    [
        TABLE,
        TABLE[:5],
        AS_DICTS,
        AS_DICTS[1:],
        AS_DICTS[2:],
        [(row[0], values) for row, values in zip(TABLE[1:], AS_DICTS, strict=True)],
        {
            "FEM": {"AB": -20, "BA": 20, "BC": -75, "CB": 30, "CD": -30},
            "B": {"AB": 11, "BA": 22, "BC": 33},
            "Σ": AS_DICTS[-1],
        },
        # The pin balanced in every cycle, with 4EI/L: the factors at B are 1/3 and 2/3.
        [
            *TABLE[:1],
            ["DF", 0, 0.333, 0.667, 1, 0],
            TABLE[2],
            ["Dist", "", 13.3, 26.7, -30, ""],
            ["CO", 6.67, "", -15, 13.3, ""],
            ["Dist", "", 5, 10, -13.3, ""],
            ["CO", 2.5, "", -6.67, 5, ""],
            ["Dist", "", 2.22, 4.45, -5, ""],
            ["CO", 1.11, "", -2.5, 2.22, ""],
            ["Dist", "", 0.83, 1.67, -2.22, ""],
            ["Total", -9.72, 41.4, -41.4, 30, -30],
        ],
    ],
)
def test_a_table_in_any_layout(table):
    marking = fl.check_working(*OVERHUNG, table=table)
    assert marking, said(marking)


@pytest.mark.parametrize(
    ("row", "cells", "ends", "words"),
    [
        (1, [0, 0.5, 0.5, 1, 0], "BA BC", "distribution factor"),
        (2, [-20, 20, -90, 90, -30], "CB", "wL²/8"),
        (3, [None, None, None, -60, None], "CB", "row 3 (Balance C)"),
        (4, [None, None, 15, None, None], "BC", "same sign"),
        (5, [None, -22, -33, None, None], "BA BC", "opposite sign"),
        (5, [None, 33, 22, None, None], "BA BC", "not shared out"),
        (6, [22, None, None, None, None], "AB", "usually 0.5"),
        (6, [11, None, None, 16.5, None], "CB", "gets no carry-over"),
        (7, [9, 42, -42, 30, -30], "AB", "sum of all the moments"),
    ],
)
def test_a_wrong_row_is_found(row, cells, ends, words):
    marking = fl.check_working(*OVERHUNG, table=[*TABLE[:row], [TABLE[row][0], *cells], *TABLE[row + 1 :]])
    assert (marking.step, marking.ends) == ("table", tuple(map(tuple, ends.split()))) and words in said(marking)


def test_a_table_that_balances_but_is_wrong():
    marking = fl.check_working(*OVERHUNG, table=[*TABLE[:6], ["Total", -20, 42, -42, 30, -30]])
    assert (marking.step, marking.slips, marking.broken) == ("table", ("no carry-over",), ("compatibility",))


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("seeds", [[0], pytest.param([1, 2, 3], marks=pytest.mark.long)], ids=["one", "more"])
def test_on_any_frame(family, seeds):
    """Each method's own numbers, to three figures. The displacements and reactions are the stiffness method's."""
    for seed in seeds:
        frame, loads = problem(family, seed)
        true, joints = (
            fl.stiffness(frame, loads),
            [j for j in frame.joints if any(j in (m.start, m.end) and j not in m.hinges for m in frame.members)],
        )
        steps = {
            "rotations": {j: float(f"{true.displacement(j).rotation:.3g}") for j in joints},
            "reactions": {j: [float(f"{R:.3g}") for R in true.reaction(j)] for j in frame.supports},
            "redundants": [float(f"{X:.3g}") for X in fl.least_work(frame, loads).redundants],
        }
        assert fl.check_working(frame, loads, **steps)
        joint = max(joints, key=lambda j: abs(steps["rotations"][j]))
        assert fl.check_working(frame, loads, rotations={joint: 1.05 * steps["rotations"][joint]}).ends == (joint,)
        for order in ("together", "largest"):
            found = fl.moment_distribution(frame, loads, order=order, tolerance=0.005).result.calculation
            held = found.tables[0]
            rows = [("FEM", held.fixed), ("Unlock", held.freed)]
            rows += [row for each in held.balancings for row in (("Balance", each.balance), ("Carry", each.carried))]
            table = [
                (name, {e: float(f"{M:.3g}") for e, M in row.items() if e[0] != e[1]})
                for name, row in (*rows, ("Total", held.moments))
            ]
            marking = fl.check_working(frame, loads, table=table)
            assert marking, (seed, order, said(marking))
            for index, (name, row) in enumerate(table[2:5], 2):
                if (end := max(row, key=lambda e, row=row: abs(row[e]), default=None)) and abs(
                    row[end]
                ) > 0.1 * held.scale:
                    wrong = [*table[:index], (name, row | {end: -row[end]}), *table[index + 1 :]]
                    assert f"row {index + 1} " in said(fl.check_working(frame, loads, table=wrong)), (
                        seed,
                        order,
                        index,
                    )


@pytest.mark.parametrize(
    ("steps", "words"),
    [
        ({"member_equations": {"AB": "0,5,1 θB"}}, "neither decimals"),
        ({"member_equations": {"AB": "0.5 θQ"}}, "'θQ' is no name"),
        ({"member_equations": {"AB": "θB θC"}}, "linear"),
        ({"member_equations": {"AB": "2(θB"}}, "not closed"),
        ({"member_equations": {"AB": "M_BA / 2"}}, "without M_BA"),
        ({"member_equations": {"AB": "9^9^9"}}, "no finite value"),
        ({"member_equations": {"AB": "(" * 500 + "1" + ")" * 500}}, "too many"),
        ({"member_equations": {"AB": "1+" * 5000}}, "4,000 characters"),
        ({"member_equations": {"AC": "1"}}, "no end of a member"),
        ({"equations": ["__import__('os')"]}, "cannot be read"),
        ({"equations": ["0 = 0"]}, "no unknown"),
        ({"rotations": [1, 2]}, "as a dict"),
        ({"rotations": {"Q": 1}}, "Q"),
        ({"reactions": {"A": 3}}, "which reaction"),
        ({"reactions": {"B": (1, 2)}}, "Name a support"),
        ({"redundants": [1, 2, 3]}, "degree of indeterminacy is 2"),
        ({"table": [[1, 2]]}, "list of rows"),
        ({"table": [["AB", "BA"], [1, 2, 3]]}, "row 1 has 3 values"),
        ({"end_moments": {"AB": 1, ("A", "B"): 2}}, "twice"),
        ({"end_moments": {"AB": 1}, "signs": "left"}, "anticlockwise"),
    ],
)
def test_refusals(steps, words):
    with pytest.raises(fl.FrameError, match=words):
        fl.check_working(*PORTAL, **steps)


@given(
    st.lists(
        st.sampled_from([*"()+-*/^=., 0129e_{", "θB", "Δ", "EI", "M_AB", "ψ", "L", "X1", "1e50", "H_A"]), max_size=9
    )
)
def test_any_text_is_marked_or_refused(parts):
    try:
        marking = fl.check_working(*EVEN, equations=["".join(parts)])
    except fl.FrameError:
        return
    assert marking.step in (None, "equations") and any(part[0].isalpha() for part in parts)


def test_a_readers_formula_stays_text():
    frame = fl.bent(6, 4, names=["<b>", "B", "C", "$x$"])
    shown = fl.check_working(frame, EVEN[1], equations={"<i>": "M_BC * 2 * 3 = 1"})._repr_markdown_()
    assert "<i>" not in shown and "* 2 *" not in shown


@pytest.mark.parametrize("name", ["Initial moments", "Net moments", "Total", "Modified FEM"])
def test_a_subtotal_and_a_row_of_joints(name):
    table = [["Joint", *"ABBCC"], *TABLE[:5], [name, -20, 20, -75, 30, -30], *TABLE[5:]]
    assert fl.check_working(*OVERHUNG, table=table)
    table[6][3] = -45
    assert fl.check_working(*OVERHUNG, table=table).ends == (("B", "C"),)


def test_a_table_from_pandas_and_factors_with_a_minus_sign():
    import pandas as pd

    table = pd.DataFrame([row[1:] for row in TABLE[1:]], [row[0] for row in TABLE[1:]], TABLE[0][1:])
    assert fl.check_working(*OVERHUNG, table=table, end_moments=table.loc["Total"])
    assert fl.check_working(*OVERHUNG, distribution_factors={"BA": -0.4, "BC": -0.6})


def test_a_table_that_stops_early_is_right_and_is_told_so():
    rows = [{"BC": -30, "CB": 30}, {"BA": 18, "BC": 12, "CB": -12, "CD": -18}, {"AB": 9, "BC": -6, "CB": 6, "DC": -9}]
    rows.append({"BA": 3.6, "BC": 2.4, "CB": -2.4, "CD": -3.6})
    totals = {"AB": 9, "BA": 21.6, "BC": -21.6, "CB": 21.6, "CD": -21.6, "DC": -9}
    marking = fl.check_working(*EVEN, table=[*rows, ("Total", totals)], end_moments=totals)
    assert marking and "Another cycle" in said(marking) and not fl.check_working(*EVEN, end_moments=totals)


def test_a_small_difference_of_rounded_terms():
    """The settlement gives -76.5 beside the load's 80, and the sum of their rounded values is no slip."""
    frame, loads = SETTLED[0], [SETTLED[1][0], fl.Settlement("B", dy=-0.04083)]
    assert fl.check_working(frame, loads, member_equations={"BA": "10,000 θB + 3.5"})
    assert not fl.check_working(frame, loads, member_equations={"BA": "10,000 θB + 6"})
