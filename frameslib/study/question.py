"""A question whose numbers a seed picks from its writer's lists."""

import hashlib
import inspect
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, overload

from frameslib.errors import FrameError, suggest
from frameslib.model.values import is_sequence, is_whole
from frameslib.study.asking import Exercise
from frameslib.study.tasks import Task
from frameslib.study.variety import Steps, widened


@dataclass(frozen=True, repr=False, eq=False)
class Question:
    """A function that makes a `Task`, and the values that its arguments may take. Call it for an `Exercise`."""

    make: Callable[..., Task]
    choices: Mapping[str, Sequence[Any]]
    wider: Mapping[str, Sequence[Any]]
    """The longer lists from which a seed picks when it is asked to be `varied`."""

    def __call__(self, /, *, seed: int | str | None = None, varied: bool = False, **values: Any) -> Exercise:
        return Exercise(self.title, self.task(seed, varied, **values))

    @property
    def title(self) -> str:
        return as_title(self.make.__name__)

    def picks(self, seed: int | str | None, varied: bool = False) -> dict[str, int]:
        """The place in each list of the value that a seed takes. Seeds with the same picks get the same task."""
        if seed is None:
            return dict.fromkeys(self.choices, 0)
        # A digest, unlike a random generator, is the same in every version of Python.
        start = f"{checked_seed(seed)}/{self.make.__name__}"
        return {
            name: int.from_bytes(hashlib.sha256(f"{start}/{name}".encode()).digest()[:8]) % len(values)
            for name, values in self._lists(varied).items()
        }

    def _lists(self, varied: bool) -> Mapping[str, Sequence[Any]]:
        return {**self.choices, **self.wider} if varied else self.choices

    def task(self, /, seed: int | str | None = None, varied: bool = False, **values: Any) -> Task:
        """With the values that are given, and the others as the seed picks them."""
        for name in values.keys() - self.choices.keys() - self.wider.keys():
            remedy = suggest(name, ["seed", *self.choices])
            raise TypeError(f"{self.make.__name__} has no choice called {name!r}. {remedy}")
        lists = self._lists(varied and seed is not None)
        values = {name: lists[name][place] for name, place in self.picks(seed, varied).items()} | values
        call = f"{self.make.__name__}({', '.join(f'{name}={value!r}' for name, value in values.items())})"
        try:
            task = self.make(**values)
        except FrameError as error:  # one student's numbers may fail where all the others' serve
            raise FrameError(f"{call}: {error}") from error
        if not isinstance(task, Task):
            returned = "nothing" if task is None else f"a {type(task).__name__}"
            raise FrameError(f'{call} returns {returned}. End it with return fl.Task("...", answer=...).')
        return task

    def __repr__(self) -> str:
        return f'<Question: try it with {self.make.__name__}() or {self.make.__name__}(seed="Ana")>'


@overload
def question(make: Callable[..., Task], /, *, varied: Steps = None, **choices: Sequence[Any]) -> Question: ...
@overload
def question(*, varied: Steps = None, **choices: Sequence[Any]) -> Callable[[Callable[..., Task]], Question]: ...
def question(make: Callable[..., Task] | None = None, /, *, varied: Steps = None, **choices: Sequence[Any]) -> Any:
    """Mark a function that returns a `Task` as a question whose numbers can change from student to student.

    Calling it then gives an exercise, as `exercise` does. With no arguments it takes the first of each list, with
    `seed=` those that a student's name or number picks, and with `span=7` that very value. A seed picks by the names
    of the function and its arguments, so a new name or a changed list gives every student new numbers.

    Parameters
    ----------
    **choices
        For each argument of the function, a list of the values that it may take. With none, leave the brackets out.
    varied
        More values, for the sheets of a large class. `{"span": 0.25}` allows every step of 0.25 from the least span
        to the greatest, and `{"P": [10, 12, 15]}` gives a list, which may be for an argument that has a default.

    Examples
    --------
    >>> import frameslib as fl
    >>> @fl.question(span=[6, 8], w=[10, 12, 15])
    ... def a_simple_span(span, w):
    ...     words = f"A simple span of {span} m carries {w} kN/m. Find the moment at midspan, in kN·m."
    ...     return fl.Task(words, answer=w * span**2 / 8)
    >>> a_simple_span().check(45)
    Right: it is 45.
    >>> a_simple_span(span=4).answer
    20.0
    """
    if make is None:
        return lambda make: question(make, varied=varied, **choices)
    if not inspect.isfunction(make):
        raise FrameError(
            f"question: {make!r} is not a function. Name each list, as in @fl.question(span=[6, 8]), and put that "
            "line just above a def."
        )
    for name, values in choices.items():
        if not is_sequence(values) or len(values) == 0:
            raise FrameError(f"{make.__name__}: {name} is {values!r}. Give a list of one or more values.")
    wider = widened(make.__name__, choices, varied)
    _check_arguments(make, choices)
    _check_arguments(make, {*choices, *wider})
    return Question(make, {name: tuple(values) for name, values in choices.items()}, wider)


def _check_arguments(make: Callable[..., Task], choices: Collection[str]) -> None:
    owner, signature = make.__name__, inspect.signature(make)
    for name in {"seed", "varied"} & {*choices, *signature.parameters}:
        raise FrameError(f"{owner}: {name} is what picks the choices, and cannot be one of them. Use another name.")
    for name in choices:
        try:
            signature.bind_partial(**{name: None})
        except TypeError:
            remedy = suggest(name, signature.parameters) if signature.parameters else "Add it to the def."
            raise FrameError(f"{owner} has choices for {name!r}, but takes no such keyword. {remedy}") from None
    for name, argument in signature.parameters.items():
        is_starred = argument.kind in (argument.VAR_POSITIONAL, argument.VAR_KEYWORD)
        if name not in choices and argument.default is argument.empty and not is_starred:
            raise FrameError(f"{owner} has no choices for {name!r}. List them: @fl.question({name}=[...]).")


def checked_seed(seed: int | str) -> int | str:
    if not (is_whole(seed) or isinstance(seed, str)):
        raise FrameError(f"seed is {seed!r}. Give a whole number or a name.")
    return seed


def as_title(name: str) -> str:
    words = name.replace("_", " ").strip()
    return words[:1].upper() + words[1:]
