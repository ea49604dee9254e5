"""Holds finished stopes to the design, straight from the definitions. It shares no logic with the optimiser."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from service.mine.design import Boxes, Freeform, StopeRules
from service.mine.ground.grid import AXES, SNAP
from service.mine.ground.rock import Rock
from service.mine.stopes import Stope

TOLERANCE = 1e-9


class InvalidLayout(Exception):
    """The optimiser gave an answer that breaks the design. That is a fault in this program."""


def require(holds: Any, otherwise: str) -> None:
    if not holds:
        raise InvalidLayout(otherwise)


def check_stopes(stopes: Sequence[Stope], design: Freeform | Boxes, rock: Rock) -> float:
    """Raise InvalidLayout unless the stopes obey the design and are worth what they say. Returns their gross."""
    owner = np.zeros(rock.grid.shape, np.int32)
    for number, stope in enumerate(stopes, 1):
        for i, j, k, ni, nj, nk in stope["boxes"]:
            blocks = owner[i : i + ni, j : j + nj, k : k + nk]
            require(min(i, j, k) >= 0 and blocks.shape == (ni, nj, nk), f"stope {number} leaves the grid")
            require(not np.count_nonzero(blocks), f"stope {number} overlaps another")
            blocks[...] = number
    mined = owner > 0
    values = rock.blocks.value[mined]
    require(not np.isnan(values).any(), "a block that may not be mined is mined")
    cost = design.rules.cost if isinstance(design, Boxes) else 0.0
    worth, gross = (np.bincount(owner[mined], amounts, len(stopes) + 1)[1:] for amounts in (values, np.abs(values)))
    for stope, value, scale in zip(stopes, worth - cost, gross + cost, strict=True):
        require(abs(stope["value"] - value) <= TOLERANCE * scale, f"stope {stope['id']} is worth {value}")
    if isinstance(design, Boxes):
        for number, stope in enumerate(stopes, 1):
            _check_box(stope, number, owner, design, rock)
        require(not design.levels or any(_on_levels(stopes, o.spans, rock) for o in design.levels), "levels are broken")
    else:
        _check_freeform(mined, design)
    return float(gross.sum() + cost * len(stopes))


def _check_freeform(mined: NDArray[np.bool_], design: Freeform) -> None:
    if not mined.any():
        return
    fits = mined
    for axis, length in enumerate(design.min_size):
        fits = _along(np.logical_and, fits, axis, length)
    for axis, length in enumerate(design.min_size):
        margin = [(length - 1, length - 1) if a == axis else (0, 0) for a in range(3)]
        fits = _along(np.logical_or, np.pad(fits, margin), axis, length)
    require((fits == mined).all(), "a mined block lies in no box of the minimum size")
    for axis in range(3) if design.max_size or any(design.pillar) else ():
        lines = np.moveaxis(mined, axis, -1).reshape(-1, mined.shape[axis])
        line, edge = np.nonzero(np.diff(lines, prepend=False, append=False))
        line, start, end = line[::2], edge[::2], edge[1::2]
        longest = design.max_size[axis] if design.max_size else math.inf
        require((end - start).max() <= longest, f"a run along {AXES[axis]} is longer than the maximum size")
        gaps = (start[1:] - end[:-1])[line[1:] == line[:-1]]
        require(not len(gaps) or int(gaps.min()) >= design.pillar[axis], f"a pillar along {AXES[axis]} is too thin")


def _along(operation: np.ufunc, blocks: NDArray[np.bool_], axis: int, length: int) -> NDArray[np.bool_]:
    windows = sliding_window_view(blocks, length, axis)
    result = windows[..., 0].copy()
    for step in range(1, length):
        operation(result, windows[..., step], out=result)
    return result


def _check_box(stope: Stope, number: int, owner: NDArray[np.int32], design: Boxes, rock: Rock) -> None:
    require(len(stope["boxes"]) == 1, f"stope {number} is not one box")
    low, size = stope["boxes"][0][:3], stope["boxes"][0][3:]
    require(
        all(design.min_size[a] <= size[a] <= design.max_size[a] for a in range(3)), f"stope {number} has a bad size"
    )
    near = owner[tuple(slice(max(0, low[a] - design.pillar[a]), low[a] + size[a] + design.pillar[a]) for a in range(3))]
    require(np.count_nonzero(near) == math.prod(size), f"stope {number} has no pillar on one side")

    inside, rules = tuple(slice(low[a], low[a] + size[a]) for a in range(3)), design.rules
    x, y, z = np.multiply(size, rock.grid.block_size)
    for limit, a, b in (rules.max_wall_radius, x, z), (rules.max_wall_radius, y, z), (rules.max_back_radius, x, y):
        require(
            limit is None or a * b <= limit * (2 * a + 2 * b) * (1 + 2 * TOLERANCE), f"stope {number} spans too far"
        )
    grade = None
    if rules.head_grade and rock.blocks.tonnes is not None and (tonnes := rock.blocks.tonnes[inside].sum()):
        grade = rock.blocks.metal[rules.head_grade[0]][inside].sum() / tonnes
    check_quality(number, (rock.blocks.value[inside] < 0).mean(), grade, rules)


def check_quality(number: int, waste_fraction: float, grade: float | None, rules: StopeRules) -> None:
    most = rules.max_waste_fraction
    require(most is None or waste_fraction <= most + 1e-7, f"stope {number} holds too much waste")
    if rules.head_grade:
        least = rules.head_grade[1]
        require(grade is not None and grade >= least - 1e-7 * abs(least), f"stope {number} is below the head grade")


def _on_levels(stopes: Sequence[Stope], spans: Sequence[tuple[float, float]], rock: Rock) -> bool:
    bottom, step = rock.grid.origin[2], rock.grid.block_size[2]
    reaches = {(bottom + box[2] * step, box[5] * step) for stope in stopes for box in stope["boxes"]}
    slack = 10 * SNAP * step * rock.grid.shape[2]
    return all(
        any(abs(floor - low) <= slack and floor + height <= high + slack for low, high in spans)
        for floor, height in reaches
    )
