"""Whether a typed formula says the same as ours, in any form, and to the accuracy of a hand calculation."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import islice, permutations
from typing import Any, NamedTuple

import numpy as np

from frameslib.algebra.linear import Linear, Variable, total
from frameslib.errors import FrameError
from frameslib.methods.statics import end_moment
from frameslib.model.problem import Element, X, Y
from frameslib.model.values import End, Joint
from frameslib.study.marking.marks import BY_HAND
from frameslib.study.marking.premises import put_in
from frameslib.study.marking.subject import Subject, has_EI
from frameslib.text.notation import sway_meaning
from frameslib.tolerances import GEOMETRY, SIX_DIGITS

THREE_FIGURES = 0.006
"""How far rounding can move a term, as a fraction of itself, with a little to spare."""
DISPLACEMENTS = ("θ", "Δ", "Δ at", "ψ")
ANY_CHORD = Variable("ψ", ())
MOST_MEASURES = 120


class Sized(NamedTuple):
    """An expression, and the sum of the sizes of the terms that went into each of its coefficients."""

    value: Linear
    size: Linear


def sized(expression: Linear, meanings: Mapping[Variable, Linear] | None = None) -> Sized:
    sizes = {name: meaning.mapped(abs) for name, meaning in (meanings or {}).items() if name in expression}
    return Sized(put_in(expression, meanings or {}), put_in(expression.mapped(abs), sizes))


def with_fixed_end(moment: Linear, of_loads: float) -> Sized:
    """A member's equation, whose constant may be a small difference between this and what a settlement adds."""
    return Sized(moment, Linear({**moment.mapped(abs), None: abs(of_loads) + abs(moment.constant - of_loads)}))


def forms(subject: Subject, given: Any, rigidity: float, length: float | None = None) -> Iterator[list[Linear]]:
    """The sides of a typed formula, in each reading. Where EI is not written, θ may stand for EIθ."""
    for sides in subject.readings(given, rigidity, length):
        yield sides
        if subject.hides_EI and not has_EI(given):
            yield [
                Linear({u: c * (rigidity if u and u.letter in DISPLACEMENTS else 1) for u, c in s.items()})
                for s in sides
            ]


def as_equation(sides: Sequence[Linear]) -> Linear:
    """What is said to be zero."""
    equation = sides[0] - sides[-1] if len(sides) > 1 else sides[0]
    if not any(equation[name] for name in equation.unknowns):
        raise FrameError("That equation has no unknown in it. Write one such as M_BA + M_BC = 0.")
    return equation


def solved_for(subject: Subject, sides: Sequence[Linear], name: Variable) -> Linear:
    """What a formula gives for one variable, in the library's signs. It need not name the variable."""
    equation = sides[0] - sides[-1] if len(sides) > 1 else Linear()
    if equation.get(name):
        return Linear({u: c for u, c in equation.items() if u != name}) / -equation[name]
    return sides[-1] * subject.turn(subject.kind(name))


def in_unknowns(subject: Subject, name: Variable, element: Element | None = None) -> Linear:
    """What a variable is in terms of the degrees of freedom. A rotation at a hinge is that of this `element`."""
    dofs = subject.dofs
    if name.letter == "θ":
        joint = name.names[0]
        element = element if element and joint in (element.start, element.end) else dofs.known.pinned.get(joint)
        is_span = element in dofs.spans
        if element and is_span and (joint, element.other(joint)) in dofs.known.moments:
            return dofs.chords[element] + dofs.output(element, int(joint == element.end))
        if joint in dofs.rotations:
            return dofs.rotations[joint]
    if name.letter == "Δ at":
        dx, dy = dofs.kinematics.translations[name.names[0]]
        return dx if dx.unknowns or not dy.unknowns else -dy
    if name.letter == "ψ":
        if name == ANY_CHORD:
            raise FrameError("Say whose chord rotation ψ is, as in ψ_AB, or put in its value.")
        return dofs.kinematics.chord_rotation(subject.member_at(name.names))
    if name.letter == "Δ":
        return Linear({name: 1.0})
    return subject.found.forces.get(name) or Linear({None: subject.values[name]})


def require_displacements(subject: Subject, formula: Linear, end: End | None) -> None:
    """A member's equation is in the unknowns, or it says nothing."""
    known = {end_moment(*each) for each in subject.dofs.known.moments if each != end}
    for name in formula.unknowns:
        if name.letter not in (*DISPLACEMENTS, "FEM") and name not in known:
            spelled = subject.vocabulary.spelled[name]
            raise FrameError(f"Write that in terms of the rotations and the sways alone, without {spelled}.")


class Measures(NamedTuple):
    """What a reader means by each Δ and by a bare ψ, and any words to say so."""

    meanings: Mapping[Variable, Linear]
    words: str


def measures(subject: Subject, used: Collection[Variable]) -> Iterator[Measures]:
    """Our own first. Books measure a sway at any joint or across any column, and in the way that it truly goes."""
    dofs = subject.dofs
    rotated = {_key(chord): (e, chord) for e, chord in dofs.chords.items() if any(chord.values())}
    chords = [Measures({ANY_CHORD: chord}, f"ψ as the chord rotation of {e}") for e, chord in rotated.values()]
    chords = (chords or [Measures({ANY_CHORD: Linear()}, "")]) if ANY_CHORD in used else [Measures({}, "")]
    yield from chords
    if not set(dofs.sways) & set(used):
        return
    ways, spelled = dict(_ways_to_measure(subject)), subject.vocabulary.spelled
    from_the_ground = [
        _displacement(sway.joint, "right" if sway.axis == X else "down") for sway in dofs.kinematics.sways
    ]
    others = islice(permutations(ways, len(dofs.sways)), MOST_MEASURES)
    for chosen in (from_the_ground, from_the_ground[::-1], *others):
        if all(words in ways for words in chosen):
            meanings = {sway: ways[words] for sway, words in zip(dofs.sways, chosen, strict=True)}
            said = ", and ".join(f"{spelled[sway]} as {words}" for sway, words in zip(dofs.sways, chosen, strict=True))
            yield from (Measures({**meanings, **chord.meanings}, said) for chord in chords)


def _key(expression: Linear) -> frozenset[tuple[Any, str]]:
    return frozenset((name, f"{c:.8g}") for name, c in expression.items() if abs(c) > GEOMETRY)


def _displacement(joint: Joint, way: str) -> str:
    return (
        f"the displacement of {joint} {'to the ' * (way in ('left', 'right'))}{way}{'ward' * (way in ('up', 'down'))}"
    )


def _ways_to_measure(subject: Subject) -> Iterator[tuple[str, Linear]]:
    dofs, seen = subject.dofs, set()
    moves, own = dofs.kinematics.translations, [sway.joint for sway in dofs.kinematics.sways]
    ways = [(_displacement(j, "right"), moves[j][X], True) for j in (*own, *moves)]
    ways += [(_displacement(j, "down"), -moves[j][Y], True) for j in (*own, *moves)]
    ways += [(sway_meaning(sway), Linear({sway.unknown: 1.0}), True) for sway in dofs.kinematics.sways]
    ways += [
        (_displacement(j, way), moves[j][axis] * sense, False)
        for j in moves
        for way, axis, sense in (("left", X, -1), ("up", Y, 1))
    ]
    for element, chord in dofs.chords.items():
        ways += [(f"the displacement across {element}", chord * (sense * element.length), False) for sense in (1, -1)]
    for words, measure, is_usual in ways:
        is_true = measure.at(subject.values) > SIX_DIGITS * subject.typical("length")
        if measure.unknowns and (is_usual or is_true) and _key(measure) not in seen:
            seen.add(_key(measure))
            yield words, measure


def expanded(
    subject: Subject, formula: Linear, meanings: Mapping[Variable, Linear], element: Element | None = None
) -> Sized:
    """In terms of the degrees of freedom."""
    return sized(
        formula, {u: meanings[u] if u in meanings else in_unknowns(subject, u, element) for u in formula.unknowns}
    )


def _weight(subject: Subject, name: Variable | None) -> float:
    return subject.typical(subject.kind(name)) if name else 1.0


def agree(subject: Subject, theirs: Sized, ours: Sized, scale: float = 0.0) -> bool:
    """Whether each coefficient is the same. `scale` is the size of a typical value, for when ours is nothing."""
    sizes = theirs.size + ours.size
    floor = SIX_DIGITS * max([scale, *(size * _weight(subject, name) for name, size in sizes.items())])
    return all(
        abs(theirs.value.get(name, 0) - ours.value.get(name, 0))
        <= max(BY_HAND * abs(ours.value.get(name, 0)), THREE_FIGURES * size, floor / _weight(subject, name))
        for name, size in sizes.items()
    )


def by_symmetry(subject: Subject, ours: Sized, theirs: Linear) -> Sized:
    """Ours, without the variables that they leave out because those are zero, or equal or opposite to one of theirs."""
    used, meanings = [name for name in theirs.unknowns if theirs[name]], {}
    for name in (each for each in ours.size.unknowns if each not in used):
        value, tolerance = subject.values[name], GEOMETRY * _weight(subject, name)
        twins = [
            (u, s)
            for u in used
            for s in (1.0, -1.0)
            if u.letter == name.letter and abs(value - s * subject.values[u]) <= tolerance
        ]
        if twins or abs(value) <= tolerance:
            meanings[name] = Linear(twins[:1])
    return Sized(put_in(ours.value, meanings), put_in(ours.size, {u: each.mapped(abs) for u, each in meanings.items()}))


def same_formula(subject: Subject, theirs: Sized, ours: Sized, scale: float) -> bool:
    return agree(subject, theirs, ours, scale) or agree(
        subject, theirs, by_symmetry(subject, ours, theirs.value), scale
    )


def multiples(subject: Subject, theirs: Sized, equations: Sequence[Sized]) -> list[float] | None:
    """The multiple of each of our equations that adds up to theirs, if there is one, and the first counts."""
    for ours in (equations, [by_symmetry(subject, each, theirs.value) for each in equations]):
        names = list(total([theirs.size, *(each.size for each in ours)]))
        weights = np.array([_weight(subject, name) for name in names])
        given, *columns = (weights * [each.value.get(name, 0.0) for name in names] for each in (theirs, *ours))
        sizes = weights * [theirs.size.get(name, 0.0) for name in names]
        if not sizes.any():
            return None
        # Every coefficient is rounded by about the same share of itself, but for one that has nearly cancelled.
        norms = [float(abs(column).max()) or 1.0 for column in columns]
        spread = sum(
            weights * [each.size.get(name, 0.0) for name in names] / norm
            for each, norm in zip(ours, norms, strict=True)
        )
        cancels = 1.0 if len(ours) == 1 else BY_HAND  # what cancels between two equations is geometry, and is exact
        rounding = sizes / sizes.max() + cancels * spread / len(ours) + SIX_DIGITS
        matrix = np.array(columns).T / norms / rounding[:, None]
        shares = np.linalg.lstsq(matrix, given / rounding, rcond=SIX_DIGITS)[0]
        found = (shares / norms).tolist()
        value = total(each.value * c for each, c in zip(ours, found, strict=True))
        size = total(each.size * abs(c * cancels) for each, c in zip(ours, found, strict=True))
        counts = abs(shares[0]) > BY_HAND * sizes.max() and abs(columns[0]).max() > SIX_DIGITS * max(
            c * _weight(subject, u) for u, c in ours[0].size.items()
        )
        if counts and agree(subject, theirs, Sized(value, size)):
            return [float(c) for c in found]
    return None


def true_value(
    subject: Subject, name: Variable, meanings: Mapping[Variable, Linear], element: Element | None = None
) -> float:
    return (meanings[name] if name in meanings else in_unknowns(subject, name, element)).at(subject.values)


def holds(subject: Subject, equation: Linear, meanings: Mapping[Variable, Linear]) -> bool:
    """Whether the true values satisfy it. Every sum of multiples of the frame's equations does, and no other."""
    terms = [c * (true_value(subject, name, meanings) if name else 1.0) for name, c in equation.items()]
    floor = SIX_DIGITS * max(abs(c) * _weight(subject, u) for u, c in equation.items())
    return bool(abs(sum(terms)) <= THREE_FIGURES * sum(map(abs, terms)) + floor)
