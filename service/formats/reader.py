"""Any supported file in, a block model out."""

from collections.abc import Mapping
from contextlib import ExitStack
from typing import IO, Any

import numpy as np

from service.formats.common import roles
from service.formats.common.source import Limits, Source, bad_file
from service.formats.dialects import gslib
from service.formats.parsing.delimited import read_delimited
from service.formats.parsing.nulls import mark_nulls
from service.formats.parsing.parquet import read_parquet
from service.formats.parsing.unpack import unpack
from service.formats.parsing.xlsx import read_xlsx
from service.formats.placing.geometry import locate
from service.mine.ground.block_model import BlockModel, Reading

READERS = {"text": read_delimited, "parquet": read_parquet, "xlsx": read_xlsx}


def read_model(stream: IO[bytes], name: str, options: Mapping[str, Any], limits: Limits) -> Reading:
    """`stream` must be seekable. Raises Refusal, with the cause and the place."""
    source = Source(options, limits)
    with ExitStack() as scratch:
        file, kind = unpack(stream, name, scratch, source)
        table = READERS[kind](file, source)
    is_gslib = source.read_as.get("dialect") == "gslib"
    geometry = roles.matches(list(table.columns), options.get("columns", {}))
    mark_nulls(table, [names[0] for names in geometry.values()], source)
    if is_gslib and not (geometry.keys() >= set("xy") or geometry.keys() >= set("ijk")):
        gslib.add_indices(table, source)
    source.read_as["columns"] = chosen = roles.assign(list(table.columns), source)
    with np.errstate(all="ignore"):
        grid, cells = locate(table, chosen, source)
    columns = {
        name: column
        for name, column in table.columns.items()
        if name not in chosen.values() and not (name.startswith("column ") and np.isnan(column.data).all())
    }
    if not columns:
        raise bad_file("The file has coordinates but no other column: there is no value or grade to optimise.")
    label = "gslib" if is_gslib else "csv" if kind == "text" else kind
    return Reading(BlockModel(grid, cells, columns), label, source.findings.warnings, table.notes, source.read_as)
