"""Hints for one frame, in the order in which a sketch is made. Only the last ones use the solution."""

from collections.abc import Iterator, Sequence

from frameslib.errors import listing
from frameslib.study.sketching.places import face_of, is_straight, name_of, place_of
from frameslib.study.sketching.statics import StaticRule
from frameslib.study.sketching.truth import LARGE, TrueDiagram


def hints_for(truth: TrueDiagram, rules: Sequence[StaticRule]) -> Iterator[str]:
    problem = truth.problem
    members = [element for element in problem.elements if not element.is_bar]
    loaded = [name_of(element) for element in members if not is_straight(element) and not element.is_bowed]
    yield (
        "Draw the deflected shape on paper first. Start where the load is, and keep the angles at each rigid joint. "
        "The moment goes on the outside of each curve."
    )
    if zeros := [r.place for r in rules if r.name == "pin" and not problem.elements[next(iter(r.weights))[0]].is_bar]:
        yield f"The moment is zero at {listing(zeros)}."
    if loaded:
        yield f"Set the ends of {listing(loaded)} first. Hang the simple span's diagram from the line between them."
    if straight := [name_of(element) for element in members if is_straight(element)]:
        yield f"No load acts across {listing(straight)}, so the diagram is straight there. Move only the ends."
    if joints := [rule.place for rule in rules if rule.name == "joint"]:
        yield f"The moments must balance at {listing(joints)}."
    yield from [rule.reason for rule in rules if rule.name == "shear"][:1]
    true = truth.ordinates().least
    large = [ordinate for ordinate in truth.features if abs(true[ordinate]) >= LARGE]
    for ordinate in sorted(large, key=lambda each: -round(abs(true[each]), 6))[:1]:
        face = face_of(problem.elements[ordinate[0]], true[ordinate])
        yield f"No handle goes farther than that at {place_of(problem, ordinate)}, where the {face} face is in tension."
    if not true.any():
        yield "Could the frame do what is asked of it with no moment at any of the handles?"
