"""Classical analysis of rigid plane frames, in numbers or in symbols, with the working shown.

>>> import frameslib as fl
>>> solution = fl.slope_deflection(fl.girder([6, 6]), [fl.DistributedLoad("A", "B", wy=-8)])
>>> round(solution.end_moment("B", "A"), 6)
18.0
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from frameslib.api.buckling import critical_load
from frameslib.api.builders import bent, combine, girder, grid, self_weight
from frameslib.api.compare import against, compare
from frameslib.api.envelope import envelope
from frameslib.api.frame import Frame, displacement_diagram
from frameslib.api.influence import influence_line
from frameslib.api.secondary import secondary_moments
from frameslib.api.solution import Solution
from frameslib.api.solving import (
    least_work,
    moment_distribution,
    slope_deflection,
    solve,
    stiffness,
    string_polygon,
    three_moments,
)
from frameslib.api.tables import table
from frameslib.api.unit_load import unit_load
from frameslib.errors import FrameError, FrameWarning
from frameslib.limits import unlimited
from frameslib.member.beam_column import stability_functions
from frameslib.model.loads import DistributedLoad, JointLoad, LackOfFit, PointLoad, Settlement, Slip, Temperature
from frameslib.model.members import Member, Support, Tie
from frameslib.model.sections import Haunched, Stepped

# Python binds a package to its name on first import. Have done with that now, so that `catalogue` means the shapes.
import_module("frameslib.catalogue")
del globals()["catalogue"]

if TYPE_CHECKING:
    from frameslib.api.chart import chart
    from frameslib.api.explore import explore
    from frameslib.catalogue.catalogue import catalogue
    from frameslib.record.checking import verify
    from frameslib.record.measurements import measurements
    from frameslib.study.checks import check
    from frameslib.study.exercise import exercise, problem_set, question
    from frameslib.study.marking.check_working import check_working
    from frameslib.study.sketching.sketch import sketch
    from frameslib.study.tasks import Task, rounded
    from frameslib.study.tutoring.tutor import tutor

__all__ = [
    "DistributedLoad",
    "Frame",
    "FrameError",
    "FrameWarning",
    "Haunched",
    "JointLoad",
    "LackOfFit",
    "Member",
    "PointLoad",
    "Settlement",
    "Slip",
    "Solution",
    "Stepped",
    "Support",
    "Task",
    "Temperature",
    "Tie",
    "against",
    "bent",
    "catalogue",
    "chart",
    "check",
    "check_working",
    "combine",
    "compare",
    "critical_load",
    "displacement_diagram",
    "envelope",
    "exercise",
    "explore",
    "girder",
    "grid",
    "influence_line",
    "least_work",
    "measurements",
    "moment_distribution",
    "problem_set",
    "question",
    "rounded",
    "secondary_moments",
    "self_weight",
    "sketch",
    "slope_deflection",
    "solve",
    "stability_functions",
    "stiffness",
    "string_polygon",
    "table",
    "three_moments",
    "tutor",
    "unit_load",
    "unlimited",
    "verify",
]

_ON_DEMAND = {
    "catalogue": "frameslib.catalogue.catalogue",
    "check": "frameslib.study.checks",
    "check_working": "frameslib.study.marking.check_working",
    "chart": "frameslib.api.chart",
    "exercise": "frameslib.study.exercise",
    "problem_set": "frameslib.study.exercise",
    "question": "frameslib.study.exercise",
    "rounded": "frameslib.study.tasks",
    "Task": "frameslib.study.tasks",
    "sketch": "frameslib.study.sketching.sketch",
    "tutor": "frameslib.study.tutoring.tutor",
    "explore": "frameslib.api.explore",
    "measurements": "frameslib.record.measurements",
    "verify": "frameslib.record.checking",
}


def __getattr__(name: str) -> Any:
    """Import matplotlib, ipywidgets and SymPy only for a reader who uses them."""
    if name not in _ON_DEMAND:
        raise AttributeError(f"module 'frameslib' has no attribute {name!r}")
    return getattr(import_module(_ON_DEMAND[name]), name)


def __dir__() -> list[str]:
    return list(__all__)
