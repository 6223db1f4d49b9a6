"""The released frame of one shape, by statics in its dimensions. Its redundants are corner moments where they can be.

Every force is linear in the redundants, keyed 0, 1, 2..., and in a unit load at each joint, keyed (joint, axis).
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import sympy as sp

from frameslib.algebra.arithmetic import Arithmetic, Num, Terms
from frameslib.algebra.linear import Elimination, Linear
from frameslib.api.frame import Frame
from frameslib.catalogue.layouts import Layout
from frameslib.model.members import as_support
from frameslib.model.problem import ROTATION, X, Y


class _Ratios(Arithmetic):
    """Ratios of polynomials, which SymPy's fields keep in lowest terms."""

    def __init__(self, coordinates: sp.Tuple) -> None:
        surds = {power for power in coordinates.atoms(sp.Pow) if power.is_number}
        self.field = sp.QQ.frac_field(*sorted(coordinates.free_symbols | surds, key=str)).field
        self.of, self.zero, self.one = self.field.from_expr, self.field.zero, self.field.one

    def clean(self, terms: Terms) -> dict[Any, Num]:
        return {key: c for key, c in terms.items() if c != 0}

    def merit(self, coefficient: Num) -> float:
        return 1.0 if coefficient.numer.is_ground and coefficient.denom.is_ground else 0.5


class Inside(NamedTuple):
    """The forces in one member: its moments, positive with tension inside, and its mean tension times its length."""

    start: Linear
    end: Linear
    stretching: Linear


class Skeleton:
    """`members` and `ties` are by their ends, and `reactions` by (joint, axis). A tie's is its pull per length."""

    def __init__(self, layout: Layout, frame: Frame) -> None:
        self.layout, self.frame = layout, frame
        points = {joint: sp.Tuple(*point) for joint, point in frame.joints.items()}
        self._rises = {  # each over its span
            (str(m.start), str(m.end)): rise / (points[m.end][X] - points[m.start][X])
            for m in frame.members
            if (rise := getattr(m, "rise", 0))
        }
        self._ratios = ratios = _Ratios(sp.Tuple(*points.values(), *self._rises.values()))
        self._at = {joint: [*map(ratios.of, point)] for joint, point in points.items()}
        supports = {joint: as_support(kind, joint) for joint, kind in frame.supports.items()}
        held = [(j, axis) for j, s in supports.items() for axis, holds in enumerate((s.x, s.y, s.rotation)) if holds]
        self.reactions = {key: Linear({("R", *key): ratios.one}) for key in held}
        self.ties = {(a, b): Linear({("T", a, b): ratios.one}) for a, b in map(tuple, (*layout.ties, *layout.links))}
        self.members: dict[tuple[str, str], Inside] = {}
        self._loads = {(joint, axis) for joint in points for axis in (X, Y, ROTATION)}
        self._elimination = Elimination(ratios)
        self._elimination.impose(self._walk(), keep=self._loads)
        self.degree = 0
        for candidate in self._candidates():
            equation = {**candidate, self.degree: -ratios.one}
            self.degree += self._elimination.eliminate(equation, 0.0, keep={*self._loads, *range(self.degree + 1)})
        self._arms = [self._lever_arm(redundant) for redundant in range(self.degree)]
        self.members = {ends: Inside(*map(self._solved, forces)) for ends, forces in self.members.items()}
        self.ties = {ends: self._solved(force) for ends, force in self.ties.items()}
        self.reactions = {key: self._solved(force) for key, force in self.reactions.items()}

    def _solved(self, force: Linear) -> Linear:
        terms = force.substitute({key: self._elimination[key] for key in force})
        return Linear(
            {k: (c / self._arms[k] if isinstance(k, int) else c).as_expr() for k, c in terms.items() if c != 0}
        )

    def _lever_arm(self, redundant: int) -> Num:
        """What makes a redundant into a moment: the simplest of the moments that a unit of it causes."""
        moments = [force for inside in self.members.values() for force in inside[:2]]
        moments += [self.members[a, b].stretching * self._ratios.of(rise) for (a, b), rise in self._rises.items()]
        effects = [
            force.substitute({key: self._elimination[key] for key in force}).get(redundant, 0) for force in moments
        ]
        return min((c for c in effects if c != 0), key=lambda c: (len(c.numer) + len(c.denom), c != 1))

    def _walk(self) -> list[Linear]:
        """Carry the sum of all the forces so far along the path. Returns the equations of equilibrium."""
        one, layout = self._ratios.one, self.layout
        cut = [Linear({("cut", axis, ""): one} if layout.closed else {}) for axis in (X, Y, ROTATION)]
        carried, equations, onward = cut, [], dict(layout.members)
        for joint, (x, y) in self._at.items():
            here = [Linear({(joint, axis): one}) + self.reactions.get((joint, axis), {}) for axis in (X, Y, ROTATION)]
            for ends, pull in self.ties.items():
                if joint in ends:
                    far = self._at[ends[ends[0] == joint]]
                    here[X], here[Y] = here[X] + pull * (far[X] - x), here[Y] + pull * (far[Y] - y)
            fx, fy, moment = carried = [before + added for before, added in zip(carried, here, strict=True)]
            if joint in onward:
                far_joint = onward[str(joint)]
                dx, dy = self._at[far_joint][X] - x, self._at[far_joint][Y] - y
                carried = [fx, fy, moment + fy * dx - fx * dy]
                self.members[str(joint), far_joint] = Inside(moment, carried[ROTATION], (fx * dx + fy * dy) * -1)
                equations += [moment] * (joint in layout.hinges)
        return [*(last - first for first, last in zip(cut, carried, strict=True)), *equations]

    def _mirrors(self) -> dict[str, str]:
        """Each joint's mirror image if the frame is symmetrical about an upright line, and otherwise nothing."""
        layout, at = self.layout, self._at
        ends = sorted(at.values(), key=lambda point: float(point[X].as_expr().subs(self._numbers)))
        width = ends[0][X] + ends[-1][X]
        images = {str(j): str(k) for j, (x, y) in at.items() for k in at if at[k] == [width - x, y]}
        if len(images) < len(at):
            return {}
        clamped = {joint for joint, axis in self.reactions if axis == ROTATION}
        parts = [(set(ends), section) for ends, section in zip(layout.members, layout.sections, strict=True)]
        parts += [(set(ends), "tie") for ends in self.ties] + [({joint}, "hinge") for joint in layout.hinges]
        parts += [({str(joint)}, "clamp") for joint in clamped]
        return images if all(({images[j] for j in joints}, kind) in parts for joints, kind in parts) else {}

    @property
    def _numbers(self) -> dict[sp.Symbol, float]:
        return {sp.Symbol(name, positive=True): value for name, value in self.layout.numbers.items()}

    def _candidates(self) -> Iterator[Linear]:
        """Elastic ties, then the moments at the knees, the feet and the ridge.

        In a symmetrical frame they come as the mean and the half difference of each pair.
        """
        yield from list(self.ties.values())[: len(self.layout.ties)]
        moments = {end: forces.end for (_, end), forces in self.members.items()}
        moments |= {start: forces.start for (start, _), forces in self.members.items()}
        mirrors = self._mirrors()
        feet = () if self.layout.closed else self.frame.supports
        for joint in sorted(self.layout.path, key=lambda joint: (mirrors.get(joint) == joint, joint in feet)):
            if mirrors.get(joint, joint) == joint:
                yield moments[joint]
            else:
                yield from ((moments[joint] + moments[mirrors[joint]] * sign) / 2 for sign in (1, -1))
        yield from (self.members[ends].stretching for ends in self._rises)
        yield from self.ties.values()
