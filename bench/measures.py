"""One run of one section of the benchmark. It prints JSON: for each row, its figures by name."""

import gc
import itertools
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import tracemalloc
from pathlib import Path

import matplotlib
import peers
from workloads import IN_NUMBERS, IN_SYMBOLS, forget, mover, portal_panel, timed

import frameslib as fl
from frameslib.api.explore import Panel

matplotlib.use("agg")
HERE = Path(__file__).parent
RELEASE = "04279b5"


def race(ours, theirs, rounds, as_numbers=list, before=lambda: None):
    """Turn about, so that a busy machine slows both alike. The first round only warms up, unless it is the only one."""
    runs = [[(before(), timed(work))[1] for work in (ours, theirs)] for _ in range(rounds + (rounds > 1))][-rounds:]
    mine, other = (statistics.median(run[side][0] for run in runs) for side in (0, 1))
    first, second = (as_numbers(result) for _, result in runs[-1])
    gap = max(abs(a - b) for a, b in zip(first, second, strict=True)) / max(map(abs, second))
    return {"ours": mine, "theirs": other, "ratio": other / mine, "difference": gap}


def against_peers():
    for title, diagrams in (("four diagrams", ()), ("one diagram", ("moment",))):
        move, spans = mover(portal_panel, *diagrams), itertools.cycle([4.5 + n / 4 for n in range(29)])
        ours, theirs = lambda move=move: peers.read(move()), lambda spans=spans: peers.anastruct_picture(next(spans))
        yield f"A slider move, {title} | anaStruct, one diagram", {**race(ours, theirs, 29), "goal": 4}
    for title, size, solve, rounds, goal in (
        ("A portal | anaStruct", (1, 1), peers.anastruct, 200, 1),
        ("420 members | anaStruct", (10, 20), peers.anastruct, 5, 20),
        ("420 members | Pynite", (10, 20), peers.pynite, 5, 20),
        ("2,050 members | OpenSeesPy, banded", (20, 50), peers.opensees, 31, 0.7),
    ):
        ours, theirs = lambda size=size: peers.ours(*size), lambda size=size, solve=solve: solve(*size)
        yield title, {**race(ours, theirs, rounds), "goal": goal}
    point = {symbol: 2 + index / 3 for index, symbol in enumerate(peers.SYMBOLS)}

    def at_point(moments):
        return [float(moment.xreplace(point)) for moment in moments]

    for peer, solve, rounds, goal in (
        ("`DomainMatrix` and rings", peers.sympy_rings, 5, 1),
        ("`solve` and `factor`", peers.sympy_solve, 1, 30),
    ):
        figures = race(peers.ours_in_symbols, solve, rounds, at_point, forget)
        yield f"Two bays in symbols | SymPy's {peer}", {**figures, "goal": goal}


def against_the_release():
    """Each library in a process of its own, taking turns."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=HERE.parent, capture_output=True, check=True).stdout
    with tempfile.TemporaryDirectory() as folder, _worker(HERE.parent) as today:
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
        with _worker(folder) as release:
            for name in IN_NUMBERS | IN_SYMBOLS:
                rounds = int(min(300, max(3, 1 / max(_ask(each, name) for each in (today, release, today, release)))))
                runs = [
                    (_ask(today, name), _ask(release, name))
                    for _ in range(max(rounds, 3 if name in IN_SYMBOLS else 15))
                ]
                mine, other = map(statistics.median, zip(*runs, strict=True))
                # The working is not the same work: it has twice the text that the release wrote.
                goal = {} if name.endswith("working") else {"goal": 5 if name.startswith("Three storeys") else 1}
                yield name, {"ours": mine, "theirs": other, "ratio": other / mine, **goal}


def _worker(library):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    environment = {**os.environ, "PYTHONPATH": str(library)}
    return subprocess.Popen([sys.executable, "workloads.py"], cwd=HERE, env=environment, **pipes)


def _ask(worker, name):
    print(name, file=worker.stdin, flush=True)
    return float(worker.stdout.readline())


def catalogue():
    """Three seeded cases of each shape, each from cold, to its page and every end moment."""

    def derive(case):
        formulas = case.formulas()
        return formulas.page(), [formulas.end_moment(*ends) for ends in case.layout.members]

    worst = []
    for number, shape in fl.catalogue.items():
        cases = random.Random(number).sample(list(shape.cases.values()), 3)
        worst.append(max((forget(), timed(lambda case=case: derive(case))[0])[1] for case in cases))
    yield "The median shape", {"ours": statistics.median(worst), "limit": 0.5}
    yield "The slowest shape", {"ours": max(worst), "limit": 5}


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
    for area, size in itertools.product((peers.A, None), ((20, 50), (62, 160))):
        seconds, megabytes = map(float, _fresh(GROWTH.format(size=size, area=area)).split())
        title = f"{size[1] * (2 * size[0] + 1):,} members, {'with' if area else 'without'} areas"
        yield title, {"ours": seconds, "megabytes": megabytes}
    script = "import time; start = time.perf_counter(); import frameslib; print(time.perf_counter() - start)"
    yield "`import frameslib`", {"ours": statistics.median(float(_fresh(script)) for _ in range(5))}


A_CLASS = """
import contextlib, io, os, pathlib, time
from frameslib.cli import main
peak = lambda: int(pathlib.Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024
def run(folder):
    os.chdir(folder)
    start = time.process_time()
    with contextlib.redirect_stdout(io.StringIO()):
        assert main({arguments}) == 0
    return time.process_time() - start
run({warming!r})
print(run({folder!r}), peak())
"""


def classes():
    """Each command in a process of its own, warmed up on a class of two. The memory is the process's whole peak."""
    chosen = ["3.1", "--varied", "--class", "class.csv"]
    commands = {
        "`problems`": ["problems", *chosen, "out", "--solutions", "short"],
        "`mark`": ["mark", "3.1,3.2,3.3,3.4,3.5", "answers.csv", *chosen[1:]],
    }
    with tempfile.TemporaryDirectory() as root:
        warming, *folders = (_a_class(Path(root), size) for size in (2, 100, 1000))
        for title, arguments in commands.items():
            scripts = (A_CLASS.format(arguments=arguments, warming=warming, folder=folder) for folder in folders)
            (short, small), (long, large) = (map(float, _fresh(script).split()) for script in scripts)
            yield title, {"ours": long, "megabytes": large, "longer": long / short, "larger": large / small}


def _a_class(root, size):
    """Its answers have the names in capitals, and a tenth of them are not on the list."""
    folder, names = root / str(size), [f"Student {number}" for number in range(size)]
    folder.mkdir()
    (folder / "class.csv").write_text("\n".join(["name", *names]))
    rows = [["student", 1, 2, 3, 4, 5]]
    for count, name in enumerate(names):
        answers = (f"{fl.exercise(3, number, seed=name, varied=True).answer:.3g}" for number in range(1, 6))
        rows.append([name.upper() + "x" * (count % 10 == 9), *answers])
    (folder / "answers.csv").write_text("\n".join(",".join(map(str, row)) for row in rows))
    return str(folder)


def _fresh(script):
    return subprocess.run([sys.executable, "-c", script], cwd=HERE, capture_output=True, check=True).stdout


def panels():
    """Every panel of the book, each control to both ends and back, beside a move of a portal's four diagrams."""
    found, create, portal = [], Panel.__init__, mover(portal_panel)
    Panel.__init__ = lambda panel, *given: create(panel, *given) or found.append((book.stem, panel))
    for book in sorted(HERE.parent.glob("notebooks/*.ipynb")):
        names = {"print": lambda *given, **options: None}
        for cell in json.loads(book.read_text(encoding="utf-8"))["cells"]:
            exec("".join(cell["source"]) if cell["cell_type"] == "code" else "", names)
    times = {}
    for chapter, panel in found:
        own, unit = _move_time(panel), statistics.median(timed(portal)[0] for _ in range(9))
        is_chart = getattr(getattr(panel.solution, "drawing", None), "chart", None) is not None
        times[is_chart, chapter, *panel.controls] = {"ours": own, "moves": own / unit}
    charts, others = (sorted((t for key, t in times.items() if key[0] is kind), key=_moves) for kind in (True, False))
    every = sorted(charts + others, key=_moves)
    yield f"The median of all {len(every)} panels", every[len(every) // 2]
    yield f"The slowest of the {len(charts)} with a chart", {**charts[-1], "most": 5}
    yield "The slowest of the others", others[-1]

    tracemalloc.start()
    sizes = []
    for moves in (100, 1000):
        for _ in range(moves):
            portal()
        gc.collect()
        sizes.append(tracemalloc.get_traced_memory()[0])
    yield "What a thousand moves leave behind", {"megabytes": (sizes[1] - sizes[0]) / 2**20}


def _moves(figures):
    return figures["moves"]


def _move_time(panel):
    """Its slowest control's median move: to each end and back, three times over."""
    medians = []
    for control in panel.controls.values():
        name = "index" if hasattr(control, "options") else "value"
        start, times = getattr(control, name), []
        low, high = getattr(control, "min", False), getattr(control, "max", True)
        for value in (*((0, len(control.options) - 1) if name == "index" else (low, high)), start) * 3:
            if value != getattr(control, name):
                times.append(timed(lambda control=control, name=name, value=value: setattr(control, name, value))[0])
        medians.append(statistics.median(times))
    return max(medians)


SECTIONS = {
    "peers": against_peers,
    "release": against_the_release,
    "panels": panels,
    "catalogue": catalogue,
    "growth": growth,
    "classes": classes,
}

if __name__ == "__main__":
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})  # a shared machine's cores are not equally busy
    print(json.dumps(dict(SECTIONS[sys.argv[1]]())))
