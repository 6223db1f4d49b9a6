"""Bad input is refused by name, and harmless variety is accepted."""

import copy
import dataclasses
import math
import pickle
from dataclasses import FrozenInstanceError

import numpy as np
import pytest
import sympy as sp

import frameslib as fl

JOINTS = {"left": (0, 0), "right": (6, 0)}
BEAM = fl.Member("left", "right")
SPAN = fl.Frame(JOINTS, [BEAM], {"left": "pinned", "right": "roller"})


def loaded(load):
    return fl.slope_deflection(SPAN, [load])


REFUSALS = [
    (lambda: fl.Member("A", "A"), "Member A-A has zero length"),
    (lambda: fl.Frame({**JOINTS, "right": (0, 0)}, [BEAM]), "left-right has zero length"),
    (lambda: fl.Frame(JOINTS, [BEAM, fl.Member("right", "left")]), "right-left is given twice"),
    (lambda: fl.Frame(JOINTS, [fl.Member("left", "rihgt")]), "'rihgt'.*Did you mean 'right'"),
    (lambda: fl.Frame(JOINTS, [BEAM], {"Left": "fixed"}), "'Left'.*Did you mean 'left'"),
    (lambda: fl.Frame(JOINTS, [BEAM], {"left": "pined"}), "joint left.*Did you mean 'pinned'"),
    (lambda: fl.Frame({**JOINTS, "stray": (1, 1)}, [BEAM]), "No member reaches joint stray"),
    (lambda: fl.Frame({**JOINTS, "C": (0, 0)}, [BEAM, fl.Member("right", "C")]), "left and C are both at"),
    (lambda: fl.Frame({**JOINTS, "right": (6, 5, 0)}, [BEAM]), "Joint right.*two numbers"),
    (lambda: fl.Frame({**JOINTS, "right": (math.nan, 0)}, [BEAM]), "Joint right.*finite"),
    (lambda: fl.Frame(JOINTS, [("left", "right")]), "is not a member"),
    (lambda: fl.Frame(JOINTS, []), "no members"),
    (lambda: fl.Frame([(0, 0)], [BEAM]), "joints must be a dict"),
    (lambda: fl.Member("A", "B", I=0), "Member A-B: I is 0"),
    (lambda: fl.Member("A", "B", E=-1), "Member A-B: E is -1"),
    (lambda: fl.Member("A", "B", A=math.inf), "Member A-B: A is inf"),
    (lambda: fl.Member("A", "B", I=math.nan), "Member A-B: I is nan"),
    (lambda: fl.Member("A", "B", I=-sp.Symbol("k")), "Member A-B: I is -k"),
    (lambda: fl.Member("A", "B", I="2,5"), "Member A-B: I is '2,5'.*without quotes"),
    (lambda: fl.Member("A", "B", I=sp.I), "SymPy's own I"),
    (lambda: fl.Member("A", "B", E=2 * sp.E), "SymPy's own E"),
    (lambda: fl.Member("A", "B", hinges=["C"]), "hinges names 'C'"),
    (lambda: fl.Support(y=-5), "spring y is -5"),
    (lambda: fl.JointLoad("B", fx=math.inf), "JointLoad at B: fx is inf"),
    (lambda: fl.DistributedLoad("A", "B", wy=(1, 2, 3)), "DistributedLoad on A-B: wy"),
    (lambda: loaded(fl.JointLoad("middle", fx=1)), "JointLoad at middle"),
    (lambda: loaded(fl.PointLoad("left", "right", at=6.01, fy=1)), "PointLoad on left-right: at is 6.01.*length, 6"),
    (lambda: loaded(fl.PointLoad("right", "left", at=-1, fy=1)), "PointLoad on right-left: at is -1"),
    (lambda: loaded(fl.DistributedLoad("left", "right", wy=1, between=(2, 7))), "between is 7"),
    (lambda: loaded(fl.DistributedLoad("left", "right", wy=1, between=(4, 2))), "smaller distance first"),
    (lambda: loaded(fl.DistributedLoad("right", "left", wy=1, between=(4, 2))), "smaller distance first"),
    (lambda: loaded(fl.Settlement("right", dx=1)), "Settlement at right: the support does not hold"),
    (lambda: loaded(fl.Settlement("left", rotation=1)), "against rotation"),
    (lambda: loaded([fl.JointLoad("left")]), "one flat list"),
    (lambda: fl.solve(fl.bent(6, 4), [fl.Settlement("B", dy=1)]), "joint B has no support"),
    (lambda: fl.solve(fl.bent(6, 4), [fl.DistributedLoad("A", "C", wy=1)]), "member A-C.*A is joined to B"),
    (lambda: fl.solve([], SPAN), r"Give \(frame, loads\)"),
    (lambda: fl.solve(fl.Frame(JOINTS, [BEAM]), []), "mechanism"),
    (lambda: fl.solve(fl.Frame(JOINTS, [BEAM], {"left": "pinned"}), []), "joint right can move up or down"),
    (lambda: fl.solve(fl.bent(6, 4, feet="roller"), []), "joints A, B, C and D can move sideways"),
    (lambda: fl.girder([6, -2]), "girder: a span is -2"),
    (lambda: fl.girder([6, 2], I=[1, 2, 3]), "I has 3 values"),
    (lambda: fl.bent(6, 4, names="ABC"), "4 different names"),
]


@pytest.mark.parametrize(("act", "message"), REFUSALS, ids=[message for _, message in REFUSALS])
def test_refusal_names_the_culprit(act, message):
    with pytest.raises(fl.FrameError, match=message):
        act()


@pytest.mark.parametrize(
    "act",
    [
        lambda: fl.Member("A", "B", Iz=2),
        lambda: fl.Member("A", "B", 2),
        lambda: fl.JointLoad("A", Fy=2),
        lambda: fl.PointLoad("A", "B", fy=2),
        lambda: fl.DistributedLoad("A", "B", w=2),
        lambda: fl.Support(rot=True),
        lambda: fl.Frame(JOINTS, [BEAM], support={}),
    ],
)
def test_a_wrong_keyword_is_a_type_error(act):
    with pytest.raises(TypeError):
        act()


def test_arguments_are_readable_afterwards_and_have_defaults():
    assert (BEAM.E, BEAM.I, BEAM.A, BEAM.hinges) == (1, 1, None, ())
    assert (SPAN.joints, SPAN.members, SPAN.supports["right"]) == (JOINTS, (BEAM,), "roller")
    load = fl.DistributedLoad("A", "B", wy=[0, -2], between=[1, 2])
    assert (load.wx, load.wy, load.between, load.projected) == (0, (0, -2), (1, 2), False)


def test_a_frame_is_immutable_and_independent_of_what_built_it():
    joints = {"left": [0, 0], "right": [6, 0]}
    frame = fl.Frame(joints, [BEAM])
    joints["right"][0] = 9
    assert frame.joints["right"] == (6, 0)
    with pytest.raises(TypeError):
        frame.joints["right"] = (9, 0)
    with pytest.raises(FrozenInstanceError):
        BEAM.I = 2
    assert len({SPAN, copy.deepcopy(SPAN), pickle.loads(pickle.dumps(SPAN))}) == 1


def test_harmless_variety_is_accepted():
    members = (fl.Member(a, b, hinges=2 if b == 2 else ()) for a, b in [(0, 1), (1, 2)])
    frame = fl.Frame({0: np.array([0, 0]), 1: (1, 1), 2: (2, 0)}, members, {0: " Fixed", 2: fl.Support(y=np.True_)})
    solution = fl.solve(frame, fl.PointLoad(0, 1, at=round(math.sqrt(2), 12) + 1e-12, fy=-4))
    assert solution.reaction(0).fy + solution.reaction(2).fy == pytest.approx(4)
    assert fl.Member("foot", "eave", hinges="eave").hinges == ("eave",)


def test_a_frame_in_two_parts_is_solved_if_each_stands():
    joints = {**JOINTS, "C": (0, 3), "D": (2, 3)}
    frame = fl.Frame(joints, [BEAM, fl.Member("C", "D")], {**SPAN.supports, "C": "fixed"})
    assert fl.compare(frame, [fl.JointLoad("D", fy=-1)]).solutions["stiffness"].reaction("C").moment == pytest.approx(
        -2
    )
    with pytest.raises(fl.FrameError, match="joints C and D"):
        fl.solve(fl.Frame(joints, frame.members, SPAN.supports), [])


def test_builders():
    assert fl.girder([2, 6], left="free").supports == {"B": "pinned", "C": "roller"}
    three_legged = fl.bent([2, 3], [4, 5, 6], I_legs=[7, 8, 9], names="DABFEC")
    assert three_legged.joints == {"D": (0, 0), "A": (0, 4), "B": (2, 4), "F": (5, 4), "E": (5, -2), "C": (2, -1)}
    assert {m.start + m.end: m.I for m in three_legged.members} == {"DA": 7, "AB": 1, "BC": 8, "BF": 1, "FE": 9}
    building = fl.grid([6] * 30, [4, 3])
    assert (building.joints["AE2"], len(building.members)) == ((180, 7), 2 * (31 + 30))


@pytest.mark.parametrize(
    ("at", "is_the_end"), [(3.61, True), (3.606, True), (3.60555128, True), (3.62, False), (4, False)]
)
def test_a_load_at_the_rounded_length_of_a_sloping_member(at, is_the_end):
    frame = fl.Frame({"A": (0, 0), "B": (3, 2)}, [fl.Member("A", "B")], {"A": "fixed"})  # √13 = 3.6055512755
    if is_the_end:
        assert fl.solve(frame, fl.PointLoad("A", "B", at=at, fy=-1)).end_moment("A", "B") == pytest.approx(-3)
    else:
        with pytest.raises(fl.FrameError, match="off member"):
            fl.solve(frame, fl.PointLoad("A", "B", at=at, fy=-1))


def test_parts_that_are_not_joined():
    joints = {"A": (0, 0), "B": (4, 0), "C": (8, 0), "D": (4, -3)}
    touching = fl.Frame(joints, [fl.Member("A", "C"), fl.Member("B", "D")], {"A": "fixed", "D": "fixed"})
    with pytest.raises(fl.FrameError, match="Joint B touches Member A-C"):
        fl.solve(touching, [])
    with pytest.raises(fl.FrameError, match="No member joins that part"):
        fl.solve(fl.Frame(joints, [fl.Member("A", "B"), fl.Member("C", "D")], {"A": "fixed"}), [])


def test_a_readers_own_kind_of_member_is_checked_and_keeps_its_hinge():
    """A propped cantilever has wL²/8 at its fixed end."""

    @dataclasses.dataclass(frozen=True)
    class Beam(fl.Member):
        label: str = ""

    class Strut(fl.Member):
        def __post_init__(self):
            super().__post_init__()
            object.__setattr__(self, "hinges", (self.end,))

    for member in (Beam("A", "B", hinges=["B"], label="B1"), Strut("A", "B")):
        frame = fl.Frame({"A": (0, 0), "B": (6, 0)}, [member], {"A": "fixed", "B": "fixed"})
        assert fl.solve(frame, fl.DistributedLoad("A", "B", wy=-10)).end_moment("A", "B") == pytest.approx(-45)
        with pytest.raises(fl.FrameError, match="E is -1"):
            type(member)("A", "B", E=-1)
