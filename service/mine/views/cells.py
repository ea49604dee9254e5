"""The cells that a job's pictures show, and what values them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from service.mine.economics.realisations import with_means
from service.mine.economics.valuation import Economics, value_cells
from service.mine.geometry.grid import Floats, Grid
from service.mine.model.block_model import BlockModel
from service.mine.notice import Findings


@dataclass(frozen=True)
class PicturedCells:
    grid: Grid
    cells: int
    parts: Iterable[BlockModel]
    economics: Economics
    shown: Sequence[str] = ()  # The columns that were asked for, as the model spells them.
    is_model: bool = True  # If not, the model has been deleted, and these are the job's own blocks.


@dataclass(frozen=True)
class PartsWithMeans:
    """The parts of a model, each with the mean of any realisations."""

    parts: Iterable[BlockModel]
    economics: Economics

    def __iter__(self) -> Iterator[BlockModel]:
        return (with_means(part, self.economics) for part in self.parts)


Unit = Literal["tonne", "block"]
UNIT = "What `unit_value` is for: a tonne, or with block values a whole block of the model."


@dataclass(frozen=True)
class Worth:
    """Each is NaN for a cell that counts as absent."""

    value: Floats
    tonnes: Floats | None
    unit_value: Floats


def unit_of(economics: Economics) -> Unit:
    return "tonne" if economics.value_column is None else "block"


def worth_of(model: BlockModel, economics: Economics) -> Worth:
    valuation = value_cells(model, economics, [], Findings())
    value = np.where(valuation.present, valuation.cells.value, np.nan)
    tonnes = valuation.cells.tonnes
    units = tonnes if tonnes is not None and unit_of(economics) == "tonne" else model.cells.fill()
    unit_value = np.divide(value, units, out=value.copy(), where=units > 0)
    return Worth(value, None if tonnes is None else np.where(valuation.present, tonnes, np.nan), unit_value)
