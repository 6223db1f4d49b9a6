"""Continuous beams."""

from itertools import pairwise

import frameslib as fl

UNITS = ("kN", "m")


def _uniform(joints: str, w: float) -> list[fl.DistributedLoad]:
    return [fl.DistributedLoad(near, far, wy=-w) for near, far in pairwise(joints)]


@fl.question(
    span=[6, 4, 5, 8],
    overhang=[2, 1, 1.5, 2.5],
    P=[15, 10, 12, 20, 24],
    varied={"overhang": [n / 10 for n in range(10, 36)], "P": range(5, 81)},
)
def a_load_on_an_overhang(span: float, overhang: float, P: float) -> fl.Task:
    frame, loads = fl.girder([span, overhang], left="fixed", right="free", units=UNITS), [fl.JointLoad("C", fy=-P)]
    solution = fl.slope_deflection(frame, loads)
    moment = solution.end_moment("A", "B")
    return fl.Task(
        f"A beam is fixed at its left end A, rests on a roller at B, {span} m away, and overhangs B by {overhang} "
        f"m. A load of {P} kN hangs from the tip. Find the end moment $M_{{AB}}$, in kN·m, clockwise positive.",
        answer=moment,
        hint="Statics gives the moment at B. How much of it reaches a fixed far end, and in which sense?",
        explanation=rf"The overhang rotates the span's end B clockwise, with $M_{{BA}} = {P} \times {overhang} = "
        f"{P * overhang:g}$ kN·m. Half of that carries over, in the same sense: $M_{{AB}} = +{fl.rounded(moment)}$ "
        "kN·m. Clockwise at a left end means that the beam sags at the wall, for the load lifts the span.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(span=[5, 4, 6, 8, 10], w=[12, 8, 10, 15, 20], varied={"span": 0.1, "w": 0.2})
def three_equal_spans(span: float, w: float) -> fl.Task:
    frame, loads = fl.girder([span] * 3, units=UNITS), _uniform("ABCD", w)
    solution = fl.slope_deflection(frame, loads)
    moment = solution.moment("B", "C", 0)
    return fl.Task(
        f"A beam of constant $EI$ is continuous over three spans of {span} m, and its ends A and D are simply "
        f"supported. It carries {w} kN/m throughout. Find the bending moment over support B, in kN·m, with sagging "
        "positive.",
        answer=moment,
        hint="By symmetry C rotates as much as B, but the other way. That leaves one unknown.",
        explanation=r"The modified equation gives $M_{BA} = 3(EI/L)\theta_B + wL^2/8$. With $\theta_C = -\theta_B$, "
        r"the middle span gives $M_{BC} = 2(EI/L)\theta_B - wL^2/12$. These cancel when $(EI/L)\theta_B = -wL^2/120$. "
        f"Then $M_{{BA}} = wL^2/10$, which hogs, so the bending moment is ${fl.rounded(moment)}$ kN·m.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    first=[4, 5, 6],
    second=[8, 9, 10, 12],
    ratio=[2, 1.5, 3],
    w=[10, 6, 8, 12, 15],
    varied={"first": 0.25, "second": 0.5, "ratio": 0.1, "w": 1},
)
def unequal_spans_by_three_moments(first: float, second: float, ratio: float, w: float) -> fl.Task:
    frame, loads = fl.girder([first, second], I=[1, ratio], units=UNITS), _uniform("ABC", w)
    solution = fl.three_moments(frame, loads)
    moment, short, long = solution.moment("B", "C", 0), w * first**3 / 4, w * second**3 / 4
    return fl.Task(
        f"A beam is continuous over a span AB of {first} m and a span BC of {second} m, and its ends are simply "
        f"supported. The $I$ of BC is {ratio} times that of AB. Both spans carry {w} kN/m. Use the three-moment "
        "equation to find the bending moment over B, in kN·m, with sagging positive.",
        answer=moment,
        hint="Two of the three moments are zero. Each span's $EI$ enters twice: in its $L/EI$, and under its load "
        "term.",
        explanation=f"Take $EI = 1$ in AB. The values of $L/EI$ are {first} and {fl.rounded(second / ratio)}, and "
        f"the load terms $wL^3/4$ are {fl.rounded(short, '.5g')} and {fl.rounded(long, '.5g')}. With $M_A = M_C = 0$, "
        f"the slopes at B match when $2({first} + {fl.rounded(second / ratio)}) M_B = -{fl.rounded(short, '.5g')} - "
        f"{fl.rounded(long, '.5g')}/{ratio}$. So $M_B = {fl.rounded(moment)}$ kN·m, hogging.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    first=[6, 8, 9, 12],
    second=[4, 6, 8],
    third=[8, 4, 6],
    w=[10, 6, 8, 12, 15],
    varied={"first": 0.5, "second": 0.5, "third": 0.5, "w": 1},
)
def two_releases(first: float, second: float, third: float, w: float) -> fl.Task:
    frame, loads = fl.girder([first, second, third], left="fixed", right="fixed", units=UNITS), _uniform("AB", w)
    solution = fl.moment_distribution(frame, loads, order=["B", "C"])
    locked, once, twice = (solution.after(releases) for releases in range(3))
    moment, carried = twice.end_moment("B", "C"), once.end_moment("C", "B")
    stages = {"locked": locked, "B unlocked": once, "C unlocked": twice, "in the end": solution}
    ends = ["AB", "BA", "BC", "CB", "CD", "DC"]
    rows = [(name, *(stage.end_moment(end[0], end[1]) for end in ends)) for name, stage in stages.items()]
    return fl.Task(
        f"A beam ABCD of constant $EI$ is fixed at both ends, and its spans from the left are {first}, {second} and "
        f"{third} m. Only AB is loaded, with {w} kN/m. Lock B and C. Unlock B, carry over and lock it again; then "
        "do the same at C. What is the end moment $M_{BC}$ now, in kN·m, clockwise positive?",
        answer=moment,
        hint="Every far end is fixed or locked, so the members at a joint share a correction in proportion to $1/L$. "
        "The end BC changes twice: once by balancing, and once by carry-over.",
        explanation=f"The lock at B holds $wL^2/12 = {fl.rounded(locked.end_moment('B', 'A'))}$ kN·m. The "
        f"distribution factor of BC is {fl.rounded(first / (first + second), '.3g')}, so unlocking B gives it "
        f"${fl.rounded(once.end_moment('B', 'C'))}$, and ${fl.rounded(carried)}$ carries over to C.\n\nThere the "
        f"factor of CB is {fl.rounded(third / (second + third), '.3g')}, so unlocking C adds "
        f"{fl.rounded(twice.end_moment('C', 'B') - carried)} to it. Half of that comes back to B, and leaves $M_{{BC}} "
        f"= {fl.rounded(moment)}$ kN·m. Joint B is out of balance again, but by far less. Further unlockings would "
        f"bring the moment to ${fl.rounded(solution.end_moment('B', 'C'))}$.",
        sketch=(frame, loads),
        worked=[fl.table(["end moments (kN·m)", *ends], rows), twice.plot("moment", "reactions")],
    )


@fl.question(
    span=[6, 5, 7, 8], w=[20, 10, 12, 15], EI=[40000, 30000, 50000, 60000], varied={"span": 0.1, "w": 0.5, "EI": 1000}
)
def a_settlement_that_cancels_the_load(span: float, w: float, EI: float) -> fl.Task:
    frame, loads = fl.girder([span, span], E=EI, units=UNITS), _uniform("ABC", w)
    hogging = fl.slope_deflection(frame, loads).end_moment("B", "A")
    relief = fl.slope_deflection(frame, [fl.Settlement("B", dy=-0.001)]).end_moment("B", "C")
    drop = hogging / relief
    settled = fl.slope_deflection(frame, [*loads, fl.Settlement("B", dy=-drop / 1000)])
    return fl.Task(
        f"A beam with $EI = {EI}$ kN·m² is continuous over two spans of {span} m, and its ends are simply supported. "
        f"It carries {w} kN/m throughout. How far must the middle support B sink, in mm, to leave no bending moment "
        "over it?",
        answer=drop,
        hint="By symmetry B does not rotate. Write the modified equation for one span, with its chord rotation.",
        explanation=f"The load hogs the beam over B by $wL^2/8 = {fl.rounded(hogging)}$ kN·m. A settlement sags it "
        rf"by $3EI\Delta/L^2$, which is {fl.rounded(relief)} kN·m for each millimetre. They cancel when "
        rf"$\Delta = wL^4/24EI$, or {fl.rounded(drop)} mm. The beam then acts as two simple spans.",
        sketch=(frame, loads),
        worked=[settled.plot("moment", "deflection")],
    )


@fl.question(span=[8, 4, 5, 6, 10], w=[16, 8, 10, 12, 20], varied={"span": 0.1, "w": 0.2})
def less_load_and_more_moment(span: float, w: float) -> fl.Task:
    frame, loads = fl.girder([span, span], units=UNITS), _uniform("AB", w)
    solution = fl.slope_deflection(frame, loads)
    peak = solution.extremes("A", "B").max
    full = fl.slope_deflection(frame, _uniform("ABC", w)).extremes("A", "B").max
    return fl.Task(
        f"A beam of constant $EI$ is continuous over two spans of {span} m, and its ends are simply supported. With "
        f"{w} kN/m on both spans, its greatest sagging moment is {fl.rounded(full)} kN·m. Take the load off the second "
        "span. What is the greatest sagging moment now, in kN·m?",
        answer=peak,
        hint="Find the moment over B, then the reaction at A. The moment peaks where the shear is zero.",
        explanation=f"The hogging over B falls by half, to $wL^2/16 = {fl.rounded(solution.end_moment('B', 'A'))}$ "
        f"kN·m. The reaction at A is then $V_A = 7wL/16 = {fl.rounded(solution.reaction('A').fy)}$ kN. The shear is "
        f"zero at $V_A/w$ from A, where the moment is $V_A^2/2w = {fl.rounded(peak)}$ kN·m.\n\nIt has gone up, from "
        f"$9wL^2/128$ to $49wL^2/512$, or by {fl.rounded(100 * (peak / full - 1), '.0f')}%. The load on the "
        "second span was helping, by holding B level. So loading every span need not give the worst case, and a "
        "designer tries several patterns of load.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question
def how_fast_a_load_is_forgotten() -> fl.Task:
    solution = fl.three_moments(fl.girder([6] * 20, units=UNITS), _uniform("AB", 10))
    moments = {near: solution.end_moment(near, far) for near, far in pairwise("BCDEFG")}
    ratio = moments["C"] / moments["B"]
    rows = [(joint, moment, moment / moments["B"]) for joint, moment in moments.items()]
    return fl.Task(
        "A beam of constant $EI$ is continuous over a great many spans of 6 m, from a pin at A over B, C, D and so on. "
        "The sketch shows the first five. Only AB is loaded, with 10 kN/m. Find the bending moment over C divided by "
        "that over B, with sagging positive for both.",
        answer=ratio,
        hint="Write the three-moment equation between two unloaded spans. Suppose that each support moment is the "
        "same multiple of the one before.",
        explanation="Between unloaded spans, the three-moment equation is $M_B + 4M_C + M_D = 0$. If each moment "
        r"is $q_M$ times the one before, then $1 + 4q_M + q_M^2 = 0$. The root that dies away is $q_M = \sqrt{3} - 2 = "
        f"{fl.rounded(ratio, '.3g')}$, whatever the span and the load.\n\nThe moments hog and sag by turns, and three "
        f"spans on only {fl.rounded(-100 * ratio**3, '.1f')}% is left. That is why a few spans can stand for a "
        "long beam.",
        sketch=(fl.girder([6] * 5, units=UNITS), _uniform("AB", 10)),
        worked=[fl.table(["support", "bending moment (kN·m)", "as a fraction of that at B"], rows)],
    )


@fl.question(
    first=[6, 4, 8],
    middle=[8, 6, 10],
    w=[12, 9, 15, 18],
    P=[40, 32, 48, 60],
    varied={"first": 0.5, "middle": 0.5, "w": 1, "P": 1},
)
def three_spans_by_slope_deflection(first: float, middle: float, w: float, P: float) -> fl.Task:
    frame = fl.girder([first, middle, 4], I=[1, 2, 1], left="fixed", units=UNITS)
    loads = [fl.PointLoad("A", "B", at=first / 2, fy=-P), *_uniform("BCD", w)]
    solution = fl.slope_deflection(frame, loads)
    peak = solution.extremes("B", "C")
    return fl.Task(
        f"A beam is fixed at A and rests on rollers at B, C and D. The span AB is {first} m, with $EI$; BC is {middle} "
        f"m, with $2EI$; and CD is 4 m, with $EI$. It carries {P} kN at the middle of AB, and {w} kN/m from B to D. "
        "Analyse it by slope deflection, find the reactions, and draw the shear and moment diagrams. As your check, "
        "enter the greatest sagging moment in BC, in kN·m.",
        answer=peak.max,
        hint=r"The unknowns are $\theta_B$ and $\theta_C$, if you use the modified equation for CD. The moment peaks "
        "where the shear is zero.",
        explanation=f"The two joint equations lead to $M_{{BC}} = {fl.rounded(solution.end_moment('B', 'C'))}$ and "
        f"$M_{{CB}} = {fl.rounded(solution.end_moment('C', 'B'))}$ kN·m. The free body of BC gives $V_{{BC}} = "
        f"{fl.rounded(solution.shear('B', 'C', 0))}$ kN. The shear is zero at {fl.rounded(peak.at_max)} m from B, "
        f"where $M = M_{{BC}} + V_{{BC}}^2/2w = {fl.rounded(peak.max)}$ kN·m.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    w=[15, 10, 12, 20],
    P=[60, 45, 75, 90],
    drop=[9, 6, 12, 15],
    I=[150, 120, 180, 200],
    varied={"w": 1, "P": 1, "drop": 1, "I": 5},
)
def settlement_by_three_moments(w: float, P: float, drop: float, I: float) -> fl.Task:
    frame = fl.girder([6, 6, 2], E=200e6, I=I / 1e6, left="fixed", right="free", units=UNITS)
    loads = [*_uniform("AB", w), fl.PointLoad("B", "C", at=2, fy=-P), fl.JointLoad("D", fy=-10)]
    loads.append(fl.Settlement("B", dy=-drop / 1000))
    solution = fl.three_moments(frame, loads)
    reaction = solution.reaction("B").fy
    return fl.Task(
        f"A beam with $E = 200$ GPa and $I = {I} \\times 10^6$ mm⁴ is fixed at A and rests on rollers at B and C. The "
        f"spans AB and BC are each 6 m, and the overhang CD is 2 m. It carries {w} kN/m over AB, {P} kN in BC at 2 m "
        f"from B, and 10 kN at D. The support B settles by {drop} mm. Analyse it by the three-moment equation, and "
        "draw the shear and moment diagrams. As your check, enter the upward reaction at B, in kN.",
        answer=reaction,
        hint="Statics gives $M_C$. Write one equation at the wall and one at B. The settlement appears in both.",
        explanation=f"Here $EI = {200 * I:g}$ kN·m², and the overhang gives $M_C = -20$ kN·m. The equations at A and B "
        f"give $M_A = {fl.rounded(solution.moment('A', 'B', 0))}$ and $M_B = "
        f"{fl.rounded(solution.moment('B', 'C', 0))}$ kN·m. The free bodies of the two spans then give $V_B = V_{{BC}} "
        f"- V_{{BA}} = {fl.rounded(reaction)}$ kN.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    first=[4, 5, 8],
    last=[6, 4, 5],
    w=[18, 12, 15, 24],
    P=[40, 24, 32, 48],
    varied={"first": 0.5, "last": 0.5, "w": 1, "P": 1},
)
def a_whole_distribution_table(first: float, last: float, w: float, P: float) -> fl.Task:
    frame = fl.girder([first, 6, last], left="fixed", units=UNITS)
    loads = [*_uniform("ABC", w), fl.PointLoad("C", "D", at=last / 2, fy=-P)]
    solution = fl.moment_distribution(frame, loads)
    moment = solution.moment("C", "D", 0)
    at_b, at_c = first / (first + 6), 4 * last / (4 * last + 18)
    return fl.Task(
        f"A beam of constant $EI$ is fixed at A and rests on rollers at B, C and D. Its spans from the left are "
        f"{first}, 6 and {last} m. It carries {w} kN/m from A to C, and {P} kN at the middle of CD. Analyse it by "
        "moment distribution, and draw the shear and moment diagrams. As your check, enter the bending moment over C, "
        "in kN·m, with sagging positive.",
        answer=moment,
        hint="Balance D once, carry over to C, and use $3EI/L$ for CD. Then balance B and C in turn.",
        explanation=f"The factors at B are {fl.rounded(1 - at_b, '.3f')} for BA and {fl.rounded(at_b, '.3f')} for BC. "
        f"At C they are {fl.rounded(at_c, '.3f')} for CB and {fl.rounded(1 - at_c, '.3f')} for CD. The table ends with "
        f"$M_{{CD}} = {fl.rounded(moment)}$ kN·m. C is the left end of CD, so that is also the bending moment.",
        sketch=(frame, loads),
        worked=[solution],
    )
