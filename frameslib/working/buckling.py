"""The critical load, written out."""

import math

from frameslib.algebra.rounding import figures
from frameslib.errors import listing
from frameslib.methods.buckling import CriticalLoad
from frameslib.text.blocks import Inline, say
from frameslib.text.notation import symbol, titled, written
from frameslib.text.steps import Block, Step
from frameslib.text.tables import Table
from frameslib.working.summary import doubts


def critical_load_step(found: CriticalLoad) -> Step:
    problem, frame = found.problem, found.problem.frame
    rows: list[list[Inline]] = []
    for element in problem.beams:
        length = found.effective_length(element)
        ratios = math.pi * element.length / length, length, length / element.length
        cells: list[Inline] = [*map(written, ratios)] if length < math.inf else [""] * 3
        rows.append([str(element), written(found.factor * element.N), *cells])
    header = ["member", titled("axial force", frame, "force"), symbol("L/j")]
    header += [titled("effective length", frame, "length"), "over true length"]
    words = say(f"The frame buckles at {figures(found.factor, 6)} times the loads. At that point:")
    blocks: list[Block] = [words, Table(header, rows)]
    places = zip(problem.elements, found.cutting.places, strict=True)
    if uneven := [e for e, place in places if len(place) > 1 or found.parts.elements[place[0]].variation]:
        note = "The factor allows for that, and the table is for the greatest compression in each."
        blocks.append(say(f"The force varies along {listing(uneven)}. {note}"))
    return Step("Critical load", [*blocks, *doubts(problem)])
