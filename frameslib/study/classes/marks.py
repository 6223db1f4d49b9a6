"""`frameslib mark`: each student's marks, and a word wherever they may not be what the lecturer meant."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from frameslib.errors import FrameError, listing
from frameslib.study.classes.answer_rows import AnswerRow, answer_rows, is_right, ticks
from frameslib.study.classes.answers_file import answers_file
from frameslib.study.classes.as_made import BEYOND_CHANCE, as_answered, as_in_the_key, check_against, their_key
from frameslib.study.classes.key import AnswerKey, SavedKey
from frameslib.study.classes.names import Register, folded, spellings, tidied
from frameslib.study.classes.spreadsheets import Note, csv_line
from frameslib.study.typed_answers import conversion


def mark_answers(
    key: AnswerKey, path: Path, *, listed: Sequence[str] | None, key_path: Path | None, column: str | None, note: Note
) -> list[str]:
    """The lines of the table of marks."""
    if saved := their_key(key, path, key_path, note):
        key = as_in_the_key(key, saved, note)
    register = _register(listed, saved)
    found = answer_rows(answers_file(path, key.headings, register, column, note), key.headings, register, note)
    if not found:
        raise FrameError(f"No row of {path} could be marked. Check that it is for this class.")
    if saved:
        check_against(saved, key, found, note)
    else:
        key = as_answered(key, found, path, note)
    for row in (row for row in found if key.known and row.student not in key.known):
        raise FrameError(f"{path}, row {row.number}: {row.student!r} is not in the key. Give the sheets' --secret.")
    found = [
        row if saved and row.student in saved.answers else _respelt(key, row, path, not register, note) for row in found
    ]
    _note_doubts(key, found, path, note)
    _note_noughts(key, found, note, is_listed=bool(register), has_key=bool(saved))
    lines = [csv_line(["student", *map(str, key.headings), "total"])]
    for row in found:
        marks = [right.marks * is_so for right, is_so in zip(key.answers(row.student), ticks(key, row), strict=True)]
        lines.append(csv_line([row.student, *marks, sum(marks)]))
    return lines


def _register(listed: Sequence[str] | None, saved: SavedKey | None) -> Register | None:
    """A class list says who is expected. The key knows best how each seed was spelt."""
    seeds = Register(saved.answers if saved else ())
    if listed is None:
        return seeds if saved else None
    spelt = {folded(seed): seed for seed in seeds.names}
    return Register(name if name in seeds.names else spelt.get(folded(name), name) for name in listed)


def _respelt(key: AnswerKey, row: AnswerRow, path: Path, any_case: bool, note: Note) -> AnswerRow:
    """The answers under the seed that they were worked for, which may be another spelling of the name."""
    first, *others = (replace(row, student=name) for name in spellings(row.student, any_case=any_case))
    tried, score = sum(given is not None for given in row.answers), sum(ticks(key, first))
    if not others or score == tried or (score >= BEYOND_CHANCE and 2 * score > tried):
        return first
    best = max(others, key=lambda other: sum(ticks(key, other)))
    if (gain := sum(ticks(key, best)) - score) <= 0:
        return first
    place = f"{path}, row {row.number}: {first.student!r}"
    spelling = ascii(best.student) if tidied(best.student) == first.student else repr(best.student)
    remedy = "--class settles the spelling." if any_case else "--key settles the spelling."
    if gain > 1 or 2 * score < tried <= 2 * (score + gain):  # one answer among many may fit by chance
        note(f"{place} was marked as {spelling}, whose numbers it fits. {remedy}")
        return best
    note(f"{place} was marked as it is spelt. As {spelling} it would have one more right. {remedy}")
    return first


def _note_doubts(key: AnswerKey, found: Sequence[AnswerRow], path: Path, note: Note) -> None:
    """Name each cell whose mark rests on a choice: of a decimal mark, or to pass over its unit."""
    units = defaultdict(list)
    for row in found:
        for heading, given, right in zip(key.headings, row.answers, key.answers(row.student), strict=True):
            if given is None:
                continue
            if conversion(unit := given.readings[0].unit, right.unit) is None:
                units[str(heading), unit, right.unit].append(row.number)
            fitting = next((each for each in given.readings if is_right(each, right)), None)
            if fitting and fitting is not given.usual:
                place = f"{path}, row {row.number} ({row.student!r}), question {heading}"
                note(f"{place}: {given.text!r} has two readings. It was taken as {fitting.value:g}, which is right.")
    for (label, unit, wanted), rows in units.items():
        cause = f"cannot be converted to {wanted}" if wanted else "was not checked, since the question names none"
        where = f"{path}, row{'s' * (len(rows) > 1)} {listing(rows, 20)}, question {label}"
        note(f"{where}: the unit {unit} {cause}. The number was marked as it stands.")


def _note_noughts(key: AnswerKey, found: Sequence[AnswerRow], note: Note, *, is_listed: bool, has_key: bool) -> None:
    if blank := [repr(row.student) for row in found if not any(row.answers)]:
        note(f"Every answer is missing or unreadable for: {listing(blank, len(blank))}.")
    tried = [row for row in found if any(row.answers)]
    noughts = [f"{row.student!r} (row {row.number})" for row in tried if not any(ticks(key, row))]
    if noughts and not is_listed:
        note(f"No right answer from: {listing(noughts, len(noughts))}. A name may be misspelt; --class settles that.")
    seeded = [bool(heading.item.question.picks(0, key.seeding.varied)) for heading in key.headings]
    seen = [
        tick
        for row in tried
        for tick, given, is_seeded in zip(ticks(key, row), row.answers, seeded, strict=True)
        if given and is_seeded
    ]
    if seen and sum(seen) <= len(seen) / 5:
        doubt = "the secret is the same" if key.seeding.secret else "the sheets had no --secret"
        check = f"{doubt}, and that the questions are those of the sheets. Naming their key with --key settles both"
        check = "the key is that of these sheets, and each column has its own heading" if has_key else check
        note(f"Only {sum(seen)} of {len(seen)} answers are right, so do not use these marks yet. Check that {check}.")
