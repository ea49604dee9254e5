"""Boxes of whole blocks, written [i, j, k, ni, nj, nk]."""

from collections.abc import Sequence

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from service.mine.geometry.grid import Box, Numbers

Region = tuple[slice, ...]


def box_of(numbers: Sequence[int]) -> Box:
    i, j, k, ni, nj, nk = numbers
    return i, j, k, ni, nj, nk


def region_of(box: Sequence[int]) -> Region:
    return tuple(slice(box[axis], box[axis] + box[axis + 3]) for axis in range(3))


def over_every_box(operation: np.ufunc, blocks: Numbers, size: Sequence[int]) -> Numbers:
    """Fold `operation` over each box of this size, by its low corner. It is plain, for the checks to rely on."""
    for axis, length in enumerate(size):
        windows = sliding_window_view(blocks, length, axis)
        blocks = windows[..., 0].copy()
        for step in range(1, length):
            operation(blocks, windows[..., step], out=blocks)
    return blocks


def merge_boxes(labels: Numbers) -> Numbers:
    """Cover the labelled blocks with few disjoint boxes, as rows of [label, i, j, k, ni, nj, nk]."""
    boxes = _upright_runs(labels)
    return _joined(_joined(boxes, axis=1), axis=0) if len(boxes) else boxes


def _upright_runs(labels: Numbers) -> Numbers:
    edged = np.pad(labels, ((0, 0), (0, 0), (1, 1)))
    x, y, z = np.nonzero(edged[..., 1:] != edged[..., :-1])
    opens = np.flatnonzero(edged[x, y, z + 1])
    x = x[opens]
    y = y[opens]
    height = z[opens + 1] - z[opens]
    z = z[opens]
    return np.column_stack([labels[x, y, z], x, y, z, np.ones_like(x), np.ones_like(x), height])


def _joined(boxes: Numbers, axis: int) -> Numbers:
    """Boxes one block thick along `axis`, joined where they follow each other and are otherwise alike."""
    place, thickness = 1 + axis, 4 + axis
    alike = [column for column in range(7) if column != place]
    boxes = boxes[np.lexsort([boxes[:, place], *boxes[:, alike].T])]
    steps = np.diff(boxes, axis=0)
    starts = np.flatnonzero(np.append(True, steps[:, alike].any(1) | (steps[:, place] != 1)))
    joined = boxes[starts]
    joined[:, thickness] = np.diff(np.append(starts, len(boxes)))
    return joined
