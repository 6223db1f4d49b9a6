"""Bent members."""

import math
from typing import Any

import frameslib as fl

UNITS = ("kN", "m")
HALL = {6: (0, 20), 8: (0, 30), 9: (45, 42), 10: (90, 30), 7: (90, 20)}


def _snow(w: float, *rafters: tuple[Any, Any]) -> list[fl.DistributedLoad]:
    return [fl.DistributedLoad(*ends, wy=-w, projected=True) for ends in rafters]


def _hall(right: str) -> fl.Frame:
    """Houser's bent member, pinned at joint 6."""
    segments = [fl.Member(*ends) for ends in [(6, 8), (8, 9), (9, 10), (10, 7)]]
    return fl.Frame(HALL, segments, {6: "pinned", 7: right}, units=("kip", "ft"))


def _hall_spread(*loads: Any) -> float:
    return float(fl.solve(_hall("roller"), loads).displacement(7).dx)


def _built_in(span: float, **section: Any) -> fl.Frame:
    joints = {"A": (0, 0), "B": (span, 0)}
    return fl.Frame(joints, [fl.Member("A", "B", **section)], {"A": "fixed", "B": "fixed"}, units=UNITS)


@fl.question(span=[6, 8, 9, 10, 12], height=[4, 3, 5, 6], ratio=[2, 1.5, 3, 4])
def an_elastic_centre(span: float, height: float, ratio: float) -> fl.Task:
    bent = fl.bent(span, height, I_girder=ratio, units=UNITS)
    solution = fl.string_polygon(bent, _snow(1, ("B", "C")))
    e, girder = solution.constants.elastic_centre[1], span / ratio
    return fl.Task(
        f"A bent with fixed feet has legs {height} m high. Its girder is {span} m long, with {ratio} times their "
        "$I$. Find the height of its elastic centre above the feet, in m.",
        answer=e,
        hint="Give each member a weight equal to its length over its $I$, and find the centre of gravity.",
        explanation=f"Take the $EI$ of a leg as 1. Each leg weighs {height}, at a height of {height / 2:g} m. The "
        f"girder weighs {fl.rounded(girder)}, at {height} m. Their moment about the feet is "
        f"{fl.rounded(height**2 + girder * height)} and their total is {fl.rounded(2 * height + girder)}, so $e$ = "
        f"{fl.rounded(e, '.3g')} m. A stiff member is a light one, and the centre moves away from it.",
        sketch=(bent, []),
        worked=[solution.working["The elastic centre"]],
    )


@fl.question(span=[8, 6, 10, 12], rise=[3, 2, 4], P=[10, 6, 8, 12], EI=[20_000, 15_000, 30_000])
def rafters_that_spread(span: float, rise: float, P: float, EI: float) -> fl.Task:
    joints = {"A": (0, 0), "B": (span / 2, rise), "C": (span, 0)}
    members = [fl.Member("A", "B", I=EI), fl.Member("B", "C", I=EI)]
    frame, loads = fl.Frame(joints, members, {"A": "pinned", "C": "roller"}, units=UNITS), [fl.JointLoad("B", fy=-P)]
    solution, length = fl.slope_deflection(frame, loads), math.hypot(span / 2, rise)
    spread = solution.displacement("C").dx
    return fl.Task(
        f"Two rafters with $EI$ = {EI:,} kN·m² are rigidly joined at a ridge {rise} m above their feet. The feet are "
        f"{span} m apart, on a pin and a roller, and {P} kN hangs from the ridge. How far does the roller move, in "
        "mm, with outward positive?",
        answer=1000 * spread,
        hint="Find the elastic weight at the ridge. The spread is the moment of the weights about the base line.",
        explanation=f"Each rafter is {fl.rounded(length)} m long. The moment at the ridge is $PL/4$ = {P * span / 4:g} "
        "kN·m, and there is no load along a rafter, so the elastic weight there is $2FM$ with $F = d/3EI$. That is a "
        f"kink of {fl.rounded(spread / rise, '.6f')} radian. The weights at the feet lie on the base line and have no "
        f"moment about it. The spread is therefore the kink times {rise} m, or {fl.rounded(1000 * spread, '.3g')} mm.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question
def the_hall_on_pins() -> fl.Task:
    frame, snow = _hall("pinned"), _snow(1, (8, 9), (9, 10))
    solution = fl.string_polygon(frame, snow)
    thrust, spread, closing = solution.reaction(6).fx, _hall_spread(*snow), _hall_spread(fl.JointLoad(7, fx=1))
    return fl.Task(
        "Stand the hall's bent member on two pins, with the same $EI$ throughout and 1 kip on each horizontal foot "
        "of its roof. Find its thrust, in kips, with inward positive.",
        answer=thrust,
        hint="The chapter found how far the ends spread on a roller. A thrust along the base line must undo that.",
        explanation=f"With $EI = 1$, the ends spread on a roller by {fl.rounded(spread, ',.0f')}. A unit thrust along "
        f"the base line causes the moments $-c$, whose weights have a moment of {fl.rounded(closing, ',.0f')} about "
        f"that line. The thrust is the ratio of the two, {fl.rounded(thrust, '.3g')} kips.\n\nYou can get the "
        f"{fl.rounded(closing, ',.0f')} as you would a second moment of area, by the parallel-axis rule. It is "
        r"$\Omega$, which is taken about the elastic centre, plus the total weight times $e^2$: $3276.6 + 113.15 "
        r"\times 14.056^2$.",
        sketch=(frame, snow),
        worked=[solution.working["Elastic weights"], solution.plot("moment")],
    )


@fl.question(span=[10, 8, 12], plate=[2.5, 1.5, 2], ratio=[2, 1.5, 3], w=[12, 6, 10, 15])
def cover_plates(span: float, plate: float, ratio: float, w: float) -> fl.Task:
    frame = _built_in(span, I=fl.Stepped([ratio, 1, ratio], at=[plate, span - plate]))
    loads = [fl.DistributedLoad("A", "B", wy=-w)]
    solution = fl.string_polygon(frame, loads)
    moment, area, over = solution.end_moment("B", "A"), w * span**3 / 12, w * plate**2 * (span / 2 - plate / 3)
    return fl.Task(
        f"A built-in girder of span {span} m carries {w} kN/m downward. Plates welded to its flanges multiply its $I$ "
        f"by {ratio} for {plate} m at each end. Find the end moment at B, in kN·m, clockwise positive.",
        answer=moment,
        hint="The ends do not turn, so the elastic weights add up to nothing. The simple-span diagram has an area of "
        "$wa^2(L/4 - a/6)$ over the first $a$ of its length.",
        explanation=f"The simple-span diagram has an area of {fl.rounded(area, '.5g')}. Of this, {fl.rounded(over)} "
        f"lies over the plates, and must be divided by {ratio}. That leaves a weight of "
        f"{fl.rounded(area - over + over / ratio, '.5g')}. A unit moment throughout weighs "
        f"{fl.rounded(span - 2 * plate + 2 * plate / ratio)}. The end moments must cancel the first with the second, "
        f"so each is their ratio, {fl.rounded(moment)} kN·m. The plates have raised it from "
        f"{fl.rounded(w * span**2 / 12)}.",
        sketch=(frame, loads),
        worked=[solution.plot("moment")],
    )


@fl.question(span=[10, 6, 8, 12], w=[12, 6, 10, 15], k=[6, 2, 4, 10])
def bolted_connections(span: float, w: float, k: float) -> fl.Task:
    frame, loads = _built_in(span, springs=dict.fromkeys("AB", k / span)), [fl.DistributedLoad("A", "B", wy=-w)]
    solution = fl.string_polygon(frame, loads)
    moment = solution.end_moment("B", "A")
    return fl.Task(
        f"A uniform girder of span {span} m carries {w} kN/m downward. It is bolted to two rigid walls, by "
        f"connections that give one radian for a moment of $k = {k}EI/L$. (The sketch takes $EI$ as 1.) Find the end "
        "moment at B, in kN·m, clockwise positive.",
        answer=moment,
        hint=r"A connection adds to the turn of its own end. Which of $F$, $G$ and $\tau$ does that change?",
        explanation=r"Each connection adds $1/k$ to $F$, and nothing to $G$ or $\tau$. By symmetry the end moment is "
        rf"$\tau/(F + G)$. The divisor grows from 0.5 to {fl.rounded(0.5 + 1 / k)} times $L/EI$, so the moment falls "
        f"from {fl.rounded(w * span**2 / 12)} to {fl.rounded(moment)} kN·m. Such a connection is the opposite of a "
        "haunch: flexibility sheds moment.",
        sketch=(frame, loads),
        worked=[solution.plot("moment")],
    )


@fl.question(span=[20, 16, 24], height=[5, 4, 6], rise=[10, 6, 8], w=[10, 5, 8, 12])
def a_girder_that_thickens(span: float, height: float, rise: float, w: float) -> fl.Task:
    def arched(I: Any) -> fl.Frame:
        joints = {"A": (0, 0), "B": (0, height), "C": (span, height), "D": (span, 0)}
        members = [fl.Member("A", "B"), fl.Member("B", "C", rise=rise, I=I), fl.Member("C", "D")]
        return fl.Frame(joints, members, {"A": "pinned", "D": "pinned"}, units=UNITS)

    frame, loads = arched(lambda x: math.hypot(1, 4 * rise * (span - 2 * x) / span**2)), _snow(w, ("B", "C"))
    solution = fl.string_polygon(frame, loads)
    thrust, uniform = solution.reaction("A").fx, fl.string_polygon(arched(1), loads).reaction("A").fx
    spread = w * span**3 * (5 * height + 4 * rise) / 60
    return fl.Task(
        f"A bent on two pins has legs {height} m high, and a parabolic girder of span {span} m and rise {rise} m that "
        f"carries {w} kN per horizontal metre. At its crown the girder has the $I$ of the legs. Elsewhere its $I$ is "
        r"$\sqrt{1 + y'^2}$ times that, where $y'$ is its slope. Find the thrust, in kN, with inward positive.",
        answer=thrust,
        hint="Write down $ds/I$ for the girder before you try to integrate anything.",
        explanation="Only $ds/I$ enters the integrals, and here the two square roots cancel. So the formula that puts "
        "$ds = dx$ is exact, however great the rise. With $EI = 1$, the feet would spread on a roller by $wL^3(5h + "
        f"4f)/60$ = {fl.rounded(spread, ',.0f')}. A unit thrust closes them by $2h^3/3 + L(h^2 + 4hf/3 + 8f^2/15)$ = "
        f"{fl.rounded(spread / thrust, ',.1f')}. The thrust is {fl.rounded(thrust)} kN, where a uniform girder would "
        f"have {fl.rounded(uniform)}.\n\nThe handbook's approximation is thus the exact answer for a girder that "
        "thickens towards its ends.",
        sketch=(frame, loads),
        worked=[solution.plot("moment")],
    )


@fl.question
def haunches_that_shed_moment() -> fl.Task:
    def section(run: float) -> fl.Haunched:
        return fl.Haunched(10, start=(run, 2), end=(run, 2))

    bents = [fl.bent(10, 4, I_girder=section(run), units=UNITS) for run in (0, 2, 5)]
    loads = [fl.DistributedLoad("B", "C", wy=-12)]
    solutions = [fl.slope_deflection(bent, loads) for bent in bents]
    none, short, long = (solution.end_moment("B", "A") for solution in solutions)
    constants = fl.string_polygon(_built_in(10, I=section(5)), _snow(12, ("A", "B"))).constants
    K, C, fixed = 10 * constants.stiffness[0], constants.carry_over[0], constants.fixed_end_moments[1]
    return fl.Task(
        "A girder of span 10 m carries 12 kN/m. It stands on legs 4 m high, with fixed feet and the $EI$ of its "
        f"shallow part. Its corner moment is {fl.rounded(none, '.1f')} kN·m, and haunches 2 m long and twice as deep "
        f"raise that to {fl.rounded(short, '.1f')}. Now make the haunches 5 m long. The girder then has a stiffness of "
        f"{fl.rounded(K)} $EI/L$, a carry-over factor of {fl.rounded(C, '.4f')} and fixed-end moments of "
        f"{fl.rounded(fixed)} kN·m. Find the end moment $M_{{BA}}$, in kN·m, clockwise positive.",
        answer=long,
        hint="By symmetry the ends of the girder turn equally and oppositely, so its stiffness is $K(1 - C)$. One "
        "release of B is then enough.",
        explanation=f"The girder resists a turn of the corner with $K(1 - C)$ = {fl.rounded(K * (1 - C) / 10, '.3f')} "
        f"$EI$, and the leg with $4EI/h$ = 1.000 $EI$. So the leg takes {fl.rounded(long / fixed, '.3f')} of the "
        f"fixed-end moment, which is {fl.rounded(long, '.1f')} kN·m: less than with no haunches at all.\n\nA haunch "
        "does two things. It raises the fixed-end moment. It also stiffens the girder, here "
        f"{fl.rounded(K / 4, '.1f')} times, and a stiff girder on slender legs is nearly a simple span. Stiffness "
        "attracts moment only if there is something to push against.",
        sketch=(bents[2], loads),
        worked=[solutions[2].plot("moment")],
    )


@fl.question
def catching_houser() -> fl.Task:
    snow, moment, his_thrust, sway = _snow(1, (8, 9), (9, 10)), -58.476, 39.327, 39_080
    couples = [fl.JointLoad(6, moment=moment), fl.JointLoad(7, moment=-moment)]
    by_snow, by_couples = _hall_spread(*snow), _hall_spread(*couples)
    closing = _hall_spread(fl.JointLoad(7, fx=1))
    thrust = (by_snow + by_couples - 2 * sway) / closing
    his = fl.solve(_hall("roller"), [*snow, *couples, fl.JointLoad(7, fx=-his_thrust)])
    return fl.Task(
        f"Under vertical load, Houser gives the hall an end moment $M_{{68}}$ of {-moment} kip·ft anticlockwise, and "
        f"moves each of its ends outward by {sway:,}/$EI$. Put that moment, its mirror image at joint 7, and the snow "
        "of 1 kip/ft on the bent member alone. Find the thrust that makes its spread agree with his, in kips, with "
        "inward positive.",
        answer=thrust,
        hint="Add three spreads of the member on its pin and roller: from the snow, from a uniform hogging moment, "
        "and from the thrust. The chapter and exercise 3 have the numbers.",
        explanation=f"With $EI = 1$, the snow spreads the ends by {fl.rounded(by_snow, ',.0f')}. The weights of a unit "
        f"moment have a moment of {fl.rounded(by_couples / moment, ',.1f')} about the base line, so his end moments "
        f"take off {fl.rounded(-by_couples, ',.0f')}. Each kip of thrust takes off {fl.rounded(closing, ',.0f')}. To "
        f"leave {2 * sway:,} needs {fl.rounded(thrust)} kips.\n\nHe printed {his_thrust}. With that, the ends would "
        f"come closer together by about {fl.rounded(-round(his.displacement(7).dx, -1), ',.0f')}/$EI$, while his "
        f"aisles move apart by {2 * sway:,}/$EI$. The parts do not fit, so his error could have been caught from his "
        "printed answers alone. With the chapter's moment and thrust, the member spreads just as far as the aisles do.",
        sketch=(_hall("roller"), [*snow, *couples]),
        worked=[his.plot("moment", "deflection")],
    )
