"""Theory and test."""

from typing import Any, NamedTuple

from scipy.optimize import brentq

import frameslib as fl

UNITS = ("kN", "m")
LEG = {"b": 8, "t": 10, "d": 9, "steel": 0.785, "m": 14.5}
"""The section at point B in a leg of Abe's Frame 3, in inches."""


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
    joints = {"D": (0, 0), "A": (0, side), "B": (side, side), "C": (side, 0)}
    members = [fl.Member(near, far, **section) for near, far in zip("DABC", "ABCD", strict=True)]
    return fl.Frame(joints, members, {"D": "pinned", "C": "roller"}, units=UNITS)


@fl.question(side=[4, 5, 6, 8], depth=[400, 300, 350, 450, 500])
def the_cost_of_axial_strain(side: float, depth: float) -> fl.Task:
    t, loads = depth / 1000, [fl.JointLoad("A", fx=100), fl.JointLoad("C", fx=-50)]
    frame = _square(side, I=t**3 / 12, A=t)
    exact, classical = fl.solve(frame, loads), fl.solve(_square(side), loads)
    error, small = 100 * (exact.end_moment("D", "A") / classical.end_moment("D", "A") - 1), (t / side) ** 2 / 12
    corners = {ends: classical.end_moment(*ends) for ends in zip("ABCD", "BCDA", strict=True)}
    return fl.Task(
        f"A square closed frame, {side} m on a side, has rectangular members {depth} mm deep. It is pushed sideways "
        "at the top, and each lower corner takes half of the reaction. By what percentage does axial strain raise "
        "the moment at the worst corner?",
        answer=error,
        hint="For a rectangle, the square of the radius of gyration is the square of the depth over 12.",
        explanation=rf"Here $\varepsilon = (r/h)^2$ = {fl.rounded(small, '.6f')}. The worst corner is D, where the "
        rf"error is $9\varepsilon/2$, or {fl.rounded(450 * small, '.3f')} per cent. The exact solution gives "
        f"{fl.rounded(error, '.3f')}. Either is far below the doubt in any real load.",
        sketch=(frame, loads),
        worked=[fl.against(exact, corners, label="classical")],
    )


@fl.question(
    side=[4, 3, 5, 6], EI=[20_000, 12_000, 30_000, 60_000], at_A=[0.002, 0.003, 0.004], at_C=[0.001, 0.002, 0.003]
)
def two_joints_slip(side: float, EI: float, at_A: float, at_C: float) -> fl.Task:
    frame = _square(side, I=EI)
    slips = [fl.Slip("A", "D", rotation=at_A), fl.Slip("C", "B", rotation=at_C)]
    solution = fl.slope_deflection(frame, slips)
    moment = solution.end_moment("A", "D")
    return fl.Task(
        f"A square closed frame, {side} m on a side, has $EI$ = {EI:,} kN·m² throughout. The top of the left leg "
        f"slips {at_A} radian clockwise in joint A, and the foot of the right leg slips {at_C} radian clockwise in "
        "joint C. Find the change in the end moment $M_{AD}$, in kN·m, clockwise positive.",
        answer=moment,
        hint="The frame has $n = 1$, so the chapter's formula applies. Two of its four slips are zero.",
        explanation="The change is $EK(4s_A - s_B - 2s_C - s_D)/4$. Here $EK = EI/L$ = "
        f"{fl.rounded(EI / side, ',.0f')} kN·m, and the bracket is {fl.rounded(4 * at_A - 2 * at_C, '.3f')}, which "
        f"gives {fl.rounded(moment)} kN·m. No load appears in it: a given slip acts like a settlement, and the stiffer "
        "the frame, the greater the moment.",
        sketch=(frame, slips),
        worked=[solution.plot("moment")],
    )


@fl.question(
    b=[10, 8, 12], d=[15, 12, 18], steel=[1.5, 1.2, 1.8], m=[10, 8, 15], M=[360_000, 240_000, 300_000, 400_000]
)
def a_cracked_beam(b: float, d: float, steel: float, m: float, M: float) -> fl.Task:
    c, in_steel, in_concrete = _cracked(M, b=b, d=d, steel=steel, m=m)
    return fl.Task(
        f"A cracked concrete beam is {b} in wide. It has {steel} in² of steel at a depth of {d} in, and the modular "
        f"ratio is {m}. It carries a moment of {M:,} lb·in and no thrust. Find the stress in the steel, in psi, with "
        "tension positive.",
        answer=in_steel,
        hint="Find the neutral axis from $mp$, then the lever arm, then the pull in the bars.",
        explanation=f"The ratio of steel is $p$ = {fl.rounded(steel / (b * d), '.5f')}, so $mp$ = "
        rf"{fl.rounded(m * steel / (b * d), '.4f')}. Then $c/d = \sqrt{{mp(mp + 2)}} - mp$ gives $c$ = "
        f"{fl.rounded(c, '.3g')} in, and the lever arm $d - c/3$ is {fl.rounded(d - c / 3)} in. The pull is the moment "
        f"over that arm, {fl.rounded(in_steel * steel, ',.0f')} lb, and over the area of the bars it is "
        f"{fl.rounded(in_steel, ',.0f')} psi. The concrete has $2C/bc$ = {fl.rounded(in_concrete, ',.0f')} psi at its "
        "face.",
    )


@fl.question
def a_doubtful_modulus() -> fl.Task:
    before, after, thrust_before, thrust_after = (
        _cracked(220_000, N, b=8, t=11.25, d=10, steel=0.785, m=30 / E) for N in (0, 2600) for E in (2.1, 4.2)
    )
    return fl.Task(
        "The modulus of concrete is hard to know. The beam of Frame 1 has $b$ = 8 in, $d$ = 10 in and 0.785 in² of "
        "steel, whose modulus is 30,000,000 psi. It carries 220,000 lb·in; leave out the thrust. Double the modulus "
        "of its concrete, to 4,200,000 psi. Find the greatest compression in the concrete, in psi, as a positive "
        "number.",
        answer=after.concrete,
        hint="The modular ratio is halved. Follow the four steps of the worked example again.",
        explanation=f"The neutral axis rises from a depth of {fl.rounded(before.axis, '.2f')} in to "
        f"{fl.rounded(after.axis, '.2f')}, so the concrete's stress grows from {fl.rounded(before.concrete, ',.0f')} "
        f"to {fl.rounded(after.concrete, ',.0f')} psi. The lever arm hardly changes, and the steel's stress falls by "
        f"only {fl.rounded(100 * (1 - after.steel / before.steel), '.0f')} per cent. With the thrust it is much the "
        f"same: the concrete gains {fl.rounded(100 * (thrust_after.concrete / thrust_before.concrete - 1), '.0f')} per "
        "cent.\n\nNow think of the observed stresses. That in the steel does not change, but that in the concrete "
        "doubles, for it is a strain times this very modulus. So the steel tests the analysis of the frame, while the "
        "concrete mostly tests the modulus.",
    )


@fl.question(length=[2, 1.5, 3, 4], ratio=[0.4, 0.38, 0.42])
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
        "section. One end is fixed, and the other is turned. At what depth, in m, does no moment at all arrive at "
        "the fixed end?",
        answer=depth,
        hint=r"Find the $\phi$ that makes the carry-over factor zero, and write $\phi$ in terms of the depth.",
        explanation=r"The carry-over factor is $(2 - \phi)/(4 + \phi)$, which is zero at $\phi = 2$. For this "
        rf"rectangle, $\phi$ is {fl.rounded(1.2 / ratio)} times the square of depth over length. So the depth is "
        f"{fl.rounded(depth / length, '.3f')} of the length, or {fl.rounded(depth, '.3g')} m.\n\nDeeper still, the "
        "factor is negative, and tends to $-1$: a block that shears freely can pass no shear, so its moment must be "
        "the same all along. By then plane sections are a poor guess, and the member should be treated as a wall.",
        worked=[fl.table(["depth, m", "carry-over factor"], rows)],
    )


@fl.question
def a_beam_softened_by_cracks() -> fl.Task:
    loads = [fl.PointLoad("B", "C", at=at, fy=-15_000) for at in (24, 48)]
    whole, soft = (fl.bent(72, 54, I_girder=I, I_legs=666.7, units=("lb", "in")) for I in (949.2, 474.6))
    before, after = fl.slope_deflection(whole, loads), fl.slope_deflection(soft, loads)
    moment, corner = after.moment("B", "C", 36), after.end_moment("B", "A")
    old, new = (_cracked(abs(each.moment("A", "B", 39)), 15_000, **LEG).steel for each in (before, after))
    return fl.Task(
        "Frame 3 has a span of 72 in, a height of 54 in and fixed feet, and carries 15,000 lb at each third point. "
        "Suppose that cracks halve the $I$ of its beam, to 474.6 in⁴, and leave its legs with 666.7. Find the "
        "moment at midspan, in lb·in, with sagging positive.",
        answer=moment,
        hint="The frame does not sway. At a corner the leg resists with $4EI/h$ and, by symmetry, the beam with "
        "$2EI/L$.",
        explanation=f"The fixed-end moment is 240,000 lb·in, and the leg takes {fl.rounded(corner / 240_000, '.3f')} "
        f"of it: {fl.rounded(corner, ',.0f')}. Take that from the simple beam's 360,000, and midspan has "
        f"{fl.rounded(moment, ',.0f')} lb·in.\n\nSo midspan has lost "
        f"{fl.rounded(100 * (1 - moment / before.moment('B', 'C', 36)), '.0f')} per cent. The leg has gained "
        f"{fl.rounded(100 * (corner / before.end_moment('B', 'A') - 1), '.0f')} per cent in moment, and its steel at "
        f"the gauge {fl.rounded(100 * (new / old - 1), '.0f')} per cent in stress, since its thrust is no greater. The "
        f"point of inflection stays {fl.rounded(after.contraflexure('A', 'B')[0], '.0f')} in up. That is much the "
        "pattern of the readings, but we chose the half ourselves, so it is a possible explanation and not a proof.",
        sketch=(soft, loads),
        worked=[after.plot("moment")],
    )


@fl.question
def a_leg_without_its_thrust() -> fl.Task:
    pressed, bent = (_cracked(115_600, N, **LEG) for N in (19_000, 0))
    return fl.Task(
        "At its gauge, a leg of Frame 3 carries 115,600 lb·in and a thrust of 19,000 lb. It is 8 in wide, with 0.785 "
        "in² of steel at a depth of 9 in, and the modular ratio is 14.5. Its steel has "
        f"{fl.rounded(pressed.steel, ',.0f')} psi. Take the thrust away, and keep the moment. Find the stress in the "
        "steel, in psi, with tension positive.",
        answer=bent.steel,
        hint="Guess first whether it rises or falls. With no thrust, the leg is simply a cracked beam.",
        explanation=f"The neutral axis moves from a depth of {fl.rounded(pressed.axis, '.2f')} in to "
        f"{fl.rounded(bent.axis, '.2f')}. The lever arm is {fl.rounded(9 - bent.axis / 3, '.2f')} in, and the steel "
        f"has {fl.rounded(bent.steel, ',.0f')} psi: {fl.rounded(bent.steel / pressed.steel, '.1f')} times as much as "
        "before. The thrust was holding the cracks shut.\n\nSo the worst case for the steel in such a column is the "
        "greatest moment with the least thrust, and to overestimate a dead load is not always on the safe side.",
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
        "A frame with fixed feet has one bay of 6 m and twenty storeys of 3.5 m. Every member is 400 mm square, with "
        "$E$ = 30,000,000 kN/m², and the wind puts 10 kN on the left-hand end of each floor and of the roof. By what "
        "percentage does axial strain raise the sway of the roof? Use the computer.",
        answer=added[20],
        hint="Build the frame as a grid, as in chapter 6, and solve it with and without an area for its members.",
        explanation=f"The roof sways {fl.rounded(found[20][0], '.0f')} mm by the classical theory, and "
        f"{fl.rounded(found[20][1], '.0f')} mm with axial strain: {fl.rounded(added[20], '.1f')} per cent more. With "
        f"two storeys the addition is only {fl.rounded(added[2], '.1f')} per cent. The columns of a tall frame are the "
        "flanges of a great cantilever, and their changes of length tilt every floor above them.",
        sketch=(fl.grid([6], [3.5] * 20, units=UNITS), []),
        worked=[fl.table(["storeys", "classical sway, mm", "with axial strain", "added, %"], rows)],
    )
