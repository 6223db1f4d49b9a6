"""Mark a sketch: first against itself, and only then against the solution."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from frameslib.api.display import Typeset
from frameslib.errors import listing
from frameslib.study.sketching.places import SketchFault, name_of, place_of
from frameslib.study.sketching.reading import SLACK, Drawn
from frameslib.study.sketching.statics import StaticRule
from frameslib.study.sketching.truth import (
    CLEAR,
    LARGE,
    NOTHING,
    STAGE,
    TrueDiagram,
    TrueOrdinates,
    ordinate_faults,
    size_faults,
    sway_faults,
)
from frameslib.text.blocks import say
from frameslib.text.steps import Step
from frameslib.tolerances import NEARLY, SLIVER

MOST_TOLD = 5


@dataclass(frozen=True, repr=False)
class SketchMarking(Typeset):
    """True if nothing is wrong. `unmarked` names the features that were too near a tie to mark."""

    faults: tuple[SketchFault, ...]
    unmarked: tuple[str, ...] = ()
    is_reversed: bool = False

    def __bool__(self) -> bool:
        return not self.faults

    @property
    def sentences(self) -> list[str]:
        """The verdict, the first few reasons, and any notes."""
        if not self.faults:
            lines = ["✓ Right. The sketch obeys statics, and it has every clear-cut feature of the solution."]
        elif self.faults[0].stage != STAGE:
            lines = ["✗ Not yet. Statics alone shows that the sketch cannot be right."]
        elif self.faults[0].rule == "sway":
            lines = ["✗ Not yet. The moments are right, but the sway is not."]
        else:
            lines = ["✗ Not yet. The sketch differs from the way that this frame bends."]
        if self.is_reversed:
            lines.append("Every ordinate is on the compression side. Here a moment is drawn on the tension side.")
        lines += [fault.reason for fault in self.faults[:MOST_TOLD]]
        if rest := self.faults[MOST_TOLD:]:
            lines.append(f"After those, look again at {listing(dict.fromkeys(fault.place for fault in rest))}.")
        if self.unmarked:
            lines.append(f"Not marked, as too small or too close to call by eye: {listing(self.unmarked)}.")
        return lines

    @property
    def steps(self) -> Sequence[Step]:  # type: ignore[override]
        return [Step("", [say(line) for line in self.sentences])]


def mark(truth: TrueDiagram, rules: Sequence[StaticRule], drawn: Drawn) -> SketchMarking:
    largest, true = abs(drawn.values).max(), truth.ordinates(drawn.sides)
    # The ordinates that a solver gives for a frame with no bending are rounding, and have no shape to mark.
    is_blank = largest <= (0 if true.least.any() else np.clip(10 * truth.result.tolerance.moment, SLIVER, NEARLY))
    values = 0 * drawn.values if is_blank else drawn.values / largest

    def faults_in(sketch: np.ndarray) -> list[SketchFault]:
        return _against_itself(rules, true, sketch) or _against_the_solution(truth, true, sketch)

    faults = faults_in(values)
    is_reversed = bool(faults) and not faults_in(-values)
    marking = SketchMarking(tuple(faults), is_reversed=is_reversed)
    if faults and (faults[0].stage != STAGE or is_blank):
        return marking
    is_small = abs(true.least) < np.where(abs(values) <= SLACK, LARGE, CLEAR)
    unmarked = [place_of(truth.problem, each) for each in truth.features if is_small[each] and not true.is_zero(each)]
    flat = [rule for rule in rules if rule.name == "curve" and _is_ignored(rule, values)]
    unmarked += [f"the curve of {rule.place}" for rule in flat if not _matters(rule, true)]
    unmarked += [name_of(element) for element in truth.problem.rigid if truth.result.state.bending_is_open]
    unmarked += ["the sway"] * (drawn.sway is not None and truth.sway is None)
    return replace(marking, faults=(*faults, *sway_faults(truth, drawn.sway)), unmarked=tuple(unmarked))


def _against_itself(rules: Sequence[StaticRule], true: TrueOrdinates, values: np.ndarray) -> list[SketchFault]:
    """Every fault here breaks an equation of equilibrium. The solution can only excuse one, never find one."""
    if not values.any() and any(rule.load for rule in rules):
        reason = "Nothing is drawn, and these loads cannot be carried without bending."
        return [SketchFault("statics", "blank", "the frame", reason)]
    broken = [rule for rule in rules if rule.is_broken(values) or (_is_ignored(rule, values) and _matters(rule, true))]
    # Almost any wrong ordinate upsets a balance of shear forces too, and is easier to mend where it is.
    return [rule.fault() for rule in [rule for rule in broken if rule.name != "shear"] or broken]


def _against_the_solution(truth: TrueDiagram, true: TrueOrdinates, values: np.ndarray) -> list[SketchFault]:
    if not values.any() and abs(true.least).max() >= CLEAR:
        reason = "Nothing is drawn, but the frame is not free to move as it would. It must bend."
        return [SketchFault(STAGE, "blank", "the frame", reason)]
    return list(ordinate_faults(truth, true, values)) or list(size_faults(truth, true, values))


def _is_ignored(rule: StaticRule, values: np.ndarray) -> bool:
    """Whether the sketch shows no effect of the rule's load."""
    return bool(rule.load and rule.total(values) * np.sign(rule.load) <= NOTHING)


def _matters(rule: StaticRule, true: TrueOrdinates) -> bool:
    """Whether a load's effect is too large, beside the frame's other moments, for a free hand to have lost it."""
    return all(abs(rule.total(table)) > rule.slack(table) + 2 * NOTHING for table in true.tables)
