"""Verification."""

import frameslib as fl

UNITS = ("kN", "m")


@fl.question(push=[30, 20, 40, 50], short=[4, 3, 3.5], long=[6, 5, 7], span=[6, 5, 8])
def a_missing_moment(push: float, short: float, long: float, span: float) -> fl.Task:
    frame, loads = fl.bent(span, [short, long], units=UNITS), [fl.JointLoad("B", fx=push)]
    solution = fl.slope_deflection(frame, loads)
    M_AB, M_BA, M_CD, M_DC = (solution.end_moment(near, far) for near, far in ("AB", "BA", "CD", "DC"))
    shear = -(M_CD + M_DC) / long
    return fl.Task(
        f"A bent of span {span} m has fixed feet. Its left leg AB is {short} m high and its right leg DC is {long} m, "
        f"and {push} kN pushes B to the right. A report gives the end moments $M_{{BA}}$ = {fl.rounded(M_BA, '.2f')}, "
        f"$M_{{CD}}$ = {fl.rounded(M_CD, '.2f')} and $M_{{DC}}$ = {fl.rounded(M_DC, '.2f')} kN·m, clockwise positive, "
        "but the fourth is smudged. What must $M_{AB}$ be, in kN·m?",
        answer=M_AB,
        hint="You need no stiffnesses. Find the right leg's shear from its moments. What is left for the other?",
        explanation=f"The right leg's shear is the sum of its end moments over its height: {fl.rounded(shear, '.2f')} "
        f"kN. That leaves {fl.rounded(push - shear, '.2f')} kN for the left leg, whose two end moments must therefore "
        f"add up to {fl.rounded(M_AB + M_BA, '.2f')} kN·m. Take away $M_{{BA}}$, and $M_{{AB}}$ is "
        f"{fl.rounded(M_AB, '.2f')} kN·m.\n\nYou have now used up the check. Had one of the other three been wrong, "
        "your four would still balance.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "reactions")],
    )


@fl.question(push=[24, 12, 18, 30], short=[3, 2.5, 4], long=[6, 5, 4.5], ratio=[2, 1.5, 3])
def a_rigid_girder(push: float, short: float, long: float, ratio: float) -> fl.Task:
    frame = fl.bent(6, [short, long], I_girder=1e8, I_legs=[1, ratio], feet=["fixed", "pinned"], units=UNITS)
    loads = [fl.JointLoad("B", fx=push)]
    solution = fl.slope_deflection(frame, loads)
    moment, left, right = solution.end_moment("A", "B"), 12 / short**3, 3 * ratio / long**3
    return fl.Task(
        "To test a program, you give it a bent of span 6 m with an almost rigid girder, and members that do not "
        f"stretch. The left leg AB is {short} m high, with a fixed foot. The right leg DC is {long} m high, with a "
        f"pinned foot, and its $I$ is {ratio} times that of AB. A force of {push} kN pushes B to the right. What end "
        "moment $M_{AB}$ should the program report, in kN·m, clockwise positive?",
        answer=moment,
        hint="The legs sway equally, and their tops cannot turn. A pinned foot makes a leg four times as easy to sway.",
        explanation=f"With $EI$ for the left leg, its stiffness against sway is $12EI/h^3$, or {fl.rounded(left)} "
        f"$EI$. The right leg has 3 in place of 12, and its own section and height, giving {fl.rounded(right)} $EI$. "
        f"So the left leg takes {fl.rounded(left / (left + right), '.1%')} of the push, or "
        f"{fl.rounded(push * left / (left + right), '.2f')} kN. It bends about its mid-height, and its end moments are "
        f"anticlockwise: {fl.rounded(moment, '.2f')} kN·m.\n\nA program that passes this test has the legs and the "
        "feet right. You have learnt nothing about its girder.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question(push=[10, 8, 12, 20], couple=[30, 15, 25, 40], height=[4, 3, 5], span=[6, 5, 8])
def a_reciprocal_sway(push: float, couple: float, height: float, span: float) -> fl.Task:
    frame = fl.bent(span, height, E=10_000, feet=["fixed", "pinned"], units=UNITS)
    pushed = fl.slope_deflection(frame, [fl.JointLoad("B", fx=push)])
    loads = [fl.JointLoad("D", moment=couple)]
    turned = fl.slope_deflection(frame, loads)
    turn, sway = pushed.displacement("D").rotation, 1000 * turned.displacement("B").dx
    return fl.Task(
        f"A bent {span} m wide and {height} m high is fixed at A and pinned at D. A program finds that {push} kN, "
        f"pushing B to the right, turns the pinned foot clockwise by {fl.rounded(turn)} radian. You remove the push, "
        f"and apply a clockwise couple of {couple} kN·m at D. How far should B move, in mm, positive to the right?",
        answer=sway,
        hint="Let each load ride on the movement that the other causes. You do not need the sections.",
        explanation="By the reciprocal theorem, the push times the sway from the couple equals the couple times the "
        f"turn from the push. That is {couple} × {fl.rounded(turn)} = {fl.rounded(couple * turn)} kN·m. Divide by "
        f"{push} kN, and the sway is {fl.rounded(sway, '.3g')} mm.\n\nThe pictures show the two cases, solved "
        "separately with $EI$ = 10,000 kN·m².",
        sketch=(frame, loads),
        worked=[pushed.plot("loads", "deflection"), turned.plot("loads", "deflection")],
    )


@fl.question(span=[6, 5, 8], w=[12, 10, 15, 20], EI=[9000, 6000, 12_000], divisor=[10, 12, 16])
def a_hidden_kink(span: float, w: float, EI: float, divisor: float) -> fl.Task:
    claimed = round(w * span**2 / divisor, 1)
    load = fl.DistributedLoad("A", "B", wy=-w)
    half = fl.slope_deflection(fl.girder(span, E=EI, units=UNITS), [load, fl.JointLoad("B", moment=claimed)])
    kink = -2000 * half.displacement("B").rotation
    frame, loads = fl.girder([span, span], E=EI, units=UNITS), [load, fl.DistributedLoad("B", "C", wy=-w)]
    return fl.Task(
        f"A girder is continuous over two spans of {span} m, on simple supports. It has $EI$ = {EI:,} kN·m² and "
        f"carries {w} kN/m throughout. A colleague finds a hogging moment of {claimed} kN·m over B, and shows that the "
        "reactions which go with it balance the load exactly. If that moment were right, through what angle would the "
        "girder be kinked at B? Give its size in thousandths of a radian.",
        answer=kink,
        hint="Treat each span as simply supported, under its load and the claimed moment. Find the slope at B.",
        explanation="The load turns the end of a simple span by $wL^3/24EI$, or "
        f"{fl.rounded(w * span**3 / 24 / EI * 1000, '.3f')} thousandths. The moment turns it back by $ML/3EI$, or "
        f"{fl.rounded(claimed * span / 3 / EI * 1000, '.3f')}. The other span is a mirror image, so the kink is twice "
        f"the difference: {fl.rounded(kink, '.3g')} thousandths.\n\nAny moment at B passes a check of equilibrium. "
        f"Only $wL^2/8$, or {fl.rounded(w * span**2 / 8)} kN·m, leaves the girder unbroken, as drawn here.",
        sketch=(frame, loads),
        worked=[fl.slope_deflection(frame, loads).plot("moment", "deflection")],
    )


@fl.question(height=[1.5, 1, 2], span=[8, 6, 10], depth=[0.6, 0.5, 0.8], w=[20, 10, 30])
def a_girder_that_shortens(height: float, span: float, depth: float, w: float) -> fl.Task:
    loads = [fl.DistributedLoad("B", "C", wy=-w)]
    frame = fl.bent(span, height, feet="pinned", units=UNITS)
    classical = fl.slope_deflection(frame, loads).reaction("A").fx
    real = fl.stiffness(fl.bent(span, height, A=12 / depth**2, feet="pinned", units=UNITS), loads).reaction("A").fx
    bending, shortening = 2 * height**3 / 3 + height**2 * span, span * depth**2 / 12
    percent = 100 * (1 - real / classical)
    return fl.Task(
        f"A portal on pinned feet is {span} m wide and {height} m high, with {w} kN/m on its girder. All its members "
        f"have the same solid rectangular section, {depth} m deep. A handbook gives the thrust at the feet as "
        f"{fl.rounded(classical, '.1f')} kN. A program with axial strain, but no shear strain, gives less. By what "
        "percentage of the handbook's value should it be less?",
        answer=percent,
        hint="Put one foot on a roller. A unit thrust closes the gap by bending the members, and now by shortening "
        "one of them too. For a rectangle, $I/A = d^2/12$.",
        explanation="The load spreads the feet by the same amount in both models. A unit thrust closes them by "
        f"$(2h^3/3 + h^2L)/EI$ through bending, which is {fl.rounded(bending)} over $EI$. The girder's shortening adds "
        f"$L/EA$, which is {fl.rounded(shortening)} over $EI$. The thrust falls by the second of these over their sum: "
        f"{fl.rounded(percent, '.3g')} per cent. The legs shorten equally, which changes nothing.\n\nEven in so squat "
        "a frame the effect is small. If the program were 10 per cent out, axial strain would be no excuse.",
        sketch=(frame, loads),
        worked=[fl.table(["model", "thrust, kN"], [("bending alone", classical), ("with axial strain", real)])],
    )


@fl.question(push=[10, 8, 12, 15], weight=[400, 300, 500], height=[4, 3.5, 4.5], EI=[10_000, 12_000, 15_000])
def a_leaning_storey(push: float, weight: float, height: float, EI: float) -> fl.Task:
    frame = fl.bent(6, height, E=EI, I_girder=2, feet="pinned", units=UNITS)
    loads = [fl.JointLoad("B", fx=push, fy=-weight), fl.JointLoad("C", fy=-weight)]
    solution = fl.slope_deflection(frame, loads, second_order=True)
    sway, total = solution.displacement("B").dx, -solution.end_moment("B", "A") - solution.end_moment("C", "D")
    return fl.Task(
        f"A portal on pinned feet is 6 m wide and {height} m high. Each column carries {weight} kN at its top, and "
        f"{push} kN pushes B to the right. A second-order program reports a sway of {fl.rounded(1000 * sway, '.1f')} "
        "mm. If it is right, what do the moments at the tops of the two columns add up to? Give the size, in kN·m.",
        answer=total,
        hint="Take moments about the foot of each column, in its swayed position, and add the two equations.",
        explanation=f"The shears in the columns add up to the push, and give $Sh$ = {fl.rounded(push * height)} kN·m. "
        f"The compressions add up to {2 * weight} kN, however they are shared, and each has the sway for a lever arm. "
        f"That adds {fl.rounded(2 * weight * sway, '.3g')} kN·m, for a total of {fl.rounded(total, '.3g')} kN·m.\n\nSo "
        "a right answer seems to fail the ordinary check of equilibrium, by "
        f"{fl.rounded(total / (push * height) - 1, '.0%')}. A second-order answer that passed it would have James's "
        "mistake in it.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question(span=[6, 5, 10], drop=[30, 15, 24, 60], height=[4, 3, 5], EI=[20_000, 10_000, 40_000])
def a_tilted_portal(span: float, drop: float, height: float, EI: float) -> fl.Task:
    frame, tilt = fl.bent(span, height, E=EI, units=UNITS), drop / 1000 / span
    parts = {
        "D drops": fl.Settlement("D", dy=-drop / 1000),
        "D turns": fl.Settlement("D", rotation=tilt),
        "A turns": fl.Settlement("A", rotation=tilt),
    }
    each = {name: fl.slope_deflection(frame, [part]).end_moment("A", "B") for name, part in parts.items()}
    together = fl.slope_deflection(frame, list(parts.values()))
    return fl.Task(
        f"A portal on fixed feet is {span} m wide and {height} m high, with $EI$ = {EI:,} kN·m² throughout. Its right "
        f"foot D drops by {drop} mm, and both feet turn clockwise by {fl.rounded(tilt)} radian. There is no load. Find "
        "the end moment $M_{AB}$ at the left foot, in kN·m, clockwise positive.",
        answer=round(together.end_moment("A", "B"), 9) + 0.0,
        scale=abs(each["A turns"]),
        hint="Before you write an equation, compare the turn of the feet with the slope of the line that joins them.",
        explanation=f"It is zero. The line between the feet tilts clockwise by {drop} mm in {span} m, which is "
        f"{fl.rounded(tilt)} radian, and both feet turn with it. The whole portal has tipped as a rigid body, and "
        "nothing bends. The table shows the three effects that cancel.\n\nThis is a limiting case for any formula for "
        "settlement. Forget the turn of one foot, as in Wilson's §75, and a moment appears from nowhere: leaving out "
        f"that of A gives {fl.rounded(-each['A turns'], '.1f')} kN·m.",
        sketch=(frame, [fl.Settlement("D", dy=-drop / 1000, rotation=tilt), parts["A turns"]]),
        worked=[
            fl.table(
                ["cause", "moment at A, kN·m"],
                [(name, float(fl.rounded(value, ".2f"))) for name, value in each.items()],
            )
        ],
    )
