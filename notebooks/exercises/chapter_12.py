"""Moment distribution."""

import frameslib as fl

UNITS = ("kN", "m")


def _moments(solution: fl.Solution, *ends: str) -> str:
    return ", ".join(f"$M_{{{end}}} = {fl.rounded(solution.end_moment(*end))}$" for end in ends) + " kN·m"


@fl.question(
    left=[4, 5, 8],
    right=[6, 4, 5],
    height=[4, 3, 5],
    couple=[60, 40, 90],
    varied={"left": 0.5, "right": 0.5, "height": 0.5, "couple": 1},
)
def a_couple_at_a_joint_of_three_members(left: float, right: float, height: float, couple: float) -> fl.Task:
    joints = {"A": (0, height), "B": (left, height), "C": (left + right, height), "D": (left, 0)}
    members = [fl.Member("A", "B", I=2), fl.Member("B", "C", I=2), fl.Member("B", "D")]
    frame = fl.Frame(joints, members, {"A": "fixed", "C": "roller", "D": "fixed"}, units=UNITS)
    loads = [fl.JointLoad("B", moment=couple)]
    solution = fl.moment_distribution(frame, loads)
    total = 8 / left + 6 / right + 4 / height
    return fl.Task(
        f"Three members are rigidly joined at B. The beam BA is {left} m long, has $2EI$, and is fixed at A. The beam "
        f"BC is {right} m long, has $2EI$, and ends on a roller at C. The column BD is {height} m high, has $EI$, and "
        f"is fixed at D. A clockwise couple of {couple} kN·m acts on joint B. Find the end moment $M_{{AB}}$, in kN·m, "
        "clockwise positive.",
        answer=solution.end_moment("A", "B"),
        hint="Use $3EI/L$ for the member with a pinned far end. Share the couple out, and then carry over.",
        explanation=f"The stiffnesses of BA, BC and BD are {fl.rounded(8 / left)}, {fl.rounded(6 / right)} and "
        f"{fl.rounded(4 / height)} times $EI$. So BA has a distribution factor of {fl.rounded(8 / left / total)}. The "
        f"unbalanced moment is $-{couple}$ kN·m, and the balance gives {_moments(solution, 'BA', 'BC', 'BD')}. Half of "
        f"the first carries over: {_moments(solution, 'AB')}.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(first=[8, 5, 6], second=[6, 4, 3], w=[12, 18, 24], varied={"first": 0.1, "second": 0.1, "w": 1})
def a_pinned_end(first: float, second: float, w: float) -> fl.Task:
    frame = fl.girder([first, second], right="fixed", units=UNITS)
    loads = [fl.DistributedLoad("A", "B", wy=-w), fl.DistributedLoad("B", "C", wy=-w)]
    solution = fl.moment_distribution(frame, loads)
    factor, propped, fixed = 3 / first / (3 / first + 4 / second), w * first**2 / 8, w * second**2 / 12
    return fl.Task(
        f"A continuous beam of constant $EI$ is pinned at A, rests on a roller at B, and is fixed at C. AB is {first} "
        f"m and BC is {second} m. Both spans carry {w} kN/m. Find the end moment $M_{{BA}}$, in kN·m, clockwise "
        "positive.",
        answer=solution.end_moment("B", "A"),
        hint="With $3EI/L$ and the modified fixed-end moment for AB, one balance is enough.",
        explanation=f"At B the fixed-end moments are $+wL^2/8 = {fl.rounded(propped)}$ for BA and $-wL^2/12 = "
        f"{fl.rounded(-fixed)}$ for BC, so the unbalanced moment is ${fl.rounded(propped - fixed)}$ kN·m. The "
        f"distribution factor of BA is {fl.rounded(factor)}. One balance gives {_moments(solution, 'BA')}.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    first=[5, 4, 6],
    second=[6, 8, 5],
    sink=[12, 8, 15],
    EI=[30_000, 20_000, 45_000],
    varied={"first": 0.25, "second": 0.5, "sink": 1, "EI": 1000},
)
def the_end_support_sinks(first: float, second: float, sink: float, EI: float) -> fl.Task:
    frame = fl.girder([first, second], E=EI, left="fixed", units=UNITS)
    loads = [fl.Settlement("C", dy=-sink / 1000)]
    solution = fl.moment_distribution(frame, loads)
    return fl.Task(
        f"An unloaded beam with $EI$ = {EI:,} kN·m² is fixed at A, and is held by rollers at B and at its end C. AB "
        f"is {first} m and BC is {second} m. The support C sinks by {sink} mm, and takes the beam with it. Find the "
        "end moment $M_{BA}$, in kN·m, clockwise positive.",
        answer=solution.end_moment("B", "A"),
        hint="Only the chord of BC rotates. Its far end is pinned, and the settlement must be in metres.",
        explanation=rf"The chord of BC rotates clockwise, so its modified fixed-end moment is $-3EI\Delta/L^2 = "
        f"{fl.rounded(-3 * EI * sink / 1000 / second**2)}$ kN·m. That is the unbalanced moment at B. The distribution "
        f"factor of BA is {fl.rounded(4 / first / (4 / first + 3 / second))}, so {_moments(solution, 'BA')}. The beam "
        "hogs over B, as it is bent down towards C.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    span=[9, 6, 12],
    height=[4, 3, 5],
    beam_I=[3, 2, 4],
    w=[16, 10, 20],
    varied={"span": 0.5, "height": 0.25, "beam_I": 0.25, "w": 1},
)
def half_of_a_symmetric_portal(span: float, height: float, beam_I: float, w: float) -> fl.Task:
    frame = fl.bent(span, height, I_girder=beam_I, feet="pinned", units=UNITS)
    loads = [fl.DistributedLoad("B", "C", wy=-w)]
    solution = fl.moment_distribution(frame, loads)
    return fl.Task(
        f"A portal frame ABCD of span {span} m and height {height} m has pinned bases. Its columns have $EI$, and its "
        f"beam has ${beam_I}EI$ and carries {w} kN/m. With a single balance, find the end moment $M_{{BA}}$, in kN·m, "
        "clockwise positive.",
        answer=solution.end_moment("B", "A"),
        hint="The column has a pinned far end, and the beam crosses the axis of symmetry. Neither has $4EI/L$.",
        explanation=f"The column has $K = 3EI/h = {fl.rounded(3 / height)}EI$. The beam's ends rotate equally and "
        f"oppositely, so it has $K = 2({beam_I}EI)/L = {fl.rounded(2 * beam_I / span)}EI$. The unbalanced moment is "
        f"the beam's ordinary fixed-end moment, ${fl.rounded(-w * span**2 / 12)}$ kN·m. The column takes "
        f"{fl.rounded(3 / height / (3 / height + 2 * beam_I / span))} of the balance, so {_moments(solution, 'BA')}.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question(
    middle=[8, 6, 9], w=[15, 18, 24], P=[48, 32, 60], tip=[10, 8, 12], varied={"middle": 0.5, "w": 1, "P": 1, "tip": 1}
)
def three_spans_and_an_overhang(middle: float, w: float, P: float, tip: float) -> fl.Task:
    frame = fl.girder([6, middle, 4, 2], I=[1, 2, 1, 1], left="fixed", right="free", units=UNITS)
    loads = [fl.PointLoad("A", "B", at=3, fy=-P), fl.DistributedLoad("B", "C", wy=-w), fl.JointLoad("E", fy=-tip)]
    solution = fl.moment_distribution(frame, loads)
    return fl.Task(
        f"A beam is fixed at A and rests on rollers at B, C and D. AB is 6 m, with $EI$ and {P} kN at midspan. BC is "
        f"{middle} m, with $2EI$ and {w} kN/m. CD is 4 m, with $EI$ and no load. The overhang DE is 2 m, with {tip} kN "
        "at its tip. Analyse the beam by moment distribution, and draw the shear and moment diagrams. As your check, "
        "enter the reaction at C, in kN, positive upward.",
        answer=solution.reaction("C").fy,
        hint="Balance D once against the overhang, carry over to C, and use $3EI/L$ for CD. Then work on B and C.",
        explanation=f"Statics gives {_moments(solution, 'DE')}, and balancing D carries $+{fl.rounded(tip)}$ to C. The "
        f"table ends with {_moments(solution, 'AB', 'BA', 'CB', 'DC')}. The free body of BC needs "
        f"${fl.rounded(-solution.shear('B', 'C', middle))}$ kN upward at C, and that of CD needs "
        f"${fl.rounded(solution.shear('C', 'D', 0))}$ kN. The reaction is their sum.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    span=[8, 6],
    right=[4, 3, 6],
    wind=[8, 6, 10],
    P=[40, 60, 48],
    varied={"span": 0.25, "right": 0.5, "wind": 0.5, "P": 1},
)
def a_portal_with_sidesway(span: float, right: float, wind: float, P: float) -> fl.Task:
    frame = fl.bent(span, [5, right], I_girder=2, feet=["fixed", "pinned"], units=UNITS)
    loads = [fl.DistributedLoad("A", "B", wx=wind), fl.PointLoad("B", "C", at=span / 2, fy=-P)]
    solution = fl.moment_distribution(frame, loads)
    propped = fl.solve(fl.Frame(frame.joints, frame.members, {**frame.supports, "C": fl.Support(x=True)}), loads)
    return fl.Task(
        f"A portal frame ABCD has a level beam of {span} m, with $2EI$ and {P} kN at midspan. Column AB is 5 m high "
        f"and fixed at A, and carries {wind} kN/m of wind to the right. Column CD is {right} m high and pinned at D. "
        "Both columns have $EI$. Analyse the frame by moment distribution, and draw the shear and moment diagrams. As "
        "your check, enter the end moment $M_{AB}$, in kN·m, clockwise positive.",
        answer=solution.end_moment("A", "B"),
        hint="The wind enters the propped case three times: in the fixed-end moments, in the free body of AB, and in "
        r"the sum of horizontal forces. In the sway case, use $-6EI\Delta/h^2$ for AB and $-3EI\Delta/h^2$ for CD.",
        explanation=f"With a prop at C, the table gives {_moments(propped, 'AB', 'BA', 'CD')}. The force in the prop "
        f"is ${fl.rounded(propped.reaction('C').fx)}$ kN, positive to the right. The sway that cancels it is "
        rf"$EI\Delta = {fl.rounded(solution.displacement('B').dx)}$ kN·m³, and the final moments are "
        f"{_moments(solution, 'AB', 'BA', 'CD')}.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    lower=[5, 4, 6],
    upper=[3, 4],
    floor=[30, 24, 36],
    roof=[15, 12, 18],
    varied={"lower": 0.25, "upper": 0.1, "floor": 1, "roof": 0.5},
)
def two_storeys(lower: float, upper: float, floor: float, roof: float) -> fl.Task:
    top = lower + upper
    joints = {"A": (0, 0), "B": (0, lower), "C": (0, top), "D": (6, top), "E": (6, lower), "G": (6, 0)}
    columns = [fl.Member(*ends) for ends in ("AB", "BC", "DE", "EG")]
    members = [*columns, fl.Member("B", "E", I=2), fl.Member("C", "D", I=2)]
    frame = fl.Frame(joints, members, {"A": "fixed", "G": "fixed"}, units=UNITS)
    loads = [fl.JointLoad("B", fx=floor), fl.JointLoad("C", fx=roof)]
    solution = fl.moment_distribution(frame, loads)
    return fl.Task(
        f"A frame has one bay of 6 m and fixed bases. Its lower storey is {lower} m high, and its upper storey {upper} "
        f"m. The columns have $EI$ and the beams $2EI$. Forces of {floor} kN at the floor and {roof} kN at the roof "
        "act to the right. Analyse the frame by moment distribution, and draw the moment diagram. As your check, "
        "enter the end moment $M_{AB}$ at the left base, in kN·m, clockwise positive.",
        answer=solution.end_moment("A", "B"),
        hint="Work on the left half, with $6EI/L$ for the beams. Make a table for the sway of each storey.",
        explanation=f"The storey shears must be {fl.rounded(floor + roof)} kN below and {roof} kN above. Those two "
        f"conditions give the two correction factors, and then {_moments(solution, 'AB', 'BA', 'BC', 'CB')}. As a "
        f"check, the first two add up to ${fl.rounded(-(floor + roof) * lower / 2)}$ kN·m, which is minus half of the "
        "storey's shear times its height.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    span=[6, 4, 9, 12], reach=[2, 1.5, 3], P=[20, 12, 30], varied={"reach": [n / 10 for n in range(10, 41)], "P": 0.2}
)
def the_wall_behind_an_overhang(span: float, reach: float, P: float) -> fl.Task:
    frame = fl.girder([span, reach], I=[1, 5], left="fixed", right="free", units=UNITS)
    loads = [fl.JointLoad("C", fy=-P)]
    solution = fl.moment_distribution(frame, loads)
    return fl.Task(
        f"A beam is fixed at A, and rests on a roller at B, {span} m away. AB has $EI$. A much deeper overhang BC, "
        f"with $5EI$, runs on for {reach} m and carries {P} kN at its tip. Find the bending moment at A, in kN·m, "
        "sagging positive.",
        answer=solution.moment("A", "B", 0),
        hint="What moment does it take to rotate the supported end of an overhang?",
        explanation="However deep it is, an overhang has no stiffness at its joint. So BA takes the whole balance of "
        f"{fl.rounded(P * reach)} kN·m, and half carries over: {_moments(solution, 'AB')}. A clockwise moment at a "
        "left end is sagging. The beam sags at a wall, by an amount that depends on neither the span nor the sections.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question(first=[6, 4, 8], second=[3, 5, 10], w=[10, 12, 18], varied={"first": 0.1, "second": 0.25, "w": 0.5})
def nothing_to_distribute(first: float, second: float, w: float) -> fl.Task:
    frame = fl.girder([first, second], I=[1, 3], left="fixed", right="fixed", units=UNITS)
    P = 2 * w * first**2 / (3 * second)
    known = fl.DistributedLoad("A", "B", wy=-w)
    solution = fl.moment_distribution(frame, [known, fl.PointLoad("B", "C", at=second / 2, fy=-P)])
    return fl.Task(
        f"A beam is fixed at A and C, and rests on a roller at B. AB is {first} m, with $EI$ and {w} kN/m. BC is "
        f"{second} m, with $3EI$. What downward load at the middle of BC, in kN, would give end moments that stay the "
        "same whatever the sections of the two spans?",
        answer=P,
        hint="The sections enter the table only through the distribution factors. When do those not matter?",
        explanation="If the unbalanced moment is zero, there is nothing for the factors to share. So $PL/8$ for BC "
        f"must equal $wL^2/12 = {fl.rounded(w * first**2 / 12)}$ kN·m for AB, and $P = {fl.rounded(P)}$ kN. Joint B "
        "then does not rotate, and each span acts as if it were fixed there.",
        sketch=(frame, [known]),
        worked=[solution.plot("moment", "deflection")],
    )
