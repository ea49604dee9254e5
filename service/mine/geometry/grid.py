"""A regular grid of blocks, placed in the world."""

import itertools
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Any, SupportsFloat, SupportsInt

import numpy as np
from numpy.typing import ArrayLike, NDArray

from service.mine.fields import BEARING, LENGTH, PLACE, Asked, Kind
from service.mine.notice import Findings, figure
from service.mine.tolerance import SNAP, whole_above

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Numbers = NDArray[Any]  # Of any width, as indices and labels are.
Lengths = tuple[float, float, float]
Counts = tuple[int, int, int]
Box = tuple[int, int, int, int, int, int]  # [i, j, k, ni, nj, nk], in blocks.

AXES = "xyz"
MOST_ALONG_AN_AXIS = 100_000_000  # Beyond this, a float cannot place a cell within SNAP.
MOST_STATED_BLOCKS = 2**53  # A flat index must be exact as a JSON number.


def lengths(numbers: Iterable[SupportsFloat | str]) -> Lengths:
    x, y, z = (float(number) for number in numbers)
    return x, y, z


def counts(numbers: Iterable[SupportsInt]) -> Counts:
    x, y, z = (int(number) for number in numbers)
    return x, y, z


def turning(azimuth: float) -> Floats:
    """Rows are the world directions of the x, y and z axes of a grid whose y axis has this bearing."""
    cos, sin = math.cos(math.radians(azimuth)), math.sin(math.radians(azimuth))
    if azimuth % 90 == 0:
        cos, sin = round(cos), round(sin)
    return np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]], float)


@dataclass(frozen=True)
class Grid:
    origin: Lengths
    block_size: Lengths
    shape: Counts
    azimuth: float = 0.0

    @classmethod
    def from_json(cls, fields: Mapping[str, Any]) -> "Grid":
        origin = lengths(fields.get("origin", (0, 0, 0)))
        size = lengths(fields["block_size"])
        return cls(origin, size, counts(fields["shape"]), float(fields.get("azimuth", 0)))

    def to_json(self) -> dict[str, Any]:
        sides = {"origin": self.origin, "block_size": self.block_size, "shape": self.shape}
        return {name: list(triple) for name, triple in sides.items()} | {"azimuth": self.azimuth}

    @property
    def blocks(self) -> int:
        return math.prod(self.shape)

    @property
    def block_volume(self) -> float:
        return math.prod(self.block_size)

    @property
    def extent(self) -> Floats:
        return np.multiply(self.shape, self.block_size)

    @property
    def bottom(self) -> float:
        return self.origin[2]

    @property
    def top(self) -> float:
        return self.origin[2] + self.shape[2] * self.block_size[2]

    def to_world(self, local: ArrayLike) -> Floats:
        """`local` is in lengths from the origin, along the grid's axes."""
        return np.asarray(local, float) @ turning(self.azimuth) + self.origin

    def to_local(self, world: ArrayLike) -> Floats:
        return (np.asarray(world, float) - self.origin) @ turning(self.azimuth).T

    def from_grid(self, other: "Grid", local: ArrayLike) -> Floats:
        """Another grid's local points in this one's frame, with no detour through large world coordinates."""
        return np.asarray(local, float) @ turning(other.azimuth - self.azimuth) + self._place_of(other)

    def _place_of(self, other: "Grid") -> Floats:
        """Northings a round distance apart differ by a little more or less as floats. That noise is taken out."""
        place = self.to_local(other.origin)
        noise = 2 * np.spacing(np.abs([other.origin, self.origin]).max())
        whole_blocks = [np.rint(place / size) * size for size in (self.block_size, other.block_size)]
        meant = place
        for likely in *whole_blocks, place.round(4):
            meant = np.where(np.abs(place - likely) <= noise, likely, meant)
        return meant

    def offset_of(self, other: "Grid") -> Counts | None:
        """Which of this grid's blocks is the other's first, if the two have their blocks in common."""
        place = self.from_grid(other, (0, 0, 0)) / self.block_size
        alike = (self.block_size, self.azimuth) == (other.block_size, other.azimuth)
        return counts(np.rint(place)) if alike and np.abs(place - np.rint(place)).max() < 100 * SNAP else None

    def in_blocks_of(self, size: Lengths) -> "Grid":
        """From the same origin, and reaching at least as far."""
        return replace(self, block_size=size, shape=counts(max(whole_above(count), 1) for count in self.extent / size))

    def corners(self) -> Floats:
        return self.box_corners((0, 0, 0, *self.shape))

    def box_corners(self, box: Sequence[int]) -> Floats:
        """The local corners of [i, j, k, ni, nj, nk]."""
        return (np.array(list(itertools.product((0, 1), repeat=3))) * box[3:] + box[:3]) * self.block_size


@dataclass(frozen=True)
class AskedGrid:
    origin: Annotated[
        Lengths | None, Asked("Grid origin", PLACE, "Sections and levels count from it.", flag="grid_origin")
    ] = None
    block_size: Annotated[
        Lengths | None,
        Asked("Block size", LENGTH, "To solve on. Slices use it only for pictures and tables of blocks.", flag="grid"),
    ] = None
    shape: Annotated[
        Counts | None,
        Asked("Grid shape", Kind(1, 2**31 - 1, "blocks"), "The default covers the model.", flag="grid_shape"),
    ] = None
    azimuth: Annotated[
        float | None,
        Asked(
            "Grid azimuth", BEARING, "The bearing of its y axis, which runs along strike. The default is the model's."
        ),
    ] = None

    def frame_on(self, model: Grid) -> Grid:
        """A grid of one block. What was left out comes from the model."""
        azimuth = model.azimuth if self.azimuth is None else self.azimuth
        return Grid(self.origin or model.origin, self.block_size or model.block_size, (1, 1, 1), azimuth)


def job_grid(model: Grid, asked: AskedGrid, findings: Findings) -> Grid | None:
    """The grid that the result states. What `asked` leaves out is chosen to cover the model."""
    frame = asked.frame_on(model)
    if asked.origin is None and frame.azimuth != model.azimuth:
        low_corner = frame.from_grid(model, model.corners()).min(0)
        frame = replace(frame, origin=lengths(frame.to_world(low_corner)))
    reach = frame.from_grid(model, model.corners()) / frame.block_size
    shape = np.asarray(asked.shape or np.ceil(reach.max(0) - SNAP), float)
    missed = (reach.max(0) <= SNAP) | (reach.min(0) >= shape - SNAP)
    if missed.any():
        corner = ", ".join(map(figure, model.origin))
        axis = AXES[int(missed.argmax())]
        findings.fault(
            "/grid/origin", "conflict", f"This grid misses the model along {axis}. The model's low corner is {corner}."
        )
        return None
    if not can_be_numbered(shape, "/grid/shape" if asked.shape else "/grid/block_size", findings):
        return None
    return replace(frame, shape=counts(shape))


def can_be_numbered(shape: Floats, pointer: str, findings: Findings) -> bool:
    """Only a window of a grid is held in memory, but each of its blocks needs an index. Records a fault if not."""
    times_over = max(shape.max() / MOST_ALONG_AN_AXIS, np.cbrt(shape).prod() / np.cbrt(MOST_STATED_BLOCKS))
    if times_over > 1:
        larger = f"Use blocks over {math.ceil(times_over):,} times as long"
        cure = f"{larger}, or a `/grid/origin` and `/grid/shape` at the ore."
        findings.fault(pointer, "too_large", f"This grid has too many blocks to number. {cure}")
    return bool(times_over <= 1)
