"""Which of a reader's values are wrong, under the sound habits that fit them best."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from itertools import product, takewhile
from statistics import median_high
from typing import NamedTuple

from frameslib.errors import listing
from frameslib.methods.equilibrium import DegreesOfFreedom
from frameslib.model.problem import Element
from frameslib.model.values import End
from frameslib.study.marking.habits import BALANCED, Habits, Treatment
from frameslib.study.marking.premises import PROPPED, STEPS, Worked, fixed_end_steps

BY_HAND = 0.015
"""A value is right within this fraction of itself, or within a third of it of the largest value of its step.

For a distribution factor that is half of the second decimal place.
"""


class Marks(NamedTuple):
    """The wrong ends at each step, under the sound habits that fit best, and what those commit the reader to."""

    wrong: Mapping[str, list[End]]
    commitments: list[str]
    freed_once: Collection[End]
    treatments: Mapping[Element, Treatment]

    @property
    def first(self) -> str | None:
        return next((step for step, ends in self.wrong.items() if ends), None)

    @property
    def right_steps(self) -> list[str]:
        """Those before the first wrong one."""
        return list(takewhile(lambda step: not self.wrong[step], self.wrong))


def marked(habits: Habits, theirs: Worked, freed_once: Collection[End], *, of_a_part: bool = False) -> Marks:
    """`freed_once` are ends from which the reader is known to carry nothing over.

    `of_a_part` lets the values be those of a table for sway or settlement alone.
    """
    dofs, commitments, chosen = habits.dofs, [], _treatments(habits, theirs, freed_once, of_a_part)
    worked = habits.factors_with(chosen)
    worked["end_moments"] = {end: habits.solution.end_moment(*end) for end in dofs.problem.ends()}
    if fixed := theirs.get("fixed_end_moments"):
        fewest, commitment = len(fixed) + 1, ""
        for moments, words in habits.fixed_end_moments(fixed, of_a_part=of_a_part):
            steps = fixed_end_steps(dofs, moments)
            count = len(wrong_ends(habits, "fixed_end_moments", fixed, steps))
            # Work that is wrong in every habit is marked in one of the two usual ones.
            if count == 0 or (count < fewest and (moments is habits.held.fixed or moments is habits.of_loads)):
                fewest, commitment, worked = count, words, worked | steps
            if count == 0:
                break
        commitments += [f"Your fixed-end moments {commitment}."] * bool(commitment)
    for words in dict.fromkeys(treatment.commitment for treatment in chosen.values()):
        commitments.append(f"Your factors {words.format(listing(b for b in chosen if chosen[b].commitment == words))}.")
    wrong = {step: wrong_ends(habits, step, given, worked) for step, given in theirs.items()}
    return Marks(wrong, commitments, freed_once, chosen)


def _treatments(
    habits: Habits, theirs: Worked, freed_once: Collection[End], of_a_part: bool
) -> dict[Element, Treatment]:
    """Each member that the reader has not taken as our own table does, in the way that puts the first fault last."""
    steps = {step: theirs[step] for step in list(STEPS)[1:-1] if step in theirs}

    def faults(chosen: Mapping[Element, Treatment]) -> list[int]:
        worked = habits.factors_with(chosen)
        return [*(len(wrong_ends(habits, step, given, worked)) for step, given in steps.items()), len(chosen)]

    if not any(faults({})):
        return {}
    meeting = {end[0]: habits.dofs.meeting[end[0]] for given in steps.values() for end in given}
    carried = theirs.get("carry_over_factors", {})
    usual = {end for end, factor in carried.items() if abs(factor - habits.factors.carry_over.get(end, 0)) < BY_HAND}

    def is_open(treatment: Treatment) -> bool:
        """A carry-over factor like ours shows that the member was taken as we take it."""
        unlike = {e for e, c in treatment.carry_over.items() if abs(c - habits.factors.carry_over.get(e, 0)) > BY_HAND}
        return not (unlike & usual or (treatment.commitment == BALANCED and unlike & set(freed_once)))

    options = {
        element: list(filter(is_open, habits.treatments(element, of_a_part=of_a_part)))
        for element in dict.fromkeys(element for elements in meeting.values() for element in elements)
    }
    alike: dict[str, dict[Element, Treatment]] = defaultdict(dict)
    for element, treatments in options.items():
        for treatment in treatments:
            alike[treatment.commitment][element] = treatment
    best = min([{}, *alike.values()], key=faults)
    # The factors at a joint depend on all its members at once, so their treatments are tried together.
    for elements in [*meeting.values()] * 2:
        open_elements = [element for element in elements if options[element]][:4]
        others = {element: treatment for element, treatment in best.items() if element not in open_elements}
        mixes = product(*([None, *options[element]] for element in open_elements))
        if open_elements:
            best = min(
                (others | {b: t for b, t in zip(open_elements, mix, strict=True) if t} for mix in mixes), key=faults
            )
    return best


def wrong_ends(habits: Habits, step: str, theirs: Mapping[End, float], worked: Worked) -> list[End]:
    """The ends whose values differ."""
    tolerance = habits.solution.result.tolerance.moment if step.endswith("moments") else 0.0
    if step == "fixed_end_moments":  # a member may be built in or propped, but both its ends must follow one habit
        ways = [
            set(_differing(theirs, {end: [m] for end, m in worked[way].items()}, worked[step], tolerance=tolerance))
            for way in (step, *PROPPED)
        ]
        return [end for end in theirs if end in min(ways, key=lambda ends: len({end, end[::-1]} & ends))]
    accepted = {end: _sound_values(habits.dofs, step, end, worked) for end in theirs}
    for end in theirs if step == "distribution_factors" else ():
        if theirs[end] == 0 and end in worked[step] and habits.stays_put(end[0]):
            accepted[end] = [0.0]
    if step != "stiffnesses":
        return _differing(theirs, accepted, worked[step], 1.001 * (step == "distribution_factors"), tolerance)
    # Only their ratios matter, so the reader's multiple is the one that leaves fewest wrong.
    chief = sorted(theirs, key=lambda end: end not in worked[step])
    ratios = [theirs[end] / k for end in chief for k in accepted[end] if theirs[end] > 0 and k > 0] or [1.0]
    multiples = [median_high(ratios[: max(1, len(set(chief) & set(worked[step])))]), *ratios[:8]]

    def wrong_at(multiple: float) -> list[End]:
        """I/L is often written to two decimals, so each value is first moved as far as that rounding allows."""
        nearest = {end: min(accepted[end], key=lambda k: abs(k * multiple - theirs[end])) * multiple for end in theirs}
        rounded = {
            end for end, k in theirs.items() if 0.1 <= k < 1 and k == round(k, 2) and abs(k - nearest[end]) < 0.0051
        }
        return _differing(
            {end: k / multiple for end, k in theirs.items() if end not in rounded}, accepted, worked[step]
        )

    return min(map(wrong_at, multiples), key=len)


def _differing(
    theirs: Mapping[End, float],
    accepted: Mapping[End, list[float]],
    step: Mapping[End, float],
    least: float = 0.0,
    tolerance: float = 0.0,
) -> list[End]:
    floor = max([least, *(abs(value) for value in step.values() if abs(value) > tolerance)]) / 3 or 1 / 3
    return [
        end
        for end, value in theirs.items()
        if not any(abs(value - each) <= BY_HAND * max(abs(each), floor) + tolerance for each in accepted[end])
    ]


def _sound_values(dofs: DegreesOfFreedom, step: str, end: End, worked: Worked) -> list[float]:
    """The value at an end. Where the table never releases that end, books differ, and each sound value is listed."""
    if end in worked[step]:
        return [worked[step][end]]
    index, backwards = dofs.problem.find(*end, "")
    element, near = dofs.problem.elements[index], int(backwards)
    relation = dofs.relations(element)[0]
    if step == "distribution_factors":
        return [1.0] if dofs.known.pinned.get(end[0]) is element else [0.0, *[1.0] * element.hinged(end[0])]
    if step == "carry_over_factors":
        return [0.0] if end in worked["stiffnesses"] else [0.0, relation[1 - near][near] / relation[near][near]]
    if element in dofs.known.overhangs:
        return [0.0]
    held = relation[near][near]
    return [
        worked[step].get(end[::-1], held),
        held,
        held - relation[0][1] * relation[1][0] / relation[1 - near][1 - near],
        0.0,
    ]
