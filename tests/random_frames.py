"""Seeded frames of every family with every kind of load, and changes to them that should change nothing."""

import cmath
import math
import random
import re
from dataclasses import replace
from itertools import pairwise

import frameslib as fl

KINDS = {"fixed": (True, True, True), "pinned": (True, True, False), "roller": (False, True, False)}


UNSOUND = "is a mechanism|spins the pin|has no area"
"""The refusals that a random frame may deserve."""


def _chain(points, close=False):
    joints = dict(zip("ABCDEFGHJK", points, strict=False))
    names = list(joints)
    return joints, list(pairwise(names + names[:1] * close))


def _from(frame):
    return dict(frame.joints), [(m.start, m.end) for m in frame.members], list(frame.supports)


def girder(r):
    return _from(fl.girder([r.uniform(2, 9) for _ in range(r.randint(1, 4))]))


def overhangs(r):
    joints, ends, feet = _from(fl.bent(r.uniform(4, 9), r.uniform(3, 5)))
    x, y = joints["B"]
    joints |= {"P": (x - 2, y + r.uniform(-1, 1)), "Q": (x - 2.5, y + 3), "R": (x - 4, y - 0.5)}
    return joints, [*ends, ("B", "P"), ("Q", "P"), ("P", "R")], feet


def bent(r):
    spans = [r.uniform(3, 9) for _ in range(r.randint(1, 3))]
    return _from(fl.bent(spans, [r.uniform(2, 6) for _ in range(len(spans) + 1)]))


def trapezoid(r):
    u = r.uniform
    return *_chain([(0, 0), (u(-1, 2), u(3, 5)), (u(5, 7), u(3, 6)), (u(6, 9), u(-1, 1))]), "AD"


def gable(r):
    u = r.uniform
    return *_chain([(0, 0), (0, u(3, 5)), (u(3, 6), u(6, 8)), (10, u(3, 5)), (10, 0)]), "AE"


def arch(r):
    return *_chain(
        [(-5 * math.cos(t * math.pi / 7), r.uniform(3, 4) * math.sin(t * math.pi / 7)) for t in range(8)]
    ), "AH"


def ring(r):
    count = r.randint(3, 6)
    points = [cmath.rect(r.uniform(3, 5), 2 * math.pi * (i + 0.2) / count) for i in range(count)]
    return *_chain([(p.real, p.imag) for p in points], close=True), "AC"


def storeys(r):
    return _from(fl.grid(*([r.uniform(3, 7) for _ in range(r.randint(1, 3))] for _ in range(2))))


def braced(r):
    joints, ends, feet = _from(fl.grid([r.uniform(3, 7)] * 2, [3, r.uniform(3, 5)]))
    return joints, [*ends, ("A0", "B1"), ("B0", "A1"), ("B1", "C2")], feet


def tree(r):
    return *_chain([(0, 0), (r.uniform(-1, 1), 4), (3, r.uniform(4, 5)), (4, 2)]), "A"


FAMILIES = [girder, overhangs, bent, trapezoid, gable, arch, ring, storeys, braced, tree]


def length(frame, start, end):
    return math.dist(frame.joints[start], frame.joints[end])


def _support(r):
    spring = r.uniform(0.2, 5)
    return r.choice(
        [
            *["fixed", "pinned"] * 3,
            "roller",
            fl.Support(y=True, angle=r.uniform(-40, 40)),
            fl.Support(x=True, y=True, rotation=spring),
            fl.Support(x=spring, y=True, angle=r.uniform(-40, 40)),
            fl.Support(x=True, y=spring, rotation=True),
            fl.Support(y=True, rotation=True),
        ]
    )


def as_support(kind):
    return fl.Support(**dict(zip(("x", "y", "rotation"), KINDS[kind], strict=True))) if kind in KINDS else kind


def _load(r, frame):
    def size():
        return r.uniform(-9, 9)

    member = r.choice(frame.members)
    ends = r.sample([member.start, member.end], 2)
    L, foot = length(frame, *ends), r.choice(list(frame.supports))
    support = as_support(frame.supports[foot])
    move = complex(size() * bool(support.x), size() * bool(support.y)) * cmath.rect(1, math.radians(support.angle))
    part = tuple(sorted([r.uniform(0, L), r.uniform(0, L)]))
    return r.choice(
        [
            fl.JointLoad(r.choice(list(frame.joints)), fx=size(), fy=size(), moment=size()),
            fl.PointLoad(*ends, at=r.choice([0, L, *part, *part]), fx=size(), fy=size(), normal=size(), moment=size()),
            fl.DistributedLoad(*ends, wy=size()),
            fl.DistributedLoad(*ends, wx=(size(), size()), wy=(0, size()), normal=size(), projected=True),
            fl.DistributedLoad(*ends, wx=size(), wy=(size(), size()), normal=(size(), size()), between=part),
            fl.Temperature(*ends, expansion=0.1, change=size(), gradient=size()),
            fl.Settlement(foot, dx=move.real, dy=move.imag, rotation=size() * bool(support.rotation)),
        ]
    )


def any_problem(family, r):
    """A frame and loads that may well be a mechanism, or may stretch a member that cannot stretch."""
    joints, ends, feet = family(r)
    elastic, hinged = r.choice([0, 0, 0.4, 1]), r.choice([0, 0.15])
    members = [
        fl.Member(
            *r.sample(pair, 2),
            E=r.choice([1, 2.5]),
            I=r.uniform(0.5, 4),
            A=r.uniform(2, 30) if r.random() < elastic else None,
            hinges=[joint for joint in pair if r.random() < hinged],
        )
        for pair in ends
    ]
    frame = fl.Frame(joints, members, {foot: _support(r) for foot in feet})
    return frame, [_load(r, frame) for _ in range(r.randint(2, 7))]


def problem(family, seed):
    """The first problem from this seed that has an answer."""
    r = random.Random(f"{family.__name__} {seed}")
    for _ in range(200):
        frame, loads = any_problem(family, r)
        try:
            fl.stiffness(frame, loads)
        except fl.FrameError as error:
            if not re.search(UNSOUND, str(error)):
                raise
        else:
            return frame, loads
    raise AssertionError("no stable frame")


def pair(value):
    return value if isinstance(value, tuple) else (value, value)


def unprojected(frame, load):
    if not (isinstance(load, fl.DistributedLoad) and load.projected):
        return load
    (x0, y0), (x1, y1), L = frame.joints[load.start], frame.joints[load.end], length(frame, load.start, load.end)
    wx, wy = (tuple(w * abs(d) / L for w in pair(ws)) for ws, d in ((load.wx, y1 - y0), (load.wy, x1 - x0)))
    return replace(load, wx=wx, wy=wy, projected=False)


def transformed(frame, loads, degrees=0.0, mirror=False):
    """The problem mirrored left to right if asked, then turned. Also returns what that does to a vector."""
    hand = -1 if mirror else 1

    def move(x, y):
        z = complex(hand * x, y) * cmath.rect(1, math.radians(degrees))
        return z.real, z.imag

    def moved(load):
        match load:
            case fl.JointLoad() | fl.PointLoad():
                fx, fy = move(load.fx, load.fy)
                normal = {"normal": hand * load.normal} if isinstance(load, fl.PointLoad) else {}
                return replace(load, fx=fx, fy=fy, moment=hand * load.moment, **normal)
            case fl.Settlement():
                dx, dy = move(load.dx, load.dy)
                return replace(load, dx=dx, dy=dy, rotation=hand * load.rotation)
            case fl.Temperature():
                return replace(load, gradient=hand * load.gradient)
        wx, wy = zip(*map(move, pair(load.wx), pair(load.wy)), strict=True)
        return replace(load, wx=wx, wy=wy, normal=tuple(hand * w for w in pair(load.normal)))

    supports = {j: replace(s := as_support(k), angle=hand * s.angle + degrees) for j, k in frame.supports.items()}
    joints = {name: move(*point) for name, point in frame.joints.items()}
    return fl.Frame(joints, frame.members, supports), [moved(unprojected(frame, load)) for load in loads], move


def cut(frame, loads, member, fraction):
    """The problem with a new joint "cut" in one member."""
    a, b = member.start, member.end
    (x0, y0), (x1, y1), L = frame.joints[a], frame.joints[b], length(frame, a, b)
    joints = {**frame.joints, "cut": (x0 + fraction * (x1 - x0), y0 + fraction * (y1 - y0))}
    halves = [
        replace(member, end="cut", hinges=[h for h in member.hinges if h == a]),
        replace(member, start="cut", hinges=[h for h in member.hinges if h == b]),
    ]
    shared = []
    for load in loads:
        if {getattr(load, "start", None), getattr(load, "end", None)} != {a, b}:
            shared.append(load)
            continue
        at = L * (fraction if load.start == a else 1 - fraction)
        for start, end, low, high in ((load.start, "cut", 0, at), ("cut", load.end, at, L)):
            half = replace(load, start=start, end=end)
            if isinstance(load, fl.Temperature):
                shared.append(half)
            elif isinstance(load, fl.PointLoad):
                shared += [replace(half, at=load.at - low)] if low <= load.at <= high else []
            else:
                first, last = load.between or (0, L)
                part = max(first, low), min(last, high)
                ts = [(x - first) / (last - first) for x in part]
                ws = {n: pair(getattr(load, n)) for n in ("wx", "wy", "normal")}
                sizes = {n: tuple(w0 + (w1 - w0) * t for t in ts) for n, (w0, w1) in ws.items()}
                shared += [replace(half, between=(part[0] - low, part[1] - low), **sizes)] if part[0] < part[1] else []
    return fl.Frame(joints, [m for m in frame.members if m != member] + halves, frame.supports), shared


def out_of_balance(solution):
    """The resultant of loads and reactions over their total size, from the loads as they were given."""
    frame, forces = solution.frame, []
    at = {name: complex(*point) for name, point in frame.joints.items()}
    for load in (unprojected(frame, load) for load in solution.loads):
        if isinstance(load, fl.JointLoad):
            forces.append((at[load.joint], complex(load.fx, load.fy), load.moment))
        elif isinstance(load, fl.PointLoad | fl.DistributedLoad):
            L = length(frame, load.start, load.end)
            way = (at[load.end] - at[load.start]) / L
            if isinstance(load, fl.PointLoad):
                force = complex(load.fx, load.fy) + 1j * way * load.normal
                forces.append((at[load.start] + way * load.at, force, load.moment))
                continue
            first, last = load.between or (0, L)
            w0, w1 = (
                complex(x, y) + 1j * way * n
                for x, y, n in zip(*map(pair, (load.wx, load.wy, load.normal)), strict=True)
            )
            for t, weight in ((0, 1 / 6), (0.5, 4 / 6), (1, 1 / 6)):  # Simpson's rule is exact here
                place = at[load.start] + way * (first + (last - first) * t)
                forces.append((place, (w0 + (w1 - w0) * t) * weight * (last - first), 0))
    forces += [(at[j], complex(*solution.reaction(j)[:2]), solution.reaction(j).moment) for j in frame.supports]
    reach = max(map(abs, at.values()))
    size = sum(abs(force) + abs(couple) / reach for _, force, couple in forces)
    turning = sum(couple - (place.conjugate() * force).imag for place, force, couple in forces)
    return max(abs(sum(force for _, force, _ in forces)), abs(turning) / reach) / max(size, 1e-3)


def end_moments(solution, frame=None):
    members = (frame or solution.frame).members
    return [solution.end_moment(*ends) for m in members for ends in ((m.start, m.end), (m.end, m.start))]


def enriched(frame, loads, r):
    """The problem with some of everything that a member can have."""
    members, loads = [], list(loads)
    for m in frame.members:
        L, rigid = length(frame, m.start, m.end), [j for j in (m.start, m.end) if j not in m.hinges]
        sections = [
            m.I,
            fl.Stepped([1, 3, 2], at=[0.3 * L, 0.55 * L]),
            fl.Haunched(L, start=(0.3 * L, 2), end=(0.2 * L, 1.4), shape=r.choice(["straight", "parabolic"])),
            lambda x, L=L: 2 + math.sin(5 * x / L) + (x > 0.71 * L),
        ]
        extras = {"GAs": r.uniform(1, 9), "rise": r.uniform(-0.3, 0.3) * L, "ds": "dx"}
        extras["springs"] = {joint: r.uniform(0.5, 9) for joint in rigid[: r.randint(1, 2)]}
        members.append(replace(m, I=r.choice(sections), **{k: v for k, v in extras.items() if r.random() < 0.35}))
        loads += [
            fl.Slip(j, m.end if j == m.start else m.start, rotation=r.uniform(-2, 2))
            for j in rigid
            if r.random() < 0.15
        ]
    return replace(frame, members=members), loads


def some_rigid(family, r):
    frame, loads = any_problem(family, r)
    share = r.choice([0.3, 0.3, 0.6, 1])
    chosen = [m for m in frame.members if r.random() < share] or frame.members[:1]
    straight = [{m.start, m.end} for m in chosen]
    loads = [
        replace(load, gradient=0) if isinstance(load, fl.Temperature) and {load.start, load.end} in straight else load
        for load in loads
    ]
    members = [replace(m, I=math.inf) if m in chosen else m for m in frame.members]
    return fl.Frame(frame.joints, members, frame.supports), loads
