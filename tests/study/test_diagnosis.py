"""Any wrong end moments are diagnosed, and the usual slips named. Each slip is made here, in equations of our own."""

import random
from dataclasses import replace

import numpy as np
import pytest
from by_hand import OVERHUNG, PORTAL, SETTLED, said
from random_frames import FAMILIES, end_moments, problem

import frameslib as fl

pytestmark = pytest.mark.filterwarnings("ignore::frameslib.FrameWarning")
JOINTS, SWAYS, FIT = "joint equilibrium", "sway equilibrium", "compatibility"


def portal(heights=(4, 3), psi=(1 / 4, 1 / 3), load=20, FEM=36, beam=2):
    """The model answer's equations, in θB, θC, Δ and 1."""
    M = {
        "AB": np.array([0.5, 0, -1.5 * psi[0], 0]),
        "BA": np.array([1, 0, -1.5 * psi[0], 0]),
        "BC": np.array([2 * beam / 3, beam / 3, 0, -FEM]),
        "CB": np.array([beam / 3, 2 * beam / 3, 0, FEM]),
        "CD": np.array([0, 1, -psi[1], 0]),
    }
    shear = (M["AB"] + M["BA"]) / heights[0] + M["CD"] / heights[1] + [0, 0, 0, load]
    rows = np.array([M["BA"] + M["BC"], M["CB"] + M["CD"], shear])
    values = [*np.linalg.solve(rows[:, :3], -rows[:, 3]), 1]
    return {end: float(f"{row @ values:.3g}") for end, row in M.items()}


def overhung(root=-30, share=0.4):
    held = -60 + (-root - 60) / 2
    balance = -(20 + held)
    return {
        "AB": -20 + share * balance / 2,
        "BA": 20 + share * balance,
        "BC": held + (1 - share) * balance,
        "CB": -root,
    }


def settled(sense=1):
    """6EIΔ/L² is 37.5 and 66.67, wL²/12 is 80, and the factors at B are 3/7 and 4/7."""
    first, second = 37.5 * sense, 200 / 3 * sense
    balance = -(80 - first + second)
    return {
        "AB": -80 - first + 3 * balance / 14,
        "BA": 80 - first + 3 * balance / 7,
        "BC": second + 4 * balance / 7,
        "CB": second + 2 * balance / 7,
    }


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("given", "moments", "broken", "slip"),
    [
        (PORTAL, portal(), (), None),
        (OVERHUNG, overhung(), (), None),
        (SETTLED, settled(), (), None),
        (PORTAL, portal(load=-20), (SWAYS,), "shear equation sign"),
        (PORTAL, portal(heights=(4, -3)), (SWAYS,), "shear equation sign"),
        (PORTAL, portal(heights=(4, 4)), (SWAYS,), "shear equation height"),
        (PORTAL, portal(heights=(3, 4)), (SWAYS,), "shear equation height"),
        (PORTAL, portal(load=0), (SWAYS,), "shear equation load"),
        (PORTAL, portal(load=57), (SWAYS,), "wrong shear equation"),
        (PORTAL, portal(psi=(1 / 4, 1 / 4)), (FIT,), "one ψ"),
        (PORTAL, portal(psi=(1 / 4, 1 / 4), heights=(4, 4)), (SWAYS, FIT), "one ψ"),
        (PORTAL, portal(FEM=54), (FIT,), "wL²/8 for wL²/12"),
        (PORTAL, portal(beam=1), (FIT,), "equal I"),
        (SETTLED, settled(-1), (FIT,), "settlement reversed"),
        (SETTLED, settled(0), (FIT,), "settlement ignored"),
        (OVERHUNG, overhung(root=0), (JOINTS,), "overhang forgotten"),
        (OVERHUNG, overhung(root=0) | {"CD": 0}, (JOINTS,), "overhang forgotten"),
        (OVERHUNG, overhung(root=30), (JOINTS,), "overhang reversed"),
        (OVERHUNG, overhung(share=0.75), (FIT,), "balanced but incompatible"),
    ],
)
def test_the_conditions_and_the_slip(given, moments, broken, slip, sign):
    signs = "clockwise" if sign > 0 else "anticlockwise"
    marking = fl.check_working(*given, end_moments={end: sign * M for end, M in moments.items()}, signs=signs)
    assert (bool(marking), marking.broken, marking.slips) == (slip is None, broken, (slip,) * bool(slip))


def test_it_says_where_and_by_how_much():
    # The loads to the right come to 20, and the shears of this slip to +20 too.
    assert "prop at B, with a force of 40 kN to the left" in said(
        fl.check_working(*PORTAL, end_moments=portal(load=-20))
    )
    marking = fl.check_working(*PORTAL, end_moments=portal() | {"CB": 49.8})
    assert "At joint C your end moments add up to 6 kN·m, not to 0" in said(
        marking
    ) and "Sway equilibrium holds" in said(marking)
    # With 0.75 of the 55, AB has rotated B by 41.25/EI. The other 13.75 rotates the end of BC by 13.75/1.5EI.
    reply = said(fl.check_working(*OVERHUNG, end_moments=overhung(share=0.75)))
    assert "At B your end moments make EIθ = 41.2 for B-A and 9.2 for B-C. That is a kink of 32.1" in reply.replace(
        "41.3", "41.2"
    )


def test_work_in_the_other_convention_is_told_whether_it_is_right():
    right, wrong, odd = (
        fl.check_working(*PORTAL, end_moments={end: -M for end, M in moments.items()})
        for moments in (portal(), portal(FEM=54), portal() | {"CB": 49.8})
    )
    assert right.slips == odd.slips == ("opposite signs",) and wrong.slips == ("opposite signs", "wL²/8 for wL²/12")
    assert "all your working is right" in said(right) and "still has a fault" in said(wrong)
    assert "At joint C your end moments add up to -6" in said(odd)


def changed(frame, loads, r):
    """The same frame and loads, with other stiffnesses."""
    return fl.Frame(
        frame.joints, [replace(m, I=m.I * r.choice([0.3, 3])) for m in frame.members], frame.supports
    ), loads


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("seeds", [[0], pytest.param([1, 2, 3], marks=pytest.mark.long)], ids=["one", "more"])
def test_on_any_frame_each_condition_fails_for_its_own_cause(family, seeds):
    """Other stiffnesses keep the balance, a further side load keeps the fit, and one changed end upsets its joint."""
    for seed in seeds:
        (frame, loads), r = problem(family, seed), random.Random(seed)
        ends = [end for m in frame.members for end in ((m.start, m.end), (m.end, m.start))]

        def marked(other, frame=frame, loads=loads, ends=ends):
            moments = [float(f"{M:.3g}") for M in end_moments(fl.stiffness(*other))]
            return fl.check_working(frame, loads, end_moments=dict(zip(ends, moments, strict=True)))

        assert marked((frame, loads)).broken == ()
        marking = marked(changed(frame, loads, r))
        assert marking.broken == (() if marking else (FIT,)), (seed, said(marking))
        if not any(m.A for m in frame.members) and all(isinstance(kind, str) for kind in frame.supports.values()):
            marking = marked((frame, [*loads, fl.JointLoad(frame.members[0].end, fx=30)]))
            assert marking or (set(marking.broken) <= {SWAYS, JOINTS * (family.__name__ == "tree")} and marking.broken)
        moments = dict(zip(ends, end_moments(fl.stiffness(frame, loads)), strict=True))
        for end in (each for each in ends if each[0] not in frame.supports):
            moments[end] += 0.1 * max(1, *map(abs, moments.values()))
            marking = fl.check_working(frame, loads, end_moments=moments)
            assert JOINTS in marking.broken and str(end[0]) in said(marking), (seed, said(marking))
            break


def test_the_same_slip_in_every_storey():
    frame, gravity = fl.grid([6], [4, 3]), fl.DistributedLoad("A1", "B1", wy=-20)
    pushed, pulled = ([gravity, fl.JointLoad("A1", fx=P), fl.JointLoad("A2", fx=P / 2)] for P in (20, -20))
    ends = [end for m in frame.members for end in ((m.start, m.end), (m.end, m.start))]
    marking = fl.check_working(
        frame, pushed, end_moments=dict(zip(ends, end_moments(fl.solve(frame, pulled)), strict=True))
    )
    assert (marking.broken, marking.slips) == ((SWAYS,), ("shear equation sign",))


def test_a_few_ends_are_not_blamed_for_what_they_cannot_show():
    marking = fl.check_working(*PORTAL, end_moments={end: portal(load=-20)[end] for end in ("AB", "BA", "BC")})
    assert (marking.broken, marking.slips) == ((), ("shear equation sign",)) and "only a guess" in said(marking)
