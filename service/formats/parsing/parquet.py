"""Parquet. A row's number stands in for its line."""

from collections.abc import Iterator
from typing import IO

import numpy as np
import polars as pl

from service.formats.common.source import Source, Table, bad_file
from service.formats.parsing.columns import Batch, Wanted, distinct_names, type_columns, without_blank_rows

ROWS = 2_000_000


def read_parquet(file: IO[bytes], source: Source) -> Table:
    try:
        scan = pl.scan_parquet(file.read())
        schema, count = scan.collect_schema(), scan.select(pl.len()).collect().item()
        source.limits.check_cells(count)
        source.limits.check_bytes(count * len(schema) * 8)
        columns = []
        for number, (name, kind) in enumerate(schema.items()):
            if kind.is_nested() or kind in (pl.Binary, pl.Object, pl.Duration):
                source.findings.warn(
                    "column_dropped", f"Column {name!r} holds neither numbers nor text, and was left out."
                )
            else:
                columns.append(pl.nth(number) if kind.is_numeric() else pl.nth(number).cast(pl.String))
        scan = scan.select(columns)

        def batches(wanted: Wanted) -> Iterator[Batch]:
            for start in range(0, count if columns else 0, ROWS):
                frame = scan.slice(start, ROWS).collect()
                frame, lines = without_blank_rows(frame, start + 1 + np.arange(len(frame)))
                yield frame[:, wanted.columns], lines

        names = distinct_names(scan.collect_schema().names(), source)
        return type_columns(batches, names, source.options.get("decimal", "."), source)
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError, UnicodeError) as error:
        raise bad_file(f"The Parquet file is damaged: {str(error)[:200]}") from None
