"""`frameslib mark`: each student's marks, and a word wherever they may not be what the lecturer meant."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from frameslib.errors import FrameError, listing
from frameslib.study.classes.answer_rows import AnswerRow, answer_rows, is_right
from frameslib.study.classes.answers_file import answers_file
from frameslib.study.classes.key import AnswerKey, SavedKey, key_if_any, saved_key
from frameslib.study.classes.names import Register, folded, spellings, tidied
from frameslib.study.classes.spreadsheets import Note, csv_line
from frameslib.study.problem_sheets import Seeding
from frameslib.study.typed_answers import conversion

BEYOND_CHANCE = 3
"""So many right answers show that they were worked for these numbers."""
SAMPLE = 40
"""So many students show which numbers a class was given."""
_MADE = {"plain": "with neither --varied nor --secret", "varied": "with --varied", "secret": "with --secret"}


def mark_answers(
    key: AnswerKey, path: Path, *, listed: Sequence[str] | None, key_path: Path | None, column: str | None, note: Note
) -> list[str]:
    """The lines of the table of marks."""
    saved = _saved_key(key, path, key_path, note)
    register = _register(listed, saved)
    found = answer_rows(answers_file(path, key.headings, register, column, note), key.headings, register, note)
    if not found:
        raise FrameError(f"No row of {path} could be marked. Check that it is for this class.")
    if saved:
        _check_against(saved, key, found, note)
    found = [
        row if saved and row.student in saved.answers else _respelt(key, row, path, not register, note) for row in found
    ]
    if not saved:
        _check_the_numbers(key, found, path, note)
    _note_doubts(key, found, path, note)
    _note_noughts(key, found, note, is_listed=bool(register))
    lines = [csv_line(["student", *map(str, key.headings), "total"])]
    for row in found:
        marks = [right.marks * is_so for right, is_so in zip(key.answers(row.student), _ticks(key, row), strict=True)]
        lines.append(csv_line([row.student, *marks, sum(marks)]))
    return lines


def _ticks(key: AnswerKey, row: AnswerRow) -> list[bool]:
    return [
        given is not None and any(is_right(reading, right) for reading in given.readings)
        for given, right in zip(row.answers, key.answers(row.student), strict=True)
    ]


def _saved_key(key: AnswerKey, answers: Path, path: Path | None, note: Note) -> SavedKey | None:
    """The one that was named, or else one for these questions that lies beside the answers."""
    saved = saved_key(path, note) if path else key_if_any(answers.with_name("key.csv"))
    if not saved:
        return None
    if not saved.has_the_questions_of(key):
        has = listing(f"{number} ({source})" for number, source in saved.sources.items())
        if path:
            raise FrameError(f"{path} has other questions: {has}. Give the same questions as for the sheets.")
        note(f"{saved.path} was not used, since it has other questions: {has}.")
        return None
    if saved.numbers != key.seeding.name:
        raise FrameError(
            f"{saved.path} shows that the sheets were made {_MADE.get(saved.numbers, 'in another way')}. Mark them in "
            "the same way, or name the right key with --key."
        )
    note(f"The names are spelt as in {saved.path}.")
    return saved


def _register(listed: Sequence[str] | None, saved: SavedKey | None) -> Register | None:
    """A class list says who is expected. The key knows best how each seed was spelt."""
    seeds = Register(saved.answers if saved else ())
    if listed is None:
        return seeds if saved else None
    spelt = {folded(seed): seed for seed in seeds.names}
    return Register(name if name in seeds.names else spelt.get(folded(name), name) for name in listed)


def _check_against(saved: SavedKey, key: AnswerKey, found: Sequence[AnswerRow], note: Note) -> None:
    changed = saved.differences(key, (row.student for row in found))
    can_change = {str(heading) for heading in key.headings if heading.item.question.picks(0, varied=True)}
    if changed and key.seeding.secret and 2 * len(changed) >= len(can_change):
        raise FrameError(
            f"This secret does not give the answers in {saved.path}. Give the one that the sheets were made with. If "
            "you have changed the questions since, move the key away and use --class."
        )
    if changed:
        note(f"Question {listing(changed)} has changed since {saved.path} was written. Today's answers were used.")


def _respelt(key: AnswerKey, row: AnswerRow, path: Path, any_case: bool, note: Note) -> AnswerRow:
    """The answers under the seed that they were worked for, which may be another spelling of the name."""
    first, *others = (replace(row, student=name) for name in spellings(row.student, any_case=any_case))
    tried, score = sum(given is not None for given in row.answers), sum(_ticks(key, first))
    if not others or score == tried or (score >= BEYOND_CHANCE and 2 * score > tried):
        return first
    best = max(others, key=lambda other: sum(_ticks(key, other)))
    if (gain := sum(_ticks(key, best)) - score) <= 0:
        return first
    place = f"{path}, row {row.number}: {first.student!r}"
    spelling = ascii(best.student) if tidied(best.student) == first.student else repr(best.student)
    remedy = "--class settles the spelling." if any_case else "--key settles the spelling."
    if gain > 1 or 2 * score < tried <= 2 * (score + gain):  # one answer among many may fit by chance
        note(f"{place} was marked as {spelling}, whose numbers it fits. {remedy}")
        return best
    note(f"{place} was marked as it is spelt. As {spelling} it would have one more right. {remedy}")
    return first


def _check_the_numbers(key: AnswerKey, found: Sequence[AnswerRow], path: Path, note: Note) -> None:
    """With no key to say how the sheets were made, see whether the answers fit the other way far better."""
    other = AnswerKey(key.chosen, Seeding(varied=not key.seeding.varied))
    try:
        pairs = [
            pair
            for row in [row for row in found if any(row.answers)][:SAMPLE]
            for pair in zip(_ticks(key, row), _ticks(other, row), strict=True)
        ]
    except FrameError:  # numbers that cannot be solved were given to nobody
        return
    only_here, only_there = pairs.count((True, False)), pairs.count((False, True))
    words = f"The answers in {path} fit sheets that were made {_MADE[other.seeding.name]}"
    if only_there >= BEYOND_CHANCE * (only_here + 1) and not key.seeding.secret:
        raise FrameError(f"{words}. Mark them in the same way, or name their key with --key.")
    if only_there > only_here:
        note(f"{words} better than these. If yours were, mark them in the same way.")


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


def _note_noughts(key: AnswerKey, found: Sequence[AnswerRow], note: Note, *, is_listed: bool) -> None:
    if blank := [repr(row.student) for row in found if not any(row.answers)]:
        note(f"Every answer is missing or unreadable for: {listing(blank, len(blank))}.")
    tried = [row for row in found if any(row.answers)]
    noughts = [f"{row.student!r} (row {row.number})" for row in tried if not any(_ticks(key, row))]
    if noughts and not is_listed:
        note(f"No right answer from: {listing(noughts, len(noughts))}. A name may be misspelt; --class settles that.")
    seeded = [bool(heading.item.question.picks(0, key.seeding.varied)) for heading in key.headings]
    ticks = [
        tick
        for row in tried
        for tick, given, is_seeded in zip(_ticks(key, row), row.answers, seeded, strict=True)
        if given and is_seeded
    ]
    if ticks and sum(ticks) <= len(ticks) / 5:
        doubt = "the secret is the same" if key.seeding.secret else "the sheets had no --secret"
        note(
            f"Only {sum(ticks)} of {len(ticks)} answers are right. Check that {doubt}, and that the questions are "
            "those of the sheets, before you use these marks."
        )
