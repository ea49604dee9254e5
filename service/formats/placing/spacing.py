"""Whether the spacing of centroids can be believed as a block size. Samples and sub-cells can fit a lattice too."""

import numpy as np
from numpy.typing import NDArray

from service.formats.common.source import bad_file
from service.formats.placing.placed import NoLattice, Placed
from service.mine.ground.grid import AXES

NEIGHBOURLY = 0.3  # The least share of blocks with a neighbour along a row, for a spacing to be believed at once.
ENOUGH = 8  # Fewer cases than this of a pattern may be chance.
SCATTERED = (
    "These are scattered points, such as samples, and not a block model: {}. Estimate them into blocks first. "
    "If they are blocks, set `options.block_size`; if sub-cells, export their sizes too."
)
UNSIZED = (
    "The model seems to have sub-cells but no columns for their sizes ({}). Export the sizes too (dx, dy, dz), "
    "or name them in `options.columns`. If the cells are all one size, set `options.block_size`."
)


def check_spacing(placed: Placed, low: NDArray[np.int32], shape: list[int]) -> None:
    touching, lines = np.zeros((3, len(low)), bool), [_gaps(low, shape, axis) for axis in range(3)]
    for axis, (before, after, gaps) in enumerate(lines):
        touching[axis, before[gaps == 1]] = touching[axis, after[gaps == 1]] = True
    # By that format's convention, a GSLIB file with coordinates holds points.
    is_gslib, share = placed.source.read_as.get("dialect") == "gslib", touching[:2].mean()
    if share < NEIGHBOURLY and (placed.strict or is_gslib or (share < NEIGHBOURLY / 4 and len(low) > ENOUGH)):
        raise NoLattice(*bad_file(SCATTERED.format("few of them have a neighbour")).faults)
    for axis, (_, after, gaps) in enumerate(lines):
        if len(gaps) >= ENOUGH and not touching[axis].any():
            raise placed.fault(np.sort(after), axis, UNSIZED.format(f"no two rows meet along {AXES[axis]}: {{}}"))
        # Parents among sub-cells touch nothing, and keep to a coarser lattice of their own.
        alone = np.flatnonzero(~touching[axis])
        step = np.gcd.reduce(low[alone, axis] - low[alone[:1], axis])
        if step > 1 and (gaps[~touching[axis, after]] == step).sum() >= ENOUGH / 2 and len(alone) >= ENOUGH:
            raise placed.fault(alone, axis, UNSIZED.format("these stand on a coarser grid than the rest: {}"))
    alone = np.flatnonzero(~touching.any(0))
    if len(alone) >= 3 and (np.gcd.reduce(low[alone] - low[alone[0]]) != 1).all() and touching.all(0).mean() > 0.25:
        raise placed.fault(alone, 0, UNSIZED.format("these stand on a coarser grid than the rest: {}"))
    if share < NEIGHBOURLY:
        placed.source.findings.warn("blocks_sparse", "Few blocks have a neighbour. Check that they are not samples.")


def _gaps(low: NDArray[np.int32], shape: list[int], axis: int) -> tuple[NDArray[np.intp], ...]:
    """Each two rows that follow one another on a line along the axis, and the blocks from one to the other."""
    one, other = (n for n in range(3) if n != axis)
    line = low[:, one] * float(shape[other]) + low[:, other]
    order = np.argsort(line * shape[axis] + low[:, axis])
    same = np.flatnonzero(np.diff(line[order]) == 0)
    before, after = order[same], order[same + 1]
    return before, after, low[after, axis] - low[before, axis]
