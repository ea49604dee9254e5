"""Runs each kernel of the `slices` optimiser once."""

import numpy as np

from service.mine.ground.grid import Grid
from service.mine.ground.standoff import Prisms
from service.mine.layouts.slices.design import Slices
from service.mine.layouts.slices.ground import Ground
from worker.optimiser.slices.tube import Tube, solve_tube


def tube() -> None:
    cell, frame = Prisms(np.full((1, 3), 0.5), np.full((1, 3), 0.5), 0), Grid((0, 0, 0), (1, 1, 1), (8, 8, 8))
    ground = Ground(cell, np.array([[9.0, -1, -1]]), np.array([-1.0, 1, 1]), np.array([8.0]), [], False, False, [])
    solve_tube(Tube(0, 0, 1, 0, 1, np.arange(1), 8), Slices(frame, 1, (), 1, (1, 2), 1, 90, 0), ground)


PARTS = (tube,)
