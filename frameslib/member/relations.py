"""How one member's forces and deformations go together, whatever its kind.

Its forces are the clockwise moments at its START and its END and the mean tension along its CHORD. Its deformations
are the clockwise rotation from the chord of the joint at each end, and the stretch of the chord. Only a bowed member
links the third to the first two, so the relation of a straight one leaves it out.

Where the axial force varies along a member, the rotation of its chord, its TILT, bends it too. The force that goes with
the tilt is minus the clockwise couple of the axial force on the swayed member.
"""

from typing import TypeAlias

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.algebra.linear import Linear
from frameslib.member.beam_column import column_fixed_end_moments, column_stiffnesses
from frameslib.member.load_terms import fixed_end_moments, span_terms
from frameslib.member.profile import deformation
from frameslib.member.varying_column import VaryingColumn
from frameslib.model.problem import Element

START, END, CHORD, TILT = 0, 1, 2, 3

Relation: TypeAlias = dict[int, Linear]
"""For each of START, END and CHORD, an output in terms of the inputs at all of them, with the loads' effect."""


def exchanged(relation: Relation, arithmetic: Arithmetic, *indices: int) -> Relation:
    """The relation with input and output swapped at some places: given the moment at a pin, it gives the rotation."""
    for index in indices:
        pivot = relation[index][index]
        solved = Linear({key: arithmetic.one if key == index else -c for key, c in relation[index].items()}) / pivot
        relation = {
            i: solved if i == index else Linear({**row, index: 0}) + solved * row[index] for i, row in relation.items()
        }
        if arithmetic.exact:
            relation = {i: row.mapped(arithmetic.reduced) for i, row in relation.items()}
    return relation


def _symmetrical(near: Num, far: Num, constants: tuple[Num, Num]) -> Relation:
    return {
        START: Linear({START: near, END: far, None: constants[START]}),
        END: Linear({START: far, END: near, None: constants[END]}),
    }


def stiffness_relation(element: Element, arithmetic: Arithmetic) -> Relation:
    """The forces in terms of the deformations. Its constants are the fixed-end forces."""
    assert not element.is_rigid, "a rigid member's forces come from statics"
    if element.variation:
        return _varying(element)
    if element.N != 0:
        return _symmetrical(*column_stiffnesses(element, arithmetic), column_fixed_end_moments(element, arithmetic))
    if element.is_plain:
        return _symmetrical(
            4 * element.EI / element.length, 2 * element.EI / element.length, fixed_end_moments(element, arithmetic)
        )
    if "stiffness" not in element.memo:
        relation = flexibility_relation(element, arithmetic)
        element.memo["stiffness"] = exchanged(relation, arithmetic, *relation)
    return dict(element.memo["stiffness"])


def flexibility_relation(element: Element, arithmetic: Arithmetic) -> Relation:
    """The deformations in terms of the forces. Its constants are those of a simple span under the loads."""
    if element.is_rigid:
        return {START: Linear(), END: Linear()}
    if element.is_stressed:
        return exchanged(stiffness_relation(element, arithmetic), arithmetic, START, END)
    if element.is_plain:
        first, last = span_terms(element, arithmetic)
        sixth = element.length / (6 * element.EI)
        return _symmetrical(2 * sixth, -sixth, (first / (6 * element.EI), -last / (6 * element.EI)))
    if "flexibility" not in element.memo:
        element.memo["flexibility"] = _integrated(element, arithmetic)
    return dict(element.memo["flexibility"])


def _varying(element: Element) -> Relation:
    rows = zip((START, END, TILT), VaryingColumn(element).constants.tolist(), strict=True)
    relation = {index: Linear(zip((START, END, TILT, None), row, strict=True)) for index, row in rows}
    return {index: row + sum(row[end] * slip for end, slip in element.slips.items()) for index, row in relation.items()}


def _integrated(element: Element, arithmetic: Arithmetic) -> Relation:
    """Bend the member as a simple span: once under its loads, and once under a unit value of each force."""
    places, zero, one = (START, END, CHORD) if element.is_bowed else (START, END), arithmetic.zero, arithmetic.one
    unloaded = element.unloaded()
    cases: dict[int | None, tuple[Num, ...]] = {None: deformation(element, arithmetic, (zero, zero, zero))}
    for place in places:
        cases[place] = deformation(unloaded, arithmetic, [one if i == place else zero for i in range(3)])
    relation = {i: Linear({key: case[i] for key, case in cases.items()}) for i in places}
    for end, stiffness in element.springs.items():
        relation[end][end] += 1 / stiffness
    for end, slip in element.slips.items():
        relation[end][None] -= slip
    return {i: row.mapped(arithmetic.reduced) for i, row in relation.items()}


def straight_stretch(element: Element, tension: Linear) -> Linear:
    """The stretch that the relations of a straight member leave out: NL/EA, and that from heat or a lack of fit."""
    return (Linear() if element.EA is None else element.length / element.EA * tension) + element.free_stretch
