"""The rules of the `boxes` layout."""

from dataclasses import dataclass, replace

from service.mine.geometry.grid import Counts, Grid, Lengths
from service.mine.layouts.asked import AskedSeparateStopes
from service.mine.layouts.blocks.sizes import NO_PILLAR, Sizes
from service.mine.layouts.boxes.levels import levels_on_blocks
from service.mine.layouts.levels import AskedLevels, Levels, RegularLevels
from service.mine.layouts.rules import NO_RULES, StopeRules, hydraulic_radius
from service.mine.notice import Findings, figure
from service.mine.tolerance import EXACT


@dataclass(frozen=True)
class MaxRadii:
    wall: float | None = None
    back: float | None = None


@dataclass(frozen=True, kw_only=True)
class AskedBoxes(AskedSeparateStopes):
    min_size: Lengths
    max_size: Lengths
    pillar: Lengths | None = None
    levels: AskedLevels | None = None
    max_hydraulic_radius: MaxRadii | None = None


@dataclass(frozen=True)
class Boxes:
    """Separate boxes. With several sets of `levels`, the best of them is used. Sizes are in blocks."""

    min_size: Counts
    max_size: Counts
    pillar: Counts = NO_PILLAR
    levels: tuple[Levels, ...] = ()
    rules: StopeRules = NO_RULES


def read_boxes(asked: AskedBoxes, grid: Grid, rules: StopeRules, findings: Findings) -> tuple[Boxes, AskedBoxes]:
    """The design in blocks, and in lengths after that rounding."""
    sizes = Sizes(grid, findings)
    least = sizes.minimum(asked.min_size)
    most = sizes.maximum(asked.max_size, least)
    pillar = sizes.pillar(asked.pillar)
    levels = levels_on_blocks(asked.levels, grid, least[2], findings) if asked.levels else []
    radii = asked.max_hydraulic_radius or MaxRadii()
    _check_radii(sizes.in_lengths(least), radii, findings)
    stated = replace(
        asked,
        min_size=sizes.in_lengths(least),
        max_size=sizes.in_lengths(most),
        pillar=sizes.in_lengths(pillar) if asked.pillar else None,
        levels=_stated_levels(levels),
    )
    rules = replace(rules, max_wall_radius=radii.wall, max_back_radius=radii.back)
    return Boxes(least, most, pillar, tuple(levels), rules), stated


def _stated_levels(options: list[Levels]) -> AskedLevels | None:
    first = options[0].stated if options else None
    return replace(first, base="auto") if len(options) > 1 and isinstance(first, RegularLevels) else first


def _check_radii(smallest: Lengths, limits: MaxRadii, findings: Findings) -> None:
    x, y, z = smallest
    for face, limit, radius in (
        ("wall", limits.wall, hydraulic_radius(max(x, y), z)),
        ("back", limits.back, hydraulic_radius(x, y)),
    ):
        if limit is not None and radius > limit * (1 + EXACT):
            findings.fault(
                f"/design/max_hydraulic_radius/{face}",
                f"`max_hydraulic_radius.{face}` is {figure(limit)}, but a stope of `min_size` has {radius:.4g}.",
            )
