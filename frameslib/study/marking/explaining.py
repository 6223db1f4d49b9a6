"""The slip, or the two, with which the frame gives a reader's wrong numbers; and what to say if there is none."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import reduce
from itertools import combinations

from frameslib.errors import FrameError
from frameslib.model.problem import ROTATION
from frameslib.model.values import End
from frameslib.study.marking.conditions import COMPATIBILITY, SWAYS
from frameslib.study.marking.marks import BY_HAND, marked, wrong_ends
from frameslib.study.marking.premises import STEPS, Premises, Worked, factor_steps, fixed_end_steps, premises_of
from frameslib.study.marking.script import Script
from frameslib.study.marking.slips import (
    AT_A_PIN,
    IN_THE_SHEAR_EQUATION,
    INCOMPATIBLE,
    OFTEN_TOGETHER,
    ONE_PSI,
    OPPOSITE,
    SLIPS,
    Mistake,
    candidates,
)
from frameslib.text.notation import written

MOST_MEMBERS = 40
"""A frame with more members than this is checked, but its slips are not looked for."""

LOOK_AT = {
    "member_equations": (
        "Check 2EI/L with that member's own EI, which end is the near one, ψ, and the fixed-end moment."
    ),
    "equations": "The frame's true values do not satisfy it. Draw its free body again, and check each sign.",
    "rotations": "Put your values back into each of your equations. If they satisfy those, give the equations too.",
    "sways": "Put your values back into each of your equations. If they satisfy those, give the equations too.",
    "redundants": "Check the sign of each unit-load moment and each integral, or give your equations too.",
    "reactions": "Find each member's end shears from its end moments and its loads, and then balance each joint.",
}


def explained(script: Script, without: Collection[str] = ()) -> tuple[Script, tuple[str, ...]]:
    """The script, marked in the habit that the slips reveal, and those slips."""
    habits, theirs = script.habits, script.theirs
    if script.first in STEPS:  # a table for sway alone can look like one of the commonest slips, which is then likelier
        marks = marked(habits, theirs, script.marks.freed_once, of_a_part=True)
        is_better = len(marks.right_steps) > len(script.marks.right_steps)
        if is_better and not _slips(script, {*without, *SLIPS.keys() - OFTEN_TOGETHER}):
            script = replace(script, marks=marks)
    slips = _slips(script, without)
    if script.first == "end_moments" and AT_A_PIN in slips:
        carried = theirs.get("carry_over_factors", {})
        freed_once = {end for end in habits.dofs.problem.ends() if not carried.get(end)}
        script = replace(script, marks=marked(habits, theirs, freed_once))
        slips = _slips(script, without)
    if not slips and script.first == "end_moments" and script.diagnosis and script.diagnosis.is_whole:
        general: dict[tuple[str, ...], tuple[str, ...]] = {
            (SWAYS,): (IN_THE_SHEAR_EQUATION,),
            (COMPATIBILITY,): (INCOMPATIBLE,),
        }
        slips = general.get(script.diagnosis.broken, ())
    return script, slips


def _slips(script: Script, without: Collection[str]) -> tuple[str, ...]:
    dofs, step = script.subject.dofs, script.first or ""
    if step == "table" and script.fault:
        return (script.fault.slip,) * bool(script.fault.slip)
    if step in ("", "redundants") or len(dofs.problem.elements) > MOST_MEMBERS:
        return ()
    if step in STEPS and dofs.rigid and not set(script.wrong) & set(dofs.ends):  # their moments are in no table
        return ()
    true = premises_of(dofs)
    if (
        step != "end_moments"
        and step in STEPS
        and not wrong_ends(script.habits, step, script.theirs[step], next(_worked(script, true, step)))
    ):
        return ()  # these values are wrong only beside the reader's other steps
    # Formulas and their solutions are read whole in the other convention, and not one step at a time.
    single = [each for each in candidates(dofs) if each.name not in (*without, *[OPPOSITE] * (step not in STEPS))]
    single.sort(key=lambda mistake: step == "equations" and not mistake.name.startswith("shear"))
    pairs = (
        pair
        for pair in combinations(single, 2)
        if pair[0].name != pair[1].name and step in STEPS and pair[1].name in OFTEN_TOGETHER
    )
    for trials in ([[mistake] for mistake in single], pairs):
        misses: dict[tuple[str, ...], float] = {}
        for mistakes in trials:
            if (miss := _miss(script, true, mistakes)) is not None:
                names = tuple(mistake.name for mistake in mistakes)
                misses[names] = min(miss, misses.get(names, miss))
        if misses:
            names = min(misses, key=misses.__getitem__)
            may_balance = step != "end_moments" and len(names) == 2 and not script.marks.freed_once
            return tuple(name for name in names if name != AT_A_PIN or not may_balance)
    return ()


def _miss(script: Script, true: Premises, mistakes: Sequence[Mistake]) -> float | None:
    """How far the first wrong step is from what these slips give, or None if it is too far."""
    step, subject = script.first or "", script.subject
    premises = reduce(lambda each, mistake: mistake.make(each), mistakes, true)
    try:
        if step in script.later:
            if premises.senses or not premises.solution:
                return None
            slipped = replace(subject, solution=premises.solution)
            return script.later[step].miss_under(slipped, subject, script.outcomes[step])
        theirs = {end: value for end, value in script.theirs[step].items() if end in subject.dofs.ends}
        misses = [
            round(sum(abs(value - worked[step].get(end, value)) for end, value in theirs.items()), 6)
            for worked in _worked(script, premises, step, [mistake.name for mistake in mistakes] == [ONE_PSI])
            if not wrong_ends(script.habits, step, theirs, worked)
        ]
    except FrameError:  # with some slips there is no answer at all
        return None
    return min(misses, default=None)


def _worked(script: Script, premises: Premises, step: str, is_of_sway: bool = False) -> Iterator[Worked]:
    """The values at one step, in each habit for an imposed displacement."""

    def signed(moments: Mapping[End, float]) -> dict[End, float]:
        return {end: moment * premises.sign_at(end) for end, moment in moments.items() if end[0] != end[1]}

    if step == "end_moments":
        if solution := premises.solution:
            yield {step: signed({end: solution.end_moment(*end) for end in premises.dofs.ends})}
    elif step != "fixed_end_moments":
        if all(premises.factors.total.values()):
            yield factor_steps(premises.factors)
    else:
        held, theirs = premises.locked[None], script.theirs[step]
        tables = [held, held | premises.of_loads]
        end = max(theirs, key=lambda end: abs(theirs[end]))
        for sway in premises.dofs.sways if is_of_sway and len(theirs) > 2 else ():
            if unit := premises.locked[sway].get(end):
                tables.append({each: moment * theirs[end] / unit for each, moment in premises.locked[sway].items()})
        for table in tables:
            yield {name: signed(values) for name, values in fixed_end_steps(premises.dofs, table).items()}


def advice(script: Script, has_pointer: bool) -> Iterator[str]:
    """What to say when no slip gives the numbers."""
    habits, step, wrong = script.habits, script.first or "", script.wrong
    if step == "table" and script.fault:
        yield script.fault.words
    elif step in LOOK_AT:
        yield LOOK_AT[step]
    elif step == "end_moments":
        is_diagnosed = has_pointer or (script.diagnosis and script.diagnosis.failed)
        yield "" if is_diagnosed else "Check the arithmetic of that step, or give the steps before it."
    elif (
        step != "stiffnesses"
        and len(wrong) <= MOST_MEMBERS
        and all(
            set(habits.dofs.known.moments) & {end, end[::-1]}
            and marked(habits, {step: {end: script.theirs[step][end]}}, ()).first is None  # right in another working
            for end in wrong
        )
    ):
        yield (
            "A pinned end is either unlocked once, which changes the fixed-end moment at the other end of its member, "
            "and then nothing is carried over to it; or balanced in every cycle like any other joint. Keep to one way."
        )
    else:
        yield next(_sums_of_factors(script), "None of the usual slips explains it. Check the arithmetic of that step.")


def _sums_of_factors(script: Script) -> Iterator[str]:
    dofs, theirs = script.subject.dofs, script.theirs[script.first or ""]
    springs = {support.joint for support in dofs.problem.restraints if support.axis == ROTATION}
    for joint in dofs.rotating if script.first == "distribution_factors" else ():
        ends = [(joint, element.other(joint)) for element in dofs.meeting[joint]]
        if all(end in theirs for end in ends) and joint not in springs:
            total = sum(theirs[end] for end in ends)
            if abs(total - 1) > 2 * BY_HAND * max(abs(theirs[end]) for end in ends):
                yield f"At joint {joint} your values add up to {written(total)}, not to 1."
