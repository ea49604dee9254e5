"""Solves a stretch of one tube: from its tables to its best stopes, and a proof that they are."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from service.kernel import Floats, Ints
from service.mine.layouts.checking import require
from service.mine.layouts.rules import StopeRules
from service.mine.layouts.slices.design import LatticeWall, Slice, Slices, Tube
from service.mine.layouts.slices.ground import Ground, StopeContents
from service.mine.layouts.slices.shapes import Shapes
from service.mine.layouts.slices.stopes import contents_of, is_sliver
from service.mine.tolerance import EXACT, MARGIN, ON_THE_LIMIT, SUMMED
from worker.optimiser.slices.quality import Margin, good_enough
from worker.optimiser.slices.walls import best_stopes
from worker.optimiser.slices.window import Window, middle_of
from worker.optimiser.slices.worth import HUGE, Worth

Valued = Mapping[Slice, float]  # Stopes, each with the value that the objective counts.

FEW = 4  # Realisations that are added beyond those that rule a stope out, to save rounds.
LITTLE = 1e-3  # Stopes worth under this share of the ore may owe their choice to the rounding of what they leave.


@dataclass(frozen=True)
class Answer:
    stopes: Valued = field(default_factory=dict)
    value: float = 0.0
    bound: float = 0.0  # The value itself, unless a sliver finer than the tables' noise matters.
    barred: float = 0.0  # The most that it would gain if absent rock could be mined for nothing.

    def __add__(self, other: "Answer") -> "Answer":
        stopes = {**self.stopes, **other.stopes}
        return Answer(stopes, self.value + other.value, self.bound + other.bound, self.barred + other.barred)


@dataclass(frozen=True)
class Measured:
    """A stope's own solids, measured apart from any table."""

    stope: Slice
    counted: StopeContents  # What the objective counts.
    diluted: StopeContents
    losing: Sequence[int] = ()  # The realisations in which it loses money, the worst first, if they are too many.

    def pays_diluted(self, cost: float) -> bool:
        """It is a little kinder than the margin, so that rounding cannot set the two at odds."""
        held = self.diluted
        return held.value >= cost - MARGIN * ON_THE_LIMIT * (held.turnover + cost)

    def is_lawful(self, design: Slices, ground: Ground) -> bool:
        """Whether it pays, and obeys the rules on contents."""
        rules = design.rules
        pays = self.counted.value > rules.cost and self.pays_diluted(rules.cost)
        is_barred = ground.absent_forbidden and self.diluted.absent
        return pays and good_enough(self.diluted, rules) and not is_barred and not self.losing


def measure(stopes: Sequence[Slice], design: Slices, ground: Ground) -> list[Measured]:
    diluted = contents_of(stopes, design, ground)
    counted = ground.measure(Shapes.of(stopes, design), is_diluted=False) if design.after_design else diluted
    losing = [_losing(held, design.rules, ground) for held in diluted]
    return [Measured(*each) for each in zip(stopes, counted, diluted, losing, strict=True)]


def _losing(held: StopeContents, rules: StopeRules, ground: Ground) -> Sequence[int]:
    if not rules.least_paying:
        return ()
    margins = ground.realised_margins(held, rules.cost)
    paying = int((margins >= 0).sum())
    return () if paying >= rules.least_paying else np.argsort(margins)[: len(margins) - paying].tolist()


def slice_of(tube: Tube, walls: Ints) -> Slice:
    """`walls` is [low or high, place or turn or lean]."""
    return Slice(tube, *(LatticeWall(*wall) for wall in walls.tolist()))


def _runs(stopes: Sequence[Slice]) -> list[list[Slice]]:
    """Those that abut stand or fall together. They are given from the high side to the low, as are the runs.

    A wall with no skin is not marked as shared, so only its place tells.
    """
    runs: list[list[Slice]] = []
    for stope in stopes:
        if runs and replace(stope.high, is_shared=False) == replace(runs[-1][-1].low, is_shared=False):
            runs[-1].append(stope)
        else:
            runs.append([stope])
    return runs


class Stretch:
    """The rules that seldom bind are left out at first, and added only if the best stopes without them break one."""

    def __init__(self, worth: Worth, window: Window | None = None) -> None:
        self.worth = worth
        self.window = window
        self.design = worth.design
        self.ground = worth.ground.unjoined or worth.ground

    def solve(self) -> Answer:
        """Rich ore that no stope can take would drown the rest in its rounding, so the rest is then solved alone."""
        worth = self.worth
        answer = self._solve()
        is_rich = worth.rates[:-1] > worth.rates.max() / HUGE
        if answer.value >= LITTLE * worth.ore or not (worth.values[~is_rich] > 0).any():
            return answer
        values = np.where(is_rich, -worth.values, worth.values)  # A loss this large keeps every stope out.
        poorer = Worth(worth.lattice, worth.orientations, worth.cells, values, self.design, worth.ground)
        rest = Stretch(poorer, self.window).solve()
        if rest.value <= answer.value:
            return answer
        return replace(rest, bound=max(rest.bound, answer.bound if answer.bound > answer.value else 0.0))

    def _solve(self) -> Answer:
        answer = self._attempt(strict=False)
        if answer.bound > answer.value:
            # Slivers that each passed for touching have added up to a huge loss, or to absent rock. Now none passes.
            strict = self._attempt(strict=True)
            better = max(answer, strict, key=lambda found: found.value)
            return replace(better, bound=max(better.value, strict.bound))
        return answer

    def _attempt(self, strict: bool) -> Answer:
        worth = self.worth
        table = worth.counted(strict)
        if self.window:
            table = self.window.bar(table, worth.lattice, self.design.width)
        margins: dict[str, list[Margin]] = {}
        unbarred = None
        least_ore = 0.0
        while True:
            found = self._best(table, [margin for own in margins.values() for margin in own])
            if more := self._broken_in_tables(found.stopes, margins):
                margins |= more
                continue
            if self._is_beyond_doubt(found.stopes):
                return found
            measured = measure(list(found.stopes), self.design, self.ground)
            if unbarred is None and self.ground.absent_forbidden and any(each.diluted.absent for each in measured):
                unbarred = found.value
                table = table - worth.absent_barrier(strict)
            elif more := self._broken_by_contents(measured, margins):
                margins |= more
            elif (ore := self._ore_in_slivers(measured)) > least_ore:
                least_ore = 2 * ore
                margins["ore"] = [worth.ore_margin(least_ore)]
            else:
                return self._checked(found, measured, unbarred or 0.0)

    def _broken_in_tables(self, found: Valued, kept: dict[str, list[Margin]]) -> dict[str, list[Margin]]:
        """The margins of the rules that these stopes break, and that are not yet kept."""
        design, window, lattice = self.design, self.window, self.worth.lattice
        stopes, sides = list(found), self.worth.orientations.sides
        broken = {}
        if design.abutting and "counted" not in kept and any(value <= self.worth.noise for value in found.values()):
            broken["counted"] = [self.worth.counted_margin]
        if window and any(middle_of(stope) < window.low for stope in stopes):
            broken["low end"] = [window.margin(lattice, design.width, sides, low_end=True)]
        if window and any(middle_of(stope) > window.high for stope in stopes):
            broken["high end"] = [window.margin(lattice, design.width, sides, low_end=False)]
        if (most := design.rules.max_back_radius) is not None and "back" not in kept:
            radii = Shapes.of(stopes, design).diluted(stopes, design).back_radii()
            if (radii > most * (1 + EXACT)).any():
                broken["back"] = [self.worth.back_margin]
        return broken

    def _broken_by_contents(self, measured: list[Measured], kept: dict[str, list[Margin]]) -> dict[str, list[Margin]]:
        rules = self.design.rules
        broken = {}
        if "contents" not in kept and not all(good_enough(each.diluted, rules) for each in measured):
            broken["contents"] = self.worth.content_margins
        for each in measured:
            for number in each.losing[: 2 * self.worth.spare + FEW]:
                if (name := f"realisation {number}") not in kept and name not in broken:
                    broken[name] = [self.worth.realised_margin(number)]
        if self.worth.skins_are_free and "pays" not in kept and not all(m.pays_diluted(rules.cost) for m in measured):
            broken["pays"] = [self.worth.diluted_margin]
        return broken

    def _ore_in_slivers(self, measured: list[Measured]) -> float:
        """The most in any. Where stopes abut, a sliver's neighbours lean on it, so it cannot just be dropped."""
        design = self.design
        slivers = (each for each in measured if is_sliver(each.stope, each.counted, design, self.ground))
        volumes = (max(each.counted.ore, self.worth.touching) for each in slivers)
        return max(volumes, default=0.0) if design.abutting else 0.0

    def _is_beyond_doubt(self, stopes: Valued) -> bool:
        """Whether the tables alone show that these stopes are lawful and no slivers, and value them closely enough."""
        worth, rules = self.worth, self.design.rules
        if self.ground.absent_forbidden or worth.tiers.any() or rules.judges_contents or worth.skins_are_free:
            return False
        most_from_a_graze = worth.rates.max() * self.ground.graze * worth.surface
        least = max(max(most_from_a_graze, worth.noise / EXACT) - rules.cost, worth.noise)
        return all(value > least for value in stopes.values())

    def _best(self, table: Floats, margins: Sequence[Margin]) -> Answer:
        """By the tables alone."""
        lattice = self.worth.lattice
        pairs = best_stopes(self.worth.walls(table, margins))
        shared = (
            {tuple(low) for low, _ in pairs} & {tuple(high) for _, high in pairs} if self.design.abutting else set()
        )
        found = {}
        for pair in pairs:
            low, high = (tuple(wall) for wall in pair)
            value = table[-1 if high in shared else 1][high] - table[-2 if low in shared else 0][low]
            stope = slice_of(lattice.tube, pair + lattice.corner)
            found[self._sharing(stope, low in shared, high in shared)] = float(value - self.design.rules.cost)
        return Answer(found, math.fsum(found.values()), math.fsum(found.values()))

    def _sharing(self, stope: Slice, low: bool, high: bool) -> Slice:
        """A wall that has no skin to lose is not marked."""
        if low and self.design.skin(False, stope.low.lean):
            stope = replace(stope, low=replace(stope.low, is_shared=True))
        if high and self.design.skin(True, stope.high.lean):
            stope = replace(stope, high=replace(stope.high, is_shared=True))
        return stope

    def _checked(self, found: Answer, measured: list[Measured], unbarred: float) -> Answer:
        """Hold the tables to the solids' own contents, which are measured in another way."""
        worth = self.worth
        cost = self.design.rules.cost
        kept: dict[Slice, float] = {}
        in_slivers = 0.0
        for each in measured:
            if is_sliver(each.stope, each.counted, self.design, self.ground):
                in_slivers += 0.0 if self.design.abutting else max(each.counted.value - cost, 0.0)
            elif each.is_lawful(self.design, self.ground):
                kept[each.stope] = each.counted.value - cost
        kept = {stope: kept[stope] for run in _runs(list(found.stopes)) if kept.keys() >= set(run) for stope in run}
        value = math.fsum(kept.values())
        bound = found.bound - in_slivers
        noise = (1 + len(found.stopes)) * worth.noise + SUMMED * worth.ruin
        turnover = worth.ruin + sum(each.counted.turnover for each in measured)
        touched = len(kept) * worth.touching * max(-worth.rates.min(), 0.0)  # Measuring leaves out a touched loss.
        require(value <= bound + noise + touched + EXACT * turnover, f"a tube is worth {value}, not {bound}")
        barred = unbarred - value if unbarred > value + in_slivers + noise else 0.0
        return Answer(kept, value, value if bound <= value + noise else bound, barred)
