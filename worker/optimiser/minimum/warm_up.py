"""Runs each kernel of the minimum-size optimiser once."""

import numpy as np

from worker.optimiser.minimum.parts import Part, divide
from worker.optimiser.minimum.shares import Shares
from worker.optimiser.shared.warm_up import SIZE, patchy_values
from worker.optimiser.shared.windows import boxes_within, corners


def shares() -> None:
    values = patchy_values()
    part = Part(np.zeros(3, int), values, corners(boxes_within(np.isfinite(values), SIZE)), SIZE)
    game = Shares(part, earlier=Shares(part).warm_start())
    game.improve(1)
    game.improve_in_crews(1)
    game.dual_bound()


def reductions() -> None:
    values = patchy_values()
    part = divide(values, boxes_within(np.isfinite(values), SIZE), SIZE, np.zeros(3, int)).parts[0]
    part.polish(np.zeros(len(part.boxes), bool))


PARTS = (shares, reductions)
