"""Slope deflection."""

import frameslib as fl

UNITS = ("kN", "m")


def _built_in(span: float, EI: float = 1) -> fl.Frame:
    return fl.girder(span, E=EI, left="fixed", right="fixed", units=UNITS)


@fl.question(span=[5, 6, 8, 10], a=[2, 1, 1.5], P=[50, 20, 30, 40, 60])
def a_point_load_between_walls(span: float, a: float, P: float) -> fl.Task:
    frame, loads = _built_in(span), [fl.PointLoad("A", "B", at=a, fy=-P)]
    solution = fl.slope_deflection(frame, loads)
    near, far = solution.end_moment("A", "B"), solution.end_moment("B", "A")
    return fl.Task(
        f"A beam AB of span {span} m is built in at both ends. It carries {P} kN, {a} m from its left end A. Find the "
        "end moment $M_{AB}$, in kN·m, clockwise positive.",
        answer=near,
        hint="Neither end can move, so only the fixed-end moment is left. Which of the two distances is squared?",
        explanation=f"With $a = {a}$ and $b = {span - a:g}$ m, $M_{{AB}} = -Pab^2/L^2 = {fl.rounded(near)}$ kN·m. At "
        f"the other end, $M_{{BA}} = +Pa^2b/L^2 = {fl.rounded(far)}$ kN·m. Both hog, and the end nearer the load takes "
        "more.",
        sketch=(frame, loads),
        worked=[solution.working["Fixed-end moments"], solution.plot("moment", "deflection")],
    )


@fl.question(span=[4, 5, 8, 10], EI=[8000, 5000, 10000, 12000], turn=[0.002, 0.001, 0.0015], drop=[20, 25, 30, 40])
def ends_that_are_moved(span: float, EI: float, turn: float, drop: float) -> fl.Task:
    frame = _built_in(span, EI)
    loads = [fl.Settlement("A", rotation=turn), fl.Settlement("B", dy=-drop / 1000)]
    solution = fl.slope_deflection(frame, loads)
    moment, chord = solution.end_moment("B", "A"), drop / 1000 / span
    return fl.Task(
        f"An unloaded beam AB of span {span} m, with $EI = {EI}$ kN·m², is built in at both ends. Its left end A is "
        f"turned clockwise by {turn} radian. Its right end B is lowered by {drop} mm, without turning. Find the end "
        "moment $M_{BA}$, in kN·m, clockwise positive.",
        answer=moment,
        hint="Find the rotation of the chord first, with its sign. In the equation for this moment, B is the near end.",
        explanation=rf"Lowering the right end turns the chord clockwise: $\psi = {drop / 1000:g}/{span} = {chord:g}$. "
        rf"The near end has not turned, so $M_{{BA}} = (2EI/L)(0 + \theta_A - 3\psi) = {2 * EI / span:g} \times "
        f"({turn} - {3 * chord:g}) = {fl.rounded(moment)}$ kN·m. Anticlockwise at a right end means that the beam sags "
        "there.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question(span=[6, 4, 5, 8, 10], w=[8, 6, 10, 12, 15])
def a_propped_cantilever(span: float, w: float) -> fl.Task:
    frame, loads = fl.girder(span, left="fixed", units=UNITS), [fl.DistributedLoad("A", "B", wy=-w)]
    solution = fl.slope_deflection(frame, loads)
    moment, fixed = solution.end_moment("A", "B"), fl.rounded(w * span**2 / 12)
    return fl.Task(
        "A propped cantilever is a beam with one end built in and the other on a roller. This one is built in at its "
        f"left end A, spans {span} m and carries {w} kN/m. Find the end moment $M_{{AB}}$, in kN·m, clockwise "
        "positive.",
        answer=moment,
        hint="Use the short form. Neither the end A nor the chord turns.",
        explanation=rf"The fixed-end moments are $\mp wL^2/12 = \mp {fixed}$ kN·m. With $\theta_A = \psi = 0$, the "
        f"short form leaves only its load term: $M_{{AB}} = -{fixed} - {fixed}/2 = {fl.rounded(moment)}$ kN·m, which "
        "is $-wL^2/8$. Freeing one end has made the other work half as hard again.",
        sketch=(frame, loads),
        worked=[solution],
    )


def _floor(first: float, second: float, w: float, P: float) -> fl.Solution:
    loads = [fl.DistributedLoad("A", "B", wy=-w), fl.PointLoad("B", "C", at=second / 2, fy=-P)]
    return fl.slope_deflection(fl.girder([first, second], left="fixed", units=UNITS), loads)


@fl.question(first=[8, 6, 9, 10], second=[6, 4, 5], w=[9, 12, 15, 18], P=[24, 16, 20, 30])
def another_floor_beam(first: float, second: float, w: float, P: float) -> fl.Task:
    solution = _floor(first, second, w, P)
    moment, turn = solution.end_moment("B", "A"), solution.displacement("B").rotation
    left = f"{fl.rounded(4 / first)} EI\\theta_B + {fl.rounded(w * first**2 / 12)}"
    right = f"{fl.rounded(3 / second)} EI\\theta_B - {fl.rounded(3 * P * second / 16)}"
    return fl.Task(
        f"A beam of one section is built in at its left end A, and rests on rollers at B and C. Span AB is {first} m "
        f"and carries {w} kN/m. Span BC is {second} m and carries {P} kN at its middle. Find the end moment "
        f"$M_{{BA}}$, "
        "in kN·m, clockwise positive.",
        answer=moment,
        hint="Only the rotation of B is unknown. Write the full equation for span AB and the short form for span BC, "
        "and make the two moments at B cancel.",
        explanation=f"The full equation gives $M_{{BA}} = {left}$, and the short form gives $M_{{BC}} = {right}$. "
        rf"Joint B balances when these add up to nothing, so $EI\theta_B = {fl.rounded(turn)}$ kN·m². Put that back "
        f"into the first: $M_{{BA}} = {fl.rounded(moment)}$ kN·m, and the beam hogs over B.",
        sketch=(solution.frame, solution.loads),
        worked=[solution],
    )


@fl.question(first=[6, 8, 9, 12], second=[4, 5, 6, 8], w=[12, 6, 9, 15])
def a_joint_that_does_not_turn(first: float, second: float, w: float) -> fl.Task:
    bare = _floor(first, second, w, 0)
    P = -bare.displacement("B").rotation / _floor(first, second, 0, 1).displacement("B").rotation
    return fl.Task(
        f"A floor beam of one section is built in at A, and rests on rollers at B and C. Span AB is {first} m and "
        f"carries {w} kN/m. Span BC is {second} m, and a machine is to stand at its middle. How heavy must the machine "
        "be, in kN, for joint B not to turn at all?",
        answer=P,
        hint="Put a rotation of zero into the two equations at B. What is left must still balance.",
        explanation="If B does not turn, the load terms there must cancel by themselves. Span AB gives $wL^2/12 = "
        f"{fl.rounded(w * first**2 / 12)}$ kN·m. Span BC has a pinned far end, so it gives one and a half times "
        f"$PL/8$, or ${3 * second / 16:g} P$. They are equal when $P = {fl.rounded(P)}$ kN. Each span then acts as "
        "though it were built in at B.",
        sketch=(bare.frame, bare.loads[:1]),
        worked=[_floor(first, second, w, P).plot("loads", "moment", "deflection")],
    )


@fl.question(span=[6, 4, 8, 9], couple=[40, 20, 30, 60, 80])
def a_couple_between_walls(span: float, couple: float) -> fl.Task:
    frame, loads = _built_in(span), [fl.PointLoad("A", "B", at=span / 2, moment=couple)]
    solution = fl.slope_deflection(frame, loads)
    moment = solution.end_moment("A", "B")
    return fl.Task(
        f"A beam AB of span {span} m is built in at both ends. A clockwise couple of {couple} kN·m acts at its middle. "
        "Find the end moment $M_{AB}$ at the left end, in kN·m, clockwise positive.",
        answer=moment,
        hint="A clockwise couple is an upward force with an equal downward force just to its right. How does the "
        "fixed-end moment of a point load change as the load moves a little to the right?",
        explanation="A couple $C$ is two opposite forces close together. So differentiate $-Pa(L - a)^2/L^2$ with "
        "respect to $a$, and write $C$ for $P$. With $b = L - a$, that gives $M_{AB} = Cb(2a - b)/L^2$. At midspan it "
        f"is $+C/4 = {fl.rounded(moment)}$ kN·m, and so is $M_{{BA}}$. Both turn the same way as the couple: it is the "
        "vertical reactions that resist all three.\n\nMove the couple to $a = L/3$, where a point load does its worst, "
        "and end A feels no moment at all.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection", "reactions")],
    )


@fl.question(span=[6, 4, 8], EI=[20000, 10000, 30000, 50000], curvature=[0.0006, 0.0004, 0.0005, 0.0008])
def a_beam_in_the_sun(span: float, EI: float, curvature: float) -> fl.Task:
    frame = _built_in(span, EI)
    solution = fl.slope_deflection(frame, [fl.Temperature("A", "B", expansion=1, gradient=-curvature)])
    moment = solution.moment("A", "B", span / 2)
    return fl.Task(
        f"A beam of span {span} m, with $EI = {EI}$ kN·m², is built in at both ends. The sun warms its top more than "
        f"its underside. Left free, it would arch upward with a curvature of $\\kappa = {curvature}$ per metre. Leave "
        "out any change of length. Find the bending moment at midspan, in kN·m, with sagging positive.",
        answer=moment,
        hint="Both ends stay level. What does the first moment-area proposition say about the whole curvature, that "
        "from the sun and that from the moment together?",
        explanation="With no load, and by symmetry, the moment is the same all along. The ends keep their slopes, so "
        "the curvature must add up to nothing, and the moment must cancel the sun's curl at every point. That takes a "
        f"sagging moment of $EI\\kappa = {fl.rounded(moment)}$ kN·m, whatever the span.\n\nThe beam is stressed all "
        "along, and yet it stays straight. Its middle does not move at all.",
        sketch=(frame, []),
        worked=[solution.plot("moment")],
    )
