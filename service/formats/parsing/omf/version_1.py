"""OMF 1: a header, arrays packed with zlib, and JSON whose objects refer to each other by id."""

import functools
import io
import json
import math
import struct
import uuid
import zlib
from typing import IO

import numpy as np

from service.formats.parsing.columns import labelled, labelled_texts, null_words_of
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
from service.mine.geometry.grid import Floats, counts
from service.mine.model.block_model import Column

HEADER = struct.Struct("<4s32s16sQ")  # The signature, the version, the project's id and where the JSON starts.
NUMBER_TYPES = ("<f8", "<i8")
NUMBER_BYTES = 8


class Version1:
    def __init__(self, file: IO[bytes], source: Source) -> None:
        self.file = file
        self.source = source
        file.seek(0)
        _, _, project_id, json_start = HEADER.unpack(file.read(HEADER.size))
        file.seek(json_start)
        self.objects: dict[str, Json] = json.loads(file.read(LARGEST_INDEX))
        self.project = self.objects[str(uuid.UUID(bytes=project_id))]

    def elements(self) -> list[Element]:
        warn_of_units(self.project.get("units") or "", self.source)
        return [
            Element(
                str(element.get("name", "")),
                bool(element.get("data")),
                functools.partial(self._load, element) if element["__class__"] == "VolumeElement" else None,
            )
            for element in map(self.objects.__getitem__, self.project.get("elements", []))
        ]

    def _load(self, element: Json) -> Contents:
        geometry = self.objects[element["geometry"]]
        source = self.source
        widths = [np.array(geometry[f"tensor_{axis}"], float).reshape(-1) for axis in UPRIGHT]
        shape = counts(map(len, widths))
        cells = math.prod(shape)
        data = [self.objects[key] for key in element.get("data", [])]
        source.limits.check_cells(cells)
        source.limits.check_bytes(cells * len(data) * NUMBER_BYTES)
        blocks = StatedBlocks(
            origin=triple(self.project.get("origin", (0, 0, 0))) + triple(geometry.get("origin", (0, 0, 0))),
            axes=np.array([triple(geometry.get(f"axis_{axis}", usual)) for axis, usual in UPRIGHT.items()]),
            widths=widths,
        )
        named = [(str(each.get("name", "")), column) for each in data if (column := self._column(each, cells))]
        if not named:
            return Contents(blocks, [])
        order = cell_order([column for _, column in named], shape, 1, source)
        return Contents(blocks, [Attribute(name, with_u_fastest(column, shape, order)) for name, column in named])

    def _column(self, data: Json, cells: int) -> Column | None:
        kind = data["__class__"]
        name = data.get("name", "")
        if data["location"] != "cells":
            drop(name, "is not on the cells", self.source)
        elif kind == "ScalarData":
            return Column(self._numbers(data["array"], cells))
        elif kind == "MappedData":
            return self._mapped(data, cells)
        elif kind in ("StringData", "DateTimeData"):
            if len(texts := self.objects[data["array"]]["array"]) != cells:
                raise ValueError(f"{name!r} has {len(texts):,} values for {cells:,} cells")
            return labelled_texts(texts, null_words_of(self.source))
        else:
            drop(name, "holds neither numbers nor text", self.source)
        return None

    def _mapped(self, data: Json, cells: int) -> Column:
        """Indices into legends, with -1 for null. A legend of names is preferred to one of numbers."""
        indices = self._numbers(data["array"], cells)
        codes = np.where(indices >= 0, indices, -1).astype(np.int64)
        keys = [self.objects[legend]["values"] for legend in data.get("legends", [])]
        by_kind = {self.objects[key]["__class__"]: key for key in reversed(keys)}
        if key := by_kind.get("StringArray"):
            return labelled(codes, self.objects[key]["array"], null_words_of(self.source))
        if key := by_kind.get("ScalarArray"):
            return Column(np.append(self._unpacked(key, LARGEST_INDEX // NUMBER_BYTES), np.nan)[codes])
        return Column(np.where(codes < 0, np.nan, indices))

    def _numbers(self, key: str, count: int) -> Floats:
        numbers = self._unpacked(key, count + 1)
        if len(numbers) != count:
            raise ValueError(f"an array does not have one value for each of {count:,} cells")
        return numbers

    def _unpacked(self, key: str, most: int) -> Floats:
        array = self.objects[key]["array"]
        if array["dtype"] not in NUMBER_TYPES:
            raise ValueError(f"an array is of the unknown type {array['dtype']!r}")
        size = self.file.seek(0, io.SEEK_END)
        self.file.seek(array["start"])
        unpacker = zlib.decompressobj()
        raw = unpacker.decompress(self.file.read(min(array["length"], size)), most * NUMBER_BYTES)
        if not unpacker.eof:
            raise ValueError("an array is cut short, or has more values than there are cells")
        return np.frombuffer(raw, array["dtype"]).astype(float)
