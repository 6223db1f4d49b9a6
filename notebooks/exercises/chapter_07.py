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


@fl.question(ends=list(ENDS), length=[4, 3, 5, 6], EI=[2000, 1500, 3000, 5000])
def eulers_columns(ends: str, length: float, EI: float) -> fl.Task:
    left, right = ENDS[ends]
    column = fl.girder(length, I=EI, left=left, right=right, units=UNITS)
    buckled = fl.critical_load(column, axial={AB: -1})
    effective = buckled.effective_length(*AB)
    return fl.Task(
        f"A strut {length} m long, with $EI$ = {EI:,} kN·m², is {ends}. Find the compression at which it "
        "buckles, in kN, as a positive number.",
        answer=buckled.factor,
        hint="It buckles when it has no stiffness left. Find the $L/j$ at which that happens, from Graph II or from "
        "the shape of the mode, and use $P = EI/j^2$.",
        explanation="These are Euler's four columns. With both ends pinned, the stiffness of Graph II reaches zero at "
        r"$L/j = \pi$. With one of them fixed, it does so at 4.493. With both fixed, the strut lasts until $2\pi$, "
        "where its fixed-end moments become infinite. With one end free it is a flagpole, which bends like half of a "
        r"pin-ended strut, so $L/j = \pi/2$. The effective lengths are $\pi j$: in the same order, 1, 0.699, 0.5 and 2 "
        f"times the true length.\n\nHere the effective length is {fl.rounded(effective)} m, and $\\pi^2 EI$ over its "
        f"square is {fl.rounded(buckled.factor, ',.0f')} kN.",
        sketch=(column, []),
        worked=[buckled.plot(with_loads=False)],
    )


@fl.question(length=[5, 4, 6], EI=[2000, 2500, 3000], P=[720, 400, 500, 600, 900], w=[4, 5, 6, 8, 10])
def a_clamped_strut(length: float, EI: float, P: float, w: float) -> fl.Task:
    strut = fl.girder(length, I=EI, left="fixed", right="fixed", units=UNITS)
    loads = [fl.DistributedLoad(*AB, wy=-w)]
    pushed, pulled = (fl.slope_deflection(strut, loads, axial={AB: force}) for force in (-P, P))
    moment, in_tension, j = pushed.end_moment("B", "A"), pulled.end_moment("B", "A"), math.sqrt(EI / P)
    return fl.Task(
        f"A member {length} m long, with $EI$ = {EI:,} kN·m², is clamped at both ends. It carries {w} kN/m downward "
        f"and a compression of {P} kN. Find the end moment at B, in kN·m, clockwise positive.",
        answer=moment,
        hint="Find $j$, and then $u = L/j$. Graph III gives the number that replaces 12. For three figures, use the "
        "formula from which it was drawn, with angles in radians.",
        explanation=rf"Here $j = \sqrt{{EI/P}}$ = {fl.rounded(j)} m, so $u$ = {fl.rounded(length / j)}. The fixed-end "
        rf"moment is $wj^2[1 - (u/2)\cot(u/2)]$, which is $wL^2$ over {fl.rounded(w * length**2 / moment)}, or "
        f"{fl.rounded(moment)} kN·m. With no axial force it would be {fl.rounded(w * length**2 / 12, '.3g')}.\n\nIf "
        f"the {P} kN were a pull, Graph III would read {fl.rounded(w * length**2 / in_tension)}, and the moment would "
        f"fall to {fl.rounded(in_tension, '.3g')} kN·m.",
        sketch=(strut, loads),
        worked=[pushed.plot("moment")],
    )


@fl.question(span=[6, 4, 5, 8], w=[5, 4, 8, 10], u=[2.5, 1.5, 2, 3])
def two_compressed_spans(span: float, w: float, u: float) -> fl.Task:
    girder = fl.girder([span, span], units=UNITS)
    spans = (AB, ("B", "C"))
    loads = [fl.DistributedLoad(*ends, wy=-w) for ends in spans]
    solution = fl.moment_distribution(girder, loads, axial=dict.fromkeys(spans, -((u / span) ** 2)))
    moment, c = solution.end_moment("B", "A"), fl.stability_functions(u).carry_over
    return fl.Task(
        f"A uniform girder ABC has two spans of {span} m on simple supports, and carries {w} kN/m downward. Both "
        f"spans are compressed, with $L/j$ = {u}. Find the end moment $M_{{BA}}$, in kN·m, clockwise positive.",
        answer=moment,
        hint="By symmetry B does not turn. Clamp every joint, then release A. Neither the fixed-end moment nor the "
        "carry-over factor has its usual value.",
        explanation=f"Graph III makes each fixed-end moment {fl.rounded(moment / (1 + c))} kN·m in size. Releasing A "
        f"adds that much there, clockwise, and Graph I carries {fl.rounded(c, '.3f')} of it over to B. The other span "
        "does the same in mirror image, so B stays in balance, with $1 + c$ times the fixed-end moment: "
        f"{fl.rounded(moment)} kN·m. With no compression it would be $wL^2/8$ = {fl.rounded(w * span**2 / 8)}.",
        sketch=(girder, loads),
        worked=[solution.working["Distribution"], solution.plot("moment")],
    )


@fl.question(height=[4, 3, 5], EI=[10_000, 9000, 12_000], P=[500, 200, 300, 400], S=[10, 5, 6, 8])
def a_flagpole(height: float, EI: float, P: float, S: float) -> fl.Task:
    pole = fl.Frame({"A": (0, 0), "B": (0, height)}, [fl.Member(*AB, I=EI)], {"A": "fixed"}, units=UNITS)
    loads = [fl.JointLoad("B", fx=S, fy=-P)]
    solution = fl.slope_deflection(pole, loads, second_order=True)
    moment, sway = -solution.end_moment(*AB), solution.displacement("B").dx
    critical, plain = math.pi**2 * EI / (2 * height) ** 2, S * height**3 / (3 * EI)
    amplified = plain / (1 - P / critical)
    return fl.Task(
        f"A column {height} m high, with $EI$ = {EI:,} kN·m², is fixed at its foot and free at its head. The head "
        f"carries {P} kN downward and {S} kN sideways. Find the size of the moment at the foot, in kN·m, with "
        "equilibrium taken on the deflected shape.",
        answer=moment,
        hint="The first-order sway is $Sh^3/3EI$. Amplify it, and then use the storey equation.",
        explanation=f"The effective length is twice the height, so the critical load is {fl.rounded(critical, ',.0f')} "
        f"kN. The first-order sway is {fl.rounded(1000 * plain, '.3g')} mm, and the amplifier makes it "
        rf"{fl.rounded(1000 * amplified, '.3g')} mm. The storey equation, $M = Sh + P\Delta$, then gives "
        f"{fl.rounded(S * height + P * amplified)} kN·m, against {S * height} in first order.\n\nThe beam-column "
        rf"equation gives the exact sway, {fl.rounded(1000 * sway, '.3g')} mm, and the exact moment, $Sj\tan(h/j)$ = "
        f"{fl.rounded(moment)} kN·m. The short cut is so close because the side load bends the column almost into its "
        "mode.",
        sketch=(pole, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question(S=[180, 120, 150, 240], u=[2.5, 1.5, 2, 3])
def a_push_and_a_pull(S: float, u: float) -> fl.Task:
    bent = fl.bent(10, 20, E=2e6, I_girder=0.5, I_legs=1, units=("lb", "ft"))
    loads, P = [fl.JointLoad("C", fx=-S)], 2e6 * (u / 20) ** 2
    solution = fl.slope_deflection(bent, loads, axial={AB: -P, ("C", "D"): P})
    left, right = (solution.end_moment(a, b) + solution.end_moment(b, a) for a, b in (AB, ("C", "D")))
    return fl.Task(
        "James's bent is 20 ft high and 10 ft wide, with fixed feet and $EI/L$ = 100,000 lb·ft in every member. It is "
        f"pushed to the left by {S} lb. Column AB has a compression of {fl.rounded(P, ',.0f')} lb, and column CD an "
        "equal tension. Find the total of the four end moments of the columns, in lb·ft, clockwise positive.",
        answer=left + right,
        hint="Write the whole storey equation before you look up any stability function.",
        explanation=r"The two axial forces make equal and opposite couples on the sway, so $\Delta\sum P$ is zero. "
        f"James's equation is now right, and the total is $Sh$ = {fl.rounded(left + right, ',.0f')} lb·ft. The forces "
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
        "Both 100 in spans of the wing beam have $L/j$ = 3.1. A gust adds 0.25 lb/in to the lift on BC, and takes as "
        "much from CD. Find the size of the moment that the gust adds at the middle of BC, in lb·in.",
        answer=moment,
        hint="The axial force does not change, so the gust can be solved alone. What moment can it cause at C? At the "
        r"middle of a pin-ended beam-column, a uniform load causes $wj^2[\sec(u/2) - 1]$, with $u$ in radians.",
        explanation="The gust is up on one span and down on the other, so it causes no moment at C, and each span is a "
        rf"pin-ended strut. With $j$ = {fl.rounded(100 / 3.1)} in and $\sec 1.55$ = {fl.rounded(1 / math.cos(1.55))}, "
        f"the moment is {fl.rounded(moment, ',.0f')} lb·in. That is {fl.rounded(moment / plain, '.0f')} times "
        "$wL^2/8$, because this load has the shape of the mode. At $L/j$ = 3.13 it would be "
        f"{fl.rounded(-solved(gust, 3.13).moment('B', 'C', 50) / plain, '.0f')} times.\n\nAny lopsided load contains "
        "such a part. Add 5 per cent to the lift on BC alone, and the greatest moment inside that span grows by "
        f"{fl.rounded(100 * (growth(2.5) - 1), '.0f')} per cent at $L/j$ = 2.5, but is multiplied by "
        f"{fl.rounded(growth(3.13), '.1f')} at 3.13.",
        sketch=(wing, gust),
        worked=[solution.plot("moment")],
    )


@fl.question
def one_column_loaded() -> fl.Task:
    portal = fl.bent(8, 4, E=200e6, I_girder=100e-6, I_legs=50e-6, feet="pinned", units=UNITS)
    loads = [fl.JointLoad("B", fy=-1)]
    alone, shared = fl.critical_load(portal, loads), fl.critical_load(portal, [*loads, fl.JointLoad("C", fy=-1)])
    return fl.Task(
        "The steel portal is 8 m wide and 4 m high, on pinned feet, with $EI$ = 20,000 kN·m² in its girder and 10,000 "
        f"in its columns. It buckles with {fl.rounded(shared.factor, ',.0f')} kN on each column. Load only the left "
        "column. Guess the load at which the frame now buckles, and then find it with fl.critical_load. Give it in kN, "
        "as a positive number.",
        answer=alone.factor,
        hint="Can one column sway without the other? Estimate from the storey equation, then find the critical load "
        "as the chapter did.",
        explanation="The loaded column cannot sway without its neighbour, which has all its stiffness to lend. The "
        r"storey equation contains only $\sum P$, which suggests twice the former load: "
        f"{fl.rounded(2 * shared.factor, ',.0f')} kN. The exact value is {fl.rounded(alone.factor, ',.0f')} kN, a "
        "little less because the heavier load also softens its own column.\n\nSway buckling belongs to the storey, and "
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


@fl.question(side=[2, 3, 4], EI=[200, 300, 400, 500])
def a_square_of_struts(side: float, EI: float) -> fl.Task:
    (square, forces), (pentagon, five) = _ring(4, side, EI), _ring(5, 1, 1)
    buckled = fl.critical_load(square, axial=forces)
    return fl.Task(
        "A welded triangle of equal struts stood until $L/j$ = 3.86. Now weld four struts into a square. Each is "
        f"{side} m long with $EI$ = {EI} kN·m², all carry the same compression, and the corners can turn but cannot "
        "move. Find the compression at which the square buckles, in kN, as a positive number.",
        answer=buckled.factor,
        hint="A pin-ended strut buckles with its ends turning opposite ways. Can all four do so at once?",
        explanation="Four joints can turn clockwise and anticlockwise by turns. Every side then bows as if it were "
        rf"pinned, so the square buckles at $L/j = \pi$, under the Euler load of {fl.rounded(buckled.factor)} kN. Its "
        "welds are worth nothing, because a member restrains its neighbour only if it has stiffness to spare.\n\nFive "
        "joints cannot alternate, so a pentagon does better: it lasts until $L/j$ = "
        f"{fl.rounded(math.sqrt(fl.critical_load(pentagon, axial=five).factor), '.2f')}.",
        sketch=(square, []),
        worked=[buckled.plot(with_loads=False)],
    )
