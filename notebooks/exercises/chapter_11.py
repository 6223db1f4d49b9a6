"""Verification."""

import math

import frameslib as fl

UNITS = ("kN", "m")


@fl.question(
    push=[30, 20, 40, 50],
    short=[4, 3, 3.5],
    long=[6, 5, 7],
    span=[6, 5, 8],
    varied={"push": 1, "short": 0.1, "long": 0.5, "span": 0.5},
)
def a_missing_moment(push: float, short: float, long: float, span: float) -> fl.Task:
    frame, loads = fl.bent(span, [short, long], units=UNITS), [fl.JointLoad("B", fx=push)]
    solution = fl.slope_deflection(frame, loads)
    M_AB, M_BA, M_CD, M_DC = (solution.end_moment(near, far) for near, far in ("AB", "BA", "CD", "DC"))
    shear = -(M_CD + M_DC) / long
    return fl.Task(
        f"A portal frame of span {span} m has fixed bases. Its left column AB is {short} m high and its right column "
        f"DC is {long} m, and {push} kN acts to the right at B. A report gives the end moments $M_{{BA}}$ = "
        f"{fl.rounded(M_BA, '.2f')}, $M_{{CD}}$ = {fl.rounded(M_CD, '.2f')} and $M_{{DC}}$ = {fl.rounded(M_DC, '.2f')} "
        "kN·m, clockwise positive, but the fourth is smudged. What must $M_{AB}$ be, in kN·m?",
        answer=M_AB,
        hint="You need no stiffnesses. Find the right column's shear from its moments. What is left for the other?",
        explanation=f"The right column's shear is $-(M_{{CD}} + M_{{DC}})/h$, or {fl.rounded(shear, '.2f')} kN. That "
        f"leaves {fl.rounded(push - shear, '.2f')} kN for the left column, whose two end moments must therefore "
        f"add up to {fl.rounded(M_AB + M_BA, '.2f')} kN·m. Take away $M_{{BA}}$, and $M_{{AB}}$ is "
        f"{fl.rounded(M_AB, '.2f')} kN·m.\n\nYou have now used up the check. Had one of the other three been wrong, "
        "your four would still balance.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "reactions")],
    )


@fl.question(
    push=[24, 12, 18, 30],
    short=[3, 2.5, 4],
    long=[6, 5, 4.5],
    ratio=[2, 1.5, 3],
    varied={"push": 1, "short": 0.1, "long": 0.25, "ratio": 0.25},
)
def a_rigid_girder(push: float, short: float, long: float, ratio: float) -> fl.Task:
    frame = fl.bent(6, [short, long], I_girder=math.inf, I_legs=[1, ratio], feet=["fixed", "pinned"], units=UNITS)
    loads = [fl.JointLoad("B", fx=push)]
    solution = fl.slope_deflection(frame, loads)
    moment, left, right = solution.end_moment("A", "B"), 12 / short**3, 3 * ratio / long**3
    return fl.Task(
        "To test a program, you give it a portal frame of span 6 m with a rigid beam, and members that do not "
        f"stretch. The left column AB is {short} m high, with a fixed base. The right column DC is {long} m high, with "
        f"a pinned base, and its $I$ is {ratio} times that of AB. A force of {push} kN acts to the right at B. What "
        "end moment $M_{AB}$ should the program report, in kN·m, clockwise positive?",
        answer=moment,
        hint="The columns sway equally, and their tops cannot rotate. A column with one pinned end has $3EI/h^3$.",
        explanation=f"With $EI$ for the left column, its sway stiffness is $12EI/h^3$, or {fl.rounded(left)} $EI$. "
        f"The right column has 3 in place of 12, and its own section and height, giving {fl.rounded(right)} $EI$. "
        f"So the left column takes {fl.rounded(left / (left + right), '.1%')} of the force, or "
        f"{fl.rounded(push * left / (left + right), '.2f')} kN. Its point of inflection is at mid-height, and its end "
        f"moments are anticlockwise: {fl.rounded(moment, '.2f')} kN·m.\n\nThis tests the columns and the bases. It "
        "tells you nothing about how the program bends a beam.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question(
    push=[10, 8, 12, 20],
    couple=[30, 15, 25, 40],
    height=[4, 3, 5],
    span=[6, 5, 8],
    varied={"couple": 1, "height": 0.1, "span": 0.1},
)
def a_reciprocal_sway(push: float, couple: float, height: float, span: float) -> fl.Task:
    frame = fl.bent(span, height, E=10_000, feet=["fixed", "pinned"], units=UNITS)
    pushed = fl.slope_deflection(frame, [fl.JointLoad("B", fx=push)])
    loads = [fl.JointLoad("D", moment=couple)]
    turned = fl.slope_deflection(frame, loads)
    turn, sway = pushed.displacement("D").rotation, 1000 * turned.displacement("B").dx
    return fl.Task(
        f"A portal frame {span} m wide and {height} m high is fixed at A and pinned at D. A program finds that {push} "
        f"kN, acting to the right at B, rotates the pinned base clockwise by {fl.rounded(turn)} radian. You remove the "
        f"force, and apply a clockwise couple of {couple} kN·m at D. How far should B move, in mm, positive to the "
        "right?",
        answer=sway,
        hint="Multiply each load by the displacement that the other causes there. You do not need the sections.",
        explanation="By the reciprocal theorem, the force times the sway from the couple equals the couple times the "
        f"rotation from the force. That is {couple} × {fl.rounded(turn)} = {fl.rounded(couple * turn)} kN·m. Divide by "
        f"{push} kN, and the sway is {fl.rounded(sway, '.3g')} mm.\n\nThe pictures show the two cases, solved "
        "separately with $EI$ = 10,000 kN·m².",
        sketch=(frame, loads),
        worked=[pushed.plot("loads", "deflection"), turned.plot("loads", "deflection")],
    )


@fl.question(
    span=[6, 5, 8],
    w=[12, 10, 15, 20],
    EI=[9000, 6000, 12_000],
    divisor=[10, 12, 16],
    varied={"span": 0.25, "w": 1, "EI": 500, "divisor": 1},
)
def a_hidden_kink(span: float, w: float, EI: float, divisor: float) -> fl.Task:
    claimed = round(w * span**2 / divisor, 1)
    load = fl.DistributedLoad("A", "B", wy=-w)
    half = fl.slope_deflection(fl.girder(span, E=EI, units=UNITS), [load, fl.JointLoad("B", moment=claimed)])
    kink = -2000 * half.displacement("B").rotation
    frame, loads = fl.girder([span, span], E=EI, units=UNITS), [load, fl.DistributedLoad("B", "C", wy=-w)]
    return fl.Task(
        f"A beam is continuous over two spans of {span} m, on simple supports. It has $EI$ = {EI:,} kN·m² and "
        f"carries {w} kN/m throughout. A colleague finds a hogging moment of {claimed} kN·m over B, and shows that the "
        "reactions which go with it balance the load exactly. If that moment were right, through what angle would the "
        "beam be kinked at B? Give its size in thousandths of a radian.",
        answer=kink,
        hint=r"Recover $\theta_B$ from the end moments of AB, less their FEMs. The other span is a mirror image.",
        explanation=f"The FEMs have the size {fl.rounded(w * span**2 / 12)} kN·m. Take them away, and $M^D_{{AB}} = "
        f"{fl.rounded(w * span**2 / 12)}$ and $M^D_{{BA}} = {fl.rounded(claimed - w * span**2 / 12)}$ kN·m. So AB has "
        rf"$\theta_B = (L/6EI)(2M^D_{{BA}} - M^D_{{AB}}) = {fl.rounded(-kink / 2, '.3f')}$ thousandths of a radian. BC "
        f"has the opposite rotation, so the kink is {fl.rounded(kink, '.3g')} thousandths.\n\nAny moment at B passes a "
        f"check of equilibrium. Only $wL^2/8$, or {fl.rounded(w * span**2 / 8)} kN·m, leaves the beam unbroken, as "
        "drawn here.",
        sketch=(frame, loads),
        worked=[fl.slope_deflection(frame, loads).plot("moment", "deflection")],
    )


@fl.question(
    height=[1.5, 1, 2],
    span=[8, 6, 10],
    depth=[0.6, 0.5, 0.8],
    w=[20, 10, 30],
    varied={"height": 0.1, "span": 0.1, "depth": 0.02},
)
def a_girder_that_shortens(height: float, span: float, depth: float, w: float) -> fl.Task:
    loads = [fl.DistributedLoad("B", "C", wy=-w)]
    frame = fl.bent(span, height, feet="pinned", units=UNITS)
    classical = fl.slope_deflection(frame, loads).reaction("A").fx
    real = fl.stiffness(fl.bent(span, height, A=12 / depth**2, feet="pinned", units=UNITS), loads).reaction("A").fx
    bending, shortening = 2 * height**3 / 3 + height**2 * span, span * depth**2 / 12
    percent = 100 * (1 - real / classical)
    return fl.Task(
        f"A portal on pinned bases is {span} m wide and {height} m high, with {w} kN/m on its beam. All its members "
        f"have the same solid rectangular section, {depth} m deep. A handbook gives the thrust at the bases as "
        f"{fl.rounded(classical, '.1f')} kN. A program with axial strain, but no shear strain, gives less. By what "
        "percentage of the handbook's value should it be less?",
        answer=percent,
        hint="Put one base on a roller. A unit thrust moves it by bending the members, and now by shortening the beam "
        "too. For a rectangle of depth $h_s$, $I/A = h_s^2/12$.",
        explanation="The load spreads the bases by the same amount in both models. A unit thrust closes them by "
        f"$(2h^3/3 + h^2L)/EI$ through bending, which is {fl.rounded(bending)} over $EI$. The beam's shortening adds "
        f"$L/EA$, which is {fl.rounded(shortening)} over $EI$. The thrust falls by the second of these over their sum: "
        f"{fl.rounded(percent, '.3g')}%. The columns shorten equally, which changes nothing.\n\nOn pinned "
        "bases the effect is small, even in so squat a frame. On fixed bases it can be many times as great.",
        sketch=(frame, loads),
        worked=[fl.table(["model", "thrust, kN"], [("bending alone", classical), ("with axial strain", real)])],
    )


@fl.question(
    push=[10, 8, 12, 15],
    weight=[400, 300, 500],
    height=[4, 3.5, 4.5],
    EI=[10_000, 12_000, 15_000],
    varied={"push": 1, "weight": 10, "height": 0.1, "EI": 500},
)
def a_leaning_storey(push: float, weight: float, height: float, EI: float) -> fl.Task:
    frame = fl.bent(6, height, E=EI, I_girder=2, feet="pinned", units=UNITS)
    loads = [fl.JointLoad("B", fx=push, fy=-weight), fl.JointLoad("C", fy=-weight)]
    solution = fl.slope_deflection(frame, loads, second_order=True)
    sway, total = solution.displacement("B").dx, -solution.end_moment("B", "A") - solution.end_moment("C", "D")
    return fl.Task(
        f"A portal on pinned bases is 6 m wide and {height} m high. Each column carries {weight} kN at its top, and "
        f"{push} kN acts to the right at B. A second-order program reports a sway of {fl.rounded(1000 * sway, '.1f')} "
        "mm. If it is right, what do the moments at the tops of the two columns add up to? Give the size, in kN·m.",
        answer=total,
        hint="Take moments about the base of each column, in its swayed position, and add the two equations.",
        explanation=f"The column shears add up to the sideways force, and give $V_s h$ = {fl.rounded(push * height)} "
        f"kN·m. The compressions add up to {2 * weight} kN, however they are shared, and each has the sway for a lever "
        f"arm. That adds {fl.rounded(2 * weight * sway, '.3g')} kN·m, for a total of {fl.rounded(total, '.3g')} kN·m."
        "\n\nSo a right answer seems to fail the ordinary check of the storey, by "
        f"{fl.rounded(total / (push * height) - 1, '.0%')}. A second-order answer that passed it would have James's "
        "mistake in it.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question(
    span=[6, 5, 10],
    drop=[30, 15, 24, 60],
    height=[4, 3, 5],
    EI=[20_000, 10_000, 40_000],
    varied={"height": 0.25, "EI": 1000},
)
def a_tilted_portal(span: float, drop: float, height: float, EI: float) -> fl.Task:
    frame, tilt = fl.bent(span, height, E=EI, units=UNITS), drop / 1000 / span
    parts = {
        "D settles": fl.Settlement("D", dy=-drop / 1000),
        "D rotates": fl.Settlement("D", rotation=tilt),
        "A rotates": fl.Settlement("A", rotation=tilt),
    }
    each = {name: fl.slope_deflection(frame, [part]).end_moment("A", "B") for name, part in parts.items()}
    together = fl.slope_deflection(frame, list(parts.values()))
    return fl.Task(
        f"A portal on fixed bases is {span} m wide and {height} m high, with $EI$ = {EI:,} kN·m² throughout. Its right "
        f"base D settles by {drop} mm, and both bases rotate clockwise by {fl.rounded(tilt)} radian. There is no load. "
        "Find the end moment $M_{AB}$ at the left base, in kN·m, clockwise positive.",
        answer=round(together.end_moment("A", "B"), 9) + 0.0,
        scale=abs(each["A rotates"]),
        hint="Before you write an equation, compare the bases' rotation with the slope of the line that joins them.",
        explanation=f"It is zero. The line between the bases tilts clockwise by {drop} mm in {span} m, which is "
        f"{fl.rounded(tilt)} radian, and both bases rotate with it. The whole portal has tipped as a rigid body, and "
        "nothing bends. The table shows the three effects that cancel.\n\nThis is a limiting case for any formula for "
        "settlement. Get the rotation of one base wrong, and a moment appears from nowhere: leaving out that of A "
        f"gives {fl.rounded(-each['A rotates'], '.1f')} kN·m.",
        sketch=(frame, [fl.Settlement("D", dy=-drop / 1000, rotation=tilt), parts["A rotates"]]),
        worked=[
            fl.table(
                ["cause", "moment at A, kN·m"],
                [(name, float(fl.rounded(value, ".2f"))) for name, value in each.items()],
            )
        ],
    )


@fl.question(w=[6, 4, 9], height=[4, 5, 6], EI=[16_000, 12_000, 20_000], varied={"w": 0.5, "height": 0.1, "EI": 100})
def the_sway_from_a_printout(w: float, height: float, EI: float) -> fl.Task:
    frame, loads = fl.bent(6, height, E=EI, I_girder=2, units=UNITS), [fl.DistributedLoad("A", "B", wx=w)]
    solution = fl.slope_deflection(frame, loads)
    M_AB, M_BA, fem = solution.end_moment("A", "B"), solution.end_moment("B", "A"), w * height**2 / 12
    sway = 1000 * solution.displacement("B").dx
    return fl.Task(
        f"The column AB of a portal frame is {height} m high, has $EI$ = {EI:,} kN·m², and is fixed at its base A. "
        f"Wind of {w} kN/m acts on it to the right. A program prints its end moments, anticlockwise positive, as "
        f"{fl.rounded(-M_AB, '.2f')} kN·m at A and {fl.rounded(-M_BA, '.2f')} kN·m at B. What sway should the program "
        "report, in mm?",
        answer=sway,
        hint=r"Change the signs, and take away the FEMs. At A the rotation is zero, which leaves only $\psi$.",
        explanation=f"Clockwise, $M_{{AB}} = {fl.rounded(M_AB, '.2f')}$ and $M_{{BA}} = {fl.rounded(M_BA, '.2f')}$ "
        f"kN·m. The FEMs are {fl.rounded(-fem)} at A and {fl.rounded(fem)} at B, so $M^D_{{AB}} = "
        f"{fl.rounded(M_AB + fem, '.2f')}$ and $M^D_{{BA}} = {fl.rounded(M_BA - fem, '.2f')}$. With $\\theta_A = 0$, "
        rf"$\psi = -(h/6EI)(2M^D_{{AB}} - M^D_{{BA}})$, and the sway $\psi h$ is {fl.rounded(sway, '.3g')} mm.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question(P=[32, 16, 24, 40], w=[20, 24, 30], ratio=[3, 2, 4], varied={"P": 1, "w": 0.5, "ratio": 0.1})
def a_beam_to_mark(P: float, w: float, ratio: float) -> fl.Task:
    loads = [fl.PointLoad("A", "B", at=2, fy=-P), fl.DistributedLoad("B", "C", wy=-w)]
    frame = fl.girder([4, 6], I=[1, ratio], left="fixed", units=UNITS)
    solution, claimed = fl.slope_deflection(frame, loads), fl.slope_deflection(fl.girder([4, 6], left="fixed"), loads)
    M_AB, M_BA = claimed.end_moment("A", "B"), claimed.end_moment("B", "A")
    rotation, moment = claimed.displacement("B").rotation, solution.moment("B", "C", 0)
    return fl.Task(
        f"A beam is fixed at A and rests on rollers at B and C. AB is 4 m, with $EI$ and {P} kN at midspan. BC is 6 m, "
        f"with ${ratio}EI$ and {w} kN/m. A classmate has $M_{{AB}} = {fl.rounded(M_AB, '.1f')}$, $M_{{BA}} = "
        f"{fl.rounded(M_BA, '.1f')}$ and $M_{{BC}} = {fl.rounded(-M_BA, '.1f')}$ kN·m. Test this answer for "
        "equilibrium and compatibility, and say what the slip was. Then analyse the beam, and draw the shear and "
        "moment diagrams. As your check, enter the right bending moment over B, in kN·m, with sagging positive.",
        answer=moment,
        hint=r"Recover $\theta_A$ and $\theta_B$ from AB, and $\theta_B$ from BC. Look at the ratio of the two at B.",
        explanation=rf"Joint B balances, and AB gives $\theta_A = 0$. But AB gives $EI\theta_B = "
        f"{fl.rounded(rotation, '.1f')}$, while BC gives {fl.rounded(rotation / ratio, '.1f')} kN·m². The ratio is "
        f"{ratio}, so the classmate took $EI$ for both spans. The right moment over B is {fl.rounded(moment)} kN·m.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    P=[18, 12, 24, 36],
    w=[15, 10, 25],
    height=[4, 3, 5],
    ratio=[2, 3, 1.5],
    varied={"P": 1, "w": 1, "height": 0.5, "ratio": 0.25},
)
def a_portal_to_mark(P: float, w: float, height: float, ratio: float) -> fl.Task:
    frame, gravity = fl.bent(6, height, I_girder=ratio, units=UNITS), fl.DistributedLoad("B", "C", wy=-w)
    loads = [gravity, fl.JointLoad("B", fx=P)]
    solution, claimed = fl.slope_deflection(frame, loads), fl.solve(frame, [gravity, fl.JointLoad("B", fx=2 * P)])
    listed = ", ".join(
        f"$M_{{{end}}} = {fl.rounded(claimed.end_moment(*end), '.1f')}$" for end in ("AB", "BA", "BC", "CB", "CD", "DC")
    )
    moment = solution.end_moment("D", "C")
    return fl.Task(
        f"A portal on fixed bases is 6 m wide and {height} m high. The columns have $EI$, and the beam has "
        f"${ratio}EI$. It carries {w} kN/m on the beam, and {P} kN to the right at B. A classmate has {listed} kN·m. "
        "Test the joints, the storey and compatibility, and say which equation was wrong. Then analyse the frame, and "
        "draw the moment diagram. As your check, enter the right $M_{DC}$, in kN·m, clockwise positive.",
        answer=moment,
        hint="Add the two column shears. If the moments are compatible, they are the right answer for some other load.",
        explanation="The joints balance, and the members agree about the rotations and the sway. But the column shears "
        f"add up to {2 * P:g} kN, where the load is {P} kN. So only the shear equation was wrong: it gave the columns "
        f"twice the load. With that mended, $M_{{DC}} = {fl.rounded(moment)}$ kN·m.",
        sketch=(frame, loads),
        worked=[solution],
    )
