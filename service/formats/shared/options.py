"""What the user says about a file. Each option overrides what the file says, or what would be guessed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

Blend = Literal["grade", "density", "total", "class"]


@dataclass(frozen=True)
class Options:
    """An upload's `options`, once validated. None is an option that was left out."""

    # From bytes to a table.
    encoding: str | None = None
    sheet: str | None = None
    element: str | None = None
    cell_order: Literal["u_fastest", "w_fastest"] | None = None
    delimiter: str | None = None
    decimal: str | None = None
    names: Sequence[str] | None = None  # For a file with no header.
    nulls: Sequence[float | str] = ()

    # From the table to cells.
    realisation_column: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)  # From a role to the column that fills it.
    coordinates: Literal["centroid", "corner", "index"] | None = None
    block_size: Sequence[float] | None = None
    origin: Sequence[float] | None = None
    shape: Sequence[int] | None = None
    azimuth: float | None = None

    # For a tilted model.
    dip: float | None = None
    pitch: float | None = None
    upright_size: Sequence[float] | None = None
    blend: Mapping[str, Blend] = field(default_factory=dict)
