"""The greatest moment inside each loaded member, in terms of the moments at its ends."""

from collections.abc import Mapping

import sympy as sp

from frameslib.algebra.polynomials import shifted, value_of
from frameslib.catalogue.derivation import Derivation
from frameslib.catalogue.lines import Heading, Lines, letter_count, tidied
from frameslib.errors import listing
from frameslib.member.profile import segments
from frameslib.member.statics import Segment
from frameslib.model.problem import Element


def span_moments(
    derivation: Derivation, runs: Mapping[tuple[str, str], sp.Expr], *, is_sample: bool
) -> tuple[Lines, str]:
    """The derivation's lines with these added, and a note. `runs` has the length on which each load is measured."""
    lines, arithmetic = Lines(derivation.lines, Heading.SPANS), derivation.problem.arithmetic
    notes, origins, seen = [], [], set()

    def neat(value: sp.Expr) -> sp.Expr:
        return tidied(derivation.with_lengths(value), lines.load_names)

    for element in derivation.members:
        ends = str(element.start), str(element.end)
        if not (ends in runs or element.is_bowed) or (is_sample and ends in runs):
            continue
        first, last = (lines.unaliased(derivation.moments[end]) for end in (ends, ends[::-1]))
        likeness = frozenset((first, last)), runs.get(ends)
        if likeness in seen and not element.is_bowed:  # the mirror image of a member that is done
            continue
        seen.add(likeness)
        axial = lines.shorten(f"H_{''.join(ends)}", derivation.tension(element), 1) if element.is_bowed else sp.S.Zero
        parts = segments(element, arithmetic, (first, -last, axial))
        if element.is_bowed:  # the cases put every load point before the crown
            lines.define("M_crown", neat(value_of(parts[-1].moment, element.length / 2 - parts[-1].start)))
            notes += [f"{axial} is the tension along the chord."] * str(axial).startswith(f"H_{''.join(ends)}")
        if ends in runs and element.point_loads:
            before, after = value_of(parts[0].moment, parts[0].stop), parts[1].moment[0]
            names = ["M_P"] if arithmetic.is_zero(after - before) else ["M_before", "M_after"]
            for name, value in zip(names, (before, after), strict=False):
                lines.define(name, neat(value))
            notes.append("M_P is under the load." if len(names) == 1 else "M_before and M_after flank the load.")
        elif ends in runs and (found := _zero_shear(derivation, element, parts[0], runs[ends])):
            origin, (constant, rise, *curve), within = found
            degree, suffix = len(curve) + 1, "".join(ends) * (len(runs) > 1)
            place = lines.define(f"x_{suffix or 0}", neat(-rise / (degree * curve[-1])), within, root=degree == 3)
            forms = neat(-(degree - 1) * curve[-1]) * place**degree, neat(rise * (degree - 1) / degree) * place
            lines.define(f"M_max{suffix}", neat(constant) + min(forms, key=letter_count))
            origins.append(f"{place} from {origin}")
    if origins:
        notes.append(
            f"M_max is the peak between the ends of a member, at {listing(origins)}, measured in the same direction "
            "as the length of the load. If that point is outside the load, the moment has no such peak."
        )
    return lines, " ".join(notes)


def _zero_shear(
    derivation: Derivation, element: Element, part: Segment, run: sp.Expr
) -> tuple[str, list[sp.Expr], sp.Expr] | None:
    """The end from which the moment is a constant, a slope and one power, and those, in the load's own distance."""
    arithmetic, scale = derivation.problem.arithmetic, element.length / run
    for origin, polynomial, sense in (
        (element.start, part.moment, 1),
        (element.end, shifted(part.moment, part.stop), -1),
    ):
        curve = [arithmetic.reduced(c * (sense * scale) ** power) for power, c in enumerate(polynomial)]
        while curve and curve[-1] == 0:
            curve.pop()
        if len(curve) == 3 or (len(curve) == 4 and curve[2] == 0):
            return str(origin), curve, derivation.with_lengths(part.stop / scale)
    return None
