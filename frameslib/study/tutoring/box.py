"""The tutor's controls in a notebook: the steps so far, the boxes of this one, and its hint and working."""

import html
from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple, Protocol

import ipywidgets as widgets

from frameslib.api.display import Sheet, as_outputs
from frameslib.api.solution import Solution
from frameslib.errors import FrameError
from frameslib.study.tutoring.answers import Amount, Count
from frameslib.study.tutoring.attempt import Attempt
from frameslib.study.tutoring.lesson import Ask, Stage
from frameslib.text.blocks import inline, say
from frameslib.text.notation import Math, upright
from frameslib.text.steps import Block, Step

IN_VIEW = 3
"""How many of the finished steps are left open."""


class Tutoring(Protocol):
    """What the box needs of a tutor."""

    attempt: Attempt

    @property
    def score(self) -> tuple[int, int]: ...

    @property
    def solution(self) -> Solution: ...

    @property
    def picture(self) -> Any: ...

    def is_given(self, index: int) -> bool: ...

    def start_again(self) -> None: ...


class _Folded(Sheet):
    """One finished step, which opens at a click."""

    def _repr_markdown_(self) -> str:
        [step] = self.steps
        body = Sheet([Step("", step.blocks)]).to_markdown()
        return f"<details><summary><b>{inline(step.title, 'markdown')}</b></summary>\n\n{body}\n\n</details>"


class _Entry(NamedTuple):
    ask: Ask
    text: Any
    verdict: Any
    box: Any


def _status(words: str) -> str:
    """The class keeps MathJax away from any dollar signs in the reader's names."""
    style = "line-height: 1.4; padding: 4px 0"
    return words and f'<div class="mathjax_ignore" role="status" style="{style}">{html.escape(words)}</div>'


class TutorBox:
    def __init__(self, tutor: Tutoring) -> None:
        self.tutor = tutor
        self.done, self.task, self.below = widgets.Output(), widgets.Output(), widgets.Output()
        self.notice, self._boxes, self._frame = widgets.HTML(), widgets.VBox(), widgets.Output()
        self.check, self.hint, self.reveal, self.next, self.again = buttons = [
            widgets.Button(description=words, layout={"width": "auto"})
            for words in ("Check", "Hint", "Show me", "Next step", "Start again")
        ]
        for button, action in zip(
            buttons, (self._check_all, self._hint, self._show_me, self._next, self._again), strict=True
        ):
            button.on_click(action)
        self._buttons = widgets.HBox(buttons, layout={"flex_flow": "row wrap"})
        self._box = widgets.VBox(
            [self.done, self.task, self._boxes, self._buttons, self.notice, self.below, self._frame]
        )
        self.again.layout.margin = "2px 2px 2px auto"  # well away from the next step
        self.rows: list[_Entry] = []
        self._begin()

    def _begin(self) -> None:
        self._steps: list[Step] = []
        self._index, self._is_filling = -1, False
        self._advance()

    @property
    def _stage(self) -> Stage:
        return self.tutor.attempt.lesson.stages[self._index]

    def _advance(self) -> None:
        """Go to the next step that is asked, and write out those that are given on the way."""
        stages, self._index = self.tutor.attempt.lesson.stages, self._index + 1
        while self._index < len(stages) and self.tutor.is_given(self._index):
            self._steps.append(Step(f"{self._index + 1}. {self._stage.title} (given)", self._as_given(self._stage)))
            self._index += 1
        older = len(self._steps) - IN_VIEW
        self.done.outputs = as_outputs((_Folded if n < older else Sheet)([step]) for n, step in enumerate(self._steps))
        self.below.outputs, self.notice.value = (), ""
        for row in self.rows:
            for widget in (row.text, row.verdict, row.box):
                widget.close()
        is_finished = self._index == len(stages)
        self.rows = [] if is_finished else [self._row(ask) for ask in self._stage.asks]
        self._boxes.children = [row.box for row in self.rows]
        self._buttons.children = [*[self.check, self.hint, self.reveal, self.next] * (not is_finished), self.again]
        # The steps so far soon push the frame off the screen.
        self._frame.outputs = as_outputs([self.tutor.picture] * (bool(self._steps) and not is_finished))
        if is_finished:
            self._finish()
        else:
            self.task.outputs = as_outputs(
                [
                    Sheet(
                        [
                            Step(
                                f"Step {self._index + 1} of {len(stages)}. {self._stage.title}",
                                [*self._stage.task, *self._stage.so_far(self.tutor.attempt.typed)],
                            )
                        ]
                    )
                ]
            )

    def _as_given(self, stage: Stage) -> Sequence[Block]:
        attempt = self.tutor.attempt
        return list(stage.working()) if all(attempt.is_right.values()) else [attempt.lines(stage)]

    def _row(self, ask: Ask) -> _Entry:
        name = ask.name if isinstance(ask.name, Math) else upright(ask.name)
        is_short = isinstance(ask.kind, Amount | Count)
        text = widgets.Text(
            description=f"${name.tex}$",
            placeholder=f"{name.text} {getattr(ask.kind, 'unit', '')}".strip(),
            tooltip=ask.prompt,
            continuous_update=False,
            style={"description_width": "9em"},
            layout={"width": "21em" if is_short else "40em", "max_width": "98%", "flex": "0 0 auto"},
        )
        verdict = widgets.HTML(layout={"flex": "1 1 14em", "min_width": "0"})
        row = _Entry(
            ask, text, verdict, widgets.HBox([text, verdict], layout={"flex_flow": "row wrap", "margin": "0 0 6px"})
        )
        text.observe(partial(self._changed, row), names="value")
        return row

    def _changed(self, row: _Entry, _: object) -> None:
        """The boxes after it are marked again, since they may follow from it."""
        if not self._is_filling:
            self.notice.value = ""
            for each in self.rows[self.rows.index(row) :]:
                self._judge(each)

    def _check_all(self, _: object) -> None:
        if not self._judge_all():
            self.notice.value = _status("Some boxes still need an answer.")

    def _judge_all(self) -> bool:
        return sum(map(self._judge, self.rows)) == len(self.rows)

    def _judge(self, row: _Entry) -> bool:
        """Whether the box holds an answer, right or wrong."""
        attempt = self.tutor.attempt
        if not row.text.value.strip():
            attempt.forget(row.ask)
            row.verdict.value = ""
            return False
        try:
            feedback = attempt.check(attempt.ask_for(row.ask.key), row.text.value)
        except FrameError as error:
            attempt.forget(row.ask)
            row.verdict.value = _status(str(error))
            return False
        row.verdict.value = _status(("✓ " if feedback else "✗ " * feedback.marked) + feedback.message)
        if feedback.figures or row.ask.key == "redundants":
            self.below.outputs = as_outputs([Sheet([Step("", feedback.figures)])] * bool(feedback.figures))
        return feedback.marked

    def _hint(self, _: object) -> None:
        self.below.outputs = as_outputs([Sheet([Step("Hint", [say(self._stage.hint)])])])

    def _show_me(self, _: object) -> None:
        attempt = self.tutor.attempt
        blocks = attempt.show(self._stage)
        self._is_filling = True
        for row in (each for each in self.rows if not attempt.is_right.get(each.ask.key)):
            answer = attempt.answer(row.ask)
            row.text.value = answer if isinstance(answer, str) else f"{answer:.4g}"
            self._judge(row)
            row.verdict.value = _status("Shown.")
        self._is_filling = False
        self.below.outputs, self.notice.value = as_outputs([Sheet([Step("The working", blocks)])]), ""

    def _next(self, _: object) -> None:
        if not self._judge_all():
            self.notice.value = _status("Fill in every box first, or press Show me.")
            return
        attempt, stage = self.tutor.attempt, self._stage
        is_wrong = not all(attempt.is_right[ask.key] for ask in stage.asks)
        words = (
            "We go on from these, which are right."
            if stage.is_set_up
            else "Later steps are marked from your own values."
        )
        blocks: list[Block] = [attempt.lines(stage, attempt.typed), *[say(words)] * is_wrong]
        self._steps.append(
            Step(f"{self._index + 1}. {stage.title}: {'1 mark' if attempt.has_won(stage) else 'no mark'}", blocks)
        )
        self._advance()

    def _finish(self) -> None:
        marks, out_of = self.tutor.score
        words = f"You had {marks} of the {out_of} steps right at the first try."
        if self.tutor.attempt.exact.entered and not all(self.tutor.attempt.is_right.values()):
            words += " An error was carried forward, so your last values are not the true ones."
        self.task.outputs = as_outputs([Sheet([Step("Finished", [say(words, " These are the true diagrams.")])])])
        self.below.outputs = as_outputs([self.tutor.solution.plot("moment", "shear", "deflection", "reactions")])

    def _again(self, _: object) -> None:
        self.tutor.start_again()
        self._begin()

    def __repr__(self) -> str:
        return repr(self.tutor)

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        return {**self._box._repr_mimebundle_(**options), "text/plain": repr(self)}
