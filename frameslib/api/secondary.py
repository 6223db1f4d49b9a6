"""Secondary moments: what rigid joints add to a truss that was designed as if it were pinned."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from frameslib.api.display import Typeset
from frameslib.api.frame import Frame
from frameslib.api.solution import Solution
from frameslib.api.solving import solve
from frameslib.errors import FrameError, hushed
from frameslib.model.doubts import questioned
from frameslib.model.loads import Loads, Slip
from frameslib.model.members import Member
from frameslib.model.posing import pose
from frameslib.text.notation import titled, written
from frameslib.text.steps import Step
from frameslib.text.tables import Table
from frameslib.working.summary import doubts


@dataclass(frozen=True, repr=False)
class Secondary(Typeset):
    """The Solution of a truss with its `rigid` joints, and with every joint `pinned`."""

    rigid: Solution
    pinned: Solution

    @property
    def steps(self) -> Sequence[Step]:  # type: ignore[override]
        rigid, frame, rows = self.rigid, self.rigid.frame, []
        tidy, tolerance = rigid.result.problem.arithmetic.tidy, rigid.result.tolerance
        for index, element in enumerate(rigid.result.problem.elements):
            forces = [
                written(tidy(each.result.state.tensions[index]), tolerance.force) for each in (self.pinned, rigid)
            ]
            rows.append(
                [element, *forces, *(written(tidy(m), tolerance.moment) for m in rigid.result.state.moments[index])]
            )
        header = ["member", titled("force, pinned", frame, "force"), "force, rigid"]
        header += [titled("moment, first end", frame, "moment"), "second end"]
        blocks = [Table(header, rows), *doubts(rigid.result.problem)]
        return [Step("Axial forces, tension positive, and clockwise end moments", blocks)]


def secondary_moments(frame: Frame, loads: Loads, *, second_order: bool = False) -> Secondary:
    """Solve a truss as it is built and with every joint pinned, and show the two side by side.

    Its members need their areas: it is their change of length that bends them.

    `secondary_moments(truss, loads).rigid.end_moment("A", "B")`
    """
    loads = questioned(pose(frame, loads)).loads
    if all(member.A is None for member in frame.members):
        raise FrameError(
            "secondary_moments: no member has an area, so none changes its length and the joints do not move. Give "
            "each Member its A."
        )
    members = [replace(m, hinges=(m.start, m.end), springs={}) if isinstance(m, Member) else m for m in frame.members]
    with hushed():
        rigid = solve(frame, loads, second_order=second_order)
        try:
            pinned = solve(replace(frame, members=members), [load for load in loads if not isinstance(load, Slip)])
        except FrameError as error:
            raise FrameError(f"secondary_moments: with every joint pinned this is no truss. {error}") from None
    return Secondary(rigid, pinned)
