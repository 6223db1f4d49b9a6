"""Problems whose workings have, between them, every kind of step. Each release stores the titles that it gives them.

They use only what the first release offered. To store a release, run this file with that release installed.
"""

import json
import sys

import frameslib as fl

UNITS = ("kN", "m")
PORTAL, BEAM = fl.bent(6, 4, E=9000, units=UNITS), fl.girder([4, 6, 5], left="fixed")
ROOF, PUSH = fl.DistributedLoad("B", "C", wy=-10), fl.JointLoad("B", fx=5)
TIED = fl.Frame(PORTAL.joints, [*PORTAL.members, fl.Tie("A", "C", E=9000, A=1)], PORTAL.supports)
STEPPED = fl.Frame(BEAM.joints, [fl.Member("A", "B", I=fl.Stepped([2, 1], at=[1])), *BEAM.members[1:]], BEAM.supports)
PROBLEMS = {
    "portal": (PORTAL, [ROOF, PUSH], {}),
    "beam": (BEAM, [ROOF], {}),
    "unloaded": (fl.girder([3, 3], left="fixed", right="fixed"), [], {}),
    "simple span": (fl.girder(6), [fl.DistributedLoad("A", "B", wy=-1)], {}),
    "storeys": (fl.grid([6], [4, 3]), [fl.JointLoad("A2", fx=1)], {}),
    "tied": (TIED, [PUSH], {}),
    "stepped": (STEPPED, [ROOF], {}),
    "second order": (PORTAL, [ROOF, fl.PointLoad("A", "B", at=2, fy=-9)], {"second_order": True}),
    "condensed": (PORTAL, [ROOF], {"condense": ["A", "B", "C"]}),
}
METHODS = "slope_deflection", "moment_distribution", "three_moments", "least_work", "string_polygon", "stiffness"


def solved(key):
    name, method = key.split(" by ")
    frame, loads, options = PROBLEMS[name]
    return getattr(fl, method)(frame, loads, **options)


def titles():
    for key in (f"{name} by {method}" for name in PROBLEMS for method in METHODS):
        try:
            yield key, [step.title for step in solved(key).working.steps]
        except (fl.FrameError, TypeError):
            continue


if __name__ == "__main__":
    lines = (f"{json.dumps(key)}: {json.dumps(each, ensure_ascii=False)}" for key, each in titles())
    sys.stdout.write("{\n" + ",\n".join(lines) + "\n}\n")
