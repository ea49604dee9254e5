"""Describes a layout of whole blocks as stopes: their boxes, contents and spans."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from service.mine.design import Boxes, Freeform
from service.mine.ground.rock import Rock
from service.mine.layout import Layout

Stope = dict[str, Any]
Numbers = NDArray[Any]


def describe_stopes(layout: Layout, design: Freeform | Boxes, rock: Rock, grades: Sequence[str]) -> list[Stope]:
    if isinstance(design, Boxes):
        stopes = [_describe(region_of(box), np.ones(box[3:], bool), rock, grades) for box in layout]
        for stope, box in zip(stopes, layout.tolist(), strict=True):
            stope["value"] -= design.rules.cost
            stope["boxes"] = [box]
        return ranked(stopes)
    labels, _ = ndimage.label(layout)
    regions = ndimage.find_objects(labels)
    stopes = [_describe(region, labels[region] == n, rock, grades) for n, region in enumerate(regions, 1)]
    for label, *box in merge_boxes(labels).tolist():
        stopes[label - 1]["boxes"].append(box)
    return ranked(stopes)


def ranked(stopes: list[Stope]) -> list[Stope]:
    return [{"id": n, **stope} for n, stope in enumerate(sorted(stopes, key=lambda stope: -stope["value"]), 1)]


def region_of(box: Sequence[int]) -> tuple[slice, ...]:
    return tuple(slice(box[axis], box[axis] + box[axis + 3]) for axis in range(3))


def paint(stopes: Sequence[Stope], shape: Sequence[int]) -> Numbers:
    """Each block's stope id, or 0."""
    owner = np.zeros(shape, np.int32)
    for stope in stopes:
        for i, j, k, ni, nj, nk in stope["boxes"]:
            owner[i : i + ni, j : j + nj, k : k + nk] = stope["id"]
    return owner


def merge_boxes(labels: Numbers) -> Numbers:
    """Cover the labelled blocks with few disjoint boxes, as rows of [label, i, j, k, ni, nj, nk]."""
    edged = np.pad(labels, ((0, 0), (0, 0), (1, 1)))
    x, y, z = np.nonzero(edged[..., 1:] != edged[..., :-1])
    opens = np.flatnonzero(edged[x, y, z + 1])
    x, y, height, z = x[opens], y[opens], z[opens + 1] - z[opens], z[opens]
    boxes = np.column_stack([labels[x, y, z], x, y, z, np.ones_like(x), np.ones_like(x), height])
    for axis in (2, 1) if len(boxes) else ():
        alike = [column for column in range(7) if column != axis]
        boxes = boxes[np.lexsort([boxes[:, axis], *boxes[:, alike].T])]
        steps = np.diff(boxes, axis=0)
        starts = np.flatnonzero(np.append(True, steps[:, alike].any(1) | (steps[:, axis] != 1)))
        run = np.diff(np.append(starts, len(boxes)))
        boxes = boxes[starts]
        boxes[:, axis + 3] = run
    return boxes


def _describe(region: tuple[slice, ...], inside: Numbers, rock: Rock, grades: Sequence[str]) -> Stope:
    grid, blocks = rock.grid, rock.blocks
    values = blocks.value[region][inside]
    tonnes = math.nan if blocks.tonnes is None else float(blocks.tonnes[region][inside].sum())
    metal = {name: float(amount[region][inside].sum()) for name, amount in blocks.metal.items()}
    middle = [axis.start + places.mean() + 0.5 for axis, places in zip(region, np.nonzero(inside), strict=True)]
    dx, dy, dz = grid.block_size
    walls = _radius(inside.any(0), dy, dz), _radius(inside.any(1), dx, dz)
    return {
        "value": math.fsum(values.tolist()),
        "volume": len(values) * grid.block_volume,
        **weighed(tonnes, metal, grades),
        "waste_fraction": float((values < 0).mean()),
        "centroid": grid.to_world(np.multiply(middle, grid.block_size)).tolist(),
        "size": np.multiply(inside.shape, grid.block_size).tolist(),
        "floor": grid.origin[2] + region[2].start * dz,
        "hydraulic_radius": {"wall": max(walls), "back": _radius(inside.any(2), dx, dy)},
        "boxes": [],
    }


def _radius(outline: Any, width: float, height: float) -> float:
    """Area over perimeter of the stope's outline on one plane."""
    filled = np.count_nonzero(outline)
    upright = filled - np.count_nonzero(outline[1:] & outline[:-1])
    level = filled - np.count_nonzero(outline[:, 1:] & outline[:, :-1])
    return float(filled * width * height / (2 * (upright * height + level * width)))


def weighed(tonnes: float, metal: Mapping[str, float], grades: Sequence[str]) -> dict[str, Any]:
    """Tonnes and mean grades, null where they cannot be known."""
    return {
        "tonnes": None if math.isnan(tonnes) else tonnes,
        "grades": {name: metal[name] / tonnes if tonnes > 0 else None for name in grades},
    }


def add_up(stopes: Sequence[Stope], grades: Sequence[str], has_tonnes: bool) -> dict[str, Any]:
    volume = math.fsum(stope["volume"] for stope in stopes)
    known = has_tonnes and all(stope["tonnes"] is not None for stope in stopes)
    tonnes = math.fsum(stope["tonnes"] for stope in stopes) if known else math.nan
    metal = {name: math.fsum((s["grades"][name] or 0) * (s["tonnes"] or 0) for s in stopes) for name in grades}
    waste = math.fsum(stope["waste_fraction"] * stope["volume"] for stope in stopes)
    return {
        "stopes": len(stopes),
        "volume": volume,
        **weighed(tonnes, metal, grades),
        "waste_fraction": waste / volume if volume else 0.0,
    }
