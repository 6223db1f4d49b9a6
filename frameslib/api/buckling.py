"""The critical load of a frame, its mode, and the effective lengths of its members."""

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from frameslib.algebra.arithmetic import Num
from frameslib.api.display import Typeset
from frameslib.api.frame import Frame
from frameslib.api.solution import Displacement, Solution
from frameslib.errors import FrameError, listing
from frameslib.limits import MOST_SHOWN, limit
from frameslib.methods.buckling import CriticalLoad, find_critical_load
from frameslib.model.doubts import questioned
from frameslib.model.loads import Loads
from frameslib.model.posing import Axial, in_floats, pose
from frameslib.model.problem import Element
from frameslib.model.values import Joint
from frameslib.text.steps import Step
from frameslib.working.buckling import critical_load_step

if TYPE_CHECKING:
    from frameslib.api.picture import Picture


def critical_load(frame: Frame, loads: Loads = (), *, axial: Axial = None) -> "Buckling":
    """The least multiple of the loads at which the frame buckles, with the axial forces of a first-order analysis.

    `critical_load(frame, [JointLoad("B", fy=-1)]).factor`. To set those forces yourself, give their tensions in place
    of loads: `axial={("A", "B"): -P}`.
    """
    problem = questioned(pose(frame, loads, axial=axial))
    refusal = f"critical_load takes up to {MOST_SHOWN:,} members. Model a part of the frame."
    limit(len(problem.elements), MOST_SHOWN, refusal)
    if problem.arithmetic.symbols:
        raise FrameError(
            f"critical_load finds a root numerically, and this problem has the symbols "
            f"{listing(problem.arithmetic.symbols)}. Give numbers."
        )
    if problem.loads and axial is not None:
        raise FrameError("critical_load: give loads, or axial to set the axial forces yourself: not both.")
    problem = in_floats(problem) if problem.arithmetic.exact else problem
    return Buckling(find_critical_load(problem, from_loads=axial is None))


class Buckling(Typeset):
    """The `factor` on the loads at which a frame buckles, and its mode, scaled to a greatest deflection of 1."""

    def __init__(self, result: CriticalLoad) -> None:
        self.result = result
        self.frame, self.loads, self.factor = result.problem.frame, result.problem.loads, result.factor

    def axial(self, near: Joint, far: Joint) -> Num:
        """The force in a member at the critical load, tension positive. Where it varies, this is the least."""
        return self.factor * self._element(near, far, "axial").N + 0.0

    def effective_length(self, near: Joint, far: Joint) -> float:
        """The length of the pin-ended strut that would buckle under this member's force.

        It is infinite if the member has no push, or is rigid.
        """
        return self.result.effective_length(self._element(near, far, "effective_length"))

    def displacement(self, joint: Joint) -> Displacement:
        """The displacement of a joint in the mode."""
        return Solution("buckling", self.result.mode).displacement(joint)

    def deflection(self, near: Joint, far: Joint, x: Any) -> Any:
        """The displacement across a member in the mode, positive to the left-hand side."""
        return Solution("buckling", self.result.mode).deflection(near, far, x)

    def plot(self, *, with_loads: bool = True, ax: Any = None, figsize: tuple[float, float] | None = None) -> "Picture":
        """A matplotlib Figure of the mode, beside the loads unless they are not wanted."""
        from frameslib.api.picture import plotted
        from frameslib.draw.plots import mode_of

        return plotted(partial(mode_of, self.result, with_loads), ax, figsize)

    @property
    def steps(self) -> Sequence[Step]:  # type: ignore[override]
        return [critical_load_step(self.result)]

    def _element(self, near: Joint, far: Joint, owner: str) -> Element:
        return self.result.problem.elements[self.result.problem.find(near, far, owner)[0]]
