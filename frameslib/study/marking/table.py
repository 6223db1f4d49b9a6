"""A reader's table of moment distribution, marked row by row against the rows above, in any order of balancing."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from frameslib.algebra.rounding import figures
from frameslib.model.values import End
from frameslib.study.marking.habits import Habits
from frameslib.study.marking.marks import BY_HAND, Marks
from frameslib.study.marking.table_rows import TOTAL, TypedRow

FINISHED, NEARLY_FINISHED = 0.03, 0.12
"""What may be left to balance or to carry over, as a share of the starting moments: with no remark, and with one."""


class Fault(NamedTuple):
    line: TypedRow
    ends: Sequence[End]
    words: str
    slip: str = ""
    is_slight: bool = False


def starting_rows(habits: Habits, lines: Sequence[TypedRow]) -> tuple[dict[str, dict[End, float]], list[TypedRow]]:
    """The factors and the fixed-end moments, by the keywords of their steps, and the rows that follow."""
    columns = dict.fromkeys(end for line in lines for end in line.values)
    moments = [line for line in lines if line.kind in ("", TOTAL, "fixed_end_moments")]
    if moments and not (moments[0].label or any(line.kind == "fixed_end_moments" for line in moments)):
        is_a_balance = _Sums(habits, Marks({}, [], (), {}), {}, columns, True).fault_in(moments[0]) is None
        lines = [
            line._replace(kind="fixed_end_moments") if line is moments[0] and not is_a_balance else line
            for line in lines
        ]
    steps: dict[str, dict[End, float]] = {}
    for line in (line for line in lines if line.kind not in ("", TOTAL)):
        own = steps.setdefault(line.kind, dict.fromkeys(columns, 0.0) if line.kind == "fixed_end_moments" else {})
        own |= {end: own.get(end, 0.0) + value for end, value in line.values.items()}  # loads, then a settlement
    return steps, [line for line in lines if line.kind in ("", TOTAL)]


def first_fault(
    habits: Habits, marks: Marks, theirs: Mapping[str, Mapping[End, float]], lines: Sequence[TypedRow]
) -> Fault | None:
    """Under the habit that puts it last. A table for a sway alone has no couples at its joints."""
    columns = dict.fromkeys(
        end for row in (theirs.get("fixed_end_moments", ()), *(line.values for line in lines)) for end in row
    )
    faults = []
    for chosen in _habits(habits, marks, theirs):
        for is_loaded in (True, False)[: 1 + any("alone" in each or "no load" in each for each in marks.commitments)]:
            sums = _Sums(habits, marks._replace(treatments=chosen), theirs, columns, is_loaded)
            if not (fault := next(filter(None, (sums.fault_in(each, each is lines[-1]) for each in lines)), None)):
                return None
            faults.append(fault)
    return max(faults, key=lambda fault: (fault.line.number, fault.is_slight, -len(fault.ends)))


def _habits(habits: Habits, marks: Marks, theirs: Mapping[str, Any]) -> Iterator[Mapping[Any, Any]]:
    yield marks.treatments
    alike: dict[tuple[str, float], dict[Any, Any]] = defaultdict(dict)
    for element in habits.dofs.chords:
        for treatment in habits.treatments(element, of_a_part=True):
            taken = marks.treatments.get(element)
            if "distribution_factors" not in theirs or (taken and taken.stiffness == treatment.stiffness):
                alike[treatment.commitment, min(treatment.carry_over.values())][element] = treatment
    yield from ({**marks.treatments, **each} for each in alike.values())


class _Sums:
    """A table as far as it has been read: the sum of each column, and the balances not yet carried over."""

    def __init__(
        self,
        habits: Habits,
        marks: Marks,
        theirs: Mapping[str, Mapping[End, float]],
        columns: Mapping[End, None],
        is_loaded: bool,
    ) -> None:
        dofs, steps = habits.dofs, habits.factors_with(marks.treatments)
        self._columns, self._shares, self._carries = (
            columns,
            dict(steps["distribution_factors"]),
            dict(steps["carry_over_factors"]),
        )
        self._shares |= {
            end: share for end, share in theirs.get("distribution_factors", {}).items() if end in self._shares
        }
        self._sums = defaultdict(
            float, {**(habits.held.fixed if is_loaded else {}), **theirs.get("fixed_end_moments", {})}
        )
        # What is balanced as one, with the moment that it must have: the ends at a joint, or a pinned end.
        self._groups = {
            tuple(
                dict.fromkeys(
                    [*habits.factors.stiffness[joint], *((joint, e.other(joint)) for e in dofs.meeting[joint])]
                )
            ): dofs.problem.couple(joint) * is_loaded
            for joint in dofs.rotating
        }
        for element in dofs.spans:
            relation, pins = dofs.relations(element)[0], dofs.pins(element)
            for index in pins:
                end = element.ends()[index]
                self._groups[(end,)], self._shares[end] = dofs.known.moments[end] * is_loaded, 1.0
                self._carries[end] = relation[1 - index][index] / relation[index][index] * (len(pins) == 1)
        self._waiting: dict[End, list[float]] = defaultdict(list)
        self._scale = max(
            [*(abs(self._sums[end]) for end in columns), *map(abs, map(self._unbalanced, self._groups)), 0.0]
        )

    def _unbalanced(self, group: tuple[End, ...]) -> float:
        return sum(self._sums[end] for end in group) - self._groups[group]

    def _is(self, value: float, due: float, more: float = 0.0) -> bool:
        return abs(value - due) <= BY_HAND * max(abs(due), self._scale / 3) + more

    def _owed(self, end: End) -> float:
        """What has still to be carried over to an end."""
        return self._carries.get(end[::-1], 0.0) * sum(self._waiting[end[::-1]])

    def _carry(self, left: dict[End, float]) -> None:
        """Take from the entries that are left each one that is a carry-over."""
        for end, value in list(left.items()):
            if (
                self._waiting[end[::-1]]
                and self._owed(end)
                and self._is(value, self._owed(end), -BY_HAND * self._scale / 6)
            ):
                self._sums[end] += left.pop(end)
                self._waiting[end[::-1]].clear()

    def _balance(self, left: dict[End, float]) -> None:
        for group in sorted(self._groups, key=len):
            unbalanced = self._unbalanced(group)
            due = {
                end: -unbalanced * self._shares.get(end, 0.0) * (len(group) == 1 or (end,) not in self._groups)
                for end in group
            }
            given = [end for end in group if end in self._columns and (end in left or not self._is(0, due[end]))]
            given = [end for end in given if len(group) == 1 or (end,) not in self._groups]
            if any(end in left for end in given) and all(
                self._is(left.get(end, 0.0), due[end], 0.005 * abs(unbalanced)) for end in given
            ):
                for end in group:
                    moment = left.pop(end, 0.0) if end in given else due[end] * (end not in self._columns)
                    self._sums[end] += moment
                    self._waiting[end].append(moment)

    def fault_in(self, line: TypedRow, is_last: bool = False) -> Fault | None:
        left = {end: value for end, value in line.values.items() if value}
        says_balance = bool(re.match("bal|dist|rel|unl", line.label.casefold()))
        if line.kind == TOTAL or (
            not says_balance and line.label[:1] not in ("C", "c") and self._looks_like_a_total(line)
        ):
            if wrong := [end for end, value in line.values.items() if not self._is(value, self._sums[end])]:
                return Fault(line, wrong, "A total is the sum of all the moments in its column, the FEM included.")
            return self._unfinished(line) if is_last else None
        for stage in [self._carry, self._balance][:: -1 if says_balance else 1] * len(self._groups):
            if left:
                stage(left)
        left = {end: value for end, value in left.items() if abs(value) > BY_HAND * self._scale / 3}
        return self._explained(line, left, says_balance) if left else None

    def _looks_like_a_total(self, line: TypedRow) -> bool:
        large = [end for end in self._columns if abs(self._sums[end]) > FINISHED * self._scale]
        alike = [end for end in large if self._is(line.values.get(end, 0.0), self._sums[end])]
        return len(alike) > max(1, len(large) / 2) or (len(alike) == len(large) > 0)

    def _explained(self, line: TypedRow, left: Mapping[End, float], says_balance: bool) -> Fault:
        end, value = next(iter(left.items()))
        group = min((each for each in self._groups if end in each), key=len, default=None)
        is_carried = (
            line.label.casefold().startswith("c")
            or group is None
            or (
                bool(self._owed(end))
                and not says_balance
                and not all(each in left for each in group if each in self._columns and self._shares.get(each))
            )
        )
        if is_carried or group is None:
            words = (
                "A carry-over is the carry-over factor, usually 0.5, times the balancing moment at the far end of "
                "the same member."
            )
            if not self._owed(end):
                words = f"Nothing is due to be carried over to {end[0]} from {end[1]}."
                words += " A pinned end that is unlocked once gets no carry-over." if (end,) in self._groups else ""
                words += " A fixed end is never balanced." * (group is None)
            elif self._is(-value, self._owed(end)):
                words = "A carry-over has the same sign as the balancing moment that causes it."
            return Fault(line, list(left), words)
        unbalanced, given = self._unbalanced(group), sum(left.get(each, 0.0) for each in group)
        words = (
            f"The balancing moments at {end[0]} must cancel its unbalanced moment, which is the sum of all the rows "
            "above at that joint, less any couple."
        )
        if self._is(given, unbalanced):
            words = (
                f"The balancing moments at {end[0]} have the sign of its unbalanced moment. "
                "They must have the opposite sign."
            )
        elif self._is(given, -unbalanced):
            words = f"Joint {end[0]} is balanced, but the moment is not shared out by the distribution factors."
        return Fault(line, list(left), words)

    def _unfinished(self, line: TypedRow) -> Fault | None:
        """A table may be stopped a little early, but may not skip a carry-over or a joint."""
        owed = {end: abs(self._owed(end)) for end in self._columns if abs(self._owed(end)) > FINISHED * self._scale}
        if skipped := [
            end
            for end, moment in owed.items()
            if self._waiting[end[::-1]][1:] or moment > NEARLY_FINISHED * self._scale
        ]:
            words = (
                "A carry-over to there is missing, and is too large to leave out. "
                "The table balances, but is not finished."
            )
            is_held = not any(skipped[0] in group for group in self._groups)
            return Fault(line, skipped, words, "no carry-over" * bool(is_held or self._waiting[skipped[0][::-1]][1:]))
        left = [*owed.values(), 0.0]
        for group in self._groups:
            ends = [end for end in group if self._shares.get(end) and end[0] != end[1]]
            if ends and all(end in self._columns for end in ends):
                left.append(abs(self._unbalanced(group)))
                if left[-1] > NEARLY_FINISHED * self._scale:
                    return Fault(
                        line, ends, f"Joint {ends[0][0]} is still out of balance. Go on, and end with a balance."
                    )
        words = (
            f"The table stops early, with {figures(max(left), 2)} still to balance or carry over. "
            "Another cycle would bring its totals closer."
        )
        return Fault(line, (), words, is_slight=True) if max(left) > FINISHED * self._scale else None
