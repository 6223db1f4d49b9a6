"""Input that is legal, but almost surely a slip. Each doubt is a sentence that says what to write."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from frameslib.algebra.arithmetic import Num
from frameslib.algebra.linear import Elimination
from frameslib.errors import listing, warn
from frameslib.model.converting import had_unit
from frameslib.model.function_loads import load_integral
from frameslib.model.loads import MAGNITUDES, DistributedLoad, LackOfFit, Settlement, Slip, Temperature
from frameslib.model.members import Member, varies
from frameslib.model.posing import ends_of, in_floats
from frameslib.model.problem import RELATIVE, ROTATION, Element, Problem, X, Y
from frameslib.model.units import UNITS
from frameslib.model.values import is_symbolic
from frameslib.tolerances import GEOMETRY

COORDINATES = ("x", "y", "z")

SIZES = {symbol: float(unit.size) for symbol, unit in UNITS.items()} | {"kN/m²": 1e3}
METRIC_MODULI, US_MODULI = ("GPa", "MPa", "kN/m²", "Pa"), ("ksi", "psi")

STRUCTURAL = (5e9, 250e9)
"""In pascals: the moduli of the materials that frames are built from, timber to steel."""
POSSIBLE = (2e9, 1200e9)
"""From a model in plastic to diamond."""
DEPTH = 3.4
"""The depth of a rolled beam over the fourth root of its I. A solid section has less, so this errs on the deep side."""
REMEDY = "Give E and I in the same force and length as the loads and the spans"
WITH_UNITS = 'give the frame units=("kN", "m") and write'


def questioned(problem: Problem) -> Problem:
    """The problem that a reader has asked to solve, with its doubts noted for the working and given as warnings."""
    doubts = (
        *problem.doubts,
        *_stiffness_left_out(problem),
        *_doubted_units(problem),
        *_springs_of_one(problem),
        *_coordinates_as_constants(problem),
    )
    for doubt in doubts:
        warn(doubt)
    return replace(problem, doubts=doubts) if doubts else problem


def _stiffness_left_out(problem: Problem) -> Iterator[str]:
    """Forces from loads depend only on ratios of EI. Those from an imposed displacement need its true value."""
    left_out = all(type(element.member.E) is int and element.member.E == 1 for element in problem.beams)
    if not (left_out or _is_I_left_out(problem)):
        return
    acting = [
        load
        for load in problem.loads
        if any(size != 0 for name in MAGNITUDES[type(load)] for size in ends_of(getattr(load, name)))
    ]
    imposed = [load for load in acting if isinstance(load, Settlement | Temperature | LackOfFit | Slip)]
    if not 0 < len(imposed) < len(acting) or _is_times_EI(problem):
        return
    are_ratios = any(0 < (problem.plain(element.EI) or math.inf) <= RELATIVE for element in problem.beams)
    if (are_ratios or not left_out or _bends_absurdly(problem)) and _strains(problem):
        what, remedy = ("E and I seem", "E is truly 1, write E") if left_out else ("I seems", "I is truly 1, write I")
        yield (
            f"{what} to be left out, but the forces caused by the {listing(imposed, most=2)} are in proportion to the "
            f"true EI, so here they are far too {'small' if left_out else 'large'} beside those of the other loads. "
            f"Give every member its E and I in the frame's units, such as E=200e6, I=700e-6 in kN and m, "
            f'or with their own, as E="200 GPa", I="700e6 mm^4" in a frame that has units. '
            f"If {remedy}=1.0."
        )


def _strains(problem: Problem) -> bool:
    """Whether the imposed displacements cause any force. They do not if the joints can simply follow them."""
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
            near, far = element.free_curvatures[:: -1 if end else 1]
            rotation = (2 * near + far) / 3 * element.length * (0.5 - end) - element.slips.get(end, 0)
            fits += [{**across, (joint, ROTATION): 1.0, None: -rotation * size}] * (not element.hinged(joint))
    tolerance = GEOMETRY * max(abs(fit[None]) for fit in fits)
    return any(abs(misfit) > tolerance for misfit in Elimination(problem.arithmetic).impose(fits).values())


def _is_times_EI(problem: Problem) -> bool:
    """A strain or an angle of more than 1 is no true displacement: the reader has multiplied it by EI."""
    span = max(problem.plain(element.length) or math.inf for element in problem.elements)
    angles = [abs(problem.plain(r.displacement) or 0) / (1 if r.axis == ROTATION else span) for r in problem.restraints]
    for element in problem.elements:
        strains = (
            element.free_stretch / element.length,
            *(curvature * element.length for curvature in element.free_curvatures),
            *element.slips.values(),
        )
        angles += [abs(problem.plain(strain) or 0) for strain in strains]
    return max(angles) > 1


def _springs_of_one(problem: Problem) -> Iterator[str]:
    """Many programs take 1 and 0 for held and free. A reader who writes True beside the 1 knows the difference."""
    doubted = {}
    for joint, support in problem.frame.holds.items():
        holds = {name: getattr(support, name) for name in ("x", "y", "rotation")}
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
        DistributedLoad: "For a load that varies linearly give its two end values, such as wy=(0, -5). For a curve "
        "give a function, such as wy=lambda x: -x**2.",
        Temperature: "For a gradient that varies linearly give its two end values, such as gradient=(0, 50). For "
        "anything else, cut the member into parts, and give each its own Temperature.",
    }
    given = [
        (load, name, value, remedy)
        for load in problem.loads
        if (remedy := remedies.get(type(load)))
        for name in MAGNITUDES[type(load)]
        if isinstance(size := getattr(load, name), tuple) or is_symbolic(size)
        for value in dict.fromkeys(ends_of(size))
    ]
    function = "For a section that varies give a function, such as I=lambda x: 1 + x / 6."
    sections = [m for m in problem.frame.members if isinstance(m, Member) and is_symbolic(m.I) and not varies(m)]
    # A bare multiple of x is an unknown ratio of sections, and a fair thing to solve for.
    for owner, name, value, remedy in (*given, *((m, "I", m.I, function) for m in sections if _has_sum(m.I))):
        for letter in sorted(_coordinates_in(value) - constants):
            yield (
                f"{owner}: {name} is {value}, and {letter} is taken as a constant, not as the distance along the "
                f"member. {remedy} If a constant is meant, give the symbol another name."
            )


def _coordinates_in(value: object) -> set[str]:
    return {str(symbol) for symbol in getattr(value, "free_symbols", ())} & set(COORDINATES)


def _has_sum(expression: Any) -> bool:
    return bool(expression.is_Add or expression.is_Function or any(map(_has_sum, expression.args)))


class _Section(NamedTuple):
    I: float
    E: float
    element: Element


def _doubted_units(problem: Problem) -> Iterator[str]:
    """Whether E and I can be in the frame's own units. Tables give them in GPa and mm⁴, or in ksi and in⁴.

    One member may be made rigid or limp on purpose, so the frame is judged by its most slender one.
    """
    different: dict[tuple[Num, Num, Num | None], Element] = {}
    for element in problem.beams:
        different.setdefault((element.E, element.EI, element.GAs), element)
    if any(E == 1 or GAs is not None for E, _, GAs in different):
        return
    plain = [(problem.plain(element.E), problem.plain(element.EI), element) for element in different.values()]
    sections = [_Section(EI / E, E, element) for E, EI, element in plain if E and EI]
    # An E that is too small for any table belongs to a problem with no units at all.
    if sections and len(sections) == len(plain) and min(s.E for s in sections) >= STRUCTURAL[0] / 1e9:
        slenderest = min(sections, key=lambda section: section.I)
        yield from _modulus(problem, slenderest, sections)
        yield from _depth(problem, slenderest)
        yield from _settlements(problem)


def _pascals(problem: Problem) -> float | None:
    """The frame's unit of stress, if its units are named and known."""
    force, length = problem.frame.unit_symbols
    return SIZES[force] / SIZES[length] ** 2 if force and length else None


def _length_unit(problem: Problem) -> str:
    return problem.frame.unit_symbols[1]


def _is_I_left_out(problem: Problem) -> bool:
    """Whether E is a true modulus, and I is left at a whole m⁴ or ft⁴."""
    pascals = _pascals(problem) if _length_unit(problem) in ("m", "ft") else None
    bending = [element for element in problem.beams if not element.is_bar]
    return (
        pascals is not None
        and bool(bending)
        and all(
            type(I := getattr(element.member, "I", 0)) is int
            and I == 1
            and STRUCTURAL[0] <= (problem.plain(element.E) or 0) * pascals <= STRUCTURAL[1]
            for element in bending
        )
    )


def _bends_absurdly(problem: Problem) -> bool:
    """Whether the load on some member, spread over a simple span, would rotate its ends by over half a radian."""
    for element in problem.beams:
        loads = [
            *(point.normal for point in element.point_loads),
            *(load_integral(load, 0).normal for load in element.distributed_loads),
        ]
        if loads and abs(problem.plain(sum(loads) * element.length**2 / (24 * element.EI)) or 0) > 0.5:
            return True
    return False


def _modulus(problem: Problem, section: _Section, sections: list[_Section]) -> Iterator[str]:
    if any(0.2 <= each.I <= 10 for each in sections):  # these may be mere ratios, with the true EI given as E
        return
    (I, E, element), pascals = section, _pascals(problem)
    if pascals:
        tables = US_MODULI if _length_unit(problem) in ("in", "ft") else METRIC_MODULI
        meant = [unit for unit in tables if STRUCTURAL[0] <= E * SIZES[unit] <= STRUCTURAL[1]]
        is_possible = any(POSSIBLE[0] <= each.E * pascals <= POSSIBLE[1] for each in sections)
        if meant and not is_possible and not had_unit(element.member.E):
            yield (
                f"{element.member}: E={E:g} is {E * pascals / 1e9:.3g} GPa in {listing(problem.frame.units or ())}, "
                f"which no building material is. {REMEDY}: for {E:g} {meant[0]}, "
                f'write E={E * SIZES[meant[0]] / pascals:.6g}, or simply E="{E:g} {meant[0]}".'
            )
    elif I < 0.2 and STRUCTURAL[1] / 1e6 >= E and _bends_absurdly(problem) and not had_unit(element.member.E):
        yield (
            f"{element.member}: with E={E:g} and I={I:g} the loads would bend the frame out of all shape, so E seems "
            f"to be in other units than the frame. {REMEDY}: 200 GPa is E=200e6 in kN and m. "
            f'Or {WITH_UNITS} E="200 GPa".'
        )


def _depth(problem: Problem, section: _Section) -> Iterator[str]:
    (I, E, element), unit = section, _length_unit(problem)
    if I <= RELATIVE or not (span := _longest_span(problem)):
        return
    # Spans in feet or metres are small numbers. Beside those a third of the span is absurd, and for steel in ksi less.
    deepest = (
        span if span >= 100 or unit in ("mm", "cm", "in") else span / (6 if 28e3 <= E <= 30e3 and span <= 60 else 3)
    )
    if (depth := DEPTH * I**0.25) > deepest and not had_unit(getattr(element.member, "I", 1)):
        example = f'700e6 mm⁴ is I=700e-6 in m⁴, and 750 in⁴ is I=750 / 12**4 in ft⁴. Or {WITH_UNITS} I="700e6 mm^4"'
        if small := {"m": "mm", "ft": "in"}.get(unit):
            example = f"for {I:g} {small}⁴, write I={I * (SIZES[small] / SIZES[unit]) ** 4:.6g}"
            example += f', or simply I="{I:g} {small}^4"'
        yield (
            f"{element.member}: a section with I={I:g} is about {depth:.3g} deep, and the longest span is only "
            f"{span:.3g}, so E or I seems to be in other units than the frame. {REMEDY}: {example}."
        )


def _settlements(problem: Problem) -> Iterator[str]:
    moved = {
        r.joint: size
        for r in problem.restraints
        if r.axis != ROTATION and (size := abs(problem.plain(r.displacement) or 0))
    }
    if not moved:
        return
    settlements = [load for load in problem.loads if isinstance(load, Settlement)]
    plain = {load.joint for load in settlements for size in (load.dx, load.dy) if size != 0 and not had_unit(size)}
    if (span := _longest_span(problem)) and (joints := [j for j in moved if j in plain and moved[j] > span]):
        yield (
            f"The settlement at {listing(joints)} is more than the longest span, {span:.3g}. Give it in the same unit "
            'as the spans: 20 mm down is dy=-0.02 in metres, or dy="-20 mm" in a frame that has units.'
        )


def _longest_span(problem: Problem) -> float | None:
    """Members that carry on from one another, with no support, branch or sharp corner between, are one span."""
    lengths = {element: problem.plain(element.length) or math.nan for element in problem.elements}
    if any(map(math.isnan, lengths.values())):
        return None

    def carries_on(first: Element, second: Element) -> bool:
        return abs(problem.plain(first.cos * second.cos + first.sin * second.sin) or 0) > math.cos(math.radians(30))

    runs = problem.runs(problem.elements, carries_on)
    return max(sum(lengths[element] for element in run) for run in runs)
