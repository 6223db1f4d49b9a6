"""From a frame and its loads, as the reader wrote them, to a Problem. Loads are checked against the frame here."""

from collections import defaultdict
from collections.abc import Iterator

from frameslib.algebra.arithmetic import TOLERANCE, Arithmetic, Num
from frameslib.errors import FrameError
from frameslib.model.frame import Frame, Member, Tie, as_support, zero_length
from frameslib.model.loads import (
    MAGNITUDES,
    DistributedLoad,
    JointLoad,
    Load,
    Loads,
    PointLoad,
    Settlement,
    Temperature,
    as_loads,
    ends_of,
)
from frameslib.model.problem import TURN, Bar, Heat, Point, Problem, Restraint, Spread, X, Y
from frameslib.model.values import Joint, is_symbolic


def pose(frame: Frame, loads: Loads, arithmetic: Arithmetic | None = None) -> Problem:
    """The problem, in exact arithmetic if any input is a SymPy object or a Fraction, and otherwise in floats."""
    if not isinstance(frame, Frame):
        raise FrameError(f"The first argument must be a Frame, not a {type(frame).__name__}. Give (frame, loads).")
    loads = as_loads(loads)
    arithmetic = arithmetic or _arithmetic_for(frame, loads)
    of = arithmetic.of
    joints = {name: (of(x), of(y)) for name, (x, y) in frame.joints.items()}
    problem = Problem(frame, loads, arithmetic, joints, _bars(frame, joints, arithmetic))
    settlements = defaultdict(list)
    for load in loads:
        if isinstance(load, Settlement):
            if problem.require(load.joint, load) not in frame.supports:
                raise FrameError(f"{load}: joint {load.joint} has no support to move. Name a supported joint.")
            settlements[load.joint].append(load)
        elif isinstance(load, JointLoad):
            fx, fy, moment = problem.joint_loads.get(problem.require(load.joint, load), (0, 0, 0))
            problem.joint_loads[load.joint] = fx + of(load.fx), fy + of(load.fy), moment + of(load.moment)
        else:
            _place(problem, load)
    for joint in frame.supports:
        problem.restraints += _restraints(problem, joint, settlements[joint])
    return problem


def _arithmetic_for(frame: Frame, loads: tuple[Load, ...]) -> Arithmetic:
    sizes = [c for point in frame.joints.values() for c in point]
    sizes += [value for member in frame.members for value in (member.E, getattr(member, "I", 1), member.A)]
    for joint, kind in frame.supports.items():
        support = as_support(kind, joint)
        sizes += [support.x, support.y, support.rotation, support.angle]
    magnitudes: list[Num] = []
    for load in loads:
        for name in MAGNITUDES[type(load)]:
            magnitudes += ends_of(getattr(load, name))
        magnitudes.append(getattr(load, "expansion", 0))
        sizes += [getattr(load, "at", 0), *(getattr(load, "between", None) or ())]
    if all(issubclass(kind, int | float | None) for kind in set(map(type, sizes + magnitudes))):
        return Arithmetic()

    from frameslib.algebra.exact import Exact

    symbolic = [[value for value in values if is_symbolic(value)] for values in (sizes, magnitudes)]
    exact = Exact(*({symbol for value in values for symbol in value.free_symbols} for values in symbolic))
    for value in symbolic[0]:
        exact.assume_real(value)
    return exact


def _bars(frame: Frame, joints: dict[Joint, tuple[Num, Num]], arithmetic: Arithmetic) -> list[Bar]:
    of, bars, open_sign = arithmetic.of, [], []
    # A tie never bends, so any EI serves it. One like its neighbours' keeps the equations well scaled.
    nominal = next((of(m.E) * of(m.I) for m in frame.members if isinstance(m, Member)), arithmetic.one)
    noise = 1e-13 * max(arithmetic.size(c) for point in joints.values() for c in point)
    for member in frame.members:
        (x0, y0), (x1, y1) = joints[member.start], joints[member.end]
        length = arithmetic.hypot(x1 - x0, y1 - y0)
        sign = arithmetic.sign(length, noise)
        if sign == 0:
            raise zero_length(member)
        length = -length if sign == -1 else length
        cos, sin = arithmetic.reduced((x1 - x0) / length), arithmetic.reduced((y1 - y0) / length)
        E = of(member.E)
        EI = E * of(member.I) if isinstance(member, Member) else nominal
        EA = None if member.A is None else E * of(member.A)
        bars.append(Bar(member, member.start, member.end, length, cos, sin, E, EI, EA))
        if sign is None:
            open_sign.append(bars[-1])
        else:
            arithmetic.assume_positive(length)
    while open_sign:
        _orient_one(open_sign, bars, arithmetic)
    return bars


def _orient_one(open_sign: list[Bar], bars: list[Bar], arithmetic: Arithmetic) -> None:
    """Settle a length such as L - a, whose sign the symbols leave open: members in line do not overlap."""
    for bar in open_sign:
        sign = arithmetic.sign(bar.length)
        for other in bars:
            in_line = other not in open_sign and arithmetic.is_zero(bar.cos * other.sin - bar.sin * other.cos)
            if sign is None and in_line and {bar.start, bar.end} & {other.start, other.end}:
                head_to_tail = bar.start == other.end or bar.end == other.start
                sign = arithmetic.sign((bar.cos * other.cos + bar.sin * other.sin) * (1 if head_to_tail else -1))
        if sign is not None:
            bar.length, bar.cos, bar.sin = sign * bar.length, sign * bar.cos, sign * bar.sin
            arithmetic.assume_positive(bar.length)
            open_sign.remove(bar)
            return
    bar = open_sign[0]
    raise FrameError(
        f"{bar.member}: its length is {bar.length} or {-bar.length}, and the symbols do not say which. "
        "Write the larger coordinate as the smaller plus a new symbol (a + b in place of c)."
    )


def position(bar: Bar, distance: Num, arithmetic: Arithmetic, owner: object, name: str) -> Num:
    """A distance that lies on the member, moved to the end if only rounding keeps it from there."""
    noise = TOLERANCE * arithmetic.size(bar.length)
    before, beyond = arithmetic.sign(-distance, noise), arithmetic.sign(distance - bar.length, noise)
    if 1 in (before, beyond):
        raise off_member(bar.member, bar.length, owner, name, distance)
    return arithmetic.zero if before == 0 else bar.length if beyond == 0 else distance


def off_member(member: Member | Tie, length: Num, owner: object, name: str, distance: Num) -> FrameError:
    return FrameError(
        f"{owner}: {name} is {distance}, which is off member {member.start}-{member.end}. "
        f"Give a distance from 0 to its length, {length}, measured from the joint named first."
    )


def _place(problem: Problem, load: PointLoad | DistributedLoad | Temperature) -> None:
    index, backwards = problem.find(load.start, load.end, load)
    bar, arithmetic = problem.bars[index], problem.arithmetic
    of, sense = arithmetic.of, -1 if backwards else 1

    if bar.is_tie and not (isinstance(load, Temperature) and load.gradient == 0):
        raise FrameError(
            f"{load}: {bar} is a tie, which cannot bend and takes only a change of temperature. Put the load on its "
            "joints, or make it a Member hinged at both ends."
        )

    def from_start(distance: Num, name: str) -> Num:
        distance = position(bar, of(distance), arithmetic, load, name)
        arithmetic.assume_positive(distance)
        arithmetic.assume_positive(bar.length - distance)
        return bar.length - distance if backwards else distance

    def resolve(fx: Num, fy: Num, normal: Num) -> tuple[Num, Num]:
        return fx * bar.cos + fy * bar.sin, fy * bar.cos - fx * bar.sin + sense * normal

    if isinstance(load, Temperature):
        expansion = of(load.expansion)
        bar.heats.append(Heat(expansion * of(load.change), sense * expansion * of(load.gradient), load))
    elif isinstance(load, PointLoad):
        forces = resolve(of(load.fx), of(load.fy), of(load.normal))
        bar.points.append(Point(from_start(load.at, "at"), *forces, of(load.moment), load))
    else:
        start, stop = arithmetic.zero, bar.length
        if load.between is not None:
            start, stop = [from_start(distance, "between") for distance in load.between][::sense]
            if arithmetic.sign(stop - start) == -1:
                raise FrameError(f"{load}: between is {load.between}. Give the smaller distance first.")
            arithmetic.assume_positive(stop - start)
        per_x = _projection(bar.sin, load, arithmetic) if load.projected and load.wx != 0 else 1
        per_y = _projection(bar.cos, load, arithmetic) if load.projected and load.wy != 0 else 1
        given = zip(ends_of(load.wx), ends_of(load.wy), ends_of(load.normal), strict=True)
        first, last = [resolve(of(wx) * per_x, of(wy) * per_y, of(normal)) for wx, wy, normal in given][::sense]
        bar.spreads.append(Spread(start, stop, (first[0], last[0]), (first[1], last[1]), load))


def _projection(cosine: Num, load: DistributedLoad, arithmetic: Arithmetic) -> Num:
    sign = arithmetic.sign(cosine)
    if sign is None:
        raise FrameError(
            f"{load} is projected, and the symbols do not say which way the member leans ({cosine}). "
            "Write the larger coordinate as the smaller plus a new symbol (a + b in place of c)."
        )
    return sign * cosine


def _restraints(problem: Problem, joint: Joint, settlements: list[Settlement]) -> Iterator[Restraint]:
    arithmetic, support = problem.arithmetic, as_support(problem.frame.supports[joint], joint)
    of, zero = arithmetic.of, arithmetic.zero
    cos, sin = arithmetic.direction(of(support.angle))
    directions = (cos, sin, zero), (-sin, cos, zero), (zero, zero, arithmetic.one)
    holds = support.x, support.y, support.rotation
    held = [axis for axis in (X, Y, TURN) if holds[axis] != 0]
    movement = [zero, zero, zero]
    for load in settlements:
        given = of(load.dx), of(load.dy), of(load.rotation)
        moves = [sum(c * d for c, d in zip(direction, given, strict=True)) for direction in directions]
        noise = TOLERANCE * (arithmetic.size(given[X]) + arithmetic.size(given[Y]))
        moved = {axis for axis in (X, Y, TURN) if not arithmetic.is_zero(moves[axis], 0 if axis == TURN else noise)}
        idle = moved - set(held)
        if cos * sin != 0 and moved & set(held) & {X, Y}:
            idle -= {X, Y}  # a sloping roller that drops also slides along its own plane, which strains nothing
        if idle:
            way = "against rotation" if TURN in idle else "in the direction of this movement"
            raise FrameError(
                f"{load}: the support does not hold joint {joint} {way}, so it cannot move the joint that way. "
                "Leave that part of the movement out, or use a support that holds it."
            )
        movement = [before + move for before, move in zip(movement, moves, strict=True)]
    for axis in held:
        yield Restraint(joint, axis, directions[axis], None if holds[axis] is True else of(holds[axis]), movement[axis])
