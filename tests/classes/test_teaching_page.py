"""The lecturer's walk through docs/teaching.md, as it is printed."""

import re
import shlex
from pathlib import Path

import pytest

PAGE = (Path(__file__).parents[2] / "docs/teaching.md").read_text(encoding="utf-8")


def blocks(kind):
    return re.findall(rf"^```{kind}\n(.*?)^```", PAGE.partition("## Setting and marking")[2], re.M | re.S)


@pytest.mark.long
def test_the_commands_give_what_the_page_shows(run):
    sheets, mark, moodle = (shlex.split(command.partition(">")[0])[1:] for command in blocks("sh")[:3])
    answers, marks = blocks("text")[:2]
    Path("week4.py").write_text(blocks("python")[0], encoding="utf-8")
    Path("class.csv").write_text("First name,Surname\nAna,Silva\nBen,Okoro\n")
    assert run(*sheets).status == 0
    Path("week-4/answers.csv").write_text(answers, encoding="utf-8")
    done = run(*mark)
    assert done.out == marks and "Missing (1 student): 'Ben Okoro'" in done.err
    assert f"`{Path(run(*moodle).out.strip()).as_posix()}`" in PAGE
