"""The greatest moment inside each loaded member, in terms of the moments at its ends."""

from collections.abc import Iterator

import sympy as sp

from frameslib.algebra.polynomials import shifted, value_of
from frameslib.handbook.derivation import Derivation
from frameslib.handbook.lines import tidied
from frameslib.member.statics import Stretch, stretches
from frameslib.model.problem import Bar

SPANS = "Inside the members"


def span_moments(derivation: Derivation, runs: dict[tuple[str, str], sp.Expr], *, is_sample: bool) -> Iterator[str]:
    """Add the lines, and yield a note on each. `runs` has the length on which each member's load is measured."""
    lines, arithmetic = derivation.lines, derivation.problem.arithmetic
    lines.part = SPANS
    for bar in derivation.problem.beams[: len(derivation.skeleton.members)]:
        ends = str(bar.start), str(bar.end)
        if not (ends in runs or bar.is_bowed) or (is_sample and ends in runs):
            continue
        suffix = "".join(ends) if len(runs) > 1 else ""
        pull = lines.shorten(f"H_{''.join(ends)}", derivation.chord_pull(bar), 0) if bar.is_bowed else sp.S.Zero
        parts = stretches(bar, arithmetic, (derivation.moments[ends], -derivation.moments[ends[::-1]], pull))
        known = [*derivation.moments.values(), pull]

        def neat(value: sp.Expr, known: list[sp.Expr] = known) -> sp.Expr:
            return tidied(derivation.reduced(value), [name for name in known if name.is_Symbol])

        if bar.is_bowed:
            # The cases put every load point before the crown.
            lines.define("M_crown", neat(value_of(parts[-1].moment, bar.length / 2 - parts[-1].start)))
            yield f"H_{''.join(ends)} is the tension along the chord."
        if ends not in runs:
            continue
        if bar.points:
            before, after = value_of(parts[0].moment, parts[0].stop), parts[1].moment[0]
            names = ["M_P"] if arithmetic.is_zero(after - before) else ["M_before", "M_after"]
            for name, value in zip(names, (before, after), strict=False):
                lines.define(name, neat(value))
            yield "M_P is under the load." if len(names) == 1 else "M_before and M_after are on each side of the load."
        elif found := _level_point(derivation, bar, parts[0], runs[ends]):
            origin, (constant, rise, *curve), within = found
            degree, top = len(curve) + 1, neat(curve[-1])
            root = tidied(derivation.reduced(-rise / (degree * curve[-1])), [n for n in known if n.is_Symbol])
            place = lines.define(f"x_{suffix or 0}", root if degree == 2 else sp.sqrt(root), within)
            lines.define(f"M_max{suffix}", neat(constant) - (degree - 1) * top * place**degree)
            yield (
                f"The moment in {bar} turns at {place} from {origin}, measured as the load is. If that is not within "
                "the loaded length, the greatest moment is at an end of it."
            )


def _level_point(
    derivation: Derivation, bar: Bar, part: Stretch, run: sp.Expr
) -> tuple[str, list[sp.Expr], sp.Expr] | None:
    """The end from which the moment is a constant, a slope and one power, and those, in the load's own distance."""
    arithmetic, scale = derivation.problem.arithmetic, bar.length / run
    for origin, polynomial, sense in ((bar.start, part.moment, 1), (bar.end, shifted(part.moment, part.stop), -1)):
        curve = [arithmetic.reduced(c * (sense * scale) ** power) for power, c in enumerate(polynomial)]
        while curve and curve[-1] == 0:
            curve.pop()
        if len(curve) == 3 or (len(curve) == 4 and curve[2] == 0):
            return str(origin), curve, derivation.reduced(part.stop / scale)
    return None
