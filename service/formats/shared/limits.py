"""How large a file may be, and the numbers in its geometry."""

from dataclasses import dataclass

import numpy as np

from service.formats.shared.faults import bad_file
from service.settings import Settings

FARTHEST = 1e9  # No coordinate or size is larger,
THINNEST = 1e-6  # and no size is smaller.
MOST_COLUMNS = 2000


@dataclass(frozen=True)
class Limits:
    unpacked_bytes: int
    cells: int
    grid_blocks: int

    @classmethod
    def of(cls, settings: Settings) -> "Limits":
        return cls(settings.max_unpacked_bytes, settings.max_cells, settings.max_grid_blocks)

    def check_cells(self, count: int) -> None:
        if count > self.cells:
            raise bad_file(f"The file has over {self.cells:,} rows, the limit on cells (OPENSTOPE_MAX_CELLS).")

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
