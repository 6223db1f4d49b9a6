"""A large drawing taken apart, so that each part can fill a slide."""

import math
from collections.abc import Iterator

from frameslib.draw.drawing import Drawing

TOGETHER = 600 + 330j
"""The largest size, in points, at which several diagrams share a slide."""
LARGEST = 800 + 420j
"""Above this size a diagram's letters cannot be read from the back of a room, and enlargements follow it."""
DETAIL, OVERLAP = 680 + 340j, 60
"""The size of an enlargement, and how much it shares with the next, so that each label is whole in one of them."""
MOST_DETAILS = 20


def panels(drawing: Drawing) -> Iterator[Drawing]:
    if drawing.chart is not None or _is_within(drawing.size, TOGETHER):
        yield drawing
        return
    for cell in drawing.cells:
        size = cell.high - cell.low
        yield drawing._replace(cells=[cell._replace(corner=0j)], size=size)
        corners = [complex(x, y) for y in _starts(size.imag, DETAIL.imag) for x in _starts(size.real, DETAIL.real)]
        if not _is_within(size, LARGEST) and len(corners) <= MOST_DETAILS:
            part = complex(min(size.real, DETAIL.real), min(size.imag, DETAIL.imag))
            yield from (drawing._replace(cells=[cell._replace(corner=-corner)], size=part) for corner in corners)


def _is_within(size: complex, limit: complex) -> bool:
    return size.real <= limit.real and size.imag <= limit.imag


def _starts(length: float, part: float) -> list[float]:
    steps = math.ceil((length - part) / (part - OVERLAP))
    return [(length - part) * step / steps for step in range(steps + 1)] if steps > 0 else [0.0]
