"""How the loads along a straight member make its axial force depart from the mean. It works in floats."""

from itertools import pairwise

from frameslib.algebra.arithmetic import TOLERANCE
from frameslib.algebra.polynomials import integral, plus, value_of
from frameslib.model.problem import Bar, Variation


def axial_variation(bar: Bar) -> list[Variation]:
    """Nothing, if the force is constant but for rounding."""
    points = [point for point in bar.points if 0 < point.at < bar.length]
    spreads = [spread for spread in bar.spreads if spread.stop > spread.start]
    if not any(point.along for point in points) and not any(any(spread.along) for spread in spreads):
        return []
    breaks = sorted({0.0, bar.length, *(point.at for point in points), *(x for spread in spreads for x in spread[:2])})
    parts, force = [], 0.0
    for start, stop in pairwise(breaks):
        force -= sum(point.along for point in points if point.at == start)
        acting = [(s, (s.along[1] - s.along[0]) / (s.stop - s.start)) for s in spreads if s.start <= start < s.stop]
        load = plus(*([-s.along[0] - rate * (start - s.start), -rate] for s, rate in acting))
        parts.append(Variation(start, stop, integral(load, force)))
        force = value_of(parts[-1].change, stop - start)
    mean = sum(value_of(integral(change, 0), stop - start) for start, stop, change in parts) / bar.length
    parts = [part._replace(change=plus(part.change, [-mean])) for part in parts]
    sizes = [abs(point.along) + abs(point.normal) for point in points]
    sizes += [max(map(abs, spread.along + spread.normal)) * (spread.stop - spread.start) for spread in spreads]
    return parts if max(abs(change) for part in parts for change in part.peaks) > TOLERANCE * max(sizes) else []
