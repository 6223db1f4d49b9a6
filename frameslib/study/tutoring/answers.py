"""The kinds of answer that the tutor asks for: how each is read, compared, written, and most often got wrong."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

from frameslib.errors import FrameError
from frameslib.study.marking.marks import BY_HAND
from frameslib.study.marking.subject import Subject, has_EI
from frameslib.study.tutoring.ledger import Due, Ledger
from frameslib.text.notation import Math, written
from frameslib.tolerances import NEARLY, NEGLIGIBLE

YES, NO = ("yes", "y", "true"), ("no", "n", "none", "false")
CANCELLING = 0.01
"""The most that is allowed for the rounding of large terms which cancel, as a share of the largest value."""


class Fit(NamedTuple):
    """A right answer. Later steps start from it as `typed`, and from its `exact` value. None stands for ours."""

    typed: Any = None
    exact: Any = None
    note: str = ""


class Kind(Protocol):
    """Values are held in the library's signs and units. A `theirs` is one reading of what was typed."""

    def read(self, given: Any, ledger: Ledger) -> Sequence[Any]: ...

    def fit(self, theirs: Any, due: Any, ledger: Ledger) -> Fit | None: ...

    def remark(self, theirs: Any, due: Any) -> str:
        """What can be said of a wrong answer without giving the right one."""

    def carried(self, theirs: Any) -> Any:
        """What later steps take from a wrong answer. With None they go on from the right one."""

    def answer(self, value: Any) -> Any:
        """As it would be given to `check`."""

    def shown(self, value: Any) -> Math: ...

    def spoilt(self, value: Any) -> Iterator[tuple[Any, str]]:
        """Wrong values that a careless hand could write, each with what was done."""


@dataclass(frozen=True)
class Count:
    """A whole number. `others` has a note for each further count that is sound. Yes and no may `answer_it`."""

    subject: Subject
    others: Mapping[int, str]
    is_yes_or_no: bool = False

    def read(self, given: Any, ledger: Ledger) -> Sequence[Any]:
        word = str(given).strip().rstrip(".").lower()
        if self.is_yes_or_no and word in (*YES, *NO):
            return [True if word in YES else 0]
        if isinstance(given, bool) or (isinstance(given, str) and word.isalpha()):
            raise FrameError(f"Type {'yes, no, or ' * self.is_yes_or_no}a whole number, such as 2.")
        return self.subject.numbers(given)

    def fit(self, theirs: Any, due: Any, ledger: Ledger) -> Fit | None:
        if theirs is True:
            return Fit(note=f"It has {due} independent sway{'s' * (due > 1)}.") if due else None
        return Fit() if theirs == due else Fit(note=self.others[theirs]) if theirs in self.others else None

    def remark(self, theirs: Any, due: Any) -> str:
        return "" if self.is_yes_or_no and not (theirs and due) else f"That is too {'many' if theirs > due else 'few'}."

    def carried(self, theirs: Any) -> None:
        return None

    def answer(self, value: Any) -> int:
        return int(value)

    def shown(self, value: Any) -> Math:
        return written(int(value))

    def spoilt(self, value: Any) -> Iterator[tuple[Any, str]]:
        return iter(())


@dataclass(frozen=True)
class Amount:
    """A number that the reader writes as `sign` and `times` ours. `scale` is a large one of its kind."""

    subject: Subject
    scale: float
    sign: int = 1
    times: float = 1.0
    unit: str = ""

    def read(self, given: Any, ledger: Ledger) -> Sequence[float]:
        try:
            values = self.subject.numbers(given, [self.unit])
        except FrameError as error:
            if isinstance(given, str) and not re.search(r"[^\W\d]{2}", given.replace("EI", "")):
                raise
            raise FrameError(
                "Type a number, such as -12.5 or 40/3, with its sign and no other "
                f"words{f' than {self.unit}' * bool(self.unit)}."
            ) from error
        # Read as if EI had been left out of it, a small number must not pass for a zero.
        bare = [each for each in values if abs(each) > NEARLY * self.scale] * (self.subject.hides_EI or has_EI(given))
        return [self.sign * each for each in (*(value / self.times for value in values), *bare)]

    def _is(self, theirs: float, due: Due) -> bool:
        least = max(BY_HAND * abs(due.value), NEARLY * self.scale)
        if due.rounded is None:
            return abs(theirs - due.value) <= max(least, due.slack)
        is_near = abs(theirs - due.value) <= max(least, min(due.slack, CANCELLING * self.scale))
        return is_near or abs(theirs - due.rounded) <= least

    def fit(self, theirs: float, due: Due, ledger: Ledger) -> Fit | None:
        return Fit(typed=theirs) if self._is(theirs, due) else None

    def remark(self, theirs: float, due: Due) -> str:
        if self._is(-theirs, due):
            return "The size is right, but not the sign."
        power = round(math.log10(theirs / due.value)) if theirs * due.value > 0 else 0
        if power and abs(theirs / 10.0**power - due.value) <= BY_HAND * abs(due.value):
            return "The figures are right, but not the decimal point."
        return "It is close. Carry more figures, or look for a small term." * (
            abs(theirs - due.value) < 0.06 * abs(due.value)
        )

    def carried(self, theirs: float) -> float:
        return theirs

    def answer(self, value: float) -> float:
        return 0.0 if abs(value) <= NEGLIGIBLE * self.scale else float(self.sign * self.times * value)

    def shown(self, value: float) -> Math:
        return written(self.answer(value), digits=4)

    def spoilt(self, value: float) -> Iterator[tuple[float, str]]:
        if abs(value) > self.scale / 10:
            yield -value, "Its sign was reversed."
            figures, power = f"{abs(self.answer(value)):.3e}".replace(".", "").split("e")
            swapped = float(f"{figures[1]}.{figures[0]}{figures[2:]}e{power}") / abs(self.answer(value))
            if figures[1] != "0" and abs(swapped - 1) > 0.1:
                yield value * swapped, "Its first two figures were written in the wrong order."
