"""Start here."""

import frameslib as fl

UNITS = ("kN", "m")


@fl.question(span=[6, 4, 5, 8, 10], w=[10, 6, 8, 12, 15])
def a_simple_span(span: float, w: float) -> fl.Task:
    frame, loads = fl.girder(span, units=UNITS), [fl.DistributedLoad("A", "B", wy=-w)]
    solution = fl.slope_deflection(frame, loads)
    moment = solution.moment("A", "B", span / 2)
    return fl.Task(
        f"A girder of span {span} m rests on a pin and a roller, and carries {w} kN/m. Find the bending moment at "
        "midspan, in kN·m, with sagging positive.",
        answer=moment,
        hint="Each support takes half of the load. Cut the girder at midspan, and take moments about the cut.",
        explanation="The reaction $wL/2$ acts half a span from the cut, and the load on that half acts a quarter of a "
        f"span from it. That leaves $wL^2/8$, which is {fl.rounded(moment)} kN·m.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "shear")],
    )


@fl.question(span=[8, 6, 7, 10], w=[12, 15, 18, 20], left=[30, 10, 15, 20], right=[50, 25, 35, 40])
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
        f"A girder AB, cut out of a frame, spans {span} m from A on the left and carries {w} kN/m. Its end moments, "
        f"clockwise positive, are $M_{{AB}} = -{left}$ and $M_{{BA}} = +{right}$ kN·m. Find the bending moment at "
        "midspan, in kN·m, with sagging positive.",
        answer=moment,
        hint="Decide whether each end moment makes the girder sag or hog. By themselves they give a bending moment "
        "that runs in a straight line from end to end. Add what the load does to a girder on a pin and a roller.",
        explanation=f"Walk from A. There the bending moment equals the end moment, $-{left}$. At the far end it is the "
        f"opposite of the end moment, $-{right}$. So both ends hog, although the end moments differ in sign.\n\n"
        f"Halfway along, the straight line between them stands at ${-(left + right) / 2:g}$. The load adds $wL^2/8 = "
        f"{fl.rounded(w * span**2 / 8, '.5g')}$, which leaves {fl.rounded(moment)} kN·m. The diagram marks the peak, "
        "which lies a little towards the end that hogs less.",
        sketch=(frame, loads),
        worked=[solution.plot("moment")],
    )


@fl.question(span=[8, 6, 9, 10], height=[5, 3, 4, 6], w=[12, 8, 10, 15, 20])
def the_push_at_a_pinned_foot(span: float, height: float, w: float) -> fl.Task:
    frame, loads = fl.bent(span, height, feet="pinned", units=UNITS), [fl.DistributedLoad("B", "C", wy=-w)]
    solution = fl.slope_deflection(frame, loads)
    top, push = fl.rounded(solution.end_moment("C", "D")), solution.reaction("D").fx
    return fl.Task(
        f"A bent of span {span} m and height {height} m has pinned feet, and carries {w} kN/m on its girder. At the "
        f"top of the right leg the end moment, clockwise positive, is $M_{{CD}} = {top}$ kN·m. Find the horizontal "
        "reaction at D, in kN, positive to the right.",
        answer=push,
        hint="Cut out the leg CD, and take moments about C. The pin at D can give the leg a force, but no moment.",
        explanation="A force $H$ to the right at D turns the leg anticlockwise about C, and the vertical reaction has "
        f"no lever arm. So $M_{{CD}} - {height} H = 0$, and $H = {top}/{height} = {fl.rounded(push)}$ kN.\n\nThe "
        "ground pushes the foot inward. The load is all vertical, yet the feet of a rigid frame try to spread.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "reactions")],
    )


def _workshop(girder_I: float = 2, E: float = 1) -> fl.Frame:
    return fl.bent(6, 4, E=E, I_girder=girder_I, feet=["fixed", "pinned"], units=UNITS)


_WORKSHOP = "The workshop spans 6 m and is 4 m high, with foot A fixed and foot D pinned."


@fl.question(hoist=[30, 40, 50, 60], at=[2, 2.5, 3], w=[10, 6, 8], wind=[5, 2, 4, 6])
def a_hoist_on_the_workshop(hoist: float, at: float, w: float, wind: float) -> fl.Task:
    loads = [
        fl.DistributedLoad("B", "C", wy=-w),
        fl.JointLoad("B", fx=wind),
        fl.PointLoad("B", "C", at=at, fy=-hoist),
    ]
    solution = fl.slope_deflection(_workshop(), loads)
    peak, shear = solution.extremes("B", "C"), solution.shear("B", "C", 0)
    return fl.Task(
        f"{_WORKSHOP} Its girder has twice the $I$ of a leg. It carries {w} kN/m on the girder, and {wind} kN of wind "
        f"to the right at B. Now hang a {hoist} kN hoist from the girder, {at} m from B. Use the library to find the "
        "greatest bending moment in the girder, in kN·m, with sagging positive.",
        answer=peak.max,
        hint="Copy the ten lines at the top of the chapter, and add the hoist to the list of loads as a point load. "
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
        f"{_WORKSHOP} Its girder has twice the $I$ of a leg. It carries 10 kN/m on the girder, and 5 kN of wind to the "
        "right at B. Make all three members a hundred times stiffer. By what factor is the moment at corner C "
        "multiplied?",
        answer=after.end_moment("C", "B") / before.end_moment("C", "B"),
        hint="Moment goes to the stiffer part. Which part has gained on the others?",
        explanation="No member has gained on another, so they share the load just as before, and the moment at C stays "
        f"at {fl.rounded(after.end_moment('C', 'B'))} kN·m. The forces that loads cause depend on ratios of stiffness "
        "alone. Of all the diagrams only the deflected shape changes: its values fall to a hundredth.",
        sketch=(before.frame, loads),
        worked=[fl.table(["the frame", "moment at C (kN·m)", "sway, times the first EI of a leg"], rows)],
    )


@fl.question(w=[10, 8, 12, 15], girder_I=[2, 1, 3], EI=[5000, 4000, 8000, 10000])
def leaning_on_a_calm_day(w: float, girder_I: float, EI: float) -> fl.Task:
    frame, loads = _workshop(girder_I, EI), [fl.DistributedLoad("B", "C", wy=-w)]
    solution = fl.slope_deflection(frame, loads)
    lean = 1000 * solution.displacement("B").dx
    propped = fl.Frame(frame.joints, frame.members, {**frame.supports, "C": fl.Support(x=True)})
    held = fl.slope_deflection(propped, loads)
    return fl.Task(
        f"{_WORKSHOP} Each leg has $EI = {EI}$ kN·m², and the girder has $EI = {girder_I * EI}$ kN·m². There is no "
        f"wind, only {w} kN/m on the girder. Use the library to find how far B moves sideways, in mm, positive to the "
        "right.",
        answer=lean,
        hint="The load is symmetrical, but is the frame? Give each member its true stiffness, and read the deflected "
        "shape, which is then in metres.",
        explanation="The load is symmetrical, but the frame is not. Each leg pushes inward on the girder, and the "
        "fixed leg is the stiffer. If the roof were held still, that leg would push with "
        f"{fl.rounded(held.reaction('A').fx, '.3g')} kN and the pinned one with only "
        f"{fl.rounded(-held.reaction('D').fx, '.3g')} kN.\n\nNothing holds the roof. It moves {fl.rounded(lean)} mm to "
        f"the right, until the two pushes are equal, at {fl.rounded(solution.reaction('A').fx, '.3g')} kN each.",
        sketch=(frame, loads),
        worked=[solution.plot("deflection", "reactions")],
    )
