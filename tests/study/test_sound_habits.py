"""Right work is never marked wrong, however its textbook sets it out. Wrong work in the same habit still is."""

import random
import re

import pytest
from random_frames import FAMILIES, problem

import frameslib as fl
from frameslib.api.compare import METHODS
from frameslib.text.blocks import Equations
from frameslib.text.tables import Table


def ends(**values):
    return {tuple(name): value for name, value in values.items()}


SETTLED = (
    fl.girder([8, 8, 6], left="fixed", E=200e6, I=700e-6),
    [fl.DistributedLoad("A", "B", wy=-15), fl.Settlement("B", dy=-0.02)],
)
PINNED = fl.girder([4, 6], left="fixed"), [fl.DistributedLoad(*span, wy=-12) for span in ("AB", "BC")]
BOTH_PINNED = fl.girder([4, 6]), PINNED[1]
PORTAL = fl.bent(6, 4), [fl.DistributedLoad("B", "C", wy=-10)]
PUSHED = fl.bent(6, 4), [fl.JointLoad("B", fx=10)]
UNEQUAL = fl.bent(6, [4, 2], feet=["fixed", "pinned"]), PUSHED[1]
HEATED = fl.bent(6, 4, E=16_000), [fl.Temperature("B", "C", expansion=1e-5, change=50)]
GUIDED = fl.girder([4, 6], left="fixed", right=fl.Support(rotation=True)), PINNED[1]
MIRRORED = fl.girder([4, 6, 6, 4]), [fl.DistributedLoad(*span, wy=-12) for span in ("AB", "BC", "CD", "DE")]
GERBER = (
    fl.Frame(
        {"A": (0, 0), "B": (4, 0), "C": (6, 0), "D": (10, 0)},
        [fl.Member("A", "B"), fl.Member("B", "C", hinges=["C"]), fl.Member("C", "D")],
        {"A": "fixed", "B": "roller", "D": "roller"},
    ),
    MIRRORED[1][:3],
)
LOADED_JOINT = (
    fl.Frame(
        {"A": (0, 0), "P": (1, 0), "B": (4, 0), "C": (10, 0)},
        [fl.Member(*span) for span in ("AP", "PB", "BC")],
        {"A": "fixed", "B": "roller", "C": "fixed"},
    ),
    [fl.JointLoad("P", fy=-32)],
)
WINDY = fl.bent(6, 4, I_girder=2), [fl.DistributedLoad(*leg, wx=6) for leg in ("AB", "DC")]


@pytest.mark.parametrize(
    ("given", "step", "values"),
    [
        # wL²/12 = 80, and 6EIΔ/L² = 262.5.
        (SETTLED, "fixed_end_moments", ends(AB=-80, BA=80)),
        (SETTLED, "fixed_end_moments", ends(AB=-80, BA=80, BC=0, CB=0)),
        (SETTLED, "fixed_end_moments", ends(AB=-342.5, BA=-182.5, BC=262.5, CB=262.5)),
        # A pin balanced in every cycle has 4EI/L, and one freed once 3EI/L. Each pin may go its own way.
        (PINNED, "distribution_factors", ends(BA=0.6, BC=0.4, CB=1)),
        (PINNED, "stiffnesses", ends(AB=3, BA=3, BC=2, CB=2)),
        (BOTH_PINNED, "distribution_factors", ends(BA=0.6, BC=0.4)),
        (BOTH_PINNED, "distribution_factors", ends(BA=0.53, BC=0.47)),
        (BOTH_PINNED, "distribution_factors", ends(BA=0.67, BC=0.33)),
        # A beam that bends symmetrically has 2EI/L, and antisymmetrically 6EI/L. A column free to sway has EI/L.
        (PORTAL, "distribution_factors", ends(BA=0.75, BC=0.25)),
        (PUSHED, "distribution_factors", ends(BA=0.5, BC=0.5)),
        (PUSHED, "distribution_factors", ends(BA=0.2, BC=0.8)),
        (GUIDED, "distribution_factors", ends(BA=0.857, BC=0.143)),
        # With a guided end, wL²/3 and wL²/6. With locked joints, each column takes half of the push.
        (GUIDED, "fixed_end_moments", ends(BC=-144, CB=-72)),
        (PUSHED, "fixed_end_moments", ends(AB=-10, BA=-10, CD=-10, DC=-10)),
        # An arbitrary sway gives 6EIΔ/L², or 3EIΔ/L² above a pin.
        (UNEQUAL, "fixed_end_moments", ends(AB=-25, BA=-25, CD=-100, DC=-100)),
        (UNEQUAL, "fixed_end_moments", ends(AB=-50, BA=-50, CD=-100, DC=0)),
        # Tables of their own for a settlement, and for the sway of half a frame.
        (SETTLED, "fixed_end_moments", ends(AB=-262.5, BA=-262.5, BC=262.5, CB=262.5)),
        (PUSHED, "fixed_end_moments", ends(AB=-100, BA=-100)),
        # A joint that does not turn is as good as fixed. A member whose moment statics gives has no stiffness.
        (MIRRORED, "distribution_factors", ends(AB=1, BA=0.529, BC=0.471, CB=0)),
        ((fl.bent(6, 4, feet="pinned"), PUSHED[1]), "distribution_factors", ends(BA=0, BC=1)),
        (GERBER, "distribution_factors", ends(BA=1, BC=0)),
        (PINNED, "stiffnesses", ends(BA=0.25, BC=0.17, AB=0.25)),
        # A joint that only carries a load is no joint of the table: Pab²/L² and Pa²b/L² on a span of 4.
        (LOADED_JOINT, "fixed_end_moments", ends(AP=-18, BP=6)),
        (LOADED_JOINT, "distribution_factors", ends(BP=0.6, BC=0.4)),
        # The beam grows by 0.003, so 6EIΔ/L² = 18: all in either column, or half in each.
        (HEATED, "fixed_end_moments", ends(AB=0, BA=0, CD=-18, DC=-18)),
        (HEATED, "fixed_end_moments", ends(AB=18, BA=18, CD=0, DC=0)),
        (HEATED, "fixed_end_moments", ends(AB=9, BA=9, CD=-9, DC=-9)),
    ],
)
def test_a_sound_habit(given, step, values):
    assert fl.check_working(*given, **{step: values})
    end = max(values, key=lambda end: abs(values[end]))
    assert not fl.check_working(*given, **{step: values | {end: 1.08 * values[end]}})


@pytest.mark.parametrize(
    ("given", "step", "values"),
    [
        (SETTLED, "fixed_end_moments", ends(AB=-80, BA=80, BC=262.5, CB=262.5)),  # the settlement in one span only
        (PORTAL, "distribution_factors", ends(BA=0.5, BC=0.5)),  # 6EI/L, under a symmetrical load
        (UNEQUAL, "distribution_factors", ends(BA=0.75, BC=0.25)),  # 2EI/L, in a frame that is not symmetrical
        (UNEQUAL, "fixed_end_moments", ends(AB=-100, BA=-100, CD=-100, DC=-100)),  # one ψ for unequal columns
        (WINDY, "fixed_end_moments", ends(AB=-8, BA=-8, CD=-8, DC=-8)),  # sagging signs, which look like a sway
        (WINDY, "fixed_end_moments", ends(AB=-12, DC=-12)),  # wL²/8
        ((fl.girder([4, 6, 4], left="fixed", right="fixed"), PINNED[1]), "distribution_factors", ends(BA=0.5, BC=0.5)),
        (
            (WINDY[0], [fl.PointLoad("B", "C", at=2, fy=-10)]),
            "distribution_factors",
            ends(BA=1 / 3, BC=2 / 3),
        ),  # I for I/L
        (PORTAL, "fixed_end_moments", ends(AB=-30, BA=-30)),  # too little to be a sway
    ],
)
def test_a_habit_that_does_not_fit_the_frame(given, step, values):
    assert fl.check_working(*given, **{step: values}).step == step


def test_the_later_steps_show_whether_a_pin_was_balanced():
    """By three moments, M_B = 41.33. With 4EI/L and the pin freed only once, 16 + 0.6 × 38 = 38.8."""
    factors = ends(BA=0.6, BC=0.4, CB=1)
    right = fl.check_working(*PINNED, distribution_factors=factors, end_moments=ends(AB=-3.33, BA=41.3, BC=-41.3, CB=0))
    assert right and "balance it in every cycle" in " ".join(str(right).split())
    for later in ({"end_moments": ends(AB=-4.6, BA=38.8, BC=-38.8)}, {"carry_over_factors": ends(BC=0)}):
        marking = fl.check_working(*PINNED, distribution_factors=factors, **later)
        assert (marking.step, marking.slips) == ("distribution_factors", ("4EI/L at a pin",))


def test_a_slip_is_named_in_either_habit_for_a_settlement():
    assert fl.check_working(*SETTLED, fixed_end_moments=ends(AB=80, BA=-80)).slips == ("opposite signs",)


def test_zero_is_right_where_the_answer_is_only_rounding():
    frame = fl.Frame(
        {"A": (0, 0), "B": (1.1, 2.3), "C": (3.7, 0)},
        [fl.Member(*e) for e in ("AB", "BC")],
        {"A": "fixed", "C": "fixed"},
    )
    loads = [fl.DistributedLoad("A", "B", wx=1.1, wy=2.3), fl.JointLoad("B", fx=3)]
    zeros = ends(AB=0, BA=0, BC=0, CB=0)
    assert fl.check_working(frame, loads, fixed_end_moments=zeros, end_moments=zeros)


def printed(solution):
    """Each set of keywords that a student could copy from a working, to three figures."""
    members = solution.frame.members
    named = {
        f"{a}{',' * (len(a + b) > 2)}{b}": (a, b) for m in members for a, b in ((m.start, m.end), (m.end, m.start))
    }
    named |= {f"{m.start}-{m.end}": (m.start, m.end) for m in members}
    steps, sway_cases = {"end_moments": {}, "fixed_end_moments": {}}, []

    def copy(step, name, value):
        if str(name) in named and str(value):
            step[named[str(name)]] = float(f"{float(str(value).replace(',', '').removesuffix('EI') or 1):.3g}")

    for step in solution.working.steps:
        sway_cases += [{}] * step.title.startswith("Sway case")
        fixed = sway_cases[-1] if step.title.startswith("Sway case") else steps["fixed_end_moments"]
        for block in step.within():
            rows = block.rows if isinstance(block, Equations | Table) else ()
            header = [str(cell) for cell in getattr(block, "header", ())]
            for row in rows:
                if isinstance(block, Equations) and step.title.startswith("Fixed-end"):
                    copy(fixed, str(row[0]).removeprefix("FEM_"), row[-1])
                elif isinstance(block, Equations) and re.match("End moments|Correction|Superposition", step.title):
                    copy(steps["end_moments"], str(row[0]).removeprefix("M_"), row[-1])
                elif header[1:2] == ["at its first joint"] and step.title.startswith("End moments"):
                    copy(steps["end_moments"], row[0], row[1])
                elif "COF" in header:
                    for name, value in zip(
                        ("stiffnesses", "distribution_factors", "carry_over_factors"), row[2:], strict=True
                    ):
                        copy(steps.setdefault(name, {}), row[1], value)
                elif header[:1] == ["End"] and row[0] == "FEM":
                    for name, value in zip(header[1:], row[1:], strict=True):
                        copy(fixed, name, value)
        if step.title.startswith("Fixed-end") and fixed:
            yield {"fixed_end_moments": dict(fixed)}
    if len(steps.get("stiffnesses", ())) < 2:
        steps.pop("stiffnesses", None)
    yield from ({"fixed_end_moments": case} for case in sway_cases if any(case.values()))
    if any(steps.values()):
        yield steps


@pytest.mark.filterwarnings("ignore::frameslib.FrameWarning")
@pytest.mark.parametrize("family", FAMILIES)
def test_each_methods_own_printed_values(family):
    fed, methods = 0, set()
    for seed in range(4):
        frame, loads = problem(family, seed)
        for name, method in METHODS.items():
            try:
                solution = method(frame, loads)
            except fl.FrameError:
                assert name in ("three_moments", "string_polygon")
                continue
            for steps in printed(solution):
                marking = fl.check_working(frame, loads, **steps)
                assert marking, (seed, name, steps, str(marking))
                fed += sum(map(len, steps.values()))
                methods.add(name)
        moments = {(m.start, m.end): solution.end_moment(m.start, m.end) for m in frame.members}
        end = random.Random(seed).choice(list(moments))
        off = moments[end] + 0.05 * max(1, *(abs(solution.end_moment(*e)) for m in moments for e in (m, m[::-1])))
        assert fl.check_working(frame, loads, end_moments=moments | {end: off}).ends == (end,)
    assert fed > 80 and len(methods) >= 4
