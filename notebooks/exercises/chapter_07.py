"""Axial-load effects."""

import math
from typing import Any

import frameslib as fl

UNITS = ("kN", "m")
AB = ("A", "B")
ENDS = {
    "fixed at one end and pinned at the other": ("fixed", "roller"),
    "pinned at both ends": ("pinned", "roller"),
    "fixed at both ends": ("fixed", "fixed"),
    "fixed at one end and free at the other": ("fixed", "free"),
}


@fl.question(ends=list(ENDS), length=[4, 3, 5, 6], EI=[2000, 1500, 3000, 5000], varied={"length": 0.1, "EI": 100})
def eulers_columns(ends: str, length: float, EI: float) -> fl.Task:
    left, right = ENDS[ends]
    column = fl.girder(length, I=EI, left=left, right=right, units=UNITS)
    buckled = fl.critical_load(column, axial={AB: -1})
    effective = buckled.effective_length(*AB)
    return fl.Task(
        f"A strut {length} m long, with $EI$ = {EI:,} kN·m², is {ends}. Find the compression at which it "
        "buckles elastically, in kN, as a positive number.",
        answer=buckled.factor,
        hint="It buckles when it has no stiffness left. Find the $u$ at which that happens, from the table or from "
        "the shape of the mode, and use $P = u^2EI/L^2$.",
        explanation="These are Euler's four columns. With both ends pinned, the stiffness $s_p$ reaches zero at "
        r"$u = \pi$. With one of them fixed, $s$ does so at 4.493. With both fixed, the strut buckles at $2\pi$, "
        "where its fixed-end moments become infinite. With one end free it is a cantilever, which bends like half of a "
        r"pin-ended strut, so $u = \pi/2$. The effective lengths are $\pi j$: in the same order, 1, 0.699, 0.5 and 2 "
        f"times the true length.\n\nHere the effective length is {fl.rounded(effective)} m, and $\\pi^2 EI$ over its "
        f"square is {fl.rounded(buckled.factor, ',.0f')} kN. A real strut would yield at a lower load.",
        sketch=(column, []),
        worked=[buckled.plot(with_loads=False)],
    )


@fl.question(
    length=[5, 4, 6],
    EI=[2000, 2500, 3000],
    P=[720, 400, 500, 600, 900],
    w=[4, 5, 6, 8, 10],
    varied={"length": 0.5, "EI": 100, "P": 10, "w": 1},
)
def a_clamped_strut(length: float, EI: float, P: float, w: float) -> fl.Task:
    strut = fl.girder(length, I=EI, left="fixed", right="fixed", units=UNITS)
    loads = [fl.DistributedLoad(*AB, wy=-w)]
    pushed, pulled = (fl.slope_deflection(strut, loads, axial={AB: force}) for force in (-P, P))
    moment, in_tension, j = pushed.end_moment("B", "A"), pulled.end_moment("B", "A"), math.sqrt(EI / P)
    return fl.Task(
        f"A member {length} m long, with $EI$ = {EI:,} kN·m², is fixed at both ends. It carries {w} kN/m downward "
        f"and a compression of {P} kN. Find the end moment at B, in kN·m, clockwise positive.",
        answer=moment,
        hint=r"Find $j$, and then $u = L/j$. Multiply $wL^2/12$ by $\phi_w$, from the table or from its formula.",
        explanation=rf"Here $j = \sqrt{{EI/P}}$ = {fl.rounded(j)} m, so $u$ = {fl.rounded(length / j)}. The fixed-end "
        rf"moment is $wj^2[1 - (u/2)\cot(u/2)]$, or $wL^2/12$ times {fl.rounded(12 * moment / w / length**2)}, "
        f"which is {fl.rounded(moment)} kN·m. With no axial force it would be "
        f"{fl.rounded(w * length**2 / 12, '.3g')}.\n\nIf "
        f"the {P} kN were a tension, the factor would be {fl.rounded(12 * in_tension / w / length**2)}, and the "
        "moment would "
        f"fall to {fl.rounded(in_tension, '.3g')} kN·m.",
        sketch=(strut, loads),
        worked=[pushed.plot("moment")],
    )


@fl.question(span=[6, 4, 5, 8], w=[5, 4, 8, 10], u=[2.5, 1.5, 2, 3], varied={"span": 0.1, "w": 0.2})
def two_compressed_spans(span: float, w: float, u: float) -> fl.Task:
    girder = fl.girder([span, span], units=UNITS)
    spans = (AB, ("B", "C"))
    loads = [fl.DistributedLoad(*ends, wy=-w) for ends in spans]
    solution = fl.moment_distribution(girder, loads, axial=dict.fromkeys(spans, -((u / span) ** 2)))
    moment, c = solution.end_moment("B", "A"), fl.stability_functions(u).carry_over
    return fl.Task(
        f"A continuous beam ABC, of constant $EI$,"
        f" has two spans of {span} m on simple supports, and carries {w} kN/m downward. Both "
        f"spans are compressed, with $u$ = {u}. Find the end moment $M_{{BA}}$, in kN·m, clockwise positive.",
        answer=moment,
        hint="By symmetry B does not rotate. Lock every joint, then unlock A. Neither the fixed-end moment nor the "
        "carry-over factor has its usual value.",
        explanation=f"From the table, each FEM is {fl.rounded(moment / (1 + c))} kN·m in size. Unlocking A "
        f"adds that much there, clockwise, and $c$ = {fl.rounded(c, '.3f')} of it is carried over to B. The other span "
        "does the same in mirror image, so B stays in balance, with $1 + c$ times the fixed-end moment: "
        f"{fl.rounded(moment)} kN·m. With no compression it would be $wL^2/8$ = {fl.rounded(w * span**2 / 8)}.",
        sketch=(girder, loads),
        worked=[solution.working["Distribution"], solution.plot("moment")],
    )


@fl.question(
    height=[4, 3, 5],
    EI=[10_000, 9000, 12_000],
    P=[500, 200, 300, 400],
    S=[10, 5, 6, 8],
    varied={"height": 0.25, "EI": 500, "P": 10, "S": 1},
)
def a_flagpole(height: float, EI: float, P: float, S: float) -> fl.Task:
    pole = fl.Frame({"A": (0, 0), "B": (0, height)}, [fl.Member(*AB, I=EI)], {"A": "fixed"}, units=UNITS)
    loads = [fl.JointLoad("B", fx=S, fy=-P)]
    solution = fl.slope_deflection(pole, loads, second_order=True)
    moment, sway = -solution.end_moment(*AB), solution.displacement("B").dx
    critical, plain = math.pi**2 * EI / (2 * height) ** 2, S * height**3 / (3 * EI)
    amplified = plain / (1 - P / critical)
    return fl.Task(
        f"A column {height} m high, with $EI$ = {EI:,} kN·m², is fixed at its base and free at its top. The top "
        f"carries {P} kN downward and {S} kN sideways. Find the size of the moment at the base, in kN·m, with "
        "equilibrium taken on the deflected shape.",
        answer=moment,
        hint="The first-order sway is $Qh^3/3EI$. Amplify it, and then use the shear equation.",
        explanation=f"The effective length is twice the height, so the critical load is {fl.rounded(critical, ',.0f')} "
        f"kN. The first-order sway is {fl.rounded(1000 * plain, '.3g')} mm, and amplified it is "
        rf"{fl.rounded(1000 * amplified, '.3g')} mm. The shear equation, $M = Qh + P\Delta$, then gives "
        f"{fl.rounded(S * height + P * amplified)} kN·m, against {S * height:g} in first order.\n\nThe beam-column "
        rf"equation gives the exact sway, {fl.rounded(1000 * sway, '.3g')} mm, and the exact moment, $Qj\tan(h/j)$ = "
        f"{fl.rounded(moment)} kN·m. The short cut is so close because the side load bends the column almost into its "
        "mode.",
        sketch=(pole, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question(S=[180, 120, 150, 240], u=[2.5, 1.5, 2, 3], varied={"S": range(100, 500)})
def a_push_and_a_pull(S: float, u: float) -> fl.Task:
    bent = fl.bent(10, 20, E=2e6, I_girder=0.5, I_legs=1, units=("lb", "ft"))
    loads, P = [fl.JointLoad("C", fx=-S)], 2e6 * (u / 20) ** 2
    solution = fl.slope_deflection(bent, loads, axial={AB: -P, ("C", "D"): P})
    left, right = (solution.end_moment(a, b) + solution.end_moment(b, a) for a, b in (AB, ("C", "D")))
    return fl.Task(
        "A portal is 20 ft high and 10 ft wide, with fixed bases and $EI/L$ = 100,000 lb·ft in every member. It is "
        f"loaded at C by {S} lb to the left. Column AB has a compression of {fl.rounded(P, ',.0f')} lb, and CD an "
        "equal tension. Find the total of the four end moments of the columns, in lb·ft, clockwise positive.",
        answer=left + right,
        hint="Write the whole shear equation before you look up any stability function.",
        explanation=r"The two axial forces make equal and opposite couples on the sway, so $\Delta\sum P$ is zero. "
        f"As in first-order analysis, the total is $Qh$ = {fl.rounded(left + right, ',.0f')} lb·ft. The forces "
        f"still change how it is shared: the softened column takes {fl.rounded(left, ',.0f')}, and the stiffened one "
        f"{fl.rounded(right, ',.0f')}.",
        sketch=(bent, loads),
        worked=[solution.plot("moment")],
    )


@fl.question
def a_gust() -> fl.Task:
    wing = fl.girder([30, 100, 100, 30], left="free", right="free", units=("lb", "in"))
    lift = [fl.DistributedLoad(near, far, wy=10) for near, far in zip("ABCD", "BCDE", strict=True)]
    gust = [fl.DistributedLoad("B", "C", wy=0.25), fl.DistributedLoad("C", "D", wy=-0.25)]

    def solved(loads: list[fl.DistributedLoad], u: float) -> fl.Solution:
        return fl.slope_deflection(wing, loads, axial=dict.fromkeys([("B", "C"), ("C", "D")], -((u / 100) ** 2)))

    def growth(u: float) -> float:
        gusty = solved([*lift, fl.DistributedLoad("B", "C", wy=0.5)], u)
        return float(gusty.extremes("B", "C").min / solved(lift, u).extremes("B", "C").min)

    solution, plain = solved(gust, 3.1), 0.25 * 100**2 / 8
    moment = -solution.moment("B", "C", 50)
    return fl.Task(
        "Both 100 in spans of the wing beam have $u$ = 3.1. A gust adds 0.25 lb/in to the lift on BC, and takes as "
        "much from CD. Find the size of the moment that the gust adds at the middle of BC, in lb·in.",
        answer=moment,
        hint="The axial force does not change, so the gust can be solved alone. What moment can it cause at C? At the "
        r"middle of a pin-ended beam-column, a uniform load causes $wj^2[\sec(u/2) - 1]$, with $u$ in radians.",
        explanation="The gust is up on one span and down on the other, so it causes no moment at C, and each span is a "
        rf"pin-ended strut. With $j$ = {fl.rounded(100 / 3.1)} in and $\sec 1.55$ = {fl.rounded(1 / math.cos(1.55))}, "
        f"the moment is {fl.rounded(moment, ',.0f')} lb·in. That is {fl.rounded(moment / plain, '.0f')} times "
        "$wL^2/8$, because this load has the shape of the mode. At $u$ = 3.13 it would be "
        f"{fl.rounded(-solved(gust, 3.13).moment('B', 'C', 50) / plain, '.0f')} times.\n\nAny lopsided load contains "
        "such a part. Add 5% to the lift on BC alone, and the greatest moment inside that span grows by "
        f"{fl.rounded(100 * (growth(2.5) - 1), '.0f')}% at $u$ = 2.5, but is multiplied by "
        f"{fl.rounded(growth(3.13), '.1f')} at 3.13. These are elastic results: so near its critical load, a real "
        "beam would be overstressed by the slightest bow or uneven load.",
        sketch=(wing, gust),
        worked=[solution.plot("moment")],
    )


@fl.question
def one_column_loaded() -> fl.Task:
    portal = fl.bent(8, 4, E=10_000, I_girder=2, feet="pinned", units=UNITS)
    loads = [fl.JointLoad("B", fy=-1)]
    alone, shared = fl.critical_load(portal, loads), fl.critical_load(portal, [*loads, fl.JointLoad("C", fy=-1)])
    return fl.Task(
        "A portal is 8 m wide and 4 m high, on pinned bases, with $EI$ = 20,000 kN·m² in its beam and 10,000 "
        f"in its columns. Its elastic critical load is {fl.rounded(shared.factor, ',.0f')} kN on each column. Load "
        "only the left "
        "column. Guess the new critical load, and then calculate it. Give it in kN, "
        "as a positive number.",
        answer=alone.factor,
        hint="Can one column sway without the other? Estimate from the shear equation. Then write the equations "
        r"in $\theta_B$, $\theta_C$ and $\psi$, with $s_p$ for AB and 3 for CD, and try values near your estimate.",
        explanation="The loaded column cannot sway without its neighbour, which has all its stiffness to lend. The "
        r"shear equation contains only $\sum P$, which suggests twice the former load: "
        f"{fl.rounded(2 * shared.factor, ',.0f')} kN. The exact value is {fl.rounded(alone.factor, ',.0f')} kN, a "
        "little less because the heavier load also softens its own column.\n\n"
        r"In units of $EI/h$, joint B gives $(s_p + 4)\theta_B + 2\theta_C - s_p\psi = 0$, joint C gives "
        r"$2\theta_B + 7\theta_C - 3\psi = 0$, and the shear equation is "
        r"$s_p\theta_B + 3\theta_C - (s_p + 3 - u^2)\psi = 0$. Their determinant is zero at $u$ = "
        f"{fl.rounded(4 * math.sqrt(alone.factor / 10_000), '.2f')}.\n\nSway buckling belongs to the storey, and "
        "depends on the total load far more than on how it is shared. So an effective length is not a property of a "
        f"column alone: this one's has fallen from {fl.rounded(shared.effective_length(*AB) / 4, '.2f')} to "
        f"{fl.rounded(alone.effective_length(*AB) / 4, '.2f')} times its height.",
        sketch=(portal, []),
        worked=[alone.plot(with_loads=False)],
    )


def _ring(count: int, side: float, EI: float) -> tuple[fl.Frame, dict[Any, float]]:
    """A regular polygon with its corners held in place, and a unit compression in each side."""
    names, radius = "ABCDE"[:count], side / (2 * math.sin(math.pi / count))
    angles = [math.pi * (2 * k + 1) / count for k in range(count)]
    corners = [(-radius * math.sin(angle), -radius * math.cos(angle)) for angle in angles]
    joints = dict(zip(names, corners, strict=True))
    sides = list(zip(names, names[1:] + names[0], strict=True))
    frame = fl.Frame(joints, [fl.Member(*ends, I=EI) for ends in sides], dict.fromkeys(names, "pinned"), units=UNITS)
    return frame, dict.fromkeys(sides, -1.0)


@fl.question(side=[2, 3, 4], EI=[200, 300, 400, 500], varied={"side": 0.1, "EI": 2})
def a_square_of_struts(side: float, EI: float) -> fl.Task:
    (square, forces), (pentagon, five) = _ring(4, side, EI), _ring(5, 1, 1)
    buckled = fl.critical_load(square, axial=forces)
    return fl.Task(
        "A welded triangle of equal struts buckles at $u$ = 3.86. Now weld four struts into a square. Each is "
        f"{side} m long with $EI$ = {EI} kN·m², all carry the same compression, and the corners can rotate but cannot "
        "move. Find the compression at which the square buckles elastically, in kN, as a positive number.",
        answer=buckled.factor,
        hint="A pin-ended strut buckles with its ends rotating opposite ways. Can all four do so at once?",
        explanation="Four joints can rotate clockwise and anticlockwise alternately. Each side then bows as if "
        rf"pinned, so the square buckles at $u = \pi$, under the Euler load of {fl.rounded(buckled.factor)} kN. Its "
        "welds add nothing to it, because a member restrains its neighbour only if it has stiffness to spare.\n\nFive "
        "joints cannot alternate, so a pentagon does better: it buckles at $u$ = "
        f"{fl.rounded(math.sqrt(fl.critical_load(pentagon, axial=five).factor), '.2f')}.",
        sketch=(square, []),
        worked=[buckled.plot(with_loads=False)],
    )


@fl.question(w=[12, 8, 10, 15], Q=[20, 16, 24, 30], P=[1000, 640, 1440], varied={"w": 0.5, "Q": 0.5, "P": 20})
def a_continuous_beam_column(w: float, Q: float, P: float) -> fl.Task:
    beam = fl.girder([5, 4], I=4000, right="fixed", units=UNITS)
    loads = [fl.DistributedLoad(*AB, wy=-w), fl.PointLoad("B", "C", at=2, fy=-Q)]
    solution = fl.slope_deflection(beam, loads, axial={AB: -P, ("B", "C"): -P})
    j, peak, over_B = math.sqrt(4000 / P), solution.extremes(*AB), solution.end_moment("B", "A")
    C_2 = w * j**2
    C_1 = (C_2 - over_B - C_2 * math.cos(5 / j)) / math.sin(5 / j)
    return fl.Task(
        f"A beam ABC, with $EI$ = 4,000 kN·m², is simply supported at A and B and fixed at C. Span AB is 5 m long "
        f"under {w} kN/m, and BC is 4 m long with {Q} kN at its middle. Both spans have a compression of {P:,} kN. "
        "Analyse the beam, draw its bending moment diagram, and enter the greatest sagging moment in AB, in kN·m, as "
        "your check.",
        answer=peak.max,
        hint="Use the modified equation for AB, with its own $c$. Once you have the moment at B, fit "
        r"$M = C_1\sin(x/j) + C_2\cos(x/j) - wj^2$ to the ends of AB.",
        explanation=f"Here $j$ = {fl.rounded(j)} m, so $u$ is {fl.rounded(5 / j)} in AB and {fl.rounded(4 / j)} in BC. "
        f"Slope deflection gives a hogging moment of {fl.rounded(over_B)} kN·m at B. With $x$ from A, $C_2 = wj^2$ = "
        f"{fl.rounded(C_2)} and $C_1$ = {fl.rounded(C_1)} kN·m. The peak is "
        rf"$\sqrt{{C_1^2 + C_2^2}} - wj^2$ = {fl.rounded(peak.max)} kN·m, at {fl.rounded(peak.at_max, '.2f')} m from "
        f"A. First-order analysis gives {fl.rounded(fl.solve(beam, loads).extremes(*AB).max)} kN·m.",
        sketch=(beam, loads),
        worked=[solution.working[:-1], solution.plot("moment", "deflection")],
    )


@fl.question(P=[1125, 720, 980, 1280], Q=[30, 20, 24, 40], k=[1, 2, 1.5], varied={"P": 10, "Q": 1, "k": 0.1})
def a_fixed_portal_that_sways(P: float, Q: float, k: float) -> fl.Task:
    portal = fl.bent(6, 4, E=8000, I_girder=1.5 * k, units=UNITS)
    loads = [fl.JointLoad("B", fx=Q, fy=-P), fl.JointLoad("C", fy=-P)]
    solution = fl.slope_deflection(portal, loads, axial={AB: -P, ("C", "D"): -P})
    base, top, sway = solution.end_moment(*AB), solution.end_moment("B", "A"), solution.displacement("B").dx
    return fl.Task(
        "A portal ABCD is 6 m wide and 4 m high, on fixed bases. Its columns have $EI$ = 8,000 kN·m², and its beam "
        f"{fl.rounded(12_000 * k, ',.0f')} kN·m². Each column carries {P:,} kN, and {Q} kN acts to the right at B. "
        "Neglect the axial forces that the side load causes. Analyse the frame to second order, draw its bending "
        "moment diagram, and enter $M_{AB}$, in kN·m, clockwise positive, as your check.",
        answer=base,
        hint=r"By antisymmetry $\theta_B = \theta_C$. Write the equation of joint B, and the shear equation with "
        r"$P\Delta$ for both columns.",
        explanation=f"The columns have $u$ = {fl.rounded(4 * math.sqrt(P / 8000), '.2f')}. The sway is "
        f"{fl.rounded(1000 * sway)} mm, and the end moments of each column are {fl.rounded(base)} kN·m at the base and "
        rf"{fl.rounded(top)} at the top. As a check, their sizes add up to $Qh/2 + P\Delta$ = "
        f"{fl.rounded(2 * Q + P * sway)} kN·m. First-order analysis gives "
        f"{fl.rounded(fl.solve(portal, loads).end_moment(*AB))} kN·m at the base.",
        sketch=(portal, loads),
        worked=[solution.working[:-1], solution.plot("moment", "deflection")],
    )


@fl.question(
    length=[4, 3, 5, 6],
    bow=[6, 5, 8, 10],
    yield_stress=[275, 355],
    varied={"length": 0.1, "bow": 0.25, "yield_stress": [235, 275, 355, 420, 460]},
)
def first_yield_of_a_bowed_column(length: float, bow: float, yield_stress: float) -> fl.Task:
    slenderness, eta = 1000 * length / 50, bow * 60 / 50**2
    critical = math.pi**2 * 200_000 / slenderness**2
    mean = (yield_stress + (1 + eta) * critical) / 2
    stress = mean - math.sqrt(mean**2 - yield_stress * critical)
    return fl.Task(
        f"A pin-ended steel column is {length} m long, with a sine-shaped bow of {bow} mm. Its section is 120 mm deep, "
        f"with $A$ = 4,000 mm² and $r_g$ = 50 mm. Take $E$ = 200 GPa and a yield stress of {yield_stress} MPa. Find "
        "the compression at which it first yields, in kN, as a positive number.",
        answer=4 * stress,
        hint="Find the slenderness, the critical stress and the imperfection parameter. Then use Perry's formula.",
        explanation=rf"The slenderness is {fl.rounded(slenderness)}, so $\sigma_{{cr}}$ = {fl.rounded(critical)} MPa. "
        rf"With $\eta_P$ = {fl.rounded(eta)}, $\sigma_m$ = {fl.rounded(mean)} MPa, and Perry's formula gives "
        f"{fl.rounded(stress)} MPa, or {fl.rounded(4 * stress)} kN. That is below both the critical load of "
        f"{fl.rounded(4 * critical, ',.0f')} kN and the squash load of {4 * yield_stress:,} kN.",
    )


@fl.question(height=[4, 3, 5], span=[6, 4, 5, 8], EI=[3000, 2000, 4000], varied={"height": 0.1, "span": 0.1, "EI": 100})
def the_critical_load_of_a_braced_frame(height: float, span: float, EI: float) -> fl.Task:
    joints = {"A": (0, 0), "B": (0, height), "C": (span, height)}
    members = [fl.Member(*AB, I=EI), fl.Member("B", "C", I=EI)]
    frame = fl.Frame(joints, members, {"A": "pinned", "C": "fixed"}, units=UNITS)
    buckled = fl.critical_load(frame, axial={AB: -1})
    effective = buckled.effective_length(*AB)
    return fl.Task(
        f"A column AB, {height} m high, is pinned at its base A. At B it is rigidly joined to a beam BC, {span} m "
        f"long, which is fixed at C. Both have $EI$ = {EI:,} kN·m². A vertical load acts at B. Sketch the buckling "
        "mode, find the column's effective length, and enter the elastic critical load, in kN, as a positive number.",
        answer=buckled.factor,
        hint="The beam stops B from swaying, and has no axial force. Set the total stiffness of joint B to zero.",
        explanation=f"Joint B has no stiffness when $s_pEI/{height} + 4EI/{span} = 0$, so $s_p$ = "
        rf"{fl.rounded(-4 * height / span)}. The root lies between $\pi$ and 4.493, and trials give $u$ = "
        rf"{fl.rounded(math.pi * height / effective)}. The effective length is $\pi h/u$ = {fl.rounded(effective)} m, "
        f"and the critical load is $u^2EI/h^2$ = {fl.rounded(buckled.factor, ',.0f')} kN. To find what the column can "
        "carry, you would still need its section, its yield stress and its bow.",
        sketch=(frame, []),
        worked=[buckled.plot(with_loads=False)],
    )
