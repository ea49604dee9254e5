"""Describes a set of whole blocks as a stope: its contents and its spans."""

import math
from collections.abc import Sequence

import numpy as np

from service.mine.economics.rock import Rock
from service.mine.geometry.boxes import Region, region_of
from service.mine.geometry.grid import Box, Lengths, Mask, lengths
from service.mine.stopes.attitude import geometry_of_blocks
from service.mine.stopes.stope import Radii, Stope, Weighing
from service.mine.tolerance import BREAKS_EVEN


def describe_blocks(
    region: Region, inside: Mask, boxes: Sequence[Box], rock: Rock, grades: Sequence[str], cost: float = 0.0
) -> Stope:
    """`inside` marks the stope's blocks within `region`, and `boxes` cover them, all on the rock's own grid.

    The stope is on the stated grid, and is not yet numbered.
    """
    window, blocks = rock.window, rock.blocks
    grid = window.stated
    corner = np.add([span.start for span in region], window.offset)
    values = blocks.value[region][inside]
    tonnes = math.nan if blocks.tonnes is None else float(blocks.tonnes[region][inside].sum())
    metal = {name: float(amount[region][inside].sum()) for name, amount in blocks.metal.items()}
    weighing = Weighing.of(tonnes, metal, grades)
    middle = corner + [places.mean() + 0.5 for places in np.nonzero(inside)]
    dilution = values < 0 if rock.dilution is None else rock.dilution[region][inside]
    absent = 0.0 if rock.absent is None else float(rock.absent[region][inside].mean(dtype=float))
    return Stope(
        id=0,
        value=math.fsum(values.tolist()) - cost,
        volume=len(values) * grid.block_volume,
        tonnes=weighing.tonnes,
        grades=weighing.grades,
        waste_fraction=float((values < 0).mean()),
        centroid=lengths(grid.to_world(np.multiply(middle, grid.block_size))),
        size=lengths(np.multiply(inside.shape, grid.block_size)),
        floor=grid.bottom + int(corner[2]) * grid.block_size[2],
        hydraulic_radius=radii_of(inside, grid.block_size),
        boxes=[window.outward(box) for box in boxes],
        planned_dilution=round(float(dilution.mean()), 12),
        geometry=geometry_of_blocks(inside, grid),
        absent_fraction=round(absent, 7),
    )


def pays(stope: Stope, rock: Rock, cost: float = 0.0) -> bool:
    """Whether it is worth more than the rounding in its sum: 0.1 + 0.2 − 0.3 is not."""
    regions = (region_of(rock.window.inward(box)) for box in stope.boxes)
    gross = cost + sum(float(np.abs(rock.blocks.value[region]).sum()) for region in regions)
    return not stope.value <= BREAKS_EVEN * gross  # Rock that may not be mined is left for the check to find.


def radii_of(inside: Mask, block_size: Lengths) -> Radii:
    dx, dy, dz = block_size
    widest_wall = max(_radius(inside.any(0), dy, dz), _radius(inside.any(1), dx, dz))
    return Radii(widest_wall, _radius(inside.any(2), dx, dy))


def _radius(outline: Mask | np.bool_, width: float, height: float) -> float:
    """Area over perimeter of the stope's outline on one plane."""
    outline = np.asarray(outline)
    filled = np.count_nonzero(outline)
    upright = filled - np.count_nonzero(outline[1:] & outline[:-1])
    level = filled - np.count_nonzero(outline[:, 1:] & outline[:, :-1])
    return float(filled * width * height / (2 * (upright * height + level * width)))
