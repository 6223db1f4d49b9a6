"""Trapezoidal frames."""

from scipy.optimize import brentq

import frameslib as fl

UNITS = ("kN", "m")
Joints = dict[str | int, tuple[float, float]]


def trapezoid(left: float, top: float, right: float, height: float, bases: str, k: float | None = None) -> fl.Frame:
    """The columns lean inward by `left` and `right`. With `k`, I over length is 1 for a column and k for the beam."""
    joints: Joints = {"A": (0, 0), "B": (left, height), "C": (left + top, height), "D": (left + top + right, 0)}
    sections = [1, 1, 1] if k is None else [(left**2 + height**2) ** 0.5, k * top, (right**2 + height**2) ** 0.5]
    members = [fl.Member(near, far, I=I) for near, far, I in zip("ABC", "BCD", sections, strict=True)]
    return fl.Frame(joints, members, {"A": bases, "D": bases}, units=UNITS)


def gable(span: float, height: float, rise: float) -> fl.Frame:
    joints: Joints = {
        "A": (0, 0),
        "B": (0, height),
        "C": (span / 2, height + rise),
        "D": (span, height),
        "E": (span, 0),
    }
    members = [fl.Member(near, far) for near, far in zip("ABCD", "BCDE", strict=True)]
    return fl.Frame(joints, members, {"A": "pinned", "E": "pinned"}, units=UNITS)


@fl.question(
    left=[3, 1, 2],
    right=[1.5, 0.5, 2.5],
    top=[6, 5, 8],
    height=[4, 5, 6],
    sway=[8, 12, 20],
    varied={"left": 0.5, "right": 0.5, "top": 0.5, "height": 0.5, "sway": 1},
)
def the_turn_of_the_girder(left: float, right: float, top: float, height: float, sway: float) -> fl.Task:
    frame = trapezoid(left, top, right, height, "pinned")
    pushed = fl.solve(frame, [fl.JointLoad("B", fx=1)])
    at_B, at_C = pushed.displacement("B"), pushed.displacement("C")
    drop, lift = -sway * at_B.dy / at_B.dx, sway * at_C.dy / at_B.dx
    turn = -(drop + lift) / top
    return fl.Task(
        f"A level beam BC, {top} m long, stands {height} m above the bases. Column AB leans inward by {left} m, and "
        f"column DC by {right} m. The frame sways so that B moves {sway} mm to the right, and no member changes its "
        "length. Find the chord rotation of the beam, in thousandths of a radian, with clockwise positive.",
        answer=turn,
        hint="Each of B and C moves at right angles to its own column, and the beam makes both move equally far to the "
        "right. How far does each move up or down?",
        explanation="The top of a column moves at right angles to it, so its drop is to its sway as the "
        f"lean is to the height. B drops by {sway} × {left}/{height} = {fl.rounded(drop)} mm. C also moves {sway} mm "
        f"to the right, and rises by {sway} × {right}/{height} = {fl.rounded(lift)} mm.\n\nThe right end of the beam "
        f"has risen by {fl.rounded(drop + lift)} mm relative to the left, in a length of {top} m. That is "
        f"{fl.rounded(-turn)} thousandths of a radian, anticlockwise. The diagram shows the same for a unit sway.",
        sketch=(frame, []),
        worked=[fl.displacement_diagram(frame)],
    )


@fl.question(
    span=[12, 10, 15, 16],
    height=[4, 5, 6],
    rise=[2.5, 2, 3],
    push=[24, 15, 30],
    varied={"span": 0.5, "height": 0.5, "rise": 0.25, "push": range(6, 41)},
)
def a_push_at_the_ridge(span: float, height: float, rise: float, push: float) -> fl.Task:
    frame, loads = gable(span, height, rise), [fl.JointLoad("C", fx=push)]
    solution = fl.solve(frame, loads)
    reaction = solution.reaction("E").fy
    return fl.Task(
        f"A gable on pinned bases has a span $L$ = {span} m, columns of height $h$ = {height} m and a rise $r$ = "
        f"{rise} m. A force $P$ = {push} kN acts to the right at the ridge. Our scan of a handbook gives the vertical "
        "reaction at the right base as $Ph/L$. Do not trust it: find that reaction, in kN, with upward positive.",
        answer=reaction,
        hint="Statics is enough. About which point do three of the four reactions have no lever arm?",
        explanation="Take moments about A. The horizontal reaction at E passes through it, and the load is $h + r$ "
        f"above it. So the reaction is $P(h + r)/L$ = {fl.rounded(reaction)} kN, where the printed formula (case "
        f"89/8a) gives {fl.rounded(push * height / span)}.\n\nThe slip may belong to the scan and not to the author. "
        "Either way, try statics on a formula before you trust it.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "reactions")],
    )


@fl.question(
    lean=[3, 2, 4],
    top=[12, 6, 8, 10],
    height=[4, 3, 5],
    weight=[70, 40, 60, 90],
    varied={"lean": 0.1, "top": 0.5, "weight": 1},
)
def a_footbridge_on_pins(lean: float, top: float, height: float, weight: float) -> fl.Task:
    frame, loads = trapezoid(lean, top, lean, height, "pinned"), [fl.JointLoad("B", fy=-weight)]
    solution = fl.slope_deflection(frame, loads)
    moment, turn = solution.end_moment("B", "C"), 2 * lean / top
    return fl.Task(
        f"A footbridge has a beam {top} m long, on columns that each rise by {height} m and lean inward by {lean} m. "
        f"Both bases are pinned, and a vehicle of {weight} kN stands at B. From the sway equation alone, find the end "
        "moment $M_{BC}$, in kN·m, with clockwise positive.",
        answer=moment,
        hint="Split the load into a symmetrical pair, which bends nothing, and a pair that acts down at B and up at C. "
        "What does the second pair tell you about the two ends of the beam?",
        explanation="The pins have no moment. The part of the load that bends the frame is the same at B and C except "
        "for its sign, so $M_{BC} = M_{CB} = M$. The joints then need $M_{BA} = M_{CD} = -M$.\n\nRotate the columns "
        f"clockwise by 1. The beam rotates by {fl.rounded(turn)} the other way, and the vehicle drops by {lean} m. "
        rf"Virtual work gives $-M - {fl.rounded(turn)} \times 2M - M + {weight} \times {lean} = 0$, so $M$ = "
        f"{fl.rounded(moment)} kN·m. Neither the height nor any section has entered.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question(top=[6, 8, 12], k=[2, 1, 3], push=[40, 20, 30, 50], varied={"top": 0.25, "k": 0.1, "push": 1})
def a_push_on_fixed_feet(top: float, k: float, push: float) -> fl.Task:
    frame, loads = trapezoid(3, top, 3, 4, "fixed", k), [fl.JointLoad("B", fx=push)]
    solution = fl.slope_deflection(frame, loads)
    base, top_moment = solution.end_moment("A", "B"), solution.end_moment("B", "A")
    turn, at_B = 6 / top, solution.displacement("B")
    psi = at_B.dx / 4
    return fl.Task(
        f"A beam {top} m long stands on two equal columns that rise 4 m and lean inward 3 m. Both bases are fixed, and "
        f"the beam's $I/L$ over a column's is $k$ = {k}. A force of {push} kN acts to the right at B. Find the end "
        "moment $M_{AB}$ at the left base, in kN·m, with clockwise positive.",
        answer=base,
        hint=r"B and C rotate by the same $\theta$, so one joint equation and one sway equation will do. Remember "
        "that the beam's chord rotates too.",
        explanation=r"Take a column's $EI/L$ as 1. Let the columns rotate by $\psi$, and B and C by $\theta$. The "
        rf"beam's chord rotates by $-{fl.rounded(turn)}\,\psi$. Then $M_{{AB}} = 2\theta - 6\psi$, $M_{{BA}} = 4\theta "
        rf"- 6\psi$ and $M_{{BC}} = {6 * k:g}\,\theta + {fl.rounded(6 * k * turn)}\,\psi$. Joint B balances if "
        rf"$\theta$ is {fl.rounded(float(fl.rounded(at_B.rotation / psi, '.4f')))} times $\psi$."
        "\n\nIn a unit rotation of the "
        rf"columns the force moves by 4 m, so the sway equation is $2(M_{{AB}} + M_{{BA}}) - "
        rf"{fl.rounded(2 * turn)}\,M_{{BC}} + {push} \times 4 = 0$. It gives $\psi$ = {fl.rounded(psi)}, and so "
        f"$M_{{BA}}$ = {fl.rounded(top_moment)} and $M_{{AB}}$ = {fl.rounded(base)} kN·m. The working below uses all "
        "three unknowns.",
        sketch=(frame, loads),
        worked=[solution.working],
    )


@fl.question(
    lean=[3, 1.5, 2], height=[4, 5, 6], weight=[70, 40, 60, 90], varied={"lean": 0.1, "height": 0.1, "weight": 1}
)
def a_force_that_undoes_the_bending(lean: float, height: float, weight: float) -> fl.Task:
    frame, vehicle = trapezoid(lean, 12, lean, height, "fixed"), fl.JointLoad("B", fy=-weight)
    parked, pushed = (fl.solve(frame, [load]).end_moment("A", "B") for load in (vehicle, fl.JointLoad("B", fx=1)))
    force = -parked / pushed
    eased = fl.solve(frame, [vehicle, fl.JointLoad("B", fx=force)])
    return fl.Task(
        f"A footbridge on fixed bases has a beam 12 m long, on columns that rise by {height} m and lean inward by "
        f"{lean} m. A vehicle of {weight} kN stands at B. What horizontal force at B would free the whole frame of "
        "bending? Give it in kN, with a force to the right positive.",
        answer=force,
        hint="Forces at the joints bend the frame only through the work that they do in a sway.",
        explanation=f"Rotate the columns clockwise by 1. B moves {height} m to the right and {lean} m down, so a force "
        rf"$P$ and the vehicle together do no work if ${height}P + {weight} \times {lean} = 0$. That needs "
        f"{fl.rounded(-force)} kN to the left.\n\nThe resultant of the two forces then points straight down column AB, "
        f"which carries it alone as a compression of {fl.rounded(-eased.axial('A', 'B', 0))} kN.",
        sketch=(frame, [vehicle]),
        worked=[eased.plot("loads", "axial")],
    )


@fl.question(left=[1.5, 1, 2], at_B=[60, 45, 75], at_C=[30, 25, 50], varied={"left": 0.1, "at_B": 1, "at_C": 0.5})
def the_shape_that_does_not_bend(left: float, at_B: float, at_C: float) -> fl.Task:
    loads = [fl.JointLoad("B", fy=-at_B), fl.JointLoad("C", fy=-at_C)]

    def leaning(right: float) -> fl.Solution:
        return fl.solve(trapezoid(left, 6, right, 4, "fixed"), loads)

    lean = brentq(lambda right: leaning(right).end_moment("A", "B"), 0, 8)
    return fl.Task(
        f"A frame on fixed bases is 4 m high. Its level beam, 6 m long, carries {at_B} kN at B and {at_C} kN at C. "
        f"Column AB leans inward by {left} m. Column DC is drawn upright, but you may move its base. How far must it "
        "lean for nothing to bend? Give the distance in m, with an inward lean positive.",
        answer=lean,
        hint="In a sway one load goes down and the other goes up. What decides how far?",
        explanation="B and C move equally far to the right, so the columns rotate by the same angle. When that is 1, B "
        rf"drops by {left} m and C rises by the lean $a$ of its own column. The loads do no work if ${at_B} \times "
        f"{left} = {at_C}a$, so $a$ = {fl.rounded(lean)} m.\n\nThe frame then has the shape that a string would take "
        "under the same loads, turned upside down. The string would be in pure tension, and the frame is in pure "
        "compression.",
        sketch=(trapezoid(left, 6, 0, 4, "fixed"), loads),
        worked=[leaning(lean).plot("loads", "axial")],
    )


@fl.question(span=[12, 10, 16], rise=[2.5, 2, 3], snow=[10, 6, 8, 12], varied={"span": 0.1, "rise": 0.1, "snow": 0.2})
def snow_on_one_side(span: float, rise: float, snow: float) -> fl.Task:
    frame = gable(span, 4, rise)
    loads = [fl.DistributedLoad(near, far, wy=-snow, projected=True) for near, far in (("B", "C"), ("C", "D"))]
    full, half = fl.solve(frame, loads), fl.solve(frame, loads[:1])
    moment = half.moment("D", "E", 0)
    return fl.Task(
        f"A barn on pinned bases has a span of {span} m, columns 4 m high, a rise of {rise} m and constant $EI$. "
        f"With {snow} kN of snow on every horizontal metre, each eave has a moment of "
        f"{fl.rounded(full.end_moment('B', 'A'))} kN·m, with tension outside. Now the snow slides off the right half. "
        "Find the bending moment at the bare eave D, in kN·m, with tension on the inner face positive.",
        answer=moment,
        hint="The moment at an eave is the thrust times the height of its column. Compare the thrusts at the two "
        "bases, and then the thrusts that the two halves of the snow cause.",
        explanation="There is no horizontal load, so the two bases have the same thrust. The columns are of the same "
        "height, so the two eaves have the same moment, wherever the snow lies.\n\nThe two halves of the snow are "
        f"mirror images, so each causes half of the full thrust. That leaves {fl.rounded(half.reaction('A').fx)} kN, "
        f"and {fl.rounded(-moment)} kN·m with tension outside. The bare eave is bent just as hard as the loaded one "
        "(Kleinlogel's case 89/1).",
        sketch=(frame, loads[:1]),
        worked=[half.plot("moment", "reactions")],
    )


@fl.question(top=[6, 4, 8], weight=[48, 32, 64, 80], force=[20, 10, 30], varied={"top": 0.25, "weight": 1, "force": 1})
def a_frame_with_one_sloping_column(top: float, weight: float, force: float) -> fl.Task:
    joints: Joints = {"A": (0, 0), "B": (3, 4), "C": (3 + top, 4), "D": (3 + top, 0)}
    members = [fl.Member("A", "B"), fl.Member("B", "C", I=2), fl.Member("C", "D")]
    frame = fl.Frame(joints, members, {"A": "fixed", "D": "pinned"}, units=UNITS)
    loads = [fl.JointLoad("B", fx=force), fl.PointLoad("B", "C", at=top / 2, fy=-weight)]
    solution = fl.slope_deflection(frame, loads)
    return fl.Task(
        f"Column AB is fixed at A, rises 4 m and leans inward 3 m. The level beam BC is {top} m long. Column CD is "
        "upright, 4 m long and pinned at D. The columns have a rigidity $EI$ and the beam $2EI$. The beam carries "
        f"{weight} kN at midspan, and {force} kN acts to the right at B. Find the end moments, axial forces and "
        "reactions, and draw the diagrams. Enter $M_{AB}$ as your check, in kN·m, with clockwise positive.",
        answer=solution.end_moment("A", "B"),
        hint="Draw the displacement diagram first. B drops as it sways but C does not, so the beam's chord rotates and "
        "both loads do work. Use the modified equation for CD.",
        explanation="When both columns rotate by 1, B moves 4 to the right and 3 down, so the beam rotates by "
        f"{fl.rounded(3 / top)} anticlockwise and its midpoint drops by 1.5. The loads do {force} × 4 + {weight} × 1.5 "
        f"= {fl.rounded(4 * force + 1.5 * weight)} kN·m of work. The working below takes a virtual sway of 1 in place "
        "of 4, so each of its terms is a quarter as large.",
        sketch=(frame, loads),
        worked=[solution.working],
    )


@fl.question(height=[4, 5, 3, 6], snow=[12, 6, 9, 15], varied={"height": 0.1, "snow": 0.1})
def a_gable_on_fixed_bases(height: float, snow: float) -> fl.Task:
    pinned = gable(8, height, 3)
    frame = fl.Frame(pinned.joints, pinned.members, {"A": "fixed", "E": "fixed"}, units=UNITS)
    loads = [fl.DistributedLoad(near, far, wy=-snow, projected=True) for near, far in (("B", "C"), ("C", "D"))]
    solution = fl.slope_deflection(frame, loads)
    at_B, r = solution.displacement("B"), fl.rounded
    base, eave, ridge = (solution.end_moment(near, far) for near, far in (("A", "B"), ("B", "A"), ("C", "B")))
    fem, coupling = snow * 16 / 12, 6 / height**2 - 0.4
    return fl.Task(
        f"A symmetrical gable on fixed bases has a span of 8 m, columns {height} m high, a rise of 3 m and constant "
        f"$EI$. The whole roof carries {snow} kN per horizontal metre. Use symmetry to find the end moments and the "
        "thrust, and draw the diagrams. Enter $M_{AB}$ as your check, in kN·m, with clockwise positive.",
        answer=base,
        hint=r"The ridge drops without rotating, and the eaves spread. Work on the left half, with $\theta_B$ and "
        r"$\Delta_s$ as the unknowns. A rafter is 5 m long, but its FEMs use 4 m.",
        explanation=rf"Let each eave move out by $\Delta_s$. Then $\psi_{{AB}} = -\Delta_s/{height}$ and "
        rf"$\psi_{{BC}} = \Delta_s/3$. The FEMs are $\mp {r(fem)}$ kN·m. So "
        rf"$M_{{AB}} = EI({r(2 / height)}\theta_B + {r(6 / height**2)}\Delta_s)$, "
        rf"$M_{{BA}} = EI({r(4 / height)}\theta_B + {r(6 / height**2)}\Delta_s)$, "
        rf"$M_{{BC}} = EI(0.8\theta_B - 0.4\Delta_s) - {r(fem)}$ and "
        rf"$M_{{CB}} = EI(0.4\theta_B - 0.4\Delta_s) + {r(fem)}$."
        "\n\nJoint B gives "
        rf"$EI({r(4 / height + 0.8)}\theta_B {r(coupling, '+.4g')}\Delta_s) = {r(fem)}$. In a unit spread the ridge "
        f"drops by 4/3, and the {r(4 * snow)} kN on a rafter by 2/3. The sway equation for the left half is "
        rf"$-(M_{{AB}} + M_{{BA}})/{height} + (M_{{BC}} + M_{{CB}})/3 + {r(8 * snow / 3)} = 0$, or "
        rf"$EI({r(coupling)}\theta_B + {r(12 / height**3 + 0.8 / 3)}\Delta_s) = {r(8 * snow / 3)}$."
        "\n\nThe solution is "
        rf"$EI\theta_B$ = {r(at_B.rotation)} and $EI\Delta_s$ = {r(-at_B.dx)}. Then $M_{{AB}}$ = {r(base)}, "
        f"$M_{{BA}}$ = {r(eave)} and $M_{{CB}}$ = {r(ridge)} kN·m. The thrust is $(M_{{AB}} + M_{{BA}})/{height}$ = "
        f"{r(solution.reaction('A').fx)} kN.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "shear", "axial", "reactions")],
    )
