"""What only the model's own cells can say of a stope: its reserve class, its barren rock, voids and realisations."""

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import scipy  # Its parts load when first used, which spares every other process.

from service.mine.economics.realisations import in_runs
from service.mine.geometry.grid import Floats, Numbers
from service.mine.layouts.protocol import Layout, Site
from service.mine.model.block_model import cells_holding
from service.mine.model.wireframes import Wireframe
from service.mine.request.job import ReserveClasses
from service.mine.stopes.pieces import TRIANGLES
from service.mine.stopes.stope import Ore, Stope, Weighing
from service.mine.tolerance import SUMMED, touch_at

Shares = Any  # A sparse array, [stope, cell].


@dataclass(frozen=True)
class Outcomes:
    """By realisation. All but the last two are what it holds beyond the mean."""

    value: Floats
    tonnes: Floats
    metal: Floats  # [grade, realisation]
    ore_tonnes: Floats
    turnover: Floats


@dataclass(frozen=True)
class Holding:
    reserve_class: str | None
    barren: Ore | None
    outcomes: Outcomes | None
    depleted_volume: float


def bodies_of(stope: Stope, layout: Layout) -> list[Wireframe]:
    """Its convex pieces."""
    return [Wireframe("", layout.grid.to_world(corners), TRIANGLES) for corners in layout.pieces(stope, layout.grid)]


class Holdings:
    """Most stopes stay from one reported layout to the next, so each is measured once."""

    def __init__(self, site: Site, layout: Layout, reserve: ReserveClasses | None) -> None:
        self.site = site
        self.layout = layout
        self.volumes = site.model.cells.fill() * site.model.grid.block_volume
        classes = reserve.classes if reserve else {}
        column = site.model.columns[reserve.column] if reserve else None
        self.classes = {name: cells_holding(column, values) for name, values in classes.items() if column}
        self._known: dict[Hashable, Holding] = {}

    def of(self, stopes: Sequence[Stope]) -> list[Holding]:
        known = {shape: self._known[shape] for stope in stopes if (shape := _shape(stope)) in self._known}
        if new := [stope for stope in stopes if _shape(stope) not in known]:
            shares = self._shares(new)
            voids = (shares @ (self.volumes * (1 - self.site.valuation.left))).tolist()
            each = zip(self._classes(shares), self._barren(shares), self._outcomes(shares), voids, strict=True)
            known |= {_shape(stope): _in_role(Holding(*own), stope) for stope, own in zip(new, each, strict=True)}
        self._known = known
        return [known[_shape(stope)] for stope in stopes]

    def _shares(self, stopes: Sequence[Stope]) -> Shares:
        site = self.site
        grid = site.model.grid
        touch = touch_at(float(np.abs(grid.to_world(grid.corners())).max()))
        rows, columns, volumes = [], [], []
        for number, stope in enumerate(stopes):
            for body in bodies_of(stope, self.layout):
                cells, shared = site.cell_index.shared_volumes(body.surface(grid), touch)
                rows.append(np.full(len(cells), number))
                columns.append(cells)
                volumes.append(shared)
        cells = np.concatenate(columns)
        shares = np.concatenate(volumes) / self.volumes[cells] * site.valuation.present[cells]
        held = shares > 0
        places = np.concatenate(rows)[held], cells[held]
        return scipy.sparse.csr_array((shares[held], places), shape=(len(stopes), len(self.volumes)))

    def _classes(self, shares: Shares) -> list[str | None]:
        """In a stope whose tonnes are unknown, volume decides. A tie goes to the class that is listed last."""

        def by_class(weights: Floats) -> Floats:
            each = (shares @ np.where(cells, weights, 0) for cells in self.classes.values())
            return np.array([SUMMED * (shares @ weights), *each])

        valuation = self.site.valuation
        held = by_class(self.volumes * valuation.left)
        if valuation.cells.tonnes is not None:
            tonnes = by_class(valuation.cells.tonnes)
            held = np.where(np.isnan(tonnes[0]), held, tonnes)
        is_most = (held >= held.max(0) * (1 - SUMMED)) & (held > 0)
        names = [None, *self.classes]
        return [names[np.flatnonzero(own)[-1]] if own.any() else None for own in is_most.T]

    def _barren(self, shares: Shares) -> Sequence[Ore | None]:
        valuation = self.site.valuation
        if (barren := valuation.barren) is None:
            return [None] * shares.shape[0]
        volumes = shares @ (self.volumes * barren.mask)
        tonnes = valuation.cells.tonnes
        weights = np.full(len(volumes), math.nan) if tonnes is None else shares @ np.where(barren.mask, tonnes, 0)
        metal = {name: (shares @ amounts).tolist() for name, amounts in barren.metal.items()}
        parts = []
        for n, (volume, weight) in enumerate(zip(volumes.tolist(), weights.tolist(), strict=True)):
            weighing = Weighing.of(weight, {name: each[n] for name, each in metal.items()}, self.site.grades)
            parts.append(Ore(volume, weighing.tonnes, weighing.grades))
        return parts

    def _outcomes(self, shares: Shares) -> Sequence[Outcomes | None]:
        if (realised := self.site.valuation.realised) is None:
            return [None] * shares.shape[0]
        mean = self.site.valuation.cells
        cells: Numbers = np.unique(shares.indices)
        by_cell = shares[:, cells].tocsc()
        sums = np.zeros((4 + len(mean.metal), shares.shape[0], realised.count))
        for run in in_runs(len(cells), realised.count):
            change = realised.changes(cells[run])
            amounts = [change.value, np.abs(change.value) + np.abs(mean.value[cells[run]])]
            if mean.tonnes is not None and change.tonnes is not None:
                is_ore = change.value > -mean.value[cells[run]]
                amounts += [change.tonnes, (change.tonnes + mean.tonnes[cells[run]]) * is_ore, *change.metal.values()]
            own = by_cell[:, run]
            for total, amount in zip(sums, amounts, strict=False):
                total += own @ amount.T
        return [
            Outcomes(value, tonnes, np.array(metal), ore_tonnes, turnover)
            for value, turnover, tonnes, ore_tonnes, *metal in sums.transpose(1, 0, 2)
        ]


def _in_role(held: Holding, stope: Stope) -> Holding:
    """Net of a primary's or a secondary's own recovery and cost."""
    if (role := stope.role) is None:
        return held
    barren, own = held.barren, held.outcomes
    if barren:
        held = replace(held, barren=replace(barren, tonnes=barren.tonnes and barren.tonnes * role.recovery))
    if own:
        amounts = own.value - role.cost_per_tonne * own.tonnes, own.tonnes, own.metal, own.ore_tonnes
        value, tonnes, metal, ore_tonnes = (role.recovery * amount for amount in amounts)
        held = replace(held, outcomes=Outcomes(value, tonnes, metal, ore_tonnes, own.turnover))
    return held


def _shape(stope: Stope) -> Hashable:
    return tuple(stope.vertices), tuple(stope.boxes)
