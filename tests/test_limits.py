"""Work past a limit is refused, with the way round it. Each runs under a cap on processor time and memory."""

import gc
import math
import subprocess
import sys

import pytest
import sympy as sp
from matplotlib.figure import Figure

import frameslib as fl
from frameslib import limits
from frameslib.algebra import minors

CAPPED = """
import resource, sympy as sp, frameslib as fl
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
resource.setrlimit(resource.RLIMIT_AS, (4 << 30, 4 << 30))
S, push = lambda names: sp.symbols(names, positive=True), fl.JointLoad("A1", fx=1)
try:
    {}
except fl.FrameError as refusal:
    print(refusal)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux's")
@pytest.mark.parametrize(
    ("work", "words"),
    [
        ("fl.solve(fl.grid(S('L1:4'), S('h1:5'), I_girders=S('a1:5'), I_columns=S('b1:5')), push)", "too long"),
        ("fl.solve(fl.grid([6] * 20, [S('h')] * 50), push)", "up to 200 members"),
        ("fl.moment_distribution(fl.grid([6] * 20, [3] * 50), push)", "30,000 columns"),
        ("fl.moment_distribution(fl.grid(S('L'), [3, 3]), push, cycles=50)", "6 or fewer"),
        ("fl.least_work(fl.grid([6] * 20, [3] * 50), push)", "up to 100 members"),
        ("fl.solve(fl.grid([6] * 40, [3] * 50), push).working", "fill a book"),
        ("fl.grid([6] * 40, [3] * 50).plot()", "solid ink"),
        ("fl.envelope(fl.grid(6, 3), patterned=dict.fromkeys(range(30), push), second_order=True)", "fewer groups"),
    ],
)
def test_refusals(work, words):
    said = subprocess.run(
        [sys.executable, "-c", CAPPED.format(work)], capture_output=True, text=True, check=True
    ).stdout
    assert words in said and "fl.unlimited()" in said


def test_a_limit_can_be_lifted():
    frame, load = fl.girder([5] * 101), fl.DistributedLoad("A", "B", wy=-1)
    with fl.unlimited():
        assert fl.least_work(frame, load).end_moment("B", "A") == pytest.approx(25 / 4 * (2 - 3**0.5))
    with pytest.raises(fl.FrameError):
        fl.least_work(frame, load)


def arch(chords):
    """A semicircle of radius 10, fixed at both ends, under a unit load at its crown."""
    joints = {n: (-10 * math.cos(math.pi * n / chords), 10 * math.sin(math.pi * n / chords)) for n in range(chords + 1)}
    members = [fl.Member(n, n + 1) for n in range(chords)]
    return fl.Frame(joints, members, {0: "fixed", chords: "fixed"}), fl.JointLoad(chords // 2, fy=-1)


def test_a_long_chain_by_slope_deflection():
    """By least work, the true arc has the thrust (4 - π)/(π² - 8)."""
    thrust = fl.slope_deflection(*arch(360)).reaction(0).fx
    assert thrust == pytest.approx((4 - math.pi) / (math.pi**2 - 8), rel=1e-4)


@pytest.mark.parametrize(
    ("method", "chords", "words"),
    [(fl.slope_deflection, 1002, "1,000"), (fl.stiffness, 3202, "3,200"), (fl.moment_distribution, 900, "30,000")],
)
def test_a_longer_chain_is_refused_before_the_work(method, chords, words, monkeypatch):
    monkeypatch.setattr("frameslib.algebra.linear.MOST_TERMS", 100)
    with pytest.raises(fl.FrameError, match=words):
        method(*arch(chords))


def test_too_many_minors_are_refused_before_any_is_found(monkeypatch):
    monkeypatch.setattr(minors, "sum_of", None)
    with pytest.raises(fl.FrameError, match="too long"):
        fl.solve(fl.grid([sp.Symbol("L")] * 6, [sp.Symbol("h")] * 8), fl.JointLoad("A1", fx=1))


def test_the_limit_on_terms_refuses_nothing_that_fits(monkeypatch):
    """The recurrence of the three-moment equations gives n spans, with the first loaded, 2**n - 1 terms in all."""
    problem = fl.girder(sp.symbols("L1:6", positive=True)), fl.DistributedLoad("A", "B", wy=-1)
    monkeypatch.setattr(minors, "MOST_TERMS", 31)
    fl.solve(*problem)
    monkeypatch.setattr(minors, "MOST_TERMS", 30)
    with pytest.raises(fl.FrameError, match="too long"):
        fl.solve(*problem)


def test_a_response_that_is_noise_is_refused_early():
    asked = []
    with pytest.raises(fl.FrameError, match="too rough"):
        fl.influence_line(fl.girder(6), ["A", "B"], lambda solution: asked.append(1) or math.sin(len(asked) ** 2))
    assert len(asked) < 1200


def test_a_working_that_outruns_its_allowance_ends_with_a_note(monkeypatch):
    solution = fl.slope_deflection(fl.bent(*sp.symbols("L h")), fl.JointLoad("B", fx=1))
    monkeypatch.setattr(limits, "MOST_WORK", 50_000)
    assert solution.working.steps[-1].title == "The rest is left out"


def test_long_working_is_cut_on_screen_and_whole_in_print():
    working = fl.moment_distribution(fl.grid([6] * 5, [3] * 10), fl.JointLoad("A1", fx=1)).working
    assert len(working._repr_markdown_()) < 200_000 < len(working.to_markdown())


def test_slider_moves_leave_nothing_behind():
    panel = fl.explore(lambda span: (fl.bent(span, 4), fl.JointLoad("B", fx=1)), span=(4.0, 12.0))

    def alive(moves):
        for move in range(moves):
            panel.controls["span"].value = 5 + move % 7
        gc.collect()
        return sum(isinstance(each, Figure | fl.Solution) for each in gc.get_objects())

    assert alive(3) == alive(40)
