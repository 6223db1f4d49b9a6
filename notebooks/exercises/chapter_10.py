"""The formula book, and influence lines."""

from typing import Any

import frameslib as fl

UNITS = ("kN", "m")
INSIDE = "positive with tension on the inner face"


def _page(number: int, case: str, **numbers: float) -> Any:
    return fl.catalogue[number].cases[case].formulas().evaluate(signs="inside", **numbers)


def _problem(number: int, case: str, units: tuple[str, str] = UNITS, /, **numbers: float) -> tuple[fl.Frame, list[Any]]:
    return fl.catalogue[number].cases[case].problem(units=units, **numbers)


@fl.question(
    span=[10, 6, 8, 12],
    height=[5, 3, 4, 6],
    ratio=[2, 1.5, 3],
    q=[12, 6, 8, 15],
    varied={"span": 0.5, "height": 0.25, "ratio": 0.25, "q": 1},
)
def a_fixed_portal(span: float, height: float, ratio: float, q: float) -> fl.Task:
    frame, loads = fl.bent(span, height, I_girder=ratio, units=UNITS), [fl.DistributedLoad("B", "C", wy=-q)]
    page = _page(41, "uniform vertical load on BC", l=span, h=height, I_1=1, I_2=ratio, q=q)
    k, corner, base = (page.values[name] for name in ("k", "M_B", "M_A"))
    return fl.Task(
        f"A portal frame with fixed bases has a span of {span} m and a height of {height} m. Its beam has {ratio} "
        f"times the $I$ of a column, and carries {q} kN/m. Find the moment at the base A, in kN·m, {INSIDE}.",
        answer=base,
        hint="Example 10.1 shows the page for fixed bases. Work out $k$ first, and then the corner moment.",
        explanation=f"This is Frame 41. The stiffness ratio is $k = I_2h/I_1L$ = {fl.rounded(k)}. The corner takes "
        f"$-wL^2/6(k + 2)$ = {fl.rounded(corner)} kN·m. There is no sidesway, so half of that is carried over to the "
        f"base, where it stretches the opposite face: $M_A$ = {fl.rounded(base)} kN·m.",
        sketch=(frame, loads),
        worked=[page, fl.solve(frame, loads).plot("moment")],
    )


@fl.question(
    span=[10, 6, 8, 12],
    height=[5, 3, 4],
    q=[6, 4, 9],
    P=[30, 20, 40],
    at=[4, 1, 2],
    varied={"span": 0.5, "height": 0.5, "q": 1, "P": 1, "at": 0.5},
)
def two_loads_by_their_terms(span: float, height: float, q: float, P: float, at: float) -> fl.Task:
    frame = fl.bent(span, height, I_girder=2, feet="pinned", units=UNITS)
    loads = fl.DistributedLoad("B", "C", wy=(-q, 0)), fl.PointLoad("B", "C", at=at, fy=-P)
    solution = fl.slope_deflection(frame, loads)
    drift, point, N = q * span**2 / 4, 3 * P * at * (span - at) / span, 4 * height / span + 3
    thrust = solution.reaction("A").fx
    return fl.Task(
        f"A portal frame with pinned bases has a span of {span} m and a height of {height} m. Its beam has twice the "
        f"$I$ of a column. It carries a load that falls evenly from {q} kN/m at B to nothing at C, and {P} kN at {at} "
        "m from B. Find the thrust at A, in kN, positive inward.",
        answer=thrust,
        hint="Use equation (10.6). It needs only the sum of the two load terms of each load.",
        explanation=f"For the triangle, $(T_{{BC}} + T_{{CB}})/L = wL^2/4$ = {fl.rounded(drift)} kN·m. For the point "
        f"load it is $3Pab/L$ = {fl.rounded(point)} kN·m. With $2k + 3$ = {fl.rounded(N)}, the corner moment is minus "
        f"their total over $2(2k + 3)$, or {fl.rounded(solution.moment('B', 'C', 0))} kN·m. The thrust is $-M_B/h$ = "
        f"{fl.rounded(thrust)} kN. The columns have the same height and the same thrust, so both corners have the same "
        "moment under any vertical load on the beam.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "reactions")],
    )


@fl.question(
    width=[5, 6, 7, 8], P=[80, 50, 60, 100], at=[1, 0.5, 0.75], varied={"width": 0.25, "P": range(20, 121), "at": 0.05}
)
def a_culvert_that_must_not_lift(width: float, P: float, at: float) -> fl.Task:
    numbers = {"l": width, "h": 3, "I_1": 1, "I_2": 1, "I_3": 1, "P": P, "u": at}
    box, (wheel, soil) = _problem(109, "vertical point load on BC", **numbers)
    far, near = map(float, soil.wy)  # the floor runs from D to A
    together = [wheel, fl.DistributedLoad("B", "C", wy=far), fl.DistributedLoad("A", "D", wy=(near - far, 0))]
    return fl.Task(
        f"A box culvert, {width} m wide and 3 m high, rests on the soil along its floor AD. A wheel of {P} kN stands "
        f"on its roof, {at} m from wall AB. The soil pressure varies along a straight line. Neglect the culvert's own "
        "weight. What is the least uniform downward load on the roof, in kN/m, that keeps the whole floor pressing on "
        "the soil? Take a 1 m length. The pin and the roller in the sketch carry nothing.",
        answer=-far,
        hint="Find the pressure at each edge from the wheel alone, by (10.18). What does a uniform load add?",
        explanation=f"The wheel is outside the middle third. Alone, it needs a pressure of {fl.rounded(near)} kN/m at "
        f"A, and $2P(3a - L)/L^2$ = {fl.rounded(far)} kN/m at D, a tension. A uniform load on the roof adds its "
        f"own intensity all along the floor, so {fl.rounded(-far)} kN/m just brings the pressure at D up to zero. This "
        "is statics alone: the height and the sections play no part. The diagrams are for the two loads together.",
        sketch=(box, [wheel]),
        worked=[fl.solve(box, together).plot("loads", "moment")],
    )


@fl.question(
    length=[7, 6, 8, 9], breadth=[3, 2, 2.5, 3.5], q=[20, 15, 25, 30], varied={"length": 0.1, "breadth": 0.1, "q": 0.5}
)
def the_short_wall_of_a_tank(length: float, breadth: float, q: float) -> fl.Task:
    numbers = {"l": length, "b": breadth, "I_1": 1, "I_2": 1, "q": q}
    page = _page(114, "internal pressure, no tie", **numbers)
    corner, middle = page.values["M_E"], page.values["M_maxEF"]
    problem = _problem(114, "internal pressure, no tie", **numbers)
    return fl.Task(
        f"A level slice of a tank is {length} m by {breadth} m, with walls of one section and no tie. The water loads "
        f"each wall outward with {q} kN/m. Find the moment at the middle of a short wall, in kN·m, {INSIDE}.",
        answer=middle,
        hint="Find the corner moment from (10.19). Then treat the short wall as a simple span with that moment at "
        "each end, and think which face the water alone would stretch.",
        explanation=f"The corner moment is $w(L_1^3 + L_2^3)/12(L_1 + L_2)$ = {fl.rounded(corner)} kN·m. On a simple "
        f"span the water would stretch the outer face, with $wL^2/8$ = {fl.rounded(q * breadth**2 / 8)} kN·m. The "
        f"difference is {fl.rounded(middle)} kN·m. It is still positive, so in a tank of these proportions bending "
        "stretches the wet face of the short wall from end to end.",
        sketch=problem,
        worked=[page, fl.solve(*problem).plot("moment", "deflection")],
    )


@fl.question(P=[10, 6, 8, 12], reach=[1.5, 1, 2], up=[3.6, 2.4, 3, 4.2], varied={"P": 0.2, "reach": 0.1, "up": 0.1})
def a_lower_bracket(P: float, reach: float, up: float) -> fl.Task:
    numbers = {"l": 10, "h_1": 6, "h_2": 4, "I_1": 6, "I_2": 4, "I_3": 10, "P": P, "e": reach, "u": up}
    page = _page(49, "bracket on AB", **numbers)
    couple, corner = P * reach, page.values["M_C"]
    base, top = page.values["T_AB"], page.values["T_BA"]
    problem = _problem(49, "bracket on AB", ("kip", "ft"), **numbers)
    return fl.Task(
        "Frame 49 has a span of 10 ft, a fixed column AB of 6 ft and a pinned column CD of 4 ft. All three members "
        f"have the same $I/L$. A weight of {P} kip hangs from a bracket on AB, {up} ft above A and {reach} ft inside "
        f"the column. Find the moment at C, in kip·ft, {INSIDE}.",
        answer=corner,
        hint='The page and its coefficients are under "Against the printed record". Find the couple $Pe$, and then its '
        "two load terms, with the bracket's height measured from A.",
        explanation=f"The couple is $Pe$ = {fl.rounded(couple)} kip·ft. In the page's letters, its load terms are "
        f"$T_{{AB}}$ = {fl.rounded(base)} and $T_{{BA}}$ = {fl.rounded(top)} kip·ft. With $k_1 = k_2 = 1$ and "
        r"$\alpha = 1.5$, the page's formula becomes $M_C = -(13.5Pe - 8.5T_{AB} + 3.5T_{BA})/55.75$, which is "
        f"{fl.rounded(corner, '.3g')} kip·ft.",
        sketch=problem,
        worked=[page, fl.solve(*problem).plot("moment")],
    )


@fl.question(
    half=[4, 6, 7.5], height=[4, 5, 6], P=[15, 10, 20, 25], area=[500, 200, 1000], varied={"height": 0.1, "P": 0.2}
)
def a_roof_to_keep_the_tie_taut(half: float, height: float, P: float, area: float) -> fl.Task:
    rise = {4: 3, 6: 2.5, 7.5: 4}[half]  # so that a rafter has a tidy length
    numbers = {"l": 2 * half, "h": height, "f": rise, "I_1": 2e-4, "I_2": 2e-4, "A_t": area / 1e6}
    frame, roof = _problem(91, "uniform vertical load on the whole span", q=1, **numbers)
    per_unit = fl.solve(frame, roof).tie_force("B", "D")
    relief = fl.solve(frame, [fl.JointLoad("B", fx=-P)]).tie_force("B", "D")
    least, wind = relief / per_unit, fl.JointLoad("B", fx=P)
    return fl.Task(
        f"A gable with pinned bases has a span of {2 * half:g} m, eaves at {height} m and a ridge {rise} m higher. "
        f"Every member has $I$ = 0.0002 m⁴, a tie of {area} mm² joins the eaves, and $E$ is 200 GPa throughout. "
        f"Wind acts inward at B with {P} kN. What is the least uniform downward load on the whole roof, in kN per "
        "horizontal metre, that keeps the tie taut?",
        answer=least,
        hint="Set the tension in (10.17) to zero. The ratio $k$ uses the length of a rafter. Look at the denominators "
        "before you work them out.",
        explanation=f"Each kN/m on the roof gives the tie a tension of $L^2(10k + 6 - r/h)/16rN_{{91}}$ = "
        f"{fl.rounded(per_unit)} kN. The wind relieves it by $P(4k + 3)/2N_{{91}}$ = {fl.rounded(relief)} kN. The two "
        f"cancel under {fl.rounded(least)} kN/m.\n\nThe tie enters only through $N_{{91}}$, which drops out, so its "
        "area was not needed. A tie on the point of going slack has no force and no stretch, and a thicker one would "
        "go slack under the same loads.",
        sketch=(frame, [wind]),
        worked=[fl.solve(frame, [*fl.combine((least, roof)), wind]).plot("loads", "moment")],
    )


@fl.question(
    span=[10, 8, 12],
    height=[5, 4, 6],
    P=[40, 30, 50, 60],
    gap=[3, 2, 2.5],
    varied={"span": 0.5, "height": 0.25, "P": 1, "gap": 0.25},
)
def the_greatest_thrust_from_a_crane(span: float, height: float, P: float, gap: float) -> fl.Task:
    frame = fl.bent(span, height, I_girder=2, feet="pinned", units=UNITS)
    line = fl.influence_line(frame, ["B", "C"], lambda solution: solution.reaction("A").fx)
    worst = line.worst([P, P], [gap]).max
    first = (span - gap) / 2
    on_peak = P * (line(span / 2) + line(span / 2 + gap))
    return fl.Task(
        f"A portal frame with pinned bases has a span of {span} m and a height of {height} m. Its beam has twice the "
        f"$I$ of a column. Two wheels of {P} kN each, {gap} m apart, roll along the beam. Find the greatest thrust at "
        "A, in kN, positive inward.",
        answer=worst.value,
        hint="Find the influence line of the thrust, as in Example 10.6. Is its peak sharp or smooth?",
        explanation="The load terms of a unit load add up to $3ab$, so the influence line of the thrust is the "
        f"parabola $3ab/2hL(2k + 3)$, with $2k + 3$ = {fl.rounded(4 * height / span + 3)}. Its slopes under two equal "
        f"wheels cancel when they straddle midspan, each {fl.rounded(first)} m from a corner. The ordinate there is "
        f"{fl.rounded(line(first))}, so the thrust is {fl.rounded(worst.value)} kN. With one wheel on the peak it "
        f"would be only {fl.rounded(on_peak)} kN.",
        sketch=(frame, [fl.PointLoad("B", "C", at=at, fy=-P) for at in (1, 1 + gap)]),
        worked=[line.plot(mark=first, name="thrust at A"), fl.solve(frame, worst.loads).plot("loads", "reactions")],
    )


@fl.question(
    span=[12, 8, 10],
    height=[4, 3, 5],
    ratio=[3, 1.5, 2],
    turn=[0.005, 0.002, 0.004, 0.008],
    varied={"span": 0.5, "height": 0.25, "ratio": 0.1, "turn": 0.0005},
)
def a_footing_that_tilts(span: float, height: float, ratio: float, turn: float) -> fl.Task:
    frame, tilt = fl.bent(span, height, I_girder=ratio, units=UNITS), [fl.Settlement("A", rotation=turn)]
    solution = fl.solve(frame, tilt)
    line = fl.influence_line(frame, ["B", "C"], lambda loaded: loaded.moment("A", "B", 0))
    rise = 1000 * solution.deflection("B", "C", span / 2)
    return fl.Task(
        f"An unloaded portal frame with fixed bases has a span of {span} m and a height of {height} m. Its beam has "
        f"{ratio} times the $I$ of a column. The base A rotates clockwise by {turn} radians. How far does the middle "
        "of the beam move vertically, in mm, positive upward? Use only an influence line.",
        answer=rise,
        hint="Read Müller-Breslau's principle backwards. Whose influence line is this deflected beam?",
        explanation="Rotating the base A bends the beam into the influence line of the moment at A, which is (10.8). "
        f"Here $k$ = {fl.rounded(ratio * height / span)}, and at midspan the ordinate is $L/8(k + 2)$ = "
        f"{fl.rounded(line(span / 2))} m. Multiply by the angle, and midspan rises by {fl.rounded(rise)} mm. A formula "
        "for a moment has given a deflection, with no integration and no need of $E$.",
        sketch=(frame, tilt),
        worked=[line.plot(mark=span / 2, name="moment at A"), solution.plot("deflection")],
    )


@fl.question(
    span=[10, 6, 12],
    height=[5, 4, 6],
    w=[12, 15, 18],
    P=[28, 20, 35],
    varied={"span": 0.5, "height": 0.25, "w": 1, "P": 1},
)
def roof_and_wind_from_two_pages(span: float, height: float, w: float, P: float) -> fl.Task:
    frame = fl.bent(span, height, I_girder=2, units=UNITS)
    loads = [fl.DistributedLoad("B", "C", wy=-w), fl.JointLoad("C", fx=-P)]
    solution = fl.solve(frame, loads)
    roof = _page(41, "uniform vertical load on BC", l=span, h=height, I_1=1, I_2=2, q=w)
    wind = _page(41, "horizontal force at C", l=span, h=height, I_1=1, I_2=2, P=-P)
    peak = solution.extremes("B", "C")
    return fl.Task(
        f"A portal frame with fixed bases has a span of {span} m and a height of {height} m. Its columns have $EI$ and "
        f"its beam $2EI$. The beam carries {w} kN/m, and {P} kN acts to the left at C. Use the pages of Frame 41 to "
        "find the joint moments and the reactions, and draw the shear and moment diagrams. As your check, enter the "
        "greatest sagging moment in the beam, in kN·m.",
        answer=peak.max,
        hint="Follow Example 10.2, with the mirror image of its wind case. Add the cases before you look for the peak.",
        explanation=f"With $k$ = {fl.rounded(roof.values['k'])}, the roof gives $M_B$ = "
        f"{fl.rounded(roof.values['M_B'])} kN·m and the wind {fl.rounded(wind.values['M_B'])} kN·m. The totals are "
        f"$M_B$ = {fl.rounded(solution.moment('B', 'C', 0))} kN·m and $V_A$ = {fl.rounded(solution.reaction('A').fy)} "
        f"kN. The shear is zero at $V_A/w$ = {fl.rounded(peak.at_max)} m from B, where $M = M_B + V_A^2/2w$ = "
        f"{fl.rounded(peak.max)} kN·m.",
        sketch=(frame, loads),
        worked=[roof, wind, solution.plot("shear", "moment", "reactions")],
    )


@fl.question(
    first=[12, 8, 10],
    second=[8, 6, 12],
    dead=[8, 6, 10],
    live=[12, 15, 20],
    P=[80, 50, 100],
    varied={"first": 0.5, "second": 0.5, "dead": 1, "live": 1, "P": 1},
)
def an_influence_line_for_two_spans(first: float, second: float, dead: float, live: float, P: float) -> fl.Task:
    frame = fl.girder([first, second], units=UNITS)
    at_b = fl.influence_line(frame, ["A", "B", "C"], lambda solution: solution.moment("B", "C", 0))
    at_s = fl.influence_line(frame, ["A", "B", "C"], lambda solution: solution.moment("A", "B", first / 2))
    (negative, positive), peak = at_s.areas(), at_s(first / 2)
    greatest = dead * (positive + negative) + live * positive + P * peak
    places = [start + span * part for start, span in ((0, first), (first, second)) for part in (0.25, 0.5, 0.75)]
    rows = [(x, fl.rounded(at_b(x), ".3f"), fl.rounded(at_s(x), ".3f")) for x in places]
    return fl.Task(
        f"A beam ABC of constant $EI$ rests on a pin and two rollers. AB is {first} m and BC is {second} m, and S is "
        "the middle of AB. Draw the influence lines of the moments at B and at S, with ordinates at the quarter points "
        f"of each span. The dead load is {dead} kN/m. The live loads are {live} kN/m over any lengths, and one force "
        f"of {P} kN. As your check, enter the greatest sagging moment at S, in kN·m.",
        answer=greatest,
        hint="Find $M_B$ from the three-moment equation, once for each span. Then $M_S = M_{S0} + M_B/2$. Split "
        "Simpson's rule at S.",
        explanation="With the load in a span of length $L$, at $a$ from its outer end, $M_B = -a(L^2 - a^2)/2L(L_1 + "
        f"L_2)$. The line for $M_S$ peaks at S, with {fl.rounded(peak)} m. Its areas are {fl.rounded(positive)} m² "
        f"over AB and {fl.rounded(negative)} m² over BC. The dead load takes both areas, the distributed live load "
        f"only the first, and the force the peak. The total is {fl.rounded(greatest)} kN·m.",
        sketch=(frame, [fl.PointLoad("A", "B", at=first / 4, fy=-1)]),
        worked=[
            fl.table(["load at (m from A)", "moment at B (m)", "moment at S (m)"], rows),
            at_s.plot(mark=first / 2, name="moment at S"),
        ],
    )


@fl.question(span=[8, 6, 10, 12], P=[50, 40, 60, 80], gap=[2, 1.5, 3], varied={"span": 0.25, "P": 1, "gap": 0.1})
def two_wheels_on_a_propped_cantilever(span: float, P: float, gap: float) -> fl.Task:
    frame = fl.girder(span, left="fixed", units=UNITS)
    prop = fl.influence_line(frame, ["A", "B"], lambda solution: solution.reaction("B").fy)
    wall = fl.influence_line(frame, ["A", "B"], lambda solution: solution.moment("A", "B", 0))
    worst = wall.worst([P, P], [gap]).min
    nearer = (span**2 / 3 - gap**2 / 4) ** 0.5 - gap / 2  # from B, where the two slopes cancel
    return fl.Task(
        f"A beam of constant $EI$ and span {span} m is fixed at A and rests on a roller at B. Use Müller-Breslau's "
        "principle to find the influence line of the reaction at B, and hence draw that of the moment at A. Two wheels "
        f"of {P} kN each, {gap} m apart, cross the beam. As your check, enter the worst bending moment at A, in kN·m, "
        "with sagging positive.",
        answer=worst.value,
        hint="Lift the tip of a cantilever. Then $M_A = V_BL - a$ by statics. That line is smooth, so use (10.16). The "
        "algebra is shortest in terms of the distance $b$ from B.",
        explanation="The cantilever gives $V_B = a^2(3L - a)/2L^3$, so $M_A = V_BL - a = -b(L^2 - b^2)/2L^2$. The "
        "slopes under the wheels cancel when $(L^2 - 3b_1^2) + (L^2 - 3b_2^2) = 0$. With "
        f"$b_2 = b_1 + {gap}$, that puts them {fl.rounded(nearer)} m and {fl.rounded(nearer + gap)} m from B. The "
        f"ordinates are {fl.rounded(wall(span - nearer))} m and {fl.rounded(wall(span - nearer - gap))} m, so $M_A$ = "
        f"{fl.rounded(worst.value)} kN·m.",
        sketch=(frame, [fl.PointLoad("A", "B", at=at, fy=-P) for at in (1, 1 + gap)]),
        worked=[
            prop.plot(name="reaction at B"),
            wall.plot(name="moment at A"),
            fl.solve(frame, worst.loads).plot("loads", "moment"),
        ],
    )
