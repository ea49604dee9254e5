"""Gives stopes of whole blocks their ore, from the model's own cells."""

import math
from collections.abc import Sequence
from dataclasses import replace

from service.mine.extraction import OreCells
from service.mine.ground.regrid import add_up_by_owner
from service.mine.ground.window import Window
from service.mine.layouts.blocks.owners import paint
from service.mine.stope import Ore, Stope, Weighing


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

    return [replace(stope, ore=ore_of(stope)) for stope in stopes]
