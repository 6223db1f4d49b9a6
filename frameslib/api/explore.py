"""Sliders for any frame."""

import html
import inspect
import numbers
import reprlib
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

import ipywidgets as widgets
from IPython.display import display

from frameslib.api.buckling import Buckling
from frameslib.api.display import Typeset, as_outputs
from frameslib.api.envelope import Envelope
from frameslib.api.frame import Frame
from frameslib.api.influence import InfluenceLine
from frameslib.api.solution import Solution
from frameslib.api.solving import solve
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.diagrams import Scales
from frameslib.draw.drawing import PIXELS, Drawing
from frameslib.draw.plots import checked, diagrams_of, mode_of
from frameslib.draw.svg import svg
from frameslib.errors import FrameError, listing
from frameslib.model.values import is_sequence

if TYPE_CHECKING:
    from frameslib.api.picture import Picture

USUAL = ("loads", "moment", "shear", "deflection")


class Panel:
    """Controls above a picture that follows them.

    `controls` maps each name to its ipywidgets control. `solution` is the current result, or None while the
    setting is impossible, and `message` then says why. `figure` is the matplotlib Figure on show, `text` any
    table or working under it, and `image` and `notice` the widgets that hold the picture and the message.
    """

    def __init__(self, build: Callable[..., Any], diagrams: tuple[str, ...], ranges: Mapping[str, Any]) -> None:
        checked(diagrams)
        signature = inspect.signature(build)
        try:
            signature.bind(**ranges)
        except TypeError as error:
            raise TypeError(f"explore: the controls must match the arguments of build{signature}: {error}.") from None
        starts = {name: parameter.default for name, parameter in signature.parameters.items()}
        self.controls = {
            name: _control(name, given, starts.get(name, inspect.Parameter.empty)) for name, given in ranges.items()
        }
        self.solution: Any = None
        self.message = ""
        self._drawing, self._arrangement, self._scales = Drawing(), Arrangement(slack=1.15), Scales()
        self._given: Picture | None = None
        self._build, self._diagrams = build, diagrams or USUAL
        self.image = widgets.Image(layout={"max_width": "100%", "object_fit": "contain"})
        self.notice = widgets.HTML()
        row = widgets.HBox(list(self.controls.values()), layout={"flex_flow": "row wrap"})
        self.text: Typeset | None = None
        self._below = widgets.Output()
        self._redraw(FrameError)
        # Text that is there from the start is an output of its own, so that a saved notebook shows it too.
        self._text_apart = self.text is not None
        self._box = widgets.VBox([row, self.notice, self.image, *[self._below] * (not self._text_apart)])
        for control in self.controls.values():
            # ipywidgets sends one change at a time and merges those made meanwhile, so a drag never queues up.
            control.observe(lambda _: self._redraw(Exception), names="value")

    @cached_property
    def _own(self) -> "Picture":
        from frameslib.api.picture import Picture

        return Picture(self._drawing)

    @property
    def figure(self) -> "Picture":
        if self._given is not None:
            return self._given
        if self._own.drawing is not self._drawing:
            self._own.redraw(self._drawing)
        return self._own

    def _draw(self, result: "Solution | Buckling | Picture") -> None:
        if isinstance(result, Solution):
            drawing, given = (
                diagrams_of(result.result, self._diagrams, "tension", self._arrangement, self._scales),
                None,
            )
        elif isinstance(result, Buckling):
            drawing, given = mode_of(result.result, arrangement=self._arrangement), None
        else:
            drawing, given = result.drawing, result
        if given is not None and given.is_painted:  # it may have been altered, and only matplotlib can show how
            kind, data, width = "png", given.png(), given.screen_width
        else:
            kind, data, width = "svg+xml", svg(drawing).encode(), round(drawing.size.real * PIXELS)
        self._drawing, self._given = drawing, given
        with self.image.hold_sync():
            self.image.format, self.image.value, self.image.width = kind, data, width

    def _redraw(self, shown: type[Exception]) -> None:
        """Solve and draw. An error of the kind `shown` becomes a message: raised in a callback, it would be lost."""
        try:
            built = self._build(**{name: control.value for name, control in self.controls.items()})
            has_text = isinstance(built, tuple) and len(built) == 2 and isinstance(built[1], Typeset)
            solution, self.text = (_solved(built[0]), built[1]) if has_text else (_solved(built), None)
            self._draw(solution)
        except shown as error:
            self.solution = None
            self.message = str(error) if isinstance(error, FrameError) else f"{type(error).__name__}: {error}"
        else:
            self.solution, self.message = solution, ""
        self._below.outputs = as_outputs([] if self.message or self.text is None else [self.text])
        self.image.layout.visibility = "hidden" if self.message else "visible"
        doubts = self.solution.result.problem.doubts if isinstance(self.solution, Solution | Buckling) else ()
        notice = self.message or " ".join(f"Warning: {doubt}" for doubt in doubts)
        # The class keeps MathJax away from any dollar signs in the reader's names.
        self.notice.value = notice and f'<p class="mathjax_ignore" role="alert">{html.escape(notice)}</p>'

    def __repr__(self) -> str:
        settings = listing(f"{name} = {control.value}" for name, control in self.controls.items())
        return f"<Sliders at {settings}: {self.message or self._drawing.description}>"

    def _repr_mimebundle_(self, **options: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        """The live controls, with a still picture for readers who have no kernel."""
        data = {**self._box._repr_mimebundle_(**options), "text/plain": repr(self)}
        if self.solution is None:
            return data, {}
        still, about, kind = self.figure.still()
        return {**data, kind: still}, {kind: {**about, "alt": repr(self).strip("<>")}}

    def _ipython_display_(self) -> None:
        data, metadata = self._repr_mimebundle_()
        display(data, metadata=metadata, raw=True)
        if self._text_apart:
            still = self._below.outputs[0]["data"] if self._below.outputs else {"text/plain": ""}
            display({**self._below._repr_mimebundle_(), **still}, raw=True)


def explore(build: Callable[..., Any], /, *diagrams: str, **ranges: Any) -> Panel:
    """Sliders for the frame that `build(**values)` returns as `(frame, loads)`.

    It may return a Solution instead, or the result of `critical_load`, `envelope`, `influence_line` or `chart`. Any
    of those may be paired with a table or some working, to be shown underneath: `return solution, solution.working[2]`.

    Each keyword gives a control: `(low, high)` or `(low, high, step)` for a slider, a list for a choice, True or
    False for a tick box. It starts at the default of `build`'s argument, if there is one. Name diagrams, as for
    `Solution.plot`, to choose which are drawn: `explore(portal, "moment", span=(4, 12), feet=["fixed", "pinned"])`.
    """
    return Panel(build, diagrams, ranges)


def _solved(built: Any) -> "Solution | Buckling | Picture":
    if isinstance(built, Solution | Buckling):
        return built
    if isinstance(built, tuple | list) and len(built) == 2 and isinstance(built[0], Frame):
        return solve(*built)
    from frameslib.api.picture import Picture

    if isinstance(built, Picture):
        return built
    if isinstance(built, Envelope | InfluenceLine):
        return built.plot()
    raise FrameError(f"explore: build returned {reprlib.repr(built)}. End it with `return frame, loads`.")


def _control(name: str, given: Any, start: Any) -> Any:
    if isinstance(given, widgets.ValueWidget):
        given.description = given.description or name.replace("_", " ")
        return given
    given = list(given) if is_sequence(given) and not isinstance(given, tuple) else given
    if isinstance(given, list) and len(given) > 2 and all(isinstance(each, numbers.Real) for each in given):
        control = widgets.SelectionSlider(options=[(f"{float(each):g}", each) for each in given])
    else:
        try:
            control = widgets.interactive.widget_from_abbrev(given)
        except (TypeError, ValueError):
            control = None
    if control is None or given == []:
        raise FrameError(f"explore: {name} is {given!r}. Give (low, high), (low, high, step) or a list of choices.")
    if isinstance(control, widgets.FloatSlider):
        if not (isinstance(given, tuple) and len(given) == 3):
            control.step = min(control.step, float(f"{(control.max - control.min) / 20:.0e}"))
        control.readout_format = f".{len(f'{control.step:.12f}'.rstrip('0').partition('.')[2])}f"
    if start is not inspect.Parameter.empty:
        try:
            control.value = start
        except Exception:
            raise FrameError(f"explore: {name} starts at {start!r}, which {given!r} does not offer.") from None
    control.description, control.style.description_width = name.replace("_", " "), "initial"
    control.layout.margin = "2px 24px 2px 0"
    return control
