"""A tilted model is shared out over upright blocks, and keeps its tonnes and metal."""

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from service.formats.upright.kinds import likely_kind
from service.mine.geometry.contents import CellIndex
from service.mine.geometry.tilted_cells import shares_of
from service.mine.model.block_model import Column
from service.mine.stopes.pieces import TRIANGLES, UNIT_CUBE
from tests.formats.dialects.test_datamine import datamine, rotation
from tests.formats.dialects.test_leapfrog import leapfrog
from tests.formats.dialects.test_micromine import micromine
from tests.formats.parsing.test_omf import Project, version_1
from tests.formats.samples import (
    ORIGIN,
    SIZED,
    ZERO,
    blocks,
    codes,
    fault,
    indices,
    read,
    sub_blocks,
    text,
    unsized,
    warning,
)

LOCAL = np.array(sub_blocks(origin=ZERO))


def axes_of(order, *clockwise):
    return Rotation.from_euler(order, -np.array(clockwise), degrees=True).as_matrix().T


def tilted(axes, rows=LOCAL):
    return np.column_stack([rows[:, :3] @ axes + ORIGIN, rows[:, 3:]])


def held(model):
    sides = model.cells.sides() * model.grid.block_size
    return sides.prod(1), model.grid.to_world(model.cells.low * model.grid.block_size + sides / 2)


def assert_conserved(reading, rows):
    volumes, centres = held(reading.model)
    metal, own = volumes * reading.model.columns["zn"].data, rows[:, 3:6].prod(1) * rows[:, 6]
    assert (volumes.sum(), metal.sum()) == pytest.approx((rows[:, 3:6].prod(1).sum(), own.sum()), rel=1e-7)
    assert metal @ centres / metal.sum() == pytest.approx(own @ rows[:, :3] / own.sum(), abs=0.1)
    assert "model_tilted" in codes(reading)


@pytest.mark.parametrize("seed", range(12))
def test_shared_volumes_are_those_that_clipping_gives(seed):
    random = np.random.default_rng(seed)
    axes = axes_of("ZXZ", *random.choice([0, 90, 45, 1e-7, *random.uniform(0, 360, 4)], 3)) * random.uniform(0.5, 2, 3)
    sides, corner = random.uniform(0.2, 2, (1, 3)), np.full((1, 3), 8.0)
    shares = shares_of(corner, sides, axes, (16, 16, 16))
    low = np.argwhere(np.ones((16, 16, 16))).astype(float)
    blocks, volumes = CellIndex(low, low + 1).shared_volumes((corner + UNIT_CUBE * sides @ axes)[TRIANGLES])
    assert np.bincount(shares.blocks, shares.volumes, 4096) == pytest.approx(
        np.bincount(blocks, volumes, 4096), abs=1e-7
    )


@pytest.mark.parametrize("angles", [(30, 20, 0), (0, 90, 0), (200, 65, 15), (10, 0, 25)])
@pytest.mark.parametrize("way", [1, -1])
def test_leapfrog_whichever_way_its_dip_runs(angles, way):
    azimuth, dip, pitch = angles
    rows = tilted(axes_of("ZXZ", azimuth, way * dip, pitch))
    assert_conserved(read(leapfrog(rows.round(3).tolist(), *angles)), rows)


def test_micromine():
    rows = tilted(axes_of("ZXY", 25, -10, 40))
    assert_conserved(read(micromine(rows.tolist(), angles=[25, 10, 40])), rows)
    assert "fit no grid" in fault(micromine(blocks(), angles=[25, 10, 0])).detail


def test_datamine_in_its_own_coordinates():
    reading = read(datamine(LOCAL.tolist(), ZERO, **rotation((30, 15, 0))))
    assert_conserved(reading, tilted(axes_of("ZXZ", 30, 15, 0)))
    assert "rotation_assumed" in codes(reading)


@pytest.mark.parametrize("handed", [1, -1])
def test_omf(handed):
    axes = axes_of("ZXZ", 40, 12, 0) * [[1], [1], [handed]]
    rows = tilted(axes, np.array(blocks(origin=ZERO)))
    assert_conserved(read(version_1(axes=axes.tolist()), cell_order="u_fastest"), rows)
    assert_conserved(read(Project().add(axes=axes.tolist()).file()), rows)


def test_the_options_state_a_tilt_and_the_size():
    rows = tilted(axes_of("ZXZ", 30, 50, 0), np.array(blocks(origin=ZERO)))
    content = text(["x", "y", "z", "zn"], unsized(rows.tolist()))
    reading = read(content, azimuth=30, dip=50, upright_size=[2, 1, 0.5])
    assert_conserved(reading, rows)
    assert (reading.model.grid.block_size, reading.model.grid.azimuth) == ((2, 1, 0.5), pytest.approx(30))
    assert fault(content, azimuth=30, dip=50, upright_size=[0.01] * 3).pointer == "/options/upright_size"


def test_each_column_is_blended_as_its_kind_is():
    rows = tilted(axes_of("ZXZ", 30, 50, 0))
    random = np.random.default_rng(0)
    density, value, rescat = (
        random.uniform(2, 5, len(rows)),
        random.normal(0, 900, len(rows)),
        rows[:, 6] // 100 * 2 + 1,
    )
    rows[::7, 6] = -99
    table = np.column_stack([rows, density, value, rescat, value]).tolist()
    content = text([*SIZED, "SG", "Value", "RESCAT", "v", "rock"], [[*row, "ab"[n % 2]] for n, row in enumerate(table)])
    reading = read(content, azimuth=30, dip=50, blend={"V": "total"})
    columns = {name: column.data for name, column in reading.model.columns.items()}
    tonnes, own = held(reading.model)[0] * columns["SG"], rows[:, 3:6].prod(1) * density
    assert (tonnes.sum(), np.nansum(tonnes * columns["zn"])) == pytest.approx((own.sum(), own @ rows[:, 6].clip(0)))
    assert columns["Value"].sum() == pytest.approx(value.sum()) == columns["v"].sum()
    assert set(columns["RESCAT"]) == {1, 3} and set(columns["rock"]) == {0, 1}
    assert "zn: averaged by tonnes" in warning(reading, "columns_blended")
    assert "text" in fault(content, azimuth=30, dip=50, blend={"rock": "grade"}).detail


KINDS = {
    "total": "Tonnes (t)|ORE_T|TONNES_ORE|Volume m3|Au (oz)|OUNCES|CU_METAL_T|Contained Cu|CU_T|NSR_TOTAL|ROCK_VALUE",
    "grade": "AU_OZ_T|Au (oz/t)|AS_PPM|COST|COST_PER_TONNE|RECOVERY|MASS_PULL|VALUE_USD_T|NSR|CU_TOTAL|AU_ID|VEIN_AU",
    "density": "SG|Density (t/m3)|VALUE_PER_M3|Value ($/m³)",
    "class": "ZONE|RESCAT|IJK|AU_DOMAIN|DENS_FLAG|SG_CODE|OXIDE",
}


@pytest.mark.parametrize("kind", KINDS)
def test_a_column_of_whole_numbers_is_known_by_its_name(kind):
    names = KINDS[kind].split("|")
    assert {name: likely_kind(name, Column(np.array([1.0, 20, 300]))) for name in names} == dict.fromkeys(names, kind)


def test_rounded_figures_are_no_classes_and_a_zone_with_decimals_is_one():
    assert likely_kind("S", Column(np.arange(500.0))) == "grade"
    assert likely_kind("ZONE", Column(np.array([1.1, 1.2]))) == "class"


def regridded(rows=LOCAL, options=None, **columns):
    table = np.column_stack([tilted(axes_of("ZXZ", 30, 50, 0), rows)[:, :6], *columns.values()])
    model = read(text([*SIZED[:6], *columns], table.tolist()), azimuth=30, dip=50, **(options or {})).model
    return held(model)[0], {name: column.data for name, column in model.columns.items()}


def test_marks_are_null_where_a_job_would_take_them_so():
    own, is_marked = LOCAL[:, 3:6].prod(1), np.arange(len(LOCAL)) % 3 == 0
    figures = {"AU": (-1, 2.5), "CU": (-99, 1.5), "VALUE": (-999, 50), "TONNES": (-99, 7), "COST": (-99, 40)}
    given = {name: np.where(is_marked, *pair) for name, pair in figures.items()}
    given["CU"][1] = -20
    volumes, columns = regridded(**given)
    assert np.nansum(volumes * columns["AU"]) == pytest.approx(2.5 * own[~is_marked].sum())
    assert np.nansum(volumes * columns["CU"]) == pytest.approx((own * given["CU"])[~is_marked].sum())
    assert columns["VALUE"].sum() == pytest.approx(given["VALUE"].sum())
    assert np.nansum(columns["TONNES"]) == pytest.approx(7 * (~is_marked).sum())
    assert (np.nanmin(columns["COST"]), np.nanmax(columns["COST"])) == pytest.approx((40, 40))


def test_only_a_density_weighs_the_grades():
    random = np.random.default_rng(0)
    value, density, grade = random.uniform(1, 5, (3, len(LOCAL)))
    volumes, columns = regridded(SG_FLAG=value // 1, VALUE_PER_M3=value - 3, SG=density, AU=grade)
    own = LOCAL[:, 3:6].prod(1)
    assert volumes @ (columns["SG"] * columns["AU"]) == pytest.approx(own @ (density * grade))
    assert volumes @ columns["VALUE_PER_M3"] == pytest.approx(own @ (value - 3))


def test_many_small_cells_of_a_class_outweigh_one_large_one():
    rows = np.array(sub_blocks(origin=ZERO, split=indices()[1:]))
    is_large = rows[:, 3] == 10
    assert set(regridded(rows, {"upright_size": [100] * 3}, ZONE=1 + is_large)[1]["ZONE"]) == {1}


@pytest.mark.parametrize(
    "option",
    [
        {"upright_size": [1] * 3},
        {"blend": {"zn": "total"}},
        {"sheet": "a"},
        {"element": "a"},
        {"cell_order": "w_fastest"},
    ],
)
def test_an_option_that_does_not_apply_is_not_ignored_in_silence(option):
    assert next(iter(option)) in warning(read(text(SIZED, blocks()), **option), "option_ignored")


def test_an_azimuth_alone_does_not_replace_the_angles_of_the_file():
    content = leapfrog(tilted(axes_of("ZXZ", 30, 20, 0)).round(3).tolist(), 30, 20, 0)
    assert "azimuth" in warning(read(content, azimuth=0), "option_ignored")
