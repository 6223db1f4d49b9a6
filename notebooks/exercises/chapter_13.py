"""Unit loads and the force method."""

import frameslib as fl

UNITS = ("kN", "m")
Joints = dict[str | int, tuple[float, float]]
STEEL = 200e6
"""E, in kN/m²."""


def truss(joints: Joints, bars: str, roller: str, EA: float) -> fl.Frame:
    members = [fl.Member(bar[0], bar[1], E=STEEL, A=EA / STEEL, hinges=list(bar)) for bar in bars.split()]
    return fl.Frame(joints, members, {"A": "pinned", roller: "roller"}, units=UNITS)


@fl.question(
    half=[2, 1.5, 3], P=[20, 10, 15, 30], EI=[10_000, 15_000, 20_000], varied={"half": 0.1, "P": 0.5, "EI": 500}
)
def a_stepped_cantilever(half: float, P: float, EI: float) -> fl.Task:
    beam = fl.girder([half, half], I=[2, 1], units=UNITS)
    beam = fl.Frame(beam.joints, beam.members, {"A": "fixed"}, units=UNITS)
    loads = [fl.JointLoad("C", fy=-P)]
    deflection = -1000 * fl.unit_load(beam, loads, "C", "dy").value / EI
    return fl.Task(
        f"A cantilever ABC is fixed at A and carries {P} kN at its tip C. AB and BC are each {half} m long. BC has "
        f"$EI$ = {EI:,} kN·m², and AB has twice that. Find the deflection of C, in mm, with downward positive.",
        answer=deflection,
        hint="Measure $x$ from C, and integrate over each part with its own rigidity.",
        explanation=f"With $x$ from C, $M = -{P}x$ and a downward unit load gives $m = -x$. The integral of $mM$ is "
        f"{fl.rounded(P * half**3 / 3)} over BC and {fl.rounded(7 * P * half**3 / 3)} over AB. Halve the second, add, "
        f"and divide by {EI:,}. The tip falls by {fl.rounded(deflection)} mm.",
        sketch=(beam, loads),
        worked=[fl.solve(beam, loads).plot("moment", "deflection")],
    )


@fl.question(span=[6, 8, 5], height=[3, 4], P=[10, 12, 15, 20], varied={"span": 0.1, "height": 0.1, "P": 0.2})
def a_sliding_base(span: float, height: float, P: float) -> fl.Task:
    frame = fl.bent(span, height, E=STEEL, I_girder=3e-4, I_legs=3e-4, feet=["pinned", "roller"], units=UNITS)
    loads = [fl.JointLoad("B", fx=P)]
    found = fl.unit_load(frame, loads, "D", "dx")
    return fl.Task(
        f"A portal frame of span {span} m and height {height} m stands on a pin at A and a roller at D. Every member "
        f"has $EI$ = 60,000 kN·m². A force of {P} kN acts to the right at B. How far does D move to the right, in mm?",
        answer=1000 * found.value,
        hint="Put a unit force to the right at D. Column CD has a moment in only one of the two cases.",
        explanation=f"$M$ is a triangle on AB and another on BC, both {fl.rounded(P * height)} kN·m at B. The unit "
        f"load gives a triangle on each column and a constant {height} on the beam. So AB takes the factor 1/3, BC "
        f"takes 1/2, and CD gives nothing. D moves by {fl.rounded(1000 * found.value)} mm.",
        sketch=(frame, loads),
        worked=[found.working],
    )


@fl.question(half=[4, 2, 6], P=[90, 30, 60, 120], short=[3, 2, 4, 5], varied={"half": 0.2, "P": 1, "short": 0.25})
def a_cambered_truss(half: float, P: float, short: float) -> fl.Task:
    joints: Joints = {"A": (0, 0), "B": (half, 0), "C": (2 * half, 0), "D": (half, 0.75 * half)}
    frame, load = truss(joints, "AB BC AD CD BD", "C", 50_000), fl.JointLoad("B", fy=-P)
    errors = [fl.LackOfFit(end, "B", length=-short / 1000) for end in "AC"]
    sag, lift = (1000 * fl.unit_load(frame, loads, "B", "dy").value for loads in ([load], errors))
    return fl.Task(
        f"In this pin-jointed truss AB and BC are each {half} m long, and the post BD is {0.75 * half:g} m high. Every "
        f"bar has $EA$ = 50,000 kN. AB and BC are each made {short} mm too short, and {P} kN then hangs from B. How "
        "far is B below the line AC, in mm? Give a negative answer if it is above.",
        answer=-(sag + lift),
        hint="One set of unit-load forces serves for the load and for the errors of length.",
        explanation="A downward unit load at B gives $n = 2/3$ in AB and BC, $-5/6$ in AD and CD, and 1 in BD. The "
        f"real forces are {P} times these, so $\\sum nNL/EA$ = {fl.rounded(-sag)} mm.\n\nThe short bars add "
        f"$2(2/3)(-{short})$ = {fl.rounded(-lift)} mm, which leaves {fl.rounded(-sag - lift)} mm. They cause no "
        "force, because the truss is determinate.",
        sketch=(frame, [load]),
        worked=[fl.solve(frame, [load]).plot("axial")],
        scale=-sag,
    )


@fl.question(
    span=[8, 6, 10], P=[64, 48, 80, 96], settlement=[10, 5, 15], varied={"span": 0.25, "P": 1, "settlement": 0.5}
)
def a_sinking_prop(span: float, P: float, settlement: float) -> fl.Task:
    beam = fl.girder(span, E=STEEL, I=2e-4, left="fixed", units=UNITS)
    loads = [fl.PointLoad("A", "B", at=span / 2, fy=-P), fl.Settlement("B", dy=-settlement / 1000)]
    solution = fl.least_work(beam, loads, redundants=[("B", "fy")])
    return fl.Task(
        f"A beam of span {span} m, with $EI$ = 40,000 kN·m², is fixed at A and propped at B. It carries {P} kN at "
        f"midspan, and the prop settles by {settlement} mm. Find the upward reaction at B, in kN.",
        answer=solution.reaction("B").fy,
        hint="Remove the prop. $M_0$ covers only half the span, and over that half $m_1$ is a trapezium.",
        explanation=f"With $X_1$ upward at B, $EI\\delta_{{10}}$ = {fl.rounded(-5 * P * span**3 / 48)} and "
        f"$EI\\delta_{{11}}$ = {fl.rounded(span**3 / 3)}. B ends up lower, so the right-hand side of the equation is "
        f"$-EI\\Delta$ = {fl.rounded(-40 * settlement)}. That gives $X_1$ = "
        f"{fl.rounded(solution.reaction('B').fy)} kN.",
        sketch=(beam, loads),
        worked=[solution.plot("shear", "moment")],
    )


@fl.question(span=[4, 6, 8], height=[3, 4, 5], P=[64, 40, 48, 80], varied={"span": 0.25, "height": 0.1, "P": 1})
def a_frame_with_two_redundants(span: float, height: float, P: float) -> fl.Task:
    joints: Joints = {"A": (0, 0), "B": (0, height), "C": (span, height)}
    frame = fl.Frame(joints, [fl.Member("A", "B"), fl.Member("B", "C")], {"A": "fixed", "C": "pinned"}, units=UNITS)
    loads = [fl.PointLoad("B", "C", at=span / 2, fy=-P)]
    solution = fl.least_work(frame, loads, redundants=[("C", "fy"), ("C", "fx")])
    pin = solution.reaction("C")
    integrals = {
        "10": -5 * P * span**3 / 48 - P * span**2 * height / 2,
        "20": P * span * height**2 / 4,
        "11": span**3 / 3 + span**2 * height,
        "22": height**3 / 3,
        "12": -span * height**2 / 2,
    }
    listed = ", ".join(f"$EI\\delta_{{{ij}}} = {fl.rounded(value)}$" for ij, value in integrals.items())
    return fl.Task(
        f"A column AB, {height} m high, is fixed at A and joined rigidly to a beam BC, {span} m long, which is pinned "
        f"at C. $EI$ is constant, and the beam carries {P} kN at midspan. Analyse the frame by the force method, draw "
        "the diagrams, and enter the size of the moment at B, in kN·m, as your check.",
        answer=abs(solution.end_moment("B", "C")),
        hint="Remove the pin, and take its two reactions as the redundants. You need five integrals.",
        explanation=f"With $X_1$ upward and $X_2$ to the right at C, the integrals are {listed}.\n\n"
        f"The pin's reactions are {fl.rounded(pin.fy)} kN upward and {fl.rounded(-pin.fx)} kN to the left. "
        f"So $M_B = M_0 + m_1X_1$ = {fl.rounded(solution.end_moment('B', 'C'))} kN·m, with tension outside.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(width=[4, 2, 6], P=[40, 20, 60, 80], error=[1, 2, 3], varied={"width": 0.2, "P": 1, "error": 0.25})
def a_long_diagonal(width: float, P: float, error: float) -> fl.Task:
    height = 0.75 * width
    joints: Joints = {"A": (0, 0), "B": (0, height), "C": (width, height), "D": (width, 0)}
    frame = truss(joints, "AB BC CD AD AC BD", "D", 80_000)
    loads = [fl.JointLoad("C", fx=P), fl.LackOfFit("B", "D", length=error / 1000)]
    solution = fl.least_work(frame, loads, redundants=[("B", "D", "axial")])
    force = solution.axial("B", "D", 0)
    return fl.Task(
        f"A pin-jointed panel ABCD, {width} m wide and {height:g} m high, has both diagonals. It stands on a pin at A "
        f"and a roller at D, and every bar has $EA$ = 80,000 kN. BD was made {error} mm too long and forced in. Then "
        f"{P} kN acts to the right at C. Find every bar force, and enter that in BD, in kN, with tension positive, as "
        "your check.",
        answer=force,
        hint="Cut BD. Find $N_0$ and $n_1$ joint by joint, and keep BD itself in the sum for the flexibility.",
        explanation=f"With BD cut, only AC and CD carry the load: {fl.rounded(1.25 * P)} and {fl.rounded(-0.75 * P)} "
        f"kN. So $\\sum n_1N_0L$ = {fl.rounded(1.9 * P * width)}, and the lack of fit adds $EA\\,\\Delta L$ = "
        f"{fl.rounded(80 * error)}. With $\\sum n_1^2L$ = {fl.rounded(4.32 * width)}, $X_1$ = {fl.rounded(force)} kN.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    span=[8, 6, 10],
    height=[4, 3, 5],
    w=[12, 15, 20],
    P=[20, 30, 40],
    varied={"span": 0.5, "height": 0.5, "w": range(5, 26), "P": range(5, 41)},
)
def two_half_frames(span: float, height: float, w: float, P: float) -> fl.Task:
    frame = fl.bent(span, height, I_girder=2, feet="pinned", units=UNITS)
    loads = [fl.DistributedLoad("B", "C", wy=-w), fl.JointLoad("B", fx=P)]
    solution = fl.least_work(frame, loads, redundants=[("D", "fx")])
    symmetric, total = fl.solve(frame, loads[:1]).end_moment("C", "B"), solution.end_moment("C", "B")
    return fl.Task(
        f"A portal frame of span {span} m and height {height} m has pinned bases. The columns have $EI$ and the beam "
        f"$2EI$. The beam carries {w} kN/m, and {P} kN acts to the right at B. Analyse it as two half frames, draw the "
        "diagrams, and enter the size of the moment at C, in kN·m, as your check.",
        answer=total,
        hint="The symmetrical half has one redundant. Count the reactions of the antisymmetrical half "
        "before you start.",
        explanation="The symmetrical half has a pin and a guided support. With the thrust as its redundant, it gives a "
        f"hogging moment of {fl.rounded(symmetric)} kN·m at each corner.\n\nThe antisymmetrical half, on a pin and a "
        f"roller, is determinate. Each base takes {fl.rounded(P / 2)} kN, so the corner moments are "
        f"{fl.rounded(P * height / 2)} kN·m, hogging at C. The sum is {fl.rounded(total)} kN·m. Solving the whole "
        "frame gives the same.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(span=[32, 24, 40, 48], rise=[6, 5, 8], w=[20, 10, 15, 25], varied={"span": 0.1, "w": 0.2})
def snow_on_half_an_arch(span: float, rise: float, w: float) -> fl.Task:
    rib = fl.Member("A", "B", rise=rise, ds="dx")
    arch = fl.Frame({"A": (0, 0), "B": (span, 0)}, [rib], {"A": "pinned", "B": "pinned"}, units=UNITS)
    loads = [fl.DistributedLoad("A", "B", wy=-w, between=(0, span / 2), projected=True)]
    solution = fl.least_work(arch, loads)
    moment = solution.moment("A", "B", span / 4)
    return fl.Task(
        f"A two-hinged parabolic arch has a span of {span} m, a rise of {rise} m and "
        f"$I = I_{{\\text{{crown}}}}\\sec\\alpha$. Its left half carries {w} kN per horizontal metre. Find the bending "
        "moment at the left quarter point, in kN·m, with sagging positive.",
        answer=moment,
        hint="Split the load into symmetrical and antisymmetrical parts. You need no new integral.",
        explanation=f"The symmetrical part is {w / 2:g} kN/m on the whole span. It gives a thrust of "
        f"{fl.rounded(solution.reaction('A').fx)} kN and no moment.\n\nThe antisymmetrical part gives no thrust, "
        "and no "
        f"moment at the crown. So the left half acts as a simple span of {span / 2:g} m under {w / 2:g} kN/m, and its "
        f"moment is $wL^2/64$ = {fl.rounded(moment)} kN·m. The rise does not enter.",
        sketch=(arch, loads),
        worked=[solution.plot("moment", "reactions")],
    )


@fl.question(
    P=[20, 10, 40],
    rotation=[0.003, 0.002, 0.004],
    couple=[50, 30, 60],
    varied={"P": 1, "rotation": 0.0001, "couple": 1},
)
def an_unknown_beam(P: float, rotation: float, couple: float) -> fl.Task:
    deflection = 1000 * couple * rotation / P
    return fl.Task(
        f"You know nothing of a beam's spans or sections, except that it is linearly elastic. In a test, {P} kN "
        f"downward at a point C rotates the end A clockwise by {rotation} rad. The load is removed, and a clockwise "
        f"couple of {couple} kN·m is applied at A. How far does C move, in mm, with downward positive?",
        answer=deflection,
        hint="Maxwell's theorem holds between a force and a couple too.",
        explanation=f"The rotation at A per unit force at C is {rotation}/{P}. By Maxwell's theorem that is also the "
        f"deflection at C per unit couple at A. Multiplied by {couple} kN·m, it is {fl.rounded(deflection)} mm.",
    )
