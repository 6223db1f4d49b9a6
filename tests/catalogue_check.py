"""Check the catalogue's formulas against the stiffness method. As a script it checks every case: `make catalogue`."""

import math
import re
import sys
from concurrent.futures import ProcessPoolExecutor

import sympy as sp
from scipy.integrate import quad
from scipy.optimize import brentq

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

    errors = []
    for ours, theirs, floor in zip(results(formulas), results(check), (1, 1e-5), strict=True):
        ours = sp.Tuple(*ours).xreplace(numbers)
        errors += [abs(a - b) / max(floor, *map(abs, theirs)) for a, b in zip(ours, theirs, strict=True)]
    scale = max(1, *map(abs, results(check)[0]))
    for signs in ("inside", "clockwise"):
        errors += _errors_of_page(case, check, signs, scale, size)
    errors = [float(error) for error in errors]
    assert all(map(math.isfinite, errors)), case
    return max(errors)


def _errors_of_page(case, check, signs, force, size):
    """Every result on the page has a meaning, and is the same in the page's Python function."""
    page, program = case.formulas().evaluate(signs=signs), {}
    exec(case.formulas().to_python(signs=signs), program)
    copied = program["formulas"](**{symbol.name: x for symbol, x in case.example.items()})
    meanings = _statics(check, signs) | _inside_members(case, check, " ".join(str(page).split()), force)
    scales = {"M": force * size, "x": size, "p": force / size}
    for name, (expected, is_needed) in meanings.items():
        assert name in copied or not is_needed or abs(expected) < 1e-9 * scales.get(name[0], force), (case, name)
    assert copied and copied.keys() <= meanings.keys(), (case, copied.keys() - meanings.keys())
    for name, copy in copied.items():
        value, (expected, is_needed) = page.values[name], meanings[name]
        if value is None:
            assert name.startswith(("x_", "M_max")) and not is_needed and math.isnan(copy), (case, name, expected)
        else:
            assert expected is not None and abs(copy - value) <= 1e-9 * max(1, abs(value)), (case, name, value, copy)
            yield abs(copy - value) / force
            yield abs(value - expected) / scales.get(name[0], force)
    if any(name.startswith("p_") for name in copied):  # the soil leaves nothing to the supports
        yield from (abs(check.reaction(joint).fy) / force for joint in check.frame.supports)


def _statics(check, signs):
    """The end moments, reactions, tie forces and soil pressures, as {name: (value, whether a page needs it)}."""
    frame, found = check.frame, {}
    links = [m for m in frame.members if len(m.hinges) == 2]
    for m in (m for m in frame.members if m not in links):
        for near, far, sign in ((m.start, m.end, 1), (m.end, m.start, -1 if signs == "inside" else 1)):
            found[f"M_{near}{far}"] = sign * check.end_moment(near, far), signs == "clockwise"
    for joint in frame.joints if signs == "inside" else ():
        sides = [value for name, (value, _) in found.items() if name[2] == joint]
        if max(sides) - min(sides) <= 1e-8 * max(1, *map(abs, sides)):
            found[f"M_{joint}"] = sides[0], True
        else:
            found |= {name: (value, True) for name, (value, _) in found.items() if name[2] == joint}
    leftmost = min(frame.supports, key=lambda joint: frame.joints[joint][0])
    for joint in frame.supports:
        fx, fy, _ = check.reaction(joint)
        found[f"H_{joint}"] = -fx if signs == "inside" and joint != leftmost else fx, True
        found[f"V_{joint}"] = fy, True
    for m in links:
        pull = check.tie_force(m.start, m.end) if isinstance(m, fl.Tie) else check.axial(m.start, m.end, 0)
        found["Z" if len(links) == 1 else f"Z_{m.start}{m.end}"] = pull, True
    return found


def _inside_members(case, check, words, force):
    """The same for what lies between the joints. The page's `words` say from which end each x is measured."""
    frame, loads, found = check.frame, list(check.loads), {}
    if "soil pressure" in words:
        soil = loads.pop()
        found |= {f"p_{joint}": (p, True) for joint, p in zip((soil.start, soil.end), soil.wy, strict=True)}
    bowed = [m for m in frame.members if getattr(m, "rise", 0)]
    for m in bowed:
        found["M_crown"] = check.moment(m.start, m.end, _length(frame, m) / 2), ", any " not in case.title
        found[f"H_{m.start}{m.end}"] = _mean_pull(check, m), False
    if ", any " in case.title:
        return found
    for load in loads:
        if isinstance(load, fl.PointLoad):
            after = check.moment(load.start, load.end, load.at)
            sides = {"M_before": after - load.moment, "M_after": after} if load.moment else {"M_P": after}
            found |= {name: (moment, True) for name, moment in sides.items()}
        elif isinstance(load, fl.DistributedLoad):
            suffix = f"{load.start}{load.end}" * (len(loads) > 1)
            place, peak = f"x_{suffix or 0}", f"M_max{suffix}"
            if origin := re.search(rf"\b{place} from (\w)", words):
                at, moment, is_inside = _peak(check, load, origin[1], force)
                found |= {place: (at, is_inside), peak: (moment, is_inside)}
            else:  # a page may leave out a mirror image, or a peak of higher degree on a bowed member
                assert (suffix and "M_max" in words) or {load.start, load.end} in [{m.start, m.end} for m in bowed], (
                    case
                )
    return found


def _length(frame, member):
    return math.dist(frame.joints[member.start], frame.joints[member.end])


def _peak(check, load, origin, force):
    """Where under a load the shear is zero, the moment there, and whether that is short of the load's ends.

    The load keeps one sign, so there is one such place or none. It is measured from `origin`, square to the load.
    """
    ends, length = (load.start, load.end), _length(check.frame, load)
    first, last = load.between or (0, length)
    level = [x for x in (first, last) if abs(check.shear(*ends, x)) < 1e-10 * force]
    if not level and check.shear(*ends, first) * check.shear(*ends, last) > 0:
        return None, None, False
    at = level[0] if level else brentq(lambda x: check.shear(*ends, x), first, last, xtol=1e-13)
    (x0, y0), (x1, y1) = (check.frame.joints[joint] for joint in ends)
    run = length if load.normal else abs(x1 - x0) if load.wy else abs(y1 - y0)
    return {load.start: at, load.end: length - at}[origin] * run / length, check.moment(*ends, at), not level


def _mean_pull(check, member):
    """The tension along the chord of a bowed member, averaged over the chord."""
    ends, length = (member.start, member.end), _length(check.frame, member)

    def pull(x):
        slope = 4 * member.rise * (length - 2 * x) / length**2
        return (check.axial(*ends, x) + slope * check.shear(*ends, x)) / math.hypot(1, slope)

    own = [load for load in check.loads if (getattr(load, "start", None), getattr(load, "end", None)) == ends]
    breaks = [x for load in own for x in (getattr(load, "at", 0), *(getattr(load, "between", None) or ()))]
    return quad(pull, 0, length, points=breaks or None)[0] / length


def worst_of(number):
    return max((difference(case), case.title) for case in fl.catalogue[number].cases.values())


if __name__ == "__main__":
    chosen = [int(number) for number in sys.argv[1:]] or list(fl.catalogue)
    with ProcessPoolExecutor() as pool:
        found = [print(f"{error:.1e}  {title}", flush=True) or error for error, title in pool.map(worst_of, chosen)]
    print(f"{sum(len(fl.catalogue[n].cases) for n in chosen)} cases; the largest difference is {max(found):.1e}")
    sys.exit(max(found) > 1e-8)
