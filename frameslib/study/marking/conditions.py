"""The three conditions that only the true end moments meet: which a reader's break, where, and by how much."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from frameslib.algebra.arithmetic import FLOATS
from frameslib.algebra.linear import Elimination, Linear, Variable
from frameslib.errors import listing
from frameslib.methods.slope_deflection import member_equation
from frameslib.methods.statics import end_moment
from frameslib.model.problem import ROTATION, Element, X
from frameslib.model.values import End, Joint
from frameslib.study.marking.equivalence import THREE_FIGURES, in_unknowns
from frameslib.study.marking.premises import put_in, with_known
from frameslib.study.marking.subject import Subject
from frameslib.text.blocks import Paragraph, say
from frameslib.text.notation import sway_meaning, symbol, unit
from frameslib.tolerances import GEOMETRY, SIX_DIGITS

JOINTS, SWAYS, COMPATIBILITY = CONDITIONS = "joint equilibrium", "sway equilibrium", "compatibility"
MOST_TESTED = 200
"""The most members for which the conditions are tested."""


class Test(NamedTuple):
    """One condition at one place. It is out by `amount`, which is `strain` times what rounding could explain."""

    condition: str
    place: Joint
    amount: float
    strain: float
    words: Paragraph


class Diagnosis(NamedTuple):
    """`suspects` are members without whose own equations all the rest would fit."""

    tests: Sequence[Test]
    failed: Sequence[Test]
    suspects: Sequence[Element]
    is_whole: bool

    @property
    def broken(self) -> tuple[str, ...]:
        return tuple(name for name in CONDITIONS if any(test.condition == name for test in self.failed))


class _Row(NamedTuple):
    """What must be zero, in terms of the degrees of freedom. For the `end` of a member it is a kink there."""

    misfit: Linear
    allowance: float
    end: End | None = None


def diagnose(subject: Subject, moments: Mapping[End, float]) -> Diagnosis:
    """For clockwise end moments of which some are wrong. With some left out, it tests what the rest allow."""
    dofs = subject.dofs
    if len(dofs.problem.elements) > MOST_TESTED:
        return Diagnosis((), (), (), False)
    floor = max(subject.largest("moment") / 3, *map(abs, moments.values())) / 3
    hanging = {end for element in dofs.known.overhangs for end in element.ends()}
    taken = {**dofs.known.moments, **{end: moment for end, moment in moments.items() if end not in hanging}}
    allowances = {end_moment(*end): THREE_FIGURES * max(abs(moment), floor) for end, moment in taken.items()}
    tests = list(_by_statics(subject, moments, taken, THREE_FIGURES * floor))
    balances, spent = _equilibrium(subject, {end_moment(*end): moment for end, moment in taken.items()}, allowances)
    tests += balances
    balanced = all(test.strain <= 1 for test in tests)
    # An equation that was spent on finding a force ties the displacements too, if the moments can be trusted for it.
    rows = [*_kinks(subject, taken, allowances), *(spent if balanced else ())]
    tests += _compatibility(subject, rows)
    failed, is_whole = [test for test in tests if test.strain > 1], set(dofs.ends) <= taken.keys()
    if is_whole and not failed and tests:  # one of them must fail, though rounding could hide it
        failed = [max(tests, key=lambda test: round(test.strain, 6))]
    suspects = []
    if balanced and failed and len(dofs.chords) <= 40:
        suspects = [element for element in dofs.chords if _fits_without(subject, rows, element.ends())]
    return Diagnosis(tests, failed, suspects, is_whole)


def _by_statics(
    subject: Subject, moments: Mapping[End, float], taken: Mapping[End, float], least: float
) -> Iterator[Test]:
    """The ends whose moments need no analysis, and the joints of rigid members."""
    dofs, sign = subject.dofs, subject.sign
    for end, due in ((end, due) for end, due in dofs.known.moments.items() if end in moments):
        member = next(element for element in dofs.meeting[end[0]] if element.other(end[0]) == end[1])
        why = f"Nothing at {end[0]} resists the rotation of {member}, so"
        if member in dofs.known.overhangs:
            why = f"{member} is an overhang, so by statics"
        elif any(each in dofs.known.overhangs for each in dofs.meeting[end[0]]) and not member.hinged(end[0]):
            why = f"At {end[0]} only {member} can balance the overhang, so"
        yours, right = (subject.amount(sign * moment, "moment") for moment in (moments[end], due))
        words = say(f"{why} ", symbol("M", *end), f" must be {right}. Yours is {yours}.")
        error = moments[end] - due
        yield Test(JOINTS, end[0], sign * error, abs(error) / (2 * max(least, THREE_FIGURES * abs(due))), words)
    held = {support.joint for support in dofs.problem.restraints if support.axis == ROTATION}
    for joint in (each for each in dofs.tied if each not in held):
        ends = [(joint, element.other(joint)) for element in dofs.meeting[joint]]
        if all(end in taken for end in ends):
            allowance = sum(max(least, THREE_FIGURES * abs(taken[end])) for end in ends)
            yield _at_a_joint(subject, joint, sum(taken[end] for end in ends) - dofs.problem.couple(joint), allowance)


def _at_a_joint(subject: Subject, joint: Joint, error: float, allowance: float) -> Test:
    due = subject.sign * subject.problem.couple(joint)
    yours, right = subject.amount(subject.sign * error + due, "moment"), subject.rounded(due, "moment")
    words = f"At joint {joint} your end moments add up to {yours}, not to {right}{', the couple there' * bool(due)}."
    return Test(JOINTS, joint, subject.sign * error, abs(error) / allowance, say(words))


def _equilibrium(
    subject: Subject, taken: Mapping[Variable, float], allowances: Mapping[Variable, float]
) -> tuple[list[Test], list[_Row]]:
    """An equation with a force that the reader has not given finds that force. Any other is a test."""
    dofs, found, elimination = subject.dofs, subject.found, Elimination(FLOATS)
    tests, spent, span = [], [], max(element.length for element in dofs.problem.elements)
    for index, equation in enumerate(found.equilibrium):
        is_joint = index < len(dofs.rotating)
        row = put_in(equation, {name: elimination[name] for name in equation.unknowns})
        lacks_moments = any(u.letter == "M" and u not in taken and abs(row[u]) * span > GEOMETRY for u in row.unknowns)
        if is_spent := elimination.eliminate(equation * (1 if is_joint else span), GEOMETRY, keep=taken):
            row = equation
        if lacks_moments and not is_joint:  # the reader's own may break it, so it must not be blamed on the fit
            continue
        allowance = sum(abs(row[name]) * allowances[name] for name in row.unknowns if name in taken)
        allowance += THREE_FIGURES * abs(row.constant) + SIX_DIGITS * subject.typical("moment" if is_joint else "force")
        if is_spent:
            spent.append(_Row(put_in(row.given(taken), found.forces), allowance))
        elif is_joint:
            tests.append(_at_a_joint(subject, dofs.rotating[index], row.given(taken).constant, allowance))
        elif any(name in taken for name in row.unknowns):
            sway, error = dofs.kinematics.sways[index - len(dofs.rotating)], row.given(taken).constant
            way = (("to the left", "to the right"), ("upward", "downward"))[sway.axis != X][error < 0]
            words = (
                f"For {sway_meaning(sway)}, the shears that your end moments give do not balance the loads. The frame "
                f"would need a prop at {sway.joint}, with a force of {subject.amount(abs(error), 'force')} {way}."
            )
            tests.append(Test(SWAYS, sway.joint, error, abs(error) / allowance, say(words)))
    return tests, spent


def _kinks(subject: Subject, taken: Mapping[End, float], allowances: Mapping[Variable, float]) -> Iterator[_Row]:
    """The slope-deflection equations backwards: how far each end must rotate, beyond its joint, to have its moment."""
    known = subject.dofs.known
    dofs = with_known(subject.dofs, {end: taken[end] for end in known.moments})
    for element in dofs.spans:
        ends = {i: end for i, end in enumerate(element.ends()) if end in taken and end not in known.moments}
        if not ends:
            continue
        relation = subject.dofs.relations(element)[1]
        flexibility = np.linalg.inv([[relation[i][j] for j in ends] for i in ends])
        errors = [-member_equation(dofs, element, *end) + taken[end] for end in ends.values()]
        for end, row in zip(ends.values(), flexibility.tolist(), strict=True):
            kink = sum((error * f for error, f in zip(errors, row, strict=True)), Linear())
            yield _Row(
                kink, sum(abs(f) * allowances[end_moment(*e)] for e, f in zip(ends.values(), row, strict=True)), end
            )


def _best_fit(subject: Subject, rows: Sequence[_Row]) -> tuple[dict[Variable, float], int]:
    """The displacements that leave the fewest misfits, and how many rows there are to spare.

    Least squares would smear one fault over the frame. Reweighting leads to the least sum of sizes, which does not.
    """
    unknowns = subject.dofs.unknowns
    matrix = np.array([[row.misfit.get(u, 0.0) / row.allowance for u in (*unknowns, None)] for row in rows])
    sizes = np.linalg.norm(matrix[:, :-1], axis=0) + GEOMETRY / np.array(
        [subject.typical(subject.kind(u)) for u in unknowns]
    )
    left, right = matrix[:, :-1] / sizes, -matrix[:, -1]
    firmness = np.array([1.0 if row.end else 3.0 for row in rows])
    weights, values, rank = firmness, np.zeros(len(unknowns)), 0
    for _ in range(12 if unknowns else 0):
        values, _, found, _ = np.linalg.lstsq(left * weights[:, None], right * weights, rcond=GEOMETRY)
        weights, rank = firmness / np.sqrt(np.maximum(abs(left @ values - right), 1.0)), rank or int(found)
    return dict(zip(unknowns, (values / sizes).tolist(), strict=True)), len(rows) - rank


def _compatibility(subject: Subject, rows: Sequence[_Row]) -> Iterator[Test]:
    values, spare = _best_fit(subject, rows) if rows else ({}, 0)
    at_joints: dict[Joint, list[_Row]] = defaultdict(list)
    for row in rows if spare else ():
        if row.end:
            at_joints[row.end[0]].append(row)
    times, label = subject.sign * subject.EI, f" {unit(subject.problem.frame, 'EI rotation')}".rstrip()
    for joint, own in at_joints.items():
        theta = in_unknowns(subject, Variable("θ", (joint,))).at(values)
        slopes = {"-".join(map(str, row.end or ())): theta + row.misfit.at(values) for row in own}
        if (
            len(own) == 1
            or joint not in subject.dofs.rotating
            or np.ptp([*slopes.values()]) < max(r.allowance for r in own)
        ):
            slopes["the joint" if subject.dofs.rotations[joint].unknowns else "the support"] = theta
        shown = listing(
            f"{subject.rounded(_tidy(times * s, times * own[0].allowance), 'rotation')} for {name}"
            for name, s in slopes.items()
        )
        kink = float(np.ptp([*slopes.values()])) * subject.EI
        words = say(
            f"At {joint} your end moments make ",
            symbol("EIθ"),
            f" = {shown}. That is a kink of {subject.rounded(kink, 'rotation')}{label}.",
        )
        strain = max(abs(row.misfit.at(values)) / row.allowance for row in own) / 1.5
        yield Test(COMPATIBILITY, joint, kink, strain, words)


def _tidy(value: float, allowance: float) -> float:
    """Without the figures that the rounding of the moments has made meaningless."""
    return round(value, -int(np.floor(np.log10(abs(allowance)))))


def _fits_without(subject: Subject, rows: Sequence[_Row], ends: Collection[End]) -> bool:
    rest = [row for row in rows if row.end not in ends]
    if not 0 < len(rest) < len(rows):
        return False
    values, spare = _best_fit(subject, rest)
    return spare > 0 and all(abs(row.misfit.at(values)) <= row.allowance for row in rest)
