"""The controls under an exercise: a box for the answer, then a hint, then the solution."""

import html
from typing import Any, Protocol

import ipywidgets as widgets

from frameslib.api.display import Document, Sheet, as_outputs
from frameslib.errors import FrameError


class Answerable(Protocol):
    """What the box needs of an exercise."""

    @property
    def hint(self) -> Sheet: ...

    @property
    def solution(self) -> Document: ...

    def check(self, answer: str) -> object:
        """A verdict that is true if the answer is right, and whose text says why."""


class AnswerBox:
    def __init__(self, exercise: Answerable) -> None:
        self.exercise = exercise
        self.text = widgets.Text(
            description="Your answer", continuous_update=False, style={"description_width": "initial"}
        )
        self.check, self.hint, self.reveal = (
            widgets.Button(description=words, layout={"width": "auto"})
            for words in ("Check", "Hint", "Show the solution")
        )
        self.verdict, self.below = widgets.HTML(), widgets.Output()
        self.text.observe(self._judge, names="value")
        self.check.on_click(self._judge)
        self.hint.on_click(lambda _: self._show(exercise.hint))
        self.reveal.on_click(lambda _: self._show(*exercise.solution.parts))
        row = widgets.HBox([self.text, self.check, self.hint, self.reveal], layout={"flex_flow": "row wrap"})
        self._box = widgets.VBox([row, self.verdict, self.below])

    def _judge(self, _: object) -> None:
        try:
            verdict = self.exercise.check(self.text.value)
            words = f"{'✓' if verdict else '✗'} {verdict}"
        except FrameError as error:
            words = str(error)
        self.verdict.value = f'<p class="mathjax_ignore" role="status"><b>{html.escape(words)}</b></p>'

    def _show(self, *parts: Any) -> None:
        self.below.outputs = as_outputs(parts)

    def __repr__(self) -> str:
        return "Run this cell for a box that checks your answer, a hint and the solution."

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        return {**self._box._repr_mimebundle_(**options), "text/plain": repr(self)}
