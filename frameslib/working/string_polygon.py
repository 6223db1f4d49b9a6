"""The string polygon, written out as a model answer."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from frameslib.algebra.linear import Linear, Variable
from frameslib.member.relations import CHORD, END, START
from frameslib.methods.polygon import Polygon
from frameslib.methods.result import Result
from frameslib.methods.string_polygon import ConjugateFrame
from frameslib.text.notation import Math, named, symbol, written
from frameslib.text.steps import Block, Equations, Inline, Step, Table, say
from frameslib.tolerances import ROUNDING
from frameslib.working.summary import displacement_table, end_moment_table
from frameslib.working.writer import Writer


def string_polygon_steps(result: Result[ConjugateFrame]) -> Iterator[Step]:
    found = result.calculation
    polygon, write = found.polygon, Writer(result, list(found.solved))
    names = [name for name in found.solved if not name.names]
    yield Step("The simple bent member", [*_simple_bent_member(polygon, write), *_redundants(found)])
    yield Step("Angular constants of the segments", list(_angular_constants(polygon, write)))
    if found.lever != 0:
        yield Step("The elastic centre", list(_elastic_centre(polygon, write)))
    yield Step("Elastic weights", list(_elastic_weights(polygon, found.forces, names, write)))
    yield _conjugate(found, write)
    rows = [[joint, write.value(weight, write.tolerance.rotation)] for joint, weight in found.final_weights.items()]
    words = say(
        "With the redundants known, so are the weights. Walking along the conjugate frame, its shear is the rotation "
        "of the real one, and its bending moment about any line is the movement along that line."
    )
    yield Step("Movements", [words, Table(["joint", "elastic weight"], rows), displacement_table(write)])
    yield Step("End moments, clockwise positive", [end_moment_table(write)])


def _simple_bent_member(polygon: Polygon, write: Writer) -> Iterator[Block]:
    first, last = polygon.joints[0], polygon.joints[-1]
    yield say(
        f"Pin the chain at {first} and rest it at {last} on a roller that runs along the base line {first}-{last}. "
        "Each joint lies x along that line and c to its left, which is above it when it runs to the right."
    )
    tolerance = 10 * ROUNDING * write.arithmetic.size(polygon.span)
    rows = [[joint, *(write.value(part, tolerance) for part in place)] for joint, place in polygon.places.items()]
    yield Table(["joint", symbol("x"), symbol("c")], rows)


def _redundants(found: ConjugateFrame) -> Iterator[Block]:
    first, last = found.polygon.joints[0], found.polygon.joints[-1]
    meanings = {"X": f"a clockwise moment at {first}", "Y": f"a clockwise moment at {last}"}
    meanings["Z"] = "a thrust, on rigid arms, at the height e of the elastic centre"
    if found.lever == 0:
        meanings["Z"] = "a thrust along the base line"
    rows = [[named(u), meanings.get(u.letter) or f"the kink at the hinge {u.names[0]}"] for u in found.solved]
    yield Table(["unknown", "meaning"], rows, words=(0, 1)) if rows else say("There is no redundant.")


def _angular_constants(polygon: Polygon, write: Writer) -> Iterator[Block]:
    yield say(
        "Take each segment as a simple span. A unit sagging moment at one end turns that end by its flexibility F, "
        "and the other end by the carry-over value G. Its loads turn the ends by the load functions ",
        symbol("τ"),
        ". For a uniform segment of length d, F is d/3EI and G is d/6EI.",
    )
    rows = []
    for side in polygon.sides:
        values = [write.value(v) for v in (*side.F, side.G)]
        loads = [write.value(v, write.tolerance.rotation) for v in side.tau]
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


def _elastic_centre(polygon: Polygon, write: Writer) -> Iterator[Block]:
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


def _elastic_weights(
    polygon: Polygon, forces: Mapping[int, Linear], redundants: Sequence[Variable], write: Writer
) -> Iterator[Block]:
    columns: dict[Variable | None, Inline] = {None: "loads"}
    columns |= {x: Math(f"{x.letter} = 1", f"{x.letter} = 1") for x in redundants}

    def table(header: str, rows: Mapping[str, Linear], of_loads: float) -> Table:
        """Rounding is judged down each column. That of the loads may be nothing else, so it has a tolerance too."""
        rows, size = {name: row.substitute(forces) for name, row in rows.items()}, write.arithmetic.size
        tolerances = {key: 100 * ROUNDING * max(size(row.get(key, 0)) for row in rows.values()) for key in columns}
        tolerances[None] = max(tolerances[None], of_loads)
        cells = [[name, *(write.value(row.get(k, 0), tolerances[k]) for k in columns)] for name, row in rows.items()]
        return Table([header, *columns.values()], cells)

    ends = {f"{s.near}-{s.far} at {j}": (s, i) for s in polygon.sides for i, j in enumerate((s.near, s.far))}
    _, moment, length, angle = write.tolerance
    yield say("Statics gives the bending moment at each end of each segment, sagging positive:")
    yield table("moment", {name: side.moments[i] for name, (side, i) in ends.items()}, moment)
    yield say("The elastic weight at the end j of a segment from i to j is its turn there, as a simple span:")
    own = symbol("F", "j", "i") * symbol("M", "j") + symbol("G") * symbol("M", "i") + symbol("τ", "j", "i")
    yield Equations([[symbol("P", "j", "i"), own]])
    yield table("segment weight", {name: side.weights[i] for name, (side, i) in ends.items()}, angle)
    yield say("The weights on the two sides of a joint add:")
    yield table("joint weight", {str(joint): weight for joint, weight in polygon.weights.items()}, angle)
    if stretches := {f"{s.near}-{s.far}": s.stretch for s in polygon.sides if any(c != 0 for c in s.stretch.values())}:
        yield say(
            "Some segments also change their length, which acts on the conjugate frame as a couple about the segment. "
            "A bowed segment's thrust adds to its weights too."
        )
        yield table("stretch", stretches, length)


def _conjugate_equations(polygon: Polygon, deformations: Mapping[int, Linear], write: Writer) -> Iterator[Block]:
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


def _conjugate(found: ConjugateFrame, write: Writer) -> Step:
    blocks = list(_conjugate_equations(found.polygon, found.deformations, write))
    if found.solved:
        words = "The supports set each of these that has a redundant"
        if found.lever != 0:
            words += "; the equation for Z takes moments about the line through the elastic centre"
        if any(name.names for name in found.solved):
            words += "; and a hinge carries no moment"
        size, rows = write.arithmetic.size, []
        for name, equation in found.equations.items():
            scales = {
                u.letter: (size(equation.get(name, 0)) * size(row.get(u, 0))) ** 0.5
                for u, row in found.equations.items()
            }
            tolerance = write.tolerance.of({"P": "moment", "Z": "deflection"}.get(name.letter, "rotation"))
            rows.append([written(0), write.linear(write.without_rounding(equation, scales), tolerance)])
        tolerances = {"Z": write.tolerance.force, "P": write.tolerance.rotation}
        values = [
            [named(u), write.value(v, tolerances.get(u.letter, write.tolerance.moment))]
            for u, v in found.solved.items()
        ]
        blocks += [say(words + ":"), Equations(rows), say("Therefore"), Equations(values)]
    return Step("The conjugate frame, and the redundants", blocks)


def bent_member_step(polygon: Polygon, result: Result[Any]) -> Step:
    """The constants of a chain that is then taken as one member."""
    names = [Variable(letter, ()) for letter in "XYZ"]
    write, (x, y, z) = Writer(result, names), (Linear({name: result.problem.arithmetic.one}) for name in names)
    forces = {START: x + z * polygon.centre[1], END: y - z * polygon.centre[1], CHORD: -z}
    blocks = [
        *_simple_bent_member(polygon, write),
        *_angular_constants(polygon, write),
        *_elastic_centre(polygon, write),
        say("X and Y are clockwise moments at the ends, and Z a thrust through the elastic centre."),
        *_elastic_weights(polygon, forces, names, write),
        *_conjugate_equations(polygon, {i: row.substitute(forces) for i, row in polygon.relation.items()}, write),
        say("From here on the chain is one member, with these flexibilities."),
    ]
    return Step(f"The bent member {'-'.join(map(str, polygon.joints))}", blocks)
