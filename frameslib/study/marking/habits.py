"""The sound ways in which textbooks set out one frame. Work that follows any of them is right."""

from collections.abc import Iterator, Mapping
from functools import cache, cached_property
from itertools import combinations, islice
from typing import NamedTuple

import numpy as np

from frameslib.algebra.arithmetic import FLOATS
from frameslib.api.solution import Solution
from frameslib.methods.distribution import DistributionTable, Factors, Schedule, distribute
from frameslib.methods.equilibrium import DegreesOfFreedom, rotation_of
from frameslib.methods.moment_distribution import corrected_for_sway, factors_of, held_table, sway_table
from frameslib.methods.statics import end_moment
from frameslib.model.problem import Element
from frameslib.model.values import End, Joint
from frameslib.study.marking.premises import changed, factor_steps, fixed_by_loads, propped
from frameslib.study.marking.spans import Span, spans_of_several_members
from frameslib.tolerances import NEARLY, ROUNDING, SIX_DIGITS

Moments = Mapping[End, float]

BALANCED = "treat the pinned end of {} as any other joint, so balance it in every cycle and carry over to it"
AS_ONE = "with those in line beyond it as one span, so the joints between are no joints of your table"
MOST_SWAYS, MOST_PROPPINGS = 12, 200
"""The frames for which other places for the props are tried, and how many sets of places."""


class Treatment(NamedTuple):
    """The stiffness and the carry-over factor at the ends of one member, and what using them commits the reader to."""

    stiffness: Mapping[End, float]
    carry_over: Mapping[End, float]
    commitment: str


class Habits:
    def __init__(self, solution: Solution) -> None:
        self.solution = solution
        self.dofs: DegreesOfFreedom = solution.result.calculation.dofs
        self.factors, self.held = factors_of(self.dofs), held_table(self.dofs)
        self._rotations = cache(lambda of_a_part: list(self._find_rotations(of_a_part)))  # asked for at every member

    def treatments(self, element: Element, *, of_a_part: bool) -> Iterator[Treatment]:
        """Every way to take a member into a table of moment distribution, but the one that our own tables use.

        `of_a_part` adds those that serve only a table for sway.
        """
        if element.is_rigid:
            return
        relation, pins = self.dofs.relations(element)[0], self.dofs.pins(element)
        own = {end: relation[i][i] for i, end in enumerate(element.ends()) if end in self.factors.distribution}
        across, determinant = relation[0][1], relation[0][0] * relation[1][1] - relation[0][1] ** 2
        if own and pins:
            yield Treatment(own, {end: across / k for end, k in own.items()}, BALANCED)
        for sense, word in ((-1, "symmetrical"), (1, "antisymmetrical")):
            if len(own) == 2 and self._rotates_alike(element, sense, of_a_part):
                stiffness = {end: k + sense * across for end, k in own.items()}
                words = f"take the bending of {{}} as {word}, so they serve only a table in which it is"
                yield from (Treatment(stiffness, dict.fromkeys(own, factor), words) for factor in (0, sense))
        if own and self._slides(element):
            free = 0.0 if pins else determinant / (relation[0][0] + 2 * across + relation[1][1])
            words = "let {} sway freely as its joints turn, so they need no correction for that sway"
            yield Treatment(dict.fromkeys(own, free), dict.fromkeys(own, 0 if pins else -1), words)
        for index, end in enumerate(element.ends()):
            if end in own and not pins and self.is_loaded and self.is_nothing(self.solution.end_moment(*end[::-1])):
                words = "take the far end of {} as pinned, which serves because its moment is zero"
                yield Treatment({end: determinant / relation[1 - index][1 - index]}, {end: 0}, words)
            for span in self._spans.get(end, ()):
                yield Treatment({end: span.stiffness}, {end: span.carry_over}, f"take {{}} {AS_ONE}")

    def is_nothing(self, moment: float) -> bool:
        return bool(abs(moment) <= self.solution.result.tolerance.moment / NEARLY)

    @cached_property
    def is_loaded(self) -> bool:
        return not all(self.is_nothing(self.solution.end_moment(*end)) for end in self.dofs.problem.ends())

    @cached_property
    def sways(self) -> bool:
        """Whether the loads call for a correction for sway."""
        moments, ends = self._tables[0].moments, self.dofs.ends
        return not all(self.is_nothing(moments[end] - self.solution.end_moment(*end)) for end in ends)

    @cached_property
    def _tables(self) -> list[DistributionTable]:
        """The table with sway prevented, and then one for each sway."""
        tables = [self.held, *(sway_table(self.dofs, sway) for sway in self.dofs.sways[:MOST_SWAYS])]
        return [distribute(table, self.factors, Schedule("together", None, ROUNDING), FLOATS) for table in tables]

    def _find_rotations(self, of_a_part: bool) -> Iterator[dict[Joint, float]]:
        """The rotations in the answer and in each table that makes it up, as shares of the greatest."""
        joints = self.dofs.rotating
        sets = [[self.solution.displacement(joint).rotation for joint in joints]]
        for table in self._tables[: None if of_a_part else 1] if self.dofs.sways and self.sways else ():
            sets.append([table.displacements.get(rotation_of(joint), 0.0) for joint in joints])
        for rotations in sets:
            if (greatest := max(map(abs, rotations))) > self.solution.result.tolerance.rotation / NEARLY:
                yield {joint: rotation / greatest for joint, rotation in zip(joints, rotations, strict=True)}

    def _rotates_alike(self, element: Element, sense: int, of_a_part: bool) -> bool:
        return any(
            abs(rotations[element.end] - sense * rotations[element.start]) < SIX_DIGITS / 10
            for rotations in self._rotations(of_a_part)
        )

    def stays_put(self, joint: Joint) -> bool:
        """Whether a joint that is free to turn does not, as on an axis of symmetry. It may then be taken as fixed."""
        return self.is_loaded and any(
            abs(rotations[joint]) < SIX_DIGITS / 10 for rotations in self._rotations(False) or [{joint: 0.0}]
        )

    def _slides(self, element: Element) -> bool:
        """Whether statics gives a member's shear: it sways alone, or with its twin across an antisymmetrical member."""
        chords, pins = self.dofs.chords, self.dofs.pins
        for sway in chords[element].unknowns:
            turned = [other for other, chord in chords.items() if sway in chord and len(pins(other)) < 2]
            links = [
                link
                for link in (chords if len(turned) == 2 else ())
                if link not in turned and all({link.start, link.end} & {each.start, each.end} for each in turned)
            ]
            links = [link for link in links if set(link.ends()) <= set(self.factors.distribution)]
            if turned == [element] or any(self._rotates_alike(link, 1, True) for link in links):
                return True
        return False

    @cached_property
    def _spans(self) -> dict[End, list[Span]]:
        return spans_of_several_members(self.dofs)

    @cached_property
    def of_loads(self) -> Moments:
        """The fixed-end moments as slope deflection has them, with those of the overhangs."""
        return {**self.held.fixed, **fixed_by_loads(self.dofs)}

    def _built_in(self, elements: list[Element]) -> Moments:
        return {
            end: self.dofs.relations(element)[0][i].constant
            for element in elements
            for i, end in enumerate(element.ends())
        }

    def fixed_end_moments(self, theirs: Moments, *, of_a_part: bool) -> Iterator[tuple[Moments, str]]:
        """Each sound set, with what it commits the reader to. Theirs only set the size of an arbitrary sway.

        `of_a_part` adds those of a table that leaves out the loads.
        """
        dofs, held = self.dofs, self.held
        yield held.fixed, ""
        yield self.of_loads, "leave out the imposed displacements, so those must enter through θ and ψ"
        imposed = {end: moment - self.of_loads[end] for end, moment in held.fixed.items()}
        if of_a_part and not all(self.is_nothing(imposed[end]) for end in theirs):
            yield imposed, "are those of the imposed displacements alone, so the loads need a table of their own"
        for way in (0, -1) if self._spans else ():
            whole = {end: spans[way].fixed_end_moment for end, spans in self._spans.items()}
            yield {**self.of_loads, **whole}, f"take each member {AS_ONE}"
        if shaped := [element for element in dofs.known.overhangs if not element.is_plain]:
            yield {**self.of_loads, **self._built_in(shaped)}, "take an overhang as fixed, so its tip must be unlocked"
        if not dofs.sways:
            return
        tables = [sway_table(dofs, sway) for sway in dofs.sways]
        free = corrected_for_sway(dofs, self.factors, Schedule("together", 0, None), [held, *tables]).forces
        ends = dofs.ends
        yield {end: free[end_moment(*end)] for end in ends}, "leave the frame free to sway, with its joints locked"
        per_unit = np.array(
            [
                [table.fixed[end] / table.sway[sway] for end in ends]
                for table, sway in zip(tables, dofs.sways, strict=True)
            ]
        )
        start = np.array([held.fixed[end] for end in ends])
        for amounts, modes in self._proppings():
            yield (
                dict(zip(ends, (start + amounts @ per_unit).tolist(), strict=True)),
                "prop the frame in a way of your own",
            )
            for mode in modes @ per_unit if of_a_part else ():
                if scaled := self._as_large_as(dict(zip(ends, mode.tolist(), strict=True)), theirs):
                    yield scaled, "are those of an arbitrary sway, with no load"

    def _proppings(self) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """For each way to hold the sways: how far it lets each go, and a row of sways for moving each prop alone."""
        sways, kinematics = self.dofs.sways, self.dofs.kinematics
        rotations = np.array(
            [
                [chord.get(key, 0) * element.length**0.5 for key in (*sways, None)]
                for element, chord in {**self.dofs.chords, **self.dofs.rigid}.items()
            ]
        )
        yield np.linalg.lstsq(rotations[:, :-1], -rotations[:, -1], rcond=None)[0], np.eye(len(sways))  # spread evenly
        places = [move for moves in kinematics.translations.values() for move in moves if move.unknowns]
        rows = dict.fromkeys(tuple(round(move.get(key, 0), 12) for key in (*sways, None)) for move in places)
        for chosen in islice(combinations(rows, len(sways)), MOST_PROPPINGS * (len(sways) <= MOST_SWAYS)):
            props = np.array(chosen)
            if np.linalg.cond(props[:, :-1]) < 1 / SIX_DIGITS:
                inverse = np.linalg.inv(props[:, :-1])
                yield -inverse @ props[:, -1], inverse.T

    def _as_large_as(self, mode: Moments, theirs: Moments) -> Moments | None:
        """Any multiple of a sway will do, so the reader must give enough of it to tell it from a wrong load."""
        least = 0.01 * max(map(abs, mode.values()))
        turned = [element for element in self.dofs.chords if any(abs(mode[end]) > least for end in element.ends())]
        given = [end for end, value in theirs.items() if value and abs(mode[end]) > least]
        loaded = [end for end in given if self.of_loads[end] or self.of_loads[end[::-1]]]
        is_whole = all(set(element.ends()) & set(given) for element in turned)
        cannot_be_a_load = bool(given) and self.sways and not loaded
        if not (cannot_be_a_load or (is_whole and len(given) > 1)):
            return None
        if loaded and not any(theirs[end] == float(f"{theirs[end]:.0e}") for end in given):
            return None  # a sway is given a round size
        # A member with a pinned end may have been taken as a propped cantilever, so scale by another if there is one.
        end = max(given, key=lambda end: (end[::-1] not in self.dofs.known.moments, abs(theirs[end])))
        is_propped = end[::-1] in self.dofs.known.moments and not theirs.get(end[::-1])
        basis = propped(self.dofs, mode, dict.fromkeys(self.dofs.known.moments, 0.0)) if is_propped else mode
        return {each: moment * theirs[end] / basis[end] for each, moment in mode.items()} if basis[end] else None

    def factors_with(self, chosen: Mapping[Element, Treatment]) -> dict[str, Moments]:
        """The steps of a table in which some members are treated otherwise than in our own."""
        stiffness = {end: K for treatment in chosen.values() for end, K in treatment.stiffness.items()}
        carry_over = {end: factor for treatment in chosen.values() for end, factor in treatment.carry_over.items()}
        factors = Factors(changed(self.factors, stiffness), {**self.factors.carry_over, **carry_over})
        return factor_steps(factors if all(factors.total.values()) else self.factors)
