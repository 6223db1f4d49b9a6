"""The ways in to the book's exercises, a lecturer's own, and sheets of them."""

from os import PathLike, fspath

from frameslib.errors import FrameError
from frameslib.model.values import is_whole
from frameslib.study.asking import Exercise, Verdict
from frameslib.study.problem_sheets import ProblemSet, Seeding, sheets
from frameslib.study.question import question
from frameslib.study.question_files import CHAPTERS, questions
from frameslib.study.question_sets import A_FILE, Selection, book_question, question_set

__all__ = ["CHAPTERS", "Exercise", "Verdict", "exercise", "problem_set", "question", "questions"]


def exercise(
    chapter: int | str | PathLike[str], number: int, *, seed: int | str | None = None, varied: bool = False
) -> Exercise:
    """One of a chapter's exercises. It shows its question and a box for the answer; `check(12.5)` does the same.

    A `seed` changes its numbers to those of the problem sheet with that seed, and `varied` to those of a sheet
    that was made with `--varied`.

    `exercise(3, 1)` is the first of chapter 3, and `exercise("mine.py", 1)` the first in a lecturer's file.
    """
    if isinstance(chapter, str | PathLike) and A_FILE.fullmatch(file := fspath(chapter)):
        items = question_set(chapter).items
        if not is_whole(number) or not 1 <= number <= len(items):
            raise FrameError(f"{file} has no question {number!r}. Give a whole number from 1 to {len(items)}.")
        item = items[int(number) - 1]
    else:
        item = book_question(chapter, number)
    return Exercise(item.source, item.question.task(seed, varied))


def problem_set(
    chapter: Selection, seed: int | str, *, varied: bool = False, secret: str | None = None, solutions: str = "full"
) -> ProblemSet:
    """A sheet of questions with numbers chosen by a seed, and its solutions. It is the same on every machine.

    Parameters
    ----------
    chapter
        A chapter's number, exercises such as "3.1,5.4", a Python file of questions, or a list of any of these and of
        your own questions.
    seed
        A student's name or number.
    varied
        Pick from the longer lists of values, so that fewer students share an answer.
    secret
        Words without which the seed does not give these numbers. The sheet is then varied too.
    solutions
        "full" for all the working, or "short" for the answers and their explanations.

    Examples
    --------
    >>> import frameslib as fl
    >>> fl.problem_set(3, seed="1042").questions.title
    'Chapter 3, sheet 1042: questions'
    """
    if solutions not in ("full", "short"):
        raise FrameError(f'problem_set: solutions is {solutions!r}. Give "full" or "short".')
    chosen, seeding = question_set(chapter), Seeding(bool(varied), secret)
    return sheets(chosen, seed, seeding, [seeding.task(item, seed) for item in chosen.items], solutions == "full")
