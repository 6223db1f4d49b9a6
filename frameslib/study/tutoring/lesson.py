"""A method's steps as questions. Each question is a cell of the calculation, and each step shows the working's own."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from frameslib.api.display import Working
from frameslib.methods.result import Result
from frameslib.study.marking.subject import Subject
from frameslib.study.tutoring.answers import Amount, Kind
from frameslib.study.tutoring.ledger import Ledger
from frameslib.text.blocks import Inline, say
from frameslib.text.notation import unit
from frameslib.text.steps import Block
from frameslib.working.whole import working_by, writer_of
from frameslib.working.writer import Writer


class Habit(NamedTuple):
    """Another sound answer, and the cells that it sets for the steps which follow.

    One that `is_kept` is itself what later steps start from. If it is not `followed`, the tutor cannot go on from it,
    and asks again with no mark lost.
    """

    due: Any
    note: str = ""
    sets: Mapping[Hashable, Any] | None = None
    is_followed: bool = True
    is_kept: bool = False


class Ask(NamedTuple):
    """One box. `slipped` gives what would be due in it, from the premises of a slip.

    `usual` has any other slips by name, each with what it would give. `number` is the key under which the working
    numbers this equation.
    """

    key: Hashable
    name: Inline
    prompt: str
    kind: Kind
    habits: Callable[[Ledger], Iterable[Habit]] = lambda _: ()
    slipped: Callable[..., Any] | None = None
    number: Hashable = None
    usual: Callable[[Ledger], Iterable[tuple[str, Any]]] = lambda _: ()


class Stage(NamedTuple):
    """One step, which is worth one mark. `working` is what "show me" shows."""

    title: str
    task: Sequence[Block]
    hint: str
    asks: Sequence[Ask]
    working: Callable[[], Iterable[Block]]
    is_set_up: bool = False
    so_far: Callable[[Ledger], Iterable[Block]] = lambda _: ()
    made: Callable[[Ledger], Iterable[Block]] = lambda _: ()
    """The reader's own table: `so_far` as it stands before this step, and once this step has `made` it whole."""


@dataclass(eq=False)
class Lesson:
    """`result` is the method's own, from which the working is written."""

    subject: Subject
    result: Result[Any]
    cells: dict[Hashable, Callable[..., Any]] = field(default_factory=dict)
    stages: list[Stage] = field(default_factory=list)

    @cached_property
    def write(self) -> Writer:
        return replace(writer_of(self.result, self.subject.sign), unknowns=self.subject.dofs.unknowns)

    @cached_property
    def working(self) -> Working:
        return Working(working_by(self.write))

    def number_of(self, ask: Ask) -> int:
        """That of its equation in the working, which "show me" may cite, or else 0."""
        return self.write.numbers.get(ask.number, 0) if ask.number and self.working.steps else 0

    def blocks(self, *titles: str) -> Iterator[Block]:
        """Those of the working's steps whose titles start so."""
        return (block for step in self.working.steps if step.title.startswith(titles) for block in step.blocks)

    def ask(self, key: Hashable, name: Inline, prompt: str, kind: Kind, due: Callable[..., Any], **more: Any) -> Ask:
        self.cells[key] = due
        return Ask(key, name, prompt, kind, **more)

    def stage(
        self,
        title: str,
        task: Sequence[Inline],
        hint: str,
        asks: Iterable[Ask],
        working: Callable[[], Iterable[Block]],
        *,
        beside: Iterable[Block] = (),
        **more: Any,
    ) -> None:
        """A step with nothing to ask is left out."""
        if listed := list(asks):
            self.stages.append(Stage(title, [say(*task), *beside], hint, listed, working, **more))

    def amount(self, kind: str, scale: float | None = None) -> Amount:
        """A "moment" or a "force"; or a "rotation" or a "length", which is given times EI."""
        subject, is_carried = self.subject, kind in ("rotation", "length") and self.write.EI is not None
        label = unit(subject.problem.frame, f"EI {kind}" if is_carried else kind)
        scale = subject.largest(kind) if scale is None else scale
        return Amount(subject, scale, subject.turn(kind), subject.EI if is_carried else 1.0, label)

    def units(self, kind: str) -> str:
        """The end of a prompt, such as ", in kN·m, clockwise positive"."""
        label = self.amount(kind).unit
        return f", in {label}" * bool(label) + f", {self.subject.sense} positive" * (kind in ("moment", "rotation"))
