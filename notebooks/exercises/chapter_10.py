"""The formula book."""

from typing import Any

import frameslib as fl

UNITS = ("kN", "m")
INSIDE = "positive with tension on the inner face"


def _page(number: int, case: str, **numbers: float) -> Any:
    return fl.catalogue[number].cases[case].formulas().evaluate(signs="inside", **numbers)


def _problem(number: int, case: str, units: tuple[str, str] = UNITS, /, **numbers: float) -> tuple[fl.Frame, list[Any]]:
    return fl.catalogue[number].cases[case].problem(units=units, **numbers)


@fl.question(span=[10, 6, 8, 12], height=[5, 3, 4, 6], ratio=[2, 1.5, 3], q=[12, 6, 8, 15])
def a_fixed_portal(span: float, height: float, ratio: float, q: float) -> fl.Task:
    frame, loads = fl.bent(span, height, I_girder=ratio, units=UNITS), [fl.DistributedLoad("B", "C", wy=-q)]
    page = _page(41, "uniform vertical load on BC", l=span, h=height, I_1=1, I_2=ratio, q=q)
    k, corner, foot = (page.values[name] for name in ("k", "M_B", "M_A"))
    return fl.Task(
        f"A portal with fixed feet has a span of {span} m and a height of {height} m. Its girder has {ratio} times the "
        f"$I$ of a leg, and carries {q} kN/m. Find the moment at foot A, in kN·m, {INSIDE}.",
        answer=foot,
        hint="Find the portal with fixed feet and equal legs in the gallery. Work out $k$ and $N$ first.",
        explanation=f"This is Frame 41. The stiffness ratio is $k = I_2h/I_1l$ = {fl.rounded(k)}, and $N = k + 2$. The "
        f"corner takes $-ql^2/6N$ = {fl.rounded(corner)} kN·m. Nothing sways, so half of that is carried over to the "
        f"foot, where it stretches the opposite face: $M_A$ = {fl.rounded(foot)} kN·m.",
        sketch=(frame, loads),
        worked=[page, fl.solve(frame, loads).plot("moment")],
    )


@fl.question(span=[10, 6, 8, 12], height=[5, 3, 4], q=[6, 4, 9], P=[30, 20, 40], at=[4, 1, 2])
def two_loads_by_their_terms(span: float, height: float, q: float, P: float, at: float) -> fl.Task:
    frame = fl.bent(span, height, I_girder=2, feet="pinned", units=UNITS)
    loads = fl.DistributedLoad("B", "C", wy=(-q, 0)), fl.PointLoad("B", "C", at=at, fy=-P)
    solution = fl.slope_deflection(frame, loads)
    drift, point, N = q * span**2 / 4, 3 * P * at * (span - at) / span, 4 * height / span + 3
    thrust = solution.reaction("A").fx
    return fl.Task(
        f"A portal with pinned feet has a span of {span} m and a height of {height} m. Its girder has twice the $I$ of "
        f"a leg. It carries a load that falls evenly from {q} kN/m at B to nothing at C, and {P} kN at {at} m from B. "
        "Find the thrust at A, in kN, positive inward.",
        answer=thrust,
        hint="Use the page of Frame 39 for any load. It needs only the sum of the two load terms of each load.",
        explanation=f"The two load terms of the triangle add up to $ql^2/4$ = {fl.rounded(drift)} kN·m, and those of "
        f"the point load to $3Pu(l - u)/l$ = {fl.rounded(point)} kN·m. With $N = 2k + 3$ = {fl.rounded(N)}, the corner "
        f"moment is minus their total over $2N$, or {fl.rounded(solution.moment('B', 'C', 0))} kN·m. The thrust is "
        f"$-M_B/h$ = {fl.rounded(thrust)} kN. Both corners have the same moment, however lopsided the load.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "reactions")],
    )


@fl.question(width=[5, 6, 7, 8], P=[80, 50, 60, 100], at=[1, 0.5, 0.75])
def a_culvert_that_must_not_lift(width: float, P: float, at: float) -> fl.Task:
    numbers = {"l": width, "h": 3, "I_1": 1, "I_2": 1, "I_3": 1, "P": P, "u": at}
    box, (wheel, soil) = _problem(109, "vertical point load on BC", **numbers)
    far, near = map(float, soil.wy)  # the floor runs from D to A
    together = [wheel, fl.DistributedLoad("B", "C", wy=far), fl.DistributedLoad("A", "D", wy=(near - far, 0))]
    return fl.Task(
        f"A box culvert, {width} m wide and 3 m high, rests on the soil along its floor AD. A wheel of {P} kN stands "
        f"on its roof, {at} m from wall AB. The soil pressure varies along a straight line. Neglect the culvert's own "
        "weight. What is the least uniform downward load on the roof, in kN/m, that keeps the whole floor pressing on "
        "the soil? The pin and the roller in the sketch carry nothing.",
        answer=-far,
        hint="Find the pressure at each edge from the wheel alone (Frame 109). What does a uniform load add to each?",
        explanation=f"The wheel is outside the middle third. Alone, it needs a pressure of {fl.rounded(near)} kN/m at "
        f"A, and $2P(3u - l)/l^2$ = {fl.rounded(far)} kN/m at D, which is a pull. A uniform load on the roof adds its "
        f"own intensity all along the floor, so {fl.rounded(-far)} kN/m just brings the pressure at D up to zero. This "
        "is statics alone: the height and the sections play no part. The diagrams are for the two loads together.",
        sketch=(box, [wheel]),
        worked=[fl.solve(box, together).plot("loads", "moment")],
    )


@fl.question(length=[7, 6, 8, 9], breadth=[3, 2, 2.5, 3.5], q=[20, 15, 25, 30])
def the_short_wall_of_a_tank(length: float, breadth: float, q: float) -> fl.Task:
    numbers = {"l": length, "b": breadth, "I_1": 1, "I_2": 1, "q": q}
    page = _page(114, "internal pressure, no tie", **numbers)
    corner, middle = page.values["M_E"], page.values["M_maxEF"]
    problem = _problem(114, "internal pressure, no tie", **numbers)
    return fl.Task(
        f"A level slice of a tank is {length} m by {breadth} m, with walls of one section and no tie. The water pushes "
        f"each wall outward with {q} kN/m. Find the moment at the middle of a short wall, in kN·m, {INSIDE}.",
        answer=middle,
        hint="Find the corner moment from Frame 114. Then treat the short wall as a simple span with that moment at "
        "each end, and think which face the water alone would stretch.",
        explanation="With one section, $k = b/l$, and the corner moment is $q(kb^2 + l^2)/12(k + 1)$ = "
        f"{fl.rounded(corner)} kN·m. On a simple span the water would stretch the outer face, with $qb^2/8$ = "
        f"{fl.rounded(q * breadth**2 / 8)} kN·m. The difference is {fl.rounded(middle)} kN·m. It is still positive, so "
        "the short wall needs its steel on the wet face from end to end.",
        sketch=problem,
        worked=[page, fl.solve(*problem).plot("moment", "deflection")],
    )


@fl.question(P=[10, 6, 8, 12], reach=[1.5, 1, 2], up=[3.6, 2.4, 3, 4.2])
def a_lower_bracket(P: float, reach: float, up: float) -> fl.Task:
    numbers = {"l": 10, "h_1": 6, "h_2": 4, "I_1": 6, "I_2": 4, "I_3": 10, "P": P, "e": reach, "u": up}
    page = _page(49, "bracket on AB", **numbers)
    couple, corner = P * reach, page.values["M_C"]
    foot, top = page.values["T_AB"], page.values["T_BA"]
    problem = _problem(49, "bracket on AB", ("kip", "ft"), **numbers)
    return fl.Task(
        "Frame 49 has a span of 10 ft, a fixed leg AB of 6 ft and a pinned leg CD of 4 ft. All three members have the "
        f"same $I/l$. A weight of {P} kip hangs from a bracket on AB, {up} ft above A and {reach} ft inside the leg. "
        f"Find the moment at C, in kip·ft, {INSIDE}.",
        answer=corner,
        hint="The leg carries a clockwise couple $Pe$. Take its load terms from the last row of the table, with $u$ "
        "measured from A. If you follow Kleinlogel's working, do not repeat his slip.",
        explanation=f"The couple is $Pe$ = {fl.rounded(couple)} kip·ft, and its load terms are $T_{{AB}}$ = "
        f"{fl.rounded(foot)} and $T_{{BA}}$ = {fl.rounded(top)} kip·ft. Kleinlogel's constants are $B_1 = 3Pe - "
        f"T_{{AB}} - T_{{BA}}$ = {fl.rounded(3 * couple - foot - top)} and $B_2 = 1.5(2Pe - T_{{AB}})$ = "
        f"{fl.rounded(1.5 * (2 * couple - foot))}. Then $M_C = 0.0628B_1 - 0.1435B_2$, which is "
        f"{fl.rounded(corner, '.3g')} kip·ft. The catalogue's page gets there in one line.",
        sketch=problem,
        worked=[page, fl.solve(*problem).plot("moment")],
    )


@fl.question(half=[4, 6, 7.5], height=[4, 5, 6], P=[15, 10, 20, 25], area=[500, 200, 1000])
def a_roof_to_keep_the_tie_taut(half: float, height: float, P: float, area: float) -> fl.Task:
    rise = {4: 3, 6: 2.5, 7.5: 4}[half]  # so that a rafter has a tidy length
    numbers = {"l": 2 * half, "h": height, "f": rise, "I_1": 2e-4, "I_2": 2e-4, "A_t": area / 1e6}
    frame, roof = _problem(91, "uniform vertical load on the whole span", q=1, **numbers)
    per_unit = fl.solve(frame, roof).tie_force("B", "D")
    relief = fl.solve(frame, [fl.JointLoad("B", fx=-P)]).tie_force("B", "D")
    least, wind = relief / per_unit, fl.JointLoad("B", fx=P)
    return fl.Task(
        f"A gable with pinned feet has a span of {2 * half:g} m, eaves at {height} m and a ridge {rise} m higher. "
        f"Every member has $I$ = 0.0002 m⁴, a tie of {area} mm² joins the eaves, and $E$ is 200 GPa throughout. "
        f"Wind pushes eave B inward with {P} kN. What is the least uniform downward load on the whole roof, in kN per "
        "horizontal metre, that keeps the tie taut?",
        answer=least,
        hint="Write $Z$ for each of the two loads from the pages of Frame 91, and set the sum to zero. Look at the "
        "denominators before you work them out.",
        explanation=rf"Each kN/m on the roof pulls the tie with $l^2(10k + 6 - \alpha)/16Nf$ = {fl.rounded(per_unit)} "
        f"kN. The wind relieves it by $P(4k + 3)/2N$ = {fl.rounded(relief)} kN. The two cancel under "
        f"{fl.rounded(least)} kN/m.\n\nThe tie enters both formulas only through $N$, which drops out, so its area was "
        "not needed. A tie on the point of going slack has no force and no stretch, and a thicker one would do no "
        "better.",
        sketch=(frame, [wind]),
        worked=[fl.solve(frame, [*fl.combine((least, roof)), wind]).plot("loads", "moment")],
    )


@fl.question(span=[10, 8, 12], height=[5, 4, 6], P=[40, 30, 50, 60], gap=[3, 2, 2.5])
def the_greatest_thrust_from_a_crane(span: float, height: float, P: float, gap: float) -> fl.Task:
    frame = fl.bent(span, height, I_girder=2, feet="pinned", units=UNITS)
    line = fl.influence_line(frame, ["B", "C"], lambda solution: solution.reaction("A").fx)
    worst = line.worst([P, P], [gap]).max
    first = (span - gap) / 2
    on_peak = P * (line(span / 2) + line(span / 2 + gap))
    return fl.Task(
        f"A portal with pinned feet has a span of {span} m and a height of {height} m. Its girder has twice the $I$ of "
        f"a leg. Two wheels of {P} kN each, {gap} m apart, roll along the girder. Find the greatest thrust at A, in "
        "kN, positive inward.",
        answer=worst.value,
        hint="Put the load terms of a unit point load into the page of Frame 39 for any load. Is the peak of that "
        "influence line sharp or smooth?",
        explanation="The load terms of a unit load add up to $3u(l - u)/l$, so the influence line of the thrust is the "
        f"parabola $3u(l - u)/2Nhl$, with $N$ = {fl.rounded(4 * height / span + 3)}. Its slopes under two equal wheels "
        f"cancel when they straddle midspan, each {fl.rounded(first)} m from a corner. The ordinate there is "
        f"{fl.rounded(line(first))}, so the thrust is {fl.rounded(worst.value)} kN. With one wheel on the peak it "
        f"would be only {fl.rounded(on_peak)} kN.",
        sketch=(frame, [fl.PointLoad("B", "C", at=at, fy=-P) for at in (1, 1 + gap)]),
        worked=[line.plot(mark=first, name="thrust at A"), fl.solve(frame, worst.loads).plot("loads", "reactions")],
    )


@fl.question(span=[12, 8, 10], height=[4, 3, 5], ratio=[3, 1.5, 2], turn=[0.005, 0.002, 0.004, 0.008])
def a_footing_that_tilts(span: float, height: float, ratio: float, turn: float) -> fl.Task:
    frame, tilt = fl.bent(span, height, I_girder=ratio, units=UNITS), [fl.Settlement("A", rotation=turn)]
    solution = fl.solve(frame, tilt)
    line = fl.influence_line(frame, ["B", "C"], lambda loaded: loaded.moment("A", "B", 0))
    rise = 1000 * solution.deflection("B", "C", span / 2)
    return fl.Task(
        f"An unloaded portal with fixed feet has a span of {span} m and a height of {height} m. Its girder has {ratio} "
        f"times the $I$ of a leg. The footing at A tilts clockwise by {turn} radians. How far does the middle of the "
        "girder move vertically, in mm, positive upward? Use only the page for a point load on the girder.",
        answer=rise,
        hint="Read Müller-Breslau's principle backwards. Whose influence line is this deflected girder?",
        explanation="Turning foot A bends the girder into the influence line of the moment at A. So put a unit load at "
        f"midspan of Frame 41, where $k$ = {fl.rounded(ratio * height / span)}. Its load terms are $3l/8$ each, and it "
        f"gives $M_A = l/8(k + 2)$ = {fl.rounded(line(span / 2))} m. Multiply by the angle, and midspan rises by "
        f"{fl.rounded(rise)} mm. A formula for a moment has given a deflection, with no integration and no need of "
        "$E$.",
        sketch=(frame, tilt),
        worked=[line.plot(mark=span / 2, name="moment at A"), solution.plot("deflection")],
    )
