"""Whether E and I can be in the frame's own units. Tables give them in GPa and mm⁴, or in ksi and in⁴."""

import math
from collections.abc import Iterator

from frameslib.model.problem import RELATIVE, Bar, Problem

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


def doubted_units(problem: Problem) -> Iterator[str]:
    """One member may be made rigid or limp on purpose, so only the most slender is judged.

    An I from 0.2 to 20 may be a mere ratio, with the true EI given as E, so it proves nothing. Nor does an E
    too small for any table.
    """
    if any(bar.E == 1 or bar.GAs is not None for bar in problem.beams):
        return
    moduli, stiffnesses = ([problem.plain(getattr(bar, name)) for bar in problem.beams] for name in ("E", "EI"))
    sections = [(EI / E, E, bar) for E, EI, bar in zip(moduli, stiffnesses, problem.beams, strict=True) if E and EI]
    if not sections or len(sections) < len(problem.beams):
        return
    I, E, bar = min(sections, key=lambda section: section[0])
    force, length = problem.frame.units or ("", "")
    newtons, metres = NEWTONS.get(force.lower()), METRES.get(length.lower())
    remedy = "Give E and I in the same force and length as the loads and the spans"
    if newtons and metres and not any(0.2 <= each <= RELATIVE for each, _, _ in sections):
        pascals = newtons / metres**2
        tables = US_MODULI if length.lower() in ("in", "ft") else METRIC_MODULI
        meant = [unit for unit, size in tables.items() if STRUCTURAL[0] <= E * size <= STRUCTURAL[1]]
        if meant and not any(POSSIBLE[0] <= each * pascals <= POSSIBLE[1] for _, each, _ in sections):
            yield (
                f"{bar.member}: E={E:g} is {E * pascals / 1e9:.3g} GPa in {force} and {length}, which no building "
                f"material is. {remedy}: for {E:g} {meant[0]}, write E={E * tables[meant[0]] / pascals:.6g}."
            )
    if I > RELATIVE and STRUCTURAL[0] / 1e9 <= E and (span := _longest_span(problem)):
        # Spans in feet or metres are small numbers, and beside those a third of the span is already absurd.
        deepest = span / 3 if span < 100 and length.lower() not in ("mm", "cm", "in") else span
        if (depth := DEPTH * I**0.25) > deepest:
            example = "700e6 mm⁴ is I=700e-6 in m⁴, and 750 in⁴ is I=750 / 12**4 in ft⁴"
            if metres and metres > 0.1:
                unit = "in" if length.lower() == "ft" else "mm"
                example = f"for {I:g} {unit}⁴, write I={I * (METRES[unit] / metres) ** 4:.6g}"
            yield (
                f"{bar.member}: a section with I={I:g} is about {depth:.3g} deep, and the longest span is only "
                f"{span:.3g}, so E or I seems to be in other units than the frame. {remedy}: {example}."
            )


def _longest_span(problem: Problem) -> float | None:
    """Members that carry on from one another, with no support, branch or sharp corner between, are one span."""
    meeting, lengths = problem.meeting(), {bar: problem.plain(bar.length) or math.nan for bar in problem.bars}
    if any(map(math.isnan, lengths.values())):
        return None
    longest = 0.0
    while lengths:
        bar, span = lengths.popitem()
        run = [bar]
        for bar in run:
            for joint in (bar.start, bar.end):
                if len(meeting[joint]) == 2 and joint not in problem.frame.supports:
                    onward = [b for b in meeting[joint] if b in lengths and _carries_on(problem, bar, b)]
                    span += sum(map(lengths.pop, onward))
                    run += onward
        longest = max(longest, span)
    return longest


def _carries_on(problem: Problem, first: Bar, second: Bar) -> bool:
    return abs(problem.plain(first.cos * second.cos + first.sin * second.sin) or 0) > math.cos(math.radians(30))
