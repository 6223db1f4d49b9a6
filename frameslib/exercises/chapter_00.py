"""Start here."""

import frameslib as fl
from frameslib.study.tasks import Task, given

UNITS = ("kN", "m")


@given(span=[6, 4, 5, 8, 10], w=[10, 6, 8, 12, 15])
def a_simple_span(span: float, w: float) -> Task:
    frame, loads = fl.girder(span, units=UNITS), [fl.DistributedLoad("A", "B", wy=-w)]
    solution = fl.slope_deflection(frame, loads)
    moment = solution.moment("A", "B", span / 2)
    return Task(
        f"A girder of span {span} m rests on a pin and a roller, and carries {w} kN/m. Find the bending moment at "
        "midspan, in kN·m, with sagging positive.",
        answer=moment,
        hint="Each support takes half of the load. Cut the girder at midspan, and take moments about the cut.",
        explanation=f"The reaction $wL/2$ acts half a span from the cut, and the load on that half acts a quarter of a "
        f"span from it. That leaves $wL^2/8$, which is {moment:.4g} kN·m.",
        sketch=(frame, loads),
        worked=[solution.plot("moment", "shear")],
    )
