"""Students with habits of their own. Every value that they type was worked by hand."""

import pytest
from by_hand import OVERHUNG, PORTAL, SETTLED

import frameslib as fl
from frameslib.study.tutoring.box import TutorBox
from frameslib.text.blocks import Equation

EVEN = fl.bent(6, 4), [fl.DistributedLoad("B", "C", wy=-10)]
PROPPED = fl.girder(6, left="fixed"), [fl.DistributedLoad("A", "B", wy=-10)]


def wrong_steps(tutor, typed):
    """The questions are taken afresh each time, since a choice of redundants changes them."""
    marked = [(tutor.questions[n].step, tutor.questions[n].check(value)) for n, value in enumerate(typed.split(";"))]
    assert len(marked) == len(tutor.questions)
    return list(dict.fromkeys(step for step, feedback in marked if not feedback))


@pytest.mark.parametrize(
    ("given", "options", "typed", "wrong"),
    [
        (  # the rotation of the pin kept as an unknown
            PORTAL,
            {},
            """yes; 4; Δ/4; 0; Delta/3; -12*6^2/12; 36 kN·m; (2EI/4)(θB − 3Δ/4); 2EI/4(2θB - 3ψ);
            2(2EI)/6(2θB + θC) - 36; 4EI/6 (2 θC + θB) + FEM_CB; 2EI/3(2θC + θD - Δ);
            MBA = -MBC; 2.33θB + 0.667θC - 0.375Δ = 36; M_CB + M_CD; 0.667θB + 2.67θC + 0.667θD - 0.667Δ + 36 = 0;
            3(M_AB + M_BA) + 4(M_CD + M_DC) + 240 = 0; 4.5θB + 4θC - 3.583Δ = -240;
            34.3; -11.3; 97.5; -19.4; -2.26; 2.2; 43.8; -43.8; -5.42; 28.3; -19.4; -14.6; 43.7""",
            [],
        ),
        (  # one ψ for both columns, and all that follows from it
            PORTAL,
            {},
            """1; 3; Δ/4; 0; Δ/4; -36; 36; 0.5θB - 0.375Δ; θB - 0.375Δ; 1.333θB + 0.667θC - 36; 0.667θB + 1.333θC + 36;
            θC - 0.25Δ; M_BA + M_BC = 0; 2.333θB + 0.667θC - 0.375Δ = 36; M_CB + M_CD = 0;
            0.667θB + 2.333θC - 0.25Δ = -36; (M_AB + M_BA)/4 + M_CD/3 + 20 = 0; 0.375θB + 0.333θC - 0.271Δ = -20;
            37.0; -14.5; 107.3; -21.7; -3.2; 3.6; 41.3; -41.3; -6.23; 28.5; -21.7; -13.8; 43.5""",
            ["Chord rotations"],
        ),
        (  # symmetry, anticlockwise
            EVEN,
            {"signs": "anticlockwise"},
            """no; 1; 0; 0; 0; 30; -30; θB/2; θB; θB/3 + 30; -θB/3 - 30; -θB; -θB/2; M_BA + M_BC = 0; 4θB/3 + 30 = 0;
            M_CB + M_CD = 0; 4θC/3 = 30; M_AB + M_BA + M_CD + M_DC = 0; θB + θC = -Δ; -22.5; 22.5; 0;
            -11.25; -22.5; 22.5; -22.5; 22.5; 11.25; 8.44; 30; -11.25; -8.44; 30; 11.25""",
            [],
        ),
        (  # I/L, and a propped fixed-end moment
            OVERHUNG,
            {"method": "moment distribution"},
            """0; 1; -30; 30; 0.25; 0.375; 0.4; 0.6; 0.5; 0; -20; 20; -90; 0; -75; -55; 22; 33; 11; -9; 42; -42;
            11.75; -9; 90.25; 73""",
            [],
        ),
        (  # the pin balanced in every cycle
            OVERHUNG,
            {"method": "moment distribution"},
            """0; 2; -30; 30; 1; 2; 0.33; 0.67; 0.5; 0.5; -20; 20; -60; 60; -60; -40; 13.2; 26.8; 6.6; -9.1;
            41.9; -41.9;
            11.8; -9.1; 90.2; 73""",
            [],
        ),
        (  # half of each habit
            OVERHUNG,
            {"method": "moment distribution"},
            """0; 1; -30; 30; 1; 2; 0.333; 0.667; 0.5; 0; -20; 20; -60; 60; -75; -55; 18.3; 36.7; 9.15;
            -10.85; 38.3; -38.3;
            13.1; -10.85; 88.2; 73.6""",
            ["Stiffness, distribution and carry-over factors"],
        ),
        (  # 2EI/L in the beam
            EVEN,
            {"method": "moment_distribution"},
            """0; 2; 1; 0.333; 0.75; 0.25; 0.5; 0; 0.333; 1; 0.25; 0.75; 0; 0.5; -30; 30; -30; 22.5; 7.5; 30;
            -7.5; -22.5;
            11.25; 0; 0; -11.25; 11.25; 22.5; -22.5; 22.5; -22.5; -11.25; 8.44; 30; 11.25; -8.44; 30; -11.25""",
            [],
        ),
        (  # the moment at the wall as the redundant
            PROPPED,
            {"method": "force method"},
            "1; M_A; 30; 30; 0; -1/6; 1/6; 1; 90/EI; 2; 90 + 2 X1 = 0; -45; -45; 37.5; -45; 22.5",
            [],
        ),
        (  # a wrong integral
            PROPPED,
            {"method": "force method"},
            "1; V_B; 60; -180; -180; -1; 6; 6; -2160; 72; 72X = 2160; 30; 0; 30; 0; 30",
            ["Flexibility integrals"],
        ),
    ],
)
def test_a_whole_answer(given, options, typed, wrong):
    tutor = fl.tutor(*given, **options)
    assert wrong_steps(tutor, typed) == wrong
    assert tutor.score.marks == tutor.score.out_of - len(wrong)


def asked(tutor, words):
    return next(question for question in tutor.questions if words in question.prompt)


@pytest.mark.parametrize(
    ("given", "words", "value", "slip"),
    [
        (PORTAL, "ψ_CD", "Δ/4", "one ψ"),
        (PORTAL, "FEM_BC", -54, "wL²/8 for wL²/12"),
        (PORTAL, "Write M_BC", "(2θB + θC)/3 - 36", "equal I"),
        (PORTAL, "for the sway Δ, in", "(M_AB + M_BA)/4 + M_CD/3 = 20", "shear equation sign"),
        (PORTAL, "for the sway Δ, in", "M_AB + M_BA + M_CD + 80 = 0", "shear equation height"),
        (SETTLED, "ψ_AB", -0.0025, "settlement reversed"),
        (OVERHUNG, "M_CD", 0, "overhang forgotten"),
    ],
)
def test_a_usual_slip_is_named(given, words, value, slip):
    feedback = asked(fl.tutor(*given), words).check(value)
    assert not feedback and feedback.slip == slip


def test_a_slip_that_is_put_right_is_no_longer_carried():
    tutor = fl.tutor(*PORTAL)
    moment, last = asked(tutor, "FEM_BC"), tutor.questions[-1]
    assert not moment.check(-54) and last.answer != pytest.approx(43.67, abs=0.1)
    assert last.check(43.7) and moment.check(-36) and asked(tutor, "V_A").answer == pytest.approx(28.33, abs=0.01)


def test_redundants_that_leave_a_mechanism_are_drawn():
    choice = asked(fl.tutor(*PORTAL, method="force method"), "Choose 2")
    feedback = choice.check("H_A and H_D")
    assert not feedback and "A, B, C and D can move" in feedback.message and "svg" in feedback._repr_markdown_()
    assert "Release 1 more" in choice.check([("D", "fx")]).message
    assert "only 2" in choice.check("H_D, V_D, M_A").message
    assert choice.check([("A", "moment"), ("C", "B", "moment")])


def test_a_fixed_beam_may_leave_out_its_thrust():
    tutor = fl.tutor(fl.girder(6, left="fixed", right="fixed"), PROPPED[1], method="force method")
    assert tutor.questions[0].check(2) and tutor.questions[1].check("M_A, M_B")
    assert asked(tutor, "redundant X_1").answer == pytest.approx(-30)


def test_fading():
    steps = [list(dict.fromkeys(q.step for q in fl.tutor(*PORTAL, given=n).questions)) for n in (0, 3, -2, 50, -50)]
    assert steps[1:] == [steps[0][3:], steps[0][:-2], steps[0][-1:], steps[0][:1]]


@pytest.mark.parametrize("method", ["slope deflection", "force method"])
def test_its_equations_have_the_numbers_that_show_me_cites(method):
    tutor = fl.tutor(*PORTAL, method=method)

    def numbered(blocks):
        rows = (row for block in blocks for row in getattr(block, "rows", ()) if isinstance(row, Equation))
        return [row.number for row in rows if row.number]

    own = numbered(map(tutor.attempt.lines, tutor.attempt.lesson.stages))
    assert own and own == numbered(block for step in tutor.solution.working.steps for block in step.within())


@pytest.mark.parametrize(
    "options",
    [{"given": 3}, {"given": -3, "method": "force"}, {"slip": 1}, {"slip": "ana", "method": "moment distribution"}],
)
def test_the_boxes_can_be_finished_by_show_me_alone(options):
    box = TutorBox(fl.tutor(*OVERHUNG, **options))
    while box.rows:
        box.hint.click()
        box.reveal.click()
        rows = box.rows
        box.next.click()
        assert box.rows is not rows, box.notice.value
    assert "You had 0 of" in box.task.outputs[0]["data"]["text/plain"]


def test_a_readers_names_stay_text():
    frame = fl.bent(6, 4, names=["<b>", "$x$", "left top", 4])
    tutor = fl.tutor(frame, [fl.DistributedLoad("$x$", "left top", wy=-10), fl.JointLoad("$x$", fx=5)])
    assert all(question.check(question.answer) for question in tutor.questions)
    box = TutorBox(tutor)
    box.rows[0].text.value = "<img src=x>"
    assert "<img" not in box.rows[0].verdict.value and "&lt;img" in box.rows[0].verdict.value


@pytest.mark.parametrize(
    ("given", "options", "words"),
    [
        (PORTAL, {"method": "three moments"}, "force method"),
        (PORTAL, {"given": 1.5}, "whole number"),
        (PORTAL, {"slip": 1, "given": 2}, "leave given out"),
        ((fl.grid([6] * 4, [4] * 3), []), {}, "24 members"),
    ],
)
def test_refusals(given, options, words):
    with pytest.raises(fl.FrameError, match=words):
        fl.tutor(*given, **options)


def test_what_cannot_be_read_costs_no_mark():
    tutor = fl.tutor(*PROPPED, given=1)
    for question in tutor.questions:
        for nonsense in ("", "1,2,5", "about 30", None, float("nan")):
            with pytest.raises(fl.FrameError):
                question.check(nonsense)
        assert question.check(question.answer)
    assert tutor.score.marks == tutor.score.out_of


def test_totals_that_were_added_afresh_are_carried_forward():
    """One balancing moment is left out, and the next sum of the joint finds it. The true totals then give the prop."""
    tutor = fl.tutor(*PORTAL, method="moment distribution")
    true = [question.answer for question in tutor.questions]
    for question, answer in zip(tutor.questions, true, strict=True):
        is_left_out = "balancing moment at CD" in question.prompt
        assert bool(question.check(0 if is_left_out else answer)) != is_left_out
    assert asked(tutor, "F(0)").answer == pytest.approx(-20.9, abs=0.05)


def test_the_joints_may_be_unlocked_in_any_order():
    """C first: -36 × 4/7 × 0.5 = -10.29 reaches B."""
    tutor = fl.tutor(*PORTAL, method="moment distribution")
    assert asked(tutor, "unbalanced moment MU_B").check(-46.3) and asked(tutor, "moment at BA").check(19.8)
    assert asked(tutor, "total at BA").answer == pytest.approx(21.6, abs=0.01)


def test_a_pin_has_no_fixed_end_moment_only_in_a_propped_cantilever():
    first, second = fl.tutor(*PROPPED, given=1).questions[:2]
    assert first.check(-30) and not second.check(0) and second.check(30)
    assert first.check(-45) and second.check(0) and not second.check(30)


def test_what_is_sound_but_no_use_is_not_marked():
    tutor = fl.tutor(*OVERHUNG, method="force method")  # as a cantilever, its moments are over 1,000
    for question in tutor.questions:
        if "end moment M_AB" in question.prompt:
            assert [value for value in range(-15, 0) if question.check(value).is_right] == [-9]
            assert not question.check(-12).marked and question.check(-40).marked
        question.check(question.answer)
    stiffness = asked(
        fl.tutor(fl.bent(6, 4, feet="pinned", E=2e4), [fl.JointLoad("B", fx=5)], method="moment distribution"), "K_BA"
    )
    assert not stiffness.check(0).marked and stiffness.check(0.9).marked


def test_sloping_columns_with_psi_as_the_unknown_and_moments_about_the_pole():
    """The columns meet 4 m above the beam, and both rotate by ψ = Δ/4. The beam rotates by -ψ."""
    joints = {"A": (0, 0), "B": (3, 4), "C": (9, 4), "D": (12, 0)}
    frame = fl.Frame(joints, [fl.Member(*ends) for ends in ("AB", "BC", "CD")], {"A": "pinned", "D": "pinned"})
    tutor = fl.tutor(frame, [fl.JointLoad("B", fx=20)])
    assert (
        asked(tutor, "ψ_BC").check("-ψ") and not asked(tutor, "ψ_BC").check("ψ") and asked(tutor, "ψ_BC").check("-Δ/4")
    )
    assert asked(tutor, "Write M_BC").check("EI/3 (2θB + θC + 3ψ)")
    assert asked(tutor, "sway Δ, in").check("2 M_BA + 2 M_CD + 80 = 0")
    assert asked(tutor, "sway Δ, and collect").check("1.2 θB + 1.2 θC - 2.4 ψ = -80")


@pytest.mark.parametrize("typed", ["M_A^R, M_B", "X1 = V_B, X2 = V_C", "V_B and C_y"])
def test_redundants_as_books_name_them(typed):
    assert asked(fl.tutor(*OVERHUNG, method="force method"), "Choose").check(typed)


def test_a_tie_left_out_of_an_integral():
    """With the tie cut, the columns give 2h³/3 and the beam h²L, and the tie itself 6 × EI/EA = 60."""
    portal = fl.bent(6, 4, E=1000, feet=["pinned", "roller"])
    frame = fl.Frame(portal.joints, [*portal.members, fl.Tie("A", "D", E=1000, A=0.1)], portal.supports)
    tutor = fl.tutor(frame, EVEN[1], method="force method")
    assert asked(tutor, "Choose").check("tie") and asked(tutor, "δ_11").check("198,7")
    assert asked(tutor, "δ_11").check(138.7).slip == "stretch left out"
