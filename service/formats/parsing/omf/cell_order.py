"""The order of cells in OMF 1, on which programs disagree. The wrong one scrambles a model."""

from collections.abc import Sequence
from typing import Literal

import numpy as np

from service.formats.shared.source import Source
from service.mine.ground.block_model import Column
from service.mine.ground.grid import Counts, Floats

ORDERS: dict[str, Literal["F", "C"]] = {"u_fastest": "F", "w_fastest": "C"}
MOST_COLUMNS = 20  # That are looked at,
MOST_CELLS = 500_000  # and cells of each.
CLEARLY = 0.9  # The smoother order leaves under this share of the other's differences.
TIE = 1e-9


def with_u_fastest(columns: Sequence[Column], shape: Counts, source: Source) -> list[Column]:
    order = source.options.cell_order or _likelier_order(columns, shape, source)
    return [Column(each.data.reshape(shape, order=ORDERS[order]).ravel("F"), each.labels) for each in columns]


def _likelier_order(columns: Sequence[Column], shape: Counts, source: Source) -> str:
    """The one in which neighbouring cells are most alike. Each column has the same say."""
    roughness = dict.fromkeys(ORDERS, 0.0)
    for column in columns[:MOST_COLUMNS]:
        levels = _levels(column)
        rough = {name: _roughness(levels.reshape(shape, order=order), column) for name, order in ORDERS.items()}
        for name in ORDERS:
            roughness[name] += rough[name] / (sum(rough.values()) or 1)
    best, other = "u_fastest", "w_fastest"
    if roughness[other] < roughness[best] - TIE:
        best, other = other, best
    if roughness[best] < CLEARLY * roughness[other]:
        detail = f"The cells were taken as {best}, the order in which neighbours are most alike."
    else:
        detail = f"The cells were taken as {best}, but their values fit {other} about as well. Check the model."
    source.warn(
        "cell_order_assumed", f"OMF 1 does not state the order of cells. {detail} `options.cell_order` sets it."
    )
    return best


def _levels(column: Column) -> Floats:
    """Ranks, so that a few extreme grades do not decide. Null ranks above everything."""
    if column.labels is not None:
        return column.data
    sample = np.sort(column.data[:: len(column.data) // MOST_CELLS + 1])
    return np.searchsorted(sample, column.data).astype(np.float32)


def _roughness(cells: Floats, column: Column) -> float:
    steps = (np.diff(cells, axis=axis) for axis in range(3))
    return sum(float((np.abs(step) if column.labels is None else step != 0).sum(dtype=float)) for step in steps)
