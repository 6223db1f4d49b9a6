"""`make bench`: time frameslib beside its peers, check that the answers agree, and print the tables of docs/speed.md.

Name sections to run only those: peers, catalogue, growth, panels.
"""

import gc
import itertools
import json
import random
import statistics
import subprocess
import sys
import time
import tracemalloc
from pathlib import Path

import matplotlib
import peers
from sympy.core.cache import clear_cache

import frameslib as fl
from frameslib.algebra import rational, rings
from frameslib.api.explore import Panel
from frameslib.catalogue.coefficients import coefficients_of

matplotlib.use("agg")
missed = []


def timed(work):
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def from_cold(work):
    """With nothing remembered from an earlier run."""

    def run():
        clear_cache()
        rings.remembered.cache_clear()
        rational.written.cache_clear()
        coefficients_of.cache_clear()
        return work()

    return run


def milliseconds(seconds):
    return f"{seconds * 1e3:,.0f} ms" if seconds > 0.01 else f"{seconds * 1e3:.2f} ms"


def race(title, ours, peer, theirs, rounds, goal, as_numbers=list):
    """Turn about, so that a busy machine slows both alike. The first round only warms up, unless it is the only one."""
    runs = [(timed(ours), timed(theirs)) for _ in range(rounds + (rounds > 1))][-rounds:]
    mine, other = (statistics.median(run[side][0] for run in runs) for side in (0, 1))
    first, second = (as_numbers(result) for _, result in runs[-1])
    gap = max(abs(a - b) for a, b in zip(first, second, strict=True)) / max(map(abs, second))
    missed.extend([title] * (other / mine < goal or not gap < 1e-4))
    times = f"{milliseconds(mine)} | {peer} | {milliseconds(other)}"
    print(f"| {title} | {times} | {other / mine:.3g} | {goal:.2g} | {gap:.0e} |")


def slider(*diagrams):
    """A move of our slider, and the peer's work for the same new span."""
    panel = fl.explore(lambda span: peers.our_problem(1, 1, span), *diagrams, span=(4.0, 12.0))
    spans = [itertools.cycle([4.5 + 0.25 * step for step in range(29)]) for _ in range(2)]

    def move():
        panel.controls["span"].value = next(spans[0])
        return peers.read(panel.solution)

    return move, "anaStruct, one diagram", lambda: peers.anastruct_picture(next(spans[1]))


def against_peers():
    print("| Work | frameslib | Peer | Its time | Ratio | Goal | Difference |\n|---|--:|---|--:|--:|--:|--:|")
    race("A slider move, four diagrams", *slider(), 29, 4)
    race("A slider move, one diagram", *slider("moment"), 29, 4)
    for title, size, peer, solve, rounds, goal in (
        ("A portal", (1, 1), "anaStruct", peers.anastruct, 200, 1),
        ("420 members", (10, 20), "anaStruct", peers.anastruct, 5, 20),
        ("420 members", (10, 20), "Pynite", peers.pynite, 5, 20),
        ("2,050 members", (20, 50), "OpenSeesPy, banded", peers.opensees, 15, 1 / 3),
    ):
        race(
            title, lambda size=size: peers.ours(*size), peer, lambda size=size, solve=solve: solve(*size), rounds, goal
        )
    point = {symbol: 2 + index / 3 for index, symbol in enumerate(peers.SYMBOLS)}
    for peer, solve, rounds, goal in (
        ("`solve`, `factor`", peers.sympy_solve, 1, 30),
        ("`DomainMatrix`, rings", peers.sympy_rings, 5, 1),
    ):
        ours, theirs = from_cold(peers.ours_in_symbols), from_cold(solve)
        race("Two bays in symbols", ours, peer, theirs, rounds, goal, lambda ms: [float(m.xreplace(point)) for m in ms])


def catalogue():
    """Three seeded cases of each shape, each from cold, to its page and every end moment."""

    def derive(case):
        formulas = case.formulas()
        return formulas.page(), [formulas.end_moment(*ends) for ends in case._layout.members]

    worst = {}
    for number, shape in fl.catalogue.items():
        cases = random.Random(number).sample(list(shape.cases.values()), 3)
        worst[number] = max(timed(from_cold(lambda case=case: derive(case)))[0] for case in cases)
    median, slowest = statistics.median(worst.values()), max(worst, key=worst.get)
    missed.extend(["the catalogue"] * (median >= 0.5 or worst[slowest] >= 5))
    print(
        f"Deriving a case: {median:.2f} s for the median shape, {worst[slowest]:.2f} s for the worst (Frame {slowest})."
    )


GROWTH = """
import pathlib, time, peers
peak = lambda: int(pathlib.Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024
peers.ours(5, 12)
before, times = peak(), []
for _ in range(3):
    start = time.perf_counter()
    peers.ours(*{size}, {area})
    times.append(time.perf_counter() - start)
print(sorted(times)[1], peak() - before)
"""


def growth():
    """Each in a process of its own. The memory is the rise in its peak, as Linux reports it."""
    print("| Members | Areas | Time | Peak memory |\n|--:|---|--:|--:|")
    for area, size in itertools.product((peers.A, None), ((20, 50), (62, 160))):
        script = GROWTH.format(size=size, area=area)
        seconds, megabytes = map(float, _fresh(script).split())
        members = size[1] * (2 * size[0] + 1)
        print(f"| {members:,} | {'with' if area else 'without'} | {milliseconds(seconds)} | {megabytes:.0f} MB |")
    script = "import time; start = time.perf_counter(); import frameslib; print(time.perf_counter() - start)"
    print(f"\n`import frameslib`: {milliseconds(statistics.median(float(_fresh(script)) for _ in range(5)))}.")


def _fresh(script):
    return subprocess.run(
        [sys.executable, "-c", script], cwd=Path(__file__).parent, capture_output=True, check=True
    ).stdout


def panels():
    move, figures = slider()[0], lambda: sum(isinstance(each, matplotlib.figure.Figure) for each in gc.get_objects())
    tracemalloc.start()
    counts = []
    for moves in (100, 1000):
        for _ in range(moves):
            move()
        gc.collect()
        counts.append((figures(), tracemalloc.get_traced_memory()[0]))
    tracemalloc.stop()
    (first, before), (last, after) = counts
    print(f"A thousand slider moves: {last - first} more figures, and {(after - before) / 1024:+.0f} kB.")

    found, create = [], Panel.__init__
    Panel.__init__ = lambda panel, *given: create(panel, *given) or found.append((book.stem, panel))
    for book in sorted(Path(__file__).parents[1].glob("notebooks/*.ipynb")):
        names = {"print": lambda *given, **options: None}
        for cell in json.loads(book.read_text(encoding="utf-8"))["cells"]:
            exec("".join(cell["source"]) if cell["cell_type"] == "code" else "", names)
    times = sorted((_move_time(panel), chapter, ", ".join(panel.controls)) for chapter, panel in found)
    print(f"Of the book's {len(times)} panels, the median takes {milliseconds(times[len(times) // 2][0])} for a move.")
    for seconds, chapter, controls in times[:-4:-1]:
        print(f"- {milliseconds(seconds)}: {chapter} ({controls})")


def _move_time(panel):
    times = []
    for control in panel.controls.values():
        name = "index" if hasattr(control, "options") else "value"
        start = getattr(control, name)
        ends = (
            (0, len(control.options) - 1)
            if name == "index"
            else (getattr(control, "min", False), getattr(control, "max", True))
        )
        for value in (*ends, start):
            if value != getattr(control, name):
                times.append(timed(lambda control=control, name=name, value=value: setattr(control, name, value))[0])
    return statistics.median(times)


if __name__ == "__main__":
    sections = {"peers": against_peers, "catalogue": catalogue, "growth": growth, "panels": panels}
    for section in sys.argv[1:] or sections:
        sections[section]()
        print(flush=True)
    sys.exit(f"Missed a goal, or disagreed: {', '.join(missed)}" if missed else 0)
