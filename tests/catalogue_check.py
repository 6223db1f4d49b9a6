"""Check the catalogue's formulas against the stiffness method. As a script it checks every case: `make catalogue`."""

import math
import sys
from concurrent.futures import ProcessPoolExecutor

import sympy as sp

import frameslib as fl


def difference(case):
    """The largest error in a moment, a force, a movement or a line of the page, as a fraction of its kind's scale."""
    formulas, (frame, loads) = case.formulas(), case.problem()
    check, numbers = fl.stiffness(frame, loads), {name: sp.Float(value, 30) for name, value in case.example.items()}
    assert not check.slack
    beams = [(m.start, m.end) for m in frame.members if isinstance(m, fl.Member)]
    ends = [*beams, *(end[::-1] for end in beams)]
    size = max(abs(c) for point in frame.joints.values() for c in point)

    def results(solution):
        forces = [solution.end_moment(*end) / size for end in ends]
        forces += [solution.tie_force(m.start, m.end) for m in frame.members if isinstance(m, fl.Tie)]
        forces += [solution.axial(*end, 0) for end in beams[:1]]
        for joint in frame.supports:
            fx, fy, moment = solution.reaction(joint)
            forces += [fx, fy, moment / size]
        movements = [solution.displacement(joint) for joint in frame.joints]
        return forces, [part for dx, dy, turn in movements for part in (dx, dy, turn * size)]

    worst = 0
    for ours, theirs, floor in zip(results(formulas), results(check), (1, 1e-5), strict=True):
        ours = sp.Tuple(*ours).xreplace(numbers)
        worst = max(worst, *(abs(a - b) / max(floor, *map(abs, theirs)) for a, b in zip(ours, theirs, strict=True)))
    scale = max(1, *map(abs, results(check)[0]))
    page, program = formulas.evaluate(signs="clockwise").values, {}
    exec(formulas.to_python(signs="clockwise"), program)
    for name, value in program["formulas"](**{symbol.name: x for symbol, x in case.example.items()}).items():
        if page[name] is None:  # only a turning point can fall outside its load
            assert name.startswith(("x_", "M_max")) and math.isnan(value), (case, name)
        else:
            worst = max(worst, abs(value - page[name]) / scale)
    for name, value in page.items():
        expected = _meaning(name, check, case, formulas)
        if expected is not None and value is not None:
            worst = max(worst, abs(value - expected) / scale / (size if name[0] == "M" else 1))
    return float(worst)


def _meaning(name, check, case, formulas):
    """What a line of the page ought to be, where its name says."""
    letter, _, rest = name.partition("_")
    frame = check.frame
    if letter in "HV" and rest in frame.supports:
        return check.reaction(rest)[letter == "V"]
    if letter == "M" and len(rest) == 2 and set(rest) <= set(frame.joints):
        return check.end_moment(*rest)
    if letter == "Z" and not rest.endswith("0"):
        [tie] = [m for m in frame.members if len(m.hinges) == 2 and rest in ("", m.start + m.end)]
        return check.tie_force(tie.start, tie.end) if isinstance(tie, fl.Tie) else check.axial(tie.start, tie.end, 0)
    load = check.loads[0]
    if name in ("M_P", "M_after", "M_before"):
        return check.moment(load.start, load.end, load.at) - load.moment * (name == "M_before")
    if name == "M_crown":
        [girder] = [m for m in frame.members if getattr(m, "rise", 0)]
        return check.moment(girder.start, girder.end, case.example[sp.Symbol("l", positive=True)] / 2)
    if name.startswith("M_max"):
        ends = tuple(rest[3:]) or (load.start, load.end)
        value = formulas.evaluate().values[name] or 0
        level = [m for _, m in check._profile(check._problem.find(*ends, "")[0]).stations("moment")]
        return min(level, key=lambda moment: abs(moment - value))
    return None


def worst_of(number):
    return max((difference(case), case.title) for case in fl.catalogue[number].cases.values())


if __name__ == "__main__":
    chosen = [int(number) for number in sys.argv[1:]] or list(fl.catalogue)
    with ProcessPoolExecutor() as pool:
        found = [print(f"{error:.1e}  {title}", flush=True) or error for error, title in pool.map(worst_of, chosen)]
    print(f"{sum(len(fl.catalogue[n].cases) for n in chosen)} cases; the largest difference is {max(found):.1e}")
    sys.exit(max(found) > 1e-8)
