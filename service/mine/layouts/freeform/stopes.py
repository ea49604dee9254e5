"""Describes mined blocks as `freeform` stopes: each is a set of blocks joined face to face."""

from collections.abc import Sequence

import scipy  # Its parts load when first used, which spares every other process.

from service.mine.economics.rock import Rock
from service.mine.geometry.boxes import box_of, merge_boxes
from service.mine.geometry.grid import Box, Mask
from service.mine.layouts.blocks.stopes import describe_blocks
from service.mine.stopes.stope import Stope


def describe_freeform(mined: Mask, rock: Rock, grades: Sequence[str], with_losses: bool = True) -> list[Stope]:
    labels, count = scipy.ndimage.label(mined)
    boxes: list[list[Box]] = [[] for _ in range(count)]
    for label, *box in merge_boxes(labels).tolist():
        boxes[label - 1].append(box_of(box))
    return describe_blocks(boxes, rock, grades, with_losses=with_losses)
