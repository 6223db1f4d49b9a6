"""The usual slips, each as a change to the calculation, so that a frame can be solved with the slip made."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import NamedTuple

from frameslib.methods.distribution import Case, Factors, Schedule, distribute, freed, held_case, sway_case
from frameslib.methods.equilibrium import Freedoms, end_moment
from frameslib.methods.moment_distribution import combined
from frameslib.methods.statics import End
from frameslib.model.problem import Bar

STEPS = {
    "fixed_end_moments": "fixed-end moment",
    "stiffnesses": "stiffness",
    "distribution_factors": "distribution factor",
    "carry_over_factors": "carry-over factor",
    "end_moments": "end moment",
}

PROPPED = ("pins freed", "pins freed, their couples left for later")
"""Other sound sets of fixed-end moments, in which a member with a pinned end is a propped cantilever."""

SLIPS = {
    "opposite signs": "You seem to count anticlockwise as positive. Here an end moment is positive when it turns its "
    "member clockwise.",
    "sagging signs": "You seem to give bending moments, with sagging positive. An end moment is positive clockwise, "
    "which is the opposite sign at the right-hand end of a girder.",
    "wrong end": "A fixed-end moment seems to have been taken for the wrong end. The larger one is at the end that is "
    "nearer to the load.",
    "I for I/L": "You seem to have used I for the stiffness. It is I/L that counts: a longer member is softer.",
    "4EI/L at a pin": "You seem to have used 4EI/L for a member whose far end is pinned. Once that end is freed, and "
    "nothing is carried over to it, the stiffness is 3EI/L.",
    "no carry-over": "The carry-over seems to have been left out. Half of each balancing moment goes to the far end "
    "of its member, unless that end is pinned.",
    "sway ignored": "You seem to have ignored sway. These are the moments with an imaginary prop holding the frame; "
    "there is no prop, so a correction for sway must be added.",
}


class Slip(NamedTuple):
    """One of SLIPS. `bar` is the one member that it touches, or None for all. A `variant` is another way to make it."""

    name: str
    bar: Bar | None = None
    variant: bool = False


def candidates(freedoms: Freedoms) -> list[Slip]:
    loaded = [bar for bar in freedoms.chords if bar.points or bar.spreads]
    slips = [Slip(name) for name in SLIPS if name != "sway ignored" or freedoms.sways]
    slips += [Slip("no carry-over", variant=True), Slip("sagging signs", variant=True)]
    return slips + [Slip("wrong end", bar) for bar in (loaded if 1 < len(loaded) <= 8 else ())]


def worked_with(freedoms: Freedoms, slips: Collection[Slip], *, finish: bool) -> dict[str, Mapping[End, float]]:
    """The values at each step of moment distribution, with some slips made. Only `finish` gives the end moments."""
    made = {slip.name: slip for slip in slips}
    factors = _factors(freedoms, made)
    fixed = {end: freedoms.laws(bar)[0][i].constant for bar in freedoms.chords for i, end in enumerate(bar.ends())}
    held = held_case(freedoms)
    changes: dict[End, float] = {}
    for bar in freedoms.chords if "wrong end" in made else ():
        if made["wrong end"].bar in (None, bar) and bar not in freedoms.known.overhangs:
            changes |= {end: -fixed[end[::-1]] - fixed[end] for end in bar.ends()}
    start = {end: moment + changes.get(end, 0.0) for end, moment in held.fixed.items()}
    held = replace(held, fixed=start, freed=freed(freedoms, start, freedoms.known.moments))
    steps: dict[str, Mapping[End, float]] = {
        "fixed_end_moments": (fixed := {end: start[end] for end in fixed}),
        PROPPED[0]: _propped(freedoms, fixed, freedoms.known.moments),
        PROPPED[1]: _propped(freedoms, fixed, dict.fromkeys(freedoms.known.moments, 0.0)),
        "stiffnesses": {end: k for ends in factors.stiffness.values() for end, k in ends.items()},
        "distribution_factors": factors.share,
        "carry_over_factors": factors.carry_over,
    }
    if finish:
        steps["end_moments"] = _end_moments(freedoms, factors, held, made)
    for step in ("fixed_end_moments", *PROPPED, *["end_moments"] * finish):
        steps[step] = {end: moment * _sign(freedoms, end, made) for end, moment in steps[step].items()}
    return steps


def _propped(freedoms: Freedoms, fixed: Mapping[End, float], pins: Mapping[End, float]) -> dict[End, float]:
    hanging = {end for bar in freedoms.known.overhangs for end in bar.ends()}
    changes = freed(freedoms, fixed, pins)
    return {end: moment + (0.0 if end in hanging else changes.get(end, 0.0)) for end, moment in fixed.items()}


def _factors(freedoms: Freedoms, made: Mapping[str, Slip]) -> Factors:
    factors = Factors(freedoms)
    for bar in freedoms.chords:
        for index, (near, far) in enumerate(bar.ends()):
            if (near, far) in factors.stiffness.get(near, ()):
                if "4EI/L at a pin" in made:
                    factors.stiffness[near][near, far] = freedoms.laws(bar)[0][index][index]
                if "I for I/L" in made:
                    factors.stiffness[near][near, far] *= bar.length
    if "no carry-over" in made:
        factors.carry_over = {}
    return factors


def _end_moments(freedoms: Freedoms, factors: Factors, held: Case, made: Mapping[str, Slip]) -> dict[End, float]:
    cases = [held, *(sway_case(freedoms, sway) for sway in freedoms.sways if "sway ignored" not in made)]
    if "no carry-over" in made and made["no carry-over"].variant:  # not even from the pins
        known = freedoms.known.moments
        cases = [replace(case, freed={end: m for end, m in case.freed.items() if end in known}) for case in cases]
    schedule = Schedule("largest", 1000, 1e-7)
    cases = [distribute(case, factors, schedule) for case in cases]
    if "sway ignored" in made:
        return {end: cases[0].moments[end] for end in freedoms.problem.ends()}
    forces = combined(freedoms, factors, schedule, cases).forces
    return {end: forces[end_moment(*end)] for end in freedoms.problem.ends()}


def _sign(freedoms: Freedoms, end: End, made: Mapping[str, Slip]) -> int:
    sign, problem = -1 if "opposite signs" in made else 1, freedoms.problem
    if "sagging signs" not in made:
        return sign
    if made["sagging signs"].variant:  # each member walked as it is listed
        return -sign if problem.find(*end, "")[1] else sign
    return -sign if problem.joints[end[0]] > problem.joints[end[1]] else sign
