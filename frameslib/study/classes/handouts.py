"""`frameslib problems`: each student's sheets, the key, and a blank table for the answers."""

import filecmp
import os
import shutil
import tempfile
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from frameslib.errors import FrameError, listing
from frameslib.study.classes.key import AnswerKey, expected_of, key_if_any
from frameslib.study.classes.moodle import question_bank
from frameslib.study.classes.names import folded
from frameslib.study.classes.spreadsheets import Note, csv_line, read_table
from frameslib.study.problem_sheets import Seeding, sheets
from frameslib.study.question_sets import SetQuestion
from frameslib.study.tasks import rounded

FEW, RARELY = 3, 0.05
"""An answer is widely shared if more students than this have it, and more than this fraction of the class."""


def write_handouts(
    key: AnswerKey,
    students: Sequence[str],
    folder: Path,
    *,
    form: str,
    solutions: str,
    note: Note,
    progress: Callable[[Sequence[str]], Iterable[str]] = iter,
) -> list[Path]:
    """Write all of the files or none, and return the paths of the sheets. `form` is their ending, or "moodle"."""
    students = list(dict.fromkeys(students))
    if form != "moodle":
        _check_names(students)
    shared = _shared(key, students)  # this solves every question, so a fault is found before any drawing
    earlier = key_if_any(folder / "key.csv")
    continued = list(earlier.answers) if earlier and earlier.is_continued_by(key) else []
    everyone = _joined(continued, students)
    with _staged(folder) as stage:
        if form == "moodle":
            written = [stage / f"{key.chosen.stem}-moodle.xml"]
            _write(written[0], question_bank(key.chosen, key.seeding, students, note))
        else:
            written, names = [], _file_names(everyone)
            for student in progress(students):
                written += _save_sheets(key, student, stage, f"{key.chosen.stem}-{names[student]}.{form}", solutions)
            _blank_answers(key, everyone, stage, folder / "answers.csv", note)
        if students:
            _write(stage / "key.csv", key.lines(everyone))
            if (folder / "key.csv").exists() and not (continued and {*continued} <= {*everyone}):
                _set_aside(folder, stage, note, is_all_stale=not continued)
    if others := sorted({*everyone} - {*students}) if students else []:
        note(f"{folder / 'key.csv'} still has the earlier sheets too: {listing(map(repr, others))}.")
    if shared and form != "moodle":
        note(shared)
    return [folder / path.relative_to(stage) for path in written]


def _save_sheets(key: AnswerKey, student: str, folder: Path, name: str, solutions: str) -> Iterator[Path]:
    """Questions and solutions go into separate folders, so that one can be handed out whole."""
    tasks = [key.seeding.task(item, student) for item in key.chosen.items]
    again = [right for task in tasks for right in expected_of(task).values()]
    for heading, first, second in zip(key.headings, key.answers(student), again, strict=True):
        if not first.admits(second.answer):
            raise FrameError(
                f"Question {heading} gives two answers for the same choices, so it could not be marked. Draw no random "
                "numbers inside it: list them in @fl.question(...)."
            )
    made = sheets(key.chosen, student, key.seeding, tasks, full=solutions == "full")
    yield made.questions.save(folder / "questions" / name)
    if solutions != "none":
        yield made.solutions.save(folder / "solutions" / name)


def _check_names(seeds: Sequence[str]) -> None:
    taken: dict[str, str] = {}
    for seed in seeds:
        try:
            os.fsencode(_file_name(seed)), seed.encode()
        except UnicodeEncodeError:
            raise FrameError(
                f"This system's encoding cannot write {seed!a}. Set PYTHONUTF8=1, and try again."
            ) from None
        if (other := taken.setdefault(_person(seed), seed)) != seed:
            raise FrameError(
                f"The seeds {other!r} and {seed!r} would share a file name. Make them differ in a letter or digit."
            )


def _person(seed: str) -> str:
    """Seeds that differ only in case, spaces or hyphens are more likely one student than two."""
    return "-".join(folded(seed).split())


def _joined(earlier: Sequence[str], students: Sequence[str]) -> list[str]:
    """Each keeps their place, and so their file's name. A new spelling takes the place of the old."""
    return list({_person(seed): seed for seed in (*earlier, *students)}.values()) if earlier else list(students)


def _file_name(seed: str) -> str:
    """Its letters and digits in any script, with the marks that many scripts write their vowels in."""
    kept = (c if unicodedata.category(c)[0] in "LMN" or c in "_-" else " " for c in unicodedata.normalize("NFC", seed))
    return "-".join("".join(kept).split()).strip("-") or "sheet"


def _file_names(seeds: Sequence[str]) -> dict[str, str]:
    """Where two differ only in signs that a file's name cannot have, the later is numbered after a +."""
    names, uses = {}, Counter[str]()
    for seed in seeds:
        name = _file_name(seed)
        uses[name.casefold()] += 1  # some disks ignore case
        names[seed] = name if uses[name.casefold()] == 1 else f"{name}+{uses[name.casefold()]}"
    return names


@contextmanager
def _staged(folder: Path) -> Iterator[Path]:
    """A scratch folder, whose files move into `folder` only once all have been written."""
    is_new = not folder.exists()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        stage = Path(tempfile.mkdtemp(prefix=".unfinished-", dir=folder))
    except OSError as error:
        raise FrameError(f"{folder} cannot be written ({error.strerror}). Name another folder.") from None
    try:
        yield stage
        moves = {path: folder / path.relative_to(stage) for path in sorted(stage.rglob("*")) if path.is_file()}
        for parent in {target.parent for target in moves.values()}:
            parent.mkdir(exist_ok=True)
        for path, target in moves.items():
            path.replace(target)
    finally:
        shutil.rmtree(stage, ignore_errors=True)
        if is_new:
            with suppress(OSError):  # it is refused unless the folder is empty
                folder.rmdir()


def _write(path: Path, lines: Iterable[str]) -> None:
    with path.open("w", encoding="utf-8", newline="") as stream:
        stream.writelines(lines)


def _set_aside(folder: Path, stage: Path, note: Note, *, is_all_stale: bool) -> None:
    """Keep a key that the new one does not take in, and name the old sheets that could be handed out by mistake."""
    path = folder / "key.csv"
    spares = (path.with_name(f"key-old{f'-{number}' * (number > 1)}.csv") for number in count(1))
    spare = next(each for each in spares if not each.exists() or filecmp.cmp(each, path, shallow=False))
    shutil.copyfile(path, spare)
    note(f"{path} had other names, questions or answers. It is kept as {spare.name}.")
    found = (
        each.relative_to(folder) for kind in ("questions", "solutions") for each in sorted(folder.glob(f"{kind}/*"))
    )
    stale = [each for each in found if each.suffix in (".html", ".md", ".tex") and not (stage / each).exists()]
    if stale and is_all_stale:
        note(f"These in {folder} are from an earlier run, and do not go with the new key: {listing(stale)}.")


def _blank_answers(key: AnswerKey, students: Sequence[str], stage: Path, path: Path, note: Note) -> None:
    if path.exists() and not _is_blank(path):
        note(f"{path} has been filled in, and is left as it is.")
        return
    header = "\ufeff" + csv_line(["student", *map(str, key.headings)])  # the mark tells a spreadsheet that it is UTF-8
    _write(stage / path.name, [header, *(csv_line([student, *[""] * len(key.headings)]) for student in students)])


def _is_blank(path: Path) -> bool:
    """Whether it is as it was written: a header, and names with nothing beside them."""
    try:
        header, *rows = read_table(path, lambda rows: any(row[0] == "student" for row in rows[:1]), lambda _: None).rows
    except FrameError:
        return False
    return header[0] == "student" and all(row.filled == [0] for row in rows)


def _shared(key: AnswerKey, students: Sequence[str]) -> str:
    """One line on the answers that many students have in common, if there are any."""
    tallies: list[Counter[str]] = [Counter() for _ in key.headings]
    for student in students:
        for tally, right in zip(tallies, key.answers(student), strict=True):
            tally[rounded(right.answer)] += 1
    most = [(max(tally.values(), default=0), heading) for tally, heading in zip(tallies, key.headings, strict=True)]
    common = [(number, heading) for number, heading in most if number > max(FEW, RARELY * len(students))]
    if not common:
        return ""
    number, worst = max(common, key=lambda each: each[0])
    others = [heading for _, heading in common if heading is not worst]
    found = f"{number} of {len(students)} students share one answer to question {worst}"
    found += f", and many do on {listing(others)}" * bool(others)
    remedies = dict.fromkeys(_remedy(heading.item, key.seeding) for _, heading in common)
    return f"{found}. To spread them out, {'; '.join(remedies)}."


def _remedy(item: SetQuestion, seeding: Seeding) -> str:
    if item.question.wider and not seeding.varied:
        return "add --varied"
    if item.book_number:
        return f"replace {item.source}"
    return f"give {item.question.make.__name__} longer lists of values"
