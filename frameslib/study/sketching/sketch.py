"""Draw the answer before calculating it."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from frameslib.api.frame import Frame
from frameslib.api.solving import solve
from frameslib.errors import FrameError, hushed, listing
from frameslib.limits import limit
from frameslib.methods.numeric import force_power, has_one_shape, in_numbers
from frameslib.model.doubts import questioned
from frameslib.model.loads import Loads
from frameslib.model.posing import pose
from frameslib.model.rigidity import only_EI
from frameslib.study.sketching.hints import hints_for
from frameslib.study.sketching.marking import SketchMarking, mark
from frameslib.study.sketching.places import PAST, Sides, name_of
from frameslib.study.sketching.reading import Drawn, read
from frameslib.study.sketching.statics import StaticRule, static_rules
from frameslib.study.sketching.truth import TrueDiagram

if TYPE_CHECKING:
    from frameslib.api.picture import Picture

MOST_SKETCHED = 30
_SWAYS = {"left": "It sways to the left.", "right": "It sways to the right.", "none": "It does not sway."}


class Sketch:
    """One frame to sketch. In a notebook it shows itself as a board with handles to drag."""

    def __init__(self, frame: Frame, loads: Loads, title: str) -> None:
        if not isinstance(title, str):
            raise FrameError(f"sketch: title is {title!r}. Give words, in quotes.")
        problem = questioned(pose(frame, loads))
        count, symbols = len(problem.elements), problem.arithmetic.symbols
        limit(count, MOST_SKETCHED, f"sketch takes up to {MOST_SKETCHED} members, and this has {count}. Use a part.")
        if symbols and only_EI(problem) is None:
            raise FrameError(f"sketch: the frame has the symbols {listing(symbols)}. Give numbers for all but E=EI.")
        with hushed():
            self._solved = solve(frame, problem.loads)
        result = self._solved.result
        if force_power(result) is None:
            raise FrameError(f"sketch: the moments depend on the value of {listing(symbols)}. Give it a number.")
        self.frame, self.loads, self.title = frame, problem.loads, " ".join(title.split())
        self._truth = TrueDiagram(in_numbers(result), has_one_shape(result))
        self._rules: dict[Sides, list[StaticRule]] = {}

    def check(self, ordinates: Mapping[Any, Sequence[Any]], sway: str | None = None) -> SketchMarking:
        """Mark a sketch, first against itself and then against the clear-cut features of the solution.

        Parameters
        ----------
        ordinates
            `{(near, far): (start, middle, end)}`: the bending moments at the near end, the middle and the far end of
            each member, to any scale. They are positive with tension on the right, walking from near to far.
            At a couple on the middle, give the value on either side of the jump, or their mean.
        sway
            "left", "right" or "none". If it is left out, it is not marked.

        The result is true if nothing is wrong. Its `faults` each have a `stage`, a `rule`, a `place` and a `reason`.
        """
        return self._mark(read(self._truth.problem, ordinates, sway, self._solved.result.problem.arithmetic.symbols))

    def _mark(self, drawn: Drawn) -> SketchMarking:
        return mark(self._truth, self._rules_for(drawn.sides), drawn)

    def _rules_for(self, sides: Sides = PAST) -> list[StaticRule]:
        if sides not in self._rules:
            self._rules[sides] = static_rules(self._truth.problem, sides)
        return self._rules[sides]

    @cached_property
    def hints(self) -> tuple[str, ...]:
        """Sentences that lead to the sketch, the most general first."""
        return tuple(hints_for(self._truth, self._rules_for()))

    @property
    def solution(self) -> "Picture":
        """The true diagram and the deflected shape."""
        return self._solved.plot("moment", *["deflection"] * self._truth.has_shape)

    def _reply(self, asked: dict[str, Any]) -> dict[str, Any]:
        """The answer to one of the board's buttons: lines to show, ordinates to mark, and any curves to draw."""
        from frameslib.study.sketching.board import overlay_of

        drawn = Drawn(np.array(asked["values"], dtype=float), asked.get("sway"), PAST)
        if asked["button"] == "hint":
            number = asked["hints"] % len(self.hints)
            return {"lines": [f"Hint {number + 1} of {len(self.hints)}. {self.hints[number]}"]}
        if asked["button"] == "show":
            sway = _SWAYS.get(self._truth.sway or "", "It has no clear-cut sway.") if asked["asksSway"] else ""
            return {"lines": [f"This is how the frame bends. {sway}"], "overlay": overlay_of(self._truth, drawn.values)}
        marking = self._mark(drawn)
        if marking and asked["asksSway"] and drawn.sway is None and self._truth.sway is not None:
            return {"lines": ["The moments are right. Now say which way the frame sways, and check again."]}
        return {
            "lines": marking.sentences,
            "marked": [ordinate for fault in marking.faults for ordinate in fault.ordinates],
            "isSwayWrong": any(fault.rule == "sway" for fault in marking.faults),
            "overlay": overlay_of(self._truth, drawn.values) if marking else None,
        }

    def __repr__(self) -> str:
        members = listing(name_of(element) for element in self._truth.problem.elements if not element.is_bar)
        title = f"{self.title.rstrip('.')}. " * bool(self.title)
        return f"{title}Sketch the bending moments in {members or 'the frame'}. Run this cell to draw them on screen."

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        """The board, with a still picture for readers who have no kernel."""
        from frameslib.study.sketching.board import board_of

        still, about, kind = self.frame.plot(self.loads).still()
        data = {"text/plain": repr(self), kind: still}
        metadata = {kind: {**about, "alt": f"{self.title.rstrip('.')}: " * bool(self.title) + about["alt"]}}
        try:
            from frameslib.study.sketching.widget import SketchPad
        except ImportError:  # the picture and `check` still serve
            return data, metadata
        board = board_of(self._truth, self._solved.result.problem, self._rules_for()) | {"title": self.title}
        live, _about = SketchPad(board, self._reply)._repr_mimebundle_()
        return {**live, **data}, metadata


def sketch(frame: Frame, loads: Loads, *, title: str = "") -> Sketch:
    """A frame whose bending-moment diagram you draw, to no scale, before any calculation.

    In a notebook, drag three handles on each member to the tension side, say which way it sways, and press Check.
    Anywhere, `check` marks the same ordinates, and `solution` shows the true diagram and deflected shape.

    Parameters
    ----------
    frame, loads
        The problem, in numbers or with `E=EI` as its only symbol. It may have up to 30 members.
    title
        Words to show above the board.

    Examples
    --------
    >>> import frameslib as fl
    >>> propped = fl.sketch(fl.girder([6], left="fixed"), [fl.DistributedLoad("A", "B", wy=-10)])
    >>> bool(propped.check({"AB": (-2, 1, 0)})), propped.check({"AB": (-2, 1, -2)}).faults[0].rule
    (True, 'pin')
    """
    return Sketch(frame, loads, title)
