"""A seam has a row for each place in plan, and each cell keeps its own floor and roof."""

import numpy as np
import pytest

from tests.formats.samples import ORIGIN, blocks, codes, fault, indices, read, text, unsized, world


def seam(azimuth=0, lift=0):
    """Rows of x, y, floor, thickness and grade."""
    return np.array(
        [
            [
                *world((20 * i + 10, 15 * j + 7.5, 0), azimuth=azimuth)[:2],
                lift - 140 + 3.1 * i,
                2 + (i * j) % 5 / 4,
                i + j,
            ]
            for i, j, _ in indices((7, 5, 1))
        ]
    )


def written(rows, *names):
    x, y, floor, thickness, grade = rows.T
    known = {"floor": floor, "roof": floor + thickness, "z": floor + thickness / 2}
    known |= dict.fromkeys(["thickness", "dz", "h"], thickness) | {"dx": 0 * x + 20, "dy": 0 * x + 15}
    return text(
        ["X", "Y", *names, "AU"], np.column_stack([x, y, *(known[name.lower()] for name in names), grade]), places=3
    )


def assert_seam(reading, rows):
    model = reading.model
    sides = model.cells.sides() * model.grid.block_size
    floors = model.grid.to_world(model.cells.low * model.grid.block_size + sides * [0.5, 0.5, 0])
    assert np.column_stack([floors, sides[:, 2], model.columns["AU"].data]) == pytest.approx(rows, abs=2e-3)
    assert sides[:, :2].prod(1) == pytest.approx(300, rel=1e-4) and "seam_assumed" in codes(reading)


@pytest.mark.parametrize("azimuth", [0, 27])
@pytest.mark.parametrize(
    "names",
    ["Z THICKNESS", "Z DZ", "ROOF FLOOR", "FLOOR Thickness", "Roof THICKNESS", "Z ROOF FLOOR", "DX DY ROOF FLOOR"],
)
def test_each_way_to_give_a_seam(names, azimuth):
    assert_seam(read(written(seam(azimuth), *names.split())), seam(azimuth))


def test_the_options_name_a_thickness_and_without_one_there_is_a_warning():
    rows = seam()
    assert_seam(read(written(rows, "Z", "H"), columns={"thickness": "h"}), rows)
    rows[:, 2:4] = np.rint(rows[:, 2:4]) * [1, 2]
    assert "seam_suspected" in codes(read(written(rows, "Z")))


def test_a_seam_with_no_elevation_stands_at_zero():
    rows = seam() * [1, 1, 0, 1, 1]
    assert_seam(read(written(rows, "THICKNESS")), rows)


def test_seams_may_stand_over_each_other_but_not_overlap():
    def stacked(lift):
        lower, upper = (written(seam(lift=each), "ROOF", "FLOOR").splitlines() for each in (0, lift))
        return "\n".join([f"{lower[0]},SEAM", *(f"{row},A" for row in lower[1:]), *(f"{row},B" for row in upper[1:])])

    assert_seam(read(stacked(9)), np.vstack([seam(), seam(lift=9)]))
    assert "Overlapping" in fault(stacked(1)).detail


def test_a_pinch_out_or_a_null_gives_no_cell_and_a_roof_under_its_floor_is_refused():
    rows = seam(lift=500)
    rows[3, 3] = 0
    rows[5, 2:4] = -99, 99 + rows[5, 2] + 2
    reading = read(written(rows, "ROOF", "FLOOR"))
    assert_seam(reading, np.delete(rows, [3, 5], 0))
    assert "seam_absent" in codes(reading)
    rows[8, 3] = -1
    assert "below its floor on line 10" in fault(written(rows, "ROOF", "FLOOR")).detail


def test_a_block_model_with_a_column_of_thickness_stays_one():
    reading = read(text(["x", "y", "z", "thickness"], unsized(blocks())))
    assert reading.model.cells.size is None and reading.model.grid.origin == ORIGIN
