"""Parquet. A row's number stands in for its line."""

from collections.abc import Iterator, Sequence
from typing import IO

import numpy as np
import polars as pl

from service.formats.parsing.columns import Batch, Wanted, distinct_names, type_columns, without_blank_rows
from service.formats.shared.dialect import Dialect
from service.formats.shared.faults import bad_file, shortened
from service.formats.shared.source import Source
from service.formats.shared.table import Table

BATCH_ROWS = 2_000_000
BYTES_IN_A_NUMBER = 8


def read_parquet(file: IO[bytes], source: Source, _dialects: Sequence[Dialect]) -> Table:
    try:
        return _read_scan(pl.scan_parquet(file.read()), source)
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError, UnicodeError) as error:
        raise bad_file(f"The Parquet file is damaged: {shortened(error)}") from None


def _read_scan(scan: pl.LazyFrame, source: Source) -> Table:
    schema = scan.collect_schema()
    count = scan.select(pl.len()).collect().item()
    source.limits.check_cells(count)
    source.limits.check_bytes(count * len(schema) * BYTES_IN_A_NUMBER)
    source.limits.check_memory(count, len(schema))
    columns = _numbers_and_text(schema, source)
    scan = scan.select(columns)

    def batches(wanted: Wanted) -> Iterator[Batch]:
        for start in range(0, count if columns else 0, BATCH_ROWS):
            frame = scan.slice(start, BATCH_ROWS).collect()
            frame, lines = without_blank_rows(frame, start + 1 + np.arange(len(frame)))
            yield Batch(frame[:, wanted.columns], lines)

    names = distinct_names(scan.collect_schema().names(), source)
    return type_columns(batches, names, source.options.decimal or ".", source)


def _numbers_and_text(schema: pl.Schema, source: Source) -> list[pl.Expr]:
    columns = []
    for number, (name, kind) in enumerate(schema.items()):
        if kind.is_nested() or kind in (pl.Binary, pl.Object, pl.Duration):
            source.warn("column_dropped", f"Column {name!r} holds neither numbers nor text, and was left out.")
        else:
            columns.append(pl.nth(number) if kind.is_numeric() else pl.nth(number).cast(pl.String))
    return columns
