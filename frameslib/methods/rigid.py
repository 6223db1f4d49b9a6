"""Members that cannot bend, in the classical methods: the joints that rotate with them, and their end moments."""

from collections.abc import Collection, Iterator, Mapping

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Elimination, Linear, Variable, total
from frameslib.member.load_terms import fixed_end_moments
from frameslib.methods.statics import end_moment, force_in, joint_equilibrium
from frameslib.model.problem import ROTATION, Element, Problem, X, Y
from frameslib.model.values import End, Joint


def _joined(problem: Problem, overhangs: Collection[Element]) -> Iterator[tuple[Joint, Element]]:
    """Each end of a rigid member that has no hinge. An overhang follows its joint, and so holds nothing."""
    return ((j, e) for e in problem.rigid if e not in overhangs for j in (e.start, e.end) if not e.hinged(j))


def _fixed_rotations(problem: Problem) -> dict[Joint, Num]:
    return {r.joint: r.displacement for r in problem.restraints if r.axis == ROTATION and r.stiffness is None}


def tied_joints(problem: Problem, overhangs: Collection[Element]) -> dict[Joint, Element]:
    """The joints that rotate with a rigid member, each with the first such. A fixed support is not among them."""
    tied: dict[Joint, Element] = {}
    fixed = _fixed_rotations(problem)
    for joint, element in _joined(problem, overhangs):
        if joint not in fixed:
            tied.setdefault(joint, element)
    return tied


def alignments(problem: Problem, overhangs: Collection[Element]) -> Iterator[tuple[Element, Linear]]:
    """L (ψ − θ) = 0 in the joints' translations, wherever a support or another rigid member has already set θ."""

    def chord_rotation(element: Element) -> Linear:
        a, b, cos, sin = element.start, element.end, element.cos, element.sin
        return Linear({(b, X): sin, (b, Y): -cos, (a, X): -sin, (a, Y): cos}) / element.length

    tied, fixed = tied_joints(problem, overhangs), _fixed_rotations(problem)
    for joint, element in _joined(problem, overhangs):
        if tied.get(joint) is not element:
            theta = fixed[joint] if joint in fixed else chord_rotation(tied[joint])
            yield element, (chord_rotation(element) - theta) * element.length


def carried_by_statics(problem: Problem) -> set[Variable]:
    """The forces that strain nothing: rigid members' moments, inextensible ones' tensions, and rigid reactions."""
    return {
        *(end_moment(*end) for e in problem.rigid for end in e.ends() if not e.hinged(end[0])),
        *(force_in(element) for element in problem.elements if element.keeps_length),
        *(force_in(support) for support in problem.restraints if support.stiffness is None),
    }


def _by_statics(problem: Problem, forces: Mapping[Variable, Num]) -> dict[Variable, Linear]:
    """Each rigid member's end moments, from the elastic `forces`, in terms of any that statics leaves open."""
    arithmetic, unknown = problem.arithmetic, carried_by_statics(problem)
    # In floats, moments are counted in units of the longest member, so that every coefficient is of order one.
    size = arithmetic.one if arithmetic.exact else max(element.length for element in problem.elements)
    equations = []
    for (_, axis), sum_of in joint_equilibrium(problem).items():
        row = sum_of.given({name: forces.get(name, 0) for name in sum_of.unknowns if name not in unknown})
        if axis == ROTATION:
            equations.append(Linear({**row, None: row.constant / size}))
        else:
            equations.append(Linear({name: c * size if name and name.letter == "M" else c for name, c in row.items()}))
    moments = dict.fromkeys(end_moment(*end) for element in problem.rigid for end in element.ends())
    # With the tensions and reactions eliminated first, the equations that remain are in the moments alone.
    elimination = Elimination(arithmetic)
    elimination.impose([equations[index] for index in elimination.impose(equations, keep=moments)])
    found = {name: elimination[name] if name in unknown else Linear({None: arithmetic.zero}) for name in moments}
    return {
        name: Linear({key: c * size for key, c in moment.items() if key is None or key in moments})
        for name, moment in found.items()
    }


def open_ends(problem: Problem) -> list[End]:
    """The ends of rigid members whose moments statics cannot fix."""
    return [name.names for name, moment in _by_statics(problem, {}).items() if moment.unknowns]


def rigid_moments(
    problem: Problem, forces: Mapping[Variable, Num], chords: Mapping[Element, Num]
) -> tuple[dict[Variable, Num], bool]:
    """The end moments of the rigid members, from the elastic `forces`; and whether statics left some open.

    Then take the limit of equal, growing I, in which their strain energy is least. With m for an end moment less the
    fixed-end moment, that of one member is L/6EI (m₁² − m₁ m₂ + m₂²). `chords` are their ψ, for second order.
    """
    arithmetic, moments = problem.arithmetic, _by_statics(problem, forces)
    energy_slopes: dict[Variable, list[Linear]] = {name: [] for each in moments.values() for name in each.unknowns}
    for element in problem.rigid if energy_slopes else ():
        FEM = fixed_end_moments(element.tilted(chords.get(element, 0)), arithmetic)
        m = [moments[end_moment(*end)] - fixed for end, fixed in zip(element.ends(), FEM, strict=True)]
        for near, far in (m, m[::-1]):
            for name in near.unknowns:
                energy_slopes[name].append((2 * near - far) * (near[name] * element.length / element.E))
    values = arithmetic.solve([total(terms) for terms in energy_slopes.values()], list(energy_slopes))
    return {name: moment.at(values) for name, moment in moments.items()}, bool(energy_slopes)
