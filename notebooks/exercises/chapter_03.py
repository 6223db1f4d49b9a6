"""Bents (portal frames)."""

import frameslib as fl

UNITS = ("kN", "m")


def _portal(span: float, height: float, beam_I: float = 1, bases: str = "fixed", E: float = 1) -> fl.Frame:
    return fl.bent(span, height, E=E, I_girder=beam_I, feet=bases, units=UNITS)


@fl.question(
    span=[6, 8, 9, 12], height=[4, 3, 5, 6], w=[10, 8, 12, 15, 20], varied={"span": 0.25, "height": 0.1, "w": 1}
)
def the_spread_of_a_pinned_bent(span: float, height: float, w: float) -> fl.Task:
    frame, loads = _portal(span, height, bases="pinned"), [fl.DistributedLoad("B", "C", wy=-w)]
    solution = fl.slope_deflection(frame, loads)
    thrust = solution.reaction("A").fx
    return fl.Task(
        f"A portal frame of span {span} m and height {height} m has pinned bases and constant $EI$. It carries {w} "
        "kN/m on its beam. Find the horizontal reaction $H_A$ at the left base, in kN, positive to the right.",
        answer=thrust,
        hint="The frame and its load are symmetrical, so one joint equation gives the corner moment. Then take moments "
        "about the top of a column.",
        explanation=f"With constant $EI$, $k = h/L = {fl.rounded(height / span)}$. The corner moment is $M_{{BA}} = "
        f"wL^2/(4(2k + 3)) = {fl.rounded(solution.end_moment('B', 'A'))}$ kN·m. Moments about B for the column give "
        f"$H_A = M_{{BA}}/h = {fl.rounded(thrust)}$ kN. The bases try to spread, and the ground holds each one in.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    span=[8, 6, 10, 12],
    height=[4, 3, 5, 6],
    girder_I=[3, 2, 4],
    P=[20, 10, 15, 30],
    varied={"span": 0.5, "height": 0.5, "girder_I": 0.25, "P": 1},
)
def a_push_on_a_fixed_bent(span: float, height: float, girder_I: float, P: float) -> fl.Task:
    frame, loads = _portal(span, height, girder_I), [fl.JointLoad("B", fx=P)]
    solution = fl.slope_deflection(frame, loads)
    base, top = solution.end_moment("A", "B"), solution.end_moment("B", "A")
    return fl.Task(
        f"A portal frame of span {span} m and height {height} m has fixed bases. The $I$ of its beam is {girder_I} "
        f"times that of a column. A force of {P} kN acts to the right at B. Find the end moment $M_{{AB}}$ at the left "
        "base, in kN·m, clockwise positive.",
        answer=base,
        hint="The deformation is antisymmetrical, so there are two unknowns: the rotation of a corner, and the sway. "
        "Each column takes half of the force.",
        explanation=f"The stiffness ratio is $k = {fl.rounded(girder_I * height / span)}$. Both corners rotate by the "
        r"same $\theta$, and either is in equilibrium when $4\theta - 6\psi + 6k\theta = 0$. That puts the moments at "
        "the base and the top of a column in the ratio of $3k + 1$ to $3k$.\n\nThe shear equation says that they add "
        f"up to $-Ph/2 = {fl.rounded(base + top)}$ kN·m. So $M_{{AB}} = {fl.rounded(base)}$ and $M_{{BA}} = "
        f"{fl.rounded(top)}$ kN·m. The base has the greater moment, because it is the more firmly held.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    span=[6, 4, 5],
    height=[3, 2, 2.5, 4],
    roof=[40, 20, 30, 50],
    side=[10, 5, 15],
    varied={"span": 0.25, "height": 0.5, "roof": 1, "side": 1},
)
def the_corner_of_a_culvert(span: float, height: float, roof: float, side: float) -> fl.Task:
    joints = {"A": (0, 0), "B": (0, height), "C": (span, height), "D": (span, 0)}
    members = [fl.Member(ends[0], ends[1]) for ends in ("AB", "BC", "CD", "DA")]
    frame = fl.Frame(joints, members, {"A": "pinned", "D": "roller"}, units=UNITS)
    loads = [
        fl.DistributedLoad("B", "C", wy=-roof),
        fl.DistributedLoad("A", "D", wy=roof),
        fl.DistributedLoad("A", "B", wx=side),
        fl.DistributedLoad("D", "C", wx=-side),
    ]
    solution = fl.slope_deflection(frame, loads)
    moment = solution.end_moment("B", "C")
    return fl.Task(
        f"A box culvert of constant $EI$ is {span} m wide and {height} m high. Earth presses inward with {roof} kN/m "
        f"on its roof and on its floor, and with {side} kN/m on each wall. Find the end moment $M_{{BC}}$ at the left "
        "end of the roof, in kN·m, clockwise positive.",
        answer=moment,
        hint="The box is symmetrical both ways, so it does not sway, and the two ends of each member rotate equally "
        "and oppositely. One joint equation is enough.",
        explanation="The ends of each member rotate equally and oppositely, so its stiffness is $2EI/L$. At B, "
        rf"$M_{{BC}} = {fl.rounded(2 / span)} EI\theta_B - {fl.rounded(roof * span**2 / 12)}$ and $M_{{BA}} = "
        rf"{fl.rounded(2 / height)} EI\theta_B + {fl.rounded(side * height**2 / 12)}$. These cancel when $EI\theta_B = "
        f"{fl.rounded(solution.displacement('B').rotation)}$ kN·m², and then $M_{{BC}} = {fl.rounded(moment)}$ kN·m. "
        "The corner is in tension on its outside. The size of its moment lies between the FEMs of the roof and the "
        "wall.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    span=[10, 8, 12],
    height=[5, 3, 4, 6],
    a=[2, 1.5, 2.5],
    P=[50, 40, 64, 80],
    varied={"span": 0.5, "height": 0.5, "a": 0.25, "P": 1},
)
def a_real_prop(span: float, height: float, a: float, P: float) -> fl.Task:
    free = _portal(span, height, 2)
    frame = fl.Frame(free.joints, free.members, {**free.supports, "C": fl.Support(x=True)}, units=UNITS)
    loads = [fl.PointLoad("B", "C", at=a, fy=-P)]
    solution = fl.slope_deflection(frame, loads)
    force = solution.reaction("C").fx
    ends = {ends: fl.rounded(solution.end_moment(ends[0], ends[1])) for ends in ("AB", "BA", "CD", "DC")}
    return fl.Task(
        f"A portal frame of span {span} m and height {height} m has fixed bases, and its beam has twice the $I$ of a "
        f"column. A {P} kN hoist hangs {a} m from the left corner B. A prop at the right corner C prevents sidesway, "
        "but lets the corner rotate. Find the force of the prop on the frame, in kN, positive to the right.",
        answer=force,
        hint="With no sidesway, the unknowns are the rotations of the two corners. Find the end moments of the "
        "columns, and from them the horizontal reaction at each base.",
        explanation=rf"With $\psi = 0$, the two joint equations give $M_{{BA}} = {ends['BA']}$ and $M_{{CD}} = "
        f"{ends['CD']}$ kN·m. Each base has half the moment at its top: $M_{{AB}} = {ends['AB']}$ and $M_{{DC}} = "
        f"{ends['DC']}$. The sum of a column's end moments, over its height, is the reaction at its base: $H_A = "
        f"{fl.rounded(solution.reaction('A').fx)}$ kN and $H_D = {fl.rounded(solution.reaction('D').fx)}$ kN.\n\n"
        f"The prop must balance what is left over, so it acts to the left with {fl.rounded(-force)} kN. This is the "
        "structure that we solve by mistake when we forget the sidesway.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    span=[6, 4, 8, 12],
    height=[4, 3, 5, 6],
    girder_I=[1.5, 2, 3, 4],
    varied={"span": range(10, 25), "height": 0.1, "girder_I": [n / 10 for n in range(5, 16)]},
)
def what_fixed_feet_are_worth(span: float, height: float, girder_I: float) -> fl.Task:
    loads = [fl.JointLoad("B", fx=10)]
    pinned, fixed = (fl.slope_deflection(_portal(span, height, girder_I, kind), loads) for kind in ("pinned", "fixed"))
    loose, firm = (each.displacement("B").dx for each in (pinned, fixed))
    moments = pinned.end_moment("B", "A") / fixed.end_moment("A", "B")
    return fl.Task(
        f"A portal frame has a span of {span} m and a height of {height} m. The $I$ of its beam is {girder_I} times "
        "that of a column. A horizontal force of 10 kN acts at B. How many times as far does the frame sway on pinned "
        "bases as on fixed bases?",
        answer=loose / firm,
        hint="In each case both corners rotate alike, and the two end moments of a column add up to $-Ph/2$. Use the "
        "modified slope-deflection equation for the pinned columns.",
        explanation=f"Here $k = {fl.rounded(girder_I * height / span)}$. Write the joint equation at B, and give each "
        "column half of the force. With $I$ for a column, pinned bases give a sway of $(2k + 1)/(12k)$ times "
        "$Ph^3/EI$, and fixed bases $(3k + 2)/(12(6k + 1))$ times it. These factors are "
        f"{fl.rounded(loose / (10 * height**3))} and {fl.rounded(firm / (10 * height**3))}, and their ratio is "
        f"{fl.rounded(loose / firm)}.\n\nThe greatest moment is only {fl.rounded(moments, '.3g')} times as large on "
        "pins. Fixing the bases reduces the sway by more than it reduces the moments.",
        sketch=(pinned.frame, loads),
        worked=[pinned.plot("moment", "deflection"), fixed.plot("moment", "deflection")],
    )


@fl.question
def a_pinned_foot_sinks() -> fl.Task:
    frame, loads = _portal(6, 4, bases="pinned", E=20_000), [fl.Settlement("D", dy=-0.03)]
    solution = fl.slope_deflection(frame, loads)
    spread = fl.slope_deflection(frame, [fl.Settlement("D", dx=0.03)]).end_moment("B", "C")
    return fl.Task(
        "An unloaded portal frame of span 6 m and height 4 m has pinned bases, and $EI = 20000$ kN·m² throughout. Its "
        "right base D sinks straight down by 30 mm. Find the end moment $M_{BC}$ at the left end of the beam, in kN·m, "
        "clockwise positive.",
        answer=solution.end_moment("B", "C"),
        hint="Before you write any equation, ask what the frame must do to follow its base. Has the distance between "
        "the bases changed?",
        explanation="The frame simply tilts about A. Every joint and every chord rotates by the same "
        f"{fl.rounded(solution.displacement('B').rotation, '.3g')} radian, so no member bends, and the beam moves "
        f"{fl.rounded(1000 * solution.displacement('B').dx, '.3g')} mm to the right.\n\nA displacement of pinned bases "
        "strains a portal only if it changes the distance between them. Had D slid outward by those 30 mm, the moment "
        f"would have been {fl.rounded(spread, '.3g')} kN·m.",
        sketch=(frame, loads),
        worked=[solution.plot("deflection")],
        scale=abs(spread),
    )


@fl.question(
    span=[8, 6, 10, 12], height=[4, 3, 5], girder_I=[2, 1.5, 3], varied={"span": [n / 10 for n in range(50, 251)]}
)
def the_greatest_lean(span: float, height: float, girder_I: float) -> fl.Task:
    frame = _portal(span, height, girder_I)
    lean = fl.influence_line(frame, ["B", "C"], lambda solution: solution.displacement("B").dx)
    place = lean.extremes().at_max
    places = [span * step / 40 for step in range(41)]
    curve = {"sway to the right": [lean(each) for each in places]}
    return fl.Task(
        f"A portal frame of span {span} m and height {height} m has fixed bases. The $I$ of its beam is {girder_I} "
        "times that of a column. A hoist is wheeled along the beam. How far from the left corner B, in m, does it make "
        "the frame sway farthest to the right?",
        answer=place,
        hint="Add the two joint equations together, as in Example 3.2. The load then enters only through the sum of "
        "the beam's two fixed-end moments.",
        explanation=r"The shear equation ties $\Delta$ to $\theta_B + \theta_C$, and so does the sum of the two joint "
        "equations. So the sway is proportional to the sum of the two fixed-end moments. With the hoist $a$ from B and "
        "$b$ from C, that is proportional to $ab(b - a)$, or $a(L - a)(L - 2a)$.\n\nThis is greatest where $6a^2 - 6aL "
        rf"+ L^2 = 0$, at $a = L(3 - \sqrt{{3}})/6 = {fl.rounded(place)}$ m. That is "
        f"{fl.rounded(100 * place / span, '.0f')}% of the way along, whatever the stiffness ratio.",
        sketch=(frame, []),
        worked=[fl.chart(places, curve, x_label="distance of the hoist from B (m)", y_label="sway per kN, times EI")],
    )


@fl.question(
    span=[6, 8],
    height=[4, 3, 5],
    w=[20, 24, 30],
    P=[10, 8, 12],
    wind=[6, 3, 9],
    varied={"span": 0.25, "height": 0.5, "w": 1, "P": 1, "wind": 1},
)
def a_frame_without_sidesway(span: float, height: float, w: float, P: float, wind: float) -> fl.Task:
    joints = {"A": (0, height), "B": (4, height), "C": (4 + span, height), "D": (6 + span, height)}
    joints |= {"E": (4, 0), "F": (4 + span, 0)}
    members = [fl.Member(a, b, I=2) for a, b in ("AB", "BC", "CD")] + [fl.Member(a, b) for a, b in ("EB", "FC")]
    frame = fl.Frame(joints, members, {"A": "pinned", "E": "fixed", "F": "fixed"}, units=UNITS)
    loads = [fl.DistributedLoad("B", "C", wy=-w), fl.JointLoad("D", fy=-P), fl.DistributedLoad("F", "C", wx=-wind)]
    solution = fl.slope_deflection(frame, loads)
    return fl.Task(
        f"A beam ABCD, of rigidity $2EI$, is pinned to a wall at A. AB is 4 m, BC is {span} m, and CD is an overhang "
        f"of 2 m. Columns EB and FC, of rigidity $EI$ and height {height} m, have fixed bases. BC carries {w} kN/m, "
        f"the tip D carries {P} kN, and column FC carries {wind} kN/m to the left. Analyse the frame, draw the shear "
        "and bending moment diagrams, and enter $M_{CB}$ as your check, in kN·m, clockwise positive.",
        answer=solution.end_moment("C", "B"),
        hint="The pin at A prevents sidesway. Statics gives the overhang's end moment. The load on the column acts to "
        "the left, so its FEM at the top is negative.",
        explanation=rf"The unknowns are $\theta_B$ and $\theta_C$. By statics $M_{{CD}} = {fl.rounded(-2 * P)}$ kN·m, "
        rf"and for the column $\mathrm{{FEM}}_{{CF}} = {fl.rounded(-wind * height**2 / 12)}$ kN·m. Three end moments "
        rf"add up to zero at each joint. That gives $EI\theta_B = {fl.rounded(solution.displacement('B').rotation)}$ "
        rf"and $EI\theta_C = {fl.rounded(solution.displacement('C').rotation)}$ kN·m².",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    span=[8, 6],
    left=[6, 5],
    right=[4, 3],
    w=[9, 6, 12],
    P=[36, 30, 45],
    varied={"span": 0.5, "left": 0.25, "right": 0.25, "w": 1, "P": 1},
)
def a_load_on_a_column(span: float, left: float, right: float, w: float, P: float) -> fl.Task:
    frame = fl.bent(span, [left, right], I_girder=2, feet=["fixed", "pinned"], units=UNITS)
    loads = [fl.PointLoad("A", "B", at=left - 2, fx=P), fl.DistributedLoad("B", "C", wy=-w)]
    solution = fl.slope_deflection(frame, loads)
    return fl.Task(
        f"A portal frame has a level beam BC of span {span} m and rigidity $2EI$, which carries {w} kN/m. Column AB is "
        f"{left} m high and fixed at A. Column CD is {right} m high and pinned at D. Both have rigidity $EI$. A force "
        f"of {P} kN acts to the right on AB, 2 m below B. Analyse the frame, draw the axial force, shear and bending "
        "moment diagrams, and enter $M_{AB}$ as your check, in kN·m, clockwise positive.",
        answer=solution.end_moment("A", "B"),
        hint="The force on the column appears in the FEMs of AB, in the moments about B that give $H_A$, and in the "
        "sum of the horizontal forces.",
        explanation=f"The free bodies of the columns give $H_A = (M_{{AB}} + M_{{BA}} - {fl.rounded(2 * P)})/{left}$ "
        f"and $H_D = M_{{CD}}/{right}$. The shear equation is ${P} + H_A + H_D = 0$. With the two joint equations it "
        rf"gives $EI\Delta = {fl.rounded(solution.displacement('B').dx)}$ kN·m³.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    span=[6, 8, 5],
    height=[4, 3, 5],
    w=[12, 10, 15],
    P=[10, 8, 15],
    varied={"span": 0.25, "height": 0.25, "w": 0.5, "P": 1},
)
def a_beam_on_a_roller(span: float, height: float, w: float, P: float) -> fl.Task:
    joints = {"A": (0, 0), "B": (0, height), "C": (span, height)}
    frame = fl.Frame(joints, [fl.Member("A", "B"), fl.Member("B", "C")], {"A": "fixed", "C": "roller"}, units=UNITS)
    loads = [fl.JointLoad("B", fx=P), fl.DistributedLoad("B", "C", wy=-w)]
    solution = fl.slope_deflection(frame, loads)
    return fl.Task(
        f"A column AB, {height} m high, is fixed at A and joined rigidly to a beam BC of span {span} m. C rests on a "
        f"roller, and $EI$ is constant. The beam carries {w} kN/m, and {P} kN acts to the right at B. Analyse the "
        "frame, draw the shear and bending moment diagrams, and enter $M_{AB}$ as your check, in kN·m, clockwise "
        "positive.",
        answer=solution.end_moment("A", "B"),
        hint="The roller does not prevent sidesway, and it takes no horizontal force. Use the modified equation for "
        "the beam.",
        explanation=rf"The unknowns are $\theta_B$ and $\Delta$. The column takes the whole horizontal load, so the "
        f"shear equation is $M_{{AB}} + M_{{BA}} = {fl.rounded(-P * height)}$ kN·m. With $M_{{BA}} + M_{{BC}} = 0$ it "
        rf"gives $EI\theta_B = {fl.rounded(solution.displacement('B').rotation)}$ kN·m² and $EI\Delta = "
        f"{fl.rounded(solution.displacement('B').dx)}$ kN·m³.",
        sketch=(frame, loads),
        worked=[solution],
    )
