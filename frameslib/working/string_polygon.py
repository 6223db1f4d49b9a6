"""The string polygon, written out as a model answer."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Linear
from frameslib.api.solution import Solution
from frameslib.member.relations import CHORD, END, START
from frameslib.methods.polygon import Polygon
from frameslib.model.values import Joint
from frameslib.text.notation import Math, Variable, symbol, written
from frameslib.text.steps import Block, Equations, Inline, Step, Table, say
from frameslib.working.summary import displacement_table, end_moment_table
from frameslib.working.writer import Writer


class Record(NamedTuple):
    """What the method wrote down. `forces` are the end moments and the pull; Z acts at the height `lever`."""

    polygon: Polygon
    forces: Mapping[int, Linear]
    lever: Num
    deformations: Mapping[int, Linear]
    equations: Mapping[Variable, Linear]
    solved: Mapping[Variable, Num]

    @property
    def final_weights(self) -> dict[Joint, Num]:
        return {
            joint: weight.substitute(self.forces).at(self.solved) + self.solved.get(Variable("P", (joint,)), 0)
            for joint, weight in self.polygon.weights.items()
        }


def steps(record: Record, solution: Solution) -> Iterator[Step]:
    polygon, write = record.polygon, Writer(solution, list(record.solved))
    names = [name for name in record.solved if not name.names]
    columns: dict[Any, Inline] = {None: "loads"} | {
        name: Math(f"{name.letter} = 1", f"{name.letter} = 1") for name in names
    }
    yield Step("The simple bent member", [*basic_structure(polygon, write), *_redundants(record)])
    yield Step("Angular constants of the segments", list(angular_constants(polygon, write)))
    if record.lever != 0:
        yield Step("The elastic centre", list(elastic_centre(polygon, write)))
    yield Step("Elastic weights", list(elastic_weights(polygon, record.forces, columns, write)))
    yield _conjugate(record, write)
    rows = [[joint, write.value(weight, write.tolerance.rotation)] for joint, weight in record.final_weights.items()]
    words = say(
        "With the redundants known, so are the weights. Walking along the conjugate frame, its shear is the rotation "
        "of the real one, and its bending moment about any line is the movement along that line."
    )
    yield Step("Movements", [words, Table(["joint", "elastic weight"], rows), displacement_table(solution)])
    yield Step("End moments, clockwise positive", [end_moment_table(solution)])


def basic_structure(polygon: Polygon, write: Writer) -> Iterator[Block]:
    first, last = polygon.joints[0], polygon.joints[-1]
    yield say(
        f"Pin the chain at {first} and rest it at {last} on a roller that runs along the base line {first}-{last}. "
        "Each joint lies x along that line and c to its left, which is above it when it runs to the right."
    )
    tolerance = 1e-12 * write.arithmetic.size(polygon.span)
    rows = [[joint, *(write.value(part, tolerance) for part in place)] for joint, place in polygon.places.items()]
    yield Table(["joint", symbol("x"), symbol("c")], rows)


def _redundants(record: Record) -> Iterator[Block]:
    first, last = record.polygon.joints[0], record.polygon.joints[-1]
    meanings = {"X": f"a clockwise moment at {first}", "Y": f"a clockwise moment at {last}"}
    meanings["Z"] = "a thrust, on rigid arms, at the height e of the elastic centre"
    if record.lever == 0:
        meanings["Z"] = "a thrust along the base line"
    rows = [[u.math, meanings.get(u.letter) or f"the kink at the hinge {u.names[0]}"] for u in record.solved]
    yield Table(["unknown", "meaning"], rows, words=(0, 1)) if rows else say("There is no redundant.")


def angular_constants(polygon: Polygon, write: Writer) -> Iterator[Block]:
    yield say(
        "Take each segment as a simple span. A unit sagging moment at one end turns that end by its flexibility F, "
        "and the other end by the carry-over value G. Its loads turn the ends by the load functions ",
        symbol("τ"),
        ". For a uniform segment of length d, F is d/3EI and G is d/6EI.",
    )
    rows = []
    for side in polygon.sides:
        near, far = side.relation[START], side.relation[END]
        values = [write.value(v) for v in (near[START], far[END], -near[END])]
        loads = [write.value(v, write.tolerance.rotation) for v in (near.constant, -far.constant)]
        rows.append([f"{side.near}-{side.far}", write.value(side.element.length), *values, *loads])
    header = [
        symbol("d"),
        symbol("F", "near"),
        symbol("F", "far"),
        symbol("G"),
        symbol("τ", "near"),
        symbol("τ", "far"),
    ]
    yield Table(["segment", *header], rows)


def elastic_centre(polygon: Polygon, write: Writer) -> Iterator[Block]:
    yield say(
        "A unit moment throughout gives each joint the sum of its F and G values as a weight. The elastic centre is "
        "the centroid of those weights, and e is its height. A thrust through it turns the two ends by equal amounts "
        "the same way: in a symmetrical member, not at all."
    )
    unit = {joint: weight.get(START, 0) - weight.get(END, 0) for joint, weight in polygon.weights.items()}
    area, height = sum(unit.values()), polygon.centre[1]
    yield Table(["joint", "weight"], [[joint, write.value(weight)] for joint, weight in unit.items()])
    spread = polygon.relation[CHORD].get(START, 0) - polygon.relation[CHORD].get(END, 0)
    yield Equations([write.chain(symbol("e"), write.value(spread) / write.value(area), write.value(height))])


def _table(
    header: str, rows: Mapping[str, Linear], columns: Mapping[Any, Inline], write: Writer, tolerance: float
) -> Table:
    """Rounding is judged down each column. That of the loads may be nothing else, so it has the solution's `tolerance`."""
    tolerances = {key: 1e-11 * max(write.arithmetic.size(row.get(key, 0)) for row in rows.values()) for key in columns}
    tolerances[None] = max(tolerances.get(None, 0.0), tolerance)
    cells = [[name, *(write.value(row.get(key, 0), tolerances[key]) for key in columns)] for name, row in rows.items()]
    return Table([header, *columns.values()], cells)


def elastic_weights(
    polygon: Polygon, forces: Mapping[int, Linear], columns: Mapping[Any, Inline], write: Writer
) -> Iterator[Block]:
    def at_ends(pairs: Sequence[tuple[Linear, Linear]]) -> dict[str, Linear]:
        return {
            f"{side.near}-{side.far} at {joint}": value.substitute(forces)
            for side, pair in zip(polygon.sides, pairs, strict=True)
            for joint, value in zip((side.near, side.far), pair, strict=True)
        }

    tolerance = write.tolerance
    yield say("Statics gives the bending moment at each end of each segment, sagging positive:")
    yield _table("moment", at_ends([side.moments for side in polygon.sides]), columns, write, tolerance.moment)
    yield say("The elastic weight at the end j of a segment from i to j is its turn there, as a simple span:")
    own = symbol("F", "j", "i") * symbol("M", "j") + symbol("G") * symbol("M", "i") + symbol("τ", "j", "i")
    yield Equations([[symbol("P", "j", "i"), own]])
    yield _table(
        "segment weight", at_ends([side.weights for side in polygon.sides]), columns, write, tolerance.rotation
    )
    yield say("The weights on the two sides of a joint add:")
    yield _table(
        "joint weight",
        {str(j): w.substitute(forces) for j, w in polygon.weights.items()},
        columns,
        write,
        tolerance.rotation,
    )
    stretches = {
        f"{side.near}-{side.far}": side.stretch.substitute(forces)
        for side in polygon.sides
        if any(c != 0 for c in side.stretch.values())
    }
    if stretches:
        yield say(
            "Some segments also change their length, which acts on the conjugate frame as a couple about the segment. "
            "A bowed segment's thrust adds to its weights too."
        )
        yield _table("stretch", stretches, columns, write, tolerance.displacement)


def conjugate_equations(polygon: Polygon, deformations: Mapping[int, Linear], write: Writer) -> Iterator[Block]:
    first, last = polygon.joints[0], polygon.joints[-1]
    yield say(
        "Load the chain with these weights, square to its plane, and support it at its ends. Its reactions are the "
        "clockwise turns of the ends from the base line, and the moment of the weights about that line is the spread:"
    )
    if any(c != 0 for side in polygon.sides for c in side.stretch.values()):
        yield say("The sums below include the couples from the stretch of the segments.")
    P, x, L = symbol("ΣP"), symbol("x"), symbol("L")
    names = symbol("φ", first), symbol("φ", last), symbol("Δ")
    formulas = P * (L - x) / L, -(P * x / L), P * symbol("c")
    tolerances = write.tolerance.rotation, write.tolerance.rotation, write.tolerance.displacement
    sizes = [write.arithmetic.size(polygon.relation[i].get(i, 0)) ** 0.5 for i in (START, END, CHORD)]
    rows = []
    for index in (START, END, CHORD)[: 2 if polygon.is_straight else 3]:
        row = write.without_rounding(
            deformations[index], dict(zip("XYZ", (sizes[index] * s for s in sizes), strict=True))
        )
        rows.append([names[index], formulas[index], write.linear(row, tolerances[index])])
    yield Equations(rows)


def _conjugate(record: Record, write: Writer) -> Step:
    blocks = list(conjugate_equations(record.polygon, record.deformations, write))
    if record.solved:
        words = "The supports set each of these that has a redundant"
        if record.lever != 0:
            words += "; the equation for Z takes moments about the line through the elastic centre"
        if any(name.names for name in record.solved):
            words += "; and a hinge carries no moment"
        size, rows = write.arithmetic.size, []
        for name, equation in record.equations.items():
            scales = {
                u.letter: (size(equation.get(name, 0)) * size(row.get(u, 0))) ** 0.5
                for u, row in record.equations.items()
            }
            tolerance = (
                write.tolerance.moment
                if name.names
                else write.tolerance.displacement
                if name.letter == "Z"
                else write.tolerance.rotation
            )
            rows.append([written(0), write.linear(write.without_rounding(equation, scales), tolerance)])
        tolerances = {"Z": write.tolerance.force, "P": write.tolerance.rotation}
        values = [
            [u.math, write.value(v, tolerances.get(u.letter, write.tolerance.moment))] for u, v in record.solved.items()
        ]
        blocks += [say(words + ":"), Equations(rows), say("Therefore"), Equations(values)]
    return Step("The conjugate frame, and the redundants", blocks)
