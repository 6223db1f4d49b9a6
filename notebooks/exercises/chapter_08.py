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


@fl.question(
    span=[6, 8, 9, 10, 12],
    height=[4, 3, 5, 6],
    ratio=[2, 1.5, 3, 4],
    varied={"span": 0.25, "height": 0.1, "ratio": 0.1},
)
def an_elastic_centre(span: float, height: float, ratio: float) -> fl.Task:
    portal = fl.bent(span, height, I_girder=ratio, units=UNITS)
    solution = fl.string_polygon(portal, _snow(1, ("B", "C")))
    y_e, beam = solution.constants.elastic_centre[1], span / ratio
    return fl.Task(
        f"A portal with fixed bases has columns {height} m high. Its beam is {span} m long, with {ratio} times "
        "their $I$. Find the height of its elastic centre above the bases, in m.",
        answer=y_e,
        hint="Give each member an elastic area equal to its length over its $EI$, and find the centroid.",
        explanation=f"Take the $EI$ of a column as 1. Each column has the area {height}, at a height of "
        f"{height / 2:g} m. The beam has {fl.rounded(beam)}, at {height} m. Their first moment about the base line is "
        f"{fl.rounded(height**2 + beam * height)} and their total is {fl.rounded(2 * height + beam)}, so $y_e$ = "
        f"{fl.rounded(y_e, '.3g')} m. A stiff member has a small area, and the centre moves away from it.",
        sketch=(portal, []),
        worked=[solution.working["The elastic centre"]],
    )


@fl.question(
    span=[8, 6, 10, 12],
    rise=[3, 2, 4],
    P=[10, 6, 8, 12],
    EI=[20_000, 15_000, 30_000],
    varied={"span": 0.5, "rise": 0.5, "P": 1, "EI": 500},
)
def rafters_that_spread(span: float, rise: float, P: float, EI: float) -> fl.Task:
    joints = {"A": (0, 0), "B": (span / 2, rise), "C": (span, 0)}
    members = [fl.Member("A", "B", I=EI), fl.Member("B", "C", I=EI)]
    frame, loads = fl.Frame(joints, members, {"A": "pinned", "C": "roller"}, units=UNITS), [fl.JointLoad("B", fy=-P)]
    solution, length = fl.slope_deflection(frame, loads), math.hypot(span / 2, rise)
    spread = solution.displacement("C").dx
    return fl.Task(
        f"Two rafters with $EI$ = {EI:,} kN·m² are rigidly joined at a ridge {rise} m above their ends. The ends are "
        f"{span} m apart, on a pin and a roller, and {P} kN hangs from the ridge. How far does the roller move, in "
        "mm, with outward positive?",
        answer=1000 * spread,
        hint="Find the elastic weight at the ridge. The spread is the moment of the weights about the base line.",
        explanation=f"Each rafter is {fl.rounded(length)} m long. The moment at the ridge is $PL/4$ = {P * span / 4:g} "
        "kN·m, and there is no load along a rafter, so the elastic weight there is $2fM$ with $f = L_{AB}/3EI$. That "
        f"is a kink of {fl.rounded(spread / rise, '.6f')} radian. The weights at the ends lie on the base line, and "
        f"have no moment about it. So the spread is the kink times {rise} m, or "
        f"{fl.rounded(1000 * spread, '.3g')} mm.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question
def the_hall_on_pins() -> fl.Task:
    frame, snow = _hall("pinned"), _snow(1, (8, 9), (9, 10))
    solution = fl.string_polygon(frame, snow)
    thrust, spread, closing = solution.reaction(6).fx, _hall_spread(*snow), _hall_spread(fl.JointLoad(7, fx=1))
    return fl.Task(
        "Stand the hall of Houser's mill on two pins. It spans 90 ft, its uprights are 10 ft high, and its roof rises "
        "12 ft more. It has constant $EI$, and 1 kip on each horizontal foot of its roof. "
        "Find its thrust, in kips, with inward positive.",
        answer=thrust,
        hint="The chapter found how far the ends spread on a roller. A thrust along the base line must undo that.",
        explanation=f"With $EI = 1$, the ends spread on a roller by {fl.rounded(spread, ',.0f')}. A unit thrust along "
        f"the base line causes the moments $-y$, whose weights have a moment of {fl.rounded(closing, ',.0f')} about "
        f"that line. The thrust is the ratio of the two, {fl.rounded(thrust, '.3g')} kips.\n\nYou can get the "
        f"{fl.rounded(closing, ',.0f')} as you would a second moment of area, by the parallel-axis rule. It is "
        r"$I_{xx} + A_e y_e^2 = 3276.6 + 113.15 \times 14.056^2$.",
        sketch=(frame, snow),
        worked=[solution.working["Elastic weights"], solution.plot("moment")],
    )


@fl.question(
    span=[10, 8, 12],
    plate=[2.5, 1.5, 2],
    ratio=[2, 1.5, 3],
    w=[12, 6, 10, 15],
    varied={"span": 0.5, "plate": 0.1, "ratio": 0.1, "w": 1},
)
def cover_plates(span: float, plate: float, ratio: float, w: float) -> fl.Task:
    frame = _built_in(span, I=fl.Stepped([ratio, 1, ratio], at=[plate, span - plate]))
    loads = [fl.DistributedLoad("A", "B", wy=-w)]
    solution = fl.string_polygon(frame, loads)
    moment, area, over = solution.end_moment("B", "A"), w * span**3 / 12, w * plate**2 * (span / 2 - plate / 3)
    return fl.Task(
        f"A fixed-ended beam of span {span} m carries {w} kN/m downward. Plates welded to its flanges multiply its $I$ "
        f"by {ratio} for {plate} m at each end. Find the end moment at B, in kN·m, clockwise positive.",
        answer=moment,
        hint="The ends do not rotate, so the elastic weights add up to zero. The simple-span diagram has an area "
        "of $wa^2(L/4 - a/6)$ over the first $a$ of its length.",
        explanation=f"The simple-span diagram has an area of {fl.rounded(area, '.5g')}. Of this, {fl.rounded(over)} "
        f"lies over the plates, and must be divided by {ratio}. That leaves a weight of "
        f"{fl.rounded(area - over + over / ratio, '.5g')}. A unit moment throughout weighs "
        f"{fl.rounded(span - 2 * plate + 2 * plate / ratio)}. The end moments must cancel the first with the second, "
        f"so each is their ratio, {fl.rounded(moment)} kN·m. The plates have raised it from "
        f"{fl.rounded(w * span**2 / 12)}.",
        sketch=(frame, loads),
        worked=[solution.plot("moment")],
    )


@fl.question(span=[10, 6, 8, 12], w=[12, 6, 10, 15], k=[6, 2, 4, 10], varied={"span": 0.1, "w": 0.5, "k": 0.5})
def bolted_connections(span: float, w: float, k: float) -> fl.Task:
    frame, loads = _built_in(span, springs=dict.fromkeys("AB", k / span)), [fl.DistributedLoad("A", "B", wy=-w)]
    solution = fl.string_polygon(frame, loads)
    moment = solution.end_moment("B", "A")
    return fl.Task(
        f"A uniform beam of span {span} m carries {w} kN/m downward. It is bolted to two rigid walls, by "
        f"connections that yield one radian for a moment of $k_\\theta = {k}EI/L$. (The sketch takes $EI$ as 1.) "
        "Find the end moment at B, in kN·m, clockwise positive.",
        answer=moment,
        hint=r"A connection adds to the rotation of its own end. Which of $f$, $g$ and $\tau$ does that change?",
        explanation=r"Each connection adds $1/k_\theta$ to $f$, and nothing to $g$ or $\tau$. By symmetry the end "
        r"moment is $\tau/(f + g)$. "
        f"The divisor grows from 0.5 to {fl.rounded(0.5 + 1 / k)} times $L/EI$, so the moment falls "
        f"from {fl.rounded(w * span**2 / 12)} to {fl.rounded(moment)} kN·m. Such a connection is the opposite of a "
        "haunch: flexibility sheds moment.",
        sketch=(frame, loads),
        worked=[solution.plot("moment")],
    )


@fl.question(
    span=[20, 16, 24],
    height=[5, 4, 6],
    rise=[10, 6, 8],
    w=[10, 5, 8, 12],
    varied={"span": 0.5, "height": 0.25, "rise": 0.5, "w": 1},
)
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
        f"A portal on two pins has columns {height} m high, and a parabolic beam of span {span} m and rise {rise} m "
        f"that carries {w} kN per horizontal metre. At its crown the beam has the $I$ of the columns. Where it slopes "
        r"at $\alpha$, its $I$ is $1/\cos\alpha$ times that. Find the thrust, in kN, with inward positive.",
        answer=thrust,
        hint="Write down $ds/I$ for the beam before you try to integrate anything.",
        explanation="Only $ds/I$ enters the integrals, and here the two cosines cancel. So the formula that puts "
        "$ds = dx$ is exact, however great the rise. With $EI = 1$, the ends would spread on a roller by $wL^3(5h + "
        f"4r)/60$ = {fl.rounded(spread, ',.0f')}. A unit thrust closes them by $2h^3/3 + L(h^2 + 4hr/3 + 8r^2/15)$ = "
        f"{fl.rounded(spread / thrust, ',.1f')}. The thrust is {fl.rounded(thrust)} kN, where a uniform beam would "
        f"have {fl.rounded(uniform)}.\n\nThe handbook's approximation is thus the exact answer for a beam that "
        "thickens towards its ends.",
        sketch=(frame, loads),
        worked=[solution.plot("moment")],
    )


@fl.question
def haunches_that_shed_moment() -> fl.Task:
    def section(run: float) -> fl.Haunched:
        return fl.Haunched(10, start=(run, 2), end=(run, 2))

    portals = [fl.bent(10, 4, I_girder=section(run), units=UNITS) for run in (0, 2, 5)]
    loads = [fl.DistributedLoad("B", "C", wy=-12)]
    solutions = [fl.slope_deflection(portal, loads) for portal in portals]
    none, short, long = (solution.end_moment("B", "A") for solution in solutions)
    constants = fl.string_polygon(_built_in(10, I=section(5)), _snow(12, ("A", "B"))).constants
    K, C, fixed = 10 * constants.stiffness[0], constants.carry_over[0], constants.fixed_end_moments[1]
    return fl.Task(
        "A beam of span 10 m carries 12 kN/m. It stands on columns 4 m high, with fixed bases and the $EI$ of its "
        f"shallow part. Its corner moment is {fl.rounded(none, '.1f')} kN·m, and haunches 2 m long and twice as deep "
        f"raise that to {fl.rounded(short, '.1f')}. Now make the haunches 5 m long. The beam then has a stiffness of "
        f"{fl.rounded(K)} $EI/L$, a carry-over factor of {fl.rounded(C, '.4f')} and fixed-end moments of "
        f"{fl.rounded(fixed)} kN·m. Find the end moment $M_{{BA}}$, in kN·m, clockwise positive.",
        answer=long,
        hint="By symmetry the ends of the beam rotate equally and oppositely, so its stiffness is "
        r"$K(1 - \mathrm{COF})$. One unlocking of B is then enough.",
        explanation=f"The beam's stiffness is $K(1 - \\mathrm{{COF}})$ = {fl.rounded(K * (1 - C) / 10, '.3f')} $EI$, "
        f"and the column's is $4EI/h$ = 1.000 $EI$. So the column takes {fl.rounded(long / fixed, '.3f')} of the "
        f"fixed-end moment, which is {fl.rounded(long, '.1f')} kN·m: less than with no haunches at all.\n\nA haunch "
        "does two things. It raises the fixed-end moment. It also stiffens the beam, here "
        f"{fl.rounded(K * (1 - C) / 2, '.1f')} times, and a stiff beam on slender columns is nearly a simple span. "
        "Stiffness attracts moment only if there is something to react against.",
        sketch=(portals[2], loads),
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
        f"Under vertical load, Houser gives the hall a moment of {-moment} kip·ft anticlockwise at its end 6, and "
        f"moves each of its ends outward by {sway:,}/$EI$. Put that moment, its mirror image at joint 7, and the snow "
        "of 1 kip/ft on the bent member alone. Find the thrust that makes its spread agree with his, in kips, with "
        "inward positive.",
        answer=thrust,
        hint="Add three spreads of the member on its pin and roller: from the snow, from a uniform hogging moment, "
        "and from the thrust. The chapter and Exercise 8.3 have the numbers.",
        explanation=f"With $EI = 1$, the snow spreads the ends by {fl.rounded(by_snow, ',.0f')}. The elastic area has "
        f"a first moment of {fl.rounded(by_couples / moment, ',.1f')} about the base line, so his end moments "
        f"take off {fl.rounded(-by_couples, ',.0f')}. Each kip of thrust takes off {fl.rounded(closing, ',.0f')}. To "
        f"leave {2 * sway:,} needs {fl.rounded(thrust)} kips.\n\nHe printed {his_thrust}. With that, the ends would "
        f"come closer together by about {fl.rounded(-round(his.displacement(7).dx, -1), ',.0f')}/$EI$, while his "
        f"aisles move apart by {2 * sway:,}/$EI$. The parts do not fit, so his error could have been caught from his "
        "printed answers alone. With the chapter's moment and thrust, the member spreads just as far as the aisles do.",
        sketch=(_hall("roller"), [*snow, *couples]),
        worked=[his.plot("moment", "deflection")],
    )


@fl.question(
    span=[6, 9, 12], ratio=[2, 3, 4], w=[18, 12, 24], P=[40, 20, 30], varied={"span": 0.3, "ratio": 0.5, "w": 1, "P": 1}
)
def a_beam_with_a_stiffened_end(span: float, ratio: float, w: float, P: float) -> fl.Task:
    frame = fl.girder([span, 4], I=[fl.Stepped([1, ratio], at=[2 * span / 3]), 1], right="fixed", units=UNITS)
    loads = [fl.DistributedLoad("A", "B", wy=-w), fl.PointLoad("B", "C", at=2, fy=-P)]
    solution = fl.slope_deflection(frame, loads)
    f, tau = span * (8 + 19 / ratio) / 81, w * span**3 * (16 + 11 / ratio) / 648
    moment, rotation = solution.end_moment("B", "A"), solution.displacement("B").rotation
    return fl.Task(
        f"A beam ABC is pinned at A, on a roller at B and fixed at C. AB is {span} m long and carries {w} kN/m. BC is "
        f"4 m long and carries {P} kN at midspan. The rigidity is $EI$, except in the third of AB next to B, where it "
        f"is ${ratio}EI$. Analyse the beam, draw the shear and bending-moment diagrams, and enter $M_{{BA}}$ as your "
        "check, in kN·m, clockwise positive.",
        answer=moment,
        hint=r"A is a pinned end, so you need only $f_{BA}$ and $\tau_{BA}$. Use Simpson's rule each side of the step.",
        explanation=f"Simpson's rule on the two parts of AB gives $EIf_{{BA}}$ = {fl.rounded(f)} and "
        f"$EI\\tau_{{BA}}$ = {fl.rounded(tau)}. The modified stiffness is $1/f_{{BA}}$ = {fl.rounded(1 / f)} $EI$, and "
        f"the modified FEM is $\\tau_{{BA}}/f_{{BA}}$ = {fl.rounded(tau / f)} kN·m. BC has the stiffness $4EI/4$, and "
        f"a FEM of {fl.rounded(-P / 2)} kN·m at B. Equilibrium of the joint gives $EI\\theta_B$ = "
        f"{fl.rounded(rotation)} kN·m², and so $M_{{BA}}$ = {fl.rounded(moment)} kN·m.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(height=[4, 5, 6], w=[6, 9, 12], P=[20, 25, 30], varied={"height": 0.1, "w": 0.2, "P": 0.5})
def a_gable_in_the_wind(height: float, w: float, P: float) -> fl.Task:
    joints = {"A": (0, 0), "B": (0, height), "C": (6, height + 2.5), "D": (12, height), "E": (12, 0)}
    members = [fl.Member(*ends) for ends in ("AB", "BC", "CD", "DE")]
    frame = fl.Frame(joints, members, {"A": "fixed", "E": "fixed"}, units=UNITS)
    loads = [*_snow(w, ("B", "C"), ("C", "D")), fl.JointLoad("B", fx=P)]
    solution = fl.string_polygon(frame, loads)
    y_e, H = solution.constants.elastic_centre[1], -solution.reaction("E").fx
    left, right = solution.end_moment("A", "B"), -solution.end_moment("E", "D")
    area, I_yy = 2 * height + 13, 72 * height + 156
    I_xx, M_e, V_e = 1 / abs(solution.constants.thrust_per_spread), (left + right) / 2 - H * y_e, (right - left) / 12
    return fl.Task(
        f"A gable ABCDE has fixed bases 12 m apart, columns {height} m high, and a ridge 2.5 m above its eaves. $EI$ "
        f"is constant. It carries {w} kN per horizontal metre on its roof, and {P} kN to the right at B. Analyse it by "
        "the elastic centre, draw the bending-moment diagram, and enter $M_{ED}$ as your check, in kN·m, clockwise "
        "positive.",
        answer=-right,
        hint="On the pin and roller, the side load causes moments at both B and C. The load is not symmetrical, so you "
        "need all three redundants. At E the end moment is minus the bending moment.",
        explanation=f"With $EI = 1$, $A_e$ = {area:g}, $y_e$ = {fl.rounded(y_e)} m, $I_{{xx}}$ = {fl.rounded(I_xx)} "
        f"and $I_{{yy}}$ = {I_yy:g}. The weights from the loads give $\\sum W_0$ = {fl.rounded(-M_e * area)}, "
        f"$\\sum W_0 x'$ = {fl.rounded(-V_e * I_yy)} and $\\sum W_0 y'$ = {fl.rounded(H * I_xx)}. So $M_e$ = "
        f"{fl.rounded(M_e)} kN·m, $V_e$ = {fl.rounded(V_e)} kN and $H$ = {fl.rounded(H)} kN. At E the bending moment "
        f"is $M_e + 6V_e + Hy_e$ = {fl.rounded(right)} kN·m, so $M_{{ED}}$ = {fl.rounded(-right)} kN·m.",
        sketch=(frame, loads),
        worked=[solution],
    )
