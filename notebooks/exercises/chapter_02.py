"""Girders."""

from itertools import pairwise

import frameslib as fl

UNITS = ("kN", "m")


def _uniform(joints: str, w: float) -> list[fl.DistributedLoad]:
    return [fl.DistributedLoad(near, far, wy=-w) for near, far in pairwise(joints)]


@fl.question(span=[6, 4, 5, 8], overhang=[2, 1, 1.5, 2.5], P=[15, 10, 12, 20, 24])
def a_load_on_an_overhang(span: float, overhang: float, P: float) -> fl.Task:
    frame, loads = fl.girder([span, overhang], left="fixed", right="free", units=UNITS), [fl.JointLoad("C", fy=-P)]
    solution = fl.slope_deflection(frame, loads)
    moment = solution.end_moment("A", "B")
    return fl.Task(
        f"A beam is built in at its left end A, rests on a roller at B, {span} m away, and overhangs B by {overhang} "
        f"m. A load of {P} kN hangs from the tip. Find the end moment $M_{{AB}}$, in kN·m, clockwise positive.",
        answer=moment,
        hint="Statics gives the moment at B. How much of it reaches a fixed far end, and in which sense?",
        explanation=rf"The overhang turns the span's end B clockwise, with $M_{{BA}} = {P} \times {overhang} = "
        f"{P * overhang:g}$ kN·m. Half of that carries over, in the same sense: $M_{{AB}} = +{fl.rounded(moment)}$ "
        "kN·m. Clockwise at a left end means that the beam sags at the wall, for the load lifts the span.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(span=[5, 4, 6, 8, 10], w=[12, 8, 10, 15, 20])
def three_equal_spans(span: float, w: float) -> fl.Task:
    frame, loads = fl.girder([span] * 3, units=UNITS), _uniform("ABCD", w)
    solution = fl.slope_deflection(frame, loads)
    moment = solution.moment("B", "C", 0)
    return fl.Task(
        f"A girder of one section is continuous over three spans of {span} m, and its ends A and D are free to turn. "
        f"It carries {w} kN/m throughout. Find the bending moment over support B, in kN·m, with sagging positive.",
        answer=moment,
        hint="By symmetry C turns as much as B, but the other way. That leaves one unknown.",
        explanation=r"The short form gives $M_{BA} = 3(EI/L)\theta_B + wL^2/8$. With $\theta_C = -\theta_B$, the "
        r"middle span gives $M_{BC} = 2(EI/L)\theta_B - wL^2/12$. These cancel when $(EI/L)\theta_B = -wL^2/120$. Then "
        f"$M_{{BA}} = wL^2/10$, which hogs, so the bending moment is ${fl.rounded(moment)}$ kN·m.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(first=[4, 5, 6], second=[8, 9, 10, 12], ratio=[2, 1.5, 3], w=[10, 6, 8, 12, 15])
def unequal_spans_by_three_moments(first: float, second: float, ratio: float, w: float) -> fl.Task:
    frame, loads = fl.girder([first, second], I=[1, ratio], units=UNITS), _uniform("ABC", w)
    solution = fl.three_moments(frame, loads)
    moment, short, long = solution.moment("B", "C", 0), w * first**3 / 4, w * second**3 / 4
    return fl.Task(
        f"A girder is continuous over a span AB of {first} m and a span BC of {second} m, and its ends are free to "
        f"turn. The $I$ of BC is {ratio} times that of AB. Both spans carry {w} kN/m. Use the equation of three "
        "moments to find the bending moment over B, in kN·m, with sagging positive.",
        answer=moment,
        hint="Two of the three moments are zero. Each span's $EI$ enters twice: in its flexibility, and under its load "
        "term.",
        explanation=f"Take $EI = 1$ in AB. The flexibilities $L/EI$ are {first} and {fl.rounded(second / ratio)}, and "
        f"the load terms $wL^3/4$ are {fl.rounded(short, '.5g')} and {fl.rounded(long, '.5g')}. With $M_A = M_C = 0$, "
        f"the slopes at B match when $2({first} + {fl.rounded(second / ratio)}) M_B = -{fl.rounded(short, '.5g')} - "
        f"{fl.rounded(long, '.5g')}/{ratio}$. So $M_B = {fl.rounded(moment)}$ kN·m, hogging.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(first=[6, 8, 9, 12], second=[4, 6, 8], third=[8, 4, 6], w=[10, 6, 8, 12, 15])
def two_releases(first: float, second: float, third: float, w: float) -> fl.Task:
    frame, loads = fl.girder([first, second, third], left="fixed", right="fixed", units=UNITS), _uniform("AB", w)
    solution = fl.moment_distribution(frame, loads, order=["B", "C"])
    clamped, once, twice = (solution.after(releases) for releases in range(3))
    moment, carried = twice.end_moment("B", "C"), once.end_moment("C", "B")
    stages = {"clamped": clamped, "B released": once, "C released": twice, "in the end": solution}
    ends = ["AB", "BA", "BC", "CB", "CD", "DC"]
    rows = [(name, *(stage.end_moment(end[0], end[1]) for end in ends)) for name, stage in stages.items()]
    return fl.Task(
        f"A girder ABCD of one section is built in at both ends, and its spans from the left are {first}, {second} and "
        f"{third} m. Only AB is loaded, with {w} kN/m. Clamp B and C. Release B, carry over and clamp it again; then "
        "do the same at C. What is the end moment $M_{BC}$ now, in kN·m, clockwise positive?",
        answer=moment,
        hint="Every far end is held, so the members at a joint share a correction in proportion to $1/L$. The end BC "
        "changes twice: once by distribution, and once by carry-over.",
        explanation=f"The clamp at B holds $wL^2/12 = {fl.rounded(clamped.end_moment('B', 'A'))}$ kN·m. The "
        f"distribution factor of BC is {fl.rounded(first / (first + second), '.3g')}, so releasing B gives it "
        f"${fl.rounded(once.end_moment('B', 'C'))}$, and ${fl.rounded(carried)}$ carries over to C.\n\nThere the "
        f"factor of CB is {fl.rounded(third / (second + third), '.3g')}, so releasing C adds "
        f"{fl.rounded(twice.end_moment('C', 'B') - carried)} to it. Half of that comes back to B, and leaves $M_{{BC}} "
        f"= {fl.rounded(moment)}$ kN·m. Joint B is out of balance again, but by far less. Further releases would bring "
        f"the moment to ${fl.rounded(solution.end_moment('B', 'C'))}$.",
        sketch=(frame, loads),
        worked=[fl.table(["end moments (kN·m)", *ends], rows), twice.plot("moment", "reactions")],
    )


@fl.question(span=[6, 5, 7, 8], w=[20, 10, 12, 15], EI=[40000, 30000, 50000, 60000])
def a_settlement_that_cancels_the_load(span: float, w: float, EI: float) -> fl.Task:
    frame, loads = fl.girder([span, span], E=EI, units=UNITS), _uniform("ABC", w)
    hogging = fl.slope_deflection(frame, loads).end_moment("B", "A")
    relief = fl.slope_deflection(frame, [fl.Settlement("B", dy=-0.001)]).end_moment("B", "C")
    drop = hogging / relief
    settled = fl.slope_deflection(frame, [*loads, fl.Settlement("B", dy=-drop / 1000)])
    return fl.Task(
        f"A girder with $EI = {EI}$ kN·m² is continuous over two spans of {span} m, and its ends are free to turn. It "
        f"carries {w} kN/m throughout. How far must the middle support B sink, in mm, to leave no bending moment over "
        "it?",
        answer=drop,
        hint="By symmetry B does not turn. Write the short form for one span, with its chord rotation.",
        explanation=f"The load hogs the girder over B by $wL^2/8 = {fl.rounded(hogging)}$ kN·m. A settlement $d$ sags "
        f"it by $3EId/L^2$, which is {fl.rounded(relief)} kN·m for each millimetre. They cancel when $d = wL^4/24EI$, "
        f"or {fl.rounded(drop)} mm. The girder then acts as two simple spans.",
        sketch=(frame, loads),
        worked=[settled.plot("moment", "deflection")],
    )


@fl.question(span=[8, 4, 5, 6, 10], w=[16, 8, 10, 12, 20])
def less_load_and_more_moment(span: float, w: float) -> fl.Task:
    frame, loads = fl.girder([span, span], units=UNITS), _uniform("AB", w)
    solution = fl.slope_deflection(frame, loads)
    peak = solution.extremes("A", "B").max
    full = fl.slope_deflection(frame, _uniform("ABC", w)).extremes("A", "B").max
    return fl.Task(
        f"A girder of one section is continuous over two spans of {span} m, and its ends are free to turn. With {w} "
        f"kN/m on both spans, its greatest sagging moment is {fl.rounded(full)} kN·m. Take the load off the second "
        "span. What is the greatest sagging moment now, in kN·m?",
        answer=peak,
        hint="Find the moment over B, then the reaction at A. The moment peaks where the shear is zero.",
        explanation=f"The hogging over B falls by half, to $wL^2/16 = {fl.rounded(solution.end_moment('B', 'A'))}$ "
        f"kN·m. The reaction at A is then $R = 7wL/16 = {fl.rounded(solution.reaction('A').fy)}$ kN. The shear is zero "
        f"at $R/w$ from A, where the moment is $R^2/2w = {fl.rounded(peak)}$ kN·m.\n\nIt has gone up, from $9wL^2/128$ "
        f"to $49wL^2/512$, or by {fl.rounded(100 * (peak / full - 1), '.0f')} per cent. The load on the second span "
        "was helping, by holding B level. The worst case for a continuous girder is seldom the one with every span "
        "loaded.",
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
        "A girder of one section is continuous over a great many spans of 6 m, from a pin at A over B, C, D and so on. "
        "The sketch shows the first five. Only AB is loaded, with 10 kN/m. Find the bending moment over C divided by "
        "that over B, with sagging positive for both.",
        answer=ratio,
        hint="Write the equation of three moments between two unloaded spans. Suppose that each support moment is the "
        "same multiple of the one before.",
        explanation="Between unloaded spans, the equation of three moments is $M_B + 4M_C + M_D = 0$. If each moment "
        r"is $r$ times the one before, then $1 + 4r + r^2 = 0$. The root that dies away is $r = \sqrt{3} - 2 = "
        f"{fl.rounded(ratio, '.3g')}$, whatever the span and the load.\n\nThe moments hog and sag by turns, and three "
        f"spans on only {fl.rounded(-100 * ratio**3, '.1f')} per cent is left. That is why a few spans can stand for a "
        "long girder.",
        sketch=(fl.girder([6] * 5, units=UNITS), _uniform("AB", 10)),
        worked=[fl.table(["support", "bending moment (kN·m)", "as a fraction of that at B"], rows)],
    )
