"""Start here."""

import frameslib as fl

UNITS = ("kN", "m")


@fl.question(span=[6, 4, 5, 8, 10], w=[10, 6, 8, 12, 15], varied={"span": 0.1, "w": 0.2})
def a_simple_span(span: float, w: float) -> fl.Task:
    frame, loads = fl.girder(span, units=UNITS), [fl.DistributedLoad("A", "B", wy=-w)]
    solution = fl.slope_deflection(frame, loads)
    moment = solution.moment("A", "B", span / 2)
    return fl.Task(
        f"A beam of span {span} m rests on a pin and a roller, and carries {w} kN/m. Find the bending moment at "
        "midspan, in kN·m, with sagging positive.",
        answer=moment,
        hint="Each support takes half of the load. Cut the beam at midspan, and take moments about the cut.",
        explanation="The reaction $wL/2$ acts half a span from the cut, and the load on that half acts a quarter of a "
        f"span from it. That leaves $wL^2/8$, which is {fl.rounded(moment)} kN·m.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "shear")],
    )


@fl.question(
    span=[8, 6, 7, 10],
    w=[12, 15, 18, 20],
    left=[30, 10, 15, 20],
    right=[50, 25, 35, 40],
    varied={"span": 0.5, "w": 1, "left": 1, "right": range(31, 51)},
)
def from_end_moments_to_midspan(span: float, w: float, left: float, right: float) -> fl.Task:
    frame = fl.girder(span, units=UNITS)
    loads = [
        fl.DistributedLoad("A", "B", wy=-w),
        fl.JointLoad("A", moment=-left),
        fl.JointLoad("B", moment=right),
    ]
    solution = fl.slope_deflection(frame, loads)
    moment = solution.moment("A", "B", span / 2)
    return fl.Task(
        f"A beam AB, cut out of a frame, spans {span} m from A on the left and carries {w} kN/m. Its end moments, "
        f"clockwise positive, are $M_{{AB}} = -{left}$ and $M_{{BA}} = +{right}$ kN·m. Find the bending moment at "
        "midspan, in kN·m, with sagging positive.",
        answer=moment,
        hint="Decide whether each end moment makes the beam sag or hog. By themselves they give a bending moment "
        "that runs in a straight line from end to end. Add what the load does to a beam on a pin and a roller.",
        explanation=f"Walk from A. There the bending moment equals the end moment, $-{left}$. At the far end it is the "
        f"opposite of the end moment, $-{right}$. So both ends hog, although the end moments differ in sign.\n\n"
        f"Halfway along, the straight line between them stands at ${-(left + right) / 2:g}$. The load adds $wL^2/8 = "
        f"{fl.rounded(w * span**2 / 8, '.5g')}$, which leaves {fl.rounded(moment)} kN·m. The diagram marks the peak, "
        "which lies a little towards the end that hogs less.",
        sketch=(frame, loads),
        worked=[solution.plot("moment")],
    )


@fl.question(
    span=[8, 6, 9, 10], height=[5, 3, 4, 6], w=[12, 8, 10, 15, 20], varied={"span": 0.25, "height": 0.1, "w": 0.5}
)
def the_push_at_a_pinned_foot(span: float, height: float, w: float) -> fl.Task:
    frame, loads = fl.bent(span, height, feet="pinned", units=UNITS), [fl.DistributedLoad("B", "C", wy=-w)]
    solution = fl.slope_deflection(frame, loads)
    top, push = fl.rounded(solution.end_moment("C", "D")), solution.reaction("D").fx
    return fl.Task(
        f"A portal frame of span {span} m and height {height} m has pinned bases, and carries {w} kN/m on its beam. "
        f"At the top of the right column the end moment, clockwise positive, is $M_{{CD}} = {top}$ kN·m. Find the "
        "horizontal reaction at D, in kN, positive to the right.",
        answer=push,
        hint="Draw the free body of column CD, and take moments about C. The pin at D gives a force, but no moment.",
        explanation="A force $H_D$ to the right turns the column anticlockwise about C, and the vertical reaction has "
        f"no lever arm. So $M_{{CD}} - {height} H_D = 0$, and $H_D = {top}/{height}$, or about ${fl.rounded(push)}$ kN."
        "\n\nThe ground pushes the base inward. The load is all vertical, yet the bases of a rigid frame try to "
        "spread.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "reactions")],
    )


def _workshop(girder_I: float = 2, E: float = 1) -> fl.Frame:
    return fl.bent(6, 4, E=E, I_girder=girder_I, feet=["fixed", "pinned"], units=UNITS)


_WORKSHOP = "The workshop spans 6 m and is 4 m high, with base A fixed and base D pinned."


@fl.question(
    hoist=[30, 40, 50, 60],
    at=[2, 2.5, 3],
    w=[10, 6, 8],
    wind=[5, 2, 4, 6],
    varied={"hoist": 1, "at": 0.1, "w": 0.5, "wind": 1},
)
def a_hoist_on_the_workshop(hoist: float, at: float, w: float, wind: float) -> fl.Task:
    loads = [
        fl.DistributedLoad("B", "C", wy=-w),
        fl.JointLoad("B", fx=wind),
        fl.PointLoad("B", "C", at=at, fy=-hoist),
    ]
    solution = fl.slope_deflection(_workshop(), loads)
    peak, shear = solution.extremes("B", "C"), solution.shear("B", "C", 0)
    return fl.Task(
        f"{_WORKSHOP} Its beam has twice the $I$ of a column. It carries {w} kN/m on the beam, and {wind} kN of wind "
        f"to the right at B. Now hang a {hoist} kN hoist from the beam, {at} m from B. Use the library to find the "
        "greatest bending moment in the beam, in kN·m, with sagging positive.",
        answer=peak.max,
        hint="Copy the ten lines that describe the workshop, and add the hoist to the list of loads as a point load. "
        "Remember that gravity is negative. Then read the diagram, or ask for the extremes.",
        explanation=f"The shear starts at {fl.rounded(shear)} kN at B, and has fallen to {fl.rounded(shear - w * at)} "
        f"kN on reaching the hoist. There it jumps through zero, to ${fl.rounded(shear - w * at - hoist)}$ kN. The "
        f"moment peaks where the shear changes sign, so it is greatest right under the hoist: {fl.rounded(peak.max)} "
        "kN·m.",
        sketch=(solution.frame, loads),
        worked=[solution.plot("moment", "shear")],
    )


@fl.question
def every_member_stiffer() -> fl.Task:
    loads = [fl.DistributedLoad("B", "C", wy=-10), fl.JointLoad("B", fx=5)]
    before, after = (fl.slope_deflection(_workshop(E=E), loads) for E in (1, 100))
    rows = [
        (name, each.end_moment("C", "B"), each.displacement("B").dx)
        for name, each in (("as it was", before), ("100 times stiffer", after))
    ]
    return fl.Task(
        f"{_WORKSHOP} Its beam has twice the $I$ of a column. It carries 10 kN/m on the beam, and 5 kN of wind to the "
        "right at B. Make all three members a hundred times stiffer. By what factor is the moment at corner C "
        "multiplied?",
        answer=after.end_moment("C", "B") / before.end_moment("C", "B"),
        hint="Members share a load according to their stiffness. Which has gained on the others?",
        explanation="No member has gained on another, so they share the load just as before, and the moment at C stays "
        f"at {fl.rounded(after.end_moment('C', 'B'))} kN·m. The forces that loads cause depend on ratios of stiffness "
        "alone. Of all the diagrams only the deflected shape changes: its values fall to a hundredth.",
        sketch=(before.frame, loads),
        worked=[fl.table(["the frame", "moment at C (kN·m)", "sway, times the first EI of a column"], rows)],
    )


@fl.question(
    w=[10, 8, 12, 15], girder_I=[2, 1, 3], EI=[5000, 4000, 8000, 10000], varied={"w": 0.5, "girder_I": 0.1, "EI": 100}
)
def leaning_on_a_calm_day(w: float, girder_I: float, EI: float) -> fl.Task:
    frame, loads = _workshop(girder_I, EI), [fl.DistributedLoad("B", "C", wy=-w)]
    solution = fl.slope_deflection(frame, loads)
    lean = 1000 * solution.displacement("B").dx
    propped = fl.Frame(frame.joints, frame.members, {**frame.supports, "C": fl.Support(x=True)})
    held = fl.slope_deflection(propped, loads)
    return fl.Task(
        f"{_WORKSHOP} Each column has $EI = {EI}$ kN·m², and the beam has $EI = {girder_I * EI:g}$ kN·m². There is no "
        f"wind, only {w} kN/m on the beam. Use the library to find how far B moves sideways, in mm, positive to the "
        "right.",
        answer=lean,
        hint="The load is symmetrical, but is the frame? Give each member its true stiffness, and read the deflected "
        "shape, which is then in metres.",
        explanation="The load is symmetrical, but the frame is not. Each column pushes inward on the beam, and the "
        "fixed column is the stiffer. If the roof were held still, that column would push with "
        f"{fl.rounded(held.reaction('A').fx, '.3g')} kN and the pinned one with only "
        f"{fl.rounded(-held.reaction('D').fx, '.3g')} kN.\n\nNothing holds the roof. It moves {fl.rounded(lean)} mm to "
        f"the right, until the two shears are equal, at {fl.rounded(solution.reaction('A').fx, '.3g')} kN each.",
        sketch=(frame, loads),
        worked=[solution.plot("deflection", "reactions")],
    )


@fl.question(
    span=[8, 6, 10, 12],
    height=[4, 3, 5],
    w=[6, 8, 10, 12],
    wind=[12, 6, 9, 15],
    varied={"span": 0.5, "height": 0.25, "w": 0.5, "wind": 1},
)
def a_three_pinned_portal(span: float, height: float, w: float, wind: float) -> fl.Task:
    frame = fl.Frame(
        {"A": (0, 0), "B": (0, height), "C": (span / 2, height), "D": (span, height), "E": (span, 0)},
        [fl.Member("A", "B"), fl.Member("B", "C", hinges=["C"]), fl.Member("C", "D"), fl.Member("D", "E")],
        {"A": "pinned", "E": "pinned"},
        units=UNITS,
    )
    loads = [fl.DistributedLoad("B", "C", wy=-w), fl.DistributedLoad("C", "D", wy=-w), fl.JointLoad("B", fx=wind)]
    solution = fl.slope_deflection(frame, loads)
    left, right, half = solution.reaction("A"), solution.reaction("E"), span / 2
    corner = solution.moment("D", "E", 0)
    return fl.Task(
        f"A portal frame ABCDE spans {span} m and is {height} m high. It has pins at A and E, and a hinge at C, the "
        f"middle of the beam. The whole beam carries {w} kN/m, and {wind} kN acts to the right at B. Find the "
        "reactions, and draw the axial-force, shear and moment diagrams. As your check, enter the bending moment at "
        "D, in kN·m, with tension inside positive.",
        answer=corner,
        hint="Moments about A for the whole frame give $V_E$. Then take moments about C for the part CDE, with only "
        "the load that lies on that part.",
        explanation=f"For the whole frame, moments about A give ${wind}({height}) + {w * span:g}({half:g}) - {span} "
        f"V_E = 0$. So $V_E = {fl.rounded(right.fy)}$ kN, and $V_A = {fl.rounded(left.fy)}$ kN.\n\nFor CDE, moments "
        f"about C give ${w * half:g}({half / 2:g}) - {half:g} V_E - {height} H_E = 0$. So $H_E = "
        f"{fl.rounded(right.fx)}$ kN, and $H_A = -{wind} - H_E = {fl.rounded(left.fx)}$ kN.\n\nEach column has a "
        f"constant shear, so $M_B = -{height} H_A = {fl.rounded(solution.moment('B', 'C', 0))}$ kN·m and $M_D = "
        f"{height} H_E = {fl.rounded(corner)}$ kN·m. The beam starts with the shear $V_A$, and its parabola passes "
        "through zero at the hinge.",
        sketch=(frame, loads),
        worked=[solution.plot("free bodies"), solution.plot("axial", "shear", "moment")],
    )


@fl.question(
    span=[8, 6, 10],
    height=[4, 3, 5],
    w=[12, 15, 18, 20],
    wind=[20, 10, 15, 25],
    varied={"span": 0.5, "height": 0.25, "w": 1, "wind": 1},
)
def from_end_moments_to_diagrams(span: float, height: float, w: float, wind: float) -> fl.Task:
    frame = fl.bent(span, height, I_girder=2, units=UNITS)
    loads = [fl.DistributedLoad("B", "C", wy=-w), fl.JointLoad("B", fx=wind)]
    solution = fl.slope_deflection(frame, loads)
    moments = {end: fl.rounded(solution.end_moment(*end), ".2f") for end in ("AB", "BA", "BC", "CB", "CD", "DC")}
    given = ", ".join(f"$M_{{{end}}} = {value}$" for end, value in moments.items())
    peak, shear = solution.extremes("B", "C"), fl.rounded(solution.shear("B", "C", 0))
    left, right = solution.reaction("A"), solution.reaction("D")
    return fl.Task(
        f"A portal frame ABCD with fixed bases spans {span} m and is {height} m high. Its beam carries {w} kN/m, and "
        f"{wind} kN acts to the right at B. Its end moments, clockwise positive and in kN·m, are {given}. Find the "
        "reactions, draw the three diagrams, and sketch the deflected shape. As your check, enter the greatest "
        "sagging moment in the beam, in kN·m.",
        answer=peak.max,
        hint="Find each member's end shears from its own free body. The beam's moment peaks where its shear is zero, "
        "which is not at midspan.",
        explanation=f"In the beam, $V_{{BC}} = {w * span / 2:g} - ({moments['BC']} + {moments['CB']})/{span} = {shear}$"
        f" kN. That is also $V_A$, and leaves $V_D = {fl.rounded(right.fy)}$ kN. The columns give $H_A = (M_{{AB}} + "
        f"M_{{BA}})/{height} = {fl.rounded(left.fx)}$ kN and $H_D = (M_{{CD}} + M_{{DC}})/{height} = "
        f"{fl.rounded(right.fx)}$ kN, which together balance the {wind} kN. The beam's axial force equals $H_D$.\n\n"
        f"The shear is zero at ${shear}/{w} = {fl.rounded(peak.at_max)}$ m from B, where $M = {moments['BC']} + "
        f"{shear}^2/{2 * w:g} = {fl.rounded(peak.max)}$ kN·m.",
        sketch=(frame, loads),
        worked=[solution.plot("free bodies"), solution.plot("axial", "shear", "moment", "deflection")],
    )


@fl.question(bays=[3, 2, 4], storeys=[2, 3, 4], varied={"bays": range(2, 9), "storeys": range(2, 13)})
def counting_redundants(bays: int, storeys: int) -> fl.Task:
    frame = fl.grid([6] * bays, [4] * storeys, feet="pinned", units=UNITS)
    members, joints, reactions = len(frame.members), len(frame.joints), 2 * len(frame.supports)
    degree = 3 * members + reactions - 3 * joints
    return fl.Task(
        f"A building frame has {bays} bays and {storeys} storeys. Its joints are rigid, and all its bases are pinned. "
        "Find its degree of static indeterminacy.",
        answer=degree,
        hint="Count each length between two joints as a member, and count the bases among the joints.",
        explanation=f"There are {members} members, {reactions} reactions and {joints} joints, so the degree is "
        f"$3({members}) + {reactions} - 3({joints}) = {degree}$. As a check, {bays * storeys} closed rings give "
        f"{3 * bays * storeys}, and each of the {bays + 1} pins takes one away.",
        sketch=(frame, []),
    )
