"""A seam has a row for each place in plan, and each cell keeps its own floor and roof."""

import numpy as np
import pytest

from tests.formats.samples import ORIGIN, blocks, codes, fault, indices, read, text, unsized, warning, world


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


def messy(rows, names, **changed):
    """`changed` has, for a column, all its entries or else those of some rows."""
    x, y, floor, thickness, grade = rows.T
    known = {"FLOOR": floor, "ROOF": floor + thickness, "Z": floor + thickness / 2, "THICK": thickness}
    columns = {"X": x, "Y": y, **{name: known[name] for name in names.split()}, "AU": grade}
    for name, own in changed.items():
        is_some = isinstance(own, dict)
        columns[name] = [own.get(n, entry) for n, entry in enumerate(columns[name])] if is_some else own
    return text(list(columns), zip(*columns.values(), strict=True), places=3)


@pytest.mark.parametrize("lift", [500, -300])
@pytest.mark.parametrize("mark", [0, -1, -99, 999, 9999, 1e30, -1e30])
@pytest.mark.parametrize("names", ["ROOF FLOOR", "FLOOR ROOF", "Z THICK", "THICK Z", "ROOF THICK"])
def test_a_mark_for_null_makes_no_rock(names, mark, lift):
    rows = seam(27, lift)
    reading = read(messy(rows, names, **{names.split()[0]: {3: mark, 9: mark, 20: -9999}}))
    assert_seam(reading, np.delete(rows, [3, 9, 20], 0))
    assert "lines 5, 11, 22" in warning(reading, "seam_absent")


def test_a_mark_within_the_range_of_elevations_is_judged_by_the_rows_around_it():
    rows = seam(lift=140 - 3.1)  # Its second line of cells really has its floor at 0.
    assert_seam(read(messy(rows, "ROOF FLOOR")), rows)
    assert_seam(read(messy(rows, "FLOOR THICK")), rows)
    assert_seam(read(messy(rows, "ROOF FLOOR", FLOOR={6: 0})), np.delete(rows, 6, 0))
    assert_seam(read(messy(rows, "ROOF FLOOR", FLOOR={6: -7}), nulls=["-7"]), np.delete(rows, 6, 0))
    level = rows * [1, 1, 0, 1, 1]
    assert_seam(read(messy(level, "ROOF FLOOR", FLOOR={6: -99})), np.delete(level, 6, 0))


@pytest.mark.parametrize("label", ["SEAM", "UNIT"])
def test_a_thick_seam_that_is_level_at_zero_is_no_mark(label):
    rows = np.vstack([seam() * [1, 1, 0, 3, 1], seam(lift=200)])
    assert_seam(read(messy(rows, "ROOF FLOOR", **{label: "A" * 35 + "B" * 35})), rows)


def test_level_seams_keep_their_thickness_or_say_that_they_did_not():
    rows = np.vstack([seam(), seam()])
    rows[:, 2] = np.repeat([100, 120], 35) - rows[:, 3] / 2
    assert_seam(read(messy(rows, "Z THICK", SEAM="A" * 35 + "B" * 35)), rows)
    assert "seam_suspected" in codes(read(messy(rows, "Z THICK")))
    sizes = {"DX": [20] * 35, "DY": [15] * 35, "DZ": [1] * 35}
    assert "'THICK'" in warning(read(messy(rows[:35], "Z THICK", **sizes)), "seam_suspected")


@pytest.mark.parametrize("azimuth", [0, 27])
def test_rows_with_no_thickness_still_give_the_spacing(azimuth):
    rows = seam(azimuth)
    rows[1::2, 3] = 0
    assert_seam(read(messy(rows, "Z THICK")), rows[::2])


@pytest.mark.parametrize("name", ["THICK_CM", "Thickness (cm)"])
def test_centimetres_are_converted(name):
    assert_seam(read(messy(seam(), "Z", **{name: 100 * seam()[:, 3]}, Z=seam()[:, 2] + seam()[:, 3] / 2)), seam())


@pytest.mark.parametrize(
    ("names", "changed", "words"),
    [
        ("Z THICK", {"THICK": {4: 250}}, "up to 250 thick on line 6"),
        ("Z THICK", {"THICK": 100 * seam()[:, 3]}, "unit of its coordinates"),
        ("Z", {"TRUE_THICK": seam()[:, 3]}, "square to the seam"),
        ("ROOF FLOOR THICK", {"THICK": {4: 1}}, "'THICK' was not used, and does not agree with the cells on line 6"),
        ("Z THICK", {"TOP": seam()[:, 2] + 200}, "'Z' was not used"),
        ("ROOF FLOOR", {"ROOF2": seam()[:, 2] + 9, "FLOOR2": seam()[:, 2] + 7}, "'ROOF2', 'FLOOR2'"),
    ],
)
def test_what_is_doubtful_is_told(names, changed, words):
    assert "seam_doubtful" not in codes(read(messy(seam(), "Z ROOF FLOOR THICK")))
    assert words in warning(read(messy(seam(), names, **changed)), "seam_doubtful")


def test_the_options_come_before_the_names():
    rows = seam()
    half = rows * [1, 1, 1, 0.5, 1]
    assert_seam(read(messy(rows, "ROOF FLOOR", H=half[:, 3]), columns={"thickness": "H"}), half)
    assert_seam(read(messy(rows, "FLOOR THICK", H=half[:, 3]), columns={"dz": "H"}), half)
    assert_seam(read(messy(rows, "Z THICK", TOP=rows[:, 2] + 200), columns={"z": "Z"}), rows)
    assert_seam(read(messy(rows, "Z", TRUE_THICK=half[:, 3], VERT_THICK=rows[:, 3])), rows)
    assert_seam(read(messy(rows, "Z THICK"), block_size=[20, 15, 1]), rows)
    assert "dip" in warning(read(messy(rows, "ROOF FLOOR"), dip=10), "option_ignored")


def test_corners_move_a_seam_only_in_plan():
    moved = seam() + np.array([10, 7.5, 0, 0, 0])
    assert_seam(read(messy(seam(), "ROOF FLOOR"), coordinates="corner"), moved)
    assert_seam(read(messy(seam(), "Z THICK", Z=seam()[:, 2]), coordinates="corner"), moved)


@pytest.mark.parametrize(
    ("names", "changed", "words"),
    [
        ("ROOF FLOOR", {"FLOOR": {3: "OUT"}}, "line 5 has 'OUT'"),
        ("Z THICK", {"THICK": {3: -0.4}}, "'THICK' is negative on line 5"),
        ("ROOF FLOOR", {"XINC": [20] * 34 + [10], "YINC": [15] * 35}, "one size in plan, but it changes on line 36"),
    ],
)
def test_a_fault_names_its_line(names, changed, words):
    assert words in fault(messy(seam(), names, **changed)).detail


def test_a_block_model_with_a_reefs_limits_and_an_odd_z_stays_one():
    rows = [[*row, 3810, 3790] for row in unsized(blocks())]
    reading = read(text(["x", "y", "nivel", "zn", "roof", "floor"], rows))
    assert reading.model.cells.size is None and reading.model.grid.origin == ORIGIN
