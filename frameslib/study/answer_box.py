"""The controls under an exercise: a box for each answer, then a hint, then the solution."""

import html
from collections.abc import Mapping
from typing import Any, Protocol

import ipywidgets as widgets

from frameslib.api.display import Document, Sheet, as_outputs
from frameslib.errors import FrameError


class Answerable(Protocol):
    """What the box needs of an exercise."""

    @property
    def parts(self) -> Mapping[str, "Answerable"]: ...

    @property
    def hint(self) -> Sheet: ...

    @property
    def solution(self) -> Document: ...

    def check(self, answer: str) -> object:
        """A verdict that is true if the answer is right, and whose text says why."""


class AnswerField:
    """A box for one number, and the verdict on it."""

    def __init__(self, label: str, exercise: Answerable) -> None:
        self.exercise, self.verdict = exercise, widgets.HTML()
        self.text = widgets.Text(description=label, continuous_update=False, style={"description_width": "initial"})
        self.text.observe(self.judge, names="value")

    def judge(self, _: object = None) -> None:
        try:
            verdict = self.exercise.check(self.text.value)
            words = f"{'✓' if verdict else '✗'} {verdict}"
        except FrameError as error:
            words = str(error)
        self.verdict.value = f'<p class="mathjax_ignore" role="status"><b>{html.escape(words)}</b></p>'


class AnswerBox:
    def __init__(self, exercise: Answerable) -> None:
        asked = {f"Your answer to ({letter})": part for letter, part in exercise.parts.items()}
        self.fields = [AnswerField(label, each) for label, each in (asked or {"Your answer": exercise}).items()]
        self.check, self.hint, self.reveal = buttons = [
            widgets.Button(description=words, layout={"width": "auto"})
            for words in ("Check", "Hint", "Show the solution")
        ]
        self.below = widgets.Output()
        self.check.on_click(self._judge)
        self.hint.on_click(lambda _: self._show(exercise.hint))
        self.reveal.on_click(lambda _: self._show(*exercise.solution.parts))
        if asked:
            rows = [*(_row(field.text, field.verdict) for field in self.fields), _row(*buttons)]
        else:
            rows = [_row(self.fields[0].text, *buttons), self.fields[0].verdict]
        self._box = widgets.VBox([*rows, self.below])

    def _judge(self, _: object) -> None:
        """A part that has not been tried yet is left alone, unless none has."""
        for field in [field for field in self.fields if field.text.value.strip()] or self.fields[:1]:
            field.judge()

    def _show(self, *parts: Any) -> None:
        self.below.outputs = as_outputs(parts)

    def __repr__(self) -> str:
        return "Run this cell for a box that checks your answer, a hint and the solution."

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        return {**self._box._repr_mimebundle_(**options), "text/plain": repr(self)}


def _row(*controls: Any) -> Any:
    return widgets.HBox(controls, layout={"flex_flow": "row wrap", "align_items": "center"})
