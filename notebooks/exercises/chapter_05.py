"""Tied frames (least work)."""

import frameslib as fl

UNITS = ("kN", "m")
Joints = dict[str | int, tuple[float, float]]
STEEL = 200e6
"""E, in kN/m²."""


def released(span: float, height: float, EI: float) -> fl.Frame:
    I = EI / STEEL
    return fl.bent(span, height, E=STEEL, I_girder=I, I_legs=I, feet=["pinned", "roller"], units=UNITS)


def with_rod(frame: fl.Frame, EA: float, far: str = "D") -> fl.Frame:
    rod = fl.Tie("A", far, E=STEEL, A=EA / STEEL)
    return fl.Frame(frame.joints, [*frame.members, rod], frame.supports, units=UNITS)


def described(span: float, height: float, EI: float) -> str:
    return (
        f"A portal frame of span {span} m and height {height} m stands on a pin at A and a roller at D. Its beam and "
        f"columns have $EI$ = {EI:,} kN·m². Neglect their axial shortening."
    )


def spread(frame: fl.Frame, load: fl.JointLoad | fl.PointLoad | fl.DistributedLoad) -> float:
    """How far the roller moves outward, in mm."""
    return 1000 * float(fl.solve(frame, [load]).displacement("D").dx)


@fl.question(bays=[2, 3, 4, 5], feet=["fixed", "pinned"], varied={"bays": range(2, 11)})
def counting_redundants(bays: int, feet: str) -> fl.Task:
    bent = fl.bent([6] * bays, 4, feet=feet, units=UNITS)
    frame = with_rod(bent, 40_000, far=max(map(str, bent.supports), key=lambda foot: bent.joints[foot][0]))
    loads = [fl.JointLoad("B", fx=10)]
    solution = fl.least_work(frame, loads)
    degree = solution.degree
    return fl.Task(
        f"A frame has {bays + 1} columns, all joined rigidly to one beam and all with {feet} bases. A tie joins the "
        "two outer bases, and touches nothing between them. What is the degree of indeterminacy?",
        answer=degree.total,
        hint="Count the reactions beyond three. Then look for closed rings, and for the hinges in them.",
        explanation=f"The {bays + 1} bases have {degree.external + 3} reactions, and statics finds three. That leaves "
        f"{degree.external} external redundants. The tie closes a ring that has two hinges, and adds $3 - 2 = 1$ "
        f"internal one, which makes {degree.total}.\n\nYet this tie is idle. Its ends cannot move, so no load can "
        "stretch it, and it carries nothing. A tie is only of use across a gap that wants to open.",
        sketch=(frame, []),
        worked=[solution.working["Degree of indeterminacy"]],
    )


@fl.question(
    span=[10, 8, 9, 12],
    height=[5, 3, 4],
    EI=[50_000, 60_000, 80_000],
    w=[6, 8, 10, 12],
    varied={"span": 0.5, "height": 0.25, "EI": 1000, "w": 1},
)
def the_gap(span: float, height: float, EI: float, w: float) -> fl.Task:
    frame, roof = released(span, height, EI), fl.DistributedLoad("B", "C", wy=-w)
    gap = spread(frame, roof)
    return fl.Task(
        f"{described(span, height, EI)} There is no tie, and the beam carries {w} kN/m. How far does the roller "
        "move? Give the distance in mm, with outward positive.",
        answer=gap,
        hint="Draw $M_0$, and $m_1$ for a unit tension between the bases. In which member are both present?",
        explanation="The columns have no moment. In the beam $M_0$ is a parabola of height $wL^2/8$ = "
        f"{fl.rounded(w * span**2 / 8)} kN·m, and its area is two thirds of that times the span, or "
        f"{fl.rounded(w * span**3 / 12)} kN·m². A unit tension between the bases gives $m_1 = -{height}$ all along "
        f"the beam.\n\nSo $\\delta_{{10}}$ is $-{height}$ times that area over $EI$. It is negative, so the bases "
        f"move against the tension: they spread by {fl.rounded(gap)} mm. A tie would have to close this gap.",
        sketch=(frame, [roof]),
        worked=[fl.solve(frame, [roof]).plot("moment", "deflection")],
    )


@fl.question(
    span=[12, 8, 10],
    height=[4, 3, 5],
    EA=[40_000, 20_000, 60_000],
    weight=[60, 40, 50, 80, 100],
    varied={"span": 0.5, "height": 0.5, "EA": 1000, "weight": range(20, 151)},
)
def a_hanging_load(span: float, height: float, EA: float, weight: float) -> fl.Task:
    bent, load = released(span, height, 60_000), fl.PointLoad("B", "C", at=span / 2, fy=-weight)
    solution = fl.least_work(with_rod(bent, EA), [load])
    pull, gap, bending = solution.tie_force("A", "D"), spread(bent, load), spread(bent, fl.JointLoad("D", fx=1))
    return fl.Task(
        f"{described(span, height, 60_000)} A rod with $EA$ = {EA:,} kN ties the bases, and {weight} kN hangs from the "
        "middle of the beam. Find the force in the rod, in kN, with tension positive.",
        answer=pull,
        hint="Cut the rod and find the gap. How much of it does a unit tension close? Count the rod's stretch.",
        explanation=f"With the rod cut, $M_0$ is a triangle of height {fl.rounded(weight * span / 4)} kN·m and area "
        f"{fl.rounded(weight * span**2 / 8)} kN·m². That area times the frame's height, over $EI$, is a gap of "
        f"{fl.rounded(gap)} mm.\n\nThe flexibility does not depend on the load. Bending gives $(h^2 L + 2h^3/3)/EI$ = "
        f"{fl.rounded(bending)} mm per kN, and the rod adds $L/EA$ = {fl.rounded(1000 * span / EA)}. So $X_1$ is "
        f"{fl.rounded(gap)}/{fl.rounded(gap / pull)} = {fl.rounded(pull)} kN.",
        sketch=(solution.frame, [load]),
        worked=[solution],
    )


@fl.question(
    span=[15, 10, 12],
    height=[3, 4, 5],
    EI=[120_000, 90_000, 150_000],
    degrees=[25, 20, 30, 40],
    varied={"span": 0.5, "height": 0.5, "EI": 1000, "degrees": 1},
)
def a_warm_day(span: float, height: float, EI: float, degrees: float) -> fl.Task:
    bent = released(span, height, EI)
    heat = [fl.Temperature(near, far, expansion=12e-6, change=degrees) for near, far in zip("ABC", "BCD", strict=True)]
    solution = fl.least_work(with_rod(bent, 60_000), heat)
    pull, gap = solution.tie_force("A", "D"), 1000 * fl.solve(bent, heat).displacement("D").dx
    return fl.Task(
        f"{described(span, height, EI)} A rod with $EA$ = "
        f"60,000 kN ties the bases, and is just taut. The frame becomes {degrees} °C warmer, while the rod "
        r"stays cool. With $\alpha_T = 12 \times 10^{-6}$ per °C, find the force in the rod, in kN, with tension "
        "positive.",
        answer=pull,
        hint="Cut the rod and let the frame grow. Does the growth of the columns move the bases apart?",
        explanation="With the rod cut, the frame grows without bending. The columns only lift the beam, and the beam "
        f"spreads the bases by $\\alpha_T\\,\\Delta T\\,L$ = {fl.rounded(gap)} mm.\n\nThe flexibility is "
        "$(h^2 L + 2h^3/3)/EI + L/EA$ "
        f"= {fl.rounded(gap / pull)} mm per kN, so it takes {fl.rounded(pull)} kN to close the gap. A stiffer frame "
        "would need more.",
        sketch=(solution.frame, []),
        worked=[solution.working["Compatibility"], solution.plot("moment", "deflection")],
    )


@fl.question(
    span=[12, 8, 10],
    height=[4, 3, 5],
    EA=[40_000, 30_000, 60_000],
    w=[10, 6, 8, 12],
    varied={"span": 0.5, "height": 0.25, "EA": 1000, "w": 1},
)
def a_turnbuckle(span: float, height: float, EA: float, w: float) -> fl.Task:
    frame, roof = with_rod(released(span, height, 60_000), EA), fl.DistributedLoad("B", "C", wy=-w)

    def shortened(millimetres: float) -> fl.Solution:
        # Taking up a length of the rod has the same effect as cooling it by that much.
        return fl.least_work(frame, [roof, fl.Temperature("A", "D", expansion=1e-3 / span, change=-millimetres)])

    before, after = (shortened(millimetres).displacement("D").dx for millimetres in (0, 1))
    length = before / (before - after)
    solution = shortened(length)
    return fl.Task(
        f"{described(span, height, 60_000)} A rod with $EA$ = {EA:,} kN ties the bases, and the beam carries {w} "
        "kN/m. A turnbuckle, which is a threaded sleeve in the rod, lets you shorten it. By how many mm must you "
        "shorten it to bring the bases back to where they stood before the load came?",
        answer=length,
        hint="If the bases have not moved, the frame cannot tell the rod from a second pin. What is the rod's force "
        "then, and what does that force do to the rod?",
        explanation="The frame then acts as if it stood on two pins, and the tension is the thrust, $wL^2/(4h(2k + "
        f"3))$. With $k = h/L$ = {fl.rounded(height / span)}, that is {fl.rounded(solution.tie_force('A', 'D'))} "
        f"kN.\n\nThis stretches the rod by $X_1L/EA$ = {fl.rounded(length)} mm, and the turnbuckle must take up "
        "just that. Cooling the rod until it had shrunk by the same length would do as well.",
        sketch=(frame, [roof]),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question(size=[30, 24, 36, 40], varied={"size": 0.1})
def a_stubby_frame(size: float) -> fl.Task:
    def leaning(area: float | None) -> fl.Solution:
        joints: Joints = {"A": (0, 0), "B": (size, size), "C": (2 * size, size), "D": (3 * size, 0)}
        members = [fl.Member(near, far, I=1000, A=area) for near, far in zip("ABC", "BCD", strict=True)]
        frame = fl.Frame(joints, members, {"A": "pinned", "D": "pinned"}, units=("lb", "in"))
        return fl.least_work(frame, [fl.PointLoad("B", "C", at=size / 2, fy=-1)], redundants=[("D", "fx")])

    bending, both = leaning(None), leaning(120)
    thrusts = [solution.reaction("A").fx for solution in (bending, both)]
    loss, times = 100 * (1 - thrusts[1] / thrusts[0]), (120 / size) ** 2
    roughly = "nearly" if times % 1 < 0.15 else "about"
    return fl.Task(
        f"Shrink Abe's leaning frame until its height $h$ and its beam are each {size} in, and keep its sections: "
        "$I$ = 1000 in⁴ and $A$ = 120 in². The columns lean at 45° from pinned bases, and a load stands at the middle "
        "of the beam. By what percentage does the work of axial force reduce the thrust that bending alone gives?",
        answer=loss,
        hint="Axial force makes the gap a little smaller and the flexibility a little larger. Find each change as a "
        "fraction, so that you never subtract two numbers that are nearly equal. The thrust is the gap divided by the "
        "flexibility, so the loss is not quite the sum of the two fractions.",
        explanation=r"Let one base slide, under a unit load. Bending opens a gap of $1.096\,h^3/EI$, and gives a "
        f"flexibility of $1.943\\,h^3/EI$. Their ratio is the thrust, {fl.rounded(thrusts[0], '.4f')}.\n\nThe "
        r"shortening of the columns takes $0.707\,h/EA$ from the gap, and that of all members adds $2.414\,h/EA$ to "
        r"the flexibility. As fractions, these are $p = 0.645\,I/Ah^2$ and $q = 1.243\,I/Ah^2$. Here $I/Ah^2$ = "
        f"{fl.rounded(1000 / (120 * size**2), '.3g')}, and the thrust loses $(p + q)/(1 + q)$, or "
        f"{fl.rounded(loss, '.3g')}%.\n\nThat is {roughly} {fl.rounded(times, '.0f')} times the loss "
        "at full size. But Abe's section is 10 by 12 in, so the beam is now a mere block, for which the theory of "
        "bending is itself only rough.",
        sketch=(both.frame, both.loads),
        worked=[fl.table(["thrust for a unit load", "bending alone", "with axial force"], [("", *thrusts)])],
    )


@fl.question(
    span=[12, 8, 10],
    height=[4, 3, 5],
    w=[3, 2, 4, 5],
    EA=[400_000, 100_000, 200_000],
    varied={"span": 0.1, "height": 0.1, "w": 0.2},
)
def a_thicker_rod_in_a_gale(span: float, height: float, w: float, EA: float) -> fl.Task:
    bent, roof = released(span, height, 60_000), fl.DistributedLoad("B", "C", wy=-w)
    opened, closed = spread(bent, roof), -spread(bent, fl.JointLoad("C", fx=-1))
    wind = opened / closed
    return fl.Task(
        f"{described(span, height, 60_000)} The beam carries {w} kN/m. In the hope of keeping it taut in a gale, the "
        f"builder ties the bases with a very thick rod, of $EA$ = {EA:,} kN. Wind acts to the left at C. At what "
        "size of that force, in kN, does the rod go slack?",
        answer=wind,
        hint="At the instant of going slack, what is the force in the rod, and how much has it stretched?",
        explanation="At that instant the rod has no force and no stretch, so its area cannot matter. The frame is the "
        f"primary structure. The roof spreads its bases by {fl.rounded(opened)} mm, and each kN of wind closes them by "
        f"{fl.rounded(closed)} mm. The two cancel at {fl.rounded(wind)} kN, which is $wL^2/(2h(2k + 3))$ with $k = "
        "h/L$.\n\nSo a thick rod holds out no longer than a thin one. Only more weight, a different frame or a "
        "turnbuckle will help.",
        sketch=(with_rod(bent, EA), [roof]),
        worked=[fl.solve(bent, [roof, fl.JointLoad("C", fx=-wind)]).plot("moment", "deflection")],
    )


@fl.question(
    span=[8, 6, 10],
    height=[4, 3, 5],
    w=[15, 12, 18],
    P=[10, 8, 16],
    varied={"span": 0.25, "height": 0.25, "w": 0.5, "P": 1},
)
def roof_and_wind_on_a_tied_portal(span: float, height: float, w: float, P: float) -> fl.Task:
    bent = fl.bent(span, height, E=STEEL, I_girder=200e-6, I_legs=100e-6, feet=["pinned", "roller"], units=UNITS)
    frame, loads = with_rod(bent, 32_000), [fl.DistributedLoad("B", "C", wy=-w), fl.JointLoad("B", fx=P)]
    solution = fl.least_work(frame, loads, redundants=[("A", "D", "tie")])
    tension, gap = solution.tie_force("A", "D"), sum(spread(bent, load) for load in loads)
    return fl.Task(
        f"A portal frame of span {span} m and height {height} m stands on a pin at A and a roller at D, which are "
        "joined by a tie with $EA$ = 32,000 kN. The columns have $EI$ = 20,000 kN·m², and the beam twice that. The "
        f"beam carries {w} kN/m, and {P} kN acts to the right at B. Analyse the frame by least work, draw the "
        "diagrams, and enter the size of the moment at C, in kN·m, as your check.",
        answer=tension * height,
        hint="With the tie cut, the pin takes all of the wind. Halve the beam's integrals, and remember the tie's.",
        explanation=f"Cut the tie. $M_0$ is {fl.rounded(P * height)} kN·m at B and zero at C, with a span parabola of "
        f"height {fl.rounded(w * span**2 / 8)} kN·m in the beam. The gap is {fl.rounded(gap)} mm, and each kN closes "
        f"{fl.rounded(gap / tension)} mm of it. So the tension is {fl.rounded(tension)} kN, and the moment at C is "
        f"{height} m times that: {fl.rounded(tension * height)} kN·m, with tension outside.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(height=[4, 3, 5], P=[60, 40, 80], short=[8, 5, 12], varied={"height": 0.1, "P": 1, "short": 0.5})
def a_gable_with_a_short_tie(height: float, P: float, short: float) -> fl.Task:
    joints: Joints = {"A": (0, 0), "B": (0, height), "C": (6, height + 2.5), "D": (12, height), "E": (12, 0)}
    members = [fl.Member(near, far, E=STEEL, I=200e-6) for near, far in zip("ABCD", "BCDE", strict=True)]
    gable = fl.Frame(joints, members, {"A": "pinned", "E": "roller"}, units=UNITS)
    frame, load = with_rod(gable, 60_000, far="E"), fl.JointLoad("C", fy=-P)
    solution = fl.least_work(frame, [load, fl.LackOfFit("A", "E", length=-short / 1000)])
    tension, gap = solution.tie_force("A", "E"), 1000 * fl.solve(gable, [load]).displacement("E").dx
    return fl.Task(
        f"A gable frame has a span of 12 m, columns {height} m high and a ridge 2.5 m above the eaves, with $EI$ = "
        "40,000 kN·m² throughout. It stands on a pin at A and a roller at E. These are joined by a tie with $EA$ = "
        f"60,000 kN, which was made {short} mm too short. The ridge carries {P} kN. Analyse the frame, draw the "
        "diagrams, and enter the tension in the tie, in kN, as your check.",
        answer=tension,
        hint="On each rafter $M_0$ is a triangle and $m_1$ a trapezium. Use the sloping length, 6.5 m.",
        explanation=f"With the tie cut, $M_0$ rises to {fl.rounded(3 * P)} kN·m at the ridge, and the load opens a gap "
        f"of {fl.rounded(gap)} mm. The lack of fit adds {short} mm. Each kN of tension closes "
        f"{fl.rounded((gap + short) / tension)} mm, so it takes {fl.rounded(tension)} kN.",
        sketch=(frame, [load]),
        worked=[solution],
    )


@fl.question(
    w=[12, 8, 16], EA=[10_000, 5_000, 20_000], EI=[8_000, 12_000, 16_000], varied={"w": 0.5, "EA": 500, "EI": 100}
)
def a_canopy_on_a_sloping_tie(w: float, EA: float, EI: float) -> fl.Task:
    joints: Joints = {"A": (0, 0), "B": (4, 0), "C": (0, 3)}
    beam, rod = fl.Member("A", "B", E=STEEL, I=EI / STEEL), fl.Tie("B", "C", E=STEEL, A=EA / STEEL)
    frame = fl.Frame(joints, [beam, rod], {"A": "fixed", "C": "pinned"}, units=UNITS)
    loads = [fl.DistributedLoad("A", "B", wy=-w)]
    solution = fl.least_work(frame, loads, redundants=[("B", "C", "tie")])
    tension = solution.tie_force("B", "C")
    return fl.Task(
        f"A canopy beam AB, 4 m long with $EI$ = {EI:,} kN·m², is built into a wall at A and carries {w} kN/m. A tie "
        f"with $EA$ = {EA:,} kN joins B to the wall at C, 3 m above A. Neglect the shortening of the beam. Analyse the "
        "canopy, draw the diagrams, and enter the tension in the tie, in kN, as your check.",
        answer=tension,
        hint="The primary structure is a cantilever. Only the vertical part of a unit tension bends it.",
        explanation=f"Cut the tie. $M_0$ is a cantilever parabola, with {fl.rounded(8 * w)} kN·m of hogging at A. A "
        "unit tension lifts B with 3/5, so $m_1$ is a triangle with $+2.4$ at A.\n\nThe table's factor of 1/4 gives "
        f"$EI\\delta_{{10}} = {fl.rounded(-19.2 * w)}$. In $EI\\delta_{{11}}$ the beam gives 7.68, and the tie, which "
        f"is 5 m long, adds {fl.rounded(5 * EI / EA)}. So the tension is {fl.rounded(tension)} kN.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    span=[6, 8],
    height=[3, 4],
    w=[16, 12, 20],
    P=[10, 15, 20],
    sinks=[10, 5, 15],
    varied={"span": 0.5, "height": 0.5, "w": 1, "P": 1, "sinks": 1},
)
def a_fixed_base_and_a_sinking_pin(span: float, height: float, w: float, P: float, sinks: float) -> fl.Task:
    frame = fl.bent(span, height, E=STEEL, I_girder=200e-6, I_legs=100e-6, feet=["fixed", "pinned"], units=UNITS)
    loads = [fl.DistributedLoad("B", "C", wy=-w), fl.JointLoad("B", fx=P)]
    settlement = fl.Settlement("D", dy=-sinks / 1000)
    solution = fl.least_work(frame, [*loads, settlement], redundants=[("D", "fx"), ("D", "fy")])
    thrust, lift = -solution.reaction("D").fx, solution.reaction("D").fy
    at_B = -w * span**2 / 2
    at_A = at_B - P * height
    d10 = -(height**2) * (at_A + 2 * at_B) / 6 - height * span * at_B / 6
    d20 = height * span * (at_A + at_B) / 2 + span**2 * at_B / 8
    d11 = 2 * height**3 / 3 + height**2 * span / 2
    d12 = -(height**2) * span / 2 - height * span**2 / 4
    d22 = height * span**2 + span**3 / 6
    M_A, M_B, M_C = (fl.rounded(solution.moment(near, far, 0)) for near, far in zip("ABC", "BCD", strict=True))
    return fl.Task(
        f"A portal frame of span {span} m and height {height} m is fixed at A and pinned at D, on level ground. The "
        f"columns have $EI$ = 20,000 kN·m², and the beam twice that. The beam carries {w} kN/m, {P} kN acts to the "
        f"right at B, and D settles by {sinks} mm. Analyse the frame with the two reactions at D as redundants, draw "
        "the diagrams, and enter the size of the moment at C, in kN·m, as your check.",
        answer=thrust * height,
        hint="Remove the pin, and work along the cantilever from D. The settlement goes on the right of the equation "
        "for the vertical reaction, multiplied by $EI$ like every other term. Carry five figures.",
        explanation=f"Let $X_1$ act inward at D, and $X_2$ upward. $M_0$ is ${at_A:g}$ kN·m at A and ${at_B:g}$ kN·m "
        f"at B, with a cantilever parabola in the beam. At A, B and C, $m_1$ is $0$, $-{height}$ and $-{height}$, and "
        f"$m_2$ is {span}, {span} and 0. Halve the beam's integrals. D moves against $X_2$, so the equations, times "
        f"$EI$, are\n\n$${d10:g} + {d11:g}X_1 - {-d12:g}X_2 = 0$$\n\n"
        f"$${d20:g} - {-d12:g}X_1 + {d22:g}X_2 = {-20 * sinks:g}$$\n\n"
        f"So $X_1$ = {fl.rounded(thrust)} kN and $X_2$ = {fl.rounded(lift)} kN. Then $M_0 + m_1X_1 + m_2X_2$ gives "
        f"$M_A = {M_A}$, $M_B = {M_B}$ and $M_C = {M_C}$ kN·m. The library's working takes the horizontal reaction "
        "to the right, so its $X_1$ has the other sign.",
        sketch=(frame, [*loads, settlement]),
        worked=[solution],
    )
