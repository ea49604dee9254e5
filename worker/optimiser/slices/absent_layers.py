"""How the worth of absent rock changes with elevation, within a stretch of one tube."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from service.kernel import Floats
from service.mine.layouts.slices.ground import Ground
from worker.optimiser.slices.flat_tables import tabulate_layers
from worker.optimiser.slices.tables import Lattice


@dataclass(frozen=True)
class AbsentLayers:
    lattice: Lattice
    lies_flat: bool
    edges: Floats  # Heights in the frame, from the bottom of the lowest layer to the top of the highest.
    changes: Floats  # By layer: the worth of a unit volume, beyond that in the cheapest.
    cheapest: float  # That, beyond the valuation's own `absent_value`.

    @classmethod
    def of(cls, lattice: Lattice, ground: Ground, reach: float) -> Self:
        """No wall passes the lattice's places by more than `reach`."""
        if ground.lies_flat:
            origin = ground.offset[0]
            ends = lattice.first * lattice.step - reach, (lattice.first + lattice.places) * lattice.step + reach
        else:
            origin = ground.offset[2]
            ends = lattice.tube.floor, lattice.tube.floor + lattice.tube.rise
        if not (steps := [height + origin for height, _ in ground.valuation.absent_steps]):
            return cls(lattice, ground.lies_flat, np.array(ends), np.zeros(1), 0.0)
        edges = np.unique(np.append(steps, ends).clip(*ends))
        changes = ground.valuation.absent_change((edges[:-1] + edges[1:]) / 2 - origin)
        return cls(lattice, ground.lies_flat, edges, changes - changes.max(), float(changes.max()))

    def table(self, shifts: Floats) -> Floats:
        """Of `changes`, as if all the space below each wall were absent."""
        lattice, tube = self.lattice, self.lattice.tube
        if self.lies_flat:
            return tabulate_layers(lattice, shifts, self.edges[1:-1].copy(), np.diff(self.changes), self.changes[0])
        shares = (self.edges - tube.floor) / tube.rise
        places, turns, leans = lattice.axes
        on_floor = places - lattice.first + turns / 2 + lattice.by_wall(shifts)
        whole = on_floor * (self.changes @ np.diff(shares)) + leans * (self.changes @ np.diff(shares**2 / 2))
        return np.asarray(whole * (lattice.step * tube.length * tube.rise))
