"""How one member's forces and deformations go together, whatever its kind.

Its forces are the clockwise moments at its START and its END and the mean tension along its CHORD. Its deformations
are the clockwise turn from the chord of the joint at each end, and the stretch of the chord. Only a bowed member
links the third to the first two, so the law of a straight one leaves it out.

Where the axial force varies along a member, the turn of its chord, its TILT, bends it too. The force that goes with the
tilt is minus the clockwise couple of the axial force on the swayed member.
"""

from dataclasses import replace
from typing import TypeAlias

from frameslib.algebra.arithmetic import Arithmetic, Num
from frameslib.algebra.linear import Linear
from frameslib.member.beam_column import column_fixed_end_moments, column_stiffnesses
from frameslib.member.load_terms import fixed_end_moments, span_terms
from frameslib.member.profile import deformation
from frameslib.member.varying_column import VaryingColumn
from frameslib.model.problem import Bar

START, END, CHORD, TILT = 0, 1, 2, 3

Law: TypeAlias = dict[int, Linear]
"""For each of START, END and CHORD, an output in terms of the inputs at all of them, with the loads' effect."""


def exchanged(law: Law, arithmetic: Arithmetic, *indices: int) -> Law:
    """The law with input and output swapped at some places: given the moment at a pin, it gives the turn there."""
    for index in indices:
        pivot = law[index][index]
        solved = Linear({key: arithmetic.one if key == index else -c for key, c in law[index].items()}) / pivot
        law = {i: solved if i == index else Linear({**row, index: 0}) + solved * row[index] for i, row in law.items()}
        if arithmetic.exact:
            law = {i: Linear({key: arithmetic.reduced(c) for key, c in row.items()}) for i, row in law.items()}
    return law


def _symmetrical(near: Num, far: Num, constants: tuple[Num, Num]) -> Law:
    return {
        START: Linear({START: near, END: far, None: constants[START]}),
        END: Linear({START: far, END: near, None: constants[END]}),
    }


def stiffness_law(bar: Bar, arithmetic: Arithmetic) -> Law:
    """The forces in terms of the deformations. Its constants are the fixed-end forces."""
    if bar.variation:
        return _varying(bar)
    if bar.N != 0:
        return _symmetrical(*column_stiffnesses(bar, arithmetic), column_fixed_end_moments(bar, arithmetic))
    if bar.is_plain:
        return _symmetrical(4 * bar.EI / bar.length, 2 * bar.EI / bar.length, fixed_end_moments(bar, arithmetic))
    if "stiffness" not in bar.memo:
        law = flexibility_law(bar, arithmetic)
        bar.memo["stiffness"] = exchanged(law, arithmetic, *law)
    return dict(bar.memo["stiffness"])


def flexibility_law(bar: Bar, arithmetic: Arithmetic) -> Law:
    """The deformations in terms of the forces. Its constants are those of a simple span under the loads."""
    if bar.is_stressed:
        return exchanged(stiffness_law(bar, arithmetic), arithmetic, START, END)
    if bar.is_plain:
        first, last = span_terms(bar, arithmetic)
        sixth = bar.length / (6 * bar.EI)
        return _symmetrical(2 * sixth, -sixth, (first / (6 * bar.EI), -last / (6 * bar.EI)))
    if "flexibility" not in bar.memo:
        bar.memo["flexibility"] = _integrated(bar, arithmetic)
    return dict(bar.memo["flexibility"])


def _varying(bar: Bar) -> Law:
    rows = zip((START, END, TILT), VaryingColumn(bar).constants.tolist(), strict=True)
    law = {index: Linear(zip((START, END, TILT, None), row, strict=True)) for index, row in rows}
    return {index: row + sum(row[end] * slip for end, slip in bar.slips.items()) for index, row in law.items()}


def _integrated(bar: Bar, arithmetic: Arithmetic) -> Law:
    """Bend the member as a simple span: once under its loads, and once under a unit value of each force."""
    places, zero, one = (START, END, CHORD) if bar.is_bowed else (START, END), arithmetic.zero, arithmetic.one
    unloaded = replace(bar, points=[], spreads=[], heats=[], memo={})
    cases: dict[int | None, tuple[Num, ...]] = {None: deformation(bar, arithmetic, (zero, zero, zero))}
    for place in places:
        cases[place] = deformation(unloaded, arithmetic, [one if i == place else zero for i in range(3)])
    law = {i: Linear({key: case[i] for key, case in cases.items()}) for i in places}
    for end, stiffness in bar.springs.items():
        law[end][end] += 1 / stiffness
    for end, slip in bar.slips.items():
        law[end][None] -= slip
    return {i: Linear({key: arithmetic.reduced(c) for key, c in row.items()}) for i, row in law.items()}
