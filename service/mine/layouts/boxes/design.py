"""The rules of the `boxes` layout."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Annotated, ClassVar, Literal

from service.mine.fields import (
    DISTANCE,
    LENGTH,
    Asked,
)
from service.mine.geometry.grid import Counts, Grid, Lengths
from service.mine.layouts.asked import LAYOUT, AskedSeparateStopes, HydraulicRadius
from service.mine.layouts.blocks.sizes import NO_PILLAR, Sizes
from service.mine.layouts.boxes.levels import levels_on_blocks
from service.mine.layouts.levels import AskedLevels, Levels, RegularLevels
from service.mine.layouts.rules import NO_RULES, StopeRules, hydraulic_radius
from service.mine.notice import Findings, figure
from service.mine.tolerance import EXACT


@dataclass(frozen=True, kw_only=True)
class AskedBoxes(AskedSeparateStopes):
    hints: ClassVar[Mapping[str, str]] = {"access": "Boxes cannot cost the decline and drives. Use the slices layout."}

    layout: Annotated[Literal["boxes"], LAYOUT]
    min_size: Annotated[Lengths, Asked("Minimum size", LENGTH, "The smallest stope.")]
    max_size: Annotated[Lengths, Asked("Maximum size", LENGTH, "The largest stope.")]
    pillar: Annotated[
        Lengths | None, Asked("Pillar", DISTANCE, "Any two stopes are this far apart on at least one axis.")
    ] = None
    levels: Annotated[
        AskedLevels | None, Asked("Levels", description="Without them, stopes may sit at any elevation.")
    ] = None
    max_hydraulic_radius: Annotated[HydraulicRadius | None, Asked("Largest hydraulic radius")] = None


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
    radii = asked.max_hydraulic_radius or HydraulicRadius()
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


def _check_radii(smallest: Lengths, limits: HydraulicRadius, findings: Findings) -> None:
    x, y, z = smallest
    for face, limit, radius in (
        ("wall", limits.wall, hydraulic_radius(max(x, y), z)),
        ("back", limits.back, hydraulic_radius(x, y)),
    ):
        if limit is not None and radius > limit * (1 + EXACT):
            findings.fault(
                f"/design/max_hydraulic_radius/{face}",
                "conflict",
                f"`/design/max_hydraulic_radius/{face}` is {figure(limit)}, "
                f"but a stope of `/design/min_size` has {radius:.4g}.",
            )
