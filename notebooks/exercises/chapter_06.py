"""Frames of many rectangles."""

from dataclasses import replace
from itertools import pairwise

import frameslib as fl

UNITS = ("kN", "m")
Joints = dict[str | int, tuple[float, float]]


def warehouse(size: float = 5, EK: float = 1) -> fl.Frame:
    """Five square bays and five storeys, with the same K throughout."""
    return fl.grid([size] * 5, [size] * 5, E=EK * size, units=UNITS)


@fl.question(column=[0.5, 0.25, 1, 1.5, 2], beyond=[1, 0.5, 1.5, 2, 3])
def a_restraint_factor(column: float, beyond: float) -> fl.Task:
    joints: Joints = {"A": (0, 4), "B": (4, 4), "C": (8, 4), "D": (4, 0)}
    members = [fl.Member("A", "B"), fl.Member("B", "C", I=beyond), fl.Member("B", "D", I=column)]
    frame = fl.Frame(joints, members, {"A": "pinned", "C": "pinned", "D": "fixed"}, units=UNITS)
    loads = [fl.JointLoad("A", moment=100)]
    solution = fl.slope_deflection(frame, loads)
    factor = 100 / (solution.displacement("A").rotation / 4)
    return fl.Task(
        "Girder AB meets girder BC and column BD at joint B. Their values of $I/L$, in that order, are in the ratio "
        f"1 : {beyond} : {column}. C is pinned and D is fixed, so B can turn but cannot move. A couple turns end A. "
        "Find the restraint factor $N$ of AB at that end.",
        answer=factor,
        hint="The two other members at B act together as one spring. How stiff is each, with its own far end?",
        explanation=rf"Let $K$ be the $I/L$ of AB. BC resists the turning of B with $3 \times {beyond}\,EK$, and BD "
        rf"with $4 \times {column}\,EK$. Together they are a spring with $R$ = {fl.rounded(3 * beyond + 4 * column)}. "
        f"So $N = 4(R + 3)/(R + 4)$ = {fl.rounded(factor)}, between the 3 of a pinned far end and the 4 of a fixed "
        "one.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question(size=[5, 4, 6], w=[48, 12, 18, 24, 30, 36])
def a_load_on_the_roof(size: float, w: float) -> fl.Task:
    frame, loads = warehouse(size), [fl.DistributedLoad("C5", "D5", wy=-w)]
    solution = fl.solve(frame, loads)
    moment, fixed = solution.end_moment("C5", "D5"), w * size**2 / 12
    return fl.Task(
        f"A warehouse on fixed feet has five bays and five storeys, all of {size} m, and the same $K$ throughout. Only "
        f"the middle girder of its roof is loaded, with {w} kN/m. Use restraint factors to find the end moment of that "
        "girder at C5, in kN·m, with clockwise positive. A good estimate will be close enough.",
        answer=moment,
        hint="The loaded girder bends symmetrically. How many other members meet it at a joint of the roof?",
        explanation=f"The fixed-end moment is $wL^2/12$ = {fl.rounded(fixed)} kN·m, anticlockwise at C5. The girder's "
        "ends turn equally and oppositely, so its factor is 2. Only two other members meet at the joint, each with $N$ "
        "close to 3.7.\n\nThe girder keeps $7.4/(7.4 + 2)$ of its fixed-end moment, or "
        f"{fl.rounded(fixed * 7.4 / 9.4, '.3g')} kN·m. The whole frame gives {fl.rounded(-moment, '.3g')}. A floor "
        "girder keeps 85 per cent, because it has a column above it too.",
        sketch=(frame, loads),
        worked=[solution.plot("moment")],
    )


@fl.question(span=[6, 4, 5, 7, 8], dead=[20, 10, 15, 25, 30], live=[15, 10, 20, 25, 30])
def the_worst_pattern_for_a_support(span: float, dead: float, live: float) -> fl.Task:
    frame = fl.girder([span] * 3, units=UNITS)
    spans = list(pairwise("ABCD"))
    weight = [fl.DistributedLoad(near, far, wy=-dead) for near, far in spans]
    goods = {near + far: [fl.DistributedLoad(near, far, wy=-1.6 * live)] for near, far in spans}
    worst = fl.envelope(frame, {"dead": fl.combine((1.2, weight))}, patterned=goods).at("B", "C", 0).min
    full = -(1.2 * dead + 1.6 * live) * span**2 / 10
    return fl.Task(
        f"A floor girder of one section is continuous over three spans of {span} m, on simple supports. It carries a "
        f"dead load of {dead} kN/m, with a load factor of 1.2. Any span may also carry a live load of {live} kN/m, "
        "with a factor of 1.6. Find the worst bending moment over support B, in kN·m, with sagging positive. The "
        "sketch shows the dead load alone, before its factor.",
        answer=worst.value,
        hint="Load each span alone, and find the moment at B by the equation of three moments. Which spans make it "
        "hog, and which relieve it?",
        explanation="A load $w$ on the first span alone gives $-wL^2/15$ at B. On the second it gives $-wL^2/20$, and "
        "on the third $+wL^2/60$. The dead load lies on all three, for $-wL^2/10$. The live load is worst on the two "
        f"spans beside B with the third bare, for $-7wL^2/60$.\n\nThe factored loads are {fl.rounded(1.2 * dead)} and "
        f"{fl.rounded(1.6 * live)} kN/m, and together they give {fl.rounded(worst.value)} kN·m. With every span full, "
        f"the moment would be only {fl.rounded(full)}.",
        sketch=(frame, weight),
        worked=[fl.solve(frame, worst.loads).plot("moment")],
    )


@fl.question
def the_rest_of_the_chessboard() -> fl.Task:
    frame = warehouse()
    girders = [(f"{a}{floor}", f"{b}{floor}") for floor in range(1, 6) for a, b in pairwise("ABCDEF")]
    goods = {f"{near}-{far}": [fl.DistributedLoad(near, far, wy=-48)] for near, far in girders}
    worst = fl.envelope(frame, {"goods alone": []}, patterned=goods).at("C3", "D3", 2.5).max
    alone = fl.solve(frame, goods["C3-D3"]).moment("C3", "D3", 2.5)
    return fl.Task(
        "The chapter's warehouse has five bays and five storeys, all of 5 m, fixed feet and the same $K$ throughout. "
        "Any girder may carry 48 kN/m. A hurried designer loads only C3-D3 to find its greatest sagging at midspan. By "
        "how many kN·m does that fall short of the worst pattern? The chapter's table of effects has all you need.",
        answer=worst.value - alone,
        hint="Effects add. Which entries of the table does the worst pattern take, and which has the designer taken?",
        explanation=f"The girder's own load gives {fl.rounded(alone, '.2f')} kN·m. The other {len(worst.pattern) - 1} "
        f"girders of the chessboard are the other positive entries, and add {fl.rounded(worst.value - alone, '.2f')}. "
        f"So the designer has lost {fl.rounded(100 * (1 - alone / worst.value), '.0f')} per cent of the true "
        f"{fl.rounded(worst.value, '.1f')} kN·m. The distant girders matter, but not very much.",
        sketch=(frame, goods["C3-D3"]),
        worked=[frame.plot(worst.loads)],
    )


@fl.question(size=[5, 4, 6, 8], EK=[30_000, 10_000, 20_000, 25_000, 40_000], sinks=[10, 5, 8, 12, 15])
def a_settlement_by_hand(size: float, EK: float, sinks: float) -> fl.Task:
    # A column pinned at mid-height has N = 6, and the spring gives the girder beyond N = 3.74.
    joints: Joints = {
        "C3": (0, 0),
        "D3": (size, 0),
        "E3": (2 * size, 0),
        "up": (size, size / 2),
        "down": (size, -size / 2),
    }
    members = [fl.Member("D3", far, E=EK * size) for far in ("C3", "E3", "up", "down")]
    beyond = fl.Support(y=True, rotation=(4 * 3.74 - 12) / (4 - 3.74) * EK)
    piece = fl.Frame(joints, members, {"C3": "fixed", "E3": beyond, "up": "pinned", "down": "pinned"}, units=UNITS)
    solution = fl.solve(piece, [fl.Settlement("C3", dy=-sinks / 1000)])
    moment, fixed = abs(solution.end_moment("D3", "up")), 6 * EK * sinks / 1000 / size
    frame, loads = warehouse(size, EK), [fl.Settlement("C0", dy=-sinks / 1000)]
    whole = abs(fl.solve(frame, loads).end_moment("D3", "D4"))
    return fl.Task(
        f"A warehouse has five bays and five storeys, all of {size} m, and $EK$ = {EK:,} kN·m throughout. The footing "
        f"at C0 sinks by {sinks} mm. Take C3 as not turning. At D3, take $N = 6$ for each of the two columns and "
        "$N = 3.74$ for the girder beyond. By this estimate, what is the size of the moment in each column at D3, in "
        "kN·m?",
        answer=moment,
        hint="Clamp D3 and find the moment in the sinking girder. Then release D3, and share that moment among all "
        "four of its members.",
        explanation=f"With D3 clamped, the sinking girder has end moments of $6EKd/L$ = {fl.rounded(fixed)} kN·m. Its "
        "far end does not turn, so its own factor is 4, and the joint's total is $4 + 6 + 6 + 3.74 = 19.74$. Each "
        f"column takes $6/19.74$ of the moment, which is {fl.rounded(moment)} kN·m.\n\nThe whole frame gives "
        f"{fl.rounded(whole)} kN·m above D3, so the estimate is within 3 per cent. The picture shows the piece that "
        "you have solved. A column with $N = 6$ bends into an S, so it is cut at mid-height and pinned.",
        sketch=(frame, loads),
        worked=[solution.plot("moment")],
    )


@fl.question(bays=[3, 2, 4], storeys=[8, 4, 5, 6], height=[4, 3, 3.5], push=[20, 10, 12, 15, 24, 30])
def a_tower_on_pins(bays: int, storeys: int, height: float, push: float) -> fl.Task:
    frame = fl.grid([6] * bays, [height] * storeys, I_girders=6, I_columns=height, feet="pinned", units=UNITS)
    loads = [fl.JointLoad(f"A{floor}", fx=push) for floor in range(1, storeys + 1)]
    # With its inner columns doubled, the frame is a row of like bents, and the portal method's shares are exact.
    inner = "BCDE"[: bays - 1]
    members = [
        replace(member, I=2 * height) if str(member.start)[0] == str(member.end)[0] in inner else member
        for member in frame.members
        if isinstance(member, fl.Member)
    ]
    moment = -fl.solve(fl.Frame(frame.joints, members, frame.supports), loads).end_moment("B1", "B0")
    solution = fl.solve(frame, loads)
    return fl.Task(
        f"An office frame has {bays} bays of 6 m and {storeys} storeys of {height} m, with the same $K$ throughout and "
        f"{push} kN of wind at each floor, the roof included. Its feet are pinned. Correct the portal method for the "
        "pins, and use it to estimate the size of the moment at the top of inner column B0-B1, in kN·m.",
        answer=moment,
        hint="The shares of the storey shear are as before. Where is the point of zero moment in the bottom storey?",
        explanation=f"The bottom storey carries {storeys * push} kN. Each of the {bays} bents takes an equal part, and "
        f"an inner column has half of the shear of two bents, or {fl.rounded(moment / height)} kN. Its hinge is now at "
        f"the foot, so the lever arm is the whole {height} m. The moment is {fl.rounded(moment)} kN·m, twice the "
        f"estimate for fixed feet.\n\nThe exact value is {fl.rounded(-solution.end_moment('B1', 'B0'), '.0f')} kN·m, "
        "because the outer columns take more than the method gives them. Its shares would be exact if each inner "
        "column were twice as stiff as an outer one, for the frame would then really be a row of like bents.",
        sketch=(fl.grid([6] * bays, [height] * storeys, feet="pinned", units=UNITS), loads),
        worked=[
            fl.table(
                ["bottom storey, column", *"ABCDE"[: bays + 1]],
                [
                    (
                        "exact shear, kN",
                        *(float(fl.rounded(-solution.reaction(foot).fx, ".1f")) for foot in frame.supports),
                    )
                ],
            )
        ],
    )


@fl.question(weight=[100, 60, 80, 120, 150, 200], arm=[0.4, 0.25, 0.3, 0.5, 0.6])
def brackets_up_a_tall_column(weight: float, arm: float) -> fl.Task:
    couple, floors = weight * arm, "ABCDEFGHIJKLMNO"
    column = fl.girder([4] * (len(floors) - 1), units=UNITS)
    brackets = {floor: [fl.JointLoad(floor, moment=couple)] for floor in floors}
    worst = fl.envelope(column, {"bare": []}, patterned=brackets).end_moment("H", "G").max
    places = dict(zip("JIHGF", ["two above", "one above", "this floor", "one below", "two below"], strict=True))
    rows = [
        (name, float(fl.rounded(fl.solve(column, brackets[floor]).end_moment("H", "G"), ".2f")))
        for floor, name in places.items()
    ]
    return fl.Task(
        "A very tall column has equal storeys and one section. Its girders are hinged to it, and only hold it in line. "
        f"Every floor has a bracket on the same side, which may or may not carry $P$ = {weight} kN at $e$ = {arm} m "
        "from the axis. Far from the top and the bottom, what is the size of the greatest moment just below a floor, "
        "in kN·m? The sketch shows a few storeys on their side, with one bracket loaded.",
        answer=worst.value,
        hint="The column is an endless continuous girder, in which each span passes on 0.268 of its moment. Follow the "
        "sign of each bracket's effect, going up and going down.",
        explanation="The floor's own bracket sends $Pe/2$ each way, and each storey multiplies that by $r = 0.268$. "
        "The bracket one floor below adds to the moment, and the one above takes from it. Two floors away it is the "
        r"other way about. So at every distance just one bracket helps, and the worst pattern gives $\frac12 Pe\,(1 + "
        rf"r + r^2 + \cdots) = Pe/(2(1 - r))$. That is ${fl.rounded(worst.value / couple, '.3f')}\,Pe$, or "
        f"{fl.rounded(worst.value)} kN·m.\n\nThe bulletin (§59) stops at three brackets, with $Pe/2 + 2Pe/15 + Pe/30 = "
        "2Pe/3$. Loading every bracket would give only $Pe/2$.",
        sketch=(fl.girder([4] * 4, units=UNITS), [fl.JointLoad("C", moment=couple)]),
        worked=[fl.table(["bracket loaded", "moment just below this floor, kN·m"], rows)],
    )
