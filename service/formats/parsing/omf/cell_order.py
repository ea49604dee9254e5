"""The order of an OMF model's cells. Each version states one, but some programs write the other."""

import itertools
import math
from collections.abc import Sequence
from typing import Literal

import numpy as np

from service.formats.shared.source import Source
from service.formats.shared.table import RowNumbers
from service.mine.geometry.grid import Counts, Floats
from service.mine.model.block_model import Column

ORDERS: dict[str, Literal["F", "C"]] = {"u_fastest": "F", "w_fastest": "C"}
STATED = {1: "w_fastest", 2: "u_fastest"}  # By version.
MOST_COLUMNS = 20  # That are looked at,
MOST_CELLS = 20_000  # and cells of each.
LEAST_CELLS = 100  # Fewer can fit either order by chance.
# A model is scrambled if the other order leaves under this share of its misfit. A small one leaves more to chance.
PLAINLY, PLAINLY_IF_SMALL, SMALL = 0.9, 0.8, 5000
PERFECT = 1e-3  # Misfits under this share of a column's variance are alike.
CURE = "`/options/cell_order` sets it."


def cell_order(columns: Sequence[Column], shape: Counts, version: int, source: Source) -> str:
    """The user's, or else the version's own unless that leaves the model plainly scrambled."""
    if source.options.cell_order:
        return source.options.cell_order
    stated = STATED[version]
    other = next(order for order in ORDERS if order != stated)
    ratio = _misfit_ratio(columns, shape, other, stated)
    plainly = PLAINLY_IF_SMALL if math.prod(shape) < SMALL else PLAINLY
    if ratio < plainly:
        detail = f"OMF {version} has its cells {stated}, but that scrambles this model, so they were taken as {other}."
        source.warn("cell_order_assumed", f"{detail} Check the model. {CURE}")
        return other
    if version == 1:  # Whose writers disagree.
        detail = f"The cells were taken as {stated}, as OMF {version} states."
        if ratio < 1 / plainly:
            detail += f" Some programs write {other}, which the values fit about as well. Check the model."
        source.warn("cell_order_assumed", f"{detail} {CURE}")
    return stated


def with_u_fastest(column: Column, shape: Counts, order: str) -> Column:
    return Column(column.data.reshape(shape, order=ORDERS[order]).ravel("F"), column.labels)


def _misfit_ratio(columns: Sequence[Column], shape: Counts, order: str, against: str) -> float:
    """How badly neighbours predict a cell in one order, against the other. Each column has the same say.

    Likeness to neighbours would not do: a steep vein is unlike them across its strike, and scrambling can smooth it.
    """
    count = math.prod(shape)
    if count < LEAST_CELLS or shape[0] == shape[2] or sorted(shape)[1] == 1:
        return 1.0  # With as many blocks along u as along w, one order mirrors the other.
    cells = np.sort(np.random.default_rng(0).choice(count, min(count, MOST_CELLS), replace=False))
    around = {name: _neighbours(cells, shape, name) for name in (order, against)}
    ratios = []
    for column in columns[:MOST_COLUMNS]:
        levels = _Levels(column.data[cells])
        own = levels.of(column.data[cells])
        if own.var() > 0:
            misfit = {name: _misfit(own, levels.of(column.data[rows])) for name, rows in around.items()}
            ratios.append(misfit[order] / misfit[against])
    return float(np.exp(np.log(ratios).mean())) if ratios else 1.0


class _Levels:
    """Grades that are clipped, so that a few extreme ones do not decide. Null stands below them all."""

    def __init__(self, sample: Floats) -> None:
        known = sample[np.abs(sample) < np.inf]
        low, high = np.quantile(known, [0.001, 0.999]) if len(known) else np.zeros(2)
        self.low = float(low)
        self.high = float(high)

    def of(self, values: Floats) -> Floats:
        spread = (self.high - self.low) or 1.0
        shares = (np.clip(values, self.low, self.high) - self.low) / spread
        return np.nan_to_num(np.sqrt(shares), nan=-0.5)


def _neighbours(cells: RowNumbers, shape: Counts, order: str) -> RowNumbers:
    """A row for each step to a cell that touches. At the grid's edge, the step is taken the other way."""
    strides = np.ravel_multi_index(tuple(np.eye(3, dtype=int) * (np.array(shape) > 1)), shape, order=ORDERS[order])
    moves = []
    for index, count, stride in zip(np.unravel_index(cells, shape, order=ORDERS[order]), shape, strides, strict=True):
        back = np.where(index > 0, -stride, stride)
        ahead = np.where(index < count - 1, stride, -stride)
        moves.append([0, back, ahead] if count > 1 else [0])
    steps = itertools.islice(itertools.product(*moves), 1, None)  # The first stays in place.
    return np.array([cells + sum(step) for step in steps])


def _misfit(own: Floats, around: Floats) -> float:
    """The share of the variance that the best weighting of the neighbours leaves."""
    own = own - own.mean()
    around = around - around.mean(1, keepdims=True)
    weights = np.linalg.lstsq(around @ around.T, around @ own)[0]
    return float((own - weights @ around).var() / own.var()) + PERFECT
