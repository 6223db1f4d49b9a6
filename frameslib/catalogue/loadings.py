"""The load cases of a shape, generated from its members, joints and supports."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache

import sympy as sp

from frameslib.algebra.exact import exactly
from frameslib.algebra.rational import for_print
from frameslib.api.frame import Frame
from frameslib.catalogue.layouts import Layout
from frameslib.catalogue.lines import example_of, positive_symbol
from frameslib.member.load_terms import simple_span_reactions
from frameslib.member.relations import CHORD, END, START, flexibility_relation
from frameslib.model.loads import DistributedLoad, JointLoad, Load, PointLoad, Settlement, Temperature
from frameslib.model.members import Member
from frameslib.model.posing import pose

q, P, M, u, e, t, epsilon, delta, theta = map(
    positive_symbol, ("q", "P", "M", "u", "e", "t", "epsilon", "delta", "theta")
)
USUAL_LOADS = {q: 10.0, P: 20.0, M: 15.0, e: 0.5, t: 30.0, epsilon: 1.2e-5, delta: 0.01, theta: 0.002}


@dataclass(frozen=True)
class Loading:
    """`runs` gives each loaded member the length on which its load is measured, and `example` any unusual values.

    A `sample` is one of the many loads that share some load terms.
    """

    loads: Sequence[Load]
    meaning: str = ""
    runs: Mapping[tuple[str, str], sp.Expr] = field(default_factory=dict)
    example: Mapping[sp.Symbol, sp.Expr] = field(default_factory=dict)
    is_sample: bool = False


@dataclass(frozen=True)
class _Facing:
    """A member, and a direction of load: the `axis` and its `sign`. `run` is the member's projection across it."""

    ends: tuple[str, str]
    length: sp.Expr
    axis: str
    sign: int
    run: sp.Expr

    def distributed(self, first: sp.Expr, last: sp.Expr, upto: sp.Expr | None = None) -> Load:
        size = self.sign * first if first == last else (self.sign * first, self.sign * last)
        between = None if upto is None else (0, upto * self.length / self.run)
        wx, wy = (size, 0) if self.axis == "x" else (0, size)
        return DistributedLoad(*self.ends, wx=wx, wy=wy, between=between, projected=True)

    def point(self, at: sp.Expr, size: sp.Expr = 0, **others: sp.Expr) -> Load:
        return PointLoad(*self.ends, at=at * self.length / self.run, **{f"f{self.axis}": self.sign * size, **others})

    def samples(self, count: int) -> list[Callable[[sp.Expr], Load]]:
        """Loads that between them can have any load terms, each from its size as a moment."""
        w = self.run
        return [
            lambda m: self.point(w / 4, m / w),
            lambda m: self.point(3 * w / 4, m / w),
            lambda m: self.distributed(m / w**2, sp.S.Zero),
            lambda m: self.distributed(sp.S.Zero, m / w**2),
            lambda m: self.point(w / 2, m / w),
        ][:count]


def _terms_of(loads: Sequence[Load], length: sp.Expr) -> list[sp.Expr]:
    """T at each end, the moment about each end, and T_p, of downward loads on a level span from A to B."""
    problem = pose(Frame({"A": (0, 0), "B": (length, 0)}, [Member("A", "B", rise=1, ds="dx")]), loads)
    [element], tidy = problem.elements, problem.arithmetic.tidy
    relation, (first, last) = flexibility_relation(element, problem.arithmetic), simple_span_reactions(element)
    rotations = [6 * sign * relation[index].constant / length for index, sign in ((START, 1), (END, -1), (CHORD, 1))]
    return [*map(tidy, (*rotations[:2], last.normal * length, first.normal * length, rotations[2]))]


@cache
def _sample_terms(count: int) -> sp.Matrix:
    unit = _Facing(("A", "B"), sp.S.One, "y", -1, sp.S.One)
    return sp.Matrix([_terms_of([sample(sp.S.One)], sp.S.One)[:count] for sample in unit.samples(count)]).T


def _any_load(facing: _Facing, is_bowed: bool) -> Loading:
    near, far = facing.ends
    names = [f"T_{near}{far}", f"T_{far}{near}", f"S_{near}", f"S_{far}", *["T_p"] * is_bowed]
    terms, matrix, w = sp.Matrix([*map(positive_symbol, names)]), _sample_terms(len(names)), facing.run
    loads = [sample(size) for sample, size in zip(facing.samples(len(names)), matrix.inv() * terms, strict=True)]
    example = matrix * sp.Matrix([20 * w, 8 * w, 4 * w**2, 9 * w**2, 5 * w][: len(names)])
    meaning = (
        f"Take the load on a simple span of length {w}. {names[0]} and {names[1]} are its load terms at {near} and "
        f"{far}, and {names[2]} and {names[3]} its moments about them{', and T_p its parabolic term' * is_bowed}. The "
        "results hold for every load with those terms."
    )
    return Loading(loads, meaning, {facing.ends: w}, dict(zip(terms, example, strict=True)), is_sample=True)


def _on_member(facing: _Facing, is_bowed: bool) -> Iterator[tuple[str, Callable[[], Loading]]]:
    (near, far), w, zero = facing.ends, facing.run, sp.S.Zero
    way = "vertical" if facing.axis == "y" else "horizontal"
    across = "horizontally" if facing.axis == "y" else "vertically"
    per, place = f"q is per length measured {across}.", f"u is measured {across} from {near}"
    place += " and ends before the crown." if is_bowed else "."

    def case(load: Callable[[], Load], meaning: str) -> Callable[[], Loading]:
        return lambda: Loading([load()], meaning, {facing.ends: w}, {u: w * sp.Rational(2, 5)})

    yield f"uniform {way} load on {near}{far}", case(lambda: facing.distributed(q, q), per)
    yield f"partial {way} load on {near}{far}", case(lambda: facing.distributed(q, q, u), f"{per} {place}")
    yield f"rising {way} load on {near}{far}", case(lambda: facing.distributed(zero, q), per)
    yield f"falling {way} load on {near}{far}", case(lambda: facing.distributed(q, zero), per)
    yield f"{way} point load on {near}{far}", case(lambda: facing.point(u, P), place)
    yield f"any {way} load on {near}{far}", lambda: _any_load(facing, is_bowed)


def _facings(layout: Layout, frame: Frame) -> Iterator[_Facing]:
    """Vertical loads act downward, and horizontal ones inward."""
    numbers = example_of(layout)
    for ends in layout.members:
        (x0, y0), (x1, y1) = (map(exactly, frame.joints[joint]) for joint in ends)
        dx, dy = x1 - x0, y1 - y0
        for axis, run in (("y", dx), ("x", dy)):
            if run != 0 and set(ends) != set(layout.ground):
                sense = 1 if run.xreplace(numbers) > 0 else -1
                length = sp.sqrt(sp.factor(dx**2 + dy**2)) if dx * dy else sense * run
                yield _Facing(ends, length, axis, -1 if axis == "y" else sense, sp.factor(sense * run))


def loadings(layout: Layout) -> Iterator[tuple[str, Callable[[], Loading]]]:
    """The name of each case, and a function that makes it."""
    frame = layout.frame(positive_symbol, exactly)
    facings, members = list(_facings(layout, frame)), layout.members
    if layout.pressure:
        runs = {facing.ends: facing.length for facing in facings}
        yield "internal pressure", lambda: Loading([DistributedLoad(*ends, normal=q) for ends in members], "", runs)
        return
    roof = [facing for facing in facings if facing.axis == "y" and (not layout.closed or facing.ends != members[-1])]
    if len(roof) > 1:
        whole = Loading(
            [f.distributed(q, q) for f in roof], "q is per length measured horizontally.", {f.ends: f.run for f in roof}
        )
        yield "uniform vertical load on the whole span", lambda: whole
    for facing in facings:
        yield from _on_member(facing, "".join(facing.ends) in layout.rise)
    for facing in {facing.ends: facing for facing in facings}.values():
        yield from _couples(facing, "".join(facing.ends) in layout.rise)
    for joint in layout.path:
        support = frame.holds.get(joint)
        holds = (support.x, support.y, support.rotation) if support else (False, False, False)
        forces = JointLoad(joint, fx=P), JointLoad(joint, fy=-P), JointLoad(joint, moment=M)
        settlements = Settlement(joint, dx=delta), Settlement(joint, dy=-delta), Settlement(joint, rotation=theta)
        names = zip(("horizontal force", "vertical force", "couple"), ("slide", "settlement", "rotation"), strict=True)
        for held, force, settlement, (loading, settling) in zip(holds, forces, settlements, names, strict=True):
            if held and not layout.ground:
                yield f"{settling} of support {joint}", _made(Loading([settlement]))
            elif not held and not (force.moment != 0 and joint in layout.hinges):
                yield f"{loading} at {joint}", _made(Loading([force]))
    heat = [Temperature(*ends, expansion=epsilon, change=t) for ends in members]
    words = "The members warm by t, and expand by epsilon for each degree."
    yield "temperature", _made(Loading(heat, words + " The ties do not." * bool(layout.ties or layout.links)))


def _made(loading: Loading) -> Callable[[], Loading]:
    return lambda: loading


def _couples(facing: _Facing, is_bowed: bool) -> Iterator[tuple[str, Callable[[], Loading]]]:
    near, far = facing.ends
    place = f"u is measured {'horizontally' if facing.axis == 'y' else 'vertically'} from {near}."
    couple = Loading([facing.point(u, moment=M)], place, {facing.ends: facing.run}, {u: facing.run * sp.Rational(2, 5)})
    yield f"couple on {near}{far}", _made(couple)
    if facing.axis == "x" and sp.expand(facing.length - facing.run) == 0:
        bracket = [facing.point(u, fy=-P, moment=facing.sign * P * e)]
        meaning = f"P hangs from a bracket that reaches e into the frame, so the leg takes P and a couple. {place}"
        yield f"bracket on {near}{far}", _made(replace(couple, loads=bracket, meaning=meaning))
    if is_bowed:
        wind = DistributedLoad(near, far, wx=q, between=(0, facing.run / 2), projected=True)
        yield (
            f"uniform horizontal load on half of {near}{far}",
            _made(Loading([wind], "q is per length measured vertically.")),
        )


def load_term_rows() -> Iterator[tuple[str, list[sp.Expr]]]:
    """The terms of each kind of load on a span of length s."""
    s = positive_symbol("s")
    span = _Facing(("A", "B"), s, "y", -1, s)
    cases: dict[str, list[Load]] = {
        "uniform": [span.distributed(q, q)],
        "uniform over the first u": [span.distributed(q, q, u)],
        "rising from 0 to q": [span.distributed(sp.S.Zero, q)],
        "falling from q to 0": [span.distributed(q, sp.S.Zero)],
        "point load at u": [span.point(u, P)],
        "point load at the middle": [span.point(s / 2, P)],
        "point loads at the thirds": [span.point(s * n / 3, P) for n in (1, 2)],
        "point loads at the quarters": [span.point(s * n / 4, P) for n in (1, 2, 3)],
        "clockwise couple at u": [span.point(u, moment=M)],
    }
    for name, loads in cases.items():
        yield name, [for_print(term) for term in _terms_of(loads, s)]
