import ast
from pathlib import Path

import pytest
import sympy as sp

import frameslib as fl
from frameslib.member import relations as classical

FRAME, LOADS = fl.bent(6, 4), [fl.DistributedLoad("B", "C", wy=-10), fl.JointLoad("B", fx=5)]
PACKAGE = Path(fl.__file__).parent


@pytest.mark.parametrize("span", [6, sp.Symbol("L")])
def test_a_fault_in_one_method_shows(monkeypatch, span):
    assert fl.compare(fl.bent(span, 4), LOADS).difference < 1e-12
    right = classical.fixed_end_moments
    monkeypatch.setattr(classical, "fixed_end_moments", lambda *given: [m * 101 / 100 for m in right(*given)])
    comparison = fl.compare(fl.bent(span, 4), LOADS)
    assert comparison.difference > 1e-4
    assert "less than" not in str(comparison)


def test_a_mechanism_is_refused():
    with pytest.raises(fl.FrameError, match="mechanism"):
        fl.compare(fl.bent(6, 4, feet="roller"), LOADS)


def test_against_a_printed_value():
    solution = fl.solve(fl.girder(4, left="fixed"), [fl.DistributedLoad("A", "B", wy=-5)])  # wL²/8 = 10
    assert fl.against(solution, {("A", "B"): -10, ("B", "A"): 0}).difference == 0
    assert fl.against(solution, {("A", "B"): -10.1}).difference == pytest.approx(0.01)
    assert fl.against(solution, {("B", "A"): 2}).difference == pytest.approx(0.2)
    assert "200.00%" in str(fl.against(solution, {("A", "B"): 10}))
    with pytest.raises(fl.FrameError, match="as a dict"):
        fl.against(solution, {"AB": 10})


def imports(path):
    """The parts of frameslib that a module imports when it is loaded."""
    names = []
    for node in ast.parse(path.read_text(encoding="utf-8")).body:
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), f"{path} has a relative import"
            start = [node.module] if isinstance(node, ast.ImportFrom) else []
            names += [".".join([*start, alias.name]).split(".") for alias in node.names]
    return [parts[1:] for parts in names if parts[0] == "frameslib"]


def test_the_stiffness_method_shares_no_mechanics():
    # The searches for slack ties, axial forces and lost digits only read a method's own results.
    own, searches = {"stiffness", "stiffness_members"}, {"second_order", "ties", "cutting", "digits"}
    paths = list((PACKAGE / "methods").glob("*.py"))
    assert own | searches <= {path.stem for path in paths}
    for path in paths:
        borrowed = {parts[1] for parts in imports(path) if parts[0] in ("member", "methods")}
        if path.stem in own | searches:
            assert borrowed <= own | searches | {"pieces"}  # which only holds curves, as Solution does
        elif path.stem not in ("compare", "envelope"):
            assert not borrowed & own


def test_imports_run_one_way():
    order = ["errors", "limits", "files", "algebra", "model", "member", "results", "methods", "show", "study", "book"]
    for rank, layer in enumerate(order):
        for path in list((PACKAGE / layer).glob("*.py")) or [PACKAGE / f"{layer}.py"]:
            above = {*order[rank + 1 :], *["record", "handbook"] * (rank <= order.index("show"))}
            assert not above & {parts[0] for parts in imports(path)}, path
