"""Every displayed equation, worked again from its displayed and rounded numbers, is true."""

import re

import pytest
import working_cases as cases
from calculator import recalculate
from random_frames import FAMILIES, bent, gable, girder, trapezoid

import frameslib as fl
from frameslib.member import load_terms
from frameslib.working import statics

KINDS = cases.anything, cases.homework, cases.in_steel, cases.shaped, cases.rigid, cases.curved, cases.second_order
SAMPLE = [
    (kind, family) for k, kind in enumerate(KINDS) for f, family in enumerate(FAMILIES) if k < 2 or (f + k) % 3 == 0
]
SAMPLE += [(cases.tied, bent), (cases.tied, gable), (cases.condensed, gable), (cases.truss, trapezoid)]
SAMPLE += [(cases.in_EI, girder), (cases.in_EI, cases.portal)]


@pytest.mark.parametrize(("kind", "family"), SAMPLE, ids=lambda each: each.__name__)
def test_every_line_is_true(kind, family):
    seed = SAMPLE.index((kind, family))
    solutions, tried, untried = list(cases.solutions(kind, family, seed)), 0, 0
    for index, solution in enumerate(solutions):
        is_flipped = (seed + index) % 2 and isinstance(solution, fl.Solution)
        working = solution.explain(signs="anticlockwise") if is_flipped else solution.working
        count, skipped, false = recalculate(working, EI=1.7 if kind is cases.in_EI else 1)
        assert not false and "do not balance" not in (text := str(working))
        assert not re.search(r"\de-1[3-9]", text)
        tried, untried = tried + count, untried + len(skipped)
    # The rest are general formulas, matrices as they are first given, and values with no arithmetic.
    assert len(solutions) >= 2 and tried > 3 * untried


PORTAL = fl.bent(6, 4), [fl.DistributedLoad("B", "C", wy=-12), fl.JointLoad("B", fx=20)]


def test_the_calculator_sees_a_wrong_substitution(monkeypatch):
    true = statics.turning
    monkeypatch.setattr(statics, "turning", lambda force, arm, write: true(force, 1.01 * arm, write))
    [(title, sides, _)] = recalculate(fl.slope_deflection(*PORTAL).working)[2]
    assert title.startswith("Shears") and sides[0] == "V_BC"


def test_the_calculator_sees_numbers_that_the_method_did_not_use(monkeypatch):
    solution = fl.slope_deflection(*PORTAL)
    wrong = load_terms.UNIFORM._replace(moments=lambda w, L: (-w * L**2 / 8, w * L**2 / 8))
    monkeypatch.setattr(load_terms, "UNIFORM", wrong)
    assert {sides[0] for _, sides, _ in recalculate(solution.working)[2]} == {"M_BC", "M_CB"}
