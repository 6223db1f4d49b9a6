"""The critical load of a frame, its mode, and the effective lengths of its members."""

import math
import random
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from frameslib.api.solution import Displacement, Solution
from frameslib.errors import FrameError, listing
from frameslib.limits import MOST_SHOWN, limit
from frameslib.methods.cutting import Cutting
from frameslib.methods.equilibrium import DegreesOfFreedom
from frameslib.methods.second_order import first_unstable, require_plain, tensions_of
from frameslib.methods.slope_deflection import solve_as_tied
from frameslib.methods.standing import member_limit, stands
from frameslib.methods.ties import can_stand, with_ties, wrong_ties
from frameslib.model.doubts import questioned
from frameslib.model.frame import Frame
from frameslib.model.loads import Loads
from frameslib.model.posing import Axial, in_floats, pose
from frameslib.model.problem import NONE, Element, LocalPointLoad, Problem
from frameslib.model.values import Joint
from frameslib.model.variation import axial_variation
from frameslib.text.notation import figures, symbol, written
from frameslib.text.steps import Block, Inline, Step, Table, Typeset, say
from frameslib.working.summary import doubts, titled

if TYPE_CHECKING:
    from frameslib.api.picture import Picture


def critical_load(frame: Frame, loads: Loads = (), *, axial: Axial = None) -> "Buckling":
    """The least multiple of the loads at which the frame buckles, with the axial forces of a first-order analysis.

    Give `axial={("A", "B"): -P}` in place of loads to set those forces yourself.
    """
    given = questioned(pose(frame, loads, axial=axial))
    limit(
        len(given.elements), MOST_SHOWN, f"critical_load takes up to {MOST_SHOWN:,} members. Model a part of the frame."
    )
    if given.arithmetic.symbols:
        raise FrameError(
            f"critical_load finds a root numerically, and this problem has the symbols "
            f"{listing(given.arithmetic.symbols)}. Give numbers."
        )
    if given.loads and axial is not None:
        raise FrameError("critical_load: give loads, or axial to set the axial forces yourself: not both.")
    problem = given = in_floats(given) if given.arithmetic.exact else given
    cutting, tolerance = Cutting(given), 0.0
    if axial is None:
        first_order = with_ties(cutting.parts, solve_as_tied)
        problem, tolerance = first_order._problem, first_order._tolerance.force
        forces = [N if abs(N) > tolerance else 0 for N in tensions_of(first_order)]
        problem = problem.under(forces, [axial_variation(element) for element in problem.elements])
    require_plain([element for element in problem.elements if element.is_stressed or element.is_bowed], "critical_load")
    if pushing := [tie for tie in problem.ties if tie.N < 0]:
        raise FrameError(f"axial: {pushing[0].member} cannot push. Give it a tension, or leave it out.")
    if not any(element.axial_range[0] < -tolerance for element in problem.elements):
        raise FrameError(
            "No member is in compression, so the frame has no critical load: it cannot buckle under any multiple of "
            "these loads. Remember that gravity is negative."
        )
    # A tie with no pull in it helps only if the mode stretches it, and a mode can go either way.
    idle = [tie for tie in problem.ties if tie.N == 0 and tie not in problem.slack]
    if not can_stand(acting := replace(problem, slack=problem.slack | set(idle))):
        raise _idle_ties(idle)
    dofs = DegreesOfFreedom(acting)
    factor = first_unstable(acting, lambda factor: stands(dofs, factor), member_limit(dofs))
    buckling = Buckling(acting, factor, cutting, tolerance)
    if idle and all(buckling._stretches(idle, sense) for sense in (1, -1)):
        raise _idle_ties(idle)
    return buckling


def _idle_ties(ties: Sequence[Element]) -> FrameError:
    return FrameError(
        f"critical_load: these loads put no pull in the ties {listing(ties)}, so which of them act depends on the way "
        "that the frame buckles. Add a small sideways load, or tighten the ties with a Temperature drop."
    )


class Buckling(Typeset):
    """The `factor` on the loads at which a frame buckles, and its mode, scaled to a greatest movement of 1."""

    def __init__(self, parts: Problem, factor: float, cutting: Cutting, tolerance: float) -> None:
        pushes = [min(parts.elements[i].axial_range[0] for i in place) for place in cutting.places]
        self._problem = cutting.whole_under([N if abs(N) > tolerance else 0 for N in pushes], parts)
        self.frame, self.loads, self.factor = self._problem.frame, self._problem.loads, factor
        self._parts, self._cutting = parts, cutting

    def axial(self, near: Joint, far: Joint) -> float:
        """The force in a member at the critical load, tension positive. Where it varies, this is the least."""
        return self.factor * self._element(near, far, "axial").N + 0.0

    def effective_length(self, near: Joint, far: Joint) -> float:
        """The length of the pin-ended strut that would buckle under this member's force. Infinite if it has no push."""
        element = self._element(near, far, "effective_length")
        return math.pi * math.sqrt(element.EI / (-element.N * self.factor)) if element.N < 0 else math.inf

    def displacement(self, joint: Joint) -> Displacement:
        """The movement of a joint in the mode."""
        return self._mode.displacement(joint)

    def deflection(self, near: Joint, far: Joint, x: Any) -> Any:
        """The movement across a member in the mode, positive to the left-hand side."""
        return self._mode.deflection(near, far, x)

    def plot(self, *, with_loads: bool = True) -> "Picture":
        """A matplotlib Figure of the mode, beside the loads unless they are not wanted."""
        from frameslib.api.picture import Picture
        from frameslib.api.plots import mode_of

        return Picture(mode_of(self, with_loads))

    @property
    def steps(self) -> Sequence[Step]:  # type: ignore[override]
        rows: list[list[Inline]] = []
        for element in self._problem.beams:
            length = self.effective_length(element.start, element.end)
            ratios = math.pi * element.length / length, length, length / element.length
            cells: list[Inline] = [*map(written, ratios)] if element.N < 0 else [""] * 3
            rows.append([str(element), written(self.factor * element.N), *cells])
        header = ["member", titled("axial force", self.frame, "force"), symbol("L/j")]
        header += [titled("effective length", self.frame, "length"), "over true length"]
        words = say(f"The frame buckles at {figures(self.factor, 6)} times the loads. At that point:")
        blocks: list[Block] = [words, Table(header, rows)]
        places = zip(self._problem.elements, self._cutting.places, strict=True)
        if uneven := [
            element for element, place in places if len(place) > 1 or self._parts.elements[place[0]].variation
        ]:
            blocks.append(
                say(
                    f"The force varies along {listing(uneven)}. The factor allows for that, and the table is for the "
                    "greatest compression in each."
                )
            )
        return [Step("Critical load", [*blocks, *doubts(self._problem)])]

    def _element(self, near: Joint, far: Joint, owner: str) -> Element:
        return self._problem.elements[self._problem.find(near, far, owner)[0]]

    def _stretches(self, ties: Sequence[Element], sense: int) -> bool:
        mode = self._disturbed(sense * self._scale[1], self._scale[0])
        return any(tie.member is element.member for element in wrong_ties(mode, 1e-4) for tie in ties)

    @cached_property
    def _mode(self) -> Solution:
        return self._cutting.joined(self._disturbed(self._scale[1], self._scale[0]))

    @cached_property
    def _scale(self) -> tuple[float, float]:
        """How far below the critical load floating point can solve, and the disturbance that moves the frame by 1."""
        for margin in (1e-7, 1e-5, 1e-3):
            try:
                response = self._disturbed(1.0, margin)
            except FrameError:
                if margin == 1e-3:
                    raise
            else:
                break
        peaks = [
            (value, element.cos - element.sin)
            for element in self._parts.beams
            for value in response.extremes(element.start, element.end, "deflection")[:2]
        ]
        peak, lean = max(peaks, key=lambda pair: abs(pair[0]))
        return margin, (1 if lean >= 0 else -1) / peak

    def _disturbed(self, size: float, margin: float) -> Solution:
        """Just below the critical load, any small disturbance is magnified into the mode and nothing else."""
        problem = self._parts.with_elements(
            element.times(self.factor * (1 - margin)) for element in self._parts.elements
        )
        draw = random.Random(0).uniform
        for element in problem.elements:
            push = -element.axial_range[0] * draw(0.5, 1.5)
            element.point_loads = (
                [LocalPointLoad(element.length * draw(0.3, 0.45), 0.0, size * push, 0.0, None)] if push > 0 else []
            )
            element.distributed_loads, element.temperatures, element.slips, element.memo = [], [], NONE, {}
        restraints = [restraint._replace(displacement=0.0) for restraint in problem.restraints]
        return solve_as_tied(replace(problem, joint_loads={}, restraints=restraints))
