"""Gives stopes of whole blocks their ore and their classes, from the model's own cells."""

import math
from collections.abc import Sequence

import numpy as np

from service.mine.layouts.blocks.owners import paint
from service.mine.layouts.protocol import Site
from service.mine.model.regrid import add_up_by_owner, overlaps_with
from service.mine.model.window import Window
from service.mine.stopes.extraction import OreCells
from service.mine.stopes.stope import Ore, Stope, Weighing
from service.mine.tolerance import SNAP


def with_classes(stopes: Sequence[Stope], site: Site | None, window: Window) -> list[Stope]:
    """The stopes must be numbered. They stay as they are without a site."""
    if site is None or not stopes:
        return list(stopes)
    model = site.model
    owner = paint(stopes, window.shape, window.offset)
    cells, blocks, shares = overlaps_with(model, window, owner > 0)
    volumes = shares * model.cells.fill()[cells] * model.grid.block_volume * site.valuation.present[cells]
    ids = owner.ravel()[blocks]
    order = np.argsort(ids, kind="stable")
    ends = np.cumsum(np.bincount(ids, minlength=max(stope.id for stope in stopes) + 1))

    def classed(stope: Stope) -> Stope:
        own = order[ends[stope.id - 1] : ends[stope.id]]
        absent = stope.volume - float(volumes[own].sum())
        absent = absent if absent > SNAP * stope.volume else 0.0
        return stope.amended(classes=site.classes_in(cells[own], volumes[own], absent))

    return [classed(stope) for stope in stopes]


def with_ore(stopes: Sequence[Stope], ore: OreCells | None, window: Window) -> list[Stope]:
    """The stopes must be numbered. They stay as they are without the cells."""
    if ore is None or not stopes:
        return list(stopes)
    model, own = ore.model, ore.contents
    weighed = [] if own.tonnes is None else [own.tonnes, *own.metal.values()]
    owner = paint(stopes, window.shape, window.offset)
    sums = add_up_by_owner(model, window, owner, [model.cells.fill() * model.grid.block_volume, *weighed])

    def ore_of(stope: Stope) -> Ore:
        volume, *weights = sums[:, stope.id].tolist()
        tonnes, *metal = weights or [math.nan]
        weighing = Weighing.of(tonnes, dict(zip(own.metal, metal, strict=True)), list(stope.grades))
        return Ore(volume, weighing.tonnes, weighing.grades)

    return [stope.amended(ore=ore_of(stope)) for stope in stopes]
