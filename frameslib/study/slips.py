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

Worked = Mapping[str, Mapping[End, float]]
"""For each step, the value at each end."""

PROPPED = ("pins freed", "pins freed, their couples left for later")
"""Other sound sets of fixed-end moments, in which a member with a pinned end is a propped cantilever."""
AT_A_PIN = "4EI/L at a pin"

SLIPS = {
    "opposite signs": "You seem to count anticlockwise as positive. Here an end moment is positive when it turns its "
    "member clockwise.",
    "sagging signs": "You seem to give bending moments, with sagging positive. An end moment is positive clockwise, "
    "which is the opposite sign at the right-hand end of a girder.",
    "wrong end": "A fixed-end moment seems to have been taken for the wrong end. The larger one is at the end that is "
    "nearer to the load.",
    "I for I/L": "You seem to have used I for the stiffness. It is I/L that counts: a longer member is softer.",
    AT_A_PIN: "You seem to have used 4EI/L for a member whose far end is pinned. Once that end is freed, and "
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


def worked_with(freedoms: Freedoms, slips: Collection[Slip], step: str, fixed: Mapping[End, float]) -> Worked:
    """The values up to one step of moment distribution, from these fixed-end moments, with some slips made."""
    made = {slip.name: slip for slip in slips}
    factors, start = _factors(freedoms, made), dict(fixed)
    for bar in freedoms.chords if "wrong end" in made else ():
        if made["wrong end"].bar in (None, bar) and bar not in freedoms.known.overhangs:
            both = sum(freedoms.laws(bar)[0][index].constant for index in (0, 1))
            start |= {end: fixed[end] - both for end in bar.ends()}
    moments = fixed_end_steps(freedoms, start)
    if step == "end_moments":
        held = replace(held_case(freedoms), fixed=start, freed=freed(freedoms, start, freedoms.known.moments))
        moments[step] = _end_moments(freedoms, factors, held, made)
    return factor_steps(factors) | {
        name: {end: moment * _sign(freedoms, end, made) for end, moment in values.items() if end[0] != end[1]}
        for name, values in moments.items()
    }


def factor_steps(factors: Factors) -> dict[str, Mapping[End, float]]:
    return {
        "stiffnesses": {end: k for ends in factors.stiffness.values() for end, k in ends.items()},
        "distribution_factors": factors.share,
        "carry_over_factors": factors.carry_over,
    }


def fixed_end_steps(freedoms: Freedoms, fixed: Mapping[End, float]) -> dict[str, Mapping[End, float]]:
    pins = freedoms.known.moments
    return {
        "fixed_end_moments": fixed,
        PROPPED[0]: propped(freedoms, fixed, pins),
        PROPPED[1]: propped(freedoms, fixed, dict.fromkeys(pins, 0.0)),
    }


def propped(freedoms: Freedoms, fixed: Mapping[End, float], pins: Mapping[End, float]) -> dict[End, float]:
    """Fixed-end moments, once each pinned end has been brought to its moment."""
    hanging = {end for bar in freedoms.known.overhangs for end in bar.ends()}
    changes = freed(freedoms, fixed, pins)
    return {end: moment + (0.0 if end in hanging else changes.get(end, 0.0)) for end, moment in fixed.items()}


def _factors(freedoms: Freedoms, made: Mapping[str, Slip]) -> Factors:
    factors = Factors(freedoms)
    for bar in freedoms.chords:
        for index, (near, far) in enumerate(bar.ends()):
            if (near, far) in factors.stiffness.get(near, ()):
                if AT_A_PIN in made:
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
