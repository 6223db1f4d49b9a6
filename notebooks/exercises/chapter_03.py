"""Bents."""

import frameslib as fl

UNITS = ("kN", "m")


def _bent(span: float, height: float, girder_I: float = 1, feet: str = "fixed", E: float = 1) -> fl.Frame:
    return fl.bent(span, height, E=E, I_girder=girder_I, feet=feet, names="DABC", units=UNITS)


@fl.question(span=[6, 8, 9, 12], height=[4, 3, 5, 6], w=[10, 8, 12, 15, 20])
def the_spread_of_a_pinned_bent(span: float, height: float, w: float) -> fl.Task:
    frame, loads = _bent(span, height, feet="pinned"), [fl.DistributedLoad("A", "B", wy=-w)]
    solution = fl.slope_deflection(frame, loads)
    push = solution.reaction("D").fx
    return fl.Task(
        f"A bent of span {span} m and height {height} m has pinned feet, and one section throughout. It carries {w} "
        "kN/m on its girder. Find the horizontal reaction at the left foot D, in kN, positive to the right.",
        answer=push,
        hint="Find the stiffness ratio, and take the corner moment from the table for pinned feet. Then take moments "
        "about the top of a leg.",
        explanation=f"With one section, $n = h/L = {fl.rounded(height / span)}$. The corner moment is $wL^2/(4(2n + "
        f"3)) = {fl.rounded(solution.end_moment('A', 'D'))}$ kN·m. Only the horizontal force at the pin can balance "
        f"it, so divide by the height: {fl.rounded(push)} kN. Each foot pushes outward with that force, and the ground "
        "pushes back.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(span=[8, 6, 10, 12], height=[4, 3, 5, 6], girder_I=[3, 2, 4], P=[20, 10, 15, 30])
def a_push_on_a_fixed_bent(span: float, height: float, girder_I: float, P: float) -> fl.Task:
    frame, loads = _bent(span, height, girder_I), [fl.JointLoad("A", fx=P)]
    solution = fl.slope_deflection(frame, loads)
    foot, top = solution.end_moment("D", "A"), solution.end_moment("A", "D")
    return fl.Task(
        f"A bent of span {span} m and height {height} m has fixed feet. The $I$ of its girder is {girder_I} times that "
        f"of a leg. A force of {P} kN pushes its top to the right. Find the end moment $M_{{DA}}$ at the left foot, in "
        "kN·m, clockwise positive.",
        answer=foot,
        hint="Both corners turn alike, so there are two unknowns: that rotation, and the sway. Each leg takes half of "
        "the push.",
        explanation=f"The stiffness ratio is $n = {fl.rounded(girder_I * height / span)}$. Both corners turn by the "
        r"same $\theta$, and either balances when $4\theta - 6\psi + 6n\theta = 0$. That makes the moments at the foot "
        "and the top of a leg stand as $3n + 1$ to $3n$.\n\nThe sway equation says that they add up to $-Ph/2 = "
        f"{fl.rounded(foot + top)}$ kN·m. So the foot takes ${fl.rounded(foot)}$ and the top ${fl.rounded(top)}$. The "
        "foot has the more, because it is the more firmly held.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(span=[6, 4, 5], height=[3, 2, 2.5, 4], roof=[40, 20, 30, 50], side=[10, 5, 15])
def the_corner_of_a_culvert(span: float, height: float, roof: float, side: float) -> fl.Task:
    joints = {"D": (0, 0), "A": (0, height), "B": (span, height), "C": (span, 0)}
    members = [fl.Member(ends[0], ends[1]) for ends in ("DA", "AB", "BC", "CD")]
    frame = fl.Frame(joints, members, {"D": "pinned", "C": "roller"}, units=UNITS)
    loads = [
        fl.DistributedLoad("A", "B", wy=-roof),
        fl.DistributedLoad("D", "C", wy=roof),
        fl.DistributedLoad("D", "A", wx=side),
        fl.DistributedLoad("C", "B", wx=-side),
    ]
    solution = fl.slope_deflection(frame, loads)
    moment = solution.end_moment("A", "B")
    return fl.Task(
        f"A box culvert of one section is {span} m wide and {height} m high. Earth presses inward with {roof} kN/m on "
        f"its roof and on its floor, and with {side} kN/m on each wall. Find the end moment $M_{{AB}}$ at the left end "
        "of the roof, in kN·m, clockwise positive.",
        answer=moment,
        hint="The box is symmetrical both ways, so it does not sway, and the two ends of each member turn equally and "
        "oppositely. One joint equation is enough.",
        explanation="The ends of each member turn equally and oppositely, so its stiffness is $2EI/L$. At A, $M_{AB} = "
        rf"{fl.rounded(2 / span)} EI\theta_A - {fl.rounded(roof * span**2 / 12)}$ and $M_{{AD}} = "
        rf"{fl.rounded(2 / height)} EI\theta_A + {fl.rounded(side * height**2 / 12)}$. These cancel when $EI\theta_A = "
        f"{fl.rounded(solution.displacement('A').rotation)}$ kN·m², and then $M_{{AB}} = {fl.rounded(moment)}$ kN·m. "
        "The corner is stretched on its outside, by a moment that lies between the fixed-end moments of roof and wall.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(span=[10, 8, 12], height=[5, 3, 4, 6], a=[2, 1.5, 2.5], P=[50, 40, 64, 80])
def a_real_prop(span: float, height: float, a: float, P: float) -> fl.Task:
    free = _bent(span, height, 2)
    frame = fl.Frame(free.joints, free.members, {**free.supports, "B": fl.Support(x=True)}, units=UNITS)
    loads = [fl.PointLoad("A", "B", at=a, fy=-P)]
    solution = fl.slope_deflection(frame, loads)
    force = solution.reaction("B").fx
    ends = {ends: fl.rounded(solution.end_moment(ends[0], ends[1])) for ends in ("DA", "AD", "BC", "CB")}
    return fl.Task(
        f"A bent of span {span} m and height {height} m has fixed feet, and its girder has twice the $I$ of a leg. A "
        f"{P} kN hoist hangs {a} m from the left corner A. A prop at the right corner B stops all sway, but lets the "
        "corner turn. Find the force of the prop on the frame, in kN, positive to the right.",
        answer=force,
        hint="With no sway, only the two corners turn. Find the end moments of the legs, and from them the horizontal "
        "force at each foot.",
        explanation=rf"With $\psi = 0$, the two joint equations give $M_{{AD}} = {ends['AD']}$ and $M_{{BC}} = "
        f"{ends['BC']}$ kN·m. Half of each carries over to its foot: $M_{{DA}} = {ends['DA']}$ and $M_{{CB}} = "
        f"{ends['CB']}$. A leg's two moments over its height give the reaction at its foot, "
        f"${fl.rounded(solution.reaction('D').fx)}$ kN at D and ${fl.rounded(solution.reaction('C').fx)}$ kN at C.\n\n"
        f"The prop must supply what is left over, so it pushes to the left with {fl.rounded(-force)} kN. This is the "
        "structure that we solve by mistake when we forget the sway.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(span=[6, 4, 8, 12], height=[4, 3, 5, 6], girder_I=[1.5, 2, 3, 4])
def what_fixed_feet_are_worth(span: float, height: float, girder_I: float) -> fl.Task:
    loads = [fl.JointLoad("A", fx=10)]
    pinned, fixed = (fl.slope_deflection(_bent(span, height, girder_I, feet), loads) for feet in ("pinned", "fixed"))
    loose, firm = (each.displacement("A").dx for each in (pinned, fixed))
    moments = pinned.end_moment("A", "D") / fixed.end_moment("D", "A")
    return fl.Task(
        f"A bent has a span of {span} m and a height of {height} m. The $I$ of its girder is {girder_I} times that of "
        "a leg. A force of 10 kN pushes its top sideways. How many times as far does it sway on pinned feet as on "
        "fixed feet?",
        answer=loose / firm,
        hint="In each case both corners turn alike, and the two end moments of a leg add up to $-Ph/2$. Use the short "
        "form for the pinned legs.",
        explanation=f"Here $n = {fl.rounded(girder_I * height / span)}$. Balance a corner, and give each leg half of "
        "the push. With $I$ for a leg, pinned feet give a sway of $(2n + 1)/(12n)$ times $Ph^3/EI$, and fixed feet "
        f"$(3n + 2)/(12(6n + 1))$ times it. These factors are {fl.rounded(loose / (10 * height**3))} and "
        f"{fl.rounded(firm / (10 * height**3))}, and their ratio is {fl.rounded(loose / firm)}.\n\nThe greatest moment "
        f"is only {fl.rounded(moments, '.3g')} times as large on pins. Fixing the feet does more for stiffness than "
        "for strength.",
        sketch=(pinned.frame, loads),
        worked=[pinned.plot("moment", "deflection"), fixed.plot("moment", "deflection")],
    )


@fl.question
def a_pinned_foot_sinks() -> fl.Task:
    frame, loads = _bent(6, 4, feet="pinned", E=20_000), [fl.Settlement("C", dy=-0.03)]
    solution = fl.slope_deflection(frame, loads)
    spread = fl.slope_deflection(frame, [fl.Settlement("C", dx=0.03)]).end_moment("A", "B")
    return fl.Task(
        "An unloaded bent of span 6 m and height 4 m has pinned feet, and $EI = 20000$ kN·m² throughout. Its right "
        "foot C sinks straight down by 30 mm. Find the end moment $M_{AB}$ at the left end of the girder, in kN·m, "
        "clockwise positive.",
        answer=solution.end_moment("A", "B"),
        hint="Before you write any equation, ask what the bent must do to follow its foot. Has the distance between "
        "the feet changed?",
        explanation="The bent simply tilts about its other foot. Every joint and every chord turns by the same "
        f"{fl.rounded(solution.displacement('A').rotation, '.3g')} radian, so no member bends, and the top moves "
        f"{fl.rounded(1000 * solution.displacement('A').dx, '.3g')} mm to the right.\n\nOnly a change in the distance "
        "between pinned feet strains a bent (the bulletin, §30). Had C slid outward by those 30 mm, the moment would "
        f"have been {fl.rounded(spread, '.3g')} kN·m.",
        sketch=(frame, loads),
        worked=[solution.plot("deflection")],
        scale=abs(spread),
    )


@fl.question(span=[8, 6, 10, 12], height=[4, 3, 5], girder_I=[2, 1.5, 3])
def the_greatest_lean(span: float, height: float, girder_I: float) -> fl.Task:
    frame = _bent(span, height, girder_I)
    lean = fl.influence_line(frame, ["A", "B"], lambda solution: solution.displacement("A").dx)
    place = lean.extremes().at_max
    places = [span * step / 40 for step in range(41)]
    curve = {"sway to the right": [lean(each) for each in places]}
    return fl.Task(
        f"A bent of span {span} m and height {height} m has fixed feet. The $I$ of its girder is {girder_I} times that "
        "of a leg. A hoist is wheeled along the girder. How far from the left corner A, in m, does it make the bent "
        "lean farthest to the right?",
        answer=place,
        hint="Add the two joint equations together. The load then enters only through the sum of the girder's two "
        "fixed-end moments.",
        explanation=r"The sway equation ties $\psi$ to $\theta_A + \theta_B$, and so does the sum of the two joint "
        "equations. So the sway is driven by the sum of the two fixed-end moments. With the hoist $a$ from A and $b$ "
        "from B, that is proportional to $ab(b - a)$, or $a(L - a)(L - 2a)$.\n\nThis is greatest where $6a^2 - 6aL + "
        rf"L^2 = 0$, at $a = L(3 - \sqrt{{3}})/6 = {fl.rounded(place)}$ m. That is "
        f"{fl.rounded(100 * place / span, '.0f')} per cent of the way along, whatever the stiffness ratio.",
        sketch=(frame, []),
        worked=[fl.chart(places, curve, x_label="distance of the hoist from A (m)", y_label="sway per kN, times EI")],
    )
