"""A tutor for any frame."""

from collections.abc import Hashable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from frameslib.api.display import Document, Sheet
from frameslib.api.frame import Frame
from frameslib.api.solution import SignConvention, Solution
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.plots import loads_of
from frameslib.errors import FrameError, listing, suggest
from frameslib.limits import limit
from frameslib.model.loads import Loads
from frameslib.model.values import is_whole
from frameslib.study.marking.subject import Subject, subject_of
from frameslib.study.tutoring.attempt import Attempt, Feedback
from frameslib.study.tutoring.force_method import by_the_force_method
from frameslib.study.tutoring.lesson import Stage
from frameslib.study.tutoring.moment_distribution import by_moment_distribution
from frameslib.study.tutoring.planting import hunt_for, plant
from frameslib.study.tutoring.slope_deflection import by_slope_deflection
from frameslib.text.blocks import say
from frameslib.text.notation import unit, written
from frameslib.text.steps import Step

if TYPE_CHECKING:
    from frameslib.api.picture import Picture

FORCE_METHOD = "the force method"
LESSONS = {
    "slope deflection": by_slope_deflection,
    "moment distribution": by_moment_distribution,
    FORCE_METHOD: by_the_force_method,
}
OTHER_NAMES = dict.fromkeys(["force method", "force", "least work", "flexibility", "flexibility method"], FORCE_METHOD)
MOST_MEMBERS = 24


class Score(NamedTuple):
    """The steps that were right at the first try, and the steps that are asked."""

    marks: int
    out_of: int


class TutorQuestion:
    """One box of one `step`."""

    def __init__(self, attempt: Attempt, key: Hashable, stage: Stage) -> None:
        self._attempt, self._key, self._stage = attempt, key, stage
        self.step, self.prompt, self.hint = stage.title, attempt.ask_for(key).prompt, stage.hint

    @property
    def answer(self) -> Any:
        """What is right, given the answers so far: a number, or a formula as text."""
        return self._attempt.answer(self._attempt.ask_for(self._key))

    def check(self, value: Any) -> Feedback:
        """Mark a number, or a formula as text. A wrong one is carried forward until it is put right."""
        return self._attempt.check(self._attempt.ask_for(self._key), value)

    def show(self) -> Sheet:
        """The working of its step."""
        self._attempt.ask_for(self._key)
        stage = next(each for each in self._attempt.lesson.stages if each.title == self.step)
        return Sheet([Step(self.step, self._attempt.show(stage))])

    def __repr__(self) -> str:
        return self.prompt


class Tutor:
    """In a notebook it asks for each step in turn. `questions` has the same questions, for a program."""

    def __init__(self, subject: Subject, method: str, given: int, slip: int | str | None) -> None:
        self.method, self._subject, self._given = method, subject, given
        self._lesson = LESSONS[method](subject)
        self.planted: Sequence[Step] = ()
        if slip is not None:
            self.planted, self._lesson = hunt_for(self._lesson, plant(self._lesson, slip))
        self.start_again()

    def start_again(self) -> None:
        """Forget every answer."""
        self.attempt = Attempt(self._lesson, partial(by_the_force_method, self._subject))

    def is_given(self, index: int) -> bool:
        """Whether a step, counted from 0, is shown and not asked. One is always left to ask."""
        count = len(self.attempt.lesson.stages)
        return index < min(self._given, count - 1) or index >= max(count + min(self._given, 0), 1)

    @property
    def _asked(self) -> list[Stage]:
        return [stage for index, stage in enumerate(self.attempt.lesson.stages) if not self.is_given(index)]

    @property
    def questions(self) -> list[TutorQuestion]:
        """In order. With the force method, those after the choice of redundants are for the reader's own choice."""
        return [TutorQuestion(self.attempt, ask.key, stage) for stage in self._asked for ask in stage.asks]

    @property
    def score(self) -> Score:
        return Score(sum(map(self.attempt.has_won, self._asked)), len(self._asked))

    @property
    def solution(self) -> Solution:
        """The true one, by the same method."""
        return Solution(self.method, self.attempt.lesson.result)

    @property
    def picture(self) -> "Picture":
        from frameslib.api.picture import Picture

        return Picture(loads_of(self._subject.posed, Arrangement()))

    @property
    def problem(self) -> Document:
        """What is on the page before the first question: the frame, the conventions, and any solution with a slip."""
        subject, write = self._subject, self._lesson.write
        words = f"End moments and rotations are {subject.sense} positive."
        if write.EI is not None and subject.EI != 1:
            words += f" EI stands for {written(subject.EI)} {unit(subject.problem.frame, 'EI')}".rstrip() + "."
        if slack := [tie for tie in subject.problem.ties if tie in subject.problem.slack]:
            words += (
                f" These loads leave {listing(slack)} slack, so take the frame without "
                f"{'it' if len(slack) == 1 else 'them'}."
            )
        title = f"{'Find the slip' if self.planted else 'Work this frame'}: {self.method}"
        return Document(
            title, [Sheet([Step(title, [say(words)])]), self.picture, *[Sheet(self.planted)] * bool(self.planted)]
        )

    def __repr__(self) -> str:
        steps = listing((stage.title.lower() for stage in self._asked), 20)
        return f"Run this cell for a tutor that marks each of your steps: {steps}."

    def _ipython_display_(self) -> None:
        from IPython.display import display

        from frameslib.study.tutoring.box import TutorBox

        display(*self.problem.parts, TutorBox(self))


def tutor(
    frame: Frame,
    loads: Loads,
    *,
    method: str = "slope deflection",
    signs: SignConvention = "clockwise",
    given: int = 0,
    slip: int | str | None = None,
) -> Tutor:
    """Ask for each step of a hand calculation in turn, with a hint, a "show me", and feedback at once.

    An error is carried forward: later steps are marked against your own values, so one slip costs one mark.

    Parameters
    ----------
    method
        "slope deflection", "moment distribution" or "force method".
    signs
        Which way your end moments and rotations are positive: "clockwise" or "anticlockwise".
    given
        How many steps are shown and not asked: the first 3 for `given=3`, or the last 3 for `given=-3`.
    slip
        A number or a name. The tutor then shows a whole solution with one slip in it, which this picks, to be found.

    Examples
    --------
    >>> import frameslib as fl
    >>> first = fl.tutor(fl.bent(6, 4), [fl.JointLoad("B", fx=10)]).questions[0]
    >>> first.check("yes")
    Right. It has 1 independent sway.
    """
    name = " ".join(str(getattr(method, "__name__", method)).lower().replace("-", " ").replace("_", " ").split())
    if (name := OTHER_NAMES.get(name, name)) not in LESSONS:
        raise FrameError(
            f"tutor: method is {method!r}. "
            f"{suggest(method, ['slope deflection', 'moment distribution', 'force method'])}"
        )
    if not is_whole(given):
        raise FrameError(
            f"tutor: given is {given!r}. Give a whole number of steps: 3 for the first three, -3 for the last."
        )
    slip = None if slip is False else slip
    if not (slip is None or isinstance(slip, bool | str) or is_whole(slip)) or (slip is not None and given):
        raise FrameError(
            f"tutor: slip is {slip!r}. Give a whole number or a name, and leave given out: every step is shown."
        )
    count = len(getattr(frame, "members", ()))
    limit(count, MOST_MEMBERS, f"tutor takes up to {MOST_MEMBERS} members, and this has {count}. Use check_working.")
    subject = subject_of(frame, loads, signs, "tutor")
    if subject.posed.arithmetic.symbols and not subject.problem.is_relative:
        raise FrameError("tutor: the forces in this frame depend on the value of EI. Give numbers for E and I.")
    return Tutor(subject, name, int(given), slip)
