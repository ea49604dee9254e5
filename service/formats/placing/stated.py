"""Places the cells of a file that states its blocks outright, along axes of its own."""

import math
from dataclasses import dataclass, fields

import numpy as np

from service.formats.placing.overlaps import Faces, find_clash
from service.formats.placing.tilted import TiltedGrid
from service.formats.shared.faults import bad_file
from service.formats.shared.limits import FARTHEST, THINNEST
from service.formats.shared.options import Options
from service.formats.shared.source import Source
from service.formats.shared.table import StatedBlocks
from service.mine.geometry.grid import Floats, Grid, counts, lengths, turning
from service.mine.model.block_model import Cells
from service.mine.notice import figure
from service.mine.tolerance import SNAP

STRAIGHT = 1e-5  # In radians. Axes in single precision are no farther off.
AZIMUTH_DECIMALS = 9
ALIKE = 1e-6  # Widths that differ by no greater share are one width.
FACE_DECIMALS = 9
APPLICABLE = ("origin", "azimuth", "block_size", "nulls", "element", "cell_order", "upright_size", "blend")


@dataclass(frozen=True)
class Along:
    """The grid along one of its axes, and the cells' faces in blocks."""

    step: float
    count: int
    low: Floats
    high: Floats


def place_stated(blocks: StatedBlocks, source: Source) -> tuple[Grid | TiltedGrid, Cells]:
    _check(blocks)
    _warn_of_options(source)
    directions = blocks.axes / np.linalg.norm(blocks.axes, axis=1, keepdims=True)
    if not np.abs(directions @ directions.T - np.eye(3)).max() <= STRAIGHT:
        raise bad_file("The block model's axes are not at right angles.")
    if np.hypot(*directions.T[:2]).min() > STRAIGHT:
        return _tilted(blocks, directions, source)
    order, azimuth = _upright(directions)
    corner = blocks.origin
    axes = list[Along]()
    options = source.options
    for axis, own in enumerate(order):
        is_reversed = bool(directions[own] @ turning(azimuth)[axis] < 0)
        if is_reversed:
            corner = corner - turning(azimuth)[axis] * blocks.widths[own].sum()
        axes.append(_along(blocks, own, is_reversed, options.block_size[axis] if options.block_size else None))
    grid = Grid(
        lengths(options.origin or corner),
        lengths(along.step for along in axes),
        counts(along.count for along in axes),
        azimuth if options.azimuth is None else options.azimuth,
    )
    source.limits.check_grid(list(grid.shape))
    if not options.block_size and not all(map(_is_even, blocks.widths)):
        detail = f"The blocks vary in size. The grid has the commonest, {' × '.join(map(figure, grid.block_size))}"
        source.warn("block_size_inferred", f"{detail}, and each cell keeps its own. `/options/block_size` sets it.")
    if blocks.corners is not None:
        _check_apart(axes, source)
    return grid, _cells(axes)


def _tilted(blocks: StatedBlocks, directions: Floats, source: Source) -> tuple[TiltedGrid, Cells]:
    for name in "origin", "azimuth", "block_size":
        if getattr(source.options, name) is not None:
            source.warn("option_ignored", f"The model is tilted, so `/options/{name}` was ignored.")
    axes = [_along(blocks, own, False, None) for own in range(3)]
    if blocks.corners is not None:
        _check_apart(axes, source)
    left, _, right = np.linalg.svd(directions)  # Squared up, since axes in single precision would make cells overlap.
    return TiltedGrid(blocks.origin, left @ right, np.array([along.step for along in axes])), _cells(axes)


def _check(blocks: StatedBlocks) -> None:
    if not all(len(widths) and THINNEST <= widths.min() <= widths.sum() < FARTHEST for widths in blocks.widths):
        raise bad_file("The block model's sizes are missing or out of range.")
    if not (np.abs(blocks.origin) < FARTHEST).all():
        raise bad_file("The block model's origin is out of range.")
    if blocks.corners is not None:
        low, high = blocks.corners[:, :3], blocks.corners[:, 3:]
        if len(bad := np.flatnonzero(~((low >= 0) & (high - low > SNAP) & (high <= 1)).all(1))):
            raise bad_file(f"Sub-block {bad[0] + 1:,} has no volume, or reaches outside its parent.", bad[0] + 1)


def _warn_of_options(source: Source) -> None:
    for option in fields(Options):
        if option.name not in APPLICABLE and getattr(source.options, option.name):
            source.warn("option_ignored", f"The file states its own cells, so `/options/{option.name}` was ignored.")


def _upright(directions: Floats) -> tuple[list[int], float]:
    """Which of the file's axes are x, y and z, and the bearing of y once x runs as the file has it."""
    vertical = int(np.abs(directions[:, 2]).argmax())
    x, y = (axis for axis in range(3) if axis != vertical)
    east, north, _ = directions[x]
    return [x, y, vertical], round(math.degrees(math.atan2(-north, east)), AZIMUTH_DECIMALS) + 0.0


def _is_even(widths: Floats) -> bool:
    return bool(np.ptp(widths) <= ALIKE * widths[0])


def _along(blocks: StatedBlocks, own: int, is_reversed: bool, step: float | None) -> Along:
    widths = blocks.widths[own]
    values, repeats = np.unique(widths, return_counts=True)
    commonest = float(values[repeats == repeats.max()][-1])
    step = step or commonest
    in_blocks = (np.full(len(widths), commonest) if _is_even(widths) else widths) / step
    faces = np.append(0, np.cumsum(in_blocks))
    if blocks.parents is None or blocks.corners is None:
        shape = blocks.shape
        parent = np.tile(np.repeat(np.arange(shape[own]), math.prod(shape[:own])), math.prod(shape[own + 1 :]))
        low, high = faces[parent], faces[parent + 1]
    else:
        parent = blocks.parents[:, own]
        low, high = (faces[parent] + in_blocks[parent] * blocks.corners[:, end] for end in (own, own + 3))
    if is_reversed:
        low, high = faces[-1] - high, faces[-1] - low
    return Along(step, max(math.ceil(faces[-1] - SNAP), 1), _snapped(low), _snapped(high))


def _snapped(faces: Floats) -> Floats:
    whole = np.rint(faces)
    return np.where(np.abs(faces - whole) < SNAP / 10, whole, faces)


def _check_apart(axes: list[Along], source: Source) -> None:
    faces = []
    for along in axes:
        places, rank = np.unique(np.append(along.low, along.high).round(FACE_DECIMALS), return_inverse=True)
        faces.append(Faces(places * along.step, *np.split(rank, 2)))
    if clash := find_clash(faces, source):
        one, other = clash
        raise bad_file(f"Overlapping cells: sub-blocks {one + 1:,} and {other + 1:,} hold the same rock.", other + 1)


def _cells(axes: list[Along]) -> Cells:
    low = np.stack([along.low for along in axes]).T
    size = np.stack([along.high - along.low for along in axes]).T
    return Cells(low.astype(np.int32)) if (size == 1).all() and not (low % 1).any() else Cells(low, size)
