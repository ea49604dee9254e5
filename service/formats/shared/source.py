"""One reading of one file: what the user says of it, what it says of itself, and what has been noticed so far."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from service.formats.shared.limits import Limits
from service.formats.shared.options import Options
from service.formats.shared.spelling import plain_number
from service.formats.shared.tilt import Tilt, X, Z, axes_after
from service.mine.geometry.grid import Mask
from service.mine.model.block_model import ReadAs
from service.mine.notice import Findings

# Where in a cell its coordinates point, as a share of its size.
CORNER, CENTROID, FAR_CORNER = 0.0, 0.5, 1.0
SAME_LENGTH = 1e-6  # An option this near to the file's own figure only repeats it.


@dataclass
class Declared:
    """What a file says of itself. The dialects fill it in as they meet their own lines and columns."""

    format: str | None = None  # If it is text with a name of its own.
    block_size: Sequence[float] | None = None
    origin: Sequence[float] | None = None
    shape: Sequence[float] | None = None
    azimuth: float | None = None
    local_origin: Sequence[float] | None = None  # If the rows are in the grid's own frame: where the origin is in it.
    position: float = CENTROID
    columns: dict[str, str] = field(default_factory=dict)  # From a role to the column that the vendor means for it.
    nulls: dict[str, list[float]] = field(default_factory=dict)  # From a column to the numbers that mark its nulls.
    usually_samples: bool = False  # Whether, in such a file, rows with coordinates are more often points than blocks.
    tilts: Sequence[Tilt] = ()  # The ways to take what it says of a tilt, the likeliest first.
    is_listed: bool = False  # Whether it has values alone, which their order places.
    is_seam: bool = False
    rock_rows: Mask | None = None  # If the other rows of a seam give no cell, and only show the grid's spacing.


@dataclass
class Source:
    """Its properties give what the options state of the grid, or else what the file does, or else None."""

    options: Options
    limits: Limits
    findings: Findings = field(default_factory=Findings)
    declared: Declared = field(default_factory=Declared)
    read_as: ReadAs = field(default_factory=ReadAs)

    @property
    def block_size(self) -> Sequence[float] | None:
        return self.options.block_size or self.declared.block_size

    @property
    def origin(self) -> Sequence[float] | None:
        return self.options.origin or self.declared.origin

    @property
    def azimuth(self) -> float | None:
        return self.declared.azimuth if self.options.azimuth is None else self.options.azimuth

    @property
    def shape(self) -> Sequence[float] | None:
        """The file's shape holds only for the file's own grid."""
        options, declared = self.options, self.declared
        if _differ(options.block_size, declared.block_size) or _differ(options.origin, declared.origin):
            return options.shape
        return options.shape or declared.shape

    @property
    def tilts(self) -> Sequence[Tilt]:
        """Empty if the model is upright."""
        options = self.options
        if options.dip is None and options.pitch is None:
            return self.declared.tilts
        turns = (Z, self.azimuth or 0.0), (X, options.dip or 0.0), (Z, options.pitch or 0.0)
        return [Tilt(axes_after(turns))] if options.dip or options.pitch else []

    def position(self, named: float | None) -> float:
        """Where in a cell a coordinate points, given where the name of its column says that it does."""
        otherwise = self.declared.position if named is None else named
        return {"centroid": CENTROID, "corner": CORNER}.get(self.options.coordinates or "", otherwise)

    def stated_nulls(self, column: str) -> list[float]:
        """The numbers that the options or the file give as marks for null."""
        numbers = (plain_number(mark) if isinstance(mark, str) else float(mark) for mark in self.options.nulls)
        return [*(number for number in numbers if number is not None), *self.declared.nulls.get(column, ())]

    def warn(self, code: str, detail: str) -> None:
        self.findings.warn(code, detail)


def _differ(option: Sequence[float] | None, declared: Sequence[float] | None) -> bool:
    return option is not None and declared is not None and not np.allclose(option, declared, rtol=0, atol=SAME_LENGTH)
