"""An Open Mining Format project, of which one block model is read. A cell's number stands in for its line."""

import math
import struct
from collections.abc import Sequence
from dataclasses import replace
from typing import IO

import numpy as np
import polars as pl

from service.formats.parsing.columns import distinct_names
from service.formats.parsing.omf.element import Contents, choose_element
from service.formats.parsing.omf.version_1 import Version1
from service.formats.parsing.omf.version_2 import Version2
from service.formats.parsing.unpack import DAMAGE
from service.formats.shared.dialect import Dialect
from service.formats.shared.faults import bad_file, shortened
from service.formats.shared.source import Source
from service.formats.shared.table import RowNumbers, StatedBlocks, Table
from service.mine.model.block_model import Column

SIGNATURE = b"\x84\x83\x82\x81"  # Of version 1.
WHOLE_BLOCK = (0.0, 0.0, 0.0, 1.0, 1.0, 1.0)
# The JSON is taken on trust as it is walked, so a wrong shape shows as one of these.
MALFORMED = (LookupError, TypeError, AttributeError, struct.error)
BAD_PARQUET = (pl.exceptions.PolarsError, pl.exceptions.PanicException)


def read_omf(file: IO[bytes], source: Source, _dialects: Sequence[Dialect]) -> Table:
    file.seek(0)
    version = Version1 if file.read(len(SIGNATURE)) == SIGNATURE else Version2
    try:
        name, contents = choose_element(version(file, source).elements(), source)
    except (*DAMAGE, *MALFORMED, *BAD_PARQUET) as error:
        cause = f"it lacks {error}" if isinstance(error, KeyError) else error
        raise bad_file(f"The OMF file is damaged: {shortened(cause)}.") from None
    source.read_as = replace(source.read_as, element=name)
    if not contents.attributes:
        raise bad_file(
            f"The block model {name!r} has no numbers or text on its cells, so there is nothing to optimise."
        )
    return _as_table(contents, source)


def _as_table(contents: Contents, source: Source) -> Table:
    blocks, attributes = contents.blocks, contents.attributes
    columns = [attribute.column for attribute in attributes]
    cells = math.prod(blocks.shape)
    if blocks.parents is not None:
        blocks, parent = _with_undivided_parents(contents)
        cells = len(parent)
        source.limits.check_cells(cells)
        columns = [
            Column(each.column.data[parent], each.column.labels) if each.is_on_parents else _padded(each.column, cells)
            for each in attributes
        ]
    names = distinct_names([attribute.name for attribute in attributes], source)
    return Table(dict(zip(names, columns, strict=True)), np.arange(1, cells + 1), stated=blocks)


def _with_undivided_parents(contents: Contents) -> tuple[StatedBlocks, RowNumbers]:
    """A parent that has values but no sub-blocks is a cell too. Also returns the number of each cell's parent."""
    blocks = contents.blocks
    assert blocks.parents is not None and blocks.corners is not None
    if not ((blocks.parents >= 0) & (blocks.parents < blocks.shape)).all():
        raise bad_file("The OMF file is damaged: a sub-block's parent is outside the grid.")
    divided = np.ravel_multi_index(tuple(blocks.parents.T), blocks.shape, order="F")
    has_values = np.zeros(math.prod(blocks.shape), bool)
    for column in (each.column for each in contents.attributes if each.is_on_parents):
        has_values |= ~np.isnan(column.data) if column.labels is None else column.data >= 0
    has_values[divided] = False
    whole = np.flatnonzero(has_values)
    if not len(divided) + len(whole):
        raise bad_file("The block model has no cells.")
    parents = np.vstack([blocks.parents, np.column_stack(np.unravel_index(whole, blocks.shape, order="F"))])
    corners = np.vstack([blocks.corners, np.tile(WHOLE_BLOCK, (len(whole), 1))])
    return replace(blocks, parents=parents, corners=corners), np.append(divided, whole)


def _padded(column: Column, cells: int) -> Column:
    null = np.nan if column.labels is None else -1
    return Column(np.pad(column.data, (0, cells - len(column.data)), constant_values=null), column.labels)
