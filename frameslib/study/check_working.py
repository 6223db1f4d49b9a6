"""Finding the first wrong step in a reader's own working, and the slip that would explain it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any

from frameslib.errors import FrameError, listing
from frameslib.methods.equilibrium import Freedoms
from frameslib.methods.slope_deflection import solve_as_tied
from frameslib.methods.statics import End
from frameslib.methods.ties import with_ties
from frameslib.model.doubts import questioned
from frameslib.model.frame import Frame
from frameslib.model.loads import Loads
from frameslib.model.posing import in_floats, pose
from frameslib.model.problem import TURN, Problem
from frameslib.model.values import is_symbolic, number
from frameslib.results.notation import subscripts, written
from frameslib.results.working import Block, Step, Table, Typeset, say
from frameslib.study.slips import PROPPED, SLIPS, STEPS, Slip, candidates, worked_with

Values = Mapping[Any, float] | None
Worked = Mapping[str, Mapping[End, float]]

BY_HAND = 0.015
"""A value is right within this fraction of itself, or within a third of it of the largest value of its step.

For a distribution factor that is half of the second decimal place.
"""
MOST_MEMBERS = 40
"""A frame with more members than this is checked, but its slips are not looked for."""


@dataclass(frozen=True, repr=False)
class Marking(Typeset):
    """True if all is right. If not: the first wrong `step`, by its keyword, its wrong `ends`, and any `slips`."""

    step: str | None
    ends: tuple[End, ...]
    slips: tuple[str, ...]
    steps: Sequence[Step]

    def __bool__(self) -> bool:
        return self.step is None


def check_working(
    frame: Frame,
    loads: Loads,
    *,
    fixed_end_moments: Values = None,
    stiffnesses: Values = None,
    distribution_factors: Values = None,
    carry_over_factors: Values = None,
    end_moments: Values = None,
) -> Marking:
    """Mark any of your own values, each step as {(near, far): value}, and name the first step that is wrong.

    Stiffnesses may be in any common multiple, such as I/L. The right values are not given away.
    """
    problem = questioned(pose(frame, loads))
    if problem.arithmetic.symbols:
        raise FrameError("check_working marks numbers. Give numbers for the symbols, or compare formulas with against.")
    solution = with_ties(in_floats(problem) if problem.arithmetic.exact else problem, solve_as_tied)
    freedoms = Freedoms(solution._problem)
    given = zip(
        STEPS, (fixed_end_moments, stiffnesses, distribution_factors, carry_over_factors, end_moments), strict=True
    )
    theirs = {step: _entered(problem, step, values) for step, values in given if values is not None and values != {}}
    if not theirs:
        raise FrameError('check_working: give some of your values, such as end_moments={("B", "C"): -42.1}.')
    right = worked_with(freedoms, (), finish=False) | {
        "end_moments": {e: solution.end_moment(*e) for e in problem.ends()}
    }
    if len(theirs.get("stiffnesses", ())) == 1:
        raise FrameError("check_working: stiffnesses are marked by their ratios, so give at least two of them.")
    ways = [right, {**right, **_with_pins_released(freedoms)}] if _releases_pins(freedoms, theirs) else [right]
    marks = [{step: _wrong(freedoms, step, values, way) for step, values in theirs.items()} for way in ways]
    wrong = min(marks, key=lambda mark: [len(ends) for ends in mark.values()])
    first = next((step for step, ends in wrong.items() if ends), None)
    blocks: list[Block] = [say(f"Each {STEPS[step]} that you gave is right.") for step in _before(first, theirs)]
    if first is None:
        return Marking(None, (), (), [Step("Your working", blocks)])
    slips = _explanation(freedoms, first, theirs[first]) if len(problem.bars) <= MOST_MEMBERS else []
    rows = [
        [subscripts(*end), written(value), "wrong" if end in wrong[first] else "right"]
        for end, value in theirs[first].items()
    ]
    blocks += [
        say(f"The first wrong step is the {STEPS[first]} at {listing('-'.join(map(str, e)) for e in wrong[first])}.")
    ]
    blocks += [Table(["end", "yours", ""], rows, words=(0, 2)), *(say(SLIPS[slip.name]) for slip in slips)]
    if not slips:
        blocks.append(say(_advice(freedoms, first, theirs[first], wrong[first])))
    return Marking(first, tuple(wrong[first]), tuple(slip.name for slip in slips), [Step("Your working", blocks)])


def _releases_pins(freedoms: Freedoms, theirs: Worked) -> bool:
    """Whether the reader carries over to a pinned end. That is sound if the end is balanced again in every cycle."""
    carried = theirs.get("carry_over_factors", {})
    return any(
        factor and end[::-1] in freedoms.known.moments and end[0] in freedoms.turning for end, factor in carried.items()
    )


def _with_pins_released(freedoms: Freedoms) -> Worked:
    """The factors when a pinned end is treated as any other joint."""
    worked = worked_with(freedoms, [Slip("4EI/L at a pin")], finish=False)
    laws = {end: (i, freedoms.laws(bar)[0]) for bar in freedoms.chords for i, end in enumerate(bar.ends())}
    worked["carry_over_factors"] = {
        end: law[1 - i][i] / law[i][i] for end, (i, law) in laws.items() if end in worked["stiffnesses"]
    }
    return worked


def _before(first: str | None, steps: Worked) -> list[str]:
    return list(steps)[: list(steps).index(first) if first else None]


def _entered(problem: Problem, step: str, values: Any) -> dict[End, float]:
    if not isinstance(values, Mapping) or any(type(end) is not tuple or len(end) != 2 for end in values):
        raise FrameError(
            f'check_working: give {step} as a dict from (near, far) to a number, such as {{("B", "C"): 0.4}}.'
        )
    for end, value in values.items():
        if problem.bars[problem.find(end[0], end[1], f"check_working: {step}")[0]].is_tie:
            raise FrameError(f"check_working: {end[0]}-{end[1]} is a tie, which has no {STEPS[step]}. Leave it out.")
        if is_symbolic(number(value, "check_working", f"{step} at {end}")) and value.free_symbols:
            raise FrameError(f"check_working: {step} at {end} is {value}. Give a number.")
    return {end: float(value) for end, value in values.items()}


def _wrong(freedoms: Freedoms, step: str, theirs: Mapping[End, float], worked: Worked) -> list[End]:
    """The ends whose values differ. Books differ over pinned ends, so each habit that is sound is accepted."""
    if step == "fixed_end_moments":  # both ends of a member must follow one habit
        habits = [_differing(theirs, {e: [m] for e, m in worked[h].items()}, worked[step]) for h in (step, *PROPPED)]
        return [end for end in theirs if end in min(habits, key=lambda ends: len({end, end[::-1]} & set(ends)))]
    accepted = {end: _habits(freedoms, step, end, worked) for end in theirs}
    if step != "stiffnesses":
        return _differing(theirs, accepted, worked[step], least=1.001 * (step == "distribution_factors"))
    chief = [end for end in theirs if end in worked[step]] or list(theirs)  # only their ratios matter
    ratios = sorted(theirs[end] / accepted[end][0] for end in chief if theirs[end] > 0 and accepted[end][0]) or [1.0]
    scaled = {end: value / ratios[len(ratios) // 2] for end, value in theirs.items()}
    return _differing(scaled, accepted, worked[step])


def _differing(
    theirs: Mapping[End, float], accepted: Mapping[End, list[float]], step: Mapping[End, float], least: float = 0.0
) -> list[End]:
    floor = max([least, *map(abs, step.values())]) / 3 or 1 / 3
    return [
        end
        for end, value in theirs.items()
        if not any(abs(value - each) <= BY_HAND * max(abs(each), floor) for each in accepted[end])
    ]


def _habits(freedoms: Freedoms, step: str, end: End, worked: Worked) -> list[float]:
    """The value at an end. Where the table never releases that end, books differ, and each sound value is listed."""
    if end in worked[step]:
        return [worked[step][end]]
    index, backwards = freedoms.problem.find(*end, "")
    bar, near = freedoms.problem.bars[index], int(backwards)
    law = freedoms.laws(bar)[0]
    if step == "distribution_factors":
        return [1.0] if freedoms.known.pinned.get(end[0]) is bar else [0.0, *[1.0] * bar.hinged(end[0])]
    if step == "carry_over_factors":
        return [0.0] if end in worked["stiffnesses"] else [0.0, law[1 - near][near] / law[near][near]]
    if bar in freedoms.known.overhangs:
        return [0.0]
    held = law[near][near]
    return [worked[step].get(end[::-1], held), held, held - law[0][1] * law[1][0] / law[1 - near][1 - near], 0.0]


def _explanation(freedoms: Freedoms, step: str, theirs: Mapping[End, float]) -> Sequence[Slip]:
    """The one slip, or else the two, with which the frame gives the reader's values most nearly."""
    if step != "end_moments" and not _wrong(freedoms, step, theirs, worked_with(freedoms, (), finish=False)):
        return ()  # these values are wrong only beside the reader's other steps
    for count in (1, 2):
        misses = {}
        for slips in combinations(candidates(freedoms), count):
            try:
                worked = worked_with(freedoms, slips, finish=step == "end_moments")
            except FrameError:  # with some slips there is no answer at all
                continue
            if len({slip.name for slip in slips}) == count and not _wrong(freedoms, step, theirs, worked):
                misses[slips] = round(
                    sum(abs(value - worked[step].get(end, value)) for end, value in theirs.items()), 6
                )
        if misses:
            return min(misses, key=misses.__getitem__)
    return ()


def _mixes_habits(freedoms: Freedoms, step: str, wrong: Mapping[End, float]) -> bool:
    """Whether each wrong value would be right in a working that treated pinned ends in another way."""
    ways = worked_with(freedoms, (), finish=False), _with_pins_released(freedoms)
    return step not in ("stiffnesses", "end_moments") and all(
        any(not _wrong(freedoms, step, {end: value}, way) for way in ways) for end, value in wrong.items()
    )


def _advice(freedoms: Freedoms, step: str, theirs: Mapping[End, float], wrong: Sequence[End]) -> str:
    words = "None of the usual slips explains it."
    if _mixes_habits(freedoms, step, {end: theirs[end] for end in wrong}):
        return (
            "A pinned end is either freed once, which changes the fixed-end moment at the other end of its "
            "member, and then nothing is carried over to it; or balanced in every cycle like any other joint. Keep to "
            "one way."
        )
    for joint in freedoms.turning if step in ("distribution_factors", "end_moments") else ():
        ends = [(joint, bar.other(joint)) for bar in freedoms.meeting[joint]]
        has_spring = any(r.joint == joint and r.axis == TURN for r in freedoms.problem.restraints)
        if all(end in theirs for end in ends) and not has_spring:
            total, due = (
                sum(theirs[end] for end in ends),
                freedoms.problem.couple(joint) if step == "end_moments" else 1,
            )
            if abs(total - due) > 2 * BY_HAND * max(abs(theirs[end]) for end in ends):
                return f"{words} At joint {joint} your values add up to {written(total)}, not to {written(due)}."
    return f"{words} Check the arithmetic of that step{', or give the steps before it' * (step == 'end_moments')}."
