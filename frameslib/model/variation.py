"""How the loads along a straight member make its axial force depart from the mean. It works in floats."""

from itertools import pairwise

from frameslib.algebra.polynomials import integral, plus, scaled, value_of
from frameslib.model.problem import Element, Variation
from frameslib.tolerances import GEOMETRY


def axial_variation(element: Element) -> list[Variation]:
    """Nothing, if the force is constant but for rounding."""
    points = [point for point in element.point_loads if 0 < point.at < element.length]
    loads = [piece for load in element.distributed_loads for piece in load.pieces]
    if not any(point.along for point in points) and not any(any(load.along) for load in loads):
        return []
    breaks = sorted({0.0, element.length, *(point.at for point in points), *(x for load in loads for x in load[:2])})
    parts, force = [], 0.0
    for start, stop in pairwise(breaks):
        force -= sum(point.along for point in points if point.at == start)
        load = scaled(plus(*(load.beyond(start)[0] for load in loads if load.start <= start < load.stop)), -1)
        parts.append(Variation(start, stop, integral(load, force)))
        force = value_of(parts[-1].change, stop - start)
    mean = sum(value_of(integral(change, 0), stop - start) for start, stop, change in parts) / element.length
    parts = [part._replace(change=plus(part.change, [-mean])) for part in parts]
    sizes = [abs(point.along) + abs(point.normal) for point in points]
    sizes += [value_of(integral([*map(abs, w)], 0), stop - start) for start, stop, *both in loads for w in both]
    return parts if max(abs(change) for part in parts for change in part.peaks) > GEOMETRY * max(sizes) else []
