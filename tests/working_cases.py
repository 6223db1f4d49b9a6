"""Seeded problems of every kind that has its own lines in a working, each solved by every method that takes it."""

import math
import random
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import combinations

import sympy as sp
from random_frames import enriched, length, problem, some_rigid

import frameslib as fl
from frameslib.errors import hushed

EI = sp.Symbol("EI", positive=True)
METHODS = fl.slope_deflection, fl.moment_distribution, fl.least_work, fl.stiffness, fl.three_moments, fl.string_polygon


def anything(family, seed):
    return *problem(family, seed), {}


def homework(family, seed):
    """Members that keep their lengths, on ordinary supports, under forces alone."""
    r, (frame, loads) = random.Random(seed), problem(family, seed)
    members = [fl.Member(m.start, m.end, I=r.choice([1, 2, 3])) for m in frame.members]
    supports = {joint: r.choice(["fixed", "pinned"]) if n else "fixed" for n, joint in enumerate(frame.supports)}
    forces = [load for load in loads if not isinstance(load, fl.Temperature | fl.Settlement)]
    forces += [fl.DistributedLoad(members[-1].start, members[-1].end, wy=-4), fl.JointLoad(members[0].end, fx=5)]
    return fl.Frame(frame.joints, members, supports, units=("kN", "m")), forces, {}


def in_steel(family, seed):
    frame, loads, _ = homework(family, seed)
    members = [replace(m, E="200 GPa", I=m.I * 90e-6) for m in frame.members]
    return replace(frame, members=members), [*loads, fl.Settlement(next(iter(frame.supports)), rotation=0.002)], {}


def shaped(family, seed):
    return *enriched(*problem(family, seed), random.Random(seed)), {}


def rigid(family, seed):
    frame, loads = some_rigid(family, random.Random(f"{family.__name__} {seed}"))
    supports = {**frame.supports, next(iter(frame.supports)): fl.Support(x=True, y=True, rotation=2.0)}
    return (
        replace(frame, supports=supports),
        [x for x in loads if not isinstance(x, fl.Temperature | fl.Settlement)],
        {},
    )


def curved(family, seed):
    """Loads that follow curves, a gradient that varies, and a member that does not fit."""
    frame, loads, _ = homework(family, seed)
    first, *_, last = [(m.start, m.end) for m in frame.members * 2]
    L = length(frame, *last)
    loads += [
        fl.DistributedLoad(*first[::-1], wy=lambda x: -(x**2) / 5),
        fl.DistributedLoad(*last, normal=lambda x: math.sin(2 * math.pi * x / L), wx=lambda x: x - L / 2),
        fl.Temperature(*last, expansion=0.001, gradient=(-5, 5 + seed)),
        fl.LackOfFit(*first, length=0.3),
    ]
    return (
        replace(frame, members=[replace(m, E=50, A=9 if (m.start, m.end) == first else None) for m in frame.members]),
        loads,
        {},
    )


def second_order(family, seed):
    frame, loads, _ = homework(family, seed)
    return frame, fl.combine((0.001, loads)), {"second_order": True}


def tied(family, seed):
    frame, loads, _ = homework(family, seed)
    joined = [{m.start, m.end} for m in frame.members]
    ends = next((a, b) for a in frame.joints for b in frame.joints if a != b and {a, b} not in joined)
    return replace(frame, members=[*frame.members, fl.Tie(*ends, E=1, A=length(frame, *ends) / 10)]), loads, {}


def truss(family, seed):
    """A quadrilateral with both diagonals, one of them too short."""
    frame, r = problem(family, seed)[0], random.Random(seed)
    bars = [fl.Member(*ends, E=200, A=r.uniform(1, 3), hinges=list(ends)) for ends in combinations(frame.joints, 2)]
    loads = [fl.JointLoad("B", fx=r.uniform(1, 9), fy=-4), fl.LackOfFit("A", "C", length=-0.01)]
    return fl.Frame(frame.joints, bars, {"A": "pinned", "D": "roller"}), loads, {}


def portal(r):
    frame = fl.bent(r.randint(5, 8), [4, r.randint(3, 5)])
    return dict(frame.joints), [(m.start, m.end) for m in frame.members], list(frame.supports)


def in_EI(family, seed):
    """Round numbers, with a settlement, so that EI stays in the moments."""
    frame, _, _ = homework(family, seed)
    joints = {name: (round(x), round(y)) for name, (x, y) in frame.joints.items()}
    first, last = frame.members[0], frame.members[len(frame.members) // 2]
    loads = [fl.DistributedLoad(last.start, last.end, wy=-4), fl.PointLoad(first.start, first.end, at=1, normal=3)]
    loads += [fl.Settlement(list(frame.supports)[-1], dy=-2)] * (family is not portal)
    return fl.Frame(joints, [replace(m, E=EI) for m in frame.members], frame.supports), loads, {}


def condensed(family, seed):
    frame, loads, _ = homework(family, seed)
    return frame, loads, {"condense": list(frame.joints)[1:4]}


def solutions(kind, family, seed):
    frame, loads, options = kind(family, seed)
    methods = [partial(method, **options) for method in METHODS[: 2 if "condense" in options else None]]
    methods += [partial(fl.unit_load, joint=list(frame.joints)[1], component=("dx", "dy", "rotation")[seed % 3])] * (
        not options
    )
    for method in methods:
        with suppress(fl.FrameError), hushed():
            solution = method(frame, loads)
            yield solution
