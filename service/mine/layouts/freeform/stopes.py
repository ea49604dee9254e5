"""Describes mined blocks as `freeform` stopes: each is a set of blocks joined face to face."""

from collections.abc import Sequence

import numpy as np
from scipy import ndimage

from service.mine.ground.boxes import box_of, merge_boxes
from service.mine.ground.grid import Box, Grid, Mask
from service.mine.ground.rock import Rock
from service.mine.layouts.blocks.stopes import describe_blocks
from service.mine.layouts.checking import TOLERANCE
from service.mine.layouts.freeform.design import Freeform
from service.mine.notice import Notice, figure
from service.mine.stope import Stope, ranked


def describe_freeform(mined: Mask, rock: Rock, grades: Sequence[str]) -> list[Stope]:
    labels, count = ndimage.label(mined)
    boxes: list[list[Box]] = [[] for _ in range(count)]
    for label, *box in merge_boxes(labels).tolist():
        boxes[label - 1].append(box_of(box))
    regions = enumerate(ndimage.find_objects(labels), 1)
    return ranked([describe_blocks(region, labels[region] == n, boxes[n - 1], rock, grades) for n, region in regions])


def beyond_max_size(stopes: Sequence[Stope], design: Freeform, grid: Grid) -> list[Notice]:
    if not design.max_size:
        return []
    most = np.multiply(design.max_size, grid.block_size) * (1 + TOLERANCE)
    wide = [stope for stope in stopes if (stope.size > most).any()]
    if not wide:
        return []
    widest = max(wide, key=lambda stope: stope.volume)
    detail = (
        f"{len(wide):,} of {len(stopes):,} stopes reach beyond `max_size`: stope {widest.id} spans "
        f"{' × '.join(map(figure, widest.size))}. In `freeform` it binds only along grid lines, so a stope "
        "can wind on diagonally. For stopes that each fit within it, use the `boxes` layout."
    )
    return [Notice("stope_exceeds_max_size", detail)]
