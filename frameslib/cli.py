"""The `frameslib` command."""

import argparse
import io
import json
import sys
from collections.abc import Iterator, Sequence
from contextlib import redirect_stdout
from typing import TYPE_CHECKING

from frameslib.errors import FrameError
from frameslib.files import expanded

if TYPE_CHECKING:
    from frameslib.record.entries import Entry
    from frameslib.record.report import Outcome
    from frameslib.study.classes.key import AnswerKey


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="frameslib", description="Classical analysis of rigid frames.")
    commands = parser.add_subparsers(dest="command", required=True)
    lab = commands.add_parser(
        "lab",
        allow_abbrev=False,
        help="copy the book to a folder and open it in JupyterLab",
        epilog="Any other option, such as --no-browser, goes to JupyterLab.",
    )
    lab.add_argument("folder", nargs="?", default="frameslib-book", help="a notebook that you changed is always kept")
    # Were these not declared, the value in `--port 8890` would be taken for the folder.
    lab.add_argument("--ip", help="a loopback address; by default 127.0.0.1")
    lab.add_argument("--port")
    lab.add_argument("--browser")
    check = commands.add_parser("verify", help="recompute every printed value in the record")
    check.add_argument("--json", action="store_true", help="print every verdict as JSON")
    check.add_argument("--details", action="store_true", help="print every erratum and unreadable entry")
    check.add_argument("--source", default="", help="only this author, such as Wilson")
    check.add_argument("--place", default="", help='only this section or table, such as "§70" or "Table 2"')
    check.add_argument("--folder", help="check the TOML files in this folder in place of the book's record")
    notes = commands.add_parser("notes", help="build the book as web pages, and as a PDF if Chromium is found")
    notes.add_argument("folder")
    notes.add_argument(
        "--hide-code", action="store_true", help="start with the code hidden, and leave it out of the PDF"
    )
    notes.add_argument("--no-pdf", action="store_true")
    for name, (words, _) in _FOR_A_CLASS.items():
        commands.add_parser(name, help=words)  # only for the list of commands
    return parser


def _class_parser(command: str) -> argparse.ArgumentParser:
    """A parser of its own, since a subcommand's options cannot stand among its other arguments."""
    parser = argparse.ArgumentParser(prog=f"frameslib {command}", description=_FOR_A_CLASS[command][0])
    parser.add_argument(
        "set", metavar="SET", help="a chapter, exercises such as 3.1,5.4, a Python file of questions, or a mix"
    )
    parser.add_argument("--class", dest="class_list", metavar="FILE", type=expanded, help="a class list, as CSV")
    parser.add_argument("--column", help='the heading or number of the names, or several: "First name+Surname"')
    parser.add_argument("--varied", action="store_true", help="more sets of numbers, for a large class")
    parser.add_argument("--secret", metavar="WORD", help="numbers that nobody can get from a name without this word")
    if command == "problems":
        parser.add_argument("folder", type=expanded)
        parser.add_argument("seeds", nargs="*", default=[], metavar="seed", help="a name or a number for each student")
        parser.add_argument("--format", choices=["html", "md", "tex", "moodle"], default="html")
        parser.add_argument("--solutions", choices=["full", "short", "none"], default="full")
    else:
        parser.add_argument("answers", type=expanded, help="CSV with a row for each student, headed as in the key")
        parser.add_argument("--key", metavar="FILE", type=expanded, help="key.csv, if it is not beside the answers")
    return parser


def _options(arguments: Sequence[str]) -> tuple[argparse.Namespace, list[str]]:
    """With the arguments that are JupyterLab's."""
    if arguments and (command := arguments[0]) in _FOR_A_CLASS:
        return _class_parser(command).parse_intermixed_args(arguments[1:], argparse.Namespace(command=command)), []
    parser = _parser()
    options, others = parser.parse_known_args(arguments)
    if others and options.command != "lab":
        parser.error(f"unrecognized arguments: {' '.join(others)}")
    return options, others


def main(arguments: Sequence[str] | None = None) -> int:
    """Returns the exit status: 1 if an entry of the record fails, and 2 if the command cannot be carried out."""
    options, others = _options(sys.argv[1:] if arguments is None else arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a legacy code page lacks the Greek letters
    try:
        if options.command == "verify":
            return _verify(options)
        if options.command == "lab":
            from frameslib.publish.lab import open_lab

            declared = {name: getattr(options, name) for name in ("ip", "port", "browser")}
            return open_lab(options.folder, [*(f"--{n}={v}" for n, v in declared.items() if v is not None), *others])
        if options.command == "notes":
            from frameslib.publish.notes import build_notes

            for message in build_notes(options.folder, hide_code=options.hide_code, pdf=not options.no_pdf):
                print(message, flush=True)
        else:
            with redirect_stdout(sys.stderr):  # a lecturer's file may print
                lines = _FOR_A_CLASS[options.command][1](options)
            if options.command == "mark" and isinstance(sys.stdout, io.TextIOWrapper):
                sys.stdout.reconfigure(encoding="utf-8")
            sys.stdout.writelines(lines)
    except (FrameError, OSError) as error:
        print(f"frameslib: {error}", file=sys.stderr)
        return 2
    return 0


def _note(words: str) -> None:
    print(words, file=sys.stderr)


def _class(options: argparse.Namespace, is_varied: bool) -> tuple["AnswerKey", list[str] | None]:
    from frameslib.study.classes.class_list import class_list
    from frameslib.study.classes.key import AnswerKey
    from frameslib.study.problem_sheets import Seeding
    from frameslib.study.question_sets import question_set

    key = AnswerKey(question_set(options.set), Seeding(is_varied, options.secret))
    return key, options.class_list and class_list(options.class_list, options.column, _note)


def _problems(options: argparse.Namespace) -> list[str]:
    from frameslib.study.classes.handouts import write_handouts

    is_for_anyone = not (options.seeds or options.class_list)  # a quiz then draws on every variant that there is
    key, listed = _class(options, options.varied or is_for_anyone)
    students = [*(listed or ()), *options.seeds]
    if is_for_anyone and options.format != "moodle":
        raise FrameError("No student is named. Give their names after the folder, or a class list with --class FILE.")
    for seed in (seed for seed in options.seeds if seed.lower().endswith((".csv", ".tsv", ".txt", ".xlsx", ".py"))):
        raise FrameError(f"{seed} is a file, not a name. Put --class before a class list, and join SET with commas.")
    paths = write_handouts(
        key, students, options.folder, form=options.format, solutions=options.solutions, note=_note, progress=_counting
    )
    return [f"{path}\n" for path in paths]


def _counting(students: Sequence[str]) -> Iterator[str]:
    """On a terminal, one line that counts up."""
    for done, student in enumerate(students, 1):
        yield student
        if sys.stderr.isatty():
            end = "\r" if done < len(students) else "\n"
            print(f"Written for {done:,} of {len(students):,}", end=end, file=sys.stderr, flush=True)


def _mark(options: argparse.Namespace) -> list[str]:
    from frameslib.study.classes.marks import mark_answers

    key, listed = _class(options, options.varied)
    return mark_answers(key, options.answers, listed=listed, key_path=options.key, column=options.column, note=_note)


_FOR_A_CLASS = {
    "problems": ("write a sheet for each student, with its solutions and a key", _problems),
    "mark": ("mark a spreadsheet of answers, and print the marks as CSV", _mark),
}


def _verify(options: argparse.Namespace) -> int:
    from frameslib.record.checking import chosen
    from frameslib.record.report import Report

    report = Report(tuple(_with_progress(chosen(options.source, options.place, options.folder))))
    if options.json:
        print(json.dumps([result._asdict() for result in report.results], indent=1))
    else:
        extra = [
            step for status in ("erratum", "unreadable") * options.details for step in report.details(status).steps
        ]
        from frameslib.api.display import Sheet

        print(Sheet([*(step for step in extra if step not in report.steps), *report.steps]))
    return 0 if report.passed else 1


def _with_progress(entries: Sequence["Entry"]) -> Iterator["Outcome"]:
    """On a terminal, one line that counts up. Elsewhere, a line at each tenth."""
    from frameslib.record.checking import results

    total, on_terminal = len(entries), sys.stderr.isatty()
    for done, result in enumerate(results(entries), 1):
        if done == total or done % (10 if on_terminal else max(100, total // 10)) == 0:
            line = f"Checked {done:,} of {total:,}: {result.source}"
            print(
                line.ljust(70 * on_terminal),
                end="\r" if on_terminal and done < total else "\n",
                file=sys.stderr,
                flush=True,
            )
        yield result
