"""The released frame: every force in terms of the loads and of the redundants, by statics alone."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Elimination, Linear, total
from frameslib.errors import FrameError, listing, suggest
from frameslib.member.statics import end_shares
from frameslib.methods.equilibrium import end_moment, spring_force
from frameslib.methods.statics import joint_forces
from frameslib.model.problem import ROTATION, Element, Problem, Restraint, X, Y
from frameslib.model.values import Joint, is_sequence
from frameslib.text.notation import Variable
from frameslib.tolerances import GEOMETRY

REACTIONS, SECTIONS = ("fx", "fy", "moment"), ("moment", "shear", "axial", "tie")


class Redundant(NamedTuple):
    """A force to release: a reaction, or the "moment", "shear" or "axial" force of a member at its end `joint`."""

    part: Restraint | Element
    joint: Joint
    kind: str

    @property
    def meaning(self) -> str:
        if isinstance(self.part, Restraint):
            if self.kind == "moment":
                return f"the moment at support {self.joint}, clockwise"
            if self.part.direction[self.part.axis] != 1:
                return f"the reaction at {self.joint} along the support's own {self.kind[1]}"
            return f"the reaction at {self.joint}, {'to the right' if self.kind == 'fx' else 'upward'}"
        if self.part.is_tie:
            return f"the force in tie {self.part}"
        force = {"moment": "end moment", "shear": "shear", "axial": "tension"}[self.kind]
        if self.part.is_bowed and self.kind != "moment":
            force += " across the chord" if self.kind == "shear" else " along the chord"
        return f"the {force} in {self.part} at {self.joint}"


class Degree(NamedTuple):
    """How many forces statics leaves unknown. The `internal` ones would remain if the reactions were all known."""

    total: int
    external: int
    internal: int


def unit_load(joint: Joint, axis: int) -> Variable:
    """An extra unit load at a joint. What it does to each force gives the joint's movement, by virtual work."""
    return Variable("P", (joint, axis))


def displacement_along(
    strains: Mapping[Variable, Linear], statics: Mapping[Variable, Linear], unit: Variable
) -> Linear:
    """The movement along a unit force: the work of the forces that it causes, through these deformations."""
    return total(strain * statics[name][unit] for name, strain in strains.items() if unit in statics[name])


class PrimaryStructure:
    """Choose the redundants, and solve the equations of equilibrium for everything else.

    While ranks are being judged, moments are counted in units of the frame's size, so that every coefficient is of
    order one.
    """

    def __init__(self, problem: Problem, chosen: Iterable[Any] = ()) -> None:
        self.problem, self.arithmetic = problem, problem.arithmetic
        size = self.arithmetic.one if self.arithmetic.exact else max(element.length for element in problem.elements)
        self._size = size
        self.scales = {
            spring_force(element): self.arithmetic.one for element in problem.elements if element not in problem.slack
        }
        self.scales |= {
            end_moment(*end): size
            for element in problem.elements
            for end in element.ends()
            if not element.hinged(end[0])
        }
        self.member_forces = len(self.scales)
        self.scales |= {
            spring_force(r): size if r.axis == ROTATION else self.arithmetic.one for r in problem.restraints
        }
        self.names = list(self.scales)
        equations = self._equilibrium()
        self.unit_loads = list(equations)
        self.scales |= {name: size if name.names[1] == ROTATION else self.arithmetic.one for name in self.unit_loads}

        self._statics = Elimination(self.arithmetic)
        self._statics.impose(list(equations.values()), keep=set(self.unit_loads))
        unsupported = Elimination(self.arithmetic)
        unsupported.impose([{k: c for k, c in row.items() if k and k.letter in "MN"} for row in equations.values()])
        count, internal = len(self.names) - len(equations), self.member_forces - len(unsupported.solved)
        self.degree = Degree(count, count - internal, internal)
        self.redundants: dict[Variable, Redundant] = {}
        self._chosen = [_parsed(problem, given) for given in chosen]

    def _force(self, name: Variable) -> Linear:
        return Linear({name: self.scales[name]} if name in self.scales else {})

    def _shear(self, element: Element) -> Linear:
        """The shear that the end moments cause."""
        return total(self._force(end_moment(*end)) for end in element.ends() if not element.is_tie) / -element.length

    def _equilibrium(self) -> dict[Variable, Linear]:
        """The sum of the forces on each joint each way, and of the moments on it unless it is a bare pin."""
        problem = self.problem
        sums = {(j, axis): [Linear({None: f[axis]})] for j, f in joint_forces(problem).items() for axis in (X, Y)}
        for element in problem.elements:
            tension, shear = self._force(spring_force(element)), self._shear(element)
            for (near, far), sense in zip(element.ends(), (1, -1), strict=True):
                sums[near, X].append((tension * element.cos + shear * element.sin) * sense)
                sums[near, Y].append((tension * element.sin - shear * element.cos) * sense)
                if not element.hinged(near):
                    sums.setdefault((near, ROTATION), []).append(self._force(end_moment(near, far)) / -self._size)
        for r in problem.restraints:
            for axis in (ROTATION,) if r.axis == ROTATION else (X, Y):
                sums.setdefault((r.joint, axis), []).append(Linear({spring_force(r): r.direction[axis]}))
        for (joint, axis), terms in sums.items():
            couple = problem.couple(joint) / self._size if axis == ROTATION else 0
            terms.append(Linear({unit_load(joint, axis): self.arithmetic.one, None: couple}))
        return {unit_load(*key): total(terms) for key, terms in sums.items()}

    def release(self) -> None:
        """Release the reader's redundants, then as many more as the frame needs."""
        for redundant in self._chosen:
            if redundant.part not in self.problem.slack and not self._release(redundant, GEOMETRY):
                raise self._unstable(redundant)
        for least in (0.05, 1e-4, GEOMETRY):
            for redundant in _sensible(self.problem):
                if len(self.redundants) < self.degree.total:
                    self._release(redundant, least)

    def _measure(self, redundant: Redundant) -> Linear:
        part, joint, kind = redundant
        if isinstance(part, Restraint):
            return self._force(spring_force(part))
        if kind == "moment":
            return Linear() if part.is_tie else self._force(end_moment(joint, part.other(joint)))
        along, normal = (c * (1 if joint == part.start else -1) for c in end_shares(part)[joint == part.end])
        return self._shear(part) - normal if kind == "shear" else self._force(spring_force(part)) + along

    def _release(self, redundant: Redundant, least: float) -> bool:
        name = Variable("X", (len(self.redundants) + 1,))
        scale = self._size if redundant.kind == "moment" else self.arithmetic.one
        equation = {**self._measure(redundant) / scale, name: -self.arithmetic.one}
        if not self._statics.eliminate(equation, least, keep={*self.unit_loads, *self.redundants, name}):
            return False
        self.redundants[name], self.scales[name] = redundant, scale
        return True

    def _unstable(self, redundant: Redundant) -> FrameError:
        """Statics gives this force, so the loads that it answers to are those that would move the released frame."""
        if len(self.redundants) == self.degree.total:
            count = self.degree.total
            why = f"the frame has only {count} redundant{'s' * (count != 1)}"
        else:
            others = listing(each.meaning for each in self.redundants.values())
            why = f"statics gives it from the loads{f' and {others}' * bool(others)}"
        scale = self._size if redundant.kind == "moment" else 1
        effect = self._measure(redundant).substitute({name: self._statics[name] for name in self.names}) / scale
        moved = [p for p in self.unit_loads if p in effect and not self.arithmetic.is_zero(effect[p], GEOMETRY)]
        sliding = dict.fromkeys(p.names[0] for p in moved if p.names[1] != ROTATION)
        motion = f"{listing(sliding)} can move" if sliding else f"{listing(p.names[0] for p in moved)} can spin"
        result = f"Releasing it leaves a mechanism, in which {motion}." if moved else "It is zero already."
        return FrameError(
            f"least_work cannot release {redundant.meaning}: {why}. {result} "
            "Choose another, or leave redundants out and one set will be chosen."
        )

    def forces(self) -> dict[Variable, Linear]:
        """Every force, in terms of the redundants and the probes, with the loads' effect as its constant."""
        scales = self.scales
        return {
            name: Linear({k: c * scales[name] / scales.get(k, 1) for k, c in self._statics[name].items()})
            for name in self.names
        }

    def self_stress_states(self, flexible: Sequence[Variable]) -> dict[Variable, dict[Variable, Num]]:
        """The combinations of redundants that put no force in anything flexible, each under one redundant in it."""
        elimination = Elimination(self.arithmetic)
        elimination.impose(
            [{k: c for k, c in self._statics[name].items() if k in self.redundants} for name in flexible]
        )
        return {
            free: {x: elimination[x].get(free, 0) * self.scales[x] / self.scales[free] for x in self.redundants}
            for free in self.redundants
            if free not in elimination.solved
        }


def _sensible(problem: Problem) -> Iterator[Redundant]:
    """Redundants in the order that a person would try: ties and struts, then reactions, then hinges, then cuts."""
    meeting, acting = (
        problem.meeting(),
        [element for element in reversed(problem.elements) if element not in problem.slack],
    )
    yield from (
        Redundant(element, element.start, "axial")
        for element in acting
        if element.hinged(element.start) and element.hinged(element.end)
    )
    joints = list(dict.fromkeys(restraint.joint for restraint in problem.restraints))
    inner = [joint for joint in joints[1:-1] if len(meeting[joint]) > 1]
    for joint in [*inner, *reversed(joints)]:
        own = [restraint for restraint in problem.restraints if restraint.joint == joint]
        for r in sorted(own, key=lambda restraint: (ROTATION, X, Y).index(restraint.axis)):
            yield Redundant(r, joint, REACTIONS[r.axis])
    yield from (
        Redundant(element, near, "moment")
        for element in acting
        for near, _ in element.ends()
        if not element.hinged(near)
    )
    yield from (Redundant(element, element.start, "axial") for element in acting)


def _parsed(problem: Problem, given: Any) -> Redundant:
    owner = "least_work: a redundant"
    if not is_sequence(given) or len(given) not in (2, 3):
        raise FrameError(
            f'{owner} is {given!r}. Give a list of reactions such as ("D", "fx") and forces at the ends of members '
            'such as ("B", "C", "moment").'
        )
    *joints, kind = given
    if kind not in (kinds := SECTIONS if len(joints) == 2 else REACTIONS):
        raise FrameError(f"{owner} is {given!r}, and {kind!r} is not a force there. {suggest(kind, kinds)}")
    if len(joints) == 2:
        element = problem.elements[problem.find(joints[0], joints[1], owner, tie=kind == "tie")[0]]
        if kind == "tie" and not element.is_tie:
            raise FrameError(f'{owner} is {given!r}, but {element} is no tie. Use "axial" for the force along it.')
        return Redundant(element, joints[0], "axial" if kind == "tie" else kind)
    joint = problem.require(joints[0], owner)
    for restraint in problem.restraints:
        if (restraint.joint, restraint.axis) == (joint, REACTIONS.index(kind)):
            return Redundant(restraint, joint, kind)
    inside = joint, problem.meeting()[joint][-1].other(joint), kind if kind == "moment" else "shear"
    raise FrameError(
        f"{owner} is {given!r}, but no support at {joint} gives that reaction. Choose one that does, or name a force "
        f"in a member, such as {inside!r}."
    )
