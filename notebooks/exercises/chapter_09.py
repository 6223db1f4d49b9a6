"""Theory and test."""

from typing import Any, NamedTuple

from scipy.optimize import brentq

import frameslib as fl

UNITS = ("kN", "m")
COLUMN = {"b": 8, "t": 10, "d": 9, "steel": 0.785, "m": 14.5}
"""The section at the gauge on a column of Abe's Frame 3, in inches."""


class Cracked(NamedTuple):
    axis: float
    steel: float
    concrete: float


def _cracked(M: float, N: float = 0, *, b: float, d: float, steel: float, m: float, t: float = 0) -> Cracked:
    """The depth to the neutral axis and the two stresses, under a moment and a thrust at half of the depth t."""
    about_steel = M + N * (d - t / 2)

    def couple(c: float) -> float:
        return b * c**2 / 2 * (d - c / 3)

    c = brentq(lambda c: about_steel * (b * c**2 / 2 - m * steel * (d - c)) - N * couple(c), 0, d)
    return Cracked(c, m * about_steel / couple(c) * (d - c), about_steel / couple(c) * c)


def _square(side: float, **section: Any) -> fl.Frame:
    joints = {"A": (0, 0), "B": (0, side), "C": (side, side), "D": (side, 0)}
    members = [fl.Member(near, far, **section) for near, far in zip("ABCD", "BCDA", strict=True)]
    return fl.Frame(joints, members, {"A": "pinned", "D": "roller"}, units=UNITS)


@fl.question(side=[4, 5, 6, 8], depth=[400, 300, 350, 450, 500], varied={"side": 0.1, "depth": 5})
def the_cost_of_axial_strain(side: float, depth: float) -> fl.Task:
    t, loads = depth / 1000, [fl.JointLoad("B", fx=100), fl.JointLoad("D", fx=-50)]
    frame = _square(side, I=t**3 / 12, A=t)
    exact, classical = fl.solve(frame, loads), fl.solve(_square(side), loads)
    error, small = 100 * (exact.end_moment("A", "B") / classical.end_moment("A", "B") - 1), (t / side) ** 2 / 12
    corners = {ends: classical.end_moment(*ends) for ends in zip("ABCD", "BCDA", strict=True)}
    return fl.Task(
        f"A square closed frame, {side} m on a side, has rectangular members {depth} mm deep. A force acts sideways "
        "at the top, and each lower corner takes half of the reaction. By what percentage does axial strain raise "
        "the moment at the worst corner?",
        answer=error,
        hint="Use equation (9.18). For a rectangle, $r_g^2$ is the square of the depth over 12.",
        explanation=f"Here $(r_g/L)^2$ = {fl.rounded(small, '.6f')}. The worst corner is A, where the "
        f"error is 4.5 times that, or {fl.rounded(450 * small, '.3f')}%. The exact solution gives "
        f"{fl.rounded(error, '.3f')}. That is small for this frame and this load, but Example 9.1 shows that it need "
        "not be in another.",
        sketch=(frame, loads),
        worked=[fl.against(exact, corners, label="classical")],
    )


@fl.question(
    side=[4, 3, 5, 6],
    EI=[20_000, 12_000, 30_000, 60_000],
    at_A=[0.002, 0.003, 0.004],
    at_C=[0.001, 0.002, 0.003],
    varied={"side": 0.1, "EI": 1000, "at_A": 0.0005, "at_C": 0.0005},
)
def two_joints_slip(side: float, EI: float, at_A: float, at_C: float) -> fl.Task:
    frame = _square(side, I=EI)
    slips = [fl.Slip("B", "A", rotation=at_A), fl.Slip("D", "C", rotation=at_C)]
    solution = fl.slope_deflection(frame, slips)
    moment = solution.end_moment("B", "A")
    return fl.Task(
        f"A square closed frame, {side} m on a side, has $EI$ = {EI:,} kN·m² throughout. The top of the left column "
        f"slips {at_A} radian clockwise in joint B, and the bottom of the right column slips {at_C} radian clockwise "
        "in "
        "joint D. Find the change in the end moment $M_{BA}$, in kN·m, clockwise positive.",
        answer=moment,
        hint="Use equation (9.17). Two of its four slips are zero.",
        explanation="The change is $(EI/4L)(4s_B - s_A - s_C - 2s_D)$. Here $EI/L$ = "
        f"{fl.rounded(EI / side, ',.0f')} kN·m, and the bracket is {fl.rounded(4 * at_A - 2 * at_C, '.3f')}, which "
        f"gives {fl.rounded(moment)} kN·m. No load appears in it: a given slip acts like a settlement, and the stiffer "
        "the frame, the greater the moment.",
        sketch=(frame, slips),
        worked=[solution.plot("moment")],
    )


@fl.question(
    b=[10, 8, 12],
    d=[15, 12, 18],
    steel=[1.5, 1.2, 1.8],
    m=[10, 8, 15],
    M=[360_000, 240_000, 300_000, 400_000],
    varied={"b": 1, "d": 0.5, "steel": 0.1, "m": 1, "M": 10_000},
)
def a_cracked_beam(b: float, d: float, steel: float, m: float, M: float) -> fl.Task:
    c, in_steel, in_concrete = _cracked(M, b=b, d=d, steel=steel, m=m)
    return fl.Task(
        f"A cracked concrete beam is {b} in wide. It has {steel} in² of steel at an effective depth of {d} in, and "
        "the modular "
        f"ratio is {m}. It carries a moment of {M:,} lb·in and no axial force. Find the stress in the steel, in psi, "
        "with "
        "tension positive.",
        answer=in_steel,
        hint="Find the neutral axis from (9.22), then the lever arm, then the force in the bars.",
        explanation=f"The steel ratio is $p_{{st}}$ = {fl.rounded(steel / (b * d), '.5f')}, so $n_E p_{{st}}$ = "
        f"{fl.rounded(m * steel / (b * d), '.4f')}. Then (9.22) gives $x_n$ = "
        f"{fl.rounded(c, '.3g')} in, and the lever arm $z$ is {fl.rounded(d - c / 3)} in. The force is the moment "
        f"over that arm, {fl.rounded(in_steel * steel, ',.0f')} lb, and over the area of the bars it is "
        f"{fl.rounded(in_steel, ',.0f')} psi. The concrete has $2F_c/b_wx_n$ = {fl.rounded(in_concrete, ',.0f')} psi "
        "at its "
        "face.",
    )


@fl.question
def a_doubtful_modulus() -> fl.Task:
    before, after, thrust_before, thrust_after = (
        _cracked(220_000, N, b=8, t=11.25, d=10, steel=0.785, m=30 / E) for N in (0, 2600) for E in (2.1, 4.2)
    )
    return fl.Task(
        "The modulus of concrete is hard to know. The beam of Frame 1 has $b_w$ = 8 in, $d_s$ = 10 in and 0.785 in² of "
        "steel, whose modulus is 30,000,000 psi. It carries 220,000 lb·in; leave out the thrust. Double the modulus "
        "of its concrete, to 4,200,000 psi. Find the greatest compression in the concrete, in psi, as a positive "
        "number.",
        answer=after.concrete,
        hint="The modular ratio is halved. Work the section of Example 9.7 again.",
        explanation=f"The neutral axis rises from a depth of {fl.rounded(before.axis, '.2f')} in to "
        f"{fl.rounded(after.axis, '.2f')}, so the concrete's stress grows from {fl.rounded(before.concrete, ',.0f')} "
        f"to {fl.rounded(after.concrete, ',.0f')} psi. The lever arm hardly changes, and the steel's stress falls by "
        f"only {fl.rounded(100 * (1 - after.steel / before.steel), '.0f')}%. With the thrust it is much the "
        f"same: the concrete gains {fl.rounded(100 * (thrust_after.concrete / thrust_before.concrete - 1), '.0f')}%."
        "\n\nNow think of the observed stresses. That in the steel does not change, but that in the concrete "
        "doubles, for it is a strain times this very modulus. So the steel tests the analysis of the frame, while the "
        "concrete mostly tests the modulus. With either modulus, both the computed and the observed stress exceed the "
        "cylinder's 1150 psi, so neither should be taken as a true stress.",
    )


@fl.question(
    length=[2, 1.5, 3, 4],
    ratio=[0.4, 0.38, 0.42],
    varied={"length": [n / 10 for n in range(10, 81)], "ratio": [n / 100 for n in range(35, 46)]},
)
def nothing_carried_over(length: float, ratio: float) -> fl.Task:
    def carry_over(depth: float) -> float:
        member = fl.Member("A", "B", I=depth**3 / 12, GAs=ratio * depth * 5 / 6)
        frame = fl.Frame({"A": (0, 0), "B": (length, 0)}, [member], {"A": "fixed", "B": "fixed"})
        solution = fl.solve(frame, [fl.Settlement("A", rotation=1)])
        return float(solution.end_moment("B", "A") / solution.end_moment("A", "B"))

    depth = brentq(carry_over, length / 2, length)
    rows = [(share * length, float(fl.rounded(carry_over(share * length), ".3f"))) for share in (0.1, 0.25, 0.5, 1, 2)]
    return fl.Task(
        f"A rectangular member is {length} m long, with $G = {ratio}E$ and a shear area of five sixths of its "
        "section. One end is fixed, and the other is rotated. At what depth, in m, does no moment at all arrive at "
        "the fixed end?",
        answer=depth,
        hint=r"Find the $\phi$ that makes the carry-over factor zero, and write $\phi$ in terms of the depth.",
        explanation=r"The carry-over factor is $(2 - \phi)/(4 + \phi)$, which is zero at $\phi = 2$. For this "
        rf"rectangle, $\phi$ is {fl.rounded(1.2 / ratio)} times the square of depth over length. So the depth is "
        f"{fl.rounded(depth / length, '.3f')} of the length, or {fl.rounded(depth, '.3g')} m.\n\nDeeper still, the "
        "factor is negative, and tends to $-1$: a block that shears freely can pass no shear, so its moment must be "
        "the same all along. But well before this depth, plane sections are a poor guess, and the member should be "
        "treated as a wall.",
        worked=[fl.table(["depth, m", "carry-over factor"], rows)],
    )


@fl.question
def a_beam_softened_by_cracks() -> fl.Task:
    loads = [fl.PointLoad("B", "C", at=at, fy=-15_000) for at in (24, 48)]
    whole, soft = (fl.bent(72, 54, I_girder=I, I_legs=666.7, units=("lb", "in")) for I in (949.2, 474.6))
    before, after = fl.slope_deflection(whole, loads), fl.slope_deflection(soft, loads)
    moment, corner = after.moment("B", "C", 36), after.end_moment("B", "A")
    old, new = (_cracked(abs(each.moment("A", "B", 39)), 15_000, **COLUMN).steel for each in (before, after))
    return fl.Task(
        "Frame 3 has a span of 72 in, a height of 54 in and fixed bases, and carries 15,000 lb at each third point. "
        "Suppose that cracks halve the $I$ of its beam, to 474.6 in⁴, and leave its columns with 666.7. Find the "
        "moment at midspan, in lb·in, with sagging positive.",
        answer=moment,
        hint="The frame does not sway. At a corner the column resists with $4EI/h$ and, by symmetry, the beam with "
        "$2EI/L$.",
        explanation=f"The fixed-end moment is 240,000 lb·in, and the column takes "
        f"{fl.rounded(corner / 240_000, '.3f')} "
        f"of it: {fl.rounded(corner, ',.0f')}. Take that from the simple beam's 360,000, and midspan has "
        f"{fl.rounded(moment, ',.0f')} lb·in.\n\nSo midspan has lost "
        f"{fl.rounded(100 * (1 - moment / before.moment('B', 'C', 36)), '.0f')}%. The column has gained "
        f"{fl.rounded(100 * (corner / before.end_moment('B', 'A') - 1), '.0f')}% in moment, and its steel at "
        f"the gauge {fl.rounded(100 * (new / old - 1), '.0f')}% in stress, since its axial force is no "
        "greater. The "
        f"point of inflection stays {fl.rounded(after.contraflexure('A', 'B')[0], '.0f')} in up. That is much the "
        "pattern of the readings, but we chose the half ourselves, so it is a possible explanation and not a proof.",
        sketch=(soft, loads),
        worked=[after.plot("moment")],
    )


@fl.question
def a_leg_without_its_thrust() -> fl.Task:
    pressed, bent = (_cracked(115_600, N, **COLUMN) for N in (19_000, 0))
    return fl.Task(
        "At its gauge, a column of Frame 3 carries 115,600 lb·in and an axial compression of 19,000 lb. It is 8 in "
        "wide, with 0.785 "
        "in² of steel at an effective depth of 9 in, and the modular ratio is 14.5. Its steel has "
        f"{fl.rounded(pressed.steel, ',.0f')} psi. Take the compression away, and keep the moment. Find the stress in "
        "the "
        "steel, in psi, with tension positive.",
        answer=bent.steel,
        hint="Guess first whether it rises or falls. With no axial force, the column is simply a cracked beam.",
        explanation=f"The neutral axis moves from a depth of {fl.rounded(pressed.axis, '.2f')} in to "
        f"{fl.rounded(bent.axis, '.2f')}. The lever arm is {fl.rounded(9 - bent.axis / 3, '.2f')} in, and the steel "
        f"has {fl.rounded(bent.steel, ',.0f')} psi: {fl.rounded(bent.steel / pressed.steel, '.1f')} times as much as "
        "before. The compression was holding the cracks shut.\n\nSo the worst case for the tension steel in such a "
        "column is the "
        "greatest moment with the least compression, and to overestimate a dead load is not always on the safe side.",
    )


@fl.question
def a_tall_narrow_frame() -> fl.Task:
    def sways(storeys: int) -> list[float]:
        wind = [fl.JointLoad(f"A{floor}", fx=10) for floor in range(1, storeys + 1)]
        section = {"E": 30e6, "I_girders": 0.4**4 / 12, "I_columns": 0.4**4 / 12}
        frames = (fl.grid([6], [3.5] * storeys, A=area, **section) for area in (None, 0.4**2))
        return [1000 * fl.solve(frame, wind).displacement(f"A{storeys}").dx for frame in frames]

    found = {storeys: sways(storeys) for storeys in (2, 5, 10, 20)}
    added = {storeys: 100 * (full / classical - 1) for storeys, (classical, full) in found.items()}
    rows = [
        (storeys, *(float(fl.rounded(value, ".1f")) for value in (*found[storeys], added[storeys])))
        for storeys in found
    ]
    return fl.Task(
        "A frame with fixed bases has one bay of 6 m and twenty storeys of 3.5 m. Every member is 400 mm square, with "
        "$E$ = 30,000,000 kN/m², and the wind puts 10 kN on the left-hand end of each floor and of the roof. By what "
        "percentage does axial strain raise the sway of the roof? Estimate it by hand, and then enter the computer's "
        "value.",
        answer=added[20],
        hint="Estimate by (9.8). Then build the frame with fl.grid([6], [3.5] * 20), giving it E, I_girders and "
        "I_columns. Solve it with and without the area A, and compare the displacements of joint A20.",
        explanation="With $k = 3.5/6$ and $r_g^2 = 0.4^2/12$, equation (9.8) estimates 40%. "
        f"The roof sways {fl.rounded(found[20][0], '.0f')} mm by the classical theory, and "
        f"{fl.rounded(found[20][1], '.0f')} mm with axial strain: {fl.rounded(added[20], '.1f')}% more. With "
        f"two storeys the addition is only {fl.rounded(added[2], '.1f')}%. The columns of a tall frame are the "
        "flanges of a great cantilever, and their changes of length tilt every floor above them.",
        sketch=(fl.grid([6], [3.5] * 20, units=UNITS), []),
        worked=[fl.table(["storeys", "classical sway, mm", "with axial strain", "added, %"], rows)],
    )


@fl.question(
    span=[10, 8, 9],
    height=[2, 1.8, 2.4],
    depth=[750, 600, 700],
    w=[24, 18, 30],
    varied={"span": 0.25, "height": 0.1, "depth": 10, "w": 1},
)
def a_low_portal(span: float, height: float, depth: float, w: float) -> fl.Task:
    area, I = 0.3 * depth / 1000, 0.3 * (depth / 1000) ** 3 / 12
    loads = [fl.DistributedLoad("B", "C", wy=-w)]
    plain, frame = (fl.bent(span, height, E=25e6, I_girder=I, I_legs=I, A=A, units=UNITS) for A in (None, area))
    classical, solution = fl.solve(plain, loads), fl.solve(frame, loads)
    before, after = classical.reaction("A").fx, solution.reaction("A").fx
    return fl.Task(
        f"A portal frame with fixed bases spans {span} m, is {height} m high, and carries {w} kN/m on its beam. Every "
        f"member is a rectangle {depth} mm deep. Analyse the frame with axial strain but no shear deformation, draw "
        "the bending moment diagram, and enter $M_{AB}$ as your check, in kN·m, clockwise positive.",
        answer=solution.end_moment("A", "B"),
        hint=r"Find the classical moments and thrust from (9.3). Then find $\beta_N$ from (9.5), and use (9.6).",
        explanation=f"With $k$ = {fl.rounded(height / span)}, the classical base moment is "
        f"{fl.rounded(classical.end_moment('A', 'B'))} kN·m and the thrust is {fl.rounded(before)} kN. Then "
        rf"$\beta_N$ = {fl.rounded(before / after - 1)}, so the thrust falls to {fl.rounded(after)} kN, and $H'h$ = "
        f"{fl.rounded((after - before) * height)} kN·m. The base takes $(k + 1)/(2k + 1)$ of that, which leaves it "
        f"{fl.rounded(solution.end_moment('A', 'B'))} kN·m. The corner has "
        f"{fl.rounded(solution.end_moment('B', 'A'))} kN·m.",
        sketch=(plain, loads),
        worked=[solution.plot("moment")],
    )


@fl.question(
    first=[3, 4],
    second=[5, 6],
    depth=[1000, 900, 1200],
    w=[120, 90, 150],
    varied={"first": 0.5, "second": 0.5, "depth": 50, "w": range(40, 201)},
)
def a_deep_continuous_beam(first: float, second: float, depth: float, w: float) -> fl.Task:
    plain, loads = fl.girder([first, second], left="fixed", units=UNITS), [fl.DistributedLoad("B", "C", wy=-w)]
    members = [fl.Member(*ends, GAs=4 / (depth / 1000) ** 2) for ends in ("AB", "BC")]
    solution = fl.solve(fl.Frame(plain.joints, members, plain.supports, units=UNITS), loads)
    left, right = (3 * (depth / 1000 / span) ** 2 for span in (first, second))
    return fl.Task(
        f"A rectangular beam ABC is {depth} mm deep, with $G = 0.4E$. It is fixed at A, and rests on rollers at B and "
        f"C. AB is {first} m, and BC is {second} m and carries {w} kN/m. Analyse the beam with shear deformation, draw "
        "the shear and bending moment diagrams, and enter $M_{AB}$ as your check, in kN·m, clockwise positive.",
        answer=solution.end_moment("A", "B"),
        hint=r"Use (9.12) for AB. For BC, divide the whole of the modified equation by $1 + \phi/4$.",
        explanation=rf"AB has $\phi$ = {fl.rounded(left)}, so $M_{{BA}} = "
        rf"{fl.rounded((4 + left) / (1 + left) / first)}\,EI\theta_B$. BC has $\phi$ = {fl.rounded(right)}, so "
        rf"$M_{{BC}} = {fl.rounded(3 / second / (1 + right / 4))}\,EI\theta_B - "
        f"{fl.rounded(w * second**2 / 8 / (1 + right / 4))}$. These add up to zero, which gives $M_{{BA}}$ = "
        f"{fl.rounded(solution.end_moment('B', 'A'))} kN·m. The COF is {fl.rounded((2 - left) / (4 + left))}, so A "
        f"receives {fl.rounded(solution.end_moment('A', 'B'))} kN·m. The classical value is "
        f"{fl.rounded(fl.solve(plain, loads).end_moment('A', 'B'))} kN·m.",
        sketch=(plain, loads),
        worked=[solution.plot("shear", "moment")],
    )


@fl.question(spring=[30_000, 20_000, 60_000], w=[20, 16, 24], P=[20, 15, 30], varied={"spring": 1000, "w": 0.5, "P": 1})
def a_semi_rigid_portal(spring: float, w: float, P: float) -> fl.Task:
    plain = fl.bent(6, 4, units=UNITS)
    beam = fl.Member("B", "C", E=200e6, I=150e-6, springs={"B": spring, "C": spring})
    members = [fl.Member("A", "B", E=200e6, I=100e-6), beam, fl.Member("C", "D", E=200e6, I=100e-6)]
    frame = fl.Frame(plain.joints, members, plain.supports, units=UNITS)
    loads = [fl.DistributedLoad("B", "C", wy=-w), fl.JointLoad("B", fx=P)]
    gravity, wind = (fl.solve(frame, [load]) for load in loads)
    solution, rho = fl.solve(frame, loads), spring * 6 / 30_000
    return fl.Task(
        "A portal frame with fixed bases spans 6 m and is 4 m high. Its columns have $EI$ = 20,000 kN·m², and its beam "
        "30,000 kN·m², with $E$ = 200 GPa. Each end of the beam has a connection of stiffness "
        rf"$k_\theta$ = {spring:,} kN·m/rad, marked k in the sketch. The beam carries {w} "
        f"kN/m, and {P} kN acts to the right at B. Analyse the frame, draw the shear and bending moment diagrams, and "
        "enter $M_{CB}$ as your check, in kN·m, clockwise positive.",
        answer=solution.end_moment("C", "B"),
        hint="Take the two loads separately. Under the sideways force each column has a shear of $P/2$, so "
        r"$M_{AB} + M_{BA} = -Ph/2$. That and joint B give $\theta_B$ and $\psi$.",
        explanation=rf"Here $\rho$ = {fl.rounded(rho)}. For the uniform load, $K_c$ = 20,000 kN·m, and the beam has a "
        f"stiffness of {fl.rounded(10_000 / (1 + 2 / rho))} and an FEM of {fl.rounded(3 * w / (1 + 2 / rho))} kN·m. "
        f"So $M_{{CB}}$ = {fl.rounded(gravity.end_moment('C', 'B'))} kN·m.\n\nFor the sideways force, the beam's "
        rf"stiffness is {fl.rounded(30_000 / (1 + 6 / rho))} kN·m. The column has $M_{{AB}} = 10{{,}}000(\theta_B - "
        r"3\psi)$ and $M_{BA} = 10{,}000(2\theta_B - 3\psi)$, whose sum is "
        rf"{fl.rounded(-2 * P)} kN·m. With joint B this gives $\theta_B$ = "
        f"{fl.rounded(wind.displacement('B').rotation, '.6f')} and $M_{{CB}}$ = "
        f"{fl.rounded(wind.end_moment('C', 'B'))} kN·m. The total is {fl.rounded(solution.end_moment('C', 'B'))} kN·m.",
        sketch=(frame, loads),
        worked=[solution.plot("shear", "moment")],
    )


@fl.question(
    span=[8, 9],
    w=[30, 24, 27],
    steel=[1500, 1200, 1800],
    varied={"span": 0.1, "w": range(12, 31), "steel": range(1000, 2501, 20)},
)
def from_load_to_stress(span: float, w: float, steel: float) -> fl.Task:
    frame, loads = fl.bent(span, 4, feet="pinned", units=UNITS), [fl.DistributedLoad("B", "C", wy=-w)]
    solution = fl.slope_deflection(frame, loads)
    M, P = solution.end_moment("B", "A"), solution.reaction("A").fy
    axis, in_steel, in_concrete = _cracked(1e6 * M, 1e3 * P, b=300, t=550, d=500, steel=steel, m=10)
    return fl.Task(
        f"A concrete portal frame with pinned bases spans {span} m, is 4 m high, and carries {w} kN/m on its beam. "
        f"Every member is 300 mm wide and 550 mm deep. Each column has {steel} mm² of tension steel at an effective "
        "depth of 500 mm, and the modular ratio is 10. Analyse the frame classically, and draw the bending moment "
        "diagram. Find both stresses in the cracked section at the top of a column, using the moment at the joint. "
        "Enter the tension in the steel as your check, in N/mm².",
        answer=in_steel,
        hint="The column's compression is half of the load. Take moments about the steel, and solve (9.23) by trial.",
        explanation=f"By (9.3) the column has $M$ = {fl.rounded(M)} kN·m, with $P$ = {fl.rounded(P)} kN. So $M_{{st}}$ "
        f"= {fl.rounded(M + 0.225 * P)} kN·m. Trials in (9.23) give $x_n$ = {fl.rounded(axis)} mm, so $z$ = "
        f"{fl.rounded(500 - axis / 3)} mm. Then $F_c$ = {fl.rounded(in_steel * steel / 1000 + P)} kN and $F_{{st}}$ = "
        f"{fl.rounded(in_steel * steel / 1000)} kN. The stresses are {fl.rounded(in_steel)} N/mm² in the steel and "
        f"{fl.rounded(in_concrete, '.3g')} N/mm² in the concrete.",
        sketch=(frame, loads),
        worked=[solution.plot("moment")],
    )
