"""Slope deflection."""

import frameslib as fl

UNITS = ("kN", "m")


def _built_in(span: float, EI: float = 1) -> fl.Frame:
    return fl.girder(span, E=EI, left="fixed", right="fixed", units=UNITS)


@fl.question(span=[5, 6, 8, 10], a=[2, 1, 1.5], P=[50, 20, 30, 40, 60], varied={"span": 0.1, "a": 0.1, "P": 1})
def a_point_load_between_walls(span: float, a: float, P: float) -> fl.Task:
    frame, loads = _built_in(span), [fl.PointLoad("A", "B", at=a, fy=-P)]
    solution = fl.slope_deflection(frame, loads)
    near, far = solution.end_moment("A", "B"), solution.end_moment("B", "A")
    return fl.Task(
        f"A beam AB of span {span} m is fixed at both ends. It carries {P} kN, {a} m from its left end A. Find the "
        "end moment $M_{AB}$, in kN·m, clockwise positive.",
        answer=near,
        hint="Neither end can move, so only the fixed-end moment is left. Which of the two distances is squared?",
        explanation=f"With $a = {a}$ and $b = {span - a:g}$ m, $M_{{AB}} = -Pab^2/L^2 = {fl.rounded(near)}$ kN·m. At "
        f"the other end, $M_{{BA}} = +Pa^2b/L^2 = {fl.rounded(far)}$ kN·m. Both hog, and the end nearer the load takes "
        "more.",
        sketch=(frame, loads),
        worked=[solution.working["Fixed-end moments"], solution.plot("moment", "deflection")],
    )


@fl.question(
    span=[4, 5, 8, 10],
    EI=[8000, 5000, 10000, 12000],
    turn=[0.002, 0.001, 0.0015],
    drop=[20, 25, 30, 40],
    varied={"span": 0.5, "EI": 500, "turn": 0.0001, "drop": 1},
)
def ends_that_are_moved(span: float, EI: float, turn: float, drop: float) -> fl.Task:
    frame = _built_in(span, EI)
    loads = [fl.Settlement("A", rotation=turn), fl.Settlement("B", dy=-drop / 1000)]
    solution = fl.slope_deflection(frame, loads)
    moment, chord = solution.end_moment("B", "A"), drop / 1000 / span
    return fl.Task(
        f"An unloaded beam AB of span {span} m, with $EI = {EI}$ kN·m², is fixed at both ends. Its left end A is "
        f"rotated clockwise by {turn} rad. Its right end B settles by {drop} mm, without rotating. Find the "
        "end moment $M_{BA}$, in kN·m, clockwise positive.",
        answer=moment,
        hint="Find the rotation of the chord first, with its sign. In the equation for this moment, B is the near end.",
        explanation=rf"B sinks, so the chord rotates clockwise: $\psi = {drop / 1000:g}/{span} = {fl.rounded(chord)}$. "
        r"The near end has not rotated, so $M_{BA} = (2EI/L)(0 + \theta_A - 3\psi) = "
        rf"{fl.rounded(2 * EI / span, '.5g')} \times ({turn} - {fl.rounded(3 * chord)}) = {fl.rounded(moment)}$ kN·m. "
        "Anticlockwise at a right end means that the beam sags there.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question(span=[6, 4, 5, 8, 10], w=[8, 6, 10, 12, 15], varied={"span": 0.1, "w": 0.2})
def a_propped_cantilever(span: float, w: float) -> fl.Task:
    frame, loads = fl.girder(span, left="fixed", units=UNITS), [fl.DistributedLoad("A", "B", wy=-w)]
    solution = fl.slope_deflection(frame, loads)
    moment, fixed = solution.end_moment("A", "B"), fl.rounded(w * span**2 / 12)
    return fl.Task(
        "A propped cantilever is a beam with one end fixed and the other on a roller. This one is fixed at its "
        f"left end A, spans {span} m and carries {w} kN/m. Find the end moment $M_{{AB}}$, in kN·m, clockwise "
        "positive.",
        answer=moment,
        hint="Use the modified equation. Neither the end A nor the chord rotates.",
        explanation=rf"The fixed-end moments are $\mp wL^2/12 = \mp {fixed}$ kN·m. With $\theta_A = \psi = 0$, the "
        f"modified equation gives $M_{{AB}} = -{fixed} - {fixed}/2 = {fl.rounded(moment)}$ kN·m, which "
        "is $-wL^2/8$. Pinning one end has raised the moment at the other by a half.",
        sketch=(frame, loads),
        worked=[solution],
    )


def _floor(first: float, second: float, w: float, P: float) -> fl.Solution:
    loads = [fl.DistributedLoad("A", "B", wy=-w), fl.PointLoad("B", "C", at=second / 2, fy=-P)]
    return fl.slope_deflection(fl.girder([first, second], left="fixed", units=UNITS), loads)


@fl.question(
    first=[8, 6, 9, 10],
    second=[6, 4, 5],
    w=[9, 12, 15, 18],
    P=[24, 16, 20, 30],
    varied={"first": 0.5, "second": 0.25, "w": 1, "P": 1},
)
def another_floor_beam(first: float, second: float, w: float, P: float) -> fl.Task:
    solution = _floor(first, second, w, P)
    moment, turn = solution.end_moment("B", "A"), solution.displacement("B").rotation
    left = f"{fl.rounded(4 / first)} EI\\theta_B + {fl.rounded(w * first**2 / 12)}"
    right = f"{fl.rounded(3 / second)} EI\\theta_B - {fl.rounded(3 * P * second / 16)}"
    return fl.Task(
        f"A beam of constant $EI$ is fixed at its left end A, and rests on rollers at B and C. Span AB is {first} m "
        f"and carries {w} kN/m. Span BC is {second} m and carries {P} kN at its middle. Find the end moment "
        f"$M_{{BA}}$, "
        "in kN·m, clockwise positive.",
        answer=moment,
        hint="Only the rotation of B is unknown. Write the full equation for span AB and the modified one for "
        "span BC. The two end moments at B must add up to zero.",
        explanation=f"The full equation gives $M_{{BA}} = {left}$, and the modified one $M_{{BC}} = {right}$. "
        rf"Joint B balances when these add up to zero, so $EI\theta_B = {fl.rounded(turn)}$ kN·m². Put that back "
        f"into the first: $M_{{BA}} = {fl.rounded(moment)}$ kN·m, and the beam hogs over B.",
        sketch=(solution.frame, solution.loads),
        worked=[solution],
    )


@fl.question(
    first=[6, 8, 9, 12], second=[4, 5, 6, 8], w=[12, 6, 9, 15], varied={"first": 0.25, "second": 0.1, "w": 0.5}
)
def a_joint_that_does_not_turn(first: float, second: float, w: float) -> fl.Task:
    bare = _floor(first, second, w, 0)
    P = -bare.displacement("B").rotation / _floor(first, second, 0, 1).displacement("B").rotation
    return fl.Task(
        f"A floor beam of constant $EI$ is fixed at A, and rests on rollers at B and C. Span AB is {first} m and "
        f"carries {w} kN/m. Span BC is {second} m, and a machine is to stand at its middle. How heavy must the machine "
        "be, in kN, for joint B not to rotate at all?",
        answer=P,
        hint="Put a rotation of zero into the two equations at B. What is left must still balance.",
        explanation="If B does not rotate, the loads' moments there must cancel unaided. Span AB gives $wL^2/12 = "
        f"{fl.rounded(w * first**2 / 12)}$ kN·m. Span BC has a pinned far end, so it gives one and a half times "
        f"$PL/8$, or ${3 * second / 16:g} P$. They are equal when $P = {fl.rounded(P)}$ kN. Each span then acts as "
        "though it were fixed at B.",
        sketch=(bare.frame, bare.loads[:1]),
        worked=[_floor(first, second, w, P).plot("loads", "moment", "deflection")],
    )


@fl.question(span=[6, 4, 8, 9], couple=[40, 20, 30, 60, 80], varied={"couple": range(20, 400)})
def a_couple_between_walls(span: float, couple: float) -> fl.Task:
    frame, loads = _built_in(span), [fl.PointLoad("A", "B", at=span / 2, moment=couple)]
    solution = fl.slope_deflection(frame, loads)
    moment = solution.end_moment("A", "B")
    return fl.Task(
        f"A beam AB of span {span} m is fixed at both ends. A clockwise couple of {couple} kN·m acts at its middle. "
        "Find the end moment $M_{AB}$ at the left end, in kN·m, clockwise positive.",
        answer=moment,
        hint="Guess the sign first. Then use the fixed-end moment of a couple, with both distances equal to half "
        "the span.",
        explanation="Neither end moves, so the end moment is the fixed-end moment, "
        r"$M_{\text{ext}} b(2a - b)/L^2$. With $a = b = L/2$ it is "
        rf"$+M_{{\text{{ext}}}}/4 = {fl.rounded(moment)}$ kN·m, and so is $M_{{BA}}$. "
        "You might expect the walls to oppose the couple, but both moments act the same way as it does. It is the "
        "vertical reactions that resist all three.\n\nMove the couple to $a = L/3$, where a force has most effect, "
        "and end A feels no moment at all.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection", "reactions")],
    )


@fl.question(
    span=[6, 4, 8],
    EI=[20000, 10000, 30000, 50000],
    curvature=[0.0006, 0.0004, 0.0005, 0.0008],
    varied={"EI": 500, "curvature": 0.00001},
)
def a_beam_in_the_sun(span: float, EI: float, curvature: float) -> fl.Task:
    frame = _built_in(span, EI)
    solution = fl.slope_deflection(frame, [fl.Temperature("A", "B", expansion=1, gradient=-curvature)])
    moment = solution.moment("A", "B", span / 2)
    return fl.Task(
        f"A beam of span {span} m, with $EI = {EI}$ kN·m², is fixed at both ends. The sun warms its top more than "
        f"its underside. Left free, it would arch upward, with a curvature $\\kappa = -{curvature}$ per metre. Leave "
        "out any change of length. Find the bending moment at midspan, in kN·m, with sagging positive.",
        answer=moment,
        hint="Both ends stay level. What does the first moment-area theorem say about the whole curvature, that "
        "from the sun and that from the moment together?",
        explanation="With no load, and by symmetry, the moment is the same all along. The ends keep their slopes, so "
        "the curvature must add up to zero: the moment cancels the free curvature at every point. That takes "
        f"a sagging moment of $-EI\\kappa = {fl.rounded(moment)}$ kN·m, whatever the span.\n\nThe beam is stressed all "
        "along, and yet it stays straight. Its middle does not move at all.",
        sketch=(frame, []),
        worked=[solution.plot("moment")],
    )


@fl.question(length=[4, 2, 6], P=[15, 10, 20, 30], EI=[12000, 10000, 20000], varied={"length": 0.1, "P": 1, "EI": 500})
def a_stepped_cantilever(length: float, P: float, EI: float) -> fl.Task:
    half = length / 2
    frame = fl.girder([half, half], E=EI, I=[2, 1], left="fixed", right="free", units=UNITS)
    frame, loads = fl.Frame(frame.joints, frame.members, {"A": "fixed"}, units=UNITS), [fl.JointLoad("C", fy=-P)]
    solution = fl.solve(frame, loads)
    drop, area = -1000 * solution.displacement("C").dy, P * half**2
    return fl.Task(
        f"A cantilever ABC is {length} m long, is fixed at A, and carries {P} kN at its tip C. The outer half BC has "
        f"$EI = {EI}$ kN·m², and the half next to the wall is twice as stiff. (The sketch shows relative $I$.) "
        "Use the moment-area theorems to find the downward deflection of C, in mm.",
        answer=drop,
        hint="The $M/EI$ diagram has a step at B. Split it into a triangle over BC, and a rectangle and a triangle "
        "over AB. Take their moments about C.",
        explanation=f"The beam hogs. Times $EI$, its curvature is {fl.rounded(area / half)} kN·m just to the "
        f"right of B, half of that just to the left, and {fl.rounded(area / half)} again at A. The triangle over BC "
        f"has an area of {fl.rounded(area / 2)} kN·m², at {fl.rounded(2 * half / 3)} m from C. Over AB, the "
        f"rectangle has {fl.rounded(area / 2)} at {fl.rounded(1.5 * half)} m, and the triangle "
        f"{fl.rounded(area / 4)} at {fl.rounded(5 * half / 3)} m. The tangent at A is level, so the sum of the three "
        f"moments, divided by $EI$, is the deflection: {fl.rounded(drop)} mm.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question(
    middle=[6, 8],
    w=[20, 12, 15, 24],
    P=[48, 32, 64],
    machine=[40, 24, 56],
    varied={"middle": 0.5, "w": 1, "P": 1, "machine": 1},
)
def three_spans_in_full(middle: float, w: float, P: float, machine: float) -> fl.Task:
    frame = fl.girder([4, middle, 4], I=[1, 2, 1], left="fixed", units=UNITS)
    loads = [
        fl.PointLoad("A", "B", at=3, fy=-P),
        fl.DistributedLoad("B", "C", wy=-w),
        fl.PointLoad("C", "D", at=2, fy=-machine),
    ]
    solution = fl.slope_deflection(frame, loads)
    peak = solution.extremes("B", "C")
    return fl.Task(
        "A beam is fixed at A and rests on rollers at B, C and D. Span AB is 4 m, with $EI$, and carries "
        f"{P} kN at 3 m from A. Span BC is {middle} m, with $2EI$, and carries {w} kN/m. Span CD is 4 m, with $EI$, "
        f"and carries {machine} kN at its middle. Analyse the beam, draw the shear and moment diagrams, and enter "
        "the greatest sagging moment in BC, in kN·m, as your check.",
        answer=peak.max,
        hint="The unknowns are the rotations of B and C. Use the modified equation for CD. The peak is where the "
        "shear in BC is zero, which need not be at midspan.",
        explanation=f"The two joint equations lead to $M_{{BC}} = {fl.rounded(solution.end_moment('B', 'C'))}$ and "
        f"$M_{{CB}} = {fl.rounded(solution.end_moment('C', 'B'))}$ kN·m. The shear just to the right of B is "
        f"{fl.rounded(solution.shear('B', 'C', 0))} kN, and it falls to zero in {fl.rounded(peak.at_max)} m. Add that "
        f"triangle of shear to $M_{{BC}}$, and the peak is {fl.rounded(peak.max)} kN·m.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(w=[24, 20, 30], drop=[10, 5, 8], I=[90, 60, 120], varied={"w": range(20, 61), "drop": 0.5, "I": 2})
def a_settling_support_in_full(w: float, drop: float, I: float) -> fl.Task:
    frame = fl.girder([6, 4], E=200e6, I=I / 1e6, left="fixed", right="fixed", units=UNITS)
    loads = [
        fl.DistributedLoad("A", "B", wy=-w),
        fl.DistributedLoad("B", "C", wy=-w),
        fl.Settlement("B", dy=-drop / 1000),
    ]
    solution = fl.slope_deflection(frame, loads)
    reaction = solution.reaction("B").fy
    return fl.Task(
        f"A beam is fixed at A and C, and rests on a roller at B. AB is 6 m and BC is 4 m, and both carry {w} kN/m. "
        rf"Throughout, $E = 200$ GPa and $I = {I} \times 10^6$ mm⁴. Support B settles by {drop} mm. Analyse the beam, "
        "draw the shear and moment diagrams, and enter the upward reaction at B, in kN, as your check.",
        answer=reaction,
        hint="Work out $EI$ in kN·m² first. The two chords rotate in opposite senses, by different amounts.",
        explanation=rf"$EI = {200 * I:g}$ kN·m², $\psi_{{AB}} = +{drop / 1000:g}/6$ and "
        rf"$\psi_{{BC}} = -{drop / 1000:g}/4$. Joint B gives one equation for its rotation. The four end moments then "
        f"give the shears on each side of B, and $V_B = V_{{BC}} - V_{{BA}} = {fl.rounded(reaction)}$ kN.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    w=[16, 12, 20, 24], P=[40, 32, 48], tip=[10, 6, 8], varied={"w": range(6, 31), "P": range(10, 61), "tip": 0.5}
)
def a_pin_and_an_overhang_in_full(w: float, P: float, tip: float) -> fl.Task:
    frame = fl.girder([6, 4, 2], right="free", units=UNITS)
    loads = [fl.DistributedLoad("A", "B", wy=-w), fl.PointLoad("B", "C", at=2, fy=-P), fl.JointLoad("D", fy=-tip)]
    solution = fl.slope_deflection(frame, loads)
    reaction = solution.reaction("B").fy
    return fl.Task(
        "A beam of constant $EI$ is pinned at A, rests on rollers at B and C, and overhangs to D. Span AB is 6 m and "
        f"carries {w} kN/m. Span BC is 4 m and carries {P} kN at its middle. The overhang is 2 m, with {tip} kN at "
        "its tip. Analyse the beam, draw the shear and moment diagrams, and enter the upward reaction at B, in kN, "
        "as your check.",
        answer=reaction,
        hint="The moments at A and C are known by statics. Use the modified equation in both spans, with B as the "
        "near end.",
        explanation=f"The overhang gives $M_{{CB}} = +{2 * tip:g}$ kN·m, and the pin gives $M_{{AB}} = 0$. So only the "
        f"rotation of B is unknown, and it leads to $M_{{BA}} = {fl.rounded(solution.end_moment('B', 'A'))}$ kN·m. "
        f"The free bodies of the two spans then give $V_B = {fl.rounded(reaction)}$ kN.",
        sketch=(frame, loads),
        worked=[solution],
    )
