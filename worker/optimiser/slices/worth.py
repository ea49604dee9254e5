"""What lies below each wall of a stretch of one tube: its value, and the margins of the rules that tie two walls."""

import functools
import math
from collections.abc import Sequence

import numpy as np

from service.kernel import Floats, Ints, Mask
from service.mine.economics.realisations import in_runs
from service.mine.layouts.slices.design import Slices
from service.mine.layouts.slices.ground import Ground
from service.mine.tolerance import ABSENT_SKIN, EXACT, ON_THE_LIMIT, TABLE_NOISE, VOLUME_NOISE
from worker.optimiser.slices.absent_layers import AbsentLayers
from worker.optimiser.slices.flat_tables import tabulate_flat
from worker.optimiser.slices.orientations import HIGH, OUTWARD, Orientations
from worker.optimiser.slices.penalties import in_the_narrowest, penalty
from worker.optimiser.slices.quality import Margin, content_rules, prices_on
from worker.optimiser.slices.tables import Lattice, tabulate
from worker.optimiser.slices.walls import NO_WALLS, Walls
from worker.optimiser.slices.zones import count_pieces

HUGE = 1e3  # A loss this many times the richest ore gets a table of its own, as does each such factor beyond it.


class Worth:
    """Tables are [side, place, turn, lean], with the sides that `Orientations` has.

    Where `strict` is false, a sliver of a huge loss passes for touching.
    """

    def __init__(
        self, lattice: Lattice, orientations: Orientations, cells: Ints, values: Floats, design: Slices, ground: Ground
    ) -> None:
        self.lattice = lattice
        self.orientations = orientations
        self.cells = cells
        self.values = values
        self.design = design
        self.ground = ground
        tube = lattice.tube
        self.ore = float(values.clip(0).sum())
        self.ruin = 2 * self.ore  # No stope can pay this much.
        reach = design.reach(tube.length, tube.rise)
        self.absent = AbsentLayers.of(lattice, ground, reach)
        [self.role] = ground.roles_at(*np.array([[tube.start], [tube.floor], [tube.rise]]))
        # The rate of the cheapest absent rock comes last.
        self.rates = np.append(values / ground.volumes(cells), ground.absent_worth + self.absent.cheapest)
        self.tiers = np.floor(np.log(np.maximum(-self.rates / self.rates.max(), 1)) / math.log(HUGE))
        self.volume = lattice.places * lattice.step * tube.length * tube.rise
        self.surface = 2 * (reach * (tube.length + tube.rise) + tube.length * tube.rise)  # The most that a stope has.
        self.touching = ground.touch * self.surface  # A volume.
        steepest = float(np.abs(self.rates[self.tiers == 0]).max() - self.absent.changes.min())
        steepest -= float(self._in_role(np.zeros(len(self.rates)), is_diluted=True).min())
        self.noise = steepest * (TABLE_NOISE * self.volume + self.touching)  # In the value of one stope.
        self.skins_are_free = design.after_design and bool(orientations.shifts.any() or self.role.fill_loss)
        self._counted: dict[bool, Floats] = {}

    def walls(self, worth: Floats, margins: Sequence[Margin] = ()) -> Walls:
        firm = [margin for margin in margins if not margin.is_realisation]
        in_order = [*firm, *(margin for margin in margins if margin.is_realisation)]
        tables = np.reshape([margin.table for margin in in_order], (-1, *worth.shape))
        crumb = TABLE_NOISE * self.ruin  # A total that is only rounding must not pass for a stope.
        prices = prices_on(firm, self.ore)
        cost = self.design.rules.cost + crumb
        bare = worth[-2:] if self.design.abutting else NO_WALLS
        return Walls(worth[0], worth[1], cost, self.orientations.limits, tables, prices, self.spare, bare)

    @property
    def spare(self) -> int:
        """The realisations in which a stope may lose money."""
        realised = self.ground.valuation.realised
        return realised.count - self.design.rules.least_paying if realised else 0

    def counted(self, strict: bool) -> Floats:
        """The value that the objective counts, less the cost of huge losses, and of what no stope may hold."""
        if strict not in self._counted:
            orientations = self.orientations
            worth = self._one_sided() if self._is_one_sided else self._value(not self.skins_are_free, strict)
            counts = count_pieces(self.lattice, orientations.shifts, self.ground.zones, self.ground.touch)
            if counts is not None:
                worth -= self.ruin * counts
            if self.design.rules.max_waste_fraction == 0:
                worth -= self._barrier(self.rates[:-1] < 0, 0.0 if strict else self.touching)
            self._counted[strict] = barring(worth, orientations.barred[:, None])
        return self._counted[strict]

    @property
    def _is_one_sided(self) -> bool:
        is_even = not (self.ground.zones or self.tiers.any() or self.absent.changes.any())
        return is_even and self.design.has_one_table

    def _one_sided(self) -> Floats:
        """Both sides are views of one table, which halves the memory that the finest steps take."""
        rates = self._in_role(self.rates, is_diluted=True)
        table = self._sides(rates[:-1], rates[-1], self.orientations.no_shifts)
        return np.lib.stride_tricks.as_strided(table, (2, *table.shape[1:]), (0, *table.strides[1:]))

    def absent_barrier(self, strict: bool) -> Floats:
        tube = self.lattice.tube
        narrowest = self.design.width[0] * self.design.step
        skin = max(self.touching, ABSENT_SKIN * narrowest * tube.length * tube.rise)
        return self._barrier(np.zeros(len(self.cells), bool), 0.0 if strict else skin)

    @functools.cached_property
    def content_margins(self) -> list[Margin]:
        rules = content_rules(self.design.rules, self.ground, self.cells, self.role)
        return [
            Margin(self._table(rule.rates, rule.background, self.orientations.shifts), rule.scale) for rule in rules
        ]

    @functools.cached_property
    def diluted_margin(self) -> Margin:
        """That a stope pays once it is diluted."""
        table = self._value(is_diluted=True, strict=False, kindness=ON_THE_LIMIT)
        return self._at_least(table, self.design.rules.cost * (1 - ON_THE_LIMIT))

    @functools.cached_property
    def counted_margin(self) -> Margin:
        """That a stope does better than break even. One that abuts might else be chosen for its neighbours' sake."""
        return self._at_least(
            self._value(not self.skins_are_free, strict=False), self.design.rules.cost + 2 * self.noise
        )

    def ore_margin(self, least: float) -> Margin:
        """That the solid which the objective counts holds this volume of ore."""
        shifts = self.orientations.no_shifts if self.skins_are_free else self.orientations.shifts
        table = self._table((self.values > 0).astype(float), 0.0, shifts)
        table[HIGH] -= least
        return Margin(table, self.volume)

    def _at_least(self, table: Floats, least: float) -> Margin:
        table[HIGH] -= least
        beyond = 2 * np.abs(table[np.isfinite(table)]).max(initial=0.0) + self.ruin  # Prices need finite margins.
        return Margin(table.clip(-beyond, beyond), self.ore)

    @functools.cached_property
    def changes(self) -> Floats:
        """[realisation, cell]: the value of a unit volume, beyond the mean."""
        realised = self.ground.valuation.realised
        assert realised is not None
        runs = [
            self.ground.realised_changes(self.cells[run], self.role) for run in in_runs(len(self.cells), realised.count)
        ]
        return np.asarray(np.concatenate(runs, 1) / self.ground.volumes(self.cells))

    def realised_margin(self, number: int) -> Margin:
        """That a stope pays in one realisation. A huge loss in it is lessened, which can only let a stope through."""
        changes = self.changes[number].clip(-HUGE * max(self.rates.max(), self.changes[number].max()))
        changes = changes + ON_THE_LIMIT * np.abs(changes)
        return Margin(self.diluted_margin.table + self._table(changes, 0.0, self.orientations.shifts), self.ore, True)

    @functools.cached_property
    def back_margin(self) -> Margin:
        """The most radius times the back's perimeter, less its area."""
        lattice = self.lattice
        length = lattice.tube.length
        radius = (self.design.rules.max_back_radius or 0.0) * (1 + EXACT)
        places, turns, leans = lattice.axes
        skins = lattice.by_wall(self.orientations.shifts)
        ends = (2 * (places - lattice.first + leans + skins) + turns) * lattice.step  # The x of its two back corners.
        sides = _outward(self.orientations.sides) * np.hypot(turns * lattice.step, length)
        return Margin(radius * sides - ends * (length / 2 - radius), length * self.design.width[1] * lattice.step)

    def _value(self, is_diluted: bool, strict: bool, kindness: float = 0.0) -> Floats:
        shifts = self.orientations.shifts if is_diluted else self.orientations.no_shifts
        recovery = self.role.recovery
        ordinary = self._in_role(np.where(self.tiers == 0, self.rates, 0), is_diluted)
        ordinary += kindness * np.abs(ordinary)
        worth = self._table(ordinary[:-1], ordinary[-1], shifts)
        if self.absent.changes.any():
            worth += recovery * self._change_with_elevation(shifts)
        for tier in set(self.tiers[self.tiers > 0].tolist()):
            losses = np.where(self.tiers == tier, -recovery * self.rates, 0)
            worth -= self._penalty(losses / losses.max(), float(losses.max()), 0.0 if strict else self.touching, shifts)
        return worth

    def _in_role(self, rates: Floats, is_diluted: bool) -> Floats:
        """The worth of a unit volume to a primary or a secondary."""
        valuation = self.ground.valuation
        densities = rates  # Only a cost by the tonne reads them.
        if self.role.cost_per_tonne and valuation.cells.tonnes is not None:
            own = valuation.cells.tonnes[self.cells] / self.ground.volumes(self.cells)
            densities = np.append(own, valuation.absent_density)
        return self.role.value(rates, densities, 1.0, is_diluted)

    def _change_with_elevation(self, shifts: Floats) -> Floats:
        """Of absent rock: that of all the space below each wall, less that of what the cells displace."""
        ground = self.ground
        heights = (ground.cells.low[self.cells, 2] + ground.cells.high[self.cells, 2]) / 2
        displaced = self._table(ground.valuation.absent_change(heights) - self.absent.cheapest, 0.0, shifts)
        return self.absent.table(shifts) - displaced

    def _table(self, rates: Floats, background: float, shifts: Floats) -> Floats:
        """Without dilution, the sides are all the same."""
        table = self._sides(rates, background, shifts)
        return table if len(table) > 1 else np.concatenate([table] * self.orientations.sides)

    def _sides(self, rates: Floats, background: float, shifts: Floats) -> Floats:
        tabulating = tabulate_flat if self.ground.lies_flat else tabulate
        return tabulating(self.lattice, shifts, self.ground, self.cells, rates, background)

    def _barrier(self, cells: Mask, sliver: float) -> Floats:
        """Against these cells, and absent rock, in the diluted stope."""
        return self._penalty(np.append(cells, True).astype(float), math.inf, sliver, self.orientations.shifts)

    def _penalty(self, weights: Floats, price: float, sliver: float, shifts: Floats) -> Floats:
        """`weights` are at most 1: the cells', then that of absent rock."""
        amounts = self._table(weights[:-1], weights[-1], shifts)
        bare = self._table(weights[:-1], weights[-1], self.orientations.no_shifts) if shifts.any() else amounts
        narrowest = in_the_narrowest(amounts, bare[0], self.design.width[0])
        return penalty(amounts, narrowest, price, sliver + VOLUME_NOISE * self.volume, self.ruin)


def _outward(sides: int) -> Floats:
    return np.resize(OUTWARD, (sides, 1, 1, 1))


def barring(worth: Floats, barred: Mask) -> Floats:
    """The same, but that no stope can have these walls."""
    return np.where(barred, -_outward(len(worth)) * np.inf, worth) if barred.any() else worth
