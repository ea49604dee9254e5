"""A block model that came as flat arrays inside a job."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from service.mine.geometry.grid import Grid
from service.mine.model.block_model import BlockModel, Cells, Column, Reading
from service.mine.notice import Fault, Findings


def read_inline(model: Mapping[str, Any], most_cells: int, findings: Findings) -> Reading | None:
    grid = Grid.from_json(model)
    columns = model["columns"]
    if faults := _faults(grid, columns, most_cells):
        findings.faults += faults
        return None
    low = np.column_stack(np.unravel_index(np.arange(grid.blocks), grid.shape, order="F")).astype(np.int32)
    return Reading(BlockModel(grid, Cells(low), columns), "inline")


def _faults(grid: Grid, columns: Mapping[str, Column], most_cells: int) -> list[Fault]:
    faults = []
    if grid.blocks > most_cells:
        faults.append(
            Fault("/block_model/shape", "too_large", f"That is {grid.blocks:,} cells, and the limit is {most_cells:,}.")
        )
    for name, column in columns.items():
        if len(column.data) != grid.blocks:
            escaped = name.replace("~", "~0").replace("/", "~1")  # As a JSON pointer has it.
            detail = f"Has {len(column.data):,} entries, but `/block_model/shape` has {grid.blocks:,} blocks."
            faults.append(Fault(f"/block_model/columns/{escaped}", "conflict", detail))
    return faults
