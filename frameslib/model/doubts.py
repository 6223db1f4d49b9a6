"""Input that is legal, but almost surely a slip. Each doubt is a sentence that says what to write."""

import math
from collections.abc import Iterator
from typing import Any

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Elimination
from frameslib.errors import listing, warn
from frameslib.model.frame import Member, as_support
from frameslib.model.loads import MAGNITUDES, DistributedLoad, Settlement, Slip, Temperature, ends_of
from frameslib.model.posing import in_floats
from frameslib.model.problem import RELATIVE, ROTATION, Problem, X, Y
from frameslib.model.sizes import bends_absurdly, doubted_units, is_I_left_out
from frameslib.model.values import is_symbolic
from frameslib.tolerances import GEOMETRY

COORDINATES = ("x", "y", "z")


def questioned(problem: Problem) -> Problem:
    """The problem that a reader has asked to solve, with its doubts noted for the working and given as warnings."""
    problem.doubts += (
        *_stiffness_left_out(problem),
        *doubted_units(problem),
        *_springs_of_one(problem),
        *_coordinates_as_constants(problem),
    )
    for doubt in problem.doubts:
        warn(doubt)
    return problem


def _stiffness_left_out(problem: Problem) -> Iterator[str]:
    """Forces from loads depend only on ratios of EI, but those from an imposed movement grow with its true value."""
    left_out = all(type(element.member.E) is int and element.member.E == 1 for element in problem.beams)
    if not (left_out or is_I_left_out(problem)):
        return
    acting = [
        load
        for load in problem.loads
        if any(size != 0 for name in MAGNITUDES[type(load)] for size in ends_of(getattr(load, name)))
    ]
    imposed = [load for load in acting if isinstance(load, Settlement | Temperature | Slip)]
    if not 0 < len(imposed) < len(acting) or _is_times_EI(problem):
        return
    are_ratios = any(0 < (problem.plain(element.EI) or math.inf) <= RELATIVE for element in problem.beams)
    if (are_ratios or not left_out or bends_absurdly(problem)) and _strains(problem):
        what, remedy = ("E and I seem", "E is truly 1, write E") if left_out else ("I seems", "I is truly 1, write I")
        yield (
            f"{what} to be left out, but the forces caused by the {listing(imposed, most=2)} are in proportion to the "
            f"true EI, so here they are far too {'small' if left_out else 'large'} beside those of the other loads. "
            f"Give every member its E and I in the frame's units, such as E=200e6, I=700e-6 in kN and m. "
            f"If {remedy}=1.0."
        )


def _strains(problem: Problem) -> bool:
    """Whether the imposed movements cause any force. They do not if the joints can simply follow them."""
    problem = in_floats(problem) if problem.arithmetic.exact else problem
    size = max(element.length for element in problem.elements)  # a rotation counts times this
    fits: list[dict[Any, float]] = [
        {
            **{(r.joint, axis): r.direction[axis] for axis in (X, Y, ROTATION)},
            None: -r.displacement * size ** (r.axis == ROTATION),
        }
        for r in problem.restraints
    ]
    for element in problem.elements:
        apart = [((joint, X), (joint, Y), sense) for joint, sense in ((element.start, -1), (element.end, 1))]
        stretch = {key: sense * c for x, y, sense in apart for key, c in ((x, element.cos), (y, element.sin))}
        across = {
            key: sense * c * size / element.length
            for x, y, sense in apart
            for key, c in ((x, -element.sin), (y, element.cos))
        }
        fits.append({**stretch, None: -element.free_stretch})
        for end, joint in enumerate((element.start, element.end)):
            rotation = element.free_curvature * element.length * (0.5 - end) - element.slips.get(end, 0)
            fits += [{**across, (joint, ROTATION): 1.0, None: -rotation * size}] * (not element.hinged(joint))
    tolerance = GEOMETRY * max(abs(fit[None]) for fit in fits)
    return any(abs(misfit) > tolerance for misfit in Elimination(problem.arithmetic).impose(fits).values())


def _is_times_EI(problem: Problem) -> bool:
    """A strain or an angle of more than 1 is no true movement: the reader has multiplied it by EI, as textbooks do."""
    span = max(problem.plain(element.length) or math.inf for element in problem.elements)
    angles = [abs(problem.plain(r.displacement) or 0) / (1 if r.axis == ROTATION else span) for r in problem.restraints]
    for element in problem.elements:
        strains = (
            element.free_stretch / element.length,
            element.free_curvature * element.length,
            *element.slips.values(),
        )
        angles += [abs(problem.plain(strain) or 0) for strain in strains]
    return max(angles) > 1


def _springs_of_one(problem: Problem) -> Iterator[str]:
    """Many programs take 1 and 0 for held and free. A reader who writes True beside the 1 knows the difference."""
    doubted = {}
    for joint, kind in problem.frame.supports.items():
        if not isinstance(kind, str):
            holds = {name: getattr(as_support(kind, joint), name) for name in ("x", "y", "rotation")}
            ones = [name for name, value in holds.items() if type(value) is int and value == 1]
            if ones and not any(value is True for value in holds.values()):
                doubted[joint] = ones
    for ones in list(doubted.values())[:1]:
        held, sprung = (", ".join(f"{name}={value}" for name in ones) for value in (True, 1.0))
        yield (
            f"The support at {listing(doubted)} has a spring of stiffness 1, because a number in a Support is a "
            f"spring. To hold the joint, write Support({held}). For a spring of 1, write Support({sprung})."
        )


def _coordinates_as_constants(problem: Problem) -> Iterator[str]:
    """A symbol has one value throughout a problem, so it cannot stand for the distance along a member."""
    if not any(str(symbol) in COORDINATES for symbol in problem.arithmetic.symbols):
        return
    dimensions = [part for point in problem.frame.joints.values() for part in point]
    for load in problem.loads:
        dimensions += [getattr(load, "at", 0), *(getattr(load, "between", None) or ())]
    constants = {name for value in dimensions for name in _coordinates_in(value)}
    remedies = {
        DistributedLoad: "For a load that varies linearly give its two end values, such as wy=(0, -5). Follow a curve "
        "with several such loads, each with its own between=(from, to).",
        Temperature: "Cut the member into parts, and give each its own Temperature.",
    }
    given = [
        (load, name, value, remedy)
        for load in problem.loads
        if (remedy := remedies.get(type(load)))
        for name in MAGNITUDES[type(load)]
        for value in dict.fromkeys(ends_of(getattr(load, name)))
    ]
    function = "For a section that varies give a function, such as I=lambda x: 1 + x / 6."
    sections = [m for m in problem.frame.members if isinstance(m, Member) and is_symbolic(m.I) and not m._varies]
    # A bare multiple of x is an unknown ratio of sections, and a fair thing to solve for.
    for owner, name, value, remedy in (*given, *((m, "I", m.I, function) for m in sections if _has_sum(m.I))):
        for letter in sorted(_coordinates_in(value) - constants):
            yield (
                f"{owner}: {name} is {value}, and {letter} is taken as a constant, not as the distance along the "
                f"member. {remedy} If a constant is meant, give the symbol another name."
            )


def _coordinates_in(value: Num) -> set[str]:
    return {str(symbol) for symbol in getattr(value, "free_symbols", ())} & set(COORDINATES)


def _has_sum(expression: Num) -> bool:
    return bool(expression.is_Add or expression.is_Function or any(map(_has_sum, expression.args)))
