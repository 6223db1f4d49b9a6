"""`make bench`: run each section several times, and print the medians as the tables of docs/speed.md.

It fails if a goal is missed, or if a peer's answers differ from ours.
"""

import argparse
import json
import statistics
import subprocess
import sys
from pathlib import Path

SECTIONS = {
    "peers": "Work | Peer",
    "release": "Work",
    "panels": "Panel",
    "catalogue": "Deriving a case",
    "growth": "Work",
    "classes": "For 1,000 students",
}
NOISE = 0.95
"""One row's ratio varies by about this much from run to run, so only a lower one counts as slower than the release."""
IN_PROPORTION = 12
"""Ten times the students may take this many times the time or the memory."""


def milliseconds(seconds):
    return f"{seconds * 1e3:,.0f} ms" if seconds > 0.01 else f"{seconds * 1e3:.2g} ms"


COLUMNS = {
    "ours": ("Our time", milliseconds),
    "theirs": ("Its time", milliseconds),
    "ratio": ("Ratio", "{:.3g}".format),
    "range": ("Range of ratio", "{0[0]:.3g}-{0[1]:.3g}".format),
    "goal": ("Goal", "{:g}".format),
    "difference": ("Difference", "{:.0e}".format),
    "moves": ("In portal moves", "{:.1f}".format),
    "most": ("Goal", "{:g}".format),
    "limit": ("Goal", milliseconds),
    "megabytes": ("Memory", "{:.3g} MB".format),
    "longer": ("Time, over that for 100", "{:.1f}".format),
    "larger": ("Memory, over that for 100", "{:.2f}".format),
}


def medians(section, count):
    command = [sys.executable, str(Path(__file__).with_name("measures.py")), section]
    runs = [json.loads(subprocess.check_output(command).splitlines()[-1]) for _ in range(count)]
    for title, first in runs[0].items():
        each = {name: [run[title][name] for run in runs] for name in first}
        row = {name: statistics.median(values) for name, values in each.items()}
        yield title, row | ({"range": (min(each["ratio"]), max(each["ratio"]))} if "ratio" in each else {})


def is_met(section, row):
    least = row.get("goal", 0) * (NOISE if section == "release" and row.get("goal") == 1 else 1)
    is_quick = row.get("ratio", 1) >= least and row.get("moves", 0) <= row.get("most", float("inf"))
    is_quick = is_quick and max(row.get("longer", 0), row.get("larger", 0)) <= IN_PROPORTION
    return is_quick and row.get("ours", 0) < row.get("limit", float("inf")) and row.get("difference", 0) < 1e-4


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", help=", ".join(SECTIONS))
    parser.add_argument("--runs", type=int, default=3)
    asked, missed = parser.parse_args(), []
    if unknown := set(asked.sections) - set(SECTIONS):
        parser.error(f"there is no section {unknown.pop()!r}. Choose from {', '.join(SECTIONS)}.")
    for section in asked.sections or SECTIONS:
        rows = dict(medians(section, asked.runs))
        names = [name for name in COLUMNS if any(name in row for row in rows.values())]
        print(f"| {' | '.join([SECTIONS[section], *(COLUMNS[name][0] for name in names)])} |")
        print("|" + "---|" * (1 + SECTIONS[section].count("|")) + "--:|" * len(names))
        for title, row in rows.items():
            print(f"| {' | '.join([title, *(COLUMNS[n][1](row[n]) if n in row else '' for n in names)])} |")
        print(flush=True)
        missed += [title for title, row in rows.items() if not is_met(section, row)]
    return f"Missed a goal, or disagreed: {'; '.join(missed)}" if missed else 0


if __name__ == "__main__":
    sys.exit(main())
