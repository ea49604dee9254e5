"""Runs each kernel of the `boxes` optimiser once."""

import numpy as np

from service.mine.economics.rock import Rock
from service.mine.economics.valuation import Contents
from service.mine.geometry.grid import Grid
from service.mine.layouts.boxes.design import Boxes
from worker.optimiser.boxes.candidates import list_candidates
from worker.optimiser.boxes.confidence import running_totals, times_paying
from worker.optimiser.boxes.footprints import cliques, connected, pack_in_order
from worker.optimiser.boxes.prices import Prices
from worker.optimiser.boxes.rows import pack_in_rows
from worker.optimiser.boxes.solve import footprints_of
from worker.optimiser.shared.overlaps import group_overlapping
from worker.optimiser.shared.search import Search
from worker.optimiser.shared.warm_up import SIZE, patchy_values


def packing() -> None:
    rock = Rock(Grid((0, 0, 0), (1, 1, 1), (8, 8, 8)), Contents(patchy_values(), None, {}))
    listed = list_candidates(rock, Boxes(SIZE, SIZE), None, Search())
    feet = footprints_of(listed.boxes, SIZE, None)
    prices = Prices(feet, listed.values, None, None)
    prices.improve(1)
    pack_in_order(feet, np.arange(1), np.zeros(prices.shape, bool), np.zeros(len(feet), bool))
    times_paying(running_totals(np.ones((1, 1, 1, 2))), np.zeros((2, 3), np.int64), np.ones((2, 3), np.int64), 0.0)
    cliques(feet)
    connected(feet)
    group_overlapping(feet, np.ones(prices.shape, bool))
    pack_in_rows(feet, listed.values, (0, 1, 2))


PARTS = (packing,)
