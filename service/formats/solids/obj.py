"""Wavefront OBJ. An object names a solid, and a group does where there are no objects to tell solids apart."""

import numpy as np
import polars as pl

from service.formats.shared.faults import bad_file
from service.formats.solids.drawn import Drawn, check_triangles, gather
from service.formats.solids.polygons import triangulate
from service.formats.solids.text import lines_of, numbers_in
from service.mine.ground.grid import Floats, Numbers

KIND, REST = pl.col("kind"), pl.col("rest")


def read_obj(text: bytes, unnamed: str) -> list[Drawn]:
    statements = _statements(text)
    vertices = _vertices(statements.filter(KIND == "v"))
    faces = statements.with_columns(
        known=(KIND == "v").cum_sum(),
        object=pl.when(KIND == "o").then(REST).forward_fill(),
        group=pl.when(KIND == "g").then(REST).when(KIND == "o").then(pl.lit("")).forward_fill(),
    ).filter(KIND == "f")
    corners, sides = _corners(faces, len(vertices))
    check_triangles(int((sides - 2).sum()))
    if not len(faces):
        return []

    starts, triangles, face_of = np.cumsum(sides) - sides, [], []
    for count in np.unique(sides):
        alike = np.flatnonzero(sides == count)
        triangles.append(triangulate(vertices[corners[starts[alike, None] + np.arange(count)]]).reshape(-1, 3, 3))
        face_of.append(alike.repeat(count - 2))
    objects, groups = (faces[column].fill_null("") for column in ("object", "group"))
    names = objects if objects.n_unique() > 1 or (objects[0] and groups.n_unique() == 1) else groups
    names = names.replace("", objects[0] if names is groups and objects[0] else unnamed)
    known = names.unique(maintain_order=True).to_list()
    owners = names.cast(pl.Enum(known)).to_physical().to_numpy()
    return gather(known, owners[np.concatenate(face_of)], np.concatenate(triangles))


def _statements(text: bytes) -> pl.DataFrame:
    lines = lines_of(text.replace(b"\\\n", b" ").replace(b"\t", b" "))
    parts = pl.col("text").str.splitn(" ", 2).struct.rename_fields(["kind", "rest"]).struct.unnest()
    return lines.select("line", parts).with_columns(REST.str.strip_chars())


def _words(statements: pl.DataFrame) -> pl.Series:
    return statements["rest"].fill_null("").str.replace(r"#.*", "").str.extract_all(r"\S+")


def _vertices(statements: pl.DataFrame) -> Floats:
    words = _words(statements)
    axes = (statements.with_columns(text=words.list.get(axis, null_on_oob=True)) for axis in range(3))
    return np.column_stack([numbers_in(axis) for axis in axes])


def _corners(faces: pl.DataFrame, vertices: int) -> tuple[Numbers, Numbers]:
    """The vertices of every face in one run, counted from 0, and how many each face has."""
    words = _words(faces)
    sides = words.list.len().to_numpy().astype(np.int64)
    if (sides < 3).any():
        line = faces["line"][int((sides < 3).argmax())]
        raise bad_file(f"The face on line {line} has fewer than three corners.", line)
    corners = faces.select("line", "known", text=words).explode("text", empty_as_null=False)
    stated = numbers_in(corners.with_columns(pl.col("text").str.splitn("/", 2).struct[0].alias("text")))
    places = np.where(stated < 0, corners["known"].to_numpy() + stated, stated - 1)
    if (absent := (places < 0) | (places >= vertices) | (places % 1 != 0)).any():
        line, _, value = corners.row(int(absent.argmax()))
        raise bad_file(f"The face on line {line} names a vertex that the file does not have.", line, value=value)
    return places.astype(np.int64), sides
