"""A whole solution with one slip in it, and the two questions that ask where it is and what should be there."""

import hashlib
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

from frameslib.errors import FrameError
from frameslib.study.marking.slips import words_for
from frameslib.study.tutoring.answers import Count
from frameslib.study.tutoring.attempt import Attempt
from frameslib.study.tutoring.lesson import Ask, Lesson, Stage
from frameslib.text.blocks import say
from frameslib.text.steps import Step

Item = TypeVar("Item")


class Planted(NamedTuple):
    """The `wrong` values of one step, by their keys, and what was done."""

    number: int
    wrong: Mapping[Hashable, Any]
    words: str


@dataclass(frozen=True)
class _WhichStep(Count):
    def remark(self, theirs: Any, due: Any) -> str:
        if theirs < due:
            return "That step is right. Look further on."
        return "That step follows rightly from the values above it. Look earlier."


def _shuffled(items: Sequence[Item], seed: object) -> list[Item]:
    """A digest, unlike a random generator, is the same in every version of Python."""
    return [items[i] for i in sorted(range(len(items)), key=lambda i: hashlib.sha256(f"{seed}/{i}".encode()).digest())]


def _as_a_fact(guess: str) -> str:
    for doubt, fact in (("You seem to have", "The writer has"), ("seems to have", "has"), ("seem to have", "have")):
        guess = guess.replace(doubt, fact)
    return guess.replace("seems to be", "is")


def _slips(attempt: Attempt, stage: Stage, seed: object) -> Iterator[tuple[dict[Hashable, Any], str]]:
    """The usual ones first, and then those of a careless hand."""
    made = {ask.key: attempt.slips_in(ask) for ask in stage.asks}
    named = sorted({key for slips in made.values() for key in slips if isinstance(key, str)})
    for slip in (*_shuffled(range(len(attempt.slips)), seed), *_shuffled(named, seed)):
        own = [(ask, *made[ask.key][slip]) for ask in stage.asks if slip in made[ask.key]]
        if isinstance(slip, str) and any(ask.kind.answer(due.value) == 0 for ask, _, due in own):
            continue  # an integral of nothing would give itself away
        if wrong := {
            a.key: due.value for a, _, due in own if a.kind.shown(due.value) != attempt.line(a, attempt.true)[0]
        }:
            yield wrong, _as_a_fact(words_for(own[0][1], attempt.lesson.subject.sign))
    for ask in _shuffled(stage.asks, seed):
        yield from (
            ({ask.key: value}, words) for value, words in _shuffled(list(ask.kind.spoilt(attempt.true[ask.key])), seed)
        )


def _is_wrong(lesson: Lesson, ask: Ask, value: Any) -> bool:
    """Some slips give a value that is sound by another habit, or that is within rounding of the right one."""
    feedback = Attempt(lesson).check(ask, ask.kind.answer(value))
    return feedback.marked and not feedback


def plant(lesson: Lesson, seed: object) -> Planted:
    attempt = Attempt(lesson)
    for number, stage in _shuffled(list(enumerate(lesson.stages, 1)), seed):
        for wrong, words in () if stage.is_set_up else _slips(attempt, stage, seed):
            key = next(iter(wrong))
            if _is_wrong(lesson, attempt.asks[key], wrong[key]):
                return Planted(number, wrong, words)
    raise FrameError("tutor: this solution has no value in which to plant a slip. Put a load on the frame.")


def hunt_for(lesson: Lesson, planted: Planted) -> tuple[list[Step], Lesson]:
    """The solution with the slip carried through it, and a lesson that asks for the slip."""
    attempt, stage = Attempt(lesson), lesson.stages[planted.number - 1]
    for key, value in planted.wrong.items():
        attempt.exact.enter(key, value)
    drawn = next((each for each in lesson.stages if each.task[1:]), None)  # the primary structure
    steps = [
        Step(
            f"{number}. {each.title}",
            [*(each.task[1:] if each is drawn else ()), *each.made(attempt.exact), attempt.lines(each)],
        )
        for number, each in enumerate(lesson.stages, 1)
    ]
    hunt, first = Lesson(lesson.subject, lesson.result, dict(lesson.cells)), attempt.asks[next(iter(planted.wrong))]
    words = "This solution has one slip, and every later step follows from it. In which step is it? Give its number."
    hunt.stage(
        "Find the slip",
        [words],
        "Work down from the top, and test each step against the one before. Signs, and what a stiffness or a fixed-end "
        "moment is for a pinned end, are the first things to doubt.",
        [hunt.ask("step", "Step", words, _WhichStep(lesson.subject, {}), lambda _: planted.number)],
        lambda: [say(f"The slip is in step {planted.number}: {stage.title.lower()}.")],
    )
    words = f"The first wrong line is that for {first.name}, in step {planted.number}. {first.prompt}"
    hunt.stage(
        "Put it right",
        [words],
        stage.hint,
        [first._replace(prompt=words)],
        lambda: [say(planted.words), *stage.working()],
    )
    return steps, hunt
