"""The sound ways in which textbooks set out one frame. Work that follows any of them is right."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import combinations, islice
from math import isclose
from typing import NamedTuple

import numpy as np

from frameslib.methods.distribution import Case, Factors, Schedule, distribute, held_case, sway_case
from frameslib.methods.equilibrium import Freedoms, end_moment
from frameslib.methods.moment_distribution import combined
from frameslib.methods.statics import End
from frameslib.model.problem import Bar
from frameslib.results.notation import Quantity
from frameslib.results.solution import Solution
from frameslib.study.slips import factor_steps, propped

Moments = Mapping[End, float]

BALANCED = "treat the pinned end of {} as any other joint, so balance it in every cycle and carry over to it"
MOST_SWAYS, MOST_PROPPINGS = 12, 200
"""The frames for which other places for the props are tried, and how many sets of places."""


class Treatment(NamedTuple):
    """The stiffness and the carry-over factor at the ends of one member, and what using them commits the reader to."""

    stiffness: Mapping[End, float]
    carry_over: Mapping[End, float]
    commitment: str


class Habits:
    def __init__(self, solution: Solution) -> None:
        self.solution, self.freedoms = solution, Freedoms(solution._problem)
        self.factors, self.held = Factors(self.freedoms), held_case(self.freedoms)

    def treatments(self, bar: Bar) -> Iterator[Treatment]:
        """Every way to take a member into a table of moment distribution, but the one that our own tables use."""
        law, ends = self.freedoms.laws(bar)[0], bar.ends()
        own = {end: law[i][i] for i, end in enumerate(ends) if end in self.factors.share}
        across = law[0][1]
        if own and self.freedoms.pins(bar):
            yield Treatment(own, {end: across / k for end, k in own.items()}, BALANCED)
            return
        for sense, word in ((-1, "symmetrical"), (1, "antisymmetrical")):
            if len(own) == 2 and self._has_mirrored_part(bar, sense):
                for factor in (0, sense):
                    stiffness = {end: k + sense * across for end, k in own.items()}
                    words = f"take the bending of {{}} as {word}, so they serve only the {word} part of the loading"
                    yield Treatment(stiffness, dict.fromkeys(own, factor), words)
        if own and self._slides(bar):
            total = law[0][0] + 2 * across + law[1][1]
            stiffness = dict.fromkeys(own, (law[0][0] * law[1][1] - across**2) / total)
            words = "let {} sway freely as its joints turn, so they need no correction for that sway"
            yield Treatment(stiffness, dict.fromkeys(own, -1), words)

    def _has_mirrored_part(self, bar: Bar, sense: int) -> bool:
        """Whether a member's ends turn equally, in this relative sense, under all the loads or a part of them."""
        first, last = (self.solution.displacement(joint).rotation for joint in (bar.start, bar.end))
        noise = 1e3 * self.solution._noise.rotation
        if abs(last - sense * first) <= noise:
            return True
        sways = any(abs(part) > 1e3 * self.solution._noise.movement for part in self.solution.displacement(bar.end)[:2])
        return (abs(last + sense * first) > noise or (sense > 0 and sways)) and self._is_central(bar)

    def _is_central(self, bar: Bar) -> bool:
        """Whether the frame is the same seen from each end of a member, so that a couple turns either as far."""
        joints = bar.start, bar.end
        if not isclose(*(self.factors.total[joint] for joint in joints), rel_tol=1e-6):
            return False
        cases = [distribute(Case({}, {}, {j: 1.0}, {}), self.factors, Schedule("together", None, 1e-9)) for j in joints]
        first, last = (case.movements[Quantity("θ", (j,))] for case, j in zip(cases, joints, strict=True))
        return bool(abs(first - last) <= 1e-6 * first)

    def _slides(self, bar: Bar) -> bool:
        """Whether statics gives a member's shear: it sways alone, or with its twin across a central member."""
        chords = self.freedoms.chords
        for sway in chords[bar].unknowns:
            turned = [other for other, chord in chords.items() if sway in chord and other is not bar]
            if not turned:
                return True
            links = [b for b in chords if len({b.start, b.end} & {bar.start, bar.end}) == 1 and b not in turned]
            twins = [b for b in links if {b.start, b.end} & {turned[0].start, turned[0].end}]
            if len(turned) == 1 and any(
                set(b.ends()) <= set(self.factors.share) and self._is_central(b) for b in twins
            ):
                return True
        return False

    @cached_property
    def of_loads(self) -> Moments:
        """The fixed-end moments as slope deflection has them, which leaves imposed movements to θ and ψ."""
        freedoms = self.freedoms
        spans = [bar for bar in freedoms.chords if bar not in freedoms.known.overhangs]
        return {**self.held.fixed, **self._built_in(spans)}

    def _built_in(self, bars: list[Bar]) -> Moments:
        return {end: self.freedoms.laws(bar)[0][i].constant for bar in bars for i, end in enumerate(bar.ends())}

    def fixed_end_moments(self, theirs: Moments) -> Iterator[tuple[Moments, str]]:
        """Each sound set, with what it commits the reader to. Theirs only set the size of an arbitrary sway."""
        freedoms, held = self.freedoms, self.held
        yield held.fixed, ""
        yield self.of_loads, "leave out the imposed movements, so those must enter through θ and ψ"
        if shaped := [bar for bar in freedoms.known.overhangs if not bar.is_plain]:
            yield {**self.of_loads, **self._built_in(shaped)}, "take an overhang as built in, so its tip must be freed"
        if not freedoms.sways:
            return
        cases = [sway_case(freedoms, sway) for sway in freedoms.sways]
        free = combined(freedoms, self.factors, Schedule("together", 0, None), [held, *cases]).forces
        ends = list(freedoms.problem.ends())
        yield {end: free[end_moment(*end)] for end in ends}, "leave the frame free to sway, with its joints locked"
        per_unit = np.array(
            [
                [case.fixed[end] / case.sway[sway] for end in ends]
                for case, sway in zip(cases, freedoms.sways, strict=True)
            ]
        )
        start = np.array([held.fixed[end] for end in ends])
        for amounts, modes in self._proppings():
            yield (
                dict(zip(ends, (start + amounts @ per_unit).tolist(), strict=True)),
                "prop the frame in a way of your own",
            )
            for mode in modes @ per_unit:
                if scaled := self._as_large_as(dict(zip(ends, mode.tolist(), strict=True)), theirs):
                    yield scaled, "are those of an arbitrary sway, with no load"

    def _proppings(self) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """For each way to hold the sways: how far it lets each go, and a row of sways for moving each prop alone."""
        sways, kinematics = self.freedoms.sways, self.freedoms.kinematics
        turns = np.array(
            [
                [chord.get(key, 0) * bar.length**0.5 for key in (*sways, None)]
                for bar, chord in self.freedoms.chords.items()
            ]
        )
        yield np.linalg.lstsq(turns[:, :-1], -turns[:, -1], rcond=None)[0], np.eye(len(sways))  # spread evenly
        places = [move for moves in kinematics.translations.values() for move in moves if move.unknowns]
        rows = dict.fromkeys(tuple(round(move.get(key, 0), 12) for key in (*sways, None)) for move in places)
        for chosen in islice(combinations(rows, len(sways)), MOST_PROPPINGS * (len(sways) <= MOST_SWAYS)):
            props = np.array(chosen)
            if np.linalg.cond(props[:, :-1]) < 1e6:
                inverse = np.linalg.inv(props[:, :-1])
                yield -inverse @ props[:, -1], inverse.T

    def _as_large_as(self, mode: Moments, theirs: Moments) -> Moments | None:
        """Any multiple of a sway will do, so the reader must give enough of it to tell it from a wrong load."""
        least = 0.01 * max(map(abs, mode.values()))
        turned = [bar for bar in self.freedoms.chords if any(abs(mode[end]) > least for end in bar.ends())]
        given = [end for end, value in theirs.items() if value and abs(mode[end]) > least]
        if len(given) < 2 or not all(set(bar.ends()) & set(given) for bar in turned):
            return None
        if len(turned) == 1 and any(isclose(abs(theirs[end]), abs(self.of_loads[end]), rel_tol=0.02) for end in given):
            return None  # that is the load's own moment, with a wrong sign
        # A member with a pinned end may have been taken as a propped cantilever, so scale by another if there is one.
        end = max(given, key=lambda end: (end[::-1] not in self.freedoms.known.moments, abs(theirs[end])))
        is_propped = end[::-1] in self.freedoms.known.moments and not theirs.get(end[::-1])
        basis = propped(self.freedoms, mode, dict.fromkeys(self.freedoms.known.moments, 0.0)) if is_propped else mode
        return {each: moment * theirs[end] / basis[end] for each, moment in mode.items()} if basis[end] else None

    def factors_with(self, chosen: Mapping[Bar, Treatment]) -> dict[str, Moments]:
        """The steps of a table in which some members are treated otherwise than in our own."""
        factors = Factors(self.freedoms)
        for treatment in chosen.values():
            factors.carry_over |= treatment.carry_over
            for end, stiffness in treatment.stiffness.items():
                factors.stiffness[end[0]][end] = stiffness
        return factor_steps(factors)
