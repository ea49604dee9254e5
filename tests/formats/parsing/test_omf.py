"""OMF projects, written here from the two specifications."""

import gzip
import itertools
import json
import math
import struct
import uuid
import zlib

import numpy as np
import polars as pl
import pytest

from tests.formats.samples import (
    ORIGIN,
    SHAPE,
    SIZE,
    assert_filled,
    assert_model,
    codes,
    fault,
    grade,
    indices,
    parquet,
    read,
    warning,
    world,
    zipped,
)

PROJECT_ORIGIN = (300000, 8800000, 0)
OWN_ORIGIN = np.subtract(ORIGIN, PROJECT_ORIGIN).tolist()
GRADES = [grade(*at) for at in indices()]
WIDTHS = [[side] * count for side, count in zip(SIZE, SHAPE, strict=True)]
SUB_BLOCK = [f"{part}_{axis}" for part in ("parent", "corner_min", "corner_max") for axis in "uvw"]


def axes_at(azimuth):
    return [world(step, (0, 0, 0), azimuth) for step in np.eye(3)]


def version_1(values=GRADES, widths=WIDTHS, axes=None, rocks=None):
    project, body, objects = uuid.UUID(int=1), b"", {}

    def add(kind, **fields):
        objects[key := str(len(objects))] = {"__class__": kind, **fields}
        return key

    def array(numbers, dtype):
        nonlocal body
        packed = zlib.compress(np.array(numbers, dtype).tobytes())
        place = {"start": 60 + len(body), "length": len(packed), "dtype": dtype}
        body += packed
        return add("ScalarArray", array=place)

    data = [add("ScalarData", name="zn", location="cells", array=array(values, "<f8"))]
    if rocks:
        legend = add("Legend", values=add("StringArray", array=["waste", "ore"]))
        data.append(add("MappedData", name="rock", location="cells", array=array(rocks, "<i8"), legends=[legend]))
        data.append(add("ScalarData", name="nodes", location="vertices", array=array([1], "<f8")))
    sides = {f"tensor_{axis}": each for axis, each in zip("uvw", widths, strict=True)}
    sides |= {f"axis_{axis}": each for axis, each in zip("uvw", axes or axes_at(0), strict=True)}
    volume = add("VolumeElement", name="pod", data=data, geometry=add("VolumeGridGeometry", origin=OWN_ORIGIN, **sides))
    objects[str(project)] = {"origin": PROJECT_ORIGIN, "elements": [add("PointSetElement", name="collars"), volume]}
    header = struct.pack("<4s32s16sQ", b"\x84\x83\x82\x81", b"OMF-v0.9.0", project.bytes, 60 + len(body))
    return header + body + json.dumps(objects).encode()


class Project:
    """Of version 2."""

    def __init__(self):
        self.members, self.elements = {}, []

    def array(self, frame):
        self.members[name := f"{len(self.members)}.parquet"] = parquet(pl.DataFrame(frame))
        return {"filename": name, "item_count": len(frame)}

    def numbers(self, name, values, location="Primitives"):
        return {"name": name, "location": location, "data": {"type": "Number", "values": self.array(pl.Series(values))}}

    def add(self, name="pod", attributes=None, axes=None, **geometry):
        orient = {"origin": OWN_ORIGIN, **dict(zip("uvw", axes or axes_at(0), strict=True))}
        grid = {"type": "Regular", "size": SIZE, "count": SHAPE}
        geometry = {"type": "BlockModel", "orient": orient, "grid": grid} | geometry
        attributes = [self.numbers("zn", GRADES)] if attributes is None else attributes
        self.elements.append({"name": name, "attributes": attributes, "geometry": geometry})
        return self

    def sub_blocks(self, rows, **kind):
        return {"subblocks": self.array(pl.DataFrame(rows, SUB_BLOCK, orient="row")), **kind}

    def file(self):
        index = json.dumps({"origin": PROJECT_ORIGIN, "elements": self.elements}).encode()
        return zipped(**self.members, **{"index.json.gz": gzip.compress(index, mtime=0)})


def centroids(reading):
    grid, cells = reading.model.grid, reading.model.cells
    return grid.to_world((cells.low + (1 if cells.size is None else cells.size) / 2) * grid.block_size)


@pytest.mark.parametrize("azimuth", [0, 30, -130])
def test_a_regular_model_stands_at_its_own_origin_plus_the_projects(azimuth):
    for content in version_1(axes=axes_at(azimuth)), Project().add(axes=axes_at(azimuth)).file():
        reading = read(content, "model.omf", cell_order="u_fastest")
        assert_model(reading, azimuth=azimuth)
        assert (reading.format, reading.read_as.element, reading.model.cells.size) == ("omf", "pod", None)


@pytest.mark.parametrize(("order", "name"), [("F", "u_fastest"), ("C", "w_fastest")])
def test_version_1_leaves_its_order_only_if_that_scrambles_the_model(order, name):
    shape = (9, 7, 5)
    lens = -np.square(np.indices(shape).T - (3, 4, 1)).sum(-1).T + np.random.default_rng(0).normal(0, 2, shape)
    lens[:2, :3] = np.nan
    reading = read(version_1(lens.ravel(order), [[10] * count for count in shape]))
    np.testing.assert_array_equal(reading.model.columns["zn"].data, lens[tuple(reading.model.cells.low.T)])
    assert f"taken as {name}" in warning(reading, "cell_order_assumed")
    assert ("scrambles" in warning(reading, "cell_order_assumed")) == (name == "u_fastest")


def vein(shape, strike, dip, noise):
    strike, dip = math.radians(strike), math.radians(dip)
    normal = [math.cos(strike) * math.sin(dip), -math.sin(strike) * math.sin(dip), math.cos(dip)]
    away = ((np.indices(shape).T + 0.5 - np.divide(shape, 2)) @ normal).T
    return np.where(np.abs(away) < 1.2, 6, 0.2) * np.random.default_rng(0).lognormal(0, noise, shape)


def grid_of(reading):
    values = np.empty(reading.model.grid.shape)
    values[tuple(reading.model.cells.low.T)] = reading.model.columns["zn"].data
    return values


@pytest.mark.parametrize("shape", [(8, 20, 24), (24, 20, 8), (12, 30, 12), (10, 10, 20)])
@pytest.mark.parametrize("noise", [0, 0.5])
def test_steep_veins_keep_the_order_that_their_version_states(shape, noise):
    for strike, dip in itertools.product([0, 10, 45, 90, 120, 160], [90, 80, 60]):
        values, project = vein(shape, strike, dip, noise), Project()
        grid = {"type": "Regular", "size": [5] * 3, "count": shape}
        project.add(attributes=[project.numbers("zn", values.ravel("F"))], grid=grid)
        for content in version_1(values.ravel("C"), [[5] * count for count in shape]), project.file():
            np.testing.assert_array_equal(grid_of(read(content)), values)


def test_version_2_that_was_converted_keeps_the_order_of_version_1():
    project = Project()
    project.add(attributes=[project.numbers("zn", [grade(*at) for at in np.ndindex(SHAPE)])])
    reading = read(project.file(), cell_order="w_fastest")
    assert_model(reading)
    assert not reading.warnings

    values, project = vein((14, 20, 9), 30, 70, 0.2), Project()
    grid = {"type": "Regular", "size": [5] * 3, "count": values.shape}
    reading = read(project.add(attributes=[project.numbers("zn", values.ravel("C"))], grid=grid).file())
    np.testing.assert_array_equal(grid_of(reading), values)
    assert "scrambles" in warning(reading, "cell_order_assumed")


def test_an_order_that_the_values_cannot_show_is_admitted_and_the_option_settles_it():
    shape, widths = (3, 2, 3), [[10] * 3, [5] * 2, [2.5] * 3]
    content = version_1([grade(*at) for at in np.ndindex(shape)], widths)
    assert "about as well" in warning(read(content), "cell_order_assumed")
    reading = read(content, cell_order="w_fastest")
    assert_model(reading, shape=shape)
    assert not reading.warnings


def test_version_1_categories():
    reading = read(version_1(rocks=[1, 0, -1] * 8), cell_order="u_fastest")
    rock = reading.model.columns["rock"]
    assert (rock.labels, rock.data[:3].tolist(), codes(reading)) == (["waste", "ore"], [1, 0, -1], {"column_dropped"})


@pytest.mark.parametrize(
    "axes", [[[1, 0, 0], [0, 1, 0], [0, 0, -1]], [[0, 1, 0], [1, 0, 0], [0, 0, 1]], [[0, 0, -1], [-1, 0, 0], [0, 1, 0]]]
)
def test_tensor_cells_keep_their_places_whichever_way_the_axes_point(axes):
    widths, project = [[10, 10, 5, 20], [5, 7, 5], [2.5, 1]], Project()
    tensor = {axis: project.array(pl.Series(each, dtype=pl.Float64)) for axis, each in zip("uvw", widths, strict=True)}
    middles = [np.cumsum(each) - np.divide(each, 2) for each in widths]
    expected = np.array([[middles[axis][at[axis]] for axis in range(3)] for at in indices()]) @ axes + ORIGIN
    for content in version_1(GRADES, widths, axes), project.add(axes=axes, grid={"type": "Tensor", **tensor}).file():
        reading = read(content, cell_order="u_fastest")
        model = reading.model
        assert centroids(reading) == pytest.approx(expected, abs=1e-6, rel=0)
        assert model.cells.fill().sum() * model.grid.block_volume == pytest.approx(math.prod(map(sum, widths)))
        assert model.columns["zn"].data.tolist() == GRADES


@pytest.mark.parametrize(("kind", "whole"), [({"type": "Regular", "count": [4, 4, 4]}, 4), ({"type": "Freeform"}, 1.0)])
def test_sub_blocks_take_their_parents_values_and_undivided_parents_stay(kind, whole):
    cut, project = type(whole)(whole / 4), Project()
    rows = [[2, 1, 0, *[0 * cut] * 3, whole, whole, cut], [2, 1, 0, 0 * cut, 0 * cut, cut, whole, whole, whole]]
    attributes = [project.numbers("zn", GRADES), project.numbers("cu", [1.5, None], "Subblocks")]
    reading = read(project.add(attributes=attributes, subblocks=project.sub_blocks(rows, **kind)).file())
    assert_model(reading)
    assert_filled(reading)
    assert reading.model.cells.size[:2, 2].tolist() == [0.25, 0.75]
    assert (reading.model.columns["cu"].data[0], reading.summary()["columns"]["cu"]["nulls"]) == (1.5, 24)


@pytest.mark.parametrize(
    ("second", "cause"),
    [([0, 0, 0, 0, 0, 1, 2, 2, 2], "Overlapping"), ([9, 0, 0, 0, 0, 0, 1, 1, 1], "outside"), ([1] * 9, "no volume")],
)
def test_faulty_sub_blocks(second, cause):
    project = Project()
    sub_blocks = project.sub_blocks([[0, 0, 0, 0, 0, 0, 2, 2, 2], second], type="Regular", count=[2, 2, 2])
    assert cause in fault(project.add(subblocks=sub_blocks).file()).detail


def test_one_of_several_models_is_chosen_by_name():
    content = Project().add("old", axes=axes_at(30)).add("new").file()
    assert all(word in fault(content).detail for word in ("'old'", "'new'", "options.element"))
    assert_model(read(content, element="new"))
    assert fault(content, element="newer").pointer == "/options/element"
    assert "'bare'" in warning(read(Project().add("bare", []).add().file()), "element_assumed")


def test_what_cannot_be_taken_is_refused_by_name():
    assert "right angles" in fault(version_1(axes=[[1, 0, 0], [1, 1, 0], [0, 0, 1]])).detail
    assert "no block model" in fault(Project().file()).detail
    assert "damaged" in fault(version_1(GRADES[1:])).detail
    assert "OPENSTOPE_MAX" in fault(version_1(widths=[[1] * 200] * 3)).detail


def test_options_move_a_model_and_set_its_block():
    content = Project().add().file()
    assert_model(read(content, origin=(1, 2, 3), azimuth=20), origin=(1, 2, 3), azimuth=20)
    halved = read(content, block_size=(5, 5, 2.5))
    assert halved.model.grid.shape == (8, 3, 2)
    assert centroids(halved) == pytest.approx(centroids(read(content)), abs=1e-6, rel=0)
