"""A block model that came as flat arrays inside a job."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from service.mine.ground.block_model import BlockModel, Cells, Reading
from service.mine.ground.grid import Grid
from service.mine.notice import Findings


def read_inline(model: Mapping[str, Any], most_cells: int, findings: Findings) -> Reading | None:
    grid, faults = Grid.from_json(model), len(findings.faults)
    if grid.blocks > most_cells:
        findings.fault("/block_model/shape", f"That is {grid.blocks:,} cells, and the limit is {most_cells:,}.")
    for name, column in model["columns"].items():
        if len(column.data) != grid.blocks:
            detail = f"Has {len(column.data):,} entries, but `shape` has {grid.blocks:,} blocks."
            findings.fault(f"/block_model/columns/{name.replace('~', '~0').replace('/', '~1')}", detail)
    if len(findings.faults) > faults:
        return None
    low = np.column_stack(np.unravel_index(np.arange(grid.blocks), grid.shape, order="F")).astype(np.int32)
    return Reading(BlockModel(grid, Cells(low), model["columns"]), "inline")
