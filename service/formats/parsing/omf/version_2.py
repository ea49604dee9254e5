"""OMF 2: a zip that holds a JSON index, and a Parquet file for each array."""

import functools
import gzip
import json
import math
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from typing import IO

import numpy as np
import polars as pl

from service.formats.parsing.columns import labelled, labelled_texts, null_words_of
from service.formats.parsing.numbers import parse_numbers
from service.formats.parsing.omf.cell_order import cell_order, with_u_fastest
from service.formats.parsing.omf.element import (
    LARGEST_INDEX,
    UPRIGHT,
    Attribute,
    Contents,
    Element,
    Json,
    drop,
    triple,
    warn_of_units,
)
from service.formats.shared.source import Source
from service.formats.shared.table import StatedBlocks
from service.mine.geometry.grid import Counts, Floats
from service.mine.model.block_model import Column

INDEX = "index.json.gz"
NUMBER_BYTES = 8
PARENTS = [f"parent_{axis}" for axis in UPRIGHT]
CORNERS = [f"corner_{end}_{axis}" for end in ("min", "max") for axis in UPRIGHT]


class Version2:
    def __init__(self, file: IO[bytes], source: Source) -> None:
        self.archive = zipfile.ZipFile(file)
        self.source = source
        with self.archive.open(INDEX) as packed, gzip.open(packed) as index:
            self.project: Json = json.loads(index.read(LARGEST_INDEX))

    def elements(self) -> list[Element]:
        warn_of_units(self.project.get("units") or "", self.source)
        return list(self._within(self.project, np.zeros(3)))

    def _within(self, holder: Json, origin: Floats) -> Iterator[Element]:
        """Of the project, or of a composite. Each origin is relative to that of what holds it."""
        origin = origin + triple(holder.get("origin", (0, 0, 0)))
        for element in holder.get("elements", []):
            kind = element["geometry"]["type"]
            if kind == "Composite":
                yield from self._within(element["geometry"], origin)
            else:
                load = functools.partial(self._load, element, origin) if kind == "BlockModel" else None
                yield Element(str(element.get("name", "")), bool(element.get("attributes")), load)

    def _load(self, element: Json, origin: Floats) -> Contents:
        geometry = element["geometry"]
        described = element.get("attributes", [])
        orient = geometry.get("orient", {})
        blocks = StatedBlocks(
            origin=origin + triple(orient.get("origin", (0, 0, 0))),
            axes=np.array([triple(orient.get(axis, usual)) for axis, usual in UPRIGHT.items()]),
            widths=self._widths(geometry["grid"]),
        )
        lengths = {"Primitives": math.prod(blocks.shape)}
        if sub_blocks := geometry.get("subblocks"):
            frame = self._array(sub_blocks["subblocks"])
            parts = np.tile(triple(sub_blocks["count"]), 2) if sub_blocks["type"] == "Regular" else 1.0
            corners = np.column_stack([_numbers(frame[name]) for name in CORNERS]) / parts
            blocks = replace(blocks, parents=frame[PARENTS].cast(pl.Int64).to_numpy(), corners=corners)
            lengths["Subblocks"] = len(frame)
        else:
            self.source.limits.check_cells(lengths["Primitives"])
        self.source.limits.check_bytes(sum(lengths.get(each["location"], 0) for each in described) * NUMBER_BYTES)
        attributes = [attribute for each in described if (attribute := self._attribute(each, lengths))]
        if sub_blocks and self.source.options.cell_order is None:  # OMF 1 has none, so this was not converted.
            return Contents(blocks, attributes)
        return Contents(blocks, self._in_order(attributes, blocks.shape))

    def _in_order(self, attributes: list[Attribute], shape: Counts) -> list[Attribute]:
        """A project that was converted from OMF 1 keeps the order of cells that it had."""
        order = cell_order([each.column for each in attributes if each.is_on_parents], shape, 2, self.source)
        return [
            replace(each, column=with_u_fastest(each.column, shape, order)) if each.is_on_parents else each
            for each in attributes
        ]

    def _widths(self, grid: Json) -> list[Floats]:
        if grid["type"] == "Tensor":
            widths = [_numbers(self._array(grid[axis]).to_series()) for axis in UPRIGHT]
            self.source.limits.check_grid([len(each) for each in widths])
            return widths
        shape = [int(count) for count in grid["count"]]
        if min(shape) < 1:
            raise ValueError("the grid has no blocks")
        self.source.limits.check_grid(shape)
        return [np.full(count, size) for count, size in zip(shape, triple(grid["size"]), strict=True)]

    def _attribute(self, described: Json, lengths: dict[str, int]) -> Attribute | None:
        name = str(described.get("name", ""))
        data = described["data"]
        location = described["location"]
        if location not in lengths:
            drop(name, "is not on the cells", self.source)
            return None
        if data["type"] not in ("Number", "Boolean", "Text", "Category"):
            drop(name, "holds neither numbers nor text", self.source)
            return None
        values = self._array(data["values"]).to_series()
        null_words = null_words_of(self.source)
        if len(values) != lengths[location]:
            raise ValueError(f"{name!r} has {len(values):,} values for {lengths[location]:,} cells")
        if data["type"] == "Category":
            for inner in data.get("attributes", []):
                drop(inner.get("name", ""), f"describes the categories of {name!r}", self.source)
            codes = values.cast(pl.Int64).fill_null(-1).to_numpy()
            column = labelled(codes, self._array(data["names"]).to_series().to_list(), null_words)
        elif values.dtype.is_numeric() or values.dtype == pl.Boolean:
            column = Column(_numbers(values))
        else:
            column = labelled_texts(values.cast(pl.String), null_words)
        return Attribute(name, column, is_on_parents=location == "Primitives")

    def _array(self, reference: Json) -> pl.DataFrame:
        scan = pl.scan_parquet(self.archive.read(reference["filename"]))
        rows = scan.select(pl.len()).collect().item()
        self.source.limits.check_cells(rows)
        self.source.limits.check_bytes(rows * len(scan.collect_schema()) * NUMBER_BYTES)
        return scan.collect()


def _numbers(series: pl.Series) -> Floats:
    numbers, _ = parse_numbers(series if series.dtype.is_numeric() else series.cast(pl.Float64), ".", [])
    return numbers
