"""The stiffness method, written out."""

from collections.abc import Iterator

from frameslib.methods.result import Result
from frameslib.methods.stiffness import StiffnessMethod
from frameslib.text.steps import Step, say
from frameslib.working.summary import displacement_table, end_moment_table
from frameslib.working.writer import Writer


def stiffness_steps(result: Result[StiffnessMethod]) -> Iterator[Step]:
    write, (displacements, unknowns) = Writer(result), result.calculation.free.basis.shape
    words = (
        f"The joints and hinges have {displacements} movements between them. The supports, and the members "
        f"that keep their lengths, leave {unknowns} unknown. The stiffness matrix of every member is "
        "added into one system of equations for these, and the system is solved. This is the computer's method: "
        "for working that a person can follow, use slope_deflection."
    )
    yield Step("Movements of the joints", [say(words), displacement_table(write)])
    yield Step("End moments, clockwise positive", [end_moment_table(write)])
