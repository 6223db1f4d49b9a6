"""The `frameslib` command."""

import argparse
import io
import json
import sys
from collections.abc import Sequence

from frameslib.errors import FrameError


def main(arguments: Sequence[str] | None = None) -> int:
    """Returns the exit status: 1 if an entry fails, and 2 if the record cannot be read."""
    parser = argparse.ArgumentParser(prog="frameslib", description="Classical analysis of rigid frames.")
    commands = parser.add_subparsers(dest="command", required=True)
    check = commands.add_parser("verify", help="recompute every printed value in the record")
    check.add_argument("--json", action="store_true", help="print every verdict as JSON")
    check.add_argument("--source", default="", help="only this author, such as Wilson")
    check.add_argument("--place", default="", help='only this section or table, such as "§70" or "Table 2"')
    check.add_argument("--folder", help="check the TOML files in this folder in place of the book's record")
    options = parser.parse_args(arguments)

    from frameslib.record.checking import verify

    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a legacy code page lacks the Greek letters
    try:
        report = verify(options.source, options.place, folder=options.folder)
    except FrameError as error:
        print(f"frameslib: {error}", file=sys.stderr)
        return 2
    print(json.dumps([result._asdict() for result in report.results], indent=1) if options.json else report)
    return 0 if report.passed else 1
