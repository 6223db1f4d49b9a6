"""What is timed on today's library and on the release. Only released names are used, so it runs on either.

Run by itself, it reads the name of a workload from each line of its input, and prints how long that took.
"""

import itertools
import math
import sys
import time
from functools import cache

import peers
from sympy.core.cache import clear_cache

import frameslib as fl

GRAVITY_AND_WIND = [fl.DistributedLoad("B", "C", wy=-10), fl.JointLoad("B", fx=5)]


def timed(work):
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def forget():
    """Empty SymPy's cache and the library's, so that a formula is derived and not remembered."""
    clear_cache()
    for name, module in list(sys.modules.items()):
        if name.startswith(("frameslib.algebra", "frameslib.catalogue", "frameslib.handbook")):
            for value in vars(module).values():
                if isinstance(value, type(cache(len))) and value.__name__ != "layouts":
                    value.cache_clear()


def mover(build, *diagrams):
    """A function that moves a slider to a new span, and gives the solution."""
    panel, spans = fl.explore(build, *diagrams, span=(4.0, 12.0)), itertools.cycle([4.5 + n / 4 for n in range(29)])

    def move():
        panel.controls["span"].value = next(spans)
        return panel.solution

    return move


def portal_panel(span):
    return peers.our_problem(1, 1, span)


def chart_panel(span):
    xs = [n / 10 for n in range(1, 31)]
    curves = {
        name: [span * getattr(fl.stability_functions(x), name) for x in xs] for name in ("stiffness", "carry_over")
    }
    return fl.chart(xs, curves, x_label="L/j", y_label="value")


def arch(chords):
    joints = {
        n: (-50 * math.cos(0.5 + 2.1 * n / chords), 50 * math.sin(0.5 + 2.1 * n / chords)) for n in range(chords + 1)
    }
    frame = fl.Frame(joints, [fl.Member(n, n + 1) for n in range(chords)], {0: "fixed", chords: "fixed"})
    return frame, [fl.JointLoad(chords // 3, fy=-1)]


def building():
    return fl.grid([6] * 3, [4] * 5, I_girders=1e4, I_columns=1e4), [fl.JointLoad("A5", fx=5, fy=-100)]


_mover = cache(mover)
IN_NUMBERS = {
    "A portal, by the stiffness method": lambda: peers.ours(1, 1),
    "A portal, by slope deflection": lambda: peers.read(fl.slope_deflection(fl.bent(6, 4), GRAVITY_AND_WIND)),
    "A portal, by moment distribution": lambda: peers.read(fl.moment_distribution(fl.bent(6, 4), GRAVITY_AND_WIND)),
    "A portal, by least work": lambda: peers.read(fl.least_work(fl.bent(6, 4), GRAVITY_AND_WIND)),
    "A portal, by the string polygon": lambda: peers.read(fl.string_polygon(fl.bent(6, 4), GRAVITY_AND_WIND)),
    "Five spans, by three moments": lambda: peers.read(fl.three_moments(fl.girder([6] * 5), GRAVITY_AND_WIND[0])),
    "A portal's working": lambda: str(fl.slope_deflection(fl.bent(6, 4), GRAVITY_AND_WIND).working),
    "A portal's diagrams, as PNG": lambda: fl.solve(fl.bent(6, 4), GRAVITY_AND_WIND).plot()._repr_png_(),
    "A portal's slider move": lambda: _mover(portal_panel)(),
    "A chart's slider move": lambda: _mover(chart_panel)(),
    "35 members, by slope deflection": lambda: peers.read(fl.slope_deflection(*building())),
    "35 members, in second order": lambda: peers.read(fl.solve(*building(), second_order=True)),
    "35 members, critical load": lambda: fl.critical_load(*building()).factor,
    "An arch of 200 chords, by the string polygon": lambda: peers.read(fl.string_polygon(*arch(200))),
    "2,050 members": lambda: peers.ours(20, 50),
}
IN_SYMBOLS = {
    "Two bays in symbols": peers.ours_in_symbols,
    "Three storeys in ten symbols": peers.three_storeys,
}

if __name__ == "__main__":
    for line in sys.stdin:
        if (name := line.strip()) in IN_SYMBOLS:
            forget()
        print(timed((IN_NUMBERS | IN_SYMBOLS)[name])[0], flush=True)
