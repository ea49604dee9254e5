"""Wavefront OBJ. An object names a solid, and a group does where there are no objects to tell solids apart."""

import re
from collections import Counter

import numpy as np
import polars as pl

from service.formats.shared.faults import bad_file
from service.formats.solids.drawn import Drawn, check_triangles, gather
from service.formats.solids.left_out import warn_of_left_out
from service.formats.solids.polygons import triangulate
from service.formats.solids.rounding import warn_of_rounded_text
from service.formats.solids.text import lines_of, numbers_in
from service.mine.geometry.grid import Floats, Numbers
from service.mine.notice import Findings

KIND, REST = pl.col("kind"), pl.col("rest")
FACELESS = {"l": "line", "p": "point", "curv": "curve", "surf": "free-form surface"}
CONTINUED = re.compile(
    rb"\\ *\n(?=[\s\\]{0,200}[-+.\d])"
)  # Only before numbers: a folder's name may end in a backslash.


def read_obj(text: bytes, unnamed: str, findings: Findings) -> list[Drawn]:
    statements = _statements(text).with_columns(
        known=(KIND == "v").cum_sum(),
        object=pl.when(KIND == "o").then(REST).forward_fill(),
        group=pl.when(KIND == "g").then(REST).when(KIND == "o").then(pl.lit("")).forward_fill(),
    )
    vertices = _vertices(statements.filter(KIND == "v"), findings)
    faces = statements.filter(KIND == "f")
    _warn_of_faceless(statements, unnamed, findings)
    corners, sides = _corners(faces, len(vertices))
    check_triangles(int((sides - 2).sum()))
    if not len(faces):
        return []

    starts = np.cumsum(sides) - sides
    triangles = []
    face_of = []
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


def _warn_of_faceless(statements: pl.DataFrame, unnamed: str, findings: Findings) -> None:
    """Of lines and curves, and of an object that has nothing but vertices, as in a file that was cut short."""
    object_, group = (pl.col(column).replace("", None) for column in ("object", "group"))
    several = statements["object"].drop_nulls().n_unique() > 1
    name = pl.coalesce(*([object_, group] if several else [group, object_]), pl.lit(unnamed))
    named = statements.with_columns(name=name)
    read = set(named.filter(KIND == "f")["name"].unique())
    faceless = named.filter(KIND.is_in(list(FACELESS))).select("name", KIND.replace(FACELESS))
    left_out = Counter[tuple[str, str]](faceless.iter_rows())
    drawn = set(statements.filter(KIND.is_in(["f", *FACELESS]))["object"].unique())
    for bare in statements["object"].drop_nulls().unique(maintain_order=True):
        if bare not in drawn:
            left_out[bare, "vertices at most"] = 0
    warn_of_left_out(left_out, read, "objects", "If any of it is a solid, export that as faces.", findings)


def _statements(text: bytes) -> pl.DataFrame:
    lines = lines_of(CONTINUED.sub(b" ", text.replace(b"\t", b" ")))
    parts = pl.col("text").str.splitn(" ", 2).struct.rename_fields(["kind", "rest"]).struct.unnest()
    return lines.select("line", parts).with_columns(REST.str.strip_chars())


def _words(statements: pl.DataFrame) -> pl.Series:
    return statements["rest"].fill_null("").str.replace(r"#.*", "").str.extract_all(r"\S+")


def _vertices(statements: pl.DataFrame, findings: Findings) -> Floats:
    words = _words(statements)
    axes = (statements.with_columns(text=words.list.get(axis, null_on_oob=True)) for axis in range(3))
    vertices = np.column_stack([numbers_in(axis) for axis in axes])
    warn_of_rounded_text(words, findings)
    return vertices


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
