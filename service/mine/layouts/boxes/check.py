"""Holds `boxes` stopes to their design."""

import math
from collections.abc import Sequence

import numpy as np

from service.mine.economics.rock import Rock
from service.mine.geometry.boxes import region_of
from service.mine.geometry.grid import Box, Grid, Numbers
from service.mine.layouts.blocks.check import check_values, claim_blocks
from service.mine.layouts.boxes.design import Boxes
from service.mine.layouts.checking import check_quality, require
from service.mine.layouts.levels import Levels
from service.mine.layouts.rules import StopeRules
from service.mine.stopes.stope import Stope
from service.mine.tolerance import EXACT, MARGIN, SNAP


def check_boxes(stopes: Sequence[Stope], design: Boxes, rock: Rock) -> float:
    owner = claim_blocks(stopes, rock)
    gross = check_values(stopes, owner, rock, design.rules.cost)
    for number, stope in enumerate(stopes, 1):
        require(len(stope.boxes) == 1, f"stope {number} is not one box")
        box = rock.window.inward(stope.boxes[0])
        _check_size_and_pillars(number, box, owner, design)
        _check_spans(number, box, rock.grid, design.rules)
        if design.rules.judges_contents:
            _check_contents(number, box, rock, design.rules)
    require(not design.levels or levels_under(stopes, design, rock.window.stated), "levels are broken")
    return gross


def levels_under(stopes: Sequence[Stope], design: Boxes, grid: Grid) -> Levels | None:
    """The first of the design's sets of levels that all these stopes stand on."""
    step = grid.block_size[2]
    reaches = {(grid.bottom + box[2] * step, box[5] * step) for stope in stopes for box in stope.boxes}
    slack = 10 * SNAP * step

    def stands(floor: float, height: float, levels: Levels) -> bool:
        return any(abs(floor - low) <= slack and floor + height <= high + slack for low, high in levels.spans)

    return next((levels for levels in design.levels if all(stands(*reach, levels) for reach in reaches)), None)


def _check_size_and_pillars(number: int, box: Box, owner: Numbers, design: Boxes) -> None:
    low, size = box[:3], box[3:]
    fits = all(least <= side <= most for least, side, most in zip(design.min_size, size, design.max_size, strict=True))
    require(fits, f"stope {number} has a bad size")
    around = [slice(max(0, at - gap), at + side + gap) for at, side, gap in zip(low, size, design.pillar, strict=True)]
    require(np.count_nonzero(owner[tuple(around)]) == math.prod(size), f"stope {number} has no pillar on one side")


def _check_spans(number: int, box: Box, grid: Grid, rules: StopeRules) -> None:
    x, y, z = (count * side for count, side in zip(box[3:], grid.block_size, strict=True))
    for limit, a, b in (rules.max_wall_radius, x, z), (rules.max_wall_radius, y, z), (rules.max_back_radius, x, y):
        stands = limit is None or a * b <= limit * (2 * a + 2 * b) * (1 + MARGIN * EXACT)
        require(stands, f"stope {number} spans too far")


def _check_contents(number: int, box: Box, rock: Rock, rules: StopeRules) -> None:
    inside = region_of(box)
    blocks = rock.blocks
    grade = None
    if rules.head_grade and blocks.tonnes is not None and (tonnes := blocks.tonnes[inside].sum()):
        grade = blocks.metal[rules.head_grade.column][inside].sum() / tonnes
    check_quality(number, (blocks.value[inside] < 0).mean(), grade, rules)
