"""Where the minimum box spans many blocks, smaller problems of the same kind close in on the optimum from both sides.

Take every second block along an axis. What a layout mines of those is a layout of boxes half as long. So the optima
of the samples, one for each starting block, add up to a bound. Pool the blocks in pairs, and any layout of the
pools is a layout of the blocks.
"""

import itertools
import math

import numpy as np

from service.kernel import Floats, Mask, Size
from service.mine.geometry.grid import counts

SPANS = (3, 5, 8, 12)  # On each lattice in turn, the most steps that a box may span along an axis.
HEAVY = 3e7  # Pairs of an ore block and a block near it. With fewer, the exact problem is quick to give a bound.
EVERY_BLOCK = (1, 1, 1)


def strides_to_try(values: Floats, size: Size) -> list[Size]:
    """From the coarsest lattice to the blocks themselves."""
    if np.count_nonzero(values > 0) * math.prod(2 * length - 1 for length in size) <= HEAVY:
        return [EVERY_BLOCK]
    coarse = [counts(_stride(length, span) for length in size) for span in SPANS]
    last = next((strides for strides in reversed(coarse) if strides != EVERY_BLOCK), EVERY_BLOCK)
    halfway = [counts([*last[:2], 1])] if last[2] > 1 else []
    return list(dict.fromkeys([*(each for each in coarse if each != EVERY_BLOCK), *halfway, EVERY_BLOCK]))


def _stride(length: int, span: int) -> int:
    """A stride that divides the length is worth a slightly coarser lattice: the box then keeps its true size."""
    least = math.ceil(length / span)
    return next((stride for stride in range(least, least * 3 // 2 + 1) if length % stride == 0), least)


def samples(values: Floats, size: Size, strides: Size) -> tuple[list[Floats], Size]:
    """Each block is in one sample. Also returns the size of box that every box holds of every sample."""
    starts = itertools.product(*map(range, strides))
    taken = [values[tuple(map(slice, start, (None,) * 3, strides))] for start in starts]
    return taken, counts(np.floor_divide(size, strides))


def pools(values: Floats, size: Size, strides: Size) -> tuple[Floats, Size]:
    """The value of each whole pool, and the least box of pools that holds a box of blocks."""
    shape = np.floor_divide(values.shape, strides)
    whole = values[tuple(map(slice, shape * strides))]
    pooled = whole.reshape(np.column_stack([shape, strides]).ravel()).sum((1, 3, 5))
    return pooled, counts(np.ceil(np.divide(size, strides)))


def blocks_in(mined_pools: Mask, strides: Size, shape: tuple[int, ...]) -> Mask:
    for axis, stride in enumerate(strides):
        mined_pools = mined_pools.repeat(stride, axis)
    mined = np.zeros(shape, bool)
    mined[tuple(map(slice, mined_pools.shape))] = mined_pools
    return mined
