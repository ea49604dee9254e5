"""Sums and extremes over every box of one size. A box is named by its low corner."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from service.kernel import Ints, Mask, Size


def over_boxes(operation: np.ufunc, blocks: NDArray[Any], size: Size) -> NDArray[Any]:
    """Fold `operation` over each box that fits in the grid.

    Terms are added directly, by doubling: a running total would let one huge block drown the small ones.
    """
    for axis, length in enumerate(size):
        count = max(blocks.shape[axis] - length + 1, 0)
        runs = np.moveaxis(blocks, axis, 0)
        total, done, span = None, 0, 1
        while span <= length:
            if length & span:
                piece = runs[done : done + count]
                total = piece if total is None else operation(total, piece)
                done += span
            if 2 * span <= length:
                runs = operation(runs[:-span], runs[span:])
            span *= 2
        assert total is not None
        blocks = np.moveaxis(total, 0, axis)
    return np.array(blocks, order="C")


def over_covering(operation: np.ufunc, boxes: NDArray[Any], size: Size, neutral: float = 0) -> NDArray[Any]:
    """Fold `operation` over the boxes that hold each block."""
    padded = np.full([n + 2 * (d - 1) for n, d in zip(boxes.shape, size, strict=True)], neutral, boxes.dtype)
    padded[tuple(slice(d - 1, d - 1 + n) for n, d in zip(boxes.shape, size, strict=True))] = boxes
    return over_boxes(operation, padded, size)


def box_sums(blocks: NDArray[Any], size: Size) -> NDArray[Any]:
    return over_boxes(np.add, blocks, size)


def boxes_within(blocks: Mask, size: Size) -> Mask:
    """The boxes made only of marked blocks."""
    return over_boxes(np.logical_and, blocks, size)


def boxes_touching(blocks: Mask, size: Size) -> Mask:
    """The boxes that hold a marked block."""
    return over_boxes(np.logical_or, blocks, size)


def covered(boxes: Mask, size: Size) -> Mask:
    """The blocks in at least one marked box."""
    return over_covering(np.logical_or, boxes, size)


def cover_counts(boxes: Mask, size: Size) -> Ints:
    """How many marked boxes hold each block."""
    return over_covering(np.add, boxes.astype(np.int32), size)


def corners(boxes: Mask) -> Ints:
    """The marked boxes, one row each."""
    return np.column_stack(np.unravel_index(np.flatnonzero(boxes), boxes.shape))


def extent(marked: Mask) -> tuple[slice, ...]:
    """The smallest region that holds every marked entry. There must be one."""
    spans = (np.flatnonzero(marked.any(axis=others)) for others in ((1, 2), (0, 2), (0, 1)))
    return tuple(slice(int(span[0]), int(span[-1]) + 1) for span in spans)


def blocks_of(boxes: Ints, size: Size, shape: tuple[int, ...]) -> Ints:
    """For each box, the flat indices of its blocks in a grid of this shape."""
    strides = np.array([shape[1] * shape[2], shape[2], 1])
    return (boxes @ strides)[:, None] + strides @ np.indices(size).reshape(3, -1)
