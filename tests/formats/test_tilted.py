"""A tilted model is shared out over upright blocks, and keeps its tonnes and metal."""

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from service.mine.geometry.contents import CellIndex
from service.mine.geometry.tilted_cells import shares_of
from service.mine.stopes.pieces import TRIANGLES, UNIT_CUBE
from tests.formats.dialects.test_datamine import datamine, rotation
from tests.formats.dialects.test_leapfrog import leapfrog
from tests.formats.dialects.test_micromine import micromine
from tests.formats.parsing.test_omf import Project, version_1
from tests.formats.samples import ORIGIN, SIZED, ZERO, blocks, codes, fault, read, sub_blocks, text, unsized, warning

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
