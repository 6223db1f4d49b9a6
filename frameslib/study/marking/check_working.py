"""Finding the first wrong step in a reader's own working, the conditions that it breaks, and any slip behind it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from frameslib.api.display import Typeset
from frameslib.api.frame import Frame
from frameslib.api.solution import SignConvention
from frameslib.errors import listing
from frameslib.model.loads import Loads
from frameslib.study.marking.conditions import COMPATIBILITY, CONDITIONS, SWAYS, Diagnosis
from frameslib.study.marking.explaining import advice, explained
from frameslib.study.marking.script import NAMES, Script, script_of
from frameslib.study.marking.slips import OPPOSITE, words_for
from frameslib.study.marking.subject import subject_of
from frameslib.text.blocks import say
from frameslib.text.steps import Block, Step
from frameslib.text.tables import Table
from frameslib.working.summary import doubts

Values = Mapping[Any, Any] | None

MOST_PLACES = 6
"""At how many places a broken condition is described."""


@dataclass(frozen=True, repr=False)
class Marking(Typeset):
    """True if all is right. If not: the first wrong `step`, by its keyword, its wrong `ends`, and any `slips`.

    `broken` has the conditions that the end moments break.
    """

    step: str | None
    ends: tuple[Any, ...]
    slips: tuple[str, ...]
    steps: Sequence[Step]
    broken: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return self.step is None


def check_working(
    frame: Frame,
    loads: Loads,
    *,
    fixed_end_moments: Values = None,
    stiffnesses: Values = None,
    distribution_factors: Values = None,
    carry_over_factors: Values = None,
    table: Any = None,
    member_equations: Values | Sequence[Any] = None,
    equations: Values | Sequence[Any] = None,
    rotations: Values = None,
    sways: Values = None,
    redundants: Values | Sequence[Any] = None,
    end_moments: Values = None,
    reactions: Values = None,
    signs: SignConvention = "clockwise",
) -> Marking:
    """Mark any steps of your own working, name the first that is wrong, and say why.

    Wrong end moments are tested for joint equilibrium, sway equilibrium and compatibility. Every sound habit is
    accepted: stiffnesses in any common multiple, such as I/L; a pinned end unlocked once or balanced in every cycle; a
    settlement inside the fixed-end moments or left to ψ. The answer is not given away.

    Parameters
    ----------
    fixed_end_moments, stiffnesses, distribution_factors, carry_over_factors, end_moments
        A number at each end, such as `{"BC": -30}` or `{("B", "C"): -30}`.
    table
        The rows of a moment distribution: `[("FEM", {"BC": -30}), ("Balance", {"BA": 18, "BC": 12})]`.
    member_equations
        A formula at each end: `{"AB": "2EI/4 (θB - 3Δ/4)"}`. You may type theta_B and Delta.
    equations
        Those of equilibrium or compatibility, in any form: `["M_BA + M_BC = 0", "2.333 EI θB = 36"]`.
    rotations, sways
        A value at each joint, times EI where that is only relative: `{"B": 34.3}`. A sway is to the right.
    redundants
        Each named as for `least_work`: `{("D", "fx"): -14.6}`. In `equations` they are X1, X2 and so on.
    reactions
        `{"A": (fx, fy, moment)}`, or only some: `{"D": {"fy": 43.7}}`. Forces are to the right and upward.
    signs
        Which way your moments and rotations are positive: "clockwise" or "anticlockwise".

    Examples
    --------
    >>> import frameslib as fl
    >>> frame, loads = fl.girder([6, 6]), [fl.DistributedLoad("A", "B", wy=-8)]
    >>> fl.check_working(frame, loads, end_moments={"BA": 15, "BC": -15}).broken
    ('compatibility',)
    """
    given = {name: value for name, value in locals().items() if name in NAMES}
    subject = subject_of(frame, loads, signs, "check_working")
    script, slips = explained(script_of(subject, given))
    blocks = [*doubts(subject.posed), *_reply(script, slips)]
    if script.first and (other := _in_the_other_signs(script, slips, given)):
        slips = (OPPOSITE, *other[1])
        again = f'Give signs="{other[0].subject.sense}" to say so. Read in that way, '
        again += "all your working is right." if other[0].first is None else "your working still has a fault."
        blocks = [
            *doubts(subject.posed),
            *_wrong_step(script, has_table=False),
            say(words_for(OPPOSITE, subject.sign), f" {again}"),
        ]
        blocks += _reply(*other) if other[0].first else _or_else(script)
    broken = script.diagnosis.broken if script.diagnosis else ()
    return Marking(script.keyword, tuple(script.wrong), slips, [Step("Your working", blocks)], broken)


def _in_the_other_signs(
    script: Script, slips: Sequence[str], given: Mapping[str, Any]
) -> tuple[Script, tuple[str, ...]] | None:
    """The working as it is if the reader counts the other way as positive, wherever that fits it better."""
    other = script_of(replace(script.subject, sign=-script.subject.sign), given, script.habits)
    if other.reach < script.reach or (other.first and script.is_named(slips) and OPPOSITE not in slips):
        return None
    if other.reach == script.reach and other.miss >= script.miss / (1 if OPPOSITE in slips else 2):
        return None
    other, others = explained(other)
    return None if OPPOSITE in others else (other, others)


def _or_else(script: Script) -> list[Block]:
    """Where one load acts alone, a wrong sign for it reverses every moment too."""
    _, slips = explained(script, without=(OPPOSITE, "sagging signs"))
    words = f"If you did count {script.subject.sense} as positive, there is another slip that gives the same numbers. "
    return [say(words, words_for(slips[0], script.subject.sign))] if len(slips) == 1 and script.is_named(slips) else []


def _reply(script: Script, slips: Sequence[str]) -> Iterator[Block]:
    yield from (say(f"Each {NAMES[step]} that you gave is right.") for step in script.right_steps)
    yield from map(say, script.notes)
    if script.first is None:
        return
    yield from _wrong_step(script)
    named = [say(words_for(slip, script.subject.sign)) for slip in slips]
    yield from named if script.is_named(slips) else [say(words) for words in advice(script, bool(slips)) if words]
    if script.is_named(slips) and _has_few_numbers(script):
        yield say("With so few numbers that is only a guess. Give more of your working to be sure.")
    if script.diagnosis:
        yield from _conditions(script.diagnosis, bool(script.subject.dofs.sways))
    if not script.is_named(slips):
        yield from named
        if script.diagnosis and len(script.diagnosis.suspects) == 1:
            yield say(f"All the other members fit together, so look first at {script.diagnosis.suspects[0]}.")


def _has_few_numbers(script: Script) -> bool:
    """Whether a part of a solution is given, so small that another slip might well fit it too."""
    is_whole = script.diagnosis and script.diagnosis.is_whole
    if is_whole or script.first not in ("rotations", "sways", "end_moments", "reactions"):
        return False
    return len({str(value).lstrip("-") for _, value in script.entries.values()} - {"0"}) < 3


def _wrong_step(script: Script, *, has_table: bool = True) -> Iterator[Block]:
    if script.first == "table" and script.fault:
        yield say(
            f"The first wrong step is {script.fault.line} of the table, at "
            f"{listing(f'{a}-{b}' for a, b in script.wrong)}."
        )
        return
    entries = script.entries
    if all(isinstance(key, tuple) and key in set(script.subject.problem.ends()) for key in script.wrong):
        yield say(
            f"The first wrong step is the {NAMES[script.first or '']} at "
            f"{listing(f'{a}-{b}' for a, b in script.wrong)}."
        )
        head = "end"
    else:
        yield say(f"The first wrong step is in your {NAMES[script.first or '']}s.")
        head = NAMES[script.first or ""]
    rows = [[name, value, "wrong" if key in script.wrong else "right"] for key, (name, value) in entries.items()]
    yield from [Table([head, "yours", ""], rows, words=(0, 2))] * has_table


def _conditions(diagnosis: Diagnosis, can_sway: bool) -> Iterator[Block]:
    if not diagnosis.failed:
        yield say("Give the moment at every end, and they can be tested for equilibrium and for compatibility.")
        return
    yield say("The true end moments, and no others, keep every joint and every sway in equilibrium and leave no kink.")
    for name in (each for each in CONDITIONS if can_sway or each != SWAYS):
        failed = sorted(
            (test for test in diagnosis.failed if test.condition == name), key=lambda t: -round(abs(t.amount), 6)
        )
        if failed:
            more = f" It fails at {len(failed) - MOST_PLACES} more places." * (len(failed) > MOST_PLACES)
            fitted = " The sway is taken as whatever fits them best." * (name == COMPATIBILITY and can_sway)
            yield say(
                f"{name.capitalize()} fails.",
                *(part for t in failed[:MOST_PLACES] for part in (" ", *t.words.parts)),
                more,
                fitted,
            )
        elif any(test.condition == name for test in diagnosis.tests):
            yield say(f"{name.capitalize()} holds{', as far as these ends can show' * (not diagnosis.is_whole)}.")
