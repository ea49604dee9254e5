"""The geometry columns are found by name."""

import pytest

from tests.formats.samples import (
    assert_filled,
    assert_model,
    blocks,
    fault,
    read,
    sub_blocks,
    text,
    unsized,
)


@pytest.mark.parametrize(
    "names",
    [
        "x y z",
        "XC YC ZC",
        "EAST NORTH RL",
        "easting northing elevation",
        "centroid_x centroid_y centroid_z",
        "XWORLD YWORLD ZWORLD",
        "X(m) Y(m) Z(m)",
        "East_m North_m RL_m",
        "xcentre ycentre zcentre",
        "XPT YPT ZPT",
        "UTM_E UTM_N ELEV",
        "X\u00a0UTM Y\u00a0UTM Z\u00a0real",
        "LOCATIONX LOCATIONY LOCATIONZ",
        "X\u00a0Gravity\u00a0Center Y\u00a0Gravity\u00a0Center Z\u00a0Gravity\u00a0Center",
        "Block_Easting Block_Northing Block_RL",
        "Este Norte Elevación",
        "Coordenada_Este Coordenada_Norte Cota",
        "Leste Norte Elevação",
        "Est Nord Altitude",
        "Восток Север Отметка",
        "Центр_Х Центр_У Центр_Z",
    ],
)
def test_names_for_centroids(names):
    assert_model(read(text([*names.split(" "), "zn"], unsized(blocks()))))


@pytest.mark.parametrize(
    "names",
    [
        "dx dy dz",
        "XINC YINC ZINC",
        "dim_x dim_y dim_z",
        "X_size Y_size Z_size",
        "size_x size_y size_z",
        "_EAST _NORTH _RL",
        "size(x) size(y) size(z)",
        "LenX LenY LenZ",
        "DE DN DRL",
        "X(size) Y(size) Z(size)",
        "Tamaño_X Tamaño_Y Tamaño_Z",
        "TailleX TailleY TailleZ",
        "Размер_X Размер_Y Размер_Z",
        "_ESTE _NORTE _COTA",
    ],
)
def test_names_for_sizes(names):
    reading = read(text(["EAST", "NORTH", "RL", *names.split(), "zn"], sub_blocks()))
    assert_model(reading)
    assert_filled(reading)


def test_options_name_the_columns():
    content = text(["a", "b", "c", "zn", "x"], [[*row, 7] for row in unsized(blocks())])
    assert "options.columns" in fault(content).detail
    assert_model(read(content, columns={"x": "A", "y": "b", "z": "c"}))
    assert fault(content, columns={"x": "aa"}).pointer == "/options/columns/x"


def test_a_row_of_descriptions_does_not_replace_the_names():
    assert_model(read(text(["x", "y", "z", "zn"], [["Este", "Norte", "Cota", "Ley"], *unsized(blocks())])))


def test_an_estimate_is_not_french_for_east():
    reading = read(text(["x", "y", "z", "zn", "est"], [[*row, row[3]] for row in unsized(blocks())]))
    assert_model(reading, column="est")
