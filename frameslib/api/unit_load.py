"""One displacement, by virtual work."""

from collections.abc import Sequence
from functools import cached_property
from typing import Literal

from frameslib.api.display import Typeset, Working
from frameslib.api.frame import Frame
from frameslib.api.solution import Displacement, LeastWork, SignConvention, sign_of
from frameslib.api.solving import by_the_force_method
from frameslib.errors import FrameError, suggest
from frameslib.methods.primary_structure import unit_load as unit_load_at
from frameslib.model.loads import Loads
from frameslib.model.values import Joint
from frameslib.text.steps import Step
from frameslib.working.whole import unit_load_working


def unit_load(frame: Frame, loads: Loads, joint: Joint, component: Literal["dx", "dy", "rotation"]) -> "UnitLoad":
    """One displacement of a joint by the unit-load method: `unit_load(frame, loads, "C", "dy").value`.

    An indeterminate frame is first solved by the force method. The result's `working` shows every integral.

    Parameters
    ----------
    joint : where the displacement is wanted. For a point inside a span, put a joint there.
    component : "dx" to the right, "dy" upward, or "rotation", clockwise and in radians.
    """
    if not isinstance(component, str) or component not in Displacement._fields:
        raise FrameError(f"unit_load: component is {component!r}. {suggest(component, Displacement._fields)}")
    solution, axis = by_the_force_method("unit_load", frame, loads), Displacement._fields.index(component)
    if (
        unit_load_at(solution.frame.require(joint, "unit_load"), axis)
        not in solution.result.calculation.primary.equations
    ):
        raise FrameError(
            f"unit_load: every member is hinged at {joint}, so the pin has no rotation of its own. Leave the member "
            "that you mean unhinged there, or ask a solution for rotation(near, far, 0)."
        )
    return UnitLoad(solution, joint, axis)


class UnitLoad(Typeset):
    """The `value` of a displacement, and its `working`, which is what it shows."""

    def __init__(self, solution: LeastWork, joint: Joint, axis: int) -> None:
        self.value = solution.displacement(joint)[axis]
        self._asked = solution.result, joint, axis

    @cached_property
    def working(self) -> Working:
        return self.explain()

    def explain(self, *, signs: SignConvention = "clockwise") -> Working:
        """The working, with "clockwise" or "anticlockwise" shown as positive. The `value` stays clockwise positive."""
        return Working(unit_load_working(*self._asked, sign_of(signs, "explain")))

    def titled(self) -> Sequence[Step]:
        return self.working.titled()

    @property
    def steps(self) -> Sequence[Step]:  # type: ignore[override]
        return self.working.steps
