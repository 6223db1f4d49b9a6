"""Reading what a reader gives for the steps that are not a number at each end."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from frameslib.algebra.linear import Linear, Variable
from frameslib.errors import FrameError
from frameslib.methods.equilibrium import rotation_of
from frameslib.methods.primary_structure import PrimaryStructure
from frameslib.methods.redundants import REACTIONS, degree_of, force_of, parsed_redundant, release_redundants
from frameslib.model.problem import ROTATION, X, Y
from frameslib.model.values import End, is_sequence
from frameslib.study.marking.later_steps import Given, TypedFormulas, TypedNumbers
from frameslib.study.marking.slips import wrong_shear_equations
from frameslib.study.marking.subject import Subject, as_text
from frameslib.text.notation import subscripts, symbol


def _items(values: Any, step: str, example: str) -> list[tuple[Any, Any]]:
    if not isinstance(values, Mapping):
        raise FrameError(f"check_working: give {step} as a dict, such as {example}.")
    return list(values.items())


def member_equations(subject: Subject, values: Any) -> TypedFormulas:
    """By end, or as a list in which each starts with its end moment."""
    owner, entries = "check_working: member_equations", dict[End, Given]()
    if isinstance(values, str) or is_sequence(values):
        values = {
            as_text(each).partition("=")[0].strip(): each for each in ([values] if isinstance(values, str) else values)
        }
    for key, formula in _items(values, "member_equations", '{"AB": "0.5 EI θB - 0.375 EI Δ"}'):
        name = subject.vocabulary.variable_called(key) if isinstance(key, str) else None
        end = subject.end(name.names if name and name.letter == "M" else key, owner)
        if end not in subject.dofs.ends:
            raise FrameError(f"{owner}: {end[0]}-{end[1]} is rigid or a tie, so it has no such equation. Leave it out.")
        entries[end] = Given(subscripts(*end), formula)
    return TypedFormulas(entries, True)


def equations(subject: Subject, values: Any) -> TypedFormulas:
    """Under any names, or as a list, which is numbered from 1."""
    listed = (
        values.items()
        if isinstance(values, Mapping)
        else enumerate(values if is_sequence(values) and not isinstance(values, str) else [values], 1)
    )
    slipped = [equation for *_, equation in wrong_shear_equations(subject.dofs)]
    return TypedFormulas({key: Given(str(key), formula) for key, formula in listed}, False, slipped)


def _joint(subject: Subject, key: Any, letters: Sequence[str], step: str) -> Any:
    """A joint, from its name or from that of its unknown."""
    name = (
        subject.vocabulary.variable_called(key) if isinstance(key, str) and key not in subject.problem.joints else None
    )
    if name and name.letter == "Δ" and "Δ" in letters:
        return subject.dofs.kinematics.sways[name.names[0] - 1].joint
    return name.names[0] if name and name.letter in letters else subject.problem.require(key, f"check_working: {step}")


def _chord_rotation(subject: Subject, key: Any, value: Any) -> tuple[Any, Given] | None:
    """Some books solve for ψ. A bare one may be that of any member which rotates."""
    name = (
        subject.vocabulary.variable_called(key) if isinstance(key, str) and key not in subject.problem.joints else None
    )
    if not name or name.letter != "ψ":
        return None
    names = [Variable("ψ", each.ends()[0]) for each, chord in subject.dofs.chords.items() if chord.unknowns]
    names = [name] if name.names else names
    return key, Given(
        symbol("ψ", *name.names), value, "rotation", lambda s: [s.values.get(n, 0.0) for n in names] or [0.0]
    )


def rotations(subject: Subject, values: Any) -> TypedNumbers:
    def entry(key: Any, value: Any) -> tuple[Any, Given]:
        if isinstance(key, tuple) and key not in subject.problem.joints:
            end = subject.end(key, "check_working: rotations")
            return end, Given(symbol("θ", *end), value, "rotation", lambda s: [s.solution.rotation(*end, 0)])
        joint = _joint(subject, key, ["θ"], "rotations")
        if all(element.hinged(joint) for element in subject.dofs.meeting[joint]):
            example = joint, subject.problem.meeting[joint][0].other(joint)
            raise FrameError(
                f"check_working: each member at the pin {joint} has its own rotation. Name one, as {example!r}."
            )
        name = rotation_of(joint)
        return joint, Given(symbol("θ", joint), value, "rotation", lambda s: [s.values[name]], name)

    return TypedNumbers(
        dict(_chord_rotation(subject, *item) or entry(*item) for item in _items(values, "rotations", '{"B": 34.3}'))
    )


def sways(subject: Subject, values: Any) -> TypedNumbers:
    def entry(key: Any, value: Any) -> tuple[Any, Given]:
        joint, kinematics = _joint(subject, key, ["Δ", "Δ at"], "sways"), subject.dofs.kinematics
        moves = kinematics.translations
        own = [
            sway
            for sway in kinematics.sways
            if sway.joint == joint or (sway.axis == X and moves[sway.joint][X] == moves[joint][X])
        ]

        def sound(solved: Subject) -> list[float]:
            """To the right, from the ground or from the floor below; or else up or down, since books differ."""
            dx, dy, _ = solved.solution.displacement(joint)
            is_vertical = any(sway.axis == Y for sway in own) or not (moves[joint][X].unknowns or abs(dx) > abs(dy))
            return [
                *(solved.values[sway.unknown] for sway in own),
                *[dy, -dy] * is_vertical,
                *[dx] * (not is_vertical or bool(moves[joint][X].unknowns)),
            ]

        return key if own[1:] else joint, Given(
            symbol("Δ", joint), value, "length", sound, own[0].unknown if own else None
        )

    return TypedNumbers(
        dict(_chord_rotation(subject, *item) or entry(*item) for item in _items(values, "sways", '{"B": 97.5}'))
    )


def with_redundants(subject: Subject, values: Any) -> tuple[Subject, TypedNumbers]:
    """The reader's own redundants, which X1 and the rest then stand for. A list, or such a name, means ours."""
    if is_sequence(values) and not isinstance(values, str):
        values = {f"X{count}": value for count, value in enumerate(values, 1)}
    items, owner = _items(values, "redundants", '{("D", "fx"): -14.6}'), "check_working: a redundant"
    if not items or all(isinstance(key, str) and key.upper().startswith("X") for key, _ in items):
        primary = PrimaryStructure(subject.problem)
        subject = replace(subject, redundants=tuple(release_redundants(primary, (), degree_of(primary).total).values()))
        names = [subject.vocabulary.variable_called(key) for key, _ in items]
        if not all(name and name.letter == "X" for name in names):
            raise FrameError(
                "check_working: "
                f"this frame's degree of indeterminacy is {len(subject.redundants)}, so it has no {items[-1][0]}."
            )
        chosen = [subject.redundants[name.names[0] - 1] for name in names if name]
    else:
        chosen = [parsed_redundant(subject.problem, redundant_called(subject, key), owner) for key, _ in items]
        subject = replace(subject, redundants=tuple(chosen))
    entries = {}
    for (key, value), redundant in zip(items, chosen, strict=True):
        name, sound = Variable("X", (subject.redundants.index(redundant) + 1,)), partial(_value_of, force_of(redundant))
        entries[key] = Given(
            redundant.meaning.replace("clockwise", subject.sense), value, subject.kind(name), sound, name
        )
    return subject, TypedNumbers(entries)


def _value_of(force: Linear, subject: Subject) -> list[float]:
    return [force.at(subject.values)]


def redundant_called(subject: Subject, key: Any) -> Any:
    """As `least_work` takes it, from a name such as H_D, M_BC or N_AC."""
    if not isinstance(key, str):
        return key
    name = subject.vocabulary.variable_called(key)
    if name and name.letter == "R":
        return name.names[0], REACTIONS["xym".index(name.names[1])]
    if not name or name.letter not in ("M", "V", "N", "H"):
        raise FrameError(
            f"{key.strip()[:40]!r} is no force in this frame. Name a reaction, as in H_D, V_B or M_A, or a force "
            "at the end of a member, as in M_BC, V_BC or N_BC."
        )
    if name.letter in "NH":
        is_tie = subject.problem.elements[
            subject.problem.find(name.names[0], name.names[1], "", tie=name.letter == "N")[0]
        ].is_tie
        return *name.names, "tie" if is_tie else "axial"
    return *name.names, "moment" if name.letter == "M" else "shear"


def reactions(subject: Subject, values: Any) -> TypedNumbers:
    """By joint, as (fx, fy, moment) or a dict of those; or singly, under ("A", "fy") or a name such as V_A."""
    owner, entries = "check_working: reactions", {}

    def add(joint: Any, component: Any, value: Any) -> None:
        if subject.problem.require(joint, owner) not in subject.problem.frame.supports or component not in REACTIONS:
            raise FrameError(
                f'{owner}: there is no reaction {component!r} at {joint}. Name a support, and "fx", "fy" or "moment".'
            )
        axis = REACTIONS.index(component)
        name = symbol("M", joint, mark="R") if axis == ROTATION else symbol("HV"[axis], joint)
        if value is not None:
            entries[joint, component] = Given(
                name, value, "moment" if axis == ROTATION else "force", lambda s: [s.solution.reaction(joint)[axis]]
            )

    for key, value in _items(values, "reactions", '{"A": (-5.4, 28.3, -19.4), "D": {"fy": 43.7}}'):
        if key not in subject.problem.joints and (
            isinstance(key, tuple) or (isinstance(key, str) and subject.vocabulary.variable_called(key))
        ):
            *joint, component = redundant_called(subject, key)
            add(joint[0] if len(joint) == 1 else key, component, value)
            continue
        axes = [
            r.axis
            for r in subject.problem.restraints
            if r.joint == subject.problem.require(key, owner) and r.direction[r.axis] == 1
        ]
        if is_sequence(value) and not isinstance(value, str) and len(value) in (2, 3):
            value = dict(zip(REACTIONS, value, strict=False))
        elif not isinstance(value, Mapping) and (len(axes) != 1 or (is_sequence(value) and not isinstance(value, str))):
            raise FrameError(
                f'{owner}: say which reaction at {key} that is, as in {{"fy": 28.3}}, or give (fx, fy, moment).'
            )
        for component, each in value.items() if isinstance(value, Mapping) else [(REACTIONS[axes[0]], value)]:
            add(key, component, each)
    return TypedNumbers(entries)


READERS: Mapping[str, Callable[[Subject, Any], TypedFormulas | TypedNumbers]] = {
    "member_equations": member_equations,
    "equations": equations,
    "rotations": rotations,
    "sways": sways,
    "reactions": reactions,
}
