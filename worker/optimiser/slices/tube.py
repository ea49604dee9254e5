"""Solves one tube: from its cells to its best stopes, and a proof that they are."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from service.kernel import Floats, Ints, Mask
from service.mine.layouts.checking import require
from service.mine.layouts.slices.check import EXACT
from service.mine.layouts.slices.design import LatticeWall, Slice, Slices, Tube
from service.mine.layouts.slices.ground import Ground, Held
from service.mine.layouts.slices.stopes import contents_of
from worker.optimiser.slices.penalties import in_the_narrowest, penalty
from worker.optimiser.slices.tables import Lattice, tabulate
from worker.optimiser.slices.walls import best_stopes
from worker.optimiser.slices.zones import Boxes, count_boxes

ON_THE_LIMIT = 1e-8  # A share or a grade this near its limit is on it.
TABLE_NOISE = 1e-11  # Of all that a table has summed.
VOLUME_NOISE = 2e-13  # The same, for a table that only counts volume.
HUGE = 1e3  # A loss this many times the richest ore gets a table of its own, as does each such factor beyond it.


@dataclass(frozen=True)
class Answer:
    stopes: tuple[Slice, ...] = ()
    value: float = 0.0
    bound: float = 0.0  # The value itself, unless a sliver finer than the tables' noise matters.
    barred: float = 0.0  # What more the tube would give if absent rock could be mined for nothing.

    def __add__(self, other: "Answer") -> "Answer":
        stopes = self.stopes + other.stopes
        return Answer(stopes, self.value + other.value, self.bound + other.bound, self.barred + other.barred)


class TubeSolver:
    def __init__(self, design: Slices, ground: Ground) -> None:
        self.design, self.ground, self.zones = design, ground, [Boxes(zone) for zone in ground.zones]

    def solve(self, tube: Tube) -> Answer:
        return sum((stretch.solve() for stretch in self._stretches(tube)), Answer())

    def _stretches(self, tube: Tube) -> Iterator["Stretch"]:
        """A stope that pays holds ore, so only the rock within its reach counts. Ore far apart is solved apart."""
        design, ground = self.design, self.ground
        cells = self._cells_in(tube)
        left, right = ground.spans(cells, 0)
        ore = np.flatnonzero(ground.valuation.cells.value[cells] > 0)
        if not len(ore):
            return
        ore = ore[np.argsort(left[ore])]
        starts, ends = left[ore], np.maximum.accumulate(right[ore])
        reach = design.reach(tube.length, tube.rise)
        breaks = np.flatnonzero(starts[1:] - ends[:-1] > 2 * reach + design.pillar * design.step)
        for start, end in zip(starts[np.append(0, breaks + 1)], ends[np.append(breaks, -1)], strict=True):
            near = cells[(right > start - reach) & (left < end + reach)]
            yield Stretch(self._lattice(tube, start, end), near, design, ground, self.zones)

    def _cells_in(self, tube: Tube) -> Ints:
        ground = self.ground
        start, floor = tube.start - ground.offset[1], tube.floor - ground.offset[2]
        cells = ground.cells.in_strip(ground.axes[:2, 1], (start, start + tube.length), (floor, floor + tube.rise))
        return cells[ground.valuation.present[cells]]

    def _lattice(self, tube: Tube, left: float, right: float) -> Lattice:
        """Every wall that a stope holding ore between `left` and `right` can have."""
        design = self.design
        reach = design.reach(tube.length, tube.rise)
        first, last = math.floor((left - reach) / design.step), math.ceil((right + reach) / design.step)
        turn, lean = design.most_turn(tube.length), max(design.most_leans(tube.rise))
        return Lattice(tube, design.step, first, last - first + 1, turn, lean)


class Stretch:
    """A part of a tube, with its ore.

    The rules that seldom bind are left out at first. They are added only if the best stopes without them break one.
    """

    def __init__(self, lattice: Lattice, cells: Ints, design: Slices, ground: Ground, zones: list[Boxes]) -> None:
        self.lattice, self.cells, self.design, self.ground, self.zones = lattice, cells, design, ground, zones
        self.volumes, values = ground.volumes(cells), ground.valuation.cells.value[cells]
        self.worth = values / self.volumes
        self.ruin = 2 * float(values.clip(0).sum())  # No stope can pay this much.
        skins = [[side * design.skin(-side * lean) for lean in lattice.leans.tolist()] for side in (-1, 1)]
        self.shifts = np.array(skins) / design.step if np.any(skins) else np.zeros((1, len(lattice.leans)))
        self.sliver = 4 * ground.touch * lattice.tube.length * lattice.tube.rise  # A volume that only touches.
        self.rates = np.append(self.worth, ground.absent_worth)  # The cells', then that of absent rock.
        self.tiers = np.floor(np.log(np.maximum(-self.rates / self.rates.max(), 1)) / math.log(HUGE))

    def solve(self) -> Answer:
        answer = self._attempt(self.sliver)
        if answer.bound > answer.value and self.tiers.any():
            # A corner has clipped a huge loss by a volume that passed for touching. This time it does not.
            strict = self._attempt(0.0)
            better = max(answer, strict, key=lambda found: found.value)
            return replace(better, bound=max(better.value, strict.bound))
        return answer

    def _attempt(self, sliver_of_loss: float) -> Answer:
        rules, worth = self.design.rules, self._worth(sliver_of_loss)
        if rules.max_waste_fraction == 0:
            worth -= self._barrier(self.worth < 0, absent=True)
        margins = np.empty((0, *worth.shape))
        found = self._best(worth, margins)
        if not (
            self.ground.absent_forbidden or self.tiers.any() or rules.head_grade or rules.max_waste_fraction is not None
        ):
            # The table is the whole story. The stopes that end in a result are measured then.
            return Answer(tuple(found.stopes), found.total, found.total)
        unbarred = None
        while True:
            contents = contents_of(found.stopes, self.design, self.ground)
            if self.ground.absent_forbidden and unbarred is None and any(held.absent for held in contents):
                unbarred = found.total
                worth -= self._barrier(np.zeros(len(self.cells), bool), absent=True)
            elif not len(margins) and not all(map(self._good_enough, contents)):
                margins = np.array([self._by_side(table) for table in self._margins()])
            else:
                return self._settled(found, contents, 0.0 if unbarred is None else unbarred - found.total)
            found = self._best(worth, margins)

    def _table(self, rates: Floats, background: float, shifts: Floats | None = None) -> Floats:
        shifts = self.shifts if shifts is None else shifts
        return tabulate(self.lattice, shifts, self.ground, self.cells, rates, background)

    @staticmethod
    def _by_side(table: Floats) -> Floats:
        """Without dilution, one table serves for low walls and high."""
        return table if len(table) == 2 else np.concatenate([table, table])

    def _worth(self, sliver_of_loss: float) -> Floats:
        """[side, place, turn, lean]: the value below each wall, less the cost of what is barred."""
        rates, tiers = self.rates, self.tiers
        ordinary = np.where(tiers == 0, rates, 0)
        worth = self._by_side(self._table(ordinary[:-1], ordinary[-1]))
        for tier in np.unique(tiers[tiers > 0]):
            losses = np.where(tiers == tier, -rates, 0)
            worth -= self._penalty(losses / losses.max(), float(losses.max()), sliver_of_loss)
        counts = count_boxes(self.lattice, self.shifts, self.zones, self.ground.touch)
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

    def _barrier(self, cells: Mask, absent: bool) -> Floats:
        return self._penalty(np.append(cells, absent).astype(float), math.inf, self.sliver)

    def _penalty(self, weights: Floats, price: float, sliver: float) -> Floats:
        """`weights` are at most 1: the cells', then that of absent rock."""
        amounts = self._by_side(self._table(weights[:-1], weights[-1]))
        bare = self._table(weights[:-1], weights[-1], np.zeros_like(self.shifts[:1])) if self.shifts.any() else amounts
        noise = sliver + VOLUME_NOISE * self._volume()
        return penalty(amounts, in_the_narrowest(amounts, bare[0], self.design.width[0]), price, noise, self.ruin)

    def _volume(self) -> float:
        lattice = self.lattice
        return lattice.places * lattice.step * lattice.tube.length * lattice.tube.rise

    def _margins(self) -> Iterator[Floats]:
        """For each rule on a stope's contents, an amount whose total in the stope must not be negative."""
        rules, valuation = self.design.rules, self.ground.valuation
        if rules.max_waste_fraction is not None:
            allowed = rules.max_waste_fraction + ON_THE_LIMIT
            yield self._table(np.where(self.worth < 0, allowed - 1, allowed), allowed - 1)
        if rules.head_grade:
            assert valuation.cells.tonnes is not None
            least, metal = rules.head_grade.grade * (1 - ON_THE_LIMIT), valuation.cells.metal[rules.head_grade.column]
            surplus = metal[self.cells] - least * valuation.cells.tonnes[self.cells]
            yield self._table(surplus / self.volumes, -least * float(np.nan_to_num(valuation.absent_density)))

    def _good_enough(self, held: Held) -> bool:
        rules = self.design.rules
        if (
            rules.max_waste_fraction is not None
            and held.waste > (rules.max_waste_fraction + 2 * ON_THE_LIMIT) * held.volume
        ):
            return False
        if rules.head_grade is None:
            return True
        least = rules.head_grade.grade * (1 - 2 * ON_THE_LIMIT)
        return held.tonnes > 0 and held.metal[rules.head_grade.column] >= least * held.tonnes

    def _best(self, worth: Floats, margins: Floats) -> "_Found":
        design, lattice = self.design, self.lattice
        # A total that is only rounding must not pass for a stope.
        crumb = TABLE_NOISE * self.ruin
        pairs = best_stopes(worth[0], worth[1], margins, *design.width, design.pillar, design.rules.cost + crumb)
        corner = np.array([lattice.first, -lattice.turn - 1, -lattice.lean - 1])
        stopes = [Slice(lattice.tube, *(LatticeWall(*wall) for wall in (pair + corner).tolist())) for pair in pairs]
        total = math.fsum(worth[1][tuple(high)] - worth[0][tuple(low)] - design.rules.cost for low, high in pairs)
        return _Found(stopes, total)

    def _settled(self, found: "_Found", contents: list[Held], barred: float) -> Answer:
        """Hold the tables to the solids' own contents, which are measured in another way."""
        cost = self.design.rules.cost
        kept = {
            stope: held.value - cost
            for stope, held in zip(found.stopes, contents, strict=True)
            if held.value > cost and self._good_enough(held) and not (self.ground.absent_forbidden and held.absent)
        }
        value = math.fsum(kept.values())
        turnover = self.ruin + sum(held.turnover for held in contents)
        steepest = float(np.abs(self.rates[self.tiers == 0]).max())
        noise = steepest * (TABLE_NOISE * self._volume() + 4 * len(found.stopes) * self.sliver) + 1e-9 * turnover
        require(
            value <= found.total + noise + EXACT * turnover,
            f"a tube's stopes are worth {value}, but its tables say {found.total}",
        )
        bound = value if found.total <= value + noise else found.total
        return Answer(tuple(kept), value, bound, barred if barred > noise else 0.0)


@dataclass(frozen=True)
class _Found:
    stopes: list[Slice]
    total: float  # By the tables, net of the cost of each stope.
