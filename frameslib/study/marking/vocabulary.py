"""The names that a formula may use for one frame, in the ways that people type them: θB, theta_B, tB."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from frameslib.algebra.linear import Linear, Variable
from frameslib.algebra.rounding import Shown
from frameslib.errors import FrameError, listing
from frameslib.methods.equilibrium import DegreesOfFreedom, rotation_of
from frameslib.methods.statics import end_moment, force_in
from frameslib.model.problem import ROTATION
from frameslib.study.marking.formulas import plain

EI, ONE = Variable("EI", ()), Variable("1", ())
SPELLINGS = {
    "θ": ("θ", "theta", "th", "t", "φ", "phi"),
    "Δ": ("Δ", "delta", "d"),
    "ψ": ("ψ", "psi"),
    "MR": ("MR", "M^R", "M"),
}
_BELOW = re.compile(r"_?[{(]([\w, ]{1,80})[})]|[\w,]{0,80}")


class Vocabulary:
    """`spelled` has one way to type each variable. Capitals do not matter, unless only they tell two joints apart."""

    def __init__(self, dofs: DegreesOfFreedom, symbol: str, redundants: int) -> None:
        problem = dofs.problem
        words = [re.sub(r"[\W_]", "", plain(str(joint))) for joint in problem.joints]
        if "" in words or len(set(words)) < len(words):  # such names cannot be typed, so the joints are numbered
            words = [f"j{number}" for number in range(1, len(words) + 1)]
        self._words = dict(zip(problem.joints, words, strict=True))
        self._ignores_case = len({word.casefold() for word in words}) == len(words)
        self._names: dict[str, dict[str, Variable | None]] = defaultdict(dict)
        self.spelled: dict[Variable, str] = {}

        for letter in ("EI", "E", *[symbol] * bool(symbol)):
            self._add(EI, letter)
        self._add(ONE, "I")
        self._add(Variable("L", ()), "L")
        self._add(Variable("ψ", ()), "ψ")
        for sway in dofs.sways:
            self._add(sway, "Δ", "" if len(dofs.sways) == 1 else str(sway.names[0]))
            self._add(sway, "Δ", str(sway.names[0]))
        for number in range(1, redundants + 1):
            for letter, below in (("X", str(number)), *[("X", "")] * (redundants == 1)):
                self._add(Variable("X", (number,)), letter, below)
        for joint, word in self._words.items():
            self._add(rotation_of(joint), "θ", word)
            if dofs.sways and not word.isdigit():
                self._add(Variable("Δ at", (joint,)), "Δ", word)
        for support in problem.restraints:
            word, axis = self._words[support.joint], "xym"[support.axis]
            if support.axis == ROTATION:
                self._add(force_in(support), "MR", word)
            elif support.direction[support.axis] == 1:
                for letter, below in (("HV"[support.axis], word), (word, axis), *[("R", word)] * (axis == "y")):
                    self._add(force_in(support), letter, below)
            self._add(force_in(support), "R", word + axis)
        for element in problem.elements:
            for end in element.ends():
                below, whole = self.pair(*end), (element.start, element.end)
                self._add(force_in(element), force_in(element).letter, below)
                for letter in ("L", "ψ"):
                    self._add(Variable(letter, whole), letter, below)
                for variable in () if element.is_tie else (end_moment(*end), *(Variable(c, end) for c in ("FEM", "V"))):
                    self._add(variable, variable.letter, below)
        held = {support.joint for support in problem.restraints if support.axis == ROTATION}
        for joint, elements in dofs.meeting.items():
            if (
                len(elements) == 2 and joint not in held
            ):  # the bending moment there, sagging where clockwise is positive
                onward = max((each.other(joint) for each in elements), key=problem.joints.__getitem__)
                self._add(end_moment(joint, onward), "M", self._words[joint])

    def pair(self, near: Any, far: Any) -> str:
        first, second = self._words[near], self._words[far]
        return first + "," * (len(first + second) > 2) + second

    def _key(self, below: str) -> str:
        below = re.sub("[_, ]+", ",", below).strip(",")
        return below.casefold() if self._ignores_case else below

    def _add(self, variable: Variable, letter: str, below: str = "") -> None:
        """The first name that a variable is given is the one that we write. A name with two meanings has none."""
        self.spelled.setdefault(variable, f"{letter}_{below}" if below else letter)
        for spelling in SPELLINGS.get(letter, [letter]):
            names = self._names[spelling.casefold()]
            for key in {self._key(below), self._key(below).replace(",", "")}:
                names[key] = variable if names.get(key, variable) == variable else None

    def variable_at(self, text: str, place: int) -> tuple[Variable, int]:
        """The longest name that starts there, and where it ends."""
        found: list[tuple[int, Variable]] = []
        for letter, names in self._names.items():
            start = place + len(letter)
            if text[place:start].casefold() != letter or not (below := _BELOW.match(text, start)):
                continue
            ways = [(below.end(), below[1]), (start, "")] if below[1] else []
            ways = ways or [(stop, text[start:stop]) for stop in range(start, below.end() + 1)]
            for stop, words in ways:
                key = self._key(words)
                if not words.endswith(",") and (variable := names.get(key) or names.get(key.replace(",", ""))):
                    found.append((stop, variable))
        stop, meant = max(found, key=lambda each: each[0], default=(0, ONE))
        if stop and text[stop - 1] != "_" and not re.match(r"[\d_]", text[stop:]):
            return meant, stop
        word = re.split(r"[-+*/^()=\s]", text[place:])[0][:20] or text[place]
        raise FrameError(f"{word!r} is no name in this frame. Use numbers, EI, and names such as {self._examples()}.")

    def _examples(self) -> str:
        last = {variable.letter: name for variable, name in self.spelled.items() if variable.names}
        return listing(last[letter] for letter in ("θ", "Δ", "M", "X") if letter in last)

    def variable_called(self, name: str) -> Variable | None:
        try:
            variable, stop = self.variable_at(text := plain(name).strip(), 0)
        except FrameError:
            return None
        return variable if stop == len(text) else None

    def typed(self, expression: Linear, prefixes: Mapping[str, str] | None = None) -> str:
        """An expression as it could be typed. A variable's letter may have a prefix, such as EI."""
        names: Iterable[tuple[Any, str]] = (
            *((u, f" {(prefixes or {}).get(u.letter, '')}{self.spelled[u]}") for u in expression.unknowns),
            (None, ""),
        )
        terms = [f"{Shown(expression[u]):+.5g}{name}" for u, name in names if expression.get(u)]
        terms = [re.sub(r"^([+-])(1 )?", r"\1 ", term) for term in terms]
        return re.sub("^- ", "-", " ".join(terms).removeprefix("+ ")) or "0"
