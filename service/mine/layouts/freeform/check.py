"""Holds `freeform` stopes to their design."""

import math
from collections.abc import Sequence

import numpy as np

from service.mine.economics.rock import Rock
from service.mine.geometry.boxes import over_every_box
from service.mine.geometry.grid import AXES, Counts, Mask
from service.mine.layouts.blocks.check import check_values, claim_blocks
from service.mine.layouts.checking import require
from service.mine.layouts.freeform.design import Freeform
from service.mine.stopes.stope import Stope


def check_freeform(stopes: Sequence[Stope], design: Freeform, rock: Rock) -> float:
    owner = claim_blocks(stopes, rock)
    gross = check_values(stopes, owner, rock, cost=0.0)
    if stopes:
        _check_minimum(owner > 0, design.min_size)
        for axis in range(3) if design.max_size or any(design.pillar) else ():
            _check_lines(owner > 0, design, axis)
    return gross


def _check_minimum(mined: Mask, size: Counts) -> None:
    whole_boxes = over_every_box(np.logical_and, mined, size)
    covered = over_every_box(np.logical_or, np.pad(whole_boxes, [(side - 1, side - 1) for side in size]), size)
    require((covered == mined).all(), "a mined block lies in no box of the minimum size")


def _check_lines(mined: Mask, design: Freeform, axis: int) -> None:
    lines = np.moveaxis(mined, axis, -1).reshape(-1, mined.shape[axis])
    line, edge = np.nonzero(np.diff(lines, prepend=False, append=False))
    line = line[::2]
    start = edge[::2]
    end = edge[1::2]
    longest = design.max_size[axis] if design.max_size else math.inf
    require((end - start).max() <= longest, f"a run along {AXES[axis]} is longer than the maximum size")
    gaps = (start[1:] - end[:-1])[line[1:] == line[:-1]]
    require(not len(gaps) or int(gaps.min()) >= design.pillar[axis], f"a pillar along {AXES[axis]} is too thin")
