"""What any stopes made of whole blocks must obey."""

from collections.abc import Sequence

import numpy as np

from service.mine.economics.rock import Rock
from service.mine.geometry.boxes import region_of
from service.mine.geometry.grid import Numbers
from service.mine.layouts.checking import require
from service.mine.stopes.stope import Stope
from service.mine.tolerance import SUMMED


def claim_blocks(stopes: Sequence[Stope], rock: Rock) -> Numbers:
    """For each block of the rock, its stope's place in the list, from 1. No block may have two."""
    owner = np.zeros(rock.grid.shape, np.int32)
    for number, stope in enumerate(stopes, 1):
        for box in map(rock.window.inward, stope.boxes):
            blocks = owner[region_of(box)]
            require(min(box[:3]) >= 0 and blocks.shape == tuple(box[3:]), f"stope {number} leaves the grid")
            require(not np.count_nonzero(blocks), f"stope {number} overlaps another")
            blocks[...] = number
    return owner


def check_values(stopes: Sequence[Stope], owner: Numbers, rock: Rock, cost: float) -> float:
    """Each stope must be worth what it says. Returns the sum of their blocks' values and their costs, without sign."""
    mined = owner > 0
    values = rock.blocks.value[mined]
    require(not np.isnan(values).any(), "a block that may not be mined is mined")
    worth = np.bincount(owner[mined], values, len(stopes) + 1)[1:] - cost
    gross = np.bincount(owner[mined], np.abs(values), len(stopes) + 1)[1:] + cost
    for stope, value, scale in zip(stopes, worth, gross, strict=True):
        require(abs(stope.value - value) <= SUMMED * scale, f"stope {stope.id} is worth {value}")
    return float(gross.sum())
