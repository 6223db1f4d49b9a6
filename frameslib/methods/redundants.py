"""The degree of indeterminacy, and the choice of redundants: the reader's, and then those that a person would take."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from frameslib.algebra.linear import Elimination, Linear, Variable
from frameslib.errors import FrameError, listing, suggest
from frameslib.member.load_terms import simple_span_reactions
from frameslib.methods.primary_structure import PrimaryStructure
from frameslib.methods.statics import end_moment, force_in
from frameslib.model.problem import ROTATION, Element, Problem, Restraint, X, Y
from frameslib.model.values import Joint, is_sequence
from frameslib.tolerances import GEOMETRY, NEARLY, PIVOTS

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


def degree_of(primary: PrimaryStructure) -> Degree:
    unsupported = Elimination(primary.arithmetic)
    unsupported.impose([{k: c for k, c in row.items() if k and k.letter in "MN"} for row in primary.equations.values()])
    count = len(primary.member_forces) + len(primary.reactions) - len(primary.equations)
    internal = len(primary.member_forces) - len(unsupported.solved)
    return Degree(count, count - internal, internal)


def release_redundants(primary: PrimaryStructure, chosen: Iterable[Any], count: int) -> dict[Variable, Redundant]:
    """Release the reader's redundants, then as many more as make up the count."""
    redundants: dict[Variable, Redundant] = {}

    def release(redundant: Redundant, least: float) -> bool:
        name = Variable("X", (len(redundants) + 1,))
        if primary.release(name, force_of(redundant), redundant.kind == "moment", least):
            redundants[name] = redundant
        return name in redundants

    for redundant in [parsed_redundant(primary.problem, given, "least_work: a redundant") for given in chosen]:
        if redundant.part not in primary.problem.slack and not release(redundant, GEOMETRY):
            raise _leaves_a_mechanism(primary, redundant, list(redundants.values()), count)
    for least in (PIVOTS[0] / 2, NEARLY / 10, GEOMETRY):  # one that leaves very nearly a mechanism is a last resort
        for redundant in _sensible(primary.problem):
            if len(redundants) < count:
                release(redundant, least)
    return redundants


def force_of(redundant: Redundant) -> Linear:
    """A redundant in terms of the end moments, tensions and reactions."""
    part, joint, kind = redundant
    if isinstance(part, Restraint):
        return Linear({force_in(part): 1})
    if kind == "moment":
        return Linear({} if part.is_tie else {end_moment(joint, part.other(joint)): 1})
    along, normal = (c * (1 if joint == part.start else -1) for c in simple_span_reactions(part)[joint == part.end])
    if kind == "axial":
        return Linear({force_in(part): 1, None: -along})
    return Linear({end_moment(*end): -1 / part.length for end in part.ends() if not part.is_tie}) + normal


def _sensible(problem: Problem) -> Iterator[Redundant]:
    """Redundants in the order that a person would try: ties and struts, then reactions, then hinges, then cuts."""
    acting = [element for element in reversed(problem.elements) if element not in problem.slack]
    yield from (Redundant(e, e.start, "axial") for e in acting if e.hinged(e.start) and e.hinged(e.end))
    joints = list(dict.fromkeys(restraint.joint for restraint in problem.restraints))
    inner = [joint for joint in joints[1:-1] if len(problem.meeting[joint]) > 1]
    for joint in [*inner, *reversed(joints)]:
        own = [restraint for restraint in problem.restraints if restraint.joint == joint]
        for restraint in sorted(own, key=lambda restraint: (ROTATION, X, Y).index(restraint.axis)):
            yield Redundant(restraint, joint, REACTIONS[restraint.axis])
    yield from (Redundant(e, near, "moment") for e in acting for near, _ in e.ends() if not e.hinged(near))
    yield from (Redundant(element, element.start, "axial") for element in acting)


def _leaves_a_mechanism(
    primary: PrimaryStructure, redundant: Redundant, released: Sequence[Redundant], count: int
) -> FrameError:
    others = listing(each.meaning for each in released)
    why = f"statics gives it from the loads{f' and {others}' * bool(others)}"
    if len(released) == count:
        why = f"the frame has only {count} redundant{'s' * (count != 1)}"
    moved = [load.names for load in primary.loads_resisted_by(force_of(redundant), redundant.kind == "moment")]
    sliding = dict.fromkeys(joint for joint, axis in moved if axis != ROTATION)
    motion = f"{listing(sliding)} can move" if sliding else f"{listing(joint for joint, _ in moved)} can spin"
    result = f"Releasing it leaves a mechanism, in which {motion}." if moved else "It is zero already."
    return FrameError(
        f"least_work cannot release {redundant.meaning}: {why}. {result} "
        "Choose another, or leave redundants out and one set will be chosen."
    )


def parsed_redundant(problem: Problem, given: Any, owner: str) -> Redundant:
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
    inside = joint, problem.meeting[joint][-1].other(joint), kind if kind == "moment" else "shear"
    raise FrameError(
        f"{owner} is {given!r}, but no support at {joint} gives that reaction. Choose one that does, or name a force "
        f"in a member, such as {inside!r}."
    )
