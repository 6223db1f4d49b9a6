"""What keeps the library readable. import-linter, in `make lint`, keeps its imports running one way."""

import ast
import sys
from collections import defaultdict
from pathlib import Path

import pytest

import frameslib as fl

PACKAGE = Path(fl.__file__).parent
MODULES = {path.relative_to(PACKAGE).as_posix(): ast.parse(path.read_text("utf-8")) for path in PACKAGE.rglob("*.py")}
LOADS = [fl.DistributedLoad("B", "C", wy=-10), fl.JointLoad("B", fx=5), fl.PointLoad("B", "C", at=2, fy=-8)]


@pytest.mark.parametrize("feet", ["fixed", "pinned"])
@pytest.mark.parametrize("sections", [{}, {"E": 200e6, "I_legs": 1e-4, "I_girder": 2e-4, "units": ("kN", "m")}])
def test_a_portal_in_numbers_enters_few_files(feet, sections):
    frame, entered = fl.bent(6, 4, feet=feet, **sections), set()
    sys.setprofile(lambda caller, *_: entered.add(Path(caller.f_code.co_filename)))
    try:
        fl.slope_deflection(frame, LOADS).end_moment("B", "C")
    finally:
        sys.setprofile(None)
    ours = {path.relative_to(PACKAGE).as_posix() for path in entered if path.is_relative_to(PACKAGE)}
    assert "methods/slope_deflection.py" in ours and len(ours) <= 15, sorted(ours)


@pytest.mark.parametrize("method", [fl.slope_deflection, fl.moment_distribution, fl.least_work, fl.stiffness])
def test_a_result_is_frozen_and_records_the_ties(method):
    portal = fl.bent(6, 4)
    ties = [fl.Tie("A", "C", E=1, A=1), fl.Tie("D", "B", E=1, A=1)]
    result = method(
        fl.Frame(portal.joints, [*portal.members, *ties], portal.supports), [fl.JointLoad("B", fx=5)]
    ).result
    # A push to the right shortens the diagonal from D to B.
    assert [tie.member for tie in result.problem.slack] == ties[1:] and not result.all_taut.problem.slack
    with pytest.raises(AttributeError):
        result.passes = 3


def test_every_tolerance_has_a_name():
    small = [
        f"{name}:{node.lineno}"
        for name, module in MODULES.items()
        for node in ast.walk(module)
        if isinstance(node, ast.Constant) and type(node.value) is float and 0 < node.value < 1e-3
        # The catalogue's example sections and strains are small numbers too.
        if name not in ("tolerances.py", "catalogue/layouts.py", "catalogue/loadings.py")
    ]
    assert not small


def test_no_two_types_have_one_name():
    homes = defaultdict(list)
    for name, module in MODULES.items():
        for node in module.body:
            if isinstance(node, ast.ClassDef):
                homes[node.name].append(name)
            elif isinstance(node, ast.AnnAssign) and ast.unparse(node.annotation) == "TypeAlias":
                homes[node.target.id].append(name)
    assert "Element" in homes and not {name: files for name, files in homes.items() if len(files) > 1}
