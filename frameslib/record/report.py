"""The verdicts on the record, summed up by source, by section and by erratum."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from frameslib.api.display import Sheet, Typeset
from frameslib.errors import listing
from frameslib.text.blocks import say
from frameslib.text.steps import Block, Step
from frameslib.text.tables import Table

STATUSES = ("agrees", "erratum", "unreadable", "fails")
LISTED = 12
"""A report gives its errata in full if they have no more than this many reasons."""


class Outcome(NamedTuple):
    """The verdict on one printed value. `status` is "agrees", "erratum", "unreadable" or "fails"."""

    source: str
    place: str
    printed: str
    computed: str
    status: str
    reason: str


def _grouped(
    results: Iterable[Outcome], key: Callable[[Outcome], tuple[str, ...]]
) -> dict[tuple[str, ...], list[Outcome]]:
    groups = defaultdict(list)
    for result in results:
        groups[key(result)].append(result)
    return groups


def _in_reading_order(key: tuple[str, ...]) -> list[str]:
    return [re.sub(r"\d+", lambda number: number[0].zfill(4), part) for part in key]


def _section(result: Outcome) -> str:
    return result.place.partition(",")[0]


def _counts(results: Iterable[Outcome], key: Callable[[Outcome], tuple[str, ...]], *header: str) -> Table:
    groups = _grouped(results, key)
    counts = {name: Counter(result.status for result in groups[name]) for name in sorted(groups, key=_in_reading_order)}
    rows = [[*name, *(f"{count[status]:,}" for status in STATUSES)] for name, count in counts.items()]
    return Table([*header, *STATUSES], rows, words=range(len(header)))


@dataclass(frozen=True, repr=False)
class _Whole(Sheet):
    """A table that is folded away, but never cut short."""

    _cuts = False


@dataclass(frozen=True, repr=False)
class Report(Typeset):
    """The verdicts on printed values. `passed` is true if none fails."""

    results: Sequence[Outcome]

    @property
    def passed(self) -> bool:
        return all(result.status != "fails" for result in self.results)

    def coverage(self) -> Sheet:
        """The count of each verdict in each section of each source."""
        return _Whole(
            [Step("Coverage", [_counts(self.results, lambda r: (r.source, _section(r)), "source", "section")])]
        )

    def errata(self) -> Sheet:
        """One row for each slip: where it is, how many entries it spoils, the first of them, and its likely cause."""
        groups = _grouped((r for r in self.results if r.status == "erratum"), lambda r: (r.source, r.reason))
        rows = []
        for (source, reason), (first, *others) in sorted(groups.items(), key=lambda g: _in_reading_order(g[1][0][:2])):
            is_short = len(first.printed + first.computed) < 160
            values = f"{first.printed} should be {first.computed}. " * is_short
            rows.append(
                [f"{re.split(r'[,(]', source)[0].strip()}, {first.place}", str(1 + len(others)), values + reason]
            )
        return _Whole([Step("Errata", [Table(["first place", "entries", "the slip"], rows, words=(0, 2))])])

    def details(self, status: str) -> Sheet:
        """Every entry of one status, as printed and as computed, with its reason."""
        blocks: list[Block] = []
        for (reason,), listed in _grouped(
            (r for r in self.results if r.status == status), lambda r: (r.reason,)
        ).items():
            cells = [[r.place, r.printed, r.computed] for r in listed]
            if max(len("".join(row)) for row in cells) < 90:
                blocks.append(Table(["place", "printed", "computed"], cells))
            else:
                blocks += [say(f"{a}. Printed: {b}." + f" Computed: {c}." * bool(c)) for a, b, c in cells]
            blocks.append(say(reason))
        title = {"agrees": "Agreements", "erratum": "Errata", "unreadable": "Unreadable", "fails": "Failures"}[status]
        return Sheet([Step(title, blocks)] if blocks else [])

    @property
    def steps(self) -> Sequence[Step]:  # type: ignore[override]
        blocks: list[Block] = [_counts(self.results, lambda result: (result.source,), "source")]
        reasons = {status: len({r.reason for r in self.results if r.status == status}) for status in STATUSES[1:3]}
        if many := [status for status, count in reasons.items() if count > LISTED]:
            blocks.append(say(f"Name a source and a place to see each {listing(many)} entry, or ask for the details."))
        steps = [Step("The printed record against the library", blocks)]
        return steps + [step for status in STATUSES[1:] if status not in many for step in self.details(status).steps]
