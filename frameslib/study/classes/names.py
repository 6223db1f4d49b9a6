"""Students' names: which column has them, and when two spellings are one student."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence

from frameslib.errors import FrameError, listing
from frameslib.study.classes.spreadsheets import SavedRow

_HEADINGS = {
    "seed": "seed",
    "whole": "student, students, student name, full name, your name, display name, participant, candidate, pupil, "
    "learner, person, étudiant, estudiante, alumno, aluno, studente, teilnehmer, 姓名",
    "name": "name, names, nom, nombre, nome, naam, namn, navn",
    "first": "first name, first, given name, given names, forename, forenames, prénom, vorname, voornaam",
    "last": "surname, last name, last, family name, nom de famille, nachname, apellido, apellidos, cognome, achternaam",
    "id": "id, student id, id number, student number, student no, candidate number, registration number, roll number, "
    "roll no, sid, matrikelnummer",
    "account": "username, user name, user, user id, login, email, email address, mail",
    "other": "no, number, group, tutor, section, notes, comment, comments, timestamp, date, year, programme, total",
}
_REMARK = re.compile(
    r"(#(?!\d)|```).*|[-=_*,;|\s]+|\(?\d+ (rows|students)\)?"
    r"|((grand )?totals?|average|median|end of \w+|generated|exported|printed|source|notes?)(:.*| (on|by|at|from) .*)?",
    re.I,
)


def tidied(name: str) -> str:
    """What no reader could see is made uniform: the Unicode form, the spaces, and marks of no width."""
    return " ".join(unicodedata.normalize("NFC", re.sub("[\u00ad\u200b\u200e\u200f\u2060]", "", name)).split())


def folded(name: str) -> str:
    """The same for names that differ only in case, spacing, Unicode form or the shape of an apostrophe or a dash."""
    plain = unicodedata.normalize("NFKC", tidied(name).replace("´", "'")).casefold().replace("i\u0307", "i")
    return re.sub("[‐-―]", "-", re.sub("[‘’ʼ`]", "'", plain))


def _blurred(name: str) -> str:
    """The same, too, for "Silva, Zoë" and "Zoe Silva", and for an ID whose zeros a spreadsheet has changed."""
    bare = re.sub("[\u0300-\u036f']", "", unicodedata.normalize("NFD", folded(name)))
    bare = re.sub(r"^0*(\d+)(\.0+)?$", r"\1", bare)
    return " ".join(sorted(re.sub("[,.-]", " ", bare).split()))


def spellings(name: str, *, any_case: bool) -> list[str]:
    """The seeds that a name may stand for, the likeliest first."""
    tidy = tidied(name)
    cases = [tidy.lower(), tidy.title(), " ".join(map(str.capitalize, tidy.split())), tidy.upper()] * any_case
    forms = [unicodedata.normalize("NFD", each) for each in (tidy, *cases)]
    return list(dict.fromkeys([tidy, name.strip(), tidy.replace("’", "'"), *cases, *forms]))


class Register:
    """The listed students, any of whom is found at once by another spelling."""

    def __init__(self, names: Iterable[str]) -> None:
        self.names = dict.fromkeys(names)
        self._alike, self._like = defaultdict(list), defaultdict(list)
        for name in self.names:
            self._alike[folded(name)].append(name)
            self._like[_blurred(name)].append(name)

    def find(self, name: str) -> list[str]:
        """The closest matches: one, none, or several that are equally close."""
        if name in self.names:
            return [name]
        return self._alike.get(folded(name)) or self._like.get(_blurred(name), [])


def _key(heading: str) -> str:
    return re.sub(r"[\W_]", "", folded(heading))


_KINDS = {_key(heading): kind for kind, headings in _HEADINGS.items() for heading in headings.split(", ")}


def known_headings(row: SavedRow, column: str | None = None) -> int:
    """How many of its cells are the usual headings of a class list, or the ones that were asked for."""
    asked = {_key(each) for each in (column or "").split("+") if not each.strip().isdigit()} - {""}
    return sum(_key(cell) in _KINDS or _key(cell) in asked for cell in row.cells)


def name_columns(header: SavedRow) -> list[tuple[int, ...]]:
    """The columns that its headings say are names or IDs, the best first. A first name and a surname go together."""
    at: dict[str, int] = {}
    for column, cell in enumerate(header.cells):
        at.setdefault(_KINDS.get(_key(cell), ""), column)
    choices = ("seed", "whole", "first last", "first name", "name last", "name", "id", "account", "last", "first")
    return [tuple(map(at.__getitem__, kinds)) for kinds in map(str.split, choices) if at.keys() >= set(kinds)]


def asked_columns(column: str, header: SavedRow | None, width: int) -> tuple[int, ...]:
    """Those that --column names: a heading or a number, or several with + between them."""
    headings = {_key(cell): place for place, cell in reversed(list(enumerate(header.cells if header else ())))}
    places = headings | {str(place + 1): place for place in range(width)}
    keys = [_key(column)] if _key(column) in headings and "+" not in column else [*map(_key, column.split("+"))]
    if not all(key and key in places for key in keys):
        choices = [repr(header[place]) for place in header.filled] if header else []
        raise FrameError(f"there is no column {column!r}. Choose from {listing([*choices, f'1 to {width}'], 20)}.")
    return tuple(map(places.__getitem__, keys))


def name_in(row: SavedRow, columns: Sequence[int]) -> str:
    return " ".join(filter(None, (row[column] for column in columns)))


def is_remark(name: str) -> bool:
    """Whether it starts a row that is no student's: a comment, a rule, a total or a footer."""
    return bool(_REMARK.fullmatch(name))
