"""The stiffness method."""

import frameslib as fl

UNITS = ("kN", "m")
HANGERS = {"A": (-3, 4), "B": (0, 4), "C": (4, 3)}


def _bars_to_one_joint(supports: dict[str, tuple[float, float]], areas: list[float]) -> fl.Frame:
    """Steel bars, with areas in mm², from pinned supports to a joint D at the origin."""
    pairs = zip(supports, areas, strict=True)
    bars = [fl.Member(joint, "D", E=200e6, A=area / 1e6, hinges=[joint, "D"]) for joint, area in pairs]
    return fl.Frame({**supports, "D": (0, 0)}, bars, dict.fromkeys(supports, "pinned"), units=UNITS)


def _listed(values: list[float]) -> str:
    return "(" + ", ".join(fl.rounded(value) for value in values) + ")"


def _two_elements(first: float, second: float, ratio: float = 1) -> fl.Frame:
    joints = {"A": (0, 0), "B": (first, 0), "C": (first + second, 0)}
    members = [fl.Member("A", "B", I=ratio), fl.Member("B", "C")]
    return fl.Frame(joints, members, {"A": "fixed", "C": "fixed"}, units=UNITS)


@fl.question(
    first=[5, 4, 6],
    second=[2, 2.5],
    ratio=[2, 1.5],
    varied={"first": 0.1, "second": [n / 10 for n in range(15, 26)], "ratio": [n / 10 for n in range(10, 21)]},
)
def an_entry_of_a_beam(first: float, second: float, ratio: float) -> fl.Task:
    frame = _two_elements(first, second, ratio)
    entry = float(fl.stiffness(frame, [fl.JointLoad("B", fy=-1)]).matrices.K[0, 1])
    return fl.Task(
        f"A beam ABC is fixed at A and C, and has no support at B. AB is {first} m long, with ${ratio}EI$, and BC is "
        f"{second} m long, with $EI$. Let $d_1$ be the upward displacement of B, and $d_2$ its clockwise rotation. "
        "Find $K_{12}/EI$, with lengths in metres.",
        answer=entry,
        hint="B is the second end of AB and the first end of BC. Their $6EI/L^2$ terms have opposite signs.",
        explanation=rf"Row 3, column 4 of AB gives $+6 \times {ratio}/{first}^2$. Row 1, column 2 of BC gives "
        f"$-6/{second}^2$. Their sum is ${fl.rounded(entry)}$.",
        sketch=(frame, []),
    )


@fl.question(w=[10, 8, 12, 15], P=[32, 16, 48, 64], at_joint=[20, 10, 15, 25], varied={"w": 0.5, "P": 1, "at_joint": 1})
def an_equivalent_joint_load(w: float, P: float, at_joint: float) -> fl.Task:
    frame = _two_elements(6, 4)
    loads = [fl.DistributedLoad("A", "B", wy=-w), fl.JointLoad("B", fy=-at_joint), fl.PointLoad("B", "C", at=1, fy=-P)]
    load = float(fl.stiffness(frame, loads).matrices.P[0])
    return fl.Task(
        f"A beam ABC is fixed at A and C, and has no support at B. The element AB is 6 m long and carries {w} kN/m. "
        f"The element BC is 4 m long and carries {P} kN at 1 m from B. A further {at_joint} kN acts at B. All act "
        "downward. Find the entry of the load vector for the upward displacement of B, in kN.",
        answer=load,
        hint="Take the joint load, minus both fixed-end forces. These are not always a simple span's reactions.",
        explanation=f"The upward fixed-end forces at B are $wL/2 = {3 * w:g}$ kN and $Pb^2(L + 2a)/L^3 = "
        f"{fl.rounded(27 * P / 32)}$ kN. So $P_1 = -{at_joint} - {3 * w:g} - {fl.rounded(27 * P / 32)} = "
        f"{fl.rounded(load)}$ kN.",
        sketch=(frame, loads),
    )


@fl.question(left=[1500, 1250, 2000], right=[500, 750, 1000], varied={"left": range(1200, 4001, 10), "right": 5})
def an_entry_of_a_truss(left: float, right: float) -> fl.Task:
    frame = _bars_to_one_joint(HANGERS, [left, 800, right])
    entry = float(fl.stiffness(frame, [fl.JointLoad("D", fy=-1)]).matrices.K[0, 1]) / 1000
    return fl.Task(
        "Three bars join D (0, 0) to pins at A (−3, 4), B (0, 4) and C (4, 3), in metres. Their areas are "
        f"{left}, 800 and {right} mm², and $E = 200$ GPa. Let $d_1$ and $d_2$ be the displacements of D to the right "
        "and upward. Find $K_{12}$, in kN/mm.",
        answer=entry,
        hint="Add $(EA/L)c_xc_y$ for the three bars, with its sign.",
        explanation=f"AD has $EA/L = {left / 25:g}$ kN/mm and $c_xc_y = -0.48$. CD has {right / 25:g} kN/mm and "
        f"$+0.48$. The upright bar has $c_x = 0$. The sum is ${fl.rounded(entry)}$ kN/mm.",
        sketch=(frame, []),
    )


@fl.question(middle=[8, 5, 10], w=[12, 6, 9, 15], varied={"middle": 0.1, "w": 0.2})
def two_cycles_of_gauss_seidel(middle: float, w: float) -> fl.Task:
    frame = fl.girder([4, middle, 2], left="fixed", right="fixed", units=UNITS)
    loads = [fl.DistributedLoad("B", "C", wy=-w)]
    matrices = fl.stiffness(frame, loads).matrices
    (k11, k12), (_, k22) = matrices.K.tolist()
    p1, p2 = matrices.P.tolist()
    at_c = (p2 - k12 * p1 / k11) / k22
    at_b = (p1 - k12 * at_c) / k11
    return fl.Task(
        f"A beam ABCD of constant $EI$ is fixed at A and D, and rests on rollers at B and C. Its spans are 4, {middle} "
        f"and 2 m, and BC carries {w} kN/m. Form the two equations. Start from zero, and use Gauss-Seidel iteration at "
        r"B, then C, then B again. What is $EI\theta_B$ now, in kN·m², clockwise positive?",
        answer=at_b,
        hint="Solve each row for its own diagonal unknown, with the newest value of the other.",
        explanation=f"Divided by $EI$, the rows of the matrix are ${_listed([k11, k12])}$ and ${_listed([k12, k22])}$. "
        f"The loads are ${_listed([p1, p2])}$. The three steps give ${fl.rounded(p1 / k11)}$, ${fl.rounded(at_c)}$ and "
        f"${fl.rounded(at_b)}$. The exact value is ${fl.rounded(float(matrices.d[0]))}$.",
        sketch=(frame, loads),
    )


@fl.question(w=[20, 12, 16, 24], P=[40, 32, 48, 60], drop=[6, 3, 9], varied={"w": 0.5, "P": 0.5, "drop": 0.5})
def a_beam_that_settles(w: float, P: float, drop: float) -> fl.Task:
    frame = fl.girder([6, 4], E=200e6, I=120e-6, left="fixed", units=UNITS)
    loads = [fl.DistributedLoad("A", "B", wy=-w), fl.PointLoad("B", "C", at=2, fy=-P)]
    loads.append(fl.Settlement("B", dy=-drop / 1000))
    solution = fl.stiffness(frame, loads)
    moment = solution.end_moment("A", "B")
    return fl.Task(
        "A beam with $EI = 24000$ kN·m² is fixed at A and rests on rollers at B and C. AB is 6 m long and carries "
        f"{w} kN/m. BC is 4 m long and carries {P} kN at midspan. B settles by {drop} mm. Analyse it by the stiffness "
        "method, and draw the shear and moment diagrams. As your check, enter $M_{AB}$, in kN·m, clockwise positive.",
        answer=moment,
        hint="The settlement enters twice: in the load vector, and in each element's end displacements.",
        explanation=f"For the rotations of B and C, the loads are ${_listed(solution.matrices.P.tolist())}$ kN·m, with "
        f"the settlement included. The rotations are ${_listed((1000 * solution.matrices.d).tolist())}$ mrad. Row 2 of "
        f"AB, with its FEM, gives $M_{{AB}} = {fl.rounded(moment)}$ kN·m.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(w=[15, 12, 18, 24], spring=[2500, 1500, 5000], varied={"w": 0.2, "spring": 50})
def a_beam_on_a_spring(w: float, spring: float) -> fl.Task:
    frame = fl.girder(4, E=200e6, I=80e-6, left="fixed", right=fl.Support(y=spring), units=UNITS)
    loads = [fl.DistributedLoad("A", "B", wy=-w)]
    solution = fl.stiffness(frame, loads)
    sink = -1000 * solution.displacement("B").dy
    return fl.Task(
        f"A beam AB, 4 m long with $EI = 16000$ kN·m², is fixed at A. At B it rests on a spring of {spring} kN/m. It "
        f"carries {w} kN/m. Find the displacements and the reactions by the stiffness method, and draw the diagrams. "
        "As your check, enter the downward deflection of B, in mm.",
        answer=sink,
        hint="B both deflects and rotates. The spring adds to one diagonal entry.",
        explanation=f"With $d_1$ upward and $d_2$ clockwise, $K_{{11}} = 3000 + {spring}$, $K_{{12}} = 6000$ and "
        f"$K_{{22}} = 16000$. The loads are ${_listed(solution.matrices.P.tolist())}$. So B sinks by "
        f"{fl.rounded(sink)} mm, and the spring carries {fl.rounded(solution.reaction('B').fy)} kN.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(
    across=[30, 20, 40],
    down=[120, 100, 150],
    short=[2, 1, 3],
    varied={"across": 1, "down": range(40, 251), "short": 0.25},
)
def a_truss_with_a_short_bar(across: float, down: float, short: float) -> fl.Task:
    frame = _bars_to_one_joint(HANGERS, [1250, 800, 625])
    loads = [fl.JointLoad("D", fx=across, fy=-down), fl.LackOfFit("B", "D", length=-short / 1000)]
    solution = fl.stiffness(frame, loads)
    tension = solution.axial("B", "D", 0)
    return fl.Task(
        "Three bars join D (0, 0) to pins at A (−3, 4), B (0, 4) and C (4, 3), in metres. Their areas are 1250, 800 "
        f"and 625 mm², and $E = 200$ GPa. BD was made {short} mm too short. D carries {across} kN to the right and "
        f"{down} kN downward. Find its displacements and all the bar forces. As your check, enter the tension in BD, "
        "in kN.",
        answer=tension,
        hint="With D held, the short bar is in tension and pulls D upward. Add that tension back at the end.",
        explanation=f"In kN/mm, $K_{{11}} = 34$, $K_{{12}} = -12$ and $K_{{22}} = 81$. BD has a fixed-end tension of "
        f"{40 * short:g} kN, so the loads are ${_listed([across, 40 * short - down])}$ kN. D moves by "
        f"${_listed((1000 * solution.matrices.d).tolist())}$ mm. Then $N_{{BD}} = -40d_2 + {40 * short:g} = "
        f"{fl.rounded(tension)}$ kN.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(wind=[6, 3, 9, 12], P=[40, 24, 32, 48], varied={"wind": 0.2, "P": 0.2})
def a_portal_with_a_loaded_column(wind: float, P: float) -> fl.Task:
    frame = fl.bent(8, 4, I_girder=2, units=UNITS)
    loads = [fl.DistributedLoad("A", "B", wx=wind), fl.PointLoad("B", "C", at=4, fy=-P)]
    solution = fl.stiffness(frame, loads)
    moment = solution.end_moment("D", "C")
    return fl.Task(
        "A portal has fixed bases A and D, columns 4 m high with $EI$, and a beam of 8 m with $2EI$. The column AB "
        f"carries {wind} kN/m to the right, and the beam {P} kN at midspan. Neglect axial strain. Analyse it by the "
        "stiffness method, and draw the moment diagram. As your check, enter $M_{DC}$, in kN·m, clockwise positive.",
        answer=moment,
        hint="The load on the column gives both a couple at B and a force along the sway.",
        explanation=r"For $\theta_B$, the sway and $\theta_C$, the loads are "
        f"${_listed(solution.matrices.P.tolist())}$. The displacements, times $EI$, are "
        f"${_listed(solution.matrices.d.tolist())}$. So $M_{{DC}} = EI(-0.375d_2 + 0.5d_3) = {fl.rounded(moment)}$ "
        "kN·m.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(w=[12, 18, 24, 30], across=[50, 30, 80], varied={"w": 0.2, "across": 0.2})
def a_frame_with_axial_strain(w: float, across: float) -> fl.Task:
    members = [fl.Member(*ends, E=200e6, I=62.5e-6, A=0.0025) for ends in ("AB", "BC")]
    frame = fl.Frame({"A": (0, 0), "B": (5, 0), "C": (9, -3)}, members, {"A": "fixed", "C": "fixed"}, units=UNITS)
    loads = [fl.DistributedLoad("A", "B", wy=-w), fl.JointLoad("B", fx=across)]
    solution = fl.stiffness(frame, loads)
    moment = solution.end_moment("A", "B")
    return fl.Task(
        "A frame runs from A (0, 0) through a rigid joint B (5, 0) to C (9, −3), in metres, and is fixed at A and C. "
        f"Both members have $EA = 500000$ kN and $EI = 12500$ kN·m². AB carries {w} kN/m, and {across} kN acts to the "
        "right at B. Allow for axial strain, and find the displacements of B and all the end forces. As your check, "
        "enter $M_{AB}$, in kN·m, clockwise positive.",
        answer=moment,
        hint="BC has $c_x = 0.8$ and $c_y = -0.6$. B is its first end, so use the top left quarter of its matrix.",
        explanation=f"The loads at B are ${_listed(solution.matrices.P.tolist())}$. Its displacements, in mm and mrad, "
        f"are ${_listed((1000 * solution.matrices.d).tolist())}$. So $M_{{AB}} = 3d_2 + 5d_3 - wL^2/12 = "
        f"{fl.rounded(moment)}$ kN·m.",
        sketch=(frame, loads),
        worked=[solution],
    )


@fl.question(area=[800, 400, 1000], P=[60, 40, 80, 100], varied={"area": 10, "P": 0.2})
def a_joint_that_moves_sideways(area: float, P: float) -> fl.Task:
    frame, loads = _bars_to_one_joint({"A": (-3, 4), "B": (0, 4)}, [1250, area]), [fl.JointLoad("D", fy=-P)]
    solution = fl.stiffness(frame, loads)
    sideways = 1000 * solution.displacement("D").dx
    return fl.Task(
        f"Two bars join D (0, 0) to pins at A (−3, 4) and B (0, 4), in metres. Their areas are 1250 and {area} mm², "
        f"and $E = 200$ GPa. A weight of {P} kN hangs from D, directly below B. Find the horizontal displacement of D, "
        "in mm, positive to the right.",
        answer=sideways,
        hint="No horizontal load acts, but $K_{12}$ is not zero.",
        explanation=f"In kN/mm, $K_{{11}} = 18$, $K_{{12}} = -24$ and $K_{{22}} = 32 + {area / 20:g}$. Row 1 gives "
        f"$d_1 = 4d_2/3$, and row 2 then gives $d_2 = {fl.rounded(0.75 * sideways)}$ mm. So $d_1 = "
        f"{fl.rounded(sideways)}$ mm.\n\nD moves further to the left than it sinks. The bar AD carries no force, so it "
        "keeps its length, and D must swing about A.",
        sketch=(frame, loads),
        worked=[solution.plot("axial", "deflection")],
    )
