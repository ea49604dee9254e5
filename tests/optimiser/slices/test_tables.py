"""The tables of a tube, against the solids' own contents and distances."""

import dataclasses

import numpy as np
import pytest

from service.mine.geometry.standoff import Prisms
from service.mine.layouts.slices.clearance import comes_within
from service.mine.layouts.slices.design import Tube
from service.mine.layouts.slices.kept_out import KeptOut
from service.mine.layouts.slices.shapes import Shapes
from service.mine.stopes.pieces import TRIANGLES
from tests.optimiser.slices.jobs import rough_model, task_for
from worker.optimiser.slices.ore import ore_in_tubes
from worker.optimiser.slices.tables import Lattice, tabulate
from worker.optimiser.slices.zones import count_pieces

TURNS = [0, 90, 1e-7, 1e-3, 0.2, 14.036243467926, 30, 45, -110]  # At 14.04° a wall is parallel to the cells' faces.


def between(lattice, shifts, low, high):
    """Rows of table indices, as solids."""
    tube, walls = lattice.tube, np.empty((len(low), 2, 2, 2))
    for side, (place, turn, lean) in enumerate((low.T, high.T)):
        foot = lattice.first + place + shifts[side, (turn - 1) % shifts.shape[1], lean - 1]
        moves = np.multiply.outer(turn - 1 - lattice.turn, [[0, 0], [1, 1]]) + np.multiply.outer(
            lean - 1 - lattice.lean, [[0, 1], [0, 1]]
        )
        walls[..., side] = (foot[:, None, None] + moves) * lattice.step
    return Shapes(*(np.full(len(low), figure) for figure in (tube.start, tube.length, tube.floor, tube.rise)), walls)


def random_pairs(random, lattice, count):
    low, high = (random.integers([0, 1, 1], np.subtract(lattice.shape, [0, 1, 1]), (count, 3)) for _ in range(2))
    gaps = between(lattice, np.zeros((2, 1, 2 * lattice.lean + 1)), low, high).widths.min((1, 2))
    return low[gaps > 0], high[gaps > 0]


@pytest.mark.parametrize("turn", TURNS)
@pytest.mark.parametrize("seed", range(3))
def test_two_entries_differ_by_the_value_between_their_walls(seed, turn):
    random = np.random.default_rng(seed)
    model = rough_model(random, (5, 4, 4), 20)
    ground = dataclasses.replace(task_for(model, {}, azimuth=20 + turn).problem.ground, touch=0.0)
    middle = model.grid.extent / 2 @ ground.axes + ground.offset
    tube = Tube(float(round(middle[1]) - 2), 4.0, [2.5, 1.3, 0.0][seed], [5.0, 6.1, 12.0][seed])
    step = [1, 0.5, 0.37][seed]
    lattice = Lattice(tube, step, int((middle[0] - 7) / step), int(14 / step), 2, 4)
    shifts = random.random((2, 5 if seed == 2 else 1, 9)) * [[[-1]], [[1]]] * (seed > 0)
    cells = ground.cells.in_strip(
        ground.axes[:2, 1], np.array([0, 4]) + tube.start - ground.offset[1], (tube.floor, tube.floor + tube.rise)
    )
    table = tabulate(
        lattice, shifts, ground, cells, ground.valuation.cells.value[cells] / ground.volumes(cells), ground.absent_worth
    )
    low, high = random_pairs(random, lattice, 500)
    values = [held.value for held in ground.measure(between(lattice, shifts, low, high))]
    assert len(values) > 100
    assert table[1][*high.T] - table[0][*low.T] == pytest.approx(values, abs=1e-9)


@pytest.mark.parametrize("seed", range(24))
@pytest.mark.parametrize("wireframe", [False, True])
def test_the_counts_differ_just_when_a_stope_comes_too_near_a_zone(seed, wireframe):
    random = np.random.default_rng(seed)
    lattice, shifts = (
        Lattice(Tube(0.0, 4.0, 0.0, 5.0), 0.5, -14, 28, 3, 5),
        random.random((2, 7, 11)) * [[[-1]], [[1]]] * (seed % 2),
    )
    centres, halves = random.uniform([-2, -2, -2], [2, 6, 7], (2, 3)), random.uniform(0.2, 2, (2, 3))
    if seed % 4 == 0:  # Faces on the lattice and on the tube's own, which a stope may touch.
        centres, halves = centres.round(), np.ceil(halves)
    zone = KeptOut.of_boxes(Prisms(centres, halves, [0, 35, 90, -8][seed % 4]), [0, 1, 2.3][seed % 3])
    if wireframe:  # Sheared, and sometimes large enough to hold a stope whole.
        shear = np.eye(3) * (1 + seed % 5) + random.uniform(-0.3, 0.3, (3, 3)) * (seed % 4 > 0)
        middles = zone.pieces.mean(1, keepdims=True)
        zone = KeptOut.of_solids(list(((zone.pieces - middles) @ shear + middles)[:, TRIANGLES]), zone.standoff)
    counts = count_pieces(lattice, shifts, [zone], 1e-8)
    counts = np.zeros((2, *lattice.shape)) if counts is None else counts
    low, high = random_pairs(random, lattice, 150)
    entered = counts[1][*high.T] - counts[0][*low.T]
    expected = [comes_within(corners, zone, 1e-7) for corners in between(lattice, shifts, low, high).corners()]
    assert entered.min() >= 0
    assert (entered > 0).tolist() == expected


@pytest.mark.parametrize("turn", [0, 30, 90])
def test_the_ore_in_a_tube_is_that_of_its_solid(turn):
    model = rough_model(np.random.default_rng(turn))
    economics = {"kind": "block_value", "column": "v", "missing": 0}
    ground = task_for(model, {}, economics, azimuth=turn).problem.ground
    sections, heights = np.array([[-3, 2.5], [0, 4], [1, 20], [50, 60]]), np.array([[-1, 3.3], [2.5, 5], [0, 9]])
    tubes = [(a, b - a, floor, back - floor) for floor, back in heights for a, b in sections]
    endless = Shapes(*np.transpose(tubes), np.tile([-99.0, 99], (len(tubes), 2, 2, 1)))
    expected = [held.value for held in ground.measure(endless)]
    assert ore_in_tubes(ground, sections, heights).ravel() == pytest.approx(expected, rel=1e-8, abs=1e-12)
