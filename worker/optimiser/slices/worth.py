"""What lies below each wall of a stretch of one tube: its value, and the margins of the rules that tie two walls."""

import functools
import math
from collections.abc import Sequence

import numpy as np

from service.kernel import Floats, Ints, Mask
from service.mine.economics.realisations import in_runs
from service.mine.layouts.slices.design import Slices, Tube
from service.mine.layouts.slices.ground import Ground
from service.mine.tolerance import ABSENT_SKIN, EXACT, ON_THE_LIMIT, TABLE_NOISE, VOLUME_NOISE
from worker.optimiser.slices.orientations import OUTWARD, Orientations
from worker.optimiser.slices.penalties import in_the_narrowest, penalty
from worker.optimiser.slices.quality import Margin, content_rules, prices_on
from worker.optimiser.slices.tables import Lattice, tabulate
from worker.optimiser.slices.walls import Walls
from worker.optimiser.slices.zones import count_pieces

HUGE = 1e3  # A loss this many times the richest ore gets a table of its own, as does each such factor beyond it.
ONE_LAYER = np.array([0.0, 1.0]), np.zeros(1)


class Worth:
    """Tables are [side, place, turn, lean]. Where `strict` is false, a sliver of a huge loss passes for touching."""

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
        self.layers, changes = _layers_of(tube, ground)
        self.absent_changes = changes - changes.max()  # By layer, from the cheapest absent rock in the tube.
        self.cheapest_absent = float(changes.max())
        # That absent rock's rate comes last.
        self.rates = np.append(values / ground.volumes(cells), ground.absent_worth + self.cheapest_absent)
        self.tiers = np.floor(np.log(np.maximum(-self.rates / self.rates.max(), 1)) / math.log(HUGE))
        self.volume = lattice.places * lattice.step * tube.length * tube.rise
        reach = design.reach(tube.length, tube.rise)
        self.surface = 2 * (reach * (tube.length + tube.rise) + tube.length * tube.rise)  # The most that a stope has.
        self.touching = ground.touch * self.surface  # A volume.
        steepest = float(np.abs(self.rates[self.tiers == 0]).max() - self.absent_changes.min())
        self.noise = steepest * (TABLE_NOISE * self.volume + self.touching)  # In the value of one stope.
        self.skins_are_free = design.after_design and bool(orientations.shifts.any())
        self._counted: dict[bool, Floats] = {}

    def walls(self, worth: Floats, margins: Sequence[Margin] = ()) -> Walls:
        firm = [margin for margin in margins if not margin.is_realisation]
        in_order = [*firm, *(margin for margin in margins if margin.is_realisation)]
        tables = np.reshape([margin.table for margin in in_order], (-1, *worth.shape))
        crumb = TABLE_NOISE * self.ruin  # A total that is only rounding must not pass for a stope.
        prices = prices_on(firm, self.ore)
        return Walls(
            worth[0], worth[1], self.design.rules.cost + crumb, self.orientations.limits, tables, prices, self.spare
        )

    @property
    def spare(self) -> int:
        """The realisations in which a stope may lose money."""
        realised = self.ground.valuation.realised
        return realised.count - self.design.rules.least_paying if realised else 0

    def counted(self, strict: bool) -> Floats:
        """The value that the objective counts, less the cost of huge losses, and of what no stope may hold."""
        if strict not in self._counted:
            orientations = self.orientations
            worth = self._value(orientations.no_shifts if self.skins_are_free else orientations.shifts, strict)
            counts = count_pieces(self.lattice, orientations.shifts, self.ground.zones, self.ground.touch)
            if counts is not None:
                worth -= self.ruin * counts
            if self.design.rules.max_waste_fraction == 0:
                worth -= self._barrier(self.rates[:-1] < 0, 0.0 if strict else self.touching)
            self._counted[strict] = barring(worth, orientations.barred[:, None])
        return self._counted[strict]

    def absent_barrier(self, strict: bool) -> Floats:
        tube = self.lattice.tube
        narrowest = self.design.width[0] * self.design.step
        skin = max(self.touching, ABSENT_SKIN * narrowest * tube.length * tube.rise)
        return self._barrier(np.zeros(len(self.cells), bool), 0.0 if strict else skin)

    @functools.cached_property
    def content_margins(self) -> list[Margin]:
        rules = content_rules(self.design.rules, self.ground, self.cells)
        return [
            Margin(self._table(rule.rates, rule.background, self.orientations.shifts), rule.scale) for rule in rules
        ]

    @functools.cached_property
    def diluted_margin(self) -> Margin:
        """That a stope pays once it is diluted."""
        table = self._value(self.orientations.shifts, strict=False, kindness=ON_THE_LIMIT)
        table[1] -= self.design.rules.cost * (1 - ON_THE_LIMIT)
        beyond = 2 * np.abs(table[np.isfinite(table)]).max(initial=0.0) + self.ruin  # Prices need finite margins.
        return Margin(table.clip(-beyond, beyond), self.ore)

    @functools.cached_property
    def changes(self) -> Floats:
        """[realisation, cell]: the value of a unit volume, beyond the mean."""
        realised = self.ground.valuation.realised
        assert realised is not None
        runs = [realised.changes(self.cells[run]).value for run in in_runs(len(self.cells), realised.count)]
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
        skins = self._by_wall(self.orientations.shifts)
        ends = (2 * (places - lattice.first + leans + skins) + turns) * lattice.step  # The x of its two back corners.
        sides = OUTWARD.reshape(2, 1, 1, 1) * np.hypot(turns * lattice.step, length)
        return Margin(radius * sides - ends * (length / 2 - radius), length * self.design.width[1] * lattice.step)

    def _value(self, shifts: Floats, strict: bool, kindness: float = 0.0) -> Floats:
        ordinary = np.where(self.tiers == 0, self.rates + kindness * np.abs(self.rates), 0)
        worth = self._table(ordinary[:-1], ordinary[-1], shifts)
        if self.absent_changes.any():
            worth += self._change_with_elevation(shifts)
        for tier in set(self.tiers[self.tiers > 0].tolist()):
            losses = np.where(self.tiers == tier, -self.rates, 0)
            worth -= self._penalty(losses / losses.max(), float(losses.max()), 0.0 if strict else self.touching, shifts)
        return worth

    def _change_with_elevation(self, shifts: Floats) -> Floats:
        """Of absent rock: that of all the space below each wall, less that of what the cells displace."""
        lattice, ground = self.lattice, self.ground
        heights = (ground.cells.low[self.cells, 2] + ground.cells.high[self.cells, 2]) / 2
        displaced = self._table(ground.valuation.absent_change(heights) - self.cheapest_absent, 0.0, shifts)
        places, turns, leans = lattice.axes
        on_floor = places - lattice.first + turns / 2 + self._by_wall(shifts)
        whole = on_floor * (self.absent_changes @ np.diff(self.layers))
        whole += leans * (self.absent_changes @ np.diff(self.layers**2 / 2))
        return np.asarray(whole * (lattice.step * lattice.tube.length * lattice.tube.rise) - displaced)

    def _by_wall(self, shifts: Floats) -> Floats:
        """To be broadcast over a table."""
        _, turns, leans = self.lattice.shape
        return np.pad(np.broadcast_to(shifts, (2, turns - 2, leans - 2)), ((0, 0), (1, 1), (1, 1)))[:, None]

    def _table(self, rates: Floats, background: float, shifts: Floats) -> Floats:
        """Without dilution, the two sides are the same."""
        table = tabulate(self.lattice, shifts, self.ground, self.cells, rates, background)
        return table if len(table) == 2 else np.concatenate([table, table])

    def _barrier(self, cells: Mask, sliver: float) -> Floats:
        """Against these cells, and absent rock, in the diluted stope."""
        return self._penalty(np.append(cells, True).astype(float), math.inf, sliver, self.orientations.shifts)

    def _penalty(self, weights: Floats, price: float, sliver: float, shifts: Floats) -> Floats:
        """`weights` are at most 1: the cells', then that of absent rock."""
        amounts = self._table(weights[:-1], weights[-1], shifts)
        bare = self._table(weights[:-1], weights[-1], self.orientations.no_shifts) if shifts.any() else amounts
        narrowest = in_the_narrowest(amounts, bare[0], self.design.width[0])
        return penalty(amounts, narrowest, price, sliver + VOLUME_NOISE * self.volume, self.ruin)


def _layers_of(tube: Tube, ground: Ground) -> tuple[Floats, Floats]:
    """Where the worth of absent rock changes, as shares of the rise from 0 to 1, and the change in each layer."""
    if not ground.valuation.absent_steps:
        return ONE_LAYER
    floor = tube.floor - ground.offset[2]
    steps = np.array([height for height, _ in ground.valuation.absent_steps])
    layers = np.unique(np.append((steps - floor) / tube.rise, (0, 1)).clip(0, 1))
    return layers, ground.valuation.absent_change(floor + tube.rise * (layers[:-1] + layers[1:]) / 2)


def barring(worth: Floats, barred: Mask) -> Floats:
    """The same, but that no stope can have these walls."""
    return np.where(barred, -OUTWARD.reshape(2, 1, 1, 1) * np.inf, worth) if barred.any() else worth
