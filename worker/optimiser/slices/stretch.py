"""Solves a stretch of one tube: from its cells to its best stopes, and a proof that they are."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from service.kernel import Floats, Ints, Mask
from service.mine.layouts.checking import require
from service.mine.layouts.slices.design import LatticeWall, Slice, Slices
from service.mine.layouts.slices.ground import Ground, StopeContents
from service.mine.layouts.slices.stopes import contents_of, is_sliver
from service.mine.tolerance import ABSENT_SKIN, EXACT, SUMMED, TABLE_NOISE, VOLUME_NOISE
from worker.optimiser.slices.penalties import in_the_narrowest, penalty
from worker.optimiser.slices.quality import Margin, good_enough, margins_of, prices_on
from worker.optimiser.slices.tables import Lattice, tabulate
from worker.optimiser.slices.walls import Walls, best_stopes
from worker.optimiser.slices.zones import count_pieces

HUGE = 1e3  # A loss this many times the richest ore gets a table of its own, as does each such factor beyond it.
LITTLE = 1e-3  # Stopes worth under this share of the ore may owe their choice to the rounding of what they leave.


@dataclass(frozen=True)
class Answer:
    stopes: tuple[Slice, ...] = ()
    value: float = 0.0
    bound: float = 0.0  # The value itself, unless a sliver finer than the tables' noise matters.
    barred: float = 0.0  # The most that it would gain if absent rock could be mined for nothing.

    def __add__(self, other: "Answer") -> "Answer":
        stopes = self.stopes + other.stopes
        return Answer(stopes, self.value + other.value, self.bound + other.bound, self.barred + other.barred)


class Stretch:
    """The rules that seldom bind are left out at first, and added only if the best stopes without them break one."""

    def __init__(self, lattice: Lattice, cells: Ints, values: Floats, design: Slices, ground: Ground) -> None:
        self.lattice = lattice
        self.cells = cells
        self.values = values
        self.design = design
        self.ground = ground
        tube = lattice.tube
        self.ore = float(values.clip(0).sum())
        self.ruin = 2 * self.ore  # No stope can pay this much.
        self.rates = np.append(values / ground.volumes(cells), ground.absent_worth)  # Absent rock's comes last.
        self.tiers = np.floor(np.log(np.maximum(-self.rates / self.rates.max(), 1)) / math.log(HUGE))
        skins = [[side * design.skin(-side * lean) for lean in lattice.leans.tolist()] for side in (-1, 1)]
        self.shifts = np.array(skins) / design.step if np.any(skins) else np.zeros((1, len(lattice.leans)))
        self.volume = lattice.places * lattice.step * tube.length * tube.rise
        reach = design.reach(tube.length, tube.rise)
        self.surface = 2 * (reach * (tube.length + tube.rise) + tube.length * tube.rise)  # The most that a stope has.
        self.touching = ground.touch * self.surface  # A volume.
        steepest = float(np.abs(self.rates[self.tiers == 0]).max())
        self.noise = steepest * (TABLE_NOISE * self.volume + self.touching)  # In the value of one stope.

    def solve(self) -> Answer:
        """Rich ore that no stope can take would drown the rest in its rounding, so the rest is then solved alone."""
        answer = self._solve()
        is_rich = self.rates[:-1] > self.rates.max() / HUGE
        if answer.value >= LITTLE * self.ore or not (self.values[~is_rich] > 0).any():
            return answer
        values = np.where(is_rich, -self.values, self.values)  # A loss this large keeps every stope out.
        rest = Stretch(self.lattice, self.cells, values, self.design, self.ground).solve()
        if rest.value <= answer.value:
            return answer
        return replace(rest, bound=max(rest.bound, answer.bound if answer.bound > answer.value else 0.0))

    def _solve(self) -> Answer:
        rules = self.design.rules
        if not (self.ground.absent_forbidden or self.tiers.any() or rules.judges_contents):
            found, values = self._best(self._worth(strict=False))
            return found if all(map(self._is_beyond_doubt, values)) else self._measured(found, self._contents(found))
        answer = self._attempt(strict=False)
        if answer.bound > answer.value:
            # Slivers that each passed for touching have added up to a huge loss, or to absent rock. Now none passes.
            strict = self._attempt(strict=True)
            better = max(answer, strict, key=lambda found: found.value)
            return replace(better, bound=max(better.value, strict.bound))
        return answer

    def _is_beyond_doubt(self, value: float) -> bool:
        """Whether the tables alone show that a stope is no sliver, and give its value closely enough."""
        most_from_a_graze = self.rates.max() * self.ground.graze * self.surface
        return bool(value + self.design.rules.cost > max(most_from_a_graze, self.noise / EXACT) and value > self.noise)

    def _contents(self, found: Answer) -> list[StopeContents]:
        return contents_of(found.stopes, self.design, self.ground)

    def _attempt(self, strict: bool) -> Answer:
        rules = self.design.rules
        worth = self._worth(strict)
        if rules.max_waste_fraction == 0:
            worth -= self._barrier(self.rates[:-1] < 0, 0.0 if strict else self.touching)
        margins: list[Margin] = []
        unbarred = None
        while True:
            found = self._best(worth, margins)[0]
            contents = self._contents(found)
            if unbarred is None and self.ground.absent_forbidden and any(held.absent for held in contents):
                unbarred = found.value
                worth -= self._barrier(np.zeros(len(self.cells), bool), 0.0 if strict else self._absent_skin())
            elif not margins and not all(good_enough(held, rules) for held in contents):
                margins = margins_of(rules, self.ground, self.cells)
            else:
                return self._measured(found, contents, unbarred or 0.0)

    def _table(self, rates: Floats, background: float, shifts: Floats | None = None) -> Floats:
        """[side, place, turn, lean]. Without dilution, the two sides are the same."""
        table = tabulate(
            self.lattice, self.shifts if shifts is None else shifts, self.ground, self.cells, rates, background
        )
        return table if len(table) == 2 else np.concatenate([table, table])

    def _worth(self, strict: bool) -> Floats:
        """The value below each wall, less the cost of huge losses and of zones."""
        ordinary = np.where(self.tiers == 0, self.rates, 0)
        worth = self._table(ordinary[:-1], ordinary[-1])
        for tier in set(self.tiers[self.tiers > 0].tolist()):
            losses = np.where(self.tiers == tier, -self.rates, 0)
            worth -= self._penalty(losses / losses.max(), float(losses.max()), 0.0 if strict else self.touching)
        counts = count_pieces(self.lattice, self.shifts, self.ground.zones, self.ground.touch)
        if counts is not None:
            worth -= self.ruin * counts
        self._bar_flat_walls(worth)
        return worth

    def _bar_flat_walls(self, worth: Floats) -> None:
        """A low wall that leans towards +x is a hangingwall, and so is a high wall that leans towards −x."""
        footwall, hangingwall = self.design.most_leans(self.lattice.tube.rise)
        leans = np.arange(-self.lattice.lean - 1, self.lattice.lean + 2)
        for side, inward in enumerate((1, -1)) if footwall != hangingwall else ():
            worth[side, ..., (inward * leans > hangingwall) | (inward * leans < -footwall)] = inward * np.inf

    def _absent_skin(self) -> float:
        """The volume of absent rock that even the narrowest stope may hold."""
        tube = self.lattice.tube
        narrowest = self.design.width[0] * self.design.step
        return max(self.touching, ABSENT_SKIN * narrowest * tube.length * tube.rise)

    def _barrier(self, cells: Mask, sliver: float) -> Floats:
        """Against these cells, and absent rock."""
        return self._penalty(np.append(cells, True).astype(float), math.inf, sliver)

    def _penalty(self, weights: Floats, price: float, sliver: float) -> Floats:
        """`weights` are at most 1: the cells', then that of absent rock."""
        amounts = self._table(weights[:-1], weights[-1])
        bare = self._table(weights[:-1], weights[-1], np.zeros_like(self.shifts[:1])) if self.shifts.any() else amounts
        narrowest = in_the_narrowest(amounts, bare[0], self.design.width[0])
        return penalty(amounts, narrowest, price, sliver + VOLUME_NOISE * self.volume, self.ruin)

    def _best(self, worth: Floats, margins: Sequence[Margin] = ()) -> tuple[Answer, list[float]]:
        """By the tables alone, with the value of each stope."""
        design = self.design
        lattice = self.lattice
        cost = self.design.rules.cost
        tables = np.reshape([self._table(margin.rates, margin.background) for margin in margins], (-1, *worth.shape))
        crumb = TABLE_NOISE * self.ruin  # A total that is only rounding must not pass for a stope.
        prices = prices_on(list(margins), self.ore)
        pairs = best_stopes(Walls(worth[0], worth[1], cost + crumb, *design.width, design.pillar, tables, prices))
        corner = np.array([lattice.first, -lattice.turn - 1, -lattice.lean - 1])
        stopes = tuple(
            Slice(lattice.tube, *(LatticeWall(*wall) for wall in (pair + corner).tolist())) for pair in pairs
        )
        values = [float(worth[1][tuple(high)] - worth[0][tuple(low)] - cost) for low, high in pairs]
        return Answer(stopes, math.fsum(values), math.fsum(values)), values

    def _measured(self, found: Answer, contents: list[StopeContents], unbarred: float = 0.0) -> Answer:
        """Hold the tables to the solids' own contents, which are measured in another way."""
        design = self.design
        ground = self.ground
        rules = self.design.rules
        kept = {}
        in_slivers = 0.0
        for stope, held in zip(found.stopes, contents, strict=True):
            if is_sliver(stope, held, design, ground):
                in_slivers += max(held.value - rules.cost, 0.0)
            elif held.value > rules.cost and good_enough(held, rules) and not (ground.absent_forbidden and held.absent):
                kept[stope] = held.value - rules.cost
        value = math.fsum(kept.values())
        bound = found.bound - in_slivers
        noise = (1 + len(found.stopes)) * self.noise + SUMMED * self.ruin
        turnover = self.ruin + sum(held.turnover for held in contents)
        touched = (
            len(kept) * self.touching * max(-self.rates.min(), 0.0)
        )  # Measuring leaves out a loss that is touched.
        require(value <= bound + noise + touched + EXACT * turnover, f"a tube is worth {value}, not {bound}")
        barred = unbarred - value if unbarred > value + in_slivers + noise else 0.0
        return Answer(tuple(kept), value, value if bound <= value + noise else bound, barred)
