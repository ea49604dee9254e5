"""What every reader shares: the limits, the facts a file declares, and how a fault in it is told."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from service.mine.ground.block_model import Column
from service.mine.notice import Fault, Findings, Refusal
from service.settings import Settings

FARTHEST = 1e9  # No coordinate or size is larger,
THINNEST = 1e-6  # and no size is smaller.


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


@dataclass
class Source:
    """One reading of one file."""

    options: Mapping[str, Any]
    limits: Limits
    findings: Findings = field(default_factory=Findings)
    read_as: dict[str, Any] = field(default_factory=dict)
    # What the file says of its own grid, under the names of the options that override it.
    declared: dict[str, Any] = field(default_factory=dict)

    def stated(self, name: str, otherwise: Any = None) -> Any:
        """What the options say, or else the file. The file's shape holds only for the file's own grid."""
        if name == "shape" and any(self._overrides(other) for other in ("block_size", "origin")):
            return self.options.get(name, otherwise)
        return self.options.get(name, self.declared.get(name, otherwise))

    def _overrides(self, name: str) -> bool:
        both = name in self.options and name in self.declared
        return both and not np.allclose(self.options[name], self.declared[name], 0, 1e-6)


@dataclass
class Table:
    """Typed columns, and the line of the file that each row came from."""

    columns: dict[str, Column]
    lines: NDArray[np.int64]
    notes: dict[str, dict[str, Any]] = field(default_factory=dict)

    def find(self, name: str) -> str | None:
        return next((own for own in self.columns if own.casefold() == name.strip().casefold()), None)

    def places(self, rows: NDArray[Any]) -> str:
        """Names some rows by their lines."""
        shown = ", ".join(map(str, self.lines[rows[:10]]))
        more = f" and {len(rows) - 10:,} more" if len(rows) > 10 else ""
        return f"lines {shown}{more}" if len(rows) > 1 else f"line {shown}"


def bad_file(
    detail: str, line: Any = None, column: str | None = None, value: Any = None, pointer: str = "/file"
) -> Refusal:
    return Refusal(Fault(pointer, detail, line and int(line), column, None if value is None else str(value)[:200]))


def tilted(how: str) -> Refusal:
    return bad_file(
        f"The model is tilted ({how}). Only a turn about the vertical can be read. "
        "Re-block it onto an upright grid in your mining package, and export that."
    )
