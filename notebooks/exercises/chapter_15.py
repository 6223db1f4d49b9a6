"""Sketch first."""

import frameslib as fl

UNITS = ("kN", "m")


@fl.question(span=[8, 6, 10], w=[12, 9, 20], a=[1.0, 0.8, 1.2], varied={"span": 0.5, "w": 1, "a": 0.1})
def a_corner_moment_from_points_of_inflection(span: float, w: float, a: float) -> fl.Task:
    frame, loads = fl.bent(span, 4, units=UNITS), [fl.DistributedLoad("B", "C", wy=-w)]
    shear = w * (span - 2 * a) / 2
    return fl.Task(
        f"The beam of a symmetrical portal frame spans {span} m and carries {w} kN/m. Your sketch puts a point of "
        f"inflection {a:g} m from each corner. What size of corner moment does your sketch imply, in kN·m?",
        answer=shear * a + w * a**2 / 2,
        hint="Between the points of inflection the beam is a simple span. It rests on two short cantilevers.",
        explanation=f"The simple span is {fl.rounded(span - 2 * a)} m long, and puts {fl.rounded(shear)} kN on the "
        f"tip of each cantilever. That gives {fl.rounded(shear * a)} kN·m at the corner. The cantilever's own load "
        f"adds $wa^2/2 = {fl.rounded(w * a**2 / 2)}$ kN·m. The tension is on the outside of the corner.",
        sketch=(frame, loads),
    )


@fl.question(span=[8, 6, 9], height=[5, 4, 6], P=[30, 24, 45], varied={"span": 0.5, "height": 0.25, "P": 1})
def uplift_from_points_of_inflection(span: float, height: float, P: float) -> fl.Task:
    frame, loads = fl.bent(span, height, units=UNITS), [fl.JointLoad("B", fx=P)]
    exact, above = fl.solve(frame, loads), 0.4 * height
    return fl.Task(
        f"A portal frame ABCD with fixed bases and equal columns is {span} m wide and {height} m high. A force of {P} "
        "kN pushes B to the right. Assume a point of inflection in each column at 0.6 of its height. Estimate the "
        "tension in column AB, in kN.",
        answer=P * above / span,
        hint="Cut both columns at their points of inflection. Take moments about one cut, for the part above.",
        explanation=f"The cuts are {fl.rounded(above)} m below the load, and carry no moment. Their shear forces "
        f"pass through the cut in CD. So moments about it leave only $N \\times {span} = {P} \\times "
        f"{fl.rounded(above)}$. With constant $EI$, the exact tension is {fl.rounded(exact.axial('A', 'B', 0))} kN.",
        sketch=(frame, loads),
    )


@fl.question(span=[8, 6, 10], P=[48, 30, 64], varied={"span": 0.25, "P": 1})
def the_least_that_a_span_can_sag(span: float, P: float) -> fl.Task:
    frame = fl.girder([span, span], units=UNITS)
    loads = [fl.PointLoad("A", "B", at=span / 2, fy=-P)]
    held = fl.solve(fl.girder([span], right="fixed", units=UNITS), loads)
    return fl.Task(
        f"The end span AB of a continuous beam is {span} m long, is pinned at A, and carries {P} kN at its middle. "
        "Nothing else is loaded, and no support settles. You do not know the stiffness of the rest of the beam. What "
        "is the least that the sagging moment under the load can be, in kN·m?",
        answer=held.moment("A", "B", span / 2),
        hint="The stiffest neighbour is as good as a wall. Hang the simple span's diagram from the closing line.",
        explanation=f"With B fixed, the beam hogs there by $3PL/16 = {fl.rounded(3 * P * span / 16)}$ kN·m. At midspan "
        f"the closing line is at half of that. The simple span's moment, $PL/4 = {fl.rounded(P * span / 4)}$ kN·m, "
        "hangs from it, which leaves $5PL/32$. The greatest that it can be is $PL/4$.",
        sketch=(frame, loads),
    )


@fl.question(left=[6, 5, 7], right=[4, 3, 4.5], P=[30, 20, 40], varied={"left": 0.25, "right": 0.25, "P": 1})
def the_missing_ordinate(left: float, right: float, P: float) -> fl.Task:
    frame, loads = fl.bent(8, [left, right], I_girder=3, units=UNITS), [fl.JointLoad("B", fx=P)]
    solution = fl.solve(frame, loads)
    at_a, at_b, at_c = (float(fl.rounded(-solution.end_moment(*end), ".1f")) for end in ("AB", "BA", "CD"))
    shear = (at_a + at_b) / left
    return fl.Task(
        f"A portal frame has fixed bases. Column AB is {left} m high and column CD is {right} m. A force of {P} kN "
        f"pushes B to the right, and each column bends into an S. A printout gives moments of size {at_a:g} kN·m at "
        f"A, {at_b:g} at B and {at_c:g} at C, but the one at D is smudged. Use statics to find its size, in kN·m.",
        answer=(P - shear) * right - at_c,
        hint="The shear force in a column is the slope of its diagram. The two must add up to the side load.",
        explanation=f"AB has a shear force of $({at_a:g} + {at_b:g})/{left} = {fl.rounded(shear)}$ kN, which leaves "
        f"{fl.rounded(P - shear)} kN for CD. So the two end moments of CD add up to "
        f"{fl.rounded((P - shear) * right)} kN·m, and {at_c:g} of that is at C.",
        sketch=(frame, loads),
        worked=[solution.plot("moment")],
    )


@fl.question(
    lower=[5, 4, 6],
    upper=[3, 3.5, 4],
    floor=[24, 16, 30],
    roof=[12, 8, 20],
    varied={"lower": 0.25, "upper": 0.25, "floor": 1, "roof": 1},
)
def two_storeys_by_eye(lower: float, upper: float, floor: float, roof: float) -> fl.Task:
    frame = fl.grid([6], [lower, upper], I_girders=4, units=UNITS)
    loads = [fl.JointLoad("A1", fx=floor), fl.JointLoad("A2", fx=roof)]
    exact, above, below = fl.solve(frame, loads), roof * upper / 4, (floor + roof) * lower / 4
    return fl.Task(
        f"A frame of one 6 m bay has fixed bases, equal columns and stiff beams. Its lower storey is {lower} m high "
        f"and its upper storey {upper} m. Wind pushes the floor with {floor} kN and the roof with {roof} kN. Sketch "
        "the deflected shape and the moments. Assume a point of inflection at the middle of every column, and "
        "estimate every end moment. As your check, enter the size of that in the floor beam A1-B1, in kN·m.",
        answer=above + below,
        hint="Each storey's columns share all the load above them. At a joint, the beam balances both columns.",
        explanation=f"Each upper column has a shear force of {fl.rounded(roof / 2)} kN, and so end moments of "
        f"{fl.rounded(above)} kN·m. Each lower one has {fl.rounded((floor + roof) / 2)} kN and {fl.rounded(below)} "
        "kN·m. Both columns try to rotate the joint the same way, so the beam takes their sum. With beams of $4EI$, "
        f"the exact moment is {fl.rounded(exact.end_moment('A1', 'B1'))} kN·m.",
        sketch=(frame, loads),
        worked=[exact.plot("moment", "deflection")],
    )


@fl.question(height=[5, 4, 6], P=[18, 12, 30], times=[10, 5, 20], varied={"height": 0.25, "P": 1})
def stiffness_that_attracts_nothing(height: float, P: float, times: float) -> fl.Task:
    frame, loads = fl.bent(8, height, I_girder=times, feet="pinned", units=UNITS), [fl.JointLoad("B", fx=P)]
    solution = fl.solve(frame, loads)
    return fl.Task(
        f"A portal frame with pinned bases and equal columns is 8 m wide and {height} m high. A force of {P} kN "
        f"pushes B to the right. To reduce the sway, the beam is given {times} times the $EI$ of the columns. Find "
        "the size of the moment at its ends, in kN·m.",
        answer=abs(solution.end_moment("B", "C")),
        hint="Where are the points of zero moment, and can the beam's stiffness move them?",
        explanation="Equal columns take half of the load each, and the moment is zero at the pins. So each corner has "
        "$Ph/2$, whatever the beam's stiffness. Stiffness attracts moment only where statics leaves a choice. The "
        "stiff beam does reduce the sway.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question(
    span=[6, 8, 5],
    other=[4, 3, 6],
    height=[4, 3, 5],
    w=[20, 12, 16],
    varied={"span": 0.5, "other": 0.5, "height": 0.25, "w": 1},
)
def three_pictures_of_a_tee(span: float, other: float, height: float, w: float) -> fl.Task:
    joints = {"A": (0, height), "B": (span, height), "C": (span + other, height), "D": (span, 0)}
    members = [fl.Member(*ends) for ends in ("AB", "BC", "BD")]
    frame = fl.Frame(joints, members, {"A": "pinned", "C": "roller", "D": "fixed"}, units=UNITS)
    loads = [fl.DistributedLoad("A", "B", wy=-w)]
    solution = fl.solve(frame, loads)
    loaded, beam, column = (fl.rounded(abs(solution.end_moment("B", far))) for far in "ACD")
    return fl.Task(
        f"A beam ABC is pinned at A, and rests at C on a roller that can also hold it down. AB is {span} m long and "
        f"carries {w} kN/m, and BC is {other} m long. A column BD, {height} m high, is rigidly joined to it at B and "
        "fixed at D. $EI$ is constant. Sketch the deflected shape, the moments and the reactions. Then find the three "
        "moments at B from the stiffnesses. As your check, enter the reaction at C in kN, positive upward.",
        answer=solution.reaction("C").fy,
        hint="Lock B, and let all three members share the fixed-end moment. On which face of BC is the tension?",
        explanation="The pin at A stops any sway. AB sags and rotates B anticlockwise, so BC arches up and the column "
        f"bows to the right. Locked at B, AB has $wL^2/8 = {fl.rounded(w * span**2 / 8)}$ kN·m. The stiffnesses of AB, "
        f"BC and BD are $3EI/{span}$, $3EI/{other}$ and $4EI/{height}$. So BC takes {beam} kN·m and the column "
        f"{column}, and AB keeps their sum, {loaded}. The diagram of BC is on top, so C pulls down with "
        f"${beam}/{other}$ kN. Half of the column's moment carries over to D, on the left face.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection")],
    )
