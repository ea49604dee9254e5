"""The packing's linear programme, by a price on each cell. The matrix is never built.

Any prices give a bound: their sum, plus what the candidates earn above them. They move by primal-dual steps
(PDHG, reflected and anchored as Halpern's method is) on the candidates that nearly pay their price.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, Mask, Singles, bare_kernel
from worker.optimiser.boxes.footprints import load_on, sides, totals_under

NEARLY = 0.03


@dataclass(frozen=True)
class DualBound:
    bound: float
    loss: Floats  # A layout that holds this candidate is worth at most `bound - loss`.


class Side(NamedTuple):
    """One side of the saddle: where it is, where this run began, its step, and its last plain step's result."""

    now: Singles
    anchor: Singles
    step: Singles
    plain: Singles


class Prices:
    def __init__(self, feet: Ints, values: Floats, price: Floats | None, use: Floats | None) -> None:
        self.feet = feet
        self.values = values
        self.shape = tuple(feet[:, 3:].max(0).tolist())
        sizes = feet[:, 3:] - feet[:, :3]
        density = values / (sizes[:, 0] * sizes[:, 1] * sizes[:, 2])
        crowd = np.rint(load_on(self.shape, feet, np.ones(len(feet))))
        self.usual = load_on(self.shape, feet, density).clip(1e-9 * density.max()) / crowd.clip(1) * (crowd > 0)
        self.price = self.usual.copy() if price is None else price * (crowd > 0)
        self.use = np.zeros(len(feet)) if use is None else use
        # Candidates whose corners share a tile the size of the smallest footprint all overlap: one at most is chosen.
        tile = feet[:, :3] // sizes.min(0)
        self.tile = np.ravel_multi_index(tuple(tile.T), tuple(tile.max(0) + 1))
        self.corner = np.ravel_multi_index(tuple(feet[:, :3].T), self.shape)
        self.steps = 0
        self._judge()

    def revalue(self, values: Floats) -> None:
        self.values = values
        self._judge()

    def _judge(self) -> None:
        self.earns = self.values - totals_under(self.price, self.feet)
        most = np.zeros(self.tile.max() + 1)
        np.maximum.at(most, self.tile, self.earns)
        self.dual_bound = DualBound(float(self.price.sum() + most.sum()), most[self.tile] - self.earns)

    def _active(self) -> Mask:
        """Those in use, and those that nearly pay. While these are many, only the best at each corner."""
        settled = self.steps >= 600 and np.count_nonzero(self.earns > -NEARLY * self.values) < self.price.size / 4
        best = np.full(self.price.size, -np.inf)
        np.maximum.at(best, self.corner, self.earns)
        return (self.use > 0) | ((self.earns > -NEARLY * self.values) & ((self.earns >= best[self.corner]) | settled))

    def improve(self, steps: int) -> None:
        active = np.flatnonzero(self._active())
        active = active[np.argsort(self.corner[active], kind="stable")]
        feet = self.feet[active]
        unit = self.usual.max()
        # Any positive weights give safe steps. These let each figure move in proportion to its own size.
        weight = self.use[active] + 0.1
        scale = 0.25 * (self.price + self.usual) / unit
        crowd = load_on(self.shape, feet, weight)
        price_step = np.where(crowd > 1e-3, scale / crowd.clip(1e-3), 1e9)
        use_step = weight / totals_under(scale, feet).clip(1e-12)
        uses, prices = (
            Side(*(np.array(a, np.float32) for a in (start, start, step, start)))
            for start, step in ((self.use[active], use_step), (self.price / unit, price_step))
        )
        nx, ny, nz = self.shape
        busy = (crowd > 1e-3).any(2)
        prices.plain[~busy] = 0
        scratch = np.zeros((2, nx + 1, ny + 1, nz)), np.zeros((ny + 3, nz))
        _run(feet, self.values[active] / unit, uses, prices, busy, scratch[0][0], scratch[0][1], scratch[1], steps)
        self.use = np.zeros(len(self.feet))
        self.use[active] = uses.plain
        self.price = prices.plain * np.float64(unit)
        self.steps += steps
        self._judge()


@bare_kernel
def _run(
    feet: Ints,
    values: Floats,
    uses: Side,
    prices: Side,
    busy: Mask,
    marks: Floats,
    running: Floats,
    rows: Floats,
    steps: int,
) -> None:
    """`marks` holds the load's differences in x and y, and `running` the prices' running sums in x and y.

    z is left out of both, so that every inner loop is a plain vector one.
    """
    nx, ny, nz = prices.now.shape
    zero, two = np.float32(0), np.float32(2)
    for step in range(-1, steps):
        pull = np.float32(1 / (step + 2))
        for n in range(len(feet) if step >= 0 else 0):
            x0, y0, z0, x1, y1, z1 = sides(feet, n)
            earns = values[n]
            for z in range(z0, z1):
                earns -= running[x1, y1, z] - running[x0, y1, z] - running[x1, y0, z] + running[x0, y0, z]
            uses.plain[n] = min(max(uses.now[n] + uses.step[n] * earns, 0.0), 1.0)
            ahead = two * uses.plain[n] - uses.now[n]
            ahead = ahead if abs(ahead) > 1e-9 else zero
            uses.now[n] = ahead + pull * (uses.anchor[n] - ahead)
            for z in range(z0, z1 if ahead else z0):
                marks[x0, y0, z] += ahead
                marks[x1, y0, z] -= ahead
                marks[x0, y1, z] -= ahead
                marks[x1, y1, z] += ahead
        rows[:] = 0
        for x in range(nx):
            rows[ny:] = 0
            for y in range(ny):
                for z in range(nz):
                    rows[ny, z] += marks[x, y, z]
                    marks[x, y, z] = 0
                    rows[y, z] += rows[ny, z]
                if busy[x, y]:
                    for z in range(nz if step >= 0 else 0):
                        now = prices.now[x, y, z]
                        plain = max(zero, now + prices.step[x, y, z] * np.float32(rows[y, z] - 1))
                        prices.plain[x, y, z] = plain
                        prices.now[x, y, z] = two * plain - now + pull * (prices.anchor[x, y, z] - two * plain + now)
                    for z in range(nz):
                        rows[ny + 1, z] += prices.now[x, y, z]
                for z in range(nz):
                    running[x + 1, y + 1, z] = running[x, y + 1, z] + rows[ny + 1, z]
