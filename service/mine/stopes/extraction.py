"""The ore above cut-off: how much the model holds, how much a solid holds, and the share that is mined."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Self

import numpy as np

from service.mine.economics.valuation import Contents, Valuation
from service.mine.fields import about
from service.mine.geometry.grid import Floats, Numbers
from service.mine.model.block_model import BlockModel, Cells
from service.mine.stopes.stope import Ore, Weighing


@dataclass(frozen=True)
class Extraction:
    """`totals.ore` over `in_place`. Each share is null if there is none to mine, or it cannot be weighed."""

    in_place: Ore = field(metadata=about("All the model's cells of positive value, before `mining_recovery`."))
    volume: float | None = field(metadata=about("The share of that volume which is inside stopes."))
    tonnes: float | None = field(metadata=about("The share of those tonnes which is mined, after `mining_recovery`."))
    metal: Mapping[str, float | None] = field(metadata=about("The same, of the metal in each reported column."))


def extraction_of(mined: Ore, in_place: Ore) -> Extraction:
    def metal(ore: Ore, column: str) -> float | None:
        return None if ore.tonnes is None else ore.tonnes * (ore.grades[column] or 0.0)

    metals = {column: _share(metal(mined, column), metal(in_place, column)) for column in in_place.grades}
    return Extraction(in_place, _share(mined.volume, in_place.volume), _share(mined.tonnes, in_place.tonnes), metals)


def _share(part: float | None, whole: float | None) -> float | None:
    return round(part / whole, 12) if whole and part is not None else None


def ore_in(contents: Contents, grades: Sequence[str], cells: Numbers, shares: Floats, volumes: Floats) -> Ore:
    """A solid holds these `shares` of some cells, which come to these `volumes`."""
    pays = contents.value[cells] > 0
    cells = cells[pays]
    shares = shares[pays]
    tonnes = math.nan if contents.tonnes is None else float(shares @ contents.tonnes[cells])
    metal = {name: float(shares @ amounts[cells]) for name, amounts in contents.metal.items()}
    weighing = Weighing.of(tonnes, metal, grades)
    return Ore(float(volumes[pays].sum()), weighing.tonnes, weighing.grades)


def ore_in_place(model: BlockModel, valuation: Valuation, grades: Sequence[str], recovery: float) -> Ore:
    cells = np.flatnonzero(valuation.cells.value > 0)
    volumes = model.cells.fill()[cells] * model.grid.block_volume
    return ore_in(valuation.cells, grades, cells, np.full(len(cells), 1 / recovery), volumes)


@dataclass(frozen=True)
class OreCells:
    """The cells that pay, apart from the rest of the model, which a layout of whole blocks does not keep in memory."""

    model: BlockModel
    contents: Contents

    @classmethod
    def of(cls, model: BlockModel, valuation: Valuation) -> Self:
        own = valuation.cells
        cells = model.cells
        pays = own.value > 0
        places = Cells(cells.low[pays], None if cells.size is None else cells.size[pays])
        metal = {name: amounts[pays] for name, amounts in own.metal.items()}
        contents = Contents(own.value[pays], None if own.tonnes is None else own.tonnes[pays], metal)
        return cls(BlockModel(model.grid, places, {}), contents)
