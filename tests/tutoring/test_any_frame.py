"""On seeded frames of every family: right work is never marked wrong, and a slip is caught at its own step."""

import random
import re

import pytest
from random_frames import FAMILIES, enriched, problem, some_rigid

import frameslib as fl

pytestmark = pytest.mark.filterwarnings("ignore::frameslib.FrameWarning")
METHODS = ["slope deflection", "moment distribution", "force method"]
NUMBER = re.compile(r"(?<![\w.,])\d+\.?\d*(?:e[+-]?\d+)?")


def three_figures(answer):
    return NUMBER.sub(lambda n: f"{float(n[0]):.3g}", answer) if isinstance(answer, str) else float(f"{answer:.3g}")


def small(family, seed):
    """The first of a family that could be worked by hand in a day."""
    for each in range(100 * seed, 100 * seed + 100):
        frame, loads = problem(family, each)
        if sum(member.A is not None for member in frame.members) <= 3 and len(frame.members) <= 14:
            return frame, loads
    raise AssertionError("no small frame")


def cases(quick):
    """Each family once, by one of the methods; and in the long tests by each method, on other frames."""
    for index, family in enumerate(FAMILIES):
        for place, method in enumerate(METHODS):
            is_quick = place == index % 3 and index % quick == 0
            yield pytest.param(
                family, method, id=f"{family.__name__}-{method}", marks=[pytest.mark.long] * (not is_quick)
            )


def assert_ends_at_the_truth(answers, frame, loads, sign):
    true, checked = fl.stiffness(frame, loads), 0
    for joint, support in frame.supports.items():
        reaction = true.reaction(joint)
        for name, value in (("H", reaction.fx), ("V", reaction.fy), ("MR", sign * reaction.moment)):
            if (answer := answers.get(f"{name}_{joint}")) is not None and not getattr(support, "angle", 0):
                assert answer == pytest.approx(value, rel=1e-3, abs=1e-3 * max(map(abs, reaction)) + 1e-6), (
                    name,
                    joint,
                )
                checked += 1
    return checked


def work(frame, loads, method, signs):
    """As a student does, who takes each step from the rounded values before it. Gives the exact reactions."""
    tutor, reactions = fl.tutor(frame, loads, method=method, signs=signs), {}
    attempt = tutor.attempt
    for question, ask in zip(tutor.questions, list(attempt.asks.values()), strict=True):
        if question.step == "Reactions":
            reactions[str(ask.name)] = question.answer
        due = attempt.typed.due(ask.key)
        own = three_figures(ask.kind.answer(getattr(due, "value", due)))
        assert question.check(own), (question.prompt, own, question.answer)
    assert tutor.score.marks == tutor.score.out_of
    return reactions


@pytest.mark.parametrize(("family", "method"), list(cases(1)))
def test_right_work_to_three_figures(family, method, seeds=range(2)):
    checked = 0
    for seed in seeds:
        (frame, loads), signs = small(family, seed), ("clockwise", "anticlockwise")[seed % 2]
        checked += assert_ends_at_the_truth(work(frame, loads, method, signs), frame, loads, 1 - 2 * (seed % 2))
        tutor = fl.tutor(frame, loads, method=method, signs=signs)
        for question, answer in [(question, three_figures(question.answer)) for question in tutor.questions]:
            assert question.check(answer), (seed, question.prompt, answer)  # from a calculator's memory
    assert checked


@pytest.mark.long
@pytest.mark.parametrize("method", METHODS)
def test_members_of_every_kind(method, seeds=range(8)):
    worked = 0
    for seed in seeds:
        r, family = random.Random(seed), FAMILIES[seed % 5]
        frame, loads = enriched(*small(family, seed), r) if seed % 2 else some_rigid(family, r)
        try:
            fl.stiffness(frame, loads)
        except fl.FrameError:
            continue
        assert_ends_at_the_truth(work(frame, loads, method, "clockwise"), frame, loads, 1)
        worked += 1
    assert worked > len(seeds) / 2


def spoilt(answer, largest):
    """A fifth out, in a number; or with its first term so."""
    if not isinstance(answer, str):
        return 1.2 * answer if abs(answer) > largest / 5 else None
    has_two_terms = len(re.findall(r" [+-] | = (?!0$)", answer)) >= 1
    return (
        ("-1.2 * " + answer[1:] if answer[0] == "-" else "1.2 * " + answer)
        if has_two_terms or "=" not in answer
        else None
    )


@pytest.mark.parametrize(("family", "method"), list(cases(3)))
def test_a_slip_costs_the_mark_of_its_own_step_and_no_other(family, method, seeds=(0,)):
    for seed in seeds:
        frame, loads = small(family, seed)
        tutor, r, tried = fl.tutor(frame, loads, method=method), random.Random(seed), 0
        steps = [stage.title for stage in tutor.attempt.lesson.stages if not stage.is_set_up]
        for step in r.sample(steps, min(4, len(steps))):
            tutor.start_again()
            questions = tutor.questions
            own = [question for question in questions if question.step == step]
            largest = max((abs(each.answer) for each in own if not isinstance(each.answer, str)), default=0)
            if not (open_to_it := [each for each in own if spoilt(each.answer, largest)]):
                continue
            chosen, tried = r.choice(open_to_it), tried + 1
            for question in questions:
                given = spoilt(question.answer, largest) if question is chosen else three_figures(question.answer)
                assert bool(question.check(given)) == (question is not chosen), (seed, step, question.prompt, given)
            assert tutor.score.marks == tutor.score.out_of - 1
        assert tried


@pytest.mark.parametrize(("family", "method"), list(cases(4)))
def test_a_planted_slip_is_in_the_step_that_the_tutor_says(family, method, seeds=(0,)):
    for seed in seeds:
        frame, loads = small(family, seed)
        plain = fl.tutor(frame, loads, method=method).attempt
        true = [plain.lines(stage).set("text") for stage in plain.lesson.stages]
        for slip in range(2):
            tutor = fl.tutor(frame, loads, method=method, slip=slip)
            where, what = tutor.questions
            differing = [n for n, step in enumerate(tutor.planted, 1) if step.blocks[-1].set("text") != true[n - 1]]
            assert differing[0] == where.answer and not where.check(where.answer + 1) and where.check(where.answer)
            assert what.check(three_figures(what.answer)) and str(what.show())


@pytest.mark.parametrize(("family", "method"), list(cases(5)))
def test_every_step_can_be_shown(family, method, seeds=(0,)):
    for seed in seeds:
        tutor = fl.tutor(*small(family, seed), method=method)
        for step, question in {question.step: question for question in tutor.questions}.items():
            assert len(str(question.show())) > len(step) + 10 and question.hint, (seed, step)
        assert tutor.score.marks == 0
