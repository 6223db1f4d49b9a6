"""How the sheets that are being marked were made, as their key or the answers themselves show."""

from collections.abc import Sequence
from pathlib import Path

from frameslib.errors import FrameError, listing
from frameslib.study.classes.answer_rows import AnswerRow, ticks
from frameslib.study.classes.key import AnswerKey, SavedKey, key_if_any, saved_key
from frameslib.study.classes.spreadsheets import Note
from frameslib.study.problem_sheets import Seeding

BEYOND_CHANCE = 3
"""So many right answers show that they were worked for these numbers."""
SAMPLE = 40
"""So many students show which numbers a class was given."""
_MADE = {"plain": "with neither --varied nor --secret", "varied": "with --varied", "secret": "with --secret"}


def their_key(key: AnswerKey, answers: Path, path: Path | None, note: Note) -> SavedKey | None:
    """The one that was named, or else one for these questions that lies beside the answers."""
    saved = saved_key(path, note) if path else key_if_any(answers.with_name("key.csv"))
    if saved and not saved.has_the_questions_of(key):
        has = listing(f"{number} ({source})" for number, source in saved.sources.items())
        if path:
            raise FrameError(f"{path} has other questions: {has}. Give the same questions as for the sheets.")
        note(f"{saved.path} was not used, since it has other questions: {has}.")
        return None
    return saved


def as_in_the_key(key: AnswerKey, saved: SavedKey, note: Note) -> AnswerKey:
    """An option that was left out is made good. One that the key contradicts is refused."""
    if saved.numbers == key.seeding.name:
        note(f"The names are spelt as in {saved.path}.")
        return key
    made = f"{saved.path} shows that the sheets were made {_MADE.get(saved.numbers, 'in another way')}"
    if key.seeding.varied or saved.numbers not in _MADE:
        raise FrameError(f"{made}. Mark them in the same way, or name the right key with --key.")
    if saved.numbers == "secret":
        note(f"{made}. Its names and answers were used as they stand.")
        return saved.in_place_of(key)
    note(f"{made}. They were marked in that way, with its names.")
    return AnswerKey(key.chosen, Seeding(varied=True))


def check_against(saved: SavedKey, key: AnswerKey, found: Sequence[AnswerRow], note: Note) -> None:
    changed = saved.differences(key, (row.student for row in found))
    can_change = {str(heading) for heading in key.headings if heading.item.question.picks(0, varied=True)}
    if changed and key.seeding.secret and 2 * len(changed) >= len(can_change):
        raise FrameError(
            f"This secret does not give the answers in {saved.path}. Give the one that the sheets were made with, or "
            "leave it out to mark by the key. If you have changed the questions, move the key away and use --class."
        )
    if changed:
        note(f"Question {listing(changed)} has changed since {saved.path} was written. Today's answers were used.")


def as_answered(key: AnswerKey, found: Sequence[AnswerRow], path: Path, note: Note) -> AnswerKey:
    """With no key to say whether the sheets were varied, see whether the answers fit the other way far better."""
    other = AnswerKey(key.chosen, Seeding(varied=not key.seeding.varied))
    sample = [row for row in found if any(row.answers)][:SAMPLE]
    try:
        pairs = [pair for row in sample for pair in zip(ticks(key, row), ticks(other, row), strict=True)]
    except FrameError:  # numbers that cannot be solved were given to nobody
        return key
    only_here, only_there = pairs.count((True, False)), pairs.count((False, True))
    words = f"The answers in {path} fit sheets that were made {_MADE[other.seeding.name]}"
    if only_there >= BEYOND_CHANCE * (only_here + 1) and not key.seeding.secret:
        if key.seeding.varied:
            raise FrameError(f"{words}. Mark them in the same way, or name their key with --key.")
        note(f"{words}, and were marked in that way.")
        return other
    if only_there > only_here:
        note(f"{words} better than these. If yours were, mark them in the same way.")
    return key
