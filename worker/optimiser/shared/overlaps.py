"""Splits boxes into groups that cannot affect each other."""

import numpy as np

from service.kernel import Ints, Mask, kernel


def group_overlapping(spans: Ints, binding: Mask) -> tuple[Ints, Ints]:
    """Group rows of [x0, y0, z0, x1, y1, z1] that are joined through shared `binding` cells.

    Returns an order of the rows that keeps each group together, and where each group starts, with the end last.
    """
    labels = _label(np.ascontiguousarray(spans, np.int32), binding)
    order = np.argsort(labels, kind="stable")
    return order, np.append(np.flatnonzero(np.diff(labels[order], prepend=-1)), len(spans))


@kernel
def _label(spans: Ints, binding: Mask) -> Ints:
    """Union-find, in which a group's root is always its latest box."""
    parent = np.arange(len(spans))
    last = np.zeros(binding.shape, np.int32)
    for box in range(len(spans)):
        joined = -1
        for x in range(spans[box, 0], spans[box, 3]):
            for y in range(spans[box, 1], spans[box, 4]):
                for z in range(spans[box, 2], spans[box, 5]):
                    other = last[x, y, z] - 1
                    last[x, y, z] = (box + 1) * binding[x, y, z]
                    if other != joined:
                        joined = other
                        while 0 <= other < box:
                            above = parent[other]
                            parent[other] = box
                            other = above if above != other else box
    for box in range(len(spans) - 1, -1, -1):
        parent[box] = parent[parent[box]]
    return parent
