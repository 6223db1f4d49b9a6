"""On seeded frames of every family: a right sketch is never marked wrong, and each planted slip is caught."""

import json
import random
import re
import warnings
from dataclasses import replace

import numpy as np
import pytest
import random_frames as rf

import frameslib as fl
from frameslib.study.sketching.board import SNAP, board_of, overlay_of


def _plain(family, r):
    return rf.any_problem(family, r)


def _enriched(family, r):
    return rf.enriched(*rf.any_problem(family, r), r)


def _tied_with_a_couple_at_midspan(family, r):
    frame, loads = rf.any_problem(family, r)
    member, joined = r.choice(frame.members), [{m.start, m.end} for m in frame.members]
    loads.append(fl.PointLoad(member.start, member.end, at=rf.length(frame, member.start, member.end) / 2, moment=9))
    ends = r.sample(list(frame.joints), 2)
    return replace(frame, members=[*frame.members, *[fl.Tie(*ends, E=1, A=2)] * (set(ends) not in joined)]), loads


def _one_load(family, r):
    """Many of these do not bend at all."""
    frame, loads = rf.any_problem(family, r)
    return frame, loads[:1]


KINDS = [_plain, _enriched, _tied_with_a_couple_at_midspan, rf.some_rigid, _one_load]


class Case:
    """The ordinates come from slope deflection, which shares no mechanics with the solution that is marked against."""

    def __init__(self, kind, family, seed):
        self.r = r = random.Random(f"sketch {kind.__name__} {family.__name__} {seed}")
        while True:
            self.frame, self.loads = kind(family, r)
            try:
                self.solution = fl.slope_deflection(self.frame, self.loads)
                break
            except fl.FrameError as error:
                if not re.search(f"{rf.UNSOUND}|cannot bend|rigid", str(error)):
                    raise
        self.sketch = fl.sketch(self.frame, self.loads)
        self.members = [m for m in self.frame.members if isinstance(m, fl.Member)]
        self.names = [tuple(r.sample([m.start, m.end], 2)) for m in self.members]
        lengths = [rf.length(self.frame, *name) for name in self.names]
        self.true = np.array(
            [self.solution.moment(*name, [0, L / 2, L]) for name, L in zip(self.names, lengths, strict=True)]
        )
        beside = [[L / 2 * (1 - 1e-9), L / 2 * (1 + 1e-9)] for L in lengths]
        self.middles = np.array([self.solution.moment(*name, x) for name, x in zip(self.names, beside, strict=True)])
        extremes = [abs(value) for name in self.names for value in self.solution.extremes(*name)[:2]]
        self.peak, self.largest = max(extremes), abs(self.true).max()
        self.bends = self.largest > 1e-7
        self.jumps = np.ptp(self.middles, axis=1) > 1e-6 * self.peak + 1e-7

    def check(self, values, sway=None):
        return self.sketch.check(dict(zip(self.names, values, strict=True)), sway)

    def rules(self, values):
        return {fault.rule for fault in self.check(values).faults}

    def changed(self, where, value):
        values = self.true.copy()
        values[where] = value
        return values

    def ends_at(self, joint):
        """Each end that is not hinged, with the sign that makes its ordinate a clockwise end moment."""
        rigid = [i for i, m in enumerate(self.members) if joint in self.names[i] and joint not in m.hinges]
        return [((i, 0), 1) if self.names[i][0] == joint else ((i, 2), -1) for i in rigid]

    def is_free(self, joint):
        """Whether it can rotate, and has no couple on it or on any member beside it."""
        held = joint in self.frame.supports and rf.as_support(self.frame.supports[joint]).rotation
        return not held and not self.has_couple(joint)

    def has_couple(self, joint):
        named = [load for load in self.loads if joint in (getattr(load, key, 0) for key in ("joint", "start", "end"))]
        return any(getattr(load, "moment", 0) for load in named)

    def snapped(self):
        """Each handle in turn is aimed at its true place, and jumps to the nearest stop within reach."""
        aims, values = self.true / self.largest, np.zeros_like(self.true)
        for i, where in [(i, where) for where in (0, 2, 1) for i in range(len(self.names))]:
            stops, joint = [0.0], self.names[i][where // 2]
            if where == 1:
                stops.append((values[i, 0] + values[i, 2]) / 2)
            elif self.is_free(joint) and (i, where) in (ends := dict(self.ends_at(joint))):
                stops.append(-sum(sign * values[end] for end, sign in ends.items()) / ends[i, where])
            nearest = min(stops, key=lambda stop: abs(stop - aims[i, where]))
            values[i, where] = nearest if abs(nearest - aims[i, where]) <= SNAP else aims[i, where]
        return values


def right_sketches(case):
    true, noise = case.true, np.random.default_rng(case.r.getrandbits(32))
    yield from (true * scale for scale in (1e-6, 1, 1e6))
    yield from (np.vectorize(lambda value, n=figures: float(f"{value:.{n}g}"))(true) for figures in (2, 3))
    for share in (0, 0.5, 1) * bool(case.jumps.any()):
        yield case.changed((case.jumps, 1), case.middles[case.jumps] @ [share, 1 - share])
    if case.bends:
        yield case.snapped()
        for _ in range(3):  # every ordinate is out by the whole of the wobble, one way or the other
            first, second = noise.choice([-1, 1], size=(2, *true.shape))
            yield true * (1 + 0.05 * first) + 0.035 * case.largest * second


def check_the_slips(case):
    true, r = case.true, case.r
    if case.largest < 0.3 * case.peak or case.solution.result.state.bending_is_open:
        return
    certain = case.changed((case.jumps, 1), 0)  # a middle at a jump has more than one right value
    if abs(certain).max() >= 0.3 * case.peak:
        assert case.rules(0 * true) == {"blank"}
        assert not case.check(-true) and "compression side" in str(case.check(-true))
    clear = list(zip(*np.nonzero(abs(certain) > 0.2 * case.peak), strict=True))
    for where in r.sample(clear, min(3, len(clear))):
        assert not case.check(case.changed(where, -true[where])), where
    for joint in filter(case.is_free, case.frame.joints):
        if ends := case.ends_at(joint):
            marking = case.check(case.changed(ends[0][0], true[ends[0][0]] + (0.3 + 0.25 * len(ends)) * case.largest))
            rule = "joint" if len(ends) > 1 else "pin"
            assert any(fault.rule == rule and f" {joint}" in fault.place for fault in marking.faults), joint
    for i, member in enumerate(case.members):
        if case.jumps[i]:
            continue
        chord = (true[i, 0] + true[i, 2]) / 2
        if not member.rise and abs(bulge := true[i, 1] - chord) > 1e-6 * case.largest:
            assert case.rules(case.changed((i, 1), chord - np.sign(bulge) * case.largest / 2)) == {"curve"}
            if abs(bulge) > 0.35 * case.peak:  # a clear load that is drawn straight breaks statics
                assert case.check(case.changed((i, 1), chord)).faults[0].stage == "statics"
        elif not member.rise:
            rules = [case.rules(case.changed((i, 1), chord + sense * case.largest / 2)) for sense in (-1, 1)]
            assert {"straight"} in rules or {"curve"} in rules  # the load may be too slight to measure


def check_the_sway(case):
    moves = [case.solution.displacement(joint).dx for joint in case.frame.joints if joint not in case.frame.supports]
    bases = [case.solution.displacement(joint).dx for joint in case.frame.supports]
    sample = case.solution.sample()
    largest = max(
        *map(abs, sample["deflection"]), *(abs(v) for j in case.frame.joints for v in case.solution.displacement(j)[:2])
    )
    for sense, way, other in ((1, "right", "left"), (-1, "left", "right")):
        if (
            moves
            and min(sense * move for move in moves) > 0.5 * largest > 1e-6
            and min(sense * np.array(bases)) > -1e-9
        ):
            assert case.check(case.true, way)
            for wrong in (other, "none"):
                assert [fault.rule for fault in case.check(case.true, wrong).faults] == ["sway"]


def check_one(kind, family, seed):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", fl.FrameWarning)
        case = Case(kind, family, seed)
    for number, values in enumerate(right_sketches(case)):
        assert case.check(values), (number, case.check(values))
    if case.bends:
        check_the_slips(case)
    else:
        assert not case.check(case.changed((0, 1), 1.0)) or case.solution.result.state.bending_is_open or case.jumps[0]
    check_the_sway(case)
    return case


@pytest.mark.parametrize(("kind", "family"), [*zip(KINDS, rf.FAMILIES[1:], strict=False)])
def test_a_frame_of_each_kind(kind, family):
    check_one(kind, family, "first")


@pytest.mark.long
@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("family", rf.FAMILIES)
def test_every_kind_of_each_family_and_its_board(kind, family):
    sketch = check_one(kind, family, 0).sketch
    board = board_of(sketch._truth, sketch._truth.problem, sketch._rules_for())
    assert json.dumps([board, overlay_of(sketch._truth, np.zeros(1)), sketch.hints], allow_nan=False)
