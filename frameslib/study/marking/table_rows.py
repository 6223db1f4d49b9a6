"""Reading the rows of a reader's table of moment distribution."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from frameslib.errors import FrameError
from frameslib.model.values import End, is_sequence
from frameslib.study.marking.subject import Subject

TOTAL = "total"


KINDS = {
    "carry_over_factors": r"c\.?o\.?f|carry.?over fac",
    "distribution_factors": r"d\.?f|distribution fac|factor",
    "stiffnesses": r"k$|stiff",
    "fixed_end_moments": r".*(f\.?e\.?m|fixed)|initial",
    TOTAL: r"total|sum|final|σ|∑|end mom|m$",
}
"""How the name of each kind of row starts. Any other row has balancing moments, carry-overs, or both."""


FORM = 'Give a list of rows, such as [("FEM", {"AB": -20, "BA": 20}), ("Balance", {"BA": -8, "BC": -12})].'


MOST_ROWS = 400
RESTATED = re.compile("mod|adj|net|new|initial|total|rev", re.IGNORECASE)
"""A second row of fixed-end moments with such a name takes in the first. Any other, as for a settlement, adds to it."""


class TypedRow(NamedTuple):
    """One row, with its moments clockwise. `kind` is one of KINDS, or else empty."""

    number: int
    label: str
    kind: str
    values: Mapping[End, float]

    def __str__(self) -> str:
        return f"row {self.number}" + f" ({self.label})" * bool(self.label)


def read_table(subject: Subject, table: Any, owner: str) -> list[TypedRow]:
    """Rows are dicts by end, or lists under a row of the ends' names. Each may have its own name first."""
    rows = list(table.items()) if isinstance(table, Mapping) else list(table) if is_sequence(table) else []
    if not 0 < len(rows) <= MOST_ROWS:
        raise FrameError(f"{owner} must have from 1 to {MOST_ROWS} rows. {FORM}")
    columns, lines = list[End](), list[TypedRow]()
    rows = [
        row for row in rows if not (is_sequence(row) and len(row) and re.match("(?i)joint|node", str(next(iter(row)))))
    ]
    for row in rows:
        cells: Any = [row] if isinstance(row, Mapping) else list(row) if is_sequence(row) else []
        if not columns and not lines and (heads := _heads(subject, cells, owner)):
            if len(set(columns := heads)) < len(heads):
                raise FrameError(
                    f"{owner} has two columns for one end. Name each by its near joint and then its far one."
                )
            continue
        has_label = (
            len(cells) > 1
            and isinstance(cells[0], str)
            and (re.match(r"[^\W\d]|∑", cells[0]) or len(cells) != len(columns))
        )
        label = cells.pop(0) if has_label else ""
        cells = cells[0] if len(cells) == 1 and (isinstance(cells[0], Mapping) or is_sequence(cells[0])) else cells
        place = f"{owner}, row {len(lines) + 1}"
        if not isinstance(cells, Mapping) and (not columns or len(cells) != len(columns)):
            remedy = f"Give one for each of the {len(columns)} ends, with None for a blank." if columns else FORM
            raise FrameError(f"{place} has {len(cells)} value{'s' * (len(cells) != 1)}. {remedy}")
        given = (
            {subject.end(k, place): v for k, v in cells.items()}
            if isinstance(cells, Mapping)
            else dict(zip(columns, cells, strict=True))
        )
        values = {
            end: subject.at_end(end, subject.numbers(v)[0] if isinstance(v, str) else v, place)
            for end, v in given.items()
            if v is not None and str(v).strip() not in ("", "nan", "-", "–", "—")
        }
        kind = next((kind for kind, start in KINDS.items() if re.match(start, label.strip().casefold())), "")
        if not (label or lines) and len(rows) > 1 and values and all(0 <= value <= 1 for value in values.values()):
            kind = "distribution_factors"
        if kind == "fixed_end_moments" and (RESTATED.search(label) and any(line.kind == kind for line in lines)):
            if lines[-1].kind == kind:  # the pins have been unlocked with no row to show it
                lines[-1] = lines[-1]._replace(values={})
            else:
                kind = TOTAL
        sign = subject.sign if kind in ("", TOTAL, "fixed_end_moments") else 1
        lines.append(TypedRow(len(lines) + 1, label, kind, {end: sign * value for end, value in values.items()}))
    if not any(line.values for line in lines):
        raise FrameError(f"{owner} has no numbers. {FORM}")
    return lines


def _heads(subject: Subject, cells: Sequence[Any], owner: str) -> list[End]:
    """The ends, if this is a row of their names. It may start with a word such as "End"."""
    cells = list(cells[1]) if len(cells) == 2 and isinstance(cells[1], list) else cells
    if len(cells) < 2 or not all(
        isinstance(cell, str) or (isinstance(cell, tuple) and len(cell) == 2) for cell in cells
    ):
        return []
    try:
        subject.end(cells[0], owner)
    except FrameError:
        cells = cells[1:]
    is_a_row = not isinstance(cells[0], str) and not all(joint in subject.problem.joints for joint in cells[0])
    return [] if is_a_row else [subject.end(cell, owner) for cell in cells]
