"""Frames of many rectangles."""

from dataclasses import replace
from itertools import pairwise

import frameslib as fl

UNITS = ("kN", "m")
Joints = dict[str | int, tuple[float, float]]


def warehouse(size: float = 5, EK: float = 1) -> fl.Frame:
    """Five square bays and five storeys, with the same EI throughout."""
    return fl.grid([size] * 5, [size] * 5, E=EK * size, units=UNITS)


@fl.question(
    column=[0.5, 0.25, 1, 1.5, 2],
    beyond=[1, 0.5, 1.5, 2, 3],
    varied={"column": [n / 20 for n in range(1, 21)], "beyond": [n / 20 for n in range(1, 31)]},
)
def a_restraint_factor(column: float, beyond: float) -> fl.Task:
    joints: Joints = {"A": (0, 4), "B": (4, 4), "C": (8, 4), "D": (4, 0)}
    members = [fl.Member("A", "B"), fl.Member("B", "C", I=beyond), fl.Member("B", "D", I=column)]
    frame = fl.Frame(joints, members, {"A": "pinned", "C": "pinned", "D": "fixed"}, units=UNITS)
    loads = [fl.JointLoad("A", moment=100)]
    solution = fl.slope_deflection(frame, loads)
    factor = 100 / (solution.displacement("A").rotation / 4)
    return fl.Task(
        "Beam AB meets beam BC and column BD at joint B. Their values of $I/L$, in that order, are in the ratio "
        f"1 : {beyond} : {column}. C is pinned and D is fixed, so B can only rotate. A couple acts at A. "
        r"Find the restraint factor $\beta$ of AB at that end, where its stiffness is $K = \beta EI/L$.",
        answer=factor,
        hint="The two other members at B act together as one spring. How stiff is each, with its own far end?",
        explanation=rf"In units of the $EI/L$ of AB, the stiffness of BC is $3 \times {beyond}$, and that of BD is "
        rf"$4 \times {column}$. Together they are a spring with $\rho$ = {fl.rounded(3 * beyond + 4 * column)}. "
        rf"So $\beta = 4(3 + \rho)/(4 + \rho)$ = {fl.rounded(factor)}, between the 3 of a pinned far end and the 4 of "
        "a fixed one.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "deflection")],
    )


@fl.question(size=[5, 4, 6], w=[48, 12, 18, 24, 30, 36], varied={"size": 0.1, "w": 0.2})
def a_load_on_the_roof(size: float, w: float) -> fl.Task:
    frame, loads = warehouse(size), [fl.DistributedLoad("C5", "D5", wy=-w)]
    solution = fl.solve(frame, loads)
    moment, fixed = solution.end_moment("C5", "D5"), w * size**2 / 12
    return fl.Task(
        f"A warehouse on fixed bases has five bays and five storeys, all of {size} m, and constant $EI$. Only "
        f"the middle beam of its roof is loaded, with {w} kN/m. Use restraint factors to find the end moment of that "
        "beam at C5, in kN·m, with clockwise positive. A good estimate will be close enough.",
        answer=moment,
        hint="The loaded beam bends symmetrically. How many other members meet it at a joint of the roof?",
        explanation=f"The fixed-end moment is $wL^2/12$ = {fl.rounded(fixed)} kN·m, anticlockwise at C5. The beam's "
        "ends rotate equally and oppositely, so its factor is 2. Two other members meet at the joint, with factors "
        "close to 3.7.\n\nThe beam keeps $7.4/(7.4 + 2)$ of its fixed-end moment, or "
        f"{fl.rounded(fixed * 7.4 / 9.4, '.3g')} kN·m. The whole frame gives {fl.rounded(-moment, '.3g')}. A floor "
        "beam keeps 85%, because it has a column above it too.",
        sketch=(frame, loads),
        worked=[solution.plot("moment")],
    )


@fl.question(
    span=[6, 4, 5, 7, 8],
    dead=[20, 10, 15, 25, 30],
    live=[15, 10, 20, 25, 30],
    varied={"span": 0.1, "dead": 1, "live": 1},
)
def the_worst_pattern_for_a_support(span: float, dead: float, live: float) -> fl.Task:
    frame = fl.girder([span] * 3, units=UNITS)
    spans = list(pairwise("ABCD"))
    weight = [fl.DistributedLoad(near, far, wy=-dead) for near, far in spans]
    goods = {near + far: [fl.DistributedLoad(near, far, wy=-1.6 * live)] for near, far in spans}
    worst = fl.envelope(frame, {"dead": fl.combine((1.2, weight))}, patterned=goods).at("B", "C", 0).min
    full = -(1.2 * dead + 1.6 * live) * span**2 / 10
    return fl.Task(
        f"A floor beam of constant $EI$ is continuous over three spans of {span} m, on simple supports. It carries a "
        f"dead load of {dead} kN/m, with a load factor of 1.2. Any span may also carry a live load of {live} kN/m, "
        "with a factor of 1.6 (combination 2 of ASCE 7-16). For this combination, find the worst bending moment over "
        "support B, in kN·m, with sagging positive. The "
        "sketch shows the dead load alone, before its factor.",
        answer=worst.value,
        hint="Sketch the deflected shape for a load on each span alone. Which spans make the beam hog at B? Analyse "
        "that pattern by slope deflection, with the modified equation for the end spans.",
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
    beams = [(f"{a}{floor}", f"{b}{floor}") for floor in range(1, 6) for a, b in pairwise("ABCDEF")]
    goods = {f"{near}-{far}": [fl.DistributedLoad(near, far, wy=-48)] for near, far in beams}
    worst = fl.envelope(frame, {"goods alone": []}, patterned=goods).at("C3", "D3", 2.5).max
    alone = fl.solve(frame, goods["C3-D3"]).moment("C3", "D3", 2.5)
    return fl.Task(
        "The chapter's warehouse has five bays and five storeys, all of 5 m, fixed bases and constant $EI$. "
        "Any beam may carry 48 kN/m. A hurried designer loads only C3-D3 to find its greatest sagging at midspan. By "
        "how many kN·m does that fall short of the worst pattern? The chapter's table of effects has all you need.",
        answer=worst.value - alone,
        hint="Effects add. Which entries of the table does the worst pattern take, and which has the designer taken?",
        explanation=f"The beam's own load gives {fl.rounded(alone, '.2f')} kN·m. The other {len(worst.pattern) - 1} "
        f"beams of the chessboard are the other positive entries, and add {fl.rounded(worst.value - alone, '.2f')}. "
        f"So the designer has lost {fl.rounded(100 * (1 - alone / worst.value), '.0f')}% of the true "
        f"{fl.rounded(worst.value, '.1f')} kN·m. The distant beams matter, but not very much.",
        sketch=(frame, goods["C3-D3"]),
        worked=[frame.plot(worst.loads)],
    )


@fl.question(
    size=[5, 4, 6, 8],
    EK=[30_000, 10_000, 20_000, 25_000, 40_000],
    sinks=[10, 5, 8, 12, 15],
    varied={"size": 0.25, "EK": 1000, "sinks": 0.5},
)
def a_settlement_by_hand(size: float, EK: float, sinks: float) -> fl.Task:
    # A column pinned at mid-height has a restraint factor of 6, and the spring gives the beam beyond 3.74.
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
        f"A warehouse has five bays and five storeys, all of {size} m, and $EI/L$ = {EK:,} kN·m throughout. The base "
        rf"C0 sinks by {sinks} mm. Take C3 as not rotating. At D3, take $\beta = 6$ for each of the two columns and "
        r"$\beta = 3.74$ for the beam beyond. By this estimate, what is the size of the moment in each column at D3, "
        "in kN·m?",
        answer=moment,
        hint="Lock D3 and find the moment in the sinking beam. Then unlock D3, and share that moment among all "
        "four of its members.",
        explanation=rf"With D3 locked, the sinking beam has moments of $6EI\Delta/L^2$ = {fl.rounded(fixed)} kN·m. Its "
        "far end does not rotate, so its own factor is 4, and the joint's total is $4 + 6 + 6 + 3.74 = 19.74$. Each "
        f"column takes $6/19.74$ of the moment, which is {fl.rounded(moment)} kN·m.\n\nThe whole frame gives "
        f"{fl.rounded(whole)} kN·m above D3, so the estimate is within 3%. The picture shows the piece that "
        "you have solved. A column with a factor of 6 bends into an S, so it is cut at mid-height and pinned.",
        sketch=(frame, loads),
        worked=[solution.plot("moment")],
    )


@fl.question(
    bays=[3, 2, 4],
    storeys=[8, 4, 5, 6],
    height=[4, 3, 3.5],
    push=[20, 10, 12, 15, 24, 30],
    varied={"storeys": 1, "height": 0.1, "push": 0.5},
)
def a_tower_on_pins(bays: int, storeys: int, height: float, push: float) -> fl.Task:
    frame = fl.grid([6] * bays, [height] * storeys, I_girders=6, I_columns=height, feet="pinned", units=UNITS)
    loads = [fl.JointLoad(f"A{floor}", fx=push) for floor in range(1, storeys + 1)]
    # With its inner columns doubled, the frame is a row of like portals, and the portal method's shares are exact.
    inner = "BCDE"[: bays - 1]
    members = [
        replace(member, I=2 * height) if str(member.start)[0] == str(member.end)[0] in inner else member
        for member in frame.members
        if isinstance(member, fl.Member)
    ]
    moment = -fl.solve(fl.Frame(frame.joints, members, frame.supports), loads).end_moment("B1", "B0")
    solution = fl.solve(frame, loads)
    return fl.Task(
        f"An office frame has {bays} bays of 6 m and {storeys} storeys of {height} m, with one $I/L$ throughout and "
        f"{push} kN of wind at each floor, the roof included. Its bases are pinned. Use the portal method "
        "to estimate the size of the moment at the top of inner column B0-B1, in kN·m.",
        answer=moment,
        hint="Share the storey shear as usual. Where is the point of zero moment in the bottom storey?",
        explanation=f"The bottom storey carries {storeys * push:g} kN. Each of the {bays} portals takes an equal part. "
        f"An inner column has half the shear of two portals, or {fl.rounded(moment / height)} kN. Its hinge is now at "
        f"the base, so the lever arm is the whole {height} m. The moment is {fl.rounded(moment)} kN·m, twice the "
        f"estimate for fixed bases.\n\nThe exact value is {fl.rounded(-solution.end_moment('B1', 'B0'), '.0f')} kN·m, "
        "because the outer columns take more than the method gives them. Its shares would be exact if each inner "
        "column were twice as stiff as an outer one, for the frame would then really be a row of like portals.",
        sketch=(fl.grid([6] * bays, [height] * storeys, feet="pinned", units=UNITS), loads),
        worked=[
            fl.table(
                ["bottom storey, column", *"ABCDE"[: bays + 1]],
                [
                    (
                        "exact shear, kN",
                        *(float(fl.rounded(-solution.reaction(base).fx, ".1f")) for base in frame.supports),
                    )
                ],
            )
        ],
    )


@fl.question(
    weight=[100, 60, 80, 120, 150, 200], arm=[0.4, 0.25, 0.3, 0.5, 0.6], varied={"weight": range(20, 201), "arm": 0.01}
)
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
        "A very tall column has equal storeys and constant $EI$. Its beams are hinged to it, and only hold it in line. "
        f"Every floor has a bracket on the same side, which may or may not carry $P$ = {weight} kN at $e$ = {arm} m "
        "from the axis. Far from the top and the bottom, what is the size of the greatest moment just below a floor, "
        "in kN·m? The sketch shows a few storeys on their side, with one bracket loaded.",
        answer=worst.value,
        hint="The column is an endless continuous beam, in which each span passes on 0.268 of its moment. Follow the "
        "sign of each bracket's effect, going up and going down.",
        explanation="The floor's own bracket sends $Pe/2$ each way, and each storey multiplies that by $q_M = 0.268$. "
        "The bracket one floor below adds to the moment, and the one above takes from it. Two floors away it is the "
        r"other way about. So at every distance just one bracket helps, and the worst pattern gives $\frac12 Pe\,(1 + "
        rf"q_M + q_M^2 + \cdots) = Pe/(2(1 - q_M))$. That is ${fl.rounded(worst.value / couple, '.3f')}\,Pe$, or "
        f"{fl.rounded(worst.value)} kN·m.\n\nThe nearest three of them give about $2Pe/3$. "
        "Loading every bracket would give only $Pe/2$.",
        sketch=(fl.girder([4] * 4, units=UNITS), [fl.JointLoad("C", moment=couple)]),
        worked=[fl.table(["bracket loaded", "moment just below this floor, kN·m"], rows)],
    )


@fl.question(
    left=[8, 6, 7],
    right=[4, 5],
    dead=[15, 20, 25],
    live=[10, 15, 20],
    varied={"left": 0.25, "right": 0.25, "dead": range(5, 26), "live": range(4, 21)},
)
def a_subframe_with_unequal_spans(left: float, right: float, dead: float, live: float) -> fl.Task:
    joints: Joints = {}
    members = [fl.Member("A", "B", I=2), fl.Member("B", "C", I=2)]
    for x, (joint, above, below) in zip((0, left, left + right), ("ADG", "BEH", "CFJ"), strict=True):
        joints |= {joint: (x, 4), above: (x, 8), below: (x, 0)}
        members += [fl.Member(below, joint), fl.Member(joint, above)]
    frame = fl.Frame(joints, members, {"C": fl.Support(x=True), **dict.fromkeys("DEFGHJ", "fixed")}, units=UNITS)
    heavy, light = 1.2 * dead + 1.6 * live, 1.2 * dead
    solution = fl.slope_deflection(
        frame, [fl.DistributedLoad("A", "B", wy=-heavy), fl.DistributedLoad("B", "C", wy=-light)]
    )
    return fl.Task(
        f"A subframe has spans AB = {left} m and BC = {right} m, of rigidity $2EI$. Its six columns are 4 m long, with "
        f"rigidity $EI$ and fixed far ends. It cannot sway. The dead load is {dead} kN/m, with a factor of 1.2. Either "
        f"span may carry a live load of {live} kN/m, with a factor of 1.6. Choose the pattern for the greatest sagging "
        "in AB, analyse the subframe, and draw the bending moment diagram. Enter that sagging moment as your check, in "
        "kN·m. The sketch shows the dead load alone, before its factor.",
        answer=solution.extremes("A", "B").max,
        hint="Live load on BC makes AB hog, but the dead load is on both spans. The peak is where the shear is zero.",
        explanation=f"AB carries {fl.rounded(heavy)} kN/m and BC carries {fl.rounded(light)} kN/m. The three joint "
        f"equations lead to $M_{{AB}} = {fl.rounded(solution.end_moment('A', 'B'))}$ kN·m and "
        f"$V_{{AB}} = {fl.rounded(solution.shear('A', 'B', 0))}$ kN. The peak is $M_{{AB}} + V_{{AB}}^2/2w$.",
        sketch=(frame, [fl.DistributedLoad(near, far, wy=-dead) for near, far in pairwise("ABC")]),
        worked=[solution],
    )


@fl.question(
    span=[6, 8],
    lower=[4, 5],
    roof=[12, 10, 15],
    floor=[24, 20, 30],
    varied={"span": 0.25, "lower": 0.1, "roof": 0.5, "floor": 1},
)
def two_unequal_storeys(span: float, lower: float, roof: float, floor: float) -> fl.Task:
    frame = fl.grid([span], [lower, 3], I_girders=2, units=UNITS)
    loads = [fl.JointLoad("A1", fx=floor), fl.JointLoad("A2", fx=roof)]
    solution = fl.slope_deflection(frame, loads)
    return fl.Task(
        f"A frame has one bay of {span} m and fixed bases. Its lower storey is {lower} m high, and its upper 3 m. The "
        f"columns have rigidity $EI$ and the beams $2EI$. Wind applies {floor} kN at the floor and {roof} kN at the "
        "roof, to the right. Analyse the frame by slope deflection, and draw the shear and bending moment diagrams. "
        "Enter the end moment at the base A0 as your check, in kN·m, clockwise positive.",
        answer=solution.end_moment("A0", "A1"),
        hint="Both ends of each beam rotate equally. The lower storey carries both forces, and has its own height.",
        explanation=f"By the storey shear equation, the two end moments of a lower column add up to "
        f"{fl.rounded(-(roof + floor) * lower / 2)} kN·m, and those of an upper one to {fl.rounded(-roof * 1.5)}. Use "
        "these to remove the chord rotations from the two joint equations. The working below keeps all six unknowns, "
        "and finds that the rotations are equal in pairs.",
        sketch=(frame, loads),
        worked=[solution],
    )


def wind_tables(bays: list[float], heights: list[float], columns: list[list[float]]) -> list[object]:
    """Every estimate, by statics, from the columns' end moments. Both lists start with the top storey."""
    lines, in_columns, in_beams = "ABCD"[: len(bays) + 1], [], []
    above, tensions = [0.0] * len(lines), [0.0] * len(lines)
    for down, (height, moments) in enumerate(zip(heights, columns, strict=True)):
        n, beam = len(heights) - down, 0.0
        for i, span in enumerate(bays):
            beam = moments[i] + above[i] - beam
            tensions[i] += 2 * beam / span
            tensions[i + 1] -= 2 * beam / span
            in_beams.append((f"{lines[i]}{n}-{lines[i + 1]}{n}", fl.rounded(2 * beam / span), fl.rounded(beam)))
        for line, moment, tension in zip(lines, moments, tensions, strict=True):
            values = (2 * moment / height, moment, round(tension, 9))
            in_columns.append((f"{line}{n - 1}-{line}{n}", *map(fl.rounded, values)))
        above = moments
    return [
        fl.table(["column", "shear, kN", "end moments, kN·m", "tension, kN"], in_columns),
        fl.table(["beam", "shear, kN", "end moments, kN·m"], in_beams),
    ]


@fl.question(
    first=[8, 6, 5],
    lower=[5, 4.5, 6],
    roof=[18, 12, 24],
    floor=[36, 30, 42],
    varied={"first": 0.5, "lower": 0.5, "roof": range(6, 31), "floor": range(12, 61)},
)
def three_bays_by_the_portal_method(first: float, lower: float, roof: float, floor: float) -> fl.Task:
    bays, storeys = [first, 4, 6], [(roof, 4), (roof + floor, lower)]
    columns = [[shear * share / 6 * height / 2 for share in (1, 2, 2, 1)] for shear, height in storeys]
    at_roof, at_floor = columns[0][0], columns[0][0] + columns[1][0]
    return fl.Task(
        f"A frame on fixed bases has bays of {first} m, 4 m and 6 m, from the left. Its lower storey is {lower} m "
        f"high, and its upper 4 m. Wind applies {floor} kN at the floor and {roof} kN at the roof, to the right. Use "
        "the portal method, with equal shares for the bays, to find all the member forces, and draw the bending moment "
        "diagram. Enter the axial force in column A0-A1 as your check, in kN, tension positive.",
        answer=(at_roof + at_floor) / (first / 2),
        hint="Share each storey shear 1 : 2 : 2 : 1. The beam at A1 balances two columns, and both beams lift line A.",
        explanation=f"An outer column takes a sixth of its storey shear. The roof beam then has end moments of "
        f"{fl.rounded(at_roof)} kN·m, and the floor beam {fl.rounded(at_floor)} kN·m. Divide each by half of the span, "
        f"{fl.rounded(first / 2)} m, for its shear. The sum of the two shears is the tension in A0-A1.",
        sketch=(fl.grid(bays, [lower, 4], units=UNITS), [fl.JointLoad("A1", fx=floor), fl.JointLoad("A2", fx=roof)]),
        worked=wind_tables(bays, [4, lower], columns),
    )


@fl.question(
    first=[4, 5, 6],
    second=[8, 7, 9],
    roof=[19, 12, 24],
    floor=[38, 30, 42],
    varied={"first": 0.5, "second": 0.5, "roof": range(2, 21), "floor": range(4, 41)},
)
def unequal_areas_by_the_cantilever_method(first: float, second: float, roof: float, floor: float) -> fl.Task:
    places, areas = (0, first, first + second), (1, 2, 1)
    centroid = (2 * first + first + second) / 4
    second_moment = sum(area * (centroid - place) ** 2 for area, place in zip(areas, places, strict=True))
    overturning = (2 * roof, 6 * roof + 2 * floor)
    # The outer columns' forces are the sums of the shears in the beams beside them.
    left = [moment * centroid / second_moment * first / 2 for moment in overturning]
    right = [moment * (places[2] - centroid) / second_moment * second / 2 for moment in overturning]
    upper = [left[0], left[0] + right[0], right[0]]
    beams = (left[1] - left[0], right[1] - right[0])
    lower = [beams[0] - upper[0], sum(beams) - upper[1], beams[1] - upper[2]]
    loads = [fl.JointLoad("A1", fx=floor), fl.JointLoad("A2", fx=roof)]
    return fl.Task(
        f"A frame on fixed bases has bays of {first} m and {second} m, from the left, and two storeys of 4 m. The "
        f"columns on line B have twice the area of the others. Wind applies {floor} kN at the floor and {roof} kN at "
        "the roof, to the right. Use the cantilever method to find all the member forces, and draw the bending moment "
        "diagram. Enter the size of the moment at the base A0 as your check, in kN·m.",
        answer=lower[0],
        hint="Weight the centroid by the areas. Take each overturning moment about the mid-height of its storey.",
        explanation=rf"The centroid is {fl.rounded(centroid)} m from line A, and with areas of 1, 2 and 1, $\sum Ax^2$ "
        f"= {fl.rounded(second_moment)}. The overturning moments are {overturning[0]:g} and {overturning[1]:g} kN·m. "
        f"The tensions in line A give beam moments of {fl.rounded(left[0])} kN·m at A2 and {fl.rounded(beams[0])} kN·m "
        "at A1. The upper column balances the first, so the lower column takes their difference.",
        sketch=(fl.grid([first, second], [4, 4], units=UNITS), loads),
        worked=wind_tables([first, second], [4, 4], [upper, lower]),
    )
