"""Runs the kernels that every layout needs, and makes a small problem for the other warm-ups."""

import numpy as np

from service.kernel import Floats
from service.mine.geometry.contents import CellIndex
from service.mine.geometry.grid import Grid
from service.mine.geometry.solid_standoff import blocks_near_solids
from service.mine.geometry.standoff import Prisms, blocks_near
from service.mine.model.block_model import BlockModel, Cells
from service.mine.model.regrid import share_out
from service.mine.model.window import Window

SIZE = (2, 2, 2)


def patchy_values() -> Floats:
    """Ore and waste so mixed that no reduction settles them."""
    return np.random.default_rng(0).normal(-0.3, 1, (8, 8, 8))


def contents() -> None:
    CellIndex(np.zeros((1, 3)), np.ones((1, 3))).shared_volumes(np.zeros((0, 3, 3)))


def standoff() -> None:
    blocks_near(Prisms(np.full((1, 3), 0.5), np.full((1, 3), 0.5), 0), 0, Grid((0, 0, 0), (1, 1, 1), (8, 8, 8)))


def solid_standoff() -> None:
    blocks_near_solids([np.zeros((0, 3, 3))], 0, Grid((0, 0, 0), (1, 1, 1), (1, 1, 1)))


def sharing_out() -> None:
    model = BlockModel(Grid((0, 0, 0), (2, 2, 2), (1, 1, 1)), Cells(np.zeros((1, 3), int)), {})
    share_out(model, Window.whole(Grid((0, 0, 0), (1, 1, 1), (2, 2, 2))), [np.ones(1)])


PARTS = (contents, standoff, solid_standoff, sharing_out)
