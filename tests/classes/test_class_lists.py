"""Class lists as people save them."""

import io
import unicodedata
import zipfile

import pytest

import frameslib as fl
from frameslib.study.classes.class_list import class_list

NAMES = ["Ana Silva", "Zoë O'Neil", "Chen Wei"]
PLAIN = "Ana Silva\nZoë O'Neil\nChen Wei\n"
WIDE = "ID,First name,Surname,Email\n01,Ana,Silva,a@x.org\n02,Zoë,O'Neil,z@x.org\n03,Chen,Wei,c@x.org\n"


@pytest.fixture
def read(tmp_path):
    def names(content, column=None, note=lambda _: None):
        (tmp_path / "class.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
        return class_list(tmp_path / "class.csv", column, note)

    return names


@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        WIDE,
        "Name\n" + PLAIN,
        PLAIN.replace("Silva", "Silva,") + "\n\t\n",
        "Structures 2: class list\n\n" + PLAIN,
        "Students\nGroup,B\n\n" + WIDE + ",,,\nTotal,3,,\n",
        "sep=;\n" + WIDE.replace(",", ";"),
        WIDE.replace(",", "\t").replace("\n", "\r"),
        WIDE.replace(",", ", ").replace("\n", ",\r\n"),
        WIDE + WIDE.splitlines()[0],
        "1001,Ana Silva,a@x.org\n1002,Zoë O'Neil,z@x.org\n1003,Chen Wei,\n",
        "Vorname;Name\nAna;Silva\nZoë;O'Neil\nChen;Wei",
        "```csv\n" + PLAIN.replace(" ", "\u00a0 ").replace("\n", "\u200b \n \n") + "```",
        unicodedata.normalize("NFD", PLAIN),
        *(WIDE.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")),
    ],
)
def test_each_form_gives_the_same_names(read, content):
    assert read(content) == NAMES


@pytest.mark.parametrize(
    "content", ["Name\nSilva, Ana\nWei, Chen", '"Silva, Ana"\n"Wei, Chen"', "Silva, Ana;1\nWei, Chen;2"]
)
def test_a_comma_in_a_name(read, content):
    assert read(content) == ["Silva, Ana", "Wei, Chen"]


def test_students_are_not_taken_for_a_title_or_a_total(read):
    assert read("Surname,First name\nTotal,Ana") == ["Ana Total"] and read("#1\n#2") == ["#1", "#2"]
    assert read("Class A 1\nClass A 2") == ["Class A 1", "Class A 2"] and read("1042\n1043") == ["1042", "1043"]


@pytest.mark.parametrize(
    ("column", "first"), [("id", "01"), ("4", "a@x.org"), ("Surname+First name", "Silva Ana"), ("2+3", "Ana Silva")]
)
def test_choosing_the_column(read, column, first):
    assert read(WIDE, column)[0] == first


def test_each_guess_is_told(read):
    notes = []
    read(("Week 4\n" + WIDE + "04,,,d@x.org").encode("cp1252"), note=notes.append)
    for words in ("Windows-1252", "row 6 was passed over", "row 2 was taken for the header", "'First name' and 'Sur"):
        assert words in " ".join(notes)


def workbook():
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr("xl/workbook.xml", "")
    return stream.getvalue()


@pytest.mark.parametrize(
    ("content", "column", "message"),
    [
        (PLAIN + "Ana Silva", None, "rows 1 and 4: 'Ana Silva' and 'Ana Silva' cannot be told apart"),
        (PLAIN + "\nZOË O’NEIL", None, "rows 2 and 5"),
        ("Ana,Silva\nChen,Wei", None, r"row 1 has several columns.* --column 1\+2"),
        (WIDE, "Number", "no column 'Number'. Choose from 'ID'"),
        ("Name,ID\nSilva, Ana,1", None, "row 2 .* more cells than the header"),
        ('Ana\n"Ben\nChen\n', None, "row 2: a cell runs on"),
        (WIDE.replace("Zoë", '"Zoë'), None, "row 3: a cell runs on"),
        ("Name\n", None, "has no names"),
        (" \n\n", None, "is empty"),
        pytest.param(workbook(), None, 'workbook.* "CSV UTF-8"', id="xlsx"),
        pytest.param(bytes(range(256)), None, "not a text file", id="binary"),
    ],
)
def test_refusals(read, content, column, message):
    with pytest.raises(fl.FrameError, match=message):
        read(content, column)
