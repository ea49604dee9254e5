"""The rules a layout must obey, for the layouts made of whole blocks. Sizes here are in blocks."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from service.mine.ground.grid import AXES, SNAP, Counts, Grid, counts
from service.mine.layouts.levels import Levels, levels_on_blocks
from service.mine.notice import Findings, figure

MOST_BOXES = 5_000_000_000


@dataclass(frozen=True)
class StopeRules:
    """What each stope must meet on its own."""

    cost: float = 0.0
    max_waste_fraction: float | None = None
    head_grade: tuple[str, float] | None = None
    max_wall_radius: float | None = None
    max_back_radius: float | None = None


@dataclass(frozen=True)
class Freeform:
    """A union of minimum-size boxes. The maximum size and the pillars bind along grid lines."""

    min_size: Counts
    max_size: Counts | None = None
    pillar: Counts = (0, 0, 0)


@dataclass(frozen=True)
class Boxes:
    """Separate boxes. With several sets of `levels`, the best of them is used."""

    min_size: Counts
    max_size: Counts
    pillar: Counts = (0, 0, 0)
    levels: tuple[Levels, ...] = ()
    rules: StopeRules = StopeRules()


def read_block_design(
    asked: Mapping[str, Any], grid: Grid, rules: StopeRules, findings: Findings
) -> tuple[Freeform | Boxes, dict[str, Any]]:
    """The design in blocks, and its sizes in lengths after that rounding."""
    sizes = {
        name: _in_blocks(asked, name, grid, findings) for name in ("min_size", "max_size", "pillar") if name in asked
    }
    least, most, pillar = sizes["min_size"], sizes.get("max_size"), sizes.get("pillar", (0, 0, 0))
    for axis, step in enumerate(grid.block_size):
        if least[axis] > grid.shape[axis]:
            findings.fault(
                f"/design/min_size/{axis}",
                f"`min_size` is {figure(asked['min_size'][axis])} along {AXES[axis]}, but the grid is only "
                f"{figure(grid.extent[axis])} ({grid.shape[axis]} blocks of {figure(step)}).",
            )
        if most and most[axis] < least[axis]:
            findings.fault(
                f"/design/max_size/{axis}",
                f"`max_size` is below `min_size` along {AXES[axis]}: in whole blocks of {figure(step)} they are "
                f"{figure(most[axis] * step)} and {figure(least[axis] * step)}.",
            )
    effective = {
        name: [float(figure(n * step)) for n, step in zip(size, grid.block_size, strict=True)]
        for name, size in sizes.items()
    }
    if asked["layout"] == "freeform":
        return Freeform(least, most, pillar), effective
    assert most is not None
    levels = levels_on_blocks(asked["levels"], grid, least[2], findings) if "levels" in asked else []
    _check_count(least, most, grid, findings)
    _check_radii(effective["min_size"], rules, findings)
    stated = {"levels": levels[0].stated | ({"base": "auto"} if len(levels) > 1 else {})} if levels else {}  # type: ignore[operator]
    return Boxes(least, most, pillar, tuple(levels), rules), effective | stated


def _in_blocks(asked: Mapping[str, Any], name: str, grid: Grid, findings: Findings) -> Counts:
    """Round to the safe side: the maximum down, and the minimum and the pillar up."""
    whole = []
    for axis, (length, step) in enumerate(zip(asked[name], grid.block_size, strict=True)):
        exact = length / step
        blocks = math.floor(exact + SNAP) if name == "max_size" else math.ceil(exact - SNAP)
        whole.append(max(blocks, int(name == "min_size")))
        if abs(whole[-1] - exact) > SNAP:
            change = f"{figure(length)} to {figure(whole[-1] * step)}"
            findings.warn("size_rounded", f"`{name}` along {AXES[axis]} went from {change}, to be whole blocks.")
    return counts(whole)


def _check_count(least: Counts, most: Counts, grid: Grid, findings: Findings) -> None:
    spans = [(a, min(b, n), n) for a, b, n in zip(least, most, grid.shape, strict=True)]
    count = math.prod(max(b - a + 1, 0) * (2 * n + 2 - a - b) // 2 for a, b, n in spans)
    if count > MOST_BOXES:
        findings.fault(
            "/design/max_size",
            f"Between `min_size` and `max_size` this grid holds {count:,} boxes, and the limit is {MOST_BOXES:,}. "
            "Bring the two sizes closer, or use a `grid` with larger blocks or only around the ore.",
        )


def hydraulic_radius(one_side: Any, other_side: Any) -> Any:
    """Area over perimeter, of a rectangle."""
    return one_side * other_side / (2 * (one_side + other_side))


def _check_radii(smallest: list[float], rules: StopeRules, findings: Findings) -> None:
    x, y, z = smallest
    for face, limit, radius in (
        ("wall", rules.max_wall_radius, hydraulic_radius(max(x, y), z)),
        ("back", rules.max_back_radius, hydraulic_radius(x, y)),
    ):
        if limit is not None and radius > limit * (1 + 1e-9):
            findings.fault(
                f"/design/max_hydraulic_radius/{face}",
                f"`max_hydraulic_radius.{face}` is {figure(limit)}, but a stope of `min_size` has {radius:.4g}.",
            )
