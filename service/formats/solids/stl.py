"""STL. As text it may name several solids. Otherwise each separate body is one."""

import io
import re

import numpy as np
import polars as pl
from trimesh.exchange.stl import load_stl_binary

from service.formats.shared.faults import bad_file
from service.formats.solids.drawn import Drawn, check_triangles, gather
from service.formats.solids.left_out import warn_of_left_out
from service.formats.solids.rounding import warn_of_rounded_text, warn_of_singles
from service.formats.solids.text import lines_of, numbers_in
from service.mine.notice import Findings

HEADER, FACET = 84, 50  # In bytes.
KIND = pl.col("kind")


def is_binary_stl(content: bytes) -> bool:
    """By its length, since many binary files begin with `solid` too."""
    return len(content) == HEADER + FACET * int.from_bytes(content[HEADER - 4 : HEADER], "little")


def is_text_stl(text: bytes) -> bool:
    return re.match(rb"\s*solid\b", text, re.IGNORECASE) is not None and b"\0" not in text[:1000]


def read_binary_stl(content: bytes, unnamed: str, findings: Findings) -> list[Drawn]:
    check_triangles((len(content) - HEADER) // FACET)
    if len(content) == HEADER:
        return []
    corners = np.asarray(load_stl_binary(io.BytesIO(content))["vertices"], float)
    warn_of_singles(corners, "Binary STL", findings)
    return [Drawn(unnamed, corners.reshape(-1, 3, 3), is_one=False)]


def read_text_stl(text: bytes, unnamed: str, findings: Findings) -> list[Drawn]:
    parts = pl.col("text").str.splitn(" ", 2).struct.rename_fields(["kind", "rest"]).struct.unnest()
    lines = lines_of(text.replace(b"\t", b" ")).select("line", parts).with_columns(KIND.str.to_lowercase())
    heads = [(name or unnamed).strip() for name in lines.filter(KIND == "solid")["rest"]]
    if (lines["kind"] == "endsolid").sum() < len(heads):
        raise bad_file("A `solid` has no `endsolid`, so the file may have been cut short.")
    corners = lines.with_columns(solid=(KIND == "solid").cum_sum(), facet=(KIND == "facet").cum_sum())
    corners = corners.filter(KIND == "vertex")
    if len(odd := corners.filter(pl.len().over("solid", "facet") != 3)):
        raise bad_file(f"The facet at line {odd['line'][0]} does not have three vertices.", odd["line"][0])
    check_triangles(len(corners) // 3)

    words = corners["rest"].str.extract_all(r"\S+")
    axes = [numbers_in(corners.with_columns(text=words.list.get(axis, null_on_oob=True))) for axis in range(3)]
    warn_of_rounded_text(words, findings)
    triangles = np.column_stack(axes).reshape(-1, 3, 3)
    names = {name: number for number, name in enumerate(dict.fromkeys(heads))}
    owners = np.array([names[name] for name in heads], int)[corners["solid"].to_numpy()[::3] - 1]
    solids = gather(list(names), owners, triangles)
    read = {solid.name for solid in solids}
    empty = {(name, "no facets"): 0 for name in names if name not in read}
    warn_of_left_out(empty, read, "solids", "If any of them matters, export it again.", findings)
    return [Drawn(solid.name, solid.triangles, is_one=len(solids) > 1) for solid in solids]
