"""Whether the spacing of centroids can be believed as a block size. Samples and sub-cells can fit a lattice too."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from service.formats.placing.placed import NoLattice, Placed
from service.formats.shared.faults import bad_file
from service.formats.shared.table import RowNumbers
from service.mine.geometry.grid import AXES

SPARSE = "blocks_sparse"
NEIGHBOURLY = 0.3  # The least share of blocks with a neighbour along a row, for a spacing to be believed at once.
LONELY = NEIGHBOURLY / 4  # Under this share, it is never believed.
PACKED = 0.25  # With over this share of the blocks touching on all three axes, lone ones stand out.
ENOUGH = 8  # Fewer cases than this of a pattern may be chance.
MOST_EMPTY = 8  # Blocks for each row, in a grid that counts as well filled.
SCATTERED = (
    "These are scattered points, such as samples, and not a block model: {}. Estimate them into blocks first. "
    "If they are blocks, set `/options/block_size`; if sub-cells, export their sizes too."
)
UNSIZED = (
    "The model seems to have sub-cells but no columns for their sizes ({}). Export the sizes too (dx, dy, dz), "
    "or name them in `/options/columns`. If the cells are all one size, set `/options/block_size`."
)
COARSER = UNSIZED.format("these stand on a coarser grid than the rest: {}")

Blocks = NDArray[np.int32]  # The indices of each row's block.
Touching = NDArray[np.bool_]  # For each axis and each row, whether it has a neighbour along the axis.


@dataclass(frozen=True)
class Pairs:
    """Each two rows that follow one another on a line along an axis, and the blocks from one to the other."""

    before: RowNumbers
    after: RowNumbers
    gaps: NDArray[np.int32]

    @classmethod
    def along(cls, axis: int, low: Blocks, shape: list[int]) -> "Pairs":
        one, other = (n for n in range(3) if n != axis)
        line = low[:, one] * float(shape[other]) + low[:, other]
        order = np.argsort(line * shape[axis] + low[:, axis])
        same_line = np.flatnonzero(np.diff(line[order]) == 0)
        before, after = order[same_line], order[same_line + 1]
        return cls(before, after, low[after, axis] - low[before, axis])


def check_spacing(placed: Placed, low: Blocks, shape: list[int]) -> None:
    if _all_touch(low, shape):
        return
    pairs = [Pairs.along(axis, low, shape) for axis in range(3)]
    touching = _touching(pairs, len(low))
    share = touching[:2].mean()
    if share < NEIGHBOURLY:
        is_lonely = share < LONELY and len(low) > ENOUGH
        if is_lonely or placed.strict or placed.source.declared.usually_samples:
            raise NoLattice(*bad_file(SCATTERED.format("few of them have a neighbour")).faults)
    for axis in range(3):
        _check_along(placed, axis, low[:, axis], pairs[axis], touching[axis])
    _check_lone_blocks(placed, low, touching)
    if share < NEIGHBOURLY:
        placed.source.warn(SPARSE, "Few blocks have a neighbour. Check that they are not samples.")


def _all_touch(low: Blocks, shape: list[int]) -> bool:
    """Whether every block has a neighbour along every axis. In a well-filled grid that can be seen without sorting."""
    if math.prod(shape) > MOST_EMPTY * len(low):
        return False
    filled = np.zeros(shape, bool)
    filled[tuple(low.T)] = True
    for axis in range(3):
        along = np.moveaxis(filled, axis, 0)
        alone = along.copy(order="K")
        alone[1:] &= ~along[:-1]
        alone[:-1] &= ~along[1:]
        if alone.any():
            return False
    return True


def _touching(pairs: list[Pairs], rows: int) -> Touching:
    touching = np.zeros((3, rows), bool)
    for axis, pair in enumerate(pairs):
        meet = pair.gaps == 1
        touching[axis, pair.before[meet]] = touching[axis, pair.after[meet]] = True
    return touching


def _check_along(placed: Placed, axis: int, index: Blocks, pairs: Pairs, touching: NDArray[np.bool_]) -> None:
    """Parents among sub-cells touch nothing, and keep to a coarser lattice of their own."""
    if len(pairs.gaps) >= ENOUGH and not touching.any():
        raise placed.fault(np.sort(pairs.after), axis, UNSIZED.format(f"no two rows meet along {AXES[axis]}: {{}}"))
    alone = np.flatnonzero(~touching)
    step = np.gcd.reduce(index[alone] - index[alone[:1]])
    a_step_apart = (pairs.gaps[~touching[pairs.after]] == step).sum()
    if step > 1 and a_step_apart >= ENOUGH / 2 and len(alone) >= ENOUGH:
        raise placed.fault(alone, axis, COARSER)


def _check_lone_blocks(placed: Placed, low: Blocks, touching: Touching) -> None:
    """Even three parents show, if they keep to a coarser lattice along every axis while the rest are packed."""
    alone = np.flatnonzero(~touching.any(0))
    if len(alone) < 3:
        return
    steps = np.gcd.reduce(low[alone] - low[alone[0]])
    if (steps != 1).all() and touching.all(0).mean() > PACKED:
        raise placed.fault(alone, 0, COARSER)
