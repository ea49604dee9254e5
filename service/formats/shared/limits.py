"""How large a file may be, and the numbers in its geometry."""

import math
from dataclasses import dataclass

import numpy as np

from service.formats.shared.faults import bad_file
from service.mine.notice import Fault, Refusal
from service.settings import Settings

FARTHEST = 1e9  # No coordinate or size is larger,
THINNEST = 1e-6  # and no size is smaller.
MOST_COLUMNS = 2000
LEAST_FOR_A_ROW, LEAST_FOR_A_FIELD = 64, 6  # Bytes.


@dataclass(frozen=True)
class Limits:
    unpacked_bytes: int
    cells: int
    grid_blocks: int
    memory_mb: float = math.inf

    @classmethod
    def of(cls, settings: Settings) -> "Limits":
        return cls(settings.max_unpacked_bytes, settings.max_cells, settings.max_grid_blocks, settings.read_memory_mb)

    def check_cells(self, count: int) -> None:
        if count > self.cells:
            raise bad_file(f"The file has over {self.cells:,} rows, the limit on cells (OPENSTOPE_MAX_CELLS).")

    def check_memory(self, rows: float, columns: int) -> None:
        """Refuses at once a table that could not fit, even at the least that a row has been seen to take."""
        if rows * (LEAST_FOR_A_ROW + LEAST_FOR_A_FIELD * columns) > self.memory_mb * 2**20:
            limit = f"more than {self.memory_mb:,} MB of memory, the limit (OPENSTOPE_READ_MEMORY_MB)"
            cause = f"Reading about {float(f'{rows:.2g}'):,.0f} rows of {columns:,} columns takes {limit}"
            cure = "Export only the part around the ore, and only the columns that you need"
            raise Refusal(Fault("/file", "too_large", f"{cause}. {cure}."))

    def check_bytes(self, count: int) -> None:
        if count > self.unpacked_bytes:
            raise bad_file(f"The file unpacks to over {self.unpacked_bytes:,} bytes (OPENSTOPE_MAX_UNPACKED_BYTES).")

    def check_grid(self, shape: list[int]) -> None:
        if np.prod(shape, dtype=float) > self.grid_blocks:
            sides = " × ".join(f"{count:,}" for count in shape)
            raise bad_file(
                f"The grid would be {sides} blocks, and the limit is {self.grid_blocks:,} "
                "(OPENSTOPE_MAX_GRID_BLOCKS). Check `/options/block_size`, or export the part around the ore."
            )
