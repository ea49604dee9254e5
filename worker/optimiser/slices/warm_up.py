"""Runs each kernel of the `slices` optimiser once."""

import numpy as np

from service.mine.economics.valuation import Contents, Valuation
from service.mine.geometry.contents import CellIndex
from service.mine.geometry.standoff import Prisms
from service.mine.layouts.slices.design import Tube
from service.mine.layouts.slices.ground import Ground
from service.mine.layouts.slices.kept_out import KeptOut
from service.mine.tolerance import GRAZE, TOUCH
from worker.optimiser.slices.chains import Chain
from worker.optimiser.slices.flat_tables import tabulate_flat
from worker.optimiser.slices.joining import with_like_cells_joined
from worker.optimiser.slices.limits import limits_of
from worker.optimiser.slices.ore import ore_in_tubes, ore_near_panels
from worker.optimiser.slices.tables import Lattice, tabulate
from worker.optimiser.slices.walls import Walls, best_stopes
from worker.optimiser.slices.zones import count_pieces

LATTICE = Lattice(Tube(0.0, 1.0, 0.0, 1.0), 1.0, first=-1, places=4, turn=0, lean=0)
NO_SHIFTS = np.zeros((1, 1, 1))


def _one_cell() -> Ground:
    valuation = Valuation(Contents(np.ones(1), None, {}), np.ones(1, bool), 0.0, 0.0)
    return Ground(CellIndex(np.zeros((1, 3)), np.ones((1, 3))), np.eye(3), np.zeros(3), valuation, (), TOUCH, GRAZE)


def tables() -> None:
    ground = with_like_cells_joined(_one_cell())
    cells = ground.cells.in_strip(np.array([0.0, 1.0]), (0, 1), (0, 1))
    tabulate(LATTICE, NO_SHIFTS, ground, cells, np.ones(1), 0.0)


def flat_tables() -> None:
    ground = _one_cell().laid_flat()
    tabulate_flat(LATTICE, NO_SHIFTS, ground, ground.cells.near((0, 0, 0), (1, 1, 1)), np.ones(1), 0.0)
    ore_near_panels(ground, np.array([[0.0, 1.0]]), np.array([[0.0, 1.0]]))


def some_walls() -> Walls:
    below = np.arange(36.0).reshape(LATTICE.shape)
    ones = np.ones((3, 3), np.int64)
    limits = limits_of(ones, ones, np.full(3, 2))
    return Walls(below, below, 0.0, limits, np.empty((0, 2, *LATTICE.shape)), np.zeros((1, 0)))


def walls() -> None:
    best_stopes(some_walls())
    ore_in_tubes(_one_cell(), np.array([[0.0, 1.0]]), np.array([[0.0, 1.0]]))
    Chain.of(np.zeros(1), np.ones(1), 0.0).best(np.ones(1))


def zones() -> None:
    zone = KeptOut.of_boxes(Prisms(np.full((1, 3), 0.5), np.full((1, 3), 0.5), 0), 0.0)
    count_pieces(LATTICE, NO_SHIFTS, [zone], TOUCH)


PARTS = (tables, walls, zones)
FLAT_PARTS = (flat_tables, walls, zones)
