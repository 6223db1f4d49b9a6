"""Whether E and I can be in the frame's own units. Tables give them in GPa and mm⁴, or in ksi and in⁴."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from frameslib.errors import listing
from frameslib.model.problem import RELATIVE, ROTATION, Element, Problem

KIP, INCH = 4448.2216, 0.0254
NEWTONS = {"n": 1, "kn": 1e3, "mn": 1e6, "lb": KIP / 1000, "lbf": KIP / 1000, "k": KIP, "kip": KIP, "kips": KIP}
METRES = {"mm": 1e-3, "cm": 1e-2, "m": 1, "in": INCH, "ft": 12 * INCH}
METRIC_MODULI = {"GPa": 1e9, "MPa": 1e6, "kN/m²": 1e3, "Pa": 1}
US_MODULI = {"ksi": KIP / INCH**2, "psi": KIP / 1000 / INCH**2}

STRUCTURAL = (5e9, 250e9)
"""In pascals: the moduli of the materials that frames are built from, timber to steel."""
POSSIBLE = (2e9, 1200e9)
"""From a model in plastic to diamond."""
DEPTH = 3.4
"""The depth of a rolled beam over the fourth root of its I. A solid section has less, so this errs on the deep side."""
REMEDY = "Give E and I in the same force and length as the loads and the spans"


class _Section(NamedTuple):
    I: float
    E: float
    element: Element


def doubted_units(problem: Problem) -> Iterator[str]:
    """One member may be made rigid or limp on purpose, so the frame is judged by its most slender one."""
    if any(element.E == 1 or element.GAs is not None for element in problem.beams):
        return
    moduli, stiffnesses = ([problem.plain(getattr(element, name)) for element in problem.beams] for name in ("E", "EI"))
    sections = [_Section(EI / E, E, b) for E, EI, b in zip(moduli, stiffnesses, problem.beams, strict=True) if E and EI]
    # An E that is too small for any table belongs to a problem with no units at all.
    if sections and len(sections) == len(problem.beams) and min(s.E for s in sections) >= STRUCTURAL[0] / 1e9:
        slenderest = min(sections, key=lambda section: section.I)
        yield from _modulus(problem, slenderest, sections)
        yield from _depth(problem, slenderest)
        yield from _settlements(problem)


def _pascals(problem: Problem) -> float | None:
    """The frame's unit of stress, if its units are named and known."""
    force, length = (name.lower() for name in problem.frame.units or ("", ""))
    return NEWTONS[force] / METRES[length] ** 2 if force in NEWTONS and length in METRES else None


def _length_unit(problem: Problem) -> str:
    return problem.frame.units[1].lower() if problem.frame.units else ""


def is_I_left_out(problem: Problem) -> bool:
    """Whether E is a true modulus, and I is left at a whole m⁴ or ft⁴."""
    pascals = _pascals(problem) if _length_unit(problem) in ("m", "ft") else None
    return pascals is not None and all(
        type(I := getattr(element.member, "I", 0)) is int
        and I == 1
        and STRUCTURAL[0] <= (problem.plain(element.E) or 0) * pascals <= STRUCTURAL[1]
        for element in problem.beams
    )


def bends_absurdly(problem: Problem) -> bool:
    """Whether the load on some member, spread over a simple span, would turn its ends by over half a radian."""
    for element in problem.beams:
        loads = [
            *(point.normal for point in element.point_loads),
            *(sum(s.normal) * (s.stop - s.start) / 2 for s in element.distributed_loads),
        ]
        if loads and abs(problem.plain(sum(loads) * element.length**2 / (24 * element.EI)) or 0) > 0.5:
            return True
    return False


def _modulus(problem: Problem, section: _Section, sections: list[_Section]) -> Iterator[str]:
    if any(0.2 <= each.I <= 10 for each in sections):  # these may be mere ratios, with the true EI given as E
        return
    (I, E, element), pascals = section, _pascals(problem)
    if pascals:
        tables = US_MODULI if _length_unit(problem) in ("in", "ft") else METRIC_MODULI
        meant = [unit for unit, size in tables.items() if STRUCTURAL[0] <= E * size <= STRUCTURAL[1]]
        if meant and not any(POSSIBLE[0] <= each.E * pascals <= POSSIBLE[1] for each in sections):
            yield (
                f"{element.member}: E={E:g} is {E * pascals / 1e9:.3g} GPa in {listing(problem.frame.units or ())}, which "
                f"no building material is. {REMEDY}: for {E:g} {meant[0]}, "
                f"write E={E * tables[meant[0]] / pascals:.6g}."
            )
    elif I < 0.2 and STRUCTURAL[1] / 1e6 >= E and bends_absurdly(problem):
        yield (
            f"{element.member}: with E={E:g} and I={I:g} the loads would bend the frame out of all shape, so E seems to be "
            f"in other units than the frame. {REMEDY}: 200 GPa is E=200e6 in kN and m."
        )


def _depth(problem: Problem, section: _Section) -> Iterator[str]:
    (I, E, element), unit = section, _length_unit(problem)
    if I <= RELATIVE or not (span := _longest_span(problem)):
        return
    # Spans in feet or metres are small numbers. Beside those a third of the span is absurd, and for steel in ksi less.
    deepest = (
        span if span >= 100 or unit in ("mm", "cm", "in") else span / (6 if 28e3 <= E <= 30e3 and span <= 60 else 3)
    )
    if (depth := DEPTH * I**0.25) > deepest:
        example = "700e6 mm⁴ is I=700e-6 in m⁴, and 750 in⁴ is I=750 / 12**4 in ft⁴"
        if small := {"m": "mm", "ft": "in"}.get(unit):
            example = f"for {I:g} {small}⁴, write I={I * (METRES[small] / METRES[unit]) ** 4:.6g}"
        yield (
            f"{element.member}: a section with I={I:g} is about {depth:.3g} deep, and the longest span is only "
            f"{span:.3g}, so E or I seems to be in other units than the frame. {REMEDY}: {example}."
        )


def _settlements(problem: Problem) -> Iterator[str]:
    moved = {
        r.joint: size
        for r in problem.restraints
        if r.axis != ROTATION and (size := abs(problem.plain(r.displacement) or 0))
    }
    if moved and (span := _longest_span(problem)) and (joints := [joint for joint in moved if moved[joint] > span]):
        yield (
            f"The settlement at {listing(joints)} is more than the longest span, {span:.3g}. Give it in the same unit "
            "as the spans: 20 mm down is dy=-0.02 in metres."
        )


def _longest_span(problem: Problem) -> float | None:
    """Members that carry on from one another, with no support, branch or sharp corner between, are one span."""
    meeting, lengths = (
        problem.meeting(),
        {element: problem.plain(element.length) or math.nan for element in problem.elements},
    )
    if any(map(math.isnan, lengths.values())):
        return None
    longest = 0.0
    while lengths:
        element, span = lengths.popitem()
        run = [element]
        for element in run:
            for joint in (element.start, element.end):
                if len(meeting[joint]) == 2 and joint not in problem.frame.supports:
                    onward = [b for b in meeting[joint] if b in lengths and _carries_on(problem, element, b)]
                    span += sum(map(lengths.pop, onward))
                    run += onward
        longest = max(longest, span)
    return longest


def _carries_on(problem: Problem, first: Element, second: Element) -> bool:
    return abs(problem.plain(first.cos * second.cos + first.sin * second.sin) or 0) > math.cos(math.radians(30))
