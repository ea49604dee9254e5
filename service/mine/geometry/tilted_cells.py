"""The exact volume that each tilted cell shares with each block of an upright grid.

Over one column of blocks, the cell's volume above a height is what lies under its upper faces and above that height,
less what lies under its lower faces.
"""

from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, fused_kernel, step
from service.mine.geometry.under_planes import MOST_CORNERS, cut_to_the_square, height_above, lay_plane

UPRIGHT = 1e-12  # A face whose plan is a smaller share of a block adds nothing.
CRUMB = 1e-11  # Of a block.
AT_ONCE = 4_000_000  # Blocks in the boxes around the cells.


class Shares(NamedTuple):
    cells: Ints
    blocks: Ints  # Flat indices.
    volumes: Floats  # In blocks.


class _Work(NamedTuple):
    outline: Floats
    polygons: Floats
    triangles: Floats
    above: Floats  # By the column and the level of the box around one cell: its volume above that level.


def shares_of(corners: Floats, sides: Floats, axes: Floats, shape: tuple[int, int, int]) -> Shares:
    """Cell n runs from `corners[n]` by `sides[n, k]` times each `axes[k]`, in blocks. The axes are right-handed."""
    first = np.floor(corners + sides @ axes.clip(max=0)).astype(np.int64).clip(0)
    spans = np.minimum(np.ceil(corners + sides @ axes.clip(0)).astype(np.int64), shape) - first
    boxes = spans.prod(1)
    room = int((spans[:, 0] * spans[:, 1] * (spans[:, 2] + 1)).max())
    work = _Work(np.empty((4, 2)), np.empty((2, MOST_CORNERS, 2)), np.empty((MOST_CORNERS, 4)), np.empty(room))
    runs = np.split(np.arange(len(boxes)), np.flatnonzero(np.diff(np.cumsum(boxes) // AT_ONCE)) + 1)
    parts = []
    for run in runs:
        most = int(boxes[run].sum())
        found = Shares(np.empty(most, np.int32), np.empty(most, np.int64), np.empty(most))
        edges = np.ascontiguousarray(sides[run, :, None] * axes)
        count = _share_out(found, work, corners[run] - first[run], edges, first[run], spans[run], np.array(shape))
        parts.append(
            (found.cells[:count] + np.int32(run[0]), found.blocks[:count].copy(), found.volumes[:count].copy())
        )
    return Shares(*map(np.concatenate, zip(*parts, strict=True)))


@fused_kernel
def _share_out(
    found: Shares, work: _Work, corners: Floats, edges: Floats, first: Ints, spans: Ints, shape: Ints
) -> int:
    """Each corner is from the first block of its cell's box."""
    count = 0
    for cell in range(len(corners)):
        across, along, levels = spans[cell, 0], spans[cell, 1], spans[cell, 2] + 1
        for n in range(across * along * levels):
            work.above[n] = 0
        for face in range(6):
            _add_face(work, corners[cell], edges[cell], face // 2, face % 2, spans[cell])
        for column in range(across * along):
            i, j = first[cell, 0] + column // along, first[cell, 1] + column % along
            for k in range(levels - 1):
                volume = work.above[column * levels + k] - work.above[column * levels + k + 1]
                if volume > CRUMB:
                    found.cells[count] = cell
                    found.blocks[count] = (i * shape[1] + j) * shape[2] + first[cell, 2] + k
                    found.volumes[count] = volume
                    count += 1
    return count


@step
def _add_face(work: _Work, corner: Floats, edges: Floats, axis: int, far: int, spans: Ints) -> None:
    one, other = edges[(axis + 1) % 3], edges[(axis + 2) % 3]
    plan = one[0] * other[1] - one[1] * other[0]
    if abs(plan) < UPRIGHT:
        return
    upward = (1.0 if plan > 0 else -1.0) * (2 * far - 1)
    x, y, z = corner[0] + far * edges[axis, 0], corner[1] + far * edges[axis, 1], corner[2] + far * edges[axis, 2]
    turn, lean = (one[2] * other[1] - one[1] * other[2]) / plan, (one[0] * other[2] - one[2] * other[0]) / plan
    levels = spans[2] + 1
    for column in range(spans[0] * spans[1]):
        u, w = x - column // spans[1], y - column % spans[1]
        for n in range(4):
            by_one, by_other = (n + 1) // 2 % 2, n // 2
            work.outline[n, 0] = u + by_one * one[0] + by_other * other[0]
            work.outline[n, 1] = w + by_one * one[1] + by_other * other[1]
        corners = cut_to_the_square(work.outline, work.polygons)
        if corners > 2:
            lay_plane(work.polygons[0], corners, turn, lean, work.triangles)
            lift = z - turn * u - lean * w
            for level in range(levels):
                work.above[column * levels + level] += upward * height_above(work.triangles, corners - 2, lift - level)
