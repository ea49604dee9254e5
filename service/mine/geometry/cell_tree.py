"""A tree of boxes over a model's cells, to find those in a place whatever their sizes.

The cells are sorted along a Z-order curve, and each run of `LEAF` of them is a leaf. Node 1 is the root, and node k
has the children 2k and 2k + 1. A box is six numbers: its low corner, then its high corner.
"""

from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, Whole, bare_kernel, step

LEAF = 16
KEY_BITS = 63
MOST_HALVINGS = 48  # Of one axis. A float64 has few more digits to tell places apart.
NOT_A_BOX = "A cell's corners must be finite, and its high corner must not be below its low corner."

Box = tuple[float, float, float, float, float, float]


class CellTree(NamedTuple):
    low: Floats
    high: Floats
    order: Ints  # The cells along the curve.
    boxes: Floats  # Around each node's cells. The second half are the leaves.


def build(low: Floats, high: Floats) -> CellTree:
    leaves = 1 << (max(len(low) - 1, 0) // LEAF).bit_length()
    boxes = np.empty((2 * leaves, 6))
    boxes[:, :3] = np.inf
    boxes[:, 3:] = -np.inf
    tree = CellTree(low, high, _along_curve(low), boxes)
    if not _fit_boxes(tree):
        raise ValueError(NOT_A_BOX)
    return tree


def _along_curve(corners: Floats) -> Ints:
    """A key holds a place on the curve above the cell's own number, so one sort in place gives the order."""
    if not len(corners):
        return np.zeros(0, np.int32)
    number_bits = len(corners).bit_length()
    start = np.array([corners[:, axis].min() for axis in range(3)])
    end = np.array([corners[:, axis].max() for axis in range(3)])
    if not np.isfinite([start, end]).all():
        raise ValueError(NOT_A_BOX)
    extent = np.maximum(end - start, np.finfo(float).eps)

    cuts = _cuts(extent, min(KEY_BITS - number_bits, MOST_HALVINGS))
    keys = np.empty(len(corners), np.int64)
    _write_keys(corners, start, (2.0**MOST_HALVINGS - 1) / extent, cuts, number_bits, keys)
    keys.sort()
    keys &= (1 << number_bits) - 1
    return keys.astype(np.int32)


def _cuts(extent: Floats, count: int) -> Ints:
    """Each cut halves the longest side, so that a long model has leaves as compact as a square one."""
    halvings = np.zeros(3, np.int64)
    cuts = []
    for _ in range(count):
        axis = (extent / 2.0**halvings).argmax()
        halvings[axis] += 1
        cuts.append((axis, MOST_HALVINGS - halvings[axis]))
    return np.array(cuts, np.int64)


@bare_kernel
def _write_keys(corners: Floats, start: Floats, scale: Floats, cuts: Ints, number_bits: Whole, keys: Ints) -> None:
    """Each cut is an axis, and which bit of the scaled place along it comes next in the key."""
    for cell in range(len(corners)):
        x = np.int64((corners[cell, 0] - start[0]) * scale[0])
        y = np.int64((corners[cell, 1] - start[1]) * scale[1])
        z = np.int64((corners[cell, 2] - start[2]) * scale[2])
        key = 0
        for cut in range(len(cuts)):
            place = x if cuts[cut, 0] == 0 else y if cuts[cut, 0] == 1 else z
            key = key << 1 | place >> cuts[cut, 1] & 1
        keys[cell] = key << number_bits | cell


@bare_kernel
def _fit_boxes(tree: CellTree) -> bool:
    """Grows each node's box around its cells. False if a cell is not a box."""
    boxes = tree.boxes
    first_leaf = len(tree.boxes) // 2
    for place in range(len(tree.order)):
        cell = tree.order[place]
        leaf = first_leaf + place // LEAF
        for axis in range(3):
            low = tree.low[cell, axis]
            high = tree.high[cell, axis]
            if not 0 <= high - low < np.inf:
                return False
            boxes[leaf, axis] = min(boxes[leaf, axis], low)
            boxes[leaf, axis + 3] = max(boxes[leaf, axis + 3], high)
    for node in range(first_leaf - 1, 0, -1):
        for axis in range(3):
            boxes[node, axis] = min(boxes[2 * node, axis], boxes[2 * node + 1, axis])
            boxes[node, axis + 3] = max(boxes[2 * node, axis + 3], boxes[2 * node + 1, axis + 3])
    return True


@step
def box_at(boxes: Floats, row: Whole) -> Box:
    return boxes[row, 0], boxes[row, 1], boxes[row, 2], boxes[row, 3], boxes[row, 4], boxes[row, 5]


@step
def cell_box(tree: CellTree, cell: Whole) -> Box:
    low, high = tree.low, tree.high
    return low[cell, 0], low[cell, 1], low[cell, 2], high[cell, 0], high[cell, 1], high[cell, 2]


@step
def common_part(a: Box, b: Box) -> Box:
    return max(a[0], b[0]), max(a[1], b[1]), max(a[2], b[2]), min(a[3], b[3]), min(a[4], b[4]), min(a[5], b[5])


@step
def least_side(box: Box) -> float:
    """Of a common part, it is negative if the two boxes are apart, and zero if they touch."""
    return min(box[3] - box[0], box[4] - box[1], box[5] - box[2])


@step
def node_after(node: Whole) -> Whole:
    """The next node in a depth-first walk that skips this one's children, or 0 at the end."""
    while node & 1:
        node >>= 1
    return node + 1 if node else 0


def cells_near(tree: CellTree, box: Floats) -> Ints:
    if np.isnan(box).any():
        raise ValueError("A corner of the box is not a number.")
    found = np.empty(most_cells_near(tree, box), np.int64)
    return found[: _list_cells(tree, box.reshape(1, 6), found)]


def most_cells_near(tree: CellTree, box: Floats) -> int:
    return _list_cells(tree, box.reshape(1, 6), np.empty(0, np.int64))


@bare_kernel
def _list_cells(tree: CellTree, sought: Floats, found: Ints) -> int:
    """Lists and counts the cells that meet a box. With no room to list them, it counts whole leaves, which is quick."""
    box = box_at(sought, np.int64(0))
    first_leaf = len(tree.boxes) // 2
    node: Whole = np.int64(1)
    count = 0
    while node:
        if least_side(common_part(box, box_at(tree.boxes, node))) >= 0:
            if node < first_leaf:
                node *= 2
                continue
            first = (node - first_leaf) * LEAF
            for place in range(first, min(first + LEAF, len(tree.order))):
                if not len(found):
                    count += 1
                elif least_side(common_part(box, cell_box(tree, tree.order[place]))) >= 0:
                    found[count] = tree.order[place]
                    count += 1
        node = node_after(node)
    return count


def cells_in_strip(tree: CellTree, strip: Floats) -> Ints:
    """A strip is a direction in plan, two distances along it, and two heights."""
    found = np.empty(_list_strip(tree, strip, np.empty(0, np.int64)), np.int64)
    return found[: _list_strip(tree, strip, found)]


@step
def _overlaps_strip(box: Box, strip: Floats) -> bool:
    nearest = min(box[0] * strip[0], box[3] * strip[0]) + min(box[1] * strip[1], box[4] * strip[1])
    farthest = max(box[0] * strip[0], box[3] * strip[0]) + max(box[1] * strip[1], box[4] * strip[1])
    return bool(box[5] > strip[4] and box[2] < strip[5] and farthest > strip[2] and nearest < strip[3])


@bare_kernel
def _list_strip(tree: CellTree, strip: Floats, found: Ints) -> int:
    """As `_list_cells` does for a box."""
    first_leaf = len(tree.boxes) // 2
    count = 0
    node: Whole = np.int64(1)
    while node:
        if _overlaps_strip(box_at(tree.boxes, node), strip):
            if node < first_leaf:
                node *= 2
                continue
            first = (node - first_leaf) * LEAF
            for place in range(first, min(first + LEAF, len(tree.order))):
                if not len(found):
                    count += 1
                elif _overlaps_strip(cell_box(tree, tree.order[place]), strip):
                    found[count] = tree.order[place]
                    count += 1
        node = node_after(node)
    return count
