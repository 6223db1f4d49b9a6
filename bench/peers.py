"""One building frame, as frameslib and each peer builds and solves it. Each returns every clockwise end moment."""

import io

import sympy as sp
from sympy.polys.matrices import DomainMatrix

import frameslib as fl

BAY, STOREY, E, I, A, W, WIND = 6.0, 4.0, 2e8, 3e-4, 1e-2, 10.0, 5.0


def layout(bays, storeys, bay=BAY):
    """Joints as {(line, floor): (x, y)}, the columns, and the girders."""
    joints = {(i, j): (i * bay, j * STOREY) for j in range(storeys + 1) for i in range(bays + 1)}
    columns = [((i, j), (i, j + 1)) for j in range(storeys) for i in range(bays + 1)]
    girders = [((i, j), (i + 1, j)) for j in range(1, storeys + 1) for i in range(bays)]
    return joints, columns, girders


def our_problem(bays, storeys, bay=BAY, area=A):
    joints, columns, girders = layout(bays, storeys, bay)
    name = {joint: index for index, joint in enumerate(joints)}
    members = [fl.Member(name[a], name[b], E=E, I=I, A=area) for a, b in columns + girders]
    supports = {name[i, 0]: "fixed" for i in range(bays + 1)}
    loads = [fl.DistributedLoad(name[a], name[b], wy=-W) for a, b in girders]
    loads += [fl.JointLoad(name[0, j], fx=WIND) for j in range(1, storeys + 1)]
    return fl.Frame({name[joint]: point for joint, point in joints.items()}, members, supports), loads


def read(solution):
    moment = solution.end_moment
    return [m for each in solution.frame.members for m in (moment(each.start, each.end), moment(each.end, each.start))]


def ours(bays, storeys, area=A):
    return read(fl.solve(*our_problem(bays, storeys, area=area)))


def _anastruct(bays, storeys, bay=BAY):
    from anastruct import SystemElements

    joints, columns, girders = layout(bays, storeys, bay)
    system, node = SystemElements(EA=E * A, EI=E * I), {}
    for ends in columns + girders:
        element = system.element_map[system.add_element([joints[end] for end in ends])]
        node |= dict(zip(ends, (element.node_id1, element.node_id2), strict=True))
    system.add_support_fixed([node[i, 0] for i in range(bays + 1)])
    system.q_load(-W, list(range(len(columns) + 1, len(columns + girders) + 1)), direction="y")
    system.point_load([node[0, j] for j in range(1, storeys + 1)], Fx=[WIND] * storeys)
    system.solve()
    return system, [-end.Tz for element in system.element_map.values() for end in (element.node_1, element.node_2)]


def anastruct(bays, storeys):
    return _anastruct(bays, storeys)[1]


def anastruct_picture(bay):
    import matplotlib.pyplot as plt

    system, moments = _anastruct(1, 1, bay)
    figure = system.show_bending_moment(show=False)
    figure.savefig(io.BytesIO(), format="png")
    plt.close(figure)
    return moments


def pynite(bays, storeys):
    from Pynite import FEModel3D

    joints, columns, girders = layout(bays, storeys)
    model = FEModel3D()
    model.add_material("steel", E, E / 2.6, 0.3, 0)
    model.add_section("section", A, I, I, I)
    for joint, (x, y) in joints.items():
        model.add_node(str(joint), x, y, 0)
        foot = joint[1] == 0
        model.def_support(str(joint), foot, foot, True, True, True, foot)
    for a, b in columns + girders:
        model.add_member(str((a, b)), str(a), str(b), "steel", "section")
    for ends in girders:
        model.add_member_dist_load(str(ends), "FY", -W, -W)
    for j in range(1, storeys + 1):
        model.add_node_load(str((0, j)), "FX", WIND)
    model.analyze_linear(check_stability=False)
    return [-float(forces[i, 0]) for forces in (member.F() for member in model.members.values()) for i in (5, 11)]


def opensees(bays, storeys):
    import openseespy.opensees as ops

    joints, columns, girders = layout(bays, storeys)
    tag = {joint: index for index, joint in enumerate(joints, 1)}
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for joint, point in joints.items():
        ops.node(tag[joint], *point)
    for i in range(bays + 1):
        ops.fix(tag[i, 0], 1, 1, 1)
    ops.geomTransf("Linear", 1)
    for index, (a, b) in enumerate(columns + girders, 1):
        ops.element("elasticBeamColumn", index, tag[a], tag[b], A, E, I, 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    count = len(columns + girders)
    ops.eleLoad("-ele", *range(len(columns) + 1, count + 1), "-type", "-beamUniform", -W)
    for j in range(1, storeys + 1):
        ops.load(tag[0, j], WIND, 0.0, 0.0)
    ops.system("BandSPD")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    ops.analyze(1)
    return [-forces[i] for forces in map(ops.eleForce, range(1, count + 1)) for i in (2, 5)]


SYMBOLS = L, h, w, P, *SECTIONS = sp.symbols("L h w P I1:6", positive=True)
ENDS = ["AB", "BC", "CF", "CD", "DE"]


def ours_in_symbols():
    frame = fl.bent([L, L], h, I_legs=[SECTIONS[i] for i in (0, 2, 4)], I_girder=[SECTIONS[i] for i in (1, 3)])
    return read(fl.slope_deflection(frame, [fl.DistributedLoad("B", "C", wy=-w), fl.JointLoad("B", fx=P)]))


def three_storeys():
    """Every end moment of one bay and three storeys, in ten symbols: the span, three heights and six sections."""
    heights, girders, columns = (sp.symbols(names, positive=True) for names in ("h1:4", "I1:4", "I4:7"))
    frame = fl.grid([L], heights, I_girders=girders, I_columns=columns)
    return read(fl.slope_deflection(frame, fl.JointLoad("A3", fx=1)))


def slope_deflection_equations():
    """The equations of the two bays, their unknowns, and the end moments in terms of those."""
    *turns, sway = unknowns = sp.symbols("t_B t_C t_D sway")
    theta, moments = dict(zip("BCD", turns, strict=True)), {}
    for (a, b), section, is_leg in zip(ENDS, SECTIONS, (1, 0, 1, 0, 1), strict=True):
        for near, far, sign in ((a, b, -1), (b, a, 1)):
            bending = (
                2
                * section
                / (h if is_leg else L)
                * (2 * theta.get(near, 0) + theta.get(far, 0) - 3 * is_leg * sway / h)
            )
            moments[near, far] = bending + sign * w * L**2 / 12 * int(a + b == "BC")
    equations = [sum(moment for (near, _), moment in moments.items() if near == joint) for joint in "BCD"]
    equations.append(sum(moments[a, b] + moments[b, a] for a, b in ENDS[::2]) + P * h)
    return equations, unknowns, list(moments.values())


def sympy_solve():
    equations, unknowns, moments = slope_deflection_equations()
    solved = sp.solve(equations, unknowns)
    return [sp.factor(moment.subs(solved)) for moment in moments]


def sympy_rings():
    """SymPy at its best: fraction-free elimination in a polynomial ring, and each moment cancelled there."""
    equations, unknowns, moments = slope_deflection_equations()
    ring, scale = sp.ZZ[SYMBOLS], 12 * L * h**2  # which clears every fraction

    def matrices(expressions):
        parts = sp.linear_eq_to_matrix([sp.expand(scale * each) for each in expressions], unknowns)
        return [DomainMatrix.from_Matrix(part).convert_to(ring) for part in parts]

    (left, right), (factors, constants) = matrices(equations), matrices(moments)
    numerators, determinant = left.solve_den(right)
    tops = (factors * numerators - constants * determinant).to_list_flat()
    pairs = (top.cancel(determinant * ring(scale)) for top in tops)
    return [above.as_expr() / below.as_expr() for above, below in pairs]
