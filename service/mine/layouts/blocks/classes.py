"""Gives stopes of whole blocks their classes, from the model's own cells."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from service.mine.ground.regrid import overlaps_with
from service.mine.ground.window import Window
from service.mine.layouts.blocks.owners import paint
from service.mine.layouts.protocol import Site
from service.mine.stope import Stope
from service.mine.tolerance import SNAP


def with_classes(stopes: Sequence[Stope], site: Site | None, window: Window) -> list[Stope]:
    """The stopes must be numbered. They stay as they are without a site."""
    if site is None or not stopes:
        return list(stopes)
    model, owner = site.model, paint(stopes, window.shape, window.offset)
    cells, blocks, shares = overlaps_with(model, window, owner > 0)
    volumes = shares * model.cells.fill()[cells] * model.grid.block_volume * site.valuation.present[cells]
    ids = owner.ravel()[blocks]
    order = np.argsort(ids, kind="stable")
    ends = np.cumsum(np.bincount(ids, minlength=max(stope.id for stope in stopes) + 1))

    def classed(stope: Stope) -> Stope:
        own = order[ends[stope.id - 1] : ends[stope.id]]
        absent = stope.volume - float(volumes[own].sum())
        absent = absent if absent > SNAP * stope.volume else 0.0
        return replace(stope, classes=site.classes_in(cells[own], volumes[own], absent))

    return [classed(stope) for stope in stopes]
