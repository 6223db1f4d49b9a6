"""The critical load of a frame, its mode, and the effective lengths of its members."""

import math
import random
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from frameslib.errors import FrameError, listing
from frameslib.limits import MOST_SHOWN, limit
from frameslib.methods.cutting import Cutting
from frameslib.methods.equilibrium import Freedoms
from frameslib.methods.second_order import first_unstable, require_plain, tensions_of
from frameslib.methods.slope_deflection import solve_as_tied
from frameslib.methods.standing import member_limit, stands
from frameslib.methods.ties import can_stand, with_ties, wrong_ties
from frameslib.model.frame import Frame, Member, Tie
from frameslib.model.loads import Loads
from frameslib.model.posing import Axial, in_floats, pose
from frameslib.model.problem import NONE, Bar, Point, Problem
from frameslib.model.values import Joint
from frameslib.results.notation import figures, symbol, written
from frameslib.results.solution import Displacement, Solution
from frameslib.results.summary import titled
from frameslib.results.working import Block, Inline, Step, Table, Typeset, say

if TYPE_CHECKING:
    from frameslib.show.figure import Picture


def critical_load(frame: Frame, loads: Loads = (), *, axial: Axial = None) -> "Buckling":
    """The least multiple of the loads at which the frame buckles, with the axial forces of a first-order analysis.

    Give `axial={("A", "B"): -P}` in place of loads to set those forces yourself.
    """
    given = pose(frame, loads, axial=axial)
    limit(len(given.bars), MOST_SHOWN, f"critical_load takes up to {MOST_SHOWN:,} members. Model a part of the frame.")
    if given.arithmetic.symbols:
        raise FrameError(
            f"critical_load finds a root numerically, and this problem has the symbols "
            f"{listing(given.arithmetic.symbols)}. Give numbers."
        )
    if given.loads and axial is not None:
        raise FrameError("critical_load: give loads, or axial to set the axial forces yourself: not both.")
    problem = given = in_floats(given) if given.arithmetic.exact else given
    cutting, uneven = Cutting(given), []
    if axial is None:
        first_order = with_ties(cutting.parts, solve_as_tied)
        forces = [N if abs(N) > first_order._noise.force else 0 for N in tensions_of(first_order)]
        problem, uneven = first_order._problem.under(forces), _unevenly_pushed(first_order)
    require_plain([bar for bar in problem.bars if bar.N != 0 or bar.is_bowed or bar.member in uneven], "critical_load")
    if pushing := [tie for tie in problem.ties if tie.N < 0]:
        raise FrameError(f"axial: {pushing[0].member} cannot push. Give it a tension, or leave it out.")
    if not any(bar.N < 0 for bar in problem.bars):
        if uneven:
            raise FrameError(
                f"critical_load takes the mean force in each member, and only a part of {uneven[0]} is in compression. "
                "Cut it into several members."
            )
        raise FrameError(
            "No member is in compression, so the frame has no critical load: it cannot buckle under any multiple of "
            "these loads. Remember that gravity is negative."
        )
    # A tie with no pull in it helps only if the mode stretches it, and a mode can go either way.
    idle = [tie for tie in problem.ties if tie.N == 0 and tie not in problem.slack]
    if not can_stand(acting := replace(problem, slack=problem.slack | set(idle))):
        raise _idle_ties(idle)
    freedoms = Freedoms(acting)
    factor = first_unstable(lambda factor: stands(freedoms, factor), member_limit(freedoms))
    buckling = Buckling(acting, factor, cutting, uneven)
    if idle and all(buckling._stretches(idle, sense) for sense in (1, -1)):
        raise _idle_ties(idle)
    return buckling


def _unevenly_pushed(solution: Solution) -> list[Member | Tie]:
    """The members whose greatest push is over a tenth more than their mean."""
    noise, uneven = solution._noise.force, []
    for bar, mean in zip(solution._problem.bars, solution._state.tensions, strict=True):
        if any(point.along for point in bar.points) or any(any(spread.along) for spread in bar.spreads):
            least = solution.extremes(bar.start, bar.end, "axial").min
            uneven += [bar.member] * (least < min(1.1 * mean, 0) - noise)
    return uneven


def _idle_ties(ties: Sequence[Bar]) -> FrameError:
    return FrameError(
        f"critical_load: these loads put no pull in the ties {listing(ties)}, so which of them act depends on the way "
        "that the frame buckles. Add a small sideways load, or tighten the ties with a Temperature drop."
    )


class Buckling(Typeset):
    """The `factor` on the loads at which a frame buckles, and its mode, scaled to a greatest movement of 1."""

    def __init__(self, parts: Problem, factor: float, cutting: Cutting, uneven: Sequence[Member | Tie]) -> None:
        self._problem = cutting.whole_under([min(parts.bars[i].N for i in place) for place in cutting.places], parts)
        self.frame, self.loads, self.factor = self._problem.frame, self._problem.loads, factor
        self._parts, self._cutting, self._uneven = parts, cutting, uneven

    def axial(self, near: Joint, far: Joint) -> float:
        """The force in a member at the critical load, tension positive: its mean, or that of its most pushed piece."""
        return self.factor * self._bar(near, far, "axial").N + 0.0

    def effective_length(self, near: Joint, far: Joint) -> float:
        """The length of the pin-ended strut that would buckle under this member's force. Infinite if it has no push."""
        bar = self._bar(near, far, "effective_length")
        return math.pi * math.sqrt(bar.EI / (-bar.N * self.factor)) if bar.N < 0 else math.inf

    def displacement(self, joint: Joint) -> Displacement:
        """The movement of a joint in the mode."""
        return self._mode.displacement(joint)

    def deflection(self, near: Joint, far: Joint, x: Any) -> Any:
        """The movement across a member in the mode, positive to the left-hand side."""
        return self._mode.deflection(near, far, x)

    def plot(self, *, with_loads: bool = True) -> "Picture":
        """A matplotlib Figure of the mode, beside the loads unless they are not wanted."""
        from frameslib.show.figure import mode_of

        return mode_of(self, with_loads=with_loads)

    @property
    def steps(self) -> Sequence[Step]:  # type: ignore[override]
        rows: list[list[Inline]] = []
        for bar in self._problem.beams:
            length = self.effective_length(bar.start, bar.end)
            ratios = math.pi * bar.length / length, length, length / bar.length
            cells: list[Inline] = [*map(written, ratios)] if bar.N < 0 else [""] * 3
            rows.append([str(bar), written(self.factor * bar.N), *cells])
        header = ["member", titled("axial force", self.frame, "force"), symbol("L/j")]
        header += [titled("effective length", self.frame, "length"), "over true length"]
        words = say(f"The frame buckles at {figures(self.factor, 6)} times the loads. At that point:")
        blocks: list[Block] = [words, Table(header, rows)]
        if self._uneven:
            names = listing(f"{member.start}-{member.end}" for member in self._uneven)
            blocks.append(
                say(f"The force varies along {names}, and its mean is used. To follow it, use shorter members.")
            )
        return [Step("Critical load", blocks)]

    def _bar(self, near: Joint, far: Joint, owner: str) -> Bar:
        return self._problem.bars[self._problem.find(near, far, owner)[0]]

    def _stretches(self, ties: Sequence[Bar], sense: int) -> bool:
        mode = self._disturbed(sense * self._scale[1], self._scale[0])
        return any(tie.member is bar.member for bar in wrong_ties(mode, 1e-4) for tie in ties)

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
            (value, bar.cos - bar.sin)
            for bar in self._parts.beams
            for value in response.extremes(bar.start, bar.end, "deflection")[:2]
        ]
        peak, lean = max(peaks, key=lambda pair: abs(pair[0]))
        return margin, (1 if lean >= 0 else -1) / peak

    def _disturbed(self, size: float, margin: float) -> Solution:
        """Just below the critical load, any small disturbance is magnified into the mode and nothing else."""
        problem = self._parts.under([bar.N * self.factor * (1 - margin) for bar in self._parts.bars])
        draw = random.Random(0).uniform
        for bar in problem.bars:
            push = size * draw(0.5, 1.5) * abs(bar.N)
            bar.points = [Point(bar.length * draw(0.3, 0.45), 0.0, push, 0.0, None)] if bar.N < 0 else []
            bar.spreads, bar.heats, bar.slips, bar.memo = [], [], NONE, {}
        restraints = [restraint._replace(movement=0.0) for restraint in problem.restraints]
        return solve_as_tied(replace(problem, joint_loads={}, restraints=restraints))
