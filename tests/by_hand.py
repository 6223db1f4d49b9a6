"""Three problems that the tests of marking work by hand."""

import frameslib as fl

PORTAL = (
    fl.Frame(
        {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 1)},
        [fl.Member("A", "B"), fl.Member("B", "C", I=2), fl.Member("C", "D")],
        {"A": "fixed", "D": "pinned"},
        units=("kN", "m"),
    ),
    [fl.DistributedLoad("B", "C", wy=-12), fl.JointLoad("B", fx=20)],
)
OVERHUNG = (
    fl.Frame(
        {"A": (0, 0), "B": (4, 0), "C": (10, 0), "D": (12, 0)},
        [fl.Member("A", "B"), fl.Member("B", "C", I=3), fl.Member("C", "D")],
        {"A": "fixed", "B": "roller", "C": "roller"},
    ),
    [fl.PointLoad("A", "B", at=2, fy=-40), fl.DistributedLoad("B", "C", wy=-20), fl.JointLoad("D", fy=-15)],
)
SETTLED = (
    fl.girder([8, 6], left="fixed", right="fixed", E=200e6, I=100e-6),
    [fl.DistributedLoad("A", "B", wy=-15), fl.Settlement("B", dy=-0.02)],
)


def said(marking):
    return " ".join(str(marking).split())
