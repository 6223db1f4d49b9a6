"""The critical load of a frame, by the stiffness of its joints in slope deflection, and its buckling mode."""

import math
import random
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from frameslib.algebra.arithmetic import FLOATS, Num
from frameslib.algebra.piecewise import peaks
from frameslib.errors import FrameError, listing
from frameslib.methods.critical import first_unstable
from frameslib.methods.cutting import Cutting, cut_under_loads
from frameslib.methods.driver import drive
from frameslib.methods.equilibrium import degrees_of_freedom
from frameslib.methods.result import Result
from frameslib.methods.second_order import require_plain, tensions_of
from frameslib.methods.slope_deflection import by_slope_deflection
from frameslib.methods.standing import member_limit, stability_test
from frameslib.methods.ties import can_stand, wrong_ties
from frameslib.model.problem import Element, LocalPointLoad, Problem
from frameslib.model.variation import axial_variation
from frameslib.tolerances import GEOMETRY, NEARLY, SIX_DIGITS


@dataclass(frozen=True)
class CriticalLoad:
    """The `factor` on the axial forces at which the frame buckles."""

    problem: Problem
    """The frame, with the greatest compression in each member as its axial force."""
    factor: float
    parts: Problem
    """The frame as it was solved: in pieces, by the `cutting`, with its true axial forces."""
    cutting: Cutting

    def effective_length(self, element: Element) -> float:
        if element.N >= 0 or element.is_rigid:
            return math.inf
        return math.pi * math.sqrt(element.EI / (-element.N * self.factor))

    @cached_property
    def mode(self) -> Result[Any]:
        """Scaled to a greatest deflection of 1."""
        return self.cutting.joined(self.disturbed(*self.scale))

    @cached_property
    def scale(self) -> tuple[Num, float]:
        """The disturbance that deflects the frame by 1, and how far below the critical load floats can solve."""
        for margin in (SIX_DIGITS / 10, SIX_DIGITS * 10):
            with suppress(FrameError):
                return self._size(margin), margin
        return self._size(NEARLY), NEARLY

    def _size(self, margin: float) -> Num:
        response = self.disturbed(1.0, margin)
        deflections = [
            (value, element.cos - element.sin)
            for index, element in enumerate(self.parts.elements)
            if not element.is_tie
            for value in peaks(response.profile(index).stations("deflection"), FLOATS)[:2]
        ]
        peak, lean = max(deflections, key=lambda pair: abs(pair[0]))
        size = (1 if lean >= 0 else -1) / peak
        self.disturbed(size, margin)  # so near the critical load, rounding may let one size be solved and not another
        return size

    def disturbed(self, size: Num, margin: float) -> Result[Any]:
        """Just below the critical load, any small disturbance is magnified into the mode and nothing else."""
        draw = random.Random(0).uniform

        def pushed(element: Element) -> Element:
            push = -element.axial_range[0] * draw(0.5, 1.5)
            loads = (LocalPointLoad(element.length * draw(0.3, 0.45), 0.0, size * push, 0.0, None),) if push > 0 else ()
            return replace(element.unloaded(), point_loads=loads)

        problem = self.parts.with_elements(pushed(e.times(self.factor * (1 - margin))) for e in self.parts.elements)
        restraints = [restraint._replace(displacement=0.0) for restraint in problem.restraints]
        return by_slope_deflection(replace(problem, joint_loads={}, restraints=restraints))


def find_critical_load(whole: Problem, *, from_loads: bool) -> CriticalLoad:
    """With the axial forces of a first-order analysis `from_loads`, or else with those that the problem gives."""
    cutting, problem, tolerance = cut_under_loads(whole), whole, 0.0
    if from_loads:
        first_order = drive(cutting.parts, by_slope_deflection)
        problem, tolerance = first_order.problem, first_order.tolerance.force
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
    if not can_stand(parts := replace(problem, slack=problem.slack | set(idle))):
        raise _idle_ties(idle)

    dofs = degrees_of_freedom(parts)
    bends = any(element.axial_range[0] < -tolerance for element in dofs.chords)
    factor = first_unstable(parts, stability_test(dofs), member_limit(dofs) if bends else _beyond_toppling(parts))
    if factor == math.inf:
        struts = [element for element in parts.rigid if element.axial_range[0] < 0]
        raise FrameError(
            f"The frame has no critical load: only rigid members ({listing(struts, most=4)}) are in compression, and "
            "no multiple of these loads can topple them. Give them a finite I, so that they can buckle."
        )
    pushes = [min(parts.elements[i].axial_range[0] for i in place) for place in cutting.places]
    found = CriticalLoad(
        cutting.whole_under([N if abs(N) > tolerance else 0 for N in pushes], parts), factor, parts, cutting
    )
    if idle and all(_stretches_any(found, idle, sense) for sense in (1, -1)):
        raise _idle_ties(idle)
    return found


def _beyond_toppling(problem: Problem) -> float:
    """A rigid strut cannot buckle alone, so it sets no limit. Past this factor the frame's stiffness is as nothing."""
    push = max(-element.axial_range[0] / element.length for element in problem.stressed)
    return max(problem.stiffnesses(), default=push) / push / GEOMETRY


def _stretches_any(found: CriticalLoad, ties: Sequence[Element], sense: int) -> bool:
    size, margin = found.scale
    stretched = wrong_ties(found.disturbed(sense * size, margin), NEARLY / 10)
    return any(tie.member is other.member for other in stretched for tie in ties)


def _idle_ties(ties: Sequence[Element]) -> FrameError:
    return FrameError(
        f"critical_load: these loads put no pull in the ties {listing(ties)}, so which of them act depends on the way "
        "that the frame buckles. Add a small sideways load, or tighten the ties with a LackOfFit or a Temperature drop."
    )
