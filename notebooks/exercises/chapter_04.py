"""Trapezoidal frames."""

from scipy.optimize import brentq

import frameslib as fl

UNITS = ("kN", "m")
Joints = dict[str | int, tuple[float, float]]


def trapezoid(left: float, top: float, right: float, height: float, feet: str, k: float | None = None) -> fl.Frame:
    """The legs lean inward by `left` and `right`. With `k`, I over length is 1 for a leg and k for the girder."""
    joints: Joints = {"A": (0, 0), "B": (left, height), "C": (left + top, height), "D": (left + top + right, 0)}
    sections = [1, 1, 1] if k is None else [(left**2 + height**2) ** 0.5, k * top, (right**2 + height**2) ** 0.5]
    members = [fl.Member(near, far, I=I) for near, far, I in zip("ABC", "BCD", sections, strict=True)]
    return fl.Frame(joints, members, {"A": feet, "D": feet}, units=UNITS)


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


@fl.question(left=[3, 1, 2], right=[1.5, 0.5, 2.5], top=[6, 5, 8], height=[4, 5, 6], sway=[8, 12, 20])
def the_turn_of_the_girder(left: float, right: float, top: float, height: float, sway: float) -> fl.Task:
    frame = trapezoid(left, top, right, height, "pinned")
    pushed = fl.solve(frame, [fl.JointLoad("B", fx=1)])
    at_B, at_C = pushed.displacement("B"), pushed.displacement("C")
    drop, lift = -sway * at_B.dy / at_B.dx, sway * at_C.dy / at_B.dx
    turn = -(drop + lift) / top
    return fl.Task(
        f"A level girder BC, {top} m long, stands {height} m above the feet. Leg AB leans inward by {left} m, and leg "
        f"DC by {right} m. The frame sways so that B moves {sway} mm to the right, and no member changes its length. "
        "Find the chord rotation of the girder, in thousandths of a radian, with clockwise positive.",
        answer=turn,
        hint="Each knee moves at right angles to its own leg, and the girder makes both move equally far to the right. "
        "How far does each move up or down?",
        explanation="A knee moves at right angles to its leg, so its vertical movement is to its horizontal one as the "
        f"lean is to the height. B drops by {sway} × {left}/{height} = {fl.rounded(drop)} mm. C also moves {sway} mm "
        f"to the right, and rises by {sway} × {right}/{height} = {fl.rounded(lift)} mm.\n\nThe right end of the girder "
        f"has risen by {fl.rounded(drop + lift)} mm relative to the left, in a length of {top} m. That is "
        f"{fl.rounded(-turn)} thousandths of a radian, anticlockwise. The diagram shows the same for a unit sway.",
        sketch=(frame, []),
        worked=[fl.displacement_diagram(frame)],
    )


@fl.question(span=[12, 10, 15, 16], height=[4, 5, 6], rise=[2.5, 2, 3], push=[24, 15, 30])
def a_push_at_the_ridge(span: float, height: float, rise: float, push: float) -> fl.Task:
    frame, loads = gable(span, height, rise), [fl.JointLoad("C", fx=push)]
    solution = fl.solve(frame, loads)
    reaction = solution.reaction("E").fy
    return fl.Task(
        f"A gable on pinned feet has a span $l$ = {span} m, legs of height $h$ = {height} m and a rise $f$ = {rise} m. "
        f"A force $P$ = {push} kN pushes the ridge to the right. Our copy of the handbook gives the vertical reaction "
        "at the right foot as $Ph/l$. Do not trust it: find that reaction, in kN, with upward positive.",
        answer=reaction,
        hint="Statics is enough. About which point do three of the four reactions have no lever arm?",
        explanation="Take moments about A. The horizontal reaction at E passes through it, and the load is $h + f$ "
        f"above it. So the reaction is $P(h + f)/l$ = {fl.rounded(reaction)} kN, where the printed formula (case "
        f"89/8a) gives {fl.rounded(push * height / span)}.\n\nThe slip may belong to the scan and not to the author. "
        "Either way, try statics on a formula before you trust it.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "reactions")],
    )


@fl.question(lean=[3, 2, 4], top=[12, 6, 8, 10], height=[4, 3, 5], weight=[70, 40, 60, 90])
def a_footbridge_on_pins(lean: float, top: float, height: float, weight: float) -> fl.Task:
    frame, loads = trapezoid(lean, top, lean, height, "pinned"), [fl.JointLoad("B", fy=-weight)]
    solution = fl.slope_deflection(frame, loads)
    moment, turn = solution.end_moment("B", "C"), 2 * lean / top
    return fl.Task(
        f"A footbridge has a girder {top} m long, on legs that each rise by {height} m and lean inward by {lean} m. "
        f"Both feet are pinned, and a vehicle of {weight} kN stands at B. From the sway equation alone, find the end "
        "moment $M_{BC}$, in kN·m, with clockwise positive.",
        answer=moment,
        hint="Split the load into a symmetrical pair, which bends nothing, and a pair that acts down at B and up at C. "
        "What does the second pair tell you about the two ends of the girder?",
        explanation="The pins have no moment. The part of the load that bends the frame is the same at both knees but "
        "for its sign, so $M_{BC} = M_{CB} = M$. The joints then need $M_{BA} = M_{CD} = -M$.\n\nTurn the legs "
        f"clockwise by 1. The girder turns by {fl.rounded(turn)} the other way, and the vehicle drops by {lean} m. "
        rf"Virtual work gives $-M - {fl.rounded(turn)} \times 2M - M + {weight} \times {lean} = 0$, so $M$ = "
        f"{fl.rounded(moment)} kN·m. Neither the height nor any section has entered.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question(top=[6, 8, 12], k=[2, 1, 3], push=[40, 20, 30, 50])
def a_push_on_fixed_feet(top: float, k: float, push: float) -> fl.Task:
    frame, loads = trapezoid(3, top, 3, 4, "fixed", k), [fl.JointLoad("B", fx=push)]
    solution = fl.slope_deflection(frame, loads)
    foot, knee = solution.end_moment("A", "B"), solution.end_moment("B", "A")
    turn, at_B = 6 / top, solution.displacement("B")
    psi = at_B.dx / 4
    return fl.Task(
        f"A girder {top} m long stands on two equal legs that rise 4 m and lean inward 3 m. Both feet are fixed, and "
        f"the girder's $I/L$ over a leg's is $k$ = {k}. A force of {push} kN pushes B to the right. Find the end "
        "moment $M_{AB}$ at the left foot, in kN·m, with clockwise positive.",
        answer=foot,
        hint=r"Both knees turn by the same $\theta$, so one joint equation and one sway equation will do. Remember "
        "that the girder's chord turns too.",
        explanation=r"Take a leg's $EI/L$ as 1. Let the legs turn by $\psi$ and both knees by $\theta$. The girder's "
        rf"chord turns by $-{fl.rounded(turn)}\,\psi$. Then $M_{{AB}} = 2\theta - 6\psi$, $M_{{BA}} = 4\theta - 6\psi$ "
        rf"and $M_{{BC}} = {6 * k}\,\theta + {fl.rounded(6 * k * turn)}\,\psi$. Joint B balances if $\theta$ is "
        f"{fl.rounded(float(fl.rounded(at_B.rotation / psi, '.4f')))} times $\\psi$.\n\nIn a unit turn of the legs the "
        rf"push moves by 4 m, so the sway equation is $2(M_{{AB}} + M_{{BA}}) - {fl.rounded(2 * turn)}\,M_{{BC}} + "
        rf"{push} \times 4 = 0$. It gives $\psi$ = {fl.rounded(psi)}, and so $M_{{BA}}$ = {fl.rounded(knee)} and "
        f"$M_{{AB}}$ = {fl.rounded(foot)} kN·m. The working below uses all three unknowns.",
        sketch=(frame, loads),
        worked=[solution.working],
    )


@fl.question(lean=[3, 1.5, 2], height=[4, 5, 6], weight=[70, 40, 60, 90])
def a_force_that_undoes_the_bending(lean: float, height: float, weight: float) -> fl.Task:
    frame, vehicle = trapezoid(lean, 12, lean, height, "fixed"), fl.JointLoad("B", fy=-weight)
    parked, pushed = (fl.solve(frame, [load]).end_moment("A", "B") for load in (vehicle, fl.JointLoad("B", fx=1)))
    force = -parked / pushed
    eased = fl.solve(frame, [vehicle, fl.JointLoad("B", fx=force)])
    return fl.Task(
        f"A footbridge on fixed feet has a girder 12 m long, on legs that rise by {height} m and lean inward by "
        f"{lean} m. A vehicle of {weight} kN stands at B. What horizontal force at B would free the whole frame of "
        "bending? Give it in kN, with a force to the right positive.",
        answer=force,
        hint="Forces at the joints bend the frame only through the work that they do in a sway.",
        explanation=f"Turn the legs clockwise by 1. B moves {height} m to the right and {lean} m down, so a force $H$ "
        rf"and the vehicle together do no work if ${height}H + {weight} \times {lean} = 0$. That needs "
        f"{fl.rounded(-force)} kN to the left.\n\nThe resultant of the two forces then points straight down leg AB, "
        f"which carries it alone as a compression of {fl.rounded(-eased.axial('A', 'B', 0))} kN.",
        sketch=(frame, [vehicle]),
        worked=[eased.plot("loads", "axial")],
    )


@fl.question(left=[1.5, 1, 2], at_B=[60, 45, 75], at_C=[30, 25, 50])
def the_shape_that_does_not_bend(left: float, at_B: float, at_C: float) -> fl.Task:
    loads = [fl.JointLoad("B", fy=-at_B), fl.JointLoad("C", fy=-at_C)]

    def leaning(right: float) -> fl.Solution:
        return fl.solve(trapezoid(left, 6, right, 4, "fixed"), loads)

    lean = brentq(lambda right: leaning(right).end_moment("A", "B"), 0, 8)
    return fl.Task(
        f"A frame on fixed feet is 4 m high. Its level girder, 6 m long, carries {at_B} kN at B and {at_C} kN at C. "
        f"Leg AB leans inward by {left} m. Leg DC is drawn upright, but you may move its foot. How far must it lean "
        "for nothing to bend? Give the distance in m, with an inward lean positive.",
        answer=lean,
        hint="In a sway one load goes down and the other goes up. What decides how far?",
        explanation="Both knees move equally far to the right, so the legs turn by the same angle. When that is 1, B "
        rf"drops by {left} m and C rises by the lean $a$ of its own leg. The loads do no work if ${at_B} \times {left} "
        f"= {at_C}a$, so $a$ = {fl.rounded(lean)} m.\n\nThe frame then has the shape that a string would take under "
        "the same loads, turned upside down. The string would be in pure tension, and the frame is in pure "
        "compression.",
        sketch=(trapezoid(left, 6, 0, 4, "fixed"), loads),
        worked=[leaning(lean).plot("loads", "axial")],
    )


@fl.question(span=[12, 10, 16], rise=[2.5, 2, 3], snow=[10, 6, 8, 12])
def snow_on_one_side(span: float, rise: float, snow: float) -> fl.Task:
    frame = gable(span, 4, rise)
    loads = [fl.DistributedLoad(near, far, wy=-snow, projected=True) for near, far in (("B", "C"), ("C", "D"))]
    full, half = fl.solve(frame, loads), fl.solve(frame, loads[:1])
    moment = half.moment("D", "E", 0)
    return fl.Task(
        f"A barn on pinned feet has a span of {span} m, legs 4 m high, a rise of {rise} m and one section throughout. "
        f"With {snow} kN of snow on every metre of plan, each eave has a moment of "
        f"{fl.rounded(full.end_moment('B', 'A'))} kN·m, with tension outside. Now the snow slides off the right half. "
        "Find the bending moment at the bare eave D, in kN·m, with tension on the inner face positive.",
        answer=moment,
        hint="The moment at an eave is the thrust times the height of its leg. Compare the thrusts at the two feet, "
        "and then the thrusts that the two halves of the snow cause.",
        explanation="There is no horizontal load, so the two feet have the same thrust. The legs are of the same "
        "height, so the two eaves have the same moment, wherever the snow lies.\n\nThe two halves of the snow are "
        f"mirror images, so each causes half of the full thrust. That leaves {fl.rounded(half.reaction('A').fx)} kN, "
        f"and {fl.rounded(-moment)} kN·m with tension outside. The bare eave is bent just as hard as the loaded one "
        "(Kleinlogel's case 89/1).",
        sketch=(frame, loads[:1]),
        worked=[half.plot("moment", "reactions")],
    )
